// Tables of values. Each value is a button that opens its formula.

import { button, capitalised, element, markup } from "../dom.js";

export function valueButton({ node, name, text }, description) {
  const attributes = { "data-node": node, "data-quantity": name || null };
  return button({ class: "value", "aria-description": description, ...attributes }, text);
}

export function valuesTable({ values: sections, members }) {
  const columns = members.length ? members : ["value"];
  const body = ({ title, rows }) => {
    const isSplit = rows.some(({ cells }) => cells[0].member);
    const heads = columns.map((label) =>
      element("th", { scope: "col", class: "number" }, isSplit && capitalised(label)),
    );
    const heading = element("th", { scope: "rowgroup", colspan: 2 }, title);
    const head = element("tr", { class: "section" }, heading, heads, element("td"));
    return element(
      "tbody",
      {},
      head,
      rows.map((row) => valueRow(row, columns.length)),
    );
  };
  return element(
    "div",
    { class: "table" },
    element("table", { class: "values" }, sections.map(body)),
  );
}

/** A value of the whole stands across the members' columns. */
function valueRow({ name, title, symbol, unit, cells }, count) {
  const content = (cell) => [
    cell?.is_given && element("small", { class: "given" }, "given"),
    cell?.text && valueButton(cell, name),
  ];
  const ofMember = (_, position) =>
    element(
      "td",
      { class: "number" },
      content(cells.find(({ member }) => member === position + 1)),
    );
  const shared = { class: count > 1 ? "shared" : "number" };
  return element(
    "tr",
    {},
    element("th", { scope: "row", title: name }, markup(title)),
    element("td", { class: "symbol" }, markup(symbol)),
    cells[0].member
      ? Array.from({ length: count }, ofMember)
      : element("td", { colspan: count }, element("div", shared, cells.flatMap(content))),
    element("td", { class: "unit" }, unit),
  );
}

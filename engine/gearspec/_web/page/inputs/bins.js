// The bins of a load spectrum, as a table of fields.

import { button, element, markup } from "../dom.js";
import { session } from "../session.js";
import { remove, routeControl } from "./fields.js";

const SPECTRUM = "spectrum";
const edit = (route, change) => () => session.edit({ route: [SPECTRUM, ...route], ...change });
const actions = (...children) => element("p", { class: "actions" }, children);

export function binsPanel({ first, remark, columns, count }) {
  if (first) {
    const add = button({ onclick: edit([], { text: first }) }, "Add a spectrum");
    return [element("p", { class: "nothing" }, "This case is rated at one load."), actions(add)];
  }
  const removeAll = button({ onclick: () => remove([SPECTRUM]) }, "Remove the spectrum");
  if (remark) return [element("p", { class: "nothing" }, remark), actions(removeAll)];
  const heads = columns.map(({ key, title, symbol, unit }) =>
    element(
      "th",
      { scope: "col", title },
      symbol ? markup(symbol) : key,
      element("small", {}, unit),
    ),
  );
  const table = element(
    "table",
    { "aria-label": "Bins" },
    element(
      "thead",
      {},
      element("tr", {}, element("th", { scope: "col" }, "Bin"), heads, element("td")),
    ),
    element(
      "tbody",
      {},
      Array.from({ length: count }, (_, position) => binRow(columns, position, count)),
    ),
  );
  const add = button({ onclick: edit([], { copy: true }) }, "Add a bin");
  return [element("div", { class: "bins" }, table), actions(add, columnAdder(columns), removeAll)];
}

function binRow(columns, position, count) {
  const number = position + 1;
  const cells = columns.map(({ key, title }) => {
    const name = `${SPECTRUM}.${number}.${key}`;
    const route = [SPECTRUM, position, key];
    return element("td", {}, routeControl({ name, route, label: `${title}, bin ${number}` }));
  });
  const attributes = {
    "aria-label": `Remove bin ${number}`,
    onclick: () => remove([SPECTRUM, position]),
  };
  const last = element("td", {}, count > 1 && button(attributes, "×"));
  return element("tr", {}, element("th", { scope: "row" }, String(number)), cells, last);
}

function columnAdder(columns) {
  const onchange = ({ target }) => {
    const key = target.value.trim();
    if (key && !columns.some((column) => column.key === key)) edit([0, key], { text: "null" })();
  };
  const label = "Add a column, by its name";
  return element("input", { placeholder: label, "aria-label": label, onchange });
}

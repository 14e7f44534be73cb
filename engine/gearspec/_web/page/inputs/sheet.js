// The rows of one block of inputs: the first few, those that the case gives too, and all others.

import { button, capitalised, element, markup } from "../dom.js";
import { session } from "../session.js";
import { control, routeControl } from "./fields.js";

// The folds that the user has opened, which stay open when the form is built again.
export const unfolded = new Set();

export function sheetPanel(sheet, position, entered) {
  const isGiven = ({ fields }) => fields.some(({ name }) => Object.hasOwn(entered, name));
  const rows = (described) => described.map((row) => inputRow(row, sheet, position));
  const group = (title, described) => [heading(title, described), ...rows(described)];
  const folded = sheet.groups.filter((each) => !each.is_open);
  const given = folded.flatMap((each) => each.rows.filter(isGiven));
  const others = folded
    .map(({ title, rows }) => ({ title, rows: rows.filter((row) => !isGiven(row)) }))
    .filter((each) => each.rows.length);
  const topics = others.map((each) => fold(each.title, each.rows, group("", each.rows)));
  const preview = element("span", { class: "preview" });
  return [
    element("div", { class: "group settings" }, sheet.settings.map(settingRow)),
    ...sheet.groups
      .filter((each) => each.is_open)
      .map((each) => element("div", { class: "group" }, group(each.title, each.rows))),
    given.length && fold("Also given in this case", given, group("", given), preview),
    topics.length &&
      fold(
        "More inputs",
        others.flatMap((each) => each.rows),
        topics,
      ),
  ].filter(Boolean);
}

function fold(title, rows, content, preview) {
  const count = element("small", {}, String(rows.length));
  const summary = element("summary", {}, title, count, preview);
  summary.onclick = () => unfolded[summary.parentElement.open ? "delete" : "add"](title);
  const attributes = { class: "group", open: unfolded.has(title), "data-title": title };
  return element("details", attributes, summary, content);
}

/** With the members' names over their columns. */
function heading(title, rows) {
  const members = rows.find(({ fields }) => fields.length > 1)?.fields ?? [];
  if (!(title || members.length)) return null;
  const labels = members.map(({ member }) => element("span", {}, capitalised(member)));
  const columns = element("div", { class: "fields", "aria-hidden": "true" }, labels);
  return element("div", { class: "heading" }, title && element("h2", {}, title), columns);
}

function settingRow({ name, title, route, words, default: fallback }) {
  const isClosed = words.length > 0;
  const field = routeControl({
    name,
    label: title,
    route,
    words,
    fallback,
    isClosed,
    reshapes: isClosed,
  });
  const label = element("label", { for: `field-${name}` }, title);
  return element("div", { class: "row" }, label, field);
}

function inputRow(row, { stage }, sheet) {
  const nodeOf = (name) => (stage ? `${stage}/${name}` : name);
  const controls = row.fields.flatMap(({ name, field, member }) =>
    control({
      name,
      label: [row.title, member, row.unit].filter(Boolean).join(", "),
      help: row.help,
      words: row.words,
      isClosed: row.is_closed,
      fallback: row.default,
      node: row.label && nodeOf(field),
      onEdit: (text) => session.edit({ name, sheet, field, text }),
    }),
  );
  const opener = {
    class: "symbol",
    "data-node": nodeOf(row.name),
    tabindex: -1,
    "aria-label": `About ${row.name}`,
  };
  const words = [row.name, row.title, row.also, ...row.fields.map(({ field }) => field)];
  words.push(...(row.words ?? []).map(([word]) => word));
  return element(
    "div",
    { class: "row", "data-row": row.name, "data-words": words.join(" ") },
    element("label", { for: controls[0].id }, row.label ? markup(row.label) : row.title),
    row.label ? button(opener, markup(row.symbol)) : element("span"),
    element("div", { class: `fields of-${row.fields.length}` }, controls),
    element("span", { class: "unit" }, row.unit),
  );
}

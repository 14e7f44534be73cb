// The fields of a search. The service says which there are.

import { button, capitalised, element, markup } from "../dom.js";
import { control, fillFields, showHelp } from "../inputs/fields.js";
import { goToField } from "../inputs/inputs.js";

const ENDS = ["from", "to", "step"];
const PARTS = ["values", ...ENDS];
const HEADS = ["Value or list", ...ENDS.map(capitalised)];

const fieldName = (row, part) =>
  ["sizing", row.name, ...(part === "values" ? [] : [part])].join(".");

export class SizingForm {
  #layout = "";
  #entered = {};
  #rows = element("div");
  #remarks = element("p", { class: "taken" });
  #problems = element("div", { id: "sizing-problems", role: "alert" });

  /** `onEdit` gets a key of `sizing:` and its new text. */
  constructor(onEdit, onSearch) {
    this.onEdit = onEdit;
    this.start = button({ id: "sizing-start", class: "primary", onclick: onSearch }, "Search");
    this.#rows.onkeydown = ({ key, target }) => {
      if (key === "Enter" && target.matches("input")) onSearch();
    };
    this.#rows.addEventListener("focusin", ({ target }) => target.name && showHelp(target));
    const actions = element("div", { class: "actions" }, this.start, this.#problems);
    this.host = element("div", { id: "sizing-form" }, this.#remarks, this.#rows, actions);
  }

  show({ groups, remarks }) {
    const rows = Object.values(groups).flat();
    const layout = JSON.stringify(rows.map(({ entered, ...rest }) => rest));
    if (layout !== this.#layout) this.#rows.replaceChildren(...this.#groups(groups));
    this.#layout = layout;
    this.#entered = Object.fromEntries(
      rows.flatMap((row) =>
        Object.entries(row.entered).map(([part, text]) => [fieldName(row, part), text]),
      ),
    );
    this.#remarks.replaceChildren(markup(remarks.join(" ")));
    fillFields(this.#rows, { entered: this.#entered, problems: [] });
  }

  /** At its row if it has one, and else beside the button. */
  showProblems(problems, { reveal = false } = {}) {
    for (const old of this.#rows.querySelectorAll(".problem")) old.remove();
    for (const field of this.#rows.querySelectorAll("[aria-invalid]")) field.ariaInvalid = null;
    const others = problems.filter((problem, number) => !this.#showAtRow(problem, number));
    const line = ({ text, fields }) => {
      const go = button({ class: "link", onclick: () => goToField(fields) }, "Go to the field");
      return element("p", { class: "problem" }, `${text} `, fields.length && go);
    };
    this.#problems.replaceChildren(...others.map(line));
    if (reveal) this.#rows.querySelector("[aria-invalid]")?.focus();
  }

  setSearching(isSearching) {
    this.start.textContent = isSearching ? "Searching…" : "Search";
    this.start.ariaDisabled = isSearching ? "true" : null;
  }

  #showAtRow({ text, row: name }, number) {
    const row = name && this.#rows.querySelector(`[data-row="${CSS.escape(name)}"]`);
    if (!row) return false;
    const [id, fields] = [`sizing-problem-${number}`, Array.from(row.querySelectorAll("[name]"))];
    const filled = fields.filter(({ value }) => value);
    row.append(element("p", { class: "problem", id }, text));
    for (const field of filled.length ? filled : fields.slice(0, 1)) {
      field.ariaInvalid = "true";
      field.setAttribute("aria-describedby", id);
    }
    row.closest("details")?.setAttribute("open", "");
    return true;
  }

  #groups({ aims, variables, limits }) {
    const single = (row) => this.#row(row, ["values"]);
    const heads = HEADS.map((text) => element("span", {}, text));
    const heading = element(
      "div",
      { class: "heading" },
      element("h2", {}, "Variables ", element("small", {}, "Fix or bound any of them")),
      element("div", { class: "fields", "aria-hidden": "true" }, heads),
    );
    const isGiven = limits.some(({ entered }) => entered.values);
    const summary = element("summary", {}, "Limits and other settings");
    const ranges = variables.map((row) => this.#row(row, PARTS));
    return [
      element("div", { class: "singles" }, aims.map(single)),
      element("div", { class: "variables" }, heading, ranges),
      element(
        "details",
        { open: isGiven },
        summary,
        element("div", { class: "singles" }, limits.map(single)),
      ),
    ];
  }

  #row(row, parts) {
    const controls = parts.map((part) =>
      control({
        name: fieldName(row, part),
        label: [row.title, part !== "values" && part, row.unit].filter(Boolean).join(", "),
        help: row.help,
        words: row.words,
        isClosed: row.is_closed,
        fallback: part === "values" ? row.default : "",
        onEdit: () => this.onEdit(row.key, written(fields, part)),
      }),
    );
    const fields = controls.map(([field]) => field);
    return element(
      "div",
      { class: "row", "data-row": row.name },
      element("label", { for: fields[0].id }, row.label ? markup(row.label) : row.title),
      element("span", {}, markup(row.symbol)),
      element("div", { class: "fields" }, controls.flat()),
      element("span", { class: "unit" }, row.unit),
    );
  }
}

/** A row as a case file has it. It holds values or a range, so typing one empties the other. */
function written([values, ...ends], part) {
  for (const field of part === "values" ? ends : [values]) field.value = "";
  const stated = ends.flatMap(({ value }, n) =>
    value.trim() ? [`${ENDS[n]}: ${JSON.stringify(value.trim())}`] : [],
  );
  return stated.length ? `{${stated.join(", ")}}` : values.value;
}

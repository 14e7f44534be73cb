// The controls of the form: how one is made, and how an answer fills it.

import { keepForBack } from "../address.js";
import { button, byId, element, update } from "../dom.js";
import { say } from "../message.js";
import { session } from "../session.js";

const OWN_UNIT = /\d\s*(?!e[-+]?\d)[a-zµ°"]/i;

/** A text field, with the `words` as suggestions; or a choice, if only the words are allowed. */
export function control({ name, label, help, words = [], isClosed, fallback = "", node, onEdit }) {
  const common = {
    name,
    id: `field-${name}`,
    "aria-label": label,
    "aria-description": help,
    "data-default": fallback,
    "data-about": node,
  };
  const listen = ({ target }) => onEdit(target.value);
  if (isClosed) {
    const options = ["", ...words.map(([word]) => word)];
    return [element("select", { ...common, onchange: listen }, options.map(option))];
  }
  const list = words.length ? `words-${name}` : null;
  const plain = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  const suggestions = words.map(([value, label]) => element("option", { value }, label));
  return [
    element("input", { ...common, ...plain, list, oninput: listen }),
    list && element("datalist", { id: list }, suggestions),
  ].filter(Boolean);
}

const option = (value) => element("option", { value }, value);

/** A field of a key that stands beside the inputs, or of a bin. */
export function routeControl({ route, reshapes, ...rest }) {
  const name = reshapes ? undefined : rest.name;
  return control({ ...rest, onEdit: (text) => session.edit({ name, route, text }) });
}

/** Take a stage, a bin or the spectrum out of the case. */
export function remove(route) {
  keepForBack();
  session.edit({ route, text: "" });
  say("Removed. The browser's Back button undoes it.");
}

/** Only what differs is touched, since there are hundreds of fields. */
export function fillFields(form, { entered = {}, hints = {}, problems }) {
  for (const field of form.querySelectorAll("[name]")) {
    const own = (texts) => (Object.hasOwn(texts, field.name) ? texts[field.name] : "");
    const fill = field.options ? fillChoice : fillText;
    fill(field, own(entered), own(hints) || field.dataset.default);
    field.classList.toggle("empty", !own(entered));
    field.classList.toggle("own-unit", OWN_UNIT.test(own(entered)));
  }
  for (const preview of form.querySelectorAll(".preview")) fillPreview(preview);
  for (const old of form.querySelectorAll(".problem")) old.remove();
  for (const field of form.querySelectorAll("[aria-invalid]")) {
    field.ariaInvalid = null;
    field.removeAttribute("aria-describedby");
  }
  problems.forEach((problem, number) => showProblem(form, problem, `problem-${number}`));
}

/** The values in a fold. They count in the rating, so they are in sight while it is closed. */
function fillPreview(preview) {
  const items = Array.from(preview.closest("details").querySelectorAll(".row"), (row) => {
    const texts = Array.from(row.querySelectorAll("[name]"), ({ value }) => value || "–");
    if (texts.every((text) => text === "–")) return null;
    const symbol = row.querySelector(".symbol math")?.cloneNode(true) ?? row.dataset.row;
    const unit = row.querySelector(".own-unit") ? "" : row.querySelector(".unit").textContent;
    const text = `${[...new Set(texts)].join(" / ")}${unit === "°" ? "" : " "}${unit}`;
    return element("span", {}, symbol, ` = ${text}`);
  });
  update(preview, items);
}

function fillText(field, text, hint) {
  if (field !== document.activeElement && field.value !== text) field.value = text;
  if (field.placeholder !== hint) field.placeholder = hint;
}

function fillChoice(field, text, hint) {
  const [[empty], label] = [field.options, hint && `(${hint})`];
  // A case may spell a word in another way.
  if (!Array.from(field.options).some(({ value }) => value === text)) field.append(option(text));
  if (field.value !== text) field.value = text;
  if (empty.textContent !== label) empty.textContent = label;
}

/**
 * Under the row being typed in if the problem is about it, or about a value that has no field.
 * Else under its first row.
 */
function showProblem(form, { text, fields, is_derived: isDerived, remedy }, id) {
  const all = Array.from(form.querySelectorAll("[name]"));
  const about = all.filter(({ name }) => fields.includes(name));
  const field = (isDerived ? all : about).find((f) => f === document.activeElement) ?? about[0];
  if (!field) return;
  const mend = () => {
    field.focus();
    session.edit(remedy.edit);
  };
  const offer = remedy && button({ class: "link", onclick: mend }, remedy.label);
  field.closest(".row, .bins").append(element("p", { class: "problem", id }, `${text} `, offer));
  for (const each of about) {
    each.ariaInvalid = "true";
    each.setAttribute("aria-describedby", id);
  }
  for (let fold = field; (fold = fold.parentElement.closest("details"));) fold.open = true;
}

export function showHelp(field) {
  const help = field.getAttribute("aria-description");
  const name = help && element("code", {}, field.name);
  byId("help").replaceChildren(...(help ? [name, ` ${help}`] : []));
}

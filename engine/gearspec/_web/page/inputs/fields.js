// The controls of the form: how one is made, and how an answer fills it.

import { byId, element } from "../dom.js";
import { session } from "../session.js";

/** A text field, with the `words` as suggestions; or a choice, if only the words are allowed. */
export function control({ name, label, help, words = [], isClosed, fallback = "", onEdit }) {
  const common = {
    name,
    id: `field-${name}`,
    "aria-label": label,
    "aria-description": help,
    "data-default": fallback,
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

/** Only what differs is touched, since there are hundreds of fields. */
export function fillFields(form, { entered = {}, hints = {}, problems }) {
  for (const field of form.querySelectorAll("[name]")) {
    const own = (texts) => (Object.hasOwn(texts, field.name) ? texts[field.name] : "");
    const fill = field.options ? fillChoice : fillText;
    fill(field, own(entered), own(hints) || field.dataset.default);
    field.classList.toggle("empty", !own(entered));
  }
  for (const old of form.querySelectorAll(".problem")) old.remove();
  for (const field of form.querySelectorAll("[aria-invalid]")) {
    field.ariaInvalid = null;
    field.removeAttribute("aria-describedby");
  }
  problems.forEach((problem, number) => showProblem(form, problem, `problem-${number}`));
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

/** Under the row being typed in if the problem is about it, and else under its first row. */
function showProblem(form, { text, fields }, id) {
  const about = Array.from(form.querySelectorAll("[name]")).filter((f) => fields.includes(f.name));
  const field = about.includes(document.activeElement) ? document.activeElement : about[0];
  if (!field) return;
  field.closest(".row, .bins").append(element("p", { class: "problem", id }, text));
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

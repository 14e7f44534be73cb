// Finds inputs by their words, and offers the other quantities that may be given.

import { button, element } from "../dom.js";
import { session } from "../session.js";
import { unfolded } from "./sheet.js";

const MOST_OFFERS = 8;

/** Show only the rows that have all the typed words, wherever they are folded. */
export function search(form, sheet, typed) {
  const wanted = typed.toLowerCase().split(/\s+/).filter(Boolean);
  const fits = (words = "") => wanted.every((word) => words.toLowerCase().includes(word));
  for (const row of form.querySelectorAll(".row")) row.hidden = !fits(row.dataset.words);
  for (const group of form.querySelectorAll(".group")) {
    group.hidden = !group.querySelector(".row:not([hidden])");
    if (group.dataset.title) group.open = wanted.length > 0 || unfolded.has(group.dataset.title);
  }
  form.querySelector(".offers")?.remove();
  if (!wanted.length) return;
  const others = Object.entries(sheet.unlisted).filter((each) => fits(each.join(" ")));
  others.sort(([a], [b]) => fits(b) - fits(a) || a.length - b.length);
  if (others.length) form.append(offers(sheet, others.slice(0, MOST_OFFERS)));
  else if (!form.querySelector(".row:not([hidden])")) {
    form.append(element("p", { class: "offers nothing" }, "No input has these words."));
  }
}

/** Go to the row of that very name, else to its offer, else to the first that was found. */
export function goToFound(form, typed) {
  const found = Array.from(form.querySelectorAll("[data-row]:not([hidden])"));
  const isNamed = (each) =>
    [each.dataset.row, ...Array.from(each.querySelectorAll("[name]"), (f) => f.name)].includes(typed);
  const best = found.find(isNamed) ?? found[0];
  if (!best) return;
  const fields = Array.from(best.querySelectorAll("[name]"));
  (fields.find(({ name }) => name === typed) ?? fields[0] ?? best).focus();
  if (!fields.length) best.click();
}

function offers({ route }, others) {
  const offer = ([name, title]) => {
    const onclick = () => session.edit({ route: [...route, "inputs", name], text: "null" });
    return button(
      { class: "link", "data-row": name, onclick },
      element("code", {}, name),
      ` ${title}`,
    );
  };
  const lead = element(
    "p",
    { class: "nothing" },
    "Add a field, to give one of these in place of its formula:",
  );
  return element("div", { class: "offers" }, lead, others.map(offer));
}

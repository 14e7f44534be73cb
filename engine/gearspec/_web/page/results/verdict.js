// The verdict, each result against its limit, and the findings; or why the case is refused.

import { button, byId, element, markup, setBusy, show } from "../dom.js";
import { goToField } from "../inputs/inputs.js";
import { session } from "../session.js";
import { blockElements } from "./blocks.js";
import { Follower } from "./follower.js";
import { valueButton } from "./values.js";

// Where the limit stands on a gauge, as a share of its length.
const LIMIT_AT = 0.4;
const UNSIZED = "This case has a duty and no design yet. Search below, and click one to rate it.";
let showsRoutine = false;

export function startVerdict() {
  const results = byId("results");
  const decisive = new Follower(byId("decisive"), "decisive", (found) => found.map(remark));
  const refused = new Follower(byId("refused"), "refused", blockElements, () => ({
    text: session.answer.text,
  }));
  byId("jump").onclick = () => results.scrollIntoView();
  session.addEventListener("open", () => [decisive, refused].forEach((each) => each.clear()));
  session.addEventListener("change", () => {
    results.dataset.state = "pending";
    setBusy(results, true);
  });
  session.addEventListener("answer", () => {
    const { rating, problems, is_sizing: isSizing } = session.answer;
    results.dataset.state = isSizing ? "sizing" : rating ? "current" : "stale";
    setBusy(results, false);
    if (problems.some((problem) => problem.is_derived)) refused.refresh();
    else refused.clear();
    byId("rating").hidden = !session.ratedText && !isSizing;
    byId("stale").hidden = Boolean(rating) || !session.ratedText;
    if (isSizing && !problems.length) {
      return showVerdict("", "To be sized", element("p", {}, UNSIZED));
    }
    if (!rating) return showVerdict("refused", "Not rated", problemList(problems));
    showRating(rating);
    if (rating.verdict === "failed") decisive.clear();
    else decisive.refresh();
  });
}

function showVerdict(verdict, headline, ...details) {
  const strong = () => element("strong", {}, headline);
  for (const id of ["verdict", "jump"]) byId(id).dataset.verdict = verdict;
  show(byId("verdict"), strong(), ...details);
  show(byId("jump"), strong(), element("span", {}, "Results ↓"));
  byId("jump").hidden = false;
}

function problemList(problems) {
  const item = ({ text, fields }) => {
    const go = button({ class: "link", onclick: () => goToField(fields) }, "Go to the field");
    return element("li", {}, `${text} `, fields.length && go);
  };
  return element("ul", {}, problems.map(item));
}

function showRating({ verdict, headline, detail, standard, notice, margins, remarks }) {
  const source = element("small", {}, `Rated to ${standard}. ${notice}`);
  showVerdict(verdict, headline, element("p", {}, markup(detail)), source);
  byId("stale").textContent = `Out of date: what follows is the last rating, to ${standard}.`;
  const cards = new Map();
  for (const margin of margins) {
    const key = `${margin.part}\n${margin.mode}`;
    cards.set(key, [...(cards.get(key) ?? []), margin]);
  }
  show(byId("margins"), Array.from(cards.values(), card));
  const routine = remarks.filter((each) => each.is_routine);
  const summary = element("summary", {}, `Routine notes: ${routine.length}`);
  const ontoggle = ({ target }) => (showsRoutine = target.open);
  const list = element("ul", { class: "remarks" }, routine.map(remark));
  show(
    byId("remarks"),
    remarks.filter((each) => !each.is_routine).map(remark),
    routine.length &&
      element("li", {}, element("details", { open: showsRoutine, ontoggle }, summary, list)),
  );
}

function card(margins) {
  const [{ mode, symbol, part }] = margins;
  const title = element("h2", {}, `${mode} `, markup(symbol), element("small", {}, part));
  return element("div", { class: "card" }, title, margins.map(marginRow));
}

function marginRow({ node, mode, member, text, limit, share, passed, governs }) {
  const fill = element("span");
  fill.style.width = `${100 * Math.min(Math.max(share * LIMIT_AT, 0), 1)}%`;
  return element(
    "div",
    { class: `margin ${passed ? "met" : "missed"} ${governs ? "governs" : ""}` },
    element("span", { class: "member" }, member),
    valueButton({ node, name: node, text }, `${mode}, ${member}`),
    element("span", { class: share === null ? null : "gauge", "aria-hidden": "true" }, fill),
    element("span", { class: "limit" }, passed ? limit : `fails ${limit}`),
  );
}

function remark({ label, level, html, clause }) {
  const text = element("span", {}, markup(html), clause && element("cite", {}, ` ${clause}`));
  return element("li", { class: `remark-${level}` }, element("b", {}, label), text);
}

// The pane in which a value opens to its formula, with the way back through those opened before.

import { button, byId, show } from "../dom.js";
import { session } from "../session.js";
import { blockElements } from "./blocks.js";
import { Follower } from "./follower.js";

// The size of a formula's letters, and the pane's padding, in pixels.
const [EM, PADDING] = [16, 40];

// The values that were opened in turn, each with its node and standard.
let trail = [];
let working;
// Where the focus goes when the pane closes.
let opener;

export function startFormula() {
  const width = () => Math.floor((byId("formula").clientWidth - PADDING) / EM);
  working = new Follower(byId("working"), "formula", blockElements, () => ({
    ...trail.at(-1),
    width: width(),
  }));
  addEventListener("click", ({ target }) => open(target.closest("[data-node]")));
  addEventListener("keydown", onKey);
  byId("formula-back").onclick = () => goTo(trail.slice(0, -1));
  byId("formula-close").onclick = () => goTo([]);
  session.addEventListener("open", () => goTo([]));
  session.addEventListener("answer", () => {
    byId("formula").dataset.state = session.answer.rating ? "current" : "stale";
    if (trail.length && session.answer.rating) working.refresh();
  });
}

function onKey(event) {
  const { key, target } = event;
  if (key === "Escape" && trail.length) goTo([]);
  else if (key === "Backspace" && byId("formula").contains(target)) goTo(trail.slice(0, -1));
  else if (key === "F1" && target.dataset.about) open(target);
  else if ((key === "Enter" || key === " ") && target.matches("a[data-node]")) open(target);
  else return;
  event.preventDefault();
}

function open(source) {
  if (!(source && session.ratedText)) return;
  const { about, node = about, standard = "" } = source.dataset;
  if (byId("formula").contains(source)) return goTo([...trail, { ...trail.at(-1), node }]);
  opener = document.activeElement;
  goTo([{ node, standard }]);
}

function goTo(steps) {
  const pane = byId("formula");
  const hadFocus = pane.contains(document.activeElement);
  trail = steps;
  pane.hidden = !trail.length;
  if (pane.hidden) {
    working.clear();
    if (hadFocus) opener?.focus();
    return;
  }
  const step = ({ node, standard }, position) =>
    button(
      {
        class: "link",
        "aria-current": position === trail.length - 1 && "step",
        onclick: () => goTo(trail.slice(0, position + 1)),
      },
      position || !standard ? node.split("/").at(-1) : `${standard}: ${node}`,
    );
  show(byId("trail"), trail.map(step));
  byId("formula-back").disabled = trail.length === 1;
  byId("trail").scrollLeft = byId("trail").scrollWidth;
  pane.focus();
  working.fillNow().then(() => (working.host.scrollTop = 0));
}

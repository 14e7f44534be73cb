// The views under the verdict. To add one, add it to VIEWS.

import { byId, element, update } from "../dom.js";
import { session } from "../session.js";
import { sizingView } from "../sizing/view.js";
import { showTabs } from "../tabs.js";
import { blockElements } from "./blocks.js";
import { Follower } from "./follower.js";

/**
 * `build(start)` gives a view's `content`, and its `parts`. A part has `refresh()`, which is called
 * after each rating, and `clear()`, which is called when the view is left.
 */
const VIEWS = [
  { id: "summary", title: "Summary", build: summary },
  { id: "values", title: "All values", build: () => single("values") },
  { id: "design", title: "Design data", build: () => single("design") },
  { id: "capacity", title: "Capacity", build: () => single("capacity") },
  { id: "sensitivity", title: "Sensitivity", build: () => single("sensitivity") },
  { id: "compare", title: "Compare", build: compare },
  { id: "sizing", title: "Sizing", build: sizingView },
];

let lastSummary = [];

export function startViews(start) {
  let chosen = VIEWS[0];
  let parts = [];
  const choose = (view) => {
    for (const part of parts) part.clear();
    const built = view.build(start);
    [chosen, parts] = [view, built.parts];
    showTabs(byId("view-tabs"), byId("view"), VIEWS, view, choose);
    byId("view").replaceChildren(...built.content);
    if (session.ratedText) for (const part of parts) part.refresh(0);
  };
  session.addEventListener("open", () => choose(chosen));
  session.addEventListener("answer", () => {
    if (session.answer.is_sizing) {
      if (chosen.id !== "sizing") choose(VIEWS.find(({ id }) => id === "sizing"));
      for (const part of parts) part.refresh();
    }
    if (!session.answer.rating) return;
    lastSummary = session.answer.rating.summary;
    for (const part of parts) part.refresh();
  });
}

function blocksOf(route, request) {
  return new Follower(
    element("div", { class: `document ${route}` }),
    route,
    blockElements,
    request,
  );
}

function single(route) {
  const part = blocksOf(route);
  return { content: [part.host], parts: [part] };
}

function summary() {
  const table = element("div", { class: "document" });
  const values = { refresh: () => update(table, blockElements(lastSummary)), clear() {} };
  const [drawing, curves] = [blocksOf("drawing"), blocksOf("curves")];
  const figures = element("div", {}, drawing.host, curves.host);
  return {
    content: [element("div", { class: "summary" }, table, figures)],
    parts: [values, drawing, curves],
  };
}

function compare({ standards }) {
  const options = standards.map((value) => element("option", { value }, value));
  const other = element(
    "select",
    { id: "other-standard", onchange: () => part.refresh(0) },
    options,
  );
  // In the sorted list, a standard's neighbour is its last edition, if it has one.
  other.value = standards[standards.indexOf(byId("standard").value) - 1] ?? standards[1];
  const part = blocksOf("compare", () => ({ other: other.value }));
  const choice = element("label", { class: "actions" }, "Beside the case's standard", other);
  return { content: [choice, part.host], parts: [part] };
}

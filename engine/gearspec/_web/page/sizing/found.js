// What a search found: tables and a plot, in which each row and point stands for a design.

import { element, markup, shape } from "../dom.js";
import { blockElements } from "../results/blocks.js";
import { chartElement } from "../results/chart.js";

const HOW = "Click a point or a row to load that design into the form.";
// In pixels: how far from a point a click still picks it, and the room that its label needs.
const REACH = 24;
const [LABEL_WIDTH, LABEL_HEIGHT] = [26, 12];

/** `pick` gets the label of a design. */
export function foundElements(blocks, pick) {
  const choice = (label) => ({
    "data-design": label,
    tabindex: 0,
    onkeydown: (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      pick(label);
    },
  });
  return blocks.flatMap((block) => {
    if (block.rows) return table(block, (label) => ({ ...choice(label), onclick: () => pick(label) }));
    return block.points ? plot(block, choice, pick) : blockElements([block]);
  });
}

export function markPicked(host, label) {
  host.dataset.picked = label;
  for (const each of host.querySelectorAll("[data-design]")) {
    each.ariaCurrent = each.dataset.design === label ? "true" : null;
  }
}

function table({ head, units, rows }, choice) {
  const heads = head.map((html, n) =>
    element("th", { scope: "col", class: "number" }, markup(html), element("small", {}, units[n])),
  );
  const row = ([label, cells]) =>
    element(
      "tr",
      { ...choice(label), "aria-description": "Enter loads this design" },
      element("th", { scope: "row" }, label),
      cells.map((text) => element("td", { class: "number" }, text)),
    );
  const top = element("thead", {}, element("tr", {}, element("th", { scope: "col" }), heads));
  const body = element("tbody", {}, rows.map(row));
  return element("div", { class: "table" }, element("table", { class: "designs" }, top, body));
}

function plot({ chart, points }, choice, pick) {
  const finish = (svg) => {
    const picked = document.querySelector("[data-picked]")?.dataset.picked;
    const labelled = [];
    const marks = Array.from(svg.querySelectorAll("[data-point]"), (point) => {
      const label = points[point.dataset.series][point.dataset.point];
      const [x, y] = ["cx", "cy"].map((name) => Number(point.getAttribute(name)));
      const attributes = { ...choice(label), role: "button", "aria-label": `Load design ${label}` };
      const current = { "aria-current": label === picked && "true" };
      const mark = shape("circle", { cx: x, cy: y, r: 5.5, ...attributes, ...current });
      mark.append(shape("title", {}, label));
      point.replaceWith(mark);
      const isFree = (at) => Math.abs(at.x - x) > LABEL_WIDTH || Math.abs(at.y - y) > LABEL_HEIGHT;
      if (labelled.every(isFree)) labelled.push({ x, y, label });
      return { x, y, label };
    });
    const text = ({ x, y, label }) =>
      shape("text", { class: "centred", x, y: y < 30 ? y + 18 : y - 9, "aria-hidden": "true" }, label);
    svg.append(...labelled.map(text));
    svg.role = "group";
    // A finger is wider than a point, so the nearest one counts.
    svg.onclick = ({ clientX, clientY }) => {
      const { left, top } = svg.getBoundingClientRect();
      const distance = ({ x, y }) => Math.hypot(left + x - clientX, top + y - clientY);
      const [nearest] = marks.toSorted((a, b) => distance(a) - distance(b));
      if (distance(nearest) <= REACH) pick(nearest.label);
    };
    return svg;
  };
  return element("figure", {}, chartElement(chart, finish), element("figcaption", {}, HOW));
}

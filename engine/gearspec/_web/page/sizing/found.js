// What a search found: tables and a plot, in which each row and point stands for a design.

import { element, markup, shape } from "../dom.js";
import { blockElements } from "../results/blocks.js";
import { chartElement } from "../results/chart.js";

const HOW = "Click a point or a row to load that design into the form.";
// In pixels: how far from a point a click still picks it, and the room that its label needs.
const REACH = 24;
const [LABEL_WIDTH, LABEL_HEIGHT] = [20, 11];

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
    if (block.rows) return table(block, choice, pick);
    return block.points ? plot(block, choice, pick) : blockElements([block]);
  });
}

export function markPicked(host, label) {
  host.dataset.picked = label;
  for (const each of host.querySelectorAll("[data-design]")) {
    each.ariaCurrent = each.dataset.design === label ? "true" : null;
  }
}

// Spaces and signs as wide as a digit keep the values of each gear under one another.
const spaced = (text) => text.replaceAll(" ", "\u2007").replaceAll("-", "−");

function table({ head, units, rows }, choice, pick) {
  const heads = head.map((html, n) =>
    element("th", { scope: "col", class: "number" }, markup(html), element("small", {}, units[n])),
  );
  const row = ([label, cells]) =>
    element(
      "tr",
      { ...choice(label), onclick: () => pick(label), "aria-description": "Enter loads it" },
      element("th", { scope: "row" }, label),
      cells.map((text) => element("td", { class: "number" }, spaced(text))),
    );
  const top = element("thead", {}, element("tr", {}, element("th", { scope: "col" }), heads));
  const body = element("tbody", {}, rows.map(row));
  return element("div", { class: "table" }, element("table", { class: "designs" }, top, body));
}

function plot({ chart, points }, choice, pick) {
  const finish = (svg) => {
    const picked = document.querySelector("[data-picked]")?.dataset.picked;
    const marks = Array.from(svg.querySelectorAll("[data-point]"), (point) => {
      const label = points[point.dataset.series][point.dataset.point];
      const [x, y] = ["cx", "cy"].map((name) => Number(point.getAttribute(name)));
      const state = {
        "aria-label": `Load design ${label}`,
        "aria-current": label === picked && "true",
      };
      const attributes = { cx: x, cy: y, r: 5.5, role: "button", ...state, ...choice(label) };
      point.replaceWith(shape("circle", attributes, shape("title", {}, label)));
      return { x, y, label };
    });
    svg.append(...labels(marks, svg.querySelector(".frame")));
    svg.role = "group";
    // A finger is wider than a point, so the nearest one counts.
    svg.onclick = ({ clientX, clientY, target }) => {
      const { left, top } = svg.getBoundingClientRect();
      const distance = ({ x, y }) => Math.hypot(left + x - clientX, top + y - clientY);
      const [nearest] = marks.toSorted((a, b) => distance(a) - distance(b));
      if (distance(nearest) <= REACH) pick(nearest.label);
      else if (target.dataset.design) pick(target.dataset.design);
    };
    return svg;
  };
  return element("figure", {}, chartElement(chart, finish), element("figcaption", {}, HOW));
}

/** Each stands over its point, or else under it, where it cannot be taken for another's. */
function labels(marks, frame) {
  const [top, height] = ["y", "height"].map((name) => Number(frame.getAttribute(name)));
  const isInside = (y) => y > top + 6 && y < top + height - 6;
  const taken = [...marks];
  return marks.flatMap((mark) => {
    const { x, label } = mark;
    const isClear = (y) => (at) =>
      at === mark || Math.abs(at.x - x) > LABEL_WIDTH || Math.abs(at.y - y) > LABEL_HEIGHT;
    const isAlone = marks.every((at) => at === mark || Math.hypot(at.x - x, at.y - mark.y) > 8);
    const y = [mark.y - 14, mark.y + 14].find((y) => isInside(y) && taken.every(isClear(y)));
    if (!(isAlone && y)) return [];
    taken.push({ x, y });
    return shape("text", { class: "centred", x, y: y + 4, "aria-hidden": "true" }, label);
  });
}

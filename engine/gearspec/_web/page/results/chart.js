// Draws the data of a chart as SVG: lines, steps, points and horizontal bars.

import { element, markup, shape } from "../dom.js";
import { scale } from "./scale.js";

const COLOURS = 7;
const DASHES = [null, "6 3", "1.5 3", "6 3 1.5 3"];
const [HEIGHT, ROW_HEIGHT, LETTER_WIDTH] = [220, 22, 6.4];

/** Each point carries `data-series` and `data-point`. `finish` may add to each drawn SVG. */
export function chartElement(chart, finish = (svg) => svg) {
  const plot = element("div", { class: "plot" });
  const label = (axis, side) => element("div", { class: `axis ${side}` }, markup(axis.label));
  let drawnWidth = 0;
  plot.append(finish(drawn(chart, 480)));
  const observer = new ResizeObserver(([entry]) => {
    const { width } = entry.contentRect;
    if (!plot.isConnected) observer.disconnect();
    if (width < 1 || width === drawnWidth) return;
    drawnWidth = width;
    plot.replaceChildren(finish(drawn(chart, width)));
  });
  observer.observe(plot);
  const keys = chart.series.filter((series) => series.label).map(key);
  const legend = element("ul", { class: "legend" }, keys);
  return element("div", { class: "chart" }, label(chart.y, "y"), plot, label(chart.x, "x"), legend);
}

function drawn(chart, width) {
  const { series, spans } = chart;
  const rows = chart.y.names.length;
  const [top, bottom] = [spans.length ? 28 : 6, 20];
  const height = top + bottom + (rows ? rows * ROW_HEIGHT : HEIGHT - bottom);
  const ys = series.flatMap((each) => each.y);
  const y = scale(chart.y, ys, { from: height - bottom, to: top, padding: 0.06, spacing: 34 });
  const longest = Math.max(...y.ticks.map(({ text }) => text.length), 2);
  const [left, right] = [Math.min(10 + LETTER_WIDTH * longest, 0.6 * width), width - 12];
  const xs = [
    ...series.flatMap((each) => (each.kind === "rows" ? [0, ...each.x] : each.x)),
    ...spans.flatMap(({ low, high }) => [low, high]),
  ];
  const x = scale(chart.x, xs, { from: left, to: right, padding: rows ? 0.05 : 0.01, spacing: 56 });
  const upright = (at, name) =>
    shape("line", { class: name, x1: at, x2: at, y1: top, y2: height - bottom });
  const band = ({ label, low, high, shade }, position) => [
    low === high
      ? upright(x.at(low), "mark")
      : shape("rect", {
          class: `shade-${shade % 5}`,
          x: x.at(low),
          y: top,
          width: x.at(high) - x.at(low),
          height: height - bottom - top,
        }),
    // On two levels, since neighbours may be narrow.
    shape(
      "text",
      { class: "centred", x: (x.at(low) + x.at(high)) / 2, y: top - 5 - 12 * (position % 2) },
      label,
    ),
  ];
  const ofX = ({ value, text }) => [
    upright(x.at(value), "grid"),
    shape("text", { class: "centred", x: x.at(value), y: height - 5 }, text),
  ];
  const ofY = ({ value, text }) => [
    !rows &&
      shape("line", { class: "grid", x1: left, x2: right, y1: y.at(value), y2: y.at(value) }),
    shape("text", { class: "beside", x: left - 6, y: y.at(value) + 4 }, text),
  ];
  const name = [chart.y, chart.x].map((axis) => markup(axis.label).textContent).filter(Boolean);
  return shape(
    "svg",
    { width, height, role: "img", "aria-label": `Chart of ${name.join(" over ")}` },
    spans.flatMap(band),
    x.ticks.flatMap(ofX),
    y.ticks.flatMap(ofY),
    shape("rect", {
      class: "frame",
      x: left,
      y: top,
      width: right - left,
      height: height - bottom - top,
    }),
    series.map((each, number) => seriesShape(each, number, x.at, y.at)),
  );
}

function seriesShape(series, number, x, y) {
  // A value that is missing, or that a logarithmic axis cannot show, breaks a line.
  const points = series.x.map((value, n) => {
    const point = value === null || series.y[n] === null ? [NaN] : [x(value), y(series.y[n])];
    return point.every(Number.isFinite) && point;
  });
  const marks = {
    points: ([cx, cy], n) =>
      shape("circle", { cx, cy, r: 4.5, "data-series": number, "data-point": n }),
    rows: ([end, middle]) =>
      shape("rect", {
        x: Math.min(x(0), end),
        y: middle - 7,
        width: Math.abs(end - x(0)),
        height: 14,
      }),
  }[series.kind];
  const content = marks ? points.map((point, n) => point && marks(point, n)) : line(series, points);
  return shape("g", { class: `series colour-${series.colour % COLOURS}` }, content);
}

function line({ kind, dash, width }, points) {
  const moves = points.map((point, n) => {
    if (!point) return "";
    if (!points[n - 1]) return `M${point}`;
    return kind === "steps" ? `V${point[1]}H${point[0]}` : `L${point}`;
  });
  const pen = { "stroke-width": width * 1.1, "stroke-dasharray": DASHES[dash % DASHES.length] };
  return shape("path", { d: moves.join(""), ...pen });
}

function key(series) {
  const sample = { points: { x: [11], y: [7] }, rows: { x: [22], y: [7] } }[series.kind];
  const drawnSample = seriesShape(
    { ...series, ...(sample ?? { x: [0, 22], y: [7, 7] }) },
    null,
    Number,
    Number,
  );
  const icon = shape("svg", { width: 22, height: 14, "aria-hidden": "true" }, drawnSample);
  return element("li", {}, icon, element("span", {}, markup(series.label)));
}

// Turns the blocks that the service sends into elements.

import { element, markup } from "../dom.js";
import { chartElement } from "./chart.js";
import { valuesTable } from "./values.js";

export const blockElements = (blocks) => blocks.map(blockElement);

function blockElement(block) {
  if (block.values) return valuesTable(block);
  if (block.html !== undefined) return markup(block.html);
  const caption = element("figcaption", {}, markup(block.caption));
  const picture = block.chart
    ? chartElement(block.chart)
    : element("div", { class: "picture" }, markup(block.svg));
  return element("figure", {}, picture, caption);
}

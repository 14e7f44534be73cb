// One passing message at the foot of the page.

import { byId } from "./dom.js";

const SHOWN_MS = 6000;
let timer;

export function say(text, { stays = false } = {}) {
  clearTimeout(timer);
  byId("message").textContent = text;
  if (!stays) timer = setTimeout(() => (byId("message").textContent = ""), SHOWN_MS);
}

/** An action whose failure is said. */
export const guarded = (action) => async (event) => {
  try {
    await action(event);
  } catch (error) {
    say(error.message);
  }
};

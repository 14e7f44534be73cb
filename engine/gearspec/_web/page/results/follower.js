// A part of the page that the service fills after the verdict, and fills again as the case changes.

import { element, setBusy, show } from "../dom.js";
import { ask } from "../service.js";
import { session } from "../session.js";

// Typing goes first: slow work starts after this pause, and one piece at a time.
const PAUSE_MS = 150;
let queue = Promise.resolve();

export class Follower {
  #turn = 0;

  /** `draw` makes elements of an answer, and `request` gives what is sent beside the case. */
  constructor(host, route, draw, request = () => ({})) {
    Object.assign(this, { host, route, draw, request });
  }

  /** Fill it once the typing pauses. Until then, what it shows is marked as stale. */
  refresh(pause = PAUSE_MS) {
    const turn = this.#begin();
    setTimeout(() => (queue = queue.then(() => this.#fill(turn))), pause);
  }

  /** Fill it without waiting for others. */
  fillNow() {
    return this.#fill(this.#begin());
  }

  /** Empty it, and drop any answer that is on its way. */
  clear() {
    this.#turn += 1;
    setBusy(this.host, false);
    this.host.replaceChildren();
  }

  #begin() {
    setBusy(this.host, true);
    return ++this.#turn;
  }

  async #fill(turn) {
    if (turn !== this.#turn) return;
    const content = await ask(this.route, { text: session.ratedText, ...this.request() })
      .then(this.draw)
      .catch((error) => element("p", { class: "nothing" }, error.message));
    if (turn !== this.#turn) return;
    show(this.host, content);
    setBusy(this.host, false);
  }
}

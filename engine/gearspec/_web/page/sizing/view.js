// The sizing view: asks for a search, and loads the design that is picked into the form.

import { button, byId, element, setBusy } from "../dom.js";
import { guarded, say } from "../message.js";
import { ask } from "../service.js";
import { session } from "../session.js";
import { SizingForm } from "./form.js";
import { foundElements, markPicked } from "./found.js";

const PAUSE_MS = 150;
const STALE = "Out of date: the case or the search has changed since. Search again.";
const REWRITTEN = "The case had to be written anew: its values are kept, its comments not.";

let current = null;
let kind = "";

/** One lasts as long as the case and its kind, so its results outlive a look at another view. */
export function sizingView() {
  current ??= new Sizing();
  current.draw();
  const refresh = (pause) => {
    const { "case:kind": newKind = "" } = session.answer.entered ?? {};
    if (current.isUsed && newKind !== kind) {
      current = new Sizing();
      byId("view").replaceChildren(current.host);
    }
    kind = newKind;
    current.refresh(pause);
  };
  return { content: [current.host], parts: [{ refresh, clear() {} }] };
}

session.addEventListener("open", () => (current = null));

class Sizing {
  isUsed = false;
  /** By key of `sizing:`, its text. Until the first edit or search, the open design fills it in. */
  #block = {};
  #isNew = true;
  /** What the last search assumed and wrote into the case, and the text before the first load. */
  #assumed = {};
  #before = null;
  /** It tells whether what was found, or refused, is of the search that the page describes. */
  #stamp = "";
  #found = null;
  #refusal = null;
  /** The label of the design that was loaded last, and the case that this gave. */
  #picked = null;
  #turn = 0;
  #loads = 0;

  #form = new SizingForm(
    (key, text) => this.#edit(key, text),
    () => this.#search(),
  );
  #notice = element("p", { class: "nothing", hidden: true });
  #stale = element("p", { id: "sizing-stale", role: "status", hidden: true }, STALE);
  #results = element("div", { id: "sizing-results", class: "document" });
  #loaded = element("div", { id: "sizing-loaded", role: "status", hidden: true });
  host = element(
    "div",
    { id: "sizing" },
    this.#notice,
    this.#form.host,
    this.#stale,
    this.#results,
    this.#loaded,
  );

  refresh(pause = PAUSE_MS) {
    const turn = ++this.#turn;
    this.isUsed = true;
    this.#showLoaded();
    setBusy(this.#form.host, true);
    setTimeout(() => turn === this.#turn && this.#fill(turn), pause);
  }

  async #request() {
    const text = await session.text();
    return { text, block: this.#block, is_new: this.#isNew, assumed: this.#assumed };
  }

  async #fill(turn) {
    const answer = await this.#request()
      .then((request) => ask("sizing-form", request))
      .catch((error) => ({ error }));
    if (turn !== this.#turn) return;
    setBusy(this.#form.host, false);
    this.#notice.textContent = answer.error?.message ?? "";
    this.#notice.hidden = !answer.error;
    this.#form.host.hidden = Boolean(answer.error);
    this.#stamp = answer.stamp;
    this.#markStale();
    if (answer.error) return;
    this.#block = answer.block;
    this.#form.show(answer);
    // Some refusals come only from the search, and hold until it is changed.
    const { problems } = this.#refusal?.stamp === answer.stamp ? this.#refusal : answer;
    this.#form.showProblems(problems);
  }

  #edit(key, text) {
    this.#isNew = false;
    this.#block = { ...this.#block, [key]: text };
    if (session.answer.is_sizing) {
      session.edit({ name: `sizing.${key}`, route: ["sizing", key], text });
    }
    this.refresh();
  }

  async #search() {
    if (this.#results.ariaBusy) return;
    setBusy(this.#results, true);
    this.#form.setSearching(true);
    try {
      const request = await this.#request();
      this.#isNew = false;
      const answer = await ask("sizing-search", request);
      this.#refusal = answer.blocks ? null : answer;
      this.#form.showProblems(answer.problems, { reveal: true });
      if (answer.blocks) this.#show(answer);
    } catch (error) {
      this.#form.showProblems([{ text: error.message, fields: [] }]);
    }
    this.#form.setSearching(false);
    setBusy(this.#results, false);
  }

  /** Also on each return to the view, since a plot stops following its width once it is left. */
  draw() {
    const { blocks = [], designs } = this.#found ?? {};
    const pick = guarded((label) => this.#load(label, designs[label]));
    this.#results.replaceChildren(...foundElements(blocks, pick));
  }

  #show(found) {
    [this.#found, this.#picked] = [found, null];
    this.draw();
    this.#showLoaded();
    this.#markStale();
    this.#form.host.querySelector(".actions").scrollIntoView({ block: "start" });
  }

  #markStale() {
    const isStale = Boolean(this.#found) && this.#found.stamp !== this.#stamp;
    this.#stale.hidden = !isStale;
    this.#results.classList.toggle("stale", isStale);
  }

  async #load(label, { designed, assumed }) {
    const turn = ++this.#loads;
    setBusy(this.#loaded, true);
    try {
      const request = await this.#request();
      const loaded = await ask("sizing-load", { ...request, inputs: { ...designed, ...assumed } });
      if (turn !== this.#loads || this !== current) return;
      if (request.text !== (await session.text())) throw new Error("The case changed. Pick again.");
      // The browser's Back button leads to the case as it was too, even after a reload.
      if (this.#before === null) history.pushState(null, "", location.href);
      this.#before ??= request.text;
      [this.#assumed, this.#picked] = [assumed, { label, text: loaded.text }];
      if (loaded.is_rewritten) say(REWRITTEN);
      session.write(loaded.text);
    } finally {
      if (turn === this.#loads) setBusy(this.#loaded, false);
    }
  }

  #goBack() {
    const text = this.#before;
    [this.#before, this.#assumed, this.#picked] = [null, {}, null];
    this.#loads += 1;
    setBusy(this.#loaded, false);
    this.#results.querySelector("[aria-current]")?.focus({ preventScroll: true });
    session.write(text);
  }

  #showLoaded() {
    const { text, rating } = session.answer;
    const label = this.#picked?.text === text ? this.#picked.label : "";
    markPicked(this.#results, label);
    this.#loaded.hidden = this.#before === null;
    if (this.#loaded.hidden) return;
    const assumed = label ? Object.keys(this.#assumed).join(", ") : "";
    this.#loaded.dataset.verdict = rating?.verdict ?? "refused";
    this.#loaded.replaceChildren(
      element(
        "p",
        {},
        element("strong", {}, rating?.headline ?? "Not rated"),
        label ? `Design ${label} is in the form. ` : "The form holds a changed or earlier design. ",
        assumed && element("small", {}, `Assumed for it: ${assumed}.`),
      ),
      button({ id: "sizing-back", onclick: () => this.#goBack() }, "Back to the case as it was"),
    );
  }
}

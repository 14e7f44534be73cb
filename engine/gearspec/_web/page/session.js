// The case being worked on. It is the text of its file, which only the service changes.

import { ask } from "./service.js";

/** Sends "change" at each edit, and "answer" once the newest edit is answered. */
class Session extends EventTarget {
  fileName = "";
  /** The newest answer to an edit. */
  answer = { text: "", problems: [] };
  /** The last text of this case that could be rated, or "" if none could. */
  ratedText = "";
  #base = "";
  #edits = [];
  #needsLayout = true;
  #version = 0;
  #running = null;

  open(text, fileName) {
    this.fileName = fileName;
    this.ratedText = "";
    this.answer = { text, problems: [] };
    this.dispatchEvent(new Event("open"));
    this.write(text);
  }

  write(text) {
    [this.#base, this.#edits, this.#needsLayout] = [text, [], true];
    this.#changed();
  }

  /**
   * Typing in one field replaces its last edit, so a line that is emptied on the way keeps its
   * place and its comment. An edit without a `name` may change the layout of the form.
   */
  edit(edit) {
    if (edit.name && edit.name === this.#edits.at(-1)?.name) {
      this.#edits.pop();
    } else if (!this.#running && !this.answer.isLost) {
      [this.#base, this.#edits] = [this.answer.text, []];
    }
    this.#edits.push(edit);
    this.#needsLayout ||= !edit.name;
    this.#changed();
  }

  /** Show why a case could not be opened. */
  async fail(reason) {
    await this.#running;
    [this.#base, this.#edits, this.fileName, this.ratedText] = ["", [], "", ""];
    this.answer = { text: "", problems: [{ text: reason, fields: [] }], isLost: true };
    this.dispatchEvent(new Event("open"));
    this.dispatchEvent(new Event("answer"));
  }

  /** The text of the case, once all edits are in it. */
  async text() {
    await this.#running;
    if (this.answer.isLost && this.#edits.length) throw new Error(this.answer.problems[0].text);
    return this.answer.text;
  }

  #changed() {
    this.#version += 1;
    this.dispatchEvent(new Event("change"));
    this.#running ??= this.#run();
  }

  /** One request at a time. An answer that a newer edit has overtaken is dropped. */
  async #run() {
    let version, answer;
    do {
      version = this.#version;
      const request = { text: this.#base, edits: this.#edits, with_layout: this.#needsLayout };
      answer = await ask("edit", request).catch((error) => ({
        ...this.answer,
        text: request.text,
        problems: [{ text: error.message, fields: [] }],
        isLost: true,
        rating: null,
        sheets: null,
      }));
    } while (version !== this.#version);
    this.answer = answer;
    this.#running = null;
    if (answer.sheets) this.#needsLayout = false;
    if (answer.rating) this.ratedText = answer.text;
    if (answer.is_sizing) this.ratedText = "";
    this.dispatchEvent(new Event("answer"));
  }
}

export const session = new Session();

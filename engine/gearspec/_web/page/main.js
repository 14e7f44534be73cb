// Starts the calculator.

import { caseInAddress, keepInAddress } from "./address.js";
import { byId, element } from "./dom.js";
import { startInputs } from "./inputs/inputs.js";
import { guarded, say } from "./message.js";
import { startFormula } from "./results/formula.js";
import { startVerdict } from "./results/verdict.js";
import { startViews } from "./results/views.js";
import { ask } from "./service.js";
import { session } from "./session.js";
import { startToolbar } from "./toolbar.js";
import { ready } from "./transport.js";

const REWRITTEN = "This edit needed the file written anew: its values are kept, its comments not.";

/** A damaged link opens no case at all, so that no other is taken for the one that was sent. */
async function openAddress(otherwise) {
  try {
    const found = (await caseInAddress()) ?? otherwise;
    if (found) session.open(found.text, found.name);
  } catch (error) {
    session.fail(error.message);
  }
}

function onAnswer() {
  const { text, rating, is_rewritten: isRewritten, isLost } = session.answer;
  if (rating) document.title = [rating.title, "gearspec"].filter(Boolean).join(" · ");
  if (isRewritten) say(REWRITTEN);
  if (!isLost) return keepInAddress(text, session.fileName);
}

try {
  await ready;
  const start = await ask("start");
  startToolbar(start);
  startInputs();
  startVerdict();
  startViews(start);
  startFormula();
  session.addEventListener("answer", guarded(onAnswer));
  addEventListener("hashchange", () => openAddress());
  await openAddress(start);
} catch (error) {
  byId("verdict").replaceChildren(
    element("strong", {}, "Not started"),
    element("p", {}, error.message),
  );
}

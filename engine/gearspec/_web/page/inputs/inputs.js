// The panel of inputs: a tab for the case and each stage, one for the bins, and the case file.

import { button, byId, element } from "../dom.js";
import { session } from "../session.js";
import { showTabs } from "../tabs.js";
import { binsPanel } from "./bins.js";
import { fillFields, remove, showHelp } from "./fields.js";
import { goToFound, search } from "./search.js";
import { sheetPanel } from "./sheet.js";

const BINS = { id: "bins", title: "Spectrum" };
const SOURCE = { id: "source", title: "Case file" };
const NO_FORM = "The form returns once the case can be read. Mend it here, or start from New.";

let sheets = [];
let chosenId = "sheet-0";

export function startInputs() {
  byId("source").oninput = ({ target }) => session.write(target.value);
  byId("find").oninput = searchSheet;
  byId("find").onkeydown = (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    goToFound(byId("form"), event.target.value.trim());
  };
  byId("form").addEventListener("focusin", ({ target }) => showHelp(target));
  addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target.matches("input, textarea, select")) return;
    event.preventDefault();
    byId("find").focus();
  });
  session.addEventListener("open", () => {
    [sheets, chosenId, byId("find").value] = [[], "sheet-0", ""];
    byId("form").replaceChildren();
  });
  session.addEventListener("answer", onAnswer);
}

function onAnswer() {
  const { answer } = session;
  if (byId("source").value !== answer.text) byId("source").value = answer.text;
  if (answer.sheets || !answer.entered) {
    sheets = answer.sheets ?? [];
    choose(tabs().find((tab) => tab.id === chosenId) ?? tabs()[0]);
  } else if (!answer.isLost) {
    fillFields(byId("form"), answer);
  }
}

function tabs() {
  const own = sheets.map(({ title }, position) => ({ id: `sheet-${position}`, title, position }));
  const { bins } = session.answer;
  return [...own, ...(sheets.length && bins.first !== "" ? [BINS] : []), SOURCE];
}

function choose({ id }) {
  const [all, form] = [tabs(), byId("form")];
  const tab = all.find((each) => each.id === id);
  const focused = form.contains(document.activeElement) && document.activeElement;
  if (sheets.length) chosenId = id;
  showTabs(byId("input-tabs"), byId("input-panel"), all, tab, choose);
  form.hidden = tab === SOURCE;
  byId("source").hidden = tab !== SOURCE;
  byId("find").hidden = tab === SOURCE || tab === BINS;
  byId("help").textContent = sheets.length ? "" : NO_FORM;
  form.replaceChildren(...panel(tab));
  fillFields(form, session.answer);
  if (byId("find").value) searchSheet();
  if (focused) successorOf(focused)?.focus();
}

/** What takes the place of a control in a form that was built again. */
function successorOf({ name, textContent, dataset }) {
  const controls = Array.from(byId("form").querySelectorAll("[name], .actions button"));
  const isOffered = (each) => dataset.row && each.closest(".row")?.dataset.row === dataset.row;
  const isSame = (each) => each.name === name && (name || each.textContent === textContent);
  return controls.find((each) => isOffered(each) || isSame(each));
}

function searchSheet() {
  const sheet = sheets[tabs().find((tab) => tab.id === chosenId)?.position];
  if (sheet) search(byId("form"), sheet, byId("find").value);
}

function panel(tab) {
  if (tab === SOURCE) return [];
  if (tab === BINS) return binsPanel(session.answer.bins);
  const sheet = sheets[tab.position];
  return [...sheetPanel(sheet, tab.position, session.answer.entered), ...stageButtons(sheet)];
}

function stageButtons({ stage, route, title }) {
  if (sheets.length === 1) return [];
  const add = () => {
    chosenId = `sheet-${sheets.length}`;
    session.edit({ route: ["stages"], copy: true });
  };
  const drop = () => {
    chosenId = "sheet-0";
    remove(route);
  };
  const buttons = [
    button({ onclick: add }, "Add a stage"),
    stage && sheets.length > 2 && button({ onclick: drop }, `Remove ${title.toLowerCase()}`),
  ];
  return [element("p", { class: "actions" }, buttons)];
}

/** Bring one of these fields into view, on whichever tab it stands. */
export function goToField(names) {
  const holds = (sheet) =>
    sheet.groups.some(({ rows }) =>
      rows.some(({ fields }) => fields.some(({ name }) => names.includes(name))),
    );
  const isBin = names[0].startsWith("spectrum.");
  byId("find").value = "";
  choose(isBin ? BINS : (tabs()[sheets.findIndex(holds)] ?? SOURCE));
  const controls = byId("form").querySelectorAll("[name]");
  Array.from(controls)
    .find(({ name }) => names.includes(name))
    ?.focus();
}

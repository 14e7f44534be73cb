// The bar at the top: the standard, and what can be done with the whole case.

import { keepForBack, keepInAddress } from "./address.js";
import { button, byId, element } from "./dom.js";
import { openFile, saveCase, saveReport } from "./files.js";
import { guarded, say } from "./message.js";
import { session } from "./session.js";
import { place } from "./transport.js";

export function startToolbar({ standards, examples }) {
  startStandard(standards);
  startMenus(examples);
  startFiles();
  byId("share").onclick = guarded(async () => {
    await keepInAddress(await session.text(), session.fileName);
    try {
      await navigator.clipboard.writeText(location.href);
      say("The link is copied. It holds the whole case.");
    } catch {
      say("Copy the address of this page: it holds the whole case.");
    }
  });
}

/** A standard of the user's own is named by its file, whose folders would fill the box. */
const shortened = (name) => name.replace(/^.*[\\/](?=.*\.ya?ml$)/i, "");

function startStandard(standards) {
  const choice = byId("standard");
  choice.onchange = () => session.edit({ route: ["standard"], text: choice.value });
  session.addEventListener("answer", () => {
    const { standard = choice.value } = session.answer;
    const names = [...new Set([...standards, standard])].filter(Boolean);
    if (names.join() !== Array.from(choice.options, (option) => option.value).join()) {
      choice.replaceChildren(...names.map((value) => element("option", { value }, shortened(value))));
    }
    choice.value = standard;
    byId("file-name").textContent = session.fileName;
  });
}

function startMenus(examples) {
  const example = ({ name, title, text }) =>
    button({ onclick: () => openAnew(text, name) }, title, element("small", {}, name));
  byId("examples").append(...examples.map(example));
  for (const format of place === "server" ? ["pdf", "html"] : ["html"]) {
    for (const [title, short] of [
      ["Short report", true],
      ["With the working", false],
    ]) {
      const onclick = guarded(() => saveReport(format, short));
      byId("reports").append(
        button({ onclick }, title, element("small", {}, format.toUpperCase())),
      );
    }
  }
  const menus = document.querySelectorAll(".menu");
  addEventListener("click", ({ target }) => {
    for (const menu of menus) menu.open &&= target === menu.firstElementChild;
  });
  addEventListener("keydown", ({ key }) => {
    if (key === "Escape") for (const menu of menus) menu.open = false;
  });
}

function openAnew(text, name) {
  keepForBack();
  session.open(text, name);
}

function startFiles() {
  const chooser = byId("file");
  const open = guarded(async (file) => {
    keepForBack();
    await openFile(file);
  });
  byId("open").onclick = () => chooser.click();
  byId("save").onclick = guarded(saveCase);
  chooser.onchange = async () => {
    if (chooser.files.length) await open(chooser.files[0]);
    chooser.value = "";
  };
  addEventListener("dragover", (event) => {
    if (event.dataTransfer.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  });
  addEventListener("keydown", (event) => {
    const id = { o: "open", s: "save" }[event.key?.toLowerCase()];
    if (!(id && (event.ctrlKey || event.metaKey))) return;
    event.preventDefault();
    byId(id).click();
  });
}

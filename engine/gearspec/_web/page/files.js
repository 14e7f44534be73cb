// Opens and saves case files, and downloads reports.

import { toBase64 } from "./base64.js";
import { element } from "./dom.js";
import { say } from "./message.js";
import { ask, askForFile } from "./service.js";
import { session } from "./session.js";

const MOST_BYTES = 700_000;
// The file that was opened last. While its text is unchanged, its own bytes are saved.
let opened = {};

export async function openFile(file) {
  if (file.size > MOST_BYTES) throw new Error(`${file.name} is too large for the calculator.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { text } = await ask("open", { content: toBase64(bytes) });
  opened = { text, bytes };
  session.open(text, file.name);
}

/** A link may bring any name, so the extension is always one of a case file. */
function fileName(extension) {
  const [, stem, own] = /^(.*?)(?:\.(ya?ml|json))?$/is.exec(session.fileName);
  return `${stem || "case"}.${extension ?? own ?? "yaml"}`;
}

export async function saveCase() {
  const text = await session.text();
  download(text === opened.text ? opened.bytes : text, "application/yaml", fileName());
}

export async function saveReport(format, short) {
  say("Writing the report…", { stays: true });
  const request = { text: await session.text(), format, short };
  const { bytes, mediaType } = await askForFile("report", request);
  download(bytes, mediaType, fileName(format));
  say("");
}

function download(content, type, name) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

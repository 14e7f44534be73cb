// How the page reaches the service: here, in a worker of this browser, under Pyodide.

import { built } from "./built.js";

const LOCALLY = 'To run it on your computer, in a checkout: pip install ".[web]", then gearspec serve';
// These go ahead of the views that wait, so that typing stays quick.
const URGENT = ["edit", "formula"];

const waiting = [];
let worker, running;

export const place = "browser";
export const ready = start();

async function start() {
  if (!built) throw new Error(`This site was built without the calculator's Python. ${LOCALLY}`);
  try {
    // A worker made from a blob is held to the page's security policy; one from a file is not.
    const script = `import ${JSON.stringify(new URL("worker.js", import.meta.url))};`;
    const source = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    worker = new Worker(source, { type: "module" });
    worker.onmessage = ({ data }) => finish(data);
    worker.onerror = ({ message }) => finish({ failure: message ?? "its script did not load" });
    await send({});
  } catch (error) {
    throw new Error(`The calculator could not be loaded (${error.message}). ${LOCALLY}`);
  }
}

export async function call(route, request) {
  await ready;
  return send({ route, body: JSON.stringify(request) }).catch((error) => {
    throw new Error(`The calculator has stopped (${error.message}). Reload the page.`);
  });
}

function send(message) {
  return new Promise((resolve, reject) => {
    waiting.push({ message, resolve, reject });
    next();
  });
}

function next() {
  if (running || !waiting.length) return;
  const urgent = waiting.findIndex(({ message }) => URGENT.includes(message.route));
  [running] = waiting.splice(Math.max(urgent, 0), 1);
  worker.postMessage(running.message);
}

function finish(answer) {
  if (answer.failure) running?.reject(new Error(answer.failure));
  else running.resolve(answer);
  running = null;
  // The page first gets its turn to send the next keystroke.
  setTimeout(next);
}

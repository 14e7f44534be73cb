// Runs the service under Pyodide. It answers each message in turn, with one message.
import { built } from "./built.js";

const address = (path) => new URL(path, import.meta.url).href;
const archive = (module) => address(`${built.python}/${module}.zip`);

async function fetched(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: status ${response.status}`);
  return response.arrayBuffer();
}

// Python's import cannot wait for a promise, and a worker may block.
function fetchedNow(module) {
  const request = new XMLHttpRequest();
  request.open("GET", archive(module), false);
  request.responseType = "arraybuffer";
  try {
    request.send();
  } catch {
    return undefined;
  }
  return request.status === 200 ? request.response : undefined;
}

async function started() {
  const home = address(`${built.pyodide}/`);
  const { loadPyodide } = await import(`${home}pyodide.mjs`);
  const [pyodide, first] = await Promise.all([
    loadPyodide({ indexURL: home, packageBaseUrl: home, stdLibURL: archive("python_stdlib") }),
    fetched(archive(built.first)),
  ]);
  const extractDir = pyodide.pyimport("sysconfig").get_path("purelib");
  pyodide.unpackArchive(first, "zip", { extractDir });
  return pyodide.pyimport("gearspec._web.browser.inside.entry").start(built.onDemand, fetchedNow);
}

const service = started();

onmessage = async ({ data: { route, body } }) => {
  try {
    const answer = await service;
    if (!route) return postMessage({});
    const found = answer(route, body);
    const [status, mediaType, bytes] = found.toJs();
    found.destroy();
    postMessage({ status, mediaType, bytes }, [bytes.buffer]);
  } catch (error) {
    postMessage({ failure: String(error) });
  }
};

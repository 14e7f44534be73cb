// Runs byte_code.py under Pyodide: node byte_code.mjs PYODIDE SOURCES TARGET
import { readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";

const [home, sources, target] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(home, "pyodide.mjs")));
const pyodide = await loadPyodide({ indexURL: home + sep });
pyodide.mountNodeFS("/sources", sources);
pyodide.mountNodeFS("/target", target);
try {
  pyodide.runPython(readFileSync(new URL("byte_code.py", import.meta.url), "utf8"));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

"""Writes the calculator's page as static files, with a worker in the place of the server."""

import json
import re
import shutil
import sys
from pathlib import Path
from typing import Any

from gearspec._web.browser.archives import FIRST, STANDARD_LIBRARY, python_folder
from gearspec._web.browser.downloads import StepError, pyodide_folder

_HERE = Path(__file__).parent
_POLICY = (
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; "
    "style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'"
)
_LOADING = (
    '<progress aria-label="Loading"></progress>'
    "<p>The calculator is loading into this browser, and your design will not leave it. "
    "Opened from a folder it cannot start: run <code>gearspec serve</code> instead.</p>"
)


def write_calculator(folder: Path, checkout: Path) -> bool:
    """Replace the folder. False if Pyodide could not be had: the page then says what to do."""
    shutil.rmtree(folder, ignore_errors=True)
    for page in (_HERE.parent / "page", _HERE / "page"):
        shutil.copytree(page, folder, dirs_exist_ok=True)
    index = folder / "index.html"
    index.write_text(_static_index(index.read_text(encoding="utf-8")), encoding="utf-8")
    try:
        built = _copy_runtime(checkout, folder)
    except StepError as error:
        print(f"The site's calculator is left without its Python: {error}", file=sys.stderr)
        built = None
    (folder / "built.js").write_text(f"export const built = {json.dumps(built)};\n", "utf-8")
    return built is not None


def _static_index(text: str) -> str:
    policy = f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
    text = text.replace("<title>", f"{policy}<title>", 1)
    return re.sub(r'(<div id="verdict".*?)(</div>)', rf"\1{_LOADING}\2", text, flags=re.DOTALL)


def _copy_runtime(checkout: Path, folder: Path) -> dict[str, Any]:
    """Give what the worker needs to know. A folder's name changes with its content."""
    cache = checkout / ".cache" / "calculator"
    pyodide = pyodide_folder(cache)
    python = python_folder(cache, pyodide, checkout / "constraints.txt")
    unused = shutil.ignore_patterns(f"{STANDARD_LIBRARY}.zip")
    shutil.copytree(pyodide, folder / pyodide.name, ignore=unused)
    shutil.copytree(python, folder / python.name)
    later = sorted({path.stem for path in python.iterdir()} - {FIRST, STANDARD_LIBRARY})
    return {"pyodide": pyodide.name, "python": python.name, "first": FIRST, "onDemand": later}

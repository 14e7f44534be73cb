"""Packs the Python that the page runs: one archive for the start, and others that load on demand.

Each archive is named after the module that needs it.
"""

import hashlib
import shutil
import sys
import zipfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from gearspec._compiler.emit.build import package_name
from gearspec._compiler.standards import GENERATED, find_standard, index, shipped_standards
from gearspec._model.engine_version import STAMP, engine_version
from gearspec._model.files import spec_folder
from gearspec._web.browser.downloads import (
    LIBRARIES,
    StepError,
    cached,
    library_folder,
    run_program,
)

FIRST = "gearspec"
STANDARD_LIBRARY = "python_stdlib"
_HERE = Path(__file__).parent
_PACKAGE = _HERE.parents[1]
# Folders of the package that the service never reads.
_UNUSED = ("_cli/", "_report/site/", "_web/page/", "_web/server/", "_web/browser/page/")
# Of a library: its code, its data and its licence, but nothing compiled for this machine.
_OF_LIBRARIES = ("*.py", "*.txt", "METADATA", "LICENSE*")

# By the name in the archive: the content.
Files = dict[str, bytes]


def python_folder(cache: Path, pyodide: Path, constraints: Path) -> Path:
    """The folder of the archives and of Python's own library. Its name tells its content."""
    archives = _contents(cache, constraints)
    digest = hashlib.sha256(pyodide.name.encode())
    for archive, files in archives.items():
        for name, content in files.items():
            digest.update(f"{archive}/{name}".encode() + content)
    folder = cache / f"python-{digest.hexdigest()[:12]}"
    for older in set(cache.glob("python-*")) - {folder}:
        shutil.rmtree(older, ignore_errors=True)
    return cached(folder, lambda filled: _pack(archives, pyodide, filled))


def _contents(cache: Path, constraints: Path) -> dict[str, Files]:
    archives = {FIRST: _own_files()}
    generated = Path(index().__path__[0])
    archives[FIRST] |= _files(generated, f"{GENERATED}/", ["__init__.py"], is_deep=False)
    for package in sorted({*index().PACKAGES.values()}):
        files = _files(generated / package, f"{GENERATED}/{package}/", ["*.py"])
        archives[f"{GENERATED}.{package}"] = files
    for module in LIBRARIES:
        files = _files(library_folder(cache, module, constraints), "", _OF_LIBRARIES)
        archives[module] = {name: files[name] for name in files if "/testsuite/" not in name}
    # The first rating needs these, and a request for each would delay it.
    for module in ("yaml", f"{GENERATED}.{package_name(find_standard(None))}"):
        archives[FIRST] |= archives.pop(module)
    return archives


def _own_files() -> Files:
    """The package, with the spec files that are read at run time and not compiled."""
    compiled = {topic for each in shipped_standards(with_kinds=True) for topic in each.topics}
    spec = {
        f"_spec/{name}": content
        for name, content in _files(spec_folder(), "", ["*.yaml", "*.json"]).items()
        if name.removesuffix(".yaml") not in compiled
    }
    code = _files(_PACKAGE, "", ["*.py", "*.css", "*.mjs"])
    files = code | spec | {STAMP: engine_version().encode()}
    return {f"gearspec/{name}": files[name] for name in files if not name.startswith(_UNUSED)}


def _files(folder: Path, prefix: str, patterns: Iterable[str], is_deep: bool = True) -> Files:
    search = folder.rglob if is_deep else folder.glob
    paths = sorted(path for pattern in patterns for path in search(pattern) if path.is_file())
    return {prefix + path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def _pack(archives: Mapping[str, Files], pyodide: Path, folder: Path) -> None:
    for archive, files in archives.items():
        with zipfile.ZipFile(folder / f"{archive}.zip", "w", zipfile.ZIP_DEFLATED) as packed:
            for name, content in files.items():
                # With the default date, so that the same sources give the same bytes.
                packed.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    shutil.copy(pyodide / f"{STANDARD_LIBRARY}.zip", folder)
    # Byte code is made by the very Python that will run it.
    compiled = folder.with_name("compiled")
    compiled.mkdir()
    try:
        script = _HERE / "inside" / "byte_code.mjs"
        run_program("node", script, pyodide.resolve(), folder, compiled, folder=folder)
    except StepError as error:
        print(f"The calculator will start slowly, without byte code: {error}", file=sys.stderr)
    else:
        shutil.copytree(compiled, folder, dirs_exist_ok=True)

"""Rewrites the archives in /sources to /target, with byte code for the modules that a start loads.

It rates the first example to find them, so it also shows that the archives hold all that is needed.
"""

import json
import marshal
import pkgutil
import sys
import sysconfig
import zipfile
from importlib import import_module, invalidate_caches
from importlib.util import MAGIC_NUMBER, cache_from_source, source_hash
from pathlib import Path

_SOURCES, _TARGET = Path("/sources"), Path("/target")
_STANDARD_LIBRARY = "python_stdlib.zip"
_INSTALLED = Path(sysconfig.get_path("purelib")).resolve()
# By PEP 552: the flags of a file that is not held against its source, and the size of the header.
_UNCHECKED, _HEADER_BYTES = (1).to_bytes(4, "little"), 16


def _warm_up() -> None:
    from gearspec._model.reading.unit_registry import registry
    from gearspec._web import views
    from gearspec._web.service import answer

    for view in pkgutil.iter_modules(views.__path__, f"{views.__name__}."):
        import_module(view.name)
    registry()
    case = json.dumps({"text": json.loads(answer("start", b"{}").content)["text"]}).encode()
    for route in ("edit", "drawing"):
        if (found := answer(route, case)).status != 200:
            raise RuntimeError(found.content.decode())


def _byte_code(name: str, source: bytes) -> bytes:
    # An import has compiled an installed module already.
    if (cached := Path(cache_from_source(str(_INSTALLED / name)))).exists():
        code = cached.read_bytes()[_HEADER_BYTES:]
    else:
        code = marshal.dumps(compile(source, name, "exec", dont_inherit=True))
    return MAGIC_NUMBER + _UNCHECKED + source_hash(source) + code


def _rewrite(archive: Path, loaded: set[str]) -> None:
    with zipfile.ZipFile(archive) as old, zipfile.ZipFile(_TARGET / archive.name, "w") as new:
        for name in old.namelist():
            files = {name: (source := old.read(name))}
            if name in loaded and name.startswith("_gearspec_generated/"):
                # A standard's source stays, since its checksum is tested when it is loaded.
                files[cache_from_source(name)] = _byte_code(name, source)
            elif name in loaded:
                files = {f"{name}c": _byte_code(name, source)}
            for path, content in files.items():
                new.writestr(zipfile.ZipInfo(path), content, zipfile.ZIP_DEFLATED)


def main() -> None:
    archives = sorted(_SOURCES.glob("*.zip"))
    for archive in (each for each in archives if each.name != _STANDARD_LIBRARY):
        with zipfile.ZipFile(archive) as packed:
            packed.extractall(_INSTALLED)
    invalidate_caches()
    sys.dont_write_bytecode = False
    _warm_up()
    files = [getattr(module, "__file__", None) or "" for module in sys.modules.copy().values()]
    loaded = {file.removeprefix(f"{_INSTALLED}/").rpartition(".zip/")[2] for file in files}
    for archive in archives:
        with zipfile.ZipFile(archive) as packed:
            if not loaded.isdisjoint(packed.namelist()):
                _rewrite(archive, loaded)


if __name__ == "__main__":
    main()

"""Gets Pyodide and the pure-Python libraries through the user's own npm and pip, once."""

import hashlib
import re
import shutil
import subprocess
import sys
import tarfile
from collections.abc import Callable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

PYODIDE = "pyodide@314.0.8"
# By the module that asks for them: the distributions. constraints.txt has their versions.
LIBRARIES = {
    "yaml": ("PyYAML",),
    "pint": ("Pint", "flexcache", "flexparser", "platformdirs", "typing_extensions"),
    "rich": ("rich",),
}
_PYODIDE_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip")
_MOST_SECONDS = 600


class StepError(Exception):
    """A program that the build needs is missing or has failed."""


def run_program(name: str, *arguments: str | Path, folder: Path) -> None:
    if not (program := shutil.which(name)):
        raise StepError(f"{name} is not installed")
    try:
        done = subprocess.run(
            [program, *arguments],
            cwd=folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_MOST_SECONDS,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise StepError(f"{name} did not finish: {error}") from error
    if done.returncode:
        said = " ".join(done.stderr.decode(errors="replace").split())[-300:]
        raise StepError(f"{Path(name).name} failed: {said}")


def cached(folder: Path, fill: Callable[[Path], None]) -> Path:
    """Fill a folder unless it exists. It appears whole or not at all."""
    if not folder.is_dir():
        folder.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix="partial-", dir=folder.parent) as scratch:
            (filled := Path(scratch, "filled").resolve()).mkdir()
            fill(filled)
            try:
                filled.rename(folder)
            except OSError:
                # Another build may have been quicker.
                if not folder.is_dir():
                    raise
    return folder


def pyodide_folder(cache: Path) -> Path:
    def fill(folder: Path) -> None:
        run_program("npm", "pack", PYODIDE, "--ignore-scripts", folder=folder.parent)
        try:
            [packed] = folder.parent.glob("*.tgz")
            with tarfile.open(packed) as archive:
                for name in (*_PYODIDE_FILES, "pyodide-lock.json"):
                    member = archive.extractfile(f"package/{name}")
                    assert member
                    (folder / name).write_bytes(member.read())
        except (ValueError, KeyError, EOFError, tarfile.TarError) as error:
            raise StepError(f"npm gave no whole package of {PYODIDE}") from error

    return cached(cache / PYODIDE.replace("@", "-"), fill)


def library_folder(cache: Path, module: str, constraints: Path) -> Path:
    pins = _pins(LIBRARIES[module], constraints)

    def fill(folder: Path) -> None:
        options = ("--no-deps", "--no-compile", "--only-binary", ":all:", "--target", folder)
        run_program(sys.executable, "-m", "pip", "install", *options, *pins, folder=folder.parent)

    return cached(cache / f"{module}-{hashlib.sha256(repr(pins).encode()).hexdigest()[:12]}", fill)


def _pins(names: Sequence[str], constraints: Path) -> list[str]:
    versions = dict(re.findall(r"^([\w-]+)==(\S+)", constraints.read_text("utf-8"), re.MULTILINE))
    if unpinned := [name for name in names if name not in versions]:
        raise StepError(f"{constraints.name} has no version for {unpinned[0]}")
    return [f"{name}=={versions[name]}" for name in names]

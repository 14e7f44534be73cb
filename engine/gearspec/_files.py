"""Where the spec lives, and writing that never leaves half a file."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from gearspec._errors import InputError

_PACKAGE = Path(__file__).resolve().parent


def spec_folder() -> Path:
    """The shipped spec: inside the package when installed, beside engine/ in a checkout."""
    installed = _PACKAGE / "_spec"
    return installed if installed.is_dir() else _PACKAGE.parents[1] / "spec"


def checkout() -> Path:
    """The checkout that holds the working directory."""
    for folder in (Path.cwd(), *Path.cwd().parents):
        if (folder / "spec" / "standards").is_dir() and (folder / "engine").is_dir():
            return folder
    raise InputError("This command works in a checkout of gearspec: no spec/standards/ is here.")


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that becomes `path` only if the block ends without an error."""
    scratch = path.with_name(f".{path.stem[:40]}.{os.getpid()}.part{path.suffix}")
    try:
        yield scratch
        os.replace(scratch, path)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror or error}.") from error
    finally:
        if scratch.is_file():
            scratch.unlink()


def write_text(path: Path, text: str) -> None:
    with replacing(path) as scratch:
        scratch.write_text(text, encoding="utf-8", newline="\n")

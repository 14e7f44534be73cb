"""Where the spec and the files of a case are, and writing that never leaves half a file."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from gearspec._model.errors import InputError

_PACKAGE = Path(__file__).resolve().parents[1]
_inputs: ContextVar[set[Path] | None] = ContextVar("inputs", default=None)
_permitted: ContextVar[Mapping[str, Path] | None] = ContextVar("permitted", default=None)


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
def only_files(permitted: Mapping[str, Path] | None) -> Iterator[None]:
    """Within the block, `find_file` knows only these files, by these names. None lifts that."""
    token = _permitted.set(permitted)
    try:
        yield
    finally:
        _permitted.reset(token)


def find_file(name: str, *folders: Path) -> Path | None:
    """Find the file that a case names, in the first of the folders that has it.

    Every name in a case becomes a file here, so that `only_files` covers them all. Under that, the
    disk is not asked, and an answer does not tell whether a file exists.
    """
    if (permitted := _permitted.get()) is not None:
        return next((path for key, path in permitted.items() if name in (key, str(path))), None)
    paths = (folder / name for folder in folders)
    return next((path for path in paths if name.strip() and os.path.exists(path)), None)


def no_file_remark() -> str:
    """The sentence that ends a refusal of a name which `find_file` does not know, if any."""
    if _permitted.get() is None:
        return ""
    return " The calculator reads only the files that `gearspec serve` was started with."


@contextmanager
def guarding_inputs() -> Iterator[None]:
    """Within the block, `replacing` refuses every file that has been read."""
    token = _inputs.set(set())
    try:
        yield
    finally:
        _inputs.reset(token)


def note_input(path: Path) -> None:
    if (inputs := _inputs.get()) is not None:
        inputs.add(path)


def check_output(path: Path, inputs: Iterable[Path] = ()) -> None:
    """Refuse a path that cannot or must not be written. Call it before long work."""
    if os.path.isdir(path):
        raise InputError(f"Cannot write {path}: it is a folder.")
    if not os.path.isdir(path.parent):
        raise InputError(f"Cannot write {path}: there is no folder {path.parent}.")
    if os.path.isfile(path):
        for source in (*inputs, *(_inputs.get() or ())):
            if os.path.isfile(source) and os.path.samefile(source, path):
                raise InputError(f"{path} is an input of this command. Write to another file.")


@contextmanager
def replacing(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Yield a scratch path that becomes `path` only if the block ends without an error."""
    import shutil
    import tempfile

    inputs = tuple(inputs)
    check_output(path, inputs)
    # A device or a pipe is written to, and a link is followed: neither is replaced.
    is_stream = os.path.exists(path) and not os.path.isfile(path)
    target = Path(os.path.realpath(path))
    folder = Path(tempfile.gettempdir()) if is_stream else target.parent
    scratch = folder / f".{path.stem[:40]}.{os.urandom(4).hex()}.part{path.suffix[:20]}"
    try:
        yield scratch
        check_output(path, inputs)
        if is_stream:
            with scratch.open("rb") as source, path.open("wb") as stream:
                shutil.copyfileobj(source, stream)
            return
        if target.exists():
            shutil.copymode(target, scratch)
        os.replace(scratch, target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror or error}.") from error
    finally:
        if os.path.isfile(scratch):
            scratch.unlink()


def write_text(path: Path, text: str) -> None:
    with replacing(path) as scratch:
        scratch.write_text(text, encoding="utf-8", newline="\n")

"""Finds a standard by name or path. Only a user's own standard loads the spec language."""

import os
import warnings
import zlib
from collections.abc import Callable, Iterable, Mapping
from contextvars import ContextVar
from functools import cache, lru_cache
from importlib import import_module
from pathlib import Path
from types import ModuleType

from gearspec._model.errors import InputError, SpecError
from gearspec._model.files import find_file, no_file_remark, only_files, spec_folder
from gearspec._model.reading.text import decode
from gearspec._model.standard import SECTIONS, SpecFile, Standard
from gearspec._model.suggest import did_you_mean

StandardName = str | os.PathLike[str] | Standard | None
GENERATED = "_gearspec_generated"
MOST_GENERATIONS = 16
# Kinds whose inputs only the engine fills.
NO_CASE_KINDS = ("gearbox", "bins")
# In a worker: the specs that it was sent, by kind or by name. They hide its own.
SENT_SPECS: ContextVar[Mapping[str, Standard] | None] = ContextVar("sent specs", default=None)


def _folded(name: str) -> str:
    return "".join(name.split()).casefold()


@cache
def index() -> ModuleType:
    """Imported on first use, so that `build` can run while generated/ is missing."""
    return import_module(GENERATED)


@cache
def _packages() -> dict[str, str]:
    return {_folded(name): package for name, package in index().PACKAGES.items()}


def find_standard(name: StandardName, beside: Path | None = None) -> Standard:
    """A relative path is looked for in the folder `beside`, then in the working directory."""
    if isinstance(name, Standard):
        return name
    if (sent := SENT_SPECS.get()) is not None:
        return sent[str(name)]
    try:
        return _find(index().DEFAULT if name is None else name, beside, ())
    except LookupError as error:
        raise InputError(f"standard: {error}") from None


def find_kind(kind: str) -> Standard:
    """The shipped spec of a kind of case, such as "planetary"."""
    return find_standard(index().KINDS[kind] if SENT_SPECS.get() is None else kind)


def kind_names() -> list[str]:
    """What `find_kind` takes. In a worker, that includes the paths of a user's own kinds."""
    sent = SENT_SPECS.get()
    return list(index().KINDS if sent is None else sent)


def shipped_standards(with_kinds: bool = False) -> list[Standard]:
    """The default first. `with_kinds` adds the specs of planetary stages and the like."""
    found = map(_shipped, dict.fromkeys(index().PACKAGES.values()))
    listed = (s for s in found if not s.header.is_base or (with_kinds and s.header.kind))
    return sorted(listed, key=lambda s: (not s.header.is_default, s.header.is_base))


def shipped_standard(name: str) -> Standard | None:
    package = _packages().get(_folded(name))
    return _shipped(package) if package else None


def sizing_rules(name: str) -> Path | None:
    """The file of shipped rules such as "Pair sizing". It is read when needed, and not built."""
    kind, _, rest = name.casefold().partition(" ")
    if rest != "sizing" or not kind.isidentifier():
        return None
    path = spec_folder() / "sizing" / f"{kind}.yaml"
    return path if os.path.isfile(path) else None


def _find(name: str | os.PathLike[str], beside: Path | None, heirs: tuple[Path, ...]) -> Standard:
    text = os.fspath(name) if isinstance(name, os.PathLike) else str(name)
    if shipped := shipped_standard(text):
        return shipped
    if rules := sizing_rules(text):
        with only_files(None):
            return _own(rules, heirs)
    if path := find_file(text, beside or Path(), Path()):
        # What a spec includes or extends is named by its author, not by the case.
        with only_files(None):
            return _own(path, heirs)
    raise LookupError(
        f"{text} is neither a shipped standard nor a file.{did_you_mean(text, index().PACKAGES)} "
        f"Shipped: {', '.join(index().PACKAGES)}.{no_file_remark()}"
    )


@cache
def _shipped(package: str) -> Standard:
    model = import_module(f"{GENERATED}.{package}.model")
    standard = Standard(model.HEADER, *(getattr(model, name.upper()) for name in SECTIONS))
    standard.parent = find_standard(standard.header.extends) if standard.header.extends else None
    if _is_as_built(package):
        standard.code = vars(import_module(f"{GENERATED}.{package}.formulas"))
    else:
        # Planned programs are made from the entries, so the traced run must be too.
        from gearspec._compiler.emit.formulas import compiled

        warnings.warn(
            f"The generated code of {standard.name} was edited, so it is not used.", stacklevel=1
        )
        standard.code = compiled(standard, standard.parent)
    return standard


def checksum(sources: Iterable[bytes]) -> int:
    return zlib.crc32(b"".join(sources))


@cache
def _is_as_built(package: str) -> bool:
    """Whether a package, and the one that it extends, still hold what `gearspec build` wrote."""
    module = import_module(f"{GENERATED}.{package}")
    folder = Path(module.__path__[0])
    found = checksum((folder / name).read_bytes() for name in ("model.py", "formulas.py"))
    return found == module.CHECKSUM and (not module.EXTENDS or _is_as_built(module.EXTENDS))


def _own(path: Path, heirs: tuple[Path, ...]) -> Standard:
    if path.resolve() in heirs or len(heirs) > MOST_GENERATIONS:
        raise SpecError(f"{path}: the standard extends itself, or over {MOST_GENERATIONS} others.")
    standard, stamps = _read_own(path, path.resolve(), heirs)
    if stamps != _stamps(stamps):
        _read_own.cache_clear()
        standard, _ = _read_own(path, path.resolve(), heirs)
    return standard


def _stamps(files: dict[str, object] | tuple[str, ...]) -> dict[str, object]:
    """The files' contents, since a quick edit may leave both time and size as they were."""
    return {file: _content(Path(file)) for file in files}


def _content(path: Path) -> object:
    try:
        return sorted(os.listdir(path)) if path.is_dir() else path.read_bytes()
    except OSError:
        return None


@lru_cache(maxsize=16)
def _read_own(
    path: Path, resolved: Path, heirs: tuple[Path, ...]
) -> tuple[Standard, dict[str, object]]:
    standard = compile_own(path, lambda name, folder: _find(name, folder, (*heirs, resolved)))
    standard.origin, stamps = str(resolved), _stamps(standard.files)
    # Its parent's files come first, and then the path by which it was named.
    own = standard.files[len(standard.parent.files if standard.parent else ()) + 1 :]
    standard.sources = tuple(
        SpecFile(Path(file).name, decode(content, file))
        for file in own
        if isinstance(content := stamps[file], bytes)
    )
    return standard, stamps


def compile_own(
    path: Path, find: Callable[[str, Path], Standard], texts: tuple[SpecFile, ...] = ()
) -> Standard:
    """Check and compile a user's spec. `find` gives the standard that it extends."""
    from gearspec._compiler.checks.assemble import assemble
    from gearspec._compiler.emit.formulas import compiled

    parents: list[Standard] = []

    def find_parent(name: str, folder: Path) -> Standard:
        parents.append(find(name, folder))
        return parents[0]

    standard = assemble(path, find_parent, texts=texts)
    standard.parent = parents[0] if parents else None
    standard.code = compiled(standard, standard.parent)
    return standard

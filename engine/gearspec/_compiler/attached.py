"""Compiles a user's specs from their texts, and reads no file for them."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from gearspec._compiler.standards import SENT_SPECS, compile_own, index, shipped_standard
from gearspec._model.errors import InputError
from gearspec._model.files import only_files
from gearspec._model.standard import SpecFile, Standard


class _Available(Mapping[str, Standard]):
    """The shipped specs, and some kinds of a user's own. It lists only the kinds."""

    def __init__(self, kinds: Mapping[str, Standard]) -> None:
        self._kinds = kinds

    def __getitem__(self, name: str) -> Standard:
        name = index().DEFAULT if name == str(None) else index().KINDS.get(name, name)
        if found := shipped_standard(name) or self._kinds.get(name):
            return found
        raise InputError(f"{name[:60]} is neither attached nor shipped with this gearspec.")

    def __contains__(self, name: object) -> bool:
        return name in index().KINDS or name in self._kinds

    def __iter__(self) -> Iterator[str]:
        return iter((*index().KINDS, *self._kinds))

    def __len__(self) -> int:
        return len(index().KINDS) + len(self._kinds)


@contextmanager
def without_files(kinds: Mapping[str, Standard]) -> Iterator[None]:
    """Within this block, a name finds a shipped spec or one of these kinds, and never a file."""
    token = SENT_SPECS.set(_Available(kinds))
    try:
        with only_files({}):
            yield
    finally:
        SENT_SPECS.reset(token)


def from_texts(lineage: Sequence[Sequence[SpecFile]]) -> Standard:
    """Compile a spec from its `sources`, which follow those of the own specs that it extends."""

    def find_parent(name: str, _: Path) -> Standard:
        return from_texts(lineage[:-1]) if lineage[:-1] else _Available({})[name]

    files = tuple(lineage[-1])
    with without_files({}):
        standard = compile_own(Path(files[0].name), find_parent, files)
    standard.origin, standard.sources = files[0].name, files
    return standard

"""Packs specs into bytes, and compiles them again in another process."""

import hashlib
import pickle
import zlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from threading import Lock

from gearspec._compiler.emit.formulas import compiled
from gearspec._model.standard import SECTIONS, Standard

_KEPT = 8
# The threads of one worker get their first chunks together, and only one need compile.
_COMPILING = Lock()


@dataclass(frozen=True)
class PackedSpecs:
    digest: bytes
    content: bytes = field(compare=False, repr=False)


@lru_cache(maxsize=_KEPT)
def pack(named: tuple[tuple[str, Standard], ...]) -> PackedSpecs:
    """The entries of these specs and of all that they extend, without any code."""
    ordered = list(dict.fromkeys(each for _, spec in named for each in _lineage(spec)))
    records = [
        (
            spec.header,
            [getattr(spec, section) for section in SECTIONS],
            ordered.index(spec.parent) if spec.parent else None,
        )
        for spec in ordered
    ]
    positions = {name: ordered.index(spec) for name, spec in named}
    content = zlib.compress(pickle.dumps((records, positions)), level=1)
    return PackedSpecs(hashlib.sha256(content).digest(), content)


def unpack(packed: PackedSpecs) -> Mapping[str, Standard]:
    """The specs by name, compiled once for each digest. No generated code is used."""
    with _COMPILING:
        return _compile(packed)


@lru_cache(maxsize=_KEPT)
def _compile(packed: PackedSpecs) -> Mapping[str, Standard]:
    records, positions = pickle.loads(zlib.decompress(packed.content))
    specs: list[Standard] = []
    for header, sections, parent in records:
        spec = Standard(header, *sections)
        spec.parent = None if parent is None else specs[parent]
        spec.code = compiled(spec, spec.parent)
        specs.append(spec)
    return {name: specs[position] for name, position in positions.items()}


def _lineage(spec: Standard) -> list[Standard]:
    """The spec, after those that it extends."""
    return [*_lineage(spec.parent), spec] if spec.parent else [spec]

"""A formula as it is laid out, in no particular notation."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias

# A letter is italic; a word or function is upright. An operator or relation has space around it
# and a sign has none. A bracket is half of a fence that a line break has parted.
Kind = Literal[
    "letter", "word", "function", "number", "operator", "relation", "sign", "comma", "bracket"
]


@dataclass(frozen=True, slots=True)
class Atom:
    kind: Kind
    text: str


@dataclass(frozen=True, slots=True)
class Row:
    items: tuple["Box", ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    above: "Box"
    below: "Box"


@dataclass(frozen=True, slots=True)
class Root:
    body: "Box"


@dataclass(frozen=True, slots=True)
class Script:
    base: "Box"
    sub: "Box | None" = None
    sup: "Box | None" = None


@dataclass(frozen=True, slots=True)
class Fence:
    body: "Box"
    ends: str = "()"


@dataclass(frozen=True, slots=True)
class Accent:
    base: "Box"
    # "bar", "hat", "dot" or "tilde".
    mark: str


@dataclass(frozen=True, slots=True)
class Named:
    """A box with a name, which plain text shows in its place. In HTML it links to `target`."""

    body: "Box"
    name: str
    target: str = ""


@dataclass(frozen=True, slots=True)
class Space:
    """A gap: wide, or thin as between a number and its unit."""

    wide: bool = False


@dataclass(frozen=True, slots=True)
class Phantom:
    """A blank as wide as its body."""

    body: "Box"


Box: TypeAlias = Atom | Row | Fraction | Root | Script | Fence | Accent | Named | Space | Phantom

EQUALS = Atom("relation", "=")
COMMA = Atom("comma", ",")
TIMES = Atom("operator", "·")
MINUS = Atom("sign", "−")
DEGREE = Atom("sign", "°")
PRIME = Atom("sign", "′")


def row(*parts: Box) -> Box:
    """Put boxes side by side, and flatten nested rows."""
    items = tuple(item for part in parts for item in items_of(part))
    return items[0] if len(items) == 1 else Row(items)


def items_of(box: Box) -> tuple[Box, ...]:
    return box.items if isinstance(box, Row) else (box,)


def joined(parts: Iterable[Box], separator: Box = COMMA) -> Box:
    return row(*[item for part in parts for item in (separator, part)][1:])


def word(text: str) -> Atom:
    return Atom("word", text)


def slashed(fraction: Fraction) -> Box:
    """Write a fraction on one line, with brackets where it needs them."""
    above, below = fraction.above, fraction.below
    is_sum = any(item in _SUMS for item in items_of(above))
    return row(
        Fence(above) if is_sum else above,
        Atom("sign", "/"),
        below if is_single(below) else Fence(below),
    )


_SUMS = (Atom("operator", "+"), Atom("operator", "−"))


def is_single(box: Box) -> bool:
    """Tell whether a box needs no brackets, whatever stands beside it."""
    if isinstance(box, Named):
        return is_single(box.body)
    parts = (item for item in items_of(box) if item != DEGREE)
    return not any(
        isinstance(part, Fraction) or (isinstance(part, Atom) and part.kind in ("operator", "sign"))
        for part in parts
    )

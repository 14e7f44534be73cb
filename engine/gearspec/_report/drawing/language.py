"""Reads the files of spec/drawing/. docs/spec-language.md describes their keys."""

from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from gearspec._compiler.language.fields import Block
from gearspec._compiler.language.parse import Grammar, parse_in, parse_optional
from gearspec._model.expression import Expression, literal
from gearspec._model.files import spec_folder
from gearspec._model.reading import strict_yaml
from gearspec._model.reading.strict_yaml import Items, Text
from gearspec._report.drawing.svg import STYLES

# Pairs of a condition and a formula; the first that applies counts.
Formula = tuple[tuple[Expression, Expression], ...]
Pair = tuple[Expression, ...]

ALWAYS, _ZERO = literal(True), literal(0)
_KINDS = ("outline", "circle", "line", "point")
_SHAPE_KEYS = (*_KINDS, "per", "when", "repeat", "of", "at", "turn", "along", "single")
_VIEW_KEYS = ("per", "when", "with", "window", "whole", "title", "shapes", "notes", "caption")


class Curve(NamedTuple):
    when: Expression
    parameter: str
    span: Pair
    steps: int
    side: Expression
    height: Expression


class Outline(NamedTuple):
    """A profile that is mirrored, and repeated round a circle or along a line."""

    radius: Expression
    pitch: Expression
    top: Expression
    back: Expression
    # Whether its back is drawn as an edge.
    edged: Expression
    curves: tuple[Curve, ...]


class Shape(NamedTuple):
    kind: str
    # A line's points, a point, or a circle's radius and height.
    points: tuple[Pair, ...]
    outline: str
    per_member: bool
    when: Expression
    repeat: Expression
    # Whose outline it is, as `part.member_1`; by default that of the member at hand.
    of: str
    at: Pair
    turn: Expression
    along: Expression
    single: Expression | None
    style: str
    text: str


class Sentence(NamedTuple):
    text: str
    when: Expression = ALWAYS
    per_member: bool = False


class View(NamedTuple):
    per_member: bool
    when: Expression
    substitution: str
    window: Pair
    is_whole: bool
    title: str
    shapes: tuple[Shape, ...]
    notes: tuple[Sentence, ...]
    caption: tuple[Sentence, ...]


class Drawings(NamedTuple):
    values: dict[str, Formula]
    substitutions: dict[str, dict[str, Formula]]
    outlines: dict[str, Outline]
    views: dict[str, View]
    # The names of each picture's views.
    pictures: dict[str, tuple[str, ...]]


@cache
def read_drawings(files: tuple[str, ...], member_name: str, parts: tuple[str, ...]) -> Drawings:
    """Read files of spec/ in order. A later one replaces what it names again."""
    found, grammar = Drawings({}, {}, {}, {}, {}), Grammar(member_name, {}, parts)
    for name in files:
        file = Block(strict_yaml.load(spec_folder() / name), name, name, Drawings._fields)
        values, substitutions, outlines, views, pictures = map(file.block, Drawings._fields)
        found.values.update(_formulas(values, grammar))
        for key in substitutions.fields:
            more = _formulas(substitutions.block(key), grammar)
            found.substitutions.setdefault(str(key), {}).update(more)
        for key in outlines.fields:
            found.outlines[str(key)] = _outline(outlines.named(key, Outline._fields), grammar)
        for key in views.fields:
            found.views[str(key)] = _view(views.named(key, _VIEW_KEYS), grammar)
        found.pictures.update({str(key): pictures.texts(key) for key in pictures.fields})
    return found


def _one(block: Block, key: str, grammar: Grammar) -> Expression:
    return parse_in(block, block.raw(key), grammar)


def _when(block: Block, grammar: Grammar) -> Expression:
    return parse_optional(block, "when", grammar) or ALWAYS


def _several(block: Block, items: Any, count: int, grammar: Grammar) -> Pair:
    if not isinstance(items, list) or len(items) != count:
        raise block.fault(None, f"a list of {count} formulas is needed.")
    return tuple(parse_in(block, block.as_text(item, "an item"), grammar) for item in items)


def _formulas(block: Block, grammar: Grammar) -> Mapping[str, Formula]:
    def formula(key: str) -> Formula:
        if not isinstance(block.fields[key], Items):
            return ((ALWAYS, _one(block, key, grammar)),)
        cases = block.blocks(key, ("when", "is"))
        return tuple((_when(case, grammar), _one(case, "is", grammar)) for case in cases)

    return {str(key): formula(key) for key in block.fields}


def _outline(block: Block, grammar: Grammar) -> Outline:
    radius, pitch, top, back, edged = (_one(block, key, grammar) for key in Outline._fields[:5])
    blocks = block.blocks("curves", ("when", "over", "steps", "side", "height"))
    return Outline(radius, pitch, top, back, edged, tuple(_curve(b, grammar) for b in blocks))


def _curve(block: Block, grammar: Grammar) -> Curve:
    ((parameter, span),) = block.block("over").fields.items()
    return Curve(
        _when(block, grammar),
        str(parameter),
        _several(block, span, 2, grammar),
        int(block.number("steps")),
        _one(block, "side", grammar),
        _one(block, "height", grammar),
    )


def _shape(block: Block, grammar: Grammar) -> Shape:
    if len(kinds := [kind for kind in _KINDS if kind in block]) != 1:
        raise block.fault(None, f"a shape needs one of {', '.join(_KINDS)}.")
    kind = kinds[0]
    points = {"outline": [], "line": block.items(kind)}.get(kind, [block.items(kind)])
    return Shape(
        kind,
        tuple(_several(block, point, 2, grammar) for point in points),
        block.text("outline"),
        "per" in block,
        _when(block, grammar),
        parse_optional(block, "repeat", grammar) or literal(1),
        block.text("of"),
        _several(block, block.items("at"), 2, grammar) if "at" in block else (_ZERO, _ZERO),
        parse_optional(block, "turn", grammar) or _ZERO,
        parse_optional(block, "along", grammar) or _ZERO,
        parse_optional(block, "single", grammar),
        block.choice("style", STYLES, "thin"),
        block.text("text"),
    )


def _sentences(block: Block, key: str, grammar: Grammar) -> tuple[Sentence, ...]:
    def sentence(item: Any) -> Sentence:
        if isinstance(item, Text):
            return Sentence(str(item))
        inner = Block(item, block.file, block.owner, ("text", "when", "per"))
        return Sentence(inner.text("text"), _when(inner, grammar), "per" in inner)

    return tuple(map(sentence, block.items(key)))


def _view(block: Block, grammar: Grammar) -> View:
    shapes = block.blocks("shapes", (*_SHAPE_KEYS, "style", "text"))
    return View(
        "per" in block,
        _when(block, grammar),
        block.text("with"),
        _several(block, block.items("window"), 4, grammar),
        block.flag("whole"),
        block.text("title"),
        tuple(_shape(shape, grammar) for shape in shapes),
        _sentences(block, "notes", grammar),
        _sentences(block, "caption", grammar),
    )

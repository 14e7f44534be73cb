"""Finds and replaces the names in any part of a standard.

The walk follows the type annotations of the model. A `str` field is taken for a name unless it is
listed here as text, so a field that the model gains is covered.
"""

from collections.abc import Callable, Mapping
from functools import cache, partial
from types import NoneType, UnionType
from typing import Any, get_args, get_origin, get_type_hints

from gearspec._model.expression import Expression, transform
from gearspec._model.standard import SECTIONS, Standard

Rename = Callable[[str], str]
Change = Callable[[Expression], Expression]

_TEXT_FIELDS = {
    *("title", "symbol", "unit", "topic", "citation", "place", "kind", "words", "help", "units"),
    "drawings",
    *("also_called", "unlabelled", "message", "note", "mode", "about", "figure", "logarithmic"),
    *("keys", "columns", "rows", "interpolate", "outside", "part", "members", "member_name"),
    *("extends", "aliases", "notice", "template", "read_by", "worst_row", "Check.level"),
    *("Header.name", "Part.name", "Shaft.name", "Plot.name", "Property.name", "GivenRule.name"),
    *("own_names", "set_apart", "inherits", "apart", "RowAxis.constant"),
    *("spellings", "allowed"),
}
# Pairs of a heading and names.
HEADED_FIELDS = ("summary", "equivalents", "design_data", "form", "report_tables")


def renamed(item: Any, rename: Rename) -> Any:
    """An entry, check, header or the like, with each name in it passed through `rename`."""
    return rewritten(item, partial(_renamed_part, rename=rename), rename)


def rewritten(item: Any, change: Change, rename: Rename = str) -> Any:
    """An item with each subtree of its expressions passed through `change`."""
    kind: type = type(item)
    fields = _name_fields(kind)
    return item._replace(**{f: _value(getattr(item, f), x, change, rename, f) for f, x in fields})


def _renamed_part(part: Expression, rename: Rename) -> Expression:
    if part[0] == "given":
        return ("given", _renamed_part(part[1], rename))
    is_named = part[0] in ("name", "mate", "apply", "table")
    return (part[0], rename(part[1]), *part[2:]) if is_named else part


def mentions(item: Any) -> set[str]:
    """The names and nodes in an item or an expression."""
    found: set[str] = set()

    def note(name: str) -> str:
        found.add(name)
        return name

    if hasattr(item, "_fields"):
        renamed(item, note)
    else:
        transform(item, partial(_renamed_part, rename=note))
    return found


def with_stems(names: set[str]) -> set[str]:
    """These names, and `z` for each that may be a node such as `z_1`."""
    split = (name.rpartition("_") for name in names)
    return names | {stem for stem, _, number in split if number.isdigit()}


def renamer(standard: Standard, new_names: Mapping[str, str]) -> Rename:
    """Rename these names, their nodes, and the same names in a part, as in `first.z_1`."""

    def rename(written: str) -> str:
        part, dot, name = written.rpartition(".")
        stem, _, number = name.rpartition("_")
        if name in new_names:
            return part + dot + new_names[name]
        if number.isdigit() and stem in new_names and name not in standard.entries:
            return f"{part}{dot}{new_names[stem]}_{number}"
        return written

    return rename


def renamed_standard(standard: Standard, new_names: Mapping[str, str]) -> Standard:
    """A copy in which entries, functions and tables have other names. It has no code yet."""
    rename = renamer(standard, new_names)
    sections: dict[str, Any] = {"topics": standard.topics}
    for section in SECTIONS[1:]:
        has_own_names = section in ("checks", "plots")
        sections[section] = {
            name if has_own_names else rename(name): renamed(item, rename)
            for name, item in getattr(standard, section).items()
        }
    copy = Standard(renamed(standard.header, rename), **sections)
    copy.files, copy.parent = standard.files, standard.parent
    return copy


def unused_name(wanted: str, is_taken: Callable[[str], object]) -> str:
    """`wanted`, or else `wanted2`, `wanted3` and so on."""
    name, number = wanted, 1
    while is_taken(name):
        number += 1
        name = f"{wanted}{number}"
    return name


@cache
def _name_fields(kind: type) -> tuple[tuple[str, Any], ...]:
    hints = get_type_hints(kind).items()
    return tuple((f, h) for f, h in hints if _TEXT_FIELDS.isdisjoint((f, f"{kind.__name__}.{f}")))


def _value(value: Any, hint: Any, change: Change, rename: Rename, field: str = "") -> Any:
    if not value or not isinstance(value, str | tuple):
        return value
    if hasattr(value, "_fields"):
        return rewritten(value, change, rename)
    if field in HEADED_FIELDS and isinstance(value, tuple):
        return tuple((heading, tuple(map(rename, names))) for heading, names in value)
    options = get_args(hint)
    if get_origin(hint) is UnionType:
        # A union of several types is a value, in which a word is no name.
        kinds = [each for each in options if each is not NoneType]
        return _value(value, kinds[0], change, rename) if len(kinds) == 1 else value
    if hint is str:
        return rename(str(value))
    if hint == Expression:
        return transform(tuple(value), change)
    if get_origin(hint) is not tuple:
        return value
    hints = options[:1] * len(value) if options[-1] is ... else options
    return tuple(_value(each, of, change, rename) for each, of in zip(value, hints, strict=True))

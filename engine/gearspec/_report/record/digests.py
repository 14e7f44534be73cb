"""Digests of data, and of the formulas that a rating used."""

import hashlib
import json
from collections.abc import Iterator
from typing import Any

from gearspec._model.entries import entry_trees, formula_trees
from gearspec._model.expression import REFERENCES, Expression, walk
from gearspec._model.standard import Standard
from gearspec._runtime.calculation import Calculation

_FORMULA_DIGITS = 16
# The fields that decide no value: wording, citations, claims, and what is derived.
_WITHOUT_EFFECT = {
    *("name", "title", "symbol", "topic", "citation", "place", "help", "message", "shown", "limit"),
    *("also_called", "unlabelled", "spellings", "allowed", "also_takes", "takes_span", "words"),
    *("is_input", "units", "bounds", "jumps", "rises_with", "falls_with", "ordinary", "slope"),
}


def digest(data: Any) -> str:
    """SHA-256 of plain data, whatever its layout was in a file."""
    return hashlib.sha256(json.dumps(data).encode()).hexdigest()


def formula_digest(spec: Standard, name: str) -> str | None:
    """The digest of an entry with its checks, a function or a table; None if the spec lacks it."""
    item = spec.entries.get(name) or spec.functions.get(name) or spec.tables.get(name)
    if item is None:
        return None

    def work_out() -> str:
        checks = [check for check in spec.checks.values() if check.quantity == name]
        return digest([_meaning(item), sorted(digest(_meaning(each)) for each in checks)])

    return spec.remembered(("digest", name), work_out)[:_FORMULA_DIGITS]


def _meaning(item: Any) -> Any:
    """Leave out the fields at their defaults, so that a new field changes no digest."""
    if not isinstance(item, tuple):
        return item
    if not hasattr(item, "_fields"):
        return [_meaning(part) for part in item]
    defaults = item._field_defaults  # type: ignore[attr-defined]
    fields = ((name, getattr(item, name)) for name in item._fields if name not in _WITHOUT_EFFECT)
    return {n: _meaning(x) for n, x in fields if n not in defaults or x != defaults[n]}


def formula_digests(calculation: Calculation) -> dict[str, dict[str, str]]:
    """By spec and name: a digest for each formula and table behind the values of a rating."""
    names = set(_evaluated(calculation))
    found: dict[str, dict[str, str]] = {}
    for spec in calculation.standard.made_from:
        used = names | _along_axes(spec, names)
        entries = [entry for name, entry in spec.entries.items() if name in used]
        called = _called(spec, [tree for entry in entries for tree in entry_trees(entry)])
        for name in (*(entry.name for entry in entries), *called):
            found.setdefault(spec.name, {}).setdefault(name, formula_digest(spec, name) or "")
    return found


def _evaluated(calculation: Calculation) -> Iterator[str]:
    standard = calculation.standard
    yield from calculation.values
    yield from (standard.nodes[node].entry.name for node in calculation.used)
    for _, part in calculation.parts.values():
        yield from _evaluated(part)


def _along_axes(spec: Standard, names: set[str]) -> set[str]:
    """All that the sums and searches among these names may work out, at any of their places."""
    found: set[str] = set()
    entries = (spec.entries[name] for name in names if name in spec.entries)
    waiting = [entry for entry in entries if any(case.along for case in entry.cases)]
    while waiting:
        entry = waiting.pop()
        read = [leaf[1] for leaf in spec.parameters(entry) if leaf[0] in REFERENCES]
        for name in (*read, *(case.along.target for case in entry.cases if case.along)):
            if spec.nodes_of(name) and (other := spec.entry_of(name)).name not in found:
                found.add(other.name)
                waiting.append(other)
    return found


def _called(spec: Standard, trees: list[Expression]) -> list[str]:
    """The functions and tables that these trees use, directly or through a function."""
    found: dict[str, None] = {}
    while trees:
        for part in walk(trees.pop()):
            if part[0] in ("apply", "table") and part[1] not in found:
                found[part[1]] = None
                if part[0] == "apply":
                    trees += formula_trees(spec.functions[part[1]].cases)
    return list(found)

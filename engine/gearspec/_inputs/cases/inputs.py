"""Binds the names and values that a user wrote to the nodes of a standard."""

import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from copy import copy
from typing import Any

from gearspec._inputs.cases.names import ForeignNameError, UnknownNameError, input_name
from gearspec._inputs.cases.values import (
    LONGEST_VALUE,
    BadValueError,
    as_written,
    is_null,
    read_parts,
    read_value,
)
from gearspec._model.entries import Entry
from gearspec._model.expression import Value
from gearspec._model.standard import Standard

MOST_PROBLEMS = 100


class Inputs:
    """The given values, by node. Faults are collected, so that one run names them all."""

    def __init__(self, standard: Standard, given: Mapping[str, Value] = {}) -> None:
        self.standard = standard
        # In the units that people read.
        self.given = dict(given)
        # By node: where it was written, as "case.yaml:12".
        self.places: dict[str, str] = {}
        # Names that only other standards know, with their values as written.
        self.foreign: dict[str, Any] = {}
        # By node, or by the key if it names none.
        self.problems: dict[str, str] = {}

    def add(self, written: Mapping[Any, Any], source: str = "") -> "Inputs":
        """Read one layer. It overrides the layers before it, and null takes a value away."""
        keys: dict[str, Any] = {}
        for key, raw in written.items():
            place = place_of(key, source)
            if len(self.problems) >= MOST_PROBLEMS:
                self.problems[""] = located(place, "too many faults; the rest is not read.")
                break
            for node, item in self._spread(key, raw, place, written):
                if node in keys:
                    if not is_null(item):
                        self.problems[node] = located(place, repeated(key, keys[node]))
                    continue
                self.given.pop(node, None)
                for other in companion_nodes(self.standard, node).values():
                    if other not in keys:
                        self.given.pop(other, None)
                self.problems.pop(node, None)
                if not is_null(item):
                    keys[node], self.places[node] = key, place
                    self._read(node, key, item, place)
        return self

    def without(self, nodes: Collection[str]) -> "Inputs":
        """Return a copy without the values of these nodes."""
        other = copy(self)
        other.given = {node: value for node, value in self.given.items() if node not in nodes}
        return other

    def _spread(
        self, key: Any, raw: Any, place: str, beside: Collection[Any]
    ) -> list[tuple[str, Any]]:
        standard = self.standard
        try:
            nodes = standard.nodes_of(input_name(standard, key, raw, beside))
        except ForeignNameError:
            self.foreign.pop(key, None)
            self.foreign |= {} if is_null(raw) else {as_written(key): raw}
            return []
        except UnknownNameError as error:
            # Null takes away what an earlier layer misspelt.
            if not (is_null(raw) and self.problems.pop(as_written(key), "")):
                self.problems[as_written(key)] = located(place, str(error))
            return []
        try:
            items = spread(standard, nodes, raw)
            if len(nodes) > 1 and isinstance(raw, str) and "," in raw[:LONGEST_VALUE]:
                _refuse_list_without_brackets(standard.entry_of(nodes[0]), raw)
        except BadValueError as error:
            self.problems |= dict.fromkeys(nodes, located(place, f"{as_written(key)} {error}"))
            return []
        return list(zip(nodes, items, strict=True))

    def _read(self, node: str, key: Any, raw: Any, place: str) -> None:
        try:
            for each, value in read_nodes(self.standard, node, raw).items():
                self.given.setdefault(each, value)
                self.places[each] = place
        except BadValueError as error:
            self.problems[node] = located(place, f"{as_written(key)}: {as_written(raw)} {error}")


def companion_nodes(standard: Standard, node: str) -> dict[str, str]:
    """By entry: the nodes of the same part and member that a text for this node may give too."""
    entry = standard.nodes[node].entry
    if not entry.also_takes:
        return {}
    part, dot, _ = entry.name.rpartition(".")
    member = node.removeprefix(entry.name)
    named = {each.name: part + dot + each.name + member for each in entry.also_takes}
    return {name: other for name, other in named.items() if other in standard.nodes}


def read_nodes(standard: Standard, node: str, raw: Any) -> dict[str, Value]:
    """Read what is written for one node. A text may give others in its place, or as well."""
    entry = standard.nodes[node].entry
    if not entry.also_takes or (isinstance(raw, str) and raw in entry.words):
        return {node: read_value(entry, raw)}
    nodes = {entry.name: node, **companion_nodes(standard, node)}
    parts = read_parts(entry, raw)
    if lacking := parts.keys() - nodes.keys():
        raise BadValueError(f"gives {min(lacking)}, which {standard.name} does not have.")
    return {nodes[name]: value for name, value in parts.items()}


def spread(standard: Standard, nodes: Collection[str], raw: Any) -> list[Any]:
    """Split a value or a list into one item for each node. A single value is repeated."""
    count = len(nodes)
    is_list = isinstance(raw, list | tuple) or getattr(raw, "ndim", 0) == 1
    items = raw if is_list else [raw]
    if len(items) == 1:
        return list(items) * count
    if len(items) != count:
        each = f", or {count} as [{', '.join(map(standard.label_of, nodes))}]" if count > 1 else ""
        is_split = len(items) > count and any(
            isinstance(item, str) and item.isdigit() for item in list(items)[1:9]
        )
        hint = " In a list, a decimal comma starts a new value: write a point." if is_split else ""
        raise BadValueError(f"has {len(items)} values. Allowed: one{each}.{hint}")
    return list(items)


def repeated(key: Any, first: Any) -> str:
    earlier, later = getattr(first, "line", 0), getattr(key, "line", 0)
    lines = f": on lines {earlier} and {later}" if earlier and later else ""
    return f"{as_written(key)} repeats {as_written(first)}{lines}."


def _refuse_list_without_brackets(entry: Entry, raw: str) -> None:
    """Refuse text such as 45,40 for a per-member input: it may be 45.40, or 45 and 40."""
    if entry.spellings and entry.words:
        with suppress(BadValueError):
            read_value(entry, raw)
            return
    first, _, second = (part.strip() for part in raw.partition(","))
    try:
        read_value(entry, first), read_value(entry, second)
    except BadValueError:
        return
    pair = f"[{as_written(first)}, {as_written(second)}]"
    if not re.fullmatch(r"[+-]?\d+,\d+\D*", raw.strip()) or entry.kind == "integer":
        raise BadValueError(f"needs brackets around its values: write {pair}.")
    if float(first) and second.isdigit() and not second.startswith("0"):
        raise BadValueError(
            f"has a comma that may be a decimal comma or separate two values: "
            f"write {as_written(first)}.{as_written(second)} or {pair}."
        )


def place_of(key: Any, source: str) -> str:
    line = getattr(key, "line", 0)
    return f"{source}:{line}" if line and source else source


def located(place: str, message: str) -> str:
    return f"{place}: {message}" if place else message

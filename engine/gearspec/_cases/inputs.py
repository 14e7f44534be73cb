"""Binds the names and values that a user wrote to the nodes of a standard."""

from collections.abc import Mapping
from typing import Any

from gearspec._cases.values import BadValueError, is_null, read_value
from gearspec._model.expression import Value
from gearspec._model.standard import Standard
from gearspec._standards import index
from gearspec._suggest import did_you_mean


class Inputs:
    """What was given, by node. Faulty values are kept apart, so that one run names every fault."""

    def __init__(self, standard: Standard) -> None:
        self.standard = standard
        # In the units that people read.
        self.given: dict[str, Value] = {}
        # By node: where it was written, as "case.yaml:12".
        self.places: dict[str, str] = {}
        # Names that only other standards know, with their values as written.
        self.foreign: dict[str, Any] = {}
        # By node, or by the key if it names none.
        self.problems: dict[str, str] = {}

    def add(self, written: Mapping[Any, Any], source: str = "") -> "Inputs":
        """Read one layer. It overrides the layers before it, and null takes a value away."""
        keys: dict[str, str] = {}
        for key, raw in written.items():
            place = place_of(key, source)
            for node, item in self._spread(str(key), raw, place):
                if node in keys:
                    if not is_null(item):
                        self.problems[node] = located(place, f"{key} repeats {keys[node]}.")
                    continue
                self.given.pop(node, None)
                self.problems.pop(node, None)
                if not is_null(item):
                    keys[node], self.places[node] = str(key), place
                    self._read(node, str(key), item, place)
        return self

    def _spread(self, key: str, raw: Any, place: str) -> list[tuple[str, Any]]:
        standard = self.standard
        nodes = standard.nodes_of(key)
        if not nodes:
            if key in index().NAMES:
                self.foreign[key] = raw
            else:
                hint = did_you_mean(key, {*standard.entries, *standard.nodes})
                self.problems[key] = located(place, f"unknown input {key}.{hint}")
            return []
        try:
            return list(zip(nodes, spread(standard, len(nodes), raw), strict=True))
        except BadValueError as error:
            self.problems |= dict.fromkeys(nodes, located(place, f"{key} {error}"))
            return []

    def _read(self, node: str, key: str, raw: Any, place: str) -> None:
        try:
            self.given[node] = read_value(self.standard.nodes[node].entry, raw)
        except BadValueError as error:
            self.problems[node] = located(place, f"{key}: {str(raw)[:60]} {error}")


def spread(standard: Standard, count: int, raw: Any) -> list[Any]:
    """One item for each node: a single value serves for all."""
    items = list(raw) if isinstance(raw, list | tuple) else [raw]
    if len(items) == 1:
        return items * count
    if len(items) != count:
        each = f", or {count} as [{', '.join(standard.header.members)}]" * (count > 1)
        raise BadValueError(f"has {len(items)} values. Allowed: one{each}.")
    return items


def place_of(key: Any, source: str) -> str:
    line = getattr(key, "line", 0)
    return f"{source}:{line}" if line and source else source


def located(place: str, message: str) -> str:
    return f"{place}: {message}" if place else message

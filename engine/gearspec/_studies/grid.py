"""Reads the axes of a sweep, and generates its rows a chunk at a time."""

import math
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np

from gearspec._inputs.cases.values import (
    BadValueError,
    as_written,
    is_allowed,
    read_number,
    read_value,
)
from gearspec._model.entries import Entry
from gearspec._model.errors import InputError
from gearspec._model.reading.numbers import parse_number
from gearspec._model.standard import Standard
from gearspec._studies.names import known_name
from gearspec._verify.switches import is_numeric

MOST_ROWS = 100_000_000
_FORMS = "write name=start:stop:step or name=a,b,c."


class Steps(NamedTuple):
    """Values (first + n*step) / scale. Whole numbers make steps of 0.1 give exactly 0.3."""

    first: float
    step: float
    scale: float


class Axis(NamedTuple):
    name: str
    entry: Entry
    size: int
    values: Steps | Any

    def at(self, positions: Any) -> Any:
        if not isinstance(self.values, Steps):
            return self.values[positions]
        values = (self.values.first + positions * self.values.step) / self.values.scale
        return values.astype(np.int64) if self.entry.kind == "integer" else values


class Grid:
    """All combinations of the axes' values. The last axis changes fastest."""

    def __init__(self, standard: Standard, written: Sequence[str]) -> None:
        self.axes = [_axis(standard, text) for text in written]
        self.nodes = [node for axis in self.axes for node in standard.nodes_of(axis.name)]
        if repeated := next((node for node in self.nodes if self.nodes.count(node) > 1), None):
            raise InputError(f"--vary: {repeated} is varied twice.")
        self.shape = tuple(axis.size for axis in self.axes)
        self.size = math.prod(self.shape)
        if self.size > MOST_ROWS:
            sizes = " × ".join(f"{size:,}" if size < 1e15 else "over 1e15" for size in self.shape)
            raise InputError(
                f"--vary: {sizes} rows are over the limit of {MOST_ROWS:,}. Take longer steps."
            )

    def columns(self, start: int, stop: int) -> dict[str, Any]:
        rest, found = np.arange(start, stop), {}
        for axis in reversed(self.axes):
            rest, positions = np.divmod(rest, axis.size)
            found[axis.name] = axis.at(positions)
        return dict(reversed(found.items()))


def _axis(standard: Standard, text: str) -> Axis:
    typed, equals, written = (part.strip() for part in text.partition("="))
    if not (typed and equals and written):
        raise InputError(f"--vary {as_written(text)}: {_FORMS}")
    name = known_name(standard, typed, "--vary", "input")
    entry, option = standard.entry_of(name), f"--vary {name}"
    if is_numeric(entry) and ":" in written:
        return _range(name, entry, written.split(":"))
    parts = [part.strip() for part in written.split(",")]
    unit = _shared_unit(parts) if is_numeric(entry) else ""
    values = []
    for part in parts:
        try:
            values.append(read_value(entry, part, unit))
        except BadValueError as error:
            raise InputError(f"{option}: {as_written(part)} {error}") from None
    if is_numeric(entry) and any(isinstance(value, str) for value in values):
        # With a word among them, the numbers are choices too, and lie on no scale.
        texts = [value if isinstance(value, str) else f"{value:.15g}" for value in values]
        choices = entry._replace(kind="word", words=tuple(texts))
        return Axis(name, choices, len(texts), np.array(texts, object))
    kind = {"number": float, "integer": np.int64}.get(entry.kind, object)
    return Axis(name, entry, len(values), np.array(values, kind))


def _shared_unit(parts: Iterable[str]) -> str:
    """Return the one unit written among the parts, which then holds for all of them."""
    units = {typed.unit for part in parts if (typed := parse_number(part[:200])) and typed.unit}
    return units.pop() if len(units) == 1 else ""


def read_span(entry: Entry, parts: Sequence[str], option: str) -> list[float]:
    """Read the start, the stop and the optional step of a range."""
    unit, numbers = _shared_unit(part.strip() for part in parts), []
    for position, part in enumerate(part.strip() for part in parts):
        try:
            number = read_number(entry, part, unit)
            if position == 2:
                # A step is a difference, which matters on a scale such as Fahrenheit's.
                number -= read_number(entry, "0", _shared_unit([part]) or unit)
        except BadValueError as error:
            raise InputError(f"{option}: {as_written(part)} {error}") from None
        numbers.append(number)
    return numbers


def _range(name: str, entry: Entry, parts: list[str]) -> Axis:
    option, is_whole = f"--vary {name}", entry.kind == "integer"
    if len(parts) != 3 and not (is_whole and len(parts) == 2):
        raise InputError(f"{option}: {_FORMS}")
    # Fourteen digits drop what a conversion of units leaves in the last bits.
    start, stop, step = (Decimal(f"{x:.14g}") for x in [*read_span(entry, parts, option), 1][:3])
    if not step or (stop - start) / step < 0:
        raise InputError(f"{option}: steps of {step:g} do not lead from {start:g} to {stop:g}.")
    if is_whole and not (float(start).is_integer() and float(step).is_integer()):
        raise InputError(f"{option}: it is a whole number, and so must start and step be.")
    size = int((stop - start) / step * (1 + Decimal("1e-12"))) + 1
    ends = sorted((float(start), float(start + (size - 1) * step)))
    allowed = entry.range
    has_allowed_end = any(is_allowed(entry, end) for end in ends)
    if allowed and not has_allowed_end and not ends[0] < allowed.high < ends[1]:
        raise InputError(f"{option}: every value lies outside the range, {allowed}.")
    scale = 10 ** min(max(0, *(-int(x.as_tuple().exponent) for x in (start, step))), 22)
    return Axis(name, entry, size, Steps(float(start * scale), float(step * scale), float(scale)))

"""Reads what a case states for one variable: a value, a list or a range."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from gearspec._inputs.cases.values import (
    BadValueError,
    as_written,
    is_null,
    read_number,
    read_value,
)
from gearspec._model.entries import Entry
from gearspec._model.suggest import did_you_mean

MOST_VALUES = 100_000
_RANGE_KEYS = ("from", "to", "step")


class Stated(NamedTuple):
    """In the unit that people read. A range without a step has no `values`."""

    values: tuple[float, ...] = ()
    low: float | None = None
    high: float | None = None


def read_stated(entry: Entry, raw: Any) -> Stated:
    if isinstance(raw, Mapping):
        return _range(entry, raw)
    is_list = isinstance(raw, list | tuple | range) or getattr(raw, "ndim", 0) == 1
    if is_list and not 0 < len(raw) <= MOST_VALUES:
        raise BadValueError(f"a list needs 1 to {MOST_VALUES:,} values.")
    return _of_values([_number(entry, item) for item in (raw if is_list else [raw])])


def _of_values(values: list[float]) -> Stated:
    # Ten decimals drop what a conversion of units or a sum of steps leaves in the last bits.
    distinct = sorted({round(value, 10) for value in values})
    return Stated(tuple(distinct), distinct[0], distinct[-1])


def _number(entry: Entry, raw: Any) -> float:
    try:
        return float(read_value(entry, raw))
    except BadValueError as error:
        forms = " Write a value, a list [a, b], or {from: a, to: b}."
        hint = forms if "is not a number" in str(error) else ""
        raise BadValueError(f"{as_written(raw)} {error}{hint}") from None


def _range(entry: Entry, raw: Mapping[Any, Any]) -> Stated:
    fields = {as_written(key).casefold(): value for key, value in raw.items() if not is_null(value)}
    for key in (as_written(key).casefold() for key in raw):
        if key not in _RANGE_KEYS:
            hint = did_you_mean(key, _RANGE_KEYS) or " A range has from, to and step."
            raise BadValueError(f"unknown key {key}.{hint}")
    low, high = (_number(entry, fields[key]) if key in fields else None for key in _RANGE_KEYS[:2])
    if low is None or high is None:
        if "step" in fields or low == high:
            raise BadValueError("a range needs from or to, and with a step it needs both.")
        return Stated((), low, high)
    if low > high:
        raise BadValueError(f"the range from {low:g} to {high:g} is empty; from is the lower end.")
    if "step" in fields:
        return _of_values(_steps(entry, low, high, fields["step"]))
    return _of_values([low]) if low == high else Stated((), low, high)


def _steps(entry: Entry, low: float, high: float, raw: Any) -> list[float]:
    try:
        step = read_number(entry, raw)
    except BadValueError:
        step = 0
    if step <= 0 or (entry.kind == "integer" and not step.is_integer()):
        noun = "whole number" if entry.kind == "integer" else "number"
        raise BadValueError(f"the step {as_written(raw)} must be a {noun} above 0.")
    if (count := (high - low) / step) >= MOST_VALUES:
        raise BadValueError(f"that is over the limit of {MOST_VALUES:,} values. Take longer steps.")
    return [low + position * step for position in range(int(count + 1e-9) + 1)]

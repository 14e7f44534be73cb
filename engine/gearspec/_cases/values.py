"""One typed value, from a file, the command line or Python, as an entry's kind and unit."""

import math
import numbers
import re
from typing import Any

from gearspec._model.entries import Entry
from gearspec._model.expression import Value
from gearspec._model.units import unit_text
from gearspec._suggest import did_you_mean

_NUMBER_AND_UNIT = re.compile(
    r"([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)\s*(.*)", re.ASCII | re.DOTALL
)
_FLAGS = {"true": True, "yes": True, "false": False, "no": False}


class BadValueError(Exception):
    """The message continues a sentence that began with the key and the value."""


def allowed(entry: Entry) -> str:
    if entry.kind == "word":
        return f"one of {', '.join(entry.words)}"
    if entry.kind == "flag":
        return "true or false"
    noun = "a whole number" if entry.kind == "integer" else "a number"
    unit = unit_text(entry.unit)
    return noun + (f", {entry.range}" if entry.range else "") + (f" {unit}" if unit else "")


def is_null(raw: Any) -> bool:
    return raw is None or getattr(raw, "is_null", False) is True


def read_value(entry: Entry, raw: Any) -> Value:
    """The value in the unit that people read."""
    if entry.kind == "word":
        return _word(entry, raw)
    if entry.kind == "flag":
        flag = _FLAGS.get(str(raw).strip().casefold())
        if flag is None:
            raise BadValueError(f"is not allowed. Allowed: {allowed(entry)}.")
        return flag
    number = read_number(entry, raw)
    is_whole = entry.kind != "integer" or number == int(number)
    if not is_whole or (entry.range and not entry.range.holds(number)):
        raise BadValueError(f"is not allowed. Allowed: {allowed(entry)}.")
    return number


def _word(entry: Entry, raw: Any) -> str:
    text = "".join(str(raw).split()).casefold()
    for word in entry.words:
        if "".join(word.split()).casefold() == text:
            return word
    hint = did_you_mean(str(raw), entry.words)
    raise BadValueError(f"is not allowed.{hint} Allowed: {allowed(entry)}.")


def read_number(entry: Entry, raw: Any) -> float:
    number = math.nan
    if isinstance(raw, numbers.Real) and not isinstance(raw, bool):
        number = math.inf if isinstance(raw, int) and raw.bit_length() > 1000 else float(raw)
    elif isinstance(raw, str) and (match := _NUMBER_AND_UNIT.fullmatch(raw.strip())):
        number = float(match[1])
        if match[2]:
            number = _converted(number, match[2], entry)
    if not math.isfinite(number):
        raise BadValueError(f"is not a finite number. Allowed: {allowed(entry)}.")
    return number


def _converted(number: float, unit: str, entry: Entry) -> float:
    from gearspec._reading.unit_registry import registry

    try:
        if not re.fullmatch(r"(1/)?[^\W\d][\w /*°]{0,20}", unit) or "**" in unit or "rpm" in unit:
            raise ValueError(unit)
        return float(registry().Quantity(number, unit).to(entry.unit or "1").magnitude)
    except Exception as error:  # pint raises whatever its tokenizer does
        raise BadValueError(f"has a unit that does not fit. Allowed: {allowed(entry)}.") from error

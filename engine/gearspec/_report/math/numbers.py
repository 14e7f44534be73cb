"""Numbers and units as boxes."""

import math

from gearspec._model.entries import DEGREES
from gearspec._model.expression import Value
from gearspec._model.units import unit_text, value_text
from gearspec._report.math.boxes import (
    DEGREE,
    MINUS,
    TIMES,
    Atom,
    Box,
    Named,
    Root,
    Script,
    Space,
    row,
    word,
)

# The significant digits of a result, and the least of a number that is put into a formula.
DIGITS = 5
MOST_DIGITS = 17


def number_text(value: float, digits: int = DIGITS) -> str:
    """Round a number. One that is exact with fewer digits, such as 0.85, gets no trailing zeros."""
    text = value_text(float(value), digits)
    if digits >= MOST_DIGITS or not math.isclose(float(text), value, rel_tol=1e-14):
        return text
    mantissa, e, exponent = text.partition("e")
    return (mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa) + e + exponent


def shown_text(value: Value | None, digits: int = DIGITS) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value is None:
        return "–"
    return value if isinstance(value, str) else number_text(value, digits)


def number_box(text: str) -> Box:
    """Lay out a number with its digits as written, and 5e7 as a power of ten."""
    if text.startswith("-"):
        return row(MINUS, number_box(text[1:]))
    mantissa, _, exponent = text.lower().partition("e")
    if not exponent:
        return Atom("number", text)
    power = Script(Atom("number", "10"), sup=number_box(str(int(exponent))))
    return Named(power if mantissa == "1" else row(Atom("number", mantissa), TIMES, power), text)


def value_box(value: Value | None, unit: str | None = None, digits: int = DIGITS) -> Box:
    """Lay out a value, which is in its display unit, followed by that unit."""
    text = shown_text(value, digits)
    if value is None or isinstance(value, bool | str):
        return word(text)
    if unit == DEGREES:
        return row(number_box(text), DEGREE)
    label = unit_text(unit)
    return row(number_box(text), Space(), _unit_box(label)) if label else number_box(text)


def _unit_box(text: str) -> Box:
    if text.startswith("√"):
        return Named(Root(word(text[1:].strip("()"))), text)
    # After a number, the 1 of 1/min would read as one more digit.
    if text.startswith("1/") and text[2:].isalpha():
        return Named(Script(word(text[2:]), sup=number_box("-1")), text)
    return word(text)

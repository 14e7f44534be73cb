"""Between the values that formulas hold and those that people read."""

import math
import re
from typing import Any

from gearspec._model.builtins import deg
from gearspec._model.entries import DEGREES, Entry
from gearspec._model.expression import Value

# The significant digits of a value in a sentence.
DIGITS = 4
LEAST_WITH_EXPONENT = 1e7
_RAISED = {"^2": "²", "^3": "³", "^4": "⁴"}


def to_internal(entry: Entry, value: Any) -> Any:
    # The same product as `30*deg` in a condition, so that a limit is met exactly.
    return value * deg if entry.unit == DEGREES else value


def to_shown(entry: Entry, value: Any) -> Any:
    if entry.unit == DEGREES:
        # Fifteen digits drop the last-bit error of the way to radians and back.
        return float(f"{value / deg:.15g}")
    if entry.kind == "integer" and value == int(value):
        return int(value)
    return value


def unit_text(unit: str | None) -> str:
    """A spec's unit as people write it: "N/mm^2" as "N/mm²", nothing for "1"."""
    if unit is None or unit == "1":
        return ""
    text = unit.replace("*", " ").replace("um", "µm").replace("uin", "µin").replace(DEGREES, "°")
    if text.endswith("^0.5"):
        text = "√" + text.removesuffix("^0.5")
    text = re.sub(r"(\w+)\^0\.5\b", r"√\1", text)
    for written, raised in _RAISED.items():
        text = text.replace(written, raised)
    return text


def value_text(value: Value | None, digits: int = DIGITS) -> str:
    """At least `digits` significant digits, with an exponent only for very large or small ones."""
    if value is None:
        return "-"
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, float):
        return str(value)
    if value == 0:
        return "0"
    if not 1e-4 <= abs(value) < LEAST_WITH_EXPONENT:
        mantissa, _, exponent = f"{value:.{digits - 1}e}".partition("e")
        return f"{mantissa}e{int(exponent)}" if exponent else mantissa
    return f"{value:.{max(digits - 1 - math.floor(math.log10(abs(value))), 0)}f}"


def with_unit(entry: Entry, value: Value, digits: int = DIGITS) -> str:
    """A shown value for use in a sentence, without trailing zeros."""
    text, unit = value_text(value, digits), unit_text(entry.unit)
    if isinstance(value, float) and "." in text and "e" not in text:
        text = text.rstrip("0").rstrip(".")
    return text + (unit if unit in ("", "°") else f" {unit}")

"""Numbers as people type them: with either decimal mark, groups of thousands and a unit."""

import re
from typing import NamedTuple

_NUMBER = re.compile(
    r"""(?P<sign>[+-]?)\ ?
    (?P<digits>[.,]?\d(?:[\d.,]|[ '_](?=\d{3}(?!\d)))*)
    (?:[eE](?P<exponent>[+-]?\d+) | \ ?[*x]\ ?10(?:\^|\*\*)(?P<decades>[+-]?\d+))?
    (?P<unit>.*)""",
    re.VERBOSE | re.ASCII,
)
_POWER_OF_TEN = re.compile(r"^10(?:\^|\*\*)(?=[+-]?\d)")
_INCHES = re.compile(r'(?:(\d+)[ -])?(\d{1,2})/(2|4|8|16|32|64) ?(in|in\.|inch|inches|")')
_MINUTES_OF_ARC = re.compile(
    r"([+-]?)(\d+) ?° ?([0-5]?\d(?:\.\d+)?) ?'(?: ?([0-5]?\d(?:\.\d+)?) ?(?:\"|''))?"
)
# In thousands, or in the Indian way: 12,34,567.
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:([., '_])\d{3})(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3}")


class Typed(NamedTuple):
    # Two where a mark may stand for decimals or for thousands, in that order.
    readings: tuple[float, ...]
    unit: str = ""


def parse_number(text: str, decimal_marks: str | None = None) -> Typed | None:
    """Read text in its `plain` form; None if it is no number.

    `decimal_marks` holds the marks that a table is known to use: with just one, it settles 9,000
    and 9.000. None stands for a lone value, where a point is a decimal point.
    """
    if found := _INCHES.fullmatch(text):
        return Typed((float(found[1] or 0) + int(found[2]) / int(found[3]),), "in")
    if found := _MINUTES_OF_ARC.fullmatch(text):
        degrees = float(found[2]) + float(found[3]) / 60 + float(found[4] or 0) / 3600
        return Typed((-degrees if found[1] == "-" else degrees,), "deg")
    found = _NUMBER.fullmatch(_POWER_OF_TEN.sub("1e", text))
    if not found:
        return None
    unit = found["unit"]
    # 3601/min may be 360 1/min.
    if unit.startswith("/") and found["digits"].endswith("1"):
        return None
    exponent = found["exponent"] or found["decades"]
    forms = _plain_digits(found["digits"], decimal_marks)
    readings = [float(f"{found['sign']}{form}e{exponent or 0}") for form in forms]
    return Typed(tuple(readings[:1] if exponent else readings), unit.strip()) if forms else None


def _plain_digits(digits: str, decimal_marks: str | None) -> list[str]:
    """List each reading of the digits, written with a decimal point and no other mark."""
    if digits.isdigit():
        return [digits]
    as_whole = [re.sub(r"\D", "", digits)] if _GROUPED.fullmatch(digits) else []
    at = max(digits.rfind("."), digits.rfind(","))
    whole, mark, fraction = digits[:at], digits[at], digits[at + 1 :]
    if at < 0 or mark in whole or not re.fullmatch(r"\d*", fraction) or mark + fraction == ",":
        return as_whole
    if whole and not whole.isdigit() and not _GROUPED.fullmatch(whole):
        return as_whole
    as_decimal = [re.sub(r"\D", "", whole) + "." + fraction]
    if not as_whole or decimal_marks == mark or (decimal_marks is None and mark == "."):
        return as_decimal
    return as_whole if decimal_marks in (".", ",") else as_decimal + as_whole

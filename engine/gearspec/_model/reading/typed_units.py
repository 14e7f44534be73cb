"""Units as people type them. pint supplies the sizes, but never sees more than one word."""

import math
import re
from functools import lru_cache
from typing import Any, NamedTuple

from gearspec._model.reading.text import plain
from gearspec._model.reading.unit_registry import registry

_NO_UNIT = ("", "1", "-", "--", "/")
_COUNTS = {"%": 0.01, "percent": 0.01, "cycles": 1.0, "teeth": 1.0}

# In turns. pint takes an angle for a pure number, which would put 2 pi into a speed.
_ANGLES = {
    **dict.fromkeys(("°", "deg", "degs", "degree", "degrees"), 1 / 360),
    **dict.fromkeys(("rad", "radian", "radians"), 1 / math.tau),
    **dict.fromkeys(("r", "rev", "revs", "revolution", "revolutions", "turn", "u", "tr"), 1.0),
    "mrad": 0.001 / math.tau,
    "arcmin": 1 / 360 / 60,
    "gon": 1 / 400,
}
_TEMPERATURES = {
    **dict.fromkeys(("°c", "degc", "c", "celsius", "degreecelsius"), "degC"),
    **dict.fromkeys(("°f", "degf", "f", "fahrenheit", "degreefahrenheit"), "degF"),
    **dict.fromkeys(("k", "kelvin"), "kelvin"),
}
# What pint does not know, or takes for something else. Letter case counts.
_SPELLINGS = {
    **{f"{prefix}Nm": f"{prefix}N m" for prefix in ("", "m", "da", "k", "M")},
    "PS": "metric_horsepower",
    '"': "inch",
}
# Tried in any letter case. No word is here whose prefix could be milli as well as mega, unless
# only one of the two is ever meant.
_ANY_CASE = {
    **{unit.lower(): unit for unit in ("kN", "N", "kW", "W", "MPa", "GPa", "kPa", "cSt", "Hz")},
    **{unit: unit for unit in ("mm", "cm", "m", "um", "in", "ft", "h", "min", "s", "kg", "hp")},
    **{unit: unit for unit in ("psi", "ksi", "lbf", "kgf", "inch", "hours", "years", "bar")},
    **{f"{force}{arm}": f"lbf {arm}" for force in ("lb", "lbs", "lbf") for arm in ("ft", "in")},
    **{f"{arm}{force}": f"lbf {arm}" for force in ("lb", "lbs", "lbf") for arm in ("ft", "in")},
    **dict.fromkeys(("lb", "lbs", "pound", "pounds"), "lbf"),
    **dict.fromkeys(("hr", "hrs", "std"), "h"),
    **dict.fromkeys(("y", "yr", "yrs"), "year"),
    **dict.fromkeys(("mil", "mils"), "thou"),
    **dict.fromkeys(("uin", "microinch"), "microinch"),
    **dict.fromkeys(("micron", "microns"), "um"),
    **dict.fromkeys(("ps", "cv"), "metric_horsepower"),
    "nm": "N m",
    "knm": "kN m",
    "ncm": "N cm",
    "nmm": "N mm",
    "kp": "kgf",
    "kpm": "kgf m",
    "kgfm": "kgf m",
    "oz": "ozf",
    "bhp": "hp",
    "mpsi": "Mpsi",
}
_FACTOR = re.compile(r'[ *.-]*(/?) ?([^\W\d]+|°|")\.?(?: ?\^ ?\(?(-?\d(?:\.\d+)?)\)?|(-?\d))?')


class Conversion(NamedTuple):
    scale: float = 1.0
    offset: float = 0.0

    def __call__(self, number: float) -> float:
        if self == (1, 0):
            return number
        # Fifteen digits, so that 4 in is 101.6 mm to the last bit.
        return float(f"{number * self.scale + self.offset:.15g}")


class _Size(NamedTuple):
    # A pint quantity, with angles in turns and their power kept apart.
    quantity: Any
    angle: float


@lru_cache(maxsize=1024)
def conversion(typed: str, target: str | None) -> Conversion | None:
    """Find the conversion from a typed unit to a spec's; None if it is unknown or does not fit."""
    typed, target = _tidy(typed), _tidy(target or "1")
    if typed in _NO_UNIT and (not typed or target == "1"):
        return Conversion()
    if target == "1":
        return Conversion(_COUNTS[typed.lower()]) if typed.lower() in _COUNTS else None
    if typed.replace(" ", "*") == target or (typed, target) == ("°", "deg"):
        return Conversion()
    if typed.upper() == "DP":
        return conversion("1/in", target)
    if target in ("degC", "degF"):
        return _temperature(typed, target)
    wanted = _size(target, any_case=False)
    for any_case in (False, True):
        size = _size(typed, any_case)
        if size and wanted and size.quantity.dimensionality == wanted.quantity.dimensionality:
            is_speed = size.angle == 1 and wanted.quantity.check("1/[time]")
            if size.angle == wanted.angle or is_speed:
                ratio = (size.quantity / wanted.quantity).to("dimensionless").magnitude
                return Conversion(float(ratio))
    return None


def is_unit(typed: str) -> bool:
    """Tell whether the text is a unit of any kind."""
    typed = _tidy(typed)
    return typed in _COUNTS or any(_size(typed, any_case) for any_case in (False, True))


def _tidy(unit: str) -> str:
    unit = plain(unit).replace("μ", "u").replace("**", "^").replace("^^", "^")
    if re.fullmatch(r"\[.*\]|\([^()]*\)", unit):
        unit = unit[1:-1].strip()
    unit = re.sub(r"(?i)^r\.?p\.?m\.?$|^upm$|^revolutions_per_minute$", "rev/min", unit)
    return re.sub(r"(?i)^rps$", "rev/s", unit).replace(" per ", "/")


def _temperature(typed: str, target: str) -> Conversion | None:
    source = _TEMPERATURES.get(re.sub("[ _]", "", typed).lower())
    if source is None:
        return None
    zero, hundred = (registry().Quantity(t, source).to(target).magnitude for t in (0.0, 100.0))
    return Conversion(round((hundred - zero) / 100, 14), round(zero, 12))


def _size(unit: str, any_case: bool) -> _Size | None:
    factors = _factors(unit) if len(unit) <= 60 else None
    if not factors:
        return None
    quantity, angle = registry().Quantity(1.0), 0.0
    try:
        for word, power in factors:
            if word.lower() in _ANGLES:
                quantity, angle = quantity * _ANGLES[word.lower()] ** power, angle + power
                continue
            spelt = (any_case and _ANY_CASE.get(word.lower())) or _SPELLINGS.get(word, word)
            for part in spelt.split():
                one = registry().Quantity(1.0, registry().get_name(part))
                # Constants such as pi, and angles that are not listed: "grad" is two units.
                if one.dimensionless:
                    return None
                quantity = quantity * one**power
        return _Size(quantity.to_base_units(), angle)
    except (AttributeError, TypeError, ValueError, ArithmeticError):  # pint's errors are these
        return None


def _factors(unit: str) -> list[tuple[str, float]] | None:
    """Split a unit into words and powers. All after a slash is a divisor, as in N/mm µm."""
    outer = 1.0
    if found := re.fullmatch(r"\((.*)\) ?\^ ?(-?\d(?:\.\d+)?)", unit):
        unit, outer = found[1], float(found[2])
    elif found := re.fullmatch(r"(?:√|sqrt) ?\(?(.*?)\)?", unit):
        unit, outer = found[1], 0.5
    unit = re.sub(r"/ ?\(([^()]*)\)$", r"/\1", re.sub(r"^1 ?/", "/", unit))
    factors, at = [], 0
    sign = 1
    while at < len(unit):
        found = _FACTOR.match(unit, at)
        if not found or (at == 0 and unit[0] in "*.-"):
            return None
        sign = -1 if found[1] else sign
        factors.append((found[2], sign * outer * float(found[3] or found[4] or 1)))
        at = found.end()
    return factors

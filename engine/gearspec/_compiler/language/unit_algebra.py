"""Units as a dimension and a scale, so that mm and µm can be told apart."""

import math
import re
from functools import cache
from typing import NamedTuple

from gearspec._model.reading.unit_registry import registry

# Exponents are the only numbers allowed, so pint is never asked for 9**9**9.
_EXPONENT = re.compile(r"(?<=[^\W\d]|\))(\^|\*\*)-?[0-9]{1,2}(\.[0-9]{1,3})?(?![0-9.^]|\*\*)")
_WITHOUT_EXPONENTS = re.compile(r"(1 ?/)?([^\W\d]|[ */()%°·])+")

# The exponent of each dimension, and the size in base units.
Measure = tuple[tuple[tuple[str, float], ...], float]


class Unit(NamedTuple):
    # The base units by name, for messages, and the dimensions that they add up to.
    powers: tuple[tuple[str, float], ...] = ()
    dimensions: tuple[tuple[str, float], ...] = ()
    scale: float = 1.0

    def __str__(self) -> str:
        parts = (name if power == 1 else f"{name}^{power:g}" for name, power in self.powers)
        return "*".join(parts) or "1"

    def times(self, other: "Unit", power: float = 1) -> "Unit":
        """This unit times `other` to the given power."""
        return Unit(
            _combined(self.powers, other.powers, power),
            _combined(self.dimensions, other.dimensions, power),
            self.scale * other.scale**power,
        )

    def same_scale(self, other: "Unit") -> bool:
        return math.isclose(self.scale, other.scale, rel_tol=1e-6)


ONE = Unit()


def _combined(
    first: tuple[tuple[str, float], ...], second: tuple[tuple[str, float], ...], power: float
) -> tuple[tuple[str, float], ...]:
    total = dict(first)
    for name, exponent in second:
        total[name] = total.get(name, 0) + exponent * power
    return tuple(sorted((name, round(e, 9)) for name, e in total.items() if abs(e) > 1e-6))


@cache
def parse_unit(text: str) -> Unit:
    """Raises ValueError for what is not a unit. Angles are radians in formulas, hence 1."""
    if text in ("1", "deg", "rad"):
        return ONE
    name = text if text.isalpha() else f"({text})"
    return Unit(((name, 1),), *(_tabulated_units().get(text) or measure_unit(text)))


@cache
def _tabulated_units() -> dict[str, Measure]:
    """The units of the shipped specs. They spare most drafts the second that pint takes to load."""
    try:
        from _gearspec_generated import UNITS
    except ImportError:  # `build` is about to write it
        return {}
    return UNITS


def measure_unit(text: str) -> Measure:
    """Ask pint. Raises ValueError for what is not a unit."""
    bare = _EXPONENT.sub("", text)
    if len(text) > 60 or "**" in bare or not _WITHOUT_EXPONENTS.fullmatch(bare):
        raise ValueError(text)
    try:
        unit = registry().parse_units(text.replace("degC", "K"))
        scale = float(registry().Quantity(1.0, unit).to_base_units().magnitude)
    except Exception as error:  # pint raises whatever its tokenizer does
        raise ValueError(text) from error
    dimensions = tuple(sorted((name, float(e)) for name, e in unit.dimensionality.items()))
    return dimensions, scale

"""The power that a case can transmit, which means the same under every standard."""

from typing import NamedTuple

from gearspec._runtime.calculation import Calculation
from gearspec._studies.capacity import Capacity, capacities


class Power(NamedTuple):
    unit: str | None
    capacities: list[Capacity]

    @property
    def least(self) -> float | None:
        """None if a result has no known capacity, since that one might be the least."""
        powers = [each.power for each in self.capacities if each.reach.kind != "unlimited"]
        return None if None in powers else min(filter(None, powers), default=None)


def transmissible(calculation: Calculation) -> Power | None:
    """None under a standard that names no power."""
    standard = calculation.standard
    found = capacities(calculation) if standard.header.power else []
    return Power(standard.entry_of(standard.header.power).unit, found) if found else None

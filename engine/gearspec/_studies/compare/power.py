"""The power that a case can transmit, which means the same under every standard."""

from typing import NamedTuple

from gearspec._studies.capacity import Capacity, capacities
from gearspec._studies.compare.comparison import Comparison


class Power(NamedTuple):
    unit: str | None
    capacities: list[Capacity]

    @property
    def least(self) -> float | None:
        """None if a result has no known capacity, since that one might be the least."""
        powers = [each.power for each in self.capacities if each.reach.kind != "unlimited"]
        return None if None in powers else min(filter(None, powers), default=None)


def powers(comparison: Comparison) -> dict[str, Power]:
    """By standard. A spectrum has no one power, and that of a gearbox takes long to find."""
    case, found = comparison.case, {}
    if case.is_one_pair or (case.spectrum is None and comparison.spans_families):
        for label, calculation in comparison.rated:
            standard = calculation.standard
            if standard.header.power and (each := capacities(calculation)):
                found[label] = Power(standard.entry_of(standard.header.power).unit, each)
    return found

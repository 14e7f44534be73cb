"""Compares what means the same in all families of standards: factors by role, and power."""

from collections.abc import Iterator
from typing import NamedTuple

from gearspec._model.suggest import listed
from gearspec._runtime.assessment import Shown
from gearspec._runtime.calculation import Calculation
from gearspec._studies.capacity import Capacity, capacities
from gearspec._studies.compare.comparison import Comparison, same_family


def equivalents(comparison: Comparison) -> dict[str, dict[str, dict[str, Shown]]]:
    """Collect the values of equivalent factors, by role and then by standard."""
    roles: dict[str, dict[str, dict[str, Shown]]] = {}
    for label, calculation in comparison.rated:
        for role, names in calculation.standard.shipped_or_own.header.equivalents:
            roles.setdefault(role, {})[label] = {
                name: calculation.shown(name) for name in names if has_value(calculation, name)
            }
    return roles


def has_value(calculation: Calculation, name: str) -> bool:
    nodes = calculation.standard.nodes_of(name)
    return any(calculation.available(node) is not None for node in nodes)


def shared_overrides(comparison: Comparison) -> Iterator[str]:
    """Yield a warning for each given value that replaces a formula in several families."""
    readers: dict[str, dict[str, Calculation]] = {}
    for label, calculation in comparison.rated:
        for node in set(calculation.overridden).intersection(calculation.used):
            readers.setdefault(calculation.standard.nodes[node].entry.name, {})[label] = calculation
    for name, calculations in sorted(readers.items()):
        first, *others = (each.standard for each in calculations.values())
        strangers = [other for other in others if not same_family(first, other)]
        if any(other.entries[name].place != first.entries[name].place for other in strangers):
            yield (
                f"{name} is given, and replaces the formula of {listed(calculations, 'and')}, "
                "which define it each in its own way."
            )


class Power(NamedTuple):
    unit: str | None
    capacities: list[Capacity]

    @property
    def least(self) -> float | None:
        """Return the least power, or None if the capacity of some result is unknown."""
        powers = [each.power for each in self.capacities if each.reach.kind != "unlimited"]
        return None if None in powers else min(filter(None, powers), default=None)


def powers(comparison: Comparison) -> dict[str, Power]:
    """Find the transmissible power under each standard.

    A spectrum has no single power. That of a gearbox is slow, and is found only across families.
    """
    case, found = comparison.case, {}
    if case.is_one_pair or (case.spectrum is None and comparison.spans_families):
        for label, calculation in comparison.rated:
            standard = calculation.standard
            if standard.header.power and (each := capacities(calculation)):
                found[label] = Power(standard.entry_of(standard.header.power).unit, each)
    return found

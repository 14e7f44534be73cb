"""What can be set side by side across families, whose stresses and safety factors cannot."""

from collections.abc import Iterator

from gearspec._model.suggest import listed
from gearspec._runtime.calculation import Calculation, Shown
from gearspec._studies.compare.comparison import Comparison, same_family


def equivalents(comparison: Comparison) -> dict[str, dict[str, dict[str, Shown]]]:
    """By role and by standard, the factors that the inputs allow."""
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
    """A warning for each value that replaces a formula in more than one family."""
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

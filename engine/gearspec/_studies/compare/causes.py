"""Traces a difference between two ratings back to the formulas and defaults where it begins."""

from collections.abc import Iterable
from typing import NamedTuple

from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.errors import InputError
from gearspec._model.expression import Value
from gearspec._model.findings import UnavailableError
from gearspec._runtime.calculate import calculate
from gearspec._runtime.calculation import Calculation
from gearspec._studies.compare.split import Pair, differs


class Cause(NamedTuple):
    name: str
    # "default", "formula", or "spectrum" for what the other bins add.
    kind: str


class Default(NamedTuple):
    """An input that the case leaves open, and that the two standards fill differently."""

    name: str
    # Under each standard, by node; empty where it has no such input.
    values: tuple[dict[str, Value], dict[str, Value]]
    # The side whose value both standards admit, and by result node the ratio that is then left.
    aligned_to: int | None = None
    aligned: dict[str, float] = {}  # noqa: RUF012


class Causes:
    def __init__(self, pair: Pair) -> None:
        self.pair = pair
        self._origins: dict[str, bool] = {}

    def of(self, node: str) -> list[Cause]:
        """Where the difference in this node begins, the node itself first."""
        found: dict[Cause, None] = {}
        pending, seen = [node], {node}
        while pending:
            current = pending.pop(0)
            if self._is_origin(current):
                kind = "default" if self._is_default(current) else "formula"
                sides = self._sides(current)
                found[Cause(sides[0].standard.nodes[current].entry.name, kind)] = None
            for side in self._sides(current):
                for other in side.evaluation.steps[current].uses:
                    if other not in seen and self._changes(other):
                        seen.add(other)
                        pending.append(other)
        return list(found)

    def _sides(self, node: str) -> list[Calculation]:
        return [each for each in self.pair if node in each.evaluation.values]

    def _changes(self, node: str) -> bool:
        """What only one standard has is part of the formula that reads it."""
        first, second = (
            each.available(node) if node in each.standard.nodes else None for each in self.pair
        )
        return first is not None and second is not None and differs(first, second)

    def _is_default(self, node: str) -> bool:
        return any(side.evaluation.steps[node].origin == "default" for side in self._sides(node))

    def _is_origin(self, node: str) -> bool:
        """Whether one standard, fed with the other's values, still comes to a different one."""
        if node not in self._origins:
            self._origins[node] = len(self._sides(node)) == 1 or any(
                _disagrees(*order, node) for order in (self.pair, self.pair[::-1])
            )
        return self._origins[node]


def _disagrees(source: Calculation, judge: Calculation, node: str) -> bool:
    evaluation = judge.evaluation.with_values({}, lambda _: True)
    prefix, known = evaluation.scope.prefix, source.evaluation
    for other in known.values.keys() - {node}:
        # A search or a system reads the steps as well.
        evaluation.run.values[prefix + other] = known.values[other]
        evaluation.run.steps[prefix + other] = known.steps[other]
    try:
        return differs(evaluation.value(node), source.evaluation.values[node])
    except UnavailableError:
        return True


def differing_defaults(pair: Pair, results: list[str]) -> list[Default]:
    # By the input's plain name, so that all the parts of a gearbox count as one.
    groups: dict[str, dict[str, None]] = {}
    for calculation in pair:
        for node in calculation.assumed:
            name = calculation.standard.plain_name(node)
            groups.setdefault(name, {})[node] = None
    found = []
    for name, nodes in groups.items():
        first, second = values = (_left_open(pair[0], nodes), _left_open(pair[1], nodes))
        if any(differs(first[node], second[node]) for node in first.keys() & second.keys()):
            found.append(_aligned(pair, Default(name, values), results))
        elif not all(each.standard.nodes.keys() >= nodes.keys() for each in pair):
            found.append(Default(name, values))
    return sorted(found, key=lambda default: not all(default.values))


def _left_open(calculation: Calculation, nodes: Iterable[str]) -> dict[str, Value]:
    known = calculation.standard.nodes.keys() - calculation.inputs.given.keys()
    values = {node: calculation.available(node) for node in nodes if node in known}
    return {node: value for node, value in values.items() if value is not None}


def _aligned(pair: Pair, default: Default, results: list[str]) -> Default:
    """Rates again with one standard's value under both; the later standard's is tried first."""
    for side in (1, 0):
        other = pair[1 - side]
        inputs = Inputs(other.standard).add({**other.inputs.given, **default.values[side]})
        try:
            again = calculate(other.case, inputs)
        except InputError:
            continue
        first, second = (again, pair[1]) if side else (pair[0], again)
        ratios = {
            node: float(second.available(node) or 0) / float(before)
            for node in results
            if (before := first.available(node))
        }
        return default._replace(aligned_to=side, aligned=ratios)
    return default

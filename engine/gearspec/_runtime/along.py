"""Works a quantity out again at other values of an axis: searches, sums, means and extremes.

An axis is itself a quantity, whose value is the place that governs. So the rest of the graph, and
with it every report, shows the calculation at that place.
"""

import math
from collections.abc import Callable, Iterable, Mapping
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from gearspec._model.entries import Along
from gearspec._model.expression import REFERENCES, Expression, Value
from gearspec._model.numerics import NoValueError
from gearspec._model.standard import Standard, all_checks, check_trees, formula_trees
from gearspec._runtime.findings import UnavailableError

if TYPE_CHECKING:
    from gearspec._runtime.evaluation import Evaluation

# Golden section shrinks the interval to 1e-7 of a step; near a smooth peak the value is then exact.
_REFINEMENTS = 34
_BISECTIONS = 52
_GOLDEN = (math.sqrt(5) - 1) / 2
# The two points of Gauss's rule, as shares of a step.
_GAUSS = (0.5 - math.sqrt(3) / 6, 0.5 + math.sqrt(3) / 6)


class Walk:
    """One node's walk along an axis. `log` gains the nodes that every place shares."""

    def __init__(self, evaluation: "Evaluation", along: Along, member: int, log: list[str]) -> None:
        self.evaluation, self.along, self.member, self.log = evaluation, along, member, log
        self.standard = evaluation.standard
        self.target = along.target if along.part else self._node(along.target)
        self.axis = along.axis and self._node(along.axis)

    def _node(self, name: str) -> str:
        return self.standard.resolve(("name", name), self.member)

    def _number(self, tree: Expression) -> Any:
        return self.evaluation.interpreted(tree, self.member, self.log)

    def value(self) -> Value:
        along, kind = self.along, self.along.kind
        if kind == "value_of":
            at = {name: self._number(tree) for name, tree in along.at}
            if along.part:
                return self.evaluation.from_part(along, self.member, at)
            given = {n: value for name, value in at.items() for n in self._nodes_given(name)}
            return self.evaluation.elsewhere(given, self.log, along.alone).value(self.target)
        if kind == "raises":
            return self._raising()
        if kind == "mean" and self._is_continuous():
            return self._integral_mean()
        if kind in ("maximises", "minimises", "greatest", "least"):
            place, extreme = self._extreme(1 if kind in ("maximises", "greatest") else -1)
            return extreme if kind in ("greatest", "least") else place
        return self._over_places()

    def _nodes_given(self, name: str) -> list[str]:
        is_own = self.member and not self.along.alone
        return [self._node(name)] if is_own else self.standard.nodes_of(name)

    def _at(self, place: Value, target: str | None = None) -> Any:
        """None where the target does not apply."""
        there = self.evaluation.elsewhere({self.axis: place}, self.log, holds_axes=True)
        try:
            return there.value(target or self.target)
        except UnavailableError as error:
            if all(problem.kind == "absent" for problem in error.problems):
                return None
            raise

    def _is_continuous(self) -> bool:
        return self.standard.nodes[self.axis].entry.kind == "number"

    def _places(self) -> list[Any]:
        entry = self.standard.nodes[self.axis].entry
        if entry.kind == "word":
            return list(entry.words)
        span = next(case.along for case in entry.cases if case.along and case.along.between)
        low, high = sorted(map(self._number, span.between))
        if entry.kind == "integer":
            return list(
                map(float, range(math.ceil(low), min(math.floor(high), math.ceil(low) + 10**6) + 1))
            )
        grid = (low + (high - low) * step / span.steps for step in range(span.steps))
        marks = (mark for mark in map(self._number, span.through) if low < mark < high)
        return sorted({*grid, high, *marks})

    def _samples(self, target: str) -> dict[Any, float]:
        found = ((place, self._at(place, target)) for place in self._places())
        if samples := {place: value for place, value in found if value is not None}:
            return samples
        raise NoValueError(f"{target} applies nowhere along {self.axis}")

    def _extreme(self, sign: int) -> tuple[Value, float]:
        samples = self._samples(self.target)
        best = max(samples, key=lambda place: sign * samples[place])
        if self._is_continuous():

            def height(place: float) -> float:
                samples[place] = self._at(place)
                return -math.inf if samples[place] is None else sign * samples[place]

            places = list(samples)
            middle = places.index(best)
            _golden_section(
                height, places[max(middle - 1, 0)], places[min(middle + 1, len(places) - 1)]
            )
            best = max(
                (p for p in samples if samples[p] is not None), key=lambda p: sign * samples[p]
            )
        return best, samples[best]

    def _integral_mean(self) -> float:
        """Gauss's points lie inside each step, so a jump at a declared place does no harm."""
        places = self._places()
        if len(places) == 1:
            raise NoValueError(f"{self.axis} has no extent")
        total = math.fsum(
            (self._at(low + (high - low) * share) or 0.0) * (high - low) / 2
            for low, high in pairwise(places)
            for share in _GAUSS
        )
        return float(total / (places[-1] - places[0]))

    def _over_places(self) -> float:
        kind, samples = self.along.kind, self._samples(self.target)
        if kind in ("sum", "mean"):
            return math.fsum(samples.values()) / (len(samples) if kind == "mean" else 1)
        keys = self._samples(self._node(self.along.by))
        here = self._number(("name", self.along.by))
        if kind == "running_sum":
            return math.fsum(value for place, value in samples.items() if keys[place] >= here)
        earlier = [place for place in samples if keys[place] > here]
        return samples[min(earlier, key=keys.__getitem__)] if earlier else 0.0

    def _raising(self) -> float:
        """The last value at which the target is still within its level; it may jump there."""
        low, high = map(self._number, self.along.between)
        level = self._number(self.along.level or ())
        if not (self._at(low) or 0.0) <= level < (self._at(high) or 0.0):
            raise NoValueError(f"{self.target} does not reach {level:g} in the stated bracket")
        for _ in range(_BISECTIONS):
            middle = math.sqrt(low * high) if low > 0 and high > 0 else (low + high) / 2
            low, high = (middle, high) if (self._at(middle) or 0.0) <= level else (low, middle)
        return float(low)


def _golden_section(height: Callable[[float], float], low: float, high: float) -> None:
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = height(left), height(right)
    for _ in range(_REFINEMENTS):
        if at_left > at_right:
            high, right, at_right = right, left, at_left
            at_left = height(left := high - _GOLDEN * (high - low))
        else:
            low, left, at_left = left, right, at_right
            at_right = height(right := low + _GOLDEN * (high - low))


def varying_with(standard: Standard, nodes: Iterable[str]) -> frozenset[str]:
    """These nodes, and those whose value may change with them."""
    changed = frozenset(nodes)

    def work_out() -> frozenset[str]:
        readers, walkers = standard.remembered("readers", lambda: _readers(standard))
        found, pending = set(changed), list(changed)
        while pending:
            node = pending.pop()
            more = set(readers.get(node, ()))
            # A walk does not change with the very names that it sets.
            for walker, bound in walkers.get(node, ()):
                others = changed - bound
                if others and (others == changed or node in varying_with(standard, others)):
                    more.add(walker)
            pending += more - found
            found |= more
        return frozenset(found)

    return standard.remembered(("varying", changed), work_out)


_Walkers = Mapping[str, list[tuple[str, frozenset[str]]]]


def _readers(standard: Standard) -> tuple[Mapping[str, list[str]], _Walkers]:
    readers: dict[str, list[str]] = {}
    walkers: dict[str, list[tuple[str, frozenset[str]]]] = {}
    for node, (entry, member) in standard.nodes.items():
        checks = (tree for check in all_checks(entry) for tree in check_trees(check))
        trees = [
            *formula_trees(entry.cases),
            *checks,
            *filter(None, (entry.applies, entry.read_as)),
        ]
        for along in (case.along for case in entry.cases if case.along and not case.along.part):
            names = filter(None, (along.axis, *(name for name, _ in along.at)))
            bound = frozenset(standard.resolve(("name", name), member) for name in names)
            for target in filter(None, (along.target, along.by)) if not along.alone else ():
                walkers.setdefault(standard.resolve(("name", target), member), []).append(
                    (node, bound)
                )
            if along.axis:
                spans = (case.along for case in standard.entry_of(along.axis).cases if case.along)
                trees += (tree for span in spans for tree in (*span.between, *span.through))
            trees += [("name", along.by)] * bool(along.by)
        for leaf in (leaf for tree in trees for leaf in standard.leaves(tree)):
            reference = leaf[1] if leaf[0] == "given" else leaf
            if reference[0] in REFERENCES:
                readers.setdefault(standard.resolve(reference, member), []).append(node)
    return readers, walkers

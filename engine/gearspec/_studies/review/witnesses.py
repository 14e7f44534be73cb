"""Finds a witness of a change: values at which two formulas differ, and a case that it moves."""

import itertools
import math
from collections.abc import Iterable, Iterator
from functools import cached_property
from random import Random
from typing import NamedTuple

from gearspec._model.entries import formula_trees
from gearspec._model.expression import Value
from gearspec._model.standard import Standard
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.evaluation import Evaluation
from gearspec._studies.compare.comparison import result_values
from gearspec._studies.review.designs import known_to, rated, shared_designs
from gearspec._verify.designs import is_admitted
from gearspec._verify.jumps import relative_change
from gearspec._verify.points import Values, point, shown_values, value_at
from gearspec._verify.proofs.counterexamples import (
    Suspect,
    adapted,
    forced,
    needed,
    steered,
    suspects,
)
from gearspec._verify.proofs.equality import Equality, Versions

DESIGNS, MODE_DESIGNS = 24, 8
# The designs that are steered towards one suspect, and those that are rated for a witness.
TRIES = 3
# Smaller relative differences are those of floating point numbers.
TOLERANCE = 1e-9


class Witness(NamedTuple):
    node: str
    # Under each version: the value, or why there is none.
    values: tuple[Value, Value]
    # What the formulas read there.
    arguments: Values
    # The inputs of a whole case that leads there, if one was found.
    case: Values | None = None
    # Its results that move, under each version. None is a refusal.
    results: tuple[tuple[str, float | None, float | None], ...] = ()

    @property
    def size(self) -> float:
        old, new = self.values
        are_numbers = not any(isinstance(value, str | bool) for value in self.values)
        return relative_change(float(old), float(new)) if are_numbers else math.inf


_WHY_NONE = {"absent": "does not apply", "missing": "must be given", "failed": "no value"}


class Witnesses:
    """Compares formulas with the real evaluator, on random designs and where the solver points."""

    def __init__(self, versions: Versions, fixed: Values, seed: int) -> None:
        self.versions, self.fixed, self.seed = versions, fixed, seed
        self._modes: dict[str, list[tuple[Evaluation, Evaluation]]] = {}

    def _drawn(self, mode: str) -> list[tuple[Evaluation, Evaluation]]:
        if mode not in self._modes:
            count = MODE_DESIGNS if mode else DESIGNS
            drawn = shared_designs(self.versions, self.fixed, Random(self.seed), 3 * count, mode)
            pairs = ((self._point(0, x), self._point(1, x)) for x in drawn)
            usable = (pair for pair in pairs if any(map(is_admitted, pair)))
            self._modes[mode] = list(itertools.islice(usable, count))
        return self._modes[mode]

    def _point(self, side: int, given: Values) -> Evaluation:
        return point(self.versions[side], known_to(self.versions[side], given))

    @cached_property
    def _mode_names(self) -> list[str]:
        names = (result.asked_by for result in self.versions[1].header.results)
        return list(dict.fromkeys(filter(None, names)))

    def _pairs(self, node: str) -> list[tuple[Evaluation, Evaluation]]:
        """The designs, under both versions, among which the node has a value."""
        for mode in ("", *self._mode_names):
            pairs = self._drawn(mode)
            if any(value_at(each, node) is not None for pair in pairs for each in pair):
                return pairs
        return self._drawn("")

    def is_always_there(self, node: str, subject: str) -> bool:
        """Tell whether a node has a value in every design in which the subject has one."""
        designs = [old for old, _ in self._pairs(subject) if value_at(old, subject) is not None]
        return bool(designs) and all(value_at(design, node) is not None for design in designs)

    def in_designs(self, nodes: Iterable[str]) -> Witness | None:
        found = (
            witness._replace(case={**old.inputs.given, **new.inputs.given})
            for node in nodes
            for old, new in self._pairs(node)
            if (witness := self._compare(node, old, new, {}))
        )
        return self._best(sorted(found, key=lambda x: (x.size == math.inf, -x.size)))

    def by_solver(self, node: str, equality: Equality, ranges: bool) -> Witness | None:
        """Follow the solver's solutions. Without `ranges`, only a whole design counts."""
        pairs = sorted(self._pairs(node), key=lambda pair: value_at(pair[0], node) is None)
        designs = [design for pair in pairs for design in pair]
        bare: list[Witness] = []
        for question in equality.doubts(ranges):
            for suspect in suspects(question, designs):
                found = [x for pair in pairs[:TRIES] for x in self._follow(node, suspect, pair)]
                if best := self._best(each for each in found if each.case):
                    return best
                bare += (each for each in found if ranges and not each.case)
        return next(iter(bare), None)

    def _follow(
        self, node: str, suspect: Suspect, pair: tuple[Evaluation, Evaluation]
    ) -> Iterator[Witness]:
        old, new = (adapted(design, suspect) for design in pair)
        if not self._compare(node, old, new, suspect.values):
            return
        size = min(self._size(node, old, new, suspect.values), 1)
        values = needed(suspect.values, lambda x: self._size(node, old, new, x) > size / 2)
        yield from filter(None, [self._compare(node, old, new, values)])
        for start, other in ((new, old), (old, new)):
            if whole := steered(start, values):
                own = {n: x for n, x in values.items() if n not in start.standard.nodes}
                given = {**other.inputs.given, **own, **whole.inputs.given}
                if found := self._compare(node, self._point(0, given), self._point(1, given), {}):
                    yield found._replace(case=given)
                    return

    def _size(self, node: str, old: Evaluation, new: Evaluation, values: Values) -> float:
        found = self._compare(node, old, new, values)
        return found.size if found else 0

    def _compare(
        self, node: str, old: Evaluation, new: Evaluation, values: Values
    ) -> Witness | None:
        """Work out both formulas from the arguments that the old version has."""
        old, new = forced(old, values), forced(new, values)
        reads = _shared_reads(self.versions[1], self.versions[0], node)
        held = {x: value_at(old, x) for x in reads if value_at(old, x) != value_at(new, x)}
        if held := {name: value for name, value in held.items() if value is not None}:
            varying = new.standard.varying_with(frozenset(held))
            new = new.with_values(held, varying.__contains__, as_given=False)
        outcomes = _outcome(old, node), _outcome(new, node)
        if None in outcomes or outcomes[0] == outcomes[1]:
            return None
        arguments = (shown_values(each, each.steps[node].uses) for each in (old, new))
        found = Witness(node, outcomes, dict(x for each in arguments for x in each.items()))  # type: ignore[arg-type]
        is_noise = found.size <= TOLERANCE or (
            found.size < math.inf and max(abs(float(x)) for x in found.values) < 1e-13
        )
        return None if is_noise else found

    def _best(self, witnesses: Iterable[Witness]) -> Witness | None:
        """Take the first witness whose case reads the node and moves a result; else the first."""
        first = None
        for witness in itertools.islice(witnesses, 2 * TRIES):
            ratings = [rated(standard, witness.case or {}) for standard in self.versions]
            done = [each for each in ratings if isinstance(each, Calculation)]
            if any(witness.node in each.used for each in done):
                old, new = (result_values(x) if isinstance(x, Calculation) else {} for x in ratings)
                moved = [(x, old.get(x), new.get(x)) for x in {**old, **new}]
                moved = [
                    (name, a, b)
                    for name, a, b in moved
                    if len(done) == 1 or (a and b and relative_change(a, b) > TOLERANCE)
                ]
                if moved:
                    return witness._replace(results=tuple(moved))
            first = first or (witness if done else None)
        return first


def _outcome(at: Evaluation, node: str) -> Value | None:
    """The node's value, or why its own formula gives none. None if the cause lies elsewhere."""
    problems = at.problems([node])
    if not problems:
        return at.shown(node)
    own = at.standard.nodes[node].entry
    needs = {name for case in own.cases for name in case.needs}
    for problem in problems:
        names = {at.standard.entry_of(each).name for each in problem.nodes}
        if problem.kind in _WHY_NONE and (problem.nodes == (node,) or (names and names <= needs)):
            return _WHY_NONE[problem.kind]
    return None


def _shared_reads(standard: Standard, other: Standard, node: str) -> list[str]:
    """List the nodes of both versions that a node reads, also through those that one alone has."""
    pending = [node]
    for each in pending:
        if each == node or each not in other.nodes:
            entry, member = standard.nodes[each]
            trees = [*formula_trees(entry.cases), *filter(None, [entry.applies])]
            pending += (x for x in standard.reads(trees, member) if x not in pending)
    return [each for each in pending[1:] if each in other.nodes]

"""The points at which formulas are tried: a design, and a design with a few values changed."""

import math
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import Any

from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.entries import Check
from gearspec._model.expression import REFERENCES, Expression, Value
from gearspec._model.interpret import interpret
from gearspec._model.numerics import NO_REAL_VALUE
from gearspec._model.standard import Standard, all_checks
from gearspec._runtime.evaluation import Evaluation, Step
from gearspec._runtime.findings import Problem, UnavailableError
from gearspec._runtime.verdict import asked_results, result_nodes

# By node, in the units that people read.
Values = dict[str, Value]
Read = Callable[[Expression], Any]


def _inputs(standard: Standard, given: Values) -> Inputs:
    inputs = Inputs(standard)
    inputs.given = given
    return inputs


class _Point(Evaluation):
    """An evaluation without warnings and notes, which takes a short cut through plain formulas."""

    def run_checks(
        self, checks: Iterable[Check], member: int, step: Step, own: tuple[str, Value] | None = None
    ) -> None:
        if refusing := [check for check in checks if check.level == "error"]:
            super().run_checks(refusing, member, step, own)

    def value(self, node: str) -> Value:
        if node in self.values:
            return self.values[node]
        is_new = node not in self.steps and node not in self.inputs.given
        if is_new and (plain := _plain_formulas(self.standard).get(node)):
            function, step = plain
            try:
                value: float = function(*[self.value(other) for other in step.uses])
                if math.isfinite(value):
                    self.values[node], self.steps[node] = value, step
                    return value
            except (UnavailableError, *NO_REAL_VALUE):
                pass  # The long way says why.
        return super().value(node)


@lru_cache(maxsize=4)
def _plain_formulas(standard: Standard) -> dict[str, tuple[Callable[..., float], Step]]:
    """The numbers that have one formula and no condition, each with the trace it always leaves."""
    found = {}
    for node, (entry, member) in standard.nodes.items():
        case = entry.cases[0] if len(entry.cases) == 1 else None
        if not case or case.when or case.needs or entry.applies or entry.kind != "number":
            continue
        leaves = standard.parameters(entry)
        can_refuse = any(check.level == "error" for check in all_checks(entry))
        if leaves and all(leaf[0] in REFERENCES for leaf in leaves) and not can_refuse:
            step = Step()
            step.case, step.uses = case, [standard.resolve(leaf, member) for leaf in leaves]
            found[node] = standard.code[entry.name], step
    return found


def point(standard: Standard, given: Values) -> Evaluation:
    return _Point(_inputs(standard, given))


def reader(at: Evaluation, member: int) -> Read:
    return at.reader(member, [])


def attempt(tree: Expression, read: Read, standard: Standard) -> Any:
    """The tree's value, or None where it has none."""
    try:
        return interpret(tree, read, standard)
    except (UnavailableError, *NO_REAL_VALUE):
        return None


def value_at(at: Evaluation, node: str) -> Any:
    """As formulas hold it, or None where there is none."""
    try:
        return at.value(node)
    except UnavailableError:
        return None


def shown_values(at: Evaluation, nodes: Iterable[str]) -> Values:
    return {node: at.shown(node) for node in nodes if value_at(at, node) is not None}


def nodes_for(standard: Standard, name: str, member: int) -> list[str]:
    """What a name means to a quantity of that member: its own node, or else all of them."""
    nodes = standard.nodes_of(name)
    return [nodes[member - 1]] if member and len(nodes) > 1 else nodes


def check_problems(at: Evaluation) -> list[Problem]:
    """What the standard's free-standing checks have against this point."""
    problems: list[Problem] = []
    for check in at.standard.checks.values():
        for member in at.standard.members_of(check):
            try:
                at.run_checks((check,), member, Step())
            except UnavailableError as error:
                problems += error.problems
    return problems


def rating_problems(at: Evaluation) -> list[Problem]:
    """What stands in the way of a whole rating."""
    standard = at.standard
    results = asked_results(standard, at.inputs.given)
    targets = [node for r in results for pair in result_nodes(standard, r) for node in pair if node]
    if not standard.header.results:
        targets = [node for node, (entry, _) in standard.nodes.items() if entry.cases]
    return [*check_problems(at), *at.problems(targets)]


def refuses(problems: Iterable[Problem]) -> bool:
    return any(problem.kind == "refused" for problem in problems)


class Variation:
    """Sets some nodes of a design, and works out again only what reads them.

    `given()` keeps its answers, so each formula stays the one that the design uses.
    """

    def __init__(self, base: Evaluation, nodes: Iterable[str]) -> None:
        self.base = base
        self._touched = dict.fromkeys(nodes, True)

    def at(self, values: Mapping[str, Value]) -> Evaluation:
        return _Varied(self, values)

    def touches(self, node: str) -> bool:
        if node not in self._touched:
            self._touched[node] = False
            value_at(self.base, node)
            step = self.base.steps[node]
            self._touched[node] = any(map(self.touches, (*step.uses, *step.checked)))
        return self._touched[node]


class _Varied(_Point):
    def __init__(self, variation: Variation, values: Mapping[str, Value]) -> None:
        base = variation.base
        super().__init__(_inputs(base.standard, {**base.inputs.given, **values}))
        self._variation = variation

    def is_given(self, node: str) -> bool:
        return self._variation.base.is_given(node)

    def value(self, node: str) -> Value:
        if node in self.values:
            return self.values[node]
        if self._variation.touches(node):
            return super().value(node)
        base = self._variation.base
        self.steps[node] = base.steps[node]
        value = self.values[node] = base.value(node)
        return value

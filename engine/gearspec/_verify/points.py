"""The points at which formulas are tried: a design, and a design with a few values changed."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.expression import Expression, Value
from gearspec._model.findings import Problem, UnavailableError
from gearspec._model.interpret import interpret
from gearspec._model.numerics import NO_REAL_VALUE
from gearspec._model.results import asked_results, result_nodes
from gearspec._model.standard import Standard
from gearspec._model.units import to_internal
from gearspec._runtime.calculate import evaluation_of
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.frame import Step

# By node, in the units that people read.
Values = dict[str, Value]
Read = Callable[[Expression], Any]


def point(standard: Standard, given: Values) -> Evaluation:
    """A design, evaluated without warnings and notes."""
    evaluation = evaluation_of(Inputs(standard, given))
    evaluation.run.warns = False
    return evaluation


def reader(at: Evaluation, member: int) -> Read:
    return at.reader(member)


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
    return at.run.run_checks(at.scope, Step(), at.standard.checks)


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
        """`values` are in the units that people read."""
        base = self.base
        internal = {n: to_internal(base.standard.nodes[n].entry, x) for n, x in values.items()}
        varied = base.with_values(internal, self.touches, as_given=False)
        varied.inputs = Inputs(base.standard, {**base.inputs.given, **values})
        return varied

    def touches(self, node: str) -> bool:
        if node not in self._touched:
            self._touched[node] = False
            value_at(self.base, node)
            step = self.base.steps[node]
            self._touched[node] = any(map(self.touches, (*step.uses, *step.checked)))
        return self._touched[node]

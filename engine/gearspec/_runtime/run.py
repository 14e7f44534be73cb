"""Runs the generated rules over a graph, on demand, and keeps the trace of each node."""

from collections.abc import Callable, Collection, Iterable, Mapping
from copy import copy
from typing import Any

from gearspec._model.expression import Value
from gearspec._model.findings import (
    Problem,
    UnavailableError,
)
from gearspec._model.graph import Graph, Scope
from gearspec._runtime.frame import MOST_PLACES, Frame, Step


class Run:
    """The values of one case. Nodes are named with their prefixes; angles are in radians."""

    def __init__(
        self, graph: Graph, inputs: Mapping[str, Value], faulty: Collection[str] = ()
    ) -> None:
        """`inputs` are in the units that people read; the `faulty` ones could not be read."""
        self.graph, self.inputs, self.faulty = graph, inputs, faulty
        # In the order in which they were worked out.
        self.values: dict[str, Value] = {}
        self.steps: dict[str, Step] = {}
        self.failures: dict[str, tuple[Problem, ...]] = {}
        # False skips warnings and notes, for speed.
        self.warns = True
        # Names more inputs that are missing, once a rule has failed.
        self.also_missing: Callable[[Frame], Iterable[Problem]] | None = None
        # The rows of the case's spectrum, if it has one.
        self.table: Any = None
        # True rates one bin: with the formulas that a spectrum has replaced.
        self.is_single_load = False
        # Set by `with_values`.
        self.replaced: Mapping[str, Value] = {}
        self._counts_as_given: Collection[str] = ()
        self._base: Run | None = None
        self._shares: Callable[[str], bool] = bool
        # The places that searches may still visit, shared with the runs made for them.
        self.budget = [MOST_PLACES]
        self._apart: dict[Any, Run] = {}

    def with_values(
        self, values: Mapping[str, Value], shares: Callable[[str], bool], as_given: bool = True
    ) -> "Run":
        """The same case with some nodes given other values.

        A node that `shares` accepts is taken from this run. Unless `as_given`, the tests
        `given(...)` keep their answers, so that each formula stays the one that this run uses.
        """
        other = copy(self)
        other.values, other.steps, other.failures, other._apart = {}, {}, {}, {}
        other.replaced, other._base, other._shares = {**self.replaced, **values}, self, shares
        if as_given:
            other._counts_as_given = {*self._counts_as_given, *values}
        return other

    def without(self, scope: Scope, node: str) -> "Run":
        """The same case, if it did not give this node. Only its scope is worked out again."""
        graph = self.graph.without(scope.prefix + node)
        other = self.with_values(
            {}, lambda n: n in graph.sources or graph.locate(n)[0] is not scope
        )
        other.graph, other.warns = graph, False
        return other

    def with_only(self, scope: Scope, values: Mapping[str, Value]) -> "Run":
        """Another case under a scope's standard, which gives nothing but these values."""
        if (key := (scope, *values.items())) not in self._apart:
            empty = Run(Graph(scope.standard, ()), {})
            empty.budget, empty.also_missing = self.budget, self.also_missing
            self._apart[key] = empty.with_values(values, lambda _: False)
        return self._apart[key]

    def is_given(self, node: str) -> bool:
        return node in self.graph.sources or node in self._counts_as_given

    def value(self, node: str) -> Value:
        """Raises UnavailableError with every problem that stands in the way."""
        if node in self.values:
            return self.values[node]
        if node not in self.failures:
            base = self._base
            try:
                if base and self._shares(node):
                    if node not in base.values:
                        base.problems([node])
                    self.steps[node] = base.steps.get(node) or Step()
                    value = base.value(node)
                else:
                    value = Frame(self, *self.graph.locate(node)).work_out()
            except UnavailableError as error:
                self.failures[node] = error.problems
            except RecursionError:
                scope, name = self.graph.locate(node)
                message = f"{name} stands too deep in a chain of conditions to be worked out."
                self.failures[node] = (Problem("failed", (name,), message, scope.prefix),)
            else:
                self.values[node] = value
                return value
        raise UnavailableError(self.failures[node])

    def problems(self, nodes: Iterable[str]) -> list[Problem]:
        found: list[Problem] = []
        for node in nodes:
            try:
                self.value(node)
            except UnavailableError as error:
                found += error.problems
        return found

    def run_checks(self, scope: Scope, step: Step, names: Iterable[str]) -> list[Problem]:
        """Test free-standing validity conditions. `step` gains their findings and their trace."""
        standard, problems = scope.standard, list[Problem]()
        for name in names:
            for member in standard.members_of(standard.checks[name]):
                try:
                    standard.code[f"check__{name}"](Frame(self, scope, "", member, step))
                except UnavailableError as error:
                    problems += error.problems
        return problems

    def reached(self, roots: Iterable[str], within: Scope | None, checks: bool = True) -> list[str]:
        """The evaluated nodes behind these, each after those that it reads.

        They stay `within` one scope, or with None follow the links between scopes.
        """
        order: dict[str, None] = {}
        seen: set[str] = set()

        def visit(node: str, prefix: str) -> None:
            if node not in seen and node in self.values:
                seen.add(node)
                step = self.steps[node]
                for other in (*step.uses, *step.checked) if checks else step.uses:
                    visit(prefix + other, prefix)
                for other in () if within else step.links:
                    visit(other, self.graph.locate(other)[0].prefix)
                order[node] = None

        for root in roots:
            visit(root, (within or self.graph.locate(root)[0]).prefix)
        return list(order)

"""One scope of a run, under its own names: what reports, checks and studies read."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any, TypeVar

from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.expression import Expression, Value
from gearspec._model.findings import Problem
from gearspec._model.graph import Scope
from gearspec._model.numerics import NoValueError
from gearspec._model.units import to_shown
from gearspec._runtime.frame import Step
from gearspec._runtime.run import Run

_Item = TypeVar("_Item")


class _Within(Mapping[str, _Item]):
    """The items of one scope, without its prefix."""

    def __init__(self, items: Mapping[str, _Item], prefix: str) -> None:
        self._items, self._prefix = items, prefix

    def __getitem__(self, node: str) -> _Item:
        return self._items[self._prefix + node]

    def __iter__(self) -> Iterator[str]:
        names = [n[len(self._prefix) :] for n in self._items if n.startswith(self._prefix)]
        return (name for name in names if "/" not in name)

    def __len__(self) -> int:
        return len(list(iter(self)))


class Evaluation:
    def __init__(self, run: Run, scope: Scope, inputs: Inputs) -> None:
        """`inputs` are those that the case gives to this scope."""
        self.run, self.scope, self.inputs, self.standard = run, scope, inputs, scope.standard
        # As formulas hold them, so with angles in radians; in the order they were worked out.
        self.values: Mapping[str, Value] = run.values
        self.steps: Mapping[str, Step] = run.steps
        if len(run.graph.scopes) > 1:
            self.values = _Within(run.values, scope.prefix)
            self.steps = _Within(run.steps, scope.prefix)

    def value(self, node: str) -> Value:
        """Raises UnavailableError with every problem that stands in the way."""
        return self.run.value(self.scope.prefix + node)

    def shown(self, node: str) -> Value:
        """The value in the unit that people read."""
        return to_shown(self.standard.nodes[node].entry, self.value(node))  # type: ignore[no-any-return]

    def is_given(self, node: str) -> bool:
        return self.run.is_given(self.scope.prefix + node)

    def problems(self, nodes: Iterable[str]) -> list[Problem]:
        """Why these nodes have no value; nothing for those that have one."""
        return self.run.problems(self.scope.prefix + node for node in nodes)

    def reached(self, roots: Iterable[str], through_checks: bool = True) -> list[str]:
        """The evaluated nodes behind these, each after those that it reads."""
        prefix = self.scope.prefix
        found = self.run.reached([prefix + node for node in roots], self.scope, through_checks)
        return [node[len(prefix) :] for node in found] if prefix else found

    @cached_property
    def supplied(self) -> dict[str, str]:
        """By node that the case itself does not give: who does."""
        sources = _Within(self.run.graph.sources, self.scope.prefix)
        return {node: source.remark for node, source in sources.items() if source.remark}

    def reader(
        self, member: int, own: tuple[str, Value] | None = None
    ) -> Callable[[Expression], Any]:
        """Read the leaves of a formula, for `interpret`. `own` is a node with another value."""

        def read(leaf: Expression) -> Any:
            if leaf[0] == "member":
                return float(member)
            if leaf[0] == "given":
                return self.is_given(self.standard.resolve(leaf[1], member))
            node = self.standard.resolve(leaf, member)
            return own[1] if own and node == own[0] else self.value(node)

        return read

    def with_values(
        self, values: Mapping[str, Value], varies: Callable[[str], bool], as_given: bool = True
    ) -> "Evaluation":
        """The same with other values, as formulas hold them. What `varies` is worked out again."""
        prefix = self.scope.prefix

        def shares(node: str) -> bool:
            name = node[len(prefix) :]
            return (
                not node.startswith(prefix) or "/" in name or not (name in values or varies(name))
            )

        changed = {prefix + node: value for node, value in values.items()}
        return Evaluation(self.run.with_values(changed, shares, as_given), self.scope, self.inputs)

    def column(self, node: str) -> Any:
        """A node's value in every bin of the spectrum, as an array."""
        if self.run.table is None:
            raise NoValueError("the case has no spectrum")
        return self.run.table.column(self.run, self.scope.prefix + node)

    def part(self, name: str) -> "Evaluation":
        scope = self.scope.inner(name)
        inputs = Inputs(scope.standard)
        for node, (kind, what, remark) in _Within(self.run.graph.sources, scope.prefix).items():
            if kind == "input" and not remark and what in self.run.inputs:
                inputs.given[node] = self.run.inputs[what]
        return Evaluation(self.run, scope, inputs)

    def locate(self, name: str) -> list[tuple[str, "Evaluation", str]]:
        """Where a name is worked out: the title of each part, its evaluation and its own name."""
        by_part: dict[str, list[str]] = {}
        for node in self.standard.nodes_of(name):
            for scope, inner in map(self.run.graph.locate, self.scope.aliased(node)):
                by_part.setdefault(scope.name, []).append(inner)
        found = [
            (", ".join(filter(None, (part.scope.title, title))), evaluation, own)
            for part, nodes in zip(map(self.part, by_part), by_part.values(), strict=True)
            for folded in part.standard.folded(nodes)
            for title, evaluation, own in part.locate(folded)
        ]
        return found or [("", self, name)]

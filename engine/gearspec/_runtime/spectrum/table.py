"""An axis whose places are the rows of a table. Its aggregates are worked out as arrays."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from gearspec._compiler.plans.array_program import ArrayProgram, array_program, word_codes
from gearspec._compiler.plans.specialise import Given
from gearspec._model.columns import np
from gearspec._model.entries import ORDERED, Along, formula_trees
from gearspec._model.graph import Scope
from gearspec._model.numerics import NoValueError
from gearspec._model.units import to_internal
from gearspec._runtime.frame import Frame
from gearspec._runtime.run import Run

_AGGREGATES: dict[str, Callable[[Any], Any]] = {
    "sum": lambda values: values.sum(),
    "mean": lambda values: values.mean(),
    "greatest": lambda values: values.max(),
    "least": lambda values: values.min(),
    "maximises": lambda values: values.argmax() + 1,
    "minimises": lambda values: values.argmin() + 1,
}


def added_names(scope: Scope) -> set[str]:
    """The entries that a scope has beyond, or in place of, those of the standard at one load."""
    standard = scope.standard
    plain = {} if standard.base is standard else standard.base.entries

    def work_out() -> set[str]:
        changed = {name for name, entry in standard.entries.items() if plain.get(name) != entry}
        return changed | rules_on_aggregates(scope)

    return standard.remembered("added", work_out)


def rules_on_aggregates(scope: Scope) -> set[str]:
    """The entries that lead from a result of the whole spectrum, by `inherited()`, to a user's."""
    standard, found = scope.standard, set[str]()
    results = {result.quantity for result in standard.header.results}
    for name, copy in standard.header.inherits:
        if name in results and standard.entries[copy] != standard.base.entries[copy]:
            first, last = (
                standard.varying_with(frozenset(standard.nodes_of(n))) for n in (copy, name)
            )
            found |= {name, *(standard.nodes[node].entry.name for node in first - last)}
    return found


def operands(scope: Scope, node: str) -> list[str]:
    entry, member = scope.standard.nodes[node]
    trees = (*formula_trees(entry.cases), *filter(None, [entry.applies]))
    return scope.standard.remembered(
        ("operands", node), lambda: scope.standard.reads(trees, member)
    )


class RowTable:
    """Nodes are named with their prefixes. Rows are numbered for people by `numbers`."""

    def __init__(self, run: Run, columns: Mapping[str, Any], numbers: Any) -> None:
        """`columns` are by input, in the units that people read."""
        self.run, self.columns, self.numbers, self.size = run, columns, numbers, numbers.size
        root = run.graph.root
        assert root.standard.header.row_axis
        self.axis = root.standard.header.row_axis.name
        # The nodes that may differ from row to row.
        self.varying = run.graph.varying_with(root, (*columns, *root.standard.nodes_of(self.axis)))
        # By the name of a part: a run over other rows of the same table.
        self.apart: dict[str, Run] = {}
        self._known: dict[str, Any] = {}
        self._differing: dict[str, bool] = {}
        self._frontiers: dict[str, list[str]] = {}
        self._programs: dict[tuple[Any, ...], ArrayProgram] = {}

    def sets(self, node: str) -> bool:
        """Whether the rows give this node, or give what it is linked to."""
        kind, what, _ = self.run.graph.sources[node]
        return what in self.columns if kind == "input" else kind == "link" and what in self.varying

    def shown_value(self, run: Run, node: str) -> Any:
        """Its value in the row that its scope shows."""
        scope, _ = run.graph.locate(node)
        row = int(run.value(scope.prefix + self.axis)) - 1
        return self.column(self.run, node)[row : row + 1].tolist()[0]

    def reduce(self, frame: Frame, kind: str, target: str, by: str) -> float:
        run, prefix, read = frame.run, frame.scope.prefix, list[str]()
        if kind in ORDERED:
            row = int(run.value(prefix + self.axis)) - 1
            value = self._ordered(run, kind, prefix + target, prefix + by, read)[row]
        else:
            value = _AGGREGATES[kind](self.column(run, prefix + target, read))
        frame.log += (node[len(prefix) :] for node in dict.fromkeys(read))
        return float(value)

    def column(self, run: Run, node: str, read: list[str] | None = None) -> Any:
        """A node's value in every row. `read` gains the nodes behind it that all rows share."""
        read = [] if read is None else read
        if not self.differs(node) or node in run.replaced:
            read.append(node)
            return np.full(self.size, run.value(node))
        scope, name = run.graph.locate(node)
        replaced = (n[len(scope.prefix) :] for n in run.replaced if n.startswith(scope.prefix))
        is_home = node not in run.graph.varying_with(scope, replaced) if run.replaced else True
        if is_home and node in self._known:
            return self._known[node]
        entry, member = scope.standard.nodes[name]
        source, along = run.graph.sources.get(node), self._along(scope, name)
        if source and source.kind == "input":
            values = to_internal(entry, self.columns[source.what])
        elif source or entry.name not in added_names(scope):
            values = self.single_load(node)
        elif along:
            names = (along.target, along.by)
            target, by = (scope.prefix + scope.standard.node_of(n, member) for n in names)
            values = self._ordered(run, along.kind, target, by, read)
        else:
            values = self._computed(run, node, read)
        if values.dtype == float and (is_lacking := np.isnan(values)).any():
            raise NoValueError(f"{name} has no value in bin {self.numbers[is_lacking][0]}")
        return self._known.setdefault(node, values) if is_home else values

    def coded(self, column: Any) -> Any:
        """A column as a program takes it, with words as their codes."""
        codes = word_codes(self.run.graph.root.standard)
        return np.array([codes.get(x, x) for x in column]) if column.dtype == object else column

    def single_load(self, node: str) -> Any:
        """The column of a node that the standard has without any rows."""
        raise NoValueError(f"{node} has no value for each row")

    def differs(self, node: str) -> bool:
        """Whether it has a value for each row. An aggregate has one, unless it is ordered."""
        if node not in self._differing:
            self._differing[node] = self._differs(node)
        return self._differing[node]

    def _differs(self, node: str) -> bool:
        if node in self.run.graph.sources:
            return self.sets(node)
        scope, name = self.run.graph.locate(node)
        if scope.standard.nodes[name].entry.name not in added_names(scope):
            return node in self.varying
        if along := self._along(scope, name):
            return along.kind in ORDERED
        return any(self.differs(scope.prefix + other) for other in operands(scope, name))

    @staticmethod
    def _along(scope: Scope, name: str) -> Along | None:
        cases = scope.standard.nodes[name].entry.cases
        return cases[0].along if cases else None

    def _frontier(self, node: str) -> Iterable[str]:
        """Where the plain formulas behind a node end: at a shared value or at a whole column."""
        scope, name = self.run.graph.locate(node)
        for other in operands(scope, name):
            is_formula = (
                scope.standard.nodes[other].entry.name in added_names(scope)
                and not (self.run.is_given(scope.prefix + other) or self._along(scope, other))
                and self.differs(scope.prefix + other)
            )
            yield from (
                self._frontier(scope.prefix + other) if is_formula else [scope.prefix + other]
            )

    def _computed(self, run: Run, node: str, read: list[str]) -> Any:
        """Run the array program of a node's formula, and of the formulas behind it."""
        if node not in self._frontiers:
            self._frontiers[node] = list(dict.fromkeys(self._frontier(node)))
        nodes: dict[str, Any] = {}
        passed: dict[str, Any] = {}
        for other in self._frontiers[node]:
            if other in self._known or self.differs(other):
                nodes[other], passed[other] = None, self.coded(self.column(run, other, read))
                continue
            read.append(other)
            nodes[other] = value = run.value(other)
            if isinstance(value, float):
                nodes[other], passed[other] = None, np.float64(value)
        if (key := (node, *nodes.values())) not in self._programs:
            self._programs[key] = array_program(run.graph, Given({}, {}, nodes), (node,))
        return np.broadcast_to(self._programs[key].run(passed, self.size)[0][node], self.size)

    def _ordered(self, run: Run, kind: str, target: str, by: str, read: list[str]) -> Any:
        """Rows that tie count as one, so that splitting a row changes nothing."""
        values, keys = self.column(run, target, read), self.column(run, by, read)
        _, first, rank = np.unique(-keys, return_index=True, return_inverse=True)
        if kind == "running_sum":
            return np.bincount(rank, values).cumsum()[rank]
        return np.append(0.0, values[first])[rank]

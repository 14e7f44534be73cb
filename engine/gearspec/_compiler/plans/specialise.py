"""The operations behind some nodes, once it is known what is given and what is fixed.

It follows `Evaluation` step by step; a property test holds the two together.
"""

from collections.abc import Callable, Collection, Iterable, Mapping
from typing import NamedTuple

from gearspec._compiler.plans.intervals import allowed_interval
from gearspec._compiler.plans.operations import Graph, Operation, bare
from gearspec._model.builtins import CONSTANTS, deg
from gearspec._model.entries import DEGREES, Case, Check, Entry, Solve
from gearspec._model.expression import REFERENCES, Expression, Value, children
from gearspec._model.numerics import Lookup
from gearspec._model.source import lookup_name
from gearspec._model.standard import Standard, value_trees
from gearspec._runtime.evaluation import split_checks
from gearspec._runtime.findings import Problem

_Later = Callable[[], Operation]


class Alarm(NamedTuple):
    """A validity condition of one member, and the nodes whose values its report carries."""

    check: Check
    member: int
    nodes: tuple[str, ...]


class _Context(NamedTuple):
    member: int
    # What stands for a function's argument, or for the node that is being worked out.
    bound: Mapping[str, Operation] = {}


class Specialiser:
    def __init__(
        self, standard: Standard, fixed: Mapping[str, Value], variable: Mapping[str, int]
    ) -> None:
        """`fixed` is in the units that people read, and so will the variable values be.

        `variable` gives the sign that all of a node's values have (whole numbers only), or else 0.
        """
        self.standard, self.fixed, self.variable = standard, fixed, variable
        self.graph = Graph()
        self.alarms: dict[Alarm, int] = {}
        self._values: dict[str, Operation] = {}

    def rating(self, targets: Iterable[str]) -> Operation:
        """Everything that a rating runs: the free-standing checks, then the targets."""
        standard = self.standard
        checks = [
            self._test(check, _Context(member))
            for check in standard.checks.values()
            for member in standard.members_of(check)
        ]
        return self.graph.then([*checks, *map(self.value, targets)], self.graph.nothing)

    def value(self, node: str) -> Operation:
        if node not in self._values:
            try:
                found = self._values[node] = self._work_out(node)
            except RecursionError:
                found = self._values[node] = self.graph.stop(None)
            bare(found).label = bare(found).label or node
        return self._values[node]

    def _is_given(self, node: str) -> bool:
        return node in self.fixed or node in self.variable

    def _work_out(self, node: str) -> Operation:
        entry, member = self.standard.nodes[node]
        graph, context = self.graph, _Context(member)
        before, after = split_checks(self.standard, entry.valid, node)
        if self._is_given(node):
            value = self._given(entry, node)
            if entry.read_as:
                value = self._tree(entry.read_as, _Context(member, {node: value}))
            return self._checked((), lambda: value, after, node)

        def formula() -> Operation:
            if entry.cases:
                return self._cases(entry.cases, context, lambda case: self._case(case, node))
            if entry.default is None:
                return graph.stop((Problem("missing", (node,)),))
            return self._in_radians(entry, graph.constant(entry.default))

        def applying() -> Operation:
            return self._checked(before, formula, after, node)

        if not entry.applies:
            return applying()
        absent = graph.stop((Problem("absent", (node,)),))
        return self._branch(self._tree(entry.applies, context), applying, lambda: absent)

    def _given(self, entry: Entry, node: str) -> Operation:
        graph = self.graph
        if node in self.variable:
            value = graph.node("given", node)
            value.label, value.interval = node, allowed_interval(entry, self.variable[node])
            return self._in_radians(entry, value)
        value = self._in_radians(entry, graph.constant(self.fixed[node]))
        return graph.then([graph.node("read", node)], value)

    def _in_radians(self, entry: Entry, value: Operation) -> Operation:
        if entry.unit != DEGREES:
            return value
        return self.graph.apply("*", None, (value, self.graph.constant(deg)))

    def _checked(
        self, before: Iterable[Check], work_out: _Later, after: Iterable[Check], node: str
    ) -> Operation:
        member = self.standard.nodes[node].member
        tests = [self._test(check, _Context(member)) for check in before]
        value = work_out()
        if value.tag != "stop":
            tests += (self._test(check, _Context(member, {node: value})) for check in after)
        return self.graph.then(tests, value)

    def _cases(
        self, cases: tuple[Case, ...], context: _Context, value_of: Callable[[Case], Operation]
    ) -> Operation:
        if not cases:
            return self.graph.stop(None)
        first = cases[0]
        if not first.when:
            return value_of(first)
        return self._branch(
            self._tree(first.when, context),
            lambda: value_of(first),
            lambda: self._cases(cases[1:], context, value_of),
        )

    def _case(self, case: Case, node: str) -> Operation:
        member = self.standard.nodes[node].member

        def formula() -> Operation:
            if case.value:
                return self._tree(case.value, _Context(member))
            if case.solve:
                return self._solve(case.solve, node, member)
            needed = tuple(self.standard.resolve(("name", name), member) for name in case.needs)
            # Any other form is left to the traced evaluation.
            return self.graph.stop((Problem("missing", needed),) if needed else None)

        before, after = split_checks(self.standard, case.valid, node)
        return self._checked(before, formula, after, node)

    def _solve(self, solve: Solve, node: str, member: int) -> Operation:
        graph, unknown = self.graph, self.graph.node("unknown", node)
        unknown.label = node
        context = _Context(member, {node: unknown})
        trees = (("-", solve.left, solve.right), solve.slope, *solve.between, solve.start)
        parts = [self._tree(tree, context) if tree else graph.nothing for tree in trees]
        if any(part.tag == "stop" for part in parts):
            stop = graph.then(parts, graph.nothing)
            return graph.stop(stop.head, (each for each in stop.args if not each.is_open))
        return graph.node("solve", solve.scan, (unknown, *parts))

    def _branch(self, condition: Operation, first: _Later, second: _Later) -> Operation:
        if condition.tag == "stop":
            return condition
        plain = bare(condition)
        if plain.tag == "constant":
            return self.graph.then([condition], first() if plain.head else second())
        return self.graph.then([condition], self.graph.choose(plain, first(), second()))

    def _test(self, check: Check, context: _Context) -> Operation:
        graph = self.graph

        def report() -> Operation:
            leaves = (*check.shown, *self.standard.leaves(check.require))
            read = {
                self.standard.resolve(leaf, context.member): self._tree(leaf, context)
                for leaf in leaves
                if leaf[0] in REFERENCES
            }
            known = {node: value for node, value in read.items() if value.tag != "stop"}
            alarm = Alarm(check, context.member, tuple(known))
            number = self.alarms.setdefault(alarm, len(self.alarms))
            return graph.node("report", number, known.values())

        def tested() -> Operation:
            return self._branch(self._tree(check.require, context), lambda: graph.nothing, report)

        when = self._tree(check.when or ("flag", True), context)
        return self._skipped_if_lacking(self._branch(when, tested, lambda: graph.nothing))

    def _skipped_if_lacking(self, test: Operation) -> Operation:
        graph = self.graph
        if test.tag == "stop" and test.head:
            return graph.then(test.args, graph.nothing)
        if test.tag == "then":
            return graph.then(test.args[:-1], self._skipped_if_lacking(test.args[-1]))
        if test.tag == "if":
            return graph.choose(test.args[0], *map(self._skipped_if_lacking, test.args[1:]))
        return test

    def _tree(self, tree: Expression, context: _Context) -> Operation:
        graph, tag = self.graph, tree[0]
        if tag in ("number", "word", "flag"):
            return graph.constant(tree[1])
        if tag in REFERENCES:
            if tag == "name" and tree[1] in context.bound:
                return context.bound[tree[1]]
            node = self.standard.resolve(tree, context.member)
            return context.bound.get(node) or self.value(node)
        if tag == "constant":
            return graph.constant(CONSTANTS[tree[1]])
        if tag == "member":
            return graph.constant(float(context.member))
        if tag == "given":
            return graph.constant(self._is_given(self.standard.resolve(tree[1], context.member)))
        if tag in ("and", "or"):
            return self._connected(tag, tree[1:], context)
        if tag == "compare":
            links = zip(tree[1], tree[2:], tree[3:], strict=False)
            return self._connected("and", list(links), context)
        args = [self._tree(child, context) for child in children(tree)]
        if tag == "apply":
            return self._function(tree[1], args, context)
        if tag == "table":
            return self._table(self.standard.code[lookup_name(tree[1], tree[2])], args)
        return graph.apply(tag, tree[1] if tag in ("call", "in") else None, args)

    def _connected(self, tag: str, parts: Collection[Expression], context: _Context) -> Operation:
        first, *others = parts
        value = self._tree(first, context)
        if not others:
            return value
        settled = self.graph.constant(tag == "or")
        branches = (lambda: self._connected(tag, others, context), lambda: settled)
        return self._branch(value, *(branches if tag == "and" else reversed(branches)))

    def _function(self, name: str, args: list[Operation], outer: _Context) -> Operation:
        function = self.standard.functions[name]
        free = [self._tree(leaf, outer) for leaf in self.standard.parameters(function)]
        if (needed := self.graph.then([*args, *free], self.graph.nothing)).tag == "stop":
            return needed
        bound = {**outer.bound, **dict(zip(function.arguments, args, strict=True))}
        inner = _Context(outer.member, bound)
        value = self._cases(function.cases, inner, lambda c: self._tree(value_trees(c)[0], inner))
        return self.graph.then([*args, *free], value)

    def _table(self, lookup: Lookup, keys: list[Operation]) -> Operation:
        *exact, last = map(bare, keys)
        if lookup.table.outside == "hold" and all(key.tag == "constant" for key in exact):
            _, cells = lookup.series.get(tuple(key.head for key in exact), ([], []))
            if lookup.table.interpolate and len(set(cells)) == 1 and last.tag != "stop":
                return self.graph.then(keys, self.graph.constant(cells[0]))
        return self.graph.apply("table", lookup, keys)

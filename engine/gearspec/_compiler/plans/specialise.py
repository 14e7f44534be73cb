"""Turns the lowered rules of a graph into operations, once it is known which inputs vary."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from copy import copy
from typing import NamedTuple

from gearspec._compiler import lower
from gearspec._compiler.plans.intervals import allowed_interval
from gearspec._compiler.plans.operations import Operation, Operations, bare
from gearspec._model.builtins import CONSTANTS, deg
from gearspec._model.entries import DEGREES, Along, Case, Entry, Solve, check_trees
from gearspec._model.expression import REFERENCES, Expression, Value, children
from gearspec._model.findings import Message, Problem, given_message, message_of
from gearspec._model.graph import Graph, Heading, Scope
from gearspec._model.numerics import Lookup
from gearspec._model.results import Goal

_Later = Callable[[], Operation]


class Given(NamedTuple):
    """What a program is planned for. Inputs are in the units that people read."""

    # By input: its one value.
    fixed: Mapping[str, Value]
    # By input that varies: the sign of all its values if they are whole numbers, or else 0.
    variable: Mapping[str, int]
    # By node of the graph, in place of its rule: its value, or None if the caller passes it.
    nodes: Mapping[str, Value | None] = {}
    # It rates the bins of a spectrum, each with the formulas that the spectrum has replaced.
    is_single_load: bool = False


class CheckSite(NamedTuple):
    """A place in a program where a validity condition can fail."""

    # None for an assumption of the graph: a design that breaks it needs another graph.
    message: Message | None
    # The nodes whose values it reports, their scope's prefix, and the parts that it lies in.
    nodes: tuple[str, ...] = ()
    scope: str = ""
    headings: tuple[Heading, ...] = ()

    @property
    def level(self) -> str:
        return self.message.level if self.message else "error"

    @property
    def fails(self) -> bool:
        return self.message is not None and self.message.wording.kind == "fail"


class _Context(NamedTuple):
    scope: Scope
    member: int
    # The node whose rule this is.
    node: str = ""
    # What stands for a function's argument, or for the node's own value.
    bound: Mapping[str, Operation] = {}

    def holding(self, value: Operation) -> "_Context":
        return self._replace(bound={self.node: value})


class Specialiser:
    def __init__(self, graph: Graph, given: Given) -> None:
        self.graph, self.given = graph, given
        self.operations = Operations()
        self.sites: dict[CheckSite, int] = {}
        self._values: dict[str, Operation] = {}
        # Of a copy made for `value_of`: the nodes that it sets, and what it may not share.
        self._replaced: Mapping[str, Operation] = {}
        self._varying: Collection[str] = ()
        self._base: Specialiser | None = None

    def rating(self, goals: Collection[Goal]) -> Operation:
        """All that a rating runs: the graph's assumptions, then each scope's checks and targets."""
        operations, steps = self.operations, []
        for scope, condition, member, holds in self.graph.assumptions:
            test = self._tree(condition if holds else ("not", condition), _Context(scope, member))
            steps.append(self._branch(test, self._nothing, lambda: self._report(CheckSite(None))))
        for prefix, checks, targets in goals:
            scope = self.graph.scopes[prefix]
            for check in map(scope.standard.checks.__getitem__, checks):
                requirement = lower.requirement(scope.standard, check)
                members = scope.standard.members_of(check)
                steps += (self._test(requirement, _Context(scope, member)) for member in members)
            steps += (self.value(prefix + node) for node in targets)
        for scope in (self.graph.scopes[goal.scope] for goal in goals):
            for node, rules in self.graph.ruled_inputs(scope):
                steps += (step for rule in rules for step in self._advice(scope, node, rule))
        return operations.then(steps, operations.nothing)

    def _advice(self, scope: Scope, node: str, rule: str) -> Iterator[Operation]:
        """The steps that hold a given value against one `if_given` rule."""
        operations, standard = self.operations, scope.standard
        check = next(each.check for each in standard.header.given_rules if each.name == rule)
        when, holds, wording = lower.requirement(standard, check)
        entry, member = standard.nodes[node]
        context = _Context(scope, member, node)
        names = {x[1] for tree in check_trees(check) for x in standard.leaves(tree) if x[1:]}
        bound = {"entered": self.value(scope.prefix + node)}
        bound["within_bounds"] = self._tree(entry.bounds or ("flag", True), context)
        if "own" in names:
            bound["own"] = self._if_known(self._own(context), lambda: operations.stop(()))
        inner = context._replace(bound=bound)

        def advise() -> Operation:
            message = given_message(standard, wording, node, self.graph.labels(scope))
            read = {n: self._tree(("name", n), inner) for n in message.entries if n != "own"}
            if (own := self._own(context)).tag != "stop":
                read["own"] = own
            site = CheckSite(message, tuple(read), scope.prefix, scope.headings())
            return operations.then(read.values(), self._report(site, read.values(), "advise"))

        def tested() -> Operation:
            return self._branch(self._tree(holds, inner), self._nothing, advise)

        test = self._branch(self._tree(when or ("flag", True), inner), tested, self._nothing)
        if bare(test) is operations.nothing:
            return
        if "own" in bound and bound["own"].tag == "stop" and bound["own"].head is None:
            # It may need a search, which is left to the traced run.
            yield operations.stop(None)
        elif test.tag != "stop":
            yield operations.optional(test)

    def _if_known(self, optional: Operation, otherwise: _Later) -> Operation:
        """The value of an optional step, unless that is NaN."""
        is_known = self.operations.apply("==", None, (optional, optional))
        return self._branch(is_known, lambda: optional, otherwise)

    def _own(self, context: _Context) -> Operation:
        """What a given node would be otherwise: the value passed on to it, or else its formula."""
        operations, scope = self.operations, context.scope
        standard = scope.rules_for(context.node, self.given.is_single_load)
        entry, formula = standard.nodes[context.node].entry, operations.stop(())
        if entry.cases:
            there = self._without(context) if standard.steers_formulas(entry.name) else self
            formula = operations.optional(there._rule(lower.own_rule_of(standard, entry), context))
        link = self.graph.shadowed.get(scope.prefix + context.node)
        if not link or (passed := operations.optional(self.value(link))).tag == "stop":
            return formula
        return passed if formula.tag == "stop" else self._if_known(passed, lambda: formula)

    def _without(self, context: _Context) -> "Specialiser":
        """For the same case, if it did not give this node. Only its scope is worked out again."""
        scope, there = context.scope, copy(self)
        there.graph = self.graph.without(scope.prefix + context.node)
        there.given, there._values, there._base = self.given._replace(nodes={}), {}, self
        varying = scope.standard.varying_with(frozenset([context.node]))
        there._varying = {scope.prefix + node for node in varying} - there.graph.sources.keys()
        return there

    def value(self, node: str) -> Operation:
        if self._base and node not in self._varying:
            return self._base.value(node)
        if node not in self._values:
            try:
                found = self._values[node] = self._node(node)
            except RecursionError:
                found = self._values[node] = self.operations.stop(None)
            bare(found).label = bare(found).label or ("" if self._base else node)
        return self._values[node]

    def _nothing(self) -> Operation:
        return self.operations.nothing

    def _is_given(self, node: str) -> bool:
        return node in self.graph.sources or node in self._replaced

    def _node(self, node: str) -> Operation:
        operations = self.operations
        if node in self.given.nodes:
            value = self.given.nodes[node]
            return operations.node("given", node) if value is None else operations.constant(value)
        scope, name = self.graph.locate(node)
        if aliased := [self.value(each) for each in scope.aliased(name)]:
            if aliased[1:] and (worst := scope.worst_of(name)):
                return operations.apply("call", worst, aliased)
            # Whether several parts agree is left to the traced run.
            is_one = len(set(map(bare, aliased))) == 1
            return operations.then(aliased, aliased[0]) if is_one else operations.stop(None)
        standard = scope.rules_for(name, self.given.is_single_load)
        entry, member = standard.nodes[name]
        return self._rule(lower.rule_of(standard, entry), _Context(scope, member, name))

    def _rule(self, rule: lower.Operation, context: _Context) -> Operation:
        operations, scope = self.operations, context.scope
        match rule:
            case lower.If(condition, then, otherwise):
                return self._branch(
                    self._tree(condition, context),
                    lambda: self._rule(then, context),
                    lambda: self._rule(otherwise, context),
                )
            case lower.Chosen(_, then):
                return self._rule(then, context)
            case lower.Let(references, then):
                read = [self._tree(reference, context) for reference in references]
                is_stopped = any(each.tag == "stop" for each in read)
                return operations.then(
                    read, self._nothing() if is_stopped else self._rule(then, context)
                )
            case lower.Require(before, inner, after):
                tests = [self._test(each, context) for each in before]
                value = self._rule(inner, context)
                if value.tag != "stop":
                    tests += (self._test(each, context.holding(value)) for each in after)
                return operations.then(tests, value)
            case lower.Entered(read_as):
                value = self._entered(scope, context.node)
                return self._tree(read_as, context.holding(value)) if read_as else value
            case lower.Call(formula):
                return self._tree(formula, context)
            case lower.Root(equation):
                return self._solve(equation, context)
            case lower.Reduce(along) if along.kind == "value_of" and not along.alone:
                return self._value_of(along, context)
            case lower.Default(default):
                return operations.constant(default)
            case lower.Stop(kind, names) if kind != "no case":
                nodes = tuple(scope.standard.node_of(name, context.member) for name in names)
                return operations.stop((Problem(kind, nodes or (context.node,), "", scope.prefix),))
        # Searches and sums are left to the traced run, like a formula without a value.
        return operations.stop(None)

    def _entered(self, scope: Scope, name: str) -> Operation:
        operations, node = self.operations, scope.prefix + name
        if node in self._replaced:
            return self._replaced[node]
        kind, what, _ = self.graph.sources[node]
        entry = scope.standard.nodes[name].entry
        if kind == "link":
            return self.value(what)
        if kind == "constant":
            return operations.constant(what)
        if what in self.given.variable:
            value = operations.node("given", what)
            value.label, value.interval = what, allowed_interval(entry, self.given.variable[what])
            return self._in_radians(entry, value)
        value = self._in_radians(entry, operations.constant(self.given.fixed[what]))
        return operations.then([operations.node("read", what)], value)

    def _in_radians(self, entry: Entry, value: Operation) -> Operation:
        if entry.unit != DEGREES:
            return value
        return self.operations.apply("*", None, (value, self.operations.constant(deg)))

    def _value_of(self, along: Along, context: _Context) -> Operation:
        scope = context.scope.parts.get(along.part) if along.part else context.scope
        if scope is None:
            return self.operations.stop(None)
        target = scope.addressed(along.target, context.member, bool(along.part))[0]
        names: dict[str, Operation] = {}
        if target not in scope.standard.nodes:
            return self.operations.stop(None)
        for name, tree in along.at:
            nodes = scope.addressed(name, context.member, bool(along.part))
            names |= dict.fromkeys(nodes, self._tree(tree, context))
        if not names:
            return self.value(scope.prefix + target)
        there = copy(self)
        changed = {node: value for name, value in names.items() for node in scope.spread(name)}
        there._values, there._base = {}, self
        there._replaced = {**self._replaced, **changed}
        there._varying = self.graph.varying_with(scope, names)
        return there.value(scope.prefix + target)

    def _solve(self, solve: Solve, context: _Context) -> Operation:
        operations = self.operations
        unknown = operations.node("unknown", f"{context.node}_{len(operations.all)}")
        trees = (("-", solve.left, solve.right), solve.slope, *solve.between, solve.start)
        parts = [self._tree(x, context.holding(unknown)) if x else self._nothing() for x in trees]
        if any(part.tag == "stop" for part in parts):
            return operations.stop(None)
        return operations.node("solve", solve.scan, (unknown, *parts))

    def _branch(self, condition: Operation, first: _Later, second: _Later) -> Operation:
        if condition.tag == "stop":
            return condition
        plain = bare(condition)
        if plain.tag == "constant":
            return self.operations.then([condition], first() if plain.head else second())
        return self.operations.then([condition], self.operations.choose(plain, first(), second()))

    def _report(
        self, site: CheckSite, values: Iterable[Operation] = (), tag: str = "report"
    ) -> Operation:
        return self.operations.node(tag, self.sites.setdefault(site, len(self.sites)), values)

    def _test(self, requirement: lower.Requirement, context: _Context) -> Operation:
        scope = context.scope

        def report() -> Operation:
            # Warnings count where the case is, and not where `value_of` looks.
            if self._base and requirement.wording.otherwise != "error":
                return self._nothing()
            labels = self.graph.labels(scope)
            message = message_of(scope.standard, requirement.wording, context.member, labels)
            read = {node: self._tree(("name", node), context) for node in message.entries}
            known = {node: value for node, value in read.items() if value.tag != "stop"}
            site = CheckSite(message, tuple(known), scope.prefix, scope.headings())
            return self._report(site, known.values())

        def tested() -> Operation:
            return self._branch(self._tree(requirement.holds, context), self._nothing, report)

        when = self._tree(requirement.when or ("flag", True), context)
        return self._skipped_if_lacking(self._branch(when, tested, self._nothing))

    def _skipped_if_lacking(self, test: Operation) -> Operation:
        operations = self.operations
        if test.tag == "stop" and test.head:
            return operations.then(test.args, operations.nothing)
        if test.tag == "then":
            return operations.then(test.args[:-1], self._skipped_if_lacking(test.args[-1]))
        if test.tag == "if":
            return operations.choose(test.args[0], *map(self._skipped_if_lacking, test.args[1:]))
        return test

    def _tree(self, tree: Expression, context: _Context) -> Operation:
        operations, tag, scope = self.operations, tree[0], context.scope
        if tag in ("number", "word", "flag"):
            return operations.constant(tree[1])
        if tag in REFERENCES:
            if tag == "name" and tree[1] in context.bound:
                return context.bound[tree[1]]
            node = scope.standard.resolve(tree, context.member)
            return context.bound.get(node) or self.value(scope.prefix + node)
        if tag == "constant":
            return operations.constant(CONSTANTS[tree[1]])
        if tag == "member":
            return operations.constant(float(context.member))
        if tag == "given" or tree == lower.IS_GIVEN:
            node = scope.standard.resolve(tree[1], context.member) if tree[1:] else context.node
            return operations.constant(self._is_given(scope.prefix + node))
        if tag in ("and", "or"):
            return self._connected(tag, tree[1:], context)
        if tag == "compare":
            links = zip(tree[1], tree[2:], tree[3:], strict=False)
            return self._connected("and", list(links), context)
        args = [self._tree(child, context) for child in children(tree)]
        if tag == "apply":
            return self._function(tree[1], args, context)
        if tag == "table":
            return self._table(scope.standard.lookup(tree[1], tree[2]), args)
        return operations.apply(tag, tree[1] if tag in ("call", "in") else None, args)

    def _connected(self, tag: str, parts: Collection[Expression], context: _Context) -> Operation:
        first, *others = parts
        value = self._tree(first, context)
        if not others:
            return value
        settled = self.operations.constant(tag == "or")
        branches = (lambda: self._connected(tag, others, context), lambda: settled)
        return self._branch(value, *(branches if tag == "and" else reversed(branches)))

    def _function(self, name: str, args: list[Operation], outer: _Context) -> Operation:
        standard, operations = outer.scope.standard, self.operations
        function = standard.functions[name]
        free = [self._tree(leaf, outer) for leaf in standard.parameters(function)]
        if (needed := operations.then([*args, *free], operations.nothing)).tag == "stop":
            return needed
        bound = {**outer.bound, **dict(zip(function.arguments, args, strict=True))}
        inner = outer._replace(bound=bound)

        def first_of(cases: tuple[Case, ...]) -> Operation:
            if not cases:
                return operations.stop(None)
            return self._branch(
                self._tree(cases[0].when or ("flag", True), inner),
                lambda: self._tree(cases[0].value or (), inner),
                lambda: first_of(cases[1:]),
            )

        return operations.then([*args, *free], first_of(function.cases))

    def _table(self, lookup: Lookup, keys: list[Operation]) -> Operation:
        *exact, last = map(bare, keys)
        if lookup.outside == "hold" and all(key.tag == "constant" for key in exact):
            _, cells = lookup.series.get(tuple(key.head for key in exact), ([], []))
            if lookup.interpolate and len(set(cells)) == 1 and last.tag != "stop":
                return self.operations.then(keys, self.operations.constant(cells[0]))
        return self.operations.apply("table", lookup, keys)

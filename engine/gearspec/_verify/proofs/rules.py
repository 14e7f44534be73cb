"""Translates the lowered rule of one node to terms, with its arguments as unknowns."""

from collections.abc import Iterable
from typing import Any

from gearspec._compiler import lower
from gearspec._model.entries import Along, Entry, Solve
from gearspec._model.expression import Expression
from gearspec._model.standard import Standard
from gearspec._model.units import to_internal
from gearspec._verify.proofs.expressions import Expressions, UntranslatableError, constant
from gearspec._verify.proofs.terms import (
    PI,
    ZERO,
    all_of,
    any_of,
    between,
    choose,
    exact,
    negate,
    sort_of,
    subterms,
    term,
)

# The first item in the name of each unknown that belongs to a node.
_ROLES = ("value", "entered", "has", "given")


def nodes_in(conditions: Iterable[Any]) -> dict[str, None]:
    """The nodes that these conditions speak of, in order."""
    names = (each.name for each in subterms(conditions) if isinstance(each.name, tuple))
    return dict.fromkeys(name[1] for name in names if name[0] in _ROLES)


def value_of(entry: Entry, node: str, role: str = "value") -> Any:
    """The unknown for a node's value. A word is a choice among the entry's words."""
    if entry.kind != "word":
        return term((role, node), "Bool" if entry.kind == "flag" else "Real")
    *others, value = entry.words
    for word in reversed(others):
        value = choose(term((role, node, word), "Bool"), word, value)
    return value


def entered(entry: Entry, node: str) -> Any:
    """The unknown for what a case gives, before any `read_as`."""
    return value_of(entry, node, "entered" if entry.read_as else "value")


def has_value(node: str) -> Any:
    return term(("has", node), "Bool")


def is_given(node: str) -> Any:
    return term(("given", node), "Bool")


def internal(entry: Entry, shown: float) -> Any:
    """A number in the unit that formulas hold, as exact as a limit such as `30*deg`."""
    return exact(shown) if to_internal(entry, 1.0) == 1 else exact(shown) * PI / 180


class Rule(Expressions):
    """One node's rule. With `as_argument` the node may be given; else its formula is meant."""

    # Whether equations written otherwise count as one, unless they differ at some place.
    compares_equations = False

    def __init__(self, standard: Standard, node: str, as_argument: bool = False) -> None:
        self.entry, member = standard.nodes[node]
        super().__init__(standard, member)
        self.node, self.as_argument = node, as_argument
        # What its own name stands for, in an equation, `read_as` or a condition on its value.
        self.own: Any = None
        # What is known of the unknowns for roots.
        self.facts: list[Any] = []
        # Each value that is another node's, worked out with other values given.
        self.borrowed: list[tuple[Any, str]] = []

    def read(self, node: str, path: Any) -> Any:
        if node == self.node and self.own is not None:
            return self.own
        return self.argument(node, path)

    def argument(self, node: str, path: Any) -> Any:
        self.fails("lacks", path, negate(has_value(node)))
        return value_of(self.standard.nodes[node].entry, node)

    def is_given(self, node: str) -> Any:
        return is_given(node) if node != self.node or self.as_argument else False

    def translate(self, path: Any = True) -> Any:
        value = self.operation(lower.rule_of(self.standard, self.entry), path)
        return value_of(self.entry, self.node) if value is None else value

    def operation(self, operation: lower.Operation, path: Any) -> Any:
        match operation:
            case lower.If(lower.IS_GIVEN, then, otherwise):
                given = self.is_given(self.node)
                first = None if given is False else self.operation(then, all_of(path, given))
                return _either(given, first, self.formula(otherwise, all_of(path, negate(given))))
            case lower.If(condition, then, otherwise):
                if isinstance(then, lower.Chosen) and then.number == 1:
                    self.choices.append((path, None, _conditions(operation)))
                holds = self.value(condition, path)
                first = self.operation(then, all_of(path, holds))
                return _either(holds, first, self.operation(otherwise, all_of(path, negate(holds))))
            case lower.Chosen(_, then):
                self.routes.append(path)
                return self.operation(then, path)
            case lower.Let(references, then):
                for reference in references:
                    self.value(reference, path)
                return self.operation(then, path)
            case lower.Require(before, inner, after):
                self.fails("refused", path, self.refusal(before))
                value = self.own = self.operation(inner, path)
                self.fails("refused", path, all_of(self.refusal(after), negate(self.failing())))
                self.own = None
                return value
            case lower.Call(formula):
                return self.value(formula, path)
            case lower.Root(equation):
                return self._root(equation, path)
            case lower.Reduce(along):
                return self._elsewhere(along, path)
            case lower.Entered(read_as):
                self.own = entered(self.entry, self.node)
                value = self.value(read_as, path) if read_as else self.own
                self.own = None
                return value
            case lower.Default(value):
                return self._default(value)
            case lower.Stop(kind, _):
                self.fails("gap" if kind == "no case" else kind, path)
                return None
        raise UntranslatableError

    def formula(self, operation: lower.Operation, path: Any) -> Any:
        """Translate all that applies unless the node is given."""
        return self.operation(operation, path)

    def _default(self, value: Any) -> Any:
        is_number = self.entry.kind in ("number", "integer") and not self.entry.cases
        return (
            internal(self.entry, float(self.entry.default or 0)) if is_number else constant(value)
        )

    def refusal(self, requirements: tuple[lower.Requirement, ...]) -> Any:
        """The condition that one of these refuses the case for certain."""
        refusals = []
        for when, holds, wording in requirements:
            if wording.otherwise == "error":
                is_met, lacks, fails = self.aside(("or", ("not", when), holds) if when else holds)
                refusals.append(all_of(negate(lacks), any_of(fails, negate(is_met))))
        return any_of(*refusals)

    def _searched(self, method: Any, data: list[Any], path: Any) -> Any:
        """An unknown result, which is the same for the same method and data, and may not exist."""
        if self.entry.kind in ("word", "flag") or "Word" in map(sort_of, data):
            raise UntranslatableError
        self.fails("unsolved", path, term(("fails", self.node, method), "Bool", *data))
        return term(("result", self.node, method), "Real", *data)

    def _elsewhere(self, along: Along, path: Any) -> Any:
        trees = (
            *along.between,
            *along.through,
            *filter(None, [along.level, along.slices]),
            *dict(along.at).values(),
        )
        values = [self.value(tree, path) for tree in trees]
        words = tuple(each if isinstance(each, str) else None for each in values)
        method = (
            *along[:3],
            along.steps,
            along.by,
            *dict(along.at),
            along.alone,
            along.part,
            along.system,
            words,
        )
        result = self._searched(method, [x for x in values if not isinstance(x, str)], path)
        if along.kind in ("value_of", "greatest", "least") and not along.part:
            self.borrowed.append((result, self.standard.node_of(along.target, self.member)))
        return result

    def _root(self, equation: Solve, path: Any) -> Any:
        cases = len(self.routes)
        first, last = (self.value(end, path) for end in equation.between)
        del self.routes[cases:]  # A choice of the bracket is no case of the value.
        self.own = term(("place", self.node), "Real")
        residual, _, fails = self.aside(("-", equation.left, equation.right))
        self.own = None
        curve = (choose(fails, ZERO, residual), fails)
        if self.compares_equations:
            root = self._searched(equation.scan, [first, last, *curve], path)
        else:
            root = self._searched((equation.scan, curve), [first, last], path)
        # The search also ends at a pole or a step, so only the bracket is certain.
        self.facts.append(any_of(between(first, root, last), between(last, root, first)))
        return root


def _either(condition: Any, then: Any, otherwise: Any) -> Any:
    """Choose between two values, of which None is that of a branch that stops."""
    if then is None or otherwise is None:
        return otherwise if then is None else then
    return choose(condition, then, otherwise)


def _conditions(operation: lower.Operation) -> list[Expression]:
    """List the conditions of a chain of cases."""
    found = []
    while isinstance(operation, lower.If):
        found.append(operation.condition)
        operation = operation.otherwise
    return found

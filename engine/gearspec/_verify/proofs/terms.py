"""Terms of real arithmetic and logic, with constants folded and equal terms shared.

A term is a `Fraction`, a `bool`, a word, or a `Term`. Words never reach the solver: an unknown word
is a choice by unknown flags, so comparing it gives a condition on those flags.
"""

import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from fractions import Fraction
from typing import Any
from weakref import WeakValueDictionary

ZERO, ONE = Fraction(0), Fraction(1)
# As the evaluator has it. Half a turn is this many radians.
PI = Fraction("3.141592653589793")

_FOLDED: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": lambda left, right: left / right if right else ZERO,
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "not": operator.not_,
    "and": lambda *parts: all(parts),
    "or": lambda *parts: any(parts),
    "ite": lambda condition, then, otherwise: then if condition else otherwise,
}


class Term:
    """An operation of SMT-LIB, or an unknown: a variable, or a function that the solver lacks."""

    __slots__ = ("__weakref__", "arguments", "name", "sort")

    def __init__(self, name: Any, sort: str, arguments: tuple[Any, ...]) -> None:
        """`sort` is "Real", "Bool" or "Word"."""
        self.name, self.sort, self.arguments = name, sort, arguments

    @property
    def is_unknown(self) -> bool:
        return self.name not in _FOLDED


_shared: WeakValueDictionary[Any, Term] = WeakValueDictionary()


def term(name: Any, sort: str, *arguments: Any) -> Any:
    # A fraction is slow to hash and to compare.
    key = (name, sort, *[x.as_integer_ratio() if type(x) is Fraction else x for x in arguments])
    found = _shared.get(key)
    if found is None:
        found = _shared[key] = Term(name, sort, arguments)
    return found


def exact(number: float) -> Fraction:
    """The decimal that was written, and not its nearest binary fraction."""
    return Fraction(repr(number))


def sort_of(value: Any) -> str:
    if isinstance(value, Term):
        return value.sort
    return "Bool" if isinstance(value, bool) else "Word" if isinstance(value, str) else "Real"


def _operation(name: str, sort: str, left: Any, right: Any) -> Any:
    if isinstance(left, Term) or isinstance(right, Term):
        return term(name, sort, left, right)
    return _FOLDED[name](left, right)


def add(left: Any, right: Any) -> Any:
    return right if left == 0 else left if right == 0 else _operation("+", "Real", left, right)


def subtract(left: Any, right: Any) -> Any:
    return left if right == 0 else _operation("-", "Real", left, right)


def times(left: Any, right: Any) -> Any:
    if left == 0 or right == 0:
        return ZERO
    return right if left == 1 else left if right == 1 else _operation("*", "Real", left, right)


def divide(left: Any, right: Any) -> Any:
    """The quotient. With a divisor of zero it is some number, which means nothing."""
    if isinstance(right, Term):
        return term("/", "Real", left, right)
    return times(left, _FOLDED["/"](ONE, right))


def less(left: Any, right: Any) -> Any:
    return False if left is right else _operation("<", "Bool", left, right)


def at_most(left: Any, right: Any) -> Any:
    return True if left is right else _operation("<=", "Bool", left, right)


def between(low: Any, value: Any, high: Any) -> Any:
    return all_of(at_most(low, value), at_most(value, high))


def equal(left: Any, right: Any) -> Any:
    if left is right:
        return True
    if sort_of(left) == "Bool":
        return choose(left, right, negate(right))
    if sort_of(left) != "Word":
        return _operation("=", "Bool", left, right)
    if isinstance(left, Term):
        condition, then, otherwise = left.arguments
        return choose(condition, equal(then, right), equal(otherwise, right))
    return equal(right, left) if isinstance(right, Term) else left == right


def negate(condition: Any) -> Any:
    if not isinstance(condition, Term):
        return not condition
    return condition.arguments[0] if condition.name == "not" else term("not", "Bool", condition)


def _joined(name: str, neutral: bool, conditions: Iterable[Any]) -> Any:
    kept = dict.fromkeys(each for each in conditions if each is not neutral)
    if (not neutral) in kept:
        return not neutral
    return term(name, "Bool", *kept) if len(kept) > 1 else next(iter(kept), neutral)


def all_of(*conditions: Any) -> Any:
    return _joined("and", True, conditions)


def any_of(*conditions: Any) -> Any:
    return _joined("or", False, conditions)


def implies(premise: Any, conclusion: Any) -> Any:
    return any_of(negate(premise), conclusion)


def choose(condition: Any, then: Any, otherwise: Any) -> Any:
    if not isinstance(condition, Term):
        return then if condition else otherwise
    if then == otherwise:
        return then
    if sort_of(then) == "Bool":
        return any_of(all_of(condition, then), all_of(negate(condition), otherwise))
    return term("ite", sort_of(then), condition, then, otherwise)


def magnitude(value: Any) -> Any:
    return choose(less(value, ZERO), subtract(ZERO, value), value)


def apart(first: Any, second: Any, share: Fraction) -> Any:
    """The condition that two values differ by more than this share of the first."""
    if first is second or sort_of(first) != "Real" or not share:
        return negate(equal(first, second))
    return less(times(share, magnitude(first)), magnitude(subtract(first, second)))


def subterms(roots: Iterable[Any], seen: set[Term] | None = None) -> Iterator[Term]:
    """Yield each term once, after its arguments. Those already `seen` are left out."""
    seen = set() if seen is None else seen
    pending: list[tuple[Any, Iterator[Any]]] = [(None, iter(roots))]
    while pending:
        for argument in pending[-1][1]:
            if type(argument) is Term and argument not in seen:
                seen.add(argument)
                pending.append((argument, iter(argument.arguments)))
                break
        else:
            if (done := pending.pop()[0]) is not None:
                yield done


class Model:
    """Values of the unknowns. One that the solver left open counts as 0 or false."""

    def __init__(self, unknowns: Mapping[Term, Any]) -> None:
        self.unknowns = unknowns
        self._values: dict[Any, Any] = {}
        self._seen: set[Term] = set()

    def __getitem__(self, root: Any) -> Any:
        if not isinstance(root, Term):
            return root
        values = self._values
        for each in () if root in self._seen else subterms([root], self._seen):
            if each.is_unknown or each in self.unknowns:
                values[each] = self.unknowns.get(each, False if each.sort == "Bool" else ZERO)
            else:
                arguments = (values[x] if isinstance(x, Term) else x for x in each.arguments)
                values[each] = _FOLDED[each.name](*arguments)
        return values[root]

"""Translates expressions to terms, and notes each condition under which one has no value."""

import itertools
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import reduce
from typing import Any, NamedTuple

from gearspec._model.builtins import TIE_MARGIN
from gearspec._model.entries import Function, formula_trees
from gearspec._model.expression import REFERENCES, Expression, substitute, walk
from gearspec._model.standard import Standard
from gearspec._verify.proofs.axioms import cosine, sine, whole_power
from gearspec._verify.proofs.terms import (
    ONE,
    PI,
    ZERO,
    add,
    all_of,
    any_of,
    at_most,
    between,
    choose,
    divide,
    equal,
    exact,
    less,
    magnitude,
    negate,
    subtract,
    term,
    times,
)

# Powers up to these are written as products and roots, which the solver treats exactly.
LARGEST_POWER, LARGEST_ROOT = 8, 4
LONGEST_CONSTANT = 4000
MOST_STEPS = 50_000

COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "<": less,
    "<=": at_most,
    ">": lambda left, right: less(right, left),
    ">=": lambda left, right: at_most(right, left),
    "==": equal,
    "!=": lambda left, right: negate(equal(left, right)),
}
_ARITHMETIC = {"+": add, "-": subtract, "*": times}


class UntranslatableError(Exception):
    """The formula is beyond the prover, so nothing is proved of it."""


class Hazard(NamedTuple):
    """A condition under which there is no value.

    `kind` is "lacks" (an argument has none), "gap", "no row", "non-real", "pole", "unsolved",
    "refused", "absent" or "missing".
    """

    kind: str
    condition: Any


def constant(value: Any) -> Any:
    return value if isinstance(value, str | bool) else exact(value)


class Expressions:
    """Translates for one member. `path` is the condition under which a part is evaluated."""

    def __init__(self, standard: Standard, member: int) -> None:
        self.standard, self.member = standard, member
        self.hazards: list[Hazard] = []
        # For each set of cases: the condition that it is reached, and those of its cases.
        self.choices: list[tuple[Any, Function | None, list[Expression]]] = []
        # The condition under which each case is taken.
        self.routes: list[Any] = []
        self._steps = 0

    def read(self, node: str, path: Any) -> Any:
        raise NotImplementedError

    def is_given(self, node: str) -> Any:
        raise NotImplementedError

    def fails(self, kind: str, path: Any, condition: Any = True) -> None:
        if (condition := all_of(path, condition)) is not False:
            self.hazards.append(Hazard(kind, condition))

    def failing(self, *kinds: str) -> Any:
        """The condition that there is no value, for one of these reasons or for any."""
        return any_of(*(x.condition for x in self.hazards if x.kind in kinds or not kinds))

    def stopping(self, *kinds: str) -> Any:
        """The condition that the first thing to go wrong is of one of these kinds."""
        found, is_sound = [], True
        for kind, condition in self.hazards:
            if kind in kinds:
                found.append(all_of(is_sound, condition))
            else:
                is_sound = all_of(is_sound, negate(condition))
        return any_of(*found)

    def aside(self, tree: Expression) -> tuple[Any, Any, Any]:
        """Translate a tree that is no part of the formula.

        Return its value, and the conditions that it lacks an argument and that it has no value.
        """
        kept = self.hazards, self.choices, self.routes
        self.hazards, self.choices, self.routes = [], [], []
        found = self.value(tree, True), self.failing("lacks"), self.failing()
        self.hazards, self.choices, self.routes = kept
        return found

    def holds(self, tree: Expression) -> Any:
        value, _, fails = self.aside(tree)
        return all_of(value, negate(fails))

    def value(self, tree: Expression, path: Any) -> Any:
        self._steps += 1
        if self._steps > MOST_STEPS:
            raise UntranslatableError
        match tree:
            case ("number" | "word" | "flag", value, *_):
                return constant(value)
            case ("constant", name):
                return PI if name == "pi" else PI / 180
            case ("member",):
                return Fraction(self.member)
            case ("given", reference):
                return self.is_given(self.standard.resolve(reference, self.member))
            case (tag, _) if tag in REFERENCES:
                return self.read(self.standard.resolve(tree, self.member), path)
            case ("negative", operand):
                return subtract(ZERO, self.value(operand, path))
            case ("+" | "-" | "*" as tag, left, right):
                return _bounded(_ARITHMETIC[tag](self.value(left, path), self.value(right, path)))
            case ("/", left, right):
                return self._quotient(self.value(left, path), self.value(right, path), path)
            case ("**", base, exponent):
                return self._power(self.value(base, path), self.value(exponent, path), path)
            case ("not", operand):
                return negate(self.value(operand, path))
            case ("and" | "or" as tag, *operands):
                return self._connected(tag == "and", operands, path)
            case ("in", words, operand):
                word = self.value(operand, path)
                return any_of(*(equal(word, constant(each)) for each in words))
            case ("compare", signs, *operands):
                holds = True
                for sign, sides in zip(signs, itertools.pairwise(operands), strict=True):
                    holds = all_of(holds, self.compare(sign, *sides, all_of(path, holds)))
                return holds
            case ("call", name, *arguments):
                return self._call(name, [self.value(each, path) for each in arguments], path)
            case ("table", name, column, *keys):
                return self._look_up(name, column, [self.value(key, path) for key in keys], path)
            case ("apply", name, *arguments):
                return self.apply(self.standard.functions[name], arguments, path)
        raise UntranslatableError

    def compare(self, sign: str, left: Expression, right: Expression, path: Any) -> Any:
        return COMPARISONS[sign](self.value(left, path), self.value(right, path))

    def _connected(self, is_and: bool, operands: Iterable[Expression], path: Any) -> Any:
        goes_on = True
        for operand in operands:
            value = self.value(operand, all_of(path, goes_on))
            goes_on = all_of(goes_on, value if is_and else negate(value))
        return goes_on if is_and else negate(goes_on)

    def apply(self, function: Function, arguments: Sequence[Expression], path: Any) -> Any:
        # Generated code works out all arguments before the call, whichever case then applies.
        for each in (*arguments, *self.standard.parameters(function)):
            self.value(each, path)
        bound = bound_arguments(function, arguments)
        inner = (x for tree in formula_trees(function.cases) for x in walk(tree) if x[0] == "apply")
        for other in (self.standard.functions[call[1]] for call in inner):
            if bound.keys() & self.standard.parameters(other):
                raise UntranslatableError  # It would read this function's argument as a quantity.
        conditions = [substitute(case.when, bound) for case in function.cases if case.when]
        self.choices.append((path, function, conditions))
        pieces = []
        for case in function.cases:
            when = self.value(substitute(case.when, bound), path) if case.when else True
            self.routes.append(taken := all_of(path, when))
            pieces.append((when, self.value(substitute(case.value or (), bound), taken)))
            path = all_of(path, negate(when))
        self.fails("gap", path)
        return _first_that_holds(pieces)

    def _quotient(self, left: Any, right: Any, path: Any) -> Any:
        self.fails("pole", path, equal(right, ZERO))
        return _bounded(divide(left, right))

    def tangent(self, angle: Any, path: Any) -> Any:
        return self._quotient(sine(angle), cosine(angle), path)

    def _log(self, value: Any, path: Any) -> Any:
        self.fails("non-real", path, less(value, ZERO))
        self.fails("pole", path, equal(value, ZERO))
        return _logarithm(value)

    def _power(self, base: Any, exponent: Any, path: Any) -> Any:
        self.fails("pole", path, all_of(equal(base, ZERO), less(exponent, ZERO)))
        is_fixed = isinstance(exponent, Fraction)
        if is_fixed and exponent.denominator != 1:
            self.fails("non-real", path, less(base, ZERO))
        if is_fixed and (
            abs(exponent.numerator) <= LARGEST_POWER and exponent.denominator <= LARGEST_ROOT
        ):
            if exponent.denominator != 1:
                base = term(("root", exponent.denominator), "Real", base)
            power = _bounded(whole_power(base, abs(exponent.numerator)))
            return divide(ONE, power) if exponent < 0 else power
        at_zero = choose(equal(exponent, ZERO), ONE, ZERO)
        if not is_fixed:
            # A negative base has a real power only for a whole exponent.
            self.fails(
                "unsolved", path, all_of(less(base, ZERO), term("fractional", "Bool", exponent))
            )
        rest = choose(less(base, ZERO), term("power", "Real", base, exponent), at_zero)
        return choose(less(ZERO, base), _exponential(times(exponent, _logarithm(base))), rest)

    def _call(self, name: str, values: list[Any], path: Any) -> Any:
        x = values[0]
        match name:
            case "sin":
                return sine(x)
            case "cos":
                return cosine(x)
            case "tan":
                return self.tangent(x, path)
            case "asin" | "acos":
                self.fails("non-real", path, negate(between(-ONE, x, ONE)))
                return term(name, "Real", x)
            case "atan" | "floor":
                return term(name, "Real", x)
            case "tanh":
                return subtract(ONE, divide(Fraction(2), add(_exponential(add(x, x)), ONE)))
            case "exp":
                return _exponential(x)
            case "log":
                return self._log(x, path)
            case "log10":
                return divide(self._log(x, path), _logarithm(Fraction(10)))
            case "sqrt":
                return self._power(x, Fraction(1, 2), path)
            case "Abs":
                return magnitude(x)
            case "Min":
                return reduce(lambda a, b: choose(less(b, a), b, a), values)
            case "Max":
                return reduce(lambda a, b: choose(less(a, b), b, a), values)
            case "clamp":
                capped = self._call("Min", [x, values[2]], path)
                return self._call("Max", [values[1], capped], path)
            case "ceiling":
                return subtract(ZERO, term("floor", "Real", subtract(ZERO, x)))
            case "Mod":
                whole = term("floor", "Real", self._quotient(x, values[1], path))
                return subtract(x, times(whole, values[1]))
            case "round_to":
                steps = add(self._quotient(x, values[1], path), Fraction(1, 2) + exact(TIE_MARGIN))
                return times(term("floor", "Real", steps), values[1])
            case "sign":
                return choose(less(ZERO, x), ONE, choose(less(x, ZERO), -ONE, ZERO))
        raise UntranslatableError

    def _look_up(self, table: str, column: str, keys: list[Any], path: Any) -> Any:
        lookup = self.standard.lookup(table, column)
        pieces, covered = [], []
        for choice, (points, cells) in lookup.series.items():
            matches = all_of(*map(equal, keys, map(constant, choice)))
            if matches is False:
                continue
            value, is_inside = constant(cells[0]), True
            if mode := lookup.interpolate:
                limits, at = list(map(exact, points)), keys[-1]
                value = _interpolated(mode, limits, list(map(constant, cells)), at)
                if lookup.outside == "refuse":
                    is_inside = between(at if mode == "up-to" else limits[0], at, limits[-1])
            pieces.append((matches, value))
            covered.append(all_of(matches, is_inside))
        self.fails("no row", path, negate(any_of(*covered)))
        any_cell = constant(next(iter(lookup.series.values()))[1][0])
        return _first_that_holds(pieces or [(True, any_cell)])


def bound_arguments(
    function: Function, arguments: Sequence[Expression]
) -> dict[Expression, Expression]:
    return {("name", name): x for name, x in zip(function.arguments, arguments, strict=True)}


def _bounded(value: Any) -> Any:
    """Give up on a constant whose digits run away, as in a tower of powers."""
    digits = value.numerator * value.denominator if isinstance(value, Fraction) else 0
    if digits.bit_length() > LONGEST_CONSTANT:
        raise UntranslatableError
    return value


def _exponential(exponent: Any) -> Any:
    return ONE if exponent == 0 else term("exp", "Real", exponent)


def _logarithm(value: Any) -> Any:
    """The logarithm, taken of 1 where there is none, so that its axioms always hold."""
    positive = choose(less(ZERO, value), value, ONE)
    return ZERO if positive == 1 else term("log", "Real", positive)


def _first_that_holds(pieces: Sequence[tuple[Any, Any]]) -> Any:
    value = pieces[-1][1]
    for condition, piece in reversed(pieces[:-1]):
        value = choose(condition, piece, value)
    return value


def _interpolated(mode: str, points: list[Fraction], cells: list[Any], at: Any) -> Any:
    pieces = [(at_most(at, points[0]), cells[0])]
    for (x_0, y_0), (x_1, y_1) in itertools.pairwise(zip(points, cells, strict=True)):
        if mode == "linear" and x_0 < x_1:
            line = add(y_0, times((y_1 - y_0) / (x_1 - x_0), subtract(at, x_0)))
            pieces.append((less(at, x_1), line))
        elif mode == "log-log" and x_0 < x_1:
            u, u_0, u_1, v_0, v_1 = map(_logarithm, (at, x_0, x_1, y_0, y_1))
            share = divide(subtract(u, u_0), subtract(u_1, u_0))
            curve = _exponential(add(v_0, times(share, subtract(v_1, v_0))))
            # The curve never leaves its ends; saying so spares the solver finding it out.
            low, high = sorted((y_0, y_1))
            held = choose(less(curve, low), low, choose(less(high, curve), high, curve))
            pieces.append((less(at, x_1), held))
        pieces.append((at_most(at, x_1), y_1))
    return _first_that_holds([*pieces, (True, cells[-1])])

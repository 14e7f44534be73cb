"""Converts expressions to sympy and back. No text is passed, so nothing reaches `eval`."""

from collections.abc import Callable
from functools import partial, reduce
from typing import Any

import sympy

from gearspec._model.builtins import TIE_MARGIN
from gearspec._model.expression import Expression, children, substitute
from gearspec._model.source import SpecText
from gearspec._model.standard import Standard

DIGITS = 40


def _extreme(kind: Any, *values: Any) -> Any:
    """Min or Max. Only numbers are compared, as sympy takes seconds to try to order formulas."""
    return kind(*values, evaluate=all(value.is_number for value in values))


_PLAIN = ("sin", "cos", "tan", "asin", "acos", "atan", "tanh", "exp", "log")
_CALLS: dict[str, Callable[..., Any]] = {
    **{
        name: getattr(sympy, name)
        for name in (*_PLAIN, "sqrt", "Abs", "Mod", "floor", "ceiling", "sign")
    },
    "Min": partial(_extreme, sympy.Min),
    "Max": partial(_extreme, sympy.Max),
    # sympy's own takes only numbers.
    "igcd": sympy.Function("igcd"),
    "log10": lambda value: sympy.log(value, 10),
    "clamp": lambda value, low, high: _extreme(sympy.Max, low, _extreme(sympy.Min, value, high)),
    "round_to": lambda value, step: sympy.floor(value / step + 0.5 + TIE_MARGIN) * step,
}
_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": sympy.Add,
    "-": lambda left, right: left - right,
    "*": sympy.Mul,
    "/": lambda left, right: left / right,
    "negative": lambda operand: -operand,
    "not": sympy.Not,
    "and": sympy.And,
    "or": sympy.Or,
}


def symbol_of(leaf: Expression) -> Any:
    return sympy.Symbol(SpecText("member")(leaf), real=True)


def to_sympy(
    tree: Expression,
    standard: Standard,
    read: Callable[[Expression], Any] = symbol_of,
    look_up: Callable[..., Any] | None = None,
) -> Any:
    """The tree as a sympy object, with the spec's functions written out.

    `read` turns names and words into objects. `look_up(table, column, *keys)` reads a table;
    without it a table stays an undefined function. Numbers are Floats: exact integers could be
    raised to powers that never finish.
    """

    def convert(part: Expression) -> Any:
        match part:
            case ("number", _, text):
                return sympy.Float(text, DIGITS)
            case ("constant", name):
                return sympy.pi if name == "pi" else sympy.pi / sympy.Float(180, DIGITS)
            case ("flag", flag):
                return sympy.true if flag else sympy.false
            case ("name" | "mate" | "given" | "member" | "word", *_):
                return read(part)
            case ("**", base, ("number", value, _)) if value == int(value) and value < 100:
                return convert(base) ** int(value)
            case ("**", base, exponent):
                return convert(base) ** convert(exponent)
            case ("call", name, *arguments):
                return _CALLS[name](*map(convert, arguments))
            case ("table", name, column, *keys):
                if look_up:
                    return look_up(name, column, *map(convert, keys))
                return sympy.Function(f"{name}__{column}")(*map(convert, keys))
            case ("apply", name, *arguments):
                return apply(name, arguments)
            case ("in", words, operand):
                return sympy.Or(*(sympy.Eq(convert(operand), read(("word", w))) for w in words))
            case ("compare", signs, *operands):
                sides = list(map(convert, operands))
                return sympy.And(*map(sympy.Rel, sides, sides[1:], signs))
        return _OPERATIONS[part[0]](*map(convert, children(part)))

    def apply(name: str, arguments: list[Expression]) -> Any:
        function = standard.functions[name]
        bound = {("name", key): x for key, x in zip(function.arguments, arguments, strict=True)}
        pieces = []
        for case in function.cases:
            when = convert(substitute(case.when, bound)) if case.when else sympy.true
            if case.value and when != sympy.false:
                pieces.append((convert(substitute(case.value, bound)), when))
            if when == sympy.true:
                break
        return sympy.Piecewise(*pieces)

    return convert(tree)


def derivative(tree: Expression, name: str, standard: Standard) -> Expression | None:
    """The derivative by one name, or None if it needs more than the elementary functions."""
    leaves = {symbol_of(leaf): leaf for leaf in standard.leaves(tree)}
    try:
        return _from_sympy(sympy.diff(to_sympy(tree, standard), symbol_of(("name", name))), leaves)
    except (NotImplementedError, TypeError, ValueError, ArithmeticError):
        return None


def _from_sympy(value: Any, leaves: dict[Any, Expression]) -> Expression:
    def convert(part: Any) -> Expression:
        if part in leaves:
            return leaves[part]
        if part == sympy.pi:
            return ("constant", "pi")
        if part.could_extract_minus_sign() and not part.is_Add:
            return ("negative", convert(-part))
        if part.is_Number and abs(float(part)) < 1e300:
            return ("number", float(part), repr(float(part)).removesuffix(".0"))
        if part.is_Add:
            return reduce(_add, map(convert, part.as_ordered_terms()))
        numerator, denominator = sympy.fraction(part)
        if denominator != 1:
            return ("/", convert(numerator), convert(denominator))
        if part.is_Mul:
            factors = [convert(f) for f in part.as_ordered_factors() if f != sympy.Float(1, DIGITS)]
            return reduce(lambda left, right: ("*", left, right), factors)
        if part.is_Pow:
            base = convert(part.base)
            return (
                ("call", "sqrt", base)
                if part.exp == sympy.S.Half
                else ("**", base, convert(part.exp))
            )
        if type(part).__name__ in _PLAIN:
            return ("call", type(part).__name__, convert(part.args[0]))
        raise NotImplementedError

    return convert(value)


def _add(left: Expression, right: Expression) -> Expression:
    return ("-", left, right[1]) if right[0] == "negative" else ("+", left, right)

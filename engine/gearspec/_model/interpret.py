"""Evaluates one expression, for reports and checks that look inside a formula."""

import math
import operator
from collections.abc import Callable
from typing import Any

from gearspec._model.builtins import BUILTINS, CONSTANTS
from gearspec._model.expression import Expression
from gearspec._model.nodes import python_name
from gearspec._model.standard import Standard

OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


def interpret(tree: Expression, read: Callable[[Expression], Any], standard: Standard) -> Any:
    """The tree's value. `read` gives that of a reference, a `given` test or the member index."""

    def value(part: Expression) -> Any:
        tag = part[0]
        if tag in ("number", "word", "flag"):
            return part[1]
        if tag in ("name", "mate", "given", "member"):
            return read(part)
        if tag in OPERATORS:
            return OPERATORS[tag](value(part[1]), value(part[2]))
        if tag == "compare":
            left = value(part[2])
            for sign, operand in zip(part[1], part[3:], strict=True):
                right = value(operand)
                if not OPERATORS[sign](left, right):
                    return False
                left = right
            return True
        if tag == "and":
            return all(map(value, part[1:]))
        if tag == "or":
            return any(map(value, part[1:]))
        if tag == "not":
            return not value(part[1])
        if tag == "in":
            return value(part[2]) in part[1]
        if tag == "negative":
            return -value(part[1])
        if tag == "constant":
            return CONSTANTS[part[1]]
        if tag == "call":
            return BUILTINS[part[1]].function(*map(value, part[2:]))
        if tag == "table":
            return standard.lookup(part[1], part[2])(*map(value, part[3:]))
        free = standard.parameters(standard.functions[part[1]])
        return standard.code[python_name(part[1])](*map(value, (*part[2:], *free)))

    return value(tree)

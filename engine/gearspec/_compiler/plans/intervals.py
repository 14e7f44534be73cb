"""Bounds on a value from those of its operands, which settle many conditions early."""

import math
from collections.abc import Sequence

from gearspec._model.builtins import BUILTINS
from gearspec._model.entries import Entry
from gearspec._model.interpret import OPERATORS

Interval = tuple[float, float]
ANY: Interval = (-math.inf, math.inf)

_RISING = ("atan", "tanh", "Min", "Max", "clamp", "floor", "ceiling", "sign")


def allowed_interval(entry: Entry, sign: int) -> Interval:
    """What may be given. With a sign, only whole numbers on that side of zero."""
    low, high, *_ = entry.range or ANY
    return (max(low, 1.0) if sign > 0 else low, min(high, -1.0) if sign < 0 else high)


def interval(name: str, args: Sequence[Interval]) -> Interval:
    """`name` is an operator or a built-in function."""
    (low, high), last = args[0], args[-1]
    if name == "sqrt":
        return math.sqrt(max(low, 0)), math.sqrt(max(high, 0))
    if name == "Abs":
        return max(low, -high, 0.0), max(high, -low)
    if name == "negative":
        return -high, -low
    if any(math.isinf(end) for each in args for end in each):
        return ANY
    if name in ("+", "-", "*") or (name == "/" and (last[0] > 0 or last[1] < 0)):
        ends = [OPERATORS[name](left, right) for left in (low, high) for right in last]
        return min(ends), max(ends)
    if name in _RISING or (name in ("sin", "tan") and low > -1.57 and high < 1.57):
        function = BUILTINS[name].function
        return function(*(each[0] for each in args)), function(*(each[1] for each in args))
    if name == "cos" and low > -3.14 and high < 3.14:
        return math.cos(max(high, -low)), math.cos(max(low, -high, 0.0))
    return ANY


def decided(sign: str, left: Interval, right: Interval) -> bool | None:
    """The outcome of a comparison, if the bounds leave only one."""
    if sign in ("==", "!="):
        return sign == "!=" if left[1] < right[0] or right[1] < left[0] else None
    outcomes = {OPERATORS[sign](left[0], right[1]), OPERATORS[sign](left[1], right[0])}
    return outcomes.pop() if len(outcomes) == 1 else None

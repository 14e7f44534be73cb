"""The functions and constants that every spec may use, under sympy's names."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

deg = math.pi / 180


def sign(value: float) -> float:
    return 1.0 if value > 0 else -1.0 if value < 0 else 0.0


def floor(value: float) -> float:
    return float(math.floor(value))


def ceiling(value: float) -> float:
    return float(math.ceil(value))


def mod(value: float, divisor: float) -> float:
    return value % divisor


def igcd(first: float, second: float) -> float:
    """The greatest common divisor of the nearest whole numbers."""
    return float(math.gcd(round(first), round(second)))


def clamp(value: float, low: float, high: float) -> float:
    """Hold a value between two limits; the lower one wins if they cross."""
    return max(low, min(value, high))


# A tie such as 0.25 / 0.1 must not be decided by the last bit of a float.
TIE_MARGIN = 1e-9


def round_to(value: float, step: float) -> float:
    """The nearest multiple of `step`; ties go up."""
    return math.floor(value / step + 0.5 + TIE_MARGIN) / (1 / step)


def given_or_computed(formula: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """Make a rule that takes the value that the case gives, and else works the formula out."""

    def rule(g: Any) -> Any:
        return g.entered() if g.is_given else formula(g)

    rule.__doc__ = formula.__doc__
    return rule


class Builtin(NamedTuple):
    python_name: str
    function: Callable[..., float]
    # The least and the most arguments.
    arity: tuple[int, int] = (1, 1)
    # "plain": no unit in or out. "same": the arguments' common unit. "root". "any": no unit out.
    unit_rule: str = "plain"


BUILTINS: dict[str, Builtin] = {
    **{
        name: Builtin(name, getattr(math, name))
        for name in ("sin", "cos", "tan", "asin", "acos", "atan", "tanh", "exp", "log", "log10")
    },
    "sqrt": Builtin("sqrt", math.sqrt, unit_rule="root"),
    "Abs": Builtin("fabs", math.fabs, unit_rule="same"),
    "Min": Builtin("min", min, (2, 16), "same"),
    "Max": Builtin("max", max, (2, 16), "same"),
    "clamp": Builtin("clamp", clamp, (3, 3), "same"),
    "Mod": Builtin("mod", mod, (2, 2), "same"),
    "igcd": Builtin("igcd", igcd, (2, 2)),
    "round_to": Builtin("round_to", round_to, (2, 2), "same"),
    "floor": Builtin("floor", floor, unit_rule="same"),
    "ceiling": Builtin("ceiling", ceiling, unit_rule="same"),
    "sign": Builtin("sign", sign, unit_rule="any"),
}
# Those whose value moves in steps.
STEPPED = ("round_to", "floor", "ceiling", "Mod", "igcd", "sign")
CONSTANTS = {"pi": math.pi, "deg": deg}

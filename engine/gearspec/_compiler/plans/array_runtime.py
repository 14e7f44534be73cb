"""What the NumPy programs call: sets of rows, the built-in functions and tables."""

from collections.abc import Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np

from gearspec._compiler.plans.array_solve import solve_rows
from gearspec._compiler.plans.array_state import BlockState, Rows
from gearspec._model.builtins import TIE_MARGIN
from gearspec._model.numerics import Lookup


def _split(rows: Rows, condition: Any) -> tuple[Rows, Rows]:
    if not isinstance(condition, np.ndarray):
        return (rows, None) if condition else (None, rows)
    taken = condition if rows is True else rows & condition
    count = np.count_nonzero(taken)
    if count == 0:
        return None, rows
    if count == (taken.size if rows is True else np.count_nonzero(rows)):
        return rows, None
    return taken, ~taken if rows is True else rows ^ taken


def _merge(first_rows: Rows, first: Any, second: Any) -> Any:
    return second if first_rows is None else np.where(first_rows, first, second)


def _power(base: Any, exponent: Any) -> Any:
    if not isinstance(exponent, np.ndarray):
        if exponent == 3:
            return base * base * base
        if exponent == 4:
            return np.square(np.square(base))
        if exponent in (0.25, 0.5, -0.5):
            root = np.sqrt(base)
            return root if exponent == 0.5 else np.sqrt(root) if exponent > 0 else 1 / root
    return np.power(base, exponent)


# NumPy vectorises the tangent but not the sine and cosine, which take over three times as long.
def _sin(angle: Any) -> Any:
    half = np.tan(angle * 0.5)
    return (half + half) / (1 + half * half)


def _cos(angle: Any) -> Any:
    half = np.tan(angle * 0.5)
    return 2 / (1 + half * half) - 1


def _among(value: Any, codes: tuple[float, ...]) -> Any:
    return reduce(np.logical_or, [value == code for code in codes])


class ArrayLookup:
    """A `Lookup` over arrays, with words as numbers. NaN where the table has no value."""

    def __init__(self, lookup: Lookup, codes: Mapping[str, float]) -> None:
        def numbers(cells: Sequence[Any]) -> list[float]:
            return [codes[cell] if isinstance(cell, str) else float(cell) for cell in cells]

        self.mode, self.holds = lookup.interpolate, lookup.outside == "hold"
        self.series = [
            (numbers(keys), np.array(points if self.mode else []), np.array(numbers(cells)))
            for keys, (points, cells) in lookup.series.items()
        ]

    def __call__(self, state: BlockState, *keys: Any) -> Any:
        result: Any = np.nan
        for exact, points, cells in self.series:
            rows: Rows = True
            for key, wanted in zip(keys, exact, strict=False):
                rows = rows if rows is None else _split(rows, key == wanted)[0]
            if rows is not None:
                value = self._along(keys[-1], points, cells) if self.mode else cells[0]
                result = value if rows is True else np.where(rows, value, result)
        state.flag()
        return result

    def _along(self, at: Any, points: Any, cells: Any) -> Any:
        if self.mode == "up-to":
            value = np.append(cells, cells[-1] if self.holds else np.nan)
            return value[np.searchsorted(points, at)]
        outside = None if self.holds else np.nan
        if self.mode == "linear":
            return np.interp(at, points, cells, outside, outside)
        logarithm = np.log(np.maximum(at, points[0] / 2))
        return np.exp(np.interp(logarithm, np.log(points), np.log(cells), outside, outside))


def _igcd(first: Any, second: Any) -> Any:
    return np.gcd(*(np.rint(each).astype(np.int64) for each in (first, second))).astype(float)


FUNCTIONS: dict[str, Any] = {
    **{name: getattr(np, name) for name in ("tan", "tanh", "exp", "log", "log10")},
    **{"asin": np.arcsin, "acos": np.arccos, "atan": np.arctan, "sqrt": np.sqrt, "Abs": np.abs},
    **{"Mod": np.mod, "floor": np.floor, "ceiling": np.ceil, "sign": np.sign},
    **{"sin": _sin, "cos": _cos, "igcd": _igcd},
    "Min": lambda *values: reduce(np.minimum, values),
    "Max": lambda *values: reduce(np.maximum, values),
    "clamp": lambda value, low, high: np.maximum(low, np.minimum(value, high)),
    "round_to": lambda value, step: np.floor(value / step + 0.5 + TIE_MARGIN) / np.divide(1, step),
    **{
        "_split": _split,
        "_merge": _merge,
        "_power": _power,
        "_among": _among,
        "_solve": solve_rows,
    },
    **{"_not": np.logical_not, "_nan": np.float64("nan")},
}

"""Root finding and table look-up, as generated code calls them."""

import itertools
import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import Any

from gearspec._model.expression import Value

# Newton's error after a step this small is far below one unit in the last place.
NEWTON_TOLERANCE = 1e-11
SECANT_REACH = 1e-4
BISECTION_TOLERANCE = 4e-16
MOST_STEPS = 200
# What a formula raises when it has no real value. TypeError is a complex power, passed on.
NO_REAL_VALUE = (ArithmeticError, ValueError, TypeError)

_Curve = Callable[[float], float]


class NoValueError(ArithmeticError):
    """A formula has no value here. The message says why, as part of a sentence."""


def no_case() -> Any:
    raise NoValueError("none of its cases applies")


def solve(
    residual: _Curve,
    between: tuple[float, float],
    slope: _Curve | None = None,
    start: float | None = None,
    scan: int = 0,
) -> float:
    """The root in a bracket, by Newton (or secant) steps that fall back on bisection."""
    below, above = _bracket(residual, *between, max(scan, 1))
    inside = start is not None and (start - below) * (start - above) < 0
    point = start if start is not None and inside else (below + above) / 2
    last_step, last_point, last_value = abs(above - below), math.nan, math.nan
    for _ in range(MOST_STEPS):
        value = residual(point)
        if value == 0:
            return point
        if value < 0:
            below = point
        else:
            above = point
        try:
            step = value / (slope(point) if slope else (value - last_value) / (point - last_point))
        except NO_REAL_VALUE:
            step = math.inf
        # A secant through a far point can be steep enough to make any step look small.
        is_close = slope or last_step <= SECANT_REACH * abs(point)
        if is_close and abs(step) <= NEWTON_TOLERANCE * abs(point):
            return point - step
        # Bisect where Newton would leave the bracket or has stopped closing in.
        if not ((point - step - below) * (point - step - above) < 0 and abs(step) < last_step):
            step = point - (below + above) / 2
            if abs(step) <= BISECTION_TOLERANCE * abs(point) + 1e-30:
                return point
        last_step, last_point, last_value = abs(step), point, value
        point -= step
    raise NoValueError("its equation does not converge")


def _bracket(residual: _Curve, first: float, last: float, steps: int) -> tuple[float, float]:
    """The first interval with a change of sign: its negative end, then its positive one."""
    near, near_value = first, residual(first)
    if near_value == 0:
        return near, near
    for step in range(1, steps + 1):
        far = last if step == steps else first + (last - first) * step / steps
        far_value = residual(far)
        if far_value == 0:
            return far, far
        if (near_value < 0) != (far_value < 0):
            return (near, far) if near_value < 0 else (far, near)
        near, near_value = far, far_value
    raise NoValueError("its equation has no solution in the stated bracket")


class Lookup:
    """One column of a table, as a function of the table's keys."""

    def __init__(
        self,
        title: str,
        rows: Iterable[tuple[Any, ...]],
        key_count: int,
        position: int,
        interpolate: str,
        outside: str,
    ) -> None:
        """Each row starts with its keys, and has the column's cell at `position`."""
        self.title, self.interpolate, self.outside = title, interpolate, outside
        self._rows, self._key_count, self._position = rows, key_count, position

    @cached_property
    def series(self) -> dict[tuple[Value, ...], tuple[list[Any], list[Any]]]:
        """By the exact keys: the points along the last key, and the column's cells."""
        series: dict[tuple[Value, ...], tuple[list[Any], list[Any]]] = {}
        for row in self._rows:
            keys = row[: self._key_count]
            exact = keys[:-1] if self.interpolate else keys
            choices = [key if isinstance(key, tuple) else (key,) for key in exact]
            for choice in itertools.product(*choices):
                points, cells = series.setdefault(choice, ([], []))
                points.append(keys[-1])
                cells.append(row[self._position])
        return series

    def __call__(self, *keys: Any) -> Any:
        mode = self.interpolate
        series = self.series.get(keys[:-1] if mode else keys)
        if series is None:
            raise self._no_row(keys)
        points, cells = series
        if not mode:
            return cells[0]
        at = keys[-1]
        index = bisect_left(points, at)
        if index == len(points) or (index == 0 and at < points[0] and mode != "up-to"):
            if self.outside == "refuse":
                raise self._no_row(keys)
            return cells[-1] if index else cells[0]
        if mode == "up-to" or at == points[index]:
            return cells[index]
        (x_0, x_1), (y_0, y_1) = points[index - 1 : index + 1], cells[index - 1 : index + 1]
        if mode == "linear":
            return y_0 + (y_1 - y_0) * (at - x_0) / (x_1 - x_0)
        return y_0 * (y_1 / y_0) ** (math.log(at / x_0) / math.log(x_1 / x_0))

    def _no_row(self, keys: tuple[Any, ...]) -> NoValueError:
        shown = (f"{key:.6g}" if isinstance(key, float) else str(key) for key in keys)
        return NoValueError(f"the table '{self.title}' has no value for {', '.join(shown)}")


def lookup_table(
    title: str,
    keys: Sequence[str],
    columns: Sequence[str],
    rows: Sequence[tuple[Any, ...]],
    interpolate: str = "",
    outside: str = "refuse",
) -> dict[str, Lookup]:
    """A look-up for each column. Each row holds its keys, then its columns."""
    return {
        name: Lookup(title, rows, len(keys), at, interpolate, outside)
        for at, name in enumerate(columns, len(keys))
    }

"""Root finding on many rows at once."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from gearspec._compiler.plans.array_state import BlockState, Rows
from gearspec._model.numerics import BISECTION_TOLERANCE, MOST_STEPS, NEWTON_TOLERANCE, SECANT_REACH

# With an exact slope, the error after a step this small is the step's square.
_QUADRATIC_TOLERANCE = 2e-8
_PLAIN_NEWTON_STEPS = 7


def _part(value: Any, rows: Any) -> Any:
    return value[rows] if isinstance(value, np.ndarray) else value


class _Equation:
    """A residual and its slope, with the operands of some rows."""

    def __init__(
        self,
        residual: Callable[..., Any],
        slope: Callable[..., Any] | None,
        operands: Sequence[Any],
    ) -> None:
        self._residual, self._slope, self._operands = residual, slope, operands
        self.has_slope = slope is not None

    def on(self, rows: Any) -> "_Equation":
        return _Equation(self._residual, self._slope, [_part(x, rows) for x in self._operands])

    def residual(self, point: Any) -> Any:
        return self._residual(point, _IGNORED, *self._operands)

    def slope(self, point: Any) -> Any:
        return self._slope(point, _IGNORED, *self._operands) if self._slope else None


class _Ignored:
    """Inside an equation a failure shows as NaN, and the solver gives that row up."""

    is_flagged = False

    def flag(self, *_: object) -> None:
        pass

    give_up = flag


_IGNORED = _Ignored()


def solve_rows(
    state: BlockState,
    rows: Rows,
    residual: Callable[..., Any],
    slope: Callable[..., Any] | None,
    first: Any,
    last: Any,
    start: Any,
    scan: int,
    *operands: Any,
) -> Any:
    """The same root as `numerics.solve`, on these rows."""
    equation, count = _Equation(residual, slope, operands), state.size
    chosen = None if rows is True else np.flatnonzero(rows & state.alive)
    if chosen is not None:
        equation, count = equation.on(chosen), chosen.size
        first, last, start = (_part(each, chosen) for each in (first, last, start))
    if equation.has_slope and start is not None and not scan:
        root, is_found = _plain_newton(equation, first, last, start, count)
        rest = np.flatnonzero(~is_found if chosen is not None else ~is_found & state.alive)
    else:
        root, rest = np.full(count, np.nan), np.arange(count)
    if rest.size:
        first, last = (np.broadcast_to(end, count)[rest] for end in (first, last))
        root[rest] = _safeguarded(equation.on(rest), first, last, _part(start, rest), max(scan, 1))
    if chosen is not None:
        # The other rows get any number: NumPy's functions are ten times slower on NaN.
        root, found = np.full(state.size, root[0] if root.size else np.nan), root
        root[chosen] = found
    if rest.size:
        state.inspect(root, rows)
    return root


def _plain_newton(
    equation: _Equation, first: Any, last: Any, start: Any, count: int
) -> tuple[Any, Any]:
    """Unguarded steps, which settle nearly every row; the others are marked for the slow way."""
    point = np.array(np.broadcast_to(start, count))
    for taken in range(_PLAIN_NEWTON_STEPS):
        step = equation.residual(point) / equation.slope(point)
        point -= step
        # Testing costs as much as a step, and the first ones never pass.
        if taken >= 2:
            is_moving = np.abs(step) > _QUADRATIC_TOLERANCE * np.abs(point)
            if np.count_nonzero(is_moving) * 200 <= count:
                break
    is_inside = (point - first) * (point - last) < 0
    is_bracketed = equation.residual(first) * equation.residual(last) < 0
    return point, is_inside & is_bracketed & ~is_moving


def _bracket(equation: _Equation, first: Any, last: Any, steps: int) -> tuple[Any, Any]:
    below, above = np.full(first.size, np.nan), np.full(first.size, np.nan)
    near, near_value = first, equation.residual(first)
    is_open = np.isfinite(near_value) & np.ones(first.size, bool)
    for step in range(1, steps + 1):
        far = last if step == steps else first + (last - first) * step / steps
        far_value = equation.residual(far)
        is_open &= np.isfinite(far_value)
        is_here = is_open & (near_value * far_value <= 0)
        low, high = np.where(near_value < far_value, (near, far), (far, near))
        exact = np.where(near_value == 0, near, far)
        is_exact = near_value * far_value == 0
        below = np.where(is_here, np.where(is_exact, exact, low), below)
        above = np.where(is_here, np.where(is_exact, exact, high), above)
        is_open &= ~is_here
        if not is_open.any():
            break
        near, near_value = far, far_value
    return below, above


def _safeguarded(equation: _Equation, first: Any, last: Any, start: Any, steps: int) -> Any:
    below, above = _bracket(equation, first, last, steps)
    point = (below + above) / 2
    if start is not None:
        point = np.where((start - below) * (start - above) < 0, start, point)
    root, rows = np.full(point.size, np.nan), np.arange(point.size)
    last_step, last_point, last_value = np.abs(above - below), root.copy(), root.copy()
    for _ in range(MOST_STEPS):
        value = equation.residual(point)
        below, above = np.where(value < 0, point, below), np.where(value < 0, above, point)
        slope = equation.slope(point)
        step = value / ((value - last_value) / (point - last_point) if slope is None else slope)
        step = np.where(value == 0, 0, step)
        is_done = np.abs(step) <= NEWTON_TOLERANCE * np.abs(point)
        if slope is None:
            is_done &= (last_step <= SECANT_REACH * np.abs(point)) | (value == 0)
        is_sound = ((point - step - below) * (point - step - above) < 0) & (
            np.abs(step) < last_step
        )
        step = np.where(is_sound | is_done, step, point - (below + above) / 2)
        is_done |= np.abs(step) <= BISECTION_TOLERANCE * np.abs(point) + 1e-30
        last_step, last_point, last_value, point = np.abs(step), point, value, point - step
        is_done &= np.isfinite(value)
        root[rows[is_done]] = point[is_done]
        going = np.flatnonzero(~is_done & np.isfinite(value))
        if not going.size:
            break
        if going.size < rows.size:
            equation = equation.on(going)
            rows, point, below, above, last_step, last_point, last_value = (
                each[going]
                for each in (rows, point, below, above, last_step, last_point, last_value)
            )
    return root

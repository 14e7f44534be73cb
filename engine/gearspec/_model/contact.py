"""Shares a load among the slices of an axis, each a spring that can push but not pull.

The loads L and the approach d satisfy, for each slice i,

    L_i / k + gap_i + sum over j of C_ij L_j  >=  d,     with equality wherever L_i > 0

and the loads add up to the total. With a symmetric, positive semi-definite C there is exactly one
solution. The slices in contact are found by block pivoting, and their loads by conjugate gradients.
"""

import math
from array import array
from collections.abc import Callable, Sequence
from functools import lru_cache
from operator import add, mul
from typing import Any, NamedTuple

from gearspec._model.numerics import NoValueError

# What may remain of an equation, as a share of a slice's mean deflection.
_AIMED_RESIDUAL = 1e-11
_ALLOWED_RESIDUAL = 1e-7
# The same, in the first rounds, which only look for the slices in contact.
_ROUGH_RESIDUAL = 3e-3
_ROUGH_ROUNDS = 12
# After so many rounds without progress only one slice changes sides, which cannot cycle.
_PATIENCE = 3
_ROUNDING = 1e-13

_Matrix = Sequence[Sequence[float]]


class Distribution(NamedTuple):
    """The solution of a system. `loads` are per unit length of the axis."""

    places: tuple[float, ...]
    width: float
    loads: tuple[float, ...]
    approach: float
    # By slice: the sum of its gaps, and how far it yields under all loads.
    gaps: tuple[float, ...]
    deflections: tuple[float, ...]

    def slice_at(self, place: float) -> int:
        """The index of the slice that holds a place."""
        position = (place - self.places[0]) / self.width + 0.5
        if not -1e-9 <= position <= len(self.places) + 1e-9:
            raise NoValueError("the place lies outside its axis")
        return min(int(position), len(self.places) - 1)


class Curve:
    """A formula of one or two places. Two are equal if their code and their data are."""

    def __init__(self, formula: Any) -> None:
        self.formula = formula
        data = tuple(cell.cell_contents for cell in formula.__closure__ or ())
        self._key = (formula.__code__, id(formula.__globals__), data)

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Curve) and self._key == other._key


def distributed(
    total: float,
    stiffness: float,
    places: Sequence[float],
    width: float,
    gaps: Sequence[float | Callable[[float, float], float]],
    influences: Sequence[float | Callable[[float, float], float]],
) -> Distribution:
    """Solve a system. Each term is a constant, or a formula of a place and of the load's place."""
    if total <= 0 or stiffness <= 0 or width <= 0:
        raise NoValueError("its total, its stiffness and the length of its axis must be above 0")
    opening = [0.0] * len(places)
    for gap in gaps:
        heights = map(gap, places, places) if callable(gap) else [gap] * len(places)
        opening = list(map(add, opening, heights))
    curves = tuple(Curve(each) for each in influences if callable(each))
    shift = total * sum(each for each in influences if not callable(each))
    return _distribution(total, stiffness, tuple(places), width, tuple(opening), curves, shift)


# A search and a plot ask for the same solution again, and other loads for the same matrix.
@lru_cache(maxsize=32)
def _distribution(
    total: float,
    stiffness: float,
    places: tuple[float, ...],
    width: float,
    gaps: tuple[float, ...],
    influences: tuple[Curve, ...],
    shift: float,
) -> Distribution:
    if not math.isfinite(sum(gaps)):
        raise OverflowError
    matrix, spring = _influence_matrix(influences, places), 1 / (stiffness * width)
    loads, deflections, approach = _contact(matrix, spring, gaps, total)
    per_length = tuple(load / width for load in loads)
    shifted = tuple(each + shift for each in deflections)
    return Distribution(places, width, per_length, approach + shift, gaps, shifted)


@lru_cache(maxsize=2)
def _influence_matrix(influences: tuple[Curve, ...], places: tuple[float, ...]) -> _Matrix:
    """The sum of the influences; no rows if there are none."""
    triangles = [_lower_triangle(each, places) for each in influences]
    rows = [list(map(sum, zip(*parts, strict=True))) for parts in zip(*triangles, strict=True)]
    for index, row in enumerate(rows):
        row += [below[index] for below in rows[index + 1 :]]
    return rows


@lru_cache(maxsize=12)
def _lower_triangle(influence: Curve, places: tuple[float, ...]) -> _Matrix:
    formula = influence.formula
    rows = [
        array("d", map(formula, places[: index + 1], [place] * (index + 1)))
        for index, place in enumerate(places)
    ]
    if not math.isfinite(sum(map(sum, rows))):
        raise OverflowError
    for index in (len(places) // 2, len(places) - 1):
        allowed = 1e-9 * max(map(abs, rows[index]))
        pairs = zip(places, rows[index], strict=False)
        if any(abs(formula(places[index], place) - value) > allowed for place, value in pairs):
            raise NoValueError("an influence changes when its two places change roles")
    return rows


def _dot(first: Sequence[float], second: Sequence[float]) -> float:
    return float(sum(map(mul, first, second)))


def _contact(
    matrix: _Matrix, spring: float, gaps: Sequence[float], total: float
) -> tuple[list[float], list[float], float]:
    """The loads, the deflections and the approach. `spring` is a slice's own compliance."""
    count = len(gaps)
    loads, touching = [total / count] * count, list(range(count))
    deflections = [_dot(row, loads) for row in matrix] or [0.0] * count
    scale = spring * total / count
    noise = _ROUNDING * max(map(abs, (*gaps, *deflections)))
    fewest_wrong, patience, rough_rounds = count + 1, _PATIENCE, _ROUGH_ROUNDS
    for _ in range(20 * count + 100):
        tolerance = max(scale * (_ROUGH_RESIDUAL if rough_rounds else _AIMED_RESIDUAL), noise)
        _level(matrix, spring, gaps, touching, loads, deflections, tolerance)
        deflections = [_dot(row, loads) for row in matrix] or deflections
        heights = [spring * x + g + f for x, g, f in zip(loads, gaps, deflections, strict=True)]
        approach = math.fsum(heights[i] for i in touching) / len(touching)
        inside = set(touching)
        wrong = [
            i
            for i in range(count)
            if (loads[i] < 0 if i in inside else heights[i] < approach - 4 * tolerance)
        ]
        if not wrong and not rough_rounds:
            residual = max(abs(heights[i] - approach) for i in touching) + noise
            if residual > _ALLOWED_RESIDUAL * spring * max(loads):
                break
            return loads, deflections, approach
        if rough_rounds:
            rough_rounds = rough_rounds - 1 if wrong else 0
        elif len(wrong) < fewest_wrong:
            fewest_wrong, patience = len(wrong), _PATIENCE
        elif patience:
            patience -= 1
        else:
            wrong = wrong[-1:]
        touching = sorted(inside.symmetric_difference(wrong))
        if lifted := inside.intersection(wrong):
            share = math.fsum(loads[i] for i in lifted) / len(touching)
            for i in lifted:
                loads[i] = 0.0
            for i in touching:
                loads[i] += share
            deflections = [_dot(row, loads) for row in matrix] or deflections
    raise NoValueError("its system of equations cannot be solved closely enough")


def _level(
    matrix: _Matrix,
    spring: float,
    gaps: Sequence[float],
    touching: Sequence[int],
    loads: list[float],
    deflections: Sequence[float],
    tolerance: float,
) -> None:
    """Move load between the touching slices until all of them have the same approach."""

    def about_mean(values: list[float]) -> list[float]:
        mean = math.fsum(values) / len(values)
        return [value - mean for value in values]

    residual = about_mean([-spring * loads[i] - gaps[i] - deflections[i] for i in touching])
    direction, size = residual, _dot(residual, residual)
    spread = [0.0] * len(loads)
    for _ in range(4 * len(touching) + 20):
        if max(map(abs, residual)) <= tolerance:
            return
        direction = about_mean(direction)
        for i, step in zip(touching, direction, strict=True):
            spread[i] = step
        image = [spring * spread[i] + (_dot(matrix[i], spread) if matrix else 0) for i in touching]
        if (curvature := _dot(direction, image)) <= 0:
            raise NoValueError("its influences are not those of a stable elastic body")
        length = size / curvature
        for i in touching:
            loads[i] += length * spread[i]
        residual = about_mean([r - length * x for r, x in zip(residual, image, strict=True)])
        size, last_size = _dot(residual, residual), size
        direction = [r + size / last_size * d for r, d in zip(residual, direction, strict=True)]

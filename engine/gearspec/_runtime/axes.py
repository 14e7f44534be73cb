"""Searches, sums and means along an axis.

An axis is itself a quantity, whose value is the place that governs. So the rest of the graph, and
with it every report, shows the calculation at that place.
"""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any

from gearspec._model.entries import Entry
from gearspec._model.numerics import NoValueError

# Golden section shrinks the interval to 1e-7 of a step; near a smooth peak the value is then exact.
_REFINEMENTS = 34
_BISECTIONS = 52
# At a jump they are of no use, so there are only so many.
_SECANT_STEPS = 12
_OVERSHOOT = 1e-15
_GOLDEN = (math.sqrt(5) - 1) / 2
# The two points of Gauss's rule, as shares of a step.
_GAUSS = (0.5 - math.sqrt(3) / 6, 0.5 + math.sqrt(3) / 6)
_MOST_WHOLE_NUMBERS = 10**6
MOST_SLICES = 2000

# A quantity's value at a place of the axis; None where it does not apply.
Profile = Callable[[Any], Any]


def places_of(
    axis: Entry, between: Sequence[float], through: Sequence[float], steps: int
) -> list[Any]:
    """The words of the axis, its whole numbers, or an even grid with the places to go through."""
    if axis.kind == "word":
        return list(axis.words)
    low, high = sorted(between)
    if axis.kind == "integer":
        last = min(math.floor(high), math.ceil(low) + _MOST_WHOLE_NUMBERS)
        return list(map(float, range(math.ceil(low), last + 1)))
    grid = (low + (high - low) * step / steps for step in range(steps))
    return sorted({*grid, high, *(mark for mark in through if low < mark < high)})


def slice_middles(between: Sequence[float], slices: float) -> list[float]:
    if not (1 <= slices <= MOST_SLICES and slices == int(slices)):
        raise NoValueError(f"an axis has a whole number of slices, from 1 to {MOST_SLICES:,}")
    low, high = sorted(between)
    return [low + (high - low) * (index + 0.5) / slices for index in range(int(slices))]


def refine_extreme(profile: Profile, samples: dict[Any, float], sign: int) -> None:
    """Add samples around the best one, by golden section. `sign` is -1 for a minimum."""

    def height(place: float) -> float:
        value = profile(place)
        if value is None:
            samples.pop(place, None)
            return -math.inf
        samples[place] = value
        return float(sign * value)

    places = list(samples)
    middle = places.index(max(places, key=lambda place: sign * samples[place]))
    low, high = places[max(middle - 1, 0)], places[min(middle + 1, len(places) - 1)]
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = height(left), height(right)
    for _ in range(_REFINEMENTS):
        if at_left > at_right:
            high, right, at_right = right, left, at_left
            at_left = height(left := high - _GOLDEN * (high - low))
        else:
            low, left, at_left = left, right, at_right
            at_right = height(right := low + _GOLDEN * (high - low))


def integral_mean(profile: Profile, places: Sequence[float]) -> float:
    """The mean by Gauss's rule, whose points avoid a jump at one of the places."""
    total = math.fsum(
        (profile(low + (high - low) * share) or 0.0) * (high - low) / 2
        for low, high in pairwise(places)
        for share in _GAUSS
    )
    return total / (places[-1] - places[0])


def last_within(profile: Profile, low: float, high: float, level: float, name: str) -> float:
    """The last place at which a rising quantity is still within its level; it may jump there."""
    crossing = _Crossing(profile, level, low, high)
    if not crossing.is_bracketed:
        raise NoValueError(f"{name} does not reach {level:g} in the stated bracket")
    for _ in range(_BISECTIONS):
        middle = math.sqrt(low * high) if low > 0 and high > 0 else (low + high) / 2
        low, high = (middle, high) if crossing.is_within(middle) else (low, middle)
    return low


class _Crossing:
    """Tells on which side of its level a rising quantity is, from as few values as it can.

    Secant steps close in on the crossing, so that most places lie outside what is still in doubt.
    """

    def __init__(self, profile: Profile, level: float, low: float, high: float) -> None:
        self._profile, self._level, self._within, self._beyond = profile, level, low, high
        self._steps_left = _SECANT_STEPS
        # Places, each with the logarithm of its value over the level: the secant fits a power law.
        self._points: list[tuple[float, float]] = []
        self.is_bracketed = self._try(low) <= level < self._try(high)

    def is_within(self, place: float) -> bool:
        while self._is_in_doubt(place):
            self._try(self._secant_step() or place)
        return place <= self._within if self._within < self._beyond else place >= self._within

    def _is_in_doubt(self, place: float) -> bool:
        return min(self._within, self._beyond) < place < max(self._within, self._beyond)

    def _try(self, place: float) -> float:
        value: float = self._profile(place) or 0.0
        if min(place, value, self._level) > 0:
            self._points.append((place, math.log(value) - math.log(self._level)))
        if value <= self._level:
            self._within = place
        else:
            self._beyond = place
        return value

    def _secant_step(self) -> float | None:
        if len(self._points) < 2 or not self._steps_left:
            return None
        (best, miss), (other, other_miss) = sorted(self._points, key=lambda p: abs(p[1]))[:2]
        if miss == other_miss:
            return None
        step = math.log(other / best) * miss / (miss - other_miss)
        # A little too far, so that the last step lands on the other side.
        step += _OVERSHOOT if miss <= 0 else -_OVERSHOOT
        if not (abs(step) < 1 and self._is_in_doubt(place := best * math.exp(step))):
            return None
        self._steps_left -= 1
        return place


def in_order(kind: str, values: dict[Any, float], keys: dict[Any, float], here: float) -> float:
    """With the places ordered by falling key: the sum as far as here, or the value before."""
    if kind == "running_sum":
        return math.fsum(value for place, value in values.items() if keys[place] >= here)
    earlier = [place for place in values if keys[place] > here]
    return values[min(earlier, key=keys.__getitem__)] if earlier else 0.0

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
    if not (profile(low) or 0.0) <= level < (profile(high) or 0.0):
        raise NoValueError(f"{name} does not reach {level:g} in the stated bracket")
    for _ in range(_BISECTIONS):
        middle = math.sqrt(low * high) if low > 0 and high > 0 else (low + high) / 2
        low, high = (middle, high) if (profile(middle) or 0.0) <= level else (low, middle)
    return low


def in_order(kind: str, values: dict[Any, float], keys: dict[Any, float], here: float) -> float:
    """With the places ordered by falling key: the sum as far as here, or the value before."""
    if kind == "running_sum":
        return math.fsum(value for place, value in values.items() if keys[place] >= here)
    earlier = [place for place in values if keys[place] > here]
    return values[min(earlier, key=keys.__getitem__)] if earlier else 0.0

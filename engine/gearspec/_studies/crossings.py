"""Finds where a function changes sign, even if it jumps or has no value in places."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

# Relative widths at which a bracket is closed. The edge of a refusal is only quoted in a sentence.
WIDTH = 1e-10
EDGE_WIDTH = 1e-4
# A gap that is this large on both sides of a closed bracket is a jump.
LEAST_JUMP = 1e-6
# The share of its first bracket to which a turning point is narrowed.
_TURN_WIDTH = 1e-5
_GOLDEN = (3 - math.sqrt(5)) / 2

# Zero or more where the target is met, about 1 in size for a miss by 100 %; None for no value.
Gap = Callable[[float], float | None]


class Crossing(NamedTuple):
    """Two neighbouring arguments with unlike outcomes, the lower first.

    "root": the gap passes through zero. "jump": it steps over zero. "step": the arguments are
    whole numbers. "edge": it has no value at one of them.
    """

    kind: Literal["root", "jump", "step", "edge"]
    low: float
    high: float
    # Whether the target is met at each; None for no value.
    below: bool | None
    above: bool | None

    @property
    def met_at(self) -> float:
        return self.low if self.below else self.high


def crossings(gap: Gap, points: Iterable[float], whole: bool = False) -> Iterator[Crossing]:
    """Yield the crossings in rising order. Two between the same neighbouring points are missed."""
    for low, high in pairwise(points):
        while state(gap, low) is not state(gap, high):
            crossing = _narrowed(gap, low, high, whole)
            yield crossing
            low = crossing.high


def closest_approach(gap: Gap, points: Sequence[float], whole: bool = False) -> list[float]:
    """Where the gap turns back between two points: the place nearest to zero, or one beyond it.

    A golden-section search, around the best point. Gives nothing if the gap does not turn there.
    """
    known = {point: value for point in points if (value := gap(point)) is not None}
    if not known:
        return []
    best = min(known, key=lambda point: abs(known[point]))
    side, index = math.copysign(1, known[best]), points.index(best)
    low, high = points[max(index - 1, 0)], points[min(index + 1, len(points) - 1)]

    def distance(at: float) -> float:
        value = gap(at)
        return math.inf if value is None else side * value

    if not all(distance(best) < distance(end) < math.inf for end in {low, high} - {best}):
        return []
    least = 1 if whole else _TURN_WIDTH * (high - low)
    while distance(best) >= 0 and (reach := max(low - best, high - best, key=abs)):
        if abs(reach) <= least:
            break
        trial = float(round(best + _GOLDEN * reach)) if whole else best + _GOLDEN * reach
        best, worse = (trial, best) if distance(trial) < distance(best) else (best, trial)
        low, high = (worse, high) if worse < best else (low, worse)
    return [best]


def state(gap: Gap, at: float) -> bool | None:
    value = gap(at)
    return None if value is None else value >= 0


def _narrowed(gap: Gap, low: float, high: float, whole: bool) -> Crossing:
    """Narrow the bracket to where the outcome at `low` ends, by secant steps and bisection."""
    below, least = state(gap, low), 1e-4 * (high - low)
    is_secant_slow = False
    while True:
        at_low, at_high, width = gap(low), gap(high), high - low
        size = max(abs(low), abs(high), least)
        is_edge = at_low is None or at_high is None
        if width <= (1 if whole else size * (EDGE_WIDTH if is_edge else WIDTH)):
            break
        trials = [low + width / 2]
        if whole:
            trials = [float(math.floor(trials[0]))]
        elif at_low is not None and at_high is not None and not is_secant_slow:
            # One on each side of the secant's root, so that both ends close in.
            root = low + width * at_low / (at_low - at_high)
            reach = max(width * min(width / size, 1) / 4, size * WIDTH / 4)
            trials = [root - reach, root + reach]
        for trial in trials:
            if low < trial < high:
                low, high = (trial, high) if state(gap, trial) is below else (low, trial)
        is_secant_slow |= len(trials) > 1 and high - low > 0.6 * width
    above = state(gap, high)
    if at_low is None or at_high is None:
        return Crossing("edge", low, high, below, above)
    is_root = min(abs(at_low), abs(at_high)) < LEAST_JUMP
    return Crossing("step" if whole else "root" if is_root else "jump", low, high, below, above)

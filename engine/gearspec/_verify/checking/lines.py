"""Moves one value of a design across its range, and locates each boundary on the way."""

import itertools
import math
from collections import Counter
from collections.abc import Collection, Iterator
from random import Random
from typing import NamedTuple

from gearspec._model.units import to_shown
from gearspec._runtime.evaluation import Evaluation
from gearspec._verify.designs import between, span_of
from gearspec._verify.jumps import relative_change
from gearspec._verify.points import Variation, value_at
from gearspec._verify.switches import MemberSwitch, Observation

# The relative distance between the two sides of a boundary.
NARROW = 1e-11
# A true jump keeps its size when the sides move this much further apart; a steep slope does not.
WIDENING = 1000
# Smaller relative steps are not reported.
LEAST_JUMP = 1e-5
# How many crossings of one switch a line follows.
MOST_CROSSINGS = {"step": 2, "band": 64}
USUAL_CROSSINGS = 6
MOST_SAMPLES = 1500
EDGE_STEPS = 5


class Sample(Observation):
    def __init__(self, at: Evaluation, node: str, position: float) -> None:
        self.position = position
        self.value = value_at(at, node)
        super().__init__(at, node)
        self.known = self.states()


class Boundary(NamedTuple):
    """Two samples next to each other, and the switches that differ between them."""

    before: Sample
    after: Sample
    switches: list[MemberSwitch]


class Step(NamedTuple):
    """The change of a value at a boundary. `outer` are samples a little further from it."""

    size: float
    outer: tuple[Sample, Sample]
    is_pole: bool = False


class Line:
    def __init__(self, design: Evaluation, node: str, moved: str) -> None:
        self.design, self.node, self.moved = design, node, moved
        self.entry = design.standard.nodes[moved].entry
        self.low, self.high = span_of(self.entry)
        self.start = min(max(float(design.shown(moved)), self.low), self.high)
        self.samples: dict[float, Sample] = {}
        self._variation = Variation(design, (moved,))
        self._is_whole = self.entry.kind == "integer"
        self._crossings: Counter[MemberSwitch] = Counter()

    def at(self, position: float) -> Evaluation:
        return self._variation.at({self.moved: position})

    def sample(self, position: float) -> Sample:
        if position not in self.samples:
            self.samples[position] = Sample(self.at(position), self.node, position)
        return self.samples[position]

    def admits(self, position: float) -> bool:
        """Tell whether a case could give this value."""
        if self._is_whole and position != round(position):
            return False
        return value_at(self.sample(position).at, self.moved) is not None

    def spread(self, count: int, random: Random, with_edges: bool = True) -> None:
        """Sample both ends, zero, the design's neighbourhood, and random points in between."""
        low, high = self.low, self.high
        positions = [low, high, 0.0, *(self.start * factor for factor in (0.6, 1, 1.6))]
        least = max(low, min(abs(self.start) or 1, high) / 1000)
        for part in range(count):
            share = (part + random.random()) / count
            is_wide = high > 50 * least > 0 and random.random() < 0.7
            positions.append(between(least if is_wide else low, high, share, is_wide))
        for position in positions:
            if low <= position <= high:
                self.sample(float(round(position)) if self._is_whole else position)
        for first, second in itertools.pairwise(self.ordered()) if with_edges else ():
            if (first.value is None) != (second.value is None):
                self._approach_edge(first, second)

    def ordered(self) -> list[Sample]:
        return [self.samples[position] for position in sorted(self.samples)]

    def _approach_edge(self, first: Sample, second: Sample) -> None:
        """Bisect towards where the formula ends, since extremes and boundaries hide there."""
        for _ in range(EDGE_STEPS):
            position = _middle(first.position, second.position)
            middle = self.sample(float(round(position)) if self._is_whole else position)
            is_like_first = (middle.value is None) == (first.value is None)
            first, second = (middle, second) if is_like_first else (first, middle)

    def boundaries(self, watched: Collection[MemberSwitch] | None = None) -> Iterator[Boundary]:
        """Locate the boundaries between the samples, those nearest to the design first."""
        pending = [(a, b, 0) for a, b in itertools.pairwise(self.ordered())]
        pending.sort(key=lambda pair: -abs(pair[0].position + pair[1].position - 2 * self.start))
        while pending and len(self.samples) < MOST_SAMPLES:
            first, second, depth = pending.pop()
            switches = [
                placed
                for placed, state in first.known.items()
                if second.known.get(placed, state) != state
                and (watched is None or placed in watched)
                and self._crossings[placed] < MOST_CROSSINGS.get(placed[0].kind, USUAL_CROSSINGS)
                and not self._is_between_wholes(placed, first, second)
            ]
            if not switches:
                continue
            position = self._next_position(first, second, switches[0], depth)
            if position is None:
                self._crossings.update(switches)
                if second.position - first.position < 0.5 * self._margin(second.position):
                    # One float away from a limit, a formula such as 0/0 gives only noise.
                    first = self._outside(first, switches, -1)
                    second = self._outside(second, switches, 1)
                yield Boundary(first, second, switches)
                continue
            middle = self.sample(position)
            halves = [(first, middle, depth + 1), (middle, second, depth + 1)]
            pending += halves if position < self.start else reversed(halves)

    def _is_between_wholes(self, placed: MemberSwitch, first: Sample, second: Sample) -> bool:
        """Tell whether to stop at neighbouring integers. A limit on integers goes further."""
        if not self._is_whole or second.position - first.position > 1:
            return False
        (switch, member), standard = placed, self.design.standard
        kinds = {standard.nodes[node].entry.kind for node in standard.reads([switch.tree], member)}
        return switch.kind not in ("limit", "band") or kinds != {"integer"}

    def _margin(self, position: float) -> float:
        return NARROW * max(abs(position), 1e-3 * min(self.high - self.low, 1))

    def _next_position(
        self, first: Sample, second: Sample, placed: MemberSwitch, depth: int
    ) -> float | None:
        """Choose where to sample next. Return None if the two samples are close enough."""
        low, high, switch = first.position, second.position, placed[0]
        margin = self._margin(max(abs(low), abs(high)))
        if high - low <= 2.5 * margin:
            # Between < and > may lie one number at which neither holds, or both of <= and >=.
            is_skipped = first.known[placed] * second.known[placed] == -1 and switch.kind != "step"
            exact = _shortest(low, high)
            return exact if is_skipped and low < exact < high else None
        guess = _middle(low, high)
        if switch.kind != "step" and depth % 3 != 2:
            band = int(min(first.known[placed], second.known[placed]))
            limit = switch.points[band] if switch.points else 0.0
            near, far = first.readings[placed] - limit, second.readings[placed] - limit
            secant = low + (high - low) * (near / (near - far))
            guess = float(f"{secant:.13g}") if math.isfinite(secant) else guess
        if self._is_whole and high - low > 1:
            return float(min(max(round(guess), low + 1), high - 1))
        return min(max(guess, low + self._margin(low)), high - self._margin(high))

    def step_at(self, boundary: Boundary) -> Step | None:
        """Measure the step. Return None if a side has no value, or an argument's jump causes it."""
        before, after, switches = boundary
        if not (isinstance(before.value, float) and isinstance(after.value, float)):
            return None
        step = after.value - before.value
        if relative_change(before.value, after.value) < LEAST_JUMP or abs(step) < 1e-12:
            return Step(0.0, (before, after))
        outer = self._outside(before, switches, -WIDENING), self._outside(after, switches, WIDENING)
        if outer[0].value is None or outer[1].value is None:
            return None
        inner_peak = max(abs(before.value), abs(after.value))
        if inner_peak > 100 * max(abs(outer[0].value), abs(outer[1].value)):
            if any(switch.kind == "pole" for switch, _ in switches):
                return Step(math.inf, outer, is_pole=True)
        elif not _is_step(before.value, after.value, outer[0].value, outer[1].value):
            return Step(0.0, outer)
        can_jump = any(switch.can_jump for switch, _ in switches)
        if not can_jump or self._is_inherited_jump(before, after, outer):
            return None
        return Step(relative_change(before.value, after.value), outer)

    def _outside(self, sample: Sample, switches: list[MemberSwitch], margins: int) -> Sample:
        if any(sample.known.get(x) == 0 and x[0].kind in ("limit", "label") for x in switches):
            return sample  # It lies on the boundary itself.
        position = sample.position + margins * self._margin(sample.position)
        return self.sample(min(max(position, self.low), self.high))

    def _is_inherited_jump(
        self, before: Sample, after: Sample, outer: tuple[Sample, Sample]
    ) -> bool:
        """Tell whether the step vanishes when the arguments that jump here are held."""
        held = {}
        for node in before.arguments.keys() & after.arguments.keys() - {self.moved}:
            values = [value_at(sample.at, node) for sample in (before, after, *outer)]
            if all(isinstance(value, float) for value in values) and _is_step(*values):
                held[node] = to_shown(self.design.standard.nodes[node].entry, values[0])
        if not held:
            return False
        held[self.moved] = after.position
        value = value_at(Variation(self.design, held).at(held), self.node)
        return value is not None and relative_change(value, before.value) < LEAST_JUMP


def _is_step(before: float, after: float, further_before: float, further_after: float) -> bool:
    step = after - before
    return abs(further_after - further_before - step) < 0.5 * abs(step)


def _middle(low: float, high: float) -> float:
    return math.sqrt(low) * math.sqrt(high) if high > 4 * low > 0 else low / 2 + high / 2


def _shortest(low: float, high: float) -> float:
    """Return the number with the fewest digits between the two."""
    if low < 0 < high:
        return 0.0
    shortened = (float(f"{low / 2 + high / 2:.{digits}g}") for digits in range(1, 18))
    return next((number for number in shortened if low < number < high), low)

"""The load, and the life, at which each result just meets its limit.

Every trial is a whole rating, so whatever depends on the load is worked out again.
"""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from gearspec._model.entries import Range
from gearspec._model.units import with_unit
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.verdict import Margin
from gearspec._studies.crossings import Crossing, crossings, state
from gearspec._studies.variants import Progress, Variants, load_nodes, set_by_bins, unseen

# Trial values are the entered one times whole powers of this, so that the results share them.
_RATIO = 2 ** (1 / 32)
# In such powers: the first trial load and life, and the longest strides.
_LOWEST_LOAD, _LOAD_STRIDE = -512, 64
_SHORTEST_LIFE, _LIFE_STRIDE = -1024, 128
_ANY = Range(0, 1e300, True)
_BINS = "The spectrum's bins set the {}, so there is no single one to vary."


class Reach(NamedTuple):
    """How far one input can rise, from below, until a result first loses its limit.

    "root": it just meets the limit at `value`. "jump": it steps over the limit there.
    "unlimited": it never loses it. "none": it never meets it. "unknown": see `reason`.
    """

    kind: Literal["root", "jump", "unlimited", "none", "unknown"]
    value: float | None = None
    # Whole sentences; empty for a plain root.
    reason: str = ""
    # Those at `value` that the entered case does not have.
    warnings: tuple[str, ...] = ()


class Capacity(NamedTuple):
    # The result at the entered load.
    margin: Margin
    reach: Reach
    # By the names of `Header.load`, and in the unit of `Header.power`; None without a capacity.
    load: dict[str, float | None]
    power: float | None
    # The load over the entered one.
    factor: float | None

    @property
    def node(self) -> str:
        return self.margin.node

    @property
    def mode(self) -> str:
        return self.margin.result.mode

    @property
    def member(self) -> str:
        return self.margin.member

    @property
    def reason(self) -> str:
        """Why there is no capacity, or what is unusual about it."""
        return self.reach.reason


def capacities(calculation: Calculation, progress: Progress = unseen) -> list[Capacity]:
    """One for each result that has a limit."""
    standard, given = calculation.standard, calculation.inputs.given
    nodes = sorted(load_nodes(standard), key=lambda node: node not in given)
    entered = _number(calculation, nodes[0]) if nodes else None
    if not entered or calculation.case.spectrum is not None:
        reason = f"Under {standard.name}, this case has no load to vary."
        reach = Reach(
            "unknown", None, reason if calculation.case.spectrum is None else _BINS.format("load")
        )
        nothing = dict.fromkeys(standard.header.load)
        return [Capacity(m, reach, nothing, None, None) for m in limited(calculation)]
    variants, found = Variants(calculation, nodes[:1]), []
    for done, margin in enumerate(limited(calculation)):
        progress(done / len(limited(calculation)))
        reach = _Search(variants, margin.node, entered).reach(_LOWEST_LOAD, _LOAD_STRIDE, True)
        load = {
            name: variants.result(reach.value, standard.nodes_of(name)[0]) if reach.value else None
            for name in filter(None, (*standard.header.load, standard.header.power))
        }
        factor, power = reach.value and reach.value / entered, load.get(standard.header.power)
        stated = {name: load[name] for name in standard.header.load}
        found.append(Capacity(margin, reach, stated, power, factor))
    return found


def lives(calculation: Calculation) -> dict[str, Reach]:
    """By result node: the life at the entered load, in the unit of `Header.life`."""
    standard, life = calculation.standard, calculation.standard.header.life
    nodes = [margin.node for margin in limited(calculation)]
    if not life:
        return dict.fromkeys(nodes, Reach("unknown", None, f"{standard.name} rates no life."))
    if not set_by_bins(calculation.case, calculation.inputs).isdisjoint(standard.nodes_of(life)):
        return dict.fromkeys(nodes, Reach("unknown", None, _BINS.format("life")))
    variants = Variants(calculation, standard.nodes_of(life))
    start = _number(calculation, life)
    start = start or math.sqrt((variants.entry.range or _ANY).high)
    return {
        node: _Search(variants, node, start).reach(_SHORTEST_LIFE, _LIFE_STRIDE, False)
        for node in nodes
    }


def least_capacity(found: list[Capacity]) -> Capacity | None:
    """The one that governs. None if some result meets its limit at no load, or none loses it."""
    if any(each.reach.kind == "none" or not (each.factor or each.margin.passed) for each in found):
        return None
    return min((c for c in found if c.factor), key=lambda c: c.factor or 0, default=None)


def limited(calculation: Calculation) -> list[Margin]:
    return [margin for margin in calculation.margins if margin.limit is not None]


def _number(calculation: Calculation, name: str) -> float | None:
    """Of a name with several values, the first."""
    nodes = calculation.standard.nodes_of(name)
    value = calculation.available(nodes[0]) if nodes else None
    return None if value is None else float(value)


class _Search:
    def __init__(self, variants: Variants, node: str, entered: float) -> None:
        self.variants, self.node, self.entered = variants, node, entered
        self.name = next(iter(variants.standard.folded(variants.nodes)))
        self.tried: list[float] = []

    def _margin(self, value: float) -> Margin | None:
        return next((m for m in self.variants.margins(value) if m.node == self.node), None)

    def gap(self, value: float) -> float | None:
        margin = self._margin(value)
        if margin is None or margin.limit is None:
            return None
        return (
            abs(margin.value - margin.limit)
            / (abs(margin.limit) or 1)
            * (1 if margin.passed else -1)
        )

    def _points(self, power: int, longest: int, is_load: bool) -> Iterator[float]:
        """Up to the end of the input's range, by way of the entered value."""
        allowed = self.variants.entry.range or _ANY
        while not self.tried or self.tried[-1] < allowed.high:
            value = min(self.entered * _RATIO**power, allowed.high)
            stride = longest
            if allowed.holds(value):
                self.tried.append(value)
                yield value
                # Never more than the cube root of what is left, so as not to stride over a dip.
                if is_load and (margin := self._margin(value)) and margin.passed:
                    while stride > 1 and _RATIO ** (3 * stride) > margin.reserve:
                        stride //= 2
            power += stride - power % stride

    def reach(self, lowest: int, longest: int, is_load: bool) -> Reach:
        remarks: list[str] = []
        edge = None
        for crossing in crossings(self.gap, self._points(lowest, longest, is_load)):
            if crossing.below and crossing.above is False:
                return self._lost(crossing, remarks)
            if crossing.above and crossing.below is False:
                remarks.append(f"The limit is missed below {self._at(crossing.high)}.")
            elif crossing.above and edge:
                remarks.append(
                    f"The case is refused from {self._at(edge.low)} to {self._text(crossing.high)}."
                )
                edge = None
            elif crossing.below:
                edge = crossing
            elif edge and crossing.above is False:
                break
        if edge:
            return Reach(
                "unknown",
                None,
                f"The limit is still met at {self._at(edge.low)}; beyond that the case is refused: "
                f"{self._refusal(edge.high)}",
            )
        return self._never_lost(remarks)

    def _lost(self, crossing: Crossing, remarks: list[str]) -> Reach:
        if crossing.kind == "jump":
            sides = (m.value for m in map(self._margin, (crossing.low, crossing.high)) if m)
            remarks.append(
                f"{self.node} does not pass through its limit: at {self._at(crossing.low)} it "
                f"jumps from {' to '.join(f'{side:.4g}' for side in sides)}."
            )
        if crossing.high < self.entered and state(self.gap, self.entered):
            remarks.append(f"The limit is met again at {self._at(self.entered)}.")
        return Reach(
            "jump" if crossing.kind == "jump" else "root",
            crossing.low,
            " ".join(remarks),
            self.variants.new_warnings(crossing.low),
        )

    def _never_lost(self, remarks: list[str]) -> Reach:
        rated = [value for value in self.tried if self.gap(value) is not None]
        if not rated:
            reason = f"The case is refused at every {self.name}: "
            return Reach("unknown", None, reason + self._refusal(self.tried[0]))
        if len({self.gap(value) for value in rated}) == 1:
            return Reach(
                "unknown", None, f"In this case the result does not depend on {self.name}."
            )
        if state(self.gap, rated[-1]):
            remarks.append(
                f"The limit is still met at {self._at(rated[-1])}, the end of its range."
            )
            return Reach("unlimited", None, " ".join(remarks))
        why = "" if rated[0] == self.tried[0] else ", and lower trial values are refused"
        return Reach("none", None, f"The limit is missed even at {self._at(rated[0])}{why}.")

    def _refusal(self, value: float) -> str:
        return self.variants.refusal(value) or f"{self.node} does not apply there."

    def _text(self, value: float) -> str:
        return with_unit(self.variants.entry, value).replace(".000e", "e")

    def _at(self, value: float) -> str:
        return f"{self.name} = {self._text(value)}"

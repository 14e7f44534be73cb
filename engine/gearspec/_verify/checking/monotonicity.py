"""Tests `rises_with` and `falls_with`: along the argument's range, between the jumps."""

import itertools
from collections.abc import Iterator
from random import Random

from gearspec._model.units import with_unit
from gearspec._runtime.evaluation import Evaluation
from gearspec._verify.checking.driving_inputs import is_input
from gearspec._verify.checking.faults import ROUNDING, finding
from gearspec._verify.checking.lines import Line, Sample
from gearspec._verify.checking.outcome import CheckFinding
from gearspec._verify.jumps import declared_between, relative_change
from gearspec._verify.points import nodes_for, value_at
from gearspec._verify.switches import Observation


def reversals(
    start: Observation, designs: list[Evaluation], points: int, random: Random
) -> Iterator[CheckFinding]:
    standard = start.at.standard
    entry, member = standard.nodes[start.node]
    for names, direction in ((entry.rises_with, 1), (entry.falls_with, -1)):
        for name, moved in ((x, node) for x in names for node in nodes_for(standard, x, member)):
            if not isinstance(value_at(start.at, moved), float):
                continue
            line = Line(start.at, start.node, moved)
            if not line.entry.range and not is_input(start.at, moved):
                met = [float(x.shown(moved)) for x in designs if value_at(x, moved) is not None]
                line.low, line.high = min(met, default=0), max(met, default=0)
            line.spread(points, random)
            if pair := _reversed_pair(line, direction):
                yield _finding(line, f"{'rises' if direction > 0 else 'falls'} with {name}", pair)


def _reversed_pair(line: Line, direction: int) -> tuple[Sample, Sample] | None:
    steps = [(each, line.step_at(each)) for each in line.boundaries()]
    jumps = [each.before.position for each, step in steps if not step or step.size]
    samples = [each for each in line.ordered() if line.admits(each.position)]
    for first, second in itertools.pairwise(samples):
        if first.value is None or second.value is None:
            continue
        # By the value that formulas read, which `read_as` may have turned.
        moved = value_at(second.at, line.moved) - value_at(first.at, line.moved)
        is_wrong = direction * moved * (second.value - first.value) < 0
        if is_wrong and relative_change(first.value, second.value) > ROUNDING:
            is_across = any(first.position <= jump < second.position for jump in jumps)
            if not is_across and not declared_between(first, second):
                return first, second
    return None


def _finding(line: Line, claim: str, pair: tuple[Sample, Sample]) -> CheckFinding:
    entry = line.design.standard.nodes[line.node].entry
    first, second = (
        f"{with_unit(entry, each.at.shown(line.node), 7)} at {line.moved} = "
        f"{with_unit(line.entry, each.position, 7)}"
        for each in pair
    )
    message = f"The spec says that it {claim}, but it is {first} and {second}."
    return finding("monotonicity", pair[0], claim, message)

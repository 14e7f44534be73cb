"""Tests one quantity: its cases, its continuity, its value and its declared monotonicity.

Each argument of the formula moves across its declared range, starting from valid designs. That is
quick and reaches every boundary, but a computed argument that moves alone can describe a part that
cannot exist. So what shows up there is only a suspicion, until moving an input confirms it.
"""

import itertools
import math
from collections.abc import Iterable, Iterator
from random import Random
from typing import NamedTuple

from gearspec._model.entries import Entry, formula_trees
from gearspec._model.expression import Value
from gearspec._model.units import to_shown
from gearspec._runtime.evaluation import Evaluation
from gearspec._verify import points
from gearspec._verify.checking.doubts import points_in_doubt
from gearspec._verify.checking.driving_inputs import (
    driving_inputs,
    has_numeric_input,
    inputs_behind,
    is_input,
)
from gearspec._verify.checking.faults import case_faults, finding, value_faults
from gearspec._verify.checking.lines import LEAST_JUMP, Boundary, Line, Sample, Step
from gearspec._verify.checking.monotonicity import reversals
from gearspec._verify.checking.outcome import CheckFinding, CheckResult
from gearspec._verify.checking.starts import sorted_by_kind, starting_points, stretched
from gearspec._verify.designs import choices_of, is_admitted, span_of
from gearspec._verify.jumps import declared_between, jump_text, relative_change
from gearspec._verify.points import Variation, value_at
from gearspec._verify.proofs.claims import Doubt
from gearspec._verify.switches import MemberSwitch, Observation, is_numeric

# At an effort of 1: the designs to start from, and the random points of a line.
STARTS_FOR_VALUES = 2
STARTS_FOR_BOUNDARIES = 6
SCREENED = 30
SECOND_LOOKS = 60
POINTS = 4
# How many inputs are moved to confirm a suspicion.
CONFIRMATIONS = 3
MOST_CORNERS = 32
MOST_STRETCHED = 3


class _Suspicion(NamedTuple):
    found: list[CheckFinding]
    line: Line
    position: float
    switches: list[MemberSwitch]


class FormulaCheck:
    def __init__(self, entry: Entry, designs: list[Evaluation], effort: int, outcome: CheckResult):
        self.entry, self.designs, self.effort, self.outcome = entry, designs, effort, outcome
        self.standard = designs[0].standard
        self.points = POINTS * min(effort, 4)
        # By name, so that a quantity gets the same points whichever others are checked.
        self.random = Random(f"{outcome.seed} {entry.name}")
        self.suspicions: dict[tuple[str, str, str], list[_Suspicion]] = {}
        # The boundaries at fixed values of one argument, and those of them with a step.
        self.fixed: dict[object, tuple[str, float, float]] = {}
        self.stepping: set[object] = set()

    def run(self, doubts: Iterable[Doubt] = ()) -> None:
        """Test the formula, first where the prover has its doubts."""
        for doubt in doubts:
            for seen, is_real in points_in_doubt(doubt, self.designs, self.effort):
                self._test_point(seen, is_real)
                if is_real and doubt.kind == "continuous":
                    self._explore(seen, self._variables(seen.at, self._switch_arguments(seen)))
        starts, kinds = sorted_by_kind(starting_points(self.entry, self.designs), self.random)
        for start in starts:
            self._test_point(start, True)
        cases = len({case for start in starts for case in start.path})
        explored = starts[: max(min(kinds, STARTS_FOR_BOUNDARIES), cases, 2) * self.effort]
        for rank, start in enumerate(explored):
            is_thorough = rank < STARTS_FOR_VALUES * self.effort
            arguments = start.arguments if is_thorough else self._switch_arguments(start)
            variables = self._variables(start.at, arguments)
            self._explore(start, variables)
            if is_thorough:
                self._corners(start, variables)
                for found in reversals(start, self.designs, 6 * self.points, self.random):
                    self.outcome.add(found)
        self._probe_boundaries(starts[len(explored) : max(kinds, SCREENED * self.effort)])
        for start in explored if self._smooth_boundaries() else ():
            others = start.arguments.keys() - self._switch_arguments(start)
            variables = self._variables(start.at, sorted(others))
            self._probe_boundaries(stretched(start, variables[:MOST_STRETCHED], self.random))
        # Look harder before calling a declared jump missing.
        for start in starts[len(explored) :][: SECOND_LOOKS * self.effort]:
            if all((self.entry.name, jump) in self.outcome.jumps_met for jump in self.entry.jumps):
                break
            self._explore(start, self._variables(start.at, self._switch_arguments(start)))
        for key, suspicions in self.suspicions.items():
            if key[0] == "jump":
                self._confirm_jump(suspicions)
            else:
                self._confirm_value_fault(suspicions)

    def _explore(self, start: Observation, variables: list[str]) -> None:
        for moved in variables:
            line = Line(start.at, start.node, moved)
            line.spread(self.points, self.random)
            self._follow(line)

    def _switch_arguments(self, seen: Observation) -> list[str]:
        switches = (placed for placed in seen.readings if placed[0].can_jump)
        return [x for s, member in switches for x in self.standard.reads([s.tree], member)]

    def _smooth_boundaries(self) -> list[tuple[str, float, float]]:
        """List the boundaries at fixed values where no step has shown so far."""
        return [place for key, place in self.fixed.items() if key not in self.stepping]

    def _probe_boundaries(self, starts: Iterable[Observation]) -> None:
        """Try the known boundaries in other designs, with two points for each."""
        for start in starts:
            if not self._smooth_boundaries():
                return
            deciding = self._variables(start.at, self._switch_arguments(start))
            smooth = self._smooth_boundaries()
            for (name, before, after), moved in itertools.product(smooth, deciding):
                if self.standard.nodes[moved].entry.name == name:
                    line = Line(start.at, start.node, moved)
                    # A step or a fault needs a closer look; equal values need none.
                    values = [value_at(line.at(x), start.node) for x in (before, after)]
                    if None in values or _differ(*values):
                        line.sample(before), line.sample(after)
                        self._follow(line)

    def _variables(self, design: Evaluation, nodes: Iterable[str]) -> list[str]:
        """Choose the numbers to move. For a computed one without a range, take its arguments."""
        found, pending = [], list(dict.fromkeys(nodes))
        for node in pending:
            entry, member = self.standard.nodes[node]
            if not is_numeric(entry) or value_at(design, node) is None:
                continue
            if is_input(design, node) or (entry.range and has_numeric_input(design, node)):
                found.append(node)
            else:
                reads = self.standard.reads(formula_trees(entry.cases), member)
                pending += (other for other in reads if other not in pending)
        return found

    def _test_point(self, seen: Observation, is_real: bool) -> list[CheckFinding]:
        """Record the faults that are certain at this point, and return the suspected ones."""
        outcome = self.outcome
        outcome.points += 1
        if seen.path and value_at(seen.at, seen.node) is not None:
            outcome.cases_reached.update(seen.path)
        for found in case_faults(seen):
            if found.key not in outcome and not points.refuses(points.check_problems(seen.at)):
                outcome.add(found._replace(design=seen.at.inputs.given if is_real else None))
        suspected = [found for found in value_faults(seen) if found.key not in outcome]
        if not is_real:
            return suspected
        for found in suspected if suspected and _is_valid(seen) else ():
            outcome.add(found._replace(design=seen.at.inputs.given))
        return []

    def _follow(self, line: Line) -> None:
        is_real = is_input(line.design, line.moved)
        for boundary in line.boundaries():
            step = line.step_at(boundary)
            ends = boundary.before.position, boundary.after.position
            for switch, member in boundary.switches:
                others = set(self.standard.reads([switch.tree], member)) - {line.moved}
                is_fixed = not any(is_numeric(self.standard.nodes[x].entry) for x in others)
                if is_fixed and switch.can_jump and switch.kind != "step":
                    key = (switch, f"{ends[1]:.6g}", boundary.before.known[switch, member])
                    self.fixed.setdefault(key, (line.entry.name, *ends))
                    self.stepping.update([key] if step and step.size else [])
            if step and step.size:
                found = self._step_findings(boundary, step, is_real)
                suspicion = _Suspicion(found, line, boundary.after.position, boundary.switches)
                self.suspicions.setdefault(found[0].key, []).append(suspicion)
        # The plainest examples first: few digits, and near the design.
        for position in sorted(line.samples, key=lambda x: (len(repr(x)), abs(x - line.start))):
            if line.admits(position):
                for each in self._test_point(line.samples[position], is_real):
                    suspicion = _Suspicion([each], line, position, [])
                    self.suspicions.setdefault(each.key, []).append(suspicion)

    def _corners(self, start: Observation, variables: list[str]) -> None:
        """Test all combinations of the inputs' range ends and words, or a sample of them."""
        options: dict[str, tuple[float | str | bool, ...]] = {}
        for node in (*variables, *start.arguments):
            entry = self.standard.nodes[node].entry
            if value_at(start.at, node) is not None and is_input(start.at, node):
                options[node] = span_of(entry) if is_numeric(entry) else choices_of(entry)
        settings = [{node: value} for node, values in options.items() for value in values]
        if math.prod(map(len, options.values())) <= MOST_CORNERS:
            every = itertools.product(*options.values())
            settings += (dict(zip(options, values, strict=True)) for values in every)
        else:
            for _ in range(MOST_CORNERS):
                settings.append({node: self.random.choice(each) for node, each in options.items()})
        for values in filter(None, settings):
            at = Variation(start.at, values).at(values)
            if not at.problems(values):
                self._test_point(Observation(at, start.node), True)

    def _step_findings(self, boundary: Boundary, step: Step, is_real: bool) -> list[CheckFinding]:
        """Make a finding of a step, and one for each quantity that it is declared to show in."""
        before, after, switches = boundary
        seen = min(before, after, key=lambda sample: len(repr(sample.position)))
        design = seen.at.inputs.given if is_real else None
        if step.is_pole:
            where = next(s for s, _ in switches if s.kind == "pole").text(self.standard)
            found = finding("non_real", seen, "", f"It grows without limit at {where}.")
            return [found._replace(design=design)]
        causes = [placed for placed in switches if placed[0].can_jump]
        cause = min(causes, key=lambda placed: placed[0].kind == "step")
        if before.readings[cause] > after.readings[cause]:
            before, after = after, before
        where = cause[0].text(self.standard)
        found = finding("jump", seen, where, "The spec does not declare this jump.")
        deciding = points.shown_values(seen.at, self.standard.reads([cause[0].tree], cause[1]))
        found = found._replace(design=design, example={**deciding, **found.example})
        declared = declared_between(*step.outer)
        self.outcome.jumps_met.update((each.owner, each.jump) for each in declared)
        names = [self.entry.name]
        if declared:
            jump = declared[0].jump
            where = jump_text(jump, self.standard)
            found = found._replace(at=where, message=jump.note, declared=True, is_fault=False)
            names += jump.shows_in
        measured = (_measured(found, name, before, after) for name in names)
        return [each for each in measured if each]

    def _input_lines(self, suspicions: list[_Suspicion], count: int) -> Iterator[Line]:
        """Yield lines along the inputs that best drive each argument to its suspected value."""
        tried: dict[tuple[int, str, str], None] = {}
        for suspicion in suspicions:
            line = suspicion.line
            if is_input(line.design, line.moved):
                continue
            for driver in driving_inputs(line.design, line.moved, suspicion.position)[:2]:
                if len(tried) >= count:
                    return
                if (key := (id(line.design), line.node, driver)) not in tried:
                    tried[key] = None
                    real = Line(line.design, line.node, driver)
                    real.spread(POINTS, self.random)
                    yield real

    def _confirm_value_fault(self, suspicions: list[_Suspicion]) -> None:
        key = suspicions[0].found[0].key
        for suspicion in suspicions:
            at = suspicion.line.samples[suspicion.position].at
            if suspicion.found[0].design and is_admitted(at):
                self.outcome.add(suspicion.found[0])
        if key in self.outcome:
            return
        nearest = sorted(suspicions, key=lambda x: relative_change(x.position, x.line.start))
        for line in self._input_lines(nearest, (CONFIRMATIONS - 1) * self.effort):
            poles = {x for sample in line.ordered() for x in sample.known if x[0].kind == "pole"}
            for boundary in line.boundaries(poles):
                step = line.step_at(boundary)
                if step and step.is_pole and is_admitted(step.outer[0].at):
                    self.outcome.add(self._step_findings(boundary, step, True)[0])
            for position in filter(line.admits, list(line.samples)):
                self._test_point(line.samples[position], True)
            if key in self.outcome:
                return

    def _confirm_jump(self, suspicions: list[_Suspicion]) -> None:
        """Measure a suspected jump in whole designs, and drop it if they are continuous there."""
        suspicions.sort(key=lambda each: -(each.found[0].size or 0))
        largest = suspicions[0].found
        confirmed = [each.found for each in suspicions if each.found[0].design]
        watched = {placed for each in suspicions for placed in each.switches if placed[0].can_jump}
        is_continuous = False
        tries = CONFIRMATIONS * self.effort * (1 if largest[0].declared else 3)
        # The largest step of each argument first, since moving one of them may mislead.
        leading = {each.line.entry.name: each for each in reversed(suspicions)}.values()
        ordered = [each for each in suspicions if any(each is x for x in leading)] + suspicions
        for line in self._input_lines(ordered, max(tries, 2 * len(leading))):
            for boundary in line.boundaries(watched):
                step = line.step_at(boundary)
                if step and not step.is_pole and is_admitted(boundary.before.at):
                    is_continuous |= not step.size
                    found = self._step_findings(boundary, step, True) if step.size else []
                    if found and found[0].key == largest[0].key:
                        confirmed.append(found)
            if any((each[0].size or 0) > 0.5 * (largest[0].size or 0) for each in confirmed):
                break
        if not confirmed and largest[0].declared:
            confirmed = [largest]
        elif not confirmed and not is_continuous:
            confirmed = [each.found for each in suspicions if _is_independent(each)][:1]
            if not confirmed:
                self.outcome.unconfirmed.append(largest[0])
        for each in itertools.chain.from_iterable(confirmed):
            self.outcome.add(each)


def _differ(first: Value, second: Value) -> bool:
    return isinstance(first, float) and relative_change(first, float(second)) >= LEAST_JUMP


def _is_valid(seen: Observation) -> bool:
    """Tell whether a fault at this point counts.

    A formula of inputs alone must hold over their whole ranges, unless a refusal narrows those.
    """
    at = seen.at
    if not all(is_input(at, node) for node in seen.arguments):
        return is_admitted(at)
    refusals = (problem for problem in points.rating_problems(at) if problem.kind == "refused")
    return not any(seen.arguments.keys() >= set(inputs_behind(at, x.nodes)) for x in refusals)


def _is_independent(suspicion: _Suspicion) -> bool:
    """Tell whether the moved argument has inputs that affect none of the other arguments."""
    design, moved = suspicion.line.design, suspicion.line.moved
    others = suspicion.line.samples[suspicion.position].arguments.keys() - {moved}
    numbers = [node for node in others if is_numeric(design.standard.nodes[node].entry)]
    own = set(inputs_behind(design, [moved]))
    return bool(own) and own.isdisjoint(inputs_behind(design, numbers))


def _measured(found: CheckFinding, name: str, before: Sample, after: Sample) -> CheckFinding | None:
    """Measure a jump in the named quantity. Return None if it does not show there."""
    standard = before.at.standard
    for node in points.nodes_for(standard, name, standard.nodes[before.node].member):
        entry = standard.nodes[node].entry
        old, new = value_at(before.at, node), value_at(after.at, node)
        if (
            isinstance(old, float)
            and isinstance(new, float)
            and relative_change(old, new) >= LEAST_JUMP
        ):
            sides = to_shown(entry, old), to_shown(entry, new)
            return found._replace(quantity=entry.name, size=relative_change(old, new), sides=sides)
    return None

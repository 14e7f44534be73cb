"""Turns a solver's solution into a point of the real evaluator, and into a whole design."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from gearspec._model.entries import Entry
from gearspec._model.standard import Standard
from gearspec._runtime.evaluation import Evaluation
from gearspec._verify.checking.driving_inputs import inputs_behind, is_input
from gearspec._verify.designs import span_of
from gearspec._verify.points import Values, Variation, point, value_at
from gearspec._verify.proofs.premises import Question, asked_about
from gearspec._verify.proofs.rules import entered, has_value, internal, is_given, value_of
from gearspec._verify.proofs.solver import solve
from gearspec._verify.proofs.terms import Model, all_of, between, exact
from gearspec._verify.switches import is_numeric

NEWTON_STEPS = 14
HALVINGS = 4
# The share by which a steered value may miss its aim, and the nudge that measures a slope.
ON_TARGET, NUDGE = 1e-12, 1e-6
LARGEST = Fraction(10) ** 300


class Suspect(NamedTuple):
    """Values at which a claim may fail, in the units that people read."""

    values: Values
    # The answers of the tests `given(...)` there.
    given: dict[str, bool]


def suspects(
    question: Question, designs: Sequence[Evaluation], wishes: Sequence[Any] = ()
) -> Iterator[Suspect]:
    """Solve a question among the values that these designs span, then anywhere."""
    usual = all_of(*(_usual(node, question.nodes[node], designs) for node in question.nodes))
    for extra in dict.fromkeys((all_of(usual, *wishes), all_of(*wishes), True)):
        if model := solve([*question.conditions, extra]).model:
            yield _suspect(question, model)


def _usual(node: str, standard: Standard, designs: Sequence[Evaluation]) -> Any:
    entry = standard.nodes[node].entry
    met = [value_at(x, node) for x in designs if is_numeric(entry) and node in x.standard.nodes]
    numbers = [each for each in met if each is not None]
    if not numbers or max(numbers) - min(numbers) <= 1e-9 * abs(max(numbers)):
        return True
    return between(exact(float(min(numbers))), value_of(entry, node), exact(float(max(numbers))))


def _suspect(question: Question, model: Model) -> Suspect:
    found = Suspect({}, {})
    for node, standard in question.nodes.items():
        entry, given = standard.nodes[node].entry, model[is_given(node)]
        if entry.name in asked_about(standard):
            found.given[node] = given
        if given or (node not in question.written_out and model[has_value(node)]):
            value = model[entered(entry, node) if given else value_of(entry, node)]
            found.values[node] = _shown(entry, value)
    return found


def _shown(entry: Entry, value: Any) -> Any:
    if not isinstance(value, Fraction):
        return value
    return float(max(-LARGEST, min(value / internal(entry, 1.0), LARGEST)))


def adapted(design: Evaluation, suspect: Suspect) -> Evaluation:
    """The design, with those names given and left out that the suspect's tests ask for."""
    given = {n: x for n, x in design.inputs.given.items() if suspect.given.get(n, True)}
    more = (n for n, is_so in suspect.given.items() if is_so and n in design.standard.nodes)
    given = {**{node: suspect.values[node] for node in more}, **given}
    return design if given == design.inputs.given else point(design.standard, given)


def forced(design: Evaluation, values: Values) -> Evaluation:
    """The design with these nodes set, whether they are inputs or not."""
    own = {node: value for node, value in values.items() if node in design.standard.nodes}
    return Variation(design, own).at(own) if own else design


def needed(values: Values, shows: Callable[[Values], bool]) -> Values:
    """Drop each value without which the fault still shows, so that the design's own stands."""
    for node in list(values):
        fewer = {other: value for other, value in values.items() if other != node}
        values = fewer if shows(fewer) else values
    return values


def steered(design: Evaluation, values: Values) -> Evaluation | None:
    """Change the inputs of a design until its nodes take these values, or come near them."""
    standard, given, aims = design.standard, dict(design.inputs.given), {}
    for node, value in values.items():
        if node not in standard.nodes:
            continue
        entry = standard.nodes[node].entry
        is_computed = value_at(design, node) is not None and not is_input(design, node)
        if is_computed and entry.kind == "number":
            aims[node] = float(value)
        elif _may_be_given(entry, value):
            given[node] = value
        else:
            return None
    at = point(standard, given)
    drivers = [
        node
        for node in sorted(inputs_behind(at, aims))
        if node in given and node not in values and standard.nodes[node].entry.kind == "number"
    ]
    for _ in range(NEWTON_STEPS if aims and drivers else 0):
        closer = _newton_step(at, drivers, aims)
        if closer is None:
            break
        at = closer
    return at


def _may_be_given(entry: Entry, value: Any) -> bool:
    is_whole = entry.kind != "integer" or value == round(value)
    return is_whole and not (is_numeric(entry) and entry.range and not entry.range.holds(value))


def _misses(at: Evaluation, aims: Mapping[str, float]) -> list[float] | None:
    if any(value_at(at, node) is None for node in aims):
        return None
    return [(float(at.shown(node)) - aim) / (abs(aim) or 1) for node, aim in aims.items()]


def _newton_step(
    at: Evaluation, drivers: list[str], aims: Mapping[str, float]
) -> Evaluation | None:
    """Take the smallest step of the inputs that brings the values closer, if there is one."""
    misses, given = _misses(at, aims), at.inputs.given
    if misses is None or math.hypot(*misses) < ON_TARGET:
        return None
    spans = [span_of(at.standard.nodes[node].entry) for node in drivers]
    scales, slopes = [], []
    for node, (low, high) in zip(drivers, spans, strict=True):
        start = float(given[node])
        scales.append(max(abs(start), 0.01 * min(high - low, 100)))
        nudged = _misses(forced(at, {node: start + NUDGE * scales[-1]}), aims) or misses
        slopes.append([(new - old) / NUDGE for new, old in zip(nudged, misses, strict=True)])
    if not np.isfinite(slopes).all():
        return None
    step = np.linalg.lstsq(np.transpose(slopes), np.negative(misses), rcond=1e-7)[0]
    for halving in range(HALVINGS):
        share = 0.5**halving / max(1.0, 2 * float(np.abs(step).max()))
        moved = {
            node: min(max(float(given[node]) + share * float(change) * scale, low), high)
            for node, change, scale, (low, high) in zip(drivers, step, scales, spans, strict=True)
        }
        closer = point(at.standard, {**given, **moved})
        left = _misses(closer, aims)
        if left is not None and math.hypot(*left) < 0.999 * math.hypot(*misses):
            return closer
    return None

"""How far each result moves when one input takes a step down or up, and all others are held."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from gearspec._model.results import result_nodes
from gearspec._runtime.calculation import Calculation
from gearspec._studies.steps import geometry_fault, reason_to_hold, step_size
from gearspec._studies.variants import Progress, Variants, set_by_bins, unseen
from gearspec._verify.jumps import jump_text, jumps_between, jumps_near
from gearspec._verify.switches import Observation, is_numeric

STEP = 0.05
NEAR = 0.02
# Where the standard refuses a side, these shares of the step are tried in turn.
_SHORTER = (1, 1 / 5, 1 / 25, 1 / 125)
# A relative change below this is rounding.
_NO_CHANGE = 1e-9


class JumpNote(NamedTuple):
    """A declared jump, in words."""

    quantity: str
    at: str
    note: str


class Side(NamedTuple):
    value: float
    # By result node, relative; empty if that side is refused.
    changes: dict[str, float]
    refusal: str = ""
    # The declared jumps between the case and this side.
    jumps: tuple[JumpNote, ...] = ()
    # Whether the refusal is that the step breaks the geometry.
    is_broken: bool = False
    # Those that the case itself does not have.
    warnings: tuple[str, ...] = ()


class Effect(NamedTuple):
    name: str
    value: float
    step: float
    down: Side
    up: Side
    # Whether the step is less than was asked for, since a side was refused.
    is_shortened: bool = False

    @property
    def sides(self) -> tuple[Side, Side]:
        return self.down, self.up

    def size(self, nodes: list[str]) -> float:
        return max(abs(side.changes.get(node, 0)) for side in self.sides for node in nodes)


class Sensitivity(NamedTuple):
    calculation: Calculation
    step: float
    effects: list[Effect]
    # The declared jumps within NEAR of the case.
    near: list[JumpNote]
    # By name: why a number takes no step to either side.
    left_out: dict[str, str]

    def ranked(self, nodes: list[str]) -> list[Effect]:
        """List the inputs that move any of these results, the strongest first."""
        moving = (effect for effect in self.effects if effect.size(nodes) > _NO_CHANGE)
        return sorted(moving, key=lambda effect: -round(effect.size(nodes), 9))


def sensitivity(
    calculation: Calculation, step: float = STEP, progress: Progress = unseen
) -> Sensitivity:
    standard, idle = calculation.standard, _idle_nodes(calculation)
    numbers, effects = list(_numeric_inputs(calculation, idle)), []
    left_out = {}
    for done, (name, value) in enumerate(numbers):
        progress(done / len(numbers))
        nodes = standard.nodes_of(name)
        if reason := idle.get(nodes[0]):
            left_out[name] = reason
            continue
        effects.append(effect := _effect(calculation, name, value, step))
        if effect.down.refusal and effect.up.refusal:
            down, up = effect.down.refusal, effect.up.refusal
            left_out[name] = down if down == up else f"Down: {down} Up: {up}"
    near = list(dict.fromkeys(_jumps(calculation)))
    return Sensitivity(calculation, step, effects, near, left_out)


def _idle_nodes(calculation: Calculation) -> dict[str, str]:
    """The nodes in which a step can move no result, each with the reason."""
    standard = calculation.standard
    limits = (x for result in standard.header.results for _, x in result_nodes(standard, result))
    by_bins = set_by_bins(calculation.case, calculation.inputs)
    return dict.fromkeys(limits, "It is a limit of a result.") | dict.fromkeys(
        by_bins, "The spectrum's bins set it."
    )


def _numeric_inputs(calculation: Calculation, idle: dict[str, str]) -> Iterator[tuple[str, float]]:
    """Yield the numeric inputs and announced defaults. Equal members move together."""
    standard = calculation.standard
    values = {node: calculation.available(node) for node in calculation.announced}
    alike: dict[tuple[str, str, float], list[str]] = {}
    for node, value in {**calculation.inputs.given, **values}.items():
        entry = standard.nodes[node].entry
        if value is not None and is_numeric(entry):
            key = (entry.name.rpartition(".")[2], idle.get(node, ""), float(value))
            alike.setdefault(key, []).append(node)
    for (*_, number), nodes in alike.items():
        yield from ((name, number) for name in standard.folded(nodes))


@lru_cache(maxsize=32)
def _may_jump(calculation: Calculation) -> list[str]:
    """List the nodes with a declared jump, so that each step need look at no others."""
    at = calculation.evaluation
    computed = (n for n in calculation.used if isinstance(at.values[n], float) and at.steps[n].case)
    return [node for node in computed if Observation(at, node).jumps]


def _jumps(
    base: Calculation, trial: Calculation | None = None, part: str = ""
) -> Iterator[JumpNote]:
    """Yield the jumps between the case and the trial, or near the case, in all its parts."""
    if trial is None:
        found = jumps_near(base.evaluation, base.used, NEAR)
    else:
        before, after = base.evaluation.values, trial.evaluation.values
        moved = [node for node in _may_jump(base) if after.get(node) != before[node]]
        found = jumps_between(base.evaluation, trial.evaluation, moved)
    for node, jump in found:
        name = base.standard.nodes[node].entry.name
        yield JumpNote(part + name, jump_text(jump, base.standard), jump.note)
    for name, (_, inner) in base.parts.items():
        yield from _jumps(inner, trial.parts[name][1] if trial else None, f"{part}{name}.")


def _effect(calculation: Calculation, name: str, value: float, share: float) -> Effect:
    nodes = calculation.standard.nodes_of(name)
    full = step_size(calculation, nodes, value, share)
    if reason := reason_to_hold(calculation, nodes):
        down, up = (Side(value + x, {}, reason) for x in (-full, full))
        return Effect(name, value, full, down, up)
    variants = Variants(calculation, nodes)
    allowed, tried = variants.entry.range, []
    for shorter in _SHORTER:
        step = step_size(calculation, nodes, value, share * shorter)
        down, up = (_side(variants, value + x) for x in (-step, step))
        effect = Effect(name, value, step, down, up, step < full)
        inside = [side for side in effect.sides if not allowed or allowed.holds(side.value)]
        if inside and not any(side.refusal for side in inside):
            return effect
        tried.append(effect)
        # A whole step one way says more than a tiny one both ways.
        if (down.is_broken or up.is_broken) and not (down.refusal and up.refusal):
            break
    # The design lies on the edge of what is rated, so one side must do.
    return next((e for e in tried if not (e.down.refusal and e.up.refusal)), tried[0])


def _side(variants: Variants, value: float) -> Side:
    allowed, base = variants.entry.range, variants.calculation
    if allowed and not allowed.holds(value):
        return Side(value, {}, f"{value:g} lies outside the range, {allowed}.")
    trial = variants.at(value)
    if trial is None:
        return Side(value, {}, variants.refusal(value))
    known = {alert.kind for alert in base.alerts()}
    new_findings = [alert.finding() for alert in trial.alerts() if alert.kind not in known]
    if fault := geometry_fault(base, trial, new_findings):
        return Side(value, {}, fault, is_broken=True)
    before = {margin.node: margin.value for margin in base.margins}
    changes = {
        new.node: (new.value - old) / abs(old)
        for new in trial.margins
        if (old := before.get(new.node))
    }
    jumps = tuple(dict.fromkeys(_jumps(base, trial)))
    warnings = tuple(dict.fromkeys(each.message for each in new_findings))
    return Side(value, changes, jumps=jumps, warnings=warnings)

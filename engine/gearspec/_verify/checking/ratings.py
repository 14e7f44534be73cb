"""Tests whole ratings: the properties that a spec declares, and a search with hypothesis."""

import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from random import Random

from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.design_space import Exemption, Property
from gearspec._model.extras import require
from gearspec._model.standard import Standard
from gearspec._model.units import to_shown, with_unit
from gearspec._runtime.evaluation import Evaluation
from gearspec._verify.checking.faults import breaks_bounds, case_faults, value_faults
from gearspec._verify.checking.outcome import CheckFinding, CheckResult
from gearspec._verify.designs import draw_design, is_admitted
from gearspec._verify.jumps import jumps_between, relative_change, spec_text
from gearspec._verify.points import (
    Values,
    Variation,
    attempt,
    point,
    reader,
    shown_values,
    value_at,
)
from gearspec._verify.switches import Observation

# The steps in which hypothesis divides a span, and the ratings it may spend on shrinking a fault.
GRADES = 1000
MOST_SHRINKS = 150
MOST_SEARCHES = 4


def property_findings(design: Evaluation, outcome: CheckResult) -> Iterator[CheckFinding]:
    for claim in design.standard.header.properties:
        changed = _changed(design, claim)
        if changed is None:
            continue
        outcome.trials[claim.name] = outcome.trials.get(claim.name, 0) + 1
        if found := _violation(claim, design, changed):
            yield _allowed_violation(found, claim, design, changed) or found


def _changed(design: Evaluation, claim: Property) -> Evaluation | None:
    """Apply a property's change to a design. Return None if the property does not cover it."""
    standard = design.standard
    if claim.when and not _holds_for_all(claim, design):
        return None
    values: Values = {}
    for name, tree in claim.change:
        for node in standard.nodes_of(name):
            entry, member = standard.nodes[node]
            value = attempt(tree, reader(design, member), standard)
            if value is None or (entry.range and not entry.range.holds(to_shown(entry, value))):
                return None
            values[node] = to_shown(entry, value)
    changed = point(standard, {**design.inputs.given, **values})
    return changed if is_admitted(changed) else None


def _holds_for_all(item: Property | Exemption, at: Evaluation) -> bool:
    members = range(1, len(at.standard.header.members) + 1) or range(1)
    return all(attempt(item.when or (), reader(at, member), at.standard) for member in members)


def _violation(claim: Property, design: Evaluation, changed: Evaluation) -> CheckFinding | None:
    standard = design.standard
    forbidden = ((claim.same, (-1, 1)), (claim.never_rises, (1,)), (claim.never_falls, (-1,)))
    for names, directions in forbidden:
        for node in (node for name in names for node in standard.nodes_of(name)):
            old, new = value_at(design, node), value_at(changed, node)
            if old is None or new is None or relative_change(old, new) <= claim.within:
                continue
            if (1 if new > old else -1) in directions:
                entry = standard.nodes[node].entry
                before, after = (with_unit(entry, at.shown(node), 6) for at in (design, changed))
                moved = [each for name, _ in claim.change for each in standard.nodes_of(name)]
                change = ", ".join(f"{x} = {changed.inputs.given[x]}" for x in moved)
                return CheckFinding(
                    "property",
                    entry.name,
                    claim.name,
                    f"With {change}, {node} goes from {before} to {after}.",
                    str(claim.place),
                    size=relative_change(old, new),
                    example=shown_values(design, dict.fromkeys((*moved, *design.inputs.given))),
                    design=design.inputs.given,
                )
    return None


def _allowed_violation(
    found: CheckFinding, claim: Property, design: Evaluation, changed: Evaluation
) -> CheckFinding | None:
    """Mark a violation as allowed if the spec exempts it, or declared jumps alone cause it."""
    for exemption in claim.exemptions:
        if _holds_for_all(exemption, design):
            return _exempt(found, claim, exemption, design.standard)
    crossed = [each.node for each in jumps_between(design, changed, list(design.values))]
    held = shown_values(design, crossed)
    if not held or _violation(claim, design, Variation(changed, held).at(held)):
        return None
    names = ", ".join(dict.fromkeys(design.standard.nodes[node].entry.name for node in held))
    where = f"{claim.name}, across a jump of {names}"
    return found._replace(at=where, declared=True, is_fault=False)


def _exempt(
    found: CheckFinding, claim: Property, exemption: Exemption, standard: Standard
) -> CheckFinding:
    where = f"{claim.name}, where {spec_text(exemption.when, standard)}"
    message = f"{found.message} {exemption.note}"
    return found._replace(at=where, message=message, declared=True, is_fault=False)


def exemption_findings(standard: Standard) -> Iterator[CheckFinding]:
    """Test that the example of each declared exception still breaks its property."""
    claims = standard.parent.header.properties if standard.parent else ()
    inherited = [exemption for claim in claims for exemption in claim.exemptions]
    for claim in standard.header.properties:
        for exemption in claim.exemptions:
            inputs = Inputs(standard).add(dict(exemption.example))
            design = point(standard, inputs.given)
            is_usable = not inputs.problems and is_admitted(design)
            changed = _changed(design, claim) if is_usable else None
            found = changed and _violation(claim, design, changed)
            if found and _holds_for_all(exemption, design):
                yield _exempt(found, claim, exemption, standard)
            elif exemption not in inherited:
                reason = " ".join(inputs.problems.values())
                message = f"The example of this exception does not show it. {reason}".strip()
                where = f"{claim.name}, where {spec_text(exemption.when, standard)}"
                quantity = (*claim.same, *claim.never_rises, *claim.never_falls)[0]
                yield CheckFinding("property", quantity, where, message, str(exemption.place))


def _value_findings(design: Evaluation, nodes: list[str]) -> Iterator[CheckFinding]:
    for node in nodes:
        if value_at(design, node) is None or breaks_bounds(design, node):
            if any(problem.kind != "failed" for problem in design.problems([node])):
                continue
            seen = Observation(design, node)
            for found in (*case_faults(seen), *value_faults(seen)):
                yield found._replace(design=design.inputs.given)


class _ShrunkEnough(BaseException):
    """Stops the shrinking. Hypothesis would catch an ordinary Exception."""


def search(standard: Standard, outcome: CheckResult, examples: int, with_properties: bool) -> None:
    """Use hypothesis to find designs with a fault, and shrink each towards the low ends."""
    nodes = [node for name in outcome.quantities for node in standard.nodes_of(name)]

    def faults(design: Evaluation) -> list[CheckFinding]:
        if not is_admitted(design):
            return []
        outcome.designs += 1
        found = [*_value_findings(design, nodes)]
        found += property_findings(design, outcome) if with_properties else ()
        return [each for each in found if each.is_fault and each.key not in outcome]

    for _ in range(MOST_SEARCHES):
        found = _smallest(standard, faults, examples, outcome.seed)
        if found is None:
            return
        outcome.add(found)


def _smallest(
    standard: Standard, faults: Callable[[Evaluation], list[CheckFinding]], examples: int, seed: int
) -> CheckFinding | None:
    hypothesis = require("hypothesis", "check")
    from hypothesis import configuration, errors, strategies

    grade = strategies.integers(0, GRADES)
    designs = strategies.composite(
        lambda draw: draw_design(standard, lambda _: draw(grade) / GRADES)
    )
    trail: list[CheckFinding] = []
    shrinks = iter(range(MOST_SHRINKS))

    def has_fault(design: Evaluation) -> bool:
        if trail and next(shrinks, None) is None:
            raise _ShrunkEnough
        same = [each for each in faults(design) if not trail or each.key == trail[0].key]
        trail.extend(same[:1])
        return bool(same)

    settings = hypothesis.settings(
        max_examples=examples,
        database=None,
        deadline=None,
        derandomize=False,
        phases=(hypothesis.Phase.generate, hypothesis.Phase.shrink),
    )
    # Hypothesis keeps a cache, by default in the working directory.
    with tempfile.TemporaryDirectory() as cache:
        configuration.set_hypothesis_home_dir(cache)
        try:
            with suppress(errors.NoSuchExample, _ShrunkEnough):
                hypothesis.find(designs(), has_fault, settings=settings, random=Random(seed))
        finally:
            configuration.set_hypothesis_home_dir(None)
    return trail[-1] if trail else None

"""Follows up what the prover could not prove, and settles each claim against the findings."""

from collections.abc import Iterator, Sequence

from gearspec._model.units import to_shown
from gearspec._runtime.evaluation import Evaluation
from gearspec._verify.checking.faults import case_faults, value_faults
from gearspec._verify.checking.lines import LEAST_JUMP
from gearspec._verify.checking.outcome import CheckFinding, Claim
from gearspec._verify.designs import is_admitted
from gearspec._verify.jumps import relative_change
from gearspec._verify.points import Values, value_at
from gearspec._verify.proofs.claims import Doubt
from gearspec._verify.proofs.counterexamples import adapted, forced, needed, steered, suspects
from gearspec._verify.switches import Observation

# The designs that are steered towards each suspect.
TRIES = 3
# The share by which a value moves to either side of a boundary.
ASIDE = 1e-9
_CLAIM_OF = {
    "gap": "complete",
    "overlap": "disjoint",
    "jump": "continuous",
    "bounds": "bounds",
    "monotonicity": "monotonic",
    "non_real": "real",
}


def kept_ends(node: str, designs: Sequence[Evaluation]) -> tuple[bool, bool]:
    """Tell for each end of a node's range whether all these designs stay within it."""
    entry = designs[0].standard.nodes[node].entry
    values = [to_shown(entry, x) for design in designs if (x := value_at(design, node)) is not None]
    if not entry.range:
        return True, True
    outside = [value for value in values if not entry.range.holds(value)]
    return all(x > entry.range.high for x in outside), all(x <= entry.range.high for x in outside)


def points_in_doubt(
    doubt: Doubt, designs: Sequence[Evaluation], effort: int
) -> Iterator[tuple[Observation, bool]]:
    """Yield points at which the evaluator bears a doubt out, and whether each is a whole design."""
    node = doubt.node
    usable = sorted(designs, key=lambda design: value_at(design, node) is None)
    for suspect in suspects(doubt.question, designs, doubt.wishes):
        for design in usable[: TRIES * effort]:
            start = adapted(design, suspect)

            def shows(values: Values, start: Evaluation = start) -> bool:
                if doubt.kind == "continuous":
                    return _steps(start, node, values)
                seen = Observation(forced(start, values), node)
                faults = (*case_faults(seen), *value_faults(seen))
                return any(doubt.kind in _claims_of(found) for found in faults)

            if not shows(suspect.values):
                break
            values = needed(suspect.values, shows)
            whole = steered(start, values)
            if whole and (doubt.kind == "continuous" or shows({}, whole)):
                yield Observation(whole, node), True
                if is_admitted(whole) and _has_arrived(whole, values):
                    return
            yield Observation(forced(start, values), node), False


def _has_arrived(design: Evaluation, values: Values) -> bool:
    numbers = {node: value for node, value in values.items() if isinstance(value, float)}
    return all(
        value_at(design, node) is not None
        and relative_change(float(design.shown(node)), value) < ASIDE
        for node, value in numbers.items()
    )


def _steps(design: Evaluation, node: str, values: Values) -> bool:
    """Tell whether the node's value steps as one of these values moves a little."""
    for moved, place in values.items():
        if isinstance(place, float):
            places = (place + way * ASIDE * (abs(place) or 1) for way in (-1, 0, 1))
            found = (value_at(forced(design, {**values, moved: x}), node) for x in places)
            sides = [value for value in found if value is not None]
            if sides and relative_change(min(sides), max(sides)) >= LEAST_JUMP:
                return True
    return False


def _claims_of(found: CheckFinding) -> tuple[str, ...]:
    if found.kind == "gap" and found.at == "table":
        return ("complete", "real")
    return (_CLAIM_OF[found.kind],) if found.kind in _CLAIM_OF else ()


def settled(claims: list[Claim], findings: list[CheckFinding]) -> list[Claim]:
    """Mark the claims that a fault refutes. The evaluator overrules a proof."""
    by_key = {claim[:3]: claim for claim in claims}
    for found in (found for found in findings if found.is_fault):
        for kind in _claims_of(found):
            key = (found.quantity, kind, found.at if kind in ("continuous", "monotonic") else "")
            if key in by_key or kind == "continuous":
                by_key[key] = Claim(*key, "refuted")
    return list(by_key.values())

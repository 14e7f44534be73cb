"""Finds the faults of one formula at one point."""

from collections.abc import Iterator

from gearspec._model.entries import Entry, Function
from gearspec._model.suggest import listed
from gearspec._model.units import with_unit
from gearspec._runtime.evaluation import Evaluation
from gearspec._verify.checking.driving_inputs import inputs_behind
from gearspec._verify.checking.outcome import CheckFinding
from gearspec._verify.jumps import nearly_holds, spec_text
from gearspec._verify.points import Values, attempt, reader, shown_values, value_at
from gearspec._verify.switches import Observation, is_numeric

# A bound such as `>= 0.75` may be missed by this share, which is rounding and no fault.
ROUNDING = 1e-9


def example_of(seen: Observation) -> Values:
    """Collect the values that the formula reads; for a computed word or flag, its arguments."""
    at = seen.at
    entries = {node: at.standard.nodes[node].entry for node in seen.arguments}
    return shown_values(at, (n for n, e in entries.items() if is_numeric(e) or not e.cases))


def finding(kind: str, seen: Observation, at: str, message: str) -> CheckFinding:
    entry = seen.at.standard.nodes[seen.node].entry
    place, clause = str(entry.place), str(entry.citation)
    return CheckFinding(kind, entry.name, at, message, place, clause, example=example_of(seen))


def case_faults(seen: Observation) -> Iterator[CheckFinding]:
    """Report gaps and overlaps among the cases, unless the point is refused or does not apply."""
    if not seen.defects:
        return
    if any(problem.kind in ("refused", "absent") for problem in seen.at.problems([seen.node])):
        return
    for kind, item, applying in seen.defects:
        of = f" of {item.name}()" if isinstance(item, Function) else ""
        message = f"No case{of} applies."
        if applying:
            numbers = listed((str(position + 1) for position in applying), "and")
            message = f"The cases {numbers}{of} apply at once."
        found = finding(kind, seen, item.name if of else "", message)
        yield found._replace(place=str(item.place))


def value_faults(seen: Observation) -> Iterator[CheckFinding]:
    """Report a value that is not finite and real, a missing table row, or a broken bound."""
    at, node = seen.at, seen.node
    entry = at.standard.nodes[node].entry
    if value_at(at, node) is not None:
        if breaks_bounds(at, node) and not _follows_from_given(at, node):
            bounds = spec_text(entry.bounds or (), at.standard)
            message = f"{node} is {with_unit(entry, at.shown(node), 7)}, which breaks {bounds}."
            yield finding("bounds", seen, "", message)
        return
    for problem in at.problems([node]):
        is_own = problem.kind == "failed" and problem.nodes == (node,)
        if is_own and not any(kind == "gap" for kind, *_ in seen.defects):
            reason = problem.message.partition("cannot be worked out: ")[2]
            reason = reason.rpartition(". [")[0].partition(", with ")[0]
            kind, where = ("gap", "table") if reason.startswith("the table") else ("non_real", "")
            yield finding(kind, seen, where, f"{reason[:1].upper()}{reason[1:]}.")


def _follows_from_given(at: Evaluation, node: str) -> bool:
    """Tell whether a value behind the node is given outside its own bounds."""
    return any(x != node and breaks_bounds(at, x) for x in inputs_behind(at, [node]))


def broken_bounds(entry: Entry, designs: list[Evaluation]) -> Iterator[CheckFinding]:
    """Test the bounds of a quantity on whole designs alone."""
    for design in designs:
        for node in design.standard.nodes_of(entry.name):
            if value_at(design, node) is not None:
                faults = value_faults(Observation(design, node))
                yield from (found._replace(design=design.inputs.given) for found in faults)


def breaks_bounds(at: Evaluation, node: str) -> bool:
    entry, member = at.standard.nodes[node]
    read = reader(at, member)
    if not entry.bounds or attempt(entry.bounds, read, at.standard) is not False:
        return False
    return not nearly_holds(entry.bounds, read, at.standard, ROUNDING)

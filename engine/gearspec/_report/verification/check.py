"""The outcome of a check, for the terminal and as JSON."""

import itertools
import re
from typing import Any

from rich.console import Console

from gearspec._model.standard import Standard
from gearspec._model.units import with_unit
from gearspec._report.terminal import indented, plain_table, verdict_style
from gearspec._report.wording import counted
from gearspec._verify.checking.outcome import CLAIM_KINDS, CheckFinding, CheckResult, Claim

_HEADINGS = {
    "jump": "undeclared jump at {}",
    "missing_jump": "declared jump not found at {}",
    "gap": "gap",
    "near_miss": "near miss of an inherited name",
    "overlap": "overlap",
    "bounds": "broken bound",
    "monotonicity": "not monotonic",
    "non_real": "no finite real value",
    "property": "broken property {}",
}
CLAIM_TITLES = {
    "complete": "Some case applies",
    "disjoint": "No two cases apply",
    "continuous": "No jump at a boundary",
    "bounds": "The bounds hold",
    "monotonic": "It rises or falls as stated",
    "real": "It has a real value",
}
STATUSES = ("proved", "tested", "refuted")
MOST_SHOWN = 10


def finding_json(found: CheckFinding) -> dict[str, Any]:
    return {
        "kind": found.kind,
        "quantity": found.quantity,
        "declared": found.declared,
        "fault": found.is_fault,
        "size": found.size,
        "at": found.at,
        "sides": found.sides,
        "message": found.message,
        "example": dict(found.example),
        "design": found.design,
        "clause": found.clause,
        "place": found.place,
    }


def outcome_json(outcome: CheckResult) -> dict[str, Any]:
    return {
        "standard": outcome.standard,
        "passed": outcome.passed,
        "seed": outcome.seed,
        "quantities": len(outcome.quantities),
        "designs": outcome.designs,
        "points": outcome.points,
        "properties": outcome.trials,
        "findings": [finding_json(found) for found in outcome.findings],
        "claims": [claim_json(claim) for claim in outcome.claims],
        "notes": outcome.notes,
    }


def claim_json(claim: Claim) -> dict[str, Any]:
    return {
        "quantity": claim.quantity,
        "kind": claim.kind,
        "status": claim.status,
        "at": claim.at,
        "assumes": {
            "in_range": list(claim.in_range),
            "in_bounds": list(claim.in_bounds),
            "not_given": list(claim.not_given),
        },
    }


def size_text(size: float | None) -> str:
    return "" if size is None else f"{float(f'{100 * size:.2g}'):g} %"


def example_text(
    found: CheckFinding, standard: Standard, most: int = MOST_SHOWN, digits: int = 7
) -> str:
    nodes = list(found.example)
    values = (
        f"{node} = {with_unit(standard.entry_of(node), found.example[node], digits)}"
        for node in nodes[:most]
    )
    return ", ".join(values) + (", …" if len(nodes) > most else "")


def _sides_text(found: CheckFinding, standard: Standard) -> str:
    digits = 3 if (found.size or 0) > 0.02 else 4 if (found.size or 0) > 0.002 else 6
    entry = standard.entry_of(found.quantity)
    before, after = found.sides or (0.0, 0.0)
    bare = entry._replace(unit=None)
    return f"{with_unit(bare, before, digits)} → {with_unit(entry, after, digits)}"


def print_outcome(outcome: CheckResult, standard: Standard, output: Console) -> None:
    findings = outcome.findings
    output.print(f"Check of {outcome.standard}", style="bold")
    _print_jumps(output, [x for x in findings if x.kind == "jump" and x.declared], standard)
    if outcome.trials:
        output.print("\nProperties of a whole rating", style="bold")
    for claim in standard.header.properties:
        if claim.name in outcome.trials:
            own = [x for x in findings if x.kind == "property" and x.at.split(",")[0] == claim.name]
            verdict = "broken" if any(found.is_fault for found in own) else "holds"
            output.print(f"{claim.title}: {verdict}; tried on {outcome.trials[claim.name]} designs")
            for found in (found for found in own if not found.is_fault):
                output.print(indented(f"Except {found.at.partition(', ')[2]}. {found.message}"))
    _print_claims(output, outcome.claims)
    gone = [x for x in findings if x.kind == "missing_jump" and not x.is_fault]
    notes = [f"The inherited jump of {x.quantity} at {x.at} was not found." for x in gone]
    if notes or outcome.notes:
        output.print("\nNotes", style="bold")
        output.print("\n".join((*notes, *outcome.notes)), style="dim")
    faults = [found for found in findings if found.is_fault]
    for found in faults:
        _print_fault(output, found, standard)
    count = counted(len(faults), "fault") if faults else "No fault"
    tested = len(outcome.quantities)
    output.print(
        f"\n{count} in {tested} {'quantity' if tested == 1 else 'quantities'}, tried at "
        f"{outcome.points:,} points around {outcome.designs} designs (seed {outcome.seed}).",
        style=verdict_style(not faults),
    )


def _print_claims(output: Console, claims: list[Claim]) -> None:
    if not claims:
        return
    output.print()
    table = plain_table("Claim", ">Proved", ">Only tested", ">Refuted")
    for kind in CLAIM_KINDS:
        if statuses := [claim.status for claim in claims if claim.kind == kind]:
            table.add_row(CLAIM_TITLES[kind], *(str(statuses.count(x)) for x in STATUSES))
    output.print(table)


def _print_jumps(output: Console, jumps: list[CheckFinding], standard: Standard) -> None:
    if not jumps:
        return
    output.print("\nDeclared jumps, each at the largest size found", style="bold")
    table = plain_table("Quantity", "At", ">Size", "Example")
    for name, group in itertools.groupby(jumps, lambda found: found.quantity):
        for row, found in enumerate(group):
            example = _sides_text(found, standard)
            # A plain limit says by itself where the example lies.
            if not re.fullmatch(r"\w+ == [\d.e]+", found.at):
                example += f" at {example_text(found, standard, 1, 4).removesuffix(', …')}"
            size = ("" if found.design else "* ") + size_text(found.size)
            table.add_row("" if row else name, found.at, size, example)
    output.print(table)
    if not all(found.design for found in jumps):
        output.print("* With an argument given on its own, not in a whole design.", style="dim")


def _print_fault(output: Console, found: CheckFinding, standard: Standard) -> None:
    heading = f"{found.place}: {found.quantity}: {_HEADINGS[found.kind].format(found.at)}"
    output.print(f"\n{heading}", style="bold red", soft_wrap=True)
    if found.kind == "jump":
        source = found.at.removeprefix("the steps of ")
        declaration = f"at: {source}" if source == found.at else f"in: {source}"
        step = f"It steps by {size_text(found.size)}: {_sides_text(found, standard)}."
        output.print(indented(step))
        output.print(indented(f"If that is meant, declare it under jumps: - {declaration}"))
    else:
        output.print(indented(found.message))
    if found.example:
        output.print(indented(f"Example: {example_text(found, standard)}"))

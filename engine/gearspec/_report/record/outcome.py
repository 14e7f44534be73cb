"""The outcome of `verify`, and how it is said."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from gearspec._model.reading.text import printable
from gearspec._report.document.model import Block, Bullets, Heading, Paragraph
from gearspec._report.record.differences import Difference
from gearspec._report.wording import counted

_MOST_SHOWN = 10
_LONGEST_SHOWN = 300
_HEADINGS = {
    "attachment": "Attachments that were edited after the report was written",
    "case": "The attached case is refused",
    "input": "Inputs that differ",
    "formula": "Formulas that differ",
    "result": "Results that differ",
    "printed": "Printed text that differs from the report written again",
}


@dataclass
class Outcome:
    file: str
    written_by: str
    verified_by: str
    # Of the new rating; None if the case is refused.
    standard: str | None = None
    verdict: str | None = None
    # How many inputs, formulas and numbers were compared.
    compared: dict[str, int] = field(default_factory=dict)
    # "same", "differs" or "not_checked".
    printed: str = "not_checked"
    differences: list[Difference] = field(default_factory=list)
    not_checked: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def headline(outcome: Outcome) -> str:
    if outcome.differences:
        return f"NOT THE SAME: {counted(len(outcome.differences), 'difference')}"
    if outcome.printed == "same":
        return "SAME: the attached case gives the attached results and the printed text"
    return "SAME RESULTS: the attached case gives the attached results; the print is NOT CHECKED"


def outcome_blocks(outcome: Outcome) -> Iterator[Block]:
    text = f"{headline(outcome)}."
    if outcome.differences:
        yield Paragraph(text, "bad")
    else:
        yield Paragraph(text, "good" if outcome.printed == "same" else "mark")
    yield Paragraph(printable(f"Written by gearspec {outcome.written_by}."))
    if outcome.verdict:
        counts = ", ".join(f"{count:,} {what}" for what, count in outcome.compared.items())
        verdict = outcome.verdict.replace("_", " ")
        yield Paragraph(f"Rated again to {outcome.standard}: {verdict}. Compared: {counts}.")
    for kind, heading in _HEADINGS.items():
        if found := [each for each in outcome.differences if each.kind == kind]:
            rest = [f"and {len(found) - _MOST_SHOWN} more"] if found[_MOST_SHOWN:] else []
            yield Heading(f"{heading}:", 2)
            yield Bullets([*map(_sentence, found[:_MOST_SHOWN]), *rest])
    for heading, lines in (("Notes:", outcome.notes), ("Not checked:", outcome.not_checked)):
        if lines:
            yield Heading(heading, 2)
            yield Bullets(list(map(printable, lines)))


def _sentence(found: Difference) -> str:
    name = _shown(found.name)
    if found.kind == "case":
        return _shown(found.now)
    if found.kind == "formula" and found.now is None:
        return f"{name} is gone"
    if found.kind in ("attachment", "formula") or found.name.startswith("spectrum: "):
        return name
    before, now = (
        "nothing" if x is None else f"“{_shown(x)}”" if isinstance(x, str) else _shown(x)
        for x in (found.in_report, found.now)
    )
    if found.kind == "input":
        return f"{name}: {before} when the report was written, {now} in the attached case"
    return f"{name}: {before} in the report, {now} now"


def _shown(value: Any) -> str:
    text = printable(f"{value:.11g}" if isinstance(value, float) else str(value))
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]}…"

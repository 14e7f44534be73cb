"""The sections of a full report that say how far to trust it."""

from collections import Counter
from collections.abc import Iterator

from gearspec._model.entries import Citation
from gearspec._model.expression import Expression
from gearspec._model.findings import UnavailableError
from gearspec._model.interpret import interpret
from gearspec._model.numerics import NO_REAL_VALUE
from gearspec._model.standard import Standard
from gearspec._report.document.inline import Content, separated
from gearspec._report.document.model import Block, Bullets, Paragraph, section
from gearspec._report.prose import with_signs
from gearspec._report.rating.subject import Subject
from gearspec._report.verification.status import status_sentences
from gearspec._verify.status import evidence_under, verification_status


def interpretations(subject: Subject) -> Iterator[Block]:
    """List each interpretation that acted on the case once, after the values that it acted on."""
    users: dict[str, dict[Subject, dict[str, None]]] = {}
    sources: dict[str, dict[str, None]] = {}
    for part in subject.worked:
        for node in part.nodes:
            listed = set(_acting(*part.shared[node])) if node in part.shared else ()
            for citation in (each for each in _acting(part, node) if each not in listed):
                users.setdefault(citation.note, {}).setdefault(part, {})[node] = None
                sources.setdefault(citation.note, {})[with_signs(str(citation))] = None
    items: list[Content] = [
        (_symbols(each), ": ", next(iter(each)).prose(note), f" [{'; '.join(sources[note])}]")
        for note, each in users.items()
    ]
    lead = "Where the standard is silent or ambiguous, these choices acted on this case."
    blocks: list[Block] = [Paragraph(lead), Bullets(items)] if items else [Paragraph("None.")]
    yield from section("Interpretations", blocks)


def _symbols(by_part: dict[Subject, dict[str, None]]) -> Content:
    def of(part: Subject, nodes: dict[str, None]) -> Content:
        whose = f" ({part.full_title.partition(':')[0].lower()})" if part.outer else ""
        return separated(map(part.printer.symbol, nodes)), whose

    return separated((of(*each) for each in by_part.items()), "; ")


def _acting(subject: Subject, node: str) -> Iterator[Citation]:
    standard, worked = subject.standard, subject.working(node)
    entry, member = standard.nodes[node]
    own = dict(standard.header.report.acts_when).get(entry.name)
    conditions = standard.remembered("acts when", lambda: _conditions_of_calls(standard))
    for place, citation in enumerate((*worked.citations, *worked.called)):
        condition = own if worked.citations and place == 0 else conditions.get(citation)
        if citation.evidence == "interpretation" and _may_hold(subject, condition, member):
            yield citation


def _conditions_of_calls(standard: Standard) -> dict[Citation, Expression]:
    """The `acts_when` of each function and table, by its citations."""
    found = {}
    for name, condition in standard.header.report.acts_when:
        if name in standard.tables:
            found[standard.tables[name].citation] = condition
        elif name in standard.functions:
            found |= {case.citation: condition for case in standard.functions[name].cases}
    return found


def _may_hold(subject: Subject, condition: Expression | None, member: int) -> bool:
    """A condition that cannot be decided hides nothing."""
    try:
        read = subject.evaluation.reader(member)
        return condition is None or bool(interpret(condition, read, subject.standard))
    except (UnavailableError, KeyError, *NO_REAL_VALUE):
        return True


def verification(subject: Subject) -> Iterator[Block]:
    sources = {each.name: each for each in subject.standard.made_from}
    statuses = [verification_status(each) for each in sources.values()]
    blocks: list[Block] = [
        Paragraph(" ".join((f"{name} in gearspec:", *status_sentences(each))))
        for name, each in sources.items()
    ]
    cases = [
        (part, part.standard.entry_of(node), case)
        for part in subject.worked
        for node in part.nodes
        if node not in part.shared and (case := part.evaluation.steps[node].case)
    ]
    if marks := Counter(evidence_under(part.standard, entry, case) for part, entry, case in cases):
        counts = ", ".join(f"{count} {mark}" for mark, count in marks.most_common())
        blocks.append(Paragraph(f"Evidence of the {len(cases)} values worked out here: {counts}."))
    exercised = {case for status in statuses for _, case in status.exercised}
    untried = {entry.name: part for part, entry, case in reversed(cases) if case not in exercised}
    if untried and any(status.examples for status in statuses):
        symbols = separated(part.printer.symbol(name) for name, part in reversed(untried.items()))
        lead = "No published example exercises the case that applied for "
        blocks.append(Paragraph((lead, symbols, ".")))
    yield from section("How far the formulas are verified", blocks)

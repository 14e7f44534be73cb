"""The report of one rating: a list of sections, each built on its own."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import groupby

from gearspec._model.version import VERSION
from gearspec._report.document.charts import Axis
from gearspec._report.document.inline import Content, Styled, separated
from gearspec._report.document.model import (
    Block,
    Bullets,
    Caption,
    Contents,
    Document,
    Figure,
    Heading,
    Listing,
    PageBreak,
    Paragraph,
    Remark,
    Table,
    section,
)
from gearspec._report.figures import case_figure
from gearspec._report.formulas.explanation import finding_text, origin_text, own_text
from gearspec._report.formulas.notation import notation
from gearspec._report.math.printer import Printer
from gearspec._report.prose import prose
from gearspec._report.rating import front_page
from gearspec._report.rating.provenance import case_remarks, case_text, inputs_hash, spec_hash
from gearspec._report.rating.reading_order import topics_in_order
from gearspec._report.rating.subject import Subject
from gearspec._report.spectrum import bins_table
from gearspec._report.verification.status import status_sentences
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.design_data import design_findings, design_nodes
from gearspec._verify.status import evidence_under, verification_status

_SHORT_HASH = 12
# A micrometre in a size of some metres.
_INSPECTION_DIGITS = 7


def rating_report(
    calculation: Calculation, studies: Iterable[Block] = (), short: bool = False
) -> Document:
    """Build the report of a rating. A short one leaves out the working."""
    subject, standard = Subject(calculation), calculation.standard
    sections = [build(subject) for build in SECTIONS[: 4 if short else None]]
    typeset = (_with_symbols(block, Printer(standard)) for block in studies)
    sections.insert(SECTIONS.index(inputs) + 1, typeset)
    return Document(
        calculation.case.title or "Calculation report",
        [block for blocks in sections for block in blocks],
        ": ".join(filter(None, (f"Rated to {standard.name}", standard.header.title))),
        f"gearspec {VERSION} · spec {spec_hash(standard)[:_SHORT_HASH]}"
        f" · inputs {inputs_hash(calculation)[:_SHORT_HASH]}",
    )


def contents(_: Subject) -> Iterable[Block]:
    return PageBreak(), Contents(), PageBreak()


def inputs(subject: Subject) -> Iterator[Block]:
    calculation = subject.calculation
    if calculation.case.stages:
        yield from section("Source and notes of the case", _remarks(calculation))
        return
    given, overridden = calculation.inputs.given, calculation.overridden
    supplied = subject.evaluation.supplied
    defaults = {
        node for node in subject.nodes if subject.evaluation.steps[node].origin == "default"
    }
    groups = {
        "Entered": {node for node in given if node not in overridden and node not in supplied},
        "Assumed by default": defaults | set(calculation.announced),
        "Given in place of a formula": set(overridden),
    }
    for node in (node for node in supplied if node in subject.nodes):
        groups.setdefault(supplied[node].capitalize(), set()).add(node)
    blocks = list(section("Source and notes of the case", _remarks(calculation), 2))
    for title, group in groups.items():
        nodes = [node for node in subject.standard.nodes if node in group]
        table = subject.value_table(nodes, as_inputs=True) if nodes else Paragraph("None.")
        blocks += section(title, [table], 2)
    yield from section("Inputs", blocks)


def _remarks(calculation: Calculation) -> list[Block]:
    remarks = case_remarks(calculation.case)
    return [Bullets(remarks)] if remarks else []


def design_data(subject: Subject) -> Iterator[Block]:
    calculation = subject.calculation
    if not calculation.design_data:
        return
    nodes = [node for node in design_nodes(calculation) if node in subject.nodes]
    found = [finding_text(each, subject.printer) for each in design_findings(calculation)]
    blocks: list[Block] = [subject.value_table(nodes, digits=_INSPECTION_DIGITS)] if nodes else []
    if found:
        blocks.append(Bullets(found))
    yield from section("Design data", blocks)


def figures(subject: Subject) -> Iterator[Block]:
    plots = (plot for plot in subject.standard.plots.values() if plot.of_case)
    drawn = (case_figure(plot, subject.evaluation) for plot in plots)
    yield from section("Figures", filter(None, drawn))


def interpretations(subject: Subject) -> Iterator[Block]:
    users: dict[tuple[str, str], dict[str, None]] = {}
    for node, worked in subject.workings.items():
        for citation in (*worked.citations, *worked.called):
            if citation.evidence == "interpretation":
                users.setdefault((citation.note, str(citation)), {})[node] = None
    items: list[Content] = [
        (separated(map(subject.printer.symbol, nodes)), ": ", subject.prose(note), f" [{source}]")
        for (note, source), nodes in users.items()
    ]
    lead = "Where the standard is silent or ambiguous, this rating relies on these choices."
    blocks: list[Block] = [Paragraph(lead), Bullets(items)] if items else [Paragraph("None.")]
    yield from section("Interpretations", blocks)


def verification(subject: Subject) -> Iterator[Block]:
    standard = subject.standard
    sources = {each.name: each for each in standard.made_from}
    statuses = [verification_status(each) for each in sources.values()]
    blocks: list[Block] = [
        Paragraph(" ".join((f"{name} in gearspec:", *status_sentences(each))))
        for name, each in sources.items()
    ]
    steps = {node: subject.evaluation.steps[node] for node in subject.nodes}
    cases = {node: step.case for node, step in steps.items() if step.case}
    marks = Counter(
        evidence_under(standard, standard.nodes[node].entry, case) for node, case in cases.items()
    )
    if marks:
        counts = ", ".join(f"{count} {mark}" for mark, count in marks.most_common())
        blocks.append(Paragraph(f"Evidence of the {len(cases)} values worked out here: {counts}."))
    exercised = {case for status in statuses for _, case in status.exercised}
    untried = [node for node, case in cases.items() if case not in exercised]
    if untried and any(status.examples for status in statuses):
        symbols = separated(map(subject.printer.symbol, standard.folded(untried)))
        lead = "No published example exercises the case that applied for "
        blocks.append(Paragraph((lead, symbols, ".")))
    yield from section("How far the formulas are verified", blocks)


def calculation_lines(subject: Subject) -> Iterator[Block]:
    standard = subject.standard
    blocks = [] if subject.calculation.is_part else list(section("Notation", notation(standard), 2))
    shown = [node for node in subject.nodes if subject.has_line(node)]
    for topic in topics_in_order(standard):
        nodes = [node for node in shown if standard.nodes[node].entry.topic == topic.name]
        about = [Paragraph(subject.prose(topic.about), "small")] if nodes and topic.about else []
        blocks += section(topic.title, [*about, *_lines(subject, nodes)], 2)
    yield from section("Calculation", blocks)


def _lines(subject: Subject, nodes: list[str]) -> Iterator[Block]:
    """Yield the working of the nodes. Members with the same source share a caption."""

    def caption(node: str) -> Caption:
        entry, source = subject.standard.nodes[node].entry, subject.workings[node].source
        origin = origin_text(subject.evaluation, node)
        marks = [mark for mark in (source, origin and Styled(origin, "mark")) if mark]
        return Caption(subject.prose(entry.title), separated(marks, " · "))

    for shared, group in groupby(nodes, caption):
        yield shared
        for node in group:
            yield from subject.workings[node].blocks(subject.anchor(node))
            if own := own_text(subject.evaluation, node):
                yield Remark(subject.prose(own))
            for finding in subject.evaluation.steps[node].findings:
                yield Remark(finding_text(finding, subject.printer))


def own_working(subject: Subject) -> Iterator[Block]:
    """Yield the sections of the calculation itself. A gearbox has them only in its stages."""
    for build in () if subject.calculation.case.stages else _WORKING:
        yield from build(subject)


def part_chapters(subject: Subject, outer: str = "") -> Iterator[Block]:
    for name, (title, part) in subject.calculation.parts.items():
        inner = Subject(part, prefix=f"{subject.prefix}{name}.")
        title = ", ".join(filter(None, (outer, title)))
        yield from (PageBreak(), Heading(title))
        for build in (front_page.results, front_page.key_values, inputs, own_working):
            for block in build(inner):
                yield replace(block, level=block.level + 1) if isinstance(block, Heading) else block
        yield from part_chapters(inner, title.partition(":")[0])


def provenance(subject: Subject) -> Iterator[Block]:
    standard, given = subject.standard, subject.calculation
    rows: list[list[Content]] = [
        ["Program", f"gearspec {VERSION}"],
        ["Standard", standard.name + (", a user's own spec" if standard.files else "")],
        ["SHA-256 of the spec", Styled(spec_hash(standard), "code")],
        ["SHA-256 of the inputs", Styled(inputs_hash(given), "code")],
    ]
    beside = ", beside the spec" if standard.files else ""
    how = ("Save this as ", Styled("case.yaml", "code"), f"{beside}, and run ")
    paragraph = Paragraph((how, Styled("gearspec rate case.yaml", "code"), "."))
    yield from section("Rating it again", [Table((), rows), paragraph, Listing(case_text(given))])


_WORKING = (design_data, bins_table, figures, interpretations, verification, calculation_lines)
SECTIONS: tuple[Callable[[Subject], Iterable[Block]], ...] = (
    front_page.verdict,
    front_page.results,
    front_page.findings,
    front_page.key_values,
    contents,
    inputs,
    own_working,
    part_chapters,
    provenance,
)


def _with_symbols(block: Block, printer: Printer) -> Block:
    """Replace the names of quantities in a block by their symbols."""

    def typeset(content: Content) -> Content:
        text = content.text if isinstance(content, Styled) and content.style == "code" else content
        return prose(text, printer) if isinstance(text, str) else content

    def labelled(axis: Axis) -> Axis:
        return replace(axis, label=typeset(axis.label), names=tuple(map(typeset, axis.names)))

    match block:
        case Heading(text) | Paragraph(text):
            return replace(block, text=typeset(text))
        case Bullets(items):
            return Bullets(list(map(typeset, items)))
        case Table(head, rows, align):
            return Table(list(map(typeset, head)), [list(map(typeset, row)) for row in rows], align)
        case Figure(chart, caption):
            return Figure(replace(chart, x=labelled(chart.x), y=labelled(chart.y)), caption)
    return block

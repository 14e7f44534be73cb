"""The report of one rating: the short report, and after it the working."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from gearspec._model.version import VERSION
from gearspec._report.document.charts import Axis
from gearspec._report.document.inline import Content, Styled
from gearspec._report.document.model import (
    Block,
    Bullets,
    Contents,
    Document,
    Figure,
    Heading,
    Listing,
    PageBreak,
    Paragraph,
    Table,
    section,
)
from gearspec._report.formulas.notation import notation
from gearspec._report.math.printer import Printer
from gearspec._report.prose import prose
from gearspec._report.rating.provenance import case_text, inputs_hash, spec_hash
from gearspec._report.rating.short import short_report
from gearspec._report.rating.subject import Subject
from gearspec._runtime.calculation import Calculation

_SHORT_HASH = 12


def rating_report(
    calculation: Calculation, studies: Iterable[Block] = (), short: bool = False
) -> Document:
    """Build the report of a rating: its tables, the `studies`, and unless `short` the working."""
    subject, standard = Subject(calculation, linked=not short), calculation.standard
    title = calculation.case.title or "Calculation report"
    subtitle = ": ".join(filter(None, (f"Rated to {standard.name}", standard.header.title)))
    blocks = [
        *short_report(subject, title, subtitle),
        *(with_symbols(block, Printer(standard)) for block in studies),
        *(() if short else _working(subject)),
    ]
    return Document(
        title,
        blocks,
        subtitle,
        f"gearspec {VERSION} · spec {spec_hash(standard)[:_SHORT_HASH]}"
        f" · inputs {inputs_hash(calculation)[:_SHORT_HASH]}",
    )


def _working(subject: Subject) -> Iterator[Block]:
    # A short report needs neither the published examples nor the chapters.
    from gearspec._report.rating.chapters import chapters
    from gearspec._report.rating.trust import interpretations, verification

    yield from (PageBreak(), Contents())
    yield from section("Notation", notation(subject.standard, of_parts=bool(subject.parts)))
    for build in (interpretations, verification, chapters, _provenance):
        yield from build(subject)


def _provenance(subject: Subject) -> Iterator[Block]:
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


def with_symbols(block: Block, printer: Printer) -> Block:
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

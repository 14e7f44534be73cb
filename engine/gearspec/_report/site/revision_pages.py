"""The site's pages on how a standard behaves: its jumps, and what its last revision changed."""

from collections.abc import Iterator, Sequence

from gearspec._model.standard import Standard
from gearspec._model.units import with_unit
from gearspec._report.document.inline import Content, Styled
from gearspec._report.document.model import Block, Paragraph, Table, section
from gearspec._report.math.printer import Printer
from gearspec._report.prose import prose
from gearspec._report.review.document import review_document
from gearspec._report.site.page import Page, folder_of, linking_printer
from gearspec._report.verification.check import example_text, size_text
from gearspec._studies.review.review import review
from gearspec._verify.checking.outcome import CheckFinding
from gearspec._verify.checking.run import check


def revision_pages(standards: Sequence[Standard]) -> Iterator[Page]:
    """Yield the default standard's jumps, and a review of each edition that extends it."""
    for current in (standard for standard in standards if standard.header.is_default):
        yield jumps_page(current)
        for other in standards:
            if other.parent is current and other.name.split(":")[0] == current.name.split(":")[0]:
                yield review_page(other, current)


def review_page(old: Standard, new: Standard) -> Page:
    document = review_document(review((old, new)))
    command = Styled(f'gearspec review "{old.name}" "{new.name}"', "code")
    blocks = [Paragraph(("The result of ", command, ".")), *document.blocks]
    return Page(f"review-{folder_of(old)}", document.title, blocks)


def jumps_page(standard: Standard) -> Page:
    outcome = check(standard, with_properties=False, with_proofs=False)
    printer = linking_printer(standard, f"{folder_of(standard)}/")
    rows: dict[str, list[list[Content]]] = {}
    for found in (found for found in outcome.findings if found.kind == "jump"):
        topic = standard.topics[standard.entry_of(found.quantity).topic]
        rows.setdefault(topic.title, []).append(_row(found, printer))
    about = (
        "Here a small change of a design changes a quantity by a step. The rating follows the "
        "standard, and smooths none of them. A few steps are gearspec's own, at the end of a "
        "search or at a cut-off, as their reason says. Each size is the largest that ",
        Styled("gearspec check", "code"),
        " found, over the larger of the two values.",
    )
    blocks: list[Block] = [Paragraph(about)]
    for title, own in rows.items():
        blocks += section(title, [Table(["Quantity", "At", "Size", "Why", "Example"], own, "llr")])
    return Page("jumps", f"The jumps of {standard.name}", blocks)


def _row(found: CheckFinding, printer: Printer) -> list[Content]:
    entry = printer.standard.entry_of(found.quantity)
    digits = 3 if (found.size or 0) > 0.02 else 6
    sides = " to ".join(with_unit(entry, side, digits) for side in found.sides or ())
    example = example_text(found, printer.standard, 2, 4)
    return [
        printer.symbol(found.quantity),
        prose(found.at.replace("==", "="), printer),
        size_text(found.size),
        prose(found.message, printer),
        (f"From {sides}", ", with " if example else "", prose(example, printer)),
    ]

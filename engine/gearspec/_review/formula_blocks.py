"""The part of a review that sets old formulas beside new ones."""

import itertools
from collections.abc import Iterator

from gearspec._model.standard import Standard
from gearspec._report.document.inline import Content, Styled, separated
from gearspec._report.document.model import (
    PAGE_WIDTH,
    Block,
    Bullets,
    Caption,
    Paragraph,
    Table,
    section,
)
from gearspec._report.math.boxes import EQUALS, Box, Fence, joined, row
from gearspec._report.math.breaking import broken
from gearspec._report.math.printer import Printer
from gearspec._review.review import Review
from gearspec._review.sides import Line, differing_lines, line_text

# Beyond this, as with a long table, the lines of one side are only counted.
MOST_LINES = 12
_HALF_PAGE = PAGE_WIDTH / 2


def formula_blocks(review: Review, for_terminal: bool) -> Iterator[Block]:
    found, (old, new) = review.differences, review.versions
    if changed := [x for name in found.changed for x in _entry(review, name, for_terminal)]:
        yield from section(
            "Changed", [Paragraph("Only the lines that differ are shown."), *changed]
        )
    for title, names, standard in (("Added", found.added, new), ("Removed", found.removed, old)):
        if for_terminal:
            rows = [(name, standard.entries[name].title) for name in names]
            yield from section(title, [Table((), rows)] if rows else [])
        else:
            yield from section(title, [_one_sided(review, names, standard)] if names else [])
    items = [
        (Styled(name, "code"), f" {verb}: {text}")
        for name, limits in found.limits.items()
        for verb, texts in (("no longer", limits.old), ("now", limits.new))
        for text in texts
    ]
    yield from section("Ranges and validity", [Bullets(items)] if items else [])


def _entry(review: Review, name: str, for_terminal: bool) -> Iterator[Block]:
    entries = [standard.entries[name] for standard in review.versions]
    sides = [_capped(lines) for lines in differing_lines(review.versions, name)]
    if for_terminal:
        yield Caption(f"{name}: {entries[1].title}")
        for label, standard, lines in zip(("old", "new"), review.versions, sides, strict=True):
            texts = [line_text(line, standard) for line in lines]
            yield Bullets([f"{label}: {text}" for text in texts])
        return
    yield Caption((Styled(name, "code"), " ", Styled(entries[1].title, "strong")))
    columns = [
        [_content(line, standard, _HALF_PAGE) for line in lines]
        for standard, lines in zip(review.versions, sides, strict=True)
    ]
    heads = [
        str(entry.citation) if entry.citation.document else label
        for entry, label in zip(entries, review.labels, strict=True)
    ]
    yield Table(
        [f"Old: {heads[0]}", f"New: {heads[1]}"],
        list(itertools.zip_longest(*columns, fillvalue="")),
    )


def _one_sided(review: Review, names: list[str], standard: Standard) -> Table:
    rows: list[tuple[Content, Content]] = []
    for name in names:
        label: Content = (Styled(name, "code"), " ", standard.entries[name].title)
        for line in _capped(max(differing_lines(review.versions, name), key=len)):
            rows.append((label, _content(line, standard, PAGE_WIDTH * 0.65)))
            label = ""
    return Table(["Quantity", "Formula"], rows)


def _capped(lines: list[Line]) -> list[Line]:
    rest = len(lines) - MOST_LINES
    return [*lines[:MOST_LINES], Line(remark=f"and {rest} more lines")] if rest > 1 else lines


def _content(line: Line, standard: Standard, width: float) -> Content:
    printer = Printer(standard)

    def fitted(*parts: Box) -> Content:
        return separated(broken(parts, width), " ")

    parts: list[Content] = []
    if line.left and line.right:
        parts.append(fitted(_head(line, printer), row(EQUALS, printer(line.right))))
    parts += [line.remark] if line.remark else []
    parts += [("if ", fitted(printer(line.when)))] if line.when else []
    return separated(parts, " ")


def _head(line: Line, printer: Printer) -> Box:
    """A function is named here, and not written out."""
    match line.left:
        case ("apply", name, *arguments) if not line.remark.startswith("solved"):
            return row(printer.symbol(name), Fence(joined(map(printer, arguments))))
    return printer(line.left or ())

"""The part of a review that sets old formulas beside new ones."""

import itertools
from collections.abc import Iterable, Iterator

from gearspec._model.entries import Entry
from gearspec._model.standard import Standard
from gearspec._report.document import model
from gearspec._report.document.inline import Content, Styled, separated
from gearspec._report.math.boxes import EQUALS, Box, Fence, joined, row
from gearspec._report.math.breaking import width
from gearspec._report.math.printer import Printer
from gearspec._report.review.differing_lines import Line, differing_lines, line_text
from gearspec._report.review.witnesses import witness_blocks
from gearspec._studies.review.differences import by_topic
from gearspec._studies.review.review import Review
from gearspec._verify.proofs.solver import NO_SOLVER, has_solver

# Beyond this, as with a long table, the lines of one side are only counted.
MOST_LINES = 12
# Beyond this, the names of a topic are only counted.
MOST_NAMES = 4
_UNDECIDED = "These are written otherwise, and are neither proved equal nor shown to differ."
_COLUMN_WIDTH = 0.45 * model.PAGE_WIDTH

# The parts of an equation, and what is said of it.
_Shown = tuple[list[Box], Content]


def formula_blocks(review: Review, for_terminal: bool) -> Iterator[model.Block]:
    found, (old, new) = review.differences, review.versions
    for title, names, lead in (
        ("Changed", found.changed, "Only the lines that differ are shown."),
        ("Undecided", found.undecided, _UNDECIDED if has_solver() else f"{_UNDECIDED} {NO_SOLVER}"),
    ):
        if shown := [x for name in names for x in _difference(review, name, for_terminal)]:
            yield from model.section(title, [model.Paragraph(lead), *shown])
    for title, names, standard in (("Added", found.added, new), ("Removed", found.removed, old)):
        yield from model.section(title, _topics(review, names, standard, for_terminal))
    items = [
        (Styled(name, "code"), f" {verb}: {text}")
        for name, limits in found.limits.items()
        for verb, texts in (("no longer", limits.old), ("now", limits.new))
        for text in texts
    ]
    yield from model.section("Ranges and validity", [model.Bullets(items)] if items else [])


def _difference(review: Review, name: str, for_terminal: bool) -> Iterator[model.Block]:
    yield from _entry(review, name, for_terminal)
    if witness := review.differences.witnesses.get(name):
        yield from witness_blocks(review, witness, with_case=not for_terminal)


def _topics(
    review: Review, names: list[str], standard: Standard, for_terminal: bool
) -> Iterator[model.Block]:
    """Show what only one version has: in the terminal, one line for each topic."""
    groups = by_topic(standard, names)
    if for_terminal and groups:
        yield model.Table((), [(title, _few(own)) for title, own in groups.items()])
    for title, own in () if for_terminal else groups.items():
        blocks = (block for name in own for block in _one_sided(review, name, standard))
        yield from model.section(title, blocks, 2)


def _few(names: list[str]) -> str:
    return ", ".join(names) if len(names) <= MOST_NAMES else f"{len(names)} quantities"


def _entry(review: Review, name: str, for_terminal: bool) -> Iterator[model.Block]:
    entries = [standard.entries[name] for standard in review.versions]
    sides = [_capped(lines) for lines in differing_lines(review.versions, name)]
    if for_terminal:
        yield model.Caption(f"{name}: {entries[1].title}")
        for label, standard, lines in zip(("old", "new"), review.versions, sides, strict=True):
            texts = [line_text(line, standard) for line in lines]
            yield model.Bullets([f"{label}: {text}" for text in texts])
        return
    yield model.Caption(_title(entries[1]))
    heads = [
        f"{age}: {entry.citation if entry.citation.document else label}"
        for age, entry, label in zip(("Old", "New"), entries, review.labels, strict=True)
    ]
    shown = [
        [_shown(line, standard) for line in lines]
        for standard, lines in zip(review.versions, sides, strict=True)
    ]
    if all(width(row(*equation)) <= _COLUMN_WIDTH for lines in shown for equation, _ in lines):
        columns = [
            [(row(*equation), " ", remark) if equation else remark for equation, remark in lines]
            for lines in shown
        ]
        yield model.Table(heads, list(itertools.zip_longest(*columns, fillvalue="")))
        return
    # Too wide to stand side by side.
    for head, side in zip(heads, shown, strict=True):
        yield model.Paragraph(Styled(head, "strong"), "small")
        yield from _displayed(side)


def _one_sided(review: Review, name: str, standard: Standard) -> Iterator[model.Block]:
    entry = standard.entries[name]
    yield model.Caption(_title(entry), str(entry.citation))
    lines = _capped(max(differing_lines(review.versions, name), key=len))
    yield from _displayed(_shown(line, standard) for line in lines)


def _title(entry: Entry) -> Content:
    return (Styled(entry.name, "code"), " ", Styled(entry.title, "strong"))


def _displayed(lines: Iterable[_Shown]) -> Iterator[model.Block]:
    for equation, remark in lines:
        yield from [model.Formula(equation)] if equation else []
        yield from [model.Remark(remark)] if remark else []


def _capped(lines: list[Line]) -> list[Line]:
    rest = len(lines) - MOST_LINES
    return [*lines[:MOST_LINES], Line(remark=f"and {rest} more lines")] if rest > 1 else lines


def _shown(line: Line, standard: Standard) -> _Shown:
    printer = Printer(standard)
    equation = [_head(line, printer), row(EQUALS, printer(line.right))] if line.right else []
    remarks: list[Content] = [line.remark] if line.remark else []
    if line.when:
        # In pieces, between which a narrow column can break.
        pieces = line.when[1:] if line.when[0] == "and" else (line.when,)
        boxes = (Fence(printer(x)) if x[0] == "or" and pieces[1:] else printer(x) for x in pieces)
        remarks.append(("if ", separated(boxes, " and ")))
    return equation, separated(remarks, " ")


def _head(line: Line, printer: Printer) -> Box:
    """Lay out the left side of an equation, with a function by its name and not inlined."""
    match line.left:
        case ("apply", name, *arguments) if not line.remark.startswith("solved"):
            return row(printer.symbol(name), Fence(joined(map(printer, arguments))))
    return printer(line.left or ())

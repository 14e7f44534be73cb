"""The short report: the first page, and then the tables of each stage."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from gearspec._report.document.columns import TEXT_HEIGHT, TEXT_WIDTH, lines_of, sheet_height
from gearspec._report.document.inline import Content, Styled
from gearspec._report.document.model import Block, Heading, PageBreak, Paragraph, Picture, Sheet
from gearspec._report.drawing import svg
from gearspec._report.drawing.pictures import pictures_of
from gearspec._report.rating import front_page, tables
from gearspec._report.rating.front_page import Labelled, labelled, stages_of
from gearspec._report.rating.subject import Subject
from gearspec._report.rating.values import first_page_legend, sources_legend

# In points: the size of the type, and the space around the block.
_TYPE = {"title": (17.5, 6), "subtitle": (10.5, 6), "small": (8, 7), "plain": (10, 6)}
_VERDICT_TYPE = (11, 20)
_LEADING = 1.12
_PICTURE_HEIGHT = TEXT_WIDTH * svg.HEIGHT / svg.WIDTH + 8


def short_report(subject: Subject, title: str, subtitle: str) -> Iterator[Block]:
    sections = (front_page.project, front_page.verdict, front_page.rated, front_page.results)
    top = [block for build in sections for block in build(subject)]
    foot = [Paragraph(first_page_legend(), "small"), *front_page.signatures(subject)]
    heading = _text_height(title, *_TYPE["title"]) + _text_height(subtitle, *_TYPE["subtitle"])
    room = TEXT_HEIGHT - heading - _height((*top, *foot))
    findings, later = _split(front_page.finding_rows(subject), room)
    pictures = {stage: list(_pictures(stage)) for stage in stages_of(subject)}
    own = pictures.get(subject, [])
    first = own.pop(0) if own and _height((findings, *own[0])) < room and not later else ()
    yield from (*top, findings, *first, *foot, PageBreak())
    if later:
        yield labelled("Findings, continued", later)
    yield Paragraph(sources_legend(subject), "small")
    for stage in stages_of(subject):
        if stage is not subject:
            yield Heading(stage.title)
        yield from (block for picture in pictures[stage] for block in picture)
        yield from tables.value_tables(stage)
    for build in (tables.bins, tables.expected_values, tables.remarks):
        yield from build(subject)


def _pictures(stage: Subject) -> Iterator[tuple[Block, ...]]:
    """Each drawing, and its caption with symbols in place of names."""
    for picture in pictures_of(stage.calculation):
        yield replace(picture, caption=""), Paragraph(stage.prose(picture.caption), "small")


def _split(rows: list[Labelled], room: float) -> tuple[Sheet, Sequence[Labelled]]:
    """The table of the findings that fit on the first page, and those that do not."""

    def first(count: int) -> Sheet:
        more = f"Continued on the next page, with {len(rows) - count} more."
        pointer = [("", Styled(more, "strong"))] if rows[count:] else []
        return labelled("Findings", [*rows[:count], *pointer])

    count = len(rows)
    if sheet_height(first(count)) > room > 0:
        count = next(n for n in range(len(rows)) if sheet_height(first(n + 1)) > room)
    return first(count), rows[count:]


def _text_height(text: Content, size: float, space: float) -> float:
    return _LEADING * size * lines_of(text, size) + space


def _height(blocks: Iterable[Block]) -> float:
    """Estimate the height of blocks on paper, in points."""

    def height(block: Block) -> float:
        if isinstance(block, Paragraph):
            return _text_height(block.text, *_TYPE.get(block.style, _VERDICT_TYPE))
        if isinstance(block, Picture):
            return _PICTURE_HEIGHT
        return sheet_height(block) if isinstance(block, Sheet) else 0

    return sum(map(height, blocks))

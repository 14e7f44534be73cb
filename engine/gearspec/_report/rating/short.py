"""The short report: the first page, and then the tables of each stage."""

from collections.abc import Iterable, Iterator, Sequence

from gearspec._report.document.columns import TEXT_HEIGHT, lines_of, sheet_height
from gearspec._report.document.inline import Content, Styled
from gearspec._report.document.model import Block, Heading, PageBreak, Paragraph, Sheet
from gearspec._report.rating import front_page, tables
from gearspec._report.rating.front_page import Labelled, labelled, stages_of
from gearspec._report.rating.subject import Subject
from gearspec._report.rating.values import legend
from gearspec._report.spectrum import bins_sheet
from gearspec._report.wording import counted

# In points: the size of the type, and the space around the block.
_TYPE = {"title": (17.5, 6), "subtitle": (10.5, 6), "small": (8.5, 6), "plain": (10, 6)}
_VERDICT_TYPE = (11, 20)
_LEADING = 1.22


def short_report(subject: Subject, title: str, subtitle: str) -> Iterator[Block]:
    sections = (front_page.project, front_page.verdict, front_page.rated, front_page.results)
    top = [block for build in sections for block in build(subject)]
    foot = [Paragraph(legend(subject), "small"), *front_page.signatures(subject)]
    heading = _text_height(title, *_TYPE["title"]) + _text_height(subtitle, *_TYPE["subtitle"])
    room = TEXT_HEIGHT - heading - _height((*top, *foot))
    findings, later = _split(front_page.finding_rows(subject), room)
    yield from (*top, findings, *foot, PageBreak())
    if later:
        yield labelled("Findings, continued", later)
    for stage in stages_of(subject):
        yield Heading(stage.title or "Values")
        yield from tables.value_tables(stage)
    for build in (bins_sheet, tables.expected_values, tables.remarks):
        yield from build(subject)


def _split(rows: list[Labelled], room: float) -> tuple[Sheet, Sequence[Labelled]]:
    """The table of the findings that fit on the first page, and those that do not."""

    def first(count: int) -> Sheet:
        more = f"{counted(len(rows) - count, 'more line')} of findings on the next page."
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
        return sheet_height(block) if isinstance(block, Sheet) else 0

    return sum(map(height, blocks))

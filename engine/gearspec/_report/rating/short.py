"""The short report: the first page, and then the tables of each stage."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from gearspec._model.plots import Plot
from gearspec._report.document.columns import TEXT_HEIGHT, TEXT_WIDTH, lines_of, sheet_height
from gearspec._report.document.inline import Content, Styled
from gearspec._report.document.model import (
    Block,
    Figure,
    Heading,
    PageBreak,
    Paragraph,
    Picture,
    Sheet,
)
from gearspec._report.drawing import svg
from gearspec._report.drawing.pictures import pictures_of
from gearspec._report.figures import case_figure
from gearspec._report.rating import front_page, tables
from gearspec._report.rating.front_page import labelled, stages_of
from gearspec._report.rating.subject import Subject
from gearspec._report.rating.values import first_page_legend, sources_legend

# In points: the size of the type, and the space around the block.
_TYPE = {"title": (17.5, 0), "subtitle": (10.5, 2), "small": (8, 7), "plain": (10, 6)}
_VERDICT_TYPE = (11, 18)
_LEADING = 1.12
_PICTURE_HEIGHT = TEXT_WIDTH * svg.HEIGHT / svg.WIDTH
_PICTURE_SPACE = 10
_PLOT_INCHES = 2.0
_PLOT_HEIGHT = 72 * _PLOT_INCHES + 2 * _PICTURE_SPACE
_FIRST_PAGE_SCALES = (1.0, 0.95, 0.9)
_SCALES = (*_FIRST_PAGE_SCALES, 0.85, 0.8)
_DRAWING_SCALES = (*_SCALES, 0.75, 0.7)
# Three pages, less what their breaks waste.
_ROOM_OF_A_PAIR = 3 * TEXT_HEIGHT - 70


def short_report(subject: Subject, title: str, subtitle: str) -> Iterator[Block]:
    sections = (front_page.project, front_page.verdict, front_page.rated, front_page.results)
    top = [block for build in sections for block in build(subject)]
    foot = [Paragraph(first_page_legend(), "small"), *front_page.signatures(subject)]
    heading = _text_height(title, *_TYPE["title"]) + _text_height(subtitle, *_TYPE["subtitle"])
    room = TEXT_HEIGHT - heading - _height(foot)
    *top, findings = _fitted([*top, *front_page.findings(subject)], room, _FIRST_PAGE_SCALES)
    assert isinstance(findings, Sheet)
    findings, later = _split(findings, room - _height(top))
    pictures = {stage: pictures_of(stage.calculation) for stage in stages_of(subject)}
    drawing = _take_first(pictures.get(subject, []), room - _height((*top, findings)))
    yield from (*top, findings, *drawing, *foot, PageBreak())
    rest = [*later, *_tables(subject, pictures)]
    yield from rest if subject.parts else _fitted(rest, _ROOM_OF_A_PAIR, _SCALES)


def _tables(subject: Subject, pictures: dict[Subject, list[Picture]]) -> Iterator[Block]:
    yield Paragraph(sources_legend(subject), "small")
    for stage in stages_of(subject):
        if stage is not subject:
            yield Heading(stage.title)
        yield from pictures[stage]
        yield from low_figures(stage, (x for x in stage.standard.plots.values() if x.short))
        yield from tables.value_tables(stage)
    for build in (tables.bins, tables.expected_values, tables.remarks):
        yield from build(subject)


def _fitted(blocks: list[Block], room: float, scales: Sequence[float]) -> list[Block]:
    """Set the tables and drawings at the first scale at which they fit, or else at the last."""
    for scale in scales:
        blocks = [replace(x, scale=scale) if isinstance(x, Sheet | Picture) else x for x in blocks]
        if _height(blocks) <= room:
            break
    return blocks


def _take_first(drawings: list[Picture], room: float) -> Sequence[Block]:
    """Take the first drawing from the list, if it fits in the room without getting too small."""
    if drawings:
        fitted = _fitted([drawings[0]], room, _DRAWING_SCALES)
        if _height(fitted) <= room:
            del drawings[0]
            return fitted
    return ()


def low_figures(stage: Subject, plots: Iterable[Plot]) -> Iterator[Figure]:
    """Draw those of the plots that the case has the values for, low enough to share a page."""
    for plot in plots:
        if figure := case_figure(plot, stage.evaluation):
            yield replace(figure, chart=replace(figure.chart, height=_PLOT_INCHES))


def _split(findings: Sheet, room: float) -> tuple[Sheet, list[Sheet]]:
    """The findings that fit on the first page, and a table of the others if there are any."""
    rows = findings.rows
    if sheet_height(findings) <= room or room < 0:
        return findings, []

    def first(count: int) -> Sheet:
        more = f"Continued on the next page, with {len(rows) - count} more."
        return replace(findings, rows=[*rows[:count], ("", Styled(more, "strong"))])

    count = next(n for n in range(len(rows)) if sheet_height(first(n + 1)) > room)
    return first(count), [labelled("Findings, continued", rows[count:])]


def _text_height(text: Content, size: float, space: float) -> float:
    return _LEADING * size * lines_of(text, size) + space


def _height(blocks: Iterable[Block]) -> float:
    """Estimate the height of blocks on paper, in points."""

    def height(block: Block) -> float:
        if isinstance(block, Paragraph):
            return _text_height(block.text, *_TYPE.get(block.style, _VERDICT_TYPE))
        if isinstance(block, Figure):
            return _PLOT_HEIGHT + _text_height(block.caption, *_TYPE["small"])
        if isinstance(block, Picture):
            caption = _text_height(block.caption, *_TYPE["small"])
            return block.scale * _PICTURE_HEIGHT + _PICTURE_SPACE + caption
        return sheet_height(block) if isinstance(block, Sheet) else 0

    return sum(map(height, blocks))

"""Shares the width of a page among the columns of a table, and estimates heights."""

import math
from collections.abc import Iterable, Sequence

from gearspec._report.document.inline import Anchor, Content, Link, Styled, code_pieces, inlines
from gearspec._report.document.model import PAGE_WIDTH, Sheet, SheetRow, Table
from gearspec._report.math.breaking import text_width, width

# In em of a table's own, smaller type.
GAP = 1.0
TYPE_SIZE = 0.9
# Of a sheet, in points: its type, a line of it, what a row adds, and the space around it.
SHEET_TYPE = 8.0
_LINE, _ROW_PADDING, _SHEET_SPACE = 8.6, 1.7, 7.0
SIGNING_HEIGHT = 30.0
# The text font against the widths that `text_width` assumes.
_NARROWER = 0.84
# The text of an A4 page, in points.
TEXT_WIDTH, TEXT_HEIGHT = 481.0, 742.0


def lines_of(content: Content, size: float, room: float = TEXT_WIDTH) -> int:
    """Estimate the lines that text of this size takes in that width, both in points."""
    return max(1, math.ceil(_NARROWER * size * _measure(content)[1] / room))


def sheet_height(sheet: Sheet) -> float:
    """Estimate a sheet's height in points, on the high side."""
    size, padding = SHEET_TYPE * sheet.scale, _ROW_PADDING + (0 if sheet.style == "values" else 3)

    def height(row: SheetRow) -> float:
        lines = (lines_of(x.content, size, share * TEXT_WIDTH - 5) for x, share in sheet.cells(row))
        return sheet.scale * (_LINE * max(lines) + padding)

    to_write = SIGNING_HEIGHT - _LINE if sheet.style == "to sign" else 0
    return _SHEET_SPACE + to_write + sum(map(height, (*sheet.heads, *sheet.rows)))


def natural_shares(rows: Iterable[Sequence[Content]]) -> list[float]:
    """The share of the page's width that each column of a sheet needs so as not to wrap."""
    widest = (max(_measure(cell)[1] for cell in column) for column in zip(*rows, strict=True))
    return [(_NARROWER * SHEET_TYPE * em + 7) / TEXT_WIDTH for em in widest]


def column_widths(table: Table) -> list[float]:
    """Work out the column widths in em. If not all text fits, the long columns wrap."""
    head = [Styled(cell, "strong") if isinstance(cell, str) else cell for cell in table.head]
    columns = zip(*map(table.filled, (head, *table.rows)), strict=True)
    measures = [[_measure(cell) for cell in column] for column in columns]
    least = [max(low for low, _ in column) + 0.3 for column in measures]
    most = [max(high for _, high in column) + 0.3 for column in measures]
    room = PAGE_WIDTH / TYPE_SIZE - GAP * len(most) - 0.5
    if sum(most) <= room:
        return most
    if sum(least) >= room:
        return [low * room / sum(least) for low in least]
    widths, wholes = list(most), [[high for _, high in column] for column in measures]

    def cost_of_narrowing(column: int) -> float:
        """Estimate the lines that the cells would gain, so that one long cell does not rule."""
        wrapping = sum(whole for whole in wholes[column] if whole > widths[column] - 1)
        return wrapping / widths[column] ** 2

    while (excess := sum(widths) - room) > 1e-9:
        loose = (column for column, low in enumerate(least) if widths[column] > low)
        column = min(loose, key=cost_of_narrowing)
        step = min(excess, 0.03 * widths[column])
        widths[column] = max(least[column], widths[column] - step)
    return widths


def _measure(cell: Content) -> tuple[float, float]:
    """Measure the longest unbreakable part of a cell, and the whole cell."""
    longest = total = 0.0
    for part in inlines(cell):
        if isinstance(part, Link):
            low, high = _measure(part.text)
        elif isinstance(part, Styled) and part.style == "code":
            low = high = 0.54 * max(map(len, code_pieces(part.text)))
        elif isinstance(part, str | Styled):
            text = part if isinstance(part, str) else part.text
            weight = 1.08 if isinstance(part, str) else 0.98 if part.style == "faint" else 1.2
            low = weight * max(map(text_width, text.split()), default=0)
            high = weight * text_width(text)
        else:
            low = high = 0 if isinstance(part, Anchor) else 1.17 * width(part)
        longest, total = max(longest, low), total + high
    return longest, total

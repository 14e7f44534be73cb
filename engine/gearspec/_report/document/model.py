"""The blocks of a document. A string is always text: no renderer reads markup in it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from gearspec._report.document.attachments import Attachment
from gearspec._report.document.charts import Chart
from gearspec._report.document.inline import Content
from gearspec._report.math.boxes import Box
from gearspec._report.math.breaking import break_lines

# The width of an A4 page's text, in em.
PAGE_WIDTH = 48.0
INDENT = 1.5


class ReportWarning(UserWarning):
    """A document was written, but something is left out of it."""


class Block:
    """The base of all blocks. Each renderer has a case for each kind."""


@dataclass(frozen=True)
class Heading(Block):
    """A heading. Level 1 is the first under the title."""

    text: Content
    level: int = 1
    anchor: str = ""
    # A PDF sets this heading's section in two columns of small type.
    in_columns: bool = False


@dataclass(frozen=True)
class Paragraph(Block):
    text: Content
    style: Literal["plain", "small", "quiet", "good", "bad", "mark"] = "plain"


@dataclass(frozen=True)
class Bullets(Block):
    items: Sequence[Content]


@dataclass(frozen=True)
class Tree(Block):
    """A nested bullet list."""

    branches: Sequence[tuple[Content, "Tree"]]


@dataclass(frozen=True)
class Table(Block):
    """A table. `align` has "l" or "r" for each column, and "l" is the default."""

    head: Sequence[Content]
    rows: Sequence[Sequence[Content]]
    align: str = ""

    @property
    def sides(self) -> str:
        return self.align.ljust(max(map(len, (self.head, *self.rows))), "l")

    def filled(self, cells: Sequence[Content]) -> list[Content]:
        return [*cells, *[""] * (len(self.sides) - len(cells))]


@dataclass(frozen=True)
class Cell:
    """A cell of a sheet that spans columns. `side` is "l", "c" or "r"."""

    content: Content
    columns: int = 1
    side: str = "c"


SheetRow: TypeAlias = Sequence[Content | Cell]


@dataclass(frozen=True)
class Sheet(Block):
    """A table in small type across the page, whose columns have fixed shares of its width.

    A "form" has a frame around each cell. One "to sign" also has room to write in its last
    row, and stands at the foot of its page.
    """

    heads: Sequence[SheetRow]
    rows: Sequence[SheetRow]
    widths: Sequence[float]
    align: str = ""
    style: Literal["values", "form", "to sign"] = "values"
    # Below 1 where it is set smaller, to fit its page.
    scale: float = 1.0

    @property
    def shares(self) -> list[float]:
        return [width / sum(self.widths) for width in self.widths]

    def cells(self, row: SheetRow) -> Iterator[tuple[Cell, float]]:
        """Yield a row's cells, filled up to the last column, each with its share of the width."""
        sides, shares, column = self.align.ljust(len(self.widths), "l"), self.shares, 0
        items = iter(row)
        while column < len(shares):
            item = next(items, "")
            cell = item if isinstance(item, Cell) else Cell(item, 1, sides[column])
            yield cell, sum(shares[column : column + cell.columns])
            column += cell.columns

    def as_table(self) -> Table:
        """The same without spans, for a format that has none."""

        def flat(row: SheetRow) -> list[Content]:
            cells = (cell for cell, _ in self.cells(row))
            return [x for cell in cells for x in (cell.content, *[""] * (cell.columns - 1))]

        head, *rows = map(flat, (*(self.heads or [()]), *self.rows))
        return Table(head, rows, self.align.replace("c", "l"))


@dataclass(frozen=True)
class Formula(Block):
    """A displayed formula. Each part after the first starts with a relation; rows break there."""

    parts: Sequence[Box]
    anchor: str = ""
    # Steps of indentation.
    depth: int = 0

    @property
    def rows(self) -> list[Box]:
        return self.rows_within(PAGE_WIDTH)

    def rows_within(self, width: float) -> list[Box]:
        return break_lines(self.parts, width - INDENT * (self.depth + 1))


@dataclass(frozen=True)
class Remark(Block):
    """Small print under a formula, indented like it."""

    text: Content
    depth: int = 0


@dataclass(frozen=True)
class Caption(Block):
    """The title of the next formula, with its source at the right. No page break follows it."""

    text: Content
    source: Content = ""


@dataclass(frozen=True)
class Figure(Block):
    chart: Chart
    caption: Content


@dataclass(frozen=True)
class Picture(Block):
    """A drawing to scale. `svg` is self-contained, and has neither styles nor scripts."""

    svg: str
    caption: str
    # Its share of the page's width.
    scale: float = 1.0


# Gives the name of the file that holds a chart or a picture.
FileOf = Callable[[Chart | Picture], str]


@dataclass(frozen=True)
class Listing(Block):
    text: str


@dataclass(frozen=True)
class Contents(Block):
    """The table of contents."""


@dataclass(frozen=True)
class PageBreak(Block):
    pass


@dataclass(frozen=True)
class Document:
    title: str
    blocks: Sequence[Block]
    subtitle: str = ""
    # On every page, beside its number.
    footer: str = ""
    # A PDF with these is PDF/A-3. HTML embeds them as JSON, and the other formats drop them.
    attachments: Sequence[Attachment] = ()

    @property
    def charts(self) -> list[Chart]:
        return [block.chart for block in self.blocks if isinstance(block, Figure)]


def section(
    title: Content, blocks: Iterable[Block], level: int = 1, anchor: str = ""
) -> Iterator[Block]:
    """Put blocks under a heading. Without blocks, the heading is left out too."""
    if body := list(blocks):
        yield Heading(title, level, anchor)
        yield from body

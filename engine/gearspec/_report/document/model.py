"""The blocks of a document. A string is always text: no renderer reads markup in it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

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


@dataclass(frozen=True)
class Paragraph(Block):
    text: Content
    style: Literal["plain", "small", "quiet", "good", "bad"] = "plain"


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
class Formula(Block):
    """A displayed formula. Each part after the first starts with a relation; rows break there."""

    parts: Sequence[Box]
    anchor: str = ""
    # Steps of indentation.
    depth: int = 0

    @property
    def rows(self) -> list[Box]:
        return break_lines(self.parts, PAGE_WIDTH - INDENT * (self.depth + 1))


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

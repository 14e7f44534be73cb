"""Blocks as plain text, for a terminal."""

import textwrap
from collections.abc import Iterator, Sequence

from gearspec._report.document import model
from gearspec._report.document.inline import Content, plain_text
from gearspec._report.document.model import Block
from gearspec._report.math.plain import plain


def terminal_text(blocks: Sequence[Block], columns: int = 100) -> str:
    return "\n".join(line for block in blocks for line in _lines(block, columns)).strip("\n")


def _lines(block: Block, columns: int) -> Iterator[str]:
    def wrapped(content: Content, first: str = "", other: str = "") -> list[str]:
        return _wrapped(plain_text(content), first, other or first, columns)

    match block:
        case model.Heading(text):
            yield from ("", *wrapped(text))
        case model.Paragraph(text):
            yield from wrapped(text)
        case model.Caption(text, source):
            yield from ("", *wrapped((text, " [", source, "]") if source else text, "", "  "))
        case model.Bullets(items):
            yield from (line for item in items for line in wrapped(item, "  - ", "    "))
        case model.Tree():
            yield from _tree(block, "  ", columns)
        case model.Formula():
            yield from _formula(block, columns)
        case model.Remark(text, depth):
            yield from wrapped(text, "  " * (depth + 2))
        case model.Table(head, rows):
            cells = [list(map(plain_text, block.filled(row))) for row in (head, *rows) if row]
            sizes = [max(map(len, column)) for column in zip(*cells, strict=True)]
            for row in cells:
                padded = zip(row, sizes, block.sides, strict=True)
                line = "  ".join(c.rjust(n) if s == "r" else c.ljust(n) for c, n, s in padded)
                yield f"  {line}".rstrip()
        case model.Sheet():
            yield from _lines(block.as_table(), columns)
        case model.Listing(text):
            yield from text.splitlines()


def _tree(tree: model.Tree, indent: str, columns: int) -> Iterator[str]:
    for position, (text, below) in enumerate(tree.branches, 1):
        twig, under = ("└─ ", "   ") if position == len(tree.branches) else ("├─ ", "│  ")
        hanging = indent + under + ("│    " if below.branches else "     ")
        width = max(columns, len(indent) + 60)
        yield from _wrapped(plain_text(text), indent + twig, hanging, width)
        yield from _tree(below, indent + under, columns)


def _formula(formula: model.Formula, columns: int) -> Iterator[str]:
    indent = "  " * (formula.depth + 1)
    first, *others = map(plain, formula.parts)
    if len(whole := indent + first + "".join(others)) <= columns:
        yield whole
        return
    under = indent + " " * (len(first) + 1 if others and len(first) < 20 else 4)
    if others and len(first) < 20:
        first += others.pop(0)
    yield from _wrapped(first, indent, under + "  ", columns)
    for part in others:
        yield from _wrapped(part.strip(), under, under + "  ", columns)


def _wrapped(text: str, first: str, other: str, columns: int) -> list[str]:
    wrapper = textwrap.TextWrapper(columns, first, other, break_long_words=False)
    wrapper.break_on_hyphens = False
    return wrapper.wrap(text)

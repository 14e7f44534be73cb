"""A document as CommonMark with tables, and LaTeX math between dollar signs."""

import re
from collections.abc import Sequence

from gearspec._report.document import model
from gearspec._report.document.inline import Anchor, Content, Link, Styled, inlines
from gearspec._report.document.model import Block
from gearspec._report.math.boxes import Box
from gearspec._report.math.latex import latex

_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
# An underscore inside a word is no markup.
_MARKUP = re.compile(r"[\\`*\[\]#|$~&<>]|(?<![^\W_])_|_(?![^\W_])")
_LIST_START = re.compile(r"^(\d*)([-+=.)])(?=[-= ]|$)")


def markdown_page(document: model.Document, source: model.FileOf) -> str:
    """Render a document as Markdown. `source` gives the address of a chart's picture."""
    parts = (
        f"# {inline_markdown(document.title)}",
        _paragraph(document.subtitle),
        markdown_blocks(document.blocks, source),
        document.footer and f"---\n\n{_paragraph(document.footer)}",
    )
    return "\n\n".join(filter(None, parts)) + "\n"


def markdown_blocks(blocks: Sequence[Block], source: model.FileOf = lambda _: "") -> str:
    return "\n\n".join(filter(None, (_block(block, source) for block in blocks)))


def _block(block: Block, source: model.FileOf) -> str:
    match block:
        case model.Heading(text, level):
            return f"{'#' * (level + 1)} {inline_markdown(text)}"
        case model.Paragraph(text, "good" | "bad" | "mark"):
            return f"> **{inline_markdown(text)}**"
        case model.Paragraph(text) | model.Remark(text):
            return _paragraph(text)
        case model.Bullets(items):
            return "\n".join(f"- {_paragraph(item)}" for item in items)
        case model.Tree(branches):
            nested = (f"- {_paragraph(text)}\n{_block(tree, source)}" for text, tree in branches)
            return "\n".join(item.rstrip().replace("\n", "\n  ") for item in nested)
        case model.Table(head, rows):
            rule = "|" + "".join("--:|" if side == "r" else "---|" for side in block.sides)
            first, *others = (
                f"| {' | '.join(map(inline_markdown, block.filled(cells)))} |"
                for cells in (head, *rows)
            )
            return "\n".join((first, rule, *others))
        case model.Sheet():
            return _block(block.as_table(), source)
        case model.Formula():
            lines = [_math(row) for row in block.rows]
            aligned = "\\begin{aligned}\n& " + " \\\\\n& ".join(lines) + "\n\\end{aligned}"
            return f"$$\n{aligned if len(lines) > 1 else lines[0]}\n$$"
        case model.Caption(text, cited):
            sides = (f"**{inline_markdown(text)}**", inline_markdown(cited))
            return " — ".join(filter(None, sides))
        case model.Figure(chart, caption):
            return f"![Figure](<{source(chart)}>)\n\n{_paragraph(caption)}"
        case model.Picture(_, caption):
            return f"![Drawing to scale](<{source(block)}>)\n\n{_paragraph(caption)}"
        case model.Listing(text):
            fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
            return f"{fence}\n{text}\n{fence}"
    return ""


def _paragraph(content: Content) -> str:
    return _LIST_START.sub(r"\1\\\2", inline_markdown(content).strip())


def _math(box: Box) -> str:
    text = latex(box).lstrip()
    return text + "{}" if text.endswith("\\ ") else text.rstrip()


def _escaped(text: str) -> str:
    return _MARKUP.sub(lambda found: _ENTITIES.get(found[0], f"\\{found[0]}"), text)


def inline_markdown(content: Content) -> str:
    parts = []
    for part in inlines(content):
        match part:
            case str():
                parts.append(_escaped(part))
            case Styled(text, "code") if re.fullmatch(r"[^`|]+", text):
                parts.append(f"`{text}`")
            case Styled(text, "faint"):
                parts.append(_escaped(text))
            case Styled(text, "raised") if text:
                parts.append(f"<sup>{_escaped(text)}</sup>")
            case Styled(text, style) if text:
                stars = "*" if style == "mark" else "**"
                parts.append(f"{stars}{_escaped(text)}{stars}")
            case Link(text):
                parts.append(inline_markdown(text))
            case Anchor() | Styled():
                continue
            case _:
                parts.append(f"${_math(part)}$")
    return "".join(parts)

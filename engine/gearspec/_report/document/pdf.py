"""A document as PDF, set by Typst. Every text is passed as a string, never as markup."""

import itertools
from collections.abc import Iterator, Sequence

from gearspec._model.errors import InputError
from gearspec._model.extras import require
from gearspec._report.document import inline, model
from gearspec._report.document.archival import compile_pdf
from gearspec._report.document.charts import draw_chart
from gearspec._report.document.columns import (
    GAP,
    SHEET_TYPE,
    SIGNING_HEIGHT,
    TEXT_HEIGHT,
    TYPE_SIZE,
    column_widths,
    sheet_height,
)
from gearspec._report.document.inline import Content
from gearspec._report.document.model import Block
from gearspec._report.math.boxes import Box
from gearspec._report.math.breaking import width
from gearspec._report.math.typst import string, typst

_PREAMBLE = """
#set document(title: title)
#set text(font: ("Libertinus Serif", "New Computer Modern"), size: 10pt, lang: "en")
#set text(hyphenate: false)
#set par(spacing: 0.9em, leading: 0.55em)
#set page(paper: "a4", margin: (x: 20mm, top: 16mm, bottom: 19mm),
  footer: context text(size: 8pt, fill: colours.small,
  footer + h(1fr) + counter(page).display("1 / 1", both: true)))
#set heading(numbering: "1.1")
#show heading.where(level: 3): set heading(numbering: none)
#show outline.entry: set block(above: 0.5em)
#set table.cell(breakable: false)
#show heading: set block(above: 1.3em, below: 0.7em)
#show heading.where(level: 1): set text(size: 12pt)
#show heading.where(level: 2): set text(size: 11pt)
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set block(spacing: 0.6em)
#show raw: set text(size: 1.05em)
#let small(body) = text(size: 0.85em, fill: colours.small, body)
#let note(body) = par(leading: 0.35em, text(size: 0.8em, fill: colours.small, body))
#let verdict(colour, body) = block(stroke: (left: 2.5pt + colour), fill: colour.lighten(93%),
  inset: 7pt, width: 100%, text(fill: colour, weight: "bold", body))
// Starts a new page unless the head of a table and a few of its rows fit on this one.
#let keep-room = block(breakable: false, height: 54pt, above: 7pt, below: 0pt) + v(-61pt)
#let sheet(whole, framed, scale, heads, columns, rows, ..cells) = block(breakable: not whole,
  spacing: 7pt, {
  set text(size: scale * sheet-type)
  set par(leading: 0.4em)
  set table.cell(breakable: true) if not whole and (framed or columns.len() <= 2)
  show math.equation: set text(size: 0.95em, top-edge: "cap-height", bottom-edge: "baseline")
  show table.cell: it => if it.y < heads { set text(weight: "bold"); it } else { it }
  table(columns: columns, rows: rows, inset: (x: 2.5pt, y: if framed { 0.5em } else { 0.306em }),
    fill: (_, y) => if y < heads { rgb("ECEFF2") },
    stroke: if framed { 0.4pt + luma(150) } else { (_, y) => (
      top: if y == 0 { 0.6pt }, bottom: if y >= heads { 0.25pt + luma(205) }) }, ..cells)
})
#let caption(what, source) = block(sticky: true, breakable: false, above: 0.7em, below: 0.6em,
  width: 100%, stroke: (top: 0.3pt + luma(200)), inset: (top: 0.45em),
  what + h(1em) + h(1fr) + box(align(right, small(source))))
#let in-columns(body) = columns(2, gutter: 5mm, {
  set text(size: 8pt)
  set par(leading: 0.4em)
  show heading.where(level: 2): set text(size: 9.5pt)
  show math.equation.where(block: true): set block(spacing: 0.45em)
  body
})
#let shrunk(body) = layout(room => {
  let share = calc.min(1, room.width / measure(body).width)
  scale(share * 100%, reflow: true, box(width: room.width / share, body))
})
#let formula(indent, sticky, ..rows) = block(breakable: rows.pos().len() > 8, sticky: sticky,
  spacing: 0.55em, inset: (left: indent), rows.pos().join())
#let remark(indent, body) = block(above: 0.5em, below: 0.6em, inset: (left: indent), small(body))
#let picture(svg, body, width: 100%) = block(breakable: false, width: 100%, spacing: 0.9em,
  align(center, image(bytes(svg), format: "svg", width: width)) + note(body))
#let inner-link(name, body) = context {
  let found = query(label(name))
  if found == () { body } else { link(found.first().location(), body) }
}
#let rule(head) = (_, y) => (bottom: if head and y == 0 { 0.7pt } else { 0.3pt + luma(200) })
#block(text(size: 16pt, weight: "bold", title))
"""
_LINES_OF_A_PAGE = 50
# In em of its own type.
_COLUMN_WIDTH = 30.0
# A sheet of up to so many rows is not split between pages.
_MOST_ROWS_KEPT = 6
_SIDES = {"l": "left", "c": "center", "r": "right"}
_STYLES = {
    "strong": "strong(%s)",
    "mark": "text(fill: colours.mark, emph(%s))",
    "faint": "text(fill: colours.small, size: 0.92em, weight: 400, %s)",
    "raised": "text(fill: colours.mark, size: 0.85em, baseline: -0.25em, %s)",
}
# The fonts that come with Typst have Latin, Greek, Cyrillic and mathematical signs.
_FIRST_FOREIGN, _SIGNS = "\u0500", ("\u2000", "\u2400")


def pdf_bytes(document: model.Document) -> bytes:
    compiler = require("typst", "pdf")
    source = typst_page(document)
    is_foreign = any(c >= _FIRST_FOREIGN and not _SIGNS[0] <= c < _SIGNS[1] for c in set(source))
    try:
        return compile_pdf(compiler, source, document.attachments, not is_foreign)
    except RuntimeError as error:
        raise InputError(f"Typst cannot set the PDF: {error}. Try another format.") from error


def picture_pdf(picture: model.Picture) -> bytes:
    """A picture alone, on a page of its size, for LaTeX to include."""
    source = (
        "#set document(date: none)\n#set page(width: auto, height: auto, margin: 0pt)\n"
        f'#image(bytes({string(picture.svg)}), format: "svg")'
    )
    return bytes(require("typst", "pdf").compile(source.encode(), ignore_system_fonts=True))


def typst_page(document: model.Document) -> str:
    colours = ", ".join(f'{name}: rgb("{code}")' for name, code in inline.COLOURS.items())
    head = (
        f"#let colours = ({colours})",
        f"#let title = {string(inline.printable(document.title))}",
        f"#let footer = {_inline(document.footer)}",
        f"#let sheet-type = {SHEET_TYPE}pt",
        _PREAMBLE,
        f"#block(above: 0.8em, text(size: 10.5pt, {_inline(document.subtitle)}))",
    )
    return "\n".join((*head, *_markup(document.blocks)))


def _markup(blocks: Sequence[Block]) -> Iterator[str]:
    # The heading whose section is being set in columns.
    opened: model.Heading | None = None
    for block, after in itertools.zip_longest(blocks, blocks[1:]):
        if isinstance(block, model.Heading) and block.in_columns:
            opened = block
            yield "#in-columns["
        yield f"#{_block(block, after, _COLUMN_WIDTH if opened else model.PAGE_WIDTH)}"
        is_next = opened and isinstance(after, model.Heading) and after.level <= opened.level
        if opened and (after is None or is_next):
            opened = None
            yield "]"


def _block(block: Block, after: Block | None, room: float = model.PAGE_WIDTH) -> str:
    match block:
        case model.Heading(text, level):
            return f"heading(level: {level}, {_inline(text)})"
        case model.Paragraph(text, "good" | "bad" | "mark" as style):
            return f"verdict(colours.{style}, {_inline(text)})"
        case model.Paragraph(text, style):
            body = f"note({_inline(text)})" if style == "small" else _inline(text)
            is_sticky = isinstance(after, model.Table | model.Caption)
            return f"block(sticky: {_flag(is_sticky)}, {body})"
        case model.Bullets(items):
            return f"list({', '.join(map(_inline, items))})"
        case model.Tree(branches):
            nested = (f"{_inline(text)} + {_block(tree, None)}" for text, tree in branches)
            return f"list({', '.join(nested)})" if branches else "[]"
        case model.Table():
            return _table(block)
        case model.Sheet():
            return _sheet(block)
        case model.Formula(_, anchor, depth):
            indent = model.INDENT * (depth + 1)
            rows = ", ".join(_formula_row(row, room - indent) for row in block.rows_within(room))
            rows = f"{_anchor(anchor)} + {rows}" if anchor else rows
            is_sticky = isinstance(after, model.Remark)
            return f"formula({indent}em, {_flag(is_sticky)}, {rows})"
        case model.Remark(text, depth):
            return f"remark({model.INDENT * (depth + 1)}em, {_inline(text)})"
        case model.Caption(text, cited):
            return f"caption({_inline(text)}, {_inline(cited)})"
        case model.Figure(chart, caption):
            return f"picture({string(draw_chart(chart, 'svg').decode())}, {_inline(caption)})"
        case model.Picture(svg, caption):
            return f"picture({string(svg)}, {_inline(caption)}, width: {block.scale:.0%})"
        case model.Listing(text):
            is_long = len(text.splitlines()) > _LINES_OF_A_PAGE
            return f"block(breakable: {_flag(is_long)}, raw(block: true, {string(text)}))"
        case model.Contents():
            return "outline(depth: 2)"
    return "pagebreak(weak: true)"


def _formula_row(row: Box, room: float) -> str:
    """A row that could not be broken to fit is set smaller."""
    markup = f"$ {typst(row)} $"
    return f"shrunk({markup})" if width(row) > room else markup


def _flag(value: bool) -> str:
    return str(value).lower()


def _table(table: model.Table) -> str:
    def line(cells: Sequence[Content], form: str = "%s") -> str:
        return "".join(form % _inline(cell) + ", " for cell in table.filled(cells))

    widths = "".join(f"{size + GAP:.1f}em, " for size in column_widths(table))
    sides = "".join("right, " if side == "r" else "left, " for side in table.sides)
    head = f"table.header({line(table.head, 'strong(%s)')})," if table.head else ""
    return (
        f"text(size: {TYPE_SIZE}em, table(columns: ({widths}), align: ({sides}), "
        f"stroke: rule({_flag(bool(table.head))}), inset: (left: 0em, right: {GAP}em, y: 0.42em), "
        f"{head}\n" + "\n".join(map(line, table.rows)) + "))"
    )


def _sheet(sheet: model.Sheet) -> str:
    is_to_sign = sheet.style == "to sign"

    def line(row: model.SheetRow) -> str:
        form = "table.cell(colspan: %d, align: %s, %s), "
        cells = (cell for cell, _ in sheet.cells(row))
        return "".join(form % (x.columns, _SIDES[x.side], _inline(x.content)) for x in cells)

    is_whole = len(sheet.rows) <= _MOST_ROWS_KEPT and sheet_height(sheet) < TEXT_HEIGHT / 4
    before = "v(1fr) #" if is_to_sign else "" if is_whole else "keep-room #"
    widths = "".join(f"{share:g}fr, " for share in sheet.widths)
    heights = f"(auto, {SIGNING_HEIGHT}pt)" if is_to_sign and is_whole else "auto"
    head = f"table.header({''.join(map(line, sheet.heads))})," if sheet.heads else ""
    return (
        f"{before}sheet({_flag(is_whole)}, "
        f"{_flag(sheet.style != 'values')}, {sheet.scale}, {len(sheet.heads)}, "
        f"({widths}), {heights}, {head}\n" + "\n".join(map(line, sheet.rows)) + ")"
    )


def _anchor(name: str) -> str:
    return f"[#metadata(none)#label({string(name)})]"


def _inline(content: Content) -> str:
    parts = []
    for part in inline.inlines(content):
        match part:
            case str():
                parts.append(string(part))
            case inline.Styled(text, "code"):
                parts += (f"box(raw({string(piece)}))" for piece in inline.code_pieces(text))
            case inline.Styled(text, style):
                form = _STYLES.get(style, f"text(fill: colours.{style}, strong(%s))")
                parts.append(form % string(text))
            case inline.Link(text, target) if target.startswith("#"):
                parts.append(f"inner-link({string(target[1:])}, {_inline(text)})")
            case inline.Link(text):
                parts.append(_inline(text))
            case inline.Anchor(name):
                parts.append(_anchor(name))
            case _:
                parts.append(f"${typst(part)}$")
    return f"[{''.join(f'#({part})' for part in parts)}]"

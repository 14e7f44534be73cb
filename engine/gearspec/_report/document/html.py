"""A document as one HTML file that needs no network and runs no script."""

import base64
from collections.abc import Callable, Iterable, Sequence
from html import escape
from importlib.resources import files

from gearspec._report.document import model
from gearspec._report.document.attachments import html_element
from gearspec._report.document.charts import Chart, draw_chart
from gearspec._report.document.inline import Anchor, Content, Link, Styled, inlines, plain_text
from gearspec._report.document.model import Block
from gearspec._report.math.mathml import mathml

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"
_PAGE_STYLE = """
body { font: 15px/1.45 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; color: #1b1b1b;
  background: white; max-width: 58rem; margin: 2rem auto; padding: 0 1rem }
h1 { margin-bottom: 0.2em; overflow-wrap: anywhere }
h2 { margin-top: 1.8em; border-bottom: 1px solid #bbb }
h3 { margin: 1.6em 0 0.4em }
a { color: #0b5394 }
nav ul { columns: 2; list-style: none; padding: 0 }
nav .level-1 { font-weight: 600 }
nav .level-2 { padding-left: 1em }
pre { background: #f5f5f5; padding: 0.7em; white-space: pre-wrap }
footer { margin-top: 3em; color: #505050; font-size: 0.85em }
@page { size: A4; margin: 16mm 20mm }
@media print {
  body { font: 9pt/1.25 Helvetica, Arial, sans-serif; margin: 0; padding: 0 }
  h1 { font-size: 15pt; margin: 0 }
  h2 { font-size: 11pt; margin: 1em 0 0.4em }
  p { margin: 0.5em 0 }
  footer { margin-top: 1em }
  body.gearspec p.small { font-size: 7pt }
  body.gearspec .sheet { margin: 6pt 0; overflow: visible; print-color-adjust: exact }
  body.gearspec .sheet table { font-size: calc(7.1pt * var(--scale, 1)); line-height: 1.15 }
  body.gearspec .sheet table { min-width: 0 }
  body.gearspec .values td { padding-block: 0.4pt }
  body.gearspec figure { margin: 4pt 0 }
  body.gearspec figure img { display: block; margin: auto; width: calc(100% * var(--scale, 1)) }
  thead { break-after: avoid }
  h2, h3, .gearspec .caption { break-after: avoid }
  .gearspec .formula, .gearspec figure, .gearspec tr { break-inside: avoid }
  .page-break { break-after: page }
}
"""


def style_sheet() -> str:
    """Return the CSS for everything inside an element of the class "gearspec"."""
    return files(__package__).joinpath("style.css").read_text(encoding="utf-8")


def html_page(document: model.Document) -> str:
    title = inline_html(document.title)
    return "\n".join(
        (
            '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
            f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{title}</title>\n<style>{_PAGE_STYLE}{style_sheet()}</style>",
            f'</head>\n<body class="gearspec">\n<h1>{title}</h1>',
            f"<p>{inline_html(document.subtitle)}</p>",
            html_blocks(document.blocks),
            f"<footer>{inline_html(document.footer)}</footer>",
            *map(html_element, document.attachments),
            "</body>\n</html>\n",
        )
    )


def html_fragment(blocks: Sequence[Block]) -> str:
    """Render blocks with their style sheet, for a notebook."""
    return f'<div class="gearspec"><style>{style_sheet()}</style>\n{html_blocks(blocks)}</div>'


def _embedded(chart: Chart) -> str:
    return f"data:image/svg+xml;base64,{base64.b64encode(draw_chart(chart, 'svg')).decode()}"


def html_blocks(blocks: Sequence[Block], source: Callable[[Chart], str] = _embedded) -> str:
    """Render blocks as HTML. `source` gives the address of a chart's picture."""
    blocks = [
        model.Heading(b.text, b.level, b.anchor or f"section-{n}")
        if isinstance(b, model.Heading)
        else b
        for n, b in enumerate(blocks)
    ]
    return "\n".join(
        _contents(blocks) if isinstance(block, model.Contents) else _block(block, source)
        for block in blocks
    )


def _contents(blocks: Iterable[Block]) -> str:
    items = (
        f'<li class="level-{b.level}">{inline_html(Link(plain_text(b.text), f"#{b.anchor}"))}</li>'
        for b in blocks
        if isinstance(b, model.Heading) and b.level <= 2
    )
    return f"<nav><h2>Contents</h2><ul>{''.join(items)}</ul></nav>"


def _block(block: Block, source: Callable[[Chart], str]) -> str:
    match block:
        case model.Heading(text, level, anchor):
            return f'<h{level + 1} id="{escape(anchor)}">{inline_html(text)}</h{level + 1}>'
        case model.Paragraph(text, style):
            return f'<p class="{style}">{inline_html(text)}</p>'
        case model.Bullets(items):
            return f"<ul>{''.join(f'<li>{inline_html(item)}</li>' for item in items)}</ul>"
        case model.Tree(branches):
            nested = (f"<li>{inline_html(x)}{_block(tree, source)}</li>" for x, tree in branches)
            return f"<ul>{''.join(nested)}</ul>" if branches else ""
        case model.Table():
            return _table(block)
        case model.Sheet():
            return _sheet(block)
        case model.Formula(_, anchor, depth):
            rows = "".join(f"<div>{mathml(row)}</div>" for row in block.rows)
            name = f' id="{escape(anchor)}"' if anchor else ""
            return f'<div class="formula"{name}{_indent(depth)}>{rows}</div>'
        case model.Remark(text, depth):
            return f'<div class="remark"{_indent(depth)}>{inline_html(text)}</div>'
        case model.Caption(text, cited):
            source_html = f'<span class="small">{inline_html(cited)}</span>'
            return f'<div class="caption"><span>{inline_html(text)}</span> {source_html}</div>'
        case model.Figure(chart, caption):
            image = f'<img src="{escape(source(chart))}" alt="{escape(plain_text(caption))}">'
            return f"<figure>{image}<figcaption>{inline_html(caption)}</figcaption></figure>"
        case model.Picture(svg, caption):
            address = f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
            image = f'<img src="{address}" alt="Drawing to scale"{_scaled(block.scale)}>'
            return f"<figure>{image}<figcaption>{inline_html(caption)}</figcaption></figure>"
        case model.Listing(text):
            return f"<pre>{escape(text, quote=False)}</pre>"
    return '<div class="page-break"></div>'


def _indent(depth: int) -> str:
    return f' style="--depth: {depth}"' if depth else ""


def _scaled(scale: float) -> str:
    """On paper only, the style sheet sets such a block smaller."""
    return "" if scale == 1 else f' style="--scale: {scale:g}"'


def _table(table: model.Table) -> str:
    def line(tag: str, cells: Sequence[Content]) -> str:
        sides = ((' class="number"' if side == "r" else "") for side in table.sides)
        pairs = zip(sides, table.filled(cells), strict=True)
        return f"<tr>{''.join(f'<{tag}{s}>{inline_html(c)}</{tag}>' for s, c in pairs)}</tr>\n"

    head = f"<thead>{line('th', table.head)}</thead>" if table.head else ""
    body = "".join(line("td", cells) for cells in table.rows)
    return f'<div class="table"><table>{head}<tbody>{body}</tbody></table></div>'


def _sheet(sheet: model.Sheet) -> str:
    def cell_html(tag: str, cell: model.Cell) -> str:
        span = f' colspan="{cell.columns}"' if cell.columns > 1 else ""
        side = "" if cell.side == "l" else f' class="{cell.side}"'
        return f"<{tag}{span}{side}>{inline_html(cell.content)}</{tag}>"

    def lines(tag: str, rows: Sequence[model.SheetRow]) -> str:
        cells = ("".join(cell_html(tag, cell) for cell, _ in sheet.cells(row)) for row in rows)
        return "".join(f"<tr>{each}</tr>\n" for each in cells)

    columns = "".join(f'<col style="width: {share:.1%}">' for share in sheet.shares)
    return (
        f'<div class="sheet {sheet.style.replace(" ", "-")}"{_scaled(sheet.scale)}>'
        f"<table><colgroup>{columns}</colgroup>"
        f"<thead>{lines('th', sheet.heads)}</thead><tbody>{lines('td', sheet.rows)}</tbody>"
        "</table></div>"
    )


def inline_html(content: Content) -> str:
    parts = []
    for part in inlines(content):
        match part:
            case str():
                parts.append(escape(part, quote=False))
            case Styled(text, "code"):
                parts.append(f"<code>{escape(text, quote=False)}</code>")
            case Styled(text, style):
                parts.append(f'<b class="{style}">{escape(text, quote=False)}</b>')
            case Link(text, target):
                parts.append(f'<a href="{escape(target)}">{inline_html(text)}</a>')
            case Anchor(name):
                parts.append(f'<span id="{escape(name)}"></span>')
            case _:
                parts.append(mathml(part))
    return "".join(parts)

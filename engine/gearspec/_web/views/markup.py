"""Document blocks as the JSON that the page shows: escaped HTML, or the data of a chart."""

import math
from collections.abc import Iterable
from typing import Any

from gearspec._model.standard import Standard
from gearspec._report.document import model
from gearspec._report.document.charts import Axis, Chart
from gearspec._report.document.html import html_blocks, inline_html
from gearspec._report.document.inline import plain_text
from gearspec._report.math.breaking import break_lines
from gearspec._report.math.mathml import mathml
from gearspec._report.math.printer import Printer
from gearspec._report.prose import prose, symbol_of

# One of: {"html"}, {"chart", "caption"}, {"svg", "caption"}, {"values"}.
Shown = dict[str, Any]


def title_markup(standard: Standard, name: str) -> str:
    title = standard.entry_of(name).title
    return standard.remembered(("title", name), lambda: text_markup(standard, title))


def text_markup(standard: Standard, text: str, linked: bool = False) -> str:
    """A sentence, with symbols in place of the names of quantities. `linked` ones open."""
    return inline_html(prose(text, Printer(standard, link=lambda x: f"#{x}" if linked else "")))


def symbol_markup(standard: Standard, name: str) -> str:
    def work_out() -> str:
        return inline_html(symbol_of(name, Printer(standard)) or "")

    return standard.remembered(("symbol", name), work_out)


def shown_blocks(blocks: Iterable[model.Block], width: float = model.PAGE_WIDTH) -> list[Shown]:
    """`width` is the room for a formula, in em."""
    return [_shown(block, width) for block in blocks]


def _shown(block: model.Block, width: float) -> Shown:
    # A report indents with a style attribute, which the page's policy forbids.
    match block:
        case model.Figure(chart, caption):
            return {"chart": chart_json(chart), "caption": inline_html(caption)}
        case model.Formula(parts, _, depth):
            rows = break_lines(parts, width - model.INDENT * depth)
            lines = "".join(f"<div>{mathml(row)}</div>" for row in rows)
            return {"html": f'<div class="formula depth-{depth}">{lines}</div>'}
        case model.Remark(text, depth):
            return {"html": f'<div class="remark depth-{depth}">{inline_html(text)}</div>'}
        case model.Heading(text, level):
            return {"html": f"<h{level + 1}>{inline_html(text)}</h{level + 1}>"}
    return {"html": html_blocks([block])}


def chart_json(chart: Chart) -> dict[str, Any]:
    series = [
        {
            "label": inline_html(each.label),
            "kind": each.kind,
            "x": _numbers(each.x),
            "y": _numbers(each.y),
            "colour": position if each.colour is None else each.colour,
            "dash": each.dash,
            "width": each.width,
        }
        for position, each in enumerate(chart.series)
    ]
    spans = [vars(span) for span in chart.spans]
    return {"x": _axis(chart.x), "y": _axis(chart.y), "series": series, "spans": spans}


def _axis(axis: Axis) -> dict[str, Any]:
    names = list(map(plain_text, axis.names))
    return {"label": inline_html(axis.label), "logarithmic": axis.logarithmic, "names": names}


def _numbers(values: Iterable[float]) -> list[float | None]:
    """Six digits are finer than a screen. None breaks a line."""
    return [float(f"{value:.6g}") if math.isfinite(value) else None for value in values]

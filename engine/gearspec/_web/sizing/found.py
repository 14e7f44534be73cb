"""What a search found, as the page shows it. Each row and each point names its design."""

from typing import Any

from gearspec._report.document.html import inline_html
from gearspec._report.document.inline import plain_text
from gearspec._report.document.model import Bullets, Table
from gearspec._report.math.printer import Printer
from gearspec._report.rating.report import with_symbols
from gearspec._report.studies.sizing import front_chart, sizing_blocks
from gearspec._studies.sizing.proposals import Design
from gearspec._studies.sizing.study import Sizing
from gearspec._web.case_text.writing import field_text
from gearspec._web.views.markup import Shown, chart_json, shown_blocks, symbol_markup


def found_json(sizing: Sizing) -> dict[str, Any]:
    best = {str(number): each for number, each in enumerate(sizing.designs, 1)}
    front = {f"F{number}": each for number, each in enumerate(sizing.front, 1)}
    nearest = {"Nearest": sizing.nearest.design} if sizing.nearest else {}
    # The report's first tables are of these, in this order.
    tables = [each for each in (best, front, nearest) if each]
    blocks: list[Shown] = []
    printer = Printer(sizing.standard)
    for block in sizing_blocks(sizing):
        if not (isinstance(block, Table) and tables):
            # The others name inputs to look for in the form, so they keep the names.
            is_list = isinstance(block, Bullets)
            blocks += shown_blocks([with_symbols(block, printer) if is_list else block])
            continue
        designs = tables.pop(0)
        if designs is front and (drawn := front_chart(sizing)):
            points = [[list(front)[place] for place in series] for series in drawn.designs]
            blocks.append({"chart": chart_json(drawn.chart), "points": points})
        blocks.append(_table(sizing, block, list(designs)))
    labelled = (best | front | nearest).items()
    return {"blocks": blocks, "designs": {label: _design(each) for label, each in labelled}}


def _table(sizing: Sizing, table: Table, labels: list[str]) -> Shown:
    """The report's table has its units as the first row, and may number the others."""
    standard, first = sizing.standard, 0 if table.head[0] else 1
    units, *rows = ([plain_text(cell) for cell in row[first:]] for row in table.rows)
    names = map(plain_text, table.head[first:])
    # A figure of the search is not the standard's quantity of that name.
    own = {n for x in sizing.search.figures for n in (x, *sizing.spec.entries[x].also_called)}
    head = [
        (name not in own and standard.nodes_of(name) and symbol_markup(standard, name))
        or inline_html(name)
        for name in names
    ]
    return {"head": head, "units": units, "rows": list(zip(labels, rows, strict=True))}


def _design(design: Design) -> dict[str, dict[str, str]]:
    """The inputs to write into the case, each as the text of a field."""
    groups = {"designed": design.designed, "assumed": design.assumed}
    return {
        group: {name: field_text(_as_written(value)) for name, value in inputs.items()}
        for group, inputs in groups.items()
    }


def _as_written(value: Any) -> Any:
    if isinstance(value, list):
        return list(map(_as_written, value))
    return None if value is None else str(value)

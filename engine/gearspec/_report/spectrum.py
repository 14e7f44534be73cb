"""The bins of a load spectrum in a report."""

from collections.abc import Iterator
from typing import Any

from gearspec._model.units import unit_text
from gearspec._report.document.inline import Content
from gearspec._report.document.model import Block, Paragraph, Table, section
from gearspec._report.math.numbers import shown_text
from gearspec._report.rating.subject import Subject
from gearspec._report.unit_system import converted, shown_unit

MOST_LISTED = 100


def bins_table(subject: Subject) -> Iterator[Block]:
    """What each bin is given, and what the figures draw of it."""
    calculation, standard = subject.calculation, subject.standard
    if calculation.bins is None or calculation.parts:
        return
    bins = calculation.bins
    drawn = (plot.point for plot in standard.plots.values() if plot.stairs)
    nodes = [*bins.nodes, *(node for name in drawn for node in standard.nodes_of(name))]
    columns: dict[str, Any] = {node: bins.shown(node) for node in nodes}

    def head(node: str) -> Content:
        unit = unit_text(shown_unit(standard.entry_of(node)))
        return (subject.printer.symbol(node), f" in {unit}" * bool(unit))

    def cell(node: str, row: int) -> str:
        value = columns[node][row : row + 1].tolist()[0]
        return shown_text(converted(standard.entry_of(node), value))

    rows = [
        [
            f"{number}{' (reversed)' * bool(bins.is_reversed[row])}",
            *(cell(node, row) for node in columns),
        ]
        for row, number in enumerate(bins.numbers[:MOST_LISTED])
    ]
    more = bins.numbers.size - len(rows)
    remark = "Bins without load, speed or time do no damage and are left out."
    yield from section(
        "Bins",
        [
            Table(["Bin", *map(head, columns)], rows, "l" + "r" * len(columns)),
            Paragraph(remark + f" {more:,} more follow." * bool(more), "small"),
        ],
    )

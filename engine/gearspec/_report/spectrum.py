"""The bins of a load spectrum in a report."""

from collections.abc import Iterator, Sequence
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
    drawn = (plot.point for plot in standard.plots.values() if plot.stairs)
    nodes = [*calculation.bins.nodes, *(node for name in drawn for node in standard.nodes_of(name))]
    columns = {node: calculation.bins.shown(node) for node in nodes}
    head, rows = bin_rows(subject, columns, MOST_LISTED)
    table = Table(head, rows, "l" + "r" * len(columns))
    yield from section("Bins", [table, Paragraph(bins_remark(subject, len(rows)), "small")])


def bin_rows(
    subject: Subject, columns: dict[str, Any], most: int
) -> tuple[list[Content], list[Sequence[Content]]]:
    """The head and the rows of a table of the first bins. `columns` have a value for each bin."""
    standard, bins = subject.standard, subject.calculation.bins

    def head(node: str) -> Content:
        unit = unit_text(shown_unit(standard.entry_of(node)))
        return subject.printer.symbol(node), f" in {unit}" if unit else ""

    def cell(node: str, row: int) -> str:
        value = columns[node][row : row + 1].tolist()[0]
        return shown_text(converted(standard.entry_of(node), value))

    rows: list[Sequence[Content]] = [
        [
            f"{number} (reversed)" if bins.is_reversed[row] else f"{number}",
            *(cell(node, row) for node in columns),
        ]
        for row, number in enumerate(bins.numbers[:most])
    ]
    return ["Bin", *map(head, columns)], rows


def bins_remark(subject: Subject, listed: int) -> str:
    remark = "Bins without load, speed or time do no damage and are left out."
    more = len(subject.calculation.bins.numbers) - listed
    return f"{remark} {more:,} more follow." if more else remark

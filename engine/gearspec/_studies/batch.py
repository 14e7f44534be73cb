"""Rates a table's rows on top of a base case, block by block."""

from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import Inputs
from gearspec._inputs.tables.cells import Block
from gearspec._model.standard import Standard
from gearspec._runtime.calculate import Shell
from gearspec._runtime.rows.chunks import Chunk
from gearspec._runtime.rows.outcomes import Outcomes
from gearspec._runtime.rows.reports import Report
from gearspec._studies.outputs import MESSAGES, message_columns, output_nodes
from gearspec._studies.tally import Tally
from gearspec._studies.variants import check_variable, displaced
from gearspec._studies.workers import cut, rated_chunks

if TYPE_CHECKING:
    from gearspec._inputs.tables.reader import Table


def block_chunk(case: Case, base: Inputs, block: Block, outputs: tuple[str, ...]) -> Chunk:
    """The block's rows on top of the base case.

    A row that states the load, the speed or the life in its own way does without the base case's.
    """
    standard, given, size = base.standard, dict(base.given), len(block.rows)
    own = {node: x for name, x in block.inputs.items() for node in standard.nodes_of(name)}
    check_variable(case, base, own)
    columns = dict(own)
    for node in base.given:
        if rivals := [x for other, x in own.items() if _replaces(standard, other, node)]:
            column = own.get(node, np.full(size, np.nan))
            is_silent = np.isnan([column, *rivals]).all(axis=0)
            columns[node] = np.where(is_silent, given.pop(node), column)
    accounted: dict[str, tuple[str, ...]] = {}
    for node in own:
        name = standard.plain_name(node)
        accounted[name] = (*accounted.get(name, ()), node)
    shell = Shell.of(case)
    return Chunk(given, columns, size, outputs, block.errors, shell, accounted)


def _replaces(standard: Standard, own: str, given: str) -> bool:
    """Whether a row's node states in another way what the base case's node states."""
    shafts = standard.header.shafts
    # Where a shaft may stand still or turn, two speeds are independent.
    speeds = set() if any(shaft.held_by for shaft in shafts) else {x.speed for x in shafts}
    return (own != given and {own, given} <= speeds) or bool(displaced(standard, [given], [own]))


def add_table_warnings(
    outcomes: Outcomes, everywhere: Iterable[str], by_row: Mapping[str, Any], part: slice
) -> None:
    """Put what the reader of a table warns of among the warnings of these rows.

    `by_row` has masks over the whole block, of which the outcomes are the `part`.
    """
    outcomes.warnings += (Report(np.arange(outcomes.size), text) for text in everywhere)
    outcomes.warnings += (Report(np.flatnonzero(mask[part]), text) for text, mask in by_row.items())


def result_heading(node: str, taken: Iterable[str]) -> str:
    """The heading of a result, which never replaces a column of the table."""
    return f"rated {node}" if node in taken and node not in MESSAGES else node


def rated_blocks(
    table: "Table",
    case: Case,
    base: Inputs,
    extra: Iterable[str],
    tally: Tally,
    executor: Any = None,
) -> Iterator[tuple[dict[str, Any], float]]:
    """Yield the columns to write, with the share of the file that is done."""
    standard, done = base.standard, 0.0
    outputs = all_outputs(standard, extra, base.given, table.names)
    taken = [column.heading for column in table.columns]

    def chunks() -> Iterator[tuple[tuple[Block, int], Chunk]]:
        for block in table.blocks():
            for start, chunk in cut(block_chunk(case, base, block, outputs)):
                yield (block, start), chunk

    for (block, start), outcomes in rated_chunks(standard, chunks(), executor):
        part = slice(start, start + outcomes.size)
        add_table_warnings(outcomes, table.warnings, block.warnings, part)
        tally.add(standard, outcomes, partial(_place, table, block.rows[part]))
        columns = {heading: cells[part] for heading, cells in block.original.items()}
        for name in (*outputs, *message_columns(standard, extra)):
            columns[result_heading(name, taken)] = outcomes.named(standard, name)
        done += (block.progress - done) * outcomes.size / (len(block.rows) - start)
        yield columns, done


def _place(table: "Table", rows: Any, position: int) -> str:
    return table.place(rows[position])


def all_outputs(
    standard: Standard, extra: Iterable[str], base: Mapping[str, Any], varied: Iterable[str]
) -> tuple[str, ...]:
    """The usual results, and then those that were asked for."""
    usual = output_nodes(standard, None, base, list(varied))
    return tuple(dict.fromkeys((*usual, *output_nodes(standard, extra, base))))

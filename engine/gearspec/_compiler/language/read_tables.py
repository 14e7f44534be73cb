"""Reads look-up and interpolation tables, and checks that their keys are unique and in order."""

import itertools
from typing import Any

from gearspec._compiler.language.fields import Block, scalar
from gearspec._compiler.language.read_entries import CITATION_KEYS, FileContext, required_citation
from gearspec._compiler.language.symbols import name_fault
from gearspec._model.entries import Table
from gearspec._model.expression import Value
from gearspec._model.reading.strict_yaml import Items

TABLE_KEYS = (
    *CITATION_KEYS,
    "title",
    "keys",
    "columns",
    "rows",
    "interpolate",
    "outside",
    "change_rows",
)
MOST_COMBINATIONS = 100_000


def read_table(block: Block, context: FileContext) -> Table:
    block.require("title", "keys", "columns", "rows")
    heads = block.block("columns")
    for name in heads.fields:
        if reason := name_fault(name):
            raise block.fault(name, f"column {name}: {reason}.")
    table = Table(
        block.owner,
        block.text("title"),
        context.topic,
        required_citation(block, context),
        block.place,
        block.texts("keys"),
        tuple((str(n), None if heads.text(n) == "word" else heads.text(n)) for n in heads.fields),
        (),
        block.choice("interpolate", ("linear", "log-log", "up-to"), ""),
        block.choice("outside", ("refuse", "hold"), "refuse"),
    )
    if not (table.keys and table.columns and block.items("rows")):
        raise block.fault(None, "a table needs at least one key, one column and one row.")
    if table.interpolate in ("linear", "log-log") and any(u is None for _, u in table.columns):
        raise block.fault(None, "a column of words cannot be interpolated.")
    table = table._replace(rows=tuple(read_row(block, table, row) for row in block.items("rows")))
    _check_order(block, table)
    return table


def read_row(block: Block, table: Table, row: Any) -> tuple[Any, ...]:
    width, exact = len(table.keys) + len(table.columns), len(table.keys) - bool(table.interpolate)
    if not isinstance(row, Items) or len(row) != width:
        raise block.fault(row, f"a row needs {width} cells: its keys, then its columns.")
    cells: list[Any] = [
        tuple(scalar(block.as_text(word, "a key")) for word in cell)
        if isinstance(cell, Items)
        else scalar(block.as_text(cell, "a key"))
        for cell in row[:exact]
    ]
    units = [unit for _, unit in table.columns]
    if table.interpolate:
        units.insert(0, "1")  # The last key is a number too.
    for cell, unit in zip(row[exact:], units, strict=True):
        text = block.as_text(cell, "a cell")
        cells.append(block.as_number(text, "a cell") if unit else str(text))
    if table.interpolate == "log-log" and min(cells[exact:]) <= 0:
        raise block.fault(row, "log-log interpolation needs positive numbers.")
    return tuple(cells)


def _check_order(block: Block, table: Table) -> None:
    exact = len(table.keys) - bool(table.interpolate)
    last: dict[tuple[Value, ...], Any] = {}
    combinations = itertools.count(1)
    for row, written in zip(table.rows, block.items("rows"), strict=True):
        choices = [cell if isinstance(cell, tuple) else (cell,) for cell in row[:exact]]
        for keys in itertools.product(*choices):
            if keys in last and not table.interpolate:
                raise block.fault(written, f"two rows have the key {', '.join(map(str, keys))}.")
            if keys in last and last[keys] >= row[exact]:
                raise block.fault(written, f"the rows must rise in {table.keys[-1]}.")
            last[keys] = row[exact]
            if next(combinations) > MOST_COMBINATIONS:
                raise block.fault(written, f"more than the limit of {MOST_COMBINATIONS:,} keys.")

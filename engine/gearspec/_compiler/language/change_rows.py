"""Reads `change_rows`, which replaces or adds single rows of an inherited table."""

import itertools
from collections.abc import Iterator
from typing import Any

from gearspec._compiler.language.fields import Block
from gearspec._compiler.language.read_entries import CITATION_KEYS, FileContext, required_citation
from gearspec._compiler.language.read_tables import MOST_COMBINATIONS, read_row
from gearspec._model.entries import Table

_Row = tuple[Any, ...]


def change_rows(block: Block, context: FileContext, table: Table | None) -> Table:
    """The inherited table with these rows. A row replaces the one that has its keys."""
    if table is None:
        raise block.fault(None, "change_rows needs an inherited table of this name.")
    for key in block.fields:
        if key not in (*CITATION_KEYS, "title", "change_rows"):
            raise block.fault(key, f"{key} cannot stand beside change_rows.")
    if not block.items("change_rows"):
        raise block.fault(None, "change_rows is empty.")
    rows, width = list(table.rows), len(table.keys)
    changed: dict[_Row, None] = {}
    for written in block.items("change_rows"):
        for row in _single_rows(read_row(block, table, written), width):
            if row[:width] in changed:
                raise block.fault(written, f"two rows have the key {_text(row[:width])}.")
            if len(changed) * len(table.rows) > MOST_COMBINATIONS:
                raise block.fault(written, "too many rows to change; write the whole table.")
            for key, new, old in zip(table.keys, row, table.rows[0], strict=False):
                if type(new) is not type(old[0] if isinstance(old, tuple) else old):
                    raise block.fault(written, f"{_text((new,))} is no value of the key {key}.")
            changed[row[:width]] = None
            rows = _with_row(rows, row, table)
    citation = required_citation(block, context)
    note = (
        f"It gives the rows for {'; '.join(map(_text, changed))}. "
        f"The others are those of {table.citation}. {table.citation.note}"
    )
    return table._replace(
        title=block.text("title", table.title),
        citation=citation._replace(note=f"{citation.note} {note}".strip()),
        place=block.place,
        rows=tuple(rows),
    )


def _text(keys: _Row) -> str:
    return ", ".join(f"{key:g}" if isinstance(key, float) else str(key) for key in keys)


def _choices(cell: Any) -> _Row:
    return cell if isinstance(cell, tuple) else (cell,)


def _single_rows(row: _Row, width: int) -> Iterator[_Row]:
    """A row for each combination of the words that its keys list."""
    return ((*keys, *row[width:]) for keys in itertools.product(*map(_choices, row[:width])))


def _with_row(rows: list[_Row], new: _Row, table: Table) -> list[_Row]:
    width = len(table.keys)

    def has_keys(row: _Row, count: int) -> bool:
        return all(new[at] in _choices(row[at]) for at in range(count))

    for at, row in enumerate(rows):
        if has_keys(row, width):
            split = (new if x[:width] == new[:width] else x for x in _single_rows(row, width))
            return [*rows[:at], *split, *rows[at + 1 :]]
    # The rows of one curve must rise in the last key.
    curve = [at for at, row in enumerate(rows) if table.interpolate and has_keys(row, width - 1)]
    later = (at for at in curve if rows[at][width - 1] > new[width - 1])
    at = next(later, curve[-1] + 1 if curve else len(rows))
    return [*rows[:at], new, *rows[at:]]

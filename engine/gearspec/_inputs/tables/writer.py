"""Writes CSV and TSV block by block. `files.writing_table` is the way in, for every format."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Protocol

import numpy as np

from gearspec._inputs.tables.address_space import can_use_polars
from gearspec._inputs.tables.output_cells import FORMULA, SIGNED_NUMBER, cell_list

MOST_SHEET_ROWS = 1_048_575
# Fewer cells are written before polars would have loaded.
MANY_CELLS = 200_000

_FORMULA, _SIGNED_NUMBER = re.compile(FORMULA), re.compile(SIGNED_NUMBER)


class TableWriter(Protocol):
    def write(self, columns: Mapping[str, Any]) -> None:
        """Append rows: arrays, lists or Series of one length, under the same names each time."""

    @property
    def notes(self) -> list[str]:
        """What the format could not hold."""


class CsvWriter:
    def __init__(self, write: Callable[[str], object], separator: str) -> None:
        self._write, self._separator = write, separator
        self._needs_quotes = re.compile(f'[{separator}"\r\n]').search
        self._has_header = False
        self._cell_count = 0
        self.notes: list[str] = []

    def write(self, columns: Mapping[str, Any]) -> None:
        if not self._has_header:
            self._write(self._lines([[self._text(name) for name in columns]]))
            self._has_header = True
        self._cell_count += sum(map(len, columns.values()))
        has_series = not all(isinstance(x, list | np.ndarray) for x in columns.values())
        if has_series or (self._cell_count >= MANY_CELLS and can_use_polars()):
            from gearspec._inputs.tables.polars_writer import csv_rows

            self._write(csv_rows(columns, self._separator))
            return
        texts = ([self._text(cell) for cell in cell_list(x)] for x in columns.values())
        self._write(self._lines(zip(*texts, strict=True)))

    def _lines(self, rows: Iterable[Iterable[str]]) -> str:
        return "".join(f"{self._separator.join(row)}\n" for row in rows)

    def _text(self, cell: Any) -> str:
        if not isinstance(cell, str):
            return "" if cell is None else str(cell).lower()
        # The apostrophe tells a spreadsheet that the cell is no formula.
        text = f"'{cell}" if _FORMULA.match(cell) and not _SIGNED_NUMBER.match(cell) else cell
        return '"' + text.replace('"', '""') + '"' if self._needs_quotes(text) else text

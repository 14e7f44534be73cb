"""Reads CSV and TSV with the csv module. In a long file, Arrow splits the regular parts."""

import codecs
import csv
import io
import os
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from gearspec._inputs.tables.address_space import can_use_polars
from gearspec._inputs.tables.headings import ColumnOptions
from gearspec._inputs.tables.layout import find_header
from gearspec._inputs.tables.source import HEAD_ROWS, RawRows, filled_cells
from gearspec._inputs.tables.text_columns import PlainColumn
from gearspec._model.reading.text import ReadError, code_page, marked_encoding
from gearspec._model.standard import Standard

LONGEST_LINE = 1_000_000
# A shorter file is read before polars and Arrow would have loaded.
LONG_FILE_BYTES = 400_000

_SEPARATORS = (";", "\t", ",", "|")
_LONGEST_CHUNK = 16_000_000


class Delimited:
    def __init__(self, path: Path, standard: Standard, options: ColumnOptions) -> None:
        self.path, self.name = path, str(path)
        self.notes: list[str] = []
        self.encoding = self._encoding()
        with self._open() as file:
            start = file.read(LONGEST_LINE)
        if "\0" in start:
            raise ReadError(f"{path}: it holds zero bytes, so it is no text, nor xlsx or Parquet.")
        lines = io.StringIO(start).readlines()[:HEAD_ROWS]
        declared = re.match(r'(?i)"?sep=(.)"?[,;\t]*$', start.partition("\n")[0])
        trials = []
        for separator in [declared[1]] if declared and declared[1] not in '" ' else _SEPARATORS:
            rows = self._head(lines, separator)
            score, at = find_header(standard, rows, options)
            width = len(rows[at]) if rows else 0
            trials.append(((score, width), separator, rows, at))
        _, self.separator, self.head, self.header_at = max(trials, key=lambda trial: trial[0])
        if declared and self.header_at:
            self.head[0] = []
        self.line_length = max(len("".join(lines)) // max(len(lines), 1), 1)

    def rows(self, skip: int, width: int, size: int) -> Iterator[RawRows]:
        total = max(self.path.stat().st_size, 1)
        use_polars = total >= LONG_FILE_BYTES and can_use_polars()
        if use_polars:
            from gearspec._inputs.tables.polars_columns import split_regular
        with self._open() as file:
            row = 1 + len(list(islice(self._reader(self._lines(file), self.separator), skip)))
            while chunk := file.read(min(size * self.line_length, _LONGEST_CHUNK)):
                chunk += next(self._lines(file), "")
                counts: dict[int, int] = {}
                columns: Any = use_polars and split_regular(chunk, self.separator, width)
                columns = columns or self._split(chunk, file, width, row, counts)
                numbers = np.arange(row, row + len(columns[0]))
                row, done = row + len(numbers), os.lseek(file.fileno(), 0, os.SEEK_CUR)
                yield RawRows(columns, numbers, min(done / total, 1.0), counts)

    def first_cells(self, position: int, skip: int) -> list[str]:
        return filled_cells(self.head[skip:], position)

    def _open(self) -> io.TextIOWrapper:
        return self.path.open(encoding=self.encoding, errors="replace")

    def _encoding(self) -> str:
        with self.path.open("rb") as file:
            if marked := marked_encoding(file.read(400)):
                return marked
            file.seek(0)
            decoder = codecs.getincrementaldecoder("utf-8")()
            try:
                while (chunk := file.read(1 << 20)) and b"\0" not in chunk:
                    decoder.decode(chunk)
                decoder.decode(b"", final=not chunk)
            except UnicodeDecodeError:
                self.notes.append(f"The file is not UTF-8, so it is read as {code_page()}.")
                return code_page()
        return "utf-8"

    def _lines(self, file: io.TextIOWrapper) -> Iterator[str]:
        while line := file.readline(LONGEST_LINE + 1):
            if len(line) > LONGEST_LINE:
                raise ReadError(
                    f"{self.name}: a line is longer than the limit of {LONGEST_LINE:,} characters."
                )
            yield line

    def _reader(self, lines: Any, separator: str) -> Iterator[list[str]]:
        return csv.reader(lines, delimiter=separator, skipinitialspace=True)

    def _head(self, lines: list[str], separator: str) -> list[list[str]]:
        rows: list[list[str]] = []
        try:
            rows.extend(self._reader(lines, separator))
        except csv.Error:
            if not rows:
                raise ReadError(f"{self.name}: the first row is too long for a header.") from None
        return rows

    def _split(
        self, chunk: str, file: io.TextIOWrapper, width: int, first: int, counts: dict[int, int]
    ) -> list[PlainColumn]:
        """The chunk's columns. Rows with another number of cells are entered in `counts`."""
        rows: list[list[str]] = []
        pending = io.StringIO(chunk).readlines()[::-1]

        def lines() -> Iterator[str]:
            while pending:
                yield pending.pop()
            # Only a quote that is still open asks for more.
            yield from self._lines(file)
            raise csv.Error

        reader = self._reader(lines(), self.separator)
        while pending:
            try:
                row = next(reader)
            except csv.Error:
                raise ReadError(
                    f"{self.name}, row {first + len(rows)}: a quote is never closed, or a cell is "
                    f"longer than the limit of {csv.field_size_limit():,} characters."
                ) from None
            if len(row) != width:
                if len(row) < width or any(cell.strip() for cell in row[width:]):
                    counts[len(rows)] = len(row)
                row = row[:width] + [""] * (width - len(row))
            rows.append(row)
        return [PlainColumn.of(cells) for cells in zip(*rows, strict=True)]

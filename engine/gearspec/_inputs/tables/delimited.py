"""CSV and its kin. Arrow parses what is regular; the csv module takes over where it is not."""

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
import polars as pl
import pyarrow
import pyarrow.csv

from gearspec._inputs.tables.grid import HEAD_ROWS, Slab
from gearspec._inputs.tables.header import find_header
from gearspec._model.reading.text import ReadError, code_page, marked_encoding
from gearspec._model.standard import Standard

LONGEST_LINE = 1_000_000

_SEPARATORS = (";", "\t", ",", "|")
_MOST_CHUNK = 16_000_000


class Delimited:
    def __init__(self, path: Path, standard: Standard) -> None:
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
            names, at = find_header(standard, rows)
            width = len(rows[at]) if rows else 0
            trials.append(((names, width), separator, rows, at))
        _, self.separator, self.head, self.header_at = max(trials, key=lambda trial: trial[0])
        if declared and self.header_at:
            self.head[0] = []
        self.line_length = max(len("".join(lines)) // max(len(lines), 1), 1)

    def slabs(self, skip: int, width: int, size: int) -> Iterator[Slab]:
        total = max(self.path.stat().st_size, 1)
        with self._open() as file:
            row = 1 + len(list(islice(self._reader(self._lines(file), self.separator), skip)))
            while chunk := file.read(min(size * self.line_length, _MOST_CHUNK)):
                chunk += next(self._lines(file), "")
                ragged: dict[int, int] = {}
                frame = self._regular(chunk, width)
                if frame is None:
                    frame = self._irregular(chunk, file, width, row, ragged)
                rows = np.arange(row, row + frame.height)
                row, done = row + frame.height, os.lseek(file.fileno(), 0, os.SEEK_CUR)
                yield Slab(frame, rows, min(done / total, 1.0), ragged)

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

    def _regular(self, chunk: str, width: int) -> Any:
        """None unless each line is one row with the header's number of cells."""
        last_line = chunk[chunk.rfind("\n", 0, -1) + 1 :]
        if last_line.count('"') % 2 or ' "' in chunk or not self.separator.isascii():
            return None
        names, content = [str(position) for position in range(width)], chunk.encode()
        try:
            table = pyarrow.csv.read_csv(
                pyarrow.BufferReader(content),
                pyarrow.csv.ReadOptions(
                    column_names=names, use_threads=False, block_size=len(content) + 1
                ),
                pyarrow.csv.ParseOptions(delimiter=self.separator, ignore_empty_lines=False),
                pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pyarrow.string())),
            )
        except pyarrow.ArrowInvalid:
            return None
        lines = chunk.count("\n") + (not chunk.endswith("\n"))
        return pl.from_arrow(table) if table.num_rows == lines else None

    def _irregular(
        self, chunk: str, file: io.TextIOWrapper, width: int, first: int, ragged: dict[int, int]
    ) -> Any:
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
            if len(row) < width or any(cell.strip() for cell in row[width:]):
                ragged[len(rows)] = len(row)
            rows.append(row[:width] + [""] * (width - len(row)))
        schema = {str(position): pl.String for position in range(width)}
        return pl.DataFrame(rows, schema=schema, orient="row")

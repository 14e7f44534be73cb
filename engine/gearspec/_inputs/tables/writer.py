"""Writes a table block by block. `gearspec._inputs.tables.files.writing_table` is the way in."""

import io
import math
import re
import tempfile
import traceback
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, BinaryIO, Protocol

import numpy as np
import polars as pl
import pyarrow.parquet

from gearspec._model.errors import InputError

MOST_SHEET_ROWS = 1_048_575

# What a spreadsheet would run as a formula; a signed number is none.
_FORMULA = r"^\s*[=+\-@]."
_SIGNED_NUMBER = r"^\s*[+\-][\d.,]+([eE][+\-]?\d+)?\s*$"
# Text that a number would give back letter for letter, unlike 007 or 1.10.
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d*[1-9])?", re.ASCII)


class TableWriter(Protocol):
    def write(self, columns: Mapping[str, Any]) -> None:
        """Append rows: arrays, lists or Series of one length, under the same names each time."""


class Separated:
    def __init__(self, write: Callable[[str], object], separator: str) -> None:
        self._write, self._separator = write, separator
        self._is_first = True

    def write(self, columns: Mapping[str, Any]) -> None:
        frame = pl.DataFrame([_as_text(_without_nesting(series)) for series in _frame(columns)])
        if self._is_first:
            headings = _as_text(pl.Series(frame.columns, dtype=pl.String))
            self._write(self._csv(headings.to_frame().transpose()))
            self._is_first = False
        self._write(self._csv(frame))

    def _csv(self, frame: Any) -> str:
        return str(frame.write_csv(include_header=False, separator=self._separator))


class _Columnar:
    def __init__(self, file: BinaryIO, numeric: Collection[str]) -> None:
        self.file, self.numeric = file, numeric
        self.writer: Any = None

    def write(self, columns: Mapping[str, Any]) -> None:
        frame = _frame(columns)
        texts = [name for name in self.numeric if frame.schema.get(name) == pl.String]
        table = frame.with_columns(pl.col(n).cast(pl.Float64, strict=False) for n in texts)
        arrow = table.to_arrow()
        self.writer = self.writer or pyarrow.parquet.ParquetWriter(self.file, arrow.schema)
        self.writer.write_table(arrow.cast(self.writer.schema))


@contextmanager
def columnar(file: BinaryIO, numeric: Collection[str]) -> Iterator[TableWriter]:
    table = _Columnar(file, numeric)
    try:
        yield table
    except BaseException:
        if table.writer:
            with suppress(OSError):
                table.writer.close()
        raise
    (table.writer or pyarrow.parquet.ParquetWriter(file, pyarrow.schema([]))).close()


class _Sheet:
    def __init__(self, book: Any, path: Path, numeric: Collection[str]) -> None:
        self.path, self.numeric = path, numeric
        self.sheet, self.bold = book.add_worksheet("Results"), book.add_format({"bold": True})
        self.row = 0

    def write(self, columns: Mapping[str, Any]) -> None:
        frame = pl.DataFrame([_without_nesting(series) for series in _frame(columns)])
        if self.row + frame.height > MOST_SHEET_ROWS:
            raise InputError(
                f"Cannot write {self.path}: a sheet holds {MOST_SHEET_ROWS:,} rows. "
                "Write .csv or .parquet."
            )
        if not self.row:
            self.sheet.freeze_panes(1, 0)
            for at, name in enumerate(frame.columns):
                self.sheet.set_column(at, at, min(max(len(name) + 2, 10), 40))
                self.sheet.write_string(0, at, name, self.bold)
        are_numeric = [name in self.numeric for name in frame.columns]
        for cells in frame.iter_rows():
            self.row += 1
            for at, cell in enumerate(cells):
                if cell is not None:
                    self._cell(at, cell, are_numeric[at])

    def _cell(self, at: int, cell: Any, is_numeric: bool) -> None:
        if isinstance(cell, str) and (is_numeric or _PLAIN_NUMBER.fullmatch(cell)):
            with suppress(ValueError):
                cell = float(cell) if is_numeric or len(cell) <= 15 else cell
        if isinstance(cell, bool):
            self.sheet.write_boolean(self.row, at, cell)
        elif isinstance(cell, int | float) and math.isfinite(cell):
            self.sheet.write_number(self.row, at, cell)
        elif (text := str(cell)).startswith("<r>") and text.endswith("</r>"):
            # xlsxwriter would take this for markup of its own.
            self.sheet.write_rich_string(self.row, at, text[:1], text[1:2], text[2:])
        else:
            self.sheet.write_string(self.row, at, text)


@contextmanager
def spreadsheet(file: BinaryIO, path: Path, numeric: Collection[str]) -> Iterator[TableWriter]:
    import xlsxwriter
    from xlsxwriter.exceptions import FileCreateError

    # Rows wait in a file of their own, which must not outlive an interruption.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        options = {"constant_memory": True, "tmpdir": folder, "use_zip64": True}
        # In memory, where closing an unfinished zip file cannot fail.
        packed = io.BytesIO()
        book = xlsxwriter.Workbook(packed, options)
        sheet = _Sheet(book, path, numeric)
        try:
            yield sheet
            book.close()
        except (FileCreateError, KeyboardInterrupt) as error:
            cause = error.args[0] if isinstance(error, FileCreateError) else error
            # Lets go of the unfinished zip file now; collected later, it would print a traceback.
            traceback.clear_frames(cause.__traceback__)
            raise cause from None
        finally:
            with suppress(OSError):
                sheet.sheet.row_data_fh.close()
    file.write(packed.getvalue())


def _frame(columns: Mapping[str, Any]) -> Any:
    return pl.DataFrame([_series(values).alias(name) for name, values in columns.items()])


def _series(values: Any) -> Any:
    """NaN, None and empty text all become an empty cell."""
    if not isinstance(values, pl.Series):
        values = values if isinstance(values, list) else np.asarray(values)
        is_objects = isinstance(values, np.ndarray) and values.dtype.kind in "OU"
        values = pl.Series(values.tolist() if is_objects else values, strict=False)
    if values.dtype.is_float():
        return values.fill_nan(None)
    if values.dtype in (pl.String, pl.Null, pl.Categorical, pl.Enum):
        return values.cast(pl.String).replace("", None)
    return values


def _without_nesting(series: Any) -> Any:
    """Parquet has kinds of cells that CSV and xlsx lack."""
    if series.dtype.is_nested() or series.dtype in (pl.Binary, pl.Duration, pl.Object):
        cells = [None if cell is None else str(cell) for cell in series.to_list()]
        return pl.Series(series.name, cells, dtype=pl.String)
    return series


def _as_text(series: Any) -> Any:
    """With the apostrophe that tells a spreadsheet that a cell is no formula."""
    if series.dtype != pl.String or not (starts := series.str.contains(_FORMULA)).any():
        return series
    is_formula = (starts & ~series.str.contains(_SIGNED_NUMBER)).fill_null(False)
    return ("'" + series).zip_with(is_formula, series).alias(series.name)

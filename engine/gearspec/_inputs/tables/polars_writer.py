"""Writes Parquet, and formats the rows of a long CSV file, with polars."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any, BinaryIO

import numpy as np
import polars as pl
import pyarrow.parquet

from gearspec._inputs.tables.output_cells import FORMULA, SIGNED_NUMBER
from gearspec._model.errors import InputError


def csv_rows(columns: Mapping[str, Any], separator: str) -> str:
    frame = pl.DataFrame([_as_text(_without_nesting(series)) for series in _frame(columns)])
    return str(frame.write_csv(include_header=False, separator=separator))


class ParquetWriter:
    def __init__(
        self, file: BinaryIO, numeric: Collection[str], flags: Collection[str], words: list[str]
    ) -> None:
        self.file, self.numeric, self.flags, self.words = file, list(numeric), flags, words
        self.writer: Any = None
        self.notes: list[str] = []

    def write(self, columns: Mapping[str, Any]) -> None:
        frame = _frame(columns)
        texts = [name for name in self.numeric if frame.schema.get(name) == pl.String]
        for name in [n for n in texts if self.words and frame[n].is_in(self.words).any()]:
            if self.writer:
                raise InputError(
                    f"Column {name}: Parquet cannot hold a word after so many rows of numbers. "
                    "Put a row with the word first, or write CSV or xlsx."
                )
            self.numeric.remove(name)
            texts.remove(name)
        table = frame.with_columns(pl.col(n).cast(pl.Float64, strict=False) for n in texts)
        flags = [name for name in frame.columns if name in self.flags]
        empty = (name for name in flags if frame[name].null_count() == frame.height)
        arrow = table.with_columns(pl.lit(None, pl.Boolean).alias(n) for n in empty).to_arrow()
        self.writer = self.writer or pyarrow.parquet.ParquetWriter(self.file, arrow.schema)
        self.writer.write_table(arrow.cast(self.writer.schema))


@contextmanager
def parquet_writer(
    file: BinaryIO, numeric: Collection[str], flags: Collection[str], words: Collection[str]
) -> Iterator[ParquetWriter]:
    table = ParquetWriter(file, numeric, flags, list(words))
    try:
        yield table
    except BaseException:
        if table.writer:
            with suppress(OSError):
                table.writer.close()
        raise
    (table.writer or pyarrow.parquet.ParquetWriter(file, pyarrow.schema([]))).close()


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
    if series.dtype != pl.String or not (starts := series.str.contains(FORMULA)).any():
        return series
    is_formula = (starts & ~series.str.contains(SIGNED_NUMBER)).fill_null(False)
    return ("'" + series).zip_with(is_formula, series).alias(series.name)

"""A Parquet file, a batch of rows at a time."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl
import pyarrow
import pyarrow.parquet

from gearspec._inputs.tables.polars_columns import PolarsColumn
from gearspec._inputs.tables.source import HEAD_ROWS, RawRows
from gearspec._model.reading.text import ReadError


class Parquet:
    separator = ""
    header_at = 0

    def __init__(self, path: Path) -> None:
        self.path, self.name = path, str(path)
        self.notes: list[str] = []
        with self._open() as file:
            self.head = [list(file.schema_arrow.names)]

    def rows(self, skip: int, width: int, size: int) -> Iterator[RawRows]:
        done = 0
        with self._open() as file:
            for batch in file.iter_batches(size):
                frame: Any = pl.from_arrow(batch.rename_columns([str(at) for at in range(width)]))
                columns = [PolarsColumn.of(x) if x.dtype == pl.String else x for x in frame]
                numbers = np.arange(done, done + batch.num_rows) + 1
                done += batch.num_rows
                yield RawRows(columns, numbers, done / max(file.metadata.num_rows, 1))

    def first_cells(self, position: int, skip: int) -> list[str]:
        cells = self._first_batch.column(position).to_pylist() if self._first_batch else []
        return [str(cell) for cell in cells if cell is not None]

    @cached_property
    def _first_batch(self) -> Any:
        with self._open() as file:
            return next(file.iter_batches(HEAD_ROWS), None)

    @contextmanager
    def _open(self) -> Iterator[pyarrow.parquet.ParquetFile]:
        try:
            with self.path.open("rb") as file:
                yield pyarrow.parquet.ParquetFile(file)
        except MemoryError:  # Arrow's is an ArrowException too
            raise
        except (pyarrow.ArrowException, OSError, UnicodeError) as error:
            raise ReadError(f"{self.name}: the Parquet file is damaged.") from error

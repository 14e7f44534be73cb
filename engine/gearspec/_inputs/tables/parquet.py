"""A Parquet file, a batch of rows at a time."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import polars as pl
import pyarrow
import pyarrow.parquet

from gearspec._inputs.tables.grid import Slab
from gearspec._model.reading.text import ReadError


class Parquet:
    separator = ""
    header_at = 0

    def __init__(self, path: Path) -> None:
        self.path, self.name = path, str(path)
        self.notes: list[str] = []
        with self._open() as file:
            self.head = [list(file.schema_arrow.names)]

    def slabs(self, skip: int, width: int, size: int) -> Iterator[Slab]:
        done = 0
        with self._open() as file:
            for batch in file.iter_batches(size):
                frame = pl.from_arrow(batch.rename_columns([str(at) for at in range(width)]))
                rows = np.arange(done, done + batch.num_rows) + 1
                done += batch.num_rows
                yield Slab(frame, rows, done / max(file.metadata.num_rows, 1), {})

    @contextmanager
    def _open(self) -> Iterator[pyarrow.parquet.ParquetFile]:
        try:
            with self.path.open("rb") as file:
                yield pyarrow.parquet.ParquetFile(file)
        except (pyarrow.ArrowException, OSError, UnicodeError) as error:
            raise ReadError(f"{self.name}: the Parquet file is damaged.") from error

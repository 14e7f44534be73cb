"""A table that is in memory already: a pandas, polars or Arrow frame, or a mapping of arrays."""

from collections.abc import Iterable, Mapping
from itertools import islice
from typing import Any

import numpy as np

from gearspec._inputs.cases.values import as_written
from gearspec._inputs.tables.cells import Array, Block, Cells
from gearspec._inputs.tables.header import Column, Header, bind_header
from gearspec._inputs.tables.headings import ColumnOptions
from gearspec._inputs.tables.source import HEAD_ROWS
from gearspec._model.errors import InputError
from gearspec._model.standard import Standard


def read_frame(frame: Any, standard: Standard, options: ColumnOptions) -> tuple[Header, Block]:
    """Read a frame as one block, by the rules of a table file. NaN and None are empty cells."""
    if isinstance(frame, Mapping):
        keys = list(frame)
    elif hasattr(frame, "column_names") or hasattr(frame, "columns"):
        keys = list(getattr(frame, "column_names", None) or frame.columns)
    else:
        raise InputError("A table is a data frame, or a mapping of names to arrays.")

    def first_cells(position: int) -> list[str]:
        cells = frame[keys[position]]
        first = islice(cells, HEAD_ROWS) if isinstance(cells, Iterable) else ()
        return [text for text in map(str, first) if text not in ("", "None", "nan", "<NA>")]

    header = bind_header(standard, [str(key) for key in keys], "", options, first_cells)
    original = {column.heading: frame[keys[column.position]] for column in header.columns}
    given = [column for column in header.columns if column.name]
    arrays = [_as_array(column, original[column.heading]) for column in given]
    if len({len(array) for array in arrays}) > 1:
        lengths = (f"{c.heading} has {len(a):,}" for c, a in zip(given, arrays, strict=True))
        raise InputError(f"The columns differ in length: {', '.join(lengths)}.")
    cells = Cells(lambda position: f"row {position}")
    for column, array in zip(given, arrays, strict=True):
        read_array(cells, column, array)
    cells.warn_of_empty_rows()
    numbers = np.arange(len(arrays[0]))
    return header, Block(numbers, original, cells.inputs, cells.errors, warnings=cells.warnings)


def read_array(cells: Cells, column: Column, array: Array) -> None:
    if column.is_numeric and array.dtype.kind in "fiu":
        none = np.zeros(len(array), dtype=bool)
        cells.read_numbers(column, array, none, lambda positions: array[positions].tolist())
    elif column.is_numeric or array.dtype.kind not in "biufU":
        cells.read_objects(column, array.tolist())
    else:
        distinct, codes = np.unique(array, return_inverse=True)
        cells.read_coded(column, distinct.tolist(), codes)


def _as_array(column: Column, values: Any) -> Array:
    if hasattr(values, "magnitude"):
        raise InputError(f"{as_written(column.heading)}: put the unit in the name, as in `b [in]`.")
    if isinstance(values, list | tuple):
        # NumPy would turn True into 1 beside numbers, and numbers into text beside text.
        is_clean = set(map(type, values)) <= {float}
        return np.fromiter(values, dtype=float if is_clean else object, count=len(values))
    array = np.asarray(values)
    if np.ma.isMaskedArray(values):
        array = np.where(np.ma.getmaskarray(values), np.array(None), array.astype(object))
    if array.ndim != 1:
        raise InputError(f"{as_written(column.heading)} must be a column: one value for each row.")
    return array

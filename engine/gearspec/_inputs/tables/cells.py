"""Reads a column of cells at once. Only those that are not clean numbers are read one by one."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from gearspec._inputs.cases.values import BadValueError, as_written, read_value, unit_conversion
from gearspec._inputs.tables.header import Column
from gearspec._model.reading.text import plain

Array = np.ndarray[Any, Any]


class Block(NamedTuple):
    """Consecutive rows of a table. Every array has one item for each."""

    # As a spreadsheet numbers them; from 0 for a data frame.
    rows: Array
    # By heading: the columns to write out again, as arrays or Series.
    original: dict[str, Any]
    # By entry or node name. Numbers are floats in the standard's units, NaN where a cell is empty
    # or refused. Words and flags are object arrays, with None there. Numbers with a word among
    # them are objects too.
    inputs: dict[str, Array]
    # By position in the block: why the row is refused.
    errors: dict[int, str]
    # The share of the file that has been read, from 0 to 1.
    progress: float = 1.0
    # By text: a mask of the rows whose reading is in doubt.
    warnings: Mapping[str, Array] = {}


class Cells:
    """Collects the inputs and refusals of one block."""

    def __init__(self, place_of_row: Callable[[int], str]) -> None:
        self.place_of_row = place_of_row
        self.inputs: dict[str, Array] = {}
        self.errors: dict[int, str] = {}
        self.warnings: dict[str, Array] = {}

    def refuse(self, position: int, message: str) -> None:
        start = self.errors.get(position) or f"{self.place_of_row(position)}:"
        self.errors[position] = f"{start} {message}"

    def _cannot_read(self, column: Column, position: int, message: str, size: int) -> None:
        if not column.is_newer:
            self.refuse(position, message)
            return
        # Without the cell, so that many rows share one text.
        assert column.entry is not None
        text = (
            f"Column {as_written(column.heading)} is not read in this row: "
            f"its cell is no value of {column.name} ({column.entry.title})."
        )
        if text not in self.warnings:
            self.warnings[text] = np.zeros(size, bool)
        self.warnings[text][position] = True

    def warn_of_empty_rows(self) -> None:
        """Warn where a row, such as a footnote, gives nothing: it would repeat the base case."""
        is_empty = np.ones(len(next(iter(self.inputs.values()))), bool)
        for cells in self.inputs.values():
            is_empty &= (
                np.isnan(cells)
                if cells.dtype.kind == "f"
                else (cells == np.array(None)) | (cells != cells)
            )
            if not is_empty.any():
                return
        is_empty[list(self.errors)] = False
        if is_empty.any():
            self.warnings["A row gives no input, so it repeats the case's own values."] = is_empty

    def read_numbers(
        self,
        column: Column,
        clean: Array,
        unread: Array,
        cells_at: Callable[[Array], list[Any]],
        decimal_marks: str | None = None,
    ) -> None:
        """Convert and check a column of numbers, and read the `unread` cells one by one.

        `clean` is in the column's unit, with NaN where a cell is empty or `unread`.
        """
        entry = column.entry
        assert entry is not None
        numbers = np.array(clean, dtype=float)
        if column.unit:
            scale, offset = unit_conversion(entry, column.unit)
            with np.errstate(over="ignore"):
                numbers = numbers * scale + offset
        fits = np.isfinite(numbers)
        if entry.range:
            low, high, low_excluded = entry.range
            fits &= (numbers > low if low_excluded else numbers >= low) & (numbers <= high)
        if entry.kind == "integer":
            fits &= numbers == np.floor(numbers)
        positions = np.flatnonzero(unread | ~(fits | np.isnan(numbers)))
        if positions.size:
            values = self._read_each(
                column, positions, cells_at(positions), decimal_marks, len(numbers)
            )
            read = as_numbers(values)
            numbers = numbers.astype(read.dtype, copy=False)
            numbers[positions] = read
        self.inputs[column.name] = numbers

    def read_coded(self, column: Column, distinct: list[Any], codes: Array) -> None:
        """Read words or flags, given as indices into the list of the distinct cells."""
        outcomes = [_read_cell(column, cell, None) for cell in distinct]
        self.inputs[column.name] = np.array([value for value, _ in outcomes], dtype=object)[codes]
        is_refused = np.array([bool(message) for _, message in outcomes], dtype=bool)
        for position in np.flatnonzero(is_refused[codes]).tolist():
            self._cannot_read(column, position, outcomes[codes[position]][1], len(codes))

    def read_objects(self, column: Column, cells: list[Any]) -> None:
        values = self._read_each(column, np.arange(len(cells)), cells, None, len(cells))
        read = as_numbers(values) if column.is_numeric else np.array(values, dtype=object)
        self.inputs[column.name] = read

    def _read_each(
        self,
        column: Column,
        positions: Array,
        cells: list[Any],
        decimal_marks: str | None,
        size: int,
    ) -> list[Any]:
        known: dict[str, tuple[Any, str]] = {}
        values = []
        for position, cell in zip(positions.tolist(), cells, strict=True):
            if not isinstance(cell, str):
                value, message = _read_cell(column, cell, decimal_marks)
            elif cell in known:
                value, message = known[cell]
            else:
                value, message = known[cell] = _read_cell(column, cell, decimal_marks)
            values.append(value)
            if message:
                self._cannot_read(column, position, message, size)
        return values


def as_numbers(values: list[Any]) -> Array:
    """Floats, with NaN for None; objects if a word stands in place of one."""
    if any(isinstance(value, str) for value in values):
        return np.array([np.nan if value is None else value for value in values], dtype=object)
    return np.array(values, dtype=float)


def _read_cell(column: Column, cell: Any, decimal_marks: str | None) -> tuple[Any, str]:
    """The value, or None and the reason."""
    assert column.entry is not None
    is_blank = isinstance(cell, str) and not plain(cell)
    is_missing = isinstance(cell, float) and cell != cell
    if cell is None or is_blank or is_missing or type(cell).__name__ == "NAType":  # of pandas
        return None, ""
    try:
        return read_value(column.entry, cell, column.unit, decimal_marks), ""
    except BadValueError as error:
        return None, f"{as_written(column.heading)}: {as_written(cell)} {error}"

"""Reads a table file in blocks of rows. `files.open_table` is the way in."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from gearspec._inputs.cases.values import (
    BadValueError,
    as_written,
    read_value,
    unit_conversion,
)
from gearspec._inputs.tables.cells import Array, Block, Cells
from gearspec._inputs.tables.decimal_marks import GROUPED_BY_POINT, DecimalMarks
from gearspec._inputs.tables.frames import read_array
from gearspec._inputs.tables.header import Column, bind_header
from gearspec._inputs.tables.headings import ColumnOptions
from gearspec._inputs.tables.layout import read_layout
from gearspec._inputs.tables.source import RawRows, Source
from gearspec._inputs.tables.text_columns import TextColumn
from gearspec._model.errors import InputError
from gearspec._model.reading.text import ReadError
from gearspec._model.reading.typed_units import is_unit
from gearspec._model.standard import Standard

BLOCK_ROWS = 65_536

_TOTAL = (
    r"(?i)^\s*((grand |sub-?)?totals?|sum|summe|gesamt(summe|ergebnis)?|ergebnis|somme|totale"
    r"|totaal|suma|Σ)\s*(\(.*\))?\s*:?\s*$"
)


class Table:
    def __init__(self, source: Source, standard: Standard, options: ColumnOptions) -> None:
        self._source = source
        # The file, and the sheet in it.
        self.name = source.name
        if not any(cell.strip() for row in source.head for cell in row):
            raise InputError(f"{self.name}: the table is empty.")
        layout = read_layout(standard, source.head, source.header_at, options)
        self._width, self._skip = len(layout.headings), layout.data_at
        first_cells = partial(source.first_cells, skip=self._skip)
        place = self.place(source.header_at + 1)
        header = bind_header(standard, layout.headings, place, options, first_cells, layout.units)
        self._spare = self._spare_columns(header.columns, list(layout.headings))
        self.columns = [column for column in header.columns if column not in self._spare]
        # To be shown once all blocks are read, since rows that are left out add to them.
        self.notes = [*source.notes, *header.notes, *layout.notes]
        # They hold for every row.
        self.warnings = [*header.warnings, *layout.warnings]
        # Earlier results are not read, but show which decimal mark the file uses.
        self._numbers = [c for c in (*self.columns, *header.earlier_results) if c.is_numeric]
        self._has_commas_between_cells = source.separator == "," and self._width > 1
        self._marks = DecimalMarks(self._has_commas_between_cells or self._width == 1)

    @property
    def names(self) -> list[str]:
        """The entries and nodes that the table gives."""
        return [column.name for column in self.columns if column.name]

    @property
    def numeric(self) -> list[str]:
        """The headings of the columns that hold numbers, even if they are passed on as text."""
        return [column.heading for column in self.columns if column.is_numeric]

    @property
    def words(self) -> list[str]:
        """The words that may stand in place of a number in those columns."""
        entries = (column.entry for column in self.columns if column.entry and column.is_numeric)
        return [word for entry in entries for each in entry.also_takes for word in each.words]

    def place(self, row: int) -> str:
        return f"{self.name}, row {row}"

    def blocks(self, size: int = BLOCK_ROWS) -> Iterator[Block]:
        """Yield about `size` rows at a time, and at least one block. Raises InputError."""
        is_empty = True
        try:
            for raw in self._source.rows(self._skip, self._width, size):
                raw = self._data_rows(raw)
                if len(raw.row_numbers):
                    is_empty = False
                    yield self._block(raw)
        except ReadError as error:
            raise InputError(str(error)) from None
        except OSError as error:
            raise InputError(f"{self.name}: {error.strerror or error}.") from None
        if is_empty:
            raise InputError(f"{self.name}: the table has a header but no rows.")

    def _spare_columns(self, columns: list[Column], headings: list[str]) -> list[Column]:
        """The columns without a heading that are empty, or into which a decimal comma may spill."""
        last_named = max(at for at, cell in enumerate(headings) if cell.strip())
        return [
            column
            for column in columns
            if not headings[column.position].strip()
            and (
                not self._source.first_cells(column.position, self._skip)
                or (self._source.separator == "," and column.position > last_named)
            )
        ]

    def _data_rows(self, raw: RawRows) -> RawRows:
        """The rows without the empty ones, comments, captions and totals."""
        if not all(map(_is_text, raw.columns)):
            return raw
        is_total = np.isin(raw.row_numbers, list(raw.totals))
        is_caption = np.isin(raw.row_numbers, list(raw.captions))
        is_comment, filled_count = np.zeros_like(is_total), np.zeros(len(is_total), np.intp)
        for column in raw.columns:
            filled = column.filled()
            if (is_first := filled & (filled_count == 0)).any():
                is_total |= is_first & column.matching(_TOTAL)
                is_comment |= column.contains("#") and is_first & column.matching(r"^#\s")
            filled_count += filled
        for kind, mask in (("totals", is_total), ("captions", is_caption & ~is_total)):
            if mask.any():
                rows = ", ".join(map(str, raw.row_numbers[mask][:20]))
                more = ", ..." if mask.sum() > 20 else ""
                self.notes.append(f"Left out as {kind}: row {rows}{more}.")
        is_kept = (filled_count > is_comment) & ~is_total & ~is_caption
        if is_kept.all():
            return raw
        moved = np.cumsum(is_kept) - 1
        return RawRows(
            [column.filtered(is_kept) for column in raw.columns],
            raw.row_numbers[is_kept],
            raw.progress,
            {int(moved[at]): count for at, count in raw.cell_counts.items() if is_kept[at]},
            {at: units[is_kept] for at, units in raw.number_units.items()},
        )

    def _block(self, raw: RawRows) -> Block:
        cells = Cells(lambda position: self.place(raw.row_numbers[position]))
        self._refuse_shifted_rows(raw, cells)
        texts = [column for column in self._numbers if _is_text(raw.columns[column.position])]
        marks = self._marks.observe([_typed_cells(raw, column) for column in texts])
        original = {}
        for column in self.columns:
            found = raw.columns[column.position]
            if column.name and not _is_text(found):
                read_array(cells, column, _as_array(found))
            elif column.is_numeric:
                if marks is None and not self._has_commas_between_cells:
                    _warn_of_thousands(cells, column, raw)
                found = _read_numbers(cells, column, raw, marks)
            elif column.name:
                cells.read_coded(column, *found.distinct())
            original[column.heading] = found.for_output() if _is_text(found) else found
        cells.warn_of_empty_rows()
        numbers, progress = raw.row_numbers, raw.progress
        return Block(numbers, original, cells.inputs, cells.errors, progress, cells.warnings)

    def _refuse_shifted_rows(self, raw: RawRows, cells: Cells) -> None:
        """Refuse rows with too many or too few cells: a value may be in its neighbour's column."""
        needed = max(column.position for column in self.columns) + 1
        counts = {at: n for at, n in raw.cell_counts.items() if not needed <= n <= self._width}
        for column in self._spare:
            if self._source.separator == "," and column.position >= needed:
                spilt = np.flatnonzero(raw.columns[column.position].filled()).tolist()
                counts |= dict.fromkeys(spilt, column.position + 1)
        for position, count in counts.items():
            is_split = count > needed and self._source.separator == ","
            hint = " A comma in a cell needs quotes around the cell." if is_split else ""
            cells.refuse(position, f"the header has {needed} cells, but this row {count}.{hint}")


def _is_text(column: Any) -> bool:
    return not hasattr(column, "dtype")


def _as_array(series: Any) -> Array:
    """A Parquet column that is not text."""
    if series.dtype.is_float() and series.to_numpy().itemsize < 8:
        # By way of text, so that 0.85 does not become 0.8500000238.
        series = series.cast(str)
    elif not series.dtype.is_numeric():
        return np.fromiter(series.to_list(), dtype=object, count=len(series))
    return np.asarray(series.cast(float).to_numpy())


def _is_typed(raw: RawRows, column: Column) -> Array:
    """Which cells were typed as text. Only those have a decimal mark to doubt."""
    units = raw.number_units.get(column.position)
    if units is None:
        return np.ones(len(raw.row_numbers), bool)
    return np.asarray(np.equal(units, np.array(None)))


def _typed_cells(raw: RawRows, column: Column) -> TextColumn:
    text: TextColumn = raw.columns[column.position]
    return text.filtered(_is_typed(raw, column)) if raw.number_units else text


def _read_numbers(cells: Cells, column: Column, raw: RawRows, marks: str | None) -> TextColumn:
    """Read a column of numbers. Returns its cells to write out again, with decimal points."""
    assert column.entry is not None
    written: TextColumn = raw.columns[column.position]
    text = written.stripped(decimal_comma=marks == ",")
    clean = text.numbers()
    is_unread = ~np.isfinite(clean) & written.filled()
    if marks not in (None, ".") and (is_typed := _is_typed(raw, column)).any():
        is_unread |= is_typed & written.matching(GROUPED_BY_POINT)
    with_units = _with_format_units(column, raw, clean)
    is_unread[list(with_units)] = True

    def cells_at(positions: Array) -> list[Any]:
        found = zip(positions.tolist(), written.cells_at(positions), strict=True)
        return [with_units.get(position, cell) for position, cell in found]

    cells.read_numbers(column, np.where(is_unread, np.nan, clean), is_unread, cells_at, marks)
    if not is_unread.any():
        return text
    scale, offset = unit_conversion(column.entry, column.unit)
    positions = np.flatnonzero(is_unread)
    read = cells.inputs[column.name][positions].tolist()
    texts = [x if isinstance(x, str) else f"{(x - offset) / scale:.15g}" for x in read]
    found = zip(read, texts, cells_at(positions), strict=True)
    return text.replaced(positions, [tidy if x == x else cell for x, tidy, cell in found])


def _with_format_units(column: Column, raw: RawRows, numbers: Array) -> dict[int, str]:
    """By position: the stored numbers that a sheet shows with a unit, as text with that unit."""
    assert column.entry is not None
    units = raw.number_units.get(column.position, np.zeros(0))
    is_pure = column.entry.unit in (None, "1")
    found = {}
    for position in np.flatnonzero(units).tolist():
        unit, number = units[position], numbers[position]
        if unit == "%":
            number *= 100
        if unit.strip() == "%" or (not is_pure and is_unit(unit)):
            digits = f"{number:.15g}"
            # A fourth decimal keeps 1.250 from looking like thousands.
            found[position] = digits + ("0 " if digits[-4:-3] == "." else " ") + unit.strip()
    return found


def _warn_of_thousands(cells: Cells, column: Column, raw: RawRows) -> None:
    """Warn where 12.000 is taken as 12 for want of any other number to go by."""
    assert column.entry is not None
    text: TextColumn = raw.columns[column.position]
    is_doubtful = text.matching(GROUPED_BY_POINT) & _is_typed(raw, column)
    positions = np.flatnonzero(is_doubtful)
    for position, cell in zip(positions.tolist(), text.cells_at(positions), strict=True):
        try:
            read_value(column.entry, cell, column.unit, ",")
        except BadValueError:
            is_doubtful[position] = False
    if is_doubtful.any():
        message = "the point is read as a decimal point, though it may part the thousands."
        cells.warnings[f"Column {as_written(column.heading)}: {message}"] = is_doubtful

"""Reads a table file in blocks of rows. `files.open_table` is the way in."""

from collections.abc import Collection, Iterator
from typing import Any

import numpy as np
import polars as pl

from gearspec._inputs.cases.values import unit_conversion
from gearspec._inputs.tables.cells import Array, Block, Cells
from gearspec._inputs.tables.frames import read_array
from gearspec._inputs.tables.grid import Grid, Slab
from gearspec._inputs.tables.header import Column, bind_header, is_unit_row, with_units
from gearspec._model.errors import InputError
from gearspec._model.reading.text import ReadError
from gearspec._model.standard import Standard

BLOCK_ROWS = 65_536

_TOTAL = (
    r"(?i)^\s*((grand |sub-?)?totals?|sum|summe|gesamt(summe)?|somme|totale|totaal|suma|Σ)"
    r"\s*(\(.*\))?\s*:?\s*$"
)
# A mark that cannot part thousands: 15,8 or 0,125 or 1234,567 or 1.234,5.
_SURELY_DECIMAL = r"(^[+\-−]?0|\d{{4}}|{other}\d{{3}}){mark}\d|\d{mark}(\d\d?|\d{{4,}})([^\d.,]|$)"


class Table:
    def __init__(self, grid: Grid, standard: Standard, keep: Collection[str]) -> None:
        self._grid = grid
        # The file, and the sheet in it.
        self.name = grid.name
        if not any(cell.strip() for row in grid.head for cell in row):
            raise InputError(f"{self.name}: the table is empty.")
        at = grid.header_at
        headings = grid.head[at]
        self._width, self._skip = len(headings), at + 1
        header = bind_header(standard, headings, self.place(at + 1), keep)
        self.columns = header.columns
        # To be shown once all blocks are read, since rows that are left out add to them.
        self.notes = [*grid.notes, *header.notes]
        if any(cell.strip() for row in grid.head[:at] for cell in row):
            self.notes.append(f"The header is in row {at + 1}; the rows above it are left out.")
        below = [n for n, row in enumerate(grid.head) if n > at and any(map(str.strip, row))]
        if below and is_unit_row(self.columns, grid.head[below[0]]):
            self._skip = below[0] + 1
            self.notes.append(f"Row {self._skip} is read as the units of the columns.")
            self.columns = with_units(self.columns, grid.head[below[0]], self.place(self._skip))
        self._spare = self._spare_columns(headings)
        self.columns = [column for column in self.columns if column not in self._spare]
        self._decimal_marks: set[str] = set()

    @property
    def names(self) -> list[str]:
        """The entries and nodes that the table gives."""
        return [column.name for column in self.columns if column.name]

    @property
    def numeric(self) -> list[str]:
        """The headings of the columns that hold numbers, even if they are passed on as text."""
        return [column.heading for column in self.columns if column.is_numeric]

    def place(self, row: int) -> str:
        return f"{self.name}, row {row}"

    def blocks(self, size: int = BLOCK_ROWS) -> Iterator[Block]:
        """About `size` rows at a time, and never none. Raises InputError."""
        is_empty = True
        try:
            for slab in self._grid.slabs(self._skip, self._width, size):
                slab = self._data_rows(slab)
                if slab.frame.height:
                    is_empty = False
                    yield self._block(slab)
        except ReadError as error:
            raise InputError(str(error)) from None
        except OSError as error:
            raise InputError(f"{self.name}: {error.strerror or error}.") from None
        if is_empty:
            raise InputError(f"{self.name}: the table has a header but no rows.")

    def _spare_columns(self, headings: list[str]) -> list[Column]:
        """Those without a heading that are empty, or into which a decimal comma could spill."""
        rows = self._grid.head[self._skip :]
        filled = {at for row in rows for at, cell in enumerate(row) if cell.strip()}
        if self._grid.separator == ",":
            filled &= set(range(max(at for at, cell in enumerate(headings) if cell.strip())))
        unnamed = [column for column in self.columns if not headings[column.position].strip()]
        return [column for column in unnamed if column.position not in filled]

    def _data_rows(self, slab: Slab) -> Slab:
        """Without empty rows, comments and totals; in what is left, an empty cell is null."""
        frame = slab.frame
        if not all(kind == pl.String for kind in frame.dtypes):
            return slab
        frame = frame.select(
            pl.when(pl.col(name).str.strip_chars() != "").then(pl.col(name))
            for name in frame.columns
        )
        first = pl.coalesce(pl.all())
        is_alone = pl.sum_horizontal(pl.all().is_not_null()) == 1
        marks = frame.select(
            idle=(first.is_null() | (first.str.contains(r"^#\s") & is_alone)).fill_null(True),
            total=first.str.contains(_TOTAL).fill_null(False),
        )
        is_total = marks["total"].to_numpy()
        if is_total.any():
            rows = ", ".join(map(str, slab.rows[is_total][:20]))
            self.notes.append(
                f"Left out as totals: row {rows}{', ...' * int(is_total.sum() > 20)}."
            )
        is_kept = ~(marks["idle"].to_numpy() | is_total)
        if is_kept.all():
            return slab._replace(frame=frame)
        moved = np.cumsum(is_kept) - 1
        ragged = {int(moved[at]): count for at, count in slab.ragged.items() if is_kept[at]}
        mask = pl.Series(is_kept)
        numbers = None if slab.numbers is None else slab.numbers.filter(mask)
        return Slab(frame.filter(mask), slab.rows[is_kept], slab.progress, ragged, numbers)

    def _block(self, slab: Slab) -> Block:
        cells = Cells(lambda position: self.place(slab.rows[position]))
        original = {c.heading: slab.frame[str(c.position)].alias(c.heading) for c in self.columns}
        self._refuse_ragged(slab, cells)
        # Only what was typed as text has a decimal mark to doubt.
        typed = {
            column: _typed_text(slab, column)
            for column in self.columns
            if column.is_numeric and original[column.heading].dtype == pl.String
        }
        marks = self._marks(list(typed.values()))
        for column in self.columns:
            series = original[column.heading]
            if not column.name:
                continue
            if series.dtype != pl.String:
                read_array(cells, column, _as_array(series))
            elif column.is_numeric:
                original[column.heading] = _read_numbers(
                    cells, column, series, typed[column], marks
                )
            else:
                distinct = series.fill_null("").unique().to_list()
                codes = series.fill_null("").cast(pl.Enum(distinct)).to_physical().to_numpy()
                cells.read_coded(column, distinct, codes)
        return Block(slab.rows, original, cells.inputs, cells.errors, slab.progress)

    def _refuse_ragged(self, slab: Slab, cells: Cells) -> None:
        """Too many or too few cells may have moved a value into its neighbour's column."""
        needed = max(column.position for column in self.columns) + 1
        counts = {at: n for at, n in slab.ragged.items() if not needed <= n <= self._width}
        for column in self._spare:
            if self._grid.separator == "," and column.position >= needed:
                spilt = slab.frame[str(column.position)].is_not_null().arg_true().to_list()
                counts |= dict.fromkeys(spilt, column.position + 1)
        for position, count in counts.items():
            is_split = count > needed and self._grid.separator == ","
            hint = " A comma in a cell needs quotes around the cell." * is_split
            cells.refuse(position, f"the header has {needed} cells, but this row {count}.{hint}")

    def _marks(self, columns: list[Any]) -> str | None:
        """The decimal marks that the rows so far are seen to use; see `parse_number`."""
        has_commas = any(series.str.contains(",", literal=True).any() for series in columns)
        is_continental = self._grid.separator == ";" and self._width > 1
        if not (has_commas or is_continental or self._decimal_marks):
            return None
        for mark, other in (".,", ",."):
            pattern = _SURELY_DECIMAL.format(mark=f"[{mark}]", other=f"[{other}]")
            if mark not in self._decimal_marks and any(
                series.str.contains(pattern).any() for series in columns
            ):
                self._decimal_marks.add(mark)
        if not self._decimal_marks and not is_continental:
            return None
        return "".join(sorted(self._decimal_marks))


def _as_array(series: Any) -> Array:
    if series.dtype == pl.Float32:
        # By way of text, so that 0.85 does not become 0.8500000238.
        series = series.cast(pl.String).cast(pl.Float64)
    if series.dtype.is_numeric():
        return np.asarray(series.cast(pl.Float64).to_numpy())
    return np.fromiter(series.to_list(), dtype=object, count=len(series))


def _typed_text(slab: Slab, column: Column) -> Any:
    series = slab.frame[str(column.position)]
    if slab.numbers is None:
        return series
    return series.set(slab.numbers[series.name].is_not_null(), None)


def _read_numbers(cells: Cells, column: Column, series: Any, typed: Any, marks: str | None) -> Any:
    """Returns the cells to pass on: with decimal points, as all numbers are in what is written."""
    text = series.str.strip_chars()
    if marks not in (None, "."):
        text = text.set(
            typed.str.contains(r"^\s*[+-]?[1-9]\d{0,2}\.\d{3}\s*$").fill_null(False), None
        )
    if marks == ",":
        text = text.str.replace(",", ".", literal=True)
    clean = text.cast(pl.Float64, strict=False).to_numpy()
    unread = ~np.isfinite(clean) & series.is_not_null().to_numpy()
    cells.read_numbers(column, clean, unread, lambda at: series.gather(at).to_list(), marks)
    if not unread.any():
        return text
    assert column.entry is not None
    scale, offset = unit_conversion(column.entry, column.unit)
    positions = np.flatnonzero(unread)
    numbers = ((cells.inputs[column.name][positions] - offset) / scale).tolist()
    written = series.gather(positions).to_list()
    shown = [f"{n:.15g}" if n == n else cell for n, cell in zip(numbers, written, strict=True)]
    return text.scatter(positions, shown)

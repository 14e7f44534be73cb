"""What each file format hands to the reader: its first rows as text, and then its columns."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple, Protocol

from gearspec._inputs.tables.cells import Array

# Enough for the title rows, the header, and a look at the data.
HEAD_ROWS = 200


class RawRows(NamedTuple):
    """Consecutive rows of a file, before any cell is interpreted."""

    # Each is a TextColumn, or a polars Series for a Parquet column of another type.
    columns: list[Any]
    row_numbers: Array
    # The share of the file that has been read.
    progress: float
    # By position in these rows: how many cells a row has, where that is not the header's number.
    cell_counts: Mapping[int, int] = {}
    # Of a sheet, by column and row: None for text. For a stored number, the unit that its format
    # shows, which is mostly "".
    number_units: Mapping[int, Array] = {}
    # The numbers of the rows that the file itself marks as totals, and as captions.
    totals: Collection[int] = ()
    captions: Collection[int] = ()


class Source(Protocol):
    # The file, and the sheet in it.
    name: str
    head: list[list[str]]
    # The index of the header in `head`.
    header_at: int
    # Of a text file; empty for a format whose cells have types.
    separator: str
    notes: list[str]

    def rows(self, skip: int, width: int, size: int) -> Iterator[RawRows]:
        """The rows after the first `skip`, about `size` at a time."""

    def first_cells(self, position: int, skip: int) -> list[str]:
        """Some filled cells of a column, from the rows after the first `skip`."""


def filled_cells(rows: list[list[str]], position: int) -> list[str]:
    return [row[position] for row in rows if position < len(row) and row[position].strip()]

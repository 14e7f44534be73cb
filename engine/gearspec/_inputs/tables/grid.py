"""What each file format hands to the reader: its first rows as text, and then frames of cells."""

from collections.abc import Iterator
from typing import Any, NamedTuple, Protocol

from gearspec._inputs.tables.cells import Array

# Enough for the title rows, the header, and a look at the data.
HEAD_ROWS = 200


class Slab(NamedTuple):
    # A polars frame whose columns are named by their positions: "0", "1", ...
    frame: Any
    rows: Array
    progress: float
    # By position in the slab: how many cells a row has, where that is not the header's number.
    ragged: dict[int, int]
    # Of a sheet, whose frame is all text: the cells that are stored as numbers, and null elsewhere.
    numbers: Any = None


class Grid(Protocol):
    # The file, and the sheet in it.
    name: str
    head: list[list[str]]
    # The index of the header in `head`.
    header_at: int
    # Of a text file; empty for a format whose cells have types.
    separator: str
    notes: list[str]

    def slabs(self, skip: int, width: int, size: int) -> Iterator[Slab]:
        """The rows after the first `skip`, about `size` at a time."""

"""A column of text cells, with the few operations that reading a table needs.

The plain one needs only NumPy. `polars_columns` has a faster one for long files.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, Protocol

import numpy as np

from gearspec._inputs.tables.cells import Array

_NOT_IN_A_NUMBER = re.compile(r"[^0-9.eE+\- ]")


class TextColumn(Protocol):
    def __len__(self) -> int: ...

    def filled(self) -> Array:
        """Which cells hold more than white space."""

    def matching(self, pattern: str) -> Array:
        """Which cells hold a match. The pattern must suit both Python and Rust."""

    def contains(self, text: str) -> bool:
        """Whether any cell holds this text."""

    def numbers(self) -> Array:
        """The cells that are bare numbers with a decimal point, and NaN for the others."""

    def distinct(self) -> tuple[list[Any], Array]:
        """The distinct cells, and each row's index into them."""

    def cells_at(self, positions: Array) -> list[Any]: ...

    def filtered(self, mask: Array) -> "TextColumn": ...

    def stripped(self, decimal_comma: bool) -> "TextColumn":
        """Without white space around the cells, and with points for decimal commas."""

    def replaced(self, positions: Array, cells: list[str]) -> "TextColumn": ...

    def for_output(self) -> Any:
        """An array or Series that the writers take, with None for an empty cell."""


class PlainColumn:
    """A `TextColumn` whose empty cells are ""."""

    def __init__(self, cells: list[str]) -> None:
        self.cells = cells

    @classmethod
    def of(cls, cells: Sequence[str]) -> "PlainColumn":
        return cls([cell if cell.strip() else "" for cell in cells])

    def __len__(self) -> int:
        return len(self.cells)

    def filled(self) -> Array:
        if all(self.cells):
            return np.ones(len(self), bool)
        return np.fromiter(map(bool, self.cells), bool, len(self))

    def matching(self, pattern: str) -> Array:
        return np.fromiter(map(bool, map(re.compile(pattern).search, self.cells)), bool, len(self))

    def contains(self, text: str) -> bool:
        return text in "\n".join(self.cells)

    def numbers(self) -> Array:
        # float() alone would also take 1_0 and nan.
        if not _NOT_IN_A_NUMBER.search("".join(self.cells)):
            with suppress(ValueError):
                return np.array([float(cell or "nan") for cell in self.cells])
        return np.array([_bare_number(cell) for cell in self.cells])

    def distinct(self) -> tuple[list[Any], Array]:
        codes = {cell: code for code, cell in enumerate(dict.fromkeys(self.cells))}
        return list(codes), np.fromiter(map(codes.__getitem__, self.cells), np.intp, len(self))

    def cells_at(self, positions: Array) -> list[Any]:
        return [self.cells[position] for position in positions.tolist()]

    def filtered(self, mask: Array) -> "PlainColumn":
        return PlainColumn(self.cells_at(np.flatnonzero(mask)))

    def stripped(self, decimal_comma: bool) -> "PlainColumn":
        cells = map(str.strip, self.cells)
        return PlainColumn([x.replace(",", ".") for x in cells] if decimal_comma else list(cells))

    def replaced(self, positions: Array, cells: list[str]) -> "PlainColumn":
        changed = list(self.cells)
        for position, cell in zip(positions.tolist(), cells, strict=True):
            changed[position] = cell
        return PlainColumn(changed)

    def for_output(self) -> Array:
        return np.where(self.filled(), np.array(self.cells, object), np.array(None))


def _bare_number(cell: str) -> float:
    try:
        return np.nan if _NOT_IN_A_NUMBER.search(cell) else float(cell)
    except ValueError:
        return np.nan

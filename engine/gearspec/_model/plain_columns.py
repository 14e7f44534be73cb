"""The few functions of NumPy that a spectrum needs, for one-dimensional arrays, on lists."""

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate, compress
from typing import Any

nan = math.nan
float64 = float


def _each(function: Callable[..., Any], dtype: type | None = None) -> Callable[..., "Column"]:
    """Make a function apply to every row. An operand that is no column holds for all rows."""

    def applied(*operands: Any) -> "Column":
        size = next(each.size for each in operands if isinstance(each, Column))
        return Column(map(function, *(broadcast_to(each, size) for each in operands)), dtype)

    return applied


class Column:
    """`dtype` is bool, int, float or object. By default it is the first that holds every cell."""

    def __init__(self, cells: Iterable[Any], dtype: type | None = None) -> None:
        cells = list(cells)
        self.dtype, self.size = dtype or _common_type(cells), len(cells)
        self._cells = self._converted(cells)

    def _converted(self, cells: Iterable[Any]) -> list[Any]:
        if self.dtype is object:
            return list(cells)
        return [self.dtype(nan if cell is None else cell) for cell in cells]

    def _rows(self, index: "slice | Column") -> list[int]:
        if isinstance(index, slice):
            return list(range(self.size)[index])
        return (flatnonzero(index) if index.dtype is bool else index).tolist()

    def __getitem__(self, index: "int | slice | Column") -> Any:
        if isinstance(index, int):
            return self._cells[index]
        return Column((self._cells[row] for row in self._rows(index)), self.dtype)

    def __setitem__(self, index: "int | slice | Column", value: Any) -> None:
        rows = [index] if isinstance(index, int) else self._rows(index)
        for row, cell in zip(rows, self._converted(broadcast_to(value, len(rows))), strict=True):
            self._cells[row] = cell

    def __iter__(self) -> Iterator[Any]:
        return iter(self._cells)

    def __len__(self) -> int:
        return self.size

    def __bool__(self) -> bool:
        raise ValueError("A column is neither true nor false.")

    __add__, __neg__, __abs__ = _each(operator.add), _each(operator.neg), _each(operator.abs)
    __mul__, __truediv__ = _each(operator.mul), _each(operator.truediv)
    __and__, __invert__ = _each(operator.and_, bool), _each(operator.not_, bool)
    __lt__ = _each(operator.lt, bool)
    __eq__ = _each(operator.eq, bool)  # type: ignore[assignment]
    __ne__ = _each(operator.ne, bool)  # type: ignore[assignment]

    def tolist(self) -> list[Any]:
        return list(self._cells)

    def astype(self, dtype: type) -> "Column":
        return Column(self, dtype)

    def any(self) -> bool:
        return any(self._cells)

    def all(self) -> bool:
        return all(self._cells)

    def sum(self) -> float:
        return math.fsum(self._cells)

    def mean(self) -> float:
        return self.sum() / self.size

    def min(self) -> Any:
        return self._cells[self.argmin()]

    def max(self) -> Any:
        return self._cells[self.argmax()]

    # As in NumPy, the first of equal cells is taken, and a NaN comes before any number.
    def argmin(self) -> int:
        return min(range(self.size), key=lambda row: (self[row] == self[row], self[row]))

    def argmax(self) -> int:
        return max(range(self.size), key=lambda row: (self[row] != self[row], self[row]))

    def cumsum(self) -> "Column":
        return Column(accumulate(self._cells), self.dtype)


def _common_type(cells: list[Any]) -> type:
    present = set(map(type, cells))
    widening = (bool, int, float)
    fitting = (kind for end, kind in enumerate(widening, 1) if present <= set(widening[:end]))
    return next(fitting, object)


array = Column
isnan = _each(math.isnan, bool)
where = _each(lambda condition, first, second: first if condition else second)


def full(size: int, value: Any) -> Column:
    return Column([value] * size, _common_type([value]))


def zeros(size: int, dtype: type) -> Column:
    return Column([0] * size, dtype)


def ones(size: int, dtype: type) -> Column:
    return Column([1] * size, dtype)


def arange(*ends: int) -> Column:
    return Column(range(*ends), int)


def broadcast_to(value: Any, size: int) -> Column:
    if not isinstance(value, Column):
        return full(size, value)
    if value.size != size:
        raise ValueError(f"A column of {value.size} rows stands where {size} are needed.")
    return value


def flatnonzero(column: Column) -> Column:
    return Column(compress(range(column.size), column), int)


def append(first: float, column: Column) -> Column:
    return Column((first, *column))


def unique(column: Column, return_index: bool = False, return_inverse: bool = False) -> Any:
    """The distinct cells in order; on request, where each first stands, and each row's rank."""
    first = {cell: row for row, cell in reversed(list(enumerate(column)))}
    ranks = {cell: rank for rank, cell in enumerate(sorted(first))}
    found = [Column(ranks, column.dtype)]
    if return_index:
        found.append(Column(map(first.get, ranks), int))
    if return_inverse:
        found.append(Column(map(ranks.get, column), int))
    return tuple(found) if found[1:] else found[0]


def bincount(ranks: Column, weights: Column) -> Column:
    totals = [0.0] * (ranks.max() + 1)
    for rank, weight in zip(ranks, weights, strict=True):
        totals[rank] += weight
    return Column(totals, float)

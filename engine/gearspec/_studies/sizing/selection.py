"""Keeps the best candidates, and those that no other beats, as blocks of them go by."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from gearspec._model.search import Front
from gearspec._studies.sizing.rules import Columns, rows_of

# The column to rank by, the lowest first, and the one that decides between equals.
SCORE, TIE_BREAK = "score ", "tie break "
_GRID_CELLS = 16_384
# No more candidates than this are compared with each other. Beyond it, boxes of this share are.
MOST_COMPARED = 8_000
_BOX = 0.01


def _joined(kept: Columns, new: Columns) -> Columns:
    return {n: np.concatenate([kept[n], x]) for n, x in new.items()} if kept else new


class Best:
    """The candidates with the lowest scores, of which no two are alike in all of `names`."""

    def __init__(self, count: int, names: Sequence[str]) -> None:
        self.count, self.names = count, names
        self.columns: Columns = {}

    def add(self, block: Columns) -> None:
        is_full = self.columns and self.columns[SCORE].size == self.count
        bar = self.columns[SCORE][-1] if is_full else np.inf
        rows = np.flatnonzero(np.isfinite(block[SCORE]) & (block[SCORE] <= bar))
        if not rows.size:
            return
        both = _joined(self.columns, rows_of(block, rows))
        order = np.lexsort((both[TIE_BREAK], both[SCORE]))
        keys = [both[name][order] for name in self.names]
        # A stable sort, so the best of each kind comes first in it.
        by_kind = np.lexsort(keys)
        is_first = np.ones(order.size, bool)
        is_first[1:] = np.any([np.diff(key[by_kind]) != 0 for key in keys], axis=0)
        self.columns = rows_of(both, order[np.sort(by_kind[is_first])[: self.count]])


class Unbeaten:
    """The Pareto front: no other candidate is as good in every figure, and better in one.

    Fine steps can put millions on it. Then it keeps one for each unbeaten box of figures, which
    is itself unbeaten: an epsilon-dominance archive.
    """

    def __init__(self, front: Front) -> None:
        self.front = front
        self.is_complete = True
        # In order of their costs: the front so far, and some that are yet to be found beaten.
        self._kept: Columns = {}
        self._largest = np.inf

    @cached_property
    def columns(self) -> Columns:
        """The front, the smallest first. Read it once all blocks are added."""
        if not self._kept:
            return {}
        costs = self._costs(self._kept)
        rows = _unbeaten(costs)
        return rows_of(self._kept, rows[costs[0, rows] <= self._largest])

    @property
    def size(self) -> int:
        return len(self.columns[SCORE]) if self._kept else 0

    def _costs(self, columns: Columns) -> Any:
        """A row for each figure, in which less is better."""
        least, greatest, _ = self.front
        return np.array([*(columns[n] for n in least), *(-columns[n] for n in greatest)])

    def add(self, block: Columns) -> None:
        costs = self._costs(block)
        rows = np.flatnonzero(np.isfinite(costs).all(axis=0))
        if rows.size and (least := costs[0, rows].min()) > 0:
            self._largest = min(self._largest, least * self.front.within)
        # A box that reaches past the end still stands for the candidates that it has beaten.
        end = self._largest * (1 + 2 * _BOX)
        if not (rows := rows[costs[0, rows] <= end]).size:
            return
        both = _joined(self._kept, rows_of(block, rows))
        costs = self._costs(both)
        rows = np.flatnonzero(costs[0] <= end)
        rows = rows[~_beaten_on_grid(costs[:, rows])]
        rows = rows[np.lexsort(costs[::-1, rows])]
        self.is_complete = self.is_complete and rows.size <= MOST_COMPARED
        if not self.is_complete:
            rows = rows[_in_unbeaten_boxes(costs[:, rows])]
        self._kept = rows_of(both, rows)

    def spread(self, count: int) -> list[int]:
        """Rows that span the front: the best in each figure, then the farthest from those."""
        if not self.size:
            return []
        costs = self._costs(self.columns)
        places = (costs.T - costs.min(axis=1)) / np.maximum(np.ptp(costs, axis=1), 1e-300)
        chosen: list[int] = []
        extremes = list(dict.fromkeys(costs.argmin(axis=1).tolist()))
        distances = np.full(self.size, np.inf)
        while len(chosen) < min(count, self.size):
            chosen.append(extremes.pop(0) if extremes else int(distances.argmax()))
            distances = np.minimum(distances, np.linalg.norm(places - places[chosen[-1]], axis=1))
        return sorted(chosen)


def _unbeaten(costs: Any) -> Any:
    """The places of the sorted columns that no other beats. Of equal ones, the first."""
    places, left, found = np.arange(costs.shape[1]), costs[1:], []
    while places.size:
        found.append(places[0])
        is_open = (left < left[:, :1]).any(axis=0)
        places, left = places[is_open], left[:, is_open]
    return np.array(found, np.intp)


def _in_unbeaten_boxes(costs: Any) -> Any:
    """Of sorted columns: the place of the very first, and of the first in each unbeaten box."""
    boxes = np.floor(np.sign(costs) * np.log1p(np.abs(costs) * 1e9) / _BOX)
    places = np.flatnonzero(~_beaten_on_grid(boxes))
    places = places[np.lexsort(boxes[::-1, places])]
    places = places[np.diff(boxes[:, places], prepend=np.nan).any(axis=0)]
    return np.union1d([0], places[_unbeaten(boxes[:, places])])


def _beaten_on_grid(costs: Any) -> Any:
    """Find most beaten columns at once: one in a cell that is lower in every cost beats them."""
    *binned, last = costs
    if not binned:
        return last > last.min()
    cells = max(int(_GRID_CELLS ** (1 / len(binned))), 2)
    stride = max(last.size // (8 * cells), 1)
    edges = (np.quantile(cost[::stride], np.linspace(0, 1, cells)[1:]) for cost in binned)
    places = tuple(np.searchsorted(edge, cost) for edge, cost in zip(edges, binned, strict=True))
    # Each cell stands one place further on, so that a look-up finds only the cells below it.
    least = np.full((cells + 1,) * len(binned), np.inf)
    np.minimum.at(least, tuple(place + 1 for place in places), last)
    for axis in range(len(binned)):
        least = np.minimum.accumulate(least, axis=axis)
    return least[places] <= last

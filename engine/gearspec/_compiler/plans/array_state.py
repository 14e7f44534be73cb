"""The errors and warnings of each row of a block, as its NumPy program runs."""

from collections.abc import Sequence
from typing import Any

from gearspec._model.columns import np

# None for no row, True for every row, or else a mask.
Rows = Any


class BlockState:
    def __init__(self, size: int, refusing: Sequence[bool]) -> None:
        self.size = size
        self._refusing = refusing
        # Set by NumPy's floating point error callback, so that sound blocks are never searched.
        self.is_flagged = False
        self.alive = np.ones(size, bool)
        # Rows that the traced run must decide.
        self.undecided = np.zeros(size, bool)
        # Those of them that lack an input, by the number of the step that missed it.
        self.missing: dict[int, Any] = {}
        # (site, row numbers, the values that its message shows)
        self.refusals: list[tuple[int, Any, list[Any]]] = []
        # (site, rows, the values in all rows)
        self.warnings: list[tuple[int, Rows, Sequence[Any]]] = []
        # By input: each set of rows whose rating reads it.
        self.reads: dict[str, list[Rows]] = {}
        # For each optional step that is under way: the rows on which it has failed.
        self._lacking: list[Any] = []

    def flag(self, *_: object) -> None:
        self.is_flagged = True

    def read(self, name: str, rows: Rows) -> None:
        if not self._lacking:
            self.reads.setdefault(name, []).append(rows)

    def inspect(self, value: Any, rows: Rows) -> None:
        self.is_flagged = False
        self.give_up(rows & ~np.isfinite(value))

    def settle(self, result: Any) -> None:
        """A last look at a result, for an overflow in a step that cannot otherwise fail."""
        if not np.isfinite(result).all():
            self.inspect(result, True)

    def give_up(self, rows: Rows, missing: int = 0) -> None:
        if self._lacking:
            self._lacking[-1] |= rows
        else:
            if missing:
                self.missing[missing] = self.missing.get(missing, False) | (self.alive & rows)
            self.undecided |= self.alive & rows
            self.alive &= np.logical_not(rows)

    def report(self, site: int, rows: Rows, *values: Any) -> None:
        if self._lacking:
            self._lacking[-1] |= rows & self._refusing[site]
        elif not self._refusing[site]:
            self.warnings.append((site, rows, values))
        elif (found := self.among_alive(rows, values))[0].size:
            self.refusals.append((site, *found))
            self.alive[found[0]] = False

    def among_alive(self, rows: Rows, values: Sequence[Any]) -> tuple[Any, list[Any]]:
        """The numbers of those rows that are still rated, and the values in them."""
        numbers = np.flatnonzero(self.alive & rows)
        return numbers, [np.broadcast_to(value, self.size)[numbers] for value in values]

    def advise(self, site: int, rows: Rows, *values: Any) -> None:
        """A warning from inside an optional step, on the rows where that has not failed."""
        open_steps, self._lacking = self._lacking, []
        self.report(site, rows & ~open_steps[-1], *values)
        self._lacking = open_steps

    def begin_optional(self) -> None:
        self._lacking.append(np.zeros(self.size, bool))

    def end_optional(self, value: Any) -> Any:
        return np.where(self._lacking.pop(), np.nan, value)

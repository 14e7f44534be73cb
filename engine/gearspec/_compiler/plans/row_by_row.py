"""Runs a scheduled rating over a block of rows as scalar code, where NumPy is missing."""

import math
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

from gearspec._compiler.plans.array_state import BlockState
from gearspec._compiler.plans.operations import has_value
from gearspec._compiler.plans.scalar_source import ScalarPrinter, guarded_function
from gearspec._compiler.plans.schedule import Block, given_name
from gearspec._compiler.plans.specialise import CheckSite
from gearspec._model.columns import np


class RowByRow:
    """Takes and gives columns as the NumPy function does, with words as their codes.

    A row that is refused, or in which a formula has no value, is left to the traced run.
    """

    def __init__(
        self,
        main: Block,
        sites: Sequence[CheckSite],
        codes: Mapping[str, float],
        is_word: Callable[[str], bool],
    ) -> None:
        printer, outputs = ScalarPrinter(main, sites), main.results[1:]
        given = (each.operation.head for each in main.all_statements() if each.tag == "given")
        self._names = list(dict.fromkeys(given))
        self._worded = set(filter(is_word, self._names))
        self._codes, self._width, self._always_read = codes, len(outputs), printer.always_read
        texts = (printer.text(each) if has_value(each) else "_nan" for each in outputs)
        self.source = guarded_function(
            [
                f"[{', '.join(map(given_name, self._names))}] = _inputs",
                "_reports, _read = [], []",
                *printer.lines,
                f"return [{', '.join(texts)}], _reports, _read",
            ]
        )
        exec(compile(self.source, "<plan>", "exec"), printer.namespace)
        self._rate = printer.namespace["_rate"]

    def __call__(self, columns: Mapping[str, Any], state: BlockState) -> list[Any]:
        inputs = [self._cells(name, columns[name], state.size) for name in self._names]
        outputs = [[math.nan] * state.size for _ in range(self._width)]
        # By a site, and by how often the row has reported it before: each row's values.
        warned: dict[tuple[int, int], dict[int, list[float]]] = {}
        readers: dict[str, set[int]] = {name: set(range(state.size)) for name in self._always_read}
        for row in range(state.size):
            outcome = self._rate([cells[row] for cells in inputs])
            if outcome is None or any(map(math.isinf, values := self._numbers(outcome[0]))):
                state.alive[row] = False
                continue
            for column, value in zip(outputs, values, strict=True):
                column[row] = value
            before = Counter[int]()
            for site, *shown in outcome[1]:
                warned.setdefault((site, before[site]), {})[row] = self._numbers(shown)
                before[site] += 1
            for name in outcome[2]:
                readers.setdefault(name, set()).add(row)
        for name, rows in readers.items():
            state.read(name, _mask(rows, state.size))
        for (site, _), by_row in warned.items():
            empty = [math.nan] * len(next(iter(by_row.values())))
            shown_columns = zip(*(by_row.get(row, empty) for row in range(state.size)), strict=True)
            state.report(site, _mask(by_row, state.size), *map(np.array, shown_columns))
        return [np.array(column, float) for column in outputs]

    def _cells(self, name: str, column: Any, size: int) -> Any:
        cells, words = np.broadcast_to(column, size).tolist(), list(self._codes)
        return [words[int(code)] for code in cells] if name in self._worded else cells

    def _numbers(self, values: Sequence[Any]) -> list[float]:
        return [self._codes[value] if isinstance(value, str) else value for value in values]


def _mask(rows: Collection[int], size: int) -> Any:
    return np.array([row in rows for row in range(size)], bool)

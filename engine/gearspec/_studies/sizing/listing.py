"""Lists the sound candidates in blocks: one nested loop for each variable, as arrays."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from gearspec._model.errors import InputError, SpecError
from gearspec._model.search import Variable
from gearspec._runtime.alerts import Alert
from gearspec._studies.sizing.limits import Breach, LimitTally, breach_counts
from gearspec._studies.sizing.rules import Columns, Rules, rows_of
from gearspec._studies.sizing.stated import Stated

# An estimate follows this many rows from each loop into the next.
SAMPLED_ROWS = 20_000
# An end that a formula gives counts as reached, whatever its last bits are.
_SLACK = 1e-9


class _Loop(NamedTuple):
    """The values of one variable in each row: `counts` of them, from the position `first`."""

    name: str
    first: Any
    counts: Any
    # The values by position; without it, a position is a multiple of the row's step.
    table: Any
    steps: Any

    def expanded(self, columns: Columns, ends: Any, positions: Any) -> Columns:
        """The rows at these positions of the next level. `ends` is the running sum of counts."""
        rows = np.searchsorted(ends, positions, side="right")
        places = positions + (self.first + self.counts - ends)[rows]
        if self.table is None:
            values = np.round(places * self.steps[rows], 10)
        else:
            values = self.table[places]
        return {**rows_of(columns, rows), self.name: values}


class Estimate(NamedTuple):
    candidates: int
    # The most rows that any loop goes through.
    rows: int
    # Some of the candidates, in a random order.
    sample: Columns
    sampled: int


class Listing:
    def __init__(self, rules: Rules, stated: Mapping[str, Stated], wanted: Sequence[str]) -> None:
        """`wanted` are the quantities that each candidate is to have besides the variables."""
        self.rules, self.stated = rules, stated
        self._tables = {each.name: self._table(each) for each in rules.variables}
        # By the number of variables that are known: what is then worked out, and checked.
        self._levels: list[tuple[list[str], list[str]]] = []
        names = [each.name for each in rules.variables]
        self.checks, done = rules.checks_reading(()), set(names)
        for count in range(len(names) + 1):
            known = set(names[:count])
            ready = [n for n in wanted if n not in done and rules.sources([("name", n)]) <= known]
            checks = [name for name in rules.checks_reading(known) if name not in self.checks]
            self._levels.append((list(dict.fromkeys(ready)), checks))
            done.update(ready)
            self.checks += checks
        if late := [name for name in wanted if name not in done]:
            raise SpecError(
                f"{rules.spec.origin}: a design needs {late[0]}, which reads its rating."
            )

    def _table(self, variable: Variable) -> Any:
        """Its values, unless they are the multiples of a step."""
        name, stated = variable.name, self.stated.get(variable.name, Stated())
        if stated.values:
            return np.array(stated.values)
        if variable.step and self.rules.applies(variable.step):
            return None
        if not variable.series:
            if self.rules.spec.entries[name].kind == "integer":
                return None
            raise InputError(f"sizing: {name} needs a value, a list, or a range with a step.")
        series = np.array(variable.series)
        low, high = self._stated_ends(name)
        if not ((series >= low - _SLACK) & (series <= high + _SLACK)).any():
            values = ", ".join(f"{value:g}" for value in series)
            raise InputError(
                f"sizing: the range of {name} holds none of its series: {values}. "
                "List your own values, or add a step."
            )
        return series

    def _stated_ends(self, name: str) -> tuple[float, float]:
        stated, allowed = self.stated.get(name, Stated()), self.rules.spec.entries[name].range
        low, high = (allowed.low, allowed.high) if allowed else (-1e9, 1e9)
        return (
            low if stated.low is None else stated.low,
            high if stated.high is None else stated.high,
        )

    def _settled(
        self, level: int, columns: Columns, size: int, tally: LimitTally
    ) -> tuple[Columns, int, _Loop | None]:
        """Drop the unsound rows, add what can now be worked out, and lay out the next loop."""
        (ready, checks), variables = self._levels[level], self.rules.variables
        variable = variables[level] if level < len(variables) else None
        ends = []
        if variable:
            step = variable.step if self._tables[variable.name] is None else ""
            ends = [n for n in (variable.low, variable.high, step) if n and self.rules.applies(n)]
        values, breaches, _ = self.rules.work(columns, size, (*ready, *ends), checks)
        values = {name: np.broadcast_to(value, size) for name, value in values.items()}
        columns = {**columns, **{name: values[name] for name in ready}}
        counts = breach_counts(breaches, size)
        tally.add(breaches, counts)
        if counts.any():
            kept = np.flatnonzero(counts == 0)
            columns, values, size = rows_of(columns, kept), rows_of(values, kept), kept.size
        if not variable:
            return columns, size, None
        loop = self._loop(variable, values, size)
        text = variable.message or f"No value of {variable.name} lies within its limits."
        tally.add([Breach(Alert(text), loop.counts == 0)], 1)
        return columns, size, loop

    def _loop(self, variable: Variable, values: Columns, size: int) -> _Loop:
        least, most = self._stated_ends(variable.name)
        low = np.maximum(values.get(variable.low, np.full(size, least)), least) - _SLACK
        high = np.minimum(values.get(variable.high, np.full(size, most)), most) + _SLACK
        table, steps = self._tables[variable.name], values.get(variable.step, np.ones(size))
        if table is not None:
            first, stop = np.searchsorted(table, low), np.searchsorted(table, high, side="right")
        elif (steps < 1e-6).any():
            raise InputError(f"sizing: the step of {variable.name} is under a millionth.")
        else:
            first = np.ceil(low / steps).astype(np.int64)
            stop = np.floor(high / steps).astype(np.int64) + 1
        return _Loop(variable.name, first, np.maximum(stop - first, 0), table, steps)

    def blocks(self, rows: int, tally: LimitTally) -> Iterator[tuple[Columns, int]]:
        """The candidates, with their number, in blocks of at most `rows`."""

        def below(level: int, columns: Columns, size: int) -> Iterator[tuple[Columns, int]]:
            columns, size, loop = self._settled(level, columns, size, tally)
            if size and not loop:
                yield columns, size
            elif size and loop:
                ends = np.cumsum(loop.counts)
                for start in range(0, int(ends[-1]), rows):
                    positions = np.arange(start, min(start + rows, ends[-1]))
                    inner = loop.expanded(columns, ends, positions)
                    yield from below(level + 1, inner, positions.size)

        return below(0, {}, 1)

    def estimate(self) -> Estimate:
        """Count the candidates at once. A long loop is sampled, so a large count is not exact."""
        random = np.random.default_rng(0)
        columns: Columns = {}
        size, weight, most = 1, 1.0, 0.0
        for level in range(len(self._levels)):
            columns, size, loop = self._settled(level, columns, size, LimitTally())
            if not (size and loop):
                break
            ends = np.cumsum(loop.counts)
            total = int(ends[-1])
            size, most = min(total, SAMPLED_ROWS), max(most, total * weight)
            if not size:
                break
            weight *= total / size
            columns = loop.expanded(columns, ends, random.choice(total, size, replace=False))
        return Estimate(round(size * weight), round(most), columns, size)

"""A compiled NumPy program: one standard, one set of fixed values, one set of columns."""

import threading
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from gearspec._compiler.plans.array_source import ArrayPrinter
from gearspec._compiler.plans.array_state import BlockState
from gearspec._compiler.plans.operations import bare
from gearspec._compiler.plans.schedule import Scope
from gearspec._compiler.plans.specialise import Specialiser
from gearspec._model.expression import Value
from gearspec._model.standard import Standard
from gearspec._runtime.findings import Problem
from gearspec._runtime.verdict import asked_results, target_nodes

_planning = threading.Lock()


def word_codes(standard: Standard) -> dict[str, float]:
    """A number for every word of the standard, the same in every process."""

    def work_out() -> dict[str, float]:
        words = {word for entry in standard.entries.values() for word in entry.words}
        for table in standard.tables.values():
            cells = (cell for row in table.rows for cell in row)
            each = (x for cell in cells for x in (cell if isinstance(cell, tuple) else (cell,)))
            words.update(x for x in each if isinstance(x, str))
        return {word: float(code) for code, word in enumerate(sorted(words))}

    return standard.remembered("word codes", work_out)


class ArrayProgram:
    def __init__(
        self,
        standard: Standard,
        fixed: Mapping[str, Value],
        variable: Mapping[str, int],
        outputs: tuple[str, ...],
        rated: bool = True,
    ) -> None:
        """Unless it is `rated`, it works out just the outputs, and refuses no row."""
        self.results = asked_results(standard, {**variable, **fixed}) if rated else []
        targets = target_nodes(standard, self.results) if rated else []
        specialiser = Specialiser(standard, fixed, variable)
        whole = specialiser.rating(targets) if rated else specialiser.graph.nothing
        # What every row lacks, if the plan cannot even begin.
        self.missing: tuple[Problem, ...] = ()
        if whole.tag == "stop" and whole.head and all(p.kind == "missing" for p in whole.head):
            self.missing = whole.head
        values = {node: specialiser.value(node) for node in (*targets, *outputs)}
        certain = {
            node: bare(value)
            for node, value in values.items()
            if whole.certain | value.certain == whole.certain or value.tag == "constant"
        }
        optional = [node for node in values if node not in certain]
        scope = Scope(specialiser.graph)
        main = scope.block(whole, *certain.values())
        blocks = [scope.inner().block(values[node]) for node in optional]
        printer = ArrayPrinter(main, blocks, word_codes(standard))
        self.alarms = list(specialiser.alarms)
        self.source = printer.source
        self._refusing = [alarm.check.level == "error" for alarm in self.alarms]
        self._nodes = [*certain, *optional]
        exec(compile(self.source, "<plan>", "exec"), printer.namespace)
        self._run = printer.namespace["_rate"]

    def run(self, columns: Mapping[str, Any], size: int) -> tuple[dict[str, Any], BlockState]:
        """The values by node, as formulas hold them; one that no column affects is a scalar."""
        state = BlockState(size, self._refusing)
        with np.errstate(call=state.flag, all="call", under="ignore"):
            values = dict(zip(self._nodes, self._run(columns, state), strict=True))
        return values, state


def array_program(
    standard: Standard,
    fixed: Mapping[str, Value],
    variable: Mapping[str, int],
    outputs: tuple[str, ...],
    rated: bool = True,
) -> ArrayProgram:
    # Threads that want the same plan wait for the first, instead of each making it.
    with _planning:
        return _planned(
            standard, tuple(sorted(fixed.items())), tuple(sorted(variable.items())), outputs, rated
        )


@lru_cache(maxsize=128)
def _planned(
    standard: Standard,
    fixed: tuple[tuple[str, Value], ...],
    variable: tuple[tuple[str, int], ...],
    outputs: tuple[str, ...],
    rated: bool = True,
) -> ArrayProgram:
    return ArrayProgram(standard, dict(fixed), dict(variable), outputs, rated)

"""Writes a candidate down as an ordinary case, and rates that on its own."""

import math
import os
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import Inputs
from gearspec._inputs.cases.values import is_null
from gearspec._model.expression import Value
from gearspec._model.standard import Standard
from gearspec._runtime.calculation import Calculation
from gearspec._studies.sizing.candidates import Candidates
from gearspec._studies.sizing.rules import Columns
from gearspec._studies.sizing.selection import SCORE
from gearspec._studies.variants import calculate_case

_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?")


class Design(NamedTuple):
    # Its inputs by name, as a case file holds them: what the search set, assumed and was given.
    designed: dict[str, Any]
    assumed: dict[str, Any]
    shared: dict[str, Any]
    # By quantity of the sizing spec; None where it has no value.
    figures: dict[str, float | None]
    # The value of the expression that it is ranked by.
    score: float | None
    # The ordinary rating of its inputs.
    calculation: Calculation

    @property
    def inputs(self) -> dict[str, Any]:
        return {**self.designed, **self.assumed, **self.shared}


class Proposer:
    def __init__(self, candidates: Candidates, figures: list[str]) -> None:
        self.candidates, self.figures, self.standard = candidates, figures, candidates.standard
        self.shared = _shared_inputs(candidates.request.case, candidates.request.inputs)
        self._made: dict[tuple[Value, ...], Design] = {}

    def design(self, columns: Columns, row: int) -> Design:
        """Raises InputError if the ordinary rating refuses it."""
        candidates = self.candidates
        given = candidates.given(columns, row)
        if (key := tuple(given.values())) not in self._made:
            designed, assumed = (
                _by_name(self.standard, {node: given[node] for node in nodes}, self.shared)
                for nodes in (candidates.designed, candidates.assumed)
            )
            # What the search sets gear by gear stays a list, though its values be alike.
            for name in designed.keys() - dict(candidates.rules.search.design).keys():
                if len(nodes := self.standard.nodes_of(name)) > 1:
                    designed[name] = [given.get(node) for node in nodes]
            inputs = {**designed, **assumed, **self.shared}
            case = candidates.request.case._replace(inputs=inputs, overrides=(), expected={})
            calculation = calculate_case(case, self.standard.shipped_or_own)
            figures = {name: _finite(columns[name][row]) for name in self.figures}
            score = _finite(columns[SCORE][row])
            self._made[key] = Design(designed, assumed, self.shared, figures, score, calculation)
        return self._made[key]


def _finite(number: Any) -> float | None:
    return float(number) if math.isfinite(number) else None


def _shared_inputs(case: Case, inputs: Inputs) -> dict[str, Any]:
    """The case's inputs as they were written, units and all, where they still stand whole."""
    written: dict[str, Any] = {}
    left = dict(inputs.given)
    for layer in (case.inputs, *(values for _, values in case.overrides)):
        for key, raw in layer.items():
            plain = as_data(raw)
            read = Inputs(inputs.standard).add({key: plain}).given
            if read and read.items() <= left.items() and str(key) not in written:
                written[str(key)] = plain
                left = {node: value for node, value in left.items() if node not in read}
    return {**written, **_by_name(inputs.standard, left, written)}


def as_data(raw: Any) -> Any:
    """What a reader or a caller gave, as the lists, mappings, numbers and texts of JSON."""
    if is_null(raw):
        return None
    if isinstance(raw, Mapping):
        return {str(key): as_data(value) for key, value in raw.items()}
    if isinstance(raw, list | tuple):
        return [as_data(item) for item in raw]
    if hasattr(raw, "magnitude") and hasattr(raw, "units"):
        return f"{raw.magnitude} {raw.units:D}"
    if hasattr(raw, "tolist"):
        return raw.tolist()
    if isinstance(raw, bool | int | float):
        return raw
    text = os.fspath(raw) if isinstance(raw, os.PathLike) else str(raw)
    if _NUMBER.fullmatch(text) and not getattr(raw, "quoted", False) and len(text) < 20:
        number = int(text) if text.lstrip("-").isdigit() else float(text)
        return number if math.isfinite(number) else text
    return {"true": True, "false": False}.get(text, text)


def _by_name(
    standard: Standard, given: Mapping[str, Value], taken: Mapping[str, Any]
) -> dict[str, Any]:
    """Join the members of an entry into one value or one list, unless its name is `taken`."""
    written: dict[str, Any] = {}
    for name, nodes in standard.folded(given).items():
        whole = standard.nodes[nodes[0]].entry.name
        if len(nodes) == 1 and whole not in taken:
            name, nodes = whole, standard.nodes_of(whole)
        if name in taken:
            written |= {node: given[node] for node in nodes}
            continue
        values = [given.get(node) for node in nodes]
        written[name] = values[0] if len(set(values)) == 1 else values
    return written

"""What an exported module has in place of the engine's spec model and case reader.

Nothing imports this. `bundle` copies it into the export, where its definitions take the place of
the engine's ones of the same names.
"""

import json
import math
import sys
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from gearspec._inputs.cases.inputs import spread
from gearspec._inputs.cases.values import (
    BadValueError,
    allowed,
    as_written,
    read_value,
    word_in_place,
)
from gearspec._model.contact import distributed
from gearspec._model.entries import Range
from gearspec._model.findings import finding_json
from gearspec._model.graph import Graph
from gearspec._model.header import Result
from gearspec._model.nodes import NodeTable, python_name
from gearspec._model.suggest import did_you_mean
from gearspec._runtime.assessment import Assessment
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.refusals import refusal_messages
from gearspec._runtime.run import Run


def _contact_solver() -> Any:
    return distributed


class Quantity(NamedTuple):
    """An input or a computed quantity, with its rule."""

    name: str
    rule: Callable[[Any], Any]
    title: str = ""
    unit: str | None = None
    per_member: bool = False
    range: Range | None = None
    kind: str = "number"
    words: tuple[str, ...] = ()
    is_input: bool = False
    default: Any = None
    case_count: int = 0
    citation: str = ""
    help: str = ""
    bounds: bool = False
    if_given: tuple[str, ...] = ()
    steers_formulas: bool = False
    # A refusal lists the words themselves, since no other spelling is read here.
    allowed: str = ""
    # Of a number: the inputs whose words may stand in its place.
    also_takes: tuple["Quantity", ...] = ()

    @property
    def cases(self) -> tuple["Quantity", ...]:
        return (self,) * self.case_count


class Overview(NamedTuple):
    name: str
    notice: str
    members: tuple[str, ...]
    results: tuple[Result, ...]


class Rules(NodeTable):
    """One standard."""

    def __init__(
        self,
        overview: Any,
        quantities: list[Any],
        checks: list[Any],
        more_code: list[Any],
        varying: Mapping[str, str],
        foreign: str,
    ) -> None:
        """`varying` lists what changes with the values that a search sets.

        `foreign` lists the inputs of other standards, which are noted and not refused.
        """
        super().__init__(overview, {each.name: each for each in quantities})
        self.checks, self.foreign = {each.name: each for each in checks}, foreign.split()
        self.code = {python_name(each.name): each.rule for each in quantities}
        self.code |= {f"check__{each.name}": each.rule for each in checks}
        self.code |= {each.__name__: each for each in more_code}
        self._varying = {frozenset(k.split()): frozenset(v.split()) for k, v in varying.items()}

    def rules_if_given(self, name: str) -> Any:
        return self.entries[name].if_given  # type: ignore[attr-defined]

    def steers_formulas(self, name: str) -> Any:
        return self.entries[name].steers_formulas  # type: ignore[attr-defined]

    def varying_with(self, nodes: frozenset[str]) -> frozenset[str]:
        return self._varying[nodes]


class Inputs:
    """What a case gives, by node, checked against each input's kind and range."""

    def __init__(self, standard: Any, written: Mapping[str, Any] = {}) -> None:
        self.standard = standard
        self.given: dict[str, Any] = {}
        self.places: dict[str, str] = {}
        self.foreign: dict[str, Any] = {}
        self.problems: dict[str, str] = {}
        for name, raw in written.items():
            if nodes := standard.nodes_of(name):
                self._read(name, nodes, raw)
            elif name not in standard.foreign:
                hint = did_you_mean(str(name), standard.nodes)
                self.problems[name] = f"unknown input {as_written(name)}.{hint}"
            elif raw is not None:
                self.foreign[name] = raw

    def _read(self, name: str, nodes: list[str], raw: Any) -> None:
        opening = name
        try:
            for node, item in zip(nodes, spread(self.standard, nodes, raw), strict=True):
                opening = f"{name}: {as_written(item)}"
                entry = self.standard.nodes[node].entry
                if in_place := word_in_place(entry, item):
                    node = in_place[0] + node.removeprefix(entry.name)
                if item is not None and node in self.given:
                    raise BadValueError(f"gives {node} a second time.")
                if item is not None:
                    self.given[node] = read_value(self.standard.nodes[node].entry, item)
        except BadValueError as error:
            self.problems |= dict.fromkeys(nodes, f"{opening} {error}")


def read_number(entry: Any, raw: Any, *_: Any) -> float:
    """A bare number, in the unit of the input."""
    try:
        if not isinstance(raw, bool) and math.isfinite(float(raw)):
            return float(raw)
    except (TypeError, ValueError, OverflowError):
        pass
    raise BadValueError(f"is not a bare, finite number. Allowed: {allowed(entry)}.")


def _spelt_word(entry: Any, raw: Any) -> str:
    hint = did_you_mean(as_written(raw), entry.words)
    raise BadValueError(f"is not allowed.{hint} Allowed: {allowed(entry)}.")


def rate_by(standard: Any, written: Mapping[str, Any]) -> dict[str, Any]:
    if not isinstance(written, Mapping):
        raise ValueError("The inputs are a mapping of names and values.")
    inputs = Inputs(standard, written)
    run = Run(Graph(standard, (*inputs.given, *inputs.problems)), inputs.given, inputs.problems)
    rated = Assessment(Evaluation(run, run.graph.root, inputs))  # type: ignore[arg-type]
    if rated.problems or inputs.problems:
        raise ValueError("\n".join(refusal_messages(rated.problems, rated.inputs)))
    return {
        "standard": standard.name,
        "notice": standard.header.notice or None,
        "passed": rated.passed,
        "verdict": rated.verdict,
        "unused": rated.unused,
        "not_rated": list(rated.unrated),
        "values": {n: list(x) if isinstance(x, tuple) else x for n, x in rated.values.items()},
        "findings": [finding_json(finding) for finding in rated.findings],
    }


def rate_file(standard: Any, arguments: list[str]) -> int:
    """Rate the inputs in a JSON file, print the result as JSON, and give the exit status."""
    try:
        if len(arguments) != 1:
            raise ValueError("Name one JSON file that holds the inputs.")
        with open(arguments[0], "rb") as file:
            result = rate_by(standard, json.load(file))
    except (ValueError, OSError) as error:
        opening = "the file is not JSON: " if isinstance(error, json.JSONDecodeError) else ""
        print(f"error: {opening}{error}", file=sys.stderr)
        return 2
    print(json.dumps(result, indent=1))
    return 0 if result["passed"] else 1

"""The step that a sensitivity study takes in an input, by the rules of spec/studies/."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from gearspec._model.entries import Entry
from gearspec._model.files import spec_folder
from gearspec._model.findings import Finding
from gearspec._model.reading import strict_yaml
from gearspec._model.suggest import listed
from gearspec._runtime.calculation import Calculation

# A value at or around zero has no size of its own; this share of its range stands in.
_SHARE_OF_RANGE = 0.02
_ROUNDING = 1e-9


@cache
def _rules() -> Any:
    return strict_yaml.load(spec_folder() / "studies" / "sensitivity.yaml")


def _shipped_name(entry: Entry) -> str:
    """The name without its part; "" for a user's own quantity, which may mean anything."""
    return "" if entry.topic.startswith("own/") else entry.name.rpartition(".")[2]


def _rules_for(section: str, entry: Entry) -> Iterator[Mapping[str, Any]]:
    return (rule for rule in _rules()[section] if _shipped_name(entry) in rule["names"])


def reason_to_hold(calculation: Calculation, nodes: list[str]) -> str:
    """Say why a step in these nodes would make no sense; "" if it does."""
    standard = calculation.standard

    def stage_of(node: str) -> str:
        return node.partition(".")[0] if calculation.case.stages else ""

    stages = set(map(stage_of, nodes))
    given = {
        _shipped_name(standard.nodes[node].entry)
        for node in calculation.inputs.given
        if stage_of(node) in stages
    }
    for rule in _rules_for("held", standard.nodes[nodes[0]].entry):
        beside = [name for name in rule.get("beside", ()) if name in given]
        if beside or "beside" not in rule:
            return str(rule["because"]).replace("{beside}", listed(beside, "and") if beside else "")
    return ""


def geometry_fault(base: Calculation, trial: Calculation, new_warnings: list[Finding]) -> str:
    """Say why a step leads to gears that cannot exist; "" if they can."""
    if faults := [each for each in new_warnings if _is_of_geometry(base, each)]:
        return max(faults, key=lambda finding: finding.fails).message
    for name, reason in _rules()["geometry"]["not_negative"].items():
        pairs = zip(_values_beside(base, "", name), _values_beside(trial, "", name), strict=False)
        if any(after < min(before, 0) - _ROUNDING for before, after in pairs):
            return str(reason)
    return ""


def _is_of_geometry(calculation: Calculation, warning: Finding) -> bool:
    rule, name = _rules()["geometry"], warning.quantity.rpartition(".")[2]
    specs = (spec for spec in calculation.standard.made_from if spec.nodes_of(name))
    return warning.fails or any(
        _shipped_name(entry) in rule["names"] or entry.topic.partition("/")[0] in rule["topics"]
        for entry in (spec.entry_of(name) for spec in specs)
    )


def step_size(calculation: Calculation, nodes: list[str], value: float, share: float) -> float:
    entry = calculation.standard.nodes[nodes[0]].entry
    if entry.kind == "integer":
        return 1
    for rule in _rules_for("scaled", entry):
        found = (x for node in nodes for x in _values_beside(calculation, node, rule["of"]))
        if sizes := [abs(x) for x in found if x]:
            return share * float(rule["times"]) * min(sizes)
    if entry.range and (not value or (entry.range.low < 0 and entry.unit == "1")):
        span = (entry.range.high - entry.range.low) * _SHARE_OF_RANGE
        return share * max(abs(value), span)
    return share * (abs(value) or 1)


def _values_beside(calculation: Calculation, node: str, name: str) -> list[float]:
    """The values of a name in the part that a node belongs to, or else in each part of that."""
    part, _, inner = node.partition(".")
    if part in calculation.parts and inner:
        return _values_beside(calculation.parts[part][1], inner, name)
    if calculation.parts:
        return [x for _, each in calculation.parts.values() for x in _values_beside(each, "", name)]
    standard = calculation.standard
    nodes = (node for node in standard.nodes_of(name) if _shipped_name(standard.nodes[node].entry))
    return [float(value) for value in map(calculation.available, nodes) if value is not None]

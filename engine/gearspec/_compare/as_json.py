"""A comparison as JSON. The keys are public: add to them, and never rename one."""

from typing import Any

from gearspec._compare.causes import Default
from gearspec._compare.comparison import Column, Comparison, Step
from gearspec._compare.families import equivalents, shared_overrides
from gearspec._compare.power import transmissible
from gearspec._compare.split import Part
from gearspec._report.as_json import rating_json
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.findings import Finding


def compare_json(comparison: Comparison) -> dict[str, Any]:
    return {
        "ratings": [_rating(column) for column in comparison.columns],
        "changes": [_step(step) for step in comparison.steps],
        "equivalents": equivalents(comparison),
        "warnings": list(shared_overrides(comparison)),
    }


def _rating(column: Column) -> dict[str, Any]:
    if column.calculation:
        return {
            **rating_json(column.calculation),
            "rated": True,
            "power": _power(column.calculation),
        }
    return {
        "standard": column.standard.name,
        "notice": column.standard.header.notice or None,
        "rated": False,
        "passed": False,
        "power": None,
        "results": [],
        "values": {},
        "findings": [Finding("error", "", problem)._asdict() for problem in column.problems],
    }


def _power(calculation: Calculation) -> dict[str, Any] | None:
    if not (power := transmissible(calculation)):
        return None
    results = {
        each.node: {"mode": each.mode, "power": each.power, "reason": each.reason or None}
        for each in power.capacities
    }
    return {"unit": power.unit, "least": power.least, "results": results}


def _step(step: Step) -> dict[str, Any]:
    return {
        "from": step.labels[0],
        "to": step.labels[1],
        "results": {
            change.node: {
                "values": [each.available(change.node) for each in step.pair],
                "ratio": change.ratio,
                "parts": [_part(step, part) for part in change.parts],
            }
            for change in step.changes
        },
        "defaults": [_default(step, default) for default in step.defaults],
    }


def _part(step: Step, part: Part) -> dict[str, Any]:
    return {
        "quantity": part.node,
        "rest": part.is_rest,
        "ratio": part.ratio,
        "exponents": part.exponents,
        "causes": [cause._asdict() for cause in step.causes.get(part.node, ())],
        "within": [_part(step, inner) for inner in part.within],
    }


def _default(step: Step, default: Default) -> dict[str, Any]:
    side = default.aligned_to
    return {
        "name": default.name,
        "values": default.values,
        "aligned": None if side is None else {"to": step.labels[side], "ratios": default.aligned},
    }

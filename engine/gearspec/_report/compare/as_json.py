"""A comparison as JSON. The keys are public: add to them, and never rename one."""

from typing import Any

from gearspec._model.findings import Finding, finding_json
from gearspec._report.rating.as_json import rating_json
from gearspec._studies.compare.causes import Default
from gearspec._studies.compare.comparison import Column, Comparison, Step
from gearspec._studies.compare.families import Power, equivalents, powers, shared_overrides
from gearspec._studies.compare.split import Part


def compare_json(comparison: Comparison) -> dict[str, Any]:
    found = powers(comparison)
    return {
        "ratings": [_rating(column, found.get(column.label)) for column in comparison.columns],
        "changes": [_step(step) for step in comparison.steps],
        "equivalents": equivalents(comparison),
        "warnings": list(shared_overrides(comparison)),
    }


def _rating(column: Column, power: Power | None) -> dict[str, Any]:
    if column.calculation:
        return {**rating_json(column.calculation), "rated": True, "power": power and _power(power)}
    return {
        "standard": column.standard.name,
        "notice": column.standard.header.notice or None,
        "rated": False,
        "passed": False,
        "verdict": "failed",
        "power": None,
        "results": [],
        "values": {},
        "findings": [finding_json(Finding("error", "", problem)) for problem in column.problems],
    }


def _power(power: Power) -> dict[str, Any]:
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
        "pairs": {name: _step(inner)["results"] for name, (_, inner) in step.pairs.items()},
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

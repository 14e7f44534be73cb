"""Capacity, sensitivity and a solved input as JSON. The keys are public: never rename one."""

from typing import Any

from gearspec._model.findings import finding_json
from gearspec._runtime.calculation import Calculation
from gearspec._studies.capacity import Capacity, Reach, least_capacity
from gearspec._studies.sensitivity import Sensitivity, Side
from gearspec._studies.solve import Solved


def case_json(calculation: Calculation) -> dict[str, Any]:
    return {
        "standard": calculation.standard.name,
        "notice": calculation.standard.header.notice or None,
        "passed": calculation.passed,
        "verdict": calculation.verdict,
        "findings": [finding_json(finding) for finding in calculation.findings],
    }


def capacity_json(found: list[Capacity], lives: dict[str, Reach]) -> dict[str, Any]:
    least = least_capacity(found)
    results = [
        {
            "quantity": each.node,
            "mode": each.mode,
            "member": each.member or None,
            "value": each.margin.value,
            "limit": each.margin.limit,
            "load": each.load,
            "power": each.power,
            "factor": each.factor,
            **_reach(each.reach),
            "life": {"value": lives[each.node].value, **_reach(lives[each.node])},
        }
        for each in found
    ]
    return {"governing": results[found.index(least)] if least else None, "results": results}


def _reach(reach: Reach) -> dict[str, Any]:
    return {"kind": reach.kind, "reason": reach.reason or None, "warnings": reach.warnings}


def sensitivity_json(study: Sensitivity) -> dict[str, Any]:
    nodes = [margin.node for margin in study.calculation.margins]

    def side(each: Side) -> dict[str, Any]:
        return {
            "value": each.value,
            "changes": each.changes,
            "error": each.refusal or None,
            "jumps": [jump._asdict() for jump in each.jumps],
            "warnings": each.warnings,
        }

    return {
        "values": {margin.node: margin.value for margin in study.calculation.margins},
        "ranking": {node: [effect.name for effect in study.ranked([node])] for node in nodes},
        "inputs": {
            e.name: {"value": e.value, "step": e.step, "down": side(e.down), "up": side(e.up)}
            for e in study.effects
        },
        "near_jumps": [jump._asdict() for jump in study.near],
        "left_out": study.left_out,
    }


def solved_json(solved: Solved) -> dict[str, Any]:
    target, variants = solved.target, solved.variants
    solutions = [
        {
            "value": each.value,
            "kind": each.crossing.kind,
            "quantity": each.node,
            "result": each.result,
            "passed": variants.rated(each.value).passed,
            "warnings": list(dict.fromkeys(map(str, variants.rated(each.value).alerts()))),
        }
        for each in solved.solutions
    ]
    return {
        "standard": variants.standard.name,
        "notice": variants.standard.header.notice or None,
        "input": solved.name,
        "target": {"quantity": target.name, "relation": target.relation, "value": target.value},
        "entered": solved.start,
        "value": solutions[0]["value"] if solutions else None,
        "solutions": solutions,
        "closest": None if solutions else solved.closest,
    }

"""A calculation as JSON. The keys are public: add to them, and never rename one."""

from typing import Any

from gearspec._model.findings import finding_json
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.design_data import design_findings
from gearspec._runtime.verdict import Margin, governing


def rating_json(calculation: Calculation) -> dict[str, Any]:
    weakest = governing(calculation.margins)
    document = {
        "standard": calculation.standard.name,
        "notice": calculation.standard.header.notice or None,
        "title": calculation.case.title,
        "passed": calculation.passed,
        "verdict": calculation.verdict,
        "governing": margin_json(weakest) if weakest else None,
        "results": [margin_json(margin) for margin in calculation.margins],
        "not_rated": list(calculation.unrated),
        "values": calculation.values,
        "given": list(calculation.standard.folded(calculation.overridden)),
        "assumed": list(
            calculation.standard.folded([*calculation.assumed, *calculation.announced])
        ),
        "unused": calculation.unused,
        "findings": [finding_json(finding) for finding in calculation.findings],
    }
    if not calculation.is_part:
        document["decisive"] = list(calculation.decisive)
    if calculation.design_data:
        document["design_findings"] = list(map(finding_json, design_findings(calculation)))
    if calculation.parts:
        document["parts"] = {
            name: {**rating_json(part), "title": title, "members": part.standard.header.members}
            for name, (title, part) in calculation.parts.items()
        }
    if calculation.comparisons:
        document["expected"] = comparison_json(calculation)
    return document


def comparison_json(calculation: Calculation) -> dict[str, Any]:
    misses = [each for each in calculation.comparisons if not each.agrees]
    return {
        "compared": len(calculation.comparisons),
        "agree": len(calculation.comparisons) - len(misses),
        "misses": [
            {"quantity": miss.node, "expected": miss.expected, "computed": miss.computed}
            for miss in misses
        ],
        "disputed": [str(name) for name in calculation.case.disputed],
    }


def margin_json(margin: Margin) -> dict[str, Any]:
    return {
        "quantity": margin.node,
        "mode": margin.result.mode,
        "member": margin.member or None,
        "value": margin.value,
        "maximum" if margin.result.maximum else "minimum": margin.limit,
        "passed": margin.passed,
    }

"""An explanation as JSON. The keys are public: add to them, and never rename one."""

from typing import Any

from gearspec._model.entries import Citation, Entry, all_checks
from gearspec._model.findings import finding_json
from gearspec._model.standard import Standard
from gearspec._report.formulas.definitions import used_by, uses
from gearspec._report.formulas.explanation import (
    Branch,
    branches_of,
    explained_nodes,
    findings_behind,
    item_of,
    resolve_name,
)
from gearspec._report.formulas.working import Line, working
from gearspec._report.math.boxes import Box, row
from gearspec._report.math.latex import latex
from gearspec._report.math.plain import plain
from gearspec._report.math.printer import Printer
from gearspec._runtime.evaluation import Evaluation


def definition_json(name: str, standard: Standard) -> dict[str, Any]:
    item, printer = item_of(name, standard), Printer(standard)

    def text(tree: Any) -> str | None:
        return plain(printer(tree)) if tree else None

    document: dict[str, Any] = {
        "standard": standard.name,
        "name": item.name,
        "title": item.title,
        "unit": getattr(item, "unit", None),
        **_source_json(item.citation),
        "cases": [
            {
                "when": text(c.when),
                "formula": text(("compare", ("==",), *c.solve[:2]) if c.solve else c.value),
                **_source_json(c.citation),
            }
            for c in getattr(item, "cases", ())
        ],
        "uses": uses(item, standard),
        "used_by": used_by(item.name, standard),
    }
    if isinstance(item, Entry):
        document["valid"] = [
            {"when": text(c.when), "require": text(c.require), "otherwise": c.level}
            for c in all_checks(item)
        ]
    return document


def _source_json(citation: Citation) -> dict[str, Any]:
    return {"clause": str(citation), "evidence": citation.evidence, "note": citation.note or None}


def explanation_json(evaluation: Evaluation, name: str, depth: int | None) -> dict[str, Any]:
    """Explain a quantity as JSON. If stages or meshes compute it, `parts` lists each."""
    places = evaluation.locate(resolve_name(name, evaluation.standard))
    parts = [{"part": title, **_in_one(part, own, depth)} for title, part, own in places if title]
    return {"name": name, "parts": parts} if parts else _in_one(evaluation, name, depth)


def _in_one(evaluation: Evaluation, name: str, depth: int | None) -> dict[str, Any]:
    def step_json(node: str, branches: list[Branch] | None) -> dict[str, Any]:
        step, (line, *others) = evaluation.steps[node], working(evaluation, node).lines
        return {
            "quantity": node,
            "value": evaluation.shown(node),
            "origin": step.origin,
            **(_source_json(step.case.citation) if step.case else {}),
            **_line_json(line),
            "where": [{"call": plain(other.symbol), **_line_json(other)} for other in others],
            "uses": None if branches is None else [step_json(*branch) for branch in branches],
        }

    nodes = explained_nodes(evaluation, name, depth)
    seen = set(nodes)
    return {
        **definition_json(name, evaluation.standard),
        "steps": [
            step_json(node, branches_of(evaluation, node, depth, seen) if depth != 0 else None)
            for node in nodes
        ],
        "findings": [finding_json(finding) for finding in findings_behind(evaluation, nodes)],
    }


def _line_json(line: Line) -> dict[str, Any]:
    def text(box: Box | None) -> str | None:
        return plain(box) if box else None

    return {
        "formula": text(line.formula),
        "numbers": text(line.numbers),
        "result": text(line.result),
        "since": [text(reason.test) for reason in line.reasons],
        "latex": latex(row(*line.parts)),
    }

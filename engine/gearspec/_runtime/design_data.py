"""What qualifies the design data of one scope. None of it reaches the rating's verdict."""

from gearspec._model.findings import Finding
from gearspec._runtime.assessment import sorted_findings
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.refusals import refusal_messages


def design_nodes(calculation: Calculation) -> list[str]:
    nodes_of = calculation.standard.nodes_of
    listed = (name for _, names in calculation.standard.header.design_data for name in names)
    return [node for name in listed for node in nodes_of(name)]


def _behind(calculation: Calculation) -> list[str]:
    """The nodes that the design data rest on, and the rating does not."""
    present = [n for n in design_nodes(calculation) if calculation.available(n) is not None]
    used = set(calculation.used)
    return [node for node in calculation.evaluation.reached(present) if node not in used]


def design_defaults(calculation: Calculation) -> list[str]:
    steps = calculation.evaluation.steps
    return [node for node in _behind(calculation) if steps[node].origin == "default"]


def design_findings(calculation: Calculation) -> list[Finding]:
    """The conditions that they do not meet, and a note for each reason why one has no value."""
    evaluation, inputs = calculation.evaluation, calculation.inputs
    met = (found for node in _behind(calculation) for found in evaluation.steps[node].findings)
    problems = (
        problem
        for problem in evaluation.problems(design_nodes(calculation))
        if problem.kind != "absent" and problem.scope == evaluation.scope.prefix
    )
    reasons = (Finding("note", "", text) for text in refusal_messages(problems, inputs))
    return [*sorted_findings(met, inputs), *reasons]

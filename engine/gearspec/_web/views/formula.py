"""One value opened: its formula with the numbers in, its source, and links to what it reads."""

from collections.abc import Iterator

from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.entries import Citation
from gearspec._model.errors import InputError
from gearspec._model.graph import Scope
from gearspec._model.units import unit_text, value_text
from gearspec._report.document.inline import Content, Link, Styled
from gearspec._report.document.model import Block, Heading, Paragraph, Remark, Table, section
from gearspec._report.formulas.definitions import claims, definition, items, validity
from gearspec._report.formulas.explanation import finding_text, origin_text, own_text
from gearspec._report.formulas.working import working
from gearspec._report.math.printer import Printer
from gearspec._report.prose import EVIDENCE_MEANINGS, distinct, prose
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.evaluation import Evaluation


def formula_blocks(calculation: Calculation, address: str) -> list[Block]:
    """`address` is a name of the case, or of a part after its prefix, as `stage_1/K_v`."""
    path, slash, name = address.rpartition("/")
    scope = calculation.evaluation.run.graph.scopes.get(path + slash)
    if scope is None or not (scope.standard.nodes_of(name) or name in items(scope.standard)):
        raise InputError(f"This case has no {name[:60]}.")
    evaluation = _evaluation(calculation.evaluation, scope)
    nodes = scope.standard.nodes_of(name)
    if aliased := [inner for node in nodes for inner in scope.aliased(node)]:
        return [block for inner in aliased for block in formula_blocks(calculation, inner)]
    evaluation.problems(nodes)
    if present := [node for node in nodes if node in evaluation.values]:
        return [block for node in present for block in _worked(evaluation, node)]
    return list(_defined(scope, name))


def _evaluation(whole: Evaluation, scope: Scope) -> Evaluation:
    if scope.parent:
        return _evaluation(whole, scope.parent).part(scope.name)
    return whole if scope is whole.scope else Evaluation(whole.run, scope, Inputs(scope.standard))


def _printer(scope: Scope, member: int = 0) -> Printer:
    return Printer(scope.standard, member, lambda name: f"#{scope.prefix}{name}")


def _heading(scope: Scope, name: str, title: str, member: str = "") -> Iterator[Block]:
    yield Heading((prose(title, Printer(scope.standard)), f", {member}" if member else ""), 2)
    parts = ", ".join(heading.title for heading in reversed(scope.headings()) if heading.title)
    yield Paragraph((Styled(name, "code"), f" · {parts}" if parts else ""), "small")


def _defined(scope: Scope, name: str) -> Iterator[Block]:
    """A function, a table, or a quantity that has no value in this case."""
    item = items(scope.standard).get(name) or scope.standard.entry_of(name)
    yield from _heading(scope, name, item.title)
    if scope.standard.nodes_of(name):
        yield Paragraph("It has no value in this case.")
    yield from definition(item, _printer(scope))


def _worked(evaluation: Evaluation, node: str) -> Iterator[Block]:
    scope, step = evaluation.scope, evaluation.steps[node]
    entry, member = scope.standard.nodes[node]
    printer = _printer(scope, member)
    worked = working(evaluation, node, printer.link)
    yield from _heading(scope, node, entry.title, scope.standard.whose(node))
    yield from worked.blocks()
    if origin := origin_text(evaluation, node):
        yield Remark(f"{origin[0].upper()}{origin[1:]}. {own_text(evaluation, node)}".strip())
    elif step.case in entry.cases and len(entry.cases) > 1:
        yield Remark(f"This is case {entry.cases.index(step.case) + 1} of {len(entry.cases)}.")
    bins = evaluation.run.table
    if bins and (worst := bins.worst(scope.prefix + node)) is not None:
        yield Remark(f"This is the bin that is shown. The worst bin counts: {value_text(worst)}.")
    if entry.help and step.origin != "computed":
        yield Remark(prose(entry.help, printer))
    yield from (Paragraph(finding_text(finding, printer)) for finding in step.findings)
    yield from section("Source", _sources([*worked.citations, *worked.called], printer), 3)
    read = [*(scope.prefix + used for used in step.uses), *step.links]
    rows = [_read_row(evaluation, each) for each in dict.fromkeys(read)]
    yield from section("It reads", [Table([], rows, "llrl")] if rows else [], 3)
    checks = (validity(check, printer) for check in (step.case.valid if step.case else ()))
    limits = (*(Paragraph(text, "small") for text in checks), *claims(entry, printer))
    yield from section("Validity", limits, 3)


def _sources(citations: list[Citation], printer: Printer) -> Iterator[Block]:
    for citation in distinct(citations):
        yield Paragraph(Styled(str(citation), "strong"))
        evidence = Styled(citation.evidence, "good" if citation.evidence == "text" else "mark")
        meaning = EVIDENCE_MEANINGS[citation.evidence]
        yield Paragraph(("Evidence: ", evidence, f", {meaning}."), "small")
    for note in dict.fromkeys(citation.note for citation in citations if citation.note):
        yield Paragraph(prose(note, printer), "small")


def _read_row(evaluation: Evaluation, address: str) -> list[Content]:
    scope, node = evaluation.run.graph.locate(address)
    entry, printer = scope.standard.nodes[node].entry, Printer(scope.standard)
    its = Evaluation(evaluation.run, scope, evaluation.inputs)
    value = value_text(its.shown(node)) if node in its.values else "-"
    title = prose(entry.title, printer)
    return [printer.symbol(node), title, Link(value, f"#{address}"), unit_text(entry.unit)]

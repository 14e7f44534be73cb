"""One quantity: its definition or, for a case, its working and the tree behind it."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, Self

from gearspec._errors import InputError
from gearspec._model.entries import Citation, Entry
from gearspec._model.standard import Standard, all_checks
from gearspec._report.definitions import claims, definition, items, used_by, uses, validity
from gearspec._report.document.html import html_fragment
from gearspec._report.document.inline import Content, Styled
from gearspec._report.document.markdown import markdown_blocks
from gearspec._report.document.model import Block, Caption, Heading, Paragraph, Remark, Tree
from gearspec._report.document.terminal import terminal_text
from gearspec._report.math.boxes import EQUALS, Box, row
from gearspec._report.math.latex import latex
from gearspec._report.math.plain import plain
from gearspec._report.math.printer import Printer
from gearspec._report.prose import cited, prose
from gearspec._report.reference import notice
from gearspec._report.rounding import result_box
from gearspec._report.working import Line, working
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.findings import Finding, refusal_messages
from gearspec._suggest import did_you_mean


class Explanation(str):
    """Text in a terminal, and rendered math in a notebook."""

    _blocks: Sequence[Block] = ()

    @classmethod
    def _of(cls, blocks: Sequence[Block]) -> Self:
        explanation = cls(terminal_text(blocks))
        explanation._blocks = blocks
        return explanation

    def __repr__(self) -> str:
        return str(self)

    def _repr_html_(self) -> str:
        return html_fragment(self._blocks)

    def _repr_markdown_(self) -> str:
        return markdown_blocks(self._blocks)


def known_name(name: str, standard: Standard) -> str:
    """That of the entry, function or table which a name or node belongs to."""
    if standard.nodes_of(name):
        return standard.entry_of(name).name
    if name not in (known := items(standard)):
        raise InputError(f"{standard.name} has no quantity {name}.{did_you_mean(name, known)}")
    return name


def defined(name: str, standard: Standard) -> list[Block]:
    item, printer = items(standard)[known_name(name, standard)], Printer(standard)
    return [
        Caption((Styled(item.name, "code"), ": ", prose(item.title, printer)), standard.name),
        *definition(item, printer),
        *notice(standard),
    ]


def origin_text(evaluation: Evaluation, node: str) -> str:
    """Empty for a computed value."""
    origin, entry = evaluation.steps[node].origin, evaluation.standard.nodes[node].entry
    if origin == "given":
        return "entered" if entry.is_input else "given in place of its formula"
    return "assumed by default" if origin == "default" else ""


def explained(evaluation: Evaluation, name: str, depth: int | None) -> list[Block]:
    """`depth` is the number of levels of the tree; None for all of them."""
    nodes = _nodes(evaluation, name, depth)
    standard = evaluation.standard
    entry, printer = standard.entry_of(name), Printer(standard)
    blocks = [block for node in nodes for block in _node_blocks(evaluation, node)]
    if declared := list(claims(entry, printer)):
        blocks += Heading("Validity", 3), *declared
    seen = set(nodes)
    for node in nodes:
        if branches := _branches(evaluation, node, depth, seen):
            blocks += (
                Heading(("What ", printer.symbol(node), " depends on"), 3),
                _tree(evaluation, branches),
            )
    if findings := _findings(evaluation, nodes):
        blocks.append(Heading("Findings on the way", 3))
        blocks += (Paragraph(finding_text(each, printer)) for each in findings)
    return [*blocks, *notice(standard)]


def explanation(evaluation: Evaluation, name: str, depth: int | None) -> Explanation:
    return Explanation._of(explained(evaluation, name, depth))


def finding_text(finding: Finding, printer: Printer) -> Content:
    label = Styled(
        f"{finding.level.capitalize()}:", "bad" if finding.level == "warning" else "strong"
    )
    return (label, " ", prose(str(finding).replace(" >= ", " ≥ ").replace(" <= ", " ≤ "), printer))


def _nodes(evaluation: Evaluation, name: str, depth: int | None) -> list[str]:
    if depth is not None and (not isinstance(depth, int) or depth < 0):
        raise InputError(f"depth must be a whole number of at least 0, not {depth!r}.")
    standard = evaluation.standard
    known_name(name, standard)
    if not standard.nodes_of(name):
        raise InputError(f"{name} is a function or table: explain it without a case.")
    return _available(evaluation, standard.nodes_of(name))


def _available(evaluation: Evaluation, nodes: list[str]) -> list[str]:
    """A member to which the quantity does not apply is left out."""
    problems = evaluation.problems(nodes)
    found = [node for node in nodes if node in evaluation.values]
    faults = [
        problem for problem in problems if not (found and problem.kind in ("absent", "missing"))
    ]
    if faults or evaluation.inputs.problems:
        raise InputError(refusal_messages(faults, evaluation.inputs))
    return found


def _findings(evaluation: Evaluation, nodes: list[str]) -> list[Finding]:
    steps = (evaluation.steps[node] for node in evaluation.reached(nodes))
    return list(dict.fromkeys(finding for step in steps for finding in step.findings))


def _node_blocks(evaluation: Evaluation, node: str) -> Iterator[Block]:
    standard, case = evaluation.standard, evaluation.steps[node].case
    entry, member = standard.nodes[node]
    printer, worked = Printer(standard, member), working(evaluation, node)
    whose = f", {standard.header.members[member - 1]}" if member else ""
    yield Caption((prose(entry.title, printer), whose), worked.source)
    yield from worked.blocks()
    if origin := origin_text(evaluation, node):
        yield Remark(f"{origin.capitalize()}.")
    elif case and len(entry.cases) > 1:
        yield Remark(f"This is case {entry.cases.index(case) + 1} of {len(entry.cases)}.")
    for note in dict.fromkeys(c.note for c in (*worked.citations, *worked.called) if c.note):
        yield Remark(prose(note, printer))
    for check in case.valid if case else ():
        yield Remark(("Valid ", validity(check, printer)))


class _Branch(NamedTuple):
    node: str
    # None where the tree is cut, by its depth or because the node is opened elsewhere.
    branches: "list[_Branch] | None"


def _branches(
    evaluation: Evaluation, root: str, depth: int | None, seen: set[str]
) -> list[_Branch]:
    """Level by level, so that a node is opened once, where it is nearest to the root."""
    top: list[_Branch] = []
    level, levels_done = [(root, top)], 0
    while level and levels_done != depth:
        levels_done += 1
        following: list[tuple[str, list[_Branch]]] = []
        for parent, branches in level:
            for node in dict.fromkeys(evaluation.steps[parent].uses):
                below: list[_Branch] | None = None
                if evaluation.steps[node].origin != "computed" or not evaluation.steps[node].uses:
                    below = []
                elif node not in seen and levels_done != depth:
                    seen.add(node)
                    following.append((node, below := []))
                branches.append(_Branch(node, below))
        level = following
    return top


def _tree(evaluation: Evaluation, branches: list[_Branch]) -> Tree:
    printer = Printer(evaluation.standard)

    def label(node: str, is_cut: bool) -> Content:
        entry, step = evaluation.standard.nodes[node].entry, evaluation.steps[node]
        value = row(printer.symbol(node), EQUALS, result_box(evaluation.value(node), entry.unit))
        source = origin_text(evaluation, node) or cited((step.case or entry).citation)
        return (value, " …" * is_cut, "  ", prose(entry.title, printer), " [", source, "]")

    return Tree(
        [(label(n, below is None), _tree(evaluation, below or [])) for n, below in branches]
    )


def definition_json(name: str, standard: Standard) -> dict[str, Any]:
    item, printer = items(standard)[known_name(name, standard)], Printer(standard)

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
                "when": text(case.when),
                "formula": text(
                    ("compare", ("==",), *case.solve[:2]) if case.solve else case.value
                ),
                **_source_json(case.citation),
            }
            for case in getattr(item, "cases", ())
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
    def step_json(node: str, branches: list[_Branch] | None) -> dict[str, Any]:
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

    nodes = _nodes(evaluation, name, depth)
    seen = set(nodes)
    return {
        **definition_json(name, evaluation.standard),
        "steps": [
            step_json(node, _branches(evaluation, node, depth, seen) if depth != 0 else None)
            for node in nodes
        ],
        "findings": [finding._asdict() for finding in _findings(evaluation, nodes)],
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

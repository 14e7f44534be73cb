"""One quantity: its definition or, for a case, its working and the tree behind it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gearspec._inputs.cases.names import UnknownNameError, match_name
from gearspec._model.errors import InputError
from gearspec._model.findings import Finding
from gearspec._model.standard import Standard
from gearspec._model.units import to_shown, with_unit
from gearspec._report.document.html import html_fragment
from gearspec._report.document.inline import Content, Style, Styled
from gearspec._report.document.markdown import markdown_blocks
from gearspec._report.document.model import Block, Caption, Heading, Paragraph, Remark, Tree
from gearspec._report.document.terminal import terminal_text
from gearspec._report.formulas.definitions import Item, claims, definition, items, validity
from gearspec._report.formulas.reference import notice
from gearspec._report.formulas.rounding import result_box
from gearspec._report.formulas.working import working
from gearspec._report.math.boxes import EQUALS, row
from gearspec._report.math.printer import Printer
from gearspec._report.prose import cited, prose
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.given_values import own_value
from gearspec._runtime.refusals import messages_in


class Explanation(str):
    """Text in a terminal, and rendered math in a notebook."""

    _blocks: Sequence[Block] = ()

    def __repr__(self) -> str:
        return str(self)

    def _repr_html_(self) -> str:
        return html_fragment(self._blocks)

    def _repr_markdown_(self) -> str:
        return markdown_blocks(self._blocks)


def resolve_name(typed: str, standard: Standard) -> str:
    """Return the entry, node, function or table that a typed name stands for."""
    if typed in standard.functions or typed in standard.tables:
        return typed
    try:
        return match_name(standard, typed, noun="quantity")
    except UnknownNameError as error:
        raise InputError(str(error)) from None


def item_of(typed: str, standard: Standard) -> Item:
    name = resolve_name(typed, standard)
    return items(standard).get(name) or standard.entry_of(name)


def defined(name: str, standard: Standard) -> list[Block]:
    item, printer = item_of(name, standard), Printer(standard)
    return [
        Caption((Styled(item.name, "code"), ": ", prose(item.title, printer)), standard.name),
        *definition(item, printer),
        *notice(standard),
    ]


def origin_text(evaluation: Evaluation, node: str) -> str:
    """Say where a value came from, such as "entered". A computed value gives ""."""
    origin, entry = evaluation.steps[node].origin, evaluation.standard.nodes[node].entry
    if node in evaluation.supplied:
        return evaluation.supplied[node]
    if origin == "given":
        return "entered" if entry.is_input else "given in place of its formula"
    return "assumed by default" if origin == "default" else ""


def own_text(evaluation: Evaluation, node: str) -> str:
    """Say what a value that the case gives would be without that; "" if it is not known."""
    scope, entry = evaluation.scope, evaluation.standard.nodes[node].entry
    is_given = node in evaluation.run.graph.given_in(scope)
    own = own_value(evaluation.run, scope, node) if is_given else None
    if own is None:
        return ""
    return f"The other inputs give {node} = {with_unit(entry, to_shown(entry, own))}."


def explained(evaluation: Evaluation, name: str, depth: int | None) -> list[Block]:
    """Explain a quantity of a case, with `depth` levels of dependencies; None for all."""
    blocks: list[Block] = []
    for title, part, own in evaluation.locate(resolve_name(name, evaluation.standard)):
        if title:
            blocks.append(Heading(title, 2))
        blocks += _explained(part, own, depth)
    return blocks


def _explained(evaluation: Evaluation, name: str, depth: int | None) -> list[Block]:
    nodes = explained_nodes(evaluation, name, depth)
    standard = evaluation.standard
    entry, printer = standard.entry_of(nodes[0]), Printer(standard)
    blocks = [block for node in nodes for block in _node_blocks(evaluation, node)]
    if declared := list(claims(entry, printer)):
        blocks += Heading("Validity", 3), *declared
    seen = set(nodes)
    for node in nodes:
        if branches := branches_of(evaluation, node, depth, seen):
            title = ("What ", printer.symbol(node), " depends on")
            blocks += Heading(title, 3), _tree(evaluation, branches)
    if findings := findings_behind(evaluation, nodes):
        blocks.append(Heading("Findings on the way", 3))
        blocks += (Paragraph(finding_text(each, printer)) for each in findings)
    return [*blocks, *notice(standard)]


def explanation(evaluation: Evaluation, name: str, depth: int | None) -> Explanation:
    blocks = explained(evaluation, name, depth)
    text = Explanation(terminal_text(blocks))
    text._blocks = blocks
    return text


def finding_text(finding: Finding, printer: Printer) -> Content:
    style: Style = "bad" if finding.level == "warning" else "strong"
    text = str(finding).replace(" >= ", " ≥ ").replace(" <= ", " ≤ ")
    label = "Fails" if finding.fails else finding.level.capitalize()
    return (Styled(f"{label}:", style), " ", prose(text, printer))


def explained_nodes(evaluation: Evaluation, name: str, depth: int | None) -> list[str]:
    if depth is not None and (not isinstance(depth, int) or depth < 0):
        raise InputError(f"depth must be a whole number of at least 0, not {depth!r}.")
    standard = evaluation.standard
    name = resolve_name(name, standard)
    if not standard.nodes_of(name):
        raise InputError(f"{name} is a function or table: explain it without a case.")
    return _available(evaluation, standard.nodes_of(name))


def _available(evaluation: Evaluation, nodes: list[str]) -> list[str]:
    """Keep the nodes that have a value, and raise InputError for any real fault."""
    problems = evaluation.problems(nodes)
    found = [node for node in nodes if node in evaluation.values]
    ignored = ("absent", "missing") if found else ()
    faults = [problem for problem in problems if problem.kind not in ignored]
    if faults or evaluation.inputs.problems:
        graph, prefix = evaluation.run.graph, evaluation.scope.prefix
        raise InputError(messages_in(graph, prefix, faults, evaluation.inputs))
    return found


def findings_behind(evaluation: Evaluation, nodes: list[str]) -> list[Finding]:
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
        yield Remark(f"{origin.capitalize()}. {own_text(evaluation, node)}".strip())
    elif case and len(entry.cases) > 1:
        yield Remark(f"This is case {entry.cases.index(case) + 1} of {len(entry.cases)}.")
    for note in dict.fromkeys(c.note for c in (*worked.citations, *worked.called) if c.note):
        yield Remark(prose(note, printer))
    for check in case.valid if case else ():
        yield Remark(validity(check, printer))


class Branch(NamedTuple):
    node: str
    # None where the tree is cut, by its depth or because the node is opened elsewhere.
    branches: "list[Branch] | None"


def branches_of(
    evaluation: Evaluation, root: str, depth: int | None, seen: set[str]
) -> list[Branch]:
    """Build the dependency tree breadth first, so that a node opens once, nearest the root."""
    top: list[Branch] = []
    level, levels_done = [(root, top)], 0
    while level and levels_done != depth:
        levels_done += 1
        following: list[tuple[str, list[Branch]]] = []
        for parent, branches in level:
            for node in dict.fromkeys(evaluation.steps[parent].uses):
                below: list[Branch] | None = None
                if evaluation.steps[node].origin != "computed" or not evaluation.steps[node].uses:
                    below = []
                elif node not in seen and levels_done != depth:
                    seen.add(node)
                    following.append((node, below := []))
                branches.append(Branch(node, below))
        level = following
    return top


def _tree(evaluation: Evaluation, branches: list[Branch]) -> Tree:
    printer = Printer(evaluation.standard)

    def label(node: str, is_cut: bool) -> Content:
        entry, step = evaluation.standard.nodes[node].entry, evaluation.steps[node]
        value = row(printer.symbol(node), EQUALS, result_box(evaluation.value(node), entry.unit))
        source = origin_text(evaluation, node) or cited((step.case or entry).citation)
        return (value, " …" if is_cut else "", "  ", prose(entry.title, printer), " [", source, "]")

    return Tree(
        [(label(n, below is None), _tree(evaluation, below or [])) for n, below in branches]
    )

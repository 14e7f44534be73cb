"""The working of a full report: the inputs and formulas of the case, and of each of its parts."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from gearspec._report.document.inline import Content, Link, Styled, separated
from gearspec._report.document.model import (
    Block,
    Caption,
    Heading,
    PageBreak,
    Paragraph,
    Remark,
    section,
)
from gearspec._report.figures import case_figure
from gearspec._report.formulas.explanation import origin_text, own_text
from gearspec._report.math.printer import Printer
from gearspec._report.rating.reading_order import topics_in_order
from gearspec._report.rating.subject import Subject
from gearspec._report.spectrum import bins_table


def chapters(subject: Subject) -> Iterator[Block]:
    """Yield the working of each scope. What introduces a topic is printed once."""
    introduced: set[str] = set()
    for part in (each for each in subject.tree() if not each.calculation.case.stages):
        lines = calculation_lines(part, introduced)
        blocks = (*inputs(part), *bins_table(part), *figures(part), *lines)
        if part is subject:
            yield from blocks
            continue
        yield from (PageBreak(), Heading(f"Working: {part.full_title}"))
        if labels := part.standard.header.members:
            whose = ", ".join(f"{n} is the {label}" for n, label in enumerate(labels, 1))
            yield Paragraph(f"Of the subscripts, {whose}.", "small")
        yield from (replace(x, level=x.level + 1) if isinstance(x, Heading) else x for x in blocks)


def inputs(subject: Subject) -> Iterator[Block]:
    calculation, supplied = subject.calculation, subject.evaluation.supplied
    given, overridden = calculation.inputs.given, calculation.overridden
    defaults = {
        node for node in subject.nodes if subject.evaluation.steps[node].origin == "default"
    }
    groups = {
        "Entered": {node for node in given if node not in overridden and node not in supplied},
        "Assumed by default": defaults | set(calculation.announced),
        "Given in place of a formula": set(overridden),
    }
    for node in (node for node in supplied if node in subject.nodes):
        groups.setdefault(supplied[node].capitalize(), set()).add(node)
    blocks: list[Block] = []
    for title, group in groups.items():
        nodes = [node for node in subject.standard.nodes if node in group]
        own = [node for node in nodes if node not in subject.shared]
        table = [subject.value_table(own, as_inputs=True)] if own else []
        blocks += section(title, [*table, *_shared(subject, nodes)] or [Paragraph("None.")], 2)
    yield from section("Inputs", blocks)


def figures(subject: Subject) -> Iterator[Block]:
    plots = (plot for plot in subject.standard.plots.values() if plot.of_case and not plot.short)
    drawn = (case_figure(plot, subject.evaluation) for plot in plots)
    yield from section("Figures", filter(None, drawn))


def calculation_lines(subject: Subject, introduced: set[str]) -> Iterator[Block]:
    """Yield the formulas by topic. `introduced` collects the topics' texts that were printed."""
    standard, blocks = subject.standard, list[Block]()
    shown = [node for node in subject.nodes if subject.has_line(node)]
    for topic in topics_in_order(standard):
        nodes = [node for node in shown if standard.nodes[node].entry.topic == topic.name]
        body = [*_shared(subject, nodes), *_lines(subject, nodes)]
        if body and topic.about and topic.about not in introduced:
            introduced.add(topic.about)
            body.insert(0, Paragraph(subject.prose(topic.about), "small"))
        blocks += section(topic.title, body, 2)
    yield from section("Calculation", blocks)


def _shared(subject: Subject, nodes: list[str]) -> Iterator[Block]:
    """Point to the earlier mesh that has these nodes' working, for those that it has."""
    by_mesh: dict[Subject, list[Content]] = {}
    for node in (node for node in nodes if node in subject.shared):
        symbol = Link(Printer(subject.standard).symbol(node), subject.link(node))
        by_mesh.setdefault(subject.shared[node][0], []).append(symbol)
    for mesh, symbols in by_mesh.items():
        yield Paragraph((f"As for “{mesh.title}”: ", separated(symbols), "."), "small")


def _lines(subject: Subject, nodes: list[str]) -> Iterator[Block]:
    """Yield the working of the nodes. Members with the same source share a caption."""

    def caption(node: str) -> Caption:
        entry, source = subject.standard.nodes[node].entry, subject.working(node).source
        origin = origin_text(subject.evaluation, node)
        marks = [mark for mark in (source, origin and Styled(origin, "mark")) if mark]
        return Caption(subject.prose(entry.title), separated(marks, " · "))

    for common, group in groupby((node for node in nodes if node not in subject.shared), caption):
        yield common
        for node in group:
            yield from subject.working(node).blocks(subject.anchor(node))
            if own := own_text(subject.evaluation, node):
                yield Remark(subject.prose(own))
            for finding in subject.evaluation.steps[node].findings:
                yield Remark(separated(subject.finding(finding), " "))

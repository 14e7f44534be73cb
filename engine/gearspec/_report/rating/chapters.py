"""The working of a full report: the inputs and formulas of the case, and of each of its parts."""

from collections.abc import Iterator
from dataclasses import replace

from gearspec._report.document.inline import Content, Link, separated
from gearspec._report.document.model import Block, Heading, Paragraph, Sheet, section
from gearspec._report.math.printer import Printer
from gearspec._report.rating.calculation_lines import calculation_lines
from gearspec._report.rating.short import low_figures
from gearspec._report.rating.subject import Subject
from gearspec._report.spectrum import bins_table


def chapters(subject: Subject) -> Iterator[Block]:
    """Yield the inputs and figures of each scope, and then the formulas of those that are alike."""
    for part in subject.worked:
        blocks = (*inputs(part), *bins_table(part), *figures(part))
        if part is subject:
            yield from blocks
            continue
        yield Heading(f"Inputs and figures: {part.full_title}")
        yield from (replace(x, level=x.level + 1) if isinstance(x, Heading) else x for x in blocks)
    for parts in dict.fromkeys(part.peers for part in subject.worked):
        yield Heading(_calculation_title(parts), in_columns=True)
        if parts[0] is not subject:
            yield from (Paragraph(_legend(part, len(parts) > 1), "small") for part in parts)
        yield from calculation_lines(parts)


def _calculation_title(parts: tuple[Subject, ...]) -> str:
    if len(parts) > 1:
        return f"Calculation of the {'stages' if parts[0].parts else 'meshes'}"
    return ": ".join(filter(None, ("Calculation", parts[0].full_title)))


def _legend(part: Subject, tagged: bool) -> str:
    """Say what a part's tag stands for, and whose its subscripts are."""
    labels = enumerate(part.calculation.labels, 1)
    whose = ", ".join(f"{n} is the {label}" for n, label in labels)
    named = f"[{part.tag}] {part.full_title}. " if tagged else ""
    return named + (f"Of the subscripts, {whose}." if whose else "")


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
        blocks += [_input_sheet(subject, title, own)] if own else []
        blocks += _shared(subject, title, nodes)
    yield from section("Inputs", blocks)


def _input_sheet(subject: Subject, title: str, nodes: list[str]) -> Sheet:
    table = subject.value_table(nodes, as_inputs=True)
    _, *head = table.head
    values = len(head) - 3
    widths = [58 - 9 * min(values, 4), 10, 22, *[9] * values, 10]
    return Sheet([[title, *head]], table.rows, widths, table.align)


def figures(subject: Subject) -> Iterator[Block]:
    plots = (plot for plot in subject.standard.plots.values() if plot.of_case and not plot.short)
    yield from section("Figures", low_figures(subject, plots))


def _shared(subject: Subject, title: str, nodes: list[str]) -> Iterator[Block]:
    """Point to the earlier parts that list some of these inputs."""
    by_part: dict[Subject, list[Content]] = {}
    for node in (node for node in nodes if node in subject.shared):
        symbol = Link(Printer(subject.standard).symbol(node), subject.link(node))
        by_part.setdefault(subject.shared[node][0], []).append(symbol)
    for part, symbols in by_part.items():
        yield Paragraph(
            (f"{title}, as for “{part.full_title}”: ", separated(symbols), "."), "small"
        )

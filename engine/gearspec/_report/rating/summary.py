"""Prints a rating on one screen. The standard's `summary` chooses the values."""

from collections.abc import Collection, Iterable

from rich.console import Console
from rich.table import Table
from rich.text import Text

from gearspec._model.expression import Value
from gearspec._model.findings import Remark
from gearspec._model.units import unit_text, value_text
from gearspec._report.rating.decisive import decisive_texts
from gearspec._report.rating.reading_order import topics_in_order
from gearspec._report.terminal import (
    console,
    indented,
    labelled_lines,
    level_label,
    margin_cell,
    plain_table,
    verdict_style,
)
from gearspec._report.unit_system import converted, shown_unit, units_notice
from gearspec._report.wording import (
    limit_text,
    miss_text,
    rated_to,
    settings_text,
    short_name,
    verdict_text,
)
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.design_data import design_defaults, design_findings

_Sections = Iterable[tuple[str, Iterable[str]]]


def print_summary(calculation: Calculation, everything: bool = False) -> None:
    output, standard = console(), calculation.standard
    if calculation.case.title:
        output.print(calculation.case.title, style="bold")
    output.print(rated_to(standard))
    if notice := units_notice():
        output.print(notice)
    output.print()
    if everything or not (calculation.case.stages or standard.header.summary):
        _print_everything(calculation, output)
    elif calculation.case.stages:
        output.print(_stages(calculation))
        output.print()
        output.print(_values(calculation, calculation.summary, precise=False))
    else:
        output.print(_values(calculation, calculation.summary, precise=False))
    _print_design_data(calculation, output)
    output.print()
    if verdict := verdict_text(calculation):
        is_qualified = calculation.verdict == "passed_with_warnings"
        style = "bold yellow" if is_qualified else verdict_style(calculation.passed)
        output.print(verdict, style=style)
    _print_remarks(calculation, output, everything)


def _print_everything(calculation: Calculation, output: Console) -> None:
    if calculation.case.stages:
        output.print(_values(calculation, calculation.summary, precise=True))
    else:
        hidden = _idle_defaults(calculation)
        output.print(_values(calculation, _by_topic(calculation), precise=True, hidden=hidden))
    for finding in () if calculation.design_data else design_findings(calculation):
        if finding.level == "warning":
            output.print(f"Design data: {finding}")
    for title, part in calculation.parts.values():
        output.print(f"\n{title}", style="bold underline")
        _print_everything(part, output)


def _print_design_data(calculation: Calculation, output: Console, whose: str = "") -> None:
    if sections := calculation.design_data:
        output.print(f"\nDesign data{whose}", style="bold underline")
        output.print(_values(calculation, sections, precise=True))
        remarks = labelled_lines()
        if nodes := design_defaults(calculation):
            remarks.add_row(Text("Assumed:", "bold"), settings_text(calculation, nodes))
        for finding in design_findings(calculation):
            remarks.add_row(level_label(finding.level), str(finding))
        output.print(remarks)
    for title, part in calculation.parts.values():
        _print_design_data(part, output, f"{whose}, {title.partition(':')[0].lower()}")


def _shown(calculation: Calculation, node: str) -> str:
    entry = calculation.standard.entry_of(node)
    return value_text(converted(entry, calculation.available(node)))


def _stages(gearbox: Calculation) -> Table:
    """Make a gearbox's table: a row for each member of each stage, and a column for each result."""
    parts = gearbox.parts.values()
    results = (margin.result for _, part in parts for margin in part.margins)
    names = list(dict.fromkeys(short_name(result.quantity) for result in results))
    first = next(iter(parts))[1].standard
    torque = unit_text(shown_unit(first.entry_of(first.header.shafts[0].torque)))
    columns = ("Speed, 1/min", f"Torque, {torque}", *names)
    table = plain_table("", *(f">{name}" for name in columns), "")
    for title, part in parts:
        table.add_row(title, style="bold")
        called = dict(zip(part.standard.header.members, part.labels, strict=True))
        shafts = {called.get(x.name, x.name): x for x in part.standard.header.shafts}
        for whose in dict.fromkeys((*(margin.member for margin in part.margins), *shafts)):
            margins = {short_name(m.result.quantity): m for m in part.margins if m.member == whose}
            shaft = shafts.get(whose)
            duty = [_shown(part, n) for n in shaft[2:0:-1]] if shaft else ["", ""]
            cells = (margin_cell(margins[name]) if name in margins else "" for name in names)
            failed = [f"{name} {limit_text(m)}" for name, m in margins.items() if not m.passed]
            remark = f"FAILS {', '.join(failed)}" if failed else ""
            table.add_row(indented(whose.capitalize() or "Mesh", right=1), *duty, *cells, remark)
    return table


def _by_topic(calculation: Calculation) -> _Sections:
    entries = calculation.standard.entries
    # A value that a stage only takes from its meshes is printed with them.
    own = [name for name in calculation.values if entries[name].cases or not calculation.parts]
    return [
        (topic.title, [name for name in own if entries[name].topic == topic.name])
        for topic in topics_in_order(calculation.standard)
    ]


def _idle_defaults(calculation: Calculation) -> set[str]:
    """Find the defaults that no result and no other value reads, such as another material's."""
    evaluation, standard = calculation.evaluation, calculation.standard
    nodes = [n for name in calculation.values for n in standard.nodes_of(name)]
    steps = {node: evaluation.steps[node] for node in nodes if node in evaluation.values}
    read = {*calculation.used, *(node for step in steps.values() for node in step.uses)}
    return {node for node, step in steps.items() if step.origin == "default"} - read


def _values(
    calculation: Calculation, sections: _Sections, precise: bool, hidden: Collection[str] = ()
) -> Table:
    standard = calculation.standard
    labels = [f">{label.capitalize()}" for label in calculation.labels] or [">Value"]
    table = plain_table("", "", *labels, "", "")
    table.show_header, table.collapse_padding = False, True
    table.columns[1].no_wrap = table.columns[-2].no_wrap = table.columns[-1].no_wrap = True
    margins = {margin.node: margin for margin in calculation.margins}

    def value(node: str) -> Value | None:
        return None if node in hidden else calculation.number_or_word(node)

    for position, (heading, names) in enumerate(sections):
        shown = [x for x in names if any(value(n) is not None for n in standard.nodes_of(x))]
        if shown:
            heads = [label[1:] for label in labels] if position == 0 or precise else []
            table.add_row(heading, "", *heads, style="bold")
        for name in shown:
            entry, nodes = standard.entry_of(name), standard.nodes_of(name)
            cells, remarks = [Text()] * len(labels), []
            for place, node in enumerate(nodes):
                cell = Text(value_text(converted(entry, value(node)), 6 if precise else 4))
                if margin := margins.get(node):
                    style = verdict_style(margin.passed)
                    cell = Text(cell.plain, style) if precise else margin_cell(margin)
                    remarks.append(limit_text(margin))
                cells[(standard.nodes[node].member or place + 1) - 1] = cell
            remarks += ["FAILS" for node in nodes if node in margins and not margins[node].passed]
            remarks += ["given" for node in nodes if node in calculation.overridden]
            remark = "  ".join(dict.fromkeys(filter(None, remarks)))
            title = indented(entry.title, right=1)
            table.add_row(title, short_name(name), *cells, unit_text(shown_unit(entry)), remark)
    return table


def _print_remarks(calculation: Calculation, output: Console, everything: bool) -> None:
    remarks = labelled_lines()
    for kind, nodes in (("Assumed", calculation.announced), ("Given", calculation.compared)):
        if nodes := [node for node in nodes if calculation.available(node) is not None]:
            settings = settings_text(calculation, nodes, with_own=kind == "Given")
            remarks.add_row(Text(f"{kind}:", "bold"), settings)
    for text in decisive_texts(calculation):
        remarks.add_row(Text("Decisive:", "bold yellow"), text)
    for finding in calculation.findings_to_read():
        if everything or not isinstance(finding, Remark):
            label = Text("Fails:", "bold red") if finding.fails else level_label(finding.level)
            remarks.add_row(label, str(finding))
    if compared := calculation.comparisons:
        misses = [miss_text(each) for each in compared if not each.agrees]
        agree = f"{len(compared) - len(misses)} of {len(compared)} values agree."
        label = Text("Expected:", "bold red" if misses else "bold")
        remarks.add_row(label, "\n".join((agree, *misses)))
    if disputed := calculation.case.disputed:
        remarks.add_row(Text("Disputed:", "bold"), f"{', '.join(disputed)}; the case says why.")
    if remarks.rows:
        output.print(remarks)

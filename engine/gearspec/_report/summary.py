"""A rating on one screen. What it shows is the standard's own choice."""

from collections.abc import Iterable

from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from gearspec._model.units import unit_text, value_text
from gearspec._report.terminal import console, plain_table
from gearspec._report.wording import (
    limit_text,
    margin_digits,
    miss_text,
    settings_text,
    verdict_text,
)
from gearspec._runtime.calculation import Calculation

_Sections = Iterable[tuple[str, Iterable[str]]]


def print_summary(calculation: Calculation, everything: bool = False) -> None:
    output, standard = console(), calculation.standard
    if calculation.case.title:
        output.print(calculation.case.title, style="bold")
    output.print(f"Rated to {standard.name}. {standard.header.notice}".strip())
    output.print()
    whole = everything or not standard.header.summary
    output.print(
        _values(calculation, _by_topic(calculation) if whole else calculation.summary, whole)
    )
    output.print()
    if verdict := verdict_text(calculation):
        output.print(verdict, style="bold green" if calculation.passed else "bold red")
    _print_remarks(calculation, output)


def _by_topic(calculation: Calculation) -> _Sections:
    entries = calculation.standard.entries
    return [
        (topic.title, [name for name in calculation.values if entries[name].topic == topic.name])
        for topic in calculation.standard.topics.values()
    ]


def _values(calculation: Calculation, sections: _Sections, precise: bool) -> Table:
    standard = calculation.standard
    labels = [f">{label.capitalize()}" for label in standard.header.members] or [">Value"]
    table = plain_table("", "", *labels, "", "")
    table.show_header, table.collapse_padding = False, True
    table.columns[1].no_wrap = table.columns[-2].no_wrap = table.columns[-1].no_wrap = True
    margins = {margin.node: margin for margin in calculation.margins}
    for position, (heading, names) in enumerate(sections):
        shown = [name for name in names if _is_shown(calculation, name)]
        if shown:
            heads = [label[1:] for label in labels] if position == 0 or precise else []
            table.add_row(heading, "", *heads, style="bold")
        for name in shown:
            entry, nodes = standard.entry_of(name), standard.nodes_of(name)
            cells, remarks = [], []
            for node in nodes:
                text, style = value_text(calculation.available(node), 6 if precise else 4), ""
                if margin := margins.get(node):
                    text = text if precise else f"{margin.value:.{margin_digits(margin)}f}"
                    style = "bold green" if margin.passed else "bold red"
                    remarks.append(limit_text(margin))
                cells.append(Text(text, style))
            remarks += ["FAILS" for node in nodes if node in margins and not margins[node].passed]
            remarks += ["given" for node in nodes if node in calculation.overridden]
            cells += [Text()] * (len(labels) - len(cells))
            remark = "  ".join(dict.fromkeys(filter(None, remarks)))
            table.add_row(_indented(entry.title), name, *cells, unit_text(entry.unit), remark)
    return table


def _indented(text: str) -> Padding:
    return Padding(text, (0, 1, 0, 2), expand=False)


def _is_shown(calculation: Calculation, name: str) -> bool:
    nodes = calculation.standard.nodes_of(name)
    return any(calculation.available(node) is not None for node in nodes)


def _print_remarks(calculation: Calculation, output: Console) -> None:
    remarks = Table.grid(padding=(0, 1, 0, 0))
    remarks.add_column(no_wrap=True)
    remarks.add_column(overflow="fold")
    for label, nodes in (("Assumed", calculation.announced), ("Given", calculation.overridden)):
        if nodes := [node for node in nodes if calculation.available(node) is not None]:
            remarks.add_row(Text(f"{label}:", "bold"), settings_text(calculation, nodes))
    for finding in calculation.findings:
        style = "bold yellow" if finding.level == "warning" else "bold"
        remarks.add_row(Text(f"{finding.level.capitalize()}:", style), str(finding))
    if compared := calculation.comparisons:
        misses = [miss_text(each) for each in compared if not each.agrees]
        agree = f"{len(compared) - len(misses)} of {len(compared)} values agree."
        remarks.add_row(
            Text("Expected:", "bold red" if misses else "bold"), "\n".join((agree, *misses))
        )
    if disputed := calculation.case.disputed:
        remarks.add_row(Text("Disputed:", "bold"), f"{', '.join(disputed)}; the case says why.")
    if remarks.rows:
        output.print(remarks)

"""A comparison in the terminal."""

from collections.abc import Iterable, Iterator, Mapping

from rich.console import Console
from rich.table import Table
from rich.text import Text

from gearspec._model.suggest import listed
from gearspec._model.units import unit_text, value_text
from gearspec._report.terminal import (
    indented,
    labelled_lines,
    level_label,
    margin_cell,
    plain_table,
    verdict_style,
)
from gearspec._report.wording import miss_text, settings_text, verdict_text
from gearspec._runtime.calculation import Calculation
from gearspec._studies.capacity import Capacity
from gearspec._studies.compare.causes import Cause, Default
from gearspec._studies.compare.comparison import Change, Comparison, Step, result_values
from gearspec._studies.compare.families import equivalents, has_value, powers, shared_overrides
from gearspec._studies.compare.split import Part, differs


def print_comparison(comparison: Comparison, output: Console) -> None:
    if comparison.case.title:
        output.print(comparison.case.title + "\n", style="bold")
    if not comparison.spans_families:
        output.print(_summary_table(comparison), "")
    if len({each.standard.shipped_or_own.header.equivalents for _, each in comparison.rated}) > 1:
        output.print(_equivalents_table(comparison), "")
    _print_power(comparison, output)
    _print_verdicts(comparison, output)
    for step in comparison.steps:
        output.print(f"\nFrom {step.labels[0]} to {step.labels[1]}", style="bold underline")
        if step.pairs:
            output.print(_totals(step))
        for title, inner in step.pairs.values() or [("", step)]:
            if title:
                output.print(f"\n{title}", style="bold")
            output.print(_changes(inner))
        output.print("Each part is a factor's effect on the result; they multiply to the whole.")
        _print_defaults(step, output)
    _print_findings(comparison, output)


def _value_table(comparison: Comparison) -> Table:
    table = plain_table("", *(label for label, _ in comparison.rated))
    table.columns[0].no_wrap = True
    for column in table.columns[1:]:
        column.justify = "right"
    return table


def _cell(calculation: Calculation, name: str) -> Text:
    margins = {margin.node: margin for margin in calculation.margins}
    texts = [
        margin_cell(margins[node])
        if node in margins
        else Text(value_text(calculation.number_or_word(node)))
        for node in calculation.standard.nodes_of(name)
    ]
    return Text(" / ").join(texts) if texts else Text("-")


def _members(comparison: Comparison) -> str:
    members = comparison.rated[0][1].standard.header.members
    return f" ({' / '.join(members)})" if members else ""


def _summary_table(comparison: Comparison) -> Table:
    """Merge the standards' own summaries into one table."""
    calculations = [calculation for _, calculation in comparison.rated]
    sections: dict[str, dict[str, None]] = {}
    for each in calculations:
        results = tuple(result.quantity for result in each.results) or tuple(result_values(each))
        for heading, names in each.summary or [("Results", results)]:
            sections.setdefault(heading, {}).update(dict.fromkeys(names))
    table = _value_table(comparison)
    table.add_column()
    for position, (heading, shown) in enumerate(sections.items()):
        if not any(has_value(each, name) for each in calculations for name in shown):
            continue
        table.add_row(heading if position else heading + _members(comparison), style="bold")
        for name in shown:
            if holder := next((each for each in calculations if has_value(each, name)), None):
                cells = (_cell(each, name) for each in calculations)
                unit = unit_text(holder.standard.entry_of(name).unit)
                table.add_row(indented(name), *cells, unit)
    return table


def _equivalents_table(comparison: Comparison) -> Table:
    """Tabulate each standard's own factors, with a row for each role."""
    table = _value_table(comparison)
    for column in table.columns[1:]:
        column.justify = "left"
    table.add_row(f"Factors{_members(comparison)}", style="bold")
    for role, factors in equivalents(comparison).items():
        cells = (_named(each, factors.get(label, {})) for label, each in comparison.rated)
        table.add_row(indented(role), *cells)
    if not comparison.spans_families:
        return table
    table.add_row("Results, each in its own terms", style="bold")
    for mode in dict.fromkeys(r.mode for _, each in comparison.rated for r in each.results):
        cells = (
            _named(each, (result.quantity for result in each.results if result.mode == mode))
            for _, each in comparison.rated
        )
        table.add_row(indented(mode), *cells)
    return table


def _named(calculation: Calculation, names: Iterable[str]) -> Text:
    lines = [Text.assemble((f"{name} ", "dim"), _cell(calculation, name)) for name in names]
    return Text("\n").join(lines) if lines else Text("-")


def _print_power(comparison: Comparison, output: Console) -> None:
    found = powers(comparison)
    if not found:
        return
    first = next(iter(found.values()))
    units = {unit_text(power.unit) for power in found.values()}
    table = plain_table("Transmissible power", *(f">{label}" for label in found))
    for column in table.columns:
        column.no_wrap, column.overflow = False, "fold"
    for mode in dict.fromkeys(_mode(each) for power in found.values() for each in power.capacities):
        cells = (
            " / ".join(value_text(each.power) for each in power.capacities if _mode(each) == mode)
            for power in found.values()
        )
        table.add_row(indented(mode), *(cell or "-" for cell in cells))
    least = (f"{value_text(x.least)} {unit_text(x.unit)}".strip() for x in found.values())
    table.add_row(indented("least"), *least, style="bold")
    if first.least and len(units) == 1 and len(found) > 1:
        changes = [change_text(x.least and x.least / first.least) for x in found.values()]
        table.add_row(indented("against the first"), "", *changes[1:])
    output.print(table)
    for label, power in found.items():
        for each in (each for each in power.capacities if each.reason):
            output.print(indented(f"{label}, {each.node}: {each.reason}"))
    output.print()


def _mode(capacity: Capacity) -> str:
    """Name the failure mode and, in a gearbox, its stage."""
    part = capacity.node.rpartition(".")[0].replace("_", " ")
    return f"{part}, {capacity.mode}" if part else capacity.mode


def _print_verdicts(comparison: Comparison, output: Console) -> None:
    grid = labelled_lines()
    for label, standard, calculation, problems in comparison.columns:
        if calculation:
            lines = [Text(verdict_text(calculation) or "Rated.", verdict_style(calculation.passed))]
            if calculation.announced:
                lines.append(Text(f"Assumed: {settings_text(calculation, calculation.announced)}"))
            lines += [Text(miss_text(x), "red") for x in calculation.comparisons if not x.agrees]
        else:
            lines = [Text("NOT RATED.", "bold yellow"), *(Text(f"- {x}") for x in problems)]
        lines += [Text(standard.header.notice)] if standard.header.notice else []
        grid.add_row(Text(f"{label}:", "bold"), Text("\n").join(lines))
    output.print(grid)


def _by_result(step: Step) -> dict[str, list[Change]]:
    groups: dict[str, list[Change]] = {}
    for change in step.changes:
        groups.setdefault(step.pair[1].standard.nodes[change.node].entry.name, []).append(change)
    return groups


def _totals(step: Step) -> Table:
    table = plain_table("", "")
    for name, changes in _by_result(step).items():
        ratios = " / ".join(change_text(change.ratio) for change in changes)
        table.add_row(name, ratios, style="bold")
    return table


def _changes(step: Step) -> Table:
    standard = step.pair[1].standard
    heads = [f">{label.capitalize()}" for label in standard.header.members] or [">Change"]
    table = plain_table("", *heads, "Because of")
    table.columns[0].no_wrap = True
    for name, changes in _by_result(step).items():
        table.add_row(name, *(change_text(change.ratio) for change in changes), style="bold")
        for label, parts in _rows(step, changes):
            cells = [change_text(part.ratio if part else 1.0) for part in parts]
            causes = (c for part in parts if part for c in step.causes.get(part.node, ()))
            cells += [""] * (len(heads) - len(cells))
            table.add_row(label, *cells, _causes_text(causes))
    return table


def _rows(step: Step, changes: list[Change]) -> Iterator[tuple[str, list[Part | None]]]:
    """Yield a row for each factor, with its share in each member's result."""
    nodes = {**step.pair[0].standard.nodes, **step.pair[1].standard.nodes}
    rows: dict[str, dict[str, list[Part | None]]] = {}
    for position, change in enumerate(changes):
        for part in change.parts:
            names = []
            for each in (part, *part.within):
                entry, member = nodes[each.node]
                name = entry.name if member == nodes[change.node].member else each.node
                if each.is_rest:
                    name = f"rest of {name}"
                elif not all(each.exponents):
                    name += " (new)" if each.exponents[1] else " (gone)"
                names.append(name)
                label = f"  {name}" if each is part else f"    of which {name}"
                group = rows.setdefault(names[0], {})
                group.setdefault(label, [None] * len(changes))[position] = each
    for group in rows.values():
        yield from group.items()


def _causes_text(causes: Iterable[Cause]) -> str:
    names: dict[str, dict[str, None]] = {}
    for name, kind in causes:
        names.setdefault(kind, {})[name] = None
    return "; ".join(
        "the other bins" if kind == "spectrum" else f"{kind} of {', '.join(names[kind])}"
        for kind in sorted(names)
    )


def _print_defaults(step: Step, output: Console) -> None:
    if step.defaults:
        output.print("\nDefaults that differ", style="bold")
    for default in step.defaults:
        sides = zip(step.pair, step.labels, default.values, strict=True)
        values = [
            f"{settings_text(rated, list(nodes))} under {label}"
            for rated, label, nodes in sides
            if nodes
        ]
        output.print(indented(", but ".join(values) + ("." if len(values) > 1 else " only.")))
        for line in _aligned_lines(step, default):
            output.print(indented(line, 4))


def _aligned_lines(step: Step, default: Default) -> list[str]:
    if default.aligned_to is None:
        return []
    calculation = step.pair[default.aligned_to]
    setting = settings_text(calculation, list(default.values[default.aligned_to]))
    totals = {change.node: change.ratio for change in step.changes}
    effects = [
        f"With {setting} under both, {name} changes by {_changes_text(default.aligned, nodes)} "
        f"instead of {_changes_text(totals, nodes)}."
        for name, nodes in calculation.standard.folded(default.aligned).items()
        if any(differs(default.aligned[node], totals[node]) for node in nodes)
    ]
    return effects or [f"With {setting} under both, the results are the same."]


def _changes_text(ratios: Mapping[str, float | None], nodes: list[str]) -> str:
    return " / ".join(dict.fromkeys(change_text(ratios[node]) for node in nodes))


def _print_findings(comparison: Comparison, output: Console) -> None:
    """Print the findings. One that several standards share comes once, with all its clauses."""
    rated = comparison.rated
    shared: dict[tuple[str, str], dict[str, str]] = {
        ("warning", warning): {} for warning in shared_overrides(comparison)
    }
    unused: dict[str, list[str]] = {}
    for label, calculation in rated:
        for finding in calculation.findings:
            if finding in calculation.unused_notes:
                unused.setdefault(label, []).append(finding.quantity)
            else:
                shared.setdefault((finding.level, finding.message), {})[label] = finding.clause
    grid = labelled_lines()
    for (level, message), clauses in sorted(shared.items(), key=lambda x: x[0][0] != "warning"):
        scope = f"Under {listed(clauses, 'and')}: " if 0 < len(clauses) < len(rated) else ""
        cited = "; ".join(dict.fromkeys(filter(None, clauses.values())))
        source = f" [{cited}]" if cited else ""
        grid.add_row(level_label(level), scope + message + source)
    for label, names in unused.items():
        grid.add_row(Text("Unused:", "bold"), f"Under {label}: {', '.join(names)}.")
    if grid.rows:
        output.print()
        output.print(grid)


def change_text(ratio: float | None) -> str:
    """Format a ratio as a signed percentage, with enough digits to show any change."""
    if ratio is None:
        return "-"
    if not differs(ratio, 1.0):
        return "0 %"
    change = (ratio - 1) * 100
    return f"{change:+.1f} %" if abs(change) >= 0.095 else f"{change:+.1g} %"

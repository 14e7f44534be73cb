"""One case under two standards, side by side."""

from collections.abc import Iterator, Sequence

from gearspec._compiler.standards import find_standard
from gearspec._inputs.cases.case import Case
from gearspec._model.units import unit_text, value_text
from gearspec._report.document.inline import Content, Link, Styled, separated
from gearspec._report.document.model import Block, Bullets, Paragraph, Table, section
from gearspec._report.formulas.explanation import finding_text
from gearspec._report.math.printer import Printer
from gearspec._report.prose import prose, symbol_of
from gearspec._report.wording import limit_text, margin_text, mode_text, short_name, verdict_text
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.verdict import Margin
from gearspec._studies.compare.comparison import Column, Step, compare_case, own_standard
from gearspec._studies.compare.families import has_value, shared_overrides

# A factor that moves a result by less than this is not listed.
_LEAST_SHARE = 0.0005


def side_by_side(case: Case, other: str) -> Iterator[Block]:
    comparison = compare_case(case, [own_standard(case), find_standard(other)])
    # A link says under which standard its value is opened: "" is the case's own.
    named = zip(comparison.columns, ("", other), strict=True)
    rated = [(column.calculation, name) for column, name in named if column.calculation]
    labels = [label for label, _ in comparison.rated]
    yield from (block for column in comparison.columns for block in _verdict(column))
    if comparison.spans_families:
        yield Paragraph(
            "These standards define their stresses and safety factors each in its own way, so "
            "the numbers do not compare one for one. Their capacities do.",
            "small",
        )
    yield from (Paragraph(warning, "small") for warning in shared_overrides(comparison))
    align = "l" + "r" * (len(rated) + 1)
    results = list(_results(rated, is_one_family=bool(comparison.steps)))
    change = ["Change"] if comparison.steps else []
    yield from section("Results", [Table(["", *labels, *change], results, align)], 2)
    factors = list(_factors(rated))
    yield from section("Factors", [Table(["", *labels], factors, align)] if factors else [], 2)
    for step in comparison.steps:
        yield from section("Where the change comes from", _causes(step), 2)
    for label, calculation in comparison.rated[1:]:
        printer = Printer(calculation.standard)
        findings = [finding_text(each, printer) for each in calculation.findings_to_read()]
        yield from section(f"Findings under {label}", [Bullets(findings)] if findings else [], 2)


def _verdict(column: Column) -> Iterator[Block]:
    name = Styled(f"{column.label}: ", "strong")
    if calculation := column.calculation:
        text = f"{verdict_text(calculation)} {calculation.standard.header.notice}"
        yield Paragraph((name, prose(text, Printer(calculation.standard))))
    else:
        advice = "To enter what it needs, switch to it. The case keeps the inputs of both."
        yield Paragraph((name, Styled("not rated. ", "bad"), advice))
        yield Bullets(column.problems)


def _link(text: Content, node: str, standard: str) -> Link:
    return Link(text, f"#{node}@{standard}")


def _results(
    rated: Sequence[tuple[Calculation, str]], is_one_family: bool
) -> Iterator[list[Content]]:
    margins = [{margin.node: margin for margin in each.margins} for each, _ in rated]
    for node, first in {node: m for own in reversed(margins) for node, m in own.items()}.items():
        found = [own.get(node) for own in margins]
        cells = [_margin_cell(m, name) for m, (_, name) in zip(found, rated, strict=True)]
        before, after = found[0], found[-1]
        if is_one_family and before and after and before.value:
            cells.append(_percent(after.value / before.value))
        yield [mode_text(first).capitalize(), *cells]


def _margin_cell(margin: Margin | None, standard: str) -> Content:
    if margin is None:
        return "-"
    value = _link(margin_text(margin, 3), margin.node, standard)
    limit = f" {limit_text(margin)}"
    return (value, limit if margin.passed else Styled(f"{limit}, fails", "bad"))


def _percent(ratio: float) -> str:
    return f"{100 * (ratio - 1):+.1f} %" if abs(ratio - 1) >= _LEAST_SHARE else "none"


def _factors(rated: Sequence[tuple[Calculation, str]]) -> Iterator[list[Content]]:
    """For each role that a factor plays: those of each standard."""
    roles = [dict(each.standard.shipped_or_own.header.equivalents) for each, _ in rated]
    for role in dict.fromkeys(role for own in roles for role in own):
        columns = [
            [_factor(each, name, standard) for name in own.get(role, ()) if has_value(each, name)]
            for (each, standard), own in zip(rated, roles, strict=True)
        ]
        for line in range(max(map(len, columns))):
            cells = (column[line] if line < len(column) else "" for column in columns)
            yield ["" if line else role.capitalize(), *cells]


def _factor(calculation: Calculation, name: str, standard: str) -> Content:
    own = calculation.standard
    texts = {value_text(calculation.available(node)): None for node in own.nodes_of(name)}
    unit = unit_text(own.entry_of(name).unit)
    value = _link(" / ".join(texts), name, standard)
    return (symbol_of(name, Printer(own)) or name, " = ", value, f" {unit}" if unit else "")


def _causes(step: Step, whose: str = "") -> Iterator[Block]:
    printer = Printer(step.pair[1].standard)
    for change in step.changes:
        shares = [
            (prose(short_name(part.node), printer), f" {_percent(part.ratio)}")
            for part in change.parts
            if abs(part.ratio - 1) >= _LEAST_SHARE
        ]
        if shares:
            yield Paragraph((whose, prose(change.node, printer), ": ", separated(shares)))
    for title, inner in step.pairs.values():
        yield from _causes(inner, f"{whose}{title}, ")

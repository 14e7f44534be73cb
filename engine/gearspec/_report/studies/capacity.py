"""Load capacity and life as document blocks, for the terminal and for reports."""

import math
from collections.abc import Iterator

from gearspec._model.standard import Standard
from gearspec._model.units import unit_text, value_text, with_unit
from gearspec._report.document.inline import Content
from gearspec._report.document.model import Block, Bullets, Paragraph, Table
from gearspec._report.wording import grouped_remarks, limit_text, margin_text, mode_text, short_name
from gearspec._runtime.calculation import Calculation
from gearspec._studies.capacity import Capacity, Reach, least_capacity


def _with_unit_heading(standard: Standard, name: str) -> str:
    unit = unit_text(standard.entry_of(name).unit)
    return f"{name}, {unit}" if unit else name


def _rounded_down(value: float, digits: int = 4) -> float:
    """Round a capacity down, so that the printed figure still meets the limit."""
    scale = 10.0 ** max(digits - 1 - math.floor(math.log10(value)), 0)
    return math.floor(value * scale * (1 + 1e-9)) / scale


def overrides_note(calculation: Calculation) -> Iterator[Block]:
    if names := calculation.standard.folded(calculation.overridden):
        yield Paragraph(f"Given in place of a formula, and so held: {', '.join(names)}.")


def capacity_blocks(
    calculation: Calculation, found: list[Capacity], lives: dict[str, Reach]
) -> Iterator[Block]:
    standard, header = calculation.standard, calculation.standard.header
    if not found:
        yield Paragraph(f"{standard.name} sets no limit on a result, so there is no capacity.")
        return

    # The names of parts leave room for fewer columns.
    brief = tuple(dict.fromkeys(filter(None, (*header.load[:1], header.power))))
    names = brief if calculation.parts else header.load

    def figure(reach: Reach, value: float | None) -> str:
        return value_text(_rounded_down(value)) if value else reach.kind

    rows: list[list[Content]] = [
        [
            ", ".join(filter(None, (each.mode.capitalize(), each.member))),
            f"{short_name(each.node)} = {margin_text(each.margin, 3)}",
            limit_text(each.margin),
            *(figure(each.reach, each.load[name]) for name in names),
            f"{_rounded_down(each.factor, 3):.2f}" if each.factor else "-",
            figure(lives[each.node], lives[each.node].value),
        ]
        for each in found
    ]
    loads = [_with_unit_heading(standard, name) for name in names]
    life = _with_unit_heading(standard, header.life) if header.life else "Life"
    head = ["Mode", "Now", "Limit", *loads, "Ratio", life]
    yield Table(head, rows, "lll" + "r" * (len(loads) + 2))
    if least := least_capacity(found):
        values = (
            f"{name} = {with_unit(standard.entry_of(name), _rounded_down(value))}"
            for name, value in least.load.items()
            if value
        )
        yield Paragraph(f"Capacity: {', '.join(values)}. Governing: {mode_text(least.margin)}.")
    if any(each.factor for each in found):
        yield Paragraph(
            "Each load just meets the limit, with every factor worked out again. "
            "The life is that at the entered load.",
            "small",
        )
        yield from overrides_note(calculation)
    reaches = [(f"{c.node} load", c.reach) for c in found]
    reaches += (
        ("Unlimited life" if reach.kind == "unlimited" else f"{node} life", reach)
        for node, reach in lives.items()
    )
    remarks = grouped_remarks(
        (name, text)
        for name, reach in reaches
        for text in (reach.reason, *(f"Warning there: {each}" for each in reach.warnings))
    )
    if remarks:
        yield Bullets(remarks)

"""Capacity and sensitivity as blocks, for the terminal and for reports."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from gearspec._model.entries import Entry
from gearspec._model.standard import Standard
from gearspec._model.suggest import listed
from gearspec._model.units import unit_text, value_text, with_unit
from gearspec._report.document.charts import Axis, Chart, Series, Span
from gearspec._report.document.inline import Content, Styled
from gearspec._report.document.model import Block, Bullets, Figure, Heading, Paragraph, Table
from gearspec._report.math.printer import Printer
from gearspec._report.prose import prose
from gearspec._report.wording import limit_text, margin_digits
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.verdict import Margin, governing
from gearspec._studies.capacity import Capacity, Reach, least_capacity
from gearspec._studies.sensitivity import NEAR, Effect, Sensitivity, Side

TOP = 8


def _headed(standard: Standard, name: str) -> str:
    unit = unit_text(standard.entry_of(name).unit)
    return f"{name}, {unit}" if unit else name


def _short(name: str) -> str:
    return name.rpartition(".")[2]


def _value(margin: Margin) -> str:
    return f"{margin.value:.{margin_digits(margin, 3)}f}"


def _down(value: float, digits: int = 4) -> float:
    """A capacity is never rounded up, or the printed figure would miss the limit."""
    scale = 10.0 ** max(digits - 1 - math.floor(math.log10(value)), 0)
    return math.floor(value * scale * (1 + 1e-9)) / scale


def held(calculation: Calculation) -> Iterator[Block]:
    if names := calculation.standard.folded(calculation.overridden):
        yield Paragraph(f"Given in place of a formula, and so held: {', '.join(names)}.")


def _grouped(remarks: Iterable[tuple[str, str]]) -> list[Content]:
    """Each text once, after all the names that it is about."""
    names: dict[str, dict[str, None]] = {}
    for name, text in remarks:
        names.setdefault(text, {})[name] = None
    return [f"{', '.join(each)}: {text}" for text, each in names.items() if text]


def capacity_blocks(
    calculation: Calculation, found: list[Capacity], lives: dict[str, Reach]
) -> Iterator[Block]:
    standard, header = calculation.standard, calculation.standard.header
    if not found:
        yield Paragraph(f"{standard.name} sets no limit on a result, so there is no capacity.")
        return

    # The names of parts leave room for fewer columns.
    names = (
        tuple(dict.fromkeys(filter(None, (*header.load[:1], header.power))))
        if calculation.parts
        else header.load
    )

    def figure(reach: Reach, value: float | None) -> str:
        return value_text(_down(value)) if value else reach.kind

    rows: list[list[Content]] = [
        [
            ", ".join(filter(None, (each.mode.capitalize(), each.member))),
            f"{_short(each.node)} = {_value(each.margin)}",
            limit_text(each.margin),
            *(figure(each.reach, each.load[name]) for name in names),
            f"{_down(each.factor, 3):.2f}" if each.factor else "-",
            figure(lives[each.node], lives[each.node].value),
        ]
        for each in found
    ]
    loads = [_headed(standard, name) for name in names]
    life = _headed(standard, header.life) if header.life else "Life"
    yield Table(
        ["Mode", "Now", "Limit", *loads, "Ratio", life], rows, "lll" + "r" * (len(loads) + 2)
    )
    if least := least_capacity(found):
        values = (
            f"{name} = {with_unit(standard.entry_of(name), _down(value))}"
            for name, value in least.load.items()
            if value
        )
        whose = f" of the {least.member}" if least.member else ""
        yield Paragraph(f"Capacity: {', '.join(values)}. Governing: {least.mode}{whose}.")
    if any(each.factor for each in found):
        yield Paragraph(
            "Each load just meets the limit, with every factor worked out again. "
            "The life is that at the entered load.",
            "small",
        )
        yield from held(calculation)
    reaches = [(f"{c.node} load", c.reach) for c in found]
    reaches += (
        ("Unlimited life" if reach.kind == "unlimited" else f"{node} life", reach)
        for node, reach in lives.items()
    )
    remarks = _grouped(
        (name, text)
        for name, reach in reaches
        for text in (reach.reason, *(f"Warning there: {each}" for each in reach.warnings))
    )
    yield from [Bullets(remarks)] * bool(remarks)


def _percent(side: Side, node: str) -> str:
    if node not in side.changes:
        return "refused" if side.refusal else "-"
    change = round(100 * side.changes[node], 2)
    return f"{change:+.2f} %" if change else "0"


def _step_text(entry: Entry, effect: Effect) -> str:
    return f"{with_unit(entry, effect.value, 5).removesuffix(' ' + unit_text(entry.unit))} ± " + (
        with_unit(entry, float(effect.step), 3)
    )


def sensitivity_chart(study: Sensitivity, margin: Margin, top: int = TOP) -> Chart:
    effects = study.ranked([margin.node])[:top][::-1]
    standard = study.calculation.standard
    names = tuple(
        f"{e.name} = {_step_text(standard.entry_of(e.name), e)}"
        + (", up only" if e.down.refusal else ", down only" if e.up.refusal else "")
        for e in effects
    )
    down, up = ([100 * e.sides[n].changes.get(margin.node, 0) for e in effects] for n in (0, 1))
    # Where both steps move the result the same way, the shorter bar must lie on top.
    hidden = [
        low * (low * high > 0 and abs(low) < abs(high)) for low, high in zip(down, up, strict=True)
    ]
    series = [
        Series(label, tuple(changes), tuple(range(len(effects))), "rows", colour)
        for label, changes, colour in (("Step down", down, 0), ("Step up", up, 1), ("", hidden, 0))
    ]
    spans = []
    if margin.limit is not None and margin.value:
        at = 100 * (margin.limit - margin.value) / abs(margin.value)
        if abs(at) <= 1.5 * max((abs(x) for each in series for x in each.x), default=0):
            spans.append(Span("limit", at, at))
    x = Axis(f"Change of {margin.node} from {_value(margin)}, %")
    return Chart(x, Axis("", names=names), tuple(series), tuple(spans), 0.9 + 0.24 * len(effects))


def sensitivity_blocks(study: Sensitivity, top: int = TOP) -> Iterator[Block]:
    standard = study.calculation.standard
    if not study.calculation.margins:
        yield Paragraph(f"{standard.name} names no results.")
        return
    yield Paragraph(
        f"Each input takes a step down and a step up, of {100 * study.step:g} % unless the table "
        "shows another. All else that the case gives is held."
    )
    for result in dict.fromkeys(margin.result for margin in study.calculation.margins):
        margins = [margin for margin in study.calculation.margins if margin.result == result]
        yield from _result_blocks(study, margins, top)
    refused = [effect for effect in study.effects if effect.down.refusal and effect.up.refusal]
    if refused:
        names = listed((effect.name for effect in refused), "and")
        yield Paragraph(f"Not rated, since the case is refused on both sides: {names}.", "small")
    yield Heading("Declared jumps", 2)
    if study.near:
        yield Paragraph(f"The design lies within {100 * NEAR:g} % of these jumps:")
        yield Bullets(
            _grouped((each.quantity, f"{each.at}. {each.note}".strip()) for each in study.near)
        )
    else:
        yield Paragraph(f"No declared jump lies within {100 * NEAR:g} % of the design.")
    crossed: dict[str, dict[str, None]] = {}
    for effect in study.effects:
        for each in (each for side in effect.sides for each in side.jumps):
            crossed.setdefault(effect.name, {})[_short(each.quantity)] = None
    if crossed:
        yield Paragraph("The steps marked * cross a jump or a rounding, so they are no slopes:")
        yield Bullets(_grouped((name, f"in {', '.join(each)}.") for name, each in crossed.items()))


def with_symbols(block: Block, printer: Printer) -> Block:
    """For a report, which prints a quantity's symbol where a terminal has its name."""

    def typeset(content: Content) -> Content:
        text = content.text if isinstance(content, Styled) and content.style == "code" else content
        return prose(text, printer) if isinstance(text, str) else content

    def labelled(axis: Axis) -> Axis:
        return replace(axis, label=typeset(axis.label), names=tuple(map(typeset, axis.names)))

    match block:
        case Heading(text) | Paragraph(text):
            return replace(block, text=typeset(text))
        case Bullets(items):
            return Bullets(list(map(typeset, items)))
        case Table(head, rows, align):
            return Table(list(map(typeset, head)), [list(map(typeset, row)) for row in rows], align)
        case Figure(chart, caption):
            return Figure(replace(chart, x=labelled(chart.x), y=labelled(chart.y)), caption)
    return block


def _result_blocks(study: Sensitivity, margins: list[Margin], top: int) -> Iterator[Block]:
    standard, nodes = study.calculation.standard, [margin.node for margin in margins]
    values = ", ".join(f"{margin.node} = {_value(margin)}" for margin in margins)
    yield Heading(f"{margins[0].result.mode.capitalize()}: {values}", 2)
    rows: list[list[Content]] = [
        [
            Styled(effect.name + " *" * any(side.jumps for side in effect.sides), "code"),
            _step_text(standard.entry_of(effect.name), effect),
            *(_percent(side, node) for node in nodes for side in effect.sides),
        ]
        for effect in study.ranked(nodes)[:top]
    ]
    if not rows:
        yield Paragraph("No input moves it.")
        return
    sides = [f"{_short(node)} {word}" for node in nodes for word in ("down", "up")]
    yield Table(["Input", "Value and step", *sides], rows, "ll" + "r" * len(sides))
    if rest := study.ranked(nodes)[top:]:
        sizes = (f"{effect.name} {100 * effect.size(nodes):.2f}" for effect in rest)
        yield Paragraph(f"The others, by their largest change in %: {', '.join(sizes)}.", "small")
    weakest = governing(margins) or margins[0]
    if study.ranked([weakest.node]):
        whose = f" of the {weakest.member}" if weakest.member else ""
        caption = f"The inputs that matter most for {weakest.result.mode}{whose}."
        yield Figure(sensitivity_chart(study, weakest, top), caption)

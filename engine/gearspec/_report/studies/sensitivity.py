"""Capacity and sensitivity as blocks, for the terminal and for reports."""

from collections.abc import Iterator

from gearspec._model.entries import Entry
from gearspec._model.units import unit_text, with_unit
from gearspec._report.document.charts import Axis, Chart, Series, Span
from gearspec._report.document.inline import Content, Styled
from gearspec._report.document.model import Block, Bullets, Figure, Heading, Paragraph, Table
from gearspec._report.wording import grouped_remarks, margin_text, mode_text, short_name
from gearspec._runtime.verdict import Margin, governing
from gearspec._studies.sensitivity import NEAR, Effect, Sensitivity, Side

TOP = 8


def _percent(side: Side, node: str) -> str:
    if node not in side.changes:
        return "no step" if side.refusal else "-"
    change = round(100 * side.changes[node], 2)
    return f"{change:+.2f} %" if change else "0"


def _step_text(entry: Entry, effect: Effect) -> str:
    value = with_unit(entry, effect.value, 5).removesuffix(f" {unit_text(entry.unit)}")
    return f"{value} ± {with_unit(entry, float(effect.step), 3)}"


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
    pairs = zip(down, up, strict=True)
    hidden = [low if low * high > 0 and abs(low) < abs(high) else 0 for low, high in pairs]
    series = [
        Series(label, tuple(changes), tuple(range(len(effects))), "rows", colour)
        for label, changes, colour in (("Step down", down, 0), ("Step up", up, 1), ("", hidden, 0))
    ]
    spans = []
    if margin.limit is not None and margin.value:
        at = 100 * (margin.limit - margin.value) / abs(margin.value)
        if abs(at) <= 1.5 * max((abs(x) for each in series for x in each.x), default=0):
            spans.append(Span("limit", at, at))
    x = Axis(f"Change of {margin.node} from {margin_text(margin, 3)}, %")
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
    if any(finding.fails for finding in study.calculation.findings):
        yield Paragraph("The case fails as it is entered, by a finding; its steps may too.", "bad")
    for result in dict.fromkeys(margin.result for margin in study.calculation.margins):
        margins = [margin for margin in study.calculation.margins if margin.result == result]
        yield from _result_blocks(study, margins, top)
    yield from _steps_not_taken(study)
    yield Heading("Declared jumps", 2)
    if study.near:
        yield Paragraph(f"The design lies within {100 * NEAR:g} % of these jumps:")
        notes = ((jump.quantity, f"{jump.at}. {jump.note}".strip()) for jump in study.near)
        yield Bullets(grouped_remarks(notes))
    else:
        yield Paragraph(f"No declared jump lies within {100 * NEAR:g} % of the design.")
    crossed: dict[str, dict[str, None]] = {}
    for effect in study.effects:
        for each in (each for side in effect.sides for each in side.jumps):
            crossed.setdefault(effect.name, {})[short_name(each.quantity)] = None
    if crossed:
        yield Paragraph("The steps marked * cross a jump or a rounding, so they are no slopes:")
        notes = ((name, f"in {', '.join(each)}.") for name, each in crossed.items())
        yield Bullets(grouped_remarks(notes))


def _steps_not_taken(study: Sensitivity) -> Iterator[Block]:
    """List what was left out, stepped one way or by less, and the warnings that steps drew."""
    standard = study.calculation.standard
    taken = [effect for effect in study.effects if effect.name not in study.left_out]
    sides = [(e.name, *x) for e in taken for x in zip(("down", "up"), e.sides, strict=True)]
    one_way = ((n, f"A step {way} is not rated. {x.refusal}") for n, way, x in sides if x.refusal)
    warned = ((f"{name} {way}", x.warnings[0]) for name, way, x in sides if x.warnings)
    for heading, remarks in (
        ("Left out", study.left_out.items()),
        ("Stepped one way only", one_way),
        ("Steps that draw a warning", warned),
    ):
        if items := grouped_remarks(remarks):
            yield from (Heading(heading, 2), Bullets(items))
    if shortened := [effect for effect in taken if effect.is_shortened]:
        steps = (f"{e.name} = {_step_text(standard.entry_of(e.name), e)}" for e in shortened)
        reason = "since the whole one is refused or breaks the geometry"
        yield from (
            Heading("Shorter steps", 2),
            Paragraph(f"These step by less, {reason}: {'; '.join(steps)}."),
        )


def _result_blocks(study: Sensitivity, margins: list[Margin], top: int) -> Iterator[Block]:
    standard, nodes = study.calculation.standard, [margin.node for margin in margins]
    values = ", ".join(f"{margin.node} = {margin_text(margin, 3)}" for margin in margins)
    yield Heading(f"{margins[0].result.mode.capitalize()}: {values}", 2)
    rows: list[list[Content]] = [
        [
            Styled(
                effect.name + (" *" if any(side.jumps for side in effect.sides) else ""), "code"
            ),
            _step_text(standard.entry_of(effect.name), effect),
            *(_percent(side, node) for node in nodes for side in effect.sides),
        ]
        for effect in study.ranked(nodes)[:top]
    ]
    if not rows:
        yield Paragraph("No input moves it.")
        return
    sides = [f"{short_name(node)} {word}" for node in nodes for word in ("down", "up")]
    yield Table(["Input", "Value and step", *sides], rows, "ll" + "r" * len(sides))
    if rest := study.ranked(nodes)[top:]:
        sizes = (f"{effect.name} {100 * effect.size(nodes):.2f}" for effect in rest)
        yield Paragraph(f"The others, by their largest change in %: {', '.join(sizes)}.", "small")
    weakest = governing(margins) or margins[0]
    if study.ranked([weakest.node]):
        caption = f"The inputs that matter most for {mode_text(weakest)}."
        yield Figure(sensitivity_chart(study, weakest, top), caption)

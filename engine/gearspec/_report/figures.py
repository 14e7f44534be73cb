"""Works out the plots that a spec declares, with the engine that rates."""

import math
from collections.abc import Iterator, Mapping
from itertools import groupby, pairwise

from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.errors import SpecError
from gearspec._model.expression import Expression, Value
from gearspec._model.findings import UnavailableError
from gearspec._model.interpret import interpret
from gearspec._model.numerics import NO_REAL_VALUE
from gearspec._model.plots import Plot, Settings
from gearspec._model.standard import Standard
from gearspec._model.units import to_internal, to_shown, unit_text
from gearspec._report.document.charts import Axis, Chart, Series, Span
from gearspec._report.document.inline import Content, separated
from gearspec._report.document.model import Figure
from gearspec._report.math.boxes import EQUALS, row
from gearspec._report.math.numbers import value_box
from gearspec._report.math.printer import Printer
from gearspec._report.prose import prose
from gearspec._runtime.axes import slice_middles
from gearspec._runtime.calculate import evaluation_of
from gearspec._runtime.evaluation import Evaluation

_STEPS = 48
# Where the case of a formula changes between two steps, the gap is halved this often.
_HALVINGS = 9
_MOST_SLICES = 100

_Samples = dict[float, Evaluation]


def reference_figure(plot: Plot, standard: Standard) -> Figure:
    """Raises SpecError if the plot has no point to show."""
    figure = _figure(plot, evaluation_of(Inputs(standard)), [0])
    if figure is None:
        raise SpecError(f"{plot.place}: {plot.name}: its values allow no point of the plot.")
    return figure


def case_figure(plot: Plot, rated: Evaluation) -> Figure | None:
    """None if the plot's condition or the case's inputs rule it out."""
    standard = rated.standard
    is_each = any(name not in standard.nodes for name in plot.quantities)
    try:
        return _figure(
            plot, rated, list(range(1, len(standard.header.members) + 1)) if is_each else [0]
        )
    except (UnavailableError, *NO_REAL_VALUE):
        return None


def _figure(plot: Plot, rated: Evaluation, members: list[int]) -> Figure | None:
    standard, printer = rated.standard, Printer(rated.standard)
    series: list[Series] = []
    spans: list[Span] = []
    for position, (member, curve) in enumerate((m, c) for m in members for c in plot.curves):
        if plot.when and not interpret(plot.when, rated.reader(member or 1), standard):
            continue
        samples = _samples(plot, rated, member or 1, curve)
        whose = [rated.run.graph.labels(rated.scope)[member - 1]] if member else []
        series += _series(
            plot, rated, samples, member or 1, (*whose, *_settings(curve, printer)), position
        )
        if plot.bands and not spans:
            spans += _spans(plot, standard, samples, member or 1)
    if all(line.kind == "points" for line in series):
        return None
    x = Axis(_axis_label((plot.over,), printer), plot.logarithmic in ("x", "both"))
    y = Axis(_axis_label(plot.quantities, printer), plot.logarithmic in ("y", "both"))
    fixed = (", for ", separated(_settings(plot.fixed, printer))) if plot.fixed else ()
    compare = f" Compare Figure {plot.figure} of the standard." if plot.figure else ""
    caption = (
        prose(plot.title, printer),
        fixed,
        prose(f". {plot.about}".rstrip() + compare, printer),
    )
    return Figure(Chart(x, y, tuple(series), tuple(spans)), caption)


def _settings(settings: Settings, printer: Printer) -> list[Content]:
    return [
        row(printer.symbol(name), EQUALS, value_box(value, printer.standard.entry_of(name).unit))
        for name, value in settings
    ]


def _axis_label(names: tuple[str, ...], printer: Printer) -> Content:
    entry = printer.standard.entry_of(names[0])
    unit = unit_text(entry.unit)
    title = (prose(entry.title, printer), " ") if len(names) == 1 and len(entry.title) < 30 else ()
    return (title, separated(map(printer.symbol, names)), f" in {unit}" if unit else "")


def _node(name: str, standard: Standard, member: int) -> str:
    return standard.resolve(("name", name), member)


def _shown(evaluation: Evaluation, node: str) -> Value | None:
    try:
        return evaluation.shown(node)
    except UnavailableError:
        return None


def _samples(plot: Plot, rated: Evaluation, member: int, curve: Settings) -> _Samples:
    """Evenly spaced, and closer around each change of case, so that knees and jumps stay sharp."""
    standard = rated.standard
    over = _node(plot.over, standard, member)
    stated = Inputs(standard).add(dict(plot.fixed)).add(dict(curve)).given
    fixed = {node: rated.value(node) for name in plot.hold for node in standard.nodes_of(name)}
    fixed |= {node: to_internal(standard.entry_of(node), x) for node, x in stated.items()}
    # In a case, the other members keep their values.
    varied = [over] if plot.of_case else standard.nodes_of(plot.over)
    base = rated.with_values(fixed, standard.varying_with(frozenset(fixed)).__contains__)
    varying = standard.varying_with(frozenset(varied)) - fixed.keys()
    drawn = [_node(name, standard, member) for name in (*plot.quantities, plot.bands) if name]

    def end(tree: Expression) -> float:
        value = interpret(tree, rated.reader(member), standard)
        return float(value if tree[0] == "number" else to_shown(standard.entry_of(over), value))

    def at(x: float) -> Evaluation:
        values = dict.fromkeys(varied, to_internal(standard.entry_of(over), x))
        evaluation = base.with_values(values, varying.__contains__)
        evaluation.problems(drawn)
        return evaluation

    low, high = map(end, plot.span)
    shares = [step / _STEPS for step in range(_STEPS)]
    if plot.logarithmic in ("x", "both"):
        places = [low * math.pow(high / low, share) for share in shares]
    else:
        places = [low + (high - low) * share for share in shares]
    if middles := _slice_middles(over, rated, member):
        places = [x for x in middles if low <= x <= high] or places
        high = places.pop()
        places = places[:: len(places) // _MOST_SLICES + 1]
    rated_at = [float(rated.shown(over))] if plot.point else []
    samples = {x: at(x) for x in sorted({*places, high, *rated_at})}
    pending = [(left, right, _HALVINGS) for left, right in pairwise(samples)]
    while pending:
        left, right, halvings = pending.pop()
        if halvings and _cases(samples[left]) != _cases(samples[right]):
            middle = (left + right) / 2
            samples[middle] = at(middle)
            pending += (left, middle, halvings - 1), (middle, right, halvings - 1)
    return dict(sorted(samples.items()))


def _slice_middles(axis: str, rated: Evaluation, member: int) -> list[float]:
    """The places of an axis of slices, as people read them; none for any other quantity."""
    standard, entry = rated.standard, rated.standard.entry_of(axis)
    for along in (case.along for case in entry.cases if case.along):
        if along.slices:
            trees = (along.slices, *along.between)
            slices, *ends = (interpret(x, rated.reader(member), standard) for x in trees)
            return [to_shown(entry, place) for place in slice_middles(ends, slices)]
    return []


def _cases(evaluation: Evaluation) -> list[int]:
    return [id(step.case) for step in evaluation.steps.values()]


def _series(
    plot: Plot,
    rated: Evaluation,
    samples: _Samples,
    member: int,
    label: tuple[Content, ...],
    colour: int,
) -> Iterator[Series]:
    standard, printer = rated.standard, Printer(rated.standard)
    # Quantities whose curves coincide share one line.
    lines: dict[tuple[float, ...], list[Content]] = {}
    for name in plot.quantities:
        values = (_shown(sample, _node(name, standard, member)) for sample in samples.values())
        heights = tuple(math.nan if value is None else float(value) for value in values)
        if not all(map(math.isnan, heights)):
            lines.setdefault(heights, []).append(printer.symbol(name))
    for dash, (heights, symbols) in enumerate(lines.items()):
        named = [separated(symbols, " = ")] if len(plot.quantities) > 1 else []
        width = 2.8 if plot.of_case and label and not colour else 1.4
        yield Series(
            separated((*named, *label)), tuple(samples), heights, "line", colour, dash, width
        )
    if plot.stairs:
        ends, stresses = (
            rated.column(_node(name, standard, member)) for name in (plot.stairs, plot.point)
        )
        cycles, levels = zip(
            *sorted(zip(ends.tolist(), stresses.tolist(), strict=True)), strict=True
        )
        # Each bin holds its level from the end of the one before.
        x_stairs = [x for pair in pairwise((min(samples), *cycles)) for x in pair]
        y_stairs = [level for level in levels for _ in range(2)]
        stairs = separated((printer.symbol(plot.point), *label))
        yield Series(stairs, tuple(x_stairs), tuple(y_stairs), "line", colour, len(lines), 2.2)
    elif plot.point:
        x, y = (
            float(rated.shown(_node(name, standard, member))) for name in (plot.over, plot.point)
        )
        name_of_point = (
            printer.symbol(plot.point) if plot.point not in plot.quantities else "as rated"
        )
        yield Series(separated((name_of_point, *label)), (x,), (y,), "points", colour)


def _spans(
    plot: Plot, standard: Standard, samples: Mapping[float, Evaluation], member: int
) -> Iterator[Span]:
    node = _node(plot.bands, standard, member)
    for word, group in groupby(samples, lambda x: _shown(samples[x], node)):
        places = list(group)
        if isinstance(word, str):
            yield Span(word, places[0], places[-1], standard.entry_of(node).words.index(word))

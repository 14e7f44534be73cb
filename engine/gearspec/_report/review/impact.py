"""The part of a review that shows the effect on the results."""

from collections import Counter
from collections.abc import Iterator

from gearspec._model.units import unit_text, value_text
from gearspec._report.compare.terminal import change_text
from gearspec._report.document.charts import Axis, Chart, Series, Span
from gearspec._report.document.inline import Content
from gearspec._report.document.model import Block, Figure, Listing, Paragraph, Table, section
from gearspec._report.math.printer import Printer
from gearspec._report.review.extremes import extremes
from gearspec._studies.review.impact import Effect
from gearspec._studies.review.review import Review

HISTOGRAM_BINS = 40
MOST_FACTORS = 8
_QUANTILES = {"Least": 0, "5th pct.": 0.05, "Median": 0.5, "95th pct.": 0.95, "Most": 1}
_HEIGHT = 2.2


def impact_blocks(review: Review, for_terminal: bool) -> Iterator[Block]:
    impact, printer = review.impact, Printer(review.versions[1])
    yield from map(Paragraph, _sentences(review))
    rows = [
        (
            printer.symbol(effect.name),
            *(_change(effect.quantile(share)) for share in _QUANTILES.values()),
            *(f"{100 * effect.share(direction):.0f}" for direction in (1, -1)),
        )
        for effect in impact.effects
    ]
    if rows:
        yield Table(["Change in %", *_QUANTILES, "% that gain", "% that lose"], rows, "lrrrrrrr")
    for effect in (effect for effect in impact.effects if effect.extremes):
        blocks = [*_factors(review, effect), *([] if for_terminal else _figures(effect, printer))]
        yield from section(("Behind the change of ", printer.symbol(effect.name)), blocks, 2)
    yield from section("The designs that gain and lose most", _extremes(review, for_terminal), 2)


def _change(ratio: float) -> str:
    return change_text(ratio).removesuffix(" %")


def _sentences(review: Review) -> Iterator[str]:
    impact, (old, new) = review.impact, review.labels
    if review.fixed:
        settings = (f"{node} = {value_text(value)}" for node, value in review.fixed.items())
        yield f"Set in every design: {', '.join(settings)}."
    if impact.designs:
        yield (
            f"{len(impact.designs)} random designs (seed {review.seed}), each rated under both, "
            f"with their own defaults. {impact.verdicts[0]} pass only under {old}, and "
            f"{impact.verdicts[1]} only under {new}."
        )
    else:
        yield "No random design could be rated under both; see `designs:` in the spec language."
    drawn = dict.fromkeys(node for design in impact.designs for node in design)
    first, second = review.versions
    for label, standard, other in ((old, first, second), (new, second, first)):
        own = (node for node in drawn if node not in other.nodes and node not in review.fixed)
        if names := dict.fromkeys(standard.nodes[node].entry.name for node in own):
            yield f"Only {label} has {', '.join(names)}; drawn at random, this adds to the spread."
    for label, count, reason in zip(review.labels, impact.refused, impact.reasons, strict=True):
        if count:
            yield f"Only {label} refuses {count} other designs, such as with: {reason}"


def _factors(review: Review, effect: Effect) -> Iterator[Block]:
    old, new = review.versions
    rows = [
        (
            Printer(new if name in new.entries else old).symbol(name),
            f"{100 * len(ratios) / len(effect.samples):.0f}",
            _change(min(ratios)),
            _change(max(ratios)),
        )
        for name, ratios in list(effect.factors.items())[:MOST_FACTORS]
    ]
    if rows:
        head = ["Factor", "% of results changed", "Least effect in %", "Most effect in %"]
        yield Table(head, rows, "lrrr")


def _figures(effect: Effect, printer: Printer) -> Iterator[Block]:
    symbol, standard = printer.symbol(effect.name), printer.standard
    changes = tuple(100 * (sample.ratio - 1) for sample in effect.samples)
    change = Axis(("Change of ", symbol, " in %"))
    width = (changes[-1] - changes[0]) / HISTOGRAM_BINS or 1.0
    counts = Counter(round(each / width) for each in changes)
    positions = range(min(counts) - 1, max(counts) + 2)
    ends = tuple((position + 0.5) * width for position in positions)
    heights = tuple(100 * counts[position] / len(changes) for position in positions)
    shares = Series("", ends, heights, "steps")
    chart = Chart(change, Axis("Share in %"), (shares,), (Span("", 0, 0),), _HEIGHT)
    yield Figure(chart, ("Distribution of the change of ", symbol, "."))
    for name, values in effect.axes.items():
        entry = standard.entry_of(name)
        unit = unit_text(entry.unit)
        label: Content = (printer.symbol(name), f" in {unit}" if unit else "")
        axis = Axis(label, logarithmic=0 < 100 * min(values) < max(values))
        series = []
        for colour, node in enumerate(standard.nodes_of(effect.name)):
            own = [n for n, sample in enumerate(effect.samples) if sample.node == node]
            x, y = (tuple(column[n] for n in own) for column in (values, changes))
            series.append(Series(printer.symbol(node), x, y, "points", colour))
        caption = ("Change of ", symbol, " over ", printer.symbol(name), f": {entry.title}.")
        yield Figure(Chart(axis, change, tuple(series), height=_HEIGHT), caption)


def _extremes(review: Review, for_terminal: bool) -> Iterator[Block]:
    for extreme in extremes(review):
        verb, sample = extreme.verb, extreme.sample
        values = f"from {value_text(sample.old)} to {value_text(sample.new)}"
        symbol = Printer(review.versions[1]).symbol(sample.node)
        yield Paragraph((symbol, f" {verb} most: {values}, {change_text(sample.ratio)}."))
        if not for_terminal:
            yield Listing(extreme.listing)

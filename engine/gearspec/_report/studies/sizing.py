"""The proposals of a sizing as document blocks, and its front as a chart."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from gearspec._model.entries import Entry
from gearspec._model.suggest import listed
from gearspec._model.units import unit_text, value_text
from gearspec._report.document.charts import Axis, Chart, Series
from gearspec._report.document.model import Block, Bullets, Heading, Paragraph, Table
from gearspec._report.wording import (
    counted,
    limit_text,
    margin_text,
    mode_text,
    settings_text,
    short_name,
)
from gearspec._runtime.verdict import Margin
from gearspec._studies.sizing.limits import Limit
from gearspec._studies.sizing.proposals import Design
from gearspec._studies.sizing.study import Sizing

MOST_LIMITS = 5
# The third figure of the front is shown by colour, in this many classes.
_CLASSES = 3


def sizing_blocks(sizing: Sizing) -> Iterator[Block]:
    yield from _proposals(sizing) if sizing.designs else _failure(sizing)
    if shown := sizing.designs or ([sizing.nearest.design] if sizing.nearest else []):
        yield from _assumptions(sizing, *shown)
        if defaults := (rating := shown[0].calculation).announced:
            yield Paragraph(f"The rating's defaults: {settings_text(rating, defaults)}.", "small")
    yield from (Paragraph(f"Note: {note}", "small") for note in sizing.notes)


def _proposals(sizing: Sizing) -> Iterator[Block]:
    verb = "passes" if sizing.passed == 1 else "pass"
    yield Paragraph(
        f"Of {counted(sizing.tried, 'candidate')}, {sizing.passed:,} {verb} without a warning."
    )
    yield Heading(f"Least {_ranked_by(sizing)}")
    yield _table(sizing, sizing.designs, "")
    if sizing.front:
        least, greatest, _ = sizing.front_figures
        titles = (sizing.spec.entries[name].title.lower() for name in (*least, *greatest))
        is_whole = sizing.front_is_complete and len(sizing.front) == sizing.front_size
        total = f"{'' if sizing.front_is_complete else 'at least '}{sizing.front_size:,}"
        count = "" if is_whole else f": {len(sizing.front)} of {total}"
        yield Heading(f"Unbeaten in {listed(titles, 'and')}{count}")
        yield _table(sizing, sizing.front, "F")
    text = "Safety factors are the weakest gear's. Reserve is the factor on load that they leave."
    yield Paragraph(text, "small")


def _ranked_by(sizing: Sizing) -> str:
    entry = _ranked_entry(sizing)
    return entry.title.lower() if entry else sizing.least


def _ranked_entry(sizing: Sizing) -> Entry | None:
    """The figure that is the whole expression to rank by, if the table has it."""
    names = (*sizing.search.figures, *sizing.search.shows)
    entries = (sizing.spec.entries[name] for name in names if name in sizing.spec.entries)
    return next((e for e in entries if sizing.least.strip() in (e.name, *e.also_called)), None)


def _cell(value: Any) -> str:
    if isinstance(value, list):
        return " ".join(_cell(item) for item in value if item is not None)
    return f"{value:.7g}" if isinstance(value, float) else value_text(value)


def _aligned(values: Sequence[Any]) -> list[str]:
    """The cells of a column, with the values of each gear under one another."""
    count = max(len(value) if isinstance(value, list) else 1 for value in values)
    rows = [value if isinstance(value, list) else [value] * count for value in values]
    if not all(isinstance(x, int | float) for row in rows for x in row):
        return list(map(_cell, values))
    decimals = max(len(_cell(x).partition(".")[2]) for row in rows for x in row)
    texts = [[f"{x:.{decimals}f}" if count > 1 else _cell(x) for x in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    return [" ".join(map(str.rjust, row, widths)) for row in texts]


def _weakest(design: Design) -> dict[str, Margin]:
    """By the name of a result: its margin with the least reserve."""
    limited = (each for each in design.calculation.margins if each.limit is not None)
    found: dict[str, Margin] = {}
    for margin in limited:
        name = short_name(margin.result.quantity)
        found[name] = min(found.get(name, margin), margin, key=lambda each: each.reserve)
    return found


def _table(sizing: Sizing, designs: Sequence[Design], prefix: str | None) -> Table:
    """Two rows of headings: the names, and their units or limits. None as prefix numbers no row."""
    columns: list[tuple[str, str | None, list[str]]] = []
    if prefix is not None:
        columns.append(("", None, [f"{prefix}{n}" for n in range(1, len(designs) + 1)]))
    for name in (name for name in sizing.search.shows if name in designs[0].designed):
        cells = _aligned([design.designed[name] for design in designs])
        columns.append((name, sizing.standard.entry_of(name).unit, cells))
    weakest = list(map(_weakest, designs))
    for name in weakest[0]:
        cells = [margin_text(each[name]) if name in each else "-" for each in weakest]
        limits = {limit_text(each[name]) for each in weakest if name in each}
        limit = limits.pop().replace("min ", "≥").replace("max ", "≤") if len(limits) == 1 else None
        columns.append((name, limit, cells))
    for entry in map(sizing.spec.entries.__getitem__, sizing.search.figures):
        cells = [value_text(design.figures[entry.name], 3) for design in designs]
        columns.append(((*entry.also_called, entry.name)[0], entry.unit, cells))
    if not _ranked_entry(sizing):
        columns.append(("least", None, [value_text(design.score) for design in designs]))
    head, units, cells_by_column = zip(*columns, strict=True)
    rows = [list(map(unit_text, units)), *zip(*cells_by_column, strict=True)]
    return Table(head, rows, "r" * len(head))


def _assumptions(sizing: Sizing, design: Design, *others: Design) -> Iterator[Block]:
    if not design.assumed:
        return
    is_alike = all(each.assumed == design.assumed for each in others)
    yield Heading(f"Assumed{'' if is_alike else ' in design 1'}, since the case lacks them")
    cells = (
        f"{_cell(value)} {unit_text(sizing.standard.entry_of(name).unit)}".strip()
        for name, value in design.assumed.items()
    )
    yield Table(list(design.assumed), [list(cells)])


def _failure(sizing: Sizing) -> Iterator[Block]:
    if sizing.tried:
        yield Paragraph(f"NO DESIGN PASSES, of {counted(sizing.tried, 'candidate')}.", "bad")
        yield Heading("The limits that removed them")
        # A limit that alone stands in the way of some candidates is the one to look at.
        limits = sorted(sizing.limits, key=lambda x: (x.removed < sizing.tried, -x.alone))
        yield _limit_list(limits, sizing.tried)
    else:
        yield Paragraph("NO DESIGN PASSES: no candidate is sound enough to be rated.", "bad")
    if sizing.unlisted:
        yield Heading("Combinations that were not rated")
        yield _limit_list(sizing.unlisted, 0)
    if nearest := sizing.nearest:
        yield Heading("Nearest")
        yield _table(sizing, [nearest.design], None)
        short = (each for each in nearest.design.calculation.margins if not each.passed)
        misses = (
            f"{mode_text(x).capitalize()}: {short_name(x.result.quantity)} = {margin_text(x)} "
            f"({limit_text(x)})."
            for x in short
        )
        yield Bullets([*misses, *nearest.breaks])


def _limit_list(limits: Sequence[Limit], total: int) -> Bullets:
    def line(limit: Limit) -> str:
        count = "All" if limit.removed == total else f"{limit.removed:,}"
        alone = f", {limit.alone:,} by this alone" if total and limit.alone else ""
        return f"{count}{alone}: {limit.text}"

    more = len(limits) - MOST_LIMITS
    rest = [f"And {counted(more, 'other limit')}; --json lists all."] if more > 0 else []
    return Bullets([*map(line, limits[:MOST_LIMITS]), *rest])


class FrontChart(NamedTuple):
    chart: Chart
    # For each point of each series: the position of its design in `Sizing.front`.
    designs: tuple[tuple[int, ...], ...]


def front_chart(sizing: Sizing) -> FrontChart | None:
    """The size against a second figure, and a third by colour. None if there is no front."""
    least, greatest, _ = sizing.front_figures
    names = [*least[:1], *greatest, *least[1:]]
    if not sizing.front or len(names) < 2:
        return None
    x, y, *further = (sizing.spec.entries[name] for name in names)

    def values(entry: Entry, places: Sequence[int]) -> tuple[float, ...]:
        return tuple(sizing.front[place].figures[entry.name] or 0.0 for place in places)

    order = list(range(len(sizing.front)))
    groups, labels = [order], [""]
    if further:
        order.sort(key=values(further[0], order).__getitem__)
        cuts = [round(len(order) * n / _CLASSES) for n in range(_CLASSES + 1)]
        groups = [order[a:b] for a, b in pairwise(cuts) if a < b]
        labels = [_class_label(further[0], values(further[0], group)) for group in groups]
    series = tuple(
        Series(
            label,
            values(x, group),
            values(y, group),
            "points",
            colour,
            names=tuple(f"F{place + 1}" for place in group),
        )
        for colour, (label, group) in enumerate(zip(labels, groups, strict=True))
    )
    chart = Chart(Axis(_axis_label(x)), Axis(_axis_label(y)), series, height=3.8)
    return FrontChart(chart, tuple(map(tuple, groups)))


def _axis_label(entry: Entry) -> str:
    return ", ".join(filter(None, (entry.title, unit_text(entry.unit))))


def _class_label(entry: Entry, values: Sequence[float]) -> str:
    span = " to ".join(dict.fromkeys(value_text(value, 2) for value in (values[0], values[-1])))
    return f"{entry.title} {span} {unit_text(entry.unit)}".strip()

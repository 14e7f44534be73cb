"""The dependency diagram of a topic, as SVG: a layered graph that reads from left to right."""

from collections.abc import Iterator, Mapping
from html import escape
from statistics import fmean

from gearspec._model.entries import Entry, formula_trees
from gearspec._model.expression import REFERENCES
from gearspec._model.standard import Standard
from gearspec._report.math.breaking import width
from gearspec._report.math.mathml import mathml
from gearspec._report.math.printer import Printer

# In pixels.
_EM, _BOX, _ROW, _LANE, _GAP = 14, 24, 31, 8, 46
_SWEEPS = 4

# A name in a column: its box in the first one, and in later ones the lane that carries it on.
_Slot = tuple[str, int]


def dependency_diagram(topic: str, printer: Printer) -> str:
    """Draw the dependencies of a topic as SVG, or return "" if it has none."""
    standard = printer.standard
    reads = {e.name: _reads(e, standard) for e in standard.entries.values() if e.topic == topic}
    _drop_loops_through_given(reads, standard)
    columns = _columns(reads)
    if not columns:
        return ""
    edges = _edges(reads, columns)
    places = _places(edges, columns)
    symbols = {name: Printer(standard).symbol(name) for name in columns}
    sizes = [
        max(width(symbols[name]) * _EM + 14 for name in columns if columns[name] == column)
        for column in range(max(columns.values()) + 1)
    ]
    lefts = [1 + sum(sizes[:column]) + _GAP * column for column in range(len(sizes))]
    shapes = []
    for source, target in edges:
        start, end = lefts[source[1]] + sizes[source[1]], lefts[target[1]]
        bend, y_0, y_1 = round((start + end) / 2), round(places[source]), round(places[target])
        lane = "" if columns[target[0]] == target[1] else f"h{sizes[target[1]]:.0f}"
        curve = f"M{start:.0f} {y_0}C{bend} {y_0} {bend} {y_1} {end:.0f} {y_1}"
        shapes.append(f'<path d="{curve}{lane}"/>')
    for name, column in columns.items():
        frame = f'x="{lefts[column]:.0f}" y="{places[name, column] - _BOX / 2:.0f}" '
        frame += f'width="{sizes[column]:.0f}" height="{_BOX}"'
        title = escape(standard.entries[name].title)
        shapes.append(
            f'<rect class="{"own" if name in reads else "other"}" rx="4" {frame}/>'
            f'<foreignObject {frame}><a href="{printer.link(name)}" title="{title}">'
            f"{mathml(symbols[name])}</a></foreignObject>"
        )
    wide, high = round(lefts[-1] + sizes[-1] + 2), round(max(places.values()) + _ROW / 2)
    size = f'viewBox="0 0 {wide} {high}" width="{wide}" style="min-width: {wide * 0.7:.0f}px"'
    return f'<div class="gearspec diagram"><svg {size}>{"".join(shapes)}</svg></div>'


def _reads(entry: Entry, standard: Standard) -> list[str]:
    """List the entries that an entry reads, directly or through functions."""
    leaves = (leaf for tree in formula_trees(entry.cases) for leaf in standard.leaves(tree))
    names = (standard.entry_of(leaf[1]).name for leaf in leaves if leaf[0] in REFERENCES)
    return [name for name in dict.fromkeys(names) if name != entry.name]


def _drop_loops_through_given(reads: dict[str, list[str]], standard: Standard) -> None:
    """Remove the edges that close a loop only through a `given()`, which is no real loop."""
    for name in reads:
        trees = formula_trees(standard.entries[name].cases)
        tested = (leaf[1] for tree in trees for leaf in standard.leaves(tree) if leaf[0] == "given")
        for source in dict.fromkeys(standard.entry_of(leaf[1]).name for leaf in tested):
            behind = [source]
            for reached in behind:
                behind += [other for other in reads.get(reached, ()) if other not in behind]
            if source in reads[name] and name in behind:
                reads[name].remove(source)


def _columns(reads: Mapping[str, list[str]]) -> dict[str, int]:
    """Put each name in a column to the right of all that it reads. In a loop, one edge is cut."""
    columns: dict[str, int] = {}
    open_names: set[str] = set()

    def column(name: str) -> int:
        if name not in columns:
            open_names.add(name)
            sources = [x for x in reads.get(name, ()) if x not in open_names]
            columns[name] = 1 + max(map(column, sources), default=-1)
            open_names.remove(name)
        return columns[name]

    for name in reads:
        if reads[name]:
            column(name)
    # What reads nothing here stands just before its first reader, which keeps edges short.
    for name in columns:
        if not reads.get(name):
            columns[name] = min(columns[user] for user in reads if name in reads[user]) - 1
    return columns


def _edges(reads: Mapping[str, list[str]], columns: Mapping[str, int]) -> list[tuple[_Slot, _Slot]]:
    """Split the edges into steps of one column. The edges of one source share a lane."""

    def steps() -> Iterator[tuple[_Slot, _Slot]]:
        for user, sources in reads.items():
            for source in (name for name in sources if columns[name] < columns[user]):
                for column in range(columns[source], columns[user] - 1):
                    yield (source, column), (source, column + 1)
                yield (source, columns[user] - 1), (user, columns[user])

    return list(dict.fromkeys(steps()))


def _places(edges: list[tuple[_Slot, _Slot]], columns: Mapping[str, int]) -> dict[_Slot, float]:
    """Work out the heights, by moving each slot towards its neighbours to untangle the edges."""
    neighbours: dict[_Slot, list[_Slot]] = {slot: [] for slot in columns.items()}
    for source, target in edges:
        neighbours.setdefault(source, []).append(target)
        neighbours.setdefault(target, []).append(source)
    places = dict.fromkeys(neighbours, 0.0)
    forth = list(range(max(columns.values()) + 1))
    for column in (forth + forth[::-1]) * _SWEEPS:
        slots = [slot for slot in places if slot[1] == column]
        wanted = {s: fmean(places[x] for x in neighbours[s] or [s]) for s in slots}
        bottom = 0.0
        for slot in sorted(slots, key=wanted.__getitem__):
            height = _ROW if columns[slot[0]] == column else _LANE
            places[slot], bottom = bottom + height / 2, bottom + height
        for slot in slots:
            places[slot] -= bottom / 2
    top = min(places.values()) - _ROW / 2
    return {slot: place - top for slot, place in places.items()}

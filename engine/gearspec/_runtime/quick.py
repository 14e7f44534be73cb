"""Ratings in microseconds, for a caller who rates the same shape of case again and again.

A shape is the keys, the places of the numbers, and every value that is not a number. Its program
checks the inputs, runs every formula and validity condition, and keeps nothing between calls.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from gearspec._compiler.plans.intervals import allowed_interval
from gearspec._compiler.standards import StandardName, find_standard
from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.builtins import clamp, sign
from gearspec._model.entries import DEGREES, Entry
from gearspec._model.findings import NEAR, Finding
from gearspec._model.graph import Graph
from gearspec._model.results import asked_results, target_nodes
from gearspec._model.standard import Standard
from gearspec._runtime.assessment import sorted_findings
from gearspec._runtime.unused import idle_nodes, unused_findings

if TYPE_CHECKING:
    from gearspec._compiler.plans.scalar_program import Outcome

# Planning costs as much as about ten traced ratings, so a shape must recur first.
RATINGS_BEFORE_PLANNING = 2
MOST_PROGRAMS_PER_KEYS = 24
MOST_SHAPES = 2000

# For each key, an item or a list of them: (type, value), or for a number its sign if it is a
# whole one and else 0.
_Shape = tuple[tuple[str, Any], ...]

_programs: dict[tuple[Standard, tuple[str, ...]], list["QuickProgram"]] = {}
# Names of shipped standards, as callers wrote them. A user's own may change on disk.
_named: dict[Any, Standard] = {}
_sightings: dict[tuple[Standard, _Shape], int] = {}


def _standard(name: StandardName) -> Standard:
    standard = _named.get(name) if name is None or type(name) is str else None
    if standard is None:
        standard = find_standard(name)
        if not standard.files:
            _named[name] = standard
    return standard


def programs_for(name: StandardName, keys: tuple[str, ...]) -> Sequence["QuickProgram"]:
    return _programs.get((_standard(name), keys), ())


def overlaid(
    name: StandardName, written: dict[str, Any], layer: dict[str, Any]
) -> dict[str, Any] | None:
    """Merge two layers of inputs; None if the upper one may take a value away."""
    standard = _standard(name)
    for key, raw in layer.items():
        items = raw if type(raw) in (list, tuple) else (raw,)
        if not standard.nodes_of(key) or standard.entry_of(key).also_takes:
            return None
        for item in items:
            if item is None:
                return None
    return written | layer


def note_rating(written: Mapping[str, Any], inputs: Inputs) -> None:
    """After a traced rating: plan for its shape if that has been seen often enough."""
    standard = inputs.standard
    if not standard.header.results or (shape := _shape(standard, written)) is None:
        return
    if len(_sightings) > MOST_SHAPES:
        _sightings.clear()
        _programs.clear()
    seen = _sightings[standard, shape] = _sightings.get((standard, shape), 0) + 1
    known = _programs.setdefault((standard, tuple(written)), [])
    is_new = all(program.shape != shape for program in known)
    if seen >= RATINGS_BEFORE_PLANNING and is_new and len(known) < MOST_PROGRAMS_PER_KEYS:
        known.append(QuickProgram(inputs, shape))


def _shape(standard: Standard, written: Mapping[str, Any]) -> _Shape | None:
    """None for what only the full reader understands, such as another spelling of a name."""
    shape: list[tuple[str, Any]] = []
    taken: list[str] = []
    for key, raw in written.items():
        nodes = standard.nodes_of(key) if isinstance(key, str) else []
        is_list = type(raw) in (list, tuple)
        if not nodes or (is_list and len(raw) != len(nodes)):
            return None
        kind = standard.entry_of(key).kind
        items: list[Any] = []
        for item in raw if is_list else [raw]:
            if kind in ("number", "integer") and _is_number(item):
                items.append(int(sign(item)) if kind == "integer" else 0)
            elif item is None or isinstance(item, str | int):
                items.append((type(item), item))
            else:
                return None
        shape.append((key, (list, *items) if is_list else items[0]))
        taken += nodes
    return tuple(shape) if len(taken) == len(set(taken)) else None


def _is_number(value: Any) -> bool:
    """Python's and NumPy's floats and integers, without importing NumPy."""
    name = type(value).__name__
    return name in ("float", "int", "float64", "int64", "int32")


def _number(value: Any) -> float:
    if not _is_number(value):
        raise TypeError
    return float(value)


class QuickProgram:
    """A scalar program that reads and checks the caller's mapping itself."""

    def __init__(self, inputs: Inputs, shape: _Shape) -> None:
        from gearspec._compiler.plans.scalar_program import ScalarProgram
        from gearspec._compiler.plans.specialise import Given

        standard = self.standard = inputs.standard
        self.shape = shape
        self._names: dict[str, Any] = {"_number": _number, "_lists": (list, tuple)}
        self._names |= {"_float": float, "_int": int}
        self._variable: dict[str, int] = {}
        reading = list(self._reading_lines())
        # One case of this shape: all have its names, and its values where they are not numbers.
        self._example = inputs
        fixed = {n: v for n, v in inputs.given.items() if n not in self._variable}
        self.results = asked_results(standard, inputs.given)
        wanted = _wanted(standard, target_nodes(standard, self.results))
        graph = Graph(standard, inputs.given)
        self._program = ScalarProgram(
            graph, Given(fixed, self._variable), wanted, reading, self._names
        )
        self.run = self._program.run
        # Where each name's value or values stand among the outputs.
        places = self._program.positions
        self.positions: dict[str, Any] = {
            name: places[name] if name in places else slice(places[nodes[0]], places[nodes[-1]] + 1)
            for name, nodes in standard.folded(places).items()
        } | places
        # By the inputs that branches read: the numbers that the notes on the others depend on.
        self._compared: dict[tuple[str, ...], list[tuple[int, int]]] = {}
        self._unused: dict[tuple[Any, ...], list[Finding]] = {}

    def _reading_lines(self) -> Iterator[str]:
        yield f"({''.join(f'_in{place}, ' for place in range(len(self.shape)))}) = _inputs.values()"
        for place, (key, form) in enumerate(self.shape):
            nodes, entry = self.standard.nodes_of(key), self.standard.entry_of(key)
            if isinstance(form, tuple) and form[0] is list:
                yield f"if _in{place}.__class__ not in _lists: return None"
                yield f"{''.join(f'{node}__given, ' for node in nodes)}= _in{place}"
                for node, item in zip(nodes, form[1:], strict=True):
                    yield from self._item_lines(f"{node}__given", item, entry, [node])
            else:
                yield from self._item_lines(f"_in{place}", form, entry, nodes)

    def _item_lines(self, name: str, item: Any, entry: Entry, nodes: list[str]) -> Iterator[str]:
        if isinstance(item, tuple):
            guard = f"_fixed{len(self._names)}"
            self._names |= {guard: item[1], f"{guard}_type": item[0]}
            yield f"if {name}.__class__ is not {guard}_type or {name} != {guard}: return None"
            return
        low, high = (clamp(end, -1e308, 1e308) for end in allowed_interval(entry, item))
        low_excluded = entry.range and entry.range.low_excluded and low == entry.range.low
        fraction = f" or {name} % 1.0" * (entry.kind == "integer")
        yield f"if {name}.__class__ is not _float:"
        yield f"    {name} = {name} + 0.0 if {name}.__class__ is _int else _number({name})"
        inside = f"{low!r} {'<' if low_excluded else '<='} {name} <= {high!r}"
        yield f"if not {inside}{fraction}: return None"
        if name != f"{nodes[0]}__given":
            yield f"{' = '.join(f'{node}__given' for node in nodes)} = {name}"
        self._variable |= dict.fromkeys(nodes, item)

    def inputs(self, outcome: "Outcome") -> Inputs:
        numbers = dict(zip(self._variable, outcome[1], strict=True))
        return Inputs(self.standard, self._example.given | numbers)

    def cannot_run(self, outcome: "Outcome") -> bool:
        return any(self._program.sites[report[0]].fails for report in outcome[2])

    def findings(self, outcome: "Outcome") -> list[Finding] | None:
        """None if a jump is near: only the traced run can rate its other side."""
        found = []
        for number, *values in outcome[2]:
            message, nodes, *_ = self._program.sites[number]
            assert message
            if message.level == NEAR:
                return None
            found.append(message.finding(dict(zip(nodes, values, strict=True))))
        if found[1:]:
            found = sorted_findings(found, self._example)
        return found + self._unused_notes(outcome)

    def _unused_notes(self, outcome: "Outcome") -> list[Finding]:
        numbers, read = outcome[1], tuple(outcome[3])
        if read not in self._compared:
            self._compared[read] = self._twins({*self._program.always_read, *read})
        key = (read, *[numbers[idle] == numbers[used] for idle, used in self._compared[read]])
        if key not in self._unused:
            inputs = self.inputs(outcome)
            idle = idle_nodes(inputs, {*self._program.always_read, *read})
            self._unused[key] = unused_findings(inputs, idle)
        return self._unused[key]

    def _twins(self, used: set[str]) -> list[tuple[int, int]]:
        """The places of each unused number and of a used one of the same name."""
        places = {node: place for place, node in enumerate(self._variable)}
        return [
            (places[node], places[other])
            for node in places.keys() - used
            for other in self.standard.nodes_of(self.standard.nodes[node].entry.name)
            if other in used and other in places
        ]


def _wanted(standard: Standard, targets: list[str]) -> Iterator[str]:
    """The results and the summary, as far as they need no conversion to be shown."""
    header = standard.header
    listed = (name for _, names in (*header.summary, *header.equivalents) for name in names)
    for name in dict.fromkeys((*(standard.nodes[node].entry.name for node in targets), *listed)):
        for node in standard.nodes_of(name):
            entry = standard.nodes[node].entry
            if entry.unit != DEGREES and entry.kind != "integer":
                yield node

"""Flattens a case to one graph: a copy of the standard for each part, with its inputs bound.

Some conditions shape the graph itself, such as which gear of a mesh is the pinion. They are decided
here and recorded as assumptions, which a planned program tests again for each design.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from gearspec._compiler.kinds.composite import Composite, part_standard, peak_nodes
from gearspec._compiler.standards import find_kind
from gearspec._model.errors import InputError
from gearspec._model.expression import Expression, Value
from gearspec._model.graph import Assumption, Graph, Scope, Source
from gearspec._model.header import Part, Shaft
from gearspec._model.standard import Standard
from gearspec._model.suggest import listed

# Evaluates a condition on the graph as far as it is built; None if it has no value.
Decide = Callable[[Graph, Scope, Expression, int], bool | None]
NOMINAL = "nominal/"
_DRIVEN = "passed on by the stage before"
_AS_READ = "as the standard reads the entered value"
_OF_STAGE = "taken from the stage"


class Ends(NamedTuple):
    """The shafts at which power enters and leaves a stage; empty if the case names none."""

    input: str = ""
    output: str = ""
    # Where that is written, as the start of a message.
    place: str = ""


def flatten(
    standard: Standard,
    given: Iterable[str],
    decide: Decide,
    ends: Sequence[Ends] = (),
    nominal: Iterable[str] | None = None,
) -> Graph:
    """`given` names the inputs. `nominal` names those of a second copy, without the spectrum."""
    graph = Graph(standard, given)
    flattener = _Flattener(graph, decide, ends)
    flattener.add_parts(graph.root)
    if nominal is not None:
        copy = graph.scopes[NOMINAL] = Scope(standard, NOMINAL)
        graph.sources |= {NOMINAL + name: Source("input", NOMINAL + name) for name in nominal}
        flattener.add_parts(copy)
        for scope in graph.root.tree():
            scope.nominal = graph.scopes[NOMINAL + scope.prefix]
    return graph


class _Flattener:
    def __init__(self, graph: Graph, decide: Decide, ends: Sequence[Ends]) -> None:
        self.graph, self.decide, self.ends = graph, decide, ends

    def _assume(self, scope: Scope, condition: Expression, member: int, fallback: bool) -> bool:
        """Without a value it takes the fallback; the same problem then refuses the case."""
        outcome = self.decide(self.graph, scope, condition, member)
        holds = fallback if outcome is None else outcome
        self.graph.assumptions.append(Assumption(scope, condition, member, holds))
        return holds

    def add_parts(self, scope: Scope) -> None:
        if isinstance(scope.standard, Composite) and scope.standard.stages:
            self._add_stages(scope, scope.standard)
        elif isinstance(scope.standard, Composite):
            for part in scope.standard.header.parts:
                self._add_part(scope, part)
            self._read_as_parts_do(scope)

    def _read_as_parts_do(self, stage: Scope) -> None:
        """Hold a given value that the stage only restates to the standard's `read_as`."""
        standard, sources = stage.standard, self.graph.sources
        for node, (entry, member) in standard.nodes.items():
            along = entry.cases[0].along if len(entry.cases) == 1 else None
            if not (along and along.part and along.target == entry.name):
                continue
            part = stage.parts[along.part]
            inner = part.inner_node(entry.name, member)
            is_given = stage.prefix + node in sources and part.prefix + inner in sources
            if is_given and part.standard.nodes[inner].entry.read_as:
                sources[stage.prefix + node] = Source("link", part.prefix + inner, _AS_READ)

    def _new_scope(
        self, parent: Scope, name: str, standard: Standard, title: str, members: Iterable[int] = ()
    ) -> Scope:
        """A part, with the inputs that the case gives it. One for this part beats one for all."""
        scope = Scope(standard, f"{parent.prefix}{name}/", parent, title, tuple(members))
        self.graph.scopes[scope.prefix] = parent.parts[name] = scope
        sources, start = self.graph.sources, len(parent.prefix)
        outer = [n for n in sources if n.startswith(parent.prefix) and "/" not in n[start:]]
        for node in sorted(outer, key=lambda node: node.count(".")):
            for route in parent.standard.passes_to.get(node[start:], ()):
                if route.part == name and sources[node].kind == "input":
                    sources[scope.prefix + scope.routed(route)] = sources[node]
        return scope

    def _bind(self, node: str, scope: Scope, source: str, remark: str) -> None:
        """Link a node to one of `scope`, unless the case gives it or the source does not apply."""
        entry, member = scope.standard.nodes[source]
        if node in self.graph.sources:
            self.graph.shadowed[node] = scope.prefix + source
        elif not entry.applies or self._assume(scope, entry.applies, member, True):
            self.graph.sources[node] = Source("link", scope.prefix + source, remark)

    def _add_part(self, stage: Scope, part: Part) -> None:
        standard = stage.standard
        labels = part.members
        if part.reversed_when and self._assume(stage, part.reversed_when, 0, False):
            labels = labels[::-1]
        members = [standard.header.members.index(label) + 1 for label in labels]
        inner = part_standard(standard.base, labels, part.keeps)
        scope = self._new_scope(stage, part.name, inner, part.title, members)
        for name, source in part.takes:
            if source in inner.nodes:
                self._bind(stage.prefix + name, scope, source, "set by the standard")
        for name, source in part.given:
            if self._restates_input(scope, name):
                continue
            for node in inner.nodes_of(
                name if name in inner.entries else scope.inner_node(name, 0)
            ):
                number = inner.nodes[node].member
                outer = standard.node_of(source, number and members[number - 1])
                if outer not in standard.nodes:
                    raise InputError(
                        f"{part.title}: {name} has one value, but {source} has several."
                    )
                self._bind(scope.prefix + node, stage, outer, "passed on by the stage")
        for node in inner.nodes_of(inner.header.part_flag):
            self.graph.sources.setdefault(scope.prefix + node, Source("constant", True))

    def _restates_input(self, scope: Scope, name: str) -> bool:
        """Whether a part's own formula for a name is the `value_of` what the case gives to it."""
        entry = scope.standard.entries.get(name)
        targets = (
            case.along.target
            for case in (entry.cases if entry else ())
            if case.along and case.along.at
        )
        sources = (self.graph.sources.get(scope.prefix + target) for target in targets)
        return any(source and source.kind == "input" for source in sources)

    def _add_stages(self, gearbox: Scope, standard: Composite) -> None:
        """Each stage comes with a copy of the gearbox's spec, which says how power flows."""
        spec, sources, flows = find_kind("gearbox"), self.graph.sources, gearbox.flows
        given_to = {part.name: part.given for part in spec.header.parts}
        for (name, inner), ends in zip(standard.stages.items(), self.ends, strict=True):
            stage = self._new_scope(gearbox, name, inner, name.replace("_", " ").capitalize())
            flow = Scope(spec, f"{gearbox.prefix}{name}.flow/", gearbox, stage.title)
            self.graph.scopes[flow.prefix] = flow
            shafts = dict(zip(("fast", "slow"), self._turning(stage, ends), strict=True))
            for fact, value in self._facts(stage, shafts, ends).items():
                sources[flow.prefix + fact] = Source("constant", value)
            for side, shaft in shafts.items():
                for role, node in shaft.roles.items():
                    link = Source("link", stage.prefix + node, _OF_STAGE)
                    sources[f"{flow.prefix}{side}.{role}"] = link
            for role in ("power", "loss", "travel"):
                if (node := getattr(inner.header, role)) in inner.nodes:
                    link = Source("link", stage.prefix + node, _OF_STAGE)
                    sources[f"{flow.prefix}stage.{role}"] = link
            for node, source in given_to["next"] if flows else ():
                self._bind(flow.prefix + node, flows[-1], source, _DRIVEN)
            for side, shaft in shafts.items():
                for role, source in given_to[side]:
                    node = stage.prefix + shaft.roles[role]
                    self._bind(node, flow, source, _DRIVEN)
            if inner.header.peak in inner.nodes:
                node, source = stage.prefix + inner.header.peak, dict(given_to["stage"])["peak"]
                self._bind(node, flow, source, _DRIVEN)
            self.add_parts(stage)
            flows.append(flow)

    def _turning(self, stage: Scope, ends: Ends) -> list[Shaft]:
        """The two shafts that are not held, the faster one first."""
        standard = stage.standard

        def is_held(shaft: Shaft) -> bool:
            test = ("compare", ("==",), ("name", shaft.held_by), ("word", shaft.name))
            default = standard.entry_of(shaft.held_by).default
            return self._assume(stage, test, 0, default == shaft.name)

        turning = [s for s in standard.header.shafts if not (s.held_by and is_held(s))]
        if len(turning) != 2:
            owner = f"The kind {standard.header.kind}" if standard.header.kind else standard.name
            raise InputError(f"{owner} names no two `shafts`, so it cannot be a gearbox's stage.")
        names = [shaft.name for shaft in turning]
        for key, name in (("input", ends.input), ("output", ends.output)):
            if name and (name not in names or ends.input == ends.output):
                raise InputError(
                    f"{ends.place}{stage.title}: {key}: {name} is not allowed. Power enters at "
                    f"{listed(names)}, and leaves at the other."
                )
        return turning

    def _facts(self, stage: Scope, shafts: dict[str, Shaft], ends: Ends) -> dict[str, Value]:
        """What the case itself says of a stage, under the names that the gearbox's spec reads."""
        header = stage.standard.header

        def is_entered(*nodes: str) -> bool:
            return any(stage.prefix + node in self.graph.sources for node in nodes)

        sides = {shaft.name: side for side, shaft in shafts.items()}
        return {
            "stage.input": sides.get(ends.input, "unnamed"),
            "stage.output": sides.get(ends.output, "unnamed"),
            "stage.has_load": is_entered(*header.load, *(each.torque for each in header.shafts)),
            "stage.has_driver": any(shaft.drives for shaft in shafts.values()),
            "stage.has_sizes": all(shaft.size for shaft in shafts.values()),
            "fast.drives": shafts["fast"].drives,
            "stage.has_peak": is_entered(*peak_nodes(stage.standard)),
            "stage.passes_peak": bool(header.peak) and all(each.peak for each in shafts.values()),
            "stage.has_speed": is_entered(*(each.speed for each in header.shafts)),
            **{f"{side}.has_speed": is_entered(shaft.speed) for side, shaft in shafts.items()},
        }

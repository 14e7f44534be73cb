"""The flat graph of a case: every node of every part, and where each given value comes from.

A scope is one copy of a standard's nodes under a prefix, as in `stage_2/sun_planet/K_v`.
A pair is a graph of one scope, whose prefix is empty.
"""

from collections.abc import Iterable, Iterator
from copy import copy
from typing import TYPE_CHECKING, Any, NamedTuple

from gearspec._model.expression import Expression
from gearspec._model.nodes import node_name

if TYPE_CHECKING:
    from gearspec._model.standard import Standard


class Source(NamedTuple):
    """What a node takes in place of its formula.

    `kind` is "input" (`what` is a name of the case), "link" (another node) or "constant".
    """

    kind: str
    what: Any
    # For people: who supplies it, where the case itself does not.
    remark: str = ""


class Route(NamedTuple):
    """A value in a part: an entry for a member of the composite, or with member 0 a node."""

    part: str
    name: str
    member: int = 0


class Heading(NamedTuple):
    """Says which part a message is about, with its members' numbers if the message uses them."""

    title: str
    members: tuple[str, ...] = ()

    def before(self, message: str) -> str:
        numbered = list(enumerate(self.members, 1))
        if not any(f"_{number} " in message for number, _ in numbered):
            return f"{self.title}: {message}"
        return f"{self.title} ({', '.join(f'{n} = {label}' for n, label in numbered)}): {message}"


def titled(headings: Iterable[Heading], message: str) -> str:
    """A part's message as the whole case gives it. The innermost heading comes first."""
    for heading in headings:
        message = heading.before(message)
    return message


class Scope:
    def __init__(
        self,
        standard: "Standard",
        prefix: str = "",
        parent: "Scope | None" = None,
        title: str = "",
        members: tuple[int, ...] = (),
    ) -> None:
        self.standard, self.prefix, self.parent, self.title = standard, prefix, parent, title
        self.name = prefix[len(parent.prefix) : -1] if parent else ""
        # The parent's numbers of its members, in its own order; none if it keeps its own numbers.
        self.members = members
        self.parts: dict[str, Scope] = {}
        # Of a gearbox: the scopes that pass power on, one for each stage.
        self.flows: list[Scope] = []
        # Under a spectrum: the same part in the case without it.
        self.nominal: Scope | None = None

    @property
    def heading(self) -> Heading:
        return Heading(self.title, self.standard.header.members if self.members else ())

    def headings(self) -> tuple[Heading, ...]:
        """Its own heading, then those of the parts that it lies in."""
        return (self.heading, *self.parent.headings()) if self.parent else ()

    def tree(self) -> Iterator["Scope"]:
        """Itself, then its parts and theirs."""
        yield self
        for part in self.parts.values():
            yield from part.tree()

    def rules_for(self, node: str, is_single_load: bool) -> "Standard":
        """The standard that has a node's rule. At a single load, a spectrum replaces none."""
        plain = self.standard.base if is_single_load and not self.parts else self.standard
        return plain if node in plain.nodes else self.standard

    def routed(self, route: Route) -> str:
        """Its node at the end of one of the parent's routes."""
        return node_name(route.name, route.member and self.members.index(route.member) + 1)

    def inner_node(self, name: str, member: int) -> str:
        """Its node for a name in the parent's formulas, which number members as the parent does."""
        entries = self.standard.entries
        stem, _, number = name.rpartition("_")
        if name in entries and not entries[name].per_member:
            return name
        if name in entries:
            stem, number = name, str(member)
        is_member = number.isdigit() and int(number) in self.members
        return self.routed(Route("", stem, int(number))) if is_member else name

    def addressed(self, name: str, member: int, from_parent: bool) -> list[str]:
        """Its nodes that `value_of` means by a name: one member's, or else those of all."""
        if from_parent and (member or name not in self.standard.entries):
            return [self.inner_node(name, member)]
        return [self.standard.node_of(name, member)] if member else self.standard.nodes_of(name)

    def outer_node(self, node: str) -> str | None:
        """The parent's shortest name for one of its nodes; None if the parent has none."""
        assert self.parent
        outer, (entry, member) = self.parent.standard, self.standard.nodes[node]
        if self.members:
            node = node_name(entry.name, member and self.members[member - 1])
            is_withheld = any(entry.name in part.withholds for part in outer.header.parts)
            if node in outer.passes_to or (is_withheld and node in outer.nodes):
                return node
        return f"{self.name}.{node}" if f"{self.name}.{node}" in outer.nodes else None

    def case_name(self, node: str) -> str:
        """The name under which the whole case gives one of its nodes, and no other part's."""
        if not self.parent:
            return node
        entry, member = self.standard.nodes[node]
        if self.members:
            node = node_name(entry.name, member and self.members[member - 1])
        return self.parent.case_name(f"{self.name}.{node}")

    def aliased(self, node: str) -> list[str]:
        """The nodes of parts that a name such as `sun_planet.K_v` or `b_2` stands for."""
        routes = self.standard.reads_from.get(node, ()) if self.parts else ()
        return [self.inner(r.part).prefix + self.inner(r.part).routed(r) for r in routes]

    def inner(self, name: str) -> "Scope":
        """One of its parts or flows."""
        return self.parts.get(name) or next(flow for flow in self.flows if flow.name == name)

    def worst_of(self, node: str) -> str:
        """For a result that several parts have: "Min" or "Max", whichever gives the worst one."""
        name = self.standard.plain_name(node)
        results = (each for each in self.standard.base.header.results if each.quantity == name)
        return next(("Min" if r.minimum else "Max" for r in results if r.minimum or r.maximum), "")

    def spread(self, node: str) -> Iterator[str]:
        """A node, and the nodes of parts that a value given for it is passed to."""
        yield self.prefix + node
        for route in self.standard.passes_to.get(node, ()) if self.parts else ():
            yield from self.parts[route.part].spread(self.parts[route.part].routed(route))


class Assumption(NamedTuple):
    """A condition that decided the graph's layout, such as which gear of a mesh is the pinion."""

    scope: Scope
    condition: Expression
    member: int
    holds: bool


class Graph:
    """Two graphs are equal if they have one standard, the same sources and the same layout."""

    def __init__(self, standard: "Standard", given: Iterable[str]) -> None:
        self.root = Scope(standard)
        self.scopes = {"": self.root}
        self.sources = {name: Source("input", name) for name in given}
        self.assumptions: list[Assumption] = []
        # By given node: the node that would have been passed on to it.
        self.shadowed: dict[str, str] = {}
        self._varying: dict[tuple[Scope, frozenset[str]], frozenset[str]] = {}

    def _key(self) -> tuple[Any, ...]:
        layout = tuple(each.holds for each in self.assumptions)
        return self.root.standard, frozenset(self.sources.items()), layout

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Graph) and (self is other or self._key() == other._key())

    def __hash__(self) -> int:
        return hash((self.root.standard, len(self.sources)))

    def locate(self, node: str) -> tuple[Scope, str]:
        """A node's scope, and its name there."""
        cut = node.rfind("/") + 1
        return self.scopes[node[:cut]], node[cut:]

    def labels(self, scope: Scope) -> tuple[str, ...]:
        """What a scope's members are called. One written as a word, such as rack, goes by that."""
        labels = list(scope.standard.header.members)
        for node, (entry, member) in scope.standard.words_in_place.items():
            if 0 < member <= len(labels) and scope.prefix + node in self.sources:
                labels[member - 1] = entry.words[0]
        return tuple(labels)

    def whose(self, scope: Scope, node: str) -> str:
        """The standard's label for a node, with its member called as in this case."""
        label, (name, _, rest) = scope.standard.whose(node), node.partition(".")
        if (stage := scope.parts.get(name)) and not stage.members:
            return label.replace(stage.standard.whose(rest), self.whose(stage, rest), 1)
        member = scope.standard.nodes[node].member
        return self.labels(scope)[member - 1] if member and not scope.parts else label

    def without(self, node: str) -> "Graph":
        """The graph of the same case, if it did not give this node."""
        other = copy(self)
        other.sources = {name: source for name, source in self.sources.items() if name != node}
        return other

    def inputs_at(self, nodes: Iterable[str]) -> set[str]:
        """The case's inputs that these nodes take their values from."""
        sources = (self.sources[node] for node in nodes if node in self.sources)
        return {source.what for source in sources if source.kind == "input"}

    def given_in(self, scope: Scope) -> list[str]:
        """A scope's own nodes that the case gives, without the names that stand for its parts'."""
        located = (self.locate(n) for n, source in self.sources.items() if source.kind == "input")
        return [node for owner, node in located if owner is scope and not scope.aliased(node)]

    def ruled_inputs(self, scope: Scope) -> Iterator[tuple[str, tuple[str, ...]]]:
        """Each of those nodes that has `if_given` rules, with their names."""
        for node in self.given_in(scope):
            if rules := scope.standard.rules_if_given(scope.standard.nodes[node].entry.name):
                yield node, rules

    def varying_with(self, scope: Scope, nodes: Iterable[str]) -> frozenset[str]:
        """The nodes of a scope and of its parts that may change with these nodes of it."""
        changed = frozenset(nodes)
        if not scope.parts:
            return scope.standard.remembered(
                (scope.prefix, changed),
                lambda: frozenset(scope.prefix + n for n in scope.standard.varying_with(changed)),
            )
        if (scope, changed) not in self._varying:
            self._varying[scope, changed] = self._varying_across(scope, changed)
        return self._varying[scope, changed]

    def _varying_across(self, scope: Scope, changed: frozenset[str]) -> frozenset[str]:
        seeds = {flat for node in changed for flat in scope.spread(node)}
        crossings = [each for each in self._crossings() if each[0].startswith(scope.prefix)]
        while True:
            by_scope: dict[Scope, list[str]] = {}
            for inner, node in map(self.locate, seeds):
                by_scope.setdefault(inner, []).append(node)
            found = frozenset(
                inner.prefix + node
                for inner, local in by_scope.items()
                for node in inner.standard.varying_with(frozenset(local))
            )
            more = {reader for reader, read in crossings if read in found} - found
            if not more:
                return found
            seeds |= more

    def _crossings(self) -> Iterator[tuple[str, str]]:
        """Each node that reads one in another scope, with the node that it reads."""
        yield from ((node, s.what) for node, s in self.sources.items() if s.kind == "link")
        for scope in (each for each in self.root.tree() if each.parts):
            for node, (entry, member) in scope.standard.nodes.items():
                for along in (case.along for case in entry.cases if case.along):
                    if part := scope.parts.get(along.part):
                        read = part.prefix + part.inner_node(along.target, member)
                        yield scope.prefix + node, read
            for node in scope.standard.part_references:
                yield from ((scope.prefix + node, read) for read in scope.aliased(node))

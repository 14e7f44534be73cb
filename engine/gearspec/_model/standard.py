"""A whole standard: its entries, and the nodes that they expand to."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from gearspec._model.entries import (
    Band,
    Case,
    Check,
    Draw,
    Entry,
    Function,
    Part,
    Property,
    Result,
    Shaft,
    Table,
    Topic,
)
from gearspec._model.expression import REFERENCES, Expression, walk
from gearspec._model.plots import Plot

_Item = TypeVar("_Item")

# The mappings of a standard, in the order of its constructor.
SECTIONS = ("topics", "entries", "functions", "tables", "checks", "plots")


class Header(NamedTuple):
    """What a standard's own file says about the whole."""

    name: str
    title: str = ""
    extends: str = ""
    aliases: tuple[str, ...] = ()
    # Shown with every result, such as "an estimate in the standard's form".
    notice: str = ""
    # What `per:` calls a member, and the label of each.
    member_name: str = ""
    members: tuple[str, ...] = ()
    results: tuple[Result, ...] = ()
    # (heading, names) of the one-screen summary.
    summary: tuple[tuple[str, tuple[str, ...]], ...] = ()
    # (role, names): the factors that play the same part in standards of different families.
    equivalents: tuple[tuple[str, tuple[str, ...]], ...] = ()
    # The inputs that state the load, of which a case gives one; the power; the required life.
    load: tuple[str, ...] = ()
    power: str = ""
    life: str = ""
    agreement: Band | None = None
    # The commented case that `init` writes, relative to spec/.
    template: str = ""
    # Used where a case names no standard.
    is_default: bool = False
    # Only there to be extended, so it is not listed.
    is_base: bool = False
    # The `kind` of case that it serves, or "spectrum".
    kind: str = ""
    # How random designs are drawn, and what must hold for them.
    designs: tuple[Draw, ...] = ()
    properties: tuple[Property, ...] = ()
    # Of a stage or a spectrum: what it has rated by the case's standard.
    parts: tuple[Part, ...] = ()
    # Where power enters and leaves, from the fastest shaft to the slowest.
    shafts: tuple[Shaft, ...] = ()


class Node(NamedTuple):
    """One value of the graph: an entry, for member 1, 2, ... or for the whole (0)."""

    entry: Entry
    member: int


class Standard:
    def __init__(
        self,
        header: Header,
        topics: Mapping[str, Topic],
        entries: Mapping[str, Entry],
        functions: Mapping[str, Function],
        tables: Mapping[str, Table],
        checks: Mapping[str, Check],
        plots: Mapping[str, Plot],
    ) -> None:
        self.header = header
        self.name = header.name
        self.topics = topics
        self.entries = entries
        self.functions = functions
        self.tables = tables
        self.checks = checks
        self.plots = plots
        # The generated functions and look-ups by name; the loader fills it.
        self.code: Mapping[str, Any] = {}
        # What finds this standard again, also in another process: its name, or a user's path.
        self.origin = header.name
        # The files and folders that a user's own standard was read from.
        self.files: tuple[str, ...] = ()
        # The standard that it extends; the loader fills it.
        self.parent: Standard | None = None
        # What it was made from for one case, by adding parts or a spectrum; else itself.
        self.base = self
        # The specs whose formulas it holds or has its parts use.
        self.made_from: tuple[Standard, ...] = (self,)
        self._memo: dict[Any, Any] = {}

    def __repr__(self) -> str:
        return f"<Standard {self.name}>"

    @property
    def shipped_or_own(self) -> "Standard":
        """The standard as it was named, without what a case has added to it."""
        return self if self.base is self else self.base.shipped_or_own

    def with_entries(
        self, entries: Mapping[str, Entry], checks: Mapping[str, Check] | None = None
    ) -> "Standard":
        checks = self.checks if checks is None else checks
        changed = Standard(
            self.header, self.topics, entries, self.functions, self.tables, checks, self.plots
        )
        changed.files = self.files
        return changed

    def remembered(self, key: Any, work_out: Callable[[], _Item]) -> _Item:
        """Something that depends on the standard alone, worked out once."""
        if key not in self._memo:
            self._memo[key] = work_out()
        return self._memo[key]  # type: ignore[no-any-return]

    def remembered_for(self, part: object, node: str, work_out: Callable[[], _Item]) -> _Item:
        """Likewise for a part of a node's entry, which would take long to hash."""
        try:
            return self._memo[id(part), node][1]  # type: ignore[no-any-return]
        except KeyError:
            # Keeping the part keeps its id from being used again.
            self._memo[id(part), node] = (part, found := work_out())
            return found

    @cached_property
    def nodes(self) -> dict[str, Node]:
        return {
            node_name(entry.name, member): Node(entry, member)
            for entry in self.entries.values()
            for member in self.members_of(entry)
        }

    def members_of(self, item: Entry | Check) -> range:
        return range(1, len(self.header.members) + 1) if item.per_member else range(1)

    def nodes_of(self, name: str) -> list[str]:
        """The nodes that a name stands for: ["z_1", "z_2"] for "z", ["z_1"] for "z_1"."""
        entry = self.entries.get(name)
        if entry is None:
            return [name] if name in self.nodes else []
        return [node_name(name, member) for member in self.members_of(entry)]

    def folded(self, nodes: Iterable[str]) -> dict[str, list[str]]:
        """These nodes under the shortest names: "z" if z_1 and z_2 are both among them."""
        present = dict.fromkeys(nodes)
        names: dict[str, list[str]] = {}
        for node in present:
            name = self.nodes[node].entry.name
            members = self.nodes_of(name)
            names |= {name: members} if present.keys() >= set(members) else {node: [node]}
        return names

    def whose(self, node: str) -> str:
        """The label of a node's member; empty for the whole."""
        return ("", *self.header.members)[self.nodes[node].member]

    def entry_of(self, name: str) -> Entry:
        return self.entries.get(name) or self.nodes[name].entry

    def resolve(self, reference: Expression, member: int) -> str:
        """The node that a reference means in a formula for that member."""
        name: str = reference[1]
        if reference[0] == "mate":
            return f"{name}_{3 - member}"
        return name if name in self.nodes else f"{name}_{member}"

    def leaves(self, tree: Expression) -> tuple[Expression, ...]:
        """The references, `given` tests and member index in a tree and in the functions it uses."""
        return self.remembered(tree, lambda: tuple(dict.fromkeys(self._leaves(tree))))

    def _leaves(self, tree: Expression) -> Iterator[Expression]:
        for part in walk(tree):
            if part[0] in (*REFERENCES, "given", "member"):
                yield part
            elif part[0] == "apply":
                yield from self.parameters(self.functions[part[1]])

    def parameters(self, item: Entry | Function) -> tuple[Expression, ...]:
        """What its generated function takes, after a function's own arguments."""

        def work_out() -> tuple[Expression, ...]:
            own = item.arguments if isinstance(item, Function) else (item.name,)
            bound = {("name", name) for name in own}
            found = (leaf for tree in formula_trees(item.cases) for leaf in self.leaves(tree))
            return tuple(leaf for leaf in dict.fromkeys(found) if leaf not in bound)

        return self.remembered(("parameters", item.name), work_out)

    def reads(self, trees: Iterable[Expression], member: int) -> list[str]:
        """The nodes whose values these trees may read."""
        leaves = (leaf for tree in trees for leaf in self.leaves(tree))
        return list(dict.fromkeys(self.resolve(x, member) for x in leaves if x[0] in REFERENCES))


def node_name(name: str, member: int) -> str:
    return f"{name}_{member}" if member else name


def value_trees(case: Case) -> tuple[Expression, ...]:
    """The trees that give a case its value."""
    if case.solve:
        left, right, between, start, *_ = case.solve
        return (left, right, *between, *([start] if start else []))
    if along := case.along:
        level = [along.level] if along.level else []
        return (*along.between, *along.through, *level, *(tree for _, tree in along.at))
    return (case.value,) if case.value else ()


def formula_trees(cases: Iterable[Case]) -> Iterator[Expression]:
    for case in cases:
        if case.when:
            yield case.when
        yield from value_trees(case)


def check_trees(check: Check) -> tuple[Expression, ...]:
    return (check.when, check.require) if check.when else (check.require,)


def all_checks(entry: Entry) -> tuple[Check, ...]:
    return (*entry.valid, *(check for case in entry.cases for check in case.valid))


def overlaid(
    inherited: Mapping[str, _Item], changed: Mapping[str, _Item], removed: Iterable[str] = ()
) -> dict[str, _Item]:
    """An edition's entries: a changed one keeps its place in the reading order."""
    merged = {**inherited, **changed}
    for name in removed:
        del merged[name]
    return merged

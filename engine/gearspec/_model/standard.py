"""A whole standard: its header, entries, functions and tables."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple, TypeVar

from gearspec._model.dependencies import dependents
from gearspec._model.entries import Check, Entry, Function, Table, Topic, formula_trees
from gearspec._model.expression import REFERENCES, Expression, walk
from gearspec._model.graph import Route
from gearspec._model.header import Header
from gearspec._model.nodes import NodeTable, python_name
from gearspec._model.numerics import Lookup
from gearspec._model.plots import Plot

_Item = TypeVar("_Item")

# The mappings of a standard, in the order of its constructor.
SECTIONS = ("topics", "entries", "functions", "tables", "checks", "plots")


class SpecFile(NamedTuple):
    """One file of a user's spec, as it was read. The name is without its folder."""

    name: str
    text: str


class Standard(NodeTable):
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
        super().__init__(header, entries)
        self.topics = topics
        self.functions = functions
        self.tables = tables
        self.checks = checks
        self.plots = plots
        # What finds this standard again: its name, or a user's path.
        self.origin = header.name
        # The files and folders that a user's own standard was read from.
        self.files: tuple[str, ...] = ()
        # Of a user's spec: its own files, the one with `standard:` first. The loader fills it.
        self.sources: tuple[SpecFile, ...] = ()
        # The standard that it extends; the loader fills it.
        self.parent: Standard | None = None
        # What it was made from for one case, by adding parts or a spectrum; else itself.
        self.base = self
        # The specs whose formulas it holds or has its parts use.
        self.made_from: tuple[Standard, ...] = (self,)
        # Of a composite, by node: the parts' nodes that it stands for, and that take its value.
        self.reads_from: dict[str, list[Route]] = {}
        self.passes_to: dict[str, list[Route]] = {}
        # The nodes of parts that its own formulas name, such as `first.F_t`.
        self.part_references: tuple[str, ...] = ()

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

    def rules_if_given(self, name: str) -> tuple[str, ...]:
        return self.remembered(("if given", name), lambda: self._rules_for(self.entries[name]))

    def _rules_for(self, entry: Entry) -> tuple[str, ...]:
        """Those that name it; else, if it is computed, those of its topic or of all others."""
        rules, selectors = self.header.given_rules, [entry.name]
        is_search = any(case.along and case.along.axis for case in entry.cases)
        if not (entry.is_input or is_search):
            for_numbers = (entry.topic, entry.topic.partition("/")[0], "others")
            selectors += for_numbers if entry.kind in ("number", "integer") else ("other_words",)
        closest = next((x for x in selectors if any(x in rule.names for rule in rules)), "")
        chosen = {closest, "all"}
        if entry.name in dict(self.header.inherits) and entry.kind in ("number", "integer"):
            chosen.add("built_on_inherited")
        return tuple(rule.name for rule in rules if not chosen.isdisjoint(rule.names))

    def steers_formulas(self, name: str) -> bool:
        """Whether a formula asks if this entry is given, and so may take its value from it."""

        def asked_about() -> set[str]:
            whens = (c.when for entry in self.entries.values() for c in entry.cases if c.when)
            tests = (part[1] for when in whens for part in walk(when) if part[0] == "given")
            return {self.entry_of(reference[1]).name for reference in tests}

        return name in self.remembered("asked about", asked_about)

    def system_terms(self) -> Mapping[str, tuple[str, str]]:
        """By entry that is a gap or an influence of a system: the names of its two places."""

        def work_out() -> dict[str, tuple[str, str]]:
            alongs = (c.along for entry in self.entries.values() for c in entry.cases if c.along)
            return {
                self.entry_of(name).name: system.places(along.axis)
                for along in alongs
                if (system := along.system)
                for name in (*system.gaps, *system.influences)
                if self.nodes_of(name)
            }

        return self.remembered("system terms", work_out)

    def lookup(self, table: str, column: str) -> Lookup:
        return self.code[python_name(table)][column]  # type: ignore[no-any-return]

    def varying_with(self, nodes: frozenset[str]) -> frozenset[str]:
        """These nodes, and those whose value may change with them."""
        return self.remembered(("varying", nodes), lambda: dependents(self, nodes))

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
        """The names that its formulas read, other than a function's own arguments."""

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


def overlaid(
    inherited: Mapping[str, _Item], changed: Mapping[str, _Item], removed: Iterable[str] = ()
) -> dict[str, _Item]:
    """An edition's entries: a changed one keeps its place in the reading order."""
    merged = {**inherited, **changed}
    for name in removed:
        del merged[name]
    return merged

"""The names of a standard, and the nodes that they stand for: `z` is `z_1` and `z_2`."""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from gearspec._model.entries import Check, Entry

if TYPE_CHECKING:
    from gearspec._model.header import Header

_Item = TypeVar("_Item")


class Node(NamedTuple):
    """One value of a standard: an entry, for member 1, 2, ... or for the whole (0)."""

    entry: Entry
    member: int


def node_name(name: str, member: int) -> str:
    return f"{name}_{member}" if member else name


def python_name(name: str) -> str:
    """The name of an entry, function or table in generated code, where `g` is the frame."""
    return "g_" if name == "g" else name.replace(".", "__")


class NodeTable:
    """The part of a standard that a run needs: its entries by node, and their compiled rules."""

    def __init__(self, header: "Header", entries: Mapping[str, Entry]) -> None:
        self.header, self.name, self.entries = header, header.name, entries
        # The generated rules, functions and tables, by Python name.
        self.code: Mapping[str, Any] = {}
        # The validity conditions that count in every rating.
        self.checks: Mapping[str, Check] = {}
        self._memo: dict[Any, Any] = {}

    def remembered(self, key: Any, work_out: Callable[[], _Item]) -> _Item:
        """Cache something that depends on the standard alone."""
        if key not in self._memo:
            self._memo[key] = work_out()
        return self._memo[key]  # type: ignore[no-any-return]

    @cached_property
    def nodes(self) -> dict[str, Node]:
        return {
            node_name(entry.name, member): Node(entry, member)
            for entry in self.entries.values()
            for member in self.members_of(entry)
        }

    @cached_property
    def words_in_place(self) -> dict[str, Node]:
        """The nodes whose one word stands in place of a number."""
        numbers = (entry for entry in self.entries.values() if not entry.words)
        words = (x for entry in numbers for x in entry.also_takes if len(x.words) == 1)
        nodes = (n for word in words for n in self.nodes_of(word.name))
        return {node: self.nodes[node] for node in nodes}

    def as_entered(self, name: str) -> str:
        """A name, or for a number that another input's text gave, where it was written."""
        plain = self.entry_of(name).name.rpartition(".")[2]
        for entry in self.entries.values():
            if any(each.name == plain and not each.words for each in entry.also_takes):
                return f"the {plain.partition('_')[0]} in {entry.name.rpartition('.')[2]}"
        return name

    def members_of(self, item: Entry | Check) -> range:
        return range(1, len(self.header.members) + 1) if item.per_member else range(1)

    def nodes_of(self, name: str) -> list[str]:
        """The nodes that a name stands for: ["z_1", "z_2"] for "z", ["z_1"] for "z_1"."""
        entry = self.entries.get(name)
        if entry is None:
            return [name] if name in self.nodes else []
        return [node_name(name, member) for member in self.members_of(entry)]

    def node_of(self, reference: str, member: int) -> str:
        """The node that `z`, `z_1` or `mate(z)` means in a formula for that member."""
        if reference in self.nodes:
            return reference
        if reference.startswith("mate("):
            return f"{reference[5:-1]}_{3 - member}"
        return f"{reference}_{member}"

    def folded(self, nodes: Iterable[str]) -> dict[str, list[str]]:
        """Group nodes under the shortest names: "z" if z_1 and z_2 are both among them."""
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

    def label_of(self, node: str) -> str:
        """What tells a node from the others of its name, as in a list of values."""
        return self.whose(node)

    def taken_instead(self, name: str) -> str:
        """For a name that it lacks though its parts have it: a sentence on what it takes."""
        return ""

    def plain_name(self, node: str) -> str:
        """A node's name without a member's number or a part's prefix."""
        return self.nodes[node].entry.name.rpartition(".")[2]

    def entry_of(self, name: str) -> Entry:
        return self.entries.get(name) or self.nodes[name].entry

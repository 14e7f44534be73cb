"""Sets the results of a standard against their limits."""

from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Any, NamedTuple

from gearspec._model.entries import Result
from gearspec._model.standard import Standard
from gearspec._model.suggest import listed
from gearspec._runtime.findings import Problem


class Margin(NamedTuple):
    """One result of one member against its limit."""

    result: Result
    node: str
    # The member's label; empty for the whole.
    member: str
    value: float
    limit: float | None

    @property
    def passed(self) -> bool:
        if self.limit is None:
            return True
        return self.value >= self.limit if self.result.minimum else self.value <= self.limit

    @property
    def reserve(self) -> float:
        """The factor on load that is left, by which unlike modes can be ranked."""
        above, below = (self.value, self.limit) if self.result.minimum else (self.limit, self.value)
        if above is None or not below:
            return float("inf")
        return float(max(above / below, 0) ** self.result.load_exponent)


def asked_results(standard: Standard, given: Mapping[str, Any]) -> list[Result]:
    """The results that are always rated, and those that a flag or a given number asks for."""

    def asks(name: str) -> bool:
        entry = standard.entry_of(name)
        if entry.kind == "flag":
            return bool(given.get(name, entry.default))
        return any(node in given for node in standard.nodes_of(name))

    return [r for r in standard.header.results if not r.asked_by or asks(r.asked_by)]


def unrated(
    standard: Standard, results: list[Result], problems: Callable[[list[str]], list[Problem]]
) -> dict[str, Result]:
    """The nodes that do not apply to the case. If that is all of them, the case is refused."""
    nodes = {node: result for result in results for node in standard.nodes_of(result.quantity)}
    absent = {n: r for n, r in nodes.items() if {p.kind for p in problems([n])} == {"absent"}}
    return absent if len(absent) < len(nodes) else {}


def unrated_modes(standard: Standard, nodes: Mapping[str, Result]) -> list[str]:
    """As "wear", or "wear of the wheel" if another member has a result."""
    modes: dict[str, list[str]] = {}
    for name, members in standard.folded(nodes).items():
        each = members if "." in members[0] or name in standard.nodes else []
        whose = [f" of the {label}" for node in each if (label := standard.whose(node))]
        for ending in whose or [""]:
            modes.setdefault(ending, []).append(nodes[members[0]].mode)
    return [listed(each, "and") + ending for ending, each in modes.items()]


def target_nodes(
    standard: Standard, results: list[Result], left_out: Collection[str] = ()
) -> list[str]:
    """What a rating must work out; every quantity, if the standard names no results."""
    if not standard.header.results:
        return [node for node, (entry, _) in standard.nodes.items() if entry.cases]
    pairs = (pair for each in results for pair in result_nodes(standard, each))
    nodes = (node for pair in pairs if pair[0] not in left_out for node in pair)
    askers = (result.asked_by for result in standard.header.results if result.asked_by)
    flags = (name for name in askers if standard.entry_of(name).kind == "flag")
    return list(dict.fromkeys(filter(None, (*nodes, *flags))))


def result_nodes(standard: Standard, result: Result) -> Iterator[tuple[str, str]]:
    """Each node of a result with the node of its limit, which is empty if it has none."""
    limit = result.minimum or result.maximum
    for node in standard.nodes_of(result.quantity):
        yield node, limit and standard.resolve(("name", limit), standard.nodes[node].member)


def margins(
    standard: Standard,
    results: list[Result],
    value: Callable[[str], Any],
    left_out: Collection[str] = (),
) -> list[Margin]:
    return [
        Margin(
            result,
            node,
            standard.whose(node),
            value(node),
            value(limit) if limit else None,
        )
        for result in results
        for node, limit in result_nodes(standard, result)
        if node not in left_out
    ]


def governing(found: list[Margin]) -> Margin | None:
    limited = [margin for margin in found if margin.limit is not None]
    return min(limited, key=lambda margin: margin.reserve, default=None)

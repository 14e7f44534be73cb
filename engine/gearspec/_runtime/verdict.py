"""Sets the results of a standard against their limits."""

from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any, NamedTuple

from gearspec._model.findings import Finding, Problem
from gearspec._model.header import Result
from gearspec._model.results import result_nodes
from gearspec._model.standard import Standard
from gearspec._model.suggest import listed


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
        return self.limit is None or bool(self.result.is_met(self.value, self.limit))

    @property
    def reserve(self) -> float:
        """The factor on load that is left, by which unlike modes can be ranked."""
        above, below = (self.value, self.limit) if self.result.minimum else (self.limit, self.value)
        if above is None or not below:
            return float("inf")
        return float(max(above / below, 0) ** self.result.load_exponent)


def unrated(
    standard: Standard,
    results: list[Result],
    problems: Callable[[list[str]], list[Problem]],
    has_others: bool = False,
) -> dict[str, Result]:
    """The nodes that do not apply to the case. If no result is left, the case is refused.

    So it is if a result only lacks a number for which the case wrote a word.
    """

    def is_ruled_out(problem: Problem) -> bool:
        entries = (standard.nodes[n].entry for n in problem.nodes if n in standard.nodes)
        return problem.kind == "absent" and not any(x.also_takes and not x.words for x in entries)

    nodes = {node: result for result in results for node in standard.nodes_of(result.quantity)}
    absent = {n: r for n, r in nodes.items() if set(map(is_ruled_out, problems([n]))) == {True}}
    return absent if has_others or len(absent) < len(nodes) else {}


def unrated_modes(standard: Standard, nodes: Mapping[str, Result]) -> list[str]:
    """As "wear", or "wear of the wheel" if another member has a result."""
    modes: dict[str, list[str]] = {}
    for name, members in standard.folded(nodes).items():
        each = members if "." in members[0] or name in standard.nodes else []
        whose = [f" of the {label}" for node in each if (label := standard.whose(node))]
        for ending in whose or [""]:
            modes.setdefault(ending, []).append(nodes[members[0]].mode)
    return [listed(each, "and") + ending for ending, each in modes.items()]


def margins(
    standard: Standard,
    results: list[Result],
    value: Callable[[str], Any],
    whose: Callable[[str], str],
    left_out: Collection[str] = (),
) -> list[Margin]:
    return [
        Margin(
            result,
            node,
            whose(node),
            value(node),
            value(limit) if limit else None,
        )
        for result in results
        for node, limit in result_nodes(standard, result)
        if node not in left_out
    ]


def verdict_of(passed: bool, findings: Iterable[Finding]) -> str:
    if not passed:
        return "failed"
    has_warnings = any(finding.level == "warning" for finding in findings)
    return "passed_with_warnings" if has_warnings else "passed"


def governing(found: list[Margin]) -> Margin | None:
    limited = [margin for margin in found if margin.limit is not None]
    return min(limited, key=lambda margin: margin.reserve, default=None)

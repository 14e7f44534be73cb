"""Says which results of a standard a case asks for, and which nodes they need."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

from gearspec._model.graph import Graph, Scope, Source
from gearspec._model.header import Result
from gearspec._model.nodes import NodeTable


def asked_results(standard: NodeTable, given: Mapping[str, Any]) -> list[Result]:
    """The results that are always rated, and those that a flag or a given number asks for."""

    def asks(name: str) -> bool:
        entry = standard.entry_of(name)
        if entry.kind == "flag":
            return bool(given.get(name, entry.default))
        return any(node in given for node in standard.nodes_of(name))

    results = standard.header.results
    return [r for r in results if all(asks(name) for name in (r.asked_by, r.and_by) if name)]


def asked_in(graph: Graph, scope: Scope, inputs: Mapping[str, Any]) -> list[Result]:
    """The results of one scope that the case's inputs ask for. What is passed on to it asks too."""
    standard = scope.standard
    names = (name for each in standard.header.results for name in (each.asked_by, each.and_by))
    askers = (node for name in names if name for node in standard.nodes_of(name))
    given = {
        node: inputs.get(source.what) if source.kind == "input" else True
        for node in askers
        if (source := _source(graph, scope.prefix + node))
    }
    return asked_results(standard, given)


def _source(graph: Graph, node: str) -> Source | None:
    """Its own, or the link to the one node of a part that it stands for."""
    if node in graph.sources:
        return graph.sources[node]
    scope, name = graph.locate(node)
    aliased = scope.aliased(name)
    source = _source(graph, aliased[0]) if len(aliased) == 1 else None
    return source if source and source.kind == "link" else None


class Goal(NamedTuple):
    """What to run in one scope: its free-standing checks and its target nodes."""

    scope: str
    checks: tuple[str, ...]
    targets: tuple[str, ...]


def rating_goals(graph: Graph, inputs: Mapping[str, Any]) -> tuple[Goal, ...]:
    """Those of a whole rating, the case's own first."""
    rated = (
        Goal(
            scope.prefix,
            tuple(scope.standard.checks),
            tuple(target_nodes(scope.standard, asked_in(graph, scope, inputs))),
        )
        for scope in graph.root.tree()
    )
    flows = (Goal(each.prefix, tuple(each.standard.checks), ()) for each in graph.root.flows)
    return (*rated, *flows)


def target_nodes(
    standard: NodeTable, results: list[Result], left_out: Collection[str] = ()
) -> list[str]:
    """What a rating must work out; every quantity, if the standard names no results."""
    if not standard.header.results:
        return [node for node, (entry, _) in standard.nodes.items() if entry.cases]
    pairs = (pair for each in results for pair in result_nodes(standard, each))
    nodes = (node for pair in pairs if pair[0] not in left_out for node in pair)
    askers = (result.asked_by for result in standard.header.results if result.asked_by)
    flags = (name for name in askers if standard.entry_of(name).kind == "flag")
    return list(dict.fromkeys(filter(None, (*nodes, *flags))))


def result_nodes(standard: NodeTable, result: Result) -> Iterator[tuple[str, str]]:
    """Each node of a result with the node of its limit, which is empty if it has none."""
    limit = result.minimum or result.maximum
    for node in standard.nodes_of(result.quantity):
        yield node, limit and standard.node_of(limit, standard.nodes[node].member)

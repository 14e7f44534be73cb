"""Finds the nodes of a standard whose value may change when some others do."""

from typing import TYPE_CHECKING, NamedTuple

from gearspec._model.entries import entry_trees
from gearspec._model.expression import REFERENCES

if TYPE_CHECKING:
    from gearspec._model.standard import Standard


class _Edges(NamedTuple):
    # By node: the nodes whose formulas or conditions name it.
    readers: dict[str, list[str]]
    # By node: the aggregates and searches over it, each with its bound variables.
    aggregates: dict[str, list[tuple[str, frozenset[str]]]]


def dependents(standard: "Standard", changed: frozenset[str]) -> frozenset[str]:
    """These nodes, and all that may read them in any case of any formula."""
    readers, aggregates = standard.remembered("edges", lambda: _edges(standard))
    found, pending = set(changed), list(changed)
    while pending:
        node = pending.pop()
        more = set(readers.get(node, ()))
        # An aggregate does not depend on its bound variables.
        for aggregate, bound in aggregates.get(node, ()):
            others = changed - bound
            if others and (others == changed or node in standard.varying_with(others)):
                more.add(aggregate)
        pending += more - found
        found |= more
    return frozenset(found)


def _edges(standard: "Standard") -> _Edges:
    edges = _Edges({}, {})
    for node, (entry, member) in standard.nodes.items():
        trees = entry_trees(entry)
        for along in (case.along for case in entry.cases if case.along and not case.along.part):
            names = filter(None, (along.axis, *(name for name, _ in along.at)))
            bound = frozenset(standard.node_of(name, member) for name in names)
            for target in () if along.alone else filter(None, (along.target, along.by)):
                over = standard.node_of(target, member)
                edges.aggregates.setdefault(over, []).append((node, bound))
            if along.axis:
                spans = (case.along for case in standard.entry_of(along.axis).cases if case.along)
                for span in spans:
                    trees += filter(None, (*span.between, *span.through, span.slices))
            if along.by:
                trees.append(("name", along.by))
        for leaf in (leaf for tree in trees for leaf in standard.leaves(tree)):
            reference = leaf[1] if leaf[0] == "given" else leaf
            if reference[0] in REFERENCES:
                edges.readers.setdefault(standard.resolve(reference, member), []).append(node)
    return edges

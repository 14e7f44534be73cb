"""The order of topics in a calculation, so that a value is worked out before it is used."""

from gearspec._model.entries import Topic
from gearspec._model.expression import REFERENCES
from gearspec._model.standard import Standard


def topics_in_order(standard: Standard) -> list[Topic]:
    """List the topics in spec order. One that an edition adds moves up to where it is read."""
    return [standard.topics[name] for name in _order(standard)]


def _order(standard: Standard) -> list[str]:
    if standard.parent is None:
        return list(standard.topics)
    reads: dict[str, set[str]] = {name: set() for name in standard.topics}
    for entry in standard.entries.values():
        leaves = standard.parameters(entry)
        read = (standard.entry_of(leaf[1]) for leaf in leaves if leaf[0] in REFERENCES)
        reads[entry.topic] |= {other.topic for other in read if other.cases}
    order = [name for name in _order(standard.parent) if name in standard.topics]
    for name in [name for name in standard.topics if name not in order]:
        readers = [at for at, other in enumerate(order) if name in reads[other]]
        sources = [at + 1 for at, other in enumerate(order) if other in reads[name]]
        order.insert(max([min(readers, default=len(order)), *sources]), name)
    return order

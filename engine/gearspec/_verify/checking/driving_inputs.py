"""Finds the inputs with which a whole design can bring a computed value to where it is wanted."""

import math
from collections.abc import Iterable, Iterator

from gearspec._model.units import to_shown
from gearspec._runtime.evaluation import Evaluation
from gearspec._verify.designs import span_of
from gearspec._verify.jumps import relative
from gearspec._verify.points import Variation, value_at
from gearspec._verify.switches import is_numeric


def is_input(design: Evaluation, node: str) -> bool:
    """Given or at its default, so that moving it gives another whole design."""
    value_at(design, node)
    return design.steps[node].origin != "computed" or not design.standard.nodes[node].entry.cases


def inputs_behind(design: Evaluation, nodes: Iterable[str]) -> Iterator[str]:
    seen, pending = set(), list(nodes)
    while pending:
        node = pending.pop()
        if node not in seen and value_at(design, node) is not None:
            seen.add(node)
            if is_input(design, node):
                yield node
            else:
                pending += design.steps[node].uses


def follows_a_number(design: Evaluation, node: str) -> bool:
    """False for a constant, and for what a table gives by word."""
    return any(is_numeric(design.standard.nodes[x].entry) for x in inputs_behind(design, [node]))


def levers(design: Evaluation, node: str, target: float, any_kind: bool = False) -> list[str]:
    """The most promising first. To stop at an exact value, a lever must be of the node's kind."""
    nodes = design.standard.nodes
    kinds = ("number", "integer") if any_kind else (nodes[node].entry.kind,)
    suitable = (x for x in inputs_behind(design, [node]) if nodes[x].entry.kind in kinds)
    promise = {lever: _promise(design, lever, node, target) for lever in suitable}
    return sorted((x for x in promise if promise[x][1]), key=promise.__getitem__, reverse=True)


def _promise(design: Evaluation, lever: str, node: str, target: float) -> tuple[float, float]:
    """The share of the way that it would cover at its present rate, and how strongly it acts."""
    low, high = span_of(design.standard.nodes[lever].entry)
    start, old = float(design.shown(lever)), float(design.shown(node))
    nudge = 0.03 * (abs(start) or min(high - low, 30))
    nudge *= 1 if start + nudge <= high else -1
    new = value_at(Variation(design, (lever,)).at({lever: start + nudge}), node)
    if new is None:
        return 0.0, 0.0
    new = to_shown(design.standard.nodes[node].entry, new)
    rate = (new - old) / nudge
    end = high if rate * (target - old) >= 0 else low
    covered = abs(rate * (end - start)) / (abs(target - old) or 1e-30)
    room = abs(math.log(end / start)) if end * start > 0 else float(end != start)
    return min(covered, 1), relative(old, new) * min(room, 3)

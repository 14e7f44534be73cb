"""Finds the inputs that can drive a computed value to a target."""

import math
from collections.abc import Iterable, Iterator

from gearspec._model.units import to_shown
from gearspec._runtime.evaluation import Evaluation
from gearspec._verify.designs import span_of
from gearspec._verify.jumps import relative_change
from gearspec._verify.points import Variation, value_at
from gearspec._verify.switches import is_numeric


def is_input(design: Evaluation, node: str) -> bool:
    """Tell whether a node is given or at its default, so that changing it gives a real design."""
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


def has_numeric_input(design: Evaluation, node: str) -> bool:
    """Tell whether a node depends on a numeric input, unlike a constant or a lookup by word."""
    return any(is_numeric(design.standard.nodes[x].entry) for x in inputs_behind(design, [node]))


def driving_inputs(
    design: Evaluation, node: str, target: float, any_kind: bool = False
) -> list[str]:
    """List the inputs that move `node` towards `target`, the most effective first.

    Only an input of the node's own kind can stop at an exact value; `any_kind` admits the others.
    """
    nodes = design.standard.nodes
    kinds = ("number", "integer") if any_kind else (nodes[node].entry.kind,)
    suitable = (x for x in inputs_behind(design, [node]) if nodes[x].entry.kind in kinds)
    scores = {driver: _effectiveness(design, driver, node, target) for driver in suitable}
    return sorted((x for x in scores if scores[x][1]), key=scores.__getitem__, reverse=True)


def _effectiveness(
    design: Evaluation, driver: str, node: str, target: float
) -> tuple[float, float]:
    """Estimate the share of the way to the target that an input covers, and its strength."""
    low, high = span_of(design.standard.nodes[driver].entry)
    start, old = float(design.shown(driver)), float(design.shown(node))
    nudge = 0.03 * (abs(start) or min(high - low, 30))
    nudge *= 1 if start + nudge <= high else -1
    new = value_at(Variation(design, (driver,)).at({driver: start + nudge}), node)
    if new is None:
        return 0.0, 0.0
    new = to_shown(design.standard.nodes[node].entry, new)
    rate = (new - old) / nudge
    end = high if rate * (target - old) >= 0 else low
    covered = abs(rate * (end - start)) / (abs(target - old) or 1e-30)
    room = abs(math.log(end / start)) if end * start > 0 else float(end != start)
    return min(covered, 1), relative_change(old, new) * min(room, 3)

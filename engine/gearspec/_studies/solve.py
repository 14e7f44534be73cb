"""The value of one input at which a result reaches a target."""

import re
from typing import NamedTuple

from gearspec._inputs.cases.values import BadValueError, as_written, read_number
from gearspec._model.entries import Entry
from gearspec._model.errors import InputError
from gearspec._model.standard import Standard
from gearspec._runtime.calculation import Calculation
from gearspec._studies.crossings import Crossing, closest_approach, crossings, state
from gearspec._studies.names import known_name, numeric_name
from gearspec._studies.variants import Variants, check_variable

_EVEN_STEPS = 40
# Trials around the start, in doublings: close together near it, and then ever wider.
_DOUBLINGS = (*(n / 8 for n in range(1, 16)), *(n / 2 for n in range(4, 10)), *range(5, 41, 2))


class Target(NamedTuple):
    name: str
    nodes: list[str]
    # ">=" or "<=", which every member must meet, or "=" where neither side is the better one.
    relation: str
    value: float


class Solution(NamedTuple):
    crossing: Crossing
    value: float
    # The node that decides, and its value there.
    node: str
    result: float


class Solved(NamedTuple):
    name: str
    target: Target
    variants: Variants
    start: float | None
    between: tuple[float, float]
    # The nearest to the start first.
    solutions: list[Solution]
    # The trial that comes closest to the target; None if all are refused.
    closest: float | None
    edges: list[Crossing]


def read_target(standard: Standard, text: str) -> Target:
    found = re.fullmatch(r"([^<>=]+)(>=|<=|==?)([^<>=]+)", text)
    if not found:
        raise InputError(f"target {as_written(text)}: write name=value, with =, >= or <=.")
    name = known_name(standard, found[1].strip(), "target", "quantity")
    entry, nodes = numeric_name(standard, name, "target"), standard.nodes_of(name)
    try:
        value = read_number(entry, found[3].strip())
    except BadValueError as error:
        raise InputError(f"target {name}: {as_written(found[3])} {error}") from None
    relation = found[2].replace("==", "=")
    for result in standard.header.results:
        is_target = nodes[0] in standard.nodes_of(result.quantity)
        if relation == "=" and is_target and (result.minimum or result.maximum):
            relation = ">=" if result.minimum else "<="
    if relation == "=" and len(nodes) > 1:
        raise InputError(
            f"target {name}: name one of {', '.join(nodes)}, or write >= or <= to mean them all."
        )
    return Target(name, nodes, relation, value)


def solve(
    calculation: Calculation, name: str, target: Target, between: tuple[float, float] | None = None
) -> Solved:
    nodes = calculation.standard.nodes_of(name)
    entry = numeric_name(calculation.standard, name, "vary")
    if not set(nodes).isdisjoint(target.nodes):
        raise InputError(f"vary {name}: the target must be another quantity.")
    if between is None and entry.range is None:
        raise InputError(f"between: {name} has no range, so give the ends of the search.")
    check_variable(calculation.case, calculation.inputs, nodes)
    variants = Variants(calculation, nodes)

    def gap(value: float) -> float | None:
        found = deciding_member(variants.at(value), target)
        if found is None:
            return None
        return (found[1] - target.value) / (abs(target.value) or 1) * _direction(target)

    entered = calculation.inputs.given.get(nodes[0], calculation.available(nodes[0]))
    start = None if entered is None else float(entered)
    points = _points(entry, start, between)
    if not points:
        raise InputError(f"between: no value of {name} is allowed there.")
    is_whole = entry.kind == "integer"
    found = list(crossings(gap, points, is_whole))
    if all(each.kind == "edge" for each in found):
        points = sorted({*points, *closest_approach(gap, points, is_whole)})
        found = list(crossings(gap, points, is_whole))
    solutions = []
    for crossing in (each for each in found if each.kind != "edge"):
        value = crossing.met_at
        if target.relation == "=":
            value = min(crossing.low, crossing.high, key=lambda x: abs(gap(x) or 0))
        decided = deciding_member(variants.at(value), target)
        assert decided is not None
        solutions.append(Solution(crossing, value, *decided))
    solutions.sort(key=lambda solution: abs(solution.value - (start or 0)))
    edges = [each for each in found if each.kind == "edge"]
    tried = (*points, *(x for edge in edges for x in (edge.low, edge.high)))
    rated = [x for x in tried if state(gap, x) is not None]
    closest = min(rated, key=lambda x: abs(gap(x) or 0), default=None)
    if len(rated) > 1 and len({gap(x) for x in rated}) == 1:
        raise InputError(f"vary {name}: in this case, {target.name} does not depend on it.")
    ends = between or (entry.range[:2] if entry.range else (points[0], points[-1]))
    return Solved(name, target, variants, start, ends, solutions, closest, edges)


def _direction(target: Target) -> int:
    return -1 if target.relation == "<=" else 1


def deciding_member(calculation: Calculation | None, target: Target) -> tuple[str, float] | None:
    """Return the member that is furthest on the wrong side of the target, and its value."""
    values = {node: calculation.available(node) for node in target.nodes} if calculation else {}
    found = [(node, float(value)) for node, value in values.items() if value is not None]
    return min(found, key=lambda item: item[1] * _direction(target), default=None)


def _points(entry: Entry, start: float | None, between: tuple[float, float] | None) -> list[float]:
    low, high = between or (entry.range[:2] if entry.range else (0, 0))
    if entry.range:
        low, high = max(low, entry.range.low), min(high, entry.range.high)
    points: set[float] = {high, *(low + (high - low) * n / _EVEN_STEPS for n in range(_EVEN_STEPS))}
    middle = start or 0.0
    points.add(middle)
    if low < 0 < high or not middle:
        # A value near zero says nothing about the size of a useful step.
        reaches = ((high - low) * 2 ** (-n / 2) for n in range(6, 28))
        points |= {middle + reach * side for reach in reaches for side in (-1, 1)}
    points |= {middle * 2 ** (n * side) for n in _DOUBLINGS for side in (-1, 1)}
    if entry.kind == "integer":
        near = (middle + n for n in range(-8, 9))
        points = {float(round(point)) for point in (*points, *near)}
    allowed = (x for x in points if not entry.range or entry.range.holds(x))
    return sorted(x for x in allowed if low <= x <= high)

"""Finds the defaults for which another ordinary choice turns a pass into a failure."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import TYPE_CHECKING, NamedTuple

from gearspec._model.expression import Value
from gearspec._model.findings import UnavailableError
from gearspec._model.interpret import interpret
from gearspec._model.numerics import NO_REAL_VALUE
from gearspec._model.units import to_shown
from gearspec._runtime.assessment import Assessment
from gearspec._runtime.evaluation import Evaluation

if TYPE_CHECKING:
    from gearspec._runtime.calculation import Calculation


class Decisive(NamedTuple):
    # By node of the case, in the units that people read: the other choice.
    choice: dict[str, Value]
    # The case with that choice, which fails.
    failed: Assessment


def decisive_defaults(whole: "Calculation") -> dict[str, Decisive]:
    """By name, as `assumed` has it: the first of its choices that fails.

    One name changes at a time, in all the members and parts that it stands for.
    """
    found: dict[str, Decisive] = {}
    if not whole.passed:
        return found
    for name, nodes in whole.standard.folded([*whole.assumed, *whole.announced]).items():
        if not whole.standard.entry_of(name).ordinary:
            continue
        for values in zip_longest(*(_choices(whole.evaluation, node) for node in nodes)):
            choice = {n: value for n, value in zip(nodes, values, strict=True) if value is not None}
            if choice and (other := whole.what_if(choice)) and not other.passed:
                found[name] = Decisive(choice, other)
                break
    return found


def _choices(evaluation: Evaluation, name: str) -> Iterator[Value | None]:
    """A node's ordinary choices, in the spec's order; None for each that is not to be tried."""
    _, at, own = evaluation.locate(name)[0]
    node = at.standard.nodes_of(own)[0]
    entry, member = at.standard.nodes[node]
    read = at.reader(member)
    for tree, when in entry.ordinary:
        try:
            is_open = not when or interpret(when, read, at.standard)
            value = to_shown(entry, interpret(tree, read, at.standard)) if is_open else None
        except (UnavailableError, *NO_REAL_VALUE):
            value = None
        is_allowed = value is not None and (not entry.range or entry.range.holds(value))
        yield value if is_allowed and value != at.shown(node) else None

"""A graph of operations in which equal subexpressions are one node and constants are folded.

Tags, beside the operators of expressions:

    constant   given (head: input)   unknown (head: the node being solved for)
    call (head: built-in)   in (head: words)   table (head: Lookup)   solve (head: scan)
    if (condition, then, else)      then (effect, ..., value): the value, after its effects
    report (head: its CheckSite; the values that its message shows)      read (head: a fixed input)
    optional (its argument's value, or NaN where that has none; it warns only through "advise")
    advise (like report)
    stop (head: the harmless Problems that cause it; else () if an input is surely missing, or None)
"""

import math
from collections.abc import Iterable, Iterator
from typing import Any

from gearspec._compiler.plans.intervals import ANY, decided, interval
from gearspec._model.builtins import BUILTINS
from gearspec._model.interpret import OPERATORS
from gearspec._model.numerics import NO_REAL_VALUE

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


class Operation:
    __slots__ = ("args", "certain", "head", "index", "interval", "is_open", "label", "tag")

    def __init__(self, tag: str, head: Any, args: tuple["Operation", ...], index: int) -> None:
        self.tag, self.head, self.args, self.index = tag, head, args, index
        # The node that it is the value of, which names it in the source.
        self.label = ""
        # Whether it depends on the unknown of an equation.
        self.is_open = False
        # One bit for each operation that is run whichever branches are taken.
        self.certain = 1 << index
        self.interval = (head, head) if tag == "constant" and type(head) is float else ANY


class Operations:
    def __init__(self) -> None:
        # Each stands after its arguments.
        self.all: list[Operation] = []
        self.open_bits = 0
        self._known: dict[tuple[Any, ...], Operation] = {}
        self.nothing = self.constant(None)

    def node(self, tag: str, head: Any = None, args: Iterable[Operation] = ()) -> Operation:
        args = tuple(args)
        # The type keeps True apart from 1.0.
        key = (tag, head, type(head), args)
        if (found := self._known.get(key)) is None:
            found = self._known[key] = Operation(tag, head, args, len(self.all))
            self.all.append(found)
            self._analyse(found)
        return found

    def _analyse(self, new: Operation) -> None:
        if new.tag == "if":
            condition, *branches = new.args
            finishing = [branch.certain for branch in branches if branch.tag != "stop"]
            new.certain |= condition.certain | (finishing[0] & finishing[-1])
        elif new.tag not in ("stop", "optional"):
            for argument in new.args:
                new.certain |= argument.certain
        if new.tag == "solve":
            new.certain &= ~self.open_bits
        elif new.tag == "unknown" or any(argument.is_open for argument in new.args):
            new.is_open = True
            self.open_bits |= 1 << new.index

    def among(self, bits: int) -> Iterator[Operation]:
        """The operations of these bits, each after its arguments."""
        while bits:
            lowest = bits & -bits
            yield self.all[lowest.bit_length() - 1]
            bits ^= lowest

    def constant(self, value: Any) -> Operation:
        return self.node("constant", value)

    def stop(self, problems: tuple[Any, ...] | None, after: Iterable[Operation] = ()) -> Operation:
        return self.node("stop", problems, (each for each in after if each.tag != "constant"))

    def optional(self, operation: Operation) -> Operation:
        """Neither what it reads nor a failure inside it affects the rating."""
        if operation.tag == "constant" or operation.tag == "stop":
            return operation
        return self.node("optional", None, (operation,))

    def _stopped(self, args: tuple[Operation, ...]) -> Operation | None:
        """An operation on something that has no value has none, but its other arguments are run."""
        stops = [each for each in args if each.tag == "stop"]
        if not stops:
            return None
        problems: tuple[Any, ...] | None = () if any(map(lacks_input, stops)) else None
        if all(stop.head for stop in stops):
            problems = tuple(dict.fromkeys(p for s in stops for p in s.head))
        run = (part for each in args for part in (each.args if each.tag == "stop" else (each,)))
        return self.stop(problems, dict.fromkeys(run))

    def then(self, effects: Iterable[Operation], value: Operation) -> Operation:
        before = [each for each in effects if each.tag != "constant" and each is not value]
        if stopped := self._stopped((*before, value)):
            return stopped
        if value.tag == "then":
            before, value = [*before, *value.args[:-1]], value.args[-1]
        if not value.is_open:
            before = [each for each in before if not value.certain >> each.index & 1]
        return self.node("then", None, (*dict.fromkeys(before), value)) if before else value

    def choose(self, condition: Operation, first: Operation, second: Operation) -> Operation:
        """The caller has dealt with a condition that is known."""
        if first.tag == second.tag == "stop":
            mixed = () if lacks_input(first) and lacks_input(second) else None
            return self.stop(first.head if first.head == second.head else mixed, (condition,))
        if first is second:
            return self.then((condition,), first)
        if (first.head, second.head) == (True, False) and isinstance(first.head, bool):
            return condition
        if condition.tag == "not":
            return self.choose(condition.args[0], second, first)
        result = self.node("if", None, (condition, first, second))
        bounds = [bare(each).interval for each in (first, second) if each.tag != "stop"]
        result.interval = (min(low for low, _ in bounds), max(high for _, high in bounds))
        return result

    def apply(self, tag: str, head: Any, args: Iterable[Operation]) -> Operation:
        """A pure operation, folded as far as that changes no bit of the result."""
        args = tuple(args)
        if stopped := self._stopped(args):
            return stopped
        effects = [each for each in args if each.tag == "then"]
        args = tuple(map(bare, args))
        if all(each.tag == "constant" for each in args):
            result = self._folded(tag, head, [each.head for each in args])
        else:
            result = self._simplified(tag, head, args)
        return self.then(effects, result) if effects else result

    def _folded(self, tag: str, head: Any, values: list[Any]) -> Operation:
        try:
            if tag in OPERATORS:
                value = OPERATORS[tag](*values)
            elif tag == "call":
                value = BUILTINS[head].function(*values)
            elif tag == "table":
                value = head(*values)
            elif tag == "in":
                value = values[0] in head
            else:
                value = not values[0] if tag == "not" else -values[0]
        except NO_REAL_VALUE:
            return self.stop(None)
        is_real = not isinstance(value, float) or math.isfinite(value)
        return self.constant(value) if is_real else self.stop(None)

    def _simplified(self, tag: str, head: Any, args: tuple[Operation, ...]) -> Operation:
        first, last = args[0], args[-1]
        left, right = (x.head if x.tag == "constant" else None for x in (first, last))
        if (tag in ("*", "/", "**") and right == 1) or (tag in ("+", "-") and right == 0):
            return first
        if (tag == "*" and left == 1) or (tag == "+" and left == 0):
            return last
        if tag == "-" and first is last:
            return self.then(args, self.constant(0.0))
        if (
            tag in COMPARISONS
            and (outcome := decided(tag, first.interval, last.interval)) is not None
        ):
            return self.then(args, self.constant(outcome))
        if (tag == "*" and 0 in (left, right)) or (
            tag == "/" and left == 0 and last.interval[0] > 0
        ):
            return self.then(args, self.constant(0.0))
        if tag == "call" and head == "Abs" and first.interval[0] >= 0:
            return first
        if tag == "**" and right == 2:
            return self._simplified("*", None, (first, first))
        if tag == "not" and first.tag == "not":
            return first.args[0]
        if tag in ("*", "+") and last.index < first.index:
            args = (last, first)
        bounds = interval(head if tag == "call" else tag, [each.interval for each in args])
        if bounds[0] == bounds[1] and tag == "call" and head == "sign":
            return self.then(args, self.constant(bounds[0]))
        result = self.node(tag, head, args)
        result.interval = bounds
        return result


def lacks_input(stop: Operation) -> bool:
    return stop.head == () or any(problem.kind == "missing" for problem in stop.head or ())


def bare(operation: Operation) -> Operation:
    """Its value without the effects that come before."""
    return operation.args[-1] if operation.tag == "then" else operation


def has_value(operation: Operation) -> bool:
    """False for the branches of a validity check, which are run for their reports alone."""
    if operation.tag == "if":
        return any(map(has_value, operation.args[1:]))
    if operation.tag in ("then", "optional"):
        return has_value(operation.args[-1])
    is_nothing = operation.tag == "constant" and operation.head is None
    return not is_nothing and operation.tag not in ("report", "advise", "stop")

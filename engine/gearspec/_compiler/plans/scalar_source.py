"""A scheduled rating as the body of one Python function on floats. It returns None to give up."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from gearspec._compiler.emit.rules import indented
from gearspec._compiler.plans.operations import Operation, has_value
from gearspec._compiler.plans.schedule import (
    Block,
    Statement,
    free_operands,
    used_once,
    variable_name,
)
from gearspec._compiler.plans.specialise import CheckSite
from gearspec._model import builtins
from gearspec._model.builtins import BUILTINS
from gearspec._model.interpret import OPERATORS
from gearspec._model.numerics import NO_REAL_VALUE, solve

# Written out, these are several times faster than the call, but they read each operand twice.
_WRITTEN_OUT = {
    ("Min", 2): "{1} if {1} < {0} else {0}",
    ("Max", 2): "{1} if {1} > {0} else {0}",
    ("sign", 1): "1.0 if {0} > 0.0 else -1.0 if {0} < 0.0 else 0.0",
}
# Python's parser refuses brackets nested much deeper than the longest line allows.
_LONGEST_INLINE = 160


def guarded_function(body: list[str]) -> str:
    """The source of `_rate(_inputs)`, which returns None where a formula has no real value."""
    guarded = ["try:", *indented(body), "except _FAILS:", "    return None"]
    return "\n".join(["def _rate(_inputs):", *indented(guarded)])


class ScalarPrinter:
    """`_reports` collects (site, *values), and `_read` the inputs read in a branch."""

    def __init__(self, block: Block, sites: Sequence[CheckSite]) -> None:
        self.sites = sites
        self.namespace: dict[str, Any] = {
            **{each.python_name: each.function for each in BUILTINS.values()},
            "_power": math.pow,
            "solve": solve,
            "_margin": builtins.TIE_MARGIN,
            "_floor": math.floor,
            "_nan": math.nan,
            "_FAILS": NO_REAL_VALUE,
        }
        self._once = used_once(block)
        self._inline: dict[Operation, str] = {}
        self._is_optional = False
        # Those that every rating reads need no line.
        self.always_read = {
            s.operation.head for s in block.statements if s.tag in ("given", "read")
        }
        self.lines = self._block(block)

    def text(self, operation: Operation) -> str:
        if operation.tag == "constant":
            return (
                f"({operation.head!r})" if str(operation.head)[0] == "-" else repr(operation.head)
            )
        return self._inline.get(operation) or variable_name(operation)

    def _block(self, block: Block) -> list[str]:
        return [line for statement in block.statements for line in self._statement(statement)]

    def _statement(self, statement: Statement) -> Iterator[str]:
        operation, tag = statement.operation, statement.tag
        if tag in ("given", "read"):
            if operation.head not in self.always_read and not self._is_optional:
                yield f"_read.append({operation.head!r})"
        elif tag == "stop" or (tag == "report" and self.sites[operation.head].level == "error"):
            yield from (self._inline[x] for x in statement.operands if x in self._inline)
            yield "raise ValueError" if self._is_optional else "return None"
        elif tag == "optional":
            yield from self._optional(statement)
        elif tag == "report" and self._is_optional:
            yield "pass"
        elif tag in ("report", "advise"):
            values = "".join(f"{self.text(operand)}, " for operand in statement.operands)
            yield f"_reports.append(({operation.head}, {values}))"
        elif tag == "same" and not has_value(statement.operands[0]):
            return
        elif tag == "if":
            yield from self._branches(statement)
        elif tag == "solve":
            yield from self._solve(statement)
        else:
            form = (
                _WRITTEN_OUT.get((operation.head, len(statement.operands)))
                if tag == "call"
                else None
            )
            for operand in statement.operands if form else ():
                if operand in self._inline:
                    yield f"{variable_name(operand)} = {self._inline.pop(operand)}"
            texts = list(map(self.text, statement.operands))
            yield from self._assign(
                operation, form.format(*texts) if form else self._value(statement, texts)
            )

    def _assign(self, operation: Operation, text: str) -> Iterator[str]:
        if operation in self._once and len(text) < _LONGEST_INLINE:
            self._inline[operation] = f"({text})"
        else:
            yield f"{variable_name(operation)} = {text}"

    def _value(self, statement: Statement, texts: list[str]) -> str:
        tag, head = statement.tag, statement.operation.head
        if tag == "same":
            return texts[0]
        if tag == "**":
            return f"_power({texts[0]}, {texts[1]})"
        if tag in OPERATORS:
            return f"{texts[0]} {tag} {texts[1]}"
        if tag == "in":
            return f"{texts[0]} in {{{', '.join(map(repr, head))}}}"
        if tag == "table":
            name = f"_table_{statement.operation.index}"
            self.namespace[name] = head.__call__
            return f"{name}({', '.join(texts)})"
        if tag == "call" and head == "round_to" and statement.operands[1].tag == "constant":
            step = statement.operands[1].head
            return (
                f"_floor({texts[0]} / {texts[1]} + 0.5 + _margin) / {1 / step if step else 0.0!r}"
            )
        if tag == "call":
            return f"{BUILTINS[head].python_name}({', '.join(texts)})"
        return f"not {texts[0]}" if tag == "not" else f"-{texts[0]}"

    def _branches(self, statement: Statement) -> Iterator[str]:
        condition = self.text(statement.operands[0])
        bodies = [self._block(block) for block in statement.blocks]
        results = [block.results[0] for block in statement.blocks]
        if not has_value(statement.operation):
            if bodies[0]:
                yield from (f"if {condition}:", *indented(bodies[0]))
            if bodies[1]:
                yield from ("else:" if bodies[0] else f"if not {condition}:", *indented(bodies[1]))
            if not any(bodies):
                yield condition
        elif not any(bodies):
            first, second = map(self.text, results)
            if second == "False":
                yield from self._assign(statement.operation, f"{condition} and {first}")
            elif first == "True":
                yield from self._assign(statement.operation, f"{condition} or {second}")
            else:
                yield from self._assign(
                    statement.operation, f"{first} if {condition} else {second}"
                )
        else:
            for opening, body, result in zip(
                (f"if {condition}:", "else:"), bodies, results, strict=True
            ):
                if result.tag != "stop":
                    body.append(f"{variable_name(statement.operation)} = {self.text(result)}")
                yield from (opening, *indented(body))

    def _optional(self, statement: Statement) -> Iterator[str]:
        (block,), name = statement.blocks, variable_name(statement.operation)
        was_optional, self._is_optional = self._is_optional, True
        lines = self._block(block)
        self._is_optional = was_optional
        value = self.text(block.results[0]) if has_value(statement.operation) else "None"
        yield from ("try:", *indented([*lines, f"{name} = {value}"]))
        yield from ("except _FAILS:", f"    {name} = _nan")

    def _solve(self, statement: Statement) -> Iterator[str]:
        operation = statement.operation
        names = []
        for role, block in zip(("residual", "slope"), statement.blocks, strict=True):
            result = block.results[-1]
            if result.tag == "constant" and result.head is None:
                names.append("None")
                continue
            # Defaults, since a closure would slow every use of these variables.
            free = "".join(f", {name}={name}" for name in map(variable_name, free_operands(block)))
            names.append(f"_{role}_{operation.index}")
            yield f"def {names[-1]}({variable_name(operation.args[0])}{free}):"
            yield from indented([*self._block(block), f"return {self.text(result)}"])
        first, last, start = map(self.text, statement.operands)
        arguments = f"{names[0]}, ({first}, {last}), {names[1]}, {start}, {operation.head}"
        yield f"{variable_name(operation)} = solve({arguments})"

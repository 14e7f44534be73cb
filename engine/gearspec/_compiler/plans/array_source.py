"""A scheduled rating as one NumPy function over a block of rows.

A branch runs on the whole block, and only if some row takes it; an equation is solved on its own
rows alone. A set of rows is None (no row), True (every row) or a mask. Words are numbered.
"""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from gearspec._compiler.emit.rules import indented
from gearspec._compiler.plans import array_runtime
from gearspec._compiler.plans.operations import Operation, has_value, lacks_input
from gearspec._compiler.plans.schedule import (
    Block,
    Statement,
    free_operands,
    used_once,
    variable_name,
)
from gearspec._model.interpret import OPERATORS

# The result of any other operation is finite if its operands are, overflow aside.
_CAN_FAIL = ("/", "**", "table", "sqrt", "asin", "acos", "log", "log10", "exp", "Mod", "round_to")
_PASSES_FAILURE_ON = ("+", "-", "*", "negative", "sqrt", "sin", "cos", "tan", "Abs")
_LONGEST_INLINE = 200
_NAME = re.compile(r"\b[A-Za-z_]\w*\b")


class ArrayPrinter:
    def __init__(self, main: Block, codes: Mapping[str, float]) -> None:
        self.codes = codes
        self.namespace: dict[str, Any] = dict(array_runtime.FUNCTIONS)
        self._once = used_once(main)
        self._inline: dict[Operation, str] = {}
        self._may_fail: set[Operation] = set()
        self._rows_count = 0
        steps = [
            lines for each in main.statements if (lines := list(self._statement(each, "True")))
        ]
        steps.append(["_outputs = [" + ", ".join(map(self._text, main.results[1:])) + "]"])
        body = [*_with_releases(steps), "return _outputs"]
        self.source = "\n".join(["def _rate(_given, _state):", *indented(body)])

    def _text(self, operation: Operation) -> str:
        if operation.tag == "stop":
            return "_nan"
        if operation.tag != "constant":
            return self._inline.get(operation) or variable_name(operation)
        value = self.codes[operation.head] if isinstance(operation.head, str) else operation.head
        return f"({value!r})" if str(value)[0] == "-" else repr(value)

    def _text_after(self, block: Block, lines: list[str], rows: str) -> str:
        """Appends the block's lines, and gives the name or constant that then holds its value."""
        lines += (line for each in block.statements for line in self._statement(each, rows))
        lines += self._spelt_out(block.results[-1], rows)
        return self._text(block.results[-1])

    def _spelt_out(self, operation: Operation, rows: str) -> Iterator[str]:
        """Give a name to an operation that may have failed, before its failure can be hidden."""
        if operation in self._inline and operation in self._may_fail:
            yield from self._named(operation, self._inline.pop(operation)[1:-1], rows)

    def _named(self, operation: Operation, text: str, rows: str) -> Iterator[str]:
        name = variable_name(operation)
        yield f"{name} = {text}"
        # An equation's own rows are judged by its solver.
        if operation in self._may_fail and not operation.is_open:
            yield f"if _state.is_flagged: _state.inspect({name}, {rows})"

    def _statement(self, statement: Statement, rows: str) -> Iterator[str]:
        operation, tag = statement.operation, statement.tag
        kind = operation.head if tag == "call" else tag
        passes_on = kind in _PASSES_FAILURE_ON
        for place, operand in enumerate(statement.operands):
            if not passes_on and (kind, place) != ("/", 0):
                yield from self._spelt_out(operand, rows)
        if tag in ("given", "read"):
            yield f"_state.read({operation.head!r}, {rows})"
        if tag == "given":
            yield f"{variable_name(operation)} = _given[{operation.head!r}]"
        elif tag == "stop":
            cause = f", {operation.index + 1}" * lacks_input(operation)
            yield "pass" if operation.is_open else f"_state.give_up({rows}{cause})"
        elif tag == "optional":
            value = self._text_after(
                statement.blocks[0], lines := ["_state.begin_optional()"], rows
            )
            value = value if has_value(operation) else "_nan"
            yield from (*lines, f"{variable_name(operation)} = _state.end_optional({value})")
        elif tag in ("report", "advise"):
            values = "".join(f", {self._text(operand)}" for operand in statement.operands)
            yield f"_state.{tag}({operation.head}, {rows}{values})"
        elif tag == "if":
            yield from self._branches(statement, rows)
        elif tag == "solve":
            yield from self._solve(statement, rows)
        elif tag != "read" and has_value(statement.operands[0] if tag == "same" else operation):
            inlined = (each for each in statement.operands if each in self._inline)
            by_constant = kind == "/" and statement.operands[1].tag == "constant"
            if (
                kind in _CAN_FAIL and not (by_constant and statement.operands[1].head)
            ) or not self._may_fail.isdisjoint(inlined):
                self._may_fail.add(operation)
            yield from self._assign(operation, self._value(statement), rows)

    def _assign(self, operation: Operation, text: str, rows: str) -> Iterator[str]:
        if operation in self._once and len(text) < _LONGEST_INLINE:
            self._inline[operation] = f"({text})"
        else:
            yield from self._named(operation, text, rows)

    def _value(self, statement: Statement) -> str:
        tag, head = statement.tag, statement.operation.head
        texts = list(map(self._text, statement.operands))
        if tag == "same":
            return texts[0]
        if tag == "**":
            return f"_power({texts[0]}, {texts[1]})"
        if tag in OPERATORS:
            return f"{texts[0]} {tag} {texts[1]}"
        if tag == "in":
            return f"_among({texts[0]}, {tuple(self.codes[word] for word in head)!r})"
        if tag == "table":
            name = f"_table_{statement.operation.index}"
            self.namespace[name] = array_runtime.ArrayLookup(head, self.codes)
            return f"{name}(_state, {', '.join(texts)})"
        if tag == "call":
            return f"{head}({', '.join(texts)})"
        return f"_not({texts[0]})" if tag == "not" else f"-{texts[0]}"

    def _branches(self, statement: Statement, rows: str) -> Iterator[str]:
        operation, condition = statement.operation, self._text(statement.operands[0])
        self._rows_count += 1
        masks = (f"_rows{self._rows_count}", f"_else{self._rows_count}")
        bodies: list[list[str]] = [[], []]
        values = [
            self._text_after(*each) for each in zip(statement.blocks, bodies, masks, strict=True)
        ]
        is_valued = has_value(operation)
        if is_valued and not any(bodies) and (values[1] == "False" or values[0] == "True"):
            text = (
                f"{condition} & {values[0]}"
                if values[1] == "False"
                else f"{condition} | {values[1]}"
            )
            yield from self._assign(operation, text, rows)
            return
        if not is_valued and not any(bodies):
            return
        name = variable_name(operation)
        yield f"{masks[0]}, {masks[1]} = _split({rows}, {condition})"
        if is_valued:
            stops = [block.results[0].tag == "stop" for block in statement.blocks]
            # Rows that were given up on still need a value of the right kind.
            yield f"{name} = {'False' if _is_condition(operation) else '_nan'}"
            if not stops[0]:
                bodies[0].append(f"{name} = {values[0]}")
            if not stops[1]:
                first = "None" if stops[0] else masks[0]
                bodies[1].append(f"{name} = _merge({first}, {name}, {values[1]})")
        for mask, body in zip(masks, bodies, strict=True):
            if body:
                yield from (f"if {mask} is not None:", *indented(body))

    def _solve(self, statement: Statement, rows: str) -> Iterator[str]:
        operation = statement.operation
        free = list(dict.fromkeys(x for each in statement.blocks for x in free_operands(each)))
        parameters = "".join(f", {variable_name(each)}" for each in free)
        names = []
        for role, block in zip(("residual", "slope"), statement.blocks, strict=True):
            if not has_value(block.results[0]):
                names.append("None")
                continue
            names.append(f"_{role}_{operation.index}")
            lines: list[str] = []
            value = self._text_after(block, lines, "True")
            yield f"def {names[-1]}({variable_name(operation.args[0])}, _state{parameters}):"
            yield from indented([*lines, f"return {value}"])
        ends = ", ".join(map(self._text, statement.operands))
        arguments = f"_state, {rows}, {', '.join(names)}, {ends}, {operation.head}{parameters}"
        yield f"{variable_name(operation)} = _solve({arguments})"


def _is_condition(operation: Operation) -> bool:
    if operation.tag in ("if", "then"):
        return any(map(_is_condition, operation.args[1 if operation.tag == "if" else -1 :]))
    if operation.tag == "constant":
        return isinstance(operation.head, bool)
    return operation.tag in ("<", "<=", ">", ">=", "==", "!=", "in", "not")


def _with_releases(steps: list[list[str]]) -> Iterator[str]:
    """Frees each array after its last use, so that the next one takes its place in the cache."""
    last_use: dict[str, int] = {}
    assigned: dict[str, None] = {}
    for place, lines in enumerate(steps):
        for line in lines:
            last_use.update(dict.fromkeys(_NAME.findall(line), place))
            if not line.lstrip().startswith(("if ", "def ", "return ")):
                assigned.update(
                    dict.fromkeys(_NAME.findall(line.partition(" = ")[0]) if " = " in line else ())
                )
    released: dict[int, list[str]] = {}
    for name in assigned.keys() - {"_outputs"}:
        released.setdefault(last_use[name], []).append(name)
    for place, lines in enumerate(steps):
        yield from lines
        if place in released:
            yield f"{' = '.join(sorted(released[place]))} = None"

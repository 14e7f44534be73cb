"""A sweep's filters and rankings: expressions of the spec language, over columns."""

import re
from collections.abc import Mapping
from functools import cached_property, reduce
from typing import Any

import numpy as np

from gearspec._compiler.language.infer import FLAG, UNKNOWN_NUMBER, Inference, InferenceError
from gearspec._compiler.language.parse import Grammar, ParseError, parse
from gearspec._compiler.plans.array_program import ArrayProgram, word_codes
from gearspec._compiler.plans.specialise import Given
from gearspec._inputs.cases.values import as_written
from gearspec._model.entries import DEGREES, Case, Citation, Entry, Place
from gearspec._model.errors import InputError
from gearspec._model.expression import Expression, literal, substitute, transform, walk
from gearspec._model.graph import Graph
from gearspec._model.header import Header
from gearspec._model.standard import Standard
from gearspec._studies.names import known_name

PASSED = ("name", "passed")
_RESULT = "result_"
# The spec's parser knows no names of parts, such as stage_2.K_v.
_PART_DOT = re.compile(r"(?<=[A-Za-z_])\.(?=[A-Za-z])|(?<=_\d)\.(?=[A-Za-z])|(?<=_\d\d)\.")
# Angles are in degrees here, as in the columns, so the functions of radians would mislead.
_OF_ANGLES = ("sin", "cos", "tan", "asin", "acos", "atan")


class RowExpression:
    """A name that each member has makes it one value for each member."""

    def __init__(self, standard: Standard, text: str, option: str, is_condition: bool) -> None:
        self.standard, self.text = standard, text
        self._option = f"{option} {as_written(text)}"
        try:
            self.tree = transform(parse(_PART_DOT.sub("__", text), Grammar("", {})), self._checked)
            Inference(standard, "empirical").expect(
                transform(self.tree, self._for_inference),
                FLAG if is_condition else UNKNOWN_NUMBER,
            )
        except (ParseError, InferenceError) as error:
            raise InputError(f"{self._option}: {str(error).rstrip('.')}.") from None
        names = (part[1] for part in walk(self.tree) if part[0] == "name" and part != PASSED)
        self._nodes = {name: standard.nodes_of(name) for name in names}
        self.nodes = list(dict.fromkeys(node for each in self._nodes.values() for node in each))
        counts = {len(nodes) for nodes in self._nodes.values()} - {1}
        if len(counts) > 1:
            raise InputError(
                f"{self._option}: its names have unlike numbers of values. Name single ones."
            )
        self._flags = [n for n in self._nodes if standard.entry_of(n).kind == "flag"]
        self._members = range(max(counts, default=1))

    def _checked(self, part: Expression) -> Expression:
        if part[0] == "name" and part != PASSED:
            return (
                "name",
                known_name(self.standard, part[1].replace("__", "."), self._option, "name"),
            )
        if part[0] in ("mate", "given"):
            raise ParseError(f"{part[0]}() is not available here")
        if part[0] in ("apply", "table") or (part[0] == "call" and part[1] in _OF_ANGLES):
            raise ParseError(f"{part[1]}() is not available here")
        return part

    def _for_inference(self, part: Expression) -> Expression:
        """The spec's rules would not let an angle stand beside a bare number."""
        if part == PASSED:
            return literal(True)
        is_angle = part[0] == "name" and self.standard.entry_of(part[1]).unit == DEGREES
        return ("constant", "pi") if is_angle else part

    def holds(self, columns: Mapping[str, Any]) -> Any:
        """For every member, and never where a value that it reads is lacking."""
        held = [self._value(member, columns) == 1 for member in self._members]
        present = (_is_present(columns[node]) for node in self.nodes)
        return reduce(np.logical_and, (*held, *present), True)

    def worst(self, columns: Mapping[str, Any], sign: int) -> Any:
        """The lowest of the members' values times `sign`."""
        return reduce(np.fmin, (sign * self._value(member, columns) for member in self._members))

    def _value(self, member: int, columns: Mapping[str, Any]) -> Any:
        """Run the expression's array program. It gives NaN where it has no value."""
        codes, operands = word_codes(self.standard), {}
        for name, nodes in self._nodes.items():
            column = columns[nodes[member % len(nodes)]]
            is_coded = column.dtype.kind in "OU"
            operands[name] = (
                np.array([codes.get(x, x) for x in column], float) if is_coded else column
            )
        operands["passed"] = columns["passed"]
        for name in self._flags:
            operands[name] = operands[name] == 1
        return self._program.run(operands, columns["passed"].size)[0][_RESULT]

    @cached_property
    def _program(self) -> ArrayProgram:
        """That of a standard whose inputs are the columns, and whose one formula is this."""
        tree = substitute(self.tree, {("constant", "deg"): literal(1.0)})
        blank = Entry("", "", "", None, "", Citation(), Place())
        entries = {name: blank._replace(name=name) for name in (*self._nodes, "passed")}
        formula = blank._replace(name=_RESULT, cases=(Case(Citation(), Place(), value=tree),))
        own = Standard(Header(""), {}, {**entries, _RESULT: formula}, {}, {}, {}, {})
        own.made_from = self.standard.made_from
        return ArrayProgram(Graph(own, ()), Given({}, {}, dict.fromkeys(entries)), (_RESULT,), ())


def _is_present(column: Any) -> Any:
    return column != None if column.dtype == object else ~np.isnan(column)  # noqa: E711

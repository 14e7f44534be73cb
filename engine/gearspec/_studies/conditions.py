"""A sweep's filters and rankings: expressions of the spec language, over columns."""

import re
from collections.abc import Mapping
from functools import reduce
from typing import Any

import numpy as np

from gearspec._compiler.language.infer import FLAG, UNKNOWN_NUMBER, Inference, InferenceError
from gearspec._compiler.language.parse import Grammar, ParseError, parse
from gearspec._compiler.plans.array_runtime import FUNCTIONS
from gearspec._inputs.cases.values import as_written
from gearspec._model.builtins import CONSTANTS
from gearspec._model.entries import DEGREES
from gearspec._model.errors import InputError
from gearspec._model.expression import Expression, children, literal, transform, walk
from gearspec._model.interpret import OPERATORS
from gearspec._model.standard import Standard
from gearspec._studies.names import known_name

PASSED = ("name", "passed")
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
        held = [self._value(member, columns) for member in self._members]
        present = (_is_present(columns[node]) for node in self.nodes)
        return reduce(np.logical_and, (*held, *present), True)

    def worst(self, columns: Mapping[str, Any], sign: int) -> Any:
        """The lowest of the members' values times `sign`."""
        return reduce(np.fmin, (sign * self._value(member, columns) for member in self._members))

    def _value(self, member: int, columns: Mapping[str, Any]) -> Any:
        def value(part: Expression) -> Any:
            tag, operands = part[0], [value(child) for child in children(part)]
            if tag == "name":
                nodes = self._nodes.get(part[1], [part[1]])
                return columns[nodes[member % len(nodes)]]
            if tag in ("number", "constant"):
                return np.float64({**CONSTANTS, "deg": 1}.get(part[1], part[1]))
            if tag in ("word", "flag"):
                return part[1]
            if tag == "compare":
                links = zip(part[1], operands, operands[1:], strict=False)
                return reduce(np.logical_and, (OPERATORS[sign](a, b) for sign, a, b in links))
            if tag == "in":
                return reduce(np.logical_or, (operands[0] == word for word in part[1]))
            if tag in ("and", "or"):
                return reduce(np.logical_and if tag == "and" else np.logical_or, operands)
            own = {"not": np.logical_not, "negative": np.negative, "**": np.power}
            return (own.get(tag) or OPERATORS.get(tag) or FUNCTIONS[part[1]])(*operands)

        with np.errstate(all="ignore"):
            found = np.asarray(value(self.tree))
        return found.astype(bool) if found.dtype == object else found


def _is_present(column: Any) -> Any:
    return column != None if column.dtype == object else ~np.isnan(column)  # noqa: E711

"""Works out a drawing's formulas, on top of the values of a rated case."""

import re
from typing import Any

from gearspec._model.expression import Expression
from gearspec._model.interpret import interpret
from gearspec._model.units import value_text
from gearspec._report.drawing.language import ALWAYS, Formula, read_drawings
from gearspec._report.unit_system import length_unit
from gearspec._runtime.evaluation import Evaluation

_DIGITS = 4
_PLACEHOLDER = re.compile(r"\{([\w.]+)( mm)?\}")


class Values:
    """The names that a drawing reads in one scope: its own first, then the standard's."""

    def __init__(
        self, evaluation: Evaluation, substitution: str = "", plain: "Values | None" = None
    ) -> None:
        """The formulas of a `substitution` replace names, and themselves read the `plain` ones."""
        self.evaluation, self.standard, self._plain = evaluation, evaluation.standard, plain
        header = self.standard.header
        parts = tuple(part.name for part in header.parts)
        self.drawings = read_drawings(header.drawings, header.member_name, parts)
        self._replaced = self.drawings.substitutions[substitution] if substitution else {}
        self._set_apart = dict(header.set_apart)
        self._known: dict[tuple[Expression, int], Any] = {}
        # The parameters of the curve or the copy at hand, and the values that depend on them.
        self._varying: dict[tuple[Expression, int], Any] = {}
        self._has_varied = False
        self._parts: dict[str, Values] = {}
        # The half profiles that were sampled, by outline and member.
        self.profiles: dict[tuple[str, int], Any] = {}

    def set_parameter(self, name: str, value: float, member: int) -> None:
        self._varying = {(("name", name), member): value}

    def of(self, tree: Expression, member: int) -> Any:
        known = self._known

        def read(leaf: Expression) -> Any:
            key = (leaf, member)
            return known[key] if key in known else self._read(leaf, member)

        return interpret(tree, read, self.standard)

    def _read(self, leaf: Expression, member: int) -> Any:
        key = (leaf, member)
        if key in self._varying:
            self._has_varied = True
            return self._varying[key]
        before, self._has_varied = self._has_varied, False
        value = self._work_out(leaf, member)
        (self._varying if self._has_varied else self._known)[key] = value
        self._has_varied |= before
        return value

    def _work_out(self, leaf: Expression, member: int) -> Any:
        if leaf[0] == "member":
            return float(member)
        if leaf[0] == "given":
            whose = 3 - member if leaf[1][0] == "mate" else member
            return self.evaluation.is_given(self._node(leaf[1][1], whose))
        if "." in leaf[1]:
            part, name, member = self.in_part(leaf[1])
            return part.of(("name", name), member)
        name, own = leaf[1], self.drawings.values
        if leaf[0] == "mate":
            return self.of(("name", name), 3 - member)
        if self._plain and name in self._replaced:
            return self._plain._first(self._replaced[name], member)
        if name in own:
            return self._first(own[name], member)
        stem, number = _split(name)
        if stem in own:
            return self.of(("name", stem), number)
        return self.evaluation.value(self._node(name, member))

    def _node(self, name: str, member: int) -> str:
        """The node of a shipped name, which may have given way to a name of a user's spec."""
        stem, number = _split(name)
        if name not in self.standard.entries and stem in self._set_apart:
            name, member = stem, number
        return self.standard.node_of(self._set_apart.get(name, name), member)

    def _first(self, formula: Formula, member: int) -> Any:
        for when, tree in formula:
            if when is ALWAYS or self.of(when, member):
                return self.of(tree, member)
        raise LookupError("no case applies")

    def in_part(self, reference: str) -> tuple["Values", str, int]:
        """For `part.name_2`: the part's values, the name, and the part's number of that member."""
        part, _, name = reference.partition(".")
        if part not in self._parts:
            self._parts[part] = Values(self.evaluation.part(part))
        values, (stem, number) = self._parts[part], _split(name)
        return values, stem, number and values.evaluation.scope.members.index(number) + 1

    def outer_member(self, member: int) -> tuple[int, str]:
        """A member's number and label in the stage that it belongs to, if there is one."""
        scope = self.evaluation.scope
        if scope.members and scope.parent:
            scope, member = scope.parent, scope.members[member - 1]
        return member, self.evaluation.run.graph.labels(scope)[member - 1]

    def text(self, template: str, member: int) -> str:
        """Fill in `{name}`, a length as `{name mm}`, a member's label and its `{number}`."""

        def filled(found: re.Match[str]) -> str:
            stem, number = _split(found[1])
            if stem == self.standard.header.member_name:
                return self.outer_member(number or member)[1]
            value = member if found[1] == "number" else self.of(("name", found[1]), member)
            if found[2]:
                unit, size = length_unit()
                return f"{value_text(value / size, _DIGITS)} {unit}"
            return value if isinstance(value, str) else f"{value:g}".replace("-", "\N{MINUS SIGN}")

        return _PLACEHOLDER.sub(filled, template)


def _split(name: str) -> tuple[str, int]:
    """Split a member's number off a name; 0 if it has none."""
    stem, _, number = name.rpartition("_")
    return (stem, int(number)) if number.isdigit() and int(number) else (name, 0)

"""Finds the switches of a formula: the comparisons, table rows and roundings where it can jump.

Functions are written out, and a word or flag brings along the conditions that decide it. So a
boundary belongs to the number that it makes jump, wherever its condition is written.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from gearspec._model.builtins import STEPPED, sign
from gearspec._model.entries import Entry, Function, Jump
from gearspec._model.expression import REFERENCES, Expression, children, substitute, walk
from gearspec._model.source import SpecText
from gearspec._model.standard import Standard
from gearspec._runtime.evaluation import Evaluation
from gearspec._verify.points import attempt, reader

ZERO = ("number", 0.0, "0")


class Switch:
    """An expression whose sign or step selects the form of a formula. `kind` says what `tree` is.

    "limit": the difference of a comparison's sides. "label": likewise, for == and !=.
    "band": the key of a table with these upper limits. "step": a rounded value.
    "pole": a divisor. "aim": a term whose change of sign may hide a narrow feature.
    """

    def __init__(self, kind: str, tree: Expression, points: tuple[float, ...] = ()) -> None:
        self.kind, self.tree, self.points = kind, tree, points
        # The functions, and the table or rounding, that it stands in.
        self.inside: tuple[str, ...] = ()

    @property
    def can_jump(self) -> bool:
        return self.kind not in ("pole", "aim")

    def state(self, value: float) -> float:
        if self.kind == "band":
            return bisect_left(self.points, value)
        return value if self.kind == "step" else sign(value)

    def text(self, standard: Standard) -> str:
        if self.kind in ("band", "step"):
            return f"the steps of {self.inside[-1]}"
        sides = self.tree[1:] if self.kind in ("limit", "label") else (self.tree, ZERO)
        return SpecText(standard.header.member_name)(("compare", ("==",), *sides))


class DeclaredJump(NamedTuple):
    """A declared jump, with the arguments of one call put into its condition."""

    owner: str
    jump: Jump
    at: Expression


class Body(NamedTuple):
    switches: tuple[Switch, ...]
    choices: tuple["Choice", ...]
    references: tuple[Expression, ...]


class Choice(NamedTuple):
    """The cases of a quantity, or of one call of a function."""

    item: Entry | Function
    conditions: tuple[Expression | None, ...]
    head: Body
    branches: tuple[Body, ...]
    jumps: tuple[DeclaredJump, ...]


def choice_of(standard: Standard, entry: Entry) -> Choice:
    return standard.remembered(
        ("switches", entry.name), lambda: _Reader(standard, entry).choice(entry, (), ())
    )


class _Reader:
    def __init__(self, standard: Standard, entry: Entry) -> None:
        self.standard, self.entry = standard, entry
        self.known: dict[tuple[object, ...], Switch] = {}

    def choice(
        self, item: Entry | Function, arguments: Iterable[Expression], inside: tuple[str, ...]
    ) -> Choice:
        names = item.arguments if isinstance(item, Function) else ()
        bound = {("name", name): tree for name, tree in zip(names, arguments, strict=True)}
        conditions = tuple(case.when and substitute(case.when, bound) for case in item.cases)
        values = (case.solve[:2] if case.solve else (case.value,) for case in item.cases)
        return Choice(
            item,
            conditions,
            self._body(filter(None, conditions), inside),
            tuple(self._body((substitute(x, bound) for x in each if x), inside) for each in values),
            tuple(DeclaredJump(item.name, jump, substitute(jump.at, bound)) for jump in item.jumps),
        )

    def _body(self, trees: Iterable[Expression], inside: tuple[str, ...]) -> Body:
        own = ("name", self.entry.name)
        switches, choices, references = [], [], []
        for part in dict.fromkeys(part for tree in trees for part in walk(tree)):
            if part[0] in REFERENCES and part != own:
                references.append(part)
            elif part[0] == "apply" and own not in walk(part):
                function = self.standard.functions[part[1]]
                choices.append(self.choice(function, part[2:], (*inside, part[1])))
            elif part[0] == "apply":
                references += (x for x in self.standard.leaves(part) if x[0] in REFERENCES)
            for switch in self._switches(part):
                if own not in walk(switch.tree):
                    switch.inside = (*inside, part[1]) if part[0] in ("call", "table") else inside
                    # One switch serves both `x < 2` and `x >= 2`.
                    key = (switch.can_jump, switch.tree, switch.inside)
                    switches.append(self.known.setdefault(key, switch))
        references = [reference for reference in references if reference != own]
        return Body(tuple(dict.fromkeys(switches)), tuple(choices), tuple(references))

    def _switches(self, part: Expression) -> Iterator[Switch]:
        tag, operands = part[0], children(part)
        if tag == "compare":
            for operator, left, right in zip(part[1], operands, operands[1:], strict=False):
                if self._is_number(left) and self._is_number(right):
                    sides = (left, right) if self.standard.leaves(left) else (right, left)
                    yield Switch("label" if operator in ("==", "!=") else "limit", ("-", *sides))
        elif tag == "table" and (table := self.standard.tables[part[1]]).interpolate == "up-to":
            limits: set[float] = {row[len(table.keys) - 1] for row in table.rows}  # type: ignore[misc]
            yield Switch("band", operands[-1], tuple(sorted(limits)))
        elif tag == "call" and part[1] == "sign":
            yield Switch("limit", ("-", operands[0], ZERO))
        elif tag == "call" and part[1] in STEPPED:
            yield Switch("step", ("call", "floor", ("/", *operands)) if part[1] == "Mod" else part)
        elif tag == "/" and operands[1][0] in ("+", "-"):
            yield Switch("pole", operands[1])
        elif tag == "call" and part[1] == "tan":
            yield Switch("pole", ("call", "cos", operands[0]))
        elif (tag == "**" or part[:2] == ("call", "Abs")) and operands[0][0] in ("+", "-"):
            yield Switch("aim", operands[0])

    def _is_number(self, tree: Expression) -> bool:
        if tree[0] in REFERENCES:
            return is_numeric(self.standard.entry_of(tree[1]))
        if tree[0] == "table":
            return dict(self.standard.tables[tree[1]].columns)[tree[2]] is not None
        return tree[0] not in ("word", "flag", "given", "compare", "in", "not", "and", "or")


def is_numeric(entry: Entry) -> bool:
    return entry.kind in ("number", "integer")


# A switch, with the member for which it is read.
MemberSwitch = tuple[Switch, int]


class Observation:
    """The switches, arguments and formula cases that decide one node at one point."""

    def __init__(self, at: Evaluation, node: str) -> None:
        self.at, self.node = at, node
        self.readings: dict[MemberSwitch, float] = {}
        # The nodes that it reads, looking through words and flags.
        self.arguments: dict[str, None] = {}
        self.jumps: dict[tuple[DeclaredJump, int], None] = {}
        # The case that applies, in the quantity and in each function that it calls.
        self.path: list[tuple[str, int]] = []
        # "gap" or "overlap", the quantity or function, and the cases that apply.
        self.defects: list[tuple[str, Entry | Function, list[int]]] = []
        entry, member = at.standard.nodes[node]
        self._choice(choice_of(at.standard, entry), member, True)

    def states(self) -> dict[MemberSwitch, float]:
        return {placed: placed[0].state(value) for placed, value in self.readings.items()}

    def _choice(self, choice: Choice, member: int, is_own: bool) -> None:
        read, standard = reader(self.at, member), self.at.standard
        self._body(choice.head, member, is_own)
        self.jumps |= dict.fromkeys((declared, member) for declared in choice.jumps)
        applying: list[int] = []
        for position, condition in enumerate(choice.conditions):
            holds = attempt(condition, read, standard) if condition else not applying
            if holds is None and not applying:
                return
            if holds:
                applying.append(position)
            if applying and (choice.item.ordered or not is_own):
                break
        if is_own and len(applying) != 1:
            self.defects.append(("overlap" if applying else "gap", choice.item, applying))
        if applying:
            self.path.append((choice.item.name, applying[0]))
            self._body(choice.branches[applying[0]], member, is_own)

    def _body(self, body: Body, member: int, is_own: bool) -> None:
        at, standard = self.at, self.at.standard
        read = reader(at, member)
        for switch in body.switches:
            if (value := attempt(switch.tree, read, standard)) is not None:
                self.readings[switch, member] = value
        for choice in body.choices:
            self._choice(choice, member, is_own)
        for reference in body.references:
            node = standard.resolve(reference, member)
            if node not in self.arguments and node != self.node:
                self.arguments[node] = None
                entry, its_member = standard.nodes[node]
                if entry.cases and not is_numeric(entry) and node not in at.inputs.given:
                    self._choice(choice_of(standard, entry), its_member, False)

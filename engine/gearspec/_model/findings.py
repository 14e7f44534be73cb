"""What a rating has to say: findings beside a result, and problems in place of one."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from gearspec._model.expression import Value
from gearspec._model.nodes import NodeTable
from gearspec._model.units import to_shown, unit_text, with_unit

_NAME = re.compile(r"\{([^{}]*)\}")


class Finding(NamedTuple):
    """`level` is "warning" or "note". `clause` cites the standard, where it has a say."""

    level: str
    quantity: str
    message: str
    clause: str = ""

    def __str__(self) -> str:
        return f"{self.message} [{self.clause}]" if self.clause else self.message

    @property
    def fails(self) -> bool:
        """Whether it fails the verdict, whatever the safety factors are."""
        return False


# Subclasses and not a fifth field, since callers unpack a finding as four values.
class Failure(Finding):
    """A warning that the thing rated cannot work at all."""

    @property
    def fails(self) -> bool:
        return True


class OutsideScope(Finding):
    """A warning that the standard does not cover the case."""


class Remark(Finding):
    """A note that most ordinary cases draw."""


_KINDS = {"": Finding, "fail": Failure, "outside": OutsideScope, "remark": Remark}


def finding_json(finding: Finding) -> dict[str, str | bool]:
    return {**finding._asdict(), "fails": finding.fails}


class Problem(NamedTuple):
    """Why a node has no value.

    "missing": one of `nodes` must be given. "absent": it does not apply. "invalid": its given
    value was faulty. "refused": a validity condition fails. "failed": its formula has no value.
    """

    kind: str
    nodes: tuple[str, ...]
    message: str = ""
    # The prefix of the scope whose names these are.
    scope: str = ""


class UnavailableError(Exception):
    """A node has no value, for these reasons."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))

    @property
    def is_harmless(self) -> bool:
        """Nothing is wrong with what was given; it only does not allow this value."""
        return all(problem.kind in ("missing", "absent") for problem in self.problems)


# The level of a condition that says nothing itself, and only notes that a jump is near.
NEAR = "near"


class Wording(NamedTuple):
    """What to say when a validity condition is not met, for any member."""

    # "error", "warning" or "note".
    otherwise: str
    quantity: str
    # `{name}` stands for that quantity's value.
    message: str
    clause: str
    # The condition as an engineer states it, if it is shown, and the names that it reads.
    limit: str
    reads: tuple[str, ...]
    kind: str = ""
    # At the level NEAR: the jump's driver, factor, reference and favourable side.
    jump: tuple[str, float, str, str] = ("", 0.0, "", "")


class Message:
    """A wording for one member, prepared once, since a table may refuse a million rows alike."""

    def __init__(
        self, standard: NodeTable, wording: Wording, member: int, labels: Sequence[str] = ()
    ) -> None:
        self.wording, self.level = wording, wording.otherwise
        self.member = member
        self._whose = member_prefix(labels or standard.header.members, member)
        pieces = _NAME.split(self._whose + wording.message)
        self._texts = pieces[::2]
        self._shown = [standard.node_of(name, member) for name in pieces[1::2]]
        self._limit = _NAME.sub(lambda name: standard.node_of(name[1], member), wording.limit)
        self.tested = tuple(dict.fromkeys(standard.node_of(name, member) for name in wording.reads))
        # Every node whose value it may show.
        self.entries = {n: standard.nodes[n].entry for n in (*self._shown, *self.tested)}
        numbers = (n for n in self.tested if self.entries[n].kind in ("number", "integer"))
        self._numbers = list(numbers) if wording.limit else []

    def finding(self, values: Mapping[str, Value] | None) -> Finding:
        """`values` are by node, as formulas hold them. With None, names stand in their place."""
        if values is None:
            return self.worded({node: node for node in self.entries})
        # A planned program has NaN where a formula has no value.
        return self.worded({n: self.value_text(n, x) for n, x in values.items() if x == x})

    def value_text(self, node: str, value: Value) -> str:
        return with_unit(self.entries[node], to_shown(self.entries[node], value))

    def span_text(self, node: str, span: Sequence[Value]) -> str:
        """Word the ends of a range as "2 to 3 mm", and words as alternatives."""
        texts = list(dict.fromkeys(self.value_text(node, value) for value in span))
        if len(texts) == 1 or isinstance(span[0], str | bool):
            return " or ".join(texts)
        return f"{texts[0].removesuffix(' ' + unit_text(self.entries[node].unit))} to {texts[-1]}"

    def worded(self, texts: Mapping[str, str]) -> Finding:
        """`texts` are the values in words, by node."""
        wording, text = self.wording, self._texts[0]
        here = ", ".join([f"{node} = {texts[node]}" for node in self._numbers if node in texts])
        ending = f" Limit: {self._limit}; here {here}." if here else ""
        for node, after in zip(self._shown, self._texts[1:], strict=True):
            text += texts.get(node, "(unknown)") + after
        return _KINDS[wording.kind](self.level, wording.quantity, text + ending, wording.clause)


class GivenMessage(Message):
    """Opens with the value that was entered and, under the name "own", with the formula's."""

    def __init__(
        self, standard: NodeTable, wording: Wording, node: str, labels: Sequence[str]
    ) -> None:
        entry, member = standard.nodes[node]
        self._node, spoken = node, standard.as_entered(entry.name)
        self._subject = spoken.replace("the ", "The ", 1)
        clause = wording.clause or str(entry.citation)
        wording = wording._replace(quantity=entry.name, clause=clause, reads=())
        super().__init__(standard, wording, member, labels)
        self.entries = {node: entry, "own": entry, **self.entries}

    def worded(self, texts: Mapping[str, str]) -> Finding:
        plain = super().worded(texts)
        opening = f"{self._subject} is entered as {texts[self._node]}"
        if "own" in texts:
            opening += f", but the other inputs give {texts['own']}"
        reason = plain.message.removeprefix(self._whose)
        return plain._replace(message=f"{self._whose}{opening}. {reason}")


def given_message(
    standard: NodeTable, wording: Wording, node: str, labels: tuple[str, ...]
) -> Message:
    key = (wording, node, labels)
    return standard.remembered(key, lambda: GivenMessage(standard, wording, node, labels))


def message_of(
    standard: NodeTable, wording: Wording, member: int, labels: tuple[str, ...]
) -> Message:
    key = (wording, member, labels)
    return standard.remembered(key, lambda: Message(standard, wording, member, labels))


def member_prefix(labels: Sequence[str], member: int) -> str:
    return f"{labels[member - 1].capitalize()}: " if member else ""

"""What an evaluation has to say: findings beside a result, and problems in place of one."""

from collections.abc import Iterable
from typing import NamedTuple

from gearspec._inputs.cases.inputs import Inputs, located
from gearspec._inputs.cases.values import allowed
from gearspec._model.standard import Standard
from gearspec._model.suggest import listed


class Finding(NamedTuple):
    """`level` is "warning" or "note". `clause` cites the standard, where it has a say."""

    level: str
    quantity: str
    message: str
    clause: str = ""

    def __str__(self) -> str:
        return f"{self.message} [{self.clause}]" if self.clause else self.message


class Problem(NamedTuple):
    """Why a node has no value.

    "missing": one of `nodes` must be given. "absent": it does not apply. "invalid": its given
    value was faulty. "refused": a validity condition fails. "failed": its formula has no value.
    """

    kind: str
    nodes: tuple[str, ...]
    message: str = ""


class UnavailableError(Exception):
    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))

    @property
    def is_harmless(self) -> bool:
        """Nothing is wrong with what was given; it only does not allow this value."""
        return all(problem.kind in ("missing", "absent") for problem in self.problems)


def member_prefix(standard: Standard, member: int) -> str:
    return f"{standard.header.members[member - 1].capitalize()}: " if member else ""


def refusal_messages(problems: Iterable[Problem], inputs: Inputs, file: str = "") -> list[str]:
    """Every cause, once. A formula that failed is left out if a refusal explains it."""
    by_kind: dict[str, list[Problem]] = {}
    for problem in dict.fromkeys(problems):
        by_kind.setdefault(problem.kind, []).append(problem)
    messages = list(inputs.problems.values())
    missing = _missing(inputs.standard, [problem.nodes for problem in by_kind.get("missing", [])])
    messages += (located(file, message) for message in missing)
    causes = by_kind.get("refused") or [*by_kind.get("failed", []), *by_kind.get("absent", [])]
    for problem in causes:
        place = next((inputs.places[n] for n in problem.nodes if n in inputs.places), file)
        messages.append(located(place, problem.message))
    return list(dict.fromkeys(messages))


def _missing(standard: Standard, choices: list[tuple[str, ...]]) -> list[str]:
    by_entries: dict[tuple[str, ...], list[tuple[str, ...]]] = {}
    for nodes in choices:
        by_entries.setdefault(tuple(standard.nodes[n].entry.name for n in nodes), []).append(nodes)
    messages = []
    for names, each in by_entries.items():
        shown = names if len(each) > 1 else each[0]
        entries = [standard.entries[name] for name in names]
        if len(names) == 1:
            text = f"{shown[0]} is missing ({entries[0].title}). Allowed: {allowed(entries[0])}."
        else:
            options = (f"{n} ({entry.title})" for n, entry in zip(shown, entries, strict=True))
            text = f"One of these is missing: {listed(options)}."
        messages.append(f"{text} {entries[0].help}".strip())
    return messages

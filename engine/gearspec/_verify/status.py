"""How well a standard is verified, computed from its examples and its evidence marks."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from gearspec._model.entries import EVIDENCE, UNSTATED, Case, Entry
from gearspec._model.standard import Standard
from gearspec._runtime.evaluation import Evaluation
from gearspec._verify.examples import examples_of

INHERITED = "inherited"


class VerificationStatus(NamedTuple):
    examples: int
    compared: int
    agree: int
    # The cases of formulas that lie behind a published figure that agrees, and the others.
    exercised: list[tuple[Entry, Case]]
    unexercised: list[tuple[Entry, Case]]
    evidence: dict[str, int]

    @property
    def cases(self) -> int:
        return len(self.exercised) + len(self.unexercised)


def verification_status(standard: Standard) -> VerificationStatus:
    return standard.remembered("standing", lambda: _work_out(standard))


def evidence_under(standard: Standard, entry: Entry, case: Case) -> str:
    """A case's evidence mark. The text of one standard confirms nothing of one that extends it."""
    parent = standard.parent
    # By place, since an inherited formula may stand under another name.
    is_inherited = parent is not None and (case.place, case.citation) in parent.remembered(
        "cited cases",
        lambda: {(x.place, x.citation) for each in parent.entries.values() for x in each.cases},
    )
    mark = case.citation.evidence
    return INHERITED if mark == "text" and is_inherited else mark


def _work_out(standard: Standard) -> VerificationStatus:
    examples = examples_of(standard)
    taken: set[Case | None] = set()
    for example in examples:
        confirmed = (each.node for each in example.calculation.comparisons if each.agrees)
        taken |= set(_cases_behind(example.calculation.evaluation, list(confirmed)))
    # What a spectrum inherits is verified with the standard that it is added to.
    inherited = standard.parent.entries if standard.header.kind and standard.parent else {}
    own = (entry for entry in standard.entries.values() if inherited.get(entry.name) != entry)
    cases = [(entry, case) for entry in own for case in entry.cases if not case.needs]
    marks = Counter(evidence_under(standard, entry, case) for entry, case in cases)
    compared = sum(len(example.calculation.comparisons) for example in examples)
    return VerificationStatus(
        len(examples),
        compared,
        compared - sum(len(example.misses) for example in examples),
        [(entry, case) for entry, case in cases if case in taken],
        [(entry, case) for entry, case in cases if case not in taken],
        {
            mark: marks[mark]
            for mark in (EVIDENCE[0], INHERITED, *EVIDENCE[1:], UNSTATED)
            if marks[mark]
        },
    )


def _cases_behind(evaluation: Evaluation, nodes: list[str]) -> Iterator[Case | None]:
    """Yield the formula cases behind the nodes. A search or sum counts where it governs."""
    standard = evaluation.standard
    seen: set[str] = set()
    while nodes:
        found = set(evaluation.reached(nodes, through_checks=False)) - seen
        seen |= found
        nodes = []
        for node in found:
            yield (case := evaluation.steps[node].case)
            if case and case.along and case.along.axis:
                member = standard.nodes[node].member
                nodes.append(standard.resolve(("name", case.along.target), member))
        evaluation.problems(nodes)

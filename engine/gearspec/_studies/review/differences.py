"""The entries that a revision adds, removes, changes, only rewrites or leaves undecided."""

import re
from typing import NamedTuple

from gearspec._model.entries import Check, Entry, all_checks
from gearspec._model.source import SpecText
from gearspec._model.standard import Standard
from gearspec._studies.review.equivalence import compare_entry
from gearspec._studies.review.witnesses import Witness, Witnesses
from gearspec._verify.points import Values
from gearspec._verify.proofs.equality import Versions

_LEVELS = {"error": "refuses", "warning": "warns", "note": "notes"}


class Limits(NamedTuple):
    """The ranges and validity conditions that only one of the versions has."""

    old: list[str]
    new: list[str]


class Differences(NamedTuple):
    added: list[str]
    removed: list[str]
    changed: list[str]
    rewritten: list[str]
    undecided: list[str]
    limits: dict[str, Limits]
    # By changed entry, where one was found.
    witnesses: dict[str, Witness]
    # By rewritten entry: the quantities that must not be given for its proof to hold.
    unless_given: dict[str, tuple[str, ...]]


def differences(versions: Versions, fixed: Values | None = None, seed: int = 0) -> Differences:
    """Compare each entry. `fixed` are inputs that hold in every random design."""
    old, new = versions
    witnesses = Witnesses(versions, fixed or {}, seed)
    verdicts = {name: compare_entry(witnesses, name) for name in new.entries if name in old.entries}
    limits = {}
    for name in verdicts:
        before, after = (_limits(standard, standard.entries[name]) for standard in versions)
        if set(before) != set(after):
            gone = [text for text in before if text not in after]
            limits[name] = Limits(gone, [text for text in after if text not in before])
    return Differences(
        [name for name in new.entries if name not in old.entries],
        [name for name in old.entries if name not in new.entries],
        [name for name, verdict in verdicts.items() if verdict.kind == "changed"],
        [name for name, verdict in verdicts.items() if verdict.kind == "rewritten"],
        [name for name, verdict in verdicts.items() if verdict.kind == "undecided"],
        limits,
        {name: verdict.witness for name, verdict in verdicts.items() if verdict.witness},
        {name: x.unless_given for name, x in verdicts.items() if x.unless_given},
    )


def by_topic(standard: Standard, names: list[str]) -> dict[str, list[str]]:
    """Group entries under the titles of their topics."""
    groups: dict[str, list[str]] = {}
    for name in names:
        topic = standard.topics.get(standard.entries[name].topic)
        groups.setdefault(topic.title if topic and topic.title else standard.name, []).append(name)
    return groups


def _limits(standard: Standard, entry: Entry) -> list[str]:
    text = SpecText(standard.header.member_name)

    def sentence(check: Check, case_when: str = "") -> str:
        where = " and ".join(filter(None, (case_when, text(check.when) if check.when else "")))
        unless = "" if check.require == ("flag", False) else f" unless {text(check.require)}"
        return _LEVELS[check.level] + unless + (f", where {where}" if where else "")

    free = (check for check in standard.checks.values() if check.quantity == entry.name)
    found = [f"range {entry.range}"] if entry.range else []
    found += [f"one of {', '.join(entry.words)}"] if entry.words else []
    found += [f"read as {text(entry.read_as)}"] if entry.read_as else []
    # The conditions of a formula that is kept through inherited() still hold.
    kept = [standard.entries[copy] for name, copy in standard.header.inherits if name == entry.name]
    cases = (case for each in (entry, *kept) for case in each.cases)
    conditions = {check: case.when for case in cases for check in case.valid}
    renamed = {each.name: entry.name for each in kept}
    for check in (*(x for each in (entry, *kept) for x in all_checks(each)), *free):
        when = conditions.get(check)
        said = sentence(check, text(when) if when else "")
        found.append(re.sub(r"\w+", lambda word: renamed.get(word[0], word[0]), said))
    return list(dict.fromkeys(found))

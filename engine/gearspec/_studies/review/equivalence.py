"""Whether two versions of an entry give the same values.

Versions that are written alike, with their functions and tables, are the same. Others are rewritten
if they are proved equal, changed if the evaluator shows a difference, and else undecided.
"""

from contextlib import suppress
from functools import cache, partial
from typing import Literal, NamedTuple

from gearspec._model.entries import all_checks
from gearspec._studies.review.parts import full_definition_key
from gearspec._studies.review.witnesses import Witness, Witnesses
from gearspec._verify.proofs.equality import Equality, Shared, Versions
from gearspec._verify.proofs.expressions import UntranslatableError


class Verdict(NamedTuple):
    kind: Literal["same", "rewritten", "changed", "undecided"]
    witness: Witness | None = None
    # Of a rewritten entry: the quantities that one version writes out, and that must not be given.
    unless_given: tuple[str, ...] = ()


def compare_entry(witnesses: Witnesses, name: str) -> Verdict:
    versions = witnesses.versions
    if _is_written_alike(versions, name):
        return Verdict("same")
    entries = [standard.entries[name] for standard in versions]
    nodes = versions[0].nodes_of(name)
    if nodes != versions[1].nodes_of(name):
        return Verdict("changed")
    if witness := witnesses.in_designs(nodes):
        return Verdict("changed", witness)
    # A walk along an axis is no formula of its arguments, so it is compared as it is written.
    walks = [{case.along for case in entry.cases if case.along} for entry in entries]
    is_input = not any(entry.cases for entry in entries)
    if walks[0] != walks[1] or (is_input and entries[0].default != entries[1].default):
        return Verdict("changed")
    provisos: list[str] = []
    is_proved = len({(entry.kind in ("word", "flag") and entry.kind) for entry in entries}) == 1
    for node in nodes if is_proved else ():
        proof = None
        with suppress(UntranslatableError, RecursionError):
            is_always_there = cache(partial(witnesses.is_always_there, subject=node))
            shared = Shared(cache(partial(is_alike, versions)), is_always_there)
            equality = Equality(versions, node, shared)
            # A quantity that is written out would differ wherever the solver gives it on its own.
            proof = equality.proof(deep=equality.reads_differ)
            if proof is None and (witness := witnesses.by_solver(node, equality, ranges=True)):
                return Verdict("changed", witness)
            if proof is None and not equality.reads_differ:
                proof = equality.proof()
            if proof is None and (witness := witnesses.by_solver(node, equality, ranges=False)):
                return Verdict("changed", witness)
        is_proved &= proof is not None
        provisos += proof or ()
    # The proof is about the formula, and says nothing of how a given value is read.
    if not is_proved or entries[0].read_as != entries[1].read_as:
        return Verdict("undecided")
    # A system reads a term at every pair of places, so a proof for the shown pair is not enough.
    places = {place for x in versions for place in x.system_terms().get(name, ())}
    if any(node in x.nodes_of(place) for x in versions for place in places for node in provisos):
        return Verdict("undecided")
    names = (next(x for x in versions if node in x.nodes).entry_of(node).name for node in provisos)
    return Verdict("rewritten", unless_given=tuple(dict.fromkeys(names)))


def _is_written_alike(versions: Versions, name: str) -> bool:
    old, new = (full_definition_key(standard, standard.entries[name]) for standard in versions)
    return old == new


def is_alike(versions: Versions, name: str) -> bool:
    """Tell whether both versions work an entry out alike, and admit the same values."""
    if not all(name in standard.entries for standard in versions):
        return False
    old, new = (
        (entry.read_as, entry.range, [(x.when, x.require, x.level) for x in all_checks(entry)])
        for entry in (standard.entries[name] for standard in versions)
    )
    return old == new and _is_written_alike(versions, name)

"""Checks that each system of equations changes along its axis only where the solver looks."""

from collections.abc import Iterator

from gearspec._compiler.language.fields import Faults, fault
from gearspec._model.entries import Along, Case, Entry, value_trees
from gearspec._model.standard import Standard


def check_systems(standard: Standard) -> None:
    faults = Faults()
    for entry, member in standard.nodes.values():
        for case in entry.cases:
            if case.along and case.along.system:
                for owner, faulty, reason in _faults(standard, entry, case, case.along, member):
                    with faults.collecting():
                        raise fault(faulty.place, f"{owner.name}: {reason}")
    faults.raise_any()


def _faults(
    standard: Standard, entry: Entry, case: Case, along: Along, member: int
) -> Iterator[tuple[Entry, Case, str]]:
    system = along.system
    assert system
    axis, source = (standard.node_of(name, member) for name in system.places(along.axis))
    formulas = [(each.when, each.value) for each in standard.nodes[source].entry.cases]
    if system.source and formulas != [(None, ("name", along.axis))]:
        yield entry, case, f"the place of the load, {system.source}, must have `is: {along.axis}`."
    varying = standard.varying_with(frozenset([axis]))
    conditions = filter(None, (entry.applies, *(each.when for each in entry.cases)))
    fixed = (("name", along.target), system.stiffness, *conditions)
    for node in sorted(varying.intersection(standard.reads(fixed, member))):
        yield entry, case, f"{node} changes along {along.axis}, as only gaps and influences may."
    for name in (*system.gaps, *system.influences):
        term, whose = standard.nodes[standard.node_of(name, member)]
        allowed = {axis} if name in system.gaps else {axis, source}
        for each in term.cases:
            trees = [*filter(None, (term.applies, each.when))]
            trees += [] if each.value else value_trees(each)
            trees += [("name", each.along.target)] if each.along else []
            read = set(standard.reads([each.value] if each.value else [], whose)) - allowed
            read |= set(standard.reads(trees, whose))
            for node in sorted(read & varying - {standard.node_of(name, member)}):
                reason = (
                    f"as a term of {entry.name} it may change along {along.axis} only through "
                    f"{' and '.join(sorted(allowed))} in an `is`, and here it reads {node}."
                )
                yield term, each, reason

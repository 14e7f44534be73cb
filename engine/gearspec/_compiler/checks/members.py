"""Works out which entries and checks exist once for each member."""

from collections.abc import Iterable

from gearspec._compiler.checks.changes import entries_to_check
from gearspec._compiler.language.fields import Faults, fault
from gearspec._compiler.released.stranded import without_stranded_by_members
from gearspec._model.entries import Check, Entry, all_checks, check_trees, formula_trees
from gearspec._model.expression import Expression
from gearspec._model.standard import Standard


def settle_members(standard: Standard, parent: Standard, shipped: bool) -> Standard:
    """Mark the checks, and a user's new quantities, that read a per-member value as per-member.

    Any other quantity that reads one must declare `per`.
    """
    while not shipped and (implied := _implied_per_member(standard)):
        standard = standard.with_entries({**standard.entries, **implied})
    if not shipped:
        standard = without_stranded_by_members(standard, parent)
    faults = Faults()
    header = standard.header
    for entry in entries_to_check(standard, parent):
        with faults.collecting():
            if not entry.per_member and (name := _per_member_name(standard, _trees(entry))):
                raise fault(
                    entry.place,
                    f"{entry.name}: has one value, but {name} has one per {header.member_name}. "
                    f"Write {name}_1 or {name}_2, or declare `per: {header.member_name}`.",
                )
    faults.raise_any()
    checks = {
        name: check._replace(per_member=bool(_per_member_name(standard, _check_trees(check))))
        for name, check in standard.checks.items()
    }
    return standard.with_entries(standard.entries, checks)


def _implied_per_member(standard: Standard) -> dict[str, Entry]:
    return {
        name: entry._replace(per_member=True)
        for name, entry in standard.entries.items()
        if not entry.per_member
        and entry.topic.startswith("own/")
        and _per_member_name(standard, _trees(entry))
    }


def _check_trees(check: Check) -> tuple[Expression, ...]:
    return (*check_trees(check), *check.shown)


def _trees(entry: Entry) -> list[Expression]:
    single = filter(None, (entry.read_as, entry.applies, entry.bounds))
    checks = (tree for check in all_checks(entry) for tree in _check_trees(check))
    alongs = [case.along for case in entry.cases if case.along and not case.along.part]
    names = [name for case in entry.cases for name in case.needs]
    names += (name for each in alongs for name in (each.target, each.axis, each.by) if name)
    needed = (("name", name) for name in names)
    return [
        *formula_trees(entry.cases),
        *needed,
        *single,
        *checks,
        *(jump.at for jump in entry.jumps),
        *(jump.watch.when for jump in entry.jumps if jump.watch and jump.watch.when),
        *(tree for choice in entry.ordinary for tree in choice if tree),
    ]


def _per_member_name(standard: Standard, trees: Iterable[Expression]) -> str:
    """The first name in these trees that has a value for each member; empty if none has."""
    for tree in trees:
        for leaf in standard.leaves(tree):
            if leaf[0] == "member":
                return standard.header.member_name
            name: str = leaf[1][1] if leaf[0] == "given" else leaf[1]
            if name in standard.entries and standard.entries[name].per_member:
                return name
    return ""

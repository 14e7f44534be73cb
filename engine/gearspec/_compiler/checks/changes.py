"""Finds the entries of a standard that the checks of its parent do not cover."""

from gearspec._model.entries import Entry
from gearspec._model.standard import Standard


def entries_to_check(standard: Standard, parent: Standard) -> list[Entry]:
    """The new and changed entries, or all if something changed that other entries rely on."""
    entries = standard.entries
    changed = [entry for name, entry in entries.items() if parent.entries.get(name) != entry]
    replaced = (entry for entry in changed if entry.name in parent.entries)
    is_compatible = (
        parent.entries.keys() <= entries.keys()
        and parent.functions.items() <= standard.functions.items()
        and parent.tables.items() <= standard.tables.items()
        and parent.header.members == standard.header.members
        and parent.header.parts == standard.header.parts
        and all(_signature(entry) == _signature(parent.entries[entry.name]) for entry in replaced)
    )
    return changed if is_compatible else list(entries.values())


def _signature(entry: Entry) -> tuple[object, ...]:
    """All that the check of another entry can see of this one."""
    is_axis = any(case.along and case.along.between for case in entry.cases)
    has_slices = any(case.along and case.along.slices for case in entry.cases)
    return entry.kind, entry.unit, entry.words, entry.per_member, is_axis, has_slices

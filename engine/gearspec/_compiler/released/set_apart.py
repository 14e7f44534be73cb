"""Renames a newer shipped item whose name a user's spec has for something of its own."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from gearspec._compiler.language.fields import Block
from gearspec._compiler.language.renaming import renamed, renamed_standard, unused_name
from gearspec._compiler.released.names import READABLE, items_of, newer_places, with_items
from gearspec._model.entries import Function, Place
from gearspec._model.reading.strict_yaml import Fields
from gearspec._model.standard import Standard

SUFFIX = "std"
_SECTION_OF_KEY = {
    **dict.fromkeys(("inputs", "quantities"), "entries"),
    **{key: key for key in ("functions", "tables", "checks", "plots", "properties")},
}


class Declared(NamedTuple):
    """A name that a user's file defines."""

    section: str
    name: str
    place: Place
    # Nothing in it shows that it builds on an inherited item, so the release could have read it.
    stands_alone: bool
    may_be_per_member: bool


def declarations(files: Iterable[Block]) -> Iterator[Declared]:
    """What the files define. Their faults are left to the reader."""
    for file in files:
        for key, section in _SECTION_OF_KEY.items():
            found = file.fields.get(key)
            for name, body in found.items() if isinstance(found, Fields) else ():
                if isinstance(body, Fields):
                    is_whole = section == "checks" or (
                        "title" in body and "change_rows" not in body
                    )
                    builds_on = re.search(rf"inherited\(\s*{re.escape(name)}\s*\)", repr(body))
                    yield Declared(
                        section,
                        str(name),
                        Place(file.file, name.line),
                        is_whole and not builds_on,
                        key == "quantities" or "per" in body,
                    )


def set_apart(parent: Standard, own: Collection[Declared]) -> tuple[Standard, dict[Declared, str]]:
    """The parent without a newer item in the way of these, and what became of each such item."""
    places, items = newer_places(parent), items_of(parent)
    readable = {name: item for section in READABLE for name, item in items[section].items()}
    newer = {name for name, item in readable.items() if item.place in places}
    taken = {*readable, *parent.nodes, *(each.name for each in own)}
    new_names: dict[str, str] = {}
    moved: dict[Declared, str] = {}
    for each in own:
        if each.section in READABLE:
            is_inherited = each.name in readable and each.name not in newer
            with_nodes = each.may_be_per_member and not is_inherited
            for name in in_the_way(parent, each.name, with_nodes) & newer:
                moved[each] = new_names.setdefault(name, shipped_name(name, taken))
        elif (item := items[each.section].get(each.name)) and item.place in places:
            name = moved[each] = shipped_name(each.name, {*taken, *items[each.section]})
            del items[each.section][each.name]
            items[each.section][name] = item._replace(name=name) if "name" in item._fields else item
    if not moved:
        return parent, moved
    parent = with_shipped_names(with_items(parent, items), new_names)
    earlier = {old: new_names.get(new, new) for old, new in parent.header.set_apart}
    parent.header = parent.header._replace(set_apart=tuple(sorted((new_names | earlier).items())))
    return parent, moved


def in_the_way(standard: Standard, name: str, with_nodes: bool) -> set[str]:
    """The names of a standard that cannot stand beside a user's name, or beside its nodes."""
    count = len(standard.header.members) if with_nodes else 0
    found = {name, *(f"{name}_{member}" for member in range(1, count + 1))}
    return found | ({standard.nodes[name].entry.name} if name in standard.nodes else set())


def shipped_name(name: str, taken: Collection[str]) -> str:
    return unused_name(f"{name}_{SUFFIX}", taken.__contains__)


def with_shipped_names(standard: Standard, new_names: Mapping[str, str]) -> Standard:
    """Rename, and mark the titles and symbols, so that a report tells the two apart."""
    entries = dict(standard.entries)
    for entry in (entries[name] for name in new_names if name in entries):
        entries[entry.name] = entry._replace(
            title=f"{entry.title}, as the standard defines it",
            symbol=rf"{{{entry.symbol}}}^{{\text{{{SUFFIX}}}}}",
            also_called=(),
        )
    copy = renamed_standard(standard.with_entries(entries), new_names)
    copy.parent = standard.parent
    return copy


def with_free_arguments(standard: Standard, parent: Standard) -> Standard:
    """Rename each argument of a function that hides a name, if the one or the other is newer."""
    places, items = newer_places(parent), items_of(standard)

    def named(name: str) -> Any:
        return standard.entry_of(name) if standard.nodes_of(name) else standard.functions.get(name)

    def freed(function: Function) -> Function:
        inherited = parent.functions.get(function.name)
        is_inherited = inherited is not None and inherited.place == function.place
        new_names = {
            name: unused_name(f"{name}_arg", lambda n: named(n) or n in function.arguments)
            for name in function.arguments
            if (hidden := named(name)) and (is_inherited or hidden.place in places)
        }
        return renamed(function, lambda n: new_names.get(n, n)) if new_names else function

    items["functions"] = {name: freed(each) for name, each in standard.functions.items()}
    return standard if items["functions"] == standard.functions else with_items(standard, items)

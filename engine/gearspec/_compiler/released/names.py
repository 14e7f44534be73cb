"""Reads spec/released/, the record of what each standard held in the first release."""

import json
from functools import cache
from typing import Any, NamedTuple

from gearspec._model.entries import Place
from gearspec._model.files import spec_folder
from gearspec._model.standard import SECTIONS, Standard

# The sections whose names share one space: those that a formula can read.
READABLE = ("entries", "functions", "tables")
CLAIMS = ("designs", "properties")
# By section and name.
Items = dict[str, dict[str, Any]]


class Released(NamedTuple):
    """One item as it was released."""

    topic: str
    reads: frozenset[str]


def items_of(standard: Standard) -> Items:
    """All that has a name in a standard, in dictionaries that may be changed."""
    items = {section: dict(getattr(standard, section)) for section in SECTIONS[1:]}
    return items | {s: {x.name: x for x in getattr(standard.header, s)} for s in CLAIMS}


def with_items(standard: Standard, items: Items) -> Standard:
    claims: dict[str, Any] = {section: tuple(items[section].values()) for section in CLAIMS}
    sections = (items[section] for section in SECTIONS[1:])
    changed = Standard(standard.header._replace(**claims), standard.topics, *sections)
    changed.files, changed.parent = standard.files, standard.parent
    return changed


def shipped_ancestor(standard: Standard) -> Standard | None:
    """The standard itself if it is shipped, or else the first shipped one that it extends."""
    found: Standard | None = standard
    while found and found.files:
        found = found.parent
    return found


@cache
def _record() -> dict[str, Any]:
    path = spec_folder() / "released" / "names.json"
    return json.loads(path.read_text(encoding="utf-8"))["standards"]  # type: ignore[no-any-return]


@cache
def released(name: str) -> dict[str, dict[str, Released]]:
    """The items of a released standard, by section and name. Empty for a later standard."""
    own = _record().get(name)
    if own is None:
        return {}
    inherited, found = released(own["extends"]), {}
    for section in (*SECTIONS[1:], *CLAIMS):
        items = found[section] = dict(inherited.get(section, {}))
        for key in own["without"].get(section, "").split():
            del items[key]
        for topic, listed in own.get(section, {}).items():
            items |= {key: Released(topic, frozenset(x.split())) for key, x in listed.items()}
    return found


@cache
def released_names(name: str) -> frozenset[str]:
    """The entries, functions and tables of a released standard."""
    return frozenset(key for section in READABLE for key in released(name).get(section, ()))


def release_of(standard: Standard) -> dict[str, dict[str, Released]]:
    """The released items of the shipped standard that this one is, or extends."""
    shipped = shipped_ancestor(standard)
    return released(shipped.name) if shipped else {}


def newer_places(standard: Standard) -> frozenset[Place]:
    """Where the items stand that its shipped ancestor has gained since the release.

    A place still identifies an item that has been renamed, and no longer one that a user replaced.
    """
    shipped = shipped_ancestor(standard)
    if not shipped or not (record := released(shipped.name)):
        return frozenset()
    return shipped.remembered(
        "newer places",
        lambda: frozenset(
            item.place
            for section, items in items_of(shipped).items()
            for name, item in items.items()
            if name
            not in (released_names(shipped.name) if section in READABLE else record[section])
        ),
    )


def is_newer_input(standard: Standard, name: str) -> bool:
    """Whether the release had the standard of a case, but not this entry or node of it."""
    if not release_of(standard.shipped_or_own):
        return False
    plain = standard.entry_of(name).name.rpartition(".")[2]
    owners = (each for each in standard.made_from if plain in each.entries)
    return all(
        each.entries[plain].place in newer_places(each) and plain not in release_of(each)["entries"]
        for each in owners
    )

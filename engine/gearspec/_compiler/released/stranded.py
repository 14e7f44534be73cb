"""Drops the newer shipped items that read what a user's spec has removed or redefined."""

from collections.abc import Iterable, Iterator
from typing import Any

from gearspec._compiler.language.check_entries import EntryChecker
from gearspec._compiler.language.infer import InferenceError, number_in
from gearspec._compiler.language.renaming import HEADED_FIELDS, mentions, renamed, with_stems
from gearspec._compiler.released.names import (
    CLAIMS,
    READABLE,
    Items,
    items_of,
    newer_places,
    release_of,
    with_items,
)
from gearspec._model.entries import Case, Entry, GivenRule
from gearspec._model.header import Header, Shaft
from gearspec._model.standard import Standard

# The release refused a spec that took a name from under these.
_RELEASED_LISTS = ("results", "parts")
_RELEASED_OF_SHAFT = ("name", "torque", "speed", "held_by")


def without_stranded(standard: Standard, parent: Standard) -> Standard:
    """Drop what reads a name that is gone, or whose kind, unit or words no longer fit."""
    return _pruned(standard, parent, *_changes(standard, parent))


def without_stranded_by_members(standard: Standard, parent: Standard) -> Standard:
    """Drop what reads a name that had one value, and now has one for each member."""
    whole = (name for name, entry in parent.entries.items() if not entry.per_member)
    unfit = {n for n in whole if n in standard.entries and standard.entries[n].per_member}
    return _pruned(standard, parent, unfit, set())


def _pruned(standard: Standard, parent: Standard, unfit: set[str], doubtful: set[str]) -> Standard:
    if not (unfit or doubtful) or not release_of(parent):
        return standard
    standard = _reading_one_value(standard, parent, doubtful)
    places, items = newer_places(parent), items_of(standard)
    newer = {
        (section, name): _reads(item)
        for section, named in items.items()
        for name, item in named.items()
        if item.place in places
    }
    going = {
        key
        for key, reads in newer.items()
        if reads & doubtful and not EntryChecker(standard, False).accepts(items[key[0]][key[1]])
    }
    while True:
        lost = unfit | {name for section, name in going if section in READABLE}
        if not (more := {key for key, reads in newer.items() if reads & lost} - going):
            break
        going |= more
    dropped = {key: items[key[0]].pop(key[1]) for key in going}
    _cut_newer_reads(items, standard, parent, lost, doubtful)
    needed = _still_needed(items, dropped, lost)
    kept = {**items["entries"], **needed}
    items["entries"] = {name: kept[name] for name in standard.entries if name in kept}
    newer_names = {name for name, entry in parent.entries.items() if entry.place in places}
    pruned = with_items(standard, items)
    pruned.header = _pruned_header(pruned.header, parent.header, lost, newer_names)
    return _with_fitting_rules(pruned, parent, lost)


def _with_fitting_rules(standard: Standard, parent: Standard, lost: set[str]) -> Standard:
    """Keep the inherited rules for given values that still fit, for the names that still do."""
    inherited = {rule.place for rule in parent.header.given_rules}

    def with_rules(rules: Iterable[GivenRule]) -> Standard:
        changed = standard.with_entries(standard.entries)
        changed.header = standard.header._replace(given_rules=tuple(rules))
        return changed

    narrowed = with_rules(
        rule._replace(names=tuple(name for name in rule.names if name not in lost))
        if rule.place in inherited
        else rule
        for rule in standard.header.given_rules
        if rule.place not in inherited or lost.isdisjoint(_reads(rule.check))
    )
    return with_rules(
        rule
        for rule in narrowed.header.given_rules
        if rule.place not in inherited or EntryChecker(narrowed, False).accepts(rule)
    )


def _reading_one_value(standard: Standard, parent: Standard, doubtful: set[str]) -> Standard:
    """Where a name now has one value, a released formula that has since read `X_1` reads `X`."""
    whole = (n for n in doubtful & standard.entries.keys() if not standard.entries[n].per_member)
    stems = {node: n for n in whole for node in parent.nodes_of(n) if node != n}
    # A quantity that was defined anew may yet follow what it reads.
    stems = {x: n for x, n in stems.items() if not standard.entries[n].topic.startswith("own/")}
    entries, record = dict(standard.entries), release_of(parent)["entries"]
    for name in record.keys() & entries.keys() if stems else ():
        if name in parent.entries and entries[name].place == parent.entries[name].place:
            gained = {x: n for x, n in stems.items() if x not in record[name].reads}
            entries[name] = renamed(entries[name], lambda x, to=gained: to.get(x, x))  # type: ignore[misc]
    return standard.with_entries(entries)


def _reads(item: Any) -> set[str]:
    return with_stems(mentions(item))


def _changes(standard: Standard, parent: Standard) -> tuple[set[str], set[str]]:
    """The names that are gone or mean something else, and those whose readers need a new check."""
    unfit, doubtful = set(), set()
    for section in READABLE:
        now = getattr(standard, section)
        for name, old in getattr(parent, section).items():
            new = now.get(name)
            if new == old:
                continue
            if new is None or (section == "entries" and _means_another_thing(old, new)):
                unfit.add(name)
            elif section != "entries" or _is_axis(old) or _shape(old) != _shape(new):
                doubtful.add(name)
    if standard.header.members != parent.header.members:
        doubtful |= {name for name, entry in parent.entries.items() if entry.per_member}
    return unfit, doubtful


def _shape(entry: Entry) -> tuple[object, ...]:
    return entry.words, entry.per_member, entry.unit


def _is_axis(entry: Entry) -> bool:
    return any(case.along and case.along.between for case in entry.cases)


def _means_another_thing(old: Entry, new: Entry) -> bool:
    if old.kind != new.kind and {old.kind, new.kind} != {"number", "integer"}:
        return True
    try:
        first, second = number_in(old.unit).unit, number_in(new.unit).unit
    except InferenceError:
        return False  # The check of the entry reports it.
    if first is None or second is None:
        return False
    return first.dimensions != second.dimensions or not first.same_scale(second)


def _cut_newer_reads(
    items: Items, standard: Standard, parent: Standard, lost: set[str], doubtful: set[str]
) -> None:
    """Take from each released item the parts that have since come to read a lost name."""
    record, before = release_of(parent), items_of(parent)
    shipped_names = {name for section in READABLE for name in record[section]}
    for section, named in items.items():
        for name, item in list(named.items()):
            was, inherited = record[section].get(name), before[section].get(name)
            if not was or not inherited or inherited.place != item.place:
                continue
            gained = _reads(item) - with_stems({name, *was.reads})
            newly = gained & lost
            if gained & doubtful and not EntryChecker(standard, False).accepts(item):
                newly |= gained & doubtful
            if not newly:
                continue
            if section == "entries":
                # A formula keeps reading a newer entry, which then stays.
                missing = {n for n in newly if n in shipped_names or n not in parent.entries}
                named[name] = _without(item, newly, missing)
            elif section in ("checks", "plots", *CLAIMS):
                del named[name]


def _still_needed(items: Items, dropped: dict[Any, Any], lost: set[str]) -> dict[str, Entry]:
    """The dropped entries that a remaining formula reads, with what still works of theirs."""
    entries = {name: item for (section, name), item in dropped.items() if section == "entries"}
    needed: dict[str, Entry] = {}
    pending = [item for section in READABLE for item in items[section].values()] if entries else []
    for item in pending:
        for name in sorted(_reads(item) & entries.keys() - needed.keys()):
            needed[name] = _without(entries[name], lost - {name}, lost - entries.keys())
            pending.append(needed[name])
    return needed


def _without(entry: Entry, lost: set[str], missing: set[str]) -> Entry:
    """Drop its claims on `lost` names. Where it reads a `missing` one, it must be given."""

    def intact(parts: Any) -> Any:
        return tuple(part for part in parts if lost.isdisjoint(_reads(part)))

    def cases() -> Iterator[Case]:
        for case in (each._replace(valid=intact(each.valid)) for each in entry.cases):
            if missing.isdisjoint(_reads(case)):
                yield case
                continue
            when = case.when if case.when and missing.isdisjoint(_reads(case.when)) else None
            yield Case(case.citation, case.place, when, needs=(entry.name,))
            if not when:
                return

    def tree(found: Any, names: set[str]) -> Any:
        return found if found and names.isdisjoint(_reads(found)) else None

    is_decidable = entry.applies == tree(entry.applies, missing)
    return entry._replace(
        cases=tuple(cases()) if is_decidable else (),
        applies=tree(entry.applies, missing),
        read_as=tree(entry.read_as, missing),
        valid=intact(entry.valid),
        jumps=intact(entry.jumps),
        bounds=tree(entry.bounds, lost),
        rises_with=tuple(name for name in entry.rises_with if not with_stems({name}) & lost),
        falls_with=tuple(name for name in entry.falls_with if not with_stems({name}) & lost),
    )


def _pruned_header(header: Header, inherited: Header, lost: set[str], newer: set[str]) -> Header:
    """Drop from the inherited lists of a header what is newer, and names something lost."""

    def is_gone(name: str) -> bool:
        return bool(with_stems({name}) & lost & newer)

    def rest(field: str, value: Any) -> Iterator[Any]:
        for each in value:
            if field in HEADED_FIELDS:
                if names := tuple(name for name in each[1] if not is_gone(name)):
                    yield each[0], names
            elif isinstance(each, Shaft) and each in inherited.shafts:
                roles = {k: x for k, x in each._asdict().items() if k not in _RELEASED_OF_SHAFT}
                gone: dict[str, Any] = {
                    k: "" for k, x in roles.items() if isinstance(x, str) and with_stems({x}) & lost
                }
                yield each._replace(**gone)
            elif field == "load":
                yield from () if is_gone(each) else (each,)
            elif not hasattr(each, "_fields") or each not in getattr(inherited, field):
                yield each
            else:
                reads = _reads(each)
                is_newer = field not in _RELEASED_LISTS or reads & newer
                yield from () if is_newer and reads & lost else (each,)

    lists: dict[str, Any] = {
        field: tuple(rest(field, value))
        for field, value in header._asdict().items()
        if type(value) is tuple and field not in (*CLAIMS, "given_rules")
    }
    roles = ("peak", "loss", "travel", "part_flag")
    lists |= {role: "" for role in roles if is_gone(getattr(header, role))}
    return header._replace(**lists)

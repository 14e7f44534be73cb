"""Turns `inherited(NAME)` into the name of an ordinary entry: a copy of the parent's."""

from collections.abc import Callable, Mapping
from typing import Any

from gearspec._compiler.language.fields import Faults, fault
from gearspec._compiler.language.renaming import mentions, rewritten, unused_name
from gearspec._compiler.released.names import items_of, with_items
from gearspec._model.entries import SEARCHES, Case, Check, Entry, Place
from gearspec._model.expression import REFERENCES, Expression, substitute, transform
from gearspec._model.standard import Standard
from gearspec._model.suggest import did_you_mean

_CALL = "inherited"


def with_inherited(
    standard: Standard, parent: Standard, cite: Callable[[Entry], Entry]
) -> Standard:
    """Resolve every `inherited()`. `cite` gives an inherited entry this edition's citations."""
    items, before, faults = items_of(standard), items_of(parent), Faults()
    copies: dict[str, Entry] = {}

    def is_taken(name: str) -> bool:
        return any(name in named for named in items.values())

    def resolved(part: Expression, place: Place) -> Expression:
        if part[:2] != ("apply", _CALL):
            return part
        entry = _inherited_entry(part, parent, place)
        if entry.name not in copies:
            name = unused_name(f"{entry.name}_{_CALL}", is_taken)
            copies[entry.name] = _copy(cite(entry), name, parent.name)
        tag, written = part[2]
        return (tag, copies[entry.name].name + written.removeprefix(entry.name))

    # A spec may have a function of its own by this name.
    for section, named in () if _CALL in standard.functions else items.items():
        for name, item in named.items():
            old = before[section].get(name)
            if (old is None or old.place != item.place) and _CALL in mentions(item):
                with faults.collecting():
                    named[name] = rewritten(item, lambda x, at=item.place: resolved(x, at))  # type: ignore[misc]
    faults.raise_any()
    inherits = _innermost(standard, parent, copies, items["entries"])
    if not copies and inherits == standard.header.inherits:
        return standard
    items["entries"] = _in_reading_order(items["entries"], copies)
    changed = with_items(standard, items)
    changed.header = changed.header._replace(inherits=inherits)
    changed.topics = {
        **standard.topics,
        **{
            x.topic: parent.topics[x.topic]
            for x in copies.values()
            if x.topic not in standard.topics
        },
    }
    return changed


def _inherited_entry(call: Expression, parent: Standard, place: Place) -> Entry:
    if len(call) != 3 or call[2][0] not in REFERENCES:
        raise fault(place, "inherited() takes one name.")
    name = call[2][1]
    opening = f"inherited({name}): {parent.name or 'without `extends`, the standard'}"
    if not parent.nodes_of(name):
        raise fault(place, f"{opening} has no {name}.{did_you_mean(name, parent.entries)}")
    entry = parent.entry_of(name)
    if not entry.cases and entry.default is None:
        raise fault(
            place,
            f"{opening} has neither a formula nor a default for it. "
            "To change a value that the case gives, use `read_as`.",
        )
    if any(case.along and case.along.kind in SEARCHES for case in entry.cases):
        raise fault(
            place,
            f"{opening} finds it by a search, in which other formulas read {name} itself. "
            "Write the search out.",
        )
    return entry


def _copy(entry: Entry, name: str, source: str) -> Entry:
    mark = name.removeprefix(f"{entry.name}_").replace(_CALL, "inh")
    is_default = not entry.cases or any(
        not case.when and case.value and case.value[0] == "number" for case in entry.cases
    )
    return under_name(entry, name)._replace(
        title=f"{entry.title}, to {source}",
        symbol=rf"{{{entry.symbol}}}^{{\text{{{mark}}}}}",
        is_input=entry.is_input and is_default,
    )


def under_name(entry: Entry, name: str) -> Entry:
    """The entry's formula under another name.

    Its equation, conditions and bounds then speak of its own value. What it reads of another
    member, and what it tests with `given`, is still the quantity itself.
    """

    def own_value(part: Expression) -> Expression:
        if part[0] not in REFERENCES:
            return part
        stem, _, number = part[1].rpartition("_")
        is_own = part[1] == entry.name or (
            entry.per_member and number.isdigit() and stem == entry.name
        )
        return (part[0], name + part[1].removeprefix(entry.name)) if is_own else part

    def on_own_value(parts: tuple[Any, ...]) -> tuple[Check, ...]:
        return tuple(rewritten(each, own_value) for each in parts)

    def case_of(case: Case) -> Case:
        unknown = {("name", entry.name): ("name", name)}
        solve = case.solve and rewritten(case.solve, lambda part: substitute(part, unknown))
        return case._replace(solve=solve, valid=on_own_value(case.valid))

    return entry._replace(
        name=name,
        cases=tuple(map(case_of, entry.cases)),
        valid=on_own_value(entry.valid),
        jumps=tuple(rewritten(jump, own_value) for jump in entry.jumps),
        bounds=entry.bounds and transform(entry.bounds, own_value),
        read_as=None,
        also_called=(),
        announce=False,
        help="",
    )


def _innermost(
    standard: Standard, parent: Standard, copies: Mapping[str, Entry], entries: Mapping[str, Entry]
) -> tuple[tuple[str, str], ...]:
    """For each quantity that builds on its inherited formula, the copy of the oldest one."""
    found = {}
    earlier = dict(standard.header.inherits)
    for name in (name for name in {*earlier, *copies} if name in entries):
        is_replaced = (
            name not in parent.entries or entries[name].place != parent.entries[name].place
        )
        if name in copies and is_replaced:
            found[name] = earlier[name] if earlier.get(name) in entries else copies[name].name
        elif not is_replaced and earlier.get(name) in entries:
            found[name] = earlier[name]
    return tuple(sorted(found.items()))


def _in_reading_order(entries: dict[str, Entry], copies: Mapping[str, Entry]) -> dict[str, Entry]:
    """Put each copy in front of the quantity that it was made from."""
    ordered = {}
    for name, entry in entries.items():
        if name in copies:
            ordered[copies[name].name] = copies[name]
        ordered[name] = entry
    return ordered | {copy.name: copy for copy in copies.values()}

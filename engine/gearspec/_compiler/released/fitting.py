"""Renames and completes a shipped kind or the spectrum's spec for one user's standard."""

from gearspec._compiler.emit.formulas import compiled
from gearspec._compiler.language.inherited import under_name
from gearspec._compiler.language.renaming import mentions, with_stems
from gearspec._compiler.released.names import READABLE, items_of, newer_places, released_names
from gearspec._compiler.released.set_apart import in_the_way, shipped_name, with_shipped_names
from gearspec._model.entries import Entry
from gearspec._model.standard import Standard


def fitted(spec: Standard, base: Standard, default: Standard) -> Standard:
    """`default` has the names by which the released kinds reached into a standard."""
    new_names = _new_names(spec, base, default)
    found = with_shipped_names(spec, new_names) if new_names else spec
    if spec.parent:
        parent = with_shipped_names(spec.parent, new_names) if new_names else spec.parent
        found = _as_overlay(found, parent, base)
    if found is not spec:
        found.code = compiled(found, spec)
    return found


def _new_names(spec: Standard, base: Standard, default: Standard) -> dict[str, str]:
    header = base.header
    if not header.own_names:
        return {}
    known = spec.remembered("mentions", lambda: _known_names(spec))
    newer = known - released_names(spec.name) - released_names(default.name)
    taken = {*known, *base.entries, *base.functions, *base.tables}
    clashing = {
        name
        for own in header.own_names
        for name in in_the_way(spec, own, len(base.nodes_of(own)) > 1) & newer
    }
    new_names = {name: shipped_name(name, taken) for name in sorted(clashing)}
    return new_names | {old: new for old, new in header.set_apart if old in known}


def _known_names(spec: Standard) -> set[str]:
    """Its own names, and those that it expects of its parts."""
    items = [
        spec.header,
        *(item for section in READABLE for item in items_of(spec)[section].values()),
    ]
    arguments = {name for function in spec.functions.values() for name in function.arguments}
    return {name.rpartition(".")[2] for item in items for name in mentions(item)} - arguments


def _as_overlay(overlay: Standard, parent: Standard, base: Standard) -> Standard:
    """Only what differs from the overlay's parent is merged into `base`, so adjust the two."""
    entries, inherited = dict(overlay.entries), dict(parent.entries)
    own = {name: entry for name, entry in entries.items() if inherited.get(name) != entry}
    # A rule that builds on a formula builds on the overlay's, where that takes its place.
    for name, copy in base.header.inherits:
        if name in own and name in inherited:
            marked = base.entries[copy]
            entries[copy] = under_name(own[name], copy)._replace(
                title=marked.title, symbol=marked.symbol
            )
            entries[name], inherited[copy] = inherited[name], marked
    # A newer entry that went with something that the user removed can only be given.
    read = with_stems({name for entry in own.values() for name in mentions(entry)})
    topic = next(entry.topic for name, entry in own.items() if name not in inherited)
    for name in sorted(read & inherited.keys() - own.keys() - base.entries.keys()):
        if (old := inherited[name]).place in newer_places(overlay.parent or parent):
            del inherited[name]
            plain = Entry(name, old.title, old.symbol, old.unit, topic, old.citation, old.place)
            entries[name] = plain._replace(
                kind=old.kind, per_member=old.per_member, words=old.words, range=old.range
            )
    if entries == overlay.entries and parent is overlay.parent:
        return overlay
    changed = overlay.with_entries(entries)
    changed.parent = parent.with_entries(inherited)
    return changed

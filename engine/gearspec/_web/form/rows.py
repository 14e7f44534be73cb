"""Groups the inputs of a standard for the form, and describes the row of each."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from gearspec._inputs.cases.values import allowed
from gearspec._model.entries import Entry
from gearspec._model.standard import Standard
from gearspec._model.units import unit_text, with_unit
from gearspec._web.views.markup import symbol_markup, title_markup

# For a standard that does not say which inputs come first.
_MOST_FIRST = 15
_FACTORS = "Factors, in place of their formulas"


class Group(NamedTuple):
    title: str
    names: list[str]
    is_open: bool = False


def groups_of(standard: Standard) -> list[Group]:
    """Those that open first, then the other inputs by topic. Each name stands once."""
    return standard.remembered("form", lambda: _once_each(standard, _groups(standard)))


def _groups(standard: Standard) -> Iterable[Group]:
    base = standard.shipped_or_own
    first: dict[str, list[str]] = {heading: [] for heading, _ in base.header.form}
    for heading, names in (*standard.header.form, *base.header.form):
        first.setdefault(heading, []).extend(names)
    yield from (Group(heading, names, is_open=True) for heading, names in first.items())
    inputs = [e for e in standard.entries.values() if e.is_input and "." not in e.name]
    yield from _by_topic(standard, _wanted_first(standard, inputs), is_open=True)
    yield from _by_topic(standard, inputs, is_open=False)
    yield Group(_FACTORS, [name for _, names in base.header.equivalents for name in names])


def _wanted_first(standard: Standard, inputs: list[Entry]) -> list[Entry]:
    """The inputs that a user's spec adds and no `form` of its own places; required ones first."""
    placed = {name for each in standard.made_from for name in _placed_by_parent(each)}
    own = [entry for entry in inputs if entry.name not in placed]
    return sorted(own, key=lambda e: (bool(e.cases), e.default is not None))[:_MOST_FIRST]


def _placed_by_parent(spec: Standard) -> Iterable[str]:
    inherited = spec.parent.header.form if spec.parent else ()
    if not spec.files or spec.header.form != inherited:
        return spec.entries
    return _placed_by_parent(spec.parent) if spec.parent else ()


def _by_topic(standard: Standard, entries: list[Entry], is_open: bool) -> Iterable[Group]:
    for topic in standard.topics.values():
        names = [entry.name for entry in entries if entry.topic == topic.name]
        yield Group(topic.title or standard.name, names, is_open)


def _once_each(standard: Standard, groups: Iterable[Group]) -> list[Group]:
    left, found = set(standard.entries), []
    for group in groups:
        if names := [name for name in dict.fromkeys(group.names) if name in left]:
            found.append(group._replace(names=names))
            left -= set(names)
    return found


def row_json(standard: Standard, name: str, fields: Iterable[dict[str, str]]) -> dict[str, Any]:
    entry = standard.entry_of(name)
    return {
        "name": name,
        "title": entry.title,
        "label": title_markup(standard, name),
        "symbol": symbol_markup(standard, name),
        "unit": unit_text(entry.unit),
        "help": f"Takes {allowed(entry).rstrip('.')}. {entry.help}".strip(),
        "also": " ".join(entry.also_called),
        "default": "" if entry.default is None else bare_text(entry, entry.default),
        "words": _words(entry),
        "is_closed": entry.kind in ("word", "flag") and not (entry.spellings or entry.also_takes),
        "fields": list(fields),
    }


def bare_text(entry: Entry, value: Any) -> str:
    """A value as one would type it, without its unit."""
    return with_unit(entry._replace(unit=None), value)


def _words(entry: Entry) -> list[tuple[str, str]]:
    """Each word that the input takes, with its first other spelling."""
    if entry.kind == "flag":
        return [("true", ""), ("false", "")]
    return [
        (word, next(iter(dict(each.spellings).get(word, ())), ""))
        for each in (entry, *entry.also_takes)
        for word in each.words
    ]

"""Matches a typed name to the name that a standard uses."""

import re
from collections.abc import Collection, Iterable, Iterator

from gearspec._compiler.released.names import is_newer_input
from gearspec._compiler.standards import index, shipped_standards
from gearspec._inputs.cases.values import BadValueError, as_written, is_null, read_number
from gearspec._model.nodes import node_name
from gearspec._model.reading.text import plain, spelt_out
from gearspec._model.standard import Standard
from gearspec._model.suggest import did_you_mean, listed
from gearspec._model.units import unit_text

LONGEST_NAME = 100


class UnknownNameError(Exception):
    """A name that the standard lacks. The message has no file or line yet."""


class ForeignNameError(UnknownNameError):
    """A name that only another shipped standard has."""


def match_name(
    standard: Standard, typed: object, beside: Collection[object] = (), noun: str = "input"
) -> str:
    """Return the one entry or node that fits a typed name. `beside` are the names typed with it.

    Underscores, spaces and Greek letters may differ, and then letter case: `zn` is z_n, `ZN` is
    Z_N, and `Zn` is refused.
    """
    if isinstance(typed, str) and (typed in standard.entries or typed in standard.nodes):
        return _released_spelling(standard, typed) if noun == "input" else str(typed)
    shown = as_written(typed)
    text = typed if isinstance(typed, str) and len(typed) <= LONGEST_NAME else shown
    fitting = fitting_names(standard, text)
    if (kind := index().KIND_INPUTS.get(text)) and not fitting:
        if kind == "spectrum":
            raise ForeignNameError(f"{shown} is read only with a spectrum.")
        raise UnknownNameError(f"{shown} belongs to a case or stage with `kind: {kind}`.")
    if instead := standard.taken_instead(text):
        error = ForeignNameError if text in index().NAMES else UnknownNameError
        raise error(f"{shown} belongs to a pair. {instead}")
    if text in index().NAMES:
        if len(fitting) == 1 and fitting[0] not in beside and _is_same(standard, fitting[0], text):
            return fitting[0]
    elif len(fitting) == 1:
        return fitting[0]
    elif fitting:
        options = listed(f"{name} ({standard.entry_of(name).title})" for name in fitting)
        raise UnknownNameError(f"{shown} may be {options}. Letter case tells them apart.")
    elif squeezed(text).casefold() not in {squeezed(name).casefold() for name in index().NAMES}:
        raise UnknownNameError(f"unknown {noun} {shown}.{suggestion(standard, text)}")
    raise ForeignNameError(f"{standard.name} has no {noun} {shown}.{suggestion(standard, text)}")


def input_name(standard: Standard, typed: object, raw: object, beside: Collection[object]) -> str:
    """Like `match_name`, but an everyday name will do too. The value's unit may decide it."""
    try:
        return match_name(standard, typed, beside)
    except ForeignNameError:
        raise
    except UnknownNameError:
        from gearspec._inputs.cases.everyday import described, inputs_called

        text = typed if isinstance(typed, str) and len(typed) <= LONGEST_NAME else ""
        if fitting_names(standard, text) or not (names := inputs_called(standard, text)):
            raise
    items = raw if isinstance(raw, list | tuple) else [raw]
    names = [n for n in names if all(_can_hold(standard, n, x) for x in items[:99])] or names
    # A bare "life" is in hours, not in cycles.
    with_unit = [name for name in names if unit_text(standard.entry_of(name).unit)]
    if len(names) == 1 or len(with_unit) == 1:
        return (with_unit or names)[0]
    # A list has one value for each member.
    whole = standard.entry_of(names[0]).name
    if len(items) > 1 and names == standard.nodes_of(whole):
        return whole
    options = listed(described(standard, name) for name in names[:8])
    raise UnknownNameError(f"{as_written(typed)} may be {options}. Write one of these names.")


def _can_hold(standard: Standard, name: str, raw: object) -> bool:
    try:
        if not is_null(raw):
            read_number(standard.entry_of(name), raw)
    except BadValueError:
        return False
    return True


def _released_spelling(standard: Standard, name: str) -> str:
    """A newer name that spells a released one with underscores still enters the released one."""
    plain_name = name.replace("_", "")
    if plain_name == name or plain_name not in standard.entries:
        return str(name)
    return str(_released_first(standard, [name, plain_name])[0])


def _released_first(standard: Standard, names: list[str]) -> list[str]:
    """Of several names that fit, those that the release had, if there are any."""
    if len(names) < 2:
        return names
    return [name for name in names if not is_newer_input(standard, name)] or names


def fitting_names(standard: Standard, text: str) -> list[str]:
    if text in standard.entries or text in standard.nodes:
        return [text]
    short = squeezed(text)
    found = standard.remembered("spellings", lambda: _spellings(standard)).get(short.casefold(), {})
    alike = [name for name, spelt in found.items() if spelt == short]
    return _released_first(standard, alike or list(found))


def squeezed(text: str) -> str:
    """Normalise a name: drop separators, and spell out signs and Greek letters."""
    text = re.sub(r"[\s_(){}\[\]$\\.-]", "", plain(text))
    text = text.replace("*", "star").replace("'", "prime")
    return text if text.isascii() else "".join(map(spelt_out, text))


def usual_names(standard: Standard) -> list[str]:
    """List the names that people enter: the inputs, and the factors among the `equivalents`."""

    def work_out() -> list[str]:
        featured = {name for _, names in standard.header.equivalents for name in names}
        names = [e.name for e in standard.entries.values() if e.is_input or e.name in featured]
        nodes = (node for name in names for node in standard.nodes_of(name))
        return list(dict.fromkeys([*names, *nodes]))

    return standard.remembered("usual names", work_out)


def suggestion(standard: Standard, text: str) -> str:
    """Suggest the inputs whose title holds these words, or else the nearest name."""
    if text.isdigit():
        return " Inside { }, a decimal comma starts a new key: write a point."
    if titled := _inputs_by_title(standard, text):
        options = (f"{name} ({standard.entries[name].title})" for name in titled[:3])
        return f" Did you mean {listed(options)}?"
    nearest = nearest_name(text, usual_names(standard), 0.8)
    if nearest:
        return f" Did you mean {nearest}?"
    return did_you_mean(text, {*standard.entries, *standard.nodes})


def nearest_name(text: str, names: Iterable[str], likeness: float) -> str | None:
    import difflib

    by_folded = {squeezed(name).casefold(): name for name in names}
    found = difflib.get_close_matches(squeezed(text).casefold(), by_folded, 1, likeness)
    return by_folded[found[0]] if found else None


def _inputs_by_title(standard: Standard, text: str) -> list[str]:
    wanted = squeezed(text).casefold()
    inputs = [entry for entry in standard.entries.values() if entry.is_input and len(wanted) > 3]
    found = [entry for entry in inputs if wanted in _phrases(entry.title)]
    return [entry.name for entry in sorted(found, key=lambda entry: len(entry.title))]


def _phrases(title: str) -> Iterator[str]:
    words = re.findall(r"\w+", title.casefold())
    for start in range(len(words)):
        yield from ("".join(words[start:end]) for end in range(start + 1, len(words) + 1))


def _spellings(standard: Standard) -> dict[str, dict[str, str]]:
    """Index the names by lower-case spelling, each with its spelling in the original case."""
    spellings = [(name, squeezed(name)) for name in (*standard.entries, *standard.nodes)]
    for entry in (entry for entry in standard.entries.values() if entry.per_member):
        for member, label in enumerate(standard.header.members, 1):
            spellings.append((node_name(entry.name, member), squeezed(entry.name + label)))
    found: dict[str, dict[str, str]] = {}
    for name, spelt in spellings:
        found.setdefault(spelt.casefold(), {})[name] = spelt
    return found


def _is_same(standard: Standard, own: str, foreign: str) -> bool:
    """Tell whether another standard's name is only another spelling of one that is entered here."""
    unit = standard.entry_of(own).unit
    others = (other for other in shipped_standards() if other.nodes_of(foreign))
    # Where one standard has both names, they are two quantities.
    return own in usual_names(standard) and all(
        other.entry_of(foreign).unit == unit and not other.nodes_of(own) for other in others
    )

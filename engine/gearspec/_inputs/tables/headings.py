"""Reads one column heading: which inputs it may name, and in which unit."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from gearspec._inputs.cases.everyday import described, inputs_called, words_of
from gearspec._inputs.cases.names import (
    LONGEST_NAME,
    ForeignNameError,
    UnknownNameError,
    fitting_names,
    match_name,
    usual_names,
)
from gearspec._inputs.cases.values import BadValueError, as_written, unit_conversion
from gearspec._model.reading.text import plain
from gearspec._model.reading.typed_units import conversion, is_unit
from gearspec._model.standard import Standard

NO_UNIT = ("", "-", "1", "[-]", "(-)", "[1]", "[]")
# Headings of columns that identify a row. Some would otherwise pass for a symbol: SN for s_n.
LABEL_WORDS = frozenset(
    re.split(
        r"\s",
        "id no nr num number tag item rev ver version revision pos position ref reference sn pn "
        "name label code key index idx row line run job lot batch order serial case bin step set "
        "type variant option design part project test qty date day year page sheet doc dwg sku "
        "zone seq po wo op count s/n p/n anzahl stückzahl",
    )
)
# Units as they head a column. `is_unit` takes too much for this: T1, da and YF are units to it.
# Letter case counts, since Ft is the symbol F_t.
_COMMON_UNITS = re.compile(
    r"(?i:(k|da)?Nm|N[cm]m|kW|hp|[cmuμ]m|kg|lbf?(ft|in)?|(ft|in)lbf?|[pk]si|[kMG]Pa|Hz|deg|rad)"
    r"|kN|ft|in|kp|PS|min|bar"
)

_BRACKETED = re.compile(r"(.+?) ?(?:/ ?)?(\[[^\[\]]*\]|\((?:[^()]|\([^()]*\))*\))")


class ColumnOptions(NamedTuple):
    """What the caller says about a table's columns."""

    # Headings to pass through, whatever they look like.
    keep: Collection[str] = ()
    # By heading, with or without its unit: the input that it gives, perhaps with a unit.
    mapped: Mapping[str, str] = {}
    # Further everyday names, in lower case, each with the inputs that it may mean.
    synonyms: Mapping[str, list[str]] = {}
    # How this caller's users settle a column, for messages.
    how_to_map: str = 'use --map "{heading}={name}"'
    how_to_keep: str = "rename it or name it with --keep"
    # Stands for {name} where no input can be suggested.
    any_name: str = "NAME"


class Meaning(NamedTuple):
    """The entries or nodes that a heading may name; several if it is unclear."""

    names: list[str]
    unit: str = ""
    # "symbol", "spelling" for a symbol that is spelt otherwise, "everyday" or "mapped".
    found_by: str = "symbol"


def tidied(heading: str) -> str:
    # NumPy writes its header after a #.
    return plain(heading[: LONGEST_NAME + 1]).lstrip("# ").strip('"')


def meaning_of(
    standard: Standard, heading: str, beside: Collection[str], options: ColumnOptions
) -> Meaning:
    """No names for a heading that is no input. `beside` are the table's headings.

    Raises UnknownNameError for an unclear symbol, or ForeignNameError for another standard's.
    """
    text = tidied(heading)
    if (key := mapping_key(heading, options.mapped)) is not None:
        return _mapped(standard, text, options.mapped[key])
    for stem, unit in [(text, ""), *unit_splits(text)]:
        if (names := options.synonyms.get(stem.casefold())) and (not unit or is_unit(unit)):
            return Meaning(names, unit, "everyday")
    if text.casefold().rstrip(".") in LABEL_WORDS and not standard.nodes_of(text):
        return Meaning([])
    if is_unit_heading(standard, text):
        return Meaning([])
    symbol, unit = symbol_and_unit(standard, text)
    # The brackets in "b (Face width)" hold no unit.
    is_symbol = any(fits(standard, name, unit) for name in fitting_names(standard, symbol))
    if not is_symbol and (found := _everyday(standard, text)):
        return found
    try:
        name = match_name(standard, symbol, beside)
    except ForeignNameError as error:
        rivals = fitting_names(standard, symbol)
        if any(name in usual_names(standard) and name not in beside for name in rivals):
            raise UnknownNameError(str(error)) from None
        raise
    except UnknownNameError:
        if fitting_names(standard, symbol):
            raise
        return Meaning([])
    if len(symbol) == 1 and name != symbol and not standard.entry_of(name).is_input:
        raise UnknownNameError(f"{symbol} may or may not mean {described(standard, name)}.")
    return Meaning([name], unit, "symbol" if name == symbol else "spelling")


def is_unit_heading(standard: Standard, text: str) -> bool:
    """Whether a heading is just a unit, such as "Nm" or "Wheel Nm", and so is not N_M."""
    if standard.nodes_of(text):
        return False
    owners = (standard.header.member_name, *standard.header.members)
    words = re.findall(r"[^\s\d.*·()\[\],-]+", re.sub(r"_(?=\d|\w{3})", " ", text))
    unit = "".join(word for word in words if word.casefold() not in owners)
    return _COMMON_UNITS.fullmatch(unit) is not None


def is_name(standard: Standard, cell: str, options: ColumnOptions) -> bool:
    """Whether a cell could be the heading of an input, as a quick test for finding the header."""
    if len(cell) > LONGEST_NAME or not re.search(r"[^\W\d]", cell):
        return False
    if len(re.findall(r"[,;\t|]", cell)) > 2 and cell not in options.mapped:
        return False  # A whole line, while a wrong separator is tried.
    text = tidied(cell)
    stem = re.split(r"[\[(]", text)[0].strip(" /")
    if mapping_key(cell, options.mapped) is not None or stem.casefold() in options.synonyms:
        return True
    if is_unit_heading(standard, text):
        return False
    # In a row of data or units, V is a material and not the velocity v.
    if len(stem) == 1:
        return bool(standard.nodes_of(stem)) or stem.lower() in usual_names(standard)
    if fitting_names(standard, stem) or _with_trailing_unit(standard, stem):
        return True
    # "rpm" and "cycles" are everyday names too, but they must not make a row of units the header.
    return stem.casefold() not in ("rpm", "cycles") and _everyday(standard, text) is not None


def fits(standard: Standard, name: str, unit: str) -> bool:
    """Whether the input can be given in this unit."""
    try:
        return unit in NO_UNIT or bool(unit_conversion(standard.entry_of(name), unit))
    except BadValueError:
        return False


def mapping_key(heading: str, mapped: Mapping[str, str]) -> str | None:
    """The key that names this heading: as written, or else in any case and without its unit."""
    if not mapped or heading in mapped:
        return heading if mapped else None
    by_folded, text = {tidied(key).casefold(): key for key in mapped}, tidied(heading)
    for stem, unit in [(text, ""), *unit_splits(text)]:
        if stem.casefold() in by_folded and (unit in NO_UNIT or text[-1] in ")]" or is_unit(unit)):
            return by_folded[stem.casefold()]
    return None


def unit_splits(text: str) -> Iterator[tuple[str, str]]:
    """Each way to part a heading into a name and what may be a unit.

    That is "b [mm]", "b (mm)", "b in mm", "b / mm", "b, mm", "T_1 kNm" or "n_1_rpm".
    """
    if found := _BRACKETED.fullmatch(text):
        yield found[1], found[2][1:-1].strip()
        return
    for gap in re.finditer(r" in (?=.)| ?[,/] ?|[ _]|(?<=\w)(?=[°%])", text):
        stem, unit = text[: gap.start()], text[gap.end() :]
        # d_in and L_h_min are hardly in inches and minutes, and "Life min" is the least life.
        is_doubtful = gap[0] == "_" and (unit == "in" or len(unit) == 1)
        if unit and not is_doubtful and not (unit.casefold() == "min" and gap[0] != " in "):
            yield stem, unit


def symbol_and_unit(standard: Standard, text: str) -> tuple[str, str]:
    """The part of a heading that would be a symbol, and its unit."""
    if standard.nodes_of(text):
        return text, ""
    bracketed = _BRACKETED.fullmatch(text)
    split = next(unit_splits(text)) if bracketed else _with_trailing_unit(standard, text)
    if not (whole := fitting_names(standard, text)):
        return split or (text, "")
    # Without its brackets, "b [m]" would spell B_M. But "x (pinion)" and "L [h]" are one name.
    if split and (names := fitting_names(standard, split[0])) and is_unit(split[1]):
        is_plainly_unit = text.endswith("]") and split[0] in usual_names(standard)
        if is_plainly_unit or any(fits(standard, name, split[1]) for name in names):
            return split
    stem, _, unit = text.rpartition("_")
    if unit.isalpha() and standard.nodes_of(stem) and whole[0].casefold() == text.casefold():
        entry = standard.entry_of(stem)
        if entry.is_input and not whole[0].startswith(stem) and conversion(unit, entry.unit):
            raise UnknownNameError(f"{text} may be {whole[0]} or {stem} [{unit}].")
    return text, ""


def _with_trailing_unit(standard: Standard, text: str) -> tuple[str, str] | None:
    """A symbol with a unit that has no brackets."""
    for stem, unit in unit_splits(text):
        if len(names := fitting_names(standard, stem)) == 1:
            entry = standard.entry_of(names[0])
            if entry.is_input and conversion(unit, entry.unit):
                return stem, unit
    return None


def _everyday(standard: Standard, text: str) -> Meaning | None:
    if names := _named(standard, text):
        return Meaning(names, "", "everyday")
    for stem, unit in unit_splits(text):
        names = _named(standard, stem)
        if names and (text[-1] in ")]" or any(fits(standard, name, unit) for name in names)):
            return Meaning(names, unit, "everyday")
    return None


def _named(standard: Standard, text: str) -> list[str]:
    """An everyday name, alone or with its symbol before or after it, as in "Face width b"."""
    if names := inputs_called(standard, text):
        return names
    words = re.split(r"[ ,:()]+", text.strip(" ()"))
    for symbol, rest in ((words[-1], words[:-1]), (words[0], words[1:])):
        if len(own := fitting_names(standard, symbol)) != 1 or not words_of("".join(rest)):
            continue
        names = inputs_called(standard, " ".join(rest))
        if symbol in standard.entries and rest[0].casefold() in standard.header.members:
            # "Pinion x" is "x pinion".
            names = names or fitting_names(standard, symbol + "".join(rest))
        if own[0] in standard.entries:
            # "Torque T" is the torque that "Torque" is.
            nodes = set(standard.nodes_of(own[0]))
            names = [name for name in names if nodes.issuperset(standard.nodes_of(name))]
        elif own[0] in inputs_called(standard, f"{standard.header.member_name} {' '.join(rest)}"):
            names = own
        else:
            names = [name for name in names if name == own[0]]
        if names:
            return names
    return []


def _mapped(standard: Standard, text: str, target: str) -> Meaning:
    """The unit is the target's if it has one, and else the heading's."""
    symbol, unit = symbol_and_unit(standard, tidied(target))
    try:
        name = match_name(standard, symbol)
    except UnknownNameError as error:
        raise BadValueError(f"cannot be mapped: {error}") from None
    is_bracketed = text[-1:] in (")", "]")
    splits = [each for _, each in unit_splits(text) if not each.isdigit()]
    own = [each for each in splits if fits(standard, name, each)]
    if not (own or unit):
        # Binding the column refuses these.
        own = [each for each in splits if is_bracketed or is_unit(each)]
    entry = standard.entry_of(name)
    if unit and own and unit_conversion(entry, unit) != unit_conversion(entry, own[0]):
        raise BadValueError(f"has another unit than {as_written(target)}.")
    return Meaning([name], unit or next(iter(own), ""), "mapped")

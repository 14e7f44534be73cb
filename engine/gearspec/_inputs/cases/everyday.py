"""Looks up inputs by their everyday names, such as "Torque" or "Stage 2 pinion teeth".

The names are each input's title and its `also_called` in the spec.
"""

import re
from collections import ChainMap
from collections.abc import Iterator, MutableMapping

from gearspec._model.entries import Entry
from gearspec._model.reading.text import plain
from gearspec._model.standard import Standard

# The names of inputs, by part and by a phrase without its spaces.
_Index = MutableMapping[tuple[str, str], list[str]]

_FILLER_WORDS = ("of", "the", "on", "for")
# The prefix of a numbered part's entries, as in stage_2.m_n.
_NUMBERED_PART = re.compile(r"[a-z]+_\d+")


def inputs_called(standard: Standard, text: str) -> list[str]:
    """The entries or nodes that an everyday name may mean: none, one, or several if it is unclear.

    The text holds no unit. It may name a member ("Wheel torque") and a part ("Stage 2 module").
    """
    # "Torque %" and "Width/2" are not the torque and the width.
    if re.search(r"[^\w\s.,:#'()\[\]-]", plain(text)):
        return []
    part, words = _split_part(standard, words_of(text))
    index, symbols = standard.remembered("everyday names", lambda: _indexes(standard))
    if names := index.get((part, "".join(words))):
        return [each for name in names for each in _without_label(standard, name)]
    # Brackets are no part of the words, so "Wheel b [s]" must not pass for the symbol b_s.
    index = index if re.search(r"[(\[]", text) else ChainMap(index, symbols)
    for label, rest in _split_label(standard, words):
        names = index.get((part, "".join(rest)), [])
        if found := [node for name in names for node in _with_label(standard, name, label)]:
            return found
    return []


def words_of(text: str) -> list[str]:
    """The words and numbers of a name in lower case, without "of", "the" and the like."""
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])|'s\b", " ", plain(text)).casefold()
    return [word for word in re.findall(r"[^\W\d_]+|\d+", text) if word not in _FILLER_WORDS]


def described(standard: Standard, name: str) -> str:
    """A name with its meaning, such as "T_1 (Nominal torque, pinion)"."""
    label = _label_of(standard, name) if name in standard.nodes else ""
    title = standard.entry_of(name).title
    return f"{name} ({title}, {label})" if label else f"{name} ({title})"


def _indexes(standard: Standard) -> tuple[_Index, _Index]:
    """The inputs by everyday name, and by symbol. A listed name outranks another input's title."""
    by_title: _Index = {}
    by_listed_name: _Index = {}
    by_symbol: _Index = {}
    for name, entry in standard.entries.items():
        part, _, symbol = name.rpartition(".")
        if not _is_own_input(standard, entry) or (part and not _NUMBERED_PART.fullmatch(part)):
            continue
        for index, phrases in (
            (by_title, [entry.title, entry.title.partition(",")[0]]),
            (by_listed_name, list(entry.also_called)),
            # Letter case is lost here, which would confuse short symbols such as n and N.
            (by_symbol, [symbol] if len(symbol) > 1 else []),
        ):
            for key in {"".join(words_of(phrase)) for phrase in phrases} - {""}:
                index.setdefault((part, key), []).append(name)
    return {**by_title, **by_listed_name}, by_symbol


def _is_own_input(standard: Standard, entry: Entry) -> bool:
    """False for a result, and for the shorthand that a gearbox has for one member's value."""
    nodes = standard.nodes_of(entry.name)
    if not (entry.is_input and nodes):
        return False
    return standard.plain_name(nodes[0]) == entry.name.rpartition(".")[2]


def _split_part(standard: Standard, words: list[str]) -> tuple[str, list[str]]:
    parts = standard.remembered("parts", lambda: {n.rpartition(".")[0] for n in standard.entries})
    for at in range(len(words) - 1):
        part = "_".join(words[at : at + 2])
        if part in parts and _NUMBERED_PART.fullmatch(part):
            return part, words[:at] + words[at + 2 :]
    return "", words


def _split_label(standard: Standard, words: list[str]) -> Iterator[tuple[str, list[str]]]:
    """Each way to take a member from the words: its label, its number, or "" for just "gear"."""
    headers = [each.header for each in (standard, *standard.made_from)]
    nouns = {header.member_name for header in headers}
    labels = {label.casefold() for header in headers for label in header.members}
    bare = [word for word in words if word not in nouns]
    for at, word in enumerate(bare):
        if word in labels or word.isdigit():
            yield word, bare[:at] + bare[at + 1 :]
    if bare != words:
        yield "", bare


def _label_of(standard: Standard, node: str) -> str:
    entry, member = standard.nodes[node]
    # A gearbox has no members of its own, and its stages may have different ones.
    count = len(standard.nodes_of(entry.name))
    choices = (each.header.members for each in standard.made_from)
    labels = standard.header.members or next((x for x in choices if len(x) == count), ())
    return labels[member - 1] if 0 < member <= len(labels) else ""


def _without_label(standard: Standard, name: str) -> list[str]:
    entry, nodes = standard.entries[name], standard.nodes_of(name)
    if not entry.per_member or entry.unlabelled == "all":
        return [name]
    if entry.unlabelled == "first":
        return [node for node in nodes if standard.nodes[node].member == 1]
    return nodes


def _with_label(standard: Standard, name: str, label: str) -> list[str]:
    entry, nodes = standard.entries[name], standard.nodes_of(name)
    if not label:
        return nodes if entry.per_member else [name]
    if not label.isdigit():
        return [node for node in nodes if _label_of(standard, node).casefold() == label]
    # "Torque 2" is as likely a second load as the second member's.
    if entry.unlabelled == "first" or not entry.per_member:
        return []
    return [node for node in nodes if str(standard.nodes[node].member) == label]

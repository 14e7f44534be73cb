"""The inputs of a standard by topic, for `explain` without a name."""

from collections.abc import Iterator
from typing import Any

from gearspec._compiler.kinds.composite import stage_standard
from gearspec._compiler.released.kinds import fitted_to
from gearspec._compiler.standards import NO_CASE_KINDS, find_kind, kind_names
from gearspec._model.entries import Entry, Topic
from gearspec._model.errors import InputError
from gearspec._model.standard import Standard
from gearspec._report.document.inline import Styled
from gearspec._report.document.model import Block, Paragraph, Table, section


def _by_topic(standard: Standard) -> Iterator[tuple[Topic, list[Entry]]]:
    """The topics that have inputs, in reading order."""
    inputs = [entry for entry in standard.entries.values() if entry.is_input]
    for topic in standard.topics.values():
        if entries := [entry for entry in inputs if entry.topic == topic.name]:
            yield topic, entries


def _by_kind(standard: Standard) -> Iterator[tuple[Standard, list[Entry]]]:
    """The shipped kinds of stage that it can rate, each with the inputs that it adds."""
    for name in () if standard.header.kind else kind_names():
        if name in ("spectrum", *NO_CASE_KINDS):
            continue
        try:
            kind = fitted_to(standard, find_kind(name))
            stage_standard(kind, standard)
        except InputError:
            continue
        own = (x for x in kind.entries.values() if x.is_input and x.name not in standard.entries)
        if entries := list(own):
            yield kind, entries


def _table(entries: list[Entry]) -> Table:
    return Table([], [(Styled(entry.name, "code"), _meaning(entry)) for entry in entries])


def input_list(standard: Standard) -> list[Block]:
    lead = (
        f"The inputs of {standard.name}. A case needs only those that its formulas read. "
        "For the range, the words and the default of one: gearspec explain NAME"
    )
    blocks: list[Block] = [Paragraph(lead)]
    for topic, entries in _by_topic(standard):
        blocks += section(topic.title, [_table(entries)])
    for kind, entries in _by_kind(standard):
        hint = Paragraph(f'For one of these: gearspec explain NAME --standard "{kind.name}"')
        blocks += section(f"With kind: {kind.header.kind}", [_table(entries), hint])
    return blocks


def _meaning(entry: Entry) -> str:
    unit = "" if entry.unit in (None, "", "1") else f" [{entry.unit}]"
    return f"{entry.title}{unit}"


def input_list_json(standard: Standard) -> dict[str, Any]:
    def described(entry: Entry) -> dict[str, Any]:
        return {"name": entry.name, "title": entry.title, "unit": entry.unit, "help": entry.help}

    topics = [
        {"title": topic.title, "inputs": [described(entry) for entry in entries]}
        for topic, entries in _by_topic(standard)
    ]
    kinds = [
        {"kind": kind.header.kind, "inputs": [described(entry) for entry in entries]}
        for kind, entries in _by_kind(standard)
    ]
    return {"standard": standard.name, "topics": topics, "kinds": kinds}

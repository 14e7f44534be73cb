"""The inputs of a standard by topic, for `explain` without a name."""

from collections.abc import Iterator
from typing import Any

from gearspec._model.entries import Entry, Topic
from gearspec._model.standard import Standard
from gearspec._report.document.inline import Styled
from gearspec._report.document.model import Block, Paragraph, Table, section


def _by_topic(standard: Standard) -> Iterator[tuple[Topic, list[Entry]]]:
    """The topics that have inputs, in reading order."""
    inputs = [entry for entry in standard.entries.values() if entry.is_input]
    for topic in standard.topics.values():
        if entries := [entry for entry in inputs if entry.topic == topic.name]:
            yield topic, entries


def input_list(standard: Standard) -> list[Block]:
    lead = (
        f"The inputs of {standard.name}. A case needs only those that its formulas read. "
        "For the range, the words and the default of one: gearspec explain NAME"
    )
    blocks: list[Block] = [Paragraph(lead)]
    for topic, entries in _by_topic(standard):
        rows = [(Styled(entry.name, "code"), _meaning(entry)) for entry in entries]
        blocks += section(topic.title, [Table([], rows)])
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
    return {"standard": standard.name, "topics": topics}

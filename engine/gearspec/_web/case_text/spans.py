"""Finds where each value of a YAML text stands."""

from collections.abc import Iterator, Mapping
from itertools import accumulate
from typing import Any, NamedTuple

import yaml

from gearspec._model.reading.strict_yaml import LOADER


class Span(NamedTuple):
    """A value, by its offsets in the text. An alias is not followed."""

    start: int
    end: int
    # Of a block or a list: each key or position, with the offset of its key and its value.
    children: Mapping[str | int, tuple[int, "Span"]] = {}
    in_brackets: bool = False


def spans(text: str) -> Span:
    """Raises yaml.YAMLError if the text is no YAML."""
    starts = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]
    events: Iterator[Any] = yaml.parse(text, Loader=LOADER)

    def offset(mark: Any) -> int:
        return starts[min(mark.line, len(starts) - 1)] + int(mark.column)

    def span(event: Any) -> Span:
        start = offset(event.start_mark)
        if not isinstance(event, yaml.CollectionStartEvent):
            return Span(start, offset(event.end_mark))
        children: dict[str | int, tuple[int, Span]] = {}
        while not isinstance(inner := next(events), yaml.CollectionEndEvent):
            if isinstance(event, yaml.MappingStartEvent):
                children[getattr(inner, "value", "")] = offset(inner.start_mark), span(next(events))
            else:
                children[len(children)] = offset(inner.start_mark), span(inner)
        if event.flow_style:
            return Span(start, offset(inner.end_mark), children, in_brackets=True)
        # The parser ends an indented block only where the next value starts.
        return Span(start, max(child.end for _, child in children.values()), children)

    return span(next(event for event in events if isinstance(event, yaml.NodeEvent)))

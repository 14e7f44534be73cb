"""The inline content of a document: text, styled text, links and math."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from gearspec._report.math.boxes import Box
from gearspec._report.math.plain import plain

Style = Literal["strong", "code", "good", "bad", "mark", "faint", "raised"]
_LONG_NAME = 18
COLOURS = {"good": "1A6B34", "bad": "B3261E", "mark": "8A5300", "small": "505050"}


@dataclass(frozen=True)
class Styled:
    text: str
    style: Style


@dataclass(frozen=True)
class Link:
    """A hyperlink. A PDF follows one to an anchor of its own; LaTeX and Markdown show its text."""

    text: "Content"
    target: str


@dataclass(frozen=True)
class Anchor:
    name: str


Inline: TypeAlias = str | Styled | Link | Anchor | Box
Content: TypeAlias = Inline | Sequence["Content"]


def inlines(content: Content) -> Iterator[Inline]:
    """Flatten nested content, and replace control characters in its text."""
    if isinstance(content, str):
        yield printable(content)
    elif isinstance(content, Styled):
        yield Styled(printable(content.text), content.style)
    elif isinstance(content, Sequence):
        for part in content:
            yield from inlines(part)
    else:
        yield content


def printable(text: str) -> str:
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def code_pieces(text: str) -> list[str]:
    """Split a long name after each underscore, where a line may break."""
    return re.split("(?<=_)", text) if len(text) > _LONG_NAME else [text]


def separated(parts: Iterable[Content], separator: str = ", ") -> tuple[Content, ...]:
    return tuple(item for part in parts for item in (separator, part))[1:]


def plain_text(content: Content) -> str:
    def text(part: Inline) -> str:
        if isinstance(part, Styled | Link):
            return plain_text(part.text)
        return part if isinstance(part, str) else "" if isinstance(part, Anchor) else plain(part)

    return "".join(map(text, inlines(content)))

"""Files that travel inside a PDF or an HTML page."""

import json
from html import escape
from typing import Any, NamedTuple

# Marks each script element of a page that holds an attachment, and gives its name.
NAME_ATTRIBUTE = "data-attachment"
# An object or a list is spread over several lines down to this depth.
_SPREAD_LEVELS = 2


class Attachment(NamedTuple):
    name: str
    # Plain data if the name ends in ".json", else a text.
    content: Any
    description: str
    # Whether the document was made from it; else it is data that the document shows.
    is_source: bool = False

    @property
    def is_json(self) -> bool:
        return self.name.endswith(".json")

    @property
    def text(self) -> str:
        return _json_text(self.content) if self.is_json else str(self.content)


def html_element(attachment: Attachment) -> str:
    """Embed an attachment as JSON, which no browser runs. No text in it can end the element."""
    content = _json_text(attachment.content).replace("<", "\\u003c")
    name = f'{NAME_ATTRIBUTE}="{escape(attachment.name)}"'
    return f'<script type="application/json" {name}>\n{content}\n</script>'


def _json_text(data: Any, depth: int = 0) -> str:
    if depth == _SPREAD_LEVELS or not (data and isinstance(data, dict | list)):
        return json.dumps(data, allow_nan=False)
    if isinstance(data, dict):
        ends = "{}"
        items = [f"{json.dumps(key)}: {_json_text(item, depth + 1)}" for key, item in data.items()]
    else:
        ends, items = "[]", [_json_text(item, depth + 1) for item in data]
    lines = ",\n".join("  " * (depth + 1) + item for item in items)
    return f"{ends[0]}\n{lines}\n{'  ' * depth}{ends[1]}"

"""Writes plain data as YAML that the strict loader reads back unchanged."""

import json
import re

from gearspec._web.case_text.tree import Tree

_PLAIN = re.compile(r"(?:[\w.+(]|-(?=[\w.]))(?:[\w.+*/^()%°±' -]|:(?=\w))*(?<! )")
_JSON_WORD = re.compile(r"true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?", re.ASCII)


def flow(value: Tree, as_json: bool = False) -> str:
    """Write a value on one line."""
    if isinstance(value, dict):
        entries = (entry(key, item, as_json) for key, item in value.items())
        return f"{{{', '.join(entries)}}}"
    if isinstance(value, list):
        return f"[{', '.join(flow(item, as_json) for item in value)}]"
    if value is None:
        return "null"
    is_bare = (_JSON_WORD if as_json else _PLAIN).fullmatch(value) and value.lower() != "null"
    return str(value) if is_bare else json.dumps(value, ensure_ascii=False)


def entry(key: str, value: Tree, as_json: bool = False) -> str:
    written = json.dumps(key, ensure_ascii=False) if as_json else flow(key)
    return f"{written}: {flow(value, as_json)}"


def lines(value: Tree) -> list[str]:
    """Write a block or a list as indented lines. An item without nesting stays on one line."""
    found = []
    if isinstance(value, list):
        for item in value:
            first, *others = lines(item) if _holds_blocks(item) else [flow(item)]
            found += [f"- {first}", *(f"  {line}" for line in others)]
        return found
    for key, item in value.items():
        if (item and isinstance(item, dict)) or _holds_blocks(item):
            found += [f"{flow(key)}:", *(f"  {line}" for line in lines(item))]
        else:
            found.append(entry(key, item))
    return found


def _holds_blocks(value: Tree) -> bool:
    items = value.values() if isinstance(value, dict) else value
    return isinstance(value, dict | list) and any(isinstance(item, dict) for item in items)


def field_text(value: Tree) -> str:
    """The text that a field shows for a value."""
    if isinstance(value, dict | list):
        return flow(value)
    return value or ""

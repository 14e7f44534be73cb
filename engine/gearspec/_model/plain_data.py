"""Data as a reader of its JSON gets it."""

from typing import Any


def plain_data(document: dict[str, Any]) -> dict[str, Any]:
    """Copy a document, with lists for its tuples and Python's own numbers and texts."""
    import json

    return dict(json.loads(json.dumps(document, allow_nan=False)))

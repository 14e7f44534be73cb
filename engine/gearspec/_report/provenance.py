"""What identifies a rating, and what is needed to repeat it."""

import hashlib
import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from gearspec._cases.case import Case
from gearspec._cases.inputs import Inputs
from gearspec._model.entries import Place, Solve
from gearspec._model.expression import Value
from gearspec._model.standard import SECTIONS, Standard

_LINE_LENGTH = 84


def spec_hash(standard: Standard) -> str:
    """SHA-256 of the standard as it was read: comments, layout and file paths do not count."""
    parts = [standard.header, *(tuple(getattr(standard, name).items()) for name in SECTIONS)]
    return standard.remembered("hash", lambda: _digest(_content(tuple(parts))))


def _content(value: Any) -> Any:
    if isinstance(value, Place):
        return None
    if isinstance(value, Solve):
        value = value._replace(slope=None)  # derived, in a form that depends on sympy's version
    return [_content(item) for item in value] if isinstance(value, tuple) else value


def inputs_hash(inputs: Inputs) -> str:
    """SHA-256 of the given values: their order, spelling and units do not count."""
    return _digest(sorted((node, _written(value)) for node, value in inputs.given.items()))


def _digest(content: Any) -> str:
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()


def case_remarks(case: Case) -> list[str]:
    """Its `source` and `notes`, which may be text, lists or blocks, as a list of texts."""

    def texts(value: Any) -> list[str]:
        if isinstance(value, Mapping):
            labels = {key: str(key).replace("_", " ").capitalize() for key in value}
            return [f"{labels[key]}: {'; '.join(texts(item))}" for key, item in value.items()]
        if isinstance(value, list | tuple):
            return [text for item in value for text in texts(item)]
        return [] if value is None else [str(value)]

    return texts([case.source, case.notes])


def case_text(inputs: Inputs) -> str:
    """A case file of just these inputs. It survives a copy that loses its indentation."""
    standard, given = inputs.standard, inputs.given
    lines = ["inputs: {"]
    for name, nodes in standard.folded(node for node in standard.nodes if node in given).items():
        values = [_written(given[node]) for node in nodes]
        item = f"{name}: {values[0] if len(set(values)) == 1 else '[' + ', '.join(values) + ']'},"
        if len(lines) == 1 or len(lines[-1]) + len(item) > _LINE_LENGTH:
            lines.append(" ")
        lines[-1] += f" {item}"
    named = Path(standard.origin).name if standard.files else standard.name
    return "\n".join((f"standard: {json.dumps(named, ensure_ascii=False)}", *lines, "}"))


def _written(value: Value) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        is_plain = re.fullmatch(r"[A-Za-z][\w()]*", value) and value.lower() != "null"
        return value if is_plain else json.dumps(value)
    return repr(value + 0.0).removesuffix(".0")

"""What identifies a rating, and what is needed to repeat it."""

import hashlib
import json
import re
from collections.abc import Iterable, Mapping
from itertools import groupby
from pathlib import Path
from typing import Any

from gearspec._inputs.cases.case import Case
from gearspec._model.entries import Place, Solve, Topic
from gearspec._model.expression import Value
from gearspec._model.standard import SECTIONS, Standard
from gearspec._runtime.calculation import Calculation

_LINE_LENGTH = 84
_MOST_BINS = 500
_STAGE_KEYS = ("kind", "input", "output")


def spec_hash(standard: Standard) -> str:
    """SHA-256 of the standard as it was read: comments, layout and file names do not count."""
    parts = (part for each in standard.made_from for part in _spec_parts(each))
    return standard.remembered("hash", lambda: _digest(list(parts)))


def _spec_parts(standard: Standard) -> list[Any]:
    """A spec's header and sections.

    The names of a user's files give the topics, the reading order and the path of a parent, so
    those are left out. What the parent defines is in the sections anyway.
    """
    header = standard.header
    sections = [tuple(getattr(standard, name).items()) for name in SECTIONS]
    if not standard.files:
        return [_content(part) for part in (header, *sections)]
    claims = (header.designs, header.properties)
    parts = [_content(header._replace(extends="", designs=(), properties=()))]
    for pairs in (*([(claim.name, claim) for claim in each] for each in claims), *sections):
        kept = (pair for pair in pairs if not isinstance(pair[1], Topic))
        parts.append(sorted([name, _content(_without_file(item))] for name, item in kept))
    return parts


def _without_file(item: Any) -> Any:
    if not hasattr(item, "topic"):
        return item
    # Several files may each add jumps to one entry.
    jumps = {"jumps": tuple(sorted(item.jumps, key=_digest_of))} if hasattr(item, "jumps") else {}
    return item._replace(topic="", **jumps)


def _digest_of(value: Any) -> str:
    return _digest(_content(value))


def _content(value: Any) -> Any:
    if isinstance(value, Place):
        return None
    if isinstance(value, Solve):
        value = value._replace(slope=None)  # derived, in a form that depends on sympy's version
    return [_content(item) for item in value] if isinstance(value, tuple) else value


def inputs_hash(calculation: Calculation) -> str:
    """Return the SHA-256 of the given values. Their order, spelling and units do not count."""
    given = sorted((node, _written(value)) for node, value in calculation.inputs.given.items())
    return _digest([*given, *_structure(calculation.case), *_bins(calculation)])


def _digest(content: Any) -> str:
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()


def case_remarks(case: Case) -> list[str]:
    """Flatten a case's `source` and `notes` to a list of texts."""

    def texts(value: Any) -> list[str]:
        if isinstance(value, Mapping):
            labels = {key: str(key).replace("_", " ").capitalize() for key in value}
            return [f"{labels[key]}: {'; '.join(texts(item))}" for key, item in value.items()]
        if isinstance(value, list | tuple):
            return [text for item in value for text in texts(item)]
        return [] if value is None else [str(value)]

    return texts([case.source, case.notes])


def case_text(calculation: Calculation) -> str:
    """Write the inputs as a case file that survives a copy without its indentation."""
    standard, given = calculation.standard, calculation.inputs.given
    lines = ["inputs: {"]
    for name, nodes in _named(calculation).items():
        values = [_written(given[node]) for node in nodes]
        item = f"{name}: {values[0] if len(set(values)) == 1 else '[' + ', '.join(values) + ']'},"
        if len(lines) == 1 or len(lines[-1]) + len(item) > _LINE_LENGTH:
            lines.append(" ")
        lines[-1] += f" {item}"
    named = Path(standard.origin).name if standard.files else standard.name
    bins = _bins(calculation)
    if len(bins) > _MOST_BINS:
        bins = [
            f"# The {len(bins) - 2:,} bins are too many to print: add the case's own `spectrum:`."
        ]
    head = f"standard: {json.dumps(named, ensure_ascii=False)}"
    case = calculation.case
    return "\n".join((head, *_project(case), *_structure(case), *lines, "}", *bins))


def _project(case: Case) -> list[str]:
    items = (f"  {key}: {json.dumps(x, ensure_ascii=False)}," for key, x in case.project.items())
    return ["project: {", *items, "}"] if case.project else []


def _named(calculation: Calculation) -> dict[str, list[str]]:
    """Group the given nodes by name. Where stages differ, each stage gets its own name."""
    standard, given = calculation.standard, calculation.inputs.given
    names: dict[str, list[str]] = {}
    for name, nodes in standard.folded(node for node in standard.nodes if node in given).items():
        is_mixed = calculation.case.stages and len({given[node] for node in nodes}) > 1
        if is_mixed and "." not in name:
            for _, own in groupby(nodes, lambda node: node.partition(".")[0]):
                names |= standard.folded(own)
        else:
            names[name] = nodes
    return names


def _structure(case: Case) -> list[str]:
    lines = [f"kind: {_written(case.kind)}"] if case.kind else []
    stages = [
        _flow((key, _written(getattr(stage, key))) for key in _STAGE_KEYS if getattr(stage, key))
        for stage in case.stages
    ]
    return [*lines, "stages: [", *stages, "]"] if stages else lines


def _flow(pairs: Iterable[tuple[str, str]]) -> str:
    """Write one item of a YAML list, as a mapping on one line."""
    return "  {" + ", ".join(f"{key}: {text}" for key, text in pairs) + "},"


def _bins(calculation: Calculation) -> list[str]:
    if calculation.bins is None:
        return []
    columns = {node: column.tolist() for node, column in calculation.bins.written.items()}
    rows = (zip(columns, row, strict=True) for row in zip(*columns.values(), strict=True))
    lines = (_flow((node, _written(value)) for node, value in row) for row in rows)
    return ["spectrum: [", *lines, "]"]


def _written(value: Value) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        is_plain = re.fullmatch(r"[A-Za-z][\w()]*", value) and value.lower() != "null"
        return value if is_plain else json.dumps(value)
    return repr(value + 0.0).removesuffix(".0")

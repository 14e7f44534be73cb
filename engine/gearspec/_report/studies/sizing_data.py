"""A sizing as JSON, and its designs as case files. The keys are public."""

import json
import os
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from gearspec._report.rating.as_json import margin_json
from gearspec._studies.sizing.proposals import Design, as_data
from gearspec._studies.sizing.study import Sizing

# A text that YAML reads as it stands, in a list too, and that no reader takes for another type.
_PLAIN = re.compile(r"(?i)(?!(null|true|false|yes|no|on|off|y|n)$)[a-z_]([\w .()/-]*[\w)])?")


def sizing_json(sizing: Sizing) -> dict[str, Any]:
    nearest, (least, greatest, _) = sizing.nearest, sizing.front_figures
    return {
        "standard": sizing.standard.name,
        "notice": sizing.standard.header.notice or None,
        "title": sizing.case.title,
        "kind": sizing.case.kind or "pair",
        "rules": sizing.spec.name,
        "least": sizing.least,
        "tried": sizing.tried,
        "passing": sizing.passed,
        "designs": list(map(_design_json, sizing.designs)),
        "front": list(map(_design_json, sizing.front)),
        "front_size": sizing.front_size,
        "front_is_complete": sizing.front_is_complete,
        "front_figures": {"least": least, "greatest": greatest},
        "limits": [limit._asdict() for limit in sizing.limits],
        "unlisted": [{"text": each.text, "removed": each.removed} for each in sizing.unlisted],
        "nearest": nearest and {**_design_json(nearest.design), "breaks": nearest.breaks},
        "notes": sizing.notes,
    }


def _design_json(design: Design) -> dict[str, Any]:
    calculation = design.calculation
    return {
        "inputs": design.inputs,
        "assumed": list(design.assumed),
        "figures": design.figures,
        "score": design.score,
        "verdict": calculation.verdict,
        "results": list(map(margin_json, calculation.margins)),
        "values": calculation.values,
    }


def design_case(sizing: Sizing, design: Design, label: str) -> dict[str, Any]:
    """A whole case, as `rate` takes it. A file that it names has its whole path."""
    case = sizing.case
    fields = {
        "title": f"{case.title}: {label}" if case.title else label.capitalize(),
        "standard": sizing.standard.origin,
        "kind": case.kind,
        "project": dict(case.project),
        "source": as_data(case.source),
        "notes": as_data(case.notes),
        "inputs": design.inputs,
        "spectrum": as_data(case.spectrum),
    }
    return {key: value for key, value in fields.items() if value}


def design_file(sizing: Sizing, design: Design, label: str, folder: Path) -> str:
    """The text of a case file in that folder."""
    lines = ["# Proposed by `gearspec size`. Rate it with `gearspec rate`."]
    if sizing.nearest and design is sizing.nearest.design:
        lines = ["# Not a proposal: `gearspec size` found none, and this came nearest."]
        lines += (f"# {' '.join(text.split())}" for text in sizing.nearest.breaks)
    for key, value in design_case(sizing, design, label).items():
        if key == "inputs":
            lines += ("", "inputs:", *_input_lines(design))
        elif key == "spectrum" and isinstance(value, list):
            lines += ("", "spectrum:", *(f"  - {_yaml(row)}" for row in value))
        elif key in ("standard", "kind", "spectrum") and os.path.isabs(value):
            lines.append(f"{key}: {_yaml(_seen_from(folder, value))}")
        else:
            lines.append(f"{key}: {_yaml(value)}")
    return "\n".join(lines) + "\n"


def _seen_from(folder: Path, path: str) -> str:
    try:
        return Path(os.path.relpath(path, folder.resolve())).as_posix()
    except ValueError:  # It lies on another drive.
        return path


def _input_lines(design: Design) -> Iterator[str]:
    groups = {
        "The design": design.designed,
        "Assumed by the search: check these": design.assumed,
        "As given": design.shared,
    }
    for heading, inputs in groups.items():
        if inputs:
            yield f"  # {heading}"
            yield from (f"  {_yaml(name)}: {_yaml(value)}" for name, value in inputs.items())


def _yaml(value: Any) -> str:
    if isinstance(value, Mapping):
        return f"{{{', '.join(f'{_yaml(key)}: {_yaml(item)}' for key, item in value.items())}}}"
    if isinstance(value, list):
        return f"[{', '.join(map(_yaml, value))}]"
    if isinstance(value, str) and _PLAIN.fullmatch(value):
        return value
    return json.dumps(value, ensure_ascii=False)

"""A standard's entries as a Python module, so that rating needs neither YAML nor sympy."""

from collections.abc import Mapping
from typing import Any

from gearspec._compiler.emit.rules import aligned, indented, inert
from gearspec._compiler.emit.templating import render
from gearspec._model.entries import Table
from gearspec._model.standard import SECTIONS, Standard, overlaid


def model_module(standard: Standard, parent: Standard | None, parent_package: str) -> str:
    return render(
        "model.py.j2",
        name=inert(standard.name),
        parent=parent_package,
        header=_constructor(standard.header),
        sections=[
            _section(name, getattr(standard, name), getattr(parent, name, {})) for name in SECTIONS
        ],
    )


def _section(name: str, own: Mapping[str, Any], inherited: Mapping[str, Any]) -> dict[str, Any]:
    changed = {key: item for key, item in own.items() if inherited.get(key) != item}
    removed = [key for key in inherited if key not in own]
    # An entry that was removed and declared anew has moved, which an overlay cannot express.
    is_overlay = bool(inherited) and list(overlaid(inherited, changed, removed)) == list(own)
    return {
        "name": name.upper(),
        "overlaid": is_overlay,
        "changed": [
            (repr(k), _constructor(v)) for k, v in (changed if is_overlay else own).items()
        ],
        "removed": repr(removed),
    }


def _constructor(value: Any) -> str:
    """Like repr, without the fields that have their default."""
    if isinstance(value, Table) and value.rows:
        heads = [inert(head) for head in (*value.keys, *(name for name, _ in value.columns))]
        rows = "\n".join(indented(indented(aligned(value.rows, heads))))
        opening, _, closing = _constructor(value._replace(rows=())).rpartition("()")
        return f"{opening}(\n{rows}\n    ){closing}"
    if not isinstance(value, tuple):
        return repr(value)
    if not hasattr(value, "_fields"):
        return f"({', '.join(map(_constructor, value))}{',' * (len(value) == 1)})"
    defaults = value._field_defaults  # type: ignore[attr-defined]
    arguments = (
        f"{field}={_constructor(item)}" if field in defaults else _constructor(item)
        for field, item in zip(value._fields, value, strict=True)
        if field not in defaults or item != defaults[field]
    )
    return f"{type(value).__name__}({', '.join(arguments)})"

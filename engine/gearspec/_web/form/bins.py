"""The bins of a load spectrum as a table of fields."""

from typing import Any

from gearspec._model.units import unit_text
from gearspec._web.case_text.tree import own_key
from gearspec._web.case_text.writing import field_text, flow
from gearspec._web.form.form import Form
from gearspec._web.views.markup import symbol_markup

# A longer spectrum is changed in the case file.
MOST_ROWS = 100


def bins_json(form: Form) -> dict[str, Any]:
    """The table; or else a remark in its place, or the first bin for a case that has none."""
    written = form.tree.get(own_key(form.tree, "spectrum"))
    if written is None:
        return {"first": _first_bin(form)}
    if not isinstance(written, list):
        return {"remark": f"The bins are read from {field_text(written)}."}
    if len(written) > MOST_ROWS or not all(isinstance(row, dict) for row in written):
        return {"remark": f"Change these {len(written):,} bins in the case file."}
    keys = list(dict.fromkeys(key for row in written for key in row))
    return {
        "columns": [_column(form, key) for key in keys],
        "count": len(written),
        "entered": {
            f"spectrum.{number}.{key}": field_text(value)
            for number, row in enumerate(written, 1)
            for key, value in row.items()
        },
    }


def _column(form: Form, key: str) -> dict[str, str]:
    if not form.standard.nodes_of(key):
        return {"key": key, "title": key, "unit": ""}
    entry, symbol = form.standard.entry_of(key), symbol_markup(form.standard, key)
    return {"key": key, "title": entry.title, "symbol": symbol, "unit": unit_text(entry.unit)}


def _first_bin(form: Form) -> str:
    """A spectrum of one bin, with the load, the speed and the life that the case has now."""
    sheet = form.sheets[0]
    header = sheet.standard.header
    if not (header.load and header.life):
        return ""
    entered = sheet.entered()
    load = next((name for name in header.load if name in entered), header.load[0])
    speeds = [shaft.speed for shaft in header.shafts if shaft.speed in entered]
    return flow([{name: entered.get(name) for name in (load, *speeds[:1], header.life)}])

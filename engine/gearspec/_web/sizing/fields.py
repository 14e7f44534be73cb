"""The fields of the sizing view, from the sizing spec, and what the view says of the case."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from gearspec._model.suggest import listed
from gearspec._report.document.html import inline_html
from gearspec._studies.sizing.present import input_names
from gearspec._studies.sizing.request import key_name, sizing_keys
from gearspec._web.case_text.tree import Tree
from gearspec._web.case_text.writing import field_text
from gearspec._web.form.form import Form
from gearspec._web.form.rows import row_json
from gearspec._web.sizing.duty import Duty
from gearspec._web.views.markup import symbol_markup

_ENDS = ("from", "to", "step")
# A longer series does not fit in a field.
_MOST_SHOWN = 4


def groups_json(duty: Duty) -> dict[str, list[dict[str, Any]]]:
    """The rows of what is asked for, of the variables, and of the limits and other settings."""
    spec, variables = duty.spec, {each.name: each for each in duty.search.variables}
    settings = [name for name in sizing_keys(spec) if name in spec.entries.keys() - variables]
    required = [
        n for n in settings if spec.entries[n].default is None and not spec.entries[n].cases
    ]
    # The tolerance of a required value stands with it.
    aims = [name for name in settings if any(f"{name}_".startswith(f"{n}_") for n in required)]
    rows = {name: _row(duty, name) for name in (*settings, *variables)}
    for name, each in variables.items():
        is_shown = not each.when and len(each.series) <= _MOST_SHOWN
        rows[name]["default"] = _series_text(each.series) if is_shown else ""
    # The rating switches these on where it needs them, whatever their default.
    for name in rows.keys() & dict(duty.search.if_rating_uses):
        rows[name]["default"] = ""
    return {
        "aims": [*(rows[name] for name in aims), _ranking_row(duty)],
        "variables": [rows[name] for name in variables],
        "limits": [rows[name] for name in settings if name not in aims],
    }


def _series_text(series: tuple[float, ...]) -> str:
    texts = [f"{value:g}" for value in series]
    return field_text(texts if len(texts) > 1 else "".join(texts))


def _row(duty: Duty, name: str) -> dict[str, Any]:
    row = row_json(duty.spec, name, ())
    symbol = symbol_markup(duty.standard, name) if duty.standard.nodes_of(name) else ""
    return {**row, "symbol": symbol, **_entered(duty, name)}


def _ranking_row(duty: Duty) -> dict[str, Any]:
    least, greatest, _ = duty.search.front
    entries = duty.spec.entries
    words = [(name, entries[name].title) for name in least]
    words += ((f"-{name}", f"{entries[name].title}, the greatest first") for name in greatest)
    return {
        "name": "least",
        "title": "Rank by the least",
        "help": "Takes a figure, or an expression of figures and of the rating's values.",
        "default": duty.search.least,
        "words": words,
        **_entered(duty, "least"),
    }


def _entered(duty: Duty, name: str) -> dict[str, Any]:
    """The key as the case spells it, and its text: as `values`, or as the ends of a range."""
    key = next((key for key in reversed(duty.block) if key_name(duty.spec, key) == name), name)
    value: Tree = duty.block.get(key)
    is_variable = any(name == each.name for each in duty.search.variables)
    is_range = is_variable and isinstance(value, dict) and value.keys() <= set(_ENDS)
    parts = value if is_range else {"values": value}
    return {"key": key, "entered": {part: field_text(x) for part, x in parts.items()}}


def remarks(duty: Duty) -> Iterator[str]:
    """As HTML: what of the open case all designs keep, and what is set aside."""
    standard = duty.standard
    names = input_names(duty.case._replace(inputs=duty.inputs), standard)

    def symbols(keys: list[str]) -> str:
        shown = (key in names and symbol_markup(standard, names[key]) for key in keys)
        return listed((x or inline_html(key) for x, key in zip(shown, keys, strict=True)), "and")

    kept = [key for key, value in duty.shared.items() if key in names and value is not None]
    if not duty.is_stated:
        loads = [key for key in kept if names[key] in standard.header.load]
        same = f", with the same {symbols(loads)} for every design" if loads else ""
        yield f"The duty and the materials are those of the form{same}."
        if aside := [*duty.replaced, *duty.dropped]:
            yield f"Set aside, since they belong to the present design: {symbols(aside)}."
    if given := [key for key in kept if not standard.entry_of(names[key]).is_input]:
        yield f"Kept as given for every design, and not worked out: {symbols(given)}."


def problems_json(duty: Duty, messages: Iterable[str]) -> list[dict[str, Any]]:
    """Each with the `row` of this view that it is about, or else with `fields` of the case."""
    form, found = Form(duty.written.tree), []
    for message in messages:
        first = re.match(r"(?:sizing: )?(\w*)", message)
        row = key_name(duty.spec, first[1]) if first and first[1] else ""
        fields = [] if row else form.fields_about(getattr(message, "nodes", ()))
        found.append({"text": str(message), "row": row, "fields": fields})
    return found

"""Answers a keystroke: changes the text of the case, rates it, and says what the form shows."""

import re
from typing import Any

from gearspec._model.errors import InputError, SpecError
from gearspec._runtime.calculate import bind
from gearspec._runtime.refusals import refusal_messages
from gearspec._web.case_text.editing import REMOVED, CaseText
from gearspec._web.case_text.tree import Route, Tree, own_key, spelt_route, typed_value, value_at
from gearspec._web.form.bins import bins_json
from gearspec._web.form.form import Form
from gearspec._web.form.hints import hints
from gearspec._web.request import Request, argument, limited_case
from gearspec._web.views.verdict import rating_view

MOST_EDITS = 200
_LONGEST_ROUTE = 4


def edited(request: Request) -> dict[str, Any]:
    """A refused case is answered too, with its text, its form if it has one, and its `problems`."""
    text = request.get("text", "")
    edits: list[Any] = request.get("edits", [])
    if len(edits) > MOST_EDITS:
        raise InputError(f"The request has over the limit of {MOST_EDITS} edits.")
    answer: dict[str, Any] = {"text": text, "problems": []}
    form = None
    try:
        written = CaseText.of(text)
        for edit in edits:
            written = written.with_value(*_change(written.tree, edit))
            answer |= {"text": written.text, "is_rewritten": written.is_rewritten}
        named = value_at(written.tree, spelt_route(written.tree, ["standard"]))
        answer["standard"] = named if isinstance(named, str) else ""
        form = Form(written.tree)
        answer |= _form_json(form, request.get("with_layout", False))
        if isinstance(form.tree.get(own_key(form.tree, "sizing")), dict):
            answer["is_sizing"] = True
            inputs = bind(limited_case(form.tree)._replace(sizing=None))
            faults = refusal_messages((), inputs)
            return answer | {"problems": [_problem(message, form) for message in faults]}
        calculation = request.calculation(written.text)
        answer |= {"rating": rating_view(calculation), "hints": hints(form, calculation)}
    except (InputError, SpecError) as error:
        answer["problems"] = [_problem(message, form) for message in error.problems]
    return answer


def _change(tree: Tree, edit: Any) -> tuple[Route, Tree]:
    """An edit gives a `text` to a `field` of a `sheet` or to a `route`, or adds a `copy`."""
    text = argument(edit, "text", "")
    if field := argument(edit, "field", ""):
        sheets = Form(tree).sheets
        if not 0 <= (position := argument(edit, "sheet", 0)) < len(sheets):
            raise InputError("The case has no such stage.")
        return sheets[position].change(field, text)
    steps: list[Any] = argument(edit, "route", [])
    if not 0 < len(steps) <= _LONGEST_ROUTE or not {type(step) for step in steps} <= {str, int}:
        raise InputError("An edit needs a field, or a route of keys and positions.")
    route = spelt_route(tree, steps)
    if argument(edit, "copy", False):
        items = value_at(tree, route)
        if not (isinstance(items, list) and items):
            raise InputError(f"{route[-1]} is no list, so nothing can be added to it.")
        return [*route, len(items)], items[-1]
    if not text.strip():
        return route, REMOVED
    return route, text.strip() if route[-1] == "title" else typed_value(text)


def _form_json(form: Form, with_layout: bool) -> dict[str, Any]:
    base = form.standard.shipped_or_own
    bins = bins_json(form)
    found: dict[str, Any] = {"entered": form.entered() | bins.pop("entered", {}), "bins": bins}
    if not base.files:
        found["standard"] = base.name
    return {**found, "sheets": form.layout()} if with_layout else found


def _problem(message: str, form: Form | None) -> dict[str, Any]:
    nodes = getattr(message, "nodes", ())
    fields = form.fields_about(nodes) if form else []
    if in_bin := re.match(r"spectrum, bin (\d+): (\w*)", message):
        fields = [f"spectrum.{in_bin[1]}.{in_bin[2]}"]
    return {
        "text": str(message),
        "fields": fields,
        # It is about a value that is worked out, which has no field.
        "is_derived": bool(nodes) and not fields,
        "remedy": form.remedy(fields) if form else None,
    }

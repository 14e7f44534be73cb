"""What each route of the service does. One that a first rating does not need imports late."""

import base64
import binascii
import json
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from gearspec._model.errors import InputError
from gearspec._model.reading.text import ReadError, decode
from gearspec._report.rating.as_json import rating_json
from gearspec._runtime.calculate import bind, calculate
from gearspec._runtime.calculation import Calculation
from gearspec._web.case_text.tree import read_tree
from gearspec._web.editor import edited
from gearspec._web.request import Request, limited_case
from gearspec._web.start import start_json
from gearspec._web.views import figures, values
from gearspec._web.views.markup import Shown, shown_blocks
from gearspec._web.views.verdict import decisive_view

# In em: the least and the most room that the page may ask for a formula.
_FORMULA_WIDTHS = (16, 60)


class Answer(NamedTuple):
    status: int
    media_type: str
    content: bytes

    @classmethod
    def of(cls, document: Any, status: int = 200) -> "Answer":
        return cls(status, "application/json", json.dumps(document, allow_nan=False).encode())

    @classmethod
    def refusal(cls, status: int, *problems: str) -> "Answer":
        return cls.of({"problems": problems}, status)


class Route(NamedTuple):
    # Gives an Answer, or a document to send as JSON.
    run: Callable[[Request], Any]
    # It may take seconds, so the server keeps it out of the way of keystrokes.
    is_slow: bool = False


def _decoded(content: bytes, name: str) -> str:
    try:
        return decode(content, name)
    except ReadError as error:
        raise InputError(str(error)) from None


def _rate(request: Request) -> dict[str, Any]:
    case = limited_case(read_tree(_decoded(request.body, "request"), "request"))
    return rating_json(calculate(case, bind(case)))


def _open(request: Request) -> dict[str, str]:
    """Decode a file that the user chose, as the command line would."""
    try:
        content = base64.b64decode(request.get("content", ""), validate=True)
    except (binascii.Error, ValueError):
        raise InputError("The request needs content in base64.") from None
    return {"text": _decoded(content, "The file")}


def _formula(request: Request) -> list[Shown]:
    from gearspec._web.views.formula import formula_blocks

    least, most = _FORMULA_WIDTHS
    blocks = formula_blocks(request.calculation(), request.get("node", ""))
    return shown_blocks(blocks, min(max(request.get("width", most), least), most))


def _capacity(request: Request) -> list[Shown]:
    from gearspec._web.views.studies import capacity_view

    return capacity_view(request.calculation())


def _sensitivity(request: Request) -> list[Shown]:
    from gearspec._web.views.studies import sensitivity_view

    return sensitivity_view(request.calculation())


def _compare(request: Request) -> list[Shown]:
    from gearspec._web.views.side_by_side import side_by_side

    return shown_blocks(side_by_side(request.case(), request.get("other", "")))


def _report(request: Request) -> Answer:
    from gearspec._web.views.report import report_file

    wanted = request.get("format", "html"), request.get("short", False)
    return Answer(200, *report_file(request.case(), *wanted))


def _sizing(step: str) -> Route:
    def run(request: Request) -> Any:
        from gearspec._web.sizing import steps

        return getattr(steps, step)(request)

    return Route(run, is_slow=True)


def _view(show: Callable[[Calculation], Iterable[Shown]]) -> Route:
    return Route(lambda request: list(show(request.calculation())), is_slow=True)


ROUTES = {
    "start": Route(lambda request: start_json(request.start)),
    "open": Route(_open),
    "edit": Route(edited),
    "formula": Route(_formula),
    "rate": Route(_rate, is_slow=True),
    "decisive": _view(decisive_view),
    "drawing": _view(figures.drawing),
    "refused": Route(lambda request: figures.refused_drawing(request.case()), is_slow=True),
    "curves": _view(figures.curves),
    "values": _view(values.all_values),
    "design": _view(values.design_data),
    "capacity": Route(_capacity, is_slow=True),
    "sensitivity": Route(_sensitivity, is_slow=True),
    "compare": Route(_compare, is_slow=True),
    "sizing-form": _sizing("form"),
    "sizing-search": _sizing("search"),
    "sizing-load": _sizing("load"),
    "report": Route(_report, is_slow=True),
}

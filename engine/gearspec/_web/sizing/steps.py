"""The three requests of the sizing view. A refused search is answered, with its `problems`."""

from typing import Any

from gearspec._model.errors import InputError
from gearspec._studies.sizing.request import read_request
from gearspec._studies.sizing.study import Wishes, size
from gearspec._web.case_text.editing import REMOVED
from gearspec._web.case_text.tree import spelt_route
from gearspec._web.request import Request
from gearspec._web.sizing.duty import Duty, block_texts, typed_block
from gearspec._web.sizing.fields import groups_json, problems_json, remarks
from gearspec._web.sizing.found import found_json

MOST_CANDIDATES = 2_000_000


def form(request: Request) -> dict[str, Any]:
    duty, problems = Duty(request), []
    try:
        read_request(duty.case, None)
    except InputError as error:
        problems = problems_json(duty, error.problems)
    return {
        "stamp": duty.stamp(),
        "block": block_texts(duty.block),
        "groups": groups_json(duty),
        "remarks": list(remarks(duty)),
        "problems": problems,
    }


def search(request: Request) -> dict[str, Any]:
    duty = Duty(request)
    try:
        found = found_json(size(duty.case, None, Wishes(most_candidates=MOST_CANDIDATES)))
    except InputError as error:
        return {"stamp": duty.stamp(), "problems": problems_json(duty, error.problems)}
    return {"stamp": duty.stamp(), "problems": [], **found}


def load(request: Request) -> dict[str, Any]:
    """Write the `inputs` of a proposal in place of the present design. All else stays as typed."""
    duty, inputs = Duty(request), typed_block(request.get("inputs", {}))
    written = duty.written
    for key, value in (dict.fromkeys(duty.replaced, REMOVED) | inputs).items():
        written = written.with_value([*spelt_route(written.tree, ["inputs"]), key], value)
    for key in ("sizing", *duty.dropped):
        written = written.with_value(spelt_route(written.tree, [key]), REMOVED)
    return {"text": written.text, "is_rewritten": written.is_rewritten}

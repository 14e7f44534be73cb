"""The calculator's one entry point, the same behind the server and in a browser."""

import sys
import traceback

from gearspec._model.errors import InputError, SpecError
from gearspec._model.files import only_files
from gearspec._web.request import MOST_BYTES, Request
from gearspec._web.routes import ROUTES
from gearspec._web.routes import Answer as Answer
from gearspec._web.start import Start

TOO_LARGE = Answer.refusal(413, f"The request is over the limit of {MOST_BYTES:,} bytes.")
_NO_CASE = Start()


def answer(route: str, body: bytes, start: Start = _NO_CASE) -> Answer:
    """Answer one request. A refusal has a status of 400 or more, and its `problems` as JSON."""
    if route not in ROUTES:
        return Answer.refusal(404, "There is no such route.")
    if len(body) > MOST_BYTES:
        return TOO_LARGE
    try:
        with only_files(start.files):
            found = ROUTES[route].run(Request(body, start))
        return found if isinstance(found, Answer) else Answer.of(found)
    except (InputError, SpecError) as error:
        if isinstance(error.__cause__, ImportError) and sys.platform == "emscripten":
            return _needs(error.__cause__)
        return Answer.refusal(422, *error.problems)
    except ImportError as error:
        return _needs(error)
    except Exception as error:
        traceback.print_exc()
        fault = f"{type(error).__name__}: {str(error)[:300]}"
        return Answer.refusal(500, f"A fault in gearspec itself ({fault}). Please report it.")


def _needs(error: ImportError) -> Answer:
    package = (error.name or "a further package").partition(".")[0]
    return Answer.refusal(501, f"This needs {package}, so it runs under `gearspec serve`.")

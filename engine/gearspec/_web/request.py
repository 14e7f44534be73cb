"""One request to the service: its arguments, and the case that it carries."""

import json
from functools import cached_property, lru_cache
from typing import Any, TypeVar

from gearspec._inputs.cases.case import Case, read_case
from gearspec._model.errors import InputError
from gearspec._runtime.calculate import bind, calculate
from gearspec._runtime.calculation import Calculation
from gearspec._web.case_text.editing import CaseText
from gearspec._web.case_text.tree import Tree, own_key
from gearspec._web.start import Start

MOST_BYTES = 1_000_000
MOST_STAGES = 12
MOST_BINS = 2000

_Kind = TypeVar("_Kind")


class Request:
    def __init__(self, body: bytes, start: Start) -> None:
        self.body, self.start = body, start

    @cached_property
    def _arguments(self) -> Any:
        try:
            return json.loads(self.body)
        except (ValueError, RecursionError):
            raise InputError("The request is not JSON.") from None

    def get(self, name: str, default: _Kind) -> _Kind:
        return argument(self._arguments, name, default)

    def case(self) -> Case:
        return _whole_case(self.get("text", ""))

    def calculation(self, text: str = "") -> Calculation:
        """Rate the case of the request, or the text that its edits made of it."""
        # A user's own files may change between two requests.
        rated = _rated.__wrapped__ if self.start.files else _rated
        return rated(text or self.get("text", ""), self.get("standard", ""))


# Each view asks for the same one again.
@lru_cache(maxsize=2)
def _rated(text: str, standard: str) -> Calculation:
    case = _whole_case(text)
    return calculate(case, bind(case, standard or None))


def argument(arguments: Any, name: str, default: _Kind) -> _Kind:
    """Read one argument, which must be of the type of its default."""
    value = arguments.get(name, default) if isinstance(arguments, dict) else None
    if type(value) is not type(default):
        raise InputError(f"The request needs {name} as a {type(default).__name__}.")
    return value


def _whole_case(text: str) -> Case:
    """Read it as the command line reads a file, in which the inputs never stand alone."""
    tree = CaseText.of(text).tree
    is_whole = any(own_key(tree, key) in tree for key in ("inputs", "stages"))
    return limited_case(tree if is_whole else {**tree, "inputs": None})


def limited_case(tree: Tree) -> Case:
    if not isinstance(tree, dict):
        raise InputError("A case is a block of keys, `inputs:` among them.")
    return within_limits(read_case(tree))


def within_limits(case: Case) -> Case:
    bins = case.spectrum if isinstance(case.spectrum, list) else []
    for items, most, noun in ((case.stages, MOST_STAGES, "stages"), (bins, MOST_BINS, "bins")):
        if len(items) > most:
            raise InputError(f"The calculator takes {most:,} {noun} at most: use `gearspec rate`.")
    return case

"""The case to size that a request stands for."""

import hashlib
import json
from typing import Any

from gearspec._inputs.cases.case import Case
from gearspec._model.errors import InputError
from gearspec._model.standard import Standard
from gearspec._model.units import value_text
from gearspec._runtime.calculate import bind
from gearspec._studies.sizing.present import design_keys, input_names, starting_values
from gearspec._studies.sizing.request import key_name, rules_for
from gearspec._web.case_text.editing import CaseText
from gearspec._web.case_text.tree import Tree, own_key, typed_value
from gearspec._web.case_text.writing import field_text
from gearspec._web.request import Request, argument

MOST_KEYS = 200
# The blocks of a case that speak of the rating of one design.
_OF_ONE_RATING = ("expected", "disputed", "agreement")
_DIGITS = 4


class Duty:
    """A case with `sizing:` is taken as it stands. Of any other, the present design is set aside.

    For that, the request has the `block` to search, unless the design is to fill it in. Its
    `assumed` are the inputs that an earlier search wrote into the case, and the user did not.
    """

    def __init__(self, request: Request) -> None:
        self.written, opened = CaseText.of(request.get("text", "")), request.case()
        self.is_stated = opened.sizing is not None
        block = _typed(request, "block") if opened.sizing is None else dict(opened.sizing)
        self.spec = spec = _rules(opened._replace(sizing=block))
        assert spec.header.search
        self.search, plain = spec.header.search, opened._replace(sizing=None)
        self.standard = bind(plain).standard
        # The keys of the inputs that no proposal keeps.
        self.replaced = design_keys(opened, self.standard, spec)
        self.inputs = inputs = opened.inputs
        if self.is_stated:
            # An input fixes a variable too.
            names = input_names(opened, self.standard)
            fixed = {key_name(spec, names[key]): _one(inputs[key]) for key in self.replaced}
            self.block = {**{name: x for name, x in fixed.items() if name}, **block}
        else:
            assumed = _typed(request, "assumed").items()
            self.replaced += (key for key, x in assumed if key in inputs and inputs[key] == x)
            if request.get("is_new", False):
                values = starting_values(plain, spec, self.search).items()
                block = {key: _short(value) for key, value in values}
            self.block = block
        self.shared = {key: x for key, x in inputs.items() if key not in self.replaced}
        tree = self.written.tree
        self.dropped = [key for name in _OF_ONE_RATING if (key := str(own_key(tree, name))) in tree]
        self.case = opened
        if not self.is_stated:
            self.case = opened._replace(inputs=self.shared, sizing=block, expected={})

    def stamp(self) -> str:
        """It changes with whatever decides the search, and not when a proposal is loaded."""
        case, block = self.case, {key: x for key, x in self.block.items() if x is not None}
        parts = [self.standard.name, case.kind, case.spectrum, self.shared, block]
        return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()


def _rules(case: Case) -> Standard:
    if case.stages:
        raise InputError("A whole gearbox cannot be sized. Open one pair or one planetary stage.")
    return rules_for(case)


def _typed(request: Request, name: str) -> dict[str, Tree]:
    return typed_block(request.get(name, {}))


def typed_block(texts: dict[str, Any]) -> dict[str, Tree]:
    """Read the texts of some fields, by key."""
    if len(texts) > MOST_KEYS:
        raise InputError(f"The request has over the limit of {MOST_KEYS} keys.")
    typed = {key: argument(texts, key, "") for key in texts}
    return {key: typed_value(text) for key, text in typed.items() if text.strip()}


def block_texts(block: dict[str, Tree]) -> dict[str, str]:
    return {key: field_text(value) for key, value in block.items()}


def _one(value: Tree) -> Tree:
    """Under `inputs`, a list has a value for each gear, where a search would try each."""
    return next(filter(None, value), None) if isinstance(value, list) else value


def _short(value: Any) -> str:
    return f"{value:.{_DIGITS}g}" if isinstance(value, float) else value_text(value)

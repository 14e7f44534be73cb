"""Evaluates spec/rexs/rules.yaml, which holds all that the import has to know about gears."""

import re
import warnings
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from gearspec._compiler.standards import StandardName, find_standard, index
from gearspec._model.errors import InputError
from gearspec._model.files import spec_folder

# `gearspec.evaluate`. The caller passes it in, since this layer may not import the runtime.
Evaluate = Callable[[str, Mapping[str, Any], StandardName], Any]


class Outcome(NamedTuple):
    # None if the rules refuse the inputs, or lack one.
    value: Any
    # The warnings, or the reasons why there is no value.
    messages: list[str]


class Rules:
    def __init__(self, evaluate: Evaluate) -> None:
        self._evaluate = evaluate
        self.standard = find_standard(spec_folder() / "rexs" / "rules.yaml")

    def work_out(self, name: str, inputs: Mapping[str, Any], kind: str = "pair") -> Outcome:
        """One quantity of the rules, or of the spec for another kind of stage."""
        standard = self.standard if kind == "pair" else index().KINDS[kind]
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            try:
                value = self._evaluate(name, inputs, standard)
            except InputError as error:
                return Outcome(None, [_shortened(problem) for problem in error.problems])
        found = (each for each in caught if each.category is UserWarning)
        return Outcome(value, [_shortened(str(each.message)) for each in found])

    @cached_property
    def torque_per_power(self) -> float:
        """The torque of unit power at unit speed."""
        return float(self.work_out("T_1", {"P": 1, "n_1": 1}).value)


def _shortened(message: str) -> str:
    """Without the member, the condition and the citation, which name the rules' own terms."""
    return re.sub(r"^(Pinion|Wheel): | (Limit|Allowed): .*| \[[^\]]*\]$", "", message)

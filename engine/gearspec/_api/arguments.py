"""Checks the arguments of the public functions. A message starts with the argument's name."""

import math
import numbers
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from gearspec._compiler.standards import StandardName
from gearspec._inputs.cases.case import CaseSource, read_case, with_keywords
from gearspec._inputs.cases.values import as_written
from gearspec._model.errors import InputError
from gearspec._runtime.calculation import Calculation
from gearspec._studies.variants import calculate_case


def calculation_of(
    case: CaseSource, standard: StandardName, inputs: Mapping[str, Any]
) -> Calculation:
    return calculate_case(with_keywords(read_case(case), inputs), standard)


def whole_number(name: str, value: Any, least: float = -math.inf, most: float = math.inf) -> int:
    is_whole = isinstance(value, numbers.Integral) and not isinstance(value, bool)
    if not (is_whole and least <= value <= most):
        span = f" from {least} to {most}" if math.isfinite(most) else ""
        raise InputError(f"{name}: {as_written(value)} is not a whole number{span}.")
    return int(value)


def path_of(name: str, value: Any) -> Path:
    if not isinstance(value, str | os.PathLike) or "\0" in str(value):
        raise InputError(f"{name}: give the path of a file.")
    return Path(value)


def one_or_many(name: str, value: Any) -> list[Any]:
    """A list from a list, or from a single name or path."""
    if isinstance(value, str | os.PathLike):
        return [value]
    try:
        return list(value)
    except TypeError:
        raise InputError(f"{name}: give a name, or a list of names.") from None

"""Rates a whole case again, with more inputs given."""

from collections.abc import Mapping
from typing import Any

from gearspec._model.errors import InputError
from gearspec._model.expression import Value
from gearspec._runtime.calculate import calculate
from gearspec._runtime.calculation import Calculation


def rated_with(
    whole: Calculation, values: Mapping[str, Value], columns: Mapping[str, Any] = {}
) -> Calculation | None:
    """None if the case is then refused. `columns` have a value for each bin that is rated."""
    inputs = whole.inputs.without(())
    inputs.given.update(values)
    try:
        return calculate(whole.case, inputs, columns)
    except InputError:
        return None

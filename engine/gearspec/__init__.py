"""Rates spur and helical gears to ISO 6336. Only the names in `__all__` are public."""

from gearspec._model.errors import InputError, SpecError
from gearspec._model.findings import Finding
from gearspec._model.version import VERSION as _VERSION
from gearspec._rate import rate, rate_many
from gearspec._rating import Rating, evaluate

__version__ = _VERSION
__all__ = ["Finding", "InputError", "Rating", "SpecError", "evaluate", "rate", "rate_many"]

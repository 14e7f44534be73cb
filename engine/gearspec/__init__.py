"""Rates spur and helical gears to ISO 6336. Only the names in `__all__` are public."""

import importlib as _importlib
import typing as _typing

from gearspec._model.errors import InputError, SpecError
from gearspec._model.findings import Finding
from gearspec._model.version import VERSION as _VERSION
from gearspec._rate import rate, rate_many
from gearspec._rating import Rating, evaluate

__version__ = _VERSION
__all__ = [
    "Finding",
    "InputError",
    "Rating",
    "SpecError",
    "capacity",
    "check",
    "compare",
    "evaluate",
    "import_rexs",
    "rate",
    "rate_many",
    "review",
    "sensitivity",
    "size",
    "solve",
    "verify",
]

if _typing.TYPE_CHECKING:
    from gearspec._api.capacity import capacity
    from gearspec._api.check import check
    from gearspec._api.compare import compare
    from gearspec._api.import_rexs import import_rexs
    from gearspec._api.review import review
    from gearspec._api.sensitivity import sensitivity
    from gearspec._api.size import size
    from gearspec._api.solve import solve
    from gearspec._api.verify import verify
else:

    def __getattr__(name: str) -> object:
        """Import a function of `_api` on first use, from the module of its own name."""
        if name not in __all__:
            raise AttributeError(f"module 'gearspec' has no attribute {name!r}")
        return getattr(_importlib.import_module(f"gearspec._api.{name}"), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})

"""The one pint registry, made on first use since that takes a few tenths of a second."""

from functools import cache
from typing import Any


@cache
def registry() -> Any:
    import pint

    return pint.UnitRegistry()

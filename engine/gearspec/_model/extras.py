"""Optional dependencies."""

from importlib import import_module
from typing import Any

from gearspec._model.errors import InputError


def require(module: str, extra: str) -> Any:
    """Import a module that an extra brings, or say how to get it."""
    try:
        return import_module(module)
    except ImportError as error:
        raise InputError(
            f"This needs {module.partition('.')[0]}, which comes with the extra `{extra}`. "
            f'In the checkout of gearspec, run: pip install ".[{extra}]"'
        ) from error

"""Optional dependencies."""

from importlib import import_module
from typing import Any

from gearspec._model.errors import InputError


def require(module: str, extra: str = "") -> Any:
    """Import a module that may be missing, or say how to get it. `extra` brings it, if any does."""
    try:
        return import_module(module)
    except ImportError as error:
        source, target = (f"the extra `{extra}`", f'".[{extra}]"') if extra else ("gearspec", ".")
        raise InputError(
            f"This needs {module.partition('.')[0]}, which comes with {source}. "
            f"In the checkout of gearspec, run: pip install {target}"
        ) from error

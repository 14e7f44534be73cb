"""Optional dependencies."""

import sys
from importlib import import_module
from typing import Any

from gearspec._model.errors import InputError


def missing_library(module: str, extra: str = "") -> InputError:
    """The refusal of a feature whose library is missing. In a browser none can be installed."""
    library = module.partition(".")[0]
    if sys.platform == "emscripten":
        return InputError(f"This needs {library}, so it runs under `gearspec serve`.")
    if not extra:
        return InputError(f"This needs {library}. In the checkout of gearspec, run: pip install .")
    return InputError(
        f"This needs {library}, which comes with the extra `{extra}`. "
        f'In the checkout of gearspec, run: pip install ".[{extra}]"'
    )


def require(module: str, extra: str = "") -> Any:
    """Import a module that may be missing, or say how to get it."""
    try:
        return import_module(module)
    except ImportError as error:
        raise missing_library(module, extra) from error

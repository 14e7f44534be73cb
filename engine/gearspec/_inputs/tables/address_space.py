"""Fits polars and Arrow into a limit on address space, such as `ulimit -v` sets.

Left alone they reserve gigabytes, and abort the process if they cannot.
"""

import math
import os
import sys
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from gearspec._model.errors import InputError
from gearspec._model.extras import require

_LIBRARIES = ("polars", "pyarrow")
_AMPLE_BYTES = 8_000_000_000
# What loading both and reading a block of a narrow table takes, with the settings below.
_LEAST_FREE_BYTES = 400_000_000
_FRUGAL_SETTINGS = {
    "POLARS_MAX_THREADS": "1",
    "ARROW_DEFAULT_MEMORY_POOL": "system",
    "JE_ARROW_MALLOC_CONF": "background_thread:false",
    "_RJEM_MALLOC_CONF": "background_thread:false",
}
_M_ARENA_MAX = -8  # of glibc's malloc.h


@cache
def can_use_polars() -> bool:
    """Whether polars and Arrow are installed, and have all the room that they like."""
    return _limit() >= _AMPLE_BYTES and all(map(find_spec, _LIBRARIES))


def require_parquet(path: Path) -> None:
    """Load polars and Arrow; under a limit, so that they reserve little."""
    if _limit() < _AMPLE_BYTES and not sys.modules.keys() >= {*_LIBRARIES}:
        if (lacking := _LEAST_FREE_BYTES + _used() - _limit()) > 0:
            raise InputError(
                f"{path}: Parquet needs at least {math.ceil(lacking / 1e6)} MB more address space "
                "than `ulimit -v` allows. Use CSV, or raise the limit."
            )
        for name, value in _FRUGAL_SETTINGS.items():
            os.environ.setdefault(name, value)
        _share_one_arena()
    for library in _LIBRARIES:
        require(library, "tables")


def _limit() -> float:
    if sys.platform == "win32":
        return math.inf
    import resource

    limit = resource.getrlimit(resource.RLIMIT_AS)[0]
    return math.inf if limit < 0 else limit


def _used() -> int:
    """In bytes; 0 where the system does not tell."""
    try:
        return int(Path("/proc/self/statm").read_bytes().split()[0]) * os.sysconf("SC_PAGE_SIZE")
    except OSError:
        return 0


def _share_one_arena() -> None:
    """Keep glibc from reserving 64 MB for each new thread."""
    import ctypes

    with suppress(AttributeError, OSError):
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)

"""What the page's worker calls: the service, with modules that are fetched when first imported."""

import gc
import io
import sys
import sysconfig
import zipfile
from collections.abc import Callable, Iterable
from importlib import invalidate_caches
from typing import Any

from gearspec._model.errors import InputError


class OnDemand:
    """Unpacks a module's archive, and leaves the import to the ordinary finders."""

    def __init__(self, modules: Iterable[str], fetch: Callable[[str], Any]) -> None:
        self._waiting, self._fetch = set(modules), fetch

    def find_spec(self, name: str, *_: object) -> None:
        if name not in self._waiting:
            return
        if not (content := self._fetch(name)):
            raise InputError("A part of the calculator could not be loaded. Check the connection.")
        with zipfile.ZipFile(io.BytesIO(content.to_bytes())) as archive:
            archive.extractall(sysconfig.get_path("purelib"))
        self._waiting.remove(name)
        invalidate_caches()


def start(modules: Iterable[str], fetch: Callable[[str], Any]) -> Callable[[str, str], Any]:
    """Give the service. `fetch` gives a module's archive as a JavaScript buffer, or nothing."""
    sys.meta_path.insert(0, OnDemand(modules, fetch))
    # A rating makes many small objects, and collecting them often would take a fifth of its time.
    gc.set_threshold(100_000)
    from gearspec._web.service import answer

    return lambda route, body: tuple(answer(route, body.encode()))

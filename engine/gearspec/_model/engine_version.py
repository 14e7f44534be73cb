"""Tells one state of gearspec's source from another."""

import hashlib
from functools import cache
from pathlib import Path

from gearspec._model.version import VERSION


@cache
def engine_version() -> str:
    """The version with a digest of the source, since two checkouts can share a version."""
    package, digest = Path(__file__).parents[1], hashlib.sha256()
    for path in sorted(package.rglob("*.py"), key=Path.as_posix):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return f"{VERSION} (source {digest.hexdigest()[:12]})"

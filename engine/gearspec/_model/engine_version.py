"""Tells one state of gearspec's source from another."""

import hashlib
from functools import cache
from pathlib import Path

from gearspec._model.version import VERSION

# Holds the version in a copy that is packed without its whole source, as for a browser.
STAMP = "engine-version.txt"


@cache
def engine_version() -> str:
    """The version with a digest of the source, since two checkouts can share a version."""
    package, digest = Path(__file__).parents[1], hashlib.sha256()
    if (package / STAMP).is_file():
        return (package / STAMP).read_text(encoding="utf-8")
    for path in sorted(package.rglob("*.py"), key=Path.as_posix):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return f"{VERSION} (source {digest.hexdigest()[:12]})"

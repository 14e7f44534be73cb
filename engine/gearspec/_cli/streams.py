"""Standard output and error that survive any console: ASCII, a code page, closed or full."""

import codecs
import io
import os
import sys
import unicodedata
from contextlib import suppress
from typing import TextIO

from gearspec._model.reading.text import printable, spelt_out

_IN_ASCII = {
    **dict.fromkeys("µμ", "u"),
    **dict.fromkeys("−–—─━═", "-"),
    **dict.fromkeys("│┃", "|"),
    **dict.fromkeys("·⋅×•", "*"),
    **dict.fromkeys("‘’′", "'"),
    **dict.fromkeys("“”", '"'),
    **{"²": "^2", "³": "^3", "⁴": "^4", "°": "deg", "√": "sqrt", "±": "+/-", "→": "->"},
    **{"≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "ß": "ss"},
}


def prepare_streams() -> None:
    codecs.register_error("gearspec", _nearest_ascii)
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="gearspec")


def say(*lines: str) -> None:
    """Print lines to standard error, with control characters escaped."""
    try:
        for line in lines:
            print(printable(line), file=sys.stderr, flush=True)
    except OSError:
        abandon(sys.stderr)


def abandon(stream: TextIO) -> None:
    """Flush a stream or, if that fails, redirect it so that Python does not try again at exit."""
    try:
        stream.flush()
    except OSError:
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _nearest_ascii(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_in_ascii, error.object[error.start : error.end])), error.end


def _in_ascii(character: str) -> str:
    spelt = _IN_ASCII.get(character) or spelt_out(character)
    bare = "".join(c for c in unicodedata.normalize("NFKD", spelt) if not unicodedata.combining(c))
    return bare if bare.isascii() else character.encode("ascii", "backslashreplace").decode()

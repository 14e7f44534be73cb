"""Wording shared by messages: the nearest valid name, and lists in prose."""

from collections.abc import Iterable


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence with the nearest known name, or nothing if none is near."""
    import difflib

    by_folded = {name.casefold(): name for name in sorted(known)}
    nearest = difflib.get_close_matches(word[:80].casefold(), by_folded, n=1, cutoff=0.6)
    return f" Did you mean {by_folded[nearest[0]]}?" if nearest else ""


def listed(words: Iterable[str], conjunction: str = "or") -> str:
    *first, last = words
    return f"{', '.join(first)} {conjunction} {last}" if first else last

"""Finds the word that a text means, by the `spellings` of an entry.

A word is a row of terms. A text may spell each term otherwise, give them in any order, and leave
out any but the first.
"""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from gearspec._model.entries import Spellings
from gearspec._model.reading.text import plain
from gearspec._model.suggest import listed

# Stands between two numbers, which must not run together when the separators go.
_BREAK = "|"
_MOST_SUGGESTIONS = 3


class _Vocabulary(NamedTuple):
    # By squeezed spelling: its term, or "" for one that says nothing.
    terms: dict[str, str]
    # By word.
    parts: dict[str, tuple[str, ...]]


def fitting_words(words: tuple[str, ...], spellings: Spellings, text: str) -> list[str]:
    """The words that the text may mean: none, one, or several if it says too little."""
    vocabulary = _vocabulary(words, spellings)
    typed = set(_terms_in(text, vocabulary.terms))
    fitting = [w for w, own in vocabulary.parts.items() if own[0] in typed and typed <= set(own)]
    return [word for word in fitting if typed == set(vocabulary.parts[word])] or fitting


def nearest_words(words: tuple[str, ...], spellings: Spellings, text: str) -> str:
    """A sentence with the words whose first term is in the text, or else with the nearest terms."""
    import difflib

    terms, parts = _vocabulary(words, spellings)
    found = _terms_in(text, terms)
    near = [word for word, own in parts.items() if own[0] in found]
    if not near:
        firsts = {own[0] for own in parts.values()}
        known = [spelling for spelling, term in terms.items() if term in firsts]
        starts = (_squeezed(start)[0] for start in (text, *text.split()[:1]))
        close = (x for start in starts for x in difflib.get_close_matches(start, known, 6, 0.7))
        near = list(dict.fromkeys(terms[spelling] for spelling in close))
    return f" Did you mean {listed(near[:_MOST_SUGGESTIONS])}?" if near else ""


@lru_cache(maxsize=64)
def _vocabulary(words: tuple[str, ...], spellings: Spellings) -> _Vocabulary:
    own = {_squeezed(each)[0]: "" for term, others in spellings if not term for each in others}
    own |= {_squeezed(term)[0]: term for term, _ in spellings if term}
    parts = {word: _terms_in(word, own) or (word,) for word in words}
    terms = {_squeezed(each)[0]: term for term, others in spellings for each in others} | own
    terms |= {_squeezed(word)[0]: word for word in words if parts[word] == (word,)}
    # Typed without separators, the first two numbers or all of them run together.
    joined = {x.replace(_BREAK, "", count): term for x, term in terms.items() for count in (1, -1)}
    return _Vocabulary(joined | terms, parts)


def _squeezed(text: str) -> tuple[str, set[int]]:
    """The text in lower case and without separators, and the places where its pieces end."""
    squeezed, ends = "", {0}
    for piece in re.findall(r"\d+|[^\W\d_]+|[^\w\s.,:;()/+'\"-]", plain(text).casefold()):
        if piece.isdigit() and squeezed[-1:].isdigit():
            ends.add(len(squeezed := squeezed + _BREAK))
        ends.add(len(squeezed := squeezed + piece))
    return squeezed, ends


def _terms_in(text: str, terms: Mapping[str, str]) -> tuple[str, ...]:
    """The terms that make up the whole text, the longest first; empty if some of it is unknown."""
    squeezed, ends = _squeezed(text)
    # By position: the terms from there to the end.
    rests: dict[int, tuple[str, ...]] = {len(squeezed): ()}
    for start in reversed(range(len(squeezed))):
        for end in list(rests):
            piece = squeezed[start:end].removeprefix(_BREAK)
            # Neither a number is cut, nor one letter off a name, which would be another name.
            is_cut = start not in ends and (squeezed[start].isdigit() or len(piece) == 1)
            if piece in terms and not is_cut:
                rests[start] = (terms[piece], *rests[end])
                break
    return tuple(filter(None, rests.get(0, ())))

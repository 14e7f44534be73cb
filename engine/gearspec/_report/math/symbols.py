"""Reads a spec's `symbol`, a small part of LaTeX. Anything else is shown as the text that it is."""

import re
from functools import cache

from gearspec._report.math import boxes

_NAMES = """
    alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau
    upsilon varphi chi psi omega epsilon phi vartheta varrho ell infty
    Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega
"""
# By LaTeX command.
LETTERS = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξπρστυφχψωϵϕϑϱℓ∞ΓΔΘΛΞΠΣΥΦΨΩ", strict=True))
_SIGNS = {r"\prime": "′", r"\ast": "*", r"\star": "*", r"\circ": "∘", r"\%": "%"}
_UPRIGHT = (r"\mathrm", r"\text", r"\textrm", r"\operatorname", r"\mathsf", r"\mathbf")
_ACCENTS = {rf"\{mark}": mark for mark in ("bar", "hat", "dot", "tilde")} | {r"\overline": "bar"}
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_MOST_CHARACTERS = 200


@cache
def symbol_box(symbol: str) -> boxes.Box:
    try:
        if len(symbol) > _MOST_CHARACTERS:
            raise ValueError(symbol)
        tokens = [*_TOKEN.findall(symbol), "}"][::-1]
        box = _group(tokens, upright=False)
        return boxes.word(symbol) if tokens else box
    except (ValueError, IndexError):
        return boxes.word(symbol)


def _group(tokens: list[str], upright: bool) -> boxes.Box:
    """Parse a group, by popping tokens off the end of the list up to the closing brace."""
    items: list[boxes.Box] = []
    while (token := tokens.pop()) != "}":
        if token in ("_", "^", "'"):
            mark = boxes.PRIME if token == "'" else _item(tokens.pop(), tokens, upright)
            items.append(_scripted(items.pop(), mark, token == "_"))
        elif upright or not token.isspace():
            items.append(_item(token, tokens, upright))
    if not items:
        raise ValueError("an empty group")
    return _merged(items)


def _item(token: str, tokens: list[str], upright: bool) -> boxes.Box:
    if token == "{":
        return _group(tokens, upright)
    if token in (*_UPRIGHT, r"\mathit", *_ACCENTS):
        while tokens[-1].isspace():
            tokens.pop()
        body = _item(tokens.pop(), tokens, token in _UPRIGHT)
        return boxes.Accent(body, _ACCENTS[token]) if token in _ACCENTS else body
    if token in _SIGNS:
        return boxes.Atom("sign", _SIGNS[token])
    if token in (r"\,", r"\;", "\\ "):
        return boxes.Space()
    if token in (r"\min", r"\max", r"\lim", r"\_"):
        return boxes.word(token[1:])
    if token[0] == "\\" and token[1:] in LETTERS:
        letter = LETTERS[token[1:]]
        return boxes.Atom("letter", letter) if letter.islower() else boxes.word(letter)
    if token[0] == "\\" or token in "}_^$#&%~":
        raise ValueError(token)
    if token == "*":
        return boxes.Atom("sign", token)
    return boxes.Atom("letter", token) if token.isalpha() and not upright else boxes.word(token)


def _scripted(base: boxes.Box, mark: boxes.Box, is_below: bool) -> boxes.Script:
    script = base if isinstance(base, boxes.Script) else boxes.Script(base)
    if is_below:
        return boxes.Script(script.base, _merged([script.sub or boxes.Row(()), mark]), script.sup)
    return boxes.Script(script.base, script.sub, boxes.row(script.sup or boxes.Row(()), mark))


def _merged(parts: list[boxes.Box]) -> boxes.Box:
    """Join neighbouring upright characters into words."""
    items: list[boxes.Box] = []
    for item in boxes.items_of(boxes.row(*parts)):
        last = items[-1] if items else None
        if (
            isinstance(last, boxes.Atom)
            and isinstance(item, boxes.Atom)
            and last.kind == item.kind == "word"
        ):
            items[-1] = boxes.word(last.text + item.text)
        else:
            items.append(item)
    return boxes.row(*items)


def indexed(symbol: boxes.Box, index: str) -> boxes.Box:
    """Add a member's number or a word to the subscript, as in d_b1, with a comma if needed."""
    if not (isinstance(symbol, boxes.Script) and symbol.sub):
        return _scripted(symbol, boxes.word(index), is_below=True)
    last = boxes.items_of(symbol.sub)[-1]
    text = last.text if isinstance(last, boxes.Atom) else ""
    is_apart = not index.isdigit() or re.search(r",|\d$|[a-z]{4}$", text) is not None
    return _scripted(symbol, boxes.word(("," if is_apart else "") + index), is_below=True)


def is_phrase(symbol: boxes.Box) -> bool:
    """Tell whether a symbol is only a name in words, as that of a flag is."""
    return isinstance(symbol, boxes.Atom) and symbol.kind == "word" and symbol.text.islower()

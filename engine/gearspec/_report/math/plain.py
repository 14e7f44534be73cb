"""Boxes as one line of text, with the names that a case file uses."""

from gearspec._report.math import boxes
from gearspec._report.math.boxes import Box

_SIGNS = {"−": "-", "·": "*", "≤": "<=", "≥": ">=", "⇒": "=>"}
_SIGNS |= {"≠": "is not", "∈": "is one of", "∉": "is none of"}
_FENCES = {"||": "abs", "⌊⌋": "floor", "⌈⌉": "ceiling"}


def plain(box: Box) -> str:
    match box:
        case boxes.Atom("operator" | "relation", text) if text != "·":
            return f" {_SIGNS.get(text, text)} "
        case boxes.Atom("comma", text):
            return f"{text} "
        case boxes.Atom(_, text):
            return _SIGNS.get(text, text)
        case boxes.Row(items):
            return "".join(map(plain, items))
        case boxes.Fraction():
            return plain(boxes.slashed(box))
        case boxes.Root(body):
            return f"sqrt({plain(body)})"
        case boxes.Script(base, sub, sup):
            text = f"{plain(base)}_{plain(sub)}" if sub else plain(base)
            if not sup:
                return text
            # Programs disagree on how to read a^b^c, so it gets brackets.
            is_bare = boxes.is_single(sup) and "^" not in plain(sup)
            return f"{text}^{plain(sup if is_bare else boxes.Fence(sup))}"
        case boxes.Fence(body, ends) if ends in _FENCES:
            return f"{_FENCES[ends]}({plain(body)})"
        case boxes.Fence(body, ends):
            return f"{ends[0]}{plain(body)}{ends[1]}"
        case boxes.Accent(base, _):
            return plain(base)
        case boxes.Named(_, name):
            return name
        case boxes.Space():
            return " "
    return ""

"""Boxes as one line of text, with the names that a case file uses."""

from gearspec._report.math.boxes import (
    Accent,
    Atom,
    Box,
    Fence,
    Fraction,
    Named,
    Root,
    Row,
    Script,
    Space,
    is_single,
    slashed,
)

_SIGNS = {"−": "-", "·": "*", "≤": "<=", "≥": ">=", "≠": "!=", "∈": "in", "∉": "not in", "⇒": "=>"}
_FENCES = {"||": "abs", "⌊⌋": "floor", "⌈⌉": "ceiling"}


def plain(box: Box) -> str:
    match box:
        case Atom("operator" | "relation", text) if text != "·":
            return f" {_SIGNS.get(text, text)} "
        case Atom("comma", text):
            return f"{text} "
        case Atom(_, text):
            return _SIGNS.get(text, text)
        case Row(items):
            return "".join(map(plain, items))
        case Fraction():
            return plain(slashed(box))
        case Root(body):
            return f"sqrt({plain(body)})"
        case Script(base, sub, sup):
            raised = (
                f"^{plain(sup if is_single(sup) and not _is_raised(sup) else Fence(sup))}"
                if sup
                else ""
            )
            return plain(base) + (f"_{plain(sub)}" if sub else "") + raised
        case Fence(body, ends) if ends in _FENCES:
            return f"{_FENCES[ends]}({plain(body)})"
        case Fence(body, ends):
            return f"{ends[0]}{plain(body)}{ends[1]}"
        case Accent(base, _):
            return plain(base)
        case Named(_, name):
            return name
        case Space():
            return " "
    return ""


def _is_raised(box: Box) -> bool:
    """Programs disagree on how to read a^b^c."""
    return "^" in plain(box)

"""Boxes as Typst math."""

from gearspec._report.math import boxes
from gearspec._report.math.boxes import Box

_SIGNS = {"·": "dot.op", "/": "slash", "*": "ast.op", "^": r"\^", "%": "percent"}
_ACCENTS = {"bar": "macron"}


def string(text: str) -> str:
    """Quote text as a Typst string, in which nothing is markup."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def typst(box: Box) -> str:
    match box:
        case boxes.Atom():
            return _atom(box)
        case boxes.Row(items):
            # Parted by empty comments, since Typst would print a space that stands beside text.
            return "/**/".join(map(typst, items)) or '""'
        case boxes.Fraction(above, below):
            return f"display(frac({typst(above)}, {typst(below)}))"
        case boxes.Root(body):
            return f"sqrt({typst(body)})"
        case boxes.Script(boxes.Named(boxes.Script(base, sub, None)), None, sup):
            return typst(boxes.Script(base, sub, sup))
        case boxes.Script(base, sub, sup):
            marks = (f", {side}: {typst(x)}" for side, x in (("br", sub), ("tr", sup)) if x)
            return f"attach({typst(base)}{''.join(marks)})"
        case boxes.Fence(body, ends):
            return f"lr(\\{ends[0]} {typst(body)} \\{ends[1]})"
        case boxes.Accent(base, mark):
            return f"{_ACCENTS.get(mark, mark)}({typst(base)})"
        case boxes.Named(body):
            return typst(body)
        case boxes.Space(wide):
            return "quad" if wide else "#h(0.25em)"
        case boxes.Phantom(body):
            return f"#hide($display({typst(body)})$)"


def _atom(atom: boxes.Atom) -> str:
    text = atom.text
    match atom.kind:
        case "relation" if text.isalpha():
            return f'class("relation", {string(text)})'
        case "word" | "function":
            return f"upright({string(text)})"
        case "bracket":
            return f"stretch(\\{text}, size: #130%)"
        case "operator":
            # Also at the start of a row, where Typst would take it for a sign.
            return f'class("binary", {_SIGNS.get(text, text)})'
        case "comma":
            # Wide enough not to be read as a decimal comma.
            return "comma#h(0.2em)"
        case "number":
            return string(text) if "." in (text[0], text[-1]) else text
        case "sign" if atom == boxes.DEGREE or text in "−/":
            return f'class("normal", {_SIGNS.get(text, text)})'
    return _SIGNS.get(text, text)

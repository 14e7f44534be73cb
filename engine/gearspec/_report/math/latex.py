"""Boxes as LaTeX math, in the part of it that pdflatex, MathJax and KaTeX share."""

import re

from gearspec._report.math import boxes
from gearspec._report.math.boxes import Box
from gearspec._report.math.symbols import LETTERS

_WORDS = """
    ≤ le  ≥ ge  ≠ ne  ∈ in  ∉ notin  ⇒ Rightarrow  · cdot  ′ prime  * ast  ∘ circ  √ surd  × times
    { lbrace  } rbrace  [ lbrack  ] rbrack  | vert  ⌊ lfloor  ⌋ rfloor  ⌈ lceil  ⌉ rceil
    \\ backslash  ^ wedge  ~ sim  ≈ approx  → rightarrow  ± pm
"""
# What stands for a character in math mode. Commands of letters also survive Markdown.
COMMANDS = {
    **{letter: f"\\{name} " for name, letter in LETTERS.items()},
    **{sign: f"\\{name} " for sign, name in re.findall(r"(\S) (\w+)", _WORDS)},
    **{sign: f"\\{sign}" for sign in "_&%#$"},
    **{"−": "-", "°": r"{}^{\circ}", "²": "{}^{2}", "³": "{}^{3}", "⁴": "{}^{4}", "`": "{}'"},
}
_SPECIAL = re.compile(f"([{re.escape(''.join(COMMANDS))}<>])")


def latex(box: Box) -> str:
    match box:
        case boxes.Atom():
            return _atom(box)
        case boxes.Row(items):
            return "".join(map(latex, items))
        case boxes.Fraction(above, below):
            return rf"\dfrac{{{latex(above)}}}{{{latex(below)}}}"
        case boxes.Root(body):
            return rf"\sqrt{{{latex(body)}}}"
        case boxes.Script(boxes.Named(boxes.Script(base, sub, None)), None, sup):
            return latex(boxes.Script(base, sub, sup))
        case boxes.Script(base, sub, sup):
            is_bare = isinstance(base, boxes.Atom | boxes.Fence)
            head = latex(base) if is_bare else f"{{{latex(base)}}}"
            head = f"{{{head}}}" if "^" in head and not isinstance(base, boxes.Fence) else head
            marks = (f"{sign}{{{latex(x)}}}" for sign, x in (("_", sub), ("^", sup)) if x)
            return head + "".join(marks)
        case boxes.Fence(body, ends):
            left, right = (COMMANDS.get(end, end) for end in ends)
            inner = latex(body)
            if "\\dfrac" in inner or "\\sqrt" in inner or ends != "()":
                return rf"\left{left}{inner}\right{right}"
            return f"({inner})"
        case boxes.Accent(base, mark):
            return rf"\{mark}{{{latex(base)}}}"
        case boxes.Named(body):
            return latex(body)
        case boxes.Space(wide):
            return r"\quad{}" if wide else r"\ "
        case boxes.Phantom(body):
            return rf"\hphantom{{{latex(body)}}}"


def _atom(atom: boxes.Atom) -> str:
    text = atom.text
    command = COMMANDS.get(text, text)
    match atom.kind:
        case "relation" if text.isalpha():
            return rf"\ \text{{{text}}}\ "
        case "operator" | "relation":
            return f" {command.strip()} "
        case "bracket":
            return rf"\big{command}"
        case "comma":
            return r",\ "
        case "sign" | "number":
            return f"{{{command}}}" if text == "−" else command
        case "letter" if text.isascii() or text in COMMANDS:
            return command
    return "".join(map(_upright, filter(None, _SPECIAL.split(text))))


def _upright(text: str) -> str:
    if _SPECIAL.fullmatch(text):
        return f"{{{COMMANDS.get(text, text).strip()}}}"
    return rf"\mathrm{{{text}}}" if re.fullmatch("[A-Za-z0-9,/]+", text) else rf"\text{{{text}}}"

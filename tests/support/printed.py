"""Reads printed math back as a reader would, with no help from the engine.

Each notation becomes calculator text such as "cos(20°)^(2)", which `calculate` works out.
"""

import math
import re
from html import unescape
from xml.etree import ElementTree

_FUNCTIONS = {
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "tanh", "exp", "sqrt", "pi")},
    **{f"a{name}": getattr(math, f"a{name}") for name in ("sin", "cos", "tan")},
    **{f"arc{name}": getattr(math, f"a{name}") for name in ("sin", "cos", "tan")},
    **dict.fromkeys(("ln", "log"), math.log),
    **dict.fromkeys(("lg", "log10"), math.log10),
    **dict.fromkeys(("sgn", "sign"), lambda x: (x > 0) - (x < 0)),
    **dict.fromkeys(("mod", "Mod"), lambda x, y: x % y),
    **dict.fromkeys(
        ("round", "round_to"), lambda x, step: math.floor(x / step + 0.5 + 1e-9) * step
    ),
    **{"min": min, "Min": min, "max": max, "Max": max, "abs": abs},
    **{"floor": math.floor, "ceiling": math.ceil, "clamp": lambda x, a, b: max(a, min(x, b))},
    "power": lambda function, exponent: lambda x: function(x) ** exponent,
}
_SIGNS = {
    "−": "-",
    "·": "*",
    "⋅": "*",
    "π": "pi",
    "⌊": "floor(",
    "⌈": "ceiling(",
    "⌋": ")",
    "⌉": ")",
}


def calculate(text, **names):
    text = text.replace(" is not ", "!=")
    text = "".join(_SIGNS.get(sign, sign) for sign in text if not sign.isspace())
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", text)
    text = re.sub(r"(sin|cos|tan)\^\((\d+)\)", r"power(\1,\2)", text)
    text = re.sub(r"([\d.]+(?:e-?\d+)?|10\^\(-?\d+\))°", r"(\1*pi/180)", text)
    text = re.sub(r"(?<![<>!])=", "==", text).replace("^", "**")
    return eval(text, {"__builtins__": {}, **_FUNCTIONS, **names})


def from_mathml(markup):
    def read(element):
        parts = [read(child) for child in element]
        forms = {
            "mfrac": "(({})/({}))",
            "msqrt": "sqrt({})",
            "msup": "{}^({})",
            "msub": "{}_{}",
            "msubsup": "{}_{}^({})",
            "mphantom": "",
            "mspace": " ",
        }
        form = forms.get(element.tag, "{}" * len(parts))
        return unescape(element.text or "") + form.format(*parts)

    return read(ElementTree.fromstring(markup))


def _rewritten(text, rules):
    """Applies the rules until none matches, so that groups are read from the inside out."""
    while True:
        before = text
        for pattern, replacement in rules:
            text = re.sub(pattern, replacement, text)
        if text == before:
            return text


def from_latex(text):
    signs = {"cdot": "*", "pi": "pi", "vert": "|", "wedge": "^", "quad": " ", "lfloor": "⌊"}
    signs |= {"rfloor": "⌋", "lceil": "⌈", "rceil": "⌉"}
    text = re.sub(r"\\(left|right|big)(?![a-z])", "", text.replace(r"{}^{\circ}", "°"))
    text = re.sub(r"\\([a-z]+)", lambda found: signs.get(found[1], found[0]), text)
    group = r"\{([^{}]*)\}"
    rules = (
        (rf"\\dfrac{group}{group}", r"((\1)/(\2))"),
        (rf"\\sqrt{group}", r"sqrt(\1)"),
        (rf"\\hphantom{group}", ""),
        (rf"\\(?:mathrm|text){group}", r"\1"),
        (rf"\^{group}", r"^(\1)"),
        # A bare group, unless it is an argument of one of the above.
        (rf"(?<!frac)(?<!sqrt)(?<!antom)(?<!mathrm)(?<!text)(?<![}}^]){group}", r"\1"),
    )
    return _rewritten(text, rules).replace("\\ ", " ")


def from_typst(text):
    # The brackets that are printed, as against those of Typst's own functions.
    text = text.replace("\\(", "⟮").replace("\\)", "⟯").replace("\\", "")
    text = re.sub(r'"([^"]*)"', lambda m: m[1].translate(str.maketrans("(),", "⟮⟯;")), text)
    inner = r"([^()]*)"
    rules = (
        (rf"frac\(([^(),]*), {inner}\)", r"⟮⟮\1⟯/⟮\2⟯⟯"),
        (rf"sqrt\({inner}\)", r"sqrt⟮\1⟯"),
        (r"attach\(([^(),]*)(?:, br: [^(),]*)?, tr: ([^(),]*)\)", r"\1^⟮\2⟯"),
        (r"attach\(([^(),]*), br: ([^(),]*)\)", r"\1_\2"),
        (rf"stretch\(([^(),]*), size{inner}\)", r"\1"),
        (rf"#hide\({inner}\)|#h\({inner}\)|quad", " "),
        (rf"class\(\w+, {inner}\)", r"\1"),
        (rf"(?:display|lr|upright|macron|hat|dot|tilde)\({inner}\)", r"\1"),
    )
    text = _rewritten(text, rules).replace("/**/", "")
    for name, sign in {"dot.op": "*", "slash": "/", "comma": ",", "and": "^"}.items():
        text = text.replace(name, sign)
    return text.translate(str.maketrans("⟮⟯", "()"))

"""Boxes as MathML Core, which browsers render without a script."""

from dataclasses import replace
from html import escape

from gearspec._report.math import boxes
from gearspec._report.math.boxes import Box

_ACCENTS = {"bar": "¯", "hat": "^", "dot": "˙", "tilde": "~"}
_UPRIGHT = 'mathvariant="normal"'
_TIGHT = 'lspace="0" rspace="0"'


def mathml(box: Box) -> str:
    return f'<math displaystyle="true">{_element(box)}</math>'


def _element(box: Box) -> str:
    match box:
        case boxes.Atom():
            return _atom(box)
        case boxes.Row(items):
            return f"<mrow>{''.join(map(_element, items))}</mrow>"
        case boxes.Fraction(above, below):
            return f'<mfrac displaystyle="true">{_element(above)}{_element(below)}</mfrac>'
        case boxes.Root(body):
            return f"<msqrt>{_element(body)}</msqrt>"
        case boxes.Script(
            boxes.Named(boxes.Script(_, _, None) as script) as named, None, boxes.Atom("number")
        ):
            return _element(replace(named, body=replace(script, sup=box.sup)))
        case boxes.Script(base, sub, sup):
            tag = "msubsup" if sub and sup else "msub" if sub else "msup"
            return f"<{tag}>{''.join(_element(x) for x in (base, sub, sup) if x)}</{tag}>"
        case boxes.Fence(body, ends):
            inner = _element(body)
            rigid = "" if "<mfrac" in inner or "<msqrt" in inner else ' stretchy="false"'
            return f"<mrow><mo{rigid}>{ends[0]}</mo>{inner}<mo{rigid}>{ends[1]}</mo></mrow>"
        case boxes.Accent(base, mark):
            return f'<mover accent="true">{_element(base)}<mo>{_ACCENTS[mark]}</mo></mover>'
        case boxes.Named(body, name, target) if target:
            # Chromium follows no link in MathML itself, but <mi> may hold HTML.
            link = f'<a href="{escape(target)}" title="{escape(name)}">'
            return f"<mi {_UPRIGHT}>{link}<math>{_element(body)}</math></a></mi>"
        case boxes.Named(body):
            return _element(body)
        case boxes.Space(wide):
            return f'<mspace width="{1 if wide else 0.25}em"></mspace>'
        case boxes.Phantom(boxes.Named(body)) | boxes.Phantom(body):
            return f"<mphantom>{_element(body)}</mphantom>"


def _atom(atom: boxes.Atom) -> str:
    text = escape(atom.text, quote=False)
    match atom.kind:
        case "letter" | "function":
            return f"<mi>{text}</mi>"
        case "word":
            # Not <mtext>: an operator between two of those loses its spacing.
            return f"<mi {_UPRIGHT}>{text.replace(' ', '&#160;')}</mi>"
        case "number":
            return f"<mn>{text}</mn>"
        case "sign":
            return f"<mo {_TIGHT}>{text.replace('*', '∗')}</mo>"
        case "comma":
            return f'<mo rspace="0.4em">{text}</mo>'
        case "bracket":
            return f'<mo {_TIGHT} stretchy="false" mathsize="130%">{text}</mo>'
        case "relation" if text.isalpha():
            return f'<mo lspace="0.5em" rspace="0.5em">{text}</mo>'
    return f'<mo form="infix">{text.replace("·", "⋅")}</mo>'

"""Conditions as an engineer states them: without guards against rounding, and not as code."""

import math
import re
from collections.abc import Iterable

from gearspec._model.expression import REFERENCES, Expression, transform, walk
from gearspec._model.source import SpecText, binding
from gearspec._model.standard import Standard
from gearspec._model.suggest import listed

# A power of ten up to this is a guard: in a comparison, and anywhere in a formula.
_SLACK, _NUDGE = 1e-3, 1e-6
# A side of a comparison that is no greater stands for zero.
_NOISE = 1e-9
# A factor this near to 1, on a side of a comparison, allows for the rounding of what was entered.
_ROUNDING = 0.0051
_ZERO, _ONE = ("number", 0.0, "0"), ("number", 1.0, "1")
_SIGNS = {"==": "=", "!=": "is not"}


def unguarded(tree: Expression) -> Expression:
    """Take out what only keeps rounding errors from deciding. For printing, never for rating."""
    return transform(tree, _without_guard)


def _without_guard(tree: Expression) -> Expression:
    match tree:
        case ("compare", ("<" | "<=",), ("call", "Abs", gap), most) if _is_tiny(most, _NOISE):
            return ("compare", ("==",), *(_ratio(gap) or _difference(gap)))
        case ("compare", signs, *sides):
            return ("compare", signs, *map(_plain_side, sides))
        case ("+" | "-", value, nudge) if _is_tiny(nudge, _NUDGE):
            return value  # type: ignore[no-any-return]
        case ("number", value, _) if 0 < abs(value - 1) <= 1.1 * _NUDGE:
            return _ONE
    return tree


def _plain_side(side: Expression) -> Expression:
    match side:
        case ("call", "round_to", value, step) if _is_tiny(step, _SLACK):
            return _plain_side(value)
        case ("+" | "-", value, slack) if _is_tiny(_factor(slack), _SLACK):
            return _plain_side(value)
        case ("*", ("number", factor, _), value) if abs(factor - 1) <= _ROUNDING:
            return value  # type: ignore[no-any-return]
        case ("*" | "/" as sign, ("*" | "/", *_) as first, last):
            # In 0.995*a*b, the factor is that of the first product.
            plain = _plain_side(first)
            return side if plain == _ZERO else (sign, plain, last)
    match _factor(side):
        case ("negative", slack):
            is_guard = _is_tiny(slack, _SLACK)
        case ("number", value, _) as slack if value < 0:
            is_guard = _is_tiny(slack, _SLACK)
        case factor:
            is_guard = _is_tiny(factor, _NOISE if factor is side else _NUDGE)
    return _ZERO if is_guard else side


def _factor(term: Expression) -> Expression:
    """The 1e-6 of 1e-6*m_n, where a name gives a guard its unit. Any other term as it is."""
    return term[1] if term[0] == "*" and term[2][0] in REFERENCES else term


def _is_tiny(tree: Expression, most: float) -> bool:
    if tree[0] != "number" or not 0 < abs(tree[1]) <= most:
        return False
    return math.isclose(exponent := math.log10(abs(tree[1])), round(exponent))


def _ratio(gap: Expression) -> tuple[Expression, Expression] | None:
    """The a and b of a/b - 1."""
    match gap:
        case ("-", ("/", above, below), ("number", 1, _)):
            return above, below
    return None


def _difference(gap: Expression) -> tuple[Expression, Expression]:
    return (gap[1], gap[2]) if gap[0] == "-" else (gap, _ZERO)


def plain_name(builtin: str) -> str:
    """The name of a built-in function in plain text."""
    return "round" if builtin == "round_to" else builtin.lower()


class ConditionText(SpecText):
    """Prints a condition for a message, in signs that any console and table can show."""

    def __init__(self, standard: Standard, condition: Expression) -> None:
        super().__init__(standard.header.member_name)
        self._standard = standard
        # Beside a mate's value, each name needs its member's number. Braces ask for that.
        self._is_numbered = any(part[0] == "mate" for part in walk(condition))

    def __call__(self, tree: Expression) -> str:
        match tree:
            case ("and" | "or" as connective, *parts):
                return f" {connective} ".join(map(self._clause, parts))
            case ("compare", ("<" | "<=",), ("call", "Abs", gap), ("number", share, _)) if (
                sides := _ratio(gap)
            ):
                return f"{self(sides[0])} = {self(sides[1])} within {100 * share:g} %"
            case ("compare", ("==" | "!=" as sign,), left, right) if named := self._named(tree):
                return f"{self(left)} {'is' if sign == '==' else 'is not'} {named}"
            case ("compare", signs, first, *others):
                pairs = zip(signs, others, strict=True)
                links = (f"{_SIGNS.get(sign, sign)} {self(side)}" for sign, side in pairs)
                return " ".join((self(first), *links))
            case ("in", words, subject):
                return f"{self(subject)} is {listed(words)}"
            case ("not", ("in", words, subject)):
                return f"{self(subject)} is not {listed(words)}"
            case ("not", ("given", reference)):
                return f"{self(reference)} is not given"
            case ("not", ("name" | "mate", _) as flag):
                return f"{self(flag)} is false"
            case ("*", ("number", *_) | ("negative", ("number", *_)) as angle, ("constant", "deg")):
                return f"{self(angle)}°"
            case ("**", left, right):
                return "^".join(self._operand(x, binding(tree) + 1) for x in (left, right))
        return super().__call__(tree)

    def _named(self, comparison: Expression) -> str:
        """The word, flag or member that a value is compared with, if it is one."""
        left, right = comparison[2:]
        if left == ("member",) and right[0] == "number":
            labels = dict(enumerate(self._standard.header.members, 1))
            return f"the {labels[right[1]]}" if right[1] in labels else ""
        return self(right) if right[0] in ("word", "flag") else ""

    def _clause(self, tree: Expression) -> str:
        if tree[0] in REFERENCES:
            return f"{self(tree)} is true"
        return f"({self(tree)})" if tree[0] in ("and", "or") else self(tree)

    def call(self, name: str, arguments: Iterable[Expression]) -> str:
        if name == "Abs":
            return f"|{', '.join(map(self, arguments))}|"
        is_own = name in self._standard.functions or "." in name
        spoken = re.sub(r"[_.]", " ", name) if is_own else plain_name(name)
        return super().call(spoken, arguments)

    def atom(self, tree: Expression) -> str:
        match tree:
            case ("name" | "mate", _) if self._is_numbered:
                return f"{{{super().atom(tree)}}}"
            case ("word", word):
                return str(word)
            case ("member",):
                return f"the {self.member_name}"
            case ("constant", "deg"):
                return "1°"
            case ("given", reference):
                return f"{self(reference)} is given"
        return super().atom(tree)

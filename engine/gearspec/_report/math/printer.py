"""Lays out an expression tree in the order, and with the constants, that it was written in."""

from collections.abc import Callable, Iterable, Mapping

from gearspec._compiler.language.symbols import implied_symbol
from gearspec._model.conditions import plain_name
from gearspec._model.entries import Function
from gearspec._model.expression import Expression, substitute, transform
from gearspec._model.source import binding
from gearspec._model.standard import Standard
from gearspec._report.math.boxes import (
    DEGREE,
    MINUS,
    TIMES,
    Atom,
    Box,
    Fence,
    Fraction,
    Named,
    Root,
    Script,
    Space,
    is_single,
    items_of,
    joined,
    row,
    slashed,
    word,
)
from gearspec._report.math.numbers import number_box, shown_text
from gearspec._report.math.plain import plain
from gearspec._report.math.symbols import indexed, symbol_box

_RELATIONS = {"<": "<", ">": ">", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"Abs": "||", "floor": "⌊⌋", "ceiling": "⌈⌉"}
_FUNCTIONS = {
    **{"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log": "ln", "log10": "lg"},
    **{"Min": "min", "Max": "max", "Mod": "mod", "sign": "sgn", "round_to": "round"},
    "igcd": "gcd",
}
_DEG = ("constant", "deg")
_PRODUCT = binding(("*",))


def is_written_out(function: Function) -> bool:
    return not function.symbol and len(function.cases) == 1 and not function.cases[0].when


def with_arguments(
    tree: Expression, function: Function, arguments: Iterable[Expression]
) -> Expression:
    """Put the arguments of one call into an expression of the function."""
    names = (("name", name) for name in function.arguments)
    return substitute(tree, dict(zip(names, arguments, strict=True)))


def written_out(
    tree: Expression, standard: Standard, seen: list[Function] | None = None
) -> Expression:
    """Inline each call of a function that has no symbol."""

    def change(part: Expression) -> Expression:
        if part[0] != "apply" or not is_written_out(function := standard.functions[part[1]]):
            return part
        if seen is not None:
            seen.append(function)
        body = written_out(function.cases[0].value or part, standard, seen)
        return with_arguments(body, function, part[2:])

    return transform(tree, change)


class Printer:
    """Turns expressions into boxes, for one member or, with 0, for any.

    `link` gives the address of a quantity, function or table. `values` holds what stands in place
    of a subtree, which is how numbers are put in.
    """

    def __init__(
        self,
        standard: Standard,
        member: int = 0,
        link: Callable[[str], str] = lambda _: "",
        values: Mapping[Expression, Box] | None = None,
    ) -> None:
        self.standard, self.member, self.link = standard, member, link
        self.values = values or {}

    def __call__(self, tree: Expression) -> Box:
        standard = self.standard
        whole = standard.remembered(("written out", tree), lambda: written_out(tree, standard))
        return self._box(whole, inline=False)

    def symbol(self, name: str) -> Box:
        """Lay out the symbol of an entry, node, function or function argument."""
        standard = self.standard
        if name in standard.nodes:
            entry, member = standard.nodes[name]
            box = symbol_box(entry.symbol)
            return Named(indexed(box, str(member)) if member else box, name, self.link(name))
        if item := standard.entries.get(name) or standard.functions.get(name):
            return Named(symbol_box(item.symbol or implied_symbol(name)), name, self.link(name))
        return Named(symbol_box(implied_symbol(name)), name)

    def _box(self, tree: Expression, inline: bool) -> Box:
        """Lay out a tree. `inline` asks for slashes in place of bars, as in an exponent."""
        if tree in self.values:
            return self.values[tree]

        def box(part: Expression) -> Box:
            return self._box(part, inline)

        def operand(part: Expression, least: int, is_first: bool = False) -> Box:
            shown = box(part)
            is_loose = binding(part) < least and part not in self.values
            is_signed = not is_first and items_of(shown)[:1] == (MINUS,)
            return Fence(shown) if is_loose or is_signed else shown

        match tree:
            case ("+" | "-" as sign, left, right):
                operator = Atom("operator", "+" if sign == "+" else "−")
                return row(box(left), operator, operand(right, _PRODUCT))
            case ("*", ("number", _, text), right) if right == _DEG:
                return row(number_box(text), DEGREE)
            case ("*", ("negative", ("number", _, text)), right) if right == _DEG:
                return row(MINUS, number_box(text), DEGREE)
            case ("*", left, right):
                return row(operand(left, _PRODUCT, True), TIMES, operand(right, _PRODUCT))
            case ("/", ("*", left, right), below) if left[0] == "/":
                # a/b*c/d as two fractions, not as one inside another.
                return box(("*", left, ("/", right, below)))
            case ("/", above, below):
                fraction = Fraction(box(above), box(below))
                return slashed(fraction) if inline else fraction
            case ("negative", part):
                return row(MINUS, operand(part, _PRODUCT))
            case ("**", base, exponent):
                return self._power(base, box(base), self._box(exponent, inline=True))
            case ("compare", signs, first, *others):
                links = zip(signs, others, strict=True)
                rest = (row(Atom("relation", _RELATIONS[s]), box(x)) for s, x in links)
                return row(box(first), *rest)
            case ("in", words, part) | ("not", ("in", words, part)):
                relation = Atom("relation", "∈" if tree[0] == "in" else "∉")
                return row(box(part), relation, Fence(joined(map(word, words)), "{}"))
            case ("not", ("given", reference)):
                return row(self._leaf(reference), Space(), word("not given"))
            case ("not", part):
                return row(word("not"), Space(), operand(part, _PRODUCT))
            case ("and" | "or" as connective, *parts):
                shown = (operand(part, binding(("not",)), True) for part in parts)
                return joined(shown, Atom("relation", connective))
            case ("call" | "apply", _, *arguments) | ("table", _, _, *arguments):
                return self._call(tree, joined(map(box, arguments)))
        return self._leaf(tree)

    def _power(self, tree: Expression, base: Box, exponent: Box) -> Box:
        is_whole = isinstance(exponent, Atom) and exponent.text.isdigit()
        if is_whole and tree[0] == "call" and tree[1] in ("sin", "cos", "tan"):
            head, argument = items_of(base)
            name = plain(Script(base, sup=exponent))
            return Named(row(Script(head, sup=exponent), argument), name)
        inner = base.body if isinstance(base, Named) else base
        is_raised = isinstance(inner, Script) and inner.sup is not None
        is_bare = len(items_of(inner)) == 1 and is_single(inner) and not isinstance(inner, Root)
        return Script(base if is_bare and not is_raised else Fence(base), sup=exponent)

    def _call(self, tree: Expression, arguments: Box) -> Box:
        name = tree[1]
        if tree[0] == "apply":
            head = self.symbol(name)
        elif tree[0] == "table":
            head = word(name.replace("_", " "))
            if len(self.standard.tables[name].columns) > 1:
                head, name = Script(head, word(tree[2].replace("_", " "))), f"{name}.{tree[2]}"
            head = Named(head, name, self.link(tree[1]))
        elif name == "sqrt":
            return Root(arguments)
        elif name in _FENCES:
            return Fence(arguments, _FENCES[name])
        else:
            head = Named(Atom("function", _FUNCTIONS.get(name) or name), plain_name(name))
        return row(head, Fence(arguments))

    def _leaf(self, tree: Expression) -> Box:
        standard = self.standard
        match tree:
            case ("number", _, text):
                return number_box(text)
            case ("word" | "flag", value):
                return word(shown_text(value))
            case ("constant", "pi"):
                return Named(Atom("letter", "π"), "pi")
            case ("constant", _):
                return row(number_box("1"), DEGREE)
            case ("member",):
                return word(standard.header.member_name)
            case ("given", reference):
                return row(self._leaf(reference), Space(), word("given"))
            case ("name" | "mate", name) if self.member and standard.nodes_of(name):
                return self.symbol(standard.resolve(tree, self.member))
            case ("mate", name):
                box = indexed(symbol_box(standard.entries[name].symbol), "mate")
                return Named(box, f"{name}_mate", self.link(name))
        return self.symbol(tree[1])

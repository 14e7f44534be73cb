"""Prints a tree on one line, in the order it was written, as spec text."""

from collections.abc import Iterable

from gearspec._model.expression import Expression

_BINDING = {
    "or": 1,
    "and": 2,
    "not": 3,
    "compare": 4,
    "in": 4,
    "+": 5,
    "-": 5,
    "*": 6,
    "/": 6,
    "negative": 7,
    "**": 8,
}
_ATOM = 9


def binding(tree: Expression) -> int:
    """How tightly a tree holds together; a looser operand needs brackets."""
    if tree[0] == "number" and tree[2].startswith("-"):
        return _BINDING["negative"]
    return _BINDING.get(tree[0], _ATOM)


class SpecText:
    """The notation of the spec files. Subclasses change how atoms are written."""

    tight: tuple[str, ...] = ("*", "/", "**")

    def __init__(self, member_name: str) -> None:
        self.member_name = member_name

    def __call__(self, tree: Expression) -> str:
        tag, own = tree[0], binding(tree)
        match tree:
            case ("and" | "or", *operands):
                return f" {tag} ".join(self._operand(part, own + 1) for part in operands)
            case ("not", ("in", words, operand)):
                return f"{self._operand(operand, own + 2)} not in {self.words(words)}"
            case ("not", operand):
                return f"not {self._operand(operand, _ATOM)}"
            case ("compare", operators, first, *others):
                links = zip(operators, others, strict=True)
                rest = "".join(f" {sign} {self._operand(part, own + 1)}" for sign, part in links)
                return self._operand(first, own + 1) + rest
            case ("in", words, operand):
                return f"{self._operand(operand, own + 1)} in {self.words(words)}"
            case ("negative", operand):
                return f"-{self._operand(operand, own + 1)}"
            case ("+" | "-" | "*" | "/" | "**", left, right):
                needs = (own + 1, own - 1) if tag == "**" else (own, own + 1)
                operator = tag if tag in self.tight else f" {tag} "
                return self._operand(left, needs[0]) + operator + self._operand(right, needs[1])
        return self.atom(tree)

    def _operand(self, tree: Expression, least: int) -> str:
        return self(tree) if binding(tree) >= least else f"({self(tree)})"

    def words(self, words: Iterable[str]) -> str:
        return f"[{', '.join(map(repr, words))}]"

    def call(self, name: str, arguments: Iterable[Expression]) -> str:
        return f"{name}({', '.join(map(self, arguments))})"

    def atom(self, tree: Expression) -> str:
        match tree:
            case ("number", _, text):
                return str(text)
            case ("word", word):
                return repr(word)
            case ("flag", flag):
                return str(flag).lower()
            case ("member",):
                return self.member_name
            case ("mate", name):
                return f"mate({name})"
            case ("given", reference):
                return f"given({self(reference)})"
            case ("call" | "apply", name, *arguments):
                return self.call(name, arguments)
            case ("table", name, column, *keys):
                return self.call(f"{name}.{column}", keys)
        return str(tree[1])

"""Parses an expression with `ast` and a list of allowed nodes. Nothing is ever run."""

import ast
import math
import warnings
from collections.abc import Mapping
from typing import NamedTuple

from gearspec._compiler.language.fields import NUMBER, Block
from gearspec._model.builtins import BUILTINS, CONSTANTS
from gearspec._model.entries import Table
from gearspec._model.expression import REFERENCES, Expression, children
from gearspec._model.interpret import OPERATORS
from gearspec._model.numerics import NO_REAL_VALUE
from gearspec._model.reading.strict_yaml import Text

MOST_CHARACTERS = 2000
MOST_DEPTH = 48

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
_SPELLINGS = {"min": "Min", "max": "Max", "abs": "Abs", "ln": "log", "ceil": "ceiling"}


class ParseError(Exception):
    pass


class Grammar(NamedTuple):
    """What the parser must know of the standard to tell calls and names apart."""

    member_name: str
    tables: Mapping[str, Table]
    parts: tuple[str, ...] = ()


def parse(text: str, grammar: Grammar) -> Expression:
    source = " ".join(text.split())
    if len(source) > MOST_CHARACTERS:
        raise ParseError(f"the expression is longer than the limit of {MOST_CHARACTERS} characters")
    if "#" in source or not source.isascii():
        raise ParseError("an expression holds only ASCII letters, digits and operators")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            root = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        hint = " (lambda cannot be a name; write lambda_ with a subscript)"
        hint = hint if "lambda" in source else ""
        raise ParseError(f"cannot read `{source[:80]}` as an expression{hint}") from error
    tree = _Parser(source, grammar).tree(root, 0)
    constant_value(tree)
    return tree


def parse_in(block: Block, text: Text, grammar: Grammar) -> Expression:
    """Parse a text of the block. A fault is a SpecError with the file and line."""
    try:
        return parse(text, grammar)
    except ParseError as error:
        raise block.fault(text, f"{error}.") from error


def parse_optional(block: Block, key: str, grammar: Grammar) -> Expression | None:
    return parse_in(block, block.raw(key), grammar) if key in block else None


def constant_value(tree: Expression) -> float | None:
    """Work out the parts without names in floats, which catches 9**9**9 before sympy sees it."""
    operands = [constant_value(child) for child in children(tree)]
    try:
        if tree[0] in ("number", "constant"):
            value = float(CONSTANTS[tree[1]] if tree[0] == "constant" else tree[1])
        elif None in operands:
            return None
        elif tree[0] in OPERATORS:
            value = OPERATORS[tree[0]](*operands)
        elif tree[0] == "negative":
            value = OPERATORS["-"](0, *operands)
        elif tree[0] == "call":
            value = BUILTINS[tree[1]].function(*operands)
        else:
            return None
    except NO_REAL_VALUE:
        value = math.nan
    if not math.isfinite(value):
        raise ParseError("a constant part of the expression is not a finite real number")
    return value


class _Parser:
    def __init__(self, source: str, grammar: Grammar) -> None:
        self.source, self.grammar = source, grammar

    def _text(self, node: ast.expr) -> str:
        return self.source[node.col_offset : node.end_col_offset]

    def tree(self, node: ast.expr, depth: int) -> Expression:
        if depth > MOST_DEPTH:
            raise ParseError(f"the expression is nested deeper than the limit of {MOST_DEPTH}")

        def trees(*nodes: ast.expr) -> list[Expression]:
            return [self.tree(child, depth + 1) for child in nodes]

        match node:
            case ast.Constant(value=bool(flag)):
                return ("flag", flag)
            case ast.Constant(value=str(word)):
                return ("word", word)
            case ast.Constant() if NUMBER.fullmatch(self._text(node)):
                return ("number", float(self._text(node)), self._text(node))
            case ast.Name(id=name):
                return self._name(name)
            case ast.Attribute(value=ast.Name(id=part), attr=name) if part in self.grammar.parts:
                return ("name", f"{part}.{name}")
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return ("negative", *trees(operand))
            case ast.UnaryOp(op=ast.UAdd(), operand=operand):
                return trees(operand)[0]
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return ("not", *trees(operand))
            case ast.BinOp(op=ast.BitXor()):
                raise ParseError("write a power as **, not ^")
            case ast.BinOp(left=left, op=operator, right=right) if type(operator) in _ARITHMETIC:
                return (_ARITHMETIC[type(operator)], *trees(left, right))
            case ast.BoolOp(op=connective, values=values):
                return ("and" if isinstance(connective, ast.And) else "or", *trees(*values))
            case ast.Compare(ops=[ast.In() | ast.NotIn()], comparators=[ast.List(elts=items)]):
                words = trees(*items)
                if not words or any(word[0] != "word" for word in words):
                    raise ParseError("`in` takes a list of words in quotes")
                test = ("in", tuple(word[1] for word in words), *trees(node.left))
                return test if isinstance(node.ops[0], ast.In) else ("not", test)
            case ast.Compare(ops=signs) if all(type(sign) in _COMPARISONS for sign in signs):
                written = tuple(_COMPARISONS[type(sign)] for sign in signs)
                return ("compare", written, *trees(node.left, *node.comparators))
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                return self._call(name, trees(*arguments))
            case ast.Call(func=ast.Attribute(value=ast.Name(id=name), attr=column), keywords=[]):
                return ("table", name, column, *trees(*node.args))
        raise ParseError(f"`{self._text(node)[:80]}` is not allowed in an expression")

    def _name(self, name: str) -> Expression:
        if name in CONSTANTS:
            return ("constant", name)
        if name in ("true", "false"):
            return ("flag", name == "true")
        return ("member",) if name == self.grammar.member_name else ("name", name)

    def _call(self, name: str, arguments: list[Expression]) -> Expression:
        name = _SPELLINGS.get(name, name)
        tags = [argument[0] for argument in arguments]
        if name == "mate":
            if tags != ["name"]:
                raise ParseError("mate() takes one name")
            return ("mate", arguments[0][1])
        if name == "given":
            if len(tags) != 1 or tags[0] not in REFERENCES:
                raise ParseError("given() takes one name")
            return ("given", arguments[0])
        if name in BUILTINS:
            least, most = BUILTINS[name].arity
            if not least <= len(arguments) <= most:
                raise ParseError(f"{name}() cannot take {len(arguments)} argument(s)")
            return ("call", name, *arguments)
        if table := self.grammar.tables.get(name):
            if len(table.columns) > 1:
                raise ParseError(
                    f"name a column of the table, as in {name}.{table.columns[0][0]}()"
                )
            return ("table", name, table.columns[0][0], *arguments)
        return ("apply", name, *arguments)

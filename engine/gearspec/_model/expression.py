"""Expression trees that keep the order and the constants they were written with.

A tree is a tuple whose first item is its tag:

    ("number", 0.85, "0.85")      ("word", "Eh")       ("flag", True)      ("constant", "pi")
    ("name", "z_1")               ("mate", "z")        ("given", reference)     ("member",)
    ("negative", a)               ("+", a, b) and likewise "-", "*", "/", "**"
    ("call", "sqrt", a, ...)      ("apply", "inv", a, ...)      ("table", name, column, key, ...)
    ("compare", ("<", "<="), a, b, c)      ("in", ("Eh", "IF"), a)
    ("not", a)      ("and", a, b, ...)      ("or", a, b, ...)

"call" is a built-in function and "apply" one of the spec. Plain tuples hash, compare and load fast.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

Expression = tuple[Any, ...]
Value = float | str | bool

REFERENCES = ("name", "mate")
_LEAVES = frozenset({"number", "word", "flag", "constant", "name", "mate", "given", "member"})
_HEAD_LENGTH = {"call": 2, "apply": 2, "table": 3, "compare": 2, "in": 2}


def children(tree: Expression) -> tuple[Expression, ...]:
    return () if tree[0] in _LEAVES else tree[_HEAD_LENGTH.get(tree[0], 1) :]


def with_children(tree: Expression, new: Iterable[Expression]) -> Expression:
    return tree if tree[0] in _LEAVES else (*tree[: _HEAD_LENGTH.get(tree[0], 1)], *new)


def walk(tree: Expression) -> Iterator[Expression]:
    """Every subtree, in reading order."""
    pending = [tree]
    while pending:
        current = pending.pop()
        yield current
        pending.extend(reversed(children(current)))


def transform(tree: Expression, change: Callable[[Expression], Expression]) -> Expression:
    """Rebuild the tree from the leaves up, passing each subtree through `change`."""
    return change(with_children(tree, [transform(child, change) for child in children(tree)]))


def substitute(tree: Expression, replacements: Mapping[Expression, Expression]) -> Expression:
    return transform(tree, lambda part: replacements.get(part, part))


def literal(value: Value) -> Expression:
    if isinstance(value, bool):
        return ("flag", value)
    if isinstance(value, str):
        return ("word", value)
    return ("number", float(value), repr(float(value)))

"""A case file as plain data, within the calculator's limits."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from gearspec._inputs.cases.values import is_null
from gearspec._model.errors import InputError
from gearspec._model.reading import strict_yaml

MOST_CHARACTERS = 400_000
# Counted with aliases expanded.
MOST_VALUES = 40_000

# Dictionaries, lists and texts, with None for null.
Tree = Any
# The keys and positions that lead to a value.
Route = Sequence[str | int]


@lru_cache(maxsize=8)
def read_tree(text: str, name: str = "case") -> Tree:
    """The result is shared between callers, so none may change it."""
    if len(text) > MOST_CHARACTERS:
        raise InputError(f"The case is over the limit of {MOST_CHARACTERS:,} characters.")
    try:
        return _plain(strict_yaml.parse(text, name), iter(range(1, MOST_VALUES + 1)))
    except strict_yaml.ReadError as error:
        raise InputError(str(error)) from None


def _plain(node: Any, budget: Iterator[int]) -> Tree:
    if not next(budget, 0):
        raise InputError(f"The case has over the limit of {MOST_VALUES:,} values, with aliases.")
    if isinstance(node, dict):
        return {str(key): _plain(value, budget) for key, value in node.items()}
    if isinstance(node, list):
        return [_plain(item, budget) for item in node]
    return None if is_null(node) else str(node)


def typed_value(text: str) -> Tree:
    """Read what was typed in a field: a list or a block in brackets, null, or else the text."""
    text = text.strip()
    if text.startswith(("[", "{")):
        try:
            return read_tree(text)
        except InputError:
            return text
    return None if strict_yaml.Text(text).is_null else text


def own_key(block: Tree, wanted: str | int) -> str | int:
    """The key as a block spells it, since the keys of a case may have any letter case."""
    if not isinstance(block, dict) or wanted in block:
        return wanted
    return next((key for key in block if key.strip().casefold() == wanted), wanted)


def has(block: Tree, step: str | int) -> bool:
    if isinstance(block, list):
        return isinstance(step, int) and 0 <= step < len(block)
    return isinstance(block, dict) and step in block


def spelt_route(tree: Tree, route: Route) -> Route:
    """The route through the case's own keys, in the letter case that they are written in."""
    steps = []
    for wanted in route:
        steps.append(step := own_key(tree, wanted))
        tree = tree[step] if has(tree, step) else None
    return steps


def value_at(tree: Tree, route: Route) -> Tree:
    """None if the route leads nowhere."""
    for step in route:
        tree = tree[step] if has(tree, step) else None
    return tree

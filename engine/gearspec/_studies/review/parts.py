"""What an entry's formula consists of, with its functions and tables written out."""

from collections.abc import Iterator
from typing import Any

from gearspec._model.entries import Entry, Function, Table, formula_trees
from gearspec._model.expression import Expression, substitute, walk
from gearspec._model.standard import Standard


def own_trees(entry: Entry) -> list[Expression]:
    return [*filter(None, [entry.applies]), *formula_trees(entry.cases)]


def subtrees(standard: Standard, entry: Entry) -> list[Expression]:
    """List each subexpression once, including those of called functions with arguments put in."""
    found: dict[Expression, None] = {}
    pending = own_trees(entry)
    while pending:
        for part in walk(pending.pop()):
            if part not in found:
                found[part] = None
                if part[0] == "apply":
                    pending += _called(standard.functions[part[1]], part[2:])
    return list(found)


def _called(function: Function, arguments: tuple[Expression, ...]) -> Iterator[Expression]:
    bound = {("name", name): x for name, x in zip(function.arguments, arguments, strict=True)}
    return (substitute(tree, bound) for tree in formula_trees(function.cases))


def functions_and_tables(standard: Standard, entry: Entry) -> dict[str, Function | Table]:
    """Collect the functions and tables that an entry uses."""
    return {
        part[1]: standard.functions[part[1]] if part[0] == "apply" else standard.tables[part[1]]
        for part in subtrees(standard, entry)
        if part[0] in ("apply", "table")
    }


def definition_key(item: Entry | Function | Table) -> tuple[Any, ...]:
    """Return all that determines an item's values, without its title, citations and claims."""
    if isinstance(item, Table):
        return (item.columns, item.rows, item.interpolate, item.outside)
    cases = tuple((c.when, c.value, c.solve and c.solve[:5], c.needs, c.along) for c in item.cases)
    if isinstance(item, Function):
        return (item.arguments, cases)
    return (item.per_member, item.default, item.applies, cases)


def full_definition_key(standard: Standard, entry: Entry) -> tuple[Any, ...]:
    return (
        definition_key(entry),
        {name: definition_key(x) for name, x in functions_and_tables(standard, entry).items()},
    )

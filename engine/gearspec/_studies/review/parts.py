"""What an entry's formula consists of, with its functions and tables written out."""

from collections.abc import Iterator
from typing import Any

from gearspec._model.entries import Case, Entry, Function, Table, formula_trees
from gearspec._model.expression import Expression, substitute, walk
from gearspec._model.standard import Standard


def own_trees(entry: Entry) -> list[Expression]:
    return [*filter(None, [entry.applies]), *formula_trees(entry.cases)]


def subtrees(standard: Standard, entry: Entry) -> list[Expression]:
    """Each part once, also from the functions that it calls, with their arguments put in."""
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


def helpers(standard: Standard, entry: Entry) -> dict[str, Function | Table]:
    """The functions and tables behind it."""
    return {
        part[1]: standard.functions[part[1]] if part[0] == "apply" else standard.tables[part[1]]
        for part in subtrees(standard, entry)
        if part[0] in ("apply", "table")
    }


def wording(item: Entry | Function | Table) -> tuple[Any, ...]:
    """All that bears on its values, as written; no title, citation or claim."""
    if isinstance(item, Table):
        return (item.columns, item.rows, item.interpolate, item.outside)
    cases = tuple(map(_case_wording, item.cases))
    if isinstance(item, Function):
        return (item.arguments, cases)
    return (item.per_member, item.default, item.applies, cases)


def _case_wording(case: Case) -> tuple[Any, ...]:
    return (case.when, case.value, case.solve and case.solve[:5], case.needs, case.along)


def whole_wording(standard: Standard, entry: Entry) -> tuple[Any, ...]:
    return (wording(entry), {name: wording(x) for name, x in helpers(standard, entry).items()})

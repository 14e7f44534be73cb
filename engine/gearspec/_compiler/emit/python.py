"""A standard's formulas as readable Python: one function per quantity, named after it."""

import textwrap
from collections.abc import Iterator
from typing import Any, NamedTuple

from gearspec._compiler.emit.templating import render
from gearspec._model.entries import Case, Citation, Entry, Function
from gearspec._model.expression import walk
from gearspec._model.source import PythonText, lookup_name
from gearspec._model.standard import Standard, formula_trees


class _Definition(NamedTuple):
    name: str
    parameters: str
    summary: str
    details: list[str]
    body: list[str]


def formulas_module(standard: Standard, parent: Standard | None, parent_package: str | None) -> str:
    """Only what differs from the parent. Without a package name, the source is for `compiled`."""
    changed = _changed(standard, parent)
    items: list[Entry | Function] = [*standard.functions.values(), *standard.entries.values()]
    return render(
        "formulas.py.j2",
        name=inert(standard.name),
        on_disk=parent_package is not None,
        parent=parent_package,
        lookups=[
            (lookup_name(table.name, column), table.name, column)
            for table in standard.tables.values()
            for column, _ in table.columns
            if table.name in changed
        ],
        functions=[_define(x, standard) for x in items if x.cases and x.name in changed],
    )


def compiled(standard: Standard, parent: Standard | None) -> dict[str, Any]:
    """The same code as `build` writes, made in memory.

    It is printed from checked trees and declared names alone; free text passes through `inert`.
    """
    namespace = {**(parent.code if parent else {}), "TABLES": standard.tables}
    exec(compile(formulas_module(standard, parent, None), "<generated>", "exec"), namespace)
    return namespace


def inert(text: str) -> str:
    """Text that can end neither a docstring nor a comment."""
    printable = "".join(character if character.isprintable() else " " for character in text)
    return printable.replace("\\", "/").replace('"', "'")


def _changed(standard: Standard, parent: Standard | None) -> set[str]:
    """What differs, and what uses a table or function that differs."""

    def everything(source: Standard) -> dict[str, Any]:
        return {**source.tables, **source.functions, **source.entries}

    inherited = everything(parent) if parent else {}
    changed = {name for name, item in everything(standard).items() if inherited.get(name) != item}
    items: list[Entry | Function] = [*standard.functions.values(), *standard.entries.values()]
    uses = {
        item.name: {
            part[1]
            for tree in formula_trees(item.cases)
            for part in walk(tree)
            if part[0] in ("apply", "table")
        }
        for item in items
    }
    while more := {name for name, used in uses.items() if used & changed} - changed:
        changed |= more
    return changed


def _define(item: Entry | Function, standard: Standard) -> _Definition:
    python = PythonText(standard)
    own = item.arguments if isinstance(item, Function) else ()
    leaves = standard.parameters(item)
    parameters = ", ".join((*own, *map(python, leaves)))
    if len(item.name) + len(parameters) > 92:
        parameters = "\n" + textwrap.indent(textwrap.fill(parameters, 92), "    ") + "\n"
    units = (
        f"{python(leaf)} [{_unit(entry)}]"
        for leaf in leaves
        if leaf[0] in ("name", "mate")
        and (entry := standard.entry_of(leaf[1])).unit not in ("1", None)
    )
    citation = item.citation
    details = [f"{citation}. Evidence: {citation.evidence}.", citation.note, ", ".join(units)]
    return _Definition(
        item.name,
        parameters,
        inert(item.title + (f" [{_unit(item)}]." if item.unit else ".")),
        [line for text in details for line in textwrap.wrap(inert(text), 92)],
        list(_body(item, python)),
    )


def _unit(item: Entry | Function) -> str | None:
    return "rad" if item.unit == "deg" else item.unit


def _body(item: Entry | Function, python: PythonText) -> Iterator[str]:
    for case in item.cases:
        remark = _remark(case.citation, item.citation)
        lines = list(_returning(item.name, case, python))
        if case.when:
            yield f"if {python(case.when)}:{remark}"
            yield from (f"    {line}" for line in lines)
        else:
            yield lines[0] + remark
            yield from lines[1:]
    if item.cases[-1].when:
        yield "return no_case()"


def _remark(own: Citation, outer: Citation) -> str:
    if own[:2] != outer[:2]:
        return inert(f"  # {own}")
    return inert(f"  # {own.numbers}") if own.numbers and own.formula != outer.formula else ""


def _returning(name: str, case: Case, python: PythonText) -> Iterator[str]:
    if case.value:
        yield f"return {python(case.value)}"
    elif solve := case.solve:
        yield "return solve("
        yield f"    lambda {name}: {python(('-', solve.left, solve.right))},"
        yield f"    between=({python(solve.between[0])}, {python(solve.between[1])}),"
        if solve.slope:
            yield f"    slope=lambda {name}: {python(solve.slope)},"
        if solve.start:
            yield f"    start={python(solve.start)},"
        if solve.scan:
            yield f"    scan={solve.scan},"
        yield ")"
    elif along := case.along:
        yield f"return no_case()  # The runtime works this out: {along.kind} {inert(along.target)}."
    else:
        yield "return no_case()"

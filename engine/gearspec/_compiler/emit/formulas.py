"""A standard's rules as a module: written to generated/, or compiled in memory."""

from collections.abc import Collection, Iterable
from typing import Any

from gearspec._compiler.emit.rules import RulePrinter, checks_of, inert
from gearspec._model.entries import Check, Entry, Function, check_trees, entry_trees, formula_trees
from gearspec._model.expression import Expression, walk
from gearspec._model.standard import Standard

HOW_TO_READ = """\
Each quantity has one function. Angles are in radians. `g` is the case, as one gear sees it:

    g["z"], g["mate(z)"], g["z_1"]    this gear's value, the other gear's, and the first gear's
    g.read("a", "b")                  several values, so that all that is missing is named at once
    g.given("x"), g.member            whether the case gives x; the number of this gear
    g.case(2)                         notes which of the standard's cases applies
    g.require(...)                    a validity condition: a warning, a note or a refusal
    g.reduce(...), g.value_of(...)    a search or a sum along an axis; a value with others changed
    g.distribute(...), g.term(...)    a load shared along an axis; one of its gaps or influences
"""
MATH_IMPORT = (
    "from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh"
)
_IMPORTS = f"""\
{MATH_IMPORT}

from gearspec._model.builtins import ceiling, clamp, deg, floor, given_or_computed, igcd, mod, round_to, sign
from gearspec._model.numerics import lookup_table as _lookup_table
from gearspec._model.numerics import no_case, solve
"""  # noqa: E501


def formulas_module(standard: Standard, parent: Standard | None, parent_package: str) -> str:
    """The source of what differs from the parent, which it imports."""
    inherited = f"from _gearspec_generated.{parent_package}.formulas import *\n" if parent else ""
    return (
        f'"""The formulas of {inert(standard.name)}.\n\n'
        "Generated from spec/ by `gearspec build`. Do not edit.\n"
        "`gearspec export` writes the same functions as one module that needs no engine.\n\n"
        f'{HOW_TO_READ}"""\n\n{inherited}{_source(standard, *_changed(standard, parent))}'
    )


def compiled(
    standard: Standard, parent: Standard | None, only: Collection[str] | None = None
) -> dict[str, Any]:
    """Compile the rules that differ from the parent's, or `only` these, on top of its code."""
    names, checks = _changed(standard, parent) if only is None else (only, ())
    namespace = dict(parent.code if parent else {})
    exec(compile(_source(standard, names, checks), "<generated>", "exec"), namespace)
    return namespace


def _source(standard: Standard, names: Collection[str], checks: Collection[str]) -> str:
    return _IMPORTS + "".join(f"{x}\n" for x in RulePrinter(standard).definitions(names, checks))


def _changed(standard: Standard, parent: Standard | None) -> tuple[set[str], set[str]]:
    """The definitions and checks that differ, or that use a table, function or axis that does."""

    def everything(source: Standard) -> dict[str, Any]:
        return {**source.tables, **source.functions, **source.entries}

    inherited = everything(parent) if parent else {}
    changed = {name for name, item in everything(standard).items() if inherited.get(name) != item}
    own_checks, old_checks = checks_of(standard), checks_of(parent) if parent else {}
    checks = {name for name, check in own_checks.items() if old_checks.get(name) != check}
    entries = standard.entries.values()
    changed |= {
        entry.name
        for entry in entries
        for case in entry.cases
        if case.along and case.along.axis and standard.entry_of(case.along.axis).name in changed
    }
    old_terms = parent.system_terms() if parent else {}
    changed |= {n for n, places in standard.system_terms().items() if old_terms.get(n) != places}
    if parent and not changed.isdisjoint((*standard.functions, *standard.tables)):
        items: list[Entry | Function] = [*standard.functions.values(), *entries]
        calls = {item.name: _called(item) for item in items}
        while more := {name for name, called in calls.items() if called & changed} - changed:
            changed |= more
        checks |= {name for name, check in own_checks.items() if _called(check) & changed}
    return changed, checks


def _called(item: Entry | Function | Check) -> set[str]:
    trees: Iterable[Expression]
    if isinstance(item, Check):
        trees = check_trees(item)
    elif isinstance(item, Function):
        trees = formula_trees(item.cases)
    else:
        trees = (*entry_trees(item), *filter(None, [item.bounds]))
    return {part[1] for tree in trees for part in walk(tree) if part[0] in ("apply", "table")}

"""Puts an exported module together: the evaluator, the rules, and the list of quantities."""

import builtins
import textwrap
from collections.abc import Iterator
from typing import Any

from gearspec._compiler.emit.formulas import HOW_TO_READ, MATH_IMPORT
from gearspec._compiler.emit.rules import WIDTH, RulePrinter, checks_of, indented, inert, literal
from gearspec._compiler.standards import index
from gearspec._inputs.cases.names import fitting_names
from gearspec._model.entries import Entry
from gearspec._model.errors import InputError
from gearspec._model.graph import Scope
from gearspec._model.nodes import python_name
from gearspec._model.standard import Standard
from gearspec._model.version import VERSION
from gearspec._runtime.export.bundle import Bundle

_STANDALONE = "gearspec._runtime.export.standalone"
_TEMPLATE = '''\
"""{name}, as one module that needs only Python's standard library.

Written by gearspec {version} from the spec with the SHA-256
{digest}.

    rate({{name: value, ...}})      gives the values, whether they pass, and the findings
    python this_file.py inputs.json

Part 1 is arithmetic: rounding, root finding and interpolation. Part 2 holds the standard's tables,
formulas and validity conditions, each with its citation. Part 3 is the evaluator, which knows no
gears. Part 4 lists the quantities, with their units and ranges.

{how_to_read}"""

from __future__ import annotations

{imports}

{annotations}

# Part 1. Arithmetic

{arithmetic}


_lookup_table = lookup_table

# Part 2. The standard{rules}


# Part 3. The evaluator

{evaluator}


# Part 4. The quantities

STANDARD = Rules(
{catalogue}
)


def rate(inputs):
    """Rate one case, given as a mapping of bare numbers and words. Angles are in degrees.

    A list gives one value for each member. Raises ValueError, with every cause, for a refusal.
    """
    return rate_by(STANDARD, inputs)


if __name__ == "__main__":
    sys.exit(rate_file(STANDARD, sys.argv[1:]))
'''


def exported(standard: Standard, digest: str) -> str:
    """The module's source. `digest` identifies the spec."""
    if standard.header.parts or standard.header.row_axis:
        raise InputError(
            f"{standard.name} describes a kind of case, which needs the engine. "
            "Export the standard that rates its pairs."
        )
    bundle = Bundle(_STANDALONE)
    stepped = ("ceiling", "floor", "igcd", "mod", "round_to", "sign")
    bundle.add("gearspec._model.builtins", ("clamp", "deg", "given_or_computed", *stepped))
    bundle.add("gearspec._model.numerics", ("lookup_table", "no_case", "solve"))
    arithmetic = bundle.take_source()
    bundle.add(_STANDALONE, ("Quantity", "Overview", "Range", "Result", "Rules", "rate_file"))
    taken = {*bundle.names, *vars(builtins), "STANDARD", "rate", "annotations"}

    def named(name: str) -> str:
        return f"{name}_" if name in taken else python_name(name)

    names = {*standard.tables, *standard.functions, *standard.entries}
    printer = RulePrinter(standard, named)
    return _TEMPLATE.format(
        name=inert(standard.name),
        version=VERSION,
        digest=digest,
        how_to_read=HOW_TO_READ,
        imports="\n".join((*bundle.import_lines(), MATH_IMPORT)),
        annotations=bundle.annotation_line(),
        arithmetic=arithmetic,
        evaluator=bundle.take_source(),
        rules="".join(f"\n{line}" for line in printer.definitions(names, checks_of(standard))),
        catalogue="\n".join(indented(_catalogue(printer))),
    )


def _catalogue(printer: RulePrinter) -> Iterator[str]:
    standard, header = printer.standard, printer.standard.header
    yield f"Overview({', '.join(map(literal, (header.name, header.notice, header.members)))}, ("
    yield from indented(f"{result!r}," for result in header.results)
    yield from (")),", "quantities=[")
    for name, entry in standard.entries.items():
        yield f"    {_quantity(standard, entry, printer.named(name))}"
    yield from ("],", "checks=[")
    for name, check in standard.checks.items():
        yield f'    Quantity("{name}", check__{name}, per_member={check.per_member}),'
    yield from ("],", "more_code=[")
    yield from (f"    if_given__{rule.name}," for rule in header.given_rules)
    yield from (f"    bounds__{python_name(n)}," for n, e in standard.entries.items() if e.bounds)
    yield from ("],", "varying={")
    for nodes in sorted(set(map(tuple, _values_set(standard)))):
        varying = sorted(standard.varying_with(frozenset(nodes)))
        yield from indented((f'"{" ".join(nodes)}": """', *_wrapped(varying), '""",'))
    # A name that the engine would take for another spelling of an input is refused here.
    foreign = (name for name in sorted(index().NAMES) if not fitting_names(standard, name))
    yield from ("},", 'foreign="""', *_wrapped(list(foreign)), '""",')


def _wrapped(names: list[str]) -> list[str]:
    return indented(textwrap.wrap(" ".join(names), WIDTH - 4, break_long_words=False))


def _quantity(standard: Standard, entry: Entry, rule: str) -> str:
    fields: dict[str, Any] = {
        **{key: getattr(entry, key) for key in ("unit", "per_member", "words", "is_input")},
        "kind": "" if entry.kind == "number" else entry.kind,
        "default": entry.default,
        "case_count": len(entry.cases),
        "citation": str(entry.citation),
        "help": entry.help,
        "bounds": bool(entry.bounds),
        "if_given": standard.rules_if_given(entry.name),
        "steers_formulas": bool(entry.cases) and standard.steers_formulas(entry.name),
    }
    keywords = [f"{key}={literal(value)}" for key, value in fields.items() if value]
    if entry.also_takes and not entry.words:
        taken = (f"Quantity({x.name!r}, None, words={literal(x.words)})," for x in entry.also_takes)
        keywords.append(f"also_takes=({' '.join(taken)})")
    if entry.range:
        keywords.insert(0, f"range=Range{tuple(entry.range)}")
    return f"Quantity({', '.join((literal(entry.name), rule, literal(entry.title), *keywords))}),"


def _values_set(standard: Standard) -> Iterator[list[str]]:
    """For each search, sum and `value_of`: the nodes that it gives other values."""
    scope = Scope(standard)
    for entry, member in standard.nodes.values():
        for along in (case.along for case in entry.cases if case.along and not case.along.alone):
            if along.axis:
                yield [standard.node_of(along.axis, member)]
            else:
                yield sorted(
                    n for name, _ in along.at for n in scope.addressed(name, member, False)
                )

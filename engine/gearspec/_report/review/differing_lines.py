"""The lines in which two versions of an entry differ, also within its functions and tables."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from gearspec._model.entries import Case, Entry, Function, Table
from gearspec._model.expression import Expression, Value, literal
from gearspec._model.source import SpecText
from gearspec._model.standard import Standard
from gearspec._model.units import unit_text
from gearspec._report.along import along_text
from gearspec._report.document.inline import plain_text
from gearspec._report.formulas.system import system_formula
from gearspec._report.math.numbers import shown_text
from gearspec._report.math.plain import plain
from gearspec._report.math.printer import Printer
from gearspec._studies.review.parts import definition_key, functions_and_tables
from gearspec._verify.proofs.equality import Versions


class Line(NamedTuple):
    """An equation under a condition, or a sentence about an entry or a table."""

    left: Expression | None = None
    right: Expression | None = None
    remark: str = ""
    when: Expression | None = None


def differing_lines(versions: Versions, name: str) -> tuple[list[Line], list[Line]]:
    old, new = (list(_lines(name, *order)) for order in (versions, versions[::-1]))
    only_old, only_new = [x for x in old if x not in new], [x for x in new if x not in old]
    # Alternatives may differ in nothing but their order.
    return (only_old, only_new) if only_old or only_new else (old, new)


def _lines(name: str, standard: Standard, other: Standard) -> Iterator[Line]:
    """Yield an entry's lines, without the functions and tables that both versions share."""
    if (entry := standard.entries.get(name)) is None:
        return
    if entry.default is not None:
        remark = f"{unit_text(entry.unit)} by default".strip()
        yield Line(("name", name), _written(entry.default), remark)
    elif not entry.cases:
        yield Line(remark="an input without a default")
    yield from (_line(entry, case, standard) for case in entry.cases)
    if entry.applies:
        yield Line(remark="applies only", when=entry.applies)
    for item in functions_and_tables(standard, entry).values():
        twin = (other.tables if isinstance(item, Table) else other.functions).get(item.name)
        if twin and definition_key(twin) == definition_key(item):
            continue
        if isinstance(item, Table):
            yield from _rows(item)
        else:
            yield from (_line(item, case, standard) for case in item.cases)


def _written(value: Value) -> Expression:
    return ("number", value, f"{value:.15g}") if isinstance(value, float) else literal(value)


def _line(item: Entry | Function, case: Case, standard: Standard) -> Line:
    head: Expression = ("name", item.name)
    if isinstance(item, Function):
        head = ("apply", item.name, *(("name", argument) for argument in item.arguments))
    remark = "otherwise" if len(item.cases) > 1 and not case.when else ""
    if case.solve:
        return Line(case.solve.left, case.solve.right, f"solved for {item.name}", case.when)
    if case.along and case.along.system:
        formula = plain(system_formula(item.name, case.along, Printer(standard)))
        sum_of = f"{item.name} = {formula}, which adds up to {case.along.target}"
        return Line(remark=sum_of, when=case.when)
    if case.along:
        return Line(remark=plain_text(along_text(case.along, Printer(standard))), when=case.when)
    if case.needs:
        return Line(remark=f"{remark} enter {' or '.join(case.needs)}".strip(), when=case.when)
    return Line(head, case.value, remark, case.when)


def _rows(table: Table) -> Iterator[Line]:
    def cell_text(cell: Any) -> str:
        return " or ".join(shown_text(x, 15) for x in (cell if isinstance(cell, tuple) else [cell]))

    if table.interpolate:
        yield Line(remark=f"table {table.name}: {table.interpolate}; outside: {table.outside}")
    for row in table.rows:
        cells, count = list(map(cell_text, row)), len(table.keys)
        yield Line(remark=f"{table.name}({', '.join(cells[:count])}): {', '.join(cells[count:])}")


def line_text(line: Line, standard: Standard) -> str:
    """Write a line in the notation of the spec files."""
    text = SpecText(standard.header.member_name)
    parts = (
        line.left and line.right and f"{text(line.left)} = {text(line.right)}",
        line.remark,
        line.when and f"if {text(line.when)}",
    )
    return " ".join(part for part in parts if isinstance(part, str) and part)

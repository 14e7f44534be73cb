"""Tables of values, each of which the page can open to its formula."""

from collections.abc import Iterable, Iterator
from typing import Any

from gearspec._model.units import unit_text, value_text
from gearspec._report.document.inline import Content
from gearspec._report.document.model import Heading, Paragraph
from gearspec._report.formulas.explanation import finding_text
from gearspec._report.math.printer import Printer
from gearspec._report.rating.reading_order import topics_in_order
from gearspec._report.unit_system import converted
from gearspec._report.wording import settings_text
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.design_data import design_defaults, design_findings
from gearspec._web.views.markup import Shown, shown_blocks, symbol_markup, title_markup

_Sections = Iterable[tuple[str, Iterable[str]]]
_FINE_DIGITS = 6


def summary(calculation: Calculation) -> Iterator[Shown]:
    """The standard's summary, without the results, which stand beside the verdict."""
    if not (calculation.summary or calculation.case.stages):
        yield from all_values(calculation)
        return
    yield from _table(calculation, calculation.summary)
    for title, stage in calculation.parts.values() if calculation.case.stages else ():
        yield from shown_blocks([Heading(title, 2)])
        yield from summary(stage)


def all_values(calculation: Calculation) -> Iterator[Shown]:
    entries = calculation.standard.entries
    if not calculation.case.stages:
        # A value that a stage only takes from its meshes stands with them.
        own = [name for name in calculation.values if entries[name].cases or not calculation.parts]
        topics = topics_in_order(calculation.standard)
        sections = ((t.title, [n for n in own if entries[n].topic == t.name]) for t in topics)
        yield from _table(calculation, sections, _FINE_DIGITS)
    for title, part in calculation.parts.values():
        yield from shown_blocks([Heading(title, 2)])
        yield from all_values(part)


def design_data(calculation: Calculation) -> Iterator[Shown]:
    if sections := calculation.standard.header.design_data:
        yield from _table(calculation, sections, _FINE_DIGITS)
        printer = Printer(calculation.standard)
        remarks: list[Content] = [
            finding_text(finding, printer) for finding in design_findings(calculation)
        ]
        if nodes := design_defaults(calculation):
            remarks.insert(0, f"Assumed: {settings_text(calculation, nodes)}")
        yield from shown_blocks(Paragraph(remark, "small") for remark in remarks)
    for title, part in calculation.parts.values():
        yield from shown_blocks([Heading(title, 2)])
        yield from design_data(part)


def _table(calculation: Calculation, sections: _Sections, digits: int = 4) -> Iterator[Shown]:
    """A table in which a result has a line only if it is shown to more digits."""
    standard, scope = calculation.standard, calculation.evaluation.scope
    results = {margin.node for margin in calculation.margins}

    def cell(node: str) -> dict[str, Any]:
        value = converted(standard.nodes[node].entry, calculation.number_or_word(node))
        return {
            "node": scope.prefix + node,
            # A result is marked beside the verdict, and a mesh numbers its members in its own way.
            "name": "" if node in results or scope.members else scope.case_name(node),
            "member": standard.nodes[node].member,
            "text": "" if value is None else value_text(value, digits),
            "is_given": node in calculation.overridden,
        }

    def rows(names: Iterable[str]) -> Iterator[dict[str, Any]]:
        for name in names:
            nodes = standard.nodes_of(name)
            is_repeated = digits < _FINE_DIGITS and results.issuperset(nodes)
            if not is_repeated and any(each["text"] for each in map(cell, nodes)):
                yield {
                    "name": name,
                    "title": title_markup(standard, name),
                    "symbol": symbol_markup(standard, name),
                    "unit": unit_text(standard.entry_of(name).unit),
                    "cells": list(map(cell, nodes)),
                }

    filled = [{"title": title, "rows": list(rows(names))} for title, names in sections]
    if filled := [section for section in filled if section["rows"]]:
        yield {"values": filled, "members": calculation.labels}

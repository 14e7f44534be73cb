"""Chooses the rows of a report's tables: by the spec's `report`, and else by its topics."""

from collections.abc import Iterator

from gearspec._compiler.kinds.composite import drive_names
from gearspec._runtime.calculation import Calculation

# By heading, the names of a table's rows.
Tables = dict[str, list[str]]
_MOST_FALLBACK_ROWS = 14


def first_page_names(calculation: Calculation) -> list[str]:
    """The names that say what was rated. A stage has those of its pairs, then its own."""
    standard, header = calculation.standard, calculation.standard.header
    names = list(header.report.first_page)
    if calculation.parts:
        shafts = (name for shaft in header.shafts for name in (shaft.speed, shaft.torque))
        of_pairs = standard.base.header.report.first_page
        names = [name for name in of_pairs if standard.nodes_of(name)] + names + [header.power]
        covered = {node for name in names for node in standard.nodes_of(name)}
        names += (name for name in shafts if name not in covered)
    elif not names:
        given = (standard.entry_of(node).name for node in calculation.inputs.given)
        names = list(dict.fromkeys(given))[:_MOST_FALLBACK_ROWS]
    return [name for name in dict.fromkeys(names) if _has_value(calculation, name)]


def is_drive(calculation: Calculation, name: str) -> bool:
    """Whether a name states a load or a speed."""
    standard = calculation.standard
    return not drive_names(standard).isdisjoint(standard.nodes_of(name))


def tables_of(calculation: Calculation) -> Tables:
    """The rows that have a value, under their headings."""
    standard, used = calculation.standard, set(calculation.used)
    if_used, scope = standard.header.report.if_used, calculation.evaluation.scope
    # A mesh has its load and speed as seen from its stage, which shows the true ones.
    parts = scope.parent.standard.header.parts if scope.parent else ()
    withheld = {name for part in parts if part.name == scope.name for name in part.withholds}

    def is_shown(name: str) -> bool:
        is_idle = name in if_used and used.isdisjoint(standard.nodes_of(name))
        return not is_idle and name not in withheld and _has_value(calculation, name)

    asked = {result.quantity for result in calculation.results}
    unasked = {result.quantity for result in standard.header.results} - asked
    tables: Tables = {}
    for heading, names in _headed_names(calculation):
        if unasked.isdisjoint(names) or not asked.isdisjoint(names):
            tables.setdefault(heading, []).extend(filter(is_shown, names))
    return {heading: list(dict.fromkeys(names)) for heading, names in tables.items() if names}


def _headed_names(calculation: Calculation) -> Iterator[tuple[str, tuple[str, ...]]]:
    """The spec's tables, the design data if asked for, and a user's quantities that none holds."""
    standard = calculation.standard
    listed = {name for _, names in standard.header.report.report_tables for name in names}
    yield from standard.header.report.report_tables
    for heading, names in calculation.design_data:
        yield heading, tuple(name for name in names if name not in listed)
        listed.update(names)
    for name, entry in standard.entries.items():
        if entry.cases and entry.topic.startswith("own/") and name not in listed:
            yield standard.topics[entry.topic].title, (name,)


def _has_value(calculation: Calculation, name: str) -> bool:
    nodes = calculation.standard.nodes_of(name)
    return any(calculation.available(node) is not None for node in nodes)

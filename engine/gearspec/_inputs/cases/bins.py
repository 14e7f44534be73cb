"""Reads a case's load spectrum, from a list of bins or from a table."""

import sys
from collections.abc import Mapping, Sequence
from functools import reduce
from operator import and_
from pathlib import Path
from typing import Any, NamedTuple

from gearspec._compiler.kinds.composite import Composite
from gearspec._inputs.cases.case import Case, spectrum_path
from gearspec._inputs.cases.inputs import MOST_PROBLEMS, Inputs, located, place_of
from gearspec._model.columns import np
from gearspec._model.entries import Citation, Entry, Place, Range
from gearspec._model.errors import InputError
from gearspec._model.extras import require
from gearspec._model.findings import Finding
from gearspec._model.standard import Standard
from gearspec._model.suggest import listed
from gearspec._model.units import with_unit

MOST_BINS = 200_000
# Shares that were rounded in print may miss 1 by this much.
_SHARE_MARGIN = 0.005
_SHARE = Entry(
    "share", "Share of the life", "", "1", "", Citation(), Place(), range=Range(0, 1), is_input=True
)


class WrittenBins(NamedTuple):
    """Every bin, idle ones too. Columns are in the units that people read."""

    # By node, as they were read.
    columns: dict[str, Any]
    # By node: loads and speeds without their sign, and shares as hours.
    magnitudes: dict[str, Any]
    # The `load` with its sign, the `speed` if bins have one, and the `hours`.
    duty: dict[str, Any]
    # By each of those roles: the columns that have it.
    roles: dict[str, list[str]]
    is_power: bool
    # Of the case's own inputs: those of its nominal load, and those that every bin replaces.
    nominal: set[str]
    overridden: set[str]
    findings: list[Finding]


class SpectrumColumns(NamedTuple):
    """A spectrum as it was read, by node. It can take the place of a case's list or path."""

    columns: dict[str, Any]
    findings: tuple[Finding, ...] = ()


def read_spectrum(case: Case, standard: Standard) -> SpectrumColumns:
    if isinstance(case.spectrum, SpectrumColumns):
        return case.spectrum
    loads, speeds, lives = (_nodes(standard, names) for names in _duty_names(standard))
    reading = standard.remembered(
        "bins", lambda: _reading_standard(standard, [*loads, *speeds], lives)
    )
    if not isinstance(case.spectrum, str):
        return SpectrumColumns(_from_list(case.spectrum, reading, case.file))
    columns, findings = _from_table(spectrum_path(case.spectrum, case), reading)
    return SpectrumColumns(columns, tuple(findings))


def read_bins(case: Case, inputs: Inputs) -> WrittenBins:
    standard = inputs.standard
    loads, speeds, lives = (_nodes(standard, names) for names in _duty_names(standard))
    spectrum = read_spectrum(case, standard)
    written, findings = spectrum.columns, list(spectrum.findings)
    columns = {node: _filled(node, column, inputs, case) for node, column in written.items()}
    overridden = {node for node, column in written.items() if columns[node] is column}
    written = dict(columns)
    if "share" in columns:
        findings += _share_out(columns, inputs, lives, case)
    if not (stated := [node for node in loads if node in columns]):
        raise InputError(
            located(case.file, f"spectrum: each bin needs {listed(standard.header.load)}.")
        )
    if not any(node in columns for node in lives):
        raise InputError(
            located(case.file, f"spectrum: each bin needs {standard.header.life} or share.")
        )
    duty, roles = {}, {}
    for role, nodes in (("load", stated), ("speed", speeds), ("hours", lives)):
        roles[role] = [node for node in nodes if node in columns]
        if present := [columns[node] for node in roles[role]]:
            # Of several columns that say the same, a zero in any one counts.
            duty[role] = present[0] * reduce(and_, (column != 0 for column in present))
    magnitudes = {n: abs(x) if n in (*loads, *speeds) else x for n, x in columns.items()}
    powers = standard.nodes_of(standard.header.power)
    if roles["speed"]:
        overridden |= set(speeds) - columns.keys()
    assert standard.header.row_axis
    overridden |= set(_nodes(standard, list(standard.header.row_axis.takes)))
    # A nominal power needs the nominal speed.
    nominal = {*loads, *(speeds if inputs.given.keys() & powers else ())}
    for node in (node for node in lives if node in overridden and node in inputs.given):
        findings += _life_against_bins(standard, inputs.given[node], float(columns[node].sum()))
    findings += _changed_gears(standard, columns)
    is_power = stated[0] in powers
    return WrittenBins(
        written, magnitudes, duty, roles, is_power, nominal, overridden - nominal, findings
    )


def _changed_gears(standard: Standard, columns: Mapping[str, Any]) -> list[Finding]:
    """A warning for what differs between bins, though the spectrum's spec holds it constant."""
    assert standard.header.row_axis
    folders = tuple(f"{topic}/" for topic in standard.header.row_axis.constant)
    names = standard.folded(
        node
        for node, column in columns.items()
        if f"{standard.nodes[node].entry.topic}/".startswith(folders)
        and (column != column[0]).any()
    )
    if not names:
        return []
    message = f"The bins differ in {listed(names, 'and')}, yet their damage is summed for one gear."
    return [Finding("warning", "", message)]


def _life_against_bins(standard: Standard, life: Any, total: float) -> list[Finding]:
    if abs(total - life) <= _SHARE_MARGIN * life:
        return []
    name = standard.header.life
    entered, added = (with_unit(standard.entry_of(name), hours) for hours in (life, total))
    message = (
        f"{name} is entered as {entered}, but the bins add up to {added}, and that is what is "
        f"rated. To spread {name} over the bins, give each a share in place of its own {name}."
    )
    return [Finding("warning", name, message)]


def replaced_nodes(standard: Standard, bins: WrittenBins) -> set[str]:
    """What the bins take the place of: another way to state their load or speed would clash."""
    loads, speeds, _ = (_nodes(standard, names) for names in _duty_names(standard))
    return {*loads, *bins.magnitudes, *(speeds if bins.columns.keys() & speeds else ())}


def _duty_names(standard: Standard) -> tuple[list[str], list[str], list[str]]:
    is_gearbox = isinstance(standard, Composite) and standard.stages
    first = next(iter(standard.stages.values())) if is_gearbox else standard  # type: ignore[attr-defined]
    shafts = first.header.shafts
    loads = [*first.header.load, *(shaft.torque for shaft in shafts)]
    speeds = [*(shaft.speed for shaft in shafts), *(() if is_gearbox else first.header.speeds)]
    return loads, speeds, [standard.header.life]


def _nodes(standard: Standard, names: list[str]) -> list[str]:
    return list(dict.fromkeys(node for name in names for node in standard.nodes_of(name)))


def _reading_standard(standard: Standard, signed: list[str], lives: list[str]) -> Standard:
    """In a bin, loads and speeds may be negative, and each of them or the time zero."""
    entries = {**standard.entries, "share": _SHARE}
    for node in (*signed, *lives):
        entry = standard.nodes[node].entry
        high = entry.range.high if entry.range else sys.float_info.max
        wider = Range(-high if node in signed else 0, high)
        for name in (entry.name, entry.name.rpartition(".")[2], node.rpartition(".")[2]):
            if name in entries:
                entries[name] = entries[name]._replace(range=wider)
    return standard.with_entries(entries)


def _from_list(bins: Sequence[Any], standard: Standard, file: str) -> dict[str, Any]:
    if not 0 < len(bins) <= MOST_BINS:
        raise InputError(located(file, f"spectrum: give 1 to {MOST_BINS:,} bins."))
    rows: list[Mapping[str, Any]] = []
    problems: list[str] = []
    for number, written in enumerate(bins, 1):
        place = located(place_of(written, file), f"spectrum, bin {number}")
        if not isinstance(written, Mapping):
            problems.append(f"{place}: a bin is a block of names and values.")
        else:
            inputs = Inputs(standard).add(written)
            problems += (
                f"{place}: {problem}" for problem in dict.fromkeys(inputs.problems.values())
            )
            problems += (f"{place}: {name} is no input of this case." for name in inputs.foreign)
            rows.append(inputs.given)
        if len(problems) >= MOST_PROBLEMS:
            break
    if problems:
        raise InputError(problems)
    nodes = dict.fromkeys(node for row in rows for node in row)
    return {
        node: np.array([row.get(node) for row in rows], _cell_type(standard, node))
        for node in nodes
    }


def _cell_type(standard: Standard, node: str) -> type:
    return float if standard.nodes[node].entry.kind in ("number", "integer") else object


def _from_table(path: Path, standard: Standard) -> tuple[dict[str, Any], list[Finding]]:
    require("numpy")
    from gearspec._inputs.cases.split_columns import split_columns
    from gearspec._inputs.tables.spectrum import gap_warnings, open_spectrum

    table, blocks, count = open_spectrum(path, standard), [], 0
    warnings = dict.fromkeys(table.warnings)
    for block in table.blocks():
        if block.errors:
            raise InputError(list(block.errors.values())[:MOST_PROBLEMS])
        blocks.append(block.inputs)
        warnings |= dict.fromkeys(block.warnings)
        if (count := count + len(block.rows)) > MOST_BINS:
            raise InputError(f"{path}: over the limit of {MOST_BINS:,} bins.")
    columns = {name: np.concatenate([block[name] for block in blocks]) for name in blocks[0]}
    warnings |= dict.fromkeys(gap_warnings(standard, columns))
    by_node = {node: column for name, column in columns.items() for node in standard.nodes_of(name)}
    by_node, _ = split_columns(standard, by_node, {})
    by_node = {n: x for n, x in by_node.items() if not _is_replaced(n, x, standard)}
    levels = (("warning", warnings), ("note", table.notes))
    return by_node, [Finding(level, "", f"{path.name}: {x}") for level, xs in levels for x in xs]


def _is_replaced(node: str, column: Any, standard: Standard) -> bool:
    """Whether each text of a column gave other inputs in its place."""
    is_empty = (cell is None or cell != cell for cell in column)
    return bool(standard.nodes[node].entry.also_takes) and all(is_empty)


def _filled(node: str, column: Any, inputs: Inputs, case: Case) -> Any:
    """A bin that leaves a name out takes the case's value."""
    is_empty = np.isnan(column) if column.dtype == float else np.array([x is None for x in column])
    if not is_empty.any():
        return column
    if node not in inputs.given:
        first = int(is_empty.argmax()) + 1
        message = f"spectrum, bin {first}: {node} is missing, though other bins give it."
        raise InputError(located(case.file, message))
    return np.where(is_empty, inputs.given[node], column).astype(column.dtype)


def _share_out(
    columns: dict[str, Any], inputs: Inputs, lives: list[str], case: Case
) -> list[Finding]:
    life, shares = inputs.standard.header.life, columns.pop("share")
    total = float(shares.sum())
    if any(node in columns or node not in inputs.given for node in lives):
        message = f"spectrum: with shares, {life} stands under inputs and in no bin."
        raise InputError([*inputs.problems.values(), located(case.file, message)])
    if total > 1 + _SHARE_MARGIN:
        raise InputError(
            located(case.file, f"spectrum: the shares add up to {total:.4g}, not to 1.")
        )
    columns |= {node: shares * inputs.given[node] for node in lives}
    rest = (
        f"The shares of the spectrum add up to {total:.4g}; the rest of the life carries no load."
    )
    return [Finding("warning", "", rest)] if total < 1 - _SHARE_MARGIN else []

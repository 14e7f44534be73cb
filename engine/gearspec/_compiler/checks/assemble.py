"""Reads a standard's files and runs every check on them."""

from pathlib import Path

from gearspec._compiler.checks.changes import entries_to_check
from gearspec._compiler.checks.cycles import check_cycles, check_functions
from gearspec._compiler.checks.members import settle_members
from gearspec._compiler.checks.systems import check_systems
from gearspec._compiler.language.check_entries import EntryChecker
from gearspec._compiler.language.read_standard import FindParent, read_standard
from gearspec._compiler.released.stranded import without_stranded
from gearspec._model.entries import Entry, Place
from gearspec._model.standard import SpecFile, Standard


def assemble(
    path: Path,
    find_parent: FindParent,
    shipped_root: Path | None = None,
    texts: tuple[SpecFile, ...] = (),
) -> Standard:
    """The checked standard. Raises SpecError with every fault of the first check that fails."""
    shipped = shipped_root is not None
    standard, parent = read_standard(path, find_parent, shipped_root, texts)
    if not shipped:
        standard = without_stranded(standard, parent)
    unchecked = entries_to_check(standard, parent)
    EntryChecker(standard, shipped).run(unchecked, Place(str(path)))
    check_functions(standard, unchecked)
    standard = settle_members(standard, parent, shipped)
    unchecked = entries_to_check(standard, parent)
    check_cycles(standard, unchecked)
    check_systems(standard)
    if not shipped and not any(f.topic.startswith("own/") for f in standard.functions.values()):
        return standard  # The inherited slopes still hold.
    sloped = {entry.name: _with_slopes(entry, standard, shipped) for entry in unchecked}
    return standard.with_entries({**standard.entries, **sloped})


def _with_slopes(entry: Entry, standard: Standard, shipped: bool) -> Entry:
    """Add the derivative of each implicit equation, for Newton's method.

    A user's equation gets none: sympy cancels x/x to an exact 1, whose powers may never end.
    """
    cases = []
    for case in entry.cases:
        if solve := case.solve:
            slope = None
            if shipped:
                from gearspec._compiler.language.symbolic import derivative  # loads sympy

                slope = derivative(("-", solve.left, solve.right), entry.name, standard)
            case = case._replace(solve=solve._replace(slope=slope))
        cases.append(case)
    return entry._replace(cases=tuple(cases))

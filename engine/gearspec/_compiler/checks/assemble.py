"""From a standard's file to a checked standard."""

from pathlib import Path

from gearspec._compiler.checks.cycles import check_cycles, check_functions
from gearspec._compiler.checks.members import settle_members
from gearspec._compiler.language.check_entries import check_entries
from gearspec._compiler.language.read_standard import FindParent, read_standard
from gearspec._compiler.language.symbolic import derivative
from gearspec._model.entries import Entry, Place
from gearspec._model.standard import Standard


def assemble(path: Path, find_parent: FindParent, shipped_root: Path | None = None) -> Standard:
    """Raises SpecError with every fault of the first stage that has any."""
    standard = read_standard(path, find_parent, shipped_root)
    check_entries(standard, Place(str(path)), shipped=shipped_root is not None)
    check_functions(standard)
    standard = settle_members(standard, shipped=shipped_root is not None)
    check_cycles(standard)
    is_shipped = shipped_root is not None
    if not is_shipped and not any(f.topic.startswith("own/") for f in standard.functions.values()):
        return standard  # The inherited slopes still hold.
    return standard.with_entries(
        {name: _with_slopes(e, standard, is_shipped) for name, e in standard.entries.items()}
    )


def _with_slopes(entry: Entry, standard: Standard, is_shipped: bool) -> Entry:
    """A user's equation gets none: sympy cancels x/x to an exact 1, whose powers may never end."""
    cases = []
    for case in entry.cases:
        if solve := case.solve:
            residual = ("-", solve.left, solve.right)
            slope = derivative(residual, entry.name, standard) if is_shipped else None
            case = case._replace(solve=solve._replace(slope=slope))
        cases.append(case)
    return entry._replace(cases=tuple(cases))

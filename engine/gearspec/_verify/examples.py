"""Runs cases that hold expected values."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from gearspec._compiler.standards import StandardName, find_standard, index
from gearspec._inputs.cases.case import Case, read_case
from gearspec._model.errors import InputError
from gearspec._model.files import spec_folder
from gearspec._model.standard import Standard
from gearspec._runtime.calculate import bind, calculate
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.expected import Comparison


class Validation(NamedTuple):
    name: str
    calculation: Calculation

    @property
    def misses(self) -> list[Comparison]:
        return [each for each in self.calculation.comparisons if not each.agrees]


def example_paths() -> list[Path]:
    return sorted((spec_folder() / "examples").glob("*.yaml"), key=lambda path: path.stem)


def validate(
    paths: Iterable[Path], standard: StandardName = None, own_cases: bool = False
) -> list[Validation]:
    """Rate the cases, and compare each with its expected values.

    With a `standard`, a user's cases are rated to it. Of the shipped ones, only its own are run.
    """
    if standard is not None and not own_cases:
        chosen = find_standard(standard)
        return examples_of(_shipped_base(chosen), chosen)
    results = []
    problems: list[str] = []
    for path in paths:
        try:
            case = read_case(path)
            if case.expected:
                results.append(_run(case, standard))
            elif own_cases:
                raise InputError(f"{path}: nothing to compare; the case has no `expected:`.")
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return results


def examples_of(standard: Standard, rated_to: Standard | None = None) -> list[Validation]:
    """Run the shipped examples that were published for this standard."""
    if kind := standard.header.kind:
        cases = (
            c
            for c in _shipped_cases()
            if kind == c.kind or (kind == "spectrum" and c.spectrum is not None)
        )
        return [_run(case, None) for case in cases if case.expected]
    # By name first, so that no other standard is loaded.
    names = (standard.name, *standard.header.aliases)
    named = (case for case in _shipped_cases() if (case.standard or index().DEFAULT) in names)
    cases = (case for case in named if find_standard(case.standard) is standard)
    return [_run(case, rated_to or standard) for case in cases if case.expected]


def _shipped_base(standard: Standard) -> Standard:
    """Return the shipped standard that a user's standard extends."""
    while standard.files and standard.parent:
        standard = standard.parent
    return standard


@cache
def _shipped_cases() -> list[Case]:
    return [read_case(path) for path in example_paths()]


def _run(case: Case, standard: StandardName) -> Validation:
    calculation = calculate(case, bind(case, standard))
    # Reading them here turns a faulty `expected:` into this case's refusal.
    _ = calculation.comparisons
    return Validation(case.path.stem if case.path else case.title, calculation)

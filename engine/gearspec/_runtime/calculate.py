"""From a case to its calculation, whatever its kind. One pair at one load needs no more imports."""

from gearspec._compiler.standards import StandardName, find_standard
from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import Inputs
from gearspec._runtime.calculation import Calculation


def bind(case: Case, standard: StandardName = None) -> Inputs:
    """The case's inputs under the named standard, or else under its own."""
    beside = case.path.parent if case.path and standard is None else None
    chosen = find_standard(case.standard if standard is None else standard, beside)
    if case.is_one_pair:
        inputs = Inputs(chosen).add(case.inputs, case.file)
    else:
        from gearspec._runtime.stages.binding import bind_stages

        inputs = bind_stages(case, chosen.shipped_or_own)
    for origin, values in case.overrides:
        inputs.add(values, origin)
    return inputs


def calculate(case: Case, inputs: Inputs) -> Calculation:
    """Raises InputError, with every cause, if the results cannot be had."""
    if case.is_one_pair:
        return Calculation(case, inputs)
    if case.spectrum is None:
        from gearspec._runtime.stages.calculation import calculate_stages

        return calculate_stages(case, inputs).refuse()
    from gearspec._runtime.stages.sharing import calculate_spectrum

    return calculate_spectrum(case, inputs).refuse()

"""From a case to its calculation, whatever its kind. One pair at one load needs no more imports."""

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from gearspec._compiler.standards import StandardName, find_standard
from gearspec._inputs.cases.case import Case, kind_path, spectrum_path
from gearspec._inputs.cases.inputs import Inputs, located
from gearspec._model.errors import InputError
from gearspec._model.expression import Expression, Value
from gearspec._model.findings import UnavailableError
from gearspec._model.graph import Graph, Scope
from gearspec._model.interpret import interpret
from gearspec._model.numerics import NO_REAL_VALUE
from gearspec._model.standard import Standard
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.missing import missing_in_every_case
from gearspec._runtime.refusals import refusal_messages, seen_from
from gearspec._runtime.run import Run


def bind(case: Case, standard: StandardName = None) -> Inputs:
    """The case's inputs under the named standard, or else under its own."""
    if case.sizing is not None:
        advice = "`gearspec size` proposes designs for it, and with -o writes them as cases to rate"
        raise InputError(located(case.file, f"this case has `sizing:` and no design. {advice}."))
    beside = case.path.parent if case.path and standard is None else None
    chosen = find_standard(case.standard if standard is None else standard, beside)
    if case.is_one_pair:
        inputs = Inputs(chosen).add(case.inputs, case.file)
    else:
        from gearspec._inputs.cases.binding import bind_stages

        inputs = bind_stages(case, chosen.shipped_or_own)
    for origin, values in case.overrides:
        inputs.add(values, origin)
    return inputs


def calculate(case: Case, inputs: Inputs, columns: Mapping[str, Any] = {}) -> Calculation:
    """Raises InputError, with every cause, if the results cannot be had.

    Under a spectrum, `columns` give further nodes a value for each bin that is rated.
    """
    calculation = unchecked_calculation(case, inputs, columns)
    if calculation.problems or inputs.problems:
        problems = seen_from(calculation.evaluation.run.graph, "", calculation.problems)
        raise InputError(refusal_messages(problems, inputs, case.file))
    return calculation


def unchecked_calculation(
    case: Case, inputs: Inputs, columns: Mapping[str, Any] = {}
) -> Calculation:
    """Like `calculate`, but it leaves the causes of a refusal in its `problems`."""
    if case.spectrum is None:
        run = new_run(graph_of(case, inputs), inputs.given, inputs.problems)
    else:
        from gearspec._inputs.cases.bins import read_spectrum
        from gearspec._runtime.spectrum.start import spectrum_run

        # The calculation keeps the bins, so that no later question reads their file again.
        case = case._replace(spectrum=read_spectrum(case, inputs.standard))
        run = spectrum_run(case, inputs, columns)
    return Calculation(case, Evaluation(run, run.graph.root, inputs))


def evaluation_of(inputs: Inputs) -> Evaluation:
    """A pair's quantities on demand, without a rating."""
    run = new_run(graph_of(Case({}), inputs), inputs.given, inputs.problems)
    return Evaluation(run, run.graph.root, inputs)


def new_run(graph: Graph, given: Mapping[str, Value], faulty: Collection[str] = ()) -> Run:
    run = Run(graph, given, faulty)
    run.also_missing = missing_in_every_case
    return run


def graph_of(case: Case, inputs: Inputs, nominal: Inputs | None = None) -> Graph:
    """Flatten the case. `nominal` gives the inputs of a second copy, without the spectrum."""
    names = (*inputs.given, *inputs.problems)
    if not case.kind and nominal is None:
        return Graph(inputs.standard, names)
    from gearspec._compiler.kinds.flatten import NOMINAL, Ends, flatten

    given = {**inputs.given, **{NOMINAL + n: x for n, x in (nominal or inputs).given.items()}}

    def decide(graph: Graph, scope: Scope, condition: Expression, member: int) -> bool | None:
        read = Evaluation(Run(graph, given, inputs.problems), scope, inputs).reader(member)
        try:
            return bool(interpret(condition, read, scope.standard))
        except (UnavailableError, *NO_REAL_VALUE):
            return None

    ends = [Ends(stage.input, stage.output, stage.place) for stage in case.stages]
    return flatten(inputs.standard, names, decide, ends, nominal.given if nominal else None)


class Shell(NamedTuple):
    """What a case is, without its inputs: they come with each variant, by node and checked."""

    case: Case

    @classmethod
    def of(cls, case: Case) -> "Shell":
        """It has no path, so that a refusal names no file: none holds a variant's values."""
        spectrum = case.spectrum
        if isinstance(spectrum, str):
            spectrum = str(spectrum_path(spectrum, case).absolute())
        stages = tuple(s._replace(inputs={}, kind=kind_path(s.kind, case)) for s in case.stages)
        return cls(Case({}, kind=kind_path(case.kind, case), stages=stages, spectrum=spectrum))

    def standard(self, base: StandardName) -> Standard:
        return bind(self.case, base).standard

    def graph(self, standard: Standard, given: Mapping[str, Value]) -> Graph:
        return graph_of(self.case, Inputs(standard, given))

    def calculate(self, standard: Standard, given: Mapping[str, Value]) -> Calculation:
        return calculate(self.case, Inputs(standard, given))

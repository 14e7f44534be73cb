"""Shares a case's spectrum out among its pairs."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np

from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.errors import InputError
from gearspec._model.expression import Value
from gearspec._model.standard import Standard
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.findings import UnavailableError, refusal_messages
from gearspec._runtime.stages.binding import bind_stages
from gearspec._runtime.stages.bins import Bins, read_bins, replaced_nodes
from gearspec._runtime.stages.bound import Bindings, BoundEvaluation
from gearspec._runtime.stages.calculation import WholeCalculation, calculate_stages
from gearspec._runtime.stages.parts import WholeEvaluation
from gearspec._runtime.stages.spectrum import SpectrumCalculation, SpectrumEvaluation
from gearspec._runtime.stages.whole import Whole, part_standard

_Path = tuple[str, ...]


def calculate_spectrum(case: Case, inputs: Inputs) -> Calculation:
    """Without refusing it, unless its bins cannot even be shared out."""
    standard, bins = inputs.standard, read_bins(case, inputs)
    fixed = inputs.without(replaced_nodes(standard, bins))
    if not isinstance(standard, Whole):
        pair = SpectrumEvaluation(fixed, standard.base, bins, Evaluation(inputs))
        return SpectrumCalculation(case, inputs, pair)
    leaves = _LeafSpectra(case, fixed, bins)
    nominal = dict(WholeEvaluation(inputs.without(()), {}, case.stages).leaves())

    shown: list[Callable[[], Value]] = []

    def make_leaf(path: _Path, local: Inputs, bindings: Bindings) -> BoundEvaluation:
        own = leaves.bins(path, local)
        plain = _plain(local.standard)
        shown.extend(bindings.values())
        return SpectrumEvaluation(local, plain, own, nominal[path].evaluation)

    fixed.given |= bins.given(leaves.highest)
    whole = WholeEvaluation(fixed, {}, case.stages, make_leaf)
    # The pairs have their values already; the whole works out those of one bin for its own trace.
    for _ in whole.leaves():
        pass
    with suppress(UnavailableError):
        for work_out in shown:
            work_out()
    return WholeCalculation(case, inputs, whole, bins, SpectrumCalculation)


def _single_load(case: Case, inputs: Inputs) -> Inputs:
    standard = bind_stages(case._replace(spectrum=None), inputs.standard.shipped_or_own).standard
    single = inputs.without(inputs.given.keys() - standard.nodes.keys())
    single.standard = standard
    return single


def _plain(standard: Standard) -> Standard:
    """A part's standard without the spectrum, under the part's names for its members."""
    return part_standard(standard.base, standard.header.members, ())


class _LeafSpectra:
    """What each bin of a whole gives to each of its pairs."""

    def __init__(self, case: Case, fixed: Inputs, bins: Bins) -> None:
        self._bins = bins
        self._given: dict[_Path, list[dict[str, Any]]] = {}
        self._warnings: dict[_Path, dict[str, list[int]]] = {}
        loads = []
        (load,) = fixed.standard.nodes_of(fixed.standard.header.load[0])
        for row in range(bins.numbers.size):
            inputs = fixed.without(())
            inputs.given |= bins.given(row)
            evaluation = WholeEvaluation(inputs, {}, case.stages)
            try:
                loads.append(float(evaluation.value(load)))
                self._note(evaluation, row)
            except UnavailableError as error:
                # Rated as a single load, the bin names all that is wrong, and not just this.
                calculate_stages(case._replace(spectrum=None), _single_load(case, inputs)).refuse()
                raise InputError(refusal_messages(error.problems, inputs, case.file)) from None
        self.highest = loads.index(max(loads))

    def _note(self, evaluation: WholeEvaluation, row: int) -> None:
        for path, run in evaluation.leaves():
            bound = {node: bind() for node, bind in run.evaluation.bindings.items()}
            self._given.setdefault(path, []).append({**run.evaluation.inputs.given, **bound})
        for path, run in evaluation.leaves():
            for text in run.evaluation.general_warnings(run.evaluation.reached(run.taken)):
                self._warnings.setdefault(path, {}).setdefault(text, []).append(row)

    def bins(self, path: _Path, local: Inputs) -> Bins:
        """Those of one pair. What no bin changes is added to its inputs instead."""
        rows, columns = self._given[path], {}
        lives = local.standard.nodes_of(local.standard.header.life)
        for node, value in rows[0].items():
            values = [row[node] for row in rows]
            if len(set(values)) > 1 or node in lives:
                columns[node] = np.array(values, float if isinstance(value, float) else object)
                local.given.pop(node, None)
            else:
                local.given[node] = value
        return self._bins._replace(
            columns=columns, written={}, warnings=(), found=self._warnings.get(path, {})
        )

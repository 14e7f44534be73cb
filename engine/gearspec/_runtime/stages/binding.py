"""The names and inputs of a case that has a kind or a spectrum."""

from collections.abc import Mapping
from typing import Any

from gearspec._compiler.standards import find_standard, index
from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import Inputs
from gearspec._inputs.cases.names import UnknownNameError, match_name
from gearspec._model.errors import InputError
from gearspec._model.standard import Standard
from gearspec._model.suggest import did_you_mean
from gearspec._runtime.stages.overlay import with_spectrum
from gearspec._runtime.stages.whole import first_stage_names, gearbox_standard, stage_standard


def bind_stages(case: Case, base: Standard) -> Inputs:
    """Without the case's overrides."""
    if case.spectrum is not None:
        base = with_spectrum(base, find_standard(index().KINDS["spectrum"]))
    if not case.stages:
        return Inputs(_of_kind(case.kind, base, f"{case.file}: " * bool(case.file))).add(
            case.inputs, case.file
        )
    stages = [_of_kind(stage.kind, base, stage.place) for stage in case.stages]
    whole = gearbox_standard(stages, base)
    inputs = Inputs(whole)
    shared: set[Any] = set()
    for (name, standard), stage in zip(whole.stages.items(), case.stages, strict=True):
        common = _known_to(standard, case.inputs, is_first=stage is case.stages[0])
        shared |= common.keys()
        own = Inputs(standard).add(common, case.file).add(stage.inputs, case.file)
        inputs.given |= {f"{name}.{node}": value for node, value in own.given.items()}
        inputs.places |= {f"{name}.{node}": place for node, place in own.places.items()}
        inputs.foreign |= {f"{name}.{key}": raw for key, raw in own.foreign.items()}
        inputs.problems |= {
            f"{name}.{n}": f"{text} (in {name})" for n, text in own.problems.items()
        }
    return inputs.add(
        {key: raw for key, raw in case.inputs.items() if key not in shared}, case.file
    )


def _of_kind(kind: str, base: Standard, place: str) -> Standard:
    kinds = {name: found for name, found in index().KINDS.items() if name != "spectrum"}
    if kind in ("", "pair"):
        return base
    if kind not in kinds:
        known = ["pair", *kinds, "gearbox"]
        raise InputError(
            f"{place}kind: {kind} is not allowed.{did_you_mean(kind, known)} "
            f"Allowed: {', '.join(known)}, and a gearbox has `stages:` of the others."
        )
    return stage_standard(find_standard(kinds[kind]), base)


def _known_to(standard: Standard, shared: Mapping[Any, Any], is_first: bool) -> dict[Any, Any]:
    """The shared inputs that one stage takes. Only the first takes the load and the speed."""
    left_out = set() if is_first else first_stage_names(standard)
    known = {}
    for key, raw in shared.items():
        try:
            nodes = standard.nodes_of(match_name(standard, key, shared))
        except UnknownNameError:
            continue
        if left_out.isdisjoint(nodes):
            known[key] = raw
    return known

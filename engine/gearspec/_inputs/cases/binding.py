"""Binds the inputs of a case that has a kind or a spectrum."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from gearspec._compiler.kinds.composite import first_stage_names, gearbox_standard, stage_standard
from gearspec._compiler.kinds.spectrum import with_spectrum
from gearspec._compiler.released.kinds import fitted_to
from gearspec._compiler.standards import NO_CASE_KINDS, find_kind, find_standard, kind_names
from gearspec._inputs.cases.case import Case, kind_path
from gearspec._inputs.cases.inputs import Inputs, located
from gearspec._inputs.cases.names import UnknownNameError, input_name
from gearspec._model.errors import InputError
from gearspec._model.files import find_file, no_file_remark
from gearspec._model.standard import Standard
from gearspec._model.suggest import did_you_mean


def bind_stages(case: Case, base: Standard) -> Inputs:
    """Bind the case's own inputs, but not yet its overrides."""
    if case.spectrum is not None:
        base = with_spectrum(base, fitted_to(base, find_kind("spectrum")))
    if not case.stages:
        standard = _of_kind(case.kind, case, base, located(case.file, ""))
        return Inputs(standard).add(case.inputs, case.file)
    stages = [_of_kind(stage.kind, case, base, stage.place) for stage in case.stages]
    gearbox = gearbox_standard(stages, base)
    inputs = Inputs(gearbox)
    shared: set[Any] = set()
    # A name such as stage_2.b is the gearbox's. Each stage would search for a likely misprint.
    for_all = {k: x for k, x in case.inputs.items() if str(k).split(".")[0] not in gearbox.stages}
    for (name, standard), stage in zip(gearbox.stages.items(), case.stages, strict=True):
        common = _known_to(standard, for_all, is_first=stage is case.stages[0])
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


def _of_kind(kind: str, case: Case, base: Standard, place: str) -> Standard:
    if kind in ("", "pair"):
        return base
    kinds = [name for name in kind_names() if name not in ("spectrum", *NO_CASE_KINDS)]
    if kind in kinds:
        return stage_standard(fitted_to(base, find_kind(kind)), base)
    if not (path := find_file(kind_path(kind, case), Path())):
        known = ["pair", *kinds, "gearbox"]
        raise InputError(
            f"{place}kind: {kind} is not allowed.{did_you_mean(kind, known)} Allowed: "
            f"{', '.join(known)}, and a gearbox has `stages:` of the others. "
            f"A kind of your own is named by the path of its spec.{no_file_remark()}"
        )
    own = find_standard(path)
    if not all(part.members for part in own.header.parts) or not own.header.parts:
        raise InputError(f"{place}kind: {kind} needs `parts:`, each with its `members`.")
    return stage_standard(own, base)


def _known_to(standard: Standard, shared: Mapping[Any, Any], is_first: bool) -> dict[Any, Any]:
    """The shared inputs that one stage takes. Only the first takes the load and the speed."""
    left_out = set() if is_first else first_stage_names(standard)
    known = {}
    for key, raw in shared.items():
        try:
            nodes = standard.nodes_of(input_name(standard, key, raw, shared))
        except UnknownNameError:
            continue
        if left_out.isdisjoint(nodes):
            known[key] = raw
    return known

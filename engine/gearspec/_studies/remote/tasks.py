"""Turns a chunk into a task that holds all that its rating reads, and runs one in a worker."""

import pickle
from collections.abc import Callable
from functools import partial
from typing import Any

from gearspec._compiler.packed import PackedSpecs, pack, unpack
from gearspec._compiler.standards import SENT_SPECS, find_kind, find_standard, kind_names
from gearspec._inputs.cases.bins import read_spectrum
from gearspec._inputs.cases.case import Case
from gearspec._model.engine_version import engine_version
from gearspec._model.errors import InputError
from gearspec._model.standard import Standard
from gearspec._runtime.calculate import Shell
from gearspec._runtime.rows.chunks import Chunk, rate_chunk
from gearspec._runtime.rows.outcomes import Outcomes
from gearspec._studies.remote.pool import INSTALL_THE_SAME

# The name under which the case's standard is sent.
_STANDARD = ""
ENGINE_VERSION = engine_version()


class TaskPacker:
    """Makes the tasks of one study, whose chunks all have the same shell."""

    def __init__(self, standard: Standard) -> None:
        self._standard = standard
        self._shared: tuple[PackedSpecs, Shell] | None = None

    def task(self, chunk: Chunk) -> Callable[[], Outcomes]:
        """A task that names only Python's own library, and holds the rest as bytes.

        So a scheduler needs no gearspec, and a worker without it fails the task, not itself.
        """
        self._shared = self._shared or self._read(chunk.shell.case)
        specs, shell = self._shared
        work = pickle.dumps((specs, chunk._replace(shell=shell)), protocol=5)
        return partial(pickle.loads, pickle.dumps(_RunOnLoading(work)))

    def _read(self, case: Case) -> tuple[PackedSpecs, Shell]:
        specs = {_STANDARD: self._standard.shipped_or_own}
        for kind in (case.kind, *(stage.kind for stage in case.stages)):
            if kind not in ("", "pair"):
                specs[kind] = find_kind(kind) if kind in kind_names() else find_standard(kind)
        if case.spectrum is not None:
            specs["spectrum"] = find_kind("spectrum")
            case = case._replace(spectrum=read_spectrum(case, self._standard))
            if axis := self._standard.header.row_axis:
                specs[axis.read_by] = find_standard(axis.read_by)
        return pack(tuple(specs.items())), Shell(case)


class _RunOnLoading:
    def __init__(self, work: bytes) -> None:
        self.work = work

    def __reduce__(self) -> tuple[Any, ...]:
        return run_task, (ENGINE_VERSION, self.work)


def run_task(sender_version: str, work: bytes) -> Outcomes:
    """Rate a chunk in a worker. Other versions call this too, so its name and arguments stay."""
    if sender_version != ENGINE_VERSION:
        raise InputError(
            f"A worker has gearspec {ENGINE_VERSION}, but this is {sender_version}. "
            f"{INSTALL_THE_SAME}"
        )
    packed, chunk = pickle.loads(work)
    specs = unpack(packed)
    token = SENT_SPECS.set(specs)
    try:
        return rate_chunk(chunk, chunk.shell.standard(specs[_STANDARD]))
    finally:
        SENT_SPECS.reset(token)

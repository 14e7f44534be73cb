"""The jumps and faults that a revision brings in or removes."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from gearspec._errors import InputError, SpecError
from gearspec._model.standard import Standard
from gearspec._review.differences import Differences
from gearspec._review.points import Versions, entries_read
from gearspec._verify.check import check
from gearspec._verify.outcome import Found


class Behaviour(NamedTuple):
    brought_in: list[Found]
    removed: list[Found]
    # Why nothing could be checked, if so.
    obstacle: str = ""


def behaviour(
    versions: Versions, found: Differences, seed: int, progress: Callable[[float], None]
) -> Behaviour:
    """Checks what differs and what reads it, and the properties of a whole rating."""
    differing = {*found.changed, *found.added, *found.removed}
    if not differing:
        return Behaviour([], [])
    try:
        old = _findings(versions[0], differing, seed, lambda share: progress(share / 2))
        new = _findings(versions[1], differing, seed, lambda share: progress((1 + share) / 2))
    except (InputError, SpecError) as error:
        return Behaviour([], [], str(error))
    return Behaviour([new[x] for x in new if x not in old], [old[x] for x in old if x not in new])


def _findings(
    standard: Standard, differing: Collection[str], seed: int, progress: Callable[[float], None]
) -> dict[tuple[str, ...], Found]:
    names = [
        name
        for name, entry in standard.entries.items()
        if entry.cases and not {name, *entries_read(standard, name)}.isdisjoint(differing)
    ]
    outcome = check(
        standard, names, seed=seed, with_properties=True, progress=lambda x, _: progress(x)
    )
    # A formula that is the same in both keeps its jumps, whichever of them the points meet.
    return {
        found.key: found
        for found in outcome.findings
        if (found.quantity in differing if found.kind == "jump" else found.is_fault)
    }

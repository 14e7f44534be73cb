"""The jumps and faults that a revision brings in or removes."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from gearspec._model.errors import InputError, SpecError
from gearspec._model.standard import Standard
from gearspec._studies.review.differences import Differences
from gearspec._verify.checking.outcome import CheckFinding
from gearspec._verify.checking.run import check
from gearspec._verify.jumps import jump_text
from gearspec._verify.proofs.equality import Versions


class Behaviour(NamedTuple):
    brought_in: list[CheckFinding]
    removed: list[CheckFinding]
    # Why nothing could be checked, if so.
    obstacle: str = ""


def behaviour(
    versions: Versions, found: Differences, seed: int, progress: Callable[[float], None]
) -> Behaviour:
    """Check the changed formulas under both versions, and compare what the checks find."""
    differing = {*found.changed, *found.undecided, *found.added, *found.removed}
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
) -> dict[tuple[str, ...], CheckFinding]:
    names = [name for name, entry in standard.entries.items() if entry.cases and name in differing]
    # A shipped standard is known to keep its properties and claims, and trying them takes long.
    is_own = bool(standard.files)
    outcome = check(
        standard,
        names,
        seed=seed,
        with_properties=is_own,
        with_proofs=is_own,
        progress=lambda x, _: progress(x),
    )
    # A jump that only shows in a later quantity counts where it begins.
    echoes = {
        (name, jump_text(jump, standard))
        for entry in standard.entries.values()
        for jump in entry.jumps
        for name in jump.shows_in
    }

    def counts(found: CheckFinding) -> bool:
        if found.kind != "jump":
            return found.is_fault
        return found.quantity in differing and (found.quantity, found.at) not in echoes

    return {found.key: found for found in outcome.findings if counts(found)}

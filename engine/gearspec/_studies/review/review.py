"""A whole review of one standard against another."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.errors import InputError
from gearspec._model.standard import Standard
from gearspec._studies.compare.comparison import labels_of
from gearspec._studies.review.behaviour import Behaviour, behaviour
from gearspec._studies.review.differences import Differences, differences
from gearspec._studies.review.impact import Impact, impact
from gearspec._verify.points import Values
from gearspec._verify.proofs.equality import Versions

DESIGNS = 200
# The share of the time that passes before the checks begin.
_BEFORE_CHECKS = 0.25

# Inputs, each mapping with the name of its origin.
Layers = Sequence[tuple[str, Mapping[str, Any]]]


class Review(NamedTuple):
    versions: Versions
    labels: list[str]
    fixed: Values
    seed: int
    differences: Differences
    impact: Impact
    behaviour: Behaviour


def review(
    versions: Versions,
    settings: Layers = (),
    designs: int = DESIGNS,
    seed: int = 0,
    progress: Callable[[float], None] = lambda _: None,
) -> Review:
    """Compare two versions of a standard. `settings` are inputs that hold in every design."""
    inputs = Inputs(merged_names(versions))
    for origin, layer in settings:
        inputs.add(layer, origin)
    if inputs.problems:
        raise InputError(inputs.problems.values())
    found = differences(versions, inputs.given, seed)
    effects = impact(versions, inputs.given, designs, seed)
    progress(_BEFORE_CHECKS)
    checked = behaviour(
        versions, found, seed, lambda x: progress(_BEFORE_CHECKS + (1 - _BEFORE_CHECKS) * x)
    )
    return Review(versions, labels_of(versions), inputs.given, seed, found, effects, checked)


def merged_names(versions: Versions) -> Standard:
    """Make a standard with the entries of both versions, to read inputs but not to rate."""
    return versions[1].with_entries({**versions[0].entries, **versions[1].entries})

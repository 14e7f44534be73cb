"""A whole review of one standard against another."""

import json
import textwrap
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.errors import InputError
from gearspec._model.standard import Standard
from gearspec._studies.compare.comparison import labels_of
from gearspec._studies.compare.split import percent
from gearspec._studies.review.behaviour import Behaviour, behaviour
from gearspec._studies.review.differences import Differences, differences
from gearspec._studies.review.impact import Impact, Sample, impact
from gearspec._studies.review.points import Versions
from gearspec._verify.points import Values

DESIGNS = 200
# The share of the time that passes before the checks begin.
_BEFORE_CHECKS = 0.25


class Review(NamedTuple):
    versions: Versions
    labels: list[str]
    fixed: Values
    seed: int
    differences: Differences
    impact: Impact
    behaviour: Behaviour


class Extreme(NamedTuple):
    """The design that gains or loses most in one result."""

    result: str
    # "gains" or "loses".
    verb: str
    sample: Sample
    standard: str
    # As "z: [21, 67]".
    inputs: list[str]

    @property
    def case(self) -> str:
        title = f'title: "{self.sample.node} {self.verb} most: {percent(self.sample.ratio)}"'
        lines = (title, f"standard: {self.standard}", "inputs:", *(f"  {x}" for x in self.inputs))
        return "\n".join(lines) + "\n"

    @property
    def listing(self) -> str:
        """The inputs in few lines, still as a case file."""
        items = ", ".join(item.replace(" ", "\0") for item in self.inputs)
        lines = textwrap.fill(
            f"inputs: {{{items}}}",
            84,
            subsequent_indent="  ",
            break_on_hyphens=False,
            break_long_words=False,
        )
        return lines.replace("\0", " ")


def review(
    versions: Versions,
    settings: Sequence[Mapping[str, Any]] = (),
    designs: int = DESIGNS,
    seed: int = 0,
    progress: Callable[[float], None] = lambda _: None,
) -> Review:
    """`settings` are layers of inputs that hold in every design."""
    inputs = Inputs(_both(versions))
    for layer in settings:
        inputs.add(layer, "--set")
    if inputs.problems:
        raise InputError(inputs.problems.values())
    found = differences(versions)
    effects = impact(versions, inputs.given, designs, seed)
    progress(_BEFORE_CHECKS)
    checked = behaviour(
        versions, found, seed, lambda x: progress(_BEFORE_CHECKS + (1 - _BEFORE_CHECKS) * x)
    )
    return Review(versions, labels_of(versions), inputs.given, seed, found, effects, checked)


def _both(versions: Versions) -> Standard:
    """Knows the names of either version; it is not for rating."""
    return versions[1].with_entries({**versions[0].entries, **versions[1].entries})


def extremes(review: Review) -> Iterator[Extreme]:
    standard = json.dumps(review.versions[1].origin, ensure_ascii=False)
    for effect in review.impact.effects:
        for verb, sample in effect.extremes.items():
            inputs = _written(_both(review.versions), review.impact.designs[sample.design])
            yield Extreme(effect.name, verb, sample, standard, list(inputs))


def _written(standard: Standard, given: Values) -> Iterator[str]:
    for name, nodes in standard.folded(x for x in given if x in standard.nodes).items():
        texts = [json.dumps(given[node]).removesuffix(".0") for node in nodes]
        yield f"{name}: {texts[0] if len(set(texts)) == 1 else '[' + ', '.join(texts) + ']'}"

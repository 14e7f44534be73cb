"""The designs that gain and lose most in a review, written as case files."""

import json
import textwrap
from collections.abc import Iterator
from typing import NamedTuple

from gearspec._model.standard import Standard
from gearspec._report.compare.terminal import change_text
from gearspec._studies.review.impact import Sample
from gearspec._studies.review.review import Review, merged_names
from gearspec._verify.points import Values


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
        title = f"{self.sample.node} {self.verb} most: {change_text(self.sample.ratio)}"
        return case_text(title, self.standard, self.inputs)

    @property
    def listing(self) -> str:
        return listing_text(self.inputs)


def case_text(title: str, standard: str, inputs: list[str]) -> str:
    lines = (f'title: "{title}"', f"standard: {standard}", "inputs:", *(f"  {x}" for x in inputs))
    return "\n".join(lines) + "\n"


def listing_text(inputs: list[str]) -> str:
    """Write the inputs in a few lines that are still a case file."""
    items = ", ".join(item.replace(" ", "\0") for item in inputs)
    wrapper = textwrap.TextWrapper(84, "", "  ", break_on_hyphens=False, break_long_words=False)
    return wrapper.fill(f"inputs: {{{items}}}").replace("\0", " ")


def extremes(review: Review) -> Iterator[Extreme]:
    standard = json.dumps(review.versions[1].origin, ensure_ascii=False)
    for effect in review.impact.effects:
        for verb, sample in effect.extremes.items():
            inputs = input_lines(
                merged_names(review.versions), review.impact.designs[sample.design]
            )
            yield Extreme(effect.name, verb, sample, standard, list(inputs))


def input_lines(standard: Standard, given: Values) -> Iterator[str]:
    for name, nodes in standard.folded(x for x in given if x in standard.nodes).items():
        texts = [json.dumps(given[node]).removesuffix(".0") for node in nodes]
        yield f"{name}: {texts[0] if len(set(texts)) == 1 else '[' + ', '.join(texts) + ']'}"

"""What a revision does to the results, over random designs that are rated under both versions."""

import math
import statistics
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from random import Random
from typing import NamedTuple

from gearspec._model.builtins import sign
from gearspec._model.standard import Standard
from gearspec._runtime.calculation import Calculation
from gearspec._studies.compare.comparison import result_values, same_family
from gearspec._studies.compare.split import Pair, differs, split
from gearspec._studies.review.designs import rated, shared_designs
from gearspec._verify.points import Values
from gearspec._verify.proofs.equality import Versions
from gearspec._verify.switches import is_numeric

MOST_TRIES_PER_DESIGN = 3
# The change is plotted over the first axes of the standard's own figures, and one more.
FIGURE_AXES = 2
BINS = 8


class Sample(NamedTuple):
    """One result of one member of one design."""

    design: int
    node: str
    old: float
    new: float

    @property
    def ratio(self) -> float:
        return self.new / self.old


class Effect(NamedTuple):
    """The changes of one result, for all members, sorted from the greatest loss upwards."""

    name: str
    samples: list[Sample]
    # By factor, its part in each sample where it has one.
    factors: dict[str, list[float]]
    # By the node that the change is plotted over, its value for each sample.
    axes: dict[str, list[float]]

    def quantile(self, share: float) -> float:
        return self.samples[round(share * (len(self.samples) - 1))].ratio

    def share(self, direction: int) -> float:
        """Return the share of the samples that gain (1), lose (-1) or stay (0)."""
        signs = [sign(x.ratio - 1) if differs(x.ratio, 1.0) else 0 for x in self.samples]
        return signs.count(direction) / len(signs)

    @property
    def extremes(self) -> dict[str, Sample]:
        ends = {"gains": (self.samples[-1], 1), "loses": (self.samples[0], -1)}
        return {verb: sample for verb, (sample, side) in ends.items() if self.share(side)}


class Impact(NamedTuple):
    designs: list[Values]
    effects: list[Effect]
    # For each version, the designs that only it refuses, and the reason for one of them.
    refused: tuple[int, int]
    reasons: tuple[str, str]
    # Designs that pass under the old version only, and under the new one only.
    verdicts: tuple[int, int]


def impact(versions: Versions, fixed: Values, count: int, seed: int) -> Impact:
    both: list[tuple[Values, Pair]] = []
    refusals: tuple[list[str], list[str]] = ([], [])
    for given in shared_designs(versions, fixed, Random(seed), count * MOST_TRIES_PER_DESIGN):
        old, new = (rated(standard, given) for standard in versions)
        if isinstance(old, Calculation) and isinstance(new, Calculation):
            both.append((given, (old, new)))
        elif isinstance(old, str) != isinstance(new, str):
            refusals[isinstance(new, str)].append(old if isinstance(old, str) else str(new))
        if len(both) == count:
            break
    pairs = [pair for _, pair in both]
    verdicts = [(old.passed, new.passed) for old, new in pairs]
    return Impact(
        [given for given, _ in both],
        list(_effects(versions[1], pairs, with_factors=same_family(*versions))),
        (len(refusals[0]), len(refusals[1])),
        (next(iter(refusals[0]), ""), next(iter(refusals[1]), "")),
        (verdicts.count((True, False)), verdicts.count((False, True))),
    )


def _effects(standard: Standard, pairs: list[Pair], with_factors: bool) -> Iterator[Effect]:
    by_name: dict[str, list[Sample]] = defaultdict(list)
    for design, pair in enumerate(pairs):
        old, new = map(result_values, pair)
        for node in (node for node in new if old.get(node)):
            if math.isfinite(new[node] / old[node]):
                sample = Sample(design, node, old[node], new[node])
                by_name[standard.nodes[node].entry.name].append(sample)
    for name, samples in by_name.items():
        samples.sort(key=lambda sample: sample.ratio)
        factors: dict[str, list[float]] = defaultdict(list)
        for sample in samples if with_factors else ():
            pair = pairs[sample.design]
            for part in split(pair, sample.node):
                holder = next(each.standard for each in pair if part.node in each.standard.nodes)
                factors[holder.nodes[part.node].entry.name].append(part.ratio)
        ranked = sorted(factors, key=lambda x: -sum(abs(ratio - 1) for ratio in factors[x]))
        yield Effect(name, samples, {x: factors[x] for x in ranked}, _axes(pairs, samples))


def _axes(pairs: list[Pair], samples: list[Sample]) -> dict[str, list[float]]:
    standard, given = pairs[0][1].standard, pairs[0][1].inputs.given
    figures = [plot.over for plot in standard.plots.values()]
    columns = {}
    for name in dict.fromkeys((*figures, *(standard.entry_of(node).name for node in given))):
        # A value that a design lacks, or a word, makes no axis.
        with suppress(TypeError, ValueError):
            values = [_number(pairs[x.design][1], name, x.node) for x in samples]
            if min(values) < max(values):
                columns[name] = values
    first = [name for name in columns if name in figures][:FIGURE_AXES]
    ratios = [sample.ratio for sample in samples]
    others = sorted(columns.keys() - first, key=lambda x: (_scatter(columns[x], ratios), x))
    return {name: columns[name] for name in (*first, *others)[: FIGURE_AXES + 1]}


def _number(calculation: Calculation, name: str, result: str) -> float:
    standard = calculation.standard
    node = standard.resolve(("name", name), standard.nodes[result].member or 1)
    if not is_numeric(standard.nodes[node].entry):
        raise TypeError(name)
    return float(calculation.available(node))  # type: ignore[arg-type]


def _scatter(values: list[float], ratios: list[float]) -> float:
    """Measure the spread of the ratios that remains within bins of the values."""
    # Equal values keep an order that has nothing to do with the ratios.
    order = list(range(len(values)))
    Random(0).shuffle(order)
    ordered = [ratios[position] for position in sorted(order, key=values.__getitem__)]
    size = math.ceil(len(ordered) / BINS)
    bins = [ordered[start : start + size] for start in range(0, len(ordered), size)]
    medians = map(statistics.median, bins)
    return sum(abs(x - median) for each, median in zip(bins, medians, strict=True) for x in each)

"""Draws designs from a standard's design space."""

import itertools
import math
from collections.abc import Callable, Iterator
from random import Random

from gearspec._model.design_space import Draw, Option
from gearspec._model.entries import Entry, formula_trees
from gearspec._model.errors import SpecError
from gearspec._model.expression import Value, literal
from gearspec._model.standard import Standard
from gearspec._model.units import to_internal, to_shown
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.refusals import refusal_messages
from gearspec._verify.points import Values, attempt, point, rating_problems, reader, refuses

# For a number of a user's standard that states no range.
ASSUMED_RANGE = (0.001, 1000.0)
DIGITS = 4

# Gives a number from 0 to 1. Its argument is True where that number picks a value between two ends.
RandomShare = Callable[[bool], float]


def random_points(
    standard: Standard, random: Random, tries: int, flag: str = ""
) -> Iterator[Evaluation]:
    for _ in range(tries):
        yield draw_design(standard, lambda _: random.random(), flag)


def corners(standard: Standard, random: Random, tries: int) -> Iterator[Evaluation]:
    """Yield designs with every number at an end of its span: all low, all high, then mixed."""
    for high in itertools.islice(itertools.chain((0.0, 1.0), itertools.repeat(0.5)), tries):

        def random_share(is_span: bool, high: float = high) -> float:
            return float(random.random() < high) if is_span else random.random()

        yield draw_design(standard, random_share)


def is_admitted(at: Evaluation) -> bool:
    """Tell whether a design is neither refused nor short of an input. A formula may fail."""
    problems = rating_problems(at)
    is_short = at.standard.header.results and any(p.kind == "missing" for p in problems)
    return not (is_short or refuses(problems))


def no_designs(standard: Standard) -> SpecError:
    example = next(random_points(standard, Random(0), 1))
    reasons = refusal_messages(rating_problems(example), example.inputs)
    return SpecError(
        f"{standard.name} refuses nearly every random design. Say under `designs:` how to draw "
        f"valid ones. One refusal: {' '.join(reasons[:3])}"
    )


def span_of(entry: Entry) -> tuple[float, float]:
    """Return the least and the greatest value that may be given."""
    low, high, low_excluded = entry.range or (*ASSUMED_RANGE, False)
    if entry.kind == "integer":
        return float(math.floor(low) + 1 if low_excluded else math.ceil(low)), float(high // 1)
    margin = 1e-6 * min(high - low, max(abs(low), 1)) if low_excluded else 0.0
    return low + margin, high


def choices_of(entry: Entry) -> tuple[Value, ...]:
    return entry.words or (False, True)


def design_space(standard: Standard) -> tuple[Draw, ...]:
    """List how to draw each input: as the spec declares, or else over its whole range."""

    def work_out() -> tuple[Draw, ...]:
        declared = standard.header.designs
        named = {standard.entry_of(draw.name).name for draw in declared}
        entries = standard.entries.values()
        trees = (tree for entry in entries for tree in formula_trees(entry.cases))
        leaves = (leaf for tree in trees for leaf in standard.leaves(tree))
        optional = {standard.entry_of(x[1][1]).name for x in leaves if x[0] == "given"}
        needed = {name for entry in entries for case in entry.cases for name in case.needs}
        open_inputs = (
            _whole_range(entry, 0.5 if entry.name in optional else 1.0)
            for entry in entries
            if entry.name not in named
            and (not declared or _is_own(entry, standard))
            and (not entry.cases or entry.name in optional | needed)
        )
        return (*open_inputs, *declared)

    return standard.remembered("design space", work_out)


def _is_own(entry: Entry, standard: Standard) -> bool:
    """Tell whether an input is new in a user's standard, or newly required there."""
    shipped: Standard | None = standard
    while shipped and shipped.files:
        shipped = shipped.parent
    known = shipped.entries.get(entry.name) if shipped else None
    return known is None or (_is_required(entry) and not _is_required(known))


def _is_required(entry: Entry) -> bool:
    return not entry.cases and entry.default is None


def _whole_range(entry: Entry, chance: float) -> Draw:
    if entry.kind in ("word", "flag"):
        option = Option(chance=chance, one_of=choices_of(entry))
    else:
        low, high = span_of(entry)
        ends = tuple(literal(to_internal(entry, end)) for end in (low, high))
        option = Option(None, chance, ends, logarithmic=low > 1e-5 and high > 1000 * low)
    return Draw(entry.name, entry.place, (option,))


def draw_design(standard: Standard, random_share: RandomShare, flag: str = "") -> Evaluation:
    """Draw one design. `flag` turns on a failure mode, whose inputs are then drawn too."""
    given: Values = {flag: True} if flag else {}
    for draw in design_space(standard):
        for node in standard.nodes_of(draw.name):
            value = draw_value(point(standard, given), node, draw, random_share)
            if value is not None:
                given[node] = value
    return point(standard, given)


def draw_value(at: Evaluation, node: str, draw: Draw, random_share: RandomShare) -> Value | None:
    entry, member = at.standard.nodes[node]
    read = reader(at, member)
    for option in draw.options:
        if option.when and not attempt(option.when, read, at.standard):
            continue
        if option.chance < 1 and random_share(False) < 1 - option.chance:
            continue
        if option.one_of:
            choices = [x for x in option.one_of if entry.kind != "word" or x in entry.words]
            choices = choices or list(entry.words)
            choice = choices[min(int(random_share(False) * len(choices)), len(choices) - 1)]
            return _within(entry, choice) if isinstance(choice, float) else choice
        ends = [attempt(x, read, at.standard) for x in option.between or (option.value,) if x]
        if None in ends:
            return None
        if entry.kind in ("word", "flag"):
            return ends[0]  # type: ignore[no-any-return]
        low, high = (_within(entry, to_shown(entry, float(end))) for end in (ends[0], ends[-1]))
        if low == high:
            return low
        return _within(entry, between(low, high, random_share(True), option.logarithmic))
    return None


def between(low: float, high: float, share: float, logarithmic: bool = False) -> float:
    """Interpolate from `low` to `high`, and round to a few digits so that examples read well."""
    if share in (0, 1):
        return high if share else low
    if logarithmic and low * high > 0:
        value = low * math.pow(high / low, share)
    else:
        value = low * (1 - share) + high * share
    short = float(f"{value:.{DIGITS}g}")
    return short if min(low, high) < short < max(low, high) else value


def _within(entry: Entry, value: float) -> float:
    if entry.range:
        low, high = span_of(entry)
        value = max(low, min(value, high))
    return float(round(value)) if entry.kind == "integer" else value

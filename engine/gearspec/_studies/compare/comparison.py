"""Rates one case under several standards, and sets each against the first of its family."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gearspec._compiler.standards import find_standard
from gearspec._inputs.cases.case import Case
from gearspec._model.errors import InputError, SpecError
from gearspec._model.standard import Standard
from gearspec._model.suggest import listed
from gearspec._runtime.calculate import bind, calculate
from gearspec._runtime.calculation import Calculation
from gearspec._studies.compare.causes import Cause, Causes, Default, differing_defaults
from gearspec._studies.compare.split import Pair, Part, single_load_formula, split


class Column(NamedTuple):
    """The rating under one standard, or the reasons why that standard refuses the case."""

    label: str
    standard: Standard
    calculation: Calculation | None
    problems: tuple[str, ...] = ()


class Change(NamedTuple):
    node: str
    # None if the result is zero under the first standard.
    ratio: float | None
    parts: list[Part]


class Step(NamedTuple):
    """The changes from one standard to another of the same family."""

    labels: tuple[str, str]
    pair: Pair
    changes: list[Change]
    # By the node of a part.
    causes: dict[str, list[Cause]]
    defaults: list[Default]
    # Of a stage or a gearbox, whose own changes are not split: its pairs, by name, with a title.
    pairs: dict[str, tuple[str, "Step"]]


class Comparison(NamedTuple):
    case: Case
    columns: list[Column]
    steps: list[Step]

    @property
    def rated(self) -> list[tuple[str, Calculation]]:
        return [(each.label, each.calculation) for each in self.columns if each.calculation]

    @property
    def spans_families(self) -> bool:
        standards = [calculation.standard for _, calculation in self.rated]
        return not all(same_family(standards[0], other) for other in standards)


def compare_case(case: Case, standards: Sequence[Standard]) -> Comparison:
    """Rate the case under each standard. Raise InputError only if none can rate it."""
    columns = [
        _column(case, standard, label, standards)
        for standard, label in zip(standards, labels_of(standards), strict=True)
    ]
    if not any(column.calculation for column in columns):
        raise InputError(_refusals(columns))
    comparison = Comparison(case, columns, [])
    rated = comparison.rated
    for position, (label, later) in enumerate(rated):
        for base_label, base in rated[:position]:
            if same_family(base.standard, later.standard):
                comparison.steps.append(_step((base_label, label), (base, later)))
                break
    return comparison


def labels_of(standards: Sequence[Standard]) -> list[str]:
    """Label each standard by its name, or by its path if two share a name."""
    names = {standard.origin: standard.name for standard in standards}
    shared = list(names.values())
    return [s.origin if shared.count(s.name) > 1 else s.name for s in standards]


def same_family(first: Standard, second: Standard) -> bool:
    """Tell whether two standards build on the same one, so that names mean the same in both."""
    roots = (_family_root(first).header, _family_root(second).header)
    return len({(root.results, root.equivalents) for root in roots}) == 1


def _family_root(standard: Standard) -> Standard:
    """Return the oldest ancestor that declares `equivalents`, or else the oldest of all."""
    line = [standard.shipped_or_own]
    while parent := line[0].parent:
        line.insert(0, parent)
    return next((each for each in line if each.header.equivalents), line[0])


def own_standard(case: Case) -> Standard:
    return find_standard(case.standard, case.path.parent if case.path else None)


def _column(case: Case, standard: Standard, label: str, others: Sequence[Standard]) -> Column:
    try:
        is_own = own_standard(case).origin == standard.origin
    except (InputError, SpecError):
        is_own = False
    if not is_own:
        # What a case expects, it expects of its own standard.
        case = case._replace(expected={}, disputed={})
    try:
        inputs = bind(case, standard)
        # An input of a user's standard is no misprint under the others.
        for name in list(inputs.problems):
            plain = name.rpartition(".")[2]
            if not standard.nodes_of(plain) and any(other.nodes_of(plain) for other in others):
                inputs.foreign[name] = case.inputs.get(name)
                del inputs.problems[name]
        return Column(label, standard, calculate(case, inputs))
    except InputError as error:
        return Column(label, standard, None, error.problems)


def _refusals(columns: list[Column]) -> Iterator[str]:
    for problem in dict.fromkeys(problem for column in columns for problem in column.problems):
        labels = [column.label for column in columns if problem in column.problems]
        is_general = len(labels) == len(columns)
        yield problem if is_general else f"{problem} (under {listed(labels, 'and')})"


def _step(labels: tuple[str, str], pair: Pair, is_part: bool = False) -> Step:
    first, second = (result_values(each) for each in pair)
    pairs = {name: (title, _step(labels, x, True)) for name, title, x in _pairs_within(pair)}
    changes = [
        Change(node, second[node] / value if value else None, [] if pairs else split(pair, node))
        for node, value in first.items()
        if node in second
    ]
    tracer = Causes(pair)
    causes = {
        part.node: [Cause(_entry_name(pair, part.node), _kind(pair, part))]
        if part.is_rest or not all(part.exponents)
        else tracer.of(part.node)
        for change in changes
        for part in change.parts
    }
    defaults = [] if is_part else differing_defaults(pair, [change.node for change in changes])
    return Step(labels, pair, changes, causes, defaults, pairs)


def _pairs_within(pair: Pair) -> Iterator[tuple[str, str, Pair]]:
    for name, (title, part) in pair[0].parts.items():
        both = (part, pair[1].parts[name][1])
        inner = [(f"{name}.{n}", f"{title}, {t.lower()}", x) for n, t, x in _pairs_within(both)]
        yield from inner or [(name, title, both)]


def _kind(pair: Pair, part: Part) -> str:
    return "spectrum" if part.is_rest and single_load_formula(pair[0], part.node) else "formula"


def _entry_name(pair: Pair, node: str) -> str:
    return next(c.standard.nodes[node].entry.name for c in pair if node in c.standard.nodes)


def result_values(calculation: Calculation) -> dict[str, float]:
    """Return the results to compare: the declared ones, or else all that nothing reads."""
    if calculation.standard.header.results:
        return {margin.node: margin.value for margin in calculation.margins}
    steps = calculation.evaluation.steps
    read = {other for node in calculation.used for other in steps[node].uses}
    values = {node: calculation.available(node) for node in calculation.targets if node not in read}
    return {node: value for node, value in values.items() if isinstance(value, float)}

"""Chooses the designs from which one quantity is explored, so that every kind of case is met."""

import itertools
from collections.abc import Iterator
from random import Random

from gearspec._model.entries import Entry
from gearspec._runtime.evaluation import Evaluation
from gearspec._verify.checking.driving_inputs import driving_inputs, inputs_behind
from gearspec._verify.checking.faults import breaks_bounds
from gearspec._verify.checking.lines import Line
from gearspec._verify.designs import choices_of
from gearspec._verify.jumps import relative_change
from gearspec._verify.points import Variation, point, shown_values, value_at
from gearspec._verify.switches import Observation, is_numeric

# A formula that has only one form needs few starts.
PLAIN_STARTS = 12
MOST_WORD_CHANGES = 400
STRETCH = 30


def starting_points(entry: Entry, designs: list[Evaluation]) -> list[Observation]:
    """Observe a quantity in each design where it applies, and with other words and overrides."""
    found: list[Observation] = []
    is_plain = len(entry.cases) == 1
    for design in designs:
        for node in design.standard.nodes_of(entry.name):
            if not _is_worked_out(design, node):
                continue
            is_sound = value_at(design, node) is not None and not breaks_bounds(design, node)
            if not (is_plain and is_sound and len(found) >= PLAIN_STARTS):
                found.append(seen := Observation(design, node))
                is_plain &= not any(_words(seen)) and not any(s.can_jump for s, _ in seen.readings)
    found += list(_with_given(found[:2]))
    return [*found, *_with_other_words(found)]


def _is_worked_out(at: Evaluation, node: str) -> bool:
    """Tell whether the node's own formula is evaluated here, with a value or a failure."""
    is_own = all(x.kind == "failed" and x.nodes == (node,) for x in at.problems([node]))
    return is_own and node not in at.inputs.given


def _with_given(starts: list[Observation]) -> Iterator[Observation]:
    """For each `given(x)` in the formula, yield the design with x given at its computed value."""
    for start in starts:
        standard = start.at.standard
        entry, member = standard.nodes[start.node]
        for leaf in (leaf for leaf in standard.parameters(entry) if leaf[0] == "given"):
            node = standard.resolve(leaf[1], member)
            if not start.at.is_given(node) and (value := shown_values(start.at, [node])):
                at = point(standard, {**start.at.inputs.given, **value})
                if _is_worked_out(at, start.node):
                    yield Observation(at, start.node)


def _with_other_words(starts: list[Observation]) -> Iterator[Observation]:
    """Vary one word or flag at a time, and continue from each new combination."""
    known = {_kind(start): start for start in reversed(starts)}
    pending, changes = _new_cases_first(list(known.values())), 0
    for start in pending:
        nodes = start.at.standard.nodes
        words = [node for node in start.arguments if not is_numeric(nodes[node].entry)]
        for node in (x for x in inputs_behind(start.at, words) if not is_numeric(nodes[x].entry)):
            variation = Variation(start.at, (node,))
            for word in choices_of(nodes[node].entry):
                if (changes := changes + 1) > MOST_WORD_CHANGES:
                    return
                at = variation.at({node: word})
                if _is_worked_out(at, start.node):
                    seen = Observation(at, start.node)
                    if known.setdefault(_kind(seen), seen) is seen:
                        pending.append(seen)
                        yield seen


def _words(seen: Observation) -> Iterator[tuple[str, object]]:
    for node in seen.arguments:
        entry = seen.at.standard.nodes[node].entry
        if not is_numeric(entry):
            yield entry.name, value_at(seen.at, node)


def _form(seen: Observation) -> tuple[object, ...]:
    return (*seen.path, *_words(seen))


def _kind(seen: Observation) -> tuple[object, ...]:
    limits = (state for (s, _), state in seen.states().items() if s.kind in ("limit", "label"))
    return (*_form(seen), *limits)


def _new_cases_first(starts: list[Observation]) -> list[Observation]:
    """Sort the starts: first those that reach a new formula case, then those with a new word."""
    taken: set[object] = set()
    ranks = []
    for seen in starts:
        ranks.append((taken.issuperset(seen.path), taken.issuperset(_form(seen))))
        taken.update(_form(seen))
    return [seen for _, seen in sorted(zip(ranks, starts, strict=True), key=lambda pair: pair[0])]


def sorted_by_kind(starts: list[Observation], random: Random) -> tuple[list[Observation], int]:
    """Order the starts with one of each kind first, and count the kinds."""
    kinds: dict[object, list[Observation]] = {}
    for seen in starts:
        kinds.setdefault(_kind(seen), []).append(seen)
    firsts = [group[0] for group in kinds.values()]
    random.shuffle(firsts)
    rows = itertools.zip_longest(*(group[1:] for group in kinds.values()))
    return [*_new_cases_first(firsts), *(seen for row in rows for seen in row if seen)], len(kinds)


def stretched(start: Observation, arguments: list[str], random: Random) -> Iterator[Observation]:
    """Yield the design with one argument far up or down: a cap shows only at large values."""
    for node in arguments:
        far = STRETCH * abs(float(start.at.shown(node))) + 1
        for driver in driving_inputs(start.at, node, far, any_kind=True)[:2]:
            line = Line(start.at, start.node, driver)
            line.spread(3, random, with_edges=False)
            usable = [x for x in line.ordered() if x.value is not None and line.admits(x.position)]
            for factor in (STRETCH, 1 / STRETCH) if usable else ():
                aim = factor * abs(value_at(start.at, node)) or 1
                yield min(
                    usable, key=lambda x: relative_change(abs(value_at(x.at, node) or 0), aim)
                )

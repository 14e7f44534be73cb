"""Whether two versions of an entry give the same values.

Versions that are written alike, with their functions and tables, are the same. Others are evaluated
at a fixed number of seeded points, since computer algebra gives no bound on its time. The points
aim at each condition and table row that the versions do not share, where random ones would miss.
"""

import itertools
import math
from collections.abc import Iterator
from contextlib import suppress
from random import Random
from typing import Literal

from gearspec._model.entries import Case, Entry
from gearspec._model.expression import REFERENCES, Expression, Value, walk
from gearspec._model.interpret import interpret
from gearspec._model.numerics import NO_REAL_VALUE
from gearspec._model.standard import Standard
from gearspec._studies.review.parts import full_definition_key, subtrees
from gearspec._studies.review.points import Gap, Point, Space, Versions

POINTS = 400
# For each condition and row aimed at, and the most of those.
AIMED_POINTS = 24
MOST_AIMS = 200
BISECTIONS = 34
# A long formula gets fewer points, so that the work stays bounded.
USUAL_SIZE = 300
TOLERANCE = 1e-9
# Through how many formulas a quantity is recognised when it is written out.
DEEPEST = 3

_Words = dict[Expression, Value]


def compare_entry(versions: Versions, name: str) -> Literal["same", "rewritten", "changed"]:
    """Compare two versions of an entry. "rewritten" means another formula with the same values."""
    first, second = entries = [standard.entries[name] for standard in versions]
    if full_definition_key(versions[0], first) == full_definition_key(versions[1], second):
        return "same"
    # A walk along an axis is no formula of its arguments, so it is compared as it is written.
    walks = [{case.along for case in entry.cases if case.along} for entry in entries]
    if walks[0] != walks[1] or versions[0].nodes_of(name) != versions[1].nodes_of(name):
        return "changed"
    reachable: set[Case | None] = set()
    for depth in range(DEEPEST + 1):
        search = _Search(versions, entries, depth)
        # Agreement counts only if no case was lost, since deeper points often have no value.
        if search.agrees() and search.reached and search.reached >= reachable:
            return "rewritten"
        if not search.space.reads_differ:
            break
        reachable = reachable or search.reached
    return "changed"


def _agree(first: Value | Gap, second: Value | Gap) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=TOLERANCE, abs_tol=1e-13)
    return first == second


def _tests_word(tree: Expression) -> bool:
    return tree[:2] == ("compare", ("==",)) and tree[2][0] in REFERENCES and tree[3][0] == "word"


class _Search:
    def __init__(self, versions: Versions, entries: list[Entry], depth: int) -> None:
        self.versions = versions
        self.parts = [subtrees(*each) for each in zip(versions, entries, strict=True)]
        self.nodes = versions[0].nodes_of(entries[0].name)
        self.random = Random(entries[0].name)
        self.space = Space(versions, entries[0].name, self._constants(), depth)
        self.share = min(1.0, USUAL_SIZE / (1 + sum(map(len, self.parts))))
        self.reached: set[Case | None] = set()

    def agrees(self) -> bool:
        agree = True
        for node, point in self._points():
            with suppress(*NO_REAL_VALUE, RecursionError):
                old, old_case = point.outcome(self.versions[0], node), point.case
                agree &= _agree(old, point.outcome(self.versions[1], node))
                self.reached |= set() if isinstance(old, Gap) else {old_case, point.case}
            # The first search goes on, to learn which cases can be reached.
            if not agree and (self.space.depth or not self.space.reads_differ):
                break
        return agree

    def _constants(self) -> list[float]:
        found = {0.0}
        for standard, parts in zip(self.versions, self.parts, strict=True):
            for part in parts:
                is_constant = {x[0] for x in walk(part)} <= {"number", "constant", "*", "negative"}
                if is_constant and part[0] != "constant":
                    found.add(interpret(part, lambda _: None, standard))
        return sorted(found)

    def _points(self) -> Iterator[tuple[str, Point]]:
        for node in self._turns(POINTS):
            yield node, Point(self.space, self.random, {})
        for standard, keys in itertools.islice(self._own_rows(), MOST_AIMS):
            for node in self._turns(AIMED_POINTS):
                member = standard.nodes[node].member
                fixed = {standard.resolve(key, member): self._near(x) for key, x in keys.items()}
                yield node, Point(self.space, self.random, fixed)
        for standard, excess, words in itertools.islice(self._own_conditions(), MOST_AIMS):
            for node in self._turns(AIMED_POINTS):
                with suppress(*NO_REAL_VALUE, RecursionError):
                    yield from (
                        (node, x) for x in self._points_across(standard, node, excess, words)
                    )

    def _turns(self, count: int) -> Iterator[str]:
        return itertools.islice(itertools.cycle(self.nodes), math.ceil(count * self.share))

    def _near(self, cell: Value | tuple[Value, ...]) -> Value:
        value = self.random.choice(cell) if isinstance(cell, tuple) else cell
        if isinstance(value, float) and self.random.random() < 0.3:
            return value * self.random.choice((1 - 1e-6, 1 + 1e-6))
        return value

    def _own_rows(self) -> Iterator[tuple[Standard, dict[Expression, Value | tuple[Value, ...]]]]:
        """Yield the keys of each table row that the other version lacks, by argument."""
        for side, standard in enumerate(self.versions):
            for part in (part for part in self.parts[side] if part[0] == "table"):
                other = self.versions[1 - side].tables.get(part[1])
                for row in standard.tables[part[1]].rows:
                    if not other or row not in other.rows:
                        pairs = zip(part[3:], row, strict=False)
                        yield standard, {key: cell for key, cell in pairs if key[0] in REFERENCES}

    def _own_conditions(self) -> Iterator[tuple[Standard, Expression, _Words]]:
        """Yield left minus right of each comparison that the other version lacks.

        With it come the words that must hold for that comparison to decide anything.
        """
        for side, standard in enumerate(self.versions):
            shared = set(self.parts[1 - side])
            for part in self.parts[side]:
                if part[0] == "compare" and part not in shared:
                    beside = (x for y in self.parts[side] if y[0] == "and" and part in y for x in y)
                    words = {x[2]: x[3][1] for x in beside if _tests_word(x)}
                    for left, right in itertools.pairwise(part[2:]):
                        yield standard, ("-", left, right), words

    def _points_across(
        self, standard: Standard, node: str, excess: Expression, words: _Words
    ) -> list[Point]:
        """Find two close points on either side of a boundary, if a random line crosses it."""
        member = standard.nodes[node].member

        def is_above(point: Point) -> bool:
            return bool(interpret(excess, point.reader(standard, member), standard) > 0)

        fixed = {standard.resolve(name, member): word for name, word in words.items()}
        start = Point(self.space, self.random, fixed)
        side = is_above(start)
        movable = [x for x in start.drawn if standard.entry_of(x).kind == "number"]
        if not movable:
            return []
        moved = self.random.choice(movable)
        near = float(start.drawn[moved])
        far = float(self.space.draw(standard.entry_of(moved), self.random))
        if is_above(start.moved(moved, far)) == side:
            return []
        for _ in range(BISECTIONS):
            if math.isclose(near, far, rel_tol=1e-7):
                break
            middle = (near + far) / 2
            is_near = is_above(start.moved(moved, middle)) == side
            near, far = (middle, far) if is_near else (near, middle)
        return [start.moved(moved, near), start.moved(moved, far)]

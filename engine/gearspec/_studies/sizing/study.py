"""Sizes a case: lists the candidates, rates them all, and confirms those that it proposes."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from gearspec._compiler.standards import StandardName
from gearspec._inputs.cases.case import Case
from gearspec._model.errors import InputError
from gearspec._model.search import Front, Search
from gearspec._model.standard import Standard
from gearspec._model.suggest import listed
from gearspec._runtime.alerts import Alert
from gearspec._runtime.rows.chunks import Chunk, rate_chunk
from gearspec._runtime.unused import foreign_findings, unused_together
from gearspec._studies.sizing.candidates import Candidates
from gearspec._studies.sizing.judging import Judge, Judged
from gearspec._studies.sizing.limits import Breach, Limit, LimitTally, breach_counts
from gearspec._studies.sizing.listing import Estimate, Listing
from gearspec._studies.sizing.proposals import Design, Proposer
from gearspec._studies.sizing.ranking import Ranking
from gearspec._studies.sizing.request import RESERVE, Request, read_request
from gearspec._studies.sizing.rules import Columns, Rules, rows_of
from gearspec._studies.sizing.selection import SCORE, Best, Unbeaten
from gearspec._studies.variants import Progress, unseen
from gearspec._studies.workers import CHUNK_ROWS, TRACED_CHUNK_ROWS, rated_chunks

MOST_CANDIDATES = 20_000_000
# Where each candidate has to be rated by itself, as under a spectrum.
MOST_TRACED_CANDIDATES = 1_000
# The loops may go through this many times the limit, since a row costs far less than a rating.
ROWS_PER_CANDIDATE = 5
TOP_DESIGNS = 10
FRONT_DESIGNS = 15
# Kept besides those asked for, in case that an ordinary rating does not confirm some.
_SPARE_DESIGNS = 20
# In the search for the nearest miss, another broken limit counts as this much lack of reserve.
_WEIGHT_OF_A_BREACH = 0.25
_TRIAL_ROWS = 256


class Nearest(NamedTuple):
    """The candidate that came nearest to passing, and what it breaks besides its results."""

    design: Design
    breaks: list[str]


class Sizing(NamedTuple):
    """All that a search found."""

    # Without its `sizing:`, and with its spectrum and kind as they can be found from anywhere.
    case: Case
    standard: Standard
    spec: Standard
    search: Search
    least: str
    # The candidates that were rated, and those of them that break no limit.
    tried: int
    passed: int
    # The best first.
    designs: list[Design]
    # The figures of the front, its number of designs, and some that span it, the smallest first.
    front_figures: Front
    front_size: int
    # Whether that is its whole number; a very large front is thinned.
    front_is_complete: bool
    front: list[Design]
    # What removed combinations of the variables before they were rated, and candidates after.
    unlisted: list[Limit]
    limits: list[Limit]
    # Only if none passes.
    nearest: Nearest | None
    notes: list[str]


class Wishes(NamedTuple):
    # How many of the best designs to give, and how many of those that no other beats.
    top: int = TOP_DESIGNS
    front: int = FRONT_DESIGNS
    # A larger search is refused.
    most_candidates: int = MOST_CANDIDATES


def size(case: Case, standard: StandardName, wishes: Wishes, progress: Progress = unseen) -> Sizing:
    """Raises InputError or SpecError. A search in which nothing passes is no error."""
    study = _Study(read_request(case, standard), wishes.top, wishes.most_candidates)
    study.rate_all(progress)
    return study.result(wishes.top, wishes.front)


class _Study:
    def __init__(self, request: Request, top: int, most_candidates: int) -> None:
        search = request.search
        self._prepare(request, most_candidates)
        if flags := [name for name in self.candidates.flags if name not in request.settings]:
            settings = {**request.settings, **dict.fromkeys(flags, True)}
            self._prepare(request._replace(settings=settings), most_candidates)
        self.notes = list(self.rules.notes)
        if fixed := request.fixed_by_inputs:
            self.notes.append(f"The search keeps {listed(fixed, 'and')} as under `inputs:`.")
        self.is_traced = self._needs_tracing()
        if self.is_traced:
            why = "Under a spectrum" if request.case.spectrum is not None else "In this case"
            why += " each is rated by itself, not in arrays. "
            limit = min(most_candidates, MOST_TRACED_CANDIDATES)
            _refuse_too_many(self.estimate._replace(rows=0), limit, why)
        self.best = [Best(top + _SPARE_DESIGNS, names) for names in search.differ_in]
        self.unbeaten = Unbeaten(self._front_figures())
        self.unlisted, self.limits = LimitTally(), LimitTally()
        self.tried = self.passed = 0
        # How far it misses, its score, its row and its breaches.
        self._nearest: tuple[tuple[float, float], Columns, list[str]] | None = None

    def _prepare(self, request: Request, most_candidates: int) -> None:
        """Count the candidates, and learn from a sample of them what the case lacks."""
        self.request, self.rules = request, Rules(request)
        self.candidates = candidates = Candidates(request, self.rules)
        differing = (name for names in request.search.differ_in for name in names)
        self.listing = Listing(
            self.rules, request.stated, (*candidates.designed.values(), *differing)
        )
        self.judge = judge = Judge(candidates, Ranking(request), self.listing.checks)
        self.estimate = self.listing.estimate()
        _refuse_too_many(self.estimate, most_candidates, "")
        candidates.learn(self.estimate.sample, self.estimate.sampled, judge.read)
        reasons = [x for name in judge.ranking.figures for x in judge.lacking(name)]
        reasons += (x for node in judge.ranking.nodes for x in candidates.lacking.get(node, ()))
        if reasons:
            raise InputError([f"least: {request.least} has no value.", *dict.fromkeys(reasons)])

    def _needs_tracing(self) -> bool:
        """Whether most candidates have to be rated one by one."""
        if not (count := min(self.estimate.sampled, _TRIAL_ROWS)):
            return False
        sample = rows_of(self.estimate.sample, slice(count))
        chunk = self.candidates.chunk(sample, count, self.judge.outputs, 0)
        trial = rate_chunk(chunk, self.judge.standard)
        return bool(trial.untraced.sum() > (~trial.refused()).sum() / 2)

    def _front_figures(self) -> Front:
        """Without those that the case has no value for."""
        front = self.request.search.front
        lacking = {n: x for n in (*front.least, *front.greatest) if (x := self.judge.lacking(n))}
        self.notes += (f"The front leaves out {n}. {' '.join(x)}" for n, x in lacking.items())
        least, greatest = (tuple(n for n in names if n not in lacking) for names in front[:2])
        return Front(least, greatest, front.within) if least[:1] == front.least[:1] else Front()

    def _chunks(self) -> Iterator[tuple[Columns, Chunk]]:
        is_small = self.estimate.candidates <= MOST_TRACED_CANDIDATES
        most_traced = None if is_small else TRACED_CHUNK_ROWS
        for block, count in self.listing.blocks(CHUNK_ROWS, self.unlisted):
            step = TRACED_CHUNK_ROWS if self.is_traced else count
            for start in range(0, count, step):
                columns, rows = rows_of(block, slice(start, start + step)), min(step, count - start)
                yield columns, self.candidates.chunk(columns, rows, self.judge.outputs, most_traced)

    def rate_all(self, progress: Progress) -> None:
        for columns, outcomes in rated_chunks(self.judge.standard, self._chunks()):
            judged = self.judge.judge(columns, outcomes)
            breaches = [*judged.shortfalls, *judged.breaches]
            counts = breach_counts(breaches, outcomes.size)
            self.limits.add(breaches, counts)
            rows = np.flatnonzero((counts == 0) & outcomes.passed)
            self.tried, self.passed = self.tried + outcomes.size, self.passed + rows.size
            if rows.size:
                block = rows_of(judged.columns, rows)
                for best in self.best:
                    best.add(block)
                if self.unbeaten.front.least:
                    self.unbeaten.add(block)
            elif not self.passed:
                self._note_nearest(judged)
            progress(self.tried / max(self.estimate.candidates, self.tried))

    def _note_nearest(self, judged: Judged) -> None:
        if not (rows := np.flatnonzero(judged.is_rated)).size:
            return
        lack = np.nan_to_num(np.maximum(1 - judged.columns[RESERVE][rows], 0))
        others = breach_counts(judged.breaches, judged.is_rated.size)[rows]
        misses, scores = lack + _WEIGHT_OF_A_BREACH * others, judged.columns[SCORE][rows]
        place = np.lexsort((scores, misses))[0]
        row, key = rows[place], (misses[place], scores[place])
        if self._nearest is None or key < self._nearest[0]:
            breaks = [each.text_at(row) for each in judged.breaches if each.mask[row]]
            self._nearest = key, rows_of(judged.columns, [row]), breaks

    def result(self, top: int, front: int) -> Sizing:
        self._proposer = Proposer(self.candidates, self.judge.figures)
        designs = self._best_designs(top)
        spread = (
            self._confirmed(self.unbeaten.columns, row) for row in self.unbeaten.spread(front)
        )
        unbeaten = [design for design in spread if design]
        nearest = None
        if not designs and self._nearest:
            with suppress(InputError):
                nearest = Nearest(self._proposer.design(self._nearest[1], 0), self._nearest[2])
        shell = self.candidates.shell.case
        return Sizing(
            self.request.case._replace(kind=shell.kind, spectrum=shell.spectrum),
            self.judge.standard,
            self.rules.spec,
            self.rules.search,
            self.request.least,
            self.tried,
            self.passed if designs else 0,
            designs,
            self.unbeaten.front,
            self.unbeaten.size,
            self.unbeaten.is_complete,
            unbeaten,
            self.unlisted.limits(),
            self.limits.limits(),
            nearest,
            [
                *self.notes,
                *self.judge.notes,
                *self._unused(designs or ([nearest.design] if nearest else [])),
            ],
        )

    def _best_designs(self, top: int) -> list[Design]:
        """Those that differ most come first in the choice; then all are put in order."""
        chosen: list[tuple[Columns, Design]] = []
        for best in (each for each in self.best if each.columns):
            kinds = {tuple(row[name] for name in best.names) for row, _ in chosen}
            for place in range(best.columns[SCORE].size):
                row = rows_of(best.columns, place)
                is_new = tuple(row[name] for name in best.names) not in kinds
                if (
                    is_new
                    and len(chosen) < top
                    and (design := self._confirmed(best.columns, place))
                ):
                    chosen.append((row, design))
        return [design for _, design in sorted(chosen, key=lambda each: each[0][SCORE])]

    def _confirmed(self, columns: Columns, row: int) -> Design | None:
        """The design, if its ordinary rating passes without a warning."""
        try:
            design = self._proposer.design(columns, row)
        except InputError as error:
            reasons = list(error.problems)
        else:
            if design.calculation.verdict == "passed":
                return design
            reasons = [str(x) for x in design.calculation.findings if x.level == "warning"]
            if not self._nearest or self._nearest[0][0] > 0:
                self._nearest = (0, 0), rows_of(columns, [row]), reasons
        texts = reasons or ["Rated by itself, it falls just short of a required safety."]
        breaches = [Breach(Alert(text), np.ones(1, bool)) for text in texts]
        self.limits.add(breaches, len(breaches))
        return None

    def _unused(self, designs: list[Design]) -> list[str]:
        """The notes on what the case gives, and no rating of these designs uses."""
        inputs, case = self.request.inputs, self.request.case
        others = (node for node in inputs.given if node not in self.candidates.also_used)
        idle = [n for n in others if all(n in each.calculation.idle for each in designs)]
        found = unused_together(inputs, idle) if designs else foreign_findings(inputs)
        notes = [finding.message for finding in found]
        if case.expected:
            notes.append("expected is unused: it belongs to the rating of one design.")
        return notes


def _refuse_too_many(estimate: Estimate, limit: int, why: str) -> None:
    advice = "Narrow a range, take longer steps, or fix a variable under `sizing:`."
    if estimate.candidates > limit:
        count = f"about {float(f'{estimate.candidates:.3g}'):,.0f} candidates"
    elif estimate.rows > (limit := ROWS_PER_CANDIDATE * limit):
        count = f"about {float(f'{estimate.rows:.3g}'):,.0f} combinations to go through"
    else:
        return
    raise InputError(f"The search has {count}, over the limit of {limit:,}. {why}{advice}")

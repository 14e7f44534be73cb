"""Judges a block of rated candidates: the limits that each breaks, its figures and its score."""

from collections.abc import Collection
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from gearspec._compiler.plans.array_program import word_codes
from gearspec._model.header import Result
from gearspec._model.results import asked_results, result_nodes
from gearspec._runtime.alerts import Alert
from gearspec._runtime.rows.outcomes import Outcomes
from gearspec._runtime.rows.reports import Report
from gearspec._studies.sizing.candidates import Candidates
from gearspec._studies.sizing.limits import Breach, breaches_of
from gearspec._studies.sizing.ranking import Ranking
from gearspec._studies.sizing.request import RESERVE
from gearspec._studies.sizing.rules import Columns
from gearspec._studies.sizing.selection import SCORE, TIE_BREAK

_UNTRACED = "The rating has no value as an array, and too many such candidates to follow up."
_UNRANKED = "The expression to rank by has no value."


class Judged(NamedTuple):
    # With the figures and the score.
    columns: Columns
    is_rated: Any
    # The results that miss their limits, and every other breach.
    shortfalls: list[Breach]
    breaches: list[Breach]


class Judge:
    def __init__(self, candidates: Candidates, ranking: Ranking, checked: Collection[str]) -> None:
        """`checked` are the checks of the sizing spec that the listing has run."""
        self.candidates, self.ranking, self.rules = candidates, ranking, candidates.rules
        self.standard = standard = candidates.standard
        search = self.rules.search
        self._checks = [name for name in self.rules.spec.checks if name not in checked]
        front = (*search.front.least, *search.front.greatest)
        self.figures = list(dict.fromkeys((*search.figures, *front, *ranking.figures)))
        # Those of the sizing spec's checks.
        self.notes: dict[str, None] = {}
        self._reads = {
            name: [node for source in sources for node in standard.nodes_of(source)]
            for name, sources in search.from_rating
        }
        self._limited = {
            result: list(result_nodes(standard, result))
            for result in asked_results(standard, candidates.request.inputs.given)
            if result.minimum or result.maximum
        }

    @property
    def read(self) -> list[str]:
        """The nodes that the sizing spec and the ranking read of a rating."""
        return [*(node for nodes in self._reads.values() for node in nodes), *self.ranking.nodes]

    @property
    def outputs(self) -> tuple[str, ...]:
        results = (node for pairs in self._limited.values() for pair in pairs for node in pair)
        known = (node for node in self.read if node not in self.candidates.lacking)
        return tuple(dict.fromkeys((*results, *known)))

    def lacking(self, figure: str) -> list[str]:
        """Why no candidate has a figure; nothing if they have it."""
        lacking, reasons = self.candidates.lacking, []
        known = [
            n for n, nodes in self._reads.items() if nodes and lacking.keys().isdisjoint(nodes)
        ]
        for name in self.rules.missing(figure, known):
            if not self._reads.get(name):
                reasons.append(f"{self.standard.name} has no {name}.")
            reasons += (x for n in self._reads.get(name, ()) for x in lacking.get(n, ()))
        return list(dict.fromkeys(reasons))

    def judge(self, columns: Columns, outcomes: Outcomes) -> Judged:
        size, values = outcomes.size, outcomes.values
        is_rated = ~(outcomes.refused() | outcomes.untraced)
        untraced = Report(np.flatnonzero(outcomes.untraced), _UNTRACED)
        warnings = (each.within(is_rated) for each in outcomes.all_warnings(self.standard))
        words = list(word_codes(self.standard))
        breaches = breaches_of((*outcomes.refusals, untraced, *warnings), words, size)
        shortfalls = [self._shortfall(result, values, is_rated) for result in self._limited]
        rated = {
            name: reduce(np.minimum, (values[node] for node in nodes))
            for name, nodes in self._reads.items()
            if nodes and values.keys() >= set(nodes)
        }
        rows = np.flatnonzero(is_rated)
        known = {**columns, **rated, RESERVE: self._reserve(values, size)}
        figures = self._figures(known, rows, breaches)
        columns = {**columns, **figures, RESERVE: known[RESERVE]}
        of_rating = {n: outcomes.named(self.standard, n) for n in (*self.ranking.nodes, "passed")}
        columns[SCORE] = np.broadcast_to(self.ranking.scores(columns, of_rating), size)
        sizes = self.rules.search.front.least
        columns[TIE_BREAK] = columns[sizes[0]] if sizes else columns[SCORE]
        breaches.append(Breach(Alert(_UNRANKED), is_rated & ~np.isfinite(columns[SCORE])))
        return Judged(columns, is_rated, shortfalls, breaches)

    def _figures(self, known: Columns, rows: Any, breaches: list[Breach]) -> Columns:
        """Work the sizing spec out on the rated rows, and add the limits of it that they break."""
        size, spec = known[RESERVE].size, self.rules.spec
        figures = {name: np.full(size, np.nan) for name in self.figures}
        if not rows.size:
            return figures
        part = rows if rows.size < size else slice(None)
        own = {name: column[part] for name, column in known.items() if name in spec.entries}
        worked = self.rules.work(own, rows.size, (), self._checks, self.figures)
        self.notes = self.notes or dict.fromkeys(worked.notes)
        for name, column in figures.items():
            column[part] = worked.values[name]
        reports = (x._replace(rows=rows[x.rows]) for each in worked.breaches for x in each.reports)
        breaches += breaches_of(reports, self.rules.words, size)
        return figures

    def _shortfall(self, result: Result, values: Columns, is_rated: Any) -> Breach:
        # A result that does not apply to a candidate is not rated, and misses nothing.
        misses = (
            ~result.is_met(values[node], values[limit]) & ~np.isnan(values[node])
            for node, limit in self._limited[result]
        )
        side = f"below {result.minimum}" if result.minimum else f"above {result.maximum}"
        text = f"{result.mode.capitalize()}: {result.quantity} is {side}."
        return Breach(Alert(text), reduce(np.logical_or, misses) & is_rated)

    def _reserve(self, values: Columns, size: int) -> Any:
        """The least of `Margin.reserve` over the results."""
        least = np.full(size, np.nan)
        with np.errstate(all="ignore"):
            for result, pairs in self._limited.items():
                for node, limit in pairs:
                    above, below = (node, limit) if result.minimum else (limit, node)
                    share = np.maximum(values[above] / values[below], 0)
                    least = np.fmin(least, share**result.load_exponent)
        return least

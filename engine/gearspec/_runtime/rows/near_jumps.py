"""Rates the rows that lie near a jump again, as arrays, on its other side."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from gearspec._compiler.plans.specialise import CheckSite
from gearspec._model.findings import Message
from gearspec._model.header import Result
from gearspec._model.standard import Standard
from gearspec._model.units import to_internal, to_shown
from gearspec._runtime.near_jumps import LEAST_LOSS, LOSS_DECIMALS, NearJump, figures, loss
from gearspec._runtime.rows.reports import Report


class NearRows(NamedTuple):
    """The rows of a chunk that are near one jump. They are rated when the warnings are read."""

    jump: NearJump
    message: Message
    # The case's names for the jump's driver and its reference.
    names: tuple[str, ...]
    # Each result, with its node.
    results: list[tuple[Result, str]]
    rows: Any
    # A chunk of just those rows.
    chunk: Any

    def reports(self, standard: Standard) -> Iterator[Report]:
        """One warning for each result that suffers most in some rows."""
        from gearspec._runtime.rows.chunks import rate_chunk

        driver, *reference = self.names
        entry = standard.nodes[driver].entry
        results = (node for _, node in self.results)
        chunk = self.chunk._replace(outputs=tuple(dict.fromkeys((*results, *self.names))))
        here = rate_chunk(chunk, standard).values
        if reference:
            edges = self.jump.factor * here[reference[0]]
        else:
            edges = np.full(chunk.size, to_shown(entry, self.jump.factor), float)
        columns = {**chunk.columns, driver: self.jump.beyond(edges)}
        there = rate_chunk(chunk._replace(columns=columns), standard).values
        losses = [loss(result, here[node], there[node]) for result, node in self.results]
        # A row that is refused on the other side has no loss.
        table = np.nan_to_num(losses)
        is_large = table.max(axis=0) >= LEAST_LOSS
        worst = table.round(LOSS_DECIMALS).argmax(axis=0)
        for position in np.unique(worst[is_large]).tolist():
            at, node = is_large & (worst == position), self.results[position][1]
            place = (to_internal(entry, column[at]) for column in (here[driver], edges))
            each = list(map(figures, *place, here[node][at], there[node][at]))
            message = self.jump.warning(self.message, entry, standard, node)
            site = CheckSite(message, tuple(each[0]), self.jump.scope, self.jump.headings)
            values = [np.array([row[name] for row in each]) for name in site.nodes]
            yield Report(self.rows[at], site, values)

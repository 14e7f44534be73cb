"""Rates the rows that lie near a jump again, as arrays, on its other side."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from gearspec._model.entries import Entry, Result
from gearspec._model.findings import Finding, Message
from gearspec._model.standard import Standard
from gearspec._model.units import to_shown
from gearspec._runtime.near_jumps import LEAST_LOSS, NearJump, loss
from gearspec._runtime.verdict import Margin


class NearRows(NamedTuple):
    """The rows of a chunk that are near one jump. They are rated when the warnings are read."""

    jump: NearJump
    message: Message
    # The case's names for the jump's driver and its reference.
    names: tuple[str, ...]
    # Each result, with its node and the node of its limit.
    limits: list[tuple[Result, str, str]]
    rows: Any
    # A chunk of just those rows.
    chunk: Any

    def warnings(self, standard: Standard) -> Iterator[tuple[int, Finding]]:
        from gearspec._runtime.rows.chunks import rate_chunk

        driver, *reference = self.names
        entry: Entry = standard.nodes[driver].entry
        results = tuple(filter(None, (node for _, *nodes in self.limits for node in nodes)))
        chunk = self.chunk._replace(outputs=tuple(dict.fromkeys((*results, *self.names))))
        here = rate_chunk(chunk, standard).values
        if reference:
            edges = self.jump.factor * here[reference[0]]
        else:
            edges = np.full(chunk.size, to_shown(entry, self.jump.factor), float)
        columns = {**chunk.columns, driver: self.jump.beyond(edges)}
        there = rate_chunk(chunk._replace(columns=columns), standard).values
        losses = [loss(result, here[node], there[node]) for result, node, _ in self.limits]
        # A row that is refused on the other side has no loss.
        table = np.nan_to_num(losses)
        for at in np.flatnonzero(table.max(axis=0) >= LEAST_LOSS).tolist():
            result, node, limit = self.limits[table[:, at].argmax()]
            whose = standard.whose(node)
            margins = (
                Margin(result, node, whose, side[node][at], side[limit][at] if limit else None)
                for side in (here, there)
            )
            place = self.jump.place_text(entry, float(here[driver][at]), float(edges[at]))
            yield int(self.rows[at]), self.jump.finding(self.message, place, *margins)

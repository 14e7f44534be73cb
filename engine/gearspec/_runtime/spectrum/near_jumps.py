"""Warns of bins that lie just on the favourable side of a jump which moves with the load."""

from collections.abc import Iterator

from gearspec._model.columns import np
from gearspec._model.graph import Heading
from gearspec._model.units import to_shown
from gearspec._runtime.alerts import Alert
from gearspec._runtime.calculation import Calculation
from gearspec._runtime.near_jumps import warning_if_large
from gearspec._runtime.spectrum.start import bins_text
from gearspec._runtime.what_if import rated_with


def bin_jump_warnings(whole: Calculation) -> Iterator[Alert]:
    """All bins near one jump cross it together, and the whole spectrum is rated again.

    The warning gives the distance of the first of them.
    """
    spectrum = whole.evaluation.run.table
    for jump, (message, is_near) in spectrum.near.items():
        scope = spectrum.run.graph.scopes[jump.scope]
        entry = scope.standard.nodes[jump.driver].entry
        values = spectrum.single_load(jump.scope + jump.driver)
        edges = np.full(spectrum.size, jump.factor)
        if jump.reference:
            edges *= spectrum.single_load(jump.scope + jump.reference)
        moved = np.where(is_near, jump.beyond(edges), values).tolist()
        column = np.array([to_shown(entry, value) for value in moved], float)
        other = rated_with(whole, {}, {scope.case_name(jump.driver): column})
        first = int(is_near.argmax())
        place = float(values[first]), float(edges[first])
        if warning := warning_if_large(whole, other, jump, message, place):
            bins = Heading(f"In {bins_text(spectrum.numbers[is_near])}")
            yield warning._replace(headings=(bins, *warning.headings))

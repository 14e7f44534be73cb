"""Random designs that both versions of a standard can be asked to rate."""

from collections.abc import Iterator
from random import Random

from gearspec._inputs.cases.case import Case
from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.errors import InputError
from gearspec._model.standard import Standard
from gearspec._runtime.calculate import calculate
from gearspec._runtime.calculation import Calculation
from gearspec._verify import designs
from gearspec._verify.points import Values, point
from gearspec._verify.proofs.equality import Versions


def shared_designs(
    versions: Versions, fixed: Values, random: Random, tries: int, mode: str = ""
) -> Iterator[Values]:
    """Draw designs from the new version's space, plus the inputs that only the old one draws.

    `mode` is the flag, or the number, that asks for a further failure mode.
    """
    old, new = versions
    draws = [(new, draw) for draw in designs.design_space(new)]
    named = {new.entry_of(draw.name).name for _, draw in draws}
    draws += [(old, x) for x in designs.design_space(old) if old.entry_of(x.name).name not in named]
    draws = [(standard, x) for standard, x in draws if not _stays_open(versions, standard, x.name)]
    for _ in range(tries):
        given = {mode: True, **fixed} if mode else dict(fixed)
        for standard, draw in draws:
            for node in standard.nodes_of(draw.name):
                at = point(standard, known_to(standard, given))
                value = designs.draw_value(at, node, draw, lambda _: random.random())
                if value is not None and node not in fixed:
                    given[node] = value
        yield given


def _stays_open(versions: Versions, standard: Standard, name: str) -> bool:
    """Tell whether to leave an input undrawn, so that a new or changed default takes effect."""
    entry = standard.entry_of(name)
    defaults = [each.entries[entry.name].default for each in versions if each.nodes_of(name)]
    if len(defaults) == 2:
        return None not in defaults and defaults[0] != defaults[1]
    return entry.default is not None and all(x.name != name for x in standard.header.designs)


def known_to(standard: Standard, given: Values) -> Values:
    return {node: value for node, value in given.items() if node in standard.nodes}


def rated(standard: Standard, given: Values) -> Calculation | str:
    try:
        return calculate(Case({}), Inputs(standard).add(known_to(standard, given)))
    except InputError as error:
        return error.problems[0]

"""Every input of every standard and kind changes the rating, or the rating says that it did not."""

import random

import pytest

from gearspec import InputError
from gearspec._inputs.cases.case import read_case
from gearspec._runtime.calculate import Shell, bind
from support.designs import random_designs
from support.stages import COMMON, gearbox, planetary

STANDARDS = [
    "ISO 6336:2019",
    "ISO 6336:2006",
    "ISO 6336:1996",
    "DIN 3990:1987",
    "AGMA 2101-D04",
    "AGMA 2001-D04",
    "AGMA 218.01",
    "BS 436:1940",
    "BS 436-3:1986",
    "IACS UR M56",
]
BINS = [{"T_1": 300, "L_h": 900}, {"T_1": 500, "L_h": 20}, {"T_1": 1500, "L_h": 1e-4}]
PAIR = {**COMMON, "z": [21, 67], "m_n": 3.5, "beta": 12, "b": 45, "n_1": 1450, "L_h": None}
KINDS = {
    "planetary": planetary(),
    "gearbox": gearbox(),
    "spectrum": {"inputs": PAIR, "spectrum": BINS},
}
# A spectrum plans its sums anew for each set of names, so it tries its own inputs and a sample.
SAMPLED_UNDER_A_SPECTRUM = 6


def other_values(entry, now, draw):
    """Near the present value first, then anywhere in the range."""
    if entry.kind in ("word", "flag"):
        yield from (x for x in entry.words or (True, False) if x != now)
        return
    low, high, _ = entry.range
    near = [now * 1.1, now * 0.8, now + 1] if isinstance(now, float) else []
    start = max(low, 1e-3)
    spread = [start * (high / start) ** ((step + draw.random()) / 6) for step in range(6)]
    for value in (*near, *spread, low, high):
        value = float(round(value)) if entry.kind == "integer" else value
        if entry.range.holds(value) and value != now:
            yield value


def outputs(calculation, without):
    """All that the verdict rests on, in every part."""
    summary = (name for _, names in calculation.summary for name in names)
    shown = [node for name in summary for node in calculation.standard.nodes_of(name)]
    found = {
        node: calculation.available(node)
        for node in (*calculation.used, *shown)
        if calculation.standard.nodes[node].entry.name != without
    }
    parts = [outputs(part, without) for _, part in calculation.parts.values()]
    return found, calculation.margins, parts


def silent_inputs(case, standard):
    """Those for which no other value changes an output, draws a finding or is refused."""
    case = read_case(case)
    inputs, shell, draw = bind(case, standard), Shell.of(case), random.Random(0)
    standard = inputs.standard
    before = shell.calculate(standard, inputs.given)

    def is_noticed(name, value):
        given = {**inputs.given, **dict.fromkeys(standard.nodes_of(name), value)}
        try:
            after = shell.calculate(standard, given)
        except InputError:
            return True
        return (
            not set(standard.nodes_of(name)).isdisjoint(after.idle)
            or after.findings != before.findings
            or outputs(after, name) != outputs(before, name)
        )

    names = [n for n, entry in standard.entries.items() if entry.is_input and "." not in n]
    assert len(names) > 40
    if before.bins:
        own = [name for name in names if name not in standard.base.entries]
        names = [*own, "n", "L_h", *draw.sample(names, SAMPLED_UNDER_A_SPECTRUM)]
    return [
        name
        for name in names
        for entry, node in [(standard.entries[name], standard.nodes_of(name)[0])]
        if not any(is_noticed(name, x) for x in other_values(entry, before.available(node), draw))
    ]


@pytest.mark.parametrize("name", STANDARDS)
def test_every_input_of_a_standard_is_accounted_for(name):
    design = next(iter(random_designs(name, 1)))
    assert silent_inputs(design, name) == []


@pytest.mark.parametrize("kind", KINDS)
def test_every_input_of_a_kind_is_accounted_for(kind):
    assert silent_inputs(KINDS[kind], None) == []

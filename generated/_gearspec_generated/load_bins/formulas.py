"""The formulas of Load bins.

Generated from spec/ by `gearspec build`. Do not edit.
`gearspec export` writes the same functions as one module that needs no engine.

Each quantity has one function. Angles are in radians. `g` is the case, as one gear sees it:

    g["z"], g["mate(z)"], g["z_1"]    this gear's value, the other gear's, and the first gear's
    g.read("a", "b")                  several values, so that all that is missing is named at once
    g.given("x"), g.member            whether the case gives x; the number of this gear
    g.case(2)                         notes which of the standard's cases applies
    g.require(...)                    a validity condition: a warning, a note or a refusal
    g.reduce(...), g.value_of(...)    a search or a sum along an axis; a value with others changed
    g.distribute(...), g.term(...)    a load shared along an axis; one of its gaps or influences
"""

from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, given_or_computed, igcd, mod, round_to, sign
from gearspec._model.numerics import lookup_table as _lookup_table
from gearspec._model.numerics import no_case, solve


@given_or_computed
def rows(g):
    """Number of rows [1]."""
    return g.must_be_given("rows")


@given_or_computed
def load(g):
    """Load of the row, as a torque, a force or a power [1]."""
    return g.must_be_given("load")


@given_or_computed
def speed(g):
    """Speed of the row [1/min]."""
    return g.default(1.0)


@given_or_computed
def hours(g):
    """Hours of the row [h]."""
    return g.must_be_given("hours")


@given_or_computed
def is_power(g):
    """The load is a power."""
    return g.default(False)


@given_or_computed
def least_speed(g):
    """Speed at which a row at rest is rated [1/min]."""
    return g.default(0.001)


@given_or_computed
def least_hours(g):
    """Hours for which a row without any is rated [h]."""
    return g.default(0.001)


@given_or_computed
def row(g):
    """Row with the most hours [1].

    ISO 6336-6:2019, 4.1. Evidence: secondary.
    """
    rows = g["rows"]
    return g.reduce("maximises", "hours", along="row", between=[1.0, rows], steps=40)


@given_or_computed
def counts(g):
    """Whether the row is rated, 1, or not, 0 [1].

    ISO 6336-6:2019, 4.1. Evidence: secondary.
    speed [1/min], hours [h]
    """
    if g["load"] != 0.0 and g["speed"] != 0.0 and g["hours"] != 0.0:
        g.case(1)
        return 1.0
    if g["load"] == 0.0 or g["speed"] == 0.0 or g["hours"] == 0.0:
        g.case(2)
        return 0.0
    return no_case()


@given_or_computed
def direction(g):
    """Direction of the torque, 1 or -1 [1].

    ISO 6336-6:2019, 5.3. Evidence: secondary.
    speed [1/min]
    """
    if not g["is_power"] or g["speed"] == 0.0:
        g.case(1)
        load = g["load"]
        return sign(load)
    if g["is_power"] and g["speed"] != 0.0:
        g.case(2)
        load, speed = g.read("load", "speed")
        return sign(load) * sign(speed)
    return no_case()


@given_or_computed
def idle(g):
    """Whether the row counts in the static check alone, 1, or not, 0 [1].

    ISO 6336-6:2019, 5.4. Evidence: interpretation.
    A load that acts at rest, or for no time, does no fatigue damage but can break a tooth.
    speed [1/min]
    """
    if g["load"] == 0.0 or g["is_power"] and g["speed"] == 0.0:
        g.case(1)
        return 0.0
    g.case(2)
    counts = g["counts"]
    return 1.0 - counts


@given_or_computed
def idle_bins(g):
    """Number of bins that count in the static check alone [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    rows = g["rows"]
    return g.reduce("sum", "idle", along="row", between=[1.0, rows], steps=40)


@given_or_computed
def without_torque(g):
    """Whether the row has a power but no speed, 1, or not, 0 [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    load, counts, idle = g.read("load", "counts", "idle")
    return fabs(sign(load)) - counts - idle


@given_or_computed
def rows_without_torque(g):
    """Number of rows with a power but no speed [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    rows = g["rows"]
    return g.reduce("sum", "without_torque", along="row", between=[1.0, rows], steps=40)


@given_or_computed
def bins(g):
    """Number of bins that do damage [1].

    ISO 6336-6:2019, 4.1. Evidence: secondary.
    """
    rows = g["rows"]
    return g.reduce("sum", "counts", along="row", between=[1.0, rows], steps=40)


@given_or_computed
def duration(g):
    """Hours of the whole spectrum, idle ones too [h].

    ISO 6336-6:2019, 4.1. Evidence: secondary.
    """
    rows = g["rows"]
    return g.reduce("sum", "hours", along="row", between=[1.0, rows], steps=40)


def check__torque_is_known(g):
    with g.checking():
        g.require(
            lambda: False,
            when=lambda: g["is_power"] and g["rows_without_torque"] > 0.0,
            otherwise="warning",
            quantity="load",
            message="A power at no speed gives no torque, so {rows_without_torque} of the bins could not be counted in the static check. Give the bins their torque.",
            clause="ISO 6336-6:2019, 5.4",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )

"""The formulas of Gearbox.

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
def T_in(g):
    """Torque from the stage before [N*m]."""
    return g.must_be_given("T_in")


@given_or_computed
def n_in(g):
    """Speed from the stage before [1/min]."""
    return g.must_be_given("n_in")


@given_or_computed
def T_peak_in(g):
    """Peak torque from the stage before [N*m]."""
    return g.must_be_given("T_peak_in")


@given_or_computed
def d_in(g):
    """Diameter of the driven gear of the stage before [mm]."""
    return g.must_be_given("d_in")


@given_or_computed
def slowed_before(g):
    """The stage before reduces the speed."""
    return g.must_be_given("slowed_before")


@given_or_computed
def i_before(g):
    """Ratio of the stages before [1]."""
    return g.default(1.0)


@given_or_computed
def P_VZ_before(g):
    """Tooth loss of the stages before [kW]."""
    return g.default(0.0)


@given_or_computed
def eta_z_before(g):
    """Efficiency of the teeth of the stages before [%]."""
    return g.default(100.0)


@given_or_computed
def slows(g):
    """Power enters at the fast shaft.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    Unless the case names a shaft, a stage goes on as the one before it does.
    """
    if g["stage.input"] == "fast" or g["stage.output"] == "slow":
        g.case(1)
        return True
    if g["stage.input"] == "slow" or g["stage.output"] == "fast":
        g.case(2)
        return False
    if g["stage.has_driver"]:
        g.case(3)
        return g["fast.drives"]
    if g.given("slowed_before"):
        g.case(4)
        return g["slowed_before"]
    g.case(5)
    return g["fast.has_speed"] or not g["slow.has_speed"]


@given_or_computed
def T_into_fast(g):
    """Torque that drives the fast shaft [N*m].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    T_in [N*m]
    """
    if not (g.given("T_in") and g["slows"] and not g["stage.has_load"]):
        return g.does_not_apply()
    T_in = g["T_in"]
    return T_in


@given_or_computed
def T_into_slow(g):
    """Torque that drives the slow shaft [N*m].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    T_in [N*m]
    """
    if not (g.given("T_in") and not g["slows"] and not g["stage.has_load"]):
        return g.does_not_apply()
    T_in = g["T_in"]
    return T_in


@given_or_computed
def n_into_fast(g):
    """Speed at which the fast shaft is driven [1/min].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    n_in [1/min]
    """
    if not (g.given("n_in") and g["slows"] and not g["stage.has_speed"]):
        return g.does_not_apply()
    n_in = g["n_in"]
    return n_in


@given_or_computed
def n_into_slow(g):
    """Speed at which the slow shaft is driven [1/min].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    n_in [1/min]
    """
    if not (g.given("n_in") and not g["slows"] and not g["stage.has_speed"]):
        return g.does_not_apply()
    n_in = g["n_in"]
    return n_in


@given_or_computed
def T_out(g):
    """Torque that leaves the stage [N*m].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    if g["slows"]:
        g.case(1)
        slow__torque = g["slow.torque"]
        return slow__torque
    if not g["slows"]:
        g.case(2)
        fast__torque = g["fast.torque"]
        return fast__torque
    return no_case()


@given_or_computed
def n_out(g):
    """Speed that leaves the stage [1/min].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    if g["slows"]:
        g.case(1)
        slow__speed = g["slow.speed"]
        return slow__speed
    if not g["slows"]:
        g.case(2)
        fast__speed = g["fast.speed"]
        return fast__speed
    return no_case()


@given_or_computed
def T_peak_into(g):
    """Peak torque that drives the stage [N*m].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    A stage with a load of its own needs a peak torque of its own.
    T_peak_in [N*m]
    """
    if not (g.given("T_peak_in") and not g["stage.has_load"]):
        return g.does_not_apply()
    T_peak_in = g["T_peak_in"]
    return T_peak_in


@given_or_computed
def T_peak_out(g):
    """Peak torque that leaves the stage [N*m].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    if not (g["stage.passes_peak"] and (g["stage.has_peak"] or g.given("T_peak_in") and not g["stage.has_load"])):
        return g.does_not_apply()
    if g["slows"]:
        g.case(1)
        slow__peak = g["slow.peak"]
        return slow__peak
    if not g["slows"]:
        g.case(2)
        fast__peak = g["fast.peak"]
        return fast__peak
    return no_case()


@given_or_computed
def d_out(g):
    """Diameter of the driven gear [mm].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    if g["slows"]:
        g.case(1)
        slow__size = g["slow.size"]
        return slow__size
    if not g["slows"]:
        g.case(2)
        fast__size = g["fast.size"]
        return fast__size
    return no_case()


@given_or_computed
def d_driving(g):
    """Diameter of the driving gear [mm].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    if g["slows"]:
        g.case(1)
        fast__size = g["fast.size"]
        return fast__size
    if not g["slows"]:
        g.case(2)
        slow__size = g["slow.size"]
        return slow__size
    return no_case()


@given_or_computed
def next_slows(g):
    """The next stage goes on reducing the speed.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    The driver of an idler train may be its slower gear, so there the sizes decide.
    d_out [mm], d_driving [mm]
    """
    if not (g["stage.has_driver"] and g["stage.has_sizes"]):
        g.case(1)
        return g["slows"]
    if fabs(g["d_out"]) != fabs(g["d_driving"]):
        g.case(2)
        return fabs(g["d_out"]) > fabs(g["d_driving"])
    if g.given("slowed_before"):
        g.case(3)
        return g["slowed_before"]
    g.case(4)
    return True


@given_or_computed
def n_driving(g):
    """Speed of the driving shaft [1/min].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    if g["slows"]:
        g.case(1)
        fast__speed = g["fast.speed"]
        return fast__speed
    if not g["slows"]:
        g.case(2)
        slow__speed = g["slow.speed"]
        return slow__speed
    return no_case()


@given_or_computed
def T_driving(g):
    """Torque on the driving shaft [N*m].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    if g["slows"]:
        g.case(1)
        fast__torque = g["fast.torque"]
        return fast__torque
    if not g["slows"]:
        g.case(2)
        slow__torque = g["slow.torque"]
        return slow__torque
    return no_case()


@given_or_computed
def u_stage(g):
    """Speed ratio of the stage [1].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    n_driving [1/min], n_out [1/min]
    """
    n_driving, n_out = g.read("n_driving", "n_out")
    return max(n_driving, n_out) / min(n_driving, n_out)


@given_or_computed
def i_total(g):
    """Overall ratio, input over output speed [1].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    n_driving [1/min], n_out [1/min]
    """
    i_before, n_driving, n_out = g.read("i_before", "n_driving", "n_out")
    return i_before * n_driving / n_out


@given_or_computed
def travel_total(g):
    """Travel of the rack for one input turn [mm].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    stage__travel, i_before = g.read("stage.travel", "i_before")
    return stage__travel / i_before


@given_or_computed
def v_out(g):
    """Speed of the rack [m/s].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    n_driving [1/min]
    """
    stage__travel, n_driving = g.read("stage.travel", "n_driving")
    return stage__travel * n_driving / 60000.0


@given_or_computed
def F_out(g):
    """Force on the rack, without losses [N].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    T_driving [N*m]
    """
    T_driving, stage__travel = g.read("T_driving", "stage.travel")
    return 2000.0 * pi * T_driving / stage__travel


@given_or_computed
def P_VZ_total(g):
    """Tooth loss of all stages, estimated [kW].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    P_VZ_before [kW]
    """
    P_VZ_before, stage__loss = g.read("P_VZ_before", "stage.loss")
    return P_VZ_before + stage__loss


@given_or_computed
def eta_z_total(g):
    """Efficiency of the teeth, estimated [%].

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    Each stage's loss is taken as a share of the power at which it is rated.
    eta_z_before [%]
    """
    eta_z_before, stage__loss, stage__power = g.read(
        "eta_z_before", "stage.loss", "stage.power"
    )
    return eta_z_before - 100.0 * stage__loss / stage__power


@given_or_computed
def stage__input(g):
    """input of “The stage”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("stage.input")


@given_or_computed
def stage__output(g):
    """output of “The stage”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("stage.output")


@given_or_computed
def stage__has_driver(g):
    """has_driver of “The stage”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("stage.has_driver")


@given_or_computed
def fast__drives(g):
    """drives of “The fast shaft”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("fast.drives")


@given_or_computed
def fast__has_speed(g):
    """has_speed of “The fast shaft”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("fast.has_speed")


@given_or_computed
def slow__has_speed(g):
    """has_speed of “The slow shaft”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("slow.has_speed")


@given_or_computed
def stage__has_load(g):
    """has_load of “The stage”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("stage.has_load")


@given_or_computed
def stage__has_speed(g):
    """has_speed of “The stage”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("stage.has_speed")


@given_or_computed
def slow__torque(g):
    """torque of “The slow shaft”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("slow.torque")


@given_or_computed
def fast__torque(g):
    """torque of “The fast shaft”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("fast.torque")


@given_or_computed
def slow__speed(g):
    """speed of “The slow shaft”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("slow.speed")


@given_or_computed
def fast__speed(g):
    """speed of “The fast shaft”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("fast.speed")


@given_or_computed
def slow__peak(g):
    """peak of “The slow shaft”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("slow.peak")


@given_or_computed
def fast__peak(g):
    """peak of “The fast shaft”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("fast.peak")


@given_or_computed
def stage__passes_peak(g):
    """passes_peak of “The stage”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("stage.passes_peak")


@given_or_computed
def stage__has_peak(g):
    """has_peak of “The stage”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("stage.has_peak")


@given_or_computed
def slow__size(g):
    """size of “The slow shaft”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("slow.size")


@given_or_computed
def fast__size(g):
    """size of “The fast shaft”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("fast.size")


@given_or_computed
def stage__has_sizes(g):
    """has_sizes of “The stage”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("stage.has_sizes")


@given_or_computed
def stage__travel(g):
    """travel of “The stage”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("stage.travel")


@given_or_computed
def stage__loss(g):
    """loss of “The stage”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("stage.loss")


@given_or_computed
def stage__power(g):
    """power of “The stage”.

    Gearbox kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.must_be_given("stage.power")


def check__may_be_an_idler(g):
    with g.checking():
        g.require(
            lambda: False,
            when=lambda: g.given("d_in") and fabs(g["d_driving"] - g["d_in"]) < 1e-9 * fabs(g["d_in"]),
            otherwise="note",
            quantity="d_driving",
            message="Its driving gear has the same diameter, {d_driving}, as the driven gear of the stage before. If they are one gear, an idler, its teeth are bent both ways, which this rating leaves out. Write the two stages as one, with `kind: idler`.",
            clause="ISO 6336-3:2019, Annex B",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )


def check__own_speed_follows(g):
    with g.checking():
        g.require(
            lambda: False,
            when=lambda: g.given("n_in") and g["stage.has_speed"] and fabs(g["n_driving"] - g["n_in"]) > 0.01 * g["n_in"],
            otherwise="warning",
            quantity="n_driving",
            message="Its own speed is {n_driving}, but the stage before drives it at {n_in}.",
            clause="Gearbox kinematics, clause unconfirmed",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )


def check__own_load_follows(g):
    with g.checking():
        g.require(
            lambda: False,
            when=lambda: g.given("T_in") and g["stage.has_load"] and fabs(g["T_driving"] - g["T_in"]) > 0.1 * g["T_in"],
            otherwise="warning",
            quantity="T_driving",
            message="It is rated at its own torque, {T_driving}, but the stage before passes on {T_in}.",
            clause="Gearbox kinematics, clause unconfirmed",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )


def check__peak_passes(g):
    with g.checking():
        g.require(
            lambda: False,
            when=lambda: not g["stage.passes_peak"] and (g["stage.has_peak"] or g.given("T_peak_in")),
            otherwise="warning",
            quantity="T_peak_out",
            message="Its kind names no peak for its shafts, so the peak torque passes neither into it nor on from it. This stage and the later ones are checked at a peak only if you give each its own T_peak.",
            clause="Gearbox kinematics, clause unconfirmed",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )

"""The formulas of Stepped planetary stage.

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

from _gearspec_generated.planetary_stage.formulas import *
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, given_or_computed, igcd, mod, round_to, sign
from gearspec._model.numerics import lookup_table as _lookup_table
from gearspec._model.numerics import no_case, solve


def z(g):
    """Number of teeth [1]."""
    if g.is_given:
        z = g.entered()
        return min(z, sign(3.5 - g.member) * z)
    return g.must_be_given("z")


def i_0(g):
    """Turns of the sun per turn of the ring, with the carrier held [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    if g.is_given:
        i_0 = g.entered()
    else:
        with g.checking():
            g.require(
                lambda: g["z_1"] > 0.0 and g["z_2"] > 0.0 and g["z_3"] > 0.0 and fabs(g["z_4"]) > g["z_3"],
                otherwise="error",
                quantity="i_0",
                message="Enter z as [sun, planet at the sun, planet at the ring, ring]; the ring has more teeth than its planet.",
                clause="Planetary kinematics, clause unconfirmed",
                limit="z_1 > 0 and z_2 > 0 and z_3 > 0 and |z_4| > z_3",
                reads=("z_1", "z_2", "z_3", "z_4"),
                jump=("", 0.0, "", ""),
            )
        z_2, z_4, z_1, z_3 = g.read("z_2", "z_4", "z_1", "z_3")
        i_0 = z_2 * fabs(z_4) / (z_1 * z_3)
    with g.checking(i_0):
        g.require(
            lambda: g["i_0"] >= 1.0,
            otherwise="error",
            quantity="i_0",
            message="A stage whose ring turns faster than its sun, seen from the carrier, is not covered. Check the order of z.",
            clause="Planetary kinematics, clause unconfirmed",
            limit="i_0 >= 1",
            reads=("i_0",),
            jump=("", 0.0, "", ""),
        )
    return i_0


@given_or_computed
def n_rel(g):
    """Speed relative to the carrier [1/min].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    n_sc [1/min]
    """
    if g.member == 1.0:
        g.case(1)
        n_sc = g["n_sc"]
        return n_sc
    if 1.0 < g.member < 4.0:
        g.case(2)
        n_sc, z_1, z_2 = g.read("n_sc", "z_1", "z_2")
        return n_sc * z_1 / z_2
    if g.member == 4.0:
        g.case(3)
        n_sc, i_0 = g.read("n_sc", "i_0")
        return n_sc / i_0
    return no_case()


@given_or_computed
def N_M(g):
    """Loaded contacts of one flank per turn relative to the carrier [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    if g.member == 1.0 or g.member == 4.0:
        g.case(1)
        planets = g["planets"]
        return planets
    if 1.0 < g.member < 4.0:
        g.case(2)
        return 1.0
    return no_case()


@given_or_computed
def F_t(g):
    """Nominal tangential load of one sun mesh [N].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    T_sun [N*m], d_sun [mm]
    """
    T_sun, planets, d_sun = g.read("T_sun", "planets", "d_sun")
    return 2000.0 * T_sun / (planets * d_sun)


@given_or_computed
def x_planet(g):
    """Profile shift coefficient of the planet at the ring [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    if not (g.member == 3.0):
        return g.does_not_apply()
    return g.value_of("x", part="planet_ring")


@given_or_computed
def x_ring(g):
    """Profile shift coefficient of the ring [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("x_4", part="planet_ring")


@given_or_computed
def d_a_planet(g):
    """Tip diameter of the planet's larger gear [mm].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    d_a_inner [mm], d_a_outer [mm]
    """
    d_a_inner, d_a_outer = g.read("d_a_inner", "d_a_outer")
    return max(d_a_inner, d_a_outer)


@given_or_computed
def d_b_inner(g):
    """Base diameter of the planet at the sun [mm].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("d_b_2", part="sun_planet")


@given_or_computed
def d_b_outer(g):
    """Base diameter of the planet at the ring [mm].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("d_b_3", part="planet_ring")


@given_or_computed
def evenly_spaced(g):
    """The planets can be spaced evenly.

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    A planet that goes in turned by whole teeth at the ring shifts its teeth at the sun;
    z_common counts that.
    """
    return mod(g["z_1"] * g["z_3"] + g["z_2"] * fabs(g["z_4"]), g["planets"] * g["z_common"]) == 0.0


@given_or_computed
def m_star_planet(g):
    """Mass of a planet per facewidth, referred to the sun mesh [kg/mm].

    ISO 6336-1:2019, 6.5.8.2. Evidence: interpretation.
    The other gear's inertia is referred to this mesh's line of action and facewidth.
    m_star_inner [kg/mm], m_star_outer [kg/mm], b_outer [mm], b_inner [mm], d_b_outer [mm],
    d_b_inner [mm]
    """
    m_star_inner, m_star_outer, b_outer, b_inner, d_b_outer, d_b_inner = g.read(
        "m_star_inner", "m_star_outer", "b_outer", "b_inner", "d_b_outer", "d_b_inner"
    )
    return m_star_inner + m_star_outer * b_outer / b_inner * (d_b_outer / d_b_inner)**2.0


@given_or_computed
def m_red_ring(g):
    """Reduced mass of planet and ring [kg/mm].

    ISO 6336-1:2019, 6.5.8.4, Formula (24). Evidence: interpretation.
    It is the planet's mass, referred to the ring mesh.
    m_star_planet [kg/mm], b_inner [mm], b_outer [mm], d_b_inner [mm], d_b_outer [mm]
    """
    m_star_planet, b_inner, b_outer, d_b_inner, d_b_outer = g.read(
        "m_star_planet", "b_inner", "b_outer", "d_b_inner", "d_b_outer"
    )
    return m_star_planet * b_inner / b_outer * (d_b_inner / d_b_outer)**2.0


@given_or_computed
def S_H_outer(g):
    """Safety factor, pitting, in the second mesh [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if not (g.member >= 3.0):
        return g.does_not_apply()
    return g.value_of("S_H", part="planet_ring")


@given_or_computed
def S_H(g):
    """Safety factor, pitting [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if g.member <= 2.0:
        g.case(1)
        S_H_inner = g["S_H_inner"]
        return S_H_inner
    if g.member >= 3.0:
        g.case(2)
        S_H_outer = g["S_H_outer"]
        return S_H_outer
    return no_case()


@given_or_computed
def S_F_outer(g):
    """Safety factor, breakage, in the second mesh [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if not (g.member >= 3.0):
        return g.does_not_apply()
    return g.value_of("S_F", part="planet_ring")


@given_or_computed
def S_F(g):
    """Safety factor, breakage [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if g.member <= 2.0:
        g.case(1)
        S_F_inner = g["S_F_inner"]
        return S_F_inner
    if g.member >= 3.0:
        g.case(2)
        S_F_outer = g["S_F_outer"]
        return S_F_outer
    return no_case()


@given_or_computed
def K_v_peak_ring(g):
    """Dynamic factor of the ring mesh on its own, at the peak torque [1].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    F_t_peak [N], d_planet_sun [mm], d_planet_ring [mm]
    """
    F_t_peak, d_planet_sun, d_planet_ring, K_A_peak = g.read(
        "F_t_peak", "d_planet_sun", "d_planet_ring", "K_A_peak"
    )
    return g.value_of(
        "K_v_own",
        part="planet_ring",
        at={"F_t": F_t_peak * d_planet_sun / d_planet_ring, "K_A": K_A_peak},
    )


@given_or_computed
def S_H_peak_outer(g):
    """Least static safety factor, flank, in the second mesh [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if not (g.member >= 3.0):
        return g.does_not_apply()
    return g.value_of("S_H_peak", part="planet_ring")


@given_or_computed
def S_H_peak(g):
    """Least static safety factor, flank [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if g.member <= 2.0:
        g.case(1)
        S_H_peak_inner = g["S_H_peak_inner"]
        return S_H_peak_inner
    if g.member >= 3.0:
        g.case(2)
        S_H_peak_outer = g["S_H_peak_outer"]
        return S_H_peak_outer
    return no_case()


@given_or_computed
def S_F_peak_outer(g):
    """Least static safety factor, root, in the second mesh [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if not (g.member >= 3.0):
        return g.does_not_apply()
    return g.value_of("S_F_peak", part="planet_ring")


@given_or_computed
def S_F_peak(g):
    """Least static safety factor, root [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if g.member <= 2.0:
        g.case(1)
        S_F_peak_inner = g["S_F_peak_inner"]
        return S_F_peak_inner
    if g.member >= 3.0:
        g.case(2)
        S_F_peak_outer = g["S_F_peak_outer"]
        return S_F_peak_outer
    return no_case()


@given_or_computed
def d_planet_sun(g):
    """Reference diameter of the planet at the sun [mm].

    ISO 21771:2007, 4.2.4. Evidence: secondary.
    """
    return g.value_of("d_2", part="sun_planet")


@given_or_computed
def d_planet_ring(g):
    """Reference diameter of the planet at the ring [mm].

    ISO 21771:2007, 4.2.4. Evidence: secondary.
    """
    return g.value_of("d_3", part="planet_ring")


@given_or_computed
def F_t_ring(g):
    """Nominal tangential load of one ring mesh [N].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    F_t [N], d_planet_sun [mm], d_planet_ring [mm]
    """
    F_t, d_planet_sun, d_planet_ring = g.read("F_t", "d_planet_sun", "d_planet_ring")
    return F_t * d_planet_sun / d_planet_ring


@given_or_computed
def d_a_inner(g):
    """Tip diameter of the planet at the sun [mm].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("d_a_2", part="sun_planet")


@given_or_computed
def d_a_outer(g):
    """Tip diameter of the planet at the ring [mm].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("d_a_3", part="planet_ring")


@given_or_computed
def z_common(g):
    """Greatest common divisor of the planet's numbers of teeth [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    z_2, z_3 = g.read("z_2", "z_3")
    return igcd(z_2, z_3)


@given_or_computed
def m_star_inner(g):
    """Mass per facewidth of the planet's gear at the sun [kg/mm].

    ISO 6336-1:2019, 6.5.9. Evidence: secondary.
    """
    return g.value_of("m_star_2", part="sun_planet")


@given_or_computed
def m_star_outer(g):
    """Mass per facewidth of the planet's gear at the ring [kg/mm].

    ISO 6336-1:2019, 6.5.9. Evidence: secondary.
    """
    return g.value_of("m_star_3", part="planet_ring")


@given_or_computed
def b_inner(g):
    """Facewidth of the planet at the sun [mm].

    ISO 6336-1:2019, 6.5.8.2. Evidence: secondary.
    """
    return g.value_of("b_2", part="sun_planet")


@given_or_computed
def b_outer(g):
    """Facewidth of the planet at the ring [mm].

    ISO 6336-1:2019, 6.5.8.2. Evidence: secondary.
    """
    return g.value_of("b_3", part="planet_ring")


def check__ring_fits(g):
    with g.checking():
        g.require(
            lambda: g["x_planet_3"] + g["x_ring"] >= g["sum_x_ring"] - 0.1,
            otherwise="warning",
            quantity="x_ring",
            message="The ring's profile shift does not fit the centre distance and leaves much backlash; enter null for it.",
            clause="Planetary kinematics, clause unconfirmed",
            limit="x_planet_3 + x_ring >= sum_x_ring - 0.1",
            reads=("x_planet_3", "x_ring", "sum_x_ring"),
            jump=("", 0.0, "", ""),
        )


def check__planets_assemble(g):
    with g.checking():
        g.require(
            lambda: mod(g["z_1"] * g["z_3"] + g["z_2"] * fabs(g["z_4"]), g["planets"] * g["z_common"]) == 0.0,
            otherwise="warning",
            quantity="planets",
            message="The assembly condition fails, so planets that are made alike cannot be spaced evenly, and K_gamma may be too low.",
            clause="Planetary kinematics, clause unconfirmed",
            limit="z_1·z_3 + z_2·|z_4| is a multiple of planets·z_common",
            reads=("z_1", "z_3", "z_2", "z_4", "planets", "z_common"),
            jump=("", 0.0, "", ""),
        )


def if_given__stepped_identity(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.005 * fabs(g["own"]),
            otherwise="warning",
            quantity="",
            message="The two contradict each other, and the rating takes the entered one.",
            clause="",
            limit="|entered - own| <= 0.005*|own|",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )

"""The formulas of Planetary stage.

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


# IEC 61400-4:2012 and AGMA 6123, clause unconfirmed. Evidence: recalled.
# The wind turbine row (Table 3 of IEC 61400-4), and level 3 up to five planets, were seen in
# public sources.
mesh_load_factors = _lookup_table(
    "Mesh load factor by number of planets",
    keys=("K_gamma_method", "planets"),
    columns=("factor",),
    rows=[
        # K_gamma_method  planets factor
        ( "wind_turbine", 3.0,    1.1),
        ( "wind_turbine", 4.0,    1.25),
        ( "wind_turbine", 5.0,    1.35),
        ( "wind_turbine", 6.0,    1.44),
        ( "wind_turbine", 7.0,    1.47),
        ( "agma_level_1", 3.0,    1.23),
        ( "agma_level_1", 4.0,    1.32),
        ( "agma_level_1", 5.0,    1.35),
        ( "agma_level_1", 6.0,    1.38),
        ( "agma_level_1", 7.0,    1.47),
        ( "agma_level_3", 3.0,    1.0),
        ( "agma_level_3", 4.0,    1.15),
        ( "agma_level_3", 5.0,    1.19),
        ( "agma_level_3", 6.0,    1.23),
        ( "agma_level_3", 7.0,    1.27),
        ( "agma_level_4", 3.0,    1.0),
        ( "agma_level_4", 4.0,    1.08),
        ( "agma_level_4", 5.0,    1.12),
        ( "agma_level_4", 6.0,    1.16),
        ( "agma_level_4", 7.0,    1.2),
    ],
)


def shaft_torque(speed, P):
    """Torque of a shaft that carries the whole power [N*m].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    P [kW]
    """
    return 30000.0 * P / (pi * speed)


def z(g):
    """Number of teeth [1]."""
    if g.is_given:
        z = g.entered()
        return min(z, sign(2.5 - g.member) * z)
    return g.must_be_given("z")


@given_or_computed
def planets(g):
    """Number of planets [1]."""
    return g.must_be_given("planets")


@given_or_computed
def fixed(g):
    """Member that stands still."""
    return g.default("ring")


@given_or_computed
def i_0(g):
    """Ratio of ring to sun [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    with g.checking():
        g.require(
            lambda: g["z_1"] > 0.0 and g["z_2"] > 0.0 and fabs(g["z_3"]) > max(g["z_1"], g["z_2"]),
            otherwise="error",
            quantity="i_0",
            message="Enter z as [sun, planet, ring]; the ring has the most teeth.",
            clause="Planetary kinematics, clause unconfirmed",
            limit="z_1 > 0 and z_2 > 0 and |z_3| > max(z_1, z_2)",
            reads=("z_1", "z_2", "z_3"),
            jump=("", 0.0, "", ""),
        )
    z_3, z_1 = g.read("z_3", "z_1")
    return fabs(z_3) / z_1


@given_or_computed
def k_sun(g):
    """Turns of the sun per turn of the sun relative to the carrier [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    if g["fixed"] == "ring":
        g.case(1)
        i_0 = g["i_0"]
        return (1.0 + i_0) / i_0
    if g["fixed"] == "carrier":
        g.case(2)
        return 1.0
    if g["fixed"] == "sun":
        g.case(3)
        return 0.0
    return no_case()


@given_or_computed
def k_carrier(g):
    """Turns of the carrier per turn of the sun relative to it [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    k_sun = g["k_sun"]
    return fabs(k_sun - 1.0)


@given_or_computed
def k_ring(g):
    """Turns of the ring per turn of the sun relative to the carrier [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    if g["fixed"] == "ring":
        g.case(1)
        return 0.0
    if g["fixed"] != "ring":
        g.case(2)
        k_carrier, i_0 = g.read("k_carrier", "i_0")
        return k_carrier + 1.0 / i_0
    return no_case()


def n_sc(g):
    """Speed of the sun relative to the carrier [1/min].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    n_sun [1/min], n_carrier [1/min], n_ring [1/min]
    """
    if g.is_given:
        n_sc = g.entered()
    elif g.given("n_sun") and g["fixed"] != "sun":
        g.case(1)
        n_sun, k_sun = g.read("n_sun", "k_sun")
        n_sc = n_sun / k_sun
    elif g.given("n_carrier") and g["fixed"] != "carrier":
        g.case(2)
        n_carrier, k_carrier = g.read("n_carrier", "k_carrier")
        n_sc = n_carrier / k_carrier
    elif g.given("n_ring") and g["fixed"] != "ring":
        g.case(3)
        n_ring, k_ring = g.read("n_ring", "k_ring")
        n_sc = n_ring / k_ring
    elif g["fixed"] == "ring":
        g.case(4)
        return g.must_be_given("n_sun", "n_carrier")
    elif g["fixed"] == "carrier":
        g.case(5)
        return g.must_be_given("n_sun", "n_ring")
    elif g["fixed"] == "sun":
        g.case(6)
        return g.must_be_given("n_carrier", "n_ring")
    else:
        return no_case()
    with g.checking(n_sc):
        g.require(
            lambda: g["n_sc"] > 0.0,
            otherwise="error",
            quantity="n_sc",
            message="The speed that is entered belongs to a member that turns, so it cannot be zero.",
            clause="Planetary kinematics, clause unconfirmed",
            limit="n_sc > 0",
            reads=("n_sc",),
            jump=("", 0.0, "", ""),
        )
    return n_sc


@given_or_computed
def n_sun(g):
    """Speed of the sun [1/min].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    n_sc [1/min]
    """
    k_sun, n_sc = g.read("k_sun", "n_sc")
    return k_sun * n_sc


@given_or_computed
def n_carrier(g):
    """Speed of the carrier [1/min].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    n_sc [1/min]
    """
    k_carrier, n_sc = g.read("k_carrier", "n_sc")
    return k_carrier * n_sc


@given_or_computed
def n_ring(g):
    """Speed of the ring [1/min].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    n_sc [1/min]
    """
    k_ring, n_sc = g.read("k_ring", "n_sc")
    return k_ring * n_sc


@given_or_computed
def n_rel(g):
    """Speed relative to the carrier [1/min].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    n_sc [1/min]
    """
    n_sc, z_1, z = g.read("n_sc", "z_1", "z")
    return n_sc * z_1 / fabs(z)


@given_or_computed
def T_sun(g):
    """Torque of the sun [N*m].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    T_carrier [N*m], T_ring [N*m], P [kW], n_sun [1/min], n_ring [1/min]
    """
    if g.given("T_carrier"):
        g.case(1)
        T_carrier, i_0 = g.read("T_carrier", "i_0")
        return T_carrier / (1.0 + i_0)
    if g.given("T_ring"):
        g.case(2)
        T_ring, i_0 = g.read("T_ring", "i_0")
        return T_ring / i_0
    if g.given("P") and g["fixed"] != "sun":
        g.case(3)
        P, n_sun = g.read("P", "n_sun")
        return shaft_torque(n_sun, P)
    if g.given("P"):
        g.case(4)
        P, n_ring, i_0 = g.read("P", "n_ring", "i_0")
        return shaft_torque(n_ring, P) / i_0
    g.case(5)
    return g.must_be_given("P", "T_sun", "T_carrier", "T_ring")


@given_or_computed
def T_ring(g):
    """Torque of the ring [N*m].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    T_sun [N*m]
    """
    T_sun, i_0 = g.read("T_sun", "i_0")
    return T_sun * i_0


@given_or_computed
def T_carrier(g):
    """Torque of the carrier [N*m].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    T_sun [N*m]
    """
    T_sun, i_0 = g.read("T_sun", "i_0")
    return T_sun * (1.0 + i_0)


@given_or_computed
def P_shaft(g):
    """Power from torque and speed [kW].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_sun [1/min], T_sun [N*m], n_ring [1/min], T_ring [N*m]
    """
    if g["fixed"] != "sun":
        g.case(1)
        n_sun, T_sun = g.read("n_sun", "T_sun")
        return pi * n_sun * T_sun / 30000.0
    if g["fixed"] == "sun":
        g.case(2)
        n_ring, T_ring = g.read("n_ring", "T_ring")
        return pi * n_ring * T_ring / 30000.0
    return no_case()


@given_or_computed
def P(g):
    """Power of the stage [kW].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    P_shaft [kW]
    """
    P_shaft = g["P_shaft"]
    return P_shaft


@given_or_computed
def N_M(g):
    """Loaded contacts of one flank per turn relative to the carrier [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    Each flank of a planet is loaded once a turn, and its root sees one reversed cycle.
    """
    if g.member != 2.0:
        g.case(1)
        planets = g["planets"]
        return planets
    if g.member == 2.0:
        g.case(2)
        return 1.0
    return no_case()


@given_or_computed
def K_gamma_method(g):
    """Source of the mesh load factor."""
    return g.default("wind_turbine")


@given_or_computed
def K_gamma(g):
    """Mesh load factor [1].

    ISO 6336-1:2019, 4.2.1. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: False,
            when=lambda: 3.0 <= g["planets"] <= 7.0,
            otherwise="note",
            quantity="K_gamma",
            message="K_gamma is not entered; it is the guide value of {K_gamma_method} for {planets} planets.",
            clause="ISO 6336-1:2019, 4.2.1",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    if g["planets"] == 1.0:
        g.case(1)
        return 1.0
    if g["planets"] == 2.0 or g["planets"] > 7.0:
        g.case(2)
        return g.must_be_given("K_gamma")
    if g["K_gamma_method"] == "iso_ts_6336_20":
        g.case(3)  # ISO/TS 6336-20, 5.3, Formula (14)
        planets = g["planets"]
        return 1.0 + 0.25 * sqrt(planets - 3.0)
    if g["K_gamma_method"] == "wind_turbine":
        g.case(4)  # IEC 61400-4:2012, clause unconfirmed, Table 3
        K_gamma_method, planets = g.read("K_gamma_method", "planets")
        return mesh_load_factors["factor"](K_gamma_method, planets)
    g.case(5)  # AGMA 6123, clause unconfirmed
    K_gamma_method, planets = g.read("K_gamma_method", "planets")
    return mesh_load_factors["factor"](K_gamma_method, planets)


@given_or_computed
def d_sun(g):
    """Reference diameter of the sun [mm].

    ISO 21771:2007, 4.2.4. Evidence: secondary.
    """
    return g.value_of("d_1", part="sun_planet")


@given_or_computed
def F_t(g):
    """Nominal tangential load of one mesh [N].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    T_sun [N*m], d_sun [mm]
    """
    T_sun, planets, d_sun = g.read("T_sun", "planets", "d_sun")
    return 2000.0 * T_sun / (planets * d_sun)


@given_or_computed
def planet_loading(g):
    """Loading of the planet's root.

    ISO 6336-5:2016, 5.3.3. Evidence: secondary.
    """
    if not (g.member == 2.0):
        return g.does_not_apply()
    return "alternating"


@given_or_computed
def a(g):
    """Centre distance [mm].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("a", part="sun_planet")


@given_or_computed
def x_planet(g):
    """Profile shift coefficient of the planet [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    if not (g.member == 2.0):
        return g.does_not_apply()
    return g.value_of("x", part="sun_planet")


@given_or_computed
def x_ring(g):
    """Profile shift coefficient of the ring [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("x_3", part="planet_ring")


@given_or_computed
def sum_x_ring(g):
    """Sum of profile shifts that the centre distance admits for planet and ring [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("sum_x", part="planet_ring")


@given_or_computed
def d_a_planet(g):
    """Tip diameter of the planet [mm].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("d_a_2", part="sun_planet")


@given_or_computed
def d_b_inner(g):
    """Base diameter of the planet, towards the sun [mm].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("d_b_2", part="sun_planet")


@given_or_computed
def d_b_outer(g):
    """Base diameter of the planet, towards the ring [mm].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("d_b_2", part="planet_ring")


@given_or_computed
def c_planets(g):
    """Gap between the tips of neighbouring planets [mm].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    a [mm], d_a_planet [mm]
    """
    if not (g["planets"] > 1.0):
        return g.does_not_apply()
    a, planets, d_a_planet = g.read("a", "planets", "d_a_planet")
    return 2.0 * a * sin(pi / planets) - d_a_planet


@given_or_computed
def evenly_spaced(g):
    """The planets can be spaced evenly.

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return mod(g["z_1"] + fabs(g["z_3"]), g["planets"]) == 0.0


@given_or_computed
def planetary_stiffness(g):
    """Stiffness for the resonance speed."""
    return g.default("mesh")


@given_or_computed
def m_star_sun(g):
    """Mass of the sun per facewidth [kg/mm].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    return g.value_of("m_star_1", part="sun_planet")


@given_or_computed
def m_star_planet(g):
    """Mass of a planet per facewidth [kg/mm].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    return g.value_of("m_star_2", part="sun_planet")


@given_or_computed
def m_red_sun(g):
    """Reduced mass of sun and planet [kg/mm].

    ISO 6336-1:2019, 6.5.8.4, Formula (23). Evidence: secondary.
    m_star_planet [kg/mm], m_star_sun [kg/mm]
    """
    with g.checking():
        g.require(
            lambda: g["fixed"] == "ring",
            otherwise="warning",
            quantity="m_red_sun",
            message="The reduced masses hold for a fixed ring. A ring that turns needs a dynamic analysis of the system; enter K_v from it.",
            clause="ISO 6336-1:2019, 6.5.8.4, Formula (23)",
            limit="fixed is ring",
            reads=("fixed",),
            jump=("", 0.0, "", ""),
        )
    m_star_planet, m_star_sun, planets = g.read("m_star_planet", "m_star_sun", "planets")
    return m_star_planet * m_star_sun / (planets * m_star_planet + m_star_sun)


@given_or_computed
def m_red_ring(g):
    """Reduced mass of planet and ring [kg/mm].

    ISO 6336-1:2019, 6.5.8.4, Formula (24). Evidence: secondary.
    m_star_planet [kg/mm]
    """
    m_star_planet = g["m_star_planet"]
    return m_star_planet


@given_or_computed
def c_prime_sun(g):
    """Single stiffness of the sun mesh [N/(mm*um)].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    return g.value_of("c_prime", part="sun_planet")


@given_or_computed
def n_E_sun(g):
    """Resonance speed of the sun mesh with the stiffness of one tooth pair [1/min].

    ISO 6336-1:2019, 6.5.8.4. Evidence: interpretation.
    The stiffness of a single planet's tooth contact is read as the single stiffness.
    c_prime_sun [N/(mm*um)]
    """
    if not (g["planetary_stiffness"] == "single_pair"):
        return g.does_not_apply()
    c_prime_sun = g["c_prime_sun"]
    return g.value_of("n_E1_own", part="sun_planet", at={"c_gamma_alpha": c_prime_sun})


@given_or_computed
def K_v_sun(g):
    """Dynamic factor of the sun mesh on its own [1].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    return g.value_of("K_v_own", part="sun_planet")


@given_or_computed
def c_prime_ring(g):
    """Single stiffness of the ring mesh [N/(mm*um)].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    return g.value_of("c_prime", part="planet_ring")


@given_or_computed
def n_E_ring(g):
    """Resonance speed of the ring mesh with the stiffness of one tooth pair [1/min].

    ISO 6336-1:2019, 6.5.8.4. Evidence: interpretation.
    The stiffness of a single planet's tooth contact is read as the single stiffness.
    c_prime_ring [N/(mm*um)]
    """
    if not (g["planetary_stiffness"] == "single_pair"):
        return g.does_not_apply()
    c_prime_ring = g["c_prime_ring"]
    return g.value_of("n_E1_own", part="planet_ring", at={"c_gamma_alpha": c_prime_ring})


@given_or_computed
def K_v_ring(g):
    """Dynamic factor of the ring mesh on its own [1].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    return g.value_of("K_v_own", part="planet_ring")


@given_or_computed
def K_v_stage(g):
    """Dynamic factor of both meshes [1].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    K_v_sun, K_v_ring = g.read("K_v_sun", "K_v_ring")
    return max(K_v_sun, K_v_ring)


@given_or_computed
def S_Hmin(g):
    """Required safety factor, pitting [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    return g.value_of("S_Hmin", part="sun_planet")


@given_or_computed
def S_H_inner(g):
    """Safety factor, pitting, in the first mesh [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if not (g.member <= 2.0):
        return g.does_not_apply()
    return g.value_of("S_H", part="sun_planet")


@given_or_computed
def S_H_outer(g):
    """Safety factor, pitting, in the second mesh [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if not (g.member >= 2.0):
        return g.does_not_apply()
    return g.value_of("S_H", part="planet_ring")


@given_or_computed
def S_H(g):
    """Safety factor, pitting [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if g.member == 1.0:
        g.case(1)
        S_H_inner = g["S_H_inner"]
        return S_H_inner
    if g.member == 2.0:
        g.case(2)
        S_H_inner, S_H_outer = g.read("S_H_inner", "S_H_outer")
        return min(S_H_inner, S_H_outer)
    if g.member == 3.0:
        g.case(3)
        S_H_outer = g["S_H_outer"]
        return S_H_outer
    return no_case()


@given_or_computed
def S_Fmin(g):
    """Required safety factor, breakage [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    return g.value_of("S_Fmin", part="sun_planet")


@given_or_computed
def S_F_inner(g):
    """Safety factor, breakage, in the first mesh [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if not (g.member <= 2.0):
        return g.does_not_apply()
    return g.value_of("S_F", part="sun_planet")


@given_or_computed
def S_F_outer(g):
    """Safety factor, breakage, in the second mesh [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if not (g.member >= 2.0):
        return g.does_not_apply()
    return g.value_of("S_F", part="planet_ring")


@given_or_computed
def S_F(g):
    """Safety factor, breakage [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if g.member == 1.0:
        g.case(1)
        S_F_inner = g["S_F_inner"]
        return S_F_inner
    if g.member == 2.0:
        g.case(2)
        S_F_inner, S_F_outer = g.read("S_F_inner", "S_F_outer")
        return min(S_F_inner, S_F_outer)
    if g.member == 3.0:
        g.case(3)
        S_F_outer = g["S_F_outer"]
        return S_F_outer
    return no_case()


@given_or_computed
def T_peak(g):
    """Peak torque [N*m]."""
    return g.must_be_given("T_peak")


@given_or_computed
def T_peak_sun(g):
    """Peak torque of the sun [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak [N*m]
    """
    if g.given("T_carrier") and not g.given("T_sun"):
        g.case(1)
        T_peak, i_0 = g.read("T_peak", "i_0")
        return T_peak / (1.0 + i_0)
    if g.given("T_ring") and not g.given("T_sun"):
        g.case(2)
        T_peak, i_0 = g.read("T_peak", "i_0")
        return T_peak / i_0
    g.case(3)
    T_peak = g["T_peak"]
    return T_peak


@given_or_computed
def T_peak_ring(g):
    """Peak torque of the ring [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_sun [N*m]
    """
    T_peak_sun, i_0 = g.read("T_peak_sun", "i_0")
    return T_peak_sun * i_0


@given_or_computed
def T_peak_carrier(g):
    """Peak torque of the carrier [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_sun [N*m]
    """
    T_peak_sun, i_0 = g.read("T_peak_sun", "i_0")
    return T_peak_sun * (1.0 + i_0)


@given_or_computed
def T_peak_inner(g):
    """Peak torque of the smaller gear in one sun mesh [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_sun [N*m]
    """
    if not g.given("T_peak"):
        return g.does_not_apply()
    T_peak_sun, planets, z_1, z_2 = g.read("T_peak_sun", "planets", "z_1", "z_2")
    return T_peak_sun / planets * min(z_1, z_2) / z_1


@given_or_computed
def T_peak_outer(g):
    """Peak torque of the planet in one ring mesh [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_sun [N*m]
    """
    if not g.given("T_peak"):
        return g.does_not_apply()
    T_peak_sun, planets, z_2, z_1 = g.read("T_peak_sun", "planets", "z_2", "z_1")
    return T_peak_sun / planets * z_2 / z_1


@given_or_computed
def F_t_peak(g):
    """Tangential load of one mesh at the peak torque [N].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_sun [N*m], d_sun [mm]
    """
    T_peak_sun, planets, d_sun = g.read("T_peak_sun", "planets", "d_sun")
    return 2000.0 * T_peak_sun / (planets * d_sun)


@given_or_computed
def K_A_peak(g):
    """Application factor at the peak torque [1].

    ISO 6336-1:2019, 5.3.2. Evidence: secondary.
    """
    if not g.given("T_peak"):
        return g.does_not_apply()
    return g.value_of("K_A_peak", part="sun_planet")


@given_or_computed
def K_v_peak_sun(g):
    """Dynamic factor of the sun mesh on its own, at the peak torque [1].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    F_t_peak [N]
    """
    F_t_peak, K_A_peak = g.read("F_t_peak", "K_A_peak")
    return g.value_of("K_v_own", part="sun_planet", at={"F_t": F_t_peak, "K_A": K_A_peak})


@given_or_computed
def K_v_peak_ring(g):
    """Dynamic factor of the ring mesh on its own, at the peak torque [1].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    F_t_peak [N]
    """
    F_t_peak, K_A_peak = g.read("F_t_peak", "K_A_peak")
    return g.value_of("K_v_own", part="planet_ring", at={"F_t": F_t_peak, "K_A": K_A_peak})


@given_or_computed
def K_v_peak_stage(g):
    """Dynamic factor of both meshes at the peak torque [1].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    if not g.given("T_peak"):
        return g.does_not_apply()
    K_v_peak_sun, K_v_peak_ring = g.read("K_v_peak_sun", "K_v_peak_ring")
    return max(K_v_peak_sun, K_v_peak_ring)


@given_or_computed
def S_Hmin_peak(g):
    """Required safety factor of the flank at the peak torque [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    return g.value_of("S_Hmin_peak", part="sun_planet")


@given_or_computed
def S_H_peak_inner(g):
    """Least static safety factor, flank, in the first mesh [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if not (g.member <= 2.0):
        return g.does_not_apply()
    return g.value_of("S_H_peak", part="sun_planet")


@given_or_computed
def S_H_peak_outer(g):
    """Least static safety factor, flank, in the second mesh [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if not (g.member >= 2.0):
        return g.does_not_apply()
    return g.value_of("S_H_peak", part="planet_ring")


@given_or_computed
def S_H_peak(g):
    """Least static safety factor, flank [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if g.member == 1.0:
        g.case(1)
        S_H_peak_inner = g["S_H_peak_inner"]
        return S_H_peak_inner
    if g.member == 2.0:
        g.case(2)
        S_H_peak_inner, S_H_peak_outer = g.read("S_H_peak_inner", "S_H_peak_outer")
        return min(S_H_peak_inner, S_H_peak_outer)
    if g.member == 3.0:
        g.case(3)
        S_H_peak_outer = g["S_H_peak_outer"]
        return S_H_peak_outer
    return no_case()


@given_or_computed
def S_Fmin_peak(g):
    """Required safety factor of the root at the peak torque [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    return g.value_of("S_Fmin_peak", part="sun_planet")


@given_or_computed
def S_F_peak_inner(g):
    """Least static safety factor, root, in the first mesh [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if not (g.member <= 2.0):
        return g.does_not_apply()
    return g.value_of("S_F_peak", part="sun_planet")


@given_or_computed
def S_F_peak_outer(g):
    """Least static safety factor, root, in the second mesh [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if not (g.member >= 2.0):
        return g.does_not_apply()
    return g.value_of("S_F_peak", part="planet_ring")


@given_or_computed
def S_F_peak(g):
    """Least static safety factor, root [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if g.member == 1.0:
        g.case(1)
        S_F_peak_inner = g["S_F_peak_inner"]
        return S_F_peak_inner
    if g.member == 2.0:
        g.case(2)
        S_F_peak_inner, S_F_peak_outer = g.read("S_F_peak_inner", "S_F_peak_outer")
        return min(S_F_peak_inner, S_F_peak_outer)
    if g.member == 3.0:
        g.case(3)
        S_F_peak_outer = g["S_F_peak_outer"]
        return S_F_peak_outer
    return no_case()


@given_or_computed
def P_VZ_sun(g):
    """Tooth loss of one mesh with the sun [kW].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("P_VZ", part="sun_planet")


@given_or_computed
def P_VZ_ring(g):
    """Tooth loss of one mesh with the ring [kW].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("P_VZ", part="planet_ring")


@given_or_computed
def P_VZ(g):
    """Tooth loss of all meshes [kW].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    P_VZ_sun [kW], P_VZ_ring [kW]
    """
    planets, P_VZ_sun, P_VZ_ring = g.read("planets", "P_VZ_sun", "P_VZ_ring")
    return planets * (P_VZ_sun + P_VZ_ring)


@given_or_computed
def eta_z(g):
    """Efficiency of the teeth, of the stage [%].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    P_VZ [kW], P [kW]
    """
    P_VZ, P = g.read("P_VZ", "P")
    return 100.0 * (1.0 - P_VZ / P)


def check__speeds_agree(g):
    with g.checking():
        g.require(
            lambda: fabs(g["n_sun"] - g["k_sun"] * g["n_sc"]) + fabs(g["n_carrier"] - g["k_carrier"] * g["n_sc"]) + fabs(g["n_ring"] - g["k_ring"] * g["n_sc"]) <= 0.005 * g["k_carrier"] * g["n_sc"] + 0.005 * g["k_ring"] * g["n_sc"],
            otherwise="error",
            quantity="n_sun",
            message="The speeds contradict each other, or the fixed {fixed} turns; enter one speed.",
            clause="Planetary kinematics, clause unconfirmed",
            limit="the speeds suit the numbers of teeth within 0.5 %",
            reads=("n_sun", "k_sun", "n_sc", "n_carrier", "k_carrier", "n_ring", "k_ring"),
            jump=("", 0.0, "", ""),
        )


def check__loads_agree(g):
    with g.checking():
        g.require(
            lambda: max(fabs(g["T_carrier"] / (g["T_sun"] * (1.0 + g["i_0"])) - 1.0), fabs(g["T_ring"] / (g["T_sun"] * g["i_0"]) - 1.0), fabs(g["P"] / g["P_shaft"] - 1.0)) <= 0.005,
            otherwise="error",
            quantity="T_sun",
            message="The torques and the power contradict each other; enter one of them.",
            clause="Planetary kinematics, clause unconfirmed",
            limit="the torques and the power suit each other within 0.5 %",
            reads=("T_carrier", "T_sun", "i_0", "T_ring", "P", "P_shaft"),
            jump=("", 0.0, "", ""),
        )


def check__one_planet_for_both_meshes(g):
    with g.checking():
        g.require(
            lambda: fabs(g["d_b_outer"] / g["d_b_inner"] - 1.0) < 1e-9,
            otherwise="error",
            quantity="z",
            message="Both meshes share the planet, so m_n, alpha_n and beta have one value each.",
            clause="Planetary kinematics, clause unconfirmed",
            limit="d_b_outer = d_b_inner",
            reads=("d_b_outer", "d_b_inner"),
            jump=("", 0.0, "", ""),
        )


def check__ring_fits(g):
    with g.checking():
        g.require(
            lambda: g["x_planet_2"] + g["x_ring"] >= g["sum_x_ring"] - 0.1,
            otherwise="warning",
            quantity="x_ring",
            message="The ring's profile shift does not fit the centre distance and leaves much backlash; enter null for it.",
            clause="Planetary kinematics, clause unconfirmed",
            limit="x_planet_2 + x_ring >= sum_x_ring - 0.1",
            reads=("x_planet_2", "x_ring", "sum_x_ring"),
            jump=("", 0.0, "", ""),
        )


def check__planets_assemble(g):
    with g.checking():
        g.require(
            lambda: mod(g["z_1"] + fabs(g["z_3"]), g["planets"]) == 0.0,
            otherwise="warning",
            quantity="planets",
            message="The assembly condition fails, so the planets cannot be spaced evenly, and K_gamma may be too low.",
            clause="Planetary kinematics, clause unconfirmed",
            limit="z_1 + |z_3| is a multiple of planets",
            reads=("z_1", "z_3", "planets"),
            jump=("", 0.0, "", ""),
        )


def check__neighbours_clear(g):
    with g.checking():
        g.require(
            lambda: g["c_planets"] > 0.0,
            when=lambda: g["planets"] > 1.0,
            otherwise="error",
            quantity="planets",
            message="The tips of neighbouring planets collide.",
            clause="Planetary kinematics, clause unconfirmed",
            limit="c_planets > 0",
            reads=("c_planets",),
            jump=("", 0.0, "", ""),
        )


def check__neighbours_have_room(g):
    with g.checking():
        g.require(
            lambda: g["c_planets"] >= 0.5 * g["d_sun"] / g["z_1"],
            when=lambda: g["planets"] > 1.0 and g["c_planets"] > 0.0,
            otherwise="warning",
            quantity="planets",
            message="The gap between neighbouring planets is under half a module.",
            clause="Planetary kinematics, clause unconfirmed",
            limit="c_planets >= 0.5*d_sun/z_1",
            reads=("c_planets", "d_sun", "z_1"),
            jump=("", 0.0, "", ""),
        )


def check__peak_is_asked_for(g):
    with g.checking():
        g.require(
            lambda: not (g.given("T_peak_sun") or g.given("T_peak_ring") or g.given("T_peak_carrier") or g.given("F_t_peak")),
            when=lambda: not g.given("T_peak"),
            otherwise="warning",
            quantity="T_peak",
            message="A peak load is entered under the name of a result, and is not rated. Enter it as T_peak.",
            clause="ISO 6336-1:2019, 4.2.4",
            limit="not (T_peak_sun is given or T_peak_ring is given or T_peak_carrier is given or F_t_peak is given)",
            reads=(),
            jump=("", 0.0, "", ""),
        )


def if_given__outside_bounds(g):
    with g.checking():
        g.require(
            lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="The standard can never give such a value.",
            clause="",
            limit="within_bounds",
            reads=("within_bounds",),
            jump=("", 0.0, "", ""),
        )


def if_given__far_from_formula(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.2 * max(fabs(g["entered"]), fabs(g["own"])),
            when=lambda: g["within_bounds"],
            otherwise="warning",
            quantity="",
            message="The two lie more than 20 % apart, and the rating takes the entered one.",
            clause="",
            limit="|entered - own| <= 0.2*max(|entered|, |own|)",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__other_word(g):
    with g.checking():
        g.require(
            lambda: g["entered"] == g["own"],
            otherwise="warning",
            quantity="",
            message="The two contradict each other, and the rating takes the entered one.",
            clause="",
            limit="entered = own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__replaces_own_rule(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.005 * fabs(g["own"]),
            otherwise="note",
            quantity="",
            message="The entered value takes the place of this standard's own rule, such as a floor or a factor.",
            clause="",
            limit="|entered - own| <= 0.005*|own|",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__stage_identity(g):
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


def if_given__stage_shift(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.01,
            otherwise="warning",
            quantity="",
            message="The two contradict each other; enter the profile shifts as x.",
            clause="",
            limit="|entered - own| <= 0.01",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__force_fits_load(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.005 * g["own"],
            otherwise="warning",
            quantity="",
            message="It contradicts the stage's load of {P}, or {T_sun} at the sun, and the rating takes F_t.",
            clause="",
            limit="|entered - own| <= 0.005*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__mesh_load_factor(g):
    with g.checking():
        g.require(
            lambda: 1.25 * g["entered"] >= g["own"],
            otherwise="warning",
            quantity="",
            message="That is far below the guide value for {planets} planets, so it needs a measurement behind it.",
            clause="",
            limit="1.25*entered >= own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__stage_dynamic_factor(g):
    with g.checking():
        g.require(
            lambda: g["own"] <= 1.4 * g["entered"],
            otherwise="warning",
            quantity="",
            message="That is far more favourable, so it needs an analysis or a measurement behind it.",
            clause="",
            limit="own <= 1.4*entered",
            reads=("own", "entered"),
            jump=("", 0.0, "", ""),
        )


def if_given__stage_estimate(g):
    with g.checking():
        g.require(
            lambda: 0.5 * g["own"] <= g["entered"] <= 2.0 * g["own"],
            otherwise="warning",
            quantity="",
            message="One is more than twice the other, and the rating takes the entered one.",
            clause="",
            limit="0.5*own <= entered <= 2*own",
            reads=("own", "entered"),
            jump=("", 0.0, "", ""),
        )


def if_given__stage_safety(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 1.18 * g["own"],
            otherwise="warning",
            quantity="",
            message="That is much more favourable, and the rating takes the entered value.",
            clause="",
            limit="entered <= 1.18*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )

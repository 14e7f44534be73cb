"""The formulas of Idler train.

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


def power_torque(power, n_1):
    """Torque of the driver at a power [N*m].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_1 [1/min]
    """
    return 30000.0 * power / (pi * n_1)


def force_torque(force, d_driver):
    """Torque of the driver at a tangential load [N*m].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    d_driver [mm]
    """
    return force * fabs(d_driver) / 2000.0


@given_or_computed
def z(g):
    """Number of teeth [1]."""
    return g.must_be_given("z")


@given_or_computed
def i_train(g):
    """Ratio of the train, the driver's speed over the driven gear's [1].

    Idler kinematics, clause unconfirmed. Evidence: recalled.
    """
    z_3, z_1 = g.read("z_3", "z_1")
    return fabs(z_3 / z_1)


@given_or_computed
def n(g):
    """Rotational speed [1/min].

    Idler kinematics, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], n_3 [1/min], n_2 [1/min]
    """
    if g.member != 1.0:
        g.case(1)
        n_1, z_1, z = g.read("n_1", "z_1", "z")
        return n_1 * fabs(z_1 / z)
    if g.given("n_3"):
        g.case(2)
        n_3, i_train = g.read("n_3", "i_train")
        return n_3 * i_train
    if g.given("n_2"):
        g.case(3)
        n_2, z_2, z_1 = g.read("n_2", "z_2", "z_1")
        return n_2 * fabs(z_2 / z_1)
    g.case(4)
    return g.must_be_given("n_1")


@given_or_computed
def d_driver(g):
    """Reference diameter of the driver [mm].

    ISO 21771:2007, 4.2.4. Evidence: recalled.
    """
    return g.value_of("d_1", part="first")


@given_or_computed
def d_driven(g):
    """Reference diameter of the driven gear [mm].

    ISO 21771:2007, 4.2.4. Evidence: recalled.
    """
    return g.value_of("d_3", part="second")


@given_or_computed
def T(g):
    """Nominal torque [N*m].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    T_1 [N*m], n_1 [1/min], P [kW], d_driver [mm], F_t [N], T_3 [N*m]
    """
    if not (g.member != 2.0):
        return g.does_not_apply()
    if g.member != 1.0:
        g.case(1)
        T_1, i_train = g.read("T_1", "i_train")
        return T_1 * i_train
    if g.given("P"):
        g.case(2)
        n_1, P = g.read("n_1", "P")
        return power_torque(P, n_1)
    if g.given("F_t"):
        g.case(3)
        d_driver, F_t = g.read("d_driver", "F_t")
        return force_torque(F_t, d_driver)
    if g.given("T_3"):
        g.case(4)
        T_3, i_train = g.read("T_3", "i_train")
        return T_3 / i_train
    g.case(5)
    return g.must_be_given("T_1", "P", "F_t")


@given_or_computed
def P(g):
    """Nominal power [kW].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_1 [1/min], T_1 [N*m]
    """
    n_1, T_1 = g.read("n_1", "T_1")
    return pi * n_1 * T_1 / 30000.0


@given_or_computed
def F_t(g):
    """Nominal tangential load of both meshes [N].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    T_1 [N*m], d_driver [mm]
    """
    T_1, d_driver = g.read("T_1", "d_driver")
    return 2000.0 * T_1 / fabs(d_driver)


@given_or_computed
def idler_loading(g):
    """Loading of the idler's root.

    ISO 6336-5:2016, 5.3.3. Evidence: secondary.
    Each flank is loaded once a turn, and the root sees one reversed cycle.
    """
    if not (g.member == 2.0):
        return g.does_not_apply()
    return "alternating"


@given_or_computed
def x_idler(g):
    """Profile shift coefficient of the idler [1].

    Idler kinematics, clause unconfirmed. Evidence: recalled.
    """
    if not (g.member == 2.0):
        return g.does_not_apply()
    return g.value_of("x", part="first")


@given_or_computed
def d_b_first(g):
    """Base diameter of the idler, towards the driver [mm].

    Idler kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("d_b_2", part="first")


@given_or_computed
def d_b_second(g):
    """Base diameter of the idler, towards the driven gear [mm].

    Idler kinematics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("d_b_2", part="second")


@given_or_computed
def m_driver(g):
    """Mass of the driver per facewidth [kg/mm].

    ISO 6336-1:2019, 6.5.8.5. Evidence: secondary.
    """
    return g.value_of("m_star_1", part="first")


@given_or_computed
def m_idler(g):
    """Mass of the idler per facewidth [kg/mm].

    ISO 6336-1:2019, 6.5.8.5. Evidence: secondary.
    """
    return g.value_of("m_star_2", part="first")


@given_or_computed
def m_driven(g):
    """Mass of the driven gear per facewidth [kg/mm].

    ISO 6336-1:2019, 6.5.8.5. Evidence: secondary.
    """
    return g.value_of("m_star_3", part="second")


@given_or_computed
def c_first(g):
    """Stiffness of the first mesh [N/(mm*um)].

    ISO 6336-1:2019, 6.5.8.5. Evidence: secondary.
    """
    return g.value_of("c_gamma_alpha", part="first")


@given_or_computed
def c_second(g):
    """Stiffness of the second mesh [N/(mm*um)].

    ISO 6336-1:2019, 6.5.8.5. Evidence: secondary.
    """
    return g.value_of("c_gamma_alpha", part="second")


@given_or_computed
def B_train(g):
    """Sum of the squares of both natural frequencies [N/(kg*um)].

    ISO 6336-1:2019, 6.5.8.5, Formula (28). Evidence: secondary.
    c_first [N/(mm*um)], m_driver [kg/mm], m_idler [kg/mm], c_second [N/(mm*um)], m_driven
    [kg/mm]
    """
    c_first, m_driver, m_idler, c_second, m_driven = g.read(
        "c_first", "m_driver", "m_idler", "c_second", "m_driven"
    )
    return c_first * (1.0 / m_driver + 1.0 / m_idler) + c_second * (1.0 / m_idler + 1.0 / m_driven)


@given_or_computed
def C_train(g):
    """Product of the squares of both natural frequencies [N^2/(kg^2*um^2)].

    ISO 6336-1:2019, 6.5.8.5, Formula (29). Evidence: secondary.
    c_first [N/(mm*um)], c_second [N/(mm*um)], m_driver [kg/mm], m_idler [kg/mm], m_driven
    [kg/mm]
    """
    c_first, c_second, m_driver, m_idler, m_driven = g.read(
        "c_first", "c_second", "m_driver", "m_idler", "m_driven"
    )
    return c_first * c_second * (m_driver + m_idler + m_driven) / (m_driver * m_idler * m_driven)


@given_or_computed
def n_E_train(g):
    """Lower resonance speed of the train, at the driver [1/min].

    ISO 6336-1:2019, 6.5.8.5, Formula (27). Evidence: secondary.
    B_train [N/(kg*um)], C_train [N^2/(kg^2*um^2)]
    """
    z_1, B_train, C_train = g.read("z_1", "B_train", "C_train")
    return 30000.0 / (pi * fabs(z_1)) * sqrt((B_train - sqrt(B_train**2.0 - 4.0 * C_train)) / 2.0)


@given_or_computed
def n_E_upper(g):
    """Upper resonance speed of the train, at the driver [1/min].

    ISO 6336-1:2019, 6.5.8.5, Formula (27). Evidence: secondary.
    B_train [N/(kg*um)], C_train [N^2/(kg^2*um^2)]
    """
    z_1, B_train, C_train = g.read("z_1", "B_train", "C_train")
    return 30000.0 / (pi * fabs(z_1)) * sqrt((B_train + sqrt(B_train**2.0 - 4.0 * C_train)) / 2.0)


@given_or_computed
def n_E_near(g):
    """Resonance speed that governs, at the driver [1/min].

    ISO 6336-1:2019, 6.5.8.5. Evidence: interpretation.
    The standard takes the less favourable of the two. Up to the lower one that is the lower;
    above, the nearer is taken.
    n_1 [1/min], n_E_train [1/min], n_E_upper [1/min]
    """
    with g.checking():
        g.require(
            lambda: g["n_1"] <= g["n_E_train"],
            otherwise="warning",
            quantity="n_E_near",
            message="The train runs above the lower of its two resonance speeds. The nearer one is used, though the other may give a higher dynamic factor. Enter K_v from a dynamic analysis of the train.",
            clause="ISO 6336-1:2019, 6.5.8.5",
            limit="n_1 <= n_E_train",
            reads=("n_1", "n_E_train"),
            jump=("", 0.0, "", ""),
        )
    if g["n_1"]**2.0 <= g["n_E_train"] * g["n_E_upper"]:
        g.case(1)
        n_E_train = g["n_E_train"]
        return n_E_train
    g.case(2)
    n_E_upper = g["n_E_upper"]
    return n_E_upper


@given_or_computed
def n_E_first(g):
    """Resonance speed at the first mesh's pinion [1/min].

    ISO 6336-1:2019, 6.5.8.5. Evidence: secondary.
    n_E_near [1/min]
    """
    n_E_near, z_1, z_2 = g.read("n_E_near", "z_1", "z_2")
    return n_E_near * fabs(z_1) / min(fabs(z_1), z_2)


@given_or_computed
def n_E_second(g):
    """Resonance speed at the second mesh's pinion [1/min].

    ISO 6336-1:2019, 6.5.8.5. Evidence: secondary.
    n_E_near [1/min]
    """
    n_E_near, z_1, z_2, z_3 = g.read("n_E_near", "z_1", "z_2", "z_3")
    return n_E_near * fabs(z_1) / min(z_2, fabs(z_3))


@given_or_computed
def S_Hmin(g):
    """Required safety factor, pitting [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    return g.value_of("S_Hmin", part="first")


@given_or_computed
def S_H_inner(g):
    """Safety factor, pitting, in the first mesh [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if not (g.member <= 2.0):
        return g.does_not_apply()
    return g.value_of("S_H", part="first")


@given_or_computed
def S_H_outer(g):
    """Safety factor, pitting, in the second mesh [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if not (g.member >= 2.0):
        return g.does_not_apply()
    return g.value_of("S_H", part="second")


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
    return g.value_of("S_Fmin", part="first")


@given_or_computed
def S_F_inner(g):
    """Safety factor, breakage, in the first mesh [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if not (g.member <= 2.0):
        return g.does_not_apply()
    return g.value_of("S_F", part="first")


@given_or_computed
def S_F_outer(g):
    """Safety factor, breakage, in the second mesh [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if not (g.member >= 2.0):
        return g.does_not_apply()
    return g.value_of("S_F", part="second")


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
def T_peak_driver(g):
    """Peak torque of the driver [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak [N*m]
    """
    if g.given("T_3") and not g.given("T_1"):
        g.case(1)
        T_peak, i_train = g.read("T_peak", "i_train")
        return T_peak / i_train
    g.case(2)
    T_peak = g["T_peak"]
    return T_peak


@given_or_computed
def T_peak_driven(g):
    """Peak torque of the driven gear [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_driver [N*m]
    """
    T_peak_driver, i_train = g.read("T_peak_driver", "i_train")
    return T_peak_driver * i_train


@given_or_computed
def T_peak_first(g):
    """Peak torque of the smaller gear in the first mesh [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_driver [N*m]
    """
    if not g.given("T_peak"):
        return g.does_not_apply()
    T_peak_driver, z_1, z_2 = g.read("T_peak_driver", "z_1", "z_2")
    return T_peak_driver * min(fabs(z_1), z_2) / fabs(z_1)


@given_or_computed
def T_peak_second(g):
    """Peak torque of the smaller gear in the second mesh [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_driver [N*m]
    """
    if not g.given("T_peak"):
        return g.does_not_apply()
    T_peak_driver, z_2, z_3, z_1 = g.read("T_peak_driver", "z_2", "z_3", "z_1")
    return T_peak_driver * min(z_2, fabs(z_3)) / fabs(z_1)


@given_or_computed
def S_Hmin_peak(g):
    """Required safety factor of the flank at the peak torque [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    return g.value_of("S_Hmin_peak", part="first")


@given_or_computed
def S_H_peak_inner(g):
    """Least static safety factor, flank, in the first mesh [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if not (g.member <= 2.0):
        return g.does_not_apply()
    return g.value_of("S_H_peak", part="first")


@given_or_computed
def S_H_peak_outer(g):
    """Least static safety factor, flank, in the second mesh [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if not (g.member >= 2.0):
        return g.does_not_apply()
    return g.value_of("S_H_peak", part="second")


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
    return g.value_of("S_Fmin_peak", part="first")


@given_or_computed
def S_F_peak_inner(g):
    """Least static safety factor, root, in the first mesh [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if not (g.member <= 2.0):
        return g.does_not_apply()
    return g.value_of("S_F_peak", part="first")


@given_or_computed
def S_F_peak_outer(g):
    """Least static safety factor, root, in the second mesh [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if not (g.member >= 2.0):
        return g.does_not_apply()
    return g.value_of("S_F_peak", part="second")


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
def P_VZ_first(g):
    """Tooth loss of the first mesh [kW].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("P_VZ", part="first")


@given_or_computed
def P_VZ_second(g):
    """Tooth loss of the second mesh [kW].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    """
    return g.value_of("P_VZ", part="second")


@given_or_computed
def P_VZ(g):
    """Tooth loss of all meshes [kW].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    P_VZ_first [kW], P_VZ_second [kW]
    """
    P_VZ_first, P_VZ_second = g.read("P_VZ_first", "P_VZ_second")
    return P_VZ_first + P_VZ_second


@given_or_computed
def eta_z(g):
    """Efficiency of the teeth, of the train [%].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    P_VZ [kW], P [kW]
    """
    P_VZ, P = g.read("P_VZ", "P")
    return 100.0 * (1.0 - P_VZ / P)


def check__teeth_make_a_train(g):
    with g.checking():
        g.require(
            lambda: g["z_2"] > 0.0 and (g["z_1"] > 0.0 or g["z_3"] > 0.0),
            otherwise="error",
            quantity="z",
            message="Enter z as [driver, idler, driven]; only the driver or the driven gear may be internal.",
            clause="Idler kinematics, clause unconfirmed",
            limit="z_2 > 0 and (z_1 > 0 or z_3 > 0)",
            reads=("z_2", "z_1", "z_3"),
            jump=("", 0.0, "", ""),
        )


def check__speeds_agree(g):
    with g.checking():
        g.require(
            lambda: max(fabs(fabs(g["n_2"] * g["z_2"] / (g["n_1"] * g["z_1"])) - 1.0), fabs(g["n_3"] * g["i_train"] / g["n_1"] - 1.0)) <= 0.005,
            otherwise="error",
            quantity="n",
            message="The speeds contradict the numbers of teeth; enter one speed, such as n_1.",
            clause="Idler kinematics, clause unconfirmed",
            limit="the speeds suit the numbers of teeth within 0.5 %",
            reads=("n_2", "z_2", "n_1", "z_1", "n_3", "i_train"),
            jump=("", 0.0, "", ""),
        )


def check__loads_agree(g):
    with g.checking():
        g.require(
            lambda: max(fabs(g["T_3"] / (g["T_1"] * g["i_train"]) - 1.0), fabs(force_torque(g["F_t"], g["d_driver"]) / g["T_1"] - 1.0), fabs(power_torque(g["P"], g["n_1"]) / g["T_1"] - 1.0)) <= 0.005,
            otherwise="error",
            quantity="T",
            message="The torques, the force and the power contradict each other; enter one of them, such as T_1.",
            clause="Idler kinematics, clause unconfirmed",
            limit="the torques, the force and the power suit each other within 0.5 %",
            reads=("T_3", "T_1", "i_train", "d_driver", "F_t", "n_1", "P"),
            jump=("", 0.0, "", ""),
        )


def check__idler_has_no_torque(g):
    with g.checking():
        g.require(
            lambda: not g.given("T_2"),
            otherwise="error",
            quantity="T",
            message="An idler carries no torque. Enter T_1 for the driver, or T_3 for the driven gear.",
            clause="Idler kinematics, clause unconfirmed",
            limit="T_2 is not given",
            reads=(),
            jump=("", 0.0, "", ""),
        )


def check__one_idler_for_both_meshes(g):
    with g.checking():
        g.require(
            lambda: fabs(g["d_b_second"] / g["d_b_first"] - 1.0) < 1e-9,
            otherwise="error",
            quantity="z",
            message="Both meshes share the idler, so m_n, alpha_n and beta have one value each.",
            clause="Idler kinematics, clause unconfirmed",
            limit="d_b_second = d_b_first",
            reads=("d_b_second", "d_b_first"),
            jump=("", 0.0, "", ""),
        )


def check__peak_is_asked_for(g):
    with g.checking():
        g.require(
            lambda: not (g.given("T_peak_driver") or g.given("T_peak_driven")),
            when=lambda: not g.given("T_peak"),
            otherwise="warning",
            quantity="T_peak",
            message="A peak load is entered under the name of a result, and is not rated. Enter it as T_peak.",
            clause="ISO 6336-1:2019, 4.2.4",
            limit="not (T_peak_driver is given or T_peak_driven is given)",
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


def if_given__train_identity(g):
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

"""The formulas of BS 436:1940.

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

from _gearspec_generated.gear_pair.formulas import *
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, given_or_computed, igcd, mod, round_to, sign
from gearspec._model.numerics import lookup_table as _lookup_table
from gearspec._model.numerics import no_case, solve


# BS 436:1940, clause unconfirmed. Evidence: secondary.
# As the Cross+Morse catalogue tabulates them. The heading of the wear column was not seen; it
# was told by its place and its trend.
speed_factors = _lookup_table(
    "Speed factors for 12 hours a day",
    keys=("n",),
    columns=("strength", "wear"),
    interpolate="log-log",
    outside="refuse",
    rows=[
        # n        strength wear
        ( 0.1,     0.865,   1.448),
        ( 1.0,     0.7,     0.998),
        ( 5.0,     0.623,   0.718),
        ( 10.0,    0.568,   0.625),
        ( 40.0,    0.475,   0.478),
        ( 100.0,   0.42,    0.408),
        ( 150.0,   0.384,   0.372),
        ( 200.0,   0.362,   0.355),
        ( 400.0,   0.321,   0.317),
        ( 500.0,   0.31,    0.304),
        ( 600.0,   0.3,     0.294),
        ( 1000.0,  0.268,   0.262),
        ( 1500.0,  0.245,   0.24),
        ( 2000.0,  0.231,   0.226),
        ( 3000.0,  0.198,   0.196),
        ( 5000.0,  0.167,   0.165),
        ( 10000.0, 0.134,   0.132),
    ],
)


def span(shift, m_n, alpha_n, z, k_span, alpha_t):
    """Span over k teeth at a profile shift [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_n [rad], alpha_t [rad]
    """
    return m_n * cos(alpha_n) * (sign(z) * pi * (k_span - 0.5) + z * inv(alpha_t)) + 2.0 * shift * m_n * sin(alpha_n)


def tip_land(undercut, radius, m_n, h_fP, alpha_n):
    """Half the flat on the tool tip, at a residual undercut [mm].

    ISO 21771:2007, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    m_n [mm], h_fP [mm], alpha_n [rad]
    """
    return pi * m_n / 4.0 - h_fP * tan(alpha_n) + undercut / cos(alpha_n) - (1.0 - sin(alpha_n)) * radius / cos(alpha_n)


def torque_from_power(power, n_1):
    """Pinion torque at a power [N*m].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    n_1 [1/min]
    """
    return 30000.0 * power / (pi * n_1)


def torque_from_force(force, d_1):
    """Pinion torque at a tangential load [N*m].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    d_1 [mm]
    """
    return force * d_1 / 2000.0


def circumferential_speed(diameter, n_1):
    """Speed of a circle on the pinion [m/s].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    n_1 [1/min]
    """
    return pi * diameter * n_1 / 60000.0


def from_psi(stress):
    """A stress in N/mm², from psi [N/mm^2].

    ISO 80000-4, clause unconfirmed. Evidence: recalled.
    """
    return 0.006894757293 * stress


def to_psi(stress):
    """A stress in psi, from N/mm² [psi].

    ISO 80000-4, clause unconfirmed. Evidence: recalled.
    """
    return stress / from_psi(1.0)


def from_hp(power):
    """A power in kW, from hp [kW].

    ISO 80000-4, clause unconfirmed. Evidence: recalled.
    """
    return 0.745699872 * power


def to_hp(power):
    """A power in hp, from kW [hp].

    ISO 80000-4, clause unconfirmed. Evidence: recalled.
    """
    return power / from_hp(1.0)


@given_or_computed
def b_eff(g):
    """Facewidth in contact [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    b_1 [mm], b_2 [mm], b_B [mm]
    """
    if g.given("b_B") and g["double_helical"]:
        g.case(1)
        b_1, b_2, b_B = g.read("b_1", "b_2", "b_B")
        return min(b_1, b_2, 2.0 * b_B)
    g.case(2)
    b_1, b_2 = g.read("b_1", "b_2")
    return min(b_1, b_2)


@given_or_computed
def helices(g):
    """Number of helices [1].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    """
    if g["double_helical"]:
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["beta"] > 0.0,
                otherwise="error",
                quantity="helices",
                message="double_helical is true, so the helix angle cannot be zero.",
                clause="ISO 21771:2007, clause unconfirmed",
                limit="beta > 0",
                reads=("beta",),
                jump=("", 0.0, "", ""),
            )
        return 2.0
    if not g["double_helical"]:
        g.case(2)
        return 1.0
    return no_case()


@given_or_computed
def b_B(g):
    """Facewidth in contact of one helix [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    b_eff [mm]
    """
    b_eff, helices = g.read("b_eff", "helices")
    return b_eff / helices


def u(g):
    """Gear ratio [1].

    ISO 21771:2007, 5.2.1, Formula (52). Evidence: secondary.
    """
    if g.is_given:
        u = g.entered()
    else:
        z_2, z_1 = g.read("z_2", "z_1")
        u = z_2 / z_1
    with g.checking(u):
        g.require(
            lambda: g["u"] >= 1.0 or g["u"] < -1.0,
            otherwise="error",
            quantity="u",
            message="The pinion is the gear with fewer teeth: put it first in z and in every other list, and enter its torque and speed. A ring needs more teeth than its pinion.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="u >= 1 or u < -1",
            reads=("u",),
            jump=("", 0.0, "", ""),
        )
    return u


@given_or_computed
def W_k_nominal(g):
    """Span without allowance [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_n [rad], alpha_t [rad]
    """
    if not (g["z"] > 0.0 or g["beta"] == 0.0):
        return g.does_not_apply()
    m_n, alpha_n, z, k_span, alpha_t, x = g.read(
        "m_n", "alpha_n", "z", "k_span", "alpha_t", "x"
    )
    return span(x, m_n, alpha_n, z, k_span, alpha_t)


@given_or_computed
def x_E(g):
    """Generating profile shift coefficient [1].

    ISO 21771:2007, 7.4, Formula (123), (124). Evidence: secondary.
    W_k [mm], W_k_nominal [mm], m_n [mm], alpha_n [rad], alpha_Kt [rad], alpha_t [rad], D_M
    [mm], A_sn_lower [mm], A_sn_upper [mm]
    """
    if g.given("W_k"):
        g.case(1)  # ISO 21771:2007, clause unconfirmed
        with g.checking():
            g.require(
                lambda: g["z"] > 0.0,
                otherwise="error",
                quantity="x_E",
                message="An internal gear has no span W_k; enter M_dK, or null for this gear.",
                clause="ISO 21771:2007, clause unconfirmed",
                limit="z > 0",
                reads=("z",),
                jump=("", 0.0, "", ""),
            )
        x, W_k, W_k_nominal, m_n, alpha_n = g.read("x", "W_k", "W_k_nominal", "m_n", "alpha_n")
        return x + (W_k - W_k_nominal) / (2.0 * m_n * sin(alpha_n))
    if g.given("M_dK"):
        g.case(2)  # DIN 21773:2014, 8, Formula (30), (31)
        z, alpha_Kt, alpha_t, D_M, m_n, alpha_n = g.read(
            "z", "alpha_Kt", "alpha_t", "D_M", "m_n", "alpha_n"
        )
        return (z * (inv(alpha_Kt) - inv(alpha_t)) - D_M / (m_n * cos(alpha_n)) + pi / 2.0) / (2.0 * tan(alpha_n))
    if g.given("A_sn_lower") or g.given("thickness_series"):
        g.case(3)
        x, m_n, alpha_n, A_sn_lower = g.read("x", "m_n", "alpha_n", "A_sn_lower")
        return shift_with_allowance(A_sn_lower, x, m_n, alpha_n)
    if g.given("A_sn_upper") or g.given("backlash"):
        g.case(4)
        x, m_n, alpha_n, A_sn_upper = g.read("x", "m_n", "alpha_n", "A_sn_upper")
        return shift_with_allowance(A_sn_upper, x, m_n, alpha_n)
    g.case(5)
    x = g["x"]
    return x


def d_f(g):
    """Root diameter, as generated [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    d [mm], m_n [mm]
    """
    if g.is_given:
        d_f = g.entered()
        return min(d_f, sign(g["z"]) * d_f)
    d, m_n, h_fP_star, x_E = g.read("d", "m_n", "h_fP_star", "x_E")
    return root_diameter(x_E, d, m_n, h_fP_star)


@given_or_computed
def E_tool(g):
    """Half the flat on the tool tip [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_n [mm], h_fP [mm], alpha_n [rad], s_pr [mm], rho_fP [mm]
    """
    if not (not g["shaper_cut"]):
        return g.does_not_apply()
    m_n, h_fP, alpha_n, s_pr, rho_fP = g.read("m_n", "h_fP", "alpha_n", "s_pr", "rho_fP")
    return tip_land(s_pr, rho_fP, m_n, h_fP, alpha_n)


@given_or_computed
def shaper_cut(g):
    """The gear is cut by a shaper cutter.

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    """
    return not g.given("rack") and (g.given("z_0") or g.member == 2.0 and g["z"] < 0.0)


@given_or_computed
def rho_Nf(g):
    """Radius of curvature at the start of the active profile [mm].

    ISO 21771:2007, 5.4.1, Formula (64) to (67). Evidence: secondary.
    g_T [mm], rho_Na [mm]
    """
    g_T, mate_rho_Na = g.read("g_T", "mate(rho_Na)")
    return g_T - mate_rho_Na


@given_or_computed
def rho_Na(g):
    """Radius of curvature at the end of the active profile [mm].

    ISO 21771:2007, 5.4.1, Formula (68), (69). Evidence: secondary.
    d_Na [mm], d_b [mm], rho_Fa [mm]
    """
    if g.given("d_Na"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["d_Na"] / g["d_b"] >= 1.0,
                otherwise="error",
                quantity="rho_Na",
                message="The active tip diameter lies inside the base circle.",
                clause="ISO 21771:2007, 5.4.1, Formula (68), (69)",
                limit="d_Na/d_b >= 1",
                reads=("d_Na", "d_b"),
                jump=("", 0.0, "", ""),
            )
        d_Na, d_b = g.read("d_Na", "d_b")
        return curvature_at(d_Na, d_b)
    g.case(2)
    rho_Fa = g["rho_Fa"]
    return rho_Fa


@given_or_computed
def epsilon_alpha(g):
    """Transverse contact ratio [1].

    ISO 21771:2007, clause unconfirmed, Formula (90). Evidence: secondary.
    g_alpha [mm], p_bt [mm]
    """
    g_alpha, p_bt = g.read("g_alpha", "p_bt")
    return g_alpha / p_bt


@given_or_computed
def epsilon_beta(g):
    """Overlap ratio, of one helix [1].

    ISO 21771:2007, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    b_B [mm], beta [rad], m_n [mm]
    """
    b_B, beta, m_n = g.read("b_B", "beta", "m_n")
    return b_B * sin(beta) / (pi * m_n)


@given_or_computed
def n(g):
    """Rotational speed [1/min].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], n_2 [1/min], v_rack [m/s], travel_per_turn [mm]
    """
    if g.member == 2.0:
        g.case(1)
        n_1, u = g.read("n_1", "u")
        return n_1 / fabs(u)
    if g.given("n_2"):
        g.case(2)
        n_2, u = g.read("n_2", "u")
        return n_2 * fabs(u)
    if g.given("rack_2") and g.given("v_rack"):
        g.case(3)
        v_rack, travel_per_turn = g.read("v_rack", "travel_per_turn")
        return 60000.0 * v_rack / travel_per_turn
    if g.given("rack_2"):
        g.case(4)
        return g.must_be_given("n_1", "v_rack")
    g.case(5)
    return g.must_be_given("n_1")


@given_or_computed
def T(g):
    """Nominal torque [N*m].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    T_1 [N*m], n_1 [1/min], P [kW], d_1 [mm], F_t [N], T_2 [N*m]
    """
    if g.member == 2.0:
        g.case(1)
        T_1, u = g.read("T_1", "u")
        return T_1 * fabs(u)
    if g.given("P"):
        g.case(2)
        n_1, P = g.read("n_1", "P")
        return torque_from_power(P, n_1)
    if g.given("F_t"):
        g.case(3)
        d_1, F_t = g.read("d_1", "F_t")
        return torque_from_force(F_t, d_1)
    if g.given("T_2"):
        g.case(4)
        T_2, u = g.read("T_2", "u")
        return T_2 / fabs(u)
    g.case(5)
    return g.must_be_given("T_1", "P", "F_t")


@given_or_computed
def P(g):
    """Nominal power [kW].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], T_1 [N*m]
    """
    n_1, T_1 = g.read("n_1", "T_1")
    return pi * n_1 * T_1 / 30000.0


@given_or_computed
def F_t(g):
    """Nominal tangential load at the reference circle [N].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    T_1 [N*m], d_1 [mm]
    """
    T_1, d_1 = g.read("T_1", "d_1")
    return 2000.0 * T_1 / d_1


@given_or_computed
def v(g):
    """Speed at the reference circle [m/s].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], d_1 [mm]
    """
    n_1, d_1 = g.read("n_1", "d_1")
    return circumferential_speed(d_1, n_1)


@given_or_computed
def v_w(g):
    """Speed at the pitch circle [m/s].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], d_w_1 [mm]
    """
    n_1, d_w_1 = g.read("n_1", "d_w_1")
    return circumferential_speed(d_w_1, n_1)


@given_or_computed
def v_rack(g):
    """Speed of the rack [m/s].

    Gear mechanics, clause unconfirmed. Evidence: interpretation.
    The rack rolls on the pinion's reference circle.
    n_1 [1/min], d_1 [mm]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    n_1, d_1 = g.read("n_1", "d_1")
    return circumferential_speed(d_1, n_1)


@given_or_computed
def W_k_upper(g):
    """Span, thickest tooth [mm].

    DIN 21773:2014, 7. Evidence: secondary.
    m_n [mm], alpha_n [rad], alpha_t [rad]
    """
    if not (g["z"] > 0.0 or g["beta"] == 0.0):
        return g.does_not_apply()
    m_n, alpha_n, z, k_span, alpha_t, x_E_upper = g.read(
        "m_n", "alpha_n", "z", "k_span", "alpha_t", "x_E_upper"
    )
    return span(x_E_upper, m_n, alpha_n, z, k_span, alpha_t)


@given_or_computed
def W_k_lower(g):
    """Span, thinnest tooth [mm].

    DIN 21773:2014, 7. Evidence: secondary.
    m_n [mm], alpha_n [rad], alpha_t [rad]
    """
    if not (g["z"] > 0.0 or g["beta"] == 0.0):
        return g.does_not_apply()
    m_n, alpha_n, z, k_span, alpha_t, x_E = g.read(
        "m_n", "alpha_n", "z", "k_span", "alpha_t", "x_E"
    )
    return span(x_E, m_n, alpha_n, z, k_span, alpha_t)


@given_or_computed
def w_loss(g):
    """Line load of the friction law [N/mm].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    The standard has no application factor.
    F_bt [N], b_eff [mm]
    """
    F_bt, b_eff = g.read("F_bt", "b_eff")
    return friction_load(1.0, F_bt, b_eff)


@given_or_computed
def F(g):
    """Net facewidth [in].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    b_eff [mm]
    """
    b_eff = g["b_eff"]
    return b_eff / 25.4


@given_or_computed
def S_Hmin(g):
    """Required safety factor against pitting [1]."""
    return g.default(1.0)


@given_or_computed
def S_Fmin(g):
    """Required safety factor against tooth breakage [1]."""
    return g.default(1.0)


@given_or_computed
def hours_per_day(g):
    """Running time a day [h].

    BS 436:1940, clause unconfirmed. Evidence: secondary.
    L_h [h]
    """
    if g.given("L_h"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: 1.0 <= 12.0 * g["L_h"] / 26000.0 <= 24.0,
                otherwise="error",
                quantity="L_h",
                message="The speed factors cover 1 to 24 hours a day, which is a life of 2167 to 52000 hours. Enter hours_per_day, or X_c and X_b.",
                clause="BS 436:1940, clause unconfirmed",
                limit="1 <= 12*L_h/26000 <= 24",
                reads=("L_h",),
                jump=("", 0.0, "", ""),
            )
        L_h = g["L_h"]
        return 12.0 * L_h / 26000.0
    g.case(2)
    return g.default(12.0)


@given_or_computed
def X_c(g):
    """Speed factor, wear [1].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    n [1/min], hours_per_day [h]
    """
    if 0.1 <= g["n"] <= 10000.0:
        g.case(1)
        n, hours_per_day = g.read("n", "hours_per_day")
        return speed_factors["wear"](n) * (12.0 / hours_per_day)**(1.0 / 3.0)
    if g["n"] < 0.1 or g["n"] > 10000.0:
        g.case(2)
        return g.must_be_given("X_c")
    return no_case()


@given_or_computed
def X_b(g):
    """Speed factor, strength [1].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    n [1/min], hours_per_day [h]
    """
    if 0.1 <= g["n"] <= 10000.0:
        g.case(1)
        n, hours_per_day = g.read("n", "hours_per_day")
        return speed_factors["strength"](n) * (12.0 / hours_per_day)**(1.0 / 7.0)
    if g["n"] < 0.1 or g["n"] > 10000.0:
        g.case(2)
        return g.must_be_given("X_b")
    return no_case()


@given_or_computed
def S_c(g):
    """Surface stress factor of the material [N/mm^2]."""
    return g.must_be_given("S_c")


@given_or_computed
def S_b(g):
    """Bending stress factor of the material [N/mm^2]."""
    return g.must_be_given("S_b")


@given_or_computed
def Z_zone(g):
    """Zone factor [1]."""
    return g.must_be_given("Z_zone")


@given_or_computed
def Y_strength(g):
    """Strength factor [1]."""
    return g.must_be_given("Y_strength")


@given_or_computed
def K_pitch(g):
    """Pitch factor [1].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    P_d [1/in]
    """
    P_d = g["P_d"]
    return P_d**0.8


@given_or_computed
def P_wear(g):
    """Rated power, wear [kW].

    BS 436:1940, clause unconfirmed. Evidence: secondary.
    S_c [N/mm^2], F [in], n [1/min], P_d [1/in]
    """
    X_c, S_c, Z_zone, F, n, z, K_pitch, P_d = g.read(
        "X_c", "S_c", "Z_zone", "F", "n", "z", "K_pitch", "P_d"
    )
    return from_hp(X_c * to_psi(S_c) * Z_zone * F * n * fabs(z) / (126000.0 * K_pitch * P_d))


@given_or_computed
def P_strength(g):
    """Rated power, strength [kW].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    S_b [N/mm^2], F [in], n [1/min], P_d [1/in]
    """
    X_b, S_b, Y_strength, F, n, z, P_d = g.read(
        "X_b", "S_b", "Y_strength", "F", "n", "z", "P_d"
    )
    return from_hp(X_b * to_psi(S_b) * Y_strength * F * n * fabs(z) / (126000.0 * P_d**2.0))


@given_or_computed
def P_rated(g):
    """Rated power of the pair [kW].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    P_wear_1 [kW], P_wear_2 [kW], P_strength_1 [kW], P_strength_2 [kW]
    """
    P_wear_1, P_wear_2, P_strength_1, P_strength_2 = g.read(
        "P_wear_1", "P_wear_2", "P_strength_1", "P_strength_2"
    )
    return min(P_wear_1, P_wear_2, P_strength_1, P_strength_2)


@given_or_computed
def P_rated_hp(g):
    """Rated power of the pair, in hp [hp].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    P_rated [kW]
    """
    P_rated = g["P_rated"]
    return to_hp(P_rated)


@given_or_computed
def S_H(g):
    """Root of rated over applied power, wear [1].

    BS 436:1940, clause unconfirmed. Evidence: interpretation.
    The standard has no safety factor. The root makes this one a ratio of stresses, as S_H is
    elsewhere.
    P_wear [kW], P [kW]
    """
    P_wear, P = g.read("P_wear", "P")
    return sqrt(P_wear / P)


def bounds__S_H(g):
    return g["S_H"] > 0.0


@given_or_computed
def S_F(g):
    """Rated over applied power, strength [1].

    BS 436:1940, clause unconfirmed. Evidence: interpretation.
    The standard has no safety factor.
    P_strength [kW], P [kW]
    """
    P_strength, P = g.read("P_strength", "P")
    return P_strength / P


def bounds__S_F(g):
    return g["S_F"] > 0.0


@given_or_computed
def density(g):
    """Density [kg/m^3]."""
    return g.default(7830.0)


def K_Hbeta_method(g):
    """Method for the face load factor."""
    if g.is_given:
        K_Hbeta_method = g.entered()
    else:
        K_Hbeta_method = g.default("c")
    with g.checking(K_Hbeta_method):
        g.require(
            lambda: g["K_Hbeta_method"] != "annex_e",
            otherwise="error",
            quantity="K_Hbeta_method",
            message="This standard has no Annex E. For K_Hbeta_method annex_e, rate to ISO 6336:2019 or ISO 6336:2006; you can then enter the face load factor here.",
            clause="ISO 6336-1:2019, Annex E",
            limit="",
            reads=("K_Hbeta_method",),
            jump=("", 0.0, "", ""),
        )
    return K_Hbeta_method


def check__contact_within_face(g):
    with g.checking():
        g.require(
            lambda: g["b_eff"] <= min(g["b_1"], g["b_2"]),
            when=lambda: g.given("b_eff"),
            otherwise="error",
            quantity="b_eff",
            message="The facewidth in contact cannot exceed that of the narrower gear.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="b_eff <= min(b_1, b_2)",
            reads=("b_eff", "b_1", "b_2"),
            jump=("", 0.0, "", ""),
        )


def check__helices_fill_face(g):
    with g.checking():
        g.require(
            lambda: 2.0 * g["b_B"] >= 0.995 * min(g["b_1"], g["b_2"]),
            when=lambda: g.given("b_B") and g["double_helical"] and not g.given("b_eff"),
            otherwise="warning",
            quantity="b_B",
            message="The two helices are narrower than the facewidth b, so only {b_eff} is taken to be in contact. Enter b without the gap, since the root stress still counts some of it.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="2*b_B >= min(b_1, b_2)",
            reads=("b_B", "b_1", "b_2"),
            jump=("", 0.0, "", ""),
        )


def check__sign_convention(g):
    with g.checking():
        g.require(
            lambda: False,
            when=lambda: g["z_2"] < 0.0,
            otherwise="note",
            quantity="z",
            message="Sign convention for an internal pair: z_2, u, a and the ring's diameters are negative, and a positive x thickens the ring's tooth.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="false",
            reads=(),
            kind="remark",
            jump=("", 0.0, "", ""),
        )


def check__stock_within_protuberance(g):
    with g.checking():
        g.require(
            lambda: g["q"] <= g["pr"],
            otherwise="warning",
            quantity="q",
            message="Finishing removes more than the protuberance and leaves a step in the fillet, which is not rated.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="q <= pr",
            reads=("q", "pr"),
            jump=("", 0.0, "", ""),
        )


def check__power_fits_torque(g):
    with g.checking():
        g.require(
            lambda: fabs(g["T_1"] / torque_from_power(g["P"], g["n_1"]) - 1.0) <= 0.005,
            when=lambda: g.given("P") and g.given("T_1"),
            otherwise="error",
            quantity="P",
            message="T_1 and P contradict each other; enter one of them.",
            clause="BS 436:1940, clause unconfirmed",
            limit="T_1 is within 0.5 % of the torque that P gives",
            reads=("T_1", "n_1", "P"),
            jump=("", 0.0, "", ""),
        )


def check__force_fits_torque(g):
    with g.checking():
        g.require(
            lambda: fabs(g["T_1"] / torque_from_force(g["F_t"], g["d_1"]) - 1.0) <= 0.005,
            when=lambda: g.given("F_t") and (g.given("T_1") or g.given("P")),
            otherwise="error",
            quantity="F_t",
            message="F_t contradicts T_1 or P; enter one of them.",
            clause="BS 436:1940, clause unconfirmed",
            limit="T_1 is within 0.5 % of the torque that F_t gives",
            reads=("T_1", "d_1", "F_t"),
            jump=("", 0.0, "", ""),
        )


def check__torques_fit_ratio(g):
    with g.checking():
        g.require(
            lambda: fabs(g["T_2"] / (g["T_1"] * fabs(g["u"])) - 1.0) <= 0.005,
            when=lambda: g.given("T_2"),
            otherwise="error",
            quantity="T",
            message="T_2 contradicts the pinion's load; enter T_1 alone.",
            clause="BS 436:1940, clause unconfirmed",
            limit="T_2 = T_1*|u| within 0.5 %",
            reads=("T_2", "T_1", "u"),
            jump=("", 0.0, "", ""),
        )


def check__speeds_fit_ratio(g):
    with g.checking():
        g.require(
            lambda: fabs(g["n_2"] * fabs(g["u"]) / g["n_1"] - 1.0) <= 0.005,
            when=lambda: g.given("n_2"),
            otherwise="error",
            quantity="n",
            message="n_1 and n_2 contradict the gear ratio; enter n_1 alone.",
            clause="BS 436:1940, clause unconfirmed",
            limit="n_2*|u| = n_1 within 0.5 %",
            reads=("n_2", "u", "n_1"),
            jump=("", 0.0, "", ""),
        )


def check__speed_is_within_experience(g):
    with g.checking():
        g.require(
            lambda: g["v"] <= 150.0,
            when=lambda: g.given("P") or g.given("L_h"),
            otherwise="warning",
            quantity="v",
            message="Few gears run at so high a pitch line velocity, and the rating leaves out its heat and centrifugal stress.",
            clause="BS 436:1940, clause unconfirmed",
            limit="v <= 150",
            reads=("v",),
            jump=("", 0.0, "", ""),
        )


def check__rack_speed_fits(g):
    with g.checking():
        g.require(
            lambda: fabs(g["v_rack"] / circumferential_speed(g["d_1"], g["n_1"]) - 1.0) <= 0.005,
            when=lambda: g.given("rack_2") and g.given("v_rack") and g.given("n_1"),
            otherwise="error",
            quantity="v_rack",
            message="n_1 and v_rack contradict each other; enter one of them.",
            clause="Gear mechanics, clause unconfirmed",
            limit="v_rack is within 0.5 % of the speed that n_1 gives",
            reads=("v_rack", "n_1", "d_1"),
            jump=("", 0.0, "", ""),
        )


def check__rack_is_not_rated(g):
    with g.checking():
        g.require(
            lambda: not g.given("rack_2"),
            otherwise="error",
            quantity="z",
            message="A rack is not rated under this standard. Rate it to ISO 6336 or DIN 3990.",
            clause="Gear mechanics, clause unconfirmed",
            limit="rack_2 is not given",
            reads=(),
            jump=("", 0.0, "", ""),
        )


def check__normal_pitch_fits_module(g):
    with g.checking():
        g.require(
            lambda: fabs(module_at(g["P_nd"]) / g["m_n"] - 1.0) <= 0.001,
            when=lambda: g.given("P_nd"),
            otherwise="error",
            quantity="P_nd",
            message="P_nd and m_n contradict each other; enter one of them.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="m_n is within 0.1 % of the module that P_nd gives",
            reads=("P_nd", "m_n"),
            jump=("", 0.0, "", ""),
        )


def check__transverse_pitch_fits_module(g):
    with g.checking():
        g.require(
            lambda: fabs(module_at(g["P_d"]) / g["m_t"] - 1.0) <= 0.001,
            when=lambda: g.given("P_d"),
            otherwise="error",
            quantity="P_d",
            message="P_d contradicts m_n or P_nd; enter one of them. P_d is the transverse pitch.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="m_t is within 0.1 % of the module that P_d gives",
            reads=("P_d", "m_t"),
            jump=("", 0.0, "", ""),
        )


def check__facewidth_is_in_millimetres(g):
    with g.checking():
        g.require(
            lambda: g["b_eff"] >= 2.0 * g["m_n"],
            when=lambda: g.given("P_nd") or g.given("P_d"),
            otherwise="warning",
            quantity="b",
            message="The face is very narrow. A bare length is in mm, so write inches with their unit, as in 1.5 in.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="b_eff >= 2*m_n",
            reads=("b_eff", "m_n"),
            jump=("", 0.0, "", ""),
        )


def check__no_interference(g):
    with g.checking():
        g.require(
            lambda: g["rho_Nf"] > 0.0,
            when=lambda: g["z"] > 0.0,
            otherwise="error",
            quantity="rho_Nf",
            message="Interference; the mate's tip reaches past the base circle. Raise x, or shorten the mate's tip.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="rho_Nf > 0",
            reads=("rho_Nf",),
            jump=("", 0.0, "", ""),
        )


def check__contact_on_involute(g):
    with g.checking():
        g.require(
            lambda: g["rho_Nf"] >= g["rho_Ff"],
            otherwise="warning",
            quantity="d_Nf",
            message="The mate's tip reaches below the form circle. It strikes the fillet, or with undercut the path of contact is shorter than the one that is rated.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="rho_Nf >= rho_Ff",
            reads=("rho_Nf", "rho_Ff"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )


def check__contact_is_continuous(g):
    with g.checking():
        g.require(
            lambda: g["epsilon_alpha"] > 0.0 and g["epsilon_gamma"] >= 1.0,
            otherwise="error",
            quantity="epsilon_alpha",
            message="One pair of teeth leaves contact before the next one meets.",
            clause="ISO 21771:2007, clause unconfirmed",
            limit="epsilon_alpha > 0 and epsilon_gamma >= 1",
            reads=("epsilon_alpha", "epsilon_gamma"),
            jump=("", 0.0, "", ""),
        )


def check__spur_gears_only(g):
    with g.checking():
        g.require(
            lambda: g["beta"] == 0.0,
            otherwise="error",
            quantity="beta",
            message="Only spur gears are rated to BS 436:1940; its charts and corrections for helical gears were not obtained.",
            clause="BS 436:1940, clause unconfirmed",
            limit="beta = 0",
            reads=("beta",),
            jump=("", 0.0, "", ""),
        )


def check__has_no_annex_e(g):
    with g.checking():
        g.require(
            lambda: g["K_Hbeta_method"] != "annex_e",
            when=lambda: g.given("K_Hbeta_method"),
            otherwise="error",
            quantity="K_Hbeta_method",
            message="This standard has no Annex E. For K_Hbeta_method annex_e, rate to ISO 6336:2019 or ISO 6336:2006; you can then enter the face load factor here.",
            clause="ISO 6336-1:2019, Annex E",
            limit="",
            reads=("K_Hbeta_method",),
            jump=("", 0.0, "", ""),
        )


def if_given__surface_stress_factor(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 125.0,
            otherwise="warning",
            quantity="",
            message="That is more than gear materials reach; check the value and its unit.",
            clause="",
            limit="entered <= 125",
            reads=("entered",),
            jump=("", 0.0, "", ""),
        )


def if_given__bending_stress_factor(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 450.0,
            otherwise="warning",
            quantity="",
            message="That is more than gear materials reach; check the value and its unit.",
            clause="",
            limit="entered <= 450",
            reads=("entered",),
            jump=("", 0.0, "", ""),
        )


def if_given__endurance_limit(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 2200.0,
            otherwise="warning",
            quantity="",
            message="That is more than gear materials reach; check the value and its unit.",
            clause="",
            limit="entered <= 2200",
            reads=("entered",),
            jump=("", 0.0, "", ""),
        )


def if_given__permissible_root_stress(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 1400.0,
            otherwise="warning",
            quantity="",
            message="That is more than gear materials reach; check the value and its unit.",
            clause="",
            limit="entered <= 1400",
            reads=("entered",),
            jump=("", 0.0, "", ""),
        )


def if_given__chart_factor(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 1.3,
            otherwise="warning",
            quantity="",
            message="That is far above the usual values of this factor; check the reading of the chart.",
            clause="",
            limit="entered <= 1.3",
            reads=("entered",),
            jump=("", 0.0, "", ""),
        )


def if_given__chart_life_factor(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 1.7,
            otherwise="warning",
            quantity="",
            message="That is far above the usual values of this factor; check the reading of the chart.",
            clause="",
            limit="entered <= 1.7",
            reads=("entered",),
            jump=("", 0.0, "", ""),
        )

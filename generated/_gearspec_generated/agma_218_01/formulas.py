"""The formulas of AGMA 218.01.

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

from _gearspec_generated.agma_2001_d04.formulas import *
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, given_or_computed, igcd, mod, round_to, sign
from gearspec._model.numerics import lookup_table as _lookup_table
from gearspec._model.numerics import no_case, solve


# AGMA 218.01, clause unconfirmed. Evidence: recalled.
# Textbooks misprint the last constant term as 0.00360.
alignment_curves = _lookup_table(
    "Constants of the mesh alignment factor, for a facewidth in inches",
    keys=("enclosure",),
    columns=("constant", "linear", "square"),
    rows=[
        # enclosure          constant linear [1/in] square [1/in^2]
        ( "open",            0.247,   0.0167,       -7.65e-05),
        ( "commercial",      0.127,   0.0158,       -9.3e-05),
        ( "precision",       0.0675,  0.0128,       -9.26e-05),
        ( "extra_precision", 0.038,   0.0102,       -8.22e-05),
    ],
)


# AGMA 218.01, clause unconfirmed. Evidence: interpretation.
# The designations are ISO's. Normalized and cast steels count as through hardened, by their
# hardness.
groups_by_material = _lookup_table(
    "The group of each material designation",
    keys=("material",),
    columns=("group",),
    rows=[
        # material                                                           group
        ( ("St", "St(cast)", "V", "V(carbon)", "V(cast)", "V(cast carbon)"), "through_hardened"),
        ( "IF",                                                              "flame_or_induction"),
        ( "Eh",                                                              "carburized"),
        ( ("NT", "NV(nitr)", "NV(nitrocar)"),                                "nitrided"),
        ( ("GTS", "GGG(perl)", "GGG(bai)", "GGG(ferr)", "GG"),               "iron_or_bronze"),
    ],
)


# AGMA 218.01, clause unconfirmed. Evidence: recalled.
groups_by_row = _lookup_table(
    "The group of each material of the standard",
    keys=("agma_material",),
    columns=("group",),
    rows=[
        # agma_material                                                                                                                                                         group
        ( "through_hardened",                                                                                                                                                   "through_hardened"),
        ( ("flame_or_induction_root", "flame_or_induction_flank"),                                                                                                              "flame_or_induction"),
        ( ("carburized", "carburized_low_bainite"),                                                                                                                             "carburized"),
        ( ("nitrided", "nitralloy_135M", "nitralloy_N", "nitrided_chrome"),                                                                                                     "nitrided"),
        ( ("grey_iron_20", "grey_iron_30", "grey_iron_40", "ductile_60_40_18", "ductile_80_55_06", "ductile_100_70_03", "ductile_120_90_02", "bronze_sand_cast", "bronze_954"), "iron_or_bronze"),
    ],
)


# AGMA 218.01, clause unconfirmed. Evidence: interpretation.
# An iron that lies between two of the standard's counts as the weaker.
rows_by_grade = _lookup_table(
    "The material of the standard that is nearest to a grade",
    keys=("material_grade",),
    columns=("row",),
    rows=[
        # material_grade                                             row
        ( "41CrAlMo7-10 nitrided",                                   "nitralloy_135M"),
        ( ("C45E induction hardened", "42CrMo4 induction hardened"), "flame_or_induction_root"),
        ( "EN-GJL-250",                                              "grey_iron_30"),
        ( "EN-GJL-300",                                              "grey_iron_40"),
        ( ("EN-GJS-400-15", "EN-GJS-500-7"),                         "ductile_60_40_18"),
        ( "EN-GJS-600-3",                                            "ductile_80_55_06"),
        ( "EN-GJS-700-2",                                            "ductile_100_70_03"),
    ],
)


def torque_from_power(power, n_1):
    """Pinion torque at a power [N*m].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    n_1 [1/min]
    """
    return 30000.0 * power / (pi * n_1)


def torque_from_force(force, d_1):
    """Pinion torque at a tangential load [N*m].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    d_1 [mm]
    """
    return force * d_1 / 2000.0


def circumferential_speed(diameter, n_1):
    """Speed of a circle on the pinion [m/s].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    n_1 [1/min]
    """
    return pi * diameter * n_1 / 60000.0


def alignment_curve(width, enclosure):
    """Mesh alignment factor at a facewidth [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    return alignment_curves["constant"](enclosure) + alignment_curves["linear"](enclosure) * width + alignment_curves["square"](enclosure) * width**2.0


@given_or_computed
def b_eff(g):
    """Facewidth in contact [mm].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    b_1 [mm], b_2 [mm], b_B [mm]
    """
    if g.given("b_B") and g["double_helical"]:
        g.case(1)
        b_1, b_2, b_B = g.read("b_1", "b_2", "b_B")
        return min(b_1, b_2, 2.0 * b_B)
    g.case(2)
    b_1, b_2 = g.read("b_1", "b_2")
    return min(b_1, b_2)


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
            clause="AGMA 218.01, clause unconfirmed",
            limit="u >= 1 or u < -1",
            reads=("u",),
            jump=("", 0.0, "", ""),
        )
    return u


@given_or_computed
def epsilon_beta(g):
    """Overlap ratio, of one helix [1].

    AGMA 218.01, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    b_B [mm], beta [rad], m_n [mm]
    """
    b_B, beta, m_n = g.read("b_B", "beta", "m_n")
    return b_B * sin(beta) / (pi * m_n)


@given_or_computed
def E(g):
    """Modulus of elasticity [N/mm^2].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    if g["material_group"] != "iron_or_bronze":
        g.case(1)
        return 206000.0
    if g["material_group"] == "iron_or_bronze":
        g.case(2)
        return g.must_be_given("E")
    return no_case()


@given_or_computed
def n(g):
    """Rotational speed [1/min].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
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

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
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

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], T_1 [N*m]
    """
    n_1, T_1 = g.read("n_1", "T_1")
    return pi * n_1 * T_1 / 30000.0


@given_or_computed
def F_t(g):
    """Nominal tangential load at the reference circle [N].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    T_1 [N*m], d_1 [mm]
    """
    T_1, d_1 = g.read("T_1", "d_1")
    return 2000.0 * T_1 / d_1


@given_or_computed
def v(g):
    """Speed at the reference circle [m/s].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], d_1 [mm]
    """
    n_1, d_1 = g.read("n_1", "d_1")
    return circumferential_speed(d_1, n_1)


@given_or_computed
def v_w(g):
    """Speed at the pitch circle [m/s].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], d_w_1 [mm]
    """
    n_1, d_w_1 = g.read("n_1", "d_w_1")
    return circumferential_speed(d_w_1, n_1)


@given_or_computed
def N_L(g):
    """Number of load cycles [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    stroke [mm], travel_per_turn [mm], n [1/min], L_h [h]
    """
    if g.given("rack"):
        g.case(1)
        passes, N_M = g.read("passes", "N_M")
        return passes * N_M
    if g.given("rack_2"):
        g.case(2)
        passes, stroke, travel_per_turn, N_M = g.read("passes", "stroke", "travel_per_turn", "N_M")
        return passes * max(stroke / travel_per_turn, 1.0) * N_M
    g.case(3)
    n, L_h, N_M = g.read("n", "L_h", "N_M")
    return 60.0 * n * L_h * N_M


def K_A(g):
    """Overload factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    if g.is_given:
        K_A = g.entered()
    elif g.given("K_o"):
        g.case(1)
        K_o = g["K_o"]
        K_A = K_o
    elif not g.given("driving_machine") and not g.given("driven_machine"):
        g.case(2)
        K_A = 1.0
    elif g["driving_machine"] == "heavy_shocks" or g["driven_machine"] == "light_shocks":
        g.case(3)
        return g.must_be_given("K_A")
    else:
        g.case(4)  # Shigley's Mechanical Engineering Design, 14
        driving_machine, driven_machine = g.read("driving_machine", "driven_machine")
        K_A = application_factors["factor"](driving_machine, driven_machine)
    with g.checking(K_A):
        g.require(
            lambda: g["K_A"] >= 1.0,
            otherwise="warning",
            quantity="K_A",
            message="An overload factor below one rates the pair for less than its nominal load.",
            clause="AGMA 218.01, clause unconfirmed",
            limit="K_A >= 1",
            reads=("K_A",),
            jump=("", 0.0, "", ""),
        )
    return K_A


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
def I(g):
    """Geometry factor, pitting [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    C_c, C_x, C_psi, m_N = g.read("C_c", "C_x", "C_psi", "m_N")
    return C_c * C_x * C_psi**2.0 / m_N


def bounds__I(g):
    return g["I"] > 0.0


@given_or_computed
def F_wt(g):
    """Transmitted load at the working pitch circle [N].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    T_1 [N*m], d_w_1 [mm]
    """
    T_1, d_w_1 = g.read("T_1", "d_w_1")
    return 2000.0 * T_1 / d_w_1


@given_or_computed
def K_o(g):
    """Overload factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    K_A = g["K_A"]
    return K_A


@given_or_computed
def d_tol(g):
    """Tolerance diameter [mm].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    d_a [mm], m_n [mm]
    """
    d_a, m_n = g.read("d_a", "m_n")
    return fabs(d_a - 2.0 * m_n)


@given_or_computed
def f_pt5(g):
    """Single pitch tolerance of accuracy number 5 [um].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    d_tol [mm], m_n [mm]
    """
    with g.checking():
        g.require(
            lambda: 0.5 <= g["m_n"] <= 50.0 and g["d_tol"] <= 10000.0,
            otherwise="warning",
            quantity="f_pt5",
            message="The gear is outside the range of the tolerance formulas, which are applied all the same.",
            clause="AGMA 218.01, clause unconfirmed",
            limit="0.5 <= m_n <= 50 and d_tol <= 10000",
            reads=("m_n", "d_tol"),
            jump=("", 0.0, "", ""),
        )
    if g["d_tol"] <= 400.0:
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["d_tol"] > 5.0,
                otherwise="error",
                quantity="f_pt5",
                message="The gear is too small to find its accuracy number from f_pt; enter A_v.",
                clause="AGMA 218.01, clause unconfirmed",
                limit="d_tol > 5",
                reads=("d_tol",),
                jump=("", 0.0, "", ""),
            )
        m_n, d_tol = g.read("m_n", "d_tol")
        return 0.3 * m_n + 0.003 * d_tol + 5.2
    if g["d_tol"] > 400.0:
        g.case(2)
        m_n, d_tol = g.read("m_n", "d_tol")
        return 0.3 * m_n + 0.12 * sqrt(d_tol) + 4.0
    return no_case()


@given_or_computed
def A_v(g):
    """Transmission accuracy number [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    f_pt_1 [um], f_pt5_1 [um], f_pt_2 [um], f_pt5_2 [um]
    """
    if g.given("Q_v"):
        g.case(1)
        Q_v = g["Q_v"]
        return 17.0 - Q_v
    if g.given("f_pt_1") or g.given("f_pt_2"):
        g.case(2)
        f_pt_1, f_pt5_1, f_pt_2, f_pt5_2 = g.read("f_pt_1", "f_pt5_1", "f_pt_2", "f_pt5_2")
        return ceiling(5.0 + log(max(f_pt_1 / f_pt5_1, f_pt_2 / f_pt5_2)) / 0.3466)
    if g.given("accuracy_1") and g.given("accuracy_2") and accuracy_systems["system"](g["accuracy_1"]) in {"AGMA_A", "AGMA_Q"} and accuracy_systems["system"](g["accuracy_2"]) in {"AGMA_A", "AGMA_Q"}:
        g.case(3)
        accuracy_class_1, accuracy_class_2 = g.read("accuracy_class_1", "accuracy_class_2")
        return max(accuracy_class_1, accuracy_class_2)
    if g.given("accuracy_1") or g.given("accuracy_2"):
        g.case(4)
        accuracy_class_1, accuracy_class_2 = g.read("accuracy_class_1", "accuracy_class_2")
        return max(2.0, accuracy_class_1, accuracy_class_2)
    g.case(5)
    return g.must_be_given("A_v", "Q_v")


@given_or_computed
def Q_v(g):
    """Quality number of earlier editions [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    A_v = g["A_v"]
    return 17.0 - A_v


@given_or_computed
def B_v(g):
    """Exponent of the dynamic factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: secondary.
    """
    if not (6.0 <= g["Q_v"] <= 11.0):
        return g.does_not_apply()
    Q_v = g["Q_v"]
    return 0.25 * (12.0 - Q_v)**(2.0 / 3.0)


@given_or_computed
def C_dyn(g):
    """Constant of the dynamic factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    if not (6.0 <= g["A_v"] <= 12.0):
        return g.does_not_apply()
    B_v = g["B_v"]
    return 50.0 + 56.0 * (1.0 - B_v)


@given_or_computed
def v_max(g):
    """Pitch line speed at which the curve ends [m/s].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    if not (6.0 <= g["A_v"] <= 12.0):
        return g.does_not_apply()
    C_dyn, A_v = g.read("C_dyn", "A_v")
    return (C_dyn + 14.0 - A_v)**2.0 / 196.85


@given_or_computed
def K_v(g):
    """Dynamic factor, as a multiplier [1].

    AGMA 218.01, clause unconfirmed. Evidence: secondary.
    """
    C_v = g["C_v"]
    return 1.0 / C_v


@given_or_computed
def lead_corrected(g):
    """The teeth are crowned or lead corrected.

    AGMA 218.01, clause unconfirmed. Evidence: interpretation.
    End relief alone is not counted as crowning.
    """
    return g["helix_modification"] not in {"none", "end_relief"}


@given_or_computed
def K_Hmc(g):
    """Lead correction factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    if g["lead_corrected"]:
        g.case(1)
        return 0.8
    if not g["lead_corrected"]:
        g.case(2)
        return 1.0
    return no_case()


@given_or_computed
def q_pf(g):
    """Proportion of the pinion [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    b_eff [mm], d_w_1 [mm]
    """
    with g.checking():
        g.require(
            lambda: g["b_eff"] <= 2.0 * g["d_w_1"],
            otherwise="error",
            quantity="K_H",
            message="The pinion is too wide for the empirical load distribution factor; enter K_H from an analysis.",
            clause="AGMA 218.01, clause unconfirmed",
            limit="b_eff <= 2*d_w_1",
            reads=("b_eff", "d_w_1"),
            jump=("", 0.0, "", ""),
        )
    b_eff, d_w_1 = g.read("b_eff", "d_w_1")
    return max(b_eff / (10.0 * d_w_1), 0.05)


@given_or_computed
def K_Hpf(g):
    """Pinion proportion factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    F [in]
    """
    if g["F"] <= 1.0:
        g.case(1)
        q_pf = g["q_pf"]
        return q_pf - 0.025
    if 1.0 < g["F"] <= 17.0:
        g.case(2)
        q_pf, F = g.read("q_pf", "F")
        return q_pf - 0.0375 + 0.0125 * F
    if g["F"] > 17.0:
        g.case(3)
        with g.checking():
            g.require(
                lambda: g["F"] <= 40.0,
                otherwise="error",
                quantity="K_H",
                message="The face is too wide for the empirical load distribution factor; enter K_m from an analysis.",
                clause="AGMA 218.01, clause unconfirmed",
                limit="F <= 40",
                reads=("F",),
                jump=("", 0.0, "", ""),
            )
        q_pf, F = g.read("q_pf", "F")
        return q_pf - 0.1109 + 0.0207 * F - 0.000228 * F**2.0
    return no_case()


@given_or_computed
def K_Hpm(g):
    """Pinion proportion modifier [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    pinion_offset [mm], bearing_span [mm]
    """
    with g.checking():
        g.require(
            lambda: g["bearing_span"] >= g["b_1"],
            when=lambda: g["pinion_offset"] > 0.0,
            otherwise="warning",
            quantity="bearing_span",
            message="The bearing span is less than the facewidth of the pinion.",
            clause="AGMA 218.01, clause unconfirmed",
            limit="bearing_span >= b_1",
            reads=("bearing_span", "b_1"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: fabs(g["pinion_offset"] - g["bearing_span"] / 2.0) >= g["b_1"] / 2.0,
            when=lambda: g["pinion_offset"] > 0.0 and g["bearing_span"] >= g["b_1"],
            otherwise="warning",
            quantity="pinion_offset",
            message="At this offset the pinion lies where a bearing is.",
            clause="AGMA 218.01, clause unconfirmed",
            limit="|pinion_offset - bearing_span/2| >= b_1/2",
            reads=("pinion_offset", "bearing_span", "b_1"),
            jump=("", 0.0, "", ""),
        )
    if g["pinion_offset"] == 0.0 or g["pinion_offset"] / g["bearing_span"] < 0.175:
        g.case(1)
        return 1.0
    g.case(2)
    with g.checking():
        g.require(
            lambda: g["pinion_offset"] < g["bearing_span"] / 2.0,
            otherwise="error",
            quantity="K_H",
            message="The empirical load distribution factor excludes an overhung pinion; enter K_H from an analysis.",
            clause="AGMA 218.01, clause unconfirmed",
            limit="pinion_offset < bearing_span/2",
            reads=("pinion_offset", "bearing_span"),
            jump=("", 0.0, "", ""),
        )
    return 1.1


@given_or_computed
def K_Hma(g):
    """Mesh alignment factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    F [in]
    """
    enclosure, F = g.read("enclosure", "F")
    return alignment_curve(F, enclosure)


@given_or_computed
def K_He(g):
    """Mesh alignment correction factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    if g["adjusted_at_assembly"]:
        g.case(1)
        return 0.8
    if not g["adjusted_at_assembly"]:
        g.case(2)
        return 1.0
    return no_case()


@given_or_computed
def K_H(g):
    """Load distribution factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    if g.given("K_m"):
        g.case(1)
        K_m = g["K_m"]
        return K_m
    g.case(2)
    with g.checking():
        g.require(
            lambda: not g["double_helical"],
            otherwise="note",
            quantity="K_H",
            message="K_H is found for the width of both helices together, which gives the higher value.",
            clause="AGMA 218.01, clause unconfirmed",
            limit="double_helical is false",
            reads=("double_helical",),
            jump=("", 0.0, "", ""),
        )
    K_Hmc, K_Hpf, K_Hpm, K_Hma, K_He = g.read("K_Hmc", "K_Hpf", "K_Hpm", "K_Hma", "K_He")
    return 1.0 + K_Hmc * (K_Hpf * K_Hpm + K_Hma * K_He)


def bounds__K_H(g):
    return g["K_H"] >= 1.0


@given_or_computed
def agma_material(g):
    """Material as the standard lists it.

    AGMA 218.01, clause unconfirmed. Evidence: interpretation.
    It follows from material only where that leaves no choice.
    """
    if groups_by_material["group"](g["material"]) == "through_hardened":
        g.case(1)
        return "through_hardened"
    if g["material"] == "Eh":
        g.case(2)
        return "carburized"
    if g["material"] == "NV(nitr)":
        g.case(3)
        return "nitrided"
    if g.given("material_grade") and g["material_grade"] not in {"31CrMoV9 nitrided", "C45E nitrocarburized"}:
        g.case(4)
        material_grade = g["material_grade"]
        return rows_by_grade["row"](material_grade)
    g.case(5)
    return g.must_be_given("agma_material")


@given_or_computed
def material_group(g):
    """Material group.

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    if g.given("agma_material"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: groups_by_row["group"](g["agma_material"]) == groups_by_material["group"](g["material"]),
                when=lambda: g.given("material") or g.given("material_grade"),
                otherwise="error",
                quantity="agma_material",
                message="agma_material is {agma_material}, which contradicts the material {material}.",
                clause="AGMA 218.01, clause unconfirmed",
                limit="groups by row group(agma_material) = groups by material group(material)",
                reads=("agma_material", "material"),
                jump=("", 0.0, "", ""),
            )
        agma_material = g["agma_material"]
        return groups_by_row["group"](agma_material)
    g.case(2)
    material = g["material"]
    return groups_by_material["group"](material)


@given_or_computed
def Z_E(g):
    """Elastic coefficient [(N/mm^2)^0.5].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    C_p [psi^0.5], E_1 [N/mm^2], E_2 [N/mm^2]
    """
    if g.given("C_p"):
        g.case(1)
        C_p = g["C_p"]
        return C_p * sqrt(from_psi(1.0))
    g.case(2)
    nu_1, E_1, nu_2, E_2 = g.read("nu_1", "E_1", "nu_2", "E_2")
    return sqrt(1.0 / (pi * ((1.0 - nu_1**2.0) / E_1 + (1.0 - nu_2**2.0) / E_2)))


@given_or_computed
def Ra_flank(g):
    """Arithmetic mean roughness of the flank [um].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    Rz_flank [um]
    """
    if g.given("Rz_flank"):
        g.case(1)
        Rz_flank = g["Rz_flank"]
        return Rz_flank / 6.0
    g.case(2)
    return g.must_be_given("Ra_flank", "Rz_flank")


@given_or_computed
def HV_hard_pinion(g):
    """Least hardness of a pinion that counts as surface hardened [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    return rockwell_to_vickers["vickers"](48.0)


@given_or_computed
def hardness_pairing(g):
    """Pairing for the hardness ratio factor.

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    if g["material_group_2"] != "through_hardened" or g["material_group_1"] == "iron_or_bronze":
        g.case(1)
        return "other"
    if g["material_group_1"] == "through_hardened":
        g.case(2)
        return "both_through_hardened"
    if g["HV_1"] >= g["HV_hard_pinion"]:
        g.case(3)
        return "hard_pinion"
    g.case(4)
    return "other"


@given_or_computed
def A_H(g):
    """Constant of the hardness ratio factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    if not (g["hardness_pairing"] == "both_through_hardened"):
        return g.does_not_apply()
    if g["HB_1"] / g["HB_2"] < 1.2:
        g.case(1)
        return 0.0
    if 1.2 <= g["HB_1"] / g["HB_2"] <= 1.7:
        g.case(2)
        HB_1, HB_2 = g.read("HB_1", "HB_2")
        return 0.00898 * HB_1 / HB_2 - 0.00829
    if g["HB_1"] / g["HB_2"] > 1.7:
        g.case(3)
        return 0.00698
    return no_case()


@given_or_computed
def C_H(g):
    """Hardness ratio factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    Ra_flank_1 [um]
    """
    with g.checking():
        g.require(
            lambda: fabs(g["u"]) <= 20.0,
            when=lambda: g.member == 2.0 and g["hardness_pairing"] == "both_through_hardened" and g["A_H"] > 0.0,
            otherwise="warning",
            quantity="C_H",
            message="The gear ratio is outside the figure of the hardness ratio factor; its line is extended.",
            clause="AGMA 218.01, clause unconfirmed",
            limit="|u| <= 20",
            reads=("u",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: 180.0 <= g["HB_2"] <= 400.0,
            when=lambda: g.member == 2.0 and g["hardness_pairing"] == "hard_pinion" and g["Ra_flank_1"] <= 1.6,
            otherwise="warning",
            quantity="C_H",
            message="The hardness of the wheel is outside the figure of the hardness ratio factor; its line is extended.",
            clause="AGMA 218.01, clause unconfirmed",
            limit="180 <= HB_2 <= 400",
            reads=("HB_2",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not (1.584 < g["Ra_flank_1"] < 1.5999999984),
            when=lambda: g.member == 2.0 and g["hardness_pairing"] == "hard_pinion",
            otherwise="near",
            quantity="C_H",
            message="where C_H jumps",
            clause="AGMA 218.01, clause unconfirmed",
            limit="",
            reads=(),
            jump=("Ra_flank_1", 1.6, "", "below"),
        )
        g.require(
            lambda: not (1.000000001 * g["HV_hard_pinion"] < g["HV_1"] < 1.01 * g["HV_hard_pinion"]),
            when=lambda: g.member == 2.0 and g["hardness_pairing"] == "hard_pinion",
            otherwise="near",
            quantity="C_H",
            message="where C_H jumps",
            clause="AGMA 218.01, clause unconfirmed",
            limit="",
            reads=(),
            jump=("HV_1", 1.0, "HV_hard_pinion", "above"),
        )
    if g.member == 1.0 or g["hardness_pairing"] == "other":
        g.case(1)
        return 1.0
    if g["hardness_pairing"] == "both_through_hardened":
        g.case(2)
        A_H, u = g.read("A_H", "u")
        return 1.0 + A_H * (fabs(u) - 1.0)
    if g["Ra_flank_1"] <= 1.6:
        g.case(3)
        Ra_flank_1, HB_2 = g.read("Ra_flank_1", "HB_2")
        return 1.0 + 0.00075 * exp(-0.448 * Ra_flank_1) * (450.0 - HB_2)
    g.case(4)
    return 1.0


@given_or_computed
def sigma_ac(g):
    """Allowable contact stress number [N/mm^2].

    AGMA 218.01, clause unconfirmed. Evidence: secondary.
    s_ac [psi]
    """
    if g.given("s_ac"):
        g.case(1)
        s_ac = g["s_ac"]
        return from_psi(s_ac)
    g.case(2)
    return g.must_be_given("sigma_ac", "s_ac")


@given_or_computed
def sigma_at(g):
    """Allowable bending stress number [N/mm^2].

    AGMA 218.01, clause unconfirmed. Evidence: secondary.
    s_at [psi]
    """
    if g.given("s_at"):
        g.case(1)
        s_at = g["s_at"]
        return from_psi(s_at)
    g.case(2)
    return g.must_be_given("sigma_at", "s_at")


@given_or_computed
def m_B(g):
    """Backup ratio [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    s_R [mm], h [mm]
    """
    if not g["has_rim"]:
        return g.does_not_apply()
    s_R, h = g.read("s_R", "h")
    return s_R / h


@given_or_computed
def sigma_H(g):
    """Contact stress number [N/mm^2].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    It is the same for both gears unless their size factors differ.
    Z_E [(N/mm^2)^0.5], F_wt [N], d_w_1 [mm], b_eff [mm]
    """
    Z_E, F_wt, K_A, K_v, K_s, K_H, surface_factor, d_w_1, b_eff, I = g.read(
        "Z_E", "F_wt", "K_A", "K_v", "K_s", "K_H", "surface_factor", "d_w_1", "b_eff", "I"
    )
    return Z_E * sqrt(F_wt * K_A * K_v * K_s * K_H * surface_factor / (d_w_1 * b_eff * I))


@given_or_computed
def sigma_F(g):
    """Bending stress number [N/mm^2].

    AGMA 218.01, clause unconfirmed. Evidence: secondary.
    There is no rim thickness factor.
    F_wt [N], b_eff [mm], m_t [mm]
    """
    with g.checking():
        g.require(
            lambda: g["m_B"] >= 1.2,
            when=lambda: g["has_rim"],
            otherwise="warning",
            quantity="s_R",
            message="The rim is thin enough to raise the root stress, for which this edition has no factor.",
            clause="AGMA 218.01, clause unconfirmed",
            limit="m_B >= 1.2",
            reads=("m_B",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    F_wt, K_A, K_v, K_s, K_H, b_eff, m_t, J = g.read(
        "F_wt", "K_A", "K_v", "K_s", "K_H", "b_eff", "m_t", "J"
    )
    return F_wt * K_A * K_v * K_s * K_H / (b_eff * m_t * J)


@given_or_computed
def Y_theta(g):
    """Temperature factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    if g.given("K_T"):
        g.case(1)
        K_T = g["K_T"]
        return K_T
    g.case(2)
    return g.default(1.0)


@given_or_computed
def Y_Z(g):
    """Reliability factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    if g.given("K_R"):
        g.case(1)
        K_R = g["K_R"]
        return K_R
    if g["reliability"] == 0.99:
        g.case(2)
        return 1.0
    g.case(3)
    return g.must_be_given("Y_Z", "K_R")


@given_or_computed
def Y_reversed(g):
    """Factor for a fully reversed load [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    if g["root_loading"] == "pulsating":
        g.case(1)
        return 1.0
    if g["root_loading"] == "alternating":
        g.case(2)
        return 0.7
    return no_case()


@given_or_computed
def sigma_ac_adj(g):
    """Adjusted contact stress number [N/mm^2].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    sigma_ac [N/mm^2]
    """
    sigma_ac, C_L, C_H, Y_theta, Y_Z = g.read("sigma_ac", "C_L", "C_H", "Y_theta", "Y_Z")
    return sigma_ac * C_L * C_H / (Y_theta * Y_Z)


@given_or_computed
def sigma_at_adj(g):
    """Adjusted bending stress number [N/mm^2].

    AGMA 218.01, clause unconfirmed. Evidence: secondary.
    sigma_at [N/mm^2]
    """
    Y_reversed, sigma_at, K_L, Y_theta, Y_Z = g.read(
        "Y_reversed", "sigma_at", "K_L", "Y_theta", "Y_Z"
    )
    return Y_reversed * sigma_at * K_L / (Y_theta * Y_Z)


@given_or_computed
def S_H(g):
    """Safety factor, pitting [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    sigma_ac_adj [N/mm^2], sigma_H [N/mm^2]
    """
    sigma_ac_adj, sigma_H = g.read("sigma_ac_adj", "sigma_H")
    return sigma_ac_adj / sigma_H


def bounds__S_H(g):
    return g["S_H"] > 0.0


@given_or_computed
def S_F(g):
    """Safety factor, bending [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    sigma_at_adj [N/mm^2], sigma_F [N/mm^2]
    """
    sigma_at_adj, sigma_F = g.read("sigma_at_adj", "sigma_F")
    return sigma_at_adj / sigma_F


def bounds__S_F(g):
    return g["S_F"] > 0.0


@given_or_computed
def P_az(g):
    """Rated power, pitting [kW].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    The power at which the safety factor is 1.
    P [kW]
    """
    P, S_H = g.read("P", "S_H")
    return P * S_H**2.0


@given_or_computed
def P_ay(g):
    """Rated power, bending [kW].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    The power at which the safety factor is 1.
    P [kW]
    """
    P, S_F = g.read("P", "S_F")
    return P * S_F


@given_or_computed
def P_azu(g):
    """Rated power at unity service factor, pitting [kW].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    P_az [kW]
    """
    P_az, K_A, Y_Z = g.read("P_az", "K_A", "Y_Z")
    return P_az * K_A * Y_Z**2.0


@given_or_computed
def P_ayu(g):
    """Rated power at unity service factor, bending [kW].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    P_ay [kW]
    """
    P_ay, K_A, Y_Z = g.read("P_ay", "K_A", "Y_Z")
    return P_ay * K_A * Y_Z


@given_or_computed
def C_SF(g):
    """Service factor, pitting [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    P_azu_1 [kW], P_azu_2 [kW], P [kW]
    """
    P_azu_1, P_azu_2, P = g.read("P_azu_1", "P_azu_2", "P")
    return min(P_azu_1, P_azu_2) / P


@given_or_computed
def K_SF(g):
    """Service factor, bending [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    P_ayu_1 [kW], P_ayu_2 [kW], P [kW]
    """
    P_ayu_1, P_ayu_2, P = g.read("P_ayu_1", "P_ayu_2", "P")
    return min(P_ayu_1, P_ayu_2) / P


@given_or_computed
def s_ac(g):
    """Allowable contact stress number [psi].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    sigma_ac [N/mm^2]
    """
    sigma_ac = g["sigma_ac"]
    return to_psi(sigma_ac)


@given_or_computed
def s_at(g):
    """Allowable bending stress number [psi].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    sigma_at [N/mm^2]
    """
    sigma_at = g["sigma_at"]
    return to_psi(sigma_at)


@given_or_computed
def C_p(g):
    """Elastic coefficient [psi^0.5].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    Z_E [(N/mm^2)^0.5]
    """
    Z_E = g["Z_E"]
    return Z_E * sqrt(to_psi(1.0))


@given_or_computed
def K_m(g):
    """Load distribution factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    K_H = g["K_H"]
    return K_H


@given_or_computed
def K_T(g):
    """Temperature factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    Y_theta = g["Y_theta"]
    return Y_theta


@given_or_computed
def K_R(g):
    """Reliability factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    """
    Y_Z = g["Y_Z"]
    return Y_Z


@given_or_computed
def d_w_inch(g):
    """Working pitch diameter [in].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    d_w [mm]
    """
    d_w = g["d_w"]
    return d_w / 25.4


@given_or_computed
def a_inch(g):
    """Centre distance [in].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    a [mm]
    """
    a = g["a"]
    return a / 25.4


@given_or_computed
def P_hp(g):
    """Nominal power [hp].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    P [kW]
    """
    P = g["P"]
    return to_hp(P)


@given_or_computed
def v_t(g):
    """Pitch line speed [ft/min].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    v_w [m/s]
    """
    v_w = g["v_w"]
    return v_w * 60.0 / 0.3048


@given_or_computed
def W_t(g):
    """Transmitted load [lbf].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    F_wt [N]
    """
    F_wt = g["F_wt"]
    return F_wt / 4.448221615


@given_or_computed
def s_c(g):
    """Contact stress number [psi].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    sigma_H [N/mm^2]
    """
    sigma_H = g["sigma_H"]
    return to_psi(sigma_H)


@given_or_computed
def s_t(g):
    """Bending stress number [psi].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    sigma_F [N/mm^2]
    """
    sigma_F = g["sigma_F"]
    return to_psi(sigma_F)


@given_or_computed
def P_ac(g):
    """Rated power, pitting [hp].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    P_az [kW]
    """
    P_az = g["P_az"]
    return to_hp(P_az)


@given_or_computed
def P_at(g):
    """Rated power, bending [hp].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    P_ay [kW]
    """
    P_ay = g["P_ay"]
    return to_hp(P_ay)


@given_or_computed
def C_L(g):
    """Life factor, pitting [1]."""
    return g.must_be_given("C_L")


@given_or_computed
def K_L(g):
    """Life factor, bending [1]."""
    return g.must_be_given("K_L")


@given_or_computed
def C_v(g):
    """Dynamic factor, which divides the load [1].

    AGMA 218.01, clause unconfirmed. Evidence: secondary.
    v_w [m/s]
    """
    if g.given("K_v"):
        g.case(1)
        K_v = g["K_v"]
        return 1.0 / K_v
    if g["Q_v"] <= 5.0:
        g.case(2)
        with g.checking():
            g.require(
                lambda: g["v_w"] <= 13.0,
                otherwise="warning",
                quantity="C_v",
                message="The speed is too high for this accuracy; the later editions end the curve before it.",
                clause="AGMA 218.01, clause unconfirmed",
                limit="v_w <= 13",
                reads=("v_w",),
                jump=("", 0.0, "", ""),
            )
        v_w = g["v_w"]
        return 50.0 / (50.0 + sqrt(200.0 * v_w))
    if g["Q_v"] <= 11.0:
        g.case(3)
        with g.checking():
            g.require(
                lambda: g["v_w"] <= g["v_max"],
                otherwise="warning",
                quantity="C_v",
                message="The speed is too high for this accuracy; the later editions end the curve before it.",
                clause="AGMA 218.01, clause unconfirmed",
                limit="v_w <= v_max",
                reads=("v_w", "v_max"),
                jump=("", 0.0, "", ""),
            )
        C_dyn, v_w, B_v = g.read("C_dyn", "v_w", "B_v")
        return (C_dyn / (C_dyn + sqrt(200.0 * v_w)))**B_v
    g.case(4)
    return g.must_be_given("C_v")


def bounds__C_v(g):
    return 0.0 < g["C_v"] <= 1.0


@given_or_computed
def C_c(g):
    """Curvature factor at the pitch line [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    alpha_wt [rad]
    """
    alpha_wt, u = g.read("alpha_wt", "u")
    return sin(alpha_wt) * cos(alpha_wt) / 2.0 * u / (u + 1.0)


@given_or_computed
def C_x(g):
    """Contact height factor [1].

    AGMA 218.01, clause unconfirmed. Evidence: recalled.
    The standard may take 1 at full overlap; enter C_x for that reading.
    rho_I_1 [mm], rho_I_2 [mm], d_w_1 [mm], alpha_wt [rad]
    """
    rho_I_1, rho_I_2, u, d_w_1, alpha_wt = g.read(
        "rho_I_1", "rho_I_2", "u", "d_w_1", "alpha_wt"
    )
    return rho_I_1 * rho_I_2 / (u * (d_w_1 * sin(alpha_wt) / 2.0)**2.0)


def check__contact_within_face(g):
    with g.checking():
        g.require(
            lambda: g["b_eff"] <= min(g["b_1"], g["b_2"]),
            when=lambda: g.given("b_eff"),
            otherwise="error",
            quantity="b_eff",
            message="The facewidth in contact cannot exceed that of the narrower gear.",
            clause="AGMA 218.01, clause unconfirmed",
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
            clause="AGMA 218.01, clause unconfirmed",
            limit="2*b_B >= min(b_1, b_2)",
            reads=("b_B", "b_1", "b_2"),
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
            clause="AGMA 218.01, clause unconfirmed",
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
            clause="AGMA 218.01, clause unconfirmed",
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
            clause="AGMA 218.01, clause unconfirmed",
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
            clause="AGMA 218.01, clause unconfirmed",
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
            clause="AGMA 218.01, clause unconfirmed",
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


def check__overload_factors_agree(g):
    with g.checking():
        g.require(
            lambda: g["K_o"] == g["K_A"],
            when=lambda: g.given("K_o") and g.given("K_A"),
            otherwise="error",
            quantity="K_o",
            message="K_o and K_A are the same factor; enter one of them.",
            clause="AGMA 218.01, clause unconfirmed",
            limit="K_o = K_A",
            reads=("K_o", "K_A"),
            jump=("", 0.0, "", ""),
        )


def check__helix_angle_in_scope(g):
    with g.checking():
        g.require(
            lambda: g["beta"] <= 50.0 * deg,
            otherwise="error",
            quantity="beta",
            message="The helix angle is outside the scope of the standard.",
            clause="AGMA 218.01, clause unconfirmed",
            limit="beta <= 50°",
            reads=("beta",),
            jump=("", 0.0, "", ""),
        )


def check__spur_contact_ratio_in_scope(g):
    with g.checking():
        g.require(
            lambda: 1.0 <= g["epsilon_alpha"] <= 2.0,
            when=lambda: g["beta"] == 0.0,
            otherwise="error",
            quantity="epsilon_alpha",
            message="The contact ratio of these spur gears is outside the scope of the standard.",
            clause="AGMA 218.01, clause unconfirmed",
            limit="1 <= epsilon_alpha <= 2",
            reads=("epsilon_alpha",),
            jump=("", 0.0, "", ""),
        )


def check__backlash_in_scope(g):
    with g.checking():
        g.require(
            lambda: False,
            when=lambda: not g.given("J_1") and g["x_E_1"] + g["x_E_2"] > g["sum_x"] - 1e-4,
            otherwise="note",
            quantity="x_E",
            message="The teeth as entered leave no backlash, but the standard presumes some. Thinning lowers J; enter A_sn_lower, W_k or x_E.",
            clause="AGMA 218.01, clause unconfirmed",
            limit="false",
            reads=(),
            kind="remark",
            jump=("", 0.0, "", ""),
        )


def check__accuracy_numbers_agree(g):
    with g.checking():
        g.require(
            lambda: g["A_v"] + g["Q_v"] == 17.0,
            when=lambda: g.given("A_v") and g.given("Q_v"),
            otherwise="error",
            quantity="A_v",
            message="A_v and Q_v contradict each other; enter one of them.",
            clause="AGMA 218.01, clause unconfirmed",
            limit="A_v + Q_v = 17",
            reads=("A_v", "Q_v"),
            jump=("", 0.0, "", ""),
        )

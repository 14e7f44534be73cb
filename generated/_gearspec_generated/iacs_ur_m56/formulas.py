"""The formulas of IACS UR M56.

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

from _gearspec_generated.iso_6336_2019.formulas import *
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, given_or_computed, igcd, mod, round_to, sign
from gearspec._model.numerics import lookup_table as _lookup_table
from gearspec._model.numerics import no_case, solve


# IACS UR M56, 2.13, 3.14. Evidence: text.
marine_safeties = _lookup_table(
    "Guide ranges of the required safety factors",
    keys=("marine_service",),
    columns=("pitting_low", "pitting_high", "root_low", "root_high"),
    rows=[
        # marine_service pitting_low pitting_high root_low root_high
        ( "main",        1.2,        1.4,         1.55,    2.0),
        ( "auxiliary",   1.15,       1.2,         1.4,     1.45),
    ],
)


# IACS UR M56, 1.6.1. Evidence: text.
marine_application_factors = _lookup_table(
    "Guide values of the application factor",
    keys=("marine_service", "marine_drive"),
    columns=("factor",),
    rows=[
        # marine_service marine_drive                 factor
        ( "main",        "diesel_slip",               1.0),
        ( "main",        "diesel_elastic",            1.3),
        ( "main",        "diesel_other",              1.5),
        ( "auxiliary",   ("electric", "diesel_slip"), 1.0),
        ( "auxiliary",   "diesel_elastic",            1.2),
        ( "auxiliary",   "diesel_other",              1.4),
    ],
)


# IACS UR M56, 1.6.2. Evidence: text.
marine_load_sharing = _lookup_table(
    "Guide values of the load sharing factor",
    keys=("planets_sharing",),
    columns=("factor",),
    interpolate="up-to",
    outside="hold",
    rows=[
        # planets_sharing factor
        ( 3.0,            1.0),
        ( 4.0,            1.2),
        ( 5.0,            1.3),
        ( 6.0,            1.4),
    ],
)


def method_c(K_1, K_2, K_A, F_t, b_eff, s_v, K_3):
    """Dynamic factor by the rule's formula [1].

    IACS UR M56, 1.6.3. Evidence: text.
    F_t [N], b_eff [mm], s_v [m/s]
    """
    return 1.0 + (K_1 / max(K_A * F_t / b_eff, 100.0) + K_2) * s_v * K_3


def marine_contact_factor(ratio, epsilon_beta):
    """Contact factor below full overlap [1].

    IACS UR M56, 2.3. Evidence: text.
    """
    return max(1.0, ratio - epsilon_beta * (ratio - 1.0))


@given_or_computed
def K_gamma(g):
    """Mesh load factor [1].

    IACS UR M56, 1.6.2. Evidence: text.
    """
    K_gamma_rule = g["K_gamma_rule"]
    return K_gamma_rule


def K_A(g):
    """Application factor [1].

    IACS UR M56, 1.6.1. Evidence: text.
    """
    if g.is_given:
        K_A = g.entered()
    elif not g.given("marine_drive"):
        g.case(1)
        return g.must_be_given("marine_drive", "K_A")
    elif g["marine_service"] == "main" and g["marine_drive"] == "electric":
        g.case(2)
        return g.must_be_given("K_A")
    else:
        g.case(3)
        marine_service, marine_drive = g.read("marine_service", "marine_drive")
        K_A = marine_application_factors["factor"](marine_service, marine_drive)
    with g.checking(K_A):
        g.require(
            lambda: g["K_A"] >= 1.0,
            otherwise="warning",
            quantity="K_A",
            message="An application factor below one rates the pair for less than its nominal load.",
            clause="IACS UR M56, 1.6.1",
            limit="K_A >= 1",
            reads=("K_A",),
            jump=("", 0.0, "", ""),
        )
    return K_A


def bounds__K_A(g):
    return g["K_A"] >= 1.0


@given_or_computed
def K_v_method(g):
    """Method for the dynamic factor.

    IACS UR M56, 1.6.3. Evidence: text.
    s_v [m/s]
    """
    with g.checking():
        g.require(
            lambda: not (2.97 < g["s_v"] < 2.999999997),
            otherwise="near",
            quantity="K_v_method",
            message="where K_v_method jumps",
            clause="IACS UR M56, 1.6.3",
            limit="",
            reads=(),
            jump=("s_v", 3.0, "", "below"),
        )
    if g["s_v"] < 3.0 and 3.0 <= g["A_pair"] <= 8.0:
        g.case(1)
        return "c"
    if not (g["s_v"] < 3.0 and 3.0 <= g["A_pair"] <= 8.0):
        g.case(2)
        return "b"
    return no_case()


@given_or_computed
def K_v_spur(g):
    """Dynamic factor of spur gears by method C [1].

    ISO 6336-1:2019, 6.6.3, Formula (36), Table 11. Evidence: secondary.
    F_t [N], b_eff [mm], s_v [m/s]
    """
    K_A, F_t, b_eff, s_v, K_3, A_pair = g.read("K_A", "F_t", "b_eff", "s_v", "K_3", "A_pair")
    return method_c(method_c_constants["spur"](A_pair), 0.0193, K_A, F_t, b_eff, s_v, K_3)


@given_or_computed
def K_v_helical(g):
    """Dynamic factor of helical gears by method C [1].

    ISO 6336-1:2019, 6.6.3, Formula (36), Table 11. Evidence: secondary.
    F_t [N], b_eff [mm], s_v [m/s]
    """
    K_A, F_t, b_eff, s_v, K_3, A_pair = g.read("K_A", "F_t", "b_eff", "s_v", "K_3", "A_pair")
    return method_c(method_c_constants["helical"](A_pair), 0.0087, K_A, F_t, b_eff, s_v, K_3)


@given_or_computed
def K_v_inherited(g):
    """Dynamic factor, to ISO 6336:2019 [1].

    ISO 6336-1:2019, 6.5. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: g["w"] >= 50.0,
            otherwise="warning",
            quantity="K_v",
            message="The teeth are so lightly loaded that vibration is a real risk.",
            clause="ISO 6336-1:2019, 6.2.6",
            limit="w >= 50",
            reads=("w",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["w"] >= 100.0,
            when=lambda: g["w"] >= 50.0,
            otherwise="note",
            quantity="K_v",
            message="The teeth are lightly loaded.",
            clause="ISO 6336-1:2019, 6.2.6",
            limit="w >= 100",
            reads=("w",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not (0.99 * g["N_S"] < g["N"] < 0.999999999 * g["N_S"]),
            otherwise="near",
            quantity="K_v_inherited",
            message="where K_v_inherited jumps",
            clause="ISO 6336-1:2019, 6.5",
            limit="",
            reads=(),
            jump=("N", 1.0, "N_S", "below"),
        )
        g.require(
            lambda: not (1.5000000015 < g["N"] < 1.515),
            otherwise="near",
            quantity="K_v_inherited",
            message="where K_v_inherited jumps",
            clause="ISO 6336-1:2019, 6.5",
            limit="",
            reads=(),
            jump=("N", 1.5, "", "above"),
        )
    if g["K_v_method"] == "b" and g["speed_range"] == "subcritical":
        g.case(1)  # ISO 6336-1:2019, 6.5.4, Formula (13)
        with g.checking():
            g.require(
                lambda: g["s_v"] >= 3.0,
                otherwise="note",
                quantity="K_v",
                message="Method B for K_v is not recommended at so low a speed, though ISO/TR 6336-30 uses it there.",
                clause="ISO 6336-1:2019, 6.4.2",
                limit="s_v >= 3",
                reads=("s_v",),
                kind="remark",
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: 1.0 + g["N"] * g["K"] <= 2.0,
                otherwise="warning",
                quantity="K_v",
                message="Method B gives a dynamic factor above 2, which calls for an analysis of the dynamics.",
                clause="ISO 6336-1:2019, 6.2.6",
                limit="1 + N*K <= 2",
                reads=("N", "K"),
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: g["N"] <= 0.9 * g["N_S"],
                otherwise="note",
                quantity="K_v",
                message="The speed is close below the main resonance range, where K_v jumps.",
                clause="ISO 6336-1:2019, 6.5.3",
                limit="N <= 0.9*N_S",
                reads=("N", "N_S"),
                jump=("", 0.0, "", ""),
            )
        N, K = g.read("N", "K")
        return outside_resonance(1.0 + N * K)
    if g["K_v_method"] == "b" and g["speed_range"] == "resonance":
        g.case(2)  # ISO 6336-1:2019, 6.5.5, Formula (20)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="warning",
                quantity="K_v",
                message="The pair runs in the main resonance range (N = {N}); avoid this speed.",
                clause="ISO 6336-1:2019, 6.5.5, Formula (20)",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        K_v_res = g["K_v_res"]
        return in_resonance(K_v_res)
    if g["K_v_method"] == "b" and g["speed_range"] == "intermediate":
        g.case(3)  # ISO 6336-1:2019, 6.5.7, Formula (22)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="warning",
                quantity="K_v",
                message="The pair runs in the intermediate range, near resonance (N = {N}); avoid this speed.",
                clause="ISO 6336-1:2019, 6.5.7, Formula (22)",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        K_v_super, K_v_res, N = g.read("K_v_super", "K_v_res", "N")
        return in_resonance(K_v_super + (K_v_res - K_v_super) * (1.5 - N) / 0.35)
    if g["K_v_method"] == "b" and g["speed_range"] == "supercritical":
        g.case(4)  # ISO 6336-1:2019, 6.5.6, Formula (21)
        K_v_super = g["K_v_super"]
        return outside_resonance(K_v_super)
    if g["K_v_method"] == "c" and g["speed_range"] in {"subcritical", "supercritical"}:
        g.case(5)  # ISO 6336-1:2019, 6.6.3
        K_v_C = g["K_v_C"]
        return outside_resonance(K_v_C)
    if g["K_v_method"] == "c" and g["speed_range"] in {"resonance", "intermediate"}:
        g.case(6)  # ISO 6336-1:2019, 6.6.3
        K_v_C = g["K_v_C"]
        return in_resonance(K_v_C)
    return no_case()


def bounds__K_v_inherited(g):
    return g["K_v_inherited"] >= 1.0


@given_or_computed
def K_v(g):
    """Dynamic factor [1].

    IACS UR M56, 1.6.3. Evidence: text.
    """
    if g["K_v_method"] == "c":
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["A_pair"] <= 8.0,
                otherwise="warning",
                quantity="K_v",
                message="The rule has no constants for so coarse a class; those of ISO 6336-1 are used.",
                clause="IACS UR M56, 1.6.3, Table 1.1",
                limit="A_pair <= 8",
                reads=("A_pair",),
                jump=("", 0.0, "", ""),
            )
        K_v_C = g["K_v_C"]
        return max(1.0, K_v_C)
    if g["K_v_method"] == "b":
        g.case(2)
        K_v_inherited = g["K_v_inherited"]
        return K_v_inherited
    return no_case()


def bounds__K_v(g):
    return g["K_v"] >= 1.0


@given_or_computed
def helix_modification(g):
    """Helix modification."""
    return g.default("none")


@given_or_computed
def K_Fbeta(g):
    """Face load factor, root [1].

    IACS UR M56, 1.6.4. Evidence: text.
    """
    if not g["ends_relieved"]:
        g.case(1)
        K_Hbeta, N_F = g.read("K_Hbeta", "N_F")
        return K_Hbeta**N_F
    if g["ends_relieved"]:
        g.case(2)
        K_Hbeta = g["K_Hbeta"]
        return K_Hbeta
    return no_case()


def bounds__K_Fbeta(g):
    return 1.0 <= g["K_Fbeta"] <= g["K_Hbeta"]


@given_or_computed
def Z_B(g):
    """Contact factor of the pinion [1].

    IACS UR M56, 2.3. Evidence: text.
    """
    with g.checking():
        g.require(
            lambda: g["epsilon_alpha"] <= 2.0,
            when=lambda: g["epsilon_beta"] < 1.0,
            otherwise="warning",
            quantity="Z_B",
            message="The rule has no formula for Z_B and Z_D at this contact ratio, and its readings differ by over 30 %. The one chosen by Z_B_method is {Z_B_method}.",
            clause="IACS UR M56, 2.3",
            limit="epsilon_alpha <= 2",
            reads=("epsilon_alpha",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["pitch_point_in_path"],
            when=lambda: g["epsilon_beta"] < 1.0,
            otherwise="warning",
            quantity="Z_B",
            message="The pitch point lies outside the path of contact, for which ISO 6336-2 can give a higher Z_B or Z_D.",
            clause="ISO 6336-2:2019, 6.3",
            limit="pitch_point_in_path",
            reads=("pitch_point_in_path",),
            jump=("", 0.0, "", ""),
        )
    if g["epsilon_beta"] >= 1.0:
        g.case(1)
        return 1.0
    if g["epsilon_beta"] < 1.0:
        g.case(2)
        epsilon_beta, M_1 = g.read("epsilon_beta", "M_1")
        return marine_contact_factor(M_1, epsilon_beta)
    return no_case()


def bounds__Z_B(g):
    return g["Z_B"] >= 1.0


@given_or_computed
def Z_D(g):
    """Contact factor of the wheel [1].

    IACS UR M56, 2.3. Evidence: text.
    """
    if g["z_2"] < 0.0 or g["epsilon_beta"] >= 1.0:
        g.case(1)
        return 1.0
    if g["z_2"] > 0.0 and g["epsilon_beta"] < 1.0:
        g.case(2)
        epsilon_beta, M_2 = g.read("epsilon_beta", "M_2")
        return marine_contact_factor(M_2, epsilon_beta)
    return no_case()


def bounds__Z_D(g):
    return g["Z_D"] >= 1.0


@given_or_computed
def Z_v_ref(g):
    """Velocity factor at the reference stress [1].

    IACS UR M56, 2.10. Evidence: text.
    v [m/s]
    """
    with g.checking():
        g.require(
            lambda: 0.5 <= g["v"] <= 60.0,
            otherwise="warning",
            quantity="Z_v",
            message="The pitch line velocity is outside the figure of the velocity factor Z_v; its formula is extended.",
            clause="ISO 6336-2:2019, 12.3.2.2.3",
            limit="0.5 <= v <= 60",
            reads=("v",),
            jump=("", 0.0, "", ""),
        )
    C_Zv, v = g.read("C_Zv", "v")
    return C_Zv + 2.0 * (1.0 - C_Zv) / sqrt(0.8 + 32.0 / v)


def bounds__Z_v_ref(g):
    return 0.849 < g["Z_v_ref"] < 1.19


@given_or_computed
def Rz_H(g):
    """Equivalent roughness [um].

    IACS UR M56, 2.11. Evidence: text.
    Rz_flank [um], rho_red [mm], v [m/s], nu_40 [mm^2/s]
    """
    if not (g["Z_W_pairing"] == "hard_mate"):
        return g.does_not_apply()
    mate_Rz_flank, rho_red, Rz_flank, v, nu_40 = g.read(
        "mate(Rz_flank)", "rho_red", "Rz_flank", "v", "nu_40"
    )
    return clamp(mate_Rz_flank * (10.0 / rho_red)**0.33 * (mate_Rz_flank / Rz_flank)**0.66 / (v * nu_40 / 1500.0)**0.33, 3.0, 16.0)


@given_or_computed
def Z_W_ref(g):
    """Work hardening factor at the reference stress [1].

    IACS UR M56, 2.11. Evidence: text.
    The rule has no formula for a ductile iron wheel.
    Rz_H [um]
    """
    if g.given("Z_W"):
        g.case(1)
        Z_W = g["Z_W"]
        return Z_W
    if g["Z_W_pairing"] == "hard_mate":
        g.case(2)
        HB_W, Rz_H = g.read("HB_W", "Rz_H")
        return max(1.0, (1.2 - (HB_W - 130.0) / 1700.0) * (3.0 / Rz_H)**0.15)
    if g["Z_W_pairing"] == "both_through_hardened":
        g.case(3)
        A_W, u = g.read("A_W", "u")
        return 1.0 + A_W * (min(fabs(u), 20.0) - 1.0)
    g.case(4)
    return 1.0


def bounds__Z_W_ref(g):
    return g["Z_W_ref"] >= 1.0


@given_or_computed
def Z_W_static(g):
    """Work hardening factor at the static stress [1].

    IACS UR M56, 2.11. Evidence: text.
    The rule credits work hardening to the endurance limit only.
    """
    return 1.0


def S_Hmin(g):
    """Required safety factor against pitting [1].

    IACS UR M56, 2.13. Evidence: text.
    """
    if g.is_given:
        S_Hmin = g.entered()
    else:
        marine_service = g["marine_service"]
        S_Hmin = marine_safeties["pitting_high"](marine_service)
    with g.checking(S_Hmin):
        g.require(
            lambda: g["S_Hmin"] >= g["S_Hmin_low"],
            otherwise="warning",
            quantity="S_Hmin",
            message="The required safety against pitting is below the rule's guide range, so the society must agree to it.",
            clause="IACS UR M56, 2.13",
            limit="S_Hmin >= S_Hmin_low",
            reads=("S_Hmin", "S_Hmin_low"),
            jump=("", 0.0, "", ""),
        )
    return S_Hmin


@given_or_computed
def Y_F(g):
    """Form factor [1].

    IACS UR M56, 3.3. Evidence: text.
    h_Fe [mm], m_n [mm], alpha_Fen [rad], s_Fn [mm], alpha_n [rad]
    """
    with g.checking():
        g.require(
            lambda: g["alpha_n"] <= 25.0 * deg and g["beta"] <= 30.0 * deg,
            otherwise="warning",
            quantity="Y_F",
            message="At these angles the rule wants the root's rating confirmed by experience, as by method A.",
            clause="IACS UR M56, 3.1",
            limit="alpha_n <= 25° and beta <= 30°",
            reads=("alpha_n", "beta"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["s_R"] > 3.5 * g["m_n"],
            when=lambda: g["has_rim"],
            otherwise="warning",
            quantity="s_R",
            message="The rim is thinner than the rule's root rating presumes, though its Y_B is applied.",
            clause="IACS UR M56, 3.1",
            limit="s_R > 3.5*m_n",
            reads=("s_R", "m_n"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    h_Fe, m_n, alpha_Fen, s_Fn, alpha_n = g.read("h_Fe", "m_n", "alpha_Fen", "s_Fn", "alpha_n")
    return 6.0 * (h_Fe / m_n) * cos(alpha_Fen) / ((s_Fn / m_n)**2.0 * cos(alpha_n))


def bounds__Y_F(g):
    return g["Y_F"] > 0.0


@given_or_computed
def Y_beta(g):
    """Helix angle factor, root stress [1].

    IACS UR M56, 3.5. Evidence: text.
    beta_F [rad]
    """
    epsilon_beta, beta_F = g.read("epsilon_beta", "beta_F")
    return 1.0 - min(epsilon_beta, 1.0) * beta_F / (120.0 * deg)


def bounds__Y_beta(g):
    return 0.75 <= g["Y_beta"] <= 1.0


@given_or_computed
def Y_DT(g):
    """Deep tooth factor [1].

    IACS UR M56, 3.7. Evidence: text.
    """
    if g["epsilon_alphan"] <= 2.05 or g["A_pair"] > 4.0:
        g.case(1)
        return 1.0
    if g["epsilon_alphan"] <= 2.5:
        g.case(2)
        epsilon_alphan = g["epsilon_alphan"]
        return 2.366 - 0.666 * epsilon_alphan
    if g["epsilon_alphan"] > 2.5:
        g.case(3)
        return 0.7
    return no_case()


def bounds__Y_DT(g):
    return 0.7 <= g["Y_DT"] < 1.001


@given_or_computed
def Y_RrelT_ref_inherited(g):
    """Relative surface factor at the reference stress, to ISO 6336:2019 [1].

    ISO 6336-3:2019, 14.3.2, Formula (84) to (90). Evidence: secondary.
    Rz_root [um]
    """
    with g.checking():
        g.require(
            lambda: g["Rz_root"] <= 40.0,
            when=lambda: not g.given("Y_RrelT"),
            otherwise="warning",
            quantity="Y_RrelT_ref",
            message="The fillet is rougher than the surface factor covers; its formula is extended.",
            clause="ISO 6336-3:2019, 14.3.2, Formula (84) to (90)",
            limit="Rz_root <= 40",
            reads=("Rz_root",),
            jump=("", 0.0, "", ""),
        )
    if g.given("Y_RrelT"):
        g.case(1)
        Y_RrelT = g["Y_RrelT"]
        return Y_RrelT
    if g["material_class"] in {"V", "GGG", "GTS", "Eh", "IF"} and g["Rz_root"] < 1.0:
        g.case(2)
        return 1.12
    if g["material_class"] in {"V", "GGG", "GTS", "Eh", "IF"}:
        g.case(3)
        Rz_root = g["Rz_root"]
        return 1.674 - 0.529 * (Rz_root + 1.0)**0.1
    if g["material_class"] == "St" and g["Rz_root"] < 1.0:
        g.case(4)
        return 1.07
    if g["material_class"] == "St":
        g.case(5)
        Rz_root = g["Rz_root"]
        return 5.306 - 4.203 * (Rz_root + 1.0)**0.01
    if g["Rz_root"] < 1.0:
        g.case(6)
        return 1.025
    g.case(7)
    Rz_root = g["Rz_root"]
    return 4.299 - 3.259 * (Rz_root + 1.0)**0.005


def bounds__Y_RrelT_ref_inherited(g):
    return 0.0 < g["Y_RrelT_ref_inherited"] <= 1.12


@given_or_computed
def Y_RrelT_ref(g):
    """Relative surface factor at the reference stress [1].

    IACS UR M56, 3.12. Evidence: text.
    Rz_root [um]
    """
    with g.checking():
        g.require(
            lambda: g["material_class"] not in {"GTS", "GGG", "GGG(ferr)", "GG"},
            otherwise="warning",
            quantity="material",
            message="The rule has no root factors for cast iron; those of ISO 6336-3 are used.",
            clause="IACS UR M56, 3.12",
            limit="",
            reads=("material_class",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["material_class"] != "St",
            otherwise="note",
            quantity="material",
            message="The rule has no notch sensitivity for normalized steel; that of ISO 6336-3 is used.",
            clause="IACS UR M56, 3.11",
            limit="",
            reads=("material_class",),
            jump=("", 0.0, "", ""),
        )
    if not g.given("Y_RrelT") and g["material_class"] in {"NT", "NV(nitr)", "NV(nitrocar)"} and g["Rz_root"] >= 1.0:
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["Rz_root"] <= 40.0,
                otherwise="warning",
                quantity="Y_RrelT_ref",
                message="The fillet is rougher than the surface factor covers; its formula is extended.",
                clause="IACS UR M56, 3.12",
                limit="Rz_root <= 40",
                reads=("Rz_root",),
                jump=("", 0.0, "", ""),
            )
        Rz_root = g["Rz_root"]
        return 4.299 - 3.259 * (Rz_root + 1.0)**0.0058
    g.case(2)
    Y_RrelT_ref_inherited = g["Y_RrelT_ref_inherited"]
    return Y_RrelT_ref_inherited


def bounds__Y_RrelT_ref(g):
    return 0.0 < g["Y_RrelT_ref"] <= 1.12


@given_or_computed
def Y_M_ref(g):
    """Mean stress factor at the reference stress [1].

    IACS UR M56, 3.2.2. Evidence: text.
    The design factor takes the place of ISO's mean stress factor.
    """
    if g.given("Y_M"):
        g.case(1)
        Y_M = g["Y_M"]
        return Y_M
    g.case(2)
    Y_d = g["Y_d"]
    return Y_d


def bounds__Y_M_ref(g):
    return 0.0 < g["Y_M_ref"] <= 1.0


@given_or_computed
def Y_M_static(g):
    """Mean stress factor at the static stress [1].

    IACS UR M56, 3.2.2. Evidence: text.
    """
    Y_M_ref = g["Y_M_ref"]
    return Y_M_ref


def bounds__Y_M_static(g):
    return 0.0 < g["Y_M_static"] <= 1.0


def S_Fmin(g):
    """Required safety factor against tooth breakage [1].

    IACS UR M56, 3.14. Evidence: text.
    """
    if g.is_given:
        S_Fmin = g.entered()
    else:
        marine_service = g["marine_service"]
        S_Fmin = marine_safeties["root_high"](marine_service)
    with g.checking(S_Fmin):
        g.require(
            lambda: g["S_Fmin"] >= g["S_Fmin_low"],
            otherwise="warning",
            quantity="S_Fmin",
            message="The required safety against breakage is below the rule's guide range, so the society must agree to it.",
            clause="IACS UR M56, 3.14",
            limit="S_Fmin >= S_Fmin_low",
            reads=("S_Fmin", "S_Fmin_low"),
            jump=("", 0.0, "", ""),
        )
    return S_Fmin


@given_or_computed
def marine_service(g):
    """Service on board."""
    return g.default("main")


@given_or_computed
def S_Hmin_low(g):
    """Lower end of the guide range, pitting [1].

    IACS UR M56, 2.13. Evidence: text.
    """
    marine_service = g["marine_service"]
    return marine_safeties["pitting_low"](marine_service)


@given_or_computed
def S_Fmin_low(g):
    """Lower end of the guide range, breakage [1].

    IACS UR M56, 3.14. Evidence: text.
    """
    marine_service = g["marine_service"]
    return marine_safeties["root_low"](marine_service)


@given_or_computed
def marine_drive(g):
    """Prime mover and coupling."""
    return g.must_be_given("marine_drive")


@given_or_computed
def planets_sharing(g):
    """Number of planets that share the load [1]."""
    return g.default(1.0)


@given_or_computed
def K_gamma_rule(g):
    """Guide value of the load sharing factor [1].

    IACS UR M56, 1.6.2. Evidence: text.
    """
    with g.checking():
        g.require(
            lambda: g["planets_sharing"] == 1.0,
            otherwise="note",
            quantity="K_gamma",
            message="K_gamma is not entered; it is the rule's guide value for {planets_sharing} planets.",
            clause="IACS UR M56, 1.6.2",
            limit="",
            reads=("planets_sharing",),
            jump=("", 0.0, "", ""),
        )
    planets_sharing = g["planets_sharing"]
    return marine_load_sharing["factor"](planets_sharing)


def bounds__K_gamma_rule(g):
    return 1.0 <= g["K_gamma_rule"] <= 1.4


@given_or_computed
def ends_relieved(g):
    """The teeth have crowning or end relief.

    IACS UR M56, 1.6.4. Evidence: text.
    C_beta [um], C_I [um]
    """
    if not g.given("K_Hbeta") and g["K_Hbeta_method"] == "annex_e":
        g.case(1)
        return g["C_beta"] > 0.0 or g["C_I"] > 0.0
    g.case(2)
    return g["helix_modification"] not in {"none", "correction"}


@given_or_computed
def occasional_reversal(g):
    """A part load is reversed now and then."""
    return g.default(False)


@given_or_computed
def Y_d(g):
    """Design factor [1].

    IACS UR M56, 3.9. Evidence: text.
    The rule gives no value for the stress of a shrink fit, which this factor should cover too.
    """
    if g["root_loading"] == "alternating":
        g.case(1)
        return 0.7
    if g["occasional_reversal"]:
        g.case(2)
        return 0.9
    g.case(3)
    return 1.0


def bounds__Y_d(g):
    return 0.7 <= g["Y_d"] <= 1.0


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


def check__usual_quality(g):
    with g.checking():
        g.require(
            lambda: g["material_quality"] != "ME",
            when=lambda: g.given("material_quality") and not (g.given("sigma_Hlim") and g.given("sigma_Flim")),
            otherwise="note",
            quantity="material_quality",
            message="The rule normally takes the endurance limits of quality MQ; agree those of ME with the society.",
            clause="IACS UR M56, 2.8, 3.8",
            limit="",
            reads=("material_quality",),
            jump=("", 0.0, "", ""),
        )


def check__main_power_in_scope(g):
    with g.checking():
        g.require(
            lambda: g["P"] >= 220.0,
            when=lambda: g["marine_service"] == "main" and not g.given("planets_sharing"),
            otherwise="note",
            quantity="P",
            message="The rule covers main propulsion gears this small only if the society extends it to them.",
            clause="IACS UR M56, 1.2",
            limit="P >= 220",
            reads=("P",),
            jump=("", 0.0, "", ""),
        )


def check__auxiliary_power_in_scope(g):
    with g.checking():
        g.require(
            lambda: g["P"] >= 110.0,
            when=lambda: g["marine_service"] == "auxiliary" and not g.given("planets_sharing"),
            otherwise="note",
            quantity="P",
            message="The rule covers auxiliary gears this small only if the society extends it to them.",
            clause="IACS UR M56, 1.2",
            limit="P >= 110",
            reads=("P",),
            jump=("", 0.0, "", ""),
        )

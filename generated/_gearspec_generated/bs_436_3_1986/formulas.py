"""The formulas of BS 436-3:1986.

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

from _gearspec_generated.iso_6336_2006.formulas import *
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, given_or_computed, igcd, mod, round_to, sign
from gearspec._model.numerics import lookup_table as _lookup_table
from gearspec._model.numerics import no_case, solve


def peak_to_valley(mean):
    """Mean peak-to-valley roughness, from the arithmetic mean [um].

    ISO 6336-2 (2019), 12.3.2.3.1. Evidence: secondary.
    """
    return 6.0 * mean


@given_or_computed
def K_v_method(g):
    """Method for the dynamic factor."""
    return g.default("c")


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


@given_or_computed
def sigma_H0(g):
    """Nominal contact stress at the pitch point [N/mm^2].

    BS 436-3:1986, clause unconfirmed. Evidence: recalled.
    There is no helix angle factor.
    Z_E [(N/mm^2)^0.5], F_t [N], d_1 [mm], b_eff [mm]
    """
    with g.checking():
        g.require(
            lambda: g["beta"] <= 30.0 * deg,
            otherwise="warning",
            quantity="sigma_H0",
            message="At this helix angle the result should be confirmed by experience.",
            clause="BS 436-3:1986, clause unconfirmed",
            limit="beta <= 30°",
            reads=("beta",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    Z_H, Z_E, Z_epsilon, F_t, d_1, b_eff, u = g.read(
        "Z_H", "Z_E", "Z_epsilon", "F_t", "d_1", "b_eff", "u"
    )
    return Z_H * Z_E * Z_epsilon * sqrt(F_t / (d_1 * b_eff) * (u + 1.0) / u)


@given_or_computed
def sigma_H(g):
    """Contact stress [N/mm^2].

    BS 436-3:1986, clause unconfirmed. Evidence: recalled.
    There is no single pair contact factor, so both gears have the same stress.
    sigma_H0 [N/mm^2]
    """
    with g.checking():
        g.require(
            lambda: g.given("K_Hbeta"),
            otherwise="note",
            quantity="K_Hbeta",
            message="K_Hbeta rests on ISO's misalignment; the standard has an estimate of its own, which was not obtained.",
            clause="BS 436-3:1986, clause unconfirmed",
            limit="K_Hbeta is given",
            reads=(),
            kind="remark",
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["K_gamma"] == 1.0,
            otherwise="warning",
            quantity="K_gamma",
            message="The stresses of this form have no mesh load factor; enter the load of the most loaded mesh.",
            clause="BS 436-3:1986, clause unconfirmed",
            limit="K_gamma = 1",
            reads=("K_gamma",),
            jump=("", 0.0, "", ""),
        )
    sigma_H0, K_A, K_v, K_Halpha, K_Hbeta = g.read(
        "sigma_H0", "K_A", "K_v", "K_Halpha", "K_Hbeta"
    )
    return sigma_H0 * sqrt(K_A * K_v * K_Halpha * K_Hbeta)


@given_or_computed
def S_Hmin(g):
    """Required safety factor against pitting [1]."""
    return g.must_be_given("S_Hmin")


@given_or_computed
def S_H(g):
    """Safety factor, pitting [1].

    BS 436-3:1986, clause unconfirmed. Evidence: recalled.
    sigma_HP_BS [N/mm^2], sigma_H [N/mm^2]
    """
    S_Hmin, sigma_HP_BS, sigma_H = g.read("S_Hmin", "sigma_HP_BS", "sigma_H")
    return S_Hmin * sigma_HP_BS / sigma_H


def bounds__S_H(g):
    return g["S_H"] > 0.0


@given_or_computed
def sigma_F0(g):
    """Nominal tooth root stress [N/mm^2].

    BS 436-3:1986, clause unconfirmed. Evidence: recalled.
    The standard uses this symbol for a strength; here it is the nominal stress, as under ISO.
    F_t [N], b_F [mm], m_n [mm]
    """
    with g.checking():
        g.require(
            lambda: g["Y_B"] == 1.0,
            otherwise="warning",
            quantity="s_R",
            message="The rim is thin enough to raise the root stress, for which this form has no factor.",
            clause="BS 436-3:1986, clause unconfirmed",
            limit="Y_B = 1",
            reads=("Y_B",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    F_t, b_F, m_n, Y_F, Y_S, Y_beta = g.read("F_t", "b_F", "m_n", "Y_F", "Y_S", "Y_beta")
    return F_t / (b_F * m_n) * Y_F * Y_S * Y_beta


@given_or_computed
def sigma_F(g):
    """Tooth root stress [N/mm^2].

    BS 436-3:1986, clause unconfirmed. Evidence: recalled.
    sigma_F0 [N/mm^2]
    """
    sigma_F0, K_A, K_v, K_Falpha, K_Fbeta = g.read(
        "sigma_F0", "K_A", "K_v", "K_Falpha", "K_Fbeta"
    )
    return sigma_F0 * K_A * K_v * K_Falpha * K_Fbeta


@given_or_computed
def S_Fmin(g):
    """Required safety factor against tooth breakage [1]."""
    return g.must_be_given("S_Fmin")


@given_or_computed
def S_F(g):
    """Safety factor, breakage [1].

    BS 436-3:1986, clause unconfirmed. Evidence: recalled.
    sigma_FP_BS [N/mm^2], sigma_F [N/mm^2]
    """
    S_Fmin, sigma_FP_BS, sigma_F = g.read("S_Fmin", "sigma_FP_BS", "sigma_F")
    return S_Fmin * sigma_FP_BS / sigma_F


def bounds__S_F(g):
    return g["S_F"] > 0.0


@given_or_computed
def Ra_gear(g):
    """Arithmetic mean roughness of the flank, as made [um].

    ISO 6336-2 (2019), 12.3.2.3.1. Evidence: secondary.
    Ra_flank [um], Rz_flank [um]
    """
    if g.given("Ra_flank"):
        g.case(1)
        Ra_flank = g["Ra_flank"]
        return Ra_flank
    g.case(2)
    Rz_flank = g["Rz_flank"]
    return Rz_flank / peak_to_valley(1.0)


@given_or_computed
def sigma_Hlim_BS(g):
    """Endurance limit for contact stress [N/mm^2]."""
    return g.must_be_given("sigma_Hlim_BS")


@given_or_computed
def Z_M(g):
    """Material quality factor, contact stress [1]."""
    return g.must_be_given("Z_M")


@given_or_computed
def Z_Lv(g):
    """Lubricant and speed factor [1]."""
    return g.must_be_given("Z_Lv")


@given_or_computed
def Z_R_BS(g):
    """Roughness factor [1]."""
    return g.must_be_given("Z_R_BS")


@given_or_computed
def Z_W_BS(g):
    """Work hardening factor [1]."""
    return g.must_be_given("Z_W_BS")


@given_or_computed
def Z_X_BS(g):
    """Size factor, contact stress [1]."""
    return g.default(1.0)


@given_or_computed
def Z_N_BS(g):
    """Life factor, contact stress [1]."""
    return g.must_be_given("Z_N_BS")


@given_or_computed
def sigma_FP_BS(g):
    """Permissible root stress [N/mm^2]."""
    return g.must_be_given("sigma_FP_BS")


@given_or_computed
def sigma_HP_BS(g):
    """Permissible contact stress [N/mm^2].

    BS 436-3:1986, clause unconfirmed. Evidence: recalled.
    sigma_Hlim_BS [N/mm^2]
    """
    sigma_Hlim_BS, Z_M, Z_Lv, Z_R_BS, Z_W_BS, Z_X_BS, Z_N_BS, S_Hmin = g.read(
        "sigma_Hlim_BS", "Z_M", "Z_Lv", "Z_R_BS", "Z_W_BS", "Z_X_BS", "Z_N_BS", "S_Hmin"
    )
    return sigma_Hlim_BS * Z_M * Z_Lv * Z_R_BS * Z_W_BS * Z_X_BS * Z_N_BS / S_Hmin


@given_or_computed
def Ra_flank(g):
    """Arithmetic mean roughness of the flank [um]."""
    return g.must_be_given("Ra_flank")


@given_or_computed
def Rz_flank(g):
    """Mean peak-to-valley roughness of the flank [um]."""
    return g.must_be_given("Rz_flank")


@given_or_computed
def nu_40(g):
    """Oil viscosity at 40 °C [mm^2/s].

    ISO 3448, clause unconfirmed. Evidence: secondary.
    """
    if g.given("oil"):
        g.case(1)
        oil = g["oil"]
        return oil_grades["at_40"](oil)
    g.case(2)
    return g.must_be_given("nu_40")


@given_or_computed
def K_Hbeta_E(g):
    """Face load factor by ISO 6336-1, Annex E, which this standard lacks [1].

    ISO 6336-1:2019, Annex E. Evidence: secondary.
    """
    return g.must_be_given("K_Hbeta")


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


def check__only_an_estimate(g):
    with g.checking():
        g.require(
            lambda: False,
            otherwise="warning",
            quantity="S_H",
            message="The result is an estimate in the form of BS 436-3, not a rating to it.",
            clause="BS 436-3:1986, clause unconfirmed",
            limit="false",
            reads=(),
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

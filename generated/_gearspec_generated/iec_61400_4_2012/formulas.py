"""The formulas of IEC 61400-4:2012.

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


def K_gamma(g):
    """Mesh load factor [1].

    IEC 61400-4:2012, clause unconfirmed, Table 3. Evidence: secondary.
    """
    if g.is_given:
        K_gamma = g.entered()
    else:
        K_gamma_rule = g["K_gamma_rule"]
        K_gamma = K_gamma_rule
    with g.checking(K_gamma):
        g.require(
            lambda: g["K_gamma"] >= g["K_gamma_rule"],
            when=lambda: 3.0 <= g["planets_sharing"] <= 7.0,
            otherwise="warning",
            quantity="K_gamma",
            message="The mesh load factor is below the standard's value for {planets_sharing} planets.",
            clause="IEC 61400-4:2012, clause unconfirmed, Table 3",
            limit="K_gamma >= K_gamma_rule",
            reads=("K_gamma", "K_gamma_rule"),
            jump=("", 0.0, "", ""),
        )
    return K_gamma


@given_or_computed
def K_v_inherited(g):
    """Dynamic factor, to ISO 6336:2006 [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: g["w"] >= 50.0,
            otherwise="warning",
            quantity="K_v",
            message="The teeth are so lightly loaded that vibration is a real risk.",
            clause="ISO 6336-1:2006, clause unconfirmed",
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
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="w >= 100",
            reads=("w",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not (0.99 * g["N_S"] < g["N"] < 0.999999999 * g["N_S"]),
            otherwise="near",
            quantity="K_v_inherited",
            message="where K_v_inherited jumps",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="",
            reads=(),
            jump=("N", 1.0, "N_S", "below"),
        )
        g.require(
            lambda: not (1.5000000015 < g["N"] < 1.515),
            otherwise="near",
            quantity="K_v_inherited",
            message="where K_v_inherited jumps",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="",
            reads=(),
            jump=("N", 1.5, "", "above"),
        )
    if g["K_v_method"] == "b" and g["speed_range"] == "subcritical":
        g.case(1)  # ISO 6336-1:2006, 6.4.3, Formula (13) to (19)
        with g.checking():
            g.require(
                lambda: g["s_v"] >= 3.0,
                otherwise="note",
                quantity="K_v",
                message="Method B for K_v is not recommended at so low a speed, though ISO/TR 6336-30 uses it there.",
                clause="ISO 6336-1:2006, clause unconfirmed",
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
                clause="ISO 6336-1:2006, clause unconfirmed",
                limit="1 + N*K <= 2",
                reads=("N", "K"),
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: g["N"] <= 0.9 * g["N_S"],
                otherwise="note",
                quantity="K_v",
                message="The speed is close below the main resonance range, where K_v jumps.",
                clause="ISO 6336-1:2006, 6.4.2",
                limit="N <= 0.9*N_S",
                reads=("N", "N_S"),
                jump=("", 0.0, "", ""),
            )
        N, K = g.read("N", "K")
        return outside_resonance(1.0 + N * K)
    if g["K_v_method"] == "b" and g["speed_range"] == "resonance":
        g.case(2)  # Formula (20) to (22)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="warning",
                quantity="K_v",
                message="The pair runs in the main resonance range (N = {N}); avoid this speed.",
                clause="ISO 6336-1:2006, clause unconfirmed, Formula (20) to (22)",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        K_v_res = g["K_v_res"]
        return in_resonance(K_v_res)
    if g["K_v_method"] == "b" and g["speed_range"] == "intermediate":
        g.case(3)  # Formula (20) to (22)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="warning",
                quantity="K_v",
                message="The pair runs in the intermediate range, near resonance (N = {N}); avoid this speed.",
                clause="ISO 6336-1:2006, clause unconfirmed, Formula (20) to (22)",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        K_v_super, K_v_res, N = g.read("K_v_super", "K_v_res", "N")
        return in_resonance(K_v_super + (K_v_res - K_v_super) * (1.5 - N) / 0.35)
    if g["K_v_method"] == "b" and g["speed_range"] == "supercritical":
        g.case(4)  # Formula (20) to (22)
        K_v_super = g["K_v_super"]
        return outside_resonance(K_v_super)
    if g["K_v_method"] == "c" and g["speed_range"] in {"subcritical", "supercritical"}:
        g.case(5)  # ISO 6336-1:2006, 6.5.2
        K_v_C = g["K_v_C"]
        return outside_resonance(K_v_C)
    if g["K_v_method"] == "c" and g["speed_range"] in {"resonance", "intermediate"}:
        g.case(6)  # ISO 6336-1:2006, 6.5.2
        K_v_C = g["K_v_C"]
        return in_resonance(K_v_C)
    return no_case()


def bounds__K_v_inherited(g):
    return g["K_v_inherited"] >= 1.0


def K_v(g):
    """Dynamic factor [1].

    IEC 61400-4:2012, 7.2.3.2. Evidence: secondary.
    """
    if g.is_given:
        K_v = g.entered()
        return max(K_v, 1.05)
    K_v_inherited = g["K_v_inherited"]
    return max(K_v_inherited, 1.05)


def bounds__K_v(g):
    return g["K_v"] >= 1.05


@given_or_computed
def K_Hbeta_inherited(g):
    """Face load factor, flank, to ISO 6336:2006 [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (39) to (42). Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: g["b_eff"] / g["d_1"] <= 1.2,
            when=lambda: g["K_Hbeta_method"] == "c" and g["surface_hardened_1"],
            otherwise="warning",
            quantity="K_Hbeta",
            message="So wide a surface hardened pinion calls for a detailed analysis of the load distribution. Enter K_Hbeta from it. For a pair, ISO 6336:2006 and 2019 have one: K_Hbeta_method annex_e.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="b_eff/d_1 <= 1.2",
            reads=("b_eff", "d_1"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["b_eff"] / g["d_1"] <= 1.5,
            when=lambda: g["K_Hbeta_method"] == "c" and not g["surface_hardened_1"],
            otherwise="warning",
            quantity="K_Hbeta",
            message="So wide a pinion calls for a detailed analysis of the load distribution. Enter K_Hbeta from it. For a pair, ISO 6336:2006 and 2019 have one: K_Hbeta_method annex_e.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="b_eff/d_1 <= 1.5",
            reads=("b_eff", "d_1"),
            jump=("", 0.0, "", ""),
        )
    if g["K_Hbeta_method"] == "c" and g["t_beta"] < 1.0:
        g.case(1)
        t_beta = g["t_beta"]
        return 1.0 + t_beta
    if g["K_Hbeta_method"] == "c" and g["t_beta"] >= 1.0:
        g.case(2)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="note",
                quantity="K_Hbeta",
                message="The misalignment is so large that only part of the face carries load.",
                clause="ISO 6336-1:2006, clause unconfirmed, Formula (39) to (42)",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        t_beta = g["t_beta"]
        return 2.0 * sqrt(t_beta)
    if g["K_Hbeta_method"] == "annex_e":
        g.case(3)  # ISO 6336-1:2006, Annex E
        K_Hbeta_E = g["K_Hbeta_E"]
        return K_Hbeta_E
    return no_case()


def bounds__K_Hbeta_inherited(g):
    return g["K_Hbeta_inherited"] >= 1.0


def K_Hbeta(g):
    """Face load factor, flank [1].

    IEC 61400-4:2012, clause unconfirmed. Evidence: recalled.
    Public sources give the value. That it is a floor is recalled.
    """
    if g.is_given:
        K_Hbeta = g.entered()
        K_Hbeta = max(K_Hbeta, 1.15)
    else:
        K_Hbeta_inherited = g["K_Hbeta_inherited"]
        K_Hbeta = max(K_Hbeta_inherited, 1.15)
    with g.checking(K_Hbeta):
        g.require(
            lambda: g["K_Hbeta"] > 1.15,
            when=lambda: g.given("K_Hbeta"),
            otherwise="note",
            quantity="K_Hbeta",
            message="K_Hbeta is taken at the standard's floor of 1.15, which holds for an entered value too.",
            clause="IEC 61400-4:2012, clause unconfirmed",
            limit="",
            reads=("K_Hbeta",),
            jump=("", 0.0, "", ""),
        )
    return K_Hbeta


def bounds__K_Hbeta(g):
    return g["K_Hbeta"] >= 1.15


def S_Hmin(g):
    """Required safety factor against pitting [1].

    IEC 61400-4:2012, 7.2. Evidence: secondary.
    """
    if g.is_given:
        S_Hmin = g.entered()
        S_Hmin = max(S_Hmin, 1.25)
    else:
        S_Hmin = g.default(1.25)
    with g.checking(S_Hmin):
        g.require(
            lambda: g["S_Hmin"] > 1.25,
            when=lambda: g.given("S_Hmin"),
            otherwise="note",
            quantity="S_Hmin",
            message="S_Hmin is taken at the standard's floor of 1.25, which holds for an entered value too.",
            clause="IEC 61400-4:2012, 7.2",
            limit="",
            reads=("S_Hmin",),
            jump=("", 0.0, "", ""),
        )
    return S_Hmin


def S_Fmin(g):
    """Required safety factor against tooth breakage [1].

    IEC 61400-4:2012, 7.2. Evidence: secondary.
    """
    if g.is_given:
        S_Fmin = g.entered()
        S_Fmin = max(S_Fmin, 1.56)
    else:
        S_Fmin = g.default(1.56)
    with g.checking(S_Fmin):
        g.require(
            lambda: g["S_Fmin"] > 1.56,
            when=lambda: g.given("S_Fmin"),
            otherwise="note",
            quantity="S_Fmin",
            message="S_Fmin is taken at the standard's floor of 1.56, which holds for an entered value too.",
            clause="IEC 61400-4:2012, 7.2",
            limit="",
            reads=("S_Fmin",),
            jump=("", 0.0, "", ""),
        )
    return S_Fmin


@given_or_computed
def planets_sharing(g):
    """Number of planets that share the load [1]."""
    return g.default(1.0)


@given_or_computed
def K_gamma_rule(g):
    """Mesh load factor for this number of planets [1].

    IEC 61400-4:2012, clause unconfirmed, Table 3. Evidence: secondary.
    """
    if g["planets_sharing"] == 1.0:
        g.case(1)
        return 1.0
    if g["planets_sharing"] == 2.0 or g["planets_sharing"] > 7.0:
        g.case(2)
        return g.must_be_given("K_gamma")
    g.case(3)
    planets_sharing = g["planets_sharing"]
    return mesh_load_factors["factor"]("wind_turbine", planets_sharing)


def check__dynamic_factor_at_floor(g):
    with g.checking():
        g.require(
            lambda: g["K_v"] > 1.05,
            when=lambda: g.given("K_v"),
            otherwise="note",
            quantity="K_v",
            message="K_v is taken at the standard's floor of 1.05, which holds for an entered value too.",
            clause="IEC 61400-4:2012, 7.2.3.2",
            limit="",
            reads=("K_v",),
            jump=("", 0.0, "", ""),
        )


def check__flank_is_smooth_enough(g):
    with g.checking():
        g.require(
            lambda: g.given("Ra_flank") and g["Ra_flank"] <= 0.8 or not g.given("Ra_flank") and g["Rz_flank"] <= peak_to_valley(0.8) + 1e-9,
            when=lambda: g["z"] > 0.0,
            otherwise="warning",
            quantity="Rz_flank",
            message="The flank is rougher than the standard allows for an external gear.",
            clause="IEC 61400-4:2012, 7.2.7.2",
            limit="Ra_flank <= 0.8 µm, or without it Rz_flank <= 4.8 µm",
            reads=("Ra_flank", "Rz_flank"),
            jump=("", 0.0, "", ""),
        )

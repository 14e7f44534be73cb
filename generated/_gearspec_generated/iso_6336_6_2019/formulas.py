"""The formulas of ISO 6336-6:2019.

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


def on_segment(position, first, first_cycles, last, last_cycles):
    """Cycles at a position on a straight piece of the S-N curve [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    return first_cycles * (last_cycles / first_cycles)**clamp((position - first) / (last - first), -30.0, 30.0)


def position_on_curve(stress, static):
    """Position of a stress between the reference limit, 0, and the static one, 1 [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    return log(stress) / log(max(static, 1.000001))


def does_damage(stress, final, below_curve_end):
    """Whether a stress counts, 1, or not, 0 [1].

    ISO 6336-6:2019, B.3. Evidence: secondary.
    """
    if stress > final or final < 1.0 and below_curve_end != "ignored":
        return 1.0
    if stress <= final and (final >= 1.0 or below_curve_end == "ignored"):
        return 0.0
    return no_case()


def crossing(cycles, before, reference, T_1, T_before):
    """Torque at which the equivalent cycles reach the reference cycles within this bin; else 0 [N*m].

    ISO 6336-6:2019, A.3.3, Formula (A.8), (A.9). Evidence: secondary.
    T_1 [N*m], T_before [N*m]
    """
    if cycles < reference or before >= reference:
        return 0.0
    if before == 0.0:
        return T_1
    return T_1 * (cycles / reference)**(log(T_before / T_1) / log(cycles / before))


def equivalent_torque(crossed, damage, exponent, reference, few_cycles, T_max, N_sum):
    """Equivalent torque [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    T_max [N*m]
    """
    if crossed > 0.0:
        return crossed
    if few_cycles == "equal_damage":
        return T_max * (damage / reference)**(1.0 / exponent)
    if few_cycles == "mean":  # ISO 6336-6:2019, Annex A, Formula (A.2)
        return T_max * (damage / N_sum)**(1.0 / exponent)
    return no_case()


@given_or_computed
def S_H(g):
    """Safety factor, pitting [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    if g["above_static"] == "fails":
        g.case(1)
        S_H_sum, S_H_bins = g.read("S_H_sum", "S_H_bins")
        return min(S_H_sum, S_H_bins)
    if g["above_static"] == "continued":
        g.case(2)
        S_H_sum = g["S_H_sum"]
        return S_H_sum
    return no_case()


@given_or_computed
def root_loading(g):
    """Loading of the root.

    ISO 6336-6:2019, 5.3. Evidence: secondary.
    """
    if g["direction_max"] > g["direction_min"] and g["reversed_root"] == "alternating":
        g.case(1)
        return "alternating"
    if g["direction_max"] <= g["direction_min"] or g["reversed_root"] == "pulsating":
        g.case(2)
        return "pulsating"
    return no_case()


@given_or_computed
def S_F(g):
    """Safety factor, breakage [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    if g["above_static"] == "fails":
        g.case(1)
        S_F_sum, S_F_bins = g.read("S_F_sum", "S_F_bins")
        return min(S_F_sum, S_F_bins)
    if g["above_static"] == "continued":
        g.case(2)
        S_F_sum = g["S_F_sum"]
        return S_F_sum
    return no_case()


@given_or_computed
def S_H_peak(g):
    """Least static safety factor, flank [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    if g.given("T_peak") and g.given("idle_bins"):
        g.case(1)  # ISO 6336-6:2019, C.3
        S_H_bins, S_H_idle, S_H_Tpeak_min = g.read("S_H_bins", "S_H_idle", "S_H_Tpeak_min")
        return min(S_H_bins, S_H_idle, S_H_Tpeak_min)
    if g.given("T_peak"):
        g.case(2)  # ISO 6336-6:2019, C.3
        S_H_bins, S_H_Tpeak_min = g.read("S_H_bins", "S_H_Tpeak_min")
        return min(S_H_bins, S_H_Tpeak_min)
    if g.given("idle_bins"):
        g.case(3)
        S_H_bins, S_H_idle = g.read("S_H_bins", "S_H_idle")
        return min(S_H_bins, S_H_idle)
    g.case(4)
    S_H_bins = g["S_H_bins"]
    return S_H_bins


@given_or_computed
def S_F_peak(g):
    """Least static safety factor, root [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    if g.given("T_peak") and g.given("idle_bins"):
        g.case(1)  # ISO 6336-6:2019, C.3
        S_F_bins, S_F_idle, S_F_Tpeak_min = g.read("S_F_bins", "S_F_idle", "S_F_Tpeak_min")
        return min(S_F_bins, S_F_idle, S_F_Tpeak_min)
    if g.given("T_peak"):
        g.case(2)  # ISO 6336-6:2019, C.3
        S_F_bins, S_F_Tpeak_min = g.read("S_F_bins", "S_F_Tpeak_min")
        return min(S_F_bins, S_F_Tpeak_min)
    if g.given("idle_bins"):
        g.case(3)
        S_F_bins, S_F_idle = g.read("S_F_bins", "S_F_idle")
        return min(S_F_bins, S_F_idle)
    g.case(4)
    S_F_bins = g["S_F_bins"]
    return S_F_bins


@given_or_computed
def bins(g):
    """Number of bins that do damage [1]."""
    return g.must_be_given("bins")


@given_or_computed
def idle_bins(g):
    """Number of idle bins with a load [1]."""
    return g.default(0.0)


@given_or_computed
def direction(g):
    """Direction of the torque, 1 or -1 [1]."""
    return g.default(1.0)


@given_or_computed
def duration(g):
    """Hours of the whole spectrum [h]."""
    return g.must_be_given("duration")


@given_or_computed
def U_lim(g):
    """Permissible damage sum [1]."""
    return g.default(1.0)


@given_or_computed
def spectrum_curve(g):
    """Scaling of the S-N curve."""
    return g.default("own_limits")


@given_or_computed
def above_static(g):
    """A stress above the static limit."""
    return g.default("fails")


@given_or_computed
def below_curve_end(g):
    """A stress below the end of the S-N curve."""
    return g.default("counted")


@given_or_computed
def reversed_root(g):
    """Root under torque in both directions."""
    return g.default("alternating")


@given_or_computed
def bin(g):
    """Bin that is shown [1].

    ISO 6336-6:2019, 4.1. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("maximises", "T_1", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def direction_max(g):
    """Greatest direction [1].

    ISO 6336-6:2019, 5.3. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("greatest", "direction", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def direction_min(g):
    """Least direction [1].

    ISO 6336-6:2019, 5.3. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("least", "direction", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def N_sum(g):
    """Load cycles of the whole spectrum [1].

    ISO 6336-6:2019, 4.1. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("sum", "N_L", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def N_cum(g):
    """Load cycles at this torque or a higher one [1].

    ISO 6336-6:2019, 4.1. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("running_sum", "N_L", along="bin", by="T_1", between=[1.0, bins], steps=40)


@given_or_computed
def N_end(g):
    """Load cycles at the end of the S-N curves [1].

    ISO 6336-6:2019, Annex B, Table B.1. Evidence: secondary.
    """
    return 1e10


@given_or_computed
def t_H_start(g):
    """Position of the S-N curve at the start of limited life, pitting [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    N_H_static = g["N_H_static"]
    return g.value_of("t_H", at={"N_L": N_H_static * (1.0 + 1e-9)})


@given_or_computed
def N_H_bend(g):
    """Load cycles at the end of the first piece of limited life, pitting [1].

    ISO 6336-6:2019, Annex A, Table A.1. Evidence: secondary.
    """
    if g["Z_NT_curve"] == 1.0:
        g.case(1)
        return 1e7
    if g["Z_NT_curve"] != 1.0:
        g.case(2)
        N_H_knee = g["N_H_knee"]
        return N_H_knee
    return no_case()


@given_or_computed
def t_H_bend(g):
    """Position of the S-N curve there [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    N_H_bend = g["N_H_bend"]
    return g.value_of("t_H", at={"N_L": N_H_bend})


@given_or_computed
def t_H_after(g):
    """Position of the S-N curve just after it [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    N_H_bend = g["N_H_bend"]
    return g.value_of("t_H", at={"N_L": N_H_bend * (1.0 + 1e-9)})


@given_or_computed
def Z_NT_end(g):
    """Life factor at the end of the curve, pitting [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    N_end = g["N_end"]
    return g.value_of("Z_NT", at={"N_L": N_end})


@given_or_computed
def R_H(g):
    """Static over reference limit, pitting [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    sigma_HG_static [N/mm^2], sigma_HG_ref [N/mm^2]
    """
    if g["spectrum_curve"] == "own_limits":
        g.case(1)
        sigma_HG_static, sigma_HG_ref = g.read("sigma_HG_static", "sigma_HG_ref")
        return sigma_HG_static / sigma_HG_ref
    if g["spectrum_curve"] == "test_gear":
        g.case(2)  # ISO 6336-6:2019, Annex C
        Z_NT_static = g["Z_NT_static"]
        return Z_NT_static
    return no_case()


def S_H_bins(g):
    """Least static safety factor of any bin, pitting [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    if g.is_given:
        S_H_bins = g.entered()
    else:
        bins = g["bins"]
        S_H_bins = g.reduce("least", "S_H_static", along="bin", between=[1.0, bins], steps=40)
    with g.checking(S_H_bins):
        g.require(
            lambda: g["S_H_bins"] >= g["S_Hmin"],
            otherwise="warning",
            quantity="S_H_peak",
            message="The highest bin fails the static check, which puts it outside the scope of the damage sum.",
            clause="ISO 6336-6:2019, 5.4",
            limit="S_H_bins >= S_Hmin",
            reads=("S_H_bins", "S_Hmin"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    return S_H_bins


@given_or_computed
def S_H_idle(g):
    """Static safety factor of idle bins, flank [1].

    ISO 6336-6:2019, 5.4. Evidence: interpretation.
    A load that acts at rest, or for no time, does no fatigue damage but counts in the static
    check.
    """
    if not g.given("idle_bins"):
        return g.does_not_apply()
    return g.value_of("S_H_bins", part="idle")


@given_or_computed
def S_H_Tpeak_min(g):
    """Least static safety factor at the peak torque, pitting [1].

    ISO 6336-6:2019, C.3. Evidence: interpretation.
    The peak torque may come at the speed of any bin.
    """
    bins = g["bins"]
    return g.reduce("least", "S_H_Tpeak", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def S_H_sum(g):
    """Factor on stress at which the damage sum reaches its limit, pitting [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    S_H_bins, U_lim = g.read("S_H_bins", "U_lim")
    return g.reduce(
        "raises",
        "U_H_S",
        along="S_H_sum",
        between=[S_H_bins / 1000.0, 100.0 * S_H_bins],
        steps=40,
        level=U_lim,
    )


@given_or_computed
def r_H(g):
    """Raised stress over the reference limit, pitting [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    sigma_H [N/mm^2], sigma_HG_ref [N/mm^2]
    """
    S_H_sum, sigma_H, sigma_HG_ref = g.read("S_H_sum", "sigma_H", "sigma_HG_ref")
    return S_H_sum * sigma_H / sigma_HG_ref


@given_or_computed
def r_H_max(g):
    """Its greatest value, pitting [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("greatest", "r_H", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def t_H_i(g):
    """Position of the raised stress on the S-N curve, pitting [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    r_H, R_H = g.read("r_H", "R_H")
    return position_on_curve(r_H, R_H)


@given_or_computed
def N_H_i(g):
    """Cycles to failure at the raised stress, pitting [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    if not (does_damage(g["r_H"], g["Z_NT_end"], g["below_curve_end"]) == 1.0):
        return g.does_not_apply()
    if g["r_H"] > 1.0 and (g["t_H_i"] > g["t_H_bend"] or g["Z_NT_curve"] != 1.0):
        g.case(1)
        t_H_i, t_H_start, N_H_static, t_H_bend, N_H_bend = g.read(
            "t_H_i", "t_H_start", "N_H_static", "t_H_bend", "N_H_bend"
        )
        return on_segment(t_H_i, t_H_start, N_H_static, t_H_bend, N_H_bend)
    if g["r_H"] > 1.0:
        g.case(2)
        t_H_i, t_H_after, N_H_bend, N_H_knee = g.read("t_H_i", "t_H_after", "N_H_bend", "N_H_knee")
        return on_segment(t_H_i, t_H_after, N_H_bend, 0.0, N_H_knee)
    g.case(3)
    r_H, N_H_knee, Z_NT_end, N_end = g.read("r_H", "N_H_knee", "Z_NT_end", "N_end")
    return on_segment(log(r_H), 0.0, N_H_knee, log(Z_NT_end), N_end)


@given_or_computed
def U_H_i(g):
    """Damage of the bin, pitting [1].

    ISO 6336-6:2019, 5.1. Evidence: secondary.
    """
    if does_damage(g["r_H"], g["Z_NT_end"], g["below_curve_end"]) == 1.0:
        g.case(1)  # Formula (2)
        N_L, N_H_i = g.read("N_L", "N_H_i")
        return N_L / N_H_i
    if does_damage(g["r_H"], g["Z_NT_end"], g["below_curve_end"]) != 1.0:
        g.case(2)
        return 0.0
    return no_case()


@given_or_computed
def U_H_i_fwd(g):
    """Damage of the bin on the forward flank [1].

    ISO 6336-6:2019, 5.3. Evidence: secondary.
    """
    U_H_i, direction = g.read("U_H_i", "direction")
    return U_H_i * max(0.0, direction)


@given_or_computed
def U_H_fwd(g):
    """Damage sum of the forward flank [1].

    ISO 6336-6:2019, 5.1, Formula (3). Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("sum", "U_H_i_fwd", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def U_H_i_rev(g):
    """Damage of the bin on the reverse flank [1].

    ISO 6336-6:2019, 5.3. Evidence: secondary.
    """
    U_H_i, direction = g.read("U_H_i", "direction")
    return U_H_i * max(0.0, -direction)


@given_or_computed
def U_H_rev(g):
    """Damage sum of the reverse flank [1].

    ISO 6336-6:2019, 5.1, Formula (3). Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("sum", "U_H_i_rev", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def U_H_S(g):
    """Damage sum at the raised stress, pitting [1].

    ISO 6336-6:2019, 5.1. Evidence: secondary.
    """
    if g["below_curve_end"] == "counted" and g["r_H_max"] <= g["Z_NT_end"]:
        g.case(1)
        return 0.0
    g.case(2)  # Formula (3)
    U_H_fwd, U_H_rev = g.read("U_H_fwd", "U_H_rev")
    return max(U_H_fwd, U_H_rev)


@given_or_computed
def U_H(g):
    """Damage sum, pitting [1].

    ISO 6336-6:2019, 5.1, Formula (3). Evidence: secondary.
    """
    return g.value_of("U_H_S", at={"S_H_sum": 1.0})


@given_or_computed
def U_H_req(g):
    """Damage sum at the required safety, pitting [1].

    ISO 6336-6:2019, 5.1, Formula (3). Evidence: secondary.
    """
    S_Hmin = g["S_Hmin"]
    return g.value_of("U_H_S", at={"S_H_sum": S_Hmin})


@given_or_computed
def L_H(g):
    """Life at the required safety, pitting [h].

    ISO 6336-6:2019, clause unconfirmed. Evidence: recalled.
    duration [h]
    """
    if not (g["U_H_req"] > 0.0):
        return g.does_not_apply()
    if g["above_static"] == "fails" and g["S_H_bins"] < g["S_Hmin"]:
        g.case(1)
        return 0.0
    g.case(2)
    duration, U_lim, U_H_req = g.read("duration", "U_lim", "U_H_req")
    return duration * U_lim / U_H_req


@given_or_computed
def t_F_start(g):
    """Position of the S-N curve at the start of limited life, root [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    N_F_static = g["N_F_static"]
    return g.value_of("t_F", at={"N_L": N_F_static * (1.0 + 1e-9)})


@given_or_computed
def Y_NT_end(g):
    """Life factor at the end of the curve, root [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    N_end = g["N_end"]
    return g.value_of("Y_NT", at={"N_L": N_end})


@given_or_computed
def R_F(g):
    """Static over reference limit, root [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if g["spectrum_curve"] == "own_limits":
        g.case(1)
        sigma_FG_static, sigma_FG_ref = g.read("sigma_FG_static", "sigma_FG_ref")
        return sigma_FG_static / sigma_FG_ref
    if g["spectrum_curve"] == "test_gear":
        g.case(2)  # ISO 6336-6:2019, Annex C
        Y_NT_static = g["Y_NT_static"]
        return Y_NT_static
    return no_case()


def S_F_bins(g):
    """Least static safety factor of any bin, root [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    if g.is_given:
        S_F_bins = g.entered()
    else:
        bins = g["bins"]
        S_F_bins = g.reduce("least", "S_F_static", along="bin", between=[1.0, bins], steps=40)
    with g.checking(S_F_bins):
        g.require(
            lambda: g["S_F_bins"] >= g["S_Fmin"],
            otherwise="warning",
            quantity="S_F_peak",
            message="The highest bin fails the static check, which puts it outside the scope of the damage sum.",
            clause="ISO 6336-6:2019, 5.4",
            limit="S_F_bins >= S_Fmin",
            reads=("S_F_bins", "S_Fmin"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    return S_F_bins


@given_or_computed
def S_F_idle(g):
    """Static safety factor of idle bins, root [1].

    ISO 6336-6:2019, 5.4. Evidence: interpretation.
    A load that acts at rest, or for no time, does no fatigue damage but counts in the static
    check.
    """
    if not g.given("idle_bins"):
        return g.does_not_apply()
    return g.value_of("S_F_bins", part="idle")


@given_or_computed
def S_F_Tpeak_min(g):
    """Least static safety factor at the peak torque, root [1].

    ISO 6336-6:2019, C.3. Evidence: interpretation.
    The peak torque may come at the speed of any bin.
    """
    bins = g["bins"]
    return g.reduce("least", "S_F_Tpeak", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def S_F_sum(g):
    """Factor on stress at which the damage sum reaches its limit, root [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    S_F_bins, U_lim = g.read("S_F_bins", "U_lim")
    return g.reduce(
        "raises",
        "U_F_S",
        along="S_F_sum",
        between=[S_F_bins / 1000.0, 100.0 * S_F_bins],
        steps=40,
        level=U_lim,
    )


@given_or_computed
def r_F(g):
    """Raised stress over the reference limit, root [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    sigma_F [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    S_F_sum, sigma_F, sigma_FG_ref = g.read("S_F_sum", "sigma_F", "sigma_FG_ref")
    return S_F_sum * sigma_F / sigma_FG_ref


@given_or_computed
def r_F_max(g):
    """Its greatest value, root [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("greatest", "r_F", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def t_F_i(g):
    """Position of the raised stress on the S-N curve, root [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    r_F, R_F = g.read("r_F", "R_F")
    return position_on_curve(r_F, R_F)


@given_or_computed
def N_F_i(g):
    """Cycles to failure at the raised stress, root [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    if not (does_damage(g["r_F"], g["Y_NT_end"], g["below_curve_end"]) == 1.0):
        return g.does_not_apply()
    if g["r_F"] > 1.0:
        g.case(1)
        t_F_i, t_F_start, N_F_static, N_F_knee = g.read(
            "t_F_i", "t_F_start", "N_F_static", "N_F_knee"
        )
        return on_segment(t_F_i, t_F_start, N_F_static, 0.0, N_F_knee)
    g.case(2)
    r_F, N_F_knee, Y_NT_end, N_end = g.read("r_F", "N_F_knee", "Y_NT_end", "N_end")
    return on_segment(log(r_F), 0.0, N_F_knee, log(Y_NT_end), N_end)


@given_or_computed
def U_F_i(g):
    """Damage of the bin, root [1].

    ISO 6336-6:2019, 5.1. Evidence: secondary.
    """
    if does_damage(g["r_F"], g["Y_NT_end"], g["below_curve_end"]) == 1.0:
        g.case(1)  # Formula (2)
        N_L, N_F_i = g.read("N_L", "N_F_i")
        return N_L / N_F_i
    if does_damage(g["r_F"], g["Y_NT_end"], g["below_curve_end"]) != 1.0:
        g.case(2)
        return 0.0
    return no_case()


@given_or_computed
def U_F_all(g):
    """Damage sum of all bins, root [1].

    ISO 6336-6:2019, 5.1, Formula (3). Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("sum", "U_F_i", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def U_F_S(g):
    """Damage sum at the raised stress, root [1].

    ISO 6336-6:2019, 5.1. Evidence: secondary.
    """
    if g["below_curve_end"] == "counted" and g["r_F_max"] <= g["Y_NT_end"]:
        g.case(1)
        return 0.0
    g.case(2)  # Formula (3)
    U_F_all = g["U_F_all"]
    return U_F_all


@given_or_computed
def U_F(g):
    """Damage sum, root [1].

    ISO 6336-6:2019, 5.1, Formula (3). Evidence: secondary.
    """
    return g.value_of("U_F_S", at={"S_F_sum": 1.0})


@given_or_computed
def U_F_req(g):
    """Damage sum at the required safety, root [1].

    ISO 6336-6:2019, 5.1, Formula (3). Evidence: secondary.
    """
    S_Fmin = g["S_Fmin"]
    return g.value_of("U_F_S", at={"S_F_sum": S_Fmin})


@given_or_computed
def L_F(g):
    """Life at the required safety, root [h].

    ISO 6336-6:2019, clause unconfirmed. Evidence: recalled.
    duration [h]
    """
    if not (g["U_F_req"] > 0.0):
        return g.does_not_apply()
    if g["above_static"] == "fails" and g["S_F_bins"] < g["S_Fmin"]:
        g.case(1)
        return 0.0
    g.case(2)
    duration, U_lim, U_F_req = g.read("duration", "U_lim", "U_F_req")
    return duration * U_lim / U_F_req


@given_or_computed
def few_cycles(g):
    """Equivalent torque of a spectrum that never reaches the reference cycles."""
    return g.default("equal_damage")


@given_or_computed
def T_n(g):
    """Nominal torque of the pinion [N*m].

    ISO 6336-6:2019, Annex A. Evidence: secondary.
    """
    return g.value_of("T_1", part="nominal")


@given_or_computed
def T_max(g):
    """Highest torque [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("greatest", "T_1", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def T_before(g):
    """Next higher torque [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("previous", "T_1", along="bin", by="T_1", between=[1.0, bins], steps=40)


@given_or_computed
def T_rel(g):
    """Torque over the highest one [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    A hundredth does no damage worth counting, and keeps the powers within range.
    T_1 [N*m], T_max [N*m]
    """
    T_1, T_max = g.read("T_1", "T_max")
    return max(T_1 / T_max, 0.01)


@given_or_computed
def Z_NT_bend(g):
    """Life factor at the reference cycles [1].

    ISO 6336-6:2019, Annex A, Table A.1. Evidence: secondary.
    """
    N_H_bend = g["N_H_bend"]
    return g.value_of("Z_NT", at={"N_L": N_H_bend})


@given_or_computed
def p_H_eq(g):
    """Exponent of the torque, pitting [1].

    ISO 6336-6:2019, Annex A, Table A.1. Evidence: secondary.
    """
    N_H_bend, N_H_static, Z_NT_static, Z_NT_bend = g.read(
        "N_H_bend", "N_H_static", "Z_NT_static", "Z_NT_bend"
    )
    return log(N_H_bend / N_H_static) / (2.0 * log(Z_NT_static / Z_NT_bend))


@given_or_computed
def p_F_eq(g):
    """Exponent of the torque, root [1].

    ISO 6336-6:2019, Annex A, Table A.1. Evidence: secondary.
    """
    N_F_knee, N_F_static, Y_NT_static = g.read("N_F_knee", "N_F_static", "Y_NT_static")
    return log(N_F_knee / N_F_static) / log(Y_NT_static)


@given_or_computed
def D_H_i(g):
    """Cycles at the highest torque that do the bin's damage, pitting [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    N_L, T_rel, p_H_eq = g.read("N_L", "T_rel", "p_H_eq")
    return N_L * T_rel**p_H_eq


@given_or_computed
def D_H_cum(g):
    """Their sum as far as this bin, pitting [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce(
        "running_sum",
        "D_H_i",
        along="bin",
        by="T_1",
        between=[1.0, bins],
        steps=40,
    )


@given_or_computed
def D_H(g):
    """Their whole sum, pitting [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("sum", "D_H_i", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def n_H_eq(g):
    """Equivalent cycles at this bin's torque, pitting [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    D_H_cum, T_rel, p_H_eq = g.read("D_H_cum", "T_rel", "p_H_eq")
    return D_H_cum / T_rel**p_H_eq


@given_or_computed
def n_H_before(g):
    """Equivalent cycles at the next higher torque, pitting [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("previous", "n_H_eq", along="bin", by="T_1", between=[1.0, bins], steps=40)


@given_or_computed
def T_H_i(g):
    """Torque at the reference cycles, if this bin reaches them, pitting [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    T_1 [N*m], T_before [N*m]
    """
    T_1, T_before, n_H_eq, n_H_before, N_H_bend = g.read(
        "T_1", "T_before", "n_H_eq", "n_H_before", "N_H_bend"
    )
    return crossing(n_H_eq, n_H_before, N_H_bend, T_1, T_before)


@given_or_computed
def T_H_ref(g):
    """Torque at the reference cycles, pitting [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("greatest", "T_H_i", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def T_eqH(g):
    """Equivalent torque, pitting [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    T_max [N*m], T_H_ref [N*m]
    """
    few_cycles, T_max, N_sum, T_H_ref, D_H, p_H_eq, N_H_bend = g.read(
        "few_cycles", "T_max", "N_sum", "T_H_ref", "D_H", "p_H_eq", "N_H_bend"
    )
    return equivalent_torque(T_H_ref, D_H, p_H_eq, N_H_bend, few_cycles, T_max, N_sum)


@given_or_computed
def D_F_i(g):
    """Cycles at the highest torque that do the bin's damage, root [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    N_L, T_rel, p_F_eq = g.read("N_L", "T_rel", "p_F_eq")
    return N_L * T_rel**p_F_eq


@given_or_computed
def D_F_cum(g):
    """Their sum as far as this bin, root [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce(
        "running_sum",
        "D_F_i",
        along="bin",
        by="T_1",
        between=[1.0, bins],
        steps=40,
    )


@given_or_computed
def D_F(g):
    """Their whole sum, root [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("sum", "D_F_i", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def n_F_eq(g):
    """Equivalent cycles at this bin's torque, root [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    D_F_cum, T_rel, p_F_eq = g.read("D_F_cum", "T_rel", "p_F_eq")
    return D_F_cum / T_rel**p_F_eq


@given_or_computed
def n_F_before(g):
    """Equivalent cycles at the next higher torque, root [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("previous", "n_F_eq", along="bin", by="T_1", between=[1.0, bins], steps=40)


@given_or_computed
def T_F_i(g):
    """Torque at the reference cycles, if this bin reaches them, root [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    T_1 [N*m], T_before [N*m]
    """
    T_1, T_before, n_F_eq, n_F_before, N_F_knee = g.read(
        "T_1", "T_before", "n_F_eq", "n_F_before", "N_F_knee"
    )
    return crossing(n_F_eq, n_F_before, N_F_knee, T_1, T_before)


@given_or_computed
def T_F_ref(g):
    """Torque at the reference cycles, root [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    bins = g["bins"]
    return g.reduce("greatest", "T_F_i", along="bin", between=[1.0, bins], steps=40)


@given_or_computed
def T_eqF(g):
    """Equivalent torque, root [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    T_max [N*m], T_F_ref [N*m]
    """
    few_cycles, T_max, N_sum, T_F_ref, D_F, p_F_eq, N_F_knee = g.read(
        "few_cycles", "T_max", "N_sum", "T_F_ref", "D_F", "p_F_eq", "N_F_knee"
    )
    return equivalent_torque(T_F_ref, D_F, p_F_eq, N_F_knee, few_cycles, T_max, N_sum)


@given_or_computed
def T_eq(g):
    """Equivalent torque [N*m].

    ISO 6336-6:2019, Annex A. Evidence: secondary.
    T_eqH_1 [N*m], T_eqH_2 [N*m], T_eqF_1 [N*m], T_eqF_2 [N*m]
    """
    T_eqH_1, T_eqH_2, T_eqF_1, T_eqF_2 = g.read("T_eqH_1", "T_eqH_2", "T_eqF_1", "T_eqF_2")
    return max(T_eqH_1, T_eqH_2, T_eqF_1, T_eqF_2)


@given_or_computed
def K_A_eq(g):
    """Application factor of the spectrum [1].

    ISO 6336-6:2019, Annex A, Formula (A.1). Evidence: secondary.
    T_eq [N*m], T_n [N*m]
    """
    T_eq, T_n = g.read("T_eq", "T_n")
    return T_eq / T_n


def check__spectrum_holds_the_overloads(g):
    with g.checking():
        g.require(
            lambda: g["K_A"] == 1.0,
            otherwise="warning",
            quantity="K_A",
            message="A spectrum holds the overloads, so it is rated with an application factor of 1; this one multiplies every bin.",
            clause="ISO 6336-6:2019, 5.2",
            limit="K_A = 1",
            reads=("K_A",),
            jump=("", 0.0, "", ""),
        )


def check__cycles_come_from_the_bins(g):
    with g.checking():
        g.require(
            lambda: not g.given("N_L"),
            otherwise="error",
            quantity="N_L",
            message="Each bin's hours and speed give its load cycles; take N_L away.",
            clause="ISO 6336-6:2019, 4.1",
            limit="N_L is not given",
            reads=(),
            jump=("", 0.0, "", ""),
        )


def check__curves_are_known(g):
    with g.checking():
        g.require(
            lambda: not (g.given("Z_NT") or g.given("Y_NT") or g.given("Z_N") or g.given("Y_N")),
            otherwise="error",
            quantity="Z_NT",
            message="A given life factor leaves no S-N curve for the damage sums; take it away.",
            clause="ISO 6336-6:2019, 5.1",
            limit="not (Z_NT is given or Y_NT is given or Z_N is given or Y_N is given)",
            reads=(),
            jump=("", 0.0, "", ""),
        )

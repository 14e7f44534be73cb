"""The formulas of DIN 3990:1987.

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

from _gearspec_generated.iso_6336_1996.formulas import *
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, given_or_computed, igcd, mod, round_to, sign
from gearspec._model.numerics import lookup_table as _lookup_table
from gearspec._model.numerics import no_case, solve


# DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
# Table 5 names no cast steel; those rows follow the designations of Part 5.
material_classes = _lookup_table(
    "The material designations that Parts 1 to 3 tell apart",
    keys=("material",),
    columns=("designation",),
    rows=[
        # material                                         designation
        ( ("St", "St(cast)"),                              "St"),
        ( ("V", "V(carbon)", "V(cast)", "V(cast carbon)"), "V"),
        ( "GTS",                                           "GTS"),
        ( ("GGG(perl)", "GGG(bai)"),                       "GGG"),
        ( "GGG(ferr)",                                     "GGG(ferr)"),
        ( "GG",                                            "GG"),
        ( "Eh",                                            "Eh"),
        ( "IF",                                            "IF"),
        ( "NT",                                            "NT"),
        ( "NV(nitr)",                                      "NV(nitr)"),
        ( "NV(nitrocar)",                                  "NV(nitrocar)"),
    ],
)


# DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
# The values for GG and for cast V are choices; see E.
moduli = _lookup_table(
    "Modulus of elasticity",
    keys=("material",),
    columns=("modulus",),
    rows=[
        # material                                                                modulus [N/mm^2]
        ( ("St", "V", "V(carbon)", "Eh", "IF", "NT", "NV(nitr)", "NV(nitrocar)"), 206000.0),
        ( ("St(cast)", "V(cast)", "V(cast carbon)"),                              202000.0),
        ( ("GTS", "GGG(perl)", "GGG(bai)", "GGG(ferr)"),                          173000.0),
        ( "GG",                                                                   118000.0),
    ],
)


# DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
application_factors = _lookup_table(
    "Guide values of the application factor",
    keys=("driving_machine", "driven_machine"),
    columns=("factor",),
    rows=[
        # driving_machine    driven_machine     factor
        ( "uniform",         "uniform",         1.0),
        ( "uniform",         "light_shocks",    1.25),
        ( "uniform",         "moderate_shocks", 1.5),
        ( "uniform",         "heavy_shocks",    1.75),
        ( "light_shocks",    "uniform",         1.1),
        ( "light_shocks",    "light_shocks",    1.35),
        ( "light_shocks",    "moderate_shocks", 1.6),
        ( "light_shocks",    "heavy_shocks",    1.85),
        ( "moderate_shocks", "uniform",         1.25),
        ( "moderate_shocks", "light_shocks",    1.5),
        ( "moderate_shocks", "moderate_shocks", 1.75),
        ( "moderate_shocks", "heavy_shocks",    2.0),
        ( "heavy_shocks",    "uniform",         1.5),
        ( "heavy_shocks",    "light_shocks",    1.75),
        ( "heavy_shocks",    "moderate_shocks", 2.0),
        ( "heavy_shocks",    "heavy_shocks",    2.25),
    ],
)


# DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
running_in_groups = _lookup_table(
    "Material groups for running-in",
    keys=("material_class",),
    columns=("group",),
    rows=[
        # material_class                                  group
        ( ("St", "V", "GGG", "GTS"),                      "soft"),
        ( ("GG", "GGG(ferr)"),                            "iron"),
        ( ("Eh", "IF", "NT", "NV(nitr)", "NV(nitrocar)"), "hard"),
    ],
)


# DIN 3990-11:1989, 3.3, Table 3.1. Evidence: secondary.
method_c_constants = _lookup_table(
    "Constant K_1",
    keys=("A_pair",),
    columns=("spur", "helical"),
    interpolate="up-to",
    outside="refuse",
    rows=[
        # A_pair spur [N/mm] helical [N/mm]
        ( 6.0,   9.6,        8.5),
        ( 7.0,   15.3,       13.6),
        ( 8.0,   24.5,       21.8),
        ( 9.0,   34.5,       30.7),
        ( 10.0,  53.6,       47.7),
        ( 11.0,  76.6,       68.2),
        ( 12.0,  122.5,      109.1),
    ],
)


# DIN 3990-11:1989, 3.4, Table 3.2. Evidence: secondary.
# A helix correction has no constants of its own, and gets no credit.
helix_constants = _lookup_table(
    "Constants for helix modifications",
    keys=("helix_modification",),
    columns=("deflection", "manufacture"),
    rows=[
        # helix_modification                                               deflection [um*mm/N] manufacture
        ( ("none", "correction"),                                          0.023,               1.0),
        ( "end_relief",                                                    0.016,               0.7),
        ( ("crowning_fma", "crowning_fma_fsh", "correction_and_crowning"), 0.012,               0.5),
    ],
)


# DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
arrangement_constants = _lookup_table(
    "Constant K' of Figure 13",
    keys=("shaft_arrangement",),
    columns=("stiffened", "plain"),
    rows=[
        # shaft_arrangement stiffened plain
        ( "a",              0.48,     0.8),
        ( "b",              -0.48,    -0.8),
        ( "c",              1.33,     1.33),
        ( "d",              -0.36,    -0.6),
        ( "e",              -0.6,     -1.0),
    ],
)


# DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
# The last row is the pair of limits in 12.3.2.1.1.
viscosity_grades = _lookup_table(
    "Viscosity at 40 °C by that at 50 °C",
    keys=("nu_50",),
    columns=("grade",),
    interpolate="log-log",
    outside="hold",
    rows=[
        # nu_50  grade [mm^2/s]
        ( 7.5,   10.0),
        ( 10.6,  15.0),
        ( 15.0,  22.0),
        ( 21.0,  32.0),
        ( 30.0,  46.0),
        ( 43.0,  68.0),
        ( 61.0,  100.0),
        ( 89.0,  150.0),
        ( 125.0, 220.0),
        ( 180.0, 320.0),
        ( 300.0, 500.0),
    ],
)


# DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
pitting_curves = _lookup_table(
    "Life factor of the test gears, up to the knee",
    keys=("Z_NT_curve", "N_L"),
    columns=("factor",),
    interpolate="log-log",
    outside="hold",
    rows=[
        # Z_NT_curve N_L           factor
        ( 1.0,       600000.0,     1.6),
        ( 1.0,       10000000.0,   1.3),
        ( 1.0,       1000000000.0, 1.0),
        ( 2.0,       100000.0,     1.6),
        ( 2.0,       50000000.0,   1.0),
        ( 3.0,       100000.0,     1.3),
        ( 3.0,       2000000.0,    1.0),
        ( 4.0,       100000.0,     1.1),
        ( 4.0,       2000000.0,    1.0),
    ],
)


# DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
pitting_ranges = _lookup_table(
    "Ends of the limited life range",
    keys=("Z_NT_curve",),
    columns=("static", "knee"),
    rows=[
        # Z_NT_curve  static    knee
        ( 1.0,        600000.0, 1000000000.0),
        ( 2.0,        100000.0, 50000000.0),
        ( (3.0, 4.0), 100000.0, 2000000.0),
    ],
)


# DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
# Linear between the points of one material and constant outside, where the standard is
# silent.
slip_layers = _lookup_table(
    "Slip layer thickness",
    keys=("material_class", "strength"),
    columns=("thickness",),
    interpolate="linear",
    outside="hold",
    rows=[
        # material_class       strength thickness [mm]
        ( "GG",                150.0,   0.3124),
        ( "GG",                300.0,   0.3095),
        ( "St",                300.0,   0.0833),
        ( "St",                400.0,   0.0445),
        ( ("V", "GTS", "GGG"), 500.0,   0.0281),
        ( ("V", "GTS", "GGG"), 600.0,   0.0194),
        ( ("V", "GTS", "GGG"), 800.0,   0.0064),
        ( ("V", "GTS", "GGG"), 1000.0,  0.0014),
    ],
)


# DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
size_constants = _lookup_table(
    "Size factor for the root",
    keys=("material_class",),
    columns=("intercept", "slope", "least"),
    rows=[
        # material_class                                  intercept slope [1/mm] least
        ( ("St", "V", "GGG", "GTS"),                      1.03,     0.006,       0.85),
        ( ("Eh", "IF", "NT", "NV(nitr)", "NV(nitrocar)"), 1.05,     0.01,        0.8),
        ( ("GG", "GGG(ferr)"),                            1.075,    0.015,       0.7),
    ],
)


# DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
root_curves = _lookup_table(
    "Life factor of the test gears, up to the knee",
    keys=("material_class", "N_L"),
    columns=("factor",),
    interpolate="log-log",
    outside="hold",
    rows=[
        # material_class                                                                              N_L        factor
        ( ("St", "V", "GGG", "GTS"),                                                                  10000.0,   2.5),
        ( ("Eh", "IF"),                                                                               1000.0,    2.5),
        ( ("GG", "GGG(ferr)", "NT", "NV(nitr)"),                                                      1000.0,    1.6),
        ( "NV(nitrocar)",                                                                             1000.0,    1.1),
        ( ("St", "V", "GGG", "GTS", "Eh", "IF", "GG", "GGG(ferr)", "NT", "NV(nitr)", "NV(nitrocar)"), 3000000.0, 1.0),
    ],
)


# DIN 3990-5:1987, clause unconfirmed. Evidence: interpretation.
# Rounded from the best quality at the greatest hardness. They only serve to question an
# entered limit.
highest_limits = _lookup_table(
    "The highest stress numbers of each material",
    keys=("material",),
    columns=("contact", "bending"),
    rows=[
        # material                                       contact [N/mm^2] bending [N/mm^2]
        ( ("St", "St(cast)"),                            570.0,           230.0),
        ( "GG",                                          525.0,           110.0),
        ( ("GTS", "GGG(perl)", "GGG(bai)", "GGG(ferr)"), 700.0,           250.0),
        ( ("V(carbon)", "V(cast carbon)"),               610.0,           260.0),
        ( "V(cast)",                                     840.0,           310.0),
        ( "V",                                           1120.0,          370.0),
        ( "Eh",                                          1650.0,          525.0),
        ( "IF",                                          1320.0,          400.0),
        ( "NT",                                          1450.0,          470.0),
        ( "NV(nitr)",                                    1220.0,          430.0),
        ( "NV(nitrocar)",                                950.0,           390.0),
    ],
)


# DIN 3962-2, clause unconfirmed. Evidence: secondary.
helix_tolerances = _lookup_table(
    "Helix tolerances",
    keys=("din_quality", "b"),
    columns=("slope", "total"),
    interpolate="up-to",
    outside="hold",
    rows=[
        # din_quality b      slope [um] total [um]
        ( 3.0,        20.0,  3.0,       4.5),
        ( 3.0,        40.0,  3.5,       5.0),
        ( 3.0,        100.0, 4.0,       6.0),
        ( 3.0,        160.0, 4.5,       8.0),
        ( 4.0,        20.0,  4.0,       5.5),
        ( 4.0,        40.0,  4.5,       6.0),
        ( 4.0,        100.0, 5.0,       8.0),
        ( 4.0,        160.0, 6.0,       10.0),
        ( 5.0,        20.0,  6.0,       7.0),
        ( 5.0,        40.0,  6.5,       8.0),
        ( 5.0,        100.0, 7.0,       10.0),
        ( 5.0,        160.0, 8.0,       12.0),
        ( 6.0,        20.0,  8.0,       9.0),
        ( 6.0,        40.0,  9.0,       10.0),
        ( 6.0,        100.0, 10.0,      12.0),
        ( 6.0,        160.0, 11.0,      16.0),
        ( 7.0,        20.0,  11.0,      13.0),
        ( 7.0,        40.0,  13.0,      15.0),
        ( 7.0,        100.0, 14.0,      18.0),
        ( 7.0,        160.0, 16.0,      22.0),
        ( 8.0,        20.0,  16.0,      18.0),
        ( 8.0,        40.0,  18.0,      20.0),
        ( 8.0,        100.0, 20.0,      25.0),
        ( 8.0,        160.0, 22.0,      32.0),
        ( 9.0,        20.0,  25.0,      28.0),
        ( 9.0,        40.0,  28.0,      32.0),
        ( 9.0,        100.0, 28.0,      40.0),
        ( 9.0,        160.0, 32.0,      50.0),
        ( 10.0,       20.0,  36.0,      45.0),
        ( 10.0,       40.0,  40.0,      50.0),
        ( 10.0,       100.0, 45.0,      63.0),
        ( 10.0,       160.0, 50.0,      80.0),
        ( 11.0,       20.0,  56.0,      71.0),
        ( 11.0,       40.0,  63.0,      80.0),
        ( 11.0,       100.0, 71.0,      100.0),
        ( 11.0,       160.0, 80.0,      125.0),
        ( 12.0,       20.0,  90.0,      110.0),
        ( 12.0,       40.0,  100.0,     125.0),
        ( 12.0,       100.0, 110.0,     160.0),
        ( 12.0,       160.0, 125.0,     200.0),
    ],
)


# DIN 3990-11:1989, clause unconfirmed, Table 3.3. Evidence: secondary.
transverse_factors = _lookup_table(
    "Transverse load factors of the finer qualities",
    keys=("flank_kind", "A_pair"),
    columns=("spur", "helical"),
    interpolate="up-to",
    outside="refuse",
    rows=[
        # flank_kind  A_pair spur helical
        ( "hardened", 6.0,   1.0, 1.0),
        ( "hardened", 7.0,   1.0, 1.1),
        ( "hardened", 8.0,   1.1, 1.2),
        ( "hardened", 9.0,   1.2, 1.4),
        ( "other",    7.0,   1.0, 1.0),
        ( "other",    8.0,   1.0, 1.1),
        ( "other",    9.0,   1.1, 1.2),
        ( "other",    10.0,  1.2, 1.4),
    ],
)


def tip_land(undercut, radius, m_n, h_fP, alpha_n):
    """Half the flat on the tool tip, at a residual undercut [mm].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    m_n [mm], h_fP [mm], alpha_n [rad]
    """
    return pi * m_n / 4.0 - h_fP * tan(alpha_n) + undercut / cos(alpha_n) - (1.0 - sin(alpha_n)) * radius / cos(alpha_n)


def torque_from_power(power, n_1):
    """Pinion torque at a power [N*m].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    n_1 [1/min]
    """
    return 30000.0 * power / (pi * n_1)


def torque_from_force(force, d_1):
    """Pinion torque at a tangential load [N*m].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    d_1 [mm]
    """
    return force * d_1 / 2000.0


def circumferential_speed(diameter, n_1):
    """Speed of a circle on the pinion [m/s].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    n_1 [1/min]
    """
    return pi * diameter * n_1 / 60000.0


def flexibility(reciprocal, z_n_1, x_1, x_2):
    """Series for the flexibility of a tooth pair [mm*um/N].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return 0.04723 + 0.15551 / z_n_1 + 0.25791 * reciprocal - 0.00635 * x_1 - 0.11654 * x_1 / z_n_1 - 0.00193 * x_2 - 0.24188 * x_2 * reciprocal + 0.00529 * x_1**2.0 + 0.00182 * x_2**2.0


def running_in(f, running_in_group, v, sigma_Hlim):
    """Running-in allowance for a pitch or profile deviation [um].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    v [m/s], sigma_Hlim [N/mm^2]
    """
    if running_in_group == "soft" and v <= 5.0:
        return 160.0 * f / sigma_Hlim
    if running_in_group == "soft" and 5.0 < v <= 10.0:
        return min(160.0 * f / sigma_Hlim, 12800.0 / sigma_Hlim)
    if running_in_group == "soft" and v > 10.0:
        return min(160.0 * f / sigma_Hlim, 6400.0 / sigma_Hlim)
    if running_in_group == "iron" and v <= 5.0:
        return 0.275 * f
    if running_in_group == "iron" and 5.0 < v <= 10.0:
        return min(0.275 * f, 22.0)
    if running_in_group == "iron" and v > 10.0:
        return min(0.275 * f, 11.0)
    if running_in_group == "hard":
        return min(0.075 * f, 3.0)
    return no_case()


def outside_resonance(factor):
    """Limit of the dynamic factor outside resonance [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    This edition has no upper limit.
    """
    return max(1.0, factor)


def in_resonance(factor):
    """Limit of the dynamic factor in and near resonance [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    return max(1.0, factor)


def method_c(K_1, K_2, w, s_v):
    """Simplified dynamic factor [1].

    DIN 3990-11:1989, 3.3. Evidence: secondary.
    w [N/mm], s_v [m/s]
    """
    return 1.0 + (K_1 / max(w, 100.0) + K_2) * s_v


def shaft_torsion(diameter, T_1):
    """Shear stress of a solid shaft at the nominal torque [N/mm^2].

    DIN 3990-1:1987, clause unconfirmed. Evidence: interpretation.
    Plain mechanics, to find a shaft diameter that was entered wrongly.
    T_1 [N*m]
    """
    return 16000.0 * T_1 / (pi * diameter**3.0)


def stress_ratio(curvature, rho_C_1, rho_C_2, g_T):
    """Contact stress at a point of the path over that at the pitch point [1].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    rho_C_1 [mm], rho_C_2 [mm], g_T [mm]
    """
    return sqrt(rho_C_1 * rho_C_2 / (curvature * (g_T - curvature)))


def peak_to_valley(mean):
    """Mean peak-to-valley roughness, from the arithmetic mean [um].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    """
    return 6.0 * mean


def rack_crossing(height, m_n, alpha_n, x_F_2):
    """Height at which a load on the rack's flank crosses the tooth centre line [mm].

    DIN 3990-3:1987, clause unconfirmed. Evidence: interpretation.
    The limit for a wheel of endless radius.
    m_n [mm], alpha_n [rad]
    """
    return height - rack_thickness(height, x_F_2, m_n, alpha_n) / 2.0 * tan(alpha_n)


def stress_correction(arm, notch):
    """Stress correction factor of a smooth fillet [1].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return (1.2 + 0.13 * arm) * notch**(1.0 / (1.21 + 2.3 / arm))


def above_tensile(hardness):
    """A stress just above the tensile strength that a Brinell hardness stands for [N/mm^2].

    DIN 3990-3:1987, clause unconfirmed. Evidence: interpretation.
    The tensile strength of steel is about 3.4 times its hardness.
    """
    return 3.6 * hardness


def static_sensitivity(support, Y_S_static):
    """Static notch sensitivity of a ductile material [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    """
    return (1.0 + support * (Y_S_static - 1.0)) / (1.0 + support)


def tool_land(radius, m_n, h_fP0, alpha_n, s_prF):
    """Half the flat on the tip of the rack that stands for the tool [mm].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    m_n [mm], h_fP0 [mm], alpha_n [rad], s_prF [mm]
    """
    return pi * m_n / 4.0 - h_fP0 * tan(alpha_n) + s_prF / cos(alpha_n) - (1.0 - sin(alpha_n)) * radius / cos(alpha_n)


def bending_arm(direction, z_n, alpha_n, theta, rho_fP0, m_n, G_aux):
    """Bending arm of an external tooth, in modules [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    alpha_n [rad], theta [rad], rho_fP0 [mm], m_n [mm]
    """
    return (z_n * (cos(alpha_n) / cos(direction) - cos(pi / 3.0 - theta)) + rho_fP0 / m_n - G_aux / cos(theta)) / 2.0


def rack_arm(height, h_fP0, h_fP, m_n, alpha_n, rho_fP0):
    """Bending arm of a ring's tooth, in modules [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    The height is measured from the nominal root circle, so a cutter that reaches deeper
    lengthens the arm.
    h_fP0 [mm], h_fP [mm], m_n [mm], alpha_n [rad], rho_fP0 [mm]
    """
    return height + (h_fP0 - h_fP) / m_n - (pi / 4.0 + (h_fP / m_n - height) * tan(alpha_n)) * tan(alpha_n) - rho_fP0 / m_n / 2.0


def in_quality(base, din_quality):
    """Tolerance in the gear's quality, from that of quality 5 [um].

    DIN 3961, clause unconfirmed. Evidence: recalled.
    The steps were checked for qualities 5 and 7 only.
    """
    return base * 1.4**(min(din_quality, 9.0) - 5.0) * 1.6**max(din_quality - 9.0, 0.0)


def simplified_transverse(
    contact_ratio_factor,
    pairs_share_load,
    beta,
    flank_kind,
    A_pair,
    epsilon_alphan,
):
    """Transverse load factor of Part 11 [1].

    DIN 3990-11:1989, clause unconfirmed, Table 3.3. Evidence: secondary.
    beta [rad]
    """
    if pairs_share_load and beta == 0.0:
        return transverse_factors["spur"](flank_kind, A_pair)
    if pairs_share_load and beta > 0.0:
        return transverse_factors["helical"](flank_kind, A_pair)
    if not pairs_share_load and beta == 0.0:
        return max(1.0 / contact_ratio_factor**2.0, 1.2)
    if not pairs_share_load and beta > 0.0:
        return max(epsilon_alphan, 1.4)
    return no_case()


@given_or_computed
def b_eff(g):
    """Facewidth in contact [mm].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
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
            clause="DIN 3990-2:1987, clause unconfirmed",
            limit="u >= 1 or u < -1",
            reads=("u",),
            jump=("", 0.0, "", ""),
        )
    return u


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

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    """
    return not g.given("rack") and (g.given("z_0") or g.member == 2.0 and g["z"] < 0.0)


@given_or_computed
def rho_Nf(g):
    """Radius of curvature at the start of the active profile [mm].

    ISO 21771:2007, 5.4.1, Formula (64) to (67). Evidence: secondary.
    d_1 [mm], alpha_t [rad], m_n [mm], h_Fa_rack [mm], rho_Ff [mm], d_Nf [mm], d_b [mm], g_T
    [mm], rho_Fa [mm]
    """
    if g.member == 1.0 and g.given("rack_2") and not g.given("d_Nf"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: rack_contact(g["h_Fa_rack"] - 0.001 * g["m_n"], g["d_1"], g["alpha_t"], g["sum_x"], g["m_n"]) >= g["rho_Ff"],
                otherwise="warning",
                quantity="rho_Nf",
                message="The rack's tip reaches below the form circle, which shortens the path of contact. Without undercut the tip strikes the fillet (interference); with it, the formulas for Z_B and Z_D are not valid.",
                clause="DIN 3990-2:1987, clause unconfirmed",
                limit="",
                reads=("d_1", "alpha_t", "sum_x", "m_n", "h_Fa_rack", "rho_Ff"),
                kind="outside",
                jump=("", 0.0, "", ""),
            )
        d_1, alpha_t, sum_x, m_n, h_Fa_rack, rho_Ff = g.read(
            "d_1", "alpha_t", "sum_x", "m_n", "h_Fa_rack", "rho_Ff"
        )
        return max(rack_contact(h_Fa_rack, d_1, alpha_t, sum_x, m_n), rho_Ff)
    if g.given("d_Nf"):
        g.case(2)
        with g.checking():
            g.require(
                lambda: g["d_Nf"] / g["d_b"] >= 1.0,
                otherwise="error",
                quantity="rho_Nf",
                message="The active root diameter lies inside the base circle.",
                clause="ISO 21771:2007, 5.4.1, Formula (64) to (67)",
                limit="d_Nf/d_b >= 1",
                reads=("d_Nf", "d_b"),
                jump=("", 0.0, "", ""),
            )
        d_Nf, d_b = g.read("d_Nf", "d_b")
        return curvature_at(d_Nf, d_b)
    g.case(3)
    with g.checking():
        g.require(
            lambda: g["g_T"] - g["mate(rho_Fa)"] >= g["rho_Ff"],
            otherwise="warning",
            quantity="rho_Nf",
            message="The mate's tip reaches below the form circle, which shortens the path of contact. Without undercut the tip strikes the fillet (interference); with it, Formulae (17) and (18) for Z_B and Z_D are not valid.",
            clause="DIN 3990-2:1987, clause unconfirmed",
            limit="{g_T} - {mate(rho_Fa)} >= {rho_Ff}",
            reads=("g_T", "mate(rho_Fa)", "rho_Ff"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    g_T, mate_rho_Fa, rho_Ff = g.read("g_T", "mate(rho_Fa)", "rho_Ff")
    return max(g_T - mate_rho_Fa, rho_Ff)


@given_or_computed
def rho_Na(g):
    """Radius of curvature at the end of the active profile [mm].

    ISO 21771:2007, 5.4.1, Formula (68), (69). Evidence: secondary.
    rho_Fa [mm], d_1 [mm], alpha_t [rad], m_n [mm], h_Ff_rack [mm], d_Na [mm], d_b [mm], g_T
    [mm], rho_Nf [mm]
    """
    if g.member == 1.0 and g.given("rack_2") and not g.given("d_Na"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["rho_Fa"] <= rack_contact(g["h_Ff_rack"] - 0.001 * g["m_n"], g["d_1"], g["alpha_t"], g["sum_x"], g["m_n"]),
                otherwise="warning",
                quantity="rho_Na",
                message="Its tip reaches below the rack's straight flank and strikes the fillet (interference), which shortens the path of contact.",
                clause="DIN 3990-2:1987, clause unconfirmed",
                limit="",
                reads=("rho_Fa", "d_1", "alpha_t", "sum_x", "m_n", "h_Ff_rack"),
                kind="outside",
                jump=("", 0.0, "", ""),
            )
        rho_Fa, d_1, alpha_t, sum_x, m_n, h_Ff_rack = g.read(
            "rho_Fa", "d_1", "alpha_t", "sum_x", "m_n", "h_Ff_rack"
        )
        return min(rho_Fa, rack_contact(h_Ff_rack, d_1, alpha_t, sum_x, m_n))
    if g.given("d_Na"):
        g.case(2)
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
    g.case(3)
    g_T, mate_rho_Nf = g.read("g_T", "mate(rho_Nf)")
    return g_T - mate_rho_Nf


def epsilon_alpha(g):
    """Transverse contact ratio [1].

    ISO 21771:2007, 5.4.7.1, Formula (90). Evidence: secondary.
    g_alpha [mm], p_bt [mm]
    """
    if g.is_given:
        epsilon_alpha = g.entered()
    else:
        g_alpha, p_bt = g.read("g_alpha", "p_bt")
        epsilon_alpha = g_alpha / p_bt
    with g.checking(epsilon_alpha):
        g.require(
            lambda: g["epsilon_alpha"] > 1.0,
            otherwise="error",
            quantity="epsilon_alpha",
            message="The transverse contact ratio is outside the scope of the rating, whatever the overlap.",
            clause="DIN 3990-2:1987, clause unconfirmed",
            limit="epsilon_alpha > 1",
            reads=("epsilon_alpha",),
            jump=("", 0.0, "", ""),
        )
    return epsilon_alpha


@given_or_computed
def epsilon_beta(g):
    """Overlap ratio, of one helix [1].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    b_B [mm], beta [rad], m_n [mm]
    """
    b_B, beta, m_n = g.read("b_B", "beta", "m_n")
    return b_B * sin(beta) / (pi * m_n)


@given_or_computed
def grade_scale(g):
    """Scale of the hardness that the grade supplies.

    DIN 3990-5:1987, clause unconfirmed. Evidence: interpretation.
    A grade supplies a hardness only where the case has none.
    """
    if g.given("material_grade") and (g.given("HRC") or g.given("HV") or g.given("HB") or g.given("HRC_stated") or g.given("HV_stated") or g.given("HB_stated")):
        g.case(1)
        return "none"
    g.case(2)
    material_grade = g["material_grade"]
    return material_grades["scale"](material_grade)


@given_or_computed
def grade_is_tempered(g):
    """The grade is quenched and tempered, with no hard surface.

    DIN 3990-5:1987, clause unconfirmed. Evidence: recalled.
    """
    return g["material_grade"] != "C45E normalized" and g["material"] in {"V", "V(carbon)", "V(cast)"}


def material(g):
    """Material.

    DIN 3990-5:1987, clause unconfirmed. Evidence: recalled.
    """
    if g.is_given:
        material = g.entered()
    elif g.given("material_grade"):
        g.case(1)  # Steel and iron data sheets, clause unconfirmed
        material_grade = g["material_grade"]
        material = material_grades["designation"](material_grade)
    else:
        g.case(2)
        return g.must_be_given("material")
    with g.checking(material):
        g.require(
            lambda: g["material"] == material_grades["designation"](g["material_grade"]),
            when=lambda: g.given("material_grade"),
            otherwise="error",
            quantity="material",
            message="The class {material} contradicts the grade {material_grade}; enter one of them.",
            clause="DIN 3990-5:1987, clause unconfirmed",
            limit="material = material grades designation(material_grade)",
            reads=("material", "material_grade"),
            jump=("", 0.0, "", ""),
        )
    return material


@given_or_computed
def HRC(g):
    """Surface hardness, Rockwell C [1].

    DIN 3990-5:1987, clause unconfirmed. Evidence: recalled.
    """
    if g.given("HRC_stated") and not g.given("HV") and not g.given("HB"):
        g.case(1)
        HRC_stated = g["HRC_stated"]
        return HRC_stated
    if g.given("material_grade") and g["grade_scale"] == "HRC":
        g.case(2)  # Steel and iron data sheets, clause unconfirmed
        material_grade = g["material_grade"]
        return material_grades["hardness"](material_grade)
    g.case(3)
    return g.must_be_given("HRC")


@given_or_computed
def yield_strength(g):
    """Yield point or 0.2 % proof stress [N/mm^2].

    DIN 3990-5:1987, clause unconfirmed. Evidence: recalled.
    tensile_strength [N/mm^2]
    """
    if g.given("material_grade") and g["grade_is_tempered"]:
        g.case(1)
        material_grade, tensile_strength = g.read("material_grade", "tensile_strength")
        return min(material_grades["proof"](material_grade), 0.75 * tensile_strength)
    if g.given("material_grade") and g["material"] != "GG":
        g.case(2)  # Steel and iron data sheets, clause unconfirmed
        material_grade = g["material_grade"]
        return material_grades["proof"](material_grade)
    g.case(3)
    return g.must_be_given("yield_strength")


@given_or_computed
def tensile_strength(g):
    """Tensile strength [N/mm^2].

    DIN 3990-5:1987, clause unconfirmed. Evidence: recalled.
    """
    if g.given("material_grade") and g["grade_is_tempered"]:
        g.case(1)
        HB = g["HB"]
        return 3.38 * HB
    if g.given("material_grade"):
        g.case(2)  # Steel and iron data sheets, clause unconfirmed
        material_grade = g["material_grade"]
        return material_grades["tensile"](material_grade)
    g.case(3)
    return g.default(150.0)


@given_or_computed
def material_class(g):
    """Material designation.

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    """
    if g["material"] in {"St(cast)", "V(cast)", "V(cast carbon)"}:
        g.case(1)
        material = g["material"]
        return material_classes["designation"](material)
    g.case(2)
    material = g["material"]
    return material_classes["designation"](material)


@given_or_computed
def surface_hardened(g):
    """The flanks are surface hardened.

    DIN 3990-2:1987, clause unconfirmed. Evidence: interpretation.
    Case hardened, flame or induction hardened and all nitrided gears count as surface hardened.
    """
    return g["material_class"] in {"Eh", "IF", "NT", "NV(nitr)", "NV(nitrocar)"}


@given_or_computed
def E(g):
    """Modulus of elasticity [N/mm^2].

    DIN 3990-11:1989, clause unconfirmed, Table 4.1. Evidence: secondary.
    """
    if g["material"] == "GG" and (g.member == 1.0 or g["mate(material)"] != "GG"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="note",
                quantity="E",
                message="The sources differ on the modulus of grey iron; the higher one is used unless E is entered.",
                clause="DIN 3990-11:1989, clause unconfirmed, Table 4.1",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        return 126000.0
    g.case(2)  # DIN 3990-2:1987, clause unconfirmed
    material = g["material"]
    return moduli["modulus"](material)


@given_or_computed
def density(g):
    """Density [kg/m^3].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    if g["material_class"] == "GTS":
        g.case(1)
        return 7300.0
    if g["material_class"] in {"GGG", "GGG(ferr)", "GG"}:
        g.case(2)
        return 7200.0
    g.case(3)
    return g.default(7830.0)


@given_or_computed
def has_hardness(g):
    """The surface hardness is known.

    DIN 3990-5:1987, clause unconfirmed. Evidence: recalled.
    """
    return g.given("HV") or g.given("HB") or g.given("HRC") or g.given("material_grade") or g.given("HV_stated") or g.given("HB_stated") or g.given("HRC_stated")


@given_or_computed
def n(g):
    """Rotational speed [1/min].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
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

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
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

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], T_1 [N*m]
    """
    n_1, T_1 = g.read("n_1", "T_1")
    return pi * n_1 * T_1 / 30000.0


@given_or_computed
def F_t(g):
    """Nominal tangential load at the reference circle [N].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    T_1 [N*m], d_1 [mm]
    """
    T_1, d_1 = g.read("T_1", "d_1")
    return 2000.0 * T_1 / d_1


@given_or_computed
def v(g):
    """Speed at the reference circle [m/s].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], d_1 [mm]
    """
    n_1, d_1 = g.read("n_1", "d_1")
    return circumferential_speed(d_1, n_1)


@given_or_computed
def v_w(g):
    """Speed at the pitch circle [m/s].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], d_w_1 [mm]
    """
    n_1, d_w_1 = g.read("n_1", "d_w_1")
    return circumferential_speed(d_w_1, n_1)


@given_or_computed
def N_L(g):
    """Number of load cycles [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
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
    """Application factor [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    if g.is_given:
        K_A = g.entered()
    elif g.given("driving_machine") or g.given("driven_machine"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["driving_machine"] != "heavy_shocks" or g["driven_machine"] != "heavy_shocks",
                otherwise="warning",
                quantity="K_A",
                message="With heavy shocks on both sides the guide value is only a lower limit.",
                clause="DIN 3990-1:1987, clause unconfirmed",
                limit="driving_machine is not heavy_shocks or driven_machine is not heavy_shocks",
                reads=("driving_machine", "driven_machine"),
                jump=("", 0.0, "", ""),
            )
        driving_machine, driven_machine = g.read("driving_machine", "driven_machine")
        K_A = application_factors["factor"](driving_machine, driven_machine)
    else:
        g.case(2)
        K_A = g.default(1.0)
    with g.checking(K_A):
        g.require(
            lambda: g["K_A"] >= 1.0,
            otherwise="warning",
            quantity="K_A",
            message="An application factor below one rates the pair for less than its nominal load.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="K_A >= 1",
            reads=("K_A",),
            jump=("", 0.0, "", ""),
        )
    return K_A


def bounds__K_A(g):
    return g["K_A"] >= 1.0


@given_or_computed
def w(g):
    """Specific load [N/mm].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    F_t [N], b_eff [mm]
    """
    F_t, K_A, K_gamma, b_eff = g.read("F_t", "K_A", "K_gamma", "b_eff")
    return F_t * K_A * K_gamma / b_eff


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
def q_prime(g):
    """Least flexibility of a tooth pair [mm*um/N].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    with g.checking():
        g.require(
            lambda: round_to(g["x_1"] - g["x_2"], 0.001) >= 0.0 and -0.5 <= round_to(g["x_1"] + g["x_2"], 0.001) <= 2.0,
            otherwise="warning",
            quantity="q_prime",
            message="The profile shifts are outside the range of the stiffness series, which is applied all the same.",
            clause="DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed",
            limit="x_1 - x_2 >= 0 and -0.5 <= x_1 + x_2 <= 2",
            reads=("x_1", "x_2"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["beta"] <= 45.0 * deg,
            otherwise="warning",
            quantity="q_prime",
            message="The helix angle is outside the range of the stiffness formulas.",
            clause="DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed",
            limit="beta <= 45°",
            reads=("beta",),
            jump=("", 0.0, "", ""),
        )
    if g.given("rack_2"):
        g.case(1)
        z_n_1, x_1, x_2 = g.read("z_n_1", "x_1", "x_2")
        return flexibility(0.0, z_n_1, x_1, x_2)
    if g["z_2"] > 0.0:
        g.case(2)
        z_n_1, x_1, x_2, z_n_2 = g.read("z_n_1", "x_1", "x_2", "z_n_2")
        return flexibility(1.0 / z_n_2, z_n_1, x_1, x_2)
    if g["z_2"] < 0.0:
        g.case(3)
        z_n_1, x_1, x_2 = g.read("z_n_1", "x_1", "x_2")
        return flexibility(0.0, z_n_1, x_1, x_2)
    return no_case()


@given_or_computed
def c_prime_th(g):
    """Theoretical single stiffness [N/(mm*um)].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    q_prime [mm*um/N]
    """
    q_prime = g["q_prime"]
    return 1.0 / q_prime


@given_or_computed
def C_M(g):
    """Correction factor [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return 0.8


def bounds__C_M(g):
    return 0.0 < g["C_M"] <= 1.0


@given_or_computed
def C_R_web(g):
    """Gear blank factor of a gear with a web [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    b_s [mm], b [mm], s_R [mm], m_n [mm]
    """
    if not g.given("b_s"):
        return g.does_not_apply()
    b_s, b, s_R, m_n = g.read("b_s", "b", "s_R", "m_n")
    return 1.0 + log(clamp(b_s / b, 0.2, 1.2)) / (5.0 * exp(max(s_R / m_n, 1.0) / 5.0))


def bounds__C_R_web(g):
    return 0.73 < g["C_R_web"] < 1.03


@given_or_computed
def C_R(g):
    """Gear blank factor [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    if g.given("b_s_1") and g.given("b_s_2"):
        g.case(1)
        C_R_web_1, C_R_web_2 = g.read("C_R_web_1", "C_R_web_2")
        return min(C_R_web_1, C_R_web_2)
    if g.given("b_s_1"):
        g.case(2)
        C_R_web_1 = g["C_R_web_1"]
        return C_R_web_1
    if g.given("b_s_2"):
        g.case(3)
        C_R_web_2 = g["C_R_web_2"]
        return C_R_web_2
    g.case(4)
    return 1.0


def bounds__C_R(g):
    return 0.73 < g["C_R"] < 1.03


@given_or_computed
def C_B_gear(g):
    """Basic rack factor of one gear [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: interpretation.
    The dedendum is measured to the generated root circle, as two STplus listings show. Without
    a tooth thickness allowance it is that of the basic rack.
    h_f_rack [mm], m_n [mm], alpha_n [rad], d [mm], d_f [mm]
    """
    if g.given("rack"):
        g.case(1)
        h_f_rack, m_n, alpha_n = g.read("h_f_rack", "m_n", "alpha_n")
        return (1.0 + 0.5 * (1.2 - h_f_rack / m_n)) * (1.0 - 0.02 * (20.0 - alpha_n / deg))
    g.case(2)
    d, d_f, m_n, x, alpha_n = g.read("d", "d_f", "m_n", "x", "alpha_n")
    return (1.0 + 0.5 * (1.2 - ((d - d_f) / (2.0 * m_n) + x))) * (1.0 - 0.02 * (20.0 - alpha_n / deg))


@given_or_computed
def C_B(g):
    """Basic rack factor [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    with g.checking():
        g.require(
            lambda: 0.9 <= g["h_fP_1"] / g["m_n"] <= 1.8 and 0.9 <= g["h_fP_2"] / g["m_n"] <= 1.8,
            otherwise="warning",
            quantity="C_B",
            message="The dedendum is outside the range of the basic rack factor of the stiffness; its formula is extended.",
            clause="DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed",
            limit="0.9 <= h_fP_1/m_n <= 1.8 and 0.9 <= h_fP_2/m_n <= 1.8",
            reads=("h_fP_1", "m_n", "h_fP_2"),
            jump=("", 0.0, "", ""),
        )
    C_B_gear_1, C_B_gear_2 = g.read("C_B_gear_1", "C_B_gear_2")
    return (C_B_gear_1 + C_B_gear_2) / 2.0


def bounds__C_B(g):
    return g["C_B"] > 0.0


@given_or_computed
def C_E(g):
    """Ratio of the pair's modulus to that of steel [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    E_1, E_2 = g.read("E_1", "E_2")
    return 2.0 * E_1 * E_2 / (E_1 + E_2) / 206000.0


def bounds__C_E(g):
    return g["C_E"] > 0.0


@given_or_computed
def C_w(g):
    """Loss of stiffness at light load [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    w [N/mm]
    """
    if g["w"] >= 100.0:
        g.case(1)
        return 1.0
    if g["w"] < 100.0:
        g.case(2)
        w = g["w"]
        return w / 100.0
    return no_case()


@given_or_computed
def c_prime(g):
    """Single stiffness [N/(mm*um)].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    c_prime_th [N/(mm*um)], beta [rad]
    """
    c_prime_th, C_M, C_R, C_B, beta, C_E, C_w = g.read(
        "c_prime_th", "C_M", "C_R", "C_B", "beta", "C_E", "C_w"
    )
    return c_prime_th * C_M * C_R * C_B * cos(beta) * C_E * C_w


@given_or_computed
def c_gamma_alpha(g):
    """Mesh stiffness, for the dynamic and transverse load factors [N/(mm*um)].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    c_prime [N/(mm*um)]
    """
    c_prime, epsilon_alpha = g.read("c_prime", "epsilon_alpha")
    return c_prime * (0.75 * epsilon_alpha + 0.25)


@given_or_computed
def c_gamma_beta(g):
    """Mesh stiffness, for the face load factors [N/(mm*um)].

    DIN 3990-11:1989, 3.4.3.1. Evidence: secondary.
    c_gamma_alpha [N/(mm*um)]
    """
    if g["din_method"] == "b":
        g.case(1)  # DIN 3990-1:1987, clause unconfirmed
        c_gamma_alpha = g["c_gamma_alpha"]
        return c_gamma_alpha
    if g["din_method"] == "part_11":
        g.case(2)
        return 20.0
    return no_case()


@given_or_computed
def running_in_group(g):
    """Material group for running-in.

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    material_class = g["material_class"]
    return running_in_groups["group"](material_class)


@given_or_computed
def y_p_gear(g):
    """Running-in allowance for the base pitch, by this gear's material [um].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    It is never taken above the deviation, as the standard says of the helix allowance.
    v [m/s], sigma_Hlim [N/mm^2], f_pb [um]
    """
    with g.checking():
        g.require(
            lambda: not (4.95 < g["v"] < 4.999999995),
            when=lambda: g["running_in_group"] != "hard",
            otherwise="near",
            quantity="y_p_gear",
            message="where y_p_gear jumps",
            clause="DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed",
            limit="",
            reads=(),
            jump=("v", 5.0, "", "below"),
        )
        g.require(
            lambda: not (9.9 < g["v"] < 9.99999999),
            when=lambda: g["running_in_group"] != "hard",
            otherwise="near",
            quantity="y_p_gear",
            message="where y_p_gear jumps",
            clause="DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed",
            limit="",
            reads=(),
            jump=("v", 10.0, "", "below"),
        )
    running_in_group, v, sigma_Hlim, f_pb = g.read(
        "running_in_group", "v", "sigma_Hlim", "f_pb"
    )
    return min(running_in(f_pb, running_in_group, v, sigma_Hlim), f_pb)


@given_or_computed
def y_f_gear(g):
    """Running-in allowance for the profile form, by this gear's material [um].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    v [m/s], sigma_Hlim [N/mm^2], f_falpha_max [um]
    """
    with g.checking():
        g.require(
            lambda: not (4.95 < g["v"] < 4.999999995),
            when=lambda: g["running_in_group"] != "hard",
            otherwise="near",
            quantity="y_f_gear",
            message="where y_f_gear jumps",
            clause="DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed",
            limit="",
            reads=(),
            jump=("v", 5.0, "", "below"),
        )
        g.require(
            lambda: not (9.9 < g["v"] < 9.99999999),
            when=lambda: g["running_in_group"] != "hard",
            otherwise="near",
            quantity="y_f_gear",
            message="where y_f_gear jumps",
            clause="DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed",
            limit="",
            reads=(),
            jump=("v", 10.0, "", "below"),
        )
    running_in_group, v, sigma_Hlim, f_falpha_max = g.read(
        "running_in_group", "v", "sigma_Hlim", "f_falpha_max"
    )
    return min(running_in(f_falpha_max, running_in_group, v, sigma_Hlim), f_falpha_max)


@given_or_computed
def y_p(g):
    """Running-in allowance for the base pitch [um].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    y_p_gear_1 [um], y_p_gear_2 [um]
    """
    y_p_gear_1, y_p_gear_2 = g.read("y_p_gear_1", "y_p_gear_2")
    return (y_p_gear_1 + y_p_gear_2) / 2.0


@given_or_computed
def y_f(g):
    """Running-in allowance for the profile form [um].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    y_f_gear_1 [um], y_f_gear_2 [um]
    """
    y_f_gear_1, y_f_gear_2 = g.read("y_f_gear_1", "y_f_gear_2")
    return (y_f_gear_1 + y_f_gear_2) / 2.0


@given_or_computed
def f_pb_eff(g):
    """Effective base pitch deviation [um].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    f_pb [um], y_p [um]
    """
    f_pb, y_p = g.read("f_pb", "y_p")
    return f_pb - y_p


@given_or_computed
def f_falpha_eff(g):
    """Effective profile form deviation [um].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    f_falpha_max [um], y_f [um]
    """
    f_falpha_max, y_f = g.read("f_falpha_max", "y_f")
    return f_falpha_max - y_f


@given_or_computed
def C_ay(g):
    """Tip relief from running-in [um].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    sigma_Hlim [N/mm^2]
    """
    sigma_Hlim = g["sigma_Hlim"]
    return (sigma_Hlim / 97.0 - 18.45)**2.0 / 18.0 + 1.5


@given_or_computed
def d_m(g):
    """Mean diameter of the teeth [mm].

    DIN 3990-1:1987, clause unconfirmed. Evidence: interpretation.
    The root circle is the generated one here too, as the resonance ratio of an STplus listing
    shows.
    d_a [mm], d_f [mm]
    """
    d_a, d_f = g.read("d_a", "d_f")
    return (d_a + d_f) / 2.0


@given_or_computed
def m_star(g):
    """Mass per facewidth, referred to the line of action [kg/mm].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    density [kg/m^3], d_i [mm], d_m [mm], d_b [mm]
    """
    with g.checking():
        g.require(
            lambda: g.given("d_i"),
            when=lambda: g.given("s_R"),
            otherwise="note",
            quantity="m_star",
            message="s_R is entered without d_i, so the mass for K_v is that of a solid disc.",
            clause="DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed",
            limit="d_i is given",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    if g.given("d_i"):
        g.case(1)
        density, d_i, d_m, d_b = g.read("density", "d_i", "d_m", "d_b")
        return pi / 8.0 * density * 1e-9 * fabs(1.0 - (d_i / d_m)**4.0) * d_m**4.0 / d_b**2.0
    if g["z"] < 0.0:
        g.case(2)
        density, d_m, d_b = g.read("density", "d_m", "d_b")
        return pi / 8.0 * density * 1e-9 * d_m**4.0 / d_b**2.0
    g.case(3)
    density, d_m, d_b = g.read("density", "d_m", "d_b")
    return pi / 8.0 * density * 1e-9 * d_m**4.0 / d_b**2.0


@given_or_computed
def m_red(g):
    """Reduced mass of the pair per facewidth [kg/mm].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    m_star_1 [kg/mm], m_star_2 [kg/mm]
    """
    if g.given("rack_2"):
        g.case(1)
        m_star_1 = g["m_star_1"]
        return m_star_1
    g.case(2)
    m_star_1, m_star_2 = g.read("m_star_1", "m_star_2")
    return m_star_1 * m_star_2 / (m_star_1 + m_star_2)


@given_or_computed
def n_E1(g):
    """Resonance speed of the pinion [1/min].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    c_gamma_alpha [N/(mm*um)], m_red [kg/mm]
    """
    z_1, c_gamma_alpha, m_red = g.read("z_1", "c_gamma_alpha", "m_red")
    return 30000.0 / (pi * z_1) * sqrt(c_gamma_alpha / m_red)


@given_or_computed
def N(g):
    """Resonance ratio [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    n_1 [1/min], n_E1 [1/min]
    """
    n_1, n_E1 = g.read("n_1", "n_E1")
    return n_1 / n_E1


@given_or_computed
def N_S(g):
    """Lower limit of the main resonance range [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    w [N/mm]
    """
    if g["w"] >= 100.0:
        g.case(1)
        return 0.85
    if g["w"] < 100.0:
        g.case(2)
        w = g["w"]
        return 0.5 + 0.35 * sqrt(w / 100.0)
    return no_case()


@given_or_computed
def speed_range(g):
    """Speed range.

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    if g["N"] <= g["N_S"]:
        g.case(1)
        return "subcritical"
    if g["N_S"] < g["N"] <= 1.15:
        g.case(2)
        return "resonance"
    if 1.15 < g["N"] < 1.5:
        g.case(3)
        return "intermediate"
    if g["N"] >= 1.5:
        g.case(4)
        return "supercritical"
    return no_case()


@given_or_computed
def K_v_method(g):
    """Method for the dynamic factor.

    DIN 3990-11:1989, 3.3. Evidence: secondary.
    """
    if g["din_method"] == "b":
        g.case(1)
        return "b"
    if g["din_method"] == "part_11":
        g.case(2)
        return "c"
    return no_case()


def C_a(g):
    """Tip relief [um].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    C_ay_1 [um], C_ay_2 [um]
    """
    if g.is_given:
        C_a = g.entered()
    else:
        C_ay_1, C_ay_2 = g.read("C_ay_1", "C_ay_2")
        C_a = (C_ay_1 + C_ay_2) / 2.0
    with g.checking(C_a):
        g.require(
            lambda: False,
            when=lambda: g.given("C_a") and g["C_a"] > 0.0 and (g.given("K_v") or g["K_v_method"] != "b" or g["A_pair"] > 5.0 or g["speed_range"] == "supercritical"),
            otherwise="note",
            quantity="C_a",
            message="The tip relief counts in K_v only by method B, up to class 5 and not above resonance.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    return C_a


@given_or_computed
def B_p(g):
    """Parameter of the pitch deviation [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    c_prime [N/(mm*um)], f_pb_eff [um], w [N/mm]
    """
    c_prime, f_pb_eff, w = g.read("c_prime", "f_pb_eff", "w")
    return c_prime * f_pb_eff / w


@given_or_computed
def B_f(g):
    """Parameter of the profile deviation [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    c_prime [N/(mm*um)], f_falpha_eff [um], w [N/mm]
    """
    c_prime, f_falpha_eff, w = g.read("c_prime", "f_falpha_eff", "w")
    return c_prime * f_falpha_eff / w


@given_or_computed
def B_k(g):
    """Parameter of the tip relief [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    c_prime [N/(mm*um)], C_a_1 [um], C_f_2 [um], C_a_2 [um], C_f_1 [um], w [N/mm]
    """
    if g["A_pair"] <= 5.0:
        g.case(1)
        c_prime, C_a_1, C_f_2, C_a_2, C_f_1, w = g.read(
            "c_prime", "C_a_1", "C_f_2", "C_a_2", "C_f_1", "w"
        )
        return fabs(1.0 - c_prime * min(C_a_1 + C_f_2, C_a_2 + C_f_1) / w)
    if g["A_pair"] > 5.0:
        g.case(2)
        return 1.0
    return no_case()


@given_or_computed
def C_v1(g):
    """Weight of the pitch deviation [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    return 0.32


@given_or_computed
def C_v2(g):
    """Weight of the profile deviation [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    if g["epsilon_gamma"] <= 2.0:
        g.case(1)
        return 0.34
    if g["epsilon_gamma"] > 2.0:
        g.case(2)
        epsilon_gamma = g["epsilon_gamma"]
        return 0.57 / (epsilon_gamma - 0.3)
    return no_case()


def bounds__C_v2(g):
    return 0.0 < g["C_v2"] <= 0.34


@given_or_computed
def C_v3(g):
    """Weight of the varying mesh stiffness [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    if g["epsilon_gamma"] <= 2.0:
        g.case(1)
        return 0.23
    if g["epsilon_gamma"] > 2.0:
        g.case(2)
        epsilon_gamma = g["epsilon_gamma"]
        return 0.096 / (epsilon_gamma - 1.56)
    return no_case()


def bounds__C_v3(g):
    return 0.0 < g["C_v3"] <= 0.23


def C_v4(g):
    """Weight of the varying mesh stiffness in resonance [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    if g.is_given:
        C_v4 = g.entered()
    elif g["epsilon_gamma"] <= 2.0:
        g.case(1)
        C_v4 = 0.90
    elif g["epsilon_gamma"] > 2.0:
        g.case(2)
        epsilon_gamma = g["epsilon_gamma"]
        C_v4 = (0.57 - 0.05 * epsilon_gamma) / (epsilon_gamma - 1.44)
    else:
        return no_case()
    with g.checking(C_v4):
        g.require(
            lambda: g["C_v4"] >= 0.0,
            otherwise="warning",
            quantity="C_v4",
            message="The total contact ratio {epsilon_gamma} is beyond the range of the dynamic factor in resonance.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="C_v4 >= 0",
            reads=("C_v4",),
            jump=("", 0.0, "", ""),
        )
    return C_v4


def bounds__C_v4(g):
    return -0.05 < g["C_v4"] <= 0.9


@given_or_computed
def C_v5(g):
    """Weight of the pitch deviation above resonance [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    return 0.47


@given_or_computed
def C_v6(g):
    """Weight of the profile deviation above resonance [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    if g["epsilon_gamma"] <= 2.0:
        g.case(1)
        return 0.47
    if g["epsilon_gamma"] > 2.0:
        g.case(2)
        epsilon_gamma = g["epsilon_gamma"]
        return 0.12 / (epsilon_gamma - 1.74)
    return no_case()


def bounds__C_v6(g):
    return 0.0 < g["C_v6"] <= 0.47


@given_or_computed
def C_v7(g):
    """Share of the load that bends the teeth above resonance [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    if g["epsilon_gamma"] <= 1.5:
        g.case(1)
        return 0.75
    if 1.5 < g["epsilon_gamma"] <= 2.5:
        g.case(2)
        epsilon_gamma = g["epsilon_gamma"]
        return 0.875 + 0.125 * sin(pi * (epsilon_gamma - 2.0))
    if g["epsilon_gamma"] > 2.5:
        g.case(3)
        return 1.0
    return no_case()


def bounds__C_v7(g):
    return 0.75 <= g["C_v7"] <= 1.0


@given_or_computed
def K(g):
    """Slope of the dynamic factor below resonance [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    C_v1, B_p, C_v2, B_f, C_v3, B_k = g.read("C_v1", "B_p", "C_v2", "B_f", "C_v3", "B_k")
    return C_v1 * B_p + C_v2 * B_f + C_v3 * B_k


@given_or_computed
def K_v_res(g):
    """Dynamic factor in the main resonance range [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    C_v1, B_p, C_v2, B_f, C_v4, B_k = g.read("C_v1", "B_p", "C_v2", "B_f", "C_v4", "B_k")
    return 1.0 + C_v1 * B_p + C_v2 * B_f + C_v4 * B_k


@given_or_computed
def K_v_super(g):
    """Dynamic factor above resonance, before its limits [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    C_v5, B_p, C_v6, B_f, C_v7 = g.read("C_v5", "B_p", "C_v6", "B_f", "C_v7")
    return C_v5 * B_p + C_v6 * B_f + C_v7


@given_or_computed
def s_v(g):
    """Speed parameter [m/s].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    v [m/s]
    """
    if g.given("rack_2"):
        g.case(1)
        v, z_1 = g.read("v", "z_1")
        return v * z_1 / 100.0
    g.case(2)
    v, z_1, u = g.read("v", "z_1", "u")
    return v * z_1 / 100.0 * sqrt(u**2.0 / (1.0 + u**2.0))


@given_or_computed
def K_v_spur(g):
    """Dynamic factor of spur gears by method C [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    w [N/mm], s_v [m/s]
    """
    w, s_v, A_pair = g.read("w", "s_v", "A_pair")
    return method_c(method_c_constants["spur"](A_pair), 0.0193, w, s_v)


@given_or_computed
def K_v_helical(g):
    """Dynamic factor of helical gears by method C [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    w [N/mm], s_v [m/s]
    """
    w, s_v, A_pair = g.read("w", "s_v", "A_pair")
    return method_c(method_c_constants["helical"](A_pair), 0.0087, w, s_v)


@given_or_computed
def K_v_C(g):
    """Dynamic factor by method C, before its limits [1].

    DIN 3990-11:1989, 3.3. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: g["s_v"] < 10.0,
            otherwise="warning",
            quantity="K_v_C",
            message="The pair is too fast for the simplified dynamic factor; use method B.",
            clause="DIN 3990-11:1989, 3.3",
            limit="s_v < 10",
            reads=("s_v",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["speed_range"] == "subcritical",
            otherwise="warning",
            quantity="K_v_C",
            message="The simplified dynamic factor holds only below resonance, and the speed range is {speed_range}; use method B.",
            clause="DIN 3990-11:1989, 3.3",
            limit="speed_range is subcritical",
            reads=("speed_range",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["A_pair"] >= 6.0,
            otherwise="warning",
            quantity="K_v_C",
            message="There are no constants for so fine a quality; those of the finest one are used.",
            clause="DIN 3990-11:1989, 3.3, Table 3.1",
            limit="A_pair >= 6",
            reads=("A_pair",),
            jump=("", 0.0, "", ""),
        )
    if g["epsilon_beta"] == 0.0:
        g.case(1)
        K_v_spur = g["K_v_spur"]
        return K_v_spur
    if 0.0 < g["epsilon_beta"] < 1.0:
        g.case(2)
        K_v_spur, epsilon_beta, K_v_helical = g.read("K_v_spur", "epsilon_beta", "K_v_helical")
        return K_v_spur - epsilon_beta * (K_v_spur - K_v_helical)
    if g["epsilon_beta"] >= 1.0:
        g.case(3)
        K_v_helical = g["K_v_helical"]
        return K_v_helical
    return no_case()


@given_or_computed
def K_v(g):
    """Dynamic factor [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    with g.checking():
        g.require(
            lambda: g["w"] >= 50.0,
            otherwise="warning",
            quantity="K_v",
            message="The teeth are so lightly loaded that vibration is a real risk.",
            clause="DIN 3990-1:1987, clause unconfirmed",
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
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="w >= 100",
            reads=("w",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not (0.99 * g["N_S"] < g["N"] < 0.999999999 * g["N_S"]),
            otherwise="near",
            quantity="K_v",
            message="where K_v jumps",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="",
            reads=(),
            jump=("N", 1.0, "N_S", "below"),
        )
        g.require(
            lambda: not (1.5000000015 < g["N"] < 1.515),
            otherwise="near",
            quantity="K_v",
            message="where K_v jumps",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="",
            reads=(),
            jump=("N", 1.5, "", "above"),
        )
    if g["K_v_method"] == "b" and g["speed_range"] == "subcritical":
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["s_v"] >= 3.0,
                otherwise="note",
                quantity="K_v",
                message="Method B for K_v is not recommended at so low a speed, though ISO/TR 6336-30 uses it there.",
                clause="DIN 3990-1:1987, clause unconfirmed",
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
                clause="DIN 3990-1:1987, clause unconfirmed",
                limit="1 + N*K <= 2",
                reads=("N", "K"),
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: g["N"] <= 0.9 * g["N_S"],
                otherwise="note",
                quantity="K_v",
                message="The speed is close below the main resonance range, where K_v jumps.",
                clause="DIN 3990-1:1987, clause unconfirmed",
                limit="N <= 0.9*N_S",
                reads=("N", "N_S"),
                jump=("", 0.0, "", ""),
            )
        N, K = g.read("N", "K")
        return outside_resonance(1.0 + N * K)
    if g["K_v_method"] == "b" and g["speed_range"] == "resonance":
        g.case(2)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="warning",
                quantity="K_v",
                message="The pair runs in the main resonance range (N = {N}); avoid this speed.",
                clause="DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        K_v_res = g["K_v_res"]
        return in_resonance(K_v_res)
    if g["K_v_method"] == "b" and g["speed_range"] == "intermediate":
        g.case(3)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="warning",
                quantity="K_v",
                message="The pair runs in the intermediate range, near resonance (N = {N}); avoid this speed.",
                clause="DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        K_v_super, K_v_res, N = g.read("K_v_super", "K_v_res", "N")
        return in_resonance(K_v_super + (K_v_res - K_v_super) * (1.5 - N) / 0.35)
    if g["K_v_method"] == "b" and g["speed_range"] == "supercritical":
        g.case(4)
        K_v_super = g["K_v_super"]
        return outside_resonance(K_v_super)
    if g["K_v_method"] == "c" and g["speed_range"] in {"subcritical", "supercritical"}:
        g.case(5)
        K_v_C = g["K_v_C"]
        return outside_resonance(K_v_C)
    if g["K_v_method"] == "c" and g["speed_range"] in {"resonance", "intermediate"}:
        g.case(6)
        K_v_C = g["K_v_C"]
        return in_resonance(K_v_C)
    return no_case()


def bounds__K_v(g):
    return g["K_v"] >= 1.0


@given_or_computed
def shaft_arrangement(g):
    """Shaft arrangement, by the sketches of Figure 13.

    DIN 3990-1:1987, clause unconfirmed. Evidence: interpretation.
    Without it, the pinion is overhung if its offset says so, and else takes the worse place
    between the bearings.
    pinion_offset [mm], bearing_span [mm]
    """
    if g.given("pinion_offset") and g.given("bearing_span") and fabs(g["pinion_offset"]) > g["bearing_span"] / 2.0:
        g.case(1)
        with g.checking():
            g.require(
                lambda: fabs(g["pinion_offset"]) <= g["bearing_span"] / 2.0,
                otherwise="warning",
                quantity="shaft_arrangement",
                message="The pinion lies outside its bearings, so it is rated as overhung, with shaft_arrangement c.",
                clause="DIN 3990-1:1987, clause unconfirmed",
                limit="|pinion_offset| <= bearing_span/2",
                reads=("pinion_offset", "bearing_span"),
                jump=("", 0.0, "", ""),
            )
        return "c"
    g.case(2)
    return g.default("a")


@given_or_computed
def F_m(g):
    """Mean tangential load [N].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    F_t [N]
    """
    F_t, K_A, K_gamma, K_v = g.read("F_t", "K_A", "K_gamma", "K_v")
    return F_t * K_A * K_gamma * K_v


@given_or_computed
def K_prime(g):
    """Constant of the shaft arrangement [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    d_1 [mm], d_sh [mm]
    """
    with g.checking():
        g.require(
            lambda: fabs(g["pinion_offset"]) <= g["bearing_span"] / 2.0,
            when=lambda: g.given("shaft_arrangement") and g["shaft_arrangement"] != "c" and g.given("pinion_offset") and g.given("bearing_span"),
            otherwise="warning",
            quantity="shaft_arrangement",
            message="The pinion lies outside its bearings, but shaft_arrangement is {shaft_arrangement}; an overhung pinion is c.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="|pinion_offset| <= bearing_span/2",
            reads=("pinion_offset", "bearing_span"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: fabs(g["pinion_offset"]) > g["bearing_span"] / 2.0,
            when=lambda: g.given("shaft_arrangement") and g["shaft_arrangement"] == "c",
            otherwise="warning",
            quantity="shaft_arrangement",
            message="shaft_arrangement c is an overhung pinion, but pinion_offset puts it between the bearings. The offset counts from mid-span.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="|pinion_offset| > bearing_span/2",
            reads=("pinion_offset", "bearing_span"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["d_1"] / g["d_sh"] >= 1.15,
            when=lambda: g.given("pinion_stiffens_shaft"),
            otherwise="note",
            quantity="pinion_stiffens_shaft",
            message="The pinion is too small to stiffen its shaft, so pinion_stiffens_shaft makes no difference.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="d_1/d_sh >= 1.15",
            reads=("d_1", "d_sh"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not (1.15000000115 * g["d_sh"] < g["d_1"] < 1.1615 * g["d_sh"]),
            when=lambda: g["pinion_stiffens_shaft"] and g["pinion_offset"] != 0.0,
            otherwise="near",
            quantity="K_prime",
            message="where K_prime jumps",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="",
            reads=(),
            jump=("d_1", 1.15, "d_sh", "above"),
        )
    if g["d_1"] / g["d_sh"] >= 1.15 and g["pinion_stiffens_shaft"]:
        g.case(1)
        shaft_arrangement = g["shaft_arrangement"]
        return arrangement_constants["stiffened"](shaft_arrangement)
    g.case(2)
    shaft_arrangement = g["shaft_arrangement"]
    return arrangement_constants["plain"](shaft_arrangement)


@given_or_computed
def X_sh(g):
    """Share of shaft bending [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    bearing_span [mm], pinion_offset [mm], d_1 [mm], d_sh [mm]
    """
    with g.checking():
        g.require(
            lambda: fabs(g["pinion_offset"]) / g["bearing_span"] < 0.3,
            otherwise="warning",
            quantity="X_sh",
            message="The pinion sits too far off centre for this estimate of shaft deflection. Enter f_sh or K_Hbeta from a detailed analysis. For a pair, ISO 6336:2006 and 2019 have one: K_Hbeta_method annex_e.",
            clause="DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed",
            limit="|pinion_offset|/bearing_span < 0.3",
            reads=("pinion_offset", "bearing_span"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["bearing_span"] >= g["b_1"],
            otherwise="warning",
            quantity="bearing_span",
            message="The bearing span is less than the facewidth of the pinion.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="bearing_span >= b_1",
            reads=("bearing_span", "b_1"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: fabs(fabs(g["pinion_offset"]) - g["bearing_span"] / 2.0) >= g["b_1"] / 2.0,
            when=lambda: g["bearing_span"] >= g["b_1"],
            otherwise="warning",
            quantity="pinion_offset",
            message="At this offset the pinion lies where a bearing is.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="||pinion_offset| - bearing_span/2| >= b_1/2",
            reads=("pinion_offset", "bearing_span", "b_1"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["d_sh"] <= g["d_a_1"],
            otherwise="warning",
            quantity="d_sh",
            message="The shaft is thicker than the tip circle of its pinion.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="d_sh <= d_a_1",
            reads=("d_sh", "d_a_1"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: shaft_torsion(g["d_sh"], g["T_1"]) <= 600.0,
            otherwise="warning",
            quantity="d_sh",
            message="The shaft is too thin to carry the torque.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="shaft torsion(d_sh) <= 600",
            reads=("T_1", "d_sh"),
            jump=("", 0.0, "", ""),
        )
    K_prime, bearing_span, pinion_offset, d_1, d_sh = g.read(
        "K_prime", "bearing_span", "pinion_offset", "d_1", "d_sh"
    )
    return K_prime * bearing_span * fabs(pinion_offset) / d_1**2.0 * (d_1 / d_sh)**4.0


@given_or_computed
def B_star(g):
    """Share of torsion [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    if not g["double_helical"]:
        g.case(1)
        power_share = g["power_share"]
        return 1.0 + 2.0 * (1.0 - power_share) / power_share
    if g["double_helical"]:
        g.case(2)
        power_share = g["power_share"]
        return 0.5 + (2.0 - power_share) / power_share
    return no_case()


@given_or_computed
def f_sh(g):
    """Misalignment from deflection of pinion and shaft [um].

    DIN 3990-11:1989, 3.4. Evidence: secondary.
    F_m [N], b_eff [mm], A_sh [um*mm/N], d_1 [mm], b_B [mm]
    """
    if not g.given("bearing_span") and not g.given("d_sh") and not g.given("X_sh"):
        g.case(1)
        return g.must_be_given("K_Hbeta", "f_sh", "bearing_span")
    if not g["double_helical"]:
        g.case(2)  # Formula (3.14)
        F_m, b_eff, A_sh, B_star, X_sh, d_1 = g.read(
            "F_m", "b_eff", "A_sh", "B_star", "X_sh", "d_1"
        )
        return F_m / b_eff * A_sh * (fabs(B_star + X_sh - 0.3) + 0.3) * (b_eff / d_1)**2.0
    if g["double_helical"]:
        g.case(3)  # Formula (3.15)
        F_m, b_eff, A_sh, B_star, X_sh, b_B, d_1 = g.read(
            "F_m", "b_eff", "A_sh", "B_star", "X_sh", "b_B", "d_1"
        )
        return F_m / b_eff * 2.0 * A_sh * (fabs(B_star + X_sh - 0.3) + 0.3) * (b_B / d_1)**2.0
    return no_case()


@given_or_computed
def f_ma(g):
    """Misalignment from manufacture [um].

    DIN 3990-11:1989, 3.4.2.4. Evidence: secondary.
    f_Hbeta_1 [um], f_Hbeta_2 [um]
    """
    helix_modification, f_Hbeta_1, f_Hbeta_2 = g.read(
        "helix_modification", "f_Hbeta_1", "f_Hbeta_2"
    )
    return helix_constants["manufacture"](helix_modification) * max(f_Hbeta_1, f_Hbeta_2)


@given_or_computed
def F_betax(g):
    """Initial equivalent misalignment [um].

    DIN 3990-11:1989, 3.4, Formula (3.09). Evidence: secondary.
    A favourable contact pattern is one that was checked, and shows f_ma to oppose the
    deflection.
    f_sh [um], f_ma [um]
    """
    with g.checking():
        g.require(
            lambda: g["w"] >= 100.0,
            otherwise="warning",
            quantity="F_betax",
            message="The teeth are too lightly loaded for this estimate of K_Hbeta.",
            clause="DIN 3990-11:1989, 3.4.1",
            limit="w >= 100",
            reads=("w",),
            jump=("", 0.0, "", ""),
        )
    if g["contact_pattern"] == "favourable":
        g.case(1)
        f_sh, f_ma = g.read("f_sh", "f_ma")
        return fabs(1.33 * f_sh - f_ma)
    if g["contact_pattern"] != "favourable":
        g.case(2)
        with g.checking():
            g.require(
                lambda: g["contact_pattern"] != "ideal",
                otherwise="note",
                quantity="F_betax",
                message="An ideal contact pattern gets no credit here; enter F_betax to take it into account.",
                clause="DIN 3990-11:1989, 3.4, Formula (3.09)",
                limit="contact_pattern is not ideal",
                reads=("contact_pattern",),
                jump=("", 0.0, "", ""),
            )
        f_sh, f_ma = g.read("f_sh", "f_ma")
        return 1.33 * f_sh + f_ma
    return no_case()


@given_or_computed
def y_beta_gear(g):
    """Running-in allowance for the helix, by this gear's material [um].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    v [m/s], F_betax [um], sigma_Hlim [N/mm^2]
    """
    with g.checking():
        g.require(
            lambda: not (9.9 < g["v"] < 9.99999999),
            when=lambda: g["running_in_group"] != "hard",
            otherwise="near",
            quantity="y_beta_gear",
            message="where y_beta_gear jumps",
            clause="DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed",
            limit="",
            reads=(),
            jump=("v", 10.0, "", "below"),
        )
    if g["running_in_group"] == "soft" and g["v"] <= 5.0:
        g.case(1)
        F_betax, sigma_Hlim = g.read("F_betax", "sigma_Hlim")
        return min(320.0 * F_betax / sigma_Hlim, F_betax)
    if g["running_in_group"] == "soft" and 5.0 < g["v"] <= 10.0:
        g.case(2)
        F_betax, sigma_Hlim = g.read("F_betax", "sigma_Hlim")
        return min(320.0 * F_betax / sigma_Hlim, 25600.0 / sigma_Hlim, F_betax)
    if g["running_in_group"] == "soft" and g["v"] > 10.0:
        g.case(3)
        F_betax, sigma_Hlim = g.read("F_betax", "sigma_Hlim")
        return min(320.0 * F_betax / sigma_Hlim, 12800.0 / sigma_Hlim, F_betax)
    if g["running_in_group"] == "iron" and g["v"] <= 5.0:
        g.case(4)
        F_betax = g["F_betax"]
        return 0.55 * F_betax
    if g["running_in_group"] == "iron" and 5.0 < g["v"] <= 10.0:
        g.case(5)
        F_betax = g["F_betax"]
        return min(0.55 * F_betax, 45.0)
    if g["running_in_group"] == "iron" and g["v"] > 10.0:
        g.case(6)
        F_betax = g["F_betax"]
        return min(0.55 * F_betax, 22.0)
    if g["running_in_group"] == "hard":
        g.case(7)
        F_betax = g["F_betax"]
        return min(0.15 * F_betax, 6.0)
    return no_case()


@given_or_computed
def y_beta(g):
    """Running-in allowance for the helix [um].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    y_beta_gear_1 [um], y_beta_gear_2 [um]
    """
    y_beta_gear_1, y_beta_gear_2 = g.read("y_beta_gear_1", "y_beta_gear_2")
    return (y_beta_gear_1 + y_beta_gear_2) / 2.0


@given_or_computed
def F_betay(g):
    """Effective equivalent misalignment [um].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    F_betax [um], y_beta [um]
    """
    F_betax, y_beta = g.read("F_betax", "y_beta")
    return F_betax - y_beta


@given_or_computed
def t_beta(g):
    """Misalignment over twice the mean deflection [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    F_betay [um], c_gamma_beta [N/(mm*um)], F_m [N], b_eff [mm]
    """
    F_betay, c_gamma_beta, F_m, b_eff = g.read("F_betay", "c_gamma_beta", "F_m", "b_eff")
    return F_betay * c_gamma_beta / (2.0 * F_m / b_eff)


@given_or_computed
def K_Hbeta(g):
    """Face load factor, flank [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    with g.checking():
        g.require(
            lambda: g["b_eff"] / g["d_1"] <= 1.2,
            when=lambda: g["K_Hbeta_method"] == "c" and g["surface_hardened_1"],
            otherwise="warning",
            quantity="K_Hbeta",
            message="So wide a surface hardened pinion calls for a detailed analysis of the load distribution. Enter K_Hbeta from it. For a pair, ISO 6336:2006 and 2019 have one: K_Hbeta_method annex_e.",
            clause="DIN 3990-1:1987, clause unconfirmed",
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
            clause="DIN 3990-1:1987, clause unconfirmed",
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
                clause="DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        t_beta = g["t_beta"]
        return 2.0 * sqrt(t_beta)
    if g["K_Hbeta_method"] == "annex_e":
        g.case(3)
        K_Hbeta_E = g["K_Hbeta_E"]
        return K_Hbeta_E
    return no_case()


def bounds__K_Hbeta(g):
    return g["K_Hbeta"] >= 1.0


@given_or_computed
def b_over_h(g):
    """Facewidth over tooth depth [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    b_helix_1 [mm], h_1 [mm], b_helix_2 [mm], h_2 [mm]
    """
    b_helix_1, h_1, b_helix_2, h_2 = g.read("b_helix_1", "h_1", "b_helix_2", "h_2")
    return max(3.0, min(b_helix_1 / h_1, b_helix_2 / h_2))


@given_or_computed
def N_F(g):
    """Exponent of the face load factor for the root [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    b_over_h = g["b_over_h"]
    return b_over_h**2.0 / (1.0 + b_over_h + b_over_h**2.0)


def bounds__N_F(g):
    return 0.69 < g["N_F"] < 1.0


@given_or_computed
def K_Fbeta(g):
    """Face load factor, root [1].

    DIN 3990-1:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    K_Hbeta, N_F = g.read("K_Hbeta", "N_F")
    return K_Hbeta**N_F


def bounds__K_Fbeta(g):
    return 1.0 <= g["K_Fbeta"] <= g["K_Hbeta"]


@given_or_computed
def F_tH(g):
    """Determinant tangential load [N].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    F_t [N]
    """
    F_t, K_A, K_gamma, K_v, K_Hbeta = g.read("F_t", "K_A", "K_gamma", "K_v", "K_Hbeta")
    return F_t * K_A * K_gamma * K_v * K_Hbeta


@given_or_computed
def K_alpha(g):
    """Transverse load factor, before its limits [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    c_gamma_alpha [N/(mm*um)], f_alpha [um], y_alpha [um], F_tH [N], b_eff [mm]
    """
    if g["epsilon_gamma"] <= 2.0:
        g.case(1)
        epsilon_gamma, c_gamma_alpha, f_alpha, y_alpha, F_tH, b_eff = g.read(
            "epsilon_gamma", "c_gamma_alpha", "f_alpha", "y_alpha", "F_tH", "b_eff"
        )
        return epsilon_gamma / 2.0 * (0.9 + 0.4 * c_gamma_alpha * (f_alpha - y_alpha) / (F_tH / b_eff))
    if g["epsilon_gamma"] > 2.0:
        g.case(2)
        epsilon_gamma, c_gamma_alpha, f_alpha, y_alpha, F_tH, b_eff = g.read(
            "epsilon_gamma", "c_gamma_alpha", "f_alpha", "y_alpha", "F_tH", "b_eff"
        )
        return 0.9 + 0.4 * sqrt(2.0 * (epsilon_gamma - 1.0) / epsilon_gamma) * c_gamma_alpha * (f_alpha - y_alpha) / (F_tH / b_eff)
    return no_case()


@given_or_computed
def K_Halpha(g):
    """Transverse load factor, flank [1].

    DIN 3990-11:1989, clause unconfirmed. Evidence: secondary.
    beta [rad]
    """
    if g["din_method"] == "b":
        g.case(1)  # DIN 3990-1:1987, clause unconfirmed
        K_alpha, epsilon_gamma, epsilon_alpha, Z_epsilon = g.read(
            "K_alpha", "epsilon_gamma", "epsilon_alpha", "Z_epsilon"
        )
        return clamp(K_alpha, 1.0, epsilon_gamma / (epsilon_alpha * Z_epsilon**2.0))
    if g["din_method"] == "part_11":
        g.case(2)
        with g.checking():
            g.require(
                lambda: not (100.0000001 < g["w"] < 101.0),
                otherwise="near",
                quantity="K_Halpha",
                message="where K_Halpha jumps",
                clause="DIN 3990-11:1989, clause unconfirmed, Table 3.3",
                limit="",
                reads=(),
                jump=("w", 100.0, "", "above"),
            )
        pairs_share_load, beta, flank_kind, A_pair, epsilon_alphan, Z_epsilon = g.read(
            "pairs_share_load", "beta", "flank_kind", "A_pair", "epsilon_alphan", "Z_epsilon"
        )
        return simplified_transverse(Z_epsilon, pairs_share_load, beta, flank_kind, A_pair, epsilon_alphan)
    return no_case()


def bounds__K_Halpha(g):
    return g["K_Halpha"] >= 1.0


@given_or_computed
def K_Falpha(g):
    """Transverse load factor, root [1].

    DIN 3990-11:1989, clause unconfirmed. Evidence: secondary.
    beta [rad]
    """
    if g.given("K_Halpha"):
        g.case(1)
        K_Halpha = g["K_Halpha"]
        return K_Halpha
    if g["din_method"] == "b":
        g.case(2)  # DIN 3990-1:1987, clause unconfirmed
        K_alpha, epsilon_gamma, epsilon_alpha, Y_epsilon = g.read(
            "K_alpha", "epsilon_gamma", "epsilon_alpha", "Y_epsilon"
        )
        return clamp(K_alpha, 1.0, epsilon_gamma / (epsilon_alpha * Y_epsilon))
    if g["din_method"] == "part_11":
        g.case(3)
        with g.checking():
            g.require(
                lambda: not (100.0000001 < g["w"] < 101.0),
                otherwise="near",
                quantity="K_Falpha",
                message="where K_Falpha jumps",
                clause="DIN 3990-11:1989, clause unconfirmed, Table 3.3",
                limit="",
                reads=(),
                jump=("w", 100.0, "", "above"),
            )
        pairs_share_load, beta, flank_kind, A_pair, epsilon_alphan, Y_epsilon = g.read(
            "pairs_share_load", "beta", "flank_kind", "A_pair", "epsilon_alphan", "Y_epsilon"
        )
        return simplified_transverse(Y_epsilon, pairs_share_load, beta, flank_kind, A_pair, epsilon_alphan)
    return no_case()


def bounds__K_Falpha(g):
    return g["K_Falpha"] >= 1.0


@given_or_computed
def Z_H(g):
    """Zone factor [1].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    beta_b [rad], alpha_wt [rad], alpha_t [rad]
    """
    beta_b, alpha_wt, alpha_t = g.read("beta_b", "alpha_wt", "alpha_t")
    return sqrt(2.0 * cos(beta_b) * cos(alpha_wt) / (cos(alpha_t)**2.0 * sin(alpha_wt)))


def bounds__Z_H(g):
    return g["Z_H"] > 0.0


@given_or_computed
def Z_E(g):
    """Elasticity factor [(N/mm^2)^0.5].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    nu_1, E_1, nu_2, E_2 = g.read("nu_1", "E_1", "nu_2", "E_2")
    return sqrt(1.0 / (pi * ((1.0 - nu_1**2.0) / E_1 + (1.0 - nu_2**2.0) / E_2)))


def bounds__Z_E(g):
    return g["Z_E"] > 0.0


@given_or_computed
def Z_epsilon(g):
    """Contact ratio factor [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    """
    if g["epsilon_beta"] == 0.0:
        g.case(1)
        epsilon_alpha = g["epsilon_alpha"]
        return sqrt((4.0 - epsilon_alpha) / 3.0)
    if 0.0 < g["epsilon_beta"] < 1.0:
        g.case(2)
        epsilon_alpha, epsilon_beta = g.read("epsilon_alpha", "epsilon_beta")
        return sqrt((4.0 - epsilon_alpha) / 3.0 * (1.0 - epsilon_beta) + epsilon_beta / epsilon_alpha)
    if g["epsilon_beta"] >= 1.0:
        g.case(3)
        epsilon_alpha = g["epsilon_alpha"]
        return sqrt(1.0 / epsilon_alpha)
    return no_case()


def bounds__Z_epsilon(g):
    return 0.0 < g["Z_epsilon"] <= 1.0


@given_or_computed
def Z_beta(g):
    """Helix angle factor, contact stress [1].

    DIN 3990-11:1989, clause unconfirmed, Formula (4.18). Evidence: secondary.
    beta [rad]
    """
    beta = g["beta"]
    return sqrt(cos(beta))


def bounds__Z_beta(g):
    return 0.0 < g["Z_beta"] <= 1.0


@given_or_computed
def rho_C(g):
    """Radius of curvature at the pitch point [mm].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    d_b [mm], alpha_wt [rad]
    """
    d_b, alpha_wt = g.read("d_b", "alpha_wt")
    return d_b / 2.0 * tan(alpha_wt)


@given_or_computed
def M_1(g):
    """Stress ratio at the pinion's inner point of single pair contact [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    rho_C_1 [mm], rho_Na_1 [mm], p_bt [mm], alpha_wt [rad], d_Na_1 [mm], d_b_1 [mm], d_Na_2
    [mm], d_b_2 [mm], rho_C_2 [mm], g_T [mm]
    """
    with g.checking():
        g.require(
            lambda: not (1.99 < g["epsilon_alpha"] < 1.999999998),
            when=lambda: g["epsilon_beta"] < 1.0,
            otherwise="near",
            quantity="M_1",
            message="where M_1 jumps",
            clause="DIN 3990-2:1987, clause unconfirmed",
            limit="",
            reads=(),
            jump=("epsilon_alpha", 2.0, "", "below"),
        )
    if g.given("rack_2") and (g["epsilon_alpha"] <= 2.0 or g["Z_B_method"] == "formula_17"):
        g.case(1)
        rho_C_1, rho_Na_1, p_bt = g.read("rho_C_1", "rho_Na_1", "p_bt")
        return sqrt(rho_C_1 / (rho_Na_1 - p_bt))
    if g.given("rack_2") and g["Z_B_method"] == "two_pair_point":
        g.case(2)
        rho_C_1, rho_Na_1, p_bt = g.read("rho_C_1", "rho_Na_1", "p_bt")
        return sqrt(rho_C_1 / (rho_Na_1 - 2.0 * p_bt))
    if g["epsilon_alpha"] <= 2.0:
        g.case(3)
        alpha_wt, d_Na_1, d_b_1, z_1, d_Na_2, d_b_2, epsilon_alpha, z_2 = g.read(
            "alpha_wt", "d_Na_1", "d_b_1", "z_1", "d_Na_2", "d_b_2", "epsilon_alpha", "z_2"
        )
        return tan(alpha_wt) / sqrt((sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - 2.0 * pi / z_1) * (sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_2))
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "formula_17":
        g.case(4)
        alpha_wt, d_Na_1, d_b_1, z_1, d_Na_2, d_b_2, epsilon_alpha, z_2 = g.read(
            "alpha_wt", "d_Na_1", "d_b_1", "z_1", "d_Na_2", "d_b_2", "epsilon_alpha", "z_2"
        )
        return tan(alpha_wt) / sqrt((sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - 2.0 * pi / z_1) * (sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_2))
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "two_pair_point":
        g.case(5)
        rho_C_1, rho_C_2, g_T, rho_Na_1, p_bt = g.read(
            "rho_C_1", "rho_C_2", "g_T", "rho_Na_1", "p_bt"
        )
        return stress_ratio(rho_Na_1 - 2.0 * p_bt, rho_C_1, rho_C_2, g_T)
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "pitch_point":
        g.case(6)
        return 1.0
    return no_case()


@given_or_computed
def M_2(g):
    """Stress ratio at the wheel's inner point of single pair contact [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    rho_C_1 [mm], rho_Nf_1 [mm], p_bt [mm], alpha_wt [rad], d_Na_2 [mm], d_b_2 [mm], d_Na_1
    [mm], d_b_1 [mm], rho_C_2 [mm], g_T [mm], rho_Na_2 [mm]
    """
    with g.checking():
        g.require(
            lambda: not (1.99 < g["epsilon_alpha"] < 1.999999998),
            when=lambda: g["epsilon_beta"] < 1.0,
            otherwise="near",
            quantity="M_2",
            message="where M_2 jumps",
            clause="DIN 3990-2:1987, clause unconfirmed",
            limit="",
            reads=(),
            jump=("epsilon_alpha", 2.0, "", "below"),
        )
    if g.given("rack_2") and (g["epsilon_alpha"] <= 2.0 or g["Z_B_method"] == "formula_17"):
        g.case(1)
        rho_C_1, rho_Nf_1, p_bt = g.read("rho_C_1", "rho_Nf_1", "p_bt")
        return sqrt(rho_C_1 / (rho_Nf_1 + p_bt))
    if g.given("rack_2") and g["Z_B_method"] == "two_pair_point":
        g.case(2)
        rho_C_1, rho_Nf_1, p_bt = g.read("rho_C_1", "rho_Nf_1", "p_bt")
        return sqrt(rho_C_1 / (rho_Nf_1 + 2.0 * p_bt))
    if g["epsilon_alpha"] <= 2.0:
        g.case(3)
        alpha_wt, d_Na_2, d_b_2, z_2, d_Na_1, d_b_1, epsilon_alpha, z_1 = g.read(
            "alpha_wt", "d_Na_2", "d_b_2", "z_2", "d_Na_1", "d_b_1", "epsilon_alpha", "z_1"
        )
        return tan(alpha_wt) / sqrt((sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - 2.0 * pi / z_2) * (sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_1))
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "formula_17":
        g.case(4)
        alpha_wt, d_Na_2, d_b_2, z_2, d_Na_1, d_b_1, epsilon_alpha, z_1 = g.read(
            "alpha_wt", "d_Na_2", "d_b_2", "z_2", "d_Na_1", "d_b_1", "epsilon_alpha", "z_1"
        )
        return tan(alpha_wt) / sqrt((sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - 2.0 * pi / z_2) * (sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_1))
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "two_pair_point":
        g.case(5)
        rho_C_1, rho_C_2, g_T, rho_Na_2, p_bt = g.read(
            "rho_C_1", "rho_C_2", "g_T", "rho_Na_2", "p_bt"
        )
        return stress_ratio(rho_Na_2 - 2.0 * p_bt, rho_C_1, rho_C_2, g_T)
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "pitch_point":
        g.case(6)
        return 1.0
    return no_case()


@given_or_computed
def pitch_point_in_path(g):
    """The pitch point lies in the path of contact.

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    rho_Nf_1 [mm], rho_C_1 [mm], rho_Na_1 [mm]
    """
    return g["rho_Nf_1"] <= g["rho_C_1"] <= g["rho_Na_1"]


@given_or_computed
def M_tip(g):
    """Stress ratio at the tip circle next to the pitch point [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: interpretation.
    The contact factor at the tip is not taken below 1.
    rho_C_1 [mm], rho_Nf_1 [mm], rho_Na_1 [mm], rho_C_2 [mm], g_T [mm]
    """
    if not (not g["pitch_point_in_path"]):
        return g.does_not_apply()
    if g.given("rack_2"):
        g.case(1)
        rho_C_1, rho_Nf_1, rho_Na_1 = g.read("rho_C_1", "rho_Nf_1", "rho_Na_1")
        return max(1.0, sqrt(rho_C_1 / clamp(rho_C_1, rho_Nf_1, rho_Na_1)))
    g.case(2)
    rho_C_1, rho_C_2, g_T, rho_Nf_1, rho_Na_1 = g.read(
        "rho_C_1", "rho_C_2", "g_T", "rho_Nf_1", "rho_Na_1"
    )
    return max(1.0, stress_ratio(clamp(rho_C_1, rho_Nf_1, rho_Na_1), rho_C_1, rho_C_2, g_T))


@given_or_computed
def Z_B(g):
    """Contact factor of the pinion [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    """
    with g.checking():
        g.require(
            lambda: g["epsilon_alpha"] <= 2.0,
            when=lambda: g["epsilon_beta"] < 1.0,
            otherwise="warning",
            quantity="Z_B",
            message="The standard has no formula for Z_B and Z_D at this contact ratio, and its readings differ by over 30 %. The one chosen by Z_B_method is {Z_B_method}.",
            clause="DIN 3990-2:1987, clause unconfirmed",
            limit="epsilon_alpha <= 2",
            reads=("epsilon_alpha",),
            jump=("", 0.0, "", ""),
        )
    if g["epsilon_beta"] >= 1.0:
        g.case(1)
        return 1.0
    if g["epsilon_beta"] < 1.0 and g["M_1"] > 1.0:
        g.case(2)
        M_1, epsilon_beta = g.read("M_1", "epsilon_beta")
        return M_1 - epsilon_beta * (M_1 - 1.0)
    if g["epsilon_beta"] < 1.0 and g["M_1"] <= 1.0 and g["pitch_point_in_path"]:
        g.case(3)
        return 1.0
    if g["epsilon_beta"] < 1.0 and g["M_1"] <= 1.0 and not g["pitch_point_in_path"]:
        g.case(4)
        M_tip, epsilon_beta = g.read("M_tip", "epsilon_beta")
        return M_tip - epsilon_beta * (M_tip - 1.0)
    return no_case()


def bounds__Z_B(g):
    return g["Z_B"] >= 1.0


@given_or_computed
def Z_D(g):
    """Contact factor of the wheel [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    """
    if not g.given("rack_2") and g["z_2"] < 0.0 or g["epsilon_beta"] >= 1.0:
        g.case(1)
        return 1.0
    if g["epsilon_beta"] < 1.0 and g["M_2"] > 1.0:
        g.case(2)
        M_2, epsilon_beta = g.read("M_2", "epsilon_beta")
        return M_2 - epsilon_beta * (M_2 - 1.0)
    if g["epsilon_beta"] < 1.0 and g["M_2"] <= 1.0 and g["pitch_point_in_path"]:
        g.case(3)
        return 1.0
    if g["epsilon_beta"] < 1.0 and g["M_2"] <= 1.0 and not g["pitch_point_in_path"]:
        g.case(4)
        M_tip, epsilon_beta = g.read("M_tip", "epsilon_beta")
        return M_tip - epsilon_beta * (M_tip - 1.0)
    return no_case()


def bounds__Z_D(g):
    return g["Z_D"] >= 1.0


@given_or_computed
def sigma_H0(g):
    """Nominal contact stress at the pitch point [N/mm^2].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    Z_E [(N/mm^2)^0.5], F_t [N], d_1 [mm], b_eff [mm]
    """
    with g.checking():
        g.require(
            lambda: g["beta"] <= 30.0 * deg and g["alpha_n"] <= 25.0 * deg,
            otherwise="warning",
            quantity="sigma_H0",
            message="At this helix or pressure angle the result should be confirmed by experience.",
            clause="DIN 3990-2:1987, clause unconfirmed",
            limit="beta <= 30° and alpha_n <= 25°",
            reads=("beta", "alpha_n"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    if g.given("rack_2"):
        g.case(1)
        Z_H, Z_E, Z_epsilon, Z_beta, F_t, d_1, b_eff = g.read(
            "Z_H", "Z_E", "Z_epsilon", "Z_beta", "F_t", "d_1", "b_eff"
        )
        return Z_H * Z_E * Z_epsilon * Z_beta * sqrt(F_t / (d_1 * b_eff))
    g.case(2)
    Z_H, Z_E, Z_epsilon, Z_beta, F_t, d_1, b_eff, u = g.read(
        "Z_H", "Z_E", "Z_epsilon", "Z_beta", "F_t", "d_1", "b_eff", "u"
    )
    return Z_H * Z_E * Z_epsilon * Z_beta * sqrt(F_t / (d_1 * b_eff) * (u + 1.0) / u)


@given_or_computed
def sigma_Hw(g):
    """Contact stress at the pitch point [N/mm^2].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_H0 [N/mm^2]
    """
    sigma_H0, K_A, K_gamma, K_v, K_Hbeta, K_Halpha = g.read(
        "sigma_H0", "K_A", "K_gamma", "K_v", "K_Hbeta", "K_Halpha"
    )
    return sigma_H0 * sqrt(K_A * K_gamma * K_v * K_Hbeta * K_Halpha)


@given_or_computed
def sigma_H(g):
    """Contact stress [N/mm^2].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    sigma_Hw [N/mm^2]
    """
    if g.member == 1.0:
        g.case(1)
        Z_B, sigma_Hw = g.read("Z_B", "sigma_Hw")
        return Z_B * sigma_Hw
    if g.member == 2.0:
        g.case(2)
        Z_D, sigma_Hw = g.read("Z_D", "sigma_Hw")
        return Z_D * sigma_Hw
    return no_case()


@given_or_computed
def nu_40(g):
    """Oil viscosity at 40 °C [mm^2/s].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    nu_50 [mm^2/s]
    """
    if g.given("nu_50"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: 7.5 <= g["nu_50"] <= 300.0,
                otherwise="warning",
                quantity="nu_40",
                message="The viscosity is outside Table 6; enter nu_40.",
                clause="DIN 3990-2:1987, clause unconfirmed",
                limit="7.5 <= nu_50 <= 300",
                reads=("nu_50",),
                jump=("", 0.0, "", ""),
            )
        nu_50 = g["nu_50"]
        return viscosity_grades["grade"](nu_50)
    if g.given("oil"):
        g.case(2)  # ISO 3448, clause unconfirmed
        oil = g["oil"]
        return oil_grades["at_40"](oil)
    g.case(3)
    return g.must_be_given("nu_40", "nu_50")


@given_or_computed
def Rz_flank(g):
    """Mean peak-to-valley roughness of the flank [um].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    Ra_flank [um]
    """
    if g.given("Ra_flank"):
        g.case(1)
        Ra_flank = g["Ra_flank"]
        return peak_to_valley(Ra_flank)
    g.case(2)
    return g.must_be_given("Ra_flank", "Rz_flank")


@given_or_computed
def sigma_Hlim_soft(g):
    """Allowable stress number of the softer material [N/mm^2].

    DIN 3990-2:1987, clause unconfirmed. Evidence: interpretation.
    The material with the lower allowable stress number is taken as the softer one.
    sigma_Hlim_1 [N/mm^2], sigma_Hlim_2 [N/mm^2]
    """
    sigma_Hlim_1, sigma_Hlim_2 = g.read("sigma_Hlim_1", "sigma_Hlim_2")
    return min(sigma_Hlim_1, sigma_Hlim_2)


@given_or_computed
def C_ZL(g):
    """Constant of the lubricant factor [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    sigma_Hlim_soft [N/mm^2]
    """
    if 850.0 <= g["sigma_Hlim_soft"] <= 1200.0:
        g.case(1)
        sigma_Hlim_soft = g["sigma_Hlim_soft"]
        return sigma_Hlim_soft / 4375.0 + 0.6357
    if g["sigma_Hlim_soft"] < 850.0:
        g.case(2)
        return 0.83
    if g["sigma_Hlim_soft"] > 1200.0:
        g.case(3)
        return 0.91
    return no_case()


def bounds__C_ZL(g):
    return 0.829 < g["C_ZL"] <= 0.91


@given_or_computed
def Z_L_ref(g):
    """Lubricant factor at the reference stress [1].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    nu_50 [mm^2/s], nu_40 [mm^2/s]
    """
    if g.given("nu_50") and not g.given("nu_40"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["nu_50"] >= 7.5,
                otherwise="warning",
                quantity="Z_L_ref",
                message="The oil is thinner than the lubricant factor covers.",
                clause="DIN 3990-2:1987, clause unconfirmed",
                limit="nu_50 >= 7.5",
                reads=("nu_50",),
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: g["nu_50"] >= 15.0,
                when=lambda: g["nu_50"] >= 7.5,
                otherwise="note",
                quantity="Z_L_ref",
                message="The lubricant factor of so thin an oil is not backed by tests.",
                clause="DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed",
                limit="nu_50 >= 15",
                reads=("nu_50",),
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: g["nu_50"] <= 300.0,
                when=lambda: g["nu_50"] <= 400.0,
                otherwise="note",
                quantity="Z_L",
                message="The oil is thicker than the figure of the lubricant factor covers; Z_L is held at its last value.",
                clause="DIN 3990-2:1987, clause unconfirmed",
                limit="nu_50 <= 300",
                reads=("nu_50",),
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: g["nu_50"] <= 400.0,
                otherwise="warning",
                quantity="Z_L",
                message="The oil is far thicker than the figure of the lubricant factor covers; Z_L is held at its last value.",
                clause="DIN 3990-2:1987, clause unconfirmed",
                limit="nu_50 <= 400",
                reads=("nu_50",),
                jump=("", 0.0, "", ""),
            )
        C_ZL, nu_50 = g.read("C_ZL", "nu_50")
        return C_ZL + 4.0 * (1.0 - C_ZL) / (1.2 + 80.0 / min(nu_50, 300.0))**2.0
    g.case(2)
    with g.checking():
        g.require(
            lambda: g["nu_40"] >= 10.0,
            otherwise="warning",
            quantity="Z_L_ref",
            message="The oil is thinner than the lubricant factor covers.",
            clause="DIN 3990-2:1987, clause unconfirmed",
            limit="nu_40 >= 10",
            reads=("nu_40",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["nu_40"] >= 22.0,
            when=lambda: g["nu_40"] >= 10.0,
            otherwise="note",
            quantity="Z_L_ref",
            message="The lubricant factor of so thin an oil is not backed by tests.",
            clause="DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed",
            limit="nu_40 >= 22",
            reads=("nu_40",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["nu_40"] <= 500.0,
            when=lambda: g["nu_40"] <= 680.0,
            otherwise="note",
            quantity="Z_L",
            message="The oil is thicker than the figure of the lubricant factor covers; Z_L is held at its last value.",
            clause="DIN 3990-2:1987, clause unconfirmed",
            limit="nu_40 <= 500",
            reads=("nu_40",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["nu_40"] <= 680.0,
            otherwise="warning",
            quantity="Z_L",
            message="The oil is far thicker than the figure of the lubricant factor covers; Z_L is held at its last value.",
            clause="DIN 3990-2:1987, clause unconfirmed",
            limit="nu_40 <= 680",
            reads=("nu_40",),
            jump=("", 0.0, "", ""),
        )
    C_ZL, nu_40 = g.read("C_ZL", "nu_40")
    return C_ZL + 4.0 * (1.0 - C_ZL) / (1.2 + 134.0 / min(nu_40, 500.0))**2.0


def bounds__Z_L_ref(g):
    return 0.829 < g["Z_L_ref"] < 1.15


@given_or_computed
def C_Zv(g):
    """Constant of the velocity factor [1].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    C_ZL = g["C_ZL"]
    return C_ZL + 0.02


def bounds__C_Zv(g):
    return 0.849 < g["C_Zv"] <= 0.93


@given_or_computed
def Z_v_ref(g):
    """Velocity factor at the reference stress [1].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    v [m/s]
    """
    with g.checking():
        g.require(
            lambda: 0.5 <= g["v"] <= 60.0,
            otherwise="warning",
            quantity="Z_v",
            message="The pitch line velocity is outside the figure of the velocity factor Z_v; its formula is extended.",
            clause="DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed",
            limit="0.5 <= v <= 60",
            reads=("v",),
            jump=("", 0.0, "", ""),
        )
    C_Zv, v = g.read("C_Zv", "v")
    return C_Zv + 2.0 * (1.0 - C_Zv) / sqrt(0.8 + 32.0 / v)


@given_or_computed
def Rz_mean(g):
    """Mean roughness of the pair [um].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    Rz_flank_1 [um], Rz_flank_2 [um]
    """
    Rz_flank_1, Rz_flank_2 = g.read("Rz_flank_1", "Rz_flank_2")
    return (Rz_flank_1 + Rz_flank_2) / 2.0


@given_or_computed
def C_ZR(g):
    """Exponent of the roughness factor [1].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_Hlim_soft [N/mm^2]
    """
    if 850.0 <= g["sigma_Hlim_soft"] <= 1200.0:
        g.case(1)
        sigma_Hlim_soft = g["sigma_Hlim_soft"]
        return 0.32 - 0.0002 * sigma_Hlim_soft
    if g["sigma_Hlim_soft"] < 850.0:
        g.case(2)
        return 0.15
    if g["sigma_Hlim_soft"] > 1200.0:
        g.case(3)
        return 0.08
    return no_case()


def bounds__C_ZR(g):
    return 0.08 <= g["C_ZR"] <= 0.15


@given_or_computed
def Z_R_ref(g):
    """Roughness factor at the reference stress [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: secondary.
    Rz_100 [um]
    """
    with g.checking():
        g.require(
            lambda: 1.0 <= g["Rz_100"] <= 15.0,
            otherwise="warning",
            quantity="Z_R",
            message="The relative roughness is outside the figure of the roughness factor Z_R; its formula is extended.",
            clause="DIN 3990-2:1987, clause unconfirmed",
            limit="1 <= Rz_100 <= 15",
            reads=("Rz_100",),
            jump=("", 0.0, "", ""),
        )
    Rz_100, C_ZR = g.read("Rz_100", "C_ZR")
    return (3.0 / Rz_100)**C_ZR


@given_or_computed
def Z_W_pairing(g):
    """Kind of work hardening.

    DIN 3990-11:1989, 4.9. Evidence: secondary.
    Rz_flank [um]
    """
    if not g["has_hardness"]:
        g.case(1)
        return "none"
    if g["material_class"] in {"St", "V", "GGG"} and g["mate(surface_hardened)"] and g["mate(Rz_flank)"] <= 6.0:
        g.case(2)
        return "hard_mate"
    if g["material_class"] in {"GTS", "GGG(ferr)"} and g["mate(surface_hardened)"] and g["mate(Rz_flank)"] <= 6.0:
        g.case(3)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="note",
                quantity="Z_W_pairing",
                message="The sources differ on whether {material} work hardens, so it gets no credit; enter Z_W for one.",
                clause="DIN 3990-11:1989, 4.9",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        return "none"
    g.case(4)
    return "none"


@given_or_computed
def HB_W(g):
    """Hardness for work hardening [1].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    if not (g["Z_W_pairing"] == "hard_mate"):
        return g.does_not_apply()
    HB = g["HB"]
    return clamp(HB, 130.0, 470.0)


@given_or_computed
def Z_W_ref(g):
    """Work hardening factor at the reference stress [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: secondary.
    Seen in a public program for DIN 3990.
    """
    with g.checking():
        g.require(
            lambda: not (5.94 < g["mate(Rz_flank)"] < 5.999999994),
            when=lambda: not g.given("Z_W") and g["Z_W_pairing"] == "hard_mate",
            otherwise="near",
            quantity="Z_W_ref",
            message="where Z_W_ref jumps",
            clause="DIN 3990-2:1987, clause unconfirmed",
            limit="",
            reads=(),
            jump=("mate(Rz_flank)", 6.0, "", "below"),
        )
    if g.given("Z_W"):
        g.case(1)
        Z_W = g["Z_W"]
        return Z_W
    if g["Z_W_pairing"] == "hard_mate":
        g.case(2)
        HB_W = g["HB_W"]
        return 1.2 - (HB_W - 130.0) / 1700.0
    g.case(3)
    return 1.0


@given_or_computed
def Z_W_static(g):
    """Work hardening factor at the static stress [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    One value serves at any life.
    """
    Z_W_ref = g["Z_W_ref"]
    return Z_W_ref


@given_or_computed
def Z_X_ref(g):
    """Size factor at the reference stress [1].

    DIN 3990-11:1989, clause unconfirmed, Table 4.2. Evidence: secondary.
    m_n [mm]
    """
    if g.given("Z_X"):
        g.case(1)
        Z_X = g["Z_X"]
        return Z_X
    if g["material_class"] in {"Eh", "IF"}:
        g.case(2)
        m_n = g["m_n"]
        return clamp(1.05 - 0.005 * m_n, 0.9, 1.0)
    if g["material_class"] in {"NT", "NV(nitr)", "NV(nitrocar)"}:
        g.case(3)
        m_n = g["m_n"]
        return clamp(1.08 - 0.011 * m_n, 0.75, 1.0)
    g.case(4)
    return 1.0


@given_or_computed
def Z_NT_curve(g):
    """Curve of Figure 6 [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    """
    if g["material_class"] in {"St", "V", "GGG", "GTS", "Eh", "IF"} and g["limited_pitting"]:
        g.case(1)
        return 1.0
    if g["material_class"] in {"St", "V", "GGG", "GTS", "Eh", "IF"} and not g["limited_pitting"]:
        g.case(2)
        return 2.0
    if g["material_class"] in {"GG", "GGG(ferr)", "NT", "NV(nitr)"}:
        g.case(3)
        return 3.0
    if g["material_class"] == "NV(nitrocar)":
        g.case(4)
        return 4.0
    return no_case()


@given_or_computed
def N_H_static(g):
    """Load cycles at the end of the static range, pitting [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    """
    Z_NT_curve = g["Z_NT_curve"]
    return pitting_ranges["static"](Z_NT_curve)


@given_or_computed
def N_H_knee(g):
    """Load cycles at the knee, pitting [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    """
    Z_NT_curve = g["Z_NT_curve"]
    return pitting_ranges["knee"](Z_NT_curve)


@given_or_computed
def pitting_regime(g):
    """Life range, pitting.

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    """
    if g["N_L"] <= g["N_H_static"]:
        g.case(1)
        return "static"
    if g["N_H_static"] < g["N_L"] <= g["N_H_knee"]:
        g.case(2)
        return "limited"
    if g["N_L"] > g["N_H_knee"]:
        g.case(3)
        return "long"
    return no_case()


@given_or_computed
def Z_NT(g):
    """Life factor of the test gears, pitting [1].

    DIN 3990-11:1989, clause unconfirmed, Table 4.3. Evidence: secondary.
    """
    Z_NT_curve, N_L = g.read("Z_NT_curve", "N_L")
    return pitting_curves["factor"](Z_NT_curve, N_L)


def bounds__Z_NT(g):
    return 1.0 <= g["Z_NT"] <= 1.6


@given_or_computed
def Z_NT_static(g):
    """Life factor of the test gears at the static stress, pitting [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    """
    Z_NT_curve, N_H_static = g.read("Z_NT_curve", "N_H_static")
    return pitting_curves["factor"](Z_NT_curve, N_H_static)


def bounds__Z_NT_static(g):
    return 1.0 <= g["Z_NT_static"] <= 1.6


@given_or_computed
def exp_H(g):
    """Exponent of the limited life line, pitting [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    sigma_HG_static [N/mm^2], sigma_HG_ref [N/mm^2]
    """
    if not (g["pitting_regime"] == "limited"):
        return g.does_not_apply()
    if g["Z_NT_curve"] == 1.0 and g["N_L"] <= 1e7 or g["Z_NT_curve"] == 2.0:
        g.case(1)
        sigma_HG_static, sigma_HG_ref = g.read("sigma_HG_static", "sigma_HG_ref")
        return 0.3705 * log10(sigma_HG_static / sigma_HG_ref)
    if g["Z_NT_curve"] == 1.0 and g["N_L"] > 1e7:
        g.case(2)
        sigma_HG_static, sigma_HG_ref = g.read("sigma_HG_static", "sigma_HG_ref")
        return 0.2791 * log10(sigma_HG_static / sigma_HG_ref)
    if g["Z_NT_curve"] >= 3.0:
        g.case(3)
        sigma_HG_static, sigma_HG_ref = g.read("sigma_HG_static", "sigma_HG_ref")
        return 0.7686 * log10(sigma_HG_static / sigma_HG_ref)
    return no_case()


@given_or_computed
def Z_N(g):
    """Life factor of this gear, pitting [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    sigma_HG_static [N/mm^2], sigma_HG_ref [N/mm^2]
    """
    if g.given("Z_NT") or g["pitting_regime"] == "long":
        g.case(1)
        Z_NT = g["Z_NT"]
        return Z_NT
    if g["pitting_regime"] == "static":
        g.case(2)
        sigma_HG_static, sigma_HG_ref = g.read("sigma_HG_static", "sigma_HG_ref")
        return sigma_HG_static / sigma_HG_ref
    if g["Z_NT_curve"] == 1.0 and g["N_L"] <= 1e7:
        g.case(3)
        N_L, exp_H = g.read("N_L", "exp_H")
        return (3e8 / N_L)**exp_H
    if g["Z_NT_curve"] == 1.0:
        g.case(4)
        N_H_knee, N_L, exp_H = g.read("N_H_knee", "N_L", "exp_H")
        return (N_H_knee / N_L)**exp_H
    if g["Z_NT_curve"] == 2.0:
        g.case(5)
        N_H_knee, N_L, exp_H = g.read("N_H_knee", "N_L", "exp_H")
        return (N_H_knee / N_L)**exp_H
    if g["Z_NT_curve"] == 3.0:
        g.case(6)
        N_H_knee, N_L, exp_H = g.read("N_H_knee", "N_L", "exp_H")
        return (N_H_knee / N_L)**exp_H
    if g["Z_NT_curve"] == 4.0:
        g.case(7)
        N_H_knee, N_L, exp_H = g.read("N_H_knee", "N_L", "exp_H")
        return (N_H_knee / N_L)**exp_H
    return no_case()


def bounds__Z_N(g):
    return g["Z_N"] > 0.0


@given_or_computed
def Z_L_gear(g):
    """Lubricant factor of this gear at the reference stress [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    """
    if g.given("Z_L"):
        g.case(1)
        Z_L = g["Z_L"]
        return Z_L
    g.case(2)
    Z_L_ref = g["Z_L_ref"]
    return Z_L_ref


def bounds__Z_L_gear(g):
    return 0.829 < g["Z_L_gear"] < 1.15


@given_or_computed
def Z_v_gear(g):
    """Velocity factor of this gear at the reference stress [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    """
    if g.given("Z_v"):
        g.case(1)
        Z_v = g["Z_v"]
        return Z_v
    g.case(2)
    Z_v_ref = g["Z_v_ref"]
    return Z_v_ref


def bounds__Z_v_gear(g):
    return 0.849 < g["Z_v_gear"] < 1.19


@given_or_computed
def Z_R_gear(g):
    """Roughness factor of this gear at the reference stress [1].

    DIN 3990-2:1987, clause unconfirmed. Evidence: recalled.
    """
    if g.given("Z_R"):
        g.case(1)
        Z_R = g["Z_R"]
        return Z_R
    g.case(2)
    Z_R_ref = g["Z_R_ref"]
    return Z_R_ref


def bounds__Z_R_gear(g):
    return g["Z_R_gear"] > 0.0


@given_or_computed
def sigma_HG_ref(g):
    """Pitting stress limit at the reference stress [N/mm^2].

    DIN 3990-11:1989, clause unconfirmed, Formula (4.03). Evidence: secondary.
    sigma_Hlim [N/mm^2]
    """
    sigma_Hlim, Z_LvR, Z_W_ref, Z_X_ref = g.read("sigma_Hlim", "Z_LvR", "Z_W_ref", "Z_X_ref")
    return sigma_Hlim * Z_LvR * Z_W_ref * Z_X_ref


@given_or_computed
def sigma_HG_static(g):
    """Pitting stress limit at the static stress [N/mm^2].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    The clauses that make Z_L, Z_v, Z_R and Z_X equal to 1 at the static stress were not read.
    sigma_Hlim [N/mm^2]
    """
    sigma_Hlim, Z_NT_static, Z_W_static = g.read("sigma_Hlim", "Z_NT_static", "Z_W_static")
    return sigma_Hlim * Z_NT_static * Z_W_static


def sigma_HG(g):
    """Pitting stress limit [N/mm^2].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_HG_ref [N/mm^2]
    """
    if g.is_given:
        sigma_HG = g.entered()
    else:
        sigma_HG_ref, Z_N = g.read("sigma_HG_ref", "Z_N")
        sigma_HG = sigma_HG_ref * Z_N
    with g.checking(sigma_HG):
        g.require(
            lambda: g["sigma_HG"] <= g["sigma_HG_static"],
            when=lambda: not g.given("sigma_HG") and not g.given("sigma_HG_ref") and g["sigma_HG"] > 1.1 * g["sigma_Hlim"] and g["sigma_HG"] > 1.001 * g["sigma_HG_static"],
            otherwise="warning",
            quantity="sigma_HG",
            message="The pitting stress limit lies above the static one, where the flank yields; check Z_NT and the other factors.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="sigma_HG <= sigma_HG_static",
            reads=("sigma_HG", "sigma_HG_static"),
            jump=("", 0.0, "", ""),
        )
    return sigma_HG


@given_or_computed
def sigma_HP_ref(g):
    """Permissible contact stress, reference [N/mm^2].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_HG_ref [N/mm^2]
    """
    sigma_HG_ref, S_Hmin = g.read("sigma_HG_ref", "S_Hmin")
    return sigma_HG_ref / S_Hmin


@given_or_computed
def sigma_HP_static(g):
    """Permissible contact stress, static [N/mm^2].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_HG_static [N/mm^2]
    """
    sigma_HG_static, S_Hmin = g.read("sigma_HG_static", "S_Hmin")
    return sigma_HG_static / S_Hmin


@given_or_computed
def sigma_HP(g):
    """Permissible contact stress [N/mm^2].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_HG [N/mm^2]
    """
    sigma_HG, S_Hmin = g.read("sigma_HG", "S_Hmin")
    return sigma_HG / S_Hmin


@given_or_computed
def S_H(g):
    """Safety factor, pitting [1].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_HG [N/mm^2], sigma_H [N/mm^2]
    """
    sigma_HG, sigma_H = g.read("sigma_HG", "sigma_H")
    return sigma_HG / sigma_H


def bounds__S_H(g):
    return g["S_H"] > 0.0


@given_or_computed
def S_H_static(g):
    """Static safety factor of the flank, at the entered load [1].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_HG_static [N/mm^2], sigma_H [N/mm^2]
    """
    sigma_HG_static, sigma_H = g.read("sigma_HG_static", "sigma_H")
    return sigma_HG_static / sigma_H


def bounds__S_H_static(g):
    return g["S_H_static"] > 0.0


@given_or_computed
def z_n(g):
    """Virtual number of teeth [1].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    beta_b [rad], beta [rad]
    """
    z, beta_b, beta = g.read("z", "beta_b", "beta")
    return z / (cos(beta_b)**2.0 * cos(beta))


def epsilon_alphan(g):
    """Virtual contact ratio [1].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    beta_b [rad]
    """
    if g.is_given:
        epsilon_alphan = g.entered()
    else:
        epsilon_alpha, beta_b = g.read("epsilon_alpha", "beta_b")
        epsilon_alphan = epsilon_alpha / cos(beta_b)**2.0
    with g.checking(epsilon_alphan):
        g.require(
            lambda: g["epsilon_alphan"] < 2.5,
            otherwise="warning",
            quantity="epsilon_alphan",
            message="Teeth with so high a virtual contact ratio are outside the scope of the rating.",
            clause="DIN 3990-2:1987, clause unconfirmed",
            limit="epsilon_alphan < 2.5",
            reads=("epsilon_alphan",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    return epsilon_alphan


@given_or_computed
def x_root(g):
    """Profile shift coefficient that the root form stands for [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    Unlike in 2006, the choice does not depend on how far the tooth is thinned.
    """
    if g["root_shift"] == "generating":
        g.case(1)
        x_E = g["x_E"]
        return x_E
    if g["root_shift"] == "nominal":
        g.case(2)
        x = g["x"]
        return x
    if g["root_shift"] == "roughing":
        g.case(3)
        x_EV = g["x_EV"]
        return x_EV
    return no_case()


@given_or_computed
def x_F(g):
    """Profile shift coefficient in the form factor [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    """
    if g["root_shift"] != "roughing":
        g.case(1)
        x_root = g["x_root"]
        return x_root
    if g["root_shift"] == "roughing":
        g.case(2)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="warning",
                quantity="x_F",
                message="root_shift is roughing, which credits stock in the fillet and is not to ISO 6336.",
                clause="DIN 3990-3:1987, clause unconfirmed",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        x_E = g["x_E"]
        return x_E
    return no_case()


@given_or_computed
def s_prF(g):
    """Residual undercut in the form factor [mm].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    s_pr [mm], pr [mm], q_max [mm]
    """
    if g["root_shift"] != "roughing":
        g.case(1)
        s_pr = g["s_pr"]
        return s_pr
    if g["root_shift"] == "roughing":
        g.case(2)
        pr, q_max = g.read("pr", "q_max")
        return pr - q_max
    return no_case()


@given_or_computed
def d_n(g):
    """Virtual reference diameter [mm].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    m_n, z_n = g.read("m_n", "z_n")
    return m_n * z_n


@given_or_computed
def d_bn(g):
    """Virtual base diameter [mm].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    d_n [mm], alpha_n [rad]
    """
    d_n, alpha_n = g.read("d_n", "alpha_n")
    return d_n * cos(alpha_n)


@given_or_computed
def d_an(g):
    """Virtual tip diameter [mm].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    d_n [mm], d_Na [mm], d [mm]
    """
    d_n, d_Na, d = g.read("d_n", "d_Na", "d")
    return d_n + d_Na - d


@given_or_computed
def rho_en(g):
    """Radius of curvature at the load point [mm].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    d_an [mm], d_bn [mm], m_n [mm], alpha_n [rad]
    """
    d_an, d_bn, m_n, alpha_n, epsilon_alphan = g.read(
        "d_an", "d_bn", "m_n", "alpha_n", "epsilon_alphan"
    )
    return curvature_at(d_an, d_bn) - pi * m_n * cos(alpha_n) * (epsilon_alphan - 1.0)


@given_or_computed
def d_en(g):
    """Diameter through the load point [mm].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    rho_en [mm], d_bn [mm]
    """
    rho_en, d_bn = g.read("rho_en", "d_bn")
    return diameter_at(rho_en, d_bn)


@given_or_computed
def alpha_en(g):
    """Pressure angle at the load point [rad].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    d_bn [mm], d_en [mm]
    """
    d_bn, d_en = g.read("d_bn", "d_en")
    return acos(d_bn / d_en)


@given_or_computed
def gamma_e(g):
    """Half angle of the tooth at the load point [rad].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    alpha_n [rad], alpha_en [rad]
    """
    x_F, alpha_n, z_n, alpha_en = g.read("x_F", "alpha_n", "z_n", "alpha_en")
    return (pi / 2.0 + 2.0 * x_F * tan(alpha_n)) / z_n + inv(alpha_n) - inv(alpha_en)


@given_or_computed
def alpha_Fen(g):
    """Direction of the load [rad].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    alpha_n [rad], alpha_en [rad], gamma_e [rad]
    """
    if g.given("rack"):
        g.case(1)
        alpha_n = g["alpha_n"]
        return alpha_n
    if g["z"] > 0.0:
        g.case(2)
        alpha_en, gamma_e = g.read("alpha_en", "gamma_e")
        return alpha_en - gamma_e
    if g["z"] < 0.0:
        g.case(3)
        alpha_n = g["alpha_n"]
        return alpha_n
    return no_case()


@given_or_computed
def y_e(g):
    """Radius at which the load crosses the tooth centre line [mm].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    d_bn [mm], alpha_Fen [rad]
    """
    d_bn, alpha_Fen = g.read("d_bn", "alpha_Fen")
    return d_bn / (2.0 * cos(alpha_Fen))


@given_or_computed
def h_Na_rack(g):
    """Height of the rack's active tip [mm].

    DIN 3990-3:1987, clause unconfirmed. Evidence: interpretation.
    The limit for a wheel of endless radius.
    m_n [mm], d_1 [mm], alpha_t [rad], rho_Nf_1 [mm]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    sum_x, m_n, d_1, alpha_t, rho_Nf_1 = g.read("sum_x", "m_n", "d_1", "alpha_t", "rho_Nf_1")
    return rack_height(rho_Nf_1, sum_x, m_n, d_1, alpha_t)


@given_or_computed
def h_en_rack(g):
    """Height of the rack's load point [mm].

    DIN 3990-3:1987, clause unconfirmed. Evidence: interpretation.
    The limit for a wheel of endless radius.
    h_Na_rack [mm], m_n [mm], alpha_n [rad]
    """
    if not g.given("rack_2"):
        return g.does_not_apply()
    h_Na_rack, m_n, alpha_n, epsilon_alphan = g.read(
        "h_Na_rack", "m_n", "alpha_n", "epsilon_alphan"
    )
    return h_Na_rack - pi * m_n * cos(alpha_n) * sin(alpha_n) * (epsilon_alphan - 1.0)


@given_or_computed
def E_aux(g):
    """Auxiliary length E [mm].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    m_n [mm], h_fP0 [mm], alpha_n [rad], s_prF [mm], rho_fP0 [mm]
    """
    if not (g.given("rack") or g["z"] > 0.0):
        return g.does_not_apply()
    m_n, h_fP0, alpha_n, s_prF, rho_fP0 = g.read("m_n", "h_fP0", "alpha_n", "s_prF", "rho_fP0")
    return tool_land(rho_fP0, m_n, h_fP0, alpha_n, s_prF)


@given_or_computed
def G_aux(g):
    """Auxiliary value G [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    rho_fP0 [mm], m_n [mm], h_fP0 [mm]
    """
    if not (g.given("rack") or g["z"] > 0.0):
        return g.does_not_apply()
    rho_fP0, m_n, h_fP0, x_F = g.read("rho_fP0", "m_n", "h_fP0", "x_F")
    return rho_fP0 / m_n - h_fP0 / m_n + x_F


@given_or_computed
def H_aux(g):
    """Auxiliary value H [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    E_aux [mm], m_n [mm]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    z_n, E_aux, m_n = g.read("z_n", "E_aux", "m_n")
    return 2.0 / z_n * (pi / 2.0 - E_aux / m_n) - pi / 3.0


@given_or_computed
def theta(g):
    """Auxiliary angle of the critical section [rad].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    G_aux, z_n, H_aux = g.read("G_aux", "z_n", "H_aux")
    return solve(
        lambda theta: theta - (2.0 * G_aux / z_n * tan(theta) - H_aux),
        between=(0.0, acos(sqrt(max(0.0, 2.0 * G_aux / z_n)))),
        slope=lambda theta: -(2.0 * G_aux * (tan(theta)**2.0 + 1.0) / z_n) + 1.0,
        start=-H_aux,
    )


@given_or_computed
def s_Fn_star(g):
    """Root chord at the critical section, in modules [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    E_aux [mm], rho_fP0 [mm], m_n [mm], theta [rad], h_fP0 [mm], alpha_n [rad], s_prF [mm]
    """
    if g.given("rack"):
        g.case(1)
        E_aux, rho_fP0, m_n = g.read("E_aux", "rho_fP0", "m_n")
        return pi - (2.0 * E_aux + sqrt(3.0) * rho_fP0) / m_n
    if g["z"] > 0.0:
        g.case(2)
        z_n, theta, G_aux, rho_fP0, m_n = g.read("z_n", "theta", "G_aux", "rho_fP0", "m_n")
        return z_n * sin(pi / 3.0 - theta) + sqrt(3.0) * (G_aux / cos(theta) - rho_fP0 / m_n)
    if g["z"] < 0.0:
        g.case(3)
        h_fP0, rho_fP0, m_n, alpha_n, s_prF = g.read("h_fP0", "rho_fP0", "m_n", "alpha_n", "s_prF")
        return 2.0 * (pi / 4.0 + (h_fP0 - rho_fP0) / m_n * tan(alpha_n) + (rho_fP0 - s_prF) / (m_n * cos(alpha_n)) - rho_fP0 / m_n * cos(pi / 6.0))
    return no_case()


@given_or_computed
def rho_F_star(g):
    """Fillet radius at the critical section, in modules [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    rho_fP0 [mm], m_n [mm], theta [rad]
    """
    if g.given("rack"):
        g.case(1)
        rho_fP0, m_n = g.read("rho_fP0", "m_n")
        return rho_fP0 / m_n
    if g["z"] > 0.0:
        g.case(2)
        rho_fP0, m_n, G_aux, theta, z_n = g.read("rho_fP0", "m_n", "G_aux", "theta", "z_n")
        return rho_fP0 / m_n + 2.0 * G_aux**2.0 / (cos(theta) * (z_n * cos(theta)**2.0 - 2.0 * G_aux))
    if g["z"] < 0.0:
        g.case(3)
        rho_fP0, m_n = g.read("rho_fP0", "m_n")
        return rho_fP0 / m_n / 2.0
    return no_case()


@given_or_computed
def h_Fe_star(g):
    """Bending arm, in modules [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_n [rad], h_en_rack [mm], rho_fP0 [mm], theta [rad], alpha_Fen [rad], h_fP0
    [mm], h_fP [mm], h [mm], d_a [mm], d_Na [mm], d_an [mm], d_en [mm]
    """
    if g.given("rack"):
        g.case(1)
        m_n, alpha_n, x_F_2, h_en_rack, rho_fP0, G_aux = g.read(
            "m_n", "alpha_n", "x_F_2", "h_en_rack", "rho_fP0", "G_aux"
        )
        return (rack_crossing(h_en_rack, m_n, alpha_n, x_F_2) + rho_fP0 / 2.0) / m_n - G_aux
    if g["z"] > 0.0:
        g.case(2)
        z_n, alpha_n, theta, rho_fP0, m_n, G_aux, alpha_Fen = g.read(
            "z_n", "alpha_n", "theta", "rho_fP0", "m_n", "G_aux", "alpha_Fen"
        )
        return bending_arm(alpha_Fen, z_n, alpha_n, theta, rho_fP0, m_n, G_aux)
    if g["z"] < 0.0:
        g.case(3)
        h_fP0, h_fP, m_n, alpha_n, rho_fP0, h, d_a, d_Na, d_an, d_en = g.read(
            "h_fP0", "h_fP", "m_n", "alpha_n", "rho_fP0", "h", "d_a", "d_Na", "d_an", "d_en"
        )
        return rack_arm((h - (d_a - d_Na + d_an - d_en) / 2.0) / m_n, h_fP0, h_fP, m_n, alpha_n, rho_fP0)
    return no_case()


def s_Fn(g):
    """Root chord at the critical section [mm].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    if g.is_given:
        s_Fn = g.entered()
    else:
        s_Fn_star, m_n = g.read("s_Fn_star", "m_n")
        s_Fn = s_Fn_star * m_n
    with g.checking(s_Fn):
        g.require(
            lambda: g["s_Fn"] > 0.0,
            otherwise="error",
            quantity="s_Fn",
            message="The tool leaves no tooth at the critical section; check z, x and the tool.",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="s_Fn > 0",
            reads=("s_Fn",),
            jump=("", 0.0, "", ""),
        )
    return s_Fn


def rho_F(g):
    """Fillet radius at the critical section [mm].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    if g.is_given:
        rho_F = g.entered()
    else:
        rho_F_star, m_n = g.read("rho_F_star", "m_n")
        rho_F = rho_F_star * m_n
    with g.checking(rho_F):
        g.require(
            lambda: g["rho_F"] > 0.0,
            otherwise="error",
            quantity="rho_F",
            message="The fillet has no radius; check x and the tool's tip radius.",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="rho_F > 0",
            reads=("rho_F",),
            jump=("", 0.0, "", ""),
        )
    return rho_F


def h_Fe(g):
    """Bending arm [mm].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    if g.is_given:
        h_Fe = g.entered()
    else:
        h_Fe_star, m_n = g.read("h_Fe_star", "m_n")
        h_Fe = h_Fe_star * m_n
    with g.checking(h_Fe):
        g.require(
            lambda: g["h_Fe"] > 0.0,
            otherwise="error",
            quantity="h_Fe",
            message="The load acts below the critical section, where the method does not hold.",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="h_Fe > 0",
            reads=("h_Fe",),
            jump=("", 0.0, "", ""),
        )
    return h_Fe


@given_or_computed
def Y_F(g):
    """Form factor [1].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    h_Fe [mm], m_n [mm], alpha_Fen [rad], s_Fn [mm], alpha_n [rad]
    """
    h_Fe, m_n, alpha_Fen, s_Fn, alpha_n = g.read("h_Fe", "m_n", "alpha_Fen", "s_Fn", "alpha_n")
    return 6.0 * (h_Fe / m_n) * cos(alpha_Fen) / ((s_Fn / m_n)**2.0 * cos(alpha_n))


def bounds__Y_F(g):
    return g["Y_F"] > 0.0


@given_or_computed
def L(g):
    """Root chord over bending arm [1].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    s_Fn [mm], h_Fe [mm]
    """
    s_Fn, h_Fe = g.read("s_Fn", "h_Fe")
    return s_Fn / h_Fe


@given_or_computed
def q_s(g):
    """Notch parameter [1].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    s_Fn [mm], rho_F [mm]
    """
    s_Fn, rho_F = g.read("s_Fn", "rho_F")
    return s_Fn / (2.0 * rho_F)


@given_or_computed
def Y_S(g):
    """Stress correction factor [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    t_g [mm], rho_g [mm]
    """
    with g.checking():
        g.require(
            lambda: 1.0 <= g["q_s"] < 8.0,
            otherwise="warning",
            quantity="q_s",
            message="The notch parameter is outside the range of the stress correction factor.",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="1 <= q_s < 8",
            reads=("q_s",),
            jump=("", 0.0, "", ""),
        )
    if g.given("t_g") or g.given("rho_g"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: sqrt(g["t_g"] / g["rho_g"]) < 2.0,
                otherwise="error",
                quantity="Y_S",
                message="The grinding notch is too sharp for the formula.",
                clause="DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed",
                limit="sqrt(t_g/rho_g) < 2",
                reads=("t_g", "rho_g"),
                jump=("", 0.0, "", ""),
            )
        L, q_s, t_g, rho_g = g.read("L", "q_s", "t_g", "rho_g")
        return 1.3 * stress_correction(L, q_s) / (1.3 - 0.6 * sqrt(t_g / rho_g))
    g.case(2)
    L, q_s = g.read("L", "q_s")
    return stress_correction(L, q_s)


def bounds__Y_S(g):
    return g["Y_S"] > 0.0


@given_or_computed
def beta_F(g):
    """Helix angle for the root [rad].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    beta [rad]
    """
    beta = g["beta"]
    return min(beta, 30.0 * deg)


@given_or_computed
def Y_beta(g):
    """Helix angle factor, root stress [1].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    beta_F [rad]
    """
    epsilon_beta, beta_F = g.read("epsilon_beta", "beta_F")
    return 1.0 - min(epsilon_beta, 1.0) * beta_F / (120.0 * deg)


def bounds__Y_beta(g):
    return 0.75 <= g["Y_beta"] <= 1.0


@given_or_computed
def b_F(g):
    """Facewidth for the root stress [mm].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    The wider gear counts one module beyond its mate at each end of each helix.
    b [mm], b_eff [mm], m_n [mm]
    """
    b, b_eff, m_n, helices = g.read("b", "b_eff", "m_n", "helices")
    return min(b, b_eff + 2.0 * m_n * helices)


@given_or_computed
def sigma_F0(g):
    """Nominal tooth root stress [N/mm^2].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    F_t [N], b_F [mm], m_n [mm]
    """
    F_t, b_F, m_n, Y_form, Y_beta = g.read("F_t", "b_F", "m_n", "Y_form", "Y_beta")
    return F_t / (b_F * m_n) * Y_form * Y_beta


@given_or_computed
def sigma_F(g):
    """Tooth root stress [N/mm^2].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_F0 [N/mm^2]
    """
    sigma_F0, K_A, K_gamma, K_v, K_Fbeta, K_Falpha = g.read(
        "sigma_F0", "K_A", "K_gamma", "K_v", "K_Fbeta", "K_Falpha"
    )
    return sigma_F0 * K_A * K_gamma * K_v * K_Fbeta * K_Falpha


@given_or_computed
def Rz_root(g):
    """Mean peak-to-valley roughness of the fillet [um].

    ISO/TR 6336-30:2022, 4.2.7. Evidence: text.
    Ra_root [um]
    """
    if g.given("Ra_root"):
        g.case(1)
        Ra_root = g["Ra_root"]
        return peak_to_valley(Ra_root)
    g.case(2)
    return g.must_be_given("Ra_root", "Rz_root")


@given_or_computed
def rho_prime(g):
    """Slip layer thickness [mm].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    tensile_strength [N/mm^2], yield_strength [N/mm^2]
    """
    with g.checking():
        g.require(
            lambda: 200.0 <= g["yield_strength"] <= 550.0,
            when=lambda: g["material_class"] == "St",
            otherwise="warning",
            quantity="rho_prime",
            message="The yield strength is far outside the table of the slip layer, which has 300 to 400 N/mm²; its nearest end is used.",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="200 <= yield_strength <= 550",
            reads=("yield_strength",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: 250.0 <= g["yield_strength"] <= 1200.0,
            when=lambda: g["material_class"] in {"V", "GTS", "GGG"},
            otherwise="warning",
            quantity="rho_prime",
            message="The yield strength is far outside the table of the slip layer, which has 500 to 1000 N/mm²; its nearest end is used.",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="250 <= yield_strength <= 1200",
            reads=("yield_strength",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: 100.0 <= g["tensile_strength"] <= 400.0,
            when=lambda: g["material_class"] == "GG",
            otherwise="warning",
            quantity="rho_prime",
            message="The tensile strength is far outside the table of the slip layer, which has 150 to 300 N/mm²; its nearest end is used.",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="100 <= tensile_strength <= 400",
            reads=("tensile_strength",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["yield_strength"] <= above_tensile(g["HB"]),
            when=lambda: g["material_class"] in {"St", "V", "GTS", "GGG"} and g["has_hardness"] and not g.given("sigma_Hlim"),
            otherwise="warning",
            quantity="yield_strength",
            message="The yield strength contradicts the hardness; it is above the tensile strength of so soft a material.",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="yield_strength <= above tensile(HB)",
            reads=("yield_strength", "HB"),
            jump=("", 0.0, "", ""),
        )
    if g["material_class"] == "GG":
        g.case(1)
        material_class, tensile_strength = g.read("material_class", "tensile_strength")
        return slip_layers["thickness"](material_class, tensile_strength)
    if g["material_class"] == "GGG(ferr)":
        g.case(2)
        return 0.3095
    if g["material_class"] in {"NT", "NV(nitr)", "NV(nitrocar)"}:
        g.case(3)
        return 0.1005
    if g["material_class"] in {"St", "V", "GTS", "GGG"}:
        g.case(4)
        material_class, yield_strength = g.read("material_class", "yield_strength")
        return slip_layers["thickness"](material_class, yield_strength)
    if g["material_class"] in {"Eh", "IF"}:
        g.case(5)
        return 0.0030
    return no_case()


@given_or_computed
def chi_star(g):
    """Relative stress gradient [1/mm].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    with g.checking():
        g.require(
            lambda: 1.0 <= g["q_s"] < 8.0,
            when=lambda: g.given("Y_S"),
            otherwise="warning",
            quantity="q_s",
            message="The notch parameter is outside the range of the notch sensitivity factor.",
            clause="DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed",
            limit="1 <= q_s < 8",
            reads=("q_s",),
            jump=("", 0.0, "", ""),
        )
    q_s = g["q_s"]
    return (1.0 + 2.0 * q_s) / 5.0


@given_or_computed
def Y_deltarelT_ref(g):
    """Relative notch sensitivity factor at the reference stress [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    rho_prime [mm], chi_star [1/mm]
    """
    with g.checking():
        g.require(
            lambda: not (1.5000000015 < g["q_s"] < 1.515),
            when=lambda: g["din_method"] == "part_11" and not g.given("Y_deltarelT"),
            otherwise="near",
            quantity="Y_deltarelT_ref",
            message="where Y_deltarelT_ref jumps",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="",
            reads=(),
            jump=("q_s", 1.5, "", "above"),
        )
    if g.given("Y_deltarelT"):
        g.case(1)
        Y_deltarelT = g["Y_deltarelT"]
        return Y_deltarelT
    if g["din_method"] == "b":
        g.case(2)
        rho_prime, chi_star = g.read("rho_prime", "chi_star")
        return (1.0 + sqrt(rho_prime * chi_star)) / (1.0 + sqrt(1.2 * rho_prime))
    if g["q_s"] >= 1.5:
        g.case(3)  # DIN 3990-11:1989, 5.6
        return 1.0
    if g["q_s"] < 1.5:
        g.case(4)  # DIN 3990-11:1989, 5.6
        return 0.95
    return no_case()


@given_or_computed
def Y_deltarelT_static(g):
    """Relative notch sensitivity factor at the static stress [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    yield_strength [N/mm^2]
    """
    if g["material"] == "St":
        g.case(1)
        Y_S_static, yield_strength = g.read("Y_S_static", "yield_strength")
        return static_sensitivity(0.93 * (200.0 / yield_strength)**0.25, Y_S_static)
    if g["material_class"] in {"V", "GGG"}:
        g.case(2)
        Y_S_static, yield_strength = g.read("Y_S_static", "yield_strength")
        return static_sensitivity(0.82 * (300.0 / yield_strength)**0.25, Y_S_static)
    if g["material_class"] in {"Eh", "IF"}:
        g.case(3)
        Y_S_static = g["Y_S_static"]
        return 0.44 * Y_S_static + 0.12
    if g["material_class"] in {"NT", "NV(nitr)", "NV(nitrocar)"}:
        g.case(4)
        Y_S_static = g["Y_S_static"]
        return 0.20 * Y_S_static + 0.60
    if g["material_class"] in {"GG", "GGG(ferr)"}:
        g.case(5)
        return 1.0
    if g["material"] == "St(cast)":
        g.case(6)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="note",
                quantity="Y_deltarelT_static",
                message="The sources differ on the static notch sensitivity of {material}; the lower value is used.",
                clause="DIN 3990-3:1987, clause unconfirmed",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        Y_S_static, yield_strength = g.read("Y_S_static", "yield_strength")
        return min(static_sensitivity(0.93 * (200.0 / yield_strength)**0.25, Y_S_static), 0.07 * Y_S_static + 0.86)
    if g["material"] == "GTS":
        g.case(7)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="note",
                quantity="Y_deltarelT_static",
                message="The sources differ on the static notch sensitivity of {material}; the lower value is used.",
                clause="DIN 3990-3:1987, clause unconfirmed",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        Y_S_static, yield_strength = g.read("Y_S_static", "yield_strength")
        return min(static_sensitivity(0.82 * (300.0 / yield_strength)**0.25, Y_S_static), 0.07 * Y_S_static + 0.86)
    return no_case()


@given_or_computed
def Y_RrelT_ref(g):
    """Relative surface factor at the reference stress [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    GTS is treated like V.
    Rz_root [um]
    """
    with g.checking():
        g.require(
            lambda: g["Rz_root"] <= 40.0,
            when=lambda: not g.given("Y_RrelT") and g["din_method"] == "b",
            otherwise="warning",
            quantity="Y_RrelT_ref",
            message="The fillet is rougher than the surface factor covers; its formula is extended.",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="Rz_root <= 40",
            reads=("Rz_root",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["Rz_root"] <= 40.0,
            when=lambda: not g.given("Y_RrelT") and g["din_method"] == "part_11",
            otherwise="warning",
            quantity="Y_RrelT_ref",
            message="The fillet is rougher than the surface factor covers.",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="Rz_root <= 40",
            reads=("Rz_root",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not (15.84 < g["Rz_root"] < 15.999999984),
            when=lambda: g["din_method"] == "part_11" and not g.given("Y_RrelT"),
            otherwise="near",
            quantity="Y_RrelT_ref",
            message="where Y_RrelT_ref jumps",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="",
            reads=(),
            jump=("Rz_root", 16.0, "", "below"),
        )
    if g.given("Y_RrelT"):
        g.case(1)
        Y_RrelT = g["Y_RrelT"]
        return Y_RrelT
    if g["din_method"] == "part_11" and g["Rz_root"] <= 16.0:
        g.case(2)  # DIN 3990-11:1989, clause unconfirmed
        return 1.0
    if g["din_method"] == "part_11":
        g.case(3)  # DIN 3990-11:1989, clause unconfirmed
        return 0.9
    if g["material_class"] in {"V", "GGG", "GTS", "Eh", "IF"} and g["Rz_root"] < 1.0:
        g.case(4)
        return 1.12
    if g["material_class"] in {"V", "GGG", "GTS", "Eh", "IF"}:
        g.case(5)
        Rz_root = g["Rz_root"]
        return 1.674 - 0.529 * (Rz_root + 1.0)**0.1
    if g["material_class"] == "St" and g["Rz_root"] < 1.0:
        g.case(6)
        return 1.07
    if g["material_class"] == "St":
        g.case(7)
        Rz_root = g["Rz_root"]
        return 5.306 - 4.203 * (Rz_root + 1.0)**0.01
    if g["Rz_root"] < 1.0:
        g.case(8)
        return 1.025
    g.case(9)
    Rz_root = g["Rz_root"]
    return 4.299 - 3.259 * (Rz_root + 1.0)**0.005


@given_or_computed
def Y_X_ref(g):
    """Size factor for the root at the reference stress [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    if g.given("Y_X"):
        g.case(1)
        Y_X = g["Y_X"]
        return Y_X
    g.case(2)
    material_class, m_n = g.read("material_class", "m_n")
    return clamp(size_constants["intercept"](material_class) - size_constants["slope"](material_class) * m_n, size_constants["least"](material_class), 1.0)


def bounds__Y_X_ref(g):
    return 0.7 <= g["Y_X_ref"] < 1.0001


@given_or_computed
def Y_M_ref(g):
    """Mean stress factor at the reference stress [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    """
    if g.given("Y_M"):
        g.case(1)
        Y_M = g["Y_M"]
        return Y_M
    if g["root_loading"] == "pulsating":
        g.case(2)
        return 1.0
    if g["root_loading"] == "alternating":
        g.case(3)  # DIN 3990-5:1987, clause unconfirmed
        return 0.7
    return no_case()


@given_or_computed
def Y_M_static(g):
    """Mean stress factor at the static stress [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: interpretation.
    The constant for reversed load is applied at the static stress too.
    """
    Y_M_ref = g["Y_M_ref"]
    return Y_M_ref


@given_or_computed
def N_F_static(g):
    """Load cycles at the end of the static range, root [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    """
    if g["material_class"] in {"St", "V", "GGG", "GTS"}:
        g.case(1)
        return 1e4
    g.case(2)
    return 1e3


@given_or_computed
def N_F_knee(g):
    """Load cycles at the knee, root [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    """
    return 3e6


@given_or_computed
def root_regime(g):
    """Life range, root.

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    """
    if g["N_L"] <= g["N_F_static"]:
        g.case(1)
        return "static"
    if g["N_F_static"] < g["N_L"] <= g["N_F_knee"]:
        g.case(2)
        return "limited"
    if g["N_L"] > g["N_F_knee"]:
        g.case(3)
        return "long"
    return no_case()


@given_or_computed
def Y_NT(g):
    """Life factor of the test gears, root [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    Beyond the knee it stays at 1.
    """
    material_class, N_L = g.read("material_class", "N_L")
    return root_curves["factor"](material_class, N_L)


def bounds__Y_NT(g):
    return 1.0 <= g["Y_NT"] <= 2.5


@given_or_computed
def Y_NT_static(g):
    """Life factor of the test gears at the static stress, root [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    """
    material_class, N_F_static = g.read("material_class", "N_F_static")
    return root_curves["factor"](material_class, N_F_static)


def bounds__Y_NT_static(g):
    return 1.0 <= g["Y_NT_static"] <= 2.5


@given_or_computed
def exp_F(g):
    """Exponent of the limited life line, root [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if not (g["root_regime"] == "limited"):
        return g.does_not_apply()
    if g["material_class"] in {"St", "V", "GGG", "GTS"}:
        g.case(1)
        sigma_FG_static, sigma_FG_ref = g.read("sigma_FG_static", "sigma_FG_ref")
        return 0.4037 * log10(sigma_FG_static / sigma_FG_ref)
    g.case(2)
    sigma_FG_static, sigma_FG_ref = g.read("sigma_FG_static", "sigma_FG_ref")
    return 0.2876 * log10(sigma_FG_static / sigma_FG_ref)


@given_or_computed
def Y_N(g):
    """Life factor of this gear, root [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if g.given("Y_NT") or g["root_regime"] == "long":
        g.case(1)
        Y_NT = g["Y_NT"]
        return Y_NT
    if g["root_regime"] == "static":
        g.case(2)
        sigma_FG_static, sigma_FG_ref = g.read("sigma_FG_static", "sigma_FG_ref")
        return sigma_FG_static / sigma_FG_ref
    if g["root_regime"] == "limited":
        g.case(3)
        N_F_knee, N_L, exp_F = g.read("N_F_knee", "N_L", "exp_F")
        return (N_F_knee / N_L)**exp_F
    return no_case()


def bounds__Y_N(g):
    return g["Y_N"] > 0.0


@given_or_computed
def Y_ST(g):
    """Stress correction factor of the test gears [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    """
    return 2.0


@given_or_computed
def sigma_FG_ref(g):
    """Root stress limit at the reference stress [N/mm^2].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_Flim [N/mm^2]
    """
    sigma_Flim, Y_ST, Y_deltarelT_ref, Y_RrelT_ref, Y_X_ref, Y_M_ref = g.read(
        "sigma_Flim", "Y_ST", "Y_deltarelT_ref", "Y_RrelT_ref", "Y_X_ref", "Y_M_ref"
    )
    return sigma_Flim * Y_ST * Y_deltarelT_ref * Y_RrelT_ref * Y_X_ref * Y_M_ref


@given_or_computed
def sigma_FG_static(g):
    """Root stress limit at the static stress [N/mm^2].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_Flim [N/mm^2]
    """
    sigma_Flim, Y_ST, Y_NT_static, Y_deltarelT_static, Y_M_static = g.read(
        "sigma_Flim", "Y_ST", "Y_NT_static", "Y_deltarelT_static", "Y_M_static"
    )
    return sigma_Flim * Y_ST * Y_NT_static * Y_deltarelT_static * Y_M_static


def sigma_FG(g):
    """Root stress limit [N/mm^2].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_FG_ref [N/mm^2]
    """
    if g.is_given:
        sigma_FG = g.entered()
    else:
        sigma_FG_ref, Y_N = g.read("sigma_FG_ref", "Y_N")
        sigma_FG = sigma_FG_ref * Y_N
    with g.checking(sigma_FG):
        g.require(
            lambda: g["sigma_FG"] <= g["sigma_FG_static"],
            when=lambda: not g.given("sigma_FG") and not g.given("sigma_FG_ref") and g["sigma_FG"] > g["sigma_Flim"] * g["Y_ST"] * g["Y_M_ref"] and g["sigma_FG"] > 1.001 * g["sigma_FG_static"],
            otherwise="warning",
            quantity="sigma_FG",
            message="The root stress limit lies above the static one, where the root yields; check Y_NT and the other factors.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="sigma_FG <= sigma_FG_static",
            reads=("sigma_FG", "sigma_FG_static"),
            jump=("", 0.0, "", ""),
        )
    return sigma_FG


@given_or_computed
def sigma_FP_ref(g):
    """Permissible root stress, reference [N/mm^2].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_FG_ref [N/mm^2]
    """
    sigma_FG_ref, S_Fmin = g.read("sigma_FG_ref", "S_Fmin")
    return sigma_FG_ref / S_Fmin


@given_or_computed
def sigma_FP_static(g):
    """Permissible root stress, static [N/mm^2].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_FG_static [N/mm^2]
    """
    sigma_FG_static, S_Fmin = g.read("sigma_FG_static", "S_Fmin")
    return sigma_FG_static / S_Fmin


@given_or_computed
def sigma_FP(g):
    """Permissible root stress [N/mm^2].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_FG [N/mm^2]
    """
    sigma_FG, S_Fmin = g.read("sigma_FG", "S_Fmin")
    return sigma_FG / S_Fmin


@given_or_computed
def S_F(g):
    """Safety factor, breakage [1].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_FG [N/mm^2], sigma_F [N/mm^2]
    """
    sigma_FG, sigma_F = g.read("sigma_FG", "sigma_F")
    return sigma_FG / sigma_F


def bounds__S_F(g):
    return g["S_F"] > 0.0


@given_or_computed
def S_F_static(g):
    """Static safety factor of the root, at the entered load [1].

    DIN 3990-3:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_FG_static [N/mm^2], sigma_F [N/mm^2]
    """
    sigma_FG_static, sigma_F = g.read("sigma_FG_static", "sigma_F")
    return sigma_FG_static / sigma_F


def bounds__S_F_static(g):
    return g["S_F_static"] > 0.0


@given_or_computed
def t_F(g):
    """Position between the reference and the static stress, root [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: interpretation.
    The factors of the root are shown interpolated in the way that ISO/TR 6336-30 shows those of
    the flank.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if g.given("Y_NT") or g["root_regime"] == "long" or g["sigma_FG_static"] == g["sigma_FG_ref"]:
        g.case(1)
        return 0.0
    g.case(2)
    Y_N, sigma_FG_static, sigma_FG_ref = g.read("Y_N", "sigma_FG_static", "sigma_FG_ref")
    return log10(Y_N) / log10(sigma_FG_static / sigma_FG_ref)


def bounds__t_F(g):
    return 0.0 <= g["t_F"] < 1.0001


@given_or_computed
def Y_deltarelT(g):
    """Relative notch sensitivity factor [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    """
    Y_deltarelT_ref, Y_deltarelT_static, t_F = g.read(
        "Y_deltarelT_ref", "Y_deltarelT_static", "t_F"
    )
    return at_life(Y_deltarelT_ref, Y_deltarelT_static, t_F)


def bounds__Y_deltarelT(g):
    return g["Y_deltarelT"] > 0.0


@given_or_computed
def Y_RrelT(g):
    """Relative surface factor [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    """
    Y_RrelT_ref, t_F = g.read("Y_RrelT_ref", "t_F")
    return at_life(Y_RrelT_ref, 1.0, t_F)


def bounds__Y_RrelT(g):
    return 0.0 < g["Y_RrelT"] <= 1.12


@given_or_computed
def Y_X(g):
    """Size factor, root [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    """
    Y_X_ref, t_F = g.read("Y_X_ref", "t_F")
    return at_life(Y_X_ref, 1.0, t_F)


def bounds__Y_X(g):
    return 0.7 <= g["Y_X"] < 1.0001


@given_or_computed
def Y_M(g):
    """Mean stress factor [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    """
    Y_M_ref, Y_M_static, t_F = g.read("Y_M_ref", "Y_M_static", "t_F")
    return at_life(Y_M_ref, Y_M_static, t_F)


def bounds__Y_M(g):
    return 0.0 < g["Y_M"] <= 1.0


def T_peak_pinion(g):
    """Peak torque of the pinion [N*m].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    T_peak [N*m]
    """
    if g.is_given:
        T_peak_pinion = g.entered()
    elif g.given("T_2") and not g.given("T_1"):
        g.case(1)
        T_peak, u = g.read("T_peak", "u")
        T_peak_pinion = T_peak / fabs(u)
    else:
        g.case(2)
        T_peak = g["T_peak"]
        T_peak_pinion = T_peak
    with g.checking(T_peak_pinion):
        g.require(
            lambda: g["T_peak_pinion"] >= 0.995 * g["K_A"] * g["T_1"],
            otherwise="warning",
            quantity="T_peak",
            message="The peak torque is below the load that is rated for fatigue; check T_peak and K_A.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="T_peak_pinion >= K_A*T_1",
            reads=("T_peak_pinion", "K_A", "T_1"),
            jump=("", 0.0, "", ""),
        )
    return T_peak_pinion


@given_or_computed
def T_peak_wheel(g):
    """Peak torque of the wheel [N*m].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    T_peak_pinion [N*m]
    """
    T_peak_pinion, u = g.read("T_peak_pinion", "u")
    return T_peak_pinion * fabs(u)


@given_or_computed
def F_t_peak(g):
    """Tangential load at the peak torque [N].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    T_peak_pinion [N*m], d_1 [mm]
    """
    with g.checking():
        g.require(
            lambda: not (g.given("w") or g.given("F_m") or g.given("F_tH") or g.given("sigma_H0") or g.given("sigma_Hw") or g.given("sigma_H_1") or g.given("sigma_H_2") or g.given("sigma_F0_1") or g.given("sigma_F0_2") or g.given("sigma_F_1") or g.given("sigma_F_2")),
            otherwise="error",
            quantity="T_peak",
            message="A given stress, w, F_m or F_tH would not rise with the torque; take it away, or T_peak.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="not (w is given or F_m is given or F_tH is given or sigma_H0 is given or sigma_Hw is given or sigma_H_1 is given or sigma_H_2 is given or sigma_F0_1 is given or sigma_F0_2 is given or sigma_F_1 is given or sigma_F_2 is given)",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    T_peak_pinion, d_1 = g.read("T_peak_pinion", "d_1")
    return 2000.0 * T_peak_pinion / d_1


@given_or_computed
def K_A_peak(g):
    """Application factor at the peak torque [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: interpretation.
    The peak torque holds the whole overload, so it takes no application factor.
    """
    return 1.0


def bounds__K_A_peak(g):
    return g["K_A_peak"] >= 1.0


@given_or_computed
def K_v_peak(g):
    """Dynamic factor at the peak torque [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    F_t_peak [N]
    """
    with g.checking():
        g.require(
            lambda: not g.given("K_v"),
            otherwise="note",
            quantity="K_v_peak",
            message="The given K_v also serves at the peak torque; enter K_v_peak for another value.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="K_v is not given",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    F_t_peak, K_A_peak = g.read("F_t_peak", "K_A_peak")
    return g.value_of("K_v", at={"F_t": F_t_peak, "K_A": K_A_peak})


def bounds__K_v_peak(g):
    return g["K_v_peak"] >= 1.0


@given_or_computed
def K_Hbeta_peak(g):
    """Face load factor at the peak torque, flank [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    F_t_peak [N]
    """
    with g.checking():
        g.require(
            lambda: not g.given("K_Hbeta"),
            otherwise="note",
            quantity="K_Hbeta_peak",
            message="The given K_Hbeta also serves at the peak torque; enter K_Hbeta_peak for another value.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="K_Hbeta is not given",
            reads=(),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g.given("K_Hbeta") or not (g.given("f_sh") or g.given("F_betax") or g.given("F_betay")),
            when=lambda: not g.given("K_Hbeta") and g["K_Hbeta_method"] == "c",
            otherwise="warning",
            quantity="K_Hbeta_peak",
            message="The entered misalignment is kept at the peak torque, though a deflection grows with the load; enter K_Hbeta_peak.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="K_Hbeta is given or not (f_sh is given or F_betax is given or F_betay is given)",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    K_v_peak, F_t_peak, K_A_peak = g.read("K_v_peak", "F_t_peak", "K_A_peak")
    return g.value_of("K_Hbeta", at={"K_v": K_v_peak, "F_t": F_t_peak, "K_A": K_A_peak})


def bounds__K_Hbeta_peak(g):
    return g["K_Hbeta_peak"] >= 1.0


@given_or_computed
def K_Fbeta_peak(g):
    """Face load factor at the peak torque, root [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    F_t_peak [N]
    """
    K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak = g.read(
        "K_v_peak", "K_Hbeta_peak", "F_t_peak", "K_A_peak"
    )
    return g.value_of(
        "K_Fbeta",
        at={"K_v": K_v_peak, "K_Hbeta": K_Hbeta_peak, "F_t": F_t_peak, "K_A": K_A_peak},
    )


def bounds__K_Fbeta_peak(g):
    return g["K_Fbeta_peak"] >= 1.0


@given_or_computed
def K_Halpha_peak(g):
    """Transverse load factor at the peak torque, flank [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    F_t_peak [N]
    """
    K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak = g.read(
        "K_v_peak", "K_Hbeta_peak", "F_t_peak", "K_A_peak"
    )
    return g.value_of(
        "K_Halpha",
        at={"K_v": K_v_peak, "K_Hbeta": K_Hbeta_peak, "F_t": F_t_peak, "K_A": K_A_peak},
    )


def bounds__K_Halpha_peak(g):
    return g["K_Halpha_peak"] >= 1.0


@given_or_computed
def K_Falpha_peak(g):
    """Transverse load factor at the peak torque, root [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    F_t_peak [N]
    """
    K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak = g.read(
        "K_v_peak", "K_Hbeta_peak", "F_t_peak", "K_A_peak"
    )
    return g.value_of(
        "K_Falpha",
        at={"K_v": K_v_peak, "K_Hbeta": K_Hbeta_peak, "F_t": F_t_peak, "K_A": K_A_peak},
    )


def bounds__K_Falpha_peak(g):
    return g["K_Falpha_peak"] >= 1.0


@given_or_computed
def sigma_H_peak(g):
    """Contact stress at the peak torque [N/mm^2].

    DIN 3990-2:1987, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    F_t_peak [N]
    """
    K_Halpha_peak, K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak = g.read(
        "K_Halpha_peak", "K_v_peak", "K_Hbeta_peak", "F_t_peak", "K_A_peak"
    )
    return g.value_of(
        "sigma_H",
        at={"K_Halpha": K_Halpha_peak, "K_v": K_v_peak, "K_Hbeta": K_Hbeta_peak, "F_t": F_t_peak, "K_A": K_A_peak},
    )


@given_or_computed
def sigma_F_peak(g):
    """Root stress at the peak torque [N/mm^2].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    F_t_peak [N]
    """
    K_v_peak, K_Fbeta_peak, K_Falpha_peak, F_t_peak, K_A_peak = g.read(
        "K_v_peak", "K_Fbeta_peak", "K_Falpha_peak", "F_t_peak", "K_A_peak"
    )
    return g.value_of(
        "sigma_F",
        at={"K_v": K_v_peak, "K_Fbeta": K_Fbeta_peak, "K_Falpha": K_Falpha_peak, "F_t": F_t_peak, "K_A": K_A_peak},
    )


@given_or_computed
def S_H_peak(g):
    """Least static safety factor, flank [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    S_H_Tpeak = g["S_H_Tpeak"]
    return S_H_Tpeak


def bounds__S_H_peak(g):
    return g["S_H_peak"] > 0.0


@given_or_computed
def S_F_peak(g):
    """Least static safety factor, root [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    S_F_Tpeak = g["S_F_Tpeak"]
    return S_F_Tpeak


def bounds__S_F_peak(g):
    return g["S_F_peak"] > 0.0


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
def h_fP0(g):
    """Addendum of the tool that cuts the fillet [mm].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    m_n [mm], h_fP [mm]
    """
    if g.given("h_aP0_star") and g["shaper_cut"]:
        g.case(1)
        h_aP0_star, m_n = g.read("h_aP0_star", "m_n")
        return h_aP0_star * m_n
    g.case(2)
    h_fP = g["h_fP"]
    return h_fP


@given_or_computed
def rho_fP0(g):
    """Tip radius of the tool that cuts the fillet [mm].

    DIN 3990-3:1987, clause unconfirmed. Evidence: recalled.
    rho_a0 [mm], rho_fP [mm]
    """
    if g["shaper_cut"]:
        g.case(1)
        rho_a0 = g["rho_a0"]
        return rho_a0
    if not g["shaper_cut"]:
        g.case(2)
        rho_fP = g["rho_fP"]
        return rho_fP
    return no_case()


@given_or_computed
def root_method(g):
    """Method for the root stress.

    DIN 3990-11:1989, clause unconfirmed. Evidence: secondary.
    """
    if g["din_method"] == "b":
        g.case(1)
        return "b"
    if g["din_method"] == "part_11":
        g.case(2)
        return "c"
    return no_case()


@given_or_computed
def alpha_an(g):
    """Pressure angle at the virtual tip [rad].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    d_bn [mm], d_an [mm]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    d_bn, d_an = g.read("d_bn", "d_an")
    return acos(d_bn / d_an)


@given_or_computed
def alpha_Fan(g):
    """Direction of the load at the tip [rad].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    alpha_n [rad], alpha_an [rad]
    """
    if g.given("rack"):
        g.case(1)
        alpha_n = g["alpha_n"]
        return alpha_n
    if g["z"] > 0.0:
        g.case(2)
        alpha_an, x_F, alpha_n, z_n = g.read("alpha_an", "x_F", "alpha_n", "z_n")
        return alpha_an - ((pi / 2.0 + 2.0 * x_F * tan(alpha_n)) / z_n + inv(alpha_n) - inv(alpha_an))
    if g["z"] < 0.0:
        g.case(3)
        alpha_n = g["alpha_n"]
        return alpha_n
    return no_case()


def h_Fa(g):
    """Bending arm of the load at the tip [mm].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    m_n [mm], alpha_n [rad], h_Na_rack [mm], rho_fP0 [mm], theta [rad], alpha_Fan [rad], h_fP0
    [mm], h_fP [mm], h [mm]
    """
    if g.is_given:
        h_Fa = g.entered()
    elif g.given("rack"):
        g.case(1)
        m_n, alpha_n, x_F_2, h_Na_rack, rho_fP0, G_aux = g.read(
            "m_n", "alpha_n", "x_F_2", "h_Na_rack", "rho_fP0", "G_aux"
        )
        h_Fa = rack_crossing(h_Na_rack, m_n, alpha_n, x_F_2) + rho_fP0 / 2.0 - G_aux * m_n
    elif g["z"] > 0.0:
        g.case(2)
        m_n, z_n, alpha_n, theta, rho_fP0, G_aux, alpha_Fan = g.read(
            "m_n", "z_n", "alpha_n", "theta", "rho_fP0", "G_aux", "alpha_Fan"
        )
        h_Fa = m_n * bending_arm(alpha_Fan, z_n, alpha_n, theta, rho_fP0, m_n, G_aux)
    elif g["z"] < 0.0:
        g.case(3)
        m_n, h_fP0, h_fP, alpha_n, rho_fP0, h = g.read(
            "m_n", "h_fP0", "h_fP", "alpha_n", "rho_fP0", "h"
        )
        h_Fa = m_n * rack_arm(h / m_n, h_fP0, h_fP, m_n, alpha_n, rho_fP0)
    else:
        return no_case()
    with g.checking(h_Fa):
        g.require(
            lambda: g["h_Fa"] > 0.0,
            otherwise="error",
            quantity="h_Fa",
            message="The tip lies below the critical section, where the method does not hold.",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="h_Fa > 0",
            reads=("h_Fa",),
            jump=("", 0.0, "", ""),
        )
    return h_Fa


@given_or_computed
def Y_Fa(g):
    """Form factor for the load at the tip [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    h_Fa [mm], m_n [mm], alpha_Fan [rad], s_Fn [mm], alpha_n [rad]
    """
    h_Fa, m_n, alpha_Fan, s_Fn, alpha_n = g.read("h_Fa", "m_n", "alpha_Fan", "s_Fn", "alpha_n")
    return 6.0 * (h_Fa / m_n) * cos(alpha_Fan) / ((s_Fn / m_n)**2.0 * cos(alpha_n))


def bounds__Y_Fa(g):
    return g["Y_Fa"] > 0.0


@given_or_computed
def L_a(g):
    """Root chord over the bending arm of the load at the tip [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    s_Fn [mm], h_Fa [mm]
    """
    s_Fn, h_Fa = g.read("s_Fn", "h_Fa")
    return s_Fn / h_Fa


@given_or_computed
def Y_Sa(g):
    """Stress correction factor for the load at the tip [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: 1.0 <= g["q_s"] < 8.0,
            otherwise="warning",
            quantity="q_s",
            message="The notch parameter is outside the range of the stress correction factor.",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="1 <= q_s < 8",
            reads=("q_s",),
            jump=("", 0.0, "", ""),
        )
    if g.given("t_g") or g.given("rho_g"):
        g.case(1)
        L_a, q_s, Y_S, L = g.read("L_a", "q_s", "Y_S", "L")
        return stress_correction(L_a, q_s) * Y_S / stress_correction(L, q_s)
    g.case(2)
    L_a, q_s = g.read("L_a", "q_s")
    return stress_correction(L_a, q_s)


@given_or_computed
def Y_epsilon(g):
    """Contact ratio factor for the root [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    """
    epsilon_alphan = g["epsilon_alphan"]
    return 0.25 + 0.75 / epsilon_alphan


def bounds__Y_epsilon(g):
    return 0.25 < g["Y_epsilon"] <= 1.0


@given_or_computed
def Y_form(g):
    """Product of the tooth form factors, by the method chosen [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    """
    if g["root_method"] == "b":
        g.case(1)
        Y_F, Y_S = g.read("Y_F", "Y_S")
        return Y_F * Y_S
    if g["root_method"] == "c":
        g.case(2)
        with g.checking():
            g.require(
                lambda: g["epsilon_alphan"] < 2.0,
                otherwise="warning",
                quantity="Y_form",
                message="Method C does not hold at this virtual contact ratio; use method B.",
                clause="DIN 3990-3:1987, clause unconfirmed",
                limit="epsilon_alphan < 2",
                reads=("epsilon_alphan",),
                jump=("", 0.0, "", ""),
            )
        Y_Fa, Y_Sa, Y_epsilon = g.read("Y_Fa", "Y_Sa", "Y_epsilon")
        return Y_Fa * Y_Sa * Y_epsilon
    return no_case()


def Y_S_static(g):
    """Stress correction factor in the static notch sensitivity [1].

    DIN 3990-3:1987, clause unconfirmed. Evidence: secondary.
    Seen in a public program for DIN 3990.
    """
    if g.is_given:
        Y_S_static = g.entered()
    elif g["root_method"] == "b":
        g.case(1)
        Y_S = g["Y_S"]
        Y_S_static = Y_S
    elif g["root_method"] == "c":
        g.case(2)
        Y_Sa, epsilon_alphan = g.read("Y_Sa", "epsilon_alphan")
        Y_S_static = Y_Sa * (0.6 + 0.4 * epsilon_alphan)
    else:
        return no_case()
    with g.checking(Y_S_static):
        g.require(
            lambda: 1.2 <= g["Y_S_static"] <= 4.5,
            when=lambda: g["material_class"] not in {"GG", "GGG(ferr)"},
            otherwise="warning",
            quantity="Y_S_static",
            message="The stress correction factor is outside the range of the static notch sensitivity; its formula is extended.",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="1.2 <= Y_S_static <= 4.5",
            reads=("Y_S_static",),
            jump=("", 0.0, "", ""),
        )
    return Y_S_static


def din_method(g):
    """Set of methods."""
    if g.is_given:
        din_method = g.entered()
    else:
        din_method = g.default("b")
    with g.checking(din_method):
        g.require(
            lambda: g["n_1"] <= 3600.0 and g["beta"] <= 30.0 * deg and g["A_pair"] >= 6.0,
            when=lambda: g["din_method"] == "part_11",
            otherwise="warning",
            quantity="din_method",
            message="The pair is outside the scope of Part 11.",
            clause="DIN 3990-11:1989, clause unconfirmed",
            limit="n_1 <= 3600 and beta <= 30° and A_pair >= 6",
            reads=("n_1", "beta", "A_pair"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    return din_method


def din_quality(g):
    """Quality to DIN 3961 [1].

    DIN 3961, clause unconfirmed. Evidence: recalled.
    """
    if g.is_given:
        din_quality = g.entered()
    elif g.given("accuracy") and accuracy_systems["system"](g["accuracy"]) == "DIN":
        g.case(1)
        accuracy_class = g["accuracy_class"]
        din_quality = accuracy_class
    elif g.given("accuracy"):
        g.case(2)
        accuracy_class = g["accuracy_class"]
        din_quality = accuracy_class
    else:
        g.case(3)
        return g.must_be_given("din_quality")
    with g.checking(din_quality):
        g.require(
            lambda: 3.0 <= g["din_quality"] <= 12.0,
            when=lambda: g.given("accuracy"),
            otherwise="error",
            quantity="din_quality",
            message="{accuracy} lies outside the qualities whose tolerances are known here.",
            clause="DIN 3961, clause unconfirmed",
            limit="3 <= din_quality <= 12",
            reads=("din_quality",),
            jump=("", 0.0, "", ""),
        )
    return din_quality


@given_or_computed
def A_pair(g):
    """Quality of the coarser gear [1].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    """
    din_quality_1, din_quality_2 = g.read("din_quality_1", "din_quality_2")
    return max(din_quality_1, din_quality_2)


@given_or_computed
def b_helix(g):
    """Facewidth of one helix of this gear [mm].

    DIN 3961, clause unconfirmed. Evidence: recalled.
    b [mm]
    """
    b, helices = g.read("b", "helices")
    return b / helices


@given_or_computed
def f_pt(g):
    """Single pitch deviation [um].

    DIN 3961, clause unconfirmed. Evidence: recalled.
    m_n [mm], d_1 [mm], d [mm]
    """
    with g.checking():
        g.require(
            lambda: 1.0 <= g["m_n"] <= 70.0 and fabs(g["d"]) <= 10000.0,
            otherwise="warning",
            quantity="f_pt",
            message="The gear is outside the range of the tolerance formulas, which are applied all the same.",
            clause="DIN 3961, clause unconfirmed",
            limit="1 <= m_n <= 70 and |d| <= 10000",
            reads=("m_n", "d"),
            jump=("", 0.0, "", ""),
        )
    if g.given("rack"):
        g.case(1)
        din_quality, m_n, d_1 = g.read("din_quality", "m_n", "d_1")
        return in_quality(4.0 + 0.315 * (m_n + 0.25 * sqrt(d_1)), din_quality)
    g.case(2)
    din_quality, m_n, d = g.read("din_quality", "m_n", "d")
    return in_quality(4.0 + 0.315 * (m_n + 0.25 * sqrt(fabs(d))), din_quality)


@given_or_computed
def f_pb_gear(g):
    """Base pitch deviation [um].

    DIN 3961, clause unconfirmed. Evidence: recalled.
    The base pitch has the tolerance of the single pitch.
    f_pt [um]
    """
    f_pt = g["f_pt"]
    return f_pt


@given_or_computed
def f_falpha(g):
    """Profile form deviation [um].

    DIN 3961, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    din_quality, m_n = g.read("din_quality", "m_n")
    return in_quality(1.5 + 0.25 * (m_n + 9.0 * sqrt(m_n)), din_quality)


@given_or_computed
def f_Hbeta(g):
    """Helix slope deviation [um].

    DIN 3962-2, clause unconfirmed. Evidence: secondary.
    b_helix [mm]
    """
    with g.checking():
        g.require(
            lambda: g["b_helix"] <= 160.0,
            otherwise="note",
            quantity="f_Hbeta",
            message="For so wide a gear the last row of the helix tolerances is used.",
            clause="DIN 3962-2, clause unconfirmed",
            limit="b_helix <= 160",
            reads=("b_helix",),
            jump=("", 0.0, "", ""),
        )
    din_quality, b_helix = g.read("din_quality", "b_helix")
    return helix_tolerances["slope"](din_quality, b_helix)


@given_or_computed
def F_beta(g):
    """Total helix deviation [um].

    DIN 3962-2, clause unconfirmed. Evidence: secondary.
    b_helix [mm]
    """
    din_quality, b_helix = g.read("din_quality", "b_helix")
    return helix_tolerances["total"](din_quality, b_helix)


@given_or_computed
def f_pb(g):
    """Base pitch deviation of the pair [um].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    f_pb_gear_1 [um], f_pb_gear_2 [um]
    """
    f_pb_gear_1, f_pb_gear_2 = g.read("f_pb_gear_1", "f_pb_gear_2")
    return max(f_pb_gear_1, f_pb_gear_2)


@given_or_computed
def f_falpha_max(g):
    """Profile form deviation of the pair [um].

    DIN 3990-1:1987, clause unconfirmed. Evidence: recalled.
    f_falpha_1 [um], f_falpha_2 [um]
    """
    f_falpha_1, f_falpha_2 = g.read("f_falpha_1", "f_falpha_2")
    return max(f_falpha_1, f_falpha_2)


@given_or_computed
def sigma_Hlim(g):
    """Endurance limit for contact stress [N/mm^2]."""
    return g.must_be_given("sigma_Hlim")


@given_or_computed
def sigma_Flim(g):
    """Nominal endurance limit for bending [N/mm^2].

    DIN 3990-5:1987, clause unconfirmed. Evidence: secondary.
    sigma_FE [N/mm^2]
    """
    if g.given("sigma_FE"):
        g.case(1)
        sigma_FE, Y_ST = g.read("sigma_FE", "Y_ST")
        return sigma_FE / Y_ST
    g.case(2)
    return g.must_be_given("sigma_Flim", "sigma_FE")


@given_or_computed
def sigma_FE(g):
    """Endurance limit for bending of an unnotched specimen [N/mm^2].

    DIN 3990-5:1987, clause unconfirmed. Evidence: secondary.
    sigma_Flim [N/mm^2]
    """
    Y_ST, sigma_Flim = g.read("Y_ST", "sigma_Flim")
    return Y_ST * sigma_Flim


@given_or_computed
def A_sh(g):
    """Deflection of the pinion per unit load [um*mm/N].

    DIN 3990-11:1989, 3.4, Table 3.2. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: g["helix_modification"] not in {"correction", "correction_and_crowning"},
            otherwise="note",
            quantity="A_sh",
            message="A helix correction gets no credit here; enter f_sh to take it into account.",
            clause="DIN 3990-11:1989, 3.4, Table 3.2",
            limit="helix_modification is not correction or correction_and_crowning",
            reads=("helix_modification",),
            jump=("", 0.0, "", ""),
        )
    helix_modification = g["helix_modification"]
    return helix_constants["deflection"](helix_modification)


@given_or_computed
def flank_kind(g):
    """Kind of flanks, for the transverse load factors.

    DIN 3990-11:1989, clause unconfirmed, Table 3.3. Evidence: interpretation.
    A pair with one surface hardened gear takes the higher factors.
    """
    if not (g["din_method"] == "part_11"):
        return g.does_not_apply()
    if g["surface_hardened_1"] or g["surface_hardened_2"]:
        g.case(1)
        return "hardened"
    g.case(2)
    return "other"


@given_or_computed
def pairs_share_load(g):
    """Load and quality let the tooth pairs share the load.

    DIN 3990-11:1989, clause unconfirmed, Table 3.3. Evidence: secondary.
    w [N/mm]
    """
    if not (g["din_method"] == "part_11"):
        return g.does_not_apply()
    return g["w"] > 100.0 and (g["A_pair"] <= 9.0 or g["A_pair"] <= 10.0 and g["flank_kind"] == "other")


@given_or_computed
def flank_finish(g):
    """Last operation on the flanks."""
    return g.must_be_given("flank_finish")


@given_or_computed
def Rz_100(g):
    """Mean roughness, referred to a centre distance of 100 mm [um].

    DIN 3990-11:1989, 4.8, Formula (4.20). Evidence: secondary.
    Rz_mean [um], d_1 [mm], a [mm]
    """
    if g.given("rack_2"):
        g.case(1)
        with g.checking():
            g.require(
                lambda: False,
                otherwise="note",
                quantity="Rz_100",
                message="A rack has no centre distance, so the roughness is referred to that of two such pinions, {d_1}.",
                clause="DIN 3990-11:1989, 4.8, Formula (4.20)",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        Rz_mean, d_1 = g.read("Rz_mean", "d_1")
        return Rz_mean * (100.0 / d_1)**(1.0 / 3.0)
    g.case(2)
    Rz_mean, a = g.read("Rz_mean", "a")
    return Rz_mean * (100.0 / fabs(a))**(1.0 / 3.0)


@given_or_computed
def Z_LvR(g):
    """Lubricant film factors together, at the reference stress [1].

    DIN 3990-11:1989, 4.8. Evidence: secondary.
    Rz_100 [um]
    """
    with g.checking():
        g.require(
            lambda: not (3.96 < g["Rz_100"] < 3.999999996),
            when=lambda: g["din_method"] == "part_11" and not (g.given("Z_L") or g.given("Z_v") or g.given("Z_R")) and g["flank_finish"] != "cut" and g["mate(flank_finish)"] != "cut",
            otherwise="near",
            quantity="Z_LvR",
            message="where Z_LvR jumps",
            clause="DIN 3990-11:1989, 4.8",
            limit="",
            reads=(),
            jump=("Rz_100", 4.0, "", "below"),
        )
    if g["din_method"] == "b" or g.given("Z_L") or g.given("Z_v") or g.given("Z_R"):
        g.case(1)  # DIN 3990-2:1987, clause unconfirmed
        Z_L_gear, Z_v_gear, Z_R_gear = g.read("Z_L_gear", "Z_v_gear", "Z_R_gear")
        return Z_L_gear * Z_v_gear * Z_R_gear
    if g["flank_finish"] == "cut" and g["mate(flank_finish)"] == "cut":
        g.case(2)
        return 0.85
    if g["flank_finish"] == "cut" or g["mate(flank_finish)"] == "cut":
        g.case(3)
        return 0.92
    if g["Rz_100"] > 4.0:
        g.case(4)
        return 0.92
    if g["Rz_100"] <= 4.0:
        g.case(5)
        return 1.0
    return no_case()


def check__contact_within_face(g):
    with g.checking():
        g.require(
            lambda: g["b_eff"] <= min(g["b_1"], g["b_2"]),
            when=lambda: g.given("b_eff"),
            otherwise="error",
            quantity="b_eff",
            message="The facewidth in contact cannot exceed that of the narrower gear.",
            clause="DIN 3990-2:1987, clause unconfirmed",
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
            clause="DIN 3990-2:1987, clause unconfirmed",
            limit="2*b_B >= min(b_1, b_2)",
            reads=("b_B", "b_1", "b_2"),
            jump=("", 0.0, "", ""),
        )


def check__stock_within_protuberance(g):
    with g.checking():
        g.require(
            lambda: g["q"] <= g["pr"],
            when=lambda: not g.given("t_g"),
            otherwise="warning",
            quantity="q",
            message="Finishing removes more than the protuberance and leaves a step in the fillet, which is not rated unless t_g and rho_g describe it.",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="q <= pr",
            reads=("q", "pr"),
            jump=("", 0.0, "", ""),
        )


def check__brinell_fits_vickers(g):
    with g.checking():
        g.require(
            lambda: fabs(g["HB"] / brinell(g["HV"]) - 1.0) <= 0.1,
            when=lambda: g.given("HB") and g.given("HV"),
            otherwise="error",
            quantity="HB",
            message="HB and HV contradict each other; enter one of them.",
            clause="DIN 3990-5:1987, clause unconfirmed",
            limit="HB is within 10 % of the hardness that HV gives",
            reads=("HB", "HV"),
            jump=("", 0.0, "", ""),
        )


def check__rockwell_fits_vickers(g):
    with g.checking():
        g.require(
            lambda: fabs(g["HV"] / rockwell_to_vickers["vickers"](g["HRC"]) - 1.0) <= 0.1,
            when=lambda: g.given("HRC") and (g.given("HV") or g.given("HB")),
            otherwise="error",
            quantity="HRC",
            message="HRC contradicts HV or HB; enter one of them.",
            clause="DIN 3990-5:1987, clause unconfirmed",
            limit="HV is within 10 % of the hardness that HRC gives",
            reads=("HV", "HRC"),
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
            clause="DIN 3990-1:1987, clause unconfirmed",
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
            clause="DIN 3990-1:1987, clause unconfirmed",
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
            clause="DIN 3990-1:1987, clause unconfirmed",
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
            clause="DIN 3990-1:1987, clause unconfirmed",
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
            clause="DIN 3990-1:1987, clause unconfirmed",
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


def check__working_pressure_angle_in_scope(g):
    with g.checking():
        g.require(
            lambda: 15.0 * deg <= g["alpha_wn"] <= 25.0 * deg,
            when=lambda: not (14.99 * deg < g["alpha_wn"] < 25.01 * deg),
            otherwise="warning",
            quantity="alpha_wn",
            message="The methods are not validated at this working pressure angle; confirm the result by experience.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="15° <= alpha_wn <= 25°",
            reads=("alpha_wn",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )


def check__wear_is_not_rated(g):
    with g.checking():
        g.require(
            lambda: g["v"] >= 1.0,
            when=lambda: not (g.given("K_v") and g.given("N_L_1")),
            otherwise="note",
            quantity="v",
            message="At so low a pitch line velocity, wear often limits the load, which the standard leaves out.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="v >= 1",
            reads=("v",),
            jump=("", 0.0, "", ""),
        )


def check__peak_is_asked_for(g):
    with g.checking():
        g.require(
            lambda: not (g.given("T_peak_pinion") or g.given("T_peak_wheel") or g.given("F_t_peak")),
            when=lambda: not g.given("T_peak"),
            otherwise="warning",
            quantity="T_peak",
            message="A peak load is entered under the name of a result, and is not rated. Enter it as T_peak.",
            clause="DIN 3990-1:1987, clause unconfirmed",
            limit="not (T_peak_pinion is given or T_peak_wheel is given or F_t_peak is given)",
            reads=(),
            jump=("", 0.0, "", ""),
        )


def check__rim_is_thick(g):
    with g.checking():
        g.require(
            lambda: g["s_R"] >= 3.5 * g["m_n"],
            when=lambda: g["has_rim"],
            otherwise="warning",
            quantity="s_R",
            message="This standard has no factor for a thin rim, so the root stress comes out too low.",
            clause="DIN 3990-3:1987, clause unconfirmed",
            limit="s_R >= 3.5*m_n",
            reads=("s_R", "m_n"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )


def if_given__contact_limit(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 1850.0 and g["entered"] <= 1.15 * highest_limits["contact"](g["material"]) and g["entered"] <= 1.3 * g["own"],
            otherwise="warning",
            quantity="",
            message="That is far above what the standard gives for such a material, so it needs tests behind it.",
            clause="",
            limit="entered <= 1850 and entered <= 1.15*highest limits contact(material) and entered <= 1.3*own",
            reads=("entered", "material", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__bending_limit(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 700.0 and g["entered"] <= 1.35 * highest_limits["bending"](g["material"]) and g["entered"] <= 1.42 * g["own"],
            otherwise="warning",
            quantity="",
            message="That is far above what the standard gives for such a material, so it needs tests behind it. A data sheet may quote sigma_FE, which is twice sigma_Flim.",
            clause="",
            limit="entered <= 700 and entered <= 1.35*highest limits bending(material) and entered <= 1.42*own",
            reads=("entered", "material", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__unnotched_bending_limit(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 1400.0 and g["entered"] <= 2.7 * highest_limits["bending"](g["material"]) and g["entered"] <= 1.42 * g["own"],
            when=lambda: not g.given("sigma_Flim"),
            otherwise="warning",
            quantity="",
            message="That is far above what the standard gives for such a material, so it needs tests behind it.",
            clause="",
            limit="entered <= 1400 and entered <= 2.7*highest limits bending(material) and entered <= 1.42*own",
            reads=("entered", "material", "own"),
            jump=("", 0.0, "", ""),
        )

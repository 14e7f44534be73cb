"""The formulas of ISO 6336:2006.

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


# ISO 6336-2:2006, clause unconfirmed, Table 2. Evidence: secondary.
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


# ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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


# ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
contact_rows = _lookup_table(
    "Constants of the allowable contact stress number",
    keys=("material", "material_quality", "hardness"),
    columns=("least", "most", "A", "B"),
    interpolate="up-to",
    outside="hold",
    rows=[
        # material                                material_quality hardness least  most   A [N/mm^2] B [N/mm^2]
        ( "St",                                   ("ML", "MQ"),    210.0,   110.0, 210.0, 1.0,       190.0),
        ( "St",                                   "ME",            210.0,   110.0, 210.0, 1.52,      250.0),
        ( "St(cast)",                             ("ML", "MQ"),    210.0,   140.0, 210.0, 0.986,     131.0),
        ( "St(cast)",                             "ME",            210.0,   140.0, 210.0, 1.143,     237.0),
        ( "GTS",                                  ("ML", "MQ"),    250.0,   135.0, 250.0, 1.371,     143.0),
        ( "GTS",                                  "ME",            250.0,   175.0, 250.0, 1.333,     267.0),
        ( ("GGG(perl)", "GGG(bai)", "GGG(ferr)"), ("ML", "MQ"),    300.0,   175.0, 300.0, 1.434,     211.0),
        ( ("GGG(perl)", "GGG(bai)", "GGG(ferr)"), "ME",            300.0,   200.0, 300.0, 1.5,       250.0),
        ( "GG",                                   ("ML", "MQ"),    240.0,   150.0, 240.0, 1.033,     132.0),
        ( "GG",                                   "ME",            275.0,   175.0, 275.0, 1.465,     122.0),
        ( "V(carbon)",                            "ML",            210.0,   135.0, 210.0, 0.963,     283.0),
        ( "V(carbon)",                            "MQ",            210.0,   135.0, 210.0, 0.925,     360.0),
        ( "V(carbon)",                            "ME",            210.0,   135.0, 210.0, 0.838,     432.0),
        ( "V",                                    "ML",            360.0,   200.0, 360.0, 1.313,     188.0),
        ( "V",                                    "MQ",            360.0,   200.0, 360.0, 1.313,     373.0),
        ( "V",                                    "ME",            390.0,   200.0, 390.0, 2.213,     260.0),
        ( "V(cast carbon)",                       ("ML", "MQ"),    215.0,   130.0, 215.0, 0.831,     300.0),
        ( "V(cast carbon)",                       "ME",            215.0,   130.0, 215.0, 0.951,     345.0),
        ( "V(cast)",                              ("ML", "MQ"),    360.0,   200.0, 360.0, 1.276,     298.0),
        ( "V(cast)",                              "ME",            360.0,   200.0, 360.0, 1.35,      356.0),
        ( "Eh",                                   "ML",            800.0,   600.0, 800.0, 0.0,       1300.0),
        ( "Eh",                                   "MQ",            800.0,   660.0, 800.0, 0.0,       1500.0),
        ( "Eh",                                   "ME",            800.0,   660.0, 800.0, 0.0,       1650.0),
        ( "IF",                                   "ML",            615.0,   485.0, 615.0, 0.74,      602.0),
        ( "IF",                                   "MQ",            615.0,   500.0, 615.0, 0.541,     882.0),
        ( "IF",                                   "ME",            615.0,   500.0, 615.0, 0.505,     1013.0),
        ( "NT",                                   "ML",            900.0,   650.0, 900.0, 0.0,       1125.0),
        ( "NT",                                   "MQ",            900.0,   650.0, 900.0, 0.0,       1250.0),
        ( "NT",                                   "ME",            900.0,   650.0, 900.0, 0.0,       1450.0),
        ( "NV(nitr)",                             "ML",            650.0,   450.0, 650.0, 0.0,       788.0),
        ( "NV(nitr)",                             "MQ",            650.0,   450.0, 650.0, 0.0,       998.0),
        ( "NV(nitr)",                             "ME",            650.0,   450.0, 650.0, 0.0,       1217.0),
        ( "NV(nitrocar)",                         "ML",            650.0,   300.0, 650.0, 0.0,       650.0),
        ( "NV(nitrocar)",                         ("MQ", "ME"),    450.0,   300.0, 450.0, 1.167,     425.0),
        ( "NV(nitrocar)",                         ("MQ", "ME"),    650.0,   450.0, 650.0, 0.0,       950.0),
    ],
)


# ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
# Eh MQ has two higher rows for a harder core; they stand under sigma_Flim.
bending_rows = _lookup_table(
    "Constants of the nominal bending stress number",
    keys=("material", "material_quality", "hardness"),
    columns=("least", "most", "A", "B"),
    interpolate="up-to",
    outside="hold",
    rows=[
        # material                                material_quality hardness least  most   A [N/mm^2] B [N/mm^2]
        ( "St",                                   ("ML", "MQ"),    210.0,   110.0, 210.0, 0.455,     69.0),
        ( "St",                                   "ME",            210.0,   110.0, 210.0, 0.386,     147.0),
        ( "St(cast)",                             ("ML", "MQ"),    210.0,   140.0, 210.0, 0.313,     62.0),
        ( "St(cast)",                             "ME",            210.0,   140.0, 210.0, 0.254,     137.0),
        ( "GTS",                                  ("ML", "MQ"),    250.0,   135.0, 250.0, 0.345,     77.0),
        ( "GTS",                                  "ME",            250.0,   175.0, 250.0, 0.403,     128.0),
        ( ("GGG(perl)", "GGG(bai)", "GGG(ferr)"), ("ML", "MQ"),    300.0,   175.0, 300.0, 0.35,      119.0),
        ( ("GGG(perl)", "GGG(bai)", "GGG(ferr)"), "ME",            300.0,   200.0, 300.0, 0.38,      134.0),
        ( "GG",                                   ("ML", "MQ"),    240.0,   150.0, 240.0, 0.256,     8.0),
        ( "GG",                                   "ME",            275.0,   175.0, 275.0, 0.2,       53.0),
        ( "V(carbon)",                            "ML",            215.0,   115.0, 215.0, 0.25,      108.0),
        ( "V(carbon)",                            "MQ",            215.0,   115.0, 215.0, 0.24,      163.0),
        ( "V(carbon)",                            "ME",            215.0,   115.0, 215.0, 0.283,     202.0),
        ( "V",                                    "ML",            360.0,   200.0, 360.0, 0.423,     104.0),
        ( "V",                                    "MQ",            360.0,   200.0, 360.0, 0.425,     187.0),
        ( "V",                                    "ME",            390.0,   200.0, 390.0, 0.358,     231.0),
        ( "V(cast carbon)",                       ("ML", "MQ"),    215.0,   130.0, 215.0, 0.224,     117.0),
        ( "V(cast carbon)",                       "ME",            215.0,   130.0, 215.0, 0.286,     167.0),
        ( "V(cast)",                              ("ML", "MQ"),    360.0,   200.0, 360.0, 0.364,     161.0),
        ( "V(cast)",                              "ME",            360.0,   200.0, 360.0, 0.356,     186.0),
        ( "Eh",                                   "ML",            800.0,   600.0, 800.0, 0.0,       312.0),
        ( "Eh",                                   "MQ",            800.0,   660.0, 800.0, 0.0,       425.0),
        ( "Eh",                                   "ME",            800.0,   660.0, 800.0, 0.0,       525.0),
        ( "IF",                                   "ML",            615.0,   485.0, 615.0, 0.305,     76.0),
        ( "IF",                                   "MQ",            570.0,   500.0, 570.0, 0.138,     290.0),
        ( "IF",                                   "MQ",            615.0,   570.0, 615.0, 0.0,       369.0),
        ( "IF",                                   "ME",            615.0,   500.0, 615.0, 0.271,     237.0),
        ( "NT",                                   "ML",            900.0,   650.0, 900.0, 0.0,       270.0),
        ( "NT",                                   "MQ",            900.0,   650.0, 900.0, 0.0,       420.0),
        ( "NT",                                   "ME",            900.0,   650.0, 900.0, 0.0,       468.0),
        ( "NV(nitr)",                             "ML",            650.0,   450.0, 650.0, 0.0,       258.0),
        ( "NV(nitr)",                             "MQ",            650.0,   450.0, 650.0, 0.0,       363.0),
        ( "NV(nitr)",                             "ME",            650.0,   450.0, 650.0, 0.0,       432.0),
        ( "NV(nitrocar)",                         "ML",            650.0,   300.0, 650.0, 0.0,       224.0),
        ( "NV(nitrocar)",                         ("MQ", "ME"),    450.0,   300.0, 450.0, 0.653,     94.0),
        ( "NV(nitrocar)",                         ("MQ", "ME"),    650.0,   450.0, 650.0, 0.0,       388.0),
    ],
)


# ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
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


# ISO 6336-1:2006, 8.3.5.1. Evidence: secondary.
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


# ISO 6336-1:2006, 6.5.2, Table 7. Evidence: secondary.
# Class 12 exists only with ISO 1328-1:1995, and its values are recalled.
method_c_constants = _lookup_table(
    "Constant K_1 of method C",
    keys=("A_pair",),
    columns=("spur", "helical"),
    interpolate="up-to",
    outside="refuse",
    rows=[
        # A_pair spur [N/mm] helical [N/mm]
        ( 3.0,   2.1,        1.9),
        ( 4.0,   3.9,        3.5),
        ( 5.0,   7.5,        6.7),
        ( 6.0,   14.9,       13.3),
        ( 7.0,   26.8,       23.9),
        ( 8.0,   39.1,       34.8),
        ( 9.0,   52.8,       47.0),
        ( 10.0,  76.6,       68.2),
        ( 11.0,  102.6,      91.4),
        ( 12.0,  146.3,      130.3),
    ],
)


# ISO 6336-1:2006, 7.5.2.3, Table 8. Evidence: secondary.
helix_constants = _lookup_table(
    "Constants for helix modifications",
    keys=("helix_modification",),
    columns=("deflection", "manufacture"),
    rows=[
        # helix_modification         deflection manufacture
        ( "none",                    1.0,       1.0),
        ( "crowning_fma",            1.0,       0.5),
        ( "crowning_fma_fsh",        0.5,       0.5),
        ( "correction",              0.1,       1.0),
        ( "correction_and_crowning", 0.1,       0.5),
        ( "end_relief",              0.7,       0.7),
    ],
)


# ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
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


# ISO 6336-2:2006, clause unconfirmed, Table 3. Evidence: secondary.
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


# ISO 6336-2:2006, clause unconfirmed, Table 2. Evidence: secondary.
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


# ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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


# ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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


# ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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


# ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
mean_stress_ratios = _lookup_table(
    "Mean stress ratio of gears that are not case hardened",
    keys=("material",),
    columns=("reference", "static"),
    rows=[
        # material                                   reference static
        ( ("NT", "NV(nitr)", "NV(nitrocar)"),        0.3,      0.3),
        ( "IF",                                      0.4,      0.6),
        ( ("St", "V", "V(carbon)"),                  0.3,      0.5),
        ( ("St(cast)", "V(cast)", "V(cast carbon)"), 0.4,      0.6),
    ],
)


# ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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


# ISO 6336-5:2003, clause unconfirmed. Evidence: interpretation.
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


def tip_land(undercut, radius, m_n, h_fP, alpha_n):
    """Half the flat on the tool tip, at a residual undercut [mm].

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
    m_n [mm], h_fP [mm], alpha_n [rad]
    """
    return pi * m_n / 4.0 - h_fP * tan(alpha_n) + undercut / cos(alpha_n) - (1.0 - sin(alpha_n)) * radius / cos(alpha_n)


def torque_from_power(power, n_1):
    """Pinion torque at a power [N*m].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    n_1 [1/min]
    """
    return 30000.0 * power / (pi * n_1)


def torque_from_force(force, d_1):
    """Pinion torque at a tangential load [N*m].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    d_1 [mm]
    """
    return force * d_1 / 2000.0


def circumferential_speed(diameter, n_1):
    """Speed of a circle on the pinion [m/s].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    n_1 [1/min]
    """
    return pi * diameter * n_1 / 60000.0


def flexibility(reciprocal, z_n_1, x_1, x_2):
    """Series for the flexibility of a tooth pair [mm*um/N].

    ISO 6336-1:2006, clause unconfirmed, Formula (80) to (86), Table 9. Evidence: secondary.
    """
    return 0.04723 + 0.15551 / z_n_1 + 0.25791 * reciprocal - 0.00635 * x_1 - 0.11654 * x_1 / z_n_1 - 0.00193 * x_2 - 0.24188 * x_2 * reciprocal + 0.00529 * x_1**2.0 + 0.00182 * x_2**2.0


def running_in(f, running_in_group, v, sigma_Hlim):
    """Running-in allowance for a pitch or profile deviation [um].

    ISO 6336-1:2006, 8.3.5.1, Formula (75) to (77). Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    This edition has no upper limit.
    """
    return max(1.0, factor)


def in_resonance(factor):
    """Limit of the dynamic factor in and near resonance [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    return max(1.0, factor)


def method_c(K_1, K_2, w, s_v, K_3):
    """Dynamic factor by method C [1].

    ISO 6336-1:2006, 6.5.2, formula number unconfirmed. Evidence: secondary.
    w [N/mm], s_v [m/s]
    """
    return 1.0 + (K_1 / max(w, 100.0) + K_2) * s_v * K_3


def beam_flexibility(diameter, E, d_in):
    """Flexibility of a round beam [um/(N*mm^3)].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    E [N/mm^2], d_in [mm]
    """
    return 1000.0 * 64.0 / (pi * E * (diameter**4.0 - d_in**4.0))


def overhang(place, s_shaft, b_eff, l_shaft):
    """Distance of a place on the face from the nearer bearing [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    s_shaft [mm], b_eff [mm], l_shaft [mm]
    """
    return fabs(s_shaft + place - b_eff / 2.0) - l_shaft / 2.0


def straddled(from_left, from_right, l_shaft):
    """Bending of a uniform beam between its bearings [mm^3].

    ISO 6336-1:2006, clause unconfirmed. Evidence: interpretation.
    Plain beam theory.
    l_shaft [mm]
    """
    return from_left * from_right * (l_shaft**2.0 - from_left**2.0 - from_right**2.0) / (6.0 * l_shaft)


def cantilevered(first_reach, second_reach, l_shaft):
    """Bending of a uniform beam outside its bearings [mm^3].

    ISO 6336-1:2006, clause unconfirmed. Evidence: interpretation.
    Plain beam theory.
    l_shaft [mm]
    """
    return first_reach * second_reach * l_shaft / 3.0 + (first_reach * second_reach / 2.0 - min(first_reach, second_reach)**2.0 / 6.0) * min(first_reach, second_reach)


def shaft_torsion(diameter, T_1):
    """Shear stress of a solid shaft at the nominal torque [N/mm^2].

    ISO 6336-1:2006, clause unconfirmed. Evidence: interpretation.
    Plain mechanics, to find a shaft diameter that was entered wrongly.
    T_1 [N*m]
    """
    return 16000.0 * T_1 / (pi * diameter**3.0)


def stress_ratio(curvature, rho_C_1, rho_C_2, g_T):
    """Contact stress at a point of the path over that at the pitch point [1].

    ISO 6336-2:2006, 6.2, Formula (17), (18). Evidence: secondary.
    rho_C_1 [mm], rho_C_2 [mm], g_T [mm]
    """
    return sqrt(rho_C_1 * rho_C_2 / (curvature * (g_T - curvature)))


def peak_to_valley(mean):
    """Mean peak-to-valley roughness, from the arithmetic mean [um].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    return 6.0 * mean


def long_life(knee, final, N_L):
    """Life factor beyond the knee [1].

    ISO 6336-2:2006, clause unconfirmed, Table 2. Evidence: interpretation.
    The curve ends at 1e10 cycles. Beyond that its last value is held.
    """
    return final**(log10(min(N_L, 1e10) / knee) / log10(1e10 / knee))


def rack_crossing(height, m_n, alpha_n, x_F_2):
    """Height at which a load on the rack's flank crosses the tooth centre line [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: interpretation.
    The limit for a wheel of endless radius.
    m_n [mm], alpha_n [rad]
    """
    return height - rack_thickness(height, x_F_2, m_n, alpha_n) / 2.0 * tan(alpha_n)


def stress_correction(arm, notch):
    """Stress correction factor of a smooth fillet [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (36) to (38). Evidence: secondary.
    """
    return (1.2 + 0.13 * arm) * notch**(1.0 / (1.21 + 2.3 / arm))


def above_tensile(hardness):
    """A stress just above the tensile strength that a Brinell hardness stands for [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed. Evidence: interpretation.
    The tensile strength of steel is about 3.4 times its hardness.
    """
    return 3.6 * hardness


def static_sensitivity(support, Y_S):
    """Static notch sensitivity of a ductile material [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (50) to (54). Evidence: secondary.
    """
    return (1.0 + support * (Y_S - 1.0)) / (1.0 + support)


def mean_stress_factor(ratio, R_M):
    """Mean stress factor by Annex B [1].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    """
    return 1.0 / (1.0 - R_M * (1.0 - ratio) / (1.0 + ratio))


def tool_land(radius, m_n, h_fP0, alpha_n, s_prF):
    """Half the flat on the tip of the rack that stands for the tool [mm].

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
    m_n [mm], h_fP0 [mm], alpha_n [rad], s_prF [mm]
    """
    return pi * m_n / 4.0 - h_fP0 * tan(alpha_n) + s_prF / cos(alpha_n) - (1.0 - sin(alpha_n)) * radius / cos(alpha_n)


@given_or_computed
def b_eff(g):
    """Facewidth in contact [mm].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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
            clause="ISO 6336-2:2006, clause unconfirmed",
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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
                clause="ISO 6336-2:2006, 6.2",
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
            clause="ISO 6336-2:2006, 6.2",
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
                clause="ISO 6336-2:2006, 6.2",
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
            clause="ISO 6336-2:2006, clause unconfirmed",
            limit="epsilon_alpha > 1",
            reads=("epsilon_alpha",),
            jump=("", 0.0, "", ""),
        )
    return epsilon_alpha


@given_or_computed
def epsilon_beta(g):
    """Overlap ratio, of one helix [1].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    b_B [mm], beta [rad], m_n [mm]
    """
    b_B, beta, m_n = g.read("b_B", "beta", "m_n")
    return b_B * sin(beta) / (pi * m_n)


@given_or_computed
def tolerance_standard(g):
    """Edition of ISO 1328-1."""
    return g.default("1995")


@given_or_computed
def A_pair(g):
    """Tolerance class of the coarser gear [1].

    ISO 6336-1:2006, 6.4.3. Evidence: interpretation.
    Where a rule depends on the class of the pair, the coarser gear decides.
    """
    tolerance_class_1, tolerance_class_2 = g.read("tolerance_class_1", "tolerance_class_2")
    return max(tolerance_class_1, tolerance_class_2)


@given_or_computed
def f_pb(g):
    """Base pitch deviation of the pair [um].

    ISO 6336-1:2006, 6.4.3. Evidence: secondary.
    f_pb_gear_1 [um], f_pb_gear_2 [um]
    """
    f_pb_gear_1, f_pb_gear_2 = g.read("f_pb_gear_1", "f_pb_gear_2")
    return max(f_pb_gear_1, f_pb_gear_2)


@given_or_computed
def f_falpha_max(g):
    """Profile form deviation of the pair [um].

    ISO 6336-1:2006, 6.4.3. Evidence: secondary.
    f_falpha_1 [um], f_falpha_2 [um]
    """
    f_falpha_1, f_falpha_2 = g.read("f_falpha_1", "f_falpha_2")
    return max(f_falpha_1, f_falpha_2)


@given_or_computed
def grade_scale(g):
    """Scale of the hardness that the grade supplies.

    ISO 6336-5:2003, clause unconfirmed. Evidence: interpretation.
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

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
    """
    return g["material_grade"] != "C45E normalized" and g["material"] in {"V", "V(carbon)", "V(cast)"}


def material(g):
    """Material.

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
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
            clause="ISO 6336-5:2003, clause unconfirmed",
            limit="material = material grades designation(material_grade)",
            reads=("material", "material_grade"),
            jump=("", 0.0, "", ""),
        )
    return material


@given_or_computed
def HRC(g):
    """Surface hardness, Rockwell C [1].

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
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

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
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

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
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

    ISO 6336-2:2006, clause unconfirmed, Table 2. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed. Evidence: interpretation.
    Case hardened, flame or induction hardened and all nitrided gears count as surface hardened.
    """
    return g["material_class"] in {"Eh", "IF", "NT", "NV(nitr)", "NV(nitrocar)"}


@given_or_computed
def E(g):
    """Modulus of elasticity [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    if g["material"] == "GG":
        g.case(1)
        material = g["material"]
        return moduli["modulus"](material)
    if g["material"] in {"V(cast)", "V(cast carbon)"}:
        g.case(2)
        material = g["material"]
        return moduli["modulus"](material)
    g.case(3)
    material = g["material"]
    return moduli["modulus"](material)


@given_or_computed
def density(g):
    """Density [kg/m^3].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
    """
    return g.given("HV") or g.given("HB") or g.given("HRC") or g.given("material_grade") or g.given("HV_stated") or g.given("HB_stated") or g.given("HRC_stated")


@given_or_computed
def k_peen(g):
    """Gain in the bending limit from shot peening [1].

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
    """
    if not g["peening_credit"]:
        g.case(1)
        return 1.0
    if g["material"] == "Eh" and g["material_quality"] == "MQ":
        g.case(2)
        return 1.10
    if g["material"] == "Eh" and g["material_quality"] == "ME":
        g.case(3)
        return 1.05
    g.case(4)
    with g.checking():
        g.require(
            lambda: False,
            otherwise="note",
            quantity="k_peen",
            message="Only case hardened steel of quality MQ or ME gets a credit for shot peening.",
            clause="ISO 6336-5:2003, clause unconfirmed",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    return 1.0


def bounds__k_peen(g):
    return 1.0 <= g["k_peen"] <= 1.1


def HRC_core(g):
    """Core hardness, Rockwell C [1]."""
    if g.is_given:
        HRC_core = g.entered()
    else:
        HRC_core = g.default(25.0)
    with g.checking(HRC_core):
        g.require(
            lambda: g["HRC_core"] <= 50.0,
            when=lambda: g.given("HRC_core"),
            otherwise="warning",
            quantity="HRC_core",
            message="The core is as hard as a hardened case; check that HRC_core is not the surface hardness.",
            clause="ISO 6336-5:2003, clause unconfirmed",
            limit="HRC_core <= 50",
            reads=("HRC_core",),
            jump=("", 0.0, "", ""),
        )
    return HRC_core


@given_or_computed
def H_surface(g):
    """Surface hardness on the scale of Table 1 [1].

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
    """
    if g["material_class"] in {"St", "GTS", "GGG", "GGG(ferr)", "GG"}:
        g.case(1)
        HB = g["HB"]
        return HB
    g.case(2)
    HV = g["HV"]
    return HV


@given_or_computed
def hardness_accepted(g):
    """The Rockwell hardness is accepted for case hardened steel.

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
    """
    return g["material"] == "Eh" and (g.given("HRC") or g.given("HRC_stated") and not g.given("HV") and not g.given("HB") or g.given("material_grade") and g["grade_scale"] == "HRC") and 58.0 <= g["HRC"] <= 64.0


def H_Hlim(g):
    """Hardness for the contact limit [1].

    ISO 6336-5:2003, clause unconfirmed. Evidence: interpretation.
    Outside the range of Table 1, which needs agreement, the nearest limit is used.
    """
    if g.is_given:
        H_Hlim = g.entered()
    else:
        H_surface, material, material_quality = g.read("H_surface", "material", "material_quality")
        H_Hlim = clamp(H_surface, contact_rows["least"](material, material_quality, H_surface), contact_rows["most"](material, material_quality, H_surface))
    with g.checking(H_Hlim):
        g.require(
            lambda: g["H_Hlim"] == g["H_surface"],
            when=lambda: not g["hardness_accepted"],
            otherwise="warning",
            quantity="H_Hlim",
            message="The hardness is outside the range of Table 1 for contact, which needs agreement; the nearest limit, {H_Hlim}, is used.",
            clause="ISO 6336-5:2003, clause unconfirmed",
            limit="H_Hlim = H_surface",
            reads=("H_Hlim", "H_surface"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    return H_Hlim


def H_Flim(g):
    """Hardness for the bending limit [1].

    ISO 6336-5:2003, clause unconfirmed. Evidence: interpretation.
    Outside the range of Table 1, which needs agreement, the nearest limit is used.
    """
    if g.is_given:
        H_Flim = g.entered()
    else:
        H_surface, material, material_quality = g.read("H_surface", "material", "material_quality")
        H_Flim = clamp(H_surface, bending_rows["least"](material, material_quality, H_surface), bending_rows["most"](material, material_quality, H_surface))
    with g.checking(H_Flim):
        g.require(
            lambda: g["H_Flim"] == g["H_surface"],
            when=lambda: not g["hardness_accepted"],
            otherwise="warning",
            quantity="H_Flim",
            message="The hardness is outside the range of Table 1 for bending, which needs agreement; the nearest limit, {H_Flim}, is used.",
            clause="ISO 6336-5:2003, clause unconfirmed",
            limit="H_Flim = H_surface",
            reads=("H_Flim", "H_surface"),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    return H_Flim


@given_or_computed
def sigma_Hlim(g):
    """Allowable stress number, contact [N/mm^2].

    ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    if not g["has_hardness"] and contact_rows["A"](g["material"], g["material_quality"], 0.0) == 0.0:
        g.case(1)
        material, material_quality = g.read("material", "material_quality")
        return contact_rows["B"](material, material_quality, 0.0)
    g.case(2)
    material, material_quality, H_Hlim = g.read("material", "material_quality", "H_Hlim")
    return contact_rows["A"](material, material_quality, H_Hlim) * H_Hlim + contact_rows["B"](material, material_quality, H_Hlim)


@given_or_computed
def sigma_Flim(g):
    """Nominal stress number, bending [N/mm^2].

    ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_FE [N/mm^2]
    """
    with g.checking():
        g.require(
            lambda: g["HRC_core"] >= 25.0,
            when=lambda: not g.given("sigma_FE") and g["material"] == "Eh" and g["material_quality"] == "MQ",
            otherwise="warning",
            quantity="sigma_Flim",
            message="The core is too soft for grade MQ; its lowest row is used all the same.",
            clause="ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed",
            limit="HRC_core >= 25",
            reads=("HRC_core",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not (25.000000025 < g["HRC_core"] < 25.125),
            when=lambda: not g.given("sigma_FE") and g["material"] == "Eh" and g["material_quality"] == "MQ" and 25.0 <= g["HRC_core"] < 30.0 and g["high_hardenability"],
            otherwise="near",
            quantity="sigma_Flim",
            message="where sigma_Flim jumps",
            clause="ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed",
            limit="",
            reads=(),
            jump=("HRC_core", 25.0, "", "above"),
        )
        g.require(
            lambda: not (30.00000003 < g["HRC_core"] < 30.15),
            when=lambda: not g.given("sigma_FE") and g["material"] == "Eh" and g["material_quality"] == "MQ",
            otherwise="near",
            quantity="sigma_Flim",
            message="where sigma_Flim jumps",
            clause="ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed",
            limit="",
            reads=(),
            jump=("HRC_core", 30.0, "", "above"),
        )
    if g.given("sigma_FE"):
        g.case(1)
        sigma_FE, Y_ST = g.read("sigma_FE", "Y_ST")
        return sigma_FE / Y_ST
    if g.given("material_grade") and g["material_grade"] == "41CrAlMo7-10 nitrided" and g["material_quality"] == "ML":
        g.case(2)
        return 250.0
    if g.given("material_grade") and g["material_grade"] == "41CrAlMo7-10 nitrided":
        g.case(3)
        return 340.0
    if g["material"] == "Eh" and g["material_quality"] == "MQ" and g["HRC_core"] >= 30.0:
        g.case(4)
        k_peen = g["k_peen"]
        return 500.0 * k_peen
    if g["material"] == "Eh" and g["material_quality"] == "MQ" and g["HRC_core"] >= 25.0 and g["high_hardenability"]:
        g.case(5)
        k_peen = g["k_peen"]
        return 461.0 * k_peen
    if not g["has_hardness"] and bending_rows["A"](g["material"], g["material_quality"], 0.0) == 0.0:
        g.case(6)
        material, material_quality, k_peen = g.read("material", "material_quality", "k_peen")
        return bending_rows["B"](material, material_quality, 0.0) * k_peen
    g.case(7)
    material, material_quality, H_Flim, k_peen = g.read(
        "material", "material_quality", "H_Flim", "k_peen"
    )
    return (bending_rows["A"](material, material_quality, H_Flim) * H_Flim + bending_rows["B"](material, material_quality, H_Flim)) * k_peen


@given_or_computed
def sigma_FE(g):
    """Allowable stress number, bending [N/mm^2].

    ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_Flim [N/mm^2]
    """
    Y_ST, sigma_Flim = g.read("Y_ST", "sigma_Flim")
    return Y_ST * sigma_Flim


@given_or_computed
def n(g):
    """Rotational speed [1/min].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], T_1 [N*m]
    """
    n_1, T_1 = g.read("n_1", "T_1")
    return pi * n_1 * T_1 / 30000.0


@given_or_computed
def F_t(g):
    """Nominal tangential load at the reference circle [N].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    T_1 [N*m], d_1 [mm]
    """
    T_1, d_1 = g.read("T_1", "d_1")
    return 2000.0 * T_1 / d_1


@given_or_computed
def v(g):
    """Speed at the reference circle [m/s].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], d_1 [mm]
    """
    n_1, d_1 = g.read("n_1", "d_1")
    return circumferential_speed(d_1, n_1)


@given_or_computed
def v_w(g):
    """Speed at the pitch circle [m/s].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], d_w_1 [mm]
    """
    n_1, d_w_1 = g.read("n_1", "d_w_1")
    return circumferential_speed(d_w_1, n_1)


@given_or_computed
def N_L(g):
    """Number of load cycles [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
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
                clause="ISO 6336-1:2006, clause unconfirmed",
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
            clause="ISO 6336-1:2006, clause unconfirmed",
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

    ISO 6336-1:2006, 6.4.2. Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed, Formula (80) to (86), Table 9. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: round_to(g["x_1"] - g["x_2"], 0.001) >= 0.0 and -0.5 <= round_to(g["x_1"] + g["x_2"], 0.001) <= 2.0,
            otherwise="warning",
            quantity="q_prime",
            message="The profile shifts are outside the range of the stiffness series, which is applied all the same.",
            clause="ISO 6336-1:2006, clause unconfirmed, Formula (80) to (86), Table 9",
            limit="x_1 - x_2 >= 0 and -0.5 <= x_1 + x_2 <= 2",
            reads=("x_1", "x_2"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["beta"] <= 45.0 * deg,
            otherwise="warning",
            quantity="q_prime",
            message="The helix angle is outside the range of the stiffness formulas.",
            clause="ISO 6336-1:2006, clause unconfirmed, Formula (80) to (86), Table 9",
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

    ISO 6336-1:2006, clause unconfirmed, Formula (80) to (86). Evidence: secondary.
    q_prime [mm*um/N]
    """
    q_prime = g["q_prime"]
    return 1.0 / q_prime


@given_or_computed
def C_M(g):
    """Correction factor [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (80) to (86). Evidence: secondary.
    """
    return 0.8


def bounds__C_M(g):
    return 0.0 < g["C_M"] <= 1.0


@given_or_computed
def C_R_web(g):
    """Gear blank factor of a gear with a web [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (80) to (86). Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed, Formula (80) to (86). Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed, Formula (86). Evidence: secondary.
    h_fP [mm], m_n [mm], alpha_n [rad]
    """
    h_fP, m_n, alpha_n = g.read("h_fP", "m_n", "alpha_n")
    return (1.0 + 0.5 * (1.2 - h_fP / m_n)) * (1.0 - 0.02 * (20.0 - alpha_n / deg))


@given_or_computed
def C_B(g):
    """Basic rack factor [1].

    ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: 0.9 <= g["h_fP_1"] / g["m_n"] <= 1.8 and 0.9 <= g["h_fP_2"] / g["m_n"] <= 1.8,
            otherwise="warning",
            quantity="C_B",
            message="The dedendum is outside the range of the basic rack factor of the stiffness; its formula is extended.",
            clause="ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed",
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

    ISO 6336-1:2006, clause unconfirmed, Formula (88) to (92). Evidence: secondary.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    E_1, E_2 = g.read("E_1", "E_2")
    return 2.0 * E_1 * E_2 / (E_1 + E_2) / 206000.0


def bounds__C_E(g):
    return g["C_E"] > 0.0


@given_or_computed
def C_w(g):
    """Loss of stiffness at light load [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (88) to (92). Evidence: secondary.
    w [N/mm]
    """
    if g["w"] >= 100.0:
        g.case(1)
        return 1.0
    if g["w"] < 100.0:
        g.case(2)
        w = g["w"]
        return (w / 100.0)**0.25
    return no_case()


def bounds__C_w(g):
    return 0.0 < g["C_w"] <= 1.0


@given_or_computed
def c_prime(g):
    """Single stiffness [N/(mm*um)].

    ISO 6336-1:2006, clause unconfirmed, Formula (80) to (86). Evidence: secondary.
    c_prime_th [N/(mm*um)], beta [rad]
    """
    c_prime_th, C_M, C_R, C_B, beta, C_E, C_w = g.read(
        "c_prime_th", "C_M", "C_R", "C_B", "beta", "C_E", "C_w"
    )
    return c_prime_th * C_M * C_R * C_B * cos(beta) * C_E * C_w


@given_or_computed
def c_gamma_alpha(g):
    """Mesh stiffness, for the dynamic and transverse load factors [N/(mm*um)].

    ISO 6336-1:2006, clause unconfirmed, Formula (88) to (92). Evidence: secondary.
    c_prime [N/(mm*um)]
    """
    c_prime, epsilon_alpha = g.read("c_prime", "epsilon_alpha")
    return c_prime * (0.75 * epsilon_alpha + 0.25)


@given_or_computed
def c_gamma_beta(g):
    """Mesh stiffness, for the face load factors [N/(mm*um)].

    ISO 6336-1:2006, clause unconfirmed, Formula (88) to (92). Evidence: secondary.
    c_gamma_alpha [N/(mm*um)]
    """
    c_gamma_alpha = g["c_gamma_alpha"]
    return 0.85 * c_gamma_alpha


@given_or_computed
def running_in_group(g):
    """Material group for running-in.

    ISO 6336-1:2006, 8.3.5.1. Evidence: secondary.
    """
    material_class = g["material_class"]
    return running_in_groups["group"](material_class)


@given_or_computed
def y_p_gear(g):
    """Running-in allowance for the base pitch, by this gear's material [um].

    ISO 6336-1:2006, 8.3.5.1, Formula (75) to (77). Evidence: secondary.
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
            clause="ISO 6336-1:2006, 8.3.5.1, Formula (75) to (77)",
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
            clause="ISO 6336-1:2006, 8.3.5.1, Formula (75) to (77)",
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

    ISO 6336-1:2006, 8.3.5.1, Formula (75) to (77). Evidence: secondary.
    v [m/s], sigma_Hlim [N/mm^2], f_falpha_max [um]
    """
    with g.checking():
        g.require(
            lambda: not (4.95 < g["v"] < 4.999999995),
            when=lambda: g["running_in_group"] != "hard",
            otherwise="near",
            quantity="y_f_gear",
            message="where y_f_gear jumps",
            clause="ISO 6336-1:2006, 8.3.5.1, Formula (75) to (77)",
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
            clause="ISO 6336-1:2006, 8.3.5.1, Formula (75) to (77)",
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

    ISO 6336-1:2006, 8.3.5.1. Evidence: secondary.
    y_p_gear_1 [um], y_p_gear_2 [um]
    """
    y_p_gear_1, y_p_gear_2 = g.read("y_p_gear_1", "y_p_gear_2")
    return (y_p_gear_1 + y_p_gear_2) / 2.0


@given_or_computed
def y_f(g):
    """Running-in allowance for the profile form [um].

    ISO 6336-1:2006, 8.3.5.1. Evidence: secondary.
    y_f_gear_1 [um], y_f_gear_2 [um]
    """
    y_f_gear_1, y_f_gear_2 = g.read("y_f_gear_1", "y_f_gear_2")
    return (y_f_gear_1 + y_f_gear_2) / 2.0


@given_or_computed
def f_pb_eff(g):
    """Effective base pitch deviation [um].

    ISO 6336-1:2006, 6.4.3, Formula (13) to (19). Evidence: secondary.
    f_pb [um], y_p [um]
    """
    f_pb, y_p = g.read("f_pb", "y_p")
    return f_pb - y_p


@given_or_computed
def f_falpha_eff(g):
    """Effective profile form deviation [um].

    ISO 6336-1:2006, 6.4.3, Formula (13) to (19). Evidence: secondary.
    f_falpha_max [um], y_f [um]
    """
    f_falpha_max, y_f = g.read("f_falpha_max", "y_f")
    return f_falpha_max - y_f


@given_or_computed
def C_ay(g):
    """Tip relief from running-in [um].

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
    sigma_Hlim [N/mm^2]
    """
    sigma_Hlim = g["sigma_Hlim"]
    return (sigma_Hlim / 97.0 - 18.45)**2.0 / 18.0 + 1.5


@given_or_computed
def d_m(g):
    """Mean diameter of the teeth [mm].

    ISO 6336-1:2006, 6.4.8, Formula (30) to (32). Evidence: secondary.
    d_a [mm], d_f_nominal [mm]
    """
    d_a, d_f_nominal = g.read("d_a", "d_f_nominal")
    return (d_a + d_f_nominal) / 2.0


@given_or_computed
def m_star(g):
    """Mass per facewidth, referred to the line of action [kg/mm].

    ISO 6336-1:2006, 6.4.8, Formula (30) to (32). Evidence: secondary.
    density [kg/m^3], d_i [mm], d_m [mm], d_b [mm]
    """
    with g.checking():
        g.require(
            lambda: g.given("d_i"),
            when=lambda: g.given("s_R"),
            otherwise="note",
            quantity="m_star",
            message="s_R is entered without d_i, so the mass for K_v is that of a solid disc.",
            clause="ISO 6336-1:2006, 6.4.8, Formula (30) to (32)",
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

    ISO 6336-1:2006, 6.4.2, formula number unconfirmed. Evidence: secondary.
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

    ISO 6336-1:2006, 6.4.2, Formula (6). Evidence: secondary.
    c_gamma_alpha [N/(mm*um)], m_red [kg/mm]
    """
    z_1, c_gamma_alpha, m_red = g.read("z_1", "c_gamma_alpha", "m_red")
    return 30000.0 / (pi * z_1) * sqrt(c_gamma_alpha / m_red)


@given_or_computed
def N(g):
    """Resonance ratio [1].

    ISO 6336-1:2006, 6.4.2, Formula (9). Evidence: secondary.
    n_1 [1/min], n_E1 [1/min]
    """
    n_1, n_E1 = g.read("n_1", "n_E1")
    return n_1 / n_E1


@given_or_computed
def N_S(g):
    """Lower limit of the main resonance range [1].

    ISO 6336-1:2006, 6.4.2, Formula (11), (12). Evidence: secondary.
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

    ISO 6336-1:2006, 6.4.2. Evidence: secondary.
    """
    if g["N"] <= g["N_S"]:
        g.case(1)  # ISO 6336-1:2006, 6.4.3
        return "subcritical"
    if g["N_S"] < g["N"] <= 1.15:
        g.case(2)  # ISO 6336-1:2006, clause unconfirmed
        return "resonance"
    if 1.15 < g["N"] < 1.5:
        g.case(3)  # ISO 6336-1:2006, clause unconfirmed
        return "intermediate"
    if g["N"] >= 1.5:
        g.case(4)  # ISO 6336-1:2006, clause unconfirmed
        return "supercritical"
    return no_case()


def C_a(g):
    """Tip relief [um].

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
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
            clause="ISO 6336-1:2006, 6.4.3, Table 4",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    return C_a


@given_or_computed
def B_p(g):
    """Parameter of the pitch deviation [1].

    ISO 6336-1:2006, 6.4.3, Formula (13) to (19). Evidence: secondary.
    c_prime [N/(mm*um)], f_pb_eff [um], w [N/mm]
    """
    c_prime, f_pb_eff, w = g.read("c_prime", "f_pb_eff", "w")
    return c_prime * f_pb_eff / w


@given_or_computed
def B_f(g):
    """Parameter of the profile deviation [1].

    ISO 6336-1:2006, 6.4.3, Formula (13) to (19). Evidence: secondary.
    c_prime [N/(mm*um)], f_falpha_eff [um], w [N/mm]
    """
    c_prime, f_falpha_eff, w = g.read("c_prime", "f_falpha_eff", "w")
    return c_prime * f_falpha_eff / w


@given_or_computed
def B_k(g):
    """Parameter of the tip relief [1].

    ISO 6336-1:2006, 6.4.3. Evidence: secondary.
    c_prime [N/(mm*um)], C_a_1 [um], C_f_2 [um], C_a_2 [um], C_f_1 [um], w [N/mm]
    """
    if g["A_pair"] <= 5.0:
        g.case(1)  # Formula (13) to (19)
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

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
    """
    return 0.32


@given_or_computed
def C_v2(g):
    """Weight of the profile deviation [1].

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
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

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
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

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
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
            clause="ISO 6336-1:2006, 6.4.3, Table 4",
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

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
    """
    return 0.47


@given_or_computed
def C_v6(g):
    """Weight of the profile deviation above resonance [1].

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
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

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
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

    ISO 6336-1:2006, 6.4.3, Formula (13) to (19). Evidence: secondary.
    """
    C_v1, B_p, C_v2, B_f, C_v3, B_k = g.read("C_v1", "B_p", "C_v2", "B_f", "C_v3", "B_k")
    return C_v1 * B_p + C_v2 * B_f + C_v3 * B_k


@given_or_computed
def K_v_res(g):
    """Dynamic factor in the main resonance range [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (20) to (22). Evidence: secondary.
    """
    C_v1, B_p, C_v2, B_f, C_v4, B_k = g.read("C_v1", "B_p", "C_v2", "B_f", "C_v4", "B_k")
    return 1.0 + C_v1 * B_p + C_v2 * B_f + C_v4 * B_k


@given_or_computed
def K_v_super(g):
    """Dynamic factor above resonance, before its limits [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (20) to (22). Evidence: secondary.
    """
    C_v5, B_p, C_v6, B_f, C_v7 = g.read("C_v5", "B_p", "C_v6", "B_f", "C_v7")
    return C_v5 * B_p + C_v6 * B_f + C_v7


@given_or_computed
def s_v(g):
    """Speed parameter [m/s].

    ISO 6336-1:2006, 6.5.2. Evidence: secondary.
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
def K_3(g):
    """Speed factor of method C [1].

    ISO 6336-1:2006, 6.5.2. Evidence: secondary.
    s_v [m/s]
    """
    if g["s_v"] <= 0.2:
        g.case(1)
        return 2.0
    if g["s_v"] > 0.2:
        g.case(2)
        s_v = g["s_v"]
        return 2.071 - 0.357 * s_v
    return no_case()


@given_or_computed
def K_v_spur(g):
    """Dynamic factor of spur gears by method C [1].

    ISO 6336-1:2006, 6.5.2, formula number unconfirmed, Table 7. Evidence: secondary.
    w [N/mm], s_v [m/s]
    """
    w, s_v, K_3, A_pair = g.read("w", "s_v", "K_3", "A_pair")
    return method_c(method_c_constants["spur"](A_pair), 0.0193, w, s_v, K_3)


@given_or_computed
def K_v_helical(g):
    """Dynamic factor of helical gears by method C [1].

    ISO 6336-1:2006, 6.5.2, formula number unconfirmed, Table 7. Evidence: secondary.
    w [N/mm], s_v [m/s]
    """
    w, s_v, K_3, A_pair = g.read("w", "s_v", "K_3", "A_pair")
    return method_c(method_c_constants["helical"](A_pair), 0.0087, w, s_v, K_3)


@given_or_computed
def K_v_C(g):
    """Dynamic factor by method C, before its limits [1].

    ISO 6336-1:2006, 6.5.2. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: g["s_v"] < 3.0 or g["s_v"] < 10.0 and g["z_1"] < 50.0 and g["beta"] <= 30.0 * deg,
            otherwise="warning",
            quantity="K_v_C",
            message="The pair is outside the range of method C; use method B.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="s_v < 3 or (s_v < 10 and z_1 < 50 and beta <= 30°)",
            reads=("s_v", "z_1", "beta"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["speed_range"] == "subcritical",
            otherwise="warning",
            quantity="K_v_C",
            message="Method C holds only below resonance, and the speed range is {speed_range}; use method B.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="speed_range is subcritical",
            reads=("speed_range",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["material_class_1"] not in {"GTS", "GGG", "GGG(ferr)", "GG"} and not g["has_rim_1"] and g["material_class_2"] not in {"GTS", "GGG", "GGG(ferr)", "GG"} and not g["has_rim_2"],
            when=lambda: g["s_v"] >= 3.0,
            otherwise="note",
            quantity="K_v_C",
            message="At this speed method C is meant for steel gears that are solid or have a heavy rim. For a light rim or cast iron it errs on the safe side.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="material_class_1 is not GTS, GGG, GGG(ferr) or GG and has_rim_1 is false and material_class_2 is not GTS, GGG, GGG(ferr) or GG and has_rim_2 is false",
            reads=("material_class_1", "has_rim_1", "material_class_2", "has_rim_2"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["A_pair"] >= 3.0,
            otherwise="warning",
            quantity="K_v_C",
            message="Method C has no constants for so fine a class; those of its finest class are used.",
            clause="ISO 6336-1:2006, 6.5.2, Table 7",
            limit="A_pair >= 3",
            reads=("A_pair",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["s_v"] <= 3.0,
            otherwise="warning",
            quantity="K_v_C",
            message="At this speed method C gives less as the speed rises; prefer method B.",
            clause="ISO 6336-1:2006, 6.5.2",
            limit="s_v <= 3",
            reads=("s_v",),
            jump=("", 0.0, "", ""),
        )
    if g["epsilon_beta"] == 0.0:
        g.case(1)
        K_v_spur = g["K_v_spur"]
        return K_v_spur
    if 0.0 < g["epsilon_beta"] < 1.0:
        g.case(2)  # ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed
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
            quantity="K_v",
            message="where K_v jumps",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="",
            reads=(),
            jump=("N", 1.0, "N_S", "below"),
        )
        g.require(
            lambda: not (1.5000000015 < g["N"] < 1.515),
            otherwise="near",
            quantity="K_v",
            message="where K_v jumps",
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


def bounds__K_v(g):
    return g["K_v"] >= 1.0


@given_or_computed
def shaft_bends(g):
    """The shaft bends.

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.member == 1.0 or g.given("wheel_bearing_span") or g.given("wheel_d_sh") or g.given("wheel_offset")


@given_or_computed
def l_shaft(g):
    """Bearing span [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    bearing_span [mm], wheel_bearing_span [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
        return g.does_not_apply()
    if g.member == 1.0:
        g.case(1)
        bearing_span = g["bearing_span"]
        return bearing_span
    if g.member == 2.0:
        g.case(2)
        wheel_bearing_span = g["wheel_bearing_span"]
        return wheel_bearing_span
    return no_case()


@given_or_computed
def s_shaft(g):
    """Distance from mid-span to the middle of the gear [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    pinion_offset [mm], wheel_offset [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
        return g.does_not_apply()
    if g.member == 1.0:
        g.case(1)
        pinion_offset = g["pinion_offset"]
        return pinion_offset
    if g.member == 2.0:
        g.case(2)
        wheel_offset = g["wheel_offset"]
        return wheel_offset
    return no_case()


def d_shaft(g):
    """Diameter of the shaft beside the gear [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    d_sh [mm], wheel_d_sh [mm]
    """
    if g.is_given:
        d_shaft = g.entered()
    else:
        if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
            return g.does_not_apply()
        if g.member == 1.0:
            g.case(1)
            d_sh = g["d_sh"]
            d_shaft = d_sh
        elif g.member == 2.0:
            g.case(2)
            wheel_d_sh = g["wheel_d_sh"]
            d_shaft = wheel_d_sh
        else:
            return no_case()
    with g.checking(d_shaft):
        g.require(
            lambda: g["d_in"] < g["d_shaft"],
            otherwise="error",
            quantity="d_in",
            message="The bore leaves nothing of the shaft.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="d_in < d_shaft",
            reads=("d_in", "d_shaft"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["d_shaft"] <= g["d_a"],
            when=lambda: g["z"] > 0.0,
            otherwise="warning",
            quantity="d_shaft",
            message="The shaft is thicker than the tip circle of its gear.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="d_shaft <= d_a",
            reads=("d_shaft", "d_a"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: 16000.0 * g["T"] * g["d_shaft"] / (pi * (g["d_shaft"]**4.0 - g["d_in"]**4.0)) <= 600.0,
            when=lambda: g["d_in"] < g["d_shaft"],
            otherwise="warning",
            quantity="d_shaft",
            message="The shaft is too thin to carry the torque.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="its shear stress at the nominal torque is at most 600 N/mm²",
            reads=("T", "d_shaft", "d_in"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["l_shaft"] >= 3.0 * g["d_shaft"],
            otherwise="note",
            quantity="d_shaft",
            message="So short a shaft also deflects in shear, which Annex E leaves out.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="l_shaft >= 3*d_shaft",
            reads=("l_shaft", "d_shaft"),
            jump=("", 0.0, "", ""),
        )
    return d_shaft


def d_beam(g):
    """Diameter for bending under the teeth [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    d_shaft [mm], d_a [mm], d_f [mm]
    """
    if g.is_given:
        d_beam = g.entered()
    else:
        if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
            return g.does_not_apply()
        if g.member == 1.0 and g.given("pinion_stiffens_shaft") and not g["pinion_stiffens_shaft"]:
            g.case(1)
            d_shaft, d_a, d_f = g.read("d_shaft", "d_a", "d_f")
            d_beam = min(d_shaft, (d_a + d_f) / 2.0)
        elif g["z"] > 0.0:
            g.case(2)
            d_a, d_f = g.read("d_a", "d_f")
            d_beam = (d_a + d_f) / 2.0
        else:
            g.case(3)
            return g.must_be_given("d_beam")
    with g.checking(d_beam):
        g.require(
            lambda: g["d_in"] < g["d_beam"],
            otherwise="error",
            quantity="d_in",
            message="The bore leaves nothing of the gear's body.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="d_in < d_beam",
            reads=("d_in", "d_beam"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["d_beam"] <= g["d_a"],
            when=lambda: g["z"] > 0.0,
            otherwise="warning",
            quantity="d_beam",
            message="The diameter for bending is larger than the tip circle of its gear.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="d_beam <= d_a",
            reads=("d_beam", "d_a"),
            jump=("", 0.0, "", ""),
        )
    return d_beam


@given_or_computed
def q_shaft(g):
    """Flexibility in bending beside the gear [um/(N*mm^3)].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    The shaft is taken to be of the gear's material.
    E [N/mm^2], d_in [mm], d_shaft [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
        return g.does_not_apply()
    E, d_in, d_shaft = g.read("E", "d_in", "d_shaft")
    return beam_flexibility(d_shaft, E, d_in)


@given_or_computed
def q_beam(g):
    """Flexibility in bending under the teeth [um/(N*mm^3)].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    E [N/mm^2], d_in [mm], d_beam [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
        return g.does_not_apply()
    E, d_in, d_beam = g.read("E", "d_in", "d_beam")
    return beam_flexibility(d_beam, E, d_in)


@given_or_computed
def is_overhung(g):
    """The gear lies outside its bearings.

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    s_shaft [mm], l_shaft [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: fabs(fabs(g["s_shaft"]) - g["l_shaft"] / 2.0) + 1e-6 >= g["b"] / 2.0,
            otherwise="error",
            quantity="s_shaft",
            message="A bearing lies within the face of the gear. Check the bearing span, and the offset, which counts from mid-span to mid-face.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="||s_shaft| - l_shaft/2| >= b/2",
            reads=("s_shaft", "l_shaft", "b"),
            jump=("", 0.0, "", ""),
        )
    return fabs(g["s_shaft"]) > g["l_shaft"] / 2.0


@given_or_computed
def l_left(g):
    """Distance from the left bearing to the left end of the common face [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    l_shaft [mm], s_shaft [mm], b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
        return g.does_not_apply()
    l_shaft, s_shaft, b_eff = g.read("l_shaft", "s_shaft", "b_eff")
    return l_shaft / 2.0 + s_shaft - b_eff / 2.0


@given_or_computed
def l_right(g):
    """Distance from the left end of the common face to the right bearing [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    l_shaft [mm], l_left [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and g["shaft_bends"]):
        return g.does_not_apply()
    l_shaft, l_left = g.read("l_shaft", "l_left")
    return l_shaft - l_left


@given_or_computed
def a_left(g):
    """Length of plain shaft from the left bearing to the gear [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    l_shaft [mm], s_shaft [mm], b [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and (g["shaft_bends"] and not g["is_overhung"])):
        return g.does_not_apply()
    l_shaft, s_shaft, b = g.read("l_shaft", "s_shaft", "b")
    return l_shaft / 2.0 + s_shaft - b / 2.0


@given_or_computed
def a_right(g):
    """Length of plain shaft from the gear to the right bearing [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    l_shaft [mm], s_shaft [mm], b [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and (g["shaft_bends"] and not g["is_overhung"])):
        return g.does_not_apply()
    l_shaft, s_shaft, b = g.read("l_shaft", "s_shaft", "b")
    return l_shaft / 2.0 - s_shaft - b / 2.0


@given_or_computed
def a_overhang(g):
    """Length of plain shaft from the nearer bearing to an overhung gear [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    s_shaft [mm], l_shaft [mm], b [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e" and (g["shaft_bends"] and g["is_overhung"])):
        return g.does_not_apply()
    s_shaft, l_shaft, b = g.read("s_shaft", "l_shaft", "b")
    return fabs(s_shaft) - l_shaft / 2.0 - b / 2.0


def d_twist(g):
    """Diameter for twist [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    d_f [mm], m_n [mm]
    """
    if g.is_given:
        d_twist = g.entered()
    else:
        if not (g["K_Hbeta_method"] == "annex_e"):
            return g.does_not_apply()
        if g["z"] > 0.0:
            g.case(1)
            d_f, m_n = g.read("d_f", "m_n")
            d_twist = d_f + 0.4 * m_n
        else:
            g.case(2)
            return g.must_be_given("d_twist")
    with g.checking(d_twist):
        g.require(
            lambda: g["d_in"] < g["d_twist"],
            otherwise="error",
            quantity="d_in",
            message="The bore leaves nothing of the gear's body.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="d_in < d_twist",
            reads=("d_in", "d_twist"),
            jump=("", 0.0, "", ""),
        )
    return d_twist


@given_or_computed
def G_shear(g):
    """Shear modulus [N/mm^2].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    E [N/mm^2]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    E, nu = g.read("E", "nu")
    return E / (2.0 * (1.0 + nu))


@given_or_computed
def q_twist(g):
    """Flexibility in twist of the toothed part [um/(N*mm)].

    ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    The lever arm is half of this diameter, as in the annex, and not the base radius.
    d_twist [mm], G_shear [N/mm^2], d_in [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    d_twist, G_shear, d_in = g.read("d_twist", "G_shear", "d_in")
    return 1000.0 * 8.0 * d_twist**2.0 / (G_shear * pi * (d_twist**4.0 - d_in**4.0))


@given_or_computed
def F_face(g):
    """Load in the plane of action [N].

    ISO 6336-1:2006, Annex E, formula number unconfirmed. Evidence: interpretation.
    The copy that was read divides by the sine of the working pressure angle, which gives no
    force in that plane.
    F_t [N], alpha_t [rad]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    F_t, K_A, K_gamma, K_v, alpha_t = g.read("F_t", "K_A", "K_gamma", "K_v", "alpha_t")
    return F_t * K_A * K_gamma * K_v / cos(alpha_t)


@given_or_computed
def worse_side(g):
    """Side of the torque that gives the higher load.

    ISO 6336-1:2006, clause unconfirmed. Evidence: interpretation.
    The twists of two gears add up where both take their torque on one side, so only that is
    tried.
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.reduce("maximises", "w_max", along="worse_side")


@given_or_computed
def torque_side(g):
    """End of the face at which the torque enters or leaves the gear.

    ISO 6336-1:2006, clause unconfirmed. Evidence: interpretation.
    Without it, the worse side is taken. The rim of an internal gear is taken to be rigid.
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    if g["z"] > 0.0:
        g.case(1)
        worse_side = g["worse_side"]
        return worse_side
    if g["z"] <= 0.0:
        g.case(2)
        return "none"
    return no_case()


@given_or_computed
def f_ma_sign(g):
    """Direction of the manufacturing allowance that gives the highest load [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.reduce("maximises", "w_worst", along="f_ma_sign", between=[-1.0, 1.0], steps=40)


@given_or_computed
def y_face(g):
    """Place on the face, from its left end [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    b_eff, face_slices = g.read("b_eff", "face_slices")
    return g.reduce(
        "maximises",
        "w_face",
        along="y_face",
        between=[0.0, b_eff],
        slices=face_slices,
    )


@given_or_computed
def y_load(g):
    """Place of a load on the face [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    It runs over all slices. The influences are shown for a load on the slice itself.
    y_face [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    y_face = g["y_face"]
    return y_face


@given_or_computed
def gap_slope(g):
    """Gap from the helix slope modification [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: recalled.
    C_Hbeta [um], y_face [mm], b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    C_Hbeta, y_face, b_eff = g.read("C_Hbeta", "y_face", "b_eff")
    return g.term(lambda y_face, y_load: C_Hbeta * y_face / b_eff, "y_face", "y_load")


@given_or_computed
def gap_crowning(g):
    """Gap from crowning [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: recalled.
    C_beta [um], y_face [mm], b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    C_beta, y_face, b_eff = g.read("C_beta", "y_face", "b_eff")
    return g.term(
        lambda y_face, y_load: C_beta * (2.0 * y_face / b_eff - 1.0)**2.0,
        "y_face",
        "y_load",
    )


@given_or_computed
def gap_relief(g):
    """Gap from end relief [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: recalled.
    C_I [um], y_face [mm], b_eff [mm], L_I [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    if g["C_I"] == 0.0:
        g.case(1)
        return 0.0
    if g["C_I"] != 0.0:
        g.case(2)
        with g.checking():
            g.require(
                lambda: g["L_I"] <= g["b_eff"] / 2.0,
                otherwise="error",
                quantity="L_I",
                message="The reliefs of the two ends overlap.",
                clause="ISO 6336-1:2006, clause unconfirmed",
                limit="L_I <= b_eff/2",
                reads=("L_I", "b_eff"),
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: g["L_I"] >= 2.0 * g["b_eff"] / g["face_slices"],
                otherwise="warning",
                quantity="L_I",
                message="The end relief is shorter than two slices, which is too coarse for it; raise face_slices.",
                clause="ISO 6336-1:2006, clause unconfirmed",
                limit="L_I >= 2*b_eff/face_slices",
                reads=("L_I", "b_eff", "face_slices"),
                jump=("", 0.0, "", ""),
            )
        C_I, y_face, b_eff, L_I = g.read("C_I", "y_face", "b_eff", "L_I")
        return g.term(
            lambda y_face, y_load: C_I * max(1.0 - min(y_face, b_eff - y_face) / L_I, 0.0),
            "y_face",
            "y_load",
        )
    return no_case()


@given_or_computed
def gap_allowance(g):
    """Gap from the manufacturing allowance [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: interpretation.
    One slope stands for the helix deviations and the misalignment of the shafts, since f_ma
    holds both.
    f_ma [um], y_face [mm], b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    f_ma_sign, f_ma, y_face, b_eff = g.read("f_ma_sign", "f_ma", "y_face", "b_eff")
    return g.term(lambda y_face, y_load: f_ma_sign * f_ma * y_face / b_eff, "y_face", "y_load")


@given_or_computed
def h_bend(g):
    """Influence of bending, for a shaft as thick as under the teeth [um/N].

    ISO 6336-1:2006, clause unconfirmed. Evidence: interpretation.
    The annex integrates the beam's equation by the trapezium rule. This is its exact integral.
    q_beam [um/(N*mm^3)], l_shaft [mm], l_left [mm], y_face [mm], y_load [mm], l_right [mm],
    s_shaft [mm], b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    if not g["shaft_bends"]:
        g.case(1)
        return 0.0
    if g["shaft_bends"] and not g["is_overhung"]:
        g.case(2)
        q_beam, l_shaft, l_left, y_face, y_load, l_right = g.read(
            "q_beam", "l_shaft", "l_left", "y_face", "y_load", "l_right"
        )
        return g.term(
            lambda y_face, y_load: q_beam * straddled(l_left + min(y_face, y_load), l_right - max(y_face, y_load), l_shaft),
            "y_face",
            "y_load",
        )
    if g["shaft_bends"] and g["is_overhung"]:
        g.case(3)
        q_beam, l_shaft, s_shaft, b_eff, y_face, y_load = g.read(
            "q_beam", "l_shaft", "s_shaft", "b_eff", "y_face", "y_load"
        )
        return g.term(
            lambda y_face, y_load: q_beam * cantilevered(overhang(y_face, s_shaft, b_eff, l_shaft), overhang(y_load, s_shaft, b_eff, l_shaft), l_shaft),
            "y_face",
            "y_load",
        )
    return no_case()


@given_or_computed
def h_step(g):
    """Influence of the further bending of the shaft beside the gear [um/N].

    ISO 6336-1:2006, clause unconfirmed. Evidence: interpretation.
    The annex integrates the beam's equation by the trapezium rule. This is its exact integral.
    q_shaft [um/(N*mm^3)], q_beam [um/(N*mm^3)], a_left [mm], l_right [mm], y_face [mm], y_load
    [mm], a_right [mm], l_left [mm], l_shaft [mm], s_shaft [mm], b_eff [mm], a_overhang [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    if not g["shaft_bends"]:
        g.case(1)
        return 0.0
    if g["shaft_bends"] and not g["is_overhung"]:
        g.case(2)
        q_shaft, q_beam, a_left, l_right, y_face, y_load, a_right, l_left, l_shaft = g.read(
            "q_shaft", "q_beam", "a_left", "l_right", "y_face", "y_load", "a_right", "l_left", "l_shaft"
        )
        return g.term(
            lambda y_face, y_load: (q_shaft - q_beam) * (a_left**3.0 * (l_right - y_face) * (l_right - y_load) + a_right**3.0 * (l_left + y_face) * (l_left + y_load)) / (3.0 * l_shaft**2.0),
            "y_face",
            "y_load",
        )
    if g["shaft_bends"] and g["is_overhung"]:
        g.case(3)
        q_shaft, q_beam, s_shaft, b_eff, l_shaft, y_face, y_load, a_overhang = g.read(
            "q_shaft", "q_beam", "s_shaft", "b_eff", "l_shaft", "y_face", "y_load", "a_overhang"
        )
        return g.term(
            lambda y_face, y_load: (q_shaft - q_beam) * (overhang(y_face, s_shaft, b_eff, l_shaft) * overhang(y_load, s_shaft, b_eff, l_shaft) * (l_shaft / 3.0 + a_overhang) - (overhang(y_face, s_shaft, b_eff, l_shaft) + overhang(y_load, s_shaft, b_eff, l_shaft)) * a_overhang**2.0 / 2.0 + a_overhang**3.0 / 3.0),
            "y_face",
            "y_load",
        )
    return no_case()


@given_or_computed
def h_bearing(g):
    """Influence of the bearings [um/N].

    ISO 6336-1:2006, Annex E. Evidence: interpretation.
    The annex only allows for the bearings. Here they are linear springs without clearance.
    l_right [mm], y_face [mm], y_load [mm], bearing_stiffness [N/um], l_left [mm],
    right_bearing_stiffness [N/um], l_shaft [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    if not g["shaft_bends"] or not (g.given("bearing_stiffness") or g.given("right_bearing_stiffness")):
        g.case(1)
        return 0.0
    if g.given("right_bearing_stiffness"):
        g.case(2)
        l_right, y_face, y_load, bearing_stiffness, l_left, right_bearing_stiffness, l_shaft = g.read(
            "l_right", "y_face", "y_load", "bearing_stiffness", "l_left", "right_bearing_stiffness",
            "l_shaft"
        )
        return g.term(
            lambda y_face, y_load: ((l_right - y_face) * (l_right - y_load) / bearing_stiffness + (l_left + y_face) * (l_left + y_load) / right_bearing_stiffness) / l_shaft**2.0,
            "y_face",
            "y_load",
        )
    g.case(3)
    l_right, y_face, y_load, l_left, bearing_stiffness, l_shaft = g.read(
        "l_right", "y_face", "y_load", "l_left", "bearing_stiffness", "l_shaft"
    )
    return g.term(
        lambda y_face, y_load: ((l_right - y_face) * (l_right - y_load) + (l_left + y_face) * (l_left + y_load)) / (bearing_stiffness * l_shaft**2.0),
        "y_face",
        "y_load",
    )


@given_or_computed
def h_twist(g):
    """Influence of twist [um/N].

    ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    The annex's double sum, written for one load. The two differ by the same amount in every
    slice.
    q_twist [um/(N*mm)], y_face [mm], y_load [mm], b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    if g["torque_side"] == "left":
        g.case(1)
        q_twist, y_face, y_load = g.read("q_twist", "y_face", "y_load")
        return g.term(lambda y_face, y_load: q_twist * min(y_face, y_load), "y_face", "y_load")
    if g["torque_side"] == "right":
        g.case(2)
        q_twist, b_eff, y_face, y_load = g.read("q_twist", "b_eff", "y_face", "y_load")
        return g.term(
            lambda y_face, y_load: q_twist * (b_eff - max(y_face, y_load)),
            "y_face",
            "y_load",
        )
    if g["torque_side"] == "none":
        g.case(3)
        return 0.0
    return no_case()


@given_or_computed
def w_face(g):
    """Load per unit facewidth [N/mm].

    ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    The annex repeats gap and load in turn, which fails for wide gears. The same equations are
    solved directly.
    c_gamma_beta [N/(mm*um)], F_face [N], y_face [mm], gap_slope [um], gap_crowning [um],
    gap_relief [um], gap_allowance [um], h_bend_1 [um/N], h_step_1 [um/N], h_bearing_1 [um/N],
    h_twist_1 [um/N], h_bend_2 [um/N], h_step_2 [um/N], h_bearing_2 [um/N], h_twist_2 [um/N]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    b_eff, face_slices, c_gamma_beta, F_face, y_face, gap_slope, gap_crowning, gap_relief, gap_allowance, h_bend_1, h_step_1, h_bearing_1, h_twist_1, h_bend_2, h_step_2, h_bearing_2, h_twist_2 = g.read(
        "b_eff", "face_slices", "c_gamma_beta", "F_face", "y_face", "gap_slope", "gap_crowning",
        "gap_relief", "gap_allowance", "h_bend_1", "h_step_1", "h_bearing_1", "h_twist_1",
        "h_bend_2", "h_step_2", "h_bearing_2", "h_twist_2"
    )
    return g.distribute(
        F_face,
        along="y_face",
        between=[0.0, b_eff],
        slices=face_slices,
        stiffness=c_gamma_beta,
        gaps=("gap_slope", "gap_crowning", "gap_relief", "gap_allowance"),
        influences=("h_bend_1", "h_step_1", "h_bearing_1", "h_twist_1", "h_bend_2", "h_step_2", "h_bearing_2", "h_twist_2"),
    )


@given_or_computed
def w_max(g):
    """Highest load per unit facewidth [N/mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    b_eff, face_slices = g.read("b_eff", "face_slices")
    return g.reduce(
        "greatest",
        "w_face",
        along="y_face",
        between=[0.0, b_eff],
        slices=face_slices,
    )


@given_or_computed
def w_min(g):
    """Lowest load per unit facewidth [N/mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    b_eff, face_slices = g.read("b_eff", "face_slices")
    return g.reduce("least", "w_face", along="y_face", between=[0.0, b_eff], slices=face_slices)


@given_or_computed
def w_worst(g):
    """Highest load per unit facewidth, for either side of the torque [N/mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    return g.reduce("greatest", "w_max", along="worse_side")


@given_or_computed
def w_aligned(g):
    """Load per unit facewidth without the manufacturing allowance [N/mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    y_face [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    worse_side, y_face = g.read("worse_side", "y_face")
    return g.value_of(
        "w_face",
        at={"f_ma_sign": 0.0, "worse_side": worse_side, "y_face": y_face},
    )


@given_or_computed
def w_mean(g):
    """Mean load per unit facewidth [N/mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    F_face [N], b_eff [mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    F_face, b_eff = g.read("F_face", "b_eff")
    return F_face / b_eff


@given_or_computed
def K_Hbeta_E(g):
    """Face load factor by Annex E [1].

    ISO 6336-1:2006, Annex E, formula number unconfirmed. Evidence: secondary.
    w_face [N/mm], w_mean [N/mm]
    """
    if not (g["K_Hbeta_method"] == "annex_e"):
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: not g["double_helical"],
            otherwise="error",
            quantity="K_Hbeta_method",
            message="K_Hbeta_method annex_e serves spur and single helical pairs, not double helical gears. Take method C, or enter K_Hbeta.",
            clause="ISO 6336-1:2006, Annex E, formula number unconfirmed",
            limit="",
            reads=("double_helical",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not g.given("rack_2"),
            otherwise="error",
            quantity="K_Hbeta_method",
            message="K_Hbeta_method annex_e serves spur and single helical pairs, not a rack. Take method C, or enter K_Hbeta.",
            clause="ISO 6336-1:2006, Annex E, formula number unconfirmed",
            limit="",
            reads=(),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not g["in_train"],
            otherwise="error",
            quantity="K_Hbeta_method",
            message="K_Hbeta_method annex_e serves spur and single helical pairs, not a planetary stage, an idler train or another kind with several meshes. Take method C, or enter K_Hbeta.",
            clause="ISO 6336-1:2006, Annex E, formula number unconfirmed",
            limit="",
            reads=("in_train",),
            jump=("", 0.0, "", ""),
        )
    with g.checking():
        g.require(
            lambda: False,
            otherwise="note",
            quantity="K_Hbeta",
            message="No published example checks K_Hbeta by Annex E; it is tested against closed forms and a second implementation. It has {face_slices} slices, and leaves out other loads on the shafts, a helical gear's thrust, bearing clearance, running-in and the give of gear bodies and housing.",
            clause="ISO 6336-1:2006, Annex E, formula number unconfirmed",
            limit="false",
            reads=(),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["shaft_bends_2"],
            otherwise="note",
            quantity="wheel_bearing_span",
            message="The wheel's shaft and bearings count as rigid; enter wheel_bearing_span and wheel_d_sh to bend it.",
            clause="ISO 6336-1:2006, Annex E, formula number unconfirmed",
            limit="",
            reads=("shaft_bends_2",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["w_min"] > 0.0,
            otherwise="note",
            quantity="K_Hbeta",
            message="Only part of the face carries load.",
            clause="ISO 6336-1:2006, Annex E, formula number unconfirmed",
            limit="",
            reads=("w_min",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["C_Hbeta"] == 0.0,
            otherwise="note",
            quantity="C_Hbeta",
            message="C_Hbeta is taken for whichever flank carries the load. If the torque reverses, a changed helix angle has the opposite slope on the other flank.",
            clause="ISO 6336-1:2006, Annex E, formula number unconfirmed",
            limit="",
            reads=("C_Hbeta",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["face_slices"] >= 40.0,
            otherwise="warning",
            quantity="face_slices",
            message="So few slices understate a peak at the end of the face.",
            clause="ISO 6336-1:2006, Annex E, formula number unconfirmed",
            limit="face_slices >= 40",
            reads=("face_slices",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["f_ma_sign"] != 0.0,
            when=lambda: g.given("f_ma_sign"),
            otherwise="warning",
            quantity="f_ma_sign",
            message="f_ma_sign 0 leaves out the manufacturing allowance. Without f_ma_sign, both directions are tried.",
            clause="ISO 6336-1:2006, Annex E, formula number unconfirmed",
            limit="",
            reads=("f_ma_sign",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["w_face"] >= g["w_max"],
            when=lambda: g.given("y_face"),
            otherwise="warning",
            quantity="y_face",
            message="K_Hbeta is that of the given y_face, which is not the place of the highest load.",
            clause="ISO 6336-1:2006, Annex E, formula number unconfirmed",
            limit="w_face >= w_max",
            reads=("w_face", "w_max"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: not (g.given("worse_side") or g.given("w_max") or g.given("w_worst")),
            otherwise="error",
            quantity="K_Hbeta",
            message="worse_side, w_max and w_worst steer a search; enter torque_side or K_Hbeta in their place.",
            clause="ISO 6336-1:2006, Annex E, formula number unconfirmed",
            limit="",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    w_face, w_mean = g.read("w_face", "w_mean")
    return max(w_face / w_mean, 1.0)


@given_or_computed
def has_further_terms(g):
    """A further term of the misalignment is entered.

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    return g.given("f_sh2") or g.given("f_ca") or g.given("f_be") or g.given("f_be_gear_1") or g.given("f_be_gear_2") or g.given("delta_be1_1") or g.given("delta_be2_1") or g.given("delta_be1_2") or g.given("delta_be2_2")


@given_or_computed
def l_be(g):
    """Span of the displaced bearings [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    bearing_span [mm]
    """
    if g.member == 1.0 and g.given("bearing_span"):
        g.case(1)
        bearing_span = g["bearing_span"]
        return bearing_span
    g.case(2)
    return g.must_be_given("l_be")


@given_or_computed
def outside_bearings(g):
    """The gear is overhung.

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    return g.member == 1.0 and g["shaft_arrangement"] == "c"


@given_or_computed
def f_be_gear(g):
    """Misalignment from the bearings of this gear's shaft [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    The factor b/l was only partly legible in the source; it is the one that the geometry
    demands.
    b_eff [mm], l_be [mm], delta_be1 [um], delta_be2 [um]
    """
    with g.checking():
        g.require(
            lambda: g["l_be"] >= g["b"],
            when=lambda: g.given("delta_be1") and g.given("delta_be2"),
            otherwise="warning",
            quantity="l_be",
            message="The bearing span is less than the facewidth.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="l_be >= b",
            reads=("l_be", "b"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["outside_bearings"] and g["shaft_arrangement"] == "c" or not g["outside_bearings"] and g["shaft_arrangement"] != "c",
            when=lambda: g.member == 1.0 and g.given("delta_be1") and g.given("outside_bearings") and not g.given("f_sh") and not g.given("X_sh") and not g.given("K_prime"),
            otherwise="warning",
            quantity="outside_bearings",
            message="outside_bearings contradicts shaft_arrangement, in which an overhung pinion is c.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="(outside_bearings is true and shaft_arrangement is c) or (outside_bearings is false and shaft_arrangement is not c)",
            reads=("outside_bearings", "shaft_arrangement"),
            jump=("", 0.0, "", ""),
        )
    if not g.given("delta_be1") and not g.given("delta_be2"):
        g.case(1)
        return 0.0
    if not g["outside_bearings"]:
        g.case(2)
        b_eff, l_be, delta_be1, delta_be2 = g.read("b_eff", "l_be", "delta_be1", "delta_be2")
        return b_eff / l_be * fabs(delta_be1 - delta_be2)
    if g["outside_bearings"]:
        g.case(3)
        b_eff, l_be, delta_be1, delta_be2 = g.read("b_eff", "l_be", "delta_be1", "delta_be2")
        return b_eff / l_be * (delta_be1 + delta_be2)
    return no_case()


@given_or_computed
def f_be(g):
    """Misalignment from the bearings [um].

    ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    f_be_gear_1 [um], f_be_gear_2 [um]
    """
    f_be_gear_1, f_be_gear_2 = g.read("f_be_gear_1", "f_be_gear_2")
    return f_be_gear_1 + f_be_gear_2


@given_or_computed
def shaft_arrangement(g):
    """Shaft arrangement, by the sketches of Figure 13.

    ISO 6336-1:2006, clause unconfirmed. Evidence: interpretation.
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
                clause="ISO 6336-1:2006, clause unconfirmed",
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

    ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    F_t [N]
    """
    F_t, K_A, K_gamma, K_v = g.read("F_t", "K_A", "K_gamma", "K_v")
    return F_t * K_A * K_gamma * K_v


@given_or_computed
def K_prime(g):
    """Constant of the shaft arrangement [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    d_1 [mm], d_sh [mm]
    """
    with g.checking():
        g.require(
            lambda: fabs(g["pinion_offset"]) <= g["bearing_span"] / 2.0,
            when=lambda: g.given("shaft_arrangement") and g["shaft_arrangement"] != "c" and g.given("pinion_offset") and g.given("bearing_span"),
            otherwise="warning",
            quantity="shaft_arrangement",
            message="The pinion lies outside its bearings, but shaft_arrangement is {shaft_arrangement}; an overhung pinion is c.",
            clause="ISO 6336-1:2006, clause unconfirmed",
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
            clause="ISO 6336-1:2006, clause unconfirmed",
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
            clause="ISO 6336-1:2006, clause unconfirmed",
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
            clause="ISO 6336-1:2006, clause unconfirmed",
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

    ISO 6336-1:2006, clause unconfirmed, Formula (57), (58). Evidence: secondary.
    bearing_span [mm], pinion_offset [mm], d_1 [mm], d_sh [mm]
    """
    with g.checking():
        g.require(
            lambda: fabs(g["pinion_offset"]) / g["bearing_span"] < 0.3,
            otherwise="warning",
            quantity="X_sh",
            message="The pinion sits too far off centre for this estimate of shaft deflection. Enter f_sh or K_Hbeta from a detailed analysis. For a pair, ISO 6336:2006 and 2019 have one: K_Hbeta_method annex_e.",
            clause="ISO 6336-1:2006, clause unconfirmed, Formula (57), (58)",
            limit="|pinion_offset|/bearing_span < 0.3",
            reads=("pinion_offset", "bearing_span"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["bearing_span"] >= g["b_1"],
            otherwise="warning",
            quantity="bearing_span",
            message="The bearing span is less than the facewidth of the pinion.",
            clause="ISO 6336-1:2006, clause unconfirmed",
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
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="||pinion_offset| - bearing_span/2| >= b_1/2",
            reads=("pinion_offset", "bearing_span", "b_1"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["d_sh"] <= g["d_a_1"],
            otherwise="warning",
            quantity="d_sh",
            message="The shaft is thicker than the tip circle of its pinion.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="d_sh <= d_a_1",
            reads=("d_sh", "d_a_1"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: shaft_torsion(g["d_sh"], g["T_1"]) <= 600.0,
            otherwise="warning",
            quantity="d_sh",
            message="The shaft is too thin to carry the torque.",
            clause="ISO 6336-1:2006, clause unconfirmed",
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    F_m [N], b_eff [mm], d_1 [mm], b_B [mm]
    """
    if not g.given("bearing_span") and not g.given("d_sh") and not g.given("X_sh"):
        g.case(1)
        return g.must_be_given("K_Hbeta", "f_sh", "bearing_span")
    if not g["double_helical"]:
        g.case(2)  # Formula (57)
        F_m, b_eff, B_star, X_sh, d_1 = g.read("F_m", "b_eff", "B_star", "X_sh", "d_1")
        return F_m / b_eff * 0.023 * (fabs(B_star + X_sh - 0.3) + 0.3) * (b_eff / d_1)**2.0
    if g["double_helical"]:
        g.case(3)  # Formula (58)
        F_m, b_eff, B_star, X_sh, b_B, d_1 = g.read("F_m", "b_eff", "B_star", "X_sh", "b_B", "d_1")
        return F_m / b_eff * 0.046 * (fabs(B_star + X_sh - 0.3) + 0.3) * (b_B / d_1)**2.0
    return no_case()


@given_or_computed
def f_ma(g):
    """Misalignment from manufacture [um].

    ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    f_Hbeta_1 [um], f_Hbeta_2 [um]
    """
    f_Hbeta_1, f_Hbeta_2 = g.read("f_Hbeta_1", "f_Hbeta_2")
    return sqrt(f_Hbeta_1**2.0 + f_Hbeta_2**2.0)


@given_or_computed
def B_1(g):
    """Weight of the deflection [1].

    ISO 6336-1:2006, 7.5.2.3, Table 8. Evidence: secondary.
    """
    helix_modification = g["helix_modification"]
    return helix_constants["deflection"](helix_modification)


@given_or_computed
def B_2(g):
    """Weight of the manufacturing misalignment [1].

    ISO 6336-1:2006, 7.5.2.3, Table 8. Evidence: secondary.
    """
    helix_modification = g["helix_modification"]
    return helix_constants["manufacture"](helix_modification)


@given_or_computed
def F_betax_min(g):
    """Least initial misalignment [um].

    ISO 6336-1:2006, 7.5.2.3, Formula (55), (56). Evidence: secondary.
    The helix slope deviation is the larger of the pair.
    F_m [N], b_eff [mm], f_Hbeta_1 [um], f_Hbeta_2 [um]
    """
    F_m, b_eff, f_Hbeta_1, f_Hbeta_2 = g.read("F_m", "b_eff", "f_Hbeta_1", "f_Hbeta_2")
    return max(0.005 * F_m / b_eff, 0.5 * max(f_Hbeta_1, f_Hbeta_2))


@given_or_computed
def F_betax(g):
    """Initial equivalent misalignment [um].

    ISO 6336-1:2006, 7.5.2.3. Evidence: secondary.
    f_sh [um], f_ma [um], F_betax_min [um], f_sh2 [um], f_ca [um], f_be [um], f_Hbeta5 [um]
    """
    if g["contact_pattern"] == "unverified" and not g["has_further_terms"]:
        g.case(1)  # Formula (52)
        B_1, f_sh, B_2, f_ma, F_betax_min = g.read("B_1", "f_sh", "B_2", "f_ma", "F_betax_min")
        return max(1.33 * B_1 * f_sh + B_2 * f_ma, F_betax_min)
    if g["contact_pattern"] == "unverified" and g["has_further_terms"]:
        g.case(2)
        with g.checking():
            g.require(
                lambda: g["B_2"] == 1.0,
                otherwise="note",
                quantity="F_betax",
                message="With further terms the whole of f_ma counts, whatever the helix modification.",
                clause="ISO 6336-1:2006, 7.5.2.3, formula number unconfirmed",
                limit="B_2 = 1",
                reads=("B_2",),
                jump=("", 0.0, "", ""),
            )
        B_1, f_sh, f_sh2, f_ca, f_be, f_ma, F_betax_min = g.read(
            "B_1", "f_sh", "f_sh2", "f_ca", "f_be", "f_ma", "F_betax_min"
        )
        return max(fabs(1.33 * B_1 * f_sh + f_sh2 + f_ca + f_be) + f_ma, F_betax_min)
    if g["contact_pattern"] == "favourable":
        g.case(3)  # Formula (53)
        B_1, f_sh, f_Hbeta5, F_betax_min = g.read("B_1", "f_sh", "f_Hbeta5", "F_betax_min")
        return max(fabs(1.33 * B_1 * f_sh - f_Hbeta5), F_betax_min)
    if g["contact_pattern"] == "ideal":
        g.case(4)
        F_betax_min = g["F_betax_min"]
        return F_betax_min
    return no_case()


@given_or_computed
def y_beta_gear(g):
    """Running-in allowance for the helix, by this gear's material [um].

    ISO 6336-1:2006, clause unconfirmed, Formula (44) to (48). Evidence: secondary.
    v [m/s], F_betax [um], sigma_Hlim [N/mm^2]
    """
    with g.checking():
        g.require(
            lambda: not (9.9 < g["v"] < 9.99999999),
            when=lambda: g["running_in_group"] != "hard",
            otherwise="near",
            quantity="y_beta_gear",
            message="where y_beta_gear jumps",
            clause="ISO 6336-1:2006, clause unconfirmed, Formula (44) to (48)",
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    y_beta_gear_1 [um], y_beta_gear_2 [um]
    """
    y_beta_gear_1, y_beta_gear_2 = g.read("y_beta_gear_1", "y_beta_gear_2")
    return (y_beta_gear_1 + y_beta_gear_2) / 2.0


@given_or_computed
def F_betay(g):
    """Effective equivalent misalignment [um].

    ISO 6336-1:2006, clause unconfirmed, Formula (43). Evidence: secondary.
    F_betax [um], y_beta [um]
    """
    F_betax, y_beta = g.read("F_betax", "y_beta")
    return F_betax - y_beta


@given_or_computed
def t_beta(g):
    """Misalignment over twice the mean deflection [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (39) to (42). Evidence: secondary.
    F_betay [um], c_gamma_beta [N/(mm*um)], F_m [N], b_eff [mm]
    """
    F_betay, c_gamma_beta, F_m, b_eff = g.read("F_betay", "c_gamma_beta", "F_m", "b_eff")
    return F_betay * c_gamma_beta / (2.0 * F_m / b_eff)


@given_or_computed
def K_Hbeta(g):
    """Face load factor, flank [1].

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


def bounds__K_Hbeta(g):
    return g["K_Hbeta"] >= 1.0


@given_or_computed
def b_over_h(g):
    """Facewidth over tooth depth [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    b_helix_1 [mm], h_1 [mm], b_helix_2 [mm], h_2 [mm]
    """
    b_helix_1, h_1, b_helix_2, h_2 = g.read("b_helix_1", "h_1", "b_helix_2", "h_2")
    return max(3.0, min(b_helix_1 / h_1, b_helix_2 / h_2))


@given_or_computed
def N_F(g):
    """Exponent of the face load factor for the root [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (70). Evidence: secondary.
    """
    b_over_h = g["b_over_h"]
    return b_over_h**2.0 / (1.0 + b_over_h + b_over_h**2.0)


def bounds__N_F(g):
    return 0.69 < g["N_F"] < 1.0


@given_or_computed
def K_Fbeta(g):
    """Face load factor, root [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (69). Evidence: secondary.
    """
    K_Hbeta, N_F = g.read("K_Hbeta", "N_F")
    return K_Hbeta**N_F


def bounds__K_Fbeta(g):
    return 1.0 <= g["K_Fbeta"] <= g["K_Hbeta"]


@given_or_computed
def F_tH(g):
    """Determinant tangential load [N].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    F_t [N]
    """
    F_t, K_A, K_gamma, K_v, K_Hbeta = g.read("F_t", "K_A", "K_gamma", "K_v", "K_Hbeta")
    return F_t * K_A * K_gamma * K_v * K_Hbeta


@given_or_computed
def K_alpha(g):
    """Transverse load factor, before its limits [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    c_gamma_alpha [N/(mm*um)], f_alpha [um], y_alpha [um], F_tH [N], b_eff [mm]
    """
    if g["epsilon_gamma"] <= 2.0:
        g.case(1)  # Formula (71) to (74)
        epsilon_gamma, c_gamma_alpha, f_alpha, y_alpha, F_tH, b_eff = g.read(
            "epsilon_gamma", "c_gamma_alpha", "f_alpha", "y_alpha", "F_tH", "b_eff"
        )
        return epsilon_gamma / 2.0 * (0.9 + 0.4 * c_gamma_alpha * (f_alpha - y_alpha) / (F_tH / b_eff))
    if g["epsilon_gamma"] > 2.0:
        g.case(2)  # Formula (71) to (74)
        epsilon_gamma, c_gamma_alpha, f_alpha, y_alpha, F_tH, b_eff = g.read(
            "epsilon_gamma", "c_gamma_alpha", "f_alpha", "y_alpha", "F_tH", "b_eff"
        )
        return 0.9 + 0.4 * sqrt(2.0 * (epsilon_gamma - 1.0) / epsilon_gamma) * c_gamma_alpha * (f_alpha - y_alpha) / (F_tH / b_eff)
    return no_case()


@given_or_computed
def K_Halpha(g):
    """Transverse load factor, flank [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (71) to (74). Evidence: secondary.
    """
    K_alpha, epsilon_gamma, epsilon_alpha, Z_epsilon = g.read(
        "K_alpha", "epsilon_gamma", "epsilon_alpha", "Z_epsilon"
    )
    return clamp(K_alpha, 1.0, epsilon_gamma / (epsilon_alpha * Z_epsilon**2.0))


def bounds__K_Halpha(g):
    return g["K_Halpha"] >= 1.0


@given_or_computed
def K_Falpha(g):
    """Transverse load factor, root [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    if g.given("K_Halpha"):
        g.case(1)
        K_Halpha = g["K_Halpha"]
        return K_Halpha
    g.case(2)  # Formula (71) to (74)
    K_alpha, epsilon_gamma, epsilon_alpha = g.read("K_alpha", "epsilon_gamma", "epsilon_alpha")
    return clamp(K_alpha, 1.0, epsilon_gamma / (0.25 * epsilon_alpha + 0.75))


def bounds__K_Falpha(g):
    return g["K_Falpha"] >= 1.0


@given_or_computed
def Z_H(g):
    """Zone factor [1].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    beta_b [rad], alpha_wt [rad], alpha_t [rad]
    """
    beta_b, alpha_wt, alpha_t = g.read("beta_b", "alpha_wt", "alpha_t")
    return sqrt(2.0 * cos(beta_b) * cos(alpha_wt) / (cos(alpha_t)**2.0 * sin(alpha_wt)))


def bounds__Z_H(g):
    return g["Z_H"] > 0.0


@given_or_computed
def Z_E(g):
    """Elasticity factor [(N/mm^2)^0.5].

    ISO 6336-2:2006, clause unconfirmed, Formula (19). Evidence: secondary.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    nu_1, E_1, nu_2, E_2 = g.read("nu_1", "E_1", "nu_2", "E_2")
    return sqrt(1.0 / (pi * ((1.0 - nu_1**2.0) / E_1 + (1.0 - nu_2**2.0) / E_2)))


def bounds__Z_E(g):
    return g["Z_E"] > 0.0


@given_or_computed
def Z_epsilon(g):
    """Contact ratio factor [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed, Formula (36). Evidence: secondary.
    beta [rad]
    """
    if g["Z_beta_corrigendum"]:
        g.case(1)  # ISO 6336-2:2006/Cor.1:2008, clause unconfirmed, Formula (36)
        beta = g["beta"]
        return sqrt(1.0 / cos(beta))
    if not g["Z_beta_corrigendum"]:
        g.case(2)
        with g.checking():
            g.require(
                lambda: False,
                when=lambda: g["beta"] > 0.0,
                otherwise="warning",
                quantity="Z_beta",
                message="Z_beta is taken as first printed, which Cor.1:2008 replaced; it gives too low a stress.",
                clause="ISO 6336-2:2006, clause unconfirmed, Formula (36)",
                limit="false",
                reads=(),
                jump=("", 0.0, "", ""),
            )
        beta = g["beta"]
        return sqrt(cos(beta))
    return no_case()


def bounds__Z_beta(g):
    return g["Z_beta"] > 0.0


@given_or_computed
def rho_C(g):
    """Radius of curvature at the pitch point [mm].

    ISO 6336-2:2006, clause unconfirmed, Formula (44) to (51). Evidence: secondary.
    d_b [mm], alpha_wt [rad]
    """
    d_b, alpha_wt = g.read("d_b", "alpha_wt")
    return d_b / 2.0 * tan(alpha_wt)


@given_or_computed
def M_1(g):
    """Stress ratio at the pinion's inner point of single pair contact [1].

    ISO 6336-2:2006, 6.2. Evidence: secondary.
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
            clause="ISO 6336-2:2006, 6.2",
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
        g.case(3)  # Formula (17)
        alpha_wt, d_Na_1, d_b_1, z_1, d_Na_2, d_b_2, epsilon_alpha, z_2 = g.read(
            "alpha_wt", "d_Na_1", "d_b_1", "z_1", "d_Na_2", "d_b_2", "epsilon_alpha", "z_2"
        )
        return tan(alpha_wt) / sqrt((sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - 2.0 * pi / z_1) * (sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_2))
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "formula_17":
        g.case(4)  # Formula (17)
        alpha_wt, d_Na_1, d_b_1, z_1, d_Na_2, d_b_2, epsilon_alpha, z_2 = g.read(
            "alpha_wt", "d_Na_1", "d_b_1", "z_1", "d_Na_2", "d_b_2", "epsilon_alpha", "z_2"
        )
        return tan(alpha_wt) / sqrt((sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - 2.0 * pi / z_1) * (sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_2))
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "two_pair_point":
        g.case(5)  # ISO 6336-2:2006, clause unconfirmed
        rho_C_1, rho_C_2, g_T, rho_Na_1, p_bt = g.read(
            "rho_C_1", "rho_C_2", "g_T", "rho_Na_1", "p_bt"
        )
        return stress_ratio(rho_Na_1 - 2.0 * p_bt, rho_C_1, rho_C_2, g_T)
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "pitch_point":
        g.case(6)  # ISO 6336-2:2006, clause unconfirmed
        return 1.0
    return no_case()


@given_or_computed
def M_2(g):
    """Stress ratio at the wheel's inner point of single pair contact [1].

    ISO 6336-2:2006, 6.2. Evidence: secondary.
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
            clause="ISO 6336-2:2006, 6.2",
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
        g.case(3)  # Formula (18)
        alpha_wt, d_Na_2, d_b_2, z_2, d_Na_1, d_b_1, epsilon_alpha, z_1 = g.read(
            "alpha_wt", "d_Na_2", "d_b_2", "z_2", "d_Na_1", "d_b_1", "epsilon_alpha", "z_1"
        )
        return tan(alpha_wt) / sqrt((sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - 2.0 * pi / z_2) * (sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_1))
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "formula_17":
        g.case(4)  # Formula (18)
        alpha_wt, d_Na_2, d_b_2, z_2, d_Na_1, d_b_1, epsilon_alpha, z_1 = g.read(
            "alpha_wt", "d_Na_2", "d_b_2", "z_2", "d_Na_1", "d_b_1", "epsilon_alpha", "z_1"
        )
        return tan(alpha_wt) / sqrt((sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - 2.0 * pi / z_2) * (sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_1))
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "two_pair_point":
        g.case(5)  # ISO 6336-2:2006, clause unconfirmed
        rho_C_1, rho_C_2, g_T, rho_Na_2, p_bt = g.read(
            "rho_C_1", "rho_C_2", "g_T", "rho_Na_2", "p_bt"
        )
        return stress_ratio(rho_Na_2 - 2.0 * p_bt, rho_C_1, rho_C_2, g_T)
    if g["epsilon_alpha"] > 2.0 and g["Z_B_method"] == "pitch_point":
        g.case(6)  # ISO 6336-2:2006, clause unconfirmed
        return 1.0
    return no_case()


@given_or_computed
def pitch_point_in_path(g):
    """The pitch point lies in the path of contact.

    ISO 6336-2:2006, 6.2. Evidence: secondary.
    rho_Nf_1 [mm], rho_C_1 [mm], rho_Na_1 [mm]
    """
    return g["rho_Nf_1"] <= g["rho_C_1"] <= g["rho_Na_1"]


@given_or_computed
def M_tip(g):
    """Stress ratio at the tip circle next to the pitch point [1].

    ISO 6336-2:2006, 6.2. Evidence: interpretation.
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

    ISO 6336-2:2006, 6.2. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: g["epsilon_alpha"] <= 2.0,
            when=lambda: g["epsilon_beta"] < 1.0,
            otherwise="warning",
            quantity="Z_B",
            message="The standard has no formula for Z_B and Z_D at this contact ratio, and its readings differ by over 30 %. The one chosen by Z_B_method is {Z_B_method}.",
            clause="ISO 6336-2:2006, clause unconfirmed",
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

    ISO 6336-2:2006, 6.2. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    Z_E [(N/mm^2)^0.5], F_t [N], d_1 [mm], b_eff [mm]
    """
    with g.checking():
        g.require(
            lambda: g["beta"] <= 30.0 * deg and g["alpha_n"] <= 25.0 * deg,
            otherwise="warning",
            quantity="sigma_H0",
            message="At this helix or pressure angle the result should be confirmed by experience.",
            clause="ISO 6336-2:2006, clause unconfirmed",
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

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_H0 [N/mm^2]
    """
    sigma_H0, K_A, K_gamma, K_v, K_Hbeta, K_Halpha = g.read(
        "sigma_H0", "K_A", "K_gamma", "K_v", "K_Hbeta", "K_Halpha"
    )
    return sigma_H0 * sqrt(K_A * K_gamma * K_v * K_Hbeta * K_Halpha)


@given_or_computed
def sigma_H(g):
    """Contact stress [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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
                clause="ISO 6336-2:2006, clause unconfirmed, Table 3",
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

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed. Evidence: interpretation.
    The material with the lower allowable stress number is taken as the softer one.
    sigma_Hlim_1 [N/mm^2], sigma_Hlim_2 [N/mm^2]
    """
    sigma_Hlim_1, sigma_Hlim_2 = g.read("sigma_Hlim_1", "sigma_Hlim_2")
    return min(sigma_Hlim_1, sigma_Hlim_2)


@given_or_computed
def C_ZL(g):
    """Constant of the lubricant factor [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    sigma_Hlim_soft [N/mm^2]
    """
    if 850.0 <= g["sigma_Hlim_soft"] <= 1200.0:
        g.case(1)  # Formula (37) to (40)
        sigma_Hlim_soft = g["sigma_Hlim_soft"]
        return sigma_Hlim_soft / 4375.0 + 0.6357
    if g["sigma_Hlim_soft"] < 850.0:
        g.case(2)  # Formula (37) to (40)
        return 0.83
    if g["sigma_Hlim_soft"] > 1200.0:
        g.case(3)  # Formula (37) to (40)
        return 0.91
    return no_case()


def bounds__C_ZL(g):
    return 0.829 < g["C_ZL"] <= 0.91


@given_or_computed
def Z_L_ref(g):
    """Lubricant factor at the reference stress [1].

    ISO 6336-2:2006, clause unconfirmed, Formula (37). Evidence: secondary.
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
                clause="ISO 6336-2:2006, clause unconfirmed",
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
                clause="ISO 6336-2:2006, clause unconfirmed, Formula (37), Table 3",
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
                clause="ISO 6336-2:2006, clause unconfirmed",
                limit="nu_50 <= 300",
                reads=("nu_50",),
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: g["nu_50"] <= 400.0,
                otherwise="warning",
                quantity="Z_L",
                message="The oil is far thicker than the figure of the lubricant factor covers; Z_L is held at its last value.",
                clause="ISO 6336-2:2006, clause unconfirmed",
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
            clause="ISO 6336-2:2006, clause unconfirmed",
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
            clause="ISO 6336-2:2006, clause unconfirmed, Formula (37), Table 3",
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
            clause="ISO 6336-2:2006, clause unconfirmed",
            limit="nu_40 <= 500",
            reads=("nu_40",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["nu_40"] <= 680.0,
            otherwise="warning",
            quantity="Z_L",
            message="The oil is far thicker than the figure of the lubricant factor covers; Z_L is held at its last value.",
            clause="ISO 6336-2:2006, clause unconfirmed",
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

    ISO 6336-2:2006, clause unconfirmed, Formula (43). Evidence: secondary.
    """
    C_ZL = g["C_ZL"]
    return C_ZL + 0.02


def bounds__C_Zv(g):
    return 0.849 < g["C_Zv"] <= 0.93


@given_or_computed
def Z_v_ref(g):
    """Velocity factor at the reference stress [1].

    ISO 6336-2:2006, clause unconfirmed, Formula (42). Evidence: secondary.
    v [m/s]
    """
    with g.checking():
        g.require(
            lambda: 0.5 <= g["v"] <= 60.0,
            otherwise="warning",
            quantity="Z_v",
            message="The pitch line velocity is outside the figure of the velocity factor Z_v; its formula is extended.",
            clause="ISO 6336-2:2006, clause unconfirmed, Formula (42)",
            limit="0.5 <= v <= 60",
            reads=("v",),
            jump=("", 0.0, "", ""),
        )
    C_Zv, v = g.read("C_Zv", "v")
    return C_Zv + 2.0 * (1.0 - C_Zv) / sqrt(0.8 + 32.0 / v)


@given_or_computed
def Rz_mean(g):
    """Mean roughness of the pair [um].

    ISO 6336-2:2006, clause unconfirmed, Formula (44) to (51). Evidence: secondary.
    Rz_flank_1 [um], Rz_flank_2 [um]
    """
    Rz_flank_1, Rz_flank_2 = g.read("Rz_flank_1", "Rz_flank_2")
    return (Rz_flank_1 + Rz_flank_2) / 2.0


@given_or_computed
def rho_red(g):
    """Radius of relative curvature at the pitch point [mm].

    ISO 6336-2:2006, clause unconfirmed, Formula (44) to (51). Evidence: secondary.
    rho_C_1 [mm], rho_C_2 [mm]
    """
    if g.given("rack_2"):
        g.case(1)
        rho_C_1 = g["rho_C_1"]
        return rho_C_1
    g.case(2)
    rho_C_1, rho_C_2 = g.read("rho_C_1", "rho_C_2")
    return rho_C_1 * rho_C_2 / (rho_C_1 + rho_C_2)


@given_or_computed
def Rz_10(g):
    """Mean relative roughness [um].

    ISO 6336-2:2006, clause unconfirmed, Formula (44) to (51). Evidence: secondary.
    Rz_mean [um], rho_red [mm]
    """
    Rz_mean, rho_red = g.read("Rz_mean", "rho_red")
    return Rz_mean * (10.0 / rho_red)**(1.0 / 3.0)


@given_or_computed
def C_ZR(g):
    """Exponent of the roughness factor [1].

    ISO 6336-2:2006, clause unconfirmed, Formula (44) to (51). Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed, Formula (44) to (51). Evidence: secondary.
    Rz_10 [um]
    """
    with g.checking():
        g.require(
            lambda: 1.0 <= g["Rz_10"] <= 15.0,
            otherwise="warning",
            quantity="Z_R",
            message="The relative roughness is outside the figure of the roughness factor Z_R; its formula is extended.",
            clause="ISO 6336-2:2006, clause unconfirmed, Formula (44) to (51)",
            limit="1 <= Rz_10 <= 15",
            reads=("Rz_10",),
            jump=("", 0.0, "", ""),
        )
    Rz_10, C_ZR = g.read("Rz_10", "C_ZR")
    return (3.0 / Rz_10)**C_ZR


def bounds__Z_R_ref(g):
    return g["Z_R_ref"] > 0.0


@given_or_computed
def Z_W_pairing(g):
    """Kind of work hardening.

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    if not g["has_hardness"]:
        g.case(1)
        return "none"
    if g["material"] in {"St(cast)", "V(cast)", "V(cast carbon)"} and not g["cast_steel_work_hardens"]:
        g.case(2)  # ISO/TR 6336-30:2022, 4.2.6
        with g.checking():
            g.require(
                lambda: not g["mate(surface_hardened)"],
                otherwise="note",
                quantity="Z_W_pairing",
                message="Cast steel gets no credit for work hardening, unless cast_steel_work_hardens is true.",
                clause="ISO/TR 6336-30:2022, 4.2.6",
                limit="{mate(surface_hardened)} is false",
                reads=("mate(surface_hardened)",),
                jump=("", 0.0, "", ""),
            )
        return "none"
    if g.member == 2.0 and g["material_class"] in {"St", "V"} and g["mate(surface_hardened)"]:
        g.case(3)
        return "hard_mate"
    if g["material_class"] in {"St", "V"} and g["mate(surface_hardened)"]:
        g.case(4)
        return "hard_mate"
    if g.member == 2.0 and g["material_class"] in {"St", "V"} and g["mate(material_class)"] in {"St", "V"} and g["mate(has_hardness)"]:
        g.case(5)
        return "both_through_hardened"
    if g.member == 2.0 and g["material_class"] in {"GGG", "GGG(ferr)"} and g["mate(surface_hardened)"]:
        g.case(6)
        return "ductile_iron"
    g.case(7)
    return "none"


@given_or_computed
def Rz_H(g):
    """Equivalent roughness [um].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    Rz_flank [um], rho_red [mm], nu_40 [mm^2/s], v [m/s]
    """
    if not (g["Z_W_pairing"] == "hard_mate"):
        return g.does_not_apply()
    mate_Rz_flank, rho_red, Rz_flank, nu_40, v = g.read(
        "mate(Rz_flank)", "rho_red", "Rz_flank", "nu_40", "v"
    )
    return clamp(mate_Rz_flank * (10.0 / rho_red)**0.33 * (mate_Rz_flank / Rz_flank)**0.66 / (nu_40 * v / 1500.0)**0.33, 3.0, 16.0)


@given_or_computed
def HB_W(g):
    """Hardness for work hardening [1].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    """
    if not (g["Z_W_pairing"] == "hard_mate"):
        return g.does_not_apply()
    HB = g["HB"]
    return clamp(HB, 130.0, 470.0)


@given_or_computed
def A_W(g):
    """Gain per unit of gear ratio [1].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    """
    if not (g["Z_W_pairing_2"] == "both_through_hardened"):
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
def Z_W_ref(g):
    """Work hardening factor at the reference stress [1].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    This edition has no formula for a ductile iron wheel.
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
    if g["Z_W_pairing"] == "both_through_hardened" and g.given("rack_2"):
        g.case(3)
        A_W = g["A_W"]
        return 1.0 + A_W * (20.0 - 1.0)
    if g["Z_W_pairing"] == "both_through_hardened":
        g.case(4)
        A_W, u = g.read("A_W", "u")
        return 1.0 + A_W * (min(fabs(u), 20.0) - 1.0)
    g.case(5)
    return 1.0


@given_or_computed
def Z_W_static(g):
    """Work hardening factor at the static stress [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    if not g.given("Z_W") and g["Z_W_pairing"] == "hard_mate":
        g.case(1)  # Formula (57)
        HB_W = g["HB_W"]
        return 1.05 - (HB_W - 130.0) / 6800.0
    g.case(2)
    return 1.0


def bounds__Z_W_static(g):
    return g["Z_W_static"] >= 1.0


@given_or_computed
def Z_X_ref(g):
    """Size factor at the reference stress [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    if g.given("Z_X"):
        g.case(1)
        Z_X = g["Z_X"]
        return Z_X
    g.case(2)
    return 1.0


def bounds__Z_X_ref(g):
    return 0.0 < g["Z_X_ref"] <= 1.0


@given_or_computed
def Z_NT_curve(g):
    """Curve of Figure 6 [1].

    ISO 6336-2:2006, clause unconfirmed, Table 2. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    Z_NT_curve = g["Z_NT_curve"]
    return pitting_ranges["static"](Z_NT_curve)


@given_or_computed
def N_H_knee(g):
    """Load cycles at the knee, pitting [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    Z_NT_curve = g["Z_NT_curve"]
    return pitting_ranges["knee"](Z_NT_curve)


@given_or_computed
def pitting_regime(g):
    """Life range, pitting.

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed, Table 2. Evidence: secondary.
    """
    if g["pitting_regime"] != "long":
        g.case(1)
        Z_NT_curve, N_L = g.read("Z_NT_curve", "N_L")
        return pitting_curves["factor"](Z_NT_curve, N_L)
    if g["pitting_regime"] == "long" and g["N_L"] <= 1e10:
        g.case(2)
        N_L, N_H_knee, Z_NT_1e10 = g.read("N_L", "N_H_knee", "Z_NT_1e10")
        return long_life(N_H_knee, Z_NT_1e10, N_L)
    if g["pitting_regime"] == "long" and g["N_L"] > 1e10:
        g.case(3)
        with g.checking():
            g.require(
                lambda: g["N_L"] <= 1e10,
                otherwise="note",
                quantity="Z_NT",
                message="The life curves end before this number of cycles; Z_NT and Y_NT are held at their last value.",
                clause="ISO 6336-2:2006, clause unconfirmed, Table 2",
                limit="N_L <= 1e10",
                reads=("N_L",),
                jump=("", 0.0, "", ""),
            )
        Z_NT_1e10 = g["Z_NT_1e10"]
        return Z_NT_1e10
    return no_case()


def bounds__Z_NT(g):
    return 0.85 <= g["Z_NT"] <= 1.6


@given_or_computed
def Z_NT_static(g):
    """Life factor of the test gears at the static stress, pitting [1].

    ISO 6336-2:2006, clause unconfirmed, Table 2. Evidence: secondary.
    """
    Z_NT_curve, N_H_static = g.read("Z_NT_curve", "N_H_static")
    return pitting_curves["factor"](Z_NT_curve, N_H_static)


def bounds__Z_NT_static(g):
    return 1.0 <= g["Z_NT_static"] <= 1.6


@given_or_computed
def exp_H(g):
    """Exponent of the limited life line, pitting [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_Hlim [N/mm^2]
    """
    sigma_Hlim, Z_L_gear, Z_v_gear, Z_R_gear, Z_W_ref, Z_X_ref = g.read(
        "sigma_Hlim", "Z_L_gear", "Z_v_gear", "Z_R_gear", "Z_W_ref", "Z_X_ref"
    )
    return sigma_Hlim * Z_L_gear * Z_v_gear * Z_R_gear * Z_W_ref * Z_X_ref


@given_or_computed
def sigma_HG_static(g):
    """Pitting stress limit at the static stress [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    The clauses that make Z_L, Z_v, Z_R and Z_X equal to 1 at the static stress were not read.
    sigma_Hlim [N/mm^2]
    """
    sigma_Hlim, Z_NT_static, Z_W_static = g.read("sigma_Hlim", "Z_NT_static", "Z_W_static")
    return sigma_Hlim * Z_NT_static * Z_W_static


def sigma_HG(g):
    """Pitting stress limit [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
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
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="sigma_HG <= sigma_HG_static",
            reads=("sigma_HG", "sigma_HG_static"),
            jump=("", 0.0, "", ""),
        )
    return sigma_HG


@given_or_computed
def sigma_HP_ref(g):
    """Permissible contact stress, reference [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_HG_ref [N/mm^2]
    """
    sigma_HG_ref, S_Hmin = g.read("sigma_HG_ref", "S_Hmin")
    return sigma_HG_ref / S_Hmin


@given_or_computed
def sigma_HP_static(g):
    """Permissible contact stress, static [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_HG_static [N/mm^2]
    """
    sigma_HG_static, S_Hmin = g.read("sigma_HG_static", "S_Hmin")
    return sigma_HG_static / S_Hmin


@given_or_computed
def sigma_HP(g):
    """Permissible contact stress [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_HG [N/mm^2]
    """
    sigma_HG, S_Hmin = g.read("sigma_HG", "S_Hmin")
    return sigma_HG / S_Hmin


@given_or_computed
def S_H(g):
    """Safety factor, pitting [1].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_HG [N/mm^2], sigma_H [N/mm^2]
    """
    sigma_HG, sigma_H = g.read("sigma_HG", "sigma_H")
    return sigma_HG / sigma_H


def bounds__S_H(g):
    return g["S_H"] > 0.0


@given_or_computed
def S_H_static(g):
    """Static safety factor of the flank, at the entered load [1].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_HG_static [N/mm^2], sigma_H [N/mm^2]
    """
    sigma_HG_static, sigma_H = g.read("sigma_HG_static", "sigma_H")
    return sigma_HG_static / sigma_H


def bounds__S_H_static(g):
    return g["S_H_static"] > 0.0


@given_or_computed
def root_shift(g):
    """Profile shift for the root form.

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    if g["root_thinning"] <= 0.05:
        g.case(1)
        return "nominal"
    if g["root_thinning"] > 0.05:
        g.case(2)
        return "generating"
    return no_case()


@given_or_computed
def z_n(g):
    """Virtual number of teeth [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    beta_b [rad], beta [rad]
    """
    z, beta_b, beta = g.read("z", "beta_b", "beta")
    return z / (cos(beta_b)**2.0 * cos(beta))


def epsilon_alphan(g):
    """Virtual contact ratio [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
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
            clause="ISO 6336-2:2006, clause unconfirmed",
            limit="epsilon_alphan < 2.5",
            reads=("epsilon_alphan",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    return epsilon_alphan


@given_or_computed
def x_root(g):
    """Profile shift coefficient that the root form stands for [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: not (0.049 < g["root_thinning"] < 0.04999999995),
            when=lambda: not g.given("root_shift"),
            otherwise="near",
            quantity="x_root",
            message="where x_root jumps",
            clause="ISO 6336-3:2006, clause unconfirmed",
            limit="",
            reads=(),
            jump=("root_thinning", 0.05, "", "below"),
        )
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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
                clause="ISO 6336-3:2006, clause unconfirmed",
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    m_n [mm]
    """
    m_n, z_n = g.read("m_n", "z_n")
    return m_n * z_n


@given_or_computed
def d_bn(g):
    """Virtual base diameter [mm].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    d_n [mm], alpha_n [rad]
    """
    d_n, alpha_n = g.read("d_n", "alpha_n")
    return d_n * cos(alpha_n)


@given_or_computed
def d_an(g):
    """Virtual tip diameter [mm].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    d_n [mm], d_Na [mm], d [mm]
    """
    d_n, d_Na, d = g.read("d_n", "d_Na", "d")
    return d_n + d_Na - d


@given_or_computed
def rho_en(g):
    """Radius of curvature at the load point [mm].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    d_an [mm], d_bn [mm], m_n [mm], alpha_n [rad]
    """
    d_an, d_bn, m_n, alpha_n, epsilon_alphan = g.read(
        "d_an", "d_bn", "m_n", "alpha_n", "epsilon_alphan"
    )
    return curvature_at(d_an, d_bn) - pi * m_n * cos(alpha_n) * (epsilon_alphan - 1.0)


@given_or_computed
def d_en(g):
    """Diameter through the load point [mm].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    rho_en [mm], d_bn [mm]
    """
    rho_en, d_bn = g.read("rho_en", "d_bn")
    return diameter_at(rho_en, d_bn)


@given_or_computed
def alpha_en(g):
    """Pressure angle at the load point [rad].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    d_bn [mm], d_en [mm]
    """
    d_bn, d_en = g.read("d_bn", "d_en")
    return acos(d_bn / d_en)


@given_or_computed
def gamma_e(g):
    """Half angle of the tooth at the load point [rad].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    alpha_n [rad], alpha_en [rad]
    """
    x_F, alpha_n, z_n, alpha_en = g.read("x_F", "alpha_n", "z_n", "alpha_en")
    return (pi / 2.0 + 2.0 * x_F * tan(alpha_n)) / z_n + inv(alpha_n) - inv(alpha_en)


@given_or_computed
def alpha_Fen(g):
    """Direction of the load [rad].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    alpha_n [rad], alpha_en [rad], gamma_e [rad]
    """
    if g.given("rack"):
        g.case(1)
        alpha_n = g["alpha_n"]
        return alpha_n
    g.case(2)
    alpha_en, gamma_e = g.read("alpha_en", "gamma_e")
    return alpha_en - gamma_e


@given_or_computed
def y_e(g):
    """Radius at which the load crosses the tooth centre line [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    d_bn [mm], alpha_Fen [rad]
    """
    d_bn, alpha_Fen = g.read("d_bn", "alpha_Fen")
    return d_bn / (2.0 * cos(alpha_Fen))


@given_or_computed
def h_Na_rack(g):
    """Height of the rack's active tip [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: interpretation.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: interpretation.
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

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
    That a ring takes the substitute radius here was inferred from published reports.
    m_n [mm], h_fP0 [mm], alpha_n [rad], s_prF [mm], rho_fPv [mm]
    """
    m_n, h_fP0, alpha_n, s_prF, rho_fPv = g.read("m_n", "h_fP0", "alpha_n", "s_prF", "rho_fPv")
    return tool_land(rho_fPv, m_n, h_fP0, alpha_n, s_prF)


@given_or_computed
def G_aux(g):
    """Auxiliary value G [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
    rho_fPv [mm], m_n [mm], h_fP0 [mm]
    """
    rho_fPv, m_n, h_fP0, x_F = g.read("rho_fPv", "m_n", "h_fP0", "x_F")
    return rho_fPv / m_n - h_fP0 / m_n + x_F


@given_or_computed
def H_aux(g):
    """Auxiliary value H [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
    E_aux [mm], m_n [mm]
    """
    if g["z"] > 0.0:
        g.case(1)
        z_n, E_aux, m_n = g.read("z_n", "E_aux", "m_n")
        return 2.0 / z_n * (pi / 2.0 - E_aux / m_n) - pi / 3.0
    if g["z"] < 0.0:
        g.case(2)
        z_n, E_aux, m_n = g.read("z_n", "E_aux", "m_n")
        return 2.0 / z_n * (pi / 2.0 - E_aux / m_n) - pi / 6.0
    return no_case()


@given_or_computed
def theta(g):
    """Auxiliary angle of the critical section [rad].

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
    E_aux [mm], rho_fPv [mm], m_n [mm], theta [rad]
    """
    if g.given("rack"):
        g.case(1)
        E_aux, rho_fPv, m_n = g.read("E_aux", "rho_fPv", "m_n")
        return pi - (2.0 * E_aux + sqrt(3.0) * rho_fPv) / m_n
    if g["z"] > 0.0:
        g.case(2)
        z_n, theta, G_aux, rho_fPv, m_n = g.read("z_n", "theta", "G_aux", "rho_fPv", "m_n")
        return z_n * sin(pi / 3.0 - theta) + sqrt(3.0) * (G_aux / cos(theta) - rho_fPv / m_n)
    if g["z"] < 0.0:
        g.case(3)
        z_n, theta, G_aux, rho_fPv, m_n = g.read("z_n", "theta", "G_aux", "rho_fPv", "m_n")
        return z_n * sin(pi / 6.0 - theta) + G_aux / cos(theta) - rho_fPv / m_n
    return no_case()


@given_or_computed
def rho_F_star(g):
    """Fillet radius at the critical section, in modules [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
    The unsigned number of teeth was inferred from published reports.
    rho_fPv [mm], m_n [mm], theta [rad]
    """
    if g.given("rack"):
        g.case(1)
        rho_fPv, m_n = g.read("rho_fPv", "m_n")
        return rho_fPv / m_n
    g.case(2)
    rho_fPv, m_n, G_aux, theta, z_n = g.read("rho_fPv", "m_n", "G_aux", "theta", "z_n")
    return rho_fPv / m_n + 2.0 * G_aux**2.0 / (cos(theta) * (fabs(z_n) * cos(theta)**2.0 - 2.0 * G_aux))


@given_or_computed
def h_Fe_star(g):
    """Bending arm, in modules [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
    m_n [mm], alpha_n [rad], h_en_rack [mm], rho_fPv [mm], y_e [mm], theta [rad]
    """
    if g.given("rack"):
        g.case(1)
        m_n, alpha_n, x_F_2, h_en_rack, rho_fPv, G_aux = g.read(
            "m_n", "alpha_n", "x_F_2", "h_en_rack", "rho_fPv", "G_aux"
        )
        return (rack_crossing(h_en_rack, m_n, alpha_n, x_F_2) + rho_fPv / 2.0) / m_n - G_aux
    if g["z"] > 0.0:
        g.case(2)
        y_e, m_n, z_n, theta, G_aux, rho_fPv = g.read(
            "y_e", "m_n", "z_n", "theta", "G_aux", "rho_fPv"
        )
        return y_e / m_n - (z_n * cos(pi / 3.0 - theta) + G_aux / cos(theta) - rho_fPv / m_n) / 2.0
    if g["z"] < 0.0:
        g.case(3)
        y_e, m_n, z_n, theta, G_aux, rho_fPv = g.read(
            "y_e", "m_n", "z_n", "theta", "G_aux", "rho_fPv"
        )
        return y_e / m_n - (z_n * cos(pi / 6.0 - theta) + sqrt(3.0) * (G_aux / cos(theta) - rho_fPv / m_n)) / 2.0
    return no_case()


def s_Fn(g):
    """Root chord at the critical section [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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
            clause="ISO 6336-3:2006, clause unconfirmed",
            limit="s_Fn > 0",
            reads=("s_Fn",),
            jump=("", 0.0, "", ""),
        )
    return s_Fn


def rho_F(g):
    """Fillet radius at the critical section [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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
            clause="ISO 6336-3:2006, clause unconfirmed",
            limit="rho_F > 0",
            reads=("rho_F",),
            jump=("", 0.0, "", ""),
        )
    return rho_F


def h_Fe(g):
    """Bending arm [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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
            clause="ISO 6336-3:2006, clause unconfirmed",
            limit="h_Fe > 0",
            reads=("h_Fe",),
            jump=("", 0.0, "", ""),
        )
    return h_Fe


@given_or_computed
def Y_F(g):
    """Form factor [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (9). Evidence: secondary.
    h_Fe [mm], m_n [mm], alpha_Fen [rad], s_Fn [mm], alpha_n [rad]
    """
    h_Fe, m_n, alpha_Fen, s_Fn, alpha_n = g.read("h_Fe", "m_n", "alpha_Fen", "s_Fn", "alpha_n")
    return 6.0 * (h_Fe / m_n) * cos(alpha_Fen) / ((s_Fn / m_n)**2.0 * cos(alpha_n))


def bounds__Y_F(g):
    return g["Y_F"] > 0.0


@given_or_computed
def L(g):
    """Root chord over bending arm [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (36) to (38). Evidence: secondary.
    s_Fn [mm], h_Fe [mm]
    """
    s_Fn, h_Fe = g.read("s_Fn", "h_Fe")
    return s_Fn / h_Fe


@given_or_computed
def q_s(g):
    """Notch parameter [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (36) to (38). Evidence: secondary.
    s_Fn [mm], rho_F [mm]
    """
    s_Fn, rho_F = g.read("s_Fn", "rho_F")
    return s_Fn / (2.0 * rho_F)


@given_or_computed
def Y_S(g):
    """Stress correction factor [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    t_g [mm], rho_g [mm]
    """
    with g.checking():
        g.require(
            lambda: 1.0 <= g["q_s"] < 8.0,
            otherwise="warning",
            quantity="q_s",
            message="The notch parameter is outside the range of the stress correction factor.",
            clause="ISO 6336-3:2006, clause unconfirmed",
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
                clause="ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed",
                limit="sqrt(t_g/rho_g) < 2",
                reads=("t_g", "rho_g"),
                jump=("", 0.0, "", ""),
            )
        L, q_s, t_g, rho_g = g.read("L", "q_s", "t_g", "rho_g")
        return 1.3 * stress_correction(L, q_s) / (1.3 - 0.6 * sqrt(t_g / rho_g))
    g.case(2)  # Formula (36) to (38)
    L, q_s = g.read("L", "q_s")
    return stress_correction(L, q_s)


def bounds__Y_S(g):
    return g["Y_S"] > 0.0


@given_or_computed
def beta_F(g):
    """Helix angle for the root [rad].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    beta [rad]
    """
    beta = g["beta"]
    return min(beta, 30.0 * deg)


@given_or_computed
def Y_beta(g):
    """Helix angle factor, root stress [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (40). Evidence: secondary.
    beta_F [rad]
    """
    epsilon_beta, beta_F = g.read("epsilon_beta", "beta_F")
    return 1.0 - min(epsilon_beta, 1.0) * beta_F / (120.0 * deg)


def bounds__Y_beta(g):
    return 0.75 <= g["Y_beta"] <= 1.0


@given_or_computed
def Y_B(g):
    """Rim thickness factor [1].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    s_R [mm], h [mm], m_n [mm]
    """
    if not g["has_rim"]:
        g.case(1)
        return 1.0
    if g["has_rim"] and (g.given("rack") or g["z"] > 0.0) and g["s_R"] / g["h"] >= 1.2:
        g.case(2)
        return 1.0
    if g["has_rim"] and (g.given("rack") or g["z"] > 0.0) and g["s_R"] / g["h"] < 1.2:
        g.case(3)
        with g.checking():
            g.require(
                lambda: g["s_R"] > 0.5 * g["h"],
                otherwise="error",
                quantity="s_R",
                message="The rim is below the least rim thickness that the method covers.",
                clause="ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed",
                limit="s_R > 0.5*h",
                reads=("s_R", "h"),
                jump=("", 0.0, "", ""),
            )
        h, s_R = g.read("h", "s_R")
        return 1.6 * log(2.242 * h / s_R)
    if g["has_rim"] and not g.given("rack") and g["z"] < 0.0 and g["s_R"] / g["m_n"] >= 3.5:
        g.case(4)
        return 1.0
    if g["has_rim"] and not g.given("rack") and g["z"] < 0.0 and g["s_R"] / g["m_n"] < 3.5:
        g.case(5)
        with g.checking():
            g.require(
                lambda: g["s_R"] > 1.75 * g["m_n"],
                otherwise="error",
                quantity="s_R",
                message="The rim is below the least rim thickness that the method covers.",
                clause="ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed",
                limit="s_R > 1.75*m_n",
                reads=("s_R", "m_n"),
                jump=("", 0.0, "", ""),
            )
        m_n, s_R = g.read("m_n", "s_R")
        return 1.15 * log(8.324 * m_n / s_R)
    return no_case()


def bounds__Y_B(g):
    return g["Y_B"] > 0.996


@given_or_computed
def Y_DT(g):
    """Deep tooth factor [1].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    """
    if not g["profile_compensates_deflection"] or g["epsilon_alphan"] <= 2.05 or g["A_pair"] > 4.0:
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
def b_F(g):
    """Facewidth for the root stress [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    The wider gear counts one module beyond its mate at each end of each helix.
    b [mm], b_eff [mm], m_n [mm]
    """
    b, b_eff, m_n, helices = g.read("b", "b_eff", "m_n", "helices")
    return min(b, b_eff + 2.0 * m_n * helices)


@given_or_computed
def sigma_F0(g):
    """Nominal tooth root stress [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    F_t [N], b_F [mm], m_n [mm]
    """
    F_t, b_F, m_n, Y_F, Y_S, Y_beta, Y_B, Y_DT = g.read(
        "F_t", "b_F", "m_n", "Y_F", "Y_S", "Y_beta", "Y_B", "Y_DT"
    )
    return F_t / (b_F * m_n) * Y_F * Y_S * Y_beta * Y_B * Y_DT


@given_or_computed
def sigma_F(g):
    """Tooth root stress [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    tensile_strength [N/mm^2], yield_strength [N/mm^2]
    """
    with g.checking():
        g.require(
            lambda: 200.0 <= g["yield_strength"] <= 550.0,
            when=lambda: g["material_class"] == "St",
            otherwise="warning",
            quantity="rho_prime",
            message="The yield strength is far outside the table of the slip layer, which has 300 to 400 N/mm²; its nearest end is used.",
            clause="ISO 6336-3:2006, clause unconfirmed",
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
            clause="ISO 6336-3:2006, clause unconfirmed",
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
            clause="ISO 6336-3:2006, clause unconfirmed",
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
            clause="ISO 6336-3:2006, clause unconfirmed",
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

    ISO 6336-3:2006, clause unconfirmed, Formula (49). Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: 1.0 <= g["q_s"] < 8.0,
            when=lambda: g.given("Y_S"),
            otherwise="warning",
            quantity="q_s",
            message="The notch parameter is outside the range of the notch sensitivity factor.",
            clause="ISO 6336-3:2006, clause unconfirmed, Formula (49)",
            limit="1 <= q_s < 8",
            reads=("q_s",),
            jump=("", 0.0, "", ""),
        )
    q_s = g["q_s"]
    return (1.0 + 2.0 * q_s) / 5.0


@given_or_computed
def Y_deltarelT_ref(g):
    """Relative notch sensitivity factor at the reference stress [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (49). Evidence: secondary.
    rho_prime [mm], chi_star [1/mm]
    """
    if g.given("Y_deltarelT"):
        g.case(1)
        Y_deltarelT = g["Y_deltarelT"]
        return Y_deltarelT
    g.case(2)
    rho_prime, chi_star = g.read("rho_prime", "chi_star")
    return (1.0 + sqrt(rho_prime * chi_star)) / (1.0 + sqrt(1.2 * rho_prime))


def bounds__Y_deltarelT_ref(g):
    return g["Y_deltarelT_ref"] > 0.0


@given_or_computed
def Y_deltarelT_static(g):
    """Relative notch sensitivity factor at the static stress [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    yield_strength [N/mm^2]
    """
    with g.checking():
        g.require(
            lambda: 1.2 <= g["Y_S"] <= 4.5,
            when=lambda: g["material_class"] not in {"GG", "GGG(ferr)"},
            otherwise="warning",
            quantity="Y_deltarelT_static",
            message="The stress correction factor is outside the range of the static notch sensitivity; its formula is extended.",
            clause="ISO 6336-3:2006, clause unconfirmed",
            limit="1.2 <= Y_S <= 4.5",
            reads=("Y_S",),
            jump=("", 0.0, "", ""),
        )
    if g["material_class"] == "St":
        g.case(1)  # Formula (50) to (54)
        Y_S, yield_strength = g.read("Y_S", "yield_strength")
        return static_sensitivity(0.93 * (200.0 / yield_strength)**0.25, Y_S)
    if g["material_class"] in {"V", "GGG"}:
        g.case(2)  # Formula (50) to (54)
        Y_S, yield_strength = g.read("Y_S", "yield_strength")
        return static_sensitivity(0.82 * (300.0 / yield_strength)**0.25, Y_S)
    if g["material_class"] in {"Eh", "IF"}:
        g.case(3)  # Formula (50) to (54)
        Y_S = g["Y_S"]
        return 0.44 * Y_S + 0.12
    if g["material_class"] in {"NT", "NV(nitr)", "NV(nitrocar)"}:
        g.case(4)  # Formula (50) to (54)
        Y_S = g["Y_S"]
        return 0.20 * Y_S + 0.60
    if g["material_class"] == "GTS":
        g.case(5)
        Y_S = g["Y_S"]
        return 0.075 * Y_S + 0.85
    if g["material_class"] in {"GG", "GGG(ferr)"}:
        g.case(6)  # Formula (50) to (54)
        return 1.0
    return no_case()


def bounds__Y_deltarelT_static(g):
    return g["Y_deltarelT_static"] > 0.0


@given_or_computed
def Y_RrelT_ref(g):
    """Relative surface factor at the reference stress [1].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    Rz_root [um]
    """
    with g.checking():
        g.require(
            lambda: g["Rz_root"] <= 40.0,
            when=lambda: not g.given("Y_RrelT"),
            otherwise="warning",
            quantity="Y_RrelT_ref",
            message="The fillet is rougher than the surface factor covers; its formula is extended.",
            clause="ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed",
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


def bounds__Y_RrelT_ref(g):
    return 0.0 < g["Y_RrelT_ref"] <= 1.12


@given_or_computed
def Y_X_ref(g):
    """Size factor for the root at the reference stress [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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
def R_M(g):
    """Stress ratio [1].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    """
    if not (g["root_loading"] == "alternating" and g["Y_M_method"] == "annex_b"):
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["material_class"] not in {"GTS", "GGG", "GGG(ferr)", "GG"},
            otherwise="error",
            quantity="R_M",
            message="Annex B has no mean stress ratio for cast iron; set Y_M_method to constant, or enter Y_M.",
            clause="ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed",
            limit="material_class is not GTS, GGG, GGG(ferr) or GG",
            reads=("material_class",),
            jump=("", 0.0, "", ""),
        )
    reverse_load_ratio = g["reverse_load_ratio"]
    return -1.2 * reverse_load_ratio


@given_or_computed
def M_ref(g):
    """Mean stress ratio at the reference stress [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    if not (g["root_loading"] == "alternating" and g["Y_M_method"] == "annex_b"):
        return g.does_not_apply()
    if g["material"] == "Eh" and not (g["shot_peened"] or g["peening_credit"]):
        g.case(1)
        Y_S = g["Y_S"]
        return 0.8 - 0.15 * Y_S
    if g["material"] == "Eh" and (g["shot_peened"] or g["peening_credit"]):
        g.case(2)
        return 0.4
    if g["material"] != "Eh":
        g.case(3)
        material = g["material"]
        return mean_stress_ratios["reference"](material)
    return no_case()


@given_or_computed
def M_static(g):
    """Mean stress ratio at the static stress [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    if not (g["root_loading"] == "alternating" and g["Y_M_method"] == "annex_b"):
        return g.does_not_apply()
    if g["material"] == "Eh" and not (g["shot_peened"] or g["peening_credit"]):
        g.case(1)
        return 0.7
    if g["material"] == "Eh" and (g["shot_peened"] or g["peening_credit"]):
        g.case(2)
        return 0.6
    if g["material"] != "Eh":
        g.case(3)
        material = g["material"]
        return mean_stress_ratios["static"](material)
    return no_case()


@given_or_computed
def Y_M_ref(g):
    """Mean stress factor at the reference stress [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    if g.given("Y_M"):
        g.case(1)
        Y_M = g["Y_M"]
        return Y_M
    if g["root_loading"] == "pulsating":
        g.case(2)
        return 1.0
    if g["Y_M_method"] == "constant":
        g.case(3)  # ISO 6336-5:2003, clause unconfirmed
        return 0.7
    if g["Y_M_method"] == "annex_b":
        g.case(4)
        R_M, M_ref = g.read("R_M", "M_ref")
        return mean_stress_factor(M_ref, R_M)
    return no_case()


def bounds__Y_M_ref(g):
    return 0.0 < g["Y_M_ref"] <= 1.0


@given_or_computed
def Y_M_static(g):
    """Mean stress factor at the static stress [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    if g.given("Y_M") or g["root_loading"] == "pulsating":
        g.case(1)
        Y_M_ref = g["Y_M_ref"]
        return Y_M_ref
    if g["Y_M_method"] == "constant":
        g.case(2)  # ISO 6336-5:2003, clause unconfirmed
        Y_M_ref = g["Y_M_ref"]
        return Y_M_ref
    if g["Y_M_method"] == "annex_b":
        g.case(3)
        R_M, M_static = g.read("R_M", "M_static")
        return mean_stress_factor(M_static, R_M)
    return no_case()


def bounds__Y_M_static(g):
    return 0.0 < g["Y_M_static"] <= 1.0


@given_or_computed
def N_F_static(g):
    """Load cycles at the end of the static range, root [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    if g["material_class"] in {"St", "V", "GGG", "GTS"}:
        g.case(1)
        return 1e4
    g.case(2)
    return 1e3


@given_or_computed
def N_F_knee(g):
    """Load cycles at the knee, root [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    return 3e6


@given_or_computed
def root_regime(g):
    """Life range, root.

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    if g["root_regime"] != "long":
        g.case(1)
        material_class, N_L = g.read("material_class", "N_L")
        return root_curves["factor"](material_class, N_L)
    if g["root_regime"] == "long" and g["N_L"] <= 1e10:
        g.case(2)
        N_L, N_F_knee, Y_NT_1e10 = g.read("N_L", "N_F_knee", "Y_NT_1e10")
        return long_life(N_F_knee, Y_NT_1e10, N_L)
    if g["root_regime"] == "long" and g["N_L"] > 1e10:
        g.case(3)
        Y_NT_1e10 = g["Y_NT_1e10"]
        return Y_NT_1e10
    return no_case()


def bounds__Y_NT(g):
    return 0.85 <= g["Y_NT"] <= 2.5


@given_or_computed
def Y_NT_static(g):
    """Life factor of the test gears at the static stress, root [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    material_class, N_F_static = g.read("material_class", "N_F_static")
    return root_curves["factor"](material_class, N_F_static)


def bounds__Y_NT_static(g):
    return 1.0 <= g["Y_NT_static"] <= 2.5


@given_or_computed
def exp_F(g):
    """Exponent of the limited life line, root [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    return 2.0


@given_or_computed
def sigma_FG_ref(g):
    """Root stress limit at the reference stress [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_Flim [N/mm^2]
    """
    sigma_Flim, Y_ST, Y_deltarelT_ref, Y_RrelT_ref, Y_X_ref, Y_M_ref = g.read(
        "sigma_Flim", "Y_ST", "Y_deltarelT_ref", "Y_RrelT_ref", "Y_X_ref", "Y_M_ref"
    )
    return sigma_Flim * Y_ST * Y_deltarelT_ref * Y_RrelT_ref * Y_X_ref * Y_M_ref


@given_or_computed
def sigma_FG_static(g):
    """Root stress limit at the static stress [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_Flim [N/mm^2]
    """
    sigma_Flim, Y_ST, Y_NT_static, Y_deltarelT_static, Y_M_static = g.read(
        "sigma_Flim", "Y_ST", "Y_NT_static", "Y_deltarelT_static", "Y_M_static"
    )
    return sigma_Flim * Y_ST * Y_NT_static * Y_deltarelT_static * Y_M_static


def sigma_FG(g):
    """Root stress limit [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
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
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="sigma_FG <= sigma_FG_static",
            reads=("sigma_FG", "sigma_FG_static"),
            jump=("", 0.0, "", ""),
        )
    return sigma_FG


@given_or_computed
def sigma_FP_ref(g):
    """Permissible root stress, reference [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_FG_ref [N/mm^2]
    """
    sigma_FG_ref, S_Fmin = g.read("sigma_FG_ref", "S_Fmin")
    return sigma_FG_ref / S_Fmin


@given_or_computed
def sigma_FP_static(g):
    """Permissible root stress, static [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_FG_static [N/mm^2]
    """
    sigma_FG_static, S_Fmin = g.read("sigma_FG_static", "S_Fmin")
    return sigma_FG_static / S_Fmin


@given_or_computed
def sigma_FP(g):
    """Permissible root stress [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_FG [N/mm^2]
    """
    sigma_FG, S_Fmin = g.read("sigma_FG", "S_Fmin")
    return sigma_FG / S_Fmin


@given_or_computed
def S_F(g):
    """Safety factor, breakage [1].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_FG [N/mm^2], sigma_F [N/mm^2]
    """
    sigma_FG, sigma_F = g.read("sigma_FG", "sigma_F")
    return sigma_FG / sigma_F


def bounds__S_F(g):
    return g["S_F"] > 0.0


@given_or_computed
def S_F_static(g):
    """Static safety factor of the root, at the entered load [1].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_FG_static [N/mm^2], sigma_F [N/mm^2]
    """
    sigma_FG_static, sigma_F = g.read("sigma_FG_static", "sigma_F")
    return sigma_FG_static / sigma_F


def bounds__S_F_static(g):
    return g["S_F_static"] > 0.0


@given_or_computed
def t_F(g):
    """Position between the reference and the static stress, root [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: interpretation.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    Y_RrelT_ref, t_F = g.read("Y_RrelT_ref", "t_F")
    return at_life(Y_RrelT_ref, 1.0, t_F)


def bounds__Y_RrelT(g):
    return 0.0 < g["Y_RrelT"] <= 1.12


@given_or_computed
def Y_X(g):
    """Size factor, root [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    Y_X_ref, t_F = g.read("Y_X_ref", "t_F")
    return at_life(Y_X_ref, 1.0, t_F)


def bounds__Y_X(g):
    return 0.7 <= g["Y_X"] < 1.0001


@given_or_computed
def Y_M(g):
    """Mean stress factor [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    Y_M_ref, Y_M_static, t_F = g.read("Y_M_ref", "Y_M_static", "t_F")
    return at_life(Y_M_ref, Y_M_static, t_F)


def bounds__Y_M(g):
    return 0.0 < g["Y_M"] <= 1.0


def T_peak_pinion(g):
    """Peak torque of the pinion [N*m].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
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
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="T_peak_pinion >= K_A*T_1",
            reads=("T_peak_pinion", "K_A", "T_1"),
            jump=("", 0.0, "", ""),
        )
    return T_peak_pinion


@given_or_computed
def T_peak_wheel(g):
    """Peak torque of the wheel [N*m].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    T_peak_pinion [N*m]
    """
    T_peak_pinion, u = g.read("T_peak_pinion", "u")
    return T_peak_pinion * fabs(u)


@given_or_computed
def F_t_peak(g):
    """Tangential load at the peak torque [N].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    T_peak_pinion [N*m], d_1 [mm]
    """
    with g.checking():
        g.require(
            lambda: not (g.given("w") or g.given("F_m") or g.given("F_tH") or g.given("sigma_H0") or g.given("sigma_Hw") or g.given("sigma_H_1") or g.given("sigma_H_2") or g.given("sigma_F0_1") or g.given("sigma_F0_2") or g.given("sigma_F_1") or g.given("sigma_F_2")),
            otherwise="error",
            quantity="T_peak",
            message="A given stress, w, F_m or F_tH would not rise with the torque; take it away, or T_peak.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="not (w is given or F_m is given or F_tH is given or sigma_H0 is given or sigma_Hw is given or sigma_H_1 is given or sigma_H_2 is given or sigma_F0_1 is given or sigma_F0_2 is given or sigma_F_1 is given or sigma_F_2 is given)",
            reads=(),
            jump=("", 0.0, "", ""),
        )
    T_peak_pinion, d_1 = g.read("T_peak_pinion", "d_1")
    return 2000.0 * T_peak_pinion / d_1


@given_or_computed
def K_A_peak(g):
    """Application factor at the peak torque [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: interpretation.
    The peak torque holds the whole overload, so it takes no application factor.
    """
    return 1.0


def bounds__K_A_peak(g):
    return g["K_A_peak"] >= 1.0


@given_or_computed
def K_v_peak(g):
    """Dynamic factor at the peak torque [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    F_t_peak [N]
    """
    with g.checking():
        g.require(
            lambda: not g.given("K_v"),
            otherwise="note",
            quantity="K_v_peak",
            message="The given K_v also serves at the peak torque; enter K_v_peak for another value.",
            clause="ISO 6336-1:2006, clause unconfirmed",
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    F_t_peak [N]
    """
    with g.checking():
        g.require(
            lambda: not g.given("K_Hbeta"),
            otherwise="note",
            quantity="K_Hbeta_peak",
            message="The given K_Hbeta also serves at the peak torque; enter K_Hbeta_peak for another value.",
            clause="ISO 6336-1:2006, clause unconfirmed",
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
            clause="ISO 6336-1:2006, clause unconfirmed",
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    S_H_Tpeak = g["S_H_Tpeak"]
    return S_H_Tpeak


def bounds__S_H_peak(g):
    return g["S_H_peak"] > 0.0


@given_or_computed
def S_F_peak(g):
    """Least static safety factor, root [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    S_F_Tpeak = g["S_F_Tpeak"]
    return S_F_Tpeak


def bounds__S_F_peak(g):
    return g["S_F_peak"] > 0.0


@given_or_computed
def CHD_Hopt(g):
    """Best case depth for the flank [mm].

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
    The two lines of Figure 17, which meet at a module of 10 mm.
    m_n [mm]
    """
    if not (g["material"] == "Eh"):
        return g.does_not_apply()
    if g["m_n"] <= 10.0:
        g.case(1)
        m_n = g["m_n"]
        return 0.15 * m_n
    if g["m_n"] > 10.0:
        g.case(2)
        m_n = g["m_n"]
        return 0.083 * m_n + 0.67
    return no_case()


@given_or_computed
def CHD_Fopt(g):
    """Least of the best case depths for the root [mm].

    ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    The range reaches to twice this depth.
    m_n [mm]
    """
    if not (g["material"] == "Eh"):
        return g.does_not_apply()
    m_n = g["m_n"]
    return 0.1 * m_n


@given_or_computed
def U_CHD(g):
    """Constant of the hardening process [N/mm^2].

    ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    if not (g["material"] == "Eh"):
        return g.does_not_apply()
    if g["material_quality"] != "ML":
        g.case(1)
        return 66000.0
    if g["material_quality"] == "ML":
        g.case(2)
        return 44000.0
    return no_case()


@given_or_computed
def CHD_c(g):
    """Least case depth against case crushing [mm].

    ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_H [N/mm^2], d_w_1 [mm], alpha_wt [rad], U_CHD [N/mm^2], beta_b [rad]
    """
    if not (g["material"] == "Eh"):
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["sigma_H"] <= 1400.0,
            otherwise="note",
            quantity="CHD_c",
            message="The depth against case crushing is not validated at so high a contact stress.",
            clause="ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed",
            limit="sigma_H <= 1400",
            reads=("sigma_H",),
            jump=("", 0.0, "", ""),
        )
    if g.given("rack_2"):
        g.case(1)
        sigma_H, d_w_1, alpha_wt, U_CHD, beta_b = g.read(
            "sigma_H", "d_w_1", "alpha_wt", "U_CHD", "beta_b"
        )
        return sigma_H * d_w_1 * sin(alpha_wt) / (U_CHD * cos(beta_b))
    g.case(2)
    sigma_H, d_w_1, alpha_wt, U_CHD, beta_b, z_2, z_1 = g.read(
        "sigma_H", "d_w_1", "alpha_wt", "U_CHD", "beta_b", "z_2", "z_1"
    )
    return sigma_H * d_w_1 * sin(alpha_wt) / (U_CHD * cos(beta_b)) * z_2 / (z_1 + z_2)


@given_or_computed
def CHD_max(g):
    """Greatest case depth [mm].

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    if not (g["material"] == "Eh"):
        return g.does_not_apply()
    m_n = g["m_n"]
    return min(0.4 * m_n, 6.0)


@given_or_computed
def CHD_rec(g):
    """Recommended case depth [mm].

    ISO 6336-5:2003, clause unconfirmed. Evidence: interpretation.
    The clause has one depth for each kind of damage, and at least 0.3 mm. The greatest of them
    is taken. Only that against case crushing may pass the upper limit.
    CHD_Hopt [mm], CHD_Fopt [mm], CHD_max [mm], CHD_c [mm]
    """
    if not (g["material"] == "Eh"):
        return g.does_not_apply()
    CHD_Hopt, CHD_Fopt, CHD_max, CHD_c = g.read("CHD_Hopt", "CHD_Fopt", "CHD_max", "CHD_c")
    return max(min(max(CHD_Hopt, CHD_Fopt, 0.3), CHD_max), CHD_c)


@given_or_computed
def f_Hbeta_max(g):
    """Helix slope deviation of the pair [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: interpretation.
    The annex names one helix slope deviation; the larger of the pair is taken.
    f_Hbeta_1 [um], f_Hbeta_2 [um]
    """
    f_Hbeta_1, f_Hbeta_2 = g.read("f_Hbeta_1", "f_Hbeta_2")
    return max(f_Hbeta_1, f_Hbeta_2)


@given_or_computed
def C_beta_est(g):
    """Crowning, before its limits [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    f_Hbeta_max [um], f_sh [um]
    """
    if not (g["K_Hbeta_method"] == "c"):
        return g.does_not_apply()
    if g["helix_modification"] in {"correction", "correction_and_crowning"}:
        g.case(1)
        f_Hbeta_max = g["f_Hbeta_max"]
        return f_Hbeta_max
    g.case(2)
    f_sh, f_Hbeta_max = g.read("f_sh", "f_Hbeta_max")
    return 0.5 * (f_sh + 1.5 * f_Hbeta_max)


@given_or_computed
def C_beta_rec(g):
    """Recommended crowning [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    C_beta_est [um]
    """
    with g.checking():
        g.require(
            lambda: g["t_beta"] <= 1.0 or g["helix_modification"] != "none",
            otherwise="note",
            quantity="C_beta_rec",
            message="The rule assumes that the teeth would bear over the whole face without crowning, and these do not.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="t_beta <= 1 or helix_modification is not none",
            reads=("t_beta", "helix_modification"),
            jump=("", 0.0, "", ""),
        )
    if not g["accurate_high_speed"]:
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["C_beta_est"] <= 40.0,
                otherwise="note",
                quantity="C_beta_rec",
                message="The misalignment calls for more crowning than the annex recommends.",
                clause="ISO 6336-1:2006, clause unconfirmed",
                limit="C_beta_est <= 40",
                reads=("C_beta_est",),
                jump=("", 0.0, "", ""),
            )
        C_beta_est = g["C_beta_est"]
        return clamp(C_beta_est, 10.0, 40.0)
    if g["accurate_high_speed"]:
        g.case(2)
        with g.checking():
            g.require(
                lambda: 0.65 * g["C_beta_est"] <= 25.0,
                otherwise="note",
                quantity="C_beta_rec",
                message="The misalignment calls for more crowning than the annex recommends.",
                clause="ISO 6336-1:2006, clause unconfirmed",
                limit="0.65*C_beta_est <= 25",
                reads=("C_beta_est",),
                jump=("", 0.0, "", ""),
            )
        C_beta_est = g["C_beta_est"]
        return clamp(0.65 * C_beta_est, 10.0, 25.0)
    return no_case()


@given_or_computed
def C_I_rec(g):
    """Recommended end relief [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    f_sh [um], f_Hbeta_max [um]
    """
    if not (g["K_Hbeta_method"] == "c"):
        return g.does_not_apply()
    if not g["surface_hardened_1"] and not g["surface_hardened_2"]:
        g.case(1)
        f_sh, f_Hbeta_max = g.read("f_sh", "f_Hbeta_max")
        return f_sh + 1.5 * f_Hbeta_max
    if g["surface_hardened_1"] and g["surface_hardened_2"]:
        g.case(2)
        f_sh, f_Hbeta_max = g.read("f_sh", "f_Hbeta_max")
        return 0.5 * (f_sh + 1.5 * f_Hbeta_max)
    if (g["surface_hardened_1"] or g["surface_hardened_2"]) and not (g["surface_hardened_1"] and g["surface_hardened_2"]):
        g.case(3)
        f_sh, f_Hbeta_max = g.read("f_sh", "f_Hbeta_max")
        return f_sh + 1.5 * f_Hbeta_max
    return no_case()


@given_or_computed
def L_I_rec(g):
    """Length of the end relief [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    For steady load and high speed. Under varying load at low or medium speed, Formula (B.6)
    leaves 50 to 70 % of the face unrelieved.
    b_B [mm], m_n [mm]
    """
    b_B, m_n = g.read("b_B", "m_n")
    return min(0.1 * b_B, m_n)


@given_or_computed
def delta_bth(g):
    """Mean deflection of the teeth [um].

    ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    F_m [N], b_eff [mm], c_gamma_beta [N/(mm*um)]
    """
    F_m, b_eff, c_gamma_beta = g.read("F_m", "b_eff", "c_gamma_beta")
    return F_m / (b_eff * c_gamma_beta)


@given_or_computed
def C_I_low(g):
    """Least end relief by the deflection of the teeth [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    delta_bth [um]
    """
    if g["accurate_high_speed"]:
        g.case(1)
        delta_bth = g["delta_bth"]
        return 2.0 * delta_bth
    if not g["accurate_high_speed"]:
        g.case(2)
        delta_bth = g["delta_bth"]
        return 3.0 * delta_bth
    return no_case()


@given_or_computed
def C_I_high(g):
    """Greatest end relief by the deflection of the teeth [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    delta_bth [um]
    """
    if g["accurate_high_speed"]:
        g.case(1)
        delta_bth = g["delta_bth"]
        return 3.0 * delta_bth
    if not g["accurate_high_speed"]:
        g.case(2)
        delta_bth = g["delta_bth"]
        return 4.0 * delta_bth
    return no_case()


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
def Z_beta_corrigendum(g):
    """Z_beta as corrected by Cor.1:2008."""
    return g.default(True)


@given_or_computed
def root_thinning(g):
    """Thinning of the tooth, in modules [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    x, x_E, alpha_n = g.read("x", "x_E", "alpha_n")
    return 2.0 * (x - x_E) * tan(alpha_n)


@given_or_computed
def h_fP0(g):
    """Addendum of the tool that cuts the fillet [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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
def rho_fPv(g):
    """Tip radius of the substitute rack [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    rho_fP0 [mm], m_n [mm], h_fP0 [mm]
    """
    if g.given("rack"):
        g.case(1)
        rho_fP0 = g["rho_fP0"]
        return rho_fP0
    if g["z"] > 0.0:
        g.case(2)
        rho_fP0 = g["rho_fP0"]
        return rho_fP0
    if g["z"] < 0.0:
        g.case(3)  # Formula (11)
        with g.checking():
            g.require(
                lambda: g["x_0"] + g["h_fP0"] / g["m_n"] - g["rho_fP0"] / g["m_n"] >= 0.0,
                otherwise="error",
                quantity="rho_fPv",
                message="The centre of the cutter's tip rounding lies inside its reference circle; check x_0.",
                clause="ISO 6336-3:2006, clause unconfirmed, Formula (11)",
                limit="x_0 + h_fP0/m_n - rho_fP0/m_n >= 0",
                reads=("x_0", "h_fP0", "m_n", "rho_fP0"),
                jump=("", 0.0, "", ""),
            )
        rho_fP0, m_n, x_0, h_fP0, z_0 = g.read("rho_fP0", "m_n", "x_0", "h_fP0", "z_0")
        return rho_fP0 + m_n * (x_0 + h_fP0 / m_n - rho_fP0 / m_n)**1.95 / (3.156 * 1.036**z_0)
    return no_case()


def check__contact_within_face(g):
    with g.checking():
        g.require(
            lambda: g["b_eff"] <= min(g["b_1"], g["b_2"]),
            when=lambda: g.given("b_eff"),
            otherwise="error",
            quantity="b_eff",
            message="The facewidth in contact cannot exceed that of the narrower gear.",
            clause="ISO 6336-2:2006, clause unconfirmed",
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
            clause="ISO 6336-2:2006, clause unconfirmed",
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
            clause="ISO 6336-3:2006, clause unconfirmed",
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
            clause="ISO 6336-5:2003, clause unconfirmed",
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
            clause="ISO 6336-5:2003, clause unconfirmed",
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
            clause="ISO 6336-1:2006, clause unconfirmed",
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
            clause="ISO 6336-1:2006, clause unconfirmed",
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
            clause="ISO 6336-1:2006, clause unconfirmed",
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
            clause="ISO 6336-1:2006, clause unconfirmed",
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
            clause="ISO 6336-1:2006, clause unconfirmed",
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
            clause="ISO 6336-1:2006, clause unconfirmed",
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
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="v >= 1",
            reads=("v",),
            jump=("", 0.0, "", ""),
        )


def check__further_terms_at_peak(g):
    with g.checking():
        g.require(
            lambda: not g["has_further_terms"],
            when=lambda: g.given("T_peak") and not (g.given("K_Hbeta") or g.given("K_Hbeta_peak")) and g["K_Hbeta_method"] == "c",
            otherwise="warning",
            quantity="K_Hbeta_peak",
            message="The misalignment from the wheel's shaft, the housing and the bearings is kept at the peak torque, though a deflection grows with the load; enter K_Hbeta_peak.",
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="has_further_terms is false",
            reads=("has_further_terms",),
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
            clause="ISO 6336-1:2006, clause unconfirmed",
            limit="not (T_peak_pinion is given or T_peak_wheel is given or F_t_peak is given)",
            reads=(),
            jump=("", 0.0, "", ""),
        )


def check__case_is_deep_enough(g):
    with g.checking():
        g.require(
            lambda: g["CHD"] >= 0.995 * g["CHD_rec"],
            when=lambda: g.given("CHD") and g["material"] == "Eh",
            otherwise="warning",
            quantity="CHD",
            message="The case is thinner than recommended, so the stress limits may not be reached.",
            clause="ISO 6336-5:2003, clause unconfirmed",
            limit="CHD >= CHD_rec",
            reads=("CHD", "CHD_rec"),
            jump=("", 0.0, "", ""),
        )


def check__case_is_not_too_deep(g):
    with g.checking():
        g.require(
            lambda: g["CHD"] <= g["CHD_max"],
            when=lambda: g.given("CHD") and g["material"] == "Eh",
            otherwise="warning",
            quantity="CHD",
            message="The case is deeper than recommended for this module.",
            clause="ISO 6336-5:2003, clause unconfirmed",
            limit="CHD <= CHD_max",
            reads=("CHD", "CHD_max"),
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

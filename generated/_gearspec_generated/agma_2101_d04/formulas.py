"""The formulas of AGMA 2101-D04.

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


# Shigley's Mechanical Engineering Design, 14. Evidence: secondary.
# The standard gives no values. The book's medium shock is moderate_shocks here.
application_factors = _lookup_table(
    "Guide values of the overload factor",
    keys=("driving_machine", "driven_machine"),
    columns=("factor",),
    rows=[
        # driving_machine    driven_machine     factor
        ( "uniform",         "uniform",         1.0),
        ( "uniform",         "moderate_shocks", 1.25),
        ( "uniform",         "heavy_shocks",    1.75),
        ( "light_shocks",    "uniform",         1.25),
        ( "light_shocks",    "moderate_shocks", 1.5),
        ( "light_shocks",    "heavy_shocks",    2.0),
        ( "moderate_shocks", "uniform",         1.5),
        ( "moderate_shocks", "moderate_shocks", 1.75),
        ( "moderate_shocks", "heavy_shocks",    2.25),
    ],
)


# ISO 1328-1:2013, clause unconfirmed. Evidence: recalled.
accuracy_systems = _lookup_table(
    "The system of each accuracy grade",
    keys=("accuracy",),
    columns=("system",),
    rows=[
        # accuracy                                                                                                                                                                                                                                                    system
        ( ("ISO 1328 0", "ISO 1328 1", "ISO 1328 2", "ISO 1328 3", "ISO 1328 4", "ISO 1328 5", "ISO 1328 6", "ISO 1328 7", "ISO 1328 8", "ISO 1328 9", "ISO 1328 10", "ISO 1328 11", "ISO 1328 12"),                                                                  "ISO"),
        ( ("ISO 1328:2013 1", "ISO 1328:2013 2", "ISO 1328:2013 3", "ISO 1328:2013 4", "ISO 1328:2013 5", "ISO 1328:2013 6", "ISO 1328:2013 7", "ISO 1328:2013 8", "ISO 1328:2013 9", "ISO 1328:2013 10", "ISO 1328:2013 11"),                                        "ISO_2013"),
        ( ("ISO 1328:1995 0", "ISO 1328:1995 1", "ISO 1328:1995 2", "ISO 1328:1995 3", "ISO 1328:1995 4", "ISO 1328:1995 5", "ISO 1328:1995 6", "ISO 1328:1995 7", "ISO 1328:1995 8", "ISO 1328:1995 9", "ISO 1328:1995 10", "ISO 1328:1995 11", "ISO 1328:1995 12"), "ISO_1995"),
        ( ("DIN 3962 1", "DIN 3962 2", "DIN 3962 3", "DIN 3962 4", "DIN 3962 5", "DIN 3962 6", "DIN 3962 7", "DIN 3962 8", "DIN 3962 9", "DIN 3962 10", "DIN 3962 11", "DIN 3962 12"),                                                                                "DIN"),
        ( ("AGMA A2", "AGMA A3", "AGMA A4", "AGMA A5", "AGMA A6", "AGMA A7", "AGMA A8", "AGMA A9", "AGMA A10", "AGMA A11"),                                                                                                                                           "AGMA_A"),
        ( ("AGMA Q3", "AGMA Q4", "AGMA Q5", "AGMA Q6", "AGMA Q7", "AGMA Q8", "AGMA Q9", "AGMA Q10", "AGMA Q11", "AGMA Q12", "AGMA Q13", "AGMA Q14", "AGMA Q15"),                                                                                                      "AGMA_Q"),
    ],
)


# ISO 1328-1:2013, clause unconfirmed. Evidence: recalled.
accuracy_numbers = _lookup_table(
    "The number of each accuracy grade",
    keys=("accuracy",),
    columns=("number",),
    rows=[
        # accuracy                                                                                        number
        ( ("ISO 1328 0", "ISO 1328:1995 0"),                                                              0.0),
        ( ("ISO 1328 1", "ISO 1328:2013 1", "ISO 1328:1995 1", "DIN 3962 1"),                             1.0),
        ( ("ISO 1328 2", "ISO 1328:2013 2", "ISO 1328:1995 2", "DIN 3962 2", "AGMA A2"),                  2.0),
        ( ("ISO 1328 3", "ISO 1328:2013 3", "ISO 1328:1995 3", "DIN 3962 3", "AGMA A3", "AGMA Q3"),       3.0),
        ( ("ISO 1328 4", "ISO 1328:2013 4", "ISO 1328:1995 4", "DIN 3962 4", "AGMA A4", "AGMA Q4"),       4.0),
        ( ("ISO 1328 5", "ISO 1328:2013 5", "ISO 1328:1995 5", "DIN 3962 5", "AGMA A5", "AGMA Q5"),       5.0),
        ( ("ISO 1328 6", "ISO 1328:2013 6", "ISO 1328:1995 6", "DIN 3962 6", "AGMA A6", "AGMA Q6"),       6.0),
        ( ("ISO 1328 7", "ISO 1328:2013 7", "ISO 1328:1995 7", "DIN 3962 7", "AGMA A7", "AGMA Q7"),       7.0),
        ( ("ISO 1328 8", "ISO 1328:2013 8", "ISO 1328:1995 8", "DIN 3962 8", "AGMA A8", "AGMA Q8"),       8.0),
        ( ("ISO 1328 9", "ISO 1328:2013 9", "ISO 1328:1995 9", "DIN 3962 9", "AGMA A9", "AGMA Q9"),       9.0),
        ( ("ISO 1328 10", "ISO 1328:2013 10", "ISO 1328:1995 10", "DIN 3962 10", "AGMA A10", "AGMA Q10"), 10.0),
        ( ("ISO 1328 11", "ISO 1328:2013 11", "ISO 1328:1995 11", "DIN 3962 11", "AGMA A11", "AGMA Q11"), 11.0),
        ( ("ISO 1328 12", "ISO 1328:1995 12", "DIN 3962 12", "AGMA Q12"),                                 12.0),
        ( ("AGMA Q13",),                                                                                  13.0),
        ( ("AGMA Q14",),                                                                                  14.0),
        ( ("AGMA Q15",),                                                                                  15.0),
    ],
)


# AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
# Textbooks misprint the last constant term as 0.00360.
alignment_curves = _lookup_table(
    "Constants of the mesh alignment factor, for a facewidth in mm",
    keys=("enclosure",),
    columns=("constant", "linear", "square"),
    rows=[
        # enclosure          constant linear [1/mm] square [1/mm^2]
        ( "open",            0.247,   0.000657,     -1.186e-07),
        ( "commercial",      0.127,   0.000622,     -1.69e-07),
        ( "precision",       0.0675,  0.000504,     -1.44e-07),
        ( "extra_precision", 0.038,   0.000402,     -1.27e-07),
    ],
)


# AGMA 2101-D04, clause unconfirmed. Evidence: interpretation.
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


# AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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


# AGMA 2101-D04, clause unconfirmed. Evidence: interpretation.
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


# AGMA 2101-D04, clause unconfirmed. Evidence: recalled.
hardness_rows = _lookup_table(
    "Least surface hardness of each row, in HRC for flame or induction hardening, else in HR15N",
    keys=("agma_material",),
    columns=("lower", "upper"),
    rows=[
        # agma_material                                            lower upper
        ( ("flame_or_induction_root", "flame_or_induction_flank"), 50.0, 54.0),
        ( "nitrided",                                              83.5, 84.5),
        ( "nitrided_chrome",                                       87.5, 90.0),
    ],
)


# AGMA 2101-D04, clause unconfirmed. Evidence: recalled.
contact_numbers = _lookup_table(
    "Allowable contact stress numbers of surface hardened steel",
    keys=("agma_material", "agma_grade"),
    columns=("lower", "upper"),
    rows=[
        # agma_material                                            agma_grade lower [N/mm^2] upper [N/mm^2]
        ( ("flame_or_induction_root", "flame_or_induction_flank"), "1",       1170.0,        1205.0),
        ( ("flame_or_induction_root", "flame_or_induction_flank"), "2",       1310.0,        1345.0),
        ( ("carburized", "carburized_low_bainite"),                "1",       1240.0,        1240.0),
        ( ("carburized", "carburized_low_bainite"),                "2",       1550.0,        1550.0),
        ( ("carburized", "carburized_low_bainite"),                "3",       1895.0,        1895.0),
        ( "nitrided",                                              "1",       1035.0,        1070.0),
        ( "nitrided",                                              "2",       1125.0,        1160.0),
        ( "nitrided",                                              "3",       1205.0,        1240.0),
        ( "nitralloy_135M",                                        "1",       1170.0,        1170.0),
        ( "nitralloy_135M",                                        "2",       1260.0,        1260.0),
        ( "nitralloy_135M",                                        "3",       1345.0,        1345.0),
        ( "nitralloy_N",                                           "1",       1185.0,        1185.0),
        ( "nitralloy_N",                                           "2",       1300.0,        1300.0),
        ( "nitralloy_N",                                           "3",       1415.0,        1415.0),
        ( "nitrided_chrome",                                       "1",       1070.0,        1215.0),
        ( "nitrided_chrome",                                       "2",       1185.0,        1350.0),
        ( "nitrided_chrome",                                       "3",       1305.0,        1490.0),
    ],
)


# AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
bending_numbers = _lookup_table(
    "Allowable bending stress numbers of carburized, flame or induction hardened steel",
    keys=("agma_material", "agma_grade"),
    columns=("number",),
    rows=[
        # agma_material                             agma_grade number [N/mm^2]
        ( "flame_or_induction_root",                "1",       310.0),
        ( "flame_or_induction_root",                "2",       380.0),
        ( "flame_or_induction_flank",               "1",       150.0),
        ( "flame_or_induction_flank",               "2",       150.0),
        ( ("carburized", "carburized_low_bainite"), "1",       380.0),
        ( "carburized",                             "2",       450.0),
        ( "carburized_low_bainite",                 "2",       485.0),
        ( ("carburized", "carburized_low_bainite"), "3",       515.0),
    ],
)


# AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
nitrided_lines = _lookup_table(
    "Allowable bending stress numbers of nitrided steel, as lines over the core hardness",
    keys=("agma_material", "agma_grade"),
    columns=("slope", "intercept", "softest"),
    rows=[
        # agma_material                      agma_grade slope [N/mm^2] intercept [N/mm^2] softest
        ( "nitrided",                        "1",       0.568,         83.8,              270.0),
        ( "nitrided",                        "2",       0.749,         110.0,             270.0),
        ( ("nitralloy_135M", "nitralloy_N"), "1",       0.594,         87.76,             270.0),
        ( ("nitralloy_135M", "nitralloy_N"), "2",       0.7848,        114.81,            270.0),
        ( "nitrided_chrome",                 "1",       0.7255,        63.98,             300.0),
        ( "nitrided_chrome",                 "2",       0.7255,        153.63,            300.0),
        ( "nitrided_chrome",                 "3",       0.7255,        201.91,            300.0),
    ],
)


# AGMA 2101-D04, clause unconfirmed. Evidence: recalled.
# Where the standard gives a range, this is its lower end.
iron_and_bronze_numbers = _lookup_table(
    "Allowable stress numbers of iron and bronze",
    keys=("agma_material",),
    columns=("contact", "bending"),
    rows=[
        # agma_material                             contact [N/mm^2] bending [N/mm^2]
        ( "grey_iron_20",                           345.0,           34.5),
        ( "grey_iron_30",                           450.0,           59.0),
        ( "grey_iron_40",                           520.0,           90.0),
        ( ("ductile_60_40_18", "ductile_80_55_06"), 530.0,           150.0),
        ( "ductile_100_70_03",                      635.0,           185.0),
        ( "ductile_120_90_02",                      710.0,           215.0),
        ( "bronze_sand_cast",                       205.0,           39.5),
        ( "bronze_954",                             450.0,           165.0),
    ],
)


# AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
bending_curves = _lookup_table(
    "Stress cycle factor for bending of through hardened steel, from 1e3 to 3e6 cycles",
    keys=("HB",),
    columns=("factor", "exponent"),
    rows=[
        # HB     factor  exponent
        ( 160.0, 2.3194, -0.0538),
        ( 250.0, 4.9404, -0.1045),
        ( 400.0, 9.4518, -0.148),
    ],
)


# AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
reliability_factors = _lookup_table(
    "Reliability factor",
    keys=("reliability",),
    columns=("factor", "listed"),
    interpolate="up-to",
    outside="refuse",
    rows=[
        # reliability factor listed
        ( 0.5,        0.7,   0.5),
        ( 0.9,        0.85,  0.9),
        ( 0.99,       1.0,   0.99),
        ( 0.999,      1.25,  0.999),
        ( 0.9999,     1.5,   0.9999),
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    n_1 [1/min]
    """
    return 30000.0 * power / (pi * n_1)


def torque_from_force(force, d_1):
    """Pinion torque at a tangential load [N*m].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    d_1 [mm]
    """
    return force * d_1 / 2000.0


def circumferential_speed(diameter, n_1):
    """Speed of a circle on the pinion [m/s].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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


def tool_roll(trial, r_g0, r_S):
    """Angle through which the tool has turned [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    return acos(r_g0 * cos(trial) / r_S) - trial


def fillet_distance(trial, r_g0, r_S, rho_tool):
    """Distance from the generating pitch point to the fillet point [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    return r_g0 * sin(trial) - r_S * sin(trial + tool_roll(trial, r_g0, r_S)) - rho_tool


def gear_roll(trial, n_tool, n_virtual, r_g0, r_S, lambda_tool):
    """Angle through which the gear has turned [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad]
    """
    return n_tool / n_virtual * (tool_roll(trial, r_g0, r_S) - lambda_tool + pi / n_tool)


def fillet_slope(trial, n_tool, n_virtual, r_g0, r_S, lambda_tool):
    """Angle between the fillet and the tooth centre line [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad]
    """
    return trial - gear_roll(trial, n_tool, n_virtual, r_g0, r_S, lambda_tool)


def fillet_side(trial, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool):
    """Distance of the fillet point from the tooth centre line [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad]
    """
    return r_g * sin(gear_roll(trial, n_tool, n_virtual, r_g0, r_S, lambda_tool)) + fillet_distance(trial, r_g0, r_S, rho_tool) * cos(fillet_slope(trial, n_tool, n_virtual, r_g0, r_S, lambda_tool))


def fillet_height(trial, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool):
    """Height of the fillet point above the gear's centre [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad]
    """
    return r_g * cos(gear_roll(trial, n_tool, n_virtual, r_g0, r_S, lambda_tool)) + fillet_distance(trial, r_g0, r_S, rho_tool) * sin(fillet_slope(trial, n_tool, n_virtual, r_g0, r_S, lambda_tool))


def load_angle(roll, alpha_n, x_E, n_virtual):
    """Load angle, from the tangent of the pressure angle at the load point [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    return roll - inv(alpha_n) - (pi / 2.0 + 2.0 * x_E * tan(alpha_n)) / n_virtual


def parabola_height(
    trial,
    direction,
    r_nb,
    r_g,
    n_tool,
    n_virtual,
    r_g0,
    r_S,
    lambda_tool,
    rho_tool,
):
    """Height of the parabola's vertex above a fillet point [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad]
    """
    return r_nb / cos(direction) - fillet_height(trial, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool)


def parabola_gap(
    trial,
    direction,
    r_nb,
    r_g,
    n_tool,
    n_virtual,
    r_g0,
    r_S,
    lambda_tool,
    rho_tool,
):
    """Zero where the Lewis parabola touches the fillet [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad]
    """
    return 2.0 * parabola_height(trial, direction, r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool) * tan(fillet_slope(trial, n_tool, n_virtual, r_g0, r_S, lambda_tool)) - fillet_side(trial, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool)


def notch_constant(exact, rounded_notch_constants):
    """A constant of the stress correction factor [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    if rounded_notch_constants:
        return round_to(exact, 0.01)
    if not rounded_notch_constants:
        return exact
    return no_case()


def notch_factor(chord, arm, H_notch, rho_Fmin_star, L_notch, M_notch):
    """Stress correction factor of a section [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    return H_notch + (chord / rho_Fmin_star)**L_notch * (chord / arm)**M_notch


def tooth_form(chord, arm, direction, helical, alpha_wn):
    """Tooth form factor of a section, before the helix angle factor [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_wn [rad]
    """
    return cos(alpha_wn) / (cos(direction) * (6.0 * arm / (chord**2.0 * helical) - tan(direction) / chord))


def alignment_curve(width, enclosure):
    """Mesh alignment factor at a facewidth [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    return alignment_curves["constant"](enclosure) + alignment_curves["linear"](enclosure) * width + alignment_curves["square"](enclosure) * width**2.0


def through_hardened_contact(hardness, agma_grade):
    """Allowable contact stress number of through hardened steel [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if agma_grade == "1":
        return 2.22 * hardness + 200.0
    if agma_grade != "1":
        return 2.41 * hardness + 237.0
    return no_case()


def through_hardened_bending(hardness, agma_grade):
    """Allowable bending stress number of through hardened steel [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if agma_grade == "1":
        return 0.533 * hardness + 88.3
    if agma_grade != "1":
        return 0.703 * hardness + 113.0
    return no_case()


def bending_curve(hardness, cycles):
    """Stress cycle factor for bending at a listed hardness [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    return bending_curves["factor"](hardness) * cycles**bending_curves["exponent"](hardness)


def between_curves(softer, harder, HB):
    """Stress cycle factor at 1e3 cycles, between two listed hardnesses [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    return bending_curve(softer, 1e3) * (bending_curve(harder, 1e3) / bending_curve(softer, 1e3))**((HB - softer) / (harder - softer))


@given_or_computed
def b_eff(g):
    """Facewidth in contact [mm].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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
            clause="AGMA 2101-D04, clause unconfirmed",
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
def x_E_min(g):
    """Least generating profile shift coefficient without undercut [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    if not (not g["shaper_cut"]):
        return g.does_not_apply()
    h_tool, rho_tool, alpha_n, n_virtual = g.read("h_tool", "rho_tool", "alpha_n", "n_virtual")
    return h_tool - rho_tool * (1.0 - sin(alpha_n)) - n_virtual / 2.0 * sin(alpha_n)**2.0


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

    AGMA 2101-D04, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    b_B [mm], beta [rad], m_n [mm]
    """
    b_B, beta, m_n = g.read("b_B", "beta", "m_n")
    return b_B * sin(beta) / (pi * m_n)


@given_or_computed
def grade_scale(g):
    """Scale of the hardness that the grade supplies.

    Steel and iron data sheets, clause unconfirmed. Evidence: interpretation.
    A grade supplies a hardness only where the case has none.
    """
    if g.given("material_grade") and (g.given("HRC") or g.given("HV") or g.given("HB") or g.given("HRC_stated") or g.given("HV_stated") or g.given("HB_stated")):
        g.case(1)
        return "none"
    g.case(2)
    material_grade = g["material_grade"]
    return material_grades["scale"](material_grade)


def material(g):
    """Material.

    Steel and iron data sheets, clause unconfirmed. Evidence: recalled.
    """
    if g.is_given:
        material = g.entered()
    elif g.given("material_grade"):
        g.case(1)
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
            clause="Steel and iron data sheets, clause unconfirmed",
            limit="material = material grades designation(material_grade)",
            reads=("material", "material_grade"),
            jump=("", 0.0, "", ""),
        )
    return material


@given_or_computed
def HRC(g):
    """Surface hardness, Rockwell C [1].

    Steel and iron data sheets, clause unconfirmed. Evidence: recalled.
    """
    if g.given("HRC_stated") and not g.given("HV") and not g.given("HB"):
        g.case(1)
        HRC_stated = g["HRC_stated"]
        return HRC_stated
    if g.given("material_grade") and g["grade_scale"] == "HRC":
        g.case(2)
        material_grade = g["material_grade"]
        return material_grades["hardness"](material_grade)
    g.case(3)
    return g.must_be_given("HRC")


@given_or_computed
def E(g):
    """Modulus of elasticity [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], T_1 [N*m]
    """
    n_1, T_1 = g.read("n_1", "T_1")
    return pi * n_1 * T_1 / 30000.0


@given_or_computed
def F_t(g):
    """Nominal tangential load at the reference circle [N].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    T_1 [N*m], d_1 [mm]
    """
    T_1, d_1 = g.read("T_1", "d_1")
    return 2000.0 * T_1 / d_1


@given_or_computed
def v(g):
    """Speed at the reference circle [m/s].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], d_1 [mm]
    """
    n_1, d_1 = g.read("n_1", "d_1")
    return circumferential_speed(d_1, n_1)


@given_or_computed
def v_w(g):
    """Speed at the pitch circle [m/s].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], d_w_1 [mm]
    """
    n_1, d_w_1 = g.read("n_1", "d_w_1")
    return circumferential_speed(d_w_1, n_1)


@given_or_computed
def N_L(g):
    """Number of load cycles [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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
            clause="AGMA 2101-D04, clause unconfirmed",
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
    F_bt [N], b_eff [mm]
    """
    F_bt, b_eff, K_A = g.read("F_bt", "b_eff", "K_A")
    return friction_load(K_A, F_bt, b_eff)


@given_or_computed
def F(g):
    """Net facewidth [in].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    b_eff [mm]
    """
    b_eff = g["b_eff"]
    return b_eff / 25.4


@given_or_computed
def overlap(g):
    """Kind of mesh.

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    if g["epsilon_beta"] == 0.0:
        g.case(1)
        return "spur"
    if 0.0 < g["epsilon_beta"] <= 1.0:
        g.case(2)
        return "low"
    if g["epsilon_beta"] > 1.0:
        g.case(3)
        return "full"
    return no_case()


@given_or_computed
def p_N(g):
    """Normal base pitch [mm].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    p_n [mm], alpha_n [rad]
    """
    p_n, alpha_n = g.read("p_n", "alpha_n")
    return p_n * cos(alpha_n)


@given_or_computed
def p_x(g):
    """Axial pitch [mm].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    p_n [mm], beta [rad]
    """
    if not (g["beta"] > 0.0):
        return g.does_not_apply()
    p_n, beta = g.read("p_n", "beta")
    return p_n / sin(beta)


@given_or_computed
def n_r(g):
    """Fractional part of the transverse contact ratio [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    epsilon_alpha = g["epsilon_alpha"]
    return mod(epsilon_alpha, 1.0)


@given_or_computed
def n_a(g):
    """Fractional part of the overlap ratio [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    epsilon_beta = g["epsilon_beta"]
    return mod(epsilon_beta, 1.0)


@given_or_computed
def L_min(g):
    """Least total length of the lines of contact, of one helix [mm].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    b_B [mm], p_x [mm], beta_b [rad]
    """
    if not (g["overlap"] == "full"):
        return g.does_not_apply()
    if g["n_a"] <= 1.0 - g["n_r"]:
        g.case(1)
        epsilon_alpha, b_B, n_a, n_r, p_x, beta_b = g.read(
            "epsilon_alpha", "b_B", "n_a", "n_r", "p_x", "beta_b"
        )
        return (epsilon_alpha * b_B - n_a * n_r * p_x) / cos(beta_b)
    if g["n_a"] > 1.0 - g["n_r"]:
        g.case(2)
        epsilon_alpha, b_B, n_a, n_r, p_x, beta_b = g.read(
            "epsilon_alpha", "b_B", "n_a", "n_r", "p_x", "beta_b"
        )
        return (epsilon_alpha * b_B - (1.0 - n_a) * (1.0 - n_r) * p_x) / cos(beta_b)
    return no_case()


@given_or_computed
def m_N(g):
    """Load sharing ratio [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    b_B [mm], L_min [mm]
    """
    with g.checking():
        g.require(
            lambda: not (1.000000001 < g["epsilon_beta"] < 1.01),
            otherwise="near",
            quantity="m_N",
            message="where m_N jumps",
            clause="AGMA 908-B89, clause unconfirmed",
            limit="",
            reads=(),
            jump=("epsilon_beta", 1.0, "", "above"),
        )
    if g["overlap"] == "full":
        g.case(1)
        b_B, L_min = g.read("b_B", "L_min")
        return b_B / L_min
    if g["overlap"] != "full":
        g.case(2)
        return 1.0
    return no_case()


@given_or_computed
def R_m(g):
    """Mean radius of the pinion's active profile [mm].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    d_Na_1 [mm], a [mm], d_Na_2 [mm]
    """
    d_Na_1, a, d_Na_2 = g.read("d_Na_1", "a", "d_Na_2")
    return (d_Na_1 / 2.0 + a - d_Na_2 / 2.0) / 2.0


@given_or_computed
def rho_m(g):
    """Radius of curvature at the mean radius [mm].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    R_m [mm], d_b [mm], g_T [mm], rho_m_1 [mm]
    """
    if g.member == 1.0:
        g.case(1)
        with g.checking():
            g.require(
                lambda: 2.0 * g["R_m"] > g["d_b"],
                otherwise="error",
                quantity="rho_m",
                message="The mean radius lies inside the base circle; the wheel's tip reaches too deep.",
                clause="AGMA 908-B89, clause unconfirmed",
                limit="2*R_m > d_b",
                reads=("R_m", "d_b"),
                jump=("", 0.0, "", ""),
            )
        R_m, d_b = g.read("R_m", "d_b")
        return curvature_at(2.0 * R_m, d_b)
    if g.member == 2.0:
        g.case(2)
        g_T, rho_m_1 = g.read("g_T", "rho_m_1")
        return g_T - rho_m_1
    return no_case()


@given_or_computed
def rho_I(g):
    """Radius of curvature at the rated point [mm].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    rho_m [mm], rho_Na [mm], p_bt [mm], g_T [mm], rho_I_1 [mm]
    """
    if g.member == 1.0 and g["overlap"] == "full":
        g.case(1)
        rho_m = g["rho_m"]
        return rho_m
    if g.member == 1.0 and g["overlap"] != "full":
        g.case(2)
        with g.checking():
            g.require(
                lambda: g["rho_Na"] > g["p_bt"],
                otherwise="error",
                quantity="rho_I",
                message="The lowest point of single tooth contact lies inside the base circle.",
                clause="AGMA 908-B89, clause unconfirmed",
                limit="rho_Na > p_bt",
                reads=("rho_Na", "p_bt"),
                jump=("", 0.0, "", ""),
            )
        rho_Na, p_bt = g.read("rho_Na", "p_bt")
        return rho_Na - p_bt
    if g.member == 2.0:
        g.case(3)
        g_T, rho_I_1 = g.read("g_T", "rho_I_1")
        return g_T - rho_I_1
    return no_case()


@given_or_computed
def C_psi(g):
    """Helical overlap factor [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    rho_m_1 [mm], rho_m_2 [mm], g_alpha [mm], rho_I_1 [mm], rho_I_2 [mm], p_N [mm]
    """
    if g["overlap"] == "low":
        g.case(1)
        with g.checking():
            g.require(
                lambda: 1.0 <= g["epsilon_alpha"] <= 2.0,
                otherwise="warning",
                quantity="C_psi",
                message="The method for a low overlap rests on single tooth contact, which this pair does not have.",
                clause="AGMA 908-B89, clause unconfirmed",
                limit="1 <= epsilon_alpha <= 2",
                reads=("epsilon_alpha",),
                jump=("", 0.0, "", ""),
            )
        epsilon_beta, rho_m_1, rho_m_2, g_alpha, rho_I_1, rho_I_2, p_N = g.read(
            "epsilon_beta", "rho_m_1", "rho_m_2", "g_alpha", "rho_I_1", "rho_I_2", "p_N"
        )
        return sqrt(1.0 - epsilon_beta * (1.0 - rho_m_1 * rho_m_2 * g_alpha / (rho_I_1 * rho_I_2 * p_N)))
    if g["overlap"] != "low":
        g.case(2)
        return 1.0
    return no_case()


@given_or_computed
def I(g):
    """Geometry factor, pitting [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_wt [rad], rho_I_1 [mm], rho_I_2 [mm], d_w_1 [mm]
    """
    alpha_wt, C_psi, rho_I_1, rho_I_2, d_w_1, m_N = g.read(
        "alpha_wt", "C_psi", "rho_I_1", "rho_I_2", "d_w_1", "m_N"
    )
    return cos(alpha_wt) * C_psi**2.0 / ((1.0 / rho_I_1 + 1.0 / rho_I_2) * d_w_1 * m_N)


def bounds__I(g):
    return g["I"] > 0.0


@given_or_computed
def n_virtual(g):
    """Virtual number of teeth [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    beta [rad]
    """
    z, beta = g.read("z", "beta")
    return z / cos(beta)**3.0


@given_or_computed
def r_nb(g):
    """Virtual base radius [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    n_virtual, alpha_n = g.read("n_virtual", "alpha_n")
    return n_virtual / 2.0 * cos(alpha_n)


@given_or_computed
def r_na(g):
    """Virtual active tip radius [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    d_Na [mm], d [mm], m_n [mm]
    """
    n_virtual, d_Na, d, m_n = g.read("n_virtual", "d_Na", "d", "m_n")
    return n_virtual / 2.0 + (d_Na - d) / (2.0 * m_n)


@given_or_computed
def n_tool(g):
    """Virtual number of teeth of the tool [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    beta [rad]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    if g["shaper_cut"]:
        g.case(1)
        z_0, beta = g.read("z_0", "beta")
        return z_0 / cos(beta)**3.0
    if not g["shaper_cut"]:
        g.case(2)
        beta = g["beta"]
        return 10000.0 / cos(beta)**3.0
    return no_case()


@given_or_computed
def x_tool(g):
    """Profile shift coefficient of the tool [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    q [mm]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    if g["shaper_cut"] and g["q"] == 0.0:
        g.case(1)
        x_0 = g["x_0"]
        return x_0
    if not g["shaper_cut"] or g["q"] > 0.0:
        g.case(2)
        return 0.0
    return no_case()


@given_or_computed
def h_tool(g):
    """Addendum of the tool [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    if g["shaper_cut"]:
        g.case(1)
        h_aP0_star = g["h_aP0_star"]
        return h_aP0_star
    if not g["shaper_cut"]:
        g.case(2)
        h_fP_star = g["h_fP_star"]
        return h_fP_star
    return no_case()


@given_or_computed
def rho_tool(g):
    """Tip radius of the tool [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    if g["shaper_cut"]:
        g.case(1)
        rho_aP0_star = g["rho_aP0_star"]
        return rho_aP0_star
    if not g["shaper_cut"]:
        g.case(2)
        rho_fP_star = g["rho_fP_star"]
        return rho_fP_star
    return no_case()


@given_or_computed
def delta_tool(g):
    """Protuberance that is left after finishing [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    pr [mm], q [mm], alpha_n [rad], m_n [mm]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    pr, q, alpha_n, m_n = g.read("pr", "q", "alpha_n", "m_n")
    return (pr - q * cos(alpha_n)) / m_n


@given_or_computed
def r_nb0(g):
    """Virtual base radius of the tool [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    n_tool, alpha_n = g.read("n_tool", "alpha_n")
    return n_tool / 2.0 * cos(alpha_n)


@given_or_computed
def r_S(g):
    """Radius to the centre of the tool's tip rounding [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    n_tool, h_tool, x_tool, rho_tool = g.read("n_tool", "h_tool", "x_tool", "rho_tool")
    return n_tool / 2.0 + h_tool + x_tool - rho_tool


@given_or_computed
def lambda_tool(g):
    """Angle from the middle of the tool's tooth to the centre of its tip rounding [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    alpha_n, x_tool, n_tool, r_nb0, r_S, delta_tool, rho_tool = g.read(
        "alpha_n", "x_tool", "n_tool", "r_nb0", "r_S", "delta_tool", "rho_tool"
    )
    return inv(alpha_n) + (pi / 2.0 + 2.0 * x_tool * tan(alpha_n)) / n_tool - inv(acos(r_nb0 / r_S)) + (delta_tool - rho_tool) / r_nb0


@given_or_computed
def phi_g(g):
    """Generating pressure angle [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    alpha_n, x_E, x_tool, n_virtual, n_tool = g.read(
        "alpha_n", "x_E", "x_tool", "n_virtual", "n_tool"
    )
    return solve(
        lambda phi_g: inv(phi_g) - (inv(alpha_n) + 2.0 * (x_E + x_tool) * tan(alpha_n) / (n_virtual + n_tool)),
        between=(0.0, 89.0 * deg),
        slope=lambda phi_g: tan(phi_g)**2.0,
        start=alpha_n,
    )


@given_or_computed
def r_g(g):
    """Generating pitch radius of the gear [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    phi_g [rad]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    r_nb, phi_g = g.read("r_nb", "phi_g")
    return r_nb / cos(phi_g)


@given_or_computed
def r_g0(g):
    """Generating pitch radius of the tool [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    phi_g [rad]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    r_nb0, phi_g = g.read("r_nb0", "phi_g")
    return r_nb0 / cos(phi_g)


@given_or_computed
def A_end(g):
    """Least angle at which the tool tip cuts [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: interpretation.
    The search stops just short of the limit, where rounding would leave no real value.
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    r_S, r_g0 = g.read("r_S", "r_g0")
    return acos(min(1.0, r_S / r_g0)) + 1e-6


@given_or_computed
def rho_Fmin_star(g):
    """Least radius of curvature of the fillet [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    rho_tool, r_g0, r_S, r_g = g.read("rho_tool", "r_g0", "r_S", "r_g")
    return rho_tool + (r_g0 - r_S)**2.0 / (r_g * r_g0 / (r_g + r_g0) - (r_g0 - r_S))


@given_or_computed
def load_sharing(g):
    """Spur teeth are accurate enough to share the load."""
    return g.default(True)


@given_or_computed
def buttressed(g):
    """The face extends past the mate's at both ends."""
    return g.default(False)


@given_or_computed
def rounded_notch_constants(g):
    """H, L and M of the stress correction factor are rounded to two places."""
    return g.default(False)


@given_or_computed
def beta_w(g):
    """Working helix angle [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    beta_b [rad], alpha_wt [rad]
    """
    beta_b, alpha_wt = g.read("beta_b", "alpha_wt")
    return atan(tan(beta_b) / cos(alpha_wt))


@given_or_computed
def phi_tipload(g):
    """Load angle at the tip [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    alpha_n, x_E, n_virtual, r_na, r_nb = g.read("alpha_n", "x_E", "n_virtual", "r_na", "r_nb")
    return load_angle(sqrt((r_na / r_nb)**2.0 - 1.0), alpha_n, x_E, n_virtual)


@given_or_computed
def t_W(g):
    """Tangent of the pressure angle at the highest point of single tooth contact [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    For the pinion of an internal pair, the ring's radii enter with their signs.
    alpha_wn [rad], p_N [mm], m_n [mm]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    r_nb, mate_r_nb, alpha_wn, mate_z, mate_r_na, p_N, m_n = g.read(
        "r_nb", "mate(r_nb)", "alpha_wn", "mate(z)", "mate(r_na)", "p_N", "m_n"
    )
    return ((r_nb + mate_r_nb) * tan(alpha_wn) - sign(mate_z) * sqrt(mate_r_na**2.0 - mate_r_nb**2.0) + p_N / m_n) / r_nb


@given_or_computed
def phi_nL(g):
    """Load angle [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    phi_tipload [rad], alpha_n [rad]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    if g["overlap"] == "full" or g["overlap"] == "spur" and not g["load_sharing"]:
        g.case(1)
        phi_tipload = g["phi_tipload"]
        return phi_tipload
    if g["overlap"] == "low" or g["overlap"] == "spur" and g["load_sharing"]:
        g.case(2)
        alpha_n, x_E, n_virtual, t_W = g.read("alpha_n", "x_E", "n_virtual", "t_W")
        return load_angle(t_W, alpha_n, x_E, n_virtual)
    return no_case()


@given_or_computed
def A_F(g):
    """Fillet point of the critical section [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad], phi_nL [rad], A_end [rad]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool, phi_nL, A_end = g.read(
        "r_nb", "r_g", "n_tool", "n_virtual", "r_g0", "r_S", "lambda_tool", "rho_tool", "phi_nL",
        "A_end"
    )
    return solve(
        lambda A_F: parabola_gap(A_F, phi_nL, r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool) - 0.0,
        between=(89.99 * deg, A_end),
        slope=lambda A_F: -(n_tool * r_g * (-1.0 + r_g0 * sin(A_F) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0))) * cos(n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual) / n_virtual) - (r_g0 * cos(A_F) - r_g0**2.0 * sin(A_F) * cos(A_F) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0))) * cos(A_F - n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual) + (-(n_tool * (-1.0 + r_g0 * sin(A_F) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0))) / n_virtual) + 1.0) * (tan(A_F - n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual)**2.0 + 1.0) * (-(2.0 * r_g * cos(n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual)) + 2.0 * r_nb / cos(phi_nL) - 2.0 * (-(r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0)) + r_g0 * sin(A_F) - rho_tool) * sin(A_F - n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual)) + (-(n_tool * (-1.0 + r_g0 * sin(A_F) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0))) / n_virtual) + 1.0) * (-(r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0)) + r_g0 * sin(A_F) - rho_tool) * sin(A_F - n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual) + (2.0 * n_tool * r_g * (-1.0 + r_g0 * sin(A_F) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0))) * sin(n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual) / n_virtual - 2.0 * (r_g0 * cos(A_F) - r_g0**2.0 * sin(A_F) * cos(A_F) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0))) * sin(A_F - n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual) - 2.0 * (-(n_tool * (-1.0 + r_g0 * sin(A_F) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0))) / n_virtual) + 1.0) * (-(r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0)) + r_g0 * sin(A_F) - rho_tool) * cos(A_F - n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual)) * tan(A_F - n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual),
        scan=30,
    )


@given_or_computed
def s_F_star(g):
    """Tooth thickness at the critical section [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad], A_F [rad]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool, A_F = g.read(
        "r_g", "n_tool", "n_virtual", "r_g0", "r_S", "lambda_tool", "rho_tool", "A_F"
    )
    return 2.0 * fillet_side(A_F, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool)


@given_or_computed
def h_F_star(g):
    """Height of the Lewis parabola [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad], A_F [rad], phi_nL [rad]
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool, A_F, phi_nL = g.read(
        "r_nb", "r_g", "n_tool", "n_virtual", "r_g0", "r_S", "lambda_tool", "rho_tool", "A_F",
        "phi_nL"
    )
    return parabola_height(A_F, phi_nL, r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool)


@given_or_computed
def H_notch(g):
    """Constant of the stress correction factor [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    rounded_notch_constants, alpha_n = g.read("rounded_notch_constants", "alpha_n")
    return notch_constant(0.331 - 0.436 * alpha_n, rounded_notch_constants)


@given_or_computed
def L_notch(g):
    """Exponent of the fillet radius [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    rounded_notch_constants, alpha_n = g.read("rounded_notch_constants", "alpha_n")
    return notch_constant(0.324 - 0.492 * alpha_n, rounded_notch_constants)


@given_or_computed
def M_notch(g):
    """Exponent of the parabola's height [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    rounded_notch_constants, alpha_n = g.read("rounded_notch_constants", "alpha_n")
    return notch_constant(0.261 + 0.545 * alpha_n, rounded_notch_constants)


@given_or_computed
def K_f(g):
    """Stress correction factor [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    if not (g["z"] > 0.0):
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: 14.5 * deg <= g["alpha_n"] <= 25.0 * deg,
            when=lambda: not (14.49 * deg < g["alpha_n"] < 25.01 * deg),
            otherwise="warning",
            quantity="K_f",
            message="The pressure angle is outside the range of the stress correction factor; its formula is extended.",
            clause="AGMA 908-B89, clause unconfirmed",
            limit="14.5° <= alpha_n <= 25°",
            reads=("alpha_n",),
            jump=("", 0.0, "", ""),
        )
    H_notch, rho_Fmin_star, L_notch, M_notch, s_F_star, h_F_star = g.read(
        "H_notch", "rho_Fmin_star", "L_notch", "M_notch", "s_F_star", "h_F_star"
    )
    return notch_factor(s_F_star, h_F_star, H_notch, rho_Fmin_star, L_notch, M_notch)


@given_or_computed
def omega_c(g):
    """Inclination of the lines of contact, in hundreds of degrees [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    beta [rad], alpha_n [rad]
    """
    beta, alpha_n = g.read("beta", "alpha_n")
    return atan(tan(beta) * sin(alpha_n)) / (100.0 * deg)


@given_or_computed
def C_helical(g):
    """Helical factor at full overlap [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    if not (g["z"] > 0.0 and g["overlap"] != "spur"):
        return g.does_not_apply()
    if not g["buttressed"]:
        g.case(1)
        omega_c = g["omega_c"]
        return 1.0 / (1.0 - sqrt(omega_c * (1.0 - omega_c)))
    if g["buttressed"]:
        g.case(2)
        with g.checking():
            g.require(
                lambda: g["b"] > g["mate(b)"],
                otherwise="error",
                quantity="buttressed",
                message="Only the wider gear can be buttressed.",
                clause="AGMA 908-B89, clause unconfirmed",
                limit="{b} > {mate(b)}",
                reads=("b", "mate(b)"),
                jump=("", 0.0, "", ""),
            )
        omega_c = g["omega_c"]
        return 1.1 / (1.0 - sqrt(omega_c * (1.0 - omega_c)))
    return no_case()


@given_or_computed
def K_psi(g):
    """Helix angle factor at full overlap [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    beta_w [rad], beta [rad]
    """
    if not (g["overlap"] != "spur"):
        return g.does_not_apply()
    beta_w, beta = g.read("beta_w", "beta")
    return cos(beta_w) * cos(beta)


def Y_form(g):
    """Tooth form factor [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_wn [rad], phi_nL [rad]
    """
    if g.is_given:
        Y_form = g.entered()
    else:
        if not (g["z"] > 0.0):
            return g.does_not_apply()
        if g["overlap"] == "full":
            g.case(1)
            K_psi, alpha_wn, s_F_star, h_F_star, phi_nL, C_helical = g.read(
                "K_psi", "alpha_wn", "s_F_star", "h_F_star", "phi_nL", "C_helical"
            )
            Y_form = K_psi * tooth_form(s_F_star, h_F_star, phi_nL, C_helical, alpha_wn)
        elif g["overlap"] != "full":
            g.case(2)
            alpha_wn, s_F_star, h_F_star, phi_nL = g.read("alpha_wn", "s_F_star", "h_F_star", "phi_nL")
            Y_form = tooth_form(s_F_star, h_F_star, phi_nL, 1.0, alpha_wn)
        else:
            return no_case()
    with g.checking(Y_form):
        g.require(
            lambda: g["Y_form"] > 0.0,
            otherwise="error",
            quantity="Y_form",
            message="The radial load outweighs the bending of so short a tooth, so the method has no J; enter J.",
            clause="AGMA 908-B89, clause unconfirmed",
            limit="Y_form > 0",
            reads=("Y_form",),
            jump=("", 0.0, "", ""),
        )
    return Y_form


@given_or_computed
def A_full(g):
    """Fillet point of the critical section, as if at full overlap [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad], phi_tipload [rad], A_end [rad]
    """
    if not (g["z"] > 0.0 and g["overlap"] == "low"):
        return g.does_not_apply()
    r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool, phi_tipload, A_end = g.read(
        "r_nb", "r_g", "n_tool", "n_virtual", "r_g0", "r_S", "lambda_tool", "rho_tool",
        "phi_tipload", "A_end"
    )
    return solve(
        lambda A_full: parabola_gap(A_full, phi_tipload, r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool) - 0.0,
        between=(89.99 * deg, A_end),
        slope=lambda A_full: -(n_tool * r_g * (-1.0 + r_g0 * sin(A_full) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0))) * cos(n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual) / n_virtual) - (r_g0 * cos(A_full) - r_g0**2.0 * sin(A_full) * cos(A_full) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0))) * cos(A_full - n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual) + (-(n_tool * (-1.0 + r_g0 * sin(A_full) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0))) / n_virtual) + 1.0) * (tan(A_full - n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual)**2.0 + 1.0) * (-(2.0 * r_g * cos(n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual)) + 2.0 * r_nb / cos(phi_tipload) - 2.0 * (-(r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0)) + r_g0 * sin(A_full) - rho_tool) * sin(A_full - n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual)) + (-(n_tool * (-1.0 + r_g0 * sin(A_full) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0))) / n_virtual) + 1.0) * (-(r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0)) + r_g0 * sin(A_full) - rho_tool) * sin(A_full - n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual) + (2.0 * n_tool * r_g * (-1.0 + r_g0 * sin(A_full) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0))) * sin(n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual) / n_virtual - 2.0 * (r_g0 * cos(A_full) - r_g0**2.0 * sin(A_full) * cos(A_full) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0))) * sin(A_full - n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual) - 2.0 * (-(n_tool * (-1.0 + r_g0 * sin(A_full) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0))) / n_virtual) + 1.0) * (-(r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0)) + r_g0 * sin(A_full) - rho_tool) * cos(A_full - n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual)) * tan(A_full - n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual),
        scan=30,
    )


@given_or_computed
def s_full_star(g):
    """Tooth thickness at the critical section, as if at full overlap [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad], A_full [rad]
    """
    if not (g["z"] > 0.0 and g["overlap"] == "low"):
        return g.does_not_apply()
    r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool, A_full = g.read(
        "r_g", "n_tool", "n_virtual", "r_g0", "r_S", "lambda_tool", "rho_tool", "A_full"
    )
    return 2.0 * fillet_side(A_full, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool)


@given_or_computed
def h_full_star(g):
    """Height of the Lewis parabola, as if at full overlap [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad], A_full [rad], phi_tipload [rad]
    """
    if not (g["z"] > 0.0 and g["overlap"] == "low"):
        return g.does_not_apply()
    r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool, A_full, phi_tipload = g.read(
        "r_nb", "r_g", "n_tool", "n_virtual", "r_g0", "r_S", "lambda_tool", "rho_tool", "A_full",
        "phi_tipload"
    )
    return parabola_height(A_full, phi_tipload, r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool)


@given_or_computed
def J_full(g):
    """Geometry factor of a face just wider than the axial pitch [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    At that width the load sharing ratio is cos(beta_b)/epsilon_alpha.
    alpha_wn [rad], phi_tipload [rad], beta_b [rad]
    """
    if not (g["z"] > 0.0 and g["overlap"] == "low"):
        return g.does_not_apply()
    K_psi, alpha_wn, s_full_star, h_full_star, phi_tipload, C_helical, H_notch, rho_Fmin_star, L_notch, M_notch, beta_b, epsilon_alpha = g.read(
        "K_psi", "alpha_wn", "s_full_star", "h_full_star", "phi_tipload", "C_helical", "H_notch",
        "rho_Fmin_star", "L_notch", "M_notch", "beta_b", "epsilon_alpha"
    )
    return K_psi * tooth_form(s_full_star, h_full_star, phi_tipload, C_helical, alpha_wn) / (notch_factor(s_full_star, h_full_star, H_notch, rho_Fmin_star, L_notch, M_notch) * cos(beta_b) / epsilon_alpha)


@given_or_computed
def J(g):
    """Geometry factor, bending [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    if g["z"] > 0.0 and g["overlap"] != "low":
        g.case(1)
        Y_form, C_psi, K_f, m_N = g.read("Y_form", "C_psi", "K_f", "m_N")
        return Y_form * C_psi / (K_f * m_N)
    if g["z"] > 0.0 and g["overlap"] == "low":
        g.case(2)
        Y_form, C_psi, K_f, m_N, J_full = g.read("Y_form", "C_psi", "K_f", "m_N", "J_full")
        return min(Y_form * C_psi / (K_f * m_N), J_full)
    if g["z"] < 0.0:
        g.case(3)
        return g.must_be_given("J")
    return no_case()


def bounds__J(g):
    return g["J"] > 0.0


@given_or_computed
def K_s(g):
    """Size factor [1]."""
    return g.default(1.0)


@given_or_computed
def surface_factor(g):
    """Surface condition factor [1]."""
    return g.default(1.0)


@given_or_computed
def F_wt(g):
    """Transmitted load at the working pitch circle [N].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    T_1 [N*m], d_w_1 [mm]
    """
    T_1, d_w_1 = g.read("T_1", "d_w_1")
    return 2000.0 * T_1 / d_w_1


@given_or_computed
def K_o(g):
    """Overload factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    K_A = g["K_A"]
    return K_A


@given_or_computed
def accuracy(g):
    """Accuracy in ISO, DIN or AGMA terms."""
    return g.must_be_given("accuracy")


@given_or_computed
def accuracy_class(g):
    """Nearest class on the scale that ISO, DIN and AGMA's A numbers share [1].

    ISO 1328-1:2013, clause unconfirmed. Evidence: recalled.
    """
    if accuracy_systems["system"](g["accuracy"]) == "AGMA_Q":
        g.case(1)
        accuracy = g["accuracy"]
        return 17.0 - accuracy_numbers["number"](accuracy)
    if accuracy_systems["system"](g["accuracy"]) != "AGMA_Q":
        g.case(2)
        accuracy = g["accuracy"]
        return accuracy_numbers["number"](accuracy)
    return no_case()


@given_or_computed
def f_pt(g):
    """Single pitch deviation [um]."""
    return g.must_be_given("f_pt")


@given_or_computed
def d_tol(g):
    """Tolerance diameter [mm].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    d_a [mm], m_n [mm]
    """
    d_a, m_n = g.read("d_a", "m_n")
    return fabs(d_a - 2.0 * m_n)


@given_or_computed
def f_pt5(g):
    """Single pitch tolerance of accuracy number 5 [um].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    d_tol [mm], m_n [mm]
    """
    with g.checking():
        g.require(
            lambda: 0.5 <= g["m_n"] <= 50.0 and g["d_tol"] <= 10000.0,
            otherwise="warning",
            quantity="f_pt5",
            message="The gear is outside the range of the tolerance formulas, which are applied all the same.",
            clause="AGMA 2101-D04, clause unconfirmed",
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
                clause="AGMA 2101-D04, clause unconfirmed",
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    A_v = g["A_v"]
    return 17.0 - A_v


@given_or_computed
def B_v(g):
    """Exponent of the dynamic factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if not (6.0 <= g["A_v"] <= 12.0):
        return g.does_not_apply()
    A_v = g["A_v"]
    return 0.25 * (A_v - 5.0)**0.667


@given_or_computed
def C_dyn(g):
    """Constant of the dynamic factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if not (6.0 <= g["A_v"] <= 12.0):
        return g.does_not_apply()
    B_v = g["B_v"]
    return 50.0 + 56.0 * (1.0 - B_v)


@given_or_computed
def v_max(g):
    """Pitch line speed at which the curve ends [m/s].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if not (6.0 <= g["A_v"] <= 12.0):
        return g.does_not_apply()
    C_dyn, A_v = g.read("C_dyn", "A_v")
    return (C_dyn + 14.0 - A_v)**2.0 / 196.85


@given_or_computed
def K_v(g):
    """Dynamic factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    v_w [m/s]
    """
    if 6.0 <= g["A_v"] <= 12.0:
        g.case(1)
        with g.checking():
            g.require(
                lambda: g["v_w"] <= g["v_max"],
                otherwise="warning",
                quantity="K_v",
                message="The speed is too high for this accuracy; the curve of K_v is extended past its end.",
                clause="AGMA 2101-D04, clause unconfirmed",
                limit="v_w <= v_max",
                reads=("v_w", "v_max"),
                jump=("", 0.0, "", ""),
            )
        C_dyn, v_w, B_v = g.read("C_dyn", "v_w", "B_v")
        return ((C_dyn + sqrt(196.85 * v_w)) / C_dyn)**B_v
    if g["A_v"] < 6.0 or g["A_v"] > 12.0:
        g.case(2)
        return g.must_be_given("K_v")
    return no_case()


def bounds__K_v(g):
    return g["K_v"] >= 1.0


@given_or_computed
def enclosure(g):
    """Kind of gear unit."""
    return g.must_be_given("enclosure")


@given_or_computed
def adjusted_at_assembly(g):
    """The mesh is adjusted at assembly, or lapped."""
    return g.default(False)


@given_or_computed
def helix_modification(g):
    """Helix modification."""
    return g.default("none")


@given_or_computed
def bearing_span(g):
    """Bearing span of the pinion shaft [mm]."""
    return g.must_be_given("bearing_span")


def pinion_offset(g):
    """Distance from mid-span to the middle of the pinion [mm]."""
    if g.is_given:
        pinion_offset = g.entered()
        return fabs(pinion_offset)
    return g.default(0.0)


@given_or_computed
def lead_corrected(g):
    """The teeth are crowned or lead corrected.

    AGMA 2101-D04, clause unconfirmed. Evidence: interpretation.
    End relief alone is not counted as crowning.
    """
    return g["helix_modification"] not in {"none", "end_relief"}


@given_or_computed
def K_Hmc(g):
    """Lead correction factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    b_eff [mm], d_w_1 [mm]
    """
    with g.checking():
        g.require(
            lambda: g["b_eff"] <= 2.0 * g["d_w_1"],
            otherwise="error",
            quantity="K_H",
            message="The pinion is too wide for the empirical load distribution factor; enter K_H from an analysis.",
            clause="AGMA 2101-D04, clause unconfirmed",
            limit="b_eff <= 2*d_w_1",
            reads=("b_eff", "d_w_1"),
            jump=("", 0.0, "", ""),
        )
    b_eff, d_w_1 = g.read("b_eff", "d_w_1")
    return max(b_eff / (10.0 * d_w_1), 0.05)


@given_or_computed
def K_Hpf(g):
    """Pinion proportion factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    b_eff [mm]
    """
    if g["b_eff"] <= 25.0:
        g.case(1)
        q_pf = g["q_pf"]
        return q_pf - 0.025
    if 25.0 < g["b_eff"] <= 432.0:
        g.case(2)
        q_pf, b_eff = g.read("q_pf", "b_eff")
        return q_pf - 0.0375 + 0.000492 * b_eff
    if g["b_eff"] > 432.0:
        g.case(3)
        with g.checking():
            g.require(
                lambda: g["b_eff"] <= 1020.0,
                otherwise="error",
                quantity="K_H",
                message="The face is too wide for the empirical load distribution factor; enter K_H from an analysis.",
                clause="AGMA 2101-D04, clause unconfirmed",
                limit="b_eff <= 1020",
                reads=("b_eff",),
                jump=("", 0.0, "", ""),
            )
        q_pf, b_eff = g.read("q_pf", "b_eff")
        return q_pf - 0.1109 + 0.000815 * b_eff - 3.53e-7 * b_eff**2.0
    return no_case()


@given_or_computed
def K_Hpm(g):
    """Pinion proportion modifier [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    pinion_offset [mm], bearing_span [mm]
    """
    with g.checking():
        g.require(
            lambda: g["bearing_span"] >= g["b_1"],
            when=lambda: g["pinion_offset"] > 0.0,
            otherwise="warning",
            quantity="bearing_span",
            message="The bearing span is less than the facewidth of the pinion.",
            clause="AGMA 2101-D04, clause unconfirmed",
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
            clause="AGMA 2101-D04, clause unconfirmed",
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
            clause="AGMA 2101-D04, clause unconfirmed",
            limit="pinion_offset < bearing_span/2",
            reads=("pinion_offset", "bearing_span"),
            jump=("", 0.0, "", ""),
        )
    return 1.1


@given_or_computed
def K_Hma(g):
    """Mesh alignment factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    b_eff [mm]
    """
    enclosure, b_eff = g.read("enclosure", "b_eff")
    return alignment_curve(b_eff, enclosure)


@given_or_computed
def K_He(g):
    """Mesh alignment correction factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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
            clause="AGMA 2101-D04, clause unconfirmed",
            limit="double_helical is false",
            reads=("double_helical",),
            jump=("", 0.0, "", ""),
        )
    K_Hmc, K_Hpf, K_Hpm, K_Hma, K_He = g.read("K_Hmc", "K_Hpf", "K_Hpm", "K_Hma", "K_He")
    return 1.0 + K_Hmc * (K_Hpf * K_Hpm + K_Hma * K_He)


def bounds__K_H(g):
    return g["K_H"] >= 1.0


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
def Rz_flank(g):
    """Mean peak-to-valley roughness of the flank [um]."""
    return g.must_be_given("Rz_flank")


@given_or_computed
def agma_material(g):
    """Material as the standard lists it.

    AGMA 2101-D04, clause unconfirmed. Evidence: interpretation.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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
                clause="AGMA 2101-D04, clause unconfirmed",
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    return rockwell_to_vickers["vickers"](48.0)


@given_or_computed
def hardness_pairing(g):
    """Pairing for the hardness ratio factor.

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    Ra_flank_1 [um]
    """
    with g.checking():
        g.require(
            lambda: fabs(g["u"]) <= 20.0,
            when=lambda: g.member == 2.0 and g["hardness_pairing"] == "both_through_hardened" and g["A_H"] > 0.0,
            otherwise="warning",
            quantity="C_H",
            message="The gear ratio is outside the figure of the hardness ratio factor; its line is extended.",
            clause="AGMA 2101-D04, clause unconfirmed",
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
            clause="AGMA 2101-D04, clause unconfirmed",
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
            clause="AGMA 2101-D04, clause unconfirmed",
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
            clause="AGMA 2101-D04, clause unconfirmed",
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
def agma_grade(g):
    """Metallurgical grade of the steel."""
    return g.must_be_given("agma_grade")


@given_or_computed
def HR15N(g):
    """Surface hardness of a nitrided gear, Rockwell 15N [1]."""
    return g.must_be_given("HR15N")


@given_or_computed
def HRC_core(g):
    """Core hardness, Rockwell C [1]."""
    return g.must_be_given("HRC_core")


@given_or_computed
def HB_through(g):
    """Hardness for the lines of through hardened steel [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if not (g["material_group"] == "through_hardened"):
        return g.does_not_apply()
    with g.checking():
        g.require(
            lambda: g["agma_grade"] != "3",
            otherwise="error",
            quantity="agma_grade",
            message="Through hardened steel has grades 1 and 2 only.",
            clause="AGMA 2101-D04, clause unconfirmed",
            limit="agma_grade is not 3",
            reads=("agma_grade",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: 180.0 <= g["HB"] <= 400.0,
            otherwise="warning",
            quantity="HB",
            message="The lines of the allowable stress numbers are extended past their ends.",
            clause="AGMA 2101-D04, clause unconfirmed",
            limit="180 <= HB <= 400",
            reads=("HB",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )
    HB = g["HB"]
    return HB


@given_or_computed
def HB_core(g):
    """Core hardness, Brinell [1].

    DIN 50150, clause unconfirmed. Evidence: recalled.
    """
    if g.given("HRC_core"):
        g.case(1)
        HRC_core = g["HRC_core"]
        return brinell(rockwell_to_vickers["vickers"](HRC_core))
    g.case(2)
    return g.must_be_given("HB_core", "HRC_core")


@given_or_computed
def HR15N_upper(g):
    """Least surface hardness of the upper row, Rockwell 15N [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: recalled.
    """
    if g["agma_material"] not in {"nitrided", "nitrided_chrome"}:
        return g.does_not_apply()
    agma_material = g["agma_material"]
    return hardness_rows["upper"](agma_material)


@given_or_computed
def upper_hardness_row(g):
    """The surface reaches the hardness of the upper row.

    AGMA 2101-D04, clause unconfirmed. Evidence: recalled.
    """
    with g.checking():
        g.require(
            lambda: g["HV"] >= rockwell_to_vickers["vickers"](hardness_rows["lower"](g["agma_material"])),
            when=lambda: g["material_group"] == "flame_or_induction",
            otherwise="error",
            quantity="sigma_ac",
            message="The standard has no allowable stress number for a surface under 50 HRC; enter sigma_ac.",
            clause="AGMA 2101-D04, clause unconfirmed",
            limit="HV reaches the least hardness listed for the material",
            reads=("HV", "agma_material"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["HR15N"] >= hardness_rows["lower"](g["agma_material"]),
            when=lambda: g["agma_material"] in {"nitrided", "nitrided_chrome"} and g.given("HR15N"),
            otherwise="error",
            quantity="sigma_ac",
            message="The standard has no allowable stress number for so soft a surface; enter sigma_ac.",
            clause="AGMA 2101-D04, clause unconfirmed",
            limit="HR15N reaches the least hardness listed for the material",
            reads=("HR15N", "agma_material"),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["agma_grade"] != "3",
            when=lambda: g["material_group"] == "flame_or_induction",
            otherwise="error",
            quantity="agma_grade",
            message="Flame or induction hardened steel has grades 1 and 2 only.",
            clause="AGMA 2101-D04, clause unconfirmed",
            limit="agma_grade is not 3",
            reads=("agma_grade",),
            jump=("", 0.0, "", ""),
        )
    return g["material_group"] == "flame_or_induction" and g["HV"] >= rockwell_to_vickers["vickers"](hardness_rows["upper"](g["agma_material"])) or g["agma_material"] in {"nitrided", "nitrided_chrome"} and g.given("HR15N") and g["HR15N"] >= g["HR15N_upper"]


@given_or_computed
def sigma_ac(g):
    """Allowable contact stress number [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: recalled.
    s_ac [psi]
    """
    with g.checking():
        g.require(
            lambda: not (1.000000001 * g["HR15N_upper"] < g["HR15N"] < 1.005 * g["HR15N_upper"]),
            when=lambda: g["agma_material"] == "nitrided_chrome" and g.given("HR15N") and not g.given("s_ac"),
            otherwise="near",
            quantity="sigma_ac",
            message="where sigma_ac jumps",
            clause="AGMA 2101-D04, clause unconfirmed",
            limit="",
            reads=(),
            jump=("HR15N", 1.0, "HR15N_upper", "above"),
        )
    if g.given("s_ac"):
        g.case(1)
        s_ac = g["s_ac"]
        return from_psi(s_ac)
    if g["material_group"] == "through_hardened":
        g.case(2)
        agma_grade, HB_through = g.read("agma_grade", "HB_through")
        return through_hardened_contact(HB_through, agma_grade)
    if g["material_group"] == "iron_or_bronze":
        g.case(3)
        agma_material = g["agma_material"]
        return iron_and_bronze_numbers["contact"](agma_material)
    if g["upper_hardness_row"]:
        g.case(4)
        agma_material, agma_grade = g.read("agma_material", "agma_grade")
        return contact_numbers["upper"](agma_material, agma_grade)
    g.case(5)
    agma_material, agma_grade = g.read("agma_material", "agma_grade")
    return contact_numbers["lower"](agma_material, agma_grade)


@given_or_computed
def sigma_at(g):
    """Allowable bending stress number [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    s_at [psi]
    """
    if g.given("s_at"):
        g.case(1)
        s_at = g["s_at"]
        return from_psi(s_at)
    if g["material_group"] == "through_hardened":
        g.case(2)
        agma_grade, HB_through = g.read("agma_grade", "HB_through")
        return through_hardened_bending(HB_through, agma_grade)
    if g["material_group"] == "iron_or_bronze":
        g.case(3)
        agma_material = g["agma_material"]
        return iron_and_bronze_numbers["bending"](agma_material)
    if g["material_group"] == "nitrided":
        g.case(4)
        with g.checking():
            g.require(
                lambda: g["agma_grade"] != "3" or g["agma_material"] == "nitrided_chrome",
                otherwise="error",
                quantity="sigma_at",
                message="This steel has no allowable bending stress number of grade 3; enter sigma_at.",
                clause="AGMA 2101-D04, clause unconfirmed",
                limit="agma_grade is not 3 or agma_material is nitrided_chrome",
                reads=("agma_grade", "agma_material"),
                jump=("", 0.0, "", ""),
            )
            g.require(
                lambda: nitrided_lines["softest"](g["agma_material"], g["agma_grade"]) <= g["HB_core"] <= 340.0,
                when=lambda: g["agma_grade"] != "3" or g["agma_material"] == "nitrided_chrome",
                otherwise="warning",
                quantity="HB_core",
                message="The line of the allowable bending stress number is extended past its ends.",
                clause="AGMA 2101-D04, clause unconfirmed",
                limit="HB_core lies between the start of the grade's line and 340",
                reads=("agma_material", "agma_grade", "HB_core"),
                kind="outside",
                jump=("", 0.0, "", ""),
            )
        agma_material, agma_grade, HB_core = g.read("agma_material", "agma_grade", "HB_core")
        return nitrided_lines["slope"](agma_material, agma_grade) * HB_core + nitrided_lines["intercept"](agma_material, agma_grade)
    g.case(5)
    agma_material, agma_grade = g.read("agma_material", "agma_grade")
    return bending_numbers["number"](agma_material, agma_grade)


@given_or_computed
def life_curve(g):
    """Curve for a long life."""
    return g.default("general")


@given_or_computed
def Z_N(g):
    """Stress cycle factor, pitting [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: g["N_L"] <= 1e10,
            otherwise="warning",
            quantity="N_L",
            message="The curves of the stress cycle factors are extended past their end.",
            clause="AGMA 2101-D04, clause unconfirmed",
            limit="N_L <= 1e10",
            reads=("N_L",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["N_L"] >= 100.0,
            otherwise="warning",
            quantity="N_L",
            message="The curves of the stress cycle factors start after so few cycles; their first value is used.",
            clause="AGMA 2101-D04, clause unconfirmed",
            limit="N_L >= 100",
            reads=("N_L",),
            jump=("", 0.0, "", ""),
        )
    if g["material_group"] == "iron_or_bronze":
        g.case(1)
        return 1.0
    if g["N_L"] > 1e7 and g["life_curve"] == "general":
        g.case(2)
        N_L = g["N_L"]
        return 1.4488 * N_L**-0.023
    if g["N_L"] > 1e7:
        g.case(3)
        N_L = g["N_L"]
        return 2.466 * N_L**-0.056
    if g["material_group"] == "nitrided":
        g.case(4)
        N_L = g["N_L"]
        return 1.249 * max(N_L, 1e4)**-0.0138
    g.case(5)
    N_L = g["N_L"]
    return 2.466 * max(N_L, 1e4)**-0.056


def bounds__Z_N(g):
    return 0.0 < g["Z_N"] < 1.48


@given_or_computed
def Y_N_1e3(g):
    """Stress cycle factor for bending at 1e3 cycles [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if not (g["material_group"] == "through_hardened" and 160.0 <= g["HB"] <= 400.0):
        return g.does_not_apply()
    if g["HB"] <= 250.0:
        g.case(1)
        HB = g["HB"]
        return between_curves(160.0, 250.0, HB)
    if g["HB"] > 250.0:
        g.case(2)
        HB = g["HB"]
        return between_curves(250.0, 400.0, HB)
    return no_case()


@given_or_computed
def Y_N(g):
    """Stress cycle factor, bending [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    with g.checking():
        g.require(
            lambda: g["N_L"] <= 1e10,
            otherwise="warning",
            quantity="N_L",
            message="The curves of the stress cycle factors are extended past their end.",
            clause="AGMA 2101-D04, clause unconfirmed",
            limit="N_L <= 1e10",
            reads=("N_L",),
            jump=("", 0.0, "", ""),
        )
        g.require(
            lambda: g["N_L"] >= 100.0,
            otherwise="warning",
            quantity="N_L",
            message="The curves of the stress cycle factors start after so few cycles; their first value is used.",
            clause="AGMA 2101-D04, clause unconfirmed",
            limit="N_L >= 100",
            reads=("N_L",),
            jump=("", 0.0, "", ""),
        )
    if g["material_group"] == "iron_or_bronze":
        g.case(1)
        return 1.0
    if g["N_L"] > 3e6 and g["life_curve"] == "general":
        g.case(2)
        N_L = g["N_L"]
        return 1.3558 * N_L**-0.0178
    if g["N_L"] > 3e6:
        g.case(3)
        N_L = g["N_L"]
        return 1.6831 * N_L**-0.0323
    if g["material_group"] == "carburized":
        g.case(4)
        N_L = g["N_L"]
        return 6.1514 * max(N_L, 1e3)**-0.1192
    if g["material_group"] == "nitrided":
        g.case(5)
        N_L = g["N_L"]
        return 3.517 * max(N_L, 1e3)**-0.0817
    if g["material_group"] == "flame_or_induction" or g["HB"] < 160.0:
        g.case(6)
        return g.must_be_given("Y_N")
    if g["HB"] == 160.0 or g["HB"] == 250.0 or g["HB"] >= 400.0:
        g.case(7)
        HB, N_L = g.read("HB", "N_L")
        return bending_curve(min(HB, 400.0), max(N_L, 1e3))
    g.case(8)
    Y_N_1e3, N_L = g.read("Y_N_1e3", "N_L")
    return Y_N_1e3 * (1.04 / Y_N_1e3)**(log(max(N_L, 1e3) / 1e3) / log(3e6 / 1e3))


def bounds__Y_N(g):
    return 0.0 < g["Y_N"] < 3.41


@given_or_computed
def S_Hmin(g):
    """Required safety factor against pitting [1]."""
    return g.default(1.0)


@given_or_computed
def S_Fmin(g):
    """Required safety factor against tooth breakage [1]."""
    return g.default(1.0)


@given_or_computed
def reliability(g):
    """Reliability [1]."""
    return g.default(0.99)


@given_or_computed
def root_loading(g):
    """Loading of the root."""
    return g.default("pulsating")


@given_or_computed
def m_B(g):
    """Backup ratio [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    s_R [mm], h [mm]
    """
    if not g["has_rim"]:
        return g.does_not_apply()
    s_R, h = g.read("s_R", "h")
    return s_R / h


@given_or_computed
def K_B(g):
    """Rim thickness factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if not g["has_rim"] or g["m_B"] >= 1.2:
        g.case(1)
        return 1.0
    if g["has_rim"] and g["m_B"] < 1.2:
        g.case(2)
        with g.checking():
            g.require(
                lambda: g["m_B"] > 0.5,
                otherwise="error",
                quantity="s_R",
                message="The rim is thinner than the method covers.",
                clause="AGMA 2101-D04, clause unconfirmed",
                limit="m_B > 0.5",
                reads=("m_B",),
                jump=("", 0.0, "", ""),
            )
        m_B = g["m_B"]
        return 1.6 * log(2.242 / m_B)
    return no_case()


@given_or_computed
def sigma_H(g):
    """Contact stress number [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    F_wt [N], b_eff [mm], m_t [mm]
    """
    F_wt, K_A, K_v, K_s, K_H, K_B, b_eff, m_t, J = g.read(
        "F_wt", "K_A", "K_v", "K_s", "K_H", "K_B", "b_eff", "m_t", "J"
    )
    return F_wt * K_A * K_v * K_s * K_H * K_B / (b_eff * m_t * J)


@given_or_computed
def Y_theta(g):
    """Temperature factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if g.given("K_R"):
        g.case(1)
        K_R = g["K_R"]
        return K_R
    g.case(2)
    with g.checking():
        g.require(
            lambda: g["reliability"] == reliability_factors["listed"](g["reliability"]),
            otherwise="note",
            quantity="reliability",
            message="The standard does not list this reliability; the factor of the next higher one is used.",
            clause="AGMA 2101-D04, clause unconfirmed",
            limit="the reliability is one of those listed",
            reads=("reliability",),
            jump=("", 0.0, "", ""),
        )
    reliability = g["reliability"]
    return reliability_factors["factor"](reliability)


@given_or_computed
def Y_reversed(g):
    """Factor for a fully reversed load [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    sigma_ac [N/mm^2]
    """
    sigma_ac, Z_N, C_H, Y_theta, Y_Z = g.read("sigma_ac", "Z_N", "C_H", "Y_theta", "Y_Z")
    return sigma_ac * Z_N * C_H / (Y_theta * Y_Z)


@given_or_computed
def sigma_at_adj(g):
    """Adjusted bending stress number [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    sigma_at [N/mm^2]
    """
    Y_reversed, sigma_at, Y_N, Y_theta, Y_Z = g.read(
        "Y_reversed", "sigma_at", "Y_N", "Y_theta", "Y_Z"
    )
    return Y_reversed * sigma_at * Y_N / (Y_theta * Y_Z)


@given_or_computed
def S_H(g):
    """Safety factor, pitting [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    sigma_ac_adj [N/mm^2], sigma_H [N/mm^2]
    """
    sigma_ac_adj, sigma_H = g.read("sigma_ac_adj", "sigma_H")
    return sigma_ac_adj / sigma_H


def bounds__S_H(g):
    return g["S_H"] > 0.0


@given_or_computed
def S_F(g):
    """Safety factor, bending [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    sigma_at_adj [N/mm^2], sigma_F [N/mm^2]
    """
    sigma_at_adj, sigma_F = g.read("sigma_at_adj", "sigma_F")
    return sigma_at_adj / sigma_F


def bounds__S_F(g):
    return g["S_F"] > 0.0


@given_or_computed
def P_az(g):
    """Rated power, pitting [kW].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    The power at which the safety factor is 1.
    P [kW]
    """
    P, S_H = g.read("P", "S_H")
    return P * S_H**2.0


@given_or_computed
def P_ay(g):
    """Rated power, bending [kW].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    The power at which the safety factor is 1.
    P [kW]
    """
    P, S_F = g.read("P", "S_F")
    return P * S_F


@given_or_computed
def P_azu(g):
    """Rated power at unity service factor, pitting [kW].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    P_az [kW]
    """
    P_az, K_A, Y_Z = g.read("P_az", "K_A", "Y_Z")
    return P_az * K_A * Y_Z**2.0


@given_or_computed
def P_ayu(g):
    """Rated power at unity service factor, bending [kW].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    P_ay [kW]
    """
    P_ay, K_A, Y_Z = g.read("P_ay", "K_A", "Y_Z")
    return P_ay * K_A * Y_Z


@given_or_computed
def C_SF(g):
    """Service factor, pitting [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    P_azu_1 [kW], P_azu_2 [kW], P [kW]
    """
    P_azu_1, P_azu_2, P = g.read("P_azu_1", "P_azu_2", "P")
    return min(P_azu_1, P_azu_2) / P


@given_or_computed
def K_SF(g):
    """Service factor, bending [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    P_ayu_1 [kW], P_ayu_2 [kW], P [kW]
    """
    P_ayu_1, P_ayu_2, P = g.read("P_ayu_1", "P_ayu_2", "P")
    return min(P_ayu_1, P_ayu_2) / P


@given_or_computed
def s_ac(g):
    """Allowable contact stress number [psi].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    sigma_ac [N/mm^2]
    """
    sigma_ac = g["sigma_ac"]
    return to_psi(sigma_ac)


@given_or_computed
def s_at(g):
    """Allowable bending stress number [psi].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    sigma_at [N/mm^2]
    """
    sigma_at = g["sigma_at"]
    return to_psi(sigma_at)


@given_or_computed
def C_p(g):
    """Elastic coefficient [psi^0.5].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    Z_E [(N/mm^2)^0.5]
    """
    Z_E = g["Z_E"]
    return Z_E * sqrt(to_psi(1.0))


@given_or_computed
def K_m(g):
    """Load distribution factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    K_H = g["K_H"]
    return K_H


@given_or_computed
def K_T(g):
    """Temperature factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    Y_theta = g["Y_theta"]
    return Y_theta


@given_or_computed
def K_R(g):
    """Reliability factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    Y_Z = g["Y_Z"]
    return Y_Z


@given_or_computed
def density(g):
    """Density [kg/m^3].

    Gear mechanics, clause unconfirmed. Evidence: recalled.
    """
    if g["material_group"] != "iron_or_bronze":
        g.case(1)
        return 7830.0
    g.case(2)
    return g.must_be_given("density")


def check__contact_within_face(g):
    with g.checking():
        g.require(
            lambda: g["b_eff"] <= min(g["b_1"], g["b_2"]),
            when=lambda: g.given("b_eff"),
            otherwise="error",
            quantity="b_eff",
            message="The facewidth in contact cannot exceed that of the narrower gear.",
            clause="AGMA 2101-D04, clause unconfirmed",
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
            clause="AGMA 2101-D04, clause unconfirmed",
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


def check__no_undercut(g):
    with g.checking():
        g.require(
            lambda: g["x_E"] >= g["x_E_min"],
            when=lambda: not g["shaper_cut"],
            otherwise="warning",
            quantity="x_E",
            message="The tooth has undercut. The least generating profile shift that avoids it is {x_E_min}.",
            clause="AGMA 908-B89, clause unconfirmed",
            limit="x_E >= x_E_min",
            reads=("x_E", "x_E_min"),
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
            clause="Steel and iron data sheets, clause unconfirmed",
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
            clause="Steel and iron data sheets, clause unconfirmed",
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
            clause="AGMA 2101-D04, clause unconfirmed",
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
            clause="AGMA 2101-D04, clause unconfirmed",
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
            clause="AGMA 2101-D04, clause unconfirmed",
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
            clause="AGMA 2101-D04, clause unconfirmed",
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
            clause="AGMA 2101-D04, clause unconfirmed",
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


def check__overload_factors_agree(g):
    with g.checking():
        g.require(
            lambda: g["K_o"] == g["K_A"],
            when=lambda: g.given("K_o") and g.given("K_A"),
            otherwise="error",
            quantity="K_o",
            message="K_o and K_A are the same factor; enter one of them.",
            clause="AGMA 2101-D04, clause unconfirmed",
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
            clause="AGMA 2101-D04, clause unconfirmed",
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
            clause="AGMA 2101-D04, clause unconfirmed",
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
            clause="AGMA 2101-D04, clause unconfirmed",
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
            clause="AGMA 2101-D04, clause unconfirmed",
            limit="A_v + Q_v = 17",
            reads=("A_v", "Q_v"),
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


def if_given__flank_roughness(g):
    with g.checking():
        g.require(
            lambda: 3.75 * g["Ra_flank"] <= g["entered"] <= 10.5 * g["Ra_flank"],
            when=lambda: g.given("Ra_flank"),
            otherwise="warning",
            quantity="",
            message="It contradicts Ra_flank = {Ra_flank}; Rz is about 4 to 10 times Ra.",
            clause="",
            limit="3.75*Ra_flank <= entered <= 10.5*Ra_flank",
            reads=("Ra_flank", "entered"),
            jump=("", 0.0, "", ""),
        )


def if_given__contact_number(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 2000.0 and g["entered"] <= 1.3 * g["own"],
            otherwise="warning",
            quantity="",
            message="That is far above what the standard lists for this material and grade; check the grade and the unit.",
            clause="",
            limit="entered <= 2000 and entered <= 1.3*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__contact_number_in_psi(g):
    with g.checking():
        g.require(
            lambda: from_psi(g["entered"]) <= 2000.0 and g["entered"] <= 1.3 * g["own"],
            when=lambda: not g.given("sigma_ac"),
            otherwise="warning",
            quantity="",
            message="That is far above what the standard lists for this material and grade; check the grade and the unit.",
            clause="",
            limit="from psi(entered) <= 2000 and entered <= 1.3*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__bending_number(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 620.0 and g["entered"] <= 1.42 * g["own"],
            otherwise="warning",
            quantity="",
            message="That is far above what the standard lists for this material and grade; check the grade and the unit.",
            clause="",
            limit="entered <= 620 and entered <= 1.42*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__bending_number_in_psi(g):
    with g.checking():
        g.require(
            lambda: from_psi(g["entered"]) <= 620.0 and g["entered"] <= 1.42 * g["own"],
            when=lambda: not g.given("sigma_at"),
            otherwise="warning",
            quantity="",
            message="That is far above what the standard lists for this material and grade; check the grade and the unit.",
            clause="",
            limit="from psi(entered) <= 620 and entered <= 1.42*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__elastic_coefficient(g):
    with g.checking():
        g.require(
            lambda: 1450.0 <= g["entered"] <= 2530.0 and g["entered"] >= 0.95 * g["own"],
            when=lambda: not g.given("Z_E"),
            otherwise="warning",
            quantity="",
            message="That does not fit the materials of the pair, and the contact stress is in proportion to it.",
            clause="",
            limit="1450 <= entered <= 2530 and entered >= 0.95*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__accuracy_number(g):
    with g.checking():
        g.require(
            lambda: g["entered"] >= g["own"] - 1.0,
            when=lambda: not g.given("Q_v"),
            otherwise="warning",
            quantity="",
            message="That is more accurate than the pitch deviations allow.",
            clause="",
            limit="entered >= own - 1",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__quality_number(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= g["own"] + 1.0,
            when=lambda: not g.given("A_v"),
            otherwise="warning",
            quantity="",
            message="That is more accurate than the pitch deviations allow.",
            clause="",
            limit="entered <= own + 1",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__dividing_dynamic_factor(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 1.4 * g["own"],
            when=lambda: g["within_bounds"] and not g.given("K_v"),
            otherwise="warning",
            quantity="",
            message="That is far more favourable, so it needs an analysis or a measurement behind it.",
            clause="",
            limit="entered <= 1.4*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__life_factor_from_chart(g):
    with g.checking():
        g.require(
            lambda: g["entered"] <= 1.15 or g["N_L"] < 1e7,
            otherwise="warning",
            quantity="",
            message="At {N_L} cycles the chart gives about 1, or less.",
            clause="",
            limit="entered <= 1.15 or N_L < 1e7",
            reads=("entered", "N_L"),
            jump=("", 0.0, "", ""),
        )


def if_given__both_contact_numbers(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.01 * g["own"],
            when=lambda: g.given("sigma_ac"),
            otherwise="warning",
            quantity="",
            message="The two names of this quantity contradict each other; enter one.",
            clause="",
            limit="|entered - own| <= 0.01*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__both_bending_numbers(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.01 * g["own"],
            when=lambda: g.given("sigma_at"),
            otherwise="warning",
            quantity="",
            message="The two names of this quantity contradict each other; enter one.",
            clause="",
            limit="|entered - own| <= 0.01*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__both_elastic_coefficients(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.01 * g["own"],
            when=lambda: g.given("Z_E"),
            otherwise="warning",
            quantity="",
            message="The two names of this quantity contradict each other; enter one.",
            clause="",
            limit="|entered - own| <= 0.01*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__both_load_distribution_factors(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.01 * g["own"],
            when=lambda: g.given("K_H"),
            otherwise="warning",
            quantity="",
            message="The two names of this quantity contradict each other; enter one.",
            clause="",
            limit="|entered - own| <= 0.01*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__both_temperature_factors(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.01 * g["own"],
            when=lambda: g.given("Y_theta"),
            otherwise="warning",
            quantity="",
            message="The two names of this quantity contradict each other; enter one.",
            clause="",
            limit="|entered - own| <= 0.01*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__both_reliability_factors(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.01 * g["own"],
            when=lambda: g.given("Y_Z"),
            otherwise="warning",
            quantity="",
            message="The two names of this quantity contradict each other; enter one.",
            clause="",
            limit="|entered - own| <= 0.01*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__both_accuracy_numbers(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.01 * g["own"],
            when=lambda: g.given("A_v"),
            otherwise="warning",
            quantity="",
            message="The two names of this quantity contradict each other; enter one.",
            clause="",
            limit="|entered - own| <= 0.01*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__both_dynamic_factors(g):
    with g.checking():
        g.require(
            lambda: fabs(g["entered"] - g["own"]) <= 0.01 * g["own"],
            when=lambda: g.given("K_v"),
            otherwise="warning",
            quantity="",
            message="The two names of this quantity contradict each other; enter one.",
            clause="",
            limit="|entered - own| <= 0.01*own",
            reads=("entered", "own"),
            jump=("", 0.0, "", ""),
        )


def if_given__hides_thin_rim(g):
    with g.checking():
        g.require(
            lambda: g["m_B"] > 0.5,
            when=lambda: g.given("s_R"),
            otherwise="warning",
            quantity="",
            message="The rim, {s_R}, is thinner than the standard covers.",
            clause="",
            limit="m_B > 0.5",
            reads=("m_B",),
            kind="outside",
            jump=("", 0.0, "", ""),
        )


def if_given__soft_flank(g):
    with g.checking():
        g.require(
            lambda: g["HV"] >= 440.0,
            when=lambda: g["material"] in {"Eh", "NT"},
            otherwise="warning",
            quantity="",
            message="That is too soft for a carburized or nitrided flank.",
            clause="",
            limit="HV >= 440",
            reads=("HV",),
            jump=("", 0.0, "", ""),
        )

"""The formulas of ISO 6336:2019, one function each. Angles are in radians.

Generated from spec/ by `gearspec build`. Do not edit.
`mate_x` is x of the other member, and `given_x` says whether the case gives x.
"""

from .model import TABLES
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, mod, round_to, sign
from gearspec._model.numerics import Lookup as _Lookup
from gearspec._model.numerics import no_case, solve

diameter_ranges__low = _Lookup(TABLES["diameter_ranges"], "low")
diameter_ranges__high = _Lookup(TABLES["diameter_ranges"], "high")
module_ranges__low = _Lookup(TABLES["module_ranges"], "low")
module_ranges__high = _Lookup(TABLES["module_ranges"], "high")
facewidth_ranges__low = _Lookup(TABLES["facewidth_ranges"], "low")
facewidth_ranges__high = _Lookup(TABLES["facewidth_ranges"], "high")
material_classes__designation = _Lookup(TABLES["material_classes"], "designation")
moduli__modulus = _Lookup(TABLES["moduli"], "modulus")
rockwell_to_vickers__vickers = _Lookup(TABLES["rockwell_to_vickers"], "vickers")
contact_rows__least = _Lookup(TABLES["contact_rows"], "least")
contact_rows__most = _Lookup(TABLES["contact_rows"], "most")
contact_rows__A = _Lookup(TABLES["contact_rows"], "A")
contact_rows__B = _Lookup(TABLES["contact_rows"], "B")
bending_rows__least = _Lookup(TABLES["bending_rows"], "least")
bending_rows__most = _Lookup(TABLES["bending_rows"], "most")
bending_rows__A = _Lookup(TABLES["bending_rows"], "A")
bending_rows__B = _Lookup(TABLES["bending_rows"], "B")
application_factors__factor = _Lookup(TABLES["application_factors"], "factor")
running_in_groups__group = _Lookup(TABLES["running_in_groups"], "group")
method_c_constants__spur = _Lookup(TABLES["method_c_constants"], "spur")
method_c_constants__helical = _Lookup(TABLES["method_c_constants"], "helical")
helix_constants__deflection = _Lookup(TABLES["helix_constants"], "deflection")
helix_constants__manufacture = _Lookup(TABLES["helix_constants"], "manufacture")
arrangement_constants__stiffened = _Lookup(TABLES["arrangement_constants"], "stiffened")
arrangement_constants__plain = _Lookup(TABLES["arrangement_constants"], "plain")
flank_modification_factors__factor = _Lookup(TABLES["flank_modification_factors"], "factor")
viscosity_grades__grade = _Lookup(TABLES["viscosity_grades"], "grade")
pitting_curves__factor = _Lookup(TABLES["pitting_curves"], "factor")
pitting_ranges__static = _Lookup(TABLES["pitting_ranges"], "static")
pitting_ranges__knee = _Lookup(TABLES["pitting_ranges"], "knee")
slip_layers__thickness = _Lookup(TABLES["slip_layers"], "thickness")
size_constants__intercept = _Lookup(TABLES["size_constants"], "intercept")
size_constants__slope = _Lookup(TABLES["size_constants"], "slope")
size_constants__least = _Lookup(TABLES["size_constants"], "least")
mean_stress_ratios__reference = _Lookup(TABLES["mean_stress_ratios"], "reference")
mean_stress_ratios__static = _Lookup(TABLES["mean_stress_ratios"], "static")
root_curves__factor = _Lookup(TABLES["root_curves"], "factor")
oil_factors__factor = _Lookup(TABLES["oil_factors"], "factor")
lubrication_factors__factor = _Lookup(TABLES["lubrication_factors"], "factor")
scuffing_torques__torque = _Lookup(TABLES["scuffing_torques"], "torque")
micropitting_loads__torque = _Lookup(TABLES["micropitting_loads"], "torque")
micropitting_loads__pressure = _Lookup(TABLES["micropitting_loads"], "pressure")


def inv(angle):
    """Involute function [1].

    ISO 21771:2007, 4.3.9, Formula (18). Evidence: secondary.
    """
    return tan(angle) - angle


def span(shift, m_n, alpha_n, k_span, z, alpha_t):
    """Span over k teeth at a profile shift [mm].

    ISO/TR 6336-30:2022, A.6. Evidence: secondary.
    m_n [mm], alpha_n [rad], alpha_t [rad]
    """
    return m_n * cos(alpha_n) * (pi * (k_span - 0.5) + z * inv(alpha_t)) + 2.0 * shift * m_n * sin(alpha_n)


def shift_with_allowance(allowance, x, m_n, alpha_n):
    """Profile shift of a tooth with a thickness allowance [1].

    ISO 21771:2007, 7.4, Formula (123), (124). Evidence: secondary.
    m_n [mm], alpha_n [rad]
    """
    return x + allowance / (2.0 * m_n * tan(alpha_n))


def root_diameter(shift, d, m_n, h_fP_star):
    """Root diameter at a profile shift [mm].

    ISO 21771:2007, 7.5, Formula (125). Evidence: secondary.
    d [mm], m_n [mm]
    """
    return d - 2.0 * m_n * (h_fP_star - shift)


def tip_land(undercut, radius, m_n, h_fP, alpha_n):
    """Half the flat on the tool tip, at a residual undercut [mm].

    ISO 6336-3:2019, 6.2.3, Formula (26) to (32). Evidence: secondary.
    m_n [mm], h_fP [mm], alpha_n [rad]
    """
    return pi * m_n / 4.0 - h_fP * tan(alpha_n) + undercut / cos(alpha_n) - (1.0 - sin(alpha_n)) * radius / cos(alpha_n)


def rack_curvature(shift, d, alpha_t, h_fP, m_n, rho_fP, alpha_n):
    """Radius of curvature where the straight flank of the tool ends [mm].

    ISO 21771:2007, 7.6, Formula (128). Evidence: secondary.
    d [mm], alpha_t [rad], h_fP [mm], m_n [mm], rho_fP [mm], alpha_n [rad]
    """
    return d / 2.0 * sin(alpha_t) - (h_fP - shift * m_n - rho_fP * (1.0 - sin(alpha_n))) / sin(alpha_t)


def tool_normal(tau, alpha_pr):
    """Angle of the normal on the tool tip [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    alpha_pr [rad]
    """
    return max(tau, alpha_pr)


def tool_flank(tau, m_n, alpha_pr):
    """Length along the protuberance flank [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_pr [rad]
    """
    return m_n * max(alpha_pr - tau, 0.0)


def tool_side(tau, E_tool, rho_fP, alpha_pr, m_n, beta):
    """Distance of the tool point from the middle of the tooth space [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    E_tool [mm], rho_fP [mm], alpha_pr [rad], m_n [mm], beta [rad]
    """
    return (E_tool + rho_fP * cos(tool_normal(tau, alpha_pr)) + tool_flank(tau, m_n, alpha_pr) * sin(alpha_pr)) / cos(beta)


def tool_depth(tau, shift, h_fP, rho_fP, m_n, alpha_pr):
    """Depth of the tool point below the rolling line [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad]
    """
    return h_fP - rho_fP - shift * m_n + rho_fP * sin(tool_normal(tau, alpha_pr)) - tool_flank(tau, m_n, alpha_pr) * cos(alpha_pr)


def tool_offset(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta):
    """Distance of the cutting point from the pitch point [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad]
    """
    return tool_depth(tau, shift, h_fP, rho_fP, m_n, alpha_pr) * cos(beta) / tan(tool_normal(tau, alpha_pr))


def cut_radius(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta, d):
    """Radius of the point that the tool cuts [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm]
    """
    return sqrt(tool_offset(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta)**2.0 + (d / 2.0 - tool_depth(tau, shift, h_fP, rho_fP, m_n, alpha_pr))**2.0)


def cut_angle(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool):
    """Half angle of the space that the tool tip cuts [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm]
    """
    return atan(tool_offset(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta) / (d / 2.0 - tool_depth(tau, shift, h_fP, rho_fP, m_n, alpha_pr))) + (tool_side(tau, E_tool, rho_fP, alpha_pr, m_n, beta) - tool_offset(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta)) / (d / 2.0)


def involute_angle(radius, shift, alpha_n, z, alpha_t, d_b):
    """Half angle of the space between the involutes [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    alpha_n [rad], alpha_t [rad], d_b [mm]
    """
    return (pi / 2.0 - 2.0 * shift * tan(alpha_n)) / z - inv(alpha_t) + inv(acos(min(1.0, d_b / (2.0 * radius))))


def overcut(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b):
    """Positive where the tool tip leaves no involute [1].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm], alpha_n
    [rad], alpha_t [rad], d_b [mm]
    """
    return max(cut_angle(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool) - involute_angle(cut_radius(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta, d), shift, alpha_n, z, alpha_t, d_b), 1.0 - 2.0 * cut_radius(tau, shift, h_fP, rho_fP, m_n, alpha_pr, beta, d) / d_b)


def search_start(curvature, alpha_n):
    """A tool point that leaves no involute [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    alpha_n [rad]
    """
    if curvature < 0.0:
        return pi / 2.0
    if curvature >= 0.0:
        return alpha_n
    return no_case()


def cutting_involute(shift, alpha_t, alpha_n, x_0, z, z_0):
    """Involute of the pressure angle between cutter and gear [1].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    alpha_t [rad], alpha_n [rad]
    """
    return inv(alpha_t) + 2.0 * tan(alpha_n) * (shift + x_0) / (z + z_0)


def cutting_distance(angle, z, z_0, m_t, alpha_t):
    """Centre distance between cutter and gear [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_t [mm], alpha_t [rad]
    """
    return (z + z_0) * m_t * cos(alpha_t) / (2.0 * cos(angle))


def curvature_at(diameter, base):
    """Radius of curvature of the involute at a diameter [mm].

    ISO 21771:2007, 4.3.8, Formula (17). Evidence: secondary.
    """
    return sign(diameter) * sqrt(diameter**2.0 - base**2.0) / 2.0


def diameter_at(curvature, base):
    """Diameter of the involute at a radius of curvature [mm].

    ISO 21771:2007, 4.3.8, Formula (17). Evidence: secondary.
    """
    return 2.0 * sign(base) * sqrt(curvature**2.0 + (base / 2.0)**2.0)


def rounded_tolerance(value):
    """Rounding of a tolerance [um].

    ISO 1328-1:2013, 5.2.3. Evidence: secondary.
    Ties are not specified; they are rounded up.
    """
    if value > 10.0:
        return round_to(value, 1.0)
    if 5.0 <= value <= 10.0:
        return round_to(value, 0.5)
    if value < 5.0:
        return round_to(value, 0.1)
    return no_case()


def in_class(base, tolerance_class):
    """Tolerance in the gear's class [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    """
    return rounded_tolerance(base * sqrt(2.0)**(tolerance_class - 5.0))


def brinell(vickers):
    """Brinell hardness of steel, from Vickers hardness [1].

    ISO 18265, clause unconfirmed. Evidence: secondary.
    """
    return 0.95 * vickers


def torque_from_power(power, n_1):
    """Pinion torque at a power [N*m].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_1 [1/min]
    """
    return 30000.0 * power / (pi * n_1)


def torque_from_force(force, d_1):
    """Pinion torque at a tangential load [N*m].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    d_1 [mm]
    """
    return force * d_1 / 2000.0


def circumferential_speed(diameter, n_1):
    """Speed of a circle on the pinion [m/s].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_1 [1/min]
    """
    return pi * diameter * n_1 / 60000.0


def flexibility(reciprocal, z_n_1, x_1, x_2):
    """Series for the flexibility of a tooth pair [mm*um/N].

    ISO 6336-1:2019, 9.3, Formula (84), Table 13. Evidence: secondary.
    """
    return 0.04723 + 0.15551 / z_n_1 + 0.25791 * reciprocal - 0.00635 * x_1 - 0.11654 * x_1 / z_n_1 - 0.00193 * x_2 - 0.24188 * x_2 * reciprocal + 0.00529 * x_1**2.0 + 0.00182 * x_2**2.0


def running_in(f, running_in_group, v, sigma_Hlim):
    """Running-in allowance for a pitch or profile deviation [um].

    ISO 6336-1:2019, 8.3.6.2, Formula (77) to (80). Evidence: secondary.
    v [m/s], sigma_Hlim [N/mm^2]
    """
    if running_in_group == 'soft' and v <= 5.0:
        return 160.0 * f / sigma_Hlim
    if running_in_group == 'soft' and 5.0 < v <= 10.0:
        return min(160.0 * f / sigma_Hlim, 12800.0 / sigma_Hlim)
    if running_in_group == 'soft' and v > 10.0:
        return min(160.0 * f / sigma_Hlim, 6400.0 / sigma_Hlim)
    if running_in_group == 'iron' and v <= 5.0:
        return 0.275 * f
    if running_in_group == 'iron' and 5.0 < v <= 10.0:
        return min(0.275 * f, 22.0)
    if running_in_group == 'iron' and v > 10.0:
        return min(0.275 * f, 11.0)
    if running_in_group == 'hard':
        return min(0.075 * f, 3.0)
    return no_case()


def outside_resonance(factor):
    """Limits of the dynamic factor outside resonance [1].

    ISO 6336-1:2019, 6.2.6. Evidence: secondary.
    """
    return clamp(factor, 1.0, 2.0)


def in_resonance(factor):
    """Limit of the dynamic factor in and near resonance [1].

    ISO 6336-1:2019, 6.3. Evidence: interpretation.
    The upper limit of 6.2.6 is applied in neither the main resonance nor the intermediate
    range.
    """
    return max(1.0, factor)


def method_c(K_1, K_2, w, s_v, K_3):
    """Dynamic factor by method C [1].

    ISO 6336-1:2019, 6.6.3, Formula (36). Evidence: secondary.
    w [N/mm], s_v [m/s]
    """
    return 1.0 + (K_1 / max(w, 100.0) + K_2) * s_v * K_3


def stress_ratio(curvature, rho_C_1, rho_C_2, g_T):
    """Contact stress at a point of the path over that at the pitch point [1].

    ISO 6336-2:2019, 6.3, Formula (17), (18). Evidence: text.
    rho_C_1 [mm], rho_C_2 [mm], g_T [mm]
    """
    return sqrt(rho_C_1 * rho_C_2 / (curvature * (g_T - curvature)))


def peak_to_valley(mean):
    """Mean peak-to-valley roughness, from the arithmetic mean [um].

    ISO 6336-2:2019, 12.3.2.3.1. Evidence: text.
    """
    return 6.0 * mean


def long_life(knee, final, N_L):
    """Life factor beyond the knee [1].

    ISO 6336-2:2019, 11.3, Table 5. Evidence: interpretation.
    The curve ends at 1e10 cycles. Beyond that its last value is held.
    """
    return final**(log10(min(N_L, 1e10) / knee) / log10(1e10 / knee))


def at_life(reference, static, share):
    """A factor between its reference and its static value [1].

    ISO/TR 6336-30:2022, 4.2.4. Evidence: text.
    """
    return reference**(1.0 - share) * static**share


def stress_correction(arm, notch):
    """Stress correction factor of a smooth fillet [1].

    ISO 6336-3:2019, 7.2, Formula (62). Evidence: secondary.
    """
    return (1.2 + 0.13 * arm) * notch**(1.0 / (1.21 + 2.3 / arm))


def static_sensitivity(support, Y_S):
    """Static notch sensitivity of a ductile material [1].

    ISO 6336-3:2019, 13.3.2.2, Formula (78), (79). Evidence: secondary.
    """
    return (1.0 + support * (Y_S - 1.0)) / (1.0 + support)


def mean_stress_factor(ratio, R_M):
    """Mean stress factor by Annex B [1].

    ISO 6336-3:2019, Annex B, Formula (B.1). Evidence: secondary.
    """
    return 1.0 / (1.0 - R_M * (1.0 - ratio) / (1.0 + ratio))


def place_of(point, g_B, g_C, g_alpha, g_D):
    """Place of one of the seven points [mm].

    ISO 6336-1 (2019), 10.5.1, Formula (104) to (112). Evidence: secondary.
    g_B [mm], g_C [mm], g_alpha [mm], g_D [mm]
    """
    if point == 'A':
        return 0.0
    if point == 'AB':
        return g_B / 2.0
    if point == 'B':
        return g_B
    if point == 'C':
        return clamp(g_C, 0.0, g_alpha)
    if point == 'D':
        return g_D
    if point == 'DE':
        return g_D + g_B / 2.0
    if point == 'E':
        return g_alpha
    return no_case()


def pinion_curvature(place, rho_Nf_1):
    """Transverse radius of curvature of the pinion [mm].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (39) to (43). Evidence: secondary.
    rho_Nf_1 [mm]
    """
    return rho_Nf_1 + place


def wheel_curvature(place, rho_Na_2):
    """Transverse radius of curvature of the wheel [mm].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (39) to (43). Evidence: secondary.
    rho_Na_2 [mm]
    """
    return rho_Na_2 - place


def relative_curvature(place, rho_Nf_1, rho_Na_2, g_T):
    """Transverse radius of relative curvature [mm].

    ISO 6336-1 (2019), 10.1, Formula (95) to (97). Evidence: secondary.
    rho_Nf_1 [mm], rho_Na_2 [mm], g_T [mm]
    """
    return pinion_curvature(place, rho_Nf_1) * wheel_curvature(place, rho_Na_2) / g_T


def from_end(place, g_alpha):
    """Distance from the nearer end of the path [mm].

    ISO/TS 6336-22:2018, clause unconfirmed. Evidence: secondary.
    g_alpha [mm]
    """
    return min(place, g_alpha - place)


def buttressing_at(place, reach, overlap, g_alpha):
    """Buttressing factor at an overlap ratio [1].

    ISO 6336-1 (2019), 10.5.2.4, Formula (129) to (135). Evidence: secondary.
    g_alpha [mm]
    """
    if reach > 0.0:
        return 1.0 + 0.3 * min(overlap, 1.0) * max(0.0, 1.0 - from_end(place, g_alpha) / reach)
    return 1.0


def buttressing(place, reach, g_alpha, epsilon_beta):
    """Buttressing factor of helical teeth [1].

    ISO 6336-1 (2019), 10.5.2.4, Formula (129) to (135). Evidence: secondary.
    g_alpha [mm]
    """
    return buttressing_at(place, reach, epsilon_beta, g_alpha)


def plain_share(place, first, g_B, g_D, g_alpha):
    """Load sharing factor of unmodified spur teeth [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (27) to (29). Evidence: secondary.
    g_B [mm], g_D [mm], g_alpha [mm]
    """
    if g_B <= place <= g_D:
        return 1.0
    return first + from_end(place, g_alpha) / (3.0 * g_B)


def spur_share(place, first, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha):
    """Load sharing factor of spur teeth [1].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    g_B [mm], g_D [mm], g_alpha [mm]
    """
    if not adequate_relief_1 and not adequate_relief_2:  # (27) to (29)
        return plain_share(place, first, g_B, g_D, g_alpha)
    if g_B <= place <= g_D:  # (30) to (42)
        return 1.0
    if adequate_relief_1 and adequate_relief_2:  # (30) to (32)
        return from_end(place, g_alpha) / g_B
    if place < g_B and adequate_relief_2 or place > g_D and adequate_relief_1:  # (33) to (42)
        return min(from_end(place, g_alpha) / g_B, (1.0 + from_end(place, g_alpha) / g_B) / 3.0)
    return max(from_end(place, g_alpha) / g_B, (1.0 + from_end(place, g_alpha) / g_B) / 3.0)  # (33) to (42)


def wide_share(
    place, adequate_relief_1, adequate_relief_2, g_alpha, g_but, epsilon_alpha, X_relief, g_B,
    g_D
):
    """Load sharing factor of wide helical teeth [1].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    The same forms are in ISO 6336-1:2019, 10.5.2.7 and 10.5.2.8, Formulae (136) to (145).
    g_alpha [mm], g_but [mm], g_B [mm], g_D [mm]
    """
    if not adequate_relief_1 and not adequate_relief_2:  # (50)
        return buttressing_at(place, g_but, 1.2, g_alpha) / epsilon_alpha
    if adequate_relief_1 and adequate_relief_2:  # (51) to (53)
        return (1.0 / epsilon_alpha + X_relief) * min(1.0, 2.0 * from_end(place, g_alpha) / g_B)
    if place < g_B and adequate_relief_2 or place > g_D and adequate_relief_1:  # (54) to (59)
        return (1.0 / epsilon_alpha + X_relief / 2.0) * min(1.0, 2.0 * from_end(place, g_alpha) / g_B)
    return (1.0 / epsilon_alpha + X_relief / 2.0) * buttressing_at(place, g_but, 1.2, g_alpha)  # (54) to (59)


def load_share(
    place, first, epsilon_beta, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha, g_but,
    epsilon_alpha, X_relief
):
    """Load sharing factor [1].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    g_B [mm], g_D [mm], g_alpha [mm], g_but [mm]
    """
    if epsilon_beta <= 0.8:
        return spur_share(place, first, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha) * buttressing(place, g_but, g_alpha, epsilon_beta)
    if 0.8 < epsilon_beta < 1.2:  # ISO 6336-1 (2019), 10.5.2.9, Formula (146)
        return spur_share(place, first, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha) * buttressing_at(place, g_but, 0.8, g_alpha) * (1.2 - epsilon_beta) / 0.4 + wide_share(place, adequate_relief_1, adequate_relief_2, g_alpha, g_but, epsilon_alpha, X_relief, g_B, g_D) * (epsilon_beta - 0.8) / 0.4
    if epsilon_beta >= 1.2:
        return wide_share(place, adequate_relief_1, adequate_relief_2, g_alpha, g_but, epsilon_alpha, X_relief, g_B, g_D)
    return no_case()


def nominal_pressure(share, radius, E_r, F_t, b_eff, alpha_t):
    """Nominal Hertzian pressure [N/mm^2].

    ISO 6336-1 (2019), 10.3.2.2, Formula (102). Evidence: secondary.
    E_r [N/mm^2], F_t [N], b_eff [mm], alpha_t [rad]
    """
    return sqrt(E_r / (2.0 * pi)) * sqrt(F_t * share / (b_eff * radius * cos(alpha_t)))


def dynamic_pressure(pressure, K_A, K_gamma, K_v, K_Halpha, K_Hbeta):
    """Hertzian pressure with the load factors [N/mm^2].

    ISO 6336-1 (2019), 10.3.2.1, Formula (101). Evidence: secondary.
    """
    return pressure * sqrt(K_A * K_gamma * K_v * K_Halpha * K_Hbeta)


def viscosity_number(viscosity):
    """Double logarithm of a kinematic viscosity [1].

    ISO 6336-1 (2019), 11.2, Formula (151) to (153). Evidence: secondary.
    """
    return log10(log10(viscosity + 0.7))


def kinematic_viscosity(temperature, A_nu, B_nu):
    """Kinematic viscosity at a temperature [mm^2/s].

    ISO 6336-1 (2019), 11.2, Formula (151) to (153). Evidence: secondary.
    """
    return 10.0**10.0**(A_nu * log10(temperature + 273.0) + B_nu) - 0.7


def oil_density(temperature, rho_15):
    """Density of the oil at a temperature [kg/m^3].

    ISO 6336-1 (2019), 11.3, Formula (154). Evidence: secondary.
    A restatement of ISO/TS 6336-22 has 288 K in place of 289 K, which gives 0.08 % less.
    rho_15 [kg/m^3]
    """
    return rho_15 - 0.7 * (temperature + 273.0 - 289.0)


def dynamic_viscosity(temperature, A_nu, B_nu, rho_15):
    """Dynamic viscosity at a temperature [Pa*s].

    ISO 6336-1 (2019), 11.1, Formula (150). Evidence: secondary.
    rho_15 [kg/m^3]
    """
    return 1e-6 * kinematic_viscosity(temperature, A_nu, B_nu) * oil_density(temperature, rho_15)


def mean_friction(line_load, speed, K_Bgamma, rho_redC, eta_oil, X_R, X_L):
    """Mean coefficient of friction [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (1). Evidence: secondary.
    rho_redC [mm], eta_oil [mPa*s]
    """
    return 0.045 * (line_load * K_Bgamma / (speed * rho_redC))**0.2 * eta_oil**-0.05 * X_R * X_L


def relief_factor(share, epsilon_max):
    """Tip relief factor, by the share of the effective relief [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (33). Evidence: secondary.
    """
    return 1.0 + (0.06 + 0.18 * share) * epsilon_max + (0.02 + 0.69 * share) * epsilon_max**2.0


def beyond_one_pitch(longer, shorter):
    """Contact ratio term, with one addendum contact ratio of 1 or more [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (40) to (45). Evidence: secondary.
    """
    return 0.18 * longer**2.0 + 0.70 * shorter**2.0 + 0.82 * longer - 0.52 * shorter - 0.30 * longer * shorter


def beyond_two_pairs(longer, shorter):
    """Contact ratio term, with a transverse contact ratio of 2 or more [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (40) to (45). Evidence: secondary.
    """
    return 0.44 * longer**2.0 + 0.59 * shorter**2.0 + 0.30 * longer - 0.30 * shorter - 0.15 * longer * shorter


def pressure_viscosity(temperature, alpha_38):
    """Pressure-viscosity coefficient at a temperature [m^2/N].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (8). Evidence: secondary.
    alpha_38 [m^2/N]
    """
    return alpha_38 * (1.0 + 516.0 * (1.0 / (temperature + 273.0) - 1.0 / 311.0))


def lang_hardness(depth, HV_core, HV, CHD):
    """Hardness at a depth, after Lang [1].

    ISO/TS 6336-4:2019, 7.4, Formula (75) to (79). Evidence: secondary.
    CHD [mm]
    """
    return HV_core + (HV - HV_core) * 10.0**(-(0.0381 + 0.2662 * depth / CHD) * depth / CHD)


def thomas_hardness(depth, CHD, HV, k_HV, y_HVmax, y_core, HV_core):
    """Hardness at a depth, after Thomas [1].

    ISO/TS 6336-4:2019, 7.4, Formula (80) to (93). Evidence: secondary.
    The two parabolas are rearranged.
    CHD [mm], k_HV [1/mm^2], y_HVmax [mm], y_core [mm]
    """
    if depth < CHD:
        return HV + k_HV * depth * (depth - 2.0 * y_HVmax)
    if depth < y_core:
        return HV_core + (550.0 - HV_core) * ((y_core - depth) / (y_core - CHD))**2.0
    return HV_core


def b_eff(b_1, b_2):
    """Facewidth in contact [mm].

    ISO 6336-2:2019, 5.3. Evidence: text.
    b_1 [mm], b_2 [mm]
    """
    return min(b_1, b_2)


def helices(double_helical):
    """Number of helices [1].

    ISO/TR 6336-30:2022, 4.2.8. Evidence: text.
    """
    if double_helical:
        return 2.0
    if not double_helical:
        return 1.0
    return no_case()


def b_B(b_eff, helices):
    """Facewidth in contact of one helix [mm].

    ISO/TR 6336-30:2022, 4.2.8. Evidence: text.
    b_eff [mm]
    """
    return b_eff / helices


def m_t(m_n, beta):
    """Transverse module [mm].

    ISO 21771:2007, 4.2.7, Formula (2). Evidence: secondary.
    m_n [mm], beta [rad]
    """
    return m_n / cos(beta)


def alpha_t(alpha_n, beta):
    """Transverse pressure angle [rad].

    ISO 21771:2007, 4.3.6, Formula (14). Evidence: secondary.
    alpha_n [rad], beta [rad]
    """
    return atan(tan(alpha_n) / cos(beta))


def beta_b(beta, alpha_n):
    """Base helix angle [rad].

    ISO 21771:2007, 4.3.3, Formula (6). Evidence: secondary.
    beta [rad], alpha_n [rad]
    """
    return asin(sin(beta) * cos(alpha_n))


def d(z, m_t):
    """Reference diameter [mm].

    ISO 21771:2007, 4.2.4, Formula (1). Evidence: secondary.
    m_t [mm]
    """
    return z * m_t


def d_b(d, alpha_t):
    """Base diameter [mm].

    ISO 21771:2007, 4.3.10, Formula (19). Evidence: secondary.
    d [mm], alpha_t [rad]
    """
    return d * cos(alpha_t)


def p_n(m_n):
    """Normal pitch [mm].

    ISO 21771:2007, 4.4.2.2, Formula (24). Evidence: secondary.
    m_n [mm]
    """
    return pi * m_n


def p_t(m_t):
    """Transverse pitch [mm].

    ISO 21771:2007, 4.4.2.1, Formula (23). Evidence: secondary.
    m_t [mm]
    """
    return pi * m_t


def p_bt(p_t, alpha_t):
    """Transverse base pitch [mm].

    ISO 21771:2007, 4.4.5, Formula (28). Evidence: secondary.
    p_t [mm], alpha_t [rad]
    """
    return p_t * cos(alpha_t)


def h_fP(h_fP_star, m_n):
    """Dedendum of the basic rack [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    m_n [mm]
    """
    return h_fP_star * m_n


def rho_fP(rho_fP_star, m_n):
    """Root radius of the basic rack [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    m_n [mm]
    """
    return rho_fP_star * m_n


def u(z_2, z_1):
    """Gear ratio [1].

    ISO 21771:2007, 5.2.1, Formula (52). Evidence: secondary.
    """
    return z_2 / z_1


def a_d(d_1, u):
    """Reference centre distance [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    d_1 [mm]
    """
    return d_1 * (1.0 + u) / 2.0


def x(given_a, given_mate_x, sum_x, mate_x, gear):
    """Profile shift coefficient [1].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    """
    if given_a and given_mate_x:
        return sum_x - mate_x
    if given_a and gear == 1.0:
        return sum_x
    return 0.0


def inv_alpha_wt(alpha_t, alpha_n, x_1, x_2, z_1, z_2):
    """Involute of the working pressure angle, without backlash [1].

    ISO 21771:2007, 5.2.4, Formula (54), (55). Evidence: secondary.
    alpha_t [rad], alpha_n [rad]
    """
    return inv(alpha_t) + 2.0 * tan(alpha_n) * (x_1 + x_2) / (z_1 + z_2)


def alpha_wt(given_a, a_d, alpha_t, a, inv_alpha_wt):
    """Working transverse pressure angle [rad].

    ISO 21771:2007, 5.2.4, Formula (54), (55). Evidence: secondary.
    a_d [mm], alpha_t [rad], a [mm]
    """
    if given_a:  # (54)
        return acos(a_d * cos(alpha_t) / a)
    return solve(
        lambda alpha_wt: inv(alpha_wt) - inv_alpha_wt,
        between=(0.0, 89.0 * deg),
        slope=lambda alpha_wt: tan(alpha_wt)**2.0,
        start=alpha_t,
    )


def a(a_d, alpha_t, alpha_wt):
    """Centre distance [mm].

    ISO 21771:2007, 5.2.4, Formula (54), (55). Evidence: secondary.
    a_d [mm], alpha_t [rad], alpha_wt [rad]
    """
    return a_d * cos(alpha_t) / cos(alpha_wt)


def sum_x(z_1, z_2, alpha_wt, alpha_t, alpha_n):
    """Sum of profile shifts that the centre distance admits [1].

    ISO 21771:2007, 5.3, Formula (62). Evidence: secondary.
    alpha_wt [rad], alpha_t [rad], alpha_n [rad]
    """
    return (z_1 + z_2) * (inv(alpha_wt) - inv(alpha_t)) / (2.0 * tan(alpha_n))


def d_w(d_b, alpha_wt):
    """Working pitch diameter [mm].

    ISO 21771:2007, 5.2.5, Formula (56), (57). Evidence: secondary.
    d_b [mm], alpha_wt [rad]
    """
    return d_b / cos(alpha_wt)


def W_k_nominal(m_n, alpha_n, k_span, z, alpha_t, x):
    """Span without allowance [mm].

    ISO/TR 6336-30:2022, A.6. Evidence: secondary.
    m_n [mm], alpha_n [rad], alpha_t [rad]
    """
    return span(x, m_n, alpha_n, k_span, z, alpha_t)


def d_K(z, M_dK, D_M):
    """Diameter through the ball centres [mm].

    DIN 21773:2014, 10, Formula (35), (36). Evidence: secondary.
    Confirmed for external gears. It holds for balls, not for rollers in a helical gear with an
    odd number of teeth.
    M_dK [mm], D_M [mm]
    """
    if mod(z, 2.0) == 0.0:
        return M_dK - D_M
    if mod(z, 2.0) != 0.0:
        return (M_dK - D_M) / cos(pi / (2.0 * z))
    return no_case()


def alpha_Kt(d_b, d_K):
    """Transverse pressure angle at the ball centres [rad].

    DIN 21773:2014, 8, Formula (30), (31). Evidence: secondary.
    d_b [mm], d_K [mm]
    """
    return acos(d_b / d_K)


def x_E(
    given_W_k, x, W_k, W_k_nominal, m_n, alpha_n, given_M_dK, z, alpha_Kt, alpha_t, D_M,
    given_A_sn_lower, A_sn_lower, given_A_sn_upper, A_sn_upper
):
    """Generating profile shift coefficient [1].

    ISO 21771:2007, 7.4, Formula (123), (124). Evidence: secondary.
    W_k [mm], W_k_nominal [mm], m_n [mm], alpha_n [rad], alpha_Kt [rad], alpha_t [rad], D_M
    [mm], A_sn_lower [mm], A_sn_upper [mm]
    """
    if given_W_k:  # ISO/TR 6336-30:2022, A.6
        return x + (W_k - W_k_nominal) / (2.0 * m_n * sin(alpha_n))
    if given_M_dK:  # DIN 21773:2014, 8, Formula (30), (31)
        return (z * (inv(alpha_Kt) - inv(alpha_t)) - D_M / (m_n * cos(alpha_n)) + pi / 2.0) / (2.0 * tan(alpha_n))
    if given_A_sn_lower:
        return shift_with_allowance(A_sn_lower, x, m_n, alpha_n)
    if given_A_sn_upper:
        return shift_with_allowance(A_sn_upper, x, m_n, alpha_n)
    return x


def x_E_upper(given_A_sn_upper, x_E, x, m_n, alpha_n, A_sn_upper):
    """Generating profile shift coefficient of the thickest finished tooth [1].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    m_n [mm], alpha_n [rad], A_sn_upper [mm]
    """
    if given_A_sn_upper:
        return max(x_E, shift_with_allowance(A_sn_upper, x, m_n, alpha_n))
    return x_E


def x_EV(x_E_upper, q, m_n, alpha_n):
    """Generating profile shift coefficient of the roughed gear [1].

    ISO 21771-1:2024, 9.5, Formula (249), (250). Evidence: secondary.
    q [mm], m_n [mm], alpha_n [rad]
    """
    return x_E_upper + q / (m_n * sin(alpha_n))


def q_max(x_EV, x_E, m_n, alpha_n):
    """Finishing stock on the thinnest tooth [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    m_n [mm], alpha_n [rad]
    """
    return (x_EV - x_E) * m_n * sin(alpha_n)


def s_pr(pr, q_max):
    """Residual undercut of the fillet [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    pr [mm], q_max [mm]
    """
    return max(0.0, pr - q_max)


def d_a(d, m_n, h_aP_star, x, k_tip):
    """Tip diameter [mm].

    ISO 21771:2007, 4.5.3, Formula (33). Evidence: secondary.
    d [mm], m_n [mm]
    """
    return d + 2.0 * m_n * (h_aP_star + x + k_tip)


def d_Fa(d_a, h_K):
    """Tip form diameter [mm].

    ISO 21771:2007, 7.6, Formula (127). Evidence: secondary.
    d_a [mm], h_K [mm]
    """
    return d_a - 2.0 * h_K


def d_f(d, m_n, h_fP_star, x_E):
    """Root diameter, as generated [mm].

    ISO/TR 6336-30:2022, 4.2.12. Evidence: secondary.
    The report's own text prescribes the generating profile shift here.
    d [mm], m_n [mm]
    """
    return root_diameter(x_E, d, m_n, h_fP_star)


def d_f_nominal(d, m_n, h_fP_star, x):
    """Root diameter, nominal [mm].

    ISO 21771:2007, 7.5, Formula (125). Evidence: secondary.
    d [mm], m_n [mm]
    """
    return root_diameter(x, d, m_n, h_fP_star)


def h(d_a, d_f_nominal):
    """Tooth depth [mm].

    ISO 21771:2007, 4.6.1, Formula (35). Evidence: secondary.
    d_a [mm], d_f_nominal [mm]
    """
    return (d_a - d_f_nominal) / 2.0


def alpha_at(d_b, d_a):
    """Transverse pressure angle at the tip [rad].

    ISO 21771:2007, 4.3.5, Formula (12). Evidence: secondary.
    d_b [mm], d_a [mm]
    """
    return acos(d_b / d_a)


def beta_a(beta, d_a, d):
    """Helix angle at the tip [rad].

    ISO 21771:2007, clause unconfirmed, Formula (8). Evidence: secondary.
    beta [rad], d_a [mm], d [mm]
    """
    return atan(tan(beta) * d_a / d)


def s_an(d_a, x, alpha_n, z, alpha_t, alpha_at, beta_a):
    """Normal tooth thickness at the tip [mm].

    ISO 21771:2007, 4.7, Formula (38), (40), (48). Evidence: secondary.
    d_a [mm], alpha_n [rad], alpha_t [rad], alpha_at [rad], beta_a [rad]
    """
    return d_a * ((pi / 2.0 + 2.0 * x * tan(alpha_n)) / z + inv(alpha_t) - inv(alpha_at)) * cos(beta_a)


def c_tip(a, d_a, mate_d_f):
    """Clearance between the tip and the mate's root [mm].

    ISO 21771:2007, 5.2.7, Formula (60). Evidence: secondary.
    a [mm], d_a [mm], mate_d_f [mm]
    """
    return a - (d_a + mate_d_f) / 2.0


def has_rim(given_d_i, given_s_R):
    """The rim thickness is known.

    ISO 21771:2007, clause unconfirmed. Evidence: interpretation.
    A gear with neither d_i nor s_R is taken as solid.
    """
    return given_d_i or given_s_R


def s_R(given_d_i, d_f, d_i):
    """Rim thickness under the root circle [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    d_f [mm], d_i [mm]
    """
    if given_d_i:
        return (d_f - d_i) / 2.0
    return no_case()


def alpha_pr(alpha_n):
    """Angle of the protuberance flank [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: interpretation.
    Half the pressure angle is assumed where the tool is not known.
    alpha_n [rad]
    """
    return alpha_n / 2.0


def E_tool(m_n, h_fP, alpha_n, s_pr, rho_fP):
    """Half the flat on the tool tip [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_n [mm], h_fP [mm], alpha_n [rad], s_pr [mm], rho_fP [mm]
    """
    return tip_land(s_pr, rho_fP, m_n, h_fP, alpha_n)


def rho_rack(d, alpha_t, h_fP, m_n, rho_fP, alpha_n, x_E):
    """Radius of curvature at the end of the tool's straight flank [mm].

    ISO 21771:2007, 7.6, Formula (128). Evidence: secondary.
    d [mm], alpha_t [rad], h_fP [mm], m_n [mm], rho_fP [mm], alpha_n [rad]
    """
    return rack_curvature(x_E, d, alpha_t, h_fP, m_n, rho_fP, alpha_n)


def rho_rack_nominal(d, alpha_t, h_fP, m_n, rho_fP, alpha_n, x):
    """Radius of curvature at the end of the tool's straight flank, nominal [mm].

    ISO 21771:2007, 7.6, Formula (128). Evidence: secondary.
    d [mm], alpha_t [rad], h_fP [mm], m_n [mm], rho_fP [mm], alpha_n [rad]
    """
    return rack_curvature(x, d, alpha_t, h_fP, m_n, rho_fP, alpha_n)


def x_E_min(x_E, rho_rack, alpha_t, m_n):
    """Least generating profile shift coefficient without undercut [1].

    ISO 21771:2007, 7.7, Formula (135). Evidence: secondary.
    rho_rack [mm], alpha_t [rad], m_n [mm]
    """
    return x_E - rho_rack * sin(alpha_t) / m_n


def undercut_limit(m_n):
    """Radius of curvature below which the tool's path is traced [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: interpretation.
    So slight an undercut moves the form circle by under a millionth of a module, which floating
    point numbers cannot trace.
    m_n [mm]
    """
    return -0.001 * m_n


def tau_end(s_pr, m_n, alpha_n, alpha_pr, h_fP):
    """A tool point that no longer cuts the involute [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    s_pr [mm], m_n [mm], alpha_n [rad], alpha_pr [rad], h_fP [mm]
    """
    if s_pr <= 1e-6 * m_n:
        return alpha_n
    if s_pr > 1e-6 * m_n:
        return alpha_pr - (s_pr / sin(alpha_n - alpha_pr) + h_fP) / m_n
    return no_case()


def tau_Ff(
    h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b, x_E, tau_end,
    rho_rack
):
    """Tool point that cuts the start of the involute [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm], alpha_n
    [rad], alpha_t [rad], d_b [mm], tau_end [rad], rho_rack [mm]
    """
    return solve(
        lambda tau_Ff: overcut(tau_Ff, x_E, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b) - 0.0,
        between=(tau_end, search_start(rho_rack, alpha_n)),
    )


def tau_rounding(
    h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b, x_E, rho_rack,
    tau_end
):
    """First crossing of the involute from the side of the tip rounding [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm], alpha_n
    [rad], alpha_t [rad], d_b [mm], rho_rack [mm], tau_end [rad]
    """
    return solve(
        lambda tau_rounding: overcut(tau_rounding, x_E, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b) - 0.0,
        between=(search_start(rho_rack, alpha_n), tau_end),
        scan=100,
    )


def tau_flank(
    h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b, x_E, tau_end,
    rho_rack
):
    """First crossing of the involute from the side of the protuberance flank [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm], alpha_n
    [rad], alpha_t [rad], d_b [mm], tau_end [rad], rho_rack [mm]
    """
    return solve(
        lambda tau_flank: overcut(tau_flank, x_E, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b) - 0.0,
        between=(tau_end, search_start(rho_rack, alpha_n)),
        scan=100,
    )


def tau_Ff_nominal(
    h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b, x, tau_end,
    rho_rack_nominal
):
    """Tool point that cuts the start of the involute, nominal [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm], alpha_n
    [rad], alpha_t [rad], d_b [mm], tau_end [rad], rho_rack_nominal [mm]
    """
    return solve(
        lambda tau_Ff_nominal: overcut(tau_Ff_nominal, x, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b) - 0.0,
        between=(tau_end, search_start(rho_rack_nominal, alpha_n)),
    )


def tau_rounding_nominal(
    h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b, x, rho_rack_nominal,
    tau_end
):
    """First crossing of the involute from the side of the tip rounding, nominal [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm], alpha_n
    [rad], alpha_t [rad], d_b [mm], rho_rack_nominal [mm], tau_end [rad]
    """
    return solve(
        lambda tau_rounding_nominal: overcut(tau_rounding_nominal, x, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b) - 0.0,
        between=(search_start(rho_rack_nominal, alpha_n), tau_end),
        scan=100,
    )


def tau_flank_nominal(
    h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b, x, tau_end,
    rho_rack_nominal
):
    """First crossing of the involute from the side of the protuberance flank, nominal [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    h_fP [mm], rho_fP [mm], m_n [mm], alpha_pr [rad], beta [rad], d [mm], E_tool [mm], alpha_n
    [rad], alpha_t [rad], d_b [mm], tau_end [rad], rho_rack_nominal [mm]
    """
    return solve(
        lambda tau_flank_nominal: overcut(tau_flank_nominal, x, h_fP, rho_fP, m_n, alpha_pr, beta, d, E_tool, alpha_n, z, alpha_t, d_b) - 0.0,
        between=(tau_end, search_start(rho_rack_nominal, alpha_n)),
        scan=100,
    )


def shaper_cut(given_z_0, gear, z):
    """The gear is cut by a shaper cutter.

    ISO 6336-3:2019, 6.2.5. Evidence: secondary.
    """
    return given_z_0 or gear == 2.0 and z < 0.0


def alpha_w0(alpha_t, alpha_n, x_0, z, z_0, x_E):
    """Transverse pressure angle between cutter and gear [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    alpha_t [rad], alpha_n [rad]
    """
    return solve(
        lambda alpha_w0: inv(alpha_w0) - cutting_involute(x_E, alpha_t, alpha_n, x_0, z, z_0),
        between=(0.0, 89.0 * deg),
        slope=lambda alpha_w0: tan(alpha_w0)**2.0,
        start=alpha_t,
    )


def alpha_w0_nominal(alpha_t, alpha_n, x_0, z, z_0, x):
    """Transverse pressure angle between cutter and gear, nominal [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    alpha_t [rad], alpha_n [rad]
    """
    return solve(
        lambda alpha_w0_nominal: inv(alpha_w0_nominal) - cutting_involute(x, alpha_t, alpha_n, x_0, z, z_0),
        between=(0.0, 89.0 * deg),
        slope=lambda alpha_w0_nominal: tan(alpha_w0_nominal)**2.0,
        start=alpha_t,
    )


def h_aP0_star(z, z_0, m_t, alpha_t, alpha_w0_nominal, d_f_nominal, m_n, x_0):
    """Addendum of the shaper cutter, in modules [1].

    ISO 21771:2007, clause unconfirmed. Evidence: interpretation.
    Where the cutter is not known, its addendum is the one that cuts the nominal root circle.
    m_t [mm], alpha_t [rad], alpha_w0_nominal [rad], d_f_nominal [mm], m_n [mm]
    """
    return (cutting_distance(alpha_w0_nominal, z, z_0, m_t, alpha_t) - d_f_nominal / 2.0 - z_0 * m_t / 2.0) / m_n - x_0


def rho_aP0_star(rho_fP_star):
    """Tip radius of the shaper cutter, in modules [1].

    ISO 21771:2007, clause unconfirmed. Evidence: interpretation.
    Where the cutter is not known, its tip radius is the root radius of the basic rack.
    """
    return rho_fP_star


def rho_a0(rho_aP0_star, m_n):
    """Tip radius of the shaper cutter [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    return rho_aP0_star * m_n


def r_a0(z_0, m_t, x_0, h_aP0_star, m_n):
    """Outside radius of the shaper cutter [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_t [mm], m_n [mm]
    """
    return z_0 * m_t / 2.0 + (x_0 + h_aP0_star) * m_n


def rho_0(r_a0, rho_a0, z_0, m_t, alpha_t):
    """Radius of curvature at the end of the cutter's involute [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    r_a0 [mm], rho_a0 [mm], m_t [mm], alpha_t [rad]
    """
    return sqrt((r_a0 - rho_a0)**2.0 - (z_0 * m_t * cos(alpha_t) / 2.0)**2.0) + rho_a0


def rho_shaper(z, z_0, m_t, alpha_t, alpha_w0, rho_0):
    """Radius of curvature that the end of the cutter's involute generates [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_t [mm], alpha_t [rad], alpha_w0 [rad], rho_0 [mm]
    """
    return cutting_distance(alpha_w0, z, z_0, m_t, alpha_t) * sin(alpha_w0) - rho_0


def d_Ff(
    shaper_cut, z, rho_shaper, d_b, s_pr, m_n, h_fP, rho_fP, alpha_pr, beta, d, tau_rounding,
    x_E, tau_flank, rho_rack, undercut_limit, tau_Ff
):
    """Root form diameter, as generated [mm].

    ISO 21771:2007, 7.6. Evidence: secondary.
    rho_shaper [mm], d_b [mm], s_pr [mm], m_n [mm], h_fP [mm], rho_fP [mm], alpha_pr [rad], beta
    [rad], d [mm], tau_rounding [rad], tau_flank [rad], rho_rack [mm], undercut_limit [mm],
    tau_Ff [rad]
    """
    if shaper_cut and z > 0.0 and rho_shaper < 0.0:
        return d_b
    if shaper_cut:
        return diameter_at(rho_shaper, d_b)
    if s_pr > 1e-6 * m_n:
        return max(d_b, 2.0 * cut_radius(tau_rounding, x_E, h_fP, rho_fP, m_n, alpha_pr, beta, d), 2.0 * cut_radius(tau_flank, x_E, h_fP, rho_fP, m_n, alpha_pr, beta, d))
    if rho_rack < undercut_limit:
        return max(d_b, 2.0 * cut_radius(tau_Ff, x_E, h_fP, rho_fP, m_n, alpha_pr, beta, d))
    return diameter_at(rho_rack, d_b)  # (128)


def d_Ff_nominal(
    shaper_cut, z, z_0, m_t, alpha_t, alpha_w0_nominal, rho_0, d_b, s_pr, m_n, h_fP, rho_fP,
    alpha_pr, beta, d, tau_rounding_nominal, x, tau_flank_nominal, rho_rack_nominal,
    undercut_limit, tau_Ff_nominal
):
    """Root form diameter, nominal [mm].

    ISO 21771:2007, 7.6. Evidence: secondary.
    m_t [mm], alpha_t [rad], alpha_w0_nominal [rad], rho_0 [mm], d_b [mm], s_pr [mm], m_n [mm],
    h_fP [mm], rho_fP [mm], alpha_pr [rad], beta [rad], d [mm], tau_rounding_nominal [rad],
    tau_flank_nominal [rad], rho_rack_nominal [mm], undercut_limit [mm], tau_Ff_nominal [rad]
    """
    if shaper_cut:
        return diameter_at(cutting_distance(alpha_w0_nominal, z, z_0, m_t, alpha_t) * sin(alpha_w0_nominal) - rho_0, d_b)
    if s_pr > 1e-6 * m_n:
        return max(d_b, 2.0 * cut_radius(tau_rounding_nominal, x, h_fP, rho_fP, m_n, alpha_pr, beta, d), 2.0 * cut_radius(tau_flank_nominal, x, h_fP, rho_fP, m_n, alpha_pr, beta, d))
    if rho_rack_nominal < undercut_limit:
        return max(d_b, 2.0 * cut_radius(tau_Ff_nominal, x, h_fP, rho_fP, m_n, alpha_pr, beta, d))
    return diameter_at(rho_rack_nominal, d_b)  # (128)


def g_T(a, alpha_wt):
    """Length of the line of action between the base circles [mm].

    ISO 21771:2007, 5.4.5.3, Formula (87). Evidence: secondary.
    a [mm], alpha_wt [rad]
    """
    return a * sin(alpha_wt)


def rho_Fa(d_Fa, d_b):
    """Radius of curvature at the tip form circle [mm].

    ISO 21771:2007, 4.3.8, Formula (17). Evidence: secondary.
    d_Fa [mm], d_b [mm]
    """
    return curvature_at(d_Fa, d_b)


def rho_Ff(z, d_Ff, d_b):
    """Radius of curvature at the root form circle [mm].

    ISO 21771:2007, 4.3.8, Formula (17). Evidence: secondary.
    d_Ff [mm], d_b [mm]
    """
    return sign(z) * sqrt(max(0.0, d_Ff**2.0 - d_b**2.0)) / 2.0


def rho_Nf(given_d_Nf, d_Nf, d_b, g_T, mate_rho_Fa, rho_Ff):
    """Radius of curvature at the start of the active profile [mm].

    ISO 21771:2007, 5.4.1, Formula (64) to (67). Evidence: secondary.
    d_Nf [mm], d_b [mm], g_T [mm], mate_rho_Fa [mm], rho_Ff [mm]
    """
    if given_d_Nf:
        return curvature_at(d_Nf, d_b)
    return max(g_T - mate_rho_Fa, rho_Ff)


def rho_Na(given_d_Na, d_Na, d_b, g_T, mate_rho_Nf):
    """Radius of curvature at the end of the active profile [mm].

    ISO 21771:2007, 5.4.1, Formula (68), (69). Evidence: secondary.
    d_Na [mm], d_b [mm], g_T [mm], mate_rho_Nf [mm]
    """
    if given_d_Na:
        return curvature_at(d_Na, d_b)
    return g_T - mate_rho_Nf


def d_Nf(rho_Nf, d_b):
    """Active root diameter [mm].

    ISO 21771:2007, 5.4.1, Formula (64) to (67). Evidence: secondary.
    rho_Nf [mm], d_b [mm]
    """
    return diameter_at(rho_Nf, d_b)


def d_Na(rho_Na, d_b):
    """Active tip diameter [mm].

    ISO 21771:2007, 5.4.1, Formula (68), (69). Evidence: secondary.
    rho_Na [mm], d_b [mm]
    """
    return diameter_at(rho_Na, d_b)


def g_alpha(rho_Na_1, rho_Na_2, g_T):
    """Length of the path of contact [mm].

    ISO 21771:2007, 5.4.5.2, Formula (77). Evidence: secondary.
    rho_Na_1 [mm], rho_Na_2 [mm], g_T [mm]
    """
    return rho_Na_1 + rho_Na_2 - g_T


def epsilon_alpha(g_alpha, p_bt):
    """Transverse contact ratio [1].

    ISO 21771:2007, 5.4.7.1, Formula (90). Evidence: secondary.
    g_alpha [mm], p_bt [mm]
    """
    return g_alpha / p_bt


def epsilon_beta(b_B, beta, m_n):
    """Overlap ratio, of one helix [1].

    ISO 6336-2:2019, 8.3.2, Formula (40). Evidence: text.
    b_B [mm], beta [rad], m_n [mm]
    """
    return b_B * sin(beta) / (pi * m_n)


def epsilon_gamma(epsilon_alpha, epsilon_beta):
    """Total contact ratio [1].

    ISO 21771:2007, 5.4.7.5, Formula (97). Evidence: secondary.
    """
    return epsilon_alpha + epsilon_beta


def phi_tip(d_a_2, d_a_1, a, alpha_at_1, alpha_wt, u, alpha_at_2):
    """Angle by which the pinion's tip clears the ring's tip as they part [rad].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    The condition for trochoid interference, as a calculator after KHK's gear reference has it.
    d_a_2 [mm], d_a_1 [mm], a [mm], alpha_at_1 [rad], alpha_wt [rad], alpha_at_2 [rad]
    """
    return (acos(clamp((d_a_2**2.0 - d_a_1**2.0 - 4.0 * a**2.0) / (-4.0 * a * d_a_1), -1.0, 1.0)) + inv(alpha_at_1) - inv(alpha_wt)) / fabs(u) + inv(alpha_wt) - inv(alpha_at_2) - acos(clamp((4.0 * a**2.0 + d_a_2**2.0 - d_a_1**2.0) / (4.0 * a * d_a_2), -1.0, 1.0))


def A_pair(tolerance_class_1, tolerance_class_2):
    """Tolerance class of the coarser gear [1].

    ISO 6336-1:2019, 6.5.4. Evidence: interpretation.
    Where a rule depends on the class of the pair, the coarser gear decides.
    """
    return max(tolerance_class_1, tolerance_class_2)


def d_T(tolerance_standard, d):
    """Diameter for the tolerances [mm].

    ISO 1328-1:2013, 5.2.1. Evidence: secondary.
    d [mm]
    """
    if tolerance_standard == '2013':
        return fabs(d)
    if 5.0 <= fabs(d) <= 10000.0:  # ISO 1328-1:1995, clause unconfirmed
        return sqrt(diameter_ranges__low(fabs(d)) * diameter_ranges__high(fabs(d)))
    return fabs(d)  # ISO 1328-1:1995, clause unconfirmed


def m_T(tolerance_standard, m_n):
    """Module for the tolerances [mm].

    ISO 1328-1:2013, 5.2.1. Evidence: secondary.
    m_n [mm]
    """
    if tolerance_standard == '1995' and 0.5 <= m_n <= 70.0:  # ISO 1328-1:1995, clause unconfirmed
        return sqrt(module_ranges__low(m_n) * module_ranges__high(m_n))
    return m_n


def b_helix(b, helices):
    """Facewidth of one helix of this gear [mm].

    ISO/TR 6336-30:2022, 4.2.11. Evidence: text.
    b [mm]
    """
    return b / helices


def b_T(tolerance_standard, b_helix):
    """Facewidth for the tolerances [mm].

    ISO 1328-1:2013, 5.2.1. Evidence: secondary.
    b_helix [mm]
    """
    if tolerance_standard == '2013':
        return b_helix
    if 4.0 <= b_helix <= 1000.0:  # ISO 1328-1:1995, clause unconfirmed
        return sqrt(facewidth_ranges__low(b_helix) * facewidth_ranges__high(b_helix))
    return b_helix  # ISO 1328-1:1995, clause unconfirmed


def f_pt_base(tolerance_standard, d_T, m_T):
    """Single pitch tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    d_T [mm], m_T [mm]
    """
    if tolerance_standard == '2013':  # (5)
        return 0.001 * d_T + 0.4 * m_T + 5.0
    if tolerance_standard == '1995':  # ISO 1328-1:1995, 6.1
        return 0.3 * (m_T + 0.4 * sqrt(d_T)) + 4.0
    return no_case()


def f_pt(tolerance_class, f_pt_base):
    """Single pitch deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    f_pt_base [um]
    """
    return in_class(f_pt_base, tolerance_class)


def F_p_base(tolerance_standard, d_T, m_T):
    """Cumulative pitch tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    d_T [mm], m_T [mm]
    """
    if tolerance_standard == '2013':  # (6)
        return 0.002 * d_T + 0.55 * sqrt(d_T) + 0.7 * m_T + 12.0
    if tolerance_standard == '1995':  # ISO 1328-1:1995, 6.3
        return 0.3 * m_T + 1.25 * sqrt(d_T) + 7.0
    return no_case()


def F_p(tolerance_class, F_p_base):
    """Cumulative pitch deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    F_p_base [um]
    """
    return in_class(F_p_base, tolerance_class)


def f_Halpha_base(tolerance_standard, m_T, d_T):
    """Profile slope tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    m_T [mm], d_T [mm]
    """
    if tolerance_standard == '2013':  # (7)
        return 0.4 * m_T + 0.001 * d_T + 4.0
    if tolerance_standard == '1995':  # ISO 1328-1:1995, B.2.2
        return 2.0 * sqrt(m_T) + 0.14 * sqrt(d_T) + 0.5
    return no_case()


def f_Halpha(tolerance_class, f_Halpha_base):
    """Profile slope deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    f_Halpha_base [um]
    """
    return in_class(f_Halpha_base, tolerance_class)


def f_falpha_base(tolerance_standard, m_T, d_T):
    """Profile form tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    m_T [mm], d_T [mm]
    """
    if tolerance_standard == '2013':  # (8)
        return 0.55 * m_T + 5.0
    if tolerance_standard == '1995':  # ISO 1328-1:1995, B.2.1
        return 2.5 * sqrt(m_T) + 0.17 * sqrt(d_T) + 0.5
    return no_case()


def f_falpha(tolerance_class, f_falpha_base):
    """Profile form deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    f_falpha_base [um]
    """
    return in_class(f_falpha_base, tolerance_class)


def F_alpha_base(tolerance_standard, f_Halpha_base, f_falpha_base, m_T, d_T):
    """Total profile tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    f_Halpha_base [um], f_falpha_base [um], m_T [mm], d_T [mm]
    """
    if tolerance_standard == '2013':  # (9)
        return sqrt(f_Halpha_base**2.0 + f_falpha_base**2.0)
    if tolerance_standard == '1995':  # ISO 1328-1:1995, 6.4
        return 3.2 * sqrt(m_T) + 0.22 * sqrt(d_T) + 0.7
    return no_case()


def F_alpha(tolerance_class, F_alpha_base):
    """Total profile deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    F_alpha_base [um]
    """
    return in_class(F_alpha_base, tolerance_class)


def f_Hbeta_base(tolerance_standard, d_T, b_T):
    """Helix slope tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    d_T [mm], b_T [mm]
    """
    if tolerance_standard == '2013':  # (10)
        return 0.05 * sqrt(d_T) + 0.35 * sqrt(b_T) + 4.0
    if tolerance_standard == '1995':  # ISO 1328-1:1995, B.2.3
        return 0.07 * sqrt(d_T) + 0.45 * sqrt(b_T) + 3.0
    return no_case()


def f_Hbeta(tolerance_class, f_Hbeta_base):
    """Helix slope deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    f_Hbeta_base [um]
    """
    return in_class(f_Hbeta_base, tolerance_class)


def f_fbeta_base(tolerance_standard, d_T, b_T, f_Hbeta_base):
    """Helix form tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    d_T [mm], b_T [mm], f_Hbeta_base [um]
    """
    if tolerance_standard == '2013':  # (11)
        return 0.07 * sqrt(d_T) + 0.45 * sqrt(b_T) + 4.0
    if tolerance_standard == '1995':  # ISO 1328-1:1995, B.2.3
        return f_Hbeta_base
    return no_case()


def f_fbeta(tolerance_class, f_fbeta_base):
    """Helix form deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    f_fbeta_base [um]
    """
    return in_class(f_fbeta_base, tolerance_class)


def F_beta_base(tolerance_standard, f_Hbeta_base, f_fbeta_base, d_T, b_T):
    """Total helix tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    f_Hbeta_base [um], f_fbeta_base [um], d_T [mm], b_T [mm]
    """
    if tolerance_standard == '2013':  # (12)
        return sqrt(f_Hbeta_base**2.0 + f_fbeta_base**2.0)
    if tolerance_standard == '1995':  # ISO 1328-1:1995, 6.5
        return 0.1 * sqrt(d_T) + 0.63 * sqrt(b_T) + 4.2
    return no_case()


def F_beta(tolerance_class, F_beta_base):
    """Total helix deviation [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    F_beta_base [um]
    """
    return in_class(F_beta_base, tolerance_class)


def F_r_base(tolerance_standard, F_p_base):
    """Runout tolerance of class 5, unrounded [um].

    ISO 1328-1:2013, clause unconfirmed. Evidence: secondary.
    F_p_base [um]
    """
    if tolerance_standard == '2013':  # (E.1)
        return 0.9 * F_p_base
    if tolerance_standard == '1995':  # ISO 1328-2:1997, clause unconfirmed
        return 0.8 * F_p_base
    return no_case()


def F_r(tolerance_class, F_r_base):
    """Runout [um].

    ISO 1328-1:2013, 5.2.2. Evidence: secondary.
    F_r_base [um]
    """
    return in_class(F_r_base, tolerance_class)


def f_pb_gear(f_pt, alpha_t):
    """Base pitch deviation [um].

    ISO/TR 6336-30:2022, 4.2.1, Formula (1). Evidence: text.
    f_pt [um], alpha_t [rad]
    """
    return f_pt * cos(alpha_t)


def f_pb(f_pb_gear_1, f_pb_gear_2):
    """Base pitch deviation of the pair [um].

    ISO 6336-1:2019, 6.5.4. Evidence: secondary.
    f_pb_gear_1 [um], f_pb_gear_2 [um]
    """
    return max(f_pb_gear_1, f_pb_gear_2)


def f_falpha_max(f_falpha_1, f_falpha_2):
    """Profile form deviation of the pair [um].

    ISO 6336-1:2019, 6.5.4. Evidence: secondary.
    f_falpha_1 [um], f_falpha_2 [um]
    """
    return max(f_falpha_1, f_falpha_2)


def f_Hbeta5(f_Hbeta_base_1, f_Hbeta_base_2):
    """Helix slope tolerance of class 5, the larger of the pair [um].

    ISO/TR 6336-30:2022, 4.2.10. Evidence: secondary.
    The text does not say whose tolerance counts; the larger one reproduces its examples.
    f_Hbeta_base_1 [um], f_Hbeta_base_2 [um]
    """
    return rounded_tolerance(max(f_Hbeta_base_1, f_Hbeta_base_2))


def material_class(material):
    """Material designation.

    ISO 6336-2:2019, 11.3, Table 5. Evidence: text.
    """
    if material in {'St(cast)', 'V(cast)', 'V(cast carbon)'}:
        return material_classes__designation(material)
    return material_classes__designation(material)


def surface_hardened(material_class):
    """The flanks are surface hardened.

    ISO 6336-2:2019, 13.3. Evidence: interpretation.
    Case hardened, flame or induction hardened and all nitrided gears count as surface hardened.
    """
    return material_class in {'Eh', 'IF', 'NT', 'NV(nitr)', 'NV(nitrocar)'}


def E(material):
    """Modulus of elasticity [N/mm^2].

    ISO 6336-2:2019, 7, Table 4. Evidence: text.
    """
    if material == 'GG':
        return moduli__modulus(material)
    if material in {'V(cast)', 'V(cast carbon)'}:
        return moduli__modulus(material)
    return moduli__modulus(material)


def density(material_class):
    """Density [kg/m^3].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if material_class == 'GTS':
        return 7300.0
    if material_class in {'GGG', 'GGG(ferr)', 'GG'}:
        return 7200.0
    return 7830.0


def has_hardness(given_HV, given_HB, given_HRC):
    """The surface hardness is known.

    ISO 6336-5:2016, 5.5. Evidence: secondary.
    """
    return given_HV or given_HB or given_HRC


def HV(given_HB, HB, given_HRC, HRC):
    """Surface hardness, Vickers [1].

    ISO 18265, clause unconfirmed. Evidence: secondary.
    """
    if given_HB:
        return HB / brinell(1.0)
    if given_HRC:
        return rockwell_to_vickers__vickers(HRC)
    return no_case()


def HB(HV):
    """Surface hardness, Brinell [1].

    ISO 18265, clause unconfirmed. Evidence: secondary.
    """
    return brinell(HV)


def k_peen(peening_credit, material, material_quality):
    """Gain in the bending limit from shot peening [1].

    ISO 6336-5:2016, 6.7.2. Evidence: secondary.
    """
    if not peening_credit:
        return 1.0
    if material == 'Eh' and material_quality == 'MQ':
        return 1.10
    if material == 'Eh' and material_quality == 'ME':
        return 1.05
    return 1.0


def H_surface(material_class, HB, HV):
    """Surface hardness on the scale of Table 1 [1].

    ISO 6336-5:2016, 5.5, Table 1. Evidence: secondary.
    """
    if material_class in {'St', 'GTS', 'GGG', 'GGG(ferr)', 'GG'}:
        return HB
    return HV


def hardness_accepted(material, given_HRC, HRC):
    """The Rockwell hardness is accepted for case hardened steel.

    ISO 6336-5:2016, clause unconfirmed. Evidence: secondary.
    """
    return material == 'Eh' and given_HRC and 58.0 <= HRC <= 64.0


def H_Hlim(H_surface, material, material_quality):
    """Hardness for the contact limit [1].

    ISO 6336-5:2016, 5.4. Evidence: interpretation.
    Outside the range of Table 1, which needs agreement, the nearest limit is used.
    """
    return clamp(H_surface, contact_rows__least(material, material_quality, H_surface), contact_rows__most(material, material_quality, H_surface))


def H_Flim(H_surface, material, material_quality):
    """Hardness for the bending limit [1].

    ISO 6336-5:2016, 5.4. Evidence: interpretation.
    Outside the range of Table 1, which needs agreement, the nearest limit is used.
    """
    return clamp(H_surface, bending_rows__least(material, material_quality, H_surface), bending_rows__most(material, material_quality, H_surface))


def sigma_Hlim(has_hardness, material, material_quality, H_Hlim):
    """Allowable stress number, contact [N/mm^2].

    ISO 6336-5:2016, 5.5, Formula (2), Table 1. Evidence: secondary.
    """
    if not has_hardness and contact_rows__A(material, material_quality, 0.0) == 0.0:
        return contact_rows__B(material, material_quality, 0.0)
    return contact_rows__A(material, material_quality, H_Hlim) * H_Hlim + contact_rows__B(material, material_quality, H_Hlim)


def sigma_Flim(
    given_sigma_FE, sigma_FE, Y_ST, material, material_quality, HRC_core, k_peen,
    high_hardenability, has_hardness, H_Flim
):
    """Nominal stress number, bending [N/mm^2].

    ISO 6336-5:2016, 5.5, Formula (2), Table 1. Evidence: secondary.
    sigma_FE [N/mm^2]
    """
    if given_sigma_FE:  # ISO 6336-5:2016, 5.3.2, Formula (1)
        return sigma_FE / Y_ST
    if material == 'Eh' and material_quality == 'MQ' and HRC_core >= 30.0:
        return 500.0 * k_peen
    if material == 'Eh' and material_quality == 'MQ' and HRC_core >= 25.0 and high_hardenability:
        return 461.0 * k_peen
    if not has_hardness and bending_rows__A(material, material_quality, 0.0) == 0.0:
        return bending_rows__B(material, material_quality, 0.0) * k_peen
    return (bending_rows__A(material, material_quality, H_Flim) * H_Flim + bending_rows__B(material, material_quality, H_Flim)) * k_peen


def sigma_FE(Y_ST, sigma_Flim):
    """Allowable stress number, bending [N/mm^2].

    ISO 6336-5:2016, 5.3.2, Formula (1). Evidence: secondary.
    sigma_Flim [N/mm^2]
    """
    return Y_ST * sigma_Flim


def n(gear, n_1, u, given_n_2, n_2):
    """Rotational speed [1/min].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_1 [1/min], n_2 [1/min]
    """
    if gear == 2.0:
        return n_1 / fabs(u)
    if given_n_2:
        return n_2 * fabs(u)
    return no_case()


def T(gear, T_1, u, given_P, n_1, P, given_F_t, d_1, F_t, given_T_2, T_2):
    """Nominal torque [N*m].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    T_1 [N*m], n_1 [1/min], P [kW], d_1 [mm], F_t [N], T_2 [N*m]
    """
    if gear == 2.0:
        return T_1 * fabs(u)
    if given_P:
        return torque_from_power(P, n_1)
    if given_F_t:
        return torque_from_force(F_t, d_1)
    if given_T_2:
        return T_2 / fabs(u)
    return no_case()


def P(n_1, T_1):
    """Nominal power [kW].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_1 [1/min], T_1 [N*m]
    """
    return pi * n_1 * T_1 / 30000.0


def F_t(T_1, d_1):
    """Nominal tangential load at the reference circle [N].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    T_1 [N*m], d_1 [mm]
    """
    return 2000.0 * T_1 / d_1


def v(n_1, d_1):
    """Speed at the reference circle [m/s].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_1 [1/min], d_1 [mm]
    """
    return circumferential_speed(d_1, n_1)


def v_w(n_1, d_w_1):
    """Speed at the pitch circle [m/s].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_1 [1/min], d_w_1 [mm]
    """
    return circumferential_speed(d_w_1, n_1)


def N_L(n, L_h, N_M):
    """Number of load cycles [1].

    ISO 6336-2:2019, 11.1. Evidence: secondary.
    n [1/min], L_h [h]
    """
    return 60.0 * n * L_h * N_M


def K_A(given_driving_machine, given_driven_machine, driving_machine, driven_machine):
    """Application factor [1].

    ISO 6336-1:2019, 5.3.2. Evidence: secondary.
    """
    if given_driving_machine or given_driven_machine:
        return application_factors__factor(driving_machine, driven_machine)
    return 1.0


def w(F_t, K_A, K_gamma, b_eff):
    """Specific load [N/mm].

    ISO 6336-1:2019, 6.5.3. Evidence: secondary.
    F_t [N], b_eff [mm]
    """
    return F_t * K_A * K_gamma / b_eff


def q_prime(z_2, z_n_1, x_1, x_2, z_n_2):
    """Least flexibility of a tooth pair [mm*um/N].

    ISO 6336-1:2019, 9.3, Formula (84), Table 13. Evidence: secondary.
    """
    if z_2 > 0.0:
        return flexibility(1.0 / z_n_2, z_n_1, x_1, x_2)
    if z_2 < 0.0:  # ISO 6336-1:2019, 9.3.2.6, Formula (84)
        return flexibility(0.0, z_n_1, x_1, x_2)
    return no_case()


def c_prime_th(q_prime):
    """Theoretical single stiffness [N/(mm*um)].

    ISO 6336-1:2019, 9.3, Formula (83). Evidence: secondary.
    q_prime [mm*um/N]
    """
    return 1.0 / q_prime


def C_M():
    """Correction factor [1].

    ISO 6336-1:2019, 9.3, Formula (85). Evidence: secondary.
    """
    return 0.8


def C_R_web(b_s, b, s_R, m_n):
    """Gear blank factor of a gear with a web [1].

    ISO 6336-1:2019, 9.3, Formula (87). Evidence: secondary.
    b_s [mm], b [mm], s_R [mm], m_n [mm]
    """
    return 1.0 + log(clamp(b_s / b, 0.2, 1.2)) / (5.0 * exp(max(s_R / m_n, 1.0) / 5.0))


def C_R(given_b_s_1, given_b_s_2, C_R_web_1, C_R_web_2):
    """Gear blank factor [1].

    ISO 6336-1:2019, 9.3, Formula (87). Evidence: secondary.
    """
    if given_b_s_1 and given_b_s_2:
        return min(C_R_web_1, C_R_web_2)
    if given_b_s_1:
        return C_R_web_1
    if given_b_s_2:
        return C_R_web_2
    return 1.0  # (86)


def C_B_gear(h_fP, m_n, alpha_n):
    """Basic rack factor of one gear [1].

    ISO 6336-1:2019, 9.3, Formula (88). Evidence: secondary.
    h_fP [mm], m_n [mm], alpha_n [rad]
    """
    return (1.0 + 0.5 * (1.2 - h_fP / m_n)) * (1.0 - 0.02 * (20.0 - alpha_n / deg))


def C_B(C_B_gear_1, C_B_gear_2):
    """Basic rack factor [1].

    ISO 6336-1:2019, 9.3, Formula (89). Evidence: secondary.
    """
    return (C_B_gear_1 + C_B_gear_2) / 2.0


def C_E(E_1, E_2):
    """Ratio of the pair's modulus to that of steel [1].

    ISO 6336-1:2019, 9.3, Formula (90), (91). Evidence: secondary.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    return 2.0 * E_1 * E_2 / (E_1 + E_2) / 206000.0


def C_w(w):
    """Loss of stiffness at light load [1].

    ISO 6336-1:2019, 9.3, Formula (92). Evidence: secondary.
    w [N/mm]
    """
    if w >= 100.0:
        return 1.0
    if w < 100.0:
        return (w / 100.0)**0.25
    return no_case()


def c_prime(c_prime_th, C_M, C_R, C_B, beta, C_E, C_w):
    """Single stiffness [N/(mm*um)].

    ISO 6336-1:2019, 9.3, Formula (82). Evidence: secondary.
    c_prime_th [N/(mm*um)], beta [rad]
    """
    return c_prime_th * C_M * C_R * C_B * cos(beta) * C_E * C_w


def c_gamma_alpha(c_prime, epsilon_alpha):
    """Mesh stiffness, for the dynamic and transverse load factors [N/(mm*um)].

    ISO 6336-1:2019, 9.3.3, Formula (93). Evidence: secondary.
    c_prime [N/(mm*um)]
    """
    return c_prime * (0.75 * epsilon_alpha + 0.25)


def c_gamma_beta(c_gamma_alpha):
    """Mesh stiffness, for the face load factors [N/(mm*um)].

    ISO 6336-1:2019, 9.3.3, Formula (94). Evidence: secondary.
    c_gamma_alpha [N/(mm*um)]
    """
    return 0.85 * c_gamma_alpha


def running_in_group(material_class):
    """Material group for running-in.

    ISO 6336-1:2019, 8.3.6.2. Evidence: secondary.
    """
    return running_in_groups__group(material_class)


def y_p_gear(running_in_group, v, sigma_Hlim, f_pb):
    """Running-in allowance for the base pitch, by this gear's material [um].

    ISO 6336-1:2019, 8.3.6.2, Formula (77) to (80). Evidence: secondary.
    It is never taken above the deviation, as the standard says of the helix allowance.
    v [m/s], sigma_Hlim [N/mm^2], f_pb [um]
    """
    return min(running_in(f_pb, running_in_group, v, sigma_Hlim), f_pb)


def y_f_gear(running_in_group, v, sigma_Hlim, f_falpha_max):
    """Running-in allowance for the profile form, by this gear's material [um].

    ISO 6336-1:2019, 8.3.6.2, Formula (77) to (80). Evidence: secondary.
    v [m/s], sigma_Hlim [N/mm^2], f_falpha_max [um]
    """
    return min(running_in(f_falpha_max, running_in_group, v, sigma_Hlim), f_falpha_max)


def y_p(y_p_gear_1, y_p_gear_2):
    """Running-in allowance for the base pitch [um].

    ISO 6336-1:2019, 8.3.6.2. Evidence: secondary.
    y_p_gear_1 [um], y_p_gear_2 [um]
    """
    return (y_p_gear_1 + y_p_gear_2) / 2.0


def y_f(y_f_gear_1, y_f_gear_2):
    """Running-in allowance for the profile form [um].

    ISO 6336-1:2019, 8.3.6.2. Evidence: secondary.
    y_f_gear_1 [um], y_f_gear_2 [um]
    """
    return (y_f_gear_1 + y_f_gear_2) / 2.0


def f_pb_eff(f_pb, y_p):
    """Effective base pitch deviation [um].

    ISO 6336-1:2019, 6.5.4, Formula (18). Evidence: secondary.
    f_pb [um], y_p [um]
    """
    return f_pb - y_p


def f_falpha_eff(f_falpha_max, y_f):
    """Effective profile form deviation [um].

    ISO 6336-1:2019, 6.5.4, Formula (19). Evidence: secondary.
    f_falpha_max [um], y_f [um]
    """
    return f_falpha_max - y_f


def C_ay(sigma_Hlim):
    """Tip relief from running-in [um].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    sigma_Hlim [N/mm^2]
    """
    return (sigma_Hlim / 97.0 - 18.45)**2.0 / 18.0 + 1.5


def d_m(d_a, d_f_nominal):
    """Mean diameter of the teeth [mm].

    ISO 6336-1:2019, 6.5.9, Formula (31). Evidence: secondary.
    d_a [mm], d_f_nominal [mm]
    """
    return (d_a + d_f_nominal) / 2.0


def m_star(given_d_i, density, d_i, d_m, d_b, z):
    """Mass per facewidth, referred to the line of action [kg/mm].

    ISO 6336-1:2019, 6.5.9, Formula (30) to (32). Evidence: secondary.
    density [kg/m^3], d_i [mm], d_m [mm], d_b [mm]
    """
    if given_d_i:
        return pi / 8.0 * density * 1e-9 * fabs(1.0 - (d_i / d_m)**4.0) * d_m**4.0 / d_b**2.0
    if z < 0.0:
        return pi / 8.0 * density * 1e-9 * d_m**4.0 / d_b**2.0
    return pi / 8.0 * density * 1e-9 * d_m**4.0 / d_b**2.0


def m_red(m_star_1, m_star_2):
    """Reduced mass of the pair per facewidth [kg/mm].

    ISO 6336-1:2019, 6.5.3, Formula (7), (8). Evidence: secondary.
    m_star_1 [kg/mm], m_star_2 [kg/mm]
    """
    return m_star_1 * m_star_2 / (m_star_1 + m_star_2)


def n_E1(z_1, c_gamma_alpha, m_red):
    """Resonance speed of the pinion [1/min].

    ISO 6336-1:2019, 6.5.3, Formula (6). Evidence: secondary.
    c_gamma_alpha [N/(mm*um)], m_red [kg/mm]
    """
    return 30000.0 / (pi * z_1) * sqrt(c_gamma_alpha / m_red)


def N(n_1, n_E1):
    """Resonance ratio [1].

    ISO 6336-1:2019, 6.5.3, Formula (9). Evidence: secondary.
    n_1 [1/min], n_E1 [1/min]
    """
    return n_1 / n_E1


def N_S(w):
    """Lower limit of the main resonance range [1].

    ISO 6336-1:2019, 6.5.3, Formula (10) to (12). Evidence: secondary.
    w [N/mm]
    """
    if w >= 100.0:
        return 0.85
    if w < 100.0:
        return 0.5 + 0.35 * sqrt(w / 100.0)
    return no_case()


def speed_range(N, N_S):
    """Speed range.

    ISO 6336-1:2019, 6.5.3. Evidence: secondary.
    """
    if N <= N_S:  # ISO 6336-1:2019, 6.5.4
        return 'subcritical'
    if N_S < N <= 1.15:  # ISO 6336-1:2019, 6.5.5
        return 'resonance'
    if 1.15 < N < 1.5:  # ISO 6336-1:2019, 6.5.7
        return 'intermediate'
    if N >= 1.5:  # ISO 6336-1:2019, 6.5.6
        return 'supercritical'
    return no_case()


def C_a(C_ay_1, C_ay_2):
    """Tip relief [um].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    C_ay_1 [um], C_ay_2 [um]
    """
    return (C_ay_1 + C_ay_2) / 2.0


def B_p(c_prime, f_pb_eff, w):
    """Parameter of the pitch deviation [1].

    ISO 6336-1:2019, 6.5.4, Formula (15). Evidence: secondary.
    c_prime [N/(mm*um)], f_pb_eff [um], w [N/mm]
    """
    return c_prime * f_pb_eff / w


def B_f(c_prime, f_falpha_eff, w):
    """Parameter of the profile deviation [1].

    ISO 6336-1:2019, 6.5.4, Formula (16). Evidence: secondary.
    c_prime [N/(mm*um)], f_falpha_eff [um], w [N/mm]
    """
    return c_prime * f_falpha_eff / w


def B_k(A_pair, c_prime, C_a_1, C_f_2, C_a_2, C_f_1, w):
    """Parameter of the tip relief [1].

    ISO 6336-1:2019, 6.5.4. Evidence: secondary.
    c_prime [N/(mm*um)], C_a_1 [um], C_f_2 [um], C_a_2 [um], C_f_1 [um], w [N/mm]
    """
    if A_pair <= 5.0:  # (17)
        return fabs(1.0 - c_prime * min(C_a_1 + C_f_2, C_a_2 + C_f_1) / w)
    if A_pair > 5.0:
        return 1.0
    return no_case()


def C_v1():
    """Weight of the pitch deviation [1].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    """
    return 0.32


def C_v2(epsilon_gamma):
    """Weight of the profile deviation [1].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    """
    if epsilon_gamma <= 2.0:
        return 0.34
    if epsilon_gamma > 2.0:
        return 0.57 / (epsilon_gamma - 0.3)
    return no_case()


def C_v3(epsilon_gamma):
    """Weight of the varying mesh stiffness [1].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    """
    if epsilon_gamma <= 2.0:
        return 0.23
    if epsilon_gamma > 2.0:
        return 0.096 / (epsilon_gamma - 1.56)
    return no_case()


def C_v4(epsilon_gamma):
    """Weight of the varying mesh stiffness in resonance [1].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    """
    if epsilon_gamma <= 2.0:
        return 0.90
    if epsilon_gamma > 2.0:
        return (0.57 - 0.05 * epsilon_gamma) / (epsilon_gamma - 1.44)
    return no_case()


def C_v5():
    """Weight of the pitch deviation above resonance [1].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    """
    return 0.47


def C_v6(epsilon_gamma):
    """Weight of the profile deviation above resonance [1].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    """
    if epsilon_gamma <= 2.0:
        return 0.47
    if epsilon_gamma > 2.0:
        return 0.12 / (epsilon_gamma - 1.74)
    return no_case()


def C_v7(epsilon_gamma):
    """Share of the load that bends the teeth above resonance [1].

    ISO 6336-1:2019, 6.5.4, Table 8. Evidence: secondary.
    """
    if epsilon_gamma <= 1.5:
        return 0.75
    if 1.5 < epsilon_gamma <= 2.5:
        return 0.875 + 0.125 * sin(pi * (epsilon_gamma - 2.0))
    if epsilon_gamma > 2.5:
        return 1.0
    return no_case()


def K(C_v1, B_p, C_v2, B_f, C_v3, B_k):
    """Slope of the dynamic factor below resonance [1].

    ISO 6336-1:2019, 6.5.4, Formula (14). Evidence: secondary.
    """
    return C_v1 * B_p + C_v2 * B_f + C_v3 * B_k


def K_v_res(C_v1, B_p, C_v2, B_f, C_v4, B_k):
    """Dynamic factor in the main resonance range [1].

    ISO 6336-1:2019, 6.5.5, Formula (20). Evidence: secondary.
    """
    return 1.0 + C_v1 * B_p + C_v2 * B_f + C_v4 * B_k


def K_v_super(C_v5, B_p, C_v6, B_f, C_v7):
    """Dynamic factor above resonance, before its limits [1].

    ISO 6336-1:2019, 6.5.6, Formula (21). Evidence: secondary.
    """
    return C_v5 * B_p + C_v6 * B_f + C_v7


def s_v(v, z_1, u):
    """Speed parameter [m/s].

    ISO 6336-1:2019, 6.6.3. Evidence: secondary.
    v [m/s]
    """
    return v * z_1 / 100.0 * sqrt(u**2.0 / (1.0 + u**2.0))


def K_3(s_v):
    """Speed factor of method C [1].

    ISO 6336-1:2019, 6.6.3. Evidence: secondary.
    s_v [m/s]
    """
    if s_v <= 0.2:  # (37)
        return 2.0
    if s_v > 0.2:  # (38)
        return 2.071 - 0.357 * s_v
    return no_case()


def K_v_spur(w, s_v, K_3, A_pair):
    """Dynamic factor of spur gears by method C [1].

    ISO 6336-1:2019, 6.6.3, Formula (36), Table 11. Evidence: secondary.
    w [N/mm], s_v [m/s]
    """
    return method_c(method_c_constants__spur(A_pair), 0.0193, w, s_v, K_3)


def K_v_helical(w, s_v, K_3, A_pair):
    """Dynamic factor of helical gears by method C [1].

    ISO 6336-1:2019, 6.6.3, Formula (36), Table 11. Evidence: secondary.
    w [N/mm], s_v [m/s]
    """
    return method_c(method_c_constants__helical(A_pair), 0.0087, w, s_v, K_3)


def K_v_C(epsilon_beta, K_v_spur, K_v_helical):
    """Dynamic factor by method C, before its limits [1].

    ISO 6336-1:2019, 6.6.3. Evidence: secondary.
    """
    if epsilon_beta == 0.0:
        return K_v_spur
    if 0.0 < epsilon_beta < 1.0:  # ISO 6336-1:2019, 6.6, Formula (35)
        return K_v_spur - epsilon_beta * (K_v_spur - K_v_helical)
    if epsilon_beta >= 1.0:
        return K_v_helical
    return no_case()


def K_v(K_v_method, speed_range, N, K, K_v_res, K_v_super, K_v_C):
    """Dynamic factor [1].

    ISO 6336-1:2019, 6.5. Evidence: secondary.
    """
    if K_v_method == 'b' and speed_range == 'subcritical':  # ISO 6336-1:2019, 6.5.4, Formula (13)
        return outside_resonance(1.0 + N * K)
    if K_v_method == 'b' and speed_range == 'resonance':  # ISO 6336-1:2019, 6.5.5, Formula (20)
        return in_resonance(K_v_res)
    if K_v_method == 'b' and speed_range == 'intermediate':  # ISO 6336-1:2019, 6.5.7, Formula (22)
        return in_resonance(K_v_super + (K_v_res - K_v_super) * (1.5 - N) / 0.35)
    if K_v_method == 'b' and speed_range == 'supercritical':  # ISO 6336-1:2019, 6.5.6, Formula (21)
        return outside_resonance(K_v_super)
    if K_v_method == 'c' and speed_range in {'subcritical', 'supercritical'}:  # ISO 6336-1:2019, 6.6.3
        return outside_resonance(K_v_C)
    if K_v_method == 'c' and speed_range in {'resonance', 'intermediate'}:  # ISO 6336-1:2019, 6.6.3
        return in_resonance(K_v_C)
    return no_case()


def has_further_terms(
    given_f_sh2, given_f_ca, given_f_be, given_f_be_gear_1, given_f_be_gear_2,
    given_delta_be1_1, given_delta_be2_1, given_delta_be1_2, given_delta_be2_2
):
    """A further term of the misalignment is entered.

    ISO 6336-1:2019, 7.5. Evidence: secondary.
    """
    return given_f_sh2 or given_f_ca or given_f_be or given_f_be_gear_1 or given_f_be_gear_2 or given_delta_be1_1 or given_delta_be2_1 or given_delta_be1_2 or given_delta_be2_2


def l_be(gear, given_bearing_span, bearing_span):
    """Span of the displaced bearings [mm].

    ISO 6336-1:2019, 7.5.6. Evidence: secondary.
    bearing_span [mm]
    """
    if gear == 1.0 and given_bearing_span:
        return bearing_span
    return no_case()


def outside_bearings(gear, shaft_arrangement):
    """The gear is overhung.

    ISO 6336-1:2019, 7.5.6. Evidence: secondary.
    """
    return gear == 1.0 and shaft_arrangement == 'c'


def f_be_gear(
    given_delta_be1, given_delta_be2, outside_bearings, b_eff, l_be, delta_be1, delta_be2
):
    """Misalignment from the bearings of this gear's shaft [um].

    ISO 6336-1:2019, 7.5.6. Evidence: secondary.
    The factor b/l was only partly legible in the source; it is the one that the geometry
    demands.
    b_eff [mm], l_be [mm], delta_be1 [um], delta_be2 [um]
    """
    if not given_delta_be1 and not given_delta_be2:
        return 0.0
    if not outside_bearings:  # (69)
        return b_eff / l_be * fabs(delta_be1 - delta_be2)
    if outside_bearings:  # (70)
        return b_eff / l_be * (delta_be1 + delta_be2)
    return no_case()


def f_be(f_be_gear_1, f_be_gear_2):
    """Misalignment from the bearings [um].

    ISO 6336-1:2019, 7.5.6, Formula (68). Evidence: secondary.
    f_be_gear_1 [um], f_be_gear_2 [um]
    """
    return f_be_gear_1 + f_be_gear_2


def F_m(F_t, K_A, K_gamma, K_v):
    """Mean tangential load [N].

    ISO 6336-1:2019, 7.2.2, Formula (39). Evidence: secondary.
    F_t [N]
    """
    return F_t * K_A * K_gamma * K_v


def K_prime(pinion_stiffens_shaft, d_1, d_sh, shaft_arrangement):
    """Constant of the shaft arrangement [1].

    ISO 6336-1:2019, 7.5.3.5.2. Evidence: secondary.
    d_1 [mm], d_sh [mm]
    """
    if pinion_stiffens_shaft and d_1 / d_sh >= 1.15:
        return arrangement_constants__stiffened(shaft_arrangement)
    return arrangement_constants__plain(shaft_arrangement)


def X_sh(K_prime, bearing_span, pinion_offset, d_1, d_sh):
    """Share of shaft bending [1].

    ISO 6336-1:2019, 7.5.3.5.2, Formula (59), (60). Evidence: secondary.
    bearing_span [mm], pinion_offset [mm], d_1 [mm], d_sh [mm]
    """
    return K_prime * bearing_span * pinion_offset / d_1**2.0 * (d_1 / d_sh)**4.0


def B_star(double_helical, power_share):
    """Share of torsion [1].

    ISO 6336-1:2019, 7.5.3.5.2. Evidence: secondary.
    """
    if not double_helical:
        return 1.0 + 2.0 * (1.0 - power_share) / power_share
    if double_helical:
        return 0.5 + (2.0 - power_share) / power_share
    return no_case()


def f_sh(
    given_bearing_span, given_d_sh, given_X_sh, double_helical, F_m, b_eff, B_star, X_sh, d_1,
    b_B
):
    """Misalignment from deflection of pinion and shaft [um].

    ISO 6336-1:2019, 7.5.3.5.2. Evidence: secondary.
    F_m [N], b_eff [mm], d_1 [mm], b_B [mm]
    """
    if not given_bearing_span and not given_d_sh and not given_X_sh:
        return no_case()
    if not double_helical:  # (59)
        return F_m / b_eff * 0.023 * (fabs(B_star + X_sh - 0.3) + 0.3) * (b_eff / d_1)**2.0
    if double_helical:  # (60)
        return F_m / b_eff * 0.046 * (fabs(B_star + X_sh - 0.3) + 0.3) * (b_B / d_1)**2.0
    return no_case()


def f_sh0(f_sh, F_m, b_eff, helices):
    """Misalignment from deflection, per unit load and helix [um*mm/N].

    ISO/TR 6336-30:2022, clause unconfirmed. Evidence: secondary.
    f_sh [um], F_m [N], b_eff [mm]
    """
    return f_sh / (F_m / b_eff) / helices


def f_ma(f_Hbeta_1, f_Hbeta_2):
    """Misalignment from manufacture [um].

    ISO 6336-1:2019, 7.5.4.4, Formula (64) to (66). Evidence: secondary.
    f_Hbeta_1 [um], f_Hbeta_2 [um]
    """
    return sqrt(f_Hbeta_1**2.0 + f_Hbeta_2**2.0)


def B_1(helix_modification):
    """Weight of the deflection [1].

    ISO 6336-1:2019, 7.5.3.4, Table 12. Evidence: secondary.
    """
    return helix_constants__deflection(helix_modification)


def B_2(helix_modification):
    """Weight of the manufacturing misalignment [1].

    ISO 6336-1:2019, 7.5.3.4, Table 12. Evidence: secondary.
    """
    return helix_constants__manufacture(helix_modification)


def F_betax_min(F_m, b_eff, f_Hbeta_1, f_Hbeta_2):
    """Least initial misalignment [um].

    ISO 6336-1:2019, 7.5.3.4, Formula (58). Evidence: secondary.
    The helix slope deviation is the larger of the pair.
    F_m [N], b_eff [mm], f_Hbeta_1 [um], f_Hbeta_2 [um]
    """
    return max(0.005 * F_m / b_eff, 0.5 * max(f_Hbeta_1, f_Hbeta_2))


def F_betax(
    contact_pattern, has_further_terms, B_1, f_sh, B_2, f_ma, F_betax_min, f_sh2, f_ca, f_be,
    f_Hbeta5
):
    """Initial equivalent misalignment [um].

    ISO 6336-1:2019, 7.5.3.4. Evidence: secondary.
    f_sh [um], f_ma [um], F_betax_min [um], f_sh2 [um], f_ca [um], f_be [um], f_Hbeta5 [um]
    """
    if contact_pattern == 'unverified' and not has_further_terms:  # (54)
        return max(1.33 * B_1 * f_sh + B_2 * f_ma, F_betax_min)
    if contact_pattern == 'unverified' and has_further_terms:  # (56)
        return max(fabs(1.33 * B_1 * f_sh + f_sh2 + f_ca + f_be) + f_ma, F_betax_min)
    if contact_pattern == 'favourable':  # (55)
        return max(fabs(1.33 * B_1 * f_sh - f_Hbeta5), F_betax_min)
    if contact_pattern == 'ideal':  # (57)
        return F_betax_min
    return no_case()


def y_beta_gear(running_in_group, v, F_betax, sigma_Hlim):
    """Running-in allowance for the helix, by this gear's material [um].

    ISO 6336-1:2019, 7.5.3.2, Formula (46) to (53). Evidence: secondary.
    v [m/s], F_betax [um], sigma_Hlim [N/mm^2]
    """
    if running_in_group == 'soft' and v <= 5.0:
        return min(320.0 * F_betax / sigma_Hlim, F_betax)
    if running_in_group == 'soft' and 5.0 < v <= 10.0:
        return min(320.0 * F_betax / sigma_Hlim, 25600.0 / sigma_Hlim, F_betax)
    if running_in_group == 'soft' and v > 10.0:
        return min(320.0 * F_betax / sigma_Hlim, 12800.0 / sigma_Hlim, F_betax)
    if running_in_group == 'iron' and v <= 5.0:
        return 0.55 * F_betax
    if running_in_group == 'iron' and 5.0 < v <= 10.0:
        return min(0.55 * F_betax, 45.0)
    if running_in_group == 'iron' and v > 10.0:
        return min(0.55 * F_betax, 22.0)
    if running_in_group == 'hard':
        return min(0.15 * F_betax, 6.0)
    return no_case()


def y_beta(y_beta_gear_1, y_beta_gear_2):
    """Running-in allowance for the helix [um].

    ISO 6336-1:2019, 7.5.3.2. Evidence: secondary.
    y_beta_gear_1 [um], y_beta_gear_2 [um]
    """
    return (y_beta_gear_1 + y_beta_gear_2) / 2.0


def F_betay(F_betax, y_beta):
    """Effective equivalent misalignment [um].

    ISO 6336-1:2019, 7.5, Formula (45). Evidence: secondary.
    F_betax [um], y_beta [um]
    """
    return F_betax - y_beta


def t_beta(F_betay, c_gamma_beta, F_m, b_eff):
    """Misalignment over twice the mean deflection [1].

    ISO 6336-1:2019, 7.5.1, Formula (41) to (44). Evidence: secondary.
    F_betay [um], c_gamma_beta [N/(mm*um)], F_m [N], b_eff [mm]
    """
    return F_betay * c_gamma_beta / (2.0 * F_m / b_eff)


def K_Hbeta(t_beta):
    """Face load factor, flank [1].

    ISO 6336-1:2019, 7.5.1, Formula (41) to (44). Evidence: secondary.
    """
    if t_beta < 1.0:
        return 1.0 + t_beta
    if t_beta >= 1.0:
        return 2.0 * sqrt(t_beta)
    return no_case()


def b_over_h(b_helix_1, h_1, b_helix_2, h_2):
    """Facewidth over tooth depth [1].

    ISO 6336-1:2019, 7.6. Evidence: secondary.
    b_helix_1 [mm], h_1 [mm], b_helix_2 [mm], h_2 [mm]
    """
    return max(3.0, min(b_helix_1 / h_1, b_helix_2 / h_2))


def N_F(b_over_h):
    """Exponent of the face load factor for the root [1].

    ISO 6336-1:2019, 7.6, Formula (72). Evidence: secondary.
    """
    return b_over_h**2.0 / (1.0 + b_over_h + b_over_h**2.0)


def K_Fbeta(K_Hbeta, N_F):
    """Face load factor, root [1].

    ISO 6336-1:2019, 7.6, Formula (71). Evidence: secondary.
    """
    return K_Hbeta**N_F


def F_tH(F_t, K_A, K_gamma, K_v, K_Hbeta):
    """Determinant tangential load [N].

    ISO 6336-1:2019, 8.3. Evidence: secondary.
    F_t [N]
    """
    return F_t * K_A * K_gamma * K_v * K_Hbeta


def k_relief(profile_compensates_deflection):
    """Share of the deviation that counts [1].

    ISO/TR 6336-30:2022, 4.2.2. Evidence: text.
    """
    if profile_compensates_deflection:
        return 0.5
    if not profile_compensates_deflection:
        return 1.0
    return no_case()


def f_alpha(k_relief, f_pb, f_falpha_max):
    """Deviation for the transverse load factors [um].

    ISO/TR 6336-30:2022, 4.2.2. Evidence: text.
    f_pb [um], f_falpha_max [um]
    """
    return k_relief * max(f_pb, f_falpha_max)


def y_alpha(f_pb, f_falpha_max, k_relief, y_p, y_f):
    """Running-in allowance for the transverse load factors [um].

    ISO/TR 6336-30:2022, 4.2.2. Evidence: text.
    f_pb [um], f_falpha_max [um], y_p [um], y_f [um]
    """
    if f_pb >= f_falpha_max:
        return k_relief * y_p
    if f_pb < f_falpha_max:
        return k_relief * y_f
    return no_case()


def K_alpha(epsilon_gamma, c_gamma_alpha, f_alpha, y_alpha, F_tH, b_eff):
    """Transverse load factor, before its limits [1].

    ISO 6336-1:2019, 8.3.2. Evidence: secondary.
    c_gamma_alpha [N/(mm*um)], f_alpha [um], y_alpha [um], F_tH [N], b_eff [mm]
    """
    if epsilon_gamma <= 2.0:  # (73)
        return epsilon_gamma / 2.0 * (0.9 + 0.4 * c_gamma_alpha * (f_alpha - y_alpha) / (F_tH / b_eff))
    if epsilon_gamma > 2.0:  # (74)
        return 0.9 + 0.4 * sqrt(2.0 * (epsilon_gamma - 1.0) / epsilon_gamma) * c_gamma_alpha * (f_alpha - y_alpha) / (F_tH / b_eff)
    return no_case()


def K_Halpha(K_alpha, epsilon_gamma, epsilon_alpha, Z_epsilon):
    """Transverse load factor, flank [1].

    ISO 6336-1:2019, 8.3.4, Formula (75). Evidence: secondary.
    """
    return clamp(K_alpha, 1.0, epsilon_gamma / (epsilon_alpha * Z_epsilon**2.0))


def K_Falpha(given_K_Halpha, K_Halpha, K_alpha, epsilon_gamma, epsilon_alpha):
    """Transverse load factor, root [1].

    ISO 6336-1:2019, 8.3.5. Evidence: secondary.
    """
    if given_K_Halpha:
        return K_Halpha
    return clamp(K_alpha, 1.0, epsilon_gamma / (0.25 * epsilon_alpha + 0.75))  # (76)


def Z_H(beta_b, alpha_wt, alpha_t):
    """Zone factor [1].

    ISO 6336-2:2019, 6.2.3, Formula (16). Evidence: text.
    beta_b [rad], alpha_wt [rad], alpha_t [rad]
    """
    return sqrt(2.0 * cos(beta_b) * cos(alpha_wt) / (cos(alpha_t)**2.0 * sin(alpha_wt)))


def Z_E(nu_1, E_1, nu_2, E_2):
    """Elasticity factor [(N/mm^2)^0.5].

    ISO 6336-2:2019, 7, Formula (24). Evidence: text.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    return sqrt(1.0 / (pi * ((1.0 - nu_1**2.0) / E_1 + (1.0 - nu_2**2.0) / E_2)))


def Z_epsilon(epsilon_beta, epsilon_alpha):
    """Contact ratio factor [1].

    ISO 6336-2:2019, 8.2.2. Evidence: text.
    """
    if epsilon_beta == 0.0:  # (29)
        return sqrt((4.0 - epsilon_alpha) / 3.0)
    if 0.0 < epsilon_beta < 1.0:  # (30)
        return sqrt((4.0 - epsilon_alpha) / 3.0 * (1.0 - epsilon_beta) + epsilon_beta / epsilon_alpha)
    if epsilon_beta >= 1.0:  # (31)
        return sqrt(1.0 / epsilon_alpha)
    return no_case()


def Z_beta(beta):
    """Helix angle factor, contact stress [1].

    ISO 6336-2:2019, 9, Formula (41). Evidence: text.
    beta [rad]
    """
    return sqrt(1.0 / cos(beta))


def rho_C(d_b, alpha_wt):
    """Radius of curvature at the pitch point [mm].

    ISO 6336-2:2019, 12.3.2.3, Formula (51), (52). Evidence: secondary.
    d_b [mm], alpha_wt [rad]
    """
    return d_b / 2.0 * tan(alpha_wt)


def f_ZCa(flank_modification):
    """Factor for flank modifications [1].

    ISO 6336-2:2019, 6.3, Table 3. Evidence: text.
    """
    return flank_modification_factors__factor(flank_modification)


def M_1(
    epsilon_alpha, alpha_wt, d_Na_1, d_b_1, z_1, d_Na_2, d_b_2, z_2, Z_B_method, rho_C_1,
    rho_C_2, g_T, rho_Na_1, p_bt
):
    """Stress ratio at the pinion's inner point of single pair contact [1].

    ISO 6336-2:2019, 6.3. Evidence: text.
    alpha_wt [rad], d_Na_1 [mm], d_b_1 [mm], d_Na_2 [mm], d_b_2 [mm], rho_C_1 [mm], rho_C_2
    [mm], g_T [mm], rho_Na_1 [mm], p_bt [mm]
    """
    if epsilon_alpha <= 2.0:  # (17)
        return tan(alpha_wt) / sqrt((sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - 2.0 * pi / z_1) * (sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_2))
    if epsilon_alpha > 2.0 and Z_B_method == 'formula_17':  # (17)
        return tan(alpha_wt) / sqrt((sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - 2.0 * pi / z_1) * (sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_2))
    if epsilon_alpha > 2.0 and Z_B_method == 'two_pair_point':  # ISO 6336-2:2019, 6.4
        return stress_ratio(rho_Na_1 - 2.0 * p_bt, rho_C_1, rho_C_2, g_T)
    if epsilon_alpha > 2.0 and Z_B_method == 'pitch_point':  # ISO 6336-2:2019, 6.4
        return 1.0
    return no_case()


def M_2(
    epsilon_alpha, alpha_wt, d_Na_2, d_b_2, z_2, d_Na_1, d_b_1, z_1, Z_B_method, rho_C_1,
    rho_C_2, g_T, rho_Na_2, p_bt
):
    """Stress ratio at the wheel's inner point of single pair contact [1].

    ISO 6336-2:2019, 6.3. Evidence: text.
    alpha_wt [rad], d_Na_2 [mm], d_b_2 [mm], d_Na_1 [mm], d_b_1 [mm], rho_C_1 [mm], rho_C_2
    [mm], g_T [mm], rho_Na_2 [mm], p_bt [mm]
    """
    if epsilon_alpha <= 2.0:  # (18)
        return tan(alpha_wt) / sqrt((sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - 2.0 * pi / z_2) * (sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_1))
    if epsilon_alpha > 2.0 and Z_B_method == 'formula_17':  # (18)
        return tan(alpha_wt) / sqrt((sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - 2.0 * pi / z_2) * (sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_1))
    if epsilon_alpha > 2.0 and Z_B_method == 'two_pair_point':  # ISO 6336-2:2019, 6.4
        return stress_ratio(rho_Na_2 - 2.0 * p_bt, rho_C_1, rho_C_2, g_T)
    if epsilon_alpha > 2.0 and Z_B_method == 'pitch_point':  # ISO 6336-2:2019, 6.4
        return 1.0
    return no_case()


def pitch_point_in_path(rho_Nf_1, rho_C_1, rho_Na_1):
    """The pitch point lies in the path of contact.

    ISO 6336-2:2019, 6.3. Evidence: text.
    rho_Nf_1 [mm], rho_C_1 [mm], rho_Na_1 [mm]
    """
    return rho_Nf_1 <= rho_C_1 <= rho_Na_1


def M_tip(rho_C_1, rho_C_2, g_T, rho_Nf_1, rho_Na_1):
    """Stress ratio at the tip circle next to the pitch point [1].

    ISO 6336-2:2019, 6.3. Evidence: interpretation.
    The contact factor at the tip is not taken below 1.
    rho_C_1 [mm], rho_C_2 [mm], g_T [mm], rho_Nf_1 [mm], rho_Na_1 [mm]
    """
    return max(1.0, stress_ratio(clamp(rho_C_1, rho_Nf_1, rho_Na_1), rho_C_1, rho_C_2, g_T))


def Z_B(epsilon_beta, M_1, pitch_point_in_path, f_ZCa, M_tip):
    """Contact factor of the pinion [1].

    ISO 6336-2:2019, 6.3. Evidence: text.
    """
    if epsilon_beta == 0.0 and M_1 <= 1.0 and pitch_point_in_path:
        return 1.0
    if epsilon_beta == 0.0 and M_1 > 1.0:
        return M_1
    if epsilon_beta >= 1.0:  # (19)
        return sqrt(f_ZCa)
    if 0.0 < epsilon_beta < 1.0 and M_1 <= 1.0 and pitch_point_in_path:  # (20)
        return 1.0 + epsilon_beta * (sqrt(f_ZCa) - 1.0)
    if 0.0 < epsilon_beta < 1.0 and M_1 > 1.0:  # (21)
        return M_1 + epsilon_beta * (sqrt(f_ZCa) - M_1)
    if epsilon_beta == 0.0 and M_1 <= 1.0 and not pitch_point_in_path:
        return M_tip
    if 0.0 < epsilon_beta < 1.0 and M_1 <= 1.0 and not pitch_point_in_path:
        return M_tip + epsilon_beta * (sqrt(f_ZCa) - M_tip)
    return no_case()


def Z_D(z_2, epsilon_beta, M_2, pitch_point_in_path, f_ZCa, M_tip):
    """Contact factor of the wheel [1].

    ISO 6336-2:2019, 6.3. Evidence: text.
    """
    if z_2 < 0.0:
        return 1.0
    if z_2 > 0.0 and epsilon_beta == 0.0 and M_2 <= 1.0 and pitch_point_in_path:
        return 1.0
    if z_2 > 0.0 and epsilon_beta == 0.0 and M_2 > 1.0:
        return M_2
    if z_2 > 0.0 and epsilon_beta >= 1.0:  # (19)
        return sqrt(f_ZCa)
    if z_2 > 0.0 and 0.0 < epsilon_beta < 1.0 and M_2 <= 1.0 and pitch_point_in_path:  # (22)
        return 1.0 + epsilon_beta * (sqrt(f_ZCa) - 1.0)
    if z_2 > 0.0 and 0.0 < epsilon_beta < 1.0 and M_2 > 1.0:  # (23)
        return M_2 + epsilon_beta * (sqrt(f_ZCa) - M_2)
    if z_2 > 0.0 and epsilon_beta == 0.0 and M_2 <= 1.0 and not pitch_point_in_path:
        return M_tip
    if z_2 > 0.0 and 0.0 < epsilon_beta < 1.0 and M_2 <= 1.0 and not pitch_point_in_path:
        return M_tip + epsilon_beta * (sqrt(f_ZCa) - M_tip)
    return no_case()


def sigma_H0(Z_H, Z_E, Z_epsilon, Z_beta, F_t, d_1, b_eff, u):
    """Nominal contact stress at the pitch point [N/mm^2].

    ISO 6336-2:2019, 5.3, Formula (3). Evidence: text.
    Z_E [(N/mm^2)^0.5], F_t [N], d_1 [mm], b_eff [mm]
    """
    return Z_H * Z_E * Z_epsilon * Z_beta * sqrt(F_t / (d_1 * b_eff) * (u + 1.0) / u)


def sigma_Hw(sigma_H0, K_A, K_gamma, K_v, K_Hbeta, K_Halpha):
    """Contact stress at the pitch point [N/mm^2].

    ISO 6336-2:2019, 5.3, Formula (4), (5). Evidence: text.
    sigma_H0 [N/mm^2]
    """
    return sigma_H0 * sqrt(K_A * K_gamma * K_v * K_Hbeta * K_Halpha)


def sigma_H(gear, Z_B, sigma_Hw, Z_D):
    """Contact stress [N/mm^2].

    ISO 6336-2:2019, 5.3. Evidence: text.
    sigma_Hw [N/mm^2]
    """
    if gear == 1.0:  # (4)
        return Z_B * sigma_Hw
    if gear == 2.0:  # (5)
        return Z_D * sigma_Hw
    return no_case()


def nu_40(given_nu_50, nu_50):
    """Oil viscosity at 40 °C [mm^2/s].

    ISO 6336-2:2019, 12.3.2.1.3. Evidence: text.
    nu_50 [mm^2/s]
    """
    if given_nu_50:
        return viscosity_grades__grade(nu_50)
    return no_case()


def Rz_flank(given_Ra_flank, Ra_flank):
    """Mean peak-to-valley roughness of the flank [um].

    ISO 6336-2:2019, 12.3.2.3.1. Evidence: text.
    Ra_flank [um]
    """
    if given_Ra_flank:
        return peak_to_valley(Ra_flank)
    return no_case()


def sigma_Hlim_soft(sigma_Hlim_1, sigma_Hlim_2):
    """Allowable stress number of the softer material [N/mm^2].

    ISO 6336-2:2019, 12.3.1. Evidence: interpretation.
    The material with the lower allowable stress number is taken as the softer one.
    sigma_Hlim_1 [N/mm^2], sigma_Hlim_2 [N/mm^2]
    """
    return min(sigma_Hlim_1, sigma_Hlim_2)


def C_ZL(sigma_Hlim_soft):
    """Constant of the lubricant factor [1].

    ISO 6336-2:2019, 12.3.2.1.3. Evidence: text.
    sigma_Hlim_soft [N/mm^2]
    """
    if 850.0 <= sigma_Hlim_soft <= 1200.0:  # (43)
        return sigma_Hlim_soft / 4375.0 + 0.6357
    if sigma_Hlim_soft < 850.0:  # (44)
        return 0.83
    if sigma_Hlim_soft > 1200.0:  # (45)
        return 0.91
    return no_case()


def Z_L_ref(given_nu_50, given_nu_40, C_ZL, nu_50, nu_40):
    """Lubricant factor at the reference stress [1].

    ISO 6336-2:2019, 12.3.2.1.3, Formula (42). Evidence: text.
    nu_50 [mm^2/s], nu_40 [mm^2/s]
    """
    if given_nu_50 and not given_nu_40:
        return C_ZL + 4.0 * (1.0 - C_ZL) / (1.2 + 80.0 / min(nu_50, 300.0))**2.0
    return C_ZL + 4.0 * (1.0 - C_ZL) / (1.2 + 134.0 / min(nu_40, 500.0))**2.0


def C_Zv(C_ZL):
    """Constant of the velocity factor [1].

    ISO 6336-2:2019, 12.3.2.2.3, Formula (48). Evidence: text.
    """
    return C_ZL + 0.02


def Z_v_ref(C_Zv, v_w):
    """Velocity factor at the reference stress [1].

    ISO 6336-2:2019, 12.3.2.2.3, Formula (47). Evidence: text.
    v_w [m/s]
    """
    return C_Zv + 2.0 * (1.0 - C_Zv) / sqrt(0.8 + 32.0 / v_w)


def Rz_mean(Rz_flank_1, Rz_flank_2):
    """Mean roughness of the pair [um].

    ISO 6336-2:2019, 12.3.2.3.1, Formula (49). Evidence: text.
    Rz_flank_1 [um], Rz_flank_2 [um]
    """
    return (Rz_flank_1 + Rz_flank_2) / 2.0


def rho_red(rho_C_1, rho_C_2):
    """Radius of relative curvature at the pitch point [mm].

    ISO 6336-2:2019, 12.3.2.3, Formula (51), (52). Evidence: secondary.
    rho_C_1 [mm], rho_C_2 [mm]
    """
    return rho_C_1 * rho_C_2 / (rho_C_1 + rho_C_2)


def Rz_10(Rz_mean, rho_red):
    """Mean relative roughness [um].

    ISO 6336-2:2019, 12.3.2.3, Formula (50). Evidence: secondary.
    Rz_mean [um], rho_red [mm]
    """
    return Rz_mean * (10.0 / rho_red)**(1.0 / 3.0)


def C_ZR(sigma_Hlim_soft):
    """Exponent of the roughness factor [1].

    ISO 6336-2:2019, 12.3.2.3, Formula (54) to (56). Evidence: secondary.
    sigma_Hlim_soft [N/mm^2]
    """
    if 850.0 <= sigma_Hlim_soft <= 1200.0:
        return 0.32 - 0.0002 * sigma_Hlim_soft
    if sigma_Hlim_soft < 850.0:
        return 0.15
    if sigma_Hlim_soft > 1200.0:
        return 0.08
    return no_case()


def Z_R_ref(Rz_10, C_ZR):
    """Roughness factor at the reference stress [1].

    ISO 6336-2:2019, 12.3.2.3, Formula (53). Evidence: secondary.
    Rz_10 [um]
    """
    return (3.0 / Rz_10)**C_ZR


def Z_W_pairing(
    has_hardness, material, cast_steel_work_hardens, gear, material_class,
    mate_surface_hardened, mate_material_class, mate_has_hardness
):
    """Kind of work hardening.

    ISO 6336-2:2019, 13.3. Evidence: secondary.
    """
    if not has_hardness:
        return 'none'
    if material in {'St(cast)', 'V(cast)', 'V(cast carbon)'} and not cast_steel_work_hardens:  # ISO/TR 6336-30:2022, 4.2.6
        return 'none'
    if gear == 2.0 and material_class in {'St', 'V'} and mate_surface_hardened:  # ISO 6336-2:2019, 13.3.1
        return 'hard_mate'
    if material_class in {'St', 'V'} and mate_surface_hardened:  # ISO 6336-2:2019, 13.3.1
        return 'hard_mate'
    if gear == 2.0 and material_class in {'St', 'V'} and mate_material_class in {'St', 'V'} and mate_has_hardness:  # ISO 6336-2:2019, 13.3.2
        return 'both_through_hardened'
    if gear == 2.0 and material_class in {'GGG', 'GGG(ferr)'} and mate_surface_hardened:  # ISO 6336-2:2019, 13.3.3
        return 'ductile_iron'
    return 'none'


def Rz_H(mate_Rz_flank, rho_red, Rz_flank, nu_40, v_w):
    """Equivalent roughness [um].

    ISO 6336-2:2019, 13.3.1, Formula (58). Evidence: secondary.
    mate_Rz_flank [um], rho_red [mm], Rz_flank [um], nu_40 [mm^2/s], v_w [m/s]
    """
    return clamp(mate_Rz_flank * (10.0 / rho_red)**0.33 * (mate_Rz_flank / Rz_flank)**0.66 / (nu_40 * v_w / 1500.0)**0.33, 3.0, 16.0)


def HB_W(HB):
    """Hardness for work hardening [1].

    ISO 6336-2:2019, 13.3.1, Formula (59) to (64). Evidence: secondary.
    """
    return clamp(HB, 130.0, 470.0)


def A_W(HB_1, HB_2):
    """Gain per unit of gear ratio [1].

    ISO 6336-2:2019, 13.3.2, Formula (65) to (68). Evidence: secondary.
    """
    if HB_1 / HB_2 < 1.2:
        return 0.0
    if 1.2 <= HB_1 / HB_2 <= 1.7:
        return 0.00898 * HB_1 / HB_2 - 0.00829
    if HB_1 / HB_2 > 1.7:
        return 0.00698
    return no_case()


def Z_W_ref(given_Z_W, Z_W, Z_W_pairing, HB_W, Rz_H, A_W, u, HB):
    """Work hardening factor at the reference stress [1].

    ISO 6336-2:2019, 13.3. Evidence: secondary.
    Rz_H [um]
    """
    if given_Z_W:
        return Z_W
    if Z_W_pairing == 'hard_mate':  # ISO 6336-2:2019, 13.3.1, Formula (59) to (61)
        return max(1.0, (1.2 - (HB_W - 130.0) / 1700.0) * (3.0 / Rz_H)**0.15)
    if Z_W_pairing == 'both_through_hardened':  # ISO 6336-2:2019, 13.3.2, Formula (65) to (68)
        return 1.0 + A_W * (min(fabs(u), 20.0) - 1.0)
    if Z_W_pairing == 'ductile_iron' and HB < 162.0:  # ISO 6336-2:2019, 13.3.3, Formula (69) to (71)
        return 1.2
    if Z_W_pairing == 'ductile_iron' and HB <= 344.0:  # ISO 6336-2:2019, 13.3.3, Formula (69) to (71)
        return 1.2 - (1.87 * HB - 303.6) / 1700.0
    return 1.0


def Z_W_static(given_Z_W, Z_W_pairing, HB_W):
    """Work hardening factor at the static stress [1].

    ISO 6336-2:2019, 13.3. Evidence: secondary.
    """
    if not given_Z_W and Z_W_pairing == 'hard_mate':  # ISO 6336-2:2019, 13.3.1, Formula (62) to (64)
        return 1.05 - (HB_W - 130.0) / 6800.0
    return 1.0


def Z_X_ref(given_Z_X, Z_X):
    """Size factor at the reference stress [1].

    ISO 6336-2:2019, 14. Evidence: secondary.
    """
    if given_Z_X:
        return Z_X
    return 1.0


def Z_NT_curve(material_class, limited_pitting):
    """Curve of Figure 6 [1].

    ISO 6336-2:2019, 11.3, Table 5. Evidence: text.
    """
    if material_class in {'St', 'V', 'GGG', 'GTS', 'Eh', 'IF'} and limited_pitting:
        return 1.0
    if material_class in {'St', 'V', 'GGG', 'GTS', 'Eh', 'IF'} and not limited_pitting:
        return 2.0
    if material_class in {'GG', 'GGG(ferr)', 'NT', 'NV(nitr)'}:
        return 3.0
    if material_class == 'NV(nitrocar)':
        return 4.0
    return no_case()


def N_H_static(Z_NT_curve):
    """Load cycles at the end of the static range, pitting [1].

    ISO 6336-2:2019, 5.4.4.3. Evidence: text.
    """
    return pitting_ranges__static(Z_NT_curve)


def N_H_knee(Z_NT_curve):
    """Load cycles at the knee, pitting [1].

    ISO 6336-2:2019, 5.4.4.3. Evidence: text.
    """
    return pitting_ranges__knee(Z_NT_curve)


def pitting_regime(N_L, N_H_static, N_H_knee):
    """Life range, pitting.

    ISO 6336-2:2019, 5.4.4.3. Evidence: text.
    """
    if N_L <= N_H_static:
        return 'static'
    if N_H_static < N_L <= N_H_knee:
        return 'limited'
    if N_L > N_H_knee:
        return 'long'
    return no_case()


def Z_NT(pitting_regime, Z_NT_curve, N_L, N_H_knee, Z_NT_1e10):
    """Life factor of the test gears, pitting [1].

    ISO 6336-2:2019, 11.3, Table 5. Evidence: text.
    """
    if pitting_regime != 'long':
        return pitting_curves__factor(Z_NT_curve, N_L)
    if pitting_regime == 'long' and N_L <= 1e10:
        return long_life(N_H_knee, Z_NT_1e10, N_L)
    if pitting_regime == 'long' and N_L > 1e10:
        return Z_NT_1e10
    return no_case()


def Z_NT_static(Z_NT_curve, N_H_static):
    """Life factor of the test gears at the static stress, pitting [1].

    ISO 6336-2:2019, 11.3, Table 5. Evidence: text.
    """
    return pitting_curves__factor(Z_NT_curve, N_H_static)


def exp_H(Z_NT_curve, N_L, sigma_HG_static, sigma_HG_ref):
    """Exponent of the limited life line, pitting [1].

    ISO 6336-2:2019, 5.4.4.3. Evidence: text.
    sigma_HG_static [N/mm^2], sigma_HG_ref [N/mm^2]
    """
    if Z_NT_curve == 1.0 and N_L <= 1e7 or Z_NT_curve == 2.0:  # (8)
        return 0.3705 * log10(sigma_HG_static / sigma_HG_ref)
    if Z_NT_curve == 1.0 and N_L > 1e7:  # (10)
        return 0.2791 * log10(sigma_HG_static / sigma_HG_ref)
    if Z_NT_curve >= 3.0:  # (13), (15)
        return 0.7686 * log10(sigma_HG_static / sigma_HG_ref)
    return no_case()


def Z_N(
    given_Z_NT, pitting_regime, Z_NT, sigma_HG_static, sigma_HG_ref, Z_NT_curve, N_L, exp_H,
    N_H_knee
):
    """Life factor of this gear, pitting [1].

    ISO 6336-2:2019, 5.4.4.3. Evidence: text.
    sigma_HG_static [N/mm^2], sigma_HG_ref [N/mm^2]
    """
    if given_Z_NT or pitting_regime == 'long':
        return Z_NT
    if pitting_regime == 'static':  # ISO 6336-2:2019, 5.4.3
        return sigma_HG_static / sigma_HG_ref
    if Z_NT_curve == 1.0 and N_L <= 1e7:  # (7)
        return (3e8 / N_L)**exp_H
    if Z_NT_curve == 1.0:  # (9)
        return (N_H_knee / N_L)**exp_H
    if Z_NT_curve == 2.0:  # (11)
        return (N_H_knee / N_L)**exp_H
    if Z_NT_curve == 3.0:  # (12)
        return (N_H_knee / N_L)**exp_H
    if Z_NT_curve == 4.0:  # (14)
        return (N_H_knee / N_L)**exp_H
    return no_case()


def Z_L_gear(given_Z_L, Z_L, Z_L_ref):
    """Lubricant factor of this gear at the reference stress [1].

    ISO 6336-2:2019, 12.3.1. Evidence: text.
    """
    if given_Z_L:
        return Z_L
    return Z_L_ref


def Z_v_gear(given_Z_v, Z_v, Z_v_ref):
    """Velocity factor of this gear at the reference stress [1].

    ISO 6336-2:2019, 12.3.1. Evidence: text.
    """
    if given_Z_v:
        return Z_v
    return Z_v_ref


def Z_R_gear(given_Z_R, Z_R, Z_R_ref):
    """Roughness factor of this gear at the reference stress [1].

    ISO 6336-2:2019, 12.3.1. Evidence: text.
    """
    if given_Z_R:
        return Z_R
    return Z_R_ref


def sigma_HG_ref(sigma_Hlim, Z_L_gear, Z_v_gear, Z_R_gear, Z_W_ref, Z_X_ref):
    """Pitting stress limit at the reference stress [N/mm^2].

    ISO 6336-2:2019, 5.4.3, Formula (6). Evidence: text.
    sigma_Hlim [N/mm^2]
    """
    return sigma_Hlim * Z_L_gear * Z_v_gear * Z_R_gear * Z_W_ref * Z_X_ref


def sigma_HG_static(sigma_Hlim, Z_NT_static, Z_W_static):
    """Pitting stress limit at the static stress [N/mm^2].

    ISO 6336-2:2019, 5.4.3, Formula (6). Evidence: secondary.
    The clauses that make Z_L, Z_v, Z_R and Z_X equal to 1 at the static stress were not read.
    sigma_Hlim [N/mm^2]
    """
    return sigma_Hlim * Z_NT_static * Z_W_static


def sigma_HG(sigma_HG_ref, Z_N):
    """Pitting stress limit [N/mm^2].

    ISO 6336-2:2019, 5.4.3, Formula (6). Evidence: text.
    sigma_HG_ref [N/mm^2]
    """
    return sigma_HG_ref * Z_N


def sigma_HP_ref(sigma_HG_ref, S_Hmin):
    """Permissible contact stress, reference [N/mm^2].

    ISO 6336-2:2019, 5.4.3, Formula (6). Evidence: text.
    sigma_HG_ref [N/mm^2]
    """
    return sigma_HG_ref / S_Hmin


def sigma_HP_static(sigma_HG_static, S_Hmin):
    """Permissible contact stress, static [N/mm^2].

    ISO 6336-2:2019, 5.4.3, Formula (6). Evidence: text.
    sigma_HG_static [N/mm^2]
    """
    return sigma_HG_static / S_Hmin


def sigma_HP(sigma_HG, S_Hmin):
    """Permissible contact stress [N/mm^2].

    ISO 6336-2:2019, 5.4.3, Formula (6). Evidence: text.
    sigma_HG [N/mm^2]
    """
    return sigma_HG / S_Hmin


def S_H(sigma_HG, sigma_H):
    """Safety factor, pitting [1].

    ISO 6336-2:2019, 5.2, Formula (1), (2). Evidence: text.
    sigma_HG [N/mm^2], sigma_H [N/mm^2]
    """
    return sigma_HG / sigma_H


def S_H_static(sigma_HG_static, sigma_H):
    """Static safety factor of the flank, at the entered load [1].

    ISO 6336-2:2019, 5.2, Formula (1), (2). Evidence: text.
    sigma_HG_static [N/mm^2], sigma_H [N/mm^2]
    """
    return sigma_HG_static / sigma_H


def t_H(given_Z_NT, pitting_regime, sigma_HG_static, sigma_HG_ref, Z_N):
    """Position between the reference and the static stress, pitting [1].

    ISO/TR 6336-30:2022, 4.2.4. Evidence: secondary.
    sigma_HG_static [N/mm^2], sigma_HG_ref [N/mm^2]
    """
    if given_Z_NT or pitting_regime == 'long' or sigma_HG_static == sigma_HG_ref:
        return 0.0
    return log10(Z_N) / log10(sigma_HG_static / sigma_HG_ref)


def Z_L(Z_L_gear, t_H):
    """Lubricant factor [1].

    ISO/TR 6336-30:2022, 4.2.4. Evidence: secondary.
    """
    return at_life(Z_L_gear, 1.0, t_H)


def Z_v(Z_v_gear, t_H):
    """Velocity factor [1].

    ISO/TR 6336-30:2022, 4.2.4. Evidence: secondary.
    """
    return at_life(Z_v_gear, 1.0, t_H)


def Z_R(Z_R_gear, t_H):
    """Roughness factor [1].

    ISO/TR 6336-30:2022, 4.2.4. Evidence: secondary.
    """
    return at_life(Z_R_gear, 1.0, t_H)


def Z_W(Z_W_ref, Z_W_static, t_H):
    """Work hardening factor [1].

    ISO/TR 6336-30:2022, 4.2.4. Evidence: text.
    """
    return at_life(Z_W_ref, Z_W_static, t_H)


def Z_X(Z_X_ref, t_H):
    """Size factor, pitting [1].

    ISO/TR 6336-30:2022, 4.2.4. Evidence: secondary.
    """
    return at_life(Z_X_ref, 1.0, t_H)


def z_n(z, beta_b, beta):
    """Virtual number of teeth [1].

    ISO 6336-3:2019, 6.2.2, Formula (16). Evidence: secondary.
    beta_b [rad], beta [rad]
    """
    return z / (cos(beta_b)**2.0 * cos(beta))


def epsilon_alphan(epsilon_alpha, beta_b):
    """Virtual contact ratio [1].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    beta_b [rad]
    """
    return epsilon_alpha / cos(beta_b)**2.0


def x_root(root_shift, x_E, x, x_EV):
    """Profile shift coefficient that the root form stands for [1].

    ISO 6336-3:2019, 6.1. Evidence: secondary.
    """
    if root_shift == 'generating':
        return x_E
    if root_shift == 'nominal':
        return x
    if root_shift == 'roughing':
        return x_EV
    return no_case()


def x_F(root_shift, x_root, x_E):
    """Profile shift coefficient in the form factor [1].

    ISO 6336-3:2019, 6.1. Evidence: secondary.
    """
    if root_shift != 'roughing':
        return x_root
    if root_shift == 'roughing':
        return x_E
    return no_case()


def s_prF(root_shift, s_pr, pr, q_max):
    """Residual undercut in the form factor [mm].

    ISO 6336-3:2019, 6.2.3. Evidence: secondary.
    s_pr [mm], pr [mm], q_max [mm]
    """
    if root_shift != 'roughing':
        return s_pr
    if root_shift == 'roughing':
        return pr - q_max
    return no_case()


def d_n(m_n, z_n):
    """Virtual reference diameter [mm].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    m_n [mm]
    """
    return m_n * z_n


def d_bn(d_n, alpha_n):
    """Virtual base diameter [mm].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    d_n [mm], alpha_n [rad]
    """
    return d_n * cos(alpha_n)


def d_an(d_n, d_Na, d):
    """Virtual tip diameter [mm].

    ISO 6336-3:2019, 6.2.2, Formula (21). Evidence: secondary.
    d_n [mm], d_Na [mm], d [mm]
    """
    return d_n + d_Na - d


def rho_en(d_an, d_bn, m_n, alpha_n, epsilon_alphan):
    """Radius of curvature at the load point [mm].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    d_an [mm], d_bn [mm], m_n [mm], alpha_n [rad]
    """
    return curvature_at(d_an, d_bn) - pi * m_n * cos(alpha_n) * (epsilon_alphan - 1.0)


def d_en(rho_en, d_bn):
    """Diameter through the load point [mm].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    rho_en [mm], d_bn [mm]
    """
    return diameter_at(rho_en, d_bn)


def alpha_en(d_bn, d_en):
    """Pressure angle at the load point [rad].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    d_bn [mm], d_en [mm]
    """
    return acos(d_bn / d_en)


def gamma_e(x_F, alpha_n, z_n, alpha_en):
    """Half angle of the tooth at the load point [rad].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    alpha_n [rad], alpha_en [rad]
    """
    return (pi / 2.0 + 2.0 * x_F * tan(alpha_n)) / z_n + inv(alpha_n) - inv(alpha_en)


def alpha_Fen(alpha_en, gamma_e):
    """Direction of the load [rad].

    ISO 6336-3:2019, 6.2.2, Formula (15) to (25). Evidence: secondary.
    alpha_en [rad], gamma_e [rad]
    """
    return alpha_en - gamma_e


def y_e(d_bn, alpha_Fen):
    """Radius at which the load crosses the tooth centre line [mm].

    ISO 6336-3:2019, 6.2.2. Evidence: secondary.
    d_bn [mm], alpha_Fen [rad]
    """
    return d_bn / (2.0 * cos(alpha_Fen))


def E_aux(m_n, h_fP, alpha_n, s_prF, rho_fP):
    """Auxiliary length E [mm].

    ISO 6336-3:2019, 6.2.3, Formula (26) to (32). Evidence: secondary.
    m_n [mm], h_fP [mm], alpha_n [rad], s_prF [mm], rho_fP [mm]
    """
    return tip_land(s_prF, rho_fP, m_n, h_fP, alpha_n)


def G_aux(rho_fP, m_n, h_fP, x_F):
    """Auxiliary value G [1].

    ISO 6336-3:2019, 6.2.3, Formula (26) to (32). Evidence: secondary.
    rho_fP [mm], m_n [mm], h_fP [mm]
    """
    return rho_fP / m_n - h_fP / m_n + x_F


def H_aux(z_n, E_aux, m_n):
    """Auxiliary value H [1].

    ISO 6336-3:2019, 6.2.3, Formula (26) to (32). Evidence: secondary.
    E_aux [mm], m_n [mm]
    """
    return 2.0 / z_n * (pi / 2.0 - E_aux / m_n) - pi / 3.0


def theta(G_aux, z_n, H_aux):
    """Auxiliary angle of the critical section [rad].

    ISO 6336-3:2019, 6.2.3, Formula (29). Evidence: secondary.
    The bracket ends where a second root, which is not on the fillet, could begin.
    """
    return solve(
        lambda theta: theta - (2.0 * G_aux / z_n * tan(theta) - H_aux),
        between=(0.0, acos(sqrt(max(0.0, 2.0 * G_aux / z_n)))),
        slope=lambda theta: -(2.0 * G_aux * (tan(theta)**2.0 + 1.0) / z_n) + 1.0,
        start=-H_aux,
    )


def theta_T(z):
    """Angle of the tangent at the critical section [rad].

    ISO 6336-3:2019, 6.2.4. Evidence: secondary.
    """
    if z > 0.0:
        return pi / 6.0
    if z < 0.0:  # ISO 6336-3:2019, 6.2.5
        return pi / 3.0
    return no_case()


def z_0v(z_0, beta_b, beta):
    """Virtual number of teeth of the cutter [1].

    ISO 6336-3:2019, 6.2.4, Formula (33) to (61). Evidence: secondary.
    beta_b [rad], beta [rad]
    """
    return z_0 / (cos(beta_b)**2.0 * cos(beta))


def alpha_w0n(alpha_n, x_0, x_F, z_0v, z_n):
    """Pressure angle between the virtual cutter and gear [rad].

    ISO 6336-3:2019, 6.2.4, Formula (34) to (36). Evidence: secondary.
    alpha_n [rad]
    """
    return solve(
        lambda alpha_w0n: inv(alpha_w0n) - (inv(alpha_n) + 2.0 * (x_0 + x_F) * tan(alpha_n) / (z_0v + z_n)),
        between=(0.0, 89.0 * deg),
        slope=lambda alpha_w0n: tan(alpha_w0n)**2.0,
        start=alpha_n,
    )


def r_w(m_n, z_n, alpha_n, alpha_w0n):
    """Generating pitch radius of the gear [mm].

    ISO 6336-3:2019, 6.2.4, Formula (37) to (39). Evidence: secondary.
    m_n [mm], alpha_n [rad], alpha_w0n [rad]
    """
    return m_n * z_n * cos(alpha_n) / (2.0 * cos(alpha_w0n))


def r_w0(r_w, z_0v, z_n):
    """Generating pitch radius of the cutter [mm].

    ISO 6336-3:2019, 6.2.4, Formula (37) to (39). Evidence: secondary.
    r_w [mm]
    """
    return r_w * z_0v / z_n


def r_b0(m_n, z_0v, alpha_n):
    """Base radius of the virtual cutter [mm].

    ISO 6336-3:2019, 6.2.4, Formula (40). Evidence: secondary.
    m_n [mm], alpha_n [rad]
    """
    return m_n * z_0v * cos(alpha_n) / 2.0


def r_M(m_n, z_0v, h_aP0_star, x_0, rho_a0):
    """Radius of the centre of the cutter's tip rounding [mm].

    ISO 6336-3:2019, 6.2.4, Formula (41), (42). Evidence: secondary.
    m_n [mm], rho_a0 [mm]
    """
    return m_n * z_0v / 2.0 + (h_aP0_star + x_0) * m_n - rho_a0


def Delta_M(x_0, alpha_n, z_0v, rho_a0, s_prF, r_b0, r_M):
    """Angle of that centre from the middle of the cutter tooth [rad].

    ISO 6336-3:2019, 6.2.4, Formula (43), (44). Evidence: secondary.
    The term for the residual undercut is an own derivation, which no published example uses.
    alpha_n [rad], rho_a0 [mm], s_prF [mm], r_b0 [mm], r_M [mm]
    """
    return (pi / 2.0 + 2.0 * x_0 * tan(alpha_n)) / z_0v - (rho_a0 - s_prF) / r_b0 + inv(alpha_n) - inv(acos(r_b0 / r_M))


def psi_0(z_n, theta_T):
    """First estimate of the angle of the normal [rad].

    ISO 6336-3:2019, 6.2.4, Formula (46). Evidence: secondary.
    theta_T [rad]
    """
    return pi / z_n + theta_T


def psi(r_w0, r_M, Delta_M, psi_0, z_n, z_0v):
    """Angle of the normal at the critical section [rad].

    ISO 6336-3:2019, 6.2.4, Formula (47) to (51). Evidence: secondary.
    r_w0 [mm], r_M [mm], Delta_M [rad], psi_0 [rad]
    """
    return solve(
        lambda psi: psi - acos(r_w0 / r_M * cos(psi)) + Delta_M + (psi - psi_0) * z_n / z_0v - 0.0,
        between=(acos(min(1.0, r_M / r_w0)) + 1e-6, pi / 2.0),
        slope=lambda psi: 1.0 + z_n / z_0v - r_w0 * sin(psi) / (r_M * sqrt(1.0 - r_w0**2.0 * cos(psi)**2.0 / r_M**2.0)),
        start=psi_0,
    )


def K_M(r_M, r_w0, psi):
    """Distance from the pitch point to the centre of the tip rounding [mm].

    ISO 6336-3:2019, 6.2.4, Formula (52) to (56). Evidence: secondary.
    r_M [mm], r_w0 [mm], psi [rad]
    """
    return sqrt(r_M**2.0 - r_w0**2.0 * cos(psi)**2.0) - r_w0 * sin(psi)


def X_root(r_w, psi, theta_T, K_M, rho_a0):
    """Half the chord of the critical section [mm].

    ISO 6336-3:2019, 6.2.4, Formula (57). Evidence: secondary.
    r_w [mm], psi [rad], theta_T [rad], K_M [mm], rho_a0 [mm]
    """
    return r_w * sin(psi - theta_T) - (K_M + rho_a0) * cos(theta_T)


def Y_root(r_w, psi, theta_T, K_M, rho_a0):
    """Distance of the critical section from the axis [mm].

    ISO 6336-3:2019, 6.2.4, Formula (58). Evidence: secondary.
    r_w [mm], psi [rad], theta_T [rad], K_M [mm], rho_a0 [mm]
    """
    return r_w * cos(psi - theta_T) - (K_M + rho_a0) * sin(theta_T)


def s_Fn_star(shaper_cut, z_n, theta, G_aux, rho_fP, m_n, X_root):
    """Root chord at the critical section, in modules [1].

    ISO 6336-3:2019, 6.2.3. Evidence: secondary.
    theta [rad], rho_fP [mm], m_n [mm], X_root [mm]
    """
    if not shaper_cut:  # (26) to (32)
        return z_n * sin(pi / 3.0 - theta) + sqrt(3.0) * (G_aux / cos(theta) - rho_fP / m_n)
    if shaper_cut:  # ISO 6336-3:2019, 6.2.4, Formula (59) to (61)
        return 2.0 * X_root / m_n
    return no_case()


def rho_F_star(shaper_cut, rho_fP, m_n, G_aux, theta, z_n, rho_a0, K_M, r_w, r_w0, psi):
    """Fillet radius at the critical section, in modules [1].

    ISO 6336-3:2019, 6.2.3. Evidence: secondary.
    rho_fP [mm], m_n [mm], theta [rad], rho_a0 [mm], K_M [mm], r_w [mm], r_w0 [mm], psi [rad]
    """
    if not shaper_cut:  # (26) to (32)
        return rho_fP / m_n + 2.0 * G_aux**2.0 / (cos(theta) * (z_n * cos(theta)**2.0 - 2.0 * G_aux))
    if shaper_cut:  # ISO 6336-3:2019, 6.2.4, Formula (59) to (61)
        return (rho_a0 + K_M**2.0 / (K_M + r_w * r_w0 * sin(psi) / (r_w + r_w0))) / m_n
    return no_case()


def h_Fe_star(shaper_cut, y_e, m_n, z_n, theta, G_aux, rho_fP, Y_root):
    """Bending arm, in modules [1].

    ISO 6336-3:2019, 6.2.3. Evidence: secondary.
    y_e [mm], m_n [mm], theta [rad], rho_fP [mm], Y_root [mm]
    """
    if not shaper_cut:  # (26) to (32)
        return y_e / m_n - (z_n * cos(pi / 3.0 - theta) + G_aux / cos(theta) - rho_fP / m_n) / 2.0
    if shaper_cut:  # ISO 6336-3:2019, 6.2.4, Formula (59) to (61)
        return (y_e - Y_root) / m_n
    return no_case()


def s_Fn(s_Fn_star, m_n):
    """Root chord at the critical section [mm].

    ISO 6336-3:2019, 6.2. Evidence: secondary.
    m_n [mm]
    """
    return s_Fn_star * m_n


def rho_F(rho_F_star, m_n):
    """Fillet radius at the critical section [mm].

    ISO 6336-3:2019, 6.2. Evidence: secondary.
    m_n [mm]
    """
    return rho_F_star * m_n


def h_Fe(h_Fe_star, m_n):
    """Bending arm [mm].

    ISO 6336-3:2019, 6.2. Evidence: secondary.
    m_n [mm]
    """
    return h_Fe_star * m_n


def f_epsilon(epsilon_beta, epsilon_alphan):
    """Load distribution influence factor [1].

    ISO 6336-3:2019, 6.2.1. Evidence: secondary.
    """
    if epsilon_beta == 0.0 and epsilon_alphan < 2.0:  # (10)
        return 1.0
    if epsilon_beta == 0.0 and epsilon_alphan >= 2.0:  # (11)
        return 0.7
    if 0.0 < epsilon_beta < 1.0 and epsilon_alphan < 2.0:  # (12)
        return sqrt(1.0 - epsilon_beta + epsilon_beta / epsilon_alphan)
    if 0.0 < epsilon_beta < 1.0 and epsilon_alphan >= 2.0:  # (13)
        return sqrt((1.0 - epsilon_beta) / 2.0 + epsilon_beta / epsilon_alphan)
    if epsilon_beta >= 1.0:  # (14)
        return epsilon_alphan**-0.5
    return no_case()


def Y_F(h_Fe, m_n, alpha_Fen, s_Fn, alpha_n, f_epsilon):
    """Form factor [1].

    ISO 6336-3:2019, 6.2.1, Formula (9). Evidence: secondary.
    h_Fe [mm], m_n [mm], alpha_Fen [rad], s_Fn [mm], alpha_n [rad]
    """
    return 6.0 * (h_Fe / m_n) * cos(alpha_Fen) / ((s_Fn / m_n)**2.0 * cos(alpha_n)) * f_epsilon


def L(s_Fn, h_Fe):
    """Root chord over bending arm [1].

    ISO 6336-3:2019, 7.2, Formula (62) to (64). Evidence: secondary.
    s_Fn [mm], h_Fe [mm]
    """
    return s_Fn / h_Fe


def q_s(s_Fn, rho_F):
    """Notch parameter [1].

    ISO 6336-3:2019, 7.2, Formula (62) to (64). Evidence: secondary.
    s_Fn [mm], rho_F [mm]
    """
    return s_Fn / (2.0 * rho_F)


def Y_S(given_t_g, given_rho_g, L, q_s, t_g, rho_g):
    """Stress correction factor [1].

    ISO 6336-3:2019, 7.2. Evidence: secondary.
    t_g [mm], rho_g [mm]
    """
    if given_t_g or given_rho_g:  # ISO 6336-3:2019, 7.3, Formula (65)
        return 1.3 * stress_correction(L, q_s) / (1.3 - 0.6 * sqrt(t_g / rho_g))
    return stress_correction(L, q_s)  # (62)


def beta_F(beta):
    """Helix angle for the root [rad].

    ISO 6336-3:2019, 8.3. Evidence: secondary.
    beta [rad]
    """
    return min(beta, 30.0 * deg)


def Y_beta(epsilon_beta, beta_F):
    """Helix angle factor, root stress [1].

    ISO 6336-3:2019, 8.3, Formula (66), (67). Evidence: secondary.
    beta_F [rad]
    """
    return (1.0 - min(epsilon_beta, 1.0) * beta_F / (120.0 * deg)) / cos(beta_F)**3.0


def Y_B(has_rim, z, s_R, h, m_n):
    """Rim thickness factor [1].

    ISO 6336-3:2019, 9.3, Formula (68) to (71). Evidence: secondary.
    s_R [mm], h [mm], m_n [mm]
    """
    if not has_rim:
        return 1.0
    if has_rim and z > 0.0 and s_R / h >= 1.2:
        return 1.0
    if has_rim and z > 0.0 and s_R / h < 1.2:
        return 1.6 * log(2.242 * h / s_R)
    if has_rim and z < 0.0 and s_R / m_n >= 3.5:
        return 1.0
    if has_rim and z < 0.0 and s_R / m_n < 3.5:
        return 1.15 * log(8.324 * m_n / s_R)
    return no_case()


def Y_DT(profile_compensates_deflection, epsilon_alphan, A_pair):
    """Deep tooth factor [1].

    ISO 6336-3:2019, 10, Formula (72) to (74). Evidence: secondary.
    """
    if not profile_compensates_deflection or epsilon_alphan <= 2.05 or A_pair > 4.0:
        return 1.0
    if epsilon_alphan <= 2.5:
        return 2.366 - 0.666 * epsilon_alphan
    if epsilon_alphan > 2.5:
        return 0.7
    return no_case()


def b_F(b, b_eff, m_n, helices):
    """Facewidth for the root stress [mm].

    ISO 6336-3:2019, 5.3.3. Evidence: secondary.
    The wider gear counts one module beyond its mate at each end of each helix.
    b [mm], b_eff [mm], m_n [mm]
    """
    return min(b, b_eff + 2.0 * m_n * helices)


def sigma_F0(F_t, b_F, m_n, Y_F, Y_S, Y_beta, Y_B, Y_DT):
    """Nominal tooth root stress [N/mm^2].

    ISO 6336-3:2019, 5.3.3, Formula (3), (4). Evidence: secondary.
    F_t [N], b_F [mm], m_n [mm]
    """
    return F_t / (b_F * m_n) * Y_F * Y_S * Y_beta * Y_B * Y_DT


def sigma_F(sigma_F0, K_A, K_gamma, K_v, K_Fbeta, K_Falpha):
    """Tooth root stress [N/mm^2].

    ISO 6336-3:2019, 5.3.3, Formula (3), (4). Evidence: secondary.
    sigma_F0 [N/mm^2]
    """
    return sigma_F0 * K_A * K_gamma * K_v * K_Fbeta * K_Falpha


def Rz_root(given_Ra_root, Ra_root):
    """Mean peak-to-valley roughness of the fillet [um].

    ISO/TR 6336-30:2022, 4.2.7. Evidence: text.
    Ra_root [um]
    """
    if given_Ra_root:
        return peak_to_valley(Ra_root)
    return no_case()


def rho_prime(material_class, tensile_strength, yield_strength):
    """Slip layer thickness [mm].

    ISO 6336-3:2019, 13.3.2.1, Table 4. Evidence: secondary.
    tensile_strength [N/mm^2], yield_strength [N/mm^2]
    """
    if material_class == 'GG':
        return slip_layers__thickness(material_class, tensile_strength)
    if material_class == 'GGG(ferr)':
        return 0.3095
    if material_class in {'NT', 'NV(nitr)', 'NV(nitrocar)'}:
        return 0.1005
    if material_class in {'St', 'V', 'GTS', 'GGG'}:
        return slip_layers__thickness(material_class, yield_strength)
    if material_class in {'Eh', 'IF'}:
        return 0.0030
    return no_case()


def chi_star(q_s):
    """Relative stress gradient [1/mm].

    ISO 6336-3:2019, 13.3.2.1, Formula (75) to (77). Evidence: secondary.
    """
    return (1.0 + 2.0 * q_s) / 5.0


def Y_deltarelT_ref(given_Y_deltarelT, Y_deltarelT, rho_prime, chi_star):
    """Relative notch sensitivity factor at the reference stress [1].

    ISO 6336-3:2019, 13.3.2.1, Formula (75) to (77). Evidence: secondary.
    rho_prime [mm], chi_star [1/mm]
    """
    if given_Y_deltarelT:
        return Y_deltarelT
    return (1.0 + sqrt(rho_prime * chi_star)) / (1.0 + sqrt(1.2 * rho_prime))


def Y_deltarelT_static(material_class, Y_S, yield_strength):
    """Relative notch sensitivity factor at the static stress [1].

    ISO 6336-3:2019, 13.3.2.2. Evidence: secondary.
    yield_strength [N/mm^2]
    """
    if material_class == 'St':  # (78)
        return static_sensitivity(0.93 * (200.0 / yield_strength)**0.25, Y_S)
    if material_class in {'V', 'GGG'}:  # (79)
        return static_sensitivity(0.82 * (300.0 / yield_strength)**0.25, Y_S)
    if material_class in {'Eh', 'IF'}:  # (80)
        return 0.44 * Y_S + 0.12
    if material_class in {'NT', 'NV(nitr)', 'NV(nitrocar)'}:  # (81)
        return 0.20 * Y_S + 0.60
    if material_class == 'GTS':  # (82)
        return 0.075 * Y_S + 0.85
    if material_class in {'GG', 'GGG(ferr)'}:  # (83)
        return 1.0
    return no_case()


def Y_RrelT_ref(given_Y_RrelT, Y_RrelT, material_class, Rz_root):
    """Relative surface factor at the reference stress [1].

    ISO 6336-3:2019, 14.3.2, Formula (84) to (90). Evidence: secondary.
    Rz_root [um]
    """
    if given_Y_RrelT:
        return Y_RrelT
    if material_class in {'V', 'GGG', 'GTS', 'Eh', 'IF'} and Rz_root < 1.0:
        return 1.12
    if material_class in {'V', 'GGG', 'GTS', 'Eh', 'IF'}:
        return 1.674 - 0.529 * (Rz_root + 1.0)**0.1
    if material_class == 'St' and Rz_root < 1.0:
        return 1.07
    if material_class == 'St':
        return 5.306 - 4.203 * (Rz_root + 1.0)**0.01
    if Rz_root < 1.0:
        return 1.025
    return 4.299 - 3.259 * (Rz_root + 1.0)**0.005


def Y_X_ref(given_Y_X, Y_X, material_class, m_n):
    """Size factor for the root at the reference stress [1].

    ISO 6336-3:2019, 15.3.3, Table 5. Evidence: secondary.
    m_n [mm]
    """
    if given_Y_X:
        return Y_X
    return clamp(size_constants__intercept(material_class) - size_constants__slope(material_class) * m_n, size_constants__least(material_class), 1.0)


def R_M(reverse_load_ratio):
    """Stress ratio [1].

    ISO 6336-3:2019, Annex B, Formula (B.2). Evidence: secondary.
    """
    return -1.2 * reverse_load_ratio


def M_ref(material, shot_peened, peening_credit, Y_S):
    """Mean stress ratio at the reference stress [1].

    ISO 6336-3:2019, Annex B, Table B.1. Evidence: secondary.
    """
    if material == 'Eh' and not (shot_peened or peening_credit):
        return 0.8 - 0.15 * Y_S
    if material == 'Eh' and (shot_peened or peening_credit):
        return 0.4
    if material != 'Eh':
        return mean_stress_ratios__reference(material)
    return no_case()


def M_static(material, shot_peened, peening_credit):
    """Mean stress ratio at the static stress [1].

    ISO 6336-3:2019, Annex B, Table B.1. Evidence: secondary.
    """
    if material == 'Eh' and not (shot_peened or peening_credit):
        return 0.7
    if material == 'Eh' and (shot_peened or peening_credit):
        return 0.6
    if material != 'Eh':
        return mean_stress_ratios__static(material)
    return no_case()


def Y_M_ref(given_Y_M, Y_M, root_loading, Y_M_method, R_M, M_ref):
    """Mean stress factor at the reference stress [1].

    ISO 6336-3:2019, Annex B. Evidence: secondary.
    """
    if given_Y_M:
        return Y_M
    if root_loading == 'pulsating':
        return 1.0
    if Y_M_method == 'constant':  # ISO 6336-5:2016, 5.3.3
        return 0.7
    if Y_M_method == 'annex_b':  # (B.1)
        return mean_stress_factor(M_ref, R_M)
    return no_case()


def Y_M_static(given_Y_M, root_loading, Y_M_ref, Y_M_method, R_M, M_static):
    """Mean stress factor at the static stress [1].

    ISO 6336-3:2019, Annex B. Evidence: secondary.
    """
    if given_Y_M or root_loading == 'pulsating':
        return Y_M_ref
    if Y_M_method == 'constant':  # ISO 6336-5:2016, 5.3.3
        return Y_M_ref
    if Y_M_method == 'annex_b':  # (B.1)
        return mean_stress_factor(M_static, R_M)
    return no_case()


def N_F_static(material_class):
    """Load cycles at the end of the static range, root [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    """
    if material_class in {'St', 'V', 'GGG', 'GTS'}:
        return 1e4
    return 1e3


def N_F_knee():
    """Load cycles at the knee, root [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    """
    return 3e6


def root_regime(N_L, N_F_static, N_F_knee):
    """Life range, root.

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    """
    if N_L <= N_F_static:
        return 'static'
    if N_F_static < N_L <= N_F_knee:
        return 'limited'
    if N_L > N_F_knee:
        return 'long'
    return no_case()


def Y_NT(root_regime, material_class, N_L, N_F_knee, Y_NT_1e10):
    """Life factor of the test gears, root [1].

    ISO 6336-3:2019, 12.3.3, Table 3. Evidence: secondary.
    """
    if root_regime != 'long':
        return root_curves__factor(material_class, N_L)
    if root_regime == 'long' and N_L <= 1e10:
        return long_life(N_F_knee, Y_NT_1e10, N_L)
    if root_regime == 'long' and N_L > 1e10:
        return Y_NT_1e10
    return no_case()


def Y_NT_static(material_class, N_F_static):
    """Life factor of the test gears at the static stress, root [1].

    ISO 6336-3:2019, 12.3.3, Table 3. Evidence: secondary.
    """
    return root_curves__factor(material_class, N_F_static)


def exp_F(material_class, sigma_FG_static, sigma_FG_ref):
    """Exponent of the limited life line, root [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if material_class in {'St', 'V', 'GGG', 'GTS'}:  # (7)
        return 0.4037 * log10(sigma_FG_static / sigma_FG_ref)
    return 0.2876 * log10(sigma_FG_static / sigma_FG_ref)  # (8)


def Y_N(given_Y_NT, root_regime, Y_NT, sigma_FG_static, sigma_FG_ref, N_F_knee, N_L, exp_F):
    """Life factor of this gear, root [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if given_Y_NT or root_regime == 'long':
        return Y_NT
    if root_regime == 'static':
        return sigma_FG_static / sigma_FG_ref
    if root_regime == 'limited':  # (6)
        return (N_F_knee / N_L)**exp_F
    return no_case()


def Y_ST():
    """Stress correction factor of the test gears [1].

    ISO 6336-3:2019, 7.4. Evidence: secondary.
    """
    return 2.0


def sigma_FG_ref(sigma_Flim, Y_ST, Y_deltarelT_ref, Y_RrelT_ref, Y_X_ref, Y_M_ref):
    """Root stress limit at the reference stress [N/mm^2].

    ISO 6336-3:2019, 5.4, Formula (5). Evidence: secondary.
    sigma_Flim [N/mm^2]
    """
    return sigma_Flim * Y_ST * Y_deltarelT_ref * Y_RrelT_ref * Y_X_ref * Y_M_ref


def sigma_FG_static(sigma_Flim, Y_ST, Y_NT_static, Y_deltarelT_static, Y_M_static):
    """Root stress limit at the static stress [N/mm^2].

    ISO 6336-3:2019, 5.4, Formula (5). Evidence: secondary.
    sigma_Flim [N/mm^2]
    """
    return sigma_Flim * Y_ST * Y_NT_static * Y_deltarelT_static * Y_M_static


def sigma_FG(sigma_FG_ref, Y_N):
    """Root stress limit [N/mm^2].

    ISO 6336-3:2019, 5.4, Formula (5). Evidence: secondary.
    sigma_FG_ref [N/mm^2]
    """
    return sigma_FG_ref * Y_N


def sigma_FP_ref(sigma_FG_ref, S_Fmin):
    """Permissible root stress, reference [N/mm^2].

    ISO 6336-3:2019, 5.4, Formula (5). Evidence: secondary.
    sigma_FG_ref [N/mm^2]
    """
    return sigma_FG_ref / S_Fmin


def sigma_FP_static(sigma_FG_static, S_Fmin):
    """Permissible root stress, static [N/mm^2].

    ISO 6336-3:2019, 5.4, Formula (5). Evidence: secondary.
    sigma_FG_static [N/mm^2]
    """
    return sigma_FG_static / S_Fmin


def sigma_FP(sigma_FG, S_Fmin):
    """Permissible root stress [N/mm^2].

    ISO 6336-3:2019, 5.4, Formula (5). Evidence: secondary.
    sigma_FG [N/mm^2]
    """
    return sigma_FG / S_Fmin


def S_F(sigma_FG, sigma_F):
    """Safety factor, breakage [1].

    ISO 6336-3:2019, 5.2, Formula (1), (2). Evidence: secondary.
    sigma_FG [N/mm^2], sigma_F [N/mm^2]
    """
    return sigma_FG / sigma_F


def S_F_static(sigma_FG_static, sigma_F):
    """Static safety factor of the root, at the entered load [1].

    ISO 6336-3:2019, 5.2, Formula (1), (2). Evidence: secondary.
    sigma_FG_static [N/mm^2], sigma_F [N/mm^2]
    """
    return sigma_FG_static / sigma_F


def t_F(given_Y_NT, root_regime, sigma_FG_static, sigma_FG_ref, Y_N):
    """Position between the reference and the static stress, root [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: interpretation.
    The factors of the root are shown interpolated in the way that ISO/TR 6336-30 shows those of
    the flank.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if given_Y_NT or root_regime == 'long' or sigma_FG_static == sigma_FG_ref:
        return 0.0
    return log10(Y_N) / log10(sigma_FG_static / sigma_FG_ref)


def Y_deltarelT(Y_deltarelT_ref, Y_deltarelT_static, t_F):
    """Relative notch sensitivity factor [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    """
    return at_life(Y_deltarelT_ref, Y_deltarelT_static, t_F)


def Y_RrelT(Y_RrelT_ref, t_F):
    """Relative surface factor [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    """
    return at_life(Y_RrelT_ref, 1.0, t_F)


def Y_X(Y_X_ref, t_F):
    """Size factor, root [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    """
    return at_life(Y_X_ref, 1.0, t_F)


def Y_M(Y_M_ref, Y_M_static, t_F):
    """Mean stress factor [1].

    ISO 6336-3:2019, 5.4.4.3. Evidence: secondary.
    """
    return at_life(Y_M_ref, Y_M_static, t_F)


def T_peak_pinion(given_T_2, given_T_1, T_peak, u):
    """Peak torque of the pinion [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak [N*m]
    """
    if given_T_2 and not given_T_1:
        return T_peak / fabs(u)
    return T_peak


def T_peak_wheel(T_peak_pinion, u):
    """Peak torque of the wheel [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_pinion [N*m]
    """
    return T_peak_pinion * fabs(u)


def F_t_peak(T_peak_pinion, d_1):
    """Tangential load at the peak torque [N].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_pinion [N*m], d_1 [mm]
    """
    return 2000.0 * T_peak_pinion / d_1


def K_A_peak():
    """Application factor at the peak torque [1].

    ISO 6336-1:2019, 5.3.2. Evidence: interpretation.
    The peak torque holds the whole overload, so it takes no application factor.
    """
    return 1.0


def K_v_peak(F_t_peak, K_A_peak):
    """Dynamic factor at the peak torque [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_v.


def K_Hbeta_peak(K_v_peak, F_t_peak, K_A_peak):
    """Face load factor at the peak torque, flank [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_Hbeta.


def K_Fbeta_peak(K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak):
    """Face load factor at the peak torque, root [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_Fbeta.


def K_Halpha_peak(K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak):
    """Transverse load factor at the peak torque, flank [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_Halpha.


def K_Falpha_peak(K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak):
    """Transverse load factor at the peak torque, root [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_Falpha.


def sigma_H_peak(K_Halpha_peak, K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak):
    """Contact stress at the peak torque [N/mm^2].

    ISO 6336-2:2019, 5.3, Formula (4), (5). Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of sigma_H.


def sigma_F_peak(K_v_peak, K_Fbeta_peak, K_Falpha_peak, F_t_peak, K_A_peak):
    """Root stress at the peak torque [N/mm^2].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of sigma_F.


def S_H_Tpeak(sigma_HG_static, sigma_H_peak):
    """Static safety factor of the flank at the peak torque [1].

    ISO 6336-6:2019, C.3. Evidence: secondary.
    sigma_HG_static [N/mm^2], sigma_H_peak [N/mm^2]
    """
    return sigma_HG_static / sigma_H_peak


def S_F_Tpeak(sigma_FG_static, sigma_F_peak):
    """Static safety factor of the root at the peak torque [1].

    ISO 6336-6:2019, C.3. Evidence: secondary.
    sigma_FG_static [N/mm^2], sigma_F_peak [N/mm^2]
    """
    return sigma_FG_static / sigma_F_peak


def S_H_peak(S_H_Tpeak):
    """Least static safety factor, flank [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    return S_H_Tpeak


def S_F_peak(S_F_Tpeak):
    """Least static safety factor, root [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    return S_F_Tpeak


def CHD_Hopt(m_n):
    """Best case depth for the flank [mm].

    ISO 6336-5:2016, 5.6.2. Evidence: secondary.
    The two lines of Figure 17, which meet at a module of 10 mm.
    m_n [mm]
    """
    if m_n <= 10.0:
        return 0.15 * m_n
    if m_n > 10.0:
        return 0.083 * m_n + 0.67
    return no_case()


def CHD_Fopt(m_n):
    """Least of the best case depths for the root [mm].

    ISO 6336-5:2016, 5.6.2, Formula (3). Evidence: secondary.
    The range reaches to twice this depth.
    m_n [mm]
    """
    return 0.1 * m_n


def U_CHD(material_quality):
    """Constant of the hardening process [N/mm^2].

    ISO 6336-5:2016, 5.6.2, Formula (4). Evidence: secondary.
    """
    if material_quality != 'ML':
        return 66000.0
    if material_quality == 'ML':
        return 44000.0
    return no_case()


def CHD_c(sigma_H, d_w_1, alpha_wt, U_CHD, beta_b, z_2, z_1):
    """Least case depth against case crushing [mm].

    ISO 6336-5:2016, 5.6.2, Formula (4). Evidence: secondary.
    sigma_H [N/mm^2], d_w_1 [mm], alpha_wt [rad], U_CHD [N/mm^2], beta_b [rad]
    """
    return sigma_H * d_w_1 * sin(alpha_wt) / (U_CHD * cos(beta_b)) * z_2 / (z_1 + z_2)


def CHD_max(m_n):
    """Greatest case depth [mm].

    ISO 6336-5:2016, 5.6.2. Evidence: secondary.
    m_n [mm]
    """
    return min(0.4 * m_n, 6.0)


def CHD_rec(CHD_Hopt, CHD_Fopt, CHD_max, CHD_c):
    """Recommended case depth [mm].

    ISO 6336-5:2016, 5.6.2. Evidence: interpretation.
    The clause has one depth for each kind of damage, and at least 0.3 mm. The greatest of them
    is taken. Only that against case crushing may pass the upper limit.
    CHD_Hopt [mm], CHD_Fopt [mm], CHD_max [mm], CHD_c [mm]
    """
    return max(min(max(CHD_Hopt, CHD_Fopt, 0.3), CHD_max), CHD_c)


def f_Hbeta_max(f_Hbeta_1, f_Hbeta_2):
    """Helix slope deviation of the pair [um].

    ISO 6336-1:2019, Annex B. Evidence: interpretation.
    The annex names one helix slope deviation; the larger of the pair is taken.
    f_Hbeta_1 [um], f_Hbeta_2 [um]
    """
    return max(f_Hbeta_1, f_Hbeta_2)


def C_beta_est(helix_modification, f_Hbeta_max, f_sh):
    """Crowning, before its limits [um].

    ISO 6336-1:2019, Annex B. Evidence: secondary.
    f_Hbeta_max [um], f_sh [um]
    """
    if helix_modification in {'correction', 'correction_and_crowning'}:  # (B.3)
        return f_Hbeta_max
    return 0.5 * (f_sh + 1.5 * f_Hbeta_max)  # (B.1), (B.2)


def C_beta_rec(accurate_high_speed, C_beta_est):
    """Recommended crowning [um].

    ISO 6336-1:2019, Annex B. Evidence: secondary.
    C_beta_est [um]
    """
    if not accurate_high_speed:
        return clamp(C_beta_est, 10.0, 40.0)
    if accurate_high_speed:
        return clamp(0.65 * C_beta_est, 10.0, 25.0)
    return no_case()


def C_I_rec(surface_hardened_1, surface_hardened_2, f_sh, f_Hbeta_max):
    """Recommended end relief [um].

    ISO 6336-1:2019, Annex B. Evidence: secondary.
    f_sh [um], f_Hbeta_max [um]
    """
    if not surface_hardened_1 and not surface_hardened_2:  # (B.4)
        return f_sh + 1.5 * f_Hbeta_max
    if surface_hardened_1 and surface_hardened_2:  # (B.5)
        return 0.5 * (f_sh + 1.5 * f_Hbeta_max)
    if (surface_hardened_1 or surface_hardened_2) and not (surface_hardened_1 and surface_hardened_2):  # (B.4)
        return f_sh + 1.5 * f_Hbeta_max
    return no_case()


def L_I_rec(b_B, m_n):
    """Length of the end relief [mm].

    ISO 6336-1:2019, Annex B. Evidence: secondary.
    For steady load and high speed. Under varying load at low or medium speed, Formula (B.6)
    leaves 50 to 70 % of the face unrelieved.
    b_B [mm], m_n [mm]
    """
    return min(0.1 * b_B, m_n)


def delta_bth(F_m, b_eff, c_gamma_beta):
    """Mean deflection of the teeth [um].

    ISO 6336-1:2019, Annex B, Formula (B.7). Evidence: secondary.
    F_m [N], b_eff [mm], c_gamma_beta [N/(mm*um)]
    """
    return F_m / (b_eff * c_gamma_beta)


def C_I_low(accurate_high_speed, delta_bth):
    """Least end relief by the deflection of the teeth [um].

    ISO 6336-1:2019, Annex B. Evidence: secondary.
    delta_bth [um]
    """
    if accurate_high_speed:  # (B.8)
        return 2.0 * delta_bth
    if not accurate_high_speed:  # (B.10)
        return 3.0 * delta_bth
    return no_case()


def C_I_high(accurate_high_speed, delta_bth):
    """Greatest end relief by the deflection of the teeth [um].

    ISO 6336-1:2019, Annex B. Evidence: secondary.
    delta_bth [um]
    """
    if accurate_high_speed:  # (B.8)
        return 3.0 * delta_bth
    if not accurate_high_speed:  # (B.10)
        return 4.0 * delta_bth
    return no_case()


def adequate_relief(profile_compensates_deflection):
    """The tip relief is adequate for this load.

    ISO/TS 6336-22:2018, clause unconfirmed. Evidence: interpretation.
    A profile modification that matches the deflection is taken as adequate relief on both
    gears.
    """
    return profile_compensates_deflection


def epsilon_a(rho_Na, rho_C, p_bt):
    """Addendum contact ratio [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (31), (32). Evidence: secondary.
    rho_Na [mm], rho_C [mm], p_bt [mm]
    """
    return (rho_Na - rho_C) / p_bt


def g_B(g_alpha, p_bt):
    """Place where single pair contact begins [mm].

    ISO 6336-1 (2019), 10.5.1, Formula (104) to (112). Evidence: secondary.
    g_alpha [mm], p_bt [mm]
    """
    return g_alpha - p_bt


def g_C(epsilon_a_2, p_bt):
    """Place of the pitch point [mm].

    ISO 6336-1 (2019), 10.5.1, Formula (104) to (112). Evidence: secondary.
    p_bt [mm]
    """
    return epsilon_a_2 * p_bt


def g_D(p_bt):
    """Place where single pair contact ends [mm].

    ISO 6336-1 (2019), 10.5.1, Formula (104) to (112). Evidence: secondary.
    p_bt [mm]
    """
    return p_bt


def g_but(beta_b):
    """Reach of the buttressing [mm].

    ISO 6336-1 (2019), 10.5.2.4, Formula (129) to (135). Evidence: secondary.
    beta_b [rad]
    """
    return 0.2 * sin(beta_b)


def A_share(A_pair):
    """Tolerance class for the load sharing [1].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (44) to (46). Evidence: secondary.
    """
    return clamp(A_pair, 7.0, 11.0)


def X_end(A_share):
    """Share of unmodified spur teeth at the ends of the path [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (27) to (29). Evidence: secondary.
    """
    return (A_share - 3.0) / 12.0


def X_relief(epsilon_alpha):
    """Share that relief moves to the middle of the path [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (51) to (53). Evidence: secondary.
    """
    return (epsilon_alpha - 1.0) / (epsilon_alpha * (epsilon_alpha + 1.0))


def E_r(nu_1, E_1, nu_2, E_2):
    """Reduced modulus of elasticity [N/mm^2].

    ISO 6336-1 (2019), 10.2, Formula (98). Evidence: secondary.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    return 2.0 / ((1.0 - nu_1**2.0) / E_1 + (1.0 - nu_2**2.0) / E_2)


def rho_15(oil_type, nu_40):
    """Oil density at 15 °C [kg/m^3].

    ISO 6336-1 (2019), 11.3. Evidence: secondary.
    nu_40 [mm^2/s]
    """
    if oil_type == 'mineral':  # (155)
        return 43.37 * log10(nu_40) + 805.5
    return no_case()


def A_nu(nu_40, nu_100):
    """Slope of the viscosity line [1].

    ISO 6336-1 (2019), 11.2, Formula (151) to (153). Evidence: secondary.
    nu_40 [mm^2/s], nu_100 [mm^2/s]
    """
    return (viscosity_number(nu_40) - viscosity_number(nu_100)) / log10(313.0 / 373.0)


def B_nu(nu_40, A_nu):
    """Intercept of the viscosity line [1].

    ISO 6336-1 (2019), 11.2, Formula (151) to (153). Evidence: secondary.
    nu_40 [mm^2/s]
    """
    return viscosity_number(nu_40) - A_nu * log10(313.0)


def eta_oil(A_nu, B_nu, rho_15, theta_oil):
    """Dynamic viscosity at the oil temperature [mPa*s].

    ISO 6336-1 (2019), 11.1, Formula (150). Evidence: secondary.
    rho_15 [kg/m^3], theta_oil [degC]
    """
    return 1000.0 * dynamic_viscosity(theta_oil, A_nu, B_nu, rho_15)


def X_L(oil_type):
    """Lubricant factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: secondary.
    """
    return oil_factors__factor(oil_type)


def X_S(lubrication):
    """Lubrication factor [1].

    ISO/TS 6336-20:2022, 5.5, Formula (20). Evidence: secondary.
    """
    return lubrication_factors__factor(lubrication)


def steel_pair(material_class_1, material_class_2):
    """Both gears are of steel.

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: interpretation.
    The thermal constants are those of steel, so cast iron needs its own.
    """
    return material_class_1 not in {'GTS', 'GGG', 'GGG(ferr)', 'GG'} and material_class_2 not in {'GTS', 'GGG', 'GGG(ferr)', 'GG'}


def B_M(steel_pair):
    """Thermal contact coefficient [N/(mm*s^0.5*K)].

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: secondary.
    """
    if steel_pair:
        return sqrt(50.0 * 3.8)
    return no_case()


def Ra_gear(given_Ra_flank, Ra_flank, Rz_flank):
    """Arithmetic mean roughness of the flank, as made [um].

    ISO 6336-2:2019, 12.3.2.3.1. Evidence: secondary.
    Ra_flank [um], Rz_flank [um]
    """
    if given_Ra_flank:
        return Ra_flank
    return Rz_flank / peak_to_valley(1.0)


def Ra(Ra_gear_1, Ra_gear_2):
    """Mean roughness of both flanks [um].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (3). Evidence: secondary.
    Ra_gear_1 [um], Ra_gear_2 [um]
    """
    return (Ra_gear_1 + Ra_gear_2) / 2.0


def epsilon_max(epsilon_a_1, epsilon_a_2):
    """Greater addendum contact ratio [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (33). Evidence: secondary.
    """
    return max(epsilon_a_1, epsilon_a_2)


def K_Bgamma(epsilon_gamma):
    """Helical load factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (5). Evidence: secondary.
    """
    if epsilon_gamma <= 2.0:
        return 1.0
    if 2.0 < epsilon_gamma < 3.5:
        return 1.0 + 0.2 * sqrt((epsilon_gamma - 2.0) * (5.0 - epsilon_gamma))
    if epsilon_gamma >= 3.5:
        return 1.3
    return no_case()


def v_SigmaC(v, alpha_wt, alpha_t):
    """Sum of the tangential speeds at the pitch point [m/s].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (2). Evidence: secondary.
    v [m/s], alpha_wt [rad], alpha_t [rad]
    """
    return 2.0 * v * tan(alpha_wt) * cos(alpha_t)


def rho_redC(u, a, alpha_wt, beta_b):
    """Normal radius of relative curvature at the pitch point [mm].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (3). Evidence: secondary.
    a [mm], alpha_wt [rad], beta_b [rad]
    """
    return u / (1.0 + u)**2.0 * a * sin(alpha_wt) / cos(beta_b)


def X_R(Ra, rho_redC):
    """Roughness factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: secondary.
    Ra [um], rho_redC [mm]
    """
    return 2.2 * (Ra / rho_redC)**0.25


def like_materials(given_X_M, E_1, E_2, nu_1, nu_2):
    """One thermal flash factor serves both gears.

    ISO/TS 6336-20:2022, clause unconfirmed. Evidence: interpretation.
    The formula for gears with unlike elastic constants was not seen.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    return given_X_M or E_1 == E_2 and nu_1 == nu_2


def X_M(E_1, nu_1, B_M):
    """Thermal flash factor [K*mm*s^0.5/(N^0.75*m^0.5)].

    ISO/TS 6336-20:2022, clause unconfirmed. Evidence: secondary.
    E_1 [N/mm^2], B_M [N/(mm*s^0.5*K)]
    """
    return sqrt(1000.0) * (E_1 / (1.0 - nu_1**2.0))**0.25 / B_M


def w_Bt(K_A, K_gamma, K_v, K_Hbeta, K_Halpha, F_t, b_eff):
    """Specific load for scuffing [N/mm].

    ISO/TS 6336-20:2022, 5.3, Formula (11) to (13). Evidence: secondary.
    The mesh load factor stands for the multiple path factor. That Part 21 has it too is
    recalled.
    F_t [N], b_eff [mm]
    """
    return K_A * K_gamma * K_v * K_Hbeta * K_Halpha * F_t / b_eff


def n_p(N_M_1):
    """Number of gears that mate with the pinion [1].

    ISO/TS 6336-20:2022, 5.5. Evidence: interpretation.
    Each loaded contact of the pinion in one turn is taken as one mating gear.
    """
    return max(1.0, N_M_1)


def X_mp(n_p):
    """Multiple mating factor [1].

    ISO/TS 6336-20:2022, 5.5, Formula (20) to (22). Evidence: secondary.
    """
    return (1.0 + n_p) / 2.0


def X_W(material_class):
    """Structural factor [1].

    ISO/TS 6336-20:2022, 10.2, Table 3. Evidence: secondary.
    """
    if material_class in {'V', 'Eh'}:
        return 1.00
    if material_class in {'NT', 'NV(nitr)', 'NV(nitrocar)'}:
        return 1.50
    return no_case()


def X_W_pair(X_W_1, X_W_2):
    """Structural factor of the pair [1].

    ISO/TS 6336-20:2022, clause unconfirmed. Evidence: interpretation.
    Of two materials, the one that scuffs first decides.
    """
    return min(X_W_1, X_W_2)


def integral_in_scope(z_2, epsilon_alpha, v, epsilon_a_1, epsilon_a_2, like_materials):
    """The integral temperature method covers this pair.

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: secondary.
    v [m/s]
    """
    return z_2 > 0.0 and epsilon_alpha <= 2.5 and v >= 1.0 and min(epsilon_a_1, epsilon_a_2) > 0.0 and like_materials


def mu_mC(K_Bgamma, rho_redC, eta_oil, X_R, X_L, w_Bt, v_SigmaC, v):
    """Mean coefficient of friction [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (1). Evidence: secondary.
    Here alone, the load counts with at least 150 N/mm and the speed with at most 50 m/s.
    rho_redC [mm], eta_oil [mPa*s], w_Bt [N/mm], v_SigmaC [m/s], v [m/s]
    """
    return mean_friction(max(w_Bt, 150.0), v_SigmaC * min(v, 50.0) / v, K_Bgamma, rho_redC, eta_oil, X_R, X_L)


def phi_E(run_in):
    """Degree of running-in [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (9). Evidence: secondary.
    """
    if run_in:
        return 1.0
    if not run_in:
        return 0.0
    return no_case()


def X_E_int(phi_E, Ra, rho_redC):
    """Running-in factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (9). Evidence: secondary.
    Ra [um], rho_redC [mm]
    """
    return 1.0 + (1.0 - phi_E) * 30.0 * Ra / rho_redC


def X_alphabeta(alpha_wt, alpha_n, beta, alpha_t):
    """Pressure angle factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (14). Evidence: secondary.
    alpha_wt [rad], alpha_n [rad], beta [rad], alpha_t [rad]
    """
    return 1.22 * (sin(alpha_wt) * cos(alpha_n) * cos(beta))**0.25 / sqrt(cos(alpha_wt) * cos(alpha_t))


def X_BE(u, rho_Na_1, rho_Nf_2):
    """Geometry factor at the pinion's tip [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (23) to (25). Evidence: secondary.
    rho_Na_1 [mm], rho_Nf_2 [mm]
    """
    return 0.51 * sqrt(u + 1.0) * (sqrt(rho_Na_1) - sqrt(rho_Nf_2 / u)) / (rho_Na_1 * rho_Nf_2)**0.25


def r_approach(driving, epsilon_a_2, epsilon_a_1):
    """Approach over recess [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (26) to (30). Evidence: secondary.
    """
    if driving == 'pinion':
        return epsilon_a_2 / epsilon_a_1
    if driving == 'wheel':
        return epsilon_a_1 / epsilon_a_2
    return no_case()


def X_Q(r_approach):
    """Approach factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (26) to (30). Evidence: secondary.
    """
    if r_approach <= 1.5:
        return 1.0
    if 1.5 < r_approach < 3.0:
        return 1.4 - 4.0 * r_approach / 15.0
    if r_approach >= 3.0:
        return 0.6
    return no_case()


def C_eff(beta, w, c_prime, c_gamma_alpha):
    """Effective tip relief [um].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (38), (39). Evidence: secondary.
    The specific load holds the mesh load factor.
    beta [rad], w [N/mm], c_prime [N/(mm*um)], c_gamma_alpha [N/(mm*um)]
    """
    if beta == 0.0:
        return w / c_prime
    if beta != 0.0:
        return w / c_gamma_alpha
    return no_case()


def C_a_int(driving, epsilon_a_1, epsilon_a_2, C_a_1, C_eff, C_a_2):
    """Tip relief that counts [um].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (34) to (37). Evidence: secondary.
    C_a_1 [um], C_eff [um], C_a_2 [um]
    """
    if driving == 'pinion' and epsilon_a_1 > 1.5 * epsilon_a_2:
        return min(C_a_1, C_eff)
    if driving == 'wheel' and epsilon_a_1 > epsilon_a_2 / 1.5:
        return min(C_a_1, C_eff)
    return min(C_a_2, C_eff)


def X_Ca(A_pair, epsilon_max, C_a_int, C_eff):
    """Tip relief factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (33). Evidence: secondary.
    C_a_int [um], C_eff [um]
    """
    if A_pair <= 6.0:
        return relief_factor(C_a_int / C_eff, epsilon_max)
    if A_pair > 6.0:
        return 1.0
    return no_case()


def Q_epsilon(epsilon_alpha, epsilon_a_1, epsilon_a_2):
    """Contact ratio term [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (40) to (45). Evidence: secondary.
    """
    if epsilon_alpha >= 2.0 and epsilon_a_1 >= epsilon_a_2:
        return beyond_two_pairs(epsilon_a_1, epsilon_a_2)
    if epsilon_alpha >= 2.0:
        return beyond_two_pairs(epsilon_a_2, epsilon_a_1)
    if epsilon_a_1 >= 1.0:
        return beyond_one_pitch(epsilon_a_1, epsilon_a_2)
    if epsilon_a_2 >= 1.0:
        return beyond_one_pitch(epsilon_a_2, epsilon_a_1)
    return 0.70 * (epsilon_a_1**2.0 + epsilon_a_2**2.0) - 0.22 * epsilon_alpha + 0.52 - 0.60 * epsilon_a_1 * epsilon_a_2


def X_epsilon(Q_epsilon, epsilon_alpha, epsilon_a_1):
    """Contact ratio factor [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (40) to (45). Evidence: secondary.
    """
    return Q_epsilon / (2.0 * epsilon_alpha * epsilon_a_1)


def theta_flaE(mu_mC, X_M, X_BE, X_alphabeta, K_Bgamma, w_Bt, v, a, X_E_int, X_Q, X_Ca):
    """Flash temperature at the pinion's tip, without load sharing [K].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (19), (20). Evidence: secondary.
    X_M [K*mm*s^0.5/(N^0.75*m^0.5)], w_Bt [N/mm], v [m/s], a [mm]
    """
    return mu_mC * X_M * X_BE * X_alphabeta * (K_Bgamma * w_Bt)**0.75 * v**0.5 / a**0.25 * X_E_int / (X_Q * X_Ca)


def theta_flaint(theta_flaE, X_epsilon):
    """Mean flash temperature [K].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (19), (20). Evidence: secondary.
    theta_flaE [K]
    """
    return theta_flaE * X_epsilon


def theta_M_int(theta_oil, X_mp, X_S, theta_flaint):
    """Bulk temperature [degC].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (21). Evidence: secondary.
    theta_oil [degC], theta_flaint [K]
    """
    return theta_oil + 0.7 * X_mp * X_S * theta_flaint


def theta_int(theta_M_int, theta_flaint):
    """Integral temperature [degC].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (18). Evidence: secondary.
    theta_M_int [degC], theta_flaint [K]
    """
    return theta_M_int + 1.5 * theta_flaint


def T_1T(scuffing_test, scuffing_stage):
    """Failure torque in the scuffing test [N*m].

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: secondary.
    """
    if scuffing_test == 'A/8.3/90':
        return scuffing_torques__torque(scuffing_stage)
    if scuffing_test == 'L-42':
        return no_case()
    return no_case()


def theta_MT(scuffing_test, T_1T, X_L):
    """Bulk temperature in the test [degC].

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: secondary.
    T_1T [N*m]
    """
    if scuffing_test == 'A/8.3/90':  # (48)
        return 80.0 + 0.23 * T_1T * X_L
    if scuffing_test == 'L-42':  # (52)
        return 110.0 + 0.02 * T_1T * X_L
    return no_case()


def theta_flaintT(scuffing_test, T_1T, nu_40, X_L):
    """Mean flash temperature in the test [K].

    ISO/TS 6336-21:2022, clause unconfirmed. Evidence: secondary.
    T_1T [N*m], nu_40 [mm^2/s]
    """
    if scuffing_test == 'A/8.3/90':  # (49)
        return 0.2 * T_1T * (100.0 / nu_40)**0.02 * X_L
    if scuffing_test == 'L-42':  # (53)
        return 0.48 * T_1T * (100.0 / nu_40)**0.02 * X_L
    return no_case()


def theta_intS(theta_MT, X_W_pair, theta_flaintT):
    """Scuffing integral temperature [degC].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (47). Evidence: secondary.
    theta_MT [degC], theta_flaintT [K]
    """
    return theta_MT + 1.5 * X_W_pair * theta_flaintT


def S_intS(theta_intS, theta_int):
    """Safety factor, integral method [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (15). Evidence: secondary.
    A ratio of temperatures in °C.
    theta_intS [degC], theta_int [degC]
    """
    return theta_intS / theta_int


def S_Sl(theta_intS, theta_oil, theta_int):
    """Safety factor on load [1].

    ISO/TS 6336-21:2022, clause unconfirmed, Formula (16). Evidence: secondary.
    theta_intS [degC], theta_oil [degC], theta_int [degC]
    """
    return (theta_intS - theta_oil) / (theta_int - theta_oil)


def unmodified(adequate_relief, C_f, given_C_a, C_a, C_ay):
    """The profile is unmodified.

    ISO/TS 6336-20:2022, 9.2. Evidence: interpretation.
    A tip relief up to that from running-in, rounded up to a whole µm, counts as none.
    C_f [um], C_a [um], C_ay [um]
    """
    return not adequate_relief and C_f == 0.0 and not (given_C_a and C_a > ceiling(C_ay))


def flash_in_scope(z_2, epsilon_alpha, like_materials):
    """The flash temperature method covers this pair.

    ISO/TS 6336-20:2022, clause unconfirmed. Evidence: interpretation.
    The load sharing of a transverse contact ratio above 2 was not seen.
    """
    return z_2 > 0.0 and epsilon_alpha <= 2.0 and like_materials


def Gamma_A(rho_Nf_1, rho_C_1):
    """Parameter of the line of action at the pinion's root [1].

    ISO/TS 6336-20:2022, 7, Formula (27) to (33). Evidence: secondary.
    rho_Nf_1 [mm], rho_C_1 [mm]
    """
    return rho_Nf_1 / rho_C_1 - 1.0


def Gamma_E(rho_Na_1, rho_C_1):
    """Parameter of the line of action at the pinion's tip [1].

    ISO/TS 6336-20:2022, 7, Formula (27) to (33). Evidence: secondary.
    rho_Na_1 [mm], rho_C_1 [mm]
    """
    return rho_Na_1 / rho_C_1 - 1.0


def X_L_fl(X_L, eta_oil):
    """Lubricant factor, with the viscosity [1].

    ISO/TS 6336-20:2022, 6.4, Formula (25). Evidence: secondary.
    eta_oil [mPa*s]
    """
    return X_L * eta_oil**-0.05


def X_R_fl(run_in, Ra):
    """Roughness factor [1].

    ISO/TS 6336-20:2022, 6.4, Formula (26). Evidence: secondary.
    Ra [um]
    """
    if not run_in:
        return Ra**0.25
    if run_in:
        return (0.6 * Ra)**0.25
    return no_case()


def v_gSigmaC(v_w, alpha_wt):
    """Sum of the tangential speeds at the pitch point, for the friction [m/s].

    ISO/TS 6336-20:2022, 6.4, Formula (24). Evidence: secondary.
    v_w [m/s], alpha_wt [rad]
    """
    return 2.0 * min(v_w, 50.0) * sin(alpha_wt)


def mu_m_fl(w_Bt, v_gSigmaC, rho_red, X_L_fl, X_R_fl):
    """Mean coefficient of friction, method C [1].

    ISO/TS 6336-20:2022, 6.4, Formula (23). Evidence: secondary.
    w_Bt [N/mm], v_gSigmaC [m/s], rho_red [mm]
    """
    return 0.060 * (w_Bt / (v_gSigmaC * rho_red))**0.2 * X_L_fl * X_R_fl


def C_eff_fl(w, alpha_t, c_gamma_alpha):
    """Optimal tip relief [um].

    ISO/TS 6336-20:2022, Annex B, Formula (B.1). Evidence: secondary.
    w [N/mm], alpha_t [rad], c_gamma_alpha [N/(mm*um)]
    """
    return w / (cos(alpha_t) * c_gamma_alpha)


def g_but_fl(g_but):
    """Reach of the buttressing [mm].

    ISO/TS 6336-20:2022, clause unconfirmed. Evidence: secondary.
    g_but [mm]
    """
    return g_but


def g_fl(g_alpha, g_but_fl, g_B, g_C, g_D):
    """Place on the path [mm].

    ISO/TS 6336-20:2022, 5.1, Formula (2). Evidence: secondary.
    g_alpha [mm], g_but_fl [mm], g_B [mm], g_C [mm], g_D [mm]
    """
    return no_case()  # The runtime works this out: maximises theta_fl.


def Gamma_y(Gamma_A, g_fl, rho_C_1):
    """Parameter of the line of action at this place [1].

    ISO/TS 6336-20:2022, 5.2, Formula (6) to (8). Evidence: secondary.
    g_fl [mm], rho_C_1 [mm]
    """
    return Gamma_A + g_fl / rho_C_1


def rho_rely(rho_Nf_1, rho_Na_2, g_T, g_fl):
    """Radius of relative curvature at this place [mm].

    ISO/TS 6336-20:2022, 5.2, Formula (6) to (8). Evidence: secondary.
    rho_Nf_1 [mm], rho_Na_2 [mm], g_T [mm], g_fl [mm]
    """
    return relative_curvature(g_fl, rho_Nf_1, rho_Na_2, g_T)


def X_J(driving, Gamma_y, C_eff_fl, C_a_2, Gamma_E, Gamma_A, C_a_1):
    """Approach factor [1].

    ISO/TS 6336-20:2022, 8, Formula (34) to (37). Evidence: secondary.
    C_eff_fl [um], C_a_2 [um], C_a_1 [um]
    """
    if driving == 'pinion' and Gamma_y < 0.0:
        return max(1.0, 1.0 + (C_eff_fl - C_a_2) / 50.0 * (-Gamma_y / (Gamma_E - Gamma_A))**3.0)
    if driving == 'wheel' and Gamma_y > 0.0:
        return max(1.0, 1.0 + (C_eff_fl - C_a_1) / 50.0 * (Gamma_y / (Gamma_E - Gamma_A))**3.0)
    return 1.0


def X_Gamma(
    epsilon_beta, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha, g_but, epsilon_alpha,
    X_relief, g_fl, X_end
):
    """Load sharing factor [1].

    ISO/TS 6336-20:2022, 9. Evidence: secondary.
    This part's clauses for helical and relieved teeth were not seen. The forms are those of
    Part 4 and of ISO 6336-1:2019, 10.5.2, which reproduce reports of KISSsoft 2026.
    g_B [mm], g_D [mm], g_alpha [mm], g_but [mm], g_fl [mm]
    """
    return load_share(g_fl, X_end, epsilon_beta, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha, g_but, epsilon_alpha, X_relief)


def theta_fl(mu_m_fl, X_M, X_J, X_Gamma, w_Bt, n_1, rho_Nf_1, g_fl, rho_Na_2, u, rho_rely):
    """Flash temperature [K].

    ISO/TS 6336-20:2022, 5.2, Formula (5). Evidence: secondary.
    X_M [K*mm*s^0.5/(N^0.75*m^0.5)], w_Bt [N/mm], n_1 [1/min], rho_Nf_1 [mm], g_fl [mm],
    rho_Na_2 [mm], rho_rely [mm]
    """
    return 2.52 * mu_m_fl * X_M / 50.0 * X_J * (X_Gamma * w_Bt)**0.75 * sqrt(n_1 / 60.0) * fabs(sqrt(pinion_curvature(g_fl, rho_Nf_1)) - sqrt(wheel_curvature(g_fl, rho_Na_2) / u)) / rho_rely**0.25


def theta_flm():
    """Mean flash temperature along the path [K].

    ISO/TS 6336-20:2022, 5.5, Formula (22). Evidence: secondary.
    """
    return no_case()  # The runtime works this out: mean theta_fl.


def theta_M_fl(theta_oil, X_S, X_mp, theta_flm):
    """Bulk temperature [degC].

    ISO/TS 6336-20:2022, 5.5, Formula (20). Evidence: secondary.
    theta_oil [degC], theta_flm [K]
    """
    return theta_oil + 0.47 * X_S * X_mp * theta_flm


def theta_B(theta_M_fl, theta_fl):
    """Contact temperature [degC].

    ISO/TS 6336-20:2022, 5.1, Formula (2). Evidence: secondary.
    theta_M_fl [degC], theta_fl [K]
    """
    return theta_M_fl + theta_fl


def theta_S(X_W_pair, X_L_fl, scuffing_stage):
    """Scuffing temperature [degC].

    ISO/TS 6336-20:2022, 10.4, Formula (77). Evidence: secondary.
    """
    return 80.0 + (0.85 + 1.4 * X_W_pair) * X_L_fl * scuffing_stage**2.0


def S_B(theta_S, theta_oil, theta_B):
    """Safety factor, flash method [1].

    ISO/TS 6336-20:2022, 10.5, Formula (78). Evidence: secondary.
    theta_S [degC], theta_oil [degC], theta_B [degC]
    """
    return (theta_S - theta_oil) / (theta_B - theta_oil)


def micropitting_in_scope(z_2, epsilon_alpha):
    """Method B for micropitting covers this pair.

    ISO/TS 6336-22:2018, clause unconfirmed. Evidence: secondary.
    """
    return z_2 > 0.0 and epsilon_alpha <= 2.0


def eta_38(A_nu, B_nu, rho_15):
    """Dynamic viscosity at 38 °C [Pa*s].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (16). Evidence: secondary.
    rho_15 [kg/m^3]
    """
    return dynamic_viscosity(38.0, A_nu, B_nu, rho_15)


def alpha_38(oil_type, eta_38):
    """Pressure-viscosity coefficient at 38 °C [m^2/N].

    ISO/TS 6336-22:2018, clause unconfirmed. Evidence: secondary.
    eta_38 [Pa*s]
    """
    if oil_type == 'mineral':  # (9)
        return 2.657e-8 * eta_38**0.1348
    if oil_type == 'PAO':  # (10)
        return 1.466e-8 * eta_38**0.0507
    if oil_type in {'PAG', 'PAG_water_soluble'}:  # (11)
        return 1.392e-8 * eta_38**0.1572
    return no_case()


def B_M_SI(steel_pair, given_B_M, B_M):
    """Thermal contact coefficient, for the film [N/(m*s^0.5*K)].

    ISO/TS 6336-22:2018, clause unconfirmed. Evidence: secondary.
    B_M [N/(mm*s^0.5*K)]
    """
    if steel_pair and not given_B_M:
        return sqrt(7800.0 * 440.0 * 45.0)
    return 1000.0 * B_M


def mu_m(
    K_Bgamma, rho_redC, eta_oil, X_R, X_L, K_A, K_v, K_Halpha, K_Hbeta, F_t, b_eff, alpha_t,
    v_SigmaC
):
    """Mean coefficient of friction [1].

    ISO/TR 15144-1:2014, clause unconfirmed. Evidence: secondary.
    rho_redC [mm], eta_oil [mPa*s], F_t [N], b_eff [mm], alpha_t [rad], v_SigmaC [m/s]
    """
    return mean_friction(K_A * K_v * K_Halpha * K_Hbeta * F_t / (b_eff * cos(alpha_t)), v_SigmaC, K_Bgamma, rho_redC, eta_oil, X_R, X_L)


def H_loss(epsilon_alpha, epsilon_a_1, epsilon_a_2, z_1, z_2, beta_b):
    """Load losses factor [1].

    ISO/TR 15144-1:2014, clause unconfirmed. Evidence: secondary.
    beta_b [rad]
    """
    if epsilon_alpha < 2.0:
        return (epsilon_a_1**2.0 + epsilon_a_2**2.0 + 1.0 - epsilon_alpha) * (1.0 / z_1 + 1.0 / z_2) * pi / cos(beta_b)
    if epsilon_alpha >= 2.0:
        return epsilon_alpha / 2.0 * (1.0 / z_1 + 1.0 / z_2) * pi / cos(beta_b)
    return no_case()


def X_Ca_film(adequate_relief_1, adequate_relief_2, A_pair, epsilon_max):
    """Tip relief factor [1].

    ISO/TR 15144-1:2014, clause unconfirmed. Evidence: secondary.
    """
    if adequate_relief_1 and adequate_relief_2 and A_pair <= 6.0:
        return relief_factor(1.0, epsilon_max)
    return 1.0


def theta_M(theta_oil, P, mu_m, H_loss, a, b_eff, X_S, X_Ca_film):
    """Bulk temperature [degC].

    ISO/TR 15144-1:2014, clause unconfirmed. Evidence: secondary.
    theta_oil [degC], P [kW], a [mm], b_eff [mm]
    """
    return theta_oil + 7400.0 * (P * mu_m * H_loss / (a * b_eff))**0.72 * X_S / (1.2 * X_Ca_film)


def eta_M(A_nu, B_nu, rho_15, theta_M):
    """Dynamic viscosity at the bulk temperature [Pa*s].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (16). Evidence: secondary.
    rho_15 [kg/m^3], theta_M [degC]
    """
    return dynamic_viscosity(theta_M, A_nu, B_nu, rho_15)


def alpha_M(alpha_38, theta_M):
    """Pressure-viscosity coefficient at the bulk temperature [m^2/N].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (8). Evidence: secondary.
    alpha_38 [m^2/N], theta_M [degC]
    """
    return pressure_viscosity(theta_M, alpha_38)


def G_M(alpha_M, E_r):
    """Material parameter [1].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (5). Evidence: secondary.
    alpha_M [m^2/N], E_r [N/mm^2]
    """
    return 1e6 * alpha_M * E_r


def point_Y():
    """Point of the thinnest film.

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (1). Evidence: secondary.
    """
    return no_case()  # The runtime works this out: minimises lambda_GF.


def g_Y(g_B, g_C, g_alpha, g_D, point_Y):
    """Place on the path [mm].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (32) to (38). Evidence: secondary.
    g_B [mm], g_C [mm], g_alpha [mm], g_D [mm]
    """
    return place_of(point_Y, g_B, g_C, g_alpha, g_D)


def rho_Y(gear, rho_Nf_1, g_Y, rho_Na_2):
    """Transverse radius of curvature at this point [mm].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (39) to (43). Evidence: secondary.
    rho_Nf_1 [mm], g_Y [mm], rho_Na_2 [mm]
    """
    if gear == 1.0:
        return pinion_curvature(g_Y, rho_Nf_1)
    if gear != 1.0:
        return wheel_curvature(g_Y, rho_Na_2)
    return no_case()


def d_Y(rho_Y, d_b):
    """Diameter at this point [mm].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (39) to (43). Evidence: secondary.
    rho_Y [mm], d_b [mm]
    """
    return diameter_at(rho_Y, d_b)


def rho_nY(rho_Nf_1, rho_Na_2, g_T, g_Y, beta_b):
    """Normal radius of relative curvature at this point [mm].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (39) to (43). Evidence: secondary.
    rho_Nf_1 [mm], rho_Na_2 [mm], g_T [mm], g_Y [mm], beta_b [rad]
    """
    return relative_curvature(g_Y, rho_Nf_1, rho_Na_2, g_T) / cos(beta_b)


def v_r(n, rho_Y):
    """Tangential speed of the flank [m/s].

    ISO 6336-1 (2019), 10.6, Formula (147) to (149). Evidence: secondary.
    n [1/min], rho_Y [mm]
    """
    return pi * n * rho_Y / 30000.0


def X_Y(
    beta, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha, g_Y, A_share, epsilon_beta,
    g_but, epsilon_alpha, X_relief
):
    """Load sharing factor [1].

    ISO/TS 6336-22:2018, clause unconfirmed. Evidence: secondary.
    beta [rad], g_B [mm], g_D [mm], g_alpha [mm], g_Y [mm], g_but [mm]
    """
    if beta == 0.0 and adequate_relief_1 == adequate_relief_2:  # (44) to (49)
        return spur_share(g_Y, (A_share - 2.0) / 15.0, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha)
    return load_share(g_Y, (A_share - 2.0) / 15.0, epsilon_beta, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha, g_but, epsilon_alpha, X_relief)


def p_HY(E_r, F_t, b_eff, alpha_t, X_Y, rho_nY):
    """Nominal Hertzian pressure [N/mm^2].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (25). Evidence: secondary.
    E_r [N/mm^2], F_t [N], b_eff [mm], alpha_t [rad], rho_nY [mm]
    """
    return nominal_pressure(X_Y, rho_nY, E_r, F_t, b_eff, alpha_t)


def p_dynY(K_A, K_gamma, K_v, K_Halpha, K_Hbeta, p_HY):
    """Hertzian pressure with the load factors [N/mm^2].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (24). Evidence: secondary.
    p_HY [N/mm^2]
    """
    return dynamic_pressure(p_HY, K_A, K_gamma, K_v, K_Halpha, K_Hbeta)


def theta_flY(mu_m, p_dynY, v_r_1, v_r_2, B_M_SI_1, B_M_SI_2, rho_nY, E_r):
    """Flash temperature [K].

    ISO/TR 15144-1:2014, clause unconfirmed. Evidence: secondary.
    p_dynY [N/mm^2], v_r_1 [m/s], v_r_2 [m/s], B_M_SI_1 [N/(m*s^0.5*K)], B_M_SI_2
    [N/(m*s^0.5*K)], rho_nY [mm], E_r [N/mm^2]
    """
    return sqrt(pi) / 2.0 * mu_m * 1e6 * p_dynY * fabs(v_r_1 - v_r_2) / (B_M_SI_1 * sqrt(v_r_1) + B_M_SI_2 * sqrt(v_r_2)) * sqrt(8.0 * rho_nY * p_dynY / (1000.0 * E_r))


def theta_BY(theta_M, theta_flY):
    """Contact temperature [degC].

    ISO/TR 15144-1:2014, clause unconfirmed. Evidence: secondary.
    theta_M [degC], theta_flY [K]
    """
    return theta_M + theta_flY


def U_Y(eta_M, v_r_1, v_r_2, E_r, rho_nY):
    """Velocity parameter [1].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (12). Evidence: secondary.
    eta_M [Pa*s], v_r_1 [m/s], v_r_2 [m/s], E_r [N/mm^2], rho_nY [mm]
    """
    return eta_M * (v_r_1 + v_r_2) / (2000.0 * E_r * rho_nY)


def W_Y(p_dynY, E_r):
    """Load parameter [1].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (22). Evidence: secondary.
    A point that carries no load is passed over.
    p_dynY [N/mm^2], E_r [N/mm^2]
    """
    return 2.0 * pi * p_dynY**2.0 / E_r**2.0


def S_GF(alpha_38, theta_BY, A_nu, B_nu, rho_15, alpha_M, eta_M):
    """Sliding parameter [1].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (27). Evidence: secondary.
    alpha_38 [m^2/N], theta_BY [degC], rho_15 [kg/m^3], alpha_M [m^2/N], eta_M [Pa*s]
    """
    return pressure_viscosity(theta_BY, alpha_38) * dynamic_viscosity(theta_BY, A_nu, B_nu, rho_15) / (alpha_M * eta_M)


def h_Y(rho_nY, G_M, U_Y, W_Y, S_GF):
    """Film thickness [um].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (4). Evidence: secondary.
    rho_nY [mm]
    """
    return 1600.0 * rho_nY * G_M**0.6 * U_Y**0.7 * W_Y**-0.13 * S_GF**0.22


def lambda_GF(h_Y, Ra):
    """Specific film thickness [1].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (2). Evidence: secondary.
    h_Y [um], Ra [um]
    """
    return h_Y / Ra


def T_GFT(micropitting_stage):
    """Pinion torque in the test [N*m].

    ISO/TS 6336-22:2018, Annex A. Evidence: secondary.
    """
    return micropitting_loads__torque(micropitting_stage)


def K_v_GFT():
    """Dynamic factor in the test [1].

    ISO/TS 6336-22:2018, Annex A. Evidence: recalled.
    """
    return 1.05


def p_GFT(micropitting_stage, K_v_GFT):
    """Hertzian pressure at A in the test [N/mm^2].

    ISO/TS 6336-22:2018, Annex A. Evidence: recalled.
    """
    return micropitting_loads__pressure(micropitting_stage) * sqrt(K_v_GFT)


def lambda_GFT(T_GFT, K_v_GFT, theta_oil_test, nu_40, nu_100, rho_15, alpha_38, X_L, p_GFT):
    """Specific film thickness in the test [1].

    ISO/TS 6336-22:2018, Annex A. Evidence: recalled.
    T_GFT [N*m], theta_oil_test [degC], nu_40 [mm^2/s], nu_100 [mm^2/s], rho_15 [kg/m^3],
    alpha_38 [m^2/N], p_GFT [N/mm^2]
    """
    return no_case()  # The runtime works this out: value_of lambda_GF.


def theta_M_GFT(T_GFT, K_v_GFT, theta_oil_test, nu_40, nu_100, rho_15, alpha_38, X_L, p_GFT):
    """Bulk temperature in the test [degC].

    ISO/TS 6336-22:2018, Annex A. Evidence: recalled.
    T_GFT [N*m], theta_oil_test [degC], nu_40 [mm^2/s], nu_100 [mm^2/s], rho_15 [kg/m^3],
    alpha_38 [m^2/N], p_GFT [N/mm^2]
    """
    return no_case()  # The runtime works this out: value_of theta_M.


def theta_B_GFT(T_GFT, K_v_GFT, theta_oil_test, nu_40, nu_100, rho_15, alpha_38, X_L, p_GFT):
    """Contact temperature in the test [degC].

    ISO/TS 6336-22:2018, Annex A. Evidence: recalled.
    T_GFT [N*m], theta_oil_test [degC], nu_40 [mm^2/s], nu_100 [mm^2/s], rho_15 [kg/m^3],
    alpha_38 [m^2/N], p_GFT [N/mm^2]
    """
    return no_case()  # The runtime works this out: value_of theta_BY.


def h_GFT(T_GFT, K_v_GFT, theta_oil_test, nu_40, nu_100, rho_15, alpha_38, X_L, p_GFT):
    """Film thickness in the test [um].

    ISO/TS 6336-22:2018, Annex A. Evidence: recalled.
    T_GFT [N*m], theta_oil_test [degC], nu_40 [mm^2/s], nu_100 [mm^2/s], rho_15 [kg/m^3],
    alpha_38 [m^2/N], p_GFT [N/mm^2]
    """
    return no_case()  # The runtime works this out: value_of h_Y.


def W_W(material_class, has_hardness, HV):
    """Material factor [1].

    ISO/TS 6336-22:2018, Annex A. Evidence: secondary.
    """
    if material_class == 'Eh':
        return 1.0
    if material_class in {'NT', 'NV(nitr)'} and not has_hardness:
        return 1.5
    if material_class in {'NT', 'NV(nitr)'} and HV > 850.0:
        return 1.5
    if material_class in {'NT', 'NV(nitr)'}:
        return 1.0
    if material_class == 'IF':
        return 0.65
    if material_class == 'V':
        return 0.5
    return no_case()


def W_W_pair(W_W_1, W_W_2):
    """Material factor of the pair [1].

    ISO/TS 6336-22:2018, Annex A. Evidence: interpretation.
    Of two materials, the one that needs the thicker film decides.
    """
    return max(W_W_1, W_W_2)


def lambda_GFP(W_W_pair, lambda_GFT):
    """Permissible specific film thickness [1].

    ISO/TS 6336-22:2018, Annex A, Formula (A.1). Evidence: secondary.
    """
    return 1.4 * W_W_pair * lambda_GFT


def S_lambda(lambda_GF, lambda_GFP):
    """Safety factor, micropitting [1].

    ISO/TS 6336-22:2018, clause unconfirmed, Formula (1). Evidence: secondary.
    """
    return lambda_GF / lambda_GFP


def fracture_in_scope(z_2, epsilon_alpha, material, R_m_core):
    """Method B for flank fracture covers this gear.

    ISO/TS 6336-4:2019, 1. Evidence: secondary.
    R_m_core [N/mm^2]
    """
    return z_2 > 0.0 and epsilon_alpha <= 2.0 and material == 'Eh' and R_m_core >= 800.0


def HV_core(given_HRC_core, HRC_core):
    """Core hardness, Vickers [1].

    ISO 18265, clause unconfirmed. Evidence: secondary.
    """
    if given_HRC_core:
        return rockwell_to_vickers__vickers(HRC_core)
    return no_case()


def k_HV(HV, CHD, y_HVmax):
    """Curvature of the hardness in the case [1/mm^2].

    ISO/TS 6336-4:2019, 7.4, Formula (80) to (93). Evidence: secondary.
    CHD [mm], y_HVmax [mm]
    """
    return (550.0 - HV) / (CHD**2.0 - 2.0 * y_HVmax * CHD)


def y_core(CHD, HV_core, k_HV, y_HVmax):
    """Depth at which the core hardness is reached [mm].

    ISO/TS 6336-4:2019, 7.4, Formula (80) to (93). Evidence: secondary.
    CHD [mm], k_HV [1/mm^2], y_HVmax [mm]
    """
    return CHD + (HV_core - 550.0) / (k_HV * (CHD - y_HVmax))


def HV_peak(hardness_profile, HV, CHD, k_HV, y_HVmax, y_core, HV_core):
    """Greatest hardness [1].

    ISO/TS 6336-4:2019, 7.4. Evidence: secondary.
    CHD [mm], k_HV [1/mm^2], y_HVmax [mm], y_core [mm]
    """
    if hardness_profile == 'Lang':
        return HV
    if hardness_profile == 'Thomas':
        return thomas_hardness(y_HVmax, CHD, HV, k_HV, y_HVmax, y_core, HV_core)
    return no_case()


def sigma_RSmax(HV_peak, HV_core):
    """Greatest compressive residual stress [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (70). Evidence: secondary.
    Formulae (63) and (64) have their extreme 300 HV above the core.
    """
    return 1.25 * min(HV_peak - HV_core, 300.0)


def d_BD(rho_Nf, g_B, d_b, g_D):
    """Diameter midway between B and D [mm].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    rho_Nf [mm], g_B [mm], d_b [mm], g_D [mm]
    """
    return (diameter_at(rho_Nf + g_B, d_b) + diameter_at(rho_Nf + g_D, d_b)) / 2.0


def s_tBD(d_BD, x, alpha_n, z, alpha_t, d_b):
    """Transverse chordal thickness there, nominal [mm].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    d_BD [mm], alpha_n [rad], alpha_t [rad], d_b [mm]
    """
    return d_BD * sin((pi / 2.0 + 2.0 * x * tan(alpha_n)) / z + inv(alpha_t) - inv(acos(d_b / d_BD)))


def K_800(s_tBD):
    """Material factor at a tensile strength of 800 N/mm² [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (73). Evidence: secondary.
    s_tBD [mm]
    """
    return 0.70 + 0.01 * (40.0 - clamp(s_tBD, 10.0, 40.0))


def K_900(s_tBD):
    """Material factor from a tensile strength of 900 N/mm² [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (74). Evidence: secondary.
    s_tBD [mm]
    """
    return 0.90 + 0.0077 * (40.0 - clamp(s_tBD, 10.0, 40.0))


def K_material(R_m_core, K_800, K_900):
    """Material factor [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (73), (74). Evidence: secondary.
    R_m_core [N/mm^2]
    """
    if R_m_core < 900.0:
        return K_800 + (K_900 - K_800) * (R_m_core - 800.0) / 100.0
    if R_m_core >= 900.0:
        return K_900
    return no_case()


def point_FF():
    """Point of the greatest exposure.

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (1), (2). Evidence: secondary.
    """
    return no_case()  # The runtime works this out: maximises A_FF.


def g_FF(g_B, g_C, g_alpha, g_D, point_FF):
    """Place of this point [mm].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    g_B [mm], g_C [mm], g_alpha [mm], g_D [mm]
    """
    return place_of(point_FF, g_B, g_C, g_alpha, g_D)


def rho_FF(rho_Nf_1, rho_Na_2, g_T, g_FF, beta_b):
    """Normal radius of relative curvature at this point [mm].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    rho_Nf_1 [mm], rho_Na_2 [mm], g_T [mm], g_FF [mm], beta_b [rad]
    """
    return relative_curvature(g_FF, rho_Nf_1, rho_Na_2, g_T) / cos(beta_b)


def X_CP(
    epsilon_beta, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha, g_but, epsilon_alpha,
    X_relief, g_FF, X_end
):
    """Load sharing factor [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (27) to (60). Evidence: secondary.
    g_B [mm], g_D [mm], g_alpha [mm], g_but [mm], g_FF [mm]
    """
    return load_share(g_FF, X_end, epsilon_beta, adequate_relief_1, adequate_relief_2, g_B, g_D, g_alpha, g_but, epsilon_alpha, X_relief)


def p_HFF(E_r, F_t, b_eff, alpha_t, X_CP, rho_FF):
    """Nominal Hertzian pressure [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    E_r [N/mm^2], F_t [N], b_eff [mm], alpha_t [rad], rho_FF [mm]
    """
    return nominal_pressure(X_CP, rho_FF, E_r, F_t, b_eff, alpha_t)


def p_dynFF(K_A, K_gamma, K_v, K_Halpha, K_Hbeta, p_HFF):
    """Hertzian pressure with the load factors [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: secondary.
    p_HFF [N/mm^2]
    """
    return dynamic_pressure(p_HFF, K_A, K_gamma, K_v, K_Halpha, K_Hbeta)


def b_H(rho_FF, p_dynFF, E_r):
    """Half width of the contact [mm].

    ISO 6336-1 (2019), 10.4, Formula (103). Evidence: secondary.
    A point that carries no load is passed over.
    rho_FF [mm], p_dynFF [N/mm^2], E_r [N/mm^2]
    """
    return 4.0 * rho_FF * p_dynFF / E_r


def y_end(b_H, s_tBD):
    """Depth to which the search goes [mm].

    ISO/TS 6336-4:2019, clause unconfirmed. Evidence: interpretation.
    The search ends at the middle of the tooth, since the term of Formula (67) grows with depth
    without limit.
    b_H [mm], s_tBD [mm]
    """
    return max(2.0 * b_H, s_tBD / 2.0)


def y_FF(b_H, y_end, CHD):
    """Depth below the flank [mm].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (1), (2). Evidence: secondary.
    b_H [mm], y_end [mm], CHD [mm]
    """
    return no_case()  # The runtime works this out: maximises A_FF.


def HV_y(hardness_profile, HV_core, HV, CHD, y_FF, k_HV, y_HVmax, y_core):
    """Hardness at this depth [1].

    ISO/TS 6336-4:2019, 7.4. Evidence: secondary.
    CHD [mm], y_FF [mm], k_HV [1/mm^2], y_HVmax [mm], y_core [mm]
    """
    if hardness_profile == 'Lang':  # (75) to (79)
        return lang_hardness(y_FF, HV_core, HV, CHD)
    if hardness_profile == 'Thomas':  # (80) to (93)
        return thomas_hardness(y_FF, CHD, HV, k_HV, y_HVmax, y_core, HV_core)
    return no_case()


def sigma_RS(HV_y, HV_core):
    """Residual stress at this depth [N/mm^2].

    ISO/TS 6336-4:2019, 6.3. Evidence: secondary.
    Tension in the core and shot peening are left out.
    """
    if HV_y - HV_core <= 300.0:  # (63)
        return -1.25 * (HV_y - HV_core)
    if HV_y - HV_core > 300.0:  # (64)
        return 0.2857 * (HV_y - HV_core) - 460.0
    return no_case()


def tau_L(p_dynFF, y_FF, b_H):
    """Equivalent shear stress from the load [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (7), (A.1). Evidence: secondary.
    p_dynFF [N/mm^2], y_FF [mm], b_H [mm]
    """
    return p_dynFF * (0.149 + y_FF / b_H * (1.0 - y_FF / b_H / sqrt(1.0 + (y_FF / b_H)**2.0))) / (0.4 * y_FF / b_H + 1.54)


def tau_RS(sigma_RS):
    """Equivalent shear stress from the residual stress [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (61). Evidence: secondary.
    sigma_RS [N/mm^2]
    """
    return sqrt(2.0 / 15.0) * fabs(sigma_RS)


def K_p(p_dynFF, sigma_RSmax):
    """Pressure factor [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (68). Evidence: secondary.
    p_dynFF [N/mm^2], sigma_RSmax [N/mm^2]
    """
    return 1.98 * tanh(0.07 * (p_dynFF / sigma_RSmax)**2.385) - 0.98


def K_CHD(CHD):
    """Hardening depth factor [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (69). Evidence: secondary.
    CHD [mm]
    """
    return 11.25 * exp(-5.151 * CHD) + 0.115 * exp(-1.834 * CHD)


def K_1FF(K_p, K_CHD, y_FF):
    """First adjustment factor [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (66). Evidence: secondary.
    y_FF [mm]
    """
    return K_p + (1.0 - K_p) * tanh(K_CHD * y_FF**4.58)


def K_2FF(rho_FF, CHD, y_FF, sigma_RSmax, p_dynFF):
    """Second adjustment term [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (67). Evidence: secondary.
    It is next to nothing in the published case, which therefore does not check it. It matters
    below a radius of 20 mm.
    rho_FF [mm], CHD [mm], y_FF [mm], sigma_RSmax [N/mm^2], p_dynFF [N/mm^2]
    """
    return (1.0 - tanh(0.1 * (rho_FF - 10.0))) * CHD**2.0 / 16.0 * y_FF * sigma_RSmax / 10.0 * (1.0 + tanh(4.0 - p_dynFF / 5000.0))


def Delta_tau(K_1FF, sigma_RS, y_FF, K_2FF):
    """Influence of the residual stress on the equivalent stress [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (65). Evidence: secondary.
    sigma_RS [N/mm^2], y_FF [mm], K_2FF [N/mm^2]
    """
    return 0.32 * K_1FF * fabs(sigma_RS) * tanh(9.0 * y_FF**1.1) - K_2FF


def tau_eff(tau_L, Delta_tau, tau_RS):
    """Equivalent shear stress [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (6). Evidence: secondary.
    tau_L [N/mm^2], Delta_tau [N/mm^2], tau_RS [N/mm^2]
    """
    return max(0.0, tau_L - Delta_tau - tau_RS)


def tau_per(K_material, HV_y):
    """Shear strength at this depth [N/mm^2].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (71), (72). Evidence: secondary.
    """
    return 0.4 * K_material * HV_y


def A_FF(tau_eff, tau_per):
    """Material exposure [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (4). Evidence: secondary.
    tau_eff [N/mm^2], tau_per [N/mm^2]
    """
    return tau_eff / tau_per + 0.04


def A_FF_max(A_FF):
    """Greatest material exposure [1].

    ISO/TS 6336-4:2019, clause unconfirmed, Formula (1), (2). Evidence: secondary.
    """
    return A_FF

"""The formulas of AGMA 2101-D04, one function each. Angles are in radians.

Generated from spec/ by `gearspec build`. Do not edit.
`mate_x` is x of the other member, and `given_x` says whether the case gives x.
"""

from _gearspec_generated.gear_pair.formulas import *

from .model import TABLES
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, mod, round_to, sign
from gearspec._model.numerics import Lookup as _Lookup
from gearspec._model.numerics import no_case, solve

application_factors__factor = _Lookup(TABLES["application_factors"], "factor")
alignment_curves__constant = _Lookup(TABLES["alignment_curves"], "constant")
alignment_curves__linear = _Lookup(TABLES["alignment_curves"], "linear")
alignment_curves__square = _Lookup(TABLES["alignment_curves"], "square")
groups_by_material__group = _Lookup(TABLES["groups_by_material"], "group")
groups_by_row__group = _Lookup(TABLES["groups_by_row"], "group")
hardness_rows__lower = _Lookup(TABLES["hardness_rows"], "lower")
hardness_rows__upper = _Lookup(TABLES["hardness_rows"], "upper")
contact_numbers__lower = _Lookup(TABLES["contact_numbers"], "lower")
contact_numbers__upper = _Lookup(TABLES["contact_numbers"], "upper")
bending_numbers__number = _Lookup(TABLES["bending_numbers"], "number")
nitrided_lines__slope = _Lookup(TABLES["nitrided_lines"], "slope")
nitrided_lines__intercept = _Lookup(TABLES["nitrided_lines"], "intercept")
nitrided_lines__softest = _Lookup(TABLES["nitrided_lines"], "softest")
iron_and_bronze_numbers__contact = _Lookup(TABLES["iron_and_bronze_numbers"], "contact")
iron_and_bronze_numbers__bending = _Lookup(TABLES["iron_and_bronze_numbers"], "bending")
bending_curves__factor = _Lookup(TABLES["bending_curves"], "factor")
bending_curves__exponent = _Lookup(TABLES["bending_curves"], "exponent")
reliability_factors__factor = _Lookup(TABLES["reliability_factors"], "factor")
reliability_factors__listed = _Lookup(TABLES["reliability_factors"], "listed")


def span(shift, m_n, alpha_n, k_span, z, alpha_t):
    """Span over k teeth at a profile shift [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_n [rad], alpha_t [rad]
    """
    return m_n * cos(alpha_n) * (pi * (k_span - 0.5) + z * inv(alpha_t)) + 2.0 * shift * m_n * sin(alpha_n)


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


def module_at(pitch):
    """Module of a diametral pitch [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    """
    return 25.4 / pitch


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
    trial, direction, r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool
):
    """Height of the parabola's vertex above a fillet point [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad]
    """
    return r_nb / cos(direction) - fillet_height(trial, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool)


def parabola_gap(trial, direction, r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool):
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
    return alignment_curves__constant(enclosure) + alignment_curves__linear(enclosure) * width + alignment_curves__square(enclosure) * width**2.0


def through_hardened_contact(hardness, agma_grade):
    """Allowable contact stress number of through hardened steel [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if agma_grade == '1':
        return 2.22 * hardness + 200.0
    if agma_grade != '1':
        return 2.41 * hardness + 237.0
    return no_case()


def through_hardened_bending(hardness, agma_grade):
    """Allowable bending stress number of through hardened steel [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if agma_grade == '1':
        return 0.533 * hardness + 88.3
    if agma_grade != '1':
        return 0.703 * hardness + 113.0
    return no_case()


def bending_curve(hardness, cycles):
    """Stress cycle factor for bending at a listed hardness [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    return bending_curves__factor(hardness) * cycles**bending_curves__exponent(hardness)


def between_curves(softer, harder, HB):
    """Stress cycle factor at 1e3 cycles, between two listed hardnesses [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    return bending_curve(softer, 1e3) * (bending_curve(harder, 1e3) / bending_curve(softer, 1e3))**((HB - softer) / (harder - softer))


def m_n(given_P_nd, P_nd, given_P_d, P_d, beta):
    """Normal module [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    P_nd [1/in], P_d [1/in], beta [rad]
    """
    if given_P_nd:
        return module_at(P_nd)
    if given_P_d:
        return module_at(P_d) * cos(beta)
    return no_case()


def b_eff(b_1, b_2):
    """Facewidth in contact [mm].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    b_1 [mm], b_2 [mm]
    """
    return min(b_1, b_2)


def helices(double_helical):
    """Number of helices [1].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    """
    if double_helical:
        return 2.0
    if not double_helical:
        return 1.0
    return no_case()


def b_B(b_eff, helices):
    """Facewidth in contact of one helix [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    b_eff [mm]
    """
    return b_eff / helices


def u(z_2, z_1):
    """Gear ratio [1].

    ISO 21771:2007, 5.2.1, Formula (52). Evidence: secondary.
    """
    return z_2 / z_1


def W_k_nominal(m_n, alpha_n, k_span, z, alpha_t, x):
    """Span without allowance [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_n [mm], alpha_n [rad], alpha_t [rad]
    """
    return span(x, m_n, alpha_n, k_span, z, alpha_t)


def x_E(
    given_W_k, x, W_k, W_k_nominal, m_n, alpha_n, given_M_dK, z, alpha_Kt, alpha_t, D_M,
    given_A_sn_lower, A_sn_lower, given_A_sn_upper, A_sn_upper
):
    """Generating profile shift coefficient [1].

    ISO 21771:2007, 7.4, Formula (123), (124). Evidence: secondary.
    W_k [mm], W_k_nominal [mm], m_n [mm], alpha_n [rad], alpha_Kt [rad], alpha_t [rad], D_M
    [mm], A_sn_lower [mm], A_sn_upper [mm]
    """
    if given_W_k:  # ISO 21771:2007, clause unconfirmed
        return x + (W_k - W_k_nominal) / (2.0 * m_n * sin(alpha_n))
    if given_M_dK:  # DIN 21773:2014, 8, Formula (30), (31)
        return (z * (inv(alpha_Kt) - inv(alpha_t)) - D_M / (m_n * cos(alpha_n)) + pi / 2.0) / (2.0 * tan(alpha_n))
    if given_A_sn_lower:
        return shift_with_allowance(A_sn_lower, x, m_n, alpha_n)
    if given_A_sn_upper:
        return shift_with_allowance(A_sn_upper, x, m_n, alpha_n)
    return x


def d_f(d, m_n, h_fP_star, x_E):
    """Root diameter, as generated [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: secondary.
    d [mm], m_n [mm]
    """
    return root_diameter(x_E, d, m_n, h_fP_star)


def E_tool(m_n, h_fP, alpha_n, s_pr, rho_fP):
    """Half the flat on the tool tip [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_n [mm], h_fP [mm], alpha_n [rad], s_pr [mm], rho_fP [mm]
    """
    return tip_land(s_pr, rho_fP, m_n, h_fP, alpha_n)


def x_E_min(h_tool, rho_tool, alpha_n, n_virtual):
    """Least generating profile shift coefficient without undercut [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    return h_tool - rho_tool * (1.0 - sin(alpha_n)) - n_virtual / 2.0 * sin(alpha_n)**2.0


def shaper_cut(given_z_0, gear, z):
    """The gear is cut by a shaper cutter.

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    """
    return given_z_0 or gear == 2.0 and z < 0.0


def rho_Nf(g_T, mate_rho_Na):
    """Radius of curvature at the start of the active profile [mm].

    ISO 21771:2007, 5.4.1, Formula (64) to (67). Evidence: secondary.
    g_T [mm], mate_rho_Na [mm]
    """
    return g_T - mate_rho_Na


def rho_Na(given_d_Na, d_Na, d_b, rho_Fa):
    """Radius of curvature at the end of the active profile [mm].

    ISO 21771:2007, 5.4.1, Formula (68), (69). Evidence: secondary.
    d_Na [mm], d_b [mm], rho_Fa [mm]
    """
    if given_d_Na:
        return curvature_at(d_Na, d_b)
    return rho_Fa


def epsilon_alpha(g_alpha, p_bt):
    """Transverse contact ratio [1].

    ISO 21771:2007, clause unconfirmed, Formula (90). Evidence: secondary.
    g_alpha [mm], p_bt [mm]
    """
    return g_alpha / p_bt


def epsilon_beta(b_B, beta, m_n):
    """Overlap ratio, of one helix [1].

    AGMA 2101-D04, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    b_B [mm], beta [rad], m_n [mm]
    """
    return b_B * sin(beta) / (pi * m_n)


def E(material_group):
    """Modulus of elasticity [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if material_group != 'iron_or_bronze':
        return 206000.0
    if material_group == 'iron_or_bronze':
        return no_case()
    return no_case()


def n(gear, n_1, u, given_n_2, n_2):
    """Rotational speed [1/min].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], n_2 [1/min]
    """
    if gear == 2.0:
        return n_1 / fabs(u)
    if given_n_2:
        return n_2 * fabs(u)
    return no_case()


def T(gear, T_1, u, given_P, n_1, P, given_F_t, d_1, F_t, given_T_2, T_2):
    """Nominal torque [N*m].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], T_1 [N*m]
    """
    return pi * n_1 * T_1 / 30000.0


def F_t(T_1, d_1):
    """Nominal tangential load at the reference circle [N].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    T_1 [N*m], d_1 [mm]
    """
    return 2000.0 * T_1 / d_1


def v(n_1, d_1):
    """Speed at the reference circle [m/s].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], d_1 [mm]
    """
    return circumferential_speed(d_1, n_1)


def v_w(n_1, d_w_1):
    """Speed at the pitch circle [m/s].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], d_w_1 [mm]
    """
    return circumferential_speed(d_w_1, n_1)


def N_L(n, L_h, N_M):
    """Number of load cycles [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    n [1/min], L_h [h]
    """
    return 60.0 * n * L_h * N_M


def K_A(
    given_K_o, K_o, given_driving_machine, given_driven_machine, driving_machine, driven_machine
):
    """Overload factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if given_K_o:
        return K_o
    if not given_driving_machine and not given_driven_machine:
        return 1.0
    if driving_machine == 'heavy_shocks' or driven_machine == 'light_shocks':
        return no_case()
    return application_factors__factor(driving_machine, driven_machine)  # Shigley's Mechanical Engineering Design, 14


def P_nd(m_n):
    """Normal diametral pitch [1/in].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    return 25.4 / m_n


def P_d(m_t):
    """Transverse diametral pitch [1/in].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_t [mm]
    """
    return 25.4 / m_t


def F(b_eff):
    """Net facewidth [in].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    b_eff [mm]
    """
    return b_eff / 25.4


def overlap(epsilon_beta):
    """Kind of mesh.

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    if epsilon_beta == 0.0:
        return 'spur'
    if 0.0 < epsilon_beta <= 1.0:
        return 'low'
    if epsilon_beta > 1.0:
        return 'full'
    return no_case()


def p_N(p_n, alpha_n):
    """Normal base pitch [mm].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    p_n [mm], alpha_n [rad]
    """
    return p_n * cos(alpha_n)


def p_x(p_n, beta):
    """Axial pitch [mm].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    p_n [mm], beta [rad]
    """
    return p_n / sin(beta)


def n_r(epsilon_alpha):
    """Fractional part of the transverse contact ratio [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    return mod(epsilon_alpha, 1.0)


def n_a(epsilon_beta):
    """Fractional part of the overlap ratio [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    return mod(epsilon_beta, 1.0)


def L_min(n_a, n_r, epsilon_alpha, b_B, p_x, beta_b):
    """Least total length of the lines of contact, of one helix [mm].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    b_B [mm], p_x [mm], beta_b [rad]
    """
    if n_a <= 1.0 - n_r:
        return (epsilon_alpha * b_B - n_a * n_r * p_x) / cos(beta_b)
    if n_a > 1.0 - n_r:
        return (epsilon_alpha * b_B - (1.0 - n_a) * (1.0 - n_r) * p_x) / cos(beta_b)
    return no_case()


def m_N(overlap, b_B, L_min):
    """Load sharing ratio [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    b_B [mm], L_min [mm]
    """
    if overlap == 'full':
        return b_B / L_min
    if overlap != 'full':
        return 1.0
    return no_case()


def R_m(d_Na_1, a, d_Na_2):
    """Mean radius of the pinion's active profile [mm].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    d_Na_1 [mm], a [mm], d_Na_2 [mm]
    """
    return (d_Na_1 / 2.0 + a - d_Na_2 / 2.0) / 2.0


def rho_m(gear, R_m, d_b, g_T, rho_m_1):
    """Radius of curvature at the mean radius [mm].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    R_m [mm], d_b [mm], g_T [mm], rho_m_1 [mm]
    """
    if gear == 1.0:
        return curvature_at(2.0 * R_m, d_b)
    if gear == 2.0:
        return g_T - rho_m_1
    return no_case()


def rho_I(gear, overlap, rho_m, rho_Na, p_bt, g_T, rho_I_1):
    """Radius of curvature at the rated point [mm].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    rho_m [mm], rho_Na [mm], p_bt [mm], g_T [mm], rho_I_1 [mm]
    """
    if gear == 1.0 and overlap == 'full':
        return rho_m
    if gear == 1.0 and overlap != 'full':
        return rho_Na - p_bt
    if gear == 2.0:
        return g_T - rho_I_1
    return no_case()


def C_psi(overlap, epsilon_beta, rho_m_1, rho_m_2, g_alpha, rho_I_1, rho_I_2, p_N):
    """Helical overlap factor [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    rho_m_1 [mm], rho_m_2 [mm], g_alpha [mm], rho_I_1 [mm], rho_I_2 [mm], p_N [mm]
    """
    if overlap == 'low':
        return sqrt(1.0 - epsilon_beta * (1.0 - rho_m_1 * rho_m_2 * g_alpha / (rho_I_1 * rho_I_2 * p_N)))
    if overlap != 'low':
        return 1.0
    return no_case()


def I(alpha_wt, C_psi, rho_I_1, rho_I_2, d_w_1, m_N):
    """Geometry factor, pitting [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_wt [rad], rho_I_1 [mm], rho_I_2 [mm], d_w_1 [mm]
    """
    return cos(alpha_wt) * C_psi**2.0 / ((1.0 / rho_I_1 + 1.0 / rho_I_2) * d_w_1 * m_N)


def n_virtual(z, beta):
    """Virtual number of teeth [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    beta [rad]
    """
    return z / cos(beta)**3.0


def r_nb(n_virtual, alpha_n):
    """Virtual base radius [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    return n_virtual / 2.0 * cos(alpha_n)


def r_na(n_virtual, d_Na, d, m_n):
    """Virtual active tip radius [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    d_Na [mm], d [mm], m_n [mm]
    """
    return n_virtual / 2.0 + (d_Na - d) / (2.0 * m_n)


def n_tool(shaper_cut, z_0, beta):
    """Virtual number of teeth of the tool [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    beta [rad]
    """
    if shaper_cut:
        return z_0 / cos(beta)**3.0
    if not shaper_cut:
        return 10000.0 / cos(beta)**3.0
    return no_case()


def x_tool(shaper_cut, q, x_0):
    """Profile shift coefficient of the tool [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    q [mm]
    """
    if shaper_cut and q == 0.0:
        return x_0
    if not shaper_cut or q > 0.0:
        return 0.0
    return no_case()


def h_tool(shaper_cut, h_aP0_star, h_fP_star):
    """Addendum of the tool [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    if shaper_cut:
        return h_aP0_star
    if not shaper_cut:
        return h_fP_star
    return no_case()


def rho_tool(shaper_cut, rho_aP0_star, rho_fP_star):
    """Tip radius of the tool [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    if shaper_cut:
        return rho_aP0_star
    if not shaper_cut:
        return rho_fP_star
    return no_case()


def delta_tool(pr, q, alpha_n, m_n):
    """Protuberance that is left after finishing [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    pr [mm], q [mm], alpha_n [rad], m_n [mm]
    """
    return (pr - q * cos(alpha_n)) / m_n


def r_nb0(n_tool, alpha_n):
    """Virtual base radius of the tool [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    return n_tool / 2.0 * cos(alpha_n)


def r_S(n_tool, h_tool, x_tool, rho_tool):
    """Radius to the centre of the tool's tip rounding [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    return n_tool / 2.0 + h_tool + x_tool - rho_tool


def lambda_tool(alpha_n, x_tool, n_tool, r_nb0, r_S, delta_tool, rho_tool):
    """Angle from the middle of the tool's tooth to the centre of its tip rounding [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    return inv(alpha_n) + (pi / 2.0 + 2.0 * x_tool * tan(alpha_n)) / n_tool - inv(acos(r_nb0 / r_S)) + (delta_tool - rho_tool) / r_nb0


def phi_g(alpha_n, x_E, x_tool, n_virtual, n_tool):
    """Generating pressure angle [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    return solve(
        lambda phi_g: inv(phi_g) - (inv(alpha_n) + 2.0 * (x_E + x_tool) * tan(alpha_n) / (n_virtual + n_tool)),
        between=(0.0, 89.0 * deg),
        slope=lambda phi_g: tan(phi_g)**2.0,
        start=alpha_n,
    )


def r_g(r_nb, phi_g):
    """Generating pitch radius of the gear [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    phi_g [rad]
    """
    return r_nb / cos(phi_g)


def r_g0(r_nb0, phi_g):
    """Generating pitch radius of the tool [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    phi_g [rad]
    """
    return r_nb0 / cos(phi_g)


def A_end(r_S, r_g0):
    """Least angle at which the tool tip cuts [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: interpretation.
    The search stops just short of the limit, where rounding would leave no real value.
    """
    return acos(min(1.0, r_S / r_g0)) + 1e-6


def rho_Fmin_star(rho_tool, r_g0, r_S, r_g):
    """Least radius of curvature of the fillet [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    return rho_tool + (r_g0 - r_S)**2.0 / (r_g * r_g0 / (r_g + r_g0) - (r_g0 - r_S))


def alpha_wn(beta_b, alpha_wt):
    """Working normal pressure angle [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    beta_b [rad], alpha_wt [rad]
    """
    return asin(cos(beta_b) * sin(alpha_wt))


def beta_w(beta_b, alpha_wt):
    """Working helix angle [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    beta_b [rad], alpha_wt [rad]
    """
    return atan(tan(beta_b) / cos(alpha_wt))


def phi_tipload(alpha_n, x_E, n_virtual, r_na, r_nb):
    """Load angle at the tip [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    return load_angle(sqrt((r_na / r_nb)**2.0 - 1.0), alpha_n, x_E, n_virtual)


def t_W(r_nb, mate_r_nb, alpha_wn, mate_z, mate_r_na, p_N, m_n):
    """Tangent of the pressure angle at the highest point of single tooth contact [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    For the pinion of an internal pair, the ring's radii enter with their signs.
    alpha_wn [rad], p_N [mm], m_n [mm]
    """
    return ((r_nb + mate_r_nb) * tan(alpha_wn) - sign(mate_z) * sqrt(mate_r_na**2.0 - mate_r_nb**2.0) + p_N / m_n) / r_nb


def phi_nL(overlap, load_sharing, phi_tipload, alpha_n, x_E, n_virtual, t_W):
    """Load angle [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    phi_tipload [rad], alpha_n [rad]
    """
    if overlap == 'full' or overlap == 'spur' and not load_sharing:
        return phi_tipload
    if overlap == 'low' or overlap == 'spur' and load_sharing:
        return load_angle(t_W, alpha_n, x_E, n_virtual)
    return no_case()


def A_F(r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool, phi_nL, A_end):
    """Fillet point of the critical section [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad], phi_nL [rad], A_end [rad]
    """
    return solve(
        lambda A_F: parabola_gap(A_F, phi_nL, r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool) - 0.0,
        between=(89.99 * deg, A_end),
        slope=lambda A_F: -(n_tool * r_g * (-1.0 + r_g0 * sin(A_F) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0))) * cos(n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual) / n_virtual) - (r_g0 * cos(A_F) - r_g0**2.0 * sin(A_F) * cos(A_F) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0))) * cos(A_F - n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual) + (-(n_tool * (-1.0 + r_g0 * sin(A_F) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0))) / n_virtual) + 1.0) * (tan(A_F - n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual)**2.0 + 1.0) * (-(2.0 * r_g * cos(n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual)) + 2.0 * r_nb / cos(phi_nL) - 2.0 * (-(r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0)) + r_g0 * sin(A_F) - rho_tool) * sin(A_F - n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual)) + (-(n_tool * (-1.0 + r_g0 * sin(A_F) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0))) / n_virtual) + 1.0) * (-(r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0)) + r_g0 * sin(A_F) - rho_tool) * sin(A_F - n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual) + (2.0 * n_tool * r_g * (-1.0 + r_g0 * sin(A_F) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0))) * sin(n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual) / n_virtual - 2.0 * (r_g0 * cos(A_F) - r_g0**2.0 * sin(A_F) * cos(A_F) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0))) * sin(A_F - n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual) - 2.0 * (-(n_tool * (-1.0 + r_g0 * sin(A_F) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0))) / n_virtual) + 1.0) * (-(r_S * sqrt(1.0 - r_g0**2.0 * cos(A_F)**2.0 / r_S**2.0)) + r_g0 * sin(A_F) - rho_tool) * cos(A_F - n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual)) * tan(A_F - n_tool * (-A_F - lambda_tool + acos(r_g0 * cos(A_F) / r_S) + pi / n_tool) / n_virtual),
        scan=30,
    )


def s_F_star(r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool, A_F):
    """Tooth thickness at the critical section [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad], A_F [rad]
    """
    return 2.0 * fillet_side(A_F, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool)


def h_F_star(r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool, A_F, phi_nL):
    """Height of the Lewis parabola [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad], A_F [rad], phi_nL [rad]
    """
    return parabola_height(A_F, phi_nL, r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool)


def H_notch(rounded_notch_constants, alpha_n):
    """Constant of the stress correction factor [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    return notch_constant(0.331 - 0.436 * alpha_n, rounded_notch_constants)


def L_notch(rounded_notch_constants, alpha_n):
    """Exponent of the fillet radius [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    return notch_constant(0.324 - 0.492 * alpha_n, rounded_notch_constants)


def M_notch(rounded_notch_constants, alpha_n):
    """Exponent of the parabola's height [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    return notch_constant(0.261 + 0.545 * alpha_n, rounded_notch_constants)


def K_f(H_notch, rho_Fmin_star, L_notch, M_notch, s_F_star, h_F_star):
    """Stress correction factor [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    return notch_factor(s_F_star, h_F_star, H_notch, rho_Fmin_star, L_notch, M_notch)


def omega_c(beta, alpha_n):
    """Inclination of the lines of contact, in hundreds of degrees [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    beta [rad], alpha_n [rad]
    """
    return atan(tan(beta) * sin(alpha_n)) / (100.0 * deg)


def C_helical(buttressed, omega_c):
    """Helical factor at full overlap [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    if not buttressed:
        return 1.0 / (1.0 - sqrt(omega_c * (1.0 - omega_c)))
    if buttressed:
        return 1.1 / (1.0 - sqrt(omega_c * (1.0 - omega_c)))
    return no_case()


def K_psi(beta_w, beta):
    """Helix angle factor at full overlap [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    beta_w [rad], beta [rad]
    """
    return cos(beta_w) * cos(beta)


def Y_form(overlap, K_psi, alpha_wn, s_F_star, h_F_star, phi_nL, C_helical):
    """Tooth form factor [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    alpha_wn [rad], phi_nL [rad]
    """
    if overlap == 'full':
        return K_psi * tooth_form(s_F_star, h_F_star, phi_nL, C_helical, alpha_wn)
    if overlap != 'full':
        return tooth_form(s_F_star, h_F_star, phi_nL, 1.0, alpha_wn)
    return no_case()


def A_full(r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool, phi_tipload, A_end):
    """Fillet point of the critical section, as if at full overlap [rad].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad], phi_tipload [rad], A_end [rad]
    """
    return solve(
        lambda A_full: parabola_gap(A_full, phi_tipload, r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool) - 0.0,
        between=(89.99 * deg, A_end),
        slope=lambda A_full: -(n_tool * r_g * (-1.0 + r_g0 * sin(A_full) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0))) * cos(n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual) / n_virtual) - (r_g0 * cos(A_full) - r_g0**2.0 * sin(A_full) * cos(A_full) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0))) * cos(A_full - n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual) + (-(n_tool * (-1.0 + r_g0 * sin(A_full) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0))) / n_virtual) + 1.0) * (tan(A_full - n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual)**2.0 + 1.0) * (-(2.0 * r_g * cos(n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual)) + 2.0 * r_nb / cos(phi_tipload) - 2.0 * (-(r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0)) + r_g0 * sin(A_full) - rho_tool) * sin(A_full - n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual)) + (-(n_tool * (-1.0 + r_g0 * sin(A_full) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0))) / n_virtual) + 1.0) * (-(r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0)) + r_g0 * sin(A_full) - rho_tool) * sin(A_full - n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual) + (2.0 * n_tool * r_g * (-1.0 + r_g0 * sin(A_full) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0))) * sin(n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual) / n_virtual - 2.0 * (r_g0 * cos(A_full) - r_g0**2.0 * sin(A_full) * cos(A_full) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0))) * sin(A_full - n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual) - 2.0 * (-(n_tool * (-1.0 + r_g0 * sin(A_full) / (r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0))) / n_virtual) + 1.0) * (-(r_S * sqrt(1.0 - r_g0**2.0 * cos(A_full)**2.0 / r_S**2.0)) + r_g0 * sin(A_full) - rho_tool) * cos(A_full - n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual)) * tan(A_full - n_tool * (-A_full - lambda_tool + acos(r_g0 * cos(A_full) / r_S) + pi / n_tool) / n_virtual),
        scan=30,
    )


def s_full_star(r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool, A_full):
    """Tooth thickness at the critical section, as if at full overlap [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad], A_full [rad]
    """
    return 2.0 * fillet_side(A_full, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool)


def h_full_star(
    r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool, A_full, phi_tipload
):
    """Height of the Lewis parabola, as if at full overlap [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    lambda_tool [rad], A_full [rad], phi_tipload [rad]
    """
    return parabola_height(A_full, phi_tipload, r_nb, r_g, n_tool, n_virtual, r_g0, r_S, lambda_tool, rho_tool)


def J_full(
    K_psi, alpha_wn, s_full_star, h_full_star, phi_tipload, C_helical, H_notch, rho_Fmin_star,
    L_notch, M_notch, beta_b, epsilon_alpha
):
    """Geometry factor of a face just wider than the axial pitch [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    At that width the load sharing ratio is cos(beta_b)/epsilon_alpha.
    alpha_wn [rad], phi_tipload [rad], beta_b [rad]
    """
    return K_psi * tooth_form(s_full_star, h_full_star, phi_tipload, C_helical, alpha_wn) / (notch_factor(s_full_star, h_full_star, H_notch, rho_Fmin_star, L_notch, M_notch) * cos(beta_b) / epsilon_alpha)


def J(z, overlap, Y_form, C_psi, K_f, m_N, J_full):
    """Geometry factor, bending [1].

    AGMA 908-B89, clause unconfirmed. Evidence: secondary.
    """
    if z > 0.0 and overlap != 'low':
        return Y_form * C_psi / (K_f * m_N)
    if z > 0.0 and overlap == 'low':
        return min(Y_form * C_psi / (K_f * m_N), J_full)
    if z < 0.0:
        return no_case()
    return no_case()


def F_wt(T_1, d_w_1):
    """Transmitted load at the working pitch circle [N].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    T_1 [N*m], d_w_1 [mm]
    """
    return 2000.0 * T_1 / d_w_1


def K_o(K_A):
    """Overload factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    return K_A


def d_tol(d_a, m_n):
    """Tolerance diameter [mm].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    d_a [mm], m_n [mm]
    """
    return fabs(d_a - 2.0 * m_n)


def f_pt5(d_tol, m_n):
    """Single pitch tolerance of accuracy number 5 [um].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    d_tol [mm], m_n [mm]
    """
    if d_tol <= 400.0:
        return 0.3 * m_n + 0.003 * d_tol + 5.2
    if d_tol > 400.0:
        return 0.3 * m_n + 0.12 * sqrt(d_tol) + 4.0
    return no_case()


def A_v(given_Q_v, Q_v, given_f_pt_1, given_f_pt_2, f_pt_1, f_pt5_1, f_pt_2, f_pt5_2):
    """Transmission accuracy number [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    f_pt_1 [um], f_pt5_1 [um], f_pt_2 [um], f_pt5_2 [um]
    """
    if given_Q_v:
        return 17.0 - Q_v
    if given_f_pt_1 or given_f_pt_2:
        return ceiling(5.0 + log(max(f_pt_1 / f_pt5_1, f_pt_2 / f_pt5_2)) / 0.3466)
    return no_case()


def Q_v(A_v):
    """Quality number of earlier editions [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    return 17.0 - A_v


def B_v(A_v):
    """Exponent of the dynamic factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    return 0.25 * (A_v - 5.0)**0.667


def C_dyn(B_v):
    """Constant of the dynamic factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    return 50.0 + 56.0 * (1.0 - B_v)


def v_max(C_dyn, A_v):
    """Pitch line speed at which the curve ends [m/s].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    return (C_dyn + 14.0 - A_v)**2.0 / 196.85


def K_v(A_v, C_dyn, v_w, B_v):
    """Dynamic factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    v_w [m/s]
    """
    if 6.0 <= A_v <= 12.0:
        return ((C_dyn + sqrt(196.85 * v_w)) / C_dyn)**B_v
    if A_v < 6.0 or A_v > 12.0:
        return no_case()
    return no_case()


def lead_corrected(helix_modification):
    """The teeth are crowned or lead corrected.

    AGMA 2101-D04, clause unconfirmed. Evidence: interpretation.
    End relief alone is not counted as crowning.
    """
    return helix_modification not in {'none', 'end_relief'}


def K_Hmc(lead_corrected):
    """Lead correction factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if lead_corrected:
        return 0.8
    if not lead_corrected:
        return 1.0
    return no_case()


def q_pf(b_eff, d_w_1):
    """Proportion of the pinion [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    b_eff [mm], d_w_1 [mm]
    """
    return max(b_eff / (10.0 * d_w_1), 0.05)


def K_Hpf(b_eff, q_pf):
    """Pinion proportion factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    b_eff [mm]
    """
    if b_eff <= 25.0:
        return q_pf - 0.025
    if 25.0 < b_eff <= 432.0:
        return q_pf - 0.0375 + 0.000492 * b_eff
    if b_eff > 432.0:
        return q_pf - 0.1109 + 0.000815 * b_eff - 3.53e-7 * b_eff**2.0
    return no_case()


def K_Hpm(pinion_offset, bearing_span):
    """Pinion proportion modifier [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    pinion_offset [mm], bearing_span [mm]
    """
    if pinion_offset == 0.0 or pinion_offset / bearing_span < 0.175:
        return 1.0
    return 1.1


def K_Hma(enclosure, b_eff):
    """Mesh alignment factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    b_eff [mm]
    """
    return alignment_curve(b_eff, enclosure)


def K_He(adjusted_at_assembly):
    """Mesh alignment correction factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if adjusted_at_assembly:
        return 0.8
    if not adjusted_at_assembly:
        return 1.0
    return no_case()


def K_H(given_K_m, K_m, K_Hmc, K_Hpf, K_Hpm, K_Hma, K_He):
    """Load distribution factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if given_K_m:
        return K_m
    return 1.0 + K_Hmc * (K_Hpf * K_Hpm + K_Hma * K_He)


def agma_material(material):
    """Material as the standard lists it.

    AGMA 2101-D04, clause unconfirmed. Evidence: interpretation.
    It follows from material only where that leaves no choice.
    """
    if groups_by_material__group(material) == 'through_hardened':
        return 'through_hardened'
    if material == 'Eh':
        return 'carburized'
    if material == 'NV(nitr)':
        return 'nitrided'
    return no_case()


def material_group(given_agma_material, agma_material, material):
    """Material group.

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if given_agma_material:
        return groups_by_row__group(agma_material)
    return groups_by_material__group(material)


def Z_E(given_C_p, C_p, nu_1, E_1, nu_2, E_2):
    """Elastic coefficient [(N/mm^2)^0.5].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    C_p [psi^0.5], E_1 [N/mm^2], E_2 [N/mm^2]
    """
    if given_C_p:
        return C_p * sqrt(from_psi(1.0))
    return sqrt(1.0 / (pi * ((1.0 - nu_1**2.0) / E_1 + (1.0 - nu_2**2.0) / E_2)))


def Ra_flank(given_Rz_flank, Rz_flank):
    """Arithmetic mean roughness of the flank [um].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    Rz_flank [um]
    """
    if given_Rz_flank:
        return Rz_flank / 6.0
    return no_case()


def hardness_pairing(material_group_2, material_group_1, HV_1):
    """Pairing for the hardness ratio factor.

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if material_group_2 != 'through_hardened' or material_group_1 == 'iron_or_bronze':
        return 'other'
    if material_group_1 == 'through_hardened':
        return 'both_through_hardened'
    if HV_1 >= rockwell_to_vickers__vickers(48.0):
        return 'hard_pinion'
    return 'other'


def A_H(HB_1, HB_2):
    """Constant of the hardness ratio factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if HB_1 / HB_2 < 1.2:
        return 0.0
    if 1.2 <= HB_1 / HB_2 <= 1.7:
        return 0.00898 * HB_1 / HB_2 - 0.00829
    if HB_1 / HB_2 > 1.7:
        return 0.00698
    return no_case()


def C_H(gear, hardness_pairing, A_H, u, Ra_flank_1, HB_2):
    """Hardness ratio factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    Ra_flank_1 [um]
    """
    if gear == 1.0 or hardness_pairing == 'other':
        return 1.0
    if hardness_pairing == 'both_through_hardened':
        return 1.0 + A_H * (fabs(u) - 1.0)
    if Ra_flank_1 <= 1.6:
        return 1.0 + 0.00075 * exp(-0.448 * Ra_flank_1) * (450.0 - HB_2)
    return 1.0


def HB_through(HB):
    """Hardness for the lines of through hardened steel [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    return HB


def HB_core(given_HRC_core, HRC_core):
    """Core hardness, Brinell [1].

    DIN 50150, clause unconfirmed. Evidence: recalled.
    """
    if given_HRC_core:
        return brinell(rockwell_to_vickers__vickers(HRC_core))
    return no_case()


def upper_hardness_row(material_group, HV, agma_material, given_HR15N, HR15N):
    """The surface reaches the hardness of the upper row.

    AGMA 2101-D04, clause unconfirmed. Evidence: recalled.
    """
    return material_group == 'flame_or_induction' and HV >= rockwell_to_vickers__vickers(hardness_rows__upper(agma_material)) or agma_material in {'nitrided', 'nitrided_chrome'} and given_HR15N and HR15N >= hardness_rows__upper(agma_material)


def sigma_ac(
    given_s_ac, s_ac, material_group, agma_grade, HB_through, agma_material, upper_hardness_row
):
    """Allowable contact stress number [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: recalled.
    s_ac [psi]
    """
    if given_s_ac:
        return from_psi(s_ac)
    if material_group == 'through_hardened':
        return through_hardened_contact(HB_through, agma_grade)
    if material_group == 'iron_or_bronze':
        return iron_and_bronze_numbers__contact(agma_material)
    if upper_hardness_row:
        return contact_numbers__upper(agma_material, agma_grade)
    return contact_numbers__lower(agma_material, agma_grade)


def sigma_at(given_s_at, s_at, material_group, agma_grade, HB_through, agma_material, HB_core):
    """Allowable bending stress number [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    s_at [psi]
    """
    if given_s_at:
        return from_psi(s_at)
    if material_group == 'through_hardened':
        return through_hardened_bending(HB_through, agma_grade)
    if material_group == 'iron_or_bronze':
        return iron_and_bronze_numbers__bending(agma_material)
    if material_group == 'nitrided':
        return nitrided_lines__slope(agma_material, agma_grade) * HB_core + nitrided_lines__intercept(agma_material, agma_grade)
    return bending_numbers__number(agma_material, agma_grade)


def Z_N(material_group, N_L, life_curve):
    """Stress cycle factor, pitting [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if material_group == 'iron_or_bronze':
        return 1.0
    if N_L > 1e7 and life_curve == 'general':
        return 1.4488 * N_L**-0.023
    if N_L > 1e7:
        return 2.466 * N_L**-0.056
    if material_group == 'nitrided':
        return 1.249 * max(N_L, 1e4)**-0.0138
    return 2.466 * max(N_L, 1e4)**-0.056


def Y_N_1e3(HB):
    """Stress cycle factor for bending at 1e3 cycles [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if HB <= 250.0:
        return between_curves(160.0, 250.0, HB)
    if HB > 250.0:
        return between_curves(250.0, 400.0, HB)
    return no_case()


def Y_N(material_group, N_L, life_curve, HB, Y_N_1e3):
    """Stress cycle factor, bending [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if material_group == 'iron_or_bronze':
        return 1.0
    if N_L > 3e6 and life_curve == 'general':
        return 1.3558 * N_L**-0.0178
    if N_L > 3e6:
        return 1.6831 * N_L**-0.0323
    if material_group == 'carburized':
        return 6.1514 * max(N_L, 1e3)**-0.1192
    if material_group == 'nitrided':
        return 3.517 * max(N_L, 1e3)**-0.0817
    if material_group == 'flame_or_induction' or HB < 160.0:
        return no_case()
    if HB == 160.0 or HB == 250.0 or HB >= 400.0:
        return bending_curve(min(HB, 400.0), max(N_L, 1e3))
    return Y_N_1e3 * (1.04 / Y_N_1e3)**(log(max(N_L, 1e3) / 1e3) / log(3e6 / 1e3))


def m_B(s_R, h):
    """Backup ratio [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    s_R [mm], h [mm]
    """
    return s_R / h


def K_B(has_rim, m_B):
    """Rim thickness factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if not has_rim or m_B >= 1.2:
        return 1.0
    if has_rim and m_B < 1.2:
        return 1.6 * log(2.242 / m_B)
    return no_case()


def sigma_H(Z_E, F_wt, K_A, K_v, K_s, K_H, surface_factor, d_w_1, b_eff, I):
    """Contact stress number [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    It is the same for both gears unless their size factors differ.
    Z_E [(N/mm^2)^0.5], F_wt [N], d_w_1 [mm], b_eff [mm]
    """
    return Z_E * sqrt(F_wt * K_A * K_v * K_s * K_H * surface_factor / (d_w_1 * b_eff * I))


def sigma_F(F_wt, K_A, K_v, K_s, K_H, K_B, b_eff, m_t, J):
    """Bending stress number [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    F_wt [N], b_eff [mm], m_t [mm]
    """
    return F_wt * K_A * K_v * K_s * K_H * K_B / (b_eff * m_t * J)


def Y_theta(given_K_T, K_T):
    """Temperature factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if given_K_T:
        return K_T
    return 1.0


def Y_Z(given_K_R, K_R, reliability):
    """Reliability factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if given_K_R:
        return K_R
    return reliability_factors__factor(reliability)


def Y_reversed(root_loading):
    """Factor for a fully reversed load [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    if root_loading == 'pulsating':
        return 1.0
    if root_loading == 'alternating':
        return 0.7
    return no_case()


def sigma_ac_adj(sigma_ac, Z_N, C_H, Y_theta, Y_Z):
    """Adjusted contact stress number [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    sigma_ac [N/mm^2]
    """
    return sigma_ac * Z_N * C_H / (Y_theta * Y_Z)


def sigma_at_adj(Y_reversed, sigma_at, Y_N, Y_theta, Y_Z):
    """Adjusted bending stress number [N/mm^2].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    sigma_at [N/mm^2]
    """
    return Y_reversed * sigma_at * Y_N / (Y_theta * Y_Z)


def S_H(sigma_ac_adj, sigma_H):
    """Safety factor, pitting [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    sigma_ac_adj [N/mm^2], sigma_H [N/mm^2]
    """
    return sigma_ac_adj / sigma_H


def S_F(sigma_at_adj, sigma_F):
    """Safety factor, bending [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    sigma_at_adj [N/mm^2], sigma_F [N/mm^2]
    """
    return sigma_at_adj / sigma_F


def P_az(P, S_H):
    """Rated power, pitting [kW].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    The power at which the safety factor is 1.
    P [kW]
    """
    return P * S_H**2.0


def P_ay(P, S_F):
    """Rated power, bending [kW].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    The power at which the safety factor is 1.
    P [kW]
    """
    return P * S_F


def P_azu(P_az, K_A, Y_Z):
    """Rated power at unity service factor, pitting [kW].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    P_az [kW]
    """
    return P_az * K_A * Y_Z**2.0


def P_ayu(P_ay, K_A, Y_Z):
    """Rated power at unity service factor, bending [kW].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    P_ay [kW]
    """
    return P_ay * K_A * Y_Z


def C_SF(P_azu_1, P_azu_2, P):
    """Service factor, pitting [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    P_azu_1 [kW], P_azu_2 [kW], P [kW]
    """
    return min(P_azu_1, P_azu_2) / P


def K_SF(P_ayu_1, P_ayu_2, P):
    """Service factor, bending [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    P_ayu_1 [kW], P_ayu_2 [kW], P [kW]
    """
    return min(P_ayu_1, P_ayu_2) / P


def s_ac(sigma_ac):
    """Allowable contact stress number [psi].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    sigma_ac [N/mm^2]
    """
    return to_psi(sigma_ac)


def s_at(sigma_at):
    """Allowable bending stress number [psi].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    sigma_at [N/mm^2]
    """
    return to_psi(sigma_at)


def C_p(Z_E):
    """Elastic coefficient [psi^0.5].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    Z_E [(N/mm^2)^0.5]
    """
    return Z_E * sqrt(to_psi(1.0))


def K_m(K_H):
    """Load distribution factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    return K_H


def K_T(Y_theta):
    """Temperature factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    return Y_theta


def K_R(Y_Z):
    """Reliability factor [1].

    AGMA 2101-D04, clause unconfirmed. Evidence: secondary.
    """
    return Y_Z

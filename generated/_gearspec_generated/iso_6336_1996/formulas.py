"""The formulas of ISO 6336:1996, one function each. Angles are in radians.

Generated from spec/ by `gearspec build`. Do not edit.
`mate_x` is x of the other member, and `given_x` says whether the case gives x.
"""

from _gearspec_generated.iso_6336_2006.formulas import *

from .model import TABLES
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, mod, round_to, sign
from gearspec._model.numerics import Lookup as _Lookup
from gearspec._model.numerics import no_case, solve

material_classes__designation = _Lookup(TABLES["material_classes"], "designation")
moduli__modulus = _Lookup(TABLES["moduli"], "modulus")
application_factors__factor = _Lookup(TABLES["application_factors"], "factor")
running_in_groups__group = _Lookup(TABLES["running_in_groups"], "group")
method_c_constants__spur = _Lookup(TABLES["method_c_constants"], "spur")
method_c_constants__helical = _Lookup(TABLES["method_c_constants"], "helical")
helix_constants__deflection = _Lookup(TABLES["helix_constants"], "deflection")
helix_constants__manufacture = _Lookup(TABLES["helix_constants"], "manufacture")
arrangement_constants__stiffened = _Lookup(TABLES["arrangement_constants"], "stiffened")
arrangement_constants__plain = _Lookup(TABLES["arrangement_constants"], "plain")
viscosity_grades__grade = _Lookup(TABLES["viscosity_grades"], "grade")
pitting_curves__factor = _Lookup(TABLES["pitting_curves"], "factor")
pitting_ranges__static = _Lookup(TABLES["pitting_ranges"], "static")
pitting_ranges__knee = _Lookup(TABLES["pitting_ranges"], "knee")
slip_layers__thickness = _Lookup(TABLES["slip_layers"], "thickness")
size_constants__intercept = _Lookup(TABLES["size_constants"], "intercept")
size_constants__slope = _Lookup(TABLES["size_constants"], "slope")
size_constants__least = _Lookup(TABLES["size_constants"], "least")
root_curves__factor = _Lookup(TABLES["root_curves"], "factor")


def tip_land(undercut, radius, m_n, h_fP, alpha_n):
    """Half the flat on the tool tip, at a residual undercut [mm].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    m_n [mm], h_fP [mm], alpha_n [rad]
    """
    return pi * m_n / 4.0 - h_fP * tan(alpha_n) + undercut / cos(alpha_n) - (1.0 - sin(alpha_n)) * radius / cos(alpha_n)


def torque_from_power(power, n_1):
    """Pinion torque at a power [N*m].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    n_1 [1/min]
    """
    return 30000.0 * power / (pi * n_1)


def torque_from_force(force, d_1):
    """Pinion torque at a tangential load [N*m].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    d_1 [mm]
    """
    return force * d_1 / 2000.0


def circumferential_speed(diameter, n_1):
    """Speed of a circle on the pinion [m/s].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    n_1 [1/min]
    """
    return pi * diameter * n_1 / 60000.0


def flexibility(reciprocal, z_n_1, x_1, x_2):
    """Series for the flexibility of a tooth pair [mm*um/N].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return 0.04723 + 0.15551 / z_n_1 + 0.25791 * reciprocal - 0.00635 * x_1 - 0.11654 * x_1 / z_n_1 - 0.00193 * x_2 - 0.24188 * x_2 * reciprocal + 0.00529 * x_1**2.0 + 0.00182 * x_2**2.0


def running_in(f, running_in_group, v, sigma_Hlim):
    """Running-in allowance for a pitch or profile deviation [um].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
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
    """Limit of the dynamic factor outside resonance [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    This edition has no upper limit.
    """
    return max(1.0, factor)


def in_resonance(factor):
    """Limit of the dynamic factor in and near resonance [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    return max(1.0, factor)


def method_c(K_1, K_2, w, s_v, K_3):
    """Dynamic factor by method C [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    w [N/mm], s_v [m/s]
    """
    return 1.0 + (K_1 / max(w, 100.0) + K_2) * s_v * K_3


def stress_ratio(curvature, rho_C_1, rho_C_2, g_T):
    """Contact stress at a point of the path over that at the pitch point [1].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    rho_C_1 [mm], rho_C_2 [mm], g_T [mm]
    """
    return sqrt(rho_C_1 * rho_C_2 / (curvature * (g_T - curvature)))


def peak_to_valley(mean):
    """Mean peak-to-valley roughness, from the arithmetic mean [um].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    """
    return 6.0 * mean


def long_life(knee, final, N_L):
    """Life factor beyond the knee [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: interpretation.
    The curve ends at 1e10 cycles. Beyond that its last value is held.
    """
    return final**(log10(min(N_L, 1e10) / knee) / log10(1e10 / knee))


def stress_correction(arm, notch):
    """Stress correction factor of a smooth fillet [1].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return (1.2 + 0.13 * arm) * notch**(1.0 / (1.21 + 2.3 / arm))


def static_sensitivity(support, Y_S_static):
    """Static notch sensitivity of a ductile material [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    """
    return (1.0 + support * (Y_S_static - 1.0)) / (1.0 + support)


def tool_land(radius, m_n, h_fP0, alpha_n, s_prF):
    """Half the flat on the tip of the rack that stands for the tool [mm].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    m_n [mm], h_fP0 [mm], alpha_n [rad], s_prF [mm]
    """
    return pi * m_n / 4.0 - h_fP0 * tan(alpha_n) + s_prF / cos(alpha_n) - (1.0 - sin(alpha_n)) * radius / cos(alpha_n)


def bending_arm(direction, z_n, alpha_n, theta, rho_fP0, m_n, G_aux):
    """Bending arm of an external tooth, in modules [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    alpha_n [rad], theta [rad], rho_fP0 [mm], m_n [mm]
    """
    return (z_n * (cos(alpha_n) / cos(direction) - cos(pi / 3.0 - theta)) + rho_fP0 / m_n - G_aux / cos(theta)) / 2.0


def rack_arm(height, h_fP0, h_fP, m_n, alpha_n, rho_fP0):
    """Bending arm of a ring's tooth, in modules [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    The height is measured from the nominal root circle, so a cutter that reaches deeper
    lengthens the arm.
    h_fP0 [mm], h_fP [mm], m_n [mm], alpha_n [rad], rho_fP0 [mm]
    """
    return height + (h_fP0 - h_fP) / m_n - (pi / 4.0 + (h_fP / m_n - height) * tan(alpha_n)) * tan(alpha_n) - rho_fP0 / m_n / 2.0


def b_eff(b_1, b_2):
    """Facewidth in contact [mm].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    b_1 [mm], b_2 [mm]
    """
    return min(b_1, b_2)


def u(z_2, z_1):
    """Gear ratio [1].

    ISO 21771:2007, 5.2.1, Formula (52). Evidence: secondary.
    """
    return z_2 / z_1


def E_tool(m_n, h_fP, alpha_n, s_pr, rho_fP):
    """Half the flat on the tool tip [mm].

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
    m_n [mm], h_fP [mm], alpha_n [rad], s_pr [mm], rho_fP [mm]
    """
    return tip_land(s_pr, rho_fP, m_n, h_fP, alpha_n)


def shaper_cut(given_z_0, gear, z):
    """The gear is cut by a shaper cutter.

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    """
    return given_z_0 or gear == 2.0 and z < 0.0


def rho_Nf(given_d_Nf, d_Nf, d_b, g_T, mate_rho_Fa, rho_Ff):
    """Radius of curvature at the start of the active profile [mm].

    ISO 21771:2007, 5.4.1, Formula (64) to (67). Evidence: secondary.
    d_Nf [mm], d_b [mm], g_T [mm], mate_rho_Fa [mm], rho_Ff [mm]
    """
    if given_d_Nf:
        return curvature_at(d_Nf, d_b)
    return max(g_T - mate_rho_Fa, rho_Ff)


def epsilon_alpha(g_alpha, p_bt):
    """Transverse contact ratio [1].

    ISO 21771:2007, 5.4.7.1, Formula (90). Evidence: secondary.
    g_alpha [mm], p_bt [mm]
    """
    return g_alpha / p_bt


def epsilon_beta(b_B, beta, m_n):
    """Overlap ratio, of one helix [1].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    b_B [mm], beta [rad], m_n [mm]
    """
    return b_B * sin(beta) / (pi * m_n)


def A_pair(tolerance_class_1, tolerance_class_2):
    """Tolerance class of the coarser gear [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: interpretation.
    Where a rule depends on the class of the pair, the coarser gear decides.
    """
    return max(tolerance_class_1, tolerance_class_2)


def f_pb(f_pb_gear_1, f_pb_gear_2):
    """Base pitch deviation of the pair [um].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    f_pb_gear_1 [um], f_pb_gear_2 [um]
    """
    return max(f_pb_gear_1, f_pb_gear_2)


def f_falpha_max(f_falpha_1, f_falpha_2):
    """Profile form deviation of the pair [um].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    f_falpha_1 [um], f_falpha_2 [um]
    """
    return max(f_falpha_1, f_falpha_2)


def material_class(material):
    """Material designation.

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    """
    if material in {'St(cast)', 'V(cast)', 'V(cast carbon)'}:
        return material_classes__designation(material)
    return material_classes__designation(material)


def surface_hardened(material_class):
    """The flanks are surface hardened.

    ISO 6336-2:1996, clause unconfirmed. Evidence: interpretation.
    Case hardened, flame or induction hardened and all nitrided gears count as surface hardened.
    """
    return material_class in {'Eh', 'IF', 'NT', 'NV(nitr)', 'NV(nitrocar)'}


def E(material):
    """Modulus of elasticity [N/mm^2].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    """
    if material == 'GG':
        return moduli__modulus(material)
    if material in {'V(cast)', 'V(cast carbon)'}:
        return moduli__modulus(material)
    return moduli__modulus(material)


def density(material_class):
    """Density [kg/m^3].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    if material_class == 'GTS':
        return 7300.0
    if material_class in {'GGG', 'GGG(ferr)', 'GG'}:
        return 7200.0
    return 7830.0


def n(gear, n_1, u, given_n_2, n_2):
    """Rotational speed [1/min].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], n_2 [1/min]
    """
    if gear == 2.0:
        return n_1 / fabs(u)
    if given_n_2:
        return n_2 * fabs(u)
    return no_case()


def T(gear, T_1, u, given_P, n_1, P, given_F_t, d_1, F_t, given_T_2, T_2):
    """Nominal torque [N*m].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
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

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], T_1 [N*m]
    """
    return pi * n_1 * T_1 / 30000.0


def F_t(T_1, d_1):
    """Nominal tangential load at the reference circle [N].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    T_1 [N*m], d_1 [mm]
    """
    return 2000.0 * T_1 / d_1


def v(n_1, d_1):
    """Speed at the reference circle [m/s].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], d_1 [mm]
    """
    return circumferential_speed(d_1, n_1)


def v_w(n_1, d_w_1):
    """Speed at the pitch circle [m/s].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], d_w_1 [mm]
    """
    return circumferential_speed(d_w_1, n_1)


def N_L(n, L_h, N_M):
    """Number of load cycles [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    n [1/min], L_h [h]
    """
    return 60.0 * n * L_h * N_M


def K_A(given_driving_machine, given_driven_machine, driving_machine, driven_machine):
    """Application factor [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    if given_driving_machine or given_driven_machine:
        return application_factors__factor(driving_machine, driven_machine)
    return 1.0


def w(F_t, K_A, K_gamma, b_eff):
    """Specific load [N/mm].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    F_t [N], b_eff [mm]
    """
    return F_t * K_A * K_gamma / b_eff


def q_prime(z_2, z_n_1, x_1, x_2, z_n_2):
    """Least flexibility of a tooth pair [mm*um/N].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    if z_2 > 0.0:
        return flexibility(1.0 / z_n_2, z_n_1, x_1, x_2)
    if z_2 < 0.0:
        return flexibility(0.0, z_n_1, x_1, x_2)
    return no_case()


def c_prime_th(q_prime):
    """Theoretical single stiffness [N/(mm*um)].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    q_prime [mm*um/N]
    """
    return 1.0 / q_prime


def C_M():
    """Correction factor [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return 0.8


def C_R_web(b_s, b, s_R, m_n):
    """Gear blank factor of a gear with a web [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    b_s [mm], b [mm], s_R [mm], m_n [mm]
    """
    return 1.0 + log(clamp(b_s / b, 0.2, 1.2)) / (5.0 * exp(max(s_R / m_n, 1.0) / 5.0))


def C_R(given_b_s_1, given_b_s_2, C_R_web_1, C_R_web_2):
    """Gear blank factor [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    if given_b_s_1 and given_b_s_2:
        return min(C_R_web_1, C_R_web_2)
    if given_b_s_1:
        return C_R_web_1
    if given_b_s_2:
        return C_R_web_2
    return 1.0


def C_B_gear(d, d_f, m_n, x, alpha_n):
    """Basic rack factor of one gear [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: interpretation.
    The dedendum is measured to the generated root circle, as two STplus listings show. Without
    a tooth thickness allowance it is that of the basic rack.
    d [mm], d_f [mm], m_n [mm], alpha_n [rad]
    """
    return (1.0 + 0.5 * (1.2 - ((d - d_f) / (2.0 * m_n) + x))) * (1.0 - 0.02 * (20.0 - alpha_n / deg))


def C_B(C_B_gear_1, C_B_gear_2):
    """Basic rack factor [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return (C_B_gear_1 + C_B_gear_2) / 2.0


def C_E(E_1, E_2):
    """Ratio of the pair's modulus to that of steel [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    return 2.0 * E_1 * E_2 / (E_1 + E_2) / 206000.0


def C_w(w):
    """Loss of stiffness at light load [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    w [N/mm]
    """
    if w >= 100.0:
        return 1.0
    if w < 100.0:
        return (w / 100.0)**0.25
    return no_case()


def c_prime(c_prime_th, C_M, C_R, C_B, beta, C_E, C_w):
    """Single stiffness [N/(mm*um)].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    c_prime_th [N/(mm*um)], beta [rad]
    """
    return c_prime_th * C_M * C_R * C_B * cos(beta) * C_E * C_w


def c_gamma_alpha(c_prime, epsilon_alpha):
    """Mesh stiffness, for the dynamic and transverse load factors [N/(mm*um)].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    c_prime [N/(mm*um)]
    """
    return c_prime * (0.75 * epsilon_alpha + 0.25)


def c_gamma_beta(c_gamma_alpha):
    """Mesh stiffness, for the face load factors [N/(mm*um)].

    ISO 6336-1:1996, clause unconfirmed. Evidence: secondary.
    One mesh stiffness serves all load factors.
    c_gamma_alpha [N/(mm*um)]
    """
    return c_gamma_alpha


def running_in_group(material_class):
    """Material group for running-in.

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    return running_in_groups__group(material_class)


def y_p_gear(running_in_group, v, sigma_Hlim, f_pb):
    """Running-in allowance for the base pitch, by this gear's material [um].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    It is never taken above the deviation, as the standard says of the helix allowance.
    v [m/s], sigma_Hlim [N/mm^2], f_pb [um]
    """
    return min(running_in(f_pb, running_in_group, v, sigma_Hlim), f_pb)


def y_f_gear(running_in_group, v, sigma_Hlim, f_falpha_max):
    """Running-in allowance for the profile form, by this gear's material [um].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    v [m/s], sigma_Hlim [N/mm^2], f_falpha_max [um]
    """
    return min(running_in(f_falpha_max, running_in_group, v, sigma_Hlim), f_falpha_max)


def y_p(y_p_gear_1, y_p_gear_2):
    """Running-in allowance for the base pitch [um].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    y_p_gear_1 [um], y_p_gear_2 [um]
    """
    return (y_p_gear_1 + y_p_gear_2) / 2.0


def y_f(y_f_gear_1, y_f_gear_2):
    """Running-in allowance for the profile form [um].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    y_f_gear_1 [um], y_f_gear_2 [um]
    """
    return (y_f_gear_1 + y_f_gear_2) / 2.0


def f_pb_eff(f_pb, y_p):
    """Effective base pitch deviation [um].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    f_pb [um], y_p [um]
    """
    return f_pb - y_p


def f_falpha_eff(f_falpha_max, y_f):
    """Effective profile form deviation [um].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    f_falpha_max [um], y_f [um]
    """
    return f_falpha_max - y_f


def C_ay(sigma_Hlim):
    """Tip relief from running-in [um].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    sigma_Hlim [N/mm^2]
    """
    return (sigma_Hlim / 97.0 - 18.45)**2.0 / 18.0 + 1.5


def d_m(d_a, d_f):
    """Mean diameter of the teeth [mm].

    ISO 6336-1:1996, clause unconfirmed. Evidence: interpretation.
    The root circle is the generated one here too, as the resonance ratio of an STplus listing
    shows.
    d_a [mm], d_f [mm]
    """
    return (d_a + d_f) / 2.0


def m_star(given_d_i, density, d_i, d_m, d_b, z):
    """Mass per facewidth, referred to the line of action [kg/mm].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    density [kg/m^3], d_i [mm], d_m [mm], d_b [mm]
    """
    if given_d_i:
        return pi / 8.0 * density * 1e-9 * fabs(1.0 - (d_i / d_m)**4.0) * d_m**4.0 / d_b**2.0
    if z < 0.0:
        return pi / 8.0 * density * 1e-9 * d_m**4.0 / d_b**2.0
    return pi / 8.0 * density * 1e-9 * d_m**4.0 / d_b**2.0


def m_red(m_star_1, m_star_2):
    """Reduced mass of the pair per facewidth [kg/mm].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    m_star_1 [kg/mm], m_star_2 [kg/mm]
    """
    return m_star_1 * m_star_2 / (m_star_1 + m_star_2)


def n_E1(z_1, c_gamma_alpha, m_red):
    """Resonance speed of the pinion [1/min].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    c_gamma_alpha [N/(mm*um)], m_red [kg/mm]
    """
    return 30000.0 / (pi * z_1) * sqrt(c_gamma_alpha / m_red)


def N(n_1, n_E1):
    """Resonance ratio [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    n_1 [1/min], n_E1 [1/min]
    """
    return n_1 / n_E1


def N_S(w):
    """Lower limit of the main resonance range [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    w [N/mm]
    """
    if w >= 100.0:
        return 0.85
    if w < 100.0:
        return 0.5 + 0.35 * sqrt(w / 100.0)
    return no_case()


def speed_range(N, N_S):
    """Speed range.

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    if N <= N_S:
        return 'subcritical'
    if N_S < N <= 1.15:
        return 'resonance'
    if 1.15 < N < 1.5:
        return 'intermediate'
    if N >= 1.5:
        return 'supercritical'
    return no_case()


def C_a(C_ay_1, C_ay_2):
    """Tip relief [um].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    C_ay_1 [um], C_ay_2 [um]
    """
    return (C_ay_1 + C_ay_2) / 2.0


def B_p(c_prime, f_pb_eff, w):
    """Parameter of the pitch deviation [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    c_prime [N/(mm*um)], f_pb_eff [um], w [N/mm]
    """
    return c_prime * f_pb_eff / w


def B_f(c_prime, f_falpha_eff, w):
    """Parameter of the profile deviation [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    c_prime [N/(mm*um)], f_falpha_eff [um], w [N/mm]
    """
    return c_prime * f_falpha_eff / w


def B_k(A_pair, c_prime, C_a_1, C_f_2, C_a_2, C_f_1, w):
    """Parameter of the tip relief [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    c_prime [N/(mm*um)], C_a_1 [um], C_f_2 [um], C_a_2 [um], C_f_1 [um], w [N/mm]
    """
    if A_pair <= 5.0:
        return fabs(1.0 - c_prime * min(C_a_1 + C_f_2, C_a_2 + C_f_1) / w)
    if A_pair > 5.0:
        return 1.0
    return no_case()


def C_v1():
    """Weight of the pitch deviation [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    return 0.32


def C_v2(epsilon_gamma):
    """Weight of the profile deviation [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    if epsilon_gamma <= 2.0:
        return 0.34
    if epsilon_gamma > 2.0:
        return 0.57 / (epsilon_gamma - 0.3)
    return no_case()


def C_v3(epsilon_gamma):
    """Weight of the varying mesh stiffness [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    if epsilon_gamma <= 2.0:
        return 0.23
    if epsilon_gamma > 2.0:
        return 0.096 / (epsilon_gamma - 1.56)
    return no_case()


def C_v4(epsilon_gamma):
    """Weight of the varying mesh stiffness in resonance [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    if epsilon_gamma <= 2.0:
        return 0.90
    if epsilon_gamma > 2.0:
        return (0.57 - 0.05 * epsilon_gamma) / (epsilon_gamma - 1.44)
    return no_case()


def C_v5():
    """Weight of the pitch deviation above resonance [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    return 0.47


def C_v6(epsilon_gamma):
    """Weight of the profile deviation above resonance [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    if epsilon_gamma <= 2.0:
        return 0.47
    if epsilon_gamma > 2.0:
        return 0.12 / (epsilon_gamma - 1.74)
    return no_case()


def C_v7(epsilon_gamma):
    """Share of the load that bends the teeth above resonance [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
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

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return C_v1 * B_p + C_v2 * B_f + C_v3 * B_k


def K_v_res(C_v1, B_p, C_v2, B_f, C_v4, B_k):
    """Dynamic factor in the main resonance range [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return 1.0 + C_v1 * B_p + C_v2 * B_f + C_v4 * B_k


def K_v_super(C_v5, B_p, C_v6, B_f, C_v7):
    """Dynamic factor above resonance, before its limits [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return C_v5 * B_p + C_v6 * B_f + C_v7


def s_v(v, z_1, u):
    """Speed parameter [m/s].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    v [m/s]
    """
    return v * z_1 / 100.0 * sqrt(u**2.0 / (1.0 + u**2.0))


def K_3(s_v):
    """Speed factor of method C [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    s_v [m/s]
    """
    if s_v <= 0.2:
        return 2.0
    if s_v > 0.2:
        return 2.071 - 0.357 * s_v
    return no_case()


def K_v_spur(w, s_v, K_3, A_pair):
    """Dynamic factor of spur gears by method C [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    w [N/mm], s_v [m/s]
    """
    return method_c(method_c_constants__spur(A_pair), 0.0193, w, s_v, K_3)


def K_v_helical(w, s_v, K_3, A_pair):
    """Dynamic factor of helical gears by method C [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    w [N/mm], s_v [m/s]
    """
    return method_c(method_c_constants__helical(A_pair), 0.0087, w, s_v, K_3)


def K_v_C(epsilon_beta, K_v_spur, K_v_helical):
    """Dynamic factor by method C, before its limits [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    if epsilon_beta == 0.0:
        return K_v_spur
    if 0.0 < epsilon_beta < 1.0:
        return K_v_spur - epsilon_beta * (K_v_spur - K_v_helical)
    if epsilon_beta >= 1.0:
        return K_v_helical
    return no_case()


def K_v(K_v_method, speed_range, N, K, K_v_res, K_v_super, K_v_C):
    """Dynamic factor [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    if K_v_method == 'b' and speed_range == 'subcritical':
        return outside_resonance(1.0 + N * K)
    if K_v_method == 'b' and speed_range == 'resonance':
        return in_resonance(K_v_res)
    if K_v_method == 'b' and speed_range == 'intermediate':
        return in_resonance(K_v_super + (K_v_res - K_v_super) * (1.5 - N) / 0.35)
    if K_v_method == 'b' and speed_range == 'supercritical':
        return outside_resonance(K_v_super)
    if K_v_method == 'c' and speed_range in {'subcritical', 'supercritical'}:
        return outside_resonance(K_v_C)
    if K_v_method == 'c' and speed_range in {'resonance', 'intermediate'}:
        return in_resonance(K_v_C)
    return no_case()


def has_further_terms(
    given_f_sh2, given_f_ca, given_f_be, given_f_be_gear_1, given_f_be_gear_2,
    given_delta_be1_1, given_delta_be2_1, given_delta_be1_2, given_delta_be2_2
):
    """A further term of the misalignment is entered.

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    return given_f_sh2 or given_f_ca or given_f_be or given_f_be_gear_1 or given_f_be_gear_2 or given_delta_be1_1 or given_delta_be2_1 or given_delta_be1_2 or given_delta_be2_2


def l_be(gear, given_bearing_span, bearing_span):
    """Span of the displaced bearings [mm].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    bearing_span [mm]
    """
    if gear == 1.0 and given_bearing_span:
        return bearing_span
    return no_case()


def outside_bearings(gear, shaft_arrangement):
    """The gear is overhung.

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    return gear == 1.0 and shaft_arrangement == 'c'


def f_be_gear(
    given_delta_be1, given_delta_be2, outside_bearings, b_eff, l_be, delta_be1, delta_be2
):
    """Misalignment from the bearings of this gear's shaft [um].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    The factor b/l was only partly legible in the source; it is the one that the geometry
    demands.
    b_eff [mm], l_be [mm], delta_be1 [um], delta_be2 [um]
    """
    if not given_delta_be1 and not given_delta_be2:
        return 0.0
    if not outside_bearings:
        return b_eff / l_be * fabs(delta_be1 - delta_be2)
    if outside_bearings:
        return b_eff / l_be * (delta_be1 + delta_be2)
    return no_case()


def f_be(f_be_gear_1, f_be_gear_2):
    """Misalignment from the bearings [um].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    f_be_gear_1 [um], f_be_gear_2 [um]
    """
    return f_be_gear_1 + f_be_gear_2


def F_m(F_t, K_A, K_gamma, K_v):
    """Mean tangential load [N].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    F_t [N]
    """
    return F_t * K_A * K_gamma * K_v


def K_prime(pinion_stiffens_shaft, d_1, d_sh, shaft_arrangement):
    """Constant of the shaft arrangement [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    d_1 [mm], d_sh [mm]
    """
    if pinion_stiffens_shaft and d_1 / d_sh >= 1.15:
        return arrangement_constants__stiffened(shaft_arrangement)
    return arrangement_constants__plain(shaft_arrangement)


def X_sh(K_prime, bearing_span, pinion_offset, d_1, d_sh):
    """Share of shaft bending [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    bearing_span [mm], pinion_offset [mm], d_1 [mm], d_sh [mm]
    """
    return K_prime * bearing_span * pinion_offset / d_1**2.0 * (d_1 / d_sh)**4.0


def B_star(double_helical, power_share):
    """Share of torsion [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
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

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    F_m [N], b_eff [mm], d_1 [mm], b_B [mm]
    """
    if not given_bearing_span and not given_d_sh and not given_X_sh:
        return no_case()
    if not double_helical:
        return F_m / b_eff * 0.023 * (fabs(B_star + X_sh - 0.3) + 0.3) * (b_eff / d_1)**2.0
    if double_helical:
        return F_m / b_eff * 0.046 * (fabs(B_star + X_sh - 0.3) + 0.3) * (b_B / d_1)**2.0
    return no_case()


def f_ma(f_Hbeta_1, f_Hbeta_2):
    """Misalignment from manufacture [um].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    f_Hbeta_1 [um], f_Hbeta_2 [um]
    """
    return sqrt(f_Hbeta_1**2.0 + f_Hbeta_2**2.0)


def B_1(helix_modification):
    """Weight of the deflection [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    return helix_constants__deflection(helix_modification)


def B_2(helix_modification):
    """Weight of the manufacturing misalignment [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    return helix_constants__manufacture(helix_modification)


def F_betax_min(F_m, b_eff, f_Hbeta_1, f_Hbeta_2):
    """Least initial misalignment [um].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    The helix slope deviation is the larger of the pair.
    F_m [N], b_eff [mm], f_Hbeta_1 [um], f_Hbeta_2 [um]
    """
    return max(0.005 * F_m / b_eff, 0.5 * max(f_Hbeta_1, f_Hbeta_2))


def F_betax(
    contact_pattern, has_further_terms, B_1, f_sh, B_2, f_ma, F_betax_min, f_sh2, f_ca, f_be,
    f_Hbeta5
):
    """Initial equivalent misalignment [um].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    f_sh [um], f_ma [um], F_betax_min [um], f_sh2 [um], f_ca [um], f_be [um], f_Hbeta5 [um]
    """
    if contact_pattern == 'unverified' and not has_further_terms:
        return max(1.33 * B_1 * f_sh + B_2 * f_ma, F_betax_min)
    if contact_pattern == 'unverified' and has_further_terms:
        return max(fabs(1.33 * B_1 * f_sh + f_sh2 + f_ca + f_be) + f_ma, F_betax_min)
    if contact_pattern == 'favourable':
        return max(fabs(1.33 * B_1 * f_sh - f_Hbeta5), F_betax_min)
    if contact_pattern == 'ideal':
        return F_betax_min
    return no_case()


def y_beta_gear(running_in_group, v, F_betax, sigma_Hlim):
    """Running-in allowance for the helix, by this gear's material [um].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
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

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    y_beta_gear_1 [um], y_beta_gear_2 [um]
    """
    return (y_beta_gear_1 + y_beta_gear_2) / 2.0


def F_betay(F_betax, y_beta):
    """Effective equivalent misalignment [um].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    F_betax [um], y_beta [um]
    """
    return F_betax - y_beta


def t_beta(F_betay, c_gamma_beta, F_m, b_eff):
    """Misalignment over twice the mean deflection [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    F_betay [um], c_gamma_beta [N/(mm*um)], F_m [N], b_eff [mm]
    """
    return F_betay * c_gamma_beta / (2.0 * F_m / b_eff)


def K_Hbeta(t_beta):
    """Face load factor, flank [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    if t_beta < 1.0:
        return 1.0 + t_beta
    if t_beta >= 1.0:
        return 2.0 * sqrt(t_beta)
    return no_case()


def b_over_h(b_helix_1, h_1, b_helix_2, h_2):
    """Facewidth over tooth depth [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    b_helix_1 [mm], h_1 [mm], b_helix_2 [mm], h_2 [mm]
    """
    return max(3.0, min(b_helix_1 / h_1, b_helix_2 / h_2))


def N_F(b_over_h):
    """Exponent of the face load factor for the root [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return b_over_h**2.0 / (1.0 + b_over_h + b_over_h**2.0)


def K_Fbeta(K_Hbeta, N_F):
    """Face load factor, root [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return K_Hbeta**N_F


def F_tH(F_t, K_A, K_gamma, K_v, K_Hbeta):
    """Determinant tangential load [N].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    F_t [N]
    """
    return F_t * K_A * K_gamma * K_v * K_Hbeta


def K_alpha(epsilon_gamma, c_gamma_alpha, f_alpha, y_alpha, F_tH, b_eff):
    """Transverse load factor, before its limits [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    c_gamma_alpha [N/(mm*um)], f_alpha [um], y_alpha [um], F_tH [N], b_eff [mm]
    """
    if epsilon_gamma <= 2.0:
        return epsilon_gamma / 2.0 * (0.9 + 0.4 * c_gamma_alpha * (f_alpha - y_alpha) / (F_tH / b_eff))
    if epsilon_gamma > 2.0:
        return 0.9 + 0.4 * sqrt(2.0 * (epsilon_gamma - 1.0) / epsilon_gamma) * c_gamma_alpha * (f_alpha - y_alpha) / (F_tH / b_eff)
    return no_case()


def K_Halpha(K_alpha, epsilon_gamma, epsilon_alpha, Z_epsilon):
    """Transverse load factor, flank [1].

    ISO 6336-1:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return clamp(K_alpha, 1.0, epsilon_gamma / (epsilon_alpha * Z_epsilon**2.0))


def K_Falpha(given_K_Halpha, K_Halpha, K_alpha, epsilon_gamma, epsilon_alpha, Y_epsilon):
    """Transverse load factor, root [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    if given_K_Halpha:
        return K_Halpha
    return clamp(K_alpha, 1.0, epsilon_gamma / (epsilon_alpha * Y_epsilon))


def Z_H(beta_b, alpha_wt, alpha_t):
    """Zone factor [1].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    beta_b [rad], alpha_wt [rad], alpha_t [rad]
    """
    return sqrt(2.0 * cos(beta_b) * cos(alpha_wt) / (cos(alpha_t)**2.0 * sin(alpha_wt)))


def Z_E(nu_1, E_1, nu_2, E_2):
    """Elasticity factor [(N/mm^2)^0.5].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    return sqrt(1.0 / (pi * ((1.0 - nu_1**2.0) / E_1 + (1.0 - nu_2**2.0) / E_2)))


def Z_epsilon(epsilon_beta, epsilon_alpha):
    """Contact ratio factor [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    """
    if epsilon_beta == 0.0:
        return sqrt((4.0 - epsilon_alpha) / 3.0)
    if 0.0 < epsilon_beta < 1.0:
        return sqrt((4.0 - epsilon_alpha) / 3.0 * (1.0 - epsilon_beta) + epsilon_beta / epsilon_alpha)
    if epsilon_beta >= 1.0:
        return sqrt(1.0 / epsilon_alpha)
    return no_case()


def Z_beta(beta):
    """Helix angle factor, contact stress [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: secondary.
    Seen in a public program for DIN 3990.
    beta [rad]
    """
    return sqrt(cos(beta))


def rho_C(d_b, alpha_wt):
    """Radius of curvature at the pitch point [mm].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    d_b [mm], alpha_wt [rad]
    """
    return d_b / 2.0 * tan(alpha_wt)


def M_1(
    epsilon_alpha, alpha_wt, d_Na_1, d_b_1, z_1, d_Na_2, d_b_2, z_2, Z_B_method, rho_C_1,
    rho_C_2, g_T, rho_Na_1, p_bt
):
    """Stress ratio at the pinion's inner point of single pair contact [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    alpha_wt [rad], d_Na_1 [mm], d_b_1 [mm], d_Na_2 [mm], d_b_2 [mm], rho_C_1 [mm], rho_C_2
    [mm], g_T [mm], rho_Na_1 [mm], p_bt [mm]
    """
    if epsilon_alpha <= 2.0:
        return tan(alpha_wt) / sqrt((sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - 2.0 * pi / z_1) * (sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_2))
    if epsilon_alpha > 2.0 and Z_B_method == 'formula_17':
        return tan(alpha_wt) / sqrt((sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - 2.0 * pi / z_1) * (sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_2))
    if epsilon_alpha > 2.0 and Z_B_method == 'two_pair_point':
        return stress_ratio(rho_Na_1 - 2.0 * p_bt, rho_C_1, rho_C_2, g_T)
    if epsilon_alpha > 2.0 and Z_B_method == 'pitch_point':
        return 1.0
    return no_case()


def M_2(
    epsilon_alpha, alpha_wt, d_Na_2, d_b_2, z_2, d_Na_1, d_b_1, z_1, Z_B_method, rho_C_1,
    rho_C_2, g_T, rho_Na_2, p_bt
):
    """Stress ratio at the wheel's inner point of single pair contact [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    alpha_wt [rad], d_Na_2 [mm], d_b_2 [mm], d_Na_1 [mm], d_b_1 [mm], rho_C_1 [mm], rho_C_2
    [mm], g_T [mm], rho_Na_2 [mm], p_bt [mm]
    """
    if epsilon_alpha <= 2.0:
        return tan(alpha_wt) / sqrt((sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - 2.0 * pi / z_2) * (sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_1))
    if epsilon_alpha > 2.0 and Z_B_method == 'formula_17':
        return tan(alpha_wt) / sqrt((sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - 2.0 * pi / z_2) * (sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_1))
    if epsilon_alpha > 2.0 and Z_B_method == 'two_pair_point':
        return stress_ratio(rho_Na_2 - 2.0 * p_bt, rho_C_1, rho_C_2, g_T)
    if epsilon_alpha > 2.0 and Z_B_method == 'pitch_point':
        return 1.0
    return no_case()


def pitch_point_in_path(rho_Nf_1, rho_C_1, rho_Na_1):
    """The pitch point lies in the path of contact.

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    rho_Nf_1 [mm], rho_C_1 [mm], rho_Na_1 [mm]
    """
    return rho_Nf_1 <= rho_C_1 <= rho_Na_1


def M_tip(rho_C_1, rho_C_2, g_T, rho_Nf_1, rho_Na_1):
    """Stress ratio at the tip circle next to the pitch point [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: interpretation.
    The contact factor at the tip is not taken below 1.
    rho_C_1 [mm], rho_C_2 [mm], g_T [mm], rho_Nf_1 [mm], rho_Na_1 [mm]
    """
    return max(1.0, stress_ratio(clamp(rho_C_1, rho_Nf_1, rho_Na_1), rho_C_1, rho_C_2, g_T))


def Z_B(epsilon_beta, M_1, pitch_point_in_path, M_tip):
    """Contact factor of the pinion [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    """
    if epsilon_beta >= 1.0:
        return 1.0
    if epsilon_beta < 1.0 and M_1 > 1.0:
        return M_1 - epsilon_beta * (M_1 - 1.0)
    if epsilon_beta < 1.0 and M_1 <= 1.0 and pitch_point_in_path:
        return 1.0
    if epsilon_beta < 1.0 and M_1 <= 1.0 and not pitch_point_in_path:
        return M_tip - epsilon_beta * (M_tip - 1.0)
    return no_case()


def Z_D(z_2, epsilon_beta, M_2, pitch_point_in_path, M_tip):
    """Contact factor of the wheel [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    """
    if z_2 < 0.0 or epsilon_beta >= 1.0:
        return 1.0
    if z_2 > 0.0 and epsilon_beta < 1.0 and M_2 > 1.0:
        return M_2 - epsilon_beta * (M_2 - 1.0)
    if z_2 > 0.0 and epsilon_beta < 1.0 and M_2 <= 1.0 and pitch_point_in_path:
        return 1.0
    if z_2 > 0.0 and epsilon_beta < 1.0 and M_2 <= 1.0 and not pitch_point_in_path:
        return M_tip - epsilon_beta * (M_tip - 1.0)
    return no_case()


def sigma_H0(Z_H, Z_E, Z_epsilon, Z_beta, F_t, d_1, b_eff, u):
    """Nominal contact stress at the pitch point [N/mm^2].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    Z_E [(N/mm^2)^0.5], F_t [N], d_1 [mm], b_eff [mm]
    """
    return Z_H * Z_E * Z_epsilon * Z_beta * sqrt(F_t / (d_1 * b_eff) * (u + 1.0) / u)


def sigma_Hw(sigma_H0, K_A, K_gamma, K_v, K_Hbeta, K_Halpha):
    """Contact stress at the pitch point [N/mm^2].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_H0 [N/mm^2]
    """
    return sigma_H0 * sqrt(K_A * K_gamma * K_v * K_Hbeta * K_Halpha)


def sigma_H(gear, Z_B, sigma_Hw, Z_D):
    """Contact stress [N/mm^2].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    sigma_Hw [N/mm^2]
    """
    if gear == 1.0:
        return Z_B * sigma_Hw
    if gear == 2.0:
        return Z_D * sigma_Hw
    return no_case()


def nu_40(given_nu_50, nu_50):
    """Oil viscosity at 40 °C [mm^2/s].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    nu_50 [mm^2/s]
    """
    if given_nu_50:
        return viscosity_grades__grade(nu_50)
    return no_case()


def Rz_flank(given_Ra_flank, Ra_flank):
    """Mean peak-to-valley roughness of the flank [um].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    Ra_flank [um]
    """
    if given_Ra_flank:
        return peak_to_valley(Ra_flank)
    return no_case()


def sigma_Hlim_soft(sigma_Hlim_1, sigma_Hlim_2):
    """Allowable stress number of the softer material [N/mm^2].

    ISO 6336-2:1996, clause unconfirmed. Evidence: interpretation.
    The material with the lower allowable stress number is taken as the softer one.
    sigma_Hlim_1 [N/mm^2], sigma_Hlim_2 [N/mm^2]
    """
    return min(sigma_Hlim_1, sigma_Hlim_2)


def C_ZL(sigma_Hlim_soft):
    """Constant of the lubricant factor [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    sigma_Hlim_soft [N/mm^2]
    """
    if 850.0 <= sigma_Hlim_soft <= 1200.0:
        return sigma_Hlim_soft / 4375.0 + 0.6357
    if sigma_Hlim_soft < 850.0:
        return 0.83
    if sigma_Hlim_soft > 1200.0:
        return 0.91
    return no_case()


def Z_L_ref(given_nu_50, given_nu_40, C_ZL, nu_50, nu_40):
    """Lubricant factor at the reference stress [1].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    nu_50 [mm^2/s], nu_40 [mm^2/s]
    """
    if given_nu_50 and not given_nu_40:
        return C_ZL + 4.0 * (1.0 - C_ZL) / (1.2 + 80.0 / min(nu_50, 300.0))**2.0
    return C_ZL + 4.0 * (1.0 - C_ZL) / (1.2 + 134.0 / min(nu_40, 500.0))**2.0


def C_Zv(C_ZL):
    """Constant of the velocity factor [1].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return C_ZL + 0.02


def Z_v_ref(C_Zv, v):
    """Velocity factor at the reference stress [1].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    v [m/s]
    """
    return C_Zv + 2.0 * (1.0 - C_Zv) / sqrt(0.8 + 32.0 / v)


def Rz_mean(Rz_flank_1, Rz_flank_2):
    """Mean roughness of the pair [um].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    Rz_flank_1 [um], Rz_flank_2 [um]
    """
    return (Rz_flank_1 + Rz_flank_2) / 2.0


def rho_red(rho_C_1, rho_C_2):
    """Radius of relative curvature at the pitch point [mm].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    rho_C_1 [mm], rho_C_2 [mm]
    """
    return rho_C_1 * rho_C_2 / (rho_C_1 + rho_C_2)


def Rz_10(Rz_mean, rho_red):
    """Mean relative roughness [um].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    Rz_mean [um], rho_red [mm]
    """
    return Rz_mean * (10.0 / rho_red)**(1.0 / 3.0)


def C_ZR(sigma_Hlim_soft):
    """Exponent of the roughness factor [1].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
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

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    Rz_10 [um]
    """
    return (3.0 / Rz_10)**C_ZR


def Z_W_pairing(has_hardness, material_class, mate_surface_hardened, mate_Rz_flank):
    """Kind of work hardening.

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    mate_Rz_flank [um]
    """
    if not has_hardness:
        return 'none'
    if material_class in {'St', 'V', 'GGG', 'GTS'} and mate_surface_hardened and mate_Rz_flank <= 6.0:
        return 'hard_mate'
    return 'none'


def HB_W(HB):
    """Hardness for work hardening [1].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return clamp(HB, 130.0, 470.0)


def Z_W_ref(given_Z_W, Z_W, Z_W_pairing, HB_W):
    """Work hardening factor at the reference stress [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: secondary.
    Seen in a public program for DIN 3990.
    """
    if given_Z_W:
        return Z_W
    if Z_W_pairing == 'hard_mate':
        return 1.2 - (HB_W - 130.0) / 1700.0
    return 1.0


def Z_W_static(Z_W_ref):
    """Work hardening factor at the static stress [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    One value serves at any life.
    """
    return Z_W_ref


def Z_X_ref(given_Z_X, Z_X):
    """Size factor at the reference stress [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    """
    if given_Z_X:
        return Z_X
    return 1.0


def Z_NT_curve(material_class, limited_pitting):
    """Curve of Figure 6 [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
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

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    """
    return pitting_ranges__static(Z_NT_curve)


def N_H_knee(Z_NT_curve):
    """Load cycles at the knee, pitting [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    """
    return pitting_ranges__knee(Z_NT_curve)


def pitting_regime(N_L, N_H_static, N_H_knee):
    """Life range, pitting.

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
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

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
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

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    """
    return pitting_curves__factor(Z_NT_curve, N_H_static)


def exp_H(Z_NT_curve, N_L, sigma_HG_static, sigma_HG_ref):
    """Exponent of the limited life line, pitting [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    sigma_HG_static [N/mm^2], sigma_HG_ref [N/mm^2]
    """
    if Z_NT_curve == 1.0 and N_L <= 1e7 or Z_NT_curve == 2.0:
        return 0.3705 * log10(sigma_HG_static / sigma_HG_ref)
    if Z_NT_curve == 1.0 and N_L > 1e7:
        return 0.2791 * log10(sigma_HG_static / sigma_HG_ref)
    if Z_NT_curve >= 3.0:
        return 0.7686 * log10(sigma_HG_static / sigma_HG_ref)
    return no_case()


def Z_N(
    given_Z_NT, pitting_regime, Z_NT, sigma_HG_static, sigma_HG_ref, Z_NT_curve, N_L, exp_H,
    N_H_knee
):
    """Life factor of this gear, pitting [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    sigma_HG_static [N/mm^2], sigma_HG_ref [N/mm^2]
    """
    if given_Z_NT or pitting_regime == 'long':
        return Z_NT
    if pitting_regime == 'static':
        return sigma_HG_static / sigma_HG_ref
    if Z_NT_curve == 1.0 and N_L <= 1e7:
        return (3e8 / N_L)**exp_H
    if Z_NT_curve == 1.0:
        return (N_H_knee / N_L)**exp_H
    if Z_NT_curve == 2.0:
        return (N_H_knee / N_L)**exp_H
    if Z_NT_curve == 3.0:
        return (N_H_knee / N_L)**exp_H
    if Z_NT_curve == 4.0:
        return (N_H_knee / N_L)**exp_H
    return no_case()


def Z_L_gear(given_Z_L, Z_L, Z_L_ref):
    """Lubricant factor of this gear at the reference stress [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    """
    if given_Z_L:
        return Z_L
    return Z_L_ref


def Z_v_gear(given_Z_v, Z_v, Z_v_ref):
    """Velocity factor of this gear at the reference stress [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    """
    if given_Z_v:
        return Z_v
    return Z_v_ref


def Z_R_gear(given_Z_R, Z_R, Z_R_ref):
    """Roughness factor of this gear at the reference stress [1].

    ISO 6336-2:1996, clause unconfirmed. Evidence: recalled.
    """
    if given_Z_R:
        return Z_R
    return Z_R_ref


def sigma_HG_ref(sigma_Hlim, Z_L_gear, Z_v_gear, Z_R_gear, Z_W_ref, Z_X_ref):
    """Pitting stress limit at the reference stress [N/mm^2].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_Hlim [N/mm^2]
    """
    return sigma_Hlim * Z_L_gear * Z_v_gear * Z_R_gear * Z_W_ref * Z_X_ref


def sigma_HG_static(sigma_Hlim, Z_NT_static, Z_W_static):
    """Pitting stress limit at the static stress [N/mm^2].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    The clauses that make Z_L, Z_v, Z_R and Z_X equal to 1 at the static stress were not read.
    sigma_Hlim [N/mm^2]
    """
    return sigma_Hlim * Z_NT_static * Z_W_static


def sigma_HG(sigma_HG_ref, Z_N):
    """Pitting stress limit [N/mm^2].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_HG_ref [N/mm^2]
    """
    return sigma_HG_ref * Z_N


def sigma_HP_ref(sigma_HG_ref, S_Hmin):
    """Permissible contact stress, reference [N/mm^2].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_HG_ref [N/mm^2]
    """
    return sigma_HG_ref / S_Hmin


def sigma_HP_static(sigma_HG_static, S_Hmin):
    """Permissible contact stress, static [N/mm^2].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_HG_static [N/mm^2]
    """
    return sigma_HG_static / S_Hmin


def sigma_HP(sigma_HG, S_Hmin):
    """Permissible contact stress [N/mm^2].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_HG [N/mm^2]
    """
    return sigma_HG / S_Hmin


def S_H(sigma_HG, sigma_H):
    """Safety factor, pitting [1].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_HG [N/mm^2], sigma_H [N/mm^2]
    """
    return sigma_HG / sigma_H


def S_H_static(sigma_HG_static, sigma_H):
    """Static safety factor of the flank, at the entered load [1].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_HG_static [N/mm^2], sigma_H [N/mm^2]
    """
    return sigma_HG_static / sigma_H


def z_n(z, beta_b, beta):
    """Virtual number of teeth [1].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    beta_b [rad], beta [rad]
    """
    return z / (cos(beta_b)**2.0 * cos(beta))


def epsilon_alphan(epsilon_alpha, beta_b):
    """Virtual contact ratio [1].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    beta_b [rad]
    """
    return epsilon_alpha / cos(beta_b)**2.0


def x_root(root_shift, x_E, x, x_EV):
    """Profile shift coefficient that the root form stands for [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    Unlike in 2006, the choice does not depend on how far the tooth is thinned.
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

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    """
    if root_shift != 'roughing':
        return x_root
    if root_shift == 'roughing':
        return x_E
    return no_case()


def s_prF(root_shift, s_pr, pr, q_max):
    """Residual undercut in the form factor [mm].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    s_pr [mm], pr [mm], q_max [mm]
    """
    if root_shift != 'roughing':
        return s_pr
    if root_shift == 'roughing':
        return pr - q_max
    return no_case()


def d_n(m_n, z_n):
    """Virtual reference diameter [mm].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    return m_n * z_n


def d_bn(d_n, alpha_n):
    """Virtual base diameter [mm].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    d_n [mm], alpha_n [rad]
    """
    return d_n * cos(alpha_n)


def d_an(d_n, d_Na, d):
    """Virtual tip diameter [mm].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    d_n [mm], d_Na [mm], d [mm]
    """
    return d_n + d_Na - d


def rho_en(d_an, d_bn, m_n, alpha_n, epsilon_alphan):
    """Radius of curvature at the load point [mm].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    d_an [mm], d_bn [mm], m_n [mm], alpha_n [rad]
    """
    return curvature_at(d_an, d_bn) - pi * m_n * cos(alpha_n) * (epsilon_alphan - 1.0)


def d_en(rho_en, d_bn):
    """Diameter through the load point [mm].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    rho_en [mm], d_bn [mm]
    """
    return diameter_at(rho_en, d_bn)


def alpha_en(d_bn, d_en):
    """Pressure angle at the load point [rad].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    d_bn [mm], d_en [mm]
    """
    return acos(d_bn / d_en)


def gamma_e(x_F, alpha_n, z_n, alpha_en):
    """Half angle of the tooth at the load point [rad].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    alpha_n [rad], alpha_en [rad]
    """
    return (pi / 2.0 + 2.0 * x_F * tan(alpha_n)) / z_n + inv(alpha_n) - inv(alpha_en)


def alpha_Fen(z, alpha_en, gamma_e, alpha_n):
    """Direction of the load [rad].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    alpha_en [rad], gamma_e [rad], alpha_n [rad]
    """
    if z > 0.0:
        return alpha_en - gamma_e
    if z < 0.0:
        return alpha_n
    return no_case()


def y_e(d_bn, alpha_Fen):
    """Radius at which the load crosses the tooth centre line [mm].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    d_bn [mm], alpha_Fen [rad]
    """
    return d_bn / (2.0 * cos(alpha_Fen))


def E_aux(m_n, h_fP0, alpha_n, s_prF, rho_fP0):
    """Auxiliary length E [mm].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    m_n [mm], h_fP0 [mm], alpha_n [rad], s_prF [mm], rho_fP0 [mm]
    """
    return tool_land(rho_fP0, m_n, h_fP0, alpha_n, s_prF)


def G_aux(rho_fP0, m_n, h_fP0, x_F):
    """Auxiliary value G [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    rho_fP0 [mm], m_n [mm], h_fP0 [mm]
    """
    return rho_fP0 / m_n - h_fP0 / m_n + x_F


def H_aux(z_n, E_aux, m_n):
    """Auxiliary value H [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    E_aux [mm], m_n [mm]
    """
    return 2.0 / z_n * (pi / 2.0 - E_aux / m_n) - pi / 3.0


def theta(G_aux, z_n, H_aux):
    """Auxiliary angle of the critical section [rad].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return solve(
        lambda theta: theta - (2.0 * G_aux / z_n * tan(theta) - H_aux),
        between=(0.0, acos(sqrt(max(0.0, 2.0 * G_aux / z_n)))),
        slope=lambda theta: -(2.0 * G_aux * (tan(theta)**2.0 + 1.0) / z_n) + 1.0,
        start=-H_aux,
    )


def s_Fn_star(z, z_n, theta, G_aux, rho_fP0, m_n, h_fP0, alpha_n, s_prF):
    """Root chord at the critical section, in modules [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    theta [rad], rho_fP0 [mm], m_n [mm], h_fP0 [mm], alpha_n [rad], s_prF [mm]
    """
    if z > 0.0:
        return z_n * sin(pi / 3.0 - theta) + sqrt(3.0) * (G_aux / cos(theta) - rho_fP0 / m_n)
    if z < 0.0:
        return 2.0 * (pi / 4.0 + (h_fP0 - rho_fP0) / m_n * tan(alpha_n) + (rho_fP0 - s_prF) / (m_n * cos(alpha_n)) - rho_fP0 / m_n * cos(pi / 6.0))
    return no_case()


def rho_F_star(z, rho_fP0, m_n, G_aux, theta, z_n):
    """Fillet radius at the critical section, in modules [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    rho_fP0 [mm], m_n [mm], theta [rad]
    """
    if z > 0.0:
        return rho_fP0 / m_n + 2.0 * G_aux**2.0 / (cos(theta) * (z_n * cos(theta)**2.0 - 2.0 * G_aux))
    if z < 0.0:
        return rho_fP0 / m_n / 2.0
    return no_case()


def h_Fe_star(
    z, z_n, alpha_n, theta, rho_fP0, m_n, G_aux, alpha_Fen, h_fP0, h_fP, h, d_a, d_Na, d_an,
    d_en
):
    """Bending arm, in modules [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    alpha_n [rad], theta [rad], rho_fP0 [mm], m_n [mm], alpha_Fen [rad], h_fP0 [mm], h_fP [mm],
    h [mm], d_a [mm], d_Na [mm], d_an [mm], d_en [mm]
    """
    if z > 0.0:
        return bending_arm(alpha_Fen, z_n, alpha_n, theta, rho_fP0, m_n, G_aux)
    if z < 0.0:
        return rack_arm((h - (d_a - d_Na + d_an - d_en) / 2.0) / m_n, h_fP0, h_fP, m_n, alpha_n, rho_fP0)
    return no_case()


def s_Fn(s_Fn_star, m_n):
    """Root chord at the critical section [mm].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    return s_Fn_star * m_n


def rho_F(rho_F_star, m_n):
    """Fillet radius at the critical section [mm].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    return rho_F_star * m_n


def h_Fe(h_Fe_star, m_n):
    """Bending arm [mm].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    return h_Fe_star * m_n


def Y_F(h_Fe, m_n, alpha_Fen, s_Fn, alpha_n):
    """Form factor [1].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    h_Fe [mm], m_n [mm], alpha_Fen [rad], s_Fn [mm], alpha_n [rad]
    """
    return 6.0 * (h_Fe / m_n) * cos(alpha_Fen) / ((s_Fn / m_n)**2.0 * cos(alpha_n))


def L(s_Fn, h_Fe):
    """Root chord over bending arm [1].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    s_Fn [mm], h_Fe [mm]
    """
    return s_Fn / h_Fe


def q_s(s_Fn, rho_F):
    """Notch parameter [1].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    s_Fn [mm], rho_F [mm]
    """
    return s_Fn / (2.0 * rho_F)


def Y_S(given_t_g, given_rho_g, L, q_s, t_g, rho_g):
    """Stress correction factor [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    t_g [mm], rho_g [mm]
    """
    if given_t_g or given_rho_g:
        return 1.3 * stress_correction(L, q_s) / (1.3 - 0.6 * sqrt(t_g / rho_g))
    return stress_correction(L, q_s)


def beta_F(beta):
    """Helix angle for the root [rad].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    beta [rad]
    """
    return min(beta, 30.0 * deg)


def Y_beta(epsilon_beta, beta_F):
    """Helix angle factor, root stress [1].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    beta_F [rad]
    """
    return 1.0 - min(epsilon_beta, 1.0) * beta_F / (120.0 * deg)


def b_F(b, b_eff, m_n, helices):
    """Facewidth for the root stress [mm].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    The wider gear counts one module beyond its mate at each end of each helix.
    b [mm], b_eff [mm], m_n [mm]
    """
    return min(b, b_eff + 2.0 * m_n * helices)


def sigma_F0(F_t, b_F, m_n, Y_form, Y_beta):
    """Nominal tooth root stress [N/mm^2].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    F_t [N], b_F [mm], m_n [mm]
    """
    return F_t / (b_F * m_n) * Y_form * Y_beta


def sigma_F(sigma_F0, K_A, K_gamma, K_v, K_Fbeta, K_Falpha):
    """Tooth root stress [N/mm^2].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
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

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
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

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    return (1.0 + 2.0 * q_s) / 5.0


def Y_deltarelT_ref(given_Y_deltarelT, Y_deltarelT, rho_prime, chi_star):
    """Relative notch sensitivity factor at the reference stress [1].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    rho_prime [mm], chi_star [1/mm]
    """
    if given_Y_deltarelT:
        return Y_deltarelT
    return (1.0 + sqrt(rho_prime * chi_star)) / (1.0 + sqrt(1.2 * rho_prime))


def Y_deltarelT_static(material_class, Y_S_static, yield_strength):
    """Relative notch sensitivity factor at the static stress [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    Seen in a public program for DIN 3990.
    yield_strength [N/mm^2]
    """
    if material_class == 'St':
        return static_sensitivity(0.93 * (200.0 / yield_strength)**0.25, Y_S_static)
    if material_class in {'V', 'GGG', 'GTS'}:
        return static_sensitivity(0.82 * (300.0 / yield_strength)**0.25, Y_S_static)
    if material_class in {'Eh', 'IF'}:
        return 0.44 * Y_S_static + 0.12
    if material_class in {'NT', 'NV(nitr)', 'NV(nitrocar)'}:
        return 0.20 * Y_S_static + 0.60
    if material_class in {'GG', 'GGG(ferr)'}:
        return 1.0
    return no_case()


def Y_RrelT_ref(given_Y_RrelT, Y_RrelT, material_class, Rz_root):
    """Relative surface factor at the reference stress [1].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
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

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    if given_Y_X:
        return Y_X
    return clamp(size_constants__intercept(material_class) - size_constants__slope(material_class) * m_n, size_constants__least(material_class), 1.0)


def Y_M_ref(given_Y_M, Y_M, root_loading):
    """Mean stress factor at the reference stress [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    """
    if given_Y_M:
        return Y_M
    if root_loading == 'pulsating':
        return 1.0
    if root_loading == 'alternating':  # ISO 6336-5:1996, clause unconfirmed
        return 0.7
    return no_case()


def Y_M_static(Y_M_ref):
    """Mean stress factor at the static stress [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: interpretation.
    The constant for reversed load is applied at the static stress too.
    """
    return Y_M_ref


def N_F_static(material_class):
    """Load cycles at the end of the static range, root [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    """
    if material_class in {'St', 'V', 'GGG', 'GTS'}:
        return 1e4
    return 1e3


def N_F_knee():
    """Load cycles at the knee, root [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    """
    return 3e6


def root_regime(N_L, N_F_static, N_F_knee):
    """Life range, root.

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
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

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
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

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    """
    return root_curves__factor(material_class, N_F_static)


def exp_F(material_class, sigma_FG_static, sigma_FG_ref):
    """Exponent of the limited life line, root [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if material_class in {'St', 'V', 'GGG', 'GTS'}:
        return 0.4037 * log10(sigma_FG_static / sigma_FG_ref)
    return 0.2876 * log10(sigma_FG_static / sigma_FG_ref)


def Y_N(given_Y_NT, root_regime, Y_NT, sigma_FG_static, sigma_FG_ref, N_F_knee, N_L, exp_F):
    """Life factor of this gear, root [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if given_Y_NT or root_regime == 'long':
        return Y_NT
    if root_regime == 'static':
        return sigma_FG_static / sigma_FG_ref
    if root_regime == 'limited':
        return (N_F_knee / N_L)**exp_F
    return no_case()


def Y_ST():
    """Stress correction factor of the test gears [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    """
    return 2.0


def sigma_FG_ref(sigma_Flim, Y_ST, Y_deltarelT_ref, Y_RrelT_ref, Y_X_ref, Y_M_ref):
    """Root stress limit at the reference stress [N/mm^2].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_Flim [N/mm^2]
    """
    return sigma_Flim * Y_ST * Y_deltarelT_ref * Y_RrelT_ref * Y_X_ref * Y_M_ref


def sigma_FG_static(sigma_Flim, Y_ST, Y_NT_static, Y_deltarelT_static, Y_M_static):
    """Root stress limit at the static stress [N/mm^2].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_Flim [N/mm^2]
    """
    return sigma_Flim * Y_ST * Y_NT_static * Y_deltarelT_static * Y_M_static


def sigma_FG(sigma_FG_ref, Y_N):
    """Root stress limit [N/mm^2].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_FG_ref [N/mm^2]
    """
    return sigma_FG_ref * Y_N


def sigma_FP_ref(sigma_FG_ref, S_Fmin):
    """Permissible root stress, reference [N/mm^2].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_FG_ref [N/mm^2]
    """
    return sigma_FG_ref / S_Fmin


def sigma_FP_static(sigma_FG_static, S_Fmin):
    """Permissible root stress, static [N/mm^2].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_FG_static [N/mm^2]
    """
    return sigma_FG_static / S_Fmin


def sigma_FP(sigma_FG, S_Fmin):
    """Permissible root stress [N/mm^2].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_FG [N/mm^2]
    """
    return sigma_FG / S_Fmin


def S_F(sigma_FG, sigma_F):
    """Safety factor, breakage [1].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_FG [N/mm^2], sigma_F [N/mm^2]
    """
    return sigma_FG / sigma_F


def S_F_static(sigma_FG_static, sigma_F):
    """Static safety factor of the root, at the entered load [1].

    ISO 6336-3:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_FG_static [N/mm^2], sigma_F [N/mm^2]
    """
    return sigma_FG_static / sigma_F


def t_F(given_Y_NT, root_regime, sigma_FG_static, sigma_FG_ref, Y_N):
    """Position between the reference and the static stress, root [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: interpretation.
    The factors of the root are shown interpolated in the way that ISO/TR 6336-30 shows those of
    the flank.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if given_Y_NT or root_regime == 'long' or sigma_FG_static == sigma_FG_ref:
        return 0.0
    return log10(Y_N) / log10(sigma_FG_static / sigma_FG_ref)


def Y_deltarelT(Y_deltarelT_ref, Y_deltarelT_static, t_F):
    """Relative notch sensitivity factor [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    """
    return at_life(Y_deltarelT_ref, Y_deltarelT_static, t_F)


def Y_RrelT(Y_RrelT_ref, t_F):
    """Relative surface factor [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    """
    return at_life(Y_RrelT_ref, 1.0, t_F)


def Y_X(Y_X_ref, t_F):
    """Size factor, root [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    """
    return at_life(Y_X_ref, 1.0, t_F)


def Y_M(Y_M_ref, Y_M_static, t_F):
    """Mean stress factor [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    """
    return at_life(Y_M_ref, Y_M_static, t_F)


def T_peak_pinion(given_T_2, given_T_1, T_peak, u):
    """Peak torque of the pinion [N*m].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    T_peak [N*m]
    """
    if given_T_2 and not given_T_1:
        return T_peak / fabs(u)
    return T_peak


def T_peak_wheel(T_peak_pinion, u):
    """Peak torque of the wheel [N*m].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    T_peak_pinion [N*m]
    """
    return T_peak_pinion * fabs(u)


def F_t_peak(T_peak_pinion, d_1):
    """Tangential load at the peak torque [N].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    T_peak_pinion [N*m], d_1 [mm]
    """
    return 2000.0 * T_peak_pinion / d_1


def K_A_peak():
    """Application factor at the peak torque [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: interpretation.
    The peak torque holds the whole overload, so it takes no application factor.
    """
    return 1.0


def K_v_peak(F_t_peak, K_A_peak):
    """Dynamic factor at the peak torque [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_v.


def K_Hbeta_peak(K_v_peak, F_t_peak, K_A_peak):
    """Face load factor at the peak torque, flank [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_Hbeta.


def K_Fbeta_peak(K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak):
    """Face load factor at the peak torque, root [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_Fbeta.


def K_Halpha_peak(K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak):
    """Transverse load factor at the peak torque, flank [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_Halpha.


def K_Falpha_peak(K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak):
    """Transverse load factor at the peak torque, root [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_Falpha.


def sigma_H_peak(K_Halpha_peak, K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak):
    """Contact stress at the peak torque [N/mm^2].

    ISO 6336-2:1996, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of sigma_H.


def sigma_F_peak(K_v_peak, K_Fbeta_peak, K_Falpha_peak, F_t_peak, K_A_peak):
    """Root stress at the peak torque [N/mm^2].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of sigma_F.


def S_H_peak(S_H_Tpeak):
    """Least static safety factor, flank [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    return S_H_Tpeak


def S_F_peak(S_F_Tpeak):
    """Least static safety factor, root [1].

    ISO 6336-1:1996, clause unconfirmed. Evidence: recalled.
    """
    return S_F_Tpeak


def h_fP0(given_h_aP0_star, shaper_cut, h_aP0_star, m_n, h_fP):
    """Addendum of the tool that cuts the fillet [mm].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    m_n [mm], h_fP [mm]
    """
    if given_h_aP0_star and shaper_cut:
        return h_aP0_star * m_n
    return h_fP


def rho_fP0(shaper_cut, rho_a0, rho_fP):
    """Tip radius of the tool that cuts the fillet [mm].

    ISO 6336-3:1996, clause unconfirmed. Evidence: recalled.
    rho_a0 [mm], rho_fP [mm]
    """
    if shaper_cut:
        return rho_a0
    if not shaper_cut:
        return rho_fP
    return no_case()


def alpha_an(d_bn, d_an):
    """Pressure angle at the virtual tip [rad].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    d_bn [mm], d_an [mm]
    """
    return acos(d_bn / d_an)


def alpha_Fan(z, alpha_an, x_F, alpha_n, z_n):
    """Direction of the load at the tip [rad].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    alpha_an [rad], alpha_n [rad]
    """
    if z > 0.0:
        return alpha_an - ((pi / 2.0 + 2.0 * x_F * tan(alpha_n)) / z_n + inv(alpha_n) - inv(alpha_an))
    if z < 0.0:
        return alpha_n
    return no_case()


def h_Fa(z, m_n, z_n, alpha_n, theta, rho_fP0, G_aux, alpha_Fan, h_fP0, h_fP, h):
    """Bending arm of the load at the tip [mm].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    m_n [mm], alpha_n [rad], theta [rad], rho_fP0 [mm], alpha_Fan [rad], h_fP0 [mm], h_fP [mm],
    h [mm]
    """
    if z > 0.0:
        return m_n * bending_arm(alpha_Fan, z_n, alpha_n, theta, rho_fP0, m_n, G_aux)
    if z < 0.0:
        return m_n * rack_arm(h / m_n, h_fP0, h_fP, m_n, alpha_n, rho_fP0)
    return no_case()


def Y_Fa(h_Fa, m_n, alpha_Fan, s_Fn, alpha_n):
    """Form factor for the load at the tip [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    h_Fa [mm], m_n [mm], alpha_Fan [rad], s_Fn [mm], alpha_n [rad]
    """
    return 6.0 * (h_Fa / m_n) * cos(alpha_Fan) / ((s_Fn / m_n)**2.0 * cos(alpha_n))


def L_a(s_Fn, h_Fa):
    """Root chord over the bending arm of the load at the tip [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    s_Fn [mm], h_Fa [mm]
    """
    return s_Fn / h_Fa


def Y_Sa(given_t_g, given_rho_g, L_a, q_s, Y_S, L):
    """Stress correction factor for the load at the tip [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    """
    if given_t_g or given_rho_g:
        return stress_correction(L_a, q_s) * Y_S / stress_correction(L, q_s)
    return stress_correction(L_a, q_s)


def Y_epsilon(epsilon_alphan):
    """Contact ratio factor for the root [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    """
    return 0.25 + 0.75 / epsilon_alphan


def Y_form(root_method, Y_F, Y_S, Y_Fa, Y_Sa, Y_epsilon):
    """Product of the tooth form factors, by the method chosen [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    """
    if root_method == 'b':
        return Y_F * Y_S
    if root_method == 'c':
        return Y_Fa * Y_Sa * Y_epsilon
    return no_case()


def Y_S_static(root_method, Y_S, Y_Sa, epsilon_alphan):
    """Stress correction factor in the static notch sensitivity [1].

    ISO 6336-3:1996, clause unconfirmed. Evidence: secondary.
    Seen in a public program for DIN 3990.
    """
    if root_method == 'b':
        return Y_S
    if root_method == 'c':
        return Y_Sa * (0.6 + 0.4 * epsilon_alphan)
    return no_case()

"""The formulas of ISO 6336:2006, one function each. Angles are in radians.

Generated from spec/ by `gearspec build`. Do not edit.
`mate_x` is x of the other member, and `given_x` says whether the case gives x.
"""

from _gearspec_generated.iso_6336_2019.formulas import *

from .model import TABLES
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, mod, round_to, sign
from gearspec._model.numerics import Lookup as _Lookup
from gearspec._model.numerics import no_case, solve

material_classes__designation = _Lookup(TABLES["material_classes"], "designation")
moduli__modulus = _Lookup(TABLES["moduli"], "modulus")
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


def stress_correction(arm, notch):
    """Stress correction factor of a smooth fillet [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (36) to (38). Evidence: secondary.
    """
    return (1.2 + 0.13 * arm) * notch**(1.0 / (1.21 + 2.3 / arm))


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


def b_eff(b_1, b_2):
    """Facewidth in contact [mm].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    b_B [mm], beta [rad], m_n [mm]
    """
    return b_B * sin(beta) / (pi * m_n)


def A_pair(tolerance_class_1, tolerance_class_2):
    """Tolerance class of the coarser gear [1].

    ISO 6336-1:2006, 6.4.3. Evidence: interpretation.
    Where a rule depends on the class of the pair, the coarser gear decides.
    """
    return max(tolerance_class_1, tolerance_class_2)


def f_pb(f_pb_gear_1, f_pb_gear_2):
    """Base pitch deviation of the pair [um].

    ISO 6336-1:2006, 6.4.3. Evidence: secondary.
    f_pb_gear_1 [um], f_pb_gear_2 [um]
    """
    return max(f_pb_gear_1, f_pb_gear_2)


def f_falpha_max(f_falpha_1, f_falpha_2):
    """Profile form deviation of the pair [um].

    ISO 6336-1:2006, 6.4.3. Evidence: secondary.
    f_falpha_1 [um], f_falpha_2 [um]
    """
    return max(f_falpha_1, f_falpha_2)


def material_class(material):
    """Material designation.

    ISO 6336-2:2006, clause unconfirmed, Table 2. Evidence: secondary.
    """
    if material in {'St(cast)', 'V(cast)', 'V(cast carbon)'}:
        return material_classes__designation(material)
    return material_classes__designation(material)


def surface_hardened(material_class):
    """The flanks are surface hardened.

    ISO 6336-2:2006, clause unconfirmed. Evidence: interpretation.
    Case hardened, flame or induction hardened and all nitrided gears count as surface hardened.
    """
    return material_class in {'Eh', 'IF', 'NT', 'NV(nitr)', 'NV(nitrocar)'}


def E(material):
    """Modulus of elasticity [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    if material == 'GG':
        return moduli__modulus(material)
    if material in {'V(cast)', 'V(cast carbon)'}:
        return moduli__modulus(material)
    return moduli__modulus(material)


def density(material_class):
    """Density [kg/m^3].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    if material_class == 'GTS':
        return 7300.0
    if material_class in {'GGG', 'GGG(ferr)', 'GG'}:
        return 7200.0
    return 7830.0


def has_hardness(given_HV, given_HB, given_HRC):
    """The surface hardness is known.

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
    """
    return given_HV or given_HB or given_HRC


def k_peen(peening_credit, material, material_quality):
    """Gain in the bending limit from shot peening [1].

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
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

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
    """
    if material_class in {'St', 'GTS', 'GGG', 'GGG(ferr)', 'GG'}:
        return HB
    return HV


def hardness_accepted(material, given_HRC, HRC):
    """The Rockwell hardness is accepted for case hardened steel.

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
    """
    return material == 'Eh' and given_HRC and 58.0 <= HRC <= 64.0


def H_Hlim(H_surface, material, material_quality):
    """Hardness for the contact limit [1].

    ISO 6336-5:2003, clause unconfirmed. Evidence: interpretation.
    Outside the range of Table 1, which needs agreement, the nearest limit is used.
    """
    return clamp(H_surface, contact_rows__least(material, material_quality, H_surface), contact_rows__most(material, material_quality, H_surface))


def H_Flim(H_surface, material, material_quality):
    """Hardness for the bending limit [1].

    ISO 6336-5:2003, clause unconfirmed. Evidence: interpretation.
    Outside the range of Table 1, which needs agreement, the nearest limit is used.
    """
    return clamp(H_surface, bending_rows__least(material, material_quality, H_surface), bending_rows__most(material, material_quality, H_surface))


def sigma_Hlim(has_hardness, material, material_quality, H_Hlim):
    """Allowable stress number, contact [N/mm^2].

    ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    if not has_hardness and contact_rows__A(material, material_quality, 0.0) == 0.0:
        return contact_rows__B(material, material_quality, 0.0)
    return contact_rows__A(material, material_quality, H_Hlim) * H_Hlim + contact_rows__B(material, material_quality, H_Hlim)


def sigma_Flim(
    given_sigma_FE, sigma_FE, Y_ST, material, material_quality, HRC_core, k_peen,
    high_hardenability, has_hardness, H_Flim
):
    """Nominal stress number, bending [N/mm^2].

    ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_FE [N/mm^2]
    """
    if given_sigma_FE:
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

    ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_Flim [N/mm^2]
    """
    return Y_ST * sigma_Flim


def n(gear, n_1, u, given_n_2, n_2):
    """Rotational speed [1/min].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], n_2 [1/min]
    """
    if gear == 2.0:
        return n_1 / fabs(u)
    if given_n_2:
        return n_2 * fabs(u)
    return no_case()


def T(gear, T_1, u, given_P, n_1, P, given_F_t, d_1, F_t, given_T_2, T_2):
    """Nominal torque [N*m].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], T_1 [N*m]
    """
    return pi * n_1 * T_1 / 30000.0


def F_t(T_1, d_1):
    """Nominal tangential load at the reference circle [N].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    T_1 [N*m], d_1 [mm]
    """
    return 2000.0 * T_1 / d_1


def v(n_1, d_1):
    """Speed at the reference circle [m/s].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], d_1 [mm]
    """
    return circumferential_speed(d_1, n_1)


def v_w(n_1, d_w_1):
    """Speed at the pitch circle [m/s].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], d_w_1 [mm]
    """
    return circumferential_speed(d_w_1, n_1)


def N_L(n, L_h, N_M):
    """Number of load cycles [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    n [1/min], L_h [h]
    """
    return 60.0 * n * L_h * N_M


def K_A(given_driving_machine, given_driven_machine, driving_machine, driven_machine):
    """Application factor [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    if given_driving_machine or given_driven_machine:
        return application_factors__factor(driving_machine, driven_machine)
    return 1.0


def w(F_t, K_A, K_gamma, b_eff):
    """Specific load [N/mm].

    ISO 6336-1:2006, 6.4.2. Evidence: secondary.
    F_t [N], b_eff [mm]
    """
    return F_t * K_A * K_gamma / b_eff


def q_prime(z_2, z_n_1, x_1, x_2, z_n_2):
    """Least flexibility of a tooth pair [mm*um/N].

    ISO 6336-1:2006, clause unconfirmed, Formula (80) to (86), Table 9. Evidence: secondary.
    """
    if z_2 > 0.0:
        return flexibility(1.0 / z_n_2, z_n_1, x_1, x_2)
    if z_2 < 0.0:
        return flexibility(0.0, z_n_1, x_1, x_2)
    return no_case()


def c_prime_th(q_prime):
    """Theoretical single stiffness [N/(mm*um)].

    ISO 6336-1:2006, clause unconfirmed, Formula (80) to (86). Evidence: secondary.
    q_prime [mm*um/N]
    """
    return 1.0 / q_prime


def C_M():
    """Correction factor [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (80) to (86). Evidence: secondary.
    """
    return 0.8


def C_R_web(b_s, b, s_R, m_n):
    """Gear blank factor of a gear with a web [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (80) to (86). Evidence: secondary.
    b_s [mm], b [mm], s_R [mm], m_n [mm]
    """
    return 1.0 + log(clamp(b_s / b, 0.2, 1.2)) / (5.0 * exp(max(s_R / m_n, 1.0) / 5.0))


def C_R(given_b_s_1, given_b_s_2, C_R_web_1, C_R_web_2):
    """Gear blank factor [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (80) to (86). Evidence: secondary.
    """
    if given_b_s_1 and given_b_s_2:
        return min(C_R_web_1, C_R_web_2)
    if given_b_s_1:
        return C_R_web_1
    if given_b_s_2:
        return C_R_web_2
    return 1.0


def C_B_gear(h_fP, m_n, alpha_n):
    """Basic rack factor of one gear [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (86). Evidence: secondary.
    h_fP [mm], m_n [mm], alpha_n [rad]
    """
    return (1.0 + 0.5 * (1.2 - h_fP / m_n)) * (1.0 - 0.02 * (20.0 - alpha_n / deg))


def C_B(C_B_gear_1, C_B_gear_2):
    """Basic rack factor [1].

    ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    """
    return (C_B_gear_1 + C_B_gear_2) / 2.0


def C_E(E_1, E_2):
    """Ratio of the pair's modulus to that of steel [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (88) to (92). Evidence: secondary.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    return 2.0 * E_1 * E_2 / (E_1 + E_2) / 206000.0


def C_w(w):
    """Loss of stiffness at light load [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (88) to (92). Evidence: secondary.
    w [N/mm]
    """
    if w >= 100.0:
        return 1.0
    if w < 100.0:
        return (w / 100.0)**0.25
    return no_case()


def c_prime(c_prime_th, C_M, C_R, C_B, beta, C_E, C_w):
    """Single stiffness [N/(mm*um)].

    ISO 6336-1:2006, clause unconfirmed, Formula (80) to (86). Evidence: secondary.
    c_prime_th [N/(mm*um)], beta [rad]
    """
    return c_prime_th * C_M * C_R * C_B * cos(beta) * C_E * C_w


def c_gamma_alpha(c_prime, epsilon_alpha):
    """Mesh stiffness, for the dynamic and transverse load factors [N/(mm*um)].

    ISO 6336-1:2006, clause unconfirmed, Formula (88) to (92). Evidence: secondary.
    c_prime [N/(mm*um)]
    """
    return c_prime * (0.75 * epsilon_alpha + 0.25)


def c_gamma_beta(c_gamma_alpha):
    """Mesh stiffness, for the face load factors [N/(mm*um)].

    ISO 6336-1:2006, clause unconfirmed, Formula (88) to (92). Evidence: secondary.
    c_gamma_alpha [N/(mm*um)]
    """
    return 0.85 * c_gamma_alpha


def running_in_group(material_class):
    """Material group for running-in.

    ISO 6336-1:2006, 8.3.5.1. Evidence: secondary.
    """
    return running_in_groups__group(material_class)


def y_p_gear(running_in_group, v, sigma_Hlim, f_pb):
    """Running-in allowance for the base pitch, by this gear's material [um].

    ISO 6336-1:2006, 8.3.5.1, Formula (75) to (77). Evidence: secondary.
    It is never taken above the deviation, as the standard says of the helix allowance.
    v [m/s], sigma_Hlim [N/mm^2], f_pb [um]
    """
    return min(running_in(f_pb, running_in_group, v, sigma_Hlim), f_pb)


def y_f_gear(running_in_group, v, sigma_Hlim, f_falpha_max):
    """Running-in allowance for the profile form, by this gear's material [um].

    ISO 6336-1:2006, 8.3.5.1, Formula (75) to (77). Evidence: secondary.
    v [m/s], sigma_Hlim [N/mm^2], f_falpha_max [um]
    """
    return min(running_in(f_falpha_max, running_in_group, v, sigma_Hlim), f_falpha_max)


def y_p(y_p_gear_1, y_p_gear_2):
    """Running-in allowance for the base pitch [um].

    ISO 6336-1:2006, 8.3.5.1. Evidence: secondary.
    y_p_gear_1 [um], y_p_gear_2 [um]
    """
    return (y_p_gear_1 + y_p_gear_2) / 2.0


def y_f(y_f_gear_1, y_f_gear_2):
    """Running-in allowance for the profile form [um].

    ISO 6336-1:2006, 8.3.5.1. Evidence: secondary.
    y_f_gear_1 [um], y_f_gear_2 [um]
    """
    return (y_f_gear_1 + y_f_gear_2) / 2.0


def f_pb_eff(f_pb, y_p):
    """Effective base pitch deviation [um].

    ISO 6336-1:2006, 6.4.3, Formula (13) to (19). Evidence: secondary.
    f_pb [um], y_p [um]
    """
    return f_pb - y_p


def f_falpha_eff(f_falpha_max, y_f):
    """Effective profile form deviation [um].

    ISO 6336-1:2006, 6.4.3, Formula (13) to (19). Evidence: secondary.
    f_falpha_max [um], y_f [um]
    """
    return f_falpha_max - y_f


def C_ay(sigma_Hlim):
    """Tip relief from running-in [um].

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
    sigma_Hlim [N/mm^2]
    """
    return (sigma_Hlim / 97.0 - 18.45)**2.0 / 18.0 + 1.5


def d_m(d_a, d_f_nominal):
    """Mean diameter of the teeth [mm].

    ISO 6336-1:2006, 6.4.8, Formula (30) to (32). Evidence: secondary.
    d_a [mm], d_f_nominal [mm]
    """
    return (d_a + d_f_nominal) / 2.0


def m_star(given_d_i, density, d_i, d_m, d_b, z):
    """Mass per facewidth, referred to the line of action [kg/mm].

    ISO 6336-1:2006, 6.4.8, Formula (30) to (32). Evidence: secondary.
    density [kg/m^3], d_i [mm], d_m [mm], d_b [mm]
    """
    if given_d_i:
        return pi / 8.0 * density * 1e-9 * fabs(1.0 - (d_i / d_m)**4.0) * d_m**4.0 / d_b**2.0
    if z < 0.0:
        return pi / 8.0 * density * 1e-9 * d_m**4.0 / d_b**2.0
    return pi / 8.0 * density * 1e-9 * d_m**4.0 / d_b**2.0


def m_red(m_star_1, m_star_2):
    """Reduced mass of the pair per facewidth [kg/mm].

    ISO 6336-1:2006, 6.4.2, formula number unconfirmed. Evidence: secondary.
    m_star_1 [kg/mm], m_star_2 [kg/mm]
    """
    return m_star_1 * m_star_2 / (m_star_1 + m_star_2)


def n_E1(z_1, c_gamma_alpha, m_red):
    """Resonance speed of the pinion [1/min].

    ISO 6336-1:2006, 6.4.2, Formula (6). Evidence: secondary.
    c_gamma_alpha [N/(mm*um)], m_red [kg/mm]
    """
    return 30000.0 / (pi * z_1) * sqrt(c_gamma_alpha / m_red)


def N(n_1, n_E1):
    """Resonance ratio [1].

    ISO 6336-1:2006, 6.4.2, Formula (9). Evidence: secondary.
    n_1 [1/min], n_E1 [1/min]
    """
    return n_1 / n_E1


def N_S(w):
    """Lower limit of the main resonance range [1].

    ISO 6336-1:2006, 6.4.2, Formula (11), (12). Evidence: secondary.
    w [N/mm]
    """
    if w >= 100.0:
        return 0.85
    if w < 100.0:
        return 0.5 + 0.35 * sqrt(w / 100.0)
    return no_case()


def speed_range(N, N_S):
    """Speed range.

    ISO 6336-1:2006, 6.4.2. Evidence: secondary.
    """
    if N <= N_S:  # ISO 6336-1:2006, 6.4.3
        return 'subcritical'
    if N_S < N <= 1.15:  # ISO 6336-1:2006, clause unconfirmed
        return 'resonance'
    if 1.15 < N < 1.5:  # ISO 6336-1:2006, clause unconfirmed
        return 'intermediate'
    if N >= 1.5:  # ISO 6336-1:2006, clause unconfirmed
        return 'supercritical'
    return no_case()


def C_a(C_ay_1, C_ay_2):
    """Tip relief [um].

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
    C_ay_1 [um], C_ay_2 [um]
    """
    return (C_ay_1 + C_ay_2) / 2.0


def B_p(c_prime, f_pb_eff, w):
    """Parameter of the pitch deviation [1].

    ISO 6336-1:2006, 6.4.3, Formula (13) to (19). Evidence: secondary.
    c_prime [N/(mm*um)], f_pb_eff [um], w [N/mm]
    """
    return c_prime * f_pb_eff / w


def B_f(c_prime, f_falpha_eff, w):
    """Parameter of the profile deviation [1].

    ISO 6336-1:2006, 6.4.3, Formula (13) to (19). Evidence: secondary.
    c_prime [N/(mm*um)], f_falpha_eff [um], w [N/mm]
    """
    return c_prime * f_falpha_eff / w


def B_k(A_pair, c_prime, C_a_1, C_f_2, C_a_2, C_f_1, w):
    """Parameter of the tip relief [1].

    ISO 6336-1:2006, 6.4.3. Evidence: secondary.
    c_prime [N/(mm*um)], C_a_1 [um], C_f_2 [um], C_a_2 [um], C_f_1 [um], w [N/mm]
    """
    if A_pair <= 5.0:  # (13) to (19)
        return fabs(1.0 - c_prime * min(C_a_1 + C_f_2, C_a_2 + C_f_1) / w)
    if A_pair > 5.0:
        return 1.0
    return no_case()


def C_v1():
    """Weight of the pitch deviation [1].

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
    """
    return 0.32


def C_v2(epsilon_gamma):
    """Weight of the profile deviation [1].

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
    """
    if epsilon_gamma <= 2.0:
        return 0.34
    if epsilon_gamma > 2.0:
        return 0.57 / (epsilon_gamma - 0.3)
    return no_case()


def C_v3(epsilon_gamma):
    """Weight of the varying mesh stiffness [1].

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
    """
    if epsilon_gamma <= 2.0:
        return 0.23
    if epsilon_gamma > 2.0:
        return 0.096 / (epsilon_gamma - 1.56)
    return no_case()


def C_v4(epsilon_gamma):
    """Weight of the varying mesh stiffness in resonance [1].

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
    """
    if epsilon_gamma <= 2.0:
        return 0.90
    if epsilon_gamma > 2.0:
        return (0.57 - 0.05 * epsilon_gamma) / (epsilon_gamma - 1.44)
    return no_case()


def C_v5():
    """Weight of the pitch deviation above resonance [1].

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
    """
    return 0.47


def C_v6(epsilon_gamma):
    """Weight of the profile deviation above resonance [1].

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
    """
    if epsilon_gamma <= 2.0:
        return 0.47
    if epsilon_gamma > 2.0:
        return 0.12 / (epsilon_gamma - 1.74)
    return no_case()


def C_v7(epsilon_gamma):
    """Share of the load that bends the teeth above resonance [1].

    ISO 6336-1:2006, 6.4.3, Table 4. Evidence: secondary.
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

    ISO 6336-1:2006, 6.4.3, Formula (13) to (19). Evidence: secondary.
    """
    return C_v1 * B_p + C_v2 * B_f + C_v3 * B_k


def K_v_res(C_v1, B_p, C_v2, B_f, C_v4, B_k):
    """Dynamic factor in the main resonance range [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (20) to (22). Evidence: secondary.
    """
    return 1.0 + C_v1 * B_p + C_v2 * B_f + C_v4 * B_k


def K_v_super(C_v5, B_p, C_v6, B_f, C_v7):
    """Dynamic factor above resonance, before its limits [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (20) to (22). Evidence: secondary.
    """
    return C_v5 * B_p + C_v6 * B_f + C_v7


def s_v(v, z_1, u):
    """Speed parameter [m/s].

    ISO 6336-1:2006, 6.5.2. Evidence: secondary.
    v [m/s]
    """
    return v * z_1 / 100.0 * sqrt(u**2.0 / (1.0 + u**2.0))


def K_3(s_v):
    """Speed factor of method C [1].

    ISO 6336-1:2006, 6.5.2. Evidence: secondary.
    s_v [m/s]
    """
    if s_v <= 0.2:
        return 2.0
    if s_v > 0.2:
        return 2.071 - 0.357 * s_v
    return no_case()


def K_v_spur(w, s_v, K_3, A_pair):
    """Dynamic factor of spur gears by method C [1].

    ISO 6336-1:2006, 6.5.2, formula number unconfirmed, Table 7. Evidence: secondary.
    w [N/mm], s_v [m/s]
    """
    return method_c(method_c_constants__spur(A_pair), 0.0193, w, s_v, K_3)


def K_v_helical(w, s_v, K_3, A_pair):
    """Dynamic factor of helical gears by method C [1].

    ISO 6336-1:2006, 6.5.2, formula number unconfirmed, Table 7. Evidence: secondary.
    w [N/mm], s_v [m/s]
    """
    return method_c(method_c_constants__helical(A_pair), 0.0087, w, s_v, K_3)


def K_v_C(epsilon_beta, K_v_spur, K_v_helical):
    """Dynamic factor by method C, before its limits [1].

    ISO 6336-1:2006, 6.5.2. Evidence: secondary.
    """
    if epsilon_beta == 0.0:
        return K_v_spur
    if 0.0 < epsilon_beta < 1.0:  # ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed
        return K_v_spur - epsilon_beta * (K_v_spur - K_v_helical)
    if epsilon_beta >= 1.0:
        return K_v_helical
    return no_case()


def K_v(K_v_method, speed_range, N, K, K_v_res, K_v_super, K_v_C):
    """Dynamic factor [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    if K_v_method == 'b' and speed_range == 'subcritical':  # ISO 6336-1:2006, 6.4.3, Formula (13) to (19)
        return outside_resonance(1.0 + N * K)
    if K_v_method == 'b' and speed_range == 'resonance':  # (20) to (22)
        return in_resonance(K_v_res)
    if K_v_method == 'b' and speed_range == 'intermediate':  # (20) to (22)
        return in_resonance(K_v_super + (K_v_res - K_v_super) * (1.5 - N) / 0.35)
    if K_v_method == 'b' and speed_range == 'supercritical':  # (20) to (22)
        return outside_resonance(K_v_super)
    if K_v_method == 'c' and speed_range in {'subcritical', 'supercritical'}:  # ISO 6336-1:2006, 6.5.2
        return outside_resonance(K_v_C)
    if K_v_method == 'c' and speed_range in {'resonance', 'intermediate'}:  # ISO 6336-1:2006, 6.5.2
        return in_resonance(K_v_C)
    return no_case()


def has_further_terms(
    given_f_sh2, given_f_ca, given_f_be, given_f_be_gear_1, given_f_be_gear_2,
    given_delta_be1_1, given_delta_be2_1, given_delta_be1_2, given_delta_be2_2
):
    """A further term of the misalignment is entered.

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    return given_f_sh2 or given_f_ca or given_f_be or given_f_be_gear_1 or given_f_be_gear_2 or given_delta_be1_1 or given_delta_be2_1 or given_delta_be1_2 or given_delta_be2_2


def l_be(gear, given_bearing_span, bearing_span):
    """Span of the displaced bearings [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    bearing_span [mm]
    """
    if gear == 1.0 and given_bearing_span:
        return bearing_span
    return no_case()


def outside_bearings(gear, shaft_arrangement):
    """The gear is overhung.

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    return gear == 1.0 and shaft_arrangement == 'c'


def f_be_gear(
    given_delta_be1, given_delta_be2, outside_bearings, b_eff, l_be, delta_be1, delta_be2
):
    """Misalignment from the bearings of this gear's shaft [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    f_be_gear_1 [um], f_be_gear_2 [um]
    """
    return f_be_gear_1 + f_be_gear_2


def F_m(F_t, K_A, K_gamma, K_v):
    """Mean tangential load [N].

    ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    F_t [N]
    """
    return F_t * K_A * K_gamma * K_v


def K_prime(pinion_stiffens_shaft, d_1, d_sh, shaft_arrangement):
    """Constant of the shaft arrangement [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    d_1 [mm], d_sh [mm]
    """
    if pinion_stiffens_shaft and d_1 / d_sh >= 1.15:
        return arrangement_constants__stiffened(shaft_arrangement)
    return arrangement_constants__plain(shaft_arrangement)


def X_sh(K_prime, bearing_span, pinion_offset, d_1, d_sh):
    """Share of shaft bending [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (57), (58). Evidence: secondary.
    bearing_span [mm], pinion_offset [mm], d_1 [mm], d_sh [mm]
    """
    return K_prime * bearing_span * pinion_offset / d_1**2.0 * (d_1 / d_sh)**4.0


def B_star(double_helical, power_share):
    """Share of torsion [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    F_m [N], b_eff [mm], d_1 [mm], b_B [mm]
    """
    if not given_bearing_span and not given_d_sh and not given_X_sh:
        return no_case()
    if not double_helical:  # (57)
        return F_m / b_eff * 0.023 * (fabs(B_star + X_sh - 0.3) + 0.3) * (b_eff / d_1)**2.0
    if double_helical:  # (58)
        return F_m / b_eff * 0.046 * (fabs(B_star + X_sh - 0.3) + 0.3) * (b_B / d_1)**2.0
    return no_case()


def f_ma(f_Hbeta_1, f_Hbeta_2):
    """Misalignment from manufacture [um].

    ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    f_Hbeta_1 [um], f_Hbeta_2 [um]
    """
    return sqrt(f_Hbeta_1**2.0 + f_Hbeta_2**2.0)


def B_1(helix_modification):
    """Weight of the deflection [1].

    ISO 6336-1:2006, 7.5.2.3, Table 8. Evidence: secondary.
    """
    return helix_constants__deflection(helix_modification)


def B_2(helix_modification):
    """Weight of the manufacturing misalignment [1].

    ISO 6336-1:2006, 7.5.2.3, Table 8. Evidence: secondary.
    """
    return helix_constants__manufacture(helix_modification)


def F_betax_min(F_m, b_eff, f_Hbeta_1, f_Hbeta_2):
    """Least initial misalignment [um].

    ISO 6336-1:2006, 7.5.2.3, Formula (55), (56). Evidence: secondary.
    The helix slope deviation is the larger of the pair.
    F_m [N], b_eff [mm], f_Hbeta_1 [um], f_Hbeta_2 [um]
    """
    return max(0.005 * F_m / b_eff, 0.5 * max(f_Hbeta_1, f_Hbeta_2))


def F_betax(
    contact_pattern, has_further_terms, B_1, f_sh, B_2, f_ma, F_betax_min, f_sh2, f_ca, f_be,
    f_Hbeta5
):
    """Initial equivalent misalignment [um].

    ISO 6336-1:2006, 7.5.2.3. Evidence: secondary.
    f_sh [um], f_ma [um], F_betax_min [um], f_sh2 [um], f_ca [um], f_be [um], f_Hbeta5 [um]
    """
    if contact_pattern == 'unverified' and not has_further_terms:  # (52)
        return max(1.33 * B_1 * f_sh + B_2 * f_ma, F_betax_min)
    if contact_pattern == 'unverified' and has_further_terms:
        return max(fabs(1.33 * B_1 * f_sh + f_sh2 + f_ca + f_be) + f_ma, F_betax_min)
    if contact_pattern == 'favourable':  # (53)
        return max(fabs(1.33 * B_1 * f_sh - f_Hbeta5), F_betax_min)
    if contact_pattern == 'ideal':
        return F_betax_min
    return no_case()


def y_beta_gear(running_in_group, v, F_betax, sigma_Hlim):
    """Running-in allowance for the helix, by this gear's material [um].

    ISO 6336-1:2006, clause unconfirmed, Formula (44) to (48). Evidence: secondary.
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

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    y_beta_gear_1 [um], y_beta_gear_2 [um]
    """
    return (y_beta_gear_1 + y_beta_gear_2) / 2.0


def F_betay(F_betax, y_beta):
    """Effective equivalent misalignment [um].

    ISO 6336-1:2006, clause unconfirmed, Formula (43). Evidence: secondary.
    F_betax [um], y_beta [um]
    """
    return F_betax - y_beta


def t_beta(F_betay, c_gamma_beta, F_m, b_eff):
    """Misalignment over twice the mean deflection [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (39) to (42). Evidence: secondary.
    F_betay [um], c_gamma_beta [N/(mm*um)], F_m [N], b_eff [mm]
    """
    return F_betay * c_gamma_beta / (2.0 * F_m / b_eff)


def K_Hbeta(t_beta):
    """Face load factor, flank [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (39) to (42). Evidence: secondary.
    """
    if t_beta < 1.0:
        return 1.0 + t_beta
    if t_beta >= 1.0:
        return 2.0 * sqrt(t_beta)
    return no_case()


def b_over_h(b_helix_1, h_1, b_helix_2, h_2):
    """Facewidth over tooth depth [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    b_helix_1 [mm], h_1 [mm], b_helix_2 [mm], h_2 [mm]
    """
    return max(3.0, min(b_helix_1 / h_1, b_helix_2 / h_2))


def N_F(b_over_h):
    """Exponent of the face load factor for the root [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (70). Evidence: secondary.
    """
    return b_over_h**2.0 / (1.0 + b_over_h + b_over_h**2.0)


def K_Fbeta(K_Hbeta, N_F):
    """Face load factor, root [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (69). Evidence: secondary.
    """
    return K_Hbeta**N_F


def F_tH(F_t, K_A, K_gamma, K_v, K_Hbeta):
    """Determinant tangential load [N].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    F_t [N]
    """
    return F_t * K_A * K_gamma * K_v * K_Hbeta


def K_alpha(epsilon_gamma, c_gamma_alpha, f_alpha, y_alpha, F_tH, b_eff):
    """Transverse load factor, before its limits [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    c_gamma_alpha [N/(mm*um)], f_alpha [um], y_alpha [um], F_tH [N], b_eff [mm]
    """
    if epsilon_gamma <= 2.0:  # (71) to (74)
        return epsilon_gamma / 2.0 * (0.9 + 0.4 * c_gamma_alpha * (f_alpha - y_alpha) / (F_tH / b_eff))
    if epsilon_gamma > 2.0:  # (71) to (74)
        return 0.9 + 0.4 * sqrt(2.0 * (epsilon_gamma - 1.0) / epsilon_gamma) * c_gamma_alpha * (f_alpha - y_alpha) / (F_tH / b_eff)
    return no_case()


def K_Halpha(K_alpha, epsilon_gamma, epsilon_alpha, Z_epsilon):
    """Transverse load factor, flank [1].

    ISO 6336-1:2006, clause unconfirmed, Formula (71) to (74). Evidence: secondary.
    """
    return clamp(K_alpha, 1.0, epsilon_gamma / (epsilon_alpha * Z_epsilon**2.0))


def K_Falpha(given_K_Halpha, K_Halpha, K_alpha, epsilon_gamma, epsilon_alpha):
    """Transverse load factor, root [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    if given_K_Halpha:
        return K_Halpha
    return clamp(K_alpha, 1.0, epsilon_gamma / (0.25 * epsilon_alpha + 0.75))  # (71) to (74)


def Z_H(beta_b, alpha_wt, alpha_t):
    """Zone factor [1].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    beta_b [rad], alpha_wt [rad], alpha_t [rad]
    """
    return sqrt(2.0 * cos(beta_b) * cos(alpha_wt) / (cos(alpha_t)**2.0 * sin(alpha_wt)))


def Z_E(nu_1, E_1, nu_2, E_2):
    """Elasticity factor [(N/mm^2)^0.5].

    ISO 6336-2:2006, clause unconfirmed, Formula (19). Evidence: secondary.
    E_1 [N/mm^2], E_2 [N/mm^2]
    """
    return sqrt(1.0 / (pi * ((1.0 - nu_1**2.0) / E_1 + (1.0 - nu_2**2.0) / E_2)))


def Z_epsilon(epsilon_beta, epsilon_alpha):
    """Contact ratio factor [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    if epsilon_beta == 0.0:
        return sqrt((4.0 - epsilon_alpha) / 3.0)
    if 0.0 < epsilon_beta < 1.0:
        return sqrt((4.0 - epsilon_alpha) / 3.0 * (1.0 - epsilon_beta) + epsilon_beta / epsilon_alpha)
    if epsilon_beta >= 1.0:
        return sqrt(1.0 / epsilon_alpha)
    return no_case()


def Z_beta(Z_beta_corrigendum, beta):
    """Helix angle factor, contact stress [1].

    ISO 6336-2:2006, clause unconfirmed, Formula (36). Evidence: secondary.
    beta [rad]
    """
    if Z_beta_corrigendum:  # ISO 6336-2:2006/Cor.1:2008, clause unconfirmed, Formula (36)
        return sqrt(1.0 / cos(beta))
    if not Z_beta_corrigendum:
        return sqrt(cos(beta))
    return no_case()


def rho_C(d_b, alpha_wt):
    """Radius of curvature at the pitch point [mm].

    ISO 6336-2:2006, clause unconfirmed, Formula (44) to (51). Evidence: secondary.
    d_b [mm], alpha_wt [rad]
    """
    return d_b / 2.0 * tan(alpha_wt)


def M_1(
    epsilon_alpha, alpha_wt, d_Na_1, d_b_1, z_1, d_Na_2, d_b_2, z_2, Z_B_method, rho_C_1,
    rho_C_2, g_T, rho_Na_1, p_bt
):
    """Stress ratio at the pinion's inner point of single pair contact [1].

    ISO 6336-2:2006, 6.2. Evidence: secondary.
    alpha_wt [rad], d_Na_1 [mm], d_b_1 [mm], d_Na_2 [mm], d_b_2 [mm], rho_C_1 [mm], rho_C_2
    [mm], g_T [mm], rho_Na_1 [mm], p_bt [mm]
    """
    if epsilon_alpha <= 2.0:  # (17)
        return tan(alpha_wt) / sqrt((sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - 2.0 * pi / z_1) * (sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_2))
    if epsilon_alpha > 2.0 and Z_B_method == 'formula_17':  # (17)
        return tan(alpha_wt) / sqrt((sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - 2.0 * pi / z_1) * (sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_2))
    if epsilon_alpha > 2.0 and Z_B_method == 'two_pair_point':  # ISO 6336-2:2006, clause unconfirmed
        return stress_ratio(rho_Na_1 - 2.0 * p_bt, rho_C_1, rho_C_2, g_T)
    if epsilon_alpha > 2.0 and Z_B_method == 'pitch_point':  # ISO 6336-2:2006, clause unconfirmed
        return 1.0
    return no_case()


def M_2(
    epsilon_alpha, alpha_wt, d_Na_2, d_b_2, z_2, d_Na_1, d_b_1, z_1, Z_B_method, rho_C_1,
    rho_C_2, g_T, rho_Na_2, p_bt
):
    """Stress ratio at the wheel's inner point of single pair contact [1].

    ISO 6336-2:2006, 6.2. Evidence: secondary.
    alpha_wt [rad], d_Na_2 [mm], d_b_2 [mm], d_Na_1 [mm], d_b_1 [mm], rho_C_1 [mm], rho_C_2
    [mm], g_T [mm], rho_Na_2 [mm], p_bt [mm]
    """
    if epsilon_alpha <= 2.0:  # (18)
        return tan(alpha_wt) / sqrt((sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - 2.0 * pi / z_2) * (sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_1))
    if epsilon_alpha > 2.0 and Z_B_method == 'formula_17':  # (18)
        return tan(alpha_wt) / sqrt((sqrt(d_Na_2**2.0 / d_b_2**2.0 - 1.0) - 2.0 * pi / z_2) * (sqrt(d_Na_1**2.0 / d_b_1**2.0 - 1.0) - (epsilon_alpha - 1.0) * 2.0 * pi / z_1))
    if epsilon_alpha > 2.0 and Z_B_method == 'two_pair_point':  # ISO 6336-2:2006, clause unconfirmed
        return stress_ratio(rho_Na_2 - 2.0 * p_bt, rho_C_1, rho_C_2, g_T)
    if epsilon_alpha > 2.0 and Z_B_method == 'pitch_point':  # ISO 6336-2:2006, clause unconfirmed
        return 1.0
    return no_case()


def pitch_point_in_path(rho_Nf_1, rho_C_1, rho_Na_1):
    """The pitch point lies in the path of contact.

    ISO 6336-2:2006, 6.2. Evidence: secondary.
    rho_Nf_1 [mm], rho_C_1 [mm], rho_Na_1 [mm]
    """
    return rho_Nf_1 <= rho_C_1 <= rho_Na_1


def M_tip(rho_C_1, rho_C_2, g_T, rho_Nf_1, rho_Na_1):
    """Stress ratio at the tip circle next to the pitch point [1].

    ISO 6336-2:2006, 6.2. Evidence: interpretation.
    The contact factor at the tip is not taken below 1.
    rho_C_1 [mm], rho_C_2 [mm], g_T [mm], rho_Nf_1 [mm], rho_Na_1 [mm]
    """
    return max(1.0, stress_ratio(clamp(rho_C_1, rho_Nf_1, rho_Na_1), rho_C_1, rho_C_2, g_T))


def Z_B(epsilon_beta, M_1, pitch_point_in_path, M_tip):
    """Contact factor of the pinion [1].

    ISO 6336-2:2006, 6.2. Evidence: secondary.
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

    ISO 6336-2:2006, 6.2. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    Z_E [(N/mm^2)^0.5], F_t [N], d_1 [mm], b_eff [mm]
    """
    return Z_H * Z_E * Z_epsilon * Z_beta * sqrt(F_t / (d_1 * b_eff) * (u + 1.0) / u)


def sigma_Hw(sigma_H0, K_A, K_gamma, K_v, K_Hbeta, K_Halpha):
    """Contact stress at the pitch point [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_H0 [N/mm^2]
    """
    return sigma_H0 * sqrt(K_A * K_gamma * K_v * K_Hbeta * K_Halpha)


def sigma_H(gear, Z_B, sigma_Hw, Z_D):
    """Contact stress [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    sigma_Hw [N/mm^2]
    """
    if gear == 1.0:
        return Z_B * sigma_Hw
    if gear == 2.0:
        return Z_D * sigma_Hw
    return no_case()


def nu_40(given_nu_50, nu_50):
    """Oil viscosity at 40 °C [mm^2/s].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    nu_50 [mm^2/s]
    """
    if given_nu_50:
        return viscosity_grades__grade(nu_50)
    return no_case()


def Rz_flank(given_Ra_flank, Ra_flank):
    """Mean peak-to-valley roughness of the flank [um].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    Ra_flank [um]
    """
    if given_Ra_flank:
        return peak_to_valley(Ra_flank)
    return no_case()


def sigma_Hlim_soft(sigma_Hlim_1, sigma_Hlim_2):
    """Allowable stress number of the softer material [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed. Evidence: interpretation.
    The material with the lower allowable stress number is taken as the softer one.
    sigma_Hlim_1 [N/mm^2], sigma_Hlim_2 [N/mm^2]
    """
    return min(sigma_Hlim_1, sigma_Hlim_2)


def C_ZL(sigma_Hlim_soft):
    """Constant of the lubricant factor [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    sigma_Hlim_soft [N/mm^2]
    """
    if 850.0 <= sigma_Hlim_soft <= 1200.0:  # (37) to (40)
        return sigma_Hlim_soft / 4375.0 + 0.6357
    if sigma_Hlim_soft < 850.0:  # (37) to (40)
        return 0.83
    if sigma_Hlim_soft > 1200.0:  # (37) to (40)
        return 0.91
    return no_case()


def Z_L_ref(given_nu_50, given_nu_40, C_ZL, nu_50, nu_40):
    """Lubricant factor at the reference stress [1].

    ISO 6336-2:2006, clause unconfirmed, Formula (37). Evidence: secondary.
    nu_50 [mm^2/s], nu_40 [mm^2/s]
    """
    if given_nu_50 and not given_nu_40:
        return C_ZL + 4.0 * (1.0 - C_ZL) / (1.2 + 80.0 / min(nu_50, 300.0))**2.0
    return C_ZL + 4.0 * (1.0 - C_ZL) / (1.2 + 134.0 / min(nu_40, 500.0))**2.0


def C_Zv(C_ZL):
    """Constant of the velocity factor [1].

    ISO 6336-2:2006, clause unconfirmed, Formula (43). Evidence: secondary.
    """
    return C_ZL + 0.02


def Z_v_ref(C_Zv, v):
    """Velocity factor at the reference stress [1].

    ISO 6336-2:2006, clause unconfirmed, Formula (42). Evidence: secondary.
    v [m/s]
    """
    return C_Zv + 2.0 * (1.0 - C_Zv) / sqrt(0.8 + 32.0 / v)


def Rz_mean(Rz_flank_1, Rz_flank_2):
    """Mean roughness of the pair [um].

    ISO 6336-2:2006, clause unconfirmed, Formula (44) to (51). Evidence: secondary.
    Rz_flank_1 [um], Rz_flank_2 [um]
    """
    return (Rz_flank_1 + Rz_flank_2) / 2.0


def rho_red(rho_C_1, rho_C_2):
    """Radius of relative curvature at the pitch point [mm].

    ISO 6336-2:2006, clause unconfirmed, Formula (44) to (51). Evidence: secondary.
    rho_C_1 [mm], rho_C_2 [mm]
    """
    return rho_C_1 * rho_C_2 / (rho_C_1 + rho_C_2)


def Rz_10(Rz_mean, rho_red):
    """Mean relative roughness [um].

    ISO 6336-2:2006, clause unconfirmed, Formula (44) to (51). Evidence: secondary.
    Rz_mean [um], rho_red [mm]
    """
    return Rz_mean * (10.0 / rho_red)**(1.0 / 3.0)


def C_ZR(sigma_Hlim_soft):
    """Exponent of the roughness factor [1].

    ISO 6336-2:2006, clause unconfirmed, Formula (44) to (51). Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed, Formula (44) to (51). Evidence: secondary.
    Rz_10 [um]
    """
    return (3.0 / Rz_10)**C_ZR


def Z_W_pairing(
    has_hardness, material, cast_steel_work_hardens, gear, material_class,
    mate_surface_hardened, mate_material_class, mate_has_hardness
):
    """Kind of work hardening.

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    if not has_hardness:
        return 'none'
    if material in {'St(cast)', 'V(cast)', 'V(cast carbon)'} and not cast_steel_work_hardens:  # ISO/TR 6336-30:2022, 4.2.6
        return 'none'
    if gear == 2.0 and material_class in {'St', 'V'} and mate_surface_hardened:
        return 'hard_mate'
    if material_class in {'St', 'V'} and mate_surface_hardened:
        return 'hard_mate'
    if gear == 2.0 and material_class in {'St', 'V'} and mate_material_class in {'St', 'V'} and mate_has_hardness:
        return 'both_through_hardened'
    if gear == 2.0 and material_class in {'GGG', 'GGG(ferr)'} and mate_surface_hardened:
        return 'ductile_iron'
    return 'none'


def Rz_H(mate_Rz_flank, rho_red, Rz_flank, nu_40, v):
    """Equivalent roughness [um].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    mate_Rz_flank [um], rho_red [mm], Rz_flank [um], nu_40 [mm^2/s], v [m/s]
    """
    return clamp(mate_Rz_flank * (10.0 / rho_red)**0.33 * (mate_Rz_flank / Rz_flank)**0.66 / (nu_40 * v / 1500.0)**0.33, 3.0, 16.0)


def HB_W(HB):
    """Hardness for work hardening [1].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    """
    return clamp(HB, 130.0, 470.0)


def A_W(HB_1, HB_2):
    """Gain per unit of gear ratio [1].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    """
    if HB_1 / HB_2 < 1.2:
        return 0.0
    if 1.2 <= HB_1 / HB_2 <= 1.7:
        return 0.00898 * HB_1 / HB_2 - 0.00829
    if HB_1 / HB_2 > 1.7:
        return 0.00698
    return no_case()


def Z_W_ref(given_Z_W, Z_W, Z_W_pairing, HB_W, Rz_H, A_W, u):
    """Work hardening factor at the reference stress [1].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    This edition has no formula for a ductile iron wheel.
    Rz_H [um]
    """
    if given_Z_W:
        return Z_W
    if Z_W_pairing == 'hard_mate':
        return max(1.0, (1.2 - (HB_W - 130.0) / 1700.0) * (3.0 / Rz_H)**0.15)
    if Z_W_pairing == 'both_through_hardened':
        return 1.0 + A_W * (min(fabs(u), 20.0) - 1.0)
    return 1.0


def Z_W_static(given_Z_W, Z_W_pairing, HB_W):
    """Work hardening factor at the static stress [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    if not given_Z_W and Z_W_pairing == 'hard_mate':  # (57)
        return 1.05 - (HB_W - 130.0) / 6800.0
    return 1.0


def Z_X_ref(given_Z_X, Z_X):
    """Size factor at the reference stress [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    if given_Z_X:
        return Z_X
    return 1.0


def Z_NT_curve(material_class, limited_pitting):
    """Curve of Figure 6 [1].

    ISO 6336-2:2006, clause unconfirmed, Table 2. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    return pitting_ranges__static(Z_NT_curve)


def N_H_knee(Z_NT_curve):
    """Load cycles at the knee, pitting [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    return pitting_ranges__knee(Z_NT_curve)


def pitting_regime(N_L, N_H_static, N_H_knee):
    """Life range, pitting.

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed, Table 2. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed, Table 2. Evidence: secondary.
    """
    return pitting_curves__factor(Z_NT_curve, N_H_static)


def exp_H(Z_NT_curve, N_L, sigma_HG_static, sigma_HG_ref):
    """Exponent of the limited life line, pitting [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    if given_Z_L:
        return Z_L
    return Z_L_ref


def Z_v_gear(given_Z_v, Z_v, Z_v_ref):
    """Velocity factor of this gear at the reference stress [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    if given_Z_v:
        return Z_v
    return Z_v_ref


def Z_R_gear(given_Z_R, Z_R, Z_R_ref):
    """Roughness factor of this gear at the reference stress [1].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    """
    if given_Z_R:
        return Z_R
    return Z_R_ref


def sigma_HG_ref(sigma_Hlim, Z_L_gear, Z_v_gear, Z_R_gear, Z_W_ref, Z_X_ref):
    """Pitting stress limit at the reference stress [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_Hlim [N/mm^2]
    """
    return sigma_Hlim * Z_L_gear * Z_v_gear * Z_R_gear * Z_W_ref * Z_X_ref


def sigma_HG_static(sigma_Hlim, Z_NT_static, Z_W_static):
    """Pitting stress limit at the static stress [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    The clauses that make Z_L, Z_v, Z_R and Z_X equal to 1 at the static stress were not read.
    sigma_Hlim [N/mm^2]
    """
    return sigma_Hlim * Z_NT_static * Z_W_static


def sigma_HG(sigma_HG_ref, Z_N):
    """Pitting stress limit [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_HG_ref [N/mm^2]
    """
    return sigma_HG_ref * Z_N


def sigma_HP_ref(sigma_HG_ref, S_Hmin):
    """Permissible contact stress, reference [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_HG_ref [N/mm^2]
    """
    return sigma_HG_ref / S_Hmin


def sigma_HP_static(sigma_HG_static, S_Hmin):
    """Permissible contact stress, static [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_HG_static [N/mm^2]
    """
    return sigma_HG_static / S_Hmin


def sigma_HP(sigma_HG, S_Hmin):
    """Permissible contact stress [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_HG [N/mm^2]
    """
    return sigma_HG / S_Hmin


def S_H(sigma_HG, sigma_H):
    """Safety factor, pitting [1].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_HG [N/mm^2], sigma_H [N/mm^2]
    """
    return sigma_HG / sigma_H


def S_H_static(sigma_HG_static, sigma_H):
    """Static safety factor of the flank, at the entered load [1].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_HG_static [N/mm^2], sigma_H [N/mm^2]
    """
    return sigma_HG_static / sigma_H


def root_shift(x, x_E, alpha_n):
    """Profile shift for the root form.

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    alpha_n [rad]
    """
    if 2.0 * (x - x_E) * tan(alpha_n) <= 0.05:
        return 'nominal'
    if 2.0 * (x - x_E) * tan(alpha_n) > 0.05:
        return 'generating'
    return no_case()


def z_n(z, beta_b, beta):
    """Virtual number of teeth [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    beta_b [rad], beta [rad]
    """
    return z / (cos(beta_b)**2.0 * cos(beta))


def epsilon_alphan(epsilon_alpha, beta_b):
    """Virtual contact ratio [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    beta_b [rad]
    """
    return epsilon_alpha / cos(beta_b)**2.0


def x_root(root_shift, x_E, x, x_EV):
    """Profile shift coefficient that the root form stands for [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    if root_shift != 'roughing':
        return x_root
    if root_shift == 'roughing':
        return x_E
    return no_case()


def s_prF(root_shift, s_pr, pr, q_max):
    """Residual undercut in the form factor [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    s_pr [mm], pr [mm], q_max [mm]
    """
    if root_shift != 'roughing':
        return s_pr
    if root_shift == 'roughing':
        return pr - q_max
    return no_case()


def d_n(m_n, z_n):
    """Virtual reference diameter [mm].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    m_n [mm]
    """
    return m_n * z_n


def d_bn(d_n, alpha_n):
    """Virtual base diameter [mm].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    d_n [mm], alpha_n [rad]
    """
    return d_n * cos(alpha_n)


def d_an(d_n, d_Na, d):
    """Virtual tip diameter [mm].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    d_n [mm], d_Na [mm], d [mm]
    """
    return d_n + d_Na - d


def rho_en(d_an, d_bn, m_n, alpha_n, epsilon_alphan):
    """Radius of curvature at the load point [mm].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    d_an [mm], d_bn [mm], m_n [mm], alpha_n [rad]
    """
    return curvature_at(d_an, d_bn) - pi * m_n * cos(alpha_n) * (epsilon_alphan - 1.0)


def d_en(rho_en, d_bn):
    """Diameter through the load point [mm].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    rho_en [mm], d_bn [mm]
    """
    return diameter_at(rho_en, d_bn)


def alpha_en(d_bn, d_en):
    """Pressure angle at the load point [rad].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    d_bn [mm], d_en [mm]
    """
    return acos(d_bn / d_en)


def gamma_e(x_F, alpha_n, z_n, alpha_en):
    """Half angle of the tooth at the load point [rad].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    alpha_n [rad], alpha_en [rad]
    """
    return (pi / 2.0 + 2.0 * x_F * tan(alpha_n)) / z_n + inv(alpha_n) - inv(alpha_en)


def alpha_Fen(alpha_en, gamma_e):
    """Direction of the load [rad].

    ISO 6336-3:2006, clause unconfirmed, Formula (20) to (31). Evidence: secondary.
    alpha_en [rad], gamma_e [rad]
    """
    return alpha_en - gamma_e


def y_e(d_bn, alpha_Fen):
    """Radius at which the load crosses the tooth centre line [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    d_bn [mm], alpha_Fen [rad]
    """
    return d_bn / (2.0 * cos(alpha_Fen))


def E_aux(m_n, h_fP0, alpha_n, s_prF, rho_fPv):
    """Auxiliary length E [mm].

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
    That a ring takes the substitute radius here was inferred from published reports.
    m_n [mm], h_fP0 [mm], alpha_n [rad], s_prF [mm], rho_fPv [mm]
    """
    return tool_land(rho_fPv, m_n, h_fP0, alpha_n, s_prF)


def G_aux(rho_fPv, m_n, h_fP0, x_F):
    """Auxiliary value G [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
    rho_fPv [mm], m_n [mm], h_fP0 [mm]
    """
    return rho_fPv / m_n - h_fP0 / m_n + x_F


def H_aux(z, z_n, E_aux, m_n):
    """Auxiliary value H [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
    E_aux [mm], m_n [mm]
    """
    if z > 0.0:
        return 2.0 / z_n * (pi / 2.0 - E_aux / m_n) - pi / 3.0
    if z < 0.0:
        return 2.0 / z_n * (pi / 2.0 - E_aux / m_n) - pi / 6.0
    return no_case()


def theta(G_aux, z_n, H_aux):
    """Auxiliary angle of the critical section [rad].

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
    """
    return solve(
        lambda theta: theta - (2.0 * G_aux / z_n * tan(theta) - H_aux),
        between=(0.0, acos(sqrt(max(0.0, 2.0 * G_aux / z_n)))),
        slope=lambda theta: -(2.0 * G_aux * (tan(theta)**2.0 + 1.0) / z_n) + 1.0,
        start=-H_aux,
    )


def s_Fn_star(z, z_n, theta, G_aux, rho_fPv, m_n):
    """Root chord at the critical section, in modules [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
    theta [rad], rho_fPv [mm], m_n [mm]
    """
    if z > 0.0:
        return z_n * sin(pi / 3.0 - theta) + sqrt(3.0) * (G_aux / cos(theta) - rho_fPv / m_n)
    if z < 0.0:
        return z_n * sin(pi / 6.0 - theta) + G_aux / cos(theta) - rho_fPv / m_n
    return no_case()


def rho_F_star(rho_fPv, m_n, G_aux, theta, z_n):
    """Fillet radius at the critical section, in modules [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
    The unsigned number of teeth was inferred from published reports.
    rho_fPv [mm], m_n [mm], theta [rad]
    """
    return rho_fPv / m_n + 2.0 * G_aux**2.0 / (cos(theta) * (fabs(z_n) * cos(theta)**2.0 - 2.0 * G_aux))


def h_Fe_star(z, y_e, m_n, z_n, theta, G_aux, rho_fPv):
    """Bending arm, in modules [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (10) to (19). Evidence: secondary.
    y_e [mm], m_n [mm], theta [rad], rho_fPv [mm]
    """
    if z > 0.0:
        return y_e / m_n - (z_n * cos(pi / 3.0 - theta) + G_aux / cos(theta) - rho_fPv / m_n) / 2.0
    if z < 0.0:
        return y_e / m_n - (z_n * cos(pi / 6.0 - theta) + sqrt(3.0) * (G_aux / cos(theta) - rho_fPv / m_n)) / 2.0
    return no_case()


def s_Fn(s_Fn_star, m_n):
    """Root chord at the critical section [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    m_n [mm]
    """
    return s_Fn_star * m_n


def rho_F(rho_F_star, m_n):
    """Fillet radius at the critical section [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    m_n [mm]
    """
    return rho_F_star * m_n


def h_Fe(h_Fe_star, m_n):
    """Bending arm [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    m_n [mm]
    """
    return h_Fe_star * m_n


def Y_F(h_Fe, m_n, alpha_Fen, s_Fn, alpha_n):
    """Form factor [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (9). Evidence: secondary.
    h_Fe [mm], m_n [mm], alpha_Fen [rad], s_Fn [mm], alpha_n [rad]
    """
    return 6.0 * (h_Fe / m_n) * cos(alpha_Fen) / ((s_Fn / m_n)**2.0 * cos(alpha_n))


def L(s_Fn, h_Fe):
    """Root chord over bending arm [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (36) to (38). Evidence: secondary.
    s_Fn [mm], h_Fe [mm]
    """
    return s_Fn / h_Fe


def q_s(s_Fn, rho_F):
    """Notch parameter [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (36) to (38). Evidence: secondary.
    s_Fn [mm], rho_F [mm]
    """
    return s_Fn / (2.0 * rho_F)


def Y_S(given_t_g, given_rho_g, L, q_s, t_g, rho_g):
    """Stress correction factor [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    t_g [mm], rho_g [mm]
    """
    if given_t_g or given_rho_g:
        return 1.3 * stress_correction(L, q_s) / (1.3 - 0.6 * sqrt(t_g / rho_g))
    return stress_correction(L, q_s)  # (36) to (38)


def beta_F(beta):
    """Helix angle for the root [rad].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    beta [rad]
    """
    return min(beta, 30.0 * deg)


def Y_beta(epsilon_beta, beta_F):
    """Helix angle factor, root stress [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (40). Evidence: secondary.
    beta_F [rad]
    """
    return 1.0 - min(epsilon_beta, 1.0) * beta_F / (120.0 * deg)


def Y_B(has_rim, z, s_R, h, m_n):
    """Rim thickness factor [1].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    The wider gear counts one module beyond its mate at each end of each helix.
    b [mm], b_eff [mm], m_n [mm]
    """
    return min(b, b_eff + 2.0 * m_n * helices)


def sigma_F0(F_t, b_F, m_n, Y_F, Y_S, Y_beta, Y_B, Y_DT):
    """Nominal tooth root stress [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    F_t [N], b_F [mm], m_n [mm]
    """
    return F_t / (b_F * m_n) * Y_F * Y_S * Y_beta * Y_B * Y_DT


def sigma_F(sigma_F0, K_A, K_gamma, K_v, K_Fbeta, K_Falpha):
    """Tooth root stress [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed, Formula (49). Evidence: secondary.
    """
    return (1.0 + 2.0 * q_s) / 5.0


def Y_deltarelT_ref(given_Y_deltarelT, Y_deltarelT, rho_prime, chi_star):
    """Relative notch sensitivity factor at the reference stress [1].

    ISO 6336-3:2006, clause unconfirmed, Formula (49). Evidence: secondary.
    rho_prime [mm], chi_star [1/mm]
    """
    if given_Y_deltarelT:
        return Y_deltarelT
    return (1.0 + sqrt(rho_prime * chi_star)) / (1.0 + sqrt(1.2 * rho_prime))


def Y_deltarelT_static(material_class, Y_S, yield_strength):
    """Relative notch sensitivity factor at the static stress [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    yield_strength [N/mm^2]
    """
    if material_class == 'St':  # (50) to (54)
        return static_sensitivity(0.93 * (200.0 / yield_strength)**0.25, Y_S)
    if material_class in {'V', 'GGG'}:  # (50) to (54)
        return static_sensitivity(0.82 * (300.0 / yield_strength)**0.25, Y_S)
    if material_class in {'Eh', 'IF'}:  # (50) to (54)
        return 0.44 * Y_S + 0.12
    if material_class in {'NT', 'NV(nitr)', 'NV(nitrocar)'}:  # (50) to (54)
        return 0.20 * Y_S + 0.60
    if material_class == 'GTS':
        return 0.075 * Y_S + 0.85
    if material_class in {'GG', 'GGG(ferr)'}:  # (50) to (54)
        return 1.0
    return no_case()


def Y_RrelT_ref(given_Y_RrelT, Y_RrelT, material_class, Rz_root):
    """Relative surface factor at the reference stress [1].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    m_n [mm]
    """
    if given_Y_X:
        return Y_X
    return clamp(size_constants__intercept(material_class) - size_constants__slope(material_class) * m_n, size_constants__least(material_class), 1.0)


def R_M(reverse_load_ratio):
    """Stress ratio [1].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    """
    return -1.2 * reverse_load_ratio


def M_ref(material, shot_peened, peening_credit, Y_S):
    """Mean stress ratio at the reference stress [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    if given_Y_M:
        return Y_M
    if root_loading == 'pulsating':
        return 1.0
    if Y_M_method == 'constant':  # ISO 6336-5:2003, clause unconfirmed
        return 0.7
    if Y_M_method == 'annex_b':
        return mean_stress_factor(M_ref, R_M)
    return no_case()


def Y_M_static(given_Y_M, root_loading, Y_M_ref, Y_M_method, R_M, M_static):
    """Mean stress factor at the static stress [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    if given_Y_M or root_loading == 'pulsating':
        return Y_M_ref
    if Y_M_method == 'constant':  # ISO 6336-5:2003, clause unconfirmed
        return Y_M_ref
    if Y_M_method == 'annex_b':
        return mean_stress_factor(M_static, R_M)
    return no_case()


def N_F_static(material_class):
    """Load cycles at the end of the static range, root [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    if material_class in {'St', 'V', 'GGG', 'GTS'}:
        return 1e4
    return 1e3


def N_F_knee():
    """Load cycles at the knee, root [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    return 3e6


def root_regime(N_L, N_F_static, N_F_knee):
    """Life range, root.

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    return root_curves__factor(material_class, N_F_static)


def exp_F(material_class, sigma_FG_static, sigma_FG_ref):
    """Exponent of the limited life line, root [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if material_class in {'St', 'V', 'GGG', 'GTS'}:
        return 0.4037 * log10(sigma_FG_static / sigma_FG_ref)
    return 0.2876 * log10(sigma_FG_static / sigma_FG_ref)


def Y_N(given_Y_NT, root_regime, Y_NT, sigma_FG_static, sigma_FG_ref, N_F_knee, N_L, exp_F):
    """Life factor of this gear, root [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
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

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    return 2.0


def sigma_FG_ref(sigma_Flim, Y_ST, Y_deltarelT_ref, Y_RrelT_ref, Y_X_ref, Y_M_ref):
    """Root stress limit at the reference stress [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_Flim [N/mm^2]
    """
    return sigma_Flim * Y_ST * Y_deltarelT_ref * Y_RrelT_ref * Y_X_ref * Y_M_ref


def sigma_FG_static(sigma_Flim, Y_ST, Y_NT_static, Y_deltarelT_static, Y_M_static):
    """Root stress limit at the static stress [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_Flim [N/mm^2]
    """
    return sigma_Flim * Y_ST * Y_NT_static * Y_deltarelT_static * Y_M_static


def sigma_FG(sigma_FG_ref, Y_N):
    """Root stress limit [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_FG_ref [N/mm^2]
    """
    return sigma_FG_ref * Y_N


def sigma_FP_ref(sigma_FG_ref, S_Fmin):
    """Permissible root stress, reference [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_FG_ref [N/mm^2]
    """
    return sigma_FG_ref / S_Fmin


def sigma_FP_static(sigma_FG_static, S_Fmin):
    """Permissible root stress, static [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_FG_static [N/mm^2]
    """
    return sigma_FG_static / S_Fmin


def sigma_FP(sigma_FG, S_Fmin):
    """Permissible root stress [N/mm^2].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_FG [N/mm^2]
    """
    return sigma_FG / S_Fmin


def S_F(sigma_FG, sigma_F):
    """Safety factor, breakage [1].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_FG [N/mm^2], sigma_F [N/mm^2]
    """
    return sigma_FG / sigma_F


def S_F_static(sigma_FG_static, sigma_F):
    """Static safety factor of the root, at the entered load [1].

    ISO 6336-3:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    sigma_FG_static [N/mm^2], sigma_F [N/mm^2]
    """
    return sigma_FG_static / sigma_F


def t_F(given_Y_NT, root_regime, sigma_FG_static, sigma_FG_ref, Y_N):
    """Position between the reference and the static stress, root [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: interpretation.
    The factors of the root are shown interpolated in the way that ISO/TR 6336-30 shows those of
    the flank.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if given_Y_NT or root_regime == 'long' or sigma_FG_static == sigma_FG_ref:
        return 0.0
    return log10(Y_N) / log10(sigma_FG_static / sigma_FG_ref)


def Y_deltarelT(Y_deltarelT_ref, Y_deltarelT_static, t_F):
    """Relative notch sensitivity factor [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    return at_life(Y_deltarelT_ref, Y_deltarelT_static, t_F)


def Y_RrelT(Y_RrelT_ref, t_F):
    """Relative surface factor [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    return at_life(Y_RrelT_ref, 1.0, t_F)


def Y_X(Y_X_ref, t_F):
    """Size factor, root [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    return at_life(Y_X_ref, 1.0, t_F)


def Y_M(Y_M_ref, Y_M_static, t_F):
    """Mean stress factor [1].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    """
    return at_life(Y_M_ref, Y_M_static, t_F)


def T_peak_pinion(given_T_2, given_T_1, T_peak, u):
    """Peak torque of the pinion [N*m].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    T_peak [N*m]
    """
    if given_T_2 and not given_T_1:
        return T_peak / fabs(u)
    return T_peak


def T_peak_wheel(T_peak_pinion, u):
    """Peak torque of the wheel [N*m].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    T_peak_pinion [N*m]
    """
    return T_peak_pinion * fabs(u)


def F_t_peak(T_peak_pinion, d_1):
    """Tangential load at the peak torque [N].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    T_peak_pinion [N*m], d_1 [mm]
    """
    return 2000.0 * T_peak_pinion / d_1


def K_A_peak():
    """Application factor at the peak torque [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: interpretation.
    The peak torque holds the whole overload, so it takes no application factor.
    """
    return 1.0


def K_v_peak(F_t_peak, K_A_peak):
    """Dynamic factor at the peak torque [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_v.


def K_Hbeta_peak(K_v_peak, F_t_peak, K_A_peak):
    """Face load factor at the peak torque, flank [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_Hbeta.


def K_Fbeta_peak(K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak):
    """Face load factor at the peak torque, root [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_Fbeta.


def K_Halpha_peak(K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak):
    """Transverse load factor at the peak torque, flank [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_Halpha.


def K_Falpha_peak(K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak):
    """Transverse load factor at the peak torque, root [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_Falpha.


def sigma_H_peak(K_Halpha_peak, K_v_peak, K_Hbeta_peak, F_t_peak, K_A_peak):
    """Contact stress at the peak torque [N/mm^2].

    ISO 6336-2:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of sigma_H.


def sigma_F_peak(K_v_peak, K_Fbeta_peak, K_Falpha_peak, F_t_peak, K_A_peak):
    """Root stress at the peak torque [N/mm^2].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of sigma_F.


def S_H_peak(S_H_Tpeak):
    """Least static safety factor, flank [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    return S_H_Tpeak


def S_F_peak(S_F_Tpeak):
    """Least static safety factor, root [1].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    """
    return S_F_Tpeak


def CHD_Hopt(m_n):
    """Best case depth for the flank [mm].

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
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

    ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    The range reaches to twice this depth.
    m_n [mm]
    """
    return 0.1 * m_n


def U_CHD(material_quality):
    """Constant of the hardening process [N/mm^2].

    ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    """
    if material_quality != 'ML':
        return 66000.0
    if material_quality == 'ML':
        return 44000.0
    return no_case()


def CHD_c(sigma_H, d_w_1, alpha_wt, U_CHD, beta_b, z_2, z_1):
    """Least case depth against case crushing [mm].

    ISO 6336-5:2003, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    sigma_H [N/mm^2], d_w_1 [mm], alpha_wt [rad], U_CHD [N/mm^2], beta_b [rad]
    """
    return sigma_H * d_w_1 * sin(alpha_wt) / (U_CHD * cos(beta_b)) * z_2 / (z_1 + z_2)


def CHD_max(m_n):
    """Greatest case depth [mm].

    ISO 6336-5:2003, clause unconfirmed. Evidence: recalled.
    m_n [mm]
    """
    return min(0.4 * m_n, 6.0)


def CHD_rec(CHD_Hopt, CHD_Fopt, CHD_max, CHD_c):
    """Recommended case depth [mm].

    ISO 6336-5:2003, clause unconfirmed. Evidence: interpretation.
    The clause has one depth for each kind of damage, and at least 0.3 mm. The greatest of them
    is taken. Only that against case crushing may pass the upper limit.
    CHD_Hopt [mm], CHD_Fopt [mm], CHD_max [mm], CHD_c [mm]
    """
    return max(min(max(CHD_Hopt, CHD_Fopt, 0.3), CHD_max), CHD_c)


def f_Hbeta_max(f_Hbeta_1, f_Hbeta_2):
    """Helix slope deviation of the pair [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: interpretation.
    The annex names one helix slope deviation; the larger of the pair is taken.
    f_Hbeta_1 [um], f_Hbeta_2 [um]
    """
    return max(f_Hbeta_1, f_Hbeta_2)


def C_beta_est(helix_modification, f_Hbeta_max, f_sh):
    """Crowning, before its limits [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    f_Hbeta_max [um], f_sh [um]
    """
    if helix_modification in {'correction', 'correction_and_crowning'}:
        return f_Hbeta_max
    return 0.5 * (f_sh + 1.5 * f_Hbeta_max)


def C_beta_rec(accurate_high_speed, C_beta_est):
    """Recommended crowning [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    C_beta_est [um]
    """
    if not accurate_high_speed:
        return clamp(C_beta_est, 10.0, 40.0)
    if accurate_high_speed:
        return clamp(0.65 * C_beta_est, 10.0, 25.0)
    return no_case()


def C_I_rec(surface_hardened_1, surface_hardened_2, f_sh, f_Hbeta_max):
    """Recommended end relief [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    f_sh [um], f_Hbeta_max [um]
    """
    if not surface_hardened_1 and not surface_hardened_2:
        return f_sh + 1.5 * f_Hbeta_max
    if surface_hardened_1 and surface_hardened_2:
        return 0.5 * (f_sh + 1.5 * f_Hbeta_max)
    if (surface_hardened_1 or surface_hardened_2) and not (surface_hardened_1 and surface_hardened_2):
        return f_sh + 1.5 * f_Hbeta_max
    return no_case()


def L_I_rec(b_B, m_n):
    """Length of the end relief [mm].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    For steady load and high speed. Under varying load at low or medium speed, Formula (B.6)
    leaves 50 to 70 % of the face unrelieved.
    b_B [mm], m_n [mm]
    """
    return min(0.1 * b_B, m_n)


def delta_bth(F_m, b_eff, c_gamma_beta):
    """Mean deflection of the teeth [um].

    ISO 6336-1:2006, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    F_m [N], b_eff [mm], c_gamma_beta [N/(mm*um)]
    """
    return F_m / (b_eff * c_gamma_beta)


def C_I_low(accurate_high_speed, delta_bth):
    """Least end relief by the deflection of the teeth [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    delta_bth [um]
    """
    if accurate_high_speed:
        return 2.0 * delta_bth
    if not accurate_high_speed:
        return 3.0 * delta_bth
    return no_case()


def C_I_high(accurate_high_speed, delta_bth):
    """Greatest end relief by the deflection of the teeth [um].

    ISO 6336-1:2006, clause unconfirmed. Evidence: secondary.
    delta_bth [um]
    """
    if accurate_high_speed:
        return 3.0 * delta_bth
    if not accurate_high_speed:
        return 4.0 * delta_bth
    return no_case()


def Ra_gear(given_Ra_flank, Ra_flank, Rz_flank):
    """Arithmetic mean roughness of the flank, as made [um].

    ISO 6336-2:2006, clause unconfirmed. Evidence: secondary.
    Ra_flank [um], Rz_flank [um]
    """
    if given_Ra_flank:
        return Ra_flank
    return Rz_flank / peak_to_valley(1.0)


def h_fP0(given_h_aP0_star, shaper_cut, h_aP0_star, m_n, h_fP):
    """Addendum of the tool that cuts the fillet [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    m_n [mm], h_fP [mm]
    """
    if given_h_aP0_star and shaper_cut:
        return h_aP0_star * m_n
    return h_fP


def rho_fP0(shaper_cut, rho_a0, rho_fP):
    """Tip radius of the tool that cuts the fillet [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    rho_a0 [mm], rho_fP [mm]
    """
    if shaper_cut:
        return rho_a0
    if not shaper_cut:
        return rho_fP
    return no_case()


def rho_fPv(z, rho_fP0, m_n, x_0, h_fP0, z_0):
    """Tip radius of the substitute rack [mm].

    ISO 6336-3:2006, clause unconfirmed. Evidence: secondary.
    rho_fP0 [mm], m_n [mm], h_fP0 [mm]
    """
    if z > 0.0:
        return rho_fP0
    if z < 0.0:  # (11)
        return rho_fP0 + m_n * (x_0 + h_fP0 / m_n - rho_fP0 / m_n)**1.95 / (3.156 * 1.036**z_0)
    return no_case()

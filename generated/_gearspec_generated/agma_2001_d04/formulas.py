"""The formulas of AGMA 2001-D04, one function each. Angles are in radians.

Generated from spec/ by `gearspec build`. Do not edit.
`mate_x` is x of the other member, and `given_x` says whether the case gives x.
"""

from _gearspec_generated.agma_2101_d04.formulas import *

from .model import TABLES
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, mod, round_to, sign
from gearspec._model.numerics import Lookup as _Lookup
from gearspec._model.numerics import no_case, solve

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


def torque_from_power(power, n_1):
    """Pinion torque at a power [N*m].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    n_1 [1/min]
    """
    return 30000.0 * power / (pi * n_1)


def torque_from_force(force, d_1):
    """Pinion torque at a tangential load [N*m].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    d_1 [mm]
    """
    return force * d_1 / 2000.0


def circumferential_speed(diameter, n_1):
    """Speed of a circle on the pinion [m/s].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    n_1 [1/min]
    """
    return pi * diameter * n_1 / 60000.0


def alignment_curve(width, enclosure):
    """Mesh alignment factor at a facewidth [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    return alignment_curves__constant(enclosure) + alignment_curves__linear(enclosure) * width + alignment_curves__square(enclosure) * width**2.0


def through_hardened_contact(hardness, agma_grade):
    """Allowable contact stress number of through hardened steel [N/mm^2].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    if agma_grade == '1':
        return from_psi(322.0 * hardness + 29100.0)
    if agma_grade != '1':
        return from_psi(349.0 * hardness + 34300.0)
    return no_case()


def through_hardened_bending(hardness, agma_grade):
    """Allowable bending stress number of through hardened steel [N/mm^2].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    if agma_grade == '1':
        return from_psi(77.3 * hardness + 12800.0)
    if agma_grade != '1':
        return from_psi(102.0 * hardness + 16400.0)
    return no_case()


def bending_curve(hardness, cycles):
    """Stress cycle factor for bending at a listed hardness [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    return bending_curves__factor(hardness) * cycles**bending_curves__exponent(hardness)


def between_curves(softer, harder, HB):
    """Stress cycle factor at 1e3 cycles, between two listed hardnesses [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    return bending_curve(softer, 1e3) * (bending_curve(harder, 1e3) / bending_curve(softer, 1e3))**((HB - softer) / (harder - softer))


def b_eff(b_1, b_2):
    """Facewidth in contact [mm].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    b_1 [mm], b_2 [mm]
    """
    return min(b_1, b_2)


def u(z_2, z_1):
    """Gear ratio [1].

    ISO 21771:2007, 5.2.1, Formula (52). Evidence: secondary.
    """
    return z_2 / z_1


def epsilon_beta(b_B, beta, m_n):
    """Overlap ratio, of one helix [1].

    AGMA 2001-D04, clause unconfirmed, formula number unconfirmed. Evidence: secondary.
    b_B [mm], beta [rad], m_n [mm]
    """
    return b_B * sin(beta) / (pi * m_n)


def E(material_group):
    """Modulus of elasticity [N/mm^2].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    if material_group != 'iron_or_bronze':
        return 206000.0
    if material_group == 'iron_or_bronze':
        return no_case()
    return no_case()


def n(gear, n_1, u, given_n_2, n_2):
    """Rotational speed [1/min].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], n_2 [1/min]
    """
    if gear == 2.0:
        return n_1 / fabs(u)
    if given_n_2:
        return n_2 * fabs(u)
    return no_case()


def T(gear, T_1, u, given_P, n_1, P, given_F_t, d_1, F_t, given_T_2, T_2):
    """Nominal torque [N*m].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], T_1 [N*m]
    """
    return pi * n_1 * T_1 / 30000.0


def F_t(T_1, d_1):
    """Nominal tangential load at the reference circle [N].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    T_1 [N*m], d_1 [mm]
    """
    return 2000.0 * T_1 / d_1


def v(n_1, d_1):
    """Speed at the reference circle [m/s].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], d_1 [mm]
    """
    return circumferential_speed(d_1, n_1)


def v_w(n_1, d_w_1):
    """Speed at the pitch circle [m/s].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    n_1 [1/min], d_w_1 [mm]
    """
    return circumferential_speed(d_w_1, n_1)


def N_L(n, L_h, N_M):
    """Number of load cycles [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    n [1/min], L_h [h]
    """
    return 60.0 * n * L_h * N_M


def K_A(
    given_K_o, K_o, given_driving_machine, given_driven_machine, driving_machine, driven_machine
):
    """Overload factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    if given_K_o:
        return K_o
    if not given_driving_machine and not given_driven_machine:
        return 1.0
    if driving_machine == 'heavy_shocks' or driven_machine == 'light_shocks':
        return no_case()
    return application_factors__factor(driving_machine, driven_machine)  # Shigley's Mechanical Engineering Design, 14


def F_wt(T_1, d_w_1):
    """Transmitted load at the working pitch circle [N].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    T_1 [N*m], d_w_1 [mm]
    """
    return 2000.0 * T_1 / d_w_1


def K_o(K_A):
    """Overload factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    return K_A


def d_tol(d_a, m_n):
    """Tolerance diameter [mm].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    d_a [mm], m_n [mm]
    """
    return fabs(d_a - 2.0 * m_n)


def f_pt5(d_tol, m_n):
    """Single pitch tolerance of accuracy number 5 [um].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    d_tol [mm], m_n [mm]
    """
    if d_tol <= 400.0:
        return 0.3 * m_n + 0.003 * d_tol + 5.2
    if d_tol > 400.0:
        return 0.3 * m_n + 0.12 * sqrt(d_tol) + 4.0
    return no_case()


def A_v(given_Q_v, Q_v, given_f_pt_1, given_f_pt_2, f_pt_1, f_pt5_1, f_pt_2, f_pt5_2):
    """Transmission accuracy number [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    f_pt_1 [um], f_pt5_1 [um], f_pt_2 [um], f_pt5_2 [um]
    """
    if given_Q_v:
        return 17.0 - Q_v
    if given_f_pt_1 or given_f_pt_2:
        return ceiling(5.0 + log(max(f_pt_1 / f_pt5_1, f_pt_2 / f_pt5_2)) / 0.3466)
    return no_case()


def Q_v(A_v):
    """Quality number of earlier editions [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    return 17.0 - A_v


def B_v(A_v):
    """Exponent of the dynamic factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    return 0.25 * (A_v - 5.0)**0.667


def C_dyn(B_v):
    """Constant of the dynamic factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    return 50.0 + 56.0 * (1.0 - B_v)


def v_max(C_dyn, A_v):
    """Pitch line speed at which the curve ends [m/s].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    return (C_dyn + 14.0 - A_v)**2.0 / 196.85


def K_v(A_v, C_dyn, v_w, B_v):
    """Dynamic factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    v_w [m/s]
    """
    if 6.0 <= A_v <= 12.0:
        return ((C_dyn + sqrt(196.85 * v_w)) / C_dyn)**B_v
    if A_v < 6.0 or A_v > 12.0:
        return no_case()
    return no_case()


def lead_corrected(helix_modification):
    """The teeth are crowned or lead corrected.

    AGMA 2001-D04, clause unconfirmed. Evidence: interpretation.
    End relief alone is not counted as crowning.
    """
    return helix_modification not in {'none', 'end_relief'}


def K_Hmc(lead_corrected):
    """Lead correction factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    if lead_corrected:
        return 0.8
    if not lead_corrected:
        return 1.0
    return no_case()


def q_pf(b_eff, d_w_1):
    """Proportion of the pinion [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    b_eff [mm], d_w_1 [mm]
    """
    return max(b_eff / (10.0 * d_w_1), 0.05)


def K_Hpf(F, q_pf):
    """Pinion proportion factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    F [in]
    """
    if F <= 1.0:
        return q_pf - 0.025
    if 1.0 < F <= 17.0:
        return q_pf - 0.0375 + 0.0125 * F
    if F > 17.0:
        return q_pf - 0.1109 + 0.0207 * F - 0.000228 * F**2.0
    return no_case()


def K_Hpm(pinion_offset, bearing_span):
    """Pinion proportion modifier [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    pinion_offset [mm], bearing_span [mm]
    """
    if pinion_offset == 0.0 or pinion_offset / bearing_span < 0.175:
        return 1.0
    return 1.1


def K_Hma(enclosure, F):
    """Mesh alignment factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    F [in]
    """
    return alignment_curve(F, enclosure)


def K_He(adjusted_at_assembly):
    """Mesh alignment correction factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    if adjusted_at_assembly:
        return 0.8
    if not adjusted_at_assembly:
        return 1.0
    return no_case()


def K_H(given_K_m, K_m, K_Hmc, K_Hpf, K_Hpm, K_Hma, K_He):
    """Load distribution factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    if given_K_m:
        return K_m
    return 1.0 + K_Hmc * (K_Hpf * K_Hpm + K_Hma * K_He)


def agma_material(material):
    """Material as the standard lists it.

    AGMA 2001-D04, clause unconfirmed. Evidence: interpretation.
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

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    if given_agma_material:
        return groups_by_row__group(agma_material)
    return groups_by_material__group(material)


def Z_E(given_C_p, C_p, nu_1, E_1, nu_2, E_2):
    """Elastic coefficient [(N/mm^2)^0.5].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    C_p [psi^0.5], E_1 [N/mm^2], E_2 [N/mm^2]
    """
    if given_C_p:
        return C_p * sqrt(from_psi(1.0))
    return sqrt(1.0 / (pi * ((1.0 - nu_1**2.0) / E_1 + (1.0 - nu_2**2.0) / E_2)))


def Ra_flank(given_Rz_flank, Rz_flank):
    """Arithmetic mean roughness of the flank [um].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    Rz_flank [um]
    """
    if given_Rz_flank:
        return Rz_flank / 6.0
    return no_case()


def hardness_pairing(material_group_2, material_group_1, HV_1):
    """Pairing for the hardness ratio factor.

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    return HB


def upper_hardness_row(material_group, HV, agma_material, given_HR15N, HR15N):
    """The surface reaches the hardness of the upper row.

    AGMA 2001-D04, clause unconfirmed. Evidence: recalled.
    """
    return material_group == 'flame_or_induction' and HV >= rockwell_to_vickers__vickers(hardness_rows__upper(agma_material)) or agma_material in {'nitrided', 'nitrided_chrome'} and given_HR15N and HR15N >= hardness_rows__upper(agma_material)


def sigma_ac(
    given_s_ac, s_ac, material_group, agma_grade, HB_through, agma_material, upper_hardness_row
):
    """Allowable contact stress number [N/mm^2].

    AGMA 2001-D04, clause unconfirmed. Evidence: recalled.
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

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    if HB <= 250.0:
        return between_curves(160.0, 250.0, HB)
    if HB > 250.0:
        return between_curves(250.0, 400.0, HB)
    return no_case()


def Y_N(material_group, N_L, life_curve, HB, Y_N_1e3):
    """Stress cycle factor, bending [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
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

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    s_R [mm], h [mm]
    """
    return s_R / h


def K_B(has_rim, m_B):
    """Rim thickness factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    if not has_rim or m_B >= 1.2:
        return 1.0
    if has_rim and m_B < 1.2:
        return 1.6 * log(2.242 / m_B)
    return no_case()


def sigma_H(Z_E, F_wt, K_A, K_v, K_s, K_H, surface_factor, d_w_1, b_eff, I):
    """Contact stress number [N/mm^2].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    It is the same for both gears unless their size factors differ.
    Z_E [(N/mm^2)^0.5], F_wt [N], d_w_1 [mm], b_eff [mm]
    """
    return Z_E * sqrt(F_wt * K_A * K_v * K_s * K_H * surface_factor / (d_w_1 * b_eff * I))


def sigma_F(F_wt, K_A, K_v, K_s, K_H, K_B, b_eff, m_t, J):
    """Bending stress number [N/mm^2].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    F_wt [N], b_eff [mm], m_t [mm]
    """
    return F_wt * K_A * K_v * K_s * K_H * K_B / (b_eff * m_t * J)


def Y_theta(given_K_T, K_T):
    """Temperature factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    if given_K_T:
        return K_T
    return 1.0


def Y_Z(given_K_R, K_R, reliability):
    """Reliability factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    if given_K_R:
        return K_R
    return reliability_factors__factor(reliability)


def Y_reversed(root_loading):
    """Factor for a fully reversed load [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    if root_loading == 'pulsating':
        return 1.0
    if root_loading == 'alternating':
        return 0.7
    return no_case()


def sigma_ac_adj(sigma_ac, Z_N, C_H, Y_theta, Y_Z):
    """Adjusted contact stress number [N/mm^2].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    sigma_ac [N/mm^2]
    """
    return sigma_ac * Z_N * C_H / (Y_theta * Y_Z)


def sigma_at_adj(Y_reversed, sigma_at, Y_N, Y_theta, Y_Z):
    """Adjusted bending stress number [N/mm^2].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    sigma_at [N/mm^2]
    """
    return Y_reversed * sigma_at * Y_N / (Y_theta * Y_Z)


def S_H(sigma_ac_adj, sigma_H):
    """Safety factor, pitting [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    sigma_ac_adj [N/mm^2], sigma_H [N/mm^2]
    """
    return sigma_ac_adj / sigma_H


def S_F(sigma_at_adj, sigma_F):
    """Safety factor, bending [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    sigma_at_adj [N/mm^2], sigma_F [N/mm^2]
    """
    return sigma_at_adj / sigma_F


def P_az(P, S_H):
    """Rated power, pitting [kW].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    The power at which the safety factor is 1.
    P [kW]
    """
    return P * S_H**2.0


def P_ay(P, S_F):
    """Rated power, bending [kW].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    The power at which the safety factor is 1.
    P [kW]
    """
    return P * S_F


def P_azu(P_az, K_A, Y_Z):
    """Rated power at unity service factor, pitting [kW].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    P_az [kW]
    """
    return P_az * K_A * Y_Z**2.0


def P_ayu(P_ay, K_A, Y_Z):
    """Rated power at unity service factor, bending [kW].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    P_ay [kW]
    """
    return P_ay * K_A * Y_Z


def C_SF(P_azu_1, P_azu_2, P):
    """Service factor, pitting [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    P_azu_1 [kW], P_azu_2 [kW], P [kW]
    """
    return min(P_azu_1, P_azu_2) / P


def K_SF(P_ayu_1, P_ayu_2, P):
    """Service factor, bending [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    P_ayu_1 [kW], P_ayu_2 [kW], P [kW]
    """
    return min(P_ayu_1, P_ayu_2) / P


def s_ac(sigma_ac):
    """Allowable contact stress number [psi].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    sigma_ac [N/mm^2]
    """
    return to_psi(sigma_ac)


def s_at(sigma_at):
    """Allowable bending stress number [psi].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    sigma_at [N/mm^2]
    """
    return to_psi(sigma_at)


def C_p(Z_E):
    """Elastic coefficient [psi^0.5].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    Z_E [(N/mm^2)^0.5]
    """
    return Z_E * sqrt(to_psi(1.0))


def K_m(K_H):
    """Load distribution factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    return K_H


def K_T(Y_theta):
    """Temperature factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    return Y_theta


def K_R(Y_Z):
    """Reliability factor [1].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    """
    return Y_Z


def d_w_inch(d_w):
    """Working pitch diameter [in].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    d_w [mm]
    """
    return d_w / 25.4


def a_inch(a):
    """Centre distance [in].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    a [mm]
    """
    return a / 25.4


def P_hp(P):
    """Nominal power [hp].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    P [kW]
    """
    return to_hp(P)


def v_t(v_w):
    """Pitch line speed [ft/min].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    v_w [m/s]
    """
    return v_w * 60.0 / 0.3048


def W_t(F_wt):
    """Transmitted load [lbf].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    F_wt [N]
    """
    return F_wt / 4.448221615


def s_c(sigma_H):
    """Contact stress number [psi].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    sigma_H [N/mm^2]
    """
    return to_psi(sigma_H)


def s_t(sigma_F):
    """Bending stress number [psi].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    sigma_F [N/mm^2]
    """
    return to_psi(sigma_F)


def P_ac(P_az):
    """Rated power, pitting [hp].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    P_az [kW]
    """
    return to_hp(P_az)


def P_at(P_ay):
    """Rated power, bending [hp].

    AGMA 2001-D04, clause unconfirmed. Evidence: secondary.
    P_ay [kW]
    """
    return to_hp(P_ay)

"""The formulas of BS 436:1940, one function each. Angles are in radians.

Generated from spec/ by `gearspec build`. Do not edit.
`mate_x` is x of the other member, and `given_x` says whether the case gives x.
"""

from _gearspec_generated.gear_pair.formulas import *

from .model import TABLES
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, mod, round_to, sign
from gearspec._model.numerics import Lookup as _Lookup
from gearspec._model.numerics import no_case, solve

speed_factors__strength = _Lookup(TABLES["speed_factors"], "strength")
speed_factors__wear = _Lookup(TABLES["speed_factors"], "wear")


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

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    n_1 [1/min]
    """
    return 30000.0 * power / (pi * n_1)


def torque_from_force(force, d_1):
    """Pinion torque at a tangential load [N*m].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    d_1 [mm]
    """
    return force * d_1 / 2000.0


def circumferential_speed(diameter, n_1):
    """Speed of a circle on the pinion [m/s].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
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

    ISO 21771:2007, clause unconfirmed. Evidence: recalled.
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

    ISO 21771:2007, clause unconfirmed, formula number unconfirmed. Evidence: recalled.
    b_B [mm], beta [rad], m_n [mm]
    """
    return b_B * sin(beta) / (pi * m_n)


def n(gear, n_1, u, given_n_2, n_2):
    """Rotational speed [1/min].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], n_2 [1/min]
    """
    if gear == 2.0:
        return n_1 / fabs(u)
    if given_n_2:
        return n_2 * fabs(u)
    return no_case()


def T(gear, T_1, u, given_P, n_1, P, given_F_t, d_1, F_t, given_T_2, T_2):
    """Nominal torque [N*m].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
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

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], T_1 [N*m]
    """
    return pi * n_1 * T_1 / 30000.0


def F_t(T_1, d_1):
    """Nominal tangential load at the reference circle [N].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    T_1 [N*m], d_1 [mm]
    """
    return 2000.0 * T_1 / d_1


def v(n_1, d_1):
    """Speed at the reference circle [m/s].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], d_1 [mm]
    """
    return circumferential_speed(d_1, n_1)


def v_w(n_1, d_w_1):
    """Speed at the pitch circle [m/s].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    n_1 [1/min], d_w_1 [mm]
    """
    return circumferential_speed(d_w_1, n_1)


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


def hours_per_day(given_L_h, L_h):
    """Running time a day [h].

    BS 436:1940, clause unconfirmed. Evidence: secondary.
    L_h [h]
    """
    if given_L_h:
        return 12.0 * L_h / 26000.0
    return 12.0


def X_c(n, hours_per_day):
    """Speed factor, wear [1].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    n [1/min], hours_per_day [h]
    """
    if 0.1 <= n <= 10000.0:
        return speed_factors__wear(n) * (12.0 / hours_per_day)**(1.0 / 3.0)
    if n < 0.1 or n > 10000.0:
        return no_case()
    return no_case()


def X_b(n, hours_per_day):
    """Speed factor, strength [1].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    n [1/min], hours_per_day [h]
    """
    if 0.1 <= n <= 10000.0:
        return speed_factors__strength(n) * (12.0 / hours_per_day)**(1.0 / 7.0)
    if n < 0.1 or n > 10000.0:
        return no_case()
    return no_case()


def K_pitch(P_d):
    """Pitch factor [1].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    P_d [1/in]
    """
    return P_d**0.8


def P_wear(X_c, S_c, Z_zone, F, n, z, K_pitch, P_d):
    """Rated power, wear [kW].

    BS 436:1940, clause unconfirmed. Evidence: secondary.
    S_c [N/mm^2], F [in], n [1/min], P_d [1/in]
    """
    return from_hp(X_c * to_psi(S_c) * Z_zone * F * n * fabs(z) / (126000.0 * K_pitch * P_d))


def P_strength(X_b, S_b, Y_strength, F, n, z, P_d):
    """Rated power, strength [kW].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    S_b [N/mm^2], F [in], n [1/min], P_d [1/in]
    """
    return from_hp(X_b * to_psi(S_b) * Y_strength * F * n * fabs(z) / (126000.0 * P_d**2.0))


def P_rated(P_wear_1, P_wear_2, P_strength_1, P_strength_2):
    """Rated power of the pair [kW].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    P_wear_1 [kW], P_wear_2 [kW], P_strength_1 [kW], P_strength_2 [kW]
    """
    return min(P_wear_1, P_wear_2, P_strength_1, P_strength_2)


def P_rated_hp(P_rated):
    """Rated power of the pair, in hp [hp].

    BS 436:1940, clause unconfirmed. Evidence: recalled.
    P_rated [kW]
    """
    return to_hp(P_rated)


def S_H(P_wear, P):
    """Root of rated over applied power, wear [1].

    BS 436:1940, clause unconfirmed. Evidence: interpretation.
    The standard has no safety factor. The root makes this one a ratio of stresses, as S_H is
    elsewhere.
    P_wear [kW], P [kW]
    """
    return sqrt(P_wear / P)


def S_F(P_strength, P):
    """Rated over applied power, strength [1].

    BS 436:1940, clause unconfirmed. Evidence: interpretation.
    The standard has no safety factor.
    P_strength [kW], P [kW]
    """
    return P_strength / P

"""The formulas of Planetary stage, one function each. Angles are in radians.

Generated from spec/ by `gearspec build`. Do not edit.
`mate_x` is x of the other member, and `given_x` says whether the case gives x.
"""

from .model import TABLES
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, mod, round_to, sign
from gearspec._model.numerics import Lookup as _Lookup
from gearspec._model.numerics import no_case, solve

mesh_load_factors__factor = _Lookup(TABLES["mesh_load_factors"], "factor")


def shaft_torque(speed, P):
    """Torque of a shaft that carries the whole power [N*m].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    P [kW]
    """
    return 30000.0 * P / (pi * speed)


def i_0(z_3, z_1):
    """Ratio of ring to sun [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return fabs(z_3) / z_1


def k_sun(fixed, i_0):
    """Turns of the sun per turn of the sun relative to the carrier [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    if fixed == 'ring':
        return (1.0 + i_0) / i_0
    if fixed == 'carrier':
        return 1.0
    if fixed == 'sun':
        return 0.0
    return no_case()


def k_carrier(k_sun):
    """Turns of the carrier per turn of the sun relative to it [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return fabs(k_sun - 1.0)


def k_ring(fixed, k_carrier, i_0):
    """Turns of the ring per turn of the sun relative to the carrier [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    if fixed == 'ring':
        return 0.0
    if fixed != 'ring':
        return k_carrier + 1.0 / i_0
    return no_case()


def n_sc(
    given_n_sun, fixed, n_sun, k_sun, given_n_carrier, n_carrier, k_carrier, given_n_ring,
    n_ring, k_ring
):
    """Speed of the sun relative to the carrier [1/min].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    n_sun [1/min], n_carrier [1/min], n_ring [1/min]
    """
    if given_n_sun and fixed != 'sun':
        return n_sun / k_sun
    if given_n_carrier and fixed != 'carrier':
        return n_carrier / k_carrier
    if given_n_ring and fixed != 'ring':
        return n_ring / k_ring
    if fixed == 'ring':
        return no_case()
    if fixed == 'carrier':
        return no_case()
    if fixed == 'sun':
        return no_case()
    return no_case()


def n_sun(k_sun, n_sc):
    """Speed of the sun [1/min].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    n_sc [1/min]
    """
    return k_sun * n_sc


def n_carrier(k_carrier, n_sc):
    """Speed of the carrier [1/min].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    n_sc [1/min]
    """
    return k_carrier * n_sc


def n_ring(k_ring, n_sc):
    """Speed of the ring [1/min].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    n_sc [1/min]
    """
    return k_ring * n_sc


def n_rel(n_sc, z_1, z):
    """Speed relative to the carrier [1/min].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    n_sc [1/min]
    """
    return n_sc * z_1 / fabs(z)


def T_sun(given_T_carrier, T_carrier, i_0, given_T_ring, T_ring, given_P, fixed, P, n_sun, n_ring):
    """Torque of the sun [N*m].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    T_carrier [N*m], T_ring [N*m], P [kW], n_sun [1/min], n_ring [1/min]
    """
    if given_T_carrier:
        return T_carrier / (1.0 + i_0)
    if given_T_ring:
        return T_ring / i_0
    if given_P and fixed != 'sun':
        return shaft_torque(n_sun, P)
    if given_P:
        return shaft_torque(n_ring, P) / i_0
    return no_case()


def T_ring(T_sun, i_0):
    """Torque of the ring [N*m].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    T_sun [N*m]
    """
    return T_sun * i_0


def T_carrier(T_sun, i_0):
    """Torque of the carrier [N*m].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    T_sun [N*m]
    """
    return T_sun * (1.0 + i_0)


def P_shaft(fixed, n_sun, T_sun, n_ring, T_ring):
    """Power from torque and speed [kW].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    n_sun [1/min], T_sun [N*m], n_ring [1/min], T_ring [N*m]
    """
    if fixed != 'sun':
        return pi * n_sun * T_sun / 30000.0
    if fixed == 'sun':
        return pi * n_ring * T_ring / 30000.0
    return no_case()


def P(P_shaft):
    """Power of the stage [kW].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    P_shaft [kW]
    """
    return P_shaft


def N_M(gear, planets):
    """Loaded contacts of one flank per turn relative to the carrier [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    Each flank of a planet is loaded once a turn, and its root sees one reversed cycle.
    """
    if gear != 2.0:
        return planets
    if gear == 2.0:
        return 1.0
    return no_case()


def K_gamma(planets, K_gamma_method):
    """Mesh load factor [1].

    ISO 6336-1:2019, 4.2.1. Evidence: secondary.
    """
    if planets == 1.0:
        return 1.0
    if planets == 2.0 or planets > 7.0:
        return no_case()
    if K_gamma_method == 'iso_ts_6336_20':  # ISO/TS 6336-20, 5.3, Formula (14)
        return 1.0 + 0.25 * sqrt(planets - 3.0)
    if K_gamma_method == 'wind_turbine':  # IEC 61400-4:2012, clause unconfirmed, Table 3
        return mesh_load_factors__factor(K_gamma_method, planets)
    return mesh_load_factors__factor(K_gamma_method, planets)  # AGMA 6123, clause unconfirmed


def d_sun():
    """Reference diameter of the sun [mm].

    ISO 21771:2007, 4.2.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of d_1.


def F_t(T_sun, planets, d_sun):
    """Nominal tangential load of one mesh [N].

    ISO 6336-1:2019, 4.2. Evidence: secondary.
    T_sun [N*m], d_sun [mm]
    """
    return 2000.0 * T_sun / (planets * d_sun)


def planet_loading():
    """Loading of the planet's root.

    ISO 6336-5:2016, 5.3.3. Evidence: secondary.
    """
    return 'alternating'


def a():
    """Centre distance [mm].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return no_case()  # The runtime works this out: value_of a.


def x_planet():
    """Profile shift coefficient of the planet [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return no_case()  # The runtime works this out: value_of x.


def x_ring():
    """Profile shift coefficient of the ring [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return no_case()  # The runtime works this out: value_of x_3.


def sum_x_ring():
    """Sum of profile shifts that the centre distance admits for planet and ring [1].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return no_case()  # The runtime works this out: value_of sum_x.


def d_a_planet():
    """Tip diameter of the planet [mm].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return no_case()  # The runtime works this out: value_of d_a_2.


def d_b_inner():
    """Base diameter of the planet, towards the sun [mm].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return no_case()  # The runtime works this out: value_of d_b_2.


def d_b_outer():
    """Base diameter of the planet, towards the ring [mm].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return no_case()  # The runtime works this out: value_of d_b_2.


def c_planets(a, planets, d_a_planet):
    """Gap between the tips of neighbouring planets [mm].

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    a [mm], d_a_planet [mm]
    """
    return 2.0 * a * sin(pi / planets) - d_a_planet


def evenly_spaced(z_1, z_3, planets):
    """The planets can be spaced evenly.

    Planetary kinematics, clause unconfirmed. Evidence: recalled.
    """
    return mod(z_1 + fabs(z_3), planets) == 0.0


def m_star_sun():
    """Mass of the sun per facewidth [kg/mm].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of m_star_1.


def m_star_planet():
    """Mass of a planet per facewidth [kg/mm].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of m_star_2.


def m_red_sun(m_star_planet, m_star_sun, planets):
    """Reduced mass of sun and planet [kg/mm].

    ISO 6336-1:2019, 6.5.8.4, Formula (23). Evidence: secondary.
    m_star_planet [kg/mm], m_star_sun [kg/mm]
    """
    return m_star_planet * m_star_sun / (planets * m_star_planet + m_star_sun)


def m_red_ring(m_star_planet):
    """Reduced mass of planet and ring [kg/mm].

    ISO 6336-1:2019, 6.5.8.4, Formula (24). Evidence: secondary.
    m_star_planet [kg/mm]
    """
    return m_star_planet


def c_prime_sun():
    """Single stiffness of the sun mesh [N/(mm*um)].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of c_prime.


def n_E_sun(c_prime_sun):
    """Resonance speed of the sun mesh with the stiffness of one tooth pair [1/min].

    ISO 6336-1:2019, 6.5.8.4. Evidence: interpretation.
    The stiffness of a single planet's tooth contact is read as the single stiffness.
    c_prime_sun [N/(mm*um)]
    """
    return no_case()  # The runtime works this out: value_of n_E1_own.


def K_v_sun():
    """Dynamic factor of the sun mesh on its own [1].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of K_v_own.


def c_prime_ring():
    """Single stiffness of the ring mesh [N/(mm*um)].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of c_prime.


def n_E_ring(c_prime_ring):
    """Resonance speed of the ring mesh with the stiffness of one tooth pair [1/min].

    ISO 6336-1:2019, 6.5.8.4. Evidence: interpretation.
    The stiffness of a single planet's tooth contact is read as the single stiffness.
    c_prime_ring [N/(mm*um)]
    """
    return no_case()  # The runtime works this out: value_of n_E1_own.


def K_v_ring():
    """Dynamic factor of the ring mesh on its own [1].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of K_v_own.


def K_v_stage(K_v_sun, K_v_ring):
    """Dynamic factor of both meshes [1].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    return max(K_v_sun, K_v_ring)


def S_Hmin():
    """Required safety factor, pitting [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of S_Hmin.


def S_H_inner():
    """Safety factor, pitting, in the sun mesh [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of S_H.


def S_H_outer():
    """Safety factor, pitting, in the ring mesh [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of S_H.


def S_H(gear, S_H_inner, S_H_outer):
    """Safety factor, pitting [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if gear == 1.0:
        return S_H_inner
    if gear == 2.0:
        return min(S_H_inner, S_H_outer)
    if gear == 3.0:
        return S_H_outer
    return no_case()


def S_Fmin():
    """Required safety factor, breakage [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of S_Fmin.


def S_F_inner():
    """Safety factor, breakage, in the sun mesh [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of S_F.


def S_F_outer():
    """Safety factor, breakage, in the ring mesh [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of S_F.


def S_F(gear, S_F_inner, S_F_outer):
    """Safety factor, breakage [1].

    ISO 6336-1:2019, clause unconfirmed. Evidence: secondary.
    """
    if gear == 1.0:
        return S_F_inner
    if gear == 2.0:
        return min(S_F_inner, S_F_outer)
    if gear == 3.0:
        return S_F_outer
    return no_case()


def T_peak_sun(given_T_carrier, given_T_sun, T_peak, i_0, given_T_ring):
    """Peak torque of the sun [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak [N*m]
    """
    if given_T_carrier and not given_T_sun:
        return T_peak / (1.0 + i_0)
    if given_T_ring and not given_T_sun:
        return T_peak / i_0
    return T_peak


def T_peak_ring(T_peak_sun, i_0):
    """Peak torque of the ring [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_sun [N*m]
    """
    return T_peak_sun * i_0


def T_peak_carrier(T_peak_sun, i_0):
    """Peak torque of the carrier [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_sun [N*m]
    """
    return T_peak_sun * (1.0 + i_0)


def T_peak_inner(T_peak_sun, planets, z_1, z_2):
    """Peak torque of the smaller gear in one sun mesh [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_sun [N*m]
    """
    return T_peak_sun / planets * min(z_1, z_2) / z_1


def T_peak_outer(T_peak_sun, planets, z_2, z_1):
    """Peak torque of the planet in one ring mesh [N*m].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_sun [N*m]
    """
    return T_peak_sun / planets * z_2 / z_1


def F_t_peak(T_peak_sun, planets, d_sun):
    """Tangential load of one mesh at the peak torque [N].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    T_peak_sun [N*m], d_sun [mm]
    """
    return 2000.0 * T_peak_sun / (planets * d_sun)


def K_A_peak():
    """Application factor at the peak torque [1].

    ISO 6336-1:2019, 5.3.2. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of K_A_peak.


def K_v_peak_sun(F_t_peak, K_A_peak):
    """Dynamic factor of the sun mesh on its own, at the peak torque [1].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_v_own.


def K_v_peak_ring(F_t_peak, K_A_peak):
    """Dynamic factor of the ring mesh on its own, at the peak torque [1].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    F_t_peak [N]
    """
    return no_case()  # The runtime works this out: value_of K_v_own.


def K_v_peak_stage(K_v_peak_sun, K_v_peak_ring):
    """Dynamic factor of both meshes at the peak torque [1].

    ISO 6336-1:2019, 6.5.8.4. Evidence: secondary.
    """
    return max(K_v_peak_sun, K_v_peak_ring)


def S_Hmin_peak():
    """Required safety factor of the flank at the peak torque [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of S_Hmin_peak.


def S_H_peak_inner():
    """Least static safety factor, flank, in the sun mesh [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of S_H_peak.


def S_H_peak_outer():
    """Least static safety factor, flank, in the ring mesh [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of S_H_peak.


def S_H_peak(gear, S_H_peak_inner, S_H_peak_outer):
    """Least static safety factor, flank [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if gear == 1.0:
        return S_H_peak_inner
    if gear == 2.0:
        return min(S_H_peak_inner, S_H_peak_outer)
    if gear == 3.0:
        return S_H_peak_outer
    return no_case()


def S_Fmin_peak():
    """Required safety factor of the root at the peak torque [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of S_Fmin_peak.


def S_F_peak_inner():
    """Least static safety factor, root, in the sun mesh [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of S_F_peak.


def S_F_peak_outer():
    """Least static safety factor, root, in the ring mesh [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of S_F_peak.


def S_F_peak(gear, S_F_peak_inner, S_F_peak_outer):
    """Least static safety factor, root [1].

    ISO 6336-1:2019, 4.2.4. Evidence: secondary.
    """
    if gear == 1.0:
        return S_F_peak_inner
    if gear == 2.0:
        return min(S_F_peak_inner, S_F_peak_outer)
    if gear == 3.0:
        return S_F_peak_outer
    return no_case()

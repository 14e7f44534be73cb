"""The formulas of BS 436-3:1986, one function each. Angles are in radians.

Generated from spec/ by `gearspec build`. Do not edit.
`mate_x` is x of the other member, and `given_x` says whether the case gives x.
"""

from _gearspec_generated.iso_6336_2006.formulas import *

from .model import TABLES
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, mod, round_to, sign
from gearspec._model.numerics import Lookup as _Lookup
from gearspec._model.numerics import no_case, solve



def sigma_H0(Z_H, Z_E, Z_epsilon, F_t, d_1, b_eff, u):
    """Nominal contact stress at the pitch point [N/mm^2].

    BS 436-3:1986, clause unconfirmed. Evidence: recalled.
    There is no helix angle factor.
    Z_E [(N/mm^2)^0.5], F_t [N], d_1 [mm], b_eff [mm]
    """
    return Z_H * Z_E * Z_epsilon * sqrt(F_t / (d_1 * b_eff) * (u + 1.0) / u)


def sigma_H(sigma_H0, K_A, K_v, K_Halpha, K_Hbeta):
    """Contact stress [N/mm^2].

    BS 436-3:1986, clause unconfirmed. Evidence: recalled.
    There is no single pair contact factor, so both gears have the same stress.
    sigma_H0 [N/mm^2]
    """
    return sigma_H0 * sqrt(K_A * K_v * K_Halpha * K_Hbeta)


def S_H(S_Hmin, sigma_HP_BS, sigma_H):
    """Safety factor, pitting [1].

    BS 436-3:1986, clause unconfirmed. Evidence: recalled.
    sigma_HP_BS [N/mm^2], sigma_H [N/mm^2]
    """
    return S_Hmin * sigma_HP_BS / sigma_H


def sigma_F0(F_t, b_F, m_n, Y_F, Y_S, Y_beta):
    """Nominal tooth root stress [N/mm^2].

    BS 436-3:1986, clause unconfirmed. Evidence: recalled.
    The standard uses this symbol for a strength; here it is the nominal stress, as under ISO.
    F_t [N], b_F [mm], m_n [mm]
    """
    return F_t / (b_F * m_n) * Y_F * Y_S * Y_beta


def sigma_F(sigma_F0, K_A, K_v, K_Falpha, K_Fbeta):
    """Tooth root stress [N/mm^2].

    BS 436-3:1986, clause unconfirmed. Evidence: recalled.
    sigma_F0 [N/mm^2]
    """
    return sigma_F0 * K_A * K_v * K_Falpha * K_Fbeta


def S_F(S_Fmin, sigma_FP_BS, sigma_F):
    """Safety factor, breakage [1].

    BS 436-3:1986, clause unconfirmed. Evidence: recalled.
    sigma_FP_BS [N/mm^2], sigma_F [N/mm^2]
    """
    return S_Fmin * sigma_FP_BS / sigma_F


def sigma_HP_BS(sigma_Hlim_BS, Z_M, Z_Lv, Z_R_BS, Z_W_BS, Z_X_BS, Z_N_BS, S_Hmin):
    """Permissible contact stress [N/mm^2].

    BS 436-3:1986, clause unconfirmed. Evidence: recalled.
    sigma_Hlim_BS [N/mm^2]
    """
    return sigma_Hlim_BS * Z_M * Z_Lv * Z_R_BS * Z_W_BS * Z_X_BS * Z_N_BS / S_Hmin

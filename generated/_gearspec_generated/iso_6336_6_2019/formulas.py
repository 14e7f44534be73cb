"""The formulas of ISO 6336-6:2019, one function each. Angles are in radians.

Generated from spec/ by `gearspec build`. Do not edit.
`mate_x` is x of the other member, and `given_x` says whether the case gives x.
"""

from _gearspec_generated.iso_6336_2019.formulas import *

from .model import TABLES
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, mod, round_to, sign
from gearspec._model.numerics import Lookup as _Lookup
from gearspec._model.numerics import no_case, solve



def on_segment(position, first, first_cycles, last, last_cycles):
    """Cycles at a position on a straight piece of the S-N curve [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    return first_cycles * (last_cycles / first_cycles)**clamp((position - first) / (last - first), -30.0, 30.0)


def position_on_curve(stress, static):
    """Position of a stress between the reference limit, 0, and the static one, 1 [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    return log(stress) / log(max(static, 1.000001))


def does_damage(stress, final, below_curve_end):
    """Whether a stress counts, 1, or not, 0 [1].

    ISO 6336-6:2019, B.3. Evidence: secondary.
    """
    if stress > final or final < 1.0 and below_curve_end != 'ignored':
        return 1.0
    if stress <= final and (final >= 1.0 or below_curve_end == 'ignored'):
        return 0.0
    return no_case()


def crossing(cycles, before, reference, T_1, T_before):
    """Torque at which the equivalent cycles reach the reference cycles within this bin; else 0 [N*m].

    ISO 6336-6:2019, A.3.3, Formula (A.8), (A.9). Evidence: secondary.
    T_1 [N*m], T_before [N*m]
    """
    if cycles < reference or before >= reference:
        return 0.0
    if before == 0.0:
        return T_1
    return T_1 * (cycles / reference)**(log(T_before / T_1) / log(cycles / before))


def equivalent_torque(crossed, damage, exponent, reference, few_cycles, T_max, N_sum):
    """Equivalent torque [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    T_max [N*m]
    """
    if crossed > 0.0:
        return crossed
    if few_cycles == 'equal_damage':
        return T_max * (damage / reference)**(1.0 / exponent)
    if few_cycles == 'mean':  # ISO 6336-6:2019, Annex A, Formula (A.2)
        return T_max * (damage / N_sum)**(1.0 / exponent)
    return no_case()


def S_H(above_static, S_H_sum, S_H_bins):
    """Safety factor, pitting [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    if above_static == 'fails':
        return min(S_H_sum, S_H_bins)
    if above_static == 'continued':
        return S_H_sum
    return no_case()


def root_loading(direction_max, direction_min, reversed_root):
    """Loading of the root.

    ISO 6336-6:2019, 5.3. Evidence: secondary.
    """
    if direction_max > direction_min and reversed_root == 'alternating':
        return 'alternating'
    if direction_max <= direction_min or reversed_root == 'pulsating':
        return 'pulsating'
    return no_case()


def S_F(above_static, S_F_sum, S_F_bins):
    """Safety factor, breakage [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    if above_static == 'fails':
        return min(S_F_sum, S_F_bins)
    if above_static == 'continued':
        return S_F_sum
    return no_case()


def S_H_peak(given_T_peak, S_H_bins, S_H_Tpeak_min):
    """Least static safety factor, flank [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    if given_T_peak:  # ISO 6336-6:2019, C.3
        return min(S_H_bins, S_H_Tpeak_min)
    return S_H_bins


def S_F_peak(given_T_peak, S_F_bins, S_F_Tpeak_min):
    """Least static safety factor, root [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    if given_T_peak:  # ISO 6336-6:2019, C.3
        return min(S_F_bins, S_F_Tpeak_min)
    return S_F_bins


def bin(bins):
    """Bin that is shown [1].

    ISO 6336-6:2019, 4.1. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: maximises T_1.


def direction_max():
    """Greatest direction [1].

    ISO 6336-6:2019, 5.3. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: greatest direction.


def direction_min():
    """Least direction [1].

    ISO 6336-6:2019, 5.3. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: least direction.


def N_sum():
    """Load cycles of the whole spectrum [1].

    ISO 6336-6:2019, 4.1. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: sum N_L.


def N_cum():
    """Load cycles at this torque or a higher one [1].

    ISO 6336-6:2019, 4.1. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: running_sum N_L.


def N_end():
    """Load cycles at the end of the S-N curves [1].

    ISO 6336-6:2019, Annex B, Table B.1. Evidence: secondary.
    """
    return 1e10


def t_H_start(N_H_static):
    """Position of the S-N curve at the start of limited life, pitting [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of t_H.


def N_H_bend(Z_NT_curve, N_H_knee):
    """Load cycles at the end of the first piece of limited life, pitting [1].

    ISO 6336-6:2019, Annex A, Table A.1. Evidence: secondary.
    """
    if Z_NT_curve == 1.0:
        return 1e7
    if Z_NT_curve != 1.0:
        return N_H_knee
    return no_case()


def t_H_bend(N_H_bend):
    """Position of the S-N curve there [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of t_H.


def t_H_after(N_H_bend):
    """Position of the S-N curve just after it [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of t_H.


def Z_NT_end(N_end):
    """Life factor at the end of the curve, pitting [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of Z_NT.


def R_H(spectrum_curve, sigma_HG_static, sigma_HG_ref, Z_NT_static):
    """Static over reference limit, pitting [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    sigma_HG_static [N/mm^2], sigma_HG_ref [N/mm^2]
    """
    if spectrum_curve == 'own_limits':
        return sigma_HG_static / sigma_HG_ref
    if spectrum_curve == 'test_gear':  # ISO 6336-6:2019, Annex C
        return Z_NT_static
    return no_case()


def S_H_bins():
    """Least static safety factor of any bin, pitting [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: least S_H_static.


def S_H_Tpeak_min():
    """Least static safety factor at the peak torque, pitting [1].

    ISO 6336-6:2019, C.3. Evidence: interpretation.
    The peak torque may come at the speed of any bin.
    """
    return no_case()  # The runtime works this out: least S_H_Tpeak.


def S_H_sum(S_H_bins, U_lim):
    """Factor on stress at which the damage sum reaches its limit, pitting [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: raises U_H_S.


def r_H(S_H_sum, sigma_H, sigma_HG_ref):
    """Raised stress over the reference limit, pitting [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    sigma_H [N/mm^2], sigma_HG_ref [N/mm^2]
    """
    return S_H_sum * sigma_H / sigma_HG_ref


def r_H_max():
    """Its greatest value, pitting [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: greatest r_H.


def t_H_i(r_H, R_H):
    """Position of the raised stress on the S-N curve, pitting [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    return position_on_curve(r_H, R_H)


def N_H_i(
    r_H, t_H_i, t_H_bend, Z_NT_curve, t_H_start, N_H_static, N_H_bend, t_H_after, N_H_knee,
    Z_NT_end, N_end
):
    """Cycles to failure at the raised stress, pitting [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    if r_H > 1.0 and (t_H_i > t_H_bend or Z_NT_curve != 1.0):
        return on_segment(t_H_i, t_H_start, N_H_static, t_H_bend, N_H_bend)
    if r_H > 1.0:
        return on_segment(t_H_i, t_H_after, N_H_bend, 0.0, N_H_knee)
    return on_segment(log(r_H), 0.0, N_H_knee, log(Z_NT_end), N_end)


def U_H_i(below_curve_end, r_H, Z_NT_end, N_L, N_H_i):
    """Damage of the bin, pitting [1].

    ISO 6336-6:2019, 5.1. Evidence: secondary.
    """
    if does_damage(r_H, Z_NT_end, below_curve_end) == 1.0:  # (2)
        return N_L / N_H_i
    if does_damage(r_H, Z_NT_end, below_curve_end) != 1.0:
        return 0.0
    return no_case()


def U_H_i_fwd(U_H_i, direction):
    """Damage of the bin on the forward flank [1].

    ISO 6336-6:2019, 5.3. Evidence: secondary.
    """
    return U_H_i * max(0.0, direction)


def U_H_fwd():
    """Damage sum of the forward flank [1].

    ISO 6336-6:2019, 5.1, Formula (3). Evidence: secondary.
    """
    return no_case()  # The runtime works this out: sum U_H_i_fwd.


def U_H_i_rev(U_H_i, direction):
    """Damage of the bin on the reverse flank [1].

    ISO 6336-6:2019, 5.3. Evidence: secondary.
    """
    return U_H_i * max(0.0, -direction)


def U_H_rev():
    """Damage sum of the reverse flank [1].

    ISO 6336-6:2019, 5.1, Formula (3). Evidence: secondary.
    """
    return no_case()  # The runtime works this out: sum U_H_i_rev.


def U_H_S(below_curve_end, r_H_max, Z_NT_end, U_H_fwd, U_H_rev):
    """Damage sum at the raised stress, pitting [1].

    ISO 6336-6:2019, 5.1. Evidence: secondary.
    """
    if below_curve_end == 'counted' and r_H_max <= Z_NT_end:
        return 0.0
    return max(U_H_fwd, U_H_rev)  # (3)


def U_H():
    """Damage sum, pitting [1].

    ISO 6336-6:2019, 5.1, Formula (3). Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of U_H_S.


def U_H_req(S_Hmin):
    """Damage sum at the required safety, pitting [1].

    ISO 6336-6:2019, 5.1, Formula (3). Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of U_H_S.


def L_H(above_static, S_H_bins, S_Hmin, duration, U_lim, U_H_req):
    """Life at the required safety, pitting [h].

    ISO 6336-6:2019, clause unconfirmed. Evidence: recalled.
    duration [h]
    """
    if above_static == 'fails' and S_H_bins < S_Hmin:
        return 0.0
    return duration * U_lim / U_H_req


def t_F_start(N_F_static):
    """Position of the S-N curve at the start of limited life, root [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of t_F.


def Y_NT_end(N_end):
    """Life factor at the end of the curve, root [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of Y_NT.


def R_F(spectrum_curve, sigma_FG_static, sigma_FG_ref, Y_NT_static):
    """Static over reference limit, root [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    sigma_FG_static [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    if spectrum_curve == 'own_limits':
        return sigma_FG_static / sigma_FG_ref
    if spectrum_curve == 'test_gear':  # ISO 6336-6:2019, Annex C
        return Y_NT_static
    return no_case()


def S_F_bins():
    """Least static safety factor of any bin, root [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: least S_F_static.


def S_F_Tpeak_min():
    """Least static safety factor at the peak torque, root [1].

    ISO 6336-6:2019, C.3. Evidence: interpretation.
    The peak torque may come at the speed of any bin.
    """
    return no_case()  # The runtime works this out: least S_F_Tpeak.


def S_F_sum(S_F_bins, U_lim):
    """Factor on stress at which the damage sum reaches its limit, root [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: raises U_F_S.


def r_F(S_F_sum, sigma_F, sigma_FG_ref):
    """Raised stress over the reference limit, root [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    sigma_F [N/mm^2], sigma_FG_ref [N/mm^2]
    """
    return S_F_sum * sigma_F / sigma_FG_ref


def r_F_max():
    """Its greatest value, root [1].

    ISO 6336-6:2019, 5.4. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: greatest r_F.


def t_F_i(r_F, R_F):
    """Position of the raised stress on the S-N curve, root [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    return position_on_curve(r_F, R_F)


def N_F_i(r_F, t_F_i, t_F_start, N_F_static, N_F_knee, Y_NT_end, N_end):
    """Cycles to failure at the raised stress, root [1].

    ISO 6336-6:2019, Annex B. Evidence: secondary.
    """
    if r_F > 1.0:
        return on_segment(t_F_i, t_F_start, N_F_static, 0.0, N_F_knee)
    return on_segment(log(r_F), 0.0, N_F_knee, log(Y_NT_end), N_end)


def U_F_i(below_curve_end, r_F, Y_NT_end, N_L, N_F_i):
    """Damage of the bin, root [1].

    ISO 6336-6:2019, 5.1. Evidence: secondary.
    """
    if does_damage(r_F, Y_NT_end, below_curve_end) == 1.0:  # (2)
        return N_L / N_F_i
    if does_damage(r_F, Y_NT_end, below_curve_end) != 1.0:
        return 0.0
    return no_case()


def U_F_all():
    """Damage sum of all bins, root [1].

    ISO 6336-6:2019, 5.1, Formula (3). Evidence: secondary.
    """
    return no_case()  # The runtime works this out: sum U_F_i.


def U_F_S(below_curve_end, r_F_max, Y_NT_end, U_F_all):
    """Damage sum at the raised stress, root [1].

    ISO 6336-6:2019, 5.1. Evidence: secondary.
    """
    if below_curve_end == 'counted' and r_F_max <= Y_NT_end:
        return 0.0
    return U_F_all  # (3)


def U_F():
    """Damage sum, root [1].

    ISO 6336-6:2019, 5.1, Formula (3). Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of U_F_S.


def U_F_req(S_Fmin):
    """Damage sum at the required safety, root [1].

    ISO 6336-6:2019, 5.1, Formula (3). Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of U_F_S.


def L_F(above_static, S_F_bins, S_Fmin, duration, U_lim, U_F_req):
    """Life at the required safety, root [h].

    ISO 6336-6:2019, clause unconfirmed. Evidence: recalled.
    duration [h]
    """
    if above_static == 'fails' and S_F_bins < S_Fmin:
        return 0.0
    return duration * U_lim / U_F_req


def T_n():
    """Nominal torque of the pinion [N*m].

    ISO 6336-6:2019, Annex A. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of T_1.


def T_max():
    """Highest torque [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: greatest T_1.


def T_before():
    """Next higher torque [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: previous T_1.


def T_rel(T_1, T_max):
    """Torque over the highest one [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    A hundredth does no damage worth counting, and keeps the powers within range.
    T_1 [N*m], T_max [N*m]
    """
    return max(T_1 / T_max, 0.01)


def Z_NT_bend(N_H_bend):
    """Life factor at the reference cycles [1].

    ISO 6336-6:2019, Annex A, Table A.1. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: value_of Z_NT.


def p_H_eq(N_H_bend, N_H_static, Z_NT_static, Z_NT_bend):
    """Exponent of the torque, pitting [1].

    ISO 6336-6:2019, Annex A, Table A.1. Evidence: secondary.
    """
    return log(N_H_bend / N_H_static) / (2.0 * log(Z_NT_static / Z_NT_bend))


def p_F_eq(N_F_knee, N_F_static, Y_NT_static):
    """Exponent of the torque, root [1].

    ISO 6336-6:2019, Annex A, Table A.1. Evidence: secondary.
    """
    return log(N_F_knee / N_F_static) / log(Y_NT_static)


def D_H_i(N_L, T_rel, p_H_eq):
    """Cycles at the highest torque that do the bin's damage, pitting [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    return N_L * T_rel**p_H_eq


def D_H_cum():
    """Their sum as far as this bin, pitting [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: running_sum D_H_i.


def D_H():
    """Their whole sum, pitting [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: sum D_H_i.


def n_H_eq(D_H_cum, T_rel, p_H_eq):
    """Equivalent cycles at this bin's torque, pitting [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    return D_H_cum / T_rel**p_H_eq


def n_H_before():
    """Equivalent cycles at the next higher torque, pitting [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: previous n_H_eq.


def T_H_i(T_1, T_before, n_H_eq, n_H_before, N_H_bend):
    """Torque at the reference cycles, if this bin reaches them, pitting [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    T_1 [N*m], T_before [N*m]
    """
    return crossing(n_H_eq, n_H_before, N_H_bend, T_1, T_before)


def T_H_ref():
    """Torque at the reference cycles, pitting [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: greatest T_H_i.


def T_eqH(few_cycles, T_max, N_sum, T_H_ref, D_H, p_H_eq, N_H_bend):
    """Equivalent torque, pitting [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    T_max [N*m], T_H_ref [N*m]
    """
    return equivalent_torque(T_H_ref, D_H, p_H_eq, N_H_bend, few_cycles, T_max, N_sum)


def D_F_i(N_L, T_rel, p_F_eq):
    """Cycles at the highest torque that do the bin's damage, root [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    return N_L * T_rel**p_F_eq


def D_F_cum():
    """Their sum as far as this bin, root [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: running_sum D_F_i.


def D_F():
    """Their whole sum, root [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: sum D_F_i.


def n_F_eq(D_F_cum, T_rel, p_F_eq):
    """Equivalent cycles at this bin's torque, root [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    return D_F_cum / T_rel**p_F_eq


def n_F_before():
    """Equivalent cycles at the next higher torque, root [1].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: previous n_F_eq.


def T_F_i(T_1, T_before, n_F_eq, n_F_before, N_F_knee):
    """Torque at the reference cycles, if this bin reaches them, root [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    T_1 [N*m], T_before [N*m]
    """
    return crossing(n_F_eq, n_F_before, N_F_knee, T_1, T_before)


def T_F_ref():
    """Torque at the reference cycles, root [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    """
    return no_case()  # The runtime works this out: greatest T_F_i.


def T_eqF(few_cycles, T_max, N_sum, T_F_ref, D_F, p_F_eq, N_F_knee):
    """Equivalent torque, root [N*m].

    ISO 6336-6:2019, A.3.3. Evidence: secondary.
    T_max [N*m], T_F_ref [N*m]
    """
    return equivalent_torque(T_F_ref, D_F, p_F_eq, N_F_knee, few_cycles, T_max, N_sum)


def T_eq(T_eqH_1, T_eqH_2, T_eqF_1, T_eqF_2):
    """Equivalent torque [N*m].

    ISO 6336-6:2019, Annex A. Evidence: secondary.
    T_eqH_1 [N*m], T_eqH_2 [N*m], T_eqF_1 [N*m], T_eqF_2 [N*m]
    """
    return max(T_eqH_1, T_eqH_2, T_eqF_1, T_eqF_2)


def K_A_eq(T_eq, T_n):
    """Application factor of the spectrum [1].

    ISO 6336-6:2019, Annex A, Formula (A.1). Evidence: secondary.
    T_eq [N*m], T_n [N*m]
    """
    return T_eq / T_n

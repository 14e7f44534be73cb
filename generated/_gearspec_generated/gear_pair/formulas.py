"""The formulas of Gear pair, one function each. Angles are in radians.

Generated from spec/ by `gearspec build`. Do not edit.
`mate_x` is x of the other member, and `given_x` says whether the case gives x.
"""

from .model import TABLES
from math import acos, asin, atan, cos, exp, fabs, log, log10, pi, sin, sqrt, tan, tanh

from gearspec._model.builtins import ceiling, clamp, deg, floor, mod, round_to, sign
from gearspec._model.numerics import Lookup as _Lookup
from gearspec._model.numerics import no_case, solve

material_classes__designation = _Lookup(TABLES["material_classes"], "designation")
moduli__modulus = _Lookup(TABLES["moduli"], "modulus")
rockwell_to_vickers__vickers = _Lookup(TABLES["rockwell_to_vickers"], "vickers")
application_factors__factor = _Lookup(TABLES["application_factors"], "factor")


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

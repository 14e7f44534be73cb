"""Racks and pinions, which between them reach every formula of a rack."""

# The design for which the limit formulas were worked out separately, with rack A of ISO 53.
PLAIN = {
    **{"z": [20, "rack"], "m_n": 3, "x_1": 0.3, "b": 30, "F_t": 5000, "n_1": 500, "L_h": 10000},
    **{"material": "Eh", "HRC": 60, "sigma_Hlim": 1500, "sigma_Flim": 430, "nu_40": 220},
    **{"accuracy": "ISO 1328 6", "Ra_flank": 0.8, "Ra_root": 3},
    **{"bearing_span": 100, "d_sh": 40, "pinion_offset": 0},
}
THINNED = {
    **PLAIN,
    **{"beta": 12, "A_sn_upper": -0.05, "A_sn_lower": -0.1, "A_a": 0.02, "h_K": 0.2},
    **{"k_tip": -0.05, "s_R_2": 6, "D_M": 5.5, "nu_100": 19, "theta_oil": 60, "T_peak": 400},
    **{"material": "V", "HRC": None, "HB": [340, 240], "yield_strength": 700},
    **{"K_v_method": "c", "root_method": "c"},
}
DEEP = {**PLAIN, "z": [40, "rack"], "alpha_n": 18, "h_aP_star": 1.3, "h_fP_star": 1.7}
RECESS = {**PLAIN, "z": [40, "rack"], "x_1": 1.05, "d_Na_1": 132, "H_rack": 26}
MOUNTED = {
    **PLAIN,
    **{"H_rack": 26, "a_rack": 56.95, "thickness_series": "cd25"},
    **{"n_1": None, "v_rack": 1.5, "stroke": 2000},
}
DESIGNS = [PLAIN, THINNED, DEEP, RECESS, MOUNTED]

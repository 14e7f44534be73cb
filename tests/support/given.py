"""Cases with given values, and the names that each must draw a warning on."""

import yaml

from support import ROOT

ISO = "ISO 6336:2019"
START = yaml.safe_load((ROOT / "spec/templates/pair.yaml").read_text(encoding="utf-8"))["inputs"]
DIN = START | {"din_quality": 6, "sigma_Hlim": 1500, "sigma_Flim": 430, "flank_finish": "finished"}
AGMA = START | {"A_v": 8, "enclosure": "commercial", "agma_grade": 2}
BS = START | {"beta": 0, "S_c": 60, "S_b": 300, "Z_zone": 2, "Y_strength": 0.7}
PLANETARY = {
    **{name: START[name] for name in ("material", "HRC", "Ra_flank", "Ra_root", "L_h", "nu_40")},
    **{"z": [23, 34, -91], "planets": 3, "m_n": 4, "b": 60, "x": [0.2, 0.1, None]},
    **{"z_0": [None, None, 25], "d_a": [None, None, 360], "tolerance_class": 6},
    **{"K_Hbeta": 1.2, "n_sun": 1450, "P": 200},
}
_SOFT = {"material": "V", "HRC": None, "yield_strength": 700}
_MACHINES = {"driving_machine": "moderate_shocks", "driven_machine": "heavy_shocks"}
_OIL = {
    "scuffing_flash": True,
    "theta_oil": 70,
    "nu_100": 19,
    "scuffing_stage": 12,
    "S_Bmin": 2,
    "lubrication": "spray",
    "driving": "pinion",
}

_ISO = [
    ({}, ""),
    ({"m_t": 3.62, "u": 3.19, "epsilon_beta": 1.06, "d": [76.1, 242.8], "v": 5.78}, ""),
    ({"K_Hbeta": 1.1, "d_sh": 35, "K_v": 1.05, "K_Halpha": 1, "Z_NT": 1, "Y_NT": 1}, ""),
    ({"sigma_Flim": 500, "HRC_core": 25, "sigma_Hlim": 1650, "E": 210000, "Z_E": 189.8}, ""),
    ({"d_a": [84.5, 249.5], "a": 160.3, "Rz_flank": 4, "HV": 680, "nu_50": 125}, ""),
    ({"N_L": [1.7e9, 5.5e8], "f_ma": 8, "c_gamma_alpha": 20, "sigma_FE": 920}, ""),
    ({"z_0_2": 30, "rho_aP0_star_2": 0.01}, ""),
    ({"m_t": 3.7}, "m_t"),
    ({"epsilon_beta": 1.2}, "epsilon_beta"),
    ({"epsilon_alpha": 1.8}, "epsilon_alpha"),
    ({"d_w_1": 78}, "d_w"),
    ({"v": 3}, "v"),
    ({"d_a_2": 254}, "d_a"),
    ({"d_a_1": 84.85, "k_tip_1": -0.2}, "k_tip"),
    ({"a": 161.3}, "a"),
    ({"x_E_1": 0.25, "A_sn_lower_1": -0.3}, "A_sn_lower"),
    ({"N_L": 1e6}, "N_L"),
    ({"N_L": [1e9, 1e6], "L_h": None}, "N_L"),
    ({"HV": 640}, "HV"),
    ({"Rz_flank": 1.6, "Rz_root": 40}, "Rz_flank Rz_root"),
    ({"nu_50": 43}, "nu_40"),
    (_MACHINES, "K_A"),
    ({"K_Hbeta": 1.1, "d_sh": 20, "pinion_offset": 40}, "K_Hbeta"),
    ({"K_v": 1.0, "n_1": 14000, "tolerance_class": 8, "K_Halpha": 1.5}, "K_v"),
    ({"E": 30000}, "E"),
    ({"E": 150000}, "E"),
    ({"Z_E": 60}, "Z_E"),
    ({"sigma_Hlim": 2900, "sigma_Flim": 1000}, "sigma_Hlim sigma_Flim"),
    ({"sigma_Hlim": 150}, "sigma_Hlim"),
    ({"sigma_FE": 2000}, "sigma_FE"),
    ({"sigma_FE": 860, "sigma_Flim": 500}, "sigma_FE"),
    (_SOFT | {"sigma_Hlim": 800, "sigma_Flim": 320, "Z_W": 1}, ""),
    (_SOFT | {"sigma_Hlim": 1500, "sigma_Flim": 320, "Z_W": 1}, "sigma_Hlim"),
    (_SOFT | {"HB": 280, "tensile_strength": 600}, "yield_strength"),
    ({"Z_X": 1.4, "Y_F": 0.6, "Y_ST": 3}, "Z_X Y_F Y_ST"),
    ({"Z_NT": 1.3, "Y_DT": 0.7}, "Z_NT Y_DT"),
    ({"sigma_H": 500, "S_F": 20}, "sigma_H S_F"),
    ({"f_pt": 1, "q_s": 7}, "f_pt q_s"),
    ({"surface_hardened": False, "yield_strength": 800}, "surface_hardened"),
    ({"S_Hmin": 0.12}, "S_Hmin"),
    (_OIL | {"theta_B": 30}, "theta_B"),
]
_AGMA = [
    ({"K_m": 1.2, "s_ac": 225000, "s_at": 65000, "C_p": 2300, "K_o": 1.25}, ""),
    ({"s_ac": 400000, "s_at": 130000}, "s_ac s_at"),
    ({"s_ac": 180000, "sigma_ac": 1550}, "s_ac"),
    ({"K_m": 1.2, "K_H": 1.5}, "K_m"),
    ({"C_p": 190}, "C_p"),
    ({"J": 0.9, "I": 0.5}, "J I"),
    ({"K_R": 0.6}, "K_R"),
    (_MACHINES | {"K_A": None, "K_o": 1}, "K_o"),
]
CASES = [
    *((ISO, START | changes, names) for changes, names in _ISO),
    *(("AGMA 2001-D04", AGMA | changes, names) for changes, names in _AGMA),
    ("ISO 6336:2006", START | {"Y_S": 1}, "Y_S"),
    ("ISO 6336:1996", START | {"Z_R": 1.3}, "Z_R"),
    ("DIN 3990:1987", DIN, ""),
    ("DIN 3990:1987", DIN | {"sigma_Flim": 860}, "sigma_Flim"),
    ("DIN 3990:1987", DIN | {"material": "NV(nitr)"}, "sigma_Hlim"),
    ("BS 436:1940", BS, ""),
    ("BS 436:1940", BS | {"S_b": 900, "X_c": 1}, "S_b X_c"),
]


def given_warnings(findings):
    return [x for x in findings if x.level == "warning" and " is entered as " in x.message]

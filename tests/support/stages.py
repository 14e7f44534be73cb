"""A small planetary stage and a two-stage gearbox."""

COMMON = {
    "tolerance_class": 6,
    "Ra_flank": 0.8,
    "Ra_root": 3,
    "material": "Eh",
    "nu_40": 220,
    "K_Hbeta": 1.2,
    "L_h": 1000,
}
FOR_DIN = {"tolerance_class": None, "din_quality": 6, "sigma_Hlim": 1500, "sigma_Flim": 430}
TEETH = {"z": [21, 39, -99], "planets": 3, "m_n": 3, "b": 40, "z_0": [None, None, 25]}


def planetary(**changes):
    inputs = {**COMMON, **TEETH, "T_sun": 500, "n_sun": 1000, **changes}
    return {"kind": "planetary", "inputs": inputs}


def gearbox(**changes):
    return {
        "inputs": {**COMMON, "T_1": 200, "n_1": 3000, **changes},
        "stages": [
            {"inputs": {"z": [20, 60], "m_n": 2.5, "b": 30, "beta": 15}},
            {"kind": "planetary", "inputs": TEETH},
        ],
    }

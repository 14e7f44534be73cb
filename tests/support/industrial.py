"""Seeded random pairs that a gear engineer would call sound, to count false alarms on."""

import numpy as np

# What each standard needs besides the pair, its duty and its material.
_ISO = {"tolerance_class": 6, "Ra_root": 3, "nu_40": 220}
_AGMA = {"A_v": 7, "enclosure": "precision", "agma_grade": "2", "J_2": 0.4}
RATING_INPUTS = {
    "ISO 6336:2019": _ISO,
    "ISO 6336:2006": _ISO,
    "ISO 6336:1996": _ISO,
    "DIN 3990:1987": {
        "din_quality": 6,
        "Ra_root": 3,
        "nu_40": 220,
        "sigma_Hlim": 1500,
        "sigma_Flim": 430,
    },
    "AGMA 2101-D04": _AGMA,
}


def industrial_pairs(count, seed=0):
    """Columns for `rate_many`: ground, case hardened pairs at 0.5 to 40 m/s, a tenth internal."""
    rng = np.random.default_rng(seed)

    def log_uniform(low, high):
        return np.exp(rng.uniform(np.log(low), np.log(high), count))

    def share(chance, value, otherwise):
        return np.where(rng.random(count) < chance, value, otherwise)

    internal = rng.random(count) < 0.1
    z_1 = rng.integers(18, 41, count)
    ratio = np.where(internal, -rng.uniform(2.5, 5, count), log_uniform(1.2, 6))
    m_n = rng.choice([1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16], count)
    beta = share(0.7, rng.uniform(8, 25, count), 0)
    d_1 = z_1 * m_n / np.cos(np.radians(beta))
    b = d_1 * rng.uniform(0.4, 1.1, count)
    x_1 = rng.uniform(0.1, 0.5, count)
    x_2 = np.where(internal, -x_1 - rng.uniform(0, 0.2, count), rng.uniform(-0.3, x_1))
    upper = share(0.6, -(0.04 + m_n * rng.uniform(0.005, 0.02, count)), np.nan)
    # A load intensity of 1.5 to 5 N/mm² on the flanks.
    force = log_uniform(1.5, 5) * b * d_1 * np.abs(ratio) / (np.abs(ratio) + 1)
    return {
        "z_1": z_1,
        "z_2": np.round(z_1 * ratio).astype(int),
        "z_0_2": np.where(internal, z_1, np.nan),
        "rho_fP_star_2": np.where(internal, 0.2, 0.38),
        # A ring's teeth are shortened, so that they keep off the pinion's fillet.
        "k_tip_2": np.where(internal, -0.15, 0),
        "m_n": m_n,
        "alpha_n": share(0.85, 20, 22.5),
        "beta": beta,
        "b": b,
        "x_1": x_1,
        "x_2": x_2,
        "A_sn_upper": upper,
        "A_sn_lower": upper - 0.04,
        "material": "Eh",
        "HRC": 60,
        "Ra_flank": rng.uniform(0.4, 1.2, count),
        "T_1": force * d_1 / 2000,
        "n_1": log_uniform(0.5, 40) * 60000 / (np.pi * d_1),
        "L_h": log_uniform(1000, 100000),
        "K_A": rng.choice([1, 1.25, 1.5], count),
        "bearing_span": b * rng.uniform(2.2, 4, count),
        "pinion_offset": share(0.5, b * rng.uniform(0, 0.5, count), 0),
        "d_sh": d_1 * rng.uniform(0.6, 0.85, count),
    }

"""The branches that no published example reaches."""

import math

import pytest

from gearspec import evaluate, rate
from gearspec._compiler.standards import find_standard
from support import base, calculate, example_inputs, racks, regeared, warnings_of
from support.designs import separate_designs

DEEP = regeared(z=[30, 60], beta=0, h_aP_star=1.25, h_fP_star=1.5, rho_fP_star=0.25)
OUTSIZE = {"tolerance_standard": 1995, "z": [17, 1300], "b": 1100, "K_Hbeta": 1.2}
# The deep pair has tip diameters of 260 and 500 mm, and base diameters of 225.526 and 451.052 mm.
FORMULA_17 = math.tan(math.pi / 9) / math.sqrt(
    (math.sqrt((260 / 225.526) ** 2 - 1) - 2 * math.pi / 30)
    * (math.sqrt((500 / 451.052) ** 2 - 1) - 1.1 * 2 * math.pi / 60)
)
PEENED = base(peening_credit=True, HRC_core=None, sigma_Flim=None)
MISALIGNED = base(f_sh=10, f_ma=12, helix_modification="none", contact_pattern="unverified")
BEARINGS = {**MISALIGNED, "bearing_span": 400, "delta_be1_1": 30, "delta_be2_1": 10}
HELIX = base(f_sh=20, f_Hbeta=[10, 12], helix_modification="none")
SOFT = {"HV": 300, "HRC": None, "yield_strength": 700}
FAST = {**HELIX, "accurate_high_speed": True, "F_m": 1e5, "c_gamma_beta": 20}
CAST = example_inputs("tr30-2022-example-5")
DRAWN = base(HRC=None, HV=None, sigma_Hlim=None, sigma_Flim=None)
SHAFTS = base(K_Hbeta_method="annex_e", face_slices=10, bearing_span=400, d_sh=100, pinion_offset=0)
WHEEL = {
    "wheel_bearing_span": 400,
    "wheel_d_sh": 200,
    "wheel_offset": 300,
    "bearing_stiffness": 900,
}
RING = {
    "z": [17, -103],
    "z_0": [None, 30],
    "a": None,
    "d_a": None,
    "W_k": None,
    "k_span": None,
    "x": 0.2,
}
# tests/spec/test_face_load.py checks their values.
ANNEX_E = [
    {**SHAFTS, **WHEEL, "right_bearing_stiffness_1": 500, "torque_side": ["left", "right"]},
    {**SHAFTS, **RING, "C_I": 10, "L_I": 20, "pinion_stiffens_shaft": False},
]

# (inputs, name, value), each worked out by hand from the formula.
BY_HAND = [
    (base(x=None), "x", (0.14522, 0)),
    (base(T_1=None, T_2=103), "T_1", 17),
    (base(n_1=None, n_2=170), "n_1", 1030),
    (base(double_helical=True, b_B=45), "b_eff", 90),
    (base(bearing_span=400, pinion_offset=300, d_sh=100), "K_prime", 1.33),
    (base(sigma_FE=860), "sigma_Flim", (430, 430)),
    (base(K_A=None, driving_machine="uniform", driven_machine="heavy_shocks"), "K_A", 1.75),
    (base(nu_40=None, nu_50=180), "nu_40", 320),
    (base(nu_40=None, nu_50=180), "Z_L_ref", 0.91 + 4 * 0.09 / (1.2 + 80 / 180) ** 2),
    (base(d_Nf_1=135), "rho_Nf_1", math.sqrt(135**2 - 132.1986**2) / 2),
    (base(d_Na_1=158), "rho_Na_1", math.sqrt(158**2 - 132.1986**2) / 2),
    (regeared(beta=0, **OUTSIZE), "d_T_2", 1300 * 8),
    (regeared(beta=0, **OUTSIZE), "b_T", (1100, 1100)),
    ({**DEEP, "Z_B_method": "pitch_point"}, "M_1", 1),
    ({**DEEP, "Z_B_method": "formula_17", "epsilon_alpha": 2.1}, "M_1", FORMULA_17),
    (
        regeared(z=[9, 40], beta=0, z_0=[200, None], h_aP_star=1.2),
        "d_Ff_1",
        72 * math.cos(math.pi / 9),
    ),
    (CAST, "Z_W_static", (1, 1)),
    ({**CAST, "material": ["IF", "V(cast)"]}, "Z_W_ref", (1, 1)),
    ({**CAST, "cast_steel_work_hardens": True}, "Z_W_static_2", 1.05 - 70 / 6800),
    ({**CAST, "material": ["IF", "GGG(perl)"]}, "Z_W_ref_2", 1.2 - (1.87 * 200 - 303.6) / 1700),
    (base(L_h=1e6), "Z_NT_1", 0.85),
    (base(L_h=1e6), "Y_NT_1", 0.85),
    # Shot peening.
    ({**PEENED, "material_quality": ["MQ", "ME"]}, "sigma_FE", (850 * 1.1, 1050 * 1.05)),
    ({**PEENED, "material_quality": "ML"}, "sigma_Flim", (312, 312)),
    ({**PEENED, "HRC_core": 35, "peening_credit": [True, False]}, "sigma_Flim", (550, 500)),
    ({**PEENED, "material": "NT"}, "sigma_Flim", (420, 420)),
    ({**PEENED, "sigma_Flim": 430}, "sigma_FE", (860, 860)),
    ({**PEENED, "peening_credit": None, "shot_peened": True}, "sigma_Flim", (425, 425)),
    ({**PEENED, "root_loading": "alternating", "Y_M_method": "annex_b"}, "M_ref", (0.4, 0.4)),
    # Further terms of the misalignment, on a face of 100 mm.
    ({**MISALIGNED, "f_sh2": 3, "f_ca": 4, "f_be": 5}, "F_betax", 13.3 + 3 + 12 + 4 + 5),
    ({**MISALIGNED, "f_ca": -20}, "F_betax", 20 - 13.3 + 12),
    ({**MISALIGNED, "f_ca": 1, "helix_modification": "end_relief"}, "F_betax", 9.31 + 1 + 12),
    (BEARINGS, "F_betax", 13.3 + 12 + 20 / 4),
    ({**BEARINGS, "shaft_arrangement": "c"}, "f_be", 40 / 4),
    ({**BEARINGS, "delta_be1_2": 0, "delta_be2_2": 8, "l_be_2": 200}, "f_be", 20 / 4 + 8 / 2),
    # Case depth. The pair of example 1 has d_w1 = 141.67 mm, alpha_wt = 21.066°, beta_b = 14.825°.
    (base(), "CHD_rec", (1.2, 1.2)),
    (regeared(m_n=20), "CHD_Hopt", (2.33, 2.33)),
    (regeared(m_n=50, b=400), "CHD_rec", (5, 5)),
    (regeared(m_n=1, b=15, T_1=1), "CHD_rec", (0.3, 0.3)),
    (base(sigma_H=1320), "CHD_c_1", 0.02 * 141.667 * 0.35944 / 0.96671 * 103 / 120),
    (base(sigma_H=1320, material_quality="ML"), "CHD_rec_1", 1.5 * 0.90424),
    # Crowning and end relief.
    (HELIX, "C_beta_rec", 19),
    ({**HELIX, "f_sh": 100}, "C_beta_rec", 40),
    ({**HELIX, "helix_modification": "correction"}, "C_beta_rec", 12),
    (FAST, "C_beta_rec", 0.65 * 19),
    (HELIX, "C_I_rec", 19),
    ({**HELIX, **SOFT, "material": "V"}, "C_I_rec", 38),
    ({**HELIX, **SOFT, "material": ["Eh", "V"], "HV": [700, 300]}, "C_I_rec", 38),
    (HELIX, "L_I_rec", 8),
    (FAST, "C_I_low", 2 * 50),
    ({**FAST, "accurate_high_speed": False}, "C_I_high", 4 * 50),
    # The terms of a drawing.
    (regeared(m_n=None, P_nd=4), "m_n", 6.35),
    (regeared(m_n=None, P_d=4, beta=20), "m_n", 6.35 * 0.93969),
    (regeared(m_n=None, m_t=8, beta=20), "m_n", 8 * 0.93969),
    (base(thickness_series="e26"), "A_sn_lower", (-0.056 - 0.080, -0.100 - 0.130)),
    (regeared(beta=0, x=0, backlash=0.2), "A_sn_upper", (-0.1, -0.1)),
    (regeared(beta=0, x=0, backlash=0.2, A_sn_upper_1=-0.05), "A_sn_upper_2", -0.15),
    (base(tolerance_class=None, accuracy=["ISO 1328 6", "Q12"]), "tolerance_class", (6, 5)),
    (regeared(beta=0, x=0, A_a=0.05), "j_wt_min", -0.1 * math.tan(math.pi / 9)),
    (base(nu_40=None, oil="AGMA 6"), "nu_40", 320),
    ({**DRAWN, "material": ["16MnCr5", "Eh 60.1 HRC"]}, "HV", (650 + 50 * 0.2 / 2.3, 700)),
    ({**DRAWN, "material": ["31CrMoV9 750 HV", "41Cr4 285 HB"]}, "HV", (750, 300)),
    ({**DRAWN, "material": ["31CrMoV9", "34CrNiMo6"]}, "yield_strength", (800, 608.4)),
    ({**DRAWN, "material": "38CrMoAl", "material_quality": ["ML", "MQ"]}, "sigma_Flim", (250, 340)),
    # The peak torque.
    (base(T_peak=17000), "T_peak_wheel", 103000),
    (base(T_1=None, T_2=50000, T_peak=103000), "T_peak_pinion", 17000),
]


@pytest.mark.parametrize("edition", [2019, 2006])
def test_a_separate_implementation_agrees(edition):
    assert len(separate_designs(edition)) > 50
    for design in separate_designs(edition):
        rating = rate(design["inputs"], f"ISO 6336:{edition}")
        for name, expected in design["expected"].items():
            assert rating[name] == pytest.approx(expected, rel=1e-6), (name, design["inputs"])


@pytest.mark.parametrize(("inputs", "name", "expected"), BY_HAND, ids=[row[1] for row in BY_HAND])
def test_by_hand(inputs, name, expected):
    assert rate(inputs)[name] == pytest.approx(expected, rel=1e-4)


def test_these_tests_reach_every_case():
    designs = [design["inputs"] for design in separate_designs(2019)] + [row[0] for row in BY_HAND]
    designs += racks.DESIGNS + ANNEX_E
    reached = set()
    for calculation in map(calculate, designs):
        assert calculation.values
        steps = calculation.evaluation.steps
        reached |= {steps[node].case for node in calculation.evaluation.values}
    standard = find_standard("ISO 6336:2019")
    rated = {name for name, topic in standard.topics.items() if "/TS" not in topic.document}
    # The design data have tests of their own.
    rated -= {name for name in rated if name.startswith("design-data/")}
    reached |= set(standard.entries["k_span"].cases)
    missed = [
        (entry.name, case.place.line)
        for entry in standard.entries.values()
        for case in entry.cases
        if entry.topic in rated and case not in reached and not case.needs
    ]
    assert missed == []


def test_a_centre_distance_without_shifts_says_what_it_assumed():
    assert "x" in warnings_of(rate(base(x=None)))


def test_hardness_outside_table_1_takes_the_nearest_limit():
    with pytest.warns(UserWarning, match="outside the range of Table 1"):
        limit = evaluate("sigma_Hlim_1", {"material": "V", "HV": 400})
    assert limit == pytest.approx(1.313 * 360 + 373)


@pytest.mark.parametrize(("depth", "said"), [(0.9, "thinner"), (1.2, None), (3.3, "deeper")])
def test_an_entered_case_depth_is_set_against_the_recommended_one(depth, said):
    rating = rate(base(CHD=depth))
    found = [each for each in rating.findings if each.quantity == "CHD"]
    assert [(each.level, said in each.message) for each in found] == (
        [("warning", True)] * 2 if said else []
    )
    assert rating["S_H"] == rate(base())["S_H"]


def test_method_c_holds_for_any_gear_at_low_speed():
    inputs = regeared(z=[55, 110], beta=0, K_v_method="c", d_i=[None, 700])
    slow, fast = (rate({**inputs, "n_1": speed}).findings for speed in (100, 400))
    assert not any("ethod C" in each.message for each in slow)
    assert any("outside the range of method C" in each.message for each in fast)


def test_a_shaper_cutter_with_many_teeth_cuts_like_a_rack():
    rack, shaper = rate(base()), rate(base(z_0=100000))
    for name in ("Y_F", "Y_S", "s_Fn", "rho_F", "h_Fe"):
        assert shaper[name] == pytest.approx(rack[name], rel=1e-3)

"""Gears that cannot run, the ranges of the curves, the scope, and inputs that contradict."""

import numpy as np
import pytest
import yaml

from gearspec import rate, rate_many
from gearspec._model.findings import OutsideScope, Remark
from support import EXAMPLES, ROOT, example_inputs, warnings_of
from support.industrial import RATING_INPUTS, industrial_pairs

START = yaml.safe_load((ROOT / "spec/templates/pair.yaml").read_text(encoding="utf-8"))["inputs"]
ISO, DIN, AGMA = "ISO 6336:2019", "DIN 3990:1987", "AGMA 2101-D04"
STANDARDS = {
    **RATING_INPUTS,
    "AGMA 2001-D04": RATING_INPUTS[AGMA],
    "AGMA 218.01": {**RATING_INPUTS[AGMA], "s_ac": 225000, "s_at": 65000, "C_L": 1, "K_L": 1},
    "BS 436:1940": {"S_c": 70, "S_b": 345, "Z_zone": 2.5, "Y_strength": 0.7},
    "BS 436-3:1986": {
        **dict.fromkeys(("Z_M", "Z_Lv", "Z_R_BS", "Z_W_BS", "Z_N_BS"), 1),
        "sigma_Hlim_BS": 1500,
        "sigma_FP_BS": 600,
    },
}
SPUR = {"beta": 0, "x": 0, "T_1": 50}
RING = {**SPUR, "z": [24, -72], "z_0_2": 24, "rho_fP_star": [0.38, 0.2]}


def start(standard=ISO, **changes):
    return rate({**START, **STANDARDS[standard], **changes}, standard)


def failures(rating):
    return [finding.message for finding in rating.findings if finding.fails]


def outside(rating):
    return {each.quantity for each in rating.findings if isinstance(each, OutsideScope)}


def test_starter_case_draws_no_warning():
    assert not warnings_of(start())


@pytest.mark.parametrize("standard", STANDARDS)
@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"d_a_2": 244}, "runs into the mate's root"),
        ({"h_fP_star": 1, "rho_fP_star": 0}, "runs into the mate's root"),
        # The thinnest tooth has 0.15 mm of clearance.
        ({"d_a_2": 243.5, "A_sn_upper": 0, "A_sn_lower": -0.2}, "runs into the mate's root"),
        ({"A_sn_lower": 0.1}, "teeth jam"),
        ({"A_sn_upper": 0.02, "A_sn_lower": -0.1}, "teeth jam"),
        ({"a": 153.8}, "teeth jam"),
        ({**RING, "A_sn_upper": 0.05}, "teeth jam"),
        ({**RING, "a": 84.2}, "teeth jam"),
        ({**RING, "z": [60, -64], "h_aP_star": 0.9}, "collide"),
        ({"x": [0.25, -0.25], "h_aP_star": 1.2}, "digs into the fillet"),
    ],
)
def test_gears_that_cannot_run_fail(standard, changes, words):
    rating = start(standard, **{**SPUR, **changes})
    assert any(words in message for message in failures(rating))
    assert not rating.passed
    assert min(rating["S_F"]) > 1.4


@pytest.mark.parametrize("standard", STANDARDS)
@pytest.mark.parametrize(
    "changes",
    [
        {},
        RING,
        # The shifts need 154.858 mm.
        {"x": [0.25, 0], "a": 154.85},
        {"x": [0.29, 0], "a": 154.97},
        {"a": 153.9, "A_sn_upper": -0.1},
        {"A_sn_upper": [0.05, -0.15], "A_sn_lower": [0, -0.2]},
    ],
)
def test_gears_that_run_do_not_fail(standard, changes):
    assert not failures(start(standard, **{**SPUR, **changes}))


def test_a_plain_ring_grazes_the_fillet_of_its_pinion():
    assert "rho_Nf" in outside(start(**RING))


def test_each_mesh_of_a_planetary_stage_must_run():
    case = yaml.safe_load((EXAMPLES / "nrel5mw-stage1-planetary.yaml").read_text(encoding="utf-8"))
    assert not failures(rate(case))
    case["inputs"] |= {"A_sn_upper": [-0.2, -0.2, 0.5], "A_sn_lower": [-0.3, -0.3, 0.4]}
    (message,) = failures(rate(case))
    assert "ring" in message
    assert "teeth jam" in message


def test_least_backlash_and_clearance_are_as_published():
    """KISSsoft's report also closes the centre distance by its tolerance of 0.028 mm."""
    rating = rate(example_inputs("kisssoft-nrel5mw-stage3"), "ISO 6336:2006")
    assert np.array(rating["c_min"]) - 0.028 == pytest.approx([3.802, 3.651], abs=0.002)
    closed = 2 * 0.028 * np.tan(np.radians(rating["alpha_wt"]))
    assert rating["j_wt_min"] - closed == pytest.approx(0.359, abs=0.002)


@pytest.mark.parametrize(
    ("standard", "changes", "quantity"),
    [
        (ISO, {"x": 0, "beta": 12, "a": 159.8}, "a"),
        (AGMA, {"x": 0, "beta": 12, "a": 159.8}, "a"),
        (ISO, {"A_sn_lower": -0.8}, "j_wt_min"),
        (ISO, {**SPUR, "d_a_2": 243.1}, "c_tip"),
        (ISO, {**SPUR, "d_a_2": 243.4, "A_sn_lower": -0.3}, "c_tip"),
        (ISO, {"bearing_span": 40}, "bearing_span"),
        (AGMA, {"bearing_span": 40, "pinion_offset": 5}, "bearing_span"),
        (DIN, {"pinion_offset": 70}, "pinion_offset"),
        (DIN, {"d_sh": 90}, "d_sh"),
        (ISO, {"d_sh": 2}, "d_sh"),
        (ISO, {"delta_be1_2": 5, "delta_be2_2": 9, "l_be_2": 30}, "l_be"),
        (ISO, {"Ra_flank": 0.05}, "Z_R"),
        (ISO, {"Ra_flank": 6.3}, "Z_R"),
        (DIN, {"Ra_flank": 0.05}, "Z_R"),
        (ISO, {"n_1": 50}, "Z_v"),
        (DIN, {"n_1": 20000}, "Z_v"),
        (ISO, {"nu_40": 1500}, "Z_L"),
        (ISO, {"nu_40": None, "nu_50": 800}, "Z_L"),
        *((standard, {"n_1": 145000}, "v") for standard in (ISO, DIN, AGMA, "BS 436-3:1986")),
        (ISO, {"material": "V", "HRC": 35, "yield_strength": 2000}, "rho_prime"),
        (ISO, {"t_g": 0.5, "rho_g": 0.25, "L_h": 1}, "Y_deltarelT_static"),
        (DIN, {"t_g": 0.5, "rho_g": 0.25, "L_h": 1}, "Y_S_static"),
        (DIN, {"din_method": "part_11", "flank_finish": "cut", "Ra_root": 12}, "Y_RrelT_ref"),
        (DIN, {"m_n": 0.6, "T_1": 2, "b": 8}, "f_pt"),
        (ISO, {"material": "V", "HRC": 22, "yield_strength": 1100}, "yield_strength"),
        (ISO, {"HRC_core": 58}, "HRC_core"),
        (ISO, {"tolerance_class": 11, "n_1": 9000}, "K_v"),
        (AGMA, {"alpha_n": 28, "rho_fP_star": 0.1}, "K_f"),
        (AGMA, {"L_h": None, "N_L": 10}, "N_L"),
        (ISO, {"Z_NT": 1.6, "nu_40": 460, "Ra_flank": 0.2, "n_1": 5000}, "sigma_HG"),
        (ISO, {"Y_NT": 3}, "sigma_FG"),
        (ISO, {"flank_modification": "optimised", "C_a": 0}, "flank_modification"),
        (ISO, {"flank_modification": "experience", "C_a": 0}, "flank_modification"),
        (
            ISO,
            {"flank_modification": "optimised", "helix_modification": "none"},
            "flank_modification",
        ),
        (DIN, {"profile_compensates_deflection": True, "C_a": 0}, "profile_compensates_deflection"),
        (ISO, {"shaft_arrangement": "a", "pinion_offset": 130}, "shaft_arrangement"),
        (ISO, {"shaft_arrangement": "c"}, "shaft_arrangement"),
        (ISO, {"outside_bearings_1": True, "delta_be1_1": 5, "delta_be2_1": 9}, "outside_bearings"),
    ],
)
def test_warning(standard, changes, quantity):
    assert quantity not in warnings_of(start(standard))
    assert quantity in warnings_of(start(standard, **changes))


@pytest.mark.parametrize(
    ("changes", "quantity"),
    [
        ({"HRC": 40}, "H_Hlim"),
        ({**SPUR, "z": [12, 40]}, "rho_Nf"),
        ({"alpha_n": 14.5, "z": [40, 67], "x": 0}, "alpha_wn"),
        ({"alpha_n": 24, "x": 0.5}, "alpha_wn"),
        ({"beta": 35}, "sigma_H0"),
        (
            {"z": [60, 90], "h_aP_star": 1.5, "h_fP_star": 1.75, "rho_fP_star": 0.1},
            "epsilon_alphan",
        ),
        ({**SPUR, "z": [14, 67], "x": [0.85, -0.5], "A_sn_lower": -0.6}, "s_an"),
    ],
)
def test_outside_the_scope(changes, quantity):
    rating = start(**changes)
    assert quantity in outside(rating)
    assert not failures(rating)


@pytest.mark.parametrize("angle", [15, 25])
def test_ends_of_the_scope_are_inside(angle):
    assert not outside(start(alpha_n=angle, x=0, z=[40, 67], rho_fP_star=0.25))


def test_routine_note_is_a_remark():
    (note,) = (each for each in start().findings if "Method B for K_v" in each.message)
    assert isinstance(note, Remark)


def test_overhung_pinion_is_rated_as_overhung():
    rating = start(pinion_offset=130)
    assert rating["shaft_arrangement"] == "c"
    assert rating["K_Hbeta"] == start(pinion_offset=130, shaft_arrangement="c")["K_Hbeta"]
    assert "overhung" in warnings_of(rating)["shaft_arrangement"].message
    assert not rating.passed


def test_gap_of_a_double_helical_gear_carries_no_load():
    rating = start(beta=25, double_helical=True, b=100, b_B=45)
    assert rating["b_eff"] == 90
    assert "b_B" in warnings_of(rating)


def test_relief_that_only_confirms_a_modification_is_reported():
    rating = start(flank_modification="optimised", C_a=20)
    assert not warnings_of(rating)
    assert "C_a" in {finding.quantity for finding in rating.findings}


# Resonance, light load and the notch of a ring under the older editions are true of some designs.
TRUE_OF_THE_SAMPLE = ("resonance", "light", "notch parameter", "stress cycle factors")


@pytest.mark.parametrize("standard", RATING_INPUTS)
def test_sound_designs_draw_few_warnings(standard):
    designs = industrial_pairs(3000) | RATING_INPUTS[standard]
    table = rate_many(designs, standard=standard, outputs=["S_H"])
    assert not any(table["error"])
    alarms = [
        any(text and not any(w in text for w in TRUE_OF_THE_SAMPLE) for text in row.split(" | "))
        for row in table["warnings"]
    ]
    assert np.mean(alarms) < 0.03

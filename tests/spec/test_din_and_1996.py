"""DIN 3990:1987 and ISO 6336:1996, beyond their published examples."""

import math
import re

import pytest
import yaml

from gearspec import InputError, evaluate, rate
from support import (
    EXAMPLE_1,
    EXAMPLES,
    ROOT,
    base,
    calculate,
    example_inputs,
    regeared,
    warnings_of,
)

DIN, ISO_1996 = "DIN 3990:1987", "ISO 6336:1996"
OF_DIN = {"din_quality": 7, "sigma_Hlim": 1500, "sigma_FE": 860}

# The source is that of spec/examples/tip-load-form-factor-table.yaml.
TEETH = [17, 18, 19, 20, 22, 25, 30, 35, 40, 50, 60, 80, 100, 150, 200]
Y_FA = [2.97, 2.91, 2.85, 2.80, 2.72, 2.62, 2.52, 2.45, 2.40, 2.32, 2.28, 2.22, 2.18, 2.14, 2.12]
Y_SA = [1.52, 1.53, 1.54, 1.55, 1.57, 1.59, 1.625, 1.65, 1.67, 1.70, 1.73, 1.77, 1.79, 1.83, 1.865]


def example(name):
    return yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("standard", [DIN, ISO_1996])
def test_the_table_of_tip_load_factors(standard):
    for teeth, *published in zip(TEETH, Y_FA, Y_SA, strict=True):
        inputs = {"z": [teeth, 200], "m_n": 1, "d_Na_1": teeth + 2}
        computed = [evaluate(name, inputs, standard) for name in ("Y_Fa_1", "Y_Sa_1")]
        assert computed == pytest.approx(published, rel=0.01), teeth


def test_the_base_pitch_tolerance_of_the_1996_listing():
    inputs = {"z": [36, 54], "m_n": 2, "din_quality": 7}
    assert evaluate("f_pb", inputs, DIN) == pytest.approx(10.679, abs=5e-4)


def test_an_iso_case_rates_to_1996_and_says_where_its_limits_come_from():
    old, newer = (
        rate(base(K_v=1.1, K_Hbeta=1.2, K_Halpha=1), s) for s in (ISO_1996, "ISO 6336:2006")
    )
    assert old["sigma_H_1"] / newer["sigma_H_1"] == pytest.approx(math.cos(math.radians(15.8)))
    assert any("ISO 6336-5:2003" in finding.message for finding in old.findings)


def test_an_iso_case_is_told_all_that_din_needs():
    with pytest.raises(InputError) as refusal:
        rate(EXAMPLE_1, DIN)
    assert len(refusal.value.problems) == 3
    for words in ("din_quality", "not a DIN quality", "sigma_Hlim", "sigma_FE", "DIN 3990-5"):
        assert words in str(refusal.value)
    rating = rate(base(**OF_DIN), DIN)
    assert rating["Z_NT"] == rating["Y_NT"] == (1, 1)


def test_the_draft_is_labelled_as_a_stand_in(cli):
    cli("init", "case.yaml")
    assert "stand-in" in cli("rate", "case.yaml", "--standard", "ISO/DIS 6336").out
    assert rate(EXAMPLE_1, "ISO/DIS 6336").values == rate(EXAMPLE_1, ISO_1996).values


@pytest.mark.parametrize(
    ("changes", "flank", "root"),
    [
        ({"din_quality": [6, 8]}, 1.2, 1.2),
        ({"din_quality": 8, "beta": 0}, 1.1, 1.1),
        ({"din_quality": 10, "material": "V", "beta": 0}, 1.2, 1.2),
        ({"din_quality": 10, "epsilon_alphan": 1.7}, 1.7, 1.7),
        ({"T_1": 100, "beta": 0, "Z_epsilon": 0.9, "Y_epsilon": 0.7}, 1 / 0.81, 1 / 0.49),
    ],
)
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_transverse_factors_of_part_11(changes, flank, root):
    inputs = regeared(**{**OF_DIN, "din_method": "part_11", **changes})
    computed = [evaluate(name, inputs, DIN) for name in ("K_Halpha", "K_Falpha")]
    assert computed == pytest.approx([flank, root])


@pytest.mark.parametrize(
    ("name", "inputs", "expected"),
    [
        ("Z_X_ref_1", {"material": "Eh", "m_n": 40}, 0.9),
        ("Z_X_ref_1", {"material": "NT", "m_n": 20}, 0.86),
        ("f_Hbeta_1", {"din_quality": 8, "b": 40}, 18),
        ("f_ma", {"din_quality": [6, 9], "b": 41, "helix_modification": "end_relief"}, 0.7 * 28),
        ("f_falpha_1", {"din_quality": 10, "m_n": 4}, 7 * 1.4**4 * 1.6),
        ("Z_LvR_1", {"din_method": "part_11", "flank_finish": "finished", "Rz_100": 4}, 1),
        ("Z_LvR_1", {"din_method": "part_11", "flank_finish": "finished", "Rz_100": 5}, 0.92),
        ("Z_W_ref_2", {"material": ["Eh", "V"], "HB": 300, "Rz_flank": 6}, 1.1),
        ("Z_W_ref_2", {"material": ["Eh", "V"], "HB": 300, "Rz_flank": 7}, 1),
        ("Y_RrelT_ref_1", {"din_method": "part_11", "Rz_root": 20}, 0.9),
    ],
)
def test_by_hand(name, inputs, expected):
    assert evaluate(name, inputs, DIN) == pytest.approx(expected)


def test_a_ring_is_rated_as_a_rack():
    rating = rate(example_inputs("tr30-2022-example-6", rho_aP0_star=None), ISO_1996)
    assert rating["rho_F_2"] == pytest.approx(rating["rho_fP_2"] / 2)
    assert 0.3 < rating["h_Fe_2"] / rating["h_Fa_2"] < 0.7
    # A rack with the standard profile, worked out by hand.
    rack = {"z": [20, -90], "m_n": 1, "h": 2.25, "rho_fP_star": 0.2}
    assert evaluate("Y_Fa_2", rack, DIN) == pytest.approx(6 * 1.9966 / 2.4144**2, rel=1e-4)


@pytest.mark.parametrize("standard", ["ISO 6336:2006", ISO_1996, DIN])
@pytest.mark.parametrize("teeth", [{"z": [25, -90], "z_0": [None, 30]}, {"z": [25, 70], "z_0": 30}])
def test_an_entered_cutter_takes_the_place_of_the_rack(standard, teeth):
    inputs = regeared(**teeth, **OF_DIN, x=[0.3, -0.3], epsilon_alpha=1.5)
    by_cutter = rate({**inputs, "rho_aP0_star": 0.15, "h_aP0_star": 1.3}, standard)
    by_rack = rate({**inputs, "rho_fP_star": 0.15, "h_fP_star": 1.3, "h_aP0_star": 1.3}, standard)
    for name in ("rho_F_2", "s_Fn_2", "Y_F_2"):
        assert by_cutter[name] == pytest.approx(by_rack[name])
    assert by_cutter["rho_F_2"] < rate(inputs, standard)["rho_F_2"]


def test_the_ring_of_example_6_under_2006():
    inputs = example_inputs("tr30-2022-example-6", tolerance_standard=2013)
    assert rate(inputs, "ISO 6336:2006")["S_F_2"] == pytest.approx(6.43, abs=0.005)
    without = calculate({**inputs, "rho_aP0_star": None}, "ISO 6336:2006")
    assert "rho_aP0_star_2" in without.announced


@pytest.mark.parametrize(
    ("material", "factor"), [("GGG(perl)", 1.2 - 70 / 1700), ("GTS", 1), ("GGG(ferr)", 1)]
)
def test_din_credits_no_iron_on_which_the_sources_differ(material, factor):
    soft = {"material": ["Eh", material], "HB": [None, 200], "HV": None, "HRC": None}
    rating = rate(base(**soft, **OF_DIN, Ra_flank=0.5, yield_strength=400), DIN)
    assert rating["Z_W_ref_2"] == pytest.approx(factor)
    assert any("work hardens" in each.message for each in rating.findings) == (factor == 1)


@pytest.mark.parametrize("material", ["St(cast)", "GTS"])
def test_din_takes_the_lower_static_notch_sensitivity(material):
    inputs = {"material": material, "yield_strength": 300}
    assert evaluate("Y_deltarelT_static_1", {**inputs, "Y_S_static": 3}, DIN) == pytest.approx(1.07)
    assert evaluate("Y_deltarelT_static_1", {**inputs, "Y_S_static": 1}, DIN) < 0.07 + 0.86


@pytest.mark.parametrize(
    ("materials", "published"), [(["V", "GG"], 165.4), (["GG", "V"], 165.4), ("GG", 146.0)]
)
def test_the_elasticity_factor_of_grey_iron_under_din(materials, published):
    assert round(evaluate("Z_E", {"material": materials}, DIN), 1) == published


def test_a_thin_rim_is_not_passed_over():
    assert "s_R" in warnings_of(rate(base(s_R=[None, 20]), ISO_1996))


def test_the_steps_of_the_page_on_simplified_calculators():
    page = (ROOT / "docs" / "simplified-calculators.md").read_text(encoding="utf-8")
    steps = re.findall(r"^\|(.*)\|(.*)\| ([\d.]+) \| ([\d.]+) \|$", page, re.MULTILINE)
    assert len(steps) == 7
    inputs, standard = example("tip-load-spur-20-40")["inputs"], DIN
    for step, settings, *printed in steps:
        inputs |= {k: yaml.safe_load(v) for k, v in re.findall(r"`(\w+)=(\w+)`", settings)}
        standard = "ISO 6336:2019" if "--standard" in step else standard
        rating = rate(inputs, standard)
        assert [f"{rating[name]:.2f}" for name in ("S_F_1", "S_H_1")] == printed, step

"""Designs and loads at which other gear programs went wrong."""

import itertools
import math

import pytest

import gearspec
from gearspec import InputError, rate
from support import base, regeared, warnings_of

RING = {"m_n": 3, "beta": 0, "z_0": [None, 20], "T_1": 200, "b": 40}


def test_spur_is_the_limit_of_helical_and_the_hand_changes_nothing():
    factors = [rate(regeared(beta=beta))["Z_epsilon"] for beta in (0, 0.0, 1e-9)]
    assert factors == pytest.approx([factors[0]] * 3, rel=1e-9)
    assert rate(base(beta=-15.8)).values == rate(base()).values


@pytest.mark.parametrize("limits", [(849, 850), (1200, 1201)])
def test_lubricant_factor_is_nearly_continuous(limits):
    below, above = (rate(base(sigma_Hlim=limit))["Z_L"][0] for limit in limits)
    assert above == pytest.approx(below, rel=1e-3)


def test_nearly_equal_moduli():
    assert round(rate(base(E=[206000, 206001]))["Z_E"], 2) == 189.81


def test_two_case_hardened_gears_do_not_work_harden():
    assert rate(base())["Z_W"] == (1, 1)


@pytest.mark.parametrize("change", [{"s_R_2": 15}, {"z_0_2": 30}, {"sigma_Flim_2": 400}])
def test_the_wheel_alone_can_change(change):
    before, after = rate(base())["S_F"], rate(base(**change))["S_F"]
    assert abs(after[1] / before[1] - 1) > 0.005
    assert after[0] == pytest.approx(before[0])


def test_contact_factor_reaches_full_overlap_without_a_jump():
    factors = [rate(base(flank_modification="none", b=b / 10))["Z_B"] for b in range(800, 1001, 2)]
    assert factors[-1] == pytest.approx(math.sqrt(1.2))
    assert factors[0] != pytest.approx(factors[-1], rel=1e-4)
    assert max(abs(b - a) for a, b in itertools.pairwise(factors)) < 1e-3


def test_every_speed_range_is_named_and_resonance_warns():
    ratings = [rate(base(n_1=speed)) for speed in range(5000, 16001, 1000)]
    warned = {each["speed_range"]: "K_v" in warnings_of(each) for each in ratings}
    assert warned == {
        "subcritical": False,
        "resonance": True,
        "intermediate": True,
        "supercritical": False,
    }


def test_internal_pair_states_its_signs():
    rating = rate(regeared(z=[24, -72], x=[0, -0.5], **RING))
    assert (round(rating["a"], 3), round(rating["alpha_wt"], 3)) == (-73.403, 22.820)
    assert any("Sign convention" in finding.message for finding in rating.findings)
    assert rate(regeared(z=[24, -72], **RING))["d_a_2"] == pytest.approx(-210)


def test_tips_of_a_ring_with_few_more_teeth_collide():
    assert "phi_tip" in warnings_of(rate(regeared(z=[60, -65], **RING)))
    assert "phi_tip" not in warnings_of(rate(regeared(z=[60, -75], **RING)))


def test_undercut_names_the_least_shift_that_avoids_it():
    inputs = regeared(z=[12, 40], beta=0, h_fP_star=1.25, rho_fP_star=0.38)
    # 1 - z sin(20°)² / 2 for the standard rack.
    assert "0.2981" in warnings_of(rate(inputs))["x_E"].message
    assert "x_E" not in warnings_of(rate({**inputs, "x": [0.2982, 0]}))


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (base(s_R=0), ["least rim thickness", "s_R > 0.5*h", "ISO 6336-3:2019, 9.3"]),
        (regeared(z=[24, -26], **RING), ["tip interference"]),
        (regeared(z=[10, 40], m_n=2, beta=0, x=[1, 0]), ["pointed", "-0.69"]),
        (regeared(beta=0, h_aP_star=0.5), ["epsilon_alpha = 0.8986", "ISO 6336-2:2019, 5.1"]),
        (regeared(z=[67, 21]), ["put it first"]),
        (regeared(z=[24, -72], beta=0), ["z_0_2 is missing"]),
        (base(P=500), ["T_1 and P contradict"]),
        (base(F_t=1000), ["F_t contradicts T_1"]),
        (base(a=400), ["No gear pair exists"]),
        (base(k_span=[3, 13]), ["k_span"]),
        (base(HV=300), ["HRC contradicts HV"]),
        (base(b_eff=120), ["b_eff"]),
        (base(tolerance_class=12), ["does not exist in the 2013 edition"]),
        (regeared(beta=0, double_helical=True), ["double_helical"]),
        (base(t_g=1, rho_g=0.1), ["too sharp"]),
    ],
)
def test_refusal_says_why(inputs, words):
    with pytest.raises(InputError) as refusal:
        rate(inputs)
    assert [word for word in words if word not in str(refusal.value)] == []


def test_power_in_place_of_torque():
    assert round(rate(base(T_1=None, P=339.292))["F_t"]) == round(rate(base())["F_t"]) == 127352


def test_readings_of_the_contact_factor_above_a_contact_ratio_of_2():
    deep = regeared(z=[30, 60], beta=0, h_aP_star=1.25, h_fP_star=1.5, rho_fP_star=0.25)
    ratings = {
        word: rate({**deep, "Z_B_method": word})
        for word in ("two_pair_point", "formula_17", "pitch_point")
    }
    assert ratings["two_pair_point"]["Z_B"] > 1.3 * ratings["formula_17"]["Z_B"]
    assert ratings["pitch_point"]["Z_B"] == ratings["pitch_point"]["Z_D"] == 1
    for word, rating in ratings.items():
        assert word in warnings_of(rating)["Z_B"].message


def test_application_factor_from_the_guide_table():
    machines = {"driving_machine": "light_shocks", "driven_machine": "moderate_shocks"}
    assert gearspec.evaluate("K_A", machines) == 1.60
    assert gearspec.evaluate("K_A") == 1


def test_dynamic_factor_is_capped_only_outside_resonance():
    parameters = {"B_p": 3, "B_f": 3, "B_k": 1, "epsilon_gamma": 1.6, "w": 200, "s_v": 5}
    assert gearspec.evaluate("K_v", {**parameters, "N": 0.7}) == 2
    assert gearspec.evaluate("K_v", {**parameters, "N": 2}) == 2
    with pytest.warns(UserWarning, match="main resonance"):
        factor = gearspec.evaluate("K_v", {**parameters, "N": 1})
    assert factor == pytest.approx(1 + 0.32 * 3 + 0.34 * 3 + 0.9)

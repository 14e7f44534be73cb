import math

import pytest

from gearspec import InputError, rate
from support import EXAMPLES, base
from support.stages import COMMON, planetary

PAIR = {**COMMON, "m_n": 3, "b": 40, "K_gamma": 1.1, "F_t": 2000 * 500 / (3 * 63)}
RELATIVE = 1000 * 99 / 120


def messages(rating):
    return " ".join(finding.message for finding in rating.findings)


def test_each_mesh_is_the_pair_seen_from_the_carrier():
    stage = rate(planetary(K_v=1.05))
    shared = {**PAIR, "K_v": 1.05}
    inner = rate({**shared, "z": [21, 39], "n_1": RELATIVE, "N_M": [3, 1], "Y_M": [1, 0.7]})
    outer = {"z": [39, -99], "z_0": [None, 25], "N_M": [1, 3], "Y_M": [0.7, 1]}
    outer = rate({**shared, **outer, "n_1": RELATIVE * 21 / 39})
    for name in ("S_H", "S_F"):
        (sun, towards_sun), (towards_ring, ring) = inner[name], outer[name]
        assert stage[name] == pytest.approx((sun, min(towards_sun, towards_ring), ring))
        assert stage[f"planet_ring.{name}"] == pytest.approx(outer[name])


@pytest.mark.parametrize(
    ("fixed", "speeds"),
    [("ring", (1200, 210, 0)), ("carrier", (990, 0, 210)), ("sun", (0, 990, 1200))],
)
def test_any_member_may_be_fixed_and_any_speed_given(fixed, speeds):
    names = ("n_sun", "n_carrier", "n_ring")
    for name, speed in zip(names, speeds, strict=True):
        if speed:
            rating = rate(planetary(**{"fixed": fixed, "n_sun": None, name: speed}))
            assert [rating[each] for each in names] == pytest.approx(speeds)
            assert rating["N_L"] == pytest.approx(
                [6e4 * n for n in (3 * 990, 990 * 21 / 39, 3 * 210)]
            )
            assert ("ring that turns" in messages(rating)) == (fixed != "ring")


@pytest.mark.parametrize("load", ["T_ring", "T_carrier", "P"])
def test_any_torque_or_the_power_may_be_given(load):
    value = {"T_ring": 500 * 99 / 21, "T_carrier": 500 * 120 / 21, "P": 500 * math.pi / 30}[load]
    assert rate(planetary(T_sun=None, **{load: value}))["T_sun"] == pytest.approx(500)


def test_both_meshes_get_the_larger_dynamic_factor_from_the_stage_masses():
    rating = rate(planetary())
    sun, planet, _ = rating["m_star"]
    assert rating["m_red"] == pytest.approx((planet * sun / (3 * planet + sun), planet))
    assert rating["K_v_sun"] != rating["K_v_ring"]
    assert rating["K_v"] == (max(rating["K_v_sun"], rating["K_v_ring"]),) * 2
    single = rate(planetary(planetary_stiffness="single_pair"))
    for mesh in (0, 1):
        ratio = math.sqrt(rating["c_prime"][mesh] / rating["c_gamma_alpha"][mesh])
        assert single["n_E1"][mesh] == pytest.approx(rating["n_E1"][mesh] * ratio)


def test_resonance_in_a_mesh_is_reported():
    speed = rate(planetary())["n_E1"][0] * 120 / 99
    assert "Sun and planet: The pair runs in the main resonance" in messages(
        rate(planetary(n_sun=speed))
    )


def test_mesh_load_factor_by_planet_count():
    assert rate(planetary(planets=4))["K_gamma"] == 1.25
    assert rate(planetary(planets=4, K_gamma_method="agma_level_3"))["K_gamma"] == 1.15
    assert rate(planetary(K_gamma=1.3))["sun_planet.K_gamma"] == 1.3


def test_values_by_gear_and_by_mesh():
    rating = rate(planetary(K_Hbeta=[1.1, 1.3], b=[44, 40, 42], z=[21, 39, 99]))
    assert (rating["K_Hbeta"], rating["b"], rating["z"]) == (
        (1.1, 1.3),
        (44, 40, 42),
        (21, 39, -99),
    )
    assert rating["sigma_H_2"] is None
    assert rating["sun_planet.sigma_H_2"] > rating["planet_ring.sigma_H_2"]


def test_uneven_spacing_warns():
    assert "assembly condition" in messages(rate(planetary(z=[22, 39, -100])))
    assert "assembly condition" not in messages(rate(planetary()))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"planets": 5}, "neighbouring planets collide"),
        ({"planets": 2}, "K_gamma is missing"),
        ({"n_carrier": 500}, "speeds contradict"),
        ({"n_ring": 10}, "speeds contradict"),
        ({"P": 10}, "torques and the power contradict"),
        ({"n_sun": None}, "n_sun .* or n_carrier"),
        ({"z_0": None}, "z_0_3 is missing"),
        ({"material": ["Eh", "Eh", "V"], "HB": [None, None, 250]}, "yield_strength_3 is missing"),
        ({"b": [40, 40]}, r"2 values.*\[sun, planet, ring\]"),
        ({"m_n": [3, 3.01]}, "m_n, alpha_n and beta have one value"),
        ({"z": [99, 39, 21]}, "the ring has the most teeth"),
        ({"s_R": [None, None, 1]}, r"Planet and ring \(1 = planet, 2 = ring\): Ring: The rim"),
    ],
)
def test_refusals_name_the_stage_s_own_inputs(changes, words):
    with pytest.raises(InputError, match=words):
        rate(planetary(**changes))


def test_json_and_explain_reach_each_mesh(cli):
    example = EXAMPLES / "nrel5mw-stage1-planetary.yaml"
    document = cli("rate", example, "--json").json
    assert [round(value, 2) for value in document["values"]["S_H"]] == [1.37, 1.41, 0.96]
    assert document["governing"]["member"] == "ring"
    assert document["parts"]["sun_planet"]["members"] == ["planet", "sun"]
    text = cli("explain", "Z_H", example).out
    assert "Sun and planet" in text
    assert "Planet and ring" in text
    assert "Sun and planet" not in cli("explain", "planet_ring.Z_H", example).out


def test_a_stage_input_in_a_pair_names_the_kind():
    with pytest.raises(InputError, match=r"planets belongs to .* `kind: planetary`"):
        rate(base(planets=3))

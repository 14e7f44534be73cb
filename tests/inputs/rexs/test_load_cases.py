from pathlib import Path

import pytest
import yaml

import gearspec
from support.rexs import pair, rated, wind_turbine

MODELS = Path(__file__).parent / "models"
FACTOR = "application_factor_iso_6336_2019"


def torque(value):
    return {"torque_around_u_axis": (value, "N m")}


def timed(model, *cases):
    model.cases = [{model.unit: {"operating_time": (100, "h")}, **case} for case in cases]
    return model


def column(case, name):
    return [each[name] for each in case["spectrum"]]


def test_a_load_case_s_power_replaces_the_model_s_torque(cli):
    report = cli("import", MODELS / "power-in-load-cases.rexsj", "--json").json
    assert column(yaml.safe_load(report["case"]), "T_1") == pytest.approx([1100, 1655], abs=0.3)
    assert report["implausible"] == []


def test_without_hours_the_highest_load_case_is_rated(cli):
    report = cli("import", MODELS / "load-cases-without-hours.rexsj", "--json").json
    assert rated(yaml.safe_load(report["case"]))["T_1"] == 2200
    assert "Of 2 load cases" in report["implausible"][0]


def test_load_factors_and_reversed_torque_count_towards_the_highest(imported):
    model = pair()
    model.cases = [
        {model.port: torque(300)},
        {model.port: torque(-250), model.stage: {FACTOR: 1.5}},
    ]
    case, report = imported(model)
    assert (case["inputs"]["T_1"], case["inputs"]["K_A"]) == (250, 1.5)
    assert "reverses" in report["implausible"][0]


def test_each_stage_is_rated_in_its_own_highest_load_case(imported):
    model = wind_turbine()
    model.cases = [
        {model.port: {"power": (-60, "kW")}},
        {model.port: {"power": (-50, "kW")}, model.stage: {FACTOR: 2}},
    ]
    rating = rated(imported(model)[0])
    assert [rating[name] for name in ("stage_1.P", "stage_2.P", "stage_2.K_A")] == pytest.approx(
        [60, 50, 2]
    )


def test_a_zero_torque_does_not_inherit_the_model_s_power(imported):
    model = pair()
    model.set(model.port, power=(31.416, "kW"))
    case, _ = imported(timed(model, {}, {model.port: torque(0)}))
    assert column(case, "T_1") == [200, 0]
    assert rated(case)["N_sum_1"] == pytest.approx(60 * 1500 * 100)


def test_torque_and_power_that_contradict_each_other_are_named(imported):
    model = pair()
    model.set(model.port, power=(31.416, "kW"))
    assert imported(model)[1]["implausible"] == []
    timed(model, {}, {model.fast: {"rotational_speed": (500, "1 / min")}})
    assert "power 31.416 kW is left out" in imported(model)[1]["implausible"][0]


def test_a_load_case_may_state_its_load_at_the_other_end(imported):
    model = pair()
    output = model.load(model.slow)
    cases = (
        {output: torque(900 * n), model.slow: {"rotational_speed": (-100 * n, "1 / min")}}
        for n in (1, 2)
    )
    case, report = imported(timed(model, *cases))
    assert (column(case, "T_1"), column(case, "n_1")) == ([300, 600], [300, 600])
    assert "torque_around_u_axis" in " ".join(report["implausible"])


def test_factors_that_differ_go_into_the_bins(imported):
    model = pair()
    face = "face_load_factor_contact_stress_iso_6336_2019"
    timed(model, {model.stage: {face: 1.2}}, {model.stage: {face: 1.5, FACTOR: 1.75}})
    case, report = imported(model)
    assert (column(case, "K_A"), column(case, "K_Hbeta")) == ([1, 1.75], [1.2, 1.5])
    assert report["implausible"] == []
    model.cases = model.cases[1:]
    assert rated(case)["S_H_peak"] == pytest.approx(rated(imported(model)[0])["S_H_static"])


def test_a_gearbox_s_bins_name_the_stage(imported):
    model = wind_turbine()
    face = "face_load_factor_contact_stress_iso_6336_2019"
    cases = (
        {model.stage: {FACTOR: k}, model.port: {"power": (-50 * k, "kW")}}
        | {mesh: {face: k + at % 2 / 10} for at, mesh in enumerate(model.meshes)}
        for k in (1.1, 1.6)
    )
    case, _ = imported(timed(model, *cases))
    assert column(case, "stage_1.K_Hbeta") == [[1.1, 1.2], [1.6, 1.7]]
    rating = rated(case)
    assert (rating["stage_2.K_A"], rating["stage_1.planet_ring.K_Hbeta"]) == (1.6, 1.7)


def test_hours_that_one_load_case_lacks_must_be_filled_in(imported):
    model = timed(pair(), {}, {})
    model.cases[1] = {model.port: torque(900)}
    case, report = imported(model)
    assert column(case, "L_h") == [100, "fill in"]
    assert any(gap["name"] == "L_h" and gap["needed"] for gap in report["missing"])
    with pytest.raises(gearspec.InputError, match="bin 2"):
        rated(case)


def test_a_coupling_that_a_load_case_switches_is_named(imported):
    model = pair()
    clutch = model.add("switchable_coupling", is_engaged=True)
    _, report = imported(timed(model, {}, {clutch: {"is_engaged": False}}))
    assert "load cases: is_engaged" in report["implausible"][0]

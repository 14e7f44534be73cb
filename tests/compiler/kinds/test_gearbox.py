import json

import numpy as np
import pytest

from gearspec import InputError, rate, rate_many
from support import EXAMPLES, write
from support.stages import COMMON, gearbox, planetary


def test_torque_and_speed_pass_from_stage_to_stage():
    rating = rate(gearbox())
    first = rate({**COMMON, **gearbox()["stages"][0]["inputs"], "T_1": 200, "n_1": 3000})
    second = rate(planetary(T_sun=600, n_sun=1000))
    assert rating["stage_1.S_F"] == first["S_F"]
    assert rating["stage_2.S_H"] == pytest.approx(second["S_H"])
    assert rating["stage_2.n_carrier"] == pytest.approx(175)


def test_a_stage_follows_the_one_before_unless_it_says_otherwise():
    rising = gearbox(T_1=None, n_1=None, T_2=600, n_2=50)
    assert rate(rising)["stage_2.n_carrier"] == pytest.approx(150)
    rising["stages"][1]["input"] = "sun"
    assert rate(rising)["stage_2.n_sun"] == pytest.approx(150)
    rising["stages"][1]["input"] = "ring"
    with pytest.raises(InputError, match="Stage 2: input: ring is not allowed"):
        rate(rising)


def test_a_shared_tangential_load_drives_the_first_stage_alone(cli, tmp_path):
    by_torque = rate(gearbox())
    load = by_torque["stage_1.F_t"]
    assert rate(gearbox(T_1=None, F_t=load))["stage_2.S_F"] == pytest.approx(
        by_torque["stage_2.S_F"]
    )
    case = write(tmp_path / "case.json", json.dumps(gearbox(T_1=None)))
    parts = cli("rate", case, "--json", "--set", f"F_t={load}").json["parts"]
    assert parts["stage_2"]["values"]["S_F"] == pytest.approx(by_torque["stage_2.S_F"])


def test_a_stage_may_have_its_own_load():
    case = gearbox()
    case["stages"][1]["inputs"] = {**case["stages"][1]["inputs"], "P": 10, "K_Hbeta": 1.5}
    rating = rate(case)
    assert (rating["stage_2.P"], rating["stage_2.n_sun"]) == pytest.approx((10, 1000))
    assert rating["K_Hbeta"] == (1.2, 1.5, 1.5)


def test_one_summary_names_the_weakest_gear(cli):
    done = cli("rate", EXAMPLES / "nrel5mw-gearbox.yaml")
    assert done.status == 1
    assert "Governing: pitting of the ring of stage 1, S_H = 0.96" in done.out


def test_set_reaches_one_stage_or_all(cli, tmp_path):
    case = write(tmp_path / "case.json", json.dumps(gearbox()))
    parts = cli("rate", case, "--json", "--set", "K_A=1.5", "--set", "stage_1.b=35").json["parts"]
    assert parts["stage_1"]["values"]["b"] == [35, 35]
    assert parts["stage_2"]["values"]["b"] == [40, 40, 40]
    assert parts["stage_2"]["parts"]["planet_ring"]["values"]["K_A"] == 1.5


def test_faults_of_all_stages_come_in_one_run():
    with pytest.raises(InputError) as refusal:
        rate(gearbox(nu_40=None, K_Hbetta=1))
    for part in ("K_Hbetta", "stage_1.nu_40", "stage_2.sun_planet.nu_40"):
        assert part in str(refusal.value)


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ({"kind": "gearbox", "inputs": {}}, "has `stages:`"),
        ({"kind": "planetery", "inputs": {}}, "Did you mean planetary"),
        ({"stages": []}, "1 to 100 stages"),
        ({"stages": [{"z": 3}]}, "stage 1: unknown key z"),
        ({"stages": [{"kind": "gearbox"}]}, "kind: gearbox is not allowed"),
    ],
)
def test_a_malformed_gearbox_is_refused(case, words):
    with pytest.raises(InputError, match=words):
        rate(case)


@pytest.mark.parametrize(
    "case",
    [
        planetary(K_Hbeta=[1.1, 1.3]),
        {**gearbox(), "spectrum": [{"T_1": 900, "share": 0.25}, {"T_1": -100, "share": 0.75}]},
    ],
    ids=["planetary", "gearbox with a spectrum"],
)
def test_the_report_holds_every_part_and_rates_again(cli, tmp_path, case):
    first = cli(
        "rate", write(tmp_path / "case.json", json.dumps(case)), "--json", "--report", "r.md"
    )
    report = (tmp_path / "r.md").read_text(encoding="utf-8")
    assert report.count("Zone factor") >= 2
    again = write(tmp_path / "again.yaml", report.rsplit("```", 2)[1].partition("\n")[2])
    assert cli("rate", again, "--json").json["results"] == first.json["results"]


def test_the_report_says_which_mesh_a_value_belongs_to(cli, tmp_path):
    case = write(tmp_path / "case.json", json.dumps(planetary(K_Hbeta=[1.1, 1.3])))
    cli("rate", case, "--report", "r.md", "--short")
    text = (tmp_path / "r.md").read_text(encoding="utf-8")
    assert "= 1.1 (sun and planet) / 1.3 (planet and ring)" in text
    row = next(line for line in text.splitlines() if "| Face load factor, flank" in line)
    assert "| **1.1** |  | **1.3** |  |  | given |" in row


@pytest.mark.parametrize(
    ("drive", "second"),
    [
        ({"T_peak": 700}, {"T_sun": 600, "n_sun": 1000, "T_peak": 2100}),
        (
            {"T_1": None, "n_1": None, "T_2": 600, "n_2": 50, "T_peak": 1800},
            {"T_sun": None, "n_sun": None, "T_carrier": 200, "n_carrier": 150, "T_peak": 600},
        ),
    ],
)
def test_a_peak_torque_passes_from_stage_to_stage(drive, second):
    rating = rate(gearbox(**drive))
    assert rating["stage_2.S_F_peak"] == pytest.approx(rate(planetary(**second))["S_F_peak"])
    assert "stage_2.S_F_peak" in rating.values
    rows = rate_many(gearbox(**{**drive, "T_peak": np.full(8, drive["T_peak"])}))
    assert rows["stage_2.S_F_peak_2"][7] == pytest.approx(rating["stage_2.S_F_peak_2"])


def test_a_stage_with_its_own_load_needs_its_own_peak():
    case = gearbox(T_peak=700)
    case["stages"][1]["inputs"] = {**case["stages"][1]["inputs"], "P": 10}
    with pytest.raises(InputError, match=r"stage_2\.T_peak is missing"):
        rate(case)

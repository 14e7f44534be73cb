"""The studies on planetary stages, gearboxes and spectra."""

import json
from pathlib import Path

import numpy as np
import pytest

import gearspec
from gearspec._inputs.cases.case import read_case
from gearspec._studies.capacity import capacities, least_capacity, lives
from gearspec._studies.variants import calculate_case
from support import base, write
from support.stages import gearbox, planetary

SHARES = [{"T_1": 9000, "share": 0.25}, {"T_1": 6000, "share": 0.75}]


def saved(case):
    return write(Path("case.json"), json.dumps(case))


def widened(b):
    case = gearbox()
    case["stages"][1] = {"kind": "planetary", "inputs": {**case["stages"][1]["inputs"], "b": b}}
    return case


def test_rate_many_takes_a_whole_case():
    table = gearspec.rate_many(planetary(T_sun=np.array([300, -1, 600])))
    assert table["S_H_3"][2] == gearspec.rate(planetary(T_sun=600))["S_H_3"]
    assert [bool(text) for text in table["error"]] == [False, True, False]
    case = widened(np.array([30, 50]))
    case["inputs"]["T_1"] = np.array([100, 200])
    table = gearspec.rate_many(case)
    assert table["stage_2.S_F_1"][1] == gearspec.rate(widened(50))["stage_2.S_F_1"]
    with pytest.raises(gearspec.InputError, match="cannot yield"):
        gearspec.rate_many(gearbox(m_n=np.array([2.0, 3])))


def test_a_gearbox_is_swept_in_processes_and_filtered_by_a_stage(cli):
    sweep = ("sweep", saved(gearbox()), "--vary", "stage_2.b=20,50", "--json")
    least = gearspec.rate(widened(50))["stage_2.S_F_1"]
    where = f"stage_2.S_F_1 >= {least} and S_H > 0.1"
    rows = cli(*sweep, "--where", where, "--processes", 1, "--plot", "p.svg").json["rows"]
    assert [(row["stage_2.b"], row["stage_2.S_F_1"]) for row in rows] == [(50, least)]


def test_a_table_of_planetary_stages_may_give_the_load_in_another_form(cli):
    table = write(Path("t.csv"), "P,b\n20,30\n,35\n")
    rows = cli("batch", table, "--case", saved(planetary()), "--json").json["rows"]
    singles = (planetary(T_sun=None, P=20, b=30), planetary(b=35))
    assert [row["S_F_2"] for row in rows] == [gearspec.rate(each)["S_F_2"] for each in singles]


def test_the_capacity_of_a_gearbox_is_the_load_on_its_first_stage():
    case = gearbox()
    case["stages"][1] = {"inputs": {"z": [20, 60], "m_n": 3, "b": 30}}
    least = least_capacity(capacities(calculate_case(read_case(case), None)))
    case["inputs"] |= {"T_1": None, "P": least.power}
    again = gearspec.rate(case)
    assert again.passed
    assert (least.node, again[least.node]) == ("stage_2.S_H_1", pytest.approx(1, rel=1e-8))


def test_solve_and_sensitivity_of_a_planetary_stage(cli):
    case = saved(planetary(HRC_core=30))
    solve = ("solve", case, "--for", "b", "--target", "S_H=1.3", "--between", "10:80", "--json")
    assert min(gearspec.rate(planetary(b=cli(*solve).json["value"]))["S_H"]) == pytest.approx(1.3)
    study = cli("sensitivity", case, "--json").json
    before, after = (gearspec.rate(planetary(m_n=m_n))["S_H_1"] for m_n in (3, 3.15))
    assert study["inputs"]["m_n"]["up"]["changes"]["S_H_1"] == pytest.approx(after / before - 1)
    assert "sun_planet.sigma_Flim" in [jump["quantity"] for jump in study["near_jumps"]]


def test_what_the_bins_set_is_not_varied(cli):
    Path("duty").mkdir()
    write(Path("duty/bins.csv"), "T_1,L_h\n9000,100\n6000,900\n")
    case = write(Path("duty/case.json"), json.dumps({"inputs": base(), "spectrum": "bins.csv"}))
    for arguments in (
        ("sweep", case, "--vary", "P=100,200"),
        ("solve", case, "--for", "L_h", "--target", "S_H=1"),
        ("batch", write(Path("t.csv"), "T_1\n100\n"), "--case", case),
    ):
        done = cli(*arguments)
        assert (done.status, "bins set that" in done.err) == (2, True)
    rows = cli("sweep", case, "--vary", "b=90,100", "--json").json["rows"]
    assert rows[0]["S_H_1"] < rows[1]["S_H_1"] == gearspec.rate(case)["S_H_1"]
    calculation = calculate_case(read_case(case), None)
    assert {(c.power, "bins set the load" in c.reason) for c in capacities(calculation)} == {
        (None, True)
    }
    assert {reach.kind for reach in lives(calculation).values()} == {"unknown"}


def test_bins_with_shares_leave_the_life_free():
    table = gearspec.rate_many({"inputs": base(L_h=np.array([100, 1e4])), "spectrum": SHARES})
    single = gearspec.rate({"inputs": base(L_h=1e4), "spectrum": SHARES})
    assert table["S_H_1"][0] > table["S_H_1"][1] == single["S_H_1"]

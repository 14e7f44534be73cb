import json
import re

import pytest

from gearspec._compiler.standards import find_standard
from support import EXAMPLE_1, EXAMPLES, base, write


def test_rate_shows_both_gears_against_their_minimums(cli):
    done = cli("rate", EXAMPLE_1)
    assert done.status == 0
    assert re.search(r"S_H +1\.03 +1\.09 +min 1\.00", done.out)
    assert re.search(r"S_F +2\.09 +2\.25 +min 1\.00", done.out)
    assert "PASSED. Governing: pitting of the pinion" in done.out
    assert len(done.out.splitlines()) <= 36


def test_defaults_that_matter_and_given_values_are_shown(cli, tmp_path):
    inputs = base(K_A=None, S_Hmin=None, flank_modification=None, K_v=1.05)
    done = cli("rate", write(tmp_path / "case.json", json.dumps({"inputs": inputs})))
    assert done.status == 1
    assumed = done.out[done.out.index("Assumed:") :]
    for setting in ("K_A = 1", "S_Hmin = 1", "f_ZCa = 1.2"):
        assert setting in assumed
    assert re.search(r"K_v +1\.050 +given", done.out)


def test_a_near_miss_never_prints_as_equal_to_its_minimum(cli):
    done = cli("rate", EXAMPLE_1, "--set", "S_Hmin=1.031")
    assert "S_H = 1.030 (min 1.031)" in done.out


def test_all_prints_every_value_that_applies(cli):
    values = cli("rate", EXAMPLE_1, "--json").json["values"]
    words = set(cli("rate", EXAMPLE_1, "--all").out.split())
    hidden = {name for name, value in values.items() if value != [None, None]} - words
    assert "tensile_strength" in hidden
    assert all(find_standard(None).entries[name].is_input for name in hidden)
    assert hidden.isdisjoint(cli("rate", EXAMPLE_1, "--json").json["assumed"])


def test_json(cli):
    document = cli("rate", EXAMPLES / "tr30-2022-example-6.yaml", "--json").json
    assert (document["standard"], document["passed"]) == ("ISO 6336:2019", True)
    assert document["values"]["z"] == [15, -99]
    assert document["values"]["theta"][1] is None
    assert set(document["findings"][0]) == {"level", "quantity", "message", "clause", "fails"}


def test_set_overrides_and_takes_away(cli):
    settings = ["--set", "T_1=null", "--set", "P=100", "--set", "b=[90, 80]", "--set", "b_2=70"]
    done = cli("rate", EXAMPLE_1, "--json", *settings)
    assert (done.json["values"]["P"], done.json["values"]["b"]) == (100, [90, 70])
    assert done.status == 1
    assert done.json["expected"]["misses"]


def test_refusal_exits_2_with_file_and_line(cli, tmp_path):
    text = EXAMPLE_1.read_text(encoding="utf-8").replace("m_n: 8.00", "m_n: -8")
    done = cli("rate", write(tmp_path / "case.yaml", text))
    assert (done.status, done.out) == (2, "")
    assert "case.yaml:8: m_n: -8" in done.err


@pytest.mark.parametrize("content", [None, "", "- 1", "inputs: [", "inputs: 3", "input: {}"])
def test_a_file_that_is_no_case_is_refused(cli, tmp_path, content):
    if content is not None:
        write(tmp_path / "case.yaml", content)
    done = cli("rate", "case.yaml")
    assert done.status == 2
    assert done.err.startswith("error: case.yaml")


def test_init_writes_a_case_that_rates_and_never_overwrites(cli, tmp_path):
    assert cli("init").status == 0
    assert cli("rate", "case.yaml").status == 0
    write(tmp_path / "case.yaml", "mine")
    assert cli("init").status == 2
    assert (tmp_path / "case.yaml").read_text() == "mine"
    assert cli("init", "nowhere/case.yaml").status == 2


def test_validate_shipped_and_own(cli, tmp_path):
    shipped = cli("validate", "--json")
    first = next(case for case in shipped.json["cases"] if case["name"] == "tr30-2022-example-1")
    assert (shipped.status, first["compared"], first["agree"]) == (0, 105, 105)
    case = {"inputs": base(), "expected": {"S_H": [1.03, 1.2]}}
    missed = cli("validate", write(tmp_path / "own.json", json.dumps(case)))
    assert missed.status == 1
    assert "S_H_2 is 1.08" in missed.out
    case["agreement"] = {"relative": 0.2}
    assert cli("validate", write(tmp_path / "own.json", json.dumps(case))).status == 0


def test_standards_states_what_is_verified(cli):
    done = cli("standards", "--standard", "ISO 6336:2019", "--json")
    (standard,) = done.json["standards"]
    assert standard["compared"] == standard["agree"] >= 1019
    assert 0 < standard["cases_exercised"] < standard["cases"]
    assert "ISO 6336:2019 (default)" in cli("standards").out


def test_names_that_went_unused_share_a_line_but_stay_apart_in_json(cli):
    command = ("rate", EXAMPLE_1, "--set", "theta_oil=70", "--set", "nu_100=19")
    assert "theta_oil and nu_100 are given but unused" in cli(*command).out
    findings = cli(*command, "--json").json["findings"]
    assert {"theta_oil", "nu_100"} <= {finding["quantity"] for finding in findings}

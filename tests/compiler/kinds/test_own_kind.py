"""A kind that a user writes, against the same meshes rated as pairs."""

import json
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import pytest

from gearspec import InputError, SpecError, rate, rate_many
from support import ROOT, write
from support.stages import COMMON

KIND = ROOT / "tests" / "support" / "idler.yaml"
SHARED = {**COMMON, "m_n": 4, "b": 50}


def train(kind=KIND, **changes):
    inputs = {**SHARED, "z": [21, 35, 63], "T_in": 300, "n_in": 980, **changes}
    return {"kind": str(kind), "inputs": inputs}


def changed_kind(tmp_path, old, new):
    text = KIND.read_text(encoding="utf-8")
    assert old in text
    return write(tmp_path / "Kind.yaml", text.replace(old, new))


def test_each_mesh_is_a_pair_whichever_gear_is_the_pinion():
    rating = rate(train(z=[40, 25, 63]))
    idler = {**SHARED, "T_1": 300 * 25 / 40, "n_1": 980 * 40 / 25}
    idler["root_loading"] = ["alternating", None]
    first, second = (rate({**idler, "z": [25, mate]}) for mate in (40, 63))
    assert rating["first.S_F"] == pytest.approx(first["S_F"][::-1])
    assert rating["second.S_F"] == pytest.approx(second["S_F"])
    assert rating["S_H_idler"] == pytest.approx(min(first["S_H_1"], second["S_H_1"]))
    assert rating["n_out"] == pytest.approx(980 * 40 / 63)


def test_other_values_reach_the_parts():
    assert rate(train())["S_H_doubled"] == pytest.approx(rate(train(T_in=600))["S_H_idler"])


def test_rows_of_any_layout_are_rated_as_arrays_and_in_other_processes():
    teeth, outputs = np.arange(17, 77, 2), ["S_H_idler", "S_H_doubled", "second.S_F"]
    case = train(z=[40, teeth, 55])
    table = rate_many(case, outputs)
    for row in (0, 15, 29):
        single = rate(train(z=[40, int(teeth[row]), 55]))
        for node in ("S_H_idler", "S_H_doubled", "second.S_F_3"):
            assert table[node][row] == pytest.approx(single[node], rel=1e-9)
    with ProcessPoolExecutor(1) as pool:
        assert rate_many(case, outputs, executor=pool)["S_H_idler"] == pytest.approx(
            table["S_H_idler"]
        )


def test_it_serves_as_a_stage_and_under_a_spectrum():
    single = rate(train())
    stages = [{"kind": str(KIND), "inputs": {"z": [21, 35, 63]}}, {"inputs": {"z": [20, 50]}}]
    gearbox = rate({"inputs": {**SHARED, "T_in": 300, "n_in": 980}, "stages": stages})
    assert gearbox["stage_2.T_1"] == pytest.approx(900)
    binned = rate({**train(), "spectrum": [{"T_in": 300, "share": 0.1}] * 10})
    assert binned["S_H_idler"] == pytest.approx(single["S_H_idler"], rel=1e-7)


def test_the_path_is_beside_the_case_and_the_report_rates_again(cli):
    Path("In").mkdir()
    for folder in ("In", "."):
        write(Path(folder, "Idler.yaml"), KIND.read_text(encoding="utf-8"))
    case = write(Path("In/case.json"), json.dumps(train("Idler.yaml")))
    first = cli("rate", case, "--json", "--report", "r.md")
    assert list(first.json["parts"]) == ["first", "second"]
    again = Path("r.md").read_text(encoding="utf-8").rsplit("```", 2)[1].partition("\n")[2]
    assert (
        cli("rate", write(Path("again.yaml"), again), "--json").json["results"]
        == first.json["results"]
    )
    assert "Min(first.S_H_2, second.S_H_2) = Min(" in cli("explain", "S_H_idler", case).out


@pytest.mark.parametrize(
    ("old", "new", "error", "words"),
    [
        ("second.S_H_2", "second.S_H_1", InputError, "no second.S_H_1.*numbers that they have"),
        ("second.S_H_2", "second.S_HH", InputError, "it has no second.S_HH"),
        ("second.S_H_2", "third.S_H_2", SpecError, "third.S_H_2"),
        ("n_1: n_in", "n_3: n_in", InputError, "it has no n_3"),
        (
            "driver, unit: N*m",
            "driver, unit: kN*m",
            InputError,
            r"T_in is in kN\*m, but T_1 in N\*m",
        ),
        ("    members: [driver, idler]\n", "", InputError, "each with its `members`"),
    ],
)
def test_a_kind_that_does_not_fit_is_refused(tmp_path, old, new, error, words):
    with pytest.raises(error, match=words):
        rate(train(changed_kind(tmp_path, old, new)))


def test_a_peak_that_the_kind_passes_on_counts_in_the_verdict(tmp_path):
    kind = changed_kind(tmp_path, "n_1: n_in,", "n_1: n_in, T_peak: 30*T_in,")
    assert rate(train()).passed
    assert not rate(train(kind)).passed
    assert not rate_many(train(kind, b=np.full(9, 50)))["passed"].any()


def test_a_peak_that_cannot_pass_through_the_kind_is_said():
    stages = [{"inputs": {"z": [20, 40]}}, {"kind": str(KIND), "inputs": {"z": [21, 35, 63]}}]
    rating = rate({"inputs": {**SHARED, "T_1": 100, "n_1": 980, "T_peak": 200}, "stages": stages})
    assert "stage_2.first.S_H_peak" not in rating
    assert any("passes neither into it" in finding.message for finding in rating.findings)


def test_a_formula_that_passes_on_another_unit_is_refused(tmp_path):
    text = KIND.read_text(encoding="utf-8").replace("T_1: T_in,", "T_1: T_in/2,")
    kind = write(tmp_path / "Kind.yaml", text.replace("driver, unit: N*m", "driver, unit: kN*m"))
    text = kind.read_text(encoding="utf-8").replace("T_in: 2*T_in", "n_in: n_in")
    with pytest.raises(InputError, match=r"T_in is in kN\*m, but T_1 in N\*m"):
        rate(train(write(kind, text)))


def test_a_bare_result_is_the_worse_one_of_a_gear_that_has_two():
    rating, rows = rate(train()), rate_many(train(b=np.full(9, 50)), ["S_H_2"])
    worse = min(rating["first.S_H_2"], rating["second.S_H_2"])
    assert (rating["S_H_2"], rows["S_H_2"][0]) == pytest.approx((worse, worse))

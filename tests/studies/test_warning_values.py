"""Warnings carry their values in rows, in counts of rows and in bins."""

import json
import re

import numpy as np
import pytest

import gearspec
from gearspec._cli.main import main
from gearspec._runtime.rows.outcomes import SEPARATOR
from support import write

PAIR = {
    **{"z": [21, 67], "m_n": 3.5, "beta": 12, "b": 45, "material": "Eh", "HRC": 60},
    **{"tolerance_class": 6, "Ra_flank": 0.8, "Ra_root": 3, "nu_40": 220, "K_Hbeta": 1.25},
}
LOADED = {**PAIR, "T_1": 300, "n_1": 1450, "L_h": 100}
GEARBOX = {"inputs": {**LOADED, "z": None}, "stages": [{"inputs": {"z": [21, 67]}}] * 2}


def warnings_of(case, **overrides):
    findings = gearspec.rate({**case, "inputs": {**case["inputs"], **overrides}}).findings
    return {str(finding) for finding in findings if finding.level == "warning"}


def resonance_ratio(speed):
    return format(gearspec.rate(LOADED | {"n_1": speed})["N"], ".4g")


@pytest.mark.parametrize("case", [{"inputs": LOADED}, GEARBOX], ids=["pair", "gearbox"])
@pytest.mark.parametrize("size", [3, 24], ids=["traced", "planned"])
def test_a_row_has_the_warnings_of_its_own_rating(case, size):
    # The angles lie halfway between two printed values.
    columns = {"n_1": np.linspace(12000, 21000, size), "beta": 31.005 + np.arange(size) / 4}
    table = gearspec.rate_many(columns, case=case)
    assert len(set(table["warnings"])) == size
    for row in range(0, size, 2):
        own = {name: float(column[row]) for name, column in columns.items()}
        assert set(table["warnings"][row].split(SEPARATOR)) == warnings_of(case, **own)


@pytest.mark.parametrize("speeds", ["15000,16000,17000", "15000:17000:100"])
def test_a_count_of_rows_gives_the_range_of_the_values(tmp_path, capsys, speeds):
    case = write(tmp_path / "case.yaml", json.dumps({"inputs": LOADED}))
    main(["sweep", str(case), "--vary", f"n_1={speeds}", "--json"])
    found = json.loads(capsys.readouterr().out)
    (warning,) = (each for each in found["warnings"] if "main resonance" in each["message"])
    assert warning["rows"] == found["counts"]["rows"]
    assert f"(N = {resonance_ratio(15000)} to {resonance_ratio(17000)})" in warning["message"]


@pytest.mark.parametrize("slow_bins", [1, 9], ids=["traced", "planned"])
@pytest.mark.parametrize("speeds", [[17000], [17000, 15000, 16000]])
def test_a_warning_of_bins_gives_their_values(slow_bins, speeds):
    bins = [{"T_1": 600 + n, "n_1": 1450, "L_h": 20} for n in range(slow_bins)]
    bins += [{"T_1": 300, "n_1": speed, "L_h": 5} for speed in speeds]
    case = {"inputs": PAIR, "spectrum": bins}
    (text,) = (text for text in warnings_of(case) if "main resonance" in text)
    ends = dict.fromkeys(map(resonance_ratio, (min(speeds), max(speeds))))
    assert re.match(rf"In bins? {slow_bins + 1}\b.*\(N = {' to '.join(ends)}\)", text)
    assert text in gearspec.rate_many({"b": np.array([45.0])}, case=case)["warnings"][0]


def test_a_given_value_is_shown_with_the_formulas_own_in_each_row():
    columns = {"m_t": np.linspace(3.7, 3.8, 9)}
    table = gearspec.rate_many(columns, case={"inputs": LOADED})
    # 3.5 / cos 12°
    assert "m_t is entered as 3.75 mm, but the other inputs give 3.578 mm" in table["warnings"][4]

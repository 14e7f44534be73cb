"""Every way to rate a case gives the same warnings on its given values."""

import re

import numpy as np
import pytest

import gearspec
from support import calculate
from support.given import CASES, PLANETARY, START, given_warnings


def _names(text):
    return set(re.findall(r"(\w+) is entered as", text))


@pytest.mark.parametrize(("standard", "inputs", "names"), CASES)
def test_traced_planned_and_many_ratings_agree(standard, inputs, names):
    traced = given_warnings(calculate(inputs, standard).findings)
    for _ in range(3):
        assert given_warnings(gearspec.rate(inputs, standard).findings) == traced
    columns = {n: np.full(20, x) if type(x) in (int, float) else x for n, x in inputs.items()}
    many = gearspec.rate_many(columns, standard=standard)
    assert _names(many["warnings"][-1]) == set(names.split())


def test_each_row_is_held_against_its_own_formula():
    shafts = np.array([20.0, 50.0] * 50)
    base = START | {"K_Hbeta": 1.1, "pinion_offset": 20}
    many = gearspec.rate_many(base | {"d_sh": shafts})
    assert [_names(text) for text in many["warnings"]] == [{"K_Hbeta"}, set()] * 50


@pytest.mark.parametrize("bins", [2, 100])
def test_a_spectrum_gives_the_same_warnings(bins):
    changes = {"m_t": 3.7, "sigma_FE": 2000, "E": 30000, "T_1": None, "L_h": None}
    spectrum = [{"T_1": 300 - number, "L_h": 100} for number in range(bins)]
    rating = gearspec.rate({"inputs": START | changes, "spectrum": spectrum})
    assert _names(str(rating.findings)) == {"m_t", "sigma_FE", "E"}
    assert len([x for x in rating.findings if " is entered" in x.message]) == 5


def test_a_planetary_stage_gives_the_same_warnings_each_time():
    case = {"kind": "planetary", "inputs": PLANETARY | {"F_t": 3000, "root_loading": "pulsating"}}
    traced = given_warnings(calculate(case).findings)
    assert len(traced) == 3
    for _ in range(3):
        assert given_warnings(gearspec.rate(case).findings) == traced
    many = gearspec.rate_many({"L_h": np.full(20, 1e4)}, case=case)
    assert _names(many["warnings"][-1]) == {"F_t", "root_loading"}

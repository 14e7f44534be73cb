"""A result that does not apply gives no number, and the rest of the rating stands."""

import numpy as np
import pytest

import gearspec
from support import write

SPEC = """\
    standard: Own
    members: {name: side, labels: [left, right]}
    inputs:
      load: {title: Load, per: side}
      wear: {title: Rate wear, type: flag, default: false}
      S_min: {title: Least safety, default: 1}
      W_min: {title: Least wear safety}
    quantities:
      S: {title: Safety, clause: '1', per: side, applies: load > 0, is: 10/load}
      W: {title: Wear safety, clause: '2', per: side, applies: wear and load < 5, is: 4/load}
    results:
      - {quantity: S, minimum: S_min, mode: breakage}
      - {quantity: W, minimum: W_min, mode: wear, asked_by: wear}
    """


@pytest.fixture
def spec(tmp_path):
    return write(tmp_path / "own.yaml", SPEC)


def test_the_rest_stands_however_often_it_is_rated(spec):
    for _ in range(4):
        rating = gearspec.rate({"load": 8.0, "wear": True}, spec)
        assert (rating.passed, rating["S"], rating["W"]) == (True, (1.25, 1.25), (None, None))
        assert not gearspec.rate({"load": [4.5, 8.0], "wear": True, "W_min": 1}, spec).passed


def test_rows_on_both_sides_of_the_scope(spec):
    load = np.array([1, 2, 3, 4.5, 6, 7, 8, 12.0])
    table = gearspec.rate_many({"load": load, "wear": True, "W_min": 1}, None, spec)
    assert list(table["passed"]) == [True] * 3 + [False] + [True] * 3 + [False]
    assert list(np.isnan(table["W_1"])) == list(load > 5)
    assert not any(table["error"])


def test_a_case_with_no_result_at_all_is_refused(spec):
    with pytest.raises(gearspec.InputError, match="does not apply"):
        gearspec.rate({"load": -1}, spec)

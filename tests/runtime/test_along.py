"""Searches, sums and means along an axis, against their closed forms."""

import math

import numpy as np
import pytest

import gearspec
from support import write

SPEC = """\
    standard: Own
    inputs:
      k: {title: Rate, default: 1}
    tables:
      weights:
        {title: W, clause: '1', keys: [point], columns: {w: '1'}, rows: [[A, 1], [B, 3], [C, 2]]}
    quantities:
      point: {title: Point, clause: '1', words: [A, B, C], maximises: exposure}
      weight: {title: Weight, clause: '1', is: weights(point)}
      y: {title: Depth, clause: '1', maximises: exposure, between: [0, 10]}
      exposure: {title: Exposure, clause: '1', is: weight*y*exp(-k*y)}
      average: {title: Mean, clause: '1', mean: exposure, along: y}
      total: {title: Sum, clause: '1', sum: weight, along: point}
      lightest: {title: Least, clause: '1', least: weight, along: point}
      at_C: {title: At C, clause: '1', value_of: exposure, at: {point: "'C'"}}
      apart: {title: Apart, clause: '1', value_of: exposure, at: {y: 2}, alone: true}
      so_far: {title: So far, clause: '1', running_sum: weight, along: point, by: weight}
      before: {title: Before, clause: '1', previous: weight, along: point, by: weight}
      s: {title: Scale, clause: '1', raises: stepped, to: 2.5, between: [0.1, 100]}
      stepped: {title: Stepped, clause: '1', is: floor(s*k)}
    """


@pytest.fixture
def spec(tmp_path):
    return write(tmp_path / "own.yaml", SPEC)


def test_every_form(spec):
    values = gearspec.rate({"k": 0.7}, spec).values
    peak = 1 / (0.7 * math.e)
    assert values["point"] == "B"
    assert values["y"] == pytest.approx(1 / 0.7, rel=1e-6)
    assert values["exposure"] == pytest.approx(3 * peak, rel=1e-12)
    assert values["average"] == pytest.approx(3 * (1 - 8 * math.exp(-7)) / 0.49 / 10, rel=1e-5)
    assert values["at_C"] == pytest.approx(2 * peak, rel=1e-12)
    assert values["apart"] == pytest.approx(3 * 2 * math.exp(-2))
    assert (values["total"], values["lightest"]) == (6, 1)
    assert values["s"] == pytest.approx(3 / 0.7, rel=1e-12)


def test_a_given_place_moves_the_calculation_but_not_the_walks(spec):
    values = gearspec.rate({"point": "C"}, spec).values
    assert (values["weight"], values["total"], values["so_far"], values["before"]) == (2, 6, 5, 3)


def test_explain_and_arrays(spec):
    assert "is greatest" in gearspec.rate({}, spec).explain("y")
    table = gearspec.rate_many({"k": np.linspace(1, 2, 8)}, ["y"], spec)
    assert table["y"] == pytest.approx(1 / np.linspace(1, 2, 8), rel=1e-6)


def test_nested_searches_cannot_hang(tmp_path):
    axes = "".join(
        f"  {name}: {{title: A, clause: '1', maximises: f, between: [0, 1], scan: 1000}}\n"
        for name in "pqr"
    )
    text = f"standard: Own\nquantities:\n{axes}  f: {{title: F, clause: '1', is: p*q*r}}\n"
    with pytest.raises(gearspec.InputError, match="limit of 50,000 places"):
        gearspec.evaluate("f", {}, write(tmp_path / "own.yaml", text))

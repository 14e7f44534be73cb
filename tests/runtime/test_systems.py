"""A system of equations along an axis: a stiff bar, pressed onto a mat that lies on a string."""

import json
import random
import subprocess
import sys

import numpy as np
import pytest

import gearspec
from gearspec._compiler.standards import find_standard
from gearspec._model.contact import distributed
from gearspec._studies.review.equivalence import compare_entry
from gearspec._studies.review.witnesses import Witnesses
from support import write

SPEC = """\
    standard: Mat
    inputs:
      force: {title: Force, unit: N, range: [1, 100], default: 10}
      k: {title: Stiffness, unit: N/mm^2, range: [1, 5], default: 2}
      tilt: {title: Tilt, unit: "1", range: [0, 1], default: 0}
      slack: {title: Slack, unit: 1/N, range: [0, 1], default: 0}
      length: {title: Length, unit: mm, range: [5, 20], default: 10}
    quantities:
      x: {title: Place, clause: '1', unit: mm, maximises: p, between: [0, length], slices: 20}
      x_load: {title: Place of a load, clause: '1', unit: mm, is: x}
      lift: {title: Lift, clause: '1', unit: mm, is: tilt*x}
      sag: {title: Sag, clause: '1', unit: mm/N, is: "slack*Min(x, x_load)"}
      p:
        title: Pressure
        clause: '1'
        unit: N/mm
        distributes: force
        along: x
        stiffness: k
        gaps: [lift]
        influences: [sag]
        from: x_load
      p_mean: {title: Mean, clause: '1', unit: N/mm, mean: p, along: x}
      p_least: {title: Least, clause: '1', unit: N/mm, least: p, along: x}
      moment: {title: Moment, clause: '1', unit: N, is: p*x}
      mean_moment: {title: Mean moment, clause: '1', unit: N, mean: moment, along: x}
    """


@pytest.fixture
def spec(tmp_path):
    return write(tmp_path / "mat.yaml", SPEC)


def test_full_and_partial_contact(spec):
    full = gearspec.rate({"tilt": 0.05}, spec).values
    assert (full["x"], full["p"], full["p_least"]) == pytest.approx((0.25, 1.475, 0.525))
    assert (full["p_mean"], full["mean_moment"]) == pytest.approx((1, 5 - 0.1 * 399 / 48))
    # A triangle of load, 5 mm long.
    partial = gearspec.rate({"tilt": 0.4}, spec).values
    assert (partial["p"], partial["p_least"], partial["p_mean"]) == pytest.approx((3.8, 0, 1))
    assert gearspec.rate({"tilt": 0.4, "x": 2.3}, spec)["p"] == pytest.approx(2.2)


def test_influences_and_a_given_term(spec):
    places = np.arange(0.25, 10, 0.5)
    loads = np.linalg.solve(np.eye(20) + 0.01 * np.minimum.outer(places, places), np.ones(20))
    assert gearspec.rate({"slack": 0.01}, spec)["p"] == pytest.approx(loads[0] / loads.mean())
    assert gearspec.rate({"slack": 0.01, "sag": 3}, spec)["p"] == pytest.approx(1)


@pytest.mark.parametrize("seed", range(20))
def test_the_solution_meets_every_condition(seed):
    draw = random.Random(seed)
    count, softness = draw.randint(1, 30), 10 ** draw.uniform(-2, 3)
    shapes = np.array([[draw.gauss(0, 1) for _ in range(count)] for _ in range(draw.randint(1, 9))])
    matrix = (softness * shapes.T @ shapes).tolist()
    gaps = [draw.gauss(0, 10 ** draw.uniform(-2, 1)) for _ in range(count)]
    rows = tuple(map(tuple, matrix))
    found = distributed(1, 1, range(count), 1, [lambda i, _: gaps[i]], [lambda i, j: rows[i][j]])
    loads = np.array(found.loads)
    clearance = loads + gaps + matrix @ loads - found.approach
    assert loads.sum() == pytest.approx(1)
    assert loads.min() >= 0
    assert clearance.min() > -1e-8
    assert abs(clearance[loads > 0]).max() < 1e-8


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("Min(x, x_load)", "x", "changes when its two places change roles"),
        ("slack*Min", "-slack*Min", "not those of a stable elastic body"),
        ("slices: 20", "slices: 2.5", "a whole number of slices"),
        ("stiffness: k", "stiffness: -k", "must be above 0"),
    ],
)
def test_a_system_without_a_sure_solution_is_refused(tmp_path, old, new, words):
    with pytest.raises(gearspec.InputError, match=words):
        gearspec.rate({"slack": 1}, write(tmp_path / "mat.yaml", SPEC.replace(old, new)))


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("        stiffness: k\n", "", 13, "missing stiffness"),
        ("        from: x_load\n", "", 13, "missing from"),
        ("[lift]", "[lifd]", 17, "unknown name lifd"),
        ("[lift]", "[lift, lift]", 17, "only once"),
        ("[lift]", "[force]", 17, "unit mismatch"),
        ("[sag]", "[length]", 17, "unit mismatch"),
        ("distributes: force", "distributes: length", 17, "unit mismatch"),
        (", slices: 20", "", 17, "needs `slices`"),
        ("slices: 20", "slices: length", 9, "unit mismatch"),
        ("slices: 20", "slices: 20, scan: 5", 9, "takes no scan"),
        ("is: tilt*x}", "is: tilt*x, gaps: [x]}", 11, "belongs to `distributes`"),
        ("is: tilt*x}", "is: tilt*x_load}", 11, "here it reads x_load"),
        ("is: tilt*x}", "cases: [{when: x < 1, is: 0}, {when: x >= 1, is: 1}]}", 11, "reads x"),
        ("stiffness: k", "stiffness: k*x/length", 17, "x changes along x"),
        ("unit: mm, is: x}", "unit: mm, is: length}", 17, "must have `is: x`"),
    ],
)
def test_a_malformed_system_names_its_line(tmp_path, old, new, line, words):
    with pytest.raises(gearspec.SpecError) as raised:
        gearspec.rate({}, write(tmp_path / "mat.yaml", SPEC.replace(old, new)))
    assert any(f"mat.yaml:{line}: " in x and words in x for x in raised.value.problems)


def test_it_is_explained(cli, spec):
    shown = " ".join(cli("explain", "p", "--standard", spec, "--set", "tilt=0.4").out.split())
    assert "p = k*max(delta - lift - sum[sag*p(x_load)*Delta_x_load], 0)" in shown
    assert "= 2*max(2 - 0.1 - 0, 0) = 3.8 N/mm" in shown
    assert "Of 20 slices, 10 carry load" in shown


def test_the_export_solves_it(cli, spec):
    inputs = {"tilt": 0.3, "slack": 0.2}
    assert cli("export", "--standard", spec, "-o", "mat.py").status == 0
    write(spec.with_name("inputs.json"), json.dumps(inputs))
    done = subprocess.run(
        [sys.executable, "-I", "-S", "mat.py", "inputs.json"], capture_output=True
    )
    assert json.loads(done.stdout)["values"] == gearspec.rate(inputs, spec).values


def test_an_edition_may_replace_a_term(spec):
    changed = "{lift: {clause: '2', is: tilt*(length - x)}}"
    text = f"standard: Turned\nextends: mat.yaml\nquantities: {changed}\n"
    turned = gearspec.rate({"tilt": 0.05}, write(spec.with_name("turned.yaml"), text))
    assert (turned["x"], turned["p"]) == pytest.approx((9.75, 1.475))


def test_a_review_does_not_take_the_shown_slice_for_all(spec):
    alike_there = SPEC.replace("slack*Min(x, x_load)", "slack*x")
    versions = find_standard(spec), find_standard(write(spec.with_name("other.yaml"), alike_there))
    assert compare_entry(Witnesses(versions, {}, 0), "sag").kind == "undecided"

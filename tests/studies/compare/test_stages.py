"""Planetary stages, gearboxes and spectra under several standards."""

import json
import math

import pytest

from gearspec._compiler.standards import find_standard
from gearspec._inputs.cases.case import read_case
from gearspec._studies.compare.comparison import compare_case
from support import EXAMPLES, write
from support.stages import gearbox, planetary

EDITIONS = [find_standard("ISO 6336:2006"), find_standard("ISO 6336:2019")]


def step_of(case):
    (step,) = compare_case(read_case(case), EDITIONS).steps
    return step


def ratios(step):
    return {change.node: change.ratio for change in step.changes}


def test_a_stage_is_split_in_its_meshes():
    step = step_of(EXAMPLES / "nrel5mw-stage1-planetary.yaml")
    assert list(step.pairs) == ["sun_planet", "planet_ring"]
    ring = next(x for x in step.pairs["planet_ring"][1].changes if x.node == "S_F_2")
    assert math.prod(part.ratio for part in ring.parts) == pytest.approx(ratios(step)["S_F_3"])
    assert ring.parts[0].node == "Y_S_2"


def test_a_default_is_aligned_in_every_stage():
    (default,) = (x for x in step_of(gearbox()).defaults if x.name == "tolerance_standard")
    assert default.aligned == pytest.approx(ratios(step_of(gearbox(tolerance_standard=2013))))
    assert default.aligned != pytest.approx(ratios(step_of(gearbox())))


def test_the_figures_of_the_manual_for_the_reference_gearbox():
    step = step_of(EXAMPLES / "nrel5mw-gearbox.yaml")
    changes = {node: round(100 * (ratio - 1), 1) for node, ratio in ratios(step).items()}
    assert {node: change for node, change in changes.items() if abs(change) > 0.2} == {
        "stage_1.S_F_3": -14.3,
        "stage_2.S_F_3": -3.2,
        **dict.fromkeys(("stage_3.S_H_1", "stage_3.S_H_2"), -8.7),
        **dict.fromkeys(("stage_3.S_F_1", "stage_3.S_F_2"), 17.1),
    }


def test_under_a_spectrum_the_factors_are_those_of_the_highest_bin():
    step = step_of(EXAMPLES / "iso6336-6-annex-c.yaml")
    root = next(change for change in step.changes if change.node == "S_F_1")
    assert [part.node for part in root.parts[:2]] == ["Y_F_1", "Y_beta"]
    assert math.prod(part.ratio for part in root.parts) == pytest.approx(root.ratio)


def test_a_gearbox_in_the_terminal(cli, tmp_path):
    write(tmp_path / "case.json", json.dumps(gearbox()))
    outcome = cli("compare", "case.json", "--standard", "ISO 6336:2006")
    for words in ("stage_2.S_H", "Stage 2, planet and ring", "default of tolerance_standard"):
        assert words in outcome.out


def test_a_standard_that_cannot_rate_a_stage_says_so(cli, tmp_path):
    write(tmp_path / "case.json", json.dumps(planetary()))
    found = cli("compare", "case.json", "--standard", "BS 436:1940", "--json").json
    assert [rating["rated"] for rating in found["ratings"]] == [True, False]

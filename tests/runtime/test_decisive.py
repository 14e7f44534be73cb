"""The defaults that decide a pass. Rating the case with the other choice is the check."""

import pytest
import yaml

import gearspec
from support import ROOT, example_inputs, write

STARTER = yaml.safe_load((ROOT / "spec/templates/pair.yaml").read_text("utf-8"))["inputs"]
# It passes with K_A = 1 and 1.25, and not with 1.5.
TIGHT = {**STARTER, "K_A": None, "T_1": 600}


def case_file(tmp_path, **case):
    return write(tmp_path / "case.yaml", yaml.safe_dump(case))


def test_the_starter_case_rests_on_no_default():
    assert gearspec.rate(STARTER).decisive == []


def test_a_default_is_named_only_if_another_choice_fails():
    assert [gearspec.rate(TIGHT | {"K_A": k}).passed for k in (1.25, 1.5)] == [True, False]
    assert gearspec.rate(TIGHT).decisive == ["K_A"]
    assert gearspec.rate(TIGHT | {"K_A": 1}).decisive == []
    assert (
        gearspec.rate(TIGHT | {"driving_machine": "uniform", "driven_machine": "uniform"}).decisive
        == []
    )


def test_a_case_that_fails_has_none():
    assert gearspec.rate(TIGHT | {"T_1": 2000}).decisive == []


def test_a_choice_may_depend_on_the_case():
    slender = {**STARTER, "d_sh": 35, "bearing_span": 300, "pinion_offset": None}
    assert not gearspec.rate(slender | {"pinion_offset": 75}).passed
    assert "pinion_offset" in gearspec.rate(slender).decisive


def test_every_output_names_the_choice(cli, tmp_path):
    case = case_file(tmp_path, inputs=TIGHT)
    document = cli("rate", case, "--json").json
    assert document["decisive"] == ["K_A"]
    assert "K_A" in document["assumed"]
    lowest = gearspec.rate(TIGHT | {"K_A": 1.5})["S_H_1"]
    sentence = f"K_A = 1 is assumed. With 1.5, pitting of the pinion fails: S_H = {lowest:.2f}"
    outcome = cli("rate", case, "--report", "report.md")
    assert outcome.status == 0
    assert sentence in " ".join(outcome.out.split())
    assert "With 1.5, pitting of the pinion fails" in (tmp_path / "report.md").read_text("utf-8")


def test_under_a_spectrum(tmp_path):
    bins = [{"T_1": 600, "L_h": 20000}, {"T_1": 100, "L_h": 100}]
    assert gearspec.rate(case_file(tmp_path, inputs=TIGHT, spectrum=bins)).decisive == ["K_A"]


def test_one_stage_of_a_gearbox(tmp_path):
    second = {k: v for k, v in STARTER.items() if k not in ("T_1", "n_1")} | {"m_n": 8}
    case = case_file(tmp_path, stages=[{"inputs": TIGHT}, {"inputs": second}])
    assert gearspec.rate(case).decisive == ["stage_1.K_A"]


def test_a_planetary_stage(tmp_path):
    inputs = example_inputs("nrel5mw-stage1-planetary", K_A=None, S_Fmin=1)
    lowest = min(gearspec.rate(case_file(tmp_path, kind="planetary", inputs=inputs))["S_H"])
    case = case_file(tmp_path, kind="planetary", inputs=inputs | {"S_Hmin": 0.99 * lowest})
    assert "K_A" in gearspec.rate(case).decisive


def test_agma():
    inputs = example_inputs("shigley-14-4", K_o=None, reliability=None)
    inputs["S_Hmin"] = 0.99 * min(gearspec.rate(inputs, "AGMA 2001-D04")["S_H"])
    assert {"K_A", "reliability", "life_curve"} <= set(
        gearspec.rate(inputs, "AGMA 2001-D04").decisive
    )


OWN = """
standard: Own
results: [{quantity: stress, mode: yield, maximum: limit}]
inputs:
  limit: {title: Limit, unit: "1", default: 5}
  shock: {title: Shock, unit: "1", range: [0, 50], %s}
quantities:
  stress:
    title: Stress
    clause: "1"
    is: 2*shock
    valid: [{require: shock < 10, otherwise: refuse, message: Too rough.}]
"""


@pytest.mark.parametrize(("choices", "found"), [("2", []), ("20, 99", []), ("20, 3", ["shock"])])
def test_a_choice_that_is_refused_is_skipped(tmp_path, choices, found):
    spec = write(tmp_path / "own.yaml", OWN % f"default: 1, ordinary: [{choices}]")
    assert gearspec.rate({}, spec).decisive == found


@pytest.mark.parametrize(
    ("keys", "fault"),
    [("ordinary: [2]", "only an input with a default"), ("default: 1, ordinary: [limt]", "limt")],
)
def test_faulty_choices(tmp_path, keys, fault):
    with pytest.raises(gearspec.SpecError, match=fault):
        gearspec.rate({}, write(tmp_path / "own.yaml", OWN % keys))


def test_a_draft_inherits_only_the_choices_that_still_fit(tmp_path):
    draft = "standard: Draft\nextends: ISO 6336:2019\ninputs:\n  K_A: {default: 1%s}"
    assert gearspec.rate(TIGHT, write(tmp_path / "a.yaml", draft % "")).decisive == ["K_A"]
    assert gearspec.rate(TIGHT, write(tmp_path / "b.yaml", draft % ", ordinary: []")).decisive == []

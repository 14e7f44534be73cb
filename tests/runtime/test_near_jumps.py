"""A design just on the favourable side of a jump. Real designs on the other side are the check."""

import re

import numpy as np
import pytest
import yaml

import gearspec
from support import ROOT, example_inputs, write

STARTER = yaml.safe_load((ROOT / "spec/templates/pair.yaml").read_text("utf-8"))["inputs"]
DEEP = {"m_n": 3, "b": 20, "x": 0, "h_fP_star": 1.45, "rho_fP_star": 0.2}
ABOVE_TWO = {**STARTER, **DEEP, "z": [41, 121], "beta": 8, "h_aP_star": 1.123}
BELOW_TWO = {**ABOVE_TWO, "h_aP_star": 1.120}


def jumps(rating):
    return [each for each in rating.findings if "On the other side" in each.message]


def other_side(text):
    return float(re.search(r"is ([\d.]+) in place of", str(text))[1])


def rated_file(tmp_path, **case):
    return gearspec.rate(write(tmp_path / "case.yaml", yaml.safe_dump(case)))


def test_the_warning_gives_the_result_on_the_other_side():
    (warning,) = jumps(gearspec.rate(ABOVE_TWO))
    assert (warning.level, warning.quantity) == ("warning", "f_epsilon")
    assert warning.clause.startswith("ISO 6336-3:2019")
    assert "S_F of the pinion is 2.28 in place of 2.98" in warning.message
    assert gearspec.rate(BELOW_TWO)["S_F_1"] == pytest.approx(2.28, abs=0.005)


@pytest.mark.parametrize(
    "inputs",
    [
        STARTER,
        BELOW_TWO,
        {**ABOVE_TWO, "h_aP_star": 1.16},
        {**ABOVE_TWO, "f_epsilon": 0.75},
        {**ABOVE_TWO, "b": 66},
        {**STARTER, "beta": 0, "tolerance_class": 5, "HRC_core": 30},
    ],
    ids=["starter", "bad side", "well beyond", "given", "small jump", "ordinary values"],
)
def test_other_designs_are_quiet(inputs):
    assert not jumps(gearspec.rate(inputs))


_SPUR = {**STARTER, **DEEP, "z": [31, 121], "beta": 0}
_SOFT_WHEEL = {"material": ["Eh", "V"], "HRC": [60, None], "HB": [None, 220]}
_ISO_SOFT = {**STARTER, **_SOFT_WHEEL, "yield_strength": [None, 500], "Ra_flank": None}
_AGMA = example_inputs("shigley-14-4", I=None, J=None, K_s=None)
_AGMA_SOFT = {**_AGMA, **_SOFT_WHEEL, "Ra_flank": 0.4}
_PART_11 = example_inputs("din3990-11-example-1", Ra_root=None)


@pytest.mark.parametrize(
    ("standard", "inputs", "name", "near", "across", "result"),
    [
        ("ISO 6336:2019", _SPUR, "h_aP_star", 1.146, 1.147, "S_H_1"),
        ("ISO 6336:2019", STARTER, "HRC_core_1", 30.1, 29.9, "S_F_1"),
        ("ISO 6336:2006", _SPUR | {"z": [20, 60]}, "x_E_1", -0.068, -0.069, "S_F_1"),
        ("ISO 6336:1996", _ISO_SOFT, "Rz_flank", 5.98, 6.01, "S_H_2"),
        ("DIN 3990:1987", _PART_11, "Rz_root_1", 15.9, 16.1, "S_F_1"),
        ("AGMA 2001-D04", _AGMA_SOFT, "HRC_1", 48.1, 47.9, "S_H_2"),
    ],
)
def test_each_family_of_standards(standard, inputs, name, near, across, result):
    def rated(value):
        stem = name.removesuffix("_1")
        both = inputs.get(stem)
        mate = both[1] if isinstance(both, list) else both
        return gearspec.rate(inputs | {stem: value if stem == name else [value, mate]}, standard)

    (warning,) = jumps(rated(near))
    assert other_side(warning) == pytest.approx(rated(across)[result], rel=0.01)


def test_planned_ratings_and_rows_say_the_same():
    expected = jumps(gearspec.rate(dict(ABOVE_TWO)))
    assert all(jumps(gearspec.rate(dict(ABOVE_TWO))) == expected for _ in range(4))
    for tips in ([1.12, 1.123, 1.2], [1.12, 1.123, 1.2] * 10):
        rows = gearspec.rate_many({**ABOVE_TWO, "h_aP_star": np.array(tips)})
        assert list(rows["verdict"][:2]) == ["passed", "passed_with_warnings"]
        texts = rows["warnings"]
        assert [str(expected[0]) in text for text in texts] == [tip == 1.123 for tip in tips]


def test_a_stage_of_a_gearbox(tmp_path):
    def gearbox(first):
        second = {k: v for k, v in STARTER.items() if k not in ("T_1", "n_1")} | {"m_n": 6}
        return rated_file(tmp_path, stages=[{"inputs": first}, {"inputs": second}])

    (warning,) = jumps(gearbox(ABOVE_TWO))
    assert warning.message.startswith("Stage 1: epsilon_alphan is only")
    assert "S_F of the pinion of stage 1 is 2.28" in warning.message


def test_a_mesh_of_a_planetary_stage_also_in_rows(tmp_path):
    stage = yaml.safe_load(
        (ROOT / "spec/examples/nrel5mw-stage1-planetary.yaml").read_text("utf-8")
    )
    inputs = stage["inputs"] | {"sigma_Flim": None, "sigma_FE": None}

    def rated(core):
        cores = {"HRC_core": [core, 35, 35]}
        return rated_file(tmp_path, kind="planetary", inputs=inputs | cores)

    across = rated(29.9)["S_F_1"]
    (warning,) = jumps(rated(30.1))
    assert other_side(warning) == pytest.approx(across, rel=0.005)
    cores = {"HRC_core_1": np.array([30.1, 33] * 10)}
    texts = gearspec.rate_many(cores, case=tmp_path / "case.yaml")["warnings"]
    assert [str(warning) in text for text in texts] == [True, False] * 10


def test_a_spectrum_whose_bins_all_share_the_jump(tmp_path):
    bins = [{"T_1": 300, "L_h": 100}, {"T_1": 200, "L_h": 10000}]
    (warning,) = jumps(rated_file(tmp_path, inputs=ABOVE_TWO, spectrum=bins))
    across = rated_file(tmp_path, inputs=BELOW_TWO, spectrum=bins)["S_F_1"]
    assert other_side(warning) == pytest.approx(across, rel=0.005)


@pytest.mark.parametrize("others", [1, 12], ids=["traced", "planned"])
def test_one_bin_just_below_resonance(tmp_path, others):
    spur = {**STARTER, "beta": 0, "tolerance_class": 7}
    rating = gearspec.rate(spur)
    edge = spur["n_1"] * rating["N_S"] / rating["N"]

    def rated(speed):
        slow = [{"T_1": 310, "n_1": 1000 + bin, "L_h": 100} for bin in range(others)]
        stall = {"T_1": 400, "n_1": 0, "L_h": 1}
        bins = [*slow, {"T_1": 300, "n_1": speed, "L_h": 1000}, stall]
        return rated_file(tmp_path, inputs=spur, spectrum=bins)

    (warning,) = jumps(rated(0.999 * edge))
    assert warning.message.startswith(f"In bin {others + 1}: N is only")
    assert other_side(warning) == pytest.approx(min(rated(1.001 * edge)["S_F"]), rel=0.05)
    assert not jumps(rated(0.9 * edge))


OWN = """
standard: Own
results: [{quantity: stress, mode: yield, maximum: limit}]
inputs:
  span: {title: Span, unit: mm}
  depth: {title: Depth, unit: mm, default: 10}
  limit: {title: Limit, unit: "1", default: 5}
quantities:
  stress:
    title: Stress
    clause: "1"
    cases: [{when: span/depth <= 3, is: 2}, {when: otherwise, is: 4}]
    jumps: [{at: %s}]
"""


def test_a_standard_of_ones_own_with_a_ratio_and_an_upper_limit(tmp_path):
    spec = write(tmp_path / "own.yaml", OWN % "span/depth == 3, warn_below: 0.1")
    (warning,) = jumps(gearspec.rate({"span": 29}, spec))
    assert warning.message == (
        "span is only 1 mm below 30 mm, where stress jumps. "
        "On the other side, stress is 4 in place of 2."
    )
    assert not any(jumps(gearspec.rate({"span": span}, spec)) for span in (26, 30, 31))


@pytest.mark.parametrize(
    ("jump", "fault"),
    [
        ("span - depth == 3, warn_below: 0.1", "write the jump as a == 2"),
        ("span == 0, warn_below: 0.1", "above zero"),
        ("span == 30, warn_below: 5", "a fraction"),
        ("span == 30, warn_below: 0.1, warn_above: 0.1", "exactly one of"),
        ("span == 30, warn_below: 0.1, when: dept > 1", "dept"),
    ],
)
def test_a_jump_that_cannot_be_watched_is_a_fault(tmp_path, jump, fault):
    with pytest.raises(gearspec.SpecError, match=fault):
        gearspec.rate({"span": 29}, write(tmp_path / "own.yaml", OWN % jump))

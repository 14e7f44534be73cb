from pathlib import Path

import pytest

import gearspec
from gearspec._report.document.model import Figure
from gearspec._report.studies.sensitivity import sensitivity_blocks
from gearspec._studies.sensitivity import sensitivity
from support import EXAMPLE_1, base, calculate, regeared


@pytest.fixture(scope="module")
def example_study():
    return gearspec.sensitivity(EXAMPLE_1)


def test_changes_are_those_of_a_new_rating(example_study):
    study = example_study.to_dict()
    before, after = gearspec.rate(base()), gearspec.rate(base(b=105))
    change = study["inputs"]["b"]["up"]["changes"]["S_F_2"]
    assert change == pytest.approx(after["S_F_2"] / before["S_F_2"] - 1)
    assert "Ra_root" in set(study["ranking"]["S_F_1"]) - set(study["ranking"]["S_H_1"])
    assert study["inputs"]["z_1"]["step"] == 1
    assert any("HRC_core" in jump["at"] for jump in study["near_jumps"])


def test_a_measured_size_steps_by_a_share_of_the_module_or_not_at_all(example_study):
    study = example_study.to_dict()
    steps = {name: study["inputs"][name]["step"] for name in ("d_a_2", "a", "W_k_2")}
    assert steps == pytest.approx({"d_a_2": 0.8, "a": 0.4, "W_k_2": 0.08})
    assert {"z_1", "m_n", "beta", "alpha_n", "k_span_1", "S_Hmin"} <= study["left_out"].keys()
    assert study["left_out"].keys().isdisjoint(study["ranking"]["S_F_1"])
    assert "z_1, z_2, m_n, beta: The case gives W_k and d_a" in str(example_study)


def test_no_step_leads_to_gears_that_cannot_exist(example_study):
    inputs = example_study.to_dict()["inputs"]
    for name in ("d_a_1", "d_a_2", "a", "W_k_1", "x_2", "h_fP_star", "rho_fP_star"):
        taken = [side for way in ("down", "up") if not (side := inputs[name][way])["error"]]
        assert taken
        for side in taken:
            assert gearspec.rate(base(), **{name: side["value"]}).verdict == "passed"


def test_gears_without_backlash_step_one_way_and_say_so():
    case = regeared(a=480, beta=0, x=[0, 0])
    study = gearspec.sensitivity(case)
    closer, wider = (study.to_dict()["inputs"]["a"][way] for way in ("down", "up"))
    assert "The teeth jam" in closer["error"]
    assert (closer["changes"], wider["value"]) == ({}, 480.4)
    assert "A step down is not rated. The teeth jam" in str(study)
    # A rating lets this much pass, as the rounding of a profile shift.
    assert not any(finding.fails for finding in gearspec.rate(case, a=479.92).findings)
    slight = gearspec.sensitivity(case, step=1).to_dict()["inputs"]["a"]["down"]
    assert (slight["value"], "less than no backlash" in slight["error"]) == (479.92, True)


@pytest.mark.parametrize(
    ("load", "is_near", "is_crossed"), [(25, 0, 0), (38.5, 0, 1), (39.5, 1, 1)]
)
def test_a_declared_jump_is_named_when_near_or_crossed(cli, beam_case, load, is_near, is_crossed):
    done = cli("sensitivity", beam_case, "--set", f"load={load}", "--set", "dip=0.5")
    assert ("The dip begins." in done.out, "load *" in done.out) == (is_near, is_crossed)


def test_one_side_does_at_the_edge_of_the_standard(cli, beam_case):
    done = cli(
        "sensitivity", beam_case, "--set", "load=500", "--step", 10, "--json", "--plot", "p.svg"
    )
    load = done.json["inputs"]["load"]
    assert load["down"]["changes"]["S"] == pytest.approx(1 / 0.9 - 1)
    assert "Too heavy" in load["up"]["error"]
    assert "down only" in Path("p.svg").read_text(encoding="utf-8")


def test_the_report_section_has_a_chart_for_each_result(beam):
    blocks = list(sensitivity_blocks(sensitivity(calculate({"load": 25}, beam))))
    (chart,) = (block.chart for block in blocks if isinstance(block, Figure))
    assert chart.y.names == ("load = 25 ± 1.25 N",)
    assert [series.x[0] for series in chart.series[:2]] == pytest.approx([100 / 19, -100 / 21])

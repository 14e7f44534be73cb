from pathlib import Path

import pytest

import gearspec
from gearspec._report.document.model import Figure
from gearspec._report.studies.sensitivity import sensitivity_blocks
from gearspec._studies.sensitivity import sensitivity
from support import EXAMPLE_1, base, calculate


def test_changes_are_those_of_a_new_rating(cli):
    study = cli("sensitivity", EXAMPLE_1, "--json").json
    before, after = gearspec.rate(base()), gearspec.rate(base(b=105))
    change = study["inputs"]["b"]["up"]["changes"]["S_F_2"]
    assert change == pytest.approx(after["S_F_2"] / before["S_F_2"] - 1)
    assert "Ra_root" in set(study["ranking"]["S_F_1"]) - set(study["ranking"]["S_H_1"])
    assert study["inputs"]["z_1"]["step"] == 1
    assert study["inputs"]["d_a_1"]["step"] < 0.05 * 159
    assert any("HRC_core" in jump["at"] for jump in study["near_jumps"])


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

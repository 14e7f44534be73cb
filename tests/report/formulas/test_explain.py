import pickle
import re

import pytest

import gearspec
from support import EXAMPLE_1, EXAMPLES, ROOT, base, regeared
from support.beam import beam_case


def test_a_line_has_formula_numbers_result_source_and_reason(cli):
    shown = cli("explain", "Z_epsilon", EXAMPLE_1)
    manual = (ROOT / "docs" / "reports.md").read_text(encoding="utf-8")
    assert shown.status == 0
    assert shown.out.startswith(re.search(r"```text\n(.*?)```", manual, re.DOTALL)[1])
    assert "Z_epsilon = sqrt(1/epsilon_alpha) = sqrt(1/1.5491) = 0.80346" in shown.out


def test_without_a_case_every_case_is_defined(cli):
    text = cli("explain", "f_epsilon").out
    assert re.findall(r"Formula \((\d+)\)", text)[:5] == ["10", "11", "12", "13", "14"]
    assert "Used by: Y_F" in text
    assert len(cli("explain", "f_epsilon", "--json").json["cases"]) == 5
    assert "1 <= q_s < 8" in cli("explain", "Y_S").out


def test_a_name_may_be_spelt_as_in_a_case_file(cli):
    assert cli("explain", "KHβ", EXAMPLE_1).out == cli("explain", "K_Hbeta", EXAMPLE_1).out != ""


def test_the_tree_goes_to_the_chosen_depth(cli):
    def levels(step):
        return 1 + max(map(levels, step["uses"])) if step["uses"] else 0

    def tree(depth):
        return cli("explain", "S_H_1", EXAMPLE_1, "--depth", depth, "--json").json["steps"][0]

    assert [levels(tree(depth)) for depth in (0, 1, 3)] == [0, 1, 3]
    assert levels(tree("all")) > 5
    whole = gearspec.rate(EXAMPLE_1).explain("S_H_1", depth=None)
    assert "m_n = 8 mm  Normal module [entered]" in whole


def test_a_function_with_cases_shows_the_one_that_applied():
    text = gearspec.rate(base()).explain("f_pt_1", depth=0)
    assert "0.5) = 8.5 µm" in " ".join(text.split())
    assert "since 5 <= " in text


def test_alternatives_say_why_the_earlier_ones_did_not_apply():
    text = gearspec.rate(regeared(L_h=1)).explain("Z_N_1", depth=0)
    assert "since Z_NT_1 not given; pitting_regime_1 = static" in text


def test_given_values_and_findings_are_marked():
    rating = gearspec.rate(base(K_Hbeta=1.25))
    assert "K_Hbeta = 1.25\n    Given in place of its formula." in rating.explain("K_Hbeta")
    assert "Note: Method B" in rating.explain("S_H")
    internal = gearspec.rate(EXAMPLES / "tr30-2022-example-6.yaml").explain("a")
    assert re.search(r"entered\(a\).* = -500 mm", internal)


def test_settings_can_stand_in_for_a_case(cli):
    assert "= 1.0175" in cli("explain", "Z_beta", "--set", "beta=15").out
    assert "z is missing" in cli("explain", "f_epsilon", "--set", "epsilon_beta=0").err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["Z_HH"], "Z_H"),
        (["Z_HH", EXAMPLE_1], "Z_H"),
        (["inv", EXAMPLE_1], "without a case"),
        (["exp_H", EXAMPLE_1], "does not apply"),
        (["M_dK", EXAMPLE_1], "M_dK is missing"),
        (["Z_H", EXAMPLE_1, "--set", "m_n=-1"], "m_n"),
    ],
)
def test_refusals(cli, arguments, message):
    refused = cli("explain", *arguments)
    assert (refused.status, refused.out) == (2, "")
    assert message in refused.err


def test_a_notebook_gets_math():
    rating = gearspec.rate(EXAMPLE_1)
    explanation = rating.explain("Z_H")
    assert "<msqrt>" in explanation._repr_html_()
    assert r"\sqrt{\dfrac{2 \cdot " in explanation._repr_markdown_()
    assert repr(explanation) == explanation == pickle.loads(pickle.dumps(explanation))
    assert "<math" in rating._repr_html_()
    assert "PASSED" in rating._repr_markdown_()
    with pytest.raises(gearspec.InputError, match="depth"):
        rating.explain("Z_H", depth=-1)


def test_a_standard_that_is_not_about_gears(cli, tmp_path):
    text = cli("explain", "M", beam_case(tmp_path)).out
    assert "M = F*lever(l) = 1000*250 = 250000 N mm" in text
    assert "lever(l) = l/8 = 2000/8 = 250" in text
    assert "For <b>teaching</b> only." in text

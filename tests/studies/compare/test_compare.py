"""One case under several standards."""

import math

import pytest

from gearspec._compiler.standards import find_standard
from gearspec._inputs.cases.case import Case
from gearspec._studies.compare.comparison import compare_case
from support import EXAMPLE_1, EXAMPLES, write
from support.designs import separate_designs

EXAMPLE_7 = EXAMPLES / "tr30-2022-example-7.yaml"
EDITIONS = ("--standard", "ISO 6336:2006", "--standard", "ISO 6336:2019")

BEAM = """
    standard: Beam
    inputs:
      F: {title: Load, unit: N, range: [1, 1000]}
      k: {title: Notch factor, unit: "1", default: 2}
      least: {title: Least safety, unit: "1", default: 1}
    quantities:
      stress: {title: Stress, clause: "1", unit: N/mm^2, empirical: true, is: 3*k*sqrt(F)}
      S: {title: Safety, clause: "2", unit: "1", empirical: true, is: 600/stress}
    results: [{quantity: S, minimum: least, mode: yielding}]
    equivalents: {notch: [k]}
"""


def parts_of(result):
    return {(part["quantity"], part["rest"]): part["ratio"] for part in result["parts"]}


def test_example_7_gains_16_percent_with_the_same_tolerances(cli):
    outcome = cli("compare", EXAMPLE_7, *EDITIONS, "--set", "tolerance_standard=2013", "--json")
    old, new = outcome.json["ratings"]
    assert old["values"]["S_F"] == pytest.approx([2.40, 2.15], abs=0.006)
    assert new["values"]["S_F"] == pytest.approx([2.79, 2.50], abs=0.006)
    result = outcome.json["changes"][0]["results"]["S_F_1"]
    assert round(result["ratio"], 2) == 1.16
    assert parts_of(result) == pytest.approx(
        {
            ("Y_F_1", False): 1 / new["values"]["f_epsilon"],
            ("Y_beta", False): math.cos(math.radians(18.31)) ** 3,
        }
    )
    assert [part["quantity"] for part in result["parts"][0]["within"]] == ["f_epsilon"]
    assert outcome.status == 0


def test_example_7_says_that_the_tolerances_make_it_32_percent(cli):
    step = cli("compare", EXAMPLE_7, *EDITIONS, "--json").json["changes"][0]
    result = step["results"]["S_F_1"]
    assert round(result["ratio"], 2) == 1.32
    causes = {part["quantity"]: part["causes"] for part in result["parts"]}
    # The formula of K_v differs too, but not for this pair.
    assert causes["K_v"] == [{"name": "tolerance_standard", "kind": "default"}]
    assert causes["Y_beta"] == [{"name": "Y_beta", "kind": "formula"}]
    text = cli("compare", EXAMPLE_7, *EDITIONS).out
    assert "= 2013 under both, S_F changes by +16.3 % instead of +31.9 %." in text


def test_the_parts_multiply_to_the_whole():
    standards = [find_standard("ISO 6336:2006"), find_standard("ISO 6336:2019")]
    steps = [
        step
        for design in separate_designs(2019)
        for step in compare_case(Case(design["inputs"]), standards).steps
    ]
    assert len(steps) > 40
    for change in (change for step in steps for change in step.changes):
        assert math.prod(p.ratio for p in change.parts) == pytest.approx(change.ratio, rel=1e-9)


def test_a_constant_is_the_rest_of_its_formula(cli, tmp_path):
    write(tmp_path / "beam.yaml", BEAM)
    write(
        tmp_path / "draft.yaml",
        """
        standard: Draft
        extends: beam.yaml
        inputs: {k: {default: 2.5}}
        quantities:
          size: {title: Size factor, clause: "1", unit: "1", is: 1.21}
          stress: {clause: "1", is: 4*k*sqrt(F*size)}
        """,
    )
    write(tmp_path / "case.yaml", "standard: beam.yaml\ninputs: {F: 100}")
    step = cli("compare", "case.yaml", "--standard", "draft.yaml", "--json").json["changes"][0]
    assert parts_of(step["results"]["S"]) == pytest.approx(
        {("stress", True): 3 / 4, ("k", False): 2 / 2.5, ("size", False): 1 / 1.1}
    )
    assert step["defaults"][0]["aligned"]["ratios"] == pytest.approx({"S": 3 / 4 / 1.1})
    text = cli("compare", "case.yaml", "--standard", "draft.yaml").out
    assert "rest of stress" in text
    assert "size (new)" in text


def test_a_standard_that_lacks_inputs_does_not_stop_the_others(cli, tmp_path):
    write(
        tmp_path / "draft.yaml",
        """
        standard: Draft
        extends: ISO 6336:2019
        inputs: {k_site: {title: Site factor, unit: "1", help: Read it from Chart 3.}}
        quantities: {Z_beta: {clause: "9", is: k_site}}
        """,
    )
    arguments = ("compare", EXAMPLE_1, "--standard", "draft.yaml", *EDITIONS)
    outcome = cli(*arguments)
    assert outcome.status == 1
    assert "Chart 3" in outcome.out
    assert "From ISO 6336:2006 to ISO 6336:2019" in outcome.out
    assert "NOT RATED" in outcome.out
    given = cli(*arguments, "--set", "k_site=1", "--json")
    assert [each["rated"] for each in given.json["ratings"]] == [True, True, True]


def test_input_that_every_standard_refuses_is_named_once(cli):
    outcome = cli("compare", EXAMPLE_1, *EDITIONS, "--set", "m_n=-1")
    assert (outcome.status, outcome.out) == (2, "")
    assert outcome.err.count("m_n") == 1


def test_a_case_is_not_compared_with_itself(cli):
    assert cli("compare", EXAMPLE_1, "--standard", "ISO 6336:2019").status == 2


AGMA = ("--standard", "ISO 6336:2019", "--standard", "AGMA 2101-D04")
OF_AGMA = ("--set", "A_v=7", "--set", "enclosure=commercial", "--set", "agma_grade=2")


def test_across_families_the_powers_are_those_at_which_a_result_meets_its_limit(cli):
    cli("init", "case.yaml")
    found = cli("compare", "case.yaml", *AGMA, *OF_AGMA, "--json").json
    assert found["changes"] == []
    assert found["equivalents"]["load distribution"]["AGMA 2101-D04"].keys() == {"K_H"}
    for rating in found["ratings"]:
        load = ("--set", "T_1=null", "--set", f"P={rating['power']['least']}")
        again = cli(
            "rate", "case.yaml", "--standard", rating["standard"], *OF_AGMA, *load, "--json"
        )
        governing = again.json["governing"]
        assert governing["value"] == pytest.approx(governing["minimum"], rel=1e-6)
    text = cli("compare", "case.yaml", *AGMA, *OF_AGMA).out
    assert "Transmissible power" in text
    assert "load distribution" in text


@pytest.mark.parametrize(("setting", "moved"), [("sigma_Hlim=1000", 0), ("sigma_ac=1000", 1)])
def test_a_material_limit_stays_in_its_family(cli, setting, moved):
    cli("init", "case.yaml")
    arguments = ("compare", "case.yaml", *AGMA, *OF_AGMA, "--json")
    before, after = (cli(*arguments, *more).json["ratings"] for more in ((), ("--set", setting)))
    assert after[moved]["values"]["S_H"] != before[moved]["values"]["S_H"]
    assert after[1 - moved]["values"]["S_H"] == before[1 - moved]["values"]["S_H"]


def test_a_given_factor_that_two_families_read_draws_a_warning(cli):
    cli("init", "case.yaml")
    found = cli("compare", "case.yaml", *AGMA, *OF_AGMA, "--set", "K_v=1.1", "--json").json
    assert [warning.split()[0] for warning in found["warnings"]] == ["K_v"]

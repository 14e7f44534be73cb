"""What a person is told of names that a case lacks, idle defaults and expected values."""

import json

import pytest

import gearspec
from gearspec._cli.main import main
from gearspec._inputs.cases.case import read_case
from gearspec._runtime.calculate import bind, calculate
from support import EXAMPLES, base, write

STAGE = EXAMPLES / "nrel5mw-stage1-planetary.yaml"
GEARBOX = EXAMPLES / "nrel5mw-gearbox.yaml"
TAKES = "A planetary stage takes its load as T_sun, T_carrier, T_ring or P, and its speed as n_sun"


def rate_with(path, name, value):
    case = read_case(path)._replace(overrides=(("", {name: value}),))
    return calculate(case, bind(case))


@pytest.mark.parametrize("case", [STAGE, GEARBOX])
@pytest.mark.parametrize("name", ["T_1", "n_2"])
def test_a_stage_says_what_it_takes_in_place_of_a_pairs_load(case, name):
    findings = rate_with(case, name, 300).findings
    assert any(TAKES in each.message for each in findings if each.quantity == name)


def test_a_stage_without_a_load_says_why_that_of_a_pair_does_not_do():
    with pytest.raises(gearspec.InputError, match=f"T_1 belongs to a pair. {TAKES}"):
        gearspec.rate({"kind": "planetary", "inputs": {"z": [21, 30, 81], "T_1": 300}})


@pytest.mark.parametrize(
    ("case", "name", "labels"),
    [
        (STAGE, "beta", "2 as [mesh of sun and planet, mesh of planet and ring]"),
        (STAGE, "planet_ring.b", "2 as [planet, ring]"),
        (GEARBOX, "stage_3.b", "2 as [pinion of stage 3, wheel of stage 3]"),
    ],
)
def test_a_list_of_the_wrong_length_is_told_whose_values_it_takes(case, name, labels):
    with pytest.raises(gearspec.InputError) as caught:
        rate_with(case, name, [10, 10, 10])
    assert f"Allowed: one, or {labels}." in str(caught.value)


@pytest.mark.parametrize(("wheel", "cells"), [("Eh", None), ("GG", ["-", "150.000"])])
def test_a_default_that_nothing_reads_is_hidden_and_stays_in_the_values(
    tmp_path, capsys, wheel, cells
):
    inputs = base(material=["Eh", wheel], HV=None, HRC=[60, None], HB=[None, 200])
    main(["rate", str(write(tmp_path / "case.yaml", json.dumps({"inputs": inputs}))), "--all"])
    lines = capsys.readouterr().out.splitlines()
    assert any("sigma_H " in line for line in lines)
    assert next((x.split()[3:5] for x in lines if "tensile_strength" in x), None) == cells
    assert gearspec.rate(inputs).values["tensile_strength"] == (150, 150)


@pytest.mark.parametrize(
    ("more", "status"),
    [
        ("expected: {f_sh0: 0.012}", 0),
        ("expected: {f_sh0: 0.021}", 1),
        ("expected: {f_sh0: 0.013}", 1),
        ("expected: {f_sh0: 0.021}\nagreement: {absolute: 0.01}", 0),
        ("expected: {K_A: 1.009}", 0),
    ],
)
def test_the_standards_absolute_band_does_not_swallow_a_small_value(tmp_path, more, status):
    inputs = json.dumps(base(f_sh0=0.012, K_A=1))
    case = write(tmp_path / "case.yaml", f"inputs: {inputs}\n{more}\n")
    assert main(["validate", str(case)]) == status

"""The exported module, run without site packages, against the engine."""

import json
import subprocess
import sys

import pytest
import yaml

import gearspec
from gearspec._compiler.standards import shipped_standards
from gearspec._model.findings import finding_json
from support import EXAMPLES, base, write
from support.designs import random_designs
from support.given import CASES

RUNNER = """
import json, sys
sys.path.insert(0, ".")
import exported

def outcome(inputs):
    try:
        return exported.rate(inputs)
    except ValueError as error:
        return str(error)

print(json.dumps([outcome(inputs) for inputs in json.load(sys.stdin)]))
"""


def exported_outcomes(cli, standard, cases):
    assert cli("export", "--standard", standard, "-o", "exported.py").status == 0
    command = [sys.executable, "-I", "-S", "-c", RUNNER]
    done = subprocess.run(command, input=json.dumps(cases), capture_output=True, text=True)
    assert not done.stderr
    return json.loads(done.stdout)


def assert_same(cli, standard, cases):
    for inputs, found in zip(cases, exported_outcomes(cli, standard, cases), strict=True):
        rating = gearspec.rate(inputs, standard)
        assert found["values"] == json.loads(json.dumps(rating.values))
        assert found["passed"] == rating.passed
        assert found["findings"] == list(map(finding_json, rating.findings))
        assert (found["verdict"], found["unused"]) == (rating.verdict, rating.unused)


def test_it_rates_the_other_side_of_a_jump(cli):
    near = base(sigma_Flim=None, HRC_core=30.1)
    assert any("other side" in finding.message for finding in gearspec.rate(near).findings)
    assert_same(cli, "ISO 6336:2019", [near])


@pytest.mark.parametrize("standard", shipped_standards(), ids=lambda standard: standard.name)
def test_every_shipped_standard(cli, standard):
    assert_same(cli, standard.name, random_designs(standard, 4))


@pytest.mark.parametrize("standard", sorted({case[0] for case in CASES}))
def test_warnings_on_given_values(cli, standard):
    assert_same(cli, standard, [inputs for name, inputs, _ in CASES if name == standard])


def test_searches_unused_names_and_those_of_other_standards(cli):
    modes = ("scuffing", "micropitting", "flank-fracture")
    files = [EXAMPLES / f"kisssoft-nrel5mw-stage3-{mode}.yaml" for mode in modes]
    cases = [yaml.safe_load(file.read_text(encoding="utf-8"))["inputs"] for file in files]
    assert_same(cli, "ISO 6336:2006", [*cases, base(Q_v=10, N_L=1e6, T_1=90000)])


def test_an_own_standard_whose_names_are_those_of_python_or_the_evaluator(cli, tmp_path):
    spec = write(
        tmp_path / "own.yaml",
        '''\
        standard: Own """ \\ one
        extends: ISO 6336:2019
        inputs:
          g: {title: Gravity """, default: 9.81}
        quantities:
          sum: {title: A sum, clause: "1", is: g + 1}
          Run: {title: Another, clause: "2", is: sum/10}
          rate: {title: A third, clause: "3", is: Run}
          Z_beta: {clause: "9", is: rate/sqrt(cos(beta))}
        ''',
    )
    assert_same(cli, spec, [base(), base(g=9)])


def test_refusals_are_value_errors_that_name_the_cause(cli):
    faults = {
        "m_n: -1 is not allowed": {"m_n": -1},
        "b: 45 mm is not a bare": {"b": "45 mm"},
        "unknown input K_Hbetta. Did you mean K_Hbeta?": {"K_Hbetta": 1},
        "Did you mean Eh?": {"material": "Ehh"},
        "nu_40": {"nu_40": None},
        "gives z_1 a second time": {"z_1": 20},
        "has 3 values": {"z": [1, 2, 3]},
        "least rim thickness": {"s_R": 1},
    }
    found = exported_outcomes(cli, "ISO 6336:2019", [base(**each) for each in faults.values()])
    for words, message in zip(faults, found, strict=True):
        assert words in message


def test_it_runs_as_a_script(cli, tmp_path):
    cli("export", "-o", "iso.py")
    write(tmp_path / "inputs.json", json.dumps(base(T_1=90000)))
    done = subprocess.run([sys.executable, "-S", "iso.py", "inputs.json"], capture_output=True)
    assert (done.returncode, json.loads(done.stdout)["passed"]) == (1, False)


def test_what_cannot_be_exported(cli):
    assert "kind of case" in cli("export", "--standard", "Planetary stage", "-o", "x.py").err
    assert "ends in .py" in cli("export", "-o", "x.txt").err

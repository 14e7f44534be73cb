"""Cases and helpers that tests of several stages share."""

import textwrap
from pathlib import Path

import yaml

from gearspec._inputs.cases.case import read_case
from gearspec._runtime import calculate as _calculate

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "spec" / "examples"
EXAMPLE_1 = EXAMPLES / "tr30-2022-example-1.yaml"
_INPUTS = yaml.safe_load(EXAMPLE_1.read_text(encoding="utf-8"))["inputs"]


def base(**changes):
    """The inputs of example 1, with changes; None takes an input away."""
    return {**_INPUTS, **changes}


def regeared(**changes):
    """Example 1 without the dimensions that tie it to its own teeth."""
    return base(**{"a": None, "d_a": None, "W_k": None, "k_span": None, "x": 0, **changes})


def example_inputs(name, **changes):
    text = (EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8")
    return {**yaml.safe_load(text)["inputs"], **changes}


def calculate(inputs, standard=None):
    case = read_case(inputs)
    return _calculate.calculate(case, _calculate.bind(case, standard))


def write(path, text):
    path.write_text(textwrap.dedent(text), encoding="utf-8")
    return path


def warnings_of(rating):
    return {finding.quantity: finding for finding in rating.findings if finding.level == "warning"}

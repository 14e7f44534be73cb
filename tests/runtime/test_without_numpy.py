"""What a browser runs: the same results without NumPy, sympy and matplotlib."""

import json
import math
import os
import subprocess
import sys

import numpy as np
import pytest
import yaml

import gearspec
from gearspec._model import plain_columns
from support import EXAMPLE_1, EXAMPLES, ROOT, base, lean, write
from support.stages import gearbox, planetary

STARTER = yaml.safe_load((ROOT / "spec/templates/pair.yaml").read_text("utf-8"))["inputs"]
SPUR = {**STARTER, "beta": 0, "tolerance_class": 7}
BINS = [
    {"T_1": 12000, "n_1": 100, "L_h": 20},
    {"T_1": -9000, "n_1": 360, "L_h": 2000},
    {"T_1": 2000, "n_1": 9000, "L_h": 1},
    {"T_1": 15000, "n_1": 0, "L_h": 1},
]
SOFT = base(material=None, HRC=None, HV=300, yield_strength=700)
WORDED = [{**BINS[0], "material": word, "limited_pitting": word == "V"} for word in ("V", "St")]


def near_resonance():
    rating = gearspec.rate(SPUR)
    speeds = [*range(1000, 1008), 0.999 * SPUR["n_1"] * rating["N_S"] / rating["N"]]
    return {"inputs": SPUR, "spectrum": [{"T_1": 300, "n_1": n, "L_h": 1000} for n in speeds]}


def cases():
    # An overload, since a pass would be rated again for each default.
    shares = [{"T_1": 600 - 10 * step, "share": 0.125} for step in range(8)]
    return {
        "typed units": {"inputs": base(b="4 in", T_1="9 kN*m", material="18CrNiMo7-6")},
        "decisive defaults": {"inputs": base(T_1=9500, K_A=None)},
        "planetary": planetary(),
        "gearbox": gearbox(),
        "few bins": {"inputs": base(), "spectrum": BINS},
        "many bins": {"inputs": base(), "spectrum": BINS * 4},
        "words in bins": {"inputs": SOFT, "spectrum": WORDED * 4},
        "a gap in a bin": {"inputs": base(), "spectrum": [BINS[0], {"T_1": 500, "L_h": 1}]},
        "a refused bin": {"inputs": base(s_R=100), "spectrum": [*BINS * 3, {**BINS[0], "s_R": 1}]},
        "bins near a jump": near_resonance(),
        "bins of a gearbox": {**gearbox(), "spectrum": shares},
    }


OTHERS = {
    "published bins": ["rate", EXAMPLES / "stplus-36-54-spectrum.yaml", "--json"],
    "explain": ["explain", "S_H_1", EXAMPLE_1, "--json"],
    "compare": ["compare", EXAMPLE_1, "--standard", "ISO 6336:2006", "--json"],
    "studies": ["rate", EXAMPLE_1, "--capacity", "--sensitivity", "--json"],
}


@pytest.fixture(scope="module")
def commands(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lean")

    def file(name, case):
        return write(folder / f"{name}.json", json.dumps(case))

    found = {name: ["rate", file(name, case), "--json"] for name, case in cases().items()}
    write(folder / "bins.csv", "T_1,L_h\n9000,100\n")
    found["table"] = ["rate", file("table", {"inputs": base(), "spectrum": "bins.csv"})]
    found["report"] = ["rate", folder / "few bins.json", "--report", folder / "report.html"]
    return {name: list(map(str, words)) for name, words in (found | OTHERS).items()}


@pytest.fixture(scope="module")
def without(commands):
    done = subprocess.run(
        [sys.executable, "-P", lean.__file__],
        input=json.dumps(commands),
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        capture_output=True,
        text=True,
        timeout=180,
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def nearly(data):
    if isinstance(data, dict):
        return {key: nearly(value) for key, value in data.items()}
    if isinstance(data, list):
        return list(map(nearly, data))
    return pytest.approx(data, rel=1e-9) if isinstance(data, float) else data


def test_the_results_are_the_ordinary_ones(commands, without):
    for name in sorted(commands.keys() - {"table", "report"}):
        (status, out, err), found = lean.outcome(commands[name]), without[name]
        assert (found[0], found[2]) == (status, err), name
        assert (status == 2) == (name == "a refused bin"), err
        assert json.loads(found[1] or "0") == nearly(json.loads(out or "0")), name
    assert "In bins 3, 7, 11, 15: The pair runs in the main resonance" in without["many bins"][1]
    assert "In bin 9: N is only" in without["bins near a jump"][1]
    assert json.loads(without["decisive defaults"][1])["decisive"]

    with open(commands["report"][-1], encoding="utf-8") as report:
        assert "2 (reversed)" in report.read()
    assert without["table"][2].startswith("error: This needs numpy,")


@pytest.mark.parametrize("cells", [[3.0, 1.0, 3.0, 1.0, 2.0], [2.0, math.nan, 5.0], [4.0]])
@pytest.mark.parametrize(
    "use",
    [
        lambda _, x: [x.argmin(), x.argmax(), x.min(), x.max(), x.sum(), x.mean()],
        lambda np, x: np.where(x < 2.5, -x / 2, abs(x) * (x != 3)).cumsum(),
        lambda np, x: x[np.flatnonzero(~np.isnan(x) & (x != 1))][:2],
        lambda np, x: [cell for each in np.unique(x[x == x], True, True) for cell in each],
        lambda np, x: np.append(0.0, np.bincount(np.arange(x.size) * (x < 3), x)),
    ],
)
def test_plain_columns_behave_as_arrays_do(cells, use):
    plain, array = (list(use(each, each.array(cells))) for each in (plain_columns, np))
    np.testing.assert_array_equal(plain, array)

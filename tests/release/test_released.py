"""Holds the code to results and names recorded from the release by `compare.py --record`.

Findings, values and names may be added, and messages reworded. Nothing recorded may go or change.
"""

import json
from fnmatch import fnmatchcase

import pytest

from release.outcomes import differences
from release.sample import NAMES, RESULTS, command_names, json_keys, main_results, python_names

# Released results that were wrong: (case, field, reason). A field is written as a failing test
# prints it, and * stands for any text: ("stages-3", "*/values/S_F/*", "The planet's root ...").
CORRECTED = [
    *(
        (f"pairs-{number}", "*/found/warning K_v_C", "At low speed method C serves any gear body.")
        for number in (26, 36, 49, 56)
    ),
    ("stages-5", "*/results/*S_lambda", "The oil's density at temperature was 0.08 % too low."),
]

RECORDED = [json.loads(line) for line in RESULTS.read_text(encoding="utf-8").splitlines()]
RELEASED = json.loads(NAMES.read_text(encoding="utf-8"))


@pytest.fixture(autouse=True)
def _in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(("name", "case", "released"), RECORDED, ids=[row[0] for row in RECORDED])
def test_results_are_as_released(name, case, released):
    found = differences(released, main_results(case))
    changed = {"/".join(map(str, path)): (old, new) for path, old, new in found}
    corrected = [field for which, field, _ in CORRECTED if which == name]
    for field in corrected:
        assert any(fnmatchcase(path, field) for path in changed), f"{field} has not changed"
    assert not {
        path: values
        for path, values in changed.items()
        if not any(fnmatchcase(path, field) for field in corrected)
    }


def test_python_names_remain():
    assert not set(RELEASED["python"]) - set(python_names())


def test_commands_and_flags_remain():
    assert not set(RELEASED["commands"]) - set(command_names())


@pytest.mark.parametrize("command", RELEASED["json"])
def test_json_keys_remain(command):
    assert not set(RELEASED["json"][command]) - set(json_keys(command, RELEASED["cases"]))

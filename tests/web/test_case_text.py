"""An edit changes the value that it names, and no other character."""

import json

import pytest

from gearspec._web.case_text.editing import REMOVED, CaseText
from support import EXAMPLES

B, NEW = ["inputs", "b"], ["inputs", "a"]
EDITS = {
    "comment keeps its column": (
        "inputs:\n  b: 45     # mm\n",
        B,
        "1 in",
        "inputs:\n  b: 1 in   # mm\n",
    ),
    "after other scripts": (
        "title: 歯車 😀\ninputs: {é: µ, b: 1}",
        B,
        "2",
        "title: 歯車 😀\ninputs: {é: µ, b: 2}",
    ),
    "empty value": ("inputs:\n  b:\n  z: 1\n", B, "2", "inputs:\n  b: 2\n  z: 1\n"),
    "empty block": ("inputs:\nnotes: n\n", B, "2", "inputs: {b: 2}\nnotes: n\n"),
    "missing block": ("title: t # c\n", B, "2", "title: t # c\ninputs:\n  b: 2\n"),
    "decimal comma": ("inputs: {b: 1} # c", B, "3,5", 'inputs: {b: "3,5"} # c'),
    "signs of YAML": ("inputs: {b: 1} # c", B, "*a: #b", 'inputs: {b: "*a: #b"} # c'),
    "non-breaking space": ("inputs: {b: 1} # c", B, "2\u00a0in", "inputs: {b: 2 in} # c"),
    "list of lines": (
        "inputs:\n  b:\n    - 1\n    - 2\n# c\n",
        B,
        ["1", "3"],
        "inputs:\n  b:\n    [1, 3]\n# c\n",
    ),
    "added": (
        "inputs:\n   b: 1 # c\n\n# d\nnotes: n",
        NEW,
        "2",
        "inputs:\n   b: 1 # c\n   a: 2\n\n# d\nnotes: n",
    ),
    "added after lines of text": (
        "notes: |\n  one\n",
        ["title"],
        "t",
        "notes: |\n  one\ntitle: t\n",
    ),
    "added to a stage": (
        "stages:\n- kind: k\n# c\n",
        ["stages", 0, "title"],
        "t",
        "stages:\n- kind: k\n  title: t\n# c\n",
    ),
    "item added": (
        "s:\n- {a: 1} # c\nt: 1",
        ["s", 1],
        {"a": "2"},
        "s:\n- {a: 1} # c\n- {a: 2}\nt: 1",
    ),
    "removed": ("inputs:\n  b: 1 # mm\n  # c\n  z: 2\n", B, REMOVED, "inputs:\n  # c\n  z: 2\n"),
    "only one removed": ("inputs:\n  b: 1\n# c\n", B, REMOVED, "inputs:\n  {}\n# c\n"),
    "removed after a dash": (
        "s:\n- a: 1\n  b: 2 # c\n",
        ["s", 0, "a"],
        REMOVED,
        "s:\n- b: 2 # c\n",
    ),
    "item removed": ("s:\n- a: 1\n  b: 2\n- a: 3 # c\n", ["s", 0], REMOVED, "s:\n- a: 3 # c\n"),
    "removed in brackets": ("inputs: {z: 2, # c\n b: 1}", B, REMOVED, "inputs: {z: 2 # c\n }"),
    "alias replaced": ("w: &w 1 # c\ninputs: {b: *w}", B, "2", "w: &w 1 # c\ninputs: {b: 2}"),
    "merged key": (
        "w: &w {b: 1} # c\ninputs:\n  <<: *w\n",
        B,
        "2",
        "w: &w {b: 1} # c\ninputs:\n  <<: *w\n  b: 2\n",
    ),
    "tabs": ("inputs:\n\tb: 1 # c\n", B, "2", "inputs:\n  b: 2 # c\n"),
}


@pytest.mark.parametrize(("text", "route", "value", "wanted"), EDITS.values(), ids=EDITS)
def test_an_edit_is_made_in_place(text, route, value, wanted):
    changed = CaseText.of(text).with_value(route, value)
    assert (changed.text, changed.is_rewritten) == (wanted, False)


def test_an_edit_of_an_anchor_leaves_its_aliases_their_value_and_says_that_it_rewrote():
    text = "notes: ['null', '', 'a: b', {c: []}]\ninputs:\n  b: &w 1\n  a: *w\n"
    changed = CaseText.of(text).with_value(B, "2")
    assert changed.is_rewritten
    assert changed.tree == {
        "notes": ["null", "", "a: b", {"c": []}],
        "inputs": {"b": "2", "a": "1"},
    }


def test_json_stays_json():
    written = CaseText.of(json.dumps({"inputs": {"b": 45, "z": [20, 40], "x": 0}}, indent=2))
    written = written.with_value(B, ["1.5 in", "40"]).with_value(NEW, ".5")
    written = written.with_value(["inputs", "x"], REMOVED)
    assert json.loads(written.text) == {"inputs": {"b": ["1.5 in", 40], "z": [20, 40], "a": ".5"}}


def test_each_example_is_the_same_after_an_input_is_added_and_removed():
    for path in sorted(EXAMPLES.glob("*.yaml")):
        written = CaseText.of(path.read_text(encoding="utf-8"))
        if "inputs" in written.tree:
            added = written.with_value(["inputs", "new"], "1")
            assert added.tree["inputs"]["new"] == "1"
            assert added.with_value(["inputs", "new"], REMOVED).text == written.text, path.name

"""Drafts that remove or redefine a released name load, and rate, as they did in the release."""

import json
from pathlib import Path

import pytest

from release.drafts import drafts, outcome

_LINES = Path(__file__).with_name("drafts.jsonl").read_text(encoding="utf-8").splitlines()
RELEASED = {each["draft"]: each for each in map(json.loads, _LINES)}
DRAFTS = drafts(len(RELEASED))


@pytest.mark.parametrize("title", RELEASED)
def test_a_draft_does_what_it_did(title, tmp_path):
    found, expected = outcome(DRAFTS[title], tmp_path / "draft.yaml"), RELEASED[title]
    assert found["loads"] == expected["loads"], found
    for name in expected.keys() & {"S_H", "S_F"}:
        assert found.get(name) == pytest.approx(expected[name], rel=1e-9), found

"""The counts of evidence marks claim no more than was read."""

import pytest

from gearspec._compiler.standards import find_standard
from gearspec._verify.status import verification_status
from support import base, calculate, write


@pytest.mark.parametrize("name", ["BS 436-3:1986", "ISO/DIS 6336"])
def test_an_inherited_formula_is_not_checked_against_this_text(name):
    state = verification_status(find_standard(name))
    assert "text" not in state.evidence
    assert state.evidence["inherited"] > 0
    assert sum(state.evidence.values()) == len(state.exercised) + len(state.unexercised)


def test_a_draft_counts_only_its_own_marks(tmp_path):
    text = """
        standard: Draft
        extends: ISO 6336:2019
        quantities:
          Z_beta: {clause: "9", evidence: text, is: sqrt(cos(beta))}
    """
    assert (
        verification_status(find_standard(write(tmp_path / "draft.yaml", text))).evidence["text"]
        == 1
    )


@pytest.mark.parametrize(
    ("changes", "node", "mark"),
    [
        ({}, "sigma_HG_static_1", "secondary"),
        ({}, "Z_NT_1", "text"),
        ({"L_h": 1e6}, "Z_NT_1", "interpretation"),
        ({"E": None}, "E_1", "text"),
        ({"E": None, "material": "GG"}, "E_1", "interpretation"),
    ],
)
def test_the_mark_of_the_case_that_applies(changes, node, mark):
    calculation = calculate(base(**changes))
    assert calculation.available(node)
    assert calculation.evaluation.steps[node].case.citation.evidence == mark

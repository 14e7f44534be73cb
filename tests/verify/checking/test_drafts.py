"""`check` on drafts that extend ISO 6336, through the command line."""

import pytest

from support import ROOT, write

DRAFT = (ROOT / "spec" / "drafts" / "draft-2030.yaml").read_text(encoding="utf-8")
MANUAL = (ROOT / "docs" / "own-standard.md").read_text(encoding="utf-8")


def test_the_manual_shows_the_shipped_draft_and_its_gap(cli, tmp_path):
    assert DRAFT in MANUAL
    write(tmp_path / "draft-2030.yaml", DRAFT.replace("beta > 30*", "beta > 30.001*"))
    outcome = cli("check", "Y_beta", "--standard", "draft-2030.yaml")
    assert outcome.status == 1
    assert outcome.out.partition(", tried at")[0] in MANUAL
    assert [path.name for path in tmp_path.iterdir()] == ["draft-2030.yaml"]


def test_the_draft_is_sound_and_keeps_its_inherited_jumps(cli, tmp_path):
    draft = write(tmp_path / "draft.yaml", DRAFT)
    outcome = cli("check", "Y_beta", "Z_beta", "f_epsilon", "--standard", draft, "--json")
    assert outcome.status == 0
    found = {(x["kind"], x["quantity"], x["declared"]) for x in outcome.json["findings"]}
    assert found == {("jump", "f_epsilon", True)}


@pytest.mark.parametrize(
    ("name", "formula", "kind"),
    [
        ("Z_beta", "is: sqrt(cos(beta) - 0.6)", "non_real"),
        ("f_epsilon", "is: sqrt(2.3 - epsilon_alphan)", "non_real"),
        ("Y_beta", "is: 1 - epsilon_beta/20, bounds: Y_beta >= 0.5", "bounds"),
        (
            "Z_epsilon",
            "cases: [{when: epsilon_beta < 0.8, is: 1/epsilon_alpha},"
            " {when: epsilon_beta >= 0.8, is: 1.001/epsilon_alpha}]",
            "jump",
        ),
        ("Z_v_ref", "cases: [{when: v <= 80.001, is: 1}, {when: v > 80, is: 1}]", "overlap"),
    ],
)
def test_a_fault_in_a_replaced_quantity(cli, tmp_path, name, formula, kind):
    text = (
        f"standard: D\nextends: ISO 6336:2019\nquantities: {{{name}: {{clause: '1', {formula}}}}}"
    )
    outcome = cli("check", name, "--standard", write(tmp_path / "d.yaml", text), "--json")
    assert outcome.status == 1
    assert [(x["kind"], x["quantity"]) for x in outcome.json["findings"]] == [(kind, name)]


@pytest.mark.parametrize("arguments", [["K_vv"], ["z"], ["--depth", "0"]])
def test_what_cannot_be_checked_is_refused(cli, arguments):
    try:
        status = cli("check", *arguments).status
    except SystemExit as stop:
        status = stop.code
    assert status == 2

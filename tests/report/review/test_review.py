"""The command `review`."""

import pytest

from gearspec._compiler.standards import find_standard
from gearspec._report.review.as_json import review_json
from gearspec._report.review.document import review_document
from gearspec._report.review.extremes import extremes
from gearspec._report.site.page import page_text
from gearspec._report.site.revision_pages import jumps_page, review_page
from gearspec._studies.review.review import review
from support import ROOT, write

BEAM = """
    standard: Beam
    inputs:
      F: {title: Load, unit: "1", range: [1, 100]}
      t: {title: Thickness, unit: "1", range: [1, 20]}
      k: {title: Notch factor, unit: "1", range: [1, 3], default: 2}
      least: {title: Least safety, unit: "1", range: [1, 1], default: 1}
    quantities:
      size:
        title: Size factor
        clause: "1"
        unit: "1"
        cases: [{when: t <= 5, is: 1}, {when: t > 5, is: 0.95}]
        jumps: [{at: t == 5, note: Old.}]
      S: {title: Safety, clause: "2", unit: "1", is: 100*size/(k*F)}
    results: [{quantity: S, minimum: least, mode: yielding}]
"""
DRAFT = """
    standard: Draft
    extends: beam.yaml
    quantities:
      size:
        clause: "1"
        cases: [{when: t <= 10, is: 1}, {when: 10 < t < 19, is: 0.76}, {when: t >= 19.01, is: 0.76}]
"""


@pytest.fixture
def beams(tmp_path):
    return write(tmp_path / "beam.yaml", BEAM), write(tmp_path / "draft.yaml", DRAFT)


@pytest.fixture(scope="module")
def editions():
    versions = (find_standard("ISO 6336:2006"), find_standard("ISO 6336:2019"))
    return review(versions, designs=60)


def test_2019_brings_in_the_jump_of_f_epsilon(editions):
    found = review_json(editions)["findings"]
    sizes = [each["size"] for each in found["brought_in"] if each["quantity"] == "f_epsilon"]
    assert max(sizes) == pytest.approx(0.3, abs=1e-3)
    assert not [each for each in found["brought_in"] if each["at"] == "N == N_S"]
    assert found["removed"] == []


def test_the_plots_are_over_helix_angle_and_contact_ratio(editions):
    assert [effect.name for effect in editions.impact.effects] == ["S_H", "S_F"]
    for effect in editions.impact.effects:
        assert list(effect.axes)[:2] == ["beta", "epsilon_alpha"]
    assert len(review_document(editions).charts) == 8


def test_an_extreme_design_repeats_its_figures_as_a_case(editions, cli, tmp_path):
    found = list(extremes(editions))
    assert len(found) == 4
    for extreme in found:
        for text in (extreme.case, extreme.listing):
            write(tmp_path / "case.yaml", text)
            step = cli("compare", "case.yaml", "--standard", "ISO 6336:2006", "--json").json
            values = step["changes"][0]["results"][extreme.sample.node]["values"]
            assert values == pytest.approx([extreme.sample.new, extreme.sample.old], rel=1e-12)


def test_a_draft_that_is_not_about_gears(cli, beams):
    outcome = cli("review", *beams, "--json")
    found = outcome.json
    assert (outcome.status, found["changed"], found["added"]) == (0, ["size"], [])
    assert found["impact"]["S"]["ratio"]["least"] == pytest.approx(0.76 / 0.95)
    assert found["impact"]["S"]["ratio"]["most"] == pytest.approx(1 / 0.95)
    assert found["impact"]["S"]["loses_most"]["inputs"]["t"] > 10
    kinds = {k: {x["kind"] for x in found["findings"][k]} for k in ("brought_in", "removed")}
    assert kinds == {"brought_in": {"jump", "gap"}, "removed": {"jump"}}
    assert cli("review", *beams, "--json").json == found


def test_a_new_default_has_its_effect_unless_it_is_set(cli, beams):
    write(beams[1], "standard: Draft\nextends: beam.yaml\ninputs: {k: {default: 2.5}}")
    found = cli("review", *beams, "--json").json
    assert found["changed"] == ["k"]
    assert found["impact"]["S"]["ratio"]["median"] == pytest.approx(0.8)
    assert (
        cli("review", *beams, "--set", "k=3", "--json").json["impact"]["S"]["share"]["stays"] == 1
    )
    assert cli("review", *beams, "--set", "k=9").status == 2


def test_the_terminal_the_report_and_the_case_files(cli, beams, tmp_path):
    outcome = cli("review", *beams, "--report", "review.html", "--designs", 40)
    assert "old: size = 0.95 if t > 5" in outcome.out
    page = (tmp_path / "review.html").read_text(encoding="utf-8")
    assert "<math" in page
    assert page.count("<img") == 4
    assert cli("rate", "review-S-loses-most.yaml", "--json").json["standard"] == "Draft"


def test_a_standard_against_itself(cli, beams):
    assert "No formula, table or default differs." in cli("review", beams[0], beams[0]).out


def test_the_pages_of_the_site(beams):
    old, new = map(find_standard, beams)
    jumps = page_text(jumps_page(old), str)
    assert "5 %" in jumps
    assert "Old." in jumps
    assert "## Changed" in page_text(review_page(old, new), lambda _: "figure.svg")


def test_a_narrow_step_is_listed_and_comes_with_a_case_that_it_moves(cli):
    path = ROOT / "tests" / "verify" / "proofs" / "drafts" / "narrow-step.yaml"
    found = cli("review", "ISO 6336:2019", path, "--designs", 2, "--cases", ".", "--json").json
    assert (found["changed"], found["rewritten"], found["undecided"]) == (["Z_epsilon"], [], [])
    assert [each["kind"] for each in found["findings"]["brought_in"]].count("jump") == 4
    old, new = found["witnesses"]["Z_epsilon"]["results"]["S_H_1"]
    assert new / old > 1.1
    for standard, expected in (("ISO 6336:2019", old), (path, new)):
        rating = cli("rate", "Z_epsilon-differs.yaml", "--standard", standard, "--json").json
        assert rating["values"]["S_H"][0] == pytest.approx(expected)


def test_what_is_added_is_listed_by_topic(editions):
    found = review_json(editions)
    topics = found["topics"]["added"]
    assert sorted(name for names in topics.values() for name in names) == sorted(found["added"])
    assert len(topics) < len(found["added"])

import datetime
import re
import subprocess
import sys

import pytest
import yaml

import gearspec
from gearspec._compiler.standards import find_standard
from gearspec._inputs.cases.case import read_case
from gearspec._report.document.files import write_document
from gearspec._report.document.html import html_page
from gearspec._report.document.inline import plain_text
from gearspec._report.document.model import Formula, Heading, Sheet
from gearspec._report.document.terminal import terminal_text
from gearspec._report.rating import chapters, trust
from gearspec._report.rating.calculation_lines import calculation_lines
from gearspec._report.rating.provenance import case_text
from gearspec._report.rating.report import rating_report
from gearspec._report.rating.subject import Subject
from support import EXAMPLE_1, EXAMPLES, base, calculate, write
from support.beam import beam_case
from support.programs import pdf_text

PROJECT = {
    "name": "Mill drive",
    "number": 4711,
    "customer": "Cement works",
    "author": "Design office",
    "checked_by": "Test department",
    "revision": "B",
    "date": datetime.date(2026, 3, 9),
}


def example(name, **changes):
    case = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))
    return {**case, **changes}


def pages(case, tmp_path):
    (path,) = write_document(rating_report(calculate(case), short=True), tmp_path / "short.pdf")
    return [" ".join(page.split()) for page in pdf_text(path, "-layout").split("\f")[:-1]]


def tables(case, standard=None):
    """By title, then by each row's first cell: the texts of its other cells."""
    blocks = rating_report(calculate(case, standard), short=True).blocks
    flat = (block.as_table() for block in blocks if isinstance(block, Sheet))
    return {
        table.head[0]: {plain_text(row[0]): list(map(plain_text, row[1:])) for row in table.rows}
        for table in flat
    }


def test_the_first_page_stands_alone(tmp_path):
    first, *others = pages(example("tr30-2022-example-1", project=PROJECT), tmp_path)
    assert len(others) <= 3
    for text in (*map(str, PROJECT.values()), "Rated to ISO 6336:2019", "PASSED", "signature"):
        assert text in first
    for row in (
        r"Number of teeth \S+ 17 103",
        r"Normal module \S+ 8 mm",
        r"Facewidth \S+ 100 100 mm",
        r"Material \(Eh: case hardened steel\) Eh Eh",
        r"Nominal power \S+ 339.29 kW",
        r"Rotational speed \S+ 360 59.417",
        r"Required life \S+ 50000 h",
        r"Pitting \S+ 1.0303 1.0888 min 1.00 met",
    ):
        assert re.search(row, first)
    assert " ".join((first, *others)).count("clause unconfirmed") == 1


def test_a_pair_with_a_spectrum_and_further_modes_has_four_pages(tmp_path):
    bins = [{"T_1": 130 - row, "L_h": 100} for row in range(2)]
    case = example("stplus-fzg-c-iso2019-all-modes", spectrum=bins, expected={})
    case["inputs"] |= {"T_peak": 250, "L_h": None}
    found = pages(case, tmp_path)
    assert len(found) <= 4
    assert "signature" in found[0]
    assert all(x in " ".join(found[1:]) for x in ("Flank fracture", "Peak torque", "Damage sum"))


def test_an_agma_report_is_short_and_does_not_speak_of_iso_6336(tmp_path):
    case = example("shigley-14-4")
    assert len(pages(case, tmp_path)) <= 4
    subject = Subject(calculate(case))
    short = rating_report(subject.calculation, short=True).blocks
    assert "6336" not in terminal_text([*short, *calculation_lines([subject])], 10_000)


def test_a_gearbox_has_its_stages_and_all_findings_on_the_first_page(tmp_path):
    first, *others = pages(example("nrel5mw-gearbox"), tmp_path)
    assert len(others) <= 13
    # 1 + 56/19, 1 + 93/18 and 95/24; 5000 kW at 12.1 1/min.
    assert re.search(r"ratio of the stage \S+ 3.9474 6.1667 3.9583", first)
    assert all(text in first for text in ("12.1", "3945990", "1165.9", "NOT MET", "signature"))
    assert (first.count("Warning:"), "Continued" in first) == (3, False)


def test_what_the_first_page_cannot_hold_follows_on_the_next(tmp_path):
    check = "{quantity: b, require: false, otherwise: warn, clause: '1', message: Doubt %d. %s}"
    checks = "".join(f"\n  c{n}: {check % (n, 'Long words. ' * 15)}" for n in range(40))
    spec = write(tmp_path / "doubts.yaml", f"standard: D\nextends: ISO 6336:2019\nchecks:{checks}")
    notes = "A long note. " * 900 + "Its end."
    found = pages({"standard": str(spec), "inputs": base(), "notes": notes}, tmp_path)
    assert all(text in found[0] for text in ("Continued on the next page", "signature"))
    assert all(
        text in " ".join(found) for text in ("Its end.", *map("Doubt {}.".format, range(40)))
    )


def test_the_first_page_says_what_its_signs_stand_for():
    found = tables(base(material="Eh", Z_NT_1e10=None, P="4 hp", T_1=None))
    assert "Material (Eh: case hardened steel)" in found["What was rated"]
    assert "Life factor" in found["Assumptions"]["Assumed:"][0]
    assert "2.9828" in found["What was rated"]["Nominal power"]
    mixed = tables(base(material=["Eh", "18CrNiMo7-6"]))
    assert "Material (wheel) = Eh" in mixed["Assumptions"]["Assumed:"][0]
    gearbox = tables({"stages": [{"inputs": base(material=["Eh", "18CrNiMo7-6"])}]})
    assert "Material (wheel of stage 1) = Eh" in gearbox["Assumptions"]["Assumed:"][0]


def test_a_row_has_its_clause_and_says_what_was_given():
    found = tables(base(K_Falpha=1.05))
    assert found["Pitting"]["Zone factor"][-2:] == ["", "6.2.3 (16)"]
    factors = found["Load factors"]
    assert factors["Transverse load factor, root"][1:-1] == ["1.05", "", "", "given"]
    assert factors["Mesh load factor"][-2] == "assumed"
    assert found["Geometry"]["Profile shift coefficient"][-2] == "wheel given"
    assert found["Further inputs"]["Bearing span of the pinion shaft"][1] == "125"
    assert "Micropitting" not in found
    assert "Effective equivalent misalignment" in factors
    assert "Effective equivalent misalignment" not in tables(base(K_Hbeta=1.2))["Load factors"]


def test_an_expected_value_that_is_missed_is_marked():
    found = tables({"inputs": base(), "expected": {"Z_H": 2.395, "Z_E": 100}})
    (row,) = found["Expected values: 1 of 2 agree"].keys() - {""}
    cells = found["Expected values: 1 of 2 agree"][row]
    assert [cell for cell in cells if "≠" in cell] == ["≠ 189.81"]


def test_an_overlay_amends_the_tables(tmp_path):
    text = """
    standard: House
    extends: ISO 6336:2019
    quantities:
      slim: {title: Slimness, clause: "2", is: b_1/d_1}
      stout: {title: Stoutness, clause: "3", is: d_1/b_1}
    report:
      first_page: {add: [slim], drop: [beta], before: a}
      tables:
        Forces: []
        Pitting: {drop: [Z_E]}
        Speeds: {add: [v_w], before: Geometry}
    """
    found = tables(base(), write(tmp_path / "house.yaml", text))
    assert list(found["What was rated"])[3:6] == ["Facewidth", "Slimness", "Centre distance"]
    assert list(found).index("Speeds") == list(found).index("Geometry") - 1
    assert "Forces" not in found
    assert ("Zone factor" in found["Pitting"], "Elasticity factor" in found["Pitting"]) == (1, 0)
    assert "Stoutness" in found["House"]


@pytest.mark.parametrize(
    ("block", "message"),
    [
        ("first_page: [m_m]", "unknown name m_m"),
        ("tables: {Pitting: {add: [v], before: S_F}}", "S_F is not there"),
        ("tables: {Pitting: {with: [v]}}", "unknown key with"),
        ("acts_when: {t_F: t_G > 0}", "t_G"),
    ],
)
def test_a_faulty_layout_is_refused(tmp_path, block, message):
    text = f"standard: D\nextends: ISO 6336:2019\nreport: {{{block}}}"
    with pytest.raises(gearspec.SpecError, match=message):
        find_standard(write(tmp_path / "draft.yaml", text))


def test_a_standard_without_tables_shows_its_inputs_and_quantities(tmp_path):
    case = beam_case(tmp_path)
    calculation = calculate(case)
    rows = {title for table in tables(case).values() for title in table}
    entries = map(calculation.standard.entry_of, calculation.used)
    assert {entry.title for entry in entries if entry.default is None} <= rows


def test_the_full_report_starts_with_the_short_one_and_meshes_share_their_working(monkeypatch):
    # These two take most of the time, and have their own tests.
    monkeypatch.setattr(chapters, "figures", lambda _: ())
    monkeypatch.setattr(trust, "verification", lambda _: ())
    calculation = calculate(example("nrel5mw-stage1-planetary"))
    short, full = (rating_report(calculation, short=x) for x in (True, False))
    assert terminal_text(full.blocks).startswith(terminal_text(short.blocks))
    headings = [plain_text(block.text) for block in full.blocks if isinstance(block, Heading)]
    assert [headings.count(x) for x in ("Notation", "Interpretations", "Sensitivity")] == [1, 1, 0]
    worked = {block.anchor for block in full.blocks if isinstance(block, Formula)}
    assert {"sun_planet.d_b_1", "planet_ring.d_b_2"} <= worked
    assert "planet_ring.d_b_1" not in worked
    text = terminal_text(full.blocks, 10_000)
    working = text[text.rindex("Calculation of the meshes") :]
    assert "[b] Planet and ring. Of the subscripts, 1 is the planet, 2 is the ring." in working
    assert working.count("Base diameter [") == 1
    assert re.search(r"\[a, b\] d_b_1 = d_1.*cos\(alpha_t\) = ", working)
    assert re.search(r"\[b\] d_b_2 = \(?-?[\d.]+\)?.cos\([\d.]+°\) = ", working)
    assert text.count("clause unconfirmed") == 1
    page = html_page(full)
    anchors = re.findall(r' id="([^"]+)"', page)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(anchors)
    assert '<a href="#planet_ring.d_b_2">−' in page


def test_the_short_html_needs_neither_numpy_nor_matplotlib(tmp_path):
    code = (
        "import sys, gearspec; gearspec.rate(sys.argv[1]).report(sys.argv[2], short=True); "
        "sys.exit(bool({'numpy', 'matplotlib'} & set(sys.modules)))"
    )
    subprocess.run([sys.executable, "-c", code, EXAMPLE_1, tmp_path / "r.html"], check=True)


def test_the_project_is_written_back(tmp_path):
    text = "project: {number: 007, Checked by: 'A \"B\"', date: 2026-03-09, revision: 1.10}\n"
    case = write(tmp_path / "case.yaml", text + yaml.safe_dump({"inputs": base()}))
    again = read_case(write(tmp_path / "again.yaml", case_text(calculate(case))))
    texts = {"number": "007", "checked_by": 'A "B"', "revision": "1.10", "date": "2026-03-09"}
    assert again.project == texts


@pytest.mark.parametrize(
    ("project", "message"),
    [
        ("Mill", "project must be a block"),
        ({"autor": "A"}, "Did you mean author"),
        ({"name": ["A"]}, "name must be text"),
        ({"name": "A" * 2001}, "over 2,000 characters"),
        ({"name": "A", "Name": "B"}, "project: "),
    ],
)
def test_a_faulty_project_is_refused(project, message):
    with pytest.raises(gearspec.InputError, match=message):
        read_case({"inputs": base(), "project": project})


def test_short_needs_a_report(cli):
    refused = cli("rate", EXAMPLE_1, "--short")
    assert (refused.status, "--report" in refused.err) == (2, True)

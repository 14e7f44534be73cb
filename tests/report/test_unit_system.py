"""`--units inch`."""

import re

import pytest

from gearspec._model.files import spec_folder
from gearspec._model.reading.unit_registry import registry
from gearspec._report.unit_system import _read

STAGE_3 = spec_folder() / "examples" / "kisssoft-nrel5mw-stage3-design-data.yaml"


def test_the_table_agrees_with_pint():
    quantity = registry().Quantity
    for own, unit in _read("inch").units.items():
        name = "delta_degF" if own == "K" else unit.name.replace("uin", "microinch")
        assert quantity(7.0, name).to(own).magnitude == pytest.approx(7 * unit.size + unit.zero)


def test_the_terminal_shows_inches(cli):
    shown = cli("rate", STAGE_3, "--units", "inch", "--all").out
    # 861 mm, 5000 kW, 80 °C and 42329.8 N.
    lines = (r"a +33\.8976 +in", r"P +6705\.11 +hp", r"theta_oil +176\.0+ +°F")
    for line in (*lines, r"F_ax +951[56]\.\d+ +lbf", r"m_n +14\.0+ +mm"):
        assert re.search(line, shown), line
    assert re.search(r"a +861\.0 +mm", cli("rate", STAGE_3).out)


def test_json_does_not_change(cli):
    inch, metric = (cli("rate", STAGE_3, "--json", "--units", x).out for x in ("inch", "metric"))
    assert inch == metric


def test_a_report_shows_design_data_in_inches(cli, tmp_path):
    path = tmp_path / "report.md"
    cli("rate", STAGE_3, "--units", "inch", "--design-data", "--report", path)
    report = path.read_text(encoding="utf-8")
    # 154.045 mm and 542.264 mm, in the table and at the end of the formula.
    assert re.search(r"Span, thickest tooth.*6\.064[78].*21\.34[89].*\| in", report)
    assert re.search(r"542\.26.*mm.*21\.349.*in", report)
    assert "Only the design data use" in report

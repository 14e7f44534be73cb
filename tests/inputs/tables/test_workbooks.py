import datetime
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from openpyxl.worksheet.table import Table

from gearspec import InputError
from gearspec._inputs.tables.xlsx import workbook
from support.tables import Read

SHEET = "xl/worksheets/sheet1.xml"


def book(path, rows, top=0, left=0):
    document = openpyxl.Workbook()
    for down, row in enumerate(rows, top + 1):
        for across, cell in enumerate(row, left + 1):
            document.active.cell(down, across, cell)
    document.save(path)
    return path


def written(path, rows, change=lambda document, sheet: None):
    """Like `book`, but by XlsxWriter, which shares its texts and stores 0 for a formula."""
    with xlsxwriter.Workbook(path) as document:
        sheet = document.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
        change(document, sheet)
    return path


def rewritten(path, pattern, replacement, part=SHEET):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    parts[part], count = re.subn(pattern, replacement, parts[part])
    assert count
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return path


def merged(path, rows, *ranges):
    document = openpyxl.load_workbook(book(path, rows))
    for cells in ranges:
        document.active.merge_cells(cells)
    document.save(path)
    return Read(path)


def test_a_workbook_keeps_digits_errors_and_row_numbers(tmp_path):
    rows = [
        ["Study"],
        ["x_1", "T_1", "double_helical", "tolerance_standard"],
        [0.1234567890123, 9.125, True, 2013],
        ["0,5", "#DIV/0!", False, 1995],
        [0, "=1+1", None, None],
        ["Total", 9.125],
    ]
    found = Read(book(tmp_path / "a.XLSX", rows, top=2, left=1))
    assert found.rows == [5, 6, 7]
    assert found.inputs == {
        "x_1": [0.123456789012, 0.5, 0],
        "T_1": [9.125, None, None],
        "double_helical": [True, False, None],
        "tolerance_standard": ["2013", "1995", None],
    }
    assert "#DIV/0!" in found.errors[6]
    assert "never calculated" in found.errors[7]


def test_in_a_workbook_only_text_follows_the_decimal_comma(tmp_path):
    rows = [["T_1"], [9.125], ["9.125"], ["1.250,5"]]
    assert Read(book(tmp_path / "a.xlsx", rows)).inputs == {"T_1": [9.125, 9125, 1250.5]}


def test_the_sheet_with_the_inputs_is_found_or_chosen(tmp_path):
    document = openpyxl.Workbook()
    document.active.append(["Read me"])
    for title, width in (("One", 10), ("Two", 20)):
        sheet = document.create_sheet(title)
        sheet.append(["b"])
        sheet.append([width])
    document.save(tmp_path / "a.xlsx")
    assert Read(tmp_path / "a.xlsx").inputs == {"b": [10]}
    assert "sheet One" in Read(tmp_path / "a.xlsx").notes
    assert Read(tmp_path / "a.xlsx", sheet="Two").inputs == {"b": [20]}


def test_a_workbook_past_the_limits_is_refused(tmp_path, monkeypatch):
    document = openpyxl.Workbook()
    document.active["A1"], document.active["XFD1048576"] = "b", 1
    document.save(tmp_path / "wide.xlsx")
    with pytest.raises(InputError, match=r"limit of .* cells"):
        Read(tmp_path / "wide.xlsx")
    monkeypatch.setattr(workbook, "MOST_UNPACKED_BYTES", 1000)
    with pytest.raises(InputError, match="unpacks to more"):
        Read(tmp_path / "wide.xlsx")


def test_damaged_files_are_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w") as archive:
        archive.writestr("other", "")
    whole = book(tmp_path / "b.xlsx", [["b"], [1]]).read_bytes()
    for content in ((tmp_path / "a.xlsx").read_bytes(), whole[:999], b"PAR1...", b"\1\0\0\0\2\0"):
        (tmp_path / "c.xlsx").write_bytes(content)
        with pytest.raises(InputError):
            Read(tmp_path / "c.xlsx")


@pytest.mark.parametrize(
    ("pattern", "replacement", "message"),
    [
        ("<worksheet", '<!DOCTYPE a [<!ENTITY e "b">]><worksheet', "DOCTYPE"),
        ("<sheetData>", "<sheetData>" + "<a>" * 40 + "</a>" * 40, "damaged"),
        ("</sheetData>", "", "damaged"),
        ("<v>0</v>", "<v>99</v>", "damaged"),
        ("<v>0</v>", "<v>-1</v>", "damaged"),
        ('r="A2"', 'r="A0"', "damaged"),
        ('r="A2"', 'r="2A"', "damaged"),
        ("</sheetData>", "</sheetData>" + '<mergeCell ref="A1:XFD1048576"/>' * 9, "damaged"),
    ],
)
def test_a_malformed_sheet_is_refused(tmp_path, pattern, replacement, message):
    path = rewritten(written(tmp_path / "a.xlsx", [["b"], [10]]), pattern, replacement)
    with pytest.raises(InputError, match=message):
        Read(path)


FORMS = {
    "prefixes": [(r"<(/?)(?=[a-z])", r"<\1x:"), ("xmlns=", "xmlns:x=")],
    "no places": [(r' r="\w+"', "")],
    "other order and quotes": [(r'r="(\w+)" t="(\w)"', r"t='\2'  r='\1'")],
    "indented": [("><", ">\n  <")],
    "rich inline text": [
        (
            r't="s"><v>1</v>',
            't="inlineStr"><is><r><t>T_</t></r><r><t>1</t></r><rPh><t>x</t></rPh></is>',
        )
    ],
}


@pytest.mark.parametrize("error", ["#DIV/0!", "#SPILL!", "#CALC!", "#GETTING_DATA", ""])
@pytest.mark.parametrize("form", FORMS)
def test_an_error_refuses_its_row_however_the_xml_is_written(tmp_path, form, error):
    path = written(tmp_path / "a.xlsx", [["b", "T_1"], [45, 900], [50, 777]])
    rewritten(path, "><v>777</v>", f' t="e"><f>1/0</f><v>{error}</v>' if error else ' t="e">')
    for change in FORMS[form]:
        rewritten(path, *change)
    found = Read(path)
    assert found.inputs == {"b": [45, 50], "T_1": [900, None]}
    assert f"T_1: {error or '#ERROR'} is not a number" in found.errors[3]


def test_the_placeholder_of_a_formula_is_no_result(tmp_path):
    def add_formulas(document, sheet):
        sheet.write_formula("A3", "=0.2+0.3", None, 0.5)
        sheet.write_array_formula("A4:A5", "{=B4:B5/100}")

    rows = [["x_1", "b"], ["=0.2+0.3", 9], [None, 9], [None, 9], [None, 9], [0, 9]]
    found = Read(written(tmp_path / "a.xlsx", rows, add_formulas))
    assert found.inputs["x_1"] == [None, 0.5, None, None, 0]
    assert [row for row, text in found.errors.items() if "never calculated" in text] == [2, 4, 5]


def test_a_merged_cell_holds_for_all_its_rows_and_columns(tmp_path):
    rows = [["id", "T_1", "b_1", "b_2"], ["A", 900, 45], ["B", None, 50, 48], ["C", 300]]
    found = merged(tmp_path / "a.xlsx", rows, "B2:B3", "C2:D2")
    assert found.inputs == {"T_1": [900, 900, 300], "b_1": [45, 50, None], "b_2": [45, 48, None]}


def test_cells_that_are_merged_for_their_looks_add_nothing(tmp_path):
    rows = [["Study"], ["id", "b", None, "T_1"], ["Light duty"], ["A", 45, None, 9], [], ["B", 50]]
    found = merged(tmp_path / "a.xlsx", rows, "A1:F1", "B2:C2", "A3:D3", "B4:C5", "D4:D5")
    assert (found.rows, found.inputs) == ([4, 6], {"b": [45, 50], "T_1": [9, None]})
    assert "Left out as captions: row 3." in found.notes


def test_merged_headings_over_members_and_units(tmp_path):
    rows = [["Module", "Teeth", None, "Wheel"], [None, "Pinion", "Wheel"], [3, 21, 67, "x"]]
    found = merged(tmp_path / "a.xlsx", rows, "A1:A2", "B1:C1")
    assert found.inputs == {"m_n": [3], "z_1": [21], "z_2": [67]}
    found = merged(tmp_path / "b.xlsx", [["z_1", "b"], [None, "in"], [21, 2]], "A1:A2")
    assert found.inputs == {"z_1": [21], "b": [50.8]}


@pytest.mark.parametrize(
    ("heading", "number", "code", "value"),
    [
        ("x_1 [%]", 0.25, "0%", 0.25),
        ("x_1", 0.12125, "0.0%", 0.12125),
        ("x_1 [%]", 25, "0", 0.25),
        ("x_1 [%]", 25, '0"%"', 0.25),
        ("T_1", 1.125, '0.0 "kNm"', 1125),
        ("T_1", 1200, '0.0,"kNm"', 1200),
        ("T_1", 900, "#,##0.00_);[Red](#,##0.00)", 900),
        ("T_1", 900, "0.00E+00", 900),
        ("m_n", 3, '"M"0', 3),
        ("T_1", 2, 'General" kNm"', 2000),
        ("z_1", 21, '0 "T"', 21),
        ("L_h", 500, "[h]:mm", None),
        ("b", 0.5, "0%", None),
        ("T_1", 45780, "d-mmm", None),
    ],
)
def test_a_number_is_read_as_its_format_shows_it(tmp_path, heading, number, code, value):
    def add_cell(document, sheet):
        sheet.write("A2", number, document.add_format({"num_format": code}))

    found = Read(written(tmp_path / "a.xlsx", [[heading, "K_A"], [None, 1]], add_cell))
    assert (next(iter(found.inputs.values())), bool(found.errors)) == ([value], value is None)


def test_labels_pass_through_as_they_are_shown(tmp_path):
    rows = [["Date", "Note", "Item", "b"], [datetime.datetime(2025, 5, 3, 12), "a_x000A_b", 1.1, 9]]
    found = Read(rewritten(book(tmp_path / "a.xlsx", rows), "1.1<", "1.1000000000000001<"))
    assert [cells[0] for cells in found.original.values()] == [
        "2025-05-03 12:00:00",
        "a\nb",
        "1.1",
        "9",
    ]


def test_totals_are_left_out_under_any_label(tmp_path):
    rows = [["id", "T_1"], ["A", 300], ["B", 350], ["Yhteensä", 650]]
    document = openpyxl.load_workbook(book(tmp_path / "a.xlsx", rows))
    document.active.add_table(Table(displayName="Duty", ref="A1:B4", totalsRowCount=1))
    document.save(tmp_path / "a.xlsx")
    summed = written(tmp_path / "b.xlsx", [*rows[:3], [None, "=SUM(B2:B3)"]])
    for found in (Read(tmp_path / "a.xlsx"), Read(summed)):
        assert found.inputs == {"T_1": [300, 350]}
        assert "Left out as totals: row 4." in found.notes


def test_a_workbook_that_libreoffice_calculated_and_saved():
    found = Read(Path(__file__).with_name("libreoffice.xlsx"))
    assert found.rows == [3, 4, 5, 6]
    assert found.inputs == {
        "T_1": [900, 900, None, 300],
        "x_1": [0.25, 0.5, 0, None],
        "b": [45, 50, 55, 60],
        "double_helical": [True, False, None, None],
    }
    assert list(found.errors) == [5]
    assert "#DIV/0!" in found.errors[5]
    assert found.original["Date"][0] == "2025-05-03 00:00:00"

import subprocess
import sys

import numpy as np
import polars as pl
import pytest

from gearspec import InputError
from gearspec._inputs.tables import delimited
from gearspec._inputs.tables.frames import read_frame
from gearspec._inputs.tables.headings import ColumnOptions
from gearspec._inputs.tables.spectrum import open_spectrum
from support.tables import ISO, Read, plain

CLEAN = "id,z_1,b,T_1,x_1,material\nA,17,101.6,9000,-0.25,Eh\nB,19,50.8,1250.5,,V\n"
INPUTS = {
    "z_1": [17, 19],
    "b": [101.6, 50.8],
    "T_1": [9000, 1250.5],
    "x_1": [-0.25, None],
    "material": ["Eh", "V"],
}


@pytest.fixture(params=["short", "long"])
def read(request, tmp_path, monkeypatch):
    """Reads a text both as a short file is read and as a long one is, with polars."""
    if request.param == "long":
        monkeypatch.setattr(delimited, "LONG_FILE_BYTES", 0)

    def run(content, **options):
        path = tmp_path / "таблица.CSV"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return Read(path, **options)

    return run


CONTINENTAL = CLEAN.replace(",", ";").replace(".", ",")
SAME = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 unmarked": CLEAN.encode("utf-16-le"),
    "Windows": CLEAN.replace("A", "Ä").replace("\n", "\r\n").encode("cp1252"),
    "old Mac": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.strip(),
    "decimal commas": CONTINENTAL,
    "points in thousands": CONTINENTAL.replace("9000", "9.000").replace("1250", "1.250"),
    "commas in thousands": CLEAN.replace("9000", '"9,000"').replace("1250.5", '"1,250.5"'),
    "spaces in thousands": CLEAN.replace("9000", "9\u202f000").replace("1250", "1'250"),
    "sep line": "sep=;\n" + CONTINENTAL,
    "titles": "Gearbox study, rev. 2\nMaterial,steel\n\n" + CLEAN,
    "dashes for units": CLEAN.replace("\nA", "\n-,-,-,-,-,-\nA"),
    "empty rows": CLEAN.replace("\n", "\n\n,,,,,\n"),
    "empty columns": "".join(f",{line},,\n" for line in CLEAN.splitlines()),
    "totals": CLEAN + "Total,36,152.4,10250.5,,\n",
    "comment": "# " + CLEAN + "# exported today\n",
    "padding": CLEAN.replace(",", " ,\u00a0"),
    "quotes": "".join('"' + line.replace(",", '", "') + '"\n' for line in CLEAN.splitlines()),
    "typography": CLEAN.replace("-", "−").replace("17", "１７"),
    "letter case": CLEAN.replace("z_1,b,T_1,x_1,material", "Z1,B,t_1,x (pinion),MATERIAL").replace(
        "Eh", "EH"
    ),
    "line end in a cell": CLEAN.replace("A", '"two\nlines"'),
    "units in cells": CLEAN.replace("101.6", '4"').replace("9000", "9 kN·m"),
    "units in the header": "z_1 [-],b [in],T_1 (kNm),x_1,material\n17,4,9,-.25,Eh\n19,2,1.2505,,V",
    "bare units": "z_1,b in cm,T_1_kNm,x_1,material\n17,10.16,9,-.25,Eh\n19,5.08,1.2505,,V",
    "everyday names": CLEAN.replace(
        "z_1,b,T_1,x_1", "Pinion teeth,Face width,Torque (Nm),Profile shift (pinion)"
    ),
    "units choose the input": "z_1,b,Load,x_1,material\n,in,kNm,,\n17,4,9,-.25,Eh\n19,2,1.2505,,V",
    "members below": CLEAN.replace(
        "z_1,b,T_1,x_1,material", "Teeth,b,Torque,x,material\n,Pinion,,Pinion,Pinion,"
    ),
    "members above": CLEAN.replace(
        "id,z_1,b,T_1,x_1", "id,Pinion,Face width,Pinion,Pinion,\n,Teeth,,Torque,x"
    ),
    "a row of units": "z_1,b,T_1,x_1,material\n-,in,[kN m],,\n17,4,9,-.25,Eh\n19,2,1.2505,,V",
}


@pytest.mark.parametrize("size", [1, 1000])
@pytest.mark.parametrize("form", SAME)
def test_every_form_gives_the_clean_values(read, form, size):
    found = read(SAME[form], size=size)
    assert (found.inputs, found.errors) == (INPUTS, {})


def test_rows_are_numbered_as_in_a_spreadsheet_and_progress_ends_at_one(read):
    found = read("Title\n\nb\n" + "10\n\n" * 3000, size=100)
    assert found.rows == list(range(4, 6004, 2))
    assert len(found.blocks) > 10
    assert found.blocks[-1].progress == 1


@pytest.mark.parametrize(
    "cell", ["n/a", "#DIV/0!", "nan", "inf", "-", "-8", "true", "10 N", "1e999", "1_0"]
)
def test_a_bad_cell_refuses_its_row_only(read, cell):
    found = read(f"id,b\nA,10\nB,{cell}\nC,30\n")
    assert found.inputs["b"] == [10, None, 30]
    assert list(found.errors) == [3]
    assert f"row 3: b: {cell} " in found.errors[3]
    assert "0.2 to 5000 mm" in found.errors[3]


@pytest.mark.parametrize(
    "table",
    [
        'T_1,b\n"9,000",10',
        "T_1;b\n9.000;10",
        "T_1\tb\n9.000\t10",
        "T_1|b\n9.000 Nm|10",
        "T_1;b\n9,000;10",
        "T_1;b;x\n9.000;1,5;0.5",
    ],
)
def test_two_readings_refuse_the_row(read, table):
    assert "ambiguous" in read(table).errors[2]


def test_a_point_that_nothing_contradicts_is_a_decimal_point(read):
    assert read("T_1\tS_H_1\twarnings\terror\n9.125\t1.2345\t\t").inputs == {"T_1": [9.125]}
    assert (read("L_h,b\n12.000,9").inputs["L_h"], read("L_h,b\n12.000,9").warnings) == ([12], [])
    alone = read("L_h\n12.000\n500")
    assert alone.inputs == {"L_h": [12, 500]}
    assert [mask.tolist() for mask in alone.blocks[0].warnings.values()] == [[True, False]]
    assert not read("K_A\n1.250").warnings


def test_a_value_above_the_header_is_warned_of(read):
    found = read("Torque,900,Speed:,1450\nLife = 5000 h\nRev,2\nid,b\nA,10")
    assert found.inputs == {"b": [10]}
    assert [text.partition(" is not read")[0] for text in found.warnings] == [
        "Torque 900 in row 1",
        "Speed 1450 in row 1",
        "Life 5000 h in row 2",
    ]


@pytest.mark.parametrize("header", ["Teeth,,Module\nPinion,Wheel,", "Gear 1,Gear 2,\nz,z,m_n"])
def test_a_header_of_two_rows(read, header):
    assert read(f"{header}\n21,67,3").inputs == {"z_1": [21], "z_2": [67], "m_n": [3]}


@pytest.mark.parametrize(
    "header",
    [
        "Item,Teeth,Teeth,Torque\n,Pinion,Wheel,kN m",
        "Item,Teeth,,Torque\n,Pinion,Wheel,[kNm]",
        "Item,Teeth,,Torque\nno.,Pinion,Wheel,Pinion (kNm)",
        "Item,Teeth,,\n,Pinion,Wheel,Torque [kNm]",
        "Item,Teeth,,Torque\n,Pinion,Wheel,\n,,,kNm",
        "Item,Teeth,Teeth,Torque\n,,,kNm\n,Pinion,Wheel,",
        "Item,z_1,z,T_1\n,Pinion,Wheel,kNm",
        ",Pinion,Wheel,kNm\nItem,Teeth,Teeth,Torque",
        ",,,kNm\nItem,z_1,z_2,Torque",
    ],
)
def test_members_and_units_may_share_the_rows_of_a_header(read, header):
    found = read(f"{header}\nA,21,67,3")
    assert (found.inputs, found.warnings) == ({"z_1": [21], "z_2": [67], "T_1": [3000]}, [])


@pytest.mark.parametrize(
    ("header", "name", "said"),
    [
        ("Teeth,Torque\nPinion,peak", "T_peak", "peak Torque"),
        ("z_1,Torque\n,peak", "T_peak", "peak Torque"),
        ("Gear data,\nz_1,b", "b", "header is in row 2"),
        ("Teeth,Torque\nPinion,stall", None, "stall is no unit"),
        ("Teeth,Speed\nPinion,Gear 2", None, "Gear 2 is no unit"),
        ("Teeth,Module\nPinion,Pinion", "m_n", "Pinion (column Module)"),
        ("Teeth,Drawing\nPinion,Wheel", None, "Drawing Wheel"),
        ("Teeth,material\nPinion,core", "material", "core in the header of column material"),
        ("Pinion,Output\nTeeth,Torque", "T_1", "Output in row 1 is not read"),
    ],
)
def test_no_cell_of_a_header_vanishes(read, header, name, said):
    found = read(f"{header}\n21,3")
    assert list(found.inputs) == (["z_1", name] if name else ["z_1"])
    assert said in " ".join([found.notes, *found.warnings])


def test_a_spectrum_says_how_to_read_a_column_and_keeps_a_service_factor(tmp_path):
    (tmp_path / "bins.csv").write_text("Torque,Stall torque,SF\n300,900,1.5")
    stall, factor = open_spectrum(tmp_path / "bins.csv", ISO).warnings
    assert stall.endswith("rename it to the name of an input.")
    assert factor.startswith("Column SF is not read")


def test_a_member_above_a_heading_decides_whose_value_it_is(read):
    assert read(",Wheel\nb,Torque\n10,900").inputs == {"b": [10], "T_2": [900]}


@pytest.mark.parametrize("table", ["beta,b\n15,8,40", "beta,b,\n15,8,40", "z_1,beta,b\n17,40"])
def test_a_row_whose_cells_may_have_moved_is_refused(read, table):
    assert "the header has" in read(table).errors[2]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("b,K_Hbetta\n1,1", "Did you mean K_Hbeta?"),
        ("b,btea\n1,1", "Did you mean beta?"),
        ("b,z_3\n1,1", "unknown input z_3"),
        ("z_1,Dynamic factor\n1,1", "unknown input Dynamic factor"),
        ("z_1,b_in\n1,1", "unknown input b_in"),
        ("b,m_N\n1,1", "Did you mean m_n?"),
        ("b,Zn\n1,1", "Letter case"),
        ("b,b_1\n1,1", "both give b_1"),
        ("b,b\n1,1", "both give b_1"),
        ("b [N]\n1", "not a length"),
        ("b,T_1\nmm,kW\n1,1", "not a torque"),
        ("b [mm]\nin\n1", "another unit"),
        ("z,b\nPinion,mm\n,in\n21,1", "another unit"),
        ("z,T_1\nPinion,Wheel\n21,1", "Wheel"),
        ("id,cost\n1,1", "no column"),
        ("Tag,Nm\nA,80", "Found: Tag, Nm."),
        ("b\n", "no rows"),
        ("", "empty"),
        ('id,b\n"A,1\nB,2\n', "row 2: a quote is never closed"),
        ("b\n" + "1\n" * 300 + "1" * 3_000_000, "limit"),
    ],
    ids=lambda text: text[:20],
)
def test_a_doubtful_table_is_refused(read, table, message):
    with pytest.raises(InputError) as refusal:
        read(table)
    assert message in str(refusal.value)


def test_other_columns_pass_through_with_a_note(read):
    found = read("id,date,hardening,betta,K_v,b\n007,2024-01-02,yes,x,1.1,10", keep=["betta"])
    assert list(found.inputs) == ["K_v", "b"]
    assert found.original["id"] == ["007"]
    assert "not read as inputs: id, date, hardening." in found.notes
    assert "CHD (Case hardening depth)" in found.notes
    assert "in place of their formulas: K_v." in found.notes


def test_earlier_results_are_not_given_values(read):
    found = read("b,K_Hbeta,S_H_1,S_H_2,K_v,warnings,error,K_A\n10,1.2,1,1,1.1,,,1.5")
    assert list(found.inputs) == list(found.blocks[0].original) == ["b", "K_Hbeta", "K_A"]
    assert "earlier results: S_H_1, S_H_2, K_v, warnings, error." in found.notes
    assert list(read("b,sigma_H_1,warnings,error\n10,900,,").inputs) == ["b"]


def test_numbers_pass_through_with_decimal_points(read):
    original = read("b [in];T_1\n1,5;9.000\n2;n/a").original
    assert original["b [in]"] == ["1.5", "2"]
    assert original["T_1"] == ["9000", "n/a"]


def test_parquet_and_frames_follow_the_same_rules(tmp_path):
    columns = {"id": [1, 2], "Z1": [17.0, 17.5], "b [in]": [4, None], "material": ["eh", None]}
    inputs = {"z_1": [17, None], "b": [101.6, None], "material": ["Eh", None]}
    frame = pl.DataFrame(columns)
    frame.write_parquet(tmp_path / "a.parquet")
    found = Read(tmp_path / "a.parquet")
    assert (found.inputs, list(found.errors)) == (inputs, [2])
    for table in (columns, frame, frame.to_arrow(), {n: np.array(c) for n, c in columns.items()}):
        _, block = read_frame(table, ISO, ColumnOptions())
        assert {name: plain(array) for name, array in block.inputs.items()} == inputs
        assert list(block.errors) == [1]
        assert block.errors[1].startswith("row 1: Z1: 17.5 is not allowed")


def test_a_frame_needs_no_table_library():
    script = (
        "import sys; from gearspec._inputs.tables.frames import read_frame;"
        "from gearspec._compiler.standards import find_standard;"
        "from gearspec._inputs.tables.headings import ColumnOptions;"
        "read_frame({'b': [1.0]}, find_standard(None), ColumnOptions());"
        "assert not {'polars', 'pyarrow', 'pint'} & set(sys.modules)"
    )
    subprocess.run(
        [sys.executable, "-c", f"import sys; sys.path = {sys.path}; {script}"], check=True
    )

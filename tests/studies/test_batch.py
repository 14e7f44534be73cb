import os
import subprocess
import sys
from functools import partial
from pathlib import Path

import polars as pl
import pytest
import yaml

import gearspec
from gearspec._studies.workers import CHUNK_ROWS
from support import EXAMPLE_1, base, write
from support.stages import gearbox, planetary

TABLE = "id,b [in],P,K_Hbeta\nA,4,,\nB,4,200,1.3\nC,n/a,,\n"


@pytest.mark.parametrize("suffix", ["csv", "parquet", "xlsx"])
def test_rows_override_the_case_and_a_refused_one_stops_no_other(cli, suffix):
    out = f"out.{suffix}"
    write(Path("t.csv"), TABLE)
    done = cli("batch", "t.csv", "--case", EXAMPLE_1, "-o", out, "--outputs", "KHbeta")
    assert done.status == 1
    assert "3 rows: 2 passed, 1 refused." in done.out
    assert "note: Passed through, not read as inputs: id." in done.err
    read_excel = partial(pl.read_excel, engine="openpyxl")
    frame = {"csv": pl.read_csv, "parquet": pl.read_parquet, "xlsx": read_excel}[suffix](out)
    assert frame.columns[:8] == ["id", "b [in]", "P", "K_Hbeta", "S_H_1", "S_H_2", "S_F_1", "S_F_2"]
    assert frame.columns[8:] == ["rated K_Hbeta", "warnings", "error"]
    singles = [base(b=101.6), base(b=101.6, T_1=None, P=200, K_Hbeta=1.3)]
    expected = [gearspec.rate(inputs)["S_H_1"] for inputs in singles]
    assert frame["S_H_1"].to_list()[:2] == pytest.approx(expected, rel=1e-9)
    assert frame["error"][2].startswith("t.csv, row 4: b [in]: n/a")


@pytest.mark.parametrize(("load", "status"), [(50, 0), (200, 1), (600, 1)])
def test_exit_status_and_json(cli, beam, load, status):
    done = cli("batch", write(Path("t.csv"), f"load\n10\n{load}\n"), "--standard", beam, "--json")
    assert (done.status, done.json["passed"]) == (status, not status)
    assert done.json["rows"][0] == {"load": 10, "S": 10, "warnings": None, "error": None}


def test_without_a_file_only_the_table_is_printed(cli, beam):
    write(Path("t.csv"), "load,lood\n10,x\n")
    assert cli("batch", "t.csv", "--standard", beam, "--set", "strength=50", "--keep", "lood")[
        :2
    ] == (0, "load,lood,S,warnings,error\n10,x,5.0,,\n")


def test_a_long_table_keeps_its_rows_together(cli, beam):
    count = 2 * CHUNK_ROWS + 9
    table = pl.select(tag=pl.int_range(count)).with_columns(load=pl.col("tag") % 400 + 1)
    table[CHUNK_ROWS + 3, "load"] = -1
    table.write_parquet("t.parquet")
    done = cli("batch", "t.parquet", "--standard", beam, "-o", "out.parquet", "--json")
    assert done.json["counts"]["rows"] == count
    rated = pl.read_parquet("out.parquet")
    assert rated.filter(pl.col("error").is_not_null())["tag"].to_list() == [CHUNK_ROWS + 3]
    assert rated.select((pl.col("S") * pl.col("load") - 100).abs().max()).item() < 1e-9


def test_an_input_that_all_rows_lack_leaves_no_file(cli, beam):
    done = cli("batch", write(Path("t.csv"), "dip\n1\n0.5\n"), "--standard", beam, "-o", "o.csv")
    assert (done.status, done.err.count("load is missing")) == (2, 1)
    assert not Path("o.csv").exists()


def test_everyday_and_mapped_columns_are_read_and_said_once(cli):
    write(Path("t.csv"), "Tag,Power (kW),Wheel speed,Breite [cm]\nA,450,50,9\nB,45,60,9\n")
    done = cli("batch", "t.csv", "--case", EXAMPLE_1, "--map", "Breite=b", "--json")
    expected = gearspec.rate(base(T_1=None, P=450, n_1=None, n_2=50, b=90))["S_H_1"]
    assert done.json["rows"][0]["S_H_1"] == pytest.approx(expected, rel=1e-9)
    assert done.json["notes"][:3] == [
        "Column Power (kW) is read as P (Nominal power), in kW.",
        "Column Wheel speed is read as n_2 (Rotational speed, wheel), in 1/min.",
        "Column Breite [cm] is read as b (Facewidth), in cm.",
    ]


@pytest.mark.parametrize(
    ("make", "heading", "name"), [(planetary, "Sun torque", "T_sun"), (gearbox, "Torque", "T_1")]
)
def test_everyday_names_reach_stages(cli, make, heading, name):
    write(Path("case.yaml"), yaml.safe_dump(make()))
    write(Path("t.csv"), f"{heading} (kNm),Life,Output speed\n0.25,500,100\n")
    row = cli("batch", "t.csv", "--case", "case.yaml", "--json").json["rows"][0]
    result = next(key for key in row if "S_H" in key)
    assert row[result] == pytest.approx(gearspec.rate(make(**{name: 250, "L_h": 500}))[result])
    assert "Column Output speed is not read" in row["warnings"]


def test_an_unread_column_with_a_unit_warns_in_every_row(cli, beam):
    write(Path("t.csv"), "load,Thrust (kN)\n" + "10,5\n" * 20)
    done = cli("batch", "t.csv", "--standard", beam, "-o", "out.csv")
    assert "Warning in 20 rows: Column Thrust (kN) is not read" in done.out
    assert pl.read_csv("out.csv")["warnings"].str.contains("Thrust").to_list() == [True] * 20
    with pytest.warns(UserWarning, match="Thrust"):
        frame = gearspec.rate_many(pl.read_csv("t.csv"), standard=beam)
    assert frame["warnings"].str.contains("Thrust").to_list() == [True] * 20


def test_a_row_without_any_input_is_warned_of(cli, beam_case):
    write(Path("t.csv"), "id,load\nA,10\nChecked in May,\n")
    rows = cli("batch", "t.csv", "--case", beam_case, "--json").json["rows"]
    frame = gearspec.rate_many(pl.read_csv("t.csv"), case=beam_case)
    for texts in ([row["warnings"] or "" for row in rows], frame["warnings"]):
        assert ["gives no input" in text for text in texts] == [False, True]


@pytest.mark.parametrize(
    ("make", "heading", "name"), [(planetary, "Sun torque", "T_sun"), (gearbox, "Torque", "T_1")]
)
def test_the_spectrum_of_stages_takes_everyday_names(tmp_path, make, heading, name):
    table = write(tmp_path / "bins.csv", f"{heading},Time (%)\n250,40\n100,60")
    bins = [{name: 250, "share": 0.4}, {name: 100, "share": 0.6}]
    read, listed = (gearspec.rate({**make(), "spectrum": each}) for each in (table, bins))
    assert read["S_H"] == pytest.approx(listed["S_H"])


@pytest.mark.parametrize(
    ("table", "hours"),
    [
        ("Bin,Torque (kNm),Speed,Duration\n1,9,360,100\n2,5,400,300", [100, 300]),
        ("Torque,Speed,Time\n9000,360,25%\n5000,400,75%", [250, 750]),
        ("bin;Torque;Speed;Time (%)\n1;9000;360;25\n2;5000;400;75", [250, 750]),
    ],
)
def test_a_spectrum_takes_everyday_names(tmp_path, table, hours):
    bins = [{"T_1": 9000, "n_1": 360, "L_h": hours[0]}, {"T_1": 5000, "n_1": 400, "L_h": hours[1]}]
    read, listed = (
        gearspec.rate({"inputs": base(L_h=1000), "spectrum": spectrum})
        for spectrum in (write(tmp_path / "bins.csv", table), bins)
    )
    assert read["S_H"] == pytest.approx(listed["S_H"])
    assert any("is read as T_1" in finding.message for finding in read.findings)


def test_an_empty_time_in_a_spectrum_is_warned_of(tmp_path):
    table = write(tmp_path / "bins.csv", "Torque,Hours\n9000,100\n5000,")
    findings = gearspec.rate({"inputs": base(), "spectrum": table}).findings
    assert any("L_h is empty in 1 of the bins" in finding.message for finding in findings)


CORE_INSTALL = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (2_048_000_000, -1))
sys.modules.update(dict.fromkeys(["polars", "pyarrow", "xlsxwriter", "openpyxl", "pandas"]))
from gearspec._cli.main import main
for more in ([], ["--json"], ["-o", "out.csv"]):
    assert main(["batch", "t.csv", "--case", sys.argv[1], *more]) == 0
assert main(["rate", "spectrum.yaml"]) == 0
assert main(["batch", "t.csv", "--case", sys.argv[1], "-o", "out.parquet"]) == 2
"""


@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on address space")
def test_csv_needs_no_extra_and_little_memory_and_is_printed_in_utf_8(tmp_path):
    (tmp_path / "t.csv").write_text("id,T_1,L_h\nα-Łódź,5000,100\n", encoding="utf-8")
    write(tmp_path / "spectrum.yaml", yaml.safe_dump({"inputs": base(), "spectrum": "t.csv"}))
    settings = {"PYTHONPATH": os.pathsep.join(sys.path), "PYTHONIOENCODING": "cp1252"}
    done = subprocess.run(
        [sys.executable, "-c", CORE_INSTALL, EXAMPLE_1],
        cwd=tmp_path,
        env={**settings, "OPENBLAS_NUM_THREADS": "1", "PYTHONDONTWRITEBYTECODE": "1"},
        capture_output=True,
    )
    assert done.returncode == 0, done.stderr
    assert b"the extra `tables`" in done.stderr
    assert done.stdout.startswith((tmp_path / "out.csv").read_bytes())
    assert "\nα-Łódź,5000,".encode() in done.stdout


LIMITED_PARQUET = """
import resource, sys
import numpy
from gearspec._cli.main import main
from gearspec._inputs.tables.address_space import _used
for room, status in ((200_000_000, 2), (600_000_000, 0)):
    resource.setrlimit(resource.RLIMIT_AS, (_used() + room, -1))
    assert main(["batch", "t.parquet", "--case", sys.argv[1], "-o", "out.parquet"]) == status
"""


@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on address space")
def test_parquet_is_refused_only_where_its_libraries_have_no_room(tmp_path):
    pl.DataFrame({"T_1": [5000.0]}).write_parquet(tmp_path / "t.parquet")
    done = subprocess.run(
        [sys.executable, "-c", LIMITED_PARQUET, EXAMPLE_1],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        capture_output=True,
    )
    assert done.returncode == 0, done.stderr
    assert b"MB more address space" in done.stderr
    expected = gearspec.rate(base(T_1=5000))["S_H_1"]
    assert pl.read_parquet(tmp_path / "out.parquet")["S_H_1"][0] == pytest.approx(expected)

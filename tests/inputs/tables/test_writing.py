import csv
import os
import subprocess
import sys

import numpy as np
import openpyxl
import polars as pl
import pytest

from gearspec import InputError
from gearspec._inputs.tables import writer
from gearspec._inputs.tables.files import writing_table

FORMATS = ("csv", "tsv", "xlsx", "parquet")
TEXTS = ["=1+1", "@SUM(A1)", "007", "<r>x</r>"]


def write(path):
    with writing_table(path, numeric=["x"]) as table:
        for texts, error in ((TEXTS[:2], [None, None]), (TEXTS[2:], ["", "bad"])):
            table.write(
                {
                    "=id": pl.Series(texts),
                    "x": pl.Series(["-0.50", None]),
                    "S": np.array([1.25, np.nan]),
                    "error": np.array(error, dtype=object),
                }
            )
    return path


def test_text_stays_text_in_csv(tmp_path):
    with write(tmp_path / "a.CSV").open(newline="") as file:
        assert list(csv.reader(file)) == [
            ["'=id", "x", "S", "error"],
            ["'=1+1", "-0.50", "1.25", ""],
            ["'@SUM(A1)", "", "", ""],
            ["007", "-0.50", "1.25", ""],
            ["<r>x</r>", "", "", "bad"],
        ]


def test_text_stays_text_in_xlsx(tmp_path):
    sheet = openpyxl.load_workbook(write(tmp_path / "a.xlsx")).active
    assert [(cell.value, cell.data_type) for cell in sheet["A"]] == [
        (text, "s") for text in ("=id", *TEXTS)
    ]
    assert [cell.value for cell in sheet[2]] == ["=1+1", -0.5, 1.25, None]


def test_parquet_has_one_type_for_each_column(tmp_path):
    assert pl.read_parquet(write(tmp_path / "a.parquet")).to_dict(as_series=False) == {
        "=id": TEXTS,
        "x": [-0.5, None] * 2,
        "S": [1.25, None] * 2,
        "error": [None, None, None, "bad"],
    }


def test_a_long_csv_file_is_written_like_a_short_one(tmp_path, monkeypatch):
    columns = {
        "text": np.array(["a,b", 'say "x"', "two\nlines", "=1", "-1.5", " α ", "", None], object),
        "flag": np.array([True, False, None, True] * 2, object),
        "S": np.array([1.25, np.nan, 5, 1 / 3, -0.001, 123456789, np.inf, 0]),
        "z": np.arange(8),
    }
    for name, many_cells in (("short.csv", 1000), ("long.csv", 1)):
        monkeypatch.setattr(writer, "MANY_CELLS", many_cells)
        with writing_table(tmp_path / name) as table:
            table.write(columns)
    assert (tmp_path / "short.csv").read_bytes() == (tmp_path / "long.csv").read_bytes()


def test_xlsx_keeps_long_integers_and_says_where_text_is_cut(tmp_path):
    with writing_table(tmp_path / "a.xlsx") as table:
        serials = pl.Series([2**53 + 1, 10**15 + 1, 7])
        table.write({"id": serials, "text": ["x" * 32_767, "x" * 32_768, str(2**60)]})
    rows = list(openpyxl.load_workbook(tmp_path / "a.xlsx").active.values)[1:]
    assert [row[0] for row in rows] == ["9007199254740993", "1000000000000001", 7]
    assert rows[2][1] == str(2**60)
    assert len(table.notes) == 1
    assert "cut off in B3." in table.notes[0]


def test_a_flag_column_of_parquet_may_start_empty(tmp_path):
    with writing_table(tmp_path / "a.parquet", flags=["fits"]) as table:
        for cell in (None, True):
            table.write({"fits": np.array([cell], object)})
    assert pl.read_parquet(tmp_path / "a.parquet")["fits"].to_list() == [None, True]


def interrupt(path):
    with writing_table(path) as table:
        table.write({"a": [1.0]})
        raise KeyboardInterrupt


@pytest.mark.parametrize("suffix", FORMATS)
def test_an_interruption_leaves_the_old_file(tmp_path, suffix):
    path = tmp_path / f"a.{suffix}"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt):
        interrupt(path)
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [(path.name, "old")]


FULL_DISK = """
import resource, sys, pathlib, gearspec
from gearspec._inputs.tables.files import writing_table
resource.setrlimit(resource.RLIMIT_FSIZE, (int(sys.argv[1]), -1))
for name in sys.argv[2:]:
    try:
        with writing_table(pathlib.Path(name)) as table:
            table.write({"a": [n / 7 for n in range(5 if name.endswith("xlsx") else 5000)]})
    except gearspec.InputError as error:
        print(error)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on file size")
def test_a_full_disk_is_one_message_and_leaves_nothing(tmp_path):
    names = [f"a.{suffix}" for suffix in FORMATS]
    done = subprocess.run(
        [sys.executable, "-B", "-c", FULL_DISK, "2000", *names],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        capture_output=True,
        text=True,
        check=True,
    )
    assert done.stdout.splitlines() == [f"Cannot write {name}: File too large." for name in names]
    assert (done.stderr, list(tmp_path.iterdir())) == ("", [])


def test_an_input_is_not_overwritten_under_any_name(tmp_path):
    source = write(tmp_path / "a.csv")
    (tmp_path / "link.csv").symlink_to(source)
    with (
        pytest.raises(InputError, match="is an input"),
        writing_table(tmp_path / "link.csv", [source]),
    ):
        pass


def test_unknown_formats_and_overfull_sheets_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(writer, "MOST_SHEET_ROWS", 3)
    for name, message in (("a.ods", "a table is .csv"), ("a.xlsx", "a sheet holds 3 rows")):
        with pytest.raises(InputError, match=message):
            write(tmp_path / name)
    assert not list(tmp_path.iterdir())

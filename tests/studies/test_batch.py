from pathlib import Path

import polars as pl
import pytest

import gearspec
from gearspec._studies.workers import CHUNK_ROWS
from support import EXAMPLE_1, base, write

TABLE = "id,b [in],P,K_Hbeta\nA,4,,\nB,4,200,1.3\nC,n/a,,\n"


@pytest.mark.parametrize("suffix", ["csv", "parquet", "xlsx"])
def test_rows_override_the_case_and_a_refused_one_stops_no_other(cli, suffix):
    out = f"out.{suffix}"
    write(Path("t.csv"), TABLE)
    done = cli("batch", "t.csv", "--case", EXAMPLE_1, "-o", out, "--outputs", "KHbeta")
    assert done.status == 1
    assert "3 rows: 2 passed, 1 refused." in done.out
    assert "note: Passed through, not read as inputs: id." in done.err
    frame = {"csv": pl.read_csv, "parquet": pl.read_parquet, "xlsx": pl.read_excel}[suffix](out)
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

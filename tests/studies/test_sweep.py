from pathlib import Path

import numpy as np
import polars as pl
import pytest

import gearspec
from gearspec._compiler.standards import find_standard
from gearspec._studies.grid import Grid
from support import EXAMPLE_1, base

EDITIONS = ("--standard", "ISO 6336:2019", "--standard", "ISO 6336:2006")


@pytest.mark.parametrize(
    ("written", "values"),
    [
        ("x_1=-0.1:0.3:0.1", [-0.1, 0, 0.1, 0.2, 0.3]),
        ("x_1=0.3:0:-0.125", [0.3, 0.175, 0.05]),
        ("b=1:1.5:0.25 in", [25.4, 31.75, 38.1]),
        ("b=1 cm:2 cm:5 mm", [10, 15, 20]),
        ("z1=17:19", [17, 18, 19]),
        ("m_n=2, 2.5", [2, 2.5]),
        ("material=eh,V", ["Eh", "V"]),
        ("limited_pitting=yes,no", [True, False]),
    ],
)
def test_values_are_exact_and_take_in_both_ends(written, values):
    grid = Grid(find_standard(None), [written])
    assert [x.tolist() for x in grid.columns(0, grid.size).values()] == [values]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["b=1:100:1e-300"], "over the limit of 100,000,000"),
        (["b=1:2:1e-4", "T_1=1:2:1e-4"], "10,001 × 10,001 rows"),
        (["b=10:20:0"], "do not lead"),
        (["b=20:10:1"], "do not lead"),
        (["b=10:20"], "start:stop:step"),
        (["b=1:nan:1"], "not a finite number"),
        (["b=-9:-1:1"], "outside the range"),
        (["z_1=17:20:0.5"], "whole number"),
        (["b=90,100", "b_1=90"], "b_1 is varied twice"),
        (["material=Ehh"], "Did you mean Eh"),
        (["b=90", "--where", "__import__('os').getcwd()"], "not allowed"),
        (["b=90", "--where", "S_H"], "not a condition"),
        (["b=90", "--where", "S_HH > 1"], "unknown name S_HH"),
        (["b=90", "--where", "material == 'Ehh'"], "Ehh"),
        (["b=90", "--where", "cos(beta) > 0"], "not available"),
        (["b=90", "--best", "material"], "not a number"),
        (["b=1:2:1e-7", "-o", "a.xlsx"], "A sheet holds"),
        (["b=1:9:1", "T_1=1:9:1", "K_A=1,2", "--plot", "a.png"], "lines"),
        (["b=1:9:1", "--plot", "a.gif"], "must end in"),
    ],
)
def test_refusals(cli, arguments, message):
    done = cli("sweep", EXAMPLE_1, "--vary", *arguments)
    assert (done.status, done.out) == (2, "")
    assert message in done.err


def test_rows_equal_single_ratings_under_each_standard(cli):
    vary = ("--vary", "b=80:120:10", "--vary", "P=100,400")
    done = cli("sweep", EXAMPLE_1, *vary, *EDITIONS, "-o", "s.parquet")
    assert (done.status, "takes the place of T_1" in done.err) == (1, True)
    frame = pl.read_parquet("s.parquet")
    assert frame.columns[:4] == ["standard", "b", "P", "S_H_1"]
    assert frame.select("standard", "b", "P").n_unique() == frame.height == 20
    for row in frame.iter_rows(named=True):
        rating = gearspec.rate(base(b=row["b"], T_1=None, P=row["P"]), row["standard"])
        assert row["S_F_2"] == pytest.approx(rating["S_F_2"], rel=1e-9)


def test_a_filter_holds_for_both_gears_and_reads_degrees(cli):
    sweep = ("sweep", EXAMPLE_1, "--vary", "T_1=6000:12000:250", "--json")
    every = cli(*sweep).json["rows"]
    where = "S_H >= 1.05 and 15 < beta < 16*deg and material in ['Eh']"
    done = cli(*sweep, "--where", where, "--where", "passed and T_1 != 7000")
    wanted = [r["T_1"] for r in every if min(r["S_H_1"], r["S_H_2"]) >= 1.05 and r["T_1"] != 7000]
    assert [row["T_1"] for row in done.json["rows"]] == wanted
    assert 0 < len(wanted) < sum(row["S_H_2"] >= 1.05 for row in every) - 1
    assert done.status == 0


def test_the_best_rows_are_found_across_chunks(cli, beam_case):
    sweep = ("sweep", beam_case, "--vary", "strength=1:200:1", "load=1:600:1", "--json", "--top", 3)
    best = cli(*sweep, "--best", "S", "--where", "load > 9").json
    assert [(row["strength"], row["load"]) for row in best["best"]] == [
        (200, 10),
        (199, 10),
        (198, 10),
    ]
    assert best["counts"]["refused"] == 200 * 100
    least = cli(*sweep, "--least", "Abs(S - 100) - strength/1000").json["best"]
    assert [(row["strength"], row["load"]) for row in least[:2]] == [(200, 2), (100, 1)]


def test_a_filter_that_keeps_nothing_still_writes_the_header(cli, beam_case):
    done = cli("sweep", beam_case, "--vary", "load=1:20:1", "--where", "S > 999", "-o", "s.csv")
    assert (done.status, Path("s.csv").read_text()) == (1, "load,S,warnings,error\n")


def test_an_input_without_effect_is_noted(cli):
    assert "does not use it" in cli("sweep", EXAMPLE_1, "--vary", "yield_strength=500,600").err


def test_processes(cli, beam_case):
    done = cli("sweep", beam_case, "--vary", "load=1:20:1", "--processes", 1, "--json")
    np.testing.assert_allclose([row["S"] for row in done.json["rows"]], 100 / np.arange(1, 21))


@pytest.mark.parametrize(
    ("vary", "label"),
    [
        (["b=60:120:5"], "S_H_1, ISO 6336:2006"),
        (["material_quality=ML,MQ", "b=60:120:5"], "material_quality = ML, ISO 6336:2019"),
        (["b=60:120:5", "T_1=5000:12000:500"], "S_H_1 at its limit"),
    ],
)
def test_plots(cli, vary, label):
    assert cli("sweep", EXAMPLE_1, "--vary", *vary, *EDITIONS, "--plot", "p.svg").status == 1
    assert label in Path("p.svg").read_text(encoding="utf-8")

from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import numpy as np
import pint
import polars as pl
import pytest

import gearspec
from gearspec._runtime.rows import chunks
from gearspec._studies import many, workers
from support import EXAMPLE_1, base, regeared


def test_names_units_and_text_are_read_as_for_one_rating():
    units = pint.UnitRegistry()
    inputs = base(b=np.array([3.5, 4]) * units.inch, T_1=None, K_A=None, n_1="6 1/s")
    inputs |= {"t1": np.array(["9 kNm", 8000], object), "KA": np.array([1.1, 1.2])}
    inputs["L_h"] = np.array([units("2000 day"), 1e4], object)
    table = gearspec.rate_many(inputs, ["SH"])
    first = gearspec.rate(base(b=88.9, K_A=1.1, L_h=48000, n_1="6 1/s"))
    second = gearspec.rate(base(b=101.6, T_1=8000, K_A=1.2, L_h=1e4, n_1="6 1/s"))
    assert table["S_H_1"] == pytest.approx([first["S_H_1"], second["S_H_1"]], rel=1e-9)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"b": np.ones(3), "b_1": 50}, "b_1 repeats b"),
        ({"K_Hbetta": np.ones(3)}, "Did you mean K_Hbeta"),
        ({"T_1": [1.0, 2, 3]}, "pass a NumPy array"),
        ({"T_1": np.ones(3), "n_1": np.ones(4)}, "differ in length"),
        ({"b": pint.Quantity(np.ones(3), "kg")}, "b is not a length"),
    ],
)
def test_what_concerns_all_rows_is_refused_at_once(changes, message):
    with pytest.raises(gearspec.InputError, match=message):
        gearspec.rate_many(base(**changes))


@pytest.mark.parametrize("name", ["b", "n_1"])
def test_an_input_that_every_row_lacks_is_said_once_without_tracing_each_row(name, monkeypatch):
    traced, calculate = [], chunks.Shell.calculate
    monkeypatch.setattr(chunks.Shell, "calculate", lambda *x: traced.append(1) or calculate(*x))
    with pytest.raises(gearspec.InputError) as refusal:
        gearspec.rate_many(regeared(m_n=np.linspace(6, 8, 500), **{name: None}))
    assert str(refusal.value).count("is missing") == 1
    assert str(refusal.value).startswith(f"{name} is missing")
    assert len(traced) <= chunks.SAMPLED_ROWS


def test_an_input_that_only_some_rows_need_refuses_only_those():
    materials = np.array(["Eh", "V"] * 40)
    table = gearspec.rate_many(base(material=materials, T_1=np.linspace(1000, 9000, 80)))
    assert ["yield_strength" in text for text in table["error"]] == list(materials == "V")
    assert np.isfinite(table["S_H_1"][materials == "Eh"]).all()


def test_each_bad_cell_is_named(beam):
    table = gearspec.rate_many({"load": np.array([-1.0, 50, -2, np.inf, -1])}, standard=beam)
    starts = [text.partition(" is ")[0] for text in table["error"]]
    assert starts == ["load: -1.0", "", "load: -2.0", "load: inf", "load: -1.0"]


@pytest.mark.parametrize("library", ["polars", "pandas"])
def test_a_frame_comes_back_with_its_other_columns(library, beam):
    frames = pytest.importorskip(library)
    frame = frames.DataFrame({"tag": ["a", "b", "c"], "load [kN]": [0.05, 0.6, 0.02]})
    if library == "pandas":
        frame.index = [7, 7, 3]
    rated = gearspec.rate_many(frame, standard=beam)
    assert type(rated) is type(frame)
    assert list(rated.columns) == ["tag", "load [kN]", "S", "warnings", "error"]
    assert list(frame.columns) == ["tag", "load [kN]"]
    np.testing.assert_allclose(rated["S"].to_numpy(), [2, np.nan, 5])
    assert ["Too heavy" in text for text in rated["error"]] == [False, True, False]
    assert list(getattr(rated, "index", [7, 7, 3])) == [7, 7, 3]
    with pytest.warns(UserWarning, match="earlier results"):
        assert gearspec.rate_many(rated, standard=beam).equals(rated)


def test_rows_override_a_base_case_also_in_another_form_of_the_load():
    expected = [gearspec.rate(base(T_1=None, P=200))["S_F_2"], gearspec.rate(base())["S_F_2"]]
    frame = pl.DataFrame({"P": [200.0, None], "K_Hbetta": [1, 2]})
    with pytest.raises(gearspec.InputError, match="keep="):
        many.rate_many(frame, case=EXAMPLE_1)
    rated = many.rate_many(frame, case=EXAMPLE_1, keep=["K_Hbetta"])
    assert rated["S_F_2"].to_list() == pytest.approx(expected, rel=1e-9)
    arrays = many.rate_many({"P": np.array([200.0])}, case=EXAMPLE_1)
    assert arrays["S_F_2"] == pytest.approx(expected[:1], rel=1e-9)


def check_executor(executor, beam):
    load = np.linspace(1, 600, 2 * workers.CHUNK_ROWS + 5)
    table = gearspec.rate_many({"load": load}, standard=beam, executor=executor)
    np.testing.assert_allclose(table["S"], np.where(load <= 500, 100 / load, np.nan))
    assert "load = 600 N" in table["error"][-1]
    inputs = regeared(beta=np.linspace(0, 50, 40), material_quality=np.array(["MQ", "ME"] * 20))
    there, here = gearspec.rate_many(inputs, executor=executor), gearspec.rate_many(inputs)
    assert any(here["warnings"])
    for name in here:
        np.testing.assert_array_equal(there[name], here[name])


def test_threads(beam):
    with ThreadPoolExecutor(2) as pool:
        check_executor(pool, beam)
    with pytest.raises(gearspec.InputError, match="executor must be"):
        gearspec.rate_many({"load": np.ones(9)}, standard=beam, executor=4)


def test_processes(beam):
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        check_executor(pool, beam)


def test_a_dask_cluster(beam, cli):
    distributed = pytest.importorskip("distributed")
    loopback = {"host": "127.0.0.1", "dashboard_address": None, "protocol": "tcp://"}
    with (
        distributed.LocalCluster(
            n_workers=1,
            processes=False,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            worker_dashboard_address=None,
            **loopback,
        ) as cluster,
        distributed.Client(cluster) as client,
    ):
        check_executor(client, beam)
        before = cluster.workers[0].state.executed_count
        done = cli("sweep", EXAMPLE_1, "--vary", "b=100:120:1", "--dask", cluster.scheduler_address)
        assert (done.status, "21 rows: 21 passed." in done.out) == (0, True)
        assert cluster.workers[0].state.executed_count == before + 1

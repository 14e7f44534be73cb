"""Workers rate by the caller's spec, and a cluster that fails ends in a refusal."""

import gc
import os
import shutil
import signal
import socket
import subprocess
import sys
import threading
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager
from multiprocessing import active_children, get_context

import distributed
import numpy as np
import pytest

from gearspec import InputError, rate, rate_many
from gearspec._compiler import packed
from gearspec._studies.remote import dask_pool, tasks
from support import EXAMPLE_1, ROOT, base, write
from support.stages import COMMON, gearbox

WIDTHS = {"b": np.linspace(90, 110, 9)}
# Keeps a process from finding gearspec, however it is installed.
WITHOUT_GEARSPEC = """
import sys
class Hide:
    def find_spec(self, name, *rest):
        if name == "gearspec":
            raise ModuleNotFoundError("No module named 'gearspec'", name=name)
sys.meta_path.insert(0, Hide())
"""
# No spec or table of the caller can be opened, and no shipped standard loaded.
WITHOUT_SPECS = """
import gearspec._compiler.standards as standards, gearspec._inputs.cases.bins as bins, os
standards._find = standards._shipped = bins._from_table = None
os.path.exists = lambda path, exists=os.path.exists: not str(path).endswith("yaml") and exists(path)
"""
SCHEDULER = """
import asyncio, distributed
async def serve():
    address = {"host": "127.0.0.1", "port": 0, "dashboard_address": "127.0.0.1:0"}
    async with distributed.Scheduler(dashboard=False, allowed_failures=0, **address) as scheduler:
        print(scheduler.address, flush=True)
        await scheduler.finished()
asyncio.run(serve())
"""
WORKER = """
import asyncio, distributed, sys
async def serve():
    address = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    async with distributed.Worker(sys.argv[1], nthreads=2, **address) as worker:
        print(worker.address, flush=True)
        await worker.finished()
asyncio.run(serve())
"""
DYING = """
import os, gearspec._studies.remote.tasks as tasks
tasks.rate_chunk = lambda *_: os._exit(1)
"""


@contextmanager
def serving(program, *arguments):
    """A process with the address that it prints."""
    with subprocess.Popen(
        [sys.executable, "-c", program, *arguments],
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        text=True,
    ) as process:
        try:
            address = process.stdout.readline().strip()
            assert address.startswith("tcp://127.0.0.1:")
            yield process, address
        finally:
            process.kill()


def process_pool(preparation):
    return ProcessPoolExecutor(1, get_context("spawn"), exec, (preparation, {}))


@contextmanager
def dask_worker(address, preparation):
    with serving(preparation + WORKER, address), client_of(address) as client:
        yield client


def client_of(address):
    return distributed.Client(address, set_as_default=False)


@pytest.fixture(scope="module")
def scheduler():
    with serving(WITHOUT_GEARSPEC + SCHEDULER) as (_, address):
        yield address


@pytest.fixture(params=["processes", "dask"])
def workers(request):
    """Starts one worker, which first runs the given code."""
    if request.param == "processes":
        return process_pool
    return lambda preparation: dask_worker(request.getfixturevalue("scheduler"), preparation)


@pytest.fixture(autouse=True)
def _impatient(monkeypatch):
    monkeypatch.setattr(dask_pool, "NO_WORKER_SECONDS", 1.0)
    monkeypatch.setattr(dask_pool, "POLL_SECONDS", 0.05)


def assert_same(executor, inputs, **options):
    there, here = rate_many(inputs, executor=executor, **options), rate_many(inputs, **options)
    assert not any(here["error"])
    for name in here:
        np.testing.assert_array_equal(there[name], here[name])
    return there


def own_standard(folder, factor):
    write(
        folder / "parent.yaml",
        f"""\
        standard: Parent
        extends: ISO 6336:2019
        quantities:
          Z_beta: {{clause: "1", is: "1/({factor}*sqrt(cos(beta)))"}}
        """,
    )
    return write(folder / "heir.yaml", "standard: Heir\nextends: parent.yaml\n")


def test_a_worker_needs_no_copy_of_any_spec_or_table(workers, tmp_path):
    kind = shutil.copy(ROOT / "tests" / "support" / "idler.yaml", tmp_path)
    table = write(tmp_path / "bins.csv", "T_1,L_h\n200,900\n300,100\n")
    box = gearbox(L_h=None, K_Hbeta=np.array([1.3])) | {"spectrum": str(table)}
    box["stages"] += [{"kind": kind, "inputs": {"z": [21, 35, 63], "m_n": 6, "b": 90}}]
    idler = {**COMMON, **WIDTHS, "m_n": 4, "z": [21, 35, 63], "T_in": 300, "n_in": 980}
    with workers(WITHOUT_SPECS) as executor:
        shipped = assert_same(executor, base(**WIDTHS))
        assert_same(executor, {"kind": kind, "inputs": idler})
        assert_same(executor, box)
        # The same names and paths, with other contents.
        for factor in (0.8, 0.9):
            own = assert_same(executor, base(**WIDTHS), standard=own_standard(tmp_path, factor))
            assert own["S_H_1"] == pytest.approx(factor * shipped["S_H_1"])


def test_a_workers_other_copy_of_a_shipped_standard_is_not_used(workers):
    other_copy = """
from gearspec._compiler.standards import find_standard
standard = find_standard(None)
entry = standard.entries["Z_beta"]
standard.entries["Z_beta"] = entry._replace(cases=standard.entries["Z_epsilon"].cases)
standard.code["Z_beta"] = standard.code["Z_epsilon"]
"""
    with workers(other_copy) as executor:
        for count in (2, 9):  # traced, and planned
            assert_same(executor, base(b=WIDTHS["b"][:count]))
        by_its_own = executor.submit(eval, f"__import__('gearspec').rate({base()})['S_H_1']", {})
        assert by_its_own.result() != pytest.approx(rate(base())["S_H_1"], rel=0.1)


def test_a_worker_without_gearspec_is_refused(workers):
    with workers(WITHOUT_GEARSPEC) as executor, pytest.raises(InputError, match="has no gearspec"):
        rate_many(base(**WIDTHS), executor=executor)


@pytest.mark.parametrize(
    ("older", "message"),
    [(True, "has another version of gearspec"), (False, r"has gearspec .*, but this is ")],
)
def test_a_worker_with_other_source_is_refused(tmp_path, older, message):
    copy = shutil.copytree(ROOT / "engine" / "gearspec", tmp_path / "gearspec")
    if older:
        shutil.rmtree(copy / "_studies" / "remote")
    else:
        with (copy / "_model" / "numerics.py").open("a") as file:
            file.write("CHANGED = True\n")
    preparation = f"import sys; sys.path.insert(0, {str(tmp_path)!r})"
    with process_pool(preparation) as pool, pytest.raises(InputError, match=message):
        rate_many(base(**WIDTHS), executor=pool)


def test_a_worker_that_dies_is_named(workers):
    with workers(DYING) as executor, pytest.raises(InputError, match="A worker died"):
        rate_many(base(b=np.linspace(90, 110, 200_000)), executor=executor)


def test_a_spec_is_compiled_once_and_never_for_threads(beam, monkeypatch):
    class Inline:
        def submit(self, task):
            return threads.submit(task)

    compiled, original = [], packed.compiled
    monkeypatch.setattr(packed, "compiled", lambda *x: compiled.append(x) or original(*x))
    packed._compile.cache_clear()
    loads = {"load": np.linspace(1, 400, 200_000)}
    with ThreadPoolExecutor(2) as threads:
        for _ in range(2):
            assert_same(Inline(), loads, standard=beam)
        monkeypatch.delattr(tasks, "TaskPacker")
        assert_same(threads, loads, standard=beam)
    assert len(compiled) == 1
    with pytest.raises(InputError, match="takes no work"):
        rate_many(loads, standard=beam, executor=threads)


def sweep(cli, *flags):
    return cli("sweep", EXAMPLE_1, "--vary", "b=100:120:1", "-o", "out.csv", *flags)


def batch(cli, *flags):
    with open("in.csv", "w") as file:
        file.write("b\n100\n")
    return cli("batch", "in.csv", "--case", EXAMPLE_1, "-o", "out.csv", *flags)


def assert_refused(done, message):
    assert (done.status, len(done.err.strip().splitlines())) == (2, 1), done.err
    assert message in done.err
    assert not os.path.exists("out.csv")


def test_a_scheduler_without_workers(scheduler, cli, caplog):
    assert_refused(batch(cli, "--dask", scheduler), "has had no workers for 1 s")
    with client_of(scheduler) as client, pytest.raises(InputError, match="no workers"):
        rate_many(base(**WIDTHS), executor=client.get_executor())
    with pytest.raises(InputError, match="client is closed"):
        rate_many(base(**WIDTHS), executor=client)
    gc.collect()
    assert not [record for record in caplog.records if record.exc_info]


@pytest.mark.parametrize("listens", [False, True])
def test_a_port_without_a_scheduler(cli, monkeypatch, listens):
    monkeypatch.setattr(dask_pool, "CONNECT_SECONDS", 0.2)
    with socket.socket() as port:
        port.bind(("127.0.0.1", 0))
        if listens:
            port.listen()
        address = f"tcp://127.0.0.1:{port.getsockname()[1]}"
        assert_refused(sweep(cli, "--dask", address), f"no Dask scheduler answers at {address}")


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
@pytest.mark.parametrize("ending", ["SIGKILL", "SIGSTOP"])
def test_a_scheduler_that_ends_or_falls_silent(cli, monkeypatch, ending):
    monkeypatch.setattr(dask_pool, "NO_WORKER_SECONDS", 60)
    monkeypatch.setattr(dask_pool, "SILENT_SECONDS", 1)
    with serving(SCHEDULER) as (process, address):

        def wait(pool, future, original=dask_pool.DaskPool._wait):
            process.send_signal(getattr(signal, ending))
            return original(pool, future)

        monkeypatch.setattr(dask_pool.DaskPool, "_wait", wait)
        assert_refused(sweep(cli, "--dask", address), f"scheduler at {address} was lost")


def test_a_killed_process_of_the_command(cli):
    before = set(active_children())

    def kill_the_worker():
        deadline = time.monotonic() + 30
        while not (started := set(active_children()) - before) and time.monotonic() < deadline:
            time.sleep(0.01)
        for process in started:
            process.kill()

    killer = threading.Thread(target=kill_the_worker)
    killer.start()
    assert_refused(sweep(cli, "--processes", 1), "A worker died")
    killer.join()

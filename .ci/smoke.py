"""Uses each dependency of an installed gearspec once, in the working directory.

The argument `core` tries an install without extras, and `extras` one with all of them.
"""

import csv
import io
import json
import math
import subprocess
import sys
import urllib.request
from contextlib import redirect_stderr, redirect_stdout
from importlib.util import find_spec
from pathlib import Path

import gearspec
from gearspec._cli.main import main

PAIR = {
    "z": [21, 67], "m_n": 3.5, "beta": 12, "b": 50.8, "material": "Eh", "HRC": 60,
    "tolerance_class": 6, "Ra_flank": 0.8, "Ra_root": 3,
    "P": 45, "n_1": 1450, "L_h": 20000, "nu_40": 220, "K_Hbeta": 1.25,
}  # fmt: skip
# Twice the contact stress of the standard that it extends.
OWN_STANDARD = """\
standard: Own
extends: ISO 6336:2019
inputs:
  b_ref: {title: Reference width, unit: inch, range: [1, 10], default: 2}
quantities:
  Z_beta:
    clause: "1"
    cases:
      - {when: beta < 20*deg, is: 2/sqrt(cos(beta))}
      - {when: beta >= 20*deg, is: 2*sqrt(1/cos(beta))}
    rises_with: [beta]
"""
S_H = gearspec.rate(PAIR)["S_H_1"]


def command(line: str, expected: int = 0) -> str:
    """Run a command that must end with this status, and give what it prints."""
    out = io.StringIO()
    with redirect_stdout(out), redirect_stderr(out):
        status = main(line.split())
    assert status == expected, f"gearspec {line}: status {status}\n{out.getvalue()}"
    return out.getvalue()


def write(name: str, text: str) -> None:
    Path(name).write_text(text, encoding="utf-8")


def assert_rated(name: str, count: int) -> None:
    """The CSV file has this many rows, and the last is PAIR."""
    rows = list(csv.DictReader(Path(name).read_text(encoding="utf-8").splitlines()))
    assert len(rows) == count, name
    assert math.isclose(float(rows[-1]["S_H_1"]), S_H), rows[-1]


def assert_starts(name: str, start: bytes) -> None:
    assert Path(name).read_bytes().startswith(start), name


def prepare() -> None:
    write("pair.yaml", json.dumps({"inputs": PAIR}))
    write("own.yaml", OWN_STANDARD)
    write("small.csv", "id,b [in]\n" + "wide,2.5\n" * 9 + "usual,2\n")


def core() -> None:
    for module in ("polars", "pyarrow", "xlsxwriter", "matplotlib", "hypothesis", "dask"):
        assert not find_spec(module), f"{module} is installed"
    subprocess.run([Path(sys.executable).with_name("gearspec"), "init"], check=True)
    assert "S_H" in command("rate case.yaml --report core.html")
    command("verify core.html")
    command("validate")
    assert "Z_beta" in command("explain Z_beta pair.yaml")
    assert math.isclose(gearspec.rate(PAIR | {"b": "2 inch", "P": "45e3 J/s"})["S_H_1"], S_H)
    assert math.isclose(gearspec.rate(PAIR, standard="own.yaml")["S_H_1"], S_H / 2)

    write("bins.csv", "Power (kW),Hours\n45,100\n30,19900\n")
    bins = [{"P": 45, "L_h": 100}, {"P": 30, "L_h": 19900}]
    read, listed = (gearspec.rate({"inputs": PAIR, "spectrum": x}) for x in ("bins.csv", bins))
    assert read["S_H_1"] == listed["S_H_1"] > S_H
    command("batch small.csv --case pair.yaml -o core.csv")
    assert_rated("core.csv", 10)


def extras() -> None:
    import distributed
    import polars

    command("rate pair.yaml --report report.pdf")
    assert_starts("report.pdf", b"%PDF")
    assert gearspec.verify("report.pdf").printed == "same"
    command("sweep pair.yaml --vary b=50:60:2 beta=10:14:1 --plot grid.png")
    assert_starts("grid.png", b"\x89PNG")

    for suffix in ("xlsx", "parquet"):
        command(f"batch small.csv --case pair.yaml -o rated.{suffix}")
        command(f"batch rated.{suffix} --case pair.yaml -o {suffix}.csv")
        assert_rated(f"{suffix}.csv", 10)
    # Long enough for polars and Arrow to read and write it.
    write("long.csv", "id,b [in]\n" + "one of many,2\n" * 50_000)
    command("batch long.csv --case pair.yaml -o long-rated.csv")
    assert_rated("long-rated.csv", 50_000)
    frame = gearspec.rate_many(polars.DataFrame({"b": [50.8]}), case=PAIR)
    assert math.isclose(frame["S_H_1"][0], S_H)

    with distributed.LocalCluster(
        n_workers=1,
        processes=False,
        host="127.0.0.1",
        protocol="tcp://",
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    ) as cluster:
        command(f"batch small.csv --case pair.yaml -o dask.csv --dask {cluster.scheduler_address}")
    assert_rated("dask.csv", 10)

    command("check Z_beta --standard own.yaml")
    write("gap.yaml", OWN_STANDARD.replace("beta >= 20", "beta >= 25"))
    assert "Z_beta" in command("check Z_beta --standard gap.yaml", expected=1)

    serve = [Path(sys.executable).with_name("gearspec"), "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(serve, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = next(x for x in server.stdout.readline().split() if x.startswith("http"))
            fetch = urllib.request.build_opener(urllib.request.ProxyHandler({})).open
            assert b"main.js" in fetch(address, timeout=60).read()
            rated = json.load(fetch(f"{address}api/rate", json.dumps(PAIR).encode(), timeout=60))
            assert math.isclose(rated["values"]["S_H"][0], S_H)
        finally:
            server.terminate()

    from mkdocs.commands.build import build
    from mkdocs.config import load_config

    Path("docs").mkdir(exist_ok=True)
    write("docs/index.md", "# Manual\n")
    write("mkdocs.yml", "site_name: Manual\n")
    build(load_config("mkdocs.yml"))
    assert Path("site/index.html").exists()


if __name__ == "__main__":
    prepare()
    {"core": core, "extras": extras}[sys.argv[1]]()

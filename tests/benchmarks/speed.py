"""Times gearspec and python-gearbox in turn, and prints the tables of docs/speed.md.

A script, not a test. It needs Linux or macOS, the extra `tables`, and the peer on PYTHONPATH.
"""

import argparse
import importlib.metadata
import itertools
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import yaml

import gearspec

HERE = Path(__file__).resolve().parent
EXAMPLE = HERE.parents[1] / "spec" / "examples" / "tr30-2022-example-1.yaml"
INPUTS = yaml.safe_load(EXAMPLE.read_text(encoding="utf-8"))["inputs"]
# Without the dimensions that tie the example to its own teeth.
FREE = {name: x for name, x in INPUTS.items() if name not in ("a", "d_a", "W_k", "k_span", "x")}
STAGE = {
    **{"z": [21, 39, -99], "planets": 3, "m_n": 3, "b": 40, "z_0": [None, None, 25]},
    **{"T_sun": 500, "n_sun": 1000, "L_h": 1000, "material": "Eh", "K_Hbeta": 1.2},
    **{"tolerance_class": 6, "Ra_flank": 0.8, "Ra_root": 3, "nu_40": 220},
}
DRAFT = """\
standard: Draft
extends: ISO 6336:2019
quantities: {Z_beta: {clause: "9", is: 1.02/sqrt(cos(beta))}}
"""
SINGLES = 2000
DESIGNS = 500_000
# Times 100 or 1,000 torques: one million rows, or ten.
GRID = ("z_1=19:28", "m_n=6:10.5:0.5", "beta=8:17:1", "b=100:145:5")
# A process starts as large as the one that made it, so a small one stands between.
PEAK = """
import resource, subprocess, sys
status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(status)
"""

_torques = (8000 + step / 1000 for step in itertools.count())


def designs(count, seed):
    """Columns in the order of `peer.rate`. Some are spur gears, and a few are undercut."""
    random = np.random.default_rng(seed)
    z_1 = random.integers(17, 41, count)
    m_n = random.uniform(2, 12, count)
    d_1 = z_1 * m_n
    b = d_1 * random.uniform(0.3, 1, count)
    return {
        "z_1": z_1,
        "z_2": np.round(z_1 * random.uniform(1.2, 6, count)).astype(int),
        "m_n": m_n,
        "beta": np.where(random.random(count) < 0.2, 0, random.uniform(5, 25, count)),
        "x_1": random.uniform(0, 0.5, count),
        "x_2": random.uniform(-0.2, 0.3, count),
        "b": b,
        "T_1": b * d_1**2 * random.uniform(1, 5, count) / 1000,
    }


def seconds(work, *arguments):
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def each(rate):
    """Seconds for one call. No torque comes twice."""
    torques = list(itertools.islice(_torques, SINGLES))
    return seconds(lambda: [rate(torque) and None for torque in torques]) / SINGLES


def results(torque):
    rating = gearspec.rate({**INPUTS, "T_1": torque})
    return rating["S_H"], rating["S_F"]


def findings(torque):
    rating = gearspec.rate({**INPUTS, "T_1": torque})
    return rating["S_H"], rating["S_F"], rating.findings


def many(seed):
    """Seconds for one design."""
    free = {name: x for name, x in FREE.items() if name != "z"}
    return rows_of(free | designs(DESIGNS, seed)) / DESIGNS


def peer_many(peer, seed):
    rows = list(zip(*(x.tolist() for x in designs(SINGLES, seed).values()), strict=True))
    return seconds(lambda: [peer.rate(*row) and None for row in rows]) / SINGLES


def python(*arguments):
    done = subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, text=True)
    # Status 1 only says that some design misses its minimum.
    if done.returncode > 1 or "Traceback" in done.stderr:
        sys.exit(done.stderr)
    return done.stdout


def sweep(torques):
    """Seconds, and the peak of resident memory in MB."""
    with tempfile.TemporaryDirectory() as folder:
        case, out = Path(folder, "case.yaml"), Path(folder, "sweep.parquet")
        case.write_text(yaml.safe_dump({"inputs": {**FREE, "x": [0.2, 0]}}), encoding="utf-8")
        vary = ("--vary", *GRID, f"T_1={5000 + 5000 // torques}:10000:{5000 // torques}")
        start = time.perf_counter()
        peak = python("-c", PEAK, sys.executable, "-m", "gearspec", "sweep", case, *vary, "-o", out)
        taken = time.perf_counter() - start
        import pyarrow.parquet

        assert pyarrow.parquet.read_metadata(out).num_rows == 10_000 * torques
    return taken, int(peak) / (1e6 if sys.platform == "darwin" else 1e6 / 1024)


def in_turn(rounds, theirs, ours):
    """The medians of our time, of the peer's, and of their ratio in each round."""
    pairs = [(theirs(number), ours(number)) for number in range(rounds + 1)][1:]
    columns = ([b for _, b in pairs], [a for a, _ in pairs], [a / b for a, b in pairs])
    return tuple(map(statistics.median, columns))


def rate_row(work, measured):
    ours, theirs, ratio = measured
    return work, f"{1 / ours:,.0f} /s", f"{1 / theirs:,.0f} /s", f"{ratio:.1f}× as fast"


def time_row(work, measured):
    ours, theirs, ratio = measured
    verdict = f"{ratio:.1f}× as fast" if ratio >= 1 else f"{1 / ratio:.1f}× as long"
    return work, f"{1000 * ours:.0f} ms", f"{1000 * theirs:.0f} ms", verdict


def rows(peer, rounds, with_sweep):
    def peer_single(_):
        return each(lambda torque: peer.rate(T_1=torque))

    def peer_designs(seed):
        return peer_many(peer, seed)

    def peer_start(_):
        return seconds(python, HERE / "peer.py")

    first = f"import gearspec; print(gearspec.rate({INPUTS!r})['S_H'])"
    yield rate_row("`rate`, example 1", in_turn(rounds, peer_single, lambda _: each(results)))
    yield rate_row(
        "The same, with its `findings` read", in_turn(rounds, peer_single, lambda _: each(findings))
    )
    yield rate_row(f"`rate_many`, {DESIGNS:,} designs", in_turn(rounds, peer_designs, many))
    yield rate_row(
        "The same on its first call, planning included",
        in_turn(rounds, peer_designs, lambda n: float(python(__file__, "--first-call", n))),
    )
    yield time_row(
        "New process to first result",
        in_turn(3 * rounds, peer_start, lambda _: seconds(python, "-c", first)),
    )
    yield time_row(
        "`gearspec rate` as a whole process",
        in_turn(
            3 * rounds, peer_start, lambda _: seconds(python, "-m", "gearspec", "rate", EXAMPLE)
        ),
    )
    if with_sweep:
        (short, small), (long, large) = sweep(100), sweep(1000)
        yield "`sweep` to Parquet, 1 million rows", f"{short:.1f} s, {small:.0f} MB", "", ""
        scaling = f"{long / short:.1f}× the time of 1 million"
        yield "`sweep` to Parquet, 10 million rows", f"{long:.1f} s, {large:.0f} MB", "", scaling


def planetary_designs(count, seed):
    """Stages of many sizes. In some the sun is the pinion, and in others the planet."""
    random = np.random.default_rng(seed)
    sun, planet = random.integers(18, 45, (2, count))
    m_n = random.uniform(2, 12, count)
    b = sun * m_n * random.uniform(0.3, 1, count)
    torque = b * (sun * m_n) ** 2 * random.uniform(1, 5, count) / 1000
    z = [sun, planet, -sun - 2 * planet]
    return {"kind": "planetary", "inputs": STAGE | {"z": z, "m_n": m_n, "b": b, "T_sun": torque}}


def rows_of(inputs):
    start = time.perf_counter()
    table = gearspec.rate_many(inputs, ["S_H", "S_F"])
    taken = time.perf_counter() - start
    if np.isnan(table["S_F_1"]).mean() > 0.01:
        sys.exit(f"Too many designs are refused to time them: {max(table['error'])}")
    return taken


def binned(case, load, speed, seed):
    """Seconds for a case under 1,000 bins, each with its own load and speed."""
    shares, inputs = np.random.default_rng(seed).uniform(0.3, 1, (1000, 2)), case["inputs"]
    bins = [
        {load: inputs[load] * a, speed: inputs[speed] * b, "L_h": 10} for a, b in shares.tolist()
    ]
    return seconds(gearspec.rate, {**case, "spectrum": bins})


def own_rows(rounds, folder):
    """Each kind of work against the same on a plain pair."""

    def command(*arguments):
        return lambda _: seconds(python, "-m", "gearspec", *arguments)

    draft, report = Path(folder, "draft.yaml"), Path(folder, "report.pdf")
    draft.write_text(DRAFT, encoding="utf-8")
    pair, stage = {"inputs": INPUTS}, {"kind": "planetary", "inputs": STAGE}
    free = {name: x for name, x in FREE.items() if name != "z"}
    for work, plain, measured in (
        (
            "`rate_many` of 100,000 planetary stages",
            lambda seed: rows_of(free | designs(100_000, seed)),
            lambda seed: rows_of(planetary_designs(100_000, seed)),
        ),
        (
            "1,000 bins of a planetary stage",
            lambda seed: binned(pair, "T_1", "n_1", seed),
            lambda seed: binned(stage, "T_sun", "n_sun", seed),
        ),
        (
            "`gearspec rate` with a three-line draft",
            command("rate", EXAMPLE),
            command("rate", EXAMPLE, "--standard", draft),
        ),
        (
            "`gearspec capacity` of the NREL gearbox, against `rate`",
            command("rate", EXAMPLE),
            command("capacity", EXAMPLE.with_name("nrel5mw-gearbox.yaml")),
        ),
        (
            "The NREL gearbox's short PDF, against example 1's full one",
            command("rate", EXAMPLE, "--report", report),
            command(
                "rate", EXAMPLE.with_name("nrel5mw-gearbox.yaml"), "--short", "--report", report
            ),
        ),
    ):
        ours, of_pair, ratio = in_turn(rounds, plain, measured)
        yield (
            work,
            f"{1000 * ours:,.0f} ms",
            f"{1000 * of_pair:,.0f} ms",
            f"{1 / ratio:.1f}× as long",
        )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=7)
    parser.add_argument("--no-sweep", action="store_true", help="leave the long sweeps out")
    parser.add_argument("--first-call", type=int, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.first_call is not None:
        print(many(options.first_call))
        return
    try:
        import peer
    except ImportError:
        sys.exit("python-gearbox is not on PYTHONPATH; docs/speed.md says how to get it.")
    load = os.getloadavg()[0]
    # New processes find compiled modules, as they do in an installed package.
    compiled = tempfile.TemporaryDirectory()
    os.environ["PYTHONPYCACHEPREFIX"] = compiled.name
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    print("| Work | gearspec | python-gearbox | Ratio |\n|---|---|---|---|")
    for row in rows(peer, options.rounds, not options.no_sweep):
        print(f"| {' | '.join(row)} |", flush=True)
    print("\n| Work | Time | A plain pair | Ratio |\n|---|---|---|---|")
    for row in own_rows(options.rounds, compiled.name):
        print(f"| {' | '.join(row)} |", flush=True)
    print(
        f"\n{os.cpu_count()} cores ({platform.machine()}, {platform.system()}), "
        f"load {load:.1f} at the start; Python {platform.python_version()}, "
        f"NumPy {np.__version__}, "
        f"python-gearbox {importlib.metadata.version('python-gearbox')}."
    )


if __name__ == "__main__":
    main()

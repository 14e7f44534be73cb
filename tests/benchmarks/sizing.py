"""Times `size` against a `sweep` of as many rows, and prints the figures of docs/sizing.md.

A script, not a test. It needs Linux or macOS. Each command runs once, as a whole process.
The ratio must stay under 3; docs/sizing.md has the measured one, 1.8.
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import yaml

TEMPLATES = Path(__file__).resolve().parents[2] / "spec" / "templates"
DUTY = yaml.safe_load((TEMPLATES / "sizing.yaml").read_text(encoding="utf-8"))["inputs"]
SEARCH = {"u": 3.2, "m_n": {"from": 1.5, "to": 6}}
GRID = ("z_1=19:28", "m_n=2:4.25:0.25", "beta=8:17:1", "b=30:48:2")


def measured(*arguments):
    """The command's JSON, its seconds of CPU, and the peak of its resident memory in MB."""
    command = [sys.executable, "-m", "gearspec", *map(str, arguments), "--json"]
    process = subprocess.Popen(command, stdout=subprocess.PIPE)
    printed = json.loads(process.stdout.read())
    usage = os.wait4(process.pid, 0)[2]
    peak = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    return printed, usage.ru_utime + usage.ru_stime, peak


def size(folder, step):
    case = Path(folder, "sizing.yaml")
    sizing = {**SEARCH, "beta": {"from": 0, "to": 25, "step": step}}
    case.write_text(yaml.safe_dump({"sizing": sizing, "inputs": DUTY}), encoding="utf-8")
    printed, seconds, peak = measured("size", case)
    return printed["tried"], seconds, peak


def main():
    with tempfile.TemporaryDirectory() as folder:
        count, seconds, peak = size(folder, 0.5)
        more, more_seconds, more_peak = size(folder, 0.125)
    torques = f"T_1=200:{199 + round(count / 10_000)}:1"
    _, swept, _ = measured(
        "sweep", TEMPLATES / "pair.yaml", "--vary", *GRID, torques, "--best", "S_H"
    )
    print(f"{count:,} candidates: {seconds:.1f} s, {peak:.0f} MB")
    print(f"A sweep of as many rows: {swept:.1f} s. Ratio: {seconds / swept:.1f}")
    print(f"{more:,} candidates: {more_seconds:.1f} s, {more_peak:.0f} MB")


if __name__ == "__main__":
    main()

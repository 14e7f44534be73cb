"""Installs the wheel with the lowest versions that pyproject.toml allows, and tries it.

It does so in a fresh environment, away from the checkout: first without extras, then with all.
"""

import os
import re
import subprocess
import sys
import tempfile
import tomllib
import venv
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]


def user_extras(project: dict[str, Any]) -> dict[str, list[str]]:
    return {name: each for name, each in project["optional-dependencies"].items() if name != "dev"}


def lowest_pins(project: dict[str, Any]) -> list[str]:
    """Each dependency at its lower bound, as lines of a constraints file."""
    pins = []
    for requirement in sum(user_extras(project).values(), project["dependencies"]):
        if requirement.startswith(f"{project['name']}["):
            continue
        found = re.match(r"([\w.-]+)[^;]*?[>=~]=\s*([\w.]+)[^;]*(;.*)?$", requirement)
        if not found:
            sys.exit(f"pyproject.toml: {requirement} declares no lowest version.")
        pins.append(f"{found[1]}=={found[2]}{found[3] or ''}")
    return pins


def main() -> None:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    pins = lowest_pins(project)
    if project["requires-python"] != ">={}.{}".format(*sys.version_info):
        print("The lowest versions are NOT tried: they have wheels only for the oldest Python.")
        pins = []
    environment = {name: x for name, x in os.environ.items() if name != "PYTHONPATH"}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def run(*command: str | Path) -> None:
            if status := subprocess.call(command, cwd=folder, env=environment):
                sys.exit(status)

        builder = venv.EnvBuilder(with_pip=True)
        builder.create(folder / "venv")
        python = builder.ensure_directories(folder / "venv").env_exe
        pip = (python, "-m", "pip", "--quiet", "--disable-pip-version-check")
        (folder / "pins.txt").write_text("\n".join(pins), encoding="utf-8")
        run(*pip, "wheel", "--no-deps", ROOT)
        wheel = next(folder.glob("*.whl"))
        for part, extras in (("core", ""), ("extras", f"[{','.join(user_extras(project))}]")):
            # Most of the modules are never imported, so compiling them is not worth its time.
            run(*pip, "install", "--no-compile", "-c", "pins.txt", f"{wheel}{extras}")
            run(python, ROOT / ".ci" / "smoke.py", part)
    print("The wheel works with", ", ".join(pins) or "the newest versions")


if __name__ == "__main__":
    main()

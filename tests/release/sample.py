"""The small part of the comparison that is committed: main results, and the interface's names."""

import inspect
import io
import json
import re
import shlex
from contextlib import redirect_stdout, suppress
from pathlib import Path

import gearspec
from gearspec._cli.main import main
from release.outcomes import outcome, write_case

RESULTS = Path(__file__).with_name("results.jsonl")
NAMES = Path(__file__).with_name("names.json")
# The numbers of the recorded cases.
SAMPLE = {
    "examples": (0, 36),
    "pairs": (0, 1, 4, 8, 10, 11, *range(20, 60)),
    "stages": (0, 1, 2, 3, 5, 6, 7),
    "gearboxes": (0, 1, 2, 3, 6),
    "spectra": (0, 2, 4, 7, 11, 14, 17, 22),
}
MAIN_VALUES = ("a", "F_t", "K_v", "K_Hbeta", "sigma_H", "sigma_F", "S_H", "S_F", "U_H", "T_eq")
# The studies run on this pair, under the standard with the fewest formulas.
SMALL_PAIR = 4
JSON_COMMANDS = (
    "batch table.csv --case small.json -o rated.csv",
    "capacity small.json",
    "check --standard tiny.yaml",
    "compare small.json --standard 'BS 436:1940' --standard draft.yaml",
    "explain Z_B case.yaml",
    "rate case.yaml",
    "review 'BS 436:1940' draft.yaml --designs 5",
    "sensitivity small.json",
    "solve small.json --for T_1 --target S_H=1.2",
    "standards --standard 'BS 436:1940'",
    "sweep small.json --vary b=90,100",
    "validate case.yaml",
)
DRAFT = """standard: Draft
extends: BS 436:1940
quantities: {F_t: {clause: "1", is: 2100*T_1/d_1}}
"""
TINY = """standard: Tiny
inputs: {x: {title: X, range: [1, 2]}}
quantities: {y: {title: Y, clause: "1", is: 2*x}}
"""


def main_results(case):
    """The case's outcome, without its messages and intermediate values."""
    found = outcome(case, with_rate=False)
    kept = {"command": _main_results(found["command"])}
    if "repeated" in found:
        kept["repeated"] = _main_results(found["repeated"])
    if "rate_many" in found:
        rows = found["rate_many"].get("columns", {})
        kept["rate_many"] = {n: rows[n] for n in rows if n not in ("warnings", "error")}
    return kept


def _main_results(rating):
    kept = {key: rating[key] for key in ("status", "raised", "crash", "passed") if key in rating}
    if "values" in rating:
        kept["values"] = {n: rating["values"][n] for n in MAIN_VALUES if n in rating["values"]}
        kept["found"] = {f"{x['level']} {x['quantity']}": True for x in rating["findings"]}
    if "results" in rating:
        kept["results"] = {x["quantity"]: x["value"] for x in rating["results"]}
    if "parts" in rating:
        kept["parts"] = {name: _main_results(part) for name, part in rating["parts"].items()}
    return kept


def python_names():
    """Each public name and attribute, and each parameter with its place or as a keyword."""
    public = {name: getattr(gearspec, name) for name in gearspec.__all__}
    for owner in (gearspec.Rating, gearspec.Finding):
        public |= {f"{owner.__name__}.{n}": x for n, x in vars(owner).items() if n[0] != "_"}
    names = [*public, *(f"Finding[{i}] {n}" for i, n in enumerate(gearspec.Finding._fields))]
    for name, function in public.items():
        if inspect.isfunction(function):
            for place, each in enumerate(inspect.signature(function).parameters.values()):
                where = "keyword" if each.kind is each.KEYWORD_ONLY else place
                names.append(f"{name}({where}: {each.name})")
    return names


def command_names():
    """Each command with each of its flags, as the help lists them."""
    return [
        f"{command} {flag}"
        for command in re.findall(r"^    (\w+)\b", _printed("--help"), re.MULTILINE)
        for line in re.findall(r"^  (-.*?)(?:  |$)", _printed(command, "--help"), re.MULTILINE)
        for flag in re.findall(r"(?<!\S)--?[a-z][a-z-]*", line)
    ]


def json_keys(command, cases):
    """The keys of the command's JSON, two levels deep. Writes files in the working directory."""
    for stem, case in cases.items():
        write_case(case, stem)
    Path("tiny.yaml").write_text(TINY, encoding="utf-8")
    Path("draft.yaml").write_text(DRAFT, encoding="utf-8")
    Path("table.csv").write_text("b\n90\n100\n", encoding="utf-8")
    return sorted(set(_keys(json.loads(_printed(*shlex.split(command), "--json")), depth=2)))


def _keys(document, depth):
    if isinstance(document, list):
        for item in document:
            yield from _keys(item, depth)
    elif isinstance(document, dict) and depth:
        for key, value in document.items():
            yield key
            yield from (f"{key}/{inner}" for inner in _keys(value, depth - 1))


def _printed(*arguments):
    with redirect_stdout(io.StringIO()) as out, suppress(SystemExit):
        main(arguments)
    return out.getvalue()


def _rounded(text):
    return float(f"{float(text):.12g}")


def record(released):
    """Write both files. This runs on the released code."""
    from release.cases import draw

    with RESULTS.open("w", encoding="utf-8") as file:
        for kind, numbers in SAMPLE.items():
            for number in numbers:
                case = draw(kind, number, released)
                results = json.dumps(main_results(case))
                row = [f"{kind}-{number}", case, json.loads(results, parse_float=_rounded)]
                print(json.dumps(row, separators=(",", ":")), file=file)
    example = released / "spec" / "examples" / "tr30-2022-example-1.yaml"
    cases = {"case": {"text": example.read_text(encoding="utf-8")}}
    cases["small"] = draw("pairs", SMALL_PAIR, released)
    names = {"python": python_names(), "commands": command_names(), "cases": cases}
    names["json"] = {command: json_keys(command, cases) for command in JSON_COMMANDS}
    NAMES.write_text(json.dumps(names, indent=0) + "\n", encoding="utf-8")

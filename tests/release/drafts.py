"""Drafts that each remove or redefine one released name, and what a checkout makes of them.

`python drafts.py COUNT` prints a line of JSON for each, with the code that is on PYTHONPATH.
drafts.jsonl is the output of the release. Compare two longer outputs to look further.
"""

import json
import sys
import tempfile
from pathlib import Path
from random import Random

import yaml

ROOT = Path(__file__).resolve().parents[2]
SECTIONS = ("entries", "functions", "tables", "checks")
STANDARDS = (*["ISO 6336:2019"] * 5, "ISO 6336:2006", "DIN 3990:1987", "AGMA 2101-D04")
# Newer items read these, so they come first.
FIRST = ("f_sh", "K_Falpha", "K_Fbeta", "f_Hbeta", "sigma_FG", "CHD", "f_ma", "K_A")
CHANGES = {
    "unit": {"unit": "kg"},
    "gear": {"per": "gear"},
    "whole": {"per": "whole"},
    "flag": {"type": "flag", "default": True},
    "word": {"words": ["a", "b"], "default": "a"},
}
WAYS = ("cut", "cut", "remove", "file", *CHANGES)


def _released(name, record):
    """By name: (section, topic, what it reads)."""
    own = record[name]
    items = _released(own["extends"], record) if own["extends"] else {}
    for section in SECTIONS:
        for key in own["without"].get(section, "").split():
            items.pop(key, None)
        for topic, listed in own.get(section, {}).items():
            for key, text in listed.items():
                stems = {x[:-2] for x in text.split() if x[-2:] in ("_1", "_2")}
                items[key] = (section, topic, {*text.split(), *stems})
    return items


def draft(standard, name, way, record):
    """The readers of the name are removed in turn, or become inputs."""
    items = _released(standard, record)
    spec = {"standard": "Draft", "extends": standard, "remove": [], "inputs": {}}
    gone = {name}
    if way == "file":
        gone = {key for key, (_, topic, _) in items.items() if topic == items[name][1]}
    if way in CHANGES and items[name][0] == "entries":
        spec["inputs"][name] = CHANGES[way]
    else:
        spec["remove"].append(items[name][1] if way == "file" else name)
    while readers := sorted(
        key
        for key, (_, _, reads) in items.items()
        if reads & gone and key not in gone and key not in spec["inputs"]
    ):
        for key in readers:
            if way != "remove" and items[key][0] == "entries":
                spec["inputs"][key] = {"help": "Given."}
            else:
                gone.add(key)
                spec["remove"].append(key)
    return spec


def drafts(count):
    text = (ROOT / "spec/released/names.json").read_text(encoding="utf-8")
    record, random = json.loads(text)["standards"], Random(0)
    chosen = [(STANDARDS[0], name, way) for name in FIRST for way in ("cut", "unit")]
    chosen.append((STANDARDS[0], "adequate_relief", "whole"))
    while len(chosen) < count:
        standard = random.choice(STANDARDS)
        name = random.choice(sorted(_released(standard, record)))
        chosen.append((standard, name, random.choice(WAYS)))
    return {" ".join(each): draft(*each, record) for each in chosen[:count]}


def outcome(spec, path):
    """Whether it loads, and the safety factors of example 1 with the shipped values as inputs."""
    import gearspec

    path.write_text(yaml.safe_dump(spec), encoding="utf-8")
    example = (ROOT / "spec/examples/tr30-2022-example-1.yaml").read_text(encoding="utf-8")
    inputs = yaml.load(example, yaml.CSafeLoader)["inputs"]
    try:
        shipped = gearspec.rate(inputs, standard=spec["extends"]).values
    except gearspec.InputError:
        shipped = {}
    given = {n: shipped[n] for n, x in spec["inputs"].items() if n in shipped and "help" in x}
    given = {n: list(x) if isinstance(x, tuple) else x for n, x in given.items()}
    kept = {n: x for n, x in inputs.items() if n not in (*spec["remove"], *spec["inputs"])}
    try:
        values = gearspec.rate({**given, **kept}, standard=path).values
    except gearspec.SpecError as error:
        return {"loads": False, "why": str(error).replace(str(path), "")[:200]}
    except gearspec.InputError as error:
        return {"loads": True, "why": str(error)[:200]}
    return {"loads": True, **{n: list(values[n]) for n in ("S_H", "S_F") if n in values}}


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for title, each in drafts(int(sys.argv[1])).items():
            print(
                json.dumps({"draft": title, **outcome(each, Path(folder) / "draft.yaml")}),
                flush=True,
            )

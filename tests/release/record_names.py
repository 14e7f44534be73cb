"""Writes spec/released/names.json. Run it with the released code on PYTHONPATH."""

import json
import runpy
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ABOUT = (
    "What each standard held in the first release: by section and topic, each item with the names "
    "in it. A standard lists what differs from the one that it extends. Never add to this file."
)


def _items(standard, mentions):
    header = standard.header
    sections = {
        s: getattr(standard, s) for s in ("entries", "functions", "tables", "checks", "plots")
    }
    sections |= {s: {x.name: x for x in getattr(header, s)} for s in ("designs", "properties")}
    return {
        section: {
            name: (
                getattr(item, "topic", "") or item.place.file[len("spec/") : -len(".yaml")],
                " ".join(sorted(mentions(item) - {name})),
            )
            for name, item in named.items()
        }
        for section, named in sections.items()
    }


def main():
    from gearspec._standards import find_standard

    import _gearspec_generated

    walker = runpy.run_path(str(ROOT / "engine/gearspec/_compiler/language/renaming.py"))
    record = {}
    for standard in map(find_standard, _gearspec_generated.PACKAGES):
        own = record[standard.name] = {"extends": standard.header.extends, "without": {}}
        before = _items(standard.parent, walker["mentions"]) if standard.parent else {}
        for section, named in _items(standard, walker["mentions"]).items():
            inherited = before.get(section, {})
            if gone := [name for name in inherited if name not in named]:
                own["without"][section] = " ".join(gone)
            for name, (topic, reads) in named.items():
                if inherited.get(name) != (topic, reads):
                    own.setdefault(section, {}).setdefault(topic, {})[name] = reads
    text = json.dumps({"about": ABOUT, "standards": record}, indent=1)
    (ROOT / "spec/released/names.json").write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()

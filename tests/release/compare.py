"""Compares this checkout with the released one, a79b3cf, on examples and seeded random cases.

    python tests/release/compare.py RELEASED --cache FOLDER [--kind stages] [--first 20]

The released code draws and rates the cases in a process of its own, and leaves each in the cache.
This checkout then rates them too. The exit status is 1 if anything differs.
"""

import argparse
import gzip
import json
import os
import subprocess
import sys
from collections import Counter, defaultdict
from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory

HERE = Path(__file__).resolve().parent
RELEASED_EXAMPLES, RELEASED_STANDARDS = 44, 10
COUNTS = {"examples": RELEASED_EXAMPLES, "stages": 200, "gearboxes": 200, "spectra": 200}
COUNTS["pairs"] = 2000


def read_options():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    add = parser.add_argument
    add("released", type=Path, help="a checkout of the released commit")
    add("--cache", type=Path, required=True, help="the folder for its cases and results")
    add("--kind", choices=COUNTS, action="append", help="only this kind (repeatable)")
    add("--first", type=int, help="so many cases of each kind; of pairs, under each standard")
    add("--show", type=int, default=2, help="examples to print for each field that differs")
    add("--cached", action="store_true", help="compare only what the cache already holds")
    add("--fill", action="store_true", help="only fill the cache")
    add("--record", action="store_true", help="write the sample that test_released.py reads")
    options = parser.parse_args()
    options.released, options.cache = options.released.resolve(), options.cache.resolve()
    return options


def use_checkout(root):
    sys.path[:0] = [str(root / "engine"), str(root / "generated"), str(HERE.parent)]
    import gearspec

    if not Path(gearspec.__file__).is_relative_to(root):
        sys.exit(f"{root} is no checkout of gearspec.")


def cache_files(options):
    """Yields the kind, number and cache file of each case that was asked for."""
    for kind in options.kind or COUNTS:
        count = COUNTS[kind] if options.first is None else options.first
        if kind == "examples":
            count = min(count, RELEASED_EXAMPLES)
        for number in range(count * RELEASED_STANDARDS if kind == "pairs" else count):
            yield kind, number, options.cache / kind / f"{number:05}.json.gz"


def load(path):
    return json.loads(gzip.decompress(path.read_bytes()))


def fill(options):
    from release.cases import draw
    from release.outcomes import outcome

    for kind, number, path in cache_files(options):
        if not path.exists():
            case = json.loads(json.dumps(draw(kind, number, options.released)))
            path.parent.mkdir(parents=True, exist_ok=True)
            # Written whole or not at all, so that another run can read the cache meanwhile.
            scratch = path.with_suffix(f".{os.getpid()}")
            scratch.write_bytes(gzip.compress(json.dumps([case, outcome(case)]).encode()))
            scratch.replace(path)


def field_of(path):
    """The way of rating and the key that differs, without part names, quantities and indices."""
    way, *rest = path
    nested = rest[:1] == ["parts"]
    while rest[:1] == ["parts"] and len(rest) > 2:
        rest = rest[2:]
    return " ".join((way, *(["parts:"] if nested else []), *map(str, rest[:1])))


def compare(options):
    from release.outcomes import differences, outcome, write_case

    tally, found = defaultdict(Counter), defaultdict(list)
    for kind, number, path in cache_files(options):
        if not path.exists():
            tally[kind]["not in the cache"] += 1
            continue
        case, old = load(path)
        fields = defaultdict(list)
        for difference in differences(old, outcome(case)):
            fields[field_of(difference[0])].append(difference)
        tally[kind].update(
            {"compared": 1, "refused": int("problems" in old["rate"]), "differ": int(bool(fields))}
        )
        if fields:
            (options.cache / "differing").mkdir(exist_ok=True)
            file = write_case(case, options.cache / "differing" / f"{kind}-{number}")
            for field, each in fields.items():
                found[kind, field].append((file, len(each), *each[0]))
    for (kind, field), examples in sorted(found.items()):
        print(f"{kind}, {field}: {len(examples)} cases")
        for file, count, path, old, new in examples[: options.show]:
            print(f"  {file}  {'/'.join(map(str, path[1:]))} (first of {count})")
            print(f"    released: {str(old)[:400]}\n    here:     {str(new)[:400]}")
    for kind, counts in tally.items():
        print(f"{kind}: {', '.join(f'{count} {what}' for what, count in counts.items())}")
    return 1 if found or not any(counts["compared"] for counts in tally.values()) else 0


def main():
    options = read_options()
    is_released_side = options.fill or options.record
    if not is_released_side and not options.cached:
        subprocess.run([sys.executable, __file__, *sys.argv[1:], "--fill"], check=True)
    use_checkout(options.released if is_released_side else HERE.parents[1])
    with TemporaryDirectory() as folder, chdir(folder):
        if options.record:
            from release.sample import record

            return record(options.released)
        return fill(options) if options.fill else compare(options)


if __name__ == "__main__":
    sys.exit(main())

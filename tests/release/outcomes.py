"""Rates a case through the public interface, and finds where two outcomes differ."""

import copy
import io
import json
import math
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

import gearspec
from gearspec._cli.main import main

RELATIVE, ABSOLUTE = 1e-9, 1e-12
# Enough calls of `rate` for the last to run a planned program.
REPEATS = 4
ABSENT = "(absent)"


def outcome(case, with_rate=True):
    """What each way of rating gives, as plain data. Writes a file in the working directory."""
    path = write_case(case, "case")
    source = case.get("case", path)
    found = {"command": command("rate", path, "--json")}
    if with_rate:
        found["rate"] = _attempt(_rating, source)
    if case.get("repeated"):
        found["repeated"] = _attempt(_repeated, source)
    if "columns" in case:
        found["rate_many"] = _attempt(_rows, source, case["columns"])
    return json.loads(json.dumps(found))


def write_case(case, stem):
    path = f"{stem}.yaml" if "text" in case else f"{stem}.json"
    Path(path).write_text(case.get("text") or json.dumps(case["case"]), encoding="utf-8")
    return path


def command(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err):
        status = main(arguments)
    if status in (0, 1):
        return {"status": status, **json.loads(out.getvalue())}
    return {"status": status, "problems": err.getvalue().splitlines()}


def _attempt(work, *arguments):
    try:
        return work(*copy.deepcopy(arguments))
    except (gearspec.InputError, gearspec.SpecError) as error:
        return {"problems": list(error.problems), "raised": type(error).__name__}
    except Exception as error:
        return {"crash": f"{type(error).__name__}: {error}"}


def _rating(source, standard=None):
    rating = gearspec.rate(source, standard)
    fields = ("level", "quantity", "message", "clause")
    return {
        "standard": rating.standard,
        "passed": rating.passed,
        "findings": [{name: getattr(each, name) for name in fields} for each in rating.findings],
        "values": {name: _value(rating, name) for name in ("S_H", "S_F")},
    }


def _value(rating, name):
    try:
        return rating[name]
    except KeyError:
        return None


def _repeated(case):
    calls = [_rating(dict(case["inputs"]), case["standard"]) for _ in range(REPEATS)]
    return {**calls[-1], "values": calls[-1]["values"] | _all_values(case)}


def _all_values(case):
    return gearspec.rate(dict(case["inputs"]), case["standard"]).values


def _rows(case, columns):
    import numpy as np

    rated = gearspec.rate_many({name: np.array(rows) for name, rows in columns.items()}, case=case)
    return {"columns": {name: np.asarray(rated[name]).tolist() for name in rated}}


def differences(old, new, path=()):
    """Yields (path, old, new). The newer side may have more keys, but no more parts or columns."""
    if isinstance(old, dict) and isinstance(new, dict):
        if ending := next(
            (key for key in ("crash", "problems") if (key in old) != (key in new)), 0
        ):
            yield (*path, ending), old.get(ending, ABSENT), new.get(ending, ABSENT)
            return
        for key in old | new if path[-1:] in (("parts",), ("columns",)) else old:
            yield from differences(old.get(key, ABSENT), new.get(key, ABSENT), (*path, key))
    elif path[-1] in ("findings", "problems", "given", "assumed") and ABSENT not in (old, new):
        yield from _list_differences(old, new, path)
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for place, (before, after) in enumerate(zip(old, new, strict=True)):
            yield from differences(before, after, (*path, place))
    elif not _same(old, new):
        yield path, old, new


def _list_differences(old, new, path):
    if old and isinstance(old[0], dict):
        new = [{key: item.get(key) for key in old[0]} for item in new]
    lost, gained = [x for x in old if x not in new], [x for x in new if x not in old]
    if lost or gained:
        yield path, lost, gained
    # The release itself orders `assumed` in more than one way for the same spectrum.
    elif old != new and (path[-1] != "assumed" or len(old) != len(new)):
        yield (*path[:-1], f"{path[-1]} (order)"), old, new


def _same(old, new):
    if {type(old), type(new)} <= {int, float}:
        both_nan = math.isnan(old) and math.isnan(new)
        return both_nan or math.isclose(old, new, rel_tol=RELATIVE, abs_tol=ABSOLUTE)
    return type(old) is type(new) and old == new

"""Designs that between them reach nearly every case of ISO 6336; see tests/spec/data/README.md."""

import itertools
import json
from functools import cache
from random import Random

from gearspec import evaluate
from gearspec._compiler.standards import find_standard
from gearspec._verify.designs import random_points
from gearspec._verify.points import rating_problems
from support import ROOT


@cache
def separate_designs(edition):
    path = ROOT / "tests" / "spec" / "data" / f"separate-implementation-{edition}.jsonl"
    designs = [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]
    for design in designs:
        design["inputs"] |= _its_choices(design["inputs"], edition)
    return designs


def random_designs(standard, count, seed=0):
    """Inputs that the standard rates, by node (`z_1`, `z_2`). The same seed gives the same ones."""
    tried = random_points(find_standard(standard), Random(seed), 50 * count)
    rated = (at for at in tried if all(p.kind == "absent" for p in rating_problems(at)))
    designs = [at.inputs.given for at in itertools.islice(rated, count)]
    assert len(designs) == count
    return designs


def _its_choices(inputs, edition):
    """That implementation credits cast steel, and under 2006 rates every root by the basic rack."""
    choices = {"cast_steel_work_hardens": True} if "cast" in str(inputs["material"]) else {}
    if edition == 2006 and {"rho_aP0_star", "h_aP0_star"} & inputs.keys():
        choices |= {f"{name}0": evaluate(name, inputs) for name in ("rho_fP", "h_fP")}
    return choices

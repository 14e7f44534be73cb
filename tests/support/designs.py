"""Designs that between them reach nearly every case of ISO 6336; see tests/spec/data/README.md."""

import json
from functools import cache

from support import ROOT


@cache
def separate_designs(edition):
    path = ROOT / "tests" / "spec" / "data" / f"separate-implementation-{edition}.jsonl"
    return [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]

"""Asks z3 whether conditions can hold together.

Products are first taken as unknowns, which leaves linear arithmetic and is quick. A small question
that this leaves open is then asked as it stands.
"""

import atexit
import hashlib
import json
import os
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cache, lru_cache
from importlib.util import find_spec
from typing import Any, NamedTuple

from gearspec._verify.proofs import z3_process
from gearspec._verify.proofs.axioms import Axioms
from gearspec._verify.proofs.products import (
    is_product,
    pair_axioms,
    product_axioms,
    product_corrections,
)
from gearspec._verify.proofs.terms import Model, Term, all_of, subterms

MOST_TERMS = 12_000
# The most unknown numbers of a question without functions that is asked exactly.
MOST_POLYNOMIAL = 24
# Each question's memory serves the next, since taking it anew costs more than most proofs.
_KEEP_MEMORY = {"MALLOC_TRIM_THRESHOLD_": str(2**28), "MALLOC_MMAP_THRESHOLD_": str(2**25)}
NO_SOLVER = (
    "Nothing that needs a solver was proved: z3 is not installed. It comes with the extra `check`."
)


class Effort(NamedTuple):
    # How often the linear question is asked, with tighter enclosures each time; and the exact one.
    linear_rounds: int = 3
    exact_rounds: int = 4
    # The most unknown numbers of a question that is asked exactly.
    most_exact: int = 12
    # Whether to state the addition theorems.
    with_sums: bool = False


USUAL = Effort()
GLANCE = Effort(linear_rounds=1, exact_rounds=0)
THOROUGH = Effort(most_exact=24, with_sums=True)

_impossible: set[tuple[bytes, Effort]] = set()


class Answer(NamedTuple):
    """With neither, the solver gave up. A model is only a suspicion: its functions may be off."""

    is_impossible: bool = False
    model: Model | None = None


def has_solver() -> bool:
    return find_spec("z3") is not None


def solve(conditions: Sequence[Any], effort: Effort = USUAL) -> Answer:
    """Find values for which all the conditions hold, or prove that there are none."""
    question = all_of(*conditions)
    if question is False:
        return Answer(is_impossible=True)
    if not has_solver():
        return Answer()
    terms = list(subterms([question]))
    # The same question comes again for each member, under other names.
    key = (_shape(terms), effort)
    if key in _impossible:
        return Answer(is_impossible=True)
    answer = _answer(question, [each for each in terms if each.is_unknown], effort)
    if answer.is_impossible:
        _impossible.add(key)
    return answer


def _shape(terms: list[Term]) -> bytes:
    """A digest of a question that leaves out the names of its unknowns."""
    positions = {each: position for position, each in enumerate(terms)}
    names: dict[Any, int] = {}
    parts = []
    for each in terms:
        has_meaning = isinstance(each.name, str) or each.name[0] == "root"
        name = each.name if has_meaning else names.setdefault(each.name, len(names))
        operands = [positions[x] if isinstance(x, Term) else str(x) for x in each.arguments]
        parts.append((name, each.sort, operands))
    return hashlib.sha256(repr(parts).encode()).digest()


def _answer(question: Any, unknowns: list[Term], effort: Effort) -> Answer:
    most = effort.most_exact if any(each.arguments for each in unknowns) else MOST_POLYNOMIAL
    is_small = sum(each.sort == "Real" for each in unknowns) <= most
    linear = Axioms(unknowns, effort.with_sums and is_small)
    goes_on = is_small and effort.exact_rounds > 0
    answer, is_final = _refined(question, linear, 1 if goes_on else effort.linear_rounds, True)
    if is_final or not goes_on:
        return answer
    axioms = Axioms(unknowns, effort.with_sums)
    exact, _ = _refined(question, axioms, effort.exact_rounds, is_linear=False)
    return exact if exact.is_impossible or exact.model else answer


def _refined(question: Any, axioms: Axioms, rounds: int, is_linear: bool) -> tuple[Answer, bool]:
    """Ask, and correct each wrong solution. Return the answer, and whether it is final."""
    stated = [question, *axioms.initial()]
    products = [each for each in subterms(stated) if is_linear and is_product(each)]
    stated += (*map(product_axioms, products), *pair_axioms(products))
    model = None
    for _ in range(rounds):
        terms = list(subterms(stated))
        if len(terms) > MOST_TERMS:
            break
        script = _script(terms, stated, set(products))
        found = _ask(script, "smt" if is_linear else "qfnra-nlsat")
        if found is None:
            break
        if found is False:
            return Answer(is_impossible=True), True
        model = Model({terms[position]: value for position, value in found.items()})
        corrections = [*axioms.corrections(model), *product_corrections(products, model)]
        if not corrections:
            return Answer(model=model), True
        stated += corrections
    return Answer(model=model), False


def _script(terms: list[Term], stated: list[Any], opaque: set[Term]) -> str:
    """Write SMT-LIB. Names are positions, so that like questions have the same text."""
    names = {each: f"t{position}" for position, each in enumerate(terms)}

    def text(value: Any) -> str:
        if isinstance(value, Term):
            return names[value]
        if isinstance(value, bool):
            return str(value).lower()
        size = f"(/ {abs(value.numerator)}.0 {value.denominator}.0)"
        return f"(- {size})" if value.numerator < 0 else size

    unknowns, bindings = [], []
    for each in terms:
        if each.is_unknown or each in opaque:
            unknowns.append(f"(declare-const {names[each]} {each.sort})")
        else:
            operands = " ".join(map(text, each.arguments))
            bindings.append(f"(let (({names[each]} ({each.name} {operands})))")
    body = f"(and true {' '.join(map(text, stated))})"
    return " ".join((*unknowns, "(assert", *bindings, body, ")" * (len(bindings) + 1)))


@lru_cache(maxsize=4096)
def _ask(script: str, method: str) -> Any:
    """Return the unknowns' values by position, False if there are none, or None on giving up."""
    process, line = _process(os.getpid()), ""
    assert process.stdin
    assert process.stdout
    try:
        with suppress(OSError):
            process.stdin.write(json.dumps([script, method]) + "\n")
            process.stdin.flush()
            line = process.stdout.readline()
    finally:
        if not line:  # It ran away, or the wait was interrupted and its answer would come late.
            _stop(process)
            _process.cache_clear()
    found = json.loads(line or "null")
    if not isinstance(found, dict):
        return found
    return {
        int(name[1:]): value if isinstance(value, bool) else Fraction(value)
        for name, value in found.items()
    }


@cache
def _process(owner: int) -> "subprocess.Popen[str]":
    """Start z3, once for each process that asks."""
    process = subprocess.Popen(
        [sys.executable, "-P", z3_process.__file__],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        text=True,
        env={**_KEEP_MEMORY, **os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
    )
    atexit.register(_stop, process)
    return process


def _stop(process: "subprocess.Popen[str]") -> None:
    process.kill()
    with suppress(OSError, ValueError):
        process.communicate()

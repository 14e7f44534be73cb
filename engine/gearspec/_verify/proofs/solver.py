"""Asks z3 whether conditions can hold together. Its effort is limited by work, never by time."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cache, lru_cache
from importlib import import_module
from typing import Any, NamedTuple

from gearspec._verify.proofs.axioms import Axioms
from gearspec._verify.proofs.terms import Model, Term, all_of, subterms

# In z3's own units of work, for each of its two methods.
WORK = 60_000
# How often the enclosures are tightened.
ROUNDS = 6
MOST_TERMS = 6000
DIGITS = 20
NO_SOLVER = (
    "Nothing that needs a solver was proved: z3 is not installed. It comes with the extra `check`."
)


class Answer(NamedTuple):
    """With neither, the solver gave up. A model is only a suspicion: its functions may be off."""

    is_impossible: bool = False
    model: Model | None = None


@cache
def _z3() -> Any:
    try:
        return import_module("z3")
    except ImportError:
        return None


def has_solver() -> bool:
    return _z3() is not None


def solve(conditions: Sequence[Any], rounds: int = ROUNDS, with_sums: bool = False) -> Answer:
    """Find values for which all the conditions hold, or prove that there are none."""
    question = all_of(*conditions)
    if question is False:
        return Answer(is_impossible=True)
    if not has_solver():
        return Answer()
    axioms = Axioms((each for each in subterms([question]) if each.is_unknown), with_sums)
    stated = [question, *axioms.initial()]
    model = None
    for _ in range(rounds + 1):
        terms = list(subterms(stated))
        answer = _ask(_script(terms, stated)) if len(terms) <= MOST_TERMS else None
        if answer is None:
            break
        if answer is False:
            return Answer(is_impossible=True)
        model = Model({terms[position]: value for position, value in answer.items()})
        corrections = list(axioms.corrections(model))
        if not corrections:
            break
        stated += corrections
    return Answer(model=model)


def _script(terms: list[Term], stated: list[Any]) -> str:
    """Write SMT-LIB. Names are positions, so that like questions have the same text."""
    names = {each: f"t{position}" for position, each in enumerate(terms)}

    def text(value: Any) -> str:
        if isinstance(value, Term):
            return names[value]
        if isinstance(value, bool):
            return str(value).lower()
        size = f"(/ {abs(value.numerator)}.0 {value.denominator}.0)"
        return f"(- {size})" if value < 0 else size

    unknowns = [f"(declare-const {names[x]} {x.sort})" for x in terms if x.is_unknown]
    bindings = [
        f"(let (({names[each]} ({each.name} {' '.join(map(text, each.arguments))})))"
        for each in terms
        if not each.is_unknown
    ]
    body = f"(and true {' '.join(map(text, stated))})"
    return "\n".join((*unknowns, "(assert", *bindings, body, ")" * (len(bindings) + 1)))


@lru_cache(maxsize=8192)
def _ask(script: str) -> Any:
    """Return the unknowns' values by position, False if there are none, or None on giving up."""
    z3 = _z3()
    # A context of its own, so that no earlier question has a bearing on the answer.
    context = z3.Context()
    try:
        formulas = z3.parse_smt2_string(script, ctx=context)
        # z3's default strategy changes its method by the clock, so the methods are named.
        for method in ("smt", "qfnra-nlsat"):
            steps = ("simplify", "propagate-values", "solve-eqs", method)
            solver = z3.Then(*steps, ctx=context).solver()
            solver.set("rlimit", WORK)
            solver.add(formulas)
            verdict = solver.check()
            if verdict == z3.unsat:
                return False
            if verdict == z3.sat:
                model = solver.model()
                named = (each for each in model.decls() if each.name()[1:].isdigit())
                return {int(each.name()[1:]): _value(model[each]) for each in named}
    except z3.Z3Exception:
        pass
    return None


def _value(value: Any) -> Fraction | bool:
    z3 = _z3()
    if z3.is_bool(value):
        return bool(z3.is_true(value))
    if z3.is_algebraic_value(value):
        value = value.approx(DIGITS)
    return Fraction(value.as_string()) if z3.is_rational_value(value) else Fraction(0)

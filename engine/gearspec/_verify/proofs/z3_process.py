"""Runs z3 on one question for each line of its input, as a program of its own.

z3 is limited by work. But its method for polynomials has steps that count no work and cannot be
interrupted, so it runs where it can be ended.
"""

import faulthandler
import json
import re
import signal
import sys
from typing import Any

# In z3's own units of work, for linear questions and for polynomial ones.
WORK = {"smt": 1_500_000, "qfnra-nlsat": 400_000}
# Seconds of processor time after which a step that counts no work ends the program.
RUNAWAY = 5
DIGITS = 20
# One value in a model's text, which is much quicker to read than the model's objects.
_DEFINITION = re.compile(r"\(define-fun (t\d+) \(\) \w+(.*?)(?=\(define-fun|\Z)", re.DOTALL)


def answer(script: str, method: str) -> dict[str, Any] | bool | None:
    """Return the unknowns' values by name, False if there are none, or None on giving up."""
    import z3

    # A context of its own, so that no earlier question has a bearing on the answer.
    context = z3.Context()
    # z3's default strategy changes its method by the clock, so the method is named.
    solver = z3.Then("simplify", "propagate-values", "solve-eqs", method, ctx=context).solver()
    solver.set("rlimit", WORK[method])
    try:
        solver.from_string(script)
        verdict = solver.check()
    except z3.Z3Exception:
        return None
    if verdict != z3.sat:
        return False if verdict == z3.unsat else None
    model, values = solver.model(), {}
    for name, text in _DEFINITION.findall(model.sexpr()):
        if "root-obj" in text:
            values[name] = model[z3.Real(name, context)].approx(DIGITS).as_string()
        elif digits := re.findall(r"(\d+)\.0", text):
            values[name] = ("-" if "(-" in text else "") + "/".join(digits)
        else:
            values[name] = "true" in text
    return values


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    for line in sys.stdin:
        if sys.platform == "win32":
            faulthandler.dump_traceback_later(4 * RUNAWAY, exit=True)
        else:
            signal.setitimer(signal.ITIMER_PROF, RUNAWAY)
        print(json.dumps(answer(*json.loads(line))), flush=True)
        faulthandler.cancel_dump_traceback_later()

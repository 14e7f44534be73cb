"""Names more missing inputs than a rule came to, so that the user can add them all at once."""

from gearspec._model.entries import Case, value_trees
from gearspec._model.findings import Problem, UnavailableError
from gearspec._model.interpret import interpret
from gearspec._model.numerics import NO_REAL_VALUE
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.frame import Frame


def missing_in_every_case(frame: Frame) -> list[Problem]:
    """If a case's condition had no value: the inputs that are missing whichever case applies."""
    entry, member, scope = frame.entry, frame.member, frame.scope
    if not (entry.cases and entry.cases[0].when):
        return []
    standard = scope.standard
    evaluation = Evaluation(frame.run, scope, None)  # type: ignore[arg-type]
    read, undecided = evaluation.reader(member), -1
    try:
        if entry.applies:
            interpret(entry.applies, read, standard)
        for undecided, case in enumerate(entry.cases):  # noqa: B007
            if not case.when or interpret(case.when, read, standard):
                return []
    except (UnavailableError, *NO_REAL_VALUE):
        if undecided < 0:
            return []

    def problems(case: Case) -> list[Problem]:
        needs = tuple(standard.node_of(name, member) for name in case.needs)
        trees = (*value_trees(case), *filter(None, [case.when]))
        found = evaluation.problems(n for n in standard.reads(trees, member) if n != frame.name)
        return [Problem("missing", needs, "", scope.prefix), *found] if needs else found

    first, *others = map(problems, entry.cases[undecided:])
    return [p for p in first if p.kind == "missing" and all(p in other for other in others)]

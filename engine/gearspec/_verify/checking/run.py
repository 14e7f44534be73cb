"""Proofs and tests of a standard, derived from its spec. docs/checking.md describes the method."""

import gc
import itertools
import sys
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from functools import cache
from random import Random

from gearspec._compiler.standards import StandardName, find_standard
from gearspec._model.entries import Citation, Entry, Function, formula_trees
from gearspec._model.errors import InputError
from gearspec._model.expression import walk
from gearspec._model.standard import Standard
from gearspec._model.suggest import did_you_mean, listed
from gearspec._runtime.evaluation import Evaluation
from gearspec._verify import designs
from gearspec._verify.checking import ratings
from gearspec._verify.checking.doubts import kept_ends, settled
from gearspec._verify.checking.faults import broken_bounds
from gearspec._verify.checking.formulas import FormulaCheck
from gearspec._verify.checking.names import near_miss_findings
from gearspec._verify.checking.outcome import CheckFinding, CheckResult
from gearspec._verify.jumps import jump_text
from gearspec._verify.proofs.claims import Prover
from gearspec._verify.proofs.premises import Premises
from gearspec._verify.proofs.solver import NO_SOLVER, has_solver
from gearspec._verify.switches import is_numeric

# At depth 1: random designs, designs at corners, and those of the search with hypothesis.
DESIGNS, CORNERS, SEARCHED = 100, 20, 30
# For each mode that a flag asks for.
MODE_DESIGNS = 25
# The designs on which the bounds of a search or a sum are tested.
WALKS = 10
# A standard with fewer nodes gets more of each, and the formulas of a small one more effort.
FULL_SIZE, MOST_SCALE = 400, 5

# The solver's doubts that are followed up. Those of steps and values, and all in a further mode,
# take long and are seldom borne out. They are left to a draft's own formulas and a deeper check.
_DOUBTS_OF_CASES = ("complete", "disjoint")
_ALL_DOUBTS = (*_DOUBTS_OF_CASES, "continuous", "bounds", "real")

# Called with the share that is done and the name of what comes next.
Progress = Callable[[float, str], None]


@contextmanager
def _raised_limits() -> Iterator[None]:
    thresholds, limit = gc.get_threshold(), sys.getrecursionlimit()
    # Full collections would walk every design again and again.
    gc.set_threshold(3000, 1000, 1000)
    # A long chain of quantities is evaluated from its end.
    sys.setrecursionlimit(max(limit, 5000))
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
        sys.setrecursionlimit(limit)


@_raised_limits()
def check(
    standard: StandardName = None,
    only: Collection[str] | None = None,
    *,
    seed: int = 0,
    depth: int = 1,
    with_properties: bool | None = None,
    with_proofs: bool = True,
    progress: Progress = lambda share, name: None,
) -> CheckResult:
    """Prove or test every quantity and the whole-rating properties, or `only` those named."""
    found = find_standard(standard)
    with_properties = only is None if with_properties is None else with_properties
    outcome = CheckResult(found.name, seed)
    entries = _selected(found, only)
    outcome.quantities = [entry.name for entry in entries]
    for each in near_miss_findings(found):
        outcome.add(each)
    scale = max(1, min(FULL_SIZE // (len(found.nodes) or 1), MOST_SCALE))
    progress(0, "designs")
    pool = _draw_pool(found, Random(seed), depth * scale)
    outcome.designs = len(pool)
    progress(0.05, "whole ratings")
    for each in ratings.exemption_findings(found) if with_properties else ():
        outcome.add(each)
    ratings.search(found, outcome, SEARCHED * depth * scale, with_properties)
    for design in pool[::2] if with_properties else ():
        for each in ratings.property_findings(design, outcome):
            outcome.add(each)
    # The author of a draft wants to know about the few formulas that it changes.
    own = set(changed_quantities(found)) if found.files else set()
    boost = max(1, min(FULL_SIZE // 10 // (len(own) or 1), MOST_SCALE))
    asking = cache(lambda: _draw_mode_pool(found, Random(seed), depth))

    def designs_for(entry: Entry) -> list[Evaluation]:
        return pool if _applies(entry, pool) else asking() or pool

    prover = Prover(Premises(found, lambda x: kept_ends(x, designs_for(found.nodes[x].entry))))
    for done, entry in enumerate(entries):
        progress(0.2 + 0.8 * done / len(entries), entry.name)
        effort = depth * (boost if entry.name in own else 1)
        outcome.claims += prover.claims(entry) if with_proofs else []
        if not all(case.along for case in entry.cases):
            usual = _DOUBTS_OF_CASES if designs_for(entry) is pool else ()
            kinds = _ALL_DOUBTS if entry.name in own or depth > 1 else usual
            doubts = [x for x in prover.doubts.get(entry.name, {}).values() if x.kind in kinds]
            FormulaCheck(entry, designs_for(entry), effort, outcome).run(doubts)
        elif entry.bounds:
            for each in broken_bounds(entry, designs_for(entry)[: WALKS * effort]):
                outcome.add(each)
    for each in _missing_jumps(found, outcome):
        outcome.add(each)
    outcome.claims = settled(outcome.claims, outcome.findings)
    outcome.notes += [NO_SOLVER] if with_proofs and not has_solver() else []
    outcome.notes += _untested(found, outcome, with_properties)
    return outcome


def changed_quantities(standard: Standard) -> list[str]:
    """List the quantities that may behave otherwise than in the standard that this one extends.

    Those are the ones that differ, or use a function or table that does, and those that read them.
    """
    parent = standard.parent
    if parent is None:
        return [name for name, entry in standard.entries.items() if entry.cases]
    items = {**standard.tables, **standard.functions, **standard.entries}
    inherited = {**parent.tables, **parent.functions, **parent.entries}
    changed = {
        name
        for name, item in items.items()
        if _without_citations(item) != _without_citations(inherited.get(name))
    }
    return [
        name
        for name, entry in standard.entries.items()
        if entry.cases
        and changed & {name, *_functions_and_tables(standard, entry), *_reads(standard, entry)}
    ]


def _without_citations(item: object) -> object:
    """Strip the citations from an item, since an edition changes them throughout."""
    if not isinstance(item, tuple):
        return item
    return () if isinstance(item, Citation) else tuple(map(_without_citations, item))


def _functions_and_tables(standard: Standard, item: Entry | Function) -> set[str]:
    """Return the functions and tables that an item uses, directly or through others."""

    def work_out() -> set[str]:
        parts = (part for tree in formula_trees(item.cases) for part in walk(tree))
        used = {part[1] for part in parts if part[0] in ("apply", "table")}
        inner = (standard.functions[name] for name in used if name in standard.functions)
        return used.union(*(_functions_and_tables(standard, function) for function in inner))

    return standard.remembered(("sources", item.name), work_out)


def _reads(standard: Standard, entry: Entry) -> set[str]:
    """Return the entries that an entry reads, including those behind its words and flags."""
    found: set[str] = set()
    pending = [entry]
    for each in pending:
        for node in standard.reads(formula_trees(each.cases), int(each.per_member)):
            other = standard.nodes[node].entry
            if other.name not in found and not is_numeric(other):
                pending.append(other)
            found.add(other.name)
    return found


def _selected(standard: Standard, only: Collection[str] | None) -> list[Entry]:
    if unknown := [name for name in only or () if not standard.nodes_of(name)]:
        known = standard.entries
        raise InputError(f"unknown quantity {x}.{did_you_mean(x, known)}" for x in unknown)
    names = set(standard.entries) if only is None else {standard.entry_of(x).name for x in only}
    if inputs := [name for name in only or () if not standard.entry_of(name).cases]:
        raise InputError(f"{name} is an input, and has no formula to check." for name in inputs)
    for entry in standard.entries.values():
        if any(names.intersection(jump.shows_in) for jump in entry.jumps):
            names.add(entry.name)
    return [entry for name, entry in standard.entries.items() if entry.cases and name in names]


def _draw_pool(standard: Standard, random: Random, factor: int) -> list[Evaluation]:
    drawn = designs.random_points(standard, random, DESIGNS * factor * 10)
    pool = list(itertools.islice(filter(designs.is_admitted, drawn), DESIGNS * factor))
    if not pool:
        raise designs.no_designs(standard)
    corners = designs.corners(standard, random, CORNERS * factor)
    return [*pool, *filter(designs.is_admitted, corners)]


def _draw_mode_pool(standard: Standard, random: Random, factor: int) -> list[Evaluation]:
    """Draw designs that each turn on one optional failure mode. They are slower to rate."""
    pool: list[Evaluation] = []
    for flag in dict.fromkeys(filter(None, (each.asked_by for each in standard.header.results))):
        drawn = designs.random_points(standard, random, MODE_DESIGNS * factor * 10, flag)
        pool += itertools.islice(filter(designs.is_admitted, drawn), MODE_DESIGNS * factor)
    return pool


def _applies(entry: Entry, pool: list[Evaluation]) -> bool:
    nodes = pool[0].standard.nodes_of(entry.name)
    return any(
        {problem.kind for problem in design.problems([node])} not in ({"absent"}, {"missing"})
        for design in pool
        for node in nodes
    )


def _missing_jumps(standard: Standard, outcome: CheckResult) -> Iterator[CheckFinding]:
    """Report the declared jumps that were not found. An inherited one is no fault."""
    checked, parent = set(outcome.quantities), standard.parent
    older: list[Entry | Function] = (
        [*parent.functions.values(), *parent.entries.values()] if parent else []
    )
    # By place, since the copy that `inherited()` makes has another name.
    inherited = {jump.place for item in older for jump in item.jumps}
    items: list[Entry | Function] = [*standard.functions.values(), *standard.entries.values()]
    for item in (item for item in items if item.jumps):
        users = {
            entry.name
            for entry in standard.entries.values()
            if entry is item or item.name in _functions_and_tables(standard, entry)
        }
        if isinstance(item, Entry) and not is_numeric(item):
            users = {e.name for e in standard.entries.values() if item.name in _reads(standard, e)}
        for jump in item.jumps if users <= checked else ():
            if (item.name, jump) not in outcome.jumps_met:
                is_own = jump.place not in inherited
                message = "The spec declares this jump, but none was found."
                yield CheckFinding(
                    "missing_jump",
                    item.name,
                    jump_text(jump, standard),
                    message if is_own else "This inherited jump was not found here.",
                    str(jump.place),
                    str(item.citation),
                    declared=True,
                    is_fault=is_own,
                )


def _untested(standard: Standard, outcome: CheckResult, with_properties: bool) -> Iterator[str]:
    unreached = []
    for name in outcome.quantities:
        cases = standard.entries[name].cases
        missed = [
            str(position + 1)
            for position, case in enumerate(cases)
            if not (case.needs or case.along) and (name, position) not in outcome.cases_reached
        ]
        if missed:
            unreached.append(name if len(cases) == 1 else f"{name} (case {', '.join(missed)})")
    if unreached:
        yield f"No point reached {listed(unreached, 'or')}."
    entries = standard.entries.values()
    walks = [e.name for e in entries if any(case.along for case in e.cases)]
    if walks := [name for name in walks if name in outcome.quantities]:
        yield f"The formulas at each place were tested, not the walks of {listed(walks, 'and')}."
    if steps := [f"{found.quantity} at {found.at}" for found in outcome.unconfirmed]:
        yield (
            "These step when a computed value is given on its own, but no whole design was found "
            f"in which they do: {'; '.join(steps)}."
        )
    idle = [p.name for p in standard.header.properties if p.name not in outcome.trials]
    if idle and with_properties:
        yield f"No design was fit to try {listed(idle, 'or')}."
    if open_ended := [e.name for e in entries if is_numeric(e) and not (e.cases or e.range)]:
        low, high = designs.ASSUMED_RANGE
        yield f"For want of a range, {low:g} to {high:g} was tried for {listed(open_ended, 'and')}."

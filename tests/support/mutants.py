"""Mutates the formulas of a standard, and sees whether the prover is ever fooled.

For the score in docs/checking.md, run in tests/:  python -m support.mutants COUNT
Whether a mutant has a real fault is judged without the solver, by the evaluator at points around
the mutation.
"""

import math
import sys
from collections import Counter
from contextlib import suppress
from random import Random
from typing import NamedTuple

from gearspec._compiler.emit.formulas import compiled
from gearspec._compiler.standards import find_standard
from gearspec._model.entries import formula_trees
from gearspec._model.expression import children, literal, walk, with_children
from gearspec._model.nodes import python_name
from gearspec._studies.review.equivalence import is_alike
from gearspec._verify.checking.faults import case_faults
from gearspec._verify.checking.lines import Line
from gearspec._verify.designs import choices_of, is_admitted, random_points, span_of
from gearspec._verify.jumps import declared_between, relative_change
from gearspec._verify.points import point, value_at
from gearspec._verify.proofs.claims import Prover
from gearspec._verify.proofs.counterexamples import forced
from gearspec._verify.proofs.equality import Equality, Shared
from gearspec._verify.proofs.expressions import UntranslatableError
from gearspec._verify.proofs.premises import Premises, is_discrete
from gearspec._verify.switches import Observation, is_numeric

KINDS = ("shift a boundary", "swap < and <=", "change a constant", "drop a case")
SWAPPED = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
POINTS = 60


class Mutant(NamedTuple):
    kind: str
    entry: object


def _edits(tree, edit):
    """Yield the tree with one part edited, for each way to do so."""
    yield from edit(tree)
    parts = children(tree)
    for position, part in enumerate(parts):
        for edited in _edits(part, edit):
            yield with_children(tree, (*parts[:position], edited, *parts[position + 1 :]))


def _nudged(tree):
    if tree[0] == "number":
        yield literal(round(tree[1] * 1.001, 9) or 0.001)


def _swapped(tree):
    for position, sign in enumerate(tree[1]) if tree[0] == "compare" else ():
        if sign in SWAPPED:
            yield (
                "compare",
                (*tree[1][:position], SWAPPED[sign], *tree[1][position + 1 :]),
                *tree[2:],
            )


def mutants_of(entry):
    for position, case in enumerate(entry.cases):
        before, after = entry.cases[:position], entry.cases[position + 1 :]
        edits = (
            (KINDS[0], "when", _nudged),
            (KINDS[1], "when", _swapped),
            (KINDS[2], "value", _nudged),
        )
        for kind, field, edit in edits:
            for tree in _edits(getattr(case, field), edit) if getattr(case, field) else ():
                cases = (*before, case._replace(**{field: tree}), *after)
                yield Mutant(kind, entry._replace(cases=cases))
        if case.when and (before or after):
            yield Mutant(KINDS[3], entry._replace(cases=(*before, *after)))


def sample(standard, count, seed):
    """Draw as many of each kind, from the formulas with cases."""
    entries = [entry for entry in standard.entries.values() if len(entry.cases) > 1]
    every = [mutant for entry in entries for mutant in mutants_of(entry)]
    random = Random(seed)
    return [
        x for kind in KINDS for x in random.sample([m for m in every if m.kind == kind], count // 4)
    ]


def _mutated(standard, entry):
    mutated = standard.with_entries({**standard.entries, entry.name: entry})
    mutated.parent = standard
    mutated.code = compiled(mutated, standard)
    assert mutated.code[python_name(entry.name)] is not standard.code[python_name(entry.name)]
    return mutated


def _settings(versions, node, random):
    """Yield values for a few arguments: words, and the constants of both versions' conditions."""
    entries = [standard.nodes[node].entry for standard in versions]
    trees = [tree for entry in entries for tree in formula_trees(entry.cases)]
    whens = (case.when for entry in entries for case in entry.cases if case.when)
    limits = sorted({part[1] for tree in whens for part in walk(tree) if part[0] == "number"})
    reads = versions[0].reads(trees, versions[0].nodes[node].member)
    for _ in range(POINTS):
        values = {}
        for other in reads:
            entry = versions[0].nodes[other].entry
            if other == node or (entry.cases and is_discrete(versions[0], entry)):
                continue
            if not is_numeric(entry):
                values[other] = random.choice(choices_of(entry))
                continue
            low, high = span_of(entry)
            near = [x * factor for x in limits for factor in (1, 1, 0.9995, 1.0005)]
            near = [x for x in near if low <= x <= high and (entry.kind != "integer" or x % 1 == 0)]
            if near and random.random() < 0.5:
                values[other] = random.choice(near)
        yield values


def real_faults(versions, name, designs, random):
    """Find by evaluation alone how a mutant is at fault: "differs", "complete", and so on."""
    found = set()
    for node in versions[0].nodes_of(name):
        usable = [x for x in designs if value_at(x, node) is not None and not x.is_given(node)]
        twins = [(design, point(versions[1], design.inputs.given)) for design in usable[:12]]
        for values in _settings(versions, node, random) if twins else ():
            old, new = (forced(design, values) for design in random.choice(twins))
            if any(
                x.kind != "failed" or x.nodes != (node,)
                for y in (old, new)
                for x in y.problems([node])
            ):
                continue
            a, b = value_at(old, node), value_at(new, node)
            if a != b and not (isinstance(a, float) and b and relative_change(a, b) < 1e-9):
                found.add("differs")
            kinds = {fault.kind for fault in case_faults(Observation(new, node))}
            found |= {{"gap": "complete", "overlap": "disjoint"}[kind] for kind in kinds}
        if is_numeric(versions[0].entries[name]):
            found |= {"continuous" for _, twin in twins[:3] if _jumps(twin, node, random)}
    return found


def _jumps(design, node, random):
    """Tell whether the node steps at an undeclared boundary as one argument moves."""
    seen, standard = Observation(design, node), design.standard
    limits = [x for x in seen.readings if x[0].kind in ("limit", "label")]
    for moved in dict.fromkeys(x for s, member in limits for x in standard.reads([s.tree], member)):
        entry = standard.nodes[moved].entry
        if entry.kind == "number" and not is_discrete(standard, entry):
            line = Line(design, node, moved)
            line.spread(3, random)
            for boundary in line.boundaries(limits):
                step = line.step_at(boundary)
                if step and 2e-5 < step.size < math.inf and not declared_between(*step.outer):
                    return True
    return False


def proved(versions, name):
    """List what the prover says of a mutant, in the words of `real_faults`."""
    claims = Prover(Premises(versions[1]), ("complete", "disjoint", "continuous")).claims(
        versions[1].entries[name]
    )
    open_kinds = {claim.kind for claim in claims if claim.status != "proved"}
    found = {"complete", "disjoint", "continuous"} - open_kinds
    with suppress(UntranslatableError):
        shared = Shared(lambda other: is_alike(versions, other), lambda _: True)
        nodes = versions[0].nodes_of(name)
        if all(Equality(versions, node, shared).proof(deep=False) is not None for node in nodes):
            found.add("differs")
    return found


def score(count, seed=0):
    """Return counts for each kind of mutation, and the mutants that fooled the prover."""
    standard, random = find_standard("ISO 6336:2019"), Random(seed)
    modes = ("", "", "", *filter(None, (result.asked_by for result in standard.header.results)))
    drawn = (x for mode in modes for x in random_points(standard, random, 6, mode))
    designs = list(filter(is_admitted, drawn))
    counts, fooled = Counter(), []
    for kind, entry in sample(standard, count, seed):
        versions = (standard, _mutated(standard, entry))
        faults = real_faults(versions, entry.name, designs, random)
        said = proved(versions, entry.name)
        counts.update([(kind, "mutants"), *((kind, fault) for fault in faults)])
        counts[kind, "with a fault"] += bool(faults)
        counts[kind, "proved equal"] += "differs" in said
        if faults & said:
            fooled.append((kind, entry.name, faults & said))
    return counts, fooled


if __name__ == "__main__":
    totals, missed = score(int(sys.argv[1]))
    for each in KINDS:
        print(each, {what: number for (kind, what), number in totals.items() if kind == each})
    print("Called proved or the same in spite of a fault:", missed)
    sys.exit(bool(missed))

"""Finds cycles that some set of given values would run into, and graphs too large to evaluate.

Alternatives form loops (`a` from `x`, `x` from `a`) that no evaluation follows, since one of the
two is given. So a loop is a cycle only if it remains for some outcome of its `given` tests.
"""

from collections import Counter
from collections.abc import Iterable, Mapping
from graphlib import CycleError, TopologicalSorter

from gearspec._compiler.language.fields import fault
from gearspec._model.entries import (
    SEARCHES,
    Entry,
    Function,
    check_trees,
    formula_trees,
    value_trees,
)
from gearspec._model.expression import Expression, children, walk
from gearspec._model.interpret import interpret
from gearspec._model.standard import Standard

MOST_CHAIN = 100
MOST_EXPANDED_SIZE = 5_000
MOST_EXPANDED_DEPTH = 100
MOST_ALTERNATIVES = 12

_Given = Mapping[str, bool]
# By node: the nodes that it reads.
_Graph = Mapping[str, list[str]]


def check_functions(standard: Standard, entries: Iterable[Entry]) -> None:
    """Refuse recursion, and formulas that grow too large when their functions are inlined."""
    calls = {
        name: {p[1] for tree in formula_trees(f.cases) for p in walk(tree) if p[0] == "apply"}
        for name, f in standard.functions.items()
    }
    if cycle := _find_cycle(calls):
        raise fault(standard.functions[cycle[0]].place, f"cycle: {' -> '.join(cycle)}.")
    # By function: its terms when written out, and how often each argument stands among them.
    sizes: dict[str, Counter[str]] = {}

    def size(tree: Expression, arguments: tuple[str, ...]) -> Counter[str]:
        if tree[0] == "name" and tree[1] in arguments:
            return Counter({tree[1]: 1})
        if tree[0] != "apply":
            return sum((size(child, arguments) for child in children(tree)), Counter({"": 1}))
        total = Counter({"": sizes[tree[1]][""]})
        for name, child in zip(standard.functions[tree[1]].arguments, tree[2:], strict=True):
            # An argument is worked out even if the function ignores it.
            uses = max(sizes[tree[1]][name], 1)
            total.update({k: n * uses for k, n in size(child, arguments).items()})
        return total

    depths: dict[str, int] = {}

    def depth(tree: Expression) -> int:
        own = depths[tree[1]] if tree[0] == "apply" else 1
        return own + max(map(depth, children(tree)), default=0)

    ordered = [standard.functions[name] for name in TopologicalSorter(calls).static_order()]
    items: list[Function | Entry] = [*ordered, *entries]
    for item in items:
        own = item.arguments if isinstance(item, Function) else ()
        sizes[item.name] = sum((size(tree, own) for tree in formula_trees(item.cases)), Counter())
        depths[item.name] = max(map(depth, formula_trees(item.cases)), default=1)
        if sizes[item.name].total() > MOST_EXPANDED_SIZE or depths[item.name] > MOST_EXPANDED_DEPTH:
            raise fault(
                item.place,
                f"{item.name}: with its functions written out, the formula passes the limit of "
                f"{MOST_EXPANDED_SIZE:,} terms or {MOST_EXPANDED_DEPTH} levels.",
            )


def check_cycles(standard: Standard, entries: Iterable[Entry]) -> None:
    """Refuse a cycle through one of these entries, and any chain that is too long."""
    reads = {node: _reads(standard, node, {}) for node in standard.nodes}
    components = _components(reads)
    unchecked = {node for entry in entries for node in standard.nodes_of(entry.name)}
    _check_loops(standard, [x for x in components if not unchecked.isdisjoint(x)], reads, {})
    depths: dict[str, int] = {}
    for component in components:
        below = (depths.get(other, 0) for node in component for other in reads[node])
        depths |= dict.fromkeys(component, 1 + max(below, default=0))
        if depths[component[0]] + len(component) > MOST_CHAIN:
            entry = standard.nodes[component[0]].entry
            raise fault(entry.place, f"{entry.name}: ends a chain of over {MOST_CHAIN} quantities.")


def _check_loops(standard: Standard, loops: list[list[str]], reads: _Graph, given: _Given) -> None:
    """Decide one `given` test after another, until each loop is broken or proves to be a cycle."""
    for component in loops:
        if len(component) == 1 and component[0] not in reads[component[0]]:
            continue
        tested = [x for node in component for x in _given_tests(standard, node) if x not in given]
        if tested and len(given) < MOST_ALTERNATIVES:
            for is_given in (False, True):
                decided = {**given, tested[0]: is_given}
                left = {node: _reads(standard, node, decided) for node in component}
                _check_loops(standard, _components(left), left, decided)
            continue
        cycle = _find_cycle({node: reads[node] for node in component})
        raise fault(standard.nodes[cycle[0]].entry.place, f"cycle: {' -> '.join(cycle)}.")


def _components(reads: _Graph) -> list[list[str]]:
    """The strongly connected components, each after those that it reads (Gabow's algorithm)."""
    components: list[list[str]] = []
    unvisited = set(reads)
    # The visited nodes that have no component yet, by position, and where each loop starts.
    path: dict[str, int] = {}
    starts: list[int] = []
    visits = [("", iter(reads))]
    while visits:
        node, others = visits[-1]
        other = next(others, None)
        if other is None:
            visits.pop()
            if visits and starts[-1] == path[node]:
                size = len(path) - starts.pop()
                components.append([path.popitem()[0] for _ in range(size)][::-1])
        elif other in unvisited:
            unvisited.remove(other)
            starts.append(path.setdefault(other, len(path)))
            visits.append((other, iter(reads[other])))
        elif other in path:
            while starts[-1] > path[other]:
                starts.pop()
    return components


def _find_cycle(reads: Mapping[str, Iterable[str]]) -> list[str]:
    try:
        TopologicalSorter(reads).prepare()
    except CycleError as error:
        return list(reversed(error.args[1]))
    return []


def _given_tests(standard: Standard, node: str) -> list[str]:
    """The nodes that this node's conditions test with `given`."""
    entry, member = standard.nodes[node]
    conditions = filter(None, (entry.applies, *(case.when for case in entry.cases)))
    leaves = (leaf for tree in conditions for leaf in standard.leaves(tree))
    return [standard.resolve(leaf[1], member) for leaf in leaves if leaf[0] == "given"]


def _reads(standard: Standard, node: str, given: _Given) -> list[str]:
    """The nodes that this one may read, leaving out the cases that `given` rules out."""
    entry, member = standard.nodes[node]
    may_name_itself = [tree for check in entry.valid for tree in check_trees(check)]
    may_name_itself += filter(None, (entry.read_as,))
    trees: list[Expression] = []

    def decide(tree: Expression) -> bool | None:
        """The condition's value, or None if it is open. Open parts are added to `trees`."""
        if tree[0] == "given":
            return given.get(standard.resolve(tree[1], member))
        if tree[0] == "not":
            inner = decide(tree[1])
            return None if inner is None else not inner
        if tree[0] in ("and", "or"):
            settles, undecided = tree[0] == "or", False
            for part in tree[1:]:
                if (outcome := decide(part)) is settles:
                    return settles
                undecided |= outcome is None
            return None if undecided else not settles
        if tree[0] == "compare" and all(x[0] in ("member", "number") for x in children(tree)):
            return bool(interpret(tree, lambda _: member, standard))
        trees.append(tree)
        return None

    if not given.get(node) and (not entry.applies or decide(entry.applies) is not False):
        for case in entry.cases:
            applies = decide(case.when) if case.when else True
            if applies is not False:
                (may_name_itself if case.solve else trees).extend(value_trees(case))
                # A search gives its own value to its target, so that is no loop.
                if case.along and case.along.kind not in SEARCHES and not case.along.part:
                    trees.append(("name", case.along.target))
                may_name_itself += (tree for check in case.valid for tree in check_trees(check))
            if applies:
                break
    # A check, a `read_as` and an equation may name the node itself.
    others = (other for other in standard.reads(may_name_itself, member) if other != node)
    return [*standard.reads(trees, member), *others]

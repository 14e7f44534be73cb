"""The names of a case that has parts: its own, and those that it passes to them or takes from them.

`planet_ring.K_v` belongs to one part, and `K_v` stands for that of every part.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import copy
from typing import NamedTuple

from gearspec._model.entries import Check, Entry, Part, Result
from gearspec._model.errors import InputError
from gearspec._model.standard import Header, Node, Standard, node_name


class Route(NamedTuple):
    """A value in a part: an entry for a member of the whole, or with member 0 its own node."""

    part: str
    name: str
    member: int = 0


class Whole(Standard):
    def __init__(self, own: Standard, base: Standard, header: Header) -> None:
        """`own` has the whole's formulas, and `base` rates its pairs."""
        topics = {**own.topics, **base.topics}
        super().__init__(
            header, topics, dict(own.entries), own.functions, own.tables, own.checks, {}
        )
        self.base, self.made_from = base, (*base.made_from, own)
        self.code, self.origin, self.files = own.code, base.origin, base.files
        self.nodes = dict(own.nodes)
        # By name, the nodes that it stands for.
        self.groups = {name: own.nodes_of(name) for name in own.entries}
        # Where a value that is not the whole's own comes from, and where a given one goes.
        self.sources: dict[str, list[Route]] = {}
        self.forwards: dict[str, list[Route]] = {}
        # By the node of a result: whose it is.
        self.labels: dict[str, str] = {}
        # By part: the standard of its names.
        self.stages: dict[str, Standard] = {}

    def nodes_of(self, name: str) -> list[str]:
        return self.groups.get(name) or ([name] if name in self.nodes else [])

    def whose(self, node: str) -> str:
        return self.labels[node] if node in self.labels else super().whose(node)

    def folded(self, nodes: Iterable[str]) -> dict[str, list[str]]:
        present = dict.fromkeys(nodes)
        names: dict[str, list[str]] = {}
        for node in present:
            *prefixes, name = self.nodes[node].entry.name.split(".")
            tried = (".".join((*prefixes[:length], name)) for length in range(len(prefixes) + 1))
            fits = (
                n
                for n in tried
                if node in self.nodes_of(n) and present.keys() >= {*self.nodes_of(n)}
            )
            shortest = next(fits, node)
            names[shortest] = self.nodes_of(shortest)
        return names

    def with_entries(
        self, entries: Mapping[str, Entry], checks: Mapping[str, Check] | None = None
    ) -> "Whole":
        """For reading values only: new entries have one node each."""
        changed = copy(self)
        changed.entries, changed._memo = entries, {}
        changed.nodes = {n: Node(entries[e.name], member) for n, (e, member) in self.nodes.items()}
        changed.nodes |= {n: Node(e, 0) for n, e in entries.items() if n not in self.entries}
        return changed

    def add(self, name: str, entry: Entry, routes: Mapping[str, tuple[int, list[Route]]]) -> None:
        """`routes` gives each node its member and its places in the parts."""
        plain = entry._replace(name=name, cases=(), valid=(), read_as=None, applies=None)
        self.entries[name], self.groups[name] = plain, list(routes)  # type: ignore[index]
        for node, (member, places) in routes.items():
            self.nodes[node] = Node(plain, member)
            self.sources[node] = self.forwards[node] = places

    def alias(self, name: str, entry: Entry, nodes: list[str]) -> None:
        self.entries.setdefault(name, entry._replace(name=name, cases=()))  # type: ignore[attr-defined]
        self.groups[name] = [*self.groups.get(name, ()), *nodes]


def stage_standard(own: Standard, base: Standard) -> Whole:
    return base.remembered(("stage", own.name), lambda: _stage(own, base))


def _stage(own: Standard, base: Standard) -> Whole:
    parts, labels = own.header.parts, own.header.members
    needed = {name for part in parts for name, _ in part.given if name not in part.optional}
    if lacking := sorted(needed - base.entries.keys()):
        raise InputError(
            f"{base.name} cannot rate a {own.header.kind} case: it has no {', '.join(lacking)}."
        )
    covered = {result.quantity for result in own.header.results}
    others = [result for result in base.header.results if result.quantity not in covered]
    results = [_prefixed(part.name, result) for part in parts for result in others]
    summary = (*own.header.summary, *_sections(base, parts, others))
    whole = Whole(own, base, _header(own.header, base, results)._replace(summary=summary))
    members = {part.name: [labels.index(label) + 1 for label in part.members] for part in parts}
    for name, entry in base.entries.items():
        by_part = {part: numbers if entry.per_member else [0] for part, numbers in members.items()}
        for part, numbers in by_part.items():
            routes = {node_name(f"{part}.{name}", m): (m, [Route(part, name, m)]) for m in numbers}
            whole.add(f"{part}.{name}", entry, routes)
        everywhere = {
            node_name(name, m): (m, [Route(p, name, m) for p, its in by_part.items() if m in its])
            for m in sorted({m for numbers in by_part.values() for m in numbers})
        }
        if any(name in part.withholds for part in parts):
            continue
        if name in own.entries:
            # The whole has its own formula for it, but what the case gives still reaches the parts.
            bound = {part.name for part in parts if (name, name) in part.given}
            for node, (_, places) in everywhere.items():
                whole.forwards[node] = [route for route in places if route.part not in bound]
        elif entry.per_member:
            whole.add(name, entry, everywhere)
        else:
            whole.alias(name, entry, [f"{part}.{name}" for part in by_part])
    for mesh in parts:
        whole.labels |= _part_labels(whole, mesh, others)
    return whole


def _sections(
    base: Standard, parts: Sequence[Part], results: list[Result]
) -> Iterator[tuple[str, tuple[str, ...]]]:
    """For each part, those sections of the base's summary that hold one of these results."""
    for part in parts:
        for heading, names in base.header.summary:
            if any(result.quantity in names for result in results):
                yield f"{heading}: {part.title.lower()}", tuple(f"{part.name}.{n}" for n in names)


def _part_labels(whole: Whole, part: Part, results: list[Result]) -> dict[str, str]:
    mesh, labels = part.title.lower(), {}
    for node in (n for result in results for n in whole.nodes_of(f"{part.name}.{result.quantity}")):
        member = whole.nodes[node].member
        labels[node] = (
            f"{whole.header.members[member - 1]} in the mesh of {mesh}" if member else mesh
        )
    return labels


def gearbox_standard(stages: Sequence[Standard], base: Standard) -> Whole:
    return base.remembered(("gearbox", *stages), lambda: _gearbox(stages, base))


def _gearbox(stages: Sequence[Standard], base: Standard) -> Whole:
    named = {f"stage_{number}": stage for number, stage in enumerate(stages, 1)}
    first = stages[0].header
    own = Standard(Header("Gearbox", kind="gearbox", load=first.load, power=first.power), *[{}] * 6)
    results = [
        _prefixed(p, result) for p, stage in named.items() for result in stage.header.results
    ]
    whole = Whole(own, base, _header(own.header, base, results))
    whole.stages = named
    whole.made_from = tuple(dict.fromkeys(each for stage in stages for each in stage.made_from))
    for part, stage in named.items():
        # Load and speed pass from stage to stage, so their plain names are the first one's.
        passed_on = set() if part == "stage_1" else first_stage_names(stage)
        for name, entry in stage.entries.items():
            nodes = stage.nodes_of(name)
            if stage.nodes[nodes[0]].entry.name == name:
                routes = {f"{part}.{n}": (stage.nodes[n].member, [Route(part, n)]) for n in nodes}
                whole.add(f"{part}.{name}", entry, routes)
            else:
                whole.alias(f"{part}.{name}", entry, [f"{part}.{node}" for node in nodes])
            if "." not in name and passed_on.isdisjoint(nodes):
                whole.alias(name, entry, [f"{part}.{node}" for node in nodes])
        for result in stage.header.results:
            for node in stage.nodes_of(result.quantity):
                whose = stage.whose(node)
                whole.labels[f"{part}.{node}"] = f"{whose} of " * bool(whose) + part.replace(
                    "_", " "
                )
    for node in drive_names(stages[0]) - whole.groups.keys():
        whole.alias(node, stages[0].entry_of(node)._replace(per_member=False), [f"stage_1.{node}"])
    return whole


def drive_names(standard: Standard) -> set[str]:
    """The nodes that state a stage's load or its speed."""
    shafts = standard.header.shafts
    return {*standard.header.load, *(name for each in shafts for name in (each.torque, each.speed))}


def first_stage_names(stage: Standard) -> set[str]:
    """What a later stage never takes from the shared inputs: any load or speed, a pair's too."""
    return drive_names(stage) | drive_names(stage.shipped_or_own)


def _header(own: Header, base: Standard, results: list[Result]) -> Header:
    return own._replace(
        name=base.name,
        title=base.header.title,
        notice=base.header.notice,
        agreement=base.header.agreement,
        life=base.header.life,
        results=(*own.results, *results),
    )


def _prefixed(part: str, result: Result) -> Result:
    def inside(name: str) -> str:
        return name and f"{part}.{name}"

    return result._replace(
        quantity=inside(result.quantity),
        minimum=inside(result.minimum),
        maximum=inside(result.maximum),
        asked_by=inside(result.asked_by),
    )


def part_standard(base: Standard, members: tuple[str, ...], keeps: tuple[str, ...]) -> Standard:
    """The base under the whole's names for its members, with NAME_own for each formula kept."""

    def work_out() -> Standard:
        entries, code = {}, dict(base.code)
        for name, entry in base.entries.items():
            if name in keeps:
                own = entry._replace(name=f"{name}_own", symbol=f"{{{entry.symbol}}}'")
                entries[own.name] = own._replace(title=f"{entry.title}, of this part on its own")
                code[own.name] = base.code[name]
            entries[name] = entry
        standard = base.with_entries(entries)
        standard.header = base.header._replace(members=members)
        standard.code, standard.origin, standard.parent = code, base.origin, base.parent
        standard.base, standard.made_from = base.base, base.made_from
        return standard

    return base.remembered(("part", members, keeps), work_out)

"""The names of a case that has parts: its own, and those that stand for values in the parts.

`planet_ring.K_v` belongs to one part, and `K_v` stands for that of every part.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import copy

from gearspec._compiler.standards import find_kind
from gearspec._model.entries import Check, Entry, check_trees, entry_trees
from gearspec._model.errors import InputError
from gearspec._model.graph import Route
from gearspec._model.header import Header, Part, Result
from gearspec._model.nodes import Node, node_name
from gearspec._model.standard import Standard
from gearspec._model.suggest import listed


class Composite(Standard):
    """A kind of case, such as a planetary stage or a gearbox, under one standard."""

    def __init__(self, own: Standard, base: Standard, results: Iterable[Result]) -> None:
        """`own` has the kind's formulas, `base` rates its pairs, and parts add these `results`."""
        header = own.header._replace(
            name=base.name,
            title=base.header.title,
            notice=base.header.notice,
            agreement=base.header.agreement,
            life=base.header.life,
            results=(*own.header.results, *results),
            row_axis=base.header.row_axis,
        )
        # A name with a dot only held the place of a part's value, which is added later.
        entries = {name: entry for name, entry in own.entries.items() if "." not in name}
        topics = {**own.topics, **base.topics}
        super().__init__(header, topics, entries, own.functions, own.tables, own.checks, {})
        self.base, self.made_from = base, (*base.made_from, own)
        self.code, self.origin, self.files = own.code, base.origin, base.files
        self.nodes = {node: each for node, each in own.nodes.items() if "." not in node}
        # By name, the nodes that it stands for.
        self.groups = {name: own.nodes_of(name) for name in entries}
        # By the node of a result: whose it is.
        self.labels: dict[str, str] = {}
        # Of a gearbox, by name: the standard of each stage.
        self.stages: dict[str, Standard] = {}

    def nodes_of(self, name: str) -> list[str]:
        return self.groups.get(name) or ([name] if name in self.nodes else [])

    def whose(self, node: str) -> str:
        return self.labels[node] if node in self.labels else super().whose(node)

    def label_of(self, node: str) -> str:
        prefix, _, rest = node.partition(".")
        if prefix in self.stages:
            inner = self.stages[prefix].label_of(rest)
            return " of ".join(filter(None, (inner, prefix.replace("_", " "))))
        titles = (f"mesh of {x.title.lower()}" for x in self.header.parts if x.name == prefix)
        return super().whose(node) or next(titles, "")

    def taken_instead(self, name: str) -> str:
        if self.stages:
            prefix, _, rest = name.partition(".")
            if prefix in self.stages:
                return self.stages[prefix].taken_instead(rest)
            return self.stages["stage_1"].taken_instead(name)
        header = self.header
        if self.nodes_of(name) or not self.base.nodes_of(name):
            return ""
        stage = f"A {header.kind or 'composite'} stage"
        ways = {"load": header.load, "speed": [shaft.speed for shaft in header.shafts]}
        taken = [f"its {what} as {listed(names)}" for what, names in ways.items() if names]
        return f"{stage} takes {', and '.join(taken)}." if taken else f"{stage} works it out."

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
    ) -> "Composite":
        """A copy that only serves to read values. New entries have one node each."""
        changed = copy(self)
        changed.entries, changed._memo = entries, {}
        changed.nodes = {n: Node(entries[e.name], member) for n, (e, member) in self.nodes.items()}
        changed.nodes |= {n: Node(e, 0) for n, e in entries.items() if n not in self.entries}
        return changed

    def add(self, name: str, entry: Entry, routes: Mapping[str, tuple[int, list[Route]]]) -> None:
        """Add a name for values in parts. `routes` gives each node its member and its places."""
        plain = entry._replace(name=name, cases=(), valid=(), read_as=None, applies=None)
        self.entries[name], self.groups[name] = plain, list(routes)  # type: ignore[index]
        for node, (member, places) in routes.items():
            self.nodes[node] = Node(plain, member)
            self.reads_from[node] = self.passes_to[node] = places

    def alias(self, name: str, entry: Entry, nodes: list[str]) -> None:
        """Let a name stand for these nodes too."""
        if name not in self.entries:
            self.entries[name] = entry._replace(name=name, cases=())  # type: ignore[index]
        self.groups[name] = [*self.groups.get(name, ()), *nodes]


def stage_standard(own: Standard, base: Standard) -> Composite:
    """A kind's spec, with its parts rated to `base`."""
    return base.remembered(("stage", own), lambda: _stage(own, base))


def _stage(own: Standard, base: Standard) -> Composite:
    parts, labels = own.header.parts, own.header.members
    covered = {result.quantity: result.asked_by for result in own.header.results}
    others = [result for result in base.header.results if result.quantity not in covered]
    # A limit that the case sets for one part asks for that part's own result.
    limited = [
        result._replace(asked_by=result.minimum or result.maximum)
        for result in base.header.results
        if result.quantity in covered and (result.minimum or result.maximum)
    ]
    of_parts = (
        prefixed(part.name, each)._replace(and_by=covered.get(each.quantity, ""))
        for part in parts
        for each in (*others, *limited)
    )
    stage = Composite(own, base, of_parts)
    summary = (*own.header.summary, *_sections(base, parts, others))
    stage.header = stage.header._replace(summary=summary)
    members = {part.name: [labels.index(label) + 1 for label in part.members] for part in parts}
    for name, entry in base.entries.items():
        by_part = {part: numbers if entry.per_member else [0] for part, numbers in members.items()}
        for part, numbers in by_part.items():
            routes = {node_name(f"{part}.{name}", m): (m, [Route(part, name, m)]) for m in numbers}
            is_named = not own.entries.keys().isdisjoint((f"{part}.{name}", *routes))
            stage.add(f"{part}.{name}", _marked(entry, part) if is_named else entry, routes)
        everywhere = {
            node_name(name, m): (m, [Route(p, name, m) for p, its in by_part.items() if m in its])
            for m in sorted({m for numbers in by_part.values() for m in numbers})
        }
        if any(name in part.withholds for part in parts):
            continue
        if name in own.entries:
            # The stage has its own formula for it, but what the case gives still reaches the parts.
            bound = {part.name for part in parts if (name, name) in part.given}
            for node, (_, places) in everywhere.items():
                stage.passes_to[node] = [route for route in places if route.part not in bound]
        elif entry.per_member:
            stage.add(name, entry, everywhere)
        else:
            stage.alias(name, entry, [f"{part}.{name}" for part in by_part])
    for each in parts:
        stage.labels |= _part_labels(stage, each, [*others, *limited])
    stage.part_references = _part_references(stage, own)
    _check_fit(stage, own, base)
    return stage


def _marked(entry: Entry, part: str) -> Entry:
    """With the part's name on its symbol, for a formula that reads several parts."""
    label = part.replace("_", " ")
    return entry._replace(symbol=rf"{{{entry.symbol}}}^{{\text{{{label}}}}}")


def _part_references(stage: Composite, own: Standard) -> tuple[str, ...]:
    if not any("." in name for name in own.entries):
        return ()
    read = [
        *(n for e, member in own.nodes.values() for n in stage.reads(entry_trees(e), member)),
        *(
            node
            for check in own.checks.values()
            for member in own.members_of(check)
            for node in stage.reads((*check_trees(check), *check.shown), member)
        ),
    ]
    return tuple(dict.fromkeys(node for node in read if "." in node))


def _check_fit(stage: Composite, own: Standard, base: Standard) -> None:
    """Refuse a standard that lacks what the kind passes or reads, or has it in another unit."""
    lacking = {node.removesuffix("_0") for node in stage.part_references if node not in stage.nodes}
    unlike = set()
    for part in own.header.parts:
        for name, source in part.given:
            if nodes := stage.nodes_of(f"{part.name}.{name}"):
                unit = stage.nodes[nodes[0]].entry.unit
                for entry in _in_another_unit(own, own.entry_of(source), unit):
                    unlike.add(f"{entry.name} is in {entry.unit}, but {name} in {unit}")
            elif name not in part.optional:
                lacking.add(name)
    opening = f"{base.name} cannot rate a {own.header.kind or own.name} case"
    if lacking:
        advice = " A part's members have the numbers that they have in the kind."
        is_numbered = any(name[-1].isdigit() or "." in name for name in lacking)
        names = ", ".join(sorted(lacking))
        raise InputError(f"{opening}: it has no {names}.{advice if is_numbered else ''}")
    if unlike:
        advice = "Pass on a quantity that is declared in the pair's unit."
        raise InputError(f"{opening}: {'; '.join(sorted(unlike))}. {advice}")


def _in_another_unit(own: Standard, passed: Entry, unit: str | None) -> list[Entry]:
    """The entry itself, or what its formula reads if it declares no unit. Nothing converts them."""
    if not unit or passed.unit:
        return [passed] if unit and passed.unit != unit else []
    from gearspec._compiler.language.unit_algebra import parse_unit

    wanted, read = parse_unit(unit), map(own.entry_of, own.reads(entry_trees(passed), 1))
    units = (
        (entry, parse_unit(entry.unit)) for entry in read if entry.unit not in (None, "1", unit)
    )
    return [e for e, x in units if x.dimensions == wanted.dimensions and not x.same_scale(wanted)]


def _sections(
    base: Standard, parts: Sequence[Part], results: list[Result]
) -> Iterator[tuple[str, tuple[str, ...]]]:
    """For each part, those sections of the base's summary that hold one of these results."""
    for part in parts:
        for heading, names in base.header.summary:
            if any(result.quantity in names for result in results):
                yield f"{heading}: {part.title.lower()}", tuple(f"{part.name}.{n}" for n in names)


def _part_labels(stage: Composite, part: Part, results: list[Result]) -> dict[str, str]:
    mesh, labels = part.title.lower(), {}
    for node in (n for result in results for n in stage.nodes_of(f"{part.name}.{result.quantity}")):
        member = stage.nodes[node].member
        labels[node] = (
            f"{stage.header.members[member - 1]} in the mesh of {mesh}" if member else mesh
        )
    return labels


def gearbox_standard(stages: Sequence[Standard], base: Standard) -> Composite:
    """A row of stages, each a pair or a composite."""
    return base.remembered(("gearbox", *stages), lambda: _gearbox(stages, base))


def _gearbox(stages: Sequence[Standard], base: Standard) -> Composite:
    named = {f"stage_{number}": stage for number, stage in enumerate(stages, 1)}
    first = stages[0].header
    own = Standard(Header("Gearbox", kind="gearbox", load=first.load, power=first.power), *[{}] * 6)
    # A peak load is passed on, so it asks for its results in every later stage too.
    peaks = {p: f"{p}.{s.header.peak}" for p, s in named.items() if s.header.peak in s.nodes}
    so_far = {name: f"{name} or an earlier one" for name in peaks.values()}
    results = (prefixed(name, r) for name, stage in named.items() for r in stage.header.results)
    results = (
        r._replace(
            asked_by=so_far.get(r.asked_by, r.asked_by), and_by=so_far.get(r.and_by, r.and_by)
        )
        for r in results
    )
    gearbox = Composite(own, base, results)
    gearbox.stages = named
    gearbox.made_from = tuple(dict.fromkeys(each for stage in stages for each in stage.made_from))
    for part, stage in named.items():
        # Load and speed pass from stage to stage, so their plain names are the first one's.
        passed_on = set() if part == "stage_1" else first_stage_names(stage)
        for name, entry in stage.entries.items():
            nodes = stage.nodes_of(name)
            if stage.nodes[nodes[0]].entry.name == name:
                routes = {f"{part}.{n}": (stage.nodes[n].member, [Route(part, n)]) for n in nodes}
                gearbox.add(f"{part}.{name}", entry, routes)
            else:
                gearbox.alias(f"{part}.{name}", entry, [f"{part}.{node}" for node in nodes])
            if "." not in name and passed_on.isdisjoint(nodes):
                gearbox.alias(name, entry, [f"{part}.{node}" for node in nodes])
        for node in (n for result in stage.header.results for n in stage.nodes_of(result.quantity)):
            whose = (stage.whose(node), part.replace("_", " "))
            gearbox.labels[f"{part}.{node}"] = " of ".join(filter(None, whose))
    for count, (node, name) in enumerate(so_far.items(), 1):
        gearbox.alias(name, gearbox.entry_of(node), list(so_far)[:count])
    for node in drive_names(stages[0]) - gearbox.groups.keys():
        entry = stages[0].entry_of(node)._replace(per_member=False)
        gearbox.alias(node, entry, [f"stage_1.{node}"])
    _add_totals(gearbox, f"stage_{len(stages)}.flow")
    return gearbox


def _add_totals(gearbox: Composite, last_flow: str) -> None:
    """Name what the gearbox's spec sums up, unless a stage has that name for its own."""
    spec, summary = find_kind("gearbox"), []
    for heading, names in spec.header.summary:
        free = tuple(name for name in names if name not in gearbox.entries)
        summary.append((heading, free))
        for name in free:
            gearbox.add(name, spec.entries[name], {name: (0, [Route(last_flow, name)])})
            del gearbox.passes_to[name]
    gearbox.header = gearbox.header._replace(summary=tuple(summary))


def drive_names(standard: Standard) -> set[str]:
    """The nodes that state a stage's load or its speed."""
    shafts = standard.header.shafts
    return {*standard.header.load, *(name for each in shafts for name in (each.torque, each.speed))}


def first_stage_names(stage: Standard) -> set[str]:
    """What a later stage never takes from the shared inputs: any load or speed, a pair's too."""
    return drive_names(stage) | drive_names(stage.shipped_or_own) | peak_nodes(stage)


def peak_nodes(stage: Standard) -> set[str]:
    """Those that state a peak load: the stage's own, or else those of its parts."""
    return set(stage.nodes_of(stage.header.peak or stage.shipped_or_own.header.peak))


def prefixed(part: str, result: Result) -> Result:
    def inside(name: str) -> str:
        return name and f"{part}.{name}"

    return result._replace(
        quantity=inside(result.quantity),
        minimum=inside(result.minimum),
        maximum=inside(result.maximum),
        asked_by=inside(result.asked_by),
        and_by=inside(result.and_by),
    )


def part_standard(base: Standard, members: tuple[str, ...], keeps: tuple[str, ...]) -> Standard:
    """The base under a part's labels for its members, with NAME_own for each formula kept."""

    def work_out() -> Standard:
        entries = {}
        for name, entry in base.entries.items():
            if name in keeps:
                from gearspec._compiler.language.inherited import under_name

                own = under_name(entry, f"{name}_own")._replace(symbol=f"{{{entry.symbol}}}'")
                entries[own.name] = own._replace(title=f"{entry.title}, of this part on its own")
            entries[name] = entry
        standard = base.with_entries(entries)
        standard.header = base.header._replace(members=members)
        standard.origin, standard.parent = base.origin, base.parent
        standard.base, standard.made_from = base.base, base.made_from
        standard.code = base.code
        if kept := entries.keys() - base.entries.keys():
            from gearspec._compiler.emit.formulas import compiled

            standard.code = compiled(standard, base, kept)
        return standard

    return base.remembered(("part", members, keeps), work_out)

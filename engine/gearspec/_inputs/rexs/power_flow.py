"""Follows the power through a model, and carries its speed and torque to each stage.

Losses are ignored. Speeds and torques are signed, and power into the gearbox is positive.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from gearspec._inputs.rexs.attributes import Attributes, Stated
from gearspec._inputs.rexs.bodies import Bodies
from gearspec._inputs.rexs.mapping import attribute_map
from gearspec._inputs.rexs.model import NO_LOAD_CASE, Component, LoadCase
from gearspec._inputs.rexs.stages import GEAR_TYPES, Stage


class DrivenStage(NamedTuple):
    """A stage with the members where power enters and leaves, if those are known."""

    stage: Stage
    input: str = ""
    output: str = ""
    fixed: str = ""

    def reversed(self) -> "DrivenStage":
        return self._replace(input=self.output, output=self.input)

    @property
    def loaded_member(self) -> str:
        """The member whose torque and speed a case states."""
        return (self.input or "sun") if self.stage.planets else "pinion"

    @property
    def load_names(self) -> tuple[str, str]:
        """The names of that torque and speed in a case."""
        suffix = self.loaded_member if self.stage.planets else "1"
        return f"T_{suffix}", f"n_{suffix}"


class Load(NamedTuple):
    """On a stage's loaded member."""

    torque: float | None
    speed: float | None


class Train:
    def __init__(self, stages: list[Stage], attributes: Attributes) -> None:
        self.model, self.attributes = attributes.model, attributes
        self.load_cases = self._load_cases_in_first_gear()
        self.cases = self.load_cases or [NO_LOAD_CASE]
        self._bodies = Bodies(attributes, self.cases[0])
        self._external_loads = self.model.of_type("external_load")
        self._turning = self.model.of_type("shaft", *GEAR_TYPES)
        self.stages = [self._with_members(stage) for stage in stages]
        chain = self._chain()
        # Whether all the power passes through every stage, in the order of `stages`.
        self.is_chain = chain is not None
        if chain:
            self.stages = chain
            if self._runs_backwards():
                self.stages = [driven.reversed() for driven in reversed(chain)]

    def loads(self, case: LoadCase) -> list[Load]:
        """The load of each stage."""
        speeds = self._speeds(case)
        torques = self._chain_torques(case, speeds) if self.is_chain else {}
        loads = []
        for driven in self.stages:
            body = self._body(driven, driven.loaded_member)
            speed = None if self._orbits(driven.stage) else speeds.get(body)
            torque = torques.get(body) if torques else self._mesh_torque(driven, case)
            loads.append(Load(torque, speed))
        return loads

    def mark_loads_read(self, case: LoadCase, loads: list[Load]) -> None:
        """Mark the speeds, torques and powers that agree with these loads. The rest is reported."""
        seeds = {
            self._body(driven, driven.loaded_member): load.speed
            for driven, load in zip(self.stages, loads, strict=True)
            if load.speed is not None
        }
        if self.is_chain:
            seeds = dict(list(seeds.items())[:1])
        speeds = self._spread_speeds(seeds | {self._bodies.casing: 0.0})
        for part in map(case.applied_to, self._turning):
            for stated, speed in self.attributes.train_numbers(part, "speed"):
                is_placeholder = speed == 0 and not part.is_true("defines_speed")
                if is_placeholder or _agree(speed, speeds.get(self._bodies.of(part))):
                    self.attributes.mark_read(stated)
        for driven, load in zip(self.stages, loads, strict=True):
            for stated, torque in self._mesh_torques(driven, case):
                if _agree(torque, load.torque):
                    self.attributes.mark_read(stated)
        self._mark_external_loads(case, loads[0].torque, speeds)

    def _mark_external_loads(
        self, case: LoadCase, first_torque: float | None, speeds: dict[str, float]
    ) -> None:
        first = self.stages[0]
        expected = {}
        if self.is_chain and first_torque is not None:
            ratios = self._spread_speeds({self._body(first, first.loaded_member): 1.0})
            expected = {body: first_torque / ratios[body] for body in self._ends() if ratios[body]}
        totals: dict[str, float] = defaultdict(float)
        for part in self._external_loads:
            body = self._bodies.of(part)
            totals[body] += self._torque_of(part, case, speeds.get(body)) or 0
        for part in self._external_loads:
            body = self._bodies.of(part)
            taken = self._torque_of(part, case, speeds.get(body))
            fits = _agree(taken, expected.get(body)) or _agree(totals[body], expected.get(body))
            for stated, torque in self._stated_torques(part, case, speeds.get(body)):
                if torque == 0 or (fits and _agree(torque, taken)):
                    self.attributes.mark_read(stated)
                elif fits:
                    self.attributes.leave_out(stated, "it does not fit the torque and the speed.")

    def _load_cases_in_first_gear(self) -> list[LoadCase]:
        """In another gear of a shift gearbox the power takes another path."""
        cases = self.model.load_cases
        for unit in self.model.of_type("gear_unit")[:1]:
            shifts = [case.applied_to(unit).text("gear_shift_index") for case in cases]
            cases = [case for case, shift in zip(cases, shifts, strict=True) if shift == shifts[0]]
            if others := len(shifts) - len(cases):
                message = f"{others} load cases in other gears (gear_shift_index) are left out."
                self.attributes.check(unit, message)
        return cases

    def _body(self, driven: DrivenStage, member: str) -> str:
        return self._bodies.of(driven.stage.members[member])

    def _ends(self) -> tuple[str, str]:
        """The bodies where power enters and leaves a chain."""
        first, last = self.stages[0], self.stages[-1]
        return self._body(first, first.input), self._body(last, last.output)

    def _orbits(self, stage: Stage) -> bool:
        """Whether it is a mesh of a planetary stage that could only be written as a pair."""
        owners = self.model.related("assembly", "part", stage.component, "assembly")
        return not stage.planets and any(owner.type == "planetary_stage" for owner in owners)

    def _with_members(self, stage: Stage) -> DrivenStage:
        """The stage with its two turning members, in either order."""
        if self._orbits(stage):
            return DrivenStage(stage)
        if not stage.planets:
            return DrivenStage(stage, "pinion", "wheel")
        speeds = [self._stated_speeds(case) for case in self.cases]
        fixed = [
            member
            for member, component in stage.members.items()
            if all(each.get(self._bodies.of(component)) == 0 for each in speeds)
        ]
        if len(fixed) != 1:
            return DrivenStage(stage)
        one, other = (member for member in stage.members if member != fixed[0])
        return DrivenStage(stage, one, other, fixed[0])

    def _chain(self) -> list[DrivenStage] | None:
        """The stages from one end to the other; None if the power branches or its path is open."""
        if not all(driven.input for driven in self.stages):
            return None
        uses = Counter(self._body(s, member) for s in self.stages for member in (s.input, s.output))
        ends = [body for body, count in uses.items() if count == 1]
        inner = uses.keys() - ends
        if len(ends) != 2 or max(uses.values()) > 2 or not inner.isdisjoint(self._branch_points()):
            return None
        chain, left, body = [], list(self.stages), ends[0]
        while left:
            ways = ((at, way) for at, each in enumerate(left) for way in (each, each.reversed()))
            at, way = next(((n, w) for n, w in ways if self._body(w, w.input) == body), (0, None))
            if way is None:
                return None
            del left[at]
            chain.append(way)
            body = self._body(way, way.output)
        return chain

    def _branch_points(self) -> set[str]:
        """The bodies where power may enter or leave other than through the imported stages."""
        imported = {mesh.id for s in self.stages for alike in s.stage.meshes for mesh in alike}
        bodies: set[str] = set()
        for relation in self.model.relations:
            if relation.type == "stage" and relation.roles.get("stage") not in imported:
                bodies |= {self._bodies.of(relation.roles.get(r, "")) for r in ("gear_1", "gear_2")}
        for case in self.cases:
            for part in self._external_loads:
                flags = case.applied_to(part)
                is_free = flags.is_true("transmits_torque") and not flags.is_true("defines_torque")
                if is_free or self._torque_of(part, case, 1.0):
                    bodies.add(self._bodies.of(part))
        return bodies

    def _runs_backwards(self) -> bool:
        """Whether power enters at the last stage. Without a load, it enters at the stated speed."""
        for case in self.cases:
            torque, speed = self.loads(case)[0]
            if torque and speed:
                return torque * speed < 0
        stated = self._stated_speeds(self.cases[0])
        start, end = self._ends()
        return end in stated and start not in stated

    def _stated_speeds(self, case: LoadCase) -> dict[str, float]:
        """By body. A speed that the model defines outranks one that its program worked out."""
        speeds = {}
        parts = map(case.applied_to, self._turning)
        for part in sorted(parts, key=lambda each: each.is_true("defines_speed")):
            speed = self.attributes.train_number(part, "speed")
            if speed or (speed == 0 and part.is_true("defines_speed")):
                speeds[self._bodies.of(part)] = speed
        return speeds | {self._bodies.casing: 0.0}

    def _speeds(self, case: LoadCase) -> dict[str, float]:
        """The speed of every body that the load case determines."""
        stated = self._stated_speeds(case)
        parts = map(case.applied_to, self._turning)
        defining = {self._bodies.of(part) for part in parts if part.is_true("defines_speed")}
        leading = {body: speed for body, speed in stated.items() if body in defining}
        own = {
            self._bodies.of(part): speed
            for part in map(case.only_changes, self._turning)
            if (speed := self.attributes.train_number(part, "speed"))
        }
        # What a load case states outranks what it inherits from the model.
        if self.is_chain and own and defining.isdisjoint(own):
            leading = dict(list(own.items())[:1])
        elif own.keys() & defining:
            leading |= {body: speed for body, speed in own.items() if body in defining}
        return self._spread_speeds(stated | self._spread_speeds(leading))

    def _spread_speeds(self, known: dict[str, float]) -> dict[str, float]:
        """These speeds by body, with all that follow from them."""
        speeds = {self._body(s, s.fixed): 0.0 for s in self.stages if s.fixed} | known
        left = [driven for driven in self.stages if not self._orbits(driven.stage)]
        while True:
            for driven in left:
                terms = [(self._body(driven, m), r) for m, r in driven.stage.torque_ratios.items()]
                unknown = [(body, ratio) for body, ratio in terms if body not in speeds]
                if len(unknown) == 1:
                    rest = sum(ratio * speeds.get(body, 0) for body, ratio in terms)
                    speeds[unknown[0][0]] = -rest / unknown[0][1]
                    left.remove(driven)
                    break
            else:
                return speeds

    def _chain_torques(self, case: LoadCase, speeds: dict[str, float]) -> dict[str, float]:
        """By turning body: the torque that it passes on. Empty if neither end has a load."""
        start, _ = self._ends()
        for body, torque in self._end_torques(case, speeds):
            # In a chain, torque times speed is the same everywhere.
            power = torque if body == start else -torque
            ratios = self._spread_speeds({body: 1.0})
            return {other: power / ratio for other, ratio in ratios.items() if ratio}
        return {}

    def _end_torques(self, case: LoadCase, speeds: dict[str, float]) -> Iterator[tuple[str, float]]:
        """The external torques on the ends of the chain, the most authoritative first."""
        parts = self._external_loads
        defining = [part for part in parts if case.applied_to(part).is_true("defines_torque")]
        changed = [part for part in parts if self._stated_torques(_bare(part), case, 1.0)]
        loaded = [part for part in changed if self._torque_of(part, case, 1.0)]
        preferences = (
            ([part for part in changed if part in defining], defining),
            (loaded, loaded),
            (defining, defining),
            (parts, parts),
        )
        for wanted, summed in preferences:
            for body in self._ends():
                if any(self._bodies.of(part) == body for part in wanted):
                    on_body = (part for part in summed if self._bodies.of(part) == body)
                    torques = (self._torque_of(part, case, speeds.get(body)) for part in on_body)
                    if found := [torque for torque in torques if torque is not None]:
                        yield body, sum(found)

    def _stated_torques(
        self, part: Component, case: LoadCase, speed: float | None
    ) -> list[tuple[Stated, float | None]]:
        """An external load's torque, and its power as a torque, which is None without a speed.

        If the load case states either, neither is inherited from the model.
        """
        for layer in (case.only_changes(part), part):
            found: list[tuple[Stated, float | None]] = []
            found += self.attributes.train_numbers(layer, "torque")
            for stated, power in self.attributes.train_numbers(layer, "power"):
                if speed:
                    found.append((stated, self.attributes.rules.torque_per_power * power / speed))
                else:
                    found.append((stated, None if power else 0.0))
            train = attribute_map().train
            if layer.attributes.keys() & {*train["torque"].ids, *train["power"].ids}:
                return found
        return []

    def _torque_of(self, part: Component, case: LoadCase, speed: float | None) -> float | None:
        """The torque of an external load. A zero counts only if nothing else is stated."""
        if case.applied_to(part).text("transmits_torque").lower() in ("false", "0"):
            return None
        torques = [torque for _, torque in self._stated_torques(part, case, speed)]
        return next((torque for torque in torques if torque != 0), 0.0 if torques else None)

    def _mesh_torque(self, driven: DrivenStage, case: LoadCase) -> float | None:
        """The largest of the torques that the model's own results give."""
        return max(
            (torque for _, torque in self._mesh_torques(driven, case)), key=abs, default=None
        )

    def _mesh_torques(self, driven: DrivenStage, case: LoadCase) -> Iterator[tuple[Stated, float]]:
        """Each torque on a gear in one of the stage's meshes, as one on the loaded member."""
        stage = driven.stage
        teeth = {
            gear.id: z for alike, z in zip(stage.gears, stage.teeth, strict=True) for gear in alike
        }
        scale = max(stage.planets, 1) * stage.torque_ratios[driven.loaded_member] * stage.teeth[0]
        for mesh in (mesh for alike in stage.meshes for mesh in alike):
            for relation in self.model.relations_of("stage_gear_data", "stage", mesh):
                data = self.model.components.get(relation.roles.get("stage_gear_data", ""))
                if data and (count := teeth.get(relation.roles.get("gear", ""))):
                    found = self.attributes.train_numbers(case.applied_to(data), "mesh_torque")
                    yield from ((stated, torque * scale / count) for stated, torque in found)


def _bare(component: Component) -> Component:
    return component._replace(attributes={})


def _agree(one: float | None, other: float | None) -> bool:
    """Whether both are known and equal in size. Signs depend on how the axes point."""
    if one is None or other is None:
        return False
    return math.isclose(abs(one), abs(other), rel_tol=attribute_map().load_tolerance)

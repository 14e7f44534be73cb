"""Carries a model's speed and torque to its stages, without losses."""

import math
from collections import Counter
from typing import NamedTuple

from gearspec._inputs.rexs.attributes import Attributes
from gearspec._inputs.rexs.model import Component, LoadCase, Model
from gearspec._inputs.rexs.train import Bodies, Stage

BASE = LoadCase("", {})


class Link(NamedTuple):
    """A stage with the members that take and pass on the power, where they are known."""

    stage: Stage
    input: str = ""
    output: str = ""
    fixed: str = ""

    def reversed(self) -> "Link":
        return self._replace(input=self.output, output=self.input)

    @property
    def loaded(self) -> str:
        """The member whose torque and speed a case states."""
        return (self.input or "sun") if self.stage.planets else "pinion"

    @property
    def names(self) -> tuple[str, str]:
        suffix = self.loaded if self.stage.planets else "1"
        return f"T_{suffix}", f"n_{suffix}"


class Load(NamedTuple):
    """Signed, of a link's loaded member."""

    torque: float | None
    speed: float | None


class Train:
    def __init__(self, model: Model, stages: list[Stage], attributes: Attributes) -> None:
        self.model, self.attributes = model, attributes
        self.cases = self._load_cases()
        self.bodies = Bodies(model, self.cases[0] if self.cases else BASE)
        self._ports = model.of_type("external_load")
        self._turning = model.of_type("shaft", "cylindrical_gear", "ring_gear")
        self.links = [self._link(stage) for stage in stages]
        chain = self._chain()
        # Whether all the power passes through every stage, in the order of `links`.
        self.is_chain = chain is not None
        if chain:
            self.links = chain
            if self._runs_backwards():
                self.links = [link.reversed() for link in reversed(chain)]

    def load(self, link: Link, case: LoadCase) -> Load:
        speeds = self._speeds(case)
        speed = None if self._orbits(link.stage) else speeds.get(self._body(link, link.loaded))
        if self.is_chain and (defined := self._defined_torque(case, speeds)):
            # In a chain, torque times speed is the same everywhere.
            body, torque = defined
            ratios = self._spread({self._body(link, link.loaded): 1.0})
            is_input = body == self._body(self.links[0], self.links[0].input)
            return Load(torque * ratios[body] * (1 if is_input else -1), speed)
        return Load(self._mesh_torque(link, case), speed)

    def signed(self, name: str, component: Component, *ids: str) -> float | None:
        return self.attributes.signed(self.attributes.standard.entries[name], component, *ids)

    def _load_cases(self) -> list[LoadCase]:
        """Those in the same gear as the first, since another gear is another train."""
        cases = self.model.load_cases
        for unit in self.model.of_type("gear_unit")[:1]:
            shifts = [case.of(unit).text("gear_shift_index") for case in cases]
            cases = [case for case, shift in zip(cases, shifts, strict=True) if shift == shifts[0]]
            if others := len(shifts) - len(cases):
                self.attributes.doubt(unit, f"{others} load cases in other gears are left out.")
        return cases

    def _body(self, link: Link, member: str) -> str:
        return self.bodies.of(link.stage.members[member])

    def _orbits(self, stage: Stage) -> bool:
        """A mesh of a planetary stage that could only be written as a pair."""
        owners = self.model.related("assembly", "part", stage.component, "assembly")
        return not stage.planets and any(owner.type == "planetary_stage" for owner in owners)

    def _link(self, stage: Stage) -> Link:
        if not stage.planets:
            return Link(stage) if self._orbits(stage) else Link(stage, "pinion", "wheel")
        speeds = [self._stated_speeds(case) for case in self.cases[:20] or [BASE]]
        fixed = [
            member
            for member, component in stage.members.items()
            if all(each.get(self.bodies.of(component)) == 0 for each in speeds)
        ]
        if len(fixed) != 1:
            return Link(stage)
        one, other = (member for member in stage.members if member != fixed[0])
        return Link(stage, one, other, fixed[0])

    def _chain(self) -> list[Link] | None:
        if not all(link.input for link in self.links):
            return None
        ends = Counter(self._body(k, member) for k in self.links for member in (k.input, k.output))
        outer = [body for body, count in ends.items() if count == 1]
        inner = ends.keys() - outer
        if len(outer) != 2 or max(ends.values()) > 2 or not inner.isdisjoint(self._taps()):
            return None
        chain, left, body = [], list(self.links), outer[0]
        while left:
            ways = ((at, way) for at, link in enumerate(left) for way in (link, link.reversed()))
            at, way = next(((n, k) for n, k in ways if self._body(k, k.input) == body), (0, None))
            if way is None:
                return None
            del left[at]
            chain.append(way)
            body = self._body(way, way.output)
        return chain

    def _taps(self) -> set[str]:
        """The bodies where power may enter or leave other than through the links."""
        own = {mesh.id for link in self.links for mesh in link.stage.meshes}
        for link in self.links:
            parts = self.model.related("assembly", "assembly", link.stage.component, "part")
            own.update(part.id for part in parts)
        taps: set[str] = set()
        for relation in self.model.relations:
            if relation.type == "stage" and relation.roles.get("stage") not in own:
                taps |= {self.bodies.of(relation.roles.get(r, "")) for r in ("gear_1", "gear_2")}
        for case in self.cases or [BASE]:
            for port in map(case.of, self._ports):
                is_open = port.is_true("transmits_torque") and not port.is_true("defines_torque")
                if is_open or self._torque_of(port, 1.0):
                    taps.add(self.bodies.of(port))
        return taps

    def _runs_backwards(self) -> bool:
        """Power into the gearbox is positive."""
        first, last = self.links[0], self.links[-1]
        for case in self.cases or [BASE]:
            torque, speed = self.load(first, case)
            if torque and speed:
                return torque * speed < 0
        stated = self._stated_speeds(self.cases[0] if self.cases else BASE)
        return (
            self._body(last, last.output) in stated and self._body(first, first.input) not in stated
        )

    def _stated_speeds(self, case: LoadCase) -> dict[str, float]:
        speeds = {}
        # A speed that the model defines outranks one that was worked out.
        for part in sorted(map(case.of, self._turning), key=lambda c: c.is_true("defines_speed")):
            speed = self.signed("n", part, "rotational_speed")
            if speed or (speed == 0 and part.is_true("defines_speed")):
                speeds[self.bodies.of(part)] = speed
        return speeds | {self.bodies.casing: 0.0}

    def _speeds(self, case: LoadCase) -> dict[str, float]:
        stated = self._stated_speeds(case)
        parts = (part for part in map(case.of, self._turning) if part.is_true("defines_speed"))
        defined = {self.bodies.of(part) for part in parts} & stated.keys()
        return self._spread(stated | self._spread({body: stated[body] for body in defined}))

    def _spread(self, known: dict[str, float]) -> dict[str, float]:
        """The speeds that follow from these."""
        speeds = {self._body(k, k.fixed): 0.0 for k in self.links if k.fixed} | known
        left = [link for link in self.links if not self._orbits(link.stage)]
        while True:
            for link in left:
                weights = [(self._body(link, m), w) for m, w in link.stage.weights.items()]
                unknown = [(body, weight) for body, weight in weights if body not in speeds]
                if len(unknown) == 1:
                    rest = sum(weight * speeds.get(body, 0) for body, weight in weights)
                    speeds[unknown[0][0]] = -rest / unknown[0][1]
                    left.remove(link)
                    break
            else:
                return speeds

    def _defined_torque(self, case: LoadCase, speeds: dict[str, float]) -> tuple[str, float] | None:
        """The torque from outside on one end of the chain."""
        first, last = self.links[0], self.links[-1]
        ports = [case.of(port) for port in self._ports]
        for only_defining in (True, False):
            for body in (self._body(first, first.input), self._body(last, last.output)):
                torques = [
                    self._torque_of(port, speeds.get(body))
                    for port in ports
                    if self.bodies.of(port) == body
                    and (port.is_true("defines_torque") or not only_defining)
                ]
                if found := [torque for torque in torques if torque is not None]:
                    return body, sum(found)
        return None

    def _torque_of(self, port: Component, speed: float | None) -> float | None:
        if port.text("transmits_torque").lower() == "false":
            return None
        torque = self.signed("T", port, "torque_around_u_axis")
        if not torque and speed and (power := self.signed("P", port, "power")):
            return 1000 * power / (speed * math.tau / 60)
        return torque

    def _mesh_torque(self, link: Link, case: LoadCase) -> float | None:
        """From the results that a model may hold for the first mesh."""
        stage = link.stage
        for relation in self.model.relations_of("stage_gear_data", "stage", stage.meshes[0]):
            data = self.model.components.get(relation.roles.get("stage_gear_data", ""))
            if data and relation.roles.get("gear") == stage.gears[0].id:
                torque = self.signed("T", case.of(data), "torque")
                if torque is not None and stage.planets:
                    return torque * stage.planets * stage.weights[link.loaded] / stage.teeth[0]
                return torque
        return None

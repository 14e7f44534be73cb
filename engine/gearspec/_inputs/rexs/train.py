"""Finds a model's stages, and which of their members turn together."""

import re
from collections import Counter
from typing import NamedTuple

from gearspec._inputs.rexs.attributes import Attributes
from gearspec._inputs.rexs.model import Component, LoadCase, Model
from gearspec._model.errors import InputError

MOST_MESHES = 500

_GEARS = ("cylindrical_gear", "ring_gear")
_TURNING = ("shaft", "external_load", "planet_carrier", "side_plate", "gear_body")
# Parts of the type names of what passes torque between its two sides, as a bearing does not.
_JOINTS = ("coupling", "_fit", "spline", "key_connection", "clutch")


class Stage(NamedTuple):
    component: Component
    # Pinion and wheel, or sun, planet and ring.
    gears: tuple[Component, ...]
    # Negative for an internal gear.
    teeth: tuple[int, ...]
    meshes: tuple[Component, ...]
    planets: int = 0

    @property
    def kind(self) -> str:
        return "planetary" if self.planets else "pair"

    @property
    def labels(self) -> tuple[str, ...]:
        return ("sun", "planet", "ring") if self.planets else ("pinion", "wheel")

    @property
    def members(self) -> dict[str, Component]:
        """What can take or pass on power. The stage's own component stands for its carrier."""
        if self.planets:
            return {"sun": self.gears[0], "carrier": self.component, "ring": self.gears[2]}
        return dict(zip(self.labels, self.gears, strict=True))

    @property
    def weights(self) -> dict[str, int]:
        """The torques on the members are in these proportions, so weight times speed sums to 0."""
        first, last = self.teeth[0], self.teeth[-1]
        if self.planets:
            return {"sun": first, "carrier": last - first, "ring": -last}
        return {"pinion": first, "wheel": last}


def find_stages(model: Model, attributes: Attributes) -> list[Stage]:
    pairs: dict[str, Stage] = {}
    for component in model.components.values():
        gears = model.related("stage", "stage", component, "gear_1", "gear_2")
        if (
            component.type == "cylindrical_stage"
            and [g.type in _GEARS for g in gears] == [True] * 2
        ):
            if pair := _pair(component, gears, attributes):
                pairs[component.id] = pair
        elif gears or component.type == "cylindrical_stage":
            attributes.doubt(component, "left out: it is no mesh of two cylindrical gears.")
    if len(pairs) > MOST_MESHES:
        raise InputError(f"The model has more than the limit of {MOST_MESHES} meshes.")
    stages = []
    for component in model.of_type("planetary_stage"):
        parts = model.related("assembly", "assembly", component, "part")
        meshes = [pairs.pop(part.id) for part in parts if part.id in pairs]
        if planetary := _planetary(component, meshes):
            stages.append(planetary)
        elif meshes:
            attributes.doubt(
                component,
                "not one sun, one ring and like planets, so its meshes are written as pairs. "
                "Enter their loads, speeds relative to the carrier, N_M and root_loading.",
            )
            stages += {mesh.teeth: mesh for mesh in meshes}.values()
    return [*stages, *pairs.values()]


def _pair(component: Component, gears: list[Component], attributes: Attributes) -> Stage | None:
    teeth = []
    for gear in gears:
        count = attributes.number("z", [gear], "number_of_teeth")
        if not count:
            attributes.doubt(component, f"left out: {gear.label} has no number of teeth.")
            return None
        teeth.append(-abs(int(count)) if gear.type == "ring_gear" else int(count))
    if (teeth[0] < 0, abs(teeth[0])) > (teeth[1] < 0, abs(teeth[1])):
        gears, teeth = gears[::-1], teeth[::-1]
    return Stage(component, tuple(gears), tuple(teeth), (component,))


def _planetary(component: Component, meshes: list[Stage]) -> Stage | None:
    internal = [mesh for mesh in meshes if mesh.teeth[1] < 0]
    external = [mesh for mesh in meshes if mesh.teeth[1] > 0]
    planets = {mesh.gears[0].id for mesh in internal}
    in_mesh = Counter(gear.id for mesh in external for gear in mesh.gears)
    suns = in_mesh.keys() - planets
    is_simple = (
        len(suns) == 1
        and len({(mesh.teeth, mesh.gears[1].id) for mesh in internal}) == 1
        and len(external) == len(internal) == len(planets) == in_mesh[min(suns)]
        and all(in_mesh[planet] == 1 for planet in planets)
    )
    if not is_simple:
        return None
    outer = internal[0]
    inner = next(mesh for mesh in external if outer.gears[0] in mesh.gears)
    at = 1 - inner.gears.index(outer.gears[0])
    gears, teeth = (inner.gears[at], *outer.gears), (inner.teeth[at], *outer.teeth)
    return Stage(component, gears, teeth, (inner.component, outer.component), len(planets))


class Bodies:
    """Groups of components that turn as one, each named by the id of one of them."""

    def __init__(self, model: Model, case: LoadCase) -> None:
        self._leader: dict[str, str] = {}
        units = [case.of(unit) for unit in model.of_type("gear_unit")]
        shift = units[0].text("gear_shift_index") if units else ""
        self._shift = int(shift) if shift.isdecimal() and len(shift) < 5 else 1
        orbiting = {r.roles.get("shaft") for r in model.relations if r.type == "planet_shaft"}
        casings = [casing.id for casing in model.of_type("gear_casing")] or [""]
        for casing in casings:
            self._join(casing, casings[0])
        for relation in model.relations:
            parts = {
                r: model.components[i] for r, i in relation.roles.items() if i in model.components
            }
            joined = self._joined(relation.type, parts)
            is_planet = any(part.id in orbiting for part in joined)
            # A planet's shaft is placed in its carrier, but does not turn with it.
            if len(joined) == 2 and (not is_planet or any(part.type in _GEARS for part in joined)):
                self._join(joined[0].id, joined[1].id)
        self.casing = self.of(casings[0])

    def of(self, component: Component | str) -> str:
        found = component if isinstance(component, str) else component.id
        while (leader := self._leader.get(found, found)) != found:
            self._leader[found] = self._leader.get(leader, leader)
            found = leader
        return found

    def _join(self, one: str, other: str) -> None:
        self._leader[self.of(one)] = self.of(other)

    def _joined(self, kind: str, parts: dict[str, Component]) -> list[Component]:
        both = list(parts.values())
        types = {part.type for part in both}
        if kind == "planet_carrier_shaft":
            return both
        if kind == "assembly":
            turn = all(each in _TURNING or each.endswith("_gear") for each in types)
            return both if turn or types == {"planet_carrier", "planetary_stage"} else []
        if kind in ("side", "coupling") and "assembly" in parts and self._holds(parts["assembly"]):
            return [part for role, part in parts.items() if role != "assembly"]
        return []

    def _holds(self, joint: Component) -> bool:
        is_slack = re.fullmatch(r"0\.?0*", joint.text("rotational_stiffness"))
        if is_slack or not any(word in joint.type for word in _JOINTS):
            return False
        if "is_engaged" not in joint.attributes:
            return joint.type != "switchable_coupling"
        states = joint.attributes["is_engaged"].value
        state = (states,) if isinstance(states, str) else states[self._shift - 1 : self._shift]
        return [each.lower() for each in state] in (["true"], ["1"])

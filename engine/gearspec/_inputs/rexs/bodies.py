"""Groups a model's components into rigid bodies: the parts that turn as one."""

import re

from gearspec._inputs.rexs.attributes import Attributes, Stated
from gearspec._inputs.rexs.model import Component, LoadCase
from gearspec._inputs.rexs.stages import GEAR_TYPES

_TURNING = ("shaft", "external_load", "planet_carrier", "side_plate", "gear_body")
# A type with one of these in its name passes torque between its two sides. A bearing does not.
_JOINTS = ("coupling", "_fit", "spline", "key_connection", "clutch")
_STIFFNESS, _ENGAGED = "rotational_stiffness", "is_engaged"


class Bodies:
    """A union-find structure. Each body is named by the id of one of its components."""

    def __init__(self, attributes: Attributes, case: LoadCase) -> None:
        model = attributes.model
        self._parents: dict[str, str] = {}
        components = {key: case.applied_to(part) for key, part in model.components.items()}
        units = [case.applied_to(unit) for unit in model.of_type("gear_unit")]
        shift = units[0].text("gear_shift_index") if units else ""
        self._shift = int(shift) if shift.isdecimal() and len(shift) < 5 else 1
        planet_shafts = {r.roles.get("shaft") for r in model.relations if r.type == "planet_shaft"}
        casings = [casing.id for casing in model.of_type("gear_casing")] or [""]
        for casing in casings:
            self._join(casing, casings[0])
        for relation in model.relations:
            parts = {r: components[key] for r, key in relation.roles.items() if key in components}
            joined = self._joined_by(relation.type, parts)
            is_planet = any(part.id in planet_shafts for part in joined)
            has_gear = any(part.type in GEAR_TYPES for part in joined)
            # A planet's shaft is placed in its carrier, but does not turn with it.
            if len(joined) == 2 and (has_gear or not is_planet):
                self._join(joined[0].id, joined[1].id)
        self.casing = self.of(casings[0])
        for part in components.values():
            for key in part.attributes.keys() & {_STIFFNESS, _ENGAGED}:
                attributes.mark_read(Stated(part, key))

    def of(self, component: Component | str) -> str:
        """The body that a component belongs to."""
        found = component if isinstance(component, str) else component.id
        while (parent := self._parents.get(found, found)) != found:
            self._parents[found] = self._parents.get(parent, parent)
            found = parent
        return found

    def _join(self, one: str, other: str) -> None:
        self._parents[self.of(one)] = self.of(other)

    def _joined_by(self, kind: str, parts: dict[str, Component]) -> list[Component]:
        """The parts that a relation makes turn together, if any."""
        both = list(parts.values())
        types = {part.type for part in both}
        if kind == "planet_carrier_shaft":
            return both
        if kind == "assembly":
            all_turn = all(each in _TURNING or each.endswith("_gear") for each in types)
            return both if all_turn or types == {"planet_carrier", "planetary_stage"} else []
        joint = parts.get("assembly")
        if kind in ("side", "coupling") and joint and self._passes_torque(joint):
            return [part for role, part in parts.items() if role != "assembly"]
        return []

    def _passes_torque(self, joint: Component) -> bool:
        is_slack = re.fullmatch(r"0\.?0*", joint.text(_STIFFNESS))
        if is_slack or not any(word in joint.type for word in _JOINTS):
            return False
        if _ENGAGED not in joint.attributes:
            return joint.type != "switchable_coupling"
        states = joint.attributes[_ENGAGED].value
        state = (states,) if isinstance(states, str) else states[self._shift - 1 : self._shift]
        return [each.lower() for each in state] in (["true"], ["1"])

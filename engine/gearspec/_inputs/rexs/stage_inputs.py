"""Reads the inputs of one stage in one load case, as spec/rexs/attributes.yaml directs."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from gearspec._inputs.cases.values import BadValueError, as_written, read_value
from gearspec._inputs.rexs.attributes import Attributes, Stated
from gearspec._inputs.rexs.mapping import InputRule, Source
from gearspec._inputs.rexs.model import Component, LoadCase
from gearspec._inputs.rexs.roles import Roles, gear_roles, mesh_roles
from gearspec._inputs.rexs.stages import Stage, pinion_first
from gearspec._model.expression import Value


class Reading(NamedTuple):
    """An input's value, with the attribute that gave it."""

    value: Value
    stated: Stated


class Place(NamedTuple):
    """A component, with the positions of the mesh and the gear that it is read for."""

    component: Component
    mesh: int
    gear: int


class StageRoles(NamedTuple):
    """The components that describe each gear and each mesh of a stage."""

    stage: Stage
    of_gears: list[Roles]
    of_meshes: list[Roles]

    @classmethod
    def find(cls, stage: Stage, attributes: Attributes) -> "StageRoles":
        gears = zip(stage.gears, stage.teeth, strict=True)
        return cls(
            stage,
            [gear_roles(alike, teeth, attributes) for alike, teeth in gears],
            [mesh_roles(alike, stage, attributes.model) for alike in stage.meshes],
        )

    def slots(self, rule: InputRule) -> range:
        """An input has one slot for each gear, one for each mesh, or one for the stage."""
        return range(
            {"gear": len(self.of_gears), "mesh": len(self.of_meshes), "stage": 1}[rule.per]
        )

    def places(self, rule: InputRule, slot: int, role: str) -> Iterator[Place]:
        """The components in one role that can give a value for that slot."""
        for gear, roles in enumerate(self.of_gears):
            if rule.per != "gear" or gear == slot:
                yield from (Place(each, max(gear - 1, 0), gear) for each in roles.get(role, ()))
        for mesh, roles in enumerate(self.of_meshes):
            wanted = {"gear": (mesh, mesh + 1), "mesh": (mesh,), "stage": (slot,)}[rule.per]
            if slot in wanted:
                gear = slot if rule.per == "gear" else mesh
                yield from (Place(each, mesh, gear) for each in roles.get(role, ()))


class StageInputs:
    def __init__(
        self, roles: StageRoles, rules: Iterable[InputRule], case: LoadCase, attributes: Attributes
    ) -> None:
        self.roles, self.stage = roles, roles.stage
        self._case, self._attributes = case, attributes
        self._rules = {rule.name: rule for rule in rules}
        self._readings: dict[tuple[str, int], Reading] = {}
        # By input: the different values of what must be one value.
        self.conflicts: dict[str, list[Value]] = {}
        for rule in self._rules.values():
            self._read(rule)

    def values(self, name: str) -> tuple[Value | None, ...]:
        """One for each slot of the input."""
        readings = (self._readings.get((name, at)) for at in self.roles.slots(self._rules[name]))
        return tuple(reading.value if reading else None for reading in readings)

    def meets(self, conditions: Mapping[str, Iterable[str]], slot: int) -> bool:
        """Whether a slot meets an input's `missing_for` or `read_for`."""
        material = self._readings.get(("material", slot))
        facts = {
            "material": str(material.value) if material else "unknown",
            "gear": "internal" if self.stage.teeth[slot] < 0 else "external",
            "stage": self.stage.kind,
        }
        return all(facts[key] in words for key, words in conditions.items())

    def _read(self, rule: InputRule) -> None:
        slots = self.roles.slots(rule)
        # Source by source, so that a conversion finds what the mate states directly.
        for source in rule.sources:
            for slot in slots:
                if self.meets(rule.read_for, slot):
                    self._settle(rule, slot, list(self._candidates(rule, slot, source)))
                else:
                    for stated, _ in self._stated(rule, slot, source):
                        self._attributes.mark_read(stated)
        for slot in slots:
            self._drop_alternative(rule, slot)
            if rule.name in self.conflicts:
                self._readings.pop((rule.name, slot), None)

    def _stated(self, rule: InputRule, slot: int, source: Source) -> Iterator[tuple[Stated, Place]]:
        for place in self.roles.places(rule, slot, source.role):
            component = self._case.applied_to(place.component)
            yield from ((stated, place) for stated in self._attributes.find(component, source))

    def _candidates(self, rule: InputRule, slot: int, source: Source) -> Iterator[Reading]:
        for stated, place in self._stated(rule, slot, source):
            self._attributes.mark_read(stated)
            raw = self._raw_value(rule, source, stated, place)
            if raw is None:
                continue
            try:
                yield Reading(read_value(self._entry(rule.name), raw), stated)
            except BadValueError as error:
                subject = f"it gives {rule.name} = {raw:g}, which" if source.through else "it"
                self._attributes.leave_out(stated, f"{subject} {error}")

    def _entry(self, name: str) -> Any:
        return self._attributes.rules.standard.entries[name]

    def _raw_value(self, rule: InputRule, source: Source, stated: Stated, place: Place) -> Any:
        """The attribute as the input's word or in its unit; None if it gives no value."""
        attributes, text = self._attributes, stated.component.text(stated.id)
        if isinstance(source.words, Mapping):
            if text.lower() not in source.words:
                attributes.leave_out(stated, f"no single word of {rule.name} stands for it.")
            return source.words.get(text.lower())
        if source.words:
            digits = re.fullmatch(r"\D*(\d\d?)(\.0*)?", text)
            return digits[1] if digits else text
        if self._entry(rule.name).kind == "flag":
            return text
        number = attributes.number(stated, source.read_as or rule.name, source.unit)
        if number is None or (number == 0 and "zero_is_none" in rule.flags):
            return None
        if not source.through:
            return abs(number) if "magnitude" in rule.flags else number
        inputs = self._pair_inputs(place.mesh)
        inputs.pop(self._node(rule.name, place), None)
        inputs[self._node(source.read_as, place)] = number
        value, messages = attributes.rules.work_out(self._node(source.through, place), inputs)
        if value is None:
            attributes.leave_out(stated, " ".join(messages))
            return None
        for message in messages:
            attributes.check(stated.component, f"{stated.id} {stated.shown}: {message}")
        # Rounded, so that 0.6/4 is written 0.15.
        return round(value, 10)

    def _node(self, name: str, place: Place) -> str:
        """The name for one gear of a pair, such as x_2, if the entry has a value for each."""
        if not self._entry(name).per_member:
            return name
        order = pinion_first(self.stage.teeth[place.mesh : place.mesh + 2])
        return f"{name}_{order.index(place.gear - place.mesh) + 1}"

    def _pair_inputs(self, mesh: int) -> dict[str, Any]:
        """What has been read so far, as the inputs of one mesh."""
        inputs: dict[str, Any] = {}
        for gear in (mesh, mesh + 1):
            place = Place(self.stage.component, mesh, gear)
            inputs[self._node("z", place)] = self.stage.teeth[gear]
            for rule in self._rules.values():
                slot = {"gear": gear, "mesh": mesh, "stage": 0}[rule.per]
                if reading := self._readings.get((rule.name, slot)):
                    inputs[self._node(rule.name, place)] = reading.value
                elif "carried" in rule.flags and gear == mesh == 1:
                    node = self._node(rule.name, place._replace(mesh=0))
                    carried = self._attributes.rules.work_out(node, self._pair_inputs(0)).value
                    inputs[self._node(rule.name, place)] = carried
        return inputs

    def _settle(self, rule: InputRule, slot: int, candidates: list[Reading]) -> None:
        """Take a value if the slot has none yet, and report the candidates that differ from it."""
        if not candidates:
            return
        key = (rule.name, slot)
        is_first_source = key not in self._readings
        if is_first_source:
            largest = max(candidates, key=lambda reading: reading.value)
            self._readings[key] = largest if rule.several == "largest" else candidates[0]
        if "check_only" in rule.flags:
            return
        taken = self._readings[key]
        others = [c for c in candidates if not _agree(c.value, taken.value, rule.tolerance)]
        if others and is_first_source and rule.several == "refuse":
            values = list(dict.fromkeys(reading.value for reading in (taken, *others)))
            self.conflicts[rule.name] = values
            self._attributes.check(
                self.stage.component,
                f"{taken.stated.id} should be one value, but is {listed_values(values)}.",
            )
            return
        for other in others:
            self._report_disagreement(rule.name, taken, other)

    def _drop_alternative(self, rule: InputRule, slot: int) -> None:
        """Of two ways to state one thing, such as HV and HB, keep the first and compare them."""
        if not rule.alternative or (rule.name, slot) not in self._readings:
            return
        preferred, quantity, tolerance = rule.alternative
        for name in preferred:
            if (name, slot) in self._readings:
                pair = {name: self._readings[name, slot]}
                pair[rule.name] = self._readings.pop((rule.name, slot))
                taken, other = (
                    reading._replace(
                        value=self._attributes.rules.work_out(
                            f"{quantity}_1", {key: reading.value}
                        ).value
                    )
                    for key, reading in pair.items()
                )
                if not _agree(taken.value, other.value, tolerance):
                    self._report_disagreement(quantity, taken, other)
                return

    def _report_disagreement(self, name: str, taken: Reading, other: Reading) -> None:
        ids = ", ".join(dict.fromkeys((taken.stated.id, other.stated.id)))
        self._attributes.check(
            other.stated.component,
            f"{taken.stated.shown} and {other.stated.shown} disagree ({ids}), giving {name} "
            f"{listed_values((taken.value, other.value))}. The first is taken.",
        )


def listed_values(values: Iterable[Value]) -> str:
    return " and ".join(f"{v:g}" if isinstance(v, float) else as_written(v) for v in values)


def _agree(one: Value, other: Value, tolerance: float) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=tolerance, abs_tol=tolerance)
    return one == other

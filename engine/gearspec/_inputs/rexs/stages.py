"""Finds the cylindrical and planetary stages of a model."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from gearspec._inputs.cases.values import BadValueError, read_value
from gearspec._inputs.rexs.attributes import Attributes
from gearspec._inputs.rexs.model import Component, Model
from gearspec._model.errors import InputError

MOST_MESHES = 500
GEAR_TYPES = ("cylindrical_gear", "ring_gear")

# Components that a case describes as one, such as all planets of a stage.
Alike = tuple[Component, ...]


class Stage(NamedTuple):
    component: Component
    # Pinion and wheel, or sun, planet and ring.
    gears: tuple[Alike, ...]
    # Negative for an internal gear.
    teeth: tuple[int, ...]
    # Mesh 0 joins gears 0 and 1, and mesh 1 joins gears 1 and 2.
    meshes: tuple[Alike, ...]
    # The proportions of the members' torques. Weighted so, their speeds sum to zero.
    torque_ratios: dict[str, float]
    planets: int = 0

    @property
    def kind(self) -> str:
        return "planetary" if self.planets else "pair"

    @property
    def labels(self) -> tuple[str, ...]:
        return ("sun", "planet", "ring") if self.planets else ("pinion", "wheel")

    @property
    def members(self) -> dict[str, Component]:
        """The parts where power can enter or leave. The stage itself stands for its carrier."""
        first, last = self.gears[0][0], self.gears[-1][0]
        if self.planets:
            return {"sun": first, "carrier": self.component, "ring": last}
        return {"pinion": first, "wheel": last}


def pinion_first(teeth: Iterable[int]) -> list[int]:
    """The positions of two mating gears, with the pinion's first."""
    order = sorted(enumerate(teeth), key=lambda item: (item[1] < 0, abs(item[1])))
    return [position for position, _ in order]


def find_stages(model: Model, attributes: Attributes) -> list[Stage]:
    if len(model.of_type("cylindrical_stage")) > MOST_MESHES:
        raise InputError(f"The model has more than the limit of {MOST_MESHES} meshes.")
    pairs: dict[str, Stage] = {}
    for component in model.components.values():
        gears = model.related("stage", "stage", component, "gear_1", "gear_2")
        is_cylindrical = component.type == "cylindrical_stage"
        if is_cylindrical and len(gears) == 2 and all(gear.type in GEAR_TYPES for gear in gears):
            if pair := _pair(component, gears, attributes):
                pairs[component.id] = pair
        elif gears or is_cylindrical:
            attributes.check(component, "left out: it is no mesh of two cylindrical gears.")
    stages = []
    for component in model.of_type("planetary_stage"):
        parts = model.related("assembly", "assembly", component, "part")
        meshes = [pairs.pop(part.id) for part in parts if part.id in pairs]
        if planetary := _planetary(component, meshes, attributes):
            stages.append(planetary)
        elif meshes:
            attributes.check(
                component,
                "not one sun, one ring and like planets, so its meshes are written as pairs. "
                "Enter their loads, speeds relative to the carrier, N_M and root_loading.",
            )
            stages += _merged_by_teeth(meshes)
    return [*stages, *pairs.values()]


def _pair(component: Component, gears: list[Component], attributes: Attributes) -> Stage | None:
    teeth = []
    for gear in gears:
        count = attributes.train_number(gear, "teeth", mark=True)
        if not count:
            attributes.check(component, f"left out: {gear.label} has no number_of_teeth.")
            return None
        try:
            read_value(attributes.rules.standard.entries["z"], count)
        except BadValueError as error:
            attributes.check(component, f"left out: number_of_teeth {count:g} {error}")
            return None
        teeth.append(-abs(int(count)) if gear.type == "ring_gear" else int(count))
    order = pinion_first(teeth)
    teeth = [teeth[at] for at in order]
    ratio, reasons = attributes.rules.work_out("u", {"z": teeth})
    if ratio is None:
        attributes.check(component, f"left out for its number_of_teeth. {' '.join(reasons)}")
        return None
    ordered = tuple((gears[at],) for at in order)
    return Stage(component, ordered, tuple(teeth), ((component,),), {"pinion": 1, "wheel": ratio})


def _merged_by_teeth(meshes: list[Stage]) -> list[Stage]:
    """One pair for all meshes with the same numbers of teeth."""
    groups: dict[tuple[int, ...], list[Stage]] = {}
    for mesh in meshes:
        groups.setdefault(mesh.teeth, []).append(mesh)
    return [
        group[0]._replace(
            gears=tuple(_distinct(mesh.gears[at][0] for mesh in group) for at in (0, 1)),
            meshes=(tuple(mesh.component for mesh in group),),
        )
        for group in groups.values()
    ]


def _distinct(components: Iterable[Component]) -> Alike:
    return tuple({component.id: component for component in components}.values())


def _planetary(component: Component, meshes: list[Stage], attributes: Attributes) -> Stage | None:
    """The meshes as one stage, if they are those of one sun, one ring and like planets."""
    internal = [mesh for mesh in meshes if mesh.teeth[1] < 0]
    external = [mesh for mesh in meshes if mesh.teeth[1] > 0]
    planets = {mesh.gears[0][0].id: mesh.gears[0][0] for mesh in internal}
    mesh_counts = Counter(gear.id for mesh in external for (gear,) in mesh.gears)
    suns = mesh_counts.keys() - planets.keys()
    is_simple = (
        len(suns) == 1
        and len({(mesh.teeth, mesh.gears[1][0].id) for mesh in internal}) == 1
        and len(external) == len(internal) == len(planets) == mesh_counts[min(suns)]
        and all(mesh_counts[planet] == 1 for planet in planets)
    )
    if not is_simple:
        return None
    sun_at = [gear.id for (gear,) in external[0].gears].index(min(suns))
    teeth = (external[0].teeth[sun_at], *internal[0].teeth)
    ring, carrier = (
        attributes.rules.work_out(name, {"z": teeth, "T_sun": 1}, "planetary").value
        for name in ("T_ring", "T_carrier")
    )
    if ring is None:
        return None
    return Stage(
        component,
        (external[0].gears[sun_at], tuple(planets.values()), internal[0].gears[1]),
        teeth,
        tuple(tuple(mesh.component for mesh in group) for group in (external, internal)),
        # The spec gives magnitudes. The carrier's torque balances the other two.
        {"sun": 1, "carrier": -carrier, "ring": ring},
        len(planets),
    )

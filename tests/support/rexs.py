"""Builds small REXS models for the tests."""

import json
import os
from pathlib import Path
from xml.sax.saxutils import quoteattr

import gearspec

# A folder of models from elsewhere, such as those of the REXS libraries.
SAMPLES = sorted(Path(os.environ.get("GEARSPEC_REXS_SAMPLES", os.devnull)).glob("*.rexs*"))
FILLED = {
    "tolerance_class": 6,
    "Ra_flank": 0.8,
    "Ra_root": 3,
    "material": "Eh",
    "HV": 700,
    "nu_40": 220,
    "L_h": 20000,
    "K_Hbeta": 1.2,
}


class Model:
    """Builds a small model. An attribute is a value, or a value and its unit."""

    def __init__(self):
        self.components, self.relations, self.cases = [], [], []
        self.unit, self.casing = self.add("gear_unit"), self.add("gear_casing")

    def add(self, kind, **attributes):
        self.components.append({"id": len(self.components) + 1, "type": kind, "has": attributes})
        return len(self.components)

    def set(self, component, **attributes):
        self.components[component - 1]["has"] |= attributes

    def relate(self, kind, **roles):
        self.relations.append((kind, roles))

    def on(self, shaft, kind, **attributes):
        part = self.add(kind, **attributes)
        self.relate("assembly", assembly=shaft, part=part)
        return part

    def gear(self, shaft, teeth, x=0.0, kind="cylindrical_gear", **attributes):
        sizes = {"normal_module": (4, "mm"), "face_width": (40, "mm")}
        gear = self.on(shaft, kind, number_of_teeth=teeth, **sizes | attributes)
        flank = {"addendum_modification_coefficient": x, "normal_pressure_angle": (20, "deg")}
        left, right = (self.add("cylindrical_gear_flank", **flank) for _ in "lr")
        self.relate("flank", gear=gear, left=left, right=right)
        return gear

    def mesh(self, one, other, **attributes):
        stage = self.add("cylindrical_stage", **attributes)
        self.relate("stage", gear_2=other, stage=stage, gear_1=one)
        return stage

    def refer(self, origin, kind, **attributes):
        part = self.add(kind, **attributes)
        self.relate("reference", origin=origin, referenced=part)
        return part

    def cut(self, gear, kind="rack_shaped_tool", **attributes):
        """A gear's flanks have the two ids after its own."""
        tool = self.add(kind, **attributes)
        for flank in (gear + 1, gear + 2):
            self.relate("manufacturing_step", workpiece=flank, tool=tool)
        return tool

    def drive(self, shaft, speed):
        self.set(shaft, defines_speed=True, rotational_speed=(speed, "1 / min"))

    def load(self, shaft, **attributes):
        is_defined = bool(attributes)
        return self.on(
            shaft, "external_load", transmits_torque=True, defines_torque=is_defined, **attributes
        )

    def _items(self, attributes):
        pairs = {n: v if isinstance(v, tuple) else (v, "none") for n, v in attributes.items()}
        return [(name, value, unit) for name, (value, unit) in pairs.items()]

    def json(self):
        def attributes(has):
            return [{"id": n, "unit": u, "floating_point": v} for n, v, u in self._items(has)]

        cases = [
            {"id": n, "components": [{"id": i, "attributes": attributes(a)} for i, a in c.items()]}
            for n, c in enumerate(self.cases, 1)
        ]
        content = {
            "version": "1.6",
            "components": [{**c, "attributes": attributes(c["has"])} for c in self.components],
            "relations": [
                {"type": kind, "refs": [{"role": r, "id": i} for r, i in roles.items()]}
                for kind, roles in self.relations
            ],
            "load_spectrum": {"load_cases": cases},
        }
        return json.dumps({"model": content})

    def xml(self):
        def tag(element, content="", **keys):
            written = "".join(f" {key}={quoteattr(str(value))}" for key, value in keys.items())
            return f"<{element}{written}>{''.join(content)}</{element}>\n"

        def component(has, **keys):
            items = self._items(has)
            return tag(
                "component", (tag("attribute", str(v), id=n, unit=u) for n, v, u in items), **keys
            )

        relations = (
            tag("relation", (tag("ref", role=r, id=i) for r, i in roles.items()), type=kind)
            for kind, roles in self.relations
        )
        cases = (
            tag("load_case", (component(has, id=i) for i, has in case.items()), id=n)
            for n, case in enumerate(self.cases, 1)
        )
        parts = [
            tag("relations", relations),
            tag("components", (component(**each) for each in self.components)),
            tag("load_spectrum", cases),
        ]
        return '<?xml version="1.0" encoding="UTF-8"?>\n' + tag("model", parts, version="1.6")


def pair():
    """The wheel is listed first."""
    model = Model()
    model.fast, model.slow = model.add("shaft"), model.add("shaft")
    model.pinion, model.wheel = model.gear(model.fast, 20, 0.25), model.gear(model.slow, 60, -0.25)
    model.stage = model.mesh(model.wheel, model.pinion, center_distance=(160, "mm"))
    model.drive(model.fast, 1500)
    model.port = model.load(model.fast, torque_around_u_axis=(200, "N m"))
    return model


def wind_turbine():
    """The carrier drives, and the sun turns the wheel of a pair, which sits on a fit."""
    model = Model()
    rotor, middle, fast, hub = (model.add("shaft") for _ in range(4))
    planetary = model.add("planetary_stage")
    model.relate("planet_carrier_shaft", planetary_stage=planetary, shaft=rotor)
    model.meshes = []
    sun, ring = model.gear(middle, 20), model.gear(model.add("shaft"), 80, kind="ring_gear")
    model.relate("side", assembly=model.add("coupling"), inner_part=ring, outer_part=model.casing)
    for _ in range(4):
        shaft = model.add("shaft")
        model.relate("planet_shaft", planetary_stage=planetary, shaft=shaft)
        planet = model.gear(shaft, 30)
        for mesh in (model.mesh(sun, planet), model.mesh(planet, ring)):
            model.relate("assembly", assembly=planetary, part=mesh)
            model.meshes.append(mesh)
    model.relate("side", assembly=model.add("interference_fit"), inner_part=middle, outer_part=hub)
    model.relate("side", assembly=model.add("concept_bearing"), inner_part=middle, outer_part=rotor)
    model.stage = model.mesh(model.gear(fast, 25), model.gear(hub, 75))
    model.ring = ring
    model.drive(rotor, 100)
    model.load(rotor)
    model.port = model.load(fast, power=(-50, "kW"))
    return model


def rated(case, **entered):
    """Rate an imported case, with usual values in its gaps."""

    def filled(inputs):
        known = FILLED | {"z_0": [None, None, 25]} | entered
        gaps = {name for name, value in inputs.items() if value in (None, [None] * 3)}
        return inputs | {name: known[name] for name in gaps}

    whole = case | {"inputs": filled(case["inputs"])}
    if "stages" in case:
        whole["stages"] = [stage | {"inputs": filled(stage["inputs"])} for stage in case["stages"]]
    return gearspec.rate(whole)

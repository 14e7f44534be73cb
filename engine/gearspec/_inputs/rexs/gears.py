"""The inputs that a model holds for one gear: teeth, tool, surface and material."""

import math
import re

from gearspec._inputs.cases.values import as_written
from gearspec._inputs.rexs.attributes import Attributes
from gearspec._inputs.rexs.model import Component, Model

_MATERIALS = {
    "case_hardened_wrought_steel": "Eh",
    "flame_or_induction_hardened_steel": "IF",
    "nitrided_steel": "NT",
    "nitrided_through_hardened_steel": "NV(nitr)",
    "nitrocaburized_wrought_steel": "NV(nitrocar)",  # as REXS spells it
    "through_hardened_wrought_steel": "V",
    "through_hardened_cast_steel": "V(cast)",
    "normalized_wrought_low_carbon_steel": "St",
    "normalized_cast_steel": "St(cast)",
    "black_malleable_cast_iron": "GTS",
    "grey_cast_iron": "GG",
    "nodular_cast_iron_ferritic_structure": "GGG(ferr)",
}
_MATERIAL_TYPES = tuple(f"heat_treated_material_type_iso_6336_{year}" for year in (2019, 2006))
_TOOLS = ("rack_shaped_tool", "cutter_wheel_tool")


def _editions(attribute: str) -> tuple[str, ...]:
    return f"{attribute}_iso_6336_2016", f"{attribute}_iso_6336_2003"


# By input: the attributes that have held it, in one version of REXS or another.
_OF_GEAR = {
    "b": ("face_width",),
    **{
        f"Ra_{where}": (
            f"arithmetic_mean_roughness_{where}_iso_4287_1997",
            f"arithmetic_average_roughness_{where}",
        )
        for where in ("flank", "root")
    },
    **{
        f"Rz_{where}": (
            f"mean_peak_to_valley_roughness_{where}_iso_4287_1997",
            f"averaged_peak_to_valley_height_{where}",
        )
        for where in ("flank", "root")
    },
}
_OF_FLANKS = {
    "x": "addendum_modification_coefficient",
    "h_aP_star": "addendum_coefficient_basic_profile",
    "h_K": "tooth_tip_chamfer",
}
_OF_MATERIAL = {
    "E": ("elastic_modulus",),
    "nu": ("poisson_ratio",),
    "yield_strength": ("yield_strength",),
    "HV": ("surface_hardness_vickers",),
    "HRC": ("surface_hardness_rockwell",),
    "HB": ("surface_hardness_brinell",),
    "HRC_core": ("core_hardness_rockwell",),
    "sigma_Hlim": (*_editions("allowable_stress_number_contact"), "endurance_limit_flank"),
    "sigma_Flim": (*_editions("nominal_stress_number_tooth_root"), "endurance_limit_root"),
    "sigma_FE": (*_editions("allowable_stress_number_tooth_root"), "basic_strength_root"),
}
# Of each, a case takes only the first that the model has.
_ALTERNATIVES = (
    ("HV", "HRC", "HB"),
    ("Rz_flank", "Ra_flank"),
    ("Rz_root", "Ra_root"),
    ("sigma_Flim", "sigma_FE"),
)


class Gear:
    def __init__(self, model: Model, gear: Component, teeth: int, attributes: Attributes) -> None:
        self._model, self._gear, self._attributes = model, gear, attributes
        self.flanks = model.related("flank", "gear", gear, "left", "right")
        self.values: dict[str, float | str | None] = {"z": teeth}
        # By input: what the model says that may help to fill it in.
        self.hints: dict[str, str] = {}
        for name, ids in _OF_GEAR.items():
            self.values[name] = attributes.number(name, [gear], *ids)
        self._read_teeth(teeth)
        self._read_manufacture()
        self._read_material()
        for names in _ALTERNATIVES:
            present = [name for name in names if self.values[name] is not None]
            self.values |= dict.fromkeys(present[1:])

    def _read_teeth(self, teeth: int) -> None:
        gear, attributes, values = self._gear, self._attributes, self.values
        for name, attribute in _OF_FLANKS.items():
            found = attributes.agreed(name, self.flanks, attribute)
            values[name] = found[0] if found else None
            if len(found) > 1:
                attributes.doubt(gear, f"its flanks differ in {attribute}; the left one is taken.")
        reliefs = self._model.referenced(self.flanks, "tip_relief")
        values["C_a"] = attributes.number("C_a", reliefs, "tip_relief_depth", unit="mm")
        grade = gear.text(
            "global_tolerance_class_iso_1328_2013", "tolerance_class_according_to_iso_1328_2013"
        )
        if found_class := re.fullmatch(r"\D*(\d\d?)(\.0*)?", grade):
            values["tolerance_class"] = int(found_class[1])
        self.module = attributes.number("m_n", [gear], "normal_module", sized=True)
        self.helix = attributes.number("beta", [gear], "helix_angle_reference_diameter")
        tip = attributes.number("d_a", [gear], "tip_diameter", sized=True)
        bore = attributes.number("d_i", [gear] * (teeth > 0), "inner_diameter", sized=True)
        self.diameter = None
        if self.module:
            self.diameter = abs(teeth) * self.module / math.cos(math.radians(self.helix or 0))
            if tip is not None and abs(tip - self.diameter) > 8 * self.module:
                message = f"the reference diameter is {self.diameter:.1f} mm"
                attributes.doubt(gear, f"tip_diameter {tip:g} mm is left out: {message}.")
                tip = None
            if bore and bore >= self.diameter:
                attributes.doubt(gear, f"inner_diameter {bore:g} mm is left out: it leaves no rim.")
                bore = None
        values["d_a"], values["d_i"] = tip, bore or None

    def _read_manufacture(self) -> None:
        model, gear, attributes, values = self._model, self._gear, self._attributes, self.values
        steps = [
            part
            for flank in self.flanks[:1]
            for part in model.related(
                "manufacturing_step", "workpiece", flank, "tool", "manufacturing_settings"
            )
        ] + model.related("ordered_reference", "origin", gear, "referenced")
        settings = [s for s in steps if s.type.endswith("manufacturing_settings")] or self.flanks[
            :1
        ]
        values["q"] = attributes.number("q", settings[:1], "machining_allowance")
        if not attributes.number("q", settings[-1:], "machining_allowance"):
            attribute = "generated_addendum_modification_coefficient"
            values["x_E"] = attributes.number("x_E", settings[-1:], attribute)
        if series := gear.text(
            "tooth_thickness_deviation_tolerance_series_din_3967_1978",
            "din_3967_deviation_tolerance_series",
        ):
            self.hints["A_sn_lower"] = f"DIN 3967 {as_written(series)}"
        tools = [step for step in steps if step.type in _TOOLS]
        if len(tools) > 1:
            attributes.doubt(
                gear, f"of its {len(tools)} tools, the first is taken to cut the root."
            )
        if tools:
            self._read_tool(tools[0])

    def _read_tool(self, tool: Component) -> None:
        attributes, values = self._attributes, self.values
        addendum = self._in_modules(
            tool,
            "h_fP_star",
            "addendum_reference_profile",
            "addendum_coefficient_reference_profile",
        )
        radius = self._in_modules(
            tool,
            "rho_fP_star",
            "tip_radius",
            "tip_corner_radius_factor_reference_profile",
            "tip_radius_factor",
        )
        values["h_fP_star"], values["rho_fP_star"] = addendum, radius
        if radius == 0:
            attributes.doubt(tool, "its tip radius is 0, a sharp corner, which weakens the root.")
        if addendum and values["q"]:
            attributes.doubt(
                tool, "its addendum is taken as h_fP_star; with stock left, the root is shallower."
            )
        protuberance = attributes.number("pr", [tool], "protuberance_amount")
        factor = attributes.number("x", [tool], "protuberance_amount_factor")
        values["pr"] = protuberance or (factor and self.module and factor * self.module) or None
        if values["pr"]:
            values["alpha_pr"] = attributes.number("alpha_pr", [tool], "protuberance_angle")
        if tool.type == "cutter_wheel_tool":
            values["z_0"] = attributes.number("z_0", [tool], "number_of_teeth")
            values["x_0"] = attributes.number("x_0", [tool], "addendum_modification_coefficient")
            values["h_aP0_star"] = addendum

    def _in_modules(self, tool: Component, name: str, length: str, *factors: str) -> float | None:
        factor = self._attributes.number(name, [tool], *factors)
        if factor is None and self.module:
            size = self._attributes.number("h_K", [tool], length)
            return None if size is None else size / self.module
        return factor

    def _read_material(self) -> None:
        attributes, values = self._attributes, self.values
        materials = self._model.referenced([self._gear], "material")[:1]
        for name, ids in _OF_MATERIAL.items():
            values[name] = attributes.number(name, [*materials, self._gear], *ids)
        values["density"] = attributes.number("density", materials, "density", unit="kg/dm^3")
        for material in materials:
            kind = material.text(*_MATERIAL_TYPES)
            values["material"] = _MATERIALS.get(kind)
            self.hints["material"] = as_written(kind) if kind else material.label
            if values["material"] == "GG":
                strength = attributes.number("tensile_strength", [material], "tensile_strength")
                values["tensile_strength"] = strength
            if core := material.text("core_hardness_vickers"):
                self.hints["HRC_core"] = f"{as_written(core).removesuffix('.0')} HV"
            vickers, brinell = values["HV"], values["HB"]
            # The two scales run within a tenth of each other.
            if vickers and brinell and not 0.85 < float(brinell) / float(vickers) < 1.1:
                attributes.doubt(
                    material, f"{vickers:g} HV and {brinell:g} HB disagree; HV is taken."
                )

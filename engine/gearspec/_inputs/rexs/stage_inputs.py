"""The lines of one stage's `inputs:`, with a gap for each thing that the model does not say."""

from typing import NamedTuple

from gearspec._inputs.rexs.attributes import Attributes
from gearspec._inputs.rexs.gears import Gear
from gearspec._inputs.rexs.loads import Link
from gearspec._inputs.rexs.model import Component, Model
from gearspec._inputs.rexs.train import Stage

# Stands where null would let a default, or another stage's value, pass for the model's.
FILL_IN = "fill in"

Item = float | str | None


class Line(NamedTuple):
    name: str
    value: Item | tuple[Item, ...]
    # "needed" if the case does not rate without it, "default" if one is taken, or empty.
    gap: str = ""
    # Replaces the input's title.
    title: str = ""
    # The members that lack it, if not all; and what the model says about it.
    hint: str = ""


_GEAR_ORDER = (
    *("z", "b", "x", "x_E", "A_sn_lower", "d_a", "h_aP_star", "h_K", "d_i"),
    *("h_fP_star", "rho_fP_star", "q", "pr", "alpha_pr", "z_0", "x_0", "h_aP0_star", "C_a"),
    *("tolerance_class", "Ra_flank", "Rz_flank", "Ra_root", "Rz_root"),
    *("material", "material_quality", "HV", "HRC", "HB", "HRC_core"),
    *("sigma_Hlim", "sigma_Flim", "sigma_FE", "yield_strength", "tensile_strength"),
    *("E", "nu", "density", "root_loading"),
)
# By input: the kind of gap that its absence leaves, and the inputs that would close it as well.
_GEAR_GAPS = {
    "b": ("needed", ()),
    "x": ("default", ()),
    "A_sn_lower": ("default", ("x_E",)),
    "d_a": ("default", ("h_aP_star",)),
    "h_fP_star": ("default", ()),
    "rho_fP_star": ("default", ()),
    "z_0": ("needed", ()),
    "tolerance_class": ("needed", ()),
    "Ra_flank": ("needed", ("Rz_flank",)),
    "Ra_root": ("needed", ("Rz_root",)),
    "material": ("needed", ()),
    "material_quality": ("default", ()),
    "HV": ("needed", ("HRC", "HB", "sigma_Hlim")),
    "HRC_core": ("default", ("sigma_Flim", "sigma_FE")),
    "yield_strength": ("needed", ()),
}
_NEED_YIELD = ("St", "St(cast)", "V", "V(cast)", "GTS")


def stage_lines(model: Model, link: Link, idlers: set[str], attributes: Attributes) -> list[Line]:
    stage = link.stage
    gears = [Gear(model, g, z, attributes) for g, z in zip(stage.gears, stage.teeth, strict=True)]
    for gear, component in zip(gears, stage.gears, strict=True):
        gear.values["root_loading"] = "alternating" if component.id in idlers else None
    shared = _mesh_lines(model, stage, gears, attributes)
    is_centred = any(line.name == "a" and line.value for line in shared)
    each = [line for name in _GEAR_ORDER if (line := _gear_line(name, stage, gears, is_centred))]
    lines = [each[0], *shared[:5], *each[1:], *shared[5:]]
    if stage.planets:
        held = Line("fixed", link.fixed or FILL_IN, "" if link.fixed else "needed")
        lines[1:1] = [
            Line("planets", stage.planets, title="Number of planets"),
            held._replace(title="Member that stands still: ring, carrier or sun"),
        ]
    return [line for line in lines if line.value is not None or line.gap]


def _gear_line(name: str, stage: Stage, gears: list[Gear], is_centred: bool) -> Line | None:
    values = tuple(gear.values.get(name) for gear in gears)
    gap, others = _GEAR_GAPS.get(name, ("", ()))
    lacking = [
        label
        for label, gear in zip(stage.labels, gears, strict=True)
        if gap and _wants(name, gear) and all(gear.values.get(n) is None for n in (name, *others))
    ]
    if name == "x" and is_centred and 0 < len(lacking) < len(gears):
        return Line(name, values, hint="null follows from a")
    if not lacking and set(values) == {None}:
        return None
    hints = list(dict.fromkeys(gear.hints[name] for gear in gears if name in gear.hints))
    parts = [f"for the {' and '.join(lacking)}"] * (0 < len(lacking) < len(gears))
    parts += [f"the model has {', '.join(hints)}"] * bool(hints and lacking)
    is_one = len(set(values)) == 1 and name != "z" and not (0 < len(lacking) < len(gears))
    return Line(
        name, values[0] if is_one else values, gap if lacking else "", hint="; ".join(parts)
    )


def _wants(name: str, gear: Gear) -> bool:
    material = gear.values.get("material")
    if name == "z_0":
        return float(gear.values["z"] or 0) < 0
    if name == "yield_strength":
        return material in _NEED_YIELD
    return name != "HRC_core" or material in (None, "Eh")


def _mesh_lines(
    model: Model, stage: Stage, gears: list[Gear], attributes: Attributes
) -> list[Line]:
    """The five of geometry, and then those of duty."""
    meshes = list(stage.meshes)

    def common(name: str, gap: str, parts: list[Component], *ids: str) -> Line:
        found = attributes.agreed(name, parts, *ids, sized=True)
        if len(found) > 1:
            values = " and ".join(f"{value:g}" for value in found)
            attributes.doubt(stage.component, f"{ids[0]} should be one value, but is {values}.")
            return Line(name, FILL_IN, "needed", hint=f"the model has {values}")
        return Line(name, found[0]) if found else Line(name, None, gap)

    centre = common("a", "default", meshes, "center_distance")
    _check_mating(stage, gears, centre, attributes)
    widths = tuple(attributes.number("b_eff", [mesh], "common_face_width") for mesh in meshes)
    oils = model.referenced([*meshes, stage.component, *model.of_type("gear_casing")], "lubricant")
    viscosity = attributes.number("nu_40", oils[:1], "viscosity_at_40_degree_celsius")
    flanks = [flank for gear in gears for flank in gear.flanks]
    return [
        common("m_n", "needed", list(stage.gears), "normal_module"),
        common("alpha_n", "default", flanks, "normal_pressure_angle"),
        common("beta", "default", list(stage.gears), "helix_angle_reference_diameter"),
        centre,
        Line("b_eff", widths[0] if len(set(widths)) == 1 else widths),
        Line("nu_40", viscosity, "" if viscosity else "needed"),
        common(
            "K_A", "default", meshes, *(f"application_factor_iso_6336_{y}" for y in (2019, 2006))
        ),
        common(
            "K_gamma", "default" * bool(stage.planets), meshes, "mesh_load_factor_iso_6336_2019"
        ),
        Line("K_Hbeta", None, "needed", hint="or f_sh, or bearing_span with d_sh"),
    ]


def _check_mating(stage: Stage, gears: list[Gear], centre: Line, attributes: Attributes) -> None:
    for at, mesh in enumerate(stage.meshes):
        one, other = gears[at : at + 2]
        if (one.helix or 0) * (other.helix or 0) > 0:
            attributes.doubt(mesh, "the helix angles of mating gears should differ in sign.")
        if one.module and one.diameter and other.diameter and isinstance(centre.value, float):
            sign = -1 if stage.teeth[at + 1] < 0 else 1
            reference = (other.diameter + sign * one.diameter) / 2
            if abs(centre.value - reference) > 3 * one.module:
                attributes.doubt(
                    mesh,
                    f"center_distance {centre.value:g} mm is far from the {reference:.1f} mm "
                    "that the reference circles give.",
                )

"""Finds the components that describe a gear or a mesh, by the roles of attributes.yaml."""

from gearspec._inputs.rexs.attributes import Attributes
from gearspec._inputs.rexs.model import Component, Model
from gearspec._inputs.rexs.stages import Alike, Stage

Roles = dict[str, list[Component]]


def gear_roles(gears: Alike, teeth: int, attributes: Attributes) -> Roles:
    model = attributes.model
    flanks = [f for gear in gears for f in model.related("flank", "gear", gear, "left", "right")]
    tools, roughing, finishing = [], [], []
    for gear in gears:
        for flank in model.related("flank", "gear", gear, "left", "right") or [gear]:
            own_tools = model.related("manufacturing_step", "workpiece", flank, "tool")
            # Up to REXS 1.2 the tools hang on the gear, and the settings stand on the flank.
            own_tools += model.related("ordered_reference", "origin", gear, "referenced")
            settings = model.related(
                "manufacturing_step", "workpiece", flank, "manufacturing_settings"
            ) or [flank]
            if len(own_tools) > 1:
                message = f"of its {len(own_tools)} tools, the first is taken to cut the root."
                attributes.check(gear, message)
            tools += own_tools[:1]
            roughing.append(settings[0])
            if not _leaves_stock(settings[-1]):
                finishing.append(settings[-1])
    return {
        "gear": list(gears),
        "external_gear": list(gears) if teeth > 0 else [],
        "flank": flanks,
        "tool": tools,
        "shaper_cutter": [tool for tool in tools if tool.type == "cutter_wheel_tool"],
        "roughing": roughing,
        "finishing": finishing,
        "tip_relief": model.referenced(flanks, "tip_relief"),
        "root_relief": model.referenced(flanks, "root_relief"),
        "material": model.referenced(gears, "material"),
    }


def mesh_roles(meshes: Alike, stage: Stage, model: Model) -> Roles:
    casings = model.of_type("gear_casing")
    # Some programs attach the oil to the casing only.
    owners = (meshes, [stage.component], casings, model.of_type("gear_unit"))
    oils = (model.referenced(each, "lubricant") for each in owners)
    return {"mesh": list(meshes), "lubricant": next(filter(None, oils), []), "casing": casings}


def _leaves_stock(settings: Component) -> bool:
    return bool(settings.text("machining_allowance").strip("0.,-+"))

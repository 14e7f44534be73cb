"""What the import of a model found, in words."""

from gearspec._inputs.rexs.case_file import Imported


def import_summary(imported: Imported, start: str) -> str:
    count = imported.load_cases
    load_cases = {0: "", 1: ", with 1 load case"}.get(count, f", with {count} load cases")
    lines = [f"{start}{load_cases}:"]
    for number, stage in enumerate(imported.stages, 1):
        teeth = "/".join(map(str, stage.teeth))
        lines.append(f"  stage {number}: {stage.kind}, z {teeth}, {stage.component.label}")
    for needed, heading in (
        (True, "Missing from the model; fill in before you rate:"),
        (False, "Missing from the model; a default is taken unless you enter it:"),
    ):
        stages: dict[tuple[str, str], list[str]] = {}
        for gap in imported.gaps:
            if gap.needed == needed:
                stages.setdefault((gap.name, gap.description), []).append(str(gap.stage))
        if stages:
            lines += ["", heading]
        for (name, description), numbers in stages.items():
            where = "" if numbers == ["0"] else f" (stage {', '.join(numbers)})"
            lines.append(f"  {name:<17} {description}{where}")
    if imported.checks:
        lines += ["", "Check in the model:", *(f"  {check}" for check in imported.checks)]
    return "\n".join(lines)

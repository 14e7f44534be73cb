"""What the rating took for the fields that are empty: a default, or a value that it worked out."""

from gearspec._runtime.calculation import Calculation
from gearspec._web.form.form import Form
from gearspec._web.form.rows import bare_text, groups_of
from gearspec._web.form.sheet import Sheet


def hints(form: Form, whole: Calculation) -> dict[str, str]:
    if not whole.case.stages:
        return _hints(form.sheets[0], whole)
    stages = (_hints(sheet, whole.parts[sheet.stage][1]) for sheet in form.sheets[1:])
    return {field: text for each in stages for field, text in each.items()}


def _hints(sheet: Sheet, calculation: Calculation) -> dict[str, str]:
    """Only the inputs that open first are worth working out for their own sake."""
    standard, found = calculation.standard, {}
    used = {each.standard.plain_name(node) for each in _tree(calculation) for node in each.used}
    for group in groups_of(sheet.standard):
        for name in (name for name in group.names if group.is_open or name in used):
            for field in sheet.fields_of(name):
                values = list(map(calculation.available, standard.nodes_of(field)))
                if values and None not in values:
                    texts = (bare_text(standard.entry_of(name), value) for value in values)
                    found[sheet.prefix + field] = " / ".join(dict.fromkeys(texts))
    return found


def _tree(calculation: Calculation) -> list[Calculation]:
    return [calculation, *(each for _, part in calculation.parts.values() for each in _tree(part))]

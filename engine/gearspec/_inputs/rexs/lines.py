"""The lines of a stage's `inputs:`, with a gap for each thing that the model does not say."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from gearspec._inputs.cases.values import as_written
from gearspec._inputs.rexs.mapping import InputRule, attribute_map
from gearspec._inputs.rexs.model import Model
from gearspec._inputs.rexs.power_flow import DrivenStage
from gearspec._inputs.rexs.stage_inputs import StageInputs, listed_values
from gearspec._model.expression import Value

# Stands where null would let a default, or another stage's value, pass for the model's.
FILL_IN = "fill in"

Item = Value | None


class Line(NamedTuple):
    name: str
    # A tuple holds one item for each gear or mesh.
    value: Item | tuple[Item, ...]
    # "needed" if the case does not rate without it, "default" if one is taken, or empty.
    gap: str = ""
    # Replaces the input's title.
    title: str = ""
    # The members that lack it, if not all; and what the model says about it.
    hint: str = ""


def stage_lines(
    driven: DrivenStage, inputs: StageInputs, idlers: Collection[str], model: Model
) -> Iterator[Line]:
    """`idlers` are the ids of the gears that pass the power from one mate to another."""
    stage = driven.stage
    yield Line("z", stage.teeth)
    if stage.planets:
        yield Line("planets", stage.planets, title="Number of planets")
        title = "Member that stands still: ring, carrier or sun"
        yield Line("fixed", driven.fixed or FILL_IN, "" if driven.fixed else "needed", title)
    for rule in attribute_map().inputs.values():
        if rule.of_idler:
            words = (rule.of_idler if alike[0].id in idlers else None for alike in stage.gears)
            line = Line(rule.name, collapsed(tuple(words)))
        else:
            line = _line(rule, inputs, model)
        if "check_only" not in rule.flags and (line.value is not None or line.gap):
            yield line


def collapsed(values: tuple[Item, ...]) -> Item | tuple[Item, ...]:
    """One value in place of several equal ones."""
    return values[0] if len(set(values)) == 1 else values


def _line(rule: InputRule, inputs: StageInputs, model: Model) -> Line:
    if conflict := inputs.conflicts.get(rule.name):
        return Line(rule.name, FILL_IN, "needed", hint=f"the model has {listed_values(conflict)}")
    values = inputs.values(rule.name)
    lacking = [
        slot
        for slot, value in enumerate(values)
        if rule.missing
        and value is None
        and inputs.meets(rule.missing_for, slot)
        and all(inputs.values(other)[slot] is None for other in rule.unless)
    ]
    if not lacking:
        return Line(rule.name, collapsed(values))
    is_partial = len(lacking) < len(values)
    if is_partial and rule.follows_from and inputs.values(rule.follows_from)[0] is not None:
        return Line(rule.name, values, hint=f"null follows from {rule.follows_from}")
    gap, hints = rule.missing, [rule.note]
    if is_partial:
        labels = inputs.stage.labels if rule.per == "gear" else ("sun's mesh", "ring's mesh")
        hints.append(f"for the {' and '.join(labels[slot] for slot in lacking)}")
    if quoted := dict.fromkeys(_quotes(rule, inputs, lacking)):
        hints.append(f"the model has {', '.join(quoted)}")
    unknown = [slot for slot in lacking if _is_in_unread_file(rule, inputs, slot, model)]
    if unknown and gap == "default":
        gap = "needed"
        values = tuple(FILL_IN if slot in unknown else value for slot, value in enumerate(values))
        hints.append("it may be in a file that was not read")
    hint = "; ".join(filter(None, hints))
    return Line(rule.name, values if is_partial else collapsed(values), gap, hint=hint)


def _quotes(rule: InputRule, inputs: StageInputs, slots: list[int]) -> Iterator[str]:
    """What the model says that may help to fill a gap, such as a material's name."""
    if quote := rule.quote:
        for slot in slots:
            for place in inputs.roles.places(rule, slot, quote.role):
                text, name = place.component.text(*quote.ids), place.component.name
                if quote.read_as and text:
                    yield quote.read_as.format(as_written(text))
                elif not quote.read_as:
                    # A name often adds the heat treatment to the designation.
                    yield place.component.label if text in name else as_written(text)


def _is_in_unread_file(rule: InputRule, inputs: StageInputs, slot: int, model: Model) -> bool:
    places = (p for source in rule.sources for p in inputs.roles.places(rule, slot, source.role))
    return any(place.component.id in model.incomplete for place in places)

"""A solved input in words."""

import math
from collections.abc import Iterator

from gearspec._model.suggest import listed
from gearspec._model.units import with_unit
from gearspec._report.document.model import Block, Bullets, Heading, Paragraph
from gearspec._report.studies.capacity import overrides_note
from gearspec._report.wording import verdict_text
from gearspec._studies.solve import Solution, Solved, deciding_member


def solved_blocks(solved: Solved) -> Iterator[Block]:
    variants, target = solved.variants, solved.target
    wanted = variants.standard.entry_of(target.name)
    goal = f"{target.name} {target.relation} {with_unit(wanted, target.value, 6)}"

    def at(value: float) -> str:
        return f"{solved.name} = {with_unit(variants.entry, value, 6)}"

    def gives(value: float) -> str:
        node, result = deciding_member(variants.at(value), target) or ("", math.nan)
        return f"{node} = {with_unit(wanted, result, 6)}"

    def sentence(solution: Solution) -> str:
        crossing, value = solution.crossing, _printable(solved, solution)
        side = "below" if crossing.below else "above"
        text = f"{at(value)} gives {gives(value)}."
        if crossing.kind == "jump":
            sides = f"{gives(crossing.low)} just below, and {gives(crossing.high)} just above"
            return f"{text} This is a jump, not a root: {sides}."
        if crossing.kind == "step":
            other = crossing.low + crossing.high - value
            return f"{text} It is a whole number: {at(other)} gives {gives(other)}."
        return text if target.relation == "=" else f"{text} The target is met just {side} it."

    if solved.solutions:
        first, *others = solved.solutions
        yield Paragraph(sentence(first))
        if verdict := verdict_text(variants.rated(_printable(solved, first))):
            yield Paragraph(f"The rating there: {verdict}")
        for warning in dict.fromkeys(map(str, variants.rated(first.value).alerts())):
            yield Paragraph(f"Warning: {warning}")
        if others:
            yield Heading("Further from the entered value:")
            yield Bullets([sentence(each) for each in sorted(others, key=lambda x: x.value)])
    else:
        low, high = (with_unit(variants.entry, float(end)) for end in solved.between)
        yield Paragraph(f"No {solved.name} from {low} to {high} was found that just meets {goal}.")
        if solved.closest is not None:
            yield Paragraph(f"The closest is {at(solved.closest)}, with {gives(solved.closest)}.")
        edges = [e.low if e.below is None else e.high for e in solved.edges]
        if solved.closest is None:
            edges = [solved.between[1]]
        yield Bullets([f"At {at(x)}: {variants.refusal(x) or 'it has no value.'}" for x in edges])
    if solved.start is not None and (before := deciding_member(variants.calculation, target)):
        node, result = before
        entered = (variants.calculation.available(n) for n in variants.nodes)
        values = dict.fromkeys(with_unit(variants.entry, x, 6) for x in entered if x is not None)
        now = f"{node} = {with_unit(wanted, result, 6)}"
        yield Paragraph(f"As entered: {solved.name} = {' / '.join(values)}, {now}.")
    if variants.displaced:
        yield Paragraph(f"{solved.name} takes the place of {listed(variants.displaced, 'and')}.")
    yield from overrides_note(variants.calculation)


def _printable(solved: Solved, solution: Solution) -> float:
    """Round a solution to six digits, towards the side on which the target is met."""
    crossing, value, target = solution.crossing, solution.value, solved.target
    if crossing.kind == "step" or not value:
        return value
    scale = 10.0 ** (5 - math.floor(math.log10(abs(value))))
    is_low = value == crossing.low
    for rounded in (round(value * scale), (math.floor if is_low else math.ceil)(value * scale)):
        trial = deciding_member(solved.variants.at(rounded / scale), target)
        if trial and (trial[1] - target.value) * (solution.result - target.value) >= 0:
            return rounded / scale
    return value

"""The formulas of a full report by topic. Parts that have the same formulas stand together."""

import re
from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from gearspec._report.document.inline import Content, Styled, plain_text, separated
from gearspec._report.document.model import Block, Caption, Paragraph, Remark, section
from gearspec._report.formulas.explanation import origin_text, own_text
from gearspec._report.formulas.working import Line, Reason, Working
from gearspec._report.math.boxes import Atom, Space, row
from gearspec._report.math.plain import plain
from gearspec._report.math.printer import Printer
from gearspec._report.prose import prose
from gearspec._report.rating.reading_order import topics_in_order
from gearspec._report.rating.subject import Subject
from gearspec._report.rating.value_sheets import merged


class _Value(NamedTuple):
    part: Subject
    node: str


def calculation_lines(parts: Sequence[Subject]) -> Iterator[Block]:
    """Yield a section for each topic. A quantity has the lines of all parts under one caption."""
    values: dict[tuple[str, str], list[_Value]] = {}
    for part in parts:
        for node in filter(part.has_line, part.nodes):
            entry = part.standard.entry_of(node)
            values.setdefault((entry.topic, entry.name), []).append(_Value(part, node))
    standards = dict.fromkeys(part.standard for part in parts)
    names = merged((entry.name for entry, _ in each.nodes.values()) for each in standards)
    topics = {name: topic for each in standards for name, topic in each.topics.items()}
    for key in merged((topic.name for topic in topics_in_order(each)) for each in standards):
        found = (values[key, name] for name in names if (key, name) in values)
        body = [block for each in found for block in _quantity(each, len(parts) > 1)]
        if body and topics[key].about:
            body.insert(0, Paragraph(parts[0].prose(topics[key].about), "small"))
        yield from section(topics[key].title, body, 2)


def _quantity(values: list[_Value], tagged: bool) -> Iterator[Block]:
    """Yield the working of one quantity, with a caption for each source."""
    equals: dict[_Value, list[_Value]] = {}
    for value in values:
        home = _Value(*value.part.shared.get(value.node, value))
        equals.setdefault(home, []).append(value)
    by_caption: dict[Caption, dict[Hashable, list[_Value]]] = {}
    for value in equals:
        by_caption.setdefault(_caption(value), {}).setdefault(_form(value), []).append(value)
    for caption, by_form in by_caption.items():
        yield caption
        for alike in by_form.values():
            for value in alike:
                tags = [x.part.tag for x in equals[value] if tagged and x.node == value.node]
                yield from _lines(value, tags, None if value is alike[0] else alike[0])
    renamed = [
        separated(map(_tagged_symbol, (value, home)), " as ")
        for home, each in equals.items()
        for value in each
        if value.node != home.node
    ]
    if renamed:
        yield Remark(separated(renamed, "; "))


def _caption(value: _Value) -> Caption:
    part, node = value
    origin = origin_text(part.evaluation, node)
    marks = (part.working(node).source, origin and Styled(origin, "mark"))
    title = prose(part.standard.entry_of(node).title, Printer(part.standard))
    return Caption(title, separated(filter(None, marks), " · "))


def _form(value: _Value) -> Hashable:
    """What is equal for two values that have the same formulas, for the same reasons."""
    worked = value.part.working(value.node)
    boxes = (
        box
        for line in worked.lines
        for box in (line.symbol, line.formula, *(reason.test for reason in line.reasons))
        if box
    )
    # The cases tell the constants apart; what remains of these digits is the members' subscripts.
    texts = tuple(re.sub("[12]", "", plain(box)) for box in boxes)
    return value.part.evaluation.steps[value.node].case, tuple(worked.function_cases), texts


def _lines(value: _Value, tags: list[str], first: _Value | None) -> Iterator[Block]:
    """Yield a value's lines. They leave out what those of `first` have said."""
    part, node = value
    worked = part.working(node)
    if first:
        worked = _numbers_only(worked, first.part.working(first.node))
    tag = row(Atom("word", f"[{', '.join(tags)}]"), Space()) if tags else None
    yield from worked.blocks(part.anchor(node), tag)
    if own := own_text(part.evaluation, node):
        yield Remark(part.prose(own))
    for finding in part.evaluation.steps[node].findings:
        yield Remark(separated(part.finding(finding), " "))


def _numbers_only(worked: Working, first: Working) -> Working:
    def shortened(line: Line, before: Line) -> Line:
        tests = (x.numbers for x in line.reasons)
        said = [x.numbers for x in before.reasons]
        return line._replace(
            formula=None if line.numbers else line.formula,
            reasons=tuple(Reason(test) for test in tests if test and test not in said),
            remark="" if plain_text(line.remark) == plain_text(before.remark) else line.remark,
        )

    def figures(line: Line) -> tuple[str, str]:
        return plain(line.numbers or line.symbol), plain(line.result)

    own, *calls = map(shortened, worked.lines, first.lines)
    done = set(map(figures, first.lines[1:]))
    return worked._replace(lines=[own, *(line for line in calls if figures(line) not in done)])


def _tagged_symbol(value: _Value) -> Content:
    return f"[{value.part.tag}] ", Printer(value.part.standard).symbol(value.node)

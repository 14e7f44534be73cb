"""The sections that say how a rating came out."""

from collections.abc import Iterator

from gearspec._model.units import unit_text
from gearspec._report.document.inline import Content, Styled, separated
from gearspec._report.document.model import Block, Bullets, Paragraph, Table, section
from gearspec._report.formulas.explanation import finding_text
from gearspec._report.formulas.reference import notice
from gearspec._report.math.boxes import EQUALS, row
from gearspec._report.math.numbers import DIGITS, MOST_DIGITS, number_text, value_box
from gearspec._report.rating.decisive import decisive_texts
from gearspec._report.rating.subject import Subject
from gearspec._report.unit_system import converted, shown_unit, units_notice
from gearspec._report.wording import miss_text, verdict_text
from gearspec._runtime.verdict import Margin


def verdict(subject: Subject) -> Iterator[Block]:
    calculation = subject.calculation
    if text := verdict_text(calculation):
        yield Paragraph(subject.prose(text), "good" if calculation.passed else "bad")
    else:
        yield Paragraph("No verdict: the standard sets no limit on a result.")
    yield from notice(subject.standard)
    if text := units_notice():
        yield Paragraph(text, "small")


def results(subject: Subject) -> Iterator[Block]:
    rows = [_result_row(subject, margin) for margin in subject.calculation.margins]
    whose = subject.standard.shipped_or_own.header.member_name.capitalize()
    head = ["Mode", whose, "Symbol", "Result", "Limit"]
    body = [Table([*head, "Verdict"], rows, "lllrr")] if rows else []
    yield from section("Results", [*body, *_settings(subject)])


def _result_row(subject: Subject, margin: Margin) -> list[Content]:
    # A result that misses its limit must not print as equal to it.
    digits, limit = DIGITS, margin.limit or 0
    while not margin.passed and digits < MOST_DIGITS:
        if float(number_text(margin.value, digits)) != float(number_text(limit, digits)):
            break
        digits += 1
    unit = unit_text(subject.standard.entry_of(margin.node).unit)
    mode = margin.result.mode
    cells: list[Content] = [
        mode[:1].upper() + mode[1:],
        margin.member,
        subject.printer.symbol(margin.node),
        f"{number_text(margin.value, digits)} {unit}".strip(),
    ]
    if margin.limit is None:
        return cells
    bound = "min" if margin.result.minimum else "max"
    verdict = Styled("met", "good") if margin.passed else Styled("NOT MET", "bad")
    return [*cells, f"{bound} {number_text(limit, digits)} {unit}".strip(), verdict]


def _settings(subject: Subject) -> Iterator[Block]:
    calculation, standard = subject.calculation, subject.standard
    for label, nodes, own_of in (
        ("Given in place of a formula:", calculation.compared, calculation.own),
        ("Assumed, and worth a check:", calculation.announced, lambda _: None),
    ):
        settings: list[Content] = []
        for name, members in standard.folded(n for n in nodes if n in subject.nodes).items():
            entry = standard.entry_of(name)
            values = {node: (subject.evaluation.shown(node), own_of(node)) for node in members}
            if len(set(values.values())) == 1:
                values = {name: values[members[0]]}
            unit = shown_unit(entry)
            for node, (value, own) in values.items():
                shown = value_box(converted(entry, value), unit)
                equation = row(subject.printer.symbol(node), EQUALS, shown)
                other = value_box(converted(entry, own), unit)
                beside = () if own is None else (" (formula: ", other, ")")
                settings.append((equation, subject.part_of(node), beside))
        if settings:
            yield Paragraph((Styled(label, "strong"), " ", separated(settings), "."))
    if texts := decisive_texts(calculation):
        yield Paragraph(Styled("Defaults that decide the verdict:", "strong"))
        yield Bullets([subject.prose(text) for text in texts])


def findings(subject: Subject) -> Iterator[Block]:
    calculation = subject.calculation
    found = [finding_text(each, subject.printer) for each in calculation.findings_to_read()]
    blocks: list[Block] = [Bullets(found) if found else Paragraph("None.")]
    if compared := calculation.comparisons:
        misses = [f" {miss_text(each)}." for each in compared if not each.agrees]
        agree = f"{len(compared) - len(misses)} of the {len(compared)} expected values agree."
        blocks.append(Paragraph(subject.prose(agree + "".join(misses))))
    yield from section("Findings", blocks)


def key_values(subject: Subject) -> Iterator[Block]:
    calculation, standard = subject.calculation, subject.standard
    names = [name for _, names in calculation.summary for name in names]
    nodes = [node for name in names for node in standard.nodes_of(name) if node in subject.nodes]
    if nodes:
        is_marked = not set(calculation.overridden).isdisjoint(nodes)
        mark = [Paragraph("* Given in place of its formula.", "small")] if is_marked else []
        yield from section("Key values", [subject.value_table(nodes), *mark])

"""The first page of a report: what was rated, how it came out, and the lines to sign."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal

from gearspec._inputs.cases.inputs import Inputs
from gearspec._model.findings import Finding
from gearspec._model.units import unit_text
from gearspec._report.document.inline import Content, Link, Styled, separated
from gearspec._report.document.model import Block, Cell, Paragraph, Sheet, SheetRow, section
from gearspec._report.math.numbers import DIGITS, MOST_DIGITS, number_text
from gearspec._report.math.printer import Printer
from gearspec._report.prose import symbol_of
from gearspec._report.rating.decisive import decisive_texts
from gearspec._report.rating.layout import is_drive
from gearspec._report.rating.subject import Subject
from gearspec._report.rating.value_sheets import (
    OF_BIN,
    ValueSheet,
    first_page_sheet,
    members_of,
    merged,
    side_by_side,
    spread,
)
from gearspec._report.rating.values import shown_value, table_text
from gearspec._report.unit_system import shown_unit, units_notice
from gearspec._report.wording import miss_text, verdict_text
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.verdict import Margin

Labelled = tuple[Content, Content]
_VERDICT_STYLES: dict[str, Literal["good", "mark", "bad"]] = {
    "passed": "good",
    "passed_with_warnings": "mark",
    "failed": "bad",
}
_MOST_COLUMNS = 9
# A setting with more values than this, not all alike, is only named.
_MOST_VALUES = 4


def labelled(title: str, rows: Sequence[SheetRow]) -> Sheet:
    """A table of texts, each after its label."""
    return Sheet([[Cell(title, 2, "l")]] if title else [], rows, (11.5, 88.5))


def project(subject: Subject) -> Iterator[Block]:
    texts = subject.calculation.case.project

    def field(label: str, key: str, columns: int = 1) -> SheetRow:
        return Styled(label, "faint"), Cell(texts.get(key, ""), columns, "l")

    rows = [
        [*field("Project", "name"), *field("Number", "number", 3)],
        [*field("Customer", "customer"), *field("Revision", "revision"), *field("Date", "date")],
    ]
    yield Sheet([], rows, (9, 45, 8, 14, 6, 18), style="form")


def signatures(subject: Subject) -> Iterator[Block]:
    texts = subject.calculation.case.project
    names = {"Prepared by": texts.get("author"), "Checked by": texts.get("checked_by")}
    roles = (*names, "Approved by")
    rows: list[SheetRow] = [
        [(Styled(role, "faint"), " ", names.get(role) or "") for role in roles],
        [Styled("Date, signature", "faint")] * len(roles),
    ]
    yield Sheet([], rows, [1] * len(roles), style="to sign")


def verdict(subject: Subject) -> Iterator[Block]:
    calculation = subject.calculation
    if text := verdict_text(calculation):
        yield Paragraph(subject.prose(text), _VERDICT_STYLES[calculation.verdict])
    else:
        yield Paragraph("No verdict: the standard sets no limit on a result.")
    if notices := " ".join(filter(None, (subject.standard.header.notice, units_notice()))):
        yield Paragraph(Styled(notices, "strong"), "small")


def stages_of(subject: Subject) -> list[Subject]:
    """The stages of a gearbox; any other case is its own only stage."""
    return subject.parts if subject.calculation.case.stages else [subject]


def rated(subject: Subject) -> Iterator[Block]:
    """Say what was rated. A gearbox has its stages side by side, with what passes between them."""
    is_gearbox = bool(subject.calculation.case.stages)
    for stages in side_by_side(stages_of(subject), _MOST_COLUMNS):
        sheet = ValueSheet("What was rated", stages, sources=False)
        names = merged(stage.first_page for stage in stages)
        drives = [x for x in names if any(is_drive(stage.calculation, x) for stage in stages)]
        for name in (name for name in names if name not in drives):
            if not is_gearbox or not all(_is_detail(stage, name) for stage in stages):
                sheet.add(name)
        for name in drives:
            if not is_gearbox or any(name == stage.standard.header.power for stage in stages):
                sheet.add(name)
        if is_gearbox:
            _add_flow(sheet, subject, stages)
        if names:
            yield sheet.sheet()


def _is_detail(stage: Subject, name: str) -> bool:
    """Whether a name has only numbers that were worked out for each member."""
    nodes = stage.standard.nodes_of(name)
    is_number = all(
        stage.standard.nodes[n].member and not stage.standard.entry_of(n).words for n in nodes
    )
    return is_number and not any(x.origin for n in nodes if (x := shown_value(stage, n)))


def _add_flow(sheet: ValueSheet, gearbox: Subject, stages: list[Subject]) -> None:
    scopes = dict(zip(gearbox.parts, gearbox.evaluation.scope.flows, strict=True))
    run, standard = gearbox.evaluation.run, scopes[stages[0]].standard
    flows = [Evaluation(run, scopes[stage], Inputs(standard)) for stage in stages]
    for name in standard.header.report.first_page:
        entry = standard.entry_of(name)
        texts = ("" if x.problems([name]) else table_text(entry, x.shown(name)) for x in flows)
        cells = [
            x for pair in zip(stages, texts, strict=True) for x in spread(pair[0], {0: pair[1]})
        ]
        is_of_bin = gearbox.calculation.bins and entry.unit != "1"
        sheet.add_cells(Printer(standard), name, cells, [], OF_BIN if is_of_bin else "")
    for name in (name for _, names in gearbox.calculation.summary for name in names):
        value = gearbox.calculation.available(name)
        if value is not None and stages[-1] is gearbox.parts[-1]:
            text = table_text(gearbox.standard.entry_of(name), value)
            across = sum(len(members_of(stage)) for stage in stages)
            sheet.add_cells(gearbox.printer, name, [Cell(text, across)], [])


def results(subject: Subject) -> Iterator[Block]:
    """Set each result against its limit, and say which assumptions it rests on."""
    for stages in side_by_side(stages_of(subject), _MOST_COLUMNS):
        quantities = merged((m.result.quantity for m in x.calculation.margins) for x in stages)
        rows = [row for quantity in quantities for row in _result_rows(stages, quantity)]
        if rows:
            yield first_page_sheet("Results", stages, rows, ("Limit", "Verdict"))
    if settings := list(_settings(subject)):
        yield labelled("Assumptions", settings)


def _result_rows(stages: list[Subject], quantity: str) -> Iterator[SheetRow]:
    """A result's values with its limit and verdict. In a gearbox those have a row of their own."""
    found = {x: [m for m in x.calculation.margins if m.result.quantity == quantity] for x in stages}
    first = next(stage for stage in stages if found[stage])
    mode = found[first][0].result.mode + first.part_of(quantity)
    cells = (
        cell for stage in stages for cell in spread(stage, _result_values(stage, found[stage]))
    )
    row = [mode[:1].upper() + mode[1:], Printer(first.standard).symbol(quantity), *cells]
    if not first.outer:
        yield [*row, *_judged(first, found[first])]
        return
    yield row
    judged = (spread(x, {0: separated(_judged(x, found[x]), ": ")}) for x in stages)
    yield ["", "", *(cell for cells in judged for cell in cells)]


def _result_text(stage: Subject, margins: list[Margin], value: float) -> str:
    unit = unit_text(stage.standard.entry_of(margins[0].node).unit)
    return f"{number_text(value, max(map(_telling_digits, margins)))} {unit}".strip()


def _limit_text(stage: Subject, margins: list[Margin], limit: float) -> str:
    """A limit has two decimals, as in the verdict, unless it needs more."""
    number, space, unit = _result_text(stage, margins, limit).partition(" ")
    return (f"{limit:.2f}" if round(limit, 2) == limit else number) + space + unit


def _result_values(stage: Subject, margins: list[Margin]) -> dict[int, Content]:
    def value(margin: Margin) -> Content:
        text = _result_text(stage, margins, margin.value)
        styled = text if margin.passed else Styled(text, "bad")
        return Link(styled, target) if (target := stage.link(margin.node)) else styled

    return {stage.standard.nodes[margin.node].member: value(margin) for margin in margins}


def _judged(stage: Subject, margins: list[Margin]) -> list[Content]:
    """The limit of a result, and whether all members meet it. Empty if it has none."""
    limits = [_limit_text(stage, margins, m.limit) for m in margins if m.limit is not None]
    if not limits:
        return []
    limit = " / ".join(limits if len(set(limits)) > 1 else limits[:1])
    is_met = all(margin.passed for margin in margins)
    outcome = Styled("met", "good") if is_met else Styled("NOT MET", "bad")
    return [f"{'min' if margins[0].result.minimum else 'max'} {limit}", outcome]


def _telling_digits(margin: Margin) -> int:
    """A result that misses its limit must not print as equal to it."""
    digits, limit = DIGITS, margin.limit or 0
    while not margin.passed and digits < MOST_DIGITS:
        if float(number_text(margin.value, digits)) != float(number_text(limit, digits)):
            break
        digits += 1
    return digits


def _settings(subject: Subject) -> Iterator[Labelled]:
    calculation, standard = subject.calculation, subject.standard
    for text in decisive_texts(calculation):
        yield Styled("Decisive:", "bad"), subject.prose(text)
    for label, lead, nodes in (
        ("Assumed:", "", calculation.announced),
        ("Given:", "In place of a formula: ", calculation.compared),
    ):
        folded = standard.folded(node for node in nodes if calculation.available(node) is not None)
        settings = [_setting(subject, name, each, bool(lead)) for name, each in folded.items()]
        if settings:
            yield Styled(label, "strong"), (lead, separated(settings, "; "), ".")


def _setting(subject: Subject, name: str, nodes: list[str], with_own: bool) -> Content:
    """Format "Dynamic factor K_v = 1.05 (formula: 1.12)", with one value where all are alike."""
    calculation, entry = subject.calculation, subject.standard.entry_of(name)
    unit = f" {unit_text(shown_unit(entry))}".rstrip()

    def listed(values: Iterable[float | str | None]) -> list[str]:
        texts = ["–" if value is None else table_text(entry, value) for value in values]
        return texts if len(set(texts)) > 1 else texts[:1]

    sign = symbol_of(name, subject.printer)
    symbol = (subject.prose(entry.title), (" ", sign) if sign else "")
    values, where = listed(map(calculation.available, nodes)), subject.part_of(name)
    # A symbol would say by its subscript which gear is meant.
    if not sign and name in subject.standard.nodes and subject.standard.nodes[name].member:
        where = f" ({subject.standard.label_of(name)})"
    if len(values) > _MOST_VALUES:
        return symbol, where, " as in the tables"
    if len(values) > 1 and not where:
        values = [x + subject.part_of(node) for x, node in zip(values, nodes, strict=True)]
    owns = listed(map(calculation.own, nodes)) if with_own else ["–"]
    beside = "" if owns == ["–"] else f" (formula: {' / '.join(owns)}{unit})"
    return symbol, where, f" = {' / '.join(values)}{unit}{beside}"


def findings(subject: Subject) -> Iterator[Block]:
    """The findings, with those that fail the verdict first and the notes last."""
    calculation = subject.calculation
    tabled = [each.evaluation.scope.prefix + n for each in subject.tree() for n in each.tabled]
    found: list[Finding] = sorted(calculation.findings_to_read(tabled), key=lambda x: not x.fails)
    rows = [subject.finding(finding) for finding in found] or [("None.", "")]
    if compared := calculation.comparisons:
        misses = [f" {miss_text(each)}." for each in compared if not each.agrees]
        agree = f"{len(compared) - len(misses)} of the {len(compared)} expected values agree."
        label = Styled("Expected:", "bad" if misses else "strong")
        rows.append((label, subject.prose(agree + "".join(misses))))
    yield labelled("Findings", rows)


def key_values(subject: Subject) -> Iterator[Block]:
    calculation, standard = subject.calculation, subject.standard
    names = [name for _, names in calculation.summary for name in names]
    nodes = [node for name in names for node in standard.nodes_of(name) if node in subject.nodes]
    if nodes:
        is_marked = not set(calculation.overridden).isdisjoint(nodes)
        mark = [Paragraph("* Given in place of its formula.", "small")] if is_marked else []
        yield from section("Key values", [subject.value_table(nodes), *mark])

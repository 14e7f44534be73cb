"""The first page of a report: what was rated, how it came out, and the lines to sign."""

from collections.abc import Iterable, Iterator, Sequence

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
    ValueSheet,
    column_shares,
    member_labels,
    members_of,
    merged,
    side_by_side,
    spread,
)
from gearspec._report.rating.values import table_text
from gearspec._report.unit_system import shown_unit, units_notice
from gearspec._report.wording import miss_text, verdict_text
from gearspec._runtime.evaluation import Evaluation
from gearspec._runtime.verdict import Margin

Labelled = tuple[Content, Content]
_MOST_COLUMNS = 9
# A setting with more values than this, not all alike, is only named.
_MOST_VALUES = 4


def labelled(title: str, rows: Sequence[Labelled]) -> Sheet:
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
    roles = {"Prepared by": texts.get("author"), "Checked by": texts.get("checked_by")}
    rows = [[role, name or ""] for role, name in {**roles, "Approved by": ""}.items()]
    yield Sheet([["", "Name", "Date", "Signature"]], rows, (12, 32, 18, 38), style="to sign")


def verdict(subject: Subject) -> Iterator[Block]:
    calculation = subject.calculation
    if text := verdict_text(calculation):
        yield Paragraph(subject.prose(text), "good" if calculation.passed else "bad")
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
    of_bin = "in that bin" if subject.calculation.bins else ""
    for stages in side_by_side(stages_of(subject), _MOST_COLUMNS):
        sheet = ValueSheet("What was rated", stages, sources=False)
        names = merged(stage.first_page for stage in stages)
        drives = [x for x in names if any(is_drive(stage.calculation, x) for stage in stages)]
        for name in (name for name in names if name not in drives):
            sheet.add(name)
        for name in drives:
            if not is_gearbox or any(name == stage.standard.header.power for stage in stages):
                sheet.add(name, of_bin)
        if is_gearbox:
            _add_flow(sheet, subject, stages, of_bin)
        if names:
            yield sheet.sheet()


def _add_flow(sheet: ValueSheet, gearbox: Subject, stages: list[Subject], of_bin: str) -> None:
    scopes = dict(zip(gearbox.parts, gearbox.evaluation.scope.flows, strict=True))
    run, standard = gearbox.evaluation.run, scopes[stages[0]].standard
    flows = [Evaluation(run, scopes[stage], Inputs(standard)) for stage in stages]
    for name in standard.header.report.first_page:
        entry = standard.entry_of(name)
        texts = ("" if x.problems([name]) else table_text(entry, x.shown(name)) for x in flows)
        cells = [x for pair in zip(stages, texts, strict=True) for x in spread(pair[0], {0: pair[1]})]
        sheet.add_cells(Printer(standard), name, cells, [], of_bin if entry.unit != "1" else "")
    for name in (name for _, names in gearbox.calculation.summary for name in names):
        value = gearbox.calculation.available(name)
        if value is not None and stages[-1] is gearbox.parts[-1]:
            text = table_text(gearbox.standard.entry_of(name), value)
            across = sum(len(members_of(stage)) for stage in stages)
            sheet.add_cells(gearbox.printer, name, [Cell(text, across)], [])


def results(subject: Subject) -> Iterator[Block]:
    """Set each result against its limit, and say which assumptions it rests on."""
    stages = [stage for stage in stages_of(subject) if stage.calculation.margins]
    count = max((len(members_of(stage)) for stage in stages), default=0)
    rows: list[SheetRow] = []
    heads: list[SheetRow] = [["Results", "", *[""] * count, "Limit", "Verdict"]]
    for stage in stages:
        gap, labels = [""] * (count - len(members_of(stage))), member_labels(stage)
        if stage is subject:
            heads = [["Results", "", *labels, "Limit", "Verdict"]]
        else:
            rows.append([Styled(stage.title, "strong"), "", *(Styled(x, "strong") for x in labels)])
        by_result: dict[str, list[Margin]] = {}
        for margin in stage.calculation.margins:
            by_result.setdefault(margin.result.quantity, []).append(margin)
        rows += (_result_row(stage, margins, gap) for margins in by_result.values())
    if rows:
        yield Sheet(heads, rows, column_shares(count, (14, 10)), "ll" + "c" * count)
    if settings := list(_settings(subject)):
        yield labelled("Assumptions", settings)


def _result_row(stage: Subject, margins: list[Margin], gap: list[str]) -> SheetRow:
    result = margins[0].result
    digits = max(map(_telling_digits, margins))
    unit = unit_text(stage.standard.entry_of(result.quantity).unit)

    def value(margin: Margin) -> Content:
        text = f"{number_text(margin.value, digits)} {unit}".strip()
        styled = text if margin.passed else Styled(text, "bad")
        home, own = stage.home(margin.node)
        return Link(styled, target) if (target := home.link(own)) else styled

    cells = spread(stage, {stage.standard.nodes[m.node].member: value(m) for m in margins})
    mode = result.mode[:1].upper() + result.mode[1:] + stage.part_of(result.quantity)
    row = [mode, Printer(stage.standard).symbol(result.quantity), *cells, *gap]
    limits = [number_text(m.limit, digits) for m in margins if m.limit is not None]
    if not limits:
        return row
    limit = " / ".join(limits if len(set(limits)) > 1 else limits[:1])
    is_met = all(margin.passed for margin in margins)
    outcome = Styled("met", "good") if is_met else Styled("NOT MET", "bad")
    return [*row, f"{'min' if result.minimum else 'max'} {limit} {unit}".strip(), outcome]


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
        ("Given:", "In place of a formula, ", calculation.compared),
    ):
        folded = standard.folded(node for node in nodes if calculation.available(node) is not None)
        settings = [_setting(subject, name, each, bool(lead)) for name, each in folded.items()]
        if settings:
            yield Styled(label, "strong"), (lead, separated(settings, "; "), ".")


def _setting(subject: Subject, name: str, nodes: list[str], with_own: bool) -> Content:
    """Format "K_v = 1.05 (formula: 1.12)", with one value where all are alike."""
    calculation, entry = subject.calculation, subject.standard.entry_of(name)
    unit = f" {unit_text(shown_unit(entry))}".rstrip()

    def listed(values: Iterable[float | str | None]) -> list[str]:
        texts = ["–" if value is None else table_text(entry, value) for value in values]
        return texts if len(set(texts)) > 1 else texts[:1]

    symbol = symbol_of(name, subject.printer) or subject.prose(entry.title)
    values, where = listed(map(calculation.available, nodes)), subject.part_of(name)
    if len(values) > _MOST_VALUES:
        return symbol, where, " as in the tables"
    owns = listed(map(calculation.own, nodes)) if with_own else ["–"]
    beside = "" if owns == ["–"] else f" (formula: {' / '.join(owns)}{unit})"
    return symbol, where, f" = {' / '.join(values)}{unit}{beside}"


def finding_rows(subject: Subject) -> list[Labelled]:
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
    return rows


def findings(subject: Subject) -> Iterator[Block]:
    yield labelled("Findings", finding_rows(subject))


def key_values(subject: Subject) -> Iterator[Block]:
    calculation, standard = subject.calculation, subject.standard
    names = [name for _, names in calculation.summary for name in names]
    nodes = [node for name in names for node in standard.nodes_of(name) if node in subject.nodes]
    if nodes:
        is_marked = not set(calculation.overridden).isdisjoint(nodes)
        mark = [Paragraph("* Given in place of its formula.", "small")] if is_marked else []
        yield from section("Key values", [subject.value_table(nodes), *mark])

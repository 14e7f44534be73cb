"""The pages of a short report after the first: the tables of values, and the expected ones."""

import math
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from gearspec._model.findings import Finding
from gearspec._model.units import unit_text
from gearspec._report.document.columns import natural_shares
from gearspec._report.document.inline import Content, Styled, separated
from gearspec._report.document.model import Block, Cell, Paragraph, Sheet
from gearspec._report.math.numbers import shown_text
from gearspec._report.prose import symbol_of
from gearspec._report.rating.front_page import labelled
from gearspec._report.rating.provenance import case_remarks
from gearspec._report.rating.subject import Subject
from gearspec._report.rating.value_sheets import ValueSheet, merged, side_by_side
from gearspec._report.rating.values import Shown, shown_value
from gearspec._report.spectrum import bin_rows, bins_remark
from gearspec._report.unit_system import shown_unit, units_notice
from gearspec._runtime.design_data import design_findings
from gearspec._runtime.expected import Comparison

_MOST_COLUMNS = 4
_MOST_RUNS = 5
_MOST_BINS = 48


def value_tables(subject: Subject) -> Iterator[Block]:
    """Yield the tables of a pair; or those of a stage, and then those of its meshes."""
    stage = subject.title.partition(":")[0].lower()
    yield from _tables([subject], stage)
    for meshes in side_by_side(subject.parts, _MOST_COLUMNS):
        yield from _tables(meshes, stage)


def _tables(subjects: Sequence[Subject], stage: str) -> Iterator[Block]:
    tables = {
        heading: merged(each.tables.get(heading, ()) for each in subjects)
        for heading in merged(each.tables for each in subjects)
    }
    tables["Further inputs"] = merged(_untabled(each, _given(each)) for each in subjects)
    for heading, names in tables.items():
        sheet = ValueSheet(f"{heading}, {stage}" if stage else heading, subjects)
        for name in names:
            sheet.add(name)
        if names:
            yield sheet.sheet()
    rows = [*_defaults(subjects), *(row for each in subjects for row in _table_findings(each))]
    if rows:
        yield labelled("", rows)


def _given(subject: Subject) -> list[str]:
    given = subject.evaluation.run.graph.given_in(subject.evaluation.scope)
    return [node for node in given if node not in subject.evaluation.supplied]


def _untabled(subject: Subject, nodes: Sequence[str]) -> list[str]:
    """The names of those nodes that the rating or a table reads, and that no table shows."""
    standard, wanted = subject.standard, set(nodes)
    shown = {name for names in subject.tables.values() for name in names}
    # The results say which modes were switched on.
    switches = (result.asked_by for result in standard.header.results if result.asked_by)
    shown.update(name for name in switches if standard.entry_of(name).kind == "flag")
    if subject.parts:
        shown.update(subject.first_page)
    names = (standard.entry_of(node).name for node in subject.nodes if node in wanted)
    return [name for name in dict.fromkeys(names) if name not in shown]


def _defaults(subjects: Sequence[Subject]) -> Iterator[tuple[Content, Content]]:
    """List in running text the assumed values that no table shows."""
    items: dict[str, tuple[Subject, list[Shown]]] = {}
    for subject in subjects:
        steps, announced = subject.evaluation.steps, subject.calculation.announced
        own = (node for node in subject.nodes if not subject.evaluation.scope.aliased(node))
        assumed = [node for node in own if steps[node].origin == "default" or node in announced]
        for name in _untabled(subject, assumed):
            nodes = (node for node in subject.standard.nodes_of(name) if node in subject.nodes)
            values = filter(None, (shown_value(subject, node) for node in nodes))
            items.setdefault(name, (subject, []))[1].extend(values)

    def text(name: str, subject: Subject, values: list[Shown]) -> Content:
        entry, is_uniform = subject.standard.entry_of(name), len({x.text for x in values}) == 1
        shown = separated((x.content for x in (values[:1] if is_uniform else values)), " / ")
        return subject.prose(entry.title), ": ", shown, f" {unit_text(shown_unit(entry))}".rstrip()

    if items:
        texts = (text(name, *found) for name, found in items.items())
        yield Styled("Assumed:", "strong"), (separated(texts, "; "), ".")


def _table_findings(subject: Subject) -> Iterator[tuple[Content, Content]]:
    """The findings on values that a table shows and the rating does not use."""
    calculation, used = subject.calculation, set(subject.calculation.used)
    behind = (node for node in subject.evaluation.reached(subject.tabled) if node not in used)
    found: list[Finding] = [x for node in behind for x in subject.evaluation.steps[node].findings]
    if calculation.design_data:
        found += design_findings(calculation)
    for finding in dict.fromkeys(found):
        label, text = subject.finding(finding)
        whose = f"{subject.title}: " if subject.evaluation.scope.members else ""
        names = [finding.quantity] if subject.standard.nodes_of(finding.quantity) else []
        what = [subject.prose(f"{subject.standard.entry_of(name).title}: ") for name in names]
        yield label, (whose, what, text, " This does not bear on the verdict.")


def _folded(title: str, head: Sequence[Content], rows: list[Sequence[Content]]) -> Sheet:
    """Set a narrow table in as many runs side by side as the page holds."""
    for across in range(_MOST_RUNS, 0, -1):
        length = math.ceil(len(rows) / across)
        runs = [rows[start : start + length] for start in range(0, len(rows), length)]
        shares = [share for run in runs for share in natural_shares((head, *run))]
        if sum(shares) <= 1:
            break
    shares += [1 - sum(shares)] if sum(shares) < 0.7 else []
    folded = [[x for part in row for x in part] for row in zip_longest(*runs, fillvalue=())]
    labels = [Styled(x, "faint") if isinstance(x, str) else x for x in head] * len(runs)
    return Sheet([[Cell(title, len(shares), "l")], labels], folded, shares, "r" * len(shares))


def bins(subject: Subject) -> Iterator[Block]:
    """Yield the load of the first bins, as the case's first pair has it."""
    pair = next(each for each in subject.tree() if not each.parts)
    if (view := pair.calculation.bins) is None:
        return
    head, rows = bin_rows(pair, {node: view.shown(node) for node in view.nodes}, _MOST_BINS)
    title = ", ".join(filter(None, ("Bins", pair.full_title.lower())))
    yield _folded(title, head, rows)
    if len(rows) < len(view.numbers) or view.numbers[-1] != len(rows):
        yield Paragraph(bins_remark(pair, len(rows)), "small")


def expected_values(subject: Subject) -> Iterator[Block]:
    compared = subject.calculation.comparisons
    if not compared:
        return
    agreeing = sum(each.agrees for each in compared)
    title = f"Expected values: {agreeing} of {len(compared)} agree"
    title += ", in the standard's own units" if units_notice() else ""
    rows = [_comparison(subject, each) for each in compared]
    yield _folded(title, ("", "expected", "computed"), rows)
    if disputed := subject.calculation.case.disputed:
        yield Paragraph(f"Disputed, and not compared: {', '.join(disputed)}.", "small")


def _comparison(subject: Subject, compared: Comparison) -> Sequence[Content]:
    """A case with parts keeps the names that it wrote, since they say which part is meant."""
    symbol = None if subject.parts else symbol_of(compared.node, subject.printer)
    computed = shown_text(compared.computed).replace("_", " ")
    marked = computed if compared.agrees else Styled(f"≠ {computed}", "bad")
    return symbol or Styled(compared.node, "faint"), compared.printed.replace("_", " "), marked


def remarks(subject: Subject) -> Iterator[Block]:
    if texts := case_remarks(subject.calculation.case):
        yield Sheet([["Source and notes of the case"]], [[text] for text in texts], [1])

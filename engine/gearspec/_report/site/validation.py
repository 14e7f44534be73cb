"""Published against computed, and the cases of formulas that no published example exercises."""

from collections.abc import Iterator, Mapping

from gearspec._model.entries import Case, Entry, Function, formula_trees
from gearspec._model.expression import walk
from gearspec._model.standard import Standard
from gearspec._model.units import unit_text
from gearspec._report.document.inline import Content, Styled
from gearspec._report.document.model import Block, Bullets, Paragraph, Table, section
from gearspec._report.formulas.definitions import case_condition, mention
from gearspec._report.formulas.reference import notice
from gearspec._report.formulas.working import working
from gearspec._report.math.numbers import shown_text
from gearspec._report.math.printer import Printer
from gearspec._report.prose import cited, prose
from gearspec._report.rating.provenance import case_remarks
from gearspec._report.site.page import Page, folder_of, linking_printer
from gearspec._report.verification.status import status_sentences
from gearspec._runtime.expected import Comparison
from gearspec._verify.examples import Validation, examples_of
from gearspec._verify.status import verification_status


def validation_page(standard: Standard) -> Page:
    printer, examples = linking_printer(standard), examples_of(standard)
    blocks = [*notice(standard), Paragraph(" ".join(status_sentences(standard)))]
    if examples:
        blocks += section("Cases that no example exercises", _unexercised(examples, printer))
    for example in examples:
        title = example.calculation.case.title or example.name
        blocks += section(title, _example(example, printer), anchor=example.name)
    return Page(f"{folder_of(standard)}/validation", "Validation", blocks)


def _unexercised(examples: list[Validation], printer: Printer) -> Iterator[Block]:
    standard = printer.standard
    taken = {case for example in examples for case in _function_cases(example)}
    functions = (function for function in standard.functions.values() if len(function.cases) > 1)
    cases: list[tuple[Entry | Function, Case]] = [*verification_status(standard).unexercised]
    cases += ((each, case) for each in functions for case in each.cases if case not in taken)
    yield Paragraph(
        "A case is exercised if it lies behind a published figure that agrees. These are not, "
        "so they rest on their source alone. The cases of functions are listed last."
    )
    rows: list[list[Content]] = [
        [
            mention(item.name, printer),
            prose(item.title, printer),
            (
                f"{item.cases.index(case) + 1} of {len(item.cases)}",
                ": " if len(item.cases) > 1 else "",
                case_condition(case, item, printer),
            ),
            cited(case.citation),
        ]
        for item, case in cases
    ]
    yield Table(["Symbol", "Formula", "Case", "Source"], rows) if rows else Paragraph("None.")


def _function_cases(example: Validation) -> Iterator[Case]:
    evaluation = example.calculation.evaluation
    confirmed = (each.node for each in example.calculation.comparisons if each.agrees)
    for node in evaluation.reached(confirmed, through_checks=False):
        case = evaluation.steps[node].case
        trees = formula_trees([case]) if case else ()
        if any(part[0] == "apply" for tree in trees for part in walk(tree)):
            yield from working(evaluation, node).function_cases


def _example(example: Validation, printer: Printer) -> Iterator[Block]:
    case, compared = example.calculation.case, example.calculation.comparisons
    if not case.is_one_pair:
        # A stage, a gearbox or a spectrum has names of its own.
        printer = Printer(example.calculation.standard)
    facts = [prose(text, printer) for text in case_remarks(case)]
    agree = f"{len(compared) - len(example.misses)} of {len(compared)} figures agree."
    yield Bullets([*facts, ("File: ", Styled(f"spec/examples/{example.name}.yaml", "code")), agree])
    for name, dispute in case.disputed.items():
        fields = dispute if isinstance(dispute, Mapping) else {"why": dispute}
        keys = (key for key in ("published", "computed") if key in fields)
        figures = ", ".join(f"{key} {fields[key]}" for key in keys)
        text = f" {name}, {figures}. {fields.get('why', '')}"
        yield Paragraph((Styled("Disputed, and not counted:", "mark"), prose(text, printer)))
    head = ["Symbol", "Published", "Computed", "Unit", "Difference", "Agrees"]
    yield Table(head, [_comparison(each, printer) for each in compared], "lrrlr")


def _comparison(each: Comparison, printer: Printer) -> list[Content]:
    difference, expected, computed = "", each.expected, each.computed
    if isinstance(expected, float) and expected and isinstance(computed, float | int):
        difference = f"{100 * (computed / expected - 1):+z.2f} %"
    return [
        printer.symbol(each.node),
        each.printed,
        shown_text(each.computed, 6),
        unit_text(printer.standard.entry_of(each.node).unit),
        difference,
        "yes" if each.agrees else Styled("NO", "bad"),
    ]

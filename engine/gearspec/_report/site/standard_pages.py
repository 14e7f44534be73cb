"""The pages of one standard: its overview, topics, symbols and inputs."""

from collections.abc import Iterator

from gearspec._inputs.cases.values import allowed
from gearspec._model.entries import Entry, Topic
from gearspec._model.standard import Standard
from gearspec._model.units import unit_text
from gearspec._report.document.inline import Content, Link, Styled, separated
from gearspec._report.document.model import Block, Paragraph, Table, section
from gearspec._report.figures import reference_figure
from gearspec._report.formulas.definitions import Item, compact_definition
from gearspec._report.formulas.reference import general, notice, topic_blocks
from gearspec._report.math.numbers import shown_text
from gearspec._report.math.printer import Printer
from gearspec._report.prose import prose, symbol_of
from gearspec._report.site.diagram import dependency_diagram
from gearspec._report.site.page import Page, folder_of, linking_printer, topic_file
from gearspec._report.site.parts import parts_of
from gearspec._report.site.proofs import Claims, proof_blocks, proof_totals
from gearspec._report.verification.status import status_sentences

_DIAGRAM = (
    "## Dependencies\n\nEach quantity is worked out from those that join it on its left. "
    "Grey ones belong to other topics. Where two can be had from each other, one way is drawn.\n\n"
)


def overview_page(standard: Standard, claims: Claims) -> Page:
    header = standard.header
    topics: list[list[Content]] = [
        [
            part.replace(" ", "\N{NO-BREAK SPACE}"),
            separated((Link(x.title, f"{topic_file(x.name)}.html") for x in listed), " · "),
        ]
        for part, listed in parts_of(standard).items()
    ]
    extends = f" It is written as changes to {header.extends}." if header.extends else ""
    blocks = [
        Paragraph(f"{header.title or standard.name}.{extends}"),
        *notice(standard),
        Paragraph((" ".join(status_sentences(standard)), " ", Link("Details", "validation.html"))),
        *section("Topics", [Table(["Part", "Topics"], topics)]),
        *section("Proofs", proof_totals(claims) if claims else []),
        *general(linking_printer(standard)),
    ]
    return Page(f"{folder_of(standard)}/index", standard.name, blocks)


def topic_page(standard: Standard, topic: Topic, claims: Claims) -> Page:
    printer = linking_printer(standard)

    def described(item: Item) -> Iterator[Block]:
        yield from compact_definition(item, printer)
        yield from proof_blocks(claims.get(item.name, ()), printer)
        for plot in standard.plots.values():
            if not plot.of_case and standard.entry_of(plot.quantities[0]) is item:
                yield reference_figure(plot, standard)

    blocks = [*notice(standard), *topic_blocks(topic, printer, 1, described)]
    diagram = dependency_diagram(topic.name, printer)
    path = f"{folder_of(standard)}/{topic_file(topic.name)}"
    return Page(path, topic.title, blocks, diagram and _DIAGRAM + diagram)


def _named(entry: Entry, printer: Printer) -> list[Content]:
    name = Link(Styled(entry.name, "code"), printer.link(entry.name))
    return [symbol_of(entry.name, printer) or "", name]


def symbols_page(standard: Standard) -> Page:
    printer = linking_printer(standard)
    rows = [
        [*_named(entry, printer), prose(entry.title, printer), unit_text(entry.unit)]
        for entry in sorted(standard.entries.values(), key=lambda e: (e.name.lower(), e.name))
    ]
    table = Table(["Symbol", "Name", "Quantity", "Unit"], rows)
    return Page(f"{folder_of(standard)}/symbols", "Symbol index", [table])


def inputs_page(standard: Standard) -> Page:
    printer, header = linking_printer(standard), standard.header
    each = f" One marked “each” takes [{', '.join(header.members)}], or one value for all."
    lead = (
        "An input without a default is required when a formula reads it. "
        "Any other quantity may be given too."
    )
    blocks: list[Block] = [Paragraph(lead + each if header.members else lead)]
    for topic in standard.topics.values():
        entries = (e for e in standard.entries.values() if e.is_input and e.topic == topic.name)
        if rows := [_input_row(entry, printer) for entry in entries]:
            head = ["Symbol", "Name", "Meaning", "Allowed", "Default"]
            blocks += section(topic.title, [Table(head, rows)])
    return Page(f"{folder_of(standard)}/inputs", "Inputs", blocks)


def _input_row(entry: Entry, printer: Printer) -> list[Content]:
    default: Content = "" if entry.default is None else str(entry.default).lower()
    if entry.cases:
        default = Link("by formula", printer.link(entry.name))
    elif not isinstance(entry.default, bool | None):
        default = shown_text(entry.default)
    meaning = prose(f"{entry.title}. {entry.help}", printer)
    return [
        *_named(entry, printer),
        meaning,
        allowed(entry) + ("; each" if entry.per_member else ""),
        default,
    ]

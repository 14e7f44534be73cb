import re
import shutil
from html import unescape

import pytest
from markdown_it import MarkdownIt

import gearspec
from gearspec._compiler.standards import find_standard, index
from gearspec._report.document import files
from gearspec._report.document.columns import TYPE_SIZE, column_widths
from gearspec._report.document.files import write_document
from gearspec._report.document.inline import plain_text
from gearspec._report.document.model import (
    PAGE_WIDTH,
    Document,
    Figure,
    Formula,
    Heading,
    Listing,
    Paragraph,
    Sheet,
    Table,
)
from gearspec._report.document.terminal import terminal_text
from gearspec._report.figures import case_figure
from gearspec._report.math.boxes import Named, Script
from gearspec._report.math.breaking import text_width
from gearspec._report.math.symbols import indexed, symbol_box
from gearspec._report.rating.provenance import inputs_hash, spec_hash
from gearspec._report.rating.report import rating_report
from gearspec._report.rating.subject import Subject
from gearspec._report.rating.trust import interpretations
from support import EXAMPLE_1, EXAMPLES, ROOT, base, calculate, write
from support.beam import HOSTILE, beam_case
from support.programs import in_browser, pdf_text, pdflatex

# An A4 page less its margin, in points.
RIGHT_MARGIN = 595.3 - 56.6


@pytest.fixture(scope="module")
def calculation():
    return calculate(base(K_Falpha=1.05))


@pytest.fixture(scope="module")
def report(calculation):
    return rating_report(calculation)


def section_text(document, title):
    """Down to the next heading."""
    blocks = list(document.blocks)
    start = blocks.index(next(b for b in blocks if isinstance(b, Heading) and b.text == title)) + 1
    end = next((n for n in range(start, len(blocks)) if isinstance(blocks[n], Heading)), None)
    return terminal_text(blocks[start:end], 10_000)


def test_inputs_are_told_apart(report):
    groups = ("Entered", "Assumed by default", "Given in place of a formula")
    sheets = {x.heads[0][0]: x for x in report.blocks if isinstance(x, Sheet) and x.heads}
    texts = [terminal_text([sheets[title]], 10_000) for title in groups]
    for home, name in enumerate(("m_n", "Z_NT_1e10", "K_Falpha")):
        assert [f" {name} " in text for text in texts] == [n == home for n in range(3)]


def test_evidence_is_on_the_line_and_interpretations_are_listed(calculation, report):
    assert "[ISO 6336-2:2019, 6.2.3, Formula (16)]" in terminal_text(report.blocks, 10_000)
    assert "Formula (6) · secondary]" in section_text(report, "Resonance speed")
    listed = section_text(report, "Interpretations")
    assert calculation.standard.entries["j_wt_min"].citation.note in listed


@pytest.mark.parametrize(
    ("changes", "note"),
    [
        ({"HRC": 50}, "Outside the range of Table 1"),
        ({"L_h": 1e6}, "The curve ends at 1e10 cycles"),
        ({"tolerance_class": [5, 6]}, "the coarser gear decides"),
        ({"sigma_Hlim": [1500, 1400]}, "is taken as the softer one"),
        ({"pinion_offset": 10}, "takes the worse place between the bearings"),
        ({"L_h": 10}, "are shown interpolated"),
    ],
)
def test_an_interpretation_is_listed_only_where_it_acts(report, changes, note):
    assert note not in section_text(report, "Interpretations")
    assert note in terminal_text(list(interpretations(Subject(calculate(base(**changes))))), 10_000)


def test_the_report_holds_what_it_takes_to_rate_again(calculation, report, tmp_path):
    (listing,) = (block.text for block in report.blocks if isinstance(block, Listing))
    again = gearspec.rate(write(tmp_path / "case.yaml", re.sub(r"(?m)^ +", "", listing)))
    assert again.values == calculation.values
    assert inputs_hash(again._calculation) in section_text(report, "Rating it again")


def test_the_hashes_follow_content_alone(tmp_path):
    def of_inputs(**changes):
        return inputs_hash(calculate(base(**changes)))

    def of_spec(name, formula):
        quantity = f"quantities: {{k: {{title: K, clause: '9', is: {formula}}}}}"
        (tmp_path / name).mkdir()
        text = f"# {name}\nstandard: D\n{quantity}"
        return spec_hash(find_standard(write(tmp_path / name / "draft.yaml", text)))

    assert of_inputs(b=100) == of_inputs(b="100.0 mm") != of_inputs(b=100.001)
    assert of_spec("one", "1.1") == of_spec("two", "1.1") != of_spec("three", "1.2")


def test_the_hash_of_a_spec_does_not_depend_on_the_names_of_its_files(tmp_path):
    def of_spec(folder, parent, main, one, other, include=True, value=2):
        root = tmp_path / folder
        (root / "child").mkdir(parents=True)
        write(root / parent, "standard: P\nquantities: {k: {title: K, clause: '9', is: 1}}")
        listed = f"include: [{one}, {other}]" if include else ""
        write(root / "child" / main, f"standard: C\nextends: ../{parent}\n{listed}")
        for name, key, number in ((one, "f", value), (other, "g", 3)):
            quantity = f"quantities: {{{key}: {{title: Q, clause: '9', is: {number}*k}}}}"
            write(root / "child" / name, f"title: Part {key}\n{quantity}")
        return spec_hash(find_standard(root / "child" / main if include else root / "child"))

    first = of_spec("1", "p.yaml", "m.yaml", "a.yaml", "b.yaml")
    assert first == of_spec("2", "base.yml", "main.yaml", "y.yaml", "x.yaml")
    assert first == of_spec("3", "a.yaml", "m.yaml", "z.yaml", "a.yaml", include=False)
    assert first != of_spec("4", "p.yaml", "m.yaml", "a.yaml", "b.yaml", value=2.5)


def test_the_curves_pass_through_the_rated_values(calculation):
    def chart(name):
        return case_figure(calculation.standard.plots[name], calculation.evaluation).chart

    for name, limit, stress in (
        ("pitting", "sigma_HG", "sigma_H"),
        ("root", "sigma_FG", "sigma_F"),
    ):
        curves, points = (series := chart(f"{name}_sn_curves").series)[::2], series[1::2]
        for gear, (curve, point) in enumerate(zip(curves, points, strict=True)):
            cycles = calculation.shown("N_L")[gear]
            assert (*point.x, *point.y) == (cycles, calculation.shown(stress)[gear])
            assert curve.y[curve.x.index(cycles)] == calculation.shown(limit)[gear]
    speed = chart("dynamic_factor_over_speed")
    (resonance,) = (span for span in speed.spans if span.label == "resonance")
    ends = [ratio * calculation.shown("n_E1") for ratio in (0.85, 1.15)]
    assert [resonance.low, resonance.high] == pytest.approx(ends, rel=1e-3)
    curve = speed.series[0]
    assert curve.y[-1] == pytest.approx(calculate(base(n_1=curve.x[-1])).shown("K_v"))


def test_a_plot_is_left_out_unless_its_condition_holds(tmp_path):
    given = calculate(base(K_v=1.1))
    assert case_figure(given.standard.plots["dynamic_factor_over_speed"], given.evaluation) is None
    spec = beam_case(tmp_path).with_name("beam.yaml")
    for asked in (False, True):
        report = rating_report(calculate({"F": 1, "l": 2, "fatigue": asked}, spec))
        captions = [plain_text(b.caption) for b in report.blocks if isinstance(b, Figure)]
        assert ("Fatigue." in captions) == asked


def test_an_inherited_plot_goes_with_what_it_names(tmp_path):
    beam_case(tmp_path)
    spec = write(tmp_path / "less.yaml", "standard: Less\nextends: beam.yaml\nremove: [fatigue]")
    assert list(find_standard(spec).plots) == ["stress", "moment"]


@pytest.mark.parametrize(
    ("plot", "message"),
    [
        ("quantity: Z_h, over: beta, span: [0, 9]", "unknown name Z_h"),
        ("quantity: material, over: beta, span: [0, 9]", "not a number"),
        ("quantity: Z_H, over: beta, span: [9, 0]", "from low to high"),
        ("quantity: Z_H, over: beta, span: [0, 9], logarithmic: x", "above 0"),
        ("quantity: Z_H, over: beta, span: [0, 2*beta]", "of_case"),
        ("quantity: Z_H, over: beta, span: [0, 9], bands: z", "words"),
    ],
)
def test_a_faulty_plot_is_refused(tmp_path, plot, message):
    text = f"standard: D\nextends: ISO 6336:2019\nplots: {{p: {{title: T, {plot}}}}}"
    with pytest.raises(gearspec.SpecError, match=message):
        find_standard(write(tmp_path / "draft.yaml", text))


def test_html_renders_offline_and_links_each_symbol(calculation, report, tmp_path):
    (path,) = write_document(report, tmp_path / "report.html")
    page = path.read_text(encoding="utf-8")
    anchors = re.findall(r' id="([^"]+)"', page)
    assert len(anchors) == len(set(anchors))
    assert {*re.findall(r'href="#?([^"]+)"', page), *calculation.used} <= set(anchors)
    page = re.sub(r'<script type="application/json" [^<]*</script>', "", page)
    assert "<script" not in page
    shown = in_browser(path)
    assert shown["stacked"] == shown["fractions"] > 100
    assert (shown["clipped"], shown["pictures"], shown["remote"]) == (0, 4, [])
    assert shown["links"] > 500


def test_nothing_runs_past_the_margin_of_the_pdf(cli, tmp_path):
    case = EXAMPLES / "tr30-2022-example-6.yaml"
    assert cli("rate", case, "--report", "report.pdf").status == 0
    first_page = pdf_text(tmp_path / "report.pdf", "-l", "1")
    assert all(
        text in first_page
        for text in ("example 6", "Sign convention", "PASSED", "min 1", "Findings")
    )
    assert b"/Link" in (tmp_path / "report.pdf").read_bytes()
    assert "Tables 13 and 14" in pdf_text(tmp_path / "report.pdf")
    ends = re.findall(r'xMax="([\d.]+)"', pdf_text(tmp_path / "report.pdf", "-bbox"))
    assert max(map(float, ends)) < RIGHT_MARGIN + 3


def test_the_latex_report_compiles_within_its_margins(report, tmp_path):
    path, *figures = write_document(report, tmp_path / "my report.tex")
    log = pdflatex(path)
    assert "Overfull" not in log
    assert [figure.name in log.replace("\n", "") for figure in figures] == [True] * 4


def test_the_generated_latex_compiles_within_its_margins(tmp_path):
    folder = ROOT / "generated" / "latex"
    assert {path.stem for path in folder.glob("*.tex")} == set(index().PACKAGES.values())
    shutil.copy(folder / "iso_6336_2019.tex", tmp_path)
    assert "Overfull" not in pdflatex(tmp_path / "iso_6336_2019.tex")


def shown_text(path):
    if path.suffix == ".tex":
        pdflatex(path)
    if path.suffix in (".tex", ".pdf"):
        return " ".join(pdf_text(path.with_suffix(".pdf")).split())
    page = path.read_text(encoding="utf-8")
    page = MarkdownIt().enable("table").render(page) if path.suffix == ".md" else page
    page = re.sub(r'<script type="application/json" [^<]*</script>', "", page)
    assert "<script" not in page
    return unescape(re.sub("<[^>]*>", "", page))


@pytest.mark.parametrize("suffix", files.FORMATS)
def test_a_users_text_stays_text_and_the_bytes_repeat(cli, tmp_path, suffix):
    path, case = tmp_path / f"report{suffix}", beam_case(tmp_path)
    assert cli("rate", case, "--report", path).status == 0
    first = path.read_bytes()
    cli("rate", case, "--report", path)
    assert path.read_bytes() == first
    text = shown_text(path)
    assert text.count(HOSTILE) >= 2
    assert all(
        part in text for part in ("For <b>teaching</b> only.", "count as clamped", "max 235")
    )


@pytest.mark.parametrize("suffix", files.FORMATS)
def test_any_character_can_stand_in_a_title(tmp_path, suffix):
    plain = 'Stufe Ölkühler -- 1. [a](b) *c* `d` "e" ~f ^g @h //i'
    document = Document(f"{plain} β 齿\x00\n", [Paragraph("- x")])
    (path,) = write_document(document, tmp_path / f"report{suffix}")
    assert plain in shown_text(path)


ODD_SYMBOLS = r"""
    x^{a}^{b} {} _x x_{} \hat{} a'' " \% 1 ä σ_ä x_{(a)} \bar\sigma {x_a}_b x^* a} {a \\ % $ #x / *
    \text{a_b} x^{y^z} \mathrm{a\,b} ] `x` @x 齿 ( | ; &
"""


@pytest.mark.parametrize("suffix", [".pdf", ".tex"])
def test_no_symbol_breaks_a_document(tmp_path, suffix):
    boxes = [symbol_box(symbol) for symbol in ODD_SYMBOLS.split()]
    raised = [Script(Named(box, "x"), sup=indexed(box, "1")) for box in boxes]
    blocks = [*(Formula([box]) for box in boxes), Paragraph(raised), Paragraph("The end")]
    (path,) = write_document(Document("Symbols", blocks), tmp_path / f"report{suffix}")
    assert "The end" in shown_text(path)


def test_a_failed_rating_says_so_with_digits_that_differ():
    safety = calculate(base()).shown("S_H_1")
    report = rating_report(calculate(base(S_Hmin=safety + 1e-7)), short=True)
    results = terminal_text(report.blocks, 10_000)
    value, limit = re.search(r"([\d.]+) +[\d.]+ +min ([\d.]+) +NOT MET", results).groups()
    assert float(value) < float(limit)


def test_without_matplotlib_the_figures_are_left_out(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(files, "can_draw", lambda: False)
    assert "left out" in cli("rate", beam_case(tmp_path), "--report", "report.md").err
    assert "left out" in (tmp_path / "report.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "message"), [("report.docx", ".pdf"), ("no/r.md", "Cannot write")]
)
def test_a_report_that_cannot_be_written_is_refused(cli, tmp_path, name, message):
    refused = cli("rate", EXAMPLE_1, "--report", name)
    assert (refused.status, refused.out) == (2, "")
    assert message in refused.err
    assert list(tmp_path.iterdir()) == []


def test_the_verdict_names_a_mode_that_was_not_rated(cli, tmp_path):
    spec = """
    standard: Two modes
    results: [{quantity: p, minimum: q, mode: wear}, {quantity: r, minimum: q, mode: creep}]
    inputs: {q: {title: Q}}
    quantities:
      p: {title: P, clause: "1", is: 2*q}
      r: {title: R, clause: "2", is: 3*q, applies: q > 5}
    """
    write(tmp_path / "two.yaml", spec)
    case = write(tmp_path / "case.yaml", "{standard: two.yaml, inputs: {q: 1}}")
    assert cli("rate", case, "--report", "report.md", "--json").json["not_rated"] == ["r"]
    assert "NOT RATED: creep." in (tmp_path / "report.md").read_text(encoding="utf-8")


def test_a_topic_that_an_edition_adds_stands_before_those_that_need_it():
    blocks = rating_report(calculate(base(), "ISO 6336:2006")).blocks
    headings = [plain_text(block.text) for block in blocks if isinstance(block, Heading)]
    assert headings.index("Tooth root, 2006") < headings.index("Fillet cut by a rack tool")


def test_one_long_cell_does_not_take_the_room_of_a_column_of_sentences():
    rows = [["some words that want a line " * 2, "mm"] for _ in range(20)]
    sentences, units = column_widths(Table((), [*rows, ["x", "a b " * 40]]))
    assert sentences > text_width(rows[0][0])
    assert sentences + units < PAGE_WIDTH / TYPE_SIZE

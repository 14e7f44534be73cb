import io
import json
import re
import shutil
from pathlib import Path

import pypdf
import pytest
import typst
from pypdf.annotations import FreeText

import gearspec
from gearspec._api.rating_output import Contents, RatingOutput
from gearspec._report.document.html import html_page
from gearspec._report.document.model import Document, ReportWarning
from gearspec._report.record import making
from gearspec._report.record.digests import digest, formula_digests
from gearspec._report.record.making import CASE, RECORD, RESULTS
from support import EXAMPLE_1, EXAMPLES, ROOT, base, write
from support.rod import ROD

TITLE = 'Rod </script><!-- <script> "7" \\'
HEIR = "standard: Heir\nextends: ../base\ninclude: [parts/rod.yaml]\n"
PART = 'quantities:\n  S: {clause: "2", empirical: true, is: 0.9*inherited(S)}\n'


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    """A rating to a spec in three files, all of which are gone when the reports are written."""
    folder = tmp_path_factory.mktemp("reports")
    for name in ("base", "heir/parts"):
        (folder / "spec" / name).mkdir(parents=True)
    write(folder / "spec/base/rod.yaml", ROD)
    write(folder / "spec/heir/heir.yaml", HEIR)
    write(folder / "spec/heir/parts/rod.yaml", PART)
    case = {"title": TITLE, "inputs": {"load": 10}}
    rating = gearspec.rate(case, folder / "spec/heir/heir.yaml", load=25)
    shutil.rmtree(folder / "spec")
    return {kind: rating.report(folder / f"r.{kind}")[0].read_bytes() for kind in ("pdf", "html")}


def embedded(page):
    found = re.findall(r'data-attachment="(.*?)">(.*?)</script>', page.decode(), re.DOTALL)
    return {name: json.loads(text) for name, text in found}


def edited(page, edit, with_new_digests=False):
    """The page, after `edit` has changed its attachments."""
    files = embedded(page)
    edit(files)
    if with_new_digests:
        record = files[RECORD]
        record["attachments"] = {name: digest(x) for name, x in files.items() if name != RECORD}
        del record["digest"]
        record["digest"] = digest(record)
    texts = {name: json.dumps(data).replace("<", "\\u003c") for name, data in files.items()}
    added = "".join(f'<script data-attachment="{n}">{x}</script>' for n, x in texts.items())
    return page[: page.index(b"<script")] + f"{added}</body></html>".encode()


def rewritten(pdf, edit):
    writer, saved = pypdf.PdfWriter(clone_from=io.BytesIO(pdf)), io.BytesIO()
    edit(writer)
    writer.write(saved)
    return saved.getvalue()


@pytest.fixture
def verify(cli):
    def run(content, *flags):
        Path("report").write_bytes(content)
        return cli("verify", "report", *flags)

    return run


def differing(done):
    assert (done.status, done.json["same"]) == (1, False)
    return {(each["kind"], each["name"]): each for each in done.json["differences"]}


@pytest.mark.parametrize("kind", ["pdf", "html"])
def test_a_report_holds_all_that_it_takes_to_verify_it(reports, verify, kind):
    done = verify(reports[kind], "--json")
    assert (done.status, done.json["same"], done.json["printed"]) == (0, True, "same")
    assert "author's own" in done.json["notes"][0]


def test_the_pdf_is_archival_and_has_the_same_attachments_as_the_page(reports):
    reader, files = pypdf.PdfReader(io.BytesIO(reports["pdf"])), embedded(reports["html"])
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "B")
    attached = {each.name: each.content.decode() for each in reader.attachment_list}
    assert {n: json.loads(x) if n.endswith("json") else x for n, x in attached.items()} == files
    assert files[CASE] == {"standard": "heir.yaml", "title": TITLE, "inputs": {"load": 25}}
    assert files[RESULTS]["values"]["S"] == pytest.approx(3.6)
    assert {ROD, HEIR, PART} == {x for name, x in files.items() if name.endswith("yaml")}
    assert reports["html"].count(b"<script") == reports["html"].count(b"</script") == len(files)


def test_an_edited_input_result_or_formula_is_named(reports, verify):
    def after(edit):
        return differing(verify(edited(reports["html"], edit), "--json"))

    found = after(lambda files: files[CASE]["inputs"].update(load=20))
    assert {("attachment", CASE), ("input", "load"), ("result", "values.S")} <= found.keys()
    assert (found["input", "load"]["in_report"], found["input", "load"]["now"]) == (25, 20)
    found = after(lambda files: files[RESULTS]["values"].update(S=3.600001))
    assert found.keys() == {("attachment", RESULTS), ("result", "values.S")}
    name = next(name for name, text in embedded(reports["html"]).items() if text == PART)
    assert ("formula", "S of Heir") in after(lambda f: f.update({name: PART.replace("9", "8")}))
    assert after(lambda f: f.update({name: f"{PART}# x"})).keys() == {("attachment", name)}
    assert ("attachment", RECORD) in after(lambda f: f[RECORD]["written_by"].update(gearspec="0"))


def test_attachments_that_agree_with_each_other_must_agree_with_the_print(reports, verify):
    def retitle(files):
        files[CASE]["title"] = files[RESULTS]["title"] = "Another rod"

    found = differing(verify(edited(reports["html"], retitle, with_new_digests=True), "--json"))
    assert {kind for kind, _ in found} == {"printed"}


def test_an_edited_figure_on_a_page_is_found(reports, verify):
    done = verify(reports["html"].replace(b">3.6", b">3.9", 1))
    assert done.status == 1
    assert re.search(r"3\.9.* in the report, .*3\.6.* now", done.out, re.DOTALL)

    def drop_the_first_text(writer):
        stream = writer.pages[0].get_contents()
        stream.operations.remove(next(x for x in stream.operations if x[1] in (b"Tj", b"TJ")))
        writer.pages[0].replace_contents(stream)

    done = verify(rewritten(reports["pdf"], drop_the_first_text), "--json")
    assert differing(done).keys() == {("printed", "page 1")}
    done = verify(rewritten(reports["pdf"], lambda writer: writer.add_blank_page()), "--json")
    assert differing(done).keys() == {("printed", "the number of pages")}


def test_a_pdf_that_was_saved_again_with_a_comment_agrees_and_says_so(reports, verify):
    comment = FreeText(text="9.9", rect=(0, 0, 90, 90))
    done = verify(rewritten(reports["pdf"], lambda writer: writer.add_annotation(0, comment)))
    assert done.status == 0
    assert "lie over page 1" in done.out


def test_the_print_of_another_version_is_said_to_be_unchecked(reports, verify, monkeypatch):
    monkeypatch.setattr(making, "engine_version", lambda: "9.0")
    done = verify(reports["html"].replace(b">3.6", b">3.9", 1))
    assert done.status == 0
    assert "NOT CHECKED" in done.out.splitlines()[0]


def replacing(name, data):
    return lambda reports: edited(reports["html"], lambda files: files.update({name: data}))


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda r: b"", "is empty"),
        (lambda r: b"inputs: {b: 3}", "neither PDF nor HTML"),
        (lambda r: b"<html><p>Minutes</p></html>", "no rating of gearspec"),
        (lambda r: rewritten(r["pdf"], lambda w: w.root_object.pop("/Names")), "no rating of"),
        (lambda r: r["pdf"][:-2000], "cut short"),
        (lambda r: r["html"][:-200], "cut short"),
        (lambda r: r["pdf"][:900] + b"%%EOF", "damaged"),
        (lambda r: re.sub(rb"(?s)(stream\nx\x9c..)..", rb"\1??", r["pdf"], count=1), "damaged"),
        (lambda r: rewritten(r["pdf"], lambda w: w.encrypt("word")), "encrypted"),
        (lambda r: rewritten(r["pdf"], lambda w: w.add_attachment(CASE, b"{}")), "more than once"),
        (lambda r: edited(r["html"], lambda files: files.pop(CASE)), "case.json is missing"),
        (lambda r: r["html"].replace(b'"load": 25.0', b'"load": 9, "load": 25.0'), "cannot be"),
        (replacing(RESULTS, {"S": float("nan")}), "cannot be read"),
        (replacing(RESULTS, []), "not as gearspec writes it"),
        (replacing(RECORD, {"format": 1}), "not as gearspec writes it"),
        (replacing(RECORD, {"format": 2}), "a later gearspec"),
        (replacing("heir.yaml", "#" * 8_000_001), "too large"),
    ],
)
def test_a_damaged_or_foreign_file_is_refused(reports, verify, make, reason):
    done = verify(make(reports))
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)
    assert reason in done.err


def naming_a_parent(files, path):
    del files[RECORD]["own_standard"][0]
    files["heir.yaml"] = HEIR.replace("../base", path)


def naming_a_standard(files, path):
    files[RECORD]["own_standard"], files[CASE]["standard"] = [], path


@pytest.mark.parametrize(
    "edit",
    [
        naming_a_parent,
        naming_a_standard,
        lambda files, path: files[CASE].update(kind=path),
        lambda files, path: files[CASE].update(stages=[{"kind": path}]),
        lambda files, path: files[CASE].update(spectrum=path),
        lambda files, path: files.update({"heir.yaml": HEIR.replace("parts/rod.yaml", path)}),
    ],
)
def test_no_name_in_an_attachment_opens_a_file(reports, verify, monkeypatch, edit):
    outside, opened, usual = write(Path("outside.yaml"), ROD).absolute(), [], Path.open
    page = edited(reports["html"], lambda files: edit(files, str(outside)))
    monkeypatch.setattr(Path, "open", lambda p, *x, **y: opened.append(p.name) or usual(p, *x, **y))
    assert verify(page).status == 1
    assert "report" in opened
    assert outside.name not in opened


def test_a_script_that_no_font_has_is_printed_by_its_codes(cli, monkeypatch):
    usual, own_fonts = typst.compile, {"ignore_system_fonts": True}
    monkeypatch.setattr(typst, "compile", lambda source, **more: usual(source, **more | own_fonts))
    write(Path("rod.yaml"), ROD)
    case = write(Path("case.yaml"), "title: Rod 歯 α\nnotes: {oil: null}\ninputs: {load: 25}")
    rating = gearspec.rate(case, "rod.yaml")
    with pytest.warns(ReportWarning, match="No installed font"):
        rating.report("r.pdf", short=True)
    reader = pypdf.PdfReader("r.pdf")
    assert "Rod ‹U+6B6F› α" in reader.pages[0].extract_text()
    assert reader.xmp_metadata.pdfaid_part == "3"
    assert gearspec.verify("r.pdf").printed == "same"


def test_a_short_report_of_a_pair_verifies_with_its_options(cli):
    flags = ("--short", "--units", "inch", "--design-data", "--set", "b=4 in")
    cli("rate", EXAMPLE_1, "--report", "r.html", *flags)
    assert cli("verify", "r.html", "--json").json["printed"] == "same"


def test_a_formula_that_is_worked_out_only_along_an_axis_has_a_digest():
    rating = gearspec.rate(EXAMPLE_1, K_Hbeta_method="annex_e")
    assert "gap_slope" in formula_digests(rating._calculation)["ISO 6336:2019"]


def spectrum_case():
    write(Path("bins.csv"), "Torque (N*m),Hours,Remark\n9000,100,a\n6000,19900,b\n")
    return {"inputs": base(L_h=None), "spectrum": "bins.csv"}


def own_kind_case():
    page = (ROOT / "docs" / "own-kind.md").read_text(encoding="utf-8")
    for text, name in re.findall(r"```yaml\n(# (\S+)\n.*?)```", page, re.DOTALL):
        write(Path(name), text)
    return "drive.yaml"


@pytest.mark.parametrize(
    "case", [spectrum_case, own_kind_case, lambda: EXAMPLES / "nrel5mw-gearbox.yaml"]
)
def test_the_attachments_of_every_kind_of_case_stand_alone(cli, monkeypatch, case):
    rating = gearspec.rate(case())
    for file in Path().iterdir():
        file.unlink()
    monkeypatch.setattr(RatingOutput, "pages", lambda _: Document("No pages", []))
    document = RatingOutput(rating._calculation, Contents()).document()
    Path("r.html").write_text(html_page(document), encoding="utf-8")
    found = gearspec.verify("r.html")
    assert found.differences == []
    assert found.to_dict()["compared"]["formulas"] > 400


@pytest.mark.parametrize("then", ["", "0.1"])
def test_matplotlib_does_not_matter_to_a_report_without_charts(reports, tmp_path, then):
    def edit(files):
        files[RECORD]["written_by"]["matplotlib"] = then

    path = tmp_path / "r.html"
    path.write_bytes(edited(reports["html"], edit, with_new_digests=True))
    found = gearspec.verify(path)
    assert (found.same, found.printed) == (True, "same")

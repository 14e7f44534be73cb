import json
import re
import shutil
import sys
from html.parser import HTMLParser
from textwrap import dedent

import pytest

import gearspec
from gearspec._compiler.emit.build import is_built
from gearspec._compiler.standards import find_standard
from gearspec._report.figures import reference_figure
from gearspec._report.formulas.reference import defining_topics
from gearspec._report.site.diagram import dependency_diagram
from gearspec._report.site.page import linking_printer
from gearspec._report.site.parts import parts_of
from gearspec._report.site.site import write_site
from gearspec._verify.proofs.claims import Prover
from gearspec._verify.proofs.premises import Premises
from gearspec._verify.status import verification_status
from support import ROOT, write
from support.beam import beam_case
from support.programs import in_browser, output

STANDARD = find_standard("ISO 6336:2019")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """Of the default standard and a user's own. `make docs` builds that of all."""
    root = tmp_path_factory.mktemp("checkout")
    (root / "docs" / "reference").mkdir(parents=True)
    for name in ("linked", "added", "reference/stale"):
        write(root / "docs" / f"{name}.md", f"# Page {name}")
    write(root / "docs" / "index.md", "# Home\n\n[Start here](linked.md)")
    shutil.copy(ROOT / "mkdocs.yml", root)
    standards = [STANDARD, find_standard(beam_case(root).with_name("beam.yaml"))]
    claims = {"f_epsilon": Prover(Premises(STANDARD)).claims(STANDARD.entries["f_epsilon"])}
    write_site(root / "docs", standards, proofs={STANDARD.name: claims})
    output(sys.executable, "-m", "mkdocs", "build", "--strict", cwd=root)
    return root / "site"


def page(site, name):
    return (site / "reference" / f"{name}.html").read_text(encoding="utf-8")


def test_a_formula_says_what_is_proved_of_it(site):
    texts = (path.read_text(encoding="utf-8") for path in site.glob("reference/*/*.html"))
    assert sum("some case always applies; no two cases apply" in text for text in texts) == 1


def test_every_link_leads_somewhere(site):
    texts = {path: path.read_text(encoding="utf-8") for path in site.glob("reference/**/*.html")}
    anchors = {path: set(re.findall(r' id="([^"]+)"', text)) for path, text in texts.items()}
    links = {
        (path.parent, *link)
        for path, text in texts.items()
        for link in re.findall(r'(?:href|src)="([^":#]+)(?:#([^"]*))?"', text)
    }
    assert len(links) > len(STANDARD.entries)
    for folder, file, anchor in links:
        target = (folder / file).resolve()
        assert anchor in anchors[target] if anchor else target.exists(), (file, anchor)


def test_the_navigation_takes_in_new_pages_and_stale_ones_go(site):
    assert page(site, "index").index("Page linked") < page(site, "index").index("Page added")
    assert not (site / "reference" / "stale.html").exists()


def test_the_topics_are_grouped_by_part():
    parts = {title: [x.name for x in topics] for title, topics in parts_of(STANDARD).items()}
    assert "iso6336-2/life" in parts["Pitting (ISO 6336-2)"]
    assert "iso6336-1/face-load" in parts["Load and load factors (ISO 6336-1)"]
    grouped = sorted(name for names in parts.values() for name in names)
    assert grouped == sorted(topic.name for topic in defining_topics(STANDARD))


def test_a_topic_renders_offline(site):
    shown = in_browser(site / "reference" / "iso-6336-2019" / "iso6336-2-zone-factor.html")
    assert shown["stacked"] == shown["fractions"] > 5
    assert (shown["clipped"], shown["pictures"], shown["remote"]) == (0, 3, [])
    assert shown["links"] > 20


def test_a_quantity_shows_what_the_spec_says(site):
    text = page(site, "iso-6336-2019/iso6336-3-form-factor")
    labels = ("Valid", "Bounds")
    assert all(f">{label}:<" in text for label in labels)
    entry = text.partition(' id="Y_S"')[2]
    line = re.search(r'<p class="quiet">(.*?)</p>', entry)
    assert entry.index('class="formula"') < line.start()
    assert re.match(r"<code>Y_S</code>.* · ISO 6336-3:2019.* · uses .* · used by ", line[1])
    jumps = [j for e in STANDARD.entries.values() if "form-factor" in e.topic for j in e.jumps]
    assert text.count(">Jump:<") == len(jumps)
    assert 'class="gearspec diagram"' in text


def test_the_indexes_are_complete(site):
    def names(index):
        return set(re.findall(r"<a [^>]*><code>(\w+)</code>", page(site, f"iso-6336-2019/{index}")))

    assert names("symbols") == set(STANDARD.entries)
    assert names("inputs") == {name for name, entry in STANDARD.entries.items() if entry.is_input}


def test_validation_lists_every_figure_and_every_unexercised_case(site):
    text, state = page(site, "iso-6336-2019/validation"), verification_status(STANDARD)
    assert text.count("<td>yes</td>") == state.compared
    listed = re.findall(r'<tr><td>.*?title="(\w+)".*?<td>(\d+) of \d+', text)
    wanted = [(entry.name, str(entry.cases.index(case) + 1)) for entry, case in state.unexercised]
    assert listed[: len(wanted)] == wanted
    assert ("f_epsilon", "3") in listed
    assert "running_in" in dict(listed[len(wanted) :])


def test_a_users_standard_stays_text_and_says_that_it_is_unverified(site):
    assert "Not verified" in page(site, "beam-1/validation")
    text = page(site, "beam-1/own-beam")
    assert "For &lt;b&gt;teaching" in text
    assert "<script>alert" not in text


def test_no_text_of_a_spec_becomes_markup(tmp_path):
    text = json.dumps('<u id="raw">x</u> " data-raw="1 & [a](b.md) \U0001f600', ensure_ascii=False)
    spec = f"""
        standard: {text}
        title: {text}
        about: {text}
        notice: {text}
        document: {text}
        inputs:
          w: {{title: {text}, help: {text}, unit: "1", range: [0, 1]}}
        quantities:
          k:
            title: {text}
            note: {text}
            clause: {text}
            is: 2*w
            valid: [{{require: w > 0, otherwise: warn, message: {text}}}]
        """
    (tmp_path / "docs").mkdir()
    write(tmp_path / "docs" / "index.md", "# Home")
    shutil.copy(ROOT / "mkdocs.yml", tmp_path)
    write_site(tmp_path / "docs", [find_standard(write(tmp_path / "s.yaml", dedent(spec)))])
    output(sys.executable, "-m", "mkdocs", "build", "--strict", cwd=tmp_path)

    class Tags(HTMLParser):
        def handle_starttag(self, tag, attributes):
            assert tag != "u"
            assert "data-raw" not in dict(attributes)

    pages = [path.read_text(encoding="utf-8") for path in tmp_path.glob("site/**/*.html")]
    for each in pages:
        Tags().feed(each)
    assert all("&lt;u id=" in each and "\U0001f600" in each for each in pages)
    assert len(pages) > 6


def test_the_plots_of_the_standard_are_computed_by_the_engine():
    plots = {plot.quantities[0]: plot for plot in STANDARD.plots.values() if not plot.of_case}
    wanted = "Z_H Z_epsilon Z_beta Z_NT Z_L_ref Z_v_ref Z_R_ref f_epsilon Y_beta Y_NT"
    assert set(wanted.split()) <= set(plots)
    for name, plot in plots.items():
        for curve, series in zip(
            plot.curves, reference_figure(plot, STANDARD).chart.series, strict=True
        ):
            value = gearspec.evaluate(
                name, {**dict(plot.fixed), **dict(curve), plot.over: series.x[9]}
            )
            assert series.y[9] == (value[0] if isinstance(value, tuple) else value)


def test_docs_needs_a_checkout_that_is_built(cli, tmp_path):
    assert "checkout" in cli("docs").err
    for folder in ("spec", "generated"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    (tmp_path / "engine").mkdir()
    assert is_built(tmp_path)
    write(tmp_path / "spec" / "iso6336-2" / "zone-factor.yaml", "title: Changed")
    assert "Run: gearspec build" in cli("docs").err


def test_a_diagram_runs_from_what_is_read_to_what_reads_it():
    diagram = dependency_diagram("iso6336-2/safety", linking_printer(STANDARD))
    lefts = {name: int(x) for x, name in re.findall(r'Object x="(\d+)"[^#]*#(\w+)', diagram)}
    chain = [lefts[name] for name in ("Z_L_ref", "Z_L_gear", "sigma_HG_ref", "sigma_HG", "S_H")]
    assert chain == sorted(set(chain))
    assert lefts["Z_L_gear"] < lefts["Z_L"]

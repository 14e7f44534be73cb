"""The form comes from the spec, and its fields stand for the keys that the case has."""

import json
import re

import pytest

from gearspec._compiler.standards import shipped_standards
from gearspec._web.case_text.tree import read_tree
from gearspec._web.start import start_with
from support import ROOT, write
from support.beam import beam_case
from support.calculator import asked, template

OWN = """\
    standard: Works
    extends: ISO 6336:2019
    inputs:
      K_site: {title: Site factor, range: [1, 2], default: 1.1, help: Ask the site.}
    quantities:
      Z_beta: {clause: "1", is: K_site}
    """


def typed(text, sheet=0, **fields):
    edits = [{"sheet": sheet, "field": field, "text": value} for field, value in fields.items()]
    return asked("edit", text=text, edits=edits, with_layout=True)


def first_rows(answer):
    groups = answer["sheets"][0]["groups"]
    return {row["name"]: row for group in groups if group["is_open"] for row in group["rows"]}


def fields_of(answer):
    groups = (group for sheet in answer["sheets"] for group in sheet["groups"])
    return [field["name"] for group in groups for row in group["rows"] for field in row["fields"]]


@pytest.mark.parametrize("standard", shipped_standards(with_kinds=True), ids=lambda s: s.name)
def test_a_spec_names_only_inputs_of_its_own_for_its_form(standard):
    names = [name for _, names in standard.header.form for name in names]
    assert [n for n in names if n not in standard.entries or not standard.entries[n].is_input] == []
    assert standard.header.is_base or 12 <= len(names) <= 18


@pytest.mark.parametrize("name", ["pair", "inch", "planetary", "gearbox", "spectrum"])
def test_each_input_of_an_example_has_one_field_and_typing_it_again_changes_nothing(name):
    text = template(name)
    answer = typed(text)
    fields = fields_of(answer)
    assert len(fields) == len(set(fields))
    own = {field: value for field, value in answer["entered"].items() if field in fields}
    for key in read_tree(text)["inputs"]:
        assert {key, f"{key}_1", f"{key}_3"} & own.keys(), key
    assert typed(text, **{f: x for f, x in own.items() if "." not in f})["text"] == text


@pytest.mark.parametrize(
    ("inputs", "field", "text", "wanted"),
    [
        ("b: 45", "b_1", "50", "b: [50, 45]"),
        ("b: [50, 45]", "b_2", "", "b: [50, null]"),
        ("b: [50, null], z: 9", "b_1", "", "z: 9"),
        ("b: [50, 45, 40]", "b_2", "42", "b: [50, 42]"),
        ("x: [0.2, null], x_2: 0.1", "x_2", "0.3", "x: [0.2, null], x_2: 0.3"),
        ("torque: 300", "T_1", "400", "torque: 400"),
        ("mn: 3", "m_n", "4", "mn: 4"),
        ("z: 9", "b_2", "2 in", "z: 9, b_2: 2 in"),
        ("misprint: 1, z: 9", "misprint", "", "z: 9"),
    ],
)
def test_a_field_changes_the_key_that_gives_it(inputs, field, text, wanted):
    assert typed(f"Inputs: {{{inputs}}}", **{field: text})["text"] == f"Inputs: {{{wanted}}}"


def test_an_empty_field_shows_what_the_rating_took():
    hints = typed(template("pair"), K_A="")["hints"]
    assert (hints["K_A"], hints["T_2"]) == ("1", f"{300 * 67 / 21:.1f}")


@pytest.mark.parametrize(
    ("name", "sheet", "field", "text"),
    [
        ("pair", 0, "z_2", "many"),
        ("pair", 0, "L_h", ""),
        ("pair", 0, "misprint", "1"),
        ("pair", 0, "a", "100"),
        ("planetary", 0, "m_n", "0"),
        ("planetary", 0, "b_3", ""),
        ("gearbox", 0, "HRC", "600"),
        ("gearbox", 2, "m_n", ""),
        ("gearbox", 2, "b_2", "-1"),
    ],
)
def test_a_refusal_points_at_its_field(name, sheet, field, text):
    answer = typed(template(name), sheet, **{field: text})
    wanted = f"stage_{sheet}.{field}" if sheet else field
    assert "rating" not in answer
    assert wanted in fields_of(answer)
    assert any(wanted in problem["fields"] for problem in answer["problems"]), answer["problems"]


@pytest.mark.parametrize(
    ("inputs", "label", "wanted"),
    [
        ("x: [0.2, 0, 0.1, 0]", "Keep the first 3", "x: [0.2, 0, 0.1]"),
        ("x: [0.2, 0]", "Leave the rest empty", "x: [0.2, 0, null]"),
    ],
)
def test_a_list_of_the_wrong_length_has_a_remedy(inputs, label, wanted):
    text = f"kind: idler\ninputs: {{{inputs}}}"
    (remedy,) = filter(None, (each["remedy"] for each in asked("edit", text=text)["problems"]))
    assert remedy["label"] == label
    assert asked("edit", text=text, edits=[remedy["edit"]])["text"] == text.replace(inputs, wanted)


def test_a_case_with_an_unknown_key_is_refused_but_keeps_the_key_and_its_form():
    text = f"customer: {{id: 7}}  # ours\n{template('pair')}"
    answer = typed(text, beta="16")
    assert "unknown key customer" in answer["problems"][0]["text"]
    assert answer["text"] == text.replace("beta: 15", "beta: 16")


def test_the_inputs_of_an_own_standard_open_first(tmp_path):
    start = start_with(None, str(write(tmp_path / "works.yaml", OWN)))
    answer = asked("edit", start, text=start.text, with_layout=True)
    row = first_rows(answer)["K_site"]
    assert (row["title"], row["default"]) == ("Site factor", "1.1")
    assert "Ask the site." in row["help"]
    assert "m_n" in first_rows(answer)
    assert answer["rating"]["standard"] == "Works"
    assert answer["standard"] in asked("start", start)["standards"]
    write(tmp_path / "works.yaml", OWN.replace("1.1", "1.2"))
    assert asked("edit", start, text=start.text)["hints"]["K_site"] == "1.2"


def test_an_own_standard_may_say_what_opens_first(tmp_path):
    spec = write(tmp_path / "works.yaml", f"{OWN}form: {{Site: [K_site, b]}}")
    start = start_with(None, str(spec))
    assert list(first_rows(asked("edit", start, text=start.text, with_layout=True))) == [
        "K_site",
        "b",
    ]


def test_a_standard_that_knows_no_gears_gets_a_form(tmp_path):
    rod = """\
        standard: Rod
        inputs:
          A: {title: Area, unit: mm^2, range: [1, 1e6], default: 10}
          F: {title: Force, unit: N, range: [0, 1e9]}
        quantities:
          sigma: {title: Stress, clause: "1", unit: N/mm^2, is: F/A}
        """
    start = start_with(None, str(write(tmp_path / "rod.yaml", rod)))
    answer = asked("edit", start, text=start.text, with_layout=True)
    assert list(first_rows(answer)) == ["F", "A"]
    assert answer["problems"][0]["fields"] == ["F"]
    rating = asked("edit", start, text=start.text, edits=[{"field": "F", "text": "2 kN"}])["rating"]
    assert re.search(r"'node': 'sigma'[^}]*'text': '200.000'", str(rating["summary"]))


def test_the_texts_of_an_own_standard_bring_no_markup(tmp_path):
    start = start_with(beam_case(tmp_path), None)
    requests = {"edit": {"with_layout": True}, "curves": {}, "formula": {"node": "M"}}
    for route, more in requests.items():
        found = json.dumps(asked(route, start, text=start.text, **more))
        rendered = " ".join(
            re.findall(r'"(?:html|label|symbol|caption)": "((?:\\.|[^"\\])*)', found)
        )
        assert "&lt;script&gt;" in rendered, route
        assert "<script" not in rendered, route


def test_the_page_and_the_service_name_no_quantity_of_a_standard():
    names = {
        name for each in shipped_standards(with_kinds=True) for name in each.nodes if "_" in name
    }
    for path in (ROOT / "engine" / "gearspec" / "_web").rglob("*"):
        if path.suffix in (".py", ".js", ".html"):
            code = re.sub(r'(?s)""".*?"""', "", path.read_text(encoding="utf-8"))
            assert names.isdisjoint(re.findall(r"""["'](\w+)["']""", code)), path

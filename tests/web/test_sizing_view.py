"""The sizing view: its three routes, and a journey through it."""

from functools import partial

import pytest

from gearspec._web.case_text.tree import read_tree
from gearspec._web.start import start_with
from support import write
from support.calculator import Calculator, asked, template

SMALL = {"u": "3.2", "m_n": "[2.5, 3]", "beta": "15", "z_1": "{from: 20, to: 22}"}
DUTY = """\
title: Mill  # ours
project: {name: Quarry}
sizing:
  ratio: 3.2  # as ordered
  m_n: [2.5, 3]
  z_1: {from: 20, to: 22}
inputs: {beta: 15, T_1: 300, n_1: 1450, L_h: 20000, material: 18CrNiMo7-6}
"""


def loaded(text, design, **request):
    inputs = design["designed"] | design["assumed"]
    return asked("sizing-load", text=text, inputs=inputs, **request)["text"]


@pytest.mark.parametrize(
    ("text", "block"),
    [
        (template("pair"), {"u": "3.19", "alpha_n": "20"}),
        (template("pair").replace("[21, 67]", "[20, -70]"), {"u": "-3.5", "alpha_n": "20"}),
        (template("planetary"), {"u": "4.957", "alpha_n": "20", "planets": "3"}),
        (
            template("planetary").replace("fixed: ring", "fixed: carrier"),
            {"u": "3.957", "alpha_n": "20", "planets": "3"},
        ),
    ],
    ids=["pair", "internal", "planetary", "star"],
)
def test_the_open_design_fills_in_the_search_and_is_set_aside(text, block):
    form = asked("sizing-form", text=text, is_new=True)
    assert (form["block"], form["problems"]) == (block, [])
    assert any(remark.startswith("Set aside") for remark in form["remarks"])


def test_a_sizing_case_finds_what_the_command_does_and_its_designs_load(cli, tmp_path):
    wanted = cli("size", write(tmp_path / "duty.yaml", DUTY), "--json").json
    found = asked("sizing-search", text=DUTY)
    (chart,) = (block for block in found["blocks"] if "chart" in block)
    for series, labels in zip(chart["chart"]["series"], chart["points"], strict=True):
        masses = [wanted["front"][int(x[1:]) - 1]["figures"]["total_mass"] for x in labels]
        assert series["x"] == pytest.approx(masses, rel=1e-5)
    text, request = DUTY, {"block": asked("sizing-form", text=DUTY)["block"]}
    # Each takes the place of the one before, with what was assumed for that.
    for label, design in (("F2", wanted["front"][1]), ("1", wanted["designs"][0])):
        text = loaded(text, found["designs"][label], **request)
        request["assumed"] = found["designs"][label]["assumed"]
        assert text.startswith("title: Mill  # ours\nproject: {name: Quarry}\ninputs:")
        assert asked("rate", **read_tree(text))["values"] == design["values"]
        assert asked("sizing-form", text=text, **request)["stamp"] == found["stamp"]
    heavier = text.replace("T_1: 300", "T_1: 301")
    assert asked("sizing-form", text=heavier, **request)["stamp"] != found["stamp"]


def test_if_none_passes_it_gives_the_limit_and_the_nearest():
    text, block = template("pair"), SMALL | {"b": "12"}
    found = asked("sizing-search", text=text, block=block)
    said = " ".join(each.get("html", "") for each in found["blocks"])
    assert "NO DESIGN PASSES" in said
    assert "All: Pitting" in said
    nearest = loaded(text, found["designs"]["Nearest"], block=block)
    assert asked("edit", text=nearest)["rating"]["verdict"] == "failed"


@pytest.mark.parametrize(
    ("change", "row", "words"),
    [
        ({"u": ""}, "u", "is missing"),
        ({"u": "0.5"}, "u", "inverse ratio"),
        ({"b": "{from: 9, to: 3}"}, "b", "is empty"),
        ({"least": "weight"}, "least", "unknown name"),
        (
            {"b": "{from: 1, to: 4000, step: 0.5}", "m_n": "", "z_1": ""},
            "",
            "over the limit of 2,000,000",
        ),
    ],
)
def test_a_refusal_names_its_row(change, row, words):
    (problem,) = asked("sizing-search", text=template("pair"), block=SMALL | change)["problems"]
    assert problem["row"] == row
    assert words in problem["text"]


def test_a_fault_in_the_duty_of_a_sizing_case_shows_at_its_field():
    answer = asked("edit", text=DUTY.replace("L_h: 20000", "L_h: -1"))
    assert answer["is_sizing"]
    assert [problem["fields"] for problem in answer["problems"]] == [["L_h"]]


def test_only_the_rules_that_the_server_was_started_with_are_read(tmp_path):
    rules = "standard: Works\nextends: Pair sizing\nsearch: {variables: {beta: {series: [12]}}}\n"
    path = str(write(tmp_path / "works.yaml", rules))
    text = DUTY.replace("sizing:", "sizing:\n  rules: works.yaml")
    start = start_with(write(tmp_path / "duty.yaml", text), None)
    rows = asked("sizing-form", start, text=text)["groups"]["variables"]
    assert next(row["default"] for row in rows if row["name"] == "beta") == "12"
    for route in ("sizing-form", "sizing-search", "sizing-load"):
        for request in (
            {"text": text.replace("works.yaml", path)},
            {"text": template("pair"), "block": {"Rules": path}},
        ):
            assert "reads only the files" in asked(route, status=422, **request)["problems"][0]


def test_a_click_on_a_point_loads_its_design(browser, served, tmp_path):
    calculator = Calculator(browser, served)
    page = calculator.page
    calculator.open(write(tmp_path / "duty.yaml", DUTY))
    page.fill('[name="sizing.z_1.to"]', "19")
    page.wait_for_selector("#sizing [data-row=z_1] .problem:has-text('is empty')")
    page.fill('[name="sizing.z_1.to"]', "21")
    page.click("#sizing-start")
    enter = partial(page.press, key="Enter")
    for selector, pick in (("circle[data-design=F2]", page.click), ("tr[data-design='1']", enter)):
        pick(selector)
        page.wait_for_selector(f"{selector}[aria-current]")
        calculator.rest()
        teeth = page.locator("tr[aria-current] td").first.text_content().split()
        assert [calculator.field(f"z_{n}").input_value() for n in (1, 2)] == teeth
        assert calculator.text("#verdict strong") == "Passed"
        assert not page.is_visible("#sizing-stale")
    calculator.type("T_1", "400")
    page.wait_for_selector("#sizing-stale")
    calculator.click("#sizing-back")
    page.wait_for_selector("#sizing-stale", state="hidden")
    saved = calculator.download("#save", tmp_path).read_text(encoding="utf-8")
    assert saved == DUTY.replace("to: 22", "to: 21")
    assert calculator.faults == []
    page.context.close()

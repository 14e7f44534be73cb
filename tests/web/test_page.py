"""The page in a browser. Its numbers must be those of the command line."""

import base64
import zlib

import pytest

from support import EXAMPLES, write
from support.calculator import TEMPLATES, Calculator, template

PAIR = TEMPLATES / "pair.yaml"


@pytest.fixture(scope="module")
def tab(browser, address):
    calculator = Calculator(browser, address)
    calculator.first_verdict = calculator.text("#verdict strong")
    calculator.first_rows = calculator.page.locator("#form .row:has(.fields):visible").count()
    yield calculator
    calculator.page.context.close()


@pytest.fixture
def calculator(tab, request):
    """One tab serves all tests, since a start takes seconds where Python runs in the browser."""
    tab.page.set_viewport_size({"width": 1440, "height": 900})
    # The view that takes least work.
    if tab.page.is_visible("#tab-design[aria-selected=false]"):
        tab.page.click("#tab-design")
    tab.open(getattr(request, "param", PAIR))
    yield tab
    faults, tab.faults = tab.faults, []
    assert faults == []
    origin = "/".join(tab.address.split("/")[:3])
    assert [url for url in tab.asked if not url.removeprefix("blob:").startswith(origin)] == []


def opened_with(name):
    path = TEMPLATES / f"{name}.yaml"
    return pytest.mark.parametrize("calculator", [path], indirect=True, ids=[name])


def assert_as_command_line(calculator, cli, *arguments):
    results = cli("rate", *arguments, "--json").json["results"]
    assert results
    for result in results:
        assert calculator.number(result["quantity"]) == pytest.approx(result["value"], abs=5.1e-4)


def fragment(text):
    return f"#case={base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip('=')}"


def test_it_opens_with_a_rated_example_its_drawing_and_its_curves(calculator, cli):
    assert calculator.first_verdict == "Passed"
    assert 12 <= calculator.first_rows <= 18
    assert "= 150 mm" in calculator.text(".preview")
    assert_as_command_line(calculator, cli, PAIR)
    calculator.page.click("#tab-summary")
    calculator.type("T_1", "310")
    assert calculator.number("T_2") == pytest.approx(310 * 67 / 21, abs=0.051)
    calculator.rest()
    assert calculator.page.locator(".picture svg").first.is_visible()
    assert calculator.page.locator("figure:has-text('S-N curves') .plot circle").count() == 4


def test_results_follow_typing_with_units_and_grades(calculator, cli):
    calculator.field("b_1").fill("")
    calculator.field("b_1").press_sequentially("1.5 in")
    calculator.type("material_2", "42CrMo4 nitrided")
    calculator.type("HRC_2", "")
    settings = ("b_1=1.5 in", "material_2=42CrMo4 nitrided", "HRC_2=null")
    assert_as_command_line(calculator, cli, PAIR, *(f"--set={each}" for each in settings))


def test_a_refusal_shows_at_its_field_and_marks_the_results_as_stale(calculator):
    before = calculator.number("S_H_1")
    calculator.type("m_n", "-3")
    assert calculator.field("m_n").get_attribute("aria-invalid") == "true"
    assert "-3 is not allowed" in calculator.text(".row:has([name=m_n]) .problem")
    assert calculator.text("#verdict strong") == "Not rated"
    assert calculator.page.is_visible("#stale")
    calculator.type("m_n", "3.5")
    calculator.type("x_1", "2")
    assert "pointed" in calculator.text(".row:has([name=x_1]) .problem")
    calculator.page.wait_for_selector("#refused .picture svg")
    calculator.type("x_1", "0.25")
    assert not calculator.page.is_visible("#stale")
    assert not calculator.page.is_visible("#refused")
    assert calculator.page.locator("[aria-invalid], .problem").count() == 0
    assert calculator.number("S_H_1") == before


def test_a_value_opens_to_its_formula_and_each_symbol_in_turn(calculator, cli):
    page, values = calculator.page, cli("rate", PAIR, "--json").json["values"]
    page.click("[data-quantity=S_H_1]")
    page.wait_for_selector("#working h3:text('Safety factor, pitting, pinion')")
    assert f"{values['sigma_H'][0]:.1f}" in calculator.text("#working .formula")
    assert "ISO 6336-2:2019, 5.2" in calculator.text("#working")
    assert "Evidence: text" in calculator.text("#working")
    page.press("#working math [data-node=sigma_H_1]", "Enter")
    page.wait_for_selector("#working h3:text('Contact stress, pinion')")
    page.click("#formula-back")
    page.wait_for_selector("#working h3:text('Safety factor, pitting, pinion')")
    page.keyboard.press("Escape")
    assert not page.is_visible("#formula")
    assert page.evaluate("document.activeElement.dataset.quantity") == "S_H_1"
    calculator.field("b_2").press("F1")
    page.wait_for_selector("#working h3:text('Facewidth, wheel')")


def test_open_and_save_change_only_what_was_typed(calculator, cli, tmp_path):
    text = "project: {name: Mill}  # ours\n" + (EXAMPLES / "tr30-2022-example-1.yaml").read_text(
        encoding="utf-8"
    )
    source = tmp_path / "mill.yaml"
    source.write_bytes(text.replace("\n", "\r\n").encode("utf-16"))
    calculator.open(source)
    assert calculator.download("#save", tmp_path).read_bytes() == source.read_bytes()
    calculator.field("T_1").fill("")
    calculator.rated()
    calculator.field("T_1").fill("8 kN*m")
    saved = calculator.download("#save", tmp_path)
    assert saved.name == "mill.yaml"
    assert saved.read_text(encoding="utf-8") == text.replace("T_1: 9000", "T_1: 8 kN*m") != text
    calculator.open(PAIR)
    calculator.open(saved)
    assert calculator.field("T_1").input_value() == "8 kN*m"
    assert_as_command_line(calculator, cli, saved)


def test_a_link_shares_the_case(calculator, browser, cli):
    calculator.type("T_1", "333")
    other = Calculator(browser, calculator.link())
    assert_as_command_line(other, cli, PAIR, "--set=T_1=333")
    other.page.context.close()


def test_work_survives_a_reload(calculator, served):
    if calculator.address != served:
        pytest.skip("it starts from the address as a link does, and would load Pyodide once more")
    calculator.rest()
    before = calculator.page.url
    calculator.type("T_1", "444")
    calculator.page.wait_for_url(lambda url: url != before)
    calculator.page.reload()
    calculator.rated()
    assert calculator.field("T_1").input_value() == "444"


def test_text_from_a_link_stays_text(calculator):
    markup = "<img src=x onerror=alert(1)><b id=odd>"
    text = template("gearbox").replace("high speed", markup).replace("Two-stage reducer", markup)
    page = calculator.page
    page.goto(calculator.address + fragment(text))
    page.wait_for_selector("#tab-sheet-2")
    calculator.rest()
    assert markup in calculator.text("#margins")
    assert markup in calculator.text("#view")
    assert page.locator("main img, #odd").count() == 0
    page.goto(calculator.address + fragment(f"inputs:\n  {markup}: {markup}\n"))
    page.wait_for_selector("#verdict[data-verdict=refused]")
    assert markup in calculator.text("#verdict")
    assert page.locator("main img, #odd").count() == 0


@pytest.mark.parametrize(
    "link", [fragment("inputs: {z: 20}")[:-6], fragment(" " * 2_000_000)], ids=["cut", "huge"]
)
def test_a_damaged_link_opens_no_case(calculator, link):
    calculator.page.goto(calculator.address + link)
    calculator.page.wait_for_selector("#verdict:has-text('cut short')")
    assert not calculator.page.is_visible("#rating")


def test_the_standard_is_switched_and_two_stand_side_by_side(calculator, cli):
    page = calculator.page
    page.select_option("#standard", "ISO 6336:1996")
    calculator.rated()
    assert_as_command_line(calculator, cli, PAIR, "--standard=ISO 6336:1996")
    page.click("#tab-compare")
    page.select_option("#other-standard", "ISO 6336:2006")
    beside = page.locator("#view [data-node=S_F_1][data-standard='ISO 6336:2006']")
    expected = cli("rate", PAIR, "--standard=ISO 6336:2006", "--json").json["values"]["S_F"][0]
    assert float(beside.text_content()) == pytest.approx(expected, abs=5.1e-4)
    beside.click()
    page.wait_for_selector("#working:has-text('ISO 6336-3:2006')")


def test_capacity_and_sensitivity_come_on_request(calculator, cli):
    calculator.page.click("#tab-capacity")
    calculator.rest()
    torque = cli("capacity", PAIR).out.partition("Capacity: T_1 = ")[2].split()[0]
    assert f"= {torque} N m" in calculator.text("#view")
    calculator.page.click("#tab-sensitivity")
    calculator.rest()
    assert calculator.page.locator("#view .plot .series rect").count() > 8


def test_a_folded_input_and_a_computed_one_are_found_and_given(calculator, cli):
    calculator.page.fill("#find", "peak torque")
    calculator.type("T_peak", "900")
    calculator.page.fill("#find", "Y_deltarelT")
    calculator.page.press("#find", "Enter")
    calculator.page.wait_for_selector("[name=Y_deltarelT_1]:focus")
    calculator.type("Y_deltarelT_1", "0.9")
    assert_as_command_line(calculator, cli, PAIR, "--set=T_peak=900", "--set=Y_deltarelT_1=0.9")


@opened_with("gearbox")
def test_a_stage_of_a_gearbox_is_added_and_edited(calculator, cli, tmp_path):
    calculator.click("button:text('Add a stage')")
    calculator.type("stage_3.m_n", "8")
    calculator.link()  # Waits until the address holds the edit.
    saved = calculator.download("#save", tmp_path)
    assert cli("rate", saved, "--json").json["parts"]["stage_3"]["values"]["m_n"] == 8
    assert_as_command_line(calculator, cli, saved)
    calculator.click("button:text('Remove stage 3')")
    assert calculator.download("#save", tmp_path).read_text("utf-8") == template("gearbox")
    calculator.link()
    calculator.page.go_back()
    calculator.page.wait_for_selector("#tab-sheet-3")


def test_the_kind_is_changed_and_changed_back(calculator, cli):
    calculator.page.select_option('[name="case:kind"]', "idler")
    calculator.type("z_3", "40")
    calculator.page.select_option('[name="case:kind"]', "pair")
    calculator.click("button:text('Keep the first 2')")
    assert calculator.text("#verdict strong") == "Passed"
    assert_as_command_line(calculator, cli, PAIR)


@opened_with("planetary")
def test_a_planetary_stage_is_edited(calculator, cli):
    calculator.type("b_3", "50")
    assert_as_command_line(calculator, cli, TEMPLATES / "planetary.yaml", "--set=b_3=50")


def test_a_spectrum_is_added_and_edited(calculator, cli, tmp_path):
    # A case that fails is spared the search for decisive defaults.
    calculator.type("S_Hmin", "3.0")
    calculator.page.click("#tab-bins")
    calculator.click("button:text('Add a spectrum')")
    calculator.click("button:text('Add a bin')")
    calculator.type("spectrum.2.T_1", "much")
    assert calculator.field("spectrum.2.T_1").get_attribute("aria-invalid") == "true"
    calculator.type("spectrum.2.T_1", "700")
    bins = "  - {T_1: 300, n_1: 1450, L_h: 20000}\n  - {T_1: 700, n_1: 1450, L_h: 20000}\n"
    pair = template("pair").replace("S_Hmin: 1.0", "S_Hmin: 3.0")
    same = write(tmp_path / "same.yaml", f"{pair}spectrum:\n{bins}")
    assert_as_command_line(calculator, cli, same)
    assert calculator.download("#save", tmp_path).read_bytes() == same.read_bytes()


def test_a_report_is_downloaded(calculator, tmp_path):
    calculator.page.click("summary:text('Report')")
    path = calculator.download("#reports button:has-text('Short'):has-text('HTML')", tmp_path)
    assert path.name == "pair.html"
    report = path.read_text(encoding="utf-8")
    assert "Conveyor drive" in report
    assert f"{calculator.number('S_H_1'):.2f}" in report


def test_it_fits_a_phone_and_each_control_has_a_label(calculator):
    page = calculator.page
    page.set_viewport_size({"width": 375, "height": 740})
    page.click("#tab-summary")
    page.click("summary:text('Report')")
    calculator.rest()
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    page.keyboard.press("Escape")
    assert calculator.text("#jump strong") == "Passed"
    nameless = """[...document.querySelectorAll("input, select, textarea, button")]
        .filter((x) => !(x.ariaLabel || x.labels.length || (x.type == "button" && x.textContent)))
        .map((x) => x.outerHTML)"""
    assert page.evaluate(nameless) == []


def test_a_slow_answer_never_replaces_a_newer_one(calculator, cli, served):
    if calculator.address != served:
        pytest.skip("only a server's answers can be held back")
    page, held = calculator.page, []
    calculator.rest()
    page.route("**/api/edit", lambda route: held.append(route), times=1)
    page.evaluate("""window.shown = []; new MutationObserver(() => shown.push(
        document.querySelector("[data-quantity=S_H_1]").textContent
    )).observe(document.getElementById("margins"), {childList: true})""")
    with page.expect_request("**/api/edit"):
        calculator.field("T_1").fill("100")
    calculator.field("T_1").fill("500")
    assert page.get_attribute("#results", "data-state") == "pending"
    while not held:
        page.evaluate("0")
    held[0].continue_()
    calculator.rated()
    assert_as_command_line(calculator, cli, PAIR, "--set=T_1=500")
    assert page.evaluate("shown") == [calculator.text("[data-quantity=S_H_1]")]

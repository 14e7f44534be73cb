"""What is special to the site's page. The journeys of test_page.py run against it too."""

import io
import json
import os
import shutil
import sys
import zipfile
from urllib.request import urlopen

import pytest
import yaml

from gearspec._model.engine_version import engine_version
from gearspec._report.site.site import CALCULATOR, write_site
from gearspec._web.browser.site import write_calculator
from support import EXAMPLES, ROOT, write
from support.calculator import Calculator, template
from support.programs import output
from support.static_site import hosting

_CALL = """async ([route, request]) => {
  const { status, bytes } = await (await import("./transport.js")).call(route, request);
  return [status, new TextDecoder().decode(bytes)];
}"""


@pytest.fixture(scope="module")
def calculator(browser, static):
    found = Calculator(browser, static)
    found.at_start = list(found.asked)
    yield found
    found.page.context.close()


def called(calculator, route, **request):
    status, text = calculator.page.evaluate(_CALL, [route, request])
    return status, json.loads(text)


def archives(addresses):
    return {url.rpartition("/")[2]: url for url in addresses if url.endswith(".zip")}


def test_a_start_loads_byte_code_and_nothing_that_can_wait(calculator):
    first = archives(calculator.at_start)
    assert first.keys() == {"gearspec.zip", "python_stdlib.zip"}
    for archive, module in (("gearspec", "gearspec/_runtime/run"), ("python_stdlib", "typing")):
        with urlopen(first[f"{archive}.zip"]) as answer:
            assert f"{module}.pyc" in zipfile.ZipFile(io.BytesIO(answer.read())).namelist()


def test_pint_comes_with_the_first_unit_and_is_asked_for_again_if_that_fails(calculator):
    calculator.page.context.route("**/pint.zip", lambda route: route.abort(), times=1)
    calculator.type("b_1", "1.5 in")
    assert "could not be loaded" in calculator.text("#verdict")
    calculator.type("b_1", "1.75 in")
    assert calculator.text("#verdict strong") == "Passed"
    assert "pint.zip" in archives(calculator.asked)


def test_many_bins_give_the_numbers_of_the_command_line(calculator, cli):
    path = EXAMPLES / "stplus-36-54-spectrum.yaml"
    expected = cli("rate", path, "--json").json
    status, found = called(calculator, "rate", **yaml.safe_load(path.read_text(encoding="utf-8")))
    assert (status, found["findings"]) == (200, expected["findings"])
    for name in ("S_H", "S_F", "U_H", "T_eq"):
        assert found["values"][name] == pytest.approx(expected["values"][name], rel=1e-9)


def test_what_needs_a_missing_library_points_to_the_server(calculator):
    status, found = called(calculator, "report", text=template("pair"), format="pdf", short=True)
    assert status == 501
    assert found["problems"] == ["This needs typst, so it runs under `gearspec serve`."]


def test_sizing_points_to_the_server(calculator):
    calculator.page.click("#tab-sizing")
    calculator.page.wait_for_selector("#sizing .nothing:has-text('runs under `gearspec serve`')")
    assert not calculator.page.is_visible("#sizing-start")
    calculator.page.click("#tab-design")


def test_a_report_names_this_source_and_verifies(calculator, cli, tmp_path):
    request = {"text": template("pair"), "short": True}
    _, report = calculator.page.evaluate(_CALL, ["report", request])
    (tmp_path / "report.html").write_text(report, encoding="utf-8")
    done = cli("verify", tmp_path / "report.html")
    assert done.status == 0
    assert f"Written by gearspec {engine_version()}" in done.out


def test_the_worker_is_held_to_the_policy_of_the_page(calculator):
    [worker] = calculator.page.workers
    reaches = "(url) => fetch(url).then(() => true, () => false)"
    assert worker.evaluate(reaches, calculator.address)
    assert not worker.evaluate(reaches, "data:,not-its-own-site")


@pytest.mark.skipif(os.name == "nt", reason="the stand-in for npm is a shell script")
@pytest.mark.parametrize(
    ("npm", "said"),
    [
        (None, "npm is not installed"),
        ("echo offline >&2; exit 1", "offline"),
        (": > a.tgz", "whole"),
    ],
)
def test_a_failed_download_is_said_and_leaves_nothing_in_the_cache(
    npm, said, tmp_path, monkeypatch, capsys
):
    if npm:
        write(tmp_path / "npm", f"#!/bin/sh\n{npm}\n").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert not write_calculator(tmp_path / "app", tmp_path)
    assert said in capsys.readouterr().err
    assert list((tmp_path / ".cache" / "calculator").iterdir()) == []


def test_without_npm_the_site_builds_and_says_how_to_run_the_page(browser, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("PATH", "")
        write_calculator(tmp_path / "docs" / CALCULATOR, tmp_path)
    write(tmp_path / "docs" / "index.md", "# Home")
    write_site(tmp_path / "docs", [])
    shutil.copy(ROOT / "mkdocs.yml", tmp_path)
    output(sys.executable, "-m", "mkdocs", "build", "--strict", cwd=tmp_path)
    with hosting(tmp_path) as address, browser.new_context() as context:
        page = context.new_page()
        page.goto(f"{address}site/index.html")
        with page.expect_response(f"**/{CALCULATOR}/index.html") as loaded:
            page.click("nav a:text('Open the calculator')")
        assert "<progress" in loaded.value.text()
        page.wait_for_selector("#verdict:has-text('Not started')")
        assert "gearspec serve" in page.text_content("#verdict")

"""The service's answers, its limits, and the files that it may read."""

import json
import os
import re
import subprocess
import sys

import pytest

from gearspec._web.case_text.tree import read_tree
from gearspec._web.routes import ROUTES
from gearspec._web.service import answer
from gearspec._web.start import start_with
from support import EXAMPLE_1, EXAMPLES, ROOT, base, write
from support.calculator import TEMPLATES, asked, template

WORKS = "standard: Works\nextends: ISO 6336:2019\ninclude: [more.yaml]\n"
BINS = "T_1,L_h\n9000,100\n"
TRAIN = base(
    **dict.fromkeys(("T_1", "n_1", "a", "x", "d_a", "W_k", "k_span")),
    z=[21, 34, 55],
    T_in=900,
    n_in=360,
)


def posted(case, status=200):
    found = answer("rate", case if isinstance(case, bytes) else json.dumps(case).encode())
    assert found.status == status, found.content[:500]
    return json.loads(found.content)


@pytest.mark.parametrize(
    "path", [EXAMPLE_1, TEMPLATES / "gearbox.yaml"], ids=lambda path: path.stem
)
def test_rate_answers_as_the_command_does(cli, path):
    assert posted(read_tree(path.read_text(encoding="utf-8"))) == cli("rate", path, "--json").json


def test_a_refused_case_has_all_its_problems():
    problems = posted({"inputs": base(m_n=-1, L_h=None)}, 422)["problems"]
    assert [problem.split()[0] for problem in problems] == ["m_n:", "L_h"]


@pytest.mark.parametrize("name", ["pair", "planetary", "gearbox", "spectrum"])
def test_each_value_shown_opens_and_so_does_each_that_it_links(name):
    text = template(name)
    rating = asked("edit", text=text)["rating"]
    shown = re.findall(r'"node": "([^"]+)"', json.dumps(rating))
    linked = set()
    for node in dict.fromkeys(shown):
        html = "".join(block["html"] for block in asked("formula", text=text, node=node))
        assert "<math" in html, node
        assert " style=" not in html
        linked |= set(re.findall(r'href="#([^"]+)"', html))
    assert linked
    for node in sorted(linked)[::5]:
        assert asked("formula", text=text, node=node)


def test_a_gearbox_with_planetary_stages_has_each_view():
    text = (EXAMPLES / "nrel5mw-gearbox.yaml").read_text(encoding="utf-8")
    for route in ("values", "design", "drawing"):
        assert "Stage 3" in str(asked(route, text=text)), route


def test_a_decisive_default_is_named():
    text = asked(
        "edit", text=template("pair"), edits=[{"field": "K_A"}, {"field": "T_1", "text": "570"}]
    )
    assert text["rating"]["verdict"] != "failed"
    assert any("is assumed" in each["html"] for each in asked("decisive", text=text["text"]))


def test_standards_of_two_families_stand_side_by_side_without_a_change_in_per_cent():
    text = template("pair") + "  agma_grade: 2\n  Q_v: 10\n  enclosure: commercial\n"
    html = str(asked("compare", text=text, other="AGMA 2101-D04"))
    assert "#S_H_1@AGMA 2101-D04" in html
    assert "Change" not in html


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"\xff\xfe\x00",
        b"[]",
        b"7",
        b'"case.yaml"',
        b"[" * 50_000,
        b'{"text": 7}',
        b'{"text": "\\ud800"}',
    ],
    ids=lambda body: repr(body[:12]),
)
def test_a_request_that_makes_no_sense_is_refused_on_each_route(body):
    for route in ROUTES.keys() - {"start", "open"}:
        found = answer(route, body)
        assert found.status in (200, 422), route
        assert json.loads(found.content)["problems"], route


@pytest.mark.parametrize(
    "edit",
    [7, {}, {"field": "b", "sheet": 3}, {"route": [[]]}, {"route": ["title", "x"], "text": "1"},
     {"route": ["inputs", "z", 9], "text": "1"}, {"route": ["title"], "copy": True}],
    ids=str,
)  # fmt: skip
def test_an_edit_that_has_no_place_changes_nothing(edit):
    found = asked("edit", text=template("pair"), edits=[edit])
    assert found["problems"]
    assert found["text"] == template("pair")


ALIASES = "a0: &a0 [x, x, x, x, x, x]\n" + "".join(
    f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 6}]\n" for n in range(5)
)


@pytest.mark.parametrize(
    ("case", "status", "words"),
    [
        (b" " * 1_000_001, 413, "1,000,000 bytes"),
        (b"{a: " * 40 + b"}" * 40, 422, "32 levels"),
        (ALIASES.encode(), 422, "40,000 values"),
        ({"stages": [{"inputs": {}}] * 13}, 422, "12 stages"),
        ({"inputs": {}, "spectrum": [{"T_1": 1}] * 2001}, 422, "2,000 bins"),
    ],
    ids=["size", "depth", "aliases", "stages", "bins"],
)
def test_a_case_over_a_limit_is_refused(case, status, words):
    assert words in posted(case, status)["problems"][0]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """Holds a standard, a kind and a spectrum, and is the working directory."""
    write(tmp_path / "works.yaml", WORKS)
    write(tmp_path / "more.yaml", 'quantities: {Z_beta: {clause: "1", is: 1}}')
    write(tmp_path / "bins.csv", BINS)
    write(tmp_path / "train.yaml", (ROOT / "tests" / "support" / "idler.yaml").read_text("utf-8"))
    monkeypatch.chdir(tmp_path)
    return tmp_path


def naming(name):
    """Requests that name a file, in each place where the command line would read one."""
    cases = [{"inputs": base(), key: name} for key in ("standard", "kind", "spectrum", "SPECTRUM")]
    cases += [{**base(), "spectrum": name}, {"stages": [{"kind": name, "inputs": base()}]}]
    for case in cases:
        yield "rate", case
        yield from ((route, {"text": json.dumps(case)}) for route in ("edit", "curves", "report"))
    pair = json.dumps({"inputs": base()})
    yield "formula", {"text": pair, "node": "S_H_1", "standard": name}
    yield "compare", {"text": pair, "other": name}
    yield "edit", {"text": pair, "edits": [{"route": ["standard"], "text": name}]}


def test_no_request_reaches_a_file_or_learns_that_it_exists(folder, monkeypatch):
    looked_at, stat = [], os.stat
    monkeypatch.setattr(
        os, "stat", lambda path, **k: looked_at.append(str(path)) or stat(path, **k)
    )
    for name in ("works.yaml", "./train.yaml", str(folder / "bins.csv")):
        missing = f"{name[:-1]}x"
        for (route, request), (_, other) in zip(naming(name), naming(missing), strict=True):
            said = answer(route, json.dumps(request).encode()).content.decode()
            assert json.loads(said)["problems"], (route, request)
            same = answer(route, json.dumps(other).encode()).content.decode()
            assert same.replace(missing[-8:], name[-8:]) == said
    assert [path for path in looked_at if re.search(r"works|train\.|bins\.csv", path)] == []


@pytest.mark.parametrize(
    "case",
    [
        {"standard": "works.yaml", "spectrum": "bins.csv", "inputs": base(L_h=None)},
        {"kind": "train.yaml", "inputs": TRAIN},
    ],
    ids=["standard and spectrum", "kind"],
)
def test_the_files_of_the_first_case_are_read_but_no_others(folder, cli, monkeypatch, case):
    path = write(folder / "case.json", json.dumps(case))
    monkeypatch.chdir(ROOT)
    start = start_with(path, None)
    assert asked("rate", start, **case) == cli("rate", path, "--json").json
    assert asked("edit", start, text=start.text, with_layout=True)["problems"] == []
    assert asked("drawing", start, text=start.text)
    for name in ("more.yaml", str(folder / "more.yaml"), str(path)):
        (problem,) = asked("rate", start, 422, **{**case, "standard": name})["problems"]
        assert "was started with" in problem


LEAN = """
import json, sys
sys.modules.update(dict.fromkeys(("numpy", "sympy", "matplotlib", "starlette", "typst")))
sys.platform = "emscripten"
from gearspec._web.service import answer
def ask(route, **more):
    found = answer(route, json.dumps({"text": sys.argv[1], **more}).encode())
    return [found.status, found.content.decode()[-200:]]
routes = ("start", "edit", "decisive", "drawing", "curves", "values", "design")
print(json.dumps([*map(ask, routes), ask("formula", node="K_v"), ask("report", format="pdf")]))
"""


def test_it_runs_without_the_libraries_that_a_browser_lacks():
    done = subprocess.run([sys.executable, "-c", LEAN, template("pair")], capture_output=True)
    assert done.returncode == 0, done.stderr
    *others, (status, pdf) = json.loads(done.stdout)
    assert {status for status, _ in others} == {200}, others
    assert status == 501
    assert "runs under `gearspec serve`" in pdf

import subprocess
import sys
from pathlib import Path

import pytest

import gearspec
from gearspec._runtime import quick
from support import EXAMPLE_1, ROOT, base, regeared, write
from support.rod import ROD

MODEL = ROOT / "tests" / "inputs" / "rexs" / "models" / "control.rexsj"
CALLS = {
    "rate case.yaml --set load=40": lambda: gearspec.rate("case.yaml", load=40),
    "capacity case.yaml --set S_min=2": lambda: gearspec.capacity("case.yaml", S_min=2),
    "sensitivity case.yaml --step 10": lambda: gearspec.sensitivity("case.yaml", step=10),
    "solve case.yaml --for load --target S=2 --between 1:90": lambda: gearspec.solve(
        "case.yaml", "load", "S=2", between=(1, 90)
    ),
    "compare case.yaml --standard weak.yaml": lambda: gearspec.compare("case.yaml", "weak.yaml"),
    "check S --standard rod.yaml": lambda: gearspec.check("rod.yaml", "S"),
    "review rod.yaml weak.yaml --designs 5 --set S_min=2": lambda: gearspec.review(
        "rod.yaml", "weak.yaml", designs=5, S_min=2
    ),
    "verify report.html": lambda: gearspec.verify(
        *gearspec.rate("case.yaml").report("report.html")
    ),
    "import model.rexsj": lambda: gearspec.import_rexs("model.rexsj"),
}


@pytest.fixture
def rod(cli):
    write(Path("rod.yaml"), ROD)
    write(Path("weak.yaml"), ROD.replace("Rod", "Weak").replace("100/", "80/"))
    write(Path("case.yaml"), "standard: rod.yaml\ninputs: {load: 25}")
    Path("model.rexsj").write_bytes(MODEL.read_bytes())


@pytest.mark.parametrize("line", CALLS)
def test_a_function_prints_nothing_and_gives_the_json_of_its_command(cli, rod, capsys, line):
    result = CALLS[line]()
    assert "<" in result._repr_html_()
    assert " at 0x" not in repr(result)
    assert capsys.readouterr() == ("", "")
    assert result.to_dict() == cli(*line.split(), "--json").json


def test_the_results_answer_by_name(rod):
    found = gearspec.capacity("case.yaml", S_min=2)
    assert (found.governing, found.factor) == ("S", pytest.approx(2))
    assert found.load == {"load": pytest.approx(50)}
    assert found.rating["S"] == 4
    solved = gearspec.solve("case.yaml", "load", "S=2.5")
    assert (solved.value, solved.solved["S"]) == pytest.approx((40, 2.5))
    assert gearspec.solve("case.yaml", "load", "S=500").solved is None
    assert gearspec.sensitivity("case.yaml").ranking == {"S": ["load"]}
    assert gearspec.compare("case.yaml", ["rod.yaml", "weak.yaml"]).ratings["Weak"]["S"] == 3.2
    imported = gearspec.import_rexs(MODEL, "imported.yaml")
    assert Path("imported.yaml").read_text(encoding="utf-8") == imported.text
    assert "inputs" in imported.case


def test_a_rating_takes_the_flags_of_its_command(cli, rod):
    rating = gearspec.rate("case.yaml")
    done = cli("rate", "case.yaml", "--capacity", "--sensitivity", "--json", "--report", "a.md")
    assert rating.to_dict(capacity=True, sensitivity=True) == done.json
    rating.report("b.md", capacity=True, sensitivity=True)
    assert Path("b.md").read_text("utf-8").replace("b-fig", "a-fig") == Path("a.md").read_text(
        "utf-8"
    )
    assert rating.report("plain.md") == [Path("plain.md")]
    assert "Sensitivity" in Path("a.md").read_text("utf-8")
    assert "Sensitivity" not in Path("plain.md").read_text("utf-8")


@pytest.mark.parametrize(
    ("call", "start"),
    [
        (lambda: gearspec.rate("case.yaml", laod=3), "keyword: unknown"),
        (lambda: gearspec.rate("case.yaml").report("r.md", units="cubit"), "units:"),
        (lambda: gearspec.rate("case.yaml").report(None), "path:"),
        (lambda: gearspec.sensitivity("case.yaml", step="5"), "step:"),
        (lambda: gearspec.solve("case.yaml", "laod", "S=2"), "vary:"),
        (lambda: gearspec.solve("case.yaml", "load", 2), "target 2:"),
        (lambda: gearspec.solve("case.yaml", "load", "S=2", between=5), "between:"),
        (lambda: gearspec.compare("case.yaml", []), "standards:"),
        (lambda: gearspec.check("rod.yaml", depth=0), "depth:"),
        (lambda: gearspec.review("rod.yaml", "weak.yaml", designs=1.5), "designs:"),
        (lambda: gearspec.import_rexs(MODEL, "case.yaml"), "case.yaml exists"),
    ],
)
def test_a_refusal_names_the_argument(rod, call, start):
    with pytest.raises(gearspec.InputError, match=f"(?i)^{start}"):
        call()


def test_keywords_override_as_set_does(cli):
    done = cli("rate", EXAMPLE_1, "--set", "b_1=4 in", "--set", "K_A=null", "--json")
    assert gearspec.rate(EXAMPLE_1, b_1="4 in", K_A=None).to_dict() == done.json


def test_keywords_keep_the_quick_path_and_its_values(monkeypatch):
    monkeypatch.setattr(quick, "_programs", {})
    for width in (90, 91, 92):
        rating = gearspec.rate(regeared(), b=width)
    assert type(rating) is not gearspec.Rating
    assert rating.to_dict() == gearspec.rate({"inputs": regeared(b=92)}).to_dict()


def test_a_keyword_that_may_take_a_value_away_is_not_merged():
    assert quick.overlaid(None, base(), {"b": 50}) == base(b=50)
    for layer in ({"material": "42CrMo4 nitrided"}, {"K_A": None}, {"b": [None, 50]}):
        assert quick.overlaid(None, base(), layer) is None


def test_every_public_name_loads_without_the_extras():
    extras = ["hypothesis", "z3", "matplotlib", "typst", "pypdf", "polars"]
    script = (
        f"import sys; sys.modules.update(dict.fromkeys({extras})); import gearspec\n"
        "assert not any(name.startswith(('gearspec._api', 'rich')) for name in sys.modules)\n"
        "assert all(getattr(gearspec, name).__doc__ for name in gearspec.__all__)\n"
        "assert set(gearspec.__all__) <= set(dir(gearspec))"
    )
    subprocess.run([sys.executable, "-c", script], check=True)

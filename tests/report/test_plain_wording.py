"""No message, explanation or reference shows a numerical guard or Python's syntax."""

import re

import pytest

import gearspec
from gearspec._compiler.lower import requirement
from gearspec._compiler.standards import find_standard, index
from gearspec._model.entries import all_checks
from gearspec._model.findings import Message
from gearspec._report.document.terminal import terminal_text
from gearspec._report.formulas.reference import reference
from support import base, write

CODE = re.compile(
    r"\*\*|==|!=|\bin \[|\b(Abs|Max|Min|Mod|given|mate|round_to)\(|\*deg\b|[ \[]'\w+'"
    r"|round\([^()]*, 0\.00|[-+<>=] 1e-\d+\b(?!\*\w+[*(])"
    r"|\b1\.0000+1\b|floating.point|[Vv]alid:? if no\b"
)
SLACK = re.compile(r"[-+] ?(0\.00+1|1e-\d+)\b|\b(0\.99\d+|1\.00[1-5])\*|\w_\w+\(|[{}]")
SPEC = """
standard: Mine
inputs:
  a: {{title: A, unit: "1"}}
  b: {{title: B, unit: "1", default: 2}}
  grade: {{title: Grade, words: [soft, hard, cast], default: soft}}
quantities:
  y:
    title: Y
    clause: "1"
    is: a
    valid:
      - {{require: "{require}", otherwise: warn, message: Too far.{more}}}
"""


def own_spec(folder, require, more=""):
    return write(folder / "mine.yaml", SPEC.format(require=require, more=more))


@pytest.mark.parametrize("name", index().PACKAGES)
def test_every_shipped_check_is_worded_for_the_engineer(name):
    standard = find_standard(name)
    member = 1 if standard.header.members else 0
    own = (check for entry in standard.entries.values() for check in all_checks(entry))
    for check in (*standard.checks.values(), *own):
        message = Message(standard, requirement(standard, check).wording, member)
        text = message.finding(None).message
        assert not CODE.search(text), text
        assert not SLACK.search(text.partition(" Limit: ")[2]), text
        text.encode("cp1252")


@pytest.mark.parametrize("name", ["ISO 6336:2019", "AGMA 2101-D04", *index().KINDS.values()])
def test_the_reference_shows_no_guard_or_code(name):
    text = " ".join(terminal_text(reference(find_standard(name)).blocks).split())
    assert [text[max(x.start() - 50, 0) : x.end() + 30] for x in CODE.finditer(text)] == []


def test_the_working_shows_no_guard():
    rating = gearspec.rate(base())
    assert re.search(r"s_pr_1 <= 0 ", rating.explain("d_Ff"))
    assert not CODE.search(rating.explain("K_Hbeta") + rating.explain("c_prime_th"))


def test_a_guard_that_decides_is_shown_in_the_working(tmp_path):
    spec = SPEC.split("    is: a")[0].format() + (
        "    cases: [{when: a <= b + 1e-4, is: 1}, {when: a > b + 1e-4, is: 2}]\n"
    )
    path = write(tmp_path / "mine.yaml", spec)
    assert "since a <= b (" in gearspec.rate({"a": 1}, path).explain("y")
    assert "since a <= b + 1e-4" in gearspec.rate({"a": 2.00005}, path).explain("y")


@pytest.mark.parametrize(
    ("require", "limit"),
    [
        ("round_to(b - a, 0.001) >= 0", "b - a >= 0"),
        ("a <= b + 1e-9", "a <= b"),
        ("b - a >= -0.001*b", "b - a >= 0"),
        ("b >= 0.995*a*b", "b >= a*b"),
        ("Abs(a - b) < 1e-9", "a = b"),
        ("Abs(a/b - 1) <= 0.02", "a = b within 2 %"),
        ("Max(Abs(a), b)**2 == 1", "max(|a|, b)^2 = 1"),
        ("a != 5 or grade not in ['soft', 'cast']", "a is not 5 or grade is not soft or cast"),
        ("given(b) or a < 1 and grade == 'hard'", "b is given or (a < 1 and grade is hard)"),
        # Small numbers that are limits, and no guards.
        ("a <= 0.001*b", "a <= 0.001*b"),
        ("a <= 2.5e-8", "a <= 2.5e-8"),
        ("a + 0.05 <= 0.9*b", "a + 0.05 <= 0.9*b"),
    ],
)
def test_a_limit_is_stated_without_its_guard(tmp_path, require, limit):
    with pytest.warns(UserWarning, match=re.escape(f"Limit: {limit}; here ")):
        gearspec.evaluate("y", {"a": 5}, own_spec(tmp_path, require))


@pytest.mark.parametrize(
    ("limit", "message"),
    [("a is even", "Too far. Limit: a is even; here a = 5."), ("none", "Too far.")],
)
def test_a_spec_may_word_a_limit_itself(tmp_path, limit, message):
    spec = own_spec(tmp_path, "Mod(a, 2) == 0", f", limit: {limit}")
    with pytest.warns(UserWarning, match="Too far") as caught:
        gearspec.evaluate("y", {"a": 5}, spec)
    assert str(caught[0].message).partition(" [")[0] == message


def test_a_limit_takes_no_placeholder(tmp_path):
    with pytest.raises(gearspec.SpecError, match="a limit takes no"):
        gearspec.evaluate("y", {"a": 5}, own_spec(tmp_path, "a < 1", ", limit: 'a < {b}'"))

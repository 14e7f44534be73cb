import json
import os
import signal
import subprocess
import sys

import pytest
import yaml

import gearspec
from gearspec import InputError
from gearspec._model.files import guarding_inputs, write_text
from support import ROOT

TEMPLATE = ROOT / "spec" / "templates" / "pair.yaml"
CLEAN = TEMPLATE.read_text(encoding="utf-8")
DOCUMENT = yaml.safe_load(CLEAN)
ENVIRONMENT = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
posix = pytest.mark.skipif(sys.platform != "linux", reason="needs signals, limits and /dev/full")

SAME = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")},
    "Windows": CLEAN.replace("beta: 15", "beta: 15°").replace("\n", "\r\n").encode("cp1252"),
    "old Mac": CLEAN.replace("\n", "\r"),
    "no-break spaces": CLEAN.replace(" ", "\u00a0"),
    "tabs": CLEAN.replace("\n  ", "\n\t"),
    "full width": CLEAN.replace("z: [21, 67]", "z：［２１，６７］"),
    "quotes": CLEAN.replace("3.5", '"3.5"').replace("1450", "“1450”"),
    "letter case": CLEAN.upper(),
    "merged": CLEAN.replace("  m_n: 3.5", "  <<: {m_n: 3.5, b: 1}"),
    "JSON": json.dumps({**DOCUMENT, "title": "⚙️ 😀"}, indent="\t"),
    "tight JSON": json.dumps(DOCUMENT, separators=(",", ":")),
}


@pytest.fixture
def case(tmp_path):
    def write(content):
        path = tmp_path / "歯車.YAML"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


def line_of(text):
    return CLEAN[: CLEAN.index(text)].count("\n") + 1


def run(*arguments, script="from gearspec._cli.main import main; exit(main())", **options):
    options = {"stdout": subprocess.PIPE, "env": ENVIRONMENT, **options}
    command = [sys.executable, "-c", script, *map(str, arguments)]
    return subprocess.run(command, stderr=subprocess.PIPE, text=True, check=False, **options)


@pytest.mark.parametrize("form", SAME)
def test_every_form_rates_like_the_clean_file(case, form):
    assert gearspec.rate(case(SAME[form])).values == gearspec.rate(TEMPLATE).values


@pytest.mark.parametrize(
    ("new", "message"),
    [
        ("m_n: 3.5\n  m_n: 4", "on lines {0} and {1}"),
        ("m_n: 3.5\n  mn: 4", "on lines {0} and {1}"),
        ("m_n: -8", ":{0}: m_n: -8 is not allowed. Allowed: a number, 0.05 to 200 mm."),
        ("m_n: .nan", ":{0}: m_n: .nan"),
        ("m_n: true", ":{0}: m_n: true"),
        ("m_n:3.5", "a colon and a space"),
        ("m_n: [3.5", "of line {0} may not be closed"),
        ("m_n: 3.5\n\tK_v: 1", "not tabs"),
        ("m_n: \a", ":{0}: the line holds a control character"),
        ("m_n: !!python/object:os.system x", "tags are not allowed"),
    ],
)
def test_a_refusal_names_the_line(case, new, message):
    with pytest.raises(InputError) as refusal:
        gearspec.rate(case(CLEAN.replace("m_n: 3.5", new)))
    assert message.format(line_of("m_n: 3.5"), line_of("m_n: 3.5") + 1) in str(refusal.value)


def test_settings_follow_the_rules_of_a_file(cli):
    settings = ("T_1=null", "p=45,5 kW", "Z=[22, 67]", 'b=2"')
    values = cli("rate", TEMPLATE, "--json", *(f"--set={each}" for each in settings)).json["values"]
    assert (values["P"], values["z"], values["b"]) == (45.5, [22, 67], [50.8, 50.8])
    for setting in ("K_A=#2", "K_A", "K_A=[1", "T_1=9,000", "K_Hbetta=1"):
        assert cli("rate", TEMPLATE, "--set", setting).status == 2


def test_text_cannot_steer_the_terminal(cli, case):
    titled = cli("rate", case(CLEAN.replace("Conveyor drive", r'"a\e[2J[red]b"')))
    assert r"a\x1b[2J[red]b" in titled.out
    assert "\x1b" not in cli("rate", "\x1b[2J.yaml").err


def test_an_ascii_console_gets_readable_units():
    done = run("rate", TEMPLATE, env={**ENVIRONMENT, "PYTHONIOENCODING": "ascii"})
    assert (done.returncode, done.stderr) == (0, "")
    assert "N/mm^2" in done.stdout


def test_bare_numbers_and_own_units_load_no_unit_library(case):
    script = "import sys, gearspec; gearspec.rate(sys.argv[1]); assert 'pint' not in sys.modules"
    assert run(case(CLEAN.replace("b: 45", "b: 45 mm")), script=script).returncode == 0


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))
TOO_MUCH = {
    "size": lambda: "#" * 9_000_000,
    "nesting": lambda: "inputs: " + "[" * 1_000_000,
    "aliases": lambda: LAUGHS,
    "long aliases": lambda: f"a: &a {'x' * 1_000_000}\nnotes: [{'*a, ' * 10_000}]",
    "names": lambda: "inputs:\n" + "".join(f"  k{n}: 1\n" for n in range(50_000)),
}


@posix
@pytest.mark.parametrize("kind", [*TOO_MUCH, "endless"])
def test_past_a_limit_the_refusal_fits_a_cap_on_memory_and_processor_time(case, kind):
    import resource

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (300_000_000,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (10, 10))

    done = run("rate", case(TOO_MUCH[kind]()) if kind in TOO_MUCH else "/dev/zero", preexec_fn=cap)
    assert done.returncode == 2
    assert "limit" in done.stderr


@posix
@pytest.mark.parametrize("options", [["--json"], []])
def test_a_closed_pipe_or_a_full_disk_ends_without_a_traceback(options):
    reading, writing = os.pipe()
    os.close(reading)
    closed = run("rate", TEMPLATE, *options, stdout=writing)
    os.close(writing)
    assert (closed.returncode, closed.stderr) == (141, "")
    with open("/dev/full", "w") as full:
        done = run("rate", TEMPLATE, *options, stdout=full)
    assert (done.returncode, done.stderr) == (2, "error: output: No space left on device.\n")


@posix
def test_a_file_that_does_not_fit_leaves_the_old_one(tmp_path):
    import resource

    def cap():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    (path := tmp_path / "case.yaml").write_text("old")
    done = run(
        "init", path, "--force", preexec_fn=cap, env={**ENVIRONMENT, "PYTHONDONTWRITEBYTECODE": "1"}
    )
    assert (done.returncode, done.stderr) == (2, f"error: Cannot write {path}: File too large.\n")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


@posix
@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGTERM])
def test_an_interruption_leaves_no_file(tmp_path, sent):
    script = (
        "import os, signal; from gearspec._cli.main import main;"
        "signal.signal(signal.SIGINT, signal.default_int_handler);"
        f"os.replace = lambda *_: signal.raise_signal({int(sent)}); exit(main())"
    )
    done = run("init", tmp_path / "case.yaml", script=script)
    assert (done.returncode, done.stderr, list(tmp_path.iterdir())) == (130, "Interrupted.\n", [])


def test_a_file_that_was_read_is_not_overwritten(case):
    path = case(CLEAN)
    with guarding_inputs():
        gearspec.rate(path)
        with pytest.raises(InputError, match="is an input"):
            write_text(path.parent / "." / path.name, "report")
    assert path.read_text(encoding="utf-8") == CLEAN


def test_a_fault_of_ours_is_no_traceback_and_no_refusal(cli, monkeypatch):
    monkeypatch.delenv("GEARSPEC_DEBUG", raising=False)
    monkeypatch.setattr("gearspec._cli.main._run", lambda words: 1 / 0)
    outcome = cli("rate")
    assert outcome.status == 70
    assert "ZeroDivisionError" in outcome.err

"""What a new user tries first: the help, a template and the list of inputs."""

import pkgutil
import re

import pytest

import gearspec._cli.commands
from gearspec._cli.main import main
from support import ROOT

TEMPLATES = sorted(path.stem for path in (ROOT / "spec" / "templates").glob("*.yaml"))
TEMPLATES.remove("sizing")  # It has no design to rate.


def test_help_lists_every_command_once_and_rate_first(capsys):
    with pytest.raises(SystemExit):
        main(["--help"])
    listed = re.findall(r"^    ([a-z]+)  ", capsys.readouterr().out, re.MULTILINE)
    modules = pkgutil.iter_modules(gearspec._cli.commands.__path__)
    assert listed[0] == "rate"
    assert sorted(listed) == sorted(module.name.removesuffix("_") for module in modules)


@pytest.mark.parametrize("template", TEMPLATES)
def test_each_template_rates_without_a_warning(cli, template):
    assert cli("init", "--template", template).status == 0
    rating = cli("rate", "case.yaml", "--json").json
    assert (rating["verdict"], rating["unused"]) == ("passed", [])


def test_explain_without_a_name_lists_the_inputs_by_topic(cli):
    topics = {each["title"]: each["inputs"] for each in cli("explain", "--json").json["topics"]}
    duty = {each["name"]: each["unit"] for each in topics["Load, speed and life"]}
    assert (duty["L_h"], duty["P"]) == ("h", "kW")
    assert "v_w" not in duty
    assert re.search(r"L_h +Required life \[h\]", cli("explain").out)
    assert "Q_v" in cli("explain", "--standard", "AGMA 2001-D04").out
    assert cli("explain", "--set", "b=3").status == 2


def test_the_list_of_inputs_has_those_of_the_kinds(cli):
    kinds = {each["kind"]: each["inputs"] for each in cli("explain", "--json").json["kinds"]}
    assert "planets" in [each["name"] for each in kinds["planetary"]]

from pathlib import Path

import pytest
import yaml


@pytest.fixture
def imported(cli):
    """Imports a built model, and gives the case and the JSON report."""

    def run(model):
        Path("model.rexs").write_text(model.xml(), encoding="utf-8")
        outcome = cli("import", "model.rexs", "--json")
        assert (outcome.status, outcome.err) == (0, "")
        return yaml.safe_load(outcome.json["case"]), outcome.json

    return run

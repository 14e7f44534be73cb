import ast
import shutil
import subprocess
import sys

import gearspec
from gearspec._compiler.standards import find_standard, shipped_standards
from support import ROOT, base


def test_build_follows_the_spec_and_check_notices(cli, tmp_path):
    shutil.copytree(ROOT / "spec", tmp_path / "spec")
    shutil.copytree(ROOT / "generated", tmp_path / "generated")
    (tmp_path / "engine").mkdir()
    for other in (tmp_path / "spec" / "standards").glob("*.yaml"):
        if other.stem != "iso6336-2019":
            other.unlink()  # one standard shows it, in a tenth of the time
    (tmp_path / "generated" / "stray.py").touch()
    file = tmp_path / "spec" / "iso6336-2" / "zone-factor.yaml"
    text = file.read_text(encoding="utf-8")
    file.write_text(text.replace("sqrt(1/cos(beta))", "sqrt(7/cos(beta))"), encoding="utf-8")

    stale = cli("build", "--check")
    assert stale.status == 1
    assert "stale: generated/stray.py" in stale.out
    formulas = tmp_path / "generated" / "_gearspec_generated" / "iso_6336_2019" / "formulas.py"
    assert "sqrt(7.0 / cos(beta))" not in formulas.read_text(encoding="utf-8")

    assert cli("build").status == 0
    assert "return sqrt(7.0 / cos(beta))" in formulas.read_text(encoding="utf-8")
    assert not (tmp_path / "generated" / "stray.py").exists()


def test_build_needs_a_checkout(cli):
    assert cli("build").status == 2


def test_a_generated_function_cites_its_source():
    assert "ISO 6336-2:2019, 6.2.3, Formula (16)" in find_standard(None).code["Z_H"].__doc__


def test_the_engine_names_no_quantity_of_a_standard():
    """Only an importer of other programs' files may; docstrings may give examples."""
    names = {name for each in shipped_standards() for name in each.entries if "_" in name}
    found = [
        (path.name, node.value)
        for path in (ROOT / "engine").rglob("*.py")
        if "rexs" not in path.parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Constant) and node.value in names
    ]
    assert found == []


def test_generated_code_that_was_edited_changes_no_rating(tmp_path):
    """Planned programs do not come from that code, so repeated calls would differ."""
    shutil.copytree(ROOT / "generated" / "_gearspec_generated", tmp_path / "_gearspec_generated")
    file = tmp_path / "_gearspec_generated" / "iso_6336_2019" / "formulas.py"
    text = file.read_text(encoding="utf-8")
    doubled = text.replace("return sqrt(1.0 / cos(beta))", "return 2 * sqrt(1.0 / cos(beta))")
    assert doubled != text
    file.write_text(doubled, encoding="utf-8")
    script = f"import gearspec; print({{gearspec.rate({base()})['Z_beta'] for _ in range(4)}})"
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout.strip() == str({gearspec.rate(base())["Z_beta"]})
    assert "was edited" in done.stderr

import os

import nbformat
from nbclient import NotebookClient

from support import ROOT


def test_the_example_notebook_runs_and_displays_each_result(tmp_path, monkeypatch):
    notebook = nbformat.read(ROOT / "examples" / "tour.ipynb", as_version=4)
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert not any(cell.outputs for cell in cells)
    monkeypatch.setenv("PYTHONPATH", f"{ROOT / 'engine'}{os.pathsep}{ROOT / 'generated'}")
    for name in ("IPYTHONDIR", "JUPYTER_RUNTIME_DIR", "JUPYTER_DATA_DIR"):
        monkeypatch.setenv(name, str(tmp_path))
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": tmp_path}}).execute()
    for cell in cells:
        (output,) = cell.outputs
        assert "text/html" in output.data, cell.source
    assert cells[-1].outputs[0].data["text/plain"].startswith("<VerifyResult SAME:")

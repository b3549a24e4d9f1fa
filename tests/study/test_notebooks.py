"""The study's notebooks run, at a small size."""

import re

import pytest
from study_support import ROOT


@pytest.mark.parametrize("name", ["reproduce_a_table", "add_your_own_method"])
def test_notebook_runs(name, tmp_path):
    nbclient, nbformat = pytest.importorskip("nbclient"), pytest.importorskip("nbformat")
    notebook = nbformat.read(ROOT / "notebooks" / f"{name}.ipynb", as_version=4)
    sizes = next(cell for cell in notebook.cells if cell.source.startswith("REPLICATES = "))
    sizes.source = 'REPLICATES, SIZES = 2, "20"'
    for cell in notebook.cells:
        cell.source = re.sub(r"run_study\(\s*", 'run_study("n_jobs=1", ', cell.source)
    nbclient.execute(notebook, cwd=str(tmp_path), timeout=300)
    shown = [out.get("data", {}) for cell in notebook.cells for out in cell.get("outputs", [])]
    (table,) = (data["text/markdown"] for data in shown if "text/markdown" in data)
    assert "| MSE" in table
    assert "Failed" not in table
    assert any("image/png" in data for data in shown)

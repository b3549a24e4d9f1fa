"""The notebook that walks through an analysis runs, and shows what its text says."""

from pathlib import Path

import pytest

import sivc

NOTEBOOK = Path(__file__).parents[2] / "notebooks" / "analyse_your_data.ipynb"


def test_the_notebook_runs(tmp_path, monkeypatch):
    monkeypatch.delenv("MPLBACKEND", raising=False)  # The kernel then shows figures inline.
    nbclient, nbformat = pytest.importorskip("nbclient"), pytest.importorskip("nbformat")
    notebook = nbformat.read(NOTEBOOK, as_version=4)
    nbclient.execute(notebook, cwd=str(tmp_path), timeout=300)
    shown = [out.get("data", {}) for cell in notebook.cells for out in cell.get("outputs", [])]
    assert sum("image/png" in data for data in shown) == 2
    types = sivc.load(tmp_path / "model.json")[-1].effect_type_
    assert types[:5].tolist() == ["constant"] * 3 + ["varying"] * 2

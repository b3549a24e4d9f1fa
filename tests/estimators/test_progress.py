"""A long fit shows that it is alive where someone is watching, and only there."""

import io
import sys
import time

import pytest

from sivc._estimators import resources


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(("stream", "shown"), [(Terminal, True), (io.StringIO, False)])
def test_the_bar_appears_even_before_the_first_update(monkeypatch, stream, shown):
    monkeypatch.setattr(resources, "PATIENCE", 0.1)
    monkeypatch.setattr(resources, "TICK", 0.05)
    monkeypatch.setattr(sys, "stderr", stream())
    with resources.progress_bar("SIVCCox", "fits", verbose=0):
        deadline = time.monotonic() + (30 if shown else 0.4)
        while not sys.stderr.getvalue() and time.monotonic() < deadline:
            time.sleep(0.05)
    assert ("SIVCCox: 0 fits" in sys.stderr.getvalue()) == shown


def test_a_notebook_shows_the_bar():
    nbclient, nbformat = pytest.importorskip("nbclient"), pytest.importorskip("nbformat")
    code = (
        "import time; from sivc._estimators import resources; resources.PATIENCE = 0.1\n"
        "with resources.progress_bar('SIVCCox', 'fits', 0) as bar: time.sleep(0.3); bar.update()"
    )
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code)])
    outputs = nbclient.execute(notebook, kernel_name="python3").cells[0].outputs
    assert "SIVCCox: 1 fits" in "".join(output.get("text", "") for output in outputs)

"""Files are whole, and their text stays text."""

import csv
import io
import os

import pandas as pd
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from sivc._atomic import write_atomically
from sivc._spreadsheet import csv_text, unescaped


def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    path = tmp_path / "new folder" / "summary.csv"
    write_atomically(path, "old")
    monkeypatch.setattr(os, "fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        write_atomically(path, "new")
    assert [file.read_text() for file in path.parent.iterdir()] == ["old"]


def test_an_error_names_the_file_that_was_asked_for(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(OSError, match=r"file.model\.json'"):
        write_atomically(tmp_path / "file" / "model.json", "")


def is_number(text):
    try:
        float(text)
    except ValueError:
        return False
    return True


@given(st.text("'=+-@\t 1.ea,\"", max_size=6))
@example("-1e-05")
@example("'=1")
def test_no_cell_runs_as_a_formula_and_each_can_be_read_back(text):
    (name, _), (cell, _) = csv.reader(io.StringIO(csv_text(pd.DataFrame({text: [text], "x": 1}))))
    assert name == cell
    assert not cell.lstrip().startswith(tuple("=+-@")) or is_number(cell)
    assert unescaped(cell) == text


def test_negative_numbers_stay_numbers():
    assert csv_text(pd.DataFrame({"signal": ["-0.5", "-1e-05"]})) == "signal\n-0.5\n-1e-05\n"

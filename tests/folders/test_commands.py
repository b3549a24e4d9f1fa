"""Each command changes its folder in one step, alone, and only where the files are its own."""

import errno
import itertools
import os
import shutil
from pathlib import Path

import pytest
from command_line import CONTINUOUS, assert_refused, patients, sivc_command, two_files
from cut_short import fail_at, leftovers, raising, seen

from sivc._cli import commands
from sivc._lock import locked

pytestmark = pytest.mark.usefixtures("no_pictures", "in_tmp_path")
RELEASED = Path(__file__).parents[1] / "released"
FLAGS = {"fit": ("--method", "main"), "compare": ("--methods", "clinical", "--splits", 1)}


def run(command, out="out", n=100):
    files = two_files(Path(), patients(n))
    return sivc_command(command, *files, *CONTINUOUS, *FLAGS[command], "--jobs", 1, "--out", out)


@pytest.mark.parametrize("command", FLAGS)
def test_a_disk_that_fills_at_any_file_leaves_the_earlier_results(command, monkeypatch):
    run(command)
    before = seen(Path("out"))
    for written in (0, len(before) - 1):
        calls = iter([lambda _: None] * written + [raising(errno.ENOSPC)])
        with monkeypatch.context() as patch:
            patch.setattr(os, "fsync", lambda file, calls=calls: next(calls)(file))
            result = run(command, n=110)
        assert_refused(result, "error: out/", "No space left")
        assert ".sivc" not in result.err
        assert seen(Path("out")) == before
        assert not leftovers(Path("out"))


def test_the_example_is_whole_or_absent_after_ctrl_c(monkeypatch):
    files = commands.example_files()
    monkeypatch.setattr(commands, "example_files", lambda: files)
    for step in itertools.count():
        with monkeypatch.context() as patch:
            reached = fail_at(patch, step, raising(None))
            status = sivc_command("example", step).status
        assert seen(Path(str(step))) in ({}, files)
        assert status == (130 if reached else 0)
        if not reached:
            break


def test_ctrl_c_during_the_validation_changes_nothing(monkeypatch):
    run("fit")
    before = seen(Path("out"))
    monkeypatch.setattr("sivc._cli.results.validate", raising(None))
    monkeypatch.setitem(FLAGS, "fit", (*FLAGS["fit"], "--validate"))
    assert run("fit", n=110).status == 130
    assert seen(Path("out")) == before


def test_a_folder_in_use_is_refused_before_any_work():
    with locked(Path("out"), ""):
        results = [run("fit"), run("compare"), sivc_command("example", "out")]
        results.append(sivc_command("tcga", "lung", ".", "--out", "out"))
    for result in results:
        assert_refused(result, "Another run is using out")
        assert "Reading" not in result.err


@pytest.mark.parametrize(
    ("command", "name"),
    [("fit", "report.html"), ("fit", "cross_validation.csv"), ("compare", "summary.csv")],
)
def test_a_users_file_among_ours_is_not_lost(command, name):
    run(command)
    Path("out", name).write_text("<!DOCTYPE html><p>My notes on sivc 1.1.0")
    before = seen(Path("out"))
    assert_refused(run(command, n=110), f"{name} of other work")
    assert seen(Path("out")) == before


def test_nor_is_one_that_comes_during_the_fit(monkeypatch):
    monkeypatch.setattr(commands, "_announce", lambda *_: Path("out/index.csv").write_text("mine"))
    assert_refused(run("fit"), "index.csv of other work")
    assert seen(Path("out")) == {"index.csv": b"mine"}


def test_the_first_releases_files_are_replaced_in_the_working_directory():
    shutil.copy(RELEASED / "fit-cox" / "model.json", ".")
    earlier = {
        "effects.csv": "feature,effect_type,average_effect,lowest_effect,highest_effect\n",
        "linear.csv": "variable,effect\n",
        "cross_validation.csv": "metric,value,clinical,difference,lower,upper,folds\n",
        "report.html": "<!DOCTYPE html>\n<footer>\n<p>Made by sivc 1.0.0. The model",
    }
    for name, text in {**earlier, "notes.txt": "mine"}.items():
        Path(name).write_text(text)
    assert [run("fit", ".").status for _ in "12"] == [0, 0]
    assert not Path("cross_validation.csv").exists()
    assert Path("notes.txt").read_text() == "mine"
    assert (
        len(sivc_command("predict", "model.json", "clinical.csv", "expression.tsv").table()) == 100
    )

"""Frozen run folders in format 2. Never regenerate them: a new format gets a sample of its own."""

import shutil
from pathlib import Path

import pandas as pd
import pytest
import yaml
from study_support import SMALL, TOY

from sivc_study import load_run, run_study
from sivc_study._cli import main
from sivc_study._folder.run import COLUMNS

SAMPLES = Path(__file__).with_name("run_format_2")


def rebuilt(name, tmp_path):
    folder = shutil.copytree(SAMPLES / name, tmp_path / name)
    assert main(["--rebuild", str(folder)]) == 0
    return folder


@pytest.mark.parametrize("name", ["simulation", "cohorts"])
def test_every_row_and_column_is_read(name):
    run = load_run(SAMPLES / name)
    assert run.config["format"] == 2
    for table in COLUMNS:
        stored, read = pd.read_csv(SAMPLES / name / f"{table}.csv"), getattr(run, table)
        assert (list(read), len(read)) == (list(stored), len(stored))
        if "value" in stored:
            assert read.value.tolist() == pytest.approx(stored.value.tolist())


def test_a_simulation_is_rebuilt_without_its_users_modules(tmp_path):
    folder = rebuilt("simulation", tmp_path)
    assert "| **0.153** (0.043) | -0.168 (0.092) |" in (folder / "tables" / "main.md").read_text()
    assert "the fifth of new patients" in (folder / "report.html").read_text("utf-8")
    assert (folder / "figures" / "zip.pdf").exists()


def test_real_cohorts_are_rebuilt_with_the_same_gains(tmp_path):
    found = pd.read_csv(rebuilt("cohorts", tmp_path) / "gains.csv")
    pd.testing.assert_frame_equal(found, pd.read_csv(SAMPLES / "cohorts" / "gains.csv"))


@pytest.mark.usefixtures("in_process")
def test_a_new_run_has_the_samples_columns_and_keys():
    sample = SAMPLES / "simulation"
    run = run_study(*SMALL, f"methods=[{TOY}]", "replicates=2", "data.noise_variance=1,2")
    for path in sample.glob("*.csv"):
        assert list(pd.read_csv(run.folder / path.name)) == [
            column for column in pd.read_csv(path) if column != "tail_mse"
        ]
    old = yaml.safe_load((sample / "config.yaml").read_text())
    assert set(run.config) >= set(old) - {"settings"}
    assert set(run.config["cells"][0]) >= set(old["cells"][0])
    assert set(run.config["cells"][0]["methods"][0]) >= set(old["cells"][0]["methods"][0])

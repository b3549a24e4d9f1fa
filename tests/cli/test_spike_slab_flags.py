"""What reaches the spike-and-slab estimator from the command line, and its predicted intervals."""

from pathlib import Path

import numpy as np
import pytest
from command_line import (
    CONTINUOUS,
    GENES,
    SURVIVAL,
    assert_refused,
    fit,
    patients,
    read_csv,
    sivc_command,
)
from report_pages import words

import sivc

pytestmark = pytest.mark.usefixtures("no_pictures")
TABLE = patients()
SWITCHES = ["clip", "background", "noise", "curvature", "modifiers"]
RELEASED = Path(__file__).parents[1] / "released"


@pytest.mark.parametrize(
    "off", [["clip", "noise"], ["clip", "background"], ["modifiers"], SWITCHES]
)
def test_each_flag_turns_off_its_own_part(tmp_path, off):
    assert fit(tmp_path, TABLE, *CONTINUOUS, *(f"--no-{name}" for name in off)).status == 0
    found = sivc.load(tmp_path / "out/model.json")[-1].get_params()
    assert [found[name] for name in SWITCHES] == [False if n in off else "auto" for n in SWITCHES]


def test_a_switch_that_cannot_apply_is_refused_by_its_flag(tmp_path):
    result = fit(tmp_path, TABLE, *CONTINUOUS, "--no-background", "--method", "weighted")
    assert_refused(result, "weighted does not take --no-background")
    assert_refused(fit(tmp_path, TABLE, *CONTINUOUS, "--clip", "--no-clip"), "opposite")


def test_labels_are_the_data_types_even_beside_names_with_colons(tmp_path):
    table = TABLE.set_index("patient")
    positions = [f"chr{number}:100" for number in range(1, 11)]
    noise = np.random.default_rng(0).normal(size=(len(table), 10))
    table[["age", "stage", "marker"]].to_csv(tmp_path / "clinical.csv")
    table[GENES].assign(EMPTY=[1, 2, 3, *[np.nan] * 197]).to_csv(tmp_path / "rna.csv")
    table[[]].assign(**dict(zip(positions, noise.T, strict=True))).to_csv(tmp_path / "sites.csv")
    files = tmp_path / "clinical.csv", f"rna={tmp_path / 'rna.csv'}", tmp_path / "sites.csv"
    flags = (*files, *CONTINUOUS, "--jobs", 1)

    assert sivc_command("fit", *flags, "--out", tmp_path / "out").status == 0
    assert list(sivc.load(tmp_path / "out/model.json")[-1].data_types) == ["rna"] * 8 + [""] * 10
    page = words((tmp_path / "out/report.html").read_text(encoding="utf-8"))
    assert "rna (8 features), unlabelled (10 features)" in page
    methods = ("--methods", "spike-slab,lasso", "--splits", 1, "--screen", 12)
    assert sivc_command("compare", *flags, *methods, "--out", tmp_path / "both").status == 0
    assert not read_csv(tmp_path / "both/summary.csv")["failed"].any()


@pytest.mark.parametrize(
    ("outcome", "times", "numbers"),
    [
        (CONTINUOUS, (), ["prediction"]),
        (("--outcome", "response", *CONTINUOUS[2:]), (), ["probability_no", "probability_yes"]),
        (SURVIVAL, ("--times", "365,900"), ["prediction", "survival_365", "survival_900"]),
    ],
)
def test_intervals_surround_each_number_and_change_none(tmp_path, outcome, times, numbers):
    fit(tmp_path, TABLE, *outcome)
    TABLE[:30].to_csv(tmp_path / "new.csv", index=False)
    command = ("predict", tmp_path / "out/model.json", tmp_path / "new.csv", *times)
    plain, wide = sivc_command(*command).table(), sivc_command(*command, "--intervals").table()
    narrow = sivc_command(*command, "--intervals", "--level", 0.7).table()
    added = [f"{name}_{side}" for name in numbers for side in ("lower", "upper")]
    assert list(wide) == [*plain, *added]
    assert wide[list(plain)].equals(plain)
    for name in numbers:
        lower, upper = f"{name}_lower", f"{name}_upper"
        ordered = [wide[lower], narrow[lower], plain[name], narrow[upper], wide[upper]]
        assert (np.diff(ordered, axis=0) > 0).mean() > 0.97
        assert (np.diff([wide[lower], plain[name], wide[upper]], axis=0) >= 0).all()


def test_intervals_are_refused_where_the_model_has_none(tmp_path):
    new = RELEASED / "new_patients.csv"
    old = ("predict", RELEASED / "fit-cox/model.json", new)
    assert_refused(sivc_command(*old, "--intervals"), "sivc 1.0", "fit it again")
    assert_refused(sivc_command(*old, "--level", 0.95), "--intervals")
    fit(tmp_path, TABLE, *CONTINUOUS, "--method", "lasso")
    result = sivc_command("predict", tmp_path / "out/model.json", new, "--intervals")
    assert_refused(result, "--method spike-slab")

"""`sivc compare` with weights, strata and delayed entry, with rivals, and its further metrics."""

import numpy as np
import pandas as pd
import pytest
from command_line import SURVIVAL, patients, read_csv, sivc_command, two_files
from lifelines import CoxPHFitter

from sivc._evaluation.splits import balanced_split

pytestmark = pytest.mark.usefixtures("no_pictures")


def compare(folder, table, *flags):
    files = two_files(folder, table)
    return sivc_command("compare", *files, *SURVIVAL, *flags, "--jobs", 1, "--out", folder / "out")


@pytest.mark.filterwarnings("ignore::lifelines.exceptions.StatisticalWarning")
def test_weights_strata_and_entry_reach_the_fit_and_the_metrics(tmp_path):
    table = patients()
    table["days"] += np.linspace(0, 0.5, len(table))
    table.insert(1, "weight", 1 + np.arange(len(table)) % 3)
    table.insert(1, "entered", table.days * np.resize([0, 0.2, 0.5, 0.1], len(table)))
    design = ("--weights", "weight", "--strata", "sex", "--entry", "entered")
    result = compare(tmp_path, table, *design, "--methods", "clinical", "--splits", 1)
    assert result.status == 0, result.err
    found = read_csv(tmp_path / "out" / "splits.csv").iloc[0]

    train, test = balanced_split(table.dead, table[["age", "stage"]].to_numpy(float), 0, 0)
    roles = {"weights_col": "weight", "strata": "sex", "entry_col": "entered"}
    table = table[["age", "stage", "days", "dead", *roles.values()]]
    held = table.iloc[test].reset_index(drop=True)
    risk = (
        held[["age", "stage"]]
        @ CoxPHFitter().fit(table.iloc[train], "days", "dead", **roles).params_
    )
    again = CoxPHFitter().fit(
        held.drop(columns=["age", "stage"]).assign(risk=risk), "days", "dead", **roles
    )
    assert found["calibration_slope"] == pytest.approx(again.params_["risk"], rel=1e-3)
    pairs = held.assign(risk=risk).merge(held.assign(risk=risk), on="sex", suffixes=("", "_later"))
    pairs = pairs.query("dead == 1 and entered_later < days < days_later")
    credit = (1 + np.sign(pairs.risk - pairs.risk_later)) / 2
    assert found["value"] == pytest.approx(
        np.average(credit, weights=pairs.weight * pairs.weight_later)
    )
    assert pd.notna(found[["uno_c", "brier", "log_likelihood"]]).all()


def test_rivals_are_compared_and_a_reversed_method_is_warned_of(tmp_path):
    (tmp_path / "reversed.yaml").write_text("method: ridge\npredicts: log_time")
    methods = f"clinical,elastic_net,{tmp_path / 'reversed.yaml'}"
    result = compare(tmp_path, patients(), "--methods", methods, "--splits", 3)
    assert result.status == 0, result.err
    assert "reversed: Its concordance is 0." in result.err
    summary = read_csv(tmp_path / "out" / "summary.csv").set_index("method")
    assert summary.brier["elastic-net"] < summary.brier["clinical"]
    assert summary.stability.notna().tolist() == [False, True, False]
    assert "Calibration slope" in (tmp_path / "out" / "report.html").read_text()

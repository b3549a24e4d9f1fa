"""Inputs that break other packages, as they reach the command line."""

import numpy as np
import pandas as pd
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
    two_files,
)

pytestmark = pytest.mark.usefixtures("no_pictures")
TABLE = patients()
EVENTS = TABLE["dead"].sum()
WEIGHTED = ("--method", "weighted")


def changed(column, row, value):
    table = TABLE.astype({column: object})
    table.loc[row, column] = value
    return table


def effects(folder, table, *flags):
    result = fit(folder, table, *flags)
    assert result.status == 0, result.err
    return read_csv(folder / "out/effects.csv").set_index("feature")


def predictions(folder):
    files = [folder / name for name in ("out/model.json", "clinical.csv", "expression.tsv")]
    return sivc_command("predict", *files).table().set_index("patient")["prediction"].sort_index()


REFUSED = {
    "constant index": (TABLE.assign(stage=2), SURVIVAL, ["clinical.csv", "'stage' is constant"]),
    "duplicated index": (TABLE.assign(stage=TABLE["age"]), SURVIVAL, ["'age' and 'stage'"]),
    "constant outcome": (TABLE.assign(marker=1), CONTINUOUS, ["'marker' is constant"]),
    "no event": (TABLE.assign(dead=0), SURVIVAL, ["clinical.csv", "'dead' has no event"]),
    "negative time": (changed("days", 4, -3), SURVIVAL, ["line 6", "'days'", "P0005", "negative"]),
    "events as 1/2": (TABLE.assign(dead=TABLE["dead"] + 1), SURVIVAL, ["--event-value", "'2'"]),
    "contradictory events": (
        TABLE.assign(dead=np.where(TABLE["dead"], "0:DECEASED", "1:LIVING")),
        SURVIVAL,
        ["not plain", "--event-value"],
    ),
    "competing events": (changed("dead", 0, 2), SURVIVAL, ["--event-value"]),
    "an inverting name": (
        TABLE.rename(columns={"dead": "censored"}),
        ("--time", "days", "--event", "censored", "--index", "age"),
        ["--event-value"],
    ),
    "absent event value": (TABLE, (*SURVIVAL, "--event-value", "7"), ["no value '7'"]),
    "text in a number": (changed("age", 2, ">89"), SURVIVAL, ["line 4", "'>89'", "--categorical"]),
    "text in a feature": (
        changed("GENE2", 2, "low"),
        SURVIVAL,
        ["expression.tsv, line 3", "P0003"],
    ),
    "duplicate id": (changed("patient", 1, "P0001"), SURVIVAL, ["more than once", "'P0001'"]),
    "case of categories": (changed("sex", 0, "Male"), (*SURVIVAL, "--linear", "sex"), ["'Male'"]),
    "free text": (
        TABLE.assign(sex=[f"note {at // 2}" for at in range(200)]),
        (*SURVIVAL, "--linear", "sex"),
        ["100 different values"],
    ),
    "three classes": (
        changed("response", 0, "partial"),
        ("--outcome", "response", "--index", "age"),
        ["'partial'", "--event-value"],
    ),
    "too few": (TABLE[:6], CONTINUOUS, ["Only 6 samples"]),
    "empty column": (TABLE.assign(age=np.nan), CONTINUOUS, ["'age' has no values"]),
    "mistyped column": (TABLE, (*CONTINUOUS, "--linear", "sx"), ["'sx'", "Did you mean 'sex'"]),
    "mistyped id": (TABLE, (*CONTINUOUS, "--id", "pateint"), ["'pateint'", "'patient'"]),
    "mistyped feature": (TABLE, (*CONTINUOUS, "--exclude", "GNE1"), ["--exclude 'GNE1'"]),
    "no feature": (TABLE, (*CONTINUOUS, "--exclude", "GENE*"), ["left as a feature"]),
    "outcome in the index": (
        TABLE,
        (*CONTINUOUS, "--index", "marker"),
        ["'marker' is named twice"],
    ),
    "no outcome": (TABLE, ("--index", "age"), ["--outcome"]),
    "no event flag": (TABLE, ("--time", "days", "--index", "age"), ["--event"]),
    "no index": (TABLE, ("--outcome", "marker"), ["--index"]),
    "wrong family": (TABLE, (*CONTINUOUS, "--family", "cox"), ["--family cox needs --time"]),
    "bad number": (TABLE, (*CONTINUOUS, "--screen", "0"), ["--screen", "at least 1"]),
    "even knots": (TABLE, (*CONTINUOUS, "--knots", "4"), ["knots must be odd"]),
    "folds without cv": (TABLE, (*CONTINUOUS, "--cv", "4"), ["--criterion cv"]),
    "unsupported flag": (
        TABLE,
        (*CONTINUOUS, "--method", "spike-slab", "--penalty", "mcp", "--weights", "days"),
        ["spike-slab does not take --penalty, --weights"],
    ),
    "unsupported family": (
        TABLE,
        (*SURVIVAL, "--method", "spike-slab", "--family", "aft-weibull"),
        ["spike-slab does not take --family aft-weibull"],
    ),
    "unsupported design": (TABLE, (*CONTINUOUS, "--strata", "sex"), ["gaussian", "--strata"]),
    "late entry": (TABLE.assign(start=200), (*SURVIVAL, "--entry", "start"), ["line", "before"]),
    "negative weight": (
        TABLE,
        (*SURVIVAL, "--weights", "marker"),
        ["--weights cannot be negative"],
    ),
    "logarithm of 0": (changed("days", 0, 0), (*SURVIVAL, "--family", "aft-weibull"), ["line 2"]),
}


@pytest.mark.parametrize("case", REFUSED)
def test_bad_input_gets_one_message_and_no_output(tmp_path, case):
    table, flags, words = REFUSED[case]
    assert_refused(fit(tmp_path, table, *flags), *words)
    assert not (tmp_path / "out").exists()


def test_no_input_is_overwritten(tmp_path):
    TABLE.to_csv(tmp_path / "index.csv")
    command = ("fit", tmp_path / "index.csv", *CONTINUOUS, "--out")
    assert_refused(sivc_command(*command, tmp_path), "index.csv is an input")
    assert_refused(sivc_command(*command, tmp_path / "index.csv/x"), "not a folder")


@pytest.mark.parametrize(
    ("no", "yes", "flags"),
    [
        (0.0, 1.0, ()),
        ("FALSE", "TRUE", ()),
        ("Alive", "Dead", ()),
        ("0:LIVING", "1:DECEASED", ()),
        (1, 2, ("--event-value", "2")),
        (2, 1, ("--event-value", "1")),
    ],
)
def test_events_are_understood_and_counted(tmp_path, no, yes, flags):
    assert len(TABLE) - EVENTS != EVENTS
    table = TABLE.assign(dead=np.where(TABLE["dead"], yes, no))
    result = fit(tmp_path, table, *SURVIVAL, *flags, "--method", "unweighted", "--starts", "1")
    assert f"200 samples, {EVENTS} events" in result.out
    assert (
        read_csv(tmp_path / "out/effects.csv").set_index("feature").at["GENE1", "average_effect"]
        > 0
    )


def test_a_case_is_the_event_though_it_sorts_before_control(tmp_path):
    table = TABLE.assign(response=np.where(TABLE["response"] == "yes", "case", "control"))
    table.loc[0, "response"] = table.at[0, "response"].upper()
    found = effects(tmp_path, table, "--outcome", "response", "--index", "age", *WEIGHTED)
    assert found.at["GENE1", "average_effect"] > 0
    said_case = predictions(tmp_path).str.endswith("case").to_numpy()
    assert np.mean(said_case == (TABLE["response"] == "yes")) > 0.6


def test_incomplete_rows_are_dropped_with_their_count_and_reason(tmp_path):
    table = TABLE.copy()
    table.loc[[0, 1], "days"] = np.nan, np.inf
    table.loc[[1, 2], "age"] = np.nan
    table.loc[3, GENES] = np.nan
    table.loc[4, "days"] = 0
    result = fit(tmp_path, table, *SURVIVAL, *WEIGHTED)
    assert "Dropped 2 samples (no value of days): 'P0001', 'P0002'." in result.err
    assert "Dropped 1 sample (no value of age): 'P0003'." in result.err
    assert "(no feature measured): 'P0004'." in result.err
    assert result.out.startswith("196 samples")
    found = read_csv(tmp_path / "out/effects.csv").set_index("feature")
    pd.testing.assert_frame_equal(found, effects(tmp_path, table[4:], *SURVIVAL, *WEIGHTED))


@pytest.mark.parametrize("method", ["weighted", "spike-slab"])
def test_row_order_units_and_a_constant_feature_change_nothing(tmp_path, method):
    flags = (*CONTINUOUS, "--method", method)
    plain, expected = effects(tmp_path, TABLE, *flags, "--exclude", "GENE8"), predictions(tmp_path)
    table = TABLE.assign(GENE1=TABLE["GENE1"] * 1e6, GENE2=TABLE["GENE2"] * 1e-6, GENE8=5.0)
    found = effects(
        tmp_path, table.assign(GENE3=TABLE["GENE3"] + 1e4).sort_values("marker"), *flags
    )
    assert found["effect_type"].to_dict() == {**plain["effect_type"], "GENE8": "zero"}
    ratio = found.at["GENE1", "average_effect"] / plain.at["GENE1", "average_effect"]
    assert ratio == pytest.approx(1e-6, rel=0.02)
    np.testing.assert_allclose(predictions(tmp_path), expected, atol=0.05)


@pytest.mark.parametrize("method", ["weighted", "spike-slab"])
def test_one_binary_index_and_a_separated_outcome_give_finite_results(tmp_path, method):
    table = TABLE.assign(response=(TABLE["GENE1"] > 8).astype(int))
    found = effects(tmp_path, table, "--outcome", "response", "--index", "sex", "--method", method)
    assert found.index[0] == "GENE1"
    assert np.isfinite(found["average_effect"]).all()


def test_a_fit_that_runs_out_of_iterations_says_so(tmp_path):
    result = fit(tmp_path, TABLE, *SURVIVAL, *WEIGHTED, "--max-iter", "1")
    assert result.status == 0
    assert "Warning: The fit did not converge" in result.err
    assert "did not converge" in (tmp_path / "out/report.html").read_text()


def test_names_and_ids_stay_text(tmp_path):
    names = dict(zip(GENES, ["=1+1", "NA", "@x", "-a", "1e5"], strict=False))
    ids = ["=A1", "NA", *(f"{at:04}" for at in range(198))]
    found = effects(
        tmp_path, TABLE.rename(columns=names).assign(patient=ids), *CONTINUOUS, *WEIGHTED
    )
    assert {"'=1+1", "NA", "'@x", "'-a", "1e5"} < set(found.index)
    files = [tmp_path / name for name in ("out/model.json", "clinical.csv", "expression.tsv")]
    lines = sivc_command("predict", *files).out.splitlines()
    assert [line.split(",")[0] for line in lines[1:5]] == ["'=A1", "NA", "0000", "0001"]


def test_a_duplicate_feature_is_named_and_can_be_left_out(tmp_path):
    clinical, expression = two_files(tmp_path, TABLE)
    expression.write_text(expression.read_text().replace("GENE8", "GENE7"))
    command = ("fit", clinical, expression, *CONTINUOUS, *WEIGHTED, "--out", tmp_path)
    assert_refused(sivc_command(*command), "expression.tsv", "'GENE7'", "--exclude")
    assert "6 features" in sivc_command(*command, "--exclude", "GENE7").out


def test_an_id_column_named_like_a_formula_stays_text(tmp_path):
    TABLE.rename(columns={"patient": "=id"}).to_csv(table := tmp_path / "all.csv", index=False)
    sivc_command("fit", table, *CONTINUOUS, *WEIGHTED, "--id", "=id", "--out", tmp_path)
    assert sivc_command("predict", tmp_path / "model.json", table).out.startswith("'=id,")

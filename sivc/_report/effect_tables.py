"""The report's tables of effects, on the scale that a reader knows and with their intervals."""

from typing import Any

import pandas as pd

from sivc._analysis.fit import CohortFit
from sivc._analysis.validation import CrossValidation
from sivc._evaluation.metrics import METRICS
from sivc._pages import fixed, number
from sivc._preparation.scales import are_codes
from sivc._report.bends import curved
from sivc._report.wording import QUARTILE_GAP, Measure

Row = dict[str, Any]
_READINGS = {
    "c_index": "How often, of two patients, the one with the earlier event had the higher risk. "
    "Chance gives 0.5.",
    "auc": "How often a patient with the event had a higher risk than one without. "
    "Chance gives 0.5.",
    "brier": "The squared error of the predicted probabilities. Lower is better.",
    "r2": "The share of the outcome's variance that is predicted.",
    "mse": "Lower is better.",
    "log_likelihood": "For each patient. Higher is better.",
    "calibration_slope": "1 is right. Less means predictions that are too extreme, "
    "and more means too cautious.",
}


def comparison(values: pd.Series) -> tuple[float, str]:
    """The change in a feature that its effect is shown for, and that change in words."""
    lower, upper = values.quantile([0.25, 0.75])
    if values.nunique() == 2:
        lower, upper = values.min(), values.max()
    elif are_codes(values.to_numpy()[None])[0]:
        return 1.0, "one unit more"
    elif lower == upper:
        # Most patients share one value, as for a gene that few express.
        lower, upper = sorted([lower, values[values != lower].median()])
    return upper - lower, f"{number(upper)} against {number(lower)}"


def selected_rows(fit: CohortFit) -> list[Row]:
    """The selected features' rows of ``effects.csv``, with their effects in words."""
    measure, rows = Measure.of(fit.cohort.outcome), fit.selected.to_dict("records")
    for row in rows:
        step, row["compared"] = comparison(fit.values(row["feature"]))
        row["shown"] = measure.show(row["average_effect"], row["lower"], row["upper"], step)
    return rows


def clinical_rows(fit: CohortFit) -> list[Row]:
    """Each clinical effect, with what it compares."""
    measure, rows = Measure.of(fit.cohort.outcome), fit.linear().to_dict("records")
    alone, bent = fit.clinical_alone(), curved(fit)
    for row in rows:
        row["name"], row["compared"] = fit.prepared.indicators.get(
            row["variable"], (row["variable"], "one unit more")
        )
        row["shown"] = measure.show(*fit.overall.loc[row["variable"]].iloc[:3])
        row["alone"] = measure.show(*alone.loc[row["variable"]])
        row["is_bent"] = row["variable"] in bent
    return rows


def marginal_rows(fit: CohortFit, most: int = 10) -> list[Row]:
    """The features that are strongest on their own."""
    measure, rows = Measure.of(fit.cohort.outcome), fit.marginal[:most].to_dict("records")
    if fit.cohort.outcome.is_survival:
        measure = Measure("Hazard ratio", is_ratio=True)
    for row in rows:
        step = QUARTILE_GAP if row["per"] == "sd" else 1.0
        row["compared"] = "high against low" if row["per"] == "sd" else "one unit more"
        row["shown"] = measure.show(row["effect"], row["lower"], row["upper"], step)
    return rows


def score_rows(validation: CrossValidation) -> list[Row]:
    """The cross-validated scores, with a word on how to read each."""
    rows = []
    for row in validation.scores.to_dict("records"):
        metric = METRICS[row["metric"]]
        shown = {key: fixed(row[key], metric.places) for key in validation.scores.columns[1:]}
        difference = f"{shown['difference']} ({shown['lower']} to {shown['upper']})"
        words = {"label": metric.spelled_out or metric.label, "reading": _READINGS[metric.name]}
        rows.append(shown | words | {"difference": difference if metric.better else ""})
    return rows

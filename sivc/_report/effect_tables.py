"""The report's tables of effects, on the scale that a reader knows and with their intervals."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from sivc._analysis.fit import LEVEL, CohortFit
from sivc._analysis.validation import Validation
from sivc._evaluation.metrics import METRICS
from sivc._inference.selected import SelectedModel
from sivc._pages import fixed, number
from sivc._preparation.scales import are_codes
from sivc._report.wording import QUARTILE_GAP, Measure, describe

Row = dict[str, Any]
# The middle patients of the lowest, the middle and the highest fifth of the index.
_PERCENTILES = np.array([0.1, 0.5, 0.9])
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


@dataclass(frozen=True)
class Profiles:
    """For one index: patients with a low, middle and high value, and the effects in each."""

    index: int  # from 0
    values: list[float]
    patients: list[tuple[str, list[str]]]  # a clinical variable, and its values in each group
    effects: list[tuple[str, list[str]]]  # a feature's effect in each; the most changing first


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
        step, row["compared"] = comparison(fit.prepared.X[row["feature"]])
        row["shown"] = measure.show(row["average_effect"], row["lower"], row["upper"], step)
    return rows


def clinical_rows(fit: CohortFit) -> list[Row]:
    """Each clinical effect, with what it compares."""
    measure, rows = Measure.of(fit.cohort.outcome), fit.linear().to_dict("records")
    encoder: Any = dict(fit.prepared.steps).get("categories")
    indicators = {
        indicator: (name, f"{label} against {labels[0]}")
        for name, labels in (encoder.categories_ if encoder else {}).items()
        for indicator, label in zip(encoder._encoded(name), labels[1:], strict=True)
    }
    for row in rows:
        row["name"], row["compared"] = indicators.get(
            row["variable"], (row["variable"], "one unit more")
        )
        row["shown"] = measure.show(row["effect"], row["lower"], row["upper"])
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


def score_rows(validation: Validation) -> list[Row]:
    """The cross-validated scores, with a word on how to read each."""
    rows = []
    for row in validation.scores.to_dict("records"):
        metric = METRICS[row["metric"]]
        shown = {key: fixed(row[key], metric.places) for key in validation.scores.columns[1:]}
        difference = f"{shown['difference']} ({shown['lower']} to {shown['upper']})"
        words = {"label": metric.spelled_out or metric.label, "reading": _READINGS[metric.name]}
        rows.append(shown | words | {"difference": difference if metric.better else ""})
    return rows


def profiles(fit: CohortFit) -> list[Profiles]:
    """The varying effects in three kinds of patient, for each index that has any."""
    if not fit.method.has_index:
        return []
    varies = pd.DataFrame(fit.estimator.varies_with_, fit.estimator.features_)
    varies = varies.loc[fit.selected["feature"]]
    return [_profiles(fit, at, list(varies.index[own])) for at, own in varies.items() if own.any()]


def _profiles(fit: CohortFit, index: int, features: list[str]) -> Profiles:
    model, measure, table = fit.estimator, Measure.of(fit.cohort.outcome), fit.cohort.X
    t = model.index_values(fit.prepared.X, which_index=index)
    points, lows, highs = (
        np.quantile(t, np.clip(_PERCENTILES + shift, 0, 1), method="nearest")
        for shift in (0, -0.1, 0.1)
    )
    groups = [(low <= t) & (t <= high) for low, high in zip(lows, highs, strict=True)]
    curves = model.coefficient_functions(points, which_index=index)
    which = {"which_index": index} if isinstance(fit.intervals, SelectedModel) else {}
    lower, upper = fit.intervals.coefficient_bands(points, LEVEL, **which)

    steps = {name: comparison(fit.prepared.X[name])[0] for name in features}
    features = sorted(features, key=lambda name: -np.ptp(curves[name]) * steps[name])

    def effects(name: str) -> list[str]:
        return [
            measure.show(*own, steps[name])
            for own in zip(curves[name], lower[name], upper[name], strict=True)
        ]

    # An index of principal components has no clinical variable of its own, so it gets them all.
    roles = fit.cohort.roles
    own = [names for names in (roles.index, roles.second_index) if names][index : index + 1]
    return Profiles(
        index,
        points.tolist(),
        [
            (name, [describe(table[name][group], table[name]) for group in groups])
            for name in (own[0] if own else roles.clinical)
        ],
        [(name, effects(name)) for name in features],
    )

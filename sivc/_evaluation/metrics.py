"""The metrics. Each is declared here, once, and the study and `sivc compare` read this table.

A metric is a function of a `Trial`. It returns None where it does not apply.
"""

import math
import warnings
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from statistics import fmean
from typing import Any, Literal

import numpy as np
import pandas as pd
from scipy.integrate import trapezoid
from sklearn.metrics import roc_auc_score

from sivc._catalog.families import FamilySpec
from sivc._core.arrays import Vector
from sivc._estimators.scoring import concordance
from sivc._evaluation.held_out import HeldOut
from sivc._evaluation.intervals import IntervalCheck
from sivc._evaluation.labels import LabelError, by_name, variables_of
from sivc._evaluation.scoring_warnings import ScoringWarning
from sivc._messages import describe, listing


@dataclass(frozen=True)
class Known:
    """What a simulation knows and a real cohort does not."""

    eta: Vector | None  # of the held-out rows; None if the model has its eta on another scale
    index: Vector | None  # of the held-out rows
    effect_type: Mapping[str, str]
    beta: Any
    functions: Mapping[str, Callable[[Any], Any]]
    grid: Vector | None = None  # the values of the index at which curves are compared
    index_names: Sequence[Sequence[str]] = ()  # the variables of each index, in the order of beta
    modifiers: Mapping[str, Sequence[str]] = field(default_factory=dict)
    background_modifiers: Sequence[str] = ()

    @property
    def variables(self) -> dict[str, list[str]]:
        """The columns of each index variable."""
        return variables_of([column for own in self.index_names for column in own])


@dataclass(frozen=True)
class Trial:
    """A fitted model, and what it predicts for held-out rows."""

    model: Any
    family: FamilySpec | None  # the model's; None for an outcome of the user's own
    kind: str | None  # the kind of outcome that `y` is
    y: Any
    eta: Vector
    selected: Mapping[str, str] | None  # each selected feature's effect type, if the model selects
    truth: Known | None = None
    held_out: HeldOut | None = None  # the outcome as it was observed, for metrics without a truth
    ranks_only: bool = False  # so `eta` is on no scale
    columns: Collection[str] | None = None  # those that the model was given
    intervals: IntervalCheck | None = None  # where the truth of each row's effects is known

    @cached_property
    def sets(self) -> list[set[str]] | None:
        """The sets of features that each hold an effect with probability 0.9, if it gives any."""
        if not hasattr(self.model, "effect_sets"):
            return None
        sets = [set(features) for features in self.model.effect_sets(0.9)["features"]]
        if self.columns is not None and (stray := set().union(*sets).difference(self.columns)):
            named = listing(sorted(stray, key=str), 3)
            raise LabelError(f"effect_sets has {named}, and X has no such column")
        return sets

    @cached_property
    def betas(self) -> list[Vector]:
        """The estimate of each true direction, with its variables in that order; or none at all."""
        truth, beta = self.truth, getattr(self.model, "beta_", None)
        if truth is None or truth.beta is None or beta is None:
            return []
        true, fitted = (own if isinstance(own, tuple) else (own,) for own in (truth.beta, beta))
        fitted = tuple(pd.Series(own) if isinstance(own, Mapping) else own for own in fitted)
        if list(map(np.size, true)) != list(map(np.size, fitted)):
            return []
        if isinstance(beta, np.ndarray) and hasattr(self.model, "index_names_"):
            fitted = (pd.Series(beta, self.model.index_names_),)
        if len(truth.index_names) == len(fitted):
            try:
                fitted = tuple(map(partial(by_name, what="its beta_"), fitted, truth.index_names))
            except LabelError as reason:
                warnings.warn(f"It has no index metrics, because {reason}.", ScoringWarning, 2)
                return []
        return [np.asarray(own, float) for own in fitted]

    @cached_property
    def cosines(self) -> list[float]:
        """The cosine between each true index direction and its estimate, where they compare."""
        true = self.truth and self.truth.beta
        pairs = zip(true if isinstance(true, tuple) else (true,), self.betas, strict=False)
        return [_cosine(np.asarray(first), second) for first, second in pairs]

    @property
    def sign(self) -> float:
        """What turns the model's index into the true one: (β, g(t)) and (−β, g(−t)) are alike."""
        return math.copysign(1, self.cosines[0])


@dataclass(frozen=True)
class Metric:
    """`name` is its column, `label` its heading, and `meaning` a sentence for reports and docs."""

    name: str
    label: str
    meaning: str
    better: Literal["higher", "lower"] | None
    compute: Callable[[Trial], float | None]
    places: int = 3
    spelled_out: str | None = None  # the label, where there is room
    ranks: str | None = None  # the kind of outcome whose methods `sivc compare` ranks by it
    on_request: bool = False  # a simulation reports it only if `metrics` names it


def _cosine(first: Vector, second: Vector) -> float:
    lengths = np.linalg.norm(first) * np.linalg.norm(second)
    # An estimator that reports no direction has found none.
    return float(first @ second / lengths) if lengths > 0 else 0.0


def _features(effects: Mapping[str, str], varying: bool) -> set[str]:
    kinds = ("varying",) if varying else ("constant", "varying")
    return {name for name, kind in effects.items() if kind in kinds}


def _sensitivity(trial: Trial, varying: bool = False) -> float | None:
    if trial.selected is None or trial.truth is None:
        return None
    signals = _features(trial.truth.effect_type, varying)
    return len(_features(trial.selected, varying) & signals) / len(signals) if signals else None


def _false_share(trial: Trial, varying: bool = False) -> float | None:
    if trial.selected is None or trial.truth is None:
        return None
    chosen = _features(trial.selected, varying)
    return len(chosen - _features(trial.truth.effect_type, varying)) / max(len(chosen), 1)


def _count(trial: Trial, varying: bool = False) -> float | None:
    return None if trial.selected is None else len(_features(trial.selected, varying))


def _any_varying(trial: Trial) -> float | None:
    if trial.selected is None:
        return None
    background = np.sum(getattr(trial.model, "background_modifier_proba_", 0.0))
    return "varying" in trial.selected.values() or bool(background >= 0.9)


def _named(proba: Any, truth: Known, what: str) -> str | None:
    """The likeliest index variable, if its probability is over a half."""
    names = list(truth.variables)
    values = np.asarray(by_name(proba, names, what), float).reshape(len(names))
    return names[values.argmax()] if values.max() > 0.5 else None


def _right_modifier(trial: Trial) -> float | None:
    truth, proba = trial.truth, getattr(trial.model, "modifier_proba_", None)
    if truth is None or proba is None:
        return None
    # Where a feature varies with every variable, no answer could be wrong.
    asked = {n: own for n, own in truth.modifiers.items() if 0 < len(own) < len(truth.variables)}
    if not isinstance(proba, pd.DataFrame) or not set(asked) <= set(proba.index):
        raise LabelError("modifier_proba_ must be a DataFrame with a row named for each feature")
    right = [_named(proba.loc[n], truth, "modifier_proba_") in own for n, own in asked.items()]
    return fmean(right) if right else None


def _background_modifier(trial: Trial, right: bool) -> float | None:
    truth, proba = trial.truth, getattr(trial.model, "background_modifier_proba_", None)
    if truth is None or proba is None or (right and not truth.background_modifiers):
        return None
    named = _named(proba, truth, "background_modifier_proba_")
    return named is not None and (named in truth.background_modifiers) == right


def _alignment(trial: Trial, number: int = 0) -> float | None:
    if trial.truth is None or "varying" not in trial.truth.effect_type.values():
        return None
    return abs(trial.cosines[number]) if number < len(trial.cosines) else None


def _observed(measure: Callable[[HeldOut], float | None]) -> Callable[[Trial], float | None]:
    return lambda trial: None if trial.held_out is None else measure(trial.held_out)


def _squared_error(trial: Trial) -> float | None:
    if trial.truth is None:
        return _observed(HeldOut.squared_error)(trial)
    return None if trial.truth.eta is None else float(np.mean((trial.eta - trial.truth.eta) ** 2))


def _concordance(trial: Trial) -> float | None:
    if trial.truth is None:
        return _observed(HeldOut.harrell_c)(trial)
    if trial.kind == "binary":
        return roc_auc_score(trial.y, trial.eta) if len(np.unique(trial.y)) == 2 else None
    later = trial.family is not None and trial.family.models_log_time
    risk = -trial.eta if later else trial.eta
    return concordance(trial.y, risk) if trial.kind == "survival" else None


def _set_coverage(trial: Trial) -> float | None:
    if not trial.sets or trial.truth is None:
        return None
    return fmean(not own.isdisjoint(trial.truth.effect_type) for own in trial.sets)


def _set_sensitivity(trial: Trial) -> float | None:
    if trial.sets is None or trial.truth is None or not trial.truth.effect_type:
        return None
    return fmean(any(name in own for own in trial.sets) for name in trial.truth.effect_type)


def _band_coverage(trial: Trial) -> float | None:
    truth = trial.truth
    if not truth or truth.index is None or not hasattr(trial.model, "coefficient_bands"):
        return None
    names = [n for n in trial.selected or () if n in truth.functions or n not in truth.effect_type]
    if not names or not trial.cosines:
        return None
    low, high = np.quantile(truth.index, [0.05, 0.95])
    t = np.linspace(low, high, 41)
    bands = trial.model.coefficient_bands(trial.sign * t, level=0.9)
    lower, upper = (band[names].to_numpy().T for band in bands)
    true = [np.broadcast_to(truth.functions.get(n, np.zeros_like)(t), t.shape) for n in names]
    return np.mean((lower <= true) & (upper >= true))


def _curve_error(trial: Trial) -> float | None:
    truth = trial.truth
    if not truth or not truth.functions or truth.grid is None or not trial.cosines:
        return None
    if not hasattr(trial.model, "coefficient_functions"):
        return None
    fitted = trial.model.coefficient_functions(trial.sign * truth.grid)
    squares = sum((fitted[n].to_numpy() - g(truth.grid)) ** 2 for n, g in truth.functions.items())
    return float(trapezoid(squares, truth.grid))


def _interval_metrics(check: str, label: str, subject: str, bias: str = "") -> list[Metric]:
    def compute(measure: str, trial: Trial) -> float | None:
        return getattr(trial.intervals, check, {}).get(measure)

    meanings = {"bias": bias} if bias else {}
    meanings["coverage"] = f"How often the truth lies within the 90 % {subject}."
    meanings["width"] = f"The width of the 90 % {subject}, over that in the true model's plain fit."
    return [
        Metric(
            f"{check}_{measure}",
            f"{measure.capitalize()}, {label}",
            meaning,
            None,
            partial(compute, measure),
            on_request=True,
        )
        for measure, meaning in meanings.items()
    ]


# Tables show them in this order.
_DECLARED = (
    Metric(
        "sen",
        "Sensitivity",
        "The share of the true signals that are selected.",
        "higher",
        _sensitivity,
    ),
    Metric(
        "sen_varying",
        "Sensitivity, varying",
        "The share of the varying effects that are selected as varying.",
        "higher",
        partial(_sensitivity, varying=True),
    ),
    Metric(
        "fdr",
        "FDR",
        "The share of the selected features that have no effect; 0 if none is selected.",
        "lower",
        _false_share,
    ),
    Metric(
        "fdr_varying",
        "FDR, varying",
        "The share of the effects selected as varying that do not vary.",
        "lower",
        partial(_false_share, varying=True),
    ),
    Metric("ns", "Selected", "The number of features selected.", None, _count, places=2),
    Metric(
        "ns_varying",
        "Selected, varying",
        "The number of effects selected as varying. A product with an index variable counts.",
        None,
        partial(_count, varying=True),
        places=2,
    ),
    Metric(
        "any_varying",
        "Any varying claimed",
        "1 if any effect is selected as varying. Tables show it where none truly varies.",
        None,
        _any_varying,
    ),
    Metric(
        "right_modifier",
        "Right modifier",
        "The share of the varying effects whose likeliest modifier is a true one, and has a "
        "probability over a half. Effects that vary with every index variable do not count.",
        "higher",
        _right_modifier,
    ),
    Metric(
        "right_background_modifier",
        "Right modifier, background",
        "The same for the background as a whole, where its strength varies.",
        "higher",
        partial(_background_modifier, right=True),
    ),
    Metric(
        "false_background_modifier",
        "False modifier, background",
        "1 if the background's likeliest modifier has a probability over a half, and is no true "
        "one.",
        "lower",
        partial(_background_modifier, right=False),
        on_request=True,
    ),
    Metric(
        "index_alignment",
        "Index alignment",
        "The absolute cosine between the estimated and the true direction of the index.",
        "higher",
        _alignment,
    ),
    Metric(
        "index_alignment_2",
        "Second index alignment",
        "The absolute cosine between the estimated and the true direction of the second index.",
        "higher",
        partial(_alignment, number=1),
    ),
    Metric(
        "mse",
        "MSE",
        "The mean squared error on held-out rows: against the true linear predictor in a "
        "simulation (not centred), and against the outcome on real data.",
        "lower",
        _squared_error,
        spelled_out="Mean squared error",
        ranks="continuous",
    ),
    Metric(
        "c_index",
        "C-index",
        "Harrell's concordance on held-out rows. A simulation uses the uncensored times, and "
        "for a binary outcome the AUC.",
        "higher",
        _concordance,
        ranks="survival",
    ),
    Metric(
        "auc",
        "AUC",
        "The area under the ROC curve on held-out rows. A simulation reports it as the C-index.",
        "higher",
        _observed(HeldOut.auc),
        ranks="binary",
        on_request=True,
    ),
    Metric(
        "uno_c",
        "Uno's C",
        "The concordance with pairs weighted to undo the censoring, for events before the 90th "
        "percentile of the training follow-up.",
        "higher",
        _observed(HeldOut.uno_c),
        on_request=True,
    ),
    Metric(
        "brier",
        "Brier score",
        "The mean squared error of the predicted probabilities. For survival it is weighted to "
        "undo the censoring, and averaged over the central 80 % of the training follow-up.",
        "lower",
        _observed(HeldOut.brier),
        places=4,
        on_request=True,
    ),
    Metric(
        "log_likelihood",
        "Log-likelihood",
        "The held-out log-likelihood for each row: Cox's partial one for survival, and for a "
        "continuous outcome the normal one with the held-out MSE as its variance.",
        "higher",
        _observed(HeldOut.log_likelihood),
        places=4,
        on_request=True,
    ),
    Metric(
        "calibration_slope",
        "Calibration slope",
        "The coefficient of the prediction in a regression on the held-out rows. It should be 1; "
        "less means that the predictions are too extreme.",
        None,
        _observed(HeldOut.calibration_slope),
        places=2,
        on_request=True,
    ),
    Metric(
        "r2",
        "R²",
        "The share of the held-out outcome's variance that the predictions explain.",
        "higher",
        _observed(HeldOut.r2),
        on_request=True,
    ),
    Metric(
        "stability",
        "Selection stability",
        "Nogueira's index of how alike the replicates' selections are: 1 if all are the same, and "
        "0 for chance. It belongs to all replicates together, so it has no standard error.",
        "higher",
        lambda trial: None,
        places=2,
        on_request=True,
    ),
    Metric(
        "sets",
        "Sets",
        "The number of 90 % sets: groups of features of which one is said to have an effect.",
        None,
        lambda trial: None if trial.sets is None else len(trial.sets),
        places=2,
    ),
    Metric(
        "set_coverage",
        "Set coverage",
        "The share of the 90 % sets that hold a true signal, in the fits that give any.",
        None,
        _set_coverage,
    ),
    Metric(
        "set_sen",
        "Sensitivity of sets",
        "The share of the true signals that are in some 90 % set.",
        "higher",
        _set_sensitivity,
    ),
    Metric(
        "set_size",
        "Set size",
        "The mean number of features in a 90 % set, in the fits that give any.",
        "lower",
        lambda trial: fmean(map(len, trial.sets)) if trial.sets else None,
        places=2,
    ),
    Metric(
        "ise",
        "ISE of curves",
        "The squared error of the true signals' coefficient functions, integrated over the "
        "central 95 % of the index and summed over the signals.",
        "lower",
        _curve_error,
        on_request=True,
    ),
    Metric(
        "band_coverage",
        "90 % band coverage",
        "How often 90 % bands hold the true curves of the selected features, at 41 even points "
        "over the central 90 % of the index. A false selection counts against a curve of 0.",
        None,
        _band_coverage,
    ),
    *_interval_metrics(
        "constant",
        "constant effects",
        "intervals of the clear constant effects",
        "The mean relative error of the clear constant effects: those whose expected z in the true "
        "model's plain fit is over 4. Below 0, they are shrunk.",
    ),
    *_interval_metrics(
        "varying",
        "varying effects",
        "intervals of the clearly varying effects, in each category or third of their modifier",
        "The relative error of the effects whose variation has an expected z over 4, in each "
        "category or third of their modifier. A group counts by the square of its true effect.",
    ),
    *_interval_metrics("prediction", "predictions", "intervals of 300 new patients' η"),
    *_interval_metrics(
        "survival",
        "survival",
        "bands of 300 new patients' survival, at the quartiles of the event times",
    ),
)
METRICS = {metric.name: metric for metric in _DECLARED}


def score(trial: Trial, requested: Collection[str] = ()) -> dict[str, float]:
    """The value of every metric that applies. One that fails is left out, with a warning."""
    values = {}
    for name, metric in METRICS.items():
        if trial.truth is None or name in requested or not metric.on_request:
            try:
                values[name] = metric.compute(trial)
            except Exception as error:
                warnings.warn(f"The metric {name} failed ({describe(error)}).", ScoringWarning, 2)
    return {name: float(v) for name, v in values.items() if v is not None and np.isfinite(v)}


def ranking_metric(kind: str) -> Metric:
    """The metric by which `sivc compare` ranks methods for a kind of outcome."""
    return next(metric for metric in _DECLARED if metric.ranks == kind)

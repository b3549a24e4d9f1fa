"""Cross-validation of one method against the clinical variables alone."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from itertools import product
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from sivc._analysis.cohort import Cohort
from sivc._analysis.library import library_messages
from sivc._analysis.methods import LoadedMethod, choose_method
from sivc._analysis.partition import events_of
from sivc._analysis.prepare import encode
from sivc._analysis.request import Procedure
from sivc._analysis.splits import Split
from sivc._catalog.families import default_family
from sivc._catalog.methods import find_method
from sivc._core.arrays import Mask, Vector
from sivc._estimators.lasso import LassoModel
from sivc._estimators.outcomes import CountOutcome
from sivc._evaluation.folds import assign_folds
from sivc._evaluation.metrics import score
from sivc._evaluation.paired import mean_of
from sivc._messages import InputError, counted
from sivc._tables.ledger import Ledger

FOLDS, REPEATS = 5, 2
# For each kind of outcome. The first is the one that the report's answer goes by.
_METRICS = {
    "survival": ("c_index", "brier", "calibration_slope"),
    "binary": ("auc", "brier", "calibration_slope"),
    "continuous": ("r2", "mse", "calibration_slope"),
    "count": ("log_likelihood", "calibration_slope"),
}
SCORE_COLUMNS = ["metric", "value", "clinical", "difference", "lower", "upper", "folds"]


@dataclass(frozen=True)
class CrossValidation:
    """The scores over all folds, and each patient's held-out predictions from the first repeat."""

    scores: pd.DataFrame  # cross_validation.csv
    predicted: Vector  # the expected outcome; for survival, the risk of an event by `horizon`
    predicted_clinical: Vector
    risk_ranks: Vector  # from 0 to 1 within each fold, since the folds' baselines differ
    horizon: float


class _Fold(NamedTuple):
    """One model's results in one fold."""

    scores: dict[str, float]
    predicted: Vector
    risk: Vector
    converged: bool


@dataclass(eq=False, repr=False)
class _ClinicalCounts(CountOutcome, LassoModel):
    """The Poisson model of the clinical variables, which no public estimator fits."""


def validate(
    cohort: Cohort,
    method: LoadedMethod,
    procedure: Procedure,
    ledger: Ledger,
    *,
    level: float,
    jobs: int,
    progress: Callable[[Iterable[Any]], Iterable[Any]] = iter,
) -> CrossValidation | None:
    """Repeat the whole analysis in every fold. If a fold fails, warn and return None."""
    if not method.spec.uses_features:
        cohort = replace(cohort, X=cohort.X.drop(columns=cohort.features), features=[])
    # Categories are encoded once: that uses no outcome, and leaves no category unseen.
    cohort = encode(cohort)[1]
    outcome, methods = cohort.outcome, (method, _clinical_method(cohort))
    horizon = float(f"{np.median(outcome.numbers(cohort.y)):.2g}")
    patients, events = cohort.patients, events_of(cohort)
    deals = [assign_folds(patients, events, FOLDS, procedure.seed + r) for r in range(REPEATS)]
    tests = [deal == fold for deal, fold in product(deals, range(FOLDS))]
    try:
        with library_messages(Ledger()):
            folds = [
                _run(cohort, test, methods, procedure, horizon, jobs) for test in progress(tests)
            ]
    except InputError as error:
        ledger.warn(f"There is no cross-validation, because a fold failed: {error}")
        return None
    if unconverged := sum(not own.converged for own, _ in folds):
        ledger.warn(
            f"In cross-validation, {counted(unconverged, 'fit')} of {len(folds)} did not converge."
        )
    predicted, clinical, ranks = np.empty((3, len(events)))
    for test, (own, baseline) in zip(tests[:FOLDS], folds, strict=False):
        predicted[test], clinical[test] = own.predicted, baseline.predicted
        ranks[test] = pd.Series(own.risk).rank(pct=True)
    scores = pd.DataFrame(
        [_summarize(name, folds, level) for name in _METRICS[outcome.family.kind]],
        columns=SCORE_COLUMNS,
    )
    return CrossValidation(scores.dropna(subset="value"), predicted, clinical, ranks, horizon)


def _clinical_method(cohort: Cohort) -> LoadedMethod:
    spec, family = find_method("clinical"), default_family(cohort.outcome.family.kind)
    if spec and family.kind == "count":
        return LoadedMethod(spec, family, _ClinicalCounts)
    return choose_method(spec, family, cohort.roles, Procedure())


def _run(
    cohort: Cohort,
    test: Mask,
    methods: Iterable[LoadedMethod],
    procedure: Procedure,
    horizon: float,
    jobs: int,
) -> list[_Fold]:
    rows, kind = (np.flatnonzero(~test), np.flatnonzero(test)), cohort.outcome.family.kind
    split, results = Split(cohort, *rows, procedure, ""), []
    for method in methods:
        flags = {**(procedure.parameters if method.spec.uses_features else {}), "n_jobs": jobs}
        model = method.fit(split.training, split.prepared, procedure.seed, flags)
        scores, X = score(split.trial(method, model)), split.new[method.columns(split.prepared)]
        if kind == "survival":
            predicted = 1 - model.predict_survival_function(X, [horizon]).to_numpy()[:, 0]
        else:
            predicted = model.predict_proba(X)[:, 1] if kind == "binary" else model.predict(X)
        risk = model.predict_risk(X) if kind == "survival" else predicted
        results.append(_Fold(scores, predicted, risk, model.converged_))
    return results


def _summarize(metric: str, folds: list[list[_Fold]], level: float) -> tuple[Any, ...]:
    values = np.array([[model.scores.get(metric, np.nan) for model in fold] for fold in folds])
    own, clinical = values[np.isfinite(values).all(axis=1)].T
    gain = mean_of(own - clinical, overlap=1 / (FOLDS - 1), level=level)
    means = mean_of(own).value, mean_of(clinical).value
    return metric, *means, gain.value, gain.lower, gain.upper, gain.size

"""Comparing methods by how well they predict held-out samples."""

import warnings
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd
from joblib import Parallel, delayed
from sklearn.metrics import roc_auc_score

from sivc._analysis.cohort import Cohort
from sivc._analysis.library import library_messages
from sivc._analysis.methods import build_estimator, whole_data_parameters
from sivc._analysis.prepare import Prepared, encode, prepare
from sivc._analysis.request import METHODS, Procedure
from sivc._analysis.splits import balanced_split
from sivc._analysis.unusual import warn_of_splits, warn_of_unusual_values
from sivc._estimators.scoring import concordance
from sivc._tables.ledger import Ledger

METRICS = {"gaussian": "mse", "binary": "auc", "cox": "c_index"}
# A two-stage fit holds its first stage, so one fit serves both methods.
_SECOND_STAGE = {
    "unweighted": "weighted",
    "lasso": "adaptive-lasso",
    "lasso-interactions": "adaptive-lasso-interactions",
}


@dataclass(frozen=True)
class Comparison:
    """A row for each split and method, and a row for each feature that a fit selected."""

    splits: pd.DataFrame
    selected: pd.DataFrame


@dataclass(frozen=True)
class _Plan:
    cohort: Cohort
    methods: Sequence[str]
    procedure: Procedure
    # Under the paper's protocol: the preparation and each method's index, from all the samples.
    prepared: Prepared | None
    directions: dict[str, dict[str, float]]


def compare(
    cohort: Cohort,
    methods: Sequence[str],
    procedure: Procedure,
    *,
    protocol: str,
    splits: int,
    jobs: int,
    ledger: Ledger,
    progress: Callable[[Iterable[Any]], Iterable[Any]] = iter,
) -> Comparison:
    """Fit each method to the training part of every split, and score it on the rest."""
    # Categories are encoded once: that uses no outcome, and leaves no category unseen.
    cohort = encode(cohort)[1]
    with library_messages(ledger):
        whole = prepare(cohort, procedure, ledger)
        # Bad input should stop the run here, and not fail in every split.
        _fit("clinical", cohort, whole, procedure, None)
    plan = _Plan(cohort, methods, procedure, None, {})
    if protocol == "paper":
        plan = replace(plan, prepared=whole, directions=_directions(plan, whole, ledger))

    outcome = cohort.outcome
    groups = cohort.y["event"] if outcome.is_survival else cohort.y
    covariates = cohort.X[cohort.roles.clinical].to_numpy(dtype=float)
    if outcome.family.name == "gaussian":
        groups = np.zeros(len(cohort.y))
    draws = (balanced_split(groups, covariates, procedure.seed, at) for at in range(splits))
    results = Parallel(n_jobs=jobs, return_as="generator")(
        delayed(_run_split)(plan, at + 1, *draw) for at, draw in enumerate(draws)
    )
    rows, selected = zip(*progress(results), strict=True)
    comparison = Comparison(
        pd.DataFrame(chain(*rows)),
        pd.DataFrame(chain(*selected), columns=["split", "method", "feature", "effect_type"]),
    )
    warn_of_unusual_values(cohort, ledger)
    warn_of_splits(comparison.splits, protocol, ledger)
    return comparison


def _directions(plan: _Plan, whole: Prepared, ledger: Ledger) -> dict[str, dict[str, float]]:
    fits: dict[str, Any] = {}
    directions = {}
    for method in (method for method in METHODS if method in plan.methods):
        with library_messages(ledger, f"Fitting {method} to all the samples: "):
            procedure = replace(
                plan.procedure, parameters=whole_data_parameters(method, plan.procedure)
            )
            fit = _shared_fit(method, replace(plan, procedure=procedure), plan.cohort, whole, fits)
        directions[method] = dict(zip(chain(*whole.indices), np.hstack(fit.beta_), strict=True))
    return directions


def _run_split(
    plan: _Plan, number: int, train: np.ndarray, test: np.ndarray
) -> tuple[list[dict[str, Any]], list[tuple[int, str, str, str]]]:
    training, family = plan.cohort.take(train), plan.cohort.outcome.family.name
    if plan.prepared is None:
        with library_messages(Ledger(), f"In split {number}: "):
            prepared = prepare(training, plan.procedure, Ledger())
        held_out = prepared.transform(plan.cohort.X.iloc[test])
    else:
        prepared = replace(plan.prepared, X=plan.prepared.X.iloc[train])
        held_out = plan.prepared.X.iloc[test]
    prepared = _without_redundant_columns(prepared)

    rows, selected = [], []
    fits: dict[str, Any] = {}
    for method in plan.methods:
        row = {"split": number, "method": method, "metric": METRICS[family], "value": np.nan}
        row |= {"ns": np.nan, "ns_varying": np.nan, "converged": False, "error": ""}
        try:
            with warnings.catch_warnings():
                # What they say is in the table: `converged`, and a missing value.
                warnings.simplefilter("ignore")
                fit = _shared_fit(method, plan, training, prepared, fits)
                eta = fit.linear_predictor(held_out[fit.feature_names_in_])
                row["value"] = _score(family, plan.cohort.y[test], eta)
        except (ValueError, ArithmeticError) as error:
            row["error"] = str(error)
        else:
            types = zip(fit.features_, fit.effect_type_, strict=True)
            found = [(number, method, name, kind) for name, kind in types if kind != "zero"]
            varying = sum(kind == "varying" for *_, kind in found)
            row |= {"ns": len(found), "ns_varying": varying, "converged": bool(fit.converged_)}
            selected += found
        rows.append(row)
    return rows, selected


def _without_redundant_columns(prepared: Prepared) -> Prepared:
    """Leave out clinical columns that say nothing in this training set, as a rare category may."""
    kept: list[str] = []
    for name in prepared.clinical:
        values = prepared.X[[*kept, name]].to_numpy(dtype=float)
        spread = np.ptp(values, axis=0)
        if spread[-1] and np.linalg.matrix_rank((values - values[0]) / spread) > len(kept):
            kept.append(name)
    return replace(
        prepared,
        X=prepared.X.drop(columns=[name for name in prepared.clinical if name not in kept]),
        indices=[[name for name in index if name in kept] for index in prepared.indices],
        linear=[name for name in prepared.linear if name in kept],
    )


def _shared_fit(
    method: str, plan: _Plan, cohort: Cohort, prepared: Prepared, fits: dict[str, Any]
) -> Any:
    second = _SECOND_STAGE.get(method)
    if second in plan.methods and method not in plan.directions:
        return _shared_fit(str(second), plan, cohort, prepared, fits).unweighted_
    if method not in fits:
        fits[method] = _fit(method, cohort, prepared, plan.procedure, plan.directions.get(method))
    return fits[method]


def _fit(
    method: str,
    cohort: Cohort,
    prepared: Prepared,
    procedure: Procedure,
    direction: dict[str, float] | None,
) -> Any:
    parameters = dict(procedure.parameters)
    if direction:
        start = [direction[name] for name in chain(*prepared.indices)]
        parameters |= {"starts": np.array([start]), "fix_index": True, "index_penalty": None}
    estimator = build_estimator(
        method, cohort.outcome.family.name, prepared, procedure.seed, parameters
    )
    X = prepared.X[prepared.clinical] if method == "clinical" else prepared.X
    return estimator.fit(X, cohort.y)


def _score(family: str, y: Any, eta: np.ndarray) -> float:
    if family == "cox":
        return concordance(y, eta)
    if family == "binary":
        return float(roc_auc_score(y, eta)) if len(set(y)) == 2 else np.nan
    return float(np.mean((y - eta) ** 2))

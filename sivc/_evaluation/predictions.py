"""What a fitted model predicts for held-out rows, and on which scale."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import logit

from sivc._catalog.families import FamilySpec, find_family
from sivc._catalog.methods import PREDICTS
from sivc._core.arrays import Integers, Matrix, Vector
from sivc._evaluation.labels import by_row
from sivc._evaluation.likelihood import breslow_curves
from sivc._evaluation.models import final_step, parameters
from sivc._evaluation.observed import Observed
from sivc._messages import unknown_name

# These say which model a survival method fits, whatever the data's own family is.
_FAMILY_OF = {"log_hazard": "cox", "log_time": "aft", "time": "aft"}
_LOG_HAZARD = "log hazard"


class Prediction:
    """A model's predictions for some blocks of rows.

    `eta` is on the scale of `family`. That is None for a model that only ranks the rows, whose
    `eta` is then higher for an earlier event or a larger outcome.
    """

    def __init__(
        self,
        model: Any,
        blocks: Sequence[pd.DataFrame],
        family: FamilySpec | None,
        declared: str | None = None,
    ) -> None:
        self.model, self._blocks = model, blocks
        self._predicts = declared or what_it_predicts(model)
        if self._predicts not in (None, *PREDICTS):
            raise ValueError(unknown_name("value of predicts,", self._predicts, PREDICTS))
        self.ranks_only = self._predicts == "risk"
        if self._predicts in _FAMILY_OF:
            family = find_family(_FAMILY_OF[self._predicts])
        self.family = None if self.ranks_only else family
        self.eta = self._for_each_row(self._estimate)

    @cached_property
    def calibrated(self) -> Vector:
        """The η that the model would give a new patient, which may be less bold than `eta`."""
        model, family = self.model, self.family
        if self._predicts is not None or family is None:
            return self.eta
        if family.kind == "binary" and hasattr(model, "predict_proba"):
            return self._for_each_row(lambda X: _log_odds(model.predict_proba(X)[:, 1], 1e-15))
        if family.scale == _LOG_HAZARD and hasattr(model, "predict_risk"):
            return self._for_each_row(model.predict_risk)
        if family.kind == "continuous" and hasattr(model, "predict"):
            return self._for_each_row(model.predict)
        return self.eta

    def own_curves(self) -> Any:
        """The model's own survival curves, as a function of rows and times; None if it has none."""
        predict = getattr(self.model, "predict_survival_function", None)
        # scikit-survival's baseline is Breslow's, and its Coxnet has none unless asked.
        if predict is None or (_library(self.model) == "sksurv" and self.is_log_hazard):
            return None
        X = pd.concat(self._blocks) if len(self._blocks) > 1 else self._blocks[0]
        takes_times = "times" in parameters(predict)[0]

        def curves(rows: Integers, times: Vector) -> Matrix:
            own = X.iloc[rows]
            if takes_times:
                found = np.asarray(by_row(predict(own, times=times), own), dtype=float)
            else:
                steps = by_row(predict(own), own)
                found = np.array(
                    [np.append(1, s(s.x))[s.x.searchsorted(times, "right")] for s in steps]
                )
            if found.shape != (len(rows), len(times)) or not (np.abs(found - 0.5) < 0.501).all():
                raise ValueError("the model must predict a probability for each row and time")
            return found

        return curves

    def breslow(self, train_X: pd.DataFrame, train: Observed, test: Observed) -> Any:
        """Curves from the model's hazard ratios and a baseline of the training rows."""
        fitted = Prediction(self.model, [train_X], self.family, self._predicts).calibrated

        def curves(rows: Integers, times: Vector) -> Matrix:
            strata = None if test.strata is None else test.strata[rows]
            return breslow_curves(train, fitted, self.calibrated[rows], strata, times)

        return curves

    @property
    def is_log_hazard(self) -> bool:
        return self.family is not None and self.family.scale == _LOG_HAZARD

    def _for_each_row(self, predict: Any) -> Vector:
        values = np.concatenate([np.ravel(by_row(predict(X), X)) for X in self._blocks])
        values = values.astype(float)
        if len(values) != sum(map(len, self._blocks)) or not np.isfinite(values).all():
            raise ValueError("the model must predict one finite number for each row")
        return values

    def _estimate(self, X: pd.DataFrame) -> Any:
        model, kind = self.model, self.family.kind if self.family else None
        if self._predicts in (None, "risk"):
            for name in ("linear_predictor", "decision_function"):
                if hasattr(model, name):
                    return getattr(model, name)(X)
        if kind == "binary" and self._predicts is None and hasattr(model, "predict_proba"):
            return _log_odds(model.predict_proba(X)[:, 1])
        values = np.ravel(by_row(model.predict(X), X))
        is_mean = self._predicts in (None, "mean")
        if is_mean and kind == "binary":
            return _log_odds(values)
        if is_mean and kind == "count":
            return np.log(np.maximum(values, 1e-6))
        return np.log(values.clip(1e-300, 1e300)) if self._predicts == "time" else values


def what_it_predicts(model: Any) -> str | None:
    """What the model or its library says that `predict` gives; None where nothing is known."""
    last = final_step(model)
    if declared := getattr(model, "predicts", None) or getattr(last, "predicts", None):
        return str(declared)
    if _library(model) == "sklearn":
        gives_margins = hasattr(last, "decision_function") and not hasattr(last, "predict_proba")
        return "risk" if gives_margins else None
    if _library(model) != "sksurv":
        return None
    names = {base.__name__ for base in type(last).__mro__}
    if names & {"CoxPHSurvivalAnalysis", "CoxnetSurvivalAnalysis"}:
        return "log_hazard"
    if any(name.endswith("BoostingSurvivalAnalysis") for name in names):
        return "log_hazard" if last.loss == "coxph" else "time"
    if "IPCRidge" in names or getattr(last, "rank_ratio", 1) < 1:
        return "time"
    return "risk"


def _library(model: Any) -> str | None:
    """Which of the libraries that we know defines the model's `predict`."""
    owner = next((c for c in type(final_step(model)).__mro__ if "predict" in vars(c)), object)
    package = owner.__module__.partition(".")[0]
    return package if package in ("sklearn", "sksurv") else None


def _log_odds(proba: Any, least: float = 1e-6) -> Vector:
    return logit(np.clip(np.ravel(proba), least, 1 - least))

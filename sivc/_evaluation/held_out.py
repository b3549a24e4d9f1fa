"""The metrics that need no truth. Each is None where the outcome or the model rules it out."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import expit
from sklearn.metrics import r2_score, roc_auc_score

from sivc._core.arrays import Vector
from sivc._evaluation import likelihood, survival_scores
from sivc._evaluation.observed import Observed
from sivc._evaluation.predictions import Prediction

_WITH_LIKELIHOOD = ("gaussian", "binary", "poisson", "cox")


@dataclass(frozen=True)
class HeldOut:
    """A model's predictions beside what was observed. `train_X` is what the model was fitted to."""

    prediction: Prediction
    kind: str | None
    test: Observed
    train: Observed
    train_X: pd.DataFrame

    def harrell_c(self) -> float | None:
        return survival_scores.harrell_c(self.test, self._risk) if self.kind == "survival" else None

    def uno_c(self) -> float | None:
        if self.kind != "survival":
            return None
        horizon = survival_scores.follow_up(self.train)[-1]
        return survival_scores.uno_c(self.train, self.test, self._risk, horizon)

    def auc(self) -> float | None:
        test = self.test
        if self.kind != "binary" or len(np.unique(test.values[test.weights > 0])) < 2:
            return None
        return float(roc_auc_score(test.values, self._risk, sample_weight=test.weights))

    def brier(self) -> float | None:
        prediction, test = self.prediction, self.test
        if self._family == "binary":
            errors = (test.values - expit(prediction.calibrated)) ** 2
            return float(np.average(errors, weights=test.weights))
        if self.kind != "survival":
            return None
        curves = prediction.own_curves()
        if curves is None and prediction.is_log_hazard:
            curves = prediction.breslow(self.train_X, self.train, test)
        times = survival_scores.follow_up(self.train)
        return curves and survival_scores.integrated_brier(self.train, test, curves, times)

    def squared_error(self) -> float | None:
        if self._family != "gaussian":
            return None
        errors = (self.test.values - self.prediction.calibrated) ** 2
        return float(np.average(errors, weights=self.test.weights))

    def r2(self) -> float | None:
        test = self.test
        if self._family != "gaussian" or np.ptp(test.values) == 0:
            return None
        return float(r2_score(test.values, self.prediction.calibrated, sample_weight=test.weights))

    def log_likelihood(self) -> float | None:
        if self._family is None:
            return None
        return likelihood.log_likelihood(self._family, self.test, self.prediction.calibrated)

    def calibration_slope(self) -> float | None:
        if self._family is None:
            return None
        return likelihood.calibration_slope(self._family, self.test, self.prediction.calibrated)

    @property
    def _family(self) -> str | None:
        """The family whose likelihood the predictions enter, if there is one for this outcome."""
        family = self.prediction.family
        suits = family is not None and family.kind == self.kind
        return family.name if family and suits and family.name in _WITH_LIKELIHOOD else None

    @property
    def _risk(self) -> Vector:
        family, eta = self.prediction.family, self.prediction.calibrated
        return -eta if family is not None and family.models_log_time else eta

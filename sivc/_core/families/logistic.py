"""A binary outcome with the logit link."""

from dataclasses import dataclass

import numpy as np
from scipy.special import logit

from sivc._core.arrays import Vector
from sivc._core.families.base import Evaluation, Family


@dataclass(frozen=True)
class Logistic(Family):
    y: Vector  # 0 or 1

    def evaluate(self, eta: Vector) -> Evaluation:
        # The odds of the less likely class cannot overflow.
        odds = np.exp(-np.abs(eta))
        rarer = odds / (1 + odds)
        loss = self.weights @ (np.maximum(eta, 0) - self.y * eta + np.log1p(odds))
        residual = self.y - np.where(eta < 0, rarer, 1 - rarer)
        curvature = np.maximum(rarer * (1 - rarer), 1e-12)
        return Evaluation(float(loss), self.weights * residual, self.weights * curvature)

    @property
    def fold_order(self) -> Vector:
        return self.y

    @property
    def typical_curvature(self) -> float:
        return 0.25

    def null_intercept(self) -> float:
        return float(logit(np.clip(self.mean(self.y), 1e-6, 1 - 1e-6)))

"""Counts with an exposure, and the log link."""

from dataclasses import dataclass

import numpy as np

from sivc._core.arrays import Vector
from sivc._core.families.base import Evaluation, Family


@dataclass(frozen=True)
class Poisson(Family):
    y: Vector
    exposure: Vector

    def evaluate(self, eta: Vector) -> Evaluation:
        # The cap only touches trial steps that the solver goes on to reject.
        expected = self.exposure * np.exp(np.minimum(eta, 300))
        loss = self.weights @ (expected - self.y * eta)
        return Evaluation(float(loss), self.weights * (self.y - expected), self.weights * expected)

    @property
    def fold_order(self) -> Vector:
        return self.y

    @property
    def typical_curvature(self) -> float:
        return self.mean(self.y)

    def null_intercept(self) -> float:
        return float(np.log(self.mean(self.y) / self.mean(self.exposure)))

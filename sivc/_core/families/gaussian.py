"""Least squares."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sivc._core.arrays import Vector
from sivc._core.families.base import Evaluation, Family


@dataclass(frozen=True)
class Gaussian(Family):
    y: Vector

    def evaluate(self, eta: Vector) -> Evaluation:
        error = self.y - eta
        residual = self.weights * error
        return Evaluation(float(residual @ error) / 2, residual, self.weights)

    @property
    def fold_order(self) -> Vector:
        return self.y

    @cached_property
    def noise_variance(self) -> float:
        return self.mean((self.y - self.mean(self.y)) ** 2)

    def null_intercept(self) -> float:
        return self.mean(self.y)

    def deviance(self, loss: float) -> float:
        # An outcome with no noise would otherwise be ranked by its rounding errors.
        variance = max(2 * loss / self.size, 1e-16 * self.noise_variance)
        return self.size * float(np.log(variance))

"""Accelerated failure time: log(time) = eta + scale · error.

The scale is profiled out. The penalty is weighed against scale² times minus the log-likelihood,
so that an uncensored log-normal fit is the least-squares fit of log(time).
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import log_ndtr

from sivc._core.arrays import Vector
from sivc._core.families.base import Evaluation
from sivc._core.families.survival import Censored

# Minus the log-likelihood of standardized errors, with its first and second derivatives.
Terms = tuple[Vector, Vector, Vector]


def _normal(error: Vector, event: Vector) -> Terms:
    log_density = -(error**2 + np.log(2 * np.pi)) / 2
    log_survival = log_ndtr(-error)
    hazard = np.exp(log_density - log_survival)
    return (
        -np.where(event, log_density, log_survival),
        np.where(event, error, hazard),
        np.where(event, 1.0, np.clip(hazard * (hazard - error), 0, 1)),
    )


def _extreme_value(error: Vector, event: Vector) -> Terms:
    cumulative_hazard = np.exp(np.minimum(error, 300))
    return cumulative_hazard - event * error, cumulative_hazard - event, cumulative_hazard


ERRORS: dict[str, Callable[[Vector, Vector], Terms]] = {
    "lognormal": _normal,
    "weibull": _extreme_value,
}


@dataclass(frozen=True)
class AcceleratedFailureTime(Censored):
    distribution: str = "lognormal"

    def evaluate(self, eta: Vector) -> Evaluation:
        scale = self.scale(eta)
        value, slope, curvature = self._terms((self._log_time - eta) / scale)
        loss = self.weights @ value + self.effective_size * np.log(scale)
        return Evaluation(
            float(loss),
            scale * self.weights * slope,
            self.weights * np.maximum(curvature, 1e-12),
            dispersion=scale**2,
        )

    def scale(self, eta: Vector) -> float:
        """The maximum likelihood scale, by Newton's method on its inverse, where it is convex."""
        error = self._log_time - eta
        limit = 1e4 / np.sqrt(self.noise_variance)
        spread = max(np.sqrt(self.mean(error**2)), error[self.weights > 0].max() / 4, 1 / limit)
        inverse = 1 / spread
        for _ in range(100):
            _, slope, curvature = self._terms(inverse * error)
            gradient = self.weights @ (slope * error) - self.effective_size / inverse
            hessian = self.weights @ (curvature * error**2) + self.effective_size / inverse**2
            step = np.clip(-gradient / hessian, -inverse / 2, inverse / 2)
            inverse += step
            if abs(step) < 1e-7 * inverse or inverse > limit:
                break
        return float(1 / min(inverse, limit))

    @cached_property
    def noise_variance(self) -> float:
        return self.mean((self._log_time - self.null_intercept()) ** 2)

    def null_intercept(self) -> float:
        return self.mean(self._log_time)

    @cached_property
    def _log_time(self) -> Vector:
        return np.log(self.time)

    def _terms(self, error: Vector) -> Terms:
        return ERRORS[self.distribution](error, self.event)

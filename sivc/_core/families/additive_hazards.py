"""Lin and Ying's additive hazards: the hazard is a baseline plus eta.

The loss is the quadratic whose gradient is their estimating equation.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np

from sivc._core.arrays import Integers, Vector
from sivc._core.families.base import Evaluation
from sivc._core.families.survival import Censored, period_coupling, period_edges


@dataclass(frozen=True)
class AdditiveHazards(Censored):
    has_intercept: ClassVar[bool] = False

    def evaluate(self, eta: Vector) -> Evaluation:
        times, slot = self._times
        exposure = self.weights * self.time
        drift = np.cumsum(np.diff(times, prepend=0) * self._risk_set_means(eta))
        pull = exposure * eta - self.weights * drift[slot]
        edges = np.append(0.0, times)[period_edges(len(times))]
        coupling = period_coupling(self.weights, np.zeros(len(eta)), self.time, edges)
        loss = eta @ (pull / 2 - self._martingale)
        return Evaluation(float(loss), self._martingale - pull, exposure, coupling)

    def baseline(self, eta: Vector) -> tuple[Vector, Vector, Vector]:
        """The distinct times, and at each the two terms of the cumulative hazard at eta = 0.

        The first is the Nelson-Aalen step function. From it goes the second, the integral of the
        risk set's mean eta, which is linear between the times.
        """
        times, _ = self._times
        drift = np.cumsum(np.diff(times, prepend=0) * self._risk_set_means(eta))
        return times, self._nelson_aalen, drift

    @property
    def typical_curvature(self) -> float:
        return self.mean(self.time)

    @property
    def noise_variance(self) -> float:
        # The score's variance counts events where the curvature counts time at risk.
        return self.mean(self.event) / self.mean(self.time)

    def deviance(self, loss: float) -> float:
        return 2 * loss / self.noise_variance

    @cached_property
    def _times(self) -> tuple[Vector, Integers]:
        return np.unique(self.time, return_inverse=True)

    def _risk_set_totals(self, values: Vector) -> Vector:
        return np.cumsum(np.bincount(self._times[1], values)[::-1], dtype=float)[::-1]

    @cached_property
    def _at_risk(self) -> Vector:
        totals = self._risk_set_totals(self.weights)
        return np.where(totals > 0, totals, 1.0)

    def _risk_set_means(self, eta: Vector) -> Vector:
        return self._risk_set_totals(self.weights * eta) / self._at_risk

    @cached_property
    def _nelson_aalen(self) -> Vector:
        return np.cumsum(np.bincount(self._times[1], self.weights * self.event) / self._at_risk)

    @cached_property
    def _martingale(self) -> Vector:
        return self.weights * (self.event - self._nelson_aalen[self._times[1]])

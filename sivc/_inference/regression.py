"""An ordinary regression on a few columns: its maximum, its covariance and its score tests.

Columns are the rows of a matrix, as everywhere in the numerical layers.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import stats

from sivc._core.arrays import Matrix, Vector
from sivc._core.families import AdditiveHazards, Family, Gaussian, Poisson
from sivc._core.newton import fit_unpenalized

_STEP = 1e-4  # in η, for differences of the gradient


@dataclass(frozen=True)
class Regression:
    """Some columns, and the linear predictor that they were fitted to give."""

    family: Family
    columns: Matrix
    eta: Vector

    @cached_property
    def spare_rows(self) -> float:
        """The residual degrees of freedom."""
        return self.family.size - int(np.linalg.matrix_rank(self.columns))

    @cached_property
    def dispersion(self) -> float:
        """The noise variance of a continuous outcome, the overdispersion of a count, or else 1."""
        if not isinstance(self.family, Gaussian | Poisson):
            return 1.0
        if self.spare_rows < 1:
            return np.inf
        at = self.family.evaluate(self.eta)
        used = at.curvature > 0
        pearson = float(np.sum(at.residual[used] ** 2 / at.curvature[used])) / self.spare_rows
        return pearson if isinstance(self.family, Gaussian) else max(pearson, 1.0)

    def multiplier(self, level: float) -> float:
        """How many standard errors an interval reaches to either side."""
        if isinstance(self.family, Gaussian):
            return float(stats.t.ppf(0.5 + level / 2, max(self.spare_rows, 1)))
        return float(stats.norm.ppf(0.5 + level / 2))

    def covariance(self) -> Matrix:
        """Of the coefficients. What the data cannot determine gets a vast variance."""
        inverse = _inverse(self.columns @ self._changes.T)
        if isinstance(self.family, AdditiveHazards):
            # Its loss is no likelihood, so this is Lin and Ying's sandwich.
            return inverse @ self._score_variance(self.columns) @ inverse
        return inverse * min(self.dispersion, 1e100)

    def test_of_adding(self, extra: Matrix, beside: Matrix) -> float:
        """The p-value of adding `extra` once `beside` is in, by Neyman's form of the score test.

        That form allows for a fit that is not at its maximum, as a penalized one is not.
        """
        known = np.vstack([self.columns, beside])
        changes = np.vstack([self._changes, self._times_hessian(beside)])
        new = extra - extra @ changes.T @ np.linalg.pinv(known @ changes.T, 1e-8) @ known
        variances, directions = np.linalg.eigh(self._score_variance(new))
        testable = variances > 1e-6 * np.trace(self._score_variance(extra))
        if not testable.any():
            return 1.0
        scores = directions.T[testable] @ new @ self._minus_gradient(self.eta)
        return float(stats.chi2.sf(np.sum(scores**2 / variances[testable]), testable.sum()))

    def _minus_gradient(self, eta: Vector) -> Vector:
        at = self.family.evaluate(eta)
        return at.residual / at.dispersion

    @cached_property
    def _changes(self) -> Matrix:
        return self._times_hessian(self.columns)

    def _times_hessian(self, columns: Matrix) -> Matrix:
        """From differences of the gradient, since a family's own Hessian may be approximate."""
        changes = np.empty_like(columns)
        for column, change in zip(columns, changes, strict=True):
            step = _STEP / (np.abs(column).max() or 1)
            before, after = (self._minus_gradient(self.eta + s * column) for s in (-step, step))
            change[:] = (before - after) / (2 * step)
        return changes

    def _score_variance(self, columns: Matrix) -> Matrix:
        family = self.family
        if not isinstance(family, AdditiveHazards):
            return columns @ self._times_hessian(columns).T * min(self.dispersion, 1e100)
        order = np.argsort(-family.time)
        last = np.searchsorted(-family.time[order], -family.time, side="right") - 1
        totals = np.cumsum((columns * family.weights)[:, order], axis=1)
        at_risk = np.maximum(np.cumsum(family.weights[order]), 1e-300)
        centred = columns - (totals / at_risk)[:, last]
        return (centred * family.weights * family.event) @ centred.T


def _inverse(information: Matrix) -> Matrix:
    sizes = np.sqrt(np.maximum(np.diag(information), 1e-12 * information.max(initial=1e-200)))
    values, vectors = np.linalg.eigh(information / np.outer(sizes, sizes))
    return (vectors / np.maximum(values, 1e-10)) @ vectors.T / np.outer(sizes, sizes)


def maximize(family: Family, columns: Matrix, eta: Vector) -> tuple[Regression, Vector]:
    """The best fit from `eta`, and the change in the coefficients."""
    best = fit_unpenalized(family, columns, eta, tol=1e-12)
    return Regression(family, columns, best.eta), best.coefficients

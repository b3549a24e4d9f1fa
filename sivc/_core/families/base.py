"""What the solver and the tuning ask of an outcome model."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np

from sivc._core.arrays import Matrix, Vector


class Evaluation(NamedTuple):
    """The loss at one linear predictor.

    The Hessian is taken to be `diag(curvature) - coupling' coupling`. An approximation there
    changes the solver's pace, never its answer.
    """

    loss: float
    residual: Vector  # minus the gradient of `dispersion * loss`, at a fixed dispersion
    curvature: Vector
    coupling: Matrix | None = None
    dispersion: float = 1.0

    def times_hessian(self, rows: Matrix) -> Matrix:
        product = rows * self.curvature
        return (
            product if self.coupling is None else product - rows @ self.coupling.T @ self.coupling
        )


@dataclass(frozen=True)
class Family(ABC):
    """An outcome with its model. `weights` are frequencies; a row of weight 0 plays no part."""

    weights: Vector

    has_intercept: ClassVar[bool] = True

    @abstractmethod
    def evaluate(self, eta: Vector) -> Evaluation: ...

    @property
    @abstractmethod
    def fold_order(self) -> Vector:
        """A key by which to deal rows into folds, so that each gets its share of the events."""

    @cached_property
    def size(self) -> float:
        return float(self.weights.sum())

    @property
    def effective_size(self) -> float:
        """The sample size in BIC's logarithm."""
        return self.size

    @property
    def typical_curvature(self) -> float:
        """The curvature per row that the degrees of freedom assume."""
        return 1.0

    @property
    def noise_variance(self) -> float:
        """The unit, to an order of magnitude, in which `dispersion * loss` is a log-likelihood."""
        return 1.0

    def null_intercept(self) -> float:
        """A starting value for the intercept."""
        return 0.0

    def deviance(self, loss: float) -> float:
        """Minus twice the log-likelihood, up to a constant."""
        return 2 * loss

    def mean(self, values: Vector) -> float:
        return float(np.dot(self.weights, values) / self.size)

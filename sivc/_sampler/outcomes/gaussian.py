"""A continuous outcome. Each subject's weight is its precision, which `parts.noise` draws."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from sivc._core.arrays import Vector
from sivc._core.families import Family, Gaussian
from sivc._jit import subroutine
from sivc._sampler.vectors import F, Singles

if TYPE_CHECKING:
    from sivc._sampler.outcomes import Outcome, Point

FAMILY = Gaussian


def standardize_outcome(family: Family) -> tuple[Family, float, float]:
    """The family as the sampler sees it, and the outcome's origin and unit."""
    if not isinstance(family, Gaussian):
        return family, 0.0, 1.0
    centre, spread = family.null_intercept(), family.noise_variance**0.5
    return replace(family, y=(family.y - centre) / spread), centre, spread


def observed(family: Gaussian) -> Vector:
    return family.y


def information(y: Vector) -> float:
    return len(y) * y.var()


def curvature(y: Singles, residual: Singles, weight: Singles) -> Singles:
    return weight


@subroutine
def log_likelihood(outcome: Outcome, point: Point) -> float:
    y, eta, shift, weight = outcome.y, point.eta, point.shift, point.weight
    residual, total = point.shifted_residual, 0.0
    for i in range(len(y)):
        error = y[i] - (eta[i] + shift[i])
        residual[i] = weight[i] * error
        total -= F(0.5) * weight[i] * error * error
    return total

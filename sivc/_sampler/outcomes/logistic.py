"""A binary outcome. It has no latent variables."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sivc._core.arrays import Vector
from sivc._core.families import Logistic
from sivc._jit import subroutine
from sivc._sampler.vectors import F, Singles, exp, log

if TYPE_CHECKING:
    from sivc._sampler.outcomes import Outcome, Point

FAMILY = Logistic


def observed(family: Logistic) -> Vector:
    return family.y


def information(y: Vector) -> float:
    return len(y) * y.var()


def curvature(y: Singles, residual: Singles, weight: Singles) -> Singles:
    mean = y - residual
    return mean * (1 - mean)


@subroutine
def log_likelihood(outcome: Outcome, point: Point) -> float:
    y, eta, shift = outcome.y, point.eta, point.shift
    residual, total = point.shifted_residual, 0.0
    for i in range(len(y)):
        value = eta[i] + shift[i]
        odds = exp(-abs(value))
        residual[i] = y[i] - (odds if value < 0 else F(1)) / (F(1) + odds)
        total += y[i] * value - max(value, F(0)) - log(F(1) + odds)
    return total

"""A background's prior and state. It has one coefficient for each principal component."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from scipy.special import ndtri

from sivc._core.arrays import Integers, Vector
from sivc._jit import subroutine
from sivc._sampler.parts.sparsity import has_nothing
from sivc._sampler.vectors import Singles, singles

if TYPE_CHECKING:
    from sivc._sampler.model import Model, State

# The variance that a background adds to η, where it is strongest, is log-normal with this median
# and log SD.
MEDIAN, SPREAD = 0.1, 1.4
# A background is of effects too small to be seen one by one. If a typical one of its directions
# would have the squared z-score s, its prior is multiplied by exp(-(s / this)⁴).
VISIBLE = 4.0


class Background(NamedTuple):
    bounds: Integers  # data type k has the components from bounds[k] up to bounds[k + 1]
    odds: float  # that a data type has a background
    visibilities: Vector  # for each data type, s / VISIBLE where its variance equals the noise's
    # Component × subject, and then the linear terms. Each row is a joint step, in which the linear
    # terms give way to the component. That, and what follows, serves the proposals only.
    components: Singles
    information: Vector  # the likelihood's curvature along each of those steps
    scores: Vector  # its typical slope along each, at a coefficient of 0

    @classmethod
    def none(cls) -> Background:
        return cls(np.zeros(1, np.int64), 0.0, np.empty(0), singles(0, 0), np.empty(0), np.empty(0))

    @classmethod
    def of(cls, bounds: Integers, rows: Singles, ranks: Vector, information: float) -> Background:
        """Each data type's features span `ranks` directions in effect."""
        odds, visibilities = 2 ** (1 / len(ranks)) - 1, information / ranks / VISIBLE
        return cls(bounds, odds, visibilities, rows, np.empty(len(rows)), np.zeros(len(rows)))

    @property
    def proba_of_none(self) -> float:
        variances = MEDIAN * np.exp(SPREAD * ndtri((np.arange(1000) + 0.5) / 1000))
        left = np.exp(-(np.outer(self.visibilities, variances) ** 4)).mean(axis=1)
        return float(1 / np.prod(1 + self.odds * left))


class BackgroundState(NamedTuple):
    values: Vector  # each component's coefficient
    variances: Vector  # for each data type; 0 where it has no background

    @classmethod
    def of(cls, model: Model) -> BackgroundState:
        bounds = model.background.bounds
        return cls(np.zeros(bounds[-1]), np.zeros(len(bounds) - 1))


@subroutine
def visibility_penalty(model: Model, kind: int, variance_over_noise: float) -> float:
    return (model.background.visibilities[kind] * variance_over_noise) ** 4


@subroutine
def log_prior(model: Model, state: State, kind: int, variance: float) -> float:
    """Of no background, or the density of the variance's logarithm, given all else."""
    if variance == 0:
        others = 0.0
        for other in range(len(state.background.variances)):
            others += state.background.variances[other] * (other != kind)
        if others == 0 and state.modifiers.background[0]:
            return -np.inf  # Only a background that is there can vary.
        nothing = model.sparsity.nothing[state.sparsity.regime[0]]
        return np.log(nothing) if has_nothing(state, kind) else 0.0
    variance *= state.modifiers.peak[0] ** 2
    score = np.log(variance / MEDIAN) / SPREAD
    normal = np.log(model.background.odds / (np.sqrt(2 * np.pi) * SPREAD)) - score**2 / 2
    return normal - visibility_penalty(model, kind, variance / state.noise.variance[0])

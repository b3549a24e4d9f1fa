"""The draws that a fit keeps, for bands and for the doubt about a new patient's η."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.special import ndtri

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.problem import Predictors
from sivc._posterior.powers import in_powers, powers_at
from sivc._sampler.parts.effects.bends import raw_functions


@dataclass(frozen=True)
class Bends:
    """Bends as mixes of the raw functions, for prediction."""

    columns: Integers  # places among the linear columns and then the features
    centres: Vector  # what standardizes each of those
    units: Vector
    mixes: Matrix

    def values(self, predictors: Predictors) -> Matrix:
        """A row for each bend. `predictors` has every feature."""
        linear, features = predictors.linear, predictors.features
        values = np.empty((len(self.columns), linear.shape[1]))
        for column, first in zip(*np.unique(self.columns, return_index=True), strict=True):
            x = linear[column] if column < len(linear) else features[column - len(linear)]
            z = (x - self.centres[first]) / self.units[first]
            own = self.columns == column
            values[own] = self.mixes[own] @ raw_functions(z[None])[0]
        return values


@dataclass(frozen=True)
class Draws:
    """Posterior draws with one sign of the index. A curve is a row of coefficients of (1, B(t))."""

    directions: Matrix  # draw × q
    main: Matrix  # the curve of g0 in each draw
    features: Integers  # with `curves`, a row for each feature in each draw where it is not zero
    curves: Matrix  # without the background


@dataclass(frozen=True)
class BackgroundDraws:
    """The background in brief: draws along a few axes, and an even spread along all others."""

    mean: Vector  # each feature's effect
    origins: Vector  # what standardizes each feature
    units: Vector
    axes: Matrix  # orthonormal rows over the standardized features
    scores: Matrix  # draw × axis, less their means
    rest: Vector  # for each feature, the variance of an effect along the other axes
    in_rows: Vector  # the effect in each row of `Draws.curves`

    @property
    def deviations(self) -> Vector:
        """The posterior standard deviation of each feature's effect."""
        covariance = self.scores.T @ self.scores / len(self.scores)
        along = np.einsum("kj,kj->j", covariance @ self.axes, self.axes)
        others = self.rest * np.maximum(1 - (self.axes**2).sum(axis=0), 0)
        return np.sqrt(along + others) / self.units

    def departures(self, features: Matrix) -> Matrix:
        """Draw × subject: the background's part of η, less its mean.

        Each subject's draws have the right spread. Beyond the axes, though, all subjects share
        them, so they say nothing of the difference between two subjects.
        """
        z = (features - self.origins[:, None]) / self.units[:, None]
        along = self.axes @ z
        z -= self.axes.T @ along
        spread = np.sqrt(self.rest @ np.square(z, out=z))
        return self.scores @ along + np.outer(normal_scores(len(self.scores)), spread)


@dataclass(frozen=True)
class JointDraws:
    """What `Draws` lacks of each draw's whole η."""

    rows: Integers  # the draw that each row of `Draws.curves` belongs to
    averages: Vector  # each such row's average effect
    index_ranges: Matrix  # each draw's least and greatest index in training
    linear: Matrix  # draw × linear column
    offsets: Vector  # where the model has no intercept, what centres each draw's η
    bends: Bends
    bend_draws: Integers
    spreads: Matrix  # as in a `Trace`
    background: BackgroundDraws | None


def normal_scores(count: int) -> Vector:
    """Evenly spaced quantiles of the standard normal, in a fixed order that has no pattern."""
    return np.random.default_rng(0).permutation(ndtri((np.arange(count) + 0.5) / max(count, 1)))


def feature_quantiles(
    draws: Draws,
    heights: Matrix,
    background: BackgroundDraws | None,
    levels: Vector,
    n_features: int,
) -> Matrix:
    """Level × point × feature, given each row of `draws.curves` at some points."""
    count = len(draws.directions)
    mean, deviations = np.zeros((2, n_features))
    if background is not None:
        mean[:], deviations[:] = background.mean, background.deviations
        heights = heights + background.in_rows[:, None]
    quantiles = np.repeat(
        (mean + np.outer(ndtri(levels), deviations))[:, None], heights.shape[1], 1
    )
    # In a feature that is rarely drawn, the background alone fills both tails.
    drawn = np.bincount(draws.features) >= (count - 1) * min(*levels, *(1 - levels))
    for feature in np.flatnonzero(drawn):
        own = heights[draws.features == feature]
        rest = mean[feature] + deviations[feature] * normal_scores(count - len(own))
        values = np.vstack([own, np.repeat(rest[:, None], heights.shape[1], axis=1)])
        quantiles[:, :, feature] = np.quantile(values, levels, axis=0)
    return quantiles


def eta_draws(draws: Draws, joint: JointDraws, predictors: Predictors) -> Matrix:
    """Draw × subject: η, but for the background's mean. `predictors` has every feature."""
    (index,), x = predictors.indices, predictors.features
    count, n = len(draws.main), x.shape[1]
    t = (draws.directions @ index.variables).clip(*joint.index_ranges.T[:, :, None])
    powers, conversion = powers_at(index.basis, t), in_powers(index.basis)
    curves, main = draws.curves @ conversion, draws.main @ conversion
    eta = joint.linear @ predictors.linear + joint.offsets[:, None]
    for k, power in enumerate(powers):
        effects = sparse.csr_array((curves[:, k], (joint.rows, draws.features)), (count, len(x)))
        effects.eliminate_zeros()
        eta += (effects @ x + main[:, k, None]) * power.reshape(count, n)
    np.add.at(eta, joint.bend_draws, joint.bends.values(predictors))
    return eta if joint.background is None else eta + joint.background.departures(x)

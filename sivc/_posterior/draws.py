"""The draws that a fit keeps, for bands and for the doubt about a new patient's η."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.special import ndtri

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.problem import Index, Predictors
from sivc._posterior.powers import in_powers, powers_at
from sivc._sampler.parts.effects.bends import raw_functions
from sivc._sampler.parts.modifiers.basis import ModifierBasis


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
    """Posterior draws, each along its own index. A curve is a row of coefficients of (1, B(t))."""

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
    followed: Integers  # the features, in order, whose effect is kept in every draw
    exact: Matrix  # draw × followed feature

    @property
    def deviations(self) -> Vector:
        """The posterior standard deviation of each feature's effect."""
        covariance = self.scores.T @ self.scores / len(self.scores)
        along = np.einsum("kj,kj->j", covariance @ self.axes, self.axes)
        others = self.rest * np.maximum(1 - (self.axes**2).sum(axis=0), 0)
        return np.sqrt(along + others) / self.units

    def departures(self, features: Matrix, excess: Matrix | float) -> Matrix:
        """Draw × subject: the background's part of η, less the mean of its constant part.

        Each subject's draws have the right spread. Beyond the axes, though, all subjects share
        them, so they say nothing of the difference between two subjects.
        """
        z = (features - self.origins[:, None]) / self.units[:, None]
        along = self.axes @ z
        z -= self.axes.T @ along
        spread = np.sqrt(self.rest @ np.square(z, out=z))
        own = self.scores @ along + np.outer(normal_scores(len(self.scores)), spread)
        return own + excess * (own + self.mean @ features - self.mean @ self.origins)


@dataclass(frozen=True)
class ModifierDraws:
    """The coefficients of the modifiers' shapes."""

    basis: ModifierBasis
    on_index: Matrix  # the closest curve to each shape, along the reported index
    # The posterior mean, for g0 and then each feature. The mean's curves already hold the closest
    # ones, so these multiply what those leave of each shape.
    mean: Matrix
    rows: Integers  # the rows of `Draws.curves` that have a modifier
    effects: Matrix  # for each of those
    main: Matrix  # g0's in each draw
    strengths: Matrix  # and those of the background's excess
    # Those that multiply the linear columns: their mean, and a row for each in each draw.
    mean_products: Matrix
    product_draws: Integers
    product_columns: Integers
    products: Matrix

    def beyond_index(self, index: Index, t: Vector) -> Matrix:
        """Shape × subject: what `mean` multiplies, where the reported index is t."""
        closest = self.on_index[:, :1] + self.on_index[:, 1:] @ index.basis.values(t)
        return self.basis.values(index.variables) - closest

    def values(self, predictors: Predictors, t: Vector) -> Vector:
        """What the modifiers add to the mean of η. `predictors` has every feature."""
        (index,), x = predictors.indices, predictors.features
        products = (self.mean_products.T @ predictors.linear) * self.basis.values(index.variables)
        loadings = self.mean[1:].T.astype(x.dtype) @ x + self.mean[0, :, None]
        return (loadings * self.beyond_index(index, t) + products).sum(axis=0)


@dataclass(frozen=True)
class Aligned:
    """Each draw as seen along the reported index, where the posterior mean is."""

    maps: Matrix  # a row for each draw: the matrix that turns its curves into the closest ones
    directions: Matrix  # of those that the draw's effects take, the nearest to the reported one
    main: Matrix
    linear: Matrix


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
    modifiers: ModifierDraws | None
    aligned: Aligned | None  # Version 2 of model.json has none.

    def excess(self, predictors: Predictors) -> Matrix | float:
        """Draw × subject: by what share the background is stronger than on average."""
        own = self.modifiers
        return own.strengths @ own.basis.values(predictors.indices[0].variables) if own else 0.0


def normal_scores(count: int) -> Vector:
    """Evenly spaced quantiles of the standard normal, in a fixed order that has no pattern."""
    return np.random.default_rng(0).permutation(ndtri((np.arange(count) + 0.5) / max(count, 1)))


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
    if own := joint.modifiers:
        shapes, places = (
            own.basis.values(index.variables),
            (joint.rows[own.rows], draws.features[own.rows]),
        )
        eta += own.main @ shapes
        products = own.products @ shapes * predictors.linear[own.product_columns]
        np.add.at(eta, own.product_draws, products)
        for shape, coefficients in zip(shapes, own.effects.T, strict=True):
            effects = sparse.csr_array((coefficients, places), (count, len(x)))
            effects.eliminate_zeros()
            eta += (effects @ x) * shape
    if joint.background is not None:
        eta += joint.background.departures(x, joint.excess(predictors))
    return eta

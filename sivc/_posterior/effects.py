"""The draws of each feature's whole effect, background included, and their quantiles."""

from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.pieces import pieces, row_pieces
from sivc._core.problem import Index
from sivc._posterior.draws import Draws, JointDraws, normal_scores
from sivc._posterior.powers import in_powers, powers_at
from sivc._sampler.chains.precision import quantile_error


class Heights(NamedTuple):
    """What the draws say at some *points*, such as values of the index, or groups of patients."""

    rows: Matrix  # for each row of `Draws.curves`, its height at each point
    factors: Matrix  # draw × point: what multiplies the background


def index_heights(draws: Draws, joint: JointDraws | None, basis: Matrix) -> Heights:
    """At the values of the reported index whose (1, B(t)) are the columns of `basis`."""
    if joint is None or joint.aligned is None:
        return Heights(draws.curves @ basis, np.ones((len(draws.main), basis.shape[1])))
    maps = joint.aligned.maps.reshape(-1, len(basis), len(basis))
    shapes = joint.modifiers.on_index @ basis if joint.modifiers else None
    return _heights(draws, joint, maps @ basis, shapes)


def group_heights(draws: Draws, joint: JointDraws, index: Index, shares: Matrix) -> Heights:
    """As means over groups of subjects, whose weights are the columns of `shares`."""
    count, width = draws.main.shape
    means = np.zeros((width * count, shares.shape[1]))
    for own in pieces(len(shares), 500):
        t = (draws.directions @ index.variables[:, own]).clip(*joint.index_ranges.T[:, :, None])
        means += powers_at(index.basis, t).reshape(len(means), -1) @ shares[own]
    basis = in_powers(index.basis) @ means.reshape(width, count, -1).transpose(1, 0, 2)
    shapes = joint.modifiers.basis.values(index.variables) @ shares if joint.modifiers else None
    return _heights(draws, joint, basis, shapes)


def _heights(draws: Draws, joint: JointDraws, basis: Matrix, shapes: Matrix | None) -> Heights:
    """From each draw's (1, B(t)) at the points, and the modifiers' shapes there."""
    rows, factors = np.zeros((len(draws.curves), basis.shape[2])), np.ones(basis[:, 0].shape)
    for k, coefficients in enumerate(draws.curves.T):
        own = np.flatnonzero(coefficients)
        rows[own] += coefficients[own, None] * basis[joint.rows[own], k]
    if joint.modifiers and shapes is not None:
        rows[joint.modifiers.rows] += joint.modifiers.effects @ shapes
        factors += joint.modifiers.strengths @ shapes
    return Heights(rows, factors)


def feature_quantiles(
    draws: Draws, joint: JointDraws | None, heights: Heights, levels: Vector, n_features: int
) -> tuple[Matrix, Matrix]:
    """Level × point × feature, and the largest Monte Carlo error among the levels."""
    (count, points), background = heights.factors.shape, joint.background if joint else None
    mean, deviations = np.zeros((2, n_features))
    # In a feature that is rarely drawn, the background alone fills both tails.
    drawn = np.bincount(draws.features, minlength=n_features) >= (count - 1) * min(
        *levels, *(1 - levels)
    )
    if background is not None:
        mean[:], deviations[:] = background.mean, background.deviations
        drawn[background.followed] = True
    factor, doubt = heights.factors.mean(axis=0)[:, None], heights.factors.var(axis=0)[:, None]
    spread = np.sqrt(deviations**2 * (factor**2 + doubt) + mean**2 * doubt)
    quantiles = mean * factor + ndtri(levels)[:, None, None] * spread
    errors = np.zeros((points, n_features))

    chosen = np.flatnonzero(drawn)
    for some in row_pieces((len(chosen), count * points + 1), entries=1_000_000):
        own = chosen[some]
        rows = np.flatnonzero(np.isin(draws.features, own))
        columns = np.searchsorted(own, draws.features[rows])
        places = joint.rows[rows] if joint else _ranks_within(columns), columns
        small = mean[own] + np.outer(normal_scores(count), deviations[own])
        if background is not None:
            small[places] = background.in_rows[rows]
            followed = np.isin(own, background.followed)
            small[:, followed] = background.exact[
                :, np.searchsorted(background.followed, own[followed])
            ]
        values = small[:, :, None] * heights.factors[:, None]
        values[places] += heights.rows[rows]
        quantiles[..., own] = np.quantile(values, levels, axis=0).transpose(0, 2, 1)
        errors[:, own] = quantile_error(values, levels).T
    return quantiles, errors


def _ranks_within(groups: Integers) -> Integers:
    """Version 1 of model.json does not say which draw a row belongs to, so any will do."""
    order, ranks = np.argsort(groups, kind="stable"), np.empty_like(groups)
    ranks[order] = np.arange(len(groups)) - np.searchsorted(groups[order], groups[order])
    return ranks

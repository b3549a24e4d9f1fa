"""The score test of adding one feature to the model of the clinical variables."""

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.families import Family, Gaussian
from sivc._core.newton import fit_unpenalized

_CHUNK = 1000


def score_statistics(family: Family, clinical: Matrix, features: Matrix) -> Vector:
    """A statistic for each row of `features`; about standard normal if it has no effect."""
    adjusters = adjusting_columns(family, clinical)
    offset = np.full(features.shape[1], family.null_intercept())
    at = fit_unpenalized(family, adjusters, offset, tol=1e-12).at
    weighted = at.times_hessian(adjusters)
    projection = weighted.T @ np.linalg.pinv(adjusters @ weighted.T, 1e-10)
    dispersion = 2 * at.loss / family.size if isinstance(family, Gaussian) else 1.0
    scores = np.zeros(len(features))
    for start in range(0, len(scores), _CHUNK):
        block = standardized(features[start : start + _CHUNK], family.weights)
        block = _within_strata(family, block, at.curvature)
        block -= block @ projection @ adjusters
        variance = np.einsum("ji,ji->j", block, at.times_hessian(block))
        # A feature that the clinical variables explain in full has nothing left to test.
        testable = (variance > 1e-10 * at.curvature.sum()) & (dispersion > 0)
        deviation = np.sqrt(np.where(testable, dispersion * variance, np.inf))
        scores[start : start + _CHUNK] = block @ at.residual / deviation
    return scores


def adjusting_columns(family: Family, clinical: Matrix, beyond: Matrix | None = None) -> Matrix:
    """Uncorrelated rows of variance 1 that span the clinical ones, after any intercept's ones.

    What is redundant, alone or with the strata, is left out, since a fit would give its round-off
    a coefficient. So is all that the rows `beyond`, which come from an earlier call, span.
    """
    size = clinical.shape[1]
    # A row that is in no risk set has no curvature, and cannot tell two columns apart.
    shares = family.weights * (family.evaluate(np.zeros(size)).curvature > 0)
    shares /= shares.sum()
    rows = _within_strata(family, standardized(clinical, shares), shares)
    if beyond is not None:
        rows -= rows * shares @ beyond.T @ beyond
    variances, axes = np.linalg.eigh(rows * shares @ rows.T)
    rows = (axes[:, variances > 1e-11] / np.sqrt(variances[variances > 1e-11])).T @ rows
    return np.vstack([np.ones(size), rows]) if family.has_intercept and beyond is None else rows


def standardized(rows: Matrix, weights: Vector) -> Matrix:
    """Rows of mean 0 and variance 1; a constant one becomes exactly 0."""
    shares = weights / weights.sum()
    # Less one of its own values, a constant row has no round-off.
    rows = rows - rows[:, [weights.argmax()]]
    rows -= (rows @ shares)[:, None]
    spread = np.sqrt(rows**2 @ shares)
    return rows / np.where(spread > 0, spread, np.inf)[:, None]


def stratum_codes(family: Family) -> Integers:
    """Each row's stratum, counted from 0."""
    strata = getattr(family, "strata", None)
    return np.zeros(len(family.weights), dtype=np.int64) if strata is None else strata


def _within_strata(family: Family, centred: Matrix, weights: Vector) -> Matrix:
    codes = stratum_codes(family)
    if codes.any():
        totals = np.maximum(np.bincount(codes, weights), 1e-300)
        for row in centred:
            row -= (np.bincount(codes, row * weights) / totals)[codes]
    return centred

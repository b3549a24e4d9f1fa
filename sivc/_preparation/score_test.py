"""The score test of adding one feature to the model of the clinical variables."""

import numpy as np

from sivc._core.arrays import Matrix, Vector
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
        block = _standardized(features[start : start + _CHUNK])
        block -= block @ projection @ adjusters
        variance = np.einsum("ji,ji->j", block, at.times_hessian(block))
        # A feature that the clinical variables explain in full has nothing left to test.
        testable = (variance > 1e-10 * at.curvature.sum()) & (dispersion > 0)
        deviation = np.sqrt(np.where(testable, dispersion * variance, np.inf))
        scores[start : start + _CHUNK] = block @ at.residual / deviation
    return scores


def adjusting_columns(family: Family, clinical: Matrix) -> Matrix:
    """The standardized clinical rows, after a row of ones if the family has an intercept."""
    ones = np.ones(clinical.shape[1])
    return np.vstack([ones, _standardized(clinical)])[1 - family.has_intercept :]


def _standardized(rows: Matrix) -> Matrix:
    """Rows of mean 0 and variance 1; a constant one becomes exactly 0."""
    spread = np.where(np.ptp(rows, axis=1) > 0, rows.std(axis=1), np.inf)
    return (rows - rows.mean(axis=1, keepdims=True)) / spread[:, None]

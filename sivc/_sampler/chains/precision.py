"""Monte Carlo errors, from how much long sections of the chains differ."""

import numpy as np

from sivc._core.arrays import Matrix, Vector

SECTIONS = 16


def error_of_sections(means: Matrix, lengths: Vector) -> Matrix:
    """Of the overall mean, given those of the sections along the first axis."""
    if len(means) < 2:
        return np.full(means.shape[1:], 0.5)
    shares = lengths / lengths.sum()
    squares = (means - np.tensordot(shares, means, 1)) ** 2
    return np.sqrt(np.tensordot(shares, squares, 1) / (len(means) - 1))


def mean_error(draws: Matrix) -> Matrix:
    """The draws lie along the first axis, one chain after another."""
    sections = np.array_split(draws, min(SECTIONS, len(draws)))
    means = np.array([own.mean(axis=0) for own in sections])
    return error_of_sections(means, np.array([len(own) for own in sections]))


def quantile_error(draws: Matrix, levels: Vector) -> Matrix:
    """The largest over the levels: how far the error in the share of draws below it moves each."""
    count, ordered = len(draws), np.sort(draws, axis=0)
    errors = []
    for level in levels:
        error = mean_error(1.0 * (draws <= ordered[round(level * (count - 1))]))
        places = np.round((level + np.multiply.outer([-1, 1], error)).clip(0, 1) * (count - 1))
        lower, upper = np.take_along_axis(ordered, places.astype(np.int64), axis=0)
        errors.append((upper - lower) / 2)
    return np.max(errors, axis=0)


def effective_size(draws: Vector) -> float:
    """The number of independent draws that would give as precise a mean."""
    return float(min(draws.var() / (mean_error(draws) ** 2 + 1e-300), len(draws)))

"""Limits that keep a feature's outlying values from driving a fit."""

import numpy as np

from sivc._core.arrays import Matrix, Vector

WIDTH = 3.0  # robust standard deviations either side of the median
# Mutations, genotypes and copy numbers have few values, and the rare ones are the point.
FEW_VALUES = 10
_CHUNK = 200_000  # entries


def robust_limits(columns: Matrix) -> tuple[Vector, Vector]:
    """The lower and upper limit for each row of `columns`; infinite for one with few values."""
    lower, upper = np.empty((2, len(columns)))
    length = max(_CHUNK // max(columns.shape[1], 1), 1)
    for first in range(0, len(columns), length):
        own = slice(first, first + length)
        ordered = np.sort(columns[own], axis=1)
        centre, spread = centre_and_spread(ordered)
        few = np.count_nonzero(np.diff(ordered, axis=1), axis=1) < FEW_VALUES
        reach = np.where(few, np.inf, WIDTH * spread)
        lower[own], upper[own] = centre - reach, centre + reach
    return lower, upper


def centre_and_spread(ordered: Matrix) -> tuple[Vector, Vector]:
    """The median and a robust standard deviation of each row, whose values are in order.

    Values that equal the median are left out of the spread. Otherwise a gene that most patients do
    not express would have none.
    """
    n = ordered.shape[1]
    centre = (ordered[:, (n - 1) // 2] + ordered[:, n // 2]) / 2
    distances = np.sort(np.abs(ordered - centre[:, None]), axis=1)
    middle = np.minimum((n + np.count_nonzero(distances == 0, axis=1)) // 2, n - 1)
    return centre, 1.4826 * distances[np.arange(len(ordered)), middle]

"""Limits that keep a feature's outlying values from driving a fit."""

import numpy as np
from scipy.special import ndtri

from sivc._core.arrays import Matrix, Vector

WIDTH = 3.0  # robust standard deviations either side of the median
# Mutations, genotypes and copy numbers have few values, and the rare ones are the point.
FEW_VALUES = 10
# More than this share beyond a limit is no longer rare, and that side gets a spread of its own.
RARE = 0.05
# A smaller share is a second mode if it lies this many times as far out as any value before it.
GAP, LEAST_MODE = 1.5, 4
_CHUNK = 200_000  # entries


def robust_limits(
    columns: Matrix, only_heavy_tails: bool = False, only_rare: bool = True
) -> tuple[Vector, Vector]:
    """The lower and upper limit for each row of `columns`.

    A row with few values keeps them all, and so does, with `only_heavy_tails`, a row that has none
    further out than a normal sample might. Their limits only guard against wild new values.
    With `only_rare`, the limits also spare a second mode and most of a long tail.
    """
    lower, upper = np.empty((2, len(columns)))
    n = max(columns.shape[1], 1)
    length = max(_CHUNK // n, 1)
    for first in range(0, len(columns), length):
        own = slice(first, first + length)
        ordered = np.sort(columns[own], axis=1)
        centre, spread = centre_and_spread(ordered)
        least, most = ordered[:, 0], ordered[:, -1]
        below = above = WIDTH * spread
        if only_rare:
            below = _reach(centre[:, None] - ordered[:, ::-1], spread)
            above = _reach(ordered - centre[:, None], spread)
        if only_heavy_tails:
            normal = (np.sqrt(2 * np.log(n)) + 1.5) * spread
            light = (centre - normal <= least) & (most <= centre + normal)
            below, above = (
                np.where(light, np.maximum(normal, side), side) for side in (below, above)
            )
        lower[own], upper[own] = centre - below, centre + above
        few = np.count_nonzero(np.diff(ordered, axis=1), axis=1) < FEW_VALUES
        lower[own][few], upper[own][few] = (2 * least - most)[few], (2 * most - least)[few]
    return lower, upper


def _reach(distances: Matrix, spread: Vector) -> Vector:
    """How far one limit lies from the centre, given the values' distances that way, in order."""
    n, reach = distances.shape[1], WIDTH * spread
    tail = distances[:, -1 - int(RARE * n) :]
    reach = np.where(tail[:, 0] > reach, tail[:, 0] * WIDTH / ndtri(1 - RARE), reach)
    least = max(LEAST_MODE, int(RARE * n) // 10)
    # As in a rare allele's dosage, a third mode may lie twice as far out as the second.
    jumps = (tail[:, 1:] > GAP * tail[:, :-1].clip(0)) & (tail[:, 1:] > reach[:, None])
    for row, place in np.argwhere(jumps[:, : max(tail.shape[1] - least, 0)]):
        reach[row] = max(reach[row], 2.5 * np.median(tail[row, place + 1 :]))
    return reach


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

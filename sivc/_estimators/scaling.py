"""From the user's table to the arrays of a fit."""

from dataclasses import dataclass

import numpy as np

from sivc._core.arrays import Integers, Mask, Matrix, Vector

# Entries at a time, so that no step needs a second copy of a whole genome.
_CHUNK = 100_000


@dataclass(frozen=True)
class Scaling:
    """What is subtracted from each column of X, and what it is then divided by."""

    origins: Vector
    units: Vector

    def take(self, table: Matrix, columns: Integers, rows: Integers | None = None) -> Matrix:
        """The scaled columns, one per row of the result."""
        rows = np.arange(len(table)) if rows is None else rows
        taken = np.empty((len(columns), len(rows)))
        for own in _chunks(len(columns), len(rows)):
            chosen = columns[own]
            np.take(table.T[chosen], rows, axis=1, out=taken[own], mode="clip")
            taken[own] -= self.origins[chosen, None]
            taken[own] /= self.units[chosen, None]
        return taken


def measure(
    table: Matrix, rows: Integers, weights: Vector, standardize: bool
) -> tuple[Scaling, Mask]:
    """The scaling for these rows of a table, and which of its columns are constant on them."""
    count = table.shape[1]
    plain = Scaling(np.zeros(count), np.ones(count))
    means, deviations = np.empty((2, count))
    shares = weights / weights.sum()
    for own in _chunks(count, len(rows)):
        values = table.T[own].take(rows, axis=1)
        means[own] = values @ shares
        values -= means[own, None]
        deviations[own] = np.sqrt(np.square(values, out=values) @ shares)
    constant = deviations <= 1e-12 * np.abs(means)
    scaling = Scaling(means, np.where(constant, 1.0, deviations)) if standardize else plain
    return scaling, constant


def _chunks(count: int, rows: int) -> list[slice]:
    length = max(_CHUNK // rows, 8)
    return [slice(first, first + length) for first in range(0, count, length)]

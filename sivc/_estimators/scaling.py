"""From the user's table to the arrays of a fit."""

from concurrent.futures import Executor
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._estimators.lazy import LARGE

# Entries at a time, so that no step needs a second copy of a whole genome.
_CHUNK = 100_000
# Single precision keeps five digits of a feature whose mean is this many deviations from 0.
_FARTHEST_MEAN = 100
_WIDEST_UNIT = 1e6


@dataclass(frozen=True)
class Scaling:
    """What is subtracted from each column of X, and what it is then divided by."""

    origins: Vector
    units: Vector

    def take(self, table: Matrix, columns: Integers, rows: Integers | None = None) -> Matrix:
        """The scaled columns, one per row of the result."""
        rows = np.arange(len(table)) if rows is None else rows
        taken = np.empty((len(columns), len(rows)))
        for own in chunks(len(columns), len(table)):
            chosen = columns[own]
            np.subtract(gather(table, chosen, rows), self.origins[chosen, None], out=taken[own])
            taken[own] /= self.units[chosen, None]
        return taken


class Scaled(NamedTuple):
    scaling: Scaling
    used: Integers  # the places, among the features, of those that are not constant
    features: Matrix  # those features, scaled, one per row. Nothing else shares this memory.


def scale_table(
    table: Matrix,
    features: Integers,
    rows: Integers,
    weights: Vector,
    standardize: bool,
    threads: Executor | None = None,
) -> Scaled:
    """Measure every column on these rows, and make the fit's one copy of the features.

    A large copy is in single precision, which halves its size and the time of a pass over it.
    """
    count, shares = table.shape[1], weights / weights.sum()
    means, deviations = np.empty((2, count))
    single = len(features) * len(rows) >= LARGE
    scaled = np.empty((len(features), len(rows)), np.float32 if single else np.float64)

    def measure(columns: Integers, into: Matrix | None = None) -> None:
        values = gather(table, columns, rows)
        if into is not None and not standardize:
            with np.errstate(over="ignore"):
                into[:] = values
        means[columns] = values @ shares
        values -= means[columns, None]
        deviations[columns] = np.sqrt(np.square(values) @ shares)
        if into is not None and standardize:
            units = deviations[columns, None]
            np.divide(values, np.where(units > 0, units, 1.0), out=into, casting="same_kind")

    others = np.delete(np.arange(count), features)
    for own in chunks(len(others), len(table)):
        measure(others[own])
    apply = threads.map if threads else map
    pieces = chunks(len(features), len(table))
    list(apply(lambda own: measure(features[own], scaled[own]), pieces))

    constant = deviations <= 1e-12 * np.abs(means)
    used = np.flatnonzero(~constant[features])
    scaling = Scaling(np.zeros(count), np.ones(count))
    if standardize:
        scaling = Scaling(means, np.where(constant, 1.0, deviations))
    elif single and not _suit_single_precision(means[features[used]], deviations[features[used]]):
        scaled = np.empty((0, 0))  # let go before the larger copy is made
        return Scaled(scaling, used, scaling.take(table, features[used], rows))
    for own in chunks(len(used), len(rows)) if len(used) < len(features) else ():
        scaled[: len(used)][own] = scaled[used[own]]
    return Scaled(scaling, used, scaled[: len(used)])


def _suit_single_precision(means: Vector, deviations: Vector) -> bool:
    moderate = (deviations > 1 / _WIDEST_UNIT) & (deviations < _WIDEST_UNIT)
    return bool((moderate & (np.abs(means) <= _FARTHEST_MEAN * deviations)).all())


def gather(table: Matrix, columns: Integers, rows: Integers) -> Matrix:
    """A new array of these rows and columns, transposed."""
    adjacent = (np.diff(columns) == 1).all()
    values = table[:, columns[0] : columns[-1] + 1] if adjacent else table[:, columns]
    return np.ascontiguousarray(values.T).take(rows, axis=1)


def chunks(count: int, rows: int) -> list[slice]:
    length = max(_CHUNK // rows, 8)
    return [slice(first, first + length) for first in range(0, count, length)]

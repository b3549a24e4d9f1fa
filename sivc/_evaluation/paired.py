"""A mean over replicates or splits, such as that of paired differences, and how sure it is."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import stdtrit


class Mean(NamedTuple):
    """A mean with its standard error and its t interval, and the number of values behind it."""

    value: float
    standard_error: float
    lower: float
    upper: float
    size: int


def mean_of(values: ArrayLike, overlap: float = 0.0, level: float = 0.95) -> Mean:
    """The mean of the values that are not missing.

    Splits of one cohort share their samples, so the usual variance of a mean would be far too
    small. `overlap`, the ratio of validation to training size, is added to 1 / size to allow for
    that (Nadeau and Bengio, 2003).
    """
    known = np.asarray(values, dtype=float)
    known = known[~np.isnan(known)]
    size = len(known)
    if size < 2:
        return Mean(known[0] if size else math.nan, math.nan, math.nan, math.nan, size)
    mean, error = known.mean(), known.std(ddof=1) * math.sqrt(1 / size + overlap)
    margin = stdtrit(size - 1, 0.5 + level / 2) * error
    return Mean(mean, error, mean - margin, mean + margin, size)

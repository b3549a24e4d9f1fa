"""How alike the features are that a method selects from different training sets."""

from collections.abc import Iterable

import numpy as np


def selection_stability(counts: Iterable[int], fits: int, features: int) -> float:
    """The index of Nogueira, Sechidis and Brown (2018), from how often each feature was selected.

    It is 1 if every fit selects the same features, and about 0 if they select at random. It is NaN
    for a single fit, and if the fits all select nothing or everything.
    """
    shares = np.fromiter(counts, dtype=float) / max(fits, 1)
    mean = shares.sum() / features
    if fits < 2 or not 0 < mean < 1:
        return np.nan
    variance = fits / (fits - 1) * np.sum(shares * (1 - shares)) / features
    return float(1 - variance / (mean * (1 - mean)))

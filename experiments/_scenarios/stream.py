"""Random numbers that equal R's after `set.seed`, which is how the paper drew its data."""

import math

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtri

Array = NDArray[np.float64]

_LN2 = math.log(2)
_LN2_SERIES = np.cumsum([_LN2**i / math.factorial(i) for i in range(1, 17)])
_CHUNK = 1 << 15


class Stream:
    """The random stream that R gives for a seed, with its default generators.

    Parameters
    ----------
    seed : int
        What R's `set.seed` would be given.

    References
    ----------
    - Ahrens and Dieter (1972). Computer methods for sampling from the exponential and normal
      distributions. Communications of the ACM 15, 873–882.

    Examples
    --------
    >>> Stream(1).normal(2).round(4)
    array([-0.6265,  0.1836])
    """

    def __init__(self, seed: int) -> None:
        words = [int(seed) % 2**32]
        for _ in range(51 + 624):
            words.append((69069 * words[-1] + 1) % 2**32)
        self._twister = np.random.MT19937(0)
        self._twister.state = {
            "bit_generator": "MT19937",
            "state": {"key": np.array(words[52:], dtype=np.uint32), "pos": 624},
        }

    def uniform(self, size: int) -> Array:
        """Draw `size` values in (0, 1), as `runif` does.

        Parameters
        ----------
        size : int
            How many values to draw.
        """
        # A raw 0 becomes half a step, so that logarithms and quantiles stay finite.
        return np.maximum(self._twister.random_raw(size), 0.5) / 2**32

    def normal(self, size: int) -> Array:
        """Draw `size` standard normal values, as `rnorm` does.

        Parameters
        ----------
        size : int
            How many values to draw.
        """
        values = np.empty(size)
        # Chunks keep the temporaries in cache, and the peak memory at the size of the result.
        for start in range(0, size, _CHUNK):
            chunk = values[start : start + _CHUNK]
            pairs = self.uniform(2 * len(chunk))
            ndtri((np.floor(2**27 * pairs[::2]) + pairs[1::2]) / 2**27, out=chunk)
        return values

    def exponential(self, size: int) -> Array:
        """Draw `size` standard exponential values, as `rexp` does.

        Parameters
        ----------
        size : int
            How many values to draw.
        """
        return np.array([self._one_exponential() for _ in range(size)], dtype=float)

    def _one_exponential(self) -> float:
        """Algorithm SA of Ahrens and Dieter (1972)."""
        doubled, whole = 2 * max(self._twister.random_raw(), 0.5) / 2**32, 0
        while doubled <= 1:
            doubled, whole = 2 * doubled, whole + 1
        fraction = doubled - 1
        if fraction <= _LN2:
            return whole * _LN2 + fraction
        count = min(int(np.searchsorted(_LN2_SERIES, fraction)) + 1, len(_LN2_SERIES))
        return _LN2 * (whole + float(self.uniform(count).min()))


def paper_starts(q: int = 4) -> Array:
    """The paper's five starting values of the index direction, one per row.

    Parameters
    ----------
    q : int, default=4
        The number of index variables.

    Examples
    --------
    >>> paper_starts().shape
    (5, 4)
    """
    starts = np.array([Stream(seed).normal(q) for seed in range(1, 6)])
    return starts / np.linalg.norm(starts, axis=1, keepdims=True)

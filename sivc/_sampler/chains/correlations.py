"""Each of a few features' correlations with all the others."""

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.pieces import Apply, sum_over
from sivc._sampler.vectors import Singles

MOST_KEPT = 4_000_000  # entries


class Correlations:
    """Keeps its rows, since the same few are asked for again, and each takes a pass over X."""

    def __init__(self, features: Singles, apply: Apply = map) -> None:
        """The features must be centred."""
        self.features, self._apply = features, apply
        self._norms = np.sqrt(np.array([x @ x for x in features], dtype=float))
        self._kept: dict[int, Vector] = {}

    def rows(self, chosen: Integers) -> Matrix:
        if len(self._kept) * len(self.features) > MOST_KEPT:
            self._kept.clear()
        new = [j for j in chosen.tolist() if j not in self._kept]
        if new:
            x = self.features
            products = sum_over(self._apply, lambda own: x[new, own] @ x[:, own].T, x.shape[1])
            self._kept.update(
                zip(new, products / self._norms / self._norms[new, None], strict=True)
            )
        rows = [self._kept[j] for j in chosen.tolist()]
        return np.reshape(rows, (len(chosen), len(self.features)))

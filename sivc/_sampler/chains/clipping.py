"""Holding the features within limits, except where the data show that the far values count."""

from typing import Literal

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.families import Family
from sivc._core.limits import robust_limits
from sivc._core.newton import fit_unpenalized
from sivc._core.pieces import Apply, pieces

_CHUNK = 50_000  # entries


class Clipping:
    """Clips `features` in place, and remembers what it took."""

    def __init__(self, features: Matrix, clip: bool | Literal["auto"], apply: Apply = map) -> None:
        self.features = features
        self.limits = np.tile([[-np.inf], [np.inf]], len(features))
        self.length = max(_CHUNK // features.shape[1], 4)

        def clip_some(own: slice) -> tuple[Integers, Vector]:
            self.limits[:, own] = robust_limits(features[own], only_heavy_tails=clip == "auto")
            whole = features[own].copy()
            whole.clip(*self.limits[:, own, None].astype(whole.dtype), out=features[own])
            far = np.flatnonzero(features[own] != whole)
            return far, whole.take(far)

        # For each piece of the features, the places in it that were clipped, and their values.
        self.taken = list(apply(clip_some, pieces(len(features) if clip else 0, self.length)))

    def is_useful(self, j: int, held: Vector, shapes: Matrix, family: Family, rest: Vector) -> bool:
        """Whether feature j's straight line fits better when it runs on to its far values.

        Clipping would then heap those patients' effects on the limit, and overstate the slope.
        `held` is the clipped feature, whose effect takes these `shapes`. `rest` is η without it.
        """
        places, values = self._far(j)
        if not len(places):
            return False
        whole = held.copy()
        whole[places] = values
        columns = (np.vstack([shapes, shapes * (x - x.mean())]) for x in (held, whole))
        clipped, unclipped = (fit_unpenalized(family, own, rest, tol=1e-3) for own in columns)
        return unclipped.converged and unclipped.at.loss < clipped.at.loss

    def restore(self, j: int) -> None:
        self.features[j].put(*self._far(j))
        lower, upper = self.limits[:, j]
        self.limits[:, j] = min(self.features[j].min(), lower), max(self.features[j].max(), upper)

    def _far(self, j: int) -> tuple[Integers, Vector]:
        places, values = self.taken[j // self.length]
        rows, places = np.divmod(places, self.features.shape[1])
        return places[rows == j % self.length], values[rows == j % self.length]

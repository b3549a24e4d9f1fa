"""Holding the features within limits, except where the data show that the far values count."""

from typing import Literal

import numpy as np
from scipy.optimize import minimize_scalar

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.families import Family
from sivc._core.limits import robust_limits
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

    def is_useful(self, j: int, held: Vector, slope: float, family: Family, eta: Vector) -> bool:
        """Whether feature j's straight line fits better when it runs on to its far values.

        Clipping would then heap those patients' effects on the limit, and overstate the slope.
        `held` is the clipped feature, and `eta` is from a fit in which it has this `slope`.
        """
        places, values = self._far(j)
        if not len(places):
            return False
        whole, rest = held.copy(), eta - slope * (held - held.mean())
        whole[places] = values
        fits = [_least_deviance(family, rest, slope * (x - x.mean())) for x in (held, whole)]
        return fits[1] < fits[0]

    def restore(self, j: int) -> None:
        self.features[j].put(*self._far(j))
        lower, upper = self.limits[:, j]
        self.limits[:, j] = min(self.features[j].min(), lower), max(self.features[j].max(), upper)

    def _far(self, j: int) -> tuple[Integers, Vector]:
        places, values = self.taken[j // self.length]
        rows, places = np.divmod(places, self.features.shape[1])
        return places[rows == j % self.length], values[rows == j % self.length]


def _least_deviance(family: Family, rest: Vector, term: Vector) -> float:
    def deviance(factor: float) -> float:
        return family.deviance(family.evaluate(rest + factor * term).loss)

    return minimize_scalar(deviance, bounds=(0, 3), method="bounded", options={"xatol": 0.01}).fun

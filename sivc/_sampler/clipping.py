"""Holding the features within limits, except where the data show that the far values count."""

from typing import Literal

import numpy as np
from scipy.optimize import minimize_scalar

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.families import Family
from sivc._core.limits import robust_limits

# How much lower the deviance must be with a feature's far values than without them.
CLEAR_GAIN = 8.0


class Clipping:
    """Clips `features` in place, and remembers what it took."""

    def __init__(self, features: Matrix, clip: bool | Literal["auto"]) -> None:
        self.features, self.taken = features, {}
        self.limits = np.tile([[-np.inf], [np.inf]], len(features))
        if clip:
            self.limits = np.array(robust_limits(features, only_heavy_tails=clip == "auto"))
            lower, upper = self.limits
            for j in np.flatnonzero(
                (features.min(axis=1) < lower) | (features.max(axis=1) > upper)
            ):
                far = np.flatnonzero((features[j] < lower[j]) | (features[j] > upper[j]))
                self.taken[j] = far, features[j, far]
                features[j].clip(lower[j], upper[j], out=features[j])

    def restore_useful(self, family: Family, eta: Vector, strong: Integers, slopes: Vector) -> bool:
        """Give back the far values of those `strong` features whose straight line runs on to them.

        `eta` is from a fit with these `slopes`. Returns whether any feature changed.
        """
        changed = False
        for j, slope in zip(strong, slopes, strict=True):
            if j in self.taken:
                held, whole = self.features[j], self.features[j].copy()
                whole.put(*self.taken[j])
                rest = eta - slope * (held - held.mean())
                fits = [
                    _least_deviance(family, rest, slope * (x - x.mean())) for x in (held, whole)
                ]
                if fits[0] - fits[1] > CLEAR_GAIN:
                    self.features[j], changed = whole, True
                    lower, upper = self.limits[:, j]
                    self.limits[:, j] = min(whole.min(), lower), max(whole.max(), upper)
        return changed


def _least_deviance(family: Family, rest: Vector, term: Vector) -> float:
    def deviance(factor: float) -> float:
        return family.deviance(family.evaluate(rest + factor * term).loss)

    return minimize_scalar(deviance, bounds=(0, 3), method="bounded", options={"xatol": 0.01}).fun

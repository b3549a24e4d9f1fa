"""The rule by which every proposal is accepted, and the tuning of a proposal's step."""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Vector
from sivc._jit import subroutine


@subroutine
def chance_of(log_ratio: float) -> float:
    """A ratio that is not a number, as after an overflow, has no chance."""
    return 1.0 if log_ratio >= 0 else np.exp(log_ratio) if log_ratio < 0 else 0.0


@subroutine
def accepts(log_ratio: float, rng: np.random.Generator) -> bool:
    return rng.random() < chance_of(log_ratio)


class Steps(NamedTuple):
    """The steps of some proposals of one kind, which the warm-up tunes."""

    sizes: Vector
    taken: Vector  # the sum of the chances of acceptance
    tried: Vector
    longest: float
    best_rate: float
    speed: float  # of the tuning

    @classmethod
    def of(cls, count: int, first: float, longest: float, rate: float, speed: float) -> "Steps":
        return cls(np.full(count, first), np.zeros(count), np.zeros(count), longest, rate, speed)

    def forget(self) -> None:
        self.taken[:] = self.tried[:] = 0

    def tune(self) -> None:
        # One imagined step at the best rate keeps a few real ones from counting for too much.
        rates = (self.taken + self.best_rate) / (self.tried + 1)
        # A step that is hardly ever taken may be too long by any factor.
        self.sizes[rates < self.best_rate / 5] /= 3
        factors = np.exp(self.speed * (rates - self.best_rate))
        self.sizes[:] = np.minimum(self.sizes * factors, self.longest)


@subroutine
def count_step(steps: Steps, which: int, chance: float) -> None:
    steps.taken[which] += chance
    steps.tried[which] += 1

"""What the models of a right-censored time share."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.families.base import Family
from sivc._jit import compiled

PERIODS = 12


@dataclass(frozen=True)
class Censored(Family):
    time: Vector
    event: Vector  # 0 or 1

    @cached_property
    def effective_size(self) -> float:
        return float(self.weights @ self.event)

    @property
    def fold_order(self) -> Vector:
        return self.event


def period_edges(count: int) -> Integers:
    """Cut `count` times into periods, shorter at the ends, where risk sets differ most."""
    shares = (1 - np.cos(np.linspace(0, np.pi, PERIODS + 1))) / 2
    return np.unique(np.round(shares * count).astype(np.int64))


@compiled
def period_coupling(risk: Vector, start: Vector, stop: Vector, edges: Vector) -> Matrix:
    """The low-rank part of the Hessian of a loss that compares subjects within risk sets.

    Row i is at risk from `start[i]` to `stop[i]` on the scale of the cumulative hazard. The exact
    Hessian centres within every risk set. Centring within a few periods bounds it from above,
    closely, at a cost that is linear in n.
    """
    coupling = np.empty((len(edges) - 1, len(risk)))
    for period in range(len(edges) - 1):
        begin, end = edges[period], edges[period + 1]
        row = coupling[period]
        total = 0.0
        for i in range(len(risk)):
            row[i] = risk[i] * max(min(stop[i], end) - max(start[i], begin), 0.0)
            total += row[i]
        scale = 1 / np.sqrt(total) if total > 0 else 0.0
        for i in range(len(risk)):
            row[i] *= scale
    return coupling

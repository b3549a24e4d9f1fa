"""Harrell's concordance, in n log n steps."""

import numpy as np

from sivc._core.arrays import Integers, Vector
from sivc._jit import compiled


def concordant_pairs(
    time: Vector, event: Vector, risk: Vector, weights: Vector, event_weights: Vector | None = None
) -> tuple[float, float]:
    """The weight of the concordant pairs (a tied risk counts half), and of the comparable ones.

    A pair counts with the product of its weights. `event_weights`, if given, are the rows' weights
    as the earlier of a pair.
    """
    earlier = weights if event_weights is None else event_weights
    order = np.lexsort((event, -time))
    ranks = np.unique(risk, return_inverse=True)[1]
    return _count(time[order], event[order], ranks[order] + 1, weights[order], earlier[order])


@compiled
def _count(
    time: Vector, event: Vector, ranks: Integers, weights: Vector, earlier: Vector
) -> tuple[float, float]:
    """Rows come latest first, and within a time the censored first, as they outlived the events."""
    tree = np.zeros(len(time) + 1)  # Fenwick tree of the weight, by rank, of those who outlived
    concordant = comparable = outlived = 0.0
    added = 0
    for i in range(len(time)):
        if not event[i]:
            continue
        while time[added] > time[i] or not event[added]:
            node = ranks[added]
            while node < len(tree):
                tree[node] += weights[added]
                node += node & -node
            outlived += weights[added]
            added += 1
        comparable += earlier[i] * outlived
        for node in (ranks[i] - 1, ranks[i]):
            while node > 0:
                concordant += earlier[i] * tree[node] / 2
                node -= node & -node
    return concordant, comparable

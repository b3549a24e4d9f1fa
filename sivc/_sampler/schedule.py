"""Where the chains spend their effort. Any schedule leaves the posterior unchanged."""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._sampler.conditional import ZERO
from sivc._sampler.model import Model

LONGEST_PERIOD = 128
SUBSTITUTES = 4
SUBSTITUTE_CORRELATION = 0.5


class Schedule(NamedTuple):
    periods: Integers  # the sweeps between visits to each term, a power of two
    pairs: Integers  # see `swap_effects`


def plausible_proba(terms: int) -> float:
    """The probability of an effect that earns a visit in every sweep.

    Among many features even a small one stands out, and marks a rival to the true features.
    """
    return float(np.clip(np.sqrt(4 / terms), 0.08, 0.2))


def plan_visits(model: Model, proba: Matrix, pairs: Integers) -> Schedule:
    """Visit a term the less often, the more plainly `proba` says that it is zero."""
    rates = (np.maximum(1 - proba[:, ZERO], 0) / plausible_proba(len(proba))) ** 0.75
    rates[model.main] = 1
    # An effect that a swap brings to a feature should not be left there for long.
    rates[pairs[:, :2]] = np.maximum(rates[pairs[:, :2]], 0.5)
    doublings = np.rint(-np.log2(rates.clip(1 / LONGEST_PERIOD, 1)))
    return Schedule(2 ** doublings.astype(np.int64), pairs)


def pair_substitutes(model: Model, proba: Matrix, rng: np.random.Generator) -> Integers:
    """Pair each plausible feature with those that are most correlated with it."""
    first = model.main + 1
    features = model.columns[first:]
    chance: Vector = 1 - proba[first:, ZERO]
    plausible = np.argsort(-chance, kind="stable")[
        : min((chance > plausible_proba(len(proba))).sum(), 100)
    ]
    pairs = set()
    for one, row in zip(plausible, features[plausible] @ features.T, strict=True):
        row[one] = 0
        close = np.flatnonzero(np.abs(row) > SUBSTITUTE_CORRELATION * features.shape[1])
        # Exact copies tie, and a choice that favoured the first would strand the others.
        ranks = np.abs(row[close]) * (1 + 1e-4 * rng.random(len(close)))
        for other in close[np.argsort(-ranks)[:SUBSTITUTES]]:
            pairs.add((first + min(one, other), first + max(one, other), np.sign(row[other])))
    return np.array(sorted(pairs), dtype=np.int64).reshape(-1, 3)

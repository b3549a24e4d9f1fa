"""Where the chains spend their effort. Any schedule leaves the posterior unchanged."""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Mask, Matrix, Vector
from sivc._sampler.conditional import ZERO
from sivc._sampler.model import JointModel

LOWEST_RATE = 1 / 128
SUBSTITUTES = 4
SUBSTITUTE_CORRELATION = 0.5
# Beyond this correlation many more features count as substitutes, as along a chromosome.
TWINS, TWIN_CORRELATION = 100, 0.85


class Schedule(NamedTuple):
    rates: Vector  # for each term, the chance that a sweep visits it while it is zero
    pairs: Integers  # see `swap_effects`


def plausible_proba(terms: int) -> float:
    """The probability of an effect that earns a visit in every sweep.

    Among many features even a small one stands out, and marks a rival to the true features.
    """
    return float(np.clip(np.sqrt(4 / terms), 0.08, 0.2))


def plan_visits(model: JointModel, proba: Matrix, pairs: Integers) -> Schedule:
    """Visit a term the less often, the more plainly `proba` says that it is zero."""
    rates = (np.maximum(1 - proba[:, ZERO], 0) / plausible_proba(len(proba))) ** 0.75
    rates[model.main] = 1
    # An effect that a swap brings to a feature should not be left there for long.
    rates[pairs[:, :2]] = np.maximum(rates[pairs[:, :2]], 0.5)
    return Schedule(rates.clip(LOWEST_RATE, 1), pairs)


def pair_substitutes(
    model: JointModel, proba: Matrix, in_use: Mask, rng: np.random.Generator
) -> Integers:
    """Pair each plausible feature with those that are most correlated with it.

    An effect that is spread over many twins leaves none of them plausible. So a feature that is
    `in_use` by some chain is paired with its twins, however slight its own probability.
    """
    first = model.main + 1
    features, n = model.columns[first:], model.columns.shape[1]
    chance: Vector = 1 - proba[first:, ZERO]
    plausible = chance > plausible_proba(len(proba))
    leads = np.flatnonzero(plausible | in_use[first:])
    leads = leads[np.argsort(-chance[leads], kind="stable")[:100]]
    norms = np.sqrt(np.einsum("ji,ji->j", features, features) / n)
    pairs = set()
    for one, row in zip(leads, features[leads] @ features.T / n, strict=True):
        row[one] = 0
        row /= norms * norms[one]
        close = np.flatnonzero(np.abs(row) > SUBSTITUTE_CORRELATION)
        # Exact copies tie, and a choice that favoured the first would strand the others.
        ranks = np.abs(row[close]) * (1 + 1e-4 * rng.random(len(close)))
        twins = min(np.count_nonzero(ranks > TWIN_CORRELATION), TWINS)
        for other in close[np.argsort(-ranks)[: max(twins, SUBSTITUTES * plausible[one])]]:
            pairs.add((first + min(one, other), first + max(one, other), np.sign(row[other])))
    return np.array(sorted(pairs), dtype=np.int64).reshape(-1, 3)

"""Where the chains spend their effort. Any schedule leaves the posterior unchanged."""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Mask, Matrix, Vector
from sivc._sampler.conditional import ZERO
from sivc._sampler.correlations import Correlations
from sivc._sampler.model import JointModel

LOWEST_RATE = 1 / 128
SUBSTITUTES = 4
SUBSTITUTE_CORRELATION = 0.5
# Beyond this correlation many more features count as substitutes, as along a chromosome.
TWINS, TWIN_CORRELATION = 100, 0.85
# If the chains' probabilities of some term's state have the first standard deviation, then the
# terms that reach the second are disputed.
DISPUTE, DISPUTED, MOST_DISPUTED = 0.15, 0.08, 16
HELD_COMPONENTS = 16  # of each data type's background
# A background whose leaps succeed this often needs its smaller moves in few of its cycles.
LEAPS_SUFFICE, FEW_CYCLES = 0.5, 4


class Schedule(NamedTuple):
    rates: Vector  # for each term, the chance that a sweep visits it while it is zero
    pairs: Integers  # see `swap_effects`
    disputed: Integers  # the terms, in order, that get visits at which the others give way
    disputed_every: int  # sweeps
    jumps: bool  # whether β tries to jump
    refresh_every: Integers  # cycles, for each data type's background


def plausible_proba(terms: int) -> float:
    """The probability of an effect that earns a visit in every sweep.

    Among many features even a small one stands out, and marks a rival to the true features.
    """
    return float(np.clip(np.sqrt(4 / terms), 0.08, 0.2))


def plan_sweeps(
    model: JointModel, each: Matrix, pairs: Integers, leaps: Vector, stuck: bool
) -> Schedule:
    """Visit a term the less often, the more plainly it is zero, and work on what is in dispute.

    `each` has every chain's state probabilities, and `leaps` the share of each background's leaps
    that succeed. The chains are `stuck` once they have been found to disagree.
    """
    proba = each.mean(axis=0)
    rates = (1 - proba[:, ZERO]) / plausible_proba(len(proba))
    rates[model.main] = 1
    # An effect that a swap brings to a feature should not be left there for long.
    rates[pairs[:, :2]] = np.maximum(rates[pairs[:, :2]], 0.5)
    rates = rates.clip(LOWEST_RATE, 1)

    spreads = each.std(axis=0).max(axis=1)
    spreads[: model.linear] = -np.inf
    disputed = np.flatnonzero((spreads > DISPUTED) & (spreads.max() > DISPUTE))
    disputed = np.sort(disputed[np.argsort(-spreads[disputed])[:MOST_DISPUTED]])
    # Their visits get a share of the time, and cost in proportion to the coefficients held.
    held = HELD_COMPONENTS + (proba @ [0, 1, 4, 4]).sum()
    return Schedule(
        rates=rates,
        pairs=pairs,
        disputed=disputed,
        disputed_every=int(np.clip(6 * held / rates.sum(), 2, 8)),
        jumps=stuck and model.index_attempts > 0,
        refresh_every=np.where(leaps > LEAPS_SUFFICE, FEW_CYCLES, 1),
    )


def pair_substitutes(
    correlations: Correlations, proba: Matrix, in_use: Mask, rng: np.random.Generator
) -> Integers:
    """Pair each plausible feature with those that are most correlated with it.

    An effect that is spread over many twins leaves none of them plausible. So a feature that is
    `in_use` by some chain is paired with its twins, however slight its own probability.
    """
    first = len(proba) - len(correlations.features)
    chance: Vector = 1 - proba[first:, ZERO]
    plausible = chance > plausible_proba(len(proba))
    leads = np.flatnonzero(plausible | in_use[first:])
    leads = leads[np.argsort(-chance[leads], kind="stable")[:100]]
    pairs = set()
    for one, row in zip(leads, correlations.rows(leads), strict=True):
        row[one] = 0
        close = np.flatnonzero(np.abs(row) > SUBSTITUTE_CORRELATION)
        # Exact copies tie, and a choice that favoured the first would strand the others.
        ranks = np.abs(row[close]) * (1 + 1e-4 * rng.random(len(close)))
        twins = min(np.count_nonzero(ranks > TWIN_CORRELATION), TWINS)
        for other in close[np.argsort(-ranks)[: max(twins, SUBSTITUTES * plausible[one])]]:
            pairs.add((first + min(one, other), first + max(one, other), np.sign(row[other])))
    return np.array(sorted(pairs), dtype=np.int64).reshape(-1, 3)

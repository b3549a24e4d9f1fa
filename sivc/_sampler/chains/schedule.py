"""Planning where the chains spend their effort."""

import numpy as np
from scipy.special import expit

from sivc._core.arrays import Integers, Mask, Matrix, Vector
from sivc._core.pieces import Apply, sum_over
from sivc._sampler.chains.correlations import Correlations
from sivc._sampler.held import HELD_COMPONENTS
from sivc._sampler.model import Model
from sivc._sampler.parts.effects.conditional import ZERO
from sivc._sampler.parts.slabs import MODIFIER_SCALE, SLAB_SHAPE
from sivc._sampler.sweep import Periods, Schedule
from sivc._sampler.vectors import Singles

LOWEST_RATE = 1 / 128
SUBSTITUTES = 4
SUBSTITUTE_CORRELATION = 0.5
# Beyond this correlation many more features count as substitutes, as along a chromosome.
TWINS, TWIN_CORRELATION = 100, 0.85
# If the chains' probabilities of some term's state have the first standard deviation, then the
# terms that reach the second are disputed.
DISPUTE, DISPUTED, MOST_DISPUTED = 0.15, 0.08, 16
# A background whose leaps succeed this often needs its smaller moves in few of its cycles.
LEAPS_SUFFICE, FEW_CYCLES = 0.5, 4
# Routes are offered by their probabilities plus this, but a share of the time at random.
SLIGHT, AT_RANDOM = 0.002, 0.1


def plausible_proba(terms: int) -> float:
    """The probability of an effect that earns a visit in every sweep.

    Among many features even a small one stands out, and marks a rival to the true features.
    """
    return float(np.clip(np.sqrt(4 / terms), 0.08, 0.2))


def plan_sweeps(
    model: Model, each: Matrix, routes: Matrix, pairs: Integers, leaps: Vector, stuck: bool
) -> Schedule:
    """Visit a term the less often, the more plainly it is zero, and work on what is in dispute.

    `each` has every chain's state probabilities, `routes` each term's rough probability of each
    route, and `leaps` the share of each background's leaps that succeed. The chains are `stuck`
    once they have been found to disagree.
    """
    proba = each.mean(axis=0)
    rates = np.maximum(1 - proba[:, ZERO], routes[:, 1:].sum(axis=1)) / plausible_proba(len(proba))
    rates[: model.terms.main + 1] = 1
    # An effect that a swap brings to a feature should not be left there for long.
    rates[pairs[:, :2]] = np.maximum(rates[pairs[:, :2]], 0.5)
    rates = rates.clip(LOWEST_RATE, 1)

    spreads = each.std(axis=0).max(axis=1)
    spreads[: model.terms.linear] = -np.inf
    disputed = np.flatnonzero((spreads > DISPUTED) & (spreads.max() > DISPUTE))
    disputed = np.sort(disputed[np.argsort(-spreads[disputed])[:MOST_DISPUTED]])
    # Their visits get a share of the time, and cost in proportion to the coefficients held.
    held = HELD_COMPONENTS + (proba @ [0, 1, 4, 4]).sum()
    period = int(np.clip(6 * held / rates.sum(), 2, 8)) if len(disputed) else 0
    cycles = np.where(leaps > LEAPS_SUFFICE, FEW_CYCLES, 1)
    urns = model.modifiers.urns
    popularity = model.modifiers.regimes @ (urns / urns.sum(axis=1, keepdims=True))
    popularity += routes[model.terms.main + 1 :].sum(axis=0)
    chances = routes + SLIGHT * popularity / popularity.sum()
    chances += AT_RANDOM * chances.mean(axis=1, keepdims=True)
    chances[: model.terms.main + 1, 1:] = 0
    chances[model.terms.linear : model.terms.main] += model.modifiers.partners
    chances /= chances.sum(axis=1, keepdims=True)
    return Schedule(Periods.of(model, period, stuck), rates, chances, pairs, disputed, cycles)


def scan_routes(model: Model, residual: Singles, curvature: Singles, apply: Apply) -> Matrix:
    """Term × route: a rough probability that a modifier's effect is yet to be found.

    Such a feature may have no average effect, and its rare visits would seldom offer that route.
    """
    own, features, n = model.modifiers, model.terms.features, len(model.outcome.y)
    found = np.zeros((len(model.terms.bend_maps), own.routes))
    if own.routes == 1:
        return found
    sizes = own.in_background[1:]
    rows = [1 + at + k for at, size in zip(own.bounds, sizes, strict=False) for k in range(size)]
    shapes = own.shapes[rows]
    pulls = shapes * residual[:n].astype(np.float32)
    scores = sum_over(apply, lambda some: features[:, some] @ pulls[:, some].T, n).astype(float)
    variance = MODIFIER_SCALE / SLAB_SHAPE
    variance /= curvature[:n].mean() if model.outcome.has_noise else 1
    factors = 1 + variance * (shapes**2 @ curvature[:n])
    evidence = (scores**2 * variance / factors - np.log(factors)) / 2
    evidence = np.add.reduceat(evidence, sizes.cumsum() - sizes, axis=1)
    found[model.terms.main + 1 :, 1:] = expit(evidence - np.log(max(evidence.size, 1)))
    return found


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

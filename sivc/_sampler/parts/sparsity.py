"""How many features have an effect, and of which kind.

The prior is a mixture of *regimes*, such as one for few effects and one for many. In each, the
shares of the features' states have a Dirichlet law. They are integrated out, which leaves Pólya's
urn.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from scipy.special import gammaln

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._jit import subroutine
from sivc._sampler.parts.effects.conditional import CONSTANT, CURVED, VARYING, ZERO
from sivc._sampler.spec import Spec

if TYPE_CHECKING:
    from sivc._sampler.model import Model, State

# With a background, the prior probability of the regime that expects ten sizeable effects is
# (information / RICH_INFORMATION)² within these limits. A small sample cannot tell that regime
# from a background, and predicts better without it.
RICH_INFORMATION, MANY_EFFECTS = 1000, (0.02, 0.3)
# With modifiers there are more ways to vary, and the varying state's parameter is this much larger.
# Any more, and one varying effect would make every constant one probably vary too.
MORE_VARYING = 2


class Sparsity(NamedTuple):
    urns: Matrix  # regime × state: the Dirichlet parameters
    first_varying: Vector  # a factor on every model in which any effect varies
    nothing: Vector  # a factor on the model with no effect of any feature, and no background
    log_weights: Vector  # with the constants that make each regime sum to 1
    nothing_proba: float  # the prior probability of that model

    @classmethod
    def of(
        cls,
        features: int,
        spec: Spec,
        information: float = 0.0,
        no_background: float = 0.5,
        varying_odds: float = 0.0,
    ) -> Sparsity:
        """With a background: the outcome's information, its chance of absence, and its odds."""
        p = max(features, 1)
        urns = np.array([[max(p / 2, 4), 4.0, 1.0, 0.5], [4.0 * p, 1.0, 0.5, 0.25]])
        urns[:, VARYING] *= MORE_VARYING if spec.modified else 1
        urns = urns[: 1 + spec.background].copy()
        urns[:, CURVED] *= spec.curvature
        totals = urns.sum(axis=1)
        log_constants = gammaln(totals) - gammaln(totals + p)

        def proba_of_only(states: list[int]) -> Vector:
            own = urns[:, states].sum(axis=1)
            return np.exp(log_constants + gammaln(own + p) - gammaln(own))

        level, empty = proba_of_only([ZERO, CONSTANT, CURVED]), proba_of_only([ZERO])
        if not spec.background:
            # Even odds that any effect varies.
            nothing_proba = float(empty[0] / (2 * level[0]))
            return cls(urns, level / (1 - level), np.ones(1), np.zeros(1), nothing_proba)
        # Even odds that the features matter, and if they do, that any effect varies.
        by_background = (1 - no_background) * varying_odds
        by_features, only_background = (1 - level) * (1 + by_background), level * by_background
        empty *= no_background
        level -= empty
        many = np.clip((information / RICH_INFORMATION) ** 2, *MANY_EFFECTS)
        log_weights = np.log([many, 1 - many]) + log_constants - np.log(level)
        first_varying = (level - only_background) / by_features
        return cls(urns, first_varying, 2 * level / empty, log_weights, 0.5)


class SparsityState(NamedTuple):
    regime: Integers
    counts: Vector  # the features in each state

    @classmethod
    def of(cls, model: Model) -> SparsityState:
        return cls(np.zeros(1, np.int64), np.zeros(4))


@subroutine
def has_nothing(state: State, apart_from: int) -> bool:
    """Whether no feature has an effect, and no data type a background, apart from one of them."""
    counts, variances = state.sparsity.counts, state.background.variances
    total = counts[CONSTANT] + counts[VARYING] + counts[CURVED]
    for kind in range(len(variances)):
        total += variances[kind] * (kind != apart_from)
    return total == 0


@subroutine
def state_odds(model: Model, state: State) -> tuple[float, float, float, float]:
    """The prior odds of each state, for a feature that the counts leave out."""
    regime, counts = state.sparsity.regime[0], state.sparsity.counts
    urn = model.sparsity.urns[regime]
    zero, varying = urn[ZERO] + counts[ZERO], urn[VARYING] + counts[VARYING]
    if counts[VARYING] == 0:
        varying *= model.sparsity.first_varying[regime]
        if has_nothing(state, -1):
            zero *= model.sparsity.nothing[regime]
    return zero, urn[CONSTANT] + counts[CONSTANT], varying, urn[CURVED] + counts[CURVED]


@subroutine
def draw_regime(model: Model, state: State, rng: np.random.Generator) -> None:
    prior, counts, best = model.sparsity, state.sparsity.counts, -np.inf
    for regime in range(len(prior.urns)):
        # The largest of the log probabilities plus Gumbel noise is a draw.
        total = prior.log_weights[regime] - np.log(rng.standard_exponential())
        for each in range(4):
            if counts[each] > 0:
                share = prior.urns[regime, each]
                total += math.lgamma(share + counts[each]) - math.lgamma(share)
        if counts[VARYING] > 0:
            total += np.log(prior.first_varying[regime])
        if has_nothing(state, -1):
            total += np.log(prior.nothing[regime])
        if total > best:
            best, state.sparsity.regime[0] = total, regime

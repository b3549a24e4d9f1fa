"""The prior's constants. docs/spike-slab.md states them in a table."""

from typing import NamedTuple

import numpy as np
from scipy.special import gammaln, ndtri

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._sampler.bends import BENDS
from sivc._sampler.conditional import CONSTANT, CURVED, VARYING, ZERO
from sivc._sampler.options import SamplingOptions

VAGUE_SD = 5.0
SLAB_SHAPE = 2.0  # each slab's variance, over the noise variance, is inverse gamma
NOISE_FLOOR = 1e-8  # the noise variance is inverse gamma with shape 1 and this scale
# The variance that the standardized clinical effects share is inverse gamma too.
CLINICAL_SHAPE, CLINICAL_SCALE = 1.5, 0.06
CLINICAL_BEND_SD = (0.12, 0.07, 0.04)
# The variance that a background adds to η is log-normal, with this median and log SD.
BACKGROUND_MEDIAN, BACKGROUND_SPREAD = 0.1, 1.4
# A background is of effects too small to be seen one by one. If a typical one of its directions
# would have the squared z-score s, its prior is multiplied by exp(-(s / this)⁴).
VISIBLE = 4.0
NOISE_EFFECT_SD = 0.5
# With a background, the prior probability of the regime that expects ten sizeable effects is
# (information / RICH_INFORMATION)² within these limits. A small sample cannot tell that regime
# from a background, and predicts better without it.
RICH_INFORMATION, MANY_EFFECTS = 1000, (0.02, 0.3)
# The shapes that every visit to a term tries. The rest are tried only once its effect varies.
USUAL_SHAPES = 4


class Regimes(NamedTuple):
    """A mixture of priors on the features' states, such as one for few effects and one for many."""

    counts: Matrix  # Dirichlet parameters for the shares of the states
    first_varying: Vector  # a factor on every model in which any effect varies
    nothing: Vector  # a factor on the model with no effect of any feature, and no background
    log_weights: Vector  # with the constants that make each regime sum to 1
    nothing_proba: float  # the prior probability of that model


class Prior(NamedTuple):
    regimes: Regimes
    orders: Vector  # the probability that a varying effect has just the first k + 1 shapes
    usual_shapes: int
    slabs: Integers  # state × coefficient: which slab a feature's coefficient is drawn from
    scales: Vector  # of each slab's inverse gamma
    main_sd: Vector  # of g0's coefficients; 0 for those that the linear columns cover
    # Each linear term's SD over the shared clinical one; 0 for a term whose prior is vague.
    linear_factors: Vector
    background_odds: float  # for each data type
    visibilities: Vector  # for each data type, s / VISIBLE where its variance equals the noise's
    tails: Matrix  # rows of degrees of freedom, squared scale over σ², and probability


def default_prior(
    n_features: int,
    width: int,
    index_linear: bool,
    linear_factors: Vector,
    options: SamplingOptions,
) -> Prior:
    """Most effects are expected to be constant, and rougher shapes to be smaller.

    The slabs keep their distance from 0. Otherwise the states would be alike wherever the data say
    little, and a varying effect too slight to matter would count as a discovery.
    """
    steps = np.arange(width - 1)
    decay = 0.5**steps
    main_sd = np.sqrt([0.0, *(0.1 * decay)])
    if index_linear:
        main_sd[1] = 0.0
    slabs = np.tile(np.arange(width + BENDS), (4, 1))
    orders, usual, departures = np.eye(width)[-1], width, 0.3 * decay
    if options.adaptive:
        # A varying effect's average has a slab of its own: many of them near 0 would otherwise
        # make the constant state hard to tell from the zero one.
        slabs[VARYING, 0] = width + BENDS
        orders = np.array([0.0, *(0.7**steps)])
        orders, usual = orders / orders.sum(), min(width, USUAL_SHAPES)
        departures = 0.15 * np.maximum(decay, 0.1)
    return Prior(
        regimes=_regimes(n_features, options),
        orders=orders,
        usual_shapes=usual,
        slabs=slabs,
        scales=np.array([0.08, *departures, 0.15, 0.05, 0.02, 0.08]),
        main_sd=main_sd,
        linear_factors=linear_factors,
        background_odds=0.0,
        visibilities=np.empty(0),
        tails=_tails(options),
    )


def with_background(
    prior: Prior, n_features: int, information: float, ranks: Vector, options: SamplingOptions
) -> Prior:
    """Add a background for each data type, whose features span `ranks` directions in effect.

    `information` is what the outcome has about the effect of one standardized column.
    """
    visibilities, odds = information / ranks / VISIBLE, 2 ** (1 / len(ranks)) - 1
    scores = ndtri((np.arange(1000) + 0.5) / 1000)
    variances = BACKGROUND_MEDIAN * np.exp(BACKGROUND_SPREAD * scores)
    left = np.exp(-(np.outer(visibilities, variances) ** 4)).mean(axis=1)
    many = np.clip((information / RICH_INFORMATION) ** 2, *MANY_EFFECTS)
    regimes = _regimes(n_features, options, many, no_background=1 / np.prod(1 + odds * left))
    return prior._replace(regimes=regimes, background_odds=odds, visibilities=visibilities)


def _regimes(
    n_features: int, options: SamplingOptions, many: float = 0.5, no_background: float = 0.5
) -> Regimes:
    p = max(n_features, 1)
    counts = np.array([[max(p / 2, 4), 4.0, 1.0, 0.5], [4.0 * p, 1.0, 0.5, 0.25]])
    counts = counts[: 1 + options.background].copy()
    counts[:, CURVED] *= options.curvature
    totals = counts.sum(axis=1)
    log_constants = gammaln(totals) - gammaln(totals + p)

    def proba_of_only(states: list[int]) -> Vector:
        own = counts[:, states].sum(axis=1)
        return np.exp(log_constants + gammaln(own + p) - gammaln(own))

    level, empty = proba_of_only([ZERO, CONSTANT, CURVED]), proba_of_only([ZERO])
    if not options.background:
        # Even odds that any effect varies.
        nothing_proba = float(empty[0] / (2 * level[0]))
        return Regimes(counts, level / (1 - level), np.ones(1), np.zeros(1), nothing_proba)
    # Even odds that the features matter, and if they do, that any effect varies.
    empty *= no_background
    level -= empty
    log_weights = np.log([many, 1 - many]) + log_constants - np.log(level)
    return Regimes(counts, level / (1 - level - empty), 2 * level / empty, log_weights, 0.5)


def _tails(options: SamplingOptions) -> Matrix:
    if options.robust:
        return np.array([[4.0, 1.0, 1.0]])
    if not options.noise:
        return np.array([[np.inf, 1.0, 1.0]])
    df = np.array([np.inf, 12, 6, 4, 3, 2])
    # These scales keep neighbours close, so that a chain can step from one to the next.
    return np.column_stack([df, 1 / (1 + 1.7 / df), [0.5, *[0.1] * 5]])

"""Moves that change the prior's own unknowns, and the size of all effects together."""

import math

import numpy as np

from sivc._core.compiled import subroutine
from sivc._sampler.background import background_log_prior
from sivc._sampler.conditional import VARYING
from sivc._sampler.likelihood import take_shift, try_marginal_shift
from sivc._sampler.model import JointModel, State
from sivc._sampler.prior import CLINICAL_SCALE, CLINICAL_SHAPE, NOISE_FLOOR, SLAB_SHAPE
from sivc._sampler.terms import has_nothing, prior_sd
from sivc._sampler.vectors import F, add, clear


@subroutine
def update_regime(model: JointModel, state: State, rng: np.random.Generator) -> None:
    regimes, counts = model.prior.regimes, state.counts
    nothing = has_nothing(state, len(state.background_variances))
    best = -np.inf
    for regime in range(len(regimes.counts)):
        # The largest of the log probabilities plus Gumbel noise is a draw.
        total = regimes.log_weights[regime] - np.log(rng.standard_exponential())
        for each in range(4):
            if counts[each] > 0:
                share = regimes.counts[regime, each]
                total += math.lgamma(share + counts[each]) - math.lgamma(share)
        if counts[VARYING] > 0:
            total += np.log(regimes.first_varying[regime])
        if nothing:
            total += np.log(regimes.nothing[regime])
        if total > best:
            best, state.regime[0] = total, regime


@subroutine
def update_variances(
    model: JointModel, state: State, active: int, rng: np.random.Generator
) -> None:
    """Draw the variances of the slabs, the clinical effects and a continuous outcome's noise."""
    prior = model.prior
    counts, squares = state.work.numbers[0], state.work.numbers[1]
    for slab in range(len(prior.scales)):
        counts[slab] = squares[slab] = 0.0
    for place in range(active):
        term = state.work.active[place]
        if term > model.main:
            for k in range(state.effects.shape[1]):
                slab = prior.slabs[state.states[term], k]
                counts[slab] += state.effects[term, k] != 0
                squares[slab] += state.effects[term, k] ** 2
    all_squares = count = 0.0
    for slab in range(len(prior.scales)):
        scale = prior.scales[slab] + squares[slab] / (2 * state.noise[0])
        state.variances[slab] = scale / rng.standard_gamma(SLAB_SHAPE + counts[slab] / 2)
        all_squares += squares[slab] / state.variances[slab]
        count += counts[slab]

    shape, scale = CLINICAL_SHAPE, CLINICAL_SCALE
    for term in range(model.linear):
        if prior.linear_factors[term] > 0:
            shape += 0.5
            scale += (state.effects[term, 0] / prior.linear_factors[term]) ** 2 / 2
    shared = np.sqrt(scale / rng.standard_gamma(shape))
    for term in range(model.linear):
        if prior.linear_factors[term] > 0:
            state.linear_sd[term] = shared * prior.linear_factors[term]

    if model.likelihood.has_noise:
        y, point, old = model.likelihood.y, state.point, state.noise[0]
        errors = 0.0
        for i in range(len(y)):
            errors += point.residual[i] * (y[i] - point.eta[i])
        shape = 1 + (len(y) + count) / 2
        new = (NOISE_FLOOR + (all_squares + old * errors) / 2) / rng.standard_gamma(shape)
        # That draw ignores that less noise makes a background more visible.
        gain = 0.0
        for kind in range(len(state.background_variances)):
            visibility = prior.visibilities[kind] * state.background_variances[kind]
            gain += (visibility / old) ** 4 - (visibility / new) ** 4
        if np.log(rng.random()) < gain:
            for i in range(len(y)):
                point.weight[i] *= F(old / new)
            state.noise[0] = new


@subroutine
def stretch_effects(model: JointModel, state: State, active: int, rng: np.random.Generator) -> None:
    """Propose to multiply all coefficients, and the features' prior deviations, by one factor.

    Strong effects on a binary or survival outcome are known far better relative to each other than
    in size, and moves of one term at a time would crawl along that ridge. The linear
    coefficients must be held.
    """
    prior, point, effects = model.prior, state.point, state.effects
    log_factor = rng.standard_normal() * (0.1 if rng.random() < 0.75 else 0.4)
    factor = np.exp(log_factor)
    clear(point.length[0], point.shift)
    add(point.length[0], factor - 1, point.eta, point.shift)
    gain = try_marginal_shift(model.likelihood, point) + model.linear * log_factor
    # For the features, the change of the normal densities cancels the Jacobian. Slabs that nothing
    # is drawn from are left alone.
    in_use = state.work.numbers[0]
    for slab in range(len(state.variances)):
        in_use[slab] = 0.0
    for place in range(model.linear, active):
        term = state.work.active[place]
        for k in range(effects.shape[1]):
            if effects[term, k] != 0 and term > model.main:
                in_use[prior.slabs[state.states[term], k]] = 1.0
            elif effects[term, k] != 0:
                score = effects[term, k] / prior_sd(model, state, term, k)
                gain += log_factor - score**2 * (factor**2 - 1) / 2
    for slab in range(len(state.variances)):
        pull = prior.scales[slab] / state.variances[slab]
        gain -= in_use[slab] * (2 * SLAB_SHAPE * log_factor + pull * (1 / factor**2 - 1))
    for kind in range(len(state.background_variances)):
        variance = state.background_variances[kind]
        if variance > 0:
            gain += background_log_prior(variance * factor**2, prior.visibilities[kind])
            gain -= background_log_prior(variance, prior.visibilities[kind])
    if np.log(rng.random()) < gain:
        take_shift(point)
        for slab in range(len(state.variances)):
            state.variances[slab] *= factor**2 if in_use[slab] else 1.0
        for place in range(model.linear, active):
            for k in range(effects.shape[1]):
                effects[state.work.active[place], k] *= factor
        for k in range(len(state.background)):
            state.background[k] *= factor
        for kind in range(len(state.background_variances)):
            state.background_variances[kind] *= factor**2

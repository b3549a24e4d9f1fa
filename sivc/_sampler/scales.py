"""Moves that change the prior's own unknowns, and the size of all effects together."""

import math

import numpy as np

from sivc._core.arrays import Integers
from sivc._core.compiled import subroutine
from sivc._sampler.background import background_log_prior
from sivc._sampler.conditional import VARYING, ZERO
from sivc._sampler.likelihood import marginal_log_likelihood
from sivc._sampler.model import JointModel, State
from sivc._sampler.prior import (
    CLINICAL_BEND_SD,
    CLINICAL_SCALE,
    CLINICAL_SHAPE,
    NOISE_FLOOR,
    SLAB_SHAPE,
)
from sivc._sampler.vectors import copy


@subroutine
def update_regime(model: JointModel, state: State, rng: np.random.Generator) -> None:
    regimes, counts = model.prior.regimes, state.counts
    nothing = counts[ZERO] == counts.sum() and state.background_variances.sum() == 0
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
    model: JointModel, state: State, active: Integers, rng: np.random.Generator
) -> None:
    """Draw the variances of the slabs, the clinical effects and a continuous outcome's noise."""
    prior = model.prior
    counts, squares = np.zeros(len(prior.scales)), np.zeros(len(prior.scales))
    for term in active:
        if term > model.main:
            for k in range(state.effects.shape[1]):
                slab = prior.slabs[state.states[term], k]
                counts[slab] += state.effects[term, k] != 0
                squares[slab] += state.effects[term, k] ** 2
    all_squares = 0.0
    for slab in range(len(counts)):
        scale = prior.scales[slab] + squares[slab] / (2 * state.noise[0])
        state.variances[slab] = scale / rng.standard_gamma(SLAB_SHAPE + counts[slab] / 2)
        all_squares += squares[slab] / state.variances[slab]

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
        y, weight, old = model.likelihood.y, state.weight, state.noise[0]
        for i in range(len(y)):
            all_squares += old * weight[i] * (y[i] - state.eta[i]) ** 2
        new = (NOISE_FLOOR + all_squares / 2) / rng.standard_gamma(1 + (len(y) + counts.sum()) / 2)
        # That draw ignores that less noise makes a background more visible.
        gain = 0.0
        for kind, variance in enumerate(state.background_variances):
            gain += (prior.visibilities[kind] * variance) ** 4 * (1 / old**4 - 1 / new**4)
        if np.log(rng.random()) < gain:
            for i in range(len(y)):
                weight[i] *= old / new
            state.noise[0] = new


@subroutine
def stretch_effects(
    model: JointModel, state: State, active: Integers, rng: np.random.Generator
) -> None:
    """Propose to multiply all coefficients, and the features' prior deviations, by one factor.

    Strong effects on a binary or survival outcome are known far better relative to each other than
    in size, and moves of one term at a time would crawl along that ridge.
    """
    prior, eta, width = model.prior, state.eta, len(state.shapes)
    log_factor = rng.standard_normal() * (0.1 if rng.random() < 0.75 else 0.4)
    factor = np.exp(log_factor)
    stretched, residual = np.empty(len(eta)), np.empty(len(eta))
    for i in range(len(eta)):
        stretched[i] = factor * eta[i]
    gain = marginal_log_likelihood(model.likelihood, state.weight, stretched, residual)
    gain -= marginal_log_likelihood(model.likelihood, state.weight, eta, residual)
    # For the features, the change of the normal densities cancels the Jacobian. Slabs that nothing
    # is drawn from are left alone.
    in_use = np.zeros(len(state.variances), np.bool_)
    for term in active:
        for k in range(state.effects.shape[1]):
            effect = state.effects[term, k]
            if effect != 0 and term > model.main:
                in_use[prior.slabs[state.states[term], k]] = True
            elif effect != 0:
                if term < model.linear:
                    sd = state.linear_sd[term]
                else:
                    sd = prior.main_sd[k] if k < width else CLINICAL_BEND_SD[k - width]
                gain += log_factor - (effect / sd) ** 2 * (factor**2 - 1) / 2
    for slab in range(len(in_use)):
        if in_use[slab]:
            gain -= 2 * SLAB_SHAPE * log_factor
            gain -= prior.scales[slab] / state.variances[slab] * (1 / factor**2 - 1)
    for kind, variance in enumerate(state.background_variances):
        if variance > 0:
            gain += background_log_prior(variance * factor**2, prior.visibilities[kind])
            gain -= background_log_prior(variance, prior.visibilities[kind])
    if np.log(rng.random()) < gain:
        copy(stretched, eta)
        for slab in range(len(in_use)):
            state.variances[slab] *= factor**2 if in_use[slab] else 1.0
        for term in active:
            for k in range(state.effects.shape[1]):
                state.effects[term, k] *= factor
        for values in (state.background, state.dense, state.bent):
            for i in range(len(values)):
                values[i] *= factor
        for kind in range(len(state.background_variances)):
            state.background_variances[kind] *= factor**2

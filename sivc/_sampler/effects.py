"""Moves that change the terms' states and coefficients."""

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.compiled import compiled
from sivc._sampler.conditional import (
    CONSTANT,
    VARYING,
    ZERO,
    add_term,
    factorize,
    fill_gram,
    fill_score,
    free_coefficients,
    pair_products,
    quadratic,
    solve,
    weigh_states,
)
from sivc._sampler.likelihood import CONTINUOUS, log_likelihood
from sivc._sampler.model import Model, State, slab_deviations, term_prior
from sivc._sampler.vectors import copy


@compiled
def update_terms(
    model: Model,
    state: State,
    terms: Integers,
    spans: Integers,
    curvature: Vector,
    tally: Matrix,
    rng: np.random.Generator,
) -> None:
    """Draw each of `terms` given the rest, and add its state probabilities to `tally`.

    A visit counts in the tally for its span, the sweeps since the last one. A span of 0 marks a
    visit out of turn, made only because the term is not zero. To preserve the posterior it must
    leave the term that way.

    The draw comes from the quadratic approximation with this `curvature`. That is exact for a
    continuous outcome. For the others it is a Metropolis-Hastings proposal.
    """
    kind, y, weight = model.outcome.kind, model.outcome.y, state.weight
    shapes, eta, counts = state.shapes, state.eta, state.counts
    width, n = shapes.shape
    residual, new_eta, new_residual = np.empty(n), np.empty(n), np.empty(n)
    gram, factor = np.empty((width, width)), np.empty((width, width))
    small, triples = np.empty((6, width)), np.empty((3, 3))
    odds, proba, back_proba = triples[0], triples[1], triples[2]
    slab_sd = slab_deviations(state)
    products = pair_products(shapes, curvature)
    likelihood = log_likelihood(kind, y, weight, eta, residual)

    for visit in range(len(terms)):
        term, span = terms[visit], spans[visit]
        size = 1 if term < model.main else width
        scales, score, whitened = small[0, :size], small[1, :size], small[2, :size]
        new, change, back_score = small[3, :size], small[4, :size], small[5, :size]
        x, old, was = model.columns[term], state.effects[term, :size], state.states[term]
        is_feature = term > model.main
        counts[was] -= is_feature
        term_prior(term, model.main, model.prior, slab_sd, counts, scales, odds)
        if span == 0:
            odds[ZERO] = 0.0
        fill_gram(x, products, size, gram)
        fill_score(x, residual, shapes, gram, old, score)
        factorize(gram, scales, factor)
        evidence = weigh_states(factor, scales, score, odds, whitened, proba)
        chance = rng.random()
        now = (
            ZERO if chance < proba[ZERO] else VARYING if 1 - chance <= proba[VARYING] else CONSTANT
        )
        for each in range(3):
            tally[term, each] += span * proba[each]

        if was != ZERO or now != ZERO:
            free = free_coefficients(now, size)
            for k in range(free):
                whitened[k] += rng.standard_normal()
            solve(factor, scales, whitened, free, new)
            for k in range(size):
                change[k] = new[k] - old[k]
            copy(eta, new_eta)
            add_term(x, shapes, change, new_eta)
            new_likelihood = log_likelihood(kind, y, weight, new_eta, new_residual)
            acceptance = 1.0
            if kind != CONTINUOUS:
                # The prior is part of the proposal, and cancels.
                fill_score(x, new_residual, shapes, gram, new, back_score)
                back = quadratic(gram, back_score, old)
                back -= weigh_states(factor, scales, back_score, odds, whitened, back_proba)
                forth = quadratic(gram, score, new) - evidence
                ratio = np.exp(new_likelihood - likelihood + back - forth)
                acceptance = 1.0 if ratio >= 1 else ratio if ratio > 0 else 0.0
                # What rejection takes from the proposal's probabilities: the tally stays unbiased.
                tally[term, was] += span * (1 - acceptance)
                tally[term, now] -= span * (1 - acceptance)
            if rng.random() < acceptance:
                copy(new, old)
                copy(new_eta, eta)
                copy(new_residual, residual)
                likelihood, state.states[term] = new_likelihood, now
        counts[state.states[term]] += is_feature


@compiled
def swap_effects(
    model: Model, state: State, pairs: Integers, attempts: int, rng: np.random.Generator
) -> None:
    """Let correlated features exchange their effects, or only the varying parts of them.

    One feature at a time, an effect can pass to a close substitute only through a poor fit. A row
    of `pairs` is two terms and the sign of their correlation. An exchange is its own inverse and
    leaves the prior alone, so only the likelihood decides.
    """
    kind, y, weight = model.outcome.kind, model.outcome.y, state.weight
    states, effects, eta = state.states, state.effects, state.eta
    new_eta, residual, change = np.empty(len(y)), np.empty(len(y)), np.empty(effects.shape[1])
    likelihood = log_likelihood(kind, y, weight, eta, residual)
    for _ in range(attempts):
        pair = int(rng.random() * len(pairs))
        one, other, sign = pairs[pair, 0], pairs[pair, 1], pairs[pair, 2]
        if states[one] == ZERO and states[other] == ZERO:
            continue
        keep_averages = min(states[one], states[other]) > ZERO and rng.random() < 0.5
        if keep_averages and states[one] == CONSTANT and states[other] == CONSTANT:
            continue
        first = 1 if keep_averages else 0
        copy(eta, new_eta)
        for taker, giver in ((one, other), (other, one)):
            for k in range(len(change)):
                change[k] = sign * effects[giver, k] - effects[taker, k] if k >= first else 0.0
            add_term(model.columns[taker], state.shapes, change, new_eta)
        new_likelihood = log_likelihood(kind, y, weight, new_eta, residual)
        if np.log(rng.random()) < new_likelihood - likelihood:
            states[one], states[other] = states[other], states[one]
            for k in range(first, len(change)):
                effects[one, k], effects[other, k] = (
                    sign * effects[other, k],
                    sign * effects[one, k],
                )
            copy(new_eta, eta)
            likelihood = new_likelihood

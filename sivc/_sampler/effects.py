"""The move that draws each term's state and coefficients."""

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.compiled import subroutine
from sivc._sampler.bends import BENDS, fill_bends
from sivc._sampler.conditional import (
    CONSTANT,
    CURVED,
    VARYING,
    ZERO,
    Options,
    add_term,
    factorize,
    fill_gram,
    fill_score,
    pair_products,
    quadratic,
    solve,
    weigh_options,
)
from sivc._sampler.likelihood import log_likelihood
from sivc._sampler.model import JointModel, State
from sivc._sampler.prior import CLINICAL_BEND_SD
from sivc._sampler.vectors import copy, dot

# The columns of a list of visits: the term, and the states on offer as a sum of 2 ** state.
TERM, OFFER = range(2)


@subroutine
def fill_term_prior(model: JointModel, state: State, term: int, width: int, offer: int) -> None:
    """Set the options' sizes, odds and scales. `state.counts` must leave this term out.

    The shares of the features' states are integrated out, which leaves Pólya's urn.
    """
    prior, counts, main = model.prior, state.counts, model.main
    sizes, odds, scales = state.options.sizes, state.options.odds, state.options.scales
    sizes[ZERO] = 1
    sizes[CONSTANT] = term < model.linear or term > main
    sizes[VARYING] = width if term >= main and offer & (1 << VARYING) else 0
    sizes[CURVED] = 1 + BENDS if offer & (1 << CURVED) and model.bend_maps[term, 0, 2] > 0 else 0
    if term > main:
        regime, all_shapes = state.regime[0], len(prior.orders)
        urn = prior.regimes.counts[regime]
        zero, varying = urn[ZERO] + counts[ZERO], urn[VARYING] + counts[VARYING]
        if counts[VARYING] == 0:
            varying *= prior.regimes.first_varying[regime]
            if counts[CONSTANT] + counts[CURVED] + state.background_variances.sum() == 0:
                zero *= prior.regimes.nothing[regime]
        odds[ZERO, 0], odds[CONSTANT, 0] = zero, urn[CONSTANT] + counts[CONSTANT]
        odds[CURVED, BENDS] = urn[CURVED] + counts[CURVED]
        for k in range(sizes[VARYING]):
            odds[VARYING, k] = varying * prior.orders[k]
        for each in range(CONSTANT, 4):
            for k in range(sizes[each]):
                slab = prior.slabs[each, _place(each, k, all_shapes)]
                scales[each, k] = np.sqrt(state.variances[slab] * state.noise[0])
    elif term == main:
        odds[ZERO, 0] = 1.0
        for k in range(sizes[VARYING]):
            scales[VARYING, k] = prior.main_sd[k]
            odds[VARYING, k] = prior.orders[k] if prior.main_sd[k] > 0 else 0.0
    elif term >= model.linear:
        odds[ZERO, 0], odds[CURVED, BENDS] = max(main - model.linear, 4.0), 1.0
        scales[CURVED, 0] = 0.0
        for k in range(BENDS):
            scales[CURVED, 1 + k] = CLINICAL_BEND_SD[k]
    else:
        odds[ZERO, 0], odds[CONSTANT, 0], scales[CONSTANT, 0] = 0.0, 1.0, state.linear_sd[term]
    for each in (ZERO, CONSTANT):
        if not offer & (1 << each):
            odds[each, 0] = 0.0


@subroutine
def update_terms(
    model: JointModel,
    state: State,
    visits: Integers,
    width: int,
    curvature: Vector,
    rates: Vector,
    tally: Matrix,
    rng: np.random.Generator,
) -> None:
    """Draw each visited term given the rest, and add its state probabilities to `tally`.

    A visit chooses among the states that it offers, and the first `width` shapes. It leaves a term
    that lies outside those as it is, which preserves the posterior. A zero term was visited
    only with the chance in `rates`, and the odds of zero are lowered by as much to make up for it.

    The draw comes from the quadratic approximation with this `curvature`. That is exact for a
    continuous outcome. For the others it is a Metropolis-Hastings proposal.
    """
    kind, y, weight = model.likelihood.kind, model.likelihood.y, state.weight
    shapes, eta, counts = state.shapes, state.eta, state.counts
    all_shapes, n = shapes.shape
    work, bends = state.work, state.work[6 : 7 + BENDS]
    residual, new_eta, new_residual = work[0], work[1], work[2]
    old_part, new_part, working = work[3], work[4], work[5]
    options = state.options
    old, new = np.zeros(len(options.odds[0])), np.zeros(len(options.odds[0]))
    products = pair_products(shapes[:width], curvature)
    likelihood = log_likelihood(kind, y, weight, eta, residual)

    for visit in range(len(visits)):
        term, offer = visits[visit, TERM], visits[visit, OFFER]
        counted = offer & (1 << ZERO)
        x, row, was = model.columns[term], state.effects[term], state.states[term]
        if not offer & (1 << was) or (width < all_shapes and row[width] != 0):
            tally[term, was] += counted
            continue
        is_feature = term > model.main
        counts[was] -= is_feature
        fill_term_prior(model, state, term, width, offer)
        options.odds[ZERO, 0] *= rates[term]
        _fill_grams(x, model.bend_maps[term], products, curvature, bends, options)
        factorize(options)
        if was != ZERO:
            for k in range(len(old)):
                old[k] = row[_place(was, k, all_shapes)] if k < options.sizes[was] else 0.0
            _fill_part(x, shapes, bends, was, old, old_part)
            for i in range(n):
                working[i] = residual[i] + curvature[i] * old_part[i]
        _fill_scores(x, shapes, bends, residual if was == ZERO else working, options)
        evidence = weigh_options(options)

        chance, now, free = rng.random(), was, 0
        for each in range(4):
            for k in range(options.sizes[each]):
                tally[term, each] += counted * options.proba[each, k]
                if chance >= 0 and options.proba[each, k] > 0:
                    chance, now, free = chance - options.proba[each, k], each, k + (each != ZERO)

        if was != ZERO or now != ZERO:
            if was == ZERO:
                _fill_part(x, shapes, bends, ZERO, old, old_part)
            for k in range(free):
                options.whitened[now, k] += rng.standard_normal()
            solve(options, now, free, new)
            _fill_part(x, shapes, bends, now, new, new_part)
            for i in range(n):
                new_eta[i] = eta[i] + new_part[i] - old_part[i]
            new_likelihood = log_likelihood(kind, y, weight, new_eta, new_residual)
            acceptance = 1.0
            if not model.likelihood.has_noise:
                # The prior is part of the proposal, and cancels.
                forth = (quadratic(options, now, new) if now != ZERO else 0.0) - evidence
                for i in range(n):
                    working[i] = new_residual[i] + curvature[i] * new_part[i]
                _fill_scores(x, shapes, bends, working, options)
                back = quadratic(options, was, old) if was != ZERO else 0.0
                ratio = np.exp(new_likelihood - likelihood + back - weigh_options(options) - forth)
                acceptance = 1.0 if ratio >= 1 else ratio if ratio > 0 else 0.0
                # What rejection takes from the proposal's probabilities: the tally stays unbiased.
                tally[term, was] += counted * (1 - acceptance)
                tally[term, now] -= counted * (1 - acceptance)
            if rng.random() < acceptance:
                for k in range(BENDS):
                    change = (new[1 + k] if now == CURVED else 0.0) - row[all_shapes + k]
                    if change != 0:
                        for i in range(n):
                            state.bent[i] += change * bends[1 + k, i]
                for k in range(len(row)):
                    row[k] = 0.0
                for k in range(free):
                    row[_place(now, k, all_shapes)] = new[k]
                copy(new_eta, eta)
                copy(new_residual, residual)
                likelihood, state.states[term] = new_likelihood, now
        counts[state.states[term]] += is_feature


@subroutine
def _place(state: int, k: int, all_shapes: int) -> int:
    """Where a state's coefficient k is kept in a term's row."""
    return all_shapes + k - 1 if state == CURVED and k > 0 else k


@subroutine
def _fill_grams(
    x: Vector, mixes: Matrix, products: Matrix, curvature: Vector, bends: Matrix, options: Options
) -> None:
    grams = options.grams
    fill_gram(x, products, max(options.sizes[VARYING], 1), grams[VARYING])
    grams[CONSTANT, 0, 0] = grams[CURVED, 0, 0] = grams[VARYING, 0, 0]
    if options.sizes[CURVED]:
        fill_bends(x, mixes, bends)
        for k in range(1, 1 + BENDS):
            fill_score(bends[k], curvature, bends, 1 + BENDS, grams[CURVED, k])
            grams[CURVED, 0, k] = grams[CURVED, k, 0]


@subroutine
def _fill_scores(
    x: Vector, shapes: Matrix, bends: Matrix, residual: Vector, options: Options
) -> None:
    """`residual` is the quadratic's gradient in η without this term."""
    scores = options.scores
    fill_score(x, residual, shapes, max(options.sizes[VARYING], 1), scores[VARYING])
    scores[CONSTANT, 0] = scores[CURVED, 0] = scores[VARYING, 0]
    for k in range(1, options.sizes[CURVED]):
        scores[CURVED, k] = dot(bends[k], residual)


@subroutine
def _fill_part(
    x: Vector, shapes: Matrix, bends: Matrix, state: int, coefficients: Vector, part: Vector
) -> None:
    """A term's part of η."""
    for i in range(len(part)):
        part[i] = 0.0
    if state == CURVED:
        for k in range(1 + BENDS):
            for i in range(len(part)):
                part[i] += coefficients[k] * bends[k, i]
    elif state != ZERO:
        add_term(x, shapes, coefficients[: len(shapes)], part)

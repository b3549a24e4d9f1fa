"""The move that draws each term's state and coefficients."""

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.compiled import subroutine
from sivc._sampler.bends import BENDS, fill_bends
from sivc._sampler.conditional import (
    CONSTANT,
    CURVED,
    VARYING,
    ZERO,
    factorize,
    quadratic,
    solve,
    weigh_options,
)
from sivc._sampler.likelihood import take_shift, try_shift
from sivc._sampler.model import JointModel, State
from sivc._sampler.prior import CLINICAL_BEND_SD
from sivc._sampler.terms import column, has_nothing
from sivc._sampler.vectors import (
    Singles,
    add_product,
    add_rows,
    clear,
    fill_quadratic,
    project_out,
    row_sums,
)

# The columns of a list of visits: the term, and the states on offer as a sum of 2 ** state.
TERM, OFFER = range(2)
# Added to the offer of a visit that the schedule made, and that counts in the tally.
SCHEDULED = 1 << 4


@subroutine
def fill_term_prior(model: JointModel, state: State, term: int, width: int, offer: int) -> None:
    """Set the options' sizes, odds and scales. `state.counts` must leave this term out.

    The shares of the features' states are integrated out, which leaves Pólya's urn.
    """
    prior, counts, main = model.prior, state.counts, model.main
    options = state.work.options
    sizes, odds, scales = options.sizes, options.odds, options.scales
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
            if has_nothing(state, len(state.background_variances)):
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
    visits: int,
    width: int,
    rates: Vector,
    tally: Matrix,
    rng: np.random.Generator,
) -> None:
    """Draw each term in the list of visits given the rest, and add its probabilities to `tally`.

    A visit chooses among the states that it offers, and the first `width` shapes. It leaves a term
    that lies outside those as it is, which preserves the posterior. A zero term was scheduled
    only with the chance in `rates`, and the odds of zero are lowered by as much to make up for it.

    The draw comes from a quadratic approximation. That is exact for a continuous outcome, and for
    the others it is a Metropolis-Hastings proposal. Any coefficients that are held give way.
    """
    point, work, counts, options = state.point, state.work, state.counts, state.work.options
    n, all_shapes, ones = point.length[0], len(state.shapes), model.ones
    old, new, more = work.numbers[0], work.numbers[1], work.numbers[2]
    shift, working, bends = point.shift, work.vectors[0], work.bends

    for visit in range(visits):
        term, offer = work.visits[visit, TERM], work.visits[visit, OFFER]
        counted = 1.0 if offer & SCHEDULED else 0.0
        row, was = state.effects[term], state.states[term]
        if not offer & (1 << was) or (width < all_shapes and row[width] != 0):
            tally[term, was] += counted
            continue
        is_feature = term > model.main
        counts[was] -= is_feature
        fill_term_prior(model, state, term, width, offer)
        options.odds[ZERO, 0] *= rates[term] if counted else 1.0
        # The coefficients multiply `x * shapes`, or in a curved term `bends`.
        x, shapes = column(model, term), state.shapes
        if options.sizes[CURVED]:
            fill_bends(x, model.bend_maps[term], bends)
        if n > len(x):
            _let_give_way(model, state, x)
            x, shapes = ones, work.rows

        residual = point.residual
        if was != ZERO:
            for k in range(options.sizes[was]):
                old[k] = row[_place(was, k, all_shapes)]
                new[k] = -old[k]
            clear(n, shift)
            factor, rows = (ones, bends) if was == CURVED else (x, shapes)
            add_rows(n, factor, rows, options.sizes[was], new, shift)
            for i in range(n):
                working[i] = residual[i] - point.curvature[i] * shift[i]
            residual = working
        fill_quadratics(model, state, x, shapes, residual)
        factorize(options)
        evidence = weigh_options(options)

        chance, now, free = rng.random(), was, 0
        for each in range(4):
            for k in range(options.sizes[each]):
                tally[term, each] += counted * options.proba[each, k]
                if chance >= 0 and options.proba[each, k] > 0:
                    chance, now, free = chance - options.proba[each, k], each, k + (each != ZERO)

        if was != ZERO or now != ZERO:
            if was == ZERO:
                clear(n, shift)
            for k in range(free):
                options.whitened[now, k] += rng.standard_normal()
            solve(options, now, free, new)
            factor, rows = (ones, bends) if now == CURVED else (x, shapes)
            add_rows(n, factor, rows, free, new, shift)
            gain, acceptance = try_shift(model.likelihood, point), 1.0
            if not model.likelihood.has_noise:
                # The prior is part of the proposal, and cancels.
                gain += evidence - (quadratic(options, now, new) if now != ZERO else 0.0)
                _correct_scores(model, state, x, shapes, more)
                gain += quadratic(options, was, old) if was != ZERO else 0.0
                ratio = np.exp(gain - weigh_options(options))
                acceptance = 1.0 if ratio >= 1 else ratio if ratio > 0 else 0.0
                # What rejection takes from the proposal's probabilities: the tally stays unbiased.
                tally[term, was] += counted * (1 - acceptance)
                tally[term, now] -= counted * (1 - acceptance)
            if rng.random() < acceptance:
                for k in range(len(row)):
                    row[k] = 0.0
                for k in range(free):
                    row[_place(now, k, all_shapes)] = new[k]
                take_shift(point)
                state.states[term] = now
        counts[state.states[term]] += is_feature


@subroutine
def fill_quadratics(
    model: JointModel, state: State, x: Singles, shapes: Singles, residual: Singles
) -> None:
    """Set each state's Gram matrix and score. `residual` is the gradient without this term."""
    n, curvature, work = state.point.length[0], state.point.curvature, state.work
    grams, scores, sizes = work.options.grams, work.options.scores, work.options.sizes
    size = max(sizes[VARYING], 1)
    fill_quadratic(n, x, shapes, size, curvature, residual, grams[VARYING], scores[VARYING])
    if size > 4:
        row_sums(n, x, residual, shapes[4:], size - 4, scores[VARYING, 4:])
        squares = work.vectors[1]
        for i in range(n):
            squares[i] = x[i] * x[i] * curvature[i]
        for k in range(4, size):
            row_sums(n, squares, shapes[k], shapes, k + 1, grams[VARYING, k])
    grams[CONSTANT, 0, 0], scores[CONSTANT, 0] = grams[VARYING, 0, 0], scores[VARYING, 0]
    if sizes[CURVED]:
        fill_quadratic(
            n,
            model.ones,
            work.bends,
            sizes[CURVED],
            curvature,
            residual,
            grams[CURVED],
            scores[CURVED],
        )


@subroutine
def _correct_scores(
    model: JointModel, state: State, x: Singles, shapes: Singles, sums: Vector
) -> None:
    """Turn the scores into those of the quadratic that touches the likelihood after the shift."""
    point, options, error = state.point, state.work.options, state.work.vectors[0]
    n, size = point.length[0], max(options.sizes[VARYING], 1)
    for i in range(n):
        error[i] = (
            point.shifted_residual[i] - point.residual[i] + point.curvature[i] * point.shift[i]
        )
    row_sums(n, x, error, shapes, size, sums)
    options.scores[CONSTANT, 0] += sums[0]
    for k in range(size):
        options.scores[VARYING, k] += sums[k]
    row_sums(n, model.ones, error, state.work.bends, options.sizes[CURVED], sums)
    for k in range(options.sizes[CURVED]):
        options.scores[CURVED, k] += sums[k]


@subroutine
def _let_give_way(model: JointModel, state: State, x: Singles) -> None:
    """Turn a term's rows into joint steps, in which the held coefficients make up what they can."""
    point, work, sizes = state.point, state.work, state.work.options.sizes
    n, size = point.length[0], max(sizes[VARYING], 1)
    for k in range(size + sizes[CURVED]):
        row = work.rows[k] if k < size else work.bends[k - size]
        for i in range(0 if k < size else len(x), n):
            row[i] = 0
        if k < size:
            add_product(len(x), x, state.shapes[k], row)
        project_out(n, point.curvature, work.blocks[0], n - len(x), model.ones, work.sums, row)


@subroutine
def _place(state: int, k: int, all_shapes: int) -> int:
    """Where a state's coefficient k is kept in a term's row."""
    return all_shapes + k - 1 if state == CURVED and k > 0 else k

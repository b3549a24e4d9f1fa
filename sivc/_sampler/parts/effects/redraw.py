"""The move that draws a term's state and coefficients together."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._jit import subroutine
from sivc._sampler.metropolis import accepts, chance_of
from sivc._sampler.outcomes import take_shift, try_shift
from sivc._sampler.parts.effects.bends import fill_bends
from sivc._sampler.parts.effects.conditional import (
    CONSTANT,
    CURVED,
    VARYING,
    ZERO,
    Options,
    empty_options,
    factorize,
    quadratic,
    solve,
    weigh_options,
)
from sivc._sampler.parts.effects.terms import (
    column,
    fill_term_prior,
    most_coefficients,
    read_term,
    write_term,
)
from sivc._sampler.parts.modifiers.prior import draw_route, route_shapes
from sivc._sampler.vectors import (
    Singles,
    add_product,
    add_rows,
    clear,
    fill_quadratic,
    project_out,
    row_sums,
    singles,
)

if TYPE_CHECKING:
    from sivc._sampler.model import Model, State


class RedrawWork(NamedTuple):
    options: Options
    old: Vector  # coefficients
    new: Vector
    sums: Vector
    gradient: Singles  # of the quadratic, without the term
    error: Singles  # of the quadratic's gradient, after the shift
    squares: Singles
    steps: Singles  # see `_let_give_way`

    @classmethod
    def of(cls, model: Model) -> RedrawWork:
        width, length = most_coefficients(model), len(model.ones)
        old, new, sums = np.zeros((3, width))
        gradient, error, squares = singles(3, length)
        steps = singles(width, length)
        return cls(empty_options(width), old, new, sums, gradient, error, squares, steps)


@subroutine
def redraw_terms(
    model: Model,
    state: State,
    count: int,
    width: int,
    chances: Matrix,
    tally: Matrix,
    rng: np.random.Generator,
) -> None:
    """Draw each term in the list of visits given the rest, and add its probabilities to `tally`.

    A visit chooses among the states that it offers, and the first `width` shapes. It leaves a term
    that lies outside those as it is, which preserves the posterior. It offers one route: the
    term's own, or else one that is drawn by its `chances`. Held coefficients give way.
    """
    point, visits, work, bends = state.point, state.work.visits, state.work.redraw, state.work.bends
    options, n, all_shapes = work.options, point.length[0], len(state.shapes)
    for visit in range(count):
        term, offer, rate = visits.terms[visit], visits.offers[visit], visits.rates[visit]
        row, was, counted = state.terms.effects[term], state.terms.states[term], 1.0 * (rate > 0)
        if not offer & (1 << was) or (width < all_shapes and row[width] != 0):
            tally[term, was] += counted
            continue
        route = state.terms.routes[term] if was == VARYING else draw_route(chances[term], rng)
        _count(model, state, term, -1)
        fill_term_prior(model, state, term, route, width, offer, options)
        # Given this visit and its route, a term is that much less likely to be zero or not to vary.
        options.odds[ZERO, 0] *= rate if counted else 1.0
        for k in range(options.sizes[VARYING]):
            options.odds[VARYING, k] /= chances[term, route]
        # The coefficients multiply `x * shapes`, or in a curved term `bends`.
        x, shapes = column(model.terms, term), route_shapes(model, state.shapes, route)
        if options.sizes[CURVED]:
            fill_bends(x, model.terms.bend_maps[term], bends)
        if n > len(x):
            _let_give_way(model, state, x, shapes)
            x, shapes = model.ones, work.steps

        # Propose from the posterior under a quadratic likelihood.
        if was != ZERO:
            read_term(state, term, options.sizes[was], work.old)
            factor, rows = (model.ones, bends) if was == CURVED else (x, shapes)
            take_out(state, factor, rows, options.sizes[was])
        gradient = point.residual if was == ZERO else work.gradient
        fill_quadratics(model, state, x, shapes, gradient, options)
        factorize(options)
        evidence = weigh_options(options)
        for each in range(4):
            for k in range(options.sizes[each]):
                tally[term, _tallied(each, route)] += counted * options.proba[each, k]
        now, free = draw_coefficients(options, was, work.new, rng)
        if was != ZERO or now != ZERO:
            if was == ZERO:
                clear(n, point.shift)
            factor, rows = (model.ones, bends) if now == CURVED else (x, shapes)
            add_rows(n, factor, rows, free, work.new, point.shift)

            # The prior is part of the proposal and cancels. So does a likelihood that is quadratic.
            gain, log_ratio = try_shift(model.outcome, point), 0.0
            if not model.outcome.has_noise:
                forward = (quadratic(options, now, work.new) if now != ZERO else 0.0) - evidence
                _move_quadratic_to_shift(model, state, x, shapes)
                back = quadratic(options, was, work.old) if was != ZERO else 0.0
                log_ratio = gain + (back - weigh_options(options)) - forward
                # What rejection takes from the proposal's probabilities: the tally stays unbiased.
                tally[term, _tallied(was, route)] += counted * (1 - chance_of(log_ratio))
                tally[term, _tallied(now, route)] -= counted * (1 - chance_of(log_ratio))

            if accepts(log_ratio, rng):
                write_term(state, term, now, route, free, work.new)
                take_shift(point)
        _count(model, state, term, 1)


@subroutine
def _count(model: Model, state: State, term: int, change: int) -> None:
    if term > model.terms.main:
        own_state = state.terms.states[term]
        state.sparsity.counts[own_state] += change
        state.modifiers.counts[state.terms.routes[term]] += change * (own_state == VARYING)


@subroutine
def _tallied(own_state: int, route: int) -> int:
    """See `Tally.states`."""
    return CURVED + route if own_state == VARYING and route > 0 else own_state


@subroutine
def take_out(state: State, x: Singles, rows: Singles, size: int) -> None:
    """Set the shift that removes the `old` coefficients, and the quadratic's `gradient` there."""
    point, work, n = state.point, state.work.redraw, state.point.length[0]
    for k in range(size):
        work.new[k] = -work.old[k]
    clear(n, point.shift)
    add_rows(n, x, rows, size, work.new, point.shift)
    gradient = work.gradient
    for i in range(n):
        gradient[i] = point.residual[i] - point.curvature[i] * point.shift[i]


@subroutine
def draw_coefficients(
    options: Options, was: int, result: Vector, rng: np.random.Generator
) -> tuple[int, int]:
    """Draw a state and its coefficients. Return it, and how many of those are free."""
    chance, now, free = rng.random(), was, 0
    for each in range(4):
        for k in range(options.sizes[each]):
            if chance >= 0 and options.proba[each, k] > 0:
                chance, now, free = chance - options.proba[each, k], each, k + (each != ZERO)
    if now != ZERO:
        for k in range(free):
            options.whitened[now, k] += rng.standard_normal()
        solve(options, now, free, result)
    return now, free


@subroutine
def fill_quadratics(
    model: Model, state: State, x: Singles, shapes: Singles, gradient: Singles, options: Options
) -> None:
    """Set each state's Gram matrix and score, given the gradient without this term."""
    n, curvature, work = state.point.length[0], state.point.curvature, state.work.redraw
    grams, scores, sizes = options.grams, options.scores, options.sizes
    size = max(sizes[VARYING], 1)
    fill_quadratic(n, x, shapes, size, curvature, gradient, grams[VARYING], scores[VARYING])
    if size > 4:
        row_sums(n, x, gradient, shapes[4:], size - 4, scores[VARYING, 4:])
        squares = work.squares
        for i in range(n):
            squares[i] = x[i] * x[i] * curvature[i]
        for k in range(4, size):
            row_sums(n, squares, shapes[k], shapes, k + 1, grams[VARYING, k])
    grams[CONSTANT, 0, 0], scores[CONSTANT, 0] = grams[VARYING, 0, 0], scores[VARYING, 0]
    if sizes[CURVED]:
        bends, gram, score = state.work.bends, grams[CURVED], scores[CURVED]
        fill_quadratic(n, model.ones, bends, sizes[CURVED], curvature, gradient, gram, score)


@subroutine
def _move_quadratic_to_shift(model: Model, state: State, x: Singles, shapes: Singles) -> None:
    """Turn the scores into those of the quadratic that touches the likelihood after the shift."""
    point, work = state.point, state.work.redraw
    options, error, sums = work.options, work.error, work.sums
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
def _let_give_way(model: Model, state: State, x: Singles, shapes: Singles) -> None:
    """Turn a term's rows into joint steps, in which the held coefficients make up what they can."""
    point, held, sizes = state.point, state.held, state.work.redraw.options.sizes
    n, size = point.length[0], max(sizes[VARYING], 1)
    for k in range(size + sizes[CURVED]):
        row = state.work.redraw.steps[k] if k < size else state.work.bends[k - size]
        for i in range(0 if k < size else len(x), n):
            row[i] = 0
        if k < size:
            add_product(len(x), x, shapes[k], row)
        project_out(n, point.curvature, held.block, n - len(x), model.ones, held.sums, row)

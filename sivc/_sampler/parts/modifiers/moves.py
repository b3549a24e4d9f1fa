"""The moves that give a varying effect, or the background, another route and new coefficients."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix
from sivc._jit import subroutine
from sivc._sampler.metropolis import accepts
from sivc._sampler.outcomes import take_shift, try_shift
from sivc._sampler.parts.background.prior import log_prior
from sivc._sampler.parts.effects.conditional import (
    VARYING,
    Options,
    empty_options,
    factorize,
    quadratic,
    weigh_options,
)
from sivc._sampler.parts.effects.redraw import draw_coefficients, fill_quadratics, take_out
from sivc._sampler.parts.effects.terms import (
    column,
    fill_term_prior,
    most_coefficients,
    read_term,
    write_term,
)
from sivc._sampler.parts.modifiers.prior import (
    STRENGTH_SD,
    draw_route,
    fill_excess,
    modifiers_share,
    peak_of,
    route_proba,
    route_shapes,
    unshear,
)
from sivc._sampler.vectors import Singles, add, add_rows, clear, singles

if TYPE_CHECKING:
    from sivc._sampler.model import Model, State

BACKGROUND_ATTEMPTS = 3  # at another route, since each costs less than summing the background


class RoutesWork(NamedTuple):
    back: Options  # for the reverse proposal
    background: Singles  # its part of η, without the excess
    spare: Singles

    @classmethod
    def of(cls, model: Model) -> RoutesWork:
        return cls(empty_options(most_coefficients(model)), *singles(2, len(model.ones)))


@subroutine
def switch_routes(
    model: Model, state: State, active: Integers, chances: Matrix, rng: np.random.Generator
) -> None:
    """A clear effect could otherwise change its route only by way of a far worse fit."""
    work, back, counts = state.work.redraw, state.work.routes.back, state.modifiers.counts
    width, offer = model.terms.usual_shapes, 1 << VARYING
    for term in active:
        if term <= model.terms.main or state.terms.states[term] != VARYING:
            continue
        old, new = state.terms.routes[term], draw_route(chances[term], rng)
        if new == old or (width < len(state.shapes) and state.terms.effects[term, width] != 0):
            continue
        counts[old] -= 1
        fill_term_prior(model, state, term, new, width, offer, work.options)
        fill_term_prior(model, state, term, old, width, offer, back)
        read_term(state, term, back.sizes[VARYING], work.old)

        log_ratio = _propose(model, state, column(model.terms, term), old, new, rng)
        if accepts(log_ratio + np.log(chances[term, old] / chances[term, new]), rng):
            write_term(state, term, VARYING, new, work.options.sizes[VARYING], work.new)
            take_shift(state.point)
        counts[state.terms.routes[term]] += 1


@subroutine
def modify_background(model: Model, state: State, rng: np.random.Generator) -> None:
    """Its excess is like the varying effect of one more feature, which has no average."""
    own, work, routes = state.modifiers, state.work.redraw, state.work.routes
    components, variances, total = model.background.components, state.background.variances, 0.0
    for variance in variances:
        total += variance
    if total == 0:
        return
    length = components.shape[1]
    clear(length, routes.spare)
    add_rows(length, model.ones, components, len(components), state.background.values, routes.spare)
    unshear(model, routes.spare, routes.background)

    for attempt in range(1 + BACKGROUND_ATTEMPTS):
        old = own.background[0]
        new = int(rng.random() * len(own.counts)) if attempt else old
        if new == 0 and old == 0:
            continue
        own.counts[old] -= old > 0
        _fill_background_prior(model, state, new, work.options)
        _fill_background_prior(model, state, old, routes.back)
        work.old[0] = 0.0
        for k in range(len(own.strengths)):
            work.old[1 + k] = own.strengths[k]

        log_ratio = _propose(model, state, routes.background, old, new, rng)
        peak, before = peak_of(model, new, work.new[1:]), own.peak[0]
        for kind in range(len(variances)):
            if variances[kind]:
                log_ratio += log_prior(model, state, kind, variances[kind] * (peak / before) ** 2)
                log_ratio -= log_prior(model, state, kind, variances[kind])

        if peak >= 1 and accepts(log_ratio, rng):
            own.background[0], own.peak[0] = new, peak
            for k in range(len(own.strengths)):
                own.strengths[k] = work.new[1 + k]
            take_shift(state.point)
        own.counts[own.background[0]] += own.background[0] > 0
    fill_excess(model, state)


@subroutine
def _fill_background_prior(model: Model, state: State, route: int, options: Options) -> None:
    prior = model.modifiers
    size, odds = 1 + prior.in_background[route], 1.0
    if route > 0:
        odds = prior.background_odds * route_proba(model, state, route) / prior.allowed[route]
        odds /= modifiers_share(prior.urns[state.modifiers.regime[0]])
    for each in range(4):
        options.sizes[each] = size * (each == VARYING)
    options.odds[0, 0] = 0.0
    for k in range(size):
        options.scales[VARYING, k] = STRENGTH_SD * (k > 0)
        options.odds[VARYING, k] = odds * (k == size - 1)


@subroutine
def _propose(
    model: Model, state: State, x: Singles, old: int, new: int, rng: np.random.Generator
) -> float:
    """Draw coefficients on the `new` route in place of the `old` ones. Return the log ratio."""
    point, work, back, part = (
        state.point,
        state.work.redraw,
        state.work.routes.back,
        state.work.routes.spare,
    )
    n, options, gradient = point.length[0], work.options, work.gradient
    here, there = route_shapes(model, state.shapes, old), route_shapes(model, state.shapes, new)
    take_out(state, x, here, back.sizes[VARYING])
    fill_quadratics(model, state, x, there, gradient, options)
    factorize(options)
    evidence = weigh_options(options)
    _, free = draw_coefficients(options, VARYING, work.new, rng)
    clear(n, part)
    add_rows(n, x, there, free, work.new, part)
    add(n, 1.0, part, point.shift)

    log_ratio = try_shift(model.outcome, point) - (quadratic(options, VARYING, work.new) - evidence)
    for i in range(n):
        gradient[i] = point.shifted_residual[i] + point.curvature[i] * part[i]
    fill_quadratics(model, state, x, here, gradient, back)
    factorize(back)
    return log_ratio + quadratic(back, VARYING, work.old) - weigh_options(back)

"""One sweep: the order of the moves, and how often each is made."""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.compiled import compiled, subroutine
from sivc._sampler.background import LEAP, REFRESH, RESCALE, move_background
from sivc._sampler.blocks import COMPONENT, fill_block, hold, hold_linear, hold_term, release
from sivc._sampler.conditional import CONSTANT, CURVED, VARYING, ZERO
from sivc._sampler.direction import update_direction
from sivc._sampler.effects import OFFER, SCHEDULED, TERM, update_terms
from sivc._sampler.jumps import jump_direction
from sivc._sampler.likelihood import draw_weights, take_shift, try_marginal_shift, try_shift
from sivc._sampler.model import JointModel, State
from sivc._sampler.noise import update_noise_effects, update_tails
from sivc._sampler.scales import stretch_effects, update_regime, update_variances
from sivc._sampler.schedule import HELD_COMPONENTS, Schedule
from sivc._sampler.swaps import swap_effects
from sivc._sampler.trace import Trace, record
from sivc._sampler.vectors import clear

THINNING = 4
MOST_SWAPS = 120
# With more coefficients than this to draw afresh, a jump of β is hopeless.
MOST_JUMPING = 12
STRETCH_EVERY = 4  # sweeps; with a background, which gains most from it, every one
ALL_SHAPES_EVERY = 2
CURVED_EVERY = 3  # for the terms that are visited often
# A background leaps once in this many sweeps, and in each of the others refreshes a share of its
# components. It does so a few at a time, since the errors of a quadratic add up.
BACKGROUND_CYCLE, AT_A_TIME = 4, 32
STRAIGHT = (1 << ZERO) + (1 << CONSTANT) + (1 << VARYING)


class Tuning(NamedTuple):
    steps: Vector  # of β, then of each data type's leaps, refreshes and rescalings
    acceptance: Matrix  # for each of those, the sum of the shares accepted and their number


class Tally(NamedTuple):
    """Sums of conditional means, which are less noisy than the draws."""

    states: Matrix  # term × state, but for the sweeps in which a zero term had no visit
    background: Vector  # with one summand in each cycle
    eta: Vector  # the recorded draws themselves


@compiled
def run_sweeps(
    model: JointModel,
    state: State,
    schedule: Schedule,
    tuning: Tuning,
    done: int,
    sweeps: int,
    tally: Tally,
    trace: Trace,
    rng: np.random.Generator,
) -> None:
    """Run `sweeps` more sweeps into `tally` and `trace`."""
    likelihood, point, prior, rates = model.likelihood, state.point, model.prior, schedule.rates
    n, usual, all_shapes, row = len(likelihood.y), prior.usual_shapes, len(state.shapes), 0
    steps, acceptance, moves = tuning.steps, tuning.acceptance, state.work.moves
    for sweep in range(done, done + sweeps):
        # First the moves that rest on the latent weights.
        draw_weights(likelihood, point, rng)
        clear(n, point.shift)
        try_shift(likelihood, point)
        take_shift(point)
        visits = _list_scheduled(state, rates, sweep, rng)
        update_terms(model, state, visits, usual, rates, tally.states, rng)
        if len(schedule.pairs):
            swap_effects(model, state, schedule.pairs, min(len(schedule.pairs), MOST_SWAPS), rng)
        if len(schedule.disputed) and sweep % schedule.disputed_every == 0:
            visits = _list_disputed(model, state, schedule, rng)
            fill_block(model, state, state.shapes, state.work.blocks[0])
            update_terms(model, state, visits, all_shapes, rates, tally.states, rng)
            release(model, state)
        active, varying = _list_active(state)
        if all_shapes > usual and sweep % ALL_SHAPES_EVERY == 0:
            update_terms(model, state, varying, all_shapes, rates, tally.states, rng)
        if model.index_attempts:
            acceptance[0, 0] += update_direction(model, state, active, steps[0], rng)
            acceptance[0, 1] += 1
        if schedule.jumps and varying:
            hold_linear(model, state, True)
            for visit in range(varying):
                hold_term(model, state, state.work.visits[visit, TERM])
            if point.length[0] <= n + model.linear + MOST_JUMPING:
                jump_direction(model, state, rng)
            release(model, state)
        update_variances(model, state, active, rng)
        if len(prior.regimes.counts) > 1:
            update_regime(model, state, rng)

        # Then those that integrate a survival outcome's weights out.
        clear(n, point.shift)
        try_marginal_shift(likelihood, point)
        take_shift(point)
        hold_linear(model, state, False)
        if not likelihood.has_noise and (len(state.background) or sweep % STRETCH_EVERY == 0):
            stretch_effects(model, state, active, rng)
        for kind in range(len(state.background_variances)):
            start, end = model.background.bounds[kind], model.background.bounds[kind + 1]
            present = state.background_variances[kind] > 0
            for number in range(_list_background_moves(state, schedule, kind, start, end, sweep)):
                move, first, last = moves[number, 0], moves[number, 1], moves[number, 2]
                place = 1 + 3 * kind + move
                chance = move_background(
                    model, state, kind, move, first, last, steps[place], tally.background, rng
                )
                acceptance[place, 0] += present * chance
                acceptance[place, 1] += present
        release(model, state)

        if (done + sweeps - 1 - sweep) % THINNING == 0:
            record(model, state, active, trace, (sweep - done) // THINNING, row)
            row += active
            for i in range(n):
                tally.eta[i] += point.eta[i]
        if len(model.noise_columns):
            update_noise_effects(model, state, rng)
        if prior.tails[-1, 0] < np.inf:
            update_tails(model, state, rng)


@subroutine
def _list_scheduled(state: State, rates: Vector, sweep: int, rng: np.random.Generator) -> int:
    """List a visit to each term that is not zero, and by chance to the others."""
    visits, count = state.work.visits, 0
    for term in range(len(rates)):
        if state.states[term] != ZERO or rng.random() < rates[term]:
            curved = rates[term] < 0.3 or (sweep + term) % CURVED_EVERY == 0
            visits[count, TERM] = term
            visits[count, OFFER] = SCHEDULED + STRAIGHT + (curved << CURVED)
            count += 1
    return count


@subroutine
def _list_active(state: State) -> tuple[int, int]:
    """List the terms that are not zero, and a visit to each varying one that keeps it so."""
    work, active, varying = state.work, 0, 0
    for term in range(len(state.states)):
        if state.states[term] != ZERO:
            work.active[active] = term
            active += 1
            if state.states[term] == VARYING:
                work.visits[varying, TERM], work.visits[varying, OFFER] = term, 1 << VARYING
                varying += 1
    return active, varying


@subroutine
def _list_disputed(
    model: JointModel, state: State, schedule: Schedule, rng: np.random.Generator
) -> int:
    """List visits to half of the disputed terms, and hold the coefficients of all other terms."""
    visits, count = state.work.visits, 0
    for place in range(len(schedule.disputed)):
        if rng.random() < 0.5:
            visits[count, TERM] = schedule.disputed[place]
            visits[count, OFFER] = STRAIGHT + (1 << CURVED)
            count += 1
    hold_linear(model, state, True)
    for kind in range(len(state.background_variances)):
        start, sd = model.background.bounds[kind], np.sqrt(state.background_variances[kind])
        end = min(start + HELD_COMPONENTS, model.background.bounds[kind + 1])
        for k in range(start, end if sd > 0 else start):
            hold(model, state, COMPONENT, k, state.background[k], sd)
    # The varying terms come first, in case there is no room for all.
    for turn in range(2):
        visit = 0
        for term in range(model.linear, len(state.states)):
            if visit < count and term == visits[visit, TERM]:
                visit += 1
            elif state.states[term] != ZERO and (state.states[term] != VARYING) == turn:
                hold_term(model, state, term)
    return count


@subroutine
def _list_background_moves(
    state: State, schedule: Schedule, kind: int, start: int, end: int, sweep: int
) -> int:
    """List rows of a move, and the components from which and up to which it goes."""
    moves, count, cycle, phase = (
        state.work.moves,
        0,
        sweep // BACKGROUND_CYCLE,
        sweep % BACKGROUND_CYCLE,
    )
    if phase:
        if state.background_variances[kind] == 0 or cycle % schedule.refresh_every[kind]:
            return 0
        for first in range(
            start + (phase - 1) * AT_A_TIME, end, (BACKGROUND_CYCLE - 1) * AT_A_TIME
        ):
            moves[count, 0], moves[count, 1], moves[count, 2] = (
                REFRESH,
                first,
                min(first + AT_A_TIME, end),
            )
            count += 1
    moves[count, 0], moves[count, 1], moves[count, 2] = RESCALE if phase else LEAP, start, end
    return count + 1

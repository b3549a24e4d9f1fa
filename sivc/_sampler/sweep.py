"""The algorithm: which moves a sweep makes, and in what order."""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._jit import compiled, subroutine
from sivc._sampler.held import hold_linear, release
from sivc._sampler.metropolis import Steps
from sivc._sampler.model import Model, State
from sivc._sampler.outcomes import draw_latent, forget_latent
from sivc._sampler.parts.background.moves import (
    TURNS,
    leap_background,
    refresh_background,
    rescale_background,
)
from sivc._sampler.parts.effects.redraw import redraw_terms
from sivc._sampler.parts.effects.swaps import swap_effects
from sivc._sampler.parts.effects.visits import (
    list_active,
    list_disputed,
    list_scheduled,
    list_varying,
)
from sivc._sampler.parts.index.direction import move_direction
from sivc._sampler.parts.index.jumps import jump_direction
from sivc._sampler.parts.modifiers.moves import modify_background, switch_routes
from sivc._sampler.parts.modifiers.prior import draw_route_regime
from sivc._sampler.parts.noise import move_noise_effects, move_noise_variance, move_tail
from sivc._sampler.parts.slabs import draw_variances, stretch_effects
from sivc._sampler.parts.sparsity import draw_regime
from sivc._sampler.trace import THINNING, Recorder, Tally, record

# A background leaps once in this many sweeps, and has its smaller moves in the others.
CYCLE = 1 + TURNS


class Periods(NamedTuple):
    """Each move is made once in this many sweeps, or never for 0. The tests prove each alone."""

    terms: int
    swaps: int
    disputed: int
    all_shapes: int
    routes: int
    route_regime: int
    background_route: int
    direction: int
    jump: int
    variances: int
    noise_variance: int
    regime: int
    stretch: int
    leap: int
    refresh: int
    rescale: int
    noise_effects: int
    tail: int

    @classmethod
    def of(cls, model: Model, disputed: int, stuck: bool) -> "Periods":
        """The chains are `stuck` once they have been found to disagree."""
        has_noise, turns = model.outcome.has_noise, model.direction.steps > 0
        return cls(
            terms=1,
            swaps=1,
            disputed=disputed,
            all_shapes=2 * (len(model.terms.orders) > model.terms.usual_shapes),
            routes=int(model.modifiers.routes > 1),
            route_regime=int(model.modifiers.routes > 1),
            background_route=CYCLE * (model.modifiers.background_odds > 0),
            direction=int(turns),
            jump=int(turns and stuck),
            variances=1,
            noise_variance=int(has_noise),
            regime=int(len(model.sparsity.urns) > 1),
            # A background gains most from it.
            stretch=0 if has_noise else 1 if len(model.background.components) else 4,
            leap=CYCLE,
            refresh=1,
            rescale=1,
            noise_effects=int(len(model.noise.columns) > 0),
            tail=int(model.noise.tails[-1, 0] < np.inf),
        )


class Schedule(NamedTuple):
    """Where the chains spend their effort. Any schedule leaves the posterior unchanged."""

    every: Periods
    rates: Vector  # for each term, the chance that a sweep visits it while it is zero
    routes: Matrix  # for each term, the chance that a visit offers it each route
    pairs: Integers  # see `swap_effects`
    disputed: Integers  # the terms, in order, that get visits at which the others give way
    cycles: Integers  # each data type's background has its smaller moves in one of this many


class Tuning(NamedTuple):
    direction: Steps
    leap: Steps  # a leap is always of full length, but the schedule asks how often it succeeds
    refresh: Steps
    rescale: Steps

    @classmethod
    def of(cls, model: Model) -> "Tuning":
        kinds = len(model.background.visibilities)
        return cls(
            Steps.of(1, first=0.1, longest=1.0, rate=0.27, speed=3.0),
            Steps.of(kinds, first=1.0, longest=1.0, rate=0.0, speed=0.0),
            Steps.of(kinds, first=1.0, longest=1.0, rate=0.6, speed=1.5),
            Steps.of(kinds, first=0.7, longest=2.0, rate=0.4, speed=1.5),
        )


@compiled
def run_sweeps(
    model: Model,
    state: State,
    schedule: Schedule,
    tuning: Tuning,
    done: int,
    sweeps: int,
    tally: Tally,
    recorder: Recorder,
    rng: np.random.Generator,
) -> None:
    """Run `sweeps` more sweeps. They are one call, so that threads can run chains side by side."""
    every, usual_shapes, all_shapes = schedule.every, model.terms.usual_shapes, len(state.shapes)
    routes = schedule.routes
    for sweep in range(done, done + sweeps):
        draw_latent(model.outcome, state.point, rng)
        if _due(every.terms, sweep):
            visits = list_scheduled(state, schedule.rates, sweep, rng)
            redraw_terms(model, state, visits, usual_shapes, routes, tally.states, rng)
        if _due(every.swaps, sweep):
            swap_effects(model, state, schedule.pairs, rng)
        if _due(every.disputed, sweep):
            visits = list_disputed(model, state, schedule.disputed, rng)
            redraw_terms(model, state, visits, all_shapes, routes, tally.states, rng)
            release(model, state)
        active = list_active(state)  # No later move makes a term zero, or not zero.
        if _due(every.all_shapes, sweep):
            visits = list_varying(state, active)
            redraw_terms(model, state, visits, all_shapes, routes, tally.states, rng)
        if _due(every.routes, sweep):
            switch_routes(model, state, active, routes, rng)
        if _due(every.route_regime, sweep):
            draw_route_regime(model, state, rng)
        if _due(every.background_route, sweep + 1):
            modify_background(model, state, rng)
        if _due(every.direction, sweep):
            move_direction(model, state, active, tuning.direction, rng)
        if _due(every.jump, sweep):
            jump_direction(model, state, active, rng)
        if _due(every.variances, sweep):
            draw_variances(model, state, active, rng)
        if _due(every.noise_variance, sweep):
            move_noise_variance(model, state, active, rng)
        if _due(every.regime, sweep):
            draw_regime(model, state, rng)

        forget_latent(model.outcome, state.point)
        hold_linear(model, state, False)
        if _due(every.stretch, sweep):
            stretch_effects(model, state, active, rng)
        for kind in range(len(schedule.cycles)):
            if _due(every.leap, sweep):
                leap_background(model, state, kind, tuning.leap, tally.background, rng)
            elif state.background.variances[kind] and _due(schedule.cycles[kind], sweep // CYCLE):
                if _due(every.refresh, sweep):
                    turn = (sweep % CYCLE - 1) % TURNS
                    refresh_background(model, state, kind, turn, tuning.refresh, rng)
                if _due(every.rescale, sweep):
                    rescale_background(model, state, kind, tuning.rescale, rng)
        release(model, state)

        if _due(THINNING, done + sweeps - 1 - sweep):
            record(model, state, active, recorder, tally, (sweep - done) // THINNING)
        if _due(every.noise_effects, sweep):
            move_noise_effects(model, state, rng)
        if _due(every.tail, sweep):
            move_tail(model, state, rng)


@subroutine
def _due(period: int, sweep: int) -> bool:
    return period > 0 and sweep % period == 0

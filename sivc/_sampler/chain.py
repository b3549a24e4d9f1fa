"""One Markov chain: a warm-up that tunes its moves, then sampling with the tuning frozen."""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.compiled import compiled, subroutine
from sivc._sampler.background import LEAP, REFRESH, RESCALE, move_background
from sivc._sampler.bends import add_bends
from sivc._sampler.borrowing import borrowed
from sivc._sampler.conditional import CONSTANT, CURVED, VARYING, ZERO
from sivc._sampler.direction import combine, sum_loadings, update_direction
from sivc._sampler.effects import OFFER, TERM, update_terms
from sivc._sampler.likelihood import refresh_weights, row_curvature
from sivc._sampler.model import JointModel, State, empty_state
from sivc._sampler.noise import update_noise_effects, update_tails
from sivc._sampler.scales import stretch_effects, update_regime, update_variances
from sivc._sampler.schedule import Schedule
from sivc._sampler.shapes import evaluate_shapes
from sivc._sampler.start import Start
from sivc._sampler.swaps import swap_effects
from sivc._sampler.trace import Trace, empty_trace, record
from sivc._sampler.vectors import add_rows

THINNING = 4
# Sweeps between changes to the tuning.
BATCH = 10 * THINNING
MOST_SWAPS = 120
STRETCH_EVERY = 4  # sweeps; with a background, which gains most from it, every one
ALL_SHAPES_EVERY = 2
CURVED_EVERY = 3  # for the terms that are visited often
# A background leaps once in this many sweeps, and in each of the others refreshes a share of its
# components. It does so a block at a time, since the errors of a quadratic add up.
BACKGROUND_CYCLE, BLOCK = 4, 32
# The share of their steps that β, a background's refreshes and its rescalings should take.
BEST_ACCEPTANCE = 0.27, 0.6, 0.4


class Tuning(NamedTuple):
    curvature: Vector  # of each subject, for the terms' proposals
    steps: Vector  # of β, then of the refreshes and the rescalings of each data type
    acceptance: Matrix  # for each of those, the sum of the shares accepted and their number


class Tally(NamedTuple):
    """Sums of conditional means, which are less noisy than the draws."""

    states: Matrix  # term × state, but for the sweeps in which a zero term had no visit
    sweeps: Vector  # their number, alone in an array
    background: Vector  # with one summand in each cycle
    eta: Vector  # the draws themselves, one in each sweep


class Chain:
    def __init__(self, model: JointModel, start: Start, rng: np.random.Generator) -> None:
        self.model, self.rng = model, rng
        self.state = _first_state(model, start, rng)
        self.sweeps = 0
        self.traces: list[Trace] = []
        # The start's probabilities serve until the first batch.
        self.tally = Tally(
            1e-6 * start.proba,
            np.full(1, 1e-6),
            np.zeros(len(self.state.background)),
            np.zeros(len(self.state.eta)),
        )
        steps = np.array([0.1, *[1.0, 0.7] * len(self.state.background_variances)])
        self.tuning = Tuning(self._curvature().copy(), steps, np.zeros((len(steps), 2)))

    @property
    def proba(self) -> Matrix:
        """Each term's mean conditional state probabilities."""
        proba = np.maximum(self.tally.states, 0) / self.tally.sweeps
        proba[:, ZERO] = np.maximum(1 - proba[:, ZERO + 1 :].sum(axis=1), 0)
        return proba / proba.sum(axis=1, keepdims=True)

    def warm_up(self, schedule: Schedule, sweeps: int) -> None:
        """Run some sweeps of a batch, and at its end tune the proposals by it."""
        curvature, steps, acceptance = self.tuning
        if self.sweeps % BATCH == 0:
            # The earliest batches are the least reliable.
            self._forget(0.7)
            acceptance[:] = 0
        self._run(schedule, sweeps)
        if self.sweeps % BATCH:
            return
        curvature += (self._curvature() - curvature) / (1 + self.sweeps / BATCH)
        best = np.array(BEST_ACCEPTANCE[:1] + BEST_ACCEPTANCE[1:] * (len(steps) // 2))
        # One imagined step at the best rate keeps a few real ones from counting for too much.
        rates = (acceptance[:, 0] + best) / (acceptance[:, 1] + 1)
        gains = np.where(np.arange(len(steps)) == 0, 3.0, 1.5)
        # A step that is hardly ever taken may be too long by any factor.
        steps[rates < best / 5] /= 3
        steps[:] = np.minimum(steps * np.exp(gains * (rates - best)), 1.0)

    def rotate_background(self, model: JointModel, change: Matrix) -> None:
        """Go on in a model whose components are a rotation of the present ones."""
        self.model = model
        self.state.background[:] = change @ self.state.background

    def sample(self, schedule: Schedule, sweeps: int) -> None:
        if not self.traces:
            # Forget the warm-up.
            self._forget(0.0)
        self.traces.append(self._run(schedule, sweeps))

    def _run(self, schedule: Schedule, sweeps: int) -> Trace:
        trace = empty_trace(self.state, -(-sweeps // THINNING))
        _sweep(
            self.model, self.state, schedule, self.tuning,
            self.sweeps, sweeps, self.tally, trace, self.rng,
        )  # fmt: skip
        self.sweeps += sweeps
        self.tally.sweeps[0] += sweeps
        return trace.trimmed()

    def _forget(self, kept: float) -> None:
        for sums in self.tally:
            sums *= kept

    def _curvature(self) -> Vector:
        return row_curvature(self.model.likelihood, self.state.weight, self.state.eta)


def _first_state(model: JointModel, start: Start, rng: np.random.Generator) -> State:
    state, width = empty_state(model), start.effects.shape[1]
    state.states[:] = start.proba.argmax(axis=1)
    state.effects[:, :width] = start.effects * (state.states != ZERO)[:, None]
    state.effects[state.states == CONSTANT, 1:] = 0
    state.direction[:], state.variances[:width] = start.direction, start.variances
    if not model.index_flips and model.index_attempts:
        # A variable whose loading is exactly 0 would count as left out of the index.
        state.direction[state.direction == 0] = 1e-9
    state.noise[0], state.weight[:] = start.noise, 1 / start.noise
    state.counts[:] = np.bincount(state.states[model.main + 1 :], minlength=4)
    evaluate_shapes(model.shapes, state.direction, state.shapes, state.transform)
    loadings = sum_loadings(model.columns, state.effects, np.flatnonzero(state.states), width)
    combine(loadings, state.shapes, state.eta)
    refresh_weights(model.likelihood, state.eta, state.weight, rng)
    return state


@compiled
def _sweep(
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
    model, state, schedule, tuning = borrowed((model, state, schedule, tuning))
    tally, trace = borrowed((tally, trace))
    prior, has_noise = model.prior, model.likelihood.has_noise
    curvature = state.weight if has_noise else tuning.curvature
    states, all_shapes = state.states, len(prior.orders)
    visits, terms = np.empty((len(states), 2), np.int64), np.empty(len(states), np.int64)
    _sum_afresh(model, state)
    row = 0
    for sweep in range(done, done + sweeps):
        count = 0
        for term in range(len(states)):
            rate = schedule.rates[term]
            if states[term] != ZERO or rng.random() < rate:
                curved = rate < 0.3 or (sweep + term) % CURVED_EVERY == 0
                offer = (1 << ZERO) + (1 << CONSTANT) + (1 << VARYING) + (curved << CURVED)
                visits[count, TERM], visits[count, OFFER] = term, offer
                count += 1
        update_terms(
            model,
            state,
            visits[:count],
            prior.usual_shapes,
            curvature,
            schedule.rates,
            tally.states,
            rng,
        )
        if len(schedule.pairs):
            swap_effects(model, state, schedule.pairs, min(len(schedule.pairs), MOST_SWAPS), rng)

        count = varying = 0
        for term in range(len(states)):
            if states[term] != ZERO:
                terms[count] = term
                count += 1
            if states[term] == VARYING:
                visits[varying, TERM], visits[varying, OFFER] = term, 1 << VARYING
                varying += 1
        active = terms[:count]
        if varying and all_shapes > prior.usual_shapes and sweep % ALL_SHAPES_EVERY == 0:
            update_terms(
                model,
                state,
                visits[:varying],
                all_shapes,
                curvature,
                schedule.rates,
                tally.states,
                rng,
            )
        if model.index_attempts:
            tuning.acceptance[0, 0] += update_direction(model, state, active, tuning.steps[0], rng)
            tuning.acceptance[0, 1] += 1
        update_variances(model, state, active, rng)
        if len(prior.regimes.counts) > 1:
            update_regime(model, state, rng)
        if not has_noise and (len(state.background) > 0 or sweep % STRETCH_EVERY == 0):
            stretch_effects(model, state, active, rng)
        for kind in range(len(state.background_variances)):
            _update_background(model, state, kind, sweep, tuning, tally.background, rng)
        refresh_weights(model.likelihood, state.eta, state.weight, rng)
        if len(model.noise_columns):
            update_noise_effects(model, state, rng)
        if prior.tails[-1, 0] < np.inf:
            update_tails(model, state, rng)

        for i in range(len(state.eta)):
            tally.eta[i] += state.eta[i]
        if (done + sweeps - 1 - sweep) % THINNING == 0:
            record(model, state, active, trace, (sweep - done) // THINNING, row)
            row += count


@subroutine
def _update_background(
    model: JointModel,
    state: State,
    kind: int,
    sweep: int,
    tuning: Tuning,
    means: Vector,
    rng: np.random.Generator,
) -> None:
    start, end = model.background.bounds[kind], model.background.bounds[kind + 1]
    phase, blocks = sweep % BACKGROUND_CYCLE, -((start - end) // BLOCK)
    for block in range(blocks + 1):
        move, first, last = RESCALE if phase else LEAP, start, end
        if block < blocks:
            if block % (BACKGROUND_CYCLE - 1) != phase - 1:
                continue
            move, first, last = (
                REFRESH,
                start + BLOCK * block,
                min(start + BLOCK * (block + 1), end),
            )
        place = 2 * kind + move
        step = 1.0 if move == LEAP else tuning.steps[place]
        taken = move_background(model, state, kind, move, first, last, step, means, rng)
        if move != LEAP and state.background_variances[kind] > 0:
            tuning.acceptance[place, 0] += taken
            tuning.acceptance[place, 1] += 1


@subroutine
def _sum_afresh(model: JointModel, state: State) -> None:
    """Clear the rounding errors in η, which moves only add to and stretches magnify."""
    add_rows(model.background.components, state.background, state.dense)
    for i in range(len(state.eta)):
        state.bent[i] = 0.0
    for term in range(len(state.states)):
        if state.states[term] == CURVED:
            coefficients = state.effects[term, len(state.shapes) :]
            add_bends(model.columns[term], model.bend_maps[term], coefficients, state.bent)
    loadings = sum_loadings(
        model.columns, state.effects, np.flatnonzero(state.states), len(state.shapes)
    )
    combine(loadings, state.shapes, state.eta)
    for i in range(len(state.eta)):
        state.eta[i] += state.dense[i] + state.bent[i]

"""One Markov chain: a warm-up that tunes its moves, then sampling with the tuning frozen."""

from typing import NamedTuple

import numpy as np
from scipy.special import expit

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.compiled import compiled
from sivc._sampler.conditional import CONSTANT, VARYING, ZERO
from sivc._sampler.effects import swap_effects, update_terms
from sivc._sampler.likelihood import BINARY, CONTINUOUS, SURVIVAL, draw_exposures, draw_precisions
from sivc._sampler.model import Model, State
from sivc._sampler.schedule import Schedule
from sivc._sampler.shapes import evaluate_shapes
from sivc._sampler.shared import (
    combine,
    marginal_log_likelihood,
    stretch_effects,
    sum_loadings,
    update_direction,
    update_variances,
)
from sivc._sampler.start import Start
from sivc._sampler.vectors import copy

THINNING = 4
# Sweeps between returns to Python, where progress is shown and Ctrl-C is noticed.
BATCH = 10 * THINNING
MOST_SWAPS = 40
STRETCH_EVERY = 4
# The share of its steps that β should take.
BEST_ACCEPTANCE = 0.27


class Trace(NamedTuple):
    """Draws, one to a row; the effects have a row for each term that is not zero in a draw."""

    directions: Matrix
    log_likelihood: Vector
    varying: Integers  # the number of varying features
    sizes: Integers  # the number of rows in `terms` and `effects`
    terms: Integers
    effects: Matrix  # over the shapes before orthonormalisation


class Chain:
    def __init__(self, model: Model, start: Start, rng: np.random.Generator) -> None:
        self.model, self.rng = model, rng
        self.state = _first_state(model, start, rng)
        self.sweeps = 0
        self.traces: list[Trace] = []
        # The start's probabilities count for little, but cover a term until its first visit.
        self.tally = 1e-6 * start.proba
        self.curvature, self.step = self._curvature(), 0.1

    @property
    def proba(self) -> Matrix:
        """Each term's mean conditional state probabilities."""
        tally = np.maximum(self.tally, 0)
        return tally / tally.sum(axis=1, keepdims=True)

    def warm_up(self, schedule: Schedule) -> None:
        """Run one batch, and tune the proposals by it."""
        # The earliest batches are the least reliable.
        self.tally *= 0.7
        _, acceptance = self._run(schedule, BATCH)
        self.curvature += (self._curvature() - self.curvature) / (1 + self.sweeps / BATCH)
        self.step = min(self.step * float(np.exp(3 * (acceptance - BEST_ACCEPTANCE))), 1.0)

    def sample(self, schedule: Schedule, sweeps: int) -> None:
        if not self.traces:
            # Forget the warm-up.
            self.tally *= 1e-6
        self.traces.append(self._run(schedule, sweeps)[0])

    def _run(self, schedule: Schedule, sweeps: int) -> tuple[Trace, float]:
        draws = -(-sweeps // THINNING)
        # Room for every term in every draw. Pages that are never written take no memory.
        rows, width = draws * len(self.tally), len(self.state.variances)
        trace = Trace(
            np.empty((draws, len(self.state.direction))),
            np.empty(draws),
            np.empty(draws, dtype=np.int64),
            np.empty(draws, dtype=np.int64),
            np.empty(rows, dtype=np.int64),
            np.empty((rows, width)),
        )
        acceptance = _sweep(
            self.model, self.state, schedule, self.curvature, self.step,
            self.sweeps, sweeps, self.tally, trace, self.rng,
        )  # fmt: skip
        self.sweeps += sweeps
        used = slice(trace.sizes.sum())
        kept = trace._replace(terms=trace.terms[used].copy(), effects=trace.effects[used].copy())
        return kept, acceptance

    def _curvature(self) -> Vector:
        kind, eta = self.model.outcome.kind, self.state.eta
        if kind == BINARY:
            return expit(eta) * expit(-eta)
        return self.state.weight * (np.exp(np.minimum(eta, 300)) if kind == SURVIVAL else 1.0)


def _first_state(model: Model, start: Start, rng: np.random.Generator) -> State:
    states = start.proba.argmax(axis=1)
    effects = start.effects * (states != ZERO)[:, None]
    effects[states == CONSTANT, 1:] = 0
    width, n = effects.shape[1], model.columns.shape[1]
    state = State(
        states=states,
        effects=effects,
        direction=start.direction.copy(),
        variances=start.variances.copy(),
        noise=np.array([start.noise]),
        weight=np.full(n, 1 / start.noise),
        counts=np.bincount(states[model.main + 1 :], minlength=3).astype(float),
        shapes=np.empty((width, n)),
        transform=np.empty((width, width)),
        eta=np.empty(n),
    )
    evaluate_shapes(model.shapes, state.direction, state.shapes, state.transform)
    loadings = sum_loadings(model.columns, effects, np.flatnonzero(states))
    combine(loadings, state.shapes, state.eta)
    if model.outcome.kind == SURVIVAL:
        draw_exposures(model.outcome.risk_sets, state.eta, state.weight, rng)
    return state


@compiled
def _sweep(
    model: Model,
    state: State,
    schedule: Schedule,
    curvature: Vector,
    step: float,
    done: int,
    sweeps: int,
    tally: Matrix,
    trace: Trace,
    rng: np.random.Generator,
) -> float:
    """Run `sweeps` more sweeps into `tally` and `trace`. Return the acceptance rate for β."""
    continuous = model.outcome.kind == CONTINUOUS
    curvature = state.weight if continuous else curvature
    states, periods, width = state.states, schedule.periods, len(state.variances)
    terms, spans = np.empty(len(states), np.int64), np.empty(len(states), np.int64)
    acceptance, row = 0.0, 0
    for sweep in range(sweeps):
        count = 0
        for term in range(len(states)):
            due = (done + sweep + term) & (periods[term] - 1) == 0
            if due or states[term] != ZERO:
                terms[count], spans[count] = term, periods[term] * due
                count += 1
        update_terms(model, state, terms[:count], spans, curvature, tally, rng)
        if len(schedule.pairs):
            swap_effects(model, state, schedule.pairs, min(len(schedule.pairs), MOST_SWAPS), rng)

        count = 0
        for term in range(len(states)):
            if states[term] != ZERO:
                terms[count] = term
                count += 1
        active = terms[:count]
        if model.index_attempts:
            acceptance += update_direction(model, state, active, step, rng) / sweeps
        update_variances(model, state, active, rng)
        if not continuous and (done + sweep) % STRETCH_EVERY == 0:
            stretch_effects(model, state, active, rng)
        if model.outcome.kind == SURVIVAL:
            draw_exposures(model.outcome.risk_sets, state.eta, state.weight, rng)
        elif model.outcome.robust:
            draw_precisions(model.outcome.y, state.eta, state.noise[0], state.weight, rng)

        if (sweeps - 1 - sweep) % THINNING == 0:
            draw = sweep // THINNING
            copy(state.direction, trace.directions[draw])
            trace.log_likelihood[draw] = marginal_log_likelihood(model, state, state.eta)
            trace.varying[draw], trace.sizes[draw] = int(state.counts[VARYING]), count
            for term in active:
                trace.terms[row] = term
                for column in range(width):
                    total = 0.0
                    for k in range(width):
                        total += state.effects[term, k] * state.transform[k, column]
                    trace.effects[row, column] = total
                row += 1
    return acceptance

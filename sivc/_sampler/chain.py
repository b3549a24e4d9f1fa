"""One Markov chain: a warm-up that tunes its moves, then sampling with the tuning frozen."""

from typing import NamedTuple

import numpy as np
from scipy.special import expit

from .._core.arrays import Integers, Matrix, Vector
from .._core.compiled import compiled
from .conditional import CONSTANT, VARYING, ZERO
from .effects import swap_effects, update_terms
from .likelihood import BINARY, CONTINUOUS, SURVIVAL, draw_exposures
from .model import Model, State
from .shapes import evaluate_shapes
from .shared import (
    combine,
    marginal_log_likelihood,
    stretch_effects,
    sum_loadings,
    update_direction,
    update_variances,
)
from .start import Start
from .vectors import copy

ATT = 3
THINNING = 4
# Sweeps between returns to Python, where progress is shown and Ctrl-C is noticed.
BATCH = 10 * THINNING
# The features that are probably zero share about this many visits in a sweep.
SPARE_VISITS = 60
LONGEST_PERIOD = 64
SUBSTITUTES = 4
SUBSTITUTE_CORRELATION = 0.5


class Tuning(NamedTuple):
    """What may be chosen freely without changing the posterior."""

    periods: Integers  # sweeps between visits to each term, a power of two
    pairs: Integers  # see `swap_effects`
    curvature: Vector  # see `update_terms`
    step: float  # see `update_direction`
    attempts: int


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
        pairs = self._substitutes()
        self.tuning = Tuning(self._periods(pairs), pairs, self._curvature(), 0.1, ATT)

    @property
    def proba(self) -> Matrix:
        """Each term's mean conditional state probabilities."""
        tally = np.maximum(self.tally, 0)
        return tally / tally.sum(axis=1, keepdims=True)

    def warm_up(self, last: bool) -> None:
        """Run one batch, and tune the moves by it."""
        _, acceptance = self._run(BATCH)
        pairs = self._substitutes() if last else self.tuning.pairs
        curvature = self.tuning.curvature
        curvature += (self._curvature() - curvature) / (1 + self.sweeps / BATCH)
        step = min(self.tuning.step * float(np.exp(3 * (acceptance - 0.27))), 1.0)
        self.tuning = Tuning(self._periods(pairs), pairs, curvature, step, ATT)
        self.tally *= 1e-6 if last else 0.7

    def sample(self, sweeps: int) -> None:
        self.traces.append(self._run(sweeps)[0])

    def _run(self, sweeps: int) -> tuple[Trace, float]:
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
            self.model, self.state, self.tuning, self.sweeps, sweeps, self.tally, trace, self.rng
        )
        self.sweeps += sweeps
        used = slice(trace.sizes.sum())
        kept = trace._replace(terms=trace.terms[used].copy(), effects=trace.effects[used].copy())
        return kept, acceptance

    def _curvature(self) -> Vector:
        kind, eta = self.model.outcome.kind, self.state.eta
        if kind == BINARY:
            return expit(eta) * expit(-eta)
        return self.state.weight * (np.exp(np.minimum(eta, 300)) if kind == SURVIVAL else 1.0)

    def _periods(self, pairs: Integers) -> Integers:
        # Rates in proportion to the indicators' standard deviations give the least total error.
        urgency = np.sqrt(np.maximum(1 - self.proba[:, ZERO], 1e-9))
        urgency[self.state.states != ZERO] = urgency[self.model.main] = 1
        rates = urgency * max(SPARE_VISITS / (urgency[urgency < 0.5].sum() + 1e-9), 2)
        # An effect that a swap brings to a feature should not be left there unattended.
        rates[pairs[:, :2]] = np.maximum(rates[pairs[:, :2]], 0.5)
        return 2 ** np.rint(-np.log2(rates.clip(1 / LONGEST_PERIOD, 1))).astype(np.int64)

    def _substitutes(self) -> Integers:
        """Pair each plausible feature with those that are most correlated with it."""
        first = self.model.main + 1
        features, chance = self.model.columns[first:], 1 - self.proba[first:, ZERO]
        plausible = np.argsort(-chance, kind="stable")[: min((chance > 0.1).sum(), 100)]
        correlations = features[plausible] @ features.T / features.shape[1]
        pairs = set()
        for one, row in zip(plausible, correlations, strict=True):
            row[one] = 0
            close = np.flatnonzero(np.abs(row) > SUBSTITUTE_CORRELATION)
            # Exact copies tie, and a choice that favoured the first would strand the others.
            ranks = np.abs(row[close]) + 1e-4 * self.rng.random(len(close))
            for other in close[np.argsort(-ranks)[:SUBSTITUTES]]:
                pairs.add((first + min(one, other), first + max(one, other), np.sign(row[other])))
        return np.array(sorted(pairs), dtype=np.int64).reshape(-1, 3)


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
    tuning: Tuning,
    done: int,
    sweeps: int,
    tally: Matrix,
    trace: Trace,
    rng: np.random.Generator,
) -> float:
    """Run `sweeps` more sweeps into `tally` and `trace`. Return the acceptance rate for β."""
    continuous = model.outcome.kind == CONTINUOUS
    curvature = state.weight if continuous else tuning.curvature
    states, periods, width = state.states, tuning.periods, len(state.variances)
    terms = np.empty(len(states), np.int64)
    acceptance, row = 0.0, 0
    for sweep in range(sweeps):
        count = 0
        for term in range(len(states)):
            # The schedule ignores the chain's state, so each update preserves the posterior.
            if (done + sweep + term) & (periods[term] - 1) == 0:
                terms[count] = term
                count += 1
        update_terms(model, state, terms[:count], curvature, tally, rng)
        if len(tuning.pairs):
            swap_effects(model, state, tuning.pairs, min(len(tuning.pairs), 40), rng)

        count = 0
        for term in range(len(states)):
            if states[term] != ZERO:
                terms[count] = term
                count += 1
        active = terms[:count]
        if model.index_steps[0, 0] != 0:
            acceptance += update_direction(model, state, active, tuning.step, tuning.attempts, rng) / sweeps
        update_variances(model, state, active, rng)
        if not continuous:
            stretch_effects(model, state, active, rng)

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

"""One Markov chain: a warm-up that tunes its moves, then sampling with the tuning frozen."""

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._sampler.conditional import CONSTANT, ZERO
from sivc._sampler.likelihood import row_curvature
from sivc._sampler.model import JointModel, State, empty_state
from sivc._sampler.packing import pack
from sivc._sampler.schedule import Schedule
from sivc._sampler.shapes import evaluate_shapes
from sivc._sampler.start import Start
from sivc._sampler.sweep import BACKGROUND_CYCLE, THINNING, Tally, Tuning, run_sweeps
from sivc._sampler.terms import sum_afresh
from sivc._sampler.trace import Trace, empty_trace

# Sweeps between changes to the tuning.
BATCH = 10 * THINNING
# A move's first and longest step, and the share of its steps that it should take.
INDEX_STEPS = 0.1, 1.0, 0.27
BACKGROUND_STEPS = (1.0, 1.0, 0.0), (1.0, 1.0, 0.6), (0.7, 2.0, 0.4)  # in the order of the moves


class Chain:
    def __init__(self, model: JointModel, start: Start, rng: np.random.Generator) -> None:
        self.model, self.rng = model, rng
        self.state = state = _first_state(model, start)
        self.sweeps = 0
        self.traces: list[Trace] = []
        # The start's probabilities serve until the first batch.
        self.counted = 1e-6  # the sweeps in the tally
        n = len(model.likelihood.y)
        self.tally = Tally(self.counted * start.proba, np.zeros(len(state.background)), np.zeros(n))
        first, self._longest, self._best = np.array(
            [INDEX_STEPS, *BACKGROUND_STEPS * len(state.background_variances)]
        ).T
        self.tuning = Tuning(first.copy(), np.zeros((len(first), 2)))
        self._buffer = empty_trace(state, BATCH // THINNING)
        self._packed = (
            pack(model),
            pack(state),
            pack(self.tuning),
            pack(self.tally),
            pack(self._buffer),
        )

    @property
    def proba(self) -> Matrix:
        """Each term's mean conditional state probabilities."""
        proba = np.maximum(self.tally.states, 0) / self.counted
        others = proba[:, ZERO + 1 :] @ np.ones(3)
        proba[:, ZERO] = np.maximum(1 - others, 0)
        return proba / np.maximum(others, 1)[:, None]

    @property
    def background_correction(self) -> Vector:
        """What moves the mean of the background's draws to a better estimate than their own."""
        if self.counted % BACKGROUND_CYCLE:
            return np.zeros(len(self.state.background))
        drawn = sum(trace.background.sum(axis=0) for trace in self.traces)
        return (BACKGROUND_CYCLE * self.tally.background - THINNING * drawn) / self.counted

    def warm_up(self, schedule: Schedule, sweeps: int) -> None:
        """Run some sweeps of a batch, and at its end tune the proposals by it."""
        steps, acceptance = self.tuning
        if self.sweeps % BATCH == 0:
            # The earliest batches are the least reliable.
            self._forget(0.7)
            acceptance[:] = 0
        self._run(schedule, sweeps)
        if self.sweeps % BATCH:
            return
        present = row_curvature(self.model.likelihood, self.state.point)
        curvature = self.state.point.curvature[: len(present)]
        curvature += (present - curvature) / (1 + self.sweeps / BATCH)
        best = self._best
        # One imagined step at the best rate keeps a few real ones from counting for too much.
        rates = (acceptance[:, 0] + best) / (acceptance[:, 1] + 1)
        gains = np.where(np.arange(len(steps)) == 0, 3.0, 1.5)
        # A step that is hardly ever taken may be too long by any factor.
        steps[rates < best / 5] /= 3
        steps[:] = np.minimum(steps * np.exp(gains * (rates - best)), self._longest)

    def sample(self, schedule: Schedule, sweeps: int) -> None:
        if not self.traces:
            # Forget the warm-up.
            self._forget(0.0)
        self._run(schedule, sweeps)
        self.traces.append(self._buffer.first(-(-sweeps // THINNING)))

    def _run(self, schedule: Schedule, sweeps: int) -> None:
        """At most a batch, by a packed schedule."""
        model, state, tuning, tally, trace = self._packed
        sum_afresh(model, state)
        run_sweeps(model, state, schedule, tuning, self.sweeps, sweeps, tally, trace, self.rng)
        self.sweeps += sweeps
        self.counted += sweeps

    def _forget(self, kept: float) -> None:
        self.counted *= kept
        for sums in self.tally:
            sums *= kept


def _first_state(model: JointModel, start: Start) -> State:
    state, width, n = empty_state(model), start.effects.shape[1], len(model.likelihood.y)
    state.states[:] = start.proba.argmax(axis=1)
    state.effects[:, :width] = start.effects * (state.states != ZERO)[:, None]
    state.effects[state.states == CONSTANT, 1:] = 0
    state.direction[:], state.variances[:width] = start.direction, start.variances
    if not model.index_flips and model.index_attempts:
        # A variable whose loading is exactly 0 would count as left out of the index.
        state.direction[state.direction == 0] = 1e-9
    state.noise[0] = start.noise
    state.point.curvature[:n] = start.outcome.curvature / start.noise
    state.counts[:] = np.bincount(state.states[model.main + 1 :], minlength=4)
    shapes, space = pack(model.shapes), pack(state.work.shape_space)
    evaluate_shapes(shapes, space, state.direction, len(state.shapes), state.shapes)
    return state

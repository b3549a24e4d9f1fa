"""One Markov chain: a warm-up that tunes its moves, then sampling with the tuning frozen."""

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._jit import pack
from sivc._sampler.chains.start import Start
from sivc._sampler.model import Model, State, Unknowns, empty_state, sum_afresh, typical_unknowns
from sivc._sampler.outcomes import row_curvature
from sivc._sampler.parts.effects.conditional import CONSTANT, VARYING, ZERO
from sivc._sampler.parts.index.shapes import evaluate_shapes
from sivc._sampler.sweep import CYCLE, Schedule, Tuning, run_sweeps
from sivc._sampler.trace import THINNING, Recorder, Tally, Trace

# Sweeps between changes to the tuning.
BATCH = 10 * THINNING
MOST_MARKS = 4


class Chain:
    def __init__(self, model: Model, start: Start, rng: np.random.Generator) -> None:
        self.model, self.rng = model, rng
        self.state = state = _first_state(model, start)
        self.sweeps = 0
        self.traces: list[Trace] = []
        # The start's probabilities serve until the first batch.
        self.counted = 1e-6  # the sweeps in the tally
        background, eta = np.zeros(len(state.background.values)), np.zeros(len(model.outcome.y))
        states = np.pad(start.proba, [(0, 0), (0, model.modifiers.routes - 1)])
        self.tally = Tally(self.counted * states, background, eta)
        # At the ends of a few long sections: the sweeps so far, and the sums of `proba` over them.
        self._marks: list[tuple[float, Matrix]] = []
        self.tuning = Tuning.of(model)
        self._recorder = Recorder.of(state, BATCH // THINNING)
        self._packed = (
            pack(model),
            pack(state),
            pack(self.tuning),
            pack(self.tally),
            pack(self._recorder),
        )

    @property
    def proba(self) -> Matrix:
        """Each term's mean conditional state probabilities."""
        proba = np.maximum(self.tally.states[:, :4], 0) / self.counted
        proba[:, VARYING] = self.routes.sum(axis=1)
        others = proba[:, ZERO + 1 :] @ np.ones(3)
        proba[:, ZERO] = np.maximum(1 - others, 0)
        return proba / np.maximum(others, 1)[:, None]

    @property
    def routes(self) -> Matrix:
        """Each term's probability of varying by each route."""
        sums = np.column_stack([self.tally.states[:, VARYING], self.tally.states[:, 4:]])
        return np.maximum(sums, 0) / self.counted

    @property
    def sections(self) -> tuple[Matrix, Vector]:
        """The probabilities in each section of the chain, and the sections' lengths."""
        lengths, sums = (np.diff(own, axis=0, prepend=0) for own in zip(*self._marks, strict=True))
        return sums / lengths[:, None, None], lengths

    @property
    def draws(self) -> Unknowns:
        """With a row for each draw."""
        words = np.concatenate([trace.words for trace in self.traces])
        return typical_unknowns(self.model).laid_over(words)

    @property
    def background_correction(self) -> Vector:
        """What moves the mean of the background's draws to a better estimate than their own."""
        if self.counted % CYCLE:
            return np.zeros(len(self.tally.background))
        drawn = self.draws.background.values.sum(axis=0)
        return (CYCLE * self.tally.background - THINNING * drawn) / self.counted

    def warm_up(self, schedule: Schedule, sweeps: int) -> None:
        """Run some sweeps of a batch, and at its end tune the proposals by it."""
        if self.sweeps % BATCH == 0:
            # The earliest batches are the least reliable.
            self._forget(0.7)
            for steps in self.tuning:
                steps.forget()
        self._run(schedule, sweeps)
        if self.sweeps % BATCH == 0:
            present = row_curvature(self.model.outcome, self.state.point)
            curvature = self.state.point.curvature[: len(present)]
            curvature += (present - curvature) / (1 + self.sweeps / BATCH)
            for steps in self.tuning:
                steps.tune()

    def sample(self, schedule: Schedule, sweeps: int) -> None:
        if not self.traces:
            # Forget the warm-up.
            self._forget(0.0)
        self._run(schedule, sweeps)
        self.traces.append(self._recorder.trace.first(-(-sweeps // THINNING)))
        self._marks.append((self.counted, self.counted * self.proba))
        if len(self._marks) > MOST_MARKS:
            ends = np.array([0, *(count for count, _ in self._marks)])
            del self._marks[np.argmin(ends[2:] - ends[:-2])]

    def _run(self, schedule: Schedule, sweeps: int) -> None:
        """At most a batch, by a packed schedule."""
        model, state, tuning, tally, recorder = self._packed
        sum_afresh(model, state)
        run_sweeps(model, state, schedule, tuning, self.sweeps, sweeps, tally, recorder, self.rng)
        self.sweeps += sweeps
        self.counted += sweeps

    def _forget(self, kept: float) -> None:
        self.counted *= kept
        for sums in self.tally:
            sums *= kept


def _first_state(model: Model, start: Start) -> State:
    state, width, n = empty_state(model), start.effects.shape[1], len(model.outcome.y)
    (states, _, effects), beta = state.terms, state.direction.beta
    states[:] = start.proba.argmax(axis=1)
    effects[:, :width] = start.effects * (states != ZERO)[:, None]
    effects[states == CONSTANT, 1:] = 0
    beta[:], state.slabs.variances[:width] = start.direction, start.variances
    if model.direction.steps and not model.direction.flips:
        # A variable whose loading is exactly 0 would count as left out of the index.
        beta[beta == 0] = 1e-9
    state.noise.variance[0] = start.noise
    state.point.curvature[:n] = start.outcome.curvature / start.noise
    state.point.residual[:n] = start.outcome.residual / start.noise
    state.sparsity.counts[:] = np.bincount(states[model.terms.main + 1 :], minlength=4)
    state.modifiers.counts[0] = state.sparsity.counts[VARYING]
    shapes, space = pack(model.direction.shapes), pack(state.work.direction.space)
    evaluate_shapes(shapes, space, beta, len(state.shapes), state.shapes)
    return state

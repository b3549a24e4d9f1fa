"""What a chain writes down about its draws."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._jit import subroutine
from sivc._sampler.model import Model, State
from sivc._sampler.parts.effects.terms import add_effect
from sivc._sampler.vectors import Singles, add, clear, copy, singles

THINNING = 4  # sweeps to a draw


class Tally(NamedTuple):
    """Sums of conditional means, which are less noisy than the draws."""

    # Term × state, but for the sweeps in which a zero term had no visit. Here the varying state is
    # the index's alone, and a column for each modifier follows.
    states: Matrix
    background: Vector  # with one summand for each leap
    eta: Vector  # the recorded draws themselves


class Trace(NamedTuple):
    """Draws, one to a row; the last four have a row for each term that is not zero in a draw."""

    words: Integers  # see `Unknowns`
    log_likelihood: Vector
    spreads: Matrix  # over the subjects: of η's clinical part, of the rest, and of the background
    sizes: Integers  # the number of rows of terms
    terms: Integers
    routes: Integers
    effects: Matrix  # as in `terms`, but over the index's shapes before orthonormalisation
    averages: Vector  # of the effect over the subjects

    @classmethod
    def joined(cls, traces: Iterable["Trace"]) -> "Trace":
        return cls._make(map(np.concatenate, zip(*traces, strict=True)))

    def first(self, draws: int) -> "Trace":
        """A copy of the first draws."""
        lengths = [draws] * (len(self) - 4) + [self.sizes[:draws].sum()] * 4
        return Trace._make(own[:length].copy() for own, length in zip(self, lengths, strict=True))

    @property
    def draw_of_row(self) -> Integers:
        return np.repeat(np.arange(len(self.sizes)), self.sizes)


class Recorder(NamedTuple):
    trace: Trace
    clinical: Singles  # scratch space for that part of η
    sparse: Singles  # and for the features' terms

    @classmethod
    def of(cls, state: State, draws: int) -> "Recorder":
        # Room for every term in every draw. Pages that are never written take no memory.
        terms, width = state.terms.effects.shape
        trace = Trace(
            words=np.empty((draws, len(state.words)), np.int64),
            log_likelihood=np.empty(draws),
            spreads=np.empty((draws, 3)),
            sizes=np.empty(draws, np.int64),
            terms=np.empty(draws * terms, np.int64),
            routes=np.empty(draws * terms, np.int64),
            effects=np.empty((draws * terms, width)),
            averages=np.empty(draws * terms),
        )
        return cls(trace, *singles(2, len(state.point.eta)))


@subroutine
def record(
    model: Model, state: State, active: Integers, recorder: Recorder, tally: Tally, draw: int
) -> None:
    """Write the state down as number `draw`."""
    trace, clinical, sparse = recorder.trace, recorder.clinical, recorder.sparse
    width, n, eta, row = len(state.shapes), len(model.outcome.y), state.point.eta, 0
    copy(len(state.words), state.words, trace.words[draw])
    trace.log_likelihood[draw] = state.point.fit[0] - n / 2 * np.log(state.noise.variance[0])
    for i in range(n):
        tally.eta[i] += eta[i]

    trace.sizes[draw] = len(active)
    for earlier in range(draw):
        row += trace.sizes[earlier]
    clear(n, clinical)
    clear(n, sparse)
    for term in active:
        effects, written = state.terms.effects[term], trace.effects[row]
        part = sparse if term > model.terms.main else clinical
        add_effect(model, state, state.shapes, term, effects, part)
        trace.terms[row], trace.averages[row] = term, effects[0]
        trace.routes[row] = state.terms.routes[term]
        copy(len(effects), effects, written)
        for column in range(width):
            written[column] = 0.0
            for k in range(column, width):
                written[column] += effects[k] * state.shapes[k, n + column]
        row += 1

    trace.spreads[draw, 0] = _deviation(n, clinical)
    add(n, -1.0, eta, clinical)
    trace.spreads[draw, 1] = _deviation(n, clinical)
    # The background's part of η is what the terms leave, so without one it is mere rounding.
    add(n, 1.0, sparse, clinical)
    trace.spreads[draw, 2] = 0.0
    for variance in state.background.variances:
        if variance > 0:
            trace.spreads[draw, 2] = _deviation(n, clinical)


@subroutine
def _deviation(n: int, values: Singles) -> float:
    total = squares = 0.0
    for i in range(n):
        value = np.float64(values[i])
        total, squares = total + value, squares + value * value
    return np.sqrt(max(squares / n - (total / n) ** 2, 0.0))

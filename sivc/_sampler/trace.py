"""What a chain writes down about its draws."""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.compiled import subroutine
from sivc._sampler.conditional import VARYING, ZERO
from sivc._sampler.model import JointModel, State
from sivc._sampler.terms import add_effect
from sivc._sampler.vectors import Singles, add, clear, copy


class Trace(NamedTuple):
    """Draws, one to a row; the last three have a row for each term that is not zero in a draw."""

    directions: Matrix
    log_likelihood: Vector
    varying: Integers  # the number of varying features
    nonzero: Integers  # the number of features that are not zero
    background: Matrix
    background_variances: Matrix
    noise_effects: Matrix
    tail: Integers
    spreads: Matrix  # over the subjects: of η's clinical part, of the rest, and of the background
    sizes: Integers  # the number of rows of terms
    terms: Integers
    effects: Matrix  # over the shapes before orthonormalisation, and then the bends
    averages: Vector  # of the effect over the subjects

    def first(self, draws: int) -> "Trace":
        """A copy of the first draws."""
        lengths = [draws] * (len(self) - 3) + [self.sizes[:draws].sum()] * 3
        kept = Trace._make(own[:length].copy() for own, length in zip(self, lengths, strict=True))
        # The background's part of η is what the terms leave, so without one it is mere rounding.
        kept.spreads[:, 2] *= kept.background_variances.any(axis=1)
        return kept

    @property
    def draw_of_row(self) -> Integers:
        return np.repeat(np.arange(len(self.sizes)), self.sizes)


def empty_trace(state: State, draws: int) -> Trace:
    # Room for every term in every draw. Pages that are never written take no memory.
    rows = draws * len(state.states)
    return Trace(
        directions=np.empty((draws, len(state.direction))),
        log_likelihood=np.empty(draws),
        varying=np.empty(draws, dtype=np.int64),
        nonzero=np.empty(draws, dtype=np.int64),
        background=np.empty((draws, len(state.background))),
        background_variances=np.empty((draws, len(state.background_variances))),
        noise_effects=np.empty((draws, len(state.noise_effects))),
        tail=np.empty(draws, dtype=np.int64),
        spreads=np.empty((draws, 3)),
        sizes=np.empty(draws, dtype=np.int64),
        terms=np.empty(rows, dtype=np.int64),
        effects=np.empty((rows, state.effects.shape[1])),
        averages=np.empty(rows),
    )


@subroutine
def record(model: JointModel, state: State, active: int, trace: Trace, draw: int, row: int) -> None:
    """Write the state down as number `draw`, with its terms from `row` on."""
    width, n, eta = len(state.shapes), len(model.likelihood.y), state.point.eta
    copy(len(state.direction), state.direction, trace.directions[draw])
    copy(len(state.background), state.background, trace.background[draw])
    copy(
        len(state.background_variances),
        state.background_variances,
        trace.background_variances[draw],
    )
    copy(len(state.noise_effects), state.noise_effects, trace.noise_effects[draw])
    trace.log_likelihood[draw] = state.point.fits[0] - n / 2 * np.log(state.noise[0])
    trace.varying[draw], trace.tail[draw] = int(state.counts[VARYING]), state.tail[0]
    trace.nonzero[draw], trace.sizes[draw] = len(model.features) - int(state.counts[ZERO]), active

    clinical, sparse = state.work.vectors[0], state.work.vectors[1]
    clear(n, clinical)
    clear(n, sparse)
    for place in range(active):
        term = state.work.active[place]
        effects = state.effects[term]
        add_effect(
            model, state, state.shapes, term, effects, sparse if term > model.main else clinical
        )
        trace.terms[row + place], trace.averages[row + place] = term, effects[0]
        written = trace.effects[row + place]
        copy(len(effects), effects, written)
        for column in range(width):
            written[column] = 0.0
            for k in range(column, width):
                written[column] += effects[k] * state.shapes[k, n + column]
    trace.spreads[draw, 0] = _deviation(n, clinical)
    add(n, -1.0, eta, clinical)
    trace.spreads[draw, 1] = _deviation(n, clinical)
    add(n, 1.0, sparse, clinical)
    trace.spreads[draw, 2] = _deviation(n, clinical)


@subroutine
def _deviation(n: int, values: Singles) -> float:
    total = squares = 0.0
    for i in range(n):
        value = np.float64(values[i])
        total, squares = total + value, squares + value * value
    return np.sqrt(max(squares / n - (total / n) ** 2, 0.0))

"""What a chain writes down about its draws."""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.compiled import subroutine
from sivc._sampler.bends import add_bends
from sivc._sampler.conditional import VARYING, ZERO
from sivc._sampler.direction import combine, sum_loadings
from sivc._sampler.likelihood import marginal_log_likelihood
from sivc._sampler.model import JointModel, State
from sivc._sampler.vectors import copy, dot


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

    def trimmed(self) -> "Trace":
        used = slice(self.sizes.sum())
        names = ("terms", "effects", "averages")
        return self._replace(**{name: getattr(self, name)[used].copy() for name in names})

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
def record(
    model: JointModel, state: State, active: Integers, trace: Trace, draw: int, row: int
) -> None:
    """Write the state down as number `draw`, with its terms from `row` on."""
    width, n = state.shapes.shape
    copy(state.direction, trace.directions[draw])
    copy(state.background, trace.background[draw])
    copy(state.background_variances, trace.background_variances[draw])
    copy(state.noise_effects, trace.noise_effects[draw])
    part = np.empty(n)
    fit = marginal_log_likelihood(model.likelihood, state.weight, state.eta, part)
    trace.log_likelihood[draw] = fit - n / 2 * np.log(state.noise[0])
    trace.varying[draw], trace.tail[draw] = int(state.counts[VARYING]), state.tail[0]
    trace.nonzero[draw] = int(state.counts.sum() - state.counts[ZERO])
    trace.sizes[draw] = len(active)

    clinical = active[: len(active) - trace.nonzero[draw]]
    combine(sum_loadings(model.columns, state.effects, clinical, width), state.shapes, part)
    for term in clinical:
        if model.linear <= term < model.main:
            add_bends(model.columns[term], model.bend_maps[term], state.effects[term, width:], part)
    trace.spreads[draw, 0], trace.spreads[draw, 2] = _deviation(part), _deviation(state.dense)
    for i in range(n):
        part[i] = state.eta[i] - part[i]
    trace.spreads[draw, 1] = _deviation(part)

    for term in active:
        trace.terms[row], trace.averages[row] = term, state.effects[term, 0]
        copy(state.effects[term], trace.effects[row])
        for column in range(width):
            total = 0.0
            for k in range(width):
                total += state.effects[term, k] * state.transform[k, column]
            trace.effects[row, column] = total
        row += 1


@subroutine
def _deviation(values: Vector) -> float:
    return np.sqrt(max(dot(values, values) / len(values) - (values.sum() / len(values)) ** 2, 0.0))

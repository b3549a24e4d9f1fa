"""The moves of a data type's background: its coefficients, and their variance.

Proposals come from the posterior under a quadratic likelihood, in which the components are
independent. The linear coefficients must be held, and give way as the components move.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sivc._core.arrays import Vector
from sivc._jit import subroutine
from sivc._sampler.metropolis import Steps, accepts, chance_of, count_step
from sivc._sampler.outcomes import take_shift, try_marginal_shift
from sivc._sampler.parts.background.prior import log_prior
from sivc._sampler.parts.modifiers.prior import add_excess, gradient_with_excess
from sivc._sampler.vectors import F, Singles, add_rows, clear, copy, dot, log, row_sums

if TYPE_CHECKING:
    from sivc._sampler.model import Model, State

# A leap chooses among no background and these intervals of the variance's logarithm.
LOWEST, WIDTH, INTERVALS = -7.0, 0.6, 16
# The components are refreshed in turns, and a few at a time, since a quadratic's errors add up.
TURNS, AT_A_TIME = 3, 32


class BackgroundWork(NamedTuple):
    """All but `chances` have an entry for each of the components that are moving."""

    information: Vector  # the quadratic's curvature
    scores: Vector  # its slope at 0
    new: Vector
    change: Vector
    chances: Vector  # see `_weigh_intervals`

    @classmethod
    def of(cls, model: Model) -> BackgroundWork:
        information, scores, new, change = np.zeros((4, model.background.bounds[-1]))
        return cls(information, scores, new, change, np.zeros(INTERVALS + 1))


@subroutine
def leap_background(
    model: Model, state: State, kind: int, steps: Steps, means: Vector, rng: np.random.Generator
) -> None:
    """Draw the variance and all coefficients afresh, which may switch the background on or off.

    That succeeds where the likelihood is nearly quadratic. The coefficients' means under the
    quadratic are added to `means`. By Stein's identity those have the same expectation as the
    coefficients, and they vary far less.
    """
    first, last = model.background.bounds[kind], model.background.bounds[kind + 1]
    work, variance = state.work.background, state.background.variances[kind]
    old, new = state.background.values[first:last], work.new[: last - first]
    _fill_information(model, state, first, last)
    _fill_scores(model, state, first, old, state.point.residual)
    for k in range(len(old)):
        means[first + k] += work.scores[k] * variance / (1 + work.information[k] * variance)

    _weigh_intervals(model, state, kind, len(old))
    chance, interval = rng.random(), 0
    while interval < INTERVALS and chance >= work.chances[interval]:
        chance, interval = chance - work.chances[interval], interval + 1
    new_variance = np.exp(LOWEST + WIDTH * (interval + rng.random())) * (interval < INTERVALS)
    if new_variance == variance:
        return
    _propose(work, old, new, new_variance, 1.0, rng)

    log_ratio = _prior_over_proposal(work, old, new, new_variance, 1.0)
    log_ratio += log_prior(model, state, kind, new_variance) - _log_chance(work, new_variance)
    log_ratio += _try_values(model, state, first, old, new)
    _fill_scores(model, state, first, new, state.point.shifted_residual)
    _weigh_intervals(model, state, kind, len(old))
    log_ratio -= _prior_over_proposal(work, new, old, variance, 1.0)
    log_ratio -= log_prior(model, state, kind, variance) - _log_chance(work, variance)

    if variance > 0:
        count_step(steps, kind, chance_of(log_ratio))
    if accepts(log_ratio, rng):
        copy(len(old), new, old)
        state.background.variances[kind] = new_variance
        take_shift(state.point)


@subroutine
def refresh_background(
    model: Model, state: State, kind: int, turn: int, steps: Steps, rng: np.random.Generator
) -> None:
    """Draw some coefficients at the same variance: the shorter the step, the nearer to the old."""
    start, end = model.background.bounds[kind], model.background.bounds[kind + 1]
    work, variance, step = (
        state.work.background,
        state.background.variances[kind],
        steps.sizes[kind],
    )
    for first in range(start + turn * AT_A_TIME, end, TURNS * AT_A_TIME):
        last = min(first + AT_A_TIME, end)
        old, new = state.background.values[first:last], work.new[: last - first]
        _fill_information(model, state, first, last)
        _fill_scores(model, state, first, old, state.point.residual)
        _propose(work, old, new, variance, step, rng)

        log_ratio = _prior_over_proposal(work, old, new, variance, step)
        log_ratio += _try_values(model, state, first, old, new)
        _fill_scores(model, state, first, new, state.point.shifted_residual)
        log_ratio -= _prior_over_proposal(work, new, old, variance, step)

        count_step(steps, kind, chance_of(log_ratio))
        if accepts(log_ratio, rng):
            copy(len(old), new, old)
            take_shift(state.point)


@subroutine
def rescale_background(
    model: Model, state: State, kind: int, steps: Steps, rng: np.random.Generator
) -> None:
    """Change the variance, and keep each coefficient at its quantile under a typical quadratic."""
    first, last = model.background.bounds[kind], model.background.bounds[kind + 1]
    work, variance = state.work.background, state.background.variances[kind]
    old, new = state.background.values[first:last], work.new[: last - first]
    precision, typical = _fill_information(model, state, first, last), model.background.scores
    new_variance = variance * np.exp(steps.sizes[kind] * rng.standard_normal())
    log_ratio = log_prior(model, state, kind, new_variance) - log_prior(
        model, state, kind, variance
    )
    for k in range(len(old)):
        kept = (1 + work.information[k] * variance) / (1 + work.information[k] * new_variance)
        mean = precision * typical[first + k] * variance / (1 + work.information[k] * variance)
        ratio = kept * new_variance / variance
        new[k] = mean * ratio + (old[k] - mean) * np.sqrt(ratio)
        # The Jacobian, with the normal density's change.
        log_ratio += (log(F(kept)) + old[k] ** 2 / variance - new[k] ** 2 / new_variance) / 2
    log_ratio += _try_values(model, state, first, old, new)

    count_step(steps, kind, chance_of(log_ratio))
    if accepts(log_ratio, rng):
        copy(len(old), new, old)
        state.background.variances[kind] = new_variance
        take_shift(state.point)


@subroutine
def _fill_information(model: Model, state: State, first: int, last: int) -> float:
    """Return the factor by which the subjects' precisions and excess make it grow."""
    n = len(model.outcome.y)
    precision = dot(n, state.point.weight, model.ones) / n if model.outcome.has_noise else 1.0
    if state.modifiers.background[0]:
        precision *= 1 + dot(n, state.excess, state.excess) / n
    for k in range(last - first):
        state.work.background.information[k] = precision * model.background.information[first + k]
    return precision


@subroutine
def _fill_scores(model: Model, state: State, first: int, values: Vector, gradient: Singles) -> None:
    """For the quadratic that has this gradient where the coefficients have these values."""
    work, rows = state.work.background, model.background.components[first:]
    gradient = gradient_with_excess(model, state, gradient)
    row_sums(state.point.length[0], model.ones, gradient, rows, len(values), work.scores)
    for k in range(len(values)):
        work.scores[k] += work.information[k] * values[k]


@subroutine
def _try_values(model: Model, state: State, first: int, old: Vector, new: Vector) -> float:
    point, change = state.point, state.work.background.change
    for k in range(len(old)):
        change[k] = new[k] - old[k]
    clear(point.length[0], point.shift)
    rows = model.background.components[first:]
    add_rows(point.length[0], model.ones, rows, len(old), change, point.shift)
    add_excess(model, state, point.shift)
    return try_marginal_shift(model.outcome, point)


@subroutine
def _weigh_intervals(model: Model, state: State, kind: int, count: int) -> None:
    """Each interval's posterior probability under the quadratic, and last that of no background."""
    work = state.work.background
    information, scores, chances = work.information, work.scores, work.chances
    best = chances[INTERVALS] = log_prior(model, state, kind, 0.0)
    for interval in range(INTERVALS):
        variance, total = np.exp(LOWEST + WIDTH * (interval + 0.5)), 0.0
        for k in range(count):
            factor = 1 + information[k] * variance
            total += scores[k] * scores[k] * variance / factor - log(F(factor))
        chances[interval] = np.log(WIDTH) + log_prior(model, state, kind, variance) + total / 2
        best = max(best, chances[interval])
    total = 0.0
    for interval in range(INTERVALS + 1):
        chances[interval] = np.exp(chances[interval] - best)
        total += chances[interval]
    for interval in range(INTERVALS + 1):
        chances[interval] /= total


@subroutine
def _log_chance(work: BackgroundWork, variance: float) -> float:
    """Of a leap's proposing this variance, on the scale of `log_prior`."""
    if variance == 0:
        return np.log(work.chances[INTERVALS])
    place = (np.log(variance) - LOWEST) / WIDTH
    return np.log(work.chances[int(place)] / WIDTH) if 0 <= place < INTERVALS else -np.inf


@subroutine
def _proposal(
    work: BackgroundWork, k: int, old: float, variance: float, step: float
) -> tuple[float, float]:
    """The mean and standard deviation of a coefficient's next value."""
    spread = variance / (1 + work.information[k] * variance)
    mean = spread * work.scores[k]
    return mean + np.sqrt(1 - step**2) * (old - mean), step * np.sqrt(spread)


@subroutine
def _propose(
    work: BackgroundWork,
    old: Vector,
    new: Vector,
    variance: float,
    step: float,
    rng: np.random.Generator,
) -> None:
    for k in range(len(old)):
        mean, sd = _proposal(work, k, old[k], variance, step)
        new[k] = mean + sd * rng.standard_normal() if variance > 0 else 0.0


@subroutine
def _prior_over_proposal(
    work: BackgroundWork, old: Vector, new: Vector, variance: float, step: float
) -> float:
    """The log of the new coefficients' prior density over that of proposing them."""
    total = 0.0
    for k in range(len(old) if variance > 0 else 0):
        mean, sd = _proposal(work, k, old[k], variance, step)
        miss = (new[k] - mean) / sd
        total += miss * miss - new[k] * new[k] / variance + log(F(sd * sd / variance))
    return total / 2

"""The moves of a data type's background: its coefficients, and their variance."""

import numpy as np

from sivc._core.arrays import Vector
from sivc._core.compiled import subroutine
from sivc._sampler.likelihood import take_shift, try_marginal_shift
from sivc._sampler.model import JointModel, State
from sivc._sampler.prior import BACKGROUND_MEDIAN, BACKGROUND_SPREAD
from sivc._sampler.terms import has_nothing
from sivc._sampler.vectors import F, add_rows, clear, copy, dot, log, row_sums

# A leap chooses among no background and these intervals of the variance's logarithm.
LOWEST, WIDTH, INTERVALS = -7.0, 0.6, 16
LEAP, REFRESH, RESCALE = range(3)


@subroutine
def background_log_prior(variance: float, visibility: float) -> float:
    """The density of the variance's logarithm, up to a constant. See `Prior.visibilities`."""
    score = np.log(variance / BACKGROUND_MEDIAN) / BACKGROUND_SPREAD
    return -(score**2) / 2 - (visibility * variance) ** 4


@subroutine
def move_background(
    model: JointModel,
    state: State,
    kind: int,
    move: int,
    first: int,
    last: int,
    step: float,
    means: Vector,
    rng: np.random.Generator,
) -> float:
    """Try one move of the components from `first` up to `last`, and return its chance of success.

    Proposals come from the posterior under a quadratic likelihood, in which the components are
    independent. The linear coefficients must be held, and give way as the components move.

    - A *leap* draws a data type's variance and all its coefficients afresh, and may switch its
      background on or off. It succeeds where the likelihood is nearly quadratic. It adds the
      coefficients' means under the quadratic to `means`. By Stein's identity those have the same
      expectation as the coefficients, and they vary far less.
    - A *refresh* draws a few coefficients at the same variance, the nearer to the old ones the
      smaller `step` is.
    - A *rescaling* changes the variance, and keeps each coefficient at its quantile under a typical
      quadratic.
    """
    point, numbers, ones = state.point, state.work.numbers, model.ones
    old, variance = state.background[first:], state.background_variances[kind]
    rows, count, n = model.background.components[first:], last - first, point.length[0]
    information, score, new, chances = numbers[0], numbers[1], numbers[2], numbers[3]
    per_precision = model.background.information[first:]
    subjects, precision = len(model.likelihood.y), 1.0
    if model.likelihood.has_noise:
        precision = dot(subjects, point.weight, ones) / subjects
    for k in range(count):
        information[k] = precision * per_precision[k]

    gain, new_variance = 0.0, variance
    if move == RESCALE:
        new_variance *= np.exp(step * rng.standard_normal())
        typical = model.background.scores[first:]
        for k in range(count):
            kept = (1 + information[k] * variance) / (1 + information[k] * new_variance)
            mean = precision * typical[k] * variance / (1 + information[k] * variance)
            ratio = kept * new_variance / variance
            new[k] = mean * ratio + (old[k] - mean) * np.sqrt(ratio)
            gain += (log(F(kept)) + old[k] * old[k] / variance - new[k] * new[k] / new_variance) / 2
    else:
        row_sums(n, ones, point.residual, rows, count, score)
        _move_to_zero(count, information, old, score)
        if move == LEAP:
            for k in range(count):
                means[first + k] += score[k] * variance / (1 + information[k] * variance)
            _weigh_intervals(model, state, kind, count)
            chance, interval = rng.random(), 0
            while interval < INTERVALS and chance >= chances[interval]:
                chance, interval = chance - chances[interval], interval + 1
            new_variance = np.exp(LOWEST + WIDTH * (interval + rng.random()))
            new_variance *= interval < INTERVALS
            if new_variance == variance:
                return 1.0
            gain -= _log_chance(new_variance, chances)
        for k in range(count):
            new[k] = 0.0
            if new_variance > 0:
                mean, sd = _proposal(old[k], new_variance, score[k], information[k], step)
                new[k] = mean + sd * rng.standard_normal()
        gain += _prior_over_proposal(count, old, new, new_variance, score, information, step)
    if move != REFRESH:
        gain += _log_prior(model, state, kind, new_variance)
        gain -= _log_prior(model, state, kind, variance)

    for k in range(count):
        score[k] = new[k] - old[k]
    clear(n, point.shift)
    add_rows(n, ones, rows, count, score, point.shift)
    gain += try_marginal_shift(model.likelihood, point)
    if move != RESCALE:
        row_sums(n, ones, point.shifted_residual, rows, count, score)
        _move_to_zero(count, information, new, score)
        gain -= _prior_over_proposal(count, new, old, variance, score, information, step)
    if move == LEAP:
        _weigh_intervals(model, state, kind, count)
        gain += _log_chance(variance, chances)
    acceptance = 1.0 if gain >= 0 else np.exp(gain) if gain < 0 else 0.0
    if rng.random() < acceptance:
        copy(count, new, old)
        take_shift(point)
        state.background_variances[kind] = new_variance
    return acceptance


@subroutine
def _move_to_zero(count: int, information: Vector, coefficients: Vector, score: Vector) -> None:
    """Turn the quadratic's gradient at these coefficients into its gradient at 0."""
    for k in range(count):
        score[k] += information[k] * coefficients[k]


@subroutine
def _log_prior(model: JointModel, state: State, kind: int, variance: float) -> float:
    """Of no background, or the density of the variance's logarithm, given all else."""
    if variance > 0:
        odds = model.prior.background_odds / (np.sqrt(2 * np.pi) * BACKGROUND_SPREAD)
        visibility = model.prior.visibilities[kind] / state.noise[0]
        return np.log(odds) + background_log_prior(variance, visibility)
    nothing = has_nothing(state, kind)
    return np.log(model.prior.regimes.nothing[state.regime[0]]) if nothing else 0.0


@subroutine
def _weigh_intervals(model: JointModel, state: State, kind: int, count: int) -> None:
    """Each interval's posterior probability under the quadratic, and last that of no background."""
    numbers = state.work.numbers
    information, score, chances = numbers[0], numbers[1], numbers[3]
    best = chances[INTERVALS] = _log_prior(model, state, kind, 0.0)
    for interval in range(INTERVALS):
        variance, total = np.exp(LOWEST + WIDTH * (interval + 0.5)), 0.0
        for k in range(count):
            factor = 1 + information[k] * variance
            total += score[k] * score[k] * variance / factor - log(F(factor))
        chances[interval] = np.log(WIDTH) + _log_prior(model, state, kind, variance) + total / 2
        best = max(best, chances[interval])
    total = 0.0
    for interval in range(INTERVALS + 1):
        chances[interval] = np.exp(chances[interval] - best)
        total += chances[interval]
    for interval in range(INTERVALS + 1):
        chances[interval] /= total


@subroutine
def _log_chance(variance: float, chances: Vector) -> float:
    """Of a leap's proposing this variance, on the scale of `_log_prior`."""
    if variance == 0:
        return np.log(chances[INTERVALS])
    place = (np.log(variance) - LOWEST) / WIDTH
    return np.log(chances[int(place)] / WIDTH) if 0 <= place < INTERVALS else -np.inf


@subroutine
def _proposal(
    old: float, variance: float, score: float, information: float, step: float
) -> tuple[float, float]:
    """The mean and standard deviation of a coefficient's next value."""
    spread = variance / (1 + information * variance)
    mean = spread * score
    return mean + np.sqrt(1 - step**2) * (old - mean), step * np.sqrt(spread)


@subroutine
def _prior_over_proposal(
    count: int,
    old: Vector,
    new: Vector,
    variance: float,
    score: Vector,
    information: Vector,
    step: float,
) -> float:
    """The log of the new coefficients' prior density over that of proposing them."""
    if variance == 0:
        return 0.0
    total = 0.0
    for k in range(count):
        mean, sd = _proposal(old[k], variance, score[k], information[k], step)
        miss = (new[k] - mean) / sd
        total += miss * miss - new[k] * new[k] / variance + log(F(sd * sd / variance))
    return total / 2

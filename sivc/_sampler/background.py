"""The moves of a data type's background: its coefficients, and their variance."""

import numpy as np

from sivc._core.arrays import Vector
from sivc._core.compiled import subroutine
from sivc._sampler.conditional import ZERO
from sivc._sampler.likelihood import marginal_log_likelihood
from sivc._sampler.model import JointModel, State
from sivc._sampler.prior import BACKGROUND_MEDIAN, BACKGROUND_SPREAD
from sivc._sampler.vectors import add_rows, copy, dot, row_products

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
) -> bool:
    """Try one move of the components from `first` up to `last`, and say whether it was taken.

    Proposals come from the posterior under a quadratic likelihood, in which the components are
    independent. The linear terms give way as the components move.

    - A *leap* draws a data type's variance and all its coefficients afresh, and may switch its
      background on or off. It succeeds where the likelihood is nearly quadratic.
    - A *refresh* draws a few coefficients at the same variance, the nearer to the old ones the
      smaller `step` is. It adds their means under the quadratic to `means`. By Stein's identity
      those have the same expectation as the coefficients, and they vary far less.
    - A *rescaling* changes the variance, and with it those coefficients that the data say little
      about.
    """
    old, variance = state.background[first:last], state.background_variances[kind]
    if variance == 0 and move != LEAP:
        return False
    count, n = last - first, len(state.eta)
    small, linear = np.zeros((3, count)), np.empty(model.linear)
    information, score, new = small[0], small[1], small[2]
    shift, eta, chances = state.work[1], state.work[2], np.empty(INTERVALS + 1)
    precision = dot(state.weight, model.columns[model.main]) / n
    for k in range(count):
        information[k] = model.background.information[first + k]
        information[k] *= precision if model.likelihood.has_noise else 1.0
    for term in range(model.linear):
        linear[term] = state.effects[term, 0]
    scored = score[: count * (move != RESCALE)]
    gain = -_score(model, state, first, information, state.eta, linear, old, scored)

    new_variance = variance
    if move == RESCALE:
        new_variance *= np.exp(step * rng.standard_normal())
        for k in range(count):
            kept = (1 + information[k] * variance) / (1 + information[k] * new_variance)
            new[k] = old[k] * np.sqrt(kept * new_variance / variance)
            gain += (np.log(kept) + (1 - kept) * old[k] ** 2 / variance) / 2
    else:
        if move == LEAP:
            _weigh_intervals(model, state, kind, score, information, chances)
            chance, interval = rng.random(), 0
            while interval < INTERVALS and chance >= chances[interval]:
                chance, interval = chance - chances[interval], interval + 1
            new_variance = np.exp(LOWEST + WIDTH * (interval + rng.random()))
            new_variance *= interval < INTERVALS
            if new_variance == variance:
                return True
            gain -= _log_chance(new_variance, chances)
        for k in range(count * (new_variance > 0)):
            mean, sd = _proposal(old[k], new_variance, score[k], information[k], step)
            new[k] = mean + sd * rng.standard_normal()
            if move == REFRESH:
                means[first + k] += score[k] * variance / (1 + information[k] * variance)
        gain += _prior_over_proposal(old, new, new_variance, score, information, step)
    gain += _log_prior(model, state, kind, new_variance) - _log_prior(model, state, kind, variance)

    for k in range(count):
        score[k] = new[k] - old[k]
        for term in range(model.linear):
            linear[term] -= score[k] * model.background.shear[first + k, term]
    add_rows(model.background.components[first:last], score, shift)
    for i in range(n):
        eta[i] = state.eta[i] + shift[i]
    for term in range(model.linear):
        change = linear[term] - state.effects[term, 0]
        for i in range(n):
            eta[i] += change * model.columns[term, i]
    gain += _score(model, state, first, information, eta, linear, new, scored)
    if move != RESCALE:
        gain -= _prior_over_proposal(new, old, variance, score, information, step)
    if move == LEAP:
        _weigh_intervals(model, state, kind, score, information, chances)
        gain += _log_chance(variance, chances)
    if not np.log(rng.random()) < gain:
        return False
    copy(new, old)
    copy(eta, state.eta)
    for i in range(n):
        state.dense[i] += shift[i]
    for term in range(model.linear):
        state.effects[term, 0] = linear[term]
    state.background_variances[kind] = new_variance
    return True


@subroutine
def _log_prior(model: JointModel, state: State, kind: int, variance: float) -> float:
    """Of no background, or the density of the variance's logarithm, given all else."""
    if variance > 0:
        odds = model.prior.background_odds / (np.sqrt(2 * np.pi) * BACKGROUND_SPREAD)
        visibility = model.prior.visibilities[kind] / state.noise[0]
        return np.log(odds) + background_log_prior(variance, visibility)
    others = state.background_variances.sum() - state.background_variances[kind]
    nothing = others == 0 and state.counts[ZERO] == state.counts.sum()
    return np.log(model.prior.regimes.nothing[state.regime[0]]) if nothing else 0.0


@subroutine
def _weigh_intervals(
    model: JointModel, state: State, kind: int, score: Vector, information: Vector, chances: Vector
) -> None:
    """Each interval's posterior probability under the quadratic, and last that of no background."""
    best = chances[INTERVALS] = _log_prior(model, state, kind, 0.0)
    for interval in range(INTERVALS):
        variance, total = np.exp(LOWEST + WIDTH * (interval + 0.5)), 0.0
        # One logarithm serves 32 factors.
        for start in range(0, len(score), 32):
            volume = 1.0
            for k in range(np.uint64(start), np.uint64(min(start + 32, len(score)))):
                factor = 1 + information[k] * variance
                volume *= factor
                total += score[k] ** 2 * variance / factor
            total -= np.log(volume)
        chances[interval] = np.log(WIDTH) + _log_prior(model, state, kind, variance) + total / 2
        best = max(best, chances[interval])
    for interval in range(INTERVALS + 1):
        chances[interval] = np.exp(chances[interval] - best)
    total = chances.sum()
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
def _score(
    model: JointModel,
    state: State,
    first: int,
    information: Vector,
    eta: Vector,
    linear: Vector,
    coefficients: Vector,
    score: Vector,
) -> float:
    """Return the log of the likelihood times the linear terms' prior.

    Fill `score`, for the components from `first` on, with the gradient at 0 of the quadratic that
    touches it here.
    """
    residual, slopes = state.work[0], np.empty(len(linear))
    total = marginal_log_likelihood(model.likelihood, state.weight, eta, residual)
    for term in range(len(linear)):
        pull = linear[term] / state.linear_sd[term] ** 2
        total -= pull * linear[term] / 2
        slopes[term] = dot(residual, model.columns[term]) - pull
    row_products(model.background.components[first : first + len(score)], residual, score)
    for k in range(len(score)):
        score[k] += information[k] * coefficients[k]
        for term in range(len(linear)):
            score[k] -= model.background.shear[first + k, term] * slopes[term]
    return total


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
    old: Vector, new: Vector, variance: float, score: Vector, information: Vector, step: float
) -> float:
    """The log of the new coefficients' prior density over that of proposing them."""
    if variance == 0:
        return 0.0
    total, volume = 0.0, 1.0
    for k in range(len(new)):
        mean, sd = _proposal(old[k], variance, score[k], information[k], step)
        total += (((new[k] - mean) / sd) ** 2 - new[k] ** 2 / variance) / 2
        volume *= sd / np.sqrt(variance)
        if volume < 1e-200:
            total, volume = total + np.log(volume), 1.0
    return total + np.log(volume)

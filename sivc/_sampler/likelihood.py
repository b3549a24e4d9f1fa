"""The three likelihoods, each as a sum over subjects given one latent weight per subject.

For a continuous outcome the weight is the subject's precision: the same for all if the noise is
even and normal, and gamma distributed if it is Student's t.

Cox's partial likelihood is a product of terms 1/S, where S is a risk set's total, and 1/S is the
integral of exp(-hS) over a hazard h > 0. Given the hazards it is therefore a Poisson likelihood,
and the weight is the subject's expected number of events at the η where they were drawn. That
holds for Efron's ties, strata and delayed entry alike.

Every move proposes a *shift* of η, asks what that gains, and perhaps takes it.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Vector
from sivc._core.compiled import subroutine
from sivc._core.families import Cox, Family, Gaussian, Logistic
from sivc._core.families.cox import RiskSets
from sivc._sampler.risk import Events, RiskSpace, expect_events, list_events
from sivc._sampler.vectors import F, Singles, add, clear, copy, exp, log

CONTINUOUS, BINARY, SURVIVAL = range(3)


class Likelihood(NamedTuple):
    kind: int
    y: Singles  # the standardized value, the class or the event indicator
    has_noise: bool  # if so, it has a variance, and is exactly quadratic given the weights
    events: Events  # empty unless the outcome is a survival time


class Point(NamedTuple):
    """η and the likelihood there.

    After the subjects, the vectors have room for some *held* coefficients. Each is like one more
    subject, whose η is the coefficient and whose likelihood is its normal prior. See `blocks`.
    """

    length: Integers  # alone in an array: the subjects and the held coefficients
    fits: Vector  # the log-likelihood at η, and at η plus the shift
    eta: Singles
    residual: Singles  # the log-likelihood's gradient
    shift: Singles
    shifted_residual: Singles
    weight: Singles
    anchor: Singles  # the η at which a survival outcome's weights were drawn
    curvature: Singles  # for proposals; with a continuous outcome, the very array of the weights
    jumps: Vector  # for each event, a row of ones and a row of draws
    space: RiskSpace


def empty_point(likelihood: Likelihood, room: int) -> Point:
    n, events = len(likelihood.y), likelihood.events
    eta, residual, shift, shifted, weight, anchor, curvature = np.zeros((7, n + room), np.float32)
    curvature = weight if likelihood.has_noise else curvature
    jumps, space = np.ones((2, len(events.times))), RiskSpace.of(events)
    vectors = eta, residual, shift, shifted, weight, anchor, curvature
    return Point(np.array([n]), np.zeros(2), *vectors, jumps, space)


def standardize_outcome(family: Family) -> tuple[Family, float, float]:
    """The family as the sampler sees it, and the outcome's origin and unit."""
    if not isinstance(family, Gaussian):
        return family, 0.0, 1.0
    centre, spread = family.null_intercept(), family.noise_variance**0.5
    return replace(family, y=(family.y - centre) / spread), centre, spread


def describe_outcome(family: Family) -> Likelihood:
    if isinstance(family, Cox):
        sets = family.risk_sets
        return Likelihood(SURVIVAL, sets.deaths.astype(np.float32), False, list_events(sets))
    assert isinstance(family, Gaussian | Logistic)
    none, no_weights = np.empty(0, dtype=np.int64), np.empty(0)
    kind = CONTINUOUS if isinstance(family, Gaussian) else BINARY
    events = list_events(RiskSets(none, none, no_weights, no_weights, none, none))
    return Likelihood(kind, family.y.astype(np.float32), kind == CONTINUOUS, events)


def null_information(likelihood: Likelihood) -> float:
    """About the effect of a standardized column, when nothing has any."""
    y = likelihood.y.astype(float)
    return float(y.sum() if likelihood.kind == SURVIVAL else len(y) * y.var())


def row_curvature(likelihood: Likelihood, point: Point) -> Singles:
    """Minus the second derivative of the log-likelihood in each subject's η."""
    n = len(likelihood.y)
    if likelihood.has_noise:
        return point.weight[:n]
    mean = likelihood.y - point.residual[:n]
    return mean * (1 - mean) if likelihood.kind == BINARY else mean


@subroutine
def try_shift(likelihood: Likelihood, point: Point) -> float:
    """What the shift adds to the log-likelihood, given the latent weights."""
    y, eta, shift, weight = likelihood.y, point.eta, point.shift, point.weight
    residual, anchor, total = point.shifted_residual, point.anchor, 0.0
    if likelihood.kind == CONTINUOUS:
        for i in range(len(y)):
            error = y[i] - (eta[i] + shift[i])
            residual[i] = weight[i] * error
            total -= F(0.5) * weight[i] * error * error
    elif likelihood.kind == SURVIVAL:
        # Taken from the anchor, the sum stays small enough for single precision.
        small = F(0)
        for i in range(len(y)):
            change = eta[i] + shift[i] - anchor[i]
            expected = weight[i] * exp(change)
            residual[i] = y[i] - expected
            small += y[i] * change + (weight[i] - expected)
        total += np.float64(small)
    else:
        for i in range(len(y)):
            value = eta[i] + shift[i]
            odds = exp(-abs(value))
            residual[i] = y[i] - (odds if value < 0 else F(1)) / (F(1) + odds)
            total += y[i] * value - max(value, F(0)) - log(F(1) + odds)
    return _with_held(len(y), point, total)


@subroutine
def try_marginal_shift(likelihood: Likelihood, point: Point) -> float:
    """As `try_shift`, but with a survival outcome's latent weights integrated out.

    After moves that rest on this, call `draw_weights`.
    """
    if likelihood.kind != SURVIVAL:
        return try_shift(likelihood, point)
    y, eta, shift, residual = likelihood.y, point.eta, point.shift, point.shifted_residual
    total = -expect_events(likelihood.events, point.space, eta, shift, point.jumps[0], residual)
    for i in range(len(y)):
        residual[i] = y[i] - residual[i]
        total += y[i] * (eta[i] + shift[i])
    return _with_held(len(y), point, total)


@subroutine
def _with_held(n: int, point: Point, total: float) -> float:
    for i in range(n, point.length[0]):
        value = point.eta[i] + point.shift[i]
        point.shifted_residual[i] = -point.curvature[i] * value
        total -= 0.5 * point.curvature[i] * value * value
    point.fits[1] = total
    return total - point.fits[0]


@subroutine
def take_shift(point: Point) -> None:
    """Move to the shift that was tried last."""
    add(point.length[0], 1.0, point.shift, point.eta)
    copy(point.length[0], point.shifted_residual, point.residual)
    point.fits[0] = point.fits[1]


@subroutine
def draw_weights(likelihood: Likelihood, point: Point, rng: np.random.Generator) -> None:
    """Draw a hazard for each event of a survival outcome."""
    if likelihood.kind == SURVIVAL:
        jumps, n = point.jumps[1], len(likelihood.y)
        for event in range(len(jumps)):
            jumps[event] = rng.standard_exponential()
        clear(n, point.shift)
        expect_events(likelihood.events, point.space, point.eta, point.shift, jumps, point.weight)
        copy(n, point.eta, point.anchor)

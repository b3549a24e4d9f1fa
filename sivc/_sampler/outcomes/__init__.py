"""The likelihood, as the moves see it. A move proposes a *shift* of η, tries it, and may take it.

Each outcome is a module with its `FAMILY` and these functions:

- `observed(family)`: each subject's y;
- `information(y)`: about the effect of a standardized column, when nothing has any;
- `curvature(y, residual, weight)`: minus the second derivative in each subject's η;
- `log_likelihood(outcome, point)`: at the shifted η, whose gradient it puts in `shifted_residual`.

One that is a sum over subjects only given some latent variables also has `draw_latent`, and
`marginal_log_likelihood` with those integrated out. The choice among outcomes is made at run time,
so that the sampler is compiled only once.
"""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Vector
from sivc._core.families import Family
from sivc._jit import subroutine
from sivc._sampler.outcomes import cox, gaussian, logistic
from sivc._sampler.vectors import Singles, add, clear, copy, singles

MODULES = gaussian, logistic, cox
GAUSSIAN, LOGISTIC, COX = range(len(MODULES))


class Outcome(NamedTuple):
    kind: int
    y: Singles
    information: float
    has_intercept: bool  # if not, the level of η is open
    has_noise: bool  # if so, it has a variance, and is exactly quadratic given the weights
    events: cox.Events


class Point(NamedTuple):
    """η and the likelihood there.

    After the subjects, the vectors have room for some *held* coefficients. Each is like one more
    subject, whose η is the coefficient and whose likelihood is its normal prior. See `held`.
    """

    length: Integers  # alone in an array: the subjects and the held coefficients
    eta: Singles
    fit: Vector  # alone in an array: the log-likelihood
    residual: Singles  # its gradient
    shift: Singles
    shifted_fit: Vector
    shifted_residual: Singles
    weight: Singles  # what the latent variables give each subject
    curvature: Singles  # for proposals; with a continuous outcome, the very array of the weights
    hazards: cox.Hazards


def describe_outcome(family: Family) -> Outcome:
    kind = [module.FAMILY for module in MODULES].index(type(family))
    y = MODULES[kind].observed(family).astype(np.float32)
    information = float(MODULES[kind].information(y.astype(float)))
    events = cox.list_events(family)
    return Outcome(kind, y, information, family.has_intercept, kind == GAUSSIAN, events)


def empty_point(outcome: Outcome, length: int) -> Point:
    weight = singles(length)
    return Point(
        length=np.array([len(outcome.y)]),
        eta=singles(length),
        fit=np.zeros(1),
        residual=singles(length),
        shift=singles(length),
        shifted_fit=np.zeros(1),
        shifted_residual=singles(length),
        weight=weight,
        curvature=weight if outcome.has_noise else singles(length),
        hazards=cox.Hazards.of(outcome.events),
    )


def row_curvature(outcome: Outcome, point: Point) -> Singles:
    n = len(outcome.y)
    return MODULES[outcome.kind].curvature(outcome.y, point.residual[:n], point.weight[:n])


@subroutine
def try_shift(outcome: Outcome, point: Point) -> float:
    """What the shift adds to the log-likelihood, given the latent variables."""
    if outcome.kind == GAUSSIAN:
        fit = gaussian.log_likelihood(outcome, point)
    elif outcome.kind == LOGISTIC:
        fit = logistic.log_likelihood(outcome, point)
    else:
        fit = cox.log_likelihood(outcome, point)
    return _gain_with_held(len(outcome.y), point, fit)


@subroutine
def try_marginal_shift(outcome: Outcome, point: Point) -> float:
    """As `try_shift`, between `forget_latent` and the next `draw_latent`."""
    if outcome.kind == COX:
        return _gain_with_held(len(outcome.y), point, cox.marginal_log_likelihood(outcome, point))
    return try_shift(outcome, point)


@subroutine
def take_shift(point: Point) -> None:
    """Move to the shift that was tried last."""
    add(point.length[0], 1.0, point.shift, point.eta)
    copy(point.length[0], point.shifted_residual, point.residual)
    point.fit[0] = point.shifted_fit[0]


@subroutine
def draw_latent(outcome: Outcome, point: Point, rng: np.random.Generator) -> None:
    if outcome.kind == COX:
        cox.draw_latent(outcome, point, rng)
    clear(len(outcome.y), point.shift)
    try_shift(outcome, point)
    take_shift(point)


@subroutine
def forget_latent(outcome: Outcome, point: Point) -> None:
    clear(len(outcome.y), point.shift)
    try_marginal_shift(outcome, point)
    take_shift(point)


@subroutine
def _gain_with_held(n: int, point: Point, fit: float) -> float:
    for i in range(n, point.length[0]):
        value = point.eta[i] + point.shift[i]
        point.shifted_residual[i] = -point.curvature[i] * value
        fit -= 0.5 * point.curvature[i] * value * value
    point.shifted_fit[0] = fit
    return fit - point.fit[0]

"""The three likelihoods, each as a sum over subjects given one latent weight per subject.

For a continuous outcome the weight is the subject's precision: the same for all if the noise is
even and normal, and gamma distributed if it is Student's t.

Cox's partial likelihood is a product of terms 1/S, where S is a risk set's total, and 1/S is the
integral of exp(-hS) over a hazard h > 0. Given the hazards it is therefore a Poisson likelihood,
and the weight is the hazard that the subject has been exposed to. That holds for Efron's ties,
strata and delayed entry alike.

Only this file tells the three apart.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.special import expit

from sivc._core.arrays import Vector
from sivc._core.compiled import compiled, subroutine
from sivc._core.families import Cox, Family, Gaussian, Logistic
from sivc._core.families.cox import RiskSets, accumulate_hazard, risk_set_totals
from sivc._sampler.vectors import dot, exp

CONTINUOUS, BINARY, SURVIVAL = range(3)


class Likelihood(NamedTuple):
    kind: int
    y: Vector  # the standardized value, the class or the event indicator
    has_noise: bool  # if so, it has a variance, and is exactly quadratic given the weights
    risk_sets: RiskSets  # empty unless the outcome is a survival time


def standardize_outcome(family: Family) -> tuple[Family, float, float]:
    """The family as the sampler sees it, and the outcome's origin and unit."""
    if not isinstance(family, Gaussian):
        return family, 0.0, 1.0
    centre, spread = family.null_intercept(), family.noise_variance**0.5
    return replace(family, y=(family.y - centre) / spread), centre, spread


def describe_outcome(family: Family) -> Likelihood:
    if isinstance(family, Cox):
        return Likelihood(SURVIVAL, family.risk_sets.deaths, False, family.risk_sets)
    assert isinstance(family, Gaussian | Logistic)
    none, no_weights = np.empty(0, dtype=np.int64), np.empty(0)
    kind = CONTINUOUS if isinstance(family, Gaussian) else BINARY
    no_sets = RiskSets(none, none, no_weights, no_weights, none, none)
    return Likelihood(kind, np.array(family.y, dtype=float), kind == CONTINUOUS, no_sets)


def null_information(likelihood: Likelihood) -> float:
    """About the effect of a standardized column, when nothing has any."""
    y = likelihood.y
    return float(y.sum() if likelihood.kind == SURVIVAL else len(y) * y.var())


def row_curvature(likelihood: Likelihood, weight: Vector, eta: Vector) -> Vector:
    """Minus the second derivative of `log_likelihood` in each subject's η."""
    if likelihood.kind == BINARY:
        return expit(eta) * expit(-eta)
    return weight * (np.exp(np.minimum(eta, 300)) if likelihood.kind == SURVIVAL else 1.0)


@subroutine
def log_likelihood(kind: int, y: Vector, weight: Vector, eta: Vector, residual: Vector) -> float:
    """The log-likelihood given the latent weights. `residual` receives its gradient."""
    total = 0.0
    if kind == CONTINUOUS:
        for i in range(len(y)):
            error = y[i] - eta[i]
            residual[i] = weight[i] * error
            total -= 0.5 * weight[i] * error * error
    elif kind == SURVIVAL:
        for i in range(len(y)):
            expected = weight[i] * exp(eta[i])
            residual[i] = y[i] - expected
            total += y[i] * eta[i] - expected
    else:
        # One logarithm serves a thousand factors, since none of them exceeds 2.
        for start in range(0, len(y), 1000):
            product = 1.0
            for i in range(np.uint64(start), np.uint64(min(start + 1000, len(y)))):
                odds = exp(-abs(eta[i]))
                product *= 1 + odds
                residual[i] = y[i] - (odds if eta[i] < 0 else 1.0) / (1 + odds)
                total += y[i] * eta[i] - max(eta[i], 0.0)
            total -= np.log(product)
    return total


@subroutine
def marginal_log_likelihood(
    likelihood: Likelihood, weight: Vector, eta: Vector, residual: Vector
) -> float:
    """As `log_likelihood`, but with a survival outcome's latent weights integrated out.

    After a move that rests on this, call `refresh_weights`.
    """
    if likelihood.kind != SURVIVAL:
        return log_likelihood(likelihood.kind, likelihood.y, weight, eta, residual)
    sets, risk = likelihood.risk_sets, np.empty(len(eta))
    for i in range(len(eta)):
        risk[i] = exp(eta[i])
    cumulative = np.empty(len(sets.ties) + 1)
    totals = accumulate_hazard(sets, risk, cumulative, residual)
    for i in range(len(eta)):
        residual[i] = sets.deaths[i] - risk[i] * (residual[i] - cumulative[sets.first[i]])
    return dot(sets.deaths, eta) - totals


@compiled
def refresh_weights(
    likelihood: Likelihood, eta: Vector, weight: Vector, rng: np.random.Generator
) -> None:
    if likelihood.kind == SURVIVAL:
        draw_exposures(likelihood.risk_sets, eta, weight, rng)


@subroutine
def draw_exposures(sets: RiskSets, eta: Vector, exposure: Vector, rng: np.random.Generator) -> None:
    """Draw a hazard for each event, and add up those that each subject was exposed to."""
    times = len(sets.ties)
    risk, dying = np.empty(len(eta)), np.zeros(times)
    for i in range(len(eta)):
        risk[i] = exp(eta[i])
    for i in range(len(eta)):
        if sets.deaths[i] > 0:
            dying[sets.last[i] - 1] += risk[i]
    at_risk = risk_set_totals(sets, risk)
    cumulative, spared = np.zeros(times + 1), np.zeros(times)
    for k in range(times):
        hazard = 0.0
        for event in range(int(sets.total_deaths[k])):
            gone = event / sets.ties[k] if sets.ties[k] > 1 else 0.0
            jump = rng.standard_exponential() / (max(at_risk[k], dying[k]) - gone * dying[k])
            hazard += jump
            spared[k] += gone * jump
        cumulative[k + 1] = cumulative[k] + hazard
    for i in range(len(eta)):
        exposure[i] = cumulative[sets.last[i]] - cumulative[sets.first[i]]
        if sets.deaths[i] > 0:
            exposure[i] -= spared[sets.last[i] - 1]

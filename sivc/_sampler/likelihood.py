"""The three likelihoods, each as a sum over subjects given one latent weight per subject.

For a continuous outcome the weight is the subject's precision: the same for all if the noise is
normal, and gamma distributed if it is Student's t.

Cox's partial likelihood is a product of terms 1/S, where S is a risk set's total, and 1/S is the
integral of exp(-hS) over a hazard h > 0. Given the hazards it is therefore a Poisson likelihood,
and the weight is the hazard that the subject has been exposed to. That holds for Efron's ties,
strata and delayed entry alike.
"""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Vector
from sivc._core.compiled import compiled
from sivc._core.families import Cox, Family, Gaussian, Logistic
from sivc._core.families.cox import RiskSets, accumulate_hazard, risk_set_totals
from sivc._sampler.vectors import dot, exp

CONTINUOUS, BINARY, SURVIVAL = range(3)
# The degrees of freedom of robust noise.
TAIL_DF = 4


class Outcome(NamedTuple):
    kind: int
    y: Vector  # the standardized value, the class or the event indicator
    robust: bool  # whether a continuous outcome's noise is Student's t
    risk_sets: RiskSets  # empty unless the outcome is a survival time


def describe_outcome(family: Family, robust: bool) -> Outcome:
    if isinstance(family, Cox):
        return Outcome(SURVIVAL, family.risk_sets.deaths, False, family.risk_sets)
    assert isinstance(family, Gaussian | Logistic)
    none, no_weights = np.empty(0, dtype=np.int64), np.empty(0)
    kind = CONTINUOUS if isinstance(family, Gaussian) else BINARY
    y = np.array(family.y, dtype=float)
    return Outcome(kind, y, robust, RiskSets(none, none, no_weights, no_weights, none, none))


@compiled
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


@compiled
def partial_log_likelihood(sets: RiskSets, eta: Vector) -> float:
    risk = np.empty(len(eta))
    for i in range(len(eta)):
        risk[i] = exp(eta[i])
    totals = accumulate_hazard(sets, risk, np.empty(len(sets.ties) + 1), np.empty(len(eta)))
    return dot(sets.deaths, eta) - totals


@compiled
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


@compiled
def draw_precisions(
    y: Vector, eta: Vector, noise: float, precision: Vector, rng: np.random.Generator
) -> None:
    for i in range(len(y)):
        rate = (TAIL_DF * noise + (y[i] - eta[i]) ** 2) / 2
        precision[i] = rng.standard_gamma((TAIL_DF + 1) / 2) / rate

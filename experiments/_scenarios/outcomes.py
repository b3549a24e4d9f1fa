"""Outcomes drawn from a linear predictor."""

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq
from scipy.special import expit, stdtrit
from scipy.stats import poisson

from .covariates import INDEX_DISTRIBUTIONS, lognormal
from .stream import Array, Stream

SURVIVAL = ("cox", "aft", "additive")
OUTCOMES = ("gaussian", "binary", "poisson", *SURVIVAL)
NOISES = ("normal", "t3", "contaminated", "gumbel", "exponential", "lognormal")

# An additive hazard must stay positive. With the paper's effects the floor binds in 1 % of rows.
_ADDITIVE_BASELINE, _ADDITIVE_FLOOR = 5.0, 0.25

# From which time on which share of the clinical effect is left. Half the events come before 1.2.
FADING = {
    "step": [(0.0, 1.0), (1.0, 0.0)],
    "gradual": [(step / 10, float(np.exp(-(step + 0.5) / 10))) for step in range(50)],
    "reversing": [(0.0, 1.0), (1.0, -0.5)],
}


def noise(stream: Stream, n: int, distribution: str, variance: float) -> Array:
    """Errors with the given variance. Gumbel errors make an AFT outcome Weibull."""
    if distribution == "t3":
        unit = stdtrit(3, stream.uniform(n)) / np.sqrt(3)
    elif distribution == "gumbel":
        unit = np.log(-np.log(stream.uniform(n))) * np.sqrt(6) / np.pi
    elif distribution == "contaminated":
        unit = stream.normal(n) * np.where(stream.uniform(n) < 0.05, 5, 1) / np.sqrt(2.2)
    elif distribution == "exponential":
        unit = INDEX_DISTRIBUTIONS["skewed"](stream.normal(n))
    elif distribution == "lognormal":
        unit = lognormal(stream.normal(n))
    else:
        unit = stream.normal(n)
    return np.sqrt(variance) * unit


def binary(stream: Stream, eta: Array) -> NDArray[np.int64]:
    return (stream.uniform(len(eta)) < expit(eta)).astype(np.int64)


def counts(stream: Stream, eta: Array, exposure: Array) -> Array:
    return poisson.ppf(stream.uniform(len(eta)), exposure * np.exp(eta))


def cox_times(stream: Stream, eta: Array) -> Array:
    """Event times under the hazard `t * exp(eta)`."""
    return np.sqrt(-2 * np.log(stream.uniform(len(eta))) * np.exp(-eta))


def cox_baseline(level: float, times: Array) -> Array:
    """The cumulative hazard of `cox_times` where eta is `level`."""
    return np.exp(level) * times**2 / 2


def faded_times(times: Array, entry: Array, clinical: Array, fading: str) -> Array:
    """What `cox_times` become if the clinical part of eta fades, given survival to `entry`."""
    starts, shares = np.array(FADING[fading]).T
    # The cumulative hazard grows as t², so a row has its event when it has used up its time².
    left, faded = times**2, np.zeros_like(times)
    for start, end, share in zip(starts, [*starts[1:], np.inf], shares, strict=True):
        pace, since = np.exp((share - 1) * clinical), np.clip(entry, start, end)
        faded = np.where(left > 0, np.sqrt(since**2 + np.maximum(left, 0) / pace), faded)
        left = left - pace * (end**2 - since**2)
    return faded


def additive_times(stream: Stream, eta: Array) -> Array:
    """Event times under the hazard `5 + eta`."""
    return -np.log(stream.uniform(len(eta))) / np.maximum(_ADDITIVE_BASELINE + eta, _ADDITIVE_FLOOR)


def censoring_rate(follow_up: Array, share: float) -> float:
    """The rate of exponential censoring that cuts short `share` of these times to event."""
    if share == 0:
        return 0.0

    def excess(log_rate: float) -> float:
        return float(-np.expm1(-np.exp(log_rate) * follow_up).mean()) - share

    return float(np.exp(brentq(excess, -60, 60)))

"""One term's posterior, given all other terms and a quadratic likelihood.

Each state but zero has a list of coefficients θ, in which the log-likelihood is
`score'θ - θ' gram θ / 2` plus a constant. An *option* is a state and how many of the first
coefficients it frees, so one Cholesky factor serves all of a state's options.
"""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._jit import subroutine

ZERO, CONSTANT, VARYING, CURVED = range(4)


class Options(NamedTuple):
    """Working space for one term. The first axis is the state."""

    sizes: Integers  # the coefficients on offer; 0 shuts a state
    odds: Matrix  # the prior odds of freeing the first k + 1 of them
    scales: Matrix  # their prior standard deviations
    grams: Matrix  # lower triangles
    factors: Matrix  # with the reciprocals of their diagonals
    scores: Matrix
    whitened: Matrix
    proba: Matrix  # like `odds`, but the posterior


def empty_options(width: int) -> Options:
    rows, squares = np.zeros((5, 4, width)), np.zeros((2, 4, width, width))
    sizes = np.zeros(4, np.int64)
    return Options(sizes, rows[0], rows[1], squares[0], squares[1], rows[2], rows[3], rows[4])


@subroutine
def quadratic(options: Options, state: int, coefficients: Vector) -> float:
    total = 0.0
    for k in range(options.sizes[state]):
        total += options.scores[state, k] * coefficients[k]
        total -= 0.5 * options.grams[state, k, k] * coefficients[k] ** 2
        for other in range(k):
            total -= coefficients[k] * options.grams[state, k, other] * coefficients[other]
    return total


@subroutine
def factorize(options: Options) -> None:
    """Factor each state's posterior precision of θ / `scales`, whose prior is standard normal."""
    scales, factors = options.scales, options.factors
    for state in range(CONSTANT, 4):
        for k in range(options.sizes[state]):
            for other in range(k + 1):
                total = scales[state, k] * options.grams[state, k, other] * scales[state, other]
                for earlier in range(other):
                    total -= factors[state, k, earlier] * factors[state, other, earlier]
                if other < k:
                    factors[state, k, other] = total * factors[state, other, other]
                else:
                    # Less than this share of a sum in single precision is rounding.
                    least = 1e-6 * options.grams[state, k, k] * scales[state, k] ** 2
                    factors[state, k, k] = 1 / np.sqrt(1 + max(total, least))


@subroutine
def weigh_options(options: Options) -> float:
    """Fill `options.proba`, and return the log of the evidence."""
    sizes, odds, proba = options.sizes, options.odds, options.proba
    factors, whitened = options.factors, options.whitened
    best = 0.0
    for state in range(CONSTANT, 4):
        fit = 0.0
        for k in range(sizes[state]):
            total = options.scales[state, k] * options.scores[state, k]
            for earlier in range(k):
                total -= factors[state, k, earlier] * whitened[state, earlier]
            whitened[state, k] = total * factors[state, k, k]
            fit += 0.5 * whitened[state, k] ** 2
            proba[state, k] = fit
            if odds[state, k] > 0:
                best = max(best, fit)
    total = proba[ZERO, 0] = odds[ZERO, 0] * np.exp(-best)
    for state in range(CONSTANT, 4):
        volume = 1.0
        for k in range(sizes[state]):
            volume *= factors[state, k, k]
            offered = odds[state, k] > 0
            proba[state, k] = (
                odds[state, k] * np.exp(proba[state, k] - best) * volume if offered else 0.0
            )
            total += proba[state, k]
    for state in range(4):
        for k in range(sizes[state]):
            proba[state, k] /= total
    return best + np.log(total)


@subroutine
def solve(options: Options, state: int, free: int, result: Vector) -> None:
    """The posterior mean with `free` coefficients; a draw, if `whitened` has had noise added."""
    for k in range(options.scores.shape[1] - 1, -1, -1):
        total = 0.0
        if k < free:
            total = options.whitened[state, k]
            for later in range(k + 1, free):
                total -= options.factors[state, later, k] * result[later]
            total *= options.factors[state, k, k]
        result[k] = total
    for k in range(free):
        result[k] *= options.scales[state, k]

"""One term's posterior, given all other terms and a quadratic likelihood.

Each state but zero has a list of coefficients θ, in which the log-likelihood is
`score'θ - θ' gram θ / 2` plus a constant. An *option* is a state and how many of the first
coefficients it frees, so one Cholesky factor serves all of a state's options.
"""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.compiled import subroutine

ZERO, CONSTANT, VARYING, CURVED = range(4)


class Options(NamedTuple):
    """Working space for one term. The first axis is the state."""

    sizes: Integers  # the coefficients on offer; 0 shuts a state
    odds: Matrix  # the prior odds of freeing the first k + 1 of them
    scales: Matrix  # their prior standard deviations
    grams: Matrix
    factors: Matrix
    scores: Matrix
    whitened: Matrix
    proba: Matrix  # like `odds`, but the posterior


def empty_options(width: int) -> Options:
    rows, squares = np.zeros((5, 4, max(width, 4))), np.zeros((2, 4, max(width, 4), max(width, 4)))
    sizes = np.zeros(4, np.int64)
    return Options(sizes, rows[0], rows[1], squares[0], squares[1], rows[2], rows[3], rows[4])


@subroutine
def pair_products(shapes: Matrix, curvature: Vector) -> Matrix:
    """What all terms' Gram matrices share: the lower triangle of shape × shape × curvature.

    Rows of zeros pad it to a multiple of five.
    """
    width, n = shapes.shape
    products = np.zeros(((width * (width + 1) // 2 + 4) // 5 * 5, n))
    pair = 0
    for k in range(width):
        for other in range(k + 1):
            for i in range(n):
                products[pair, i] = curvature[i] * shapes[k, i] * shapes[other, i]
            pair += 1
    return products


@subroutine
def fill_gram(x: Vector, products: Matrix, size: int, gram: Matrix) -> None:
    k = other = 0
    # Five sums in one pass take little longer than one.
    for pair in range(0, size * (size + 1) // 2, 5):
        a = b = c = d = e = 0.0
        for i in range(len(x)):
            square = np.float64(x[i]) * x[i]
            a += square * products[pair, i]
            b += square * products[pair + 1, i]
            c += square * products[pair + 2, i]
            d += square * products[pair + 3, i]
            e += square * products[pair + 4, i]
        for total in (a, b, c, d, e):
            if k < size:
                gram[k, other] = gram[other, k] = total
            k, other = (k + 1, 0) if other == k else (k, other + 1)


@subroutine
def fill_score(x: Vector, residual: Vector, shapes: Matrix, size: int, score: Vector) -> None:
    last = size - 1
    for first in range(0, size, 4):
        second, third, fourth = min(first + 1, last), min(first + 2, last), min(first + 3, last)
        a = b = c = d = 0.0
        for i in range(len(x)):
            product = x[i] * residual[i]
            a += product * shapes[first, i]
            b += product * shapes[second, i]
            c += product * shapes[third, i]
            d += product * shapes[fourth, i]
        score[first], score[second], score[third], score[fourth] = a, b, c, d


@subroutine
def quadratic(options: Options, state: int, coefficients: Vector) -> float:
    total = 0.0
    for k in range(options.sizes[state]):
        total += options.scores[state, k] * coefficients[k]
        for other in range(options.sizes[state]):
            total -= 0.5 * coefficients[k] * options.grams[state, k, other] * coefficients[other]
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
                    factors[state, k, other] = total / factors[state, other, other]
                else:
                    factors[state, k, k] = np.sqrt(1 + max(total, 0.0))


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
            whitened[state, k] = total / factors[state, k, k]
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
                odds[state, k] * np.exp(proba[state, k] - best) / volume if offered else 0.0
            )
            total += proba[state, k]
    for state in range(4):
        for k in range(sizes[state]):
            proba[state, k] /= total
    return best + np.log(total)


@subroutine
def solve(options: Options, state: int, free: int, result: Vector) -> None:
    """The posterior mean with `free` coefficients; a draw, if `whitened` has had noise added."""
    for k in range(len(result) - 1, -1, -1):
        total = 0.0
        if k < free:
            total = options.whitened[state, k]
            for later in range(k + 1, free):
                total -= options.factors[state, later, k] * result[later]
            total /= options.factors[state, k, k]
        result[k] = total
    for k in range(free):
        result[k] *= options.scales[state, k]


@subroutine
def add_term(x: Vector, shapes: Matrix, coefficients: Vector, eta: Vector) -> None:
    for k in range(len(coefficients)):
        coefficient = coefficients[k]
        if coefficient != 0:
            for i in range(len(x)):
                eta[i] += coefficient * x[i] * shapes[k, i]

"""One term's posterior over its three states, given all other terms and a quadratic likelihood.

With coefficients θ, the log-likelihood is `score'θ - θ' gram θ / 2` plus a constant. The states
free the first 0, 1 or all of the coefficients, so one Cholesky factor serves all three.
"""

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.compiled import compiled

ZERO, CONSTANT, VARYING = range(3)


@compiled
def free_coefficients(state: int, size: int) -> int:
    return size if state == VARYING else state


@compiled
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


@compiled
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


@compiled
def fill_score(
    x: Vector, residual: Vector, shapes: Matrix, gram: Matrix, current: Vector, score: Vector
) -> None:
    """The gradient at θ = 0 of the quadratic that has the gradient `residual` at `current`."""
    last = len(score) - 1
    for first in range(0, len(score), 4):
        second, third, fourth = min(first + 1, last), min(first + 2, last), min(first + 3, last)
        a = b = c = d = 0.0
        for i in range(len(x)):
            product = x[i] * residual[i]
            a += product * shapes[first, i]
            b += product * shapes[second, i]
            c += product * shapes[third, i]
            d += product * shapes[fourth, i]
        score[first], score[second], score[third], score[fourth] = a, b, c, d
    for k in range(len(score)):
        for other in range(len(score)):
            score[k] += gram[k, other] * current[other]


@compiled
def quadratic(gram: Matrix, score: Vector, coefficients: Vector) -> float:
    total = 0.0
    for k in range(len(score)):
        total += score[k] * coefficients[k]
        for other in range(len(score)):
            total -= 0.5 * coefficients[k] * gram[k, other] * coefficients[other]
    return total


@compiled
def factorize(gram: Matrix, scales: Vector, factor: Matrix) -> None:
    """Factor the posterior precision of θ / `scales`, whose prior is standard normal."""
    for k in range(len(scales)):
        for other in range(k + 1):
            total = scales[k] * gram[k, other] * scales[other]
            for earlier in range(other):
                total -= factor[k, earlier] * factor[other, earlier]
            if other < k:
                factor[k, other] = total / factor[other, other]
            else:
                factor[k, k] = np.sqrt(1 + max(total, 0.0))


@compiled
def weigh_states(
    factor: Matrix, scales: Vector, score: Vector, odds: Vector, whitened: Vector, proba: Vector
) -> float:
    """Fill `proba` from the prior `odds` of the states, and return the log of the evidence."""
    fit, volume = 0.0, 1.0
    for k in range(len(score)):
        total = scales[k] * score[k]
        for earlier in range(k):
            total -= factor[k, earlier] * whitened[earlier]
        whitened[k] = total / factor[k, k]
        fit += 0.5 * whitened[k] ** 2
        volume *= factor[k, k]
    constant_fit = 0.5 * whitened[0] ** 2
    best = fit if odds[VARYING] > 0 else constant_fit
    proba[ZERO] = odds[ZERO] * np.exp(-best)
    proba[CONSTANT] = odds[CONSTANT] * np.exp(constant_fit - best) / factor[0, 0]
    proba[VARYING] = odds[VARYING] / volume
    total = proba[ZERO] + proba[CONSTANT] + proba[VARYING]
    for state in range(3):
        proba[state] /= total
    return best + np.log(total)


@compiled
def solve(factor: Matrix, scales: Vector, whitened: Vector, free: int, result: Vector) -> None:
    """The posterior mean with `free` coefficients; a draw, if `whitened` has had noise added."""
    for k in range(len(result) - 1, -1, -1):
        total = 0.0
        if k < free:
            total = whitened[k]
            for later in range(k + 1, free):
                total -= factor[later, k] * result[later]
            total /= factor[k, k]
        result[k] = total
    for k in range(free):
        result[k] *= scales[k]


@compiled
def add_term(x: Vector, shapes: Matrix, coefficients: Vector, eta: Vector) -> None:
    for k in range(len(coefficients)):
        coefficient = coefficients[k]
        if coefficient != 0:
            for i in range(len(x)):
                eta[i] += coefficient * x[i] * shapes[k, i]

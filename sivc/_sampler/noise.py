"""Moves for a continuous outcome's noise: how heavy its tails are, and where it is larger."""

import math

import numpy as np

from sivc._core.arrays import Vector
from sivc._core.compiled import subroutine
from sivc._sampler.model import JointModel, State
from sivc._sampler.prior import NOISE_EFFECT_SD
from sivc._sampler.vectors import dot, exp


@subroutine
def update_noise_effects(model: JointModel, state: State, rng: np.random.Generator) -> None:
    """Draw each column's effect on the log variance, which is 0 or normal.

    The columns have mean 0 and variance 1, so the Fisher information of each effect is n / 2. The
    proposal is the posterior under the quadratic with that curvature.
    """
    columns, weight, n = model.noise_columns, state.weight, len(state.weight)
    squares, factors = np.empty(n), np.empty(n)
    for i in range(n):
        squares[i] = weight[i] * (model.likelihood.y[i] - state.eta[i]) ** 2
    precision = n / 2 + 1 / NOISE_EFFECT_SD**2
    slab_odds = 1 / (max(len(columns), 4) * NOISE_EFFECT_SD * np.sqrt(precision))
    for k in range(len(columns)):
        column, old = columns[k], state.noise_effects[k]
        score = (dot(column, squares) + n * old) / 2
        evidence = np.logaddexp(0.0, np.log(slab_odds) + score**2 / (2 * precision))
        new = 0.0
        if np.log(rng.random()) > -evidence:
            new = score / precision + rng.standard_normal() / np.sqrt(precision)
        if new == old:
            continue
        gain = back_score = 0.0
        for i in range(n):
            factors[i] = exp((old - new) * column[i])
            gain += squares[i] * (1 - factors[i]) / 2
            back_score += (column[i] * squares[i] * factors[i] + new) / 2
        gain += back_score * old - n / 4 * old**2 - (score * new - n / 4 * new**2) + evidence
        gain -= np.logaddexp(0.0, np.log(slab_odds) + back_score**2 / (2 * precision))
        if np.log(rng.random()) < gain:
            state.noise_effects[k] = new
            for i in range(n):
                squares[i] *= factors[i]
                weight[i] *= factors[i]


@subroutine
def update_tails(model: JointModel, state: State, rng: np.random.Generator) -> None:
    """Step to neighbouring degrees of freedom with the weights integrated out, then draw those."""
    tails, n = model.prior.tails, len(state.weight)
    precision, squares = np.zeros(n), np.empty(n)
    for k in range(len(model.noise_columns)):
        if state.noise_effects[k] != 0:
            for i in range(n):
                precision[i] -= state.noise_effects[k] * model.noise_columns[k, i]
    for i in range(n):
        precision[i] = exp(precision[i]) / state.noise[0]
        squares[i] = precision[i] * (model.likelihood.y[i] - state.eta[i]) ** 2
    old = state.tail[0]
    new = old + (1 if rng.random() < 0.5 else -1)
    if 0 <= new < len(tails):
        gain = _log_density(squares, tails[new]) - _log_density(squares, tails[old])
        if np.log(rng.random()) < gain:
            state.tail[0] = new
    df, scale = tails[state.tail[0], 0], tails[state.tail[0], 1]
    for i in range(n):
        state.weight[i] = precision[i] / scale
        if df < np.inf:
            state.weight[i] *= 2 * rng.standard_gamma((df + 1) / 2) / (df + squares[i] / scale)


@subroutine
def _log_density(squares: Vector, tail: Vector) -> float:
    """Of errors with these squares under one row of the prior's tails, and of that row."""
    df, scale, n = tail[0], tail[1], len(squares)
    if df == np.inf:
        return np.log(tail[2]) - (n * np.log(2 * np.pi * scale) + squares.sum() / scale) / 2
    total = 0.0
    # One logarithm serves eight factors.
    for start in range(0, n, 8):
        product = 1.0
        for i in range(start, min(start + 8, n)):
            product *= 1 + squares[i] / (df * scale)
        total += np.log(product)
    constant = math.lgamma((df + 1) / 2) - math.lgamma(df / 2) - np.log(np.pi * df * scale) / 2
    return np.log(tail[2]) + n * constant - (df + 1) / 2 * total

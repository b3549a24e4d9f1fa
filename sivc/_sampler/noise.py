"""Moves for a continuous outcome's noise: how heavy its tails are, and where it is larger."""

import math

import numpy as np

from sivc._core.arrays import Vector
from sivc._core.compiled import subroutine
from sivc._sampler.model import JointModel, State
from sivc._sampler.prior import NOISE_EFFECT_SD
from sivc._sampler.vectors import F, Singles, add, clear, dot, exp, log, row_sums


@subroutine
def update_noise_effects(model: JointModel, state: State, rng: np.random.Generator) -> None:
    """Draw each column's effect on the log variance, which is 0 or normal.

    The columns have mean 0 and variance 1, so the Fisher information of each effect is n / 2. The
    proposal is the posterior under the quadratic with that curvature.
    """
    columns, y = model.noise_columns, model.likelihood.y
    eta, weight = state.point.eta, state.point.weight
    n, squares, factors = len(y), state.work.vectors[0], state.work.vectors[1]
    for i in range(n):
        squares[i] = weight[i] * (y[i] - eta[i]) * (y[i] - eta[i])
    precision = n / 2 + 1 / NOISE_EFFECT_SD**2
    slab_odds = 1 / (max(len(columns), 4) * NOISE_EFFECT_SD * np.sqrt(precision))
    for k in range(len(columns)):
        column, old = columns[k], state.noise_effects[k]
        score = (dot(n, column, squares) + n * old) / 2
        evidence = np.logaddexp(0.0, np.log(slab_odds) + score**2 / (2 * precision))
        new = 0.0
        if np.log(rng.random()) > -evidence:
            new = score / precision + rng.standard_normal() / np.sqrt(precision)
        if new == old:
            continue
        gain, change = 0.0, F(old - new)
        for i in range(n):
            factors[i] = exp(change * column[i])
            gain += squares[i] * (F(1) - factors[i]) * F(0.5)
        row_sums(n, squares, factors, columns[k:], 1, state.work.sums)
        back_score = (state.work.sums[0] + n * new) / 2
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
    tails, y = model.prior.tails, model.likelihood.y
    eta, weight = state.point.eta, state.point.weight
    n, precision, squares = len(y), state.work.vectors[0], state.work.vectors[1]
    clear(n, precision)
    for k in range(len(model.noise_columns)):
        if state.noise_effects[k] != 0:
            add(n, -state.noise_effects[k], model.noise_columns[k], precision)
    overall = F(1 / state.noise[0])
    for i in range(n):
        precision[i] = exp(precision[i]) * overall
        squares[i] = precision[i] * (y[i] - eta[i]) * (y[i] - eta[i])
    old = state.tail[0]
    new = old + (1 if rng.random() < 0.5 else -1)
    if 0 <= new < len(tails):
        gain = _log_density(n, squares, tails[new]) - _log_density(n, squares, tails[old])
        if np.log(rng.random()) < gain:
            state.tail[0] = new
    df, scale = tails[state.tail[0], 0], tails[state.tail[0], 1]
    for i in range(n):
        weight[i] = precision[i] * F(1 / scale)
    for i in range(n if df < np.inf else 0):
        weight[i] *= 2 * rng.standard_gamma((df + 1) / 2) / (df + squares[i] / scale)


@subroutine
def _log_density(n: int, squares: Singles, tail: Vector) -> float:
    """Of errors with these squares under one row of the prior's tails, and of that row."""
    df, scale, total = tail[0], tail[1], 0.0
    normal, factor = df == np.inf, F(1 / (df * scale))
    for i in range(n):
        total += np.float64(squares[i] if normal else log(F(1) + squares[i] * factor))
    if normal:
        return np.log(tail[2]) - (n * np.log(2 * np.pi * scale) + total / scale) / 2
    constant = math.lgamma((df + 1) / 2) - math.lgamma(df / 2) - np.log(np.pi * df * scale) / 2
    return np.log(tail[2]) + n * constant - (df + 1) / 2 * total

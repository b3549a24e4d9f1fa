"""A continuous outcome's noise: how large it is, where it is larger, and how heavy its tails are.

Together these give each subject's weight. Under Student's t, that has a gamma-distributed factor.
Another outcome keeps a noise variance of 1.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.problem import Problem
from sivc._jit import subroutine
from sivc._sampler.metropolis import accepts
from sivc._sampler.parts.background.prior import visibility_penalty
from sivc._sampler.parts.effects.bends import bend_maps, raw_functions
from sivc._sampler.parts.slabs import sum_by_slab
from sivc._sampler.spec import Spec
from sivc._sampler.vectors import F, Singles, add, clear, dot, exp, log, row_sums, singles

if TYPE_CHECKING:
    from sivc._sampler.model import Model, State

NOISE_EFFECT_SD = 0.5
_DF = np.array([np.inf, 12, 6, 4, 3, 2])
TAILS = {
    "normal": np.array([[np.inf, 1.0, 1.0]]),
    "student": np.array([[4.0, 1.0, 1.0]]),
    # These scales keep neighbours close, so that a chain can step from one to the next.
    "either": np.column_stack([_DF, 1 / (1 + 1.7 / _DF), [0.5, *[0.1] * 5]]),
}


class Noise(NamedTuple):
    columns: Singles  # what the logarithm of the variance may depend on
    sources: Integers  # each one's place among the linear columns and then the index variables
    tails: Matrix  # rows of degrees of freedom, squared scale over the variance, and probability
    shape: float = 1.0  # of the variance's inverse gamma
    scale: float = 1e-8

    @classmethod
    def of(cls, problem: Problem, spec: Spec) -> Noise:
        """Each variable and its first bend, for noise that is largest at one end or at both."""
        (index,), linear = problem.indices, problem.linear[int(problem.family.has_intercept) :]
        clinical = linear if index.linear else np.vstack([linear, index.variables])
        sources = np.flatnonzero((np.ptp(clinical, axis=1) > 0) & spec.uneven_noise)
        z = _standardized(clinical[sources]).clip(-4, 4)
        maps = bend_maps(z)[:, 0]
        bendable = maps.any(axis=1)
        bends = np.einsum("jk,jki->ji", maps, raw_functions(z))[bendable]
        columns = np.ascontiguousarray(_standardized(np.vstack([z, bends])), np.float32)
        return cls(columns, np.append(sources, sources[bendable]), TAILS[spec.tails])


def _standardized(rows: Matrix) -> Matrix:
    return (rows - rows.mean(axis=1, keepdims=True)) / (rows.std(axis=1, keepdims=True) + 1e-300)


class NoiseState(NamedTuple):
    variance: Vector
    effects: Vector  # of each column on its logarithm
    tail: Integers  # which of the tails it has

    @classmethod
    def of(cls, model: Model) -> NoiseState:
        return cls(np.ones(1), np.zeros(len(model.noise.columns)), np.zeros(1, np.int64))


class NoiseWork(NamedTuple):
    squares: Singles  # of the errors, over their variances
    factors: Singles  # on the weights
    precisions: Singles
    sums: Vector

    @classmethod
    def of(cls, model: Model) -> NoiseWork:
        squares, factors, precisions = singles(3, len(model.outcome.y))
        return cls(squares, factors, precisions, np.zeros(1))


@subroutine
def move_noise_variance(
    model: Model, state: State, active: Integers, rng: np.random.Generator
) -> None:
    """The slabs are in proportion to it, so their coefficients count beside the errors."""
    y, point, old = model.outcome.y, state.point, state.noise.variance[0]
    errors, sums = 0.0, sum_by_slab(model, state, active)
    for i in range(len(y)):
        errors += point.residual[i] * (y[i] - point.eta[i])
    shape, scale = model.noise.shape + len(y) / 2, model.noise.scale + old * errors / 2
    for slab in range(len(sums.counts)):
        shape += sums.counts[slab] / 2
        scale += sums.squares[slab] / (2 * state.slabs.variances[slab])
    new = scale / rng.standard_gamma(shape)

    # That draw ignores only that less noise makes a background more visible.
    log_ratio = 0.0
    for kind in range(len(state.background.variances)):
        variance = state.background.variances[kind] * state.modifiers.peak[0] ** 2
        log_ratio += visibility_penalty(model, kind, variance / old)
        log_ratio -= visibility_penalty(model, kind, variance / new)

    if accepts(log_ratio, rng):
        for i in range(len(y)):
            point.weight[i] *= F(old / new)
        state.noise.variance[0] = new


@subroutine
def move_noise_effects(model: Model, state: State, rng: np.random.Generator) -> None:
    """Draw each column's effect on the log variance, which is 0 or normal.

    The columns have mean 0 and variance 1, so the Fisher information of each effect is n / 2.
    """
    columns, y, eta, weight = (
        model.noise.columns,
        model.outcome.y,
        state.point.eta,
        state.point.weight,
    )
    n, squares, factors = len(y), state.work.noise.squares, state.work.noise.factors
    for i in range(n):
        squares[i] = weight[i] * (y[i] - eta[i]) * (y[i] - eta[i])
    precision = n / 2 + 1 / NOISE_EFFECT_SD**2
    log_odds = -np.log(max(len(columns), 4) * NOISE_EFFECT_SD * np.sqrt(precision))
    for k in range(len(columns)):
        # Propose from the posterior under a quadratic likelihood with that curvature.
        column, old, new = columns[k], state.noise.effects[k], 0.0
        score = (dot(n, column, squares) + n * old) / 2
        evidence = np.logaddexp(0.0, log_odds + score**2 / (2 * precision))
        if np.log(rng.random()) > -evidence:
            new = score / precision + rng.standard_normal() / np.sqrt(precision)
        if new == old:
            continue

        gain, change = 0.0, F(old - new)
        for i in range(n):
            factors[i] = exp(change * column[i])
            gain += squares[i] * (F(1) - factors[i]) * F(0.5)
        forward = score * new - n / 4 * new**2 - evidence
        row_sums(n, squares, factors, columns[k:], 1, state.work.noise.sums)
        score = (state.work.noise.sums[0] + n * new) / 2
        back = score * old - n / 4 * old**2
        back -= np.logaddexp(0.0, log_odds + score**2 / (2 * precision))

        if accepts(gain + back - forward, rng):
            state.noise.effects[k] = new
            for i in range(n):
                squares[i] *= factors[i]
                weight[i] *= factors[i]


@subroutine
def move_tail(model: Model, state: State, rng: np.random.Generator) -> None:
    """Step to neighbouring degrees of freedom with the weights integrated out, then draw those."""
    tails, y, eta, weight = model.noise.tails, model.outcome.y, state.point.eta, state.point.weight
    n, noise = len(y), state.noise
    precisions, squares = state.work.noise.precisions, state.work.noise.squares
    clear(n, precisions)
    for k in range(len(noise.effects)):
        if noise.effects[k] != 0:
            add(n, -noise.effects[k], model.noise.columns[k], precisions)
    overall = F(1 / noise.variance[0])
    for i in range(n):
        precisions[i] = exp(precisions[i]) * overall
        squares[i] = precisions[i] * (y[i] - eta[i]) * (y[i] - eta[i])

    old = noise.tail[0]
    new = old + (1 if rng.random() < 0.5 else -1)
    if 0 <= new < len(tails):
        log_ratio = _log_density(n, squares, tails[new]) - _log_density(n, squares, tails[old])
        if accepts(log_ratio, rng):
            noise.tail[0] = new

    df, scale = tails[noise.tail[0], 0], tails[noise.tail[0], 1]
    for i in range(n):
        weight[i] = precisions[i] * F(1 / scale)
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

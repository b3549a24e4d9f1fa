"""Moves that change what all terms share: the direction, the variances and the overall size."""

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.compiled import compiled
from sivc._sampler.conditional import free_coefficients
from sivc._sampler.likelihood import (
    BINARY,
    CONTINUOUS,
    SURVIVAL,
    log_likelihood,
    partial_log_likelihood,
)
from sivc._sampler.model import Model, State
from sivc._sampler.shapes import evaluate_shapes
from sivc._sampler.vectors import copy, dot


@compiled
def sum_loadings(columns: Matrix, effects: Matrix, terms: Integers) -> Matrix:
    """What multiplies each shape in each subject's linear predictor."""
    loadings = np.zeros((effects.shape[1], columns.shape[1]))
    for term in terms:
        for k in range(len(loadings)):
            effect = effects[term, k]
            if effect != 0:
                for i in range(columns.shape[1]):
                    loadings[k, i] += effect * columns[term, i]
    return loadings


@compiled
def combine(loadings: Matrix, shapes: Matrix, eta: Vector) -> None:
    copy(loadings[0], eta)
    for k in range(1, len(shapes)):
        for i in range(len(eta)):
            eta[i] += loadings[k, i] * shapes[k, i]


@compiled
def update_direction(
    model: Model, state: State, active: Integers, step: float, rng: np.random.Generator
) -> float:
    """Take random-walk Metropolis steps on the sphere. Return the share that was accepted.

    A standard normal vector has a uniform direction. So β is given a random length, and the walk
    can then be an ordinary one, with steps of any covariance.
    """
    kind, y, weight = model.outcome.kind, model.outcome.y, state.weight
    direction, q = state.direction, len(state.direction)
    loadings = sum_loadings(model.columns, state.effects, active)
    shapes, transform = np.empty(state.shapes.shape), np.empty(state.transform.shape)
    eta, residual, noise, moved = np.empty(len(y)), np.empty(len(y)), np.empty(q), np.empty(q)
    # Summed afresh, so that rounding errors cannot build up from sweep to sweep.
    combine(loadings, state.shapes, state.eta)
    likelihood = log_likelihood(kind, y, weight, state.eta, residual)
    attempts, accepted = model.index_attempts, 0
    for attempt in range(attempts):
        length = np.sqrt(2 * rng.standard_gamma(q / 2))
        # A long step now and then frees β whenever little depends on it.
        leap = attempt == 0 and rng.random() < 0.25
        size = step ** rng.random() if leap else step
        for k in range(q):
            noise[k] = size * rng.standard_normal()
        for k in range(q):
            moved[k] = length * direction[k] + dot(model.index_steps[k], noise)
        new_length = np.sqrt(dot(moved, moved))
        for k in range(q):
            moved[k] /= new_length
        evaluate_shapes(model.shapes, moved, shapes, transform)
        combine(loadings, shapes, eta)
        new_likelihood = log_likelihood(kind, y, weight, eta, residual)
        if np.log(rng.random()) < new_likelihood - likelihood + (length**2 - new_length**2) / 2:
            copy(moved, direction)
            copy(eta, state.eta)
            for k in range(len(shapes)):
                copy(shapes[k], state.shapes[k])
                copy(transform[k], state.transform[k])
            likelihood = new_likelihood
            accepted += 1
    return accepted / attempts


@compiled
def update_variances(
    model: Model, state: State, active: Integers, rng: np.random.Generator
) -> None:
    """Draw each slab's variance, and a continuous outcome's noise variance."""
    prior, width = model.prior, len(state.variances)
    all_count, all_squares = 0.0, 0.0
    for k in range(width):
        count, squares = 0.0, 0.0
        for term in active:
            if term > model.main and k < free_coefficients(state.states[term], width):
                count += 1
                squares += state.effects[term, k] ** 2
        scale = prior.scales[k] + squares / (2 * state.noise[0])
        state.variances[k] = scale / rng.standard_gamma(prior.shape + count / 2)
        all_count += count
        all_squares += squares / state.variances[k]
    if model.outcome.kind == CONTINUOUS:
        y, weight, old = model.outcome.y, state.weight, state.noise[0]
        for i in range(len(y)):
            all_squares += old * weight[i] * (y[i] - state.eta[i]) ** 2
        shape = 1 + (len(y) + all_count) / 2
        new = (prior.noise_floor + all_squares / 2) / rng.standard_gamma(shape)
        for i in range(len(y)):
            weight[i] *= old / new
        state.noise[0] = new


@compiled
def marginal_log_likelihood(model: Model, state: State, eta: Vector) -> float:
    """With a survival outcome's latent weights integrated out, and up to a constant."""
    outcome = model.outcome
    if outcome.kind == SURVIVAL:
        return partial_log_likelihood(outcome.risk_sets, eta)
    total = log_likelihood(outcome.kind, outcome.y, state.weight, eta, np.empty(len(eta)))
    return total if outcome.kind == BINARY else total - len(eta) / 2 * np.log(state.noise[0])


@compiled
def stretch_effects(model: Model, state: State, active: Integers, rng: np.random.Generator) -> None:
    """Propose to multiply all coefficients and the slabs' deviations by one factor.

    Strong effects on a binary or survival outcome are known far better relative to each other than
    in size, and moves of one term at a time would crawl along that ridge. The latent weights are
    integrated out, so they must be drawn again afterwards.
    """
    prior, eta = model.prior, state.eta
    log_factor = rng.standard_normal() * (0.1 if rng.random() < 0.75 else 0.4)
    factor = np.exp(log_factor)
    stretched = np.empty(len(eta))
    for i in range(len(eta)):
        stretched[i] = factor * eta[i]
    gain = marginal_log_likelihood(model, state, stretched)
    gain -= marginal_log_likelihood(model, state, eta)
    # For the features, the change of the slabs' density cancels the Jacobian.
    for k in range(len(state.variances)):
        gain -= 2 * prior.shape * log_factor
        gain -= prior.scales[k] / state.variances[k] * (1 / factor**2 - 1)
    for term in range(model.main + 1):
        for k in range(len(state.variances)):
            if state.effects[term, k] != 0:
                sd = prior.linear_sd if term < model.main else prior.main_sd[k]
                gain += log_factor - (state.effects[term, k] / sd) ** 2 * (factor**2 - 1) / 2
    if np.log(rng.random()) < gain:
        copy(stretched, eta)
        for k in range(len(state.variances)):
            state.variances[k] *= factor**2
            for term in active:
                state.effects[term, k] *= factor

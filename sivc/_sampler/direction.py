"""The moves that change the direction of the index."""

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.compiled import compiled, subroutine
from sivc._sampler.likelihood import log_likelihood
from sivc._sampler.model import JointModel, State
from sivc._sampler.shapes import evaluate_shapes
from sivc._sampler.vectors import copy, dot


@compiled
def sum_loadings(columns: Matrix, effects: Matrix, terms: Integers, width: int) -> Matrix:
    """What multiplies each of the first shapes in each subject's linear predictor."""
    loadings = np.zeros((width, columns.shape[1]))
    for term in terms:
        for k in range(width):
            effect = effects[term, k]
            if effect != 0:
                for i in range(columns.shape[1]):
                    loadings[k, i] += effect * columns[term, i]
    return loadings


@compiled
def combine(loadings: Matrix, shapes: Matrix, eta: Vector) -> None:
    copy(loadings[0], eta)
    for k in range(1, len(loadings)):
        for i in range(len(eta)):
            eta[i] += loadings[k, i] * shapes[k, i]


@subroutine
def update_direction(
    model: JointModel, state: State, active: Integers, step: float, rng: np.random.Generator
) -> float:
    """Take Metropolis steps on the sphere, then try to add and drop variables.

    A standard normal vector has a uniform direction. So β is given a random length, and the walk
    can then be an ordinary one, with steps of any covariance. Returns the share of steps accepted.
    """
    kind, y, weight = model.likelihood.kind, model.likelihood.y, state.weight
    direction, n = state.direction, len(y)
    used = 1
    for term in active:
        for k in range(used, len(state.shapes)):
            if state.effects[term, k] != 0:
                used = k + 1
    loadings = sum_loadings(model.columns, state.effects, active, used)
    for i in range(n):
        loadings[0, i] += state.dense[i] + state.bent[i]
    shapes, transform = np.empty((used, n)), np.empty((used, used))
    eta, residual, moved = np.empty(n), np.empty(n), np.empty(len(direction))
    likelihood = new_likelihood = log_likelihood(kind, y, weight, state.eta, residual)
    steps, accepted, changed = 0, 0, False
    for attempt in range(model.index_attempts + model.index_flips):
        members = 0
        for loading in direction:
            members += loading != 0
        length = np.sqrt(2 * rng.standard_gamma(members / 2))
        for k in range(len(direction)):
            moved[k] = length * direction[k]
        stepping = attempt < model.index_attempts
        if stepping:
            if members == 1:
                continue
            # A long step now and then frees β whenever little depends on it.
            leap = attempt == 0 and rng.random() < 0.25
            odds = _step(model.index_steps, step ** rng.random() if leap else step, moved, rng)
            steps += 1
        else:
            odds = _flip(members, moved, rng)
        if odds == -np.inf:
            continue
        length = np.sqrt(dot(moved, moved))
        for k in range(len(moved)):
            moved[k] /= length
        if used > 1:
            evaluate_shapes(model.shapes, moved, shapes, transform)
            combine(loadings, shapes, eta)
            new_likelihood = log_likelihood(kind, y, weight, eta, residual)
        if np.log(rng.random()) < new_likelihood - likelihood + odds:
            copy(moved, direction)
            if used > 1:
                copy(eta, state.eta)
            likelihood, changed = new_likelihood, True
            accepted += stepping
    if changed:
        evaluate_shapes(model.shapes, direction, state.shapes, state.transform)
    return accepted / steps if steps else 0.5


@subroutine
def _step(steps: Matrix, size: float, vector: Vector, rng: np.random.Generator) -> float:
    """Move the variables that are in the index. Return the log of the prior's ratio."""
    noise, before = np.zeros(len(vector)), dot(vector, vector)
    for k in range(len(vector)):
        if vector[k] != 0:
            noise[k] = size * rng.standard_normal()
    for k in range(len(vector)):
        if vector[k] != 0:
            vector[k] += dot(steps[k], noise)
    return (before - dot(vector, vector)) / 2


@subroutine
def _flip(members: int, vector: Vector, rng: np.random.Generator) -> float:
    """Add or drop one variable. Return the log of the prior's and the proposal's ratios.

    An index of m variables has a prior probability in proportion to 1 / m, shared by all such.
    """
    q = len(vector)
    k, spread = int(rng.random() * q), 1.0 if rng.random() < 0.5 else 0.2
    adding = vector[k] == 0
    if not adding and members == 1:
        return -np.inf
    value = spread * rng.standard_normal() if adding else vector[k]
    others = members if adding else members - 1
    odds = np.log(spread * others / (q - others)) + value**2 * (1 / spread**2 - 1) / 2
    vector[k] = value if adding else 0.0
    return odds if adding else -odds

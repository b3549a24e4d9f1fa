"""The moves that change the direction of the index."""

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.compiled import subroutine
from sivc._sampler.conditional import VARYING
from sivc._sampler.likelihood import take_shift, try_shift
from sivc._sampler.model import JointModel, State
from sivc._sampler.shapes import evaluate_shapes
from sivc._sampler.terms import column
from sivc._sampler.vectors import add, add_product, clear, copy


@subroutine
def update_direction(
    model: JointModel, state: State, active: int, step: float, rng: np.random.Generator
) -> float:
    """Take Metropolis steps on the sphere, then try to add and drop variables.

    A standard normal vector has a uniform direction. So β is given a random length, and the walk
    can then be an ordinary one, with steps of any covariance. Returns the share of steps accepted.
    """
    point, work, direction = state.point, state.work, state.direction
    n, q = point.length[0], len(direction)
    loadings, part, moved = work.rows, work.vectors[0], work.numbers[0]
    # What multiplies each shape but the constant one, and so the part of η that depends on β.
    used = 1
    for place in range(active):
        term = work.active[place]
        for k in range(1, len(loadings) if state.states[term] == VARYING else 0):
            if state.effects[term, k] != 0:
                while used <= k:
                    clear(n, loadings[used])
                    used += 1
                add(n, state.effects[term, k], column(model, term), loadings[k])
    clear(n, part)
    for k in range(1, used):
        add_product(n, loadings[k], state.shapes[k], part)

    steps, accepted, changed = 0, 0, False
    for attempt in range(model.index_attempts + model.index_flips):
        members = 0
        for k in range(q):
            members += direction[k] != 0
        length = np.sqrt(2 * rng.standard_gamma(members / 2))
        for k in range(q):
            moved[k] = length * direction[k]
        stepping = attempt < model.index_attempts
        if stepping:
            if members == 1:
                continue
            # A long step now and then frees β whenever little depends on it.
            leap = attempt == 0 and rng.random() < 0.25
            size = step ** rng.random() if leap else step
            gain = _step(model.index_steps, size, moved, work.sums, rng)
            steps += 1
        else:
            gain = _flip(q, members, moved, rng)
        if gain == -np.inf:
            continue
        to_unit_length(q, moved)
        if used > 1:
            evaluate_shapes(model.shapes, work.shape_space, moved, used, work.shapes)
            clear(n, point.shift)
            add(n, -1.0, part, point.shift)
            for k in range(1, used):
                add_product(n, loadings[k], work.shapes[k], point.shift)
            gain += try_shift(model.likelihood, point)
        if np.log(rng.random()) < gain:
            copy(q, moved, direction)
            if used > 1:
                take_shift(point)
                add(n, 1.0, point.shift, part)
            changed = True
            accepted += stepping
    if changed:
        evaluate_shapes(model.shapes, work.shape_space, direction, len(loadings), state.shapes)
    return accepted / steps if steps else 0.5


@subroutine
def to_unit_length(q: int, vector: Vector) -> None:
    total = 0.0
    for k in range(q):
        total += vector[k] ** 2
    for k in range(q):
        vector[k] /= np.sqrt(total)


@subroutine
def _step(
    steps: Matrix, size: float, vector: Vector, noise: Vector, rng: np.random.Generator
) -> float:
    """Move the variables that are in the index. Return the log of the prior's ratio."""
    gain = 0.0
    for k in range(len(steps)):
        noise[k] = size * rng.standard_normal() if vector[k] != 0 else 0.0
    for k in range(len(steps)):
        gain += vector[k] ** 2 / 2
        for other in range(len(steps) if vector[k] != 0 else 0):
            vector[k] += steps[k, other] * noise[other]
        gain -= vector[k] ** 2 / 2
    return gain


@subroutine
def _flip(q: int, members: int, vector: Vector, rng: np.random.Generator) -> float:
    """Add or drop one variable. Return the log of the prior's and the proposal's ratios.

    An index of m variables has a prior probability in proportion to 1 / m, shared by all such.
    """
    k, spread = int(rng.random() * q), 1.0 if rng.random() < 0.5 else 0.2
    adding = vector[k] == 0
    if not adding and members == 1:
        return -np.inf
    value = spread * rng.standard_normal() if adding else vector[k]
    others = members if adding else members - 1
    odds = np.log(spread * others / (q - others)) + value**2 * (1 / spread**2 - 1) / 2
    vector[k] = value if adding else 0.0
    return odds if adding else -odds

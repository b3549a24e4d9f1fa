"""The group lasso for a quadratic loss, by block coordinate descent on its Gram matrix."""

import numpy as np

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._jit import compiled, subroutine
from sivc._solver.linalg import anderson_weights, norm_between

MAX_SWEEPS = 2000
# About a second's work. Python cannot see a Ctrl-C until the call ends; the next step goes on.
MOST_PRODUCTS = 4e9
MEMORY = 5


@compiled
def solve_quadratic(
    gram: Matrix, score: Vector, start: Vector, bounds: Integers, thresholds: Vector, tol: float
) -> Vector:
    """Minimise `d' gram d / 2 - score' d + Σ threshold · |block of (start + d)|`; return start + d.

    Block b is the coordinates from `bounds[b]` up to `bounds[b + 1]`. Blocks with threshold 0 are
    eliminated exactly, so that their overlap with the rest cannot slow the descent.
    """
    free, count = np.empty(len(start), np.int64), 0
    for block in range(len(thresholds)):
        if thresholds[block] == 0:
            for k in range(bounds[block], bounds[block + 1]):
                free[count] = k
                count += 1
    free = free[:count]
    reduced, score, solution = gram.copy(), score.copy(), start.copy()
    pivots = _eliminate(gram, reduced, score, free)
    curvatures = _curvatures(gram, reduced, bounds)
    _descend(reduced, score.copy(), solution, bounds, thresholds, curvatures, tol)
    for position in range(count - 1, -1, -1):
        k = free[position]
        rest = score[k]
        for i in range(len(start)):
            rest -= reduced[k, i] * (solution[i] - start[i])
        solution[k] += rest * pivots[position]
    return solution


@subroutine
def _eliminate(gram: Matrix, reduced: Matrix, score: Vector, free: Integers) -> Vector:
    """Gaussian elimination of the free coordinates, in place. Return their inverse pivots.

    A coordinate that earlier ones make redundant gets 0, and so stays where it is.
    """
    pivots = np.zeros(len(free))
    for position in range(len(free)):
        k = free[position]
        _subtract_rows(reduced, score, k, free, pivots, position)
        if reduced[k, k] > 1e-11 * gram[k, k]:
            pivots[position] = 1 / reduced[k, k]
    position = 0
    for k in range(len(score)):
        if position < len(free) and free[position] == k:
            position += 1
        else:
            _subtract_rows(reduced, score, k, free, pivots, len(free))
    return pivots


@subroutine
def _subtract_rows(
    reduced: Matrix, score: Vector, k: int, free: Integers, pivots: Vector, count: int
) -> None:
    row = reduced[k]
    for position in range(count):
        source = reduced[free[position]]
        factor = source[k] * pivots[position]
        score[k] -= factor * score[free[position]]
        for i in range(len(row)):
            row[i] -= factor * source[i]


@subroutine
def _curvatures(gram: Matrix, reduced: Matrix, bounds: Integers) -> Vector:
    """Gershgorin's bound on each block's largest eigenvalue; tight, as the blocks are whitened."""
    curvatures = np.zeros(len(bounds) - 1)
    for block in range(len(curvatures)):
        for k in range(bounds[block], bounds[block + 1]):
            # The floor is for a block of which the free coordinates leave only rounding errors.
            bound = 1e-10 * abs(gram[k, k]) + 1e-200
            for j in range(bounds[block], bounds[block + 1]):
                bound += abs(reduced[k, j])
            curvatures[block] = max(curvatures[block], bound)
    return curvatures


@subroutine
def _descend(
    gram: Matrix,
    score: Vector,
    solution: Vector,
    bounds: Integers,
    thresholds: Vector,
    curvatures: Vector,
    tol: float,
) -> None:
    """Sweep over the penalized blocks, with Anderson's extrapolation every few sweeps."""
    size = len(solution)
    solutions, scores = np.empty((MEMORY + 1, size)), np.empty((MEMORY + 1, size))
    sweeps = int(min(MAX_SWEEPS, 20 + MOST_PRODUCTS / (size * size + 1)))
    for sweep in range(sweeps):
        change = _sweep(gram, score, solution, bounds, thresholds, curvatures)
        if sweep == 0:
            # A large step will be followed by another, so it need not be exact.
            tol = max(tol, 1e-3 * change)
        if change <= tol:
            return
        slot = sweep % (MEMORY + 1)
        for i in range(size):
            solutions[slot, i], scores[slot, i] = solution[i], score[i]
        if slot == MEMORY and sweep < sweeps - 1:
            _extrapolate(solutions, scores, solution, score, bounds, thresholds)


@subroutine
def _sweep(
    gram: Matrix,
    score: Vector,
    solution: Vector,
    bounds: Integers,
    thresholds: Vector,
    curvatures: Vector,
) -> float:
    """Take a proximal step on each block. Return the size of the whole move."""
    target = np.empty(len(solution))
    moved = 0.0
    for block in range(len(thresholds)):
        if thresholds[block] == 0:
            continue
        first, stop, curvature = bounds[block], bounds[block + 1], curvatures[block]
        for k in range(first, stop):
            target[k] = curvature * solution[k] + score[k]
        norm = norm_between(target, first, stop)
        # Exact zeros, because selection is read off the coefficients.
        shrink = (1 - thresholds[block] / norm) / curvature if norm > thresholds[block] else 0.0
        for k in range(first, stop):
            change = shrink * target[k] - solution[k]
            if change != 0:
                solution[k] = shrink * target[k]
                moved += curvature * change * change
                for i in range(len(score)):
                    score[i] -= change * gram[k, i]
    return np.sqrt(moved)


@subroutine
def _extrapolate(
    solutions: Matrix,
    scores: Matrix,
    solution: Vector,
    score: Vector,
    bounds: Integers,
    thresholds: Vector,
) -> None:
    """Move to the mix of the last sweeps that Anderson's method suggests, if that is better."""
    size = len(solution)
    products = np.empty((MEMORY, MEMORY))
    for a in range(MEMORY):
        for b in range(a + 1):
            total = 0.0
            for i in range(size):
                total += (solutions[a + 1, i] - solutions[a, i]) * (
                    solutions[b + 1, i] - solutions[b, i]
                )
            products[a, b] = products[b, a] = total
    weights = anderson_weights(products)
    mixed, mixed_score = solution.copy(), score.copy()
    for a in range(MEMORY):
        for i in range(size):
            mixed[i] += weights[a] * (solutions[a + 1, i] - solution[i])
            mixed_score[i] += weights[a] * (scores[a + 1, i] - score[i])
    gain = 0.0
    for i in range(size):
        gain += (score[i] + mixed_score[i]) * (mixed[i] - solution[i]) / 2
    for block in range(len(thresholds)):
        first, stop = bounds[block], bounds[block + 1]
        gain += thresholds[block] * (
            norm_between(solution, first, stop) - norm_between(mixed, first, stop)
        )
    if gain > 0:
        for i in range(size):
            solution[i], score[i] = mixed[i], mixed_score[i]

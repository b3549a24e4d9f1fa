"""The quadratic model of the loss about a point, in all free coefficients and β at once.

Moving β together with the rest is a Gauss-Newton step. Alternating between them would crawl.
"""

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.families import Evaluation
from sivc._core.problem import Problem
from sivc._solver.blocks import Blocks, fill_columns, fill_scores
from sivc._solver.working_set import Point, WorkingSet

# Subjects per pass: the working set's columns never exist for more than this many.
CHUNK = 512


def quadratic_model(working: WorkingSet, point: Point, roots: Matrix) -> tuple[Matrix, Vector]:
    """The Gram matrix and the score of the mean loss, with the blocks in whitened coordinates."""
    problem, outcome = working.problem, point.outcome
    share = 1 / problem.family.size
    scale = np.sqrt(share * outcome.curvature + 1e-300)
    basis = point.basis * scale
    head = _head_columns(working, point)
    head *= scale
    targets = outcome.residual[None] * (share / scale)
    if outcome.coupling is not None:
        targets = np.concatenate([targets, outcome.coupling * (np.sqrt(share) / scale)])

    def products(first: int) -> tuple[Matrix, Matrix]:
        own = slice(first, first + CHUNK)
        piece = np.ascontiguousarray(basis[:, own])
        columns = np.empty((len(point.vector), piece.shape[1]))
        columns[: working.head] = head[:, own]
        fill_columns(problem.features, first, piece, working.blocks, roots, columns[working.head :])
        return columns @ columns.T, targets[:, own] @ columns.T

    gram, crossed = products(0)
    for first in range(CHUNK, len(scale), CHUNK):
        more_gram, more_crossed = products(first)
        gram += more_gram
        crossed += more_crossed
    if outcome.coupling is not None:
        # Not quite all of it, so that a column which is constant within strata keeps a pivot.
        gram -= crossed[1:].T @ ((1 - 1e-10) * crossed[1:])
    return gram, crossed[0]


def whitened_score(working: WorkingSet, point: Point, roots: Matrix) -> Vector:
    """The score of `quadratic_model` alone, at a small part of the cost."""
    problem = working.problem
    residual = point.outcome.residual / problem.family.size
    norms = np.empty(len(roots))
    blocks = fill_scores(problem.features, point.basis * residual, working.blocks, roots, norms)
    return np.concatenate([_head_columns(working, point) @ residual, blocks])


def index_step(
    problem: Problem, direction: Vector, loadings: Matrix, outcome: Evaluation
) -> Vector:
    """The step of a single β along the sphere, when only the unpenalized columns move with it.

    `loadings` and `outcome` are as in a `Point`, and may come from any fit.
    """
    blocks = Blocks(*np.empty((3, 0), dtype=np.int64))
    working = WorkingSet(problem, blocks, problem.empty_coefficients((direction,)), True)
    point = working.first_point()._replace(loadings=loadings, outcome=outcome)
    gram, score = quadratic_model(working, point, np.empty((0, 1, 1)))
    gram += np.diag(1e-6 * gram.diagonal() + 1e-12)
    step = np.linalg.solve(gram, score)[working.directions[0]]
    return step - (step @ direction) * direction


def _head_columns(working: WorkingSet, point: Point) -> Matrix:
    problem = working.problem
    columns = np.empty((working.head, len(point.eta)))
    columns[working.linear] = problem.linear
    columns[working.main] = point.basis[problem.main_rows]
    for number, own in enumerate(working.directions):
        variables, rows = problem.indices[number].variables, problem.index_rows[number]
        direction = point.directions[number]
        slope = np.einsum("ki,ki->i", point.loadings[rows], point.slopes[rows])
        # The derivative of the index in each component of β, when β is then normalised again.
        columns[own] = slope * (variables - direction[:, None] * (direction @ variables))
    return columns

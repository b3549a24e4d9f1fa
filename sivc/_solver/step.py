"""The quadratic model of the loss about a point, in all free coefficients and β at once.

Moving β together with the rest is a Gauss-Newton step. Alternating between them would crawl.
"""

from concurrent.futures import Executor
from functools import reduce
from operator import iadd

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.problem import Problem
from sivc._solver.blocks import fill_columns, fill_scores
from sivc._solver.working_set import Point, WorkingSet

# Subjects per pass: the working set's columns never exist for more than this many.
CHUNK = 512
# Subjects per task. The sums do not depend on how many threads share the tasks.
TASK = 4 * CHUNK
MANY_COLUMNS = 128


def quadratic_model(
    working: WorkingSet,
    point: Point,
    roots: Matrix,
    threads: Executor | None = None,
    stride: int = 1,
) -> tuple[Matrix, Vector]:
    """The Gram matrix and the score of the mean loss, with the blocks in whitened coordinates.

    With a `stride`, the Gram matrix is an estimate from every so many subjects.
    """
    problem, outcome, size = working.problem, point.outcome, len(point.vector)
    n, share = len(point.eta), stride / problem.family.size
    coupling = np.empty((0, n)) if outcome.coupling is None else outcome.coupling
    if stride > 1:
        # Each row centres within a period, and must now do so among the subjects that count.
        totals, counted = coupling.sum(axis=1), coupling[:, ::stride].sum(axis=1)
        coupling = coupling * np.sqrt(totals / (counted + 1e-200))[:, None]
    mixed = problem.features.dtype == np.float32 and size >= MANY_COLUMNS
    chunk, length = CHUNK * stride, TASK * stride

    def products(first: int) -> Matrix:
        """Of the columns with each other, the residual and the coupling, for some subjects."""
        own = slice(first, first + chunk, stride)
        scale = np.sqrt(share * outcome.curvature[own] + 1e-300)
        columns = np.empty((size + 1 + len(coupling), len(scale)))
        _fill_head_columns(working, point, own, columns)
        columns[: working.head] *= scale
        basis, blocks = point.basis[:, own] * scale, columns[working.head : size]
        fill_columns(problem.features, first, stride, basis, working.blocks, roots, blocks)
        np.multiply(outcome.residual[own], share / scale, out=columns[size])
        if len(coupling):
            np.multiply(coupling[:, own], share**0.5 / scale, out=columns[size + 1 :])
        return _mixed_products(columns, slice(working.head, size)) if mixed else columns @ columns.T

    def task(first: int) -> Matrix:
        return reduce(iadd, map(products, range(first, min(first + length, n), chunk)))

    apply = threads.map if threads and n > length else map
    sums = reduce(iadd, apply(task, range(0, n, length)))
    gram, crossed = sums[:size, :size], sums[size + 1 :, :size]
    if len(coupling):
        # Not quite all of it, so that a column which is constant within strata keeps a pivot.
        gram = gram - crossed.T @ ((1 - 1e-10) * crossed)
    return gram, sums[size, :size].copy() if stride == 1 else whitened_score(working, point, roots)


def _mixed_products(columns: Matrix, blocks: slice) -> Matrix:
    """`columns @ columns.T`, with the blocks among themselves in single precision.

    The score and the unpenalized columns, which can be nearly collinear, keep all their digits.
    """
    products = np.empty((len(columns), len(columns)))
    single = columns[blocks].astype(np.float32)
    inner = single @ single.T
    inner.reshape(-1)[:: len(inner) + 1] *= 1 + 2e-6  # so that rounding leaves it positive
    products[blocks, blocks] = inner
    others = np.r_[: blocks.start, blocks.stop : len(columns)]
    products[:, others] = crossed = columns @ columns[others].T
    products[others] = crossed.T
    return products


def whitened_score(working: WorkingSet, point: Point, roots: Matrix) -> Vector:
    """The score of `quadratic_model` alone, at a small part of the cost."""
    problem = working.problem
    residual = point.outcome.residual / problem.family.size
    weighted = point.basis * residual
    parts = [problem.linear @ residual, (point.basis @ residual)[problem.main_rows]]
    for number in range(len(working.directions)):
        direction, slope = point.directions[number], _index_slope(problem, point, number)
        pull = problem.indices[number].variables @ (slope * residual)
        parts.append(pull - (direction @ pull) * direction)
    blocks = fill_scores(problem.features, weighted, working.blocks, roots, np.empty(len(roots)))
    return np.concatenate([*parts, blocks])


def _fill_head_columns(working: WorkingSet, point: Point, own: slice, columns: Matrix) -> None:
    problem = working.problem
    columns[working.linear] = problem.linear[:, own]
    columns[working.main] = point.basis[problem.main_rows, own]
    for number, rows in enumerate(working.directions):
        variables, direction = problem.indices[number].variables[:, own], point.directions[number]
        # The derivative of the index in each component of β, when β is then normalised again.
        along = variables - direction[:, None] * (direction @ variables)
        np.multiply(along, _index_slope(problem, point, number, own), out=columns[rows])


def _index_slope(problem: Problem, point: Point, number: int, own: slice = slice(None)) -> Vector:
    """The derivative of η in an index, for these subjects."""
    rows = problem.index_rows[number]
    return np.einsum("ki,ki->i", point.loadings[rows, own], point.slopes[rows, own])

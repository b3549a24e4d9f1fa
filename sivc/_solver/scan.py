"""The gradient of every block, which tells what the working set lacks."""

from collections.abc import Callable
from concurrent.futures import Executor
from math import ceil

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.problem import Problem
from sivc._solver.blocks import Blocks, fill_roots, fill_scores
from sivc._solver.values import Penalty

# Entries of X in one task. Between tasks Python can see a Ctrl-C.
TASK_SIZE = 4_000_000
LEAST_SHARED = 500_000


class Scanner:
    """Knows K_j, and measures gradients against it."""

    def __init__(
        self, problem: Problem, penalty: Penalty, blocks: Blocks, threads: Executor | None
    ) -> None:
        self.problem, self.penalty, self.blocks, self.threads = problem, penalty, blocks, threads
        self._shares = problem.family.weights / problem.family.size
        self._width = int(np.diff(problem.part_bounds).max())
        self._known = np.zeros((len(problem.features), len(problem.modifiers)))
        self._frozen_basis = None
        if penalty.norm == "frozen":
            self._frozen_basis, _ = problem.stacked_basis(penalty.frozen_directions)
        self._all_roots: Matrix | None = None
        self._roots_at: tuple[Vector, ...] = ()

    def roots(self, blocks: Blocks, basis: Matrix) -> Matrix:
        basis = basis if self._frozen_basis is None else self._frozen_basis
        roots = np.zeros((len(blocks.size), self._width, self._width))
        self._in_tasks(
            len(roots),
            lambda own: fill_roots(
                self.problem.features,
                basis,
                self._shares,
                blocks.take(own),
                self._known,
                roots[own],
            ),
        )
        if self.penalty.norm == "identity":
            roots[blocks.row >= len(self.problem.modifiers)] = np.eye(self._width)
        return roots

    def scores(
        self, directions: tuple[Vector, ...], basis: Matrix, residual: Vector, slack: float
    ) -> Vector:
        """Each block's gradient norm, with K from directions no further than `slack` away.

        Refreshing K for every feature costs twice as much as the gradients do.
        """
        if self._all_roots is None or (
            self.penalty.norm == "current" and self._distance(directions) > slack
        ):
            self._all_roots, self._roots_at = self.roots(self.blocks, basis), directions
        roots, scores = self._all_roots, np.empty(len(self._all_roots))
        weighted = basis * (residual / self.problem.family.size)
        unit = 1.0
        if slack and self.problem.features.dtype == np.float32:
            # Twice as fast, and six digits are plenty to tell a search which blocks to try.
            unit = float(np.abs(weighted).max()) + 1e-300
            weighted = (weighted / unit).astype(np.float32)
        self._in_tasks(
            len(roots),
            lambda own: fill_scores(
                self.problem.features, weighted, self.blocks.take(own), roots[own], scores[own]
            ),
        )
        return scores * unit

    def _distance(self, directions: tuple[Vector, ...]) -> float:
        pairs = zip(directions, self._roots_at, strict=True)
        return sum(float((new - old) @ (new - old)) for new, old in pairs) ** 0.5

    def _in_tasks(self, count: int, work: Callable[[slice], object]) -> None:
        entries = count * len(self._shares)
        if entries <= LEAST_SHARED:
            work(slice(None))
            return
        # An even number of tasks suits two threads, and an even length keeps pairs of blocks whole.
        length = 2 * ceil(count / (4 * ceil(entries / (2 * TASK_SIZE))))
        tasks = [slice(first, first + length) for first in range(0, count, length)]
        list((self.threads.map if self.threads else map)(work, tasks))

"""The paper's grid of penalty levels, worked out only where a search goes."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from sivc._core.arrays import Mask, Vector
from sivc._core.newton import fit_unpenalized
from sivc._core.problem import Problem
from sivc._solver import Fit, Levels, Solver
from sivc._tuning.settings import TuningOptions

PATH_LENGTH = 20
# Levels for β, in standard errors of a gradient that is pure noise.
INDEX_PATH = np.geomspace(12, 0.25, 9)
_NOTHING = Levels(np.inf, np.inf)
_TOL = 1e-4

# A row (λ1), a column (λ2) and a layer (the level for β). Levels fall as each number rises.
Cell = tuple[int, int, int]


def block_limit(problem: Problem) -> float:
    """More active blocks than this make a fit saturated."""
    return problem.family.size / 2


class ConstantPath:
    """The lasso with constant effects only, which gives every grid its rows."""

    def __init__(self, solver: Solver, settings: TuningOptions, floor: float) -> None:
        problem = solver.problem
        self.shares = np.geomspace(1, floor, PATH_LENGTH)
        # The paper's z lacks the last index variable, and its grid is made with that z.
        redundant = [index.variables[-1] for index in problem.indices if index.linear]
        kept = [not any(np.array_equal(z, u) for u in redundant) for z in problem.linear]
        self.problem = replace(problem, linear=problem.linear[kept], indices=())
        weights = solver.penalty.weights[:, : len(problem.modifiers)]
        penalty = replace(solver.penalty, weights=weights, norm="current", index_weights=None)
        self._solver = Solver(self.problem, penalty, threads=solver.threads)
        self._null = self._solver.fit(self.problem.empty_coefficients(), _NOTHING, _TOL / 100)
        self.levels = np.array([settings.lambda1])
        if settings.lambda1 is None:
            scores = self._solver.scores(self._null.coefficients)
            self.levels = _highest_level(self._solver, scores, ~self._solver.varying) * self.shares
        self._fits: dict[int, Fit] = {}

    def fit(self, row: int) -> Fit:
        if row not in self._fits:
            start = self._fits.get(max((r for r in self._fits if r < row), default=-1), self._null)
            levels = Levels(self.levels[row], np.inf)
            self._fits[row] = self._solver.fit(start, levels, _TOL, block_limit(self.problem))
        return self._fits[row]


class Grid:
    """The levels for one starting direction."""

    def __init__(
        self,
        solver: Solver,
        path: ConstantPath,
        directions: tuple[Vector, ...],
        settings: TuningOptions,
    ) -> None:
        self.solver, self.path, self.directions = solver, path, directions
        self._given = settings.lambda2 if solver.problem.indices else 0.0
        family = solver.problem.family
        if settings.index_penalty == "auto" and settings.move_index:
            noise = family.noise_variance * family.typical_curvature
            self._index_levels = INDEX_PATH * np.sqrt(noise / family.size)
        else:
            given = settings.index_penalty
            self._index_levels = np.array([given if isinstance(given, float) else 0.0])
        columns = PATH_LENGTH if self._given is None else 1
        self.shape = (len(path.levels), columns, len(self._index_levels))
        self._tops: dict[int, float] = {}

    def __contains__(self, cell: Cell) -> bool:
        return all(0 <= place < size for place, size in zip(cell, self.shape, strict=True))

    def levels(self, cell: Cell) -> Levels:
        row, column, layer = cell
        varying = self._top(row) * self.path.shares[column] if self._given is None else self._given
        return Levels(
            float(self.path.levels[row]), float(varying), float(self._index_levels[layer])
        )

    def nearest(self, cell: Cell, varying: float) -> Cell:
        """The cell of the same row and layer whose λ2 is closest to `varying`."""
        if self._given is not None:
            return cell
        distances = np.abs(self._top(cell[0]) * self.path.shares - varying)
        return cell[0], int(distances.argmin()), cell[2]

    def _top(self, row: int) -> float:
        """The least λ2 that keeps all varying parts at 0, once g0 is added to the row's lasso."""
        if row not in self._tops:
            family = self.solver.problem.family
            columns = self._basis[1 - family.has_intercept :]
            residual = fit_unpenalized(family, columns, self.path.fit(row).eta).at.residual
            scores = self._varying.scanner.scores(self.directions, self._basis, residual, 0.0)
            self._tops[row] = _highest_level(self._varying, scores, self._varying.varying)
        return self._tops[row]

    @cached_property
    def _basis(self) -> Vector:
        return self.solver.problem.stacked_basis(self.directions)[0]

    @cached_property
    def _varying(self) -> Solver:
        """A solver of its own, which keeps K at the starting direction."""
        weights = self.solver.penalty.weights.copy()
        weights[:, 0] = np.inf
        penalty = replace(self.solver.penalty, weights=weights)
        return Solver(self.solver.problem, penalty, threads=self.solver.threads)


def _highest_level(solver: Solver, scores: Vector, among: Mask) -> float:
    among = among & (solver.weights > 0)
    # Above the rounding errors of a perfect fit, and a hair above the first block's gradient.
    scores = np.maximum(scores[among], 1e-8 * solver.problem.family.noise_variance**0.5)
    return float(np.max(scores / solver.weights[among], initial=1e-100)) * (1 + 1e-6)

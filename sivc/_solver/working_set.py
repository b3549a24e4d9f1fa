"""The coefficients that are free to move, as one vector, and the model at such a vector."""

from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.families import Evaluation
from sivc._core.problem import Coefficients, Problem
from sivc._solver.blocks import Blocks, fill_loadings


class Point(NamedTuple):
    vector: Vector
    directions: tuple[Vector, ...]
    basis: Matrix
    slopes: Matrix
    loadings: Matrix  # what multiplies each row of the basis, for each subject
    eta: Vector
    outcome: Evaluation


class WorkingSet:
    """Lays out the linear effects, g0, the directions (unless fixed) and the blocks, in order."""

    def __init__(
        self, problem: Problem, blocks: Blocks, start: Coefficients, move_index: bool
    ) -> None:
        self.problem, self.blocks, self.start = problem, blocks, start
        self.linear = slice(0, len(problem.linear))
        self.main = slice(self.linear.stop, self.linear.stop + len(problem.main_rows))
        self.directions: list[slice] = []
        end = self.main.stop
        for direction in start.directions if move_index else ():
            self.directions.append(slice(end, end + len(direction)))
            end += len(direction)
        self.head = end
        ends = end + blocks.size.cumsum()
        self.bounds = np.concatenate([np.arange(end + 1), ends])
        self._features = blocks.feature.repeat(blocks.size)
        self._rows = (blocks.row + blocks.size - ends).repeat(blocks.size)
        self._rows += np.arange(end, self.bounds[-1])
        self._fixed_basis = None if self.directions else problem.stacked_basis(start.directions)

    def first_point(self, known: Point | None = None) -> Point:
        """The start. `known` is the same model in another working set, and spares the work."""
        start = self.start
        effects = np.zeros(len(self._rows))
        if len(start.support):
            where = start.support[:-1].searchsorted(self._features)
            given = start.support[where] == self._features
            effects[given] = start.effects[where[given], self._rows[given]]
        directions = start.directions if self.directions else ()
        main = start.main[self.problem.main_rows]
        vector = np.concatenate([start.linear, main, *directions, effects])
        return self.at(vector) if known is None else Point(vector, *known[1:])

    def at(self, vector: Vector) -> Point:
        """The model at `vector`, whose directions are put back on the unit sphere in place."""
        problem = self.problem
        for own in self.directions:
            vector[own] /= np.sqrt(vector[own] @ vector[own])
        directions = tuple(vector[own] for own in self.directions) or self.start.directions
        basis, slopes = self._fixed_basis or problem.stacked_basis(directions)
        loadings = np.zeros(basis.shape)
        loadings[problem.main_rows] = vector[self.main, None]
        fill_loadings(problem.features, self.blocks, vector[self.head :], loadings)
        eta = np.einsum("ki,ki->i", loadings, basis)
        eta += vector[self.linear] @ problem.linear
        return Point(vector, directions, basis, slopes, loadings, eta, problem.family.evaluate(eta))

    def coefficients(self, point: Point) -> Coefficients:
        main = np.zeros(len(point.basis))
        main[self.problem.main_rows] = point.vector[self.main]
        values = point.vector[self.head :]
        used = values != 0
        features = self._features[used]
        # The blocks come in the order of their features.
        support = np.concatenate([features[:1], features[1:][features[1:] != features[:-1]]])
        where = support.searchsorted(features)
        effects = np.zeros((len(support), len(main)))
        effects[where, self._rows[used]] = values[used]
        return Coefficients(point.vector[self.linear], point.directions, main, support, effects)

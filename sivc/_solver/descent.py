"""The fixed point on a working set.

At the fixed point the coefficients minimise the objective given β, and β is a stationary point of
the loss given the coefficients. K follows β, so no one objective falls throughout. Each step does
lower the objective with K held as it is at the step's start. Anderson's method then mixes the last
few steps, which both speeds up a slow drift and damps a cycle.
"""

from collections.abc import Callable
from concurrent.futures import Executor
from typing import NamedTuple, TypeAlias

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.families import Family
from sivc._solver.blocks import unwhiten, whiten
from sivc._solver.linalg import anderson_weights
from sivc._solver.quadratic import solve_quadratic
from sivc._solver.step import quadratic_model, whitened_score
from sivc._solver.tether import Tether
from sivc._solver.working_set import Point, WorkingSet

# Is shown the directions after each step, and may end the fit by raising.
Watch: TypeAlias = Callable[[tuple[Vector, ...]], None]

MEMORY = 6
# Where little varies with the index, the Gauss-Newton curvature in β vanishes but the true one
# does not. This many units of log-likelihood per squared radian stand in for it.
INDEX_DAMPING = 2.0
LONGEST_TURN = 0.4
# The caution after some fifty failed steps, as where the likelihood has no maximum.
HOPELESS = 1e30
# The Gram matrix only sets the pace, so it is kept while the steps are this short (in units of the
# noise) and shrink at least this fast.
SHORT_STEP = 0.12
FAST_RATE = 0.6
# A rough fit's Gram matrix may come from a sample of the subjects: this many for each column.
ROUGH = 1e-2  # the tolerance, in units of the noise
SUBJECTS_PER_COLUMN = 12
FEWEST_SUBJECTS = 4000
SAME_DIRECTION = 0.999  # the inner product beyond which another fit's Gram matrix will do


class LocalPenalty(NamedTuple):
    roots: Callable[[Point], Matrix]  # of the working set's blocks
    thresholds: Callable[[Vector], Vector]  # the penalty's slope at the blocks' norms
    index_levels: Vector | None
    tether: Tether | None


class Curvature(NamedTuple):
    """A Gram matrix, and where it was worked out."""

    gram: Matrix
    eta: Vector
    directions: tuple[Vector, ...]

    def suits(self, point: Point, family: Family) -> bool:
        change = point.eta - self.eta
        distance = (change * change) @ point.outcome.curvature / family.size
        pairs = zip(point.directions, self.directions, strict=True)
        return bool(distance < SHORT_STEP**2 * family.noise_variance) and all(
            new @ old > SAME_DIRECTION for new, old in pairs
        )


class Descent:
    def __init__(
        self,
        working: WorkingSet,
        penalty: LocalPenalty,
        threads: Executor | None = None,
        inherited: Curvature | None = None,
        known: Point | None = None,
    ) -> None:
        self.working, self.penalty, self.threads = working, penalty, threads
        self.point = working.first_point(known)
        self.roots = penalty.roots(self.point)
        self.iterations, self.stride = 0, 1
        self._thresholds = np.zeros(len(working.bounds) - 1)
        self._ceiling = np.inf
        suits = inherited is not None and inherited.suits(self.point, working.problem.family)
        self.curvature = inherited if suits else None
        self._caution = 0.0
        self._targets: list[Vector] = []
        self._steps: list[Vector] = []

    def run(self, tol: float, max_iter: int, watch: Watch | None = None) -> bool:
        """Step until a step changes the linear predictor by less than `tol`. Say if one did."""
        working = self.working
        noise = working.problem.family.noise_variance**0.5
        short, previous = SHORT_STEP * noise, np.inf
        if working.directions and tol > ROUGH * noise:
            enough = max(SUBJECTS_PER_COLUMN * len(self.point.vector), FEWEST_SUBJECTS)
            self.stride = max(len(self.point.eta) // enough, 1)
        kinked = any(index.basis.degree == 1 for index in working.problem.indices)
        while self.iterations < max_iter and self._caution < HOPELESS:
            self.iterations += 1
            target, step, gram = self._propose(tol)
            length = abs(float(step @ gram @ step)) ** 0.5
            if length <= tol:
                self._move(working.at(target))
                return True
            self._targets = [*self._targets[1 - MEMORY :], target]
            self._steps = [*self._steps[1 - MEMORY :], step]
            if length > min(short, FAST_RATE * previous):
                self.curvature = None
            previous = length
            point = self._extrapolate(gram) or self._attempt(target.copy())
            if point is None and self.stride > 1 and self._turn(target) <= LONGEST_TURN:
                # The sample may have missed the few carriers of a rare feature.
                self.stride, self.curvature, self._steps, self._targets = 1, None, [], []
                continue
            if point is None:
                # Levenberg and Marquardt's remedy, for β alone.
                self._caution, self.curvature = max(4 * self._caution, 0.25), None
                if kinked and self._caution > 1e3:
                    # β rests on a kink, where its gradient never vanishes. Hold it there.
                    self._caution = 1e20
                point = self._backtrack(target)
            elif not kinked:
                self._caution /= 1.5
            if watch is not None:
                watch(point.directions)
            self._move(point)
        return False

    def _move(self, point: Point) -> None:
        self.point = point
        if self.working.directions:
            self.roots = self.penalty.roots(point)

    def _propose(self, tol: float) -> tuple[Vector, Vector, Matrix]:
        """The minimum of the quadratic model, the whitened step to it, and the model's Gram."""
        working, point, head = self.working, self.point, self.working.head
        if self.curvature is None:
            gram, score = quadratic_model(working, point, self.roots, self.threads, self.stride)
            self.curvature = Curvature(gram, point.eta, point.directions)
        else:
            score = whitened_score(working, point, self.roots)
        gram = self.curvature.gram.copy()
        start = point.vector.copy()
        start[head:], norms = whiten(self.roots, working.blocks.size, start[head:])
        self._thresholds[head:] = self.penalty.thresholds(norms)
        if self.penalty.index_levels is not None and working.directions:
            self._thresholds[working.main.stop : head] = self.penalty.index_levels
        self._ceiling = self._objective(point, norms)
        self._ceiling += 1e-13 * abs(self._ceiling)

        thresholds, family = self._thresholds.copy(), working.problem.family
        diagonal = gram.reshape(-1)[:: len(gram) + 1]
        tether = self.penalty.tether
        if tether and (excess := tether.excess(start[working.main])) is not None:
            score[working.main] -= tether.stiffness * excess
            diagonal[working.main] += tether.stiffness * (excess != 0)
        for own in working.directions:
            diagonal[own] *= 1 + self._caution
            diagonal[own] += INDEX_DAMPING * family.noise_variance / family.size
            if self.penalty.index_levels is not None:
                # Normalising β afterwards takes back part of the penalty's pull towards 0.
                score[own] += (thresholds[own] @ np.abs(start[own])) * start[own]
                anchor = own.start + np.abs(start[own]).argmax()
                gram[anchor], gram[:, anchor], thresholds[anchor] = 0, 0, 0

        target = solve_quadratic(gram, score, start, working.bounds, thresholds, 0.03 * tol)
        step = target - start
        unwhiten(self.roots, working.blocks.size, target[head:])
        return target, step, gram

    def _objective(self, point: Point, norms: Vector) -> float:
        """The objective with K, the dispersion and the penalty's slopes as at the step's start."""
        head = self.working.head
        loss = point.outcome.loss * self.point.outcome.dispersion
        value = self._thresholds[head:] @ norms + loss / self.working.problem.family.size
        if self.penalty.index_levels is not None:
            value += self._thresholds[:head] @ np.abs(point.vector[:head])
        tether = self.penalty.tether
        if tether and (excess := tether.excess(point.vector[self.working.main])) is not None:
            value += tether.stiffness @ excess**2 / 2
        return float(value)

    def _attempt(self, vector: Vector) -> Point | None:
        working = self.working
        if self._turn(vector) > LONGEST_TURN:
            return None
        point = working.at(vector)
        _, norms = whiten(self.roots, working.blocks.size, vector[working.head :])
        return point if self._objective(point, norms) <= self._ceiling else None

    def _turn(self, vector: Vector) -> float:
        own = slice(self.working.main.stop, self.working.head)
        change = vector[own] - self.point.vector[own]
        return float(change @ change) ** 0.5

    def _extrapolate(self, gram: Matrix) -> Point | None:
        if len(self._steps) < 2:
            return None
        steps = np.array(self._steps)
        mixed = anderson_weights(steps @ gram @ steps.T) @ np.array(self._targets)
        mixed[self._targets[-1] == 0] = 0
        point = self._attempt(mixed)
        if point is None:
            del self._targets[:-1], self._steps[:-1]
        return point

    def _backtrack(self, target: Vector) -> Point:
        origin = self.point.vector
        length = min(0.5, 0.99 * LONGEST_TURN / max(self._turn(target), 1e-300))
        for _ in range(30):
            point = self._attempt(origin + length * (target - origin))
            if point is not None:
                return point
            length /= 2
        return self.point

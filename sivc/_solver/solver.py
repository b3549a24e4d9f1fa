"""A fit at given penalty levels, optimal over all features."""

from concurrent.futures import Executor
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Integers, Mask, Vector
from sivc._core.penalties import lasso
from sivc._core.problem import Coefficients, Problem
from sivc._solver.blocks import Blocks, whiten
from sivc._solver.descent import Curvature, Descent, LocalPenalty, Watch
from sivc._solver.scan import Scanner
from sivc._solver.tether import Tether
from sivc._solver.values import Levels, Penalty
from sivc._solver.working_set import WorkingSet

# A block joins the working set when its gradient reaches this share of its level.
NEAR = 0.92
# While searching, K for blocks outside the working set may be from a β this far away.
SEARCH_SLACK = 0.03
# Unpenalized columns are all in the working set, and its Gram matrix has to fit in memory.
MOST_UNPENALIZED = 10_000
# A fit keeps its Gram matrix for the fits that start from it, if that has few entries or is a small
# share of X. A search holds dozens of fits.
FEW_ENTRIES = 180**2
SMALL_SHARE = 0.002
# With so few, a new Gram matrix costs next to nothing, and is steadier under separation.
FEW_SUBJECTS = 80


class Fit(NamedTuple):
    coefficients: Coefficients
    levels: Levels
    eta: Vector
    loss: float
    df: float
    penalized_df: float  # the penalized blocks' part of it
    feature_df: float  # that part again, with each feature counted at most once
    converged: bool
    iterations: int
    active: Integers  # the solver's blocks that are not zero
    nearest: Integers  # the other blocks with the steepest gradients
    nearest_scores: Vector
    members: Integers  # the blocks of the last working set
    curvature: Curvature | None  # of that working set


class Solver:
    """Fits one problem under one penalty, at any levels and from any start.

    `tol` is on the root mean square change of the linear predictor, in units of the noise.
    """

    def __init__(
        self,
        problem: Problem,
        penalty: Penalty,
        *,
        move_index: bool = True,
        max_iter: int = 500,
        threads: Executor | None = None,
    ) -> None:
        self.problem, self.penalty = problem, penalty
        self.move_index, self.max_iter, self.threads = move_index, max_iter, threads
        feature, part = np.divmod(
            np.flatnonzero(np.isfinite(penalty.weights)), penalty.weights.shape[1]
        )
        self.blocks = Blocks(feature, problem.part_bounds[part], np.diff(problem.part_bounds)[part])
        self.weights = penalty.weights[feature, part]
        self.varying = part >= len(problem.modifiers)
        self.scanner = Scanner(problem, penalty, self.blocks, threads)
        self._part = part

    def fit(
        self,
        start: Coefficients | Fit,
        levels: Levels,
        tol: float,
        limit: float = np.inf,
        watch: Watch | None = None,
    ) -> Fit:
        """Solve from `start`: any coefficients, or a nearby fit by this solver.

        The fit is given up, as not converged, once more than `limit` blocks are active.
        """
        block_levels = self._block_levels(levels)
        if isinstance(start, Fit):
            coefficients, active = start.coefficients, start.active
            nearest, scores = start.nearest, start.nearest_scores
        else:
            coefficients, active = start, self._active_in(start)
            nearest, scores = self._nearest(self.scores(start), block_levels, active)
        chosen = block_levels == 0
        if (count := self.blocks.size[chosen].sum()) > MOST_UNPENALIZED:
            raise ValueError(
                f"A penalty of 0 leaves {count:,} columns unpenalized; the limit is "
                f"{MOST_UNPENALIZED:,}. Use positive penalties, or fewer features."
            )
        chosen[active] = np.isfinite(block_levels[active])
        slack = SEARCH_SLACK if tol > 1e-5 else 0.0
        tol *= self.problem.family.noise_variance**0.5

        iterations, point = 0, None
        while True:
            members, inherited = None, None
            if isinstance(start, Fit) and not iterations:
                members, inherited = self._inherit(start, chosen, block_levels)
            if members is None:
                chosen[nearest[scores >= NEAR * block_levels[nearest]]] = True
                members = np.flatnonzero(chosen)
            chosen[members] = True
            working = WorkingSet(
                self.problem, self.blocks.take(members), coefficients, self.move_index
            )
            penalty = self._local_penalty(working, members, block_levels, levels)
            descent = Descent(working, penalty, self.threads, inherited, point)
            converged = descent.run(tol, self.max_iter - iterations, watch)
            iterations += descent.iterations
            point = descent.point
            coefficients = working.coefficients(point)
            _, norms = whiten(descent.roots, working.blocks.size, point.vector[working.head :])
            active, norms = members[norms > 0], norms[norms > 0]
            every = self.scanner.scores(
                point.directions, point.basis, point.outcome.residual, slack
            )
            complete = bool((chosen | (every <= block_levels)).all())
            nearest, scores = self._nearest(every, block_levels, active)
            if complete or not converged or len(active) > limit:
                break
            # Blocks that stay far from entering only slow the steps down.
            chosen &= (every >= NEAR * block_levels) | (iterations > 50)
            chosen[active] = True

        shares = self._shares(active, norms, block_levels[active])
        sizes, penalized = self.blocks.size[active], self.weights[active] > 0
        largest = np.zeros(len(self.problem.features))
        np.maximum.at(largest, self.blocks.feature[active[penalized]], shares[penalized])
        room = max(FEW_ENTRIES, SMALL_SHARE * self.problem.features.size)
        heritable = descent.stride == 1 and len(point.vector) ** 2 <= room
        heritable &= self.problem.family.size > FEW_SUBJECTS
        return Fit(
            coefficients=coefficients,
            levels=levels,
            eta=point.eta,
            loss=point.outcome.loss,
            df=float(shares @ sizes) + self._unpenalized_df(coefficients),
            penalized_df=float(shares[penalized] @ sizes[penalized]),
            feature_df=float(largest.sum()),
            converged=converged and complete,
            iterations=iterations,
            active=active,
            nearest=nearest,
            nearest_scores=scores,
            members=members,
            curvature=descent.curvature if heritable else None,
        )

    def scores(self, coefficients: Coefficients) -> Vector:
        """The gradient norm of every block at these coefficients."""
        problem = self.problem
        residual = problem.family.evaluate(problem.linear_predictor(coefficients)).residual
        basis, _ = problem.stacked_basis(coefficients.directions)
        return self.scanner.scores(coefficients.directions, basis, residual, 0.0)

    @cached_property
    def _tether(self) -> Tether | None:
        return Tether.of(self.problem) if self.move_index and self.problem.indices else None

    def _inherit(
        self, start: Fit, chosen: Mask, levels: Vector
    ) -> tuple[Integers, Curvature] | tuple[None, None]:
        """A working set within the start's, with its Gram matrix, if no other block would enter."""
        if start.curvature is None:
            return None, None
        nearest, scores = start.nearest, start.nearest_scores
        needed = chosen.copy()
        needed[nearest[scores > levels[nearest]]] = True
        if np.count_nonzero(needed[start.members]) < np.count_nonzero(needed):
            return None, None
        needed[nearest[scores >= NEAR * levels[nearest]]] = True
        kept, gram = needed[start.members], start.curvature.gram
        columns = np.repeat(kept, self.blocks.size[start.members])
        columns = np.concatenate([np.ones(len(gram) - len(columns), dtype=bool), columns])
        return start.members[kept], start.curvature._replace(gram=gram[columns][:, columns])

    def _block_levels(self, levels: Levels) -> Vector:
        # An unpenalized block stays so at an infinite level.
        level = np.where(self.varying, levels.varying, levels.constant)
        return np.where(self.weights > 0, level, 0.0) * self.weights

    def _active_in(self, coefficients: Coefficients) -> Integers:
        used = np.zeros(self.penalty.weights.shape, dtype=bool)
        used[coefficients.support] = self.problem.nonzero_parts(coefficients)
        return np.flatnonzero(used[self.blocks.feature, self._part])

    def _nearest(self, scores: Vector, levels: Vector, active: Integers) -> tuple[Integers, Vector]:
        """The inactive blocks most likely to enter: few, so the working set grows gently."""
        count = min(len(active) + 30, len(scores))
        urgency = scores / np.maximum(levels, 1e-200)
        urgency[active] = -1
        nearest = np.argpartition(-urgency, count - 1)[:count].copy() if count else active
        return nearest, scores[nearest]

    def _slopes(self, varying: Mask, norms: Vector, levels: Vector) -> Vector:
        constant_slope, varying_slope = self.penalty.slopes
        if constant_slope is varying_slope is lasso:
            return levels
        pull = norms * self.problem.family.typical_curvature
        return np.where(varying, varying_slope(pull, levels), constant_slope(pull, levels))

    def _local_penalty(
        self, working: WorkingSet, members: Integers, block_levels: Vector, levels: Levels
    ) -> LocalPenalty:
        varying, own_levels = self.varying[members], block_levels[members]
        weights = self.penalty.index_weights
        return LocalPenalty(
            roots=lambda point: self.scanner.roots(working.blocks, point.basis),
            thresholds=lambda norms: self._slopes(varying, norms, own_levels),
            index_levels=None if weights is None else levels.direction * weights,
            tether=self._tether,
        )

    def _shares(self, active: Integers, norms: Vector, levels: Vector) -> Vector:
        """Each active block's norm over the norm that it would have without its penalty."""
        slopes = self._slopes(self.varying[active], norms, levels)
        return norms / (norms + slopes / self.problem.family.typical_curvature)

    def _unpenalized_df(self, coefficients: Coefficients) -> int:
        sparse = self.penalty.index_weights is not None
        index_df = sum(
            np.count_nonzero(direction) if sparse else len(direction)
            for direction in coefficients.directions
        )
        return len(self.problem.linear) + len(self.problem.main_rows) + int(index_df)

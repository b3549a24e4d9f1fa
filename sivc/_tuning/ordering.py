"""The index variables in another order, and a tuned stage back in the first.

The grid and the random starts depend on that order, and with them what the search finds.
"""

from dataclasses import dataclass, replace

import numpy as np

from sivc._core.arrays import Integers, Vector
from sivc._core.problem import Problem
from sivc._tuning.stages import Directions, Stage


@dataclass(frozen=True)
class Ordering:
    indices: tuple[Integers, ...]  # for each index, its variables' places in their new order
    linear: Integers  # the same for the linear columns

    def problem(self, problem: Problem) -> Problem:
        pairs = zip(problem.indices, self.indices, strict=True)
        indices = tuple(index._replace(variables=index.variables[own]) for index, own in pairs)
        return replace(problem, linear=problem.linear[self.linear], indices=indices)

    def directions(self, directions: Directions) -> Directions:
        return tuple(beta[own] for beta, own in zip(directions, self.indices, strict=False))

    def undone(self, stage: Stage) -> Stage:
        back = Ordering(tuple(np.argsort(own) for own in self.indices), np.argsort(self.linear))
        found, penalty = stage.fit.coefficients, stage.penalty
        found = replace(
            found, linear=found.linear[back.linear], directions=back.directions(found.directions)
        )
        penalty = replace(
            penalty,
            frozen_directions=back.directions(penalty.frozen_directions),
            index_weights=back._joined(penalty.index_weights),
        )
        return stage._replace(fit=stage.fit._replace(coefficients=found), penalty=penalty)

    def _joined(self, values: Vector | None) -> Vector | None:
        if values is None:
            return None
        ends = np.cumsum([len(own) for own in self.indices])
        return np.concatenate(self.directions(tuple(np.split(values, ends[:-1]))))

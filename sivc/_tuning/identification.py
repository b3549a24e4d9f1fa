"""Whether an index is a finding.

β is fitted to the same noise that it is judged on, so even on pure noise the tuned fit often has a
varying effect. The model without the index is not on the grid; here it gets its turn.
"""

from dataclasses import replace
from typing import TypeVar

import numpy as np

from sivc._core.problem import Coefficients, Problem
from sivc._solver import Solver
from sivc._tuning.criteria import SEARCH_TOL, information_criterion
from sivc._tuning.stages import Stage

Item = TypeVar("Item")


def identified_indices(problem: Problem, stage: Stage, move_index: bool) -> tuple[bool, ...]:
    """For each index, whether the fit has a lower BIC than the fit without that index."""
    criterion = information_criterion("ebic" if stage.criterion == "ebic" else "bic", problem)
    fit, penalty, found = stage.fit, stage.penalty, []
    full = fit.coefficients
    owners = np.repeat(np.arange(len(full.directions)), [len(beta) for beta in full.directions])
    for number, rows in enumerate(problem.index_rows):
        index_weights = penalty.index_weights
        solver = Solver(
            replace(problem, indices=_without(problem.indices, number)),
            replace(
                penalty,
                weights=np.delete(penalty.weights, 1 + number, axis=1),
                frozen_directions=_without(penalty.frozen_directions, number),
                index_weights=None if index_weights is None else index_weights[owners != number],
            ),
            move_index=move_index,
        )
        start = Coefficients(
            full.linear,
            _without(full.directions, number),
            np.delete(full.main, rows),
            full.support,
            np.delete(full.effects, rows, axis=1),
        )
        found.append(bool(criterion(fit) < criterion(solver.fit(start, fit.levels, SEARCH_TOL))))
    return tuple(found)


def _without(items: tuple[Item, ...], number: int) -> tuple[Item, ...]:
    return items[:number] + items[number + 1 :]

"""How a fit is judged. Lower is better."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeAlias

import numpy as np

from sivc._core.arrays import Mask
from sivc._core.families import Family
from sivc._core.problem import Problem
from sivc._solver import Fit, Solver

Criterion: TypeAlias = Callable[[Fit], float]

# The solver's tolerances while searching. They settle BIC to about 1 and to about 0.05.
ROUGH_TOL = 2e-2
SEARCH_TOL = 1e-3


def information_criterion(name: str, problem: Problem) -> Criterion:
    """AIC, BIC, or Chen and Chen's extended BIC, which also charges 2 log(p) per feature."""
    family = problem.family
    price = 2.0 if name == "aic" else float(np.log(family.effective_size))
    feature_price = 2 * float(np.log(max(len(problem.features), 1))) if name == "ebic" else 0.0
    return lambda fit: family.deviance(fit.loss) + price * fit.df + feature_price * fit.feature_df


def balanced_folds(family: Family, folds: int, seed: int) -> tuple[Mask, ...]:
    """The training rows when each fold is left out in turn. The folds share the events evenly."""
    shuffle = np.random.default_rng(seed).permutation(len(family.weights))
    fold = np.empty(len(shuffle), dtype=np.int64)
    fold[np.lexsort((shuffle, family.fold_order))] = np.arange(len(fold)) % folds
    return tuple(fold != number for number in range(folds))


def training_problem(problem: Problem, rows: Mask) -> Problem:
    """The problem with no weight on the other rows, which needs no copy of the features."""
    weights = problem.family.weights * rows
    return replace(problem, family=replace(problem.family, weights=weights))


def cross_validation(problem: Problem, solvers: list[Solver]) -> Criterion:
    """The deviance of the rows that each of these solvers leaves out.

    A fold's loss is that of all rows less that of the training rows, which also suits a partial
    likelihood (Verweij and van Houwelingen).
    """

    def held_out_deviance(fit: Fit) -> float:
        total = 0.0
        for solver in solvers:
            trained = solver.fit(fit.coefficients, fit.levels, SEARCH_TOL)
            eta = problem.linear_predictor(trained.coefficients)
            total += problem.family.evaluate(eta).loss - trained.loss
        return problem.family.deviance(total)

    return held_out_deviance

"""How a fit is judged. Lower is better."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple, TypeAlias

import numpy as np

from sivc._core.arrays import Vector
from sivc._core.families import Family
from sivc._core.problem import Problem
from sivc._solver import Fit, Solver

Criterion: TypeAlias = Callable[[Fit], float]

# The solver's tolerances while searching. They settle BIC to about 1 and to about 0.05.
ROUGH_TOL = 2e-2
SEARCH_TOL = 1e-3


class Fold(NamedTuple):
    """How many times each row is trained on, and how many times it is tested."""

    train: Vector
    test: Vector


def information_criterion(name: str, problem: Problem) -> Criterion:
    """AIC, BIC, or Chen and Chen's extended BIC, which also charges 2 log(p) per feature."""
    family = problem.family
    # With under eight events, BIC would charge less than AIC, and with one nothing at all.
    price = 2.0 if name == "aic" else max(float(np.log(family.effective_size)), 2.0)
    feature_price = 2 * float(np.log(max(len(problem.features), 1))) if name == "ebic" else 0.0
    return lambda fit: family.deviance(fit.loss) + price * fit.df + feature_price * fit.feature_df


def balanced_folds(family: Family, folds: int, seed: int) -> tuple[Fold, ...]:
    """Each part of the rows left out in turn. The parts share the events evenly."""
    shuffle = np.random.default_rng(seed).permutation(len(family.weights))
    fold = np.empty(len(shuffle), dtype=np.int64)
    fold[np.lexsort((shuffle, family.fold_order))] = np.arange(len(fold)) % folds
    tests = [(fold == number).astype(float) for number in range(folds)]
    return tuple(Fold(1 - test, test) for test in tests)


def training_problem(problem: Problem, rows: Vector) -> Problem:
    """The problem with no weight on the other rows, which needs no copy of the features."""
    weights = problem.family.weights * rows
    return replace(problem, family=replace(problem.family, weights=weights))


def cross_validation(problem: Problem, solvers: list[Solver], folds: tuple[Fold, ...]) -> Criterion:
    """The deviance of each fold's test rows, under the fit of its solver.

    A fold's loss is that of its training and test rows less that of the training rows, which also
    suits a partial likelihood (Verweij and van Houwelingen).
    """
    families = [training_problem(problem, fold.train + fold.test).family for fold in folds]

    def held_out_deviance(fit: Fit) -> float:
        total = 0.0
        for solver, family in zip(solvers, families, strict=True):
            trained = solver.fit(fit.coefficients, fit.levels, SEARCH_TOL)
            eta = problem.linear_predictor(trained.coefficients)
            total += family.evaluate(eta).loss - trained.loss
        return problem.family.deviance(total)

    return held_out_deviance

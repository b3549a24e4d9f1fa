"""The unweighted fit, then the weighted one."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sivc._core.arrays import Matrix, Vector
from sivc._core.families import AcceleratedFailureTime, Cox, Poisson
from sivc._core.newton import fit_unpenalized
from sivc._core.problem import Coefficients, Problem
from sivc._messages import counted
from sivc._solver import Fit, Penalty, Solver, starting_directions
from sivc._tuning.adaptive import adaptive_penalty
from sivc._tuning.criteria import (
    SEARCH_TOL,
    Criterion,
    cross_validation,
    information_criterion,
    training_problem,
)
from sivc._tuning.exhaustive import search_exhaustively
from sivc._tuning.fast import search_fast
from sivc._tuning.grid import ConstantPath, Grid
from sivc._tuning.settings import TuningOptions
from sivc._tuning.surface import Surface, is_saturated

Directions = tuple[Vector, ...]
PATH_COLUMNS = ["start", "lambda1", "lambda2", "index_penalty", "df", "criterion", "converged"]


class Stage(NamedTuple):
    fit: Fit
    penalty: Penalty
    criterion: str  # the one that chose; "ebic" where the one asked for ran into saturation
    value: float
    path: Matrix  # a row of PATH_COLUMNS for each fit


def tune_best_of(
    problems: list[Problem], starts: list[Directions] | int, settings: TuningOptions
) -> tuple[Problem, list[Stage]]:
    """Tune problems that differ in their basis, and keep the one that the criterion prefers."""
    tuned = [tune(problem, starts, settings) for problem in problems]
    if len({stages[-1].criterion for stages in tuned}) > 1:
        return tune_best_of(problems, starts, replace(settings, criterion="ebic"))
    return min(
        zip(problems, tuned, strict=True),
        key=lambda pair: (not pair[1][-1].fit.converged, pair[1][-1].value),
    )


def tune(problem: Problem, starts: list[Directions] | int, settings: TuningOptions) -> list[Stage]:
    """The tuned unweighted stage and, if `settings.adaptive`, the weighted one after it.

    `starts` holds the starting directions, or says how many to take from the data.
    """
    _check_events(problem)
    parts = len(problem.part_bounds) - 1
    components = sum(len(index.variables) for index in problem.indices)
    penalty = Penalty(
        weights=np.repeat(settings.feature_weights[:, None], parts, axis=1),
        slopes=settings.slopes,
        norm=settings.norm,
        index_weights=None if settings.index_penalty is None else np.ones(components),
    )
    if settings.norm == "frozen":
        pilot = tune(problem, starts, replace(settings, norm="identity", adaptive=False))[0]
        starts = [pilot.fit.coefficients.directions]
        penalty = replace(penalty, frozen_directions=starts[0])

    problems = [problem] + [training_problem(problem, fold.train) for fold in settings.folds]
    solvers = [_solver(each, penalty, settings) for each in problems]
    path = ConstantPath(solvers[0], settings, settings.floor(weighted=False))
    if isinstance(starts, int):
        starts = _starts_from_data(problem, path, starts, settings.seed)
    origins = [problem.empty_coefficients(directions) for directions in starts]
    first = _tune_stage(solvers, path, origins, settings)
    if not settings.adaptive:
        return [first]

    # Each fold gets weights from its own rows, or they would carry the held-out rows' noise.
    fits = [first.fit] + [
        solver.fit(first.fit.coefficients, first.fit.levels, SEARCH_TOL) for solver in solvers[1:]
    ]
    solvers = [
        _solver(each, adaptive_penalty(each, penalty, fit.coefficients, first.criterion), settings)
        for each, fit in zip(problems, fits, strict=True)
    ]
    settings = replace(settings, criterion=first.criterion)
    path = ConstantPath(solvers[0], settings, settings.floor(weighted=True))
    return [first, _tune_stage(solvers, path, [first.fit.coefficients], settings)]


def _check_events(problem: Problem) -> None:
    """The index and its curve can single out so few events, and the search then has no optimum."""
    family = problem.family
    if problem.indices and isinstance(family, Cox | AcceleratedFailureTime | Poisson):
        seen = family.y if isinstance(family, Poisson) else family.event
        events = int(np.count_nonzero(family.weights * seen))
        free = len(problem.linear) + len(problem.main_rows)
        if events <= max(free / 2, 1):
            raise ValueError(
                f"There are events in only {counted(events, 'row')}, too few for the "
                f"{counted(free, 'coefficient')} of the clinical columns. Check the outcome's "
                "coding, or use fewer clinical columns."
            )


def _starts_from_data(
    problem: Problem, path: ConstantPath, count: int, seed: int
) -> list[Directions]:
    pilot = path.fit(_best_row(path, "ebic")[0])
    # Undoing the lasso's shrinkage takes noise out of the residual.
    support = pilot.coefficients.support[: int(problem.family.effective_size) // 5]
    columns = np.vstack([problem.linear, problem.features[support]])
    residual = fit_unpenalized(problem.family, columns, pilot.eta).at.residual
    rng = np.random.default_rng(seed)
    each = [
        starting_directions(problem.features, index, residual, count, rng)
        for index in problem.indices
    ]
    return [tuple(own[k % len(own)] for own in each) for k in range(max(map(len, each)))]


def _solver(problem: Problem, penalty: Penalty, settings: TuningOptions) -> Solver:
    return Solver(
        problem,
        penalty,
        move_index=settings.move_index,
        max_iter=settings.max_iter,
        threads=settings.threads,
    )


def _tune_stage(
    solvers: list[Solver], path: ConstantPath, origins: list[Coefficients], settings: TuningOptions
) -> Stage:
    """Tune `solvers[0]`. The others, if any, are its cross-validation folds."""
    solver, problem = solvers[0], solvers[0].problem
    grids = [Grid(solver, path, origin.directions, settings) for origin in origins]
    for name in dict.fromkeys([settings.criterion, "ebic"]):
        row, turned = _best_row(path, "ebic" if name == "cv" else name)
        # With far more columns than rows, AIC and BIC fall until the fit saturates.
        trusted = name in ("cv", "ebic")
        if not (turned or trusted):
            continue
        criterion: Criterion = (
            cross_validation(problem, solvers[1:], settings.folds)
            if name == "cv"
            else information_criterion(name, problem)
        )
        surfaces = [Surface(grid, criterion, settings.on_fit) for grid in grids]
        # A single path, or a single cell, is too small to be worth a shortcut.
        if settings.exhaustive or not problem.indices or grids[0].shape == (1, 1, 1):
            for surface, origin in zip(surfaces, origins, strict=True):
                search_exhaustively(surface, origin)
        else:
            search_fast(surfaces, origins, row)
        winner = min(surfaces, key=lambda surface: surface.best().rank)
        if trusted or not winner.ran_into_saturation():
            break

    best = winner.best()
    fit = solver.fit(best.fit, best.fit.levels, settings.tol)
    value = criterion(fit)
    winner.visits[best.cell] = best._replace(fit=fit, value=value)
    records = [
        (start, *visit.fit.levels, visit.fit.df, visit.value, visit.fit.converged)
        for start, surface in enumerate(surfaces)
        for _, visit in sorted(surface.visits.items())
    ]
    return Stage(fit, solver.penalty, name, value, np.array(records))


def _best_row(path: ConstantPath, name: str) -> tuple[int, bool]:
    """Where constant effects alone do best, and whether the criterion turns before saturation."""
    criterion = information_criterion(name, path.problem)
    values: list[float] = []
    if len(path.levels) == 1:
        return 0, True
    for row in range(len(path.levels)):
        if is_saturated(path.problem, path.fit(row)):
            best = int(np.argmin(values or [0]))
            return best, best < row - 1
        values.append(criterion(path.fit(row)))
        if values[-1] > min(values) + 25:
            break
    return int(np.argmin(values)), True

"""What the penalized estimators share: the two tuned stages, and the record of the tuning."""

import warnings
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from sklearn.exceptions import ConvergenceWarning

from sivc._checks.separation import warn_of_separating_features
from sivc._core.arrays import Integers, Vector
from sivc._core.problem import Coefficients, Problem
from sivc._estimators.base import Model
from sivc._estimators.folds import folds_from, warn_of_mask_labels
from sivc._estimators.outliers import warn_of_outliers
from sivc._estimators.parameters import (
    flag,
    fraction,
    one_of,
    optional_level,
    seed_from,
    whole_number,
)
from sivc._estimators.resources import progress_bar, thread_pool
from sivc._estimators.training import Training
from sivc._messages import listing
from sivc._solver import Fit
from sivc._tuning import PATH_COLUMNS, Stage, TuningOptions

STAGES = ("unweighted", "weighted")
_FOR_AN_INDEX = ["start", "lambda2", "index_penalty"]


@dataclass(eq=False, repr=False)
class TunedModel(Model):
    _: KW_ONLY
    adaptive: bool = True
    lambda1: float | None = None
    penalty_weights: ArrayLike | None = None
    criterion: str = "bic"
    cv: Any = 5
    path_floor: float | None = None
    tol: float = 1e-9
    max_iter: int = 500

    def fit(self, X: ArrayLike, y: ArrayLike, sample_weight: ArrayLike | None = None) -> Self:
        """Fit the model, and tune what was not given.

        Parameters
        ----------
        X : DataFrame or array of shape (n, columns)
            The features together with the index, linear and other named columns.
        y : array
            The outcome. A survival outcome is two columns (time, event), or a scikit-survival
            structured array.
        sample_weight : array of shape (n,), optional
            Frequencies: a weight of 2 counts a row twice, in the criterion too. Scale survey
            weights to a mean of 1. Efron's method for ties counts tied rows, not their weights, as
            R's does, so a Cox fit equals one to repeated rows only with ``ties="breslow"``.
        """
        self._forget()
        with (
            thread_pool(self.n_jobs) as threads,
            progress_bar(type(self).__name__, "fits", self.verbose) as bar,
        ):
            training = self._prepare(X, y, sample_weight)
            warn_of_mask_labels(self.cv, X)
            warn_of_outliers(training.problem.features)
            settings = replace(self._settings(training), threads=threads, on_fit=bar.update)
            problem, stages = self._tune(training.problem, settings)
            training = training._replace(problem=problem)
            first = self._prepared_twin(adaptive=False)
            first._keep_stages(training, stages[:1])
            self._keep_stages(training, stages)
        self.unweighted_ = first
        self._warn_of_separation(problem, training.used, stages[-1].fit)
        if not self.converged_:
            warnings.warn(
                f"The fit did not converge in max_iter={self.max_iter} steps. Raise max_iter or "
                "tol, use larger penalties, or standardize the data.",
                ConvergenceWarning,
                stacklevel=2,
            )
        return self

    def _warn_of_separation(self, problem: Problem, used: Integers, fit: Fit) -> None:
        sizes = np.linalg.norm(fit.coefficients.effects, axis=1)
        chosen = fit.coefficients.support[np.argsort(-sizes)[: np.count_nonzero(sizes)]]
        names = self._roles.named(self._roles.features[used[chosen]])
        warn_of_separating_features(problem.family, problem.features[chosen], names, fit.eta)

    def _tune(self, problem: Problem, settings: TuningOptions) -> tuple[Problem, list[Stage]]:
        """The tuned stages, with the problem that they belong to."""
        raise NotImplementedError

    def _reported(self, problem: Problem, coefficients: Coefficients) -> Coefficients:
        """The one to report of the coefficients that give the same model."""
        return coefficients

    def _settings(self, training: Training) -> TuningOptions:
        criterion = one_of("criterion", self.criterion, ("bic", "aic", "ebic", "cv"))
        seed = seed_from(self.random_state)
        return TuningOptions(
            feature_weights=self._feature_weights()[training.used],
            adaptive=flag("adaptive", self.adaptive),
            lambda1=optional_level("lambda1", self.lambda1),
            path_floor=None if self.path_floor is None else fraction("path_floor", self.path_floor),
            criterion=criterion,
            folds=folds_from(self.cv, training, seed) if criterion == "cv" else (),
            tol=fraction("tol", self.tol),
            max_iter=whole_number("max_iter", self.max_iter, 1),
            seed=seed,
        )

    def _feature_weights(self) -> Vector:
        count = len(self._roles.features)
        given: Any = np.ones(count) if self.penalty_weights is None else self.penalty_weights
        if isinstance(given, pd.Series) and set(given.index) == set(self.features_):
            given = given[self.features_]
        elif isinstance(given, pd.Series) and given.index.isin(self.features_).any():
            absent = [name for name in self.features_ if name not in given.index]
            raise ValueError(
                "penalty_weights is labelled, so its labels must be exactly the features"
                + (f"; it lacks {listing(absent)}." if absent else ".")
            )
        weights = np.array(given, dtype=float)
        if weights.shape != (count,) or not (weights >= 0).all():
            raise ValueError(
                f"penalty_weights must be {count} numbers, one for each feature (not for index or "
                "linear columns), each from 0 (unpenalized) to inf (kept out)."
            )
        return weights

    def _keep_stages(self, training: Training, stages: list[Stage]) -> None:
        problem, last = training.problem, stages[-1]
        coefficients = self._reported(problem, last.fit.coefficients)
        kinds = np.zeros(len(problem.features), dtype=np.int64)
        kinds[coefficients.support] = 1 + coefficients.effects[:, 1:].any(axis=1)
        self._keep(training, coefficients, kinds)
        self.lambda1_ = last.fit.levels.constant
        self.df_, self.criterion_, self.criterion_name_ = last.fit.df, last.value, last.criterion
        self.converged_ = all(stage.fit.converged for stage in stages)
        self.n_iter_ = last.fit.iterations
        path = dict(zip(PATH_COLUMNS, np.vstack([stage.path for stage in stages]).T, strict=True))
        path |= {"start": path["start"].astype(int), "converged": path["converged"].astype(bool)}
        names = np.repeat(STAGES[: len(stages)], [len(stage.path) for stage in stages])
        kept = [name for name in path if problem.indices or name not in _FOR_AN_INDEX]
        self.path_ = pd.DataFrame({"stage": names} | {name: path[name] for name in kept})

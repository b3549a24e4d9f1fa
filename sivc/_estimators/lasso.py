"""The paper's baselines: the same solver with no index."""

from dataclasses import KW_ONLY, dataclass

import numpy as np
import pandas as pd

from sivc._core.arrays import Matrix
from sivc._core.basis import SplineBasis
from sivc._core.problem import Problem
from sivc._estimators.docstrings import documented
from sivc._estimators.outcomes import BinaryOutcome, ContinuousOutcome
from sivc._estimators.parameters import flag
from sivc._estimators.survival import CoxOutcome
from sivc._estimators.tuned import TunedModel
from sivc._tuning import Stage, TuningOptions, tune


@dataclass(eq=False, repr=False)
class LassoModel(TunedModel):
    _: KW_ONLY
    interactions: bool = False

    @property
    def interaction_effects_(self) -> pd.DataFrame:
        effects = self._effects()[:, 1:]
        columns = np.array([k for index in self._roles.indices for k in index], dtype=np.int64)
        columns = columns[: effects.shape[1]]
        effects = effects / self._scaling.units[columns]
        return pd.DataFrame(effects, index=self.features_, columns=self._roles.named(columns))

    def _modifiers(self, variables: list[Matrix], rows: int) -> Matrix:
        if not flag("interactions", self.interactions):
            return np.ones((1, rows))
        if not variables:
            raise ValueError("interactions=True needs index: the columns to multiply features by.")
        return np.vstack([np.ones(rows), *variables])

    def _default_bases(self, variables: list[Matrix]) -> tuple[SplineBasis, ...]:
        return ()

    def _tune(self, problem: Problem, settings: TuningOptions) -> tuple[Problem, list[Stage]]:
        return problem, tune(problem, [()], settings)


@documented
@dataclass(eq=False, repr=False)
class LassoRegressor(ContinuousOutcome, LassoModel):
    """The lasso or adaptive lasso for a continuous outcome, with unpenalized clinical columns.

    This is a baseline that estimates no index. Effects are constant, or with `interactions=True`
    linear in each of the `index` columns.

    Examples
    --------
    >>> import numpy as np
    >>> X = np.random.default_rng(0).normal(size=(300, 12))
    >>> y = X[:, 2] + X[:, 3] * X[:, 0] + 0.5 * np.sin(np.arange(300))
    >>> model = LassoRegressor(index=[0, 1], interactions=True).fit(X, y)
    >>> model.effect_type_[:3].tolist()
    ['constant', 'varying', 'zero']
    """


@documented
@dataclass(eq=False, repr=False)
class LassoClassifier(BinaryOutcome, LassoModel):
    """The lasso or adaptive lasso for a binary outcome, with unpenalized clinical columns.

    This is a baseline that estimates no index. Effects are constant, or with `interactions=True`
    linear in each of the `index` columns.

    Examples
    --------
    >>> from sivc.datasets import make_cohort
    >>> X, y = make_cohort(n_features=8, outcome="binary")
    >>> model = LassoClassifier(linear=["age", "stage", "male"]).fit(X, y)
    >>> model.predict_proba(X[:3]).shape
    (3, 2)
    """


@documented
@dataclass(eq=False, repr=False)
class LassoCox(CoxOutcome, LassoModel):
    """The lasso or adaptive lasso for survival times, with unpenalized clinical columns.

    This is a baseline that estimates no index. Effects are constant, or with `interactions=True`
    linear in each of the `index` columns.

    Examples
    --------
    >>> from sivc.datasets import make_cohort
    >>> X, y = make_cohort(n_features=8)
    >>> model = LassoCox(linear=["age", "stage", "male"]).fit(X, y)
    >>> model.features_[model.effect_type_ != "zero"][:3].tolist()
    ['GENE1', 'GENE2', 'GENE3']
    """

"""The estimators of Ng, Jiang and Wong."""

from dataclasses import KW_ONLY, dataclass, replace
from itertools import product
from typing import Any

import numpy as np

from sivc._core.basis import SplineBasis
from sivc._core.penalties import PENALTIES
from sivc._core.problem import Coefficients, Problem
from sivc._estimators.docstrings import documented
from sivc._estimators.indexed import IndexModel
from sivc._estimators.outcomes import BinaryOutcome, ContinuousOutcome, CountOutcome
from sivc._estimators.parameters import as_list, knot_count, one_of, optional_level, whole_number
from sivc._estimators.survival import AdditiveHazardsOutcome, AFTOutcome, CoxOutcome
from sivc._estimators.training import Training
from sivc._estimators.tuned import TunedModel
from sivc._tuning import Ordering, Stage, TuningOptions, identified_indices, tune_best_of


@dataclass(eq=False, repr=False)
class PenalizedModel(TunedModel, IndexModel):
    _: KW_ONLY
    lambda2: float | None = None
    search: str = "fast"
    penalty: str | tuple[str, str] = "lasso"
    penalty_norm: str = "current"
    index_penalty: float | str | None = None
    degree: Any = 2
    knots: Any = 3

    def _index_findings(self) -> tuple[bool, ...]:
        return self._identified

    def _reported(self, problem: Problem, coefficients: Coefficients) -> Coefficients:
        return coefficients if self.fix_index else problem.canonical(coefficients)

    def _keep_stages(self, training: Training, stages: list[Stage]) -> None:
        super()._keep_stages(training, stages)
        problem = training.problem
        _, self.lambda2_, self.index_penalty_ = stages[-1].fit.levels
        self._identified = identified_indices(problem, stages[-1], self._moves_index(problem))

    def _settings(self, training: Training) -> TuningOptions:
        names = as_list(self.penalty)
        if len(names) not in (1, 2):
            raise ValueError(
                "penalty must be a name, or a pair of names for the constant and the varying "
                f"parts; got {self.penalty!r}."
            )
        slopes = [PENALTIES[one_of("penalty", name, PENALTIES)] for name in names]
        index_penalty = (
            one_of("index_penalty", self.index_penalty, ("auto",))
            if isinstance(self.index_penalty, str)
            else optional_level("index_penalty", self.index_penalty)
        )
        if index_penalty is not None and self.fix_index:
            raise ValueError("index_penalty is not supported with fix_index=True; drop one.")
        norms = ("current", "frozen", "identity")
        return replace(
            super()._settings(training),
            lambda2=optional_level("lambda2", self.lambda2),
            index_penalty=index_penalty,
            exhaustive=one_of("search", self.search, ("fast", "exhaustive")) == "exhaustive",
            slopes=(slopes[0], slopes[-1]),
            norm=one_of("penalty_norm", self.penalty_norm, norms),
            move_index=self._moves_index(training.problem),
        )

    def _tune(self, problem: Problem, settings: TuningOptions) -> tuple[Problem, list[Stage]]:
        degrees = [whole_number("degree", degree, 1) for degree in as_list(self.degree) or [None]]
        counts = [knot_count(count) for count in as_list(self.knots) or [None]]
        ordering, starts = self._as_in_table(), self._checked_starts(problem)
        ordered = ordering.problem(problem)
        if isinstance(starts, list):
            starts = [ordering.directions(start) for start in starts]
        candidates = dict.fromkeys(
            tuple(SplineBasis.for_index(index.variables, *shape) for index in ordered.indices)
            for shape in product(degrees, counts)
        )
        problems = [ordered.with_bases(bases) for bases in candidates]
        best, stages = tune_best_of(problems, starts, settings)
        bases = tuple(index.basis for index in best.indices)
        return problem.with_bases(bases), [ordering.undone(stage) for stage in stages]

    def _as_in_table(self) -> Ordering:
        """The order in which the index columns stand in X, however `index` lists them."""
        roles = self._roles
        linear = roles.linear.tolist()
        first = [at for own in roles.indices for at in sorted(own) if self.index_linear]
        places = [*map(linear.index, first), *range(len(first), len(linear))]
        return Ordering(
            tuple(np.argsort(own) for own in roles.indices),
            np.array([0, *np.add(places, 1)] if self._has_intercept else places, dtype=np.int64),
        )


@documented
@dataclass(eq=False, repr=False)
class SIVCRegressor(ContinuousOutcome, PenalizedModel):
    """The penalized single-index varying-coefficient model for a continuous outcome.

    Each feature's effect is zero, constant, or a smooth function of an index of the clinical
    variables. Two penalties decide which, and the linear predictor η is the expected outcome.

    Examples
    --------
    >>> import numpy as np
    >>> X = np.random.default_rng(0).normal(size=(300, 12))
    >>> y = X[:, 2] + X[:, 3] * (0.6 * X[:, 0] + 0.8 * X[:, 1]) + 0.5 * np.sin(np.arange(300))
    >>> model = SIVCRegressor(index=[0, 1]).fit(X, y)
    >>> model.beta_.round(1).tolist(), model.effect_type_[:3].tolist()
    ([0.6, 0.8], ['constant', 'varying', 'zero'])
    """


@documented
@dataclass(eq=False, repr=False)
class SIVCClassifier(BinaryOutcome, PenalizedModel):
    """The penalized single-index varying-coefficient model for a binary outcome (logistic).

    Each feature's effect is zero, constant, or a smooth function of an index of the clinical
    variables. The linear predictor η is the log odds of the second class.

    Examples
    --------
    >>> from sivc.datasets import make_cohort
    >>> X, y = make_cohort(n_features=8, outcome="binary")
    >>> model = SIVCClassifier(index=["age", "stage"], linear=["male"]).fit(X, y)
    >>> model.predict_proba(X[:3]).shape
    (3, 2)
    """


@documented
@dataclass(eq=False, repr=False)
class SIVCCox(CoxOutcome, PenalizedModel):
    """The penalized single-index varying-coefficient model for survival times (Cox).

    Each feature's effect is zero, constant, or a smooth function of an index of the clinical
    variables. The linear predictor η is the log hazard ratio: higher means an earlier event.

    Examples
    --------
    >>> from sivc.datasets import make_cohort
    >>> X, y = make_cohort(n_features=8)
    >>> model = SIVCCox(index=["age", "stage"], linear=["male"]).fit(X, y)
    >>> sorted(model.summary()["feature"])
    ['GENE1', 'GENE2', 'GENE3', 'GENE4', 'GENE5']
    >>> model.predict_survival_function(X[:3], times=[365, 730]).shape
    (3, 2)
    """


@documented
@dataclass(eq=False, repr=False)
class SIVCPoisson(CountOutcome, PenalizedModel):
    """The penalized single-index varying-coefficient model for counts.

    Each feature's effect is zero, constant, or a smooth function of an index of the clinical
    variables. The linear predictor η is the log rate.

    Examples
    --------
    >>> from sivc.datasets import make_cohort
    >>> X, y = make_cohort(n_features=8, outcome="poisson")
    >>> model = SIVCPoisson(index=["age", "stage"], linear=["male"]).fit(X, y)
    >>> model.beta_.round(1).tolist()
    [0.8, 0.6]
    """


@documented
@dataclass(eq=False, repr=False)
class SIVCAFT(AFTOutcome, PenalizedModel):
    """The penalized single-index varying-coefficient model for accelerated failure times.

    Each feature's effect is zero, constant, or a smooth function of an index of the clinical
    variables. The log of the time is the linear predictor η plus `scale_` times an error, so a
    higher η means a later event.

    Examples
    --------
    >>> from sivc.datasets import make_cohort
    >>> X, y = make_cohort(n_features=8)
    >>> model = SIVCAFT(index=["age", "stage"], distribution="weibull").fit(X, y)
    >>> bool(model.constant_effects_["GENE1"] < 0)  # It shortens life.
    True
    """


@documented
@dataclass(eq=False, repr=False)
class SIVCAdditiveHazards(AdditiveHazardsOutcome, PenalizedModel):
    """The penalized single-index varying-coefficient model for additive hazards (Lin and Ying).

    Each feature's effect is zero, constant, or a smooth function of an index of the clinical
    variables. The linear predictor η is the excess hazard, in events per unit of time.

    Examples
    --------
    >>> from sivc.datasets import make_cohort
    >>> X, y = make_cohort(n_features=8)
    >>> model = SIVCAdditiveHazards(index=["age", "stage"]).fit(X, y)
    >>> bool(model.constant_effects_["GENE1"] > 0)  # It adds to the hazard.
    True
    """

"""The Bayesian estimators: a spike-and-slab prior on each feature's effect."""

import warnings
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from sklearn.exceptions import ConvergenceWarning
from sklearn.utils.validation import check_is_fitted

from sivc._core.arrays import Matrix, Vector
from sivc._core.basis import SplineBasis
from sivc._core.problem import Problem
from sivc._estimators.docstrings import documented
from sivc._estimators.indexed import IndexModel
from sivc._estimators.outcomes import BinaryOutcome, ContinuousOutcome
from sivc._estimators.parameters import flag, fraction, knot_count, seed_from, whole_number
from sivc._estimators.resources import progress_bar, thread_pool
from sivc._estimators.survival import CoxOutcome
from sivc._estimators.training import Training
from sivc._sampler import Posterior, Settings, effect_kinds, sample_posterior

# With fewer distinct rows of index values, a spline fits almost any order of them, and β has many
# modes that say nothing. A quadratic leaves it one.
FEW_PROFILES = 12

_ATTRIBUTES = {
    "effect_proba_": "array of shape (features, 3): The posterior probabilities that each effect "
    "is zero, constant and varying.",
    "any_varying_proba_": "float: The posterior probability that any feature's effect varies. Its "
    "prior probability is 1/2, so its odds are the Bayes factor.",
    "r_hat_": "float: The largest R-hat over the fit's quality, every feature's state and, if "
    "an effect clearly varies, β. 1 means that the chains agree perfectly.",
    "n_iter_": "int: The sweeps of each chain after its warm-up.",
}


def _parameter(default: Any, doc: str, **metadata: Any) -> Any:
    return field(default=default, metadata={"doc": doc, **metadata})


@dataclass(eq=False, repr=False)
class SpikeSlabModel(IndexModel):
    _: KW_ONLY
    fdr: float = _parameter(
        0.1,
        "float: The largest expected share of mistakes among the selected features, and among "
        "those selected as varying. It changes `effect_type_`, and no prediction.",
        attributes=_ATTRIBUTES,
    )
    degree: int = _parameter(2, "int: The degree of the splines.")
    knots: int = _parameter(3, "int: The odd number of knots, the two ends included.")
    chains: int = _parameter(4, "int: The number of Markov chains. `n_jobs` threads share them.")
    tol: float = _parameter(
        0.1,
        "float: Past its first 600 sweeps, sampling goes on until `r_hat_` is within this of 1.",
    )
    max_iter: int = _parameter(3000, "int: The most sweeps of each chain after its warm-up.")

    def fit(self, X: ArrayLike, y: ArrayLike, **unsupported: Any) -> Self:
        """Sample the posterior.

        X is a DataFrame or array of the features together with the index, linear and other named
        columns. A survival outcome y is two columns (time, event), or a scikit-survival structured
        array. Sample weights are not supported.
        """
        self._forget()
        # Not a named parameter, because scikit-learn would take that as support for it.
        if unsupported.pop("sample_weight", None) is not None:
            raise ValueError(
                f"sample_weight is not supported by {type(self).__name__}. Use the SIVC estimator "
                "for this outcome, or repeat the rows."
            )
        if unsupported:
            raise TypeError(f"fit() got an unexpected keyword argument {min(unsupported)!r}")
        fdr = fraction("fdr", self.fdr)
        with (
            thread_pool(self.n_jobs) as threads,
            progress_bar(type(self).__name__, "sweeps", self.verbose) as bar,
        ):

            def progress(done: int, planned: int) -> None:
                bar.total = planned
                bar.update(done - bar.n)

            training = self._prepare(X, y)
            settings = self._settings(training.problem)
            posterior = sample_posterior(training.problem, settings, threads, progress)
            self._keep_posterior(training, posterior, fdr)
        self.converged_ = self.r_hat_ <= 1 + settings.tol
        if not self.converged_:
            warnings.warn(
                f"After max_iter={self.max_iter} sweeps the chains still disagree about "
                f"{posterior.disagreement.subject} (R-hat {self.r_hat_:.2f}), so the probabilities "
                f"and bands are rough. Raise max_iter, say to {max(10 * self.max_iter, 3000)}.",
                ConvergenceWarning,
                stacklevel=2,
            )
        return self

    def summary(self) -> pd.DataFrame:
        """The selected features, strongest first, with effects on η per unit of the feature.

        `average_effect` is the mean over the training rows. `lowest_effect` and `highest_effect`
        are the range over the central 90 % of the index. `nonzero_proba` and `varying_proba` are
        the posterior probabilities of any effect and of a varying one.
        """
        table = super().summary()
        proba = self.effect_proba_[pd.Index(self.features_).get_indexer(table["feature"])]
        return table.assign(nonzero_proba=1 - proba[:, 0], varying_proba=proba[:, 2])

    def coefficient_bands(
        self, t: ArrayLike, level: float = 0.9
    ) -> tuple[pd.DataFrame, pd.DataFrame]:
        """The lower and upper ends of pointwise credible bands for `coefficient_functions(t)`.

        The bands have equal tails, and allow for doubt about β and about each feature's state.
        """
        points, values = self._curve_basis(t)
        units = self._feature_units()
        ends = self._draws.feature_quantiles(values, _tails(level), len(units)) / units
        rows = pd.Index(points, name="t")
        lower, upper = (pd.DataFrame(end, index=rows, columns=self.features_) for end in ends)
        return lower, upper

    def main_band(self, t: ArrayLike, level: float = 0.9) -> tuple[Vector, Vector]:
        """The lower and upper ends of a pointwise credible band for `main_function(t)`."""
        _, values = self._curve_basis(t)
        lower, upper = np.quantile(self._draws.main @ values, _tails(level), axis=0)
        return lower, upper

    def beta_intervals(self, level: float = 0.9) -> pd.DataFrame:
        """Credible intervals for `beta_`: columns `lower` and `upper`, a row per index column."""
        check_is_fitted(self)
        lower, upper = np.quantile(self._draws.directions, _tails(level), axis=0)
        return pd.DataFrame({"lower": lower, "upper": upper}, index=self.index_names_)

    def _curve_basis(self, t: ArrayLike) -> tuple[Vector, Matrix]:
        points, _, basis = self._basis_at(t, 0)
        return points, np.vstack([np.ones(len(points)), basis])

    def _default_bases(self, variables: list[Matrix]) -> tuple[SplineBasis, ...]:
        if len(variables) > 1:
            raise ValueError(
                f"Several indices are not supported by {type(self).__name__}. Give index one list "
                "of columns, or use the SIVC estimator for this outcome."
            )
        degree, knots = whole_number("degree", self.degree, 1), knot_count(self.knots)
        if any(
            len(own) > 1 and np.unique(own, axis=1).shape[1] < FEW_PROFILES for own in variables
        ):
            degree, knots = min(degree, 2), 2
        return tuple(SplineBasis.for_index(own, degree, knots) for own in variables)

    def _settings(self, problem: Problem) -> Settings:
        starts = self._checked_starts(problem)
        return Settings(
            starts=starts if isinstance(starts, int) else np.concatenate(starts),
            fix_index=flag("fix_index", self.fix_index),
            chains=whole_number("chains", self.chains, 1),
            max_sweeps=whole_number("max_iter", self.max_iter, 1),
            tol=fraction("tol", self.tol),
            seed=seed_from(self.random_state),
        )

    def _keep_posterior(self, training: Training, posterior: Posterior, fdr: float) -> None:
        self._keep(training, posterior.mean, effect_kinds(posterior.proba, fdr))
        self._draws = replace(posterior.draws, features=training.used[posterior.draws.features])
        self.effect_proba_ = np.tile([1.0, 0.0, 0.0], (len(self.effect_type_), 1))
        self.effect_proba_[training.used] = posterior.proba
        self.any_varying_proba_ = posterior.any_varying_proba
        self.r_hat_, self.n_iter_ = posterior.disagreement.r_hat, posterior.sweeps


def _tails(level: float) -> Vector:
    return 0.5 + fraction("level", level) * np.array([-0.5, 0.5])


@documented
@dataclass(eq=False, repr=False)
class SpikeSlabRegressor(ContinuousOutcome, SpikeSlabModel):
    """The Bayesian single-index varying-coefficient model for a continuous outcome.

    Predictions and coefficient functions are posterior means, so a feature that is not selected
    still has a small effect on them.

    Examples
    --------
    >>> import numpy as np
    >>> rng = np.random.default_rng(0)
    >>> X = rng.normal(size=(300, 12))
    >>> y = X[:, 2] + X[:, 3] * (0.6 * X[:, 0] + 0.8 * X[:, 1]) + rng.normal(0, 0.5, 300)
    >>> model = SpikeSlabRegressor(index=[0, 1]).fit(X, y)
    >>> model.beta_.round(1).tolist(), model.effect_type_[:3].tolist()
    ([0.6, 0.8], ['constant', 'varying', 'zero'])
    >>> lower, upper = model.coefficient_bands([-1, 1])
    >>> bool(upper.loc[-1, "x3"] < 0 < lower.loc[1, "x3"])
    True
    """

    _: KW_ONLY
    robust: bool = _parameter(
        False,
        "bool: Model the noise as Student's t with 4 degrees of freedom, so that outlying outcomes "
        "count for less. With skewed noise, `predict` then gives a typical value, not the mean.",
    )

    def _settings(self, problem: Problem) -> Settings:
        return replace(super()._settings(problem), robust=flag("robust", self.robust))


@documented
@dataclass(eq=False, repr=False)
class SpikeSlabClassifier(BinaryOutcome, SpikeSlabModel):
    """The Bayesian single-index varying-coefficient model for a binary outcome (logistic).

    Examples
    --------
    >>> import numpy as np
    >>> rng = np.random.default_rng(0)
    >>> X = rng.normal(size=(400, 12))
    >>> y = X[:, 2] + 2 * X[:, 3] * X[:, 0] + rng.logistic(size=400) > 0
    >>> SpikeSlabClassifier(index=[0, 1]).fit(X, y).effect_type_[:3].tolist()
    ['constant', 'varying', 'zero']
    """


@documented
@dataclass(eq=False, repr=False)
class SpikeSlabCox(CoxOutcome, SpikeSlabModel):
    """The Bayesian single-index varying-coefficient model for survival times (Cox).

    η is the log hazard ratio: higher means an earlier event.

    Examples
    --------
    >>> import numpy as np
    >>> rng = np.random.default_rng(0)
    >>> X = rng.normal(size=(300, 12))
    >>> time = rng.exponential(np.exp(-X[:, 2] - X[:, 3] * X[:, 0]))
    >>> y = np.column_stack([np.minimum(time, 3), time < 3])
    >>> SpikeSlabCox(index=[0, 1]).fit(X, y).effect_type_[:3].tolist()
    ['constant', 'varying', 'zero']
    """

"""The Bayesian estimators: a spike-and-slab prior on each feature's effect."""

import warnings
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any, ClassVar, Literal, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy.special import expit, log_expit, logsumexp, ndtri
from sklearn.exceptions import ConvergenceWarning

from sivc._core.arrays import Integers, Matrix, Vector
from sivc._core.basis import SplineBasis
from sivc._core.families import Cox
from sivc._estimators.categories import group_indicators
from sivc._estimators.data_types import data_type_codes
from sivc._estimators.docstrings import documented
from sivc._estimators.finding_tables import probability_errors, rival_table
from sivc._estimators.outcomes import BinaryOutcome, ContinuousOutcome
from sivc._estimators.parameters import flag, fraction, knot_count, seed_from, whole_number
from sivc._estimators.resources import progress_bar, thread_pool
from sivc._estimators.sampled import Sampled, SampledModel
from sivc._estimators.survival import CoxOutcome
from sivc._estimators.training import Training
from sivc._posterior import Posterior, sample_posterior
from sivc._posterior.draws import eta_draws
from sivc._posterior.findings import effect_kinds
from sivc._posterior.frailty import attenuation
from sivc._sampler.outcomes import describe_outcome
from sivc._sampler.outcomes.gaussian import standardize_outcome
from sivc._sampler.parts.background.components import MOST_COMPONENTS
from sivc._sampler.parts.index.shapes import flexible_basis
from sivc._sampler.spec import Effort, Spec

# With fewer distinct rows of index values, a spline fits almost any order of them, and β has many
# modes that say nothing. A quadratic leaves it one.
FEW_PROFILES = 12
# If this share of the outcomes are equal, a flexible noise would shrink to nothing around them.
MOST_TIED = 0.25
# The noise's mean is this many robust standard deviations from its median in a skewed outcome.
MOST_SKEW = 0.2
# Of a larger cohort, this many rows show the effects' ranges and the doubt about η well enough.
ENOUGH_ROWS = 2000

_ATTRIBUTES = {
    "effect_proba_": "array of shape (features, 3): The posterior probabilities that each effect "
    "is zero, constant and varying. Zero means nothing beyond the background, and a curved "
    "effect counts as constant, since it is the same for every clinical profile.",
    "curved_proba_": "array of shape (features,): The probability that each effect is curved.",
    "any_effect_proba_": "float: The probability that the features add anything to the clinical "
    "variables, from even prior odds.",
    "any_varying_proba_": "float: The posterior probability that any feature's effect varies, or "
    "that the background does. If the features matter at all its prior probability is 1/2, so its "
    "odds are the Bayes factor.",
    "modifier_proba_": "DataFrame: For each feature and each index variable, the probability that "
    "the effect changes with the variable, by itself or as a part of the index.",
    "background_modifier_proba_": "Series: For each index variable, the probability that the "
    "background as a whole is stronger or weaker with it.",
    "index_proba_": "Series: For each index column, the probability that it is part of the index.",
    "feature_limits_": "DataFrame: The `lower` and `upper` limit within which each feature is "
    "held, in its own units.",
    "r_hat_": "float: The largest R-hat over the fit's quality, every feature's state and, if "
    "an effect clearly varies, β. 1 means that the chains agree perfectly.",
    "n_iter_": "int: The sweeps of each chain after its warm-up.",
}


def _parameter(default: Any, doc: str, **metadata: Any) -> Any:
    return field(default=default, metadata={"doc": doc, **metadata})


def _some_rows(training: Training) -> slice:
    return slice(None, None, -(-len(training.rows) // ENOUGH_ROWS))


@dataclass(eq=False, repr=False)
class SpikeSlabModel(SampledModel):
    _has_noise: ClassVar[bool] = False

    _: KW_ONLY
    fdr: float = _parameter(
        0.1,
        "float: The largest expected share of mistakes among the selected features, and among "
        "those selected as varying. No feature is selected that is probably a mistake. It changes "
        "`effect_type_`, and no prediction.",
        attributes=_ATTRIBUTES,
    )
    clip: bool | str = _parameter(
        "auto",
        "'auto' or bool: Hold each feature's rare, far values within limits, as `ClipOutliers` "
        "does. 'auto' does so only for features with outliers, and spares a strong feature whose "
        "effect runs on to them. Features with few values, such as mutations, keep them all.",
    )
    background: bool | str = _parameter(
        "auto",
        "'auto' or bool: Allow a small effect of every feature beside the sparse ones, and shrink "
        "the clinical effects slightly. The data decide how large the background is, and whether "
        "there is one, so True is the same as 'auto'.",
    )
    noise: bool | str = _parameter(
        "auto",
        "'auto' or bool: Allow a continuous outcome's noise to have heavy tails, and a variance "
        "that changes with the clinical variables. True is the same as 'auto'. If over a quarter "
        "of the outcomes are equal, the fit does without, and warns. Other outcomes ignore it.",
    )
    curvature: bool | str = _parameter(
        "auto",
        "'auto' or bool: Allow the effect of a feature or a clinical variable to be curved, and "
        "with `modifiers` a clinical effect to vary, as rival explanations to a feature's varying "
        "effect. True is the same as 'auto'.",
    )
    modifiers: bool | str = _parameter(
        "auto",
        "'auto' or bool: Allow an effect, and the background as a whole, to vary with one index "
        "variable by itself. False keeps to the shared index. 'auto' is True unless the four "
        "parameters above are all off, or the index is fixed.",
    )
    data_types: str | Sequence[str] | None = _parameter(
        "auto",
        "'auto', None or list: A label for each feature, such as 'mutation'. Each data type has a "
        "background of its own size. 'auto' reads names of the form 'type:feature', as "
        "`LABEL=FILE` makes them, if there are at most eight types. None is one type.",
    )
    degree: int = _parameter(2, "int: The degree of the splines.")
    knots: int | str = _parameter(
        "auto",
        "'auto' or int: The odd number of knots, the two ends included. 'auto' takes 7 or 9, and "
        "the data decide how much of that flexibility each effect uses. If `clip`, `background`, "
        "`curvature` and a continuous outcome's `noise` are all False, it takes 3, and the data "
        "have no such say. An index of several variables with under 12 distinct rows takes 2.",
    )
    chains: int = _parameter(4, "int: The number of Markov chains. `n_jobs` threads share them.")
    tol: float = _parameter(
        0.1,
        "float: Sampling goes on until `r_hat_` is within this of 1, predictions are steady, and "
        "no probability that is near a verdict has a Monte Carlo error of over half of this.",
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
            spec, effort = self._spec(training), self._effort(training)
            posterior = sample_posterior(training.problem, spec, effort, threads, progress)
            self._keep_posterior(training, posterior, fdr)
            self._calibrate(training)
        if posterior.summary.skew > MOST_SKEW:
            warnings.warn(
                "The outcome is skewed, so the effects are those on its typical value. Those on "
                "its mean can be several times as large, and predictions can miss the mean at both "
                "ends. For an outcome such as a cost, fit its logarithm. noise=False (--no-noise) "
                "follows the mean, but may take a few extreme patients for a varying effect.",
                stacklevel=2,
            )
        self.converged_ = self.r_hat_ <= 1 + effort.tol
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
        are the range over the central 90 % of those rows. `nonzero_proba` and `varying_proba` are
        the posterior probabilities of any effect and of a varying one.
        """
        table = super().summary()
        places = pd.Index(self.features_).get_indexer(table["feature"])
        proba, kept = self.effect_proba_[places], vars(self).get("_sampled")
        if kept and kept.ranges is not None:
            ranges = kept.ranges[np.argsort(np.argsort(places))]
            table[["lowest_effect", "highest_effect"]] = ranges[:, :2]
            order = np.argsort(-ranges[:, 2], kind="stable")
            table, proba = table.iloc[order].reset_index(drop=True), proba[order]
        return table.assign(nonzero_proba=1 - proba[:, 0], varying_proba=proba[:, 2])

    def _default_bases(self, variables: list[Matrix]) -> tuple[SplineBasis, ...]:
        if len(variables) > 1:
            raise ValueError(
                f"Several indices are not supported by {type(self).__name__}. Give index one list "
                "of columns, or use the SIVC estimator for this outcome."
            )
        automatic = isinstance(self.knots, str) and self.knots == "auto"
        degree = whole_number("degree", self.degree, 1)
        knots = 3 if automatic else knot_count(self.knots)
        if any(
            len(own) > 1 and np.unique(own, axis=1).shape[1] < FEW_PROFILES for own in variables
        ):
            if degree > 2 or (knots > 2 and not automatic):
                warnings.warn(
                    f"The index variables have under {FEW_PROFILES} distinct rows, which a spline "
                    "would fit in almost any order. So its curves are plain quadratics, whatever "
                    "degree and knots say.",
                    stacklevel=2,
                )
            degree, knots = min(degree, 2), 2
        elif automatic and self._is_adaptive():
            return tuple(flexible_basis(own, degree) for own in variables)
        return tuple(SplineBasis.for_index(own, degree, knots) for own in variables)

    def _bytes_needed(self, rows: int, columns: int) -> float:
        """The sampler also has some components of the features."""
        components = min(rows, columns, MOST_COMPONENTS)
        return super()._bytes_needed(rows, columns) + 4.0 * rows * components

    def _switch(self, name: str) -> bool | Literal["auto"]:
        value = getattr(self, name)
        if isinstance(value, bool | np.bool_):
            return bool(value)
        if isinstance(value, str) and value == "auto":
            return "auto"
        raise ValueError(f"{name} must be 'auto', True or False; got {value!r}.")

    def _is_adaptive(self) -> bool:
        """With every switch off that applies, the model is the plain one in all other ways too."""
        switches = {
            name: self._switch(name) for name in ("clip", "background", "noise", "curvature")
        }
        applying = (on for name, on in switches.items() if name != "noise" or self._has_noise)
        return any(applying) or self._switch("modifiers") is True

    def _variables(self, training: Training) -> dict[str, Integers]:
        names = self._roles.named(self._roles.indices[0])
        return group_indicators(names, training.problem.indices[0].variables)

    def _spec(self, training: Training) -> Spec:
        fixed, modifiers = flag("fix_index", self.fix_index), self._switch("modifiers")
        return Spec(
            clip=self._switch("clip"),
            background=bool(self._switch("background")) and len(training.used) > 0,
            data_types=data_type_codes(self.data_types, self.features_)[training.used],
            curvature=bool(self._switch("curvature")),
            variables=tuple(self._variables(training).values()),
            modified=self._is_adaptive() and not fixed if modifiers == "auto" else modifiers,
            adaptive=self._is_adaptive(),
            fix_index=fixed,
        )

    def _effort(self, training: Training) -> Effort:
        starts = self._checked_starts(training.problem)
        return Effort(
            starts=starts if isinstance(starts, int) else np.concatenate(starts),
            chains=whole_number("chains", self.chains, 1),
            max_sweeps=whole_number("max_iter", self.max_iter, 1),
            tol=fraction("tol", self.tol),
            seed=seed_from(self.random_state),
        )

    def _keep_posterior(self, training: Training, posterior: Posterior, fdr: float) -> None:
        summary, findings, used = posterior.summary, posterior.findings, training.used
        self._keep(training, summary.mean, effect_kinds(findings.proba, fdr))
        features, variables = self.features_, list(self._variables(training))
        index = self._roles.named(self._roles.indices[0])
        clinical = [*self._roles.named(self._roles.linear), *index]

        def of_all(values: Matrix, otherwise: Any = 0.0) -> Matrix:
            whole = np.full((len(features), *values.shape[1:]), otherwise)
            whole[used] = values
            return whole

        self._draws = replace(summary.draws, features=used[summary.draws.features])
        self.effect_proba_ = of_all(findings.proba, [1.0, 0.0, 0.0])
        self.curved_proba_ = of_all(findings.curved)
        self.modifier_proba_ = pd.DataFrame(of_all(findings.by_variable), features, variables)
        self.background_modifier_proba_ = pd.Series(findings.background_by_variable, variables)
        self.any_effect_proba_, self.any_varying_proba_ = findings.any_effect, findings.any_varying
        self.index_proba_ = pd.Series(findings.in_index, index)
        self.r_hat_, self.n_iter_ = posterior.disagreement.r_hat, posterior.sweeps
        self._sampled = Sampled(
            used=used,
            limits=posterior.limits,
            bends=summary.bends,
            joint=summary.joint,
            inclusions=posterior.inclusions,
            rivals=rival_table(findings, features[used], clinical),
            averaged=self._is_adaptive(),
            ranges=None,
            errors=probability_errors(findings, features[used], clinical, variables),
        )
        self._sampled = replace(self._sampled, ranges=self._ranges(training))

    def _ranges(self, training: Training) -> Matrix:
        effects, design = self._mean_effects(training.problem.subjects(_some_rows(training)))
        listed = self.effect_type_ != "zero"
        values = effects[listed] @ design
        ends = np.quantile(values, [0.05, 0.95], axis=1, method="nearest").reshape(2, -1)
        strengths = np.sqrt(np.mean(values**2, axis=1)) * self._feature_units()[listed]
        return np.column_stack([*ends, strengths])

    def _calibrate(self, training: Training) -> None:
        """Whatever an outcome needs from the whole posterior before it can predict."""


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
        "bool: Fix the noise as Student's t with 4 degrees of freedom, where `noise` would let the "
        "data choose. With skewed noise, `predict` then gives a typical value, not the mean.",
    )
    _has_noise: ClassVar[bool] = True

    def _spec(self, training: Training) -> Spec:
        flexible, family = bool(self._switch("noise")), training.problem.family
        # In the sampler's own precision, in which one wild outcome can make all others equal.
        y = describe_outcome(standardize_outcome(family)[0]).y
        tied = np.unique(y, return_counts=True)[1].max() / len(y)
        if flexible and tied > MOST_TIED:
            flexible = False
            warnings.warn(
                f"{tied:.0%} of the outcomes are equal, so the fit cannot allow for uneven noise "
                "or learn how heavy its tails are. Either can then pass for a varying effect. If "
                "that value is a floor or a ceiling, consider a binary outcome. noise=False "
                "(--no-noise) gives this model without the warning.",
                stacklevel=3,
            )
        spec = super()._spec(training)
        if flag("robust", self.robust):
            return replace(spec, uneven_noise=flexible, tails="student")
        return replace(spec, uneven_noise=flexible, tails="either" if flexible else "normal")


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

    def predict_proba(self, X: ArrayLike) -> Matrix:
        """The probability of each of `classes_` for each row, as a mean over the posterior."""
        nodes = self._eta_nodes(self._table(X))
        return np.sum(
            [weight * expit(np.column_stack([-eta, eta])) for weight, eta in nodes], axis=0
        )

    def decision_function(self, X: ArrayLike) -> Vector:
        """The log odds of `classes_[1]`, which are a little nearer 0 than `linear_predictor`."""
        nodes = list(self._eta_nodes(self._table(X)))
        if len(nodes) == 1:
            return nodes[0][1]
        weights, etas = map(np.array, zip(*nodes, strict=True))
        odds = [logsumexp(log_expit(sign * etas), axis=0, b=weights[:, None]) for sign in (1, -1)]
        return odds[0] - odds[1]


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

    def predict_risk(self, X: ArrayLike) -> Vector:
        """The log hazard ratio to expect between new patients: η times a factor of at most 1.

        Doubt about each patient's η draws their hazards together as time passes. The factor allows
        for that, and is the same for every row, so the ranking is that of `predict`.
        """
        return self.linear_predictor(X) * vars(self).get("_attenuation", 1.0)

    def survival_bands(
        self, X: ArrayLike, times: ArrayLike, level: float = 0.9
    ) -> tuple[pd.DataFrame, pd.DataFrame]:
        """The lower and upper ends of pointwise credible bands for `predict_survival_function`.

        They allow for doubt about each row's η, and for the sampling error of the baseline hazard.
        """
        curves, table = self.predict_survival_function(X, times), self._numbers(X)
        points, eta = self._times(times), self._eta(table)
        log_hazard = self._log_baseline(table, points) + eta[:, None]
        # The logarithm of a cumulative hazard has a variance of about 1 over its number of events.
        events = self._step_values(table, points, self._event_counts, before=1.0)
        margins = self._margins(table, level)[:, :, None]
        margins = np.sign(margins) * np.sqrt(margins**2 + ndtri(0.5 + level / 2) ** 2 / events)
        with np.errstate(over="ignore"):
            upper, lower = np.exp(-np.exp(log_hazard + margins))
        return np.minimum(curves, lower), np.maximum(curves, upper)

    def _survival(self, table: Matrix, times: Vector) -> Matrix:
        log_hazard, survival = self._log_baseline(table, times), np.zeros((len(table), len(times)))
        for weight, eta in self._eta_nodes(table):
            survival += weight * np.exp(-np.exp(log_hazard + eta[:, None]))
        return np.where(log_hazard == -np.inf, 1.0, np.minimum(survival, 1))

    def _calibrate(self, training: Training) -> None:
        kept, problem, family = self._sampled, training.problem, training.problem.family
        assert isinstance(family, Cox)
        draws = self._used_draws(kept.used)
        # The partial likelihood leaves each draw's level open, so give them all the same.
        count, sample = len(family.time), problem.subjects(_some_rows(training))
        etas = eta_draws(draws, replace(kept.joint, background=None), sample)
        offsets = -etas.mean(axis=1)
        if (background := kept.joint.background) is not None:
            # Its departures have a mean of 0 over these rows, but are drawn as if for one row.
            etas += background.departures(sample.features, kept.joint.excess(sample))
        self._sampled = replace(kept, joint=replace(kept.joint, offsets=offsets))
        sets = family.risk_sets
        self._event_counts = [
            np.cumsum(sets.total_deaths[sets.stratum == code])
            for code in range(len(self._baseline))
        ]
        self._attenuation = 1.0
        if kept.averaged:
            # Breslow's estimate needs each patient's mean risk, which exceeds the risk at the mean.
            variances = (etas + offsets[:, None]).var(axis=0)
            variances = variances if len(variances) == count else np.full(count, variances.mean())
            mean = replace(
                self._fitted.coefficients,
                support=np.searchsorted(kept.used, self._fitted.coefficients.support),
            )
            eta = problem.linear_predictor(mean) + self._beyond_curves(problem)
            self._keep_baseline(family, eta + variances / 2)
            died = sets.deaths > 0
            log_baseline = np.concatenate([own for _, own in self._baseline])[sets.last[died] - 1]
            self._attenuation = attenuation(log_baseline + eta[died], variances[died])

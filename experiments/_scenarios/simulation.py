"""The built-in data generator: the paper's design, and every departure from it."""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from itertools import compress, cycle, islice
from typing import Any

import numpy as np
import pandas as pd

from sivc._estimators.targets import survival_array

from . import covariates, outcomes
from .checks import check_settings, check_size
from .dataset import Dataset, Truth
from .departures import CURVES, MAIN_EFFECTS, UNEVEN, straight_part
from .effects import effects_of
from .matrix import read_matrix
from .modifiers import along_columns, background_strength, described, with_modifiers
from .stream import Array, Stream

# Seeds that no replicate uses.
_LAYOUT_SEED, _PILOT_SEED = 2**31 - 1, 2**31 - 2
_LOADINGS_SEED, _BACKGROUND_SEED = 2**31 - 3, 2**31 - 4
_TWINS = 0.95


@dataclass(frozen=True)
class Simulation:
    """A generator of data sets; called with `n`, `p` and `seed`, it returns a `Dataset`.

    The defaults give the paper's own Gaussian data sets, number for number. In a study these
    parameters are the `data.*` settings.

    Parameters
    ----------
    outcome : {"gaussian", "binary", "poisson", "cox", "aft", "additive"}
        Poisson counts come with an exposure. The additive hazard is `5 + eta`.
    effects : {"paper", "constant", "none", "five", "even", "six", "slopes", "two_indices"} or list
        The true coefficient functions. A list has, for each signal, a number (a constant effect),
        a function of the index, or a polynomial's coefficients from the constant up. In a study,
        `module.NAME` can name such a list.
    signal : float
        Multiplies every coefficient function.
    scatter : bool
        Put the signals at fixed random positions, not first.
    beta, second_beta : sequence of float
        The index directions, scaled to length 1. Only `"two_indices"` uses the second.
    psi : sequence of float
        The linear effects of the leading index variables.
    q : int, optional
        The number of variables in the first index. Those beyond `beta` have no part in it.
    correlation : float
        Between neighbouring features (AR(1)), or within blocks if `block_size` is given.
    block_size : int, optional
        The number of features in a block.
    matrix : str, optional
        The path of a table whose first `p` complete features replace the normal ones.
    features_in_rows : bool
        The layout of `matrix`.
    index_correlation : float
        Between neighbouring index variables (AR(1)), before they get their distribution.
    index_distribution : {"normal", "skewed", "binary"} or a sequence of those
        A sequence is recycled over the index variables. All have mean 0 and variance 1. An entry
        such as `[0.6, 0.3, 0.1]` gives categories with these shares. They act through their
        standardized number, and X has 0/1 columns such as `u2=b` and `u2=c` for them.
    main_effects : {"linear", "quadratic", "hinge", "step", "product"}
        How the first four index variables act on their own.
    adjust : {"index", "none", "squares"}
        What the methods fit linearly: the index variables, nothing, or also their squares.
    noise : {"normal", "t3", "contaminated", "gumbel", "exponential", "lognormal"}
        The law of the errors of a Gaussian or AFT outcome, and of a frailty.
    noise_variance : float
        The variance of the errors.
    censoring : float, optional
        The expected share of censored rows. It takes the place of `censoring_rate`.
    censoring_rate : float
        The rate of the exponential censoring times.
    weights : bool
        Give rows weights from 0.2 to 1.8. They divide the variance of the errors.
    strata : int
        Cox: the number of strata, whose baseline hazards span a factor of e².
    entry : float
        Cox: rows enter at a uniform time up to this one.
    uneven_noise : {"first", "step", "index", "bowl", "predictor"}, optional
        How the variance of the errors, or of a frailty, changes between rows.
    frailty : float
        The standard deviation of an unobserved term that is added to the linear predictor.
    curve : {"square", "absolute", "hinge", "threshold", "saturating"}, optional
        A curve that the first signals add to their effect.
    curved_features : int
        How many signals have the curve.
    confounding : float
        The correlation of features with the index variables.
    confounded_features : int, optional
        How many features have it, beginning with the signals. By default all do.
    confounder : {"variables", "index"}
        What they correlate with: the index variables in turn, or the index itself.
    factors : int, optional
        The number of unobserved factors that explain 40 % of every feature's variance.
    background : float
        The size of many small effects together: their root sum of squares.
    background_from : {"features", "factors"}
        What has these effects: every feature that is not a signal, or the factors.
    feature_distribution : str, optional
        "normal", "skewed", "lognormal", "heavy", "zeros", "two_modes", "dosage" or "mutation", all
        standardized. By default the features are normal, or as the matrix has them. With "twins"
        they are normal, and each signal correlates 0.95 with a feature that has no effect.
    effects_on : {"values", "scores"}
        Whether effects act on the features as the methods get them, or on their normal scores.
    fading : {"step", "gradual", "reversing"}, optional
        Cox: how the index variables' own effect fades with time.
    uneven_censoring : {"first", "step", "index", "bowl", "predictor"}, optional
        How the rate of censoring changes between rows.
    modifiers : str or sequence of str, optional
        The variables, such as `"u2"`, that the varying effects follow in turn, in place of the
        index. `"index"` is the index; `"categorical"` and `"continuous"` are all of that kind.
    background_modifier : str, optional
        The background acts in full only where this index variable is above its mean.
    background_elsewhere : float
        Multiplies the background in the other rows.
    uneven_features : {"first", "step", "index", "bowl"}, optional
        How the variance of every feature changes between rows.
    independent : bool
        Mix `p` and the settings, other than `effects` and `matrix`, into the seed. The settings of
        a sweep then share no random numbers, which makes a mean over them more precise.

    References
    ----------
    - Ng, Jiang and Wong (2020), arXiv:2011.00442, whose simulation study gives the defaults.

    Examples
    --------
    >>> data = Simulation(outcome="cox")(n=500, p=20, seed=1)
    >>> data.X.shape, int(data.y["event"].sum())
    ((500, 24), 356)
    """

    outcome: str = "gaussian"
    effects: str | Sequence[Any] = "paper"
    signal: float = 1.0
    scatter: bool = False
    beta: Sequence[float] = (0.4, -0.4, 0.2, 0.8)
    second_beta: Sequence[float] = (0.8, 0.2, -0.4, 0.4)
    psi: Sequence[float] = (0.2, -0.2, 0.5, -0.5)
    q: int | None = None
    correlation: float = 0.0
    block_size: int | None = None
    matrix: str | None = None
    features_in_rows: bool = True
    index_correlation: float = 0.0
    index_distribution: str | Sequence[str | Sequence[float]] = "normal"
    main_effects: str = "linear"
    adjust: str = "index"
    noise: str = "normal"
    noise_variance: float = 1.0
    censoring: float | None = None
    censoring_rate: float = 0.25
    weights: bool = False
    strata: int = 1
    entry: float = 0.0
    uneven_noise: str | None = None
    frailty: float = 0.0
    curve: str | None = None
    curved_features: int = 1
    confounding: float = 0.0
    confounded_features: int | None = None
    confounder: str = "variables"
    factors: int | None = None
    background: float = 0.0
    background_from: str = "features"
    feature_distribution: str | None = None
    effects_on: str = "values"
    fading: str | None = None
    uneven_censoring: str | None = None
    modifiers: str | Sequence[str] | None = None
    background_modifier: str | None = None
    background_elsewhere: float = 0.0
    uneven_features: str | None = None
    independent: bool = False
    # Read here, so that it travels with the generator to workers that lack the file.
    _matrix: Array | None = field(default=None, init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        if self.outcome in ("aft-lognormal", "aft_lognormal"):
            object.__setattr__(self, "outcome", "aft")
        check_settings(self)
        for name in ("beta", "second_beta", "psi", "index_distribution", "modifiers"):
            value = getattr(self, name)
            object.__setattr__(self, name, _frozen([value] if isinstance(value, str) else value))
        if not isinstance(self.effects, str):
            object.__setattr__(self, "effects", tuple(effects_of(self.effects)))
        if self.matrix is not None:
            table = read_matrix(self.matrix, self.features_in_rows)
            object.__setattr__(self, "_matrix", table)

    def __call__(self, n: int, p: int, seed: int) -> Dataset:
        """Draw `n` rows with `p` features from the stream of `seed`."""
        effects = [replace(g, scale=self.signal) for g in effects_of(self.effects) if self.signal]
        check_size(p, len(effects), None if self._matrix is None else self._matrix.shape[1])
        stream, betas = self._stream(p, seed), self._directions()
        index = [[f"{'uv'[k]}{j + 1}" for j in range(len(beta))] for k, beta in enumerate(betas)]
        names = [f"x{j + 1}" for j in range(p)] + [name for group in index for name in group]
        values = self._covariates(stream, n, p, len(names) - p)
        groups = np.split(values[:, p:], [len(betas[0])], axis=1)
        t = [u @ beta for u, beta in zip(groups, betas, strict=False)]
        variables, categories = dict(zip(index[0], groups[0].T, strict=True)), self._categories()
        effects = with_modifiers(effects, self.modifiers, variables, categories)
        order = self._signals_first(p)
        factors = self._entangle(stream, values[:, :p], order, groups[0], t[0])
        if self.feature_distribution == "twins":
            for signal, twin in zip(order[: len(effects)], order[len(effects) :], strict=False):
                values[:, twin] = covariates.mixed(values[:, twin], values[:, signal], _TWINS)
        acting = self._reshape(values[:, :p])

        signals = dict(zip(order, effects, strict=False))
        eta = self._main_effects(groups[0])
        in_rows = {j: g(variables.get(g.modifier or "", t[g.index])) for j, g in signals.items()}
        for j, effect in in_rows.items():
            eta += acting[:, j] * effect
        if self.curve is not None:
            mean, slope = straight_part(self.curve)
            for j in order[: self.curved_features]:
                eta += self.signal * (CURVES[self.curve](acting[:, j]) - mean)
                signals[j] = signals[j].raised_by(slope)
        if self.background:
            from_factors = self.background_from == "factors"
            dense = self._background(factors if from_factors else acting[:, order[len(signals) :]])
            eta += dense * background_strength(
                variables, self.background_modifier, self.background_elsewhere
            )

        X = pd.DataFrame(values, columns=names, copy=False)
        named = {names[j]: g for j, g in signals.items() if g.effect_type != "zero"}
        in_index = [list(compress(*pair)) for pair in zip(index, betas, strict=True)]
        fields = described(named, betas, in_index)
        if categories:
            coded, slopes, offset = covariates.coded_index(X[index[0]], categories, betas[0])
            X, fields = X.iloc[:, :p].join(coded), along_columns(fields, slopes, offset)
            index = [list(coded)]
        roles: dict[str, Any] = {"index": index if len(index) > 1 else index[0]}
        if self.adjust == "none":
            roles["index_linear"] = False
        elif self.adjust == "squares":
            roles["linear"] = [f"{name}_squared" for name in index[0]]
            X[roles["linear"]] = groups[0] ** 2
        weights = 0.2 + 1.6 * stream.uniform(n) if self.weights else None
        y, uncensored, extra = self._outcome(stream, eta, groups[0], weights, p)
        for role, column in extra.items():
            roles[role], X[role] = role, column
        fields["background_modifiers"] = self.background_modifier or ()
        level = 0.0
        if categories and self.outcome == "cox":
            # A Cox model has no intercept, so its η is 0 where all the columns are.
            origin = covariates.index_scores(0 * coded[:1], categories)
            level = self._main_effects(origin)[0]
        # Otherwise no one number is a row's effect per unit.
        if self.curve is None and self.effects_on == "values":
            fields["row_effects"] = {names[j]: g for j, g in in_rows.items() if names[j] in named}
        if self.outcome == "cox" and not (extra or self.frailty or self.fading):
            fields["baseline"] = partial(outcomes.cox_baseline, level)
        truth = Truth(eta - level, uncensored=uncensored, **fields)
        return Dataset(X, y, self.outcome, roles, truth, weights)

    def _stream(self, p: int, seed: int) -> Stream:
        if not self.independent:
            return Stream(seed)
        defaults = vars(Simulation())
        # A function's text and a file's path may differ from one run to the next.
        names = sorted(defaults.keys() - {"effects", "matrix", "_matrix"})
        changed = [(name, own) for name in names if (own := getattr(self, name)) != defaults[name]]
        return Stream(seed + zlib.crc32(repr((int(p), changed)).encode()))

    def _directions(self) -> tuple[Array, ...]:
        first = np.pad(np.array(self.beta, float), (0, (self.q or len(self.beta)) - len(self.beta)))
        both = [first, np.array(self.second_beta, float)]
        return tuple(b / np.linalg.norm(b) for b in both[: 1 + (self.effects == "two_indices")])

    def _categories(self) -> dict[str, Sequence[float]]:
        """The shares of the categories of each index variable that has them."""
        shapes = enumerate(islice(cycle(self.index_distribution), len(self._directions()[0])), 1)
        return {f"u{j}": shape for j, shape in shapes if not isinstance(shape, str)}

    @property
    def _rows_to_draw_from(self) -> int | None:
        return None if self._matrix is None else len(self._matrix)

    def _signals_first(self, p: int) -> list[int]:
        """The positions of all features, beginning with those of the signals."""
        order = np.argsort(Stream(_LAYOUT_SEED).uniform(p)) if self.scatter else np.arange(p)
        return order.tolist()

    def _covariates(self, stream: Stream, n: int, p: int, q: int) -> Array:
        values = stream.normal(n * (p + q)).reshape(p + q, n).T
        if self._matrix is not None:
            matrix = self._matrix[:, :p]
            if self.feature_distribution is not None or self.effects_on == "scores":
                matrix = covariates.normal_scores(matrix)
            values[:, :p] = covariates.sample_rows(matrix, n, stream)
        elif self.block_size is not None:
            covariates.correlate_blocks(values[:, :p], self.correlation, self.block_size)
        else:
            covariates.correlate_neighbours(values[:, :p], self.correlation)
        shapes = (list(self.index_distribution) * q)[:q]
        covariates.shape_index(values[:, p:], self.index_correlation, shapes)
        return values

    def _entangle(
        self, stream: Stream, features: Array, order: list[int], u: Array, t: Array
    ) -> Array:
        """Tie the features to shared factors and to the index, in place; return the factors."""
        factors = stream.normal(len(u) * (self.factors or 0)).reshape(len(u), self.factors or 0)
        if self.factors:
            covariates.share_factors(features, factors, Stream(_LOADINGS_SEED))
        if self.confounding:
            for rank, j in enumerate(order[: self.confounded_features]):
                partner = t if self.confounder == "index" else u[:, rank % u.shape[1]]
                features[:, j] = covariates.mixed(features[:, j], partner, self.confounding)
        if self.uneven_features:
            features *= np.sqrt(self._uneven(self.uneven_features, u, t))[:, None]
        return factors

    def _reshape(self, features: Array) -> Array:
        """Give the features their distribution, in place; return what the effects act on."""
        acting = features.copy() if self.effects_on == "scores" else features
        if self.feature_distribution is not None:
            features[:] = covariates.FEATURE_DISTRIBUTIONS[self.feature_distribution](features)
        elif self._matrix is not None and self.effects_on == "scores":
            features[:] = covariates.values_of_scores(acting, self._matrix[:, : acting.shape[1]])
        return acting

    def _main_effects(self, u: Array) -> Array:
        z = MAIN_EFFECTS[self.main_effects](u[:, : len(self.psi)])
        return z @ np.array(self.psi[: z.shape[1]], float)

    def _background(self, sources: Array) -> Array:
        """The sum of a small effect of every source, with the same effects in every replicate."""
        if not sources.shape[1]:
            raise ValueError("a background needs features beside the signals: use a larger p")
        sizes = Stream(_BACKGROUND_SEED).normal(sources.shape[1])
        return sources @ (self.background * sizes / np.linalg.norm(sizes))

    def _uneven(self, form: str | None, u: Array, eta: Array) -> Array:
        if form is None:
            return np.ones(len(eta))
        return UNEVEN[form](u[:, 0], u @ self._directions()[0], eta)

    def _outcome(
        self, stream: Stream, eta: Array, u: Array, weights: Array | None, p: int
    ) -> tuple[Any, Any, dict[str, Any]]:
        """The outcome, its uncensored form, and the columns that go with it."""
        n = len(eta)
        spread = np.sqrt(self._uneven(self.uneven_noise, u, eta))
        censoring_pace = self._uneven(self.uneven_censoring, u, eta)
        if self.frailty:
            eta = eta + spread * outcomes.noise(stream, n, self.noise, self.frailty**2)
        if self.outcome == "binary":
            return outcomes.binary(stream, eta), None, {}
        if self.outcome == "poisson":
            exposure = 5 ** (2 * stream.uniform(n) - 1)
            return outcomes.counts(stream, eta, exposure), None, {"exposure": exposure}
        if self.outcome in ("gaussian", "aft"):
            errors = spread * outcomes.noise(stream, n, self.noise, self.noise_variance)
            response = eta + (errors if weights is None else errors / np.sqrt(weights))
            if self.outcome == "gaussian":
                return response, None, {}
            time = np.exp(response)
        else:
            draw = outcomes.cox_times if self.outcome == "cox" else outcomes.additive_times
            time = draw(stream, eta)
        uncensored = survival_array(self._event_times(time, np.zeros(n), u), True)
        rate = self.censoring_rate if self.censoring is None else _calibrate(self, min(p, 200))
        limit = stream.exponential(n) / (rate * censoring_pace) if rate else np.full(n, np.inf)
        extra: dict[str, Any] = {}
        if self.strata > 1:
            extra["strata"] = (self.strata * stream.uniform(n)).astype(int)
            time = time * np.exp(-np.linspace(-1, 1, self.strata)[extra["strata"]] / 2)
        if self.entry:
            extra["entry"] = self.entry * stream.uniform(n)
        entry = extra.get("entry", np.zeros(n))
        time, limit = self._event_times(time, entry, u), limit + entry
        return survival_array(np.minimum(time, limit), time <= limit), uncensored, extra

    def _event_times(self, time: Array, entry: Array, u: Array) -> Array:
        """The event times given survival to entry, with the clinical effect fading if it does."""
        if self.fading is not None:
            return outcomes.faded_times(time, entry, self._main_effects(u), self.fading)
        # Only Cox rows enter late, and their cumulative hazard grows as t².
        return np.hypot(time, entry)


def _frozen(value: Any) -> Any:
    """Lists as tuples, at any depth, so that a generator can be hashed."""
    return (
        tuple(map(_frozen, value)) if np.iterable(value) and not isinstance(value, str) else value
    )


@lru_cache(maxsize=32)
def _calibrate(simulation: Simulation, p: int) -> float:
    """The censoring rate for the share asked, from a pilot sample that no replicate shares."""
    share = simulation.censoring or 0.0
    uncensored = object.__new__(Simulation)
    vars(uncensored).update(vars(simulation), censoring=None, censoring_rate=0.0)
    pilot = uncensored(20_000, p, _PILOT_SEED)
    follow_up = pilot.y["time"] - np.asarray(pilot.X.get("entry", 0))
    u = covariates.index_scores(pilot.X.filter(regex=r"^u\d+(=|$)"), simulation._categories())
    assert pilot.truth is not None
    pace = simulation._uneven(simulation.uneven_censoring, u, pilot.truth.eta)
    return outcomes.censoring_rate(pace * follow_up, share)

"""Each feature on its own, adjusted for the clinical variables."""

from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy import stats
from scipy.special import ndtri

from sivc._core.arrays import Matrix, Vector
from sivc._core.families import Gaussian
from sivc._estimators.parameters import fraction, whole_number
from sivc._inference.regression import Regression, maximize
from sivc._preparation.base import Columns, numbers
from sivc._preparation.scales import are_codes
from sivc._preparation.score_test import adjusting_columns, score_statistics
from sivc._preparation.screen import MarginalScreen

_CHUNK = 1000
# Above this kurtosis, which a mutation in a tenth of the patients has, a few patients carry a
# feature's whole score, and its normal approximation gives p-values that are far too small.
_LOPSIDED = 5.0


def marginal_tests(
    X: Any,
    y: ArrayLike,
    *,
    adjust_for: Columns = None,
    outcome: str = "auto",
    strata: str | int | None = None,
    entry: str | int | None = None,
    exposure: str | int | None = None,
    sample_weight: ArrayLike | None = None,
    n_estimates: int = 100,
    level: float = 0.9,
) -> pd.DataFrame:
    """Test each feature on its own, adjusted for the clinical variables but not for other features.

    This asks which features go with the outcome, whereas the estimators ask which are needed once
    the others are known. A hundred correlated genes can all pass here, while no one of them can
    be singled out there. Each feature is given a constant effect, so one whose effect averages to
    zero over the index is missed.

    Features enter as the normal scores of their ranks, so outlying values have no special weight.
    Those that hold only whole numbers from -2 to 2, such as mutations, enter as they are.

    Parameters
    ----------
    X : DataFrame or array
        The features, together with the columns that the other parameters name.
    y : array
        The outcome. A survival outcome is two columns (time, event), or a structured array.
    adjust_for : list of str or int, optional
        The clinical columns, by name or position.
    outcome : {"auto", "gaussian", "binary", "poisson", "cox"}, default="auto"
        The model of the test. "auto" takes two columns or fields as "cox", and two values as
        "binary".
    strata, entry : str or int, optional
        For survival: the column of groups with their own baseline hazards, and that of the times
        of delayed entry.
    exposure : str or int, optional
        For counts: the column that multiplies the expected count.
    sample_weight : array, optional
        How many times each row counts, except that Efron's method counts tied events by rows.
    n_estimates : int, default=100
        How many of the strongest features get an estimate and an interval, each from a full fit.
    level : float, default=0.9
        The confidence level of the intervals. They do not allow for the picking of the strongest.

    Returns
    -------
    DataFrame
        A row for each `feature`, strongest first. `z` has the sign of the effect, and is about
        standard normal without one. `q_value` is the smallest false discovery rate at which
        Benjamini and Hochberg's rule reports the feature, from its `p_value`. `effect`, `lower` and
        `upper` are on the scale of η, `per` "sd" of the normal score or "unit" of the feature.

    Examples
    --------
    >>> import sivc
    >>> from sivc.datasets import make_cohort
    >>> X, y = make_cohort()
    >>> tests = sivc.marginal_tests(X, y, adjust_for=["age", "stage", "male"])
    >>> tests.query("q_value <= 0.01")["feature"].tolist()
    ['GENE1', 'GENE2', 'GENE3']
    """
    whole_number("n_estimates", n_estimates, 0)
    fraction("level", level)
    design: dict[str, Any] = {"strata": strata, "entry": entry, "exposure": exposure}
    reader = MarginalScreen(adjust_for=adjust_for, outcome=outcome, **design)
    frame, clinical, features, family = reader._read(X, y, sample_weight)
    adjusters = adjusting_columns(family, numbers(frame, clinical).T)
    null, _ = maximize(family, adjusters, np.full(len(frame), family.null_intercept()))

    def entering(places: Any) -> Matrix:
        return normal_scores(numbers(frame, [features[at] for at in places]).T, family.weights)

    z, coded = np.zeros(len(features)), np.zeros(len(features), dtype=bool)
    for first in range(0, len(features), _CHUNK):
        own = np.arange(first, min(first + _CHUNK, len(features)))
        columns = entering(own)
        z[own], coded[own] = _statistics(null, columns), are_codes(columns)
    order = np.argsort(-np.abs(z), kind="stable")
    estimates = np.full((len(features), 3), np.nan)
    strongest, critical = order[z[order] != 0][:n_estimates], ndtri(0.5 + level / 2)
    for at, column in zip(strongest, entering(strongest), strict=True):
        effect, reach = _estimate(null, column, level)
        if (abs(effect) > reach) != (abs(z[at]) > critical):
            # Wald's interval is the rougher of the two, above all for a rare mutation.
            reach = critical * abs(effect / z[at])
        estimates[at] = effect, effect - reach, effect + reach
    p = 2 * stats.norm.sf(np.abs(z))
    table = pd.DataFrame({"feature": features, "z": z, "p_value": p, "q_value": q_values(z)})
    table[["effect", "lower", "upper"]] = estimates
    return table.assign(per=np.where(coded, "unit", "sd")).iloc[order].reset_index(drop=True)


def q_values(z: Vector) -> Vector:
    """Benjamini and Hochberg's. A z of 0 is no test, and must not raise the price of the others."""
    q = np.ones(len(z))
    q[z != 0] = stats.false_discovery_control(2 * stats.norm.sf(np.abs(z[z != 0])))
    return q


def normal_scores(columns: Matrix, weights: Vector) -> Matrix:
    """Normal scores of the mean ranks, where a row of weight 2 counts twice. Codes stay."""
    scores = columns.copy()
    for at in np.flatnonzero(~are_codes(columns)):
        _, place = np.unique(columns[at], return_inverse=True)
        shares = np.bincount(place, weights) / weights.sum()
        scores[at] = ndtri(np.clip(np.cumsum(shares) - shares / 2, 1e-12, 1 - 1e-12))[place]
    return scores


def _statistics(null: Regression, columns: Matrix) -> Vector:
    """A statistic for adding each column, which is standard normal if it has no effect."""
    family = null.family
    z = score_statistics(family, null.columns[int(family.has_intercept) :], columns)
    if isinstance(family, Gaussian):
        # The score gives the partial correlation, and that gives the exact t test.
        spare = max(null.spare_rows - 1, 1)
        t = np.sqrt(spare * z**2 / np.maximum(family.size - z**2, 1e-12))
        return np.sign(z) * stats.norm.isf(np.maximum(stats.t.sf(t, spare), 1e-300))
    loss = family.evaluate(null.eta).loss
    for at in np.flatnonzero(np.abs(z) > 1.5):
        squares = (columns[at] - family.mean(columns[at])) ** 2
        if family.mean(squares**2) > _LOPSIDED * family.mean(squares) ** 2:
            # The likelihood ratio holds its level far better.
            fit, _ = _with_column(null, columns[at])
            z[at] = np.sign(z[at]) * np.sqrt(2 * max(loss - family.evaluate(fit.eta).loss, 0))
    return z / np.sqrt(null.dispersion)


def _with_column(null: Regression, column: Vector) -> tuple[Regression, float]:
    fit, change = maximize(null.family, np.vstack([null.columns, column]), null.eta)
    return fit, float(change[-1])


def _estimate(null: Regression, column: Vector, level: float) -> tuple[float, float]:
    """The column's effect, and how far Wald's interval reaches to either side."""
    fit, effect = _with_column(null, column)
    reach = fit.multiplier(level) * np.sqrt(fit.covariance()[-1, -1])
    # As when no carrier of a mutation has an event: the likelihood then has no maximum.
    if not isinstance(fit.family, Gaussian) and reach > 100:
        return np.nan, np.nan
    return effect, reach

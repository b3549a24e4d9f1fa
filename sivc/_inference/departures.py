"""Quick checks for the departures from the model that can pass for a varying effect."""

from collections.abc import Iterator
from itertools import combinations_with_replacement
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy import stats
from sklearn.pipeline import Pipeline

from sivc._core.arrays import Vector
from sivc._core.families import Cox, Gaussian
from sivc._core.families.cox import risk_set_totals
from sivc._estimators.outliers import have_outliers
from sivc._estimators.tuned import TunedModel
from sivc._inference.selected import SelectedModel

# Each kind of check raises a false alarm about this often.
LEVEL = 0.01
# With more index variables than this, their products are too many to test.
_MOST_PAIRED = 6

Test = tuple[str, str, float]  # the departure, its subject, and a p-value
Named = dict[str, Vector]


def check_departures(
    model: Any, X: Any, y: ArrayLike, sample_weight: ArrayLike | None = None
) -> pd.DataFrame:
    """Check a penalized fit for the departures from its model that can pass for varying effects.

    The checks are for uneven, skewed and heavy-tailed noise (continuous outcomes), a curved effect
    and outlying values of each feature that was called varying, curved effects of the index
    variables, and non-proportional hazards (Cox). Finding one does not show that an effect is
    constant, and finding none does not show that it varies.

    Parameters
    ----------
    model : estimator or pipeline
        A fitted ``SIVC…`` or ``Lasso…`` model.
    X, y, sample_weight : DataFrame or array
        The data that it was fitted to. The checks of the noise count each row once.

    Returns
    -------
    DataFrame
        A row for each check: the `departure`, its `subject` (a column, or ""), the `p_value` after
        Bonferroni's correction among the checks of that departure, and whether it was `found`,
        which is at a p-value below 0.01. Outlying values are found by a rule, with no p-value.

    Examples
    --------
    >>> import numpy as np
    >>> import sivc
    >>> rng = np.random.default_rng(0)
    >>> X = rng.normal(size=(400, 10))
    >>> y = X[:, 2] + np.exp(X[:, 0] / 3) * rng.uniform(-2, 2, 400)
    >>> model = sivc.SIVCRegressor(index=[0, 1]).fit(X, y)
    >>> sivc.check_departures(model, X, y).query("found")[["departure", "subject"]].values.tolist()
    [['uneven noise', 'x0']]
    """
    if isinstance(model, Pipeline):
        model, X = model[-1], model[:-1].transform(X) if len(model) > 1 else X
    if not isinstance(model, TunedModel):
        raise ValueError(
            f"These checks are for the SIVC and Lasso estimators, not for {type(model).__name__}."
        )
    return departures_of(SelectedModel(model, X, y, sample_weight))


def departures_of(selected: SelectedModel) -> pd.DataFrame:
    """The table of `check_departures`."""
    model, roles = selected.estimator, selected.estimator._roles
    in_index = [at for index in roles.indices for at in index]
    varying, index, clinical = (
        {roles.names[at]: _standardized(selected.table[:, at]) for at in places}
        for places in (roles.features[model.effect_type_ == "varying"], in_index, roles.linear)
    )
    tests = [*_curves(selected, varying, index)]
    if isinstance(selected.regression.family, Gaussian):
        tests += _noise(selected, clinical | index)
    if isinstance(family := selected.regression.family, Cox):
        tests += _fading(family, selected.regression.eta, clinical | varying)
    table = pd.DataFrame(tests, columns=["departure", "subject", "p_value"])
    table = table.astype({"p_value": float})
    tried = table.groupby("departure")["p_value"].transform("size")
    table["p_value"] = np.minimum(table["p_value"].fillna(1.0) * tried, 1.0)
    table["found"] = table["p_value"] < LEVEL
    for name, values in varying.items():
        table.loc[len(table)] = ["outlying values", name, np.nan, have_outliers(values[None])[0]]
    return table.astype({"found": bool})


def _standardized(values: Vector) -> Vector:
    return (values - values.mean()) / (values.std() or 1)


def _curves(selected: SelectedModel, varying: Named, index: Named) -> Iterator[Test]:
    test = selected.regression.test_of_adding
    for name, x in varying.items():
        if len(np.unique(x)) > 2:
            # Clipped, so that one or two extreme values cannot make the curve. The straight line
            # joins the model first, because the penalty may have left it out.
            held = np.clip(x, -2.5, 2.5)
            yield "curved effect", name, test(np.array([held**2, held**3]), beside=x[None])
    for first, second in combinations_with_replacement(index, 2):
        if first == second or len(index) <= _MOST_PAIRED:
            product = np.clip(index[first], -3, 3) * np.clip(index[second], -3, 3)
            subject = first if first == second else f"{first} × {second}"
            beside = np.array([index[first], index[second]])
            yield "curved clinical effect", subject, test(product[None], beside=beside)


def _noise(selected: SelectedModel, clinical: Named) -> Iterator[Test]:
    errors = _errors(selected)
    if len(errors) < 20:
        return
    # Ranks keep the level of these tests under skewed and heavy-tailed noise.
    sizes = stats.rankdata(np.abs(errors - np.median(errors)))
    directions = selected.estimator._fitted.coefficients.directions
    indices = zip(selected.predictors.indices, directions, strict=True)
    ends = [("the index", np.abs(_standardized(beta @ index.variables))) for index, beta in indices]
    for name, values in [*clinical.items(), *ends]:
        if np.ptp(values) > 0:
            yield "uneven noise", name, float(stats.spearmanr(sizes, values).pvalue)
    yield "skewed noise", "", float(stats.skewtest(errors).pvalue)
    yield "heavy-tailed noise", "", float(stats.kurtosistest(errors, alternative="greater").pvalue)


def _errors(selected: SelectedModel) -> Vector:
    """Residuals of equal variance from a fit with no penalty, whose shrinkage would add its own."""
    regression = selected.regression
    assert isinstance(regression.family, Gaussian)
    vectors, sizes, _ = np.linalg.svd(regression.columns.T, full_matrices=False)
    span = vectors[:, sizes > 1e-8 * sizes[0]]
    y = regression.family.y
    errors, left = y - span @ (span.T @ y), 1 - np.sum(span**2, axis=1)
    if errors.std() < 1e-8 * y.std():
        return np.empty(0)
    return errors[left > 0.01] / np.sqrt(left[left > 0.01])


def _fading(family: Cox, eta: Vector, columns: Named) -> Iterator[Test]:
    """Whether each column's Schoenfeld residuals follow the rank of the event time."""
    sets = family.risk_sets
    events = sets.deaths > 0
    when, deaths = sets.last[events] - 1, sets.deaths[events]
    risk = family.weights * np.exp(np.maximum(eta - eta.max(), -600))
    at_risk = np.maximum(risk_set_totals(sets, risk)[when], 1e-300)
    ranks = stats.rankdata(family.time[events])
    for name, values in columns.items():
        residuals = values[events] - risk_set_totals(sets, risk * values)[when] / at_risk
        variances = deaths * residuals**2
        if variances.sum() > 0:
            trend = ranks - np.average(ranks, weights=variances)
            z = (deaths * trend) @ residuals / np.sqrt(variances @ trend**2 + 1e-300)
            yield "non-proportional hazards", name, float(2 * stats.norm.sf(abs(z)))

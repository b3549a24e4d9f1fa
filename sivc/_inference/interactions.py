"""Each feature against each modifier: does its effect change?"""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy import stats
from scipy.optimize import minimize_scalar
from scipy.special import ndtri

from sivc._core.arrays import Matrix, Vector
from sivc._core.families import Family
from sivc._core.newton import fit_unpenalized
from sivc._estimators.parameters import as_list, fraction, whole_number
from sivc._inference.backdrop import Backdrop, curves, fit_backdrop
from sivc._inference.marginal import normal_scores, q_values
from sivc._messages import quoted
from sivc._preparation.base import Columns, named, numbers, refuse_dates
from sivc._preparation.categories import EncodeCategories
from sivc._preparation.score_test import adjusting_columns, standardized, stratum_codes
from sivc._preparation.screen import MarginalScreen

_CHUNK = 50_000  # entries of X
# A pair whose information lies in fewer patients than this is no test.
_FEWEST_PATIENTS = 3
_MOST_CATEGORIES = 30
# A likelihood that still rises after this many times Newton's first step has no maximum.
_MOST_STEPS = 5


def interaction_tests(
    X: Any,
    y: ArrayLike,
    *,
    modifiers: Columns,
    adjust_for: Columns = None,
    outcome: str = "auto",
    strata: str | int | None = None,
    entry: str | int | None = None,
    exposure: str | int | None = None,
    sample_weight: ArrayLike | None = None,
    n_estimates: int = 100,
    level: float = 0.9,
) -> pd.DataFrame:
    """Test whether each feature's effect changes with each modifier, one pair at a time.

    Each pair gets a score test of its product. The test allows for curved effects of the feature
    and of the clinical variables, for clear interactions of the modifiers with the clinical
    variables, for the constant effects of all other features, and for uneven noise. It does not
    allow for other pairs, so a feature or a modifier that is correlated with a true one can pass.

    Features and numeric modifiers enter as the normal scores of their ranks. Those that hold only
    whole numbers from -2 to 2, such as mutations, enter as they are.

    Parameters
    ----------
    X : DataFrame or array
        The features, together with the columns that the other parameters name.
    y : array
        The outcome. A survival outcome is two columns (time, event), or a structured array.
    modifiers : list of str or int
        The variables with which effects may change, by name or position. Text, a pandas category
        and the `strata` column count as categories. So does a name such as "stage", if
        `EncodeCategories` has turned it into ``stage=II`` and so on. All are adjusted for.
    adjust_for : list of str or int, optional
        Further clinical columns, of the same kinds.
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
        How many of the strongest pairs get an estimate and an interval. A modifier with more than
        two categories gets none.
    level : float, default=0.9
        The confidence level of the intervals. They do not allow for the picking of the strongest.

    Returns
    -------
    DataFrame
        A row for each `feature` and `variable`, strongest first. `z` is positive if the effect on η
        rises with the variable, or is higher in the second of two categories. More categories get
        one test of any difference among them, and `z` is then the positive normal deviate that has
        the same two-sided `p_value`. `q_value` is Benjamini and Hochberg's, over all pairs. A pair
        with too little information, as when a mutation is absent from a group, has a `z` of 0 and
        a `p_value` of 1, and is not counted. `effect`, `lower` and `upper` are the change in the
        feature's effect for one step of the modifier, with both as they enter the test.

    Examples
    --------
    >>> import sivc
    >>> from sivc.datasets import make_cohort
    >>> X, y = make_cohort()
    >>> tests = sivc.interaction_tests(X, y, modifiers=["age", "stage"], adjust_for=["male"])
    >>> tests[["feature", "variable"]].head(2).values.tolist()
    [['GENE4', 'age'], ['GENE4', 'stage']]
    """
    whole_number("n_estimates", n_estimates, 0)
    fraction("level", level)
    if not as_list(modifiers):
        raise ValueError("modifiers is empty. Name the columns with which effects may change.")
    design: dict[str, Any] = {"strata": strata, "entry": entry, "exposure": exposure}
    reader = MarginalScreen(outcome=outcome, **design)
    frame, _, others, family = reader._read(X, y, sample_weight)
    groups = named(frame, strata, "strata")
    tested = dict(_variables(frame, modifiers, "modifiers", groups))
    adjusted = dict(_variables(frame, adjust_for, "adjust_for", groups))
    taken = {*named(frame, modifiers, "modifiers"), *named(frame, adjust_for, "adjust_for")}
    if not (features := [name for name in others if name not in taken]):
        raise ValueError("X has no feature to test: every column has another role.")
    coded = {name: normal_scores(rows, family.weights) for name, rows in tested.items()}
    for name, rows in coded.items():
        if not np.ptp(rows[:, family.weights > 0], axis=1).any():
            raise ValueError(f"The modifier {quoted(name)} is constant; take it out of modifiers.")
        if len(rows) >= _MOST_CATEGORIES:
            raise ValueError(
                f"The modifier {quoted(name)} has {len(rows) + 1} categories; the limit is "
                f"{_MOST_CATEGORIES}. Merge some, or make it numeric if it holds numbers."
            )

    values = numbers(frame, features).T
    scores = np.empty(values.shape)
    pieces = np.array_split(np.arange(len(values)), min(values.size // _CHUNK + 1, len(values)))
    for own in pieces:
        scores[own] = standardized(normal_scores(values[own], family.weights), family.weights)
    clinical = [*(adjusted | tested).values()]
    plain = adjusting_columns(family, np.vstack(clinical))
    terms, products = _clinical_terms(family, clinical, [*tested.values()])
    backdrop = fit_backdrop(family, plain, terms, products, scores, values)

    def own_terms(places: Any) -> Matrix:
        return curves(scores[places], standardized(values[places], family.weights))

    every = [*coded.values()]
    z = np.vstack([_statistics(family, backdrop, own_terms(own), every) for own in pieces]).ravel()
    table = pd.MultiIndex.from_product([features, coded], names=["feature", "variable"]).to_frame()
    table = table.assign(z=z, p_value=2 * stats.norm.sf(np.abs(z)), q_value=q_values(z))
    order, effects = np.argsort(-np.abs(z), kind="stable"), np.full(len(z), np.nan)
    for pair in order[z[order] != 0][:n_estimates]:
        at, modifier = pair // len(every), every[pair % len(every)]
        if len(modifier) == 1:
            product = normal_scores(values[[at]], family.weights)[0] * modifier[0]
            effects[pair] = _effect(family, backdrop, plain, own_terms([at]), product)
    # These intervals are the test's, so they share its variance and never contradict it.
    reach = ndtri(0.5 + level / 2) * np.abs(effects / np.where(z == 0, 1, z))
    table = table.assign(effect=effects, lower=effects - reach, upper=effects + reach)
    return table.iloc[order].reset_index(drop=True)


def _variables(
    frame: pd.DataFrame, chosen: Columns, parameter: str, strata: list[str]
) -> Iterator[tuple[str, Matrix]]:
    """Each variable's name, and its values or the indicators of its categories as rows."""
    for pick in as_list(chosen):
        names = named(frame, pick, parameter)
        name, part = pick if isinstance(pick, str) else names[0], frame[names]
        refuse_dates(part)
        encoder = EncodeCategories(names if names == strata == [name] else None)
        part = encoder.fit_transform(part)
        yield name, numbers(part, list(part)).T


def _clinical_terms(
    family: Family, clinical: list[Matrix], modifiers: list[Matrix]
) -> tuple[Matrix, Matrix]:
    """The clinical variables' curves, and each modifier's products with them and the strata."""

    def stacked(variables: list[Matrix]) -> Matrix:
        # With a row for the first category too, it does not matter which that is.
        first = [1 - rows.sum(axis=0) for rows in variables if len(rows) > 1]
        return normal_scores(np.vstack([*variables, *first]), family.weights)

    factors = scores = stacked(clinical)
    if (codes := stratum_codes(family)).max() < _MOST_CATEGORIES:
        factors = np.vstack([scores, np.equal.outer(np.unique(codes), codes)])
    terms, products = curves(scores, scores**4), stacked(modifiers)[:, None] * factors
    return terms.reshape(-1, len(codes)), products.reshape(-1, len(codes))


def _statistics(family: Family, backdrop: Backdrop, own: Matrix, modifiers: list[Matrix]) -> Matrix:
    """Feature × modifier: the normal deviate of the product, given each feature's `own` terms."""
    known, _ = _orthonormal(backdrop.unexplained(own), own, backdrop)
    size, found = own.shape[-1], []
    for modifier in modifiers:
        products = own[:, :1] * modifier
        left = backdrop.unexplained(products)
        left -= left @ known.swapaxes(1, 2) @ known
        directions, df = _orthonormal(left, products, backdrop)
        # Where a few patients carry a skewed score, the model's variance is too small in the long
        # tail, and the residuals' own is too small in the short one. The larger is safe in both.
        variances, axes = np.linalg.eigh(
            directions * backdrop.variances @ directions.swapaxes(1, 2)
        )
        totals = np.einsum("jkl,jk->jl", axes, directions @ backdrop.errors)
        squared = np.sum(totals**2 / np.maximum(variances, backdrop.dispersion), axis=1)
        if len(modifier) == 1:
            z = np.sign(left[:, 0] @ backdrop.errors) * np.sqrt(squared)
        else:
            z = -ndtri(np.clip(stats.chi2.sf(squared, np.maximum(df, 1)), 1e-300, 1 - 1e-9) / 2)
        shares = np.sum(directions[..., :size] ** 2, axis=1)
        crowding = shares**2 @ (1 / np.maximum(family.weights, 1e-300))
        found.append(np.where(df**2 > _FEWEST_PATIENTS * crowding, z, 0.0))
    return np.column_stack(found)


def _orthonormal(left: Matrix, whole: Matrix, backdrop: Backdrop) -> tuple[Matrix, Vector]:
    """For each feature, a basis of what is `left` of the `whole` columns, and its rank."""
    sizes, axes = np.linalg.eigh(left @ left.swapaxes(1, 2))
    real = sizes > 1e-9 * np.sum(whole**2 @ backdrop.roots**2, axis=1, keepdims=True)
    axes /= np.sqrt(np.where(real, sizes, np.inf))[:, None]
    return axes.swapaxes(1, 2) @ left, real.sum(axis=1)


def _effect(
    family: Family, backdrop: Backdrop, plain: Matrix, own: Matrix, product: Vector
) -> float:
    """The product's coefficient. `plain` and `own` are refitted; the rest give way linearly."""
    known, _ = _orthonormal(backdrop.unexplained(own), own, backdrop)
    left, size = backdrop.unexplained(product), len(product)
    left -= known[0] @ left @ known[0]
    column = left[:size] / np.where(backdrop.roots > 0, backdrop.roots, np.inf)
    step = left @ backdrop.errors / (left @ left)
    free = np.vstack([plain, adjusting_columns(family, own[0], beyond=plain)])

    def loss(steps: float) -> float:
        penalty = np.sum((backdrop.errors - steps * step * left)[size:] ** 2) / 2
        return fit_unpenalized(family, free, backdrop.eta + steps * step * column).at.loss + penalty

    steps = minimize_scalar(loss, bounds=(0, _MOST_STEPS), options={"xatol": 1e-3}).x
    return float(steps * step) if steps < 0.99 * _MOST_STEPS else np.nan

"""The step that keeps the features with the strongest marginal association."""

from itertools import chain
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy import stats
from sklearn.utils import Tags, column_or_1d

from sivc._checks.labels import warn_of_row_labels
from sivc._core.arrays import Vector
from sivc._core.families import Cox, Family, Gaussian, Logistic, Poisson
from sivc._estimators.parameters import whole_number
from sivc._estimators.targets import numeric_outcome, refuse_rows, row_weights, survival_outcome
from sivc._preparation.base import Columns, Step, named, numbers, others
from sivc._preparation.score_test import score_statistics

_OUTCOMES = ("auto", "gaussian", "binary", "poisson", "cox")
_DESIGN = {"strata": "cox", "entry": "cox", "exposure": "poisson"}


class MarginalScreen(Step):
    """Keep the features that are most associated with the outcome, given the clinical variables.

    Each feature gets a score test of adding it, alone and with a constant effect, to the linear,
    logistic, Poisson or Cox model of the clinical variables. So a feature whose effect averages
    to zero over the index can be lost. Screening uses the outcome: keep it inside cross-validation.

    Parameters
    ----------
    n_features : int, default=300
        How many features to keep. The default is the paper's.
    adjust_for : list of str or int, optional
        The clinical columns, by name or position. They pass through.
    outcome : {"auto", "gaussian", "binary", "poisson", "cox"}, default="auto"
        The model of the test. "auto" takes two columns or fields as "cox", and two values as
        "binary".
    strata, entry : str or int, optional
        For survival: the column of groups with their own baseline hazards, and that of the times
        of delayed entry. They pass through.
    exposure : str or int, optional
        For counts: the column that multiplies the expected count. It passes through.

    Attributes
    ----------
    scores_ : pandas.Series
        Each feature's score statistic, which is about standard normal if it has no effect.
    pvalues_ : pandas.Series
        Their two-sided p-values.
    columns_out_ : list of str
        The columns that remain, in their first order.

    References
    ----------
    - Fan and Lv (2008). Sure independence screening for ultrahigh dimensional feature space.
      Journal of the Royal Statistical Society B 70, 849–911.
    - Ng, Jiang and Wong (2020), arXiv:2011.00442, whose lung analysis screens its genes.

    Examples
    --------
    >>> from sivc.datasets import make_cohort
    >>> from sivc.preparation import MarginalScreen
    >>> X, y = make_cohort()
    >>> MarginalScreen(2, adjust_for=["age", "stage", "male"]).fit(X, y).columns_out_
    ['age', 'stage', 'male', 'GENE1', 'GENE2']
    """

    def __init__(
        self,
        n_features: int = 300,
        *,
        adjust_for: Columns = None,
        outcome: str = "auto",
        strata: str | int | None = None,
        entry: str | int | None = None,
        exposure: str | int | None = None,
    ) -> None:
        self.n_features = n_features
        self.adjust_for = adjust_for
        self.outcome = outcome
        self.strata = strata
        self.entry = entry
        self.exposure = exposure

    def __sklearn_tags__(self) -> Tags:
        tags = super().__sklearn_tags__()
        tags.target_tags.required = True
        return tags

    def fit(self, X: Any, y: Any = None, sample_weight: ArrayLike | None = None) -> Self:
        """Rank the features.

        Parameters
        ----------
        X : DataFrame or array
            The features, together with the columns that the step's parameters name.
        y : array
            The outcome. A survival outcome is two columns (time, event), or a structured array.
        sample_weight : array, optional
            How many times each row counts.
        """
        whole_number("n_features", self.n_features, 1)
        frame, clinical, features, family = self._read(X, y, sample_weight)
        scores = score_statistics(family, numbers(frame, clinical).T, numbers(frame, features).T)
        self.scores_ = pd.Series(scores, index=features)
        weakest = np.argsort(-np.abs(scores), kind="stable")[self.n_features :]
        self.columns_out_ = others(frame, [features[at] for at in weakest])
        return self

    @property
    def pvalues_(self) -> pd.Series:
        return pd.Series(2 * stats.norm.sf(self.scores_.abs()), index=self.scores_.index)

    def _read(
        self, X: Any, y: Any, sample_weight: ArrayLike | None
    ) -> tuple[pd.DataFrame, list[str], list[str], Family]:
        """The table, the names of its clinical columns and of its features, and the outcome."""
        if y is None:
            raise ValueError("MarginalScreen requires y to be passed, but the target y is None.")
        frame = self._as_frame(X, reset=True)
        warn_of_row_labels(X=X, y=y, sample_weight=sample_weight)
        clinical = named(frame, self.adjust_for, "adjust_for")
        design = {role: own for role in _DESIGN if (own := named(frame, getattr(self, role), role))}
        features = others(frame, [*clinical, *chain(*design.values())])
        family = self._family(frame, y, row_weights(sample_weight, len(frame)), design)
        return frame, clinical, features, family

    def _family(
        self, frame: pd.DataFrame, y: Any, weights: Vector, design: dict[str, list[str]]
    ) -> Family:
        if self.outcome not in _OUTCOMES:
            raise ValueError(f"outcome must be one of {_OUTCOMES}, not {self.outcome!r}.")
        y = np.asarray(y)
        if len(y) != len(frame):
            raise ValueError(f"X has {len(frame)} rows, but y has {len(y)}.")
        kind = _kind_of(y, design) if self.outcome == "auto" else self.outcome
        for role in design:
            if _DESIGN[role] != kind:
                raise ValueError(f"{role} is not supported with a {kind} outcome.")
        column = {r: numbers(frame, own)[:, 0] for r, own in design.items() if r != "strata"}
        if kind == "cox":
            time, event = survival_outcome(y)
            if not event.any():
                raise ValueError("There is no event: every time is censored.")
            strata = None
            if names := design.get("strata"):  # Several, if EncodeCategories has replaced it.
                refuse_rows(frame[names].isna().to_numpy().any(axis=1), "The strata column is NaN")
                strata = pd.MultiIndex.from_frame(frame[names]).factorize()[0]
            return Cox(weights, time, event, "efron", strata, column.get("entry"))
        classes = pd.unique(column_or_1d(y))
        if len(classes) == 1:
            raise ValueError("The outcome is constant (one class), so nothing can be screened.")
        if kind == "binary":
            if len(classes) > 2 or pd.isna(classes).any():
                raise ValueError("A binary outcome must have two classes and no NaN.")
            return Logistic(weights, (y.ravel() == max(classes)).astype(float))
        if kind == "poisson":
            counts, exposure = numeric_outcome(y), column.get("exposure", np.ones(len(y)))
            refuse_rows((counts < 0) | (exposure < 0), "The count or the exposure is negative")
            return Poisson(weights, counts, exposure)
        return Gaussian(weights, numeric_outcome(y))


def _kind_of(y: np.ndarray, design: dict[str, list[str]]) -> str:
    if y.dtype.names or y.shape[1:] == (2,):
        return "cox"
    if "exposure" in design:
        return "poisson"
    return "binary" if len(pd.unique(column_or_1d(y))) == 2 else "gaussian"
